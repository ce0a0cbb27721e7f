/* Sending. A plain frame on a socket that the hub has found in order goes out with one system call; everything else is
 * a call, so that the hub can refuse it as the kernel would. */
#include "preload/preload.h"

#include <fcntl.h>
#include <linux/can.h>
#include <linux/if_ether.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/time.h>

static bool is_plain(const struct descriptor *descriptor, const struct msghdr *message)
{
    int direct = hub_era_lasts(descriptor->era) ? descriptor->direct : 0;
    if (!direct || message->msg_iovlen != 1 || !message->msg_iov->iov_base)
        return false;
    if (message->msg_name) {
        struct sockaddr_can address = {0};
        memcpy(&address, message->msg_name,
               message->msg_namelen < sizeof address ? message->msg_namelen : sizeof address);
        if (address.can_ifindex != direct || address.can_family != (descriptor->kind == KIND_CAN ? AF_CAN : AF_PACKET))
            return false;
    }
    size_t size = message->msg_iov->iov_len;
    if (descriptor->kind == KIND_PACKET)
        return size >= ETH_HLEN && size <= ETH_FRAME_LEN;
    const uint8_t *frame = message->msg_iov->iov_base;
    return size == CAN_MTU && frame[offsetof(struct can_frame, can_dlc)] <= CAN_MAX_DLEN;
}

static ssize_t send_by_call(int fd, struct descriptor *descriptor, const struct msghdr *message)
{
    struct sockaddr_storage address;
    socklen_t address_size = message->msg_name ? message->msg_namelen : 0;
    int result = address_copy(&address, message->msg_name, address_size, true);
    if (result < 0)
        return result;
    if (message->msg_iovlen > PARTS_MAX)
        return -EMSGSIZE;
    struct iovec parts[PARTS_MAX + 1] = {{&address, address_size}};
    size_t size = 0;
    for (size_t i = 0; i < message->msg_iovlen; i++) {
        parts[i + 1] = message->msg_iov[i];
        size += message->msg_iov[i].iov_len;
        if (message->msg_iov[i].iov_len > HUB_MESSAGE_MAX || size > HUB_MESSAGE_MAX)
            return descriptor->kind == KIND_PACKET ? -EMSGSIZE : -EINVAL;
    }
    int buffer = 0;
    libc()->getsockopt(fd, SOL_SOCKET, SO_SNDBUF, &buffer, &(socklen_t){sizeof buffer});
    struct exchange exchange = {
        {HUB_SEND, {(int32_t)address_size, buffer}}, parts, .part_count = message->msg_iovlen + 1};
    result = hub_exchange(fd, &exchange);
    descriptor->direct = exchange.reply.direct;
    descriptor->era = exchange.reply.era;
    return result;
}

/* Which signal has come is not known, so one handler without SA_RESTART is enough to end the call. */
static bool restarts_after_signals(void)
{
    struct sigaction action;
    for (int number = SIGHUP; number <= SIGTERM; number++) {
        bool from_outside = number <= SIGQUIT || (number >= SIGUSR1 && number != SIGSEGV);
        if (from_outside && sigaction(number, NULL, &action) == 0 && action.sa_handler != SIG_DFL &&
            action.sa_handler != SIG_IGN && !(action.sa_flags & SA_RESTART))
            return false;
    }
    return true;
}

/* Frames that wait in a CAN controller fill the send buffer. A blocking socket then asks again every millisecond. */
static ssize_t send_when_room(int fd, struct descriptor *descriptor, const struct msghdr *message, int flags)
{
    ssize_t result = send_by_call(fd, descriptor, message);
    if (result != -EAGAIN || flags & MSG_DONTWAIT || libc()->fcntl(fd, F_GETFL, 0) & O_NONBLOCK)
        return result;
    struct timeval limit = {0};
    libc()->getsockopt(fd, SOL_SOCKET, SO_SNDTIMEO, &limit, &(socklen_t){sizeof limit});
    int64_t patience = (int64_t)limit.tv_sec * 1000 + (limit.tv_usec + 999) / 1000;
    for (int64_t waited = 0; result == -EAGAIN && (!patience || waited < patience); waited++)
        result = poll(NULL, 0, 1) < 0 && !restarts_after_signals() ? -EINTR : send_by_call(fd, descriptor, message);
    return result;
}

