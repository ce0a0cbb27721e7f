/* poll(), select() and epoll_wait(). Each looks without waiting, sleeps without a limit, and looks again if the time is
 * up or the keeper was still handing out frames. */
#include "preload/lockstep/lockstep.h"

#include <limits.h>
#include <sys/syscall.h>
#include <unistd.h>

#define DRAIN_TIME          (110 * MICROSECOND) /* more than a frame takes to reach vfdsim */
#define MILLISECONDS(count) ((count) < 0 ? NEVER : page()->now + (nanos)(count)*MILLISECOND)

struct poller {
    const char *function;
    bool reads_input, writes;
    int (*look)(struct poller *poller);
    int (*sleep)(struct poller *poller, const sigset_t *mask);

    struct pollfd *fds; /* poll */
    nfds_t count;

    int limit; /* select */
    fd_set *sets[3], wanted[3];
};

/* Even a call that does not wait fails if a signal is pending. The program's own might as well have come earlier. */
static int look(struct poller *poller)
{
    int ready, before = errno;
    while ((ready = poller->look(poller)) < 0 && errno == EINTR)
        errno = before;
    return ready;
}

/* For a wait that has had no time to sleep: a pending signal that `mask` lets through still interrupts it. */
static int take_signals(const sigset_t *mask)
{
    const struct {
        const sigset_t *set;
        size_t size;
    } indirect = {mask, _NSIG / CHAR_BIT};
    int result;
    keeper_has_interrupted = false;
    do
        result = (int)libc()->syscall(SYS_pselect6, 0, NULL, NULL, NULL, &page()->zero, &indirect);
    while (result < 0 && wait_goes_on());
    return result;
}

static int await(struct poller *poller, nanos deadline, const sigset_t *mask)
{
    pthread_testcancel();
    sigset_t copy;
    mask = without_keeper(mask, &copy);
    /* A simulated socket is emptied only while its sender waits, whereas a kernel's virtual interface is never full. */
    if (poller->writes && deadline < page()->now + DRAIN_TIME)
        deadline = page()->now + DRAIN_TIME;
    for (;;) {
        int ready = look(poller);
        if (ready != 0)
            return ready;
        struct wait wait;
        wait_begin(&wait, poller->reads_input && isatty(STDIN_FILENO) ? WAIT_TERMINAL : WAIT_PLAIN, poller->function,
                   deadline);
        while (!wait_has_expired(&wait) && (ready = poller->sleep(poller, mask)) < 0 && wait_goes_on()) {
        }
        bool expired = wait_has_expired(&wait), held = wait_end(&wait);
        if (expired)
            return (ready = look(poller)) == 0 && mask ? take_signals(mask) : ready;
        if (ready < 0 || !held)
            return ready;
    }
}

static int poll_look(struct poller *poller)
{
    return libc()->poll(poller->fds, poller->count, 0);
}

static int poll_sleep(struct poller *poller, const sigset_t *mask)
{
    return libc()->ppoll(poller->fds, poller->count, NULL, mask);
}

int poll_now(struct pollfd *fds, nfds_t count)
{
    return look(&(struct poller){.look = poll_look, .fds = fds, .count = count});
}

int poll_until(const char *function, struct pollfd *fds, nfds_t count, nanos deadline, const sigset_t *mask)
{
    struct poller poller = {function, false, false, poll_look, poll_sleep, .fds = fds, .count = count};
    for (nfds_t i = 0; fds && i < count; i++) {
        poller.reads_input |= fds[i].fd == STDIN_FILENO;
        poller.writes |= fds[i].events & POLLOUT;
    }
    return await(&poller, deadline, mask);
}

STAND_IN(int, poll, (struct pollfd * fds, nfds_t count, int timeout))
{
    return page() ? poll_until("poll", fds, count, MILLISECONDS(timeout), NULL) : libc()->poll(fds, count, timeout);
}

STAND_IN(int, ppoll, (struct pollfd * fds, nfds_t count, time_limit span, const sigset_t *mask))
{
    if (!page())
        return libc()->ppoll(fds, count, span, mask);
    return is_valid(span) ? poll_until("ppoll", fds, count, deadline_after(span), mask) : (int)finish(-EINVAL);
}

STAND_IN(int, __poll_chk, (struct pollfd * fds, nfds_t count, int timeout, size_t room))
{
    return stand_in_poll(fds, checked(count, room / sizeof *fds), timeout);
}

STAND_IN(int, __ppoll_chk, (struct pollfd * fds, nfds_t count, time_limit span, const sigset_t *mask, size_t room))
{
    return stand_in_ppoll(fds, checked(count, room / sizeof *fds), span, mask);
}

