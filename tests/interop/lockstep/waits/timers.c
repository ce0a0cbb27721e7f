/* Timers and signals. */
#include "case.h"

#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/epoll.h>
#include <sys/signalfd.h>
#include <sys/syscall.h>
#include <sys/timerfd.h>
#include <unistd.h>

#define ONCE(time)  (&(struct itimerspec){.it_value = as_timespec(time)})
#define EVERY(time) (&(struct itimerspec){as_timespec(time), as_timespec(time)})

static int timerfd(clockid_t clock, int flags, const struct itimerspec *setting)
{
    int fd = timerfd_create(clock, 0);
    CHECK(timerfd_settime(fd, flags, setting, NULL) == 0);
    return fd;
}

static uint64_t expirations(int fd)
{
    uint64_t count = 0;
    CHECK(read(fd, &count, sizeof count) == sizeof count);
    return count;
}

CASE(timerfd)
{
    CHECK(expirations(timerfd(CLOCK_MONOTONIC, 0, ONCE(span))) == 1);
}
CASE(timerfd_until_realtime)
{
    CHECK(expirations(timerfd(CLOCK_REALTIME, TFD_TIMER_ABSTIME, ONCE(now(CLOCK_REALTIME) + span))) == 1);
}

CASE(timerfd_is_periodic)
{
    int fd = timerfd(CLOCK_MONOTONIC, 0, EVERY(span / 10));
    for (int n = 0; n < 10; n++)
        CHECK(expirations(fd) == 1);
}

CASE(timerfd_counts_what_was_missed)
{
    struct itimerspec left;
    int fd = timerfd(CLOCK_MONOTONIC, 0, EVERY(span * 2 / 7));
    sleep_for(span);
    CHECK(expirations(fd) == 3 && timerfd_gettime(fd, &left) == 0 && nanoseconds(left.it_interval) == span * 2 / 7);
    CHECK(llabs(nanoseconds(left.it_value) - span / 7) < span / 10);
}

CASE(timerfd_is_disarmed)
{
    struct itimerspec old;
    int fd = timerfd(CLOCK_MONOTONIC, 0, ONCE(span / 2));
    CHECK(timerfd_settime(fd, 0, ONCE(0), &old) == 0 && llabs(nanoseconds(old.it_value) - span / 2) < span / 10);
    CHECK(poll(&(struct pollfd){fd, POLLIN, 0}, 1, SPAN_MS) == 0);
}

CASE(timerfd_set_again_forgets_its_expiry)
{
    int fd = timerfd(CLOCK_MONOTONIC, 0, ONCE(span / 4));
    sleep_for(span / 2);
    CHECK(timerfd_settime(fd, 0, ONCE(span / 2), NULL) == 0 && expirations(fd) == 1);
}

CASE(timerfd_is_closed_and_its_number_reused)
{
    int ends[2], fd = timerfd(CLOCK_MONOTONIC, 0, EVERY(span / 4));
    CHECK(close(fd) == 0 && pipe(ends) == 0 && ends[0] == fd);
    CHECK(poll(&(struct pollfd){fd, POLLIN, 0}, 1, SPAN_MS) == 0);
}

CASE(timerfd_through_dup)
{
    int first = timerfd_create(CLOCK_MONOTONIC, 0), second = dup(first);
    CHECK(close(first) == 0 && timerfd_settime(second, 0, ONCE(span), NULL) == 0 && expirations(second) == 1);
}

/* As Rust's rustix makes them, for ethercrab. */
CASE(timerfd_and_epoll_by_raw_calls)
{
    struct epoll_event event = {.events = EPOLLIN | EPOLLONESHOT};
    uint64_t count = 0;
    long fd = raw_call(SYS_timerfd_create, CLOCK_MONOTONIC, TFD_NONBLOCK | TFD_CLOEXEC, 0, 0, 0, 0);
    long epoll = raw_call(SYS_epoll_create1, 0, 0, 0, 0, 0, 0);
    CHECK(raw_call(SYS_timerfd_settime, fd, 0, (long)ONCE(span), 0, 0, 0) == 0);
    CHECK(raw_call(SYS_read, fd, (long)&count, sizeof count, 0, 0, 0) == -EAGAIN);
    CHECK(raw_call(SYS_epoll_ctl, epoll, EPOLL_CTL_ADD, fd, (long)&event, 0, 0) == 0);
    CHECK(raw_call(SYS_epoll_pwait, epoll, (long)&event, 1, -1, 0, 8) == 1);
    CHECK(raw_call(SYS_read, fd, (long)&count, sizeof count, 0, 0, 0) == sizeof count && count == 1);
}

