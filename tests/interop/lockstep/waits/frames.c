/* Sockets on vcan0, where node 1 answers and sends nothing unasked. */
#include "case.h"

#include <linux/can/bcm.h>
#include <linux/can/raw.h>
#include <linux/sockios.h>
#include <net/if.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <unistd.h>

static struct can_frame frame;

static int can_socket(int protocol)
{
    struct sockaddr_can address = {.can_family = AF_CAN, .can_ifindex = (int)if_nametoindex("vcan0")};
    int fd = socket(AF_CAN, protocol == CAN_RAW ? SOCK_RAW : SOCK_DGRAM, protocol);
    CHECK((protocol == CAN_RAW ? bind : connect)(fd, (struct sockaddr *)&address, sizeof address) == 0);
    return fd;
}

static void send_frame(int fd, struct can_frame sent)
{
    CHECK(write(fd, &sent, sizeof sent) == sizeof sent);
}
static void expect(int fd, canid_t id)
{
    CHECK(read(fd, &frame, sizeof frame) == sizeof frame && frame.can_id == id);
}

CASE(can_read_times_out)
{
    int fd = can_socket(CAN_RAW);
    CHECK(setsockopt(fd, SOL_SOCKET, SO_RCVTIMEO, TIMEVAL(span), sizeof(struct timeval)) == 0);
    FAILS(read(fd, &frame, sizeof frame), EAGAIN);
}

/* Has the node send that many heartbeats in a span. */
static int ask_for_heartbeats(int count)
{
    int fd = can_socket(CAN_RAW), period = SPAN_MS / count;
    send_frame(fd, (struct can_frame){0x601, .len = 8, .data = {0x2B, 0x17, 0x10, 0, period & 0xFF, period >> 8}});
    expect(fd, 0x581);
    return fd;
}

CASE(heartbeats_of_a_device)
{
    int fd = ask_for_heartbeats(10);
    for (int n = 0; n < 10; n++)
        expect(fd, 0x701);
}

/* As SOEM 1 receives. */
SPIN(spin_with_a_time_out_of_a_microsecond)
{
    int fd = ask_for_heartbeats(1);
    CHECK(setsockopt(fd, SOL_SOCKET, SO_RCVTIMEO, TIMEVAL(1000), sizeof(struct timeval)) == 0);
    while (recv(fd, &frame, sizeof frame, 0) < 0)
        CHECK(errno == EAGAIN);
}

SPIN(spin_on_a_socket)
{
    int fd = ask_for_heartbeats(1);
    while (recv(fd, &frame, sizeof frame, MSG_DONTWAIT) < 0)
        CHECK(errno == EAGAIN);
}

static void start_job(int fd, uint32_t opcode, uint32_t flags, int64_t first, int64_t second)
{
    struct timeval one = as_timeval(first), two = as_timeval(second);
    struct bcm_msg_head head = {
        opcode, flags | SETTIMER | STARTTIMER, 0, {one.tv_sec, one.tv_usec}, {two.tv_sec, two.tv_usec}, 0x123, 1};
    char message[sizeof head + sizeof frame];
    memcpy(message, &head, sizeof head);
    memcpy(message + sizeof head, &(struct can_frame){.can_id = 0x123}, sizeof frame);
    CHECK(write(fd, message, sizeof message) == sizeof message);
}

CASE(broadcast_manager_sends)
{
    int fd = can_socket(CAN_RAW);
    start_job(can_socket(CAN_BCM), TX_SETUP, 0, 0, span / 10);
    for (int n = 0; n <= 10; n++) /* the first comes at once */
        expect(fd, 0x123);
}

CASE(broadcast_manager_misses_a_frame)
{
    struct bcm_msg_head head;
    int fd = can_socket(CAN_BCM);
    start_job(fd, RX_SETUP, 0, span, 0);
    CHECK(read(fd, &head, sizeof head) == sizeof head && head.opcode == RX_TIMEOUT);
}

/* A frame comes in the middle of the span and is read at its end. Returns when it came. */
static int64_t leave_frame_waiting(void)
{
    int sender = can_socket(CAN_RAW);
    sleep_for(span / 2);
    int64_t sent = now(CLOCK_REALTIME);
    send_frame(sender, (struct can_frame){.can_id = 0x123});
    sleep_for(span / 2);
    return sent;
}

CASE(time_stamp_in_a_message)
{
    int fd = can_socket(CAN_RAW);
    struct timespec stamp = {0};
    _Alignas(struct cmsghdr) char control[CMSG_SPACE(sizeof stamp)];
    struct msghdr message = {.msg_iov = &(struct iovec){&frame, sizeof frame},
                             .msg_iovlen = 1,
                             .msg_control = control,
                             .msg_controllen = sizeof control};
    CHECK(setsockopt(fd, SOL_SOCKET, SO_TIMESTAMPNS, &(int){1}, sizeof(int)) == 0);
    int64_t sent = leave_frame_waiting();
    CHECK(recvmsg(fd, &message, 0) == sizeof frame && message.msg_controllen == sizeof control);
    memcpy(&stamp, CMSG_DATA((struct cmsghdr *)control), sizeof stamp);
    CHECK(nanoseconds(stamp) >= sent && nanoseconds(stamp) - sent < span / 10);
}

CASE(time_stamp_by_ioctl)
{
    int fd = can_socket(CAN_RAW);
    struct timespec stamp;
    int64_t sent = leave_frame_waiting();
    expect(fd, 0x123);
    CHECK(ioctl(fd, SIOCGSTAMPNS, &stamp) == 0 && llabs(nanoseconds(stamp) - sent) < span / 10);
}
