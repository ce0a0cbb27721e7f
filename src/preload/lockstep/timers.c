/* timerfd, POSIX timers and alarms. Each is a row in the page, which the keeper serves. */
#include "preload/lockstep/lockstep.h"

#include <fcntl.h>
#include <linux/futex.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/timerfd.h>
#include <unistd.h>

static struct lockstep_timer *timer_new(enum lockstep_timer_kind kind, clockid_t clock)
{
    struct lockstep_page *shared = page();
    struct lockstep_timer *timer =
        take_place(shared->timers, sizeof *timer, LOCKSTEP_TIMERS, &shared->timers_used, getpid(), "timers");
    timer->kind = kind;
    timer->clock = clock;
    timer->due = NEVER;
    timer->interval = 0;
    timer->overruns = 0;
    return timer;
}

static void timer_free(struct lockstep_timer *timer)
{
    timer->inode = 0;
    timer->kind = TIMER_SILENT;
    timer->process = 0;
}

/* NULL counts as disarmed. */
static void timer_read(const struct lockstep_timer *timer, struct itimerspec *setting)
{
    if (!setting)
        return;
    *setting = (struct itimerspec){.it_interval = to_timespec(timer ? timer->interval : 0)};
    if (timer && timer->due != NEVER)
        setting->it_value = to_timespec(time_left(timer->due) ? time_left(timer->due) : 1);
    spin_count(SPIN_CLOCK);
}

static bool is_valid_setting(const struct itimerspec *setting)
{
    return setting && is_valid(&setting->it_value) && is_valid(&setting->it_interval);
}

static void timer_set(struct lockstep_timer *timer, bool absolute, struct itimerspec setting, struct itimerspec *old)
{
    timer_read(timer, old);
    const struct timespec *value = &setting.it_value;
    timer->interval = deadline_after(&setting.it_interval) == NEVER ? 0 : to_nanos(&setting.it_interval);
    timer->due = !to_nanos(value) ? NEVER : (absolute ? deadline_at(timer->clock, value) : deadline_after(value));
}

void timers_start(void)
{
    for (uint32_t i = 0; i < page()->timers_used; i++) {
        struct lockstep_timer *timer = &page()->timers[i];
        if (timer->process == getpid() && timer->kind >= TIMER_SIGNAL)
            timer_free(timer);
    }
}

/* A timerfd is both ends of a pipe, into which the keeper writes the count. The pipe's mode says what it is, to any
 * process that has the descriptor. */
enum { MODE_TIMER = S_IRWXU, MODE_WALL = S_IXGRP };

STAND_IN(int, timerfd_create, (int clock, int flags))
{
    if (!page())
        return libc()->timerfd_create(clock, flags);
    int ends[2];
    if (!is_simulated(clock) || flags & ~(TFD_CLOEXEC | TFD_NONBLOCK))
        return (int)finish(-EINVAL);
    if (pipe2(ends, O_CLOEXEC) != 0)
        return -1;
    char path[sizeof "/proc/self/fd/2147483647"];
    snprintf(path, sizeof path, "/proc/self/fd/%d", ends[1]);
    close(ends[0]);
    int fd = open(path, O_RDWR | flags);
    close(ends[1]);
    if (fd < 0)
        return fd;
    fchmod(fd, MODE_TIMER | (clock == CLOCK_REALTIME || clock == CLOCK_REALTIME_ALARM ? MODE_WALL : 0));
    for (uint32_t i = 0; i < page()->timers_used; i++) { /* one that had this number was closed while it was armed */
        struct lockstep_timer *closed = &page()->timers[i];
        if (closed->kind == TIMER_FILE && closed->fd == fd && closed->process == getpid())
            timer_free(closed);
    }
    return fd;
}

static bool is_timer_file(int fd, struct stat *status, struct lockstep_timer **timer)
{
    if (!page() || fstat(fd, status) != 0 || (status->st_mode & ~(mode_t)MODE_WALL) != (S_IFIFO | MODE_TIMER))
        return false;
    *timer = NULL;
    for (uint32_t i = 0; i < page()->timers_used; i++) {
        struct lockstep_timer *row = &page()->timers[i];
        if (row->process && row->kind == TIMER_FILE && row->inode == status->st_ino)
            *timer = row;
    }
    return true;
}

