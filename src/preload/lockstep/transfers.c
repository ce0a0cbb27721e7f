/* Reading and writing, with the time-outs of sockets. The library for simulated sockets calls these too. */
#include "preload/lockstep/lockstep.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#define REMEMBERED 1024

enum direction { READING, WRITING };

/* The kernel rounds a time-out up to its own tick, which differs between machines. So what was asked for is kept, and
 * rounded up to the shortest tick, for as long as the kernel's value is the one that came of it. */
static struct {
    struct timeval kernel;
    nanos asked;
    bool of_stream; /* SOCK_STREAM, where a call may sleep again after a part of its data */
} timeouts[REMEMBERED][2];

static ino_t given_to_stdio[REMEMBERED]; /* the socket that fdopen() last had under that number */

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

static ino_t socket_inode(int fd)
{
    struct stat status;
    return fstat(fd, &status) == 0 && S_ISSOCK(status.st_mode) ? status.st_ino : 0;
}

/* The C library reads and writes a FILE by calls of its own, for which nothing can stand in. */
static void tell_of_stdio(int fd)
{
    static atomic_flag said = ATOMIC_FLAG_INIT;
    struct timeval time;
    if (given_to_stdio[fd] && given_to_stdio[fd] == socket_inode(fd) &&
        (kernel_timeout(fd, READING, &time) || kernel_timeout(fd, WRITING, &time)) && !atomic_flag_test_and_set(&said))
        say("%s uses a socket through stdio, where its time-out stays on the real clock; if that matters, add --pace 1",
            program_invocation_short_name);
}

STAND_IN(FILE *, fdopen, (int fd, const char *mode))
{
    if (page() && fd >= 0 && fd < REMEMBERED) {
        given_to_stdio[fd] = socket_inode(fd);
        tell_of_stdio(fd);
    }
    return libc()->fdopen(fd, mode);
}

STAND_IN(int, setsockopt, (int fd, int level, int option, const void *value, socklen_t size))
{
    int result = libc()->setsockopt(fd, level, option, value, size), type = 0;
    enum direction direction = option == SO_RCVTIMEO ? READING : WRITING;
    if (result != 0 || level != SOL_SOCKET || (option != SO_RCVTIMEO && option != SO_SNDTIMEO) || fd >= REMEMBERED ||
        !kernel_timeout(fd, direction, &timeouts[fd][direction].kernel))
        return result;
    timeouts[fd][direction].asked = (span_of(value) + MILLISECOND - 1) / MILLISECOND * MILLISECOND;
    libc()->getsockopt(fd, SOL_SOCKET, SO_TYPE, &type, &(socklen_t){sizeof type});
    timeouts[fd][direction].of_stream = type == SOCK_STREAM;
    tell_of_stdio(fd);
    return 0;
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

enum outlook { GOES_THROUGH, MAY_SLEEP, HAS_FAILED };

/* Sits out a socket's time-out, and tells what the call itself will then do. If it may sleep, it is to end at
 * `deadline`, where the keeper's signal makes it return the part that it has done. */
static enum outlook prepare(const char *function, int fd, enum direction direction, int flags, nanos *deadline)
{
    if (!page() || fd < 0)
        return GOES_THROUGH;
    if (direction == WRITING)
        spin_restart();
    int before = errno;
    struct pollfd look = {.fd = fd, .events = direction == READING ? POLLIN : POLLOUT};
    bool in_parts =
        fd < REMEMBERED && timeouts[fd][direction].of_stream && (direction == WRITING || flags & MSG_WAITALL);
    int ready = poll_now(&look, 1);
    if (ready && !in_parts)
        return GOES_THROUGH;
    if (flags & (MSG_DONTWAIT | MSG_ERRQUEUE | MSG_OOB) || fcntl(fd, F_GETFL) & O_NONBLOCK) {
        if (!ready)
            spin_count(SPIN_CALL);
        return GOES_THROUGH;
    }
    *deadline = timeout_deadline(fd, direction);
    if (*deadline != NEVER && (ready = poll_until(function, &look, 1, *deadline, NULL)) <= 0) {
        errno = ready ? errno : EAGAIN;
        return HAS_FAILED;
    }
    errno = before;
    return *deadline == NEVER || in_parts ? MAY_SLEEP : GOES_THROUGH;
}

#define TRANSFER(type, name, direction, flags, parameters, arguments)                                                  \
    STAND_IN(type, name, parameters)                                                                                   \
    {                                                                                                                  \
        struct wait wait;                                                                                              \
        nanos deadline = NEVER;                                                                                        \
        enum outlook outlook = prepare(#name, fd, direction, flags, &deadline);                                        \
        if (outlook == HAS_FAILED)                                                                                     \
            return -1;                                                                                                 \
        if (outlook == MAY_SLEEP)                                                                                      \
            wait_begin(&wait, WAIT_TRANSFER, #name, deadline);                                                         \
        type result = libc()->name arguments;                                                                          \
        if (outlook == MAY_SLEEP) {                                                                                    \
            if (result < 0 && errno == EINTR && wait_has_expired(&wait))                                               \
                errno = EAGAIN;                                                                                        \
            wait_end(&wait);                                                                                           \
        }                                                                                                              \
        if (result > 0)                                                                                                \
            spin_note_progress();                                                                                      \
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
TRANSFER(ssize_t, writev,   WRITING, 0,     (int fd, const struct iovec *parts, int count), (fd, parts, count))
TRANSFER(ssize_t, send,     WRITING, flags, (int fd, const void *data, size_t size, int flags), (fd, data, size, flags))
TRANSFER(ssize_t, sendto,   WRITING, flags, (int fd, const void *data, size_t size, int flags, const struct sockaddr *to, socklen_t to_size), (fd, data, size, flags, to, to_size))
TRANSFER(ssize_t, sendmsg,  WRITING, flags, (int fd, const struct msghdr *message, int flags), (fd, message, flags))
/* clang-format on */

STAND_IN(int, accept, (int fd, struct sockaddr *from, socklen_t *room))
{
    return stand_in_accept4(fd, from, room, 0);
}