/* Only as much as the kernel reads: a caller's set may be shorter than an fd_set. */
static size_t set_size(const struct poller *poller)
{
    size_t bits = CHAR_BIT * sizeof(long);
    return ((size_t)poller->limit + bits - 1) / bits * sizeof(long);
}

static void restore_sets(struct poller *poller)
{
    for (size_t i = 0; i < COUNT_OF(poller->sets); i++) {
        if (poller->sets[i])
            memcpy(poller->sets[i], &poller->wanted[i], set_size(poller));
    }
}

static int select_look(struct poller *poller)
{
    restore_sets(poller);
    this_thread(); /* by which the keeper knows this call, should the filter stop it */
    fd_set **sets = poller->sets;
    return (int)libc()->syscall(SYS_pselect6, poller->limit, sets[0], sets[1], sets[2], &page()->zero, NULL);
}

static int select_sleep(struct poller *poller, const sigset_t *mask)
{
    restore_sets(poller);
    return libc()->pselect(poller->limit, poller->sets[0], poller->sets[1], poller->sets[2], NULL, mask);
}

static bool has_any(const fd_set *set, int limit)
{
    for (int fd = 0; set && fd < limit && fd < FD_SETSIZE; fd++) {
        if (FD_ISSET(fd, set))
            return true;
    }
    return false;
}

STAND_IN(int, pselect, (int limit, fd_set *in, fd_set *out, fd_set *except, time_limit span, const sigset_t *mask))
{
    if (!page())
        return libc()->pselect(limit, in, out, except, span, mask);
    if (limit < 0 || !is_valid(span))
        return (int)finish(-EINVAL);
    struct poller poller = {
        "select",     in && limit > STDIN_FILENO && FD_ISSET(STDIN_FILENO, in), has_any(out, limit),      select_look,
        select_sleep, .limit = limit < FD_SETSIZE ? limit : FD_SETSIZE,         .sets = {in, out, except}};
    for (size_t i = 0; i < COUNT_OF(poller.sets); i++) {
        if (poller.sets[i])
            memcpy(&poller.wanted[i], poller.sets[i], set_size(&poller));
    }
    return await(&poller, deadline_after(span), mask);
}

STAND_IN(int, select, (int limit, fd_set *in, fd_set *out, fd_set *except, struct timeval *timeout))
{
    if (!page())
        return libc()->select(limit, in, out, except, timeout);
    if (!timeout)
        return stand_in_pselect(limit, in, out, except, NULL, NULL);
    const long million = (long)(SECOND / MICROSECOND);
    struct timespec span = {timeout->tv_sec + timeout->tv_usec / million,
                            timeout->tv_usec % million * (long)MICROSECOND};
    nanos deadline = is_valid(&span) ? deadline_after(&span) : NEVER;
    int ready = stand_in_pselect(limit, in, out, except, &span, NULL);
    if (deadline != NEVER) {
        span = to_timespec(time_left(deadline));
        *timeout = (struct timeval){span.tv_sec, span.tv_nsec / (long)MICROSECOND};
    }
    return ready;
}

/* It sleeps in poll(), so that the events are taken only once, after the gate. */
static int epoll_until(int fd, struct epoll_event *events, int room, nanos deadline, const sigset_t *mask)
{
    for (bool expired = false;;) {
        int ready = libc()->epoll_pwait(fd, events, room, 0, NULL);
        if (ready != 0 || expired)
            return ready;
        ready = poll_until("epoll_wait", &(struct pollfd){.fd = fd, .events = POLLIN}, 1, deadline, mask);
        if (ready < 0)
            return ready;
        expired = ready == 0;
    }
}

STAND_IN(int, epoll_pwait, (int fd, struct epoll_event *events, int room, int timeout, const sigset_t *mask))
{
    return page() ? epoll_until(fd, events, room, MILLISECONDS(timeout), mask)
                  : libc()->epoll_pwait(fd, events, room, timeout, mask);
}

STAND_IN(int, epoll_wait, (int fd, struct epoll_event *events, int room, int timeout))
{
    return stand_in_epoll_pwait(fd, events, room, timeout, NULL);
}

int epoll_for(int fd, struct epoll_event *events, int room, time_limit span, const sigset_t *mask)
{
    return is_valid(span) ? epoll_until(fd, events, room, deadline_after(span), mask) : (int)finish(-EINVAL);
}

#ifdef SYS_epoll_pwait2
STAND_IN(int, epoll_pwait2, (int fd, struct epoll_event *events, int room, time_limit span, const sigset_t *mask))
{
    if (!page())
        return (int)libc()->syscall(SYS_epoll_pwait2, fd, events, room, span, mask, _NSIG / CHAR_BIT);
    return epoll_for(fd, events, room, span, mask);
}
#endif
