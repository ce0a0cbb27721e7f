/* echo IFACE [epoll|pcap|pages]: the baseline of the round trip. It returns each EtherCAT frame unchanged, with the
 * least that Linux allows: one blocking receive and one send. With `epoll` it waits as a program with several inputs
 * must. With `pcap` it also reads through libpcap's ring, as vfdsim does. With `pages` it reads one byte from each of
 * PAGES pages of memory before it answers. */
#include <arpa/inet.h>
#include <linux/if_packet.h>
#include <net/if.h>
#include <pcap.h>
#include <stdio.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/socket.h>

#include "ethercat/line.h"

#define RING_SIZE   (512 * 1024)
#define FRAME_MAX   1600
#define PAGES       40
#define PAGE_STRIDE (4096 + 64) /* so that the bytes do not compete for one set of the cache */

static volatile char memory[PAGES * PAGE_STRIDE];

static void send_back(u_char *pcap, const struct pcap_pkthdr *header, const u_char *frame)
{
    pcap_inject((void *)pcap, frame, header->caplen);
}

static int echo_through_pcap(const char *interface)
{
    char cause[PCAP_ERRBUF_SIZE];
    struct bpf_program filter;
    struct epoll_event event = {.events = EPOLLIN};
    int epoll = epoll_create1(0);
    pcap_t *pcap = pcap_create(interface, cause);
    if (!pcap || pcap_set_immediate_mode(pcap, 1) || pcap_set_promisc(pcap, 1) || pcap_set_snaplen(pcap, FRAME_MAX) ||
        pcap_set_buffer_size(pcap, RING_SIZE) || pcap_activate(pcap) < 0 || pcap_setdirection(pcap, PCAP_D_IN) ||
        pcap_compile(pcap, &filter, "ether proto 0x88a4", 1, PCAP_NETMASK_UNKNOWN) || pcap_setfilter(pcap, &filter) ||
        pcap_setnonblock(pcap, 1, cause) || epoll_ctl(epoll, EPOLL_CTL_ADD, pcap_get_selectable_fd(pcap), &event)) {
        fprintf(stderr, "echo: %s\n", pcap ? pcap_geterr(pcap) : cause);
        return 1;
    }
    puts("ready");
    fflush(stdout);
    while (epoll_wait(epoll, &event, 1, -1) == 1 && pcap_dispatch(pcap, -1, send_back, (void *)pcap) >= 0)
        continue;
    return 1;
}

int main(int argc, char **argv)
{
    if (argc > 2 && strcmp(argv[2], "pcap") == 0)
        return echo_through_pcap(argv[1]);
    struct sockaddr_ll address = {.sll_family = AF_PACKET,
                                  .sll_protocol = htons(ECAT_ETHERTYPE),
                                  .sll_ifindex = argc >= 2 ? (int)if_nametoindex(argv[1]) : 0};
    int fd = socket(AF_PACKET, SOCK_RAW, 0);
    int epoll = epoll_create1(0);
    bool waits = argc > 2 && strcmp(argv[2], "epoll") == 0;
    size_t touched = argc > 2 && strcmp(argv[2], "pages") == 0 ? sizeof memory : 0;
    for (size_t at = 0; at < touched; at += PAGE_STRIDE)
        memory[at] = 1;
    struct epoll_event event = {.events = EPOLLIN};
    if (!address.sll_ifindex || bind(fd, (struct sockaddr *)&address, sizeof address) != 0 ||
        (waits && epoll_ctl(epoll, EPOLL_CTL_ADD, fd, &event) != 0)) {
        perror("echo");
        return 1;
    }
    puts("ready");
    fflush(stdout);
    char frame[FRAME_MAX];
    for (ssize_t size;
         (!waits || epoll_wait(epoll, &event, 1, -1) == 1) && (size = recv(fd, frame, sizeof frame, 0)) >= 0;) {
        /* Each address depends on the byte before, as when a program follows pointers. */
        for (size_t at = 0; at < touched;)
            at += PAGE_STRIDE * (size_t)memory[at];
        send(fd, frame, (size_t)size, 0);
    }
    return 1;
}
