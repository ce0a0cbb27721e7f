/* Calls to the hub. Each has a pair of sockets of its own for the reply, so threads and processes that share a
 * simulated socket need not take turns, and a reply never shows as something to read. */
#include "preload/preload.h"
#include "preload/ticket.h"

#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

static _Atomic uint32_t *_Atomic present_era;

bool hub_era_lasts(uint32_t era)
{
    const _Atomic uint32_t *present = present_era;
    return present && *present == era;
}

static void map_era(const struct cmsghdr *rights)
{
    int file;
    memcpy(&file, CMSG_DATA(rights), sizeof file);
    _Atomic uint32_t *none = NULL, *mapped = mmap(NULL, sizeof *mapped, PROT_READ, MAP_SHARED, file, 0);
    if (mapped != MAP_FAILED && !atomic_compare_exchange_strong(&present_era, &none, mapped))
        munmap((void *)mapped, sizeof *mapped);
    close(file);
}

/* Neither O_NONBLOCK nor a time-out nor a signal may cut a call short. */
static int post(int fd, const struct exchange *exchange, int reply_to)
{
    struct hub_call call = exchange->call;
    struct iovec parts[PARTS_MAX + 2] = {{&call, sizeof call}};
    for (size_t i = 0; i < exchange->part_count; i++)
        parts[i + 1] = exchange->parts[i];
    _Alignas(struct cmsghdr) char control[CMSG_SPACE(sizeof reply_to)] = {0};
    struct msghdr message = {.msg_iov = parts,
                             .msg_iovlen = exchange->part_count + 1,
                             .msg_control = control,
                             .msg_controllen = sizeof control};
    struct cmsghdr *rights = CMSG_FIRSTHDR(&message);
    *rights =
        (struct cmsghdr){.cmsg_len = CMSG_LEN(sizeof reply_to), .cmsg_level = SOL_SOCKET, .cmsg_type = SCM_RIGHTS};
    memcpy(CMSG_DATA(rights), &reply_to, sizeof reply_to);
    while (libc()->sendmsg(fd, &message, MSG_NOSIGNAL) < 0) {
        if (errno != EAGAIN && errno != EINTR)
            return errno == EPIPE || errno == ECONNRESET ? -ENODEV : -errno;
        poll(&(struct pollfd){.fd = fd, .events = POLLOUT}, 1, -1);
    }
    return 0;
}

static int await_reply(int fd, struct exchange *exchange)
{
    struct iovec parts[] = {{&exchange->reply, sizeof exchange->reply}, {exchange->answer, exchange->answer_size}};
    _Alignas(struct cmsghdr) char control[CMSG_SPACE(sizeof(int))];
    struct msghdr message = {.msg_iov = parts,
                             .msg_iovlen = COUNT_OF(parts),
                             .msg_control = control,
                             .msg_controllen = present_era ? 0 : sizeof control};
    ssize_t size;
    do
        size = libc()->recvmsg(fd, &message, MSG_CMSG_CLOEXEC);
    while (size < 0 && errno == EINTR);
    if (size > 0 && message.msg_controllen >= CMSG_LEN(sizeof(int)))
        map_era(CMSG_FIRSTHDR(&message));
    if (size < (ssize_t)sizeof exchange->reply)
        return size < 0 && errno == EFAULT ? -EFAULT : -ENODEV;
    exchange->answer_size = (size_t)size - sizeof exchange->reply;
    return exchange->reply.result;
}

/* Returns -errno. The kernel's sockets need no descriptor for a call, so this failure needs a reason. */
static int no_pair(void)
{
    static atomic_flag said = ATOMIC_FLAG_INIT;
    int cause = errno;
    if (cause == EMFILE && !atomic_flag_test_and_set(&said))
        say("%s has too many open files: a call on a simulated socket needs two more for a moment; raise 'ulimit -n'",
            program_invocation_short_name);
    return -cause;
}

int hub_exchange(int fd, struct exchange *exchange)
{
    int pair[2], cancellation, before = errno;
    if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, pair) != 0)
        return no_pair();
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
    int result = post(fd, exchange, pair[1]);
    close(pair[1]);
    if (result == 0)
        result = await_reply(pair[0], exchange);
    close(pair[0]);
    pthread_setcancelstate(cancellation, &cancellation);
    errno = before;
    return result;
}

static int join(int fd, int family, int type, int protocol)
{
    struct hub_ticket hub = *ticket();
    struct sockaddr_un address;
    socklen_t size = hub_ticket_address(&hub, &address);
    while (libc()->connect(fd, (struct sockaddr *)&address, size) != 0) {
        if (errno == EINTR)
            continue;
        static atomic_flag said = ATOMIC_FLAG_INIT;
        if (family != AF_UNSPEC && !atomic_flag_test_and_set(&said))
            say("%s cannot reach the simulation: it has ended, or is in another network namespace",
                program_invocation_short_name);
        return -ENODEV;
    }
    struct iovec key = {hub.key, sizeof hub.key};
    return hub_exchange(fd, &(struct exchange){{HUB_OPEN, {family, type, protocol}}, &key, .part_count = 1});
}

int hub_socket(int family, int type, int protocol)
{
    int fd = libc()->socket(AF_UNIX, SOCK_SEQPACKET | (type & SOCK_CLOEXEC), 0);
    if (fd < 0)
        return -errno;
    int result = join(fd, family, type & ~(SOCK_CLOEXEC | SOCK_NONBLOCK), protocol);
    if (result < 0) {
        close(fd);
        return result;
    }
    if (type & SOCK_NONBLOCK)
        libc()->fcntl(fd, F_SETFL, O_NONBLOCK);
    return fd;
}

int hub_ask(struct exchange *exchange)
{
    int fd = hub_socket(AF_UNSPEC, SOCK_CLOEXEC, 0);
    if (fd < 0)
        return fd;
    int result = hub_exchange(fd, exchange);
    close(fd);
    return result;
}
