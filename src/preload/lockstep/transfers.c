/* Reading and writing, with the time-outs of sockets. The library for simulated sockets calls these too. */
#include "preload/lockstep/lockstep.h"

#include <fcntl.h>
#include <unistd.h>

#define REMEMBERED 1024

enum direction { READING, WRITING };

/* The kernel rounds a time-out up to its own tick, which differs between machines. So what was asked for is kept, and
 * rounded up to the shortest tick, for as long as the kernel's value is the one that came of it. */
static struct {
    struct timeval kernel;
    nanos asked;
} timeouts[REMEMBERED][2];

static nanos span_of(const struct timeval *time)
{
    return to_nanos(&(struct timespec){time->tv_sec, time->tv_usec * (long)MICROSECOND});
}

static bool kernel_timeout(int fd, enum direction direction, struct timeval *time)
{
    int option = direction == READING ? SO_RCVTIMEO : SO_SNDTIMEO;
    return libc()->getsockopt(fd, SOL_SOCKET, option, time, &(socklen_t){sizeof *time}) == 0 &&
           (time->tv_sec || time->tv_usec);
}

STAND_IN(int, setsockopt, (int fd, int level, int option, const void *value, socklen_t size))
{
    int result = libc()->setsockopt(fd, level, option, value, size);
    enum direction direction = option == SO_RCVTIMEO ? READING : WRITING;
    if (result == 0 && level == SOL_SOCKET && (option == SO_RCVTIMEO || option == SO_SNDTIMEO) && fd < REMEMBERED &&
        kernel_timeout(fd, direction, &timeouts[fd][direction].kernel))
        timeouts[fd][direction].asked = (span_of(value) + MILLISECOND - 1) / MILLISECOND * MILLISECOND;
    return result;
}

static nanos timeout_deadline(int fd, enum direction direction)
{
    struct timeval time;
    if (!kernel_timeout(fd, direction, &time))
        return NEVER;
    bool known = fd < REMEMBERED && !timercmp(&time, &timeouts[fd][direction].kernel, !=);
    struct timespec span = to_timespec(known ? timeouts[fd][direction].asked : span_of(&time));
    return deadline_after(&span);
}

enum outlook { GOES_THROUGH, BLOCKS, HAS_FAILED };

/* Sits out a socket's time-out, and tells what the call itself will then do. */
static enum outlook prepare(const char *function, int fd, enum direction direction, int flags)
{
    if (!page())
        return GOES_THROUGH;
    if (direction == WRITING)
        spin_restart();
    int before = errno;
    struct pollfd look = {.fd = fd, .events = direction == READING ? POLLIN : POLLOUT};
    if (fd < 0 || libc()->poll(&look, 1, 0) != 0)
        return GOES_THROUGH;
    if (flags & (MSG_DONTWAIT | MSG_ERRQUEUE | MSG_OOB) || fcntl(fd, F_GETFL) & O_NONBLOCK) {
        spin_count(SPIN_CALL);
        return GOES_THROUGH;
    }
    nanos deadline = timeout_deadline(fd, direction);
    int ready = deadline == NEVER ? 1 : poll_until(function, &look, 1, deadline, NULL);
    if (ready >= 0)
        errno = ready ? before : EAGAIN;
    return ready <= 0 ? HAS_FAILED : (deadline == NEVER ? BLOCKS : GOES_THROUGH);
}

#define TRANSFER(type, name, direction, flags, parameters, arguments)                                                  \
    STAND_IN(type, name, parameters)                                                                                   \
    {                                                                                                                  \
        enum outlook outlook = prepare(#name, fd, direction, flags);                                                   \
        if (outlook != BLOCKS)                                                                                         \
            return outlook == HAS_FAILED ? -1 : libc()->name arguments;                                                \
        struct wait wait;                                                                                              \
        wait_begin(&wait, WAIT_PLAIN, #name, NEVER);                                                                   \
        type result = libc()->name arguments;                                                                          \
        wait_end(&wait);                                                                                               \
        return result;                                                                                                 \
    }

/* clang-format off */
TRANSFER(ssize_t, read,     READING, 0,     (int fd, void *data, size_t size), (fd, data, size))
TRANSFER(ssize_t, readv,    READING, 0,     (int fd, const struct iovec *parts, int count), (fd, parts, count))
TRANSFER(ssize_t, recv,     READING, flags, (int fd, void *data, size_t size, int flags), (fd, data, size, flags))
TRANSFER(ssize_t, recvfrom, READING, flags, (int fd, void *data, size_t size, int flags, struct sockaddr *from, socklen_t *room), (fd, data, size, flags, from, room))
TRANSFER(ssize_t, recvmsg,  READING, flags, (int fd, struct msghdr *message, int flags), (fd, message, flags))
TRANSFER(int,     recvmmsg, READING, flags, (int fd, struct mmsghdr *messages, unsigned count, int flags, struct timespec *span), (fd, messages, count, flags, span))
TRANSFER(int,     accept4,  READING, 0,     (int fd, struct sockaddr *from, socklen_t *room, int flags), (fd, from, room, flags))
TRANSFER(ssize_t, write,    WRITING, 0,     (int fd, const void *data, size_t size), (fd, data, size))
TRANSFER(ssize_t, send,     WRITING, flags, (int fd, const void *data, size_t size, int flags), (fd, data, size, flags))
TRANSFER(ssize_t, sendto,   WRITING, flags, (int fd, const void *data, size_t size, int flags, const struct sockaddr *to, socklen_t to_size), (fd, data, size, flags, to, to_size))
TRANSFER(ssize_t, sendmsg,  WRITING, flags, (int fd, const struct msghdr *message, int flags), (fd, message, flags))
/* clang-format on */

STAND_IN(int, accept, (int fd, struct sockaddr *from, socklen_t *room))
{
    return stand_in_accept4(fd, from, room, 0);
}
