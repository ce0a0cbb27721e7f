#include "host/loop.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/timerfd.h>
#include <time.h>
#include <unistd.h>

#define EVENTS_MAX 512 /* more than there are watches, so that one turn sees all that are ready */

/* TCP shows a reader's progress only in steps of some 100 KiB, which take a slow one seconds. */
#define READER_PATIENCE (5 * SECOND)
#define ENDING_PATIENCE SECOND /* for all readers together, after a signal */
#define RETRY_MS        20     /* a socket has room long before it counts as writable */

#define CLOCKS_APART_MAX (20 * MICROSECOND)

struct loop {
    int epoll;
    struct watch alarm, signals;
    nanos alarm_at;       /* what the timerfd is set to */
    struct timer *timers; /* earliest first */
    bool stopped, patient;
    nanos ending_since; /* 0 until a wait for a reader has met a signal */
    loop_signal_fn *take_signal;
    void *signal_context;
    int event_count;
    struct epoll_event events[EVENTS_MAX];
};

nanos loop_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (nanos)now.tv_sec * SECOND + (nanos)now.tv_nsec;
}

nanos loop_time_at(struct timespec wall)
{
    struct timespec wall_now;
    nanos before, now = loop_now();
    unsigned tries = 0;
    do { /* again if the process was interrupted between the two clocks */
        before = now;
        clock_gettime(CLOCK_REALTIME, &wall_now);
        now = loop_now();
    } while (now - before > CLOCKS_APART_MAX && ++tries < 3);
    int64_t age = ((int64_t)wall_now.tv_sec - wall.tv_sec) * (int64_t)SECOND + (wall_now.tv_nsec - wall.tv_nsec);
    return age > 0 && (nanos)age < now ? now - (nanos)age : now;
}

static void on_alarm(void *context, uint32_t events)
{
    (void)events;
    struct loop *loop = context;
    loop->alarm_at = NEVER;
}

static void on_signal(void *context, uint32_t events)
{
    (void)events;
    struct loop *loop = context;
    loop->stopped |= !loop->take_signal;
    for (struct signalfd_siginfo signal; loop->take_signal && read(loop->signals.fd, &signal, sizeof signal) > 0;)
        loop->stopped |= loop->take_signal(loop->signal_context, &signal);
}

static int take_signals(void)
{
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, SIGINT);
    sigaddset(&set, SIGTERM);
    struct sigaction hang_up;
    if (sigaction(SIGHUP, NULL, &hang_up) == 0 && hang_up.sa_handler != SIG_IGN) /* as it is under nohup */
        sigaddset(&set, SIGHUP);
    sigprocmask(SIG_BLOCK, &set, NULL);
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    return signalfd(-1, &set, SFD_CLOEXEC | SFD_NONBLOCK);
}

struct loop *loop_new(struct error *error)
{
    struct loop *loop = allocate(sizeof *loop, error);
    if (!loop)
        return NULL;
    loop->epoll = epoll_create1(EPOLL_CLOEXEC);
    loop->alarm = (struct watch){timerfd_create(CLOCK_MONOTONIC, TFD_CLOEXEC | TFD_NONBLOCK), on_alarm, loop};
    loop->alarm_at = NEVER;
    loop->signals = (struct watch){take_signals(), on_signal, loop};
    /* Edge-triggered, the timerfd need not be read. */
    if (loop->epoll < 0 || loop->alarm.fd < 0 || loop->signals.fd < 0 ||
        !loop_add(loop, &loop->alarm, EPOLLIN | EPOLLET) || !loop_add(loop, &loop->signals, EPOLLIN)) {
        fail(error, "cannot create the event loop: %s", strerror(errno));
        loop_free(loop);
        return NULL;
    }
    return loop;
}

void loop_free(struct loop *loop)
{
    if (!loop)
        return;
    loop_close(loop, &loop->alarm);
    loop_close(loop, &loop->signals);
    if (loop->epoll >= 0)
        close(loop->epoll);
    free(loop);
}

static bool control(struct loop *loop, int operation, struct watch *watch, uint32_t events)
{
    struct epoll_event event = {.events = events, .data.ptr = watch};
    return epoll_ctl(loop->epoll, operation, watch->fd, &event) == 0;
}

bool loop_add(struct loop *loop, struct watch *watch, uint32_t events)
{
    return control(loop, EPOLL_CTL_ADD, watch, events);
}

void loop_change(struct loop *loop, struct watch *watch, uint32_t events)
{
    control(loop, EPOLL_CTL_MOD, watch, events);
}

