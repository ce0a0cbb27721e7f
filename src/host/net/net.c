#include "host/net/net.h"

#include "host/loop.h"

#include <errno.h>
#include <netdb.h>
#include <netinet/in.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/random.h>
#include <unistd.h>

#define CONNECT_MILLISECONDS 5000
#define RECEIVE_BUFFER       (4 * 1024 * 1024)

void net_set_option(int fd, int level, int name, int value)
{
    setsockopt(fd, level, name, &value, sizeof value);
}

void net_widen_receive_buffer(int fd)
{
    net_set_option(fd, SOL_SOCKET, SO_RCVBUF, RECEIVE_BUFFER);      /* as far as anyone may */
    net_set_option(fd, SOL_SOCKET, SO_RCVBUFFORCE, RECEIVE_BUFFER); /* all the way, with the right to */
}

static int discard(int fd)
{
    int cause = errno;
    close(fd);
    errno = cause;
    return -1;
}

static int open_bound(const struct peer *local, int type)
{
    int fd = socket(local->address.ss_family, type | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    if (fd < 0)
        return -1;
    if (type == SOCK_STREAM) /* for UDP it would let two processes share the port */
        net_set_option(fd, SOL_SOCKET, SO_REUSEADDR, 1);
    if (bind(fd, (const struct sockaddr *)&local->address, local->size) != 0 ||
        (type == SOCK_STREAM && listen(fd, SOMAXCONN) != 0))
        return discard(fd);
    return fd;
}

static int open_connected(const struct peer *peer, int type)
{
    (void)type;
    struct pollfd socket = {.fd = net_begin_connect(peer), .events = POLLOUT};
    if (socket.fd < 0)
        return -1;
    errno = ETIMEDOUT;
    return poll(&socket, 1, CONNECT_MILLISECONDS) == 1 && net_connected(socket.fd, peer) ? socket.fd
                                                                                         : discard(socket.fd);
}

/* Tries each address of the host. On failure `cause` says why the last one would not do. */
static int open_any(const struct address *address, int type, int (*open_one)(const struct peer *, int),
                    struct peer *peer, const char **cause)
{
    char port[sizeof "65535"];
    snprintf(port, sizeof port, "%u", address->port);
    struct addrinfo *found, hints = {.ai_socktype = type, .ai_flags = AI_NUMERICSERV};
    int status = getaddrinfo(address->host, port, &hints, &found);
    if (status != 0) {
        *cause = gai_strerror(status);
        return -1;
    }
    int fd = -1;
    for (const struct addrinfo *each = found; each && fd < 0; each = each->ai_next) {
        peer->size = each->ai_addrlen;
        memcpy(&peer->address, each->ai_addr, each->ai_addrlen);
        fd = open_one(peer, type);
        *cause = strerror(errno);
    }
    freeaddrinfo(found);
    return fd;
}

int net_listen(struct address *address, int type, struct error *error)
{
    struct peer peer;
    const char *cause = "";
    int fd = open_any(address, type, open_bound, &peer, &cause);
    if (fd < 0) {
        char text[ADDRESS_TEXT_SIZE];
        fail(error, "cannot listen on %s: %s; choose another address, or port 0 for any that is free",
             address_to_text(address, text), cause);
        return -1;
    }
    struct sockaddr_in6 local = {0}; /* the port of an IPv4 address is in the same place */
    socklen_t size = sizeof local;
    getsockname(fd, (struct sockaddr *)&local, &size);
    address->port = ntohs(local.sin6_port);
    return fd;
}

int net_connect(const struct address *address, struct peer *peer, struct error *error)
{
    const char *cause = "";
    int fd = open_any(address, SOCK_STREAM, open_connected, peer, &cause);
    if (fd < 0) {
        char text[ADDRESS_TEXT_SIZE];
        fail(error, "cannot connect to %s: %s; start the server first", address_to_text(address, text), cause);
    }
    return fd;
}

int net_begin_connect(const struct peer *peer)
{
    int fd = socket(peer->address.ss_family, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    if (fd >= 0 && connect(fd, (const struct sockaddr *)&peer->address, peer->size) != 0 && errno != EINPROGRESS)
        return discard(fd);
    return fd;
}

bool net_connected(int fd, const struct peer *peer)
{
    int cause = 0;
    socklen_t size = sizeof cause;
    getsockopt(fd, SOL_SOCKET, SO_ERROR, &cause, &size);

    /* With nobody listening, TCP connects a socket to itself if it happens to be given that very port. */
    struct peer local = {.size = sizeof local.address};
    getsockname(fd, (struct sockaddr *)&local.address, &local.size);
    if (cause == 0 && memcmp(&local.address, &peer->address, peer->size) == 0)
        cause = ECONNREFUSED;
    errno = cause;
    return cause == 0;
}

bool net_send_with_descriptor(int fd, struct iovec *parts, size_t count, int passed)
{
    _Alignas(struct cmsghdr) char control[CMSG_SPACE(sizeof passed)] = {0};
    struct msghdr message = {.msg_iov = parts, .msg_iovlen = count};
    if (passed >= 0) {
        message.msg_control = control;
        message.msg_controllen = sizeof control;
        struct cmsghdr *rights = CMSG_FIRSTHDR(&message);
        *rights =
            (struct cmsghdr){.cmsg_len = CMSG_LEN(sizeof passed), .cmsg_level = SOL_SOCKET, .cmsg_type = SCM_RIGHTS};
        memcpy(CMSG_DATA(rights), &passed, sizeof passed);
    }
    return sendmsg(fd, &message, MSG_NOSIGNAL | MSG_DONTWAIT) >= 0;
}

/* Copies the data of a control message of SOL_SOCKET, if there is one of that type and size. */
static bool find_control(struct msghdr *message, int type, void *data, size_t size)
{
    for (struct cmsghdr *each = CMSG_FIRSTHDR(message); each; each = CMSG_NXTHDR(message, each)) {
        if (each->cmsg_level == SOL_SOCKET && each->cmsg_type == type && each->cmsg_len == CMSG_LEN(size)) {
            memcpy(data, CMSG_DATA(each), size);
            return true;
        }
    }
    return false;
}

void net_stamp_arrivals(int fd)
{
    net_set_option(fd, SOL_SOCKET, SO_TIMESTAMPNS, 1);
}

nanos net_arrival(struct msghdr *message)
{
    struct timespec stamp;
    return find_control(message, SCM_TIMESTAMPNS, &stamp, sizeof stamp) ? loop_time_at(stamp) : loop_now();
}

ssize_t net_receive_with_descriptor(int fd, void *data, size_t size, int *passed, nanos *sent)
{
    _Alignas(struct cmsghdr) char control[NET_STAMP_SPACE + CMSG_SPACE(sizeof *passed)];
    struct iovec part = {data, size};
    struct msghdr message = {.msg_iov = &part,
                             .msg_iovlen = 1,
                             .msg_control = control,
                             .msg_controllen = (sent ? NET_STAMP_SPACE : 0) + CMSG_LEN(sizeof *passed)};
    ssize_t received = recvmsg(fd, &message, MSG_CMSG_CLOEXEC);
    *passed = -1;
    if (received < 0)
        return received;
    if (sent)
        *sent = net_arrival(&message);
    if (!find_control(&message, SCM_RIGHTS, passed, sizeof *passed) && message.msg_flags & MSG_CTRUNC) {
        errno = EMFILE;
        return -1;
    }
    return received;
}

bool net_random_name(char *name, size_t size)
{
    if (getrandom(name, size, 0) != (ssize_t)size)
        return false;
    for (size_t i = 0; i < size; i++)
        name[i] = (char)(i + 1 < size ? 'a' + (unsigned char)name[i] % ('z' - 'a' + 1) : '\0');
    return true;
}
