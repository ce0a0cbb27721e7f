/* A master that fills in only the fields which the kernel reads, on a thread with a stack of 32 KiB. It prints how
 * often a dump of routes and one of links have vcan0's link, and the low byte of node 1's vendor. */
#include <linux/can.h>
#include <linux/rtnetlink.h>
#include <net/if.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <unistd.h>

/* Returns how many of the messages are about a simulated link, or -1. */
static int dump(unsigned short type, int index)
{
    static _Alignas(struct nlmsghdr) char data[32768];
    const struct {
        struct nlmsghdr header;
        struct ifinfomsg body;
    } request = {.header = {sizeof request, type, NLM_F_REQUEST | NLM_F_DUMP, 1, 0}};
    int fd = socket(AF_NETLINK, SOCK_RAW, NETLINK_ROUTE), found = 0;
    send(fd, &request, sizeof request, 0);
    for (ssize_t size; (size = recv(fd, data, sizeof data, 0)) > 0;) {
        for (ssize_t at = 0; at < size;) {
            const struct nlmsghdr *header = (void *)(data + at);
            if (header->nlmsg_type == NLMSG_DONE || header->nlmsg_type == NLMSG_ERROR)
                return header->nlmsg_type == NLMSG_DONE ? found : -1;
            const struct ifinfomsg *link = (const void *)(header + 1);
            found += header->nlmsg_type == RTM_NEWLINK && link->ifi_index == index;
            at += NLMSG_ALIGN(header->nlmsg_len);
        }
    }
    return -1;
}

static void *run(void *unused)
{
    int fd = socket(AF_CAN, SOCK_RAW, CAN_RAW);
    struct ifreq request;
    memcpy(request.ifr_name, "vcan0", sizeof "vcan0");
    if (ioctl(fd, SIOCGIFINDEX, &request) != 0)
        return unused;
    struct sockaddr_can address;
    address.can_family = AF_CAN;
    address.can_ifindex = request.ifr_ifindex;
    struct can_frame frame = {.can_id = 0x601, .can_dlc = 8, .data = {0x40, 0x18, 0x10, 1}};
    if (bind(fd, (struct sockaddr *)&address, sizeof address) != 0 || write(fd, &frame, sizeof frame) < 0)
        return unused;
    while (read(fd, &frame, sizeof frame) > 0 && frame.can_id != 0x581) {
    }
    printf("routes %d, links %d, vendor %02X\n", dump(RTM_GETROUTE, 0), dump(RTM_GETLINK, address.can_ifindex),
           frame.data[4]);
    return unused;
}

int main(void)
{
    pthread_attr_t small;
    pthread_t thread;
    pthread_attr_init(&small);
    pthread_attr_setstacksize(&small, 32768); /* AArch64's glibc refuses it, and keeps its usual size */
    return pthread_create(&thread, &small, run, NULL) || pthread_join(thread, NULL);
}
