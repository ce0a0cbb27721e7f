/* Receiving: the hub's label becomes the address, the flags and the control messages. */
#include "preload/preload.h"

#include <string.h>
#include <time.h>

#define TIMESTAMPING_TIMES 3 /* the software's, and two that hardware would fill in */

size_t put_time(void *to, uint64_t time, uint64_t unit, bool time_64)
{
    int64_t wide[] = {(int64_t)(time / SECOND), (int64_t)(time % SECOND / unit)};
    long usual[] = {(long)wide[0], (long)wide[1]};
    size_t size = time_64 ? sizeof wide : sizeof usual;
    memcpy(to, time_64 ? (void *)wide : (void *)usual, size);
    return size;
}

static void add_control(struct msghdr *message, size_t room, int type, const void *data, size_t size)
{
    room -= message->msg_controllen;
    if (room < CMSG_LEN(size))
        message->msg_flags |= MSG_CTRUNC;
    if (room < sizeof(struct cmsghdr))
        return;
    char *at = (char *)message->msg_control + message->msg_controllen;
    size_t length = room < CMSG_LEN(size) ? room : CMSG_LEN(size);
    struct cmsghdr header = {.cmsg_len = length, .cmsg_level = SOL_SOCKET, .cmsg_type = type};
    memcpy(at, &header, sizeof header);
    memcpy(at + CMSG_LEN(0), data, length - CMSG_LEN(0));
    message->msg_controllen += room < CMSG_SPACE(size) ? room : CMSG_SPACE(size);
}

static void apply_label(struct msghdr *message, const struct hub_label *label)
{
    if (message->msg_name) {
        memcpy(message->msg_name, label->address,
               message->msg_namelen < label->address_size ? message->msg_namelen : label->address_size);
        message->msg_namelen = label->address_size;
    }
    message->msg_flags |= label->flags;
    size_t room = message->msg_control ? message->msg_controllen : 0;
    message->msg_controllen = 0;
    bool time_64 = label->controls & HUB_TIME_64;
    int64_t times[2 * TIMESTAMPING_TIMES] = {0};
    if (label->controls & HUB_TIMESTAMP)
        add_control(message, room, time_64 ? SO_TIMESTAMP_NEW : SO_TIMESTAMP_OLD, times,
                    put_time(times, label->time, MICROSECOND, time_64));
    size_t size = put_time(times, label->time, 1, time_64);
    if (label->controls & HUB_TIMESTAMP_NS)
        add_control(message, room, time_64 ? SO_TIMESTAMPNS_NEW : SO_TIMESTAMPNS_OLD, times, size);
    if (label->controls & HUB_TIMESTAMPING)
        add_control(message, room, time_64 ? SO_TIMESTAMPING_NEW : SO_TIMESTAMPING_OLD, times,
                    TIMESTAMPING_TIMES * size);
    if (label->controls & HUB_DROPS && label->drops)
        add_control(message, room, SO_RXQ_OVFL, &label->drops, sizeof label->drops);
}

size_t scatter(const struct msghdr *message, const uint8_t *data, size_t size)
{
    size_t copied = 0;
    for (size_t i = 0; i < message->msg_iovlen && copied < size; i++) {
        const struct iovec *part = &message->msg_iov[i];
        size_t length = part->iov_len < size - copied ? part->iov_len : size - copied;
        if (length && part->iov_base) {
            memcpy(part->iov_base, data + copied, length);
            copied += length;
        }
    }
    return copied;
}

static ssize_t receive_through(uint8_t *buffer, size_t room, int fd, struct descriptor *descriptor,
                               struct msghdr *message, int flags)
{
    if (flags & MSG_ERRQUEUE)
        return finish(-EAGAIN);
    ssize_t received = libc()->recv(fd, buffer, room, flags & (MSG_DONTWAIT | MSG_PEEK));
    if (received <= 0)
        return received == 0 || errno == ECONNRESET ? finish(-ENODEV) : -1;
    size_t size = (size_t)received;
    struct hub_label label = {0};
    if (size >= sizeof label)
        memcpy(&label, buffer + size - sizeof label, sizeof label);
    if (label.mark == HUB_LABEL_MARK && label.address_size <= sizeof label.address)
        size -= sizeof label;
    else
        label = (struct hub_label){0};
    if (label.controls & HUB_WENT_DOWN) {
        if (flags & MSG_PEEK) /* an error is given once */
            libc()->recv(fd, buffer, room, MSG_DONTWAIT);
        return finish(-ENETDOWN);
    }
    descriptor->received_second = (uint32_t)(label.time / SECOND);
    descriptor->received_nanos = (uint32_t)(label.time % SECOND);

    size_t copied = scatter(message, buffer, size);
    message->msg_flags = copied < size && descriptor->kind != KIND_BCM ? MSG_TRUNC : 0;
    apply_label(message, &label);
    return (ssize_t)(flags & MSG_TRUNC && descriptor->kind == KIND_PACKET ? size : copied);
}

/* Apart, so that other sockets do not need as much of a thread's stack. */
__attribute__((noinline)) static ssize_t receive_long(int fd, struct descriptor *descriptor, struct msghdr *message,
                                                      int flags)
{
    uint8_t buffer[HUB_MESSAGE_MAX + sizeof(struct hub_label)];
    return receive_through(buffer, sizeof buffer, fd, descriptor, message, flags);
}

static ssize_t receive(int fd, struct descriptor *descriptor, struct msghdr *message, int flags)
{
    if (descriptor->kind == KIND_NETLINK)
        return netlink_receive(fd, message, flags);
    if (descriptor->kind == KIND_BCM || descriptor->kind == KIND_UNASKED)
        return receive_long(fd, descriptor, message, flags);
    uint8_t buffer[HUB_FRAME_MAX + sizeof(struct hub_label)];
    return receive_through(buffer, sizeof buffer, fd, descriptor, message, flags);
}