STAND_IN(int, timerfd_settime, (int fd, int flags, const struct itimerspec *setting, struct itimerspec *old))
{
    struct stat status;
    struct lockstep_timer *timer;
    if (!is_timer_file(fd, &status, &timer))
        return page() ? (int)finish(fcntl(fd, F_GETFD) < 0 ? -EBADF : -EINVAL)
                      : libc()->timerfd_settime(fd, flags, setting, old);
    if (!is_valid_setting(setting))
        return (int)finish(-EINVAL);
    uint64_t count;
    if (libc()->poll(&(struct pollfd){.fd = fd, .events = POLLIN}, 1, 0) == 1)
        libc()->read(fd, &count, sizeof count);
    if (!timer)
        timer = timer_new(TIMER_FILE, status.st_mode & MODE_WALL ? CLOCK_REALTIME : CLOCK_MONOTONIC);
    timer->process = getpid();
    timer->fd = fd;
    timer->inode = status.st_ino;
    timer_set(timer, flags & TFD_TIMER_ABSTIME, *setting, old);
    if (timer->due == NEVER)
        timer_free(timer);
    return 0;
}

STAND_IN(int, timerfd_gettime, (int fd, struct itimerspec *setting))
{
    struct stat status;
    struct lockstep_timer *timer;
    if (!is_timer_file(fd, &status, &timer))
        return page() ? (int)finish(fcntl(fd, F_GETFD) < 0 ? -EBADF : -EINVAL) : libc()->timerfd_gettime(fd, setting);
    timer_read(timer, setting);
    return 0;
}

/* A POSIX timer's handle is its row. NULL for one on processor time, which is the C library's. */
static struct lockstep_timer *row_of(timer_t handle)
{
    return page() && (uintptr_t)handle - (uintptr_t)page()->timers < sizeof page()->timers ? handle : NULL;
}

static void *notify(void *row)
{
    struct lockstep_timer *timer = row;
    void (*function)(union sigval) = timer->function;
    if (function)
        function(timer->value);
    return NULL;
}

static bool start_thread(void *(*function)(void *), struct lockstep_timer *timer)
{
    pthread_t thread;
    return pthread_create(&thread, NULL, function, timer) == 0 && pthread_detach(thread) == 0;
}

/* For SIGEV_THREAD: a new thread for each expiry, as the C library has it. */
static void *serve_thread_timer(void *row)
{
    struct lockstep_timer *timer = row;
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, NULL);
    while (timer->function) {
        libc()->syscall(SYS_futex, &timer->expiries, FUTEX_WAIT, 0, NULL);
        if (atomic_exchange(&timer->expiries, 0) && timer->function)
            start_thread(notify, timer);
    }
    timer_free(timer);
    return NULL;
}

STAND_IN(int, timer_create, (clockid_t clock, struct sigevent *event, timer_t *handle))
{
    if (!is_simulated(clock))
        return libc()->timer_create(clock, event, handle);
    int how = event ? event->sigev_notify : SIGEV_SIGNAL;
    struct lockstep_timer *timer =
        timer_new(how == SIGEV_NONE ? TIMER_SILENT : (how == SIGEV_THREAD ? TIMER_THREAD : TIMER_SIGNAL), clock);
    timer->signal = event ? event->sigev_signo : SIGALRM;
    timer->value = event ? event->sigev_value : (union sigval){.sival_ptr = timer};
    timer->thread = 0;
    timer->expiries = 0;
    if (how == SIGEV_THREAD_ID) /* its member has no name in older headers, and shares the place of the function */
        memcpy(&timer->thread, &event->sigev_notify_function, sizeof timer->thread);
    if (how == SIGEV_THREAD) {
        timer->function = event->sigev_notify_function;
        if (!start_thread(serve_thread_timer, timer)) {
            timer_free(timer);
            return (int)finish(-EAGAIN);
        }
    }
    *handle = timer;
    return 0;
}