static const sigset_t *blocked(int number)
{
    static sigset_t set;
    sigaddset(&set, number);
    CHECK(sigprocmask(SIG_BLOCK, &set, NULL) == 0);
    return &set;
}

CASE(sigtimedwait)
{
    FAILS(sigtimedwait(blocked(SIGUSR1), NULL, TIMESPEC(span)), EAGAIN);
}

CASE(sigtimedwait_for_all_signals)
{
    sigset_t all;
    sigfillset(&all);
    CHECK(sigprocmask(SIG_BLOCK, &all, NULL) == 0);
    FAILS(sigtimedwait(&all, NULL, TIMESPEC(span)), EAGAIN);
}

static timer_t posix_timer(clockid_t clock, struct sigevent *event, int flags, const struct itimerspec *setting)
{
    timer_t timer;
    CHECK(timer_create(clock, event, &timer) == 0 && timer_settime(timer, flags, setting, NULL) == 0);
    return timer;
}

#define BY_SIGNAL(number)                                                                                              \
    (&(struct sigevent){.sigev_notify = SIGEV_SIGNAL, .sigev_signo = (number), .sigev_value = {7}})

CASE(posix_timer_signals)
{
    siginfo_t info;
    const sigset_t *set = blocked(SIGRTMIN);
    posix_timer(CLOCK_MONOTONIC, BY_SIGNAL(SIGRTMIN), 0, EVERY(span / 4));
    for (int n = 0; n < 4; n++)
        CHECK(sigwaitinfo(set, &info) == SIGRTMIN && info.si_code == SI_TIMER && info.si_value.sival_int == 7);
}

CASE(posix_timer_until_realtime)
{
    catch_signal(SIGALRM);
    posix_timer(CLOCK_REALTIME, NULL, TIMER_ABSTIME, ONCE(now(CLOCK_REALTIME) + span));
    FAILS(pause(), EINTR);
}

CASE(posix_timer_counts_overruns)
{
    const sigset_t *set = blocked(SIGRTMIN);
    timer_t timer = posix_timer(CLOCK_MONOTONIC, BY_SIGNAL(SIGRTMIN), 0, EVERY(span * 2 / 7));
    sleep_for(span);
    CHECK(sigwaitinfo(set, NULL) == SIGRTMIN && timer_getoverrun(timer) == 2);
    FAILS(sigtimedwait(set, NULL, TIMESPEC(0)), EAGAIN);
}

CASE(posix_timer_is_only_read)
{
    struct itimerspec left;
    timer_t timer = posix_timer(CLOCK_MONOTONIC, &(struct sigevent){.sigev_notify = SIGEV_NONE}, 0, ONCE(3 * span));
    sleep_for(span);
    CHECK(timer_gettime(timer, &left) == 0 && llabs(nanoseconds(left.it_value) - 2 * span) < span / 10);
}

CASE(posix_timer_is_deleted)
{
    CHECK(timer_delete(posix_timer(CLOCK_MONOTONIC, NULL, 0, ONCE(span / 2))) == 0);
    sleep_for(span);
}

static void write_byte(union sigval fd)
{
    CHECK(write(fd.sival_int, "", 1) == 1);
}

CASE(posix_timer_starts_a_thread)
{
    int ends[2];
    CHECK(pipe(ends) == 0);
    struct sigevent event = {
        .sigev_notify = SIGEV_THREAD, .sigev_notify_function = write_byte, .sigev_value = {ends[1]}};
    posix_timer(CLOCK_MONOTONIC, &event, 0, ONCE(span));
    CHECK(read(ends[0], &(char){0}, 1) == 1);
}

CASE(alarm)
{
    unsigned seconds = (unsigned)(span / SECOND);
    catch_signal(SIGALRM);
    CHECK(alarm(5 * seconds) == 0 && alarm(seconds) == 5 * seconds);
    FAILS(pause(), EINTR);
}

CASE(alarm_ends_a_read)
{
    int ends[2];
    catch_signal(SIGALRM);
    CHECK(pipe(ends) == 0 && alarm((unsigned)(span / SECOND)) == 0);
    FAILS(read(ends[0], &(char){0}, 1), EINTR);
}

CASE(setitimer_and_signalfd)
{
    struct signalfd_siginfo info;
    struct itimerval setting = {as_timeval(span / 4), as_timeval(span / 4)}, left;
    int fd = signalfd(-1, blocked(SIGALRM), 0);
    CHECK(setitimer(ITIMER_REAL, &setting, NULL) == 0);
    for (int n = 0; n < 4; n++)
        CHECK(read(fd, &info, sizeof info) == sizeof info && info.ssi_signo == SIGALRM);
    CHECK(getitimer(ITIMER_REAL, &left) == 0 && timercmp(&left.it_interval, &setting.it_interval, ==));
}