static ssize_t send_message(int fd, struct descriptor *descriptor, const struct msghdr *message, int flags)
{
    if (descriptor->kind == KIND_NETLINK)
        return netlink_send(fd, message, flags);
    if (is_plain(descriptor, message)) {
        const struct iovec *frame = message->msg_iov;
        ssize_t sent = libc()->send(fd, frame->iov_base, frame->iov_len, MSG_NOSIGNAL | (flags & MSG_DONTWAIT));
        if (sent >= 0)
            return sent; /* else the hub is behind, which a virtual interface never is: the call waits for it */
    }
    ssize_t result = send_when_room(fd, descriptor, message, flags);
    if (result != HUB_NOT_MINE)
        return finish(result);
    result = socket_make_real(fd, message->msg_name, message->msg_namelen);
    return result < 0 ? finish(result == -ENODEV ? -ENXIO : result) : libc()->sendmsg(fd, message, flags);
}

static ssize_t send_buffer(int fd, struct descriptor *descriptor, void *data, size_t size, int flags)
{
    return send_message(fd, descriptor, &(struct msghdr){.msg_iov = &(struct iovec){data, size}, .msg_iovlen = 1},
                        flags);
}

STAND_IN(ssize_t, write, (int fd, void *data, size_t size))
{
    struct descriptor *descriptor = descriptor_find(fd);
    return descriptor ? send_buffer(fd, descriptor, data, size, 0) : libc()->write(fd, data, size);
}

STAND_IN(ssize_t, send, (int fd, void *data, size_t size, int flags))
{
    struct descriptor *descriptor = descriptor_find(fd);
    return descriptor ? send_buffer(fd, descriptor, data, size, flags) : libc()->send(fd, data, size, flags);
}

STAND_IN(ssize_t, writev, (int fd, struct iovec *parts, int count))
{
    struct descriptor *descriptor = descriptor_find(fd);
    if (!descriptor || count <= 0)
        return libc()->writev(fd, parts, count);
    return send_message(fd, descriptor, &(struct msghdr){.msg_iov = parts, .msg_iovlen = (size_t)count}, 0);
}

STAND_IN(ssize_t, sendto, (int fd, void *data, size_t size, int flags, struct sockaddr *to, socklen_t to_size))
{
    struct descriptor *descriptor = descriptor_find(fd);
    if (!descriptor)
        return libc()->sendto(fd, data, size, flags, to, to_size);
    struct iovec part = {data, size};
    struct msghdr message = {.msg_name = to, .msg_namelen = to_size, .msg_iov = &part, .msg_iovlen = 1};
    return send_message(fd, descriptor, &message, flags);
}

STAND_IN(ssize_t, sendmsg, (int fd, const struct msghdr *message, int flags))
{
    struct descriptor *descriptor = descriptor_find(fd);
    return descriptor && message ? send_message(fd, descriptor, message, flags) : libc()->sendmsg(fd, message, flags);
}
ALSO_AS(sendmsg, __sendmsg64);

STAND_IN(int, sendmmsg, (int fd, struct mmsghdr *messages, unsigned count, int flags))
{
    if (!descriptor_find(fd) || !messages)
        return libc()->sendmmsg(fd, messages, count, flags);
    int done = 0;
    for (; (unsigned)done < count; done++) {
        ssize_t sent = stand_in_sendmsg(fd, &messages[done].msg_hdr, flags);
        if (sent < 0)
            return done ? done : -1;
        messages[done].msg_len = (unsigned)sent;
    }
    return done;
}
ALSO_AS(sendmmsg, __sendmmsg64);