static ssize_t receive_buffer(int fd, struct descriptor *descriptor, void *data, size_t size, int flags)
{
    return receive(fd, descriptor, &(struct msghdr){.msg_iov = &(struct iovec){data, size}, .msg_iovlen = 1}, flags);
}

STAND_IN(ssize_t, read, (int fd, void *data, size_t size))
{
    struct descriptor *descriptor = descriptor_find(fd);
    return descriptor && size ? receive_buffer(fd, descriptor, data, size, 0) : libc()->read(fd, data, size);
}

STAND_IN(ssize_t, recv, (int fd, void *data, size_t size, int flags))
{
    struct descriptor *descriptor = descriptor_find(fd);
    return descriptor ? receive_buffer(fd, descriptor, data, size, flags) : libc()->recv(fd, data, size, flags);
}

STAND_IN(ssize_t, readv, (int fd, struct iovec *parts, int count))
{
    struct descriptor *descriptor = descriptor_find(fd);
    if (!descriptor || count <= 0)
        return libc()->readv(fd, parts, count);
    return receive(fd, descriptor, &(struct msghdr){.msg_iov = parts, .msg_iovlen = (size_t)count}, 0);
}

STAND_IN(ssize_t, recvfrom, (int fd, void *data, size_t size, int flags, struct sockaddr *from, socklen_t *from_size))
{
    struct descriptor *descriptor = descriptor_find(fd);
    if (!descriptor)
        return libc()->recvfrom(fd, data, size, flags, from, from_size);
    if (!from || !from_size)
        return receive_buffer(fd, descriptor, data, size, flags);
    struct iovec part = {data, size};
    struct msghdr message = {.msg_name = from, .msg_namelen = *from_size, .msg_iov = &part, .msg_iovlen = 1};
    ssize_t result = receive(fd, descriptor, &message, flags);
    if (result >= 0)
        *from_size = message.msg_namelen;
    return result;
}

/* Another process may have passed a simulated socket. */
static void forget_passed(struct msghdr *message)
{
    for (struct cmsghdr *control = CMSG_FIRSTHDR(message); control; control = CMSG_NXTHDR(message, control)) {
        if (control->cmsg_level != SOL_SOCKET || control->cmsg_type != SCM_RIGHTS)
            continue;
        for (size_t at = 0; CMSG_LEN(at + sizeof(int)) <= control->cmsg_len; at += sizeof(int)) {
            int fd;
            memcpy(&fd, CMSG_DATA(control) + at, sizeof fd);
            descriptor_forget(fd);
        }
    }
}

STAND_IN(ssize_t, recvmsg, (int fd, struct msghdr *message, int flags))
{
    struct descriptor *descriptor = descriptor_find(fd);
    if (descriptor && message)
        return receive(fd, descriptor, message, flags);
    ssize_t result = libc()->recvmsg(fd, message, flags);
    if (result >= 0 && message)
        forget_passed(message);
    return result;
}
ALSO_AS(recvmsg, __recvmsg64);

static uint64_t monotonic_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * SECOND + (uint64_t)now.tv_nsec;
}

/* As the kernel's, it looks at the time-out only after each message. */
static int receive_several(int fd, struct descriptor *descriptor, struct mmsghdr *messages, unsigned count, int flags,
                           nanos end)
{
    int done = 0;
    while ((unsigned)done < count) {
        ssize_t size = receive(fd, descriptor, &messages[done].msg_hdr, flags & ~MSG_WAITFORONE);
        if (size < 0)
            return done ? done : -1;
        messages[done++].msg_len = (unsigned)size;
        if (flags & MSG_WAITFORONE)
            flags |= MSG_DONTWAIT;
        if (end != NEVER && monotonic_now() >= end)
            break;
    }
    return done;
}

static int forget_all_passed(struct mmsghdr *messages, int count)
{
    for (int i = 0; messages && i < count; i++)
        forget_passed(&messages[i].msg_hdr);
    return count;
}

/* The time-out is a struct timespec, whose size depends on the name that was called and not on this library's time_t.
 */
#define RECVMMSG(name, number)                                                                                         \
    STAND_IN(int, name, (int fd, struct mmsghdr *messages, unsigned count, int flags, number timeout[2]))              \
    {                                                                                                                  \
        struct descriptor *descriptor = descriptor_find(fd);                                                           \
        if (!descriptor || !messages)                                                                                  \
            return forget_all_passed(messages, libc()->name(fd, messages, count, flags, timeout));                     \
        nanos end = timeout ? monotonic_now() + (nanos)timeout[0] * SECOND + (uint32_t)timeout[1] : NEVER;             \
        return receive_several(fd, descriptor, messages, count, flags, end);                                           \
    }

RECVMMSG(recvmmsg, long)
RECVMMSG(__recvmmsg64, int64_t)

/* What _FORTIFY_SOURCE makes of these calls. */

STAND_IN(ssize_t, __read_chk, (int fd, void *data, size_t size, size_t room))
{
    return stand_in_read(fd, data, checked(size, room));
}

STAND_IN(ssize_t, __recv_chk, (int fd, void *data, size_t size, size_t room, int flags))
{
    return stand_in_recv(fd, data, checked(size, room), flags);
}

STAND_IN(ssize_t, __recvfrom_chk,
         (int fd, void *data, size_t size, size_t room, int flags, struct sockaddr *from, socklen_t *from_size))
{
    return stand_in_recvfrom(fd, data, checked(size, room), flags, from, from_size);
}
