/* Which descriptors are simulated sockets. A descriptor can be closed in ways that no stand-in sees, so one that is
 * remembered as simulated is checked at each use; the ways to come by one are few, and make the table forget. */
#include "preload/preload.h"
#include "preload/ticket.h"

#include <fcntl.h>
#include <linux/can.h>
#include <linux/netlink.h>
#include <stdarg.h>
#include <sys/stat.h>

#define REMEMBERED 65536 /* higher numbers are looked at anew for each call */

static struct descriptor table[REMEMBERED];
static _Thread_local struct descriptor beyond __attribute__((tls_model("initial-exec")));

static enum kind ask_hub(int fd)
{
    struct exchange exchange = {.call.operation = HUB_DESCRIBE};
    int result = hub_exchange(fd, &exchange);
    if (result == -EMFILE || result == -ENFILE)
        return KIND_UNASKED;
    if (result < 0 || exchange.reply.family == AF_PACKET)
        return KIND_PACKET;
    return exchange.reply.protocol == CAN_BCM ? KIND_BCM : KIND_CAN;
}

static enum kind look_at(int fd)
{
    struct sockaddr_un peer = {0}, hub;
    socklen_t size = sizeof peer;
    if (libc()->getpeername(fd, (struct sockaddr *)&peer, &size) != 0)
        return errno == EBADF ? KIND_UNKNOWN : KIND_OTHER;
    if (size == hub_ticket_address(ticket(), &hub) && memcmp(&peer, &hub, size) == 0)
        return ask_hub(fd);
    int protocol;
    size = sizeof protocol;
    bool routing = peer.sun_family == AF_NETLINK &&
                   libc()->getsockopt(fd, SOL_SOCKET, SO_PROTOCOL, &protocol, &size) == 0 && protocol == NETLINK_ROUTE;
    return routing ? KIND_NETLINK : KIND_OTHER;
}

static struct descriptor *check(int fd)
{
    if (fd < 0 || !*ticket()->key)
        return NULL;
    struct descriptor *descriptor = fd < REMEMBERED ? &table[fd] : &beyond;
    int before = errno;
    struct stat status;
    enum kind kind = descriptor->kind;
    if (fstat(fd, &status) != 0) {
        descriptor->kind = kind = KIND_UNKNOWN;
    } else if (!S_ISSOCK(status.st_mode)) {
        descriptor->kind = kind = KIND_OTHER;
    } else if (kind <= KIND_UNASKED || descriptor->inode != (uint32_t)status.st_ino) {
        kind = look_at(fd);
        descriptor->direct = 0;
        descriptor->received_second = 0;
        descriptor->received_nanos = 0;
        descriptor->kind = kind;
        descriptor->inode = (uint32_t)status.st_ino;
    }
    errno = before;
    return kind > KIND_OTHER ? descriptor : NULL;
}

struct descriptor *descriptor_find(int fd)
{
    return fd >= 0 && fd < REMEMBERED && table[fd].kind == KIND_OTHER ? NULL : check(fd);
}

struct descriptor *descriptor_simulated(int fd)
{
    struct descriptor *descriptor = check(fd);
    return descriptor && descriptor->kind != KIND_NETLINK ? descriptor : NULL;
}

int descriptor_forget(int fd)
{
    if (fd >= 0 && fd < REMEMBERED && table[fd].kind == KIND_OTHER)
        table[fd].kind = KIND_UNKNOWN;
    return fd;
}

STAND_IN(int, dup, (int fd))
{
    return descriptor_forget(libc()->dup(fd));
}

STAND_IN(int, dup2, (int fd, int copy))
{
    return descriptor_forget(libc()->dup2(fd, copy));
}

STAND_IN(int, dup3, (int fd, int copy, int flags))
{
    return descriptor_forget(libc()->dup3(fd, copy, flags));
}

static int control(int (*function)(int, int, ...), int fd, int command, va_list arguments)
{
    int result = function(fd, command, va_arg(arguments, void *));
    return command == F_DUPFD || command == F_DUPFD_CLOEXEC ? descriptor_forget(result) : result;
}

STAND_IN(int, fcntl, (int fd, int command, ...))
{
    va_list arguments;
    va_start(arguments, command);
    int result = control(libc()->fcntl, fd, command, arguments);
    va_end(arguments);
    return result;
}

STAND_IN(int, fcntl64, (int fd, int command, ...))
{
    va_list arguments;
    va_start(arguments, command);
    int result = control(libc()->fcntl64, fd, command, arguments);
    va_end(arguments);
    return result;
}
ALSO_AS(fcntl64, __fcntl_time64);

/* A stream reads by calls within the C library, which no stand-in sees, and would take the labels for data. */
STAND_IN(FILE *, fdopen, (int fd, const char *mode))
{
    if (strpbrk(mode, "r+") && descriptor_simulated(fd))
        say("%s makes a stdio stream of a simulated socket, and will read more than the frames from it; use read()",
            program_invocation_short_name);
    return libc()->fdopen(fd, mode);
}