STAND_IN(int, timer_settime, (timer_t handle, int flags, const struct itimerspec *setting, struct itimerspec *old))
{
    if (!row_of(handle))
        return libc()->timer_settime(handle, flags, setting, old);
    if (!is_valid_setting(setting))
        return (int)finish(-EINVAL);
    timer_set(handle, flags & TIMER_ABSTIME, *setting, old);
    return 0;
}

STAND_IN(int, timer_gettime, (timer_t handle, struct itimerspec *setting))
{
    if (!row_of(handle))
        return libc()->timer_gettime(handle, setting);
    timer_read(handle, setting);
    return 0;
}

STAND_IN(int, timer_getoverrun, (timer_t handle))
{
    return row_of(handle) ? row_of(handle)->overruns : libc()->timer_getoverrun(handle);
}

STAND_IN(int, timer_delete, (timer_t handle))
{
    struct lockstep_timer *timer = row_of(handle);
    if (!timer)
        return libc()->timer_delete(handle);
    timer->due = NEVER;
    if (timer->kind != TIMER_THREAD) {
        timer_free(timer);
        return 0;
    }
    timer->function = NULL; /* its thread frees the row */
    timer->expiries = 1;
    libc()->syscall(SYS_futex, &timer->expiries, FUTEX_WAKE, 1);
    return 0;
}

static struct lockstep_timer *alarm_timer(void)
{
    for (uint32_t i = 0; i < page()->timers_used; i++) {
        struct lockstep_timer *timer = &page()->timers[i];
        if (timer->kind == TIMER_ALARM && timer->process == getpid())
            return timer;
    }
    struct lockstep_timer *timer = timer_new(TIMER_ALARM, CLOCK_MONOTONIC);
    timer->signal = SIGALRM;
    timer->thread = 0;
    return timer;
}

static struct timespec from_timeval(struct timeval time)
{
    return (struct timespec){time.tv_sec, time.tv_usec * (long)MICROSECOND};
}

static struct timeval to_timeval(nanos time)
{
    time += MICROSECOND - 1;
    return (struct timeval){(time_t)(time / SECOND), (suseconds_t)(time % SECOND / MICROSECOND)};
}

STAND_IN(int, getitimer, (int which, struct itimerval *setting))
{
    if (!page() || which != ITIMER_REAL)
        return libc()->getitimer(which, setting);
    struct itimerspec now;
    timer_read(alarm_timer(), &now);
    *setting = (struct itimerval){to_timeval(to_nanos(&now.it_interval)), to_timeval(to_nanos(&now.it_value))};
    return 0;
}

STAND_IN(int, setitimer, (int which, const struct itimerval *setting, struct itimerval *old))
{
    if (!page() || which != ITIMER_REAL)
        return libc()->setitimer(which, setting, old);
    struct itimerspec new = {0};
    if (setting)
        new = (struct itimerspec){from_timeval(setting->it_interval), from_timeval(setting->it_value)};
    if (!is_valid_setting(&new))
        return (int)finish(-EINVAL);
    if (old)
        stand_in_getitimer(which, old);
    timer_set(alarm_timer(), false, new, NULL);
    return 0;
}

STAND_IN(unsigned, alarm, (unsigned seconds))
{
    struct itimerval old = {0};
    stand_in_setitimer(ITIMER_REAL, &(struct itimerval){.it_value.tv_sec = seconds}, &old);
    bool rounds_up =
        old.it_value.tv_usec >= (long)(SECOND / MICROSECOND / 2) || (!old.it_value.tv_sec && old.it_value.tv_usec);
    return (unsigned)old.it_value.tv_sec + rounds_up;
}

STAND_IN(useconds_t, ualarm, (useconds_t first, useconds_t interval))
{
    struct itimerval old = {0}, new = {to_timeval(interval * MICROSECOND), to_timeval(first * MICROSECOND)};
    stand_in_setitimer(ITIMER_REAL, &new, &old);
    return (useconds_t)(old.it_value.tv_sec * (long)(SECOND / MICROSECOND) + old.it_value.tv_usec);
}