void loop_remove(struct loop *loop, struct watch *watch)
{
    control(loop, EPOLL_CTL_DEL, watch, 0);
    for (int i = 0; i < loop->event_count; i++) {
        if (loop->events[i].data.ptr == watch)
            loop->events[i].data.ptr = NULL;
    }
}

void loop_close(struct loop *loop, struct watch *watch)
{
    if (watch->fd < 0)
        return;
    loop_remove(loop, watch);
    close(watch->fd);
    watch->fd = -1;
}

void timers_set(struct timer **list, struct timer *timer, nanos at)
{
    struct timer **link = list;
    if (timer->set) {
        if (timer->at == at)
            return;
        while (*link != timer)
            link = &(*link)->next;
        *link = timer->next;
    }
    timer->set = at != NEVER;
    timer->at = at;
    if (!timer->set)
        return;
    link = list;
    while (*link && (*link)->at <= at)
        link = &(*link)->next;
    timer->next = *link;
    *link = timer;
}

void timers_fire_first(struct timer **list)
{
    struct timer *timer = *list;
    *list = timer->next;
    timer->set = false;
    timer->fire(timer->context);
}

void loop_set_timer(struct loop *loop, struct timer *timer, nanos at)
{
    timers_set(&loop->timers, timer, at);
}

void loop_fire_timers(struct loop *loop)
{
    nanos now = loop_now();
    while (loop->timers && loop->timers->at <= now)
        timers_fire_first(&loop->timers);
}

bool loop_is_ending(struct loop *loop)
{
    if (poll(&(struct pollfd){.fd = loop->signals.fd, .events = POLLIN}, 1, 0) == 1)
        on_signal(loop, EPOLLIN);
    return loop->stopped;
}

void loop_divert_signals(struct loop *loop, const sigset_t *set, loop_signal_fn *take, void *context)
{
    loop->take_signal = take;
    loop->signal_context = context;
    sigprocmask(SIG_BLOCK, set, NULL);
    signalfd(loop->signals.fd, set, 0);
}

int loop_ending_fd(const struct loop *loop)
{
    return loop->signals.fd;
}

void loop_be_patient(struct loop *loop)
{
    loop->patient = true;
}

bool loop_is_patient(const struct loop *loop)
{
    return loop->patient;
}

bool loop_wait_for_reader(struct loop *loop, int fd, nanos *stuck_since)
{
    if (!loop->patient)
        return false;
    nanos now = loop_now();
    if (!*stuck_since)
        *stuck_since = now;
    if (now - *stuck_since >= READER_PATIENCE)
        return false;
    if (!loop->ending_since && loop_is_ending(loop))
        loop->ending_since = now;
    if (loop->ending_since && now - loop->ending_since >= ENDING_PATIENCE)
        return false;
    poll(&(struct pollfd){.fd = fd, .events = POLLOUT}, 1, fd < 0 ? 1 : RETRY_MS);
    return true;
}

/* The alarm is only ever brought forward. A watchdog that every frame postpones thus costs one idle wake-up in each of
 * its periods instead of a system call for each frame. */
static void set_alarm(struct loop *loop)
{
    if (!loop->timers || loop->timers->at >= loop->alarm_at)
        return;
    loop->alarm_at = loop->timers->at;
    struct itimerspec when = {.it_value = {(time_t)(loop->alarm_at / SECOND), (long)(loop->alarm_at % SECOND)}};
    timerfd_settime(loop->alarm.fd, TFD_TIMER_ABSTIME, &when, NULL);
}

int loop_turn(struct loop *loop, bool sleeps, struct error *error)
{
    if (sleeps)
        set_alarm(loop);
    int count = loop->event_count = epoll_wait(loop->epoll, loop->events, EVENTS_MAX, sleeps ? -1 : 0);
    if (count < 0 && errno != EINTR) {
        fail(error, "cannot wait for events: %s", strerror(errno));
        return -1;
    }
    for (int i = 0; i < count; i++) {
        struct watch *watch = loop->events[i].data.ptr;
        if (watch)
            watch->ready(watch->context, loop->events[i].events);
    }
    loop->event_count = 0;
    loop_fire_timers(loop);
    return count < 0 ? 1 : count;
}

bool loop_has_stopped(const struct loop *loop)
{
    return loop->stopped;
}

bool loop_run(struct loop *loop, struct error *error)
{
    loop_fire_timers(loop);
    while (!loop->stopped) {
        if (loop_turn(loop, true, error) < 0)
            return false;
    }
    return true;
}
