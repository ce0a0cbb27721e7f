/* The keeper's round: look at the threads, and either wait for them or do the one thing that is due next. */
#include "host/launch/process.h"
#include "host/lockstep/internal.h"

#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <stdlib.h>
#include <unistd.h>

/* Real time. A thread that falls asleep in a call which the library does not see is found by looking again. */
#define NAP_MIN        (50 * MICROSECOND)
#define NAP_MAX        MILLISECOND
#define NAP_HALTED     (10 * MILLISECOND) /* while nothing is expected soon */
#define SAMPLES_AFTER  (50 * MILLISECOND) /* of a thread that keeps running */
#define WAIT_DOUBTED   (2 * SECOND)       /* likewise, although it shows a wait */
#define STOP_NOTICED   (10 * SECOND)
#define STRETCH_MAX    (5 * MILLISECOND) /* for which the devices may run without a look at the loop */
#define QUICK_LOOKS    3
#define GRACE          (2 * SECOND) /* for something from outside, when everything waits */
#define QUIET_MAX_REAL (20 * SECOND)

/* Simulated time. The devices may go on for ever; if they have woken nobody for so long, they never will. */
#define QUIET_MAX (3600 * SECOND)

/* What the command waits for next, by the clock. */
struct due {
    nanos at;
    struct lockstep_thread *thread;
    struct lockstep_timer *timer;
    unsigned waiting, parked; /* threads */
};

/* It depends on the deadline alone, and so not on the order in which threads have come to wait. */
static nanos jittered(const struct lockstep *lockstep, nanos deadline)
{
    if (!lockstep->settings.jitter || deadline == NEVER)
        return deadline;
    uint64_t random = deadline + (lockstep->settings.seed + 1) * 0x9E3779B97F4A7C15U; /* SplitMix64 */
    random = (random ^ random >> 30) * 0xBF58476D1CE4E5B9U;
    random = (random ^ random >> 27) * 0x94D049BB133111EBU;
    return deadline + (random ^ random >> 31) % (lockstep->settings.jitter + 1);
}

/* Of those that are due together, timers come first, and then the threads in the order of their creation. */
static struct due next_due(const struct lockstep *lockstep)
{
    struct lockstep_page *page = lockstep->page;
    const struct threads *threads = &lockstep->threads;
    struct due due = {.at = NEVER};
    for (uint32_t i = 0; i < page_timers(page); i++) {
        struct lockstep_timer *timer = &page->timers[i];
        nanos at = timer->process > 0 && timer->kind != TIMER_SILENT ? jittered(lockstep, timer->due) : NEVER;
        if (at < due.at)
            due = (struct due){at, .timer = timer};
    }
    for (uint32_t i = 0; i < page_threads(page); i++) {
        struct lockstep_thread *thread = &page->threads[i];
        if (!thread->id || thread->wait.state != THREAD_WAITING)
            continue;
        size_t rank = threads_rank(threads, thread->id);
        if (rank == threads->count || threads->list[rank].state == 'Z')
            continue; /* it was killed in its wait */
        due.waiting++;
        due.parked += thread->wait.kind == WAIT_PARKED;
        nanos at =
            thread->wait.kind == WAIT_SPINNING ? thread->wait.deadline : jittered(lockstep, thread->wait.deadline);
        if (at < due.at || (at == due.at && due.thread && rank < threads_rank(threads, due.thread->id))) {
            due.at = at;
            due.thread = thread;
            due.timer = NULL;
        }
    }
    return due;
}

static void on_nap_over(void *context)
{
    (void)context;
}

static void on_bell(void *context, uint32_t events)
{
    (void)events;
    const struct lockstep *lockstep = context;
    struct signalfd_siginfo signal;
    if (read(lockstep->bell.fd, &signal, sizeof signal) < 0)
        return;
}

/* Serves the loop until something happens, for that long at most. `waits` is the page's count before the last look. */
static bool nap(struct lockstep *lockstep, nanos span, uint32_t waits, struct error *error)
{
    struct loop *loop = lockstep->runner->loop;
    lockstep->page->listening = true;
    bool missed = lockstep->page->waits != waits;
    if (!missed)
        loop_set_timer(loop, &lockstep->nap, loop_now() + span);
    int events = loop_turn(loop, !missed, error);
    lockstep->page->listening = false;
    loop_set_timer(loop, &lockstep->nap, NEVER);
    return events >= 0;
}

static void tell_of_stop(struct lockstep *lockstep, pid_t id)
{
    struct process_status status;
    if (!lockstep->told_of_halt && process_status(id, &status) && !status.is_traced)
        log_line(lockstep->runner->log, "vfdsim: the time stands while %s (process %d) is stopped", status.name,
                 (int)status.process);
    lockstep->told_of_halt = true;
}

/* A thread that spins gives its processor up only after milliseconds, which is too rare for sampling it. With a
 * real-time priority it does so once in a second. */
static void leave_processor(struct lockstep *lockstep)
{
    lockstep->shares_processor = false;
    sched_setaffinity(0, sizeof lockstep->processors, &lockstep->processors);
    if (sched_getscheduler(0) == SCHED_BATCH)
        sched_setscheduler(0, SCHED_OTHER, &(struct sched_param){0});
}

static bool is_real_time(pid_t thread)
{
    int policy = sched_getscheduler(thread) & ~SCHED_RESET_ON_FORK;
    return policy == SCHED_FIFO || policy == SCHED_RR;
}

/* Returns once all threads sleep and the loop has nothing more from them, or the command has ended. */
static bool await_sleep(struct lockstep *lockstep, struct error *error)
{
    struct threads *threads = &lockstep->threads;
    struct loop *loop = lockstep->runner->loop;
    nanos since = loop_now(), swept = since;
    pid_t checked = 0;
    for (unsigned quick_looks = 0; !loop_has_stopped(loop);) {
        uint32_t waits = lockstep->page->waits;
        size_t count = threads->count;
        pid_t known = threads->known_up_to;
        enum threads_state state = threads_look(threads, lockstep->page);
        nanos now = loop_now(), busy = now - since;
        if (threads->failure)
            return fail(error, "cannot follow the command's threads in /proc: %s", strerror(threads->failure));
        if (threads->count != count || threads->known_up_to != known || now - swept > NAP_HALTED) {
            page_sweep(lockstep->page);
            swept = now;
        }
        if (state == THREADS_ASLEEP || state == THREADS_CHANGED) {
            int events = loop_turn(loop, false, error);
            if (events < 0 || (events == 0 && state == THREADS_ASLEEP))
                return events == 0;
            continue;
        }
        const struct thread *awake = &threads->list[threads->awake];
        const struct lockstep_thread *place = page_thread(lockstep->page, awake->id);
        bool spins = place && place->spins;
        if (lockstep->shares_processor && (spins || (busy > SAMPLES_AFTER && is_real_time(awake->id))))
            leave_processor(lockstep);
        if (state == THREADS_STOPPED) {
            if (busy > NAP_HALTED) /* a script that has stopped its master may want to look at the devices */
                runner_fire_commands(lockstep->runner);
            if (busy > STOP_NOTICED)
                tell_of_stop(lockstep, awake->id);
        } else if (place && place->wait.state == THREAD_WAITING && busy < (spins ? SAMPLES_AFTER : WAIT_DOUBTED)) {
            if (quick_looks++ < QUICK_LOOKS) { /* it is about to sleep, or has just been woken */
                sched_yield();
                continue;
            }
        } else if (awake->state == 'R' && (spins || busy > SAMPLES_AFTER) && !(place && place->of_debugger)) {
            if (awake->process != checked && !spins)
                escapes_check(lockstep, checked = awake->process);
            lockstep->page->has_timeline = sim_has_timeline(lockstep->runner->sim);
            page_order(awake->process, awake->id, LOCKSTEP_SAMPLE, 0);
        }
        quick_looks = 0;
        nanos span = spins || busy / 4 < NAP_MIN ? NAP_MIN : earlier(busy / 4, NAP_MAX);
        if (!nap(lockstep, state == THREADS_STOPPED && busy > SECOND ? NAP_HALTED : span, waits, error))
            return false;
    }
    return true;
}

static bool is_stalled(const struct lockstep *lockstep)
{
    return lockstep->page->now < lockstep->stalled_until;
}

static void unpark(struct lockstep *lockstep)
{
    for (uint32_t i = 0; i < page_threads(lockstep->page); i++) {
        struct lockstep_thread *thread = &lockstep->page->threads[i];
        if (thread->id && thread->wait.state == THREAD_WAITING && thread->wait.kind == WAIT_PARKED)
            page_wake(thread);
    }
}

/* The latest time that the pace allows now. Time that a slow command has lost is not made up for. */
static nanos paced_limit(struct lockstep *lockstep, double pace)
{
    nanos real = loop_now(), now = lockstep->page->now;
    nanos limit = lockstep->sim_base + (nanos)((double)(real - lockstep->real_base) * pace);
    nanos slack = (nanos)((double)(2 * NAP_HALTED) * pace);
    if (pace == 0 || limit < now || limit - now > slack) {
        lockstep->real_base = real;
        lockstep->sim_base = limit = limit < now ? now : now + slack;
    }
    return pace == 0 ? NEVER : limit;
}

/* The threads that a frame might wake. */
static unsigned count_listeners(const struct lockstep_page *page)
{
    unsigned count = 0;
    for (uint32_t i = 0; i < page_threads(page); i++) {
        const struct lockstep_waiting *wait = &page->threads[i].wait;
        count += page->threads[i].id && wait->state == THREAD_WAITING &&
                 (wait->kind == WAIT_PLAIN || wait->kind == WAIT_TRANSFER || wait->kind == WAIT_TERMINAL);
    }
    return count;
}

/* Threads that one step has woken would race. So the gate stays closed until all have come to it, and they pass one at
 * a time, in the order of their creation. Returns whether one has passed. */
static bool release_next(struct lockstep *lockstep)
{
    struct lockstep_page *page = lockstep->page;
    struct lockstep_thread *first = NULL;
    page->gate_closed = false;
    for (uint32_t i = 0; i < page_threads(page); i++) {
        struct lockstep_thread *thread = &page->threads[i];
        if (thread->held &&
            (!first || threads_rank(&lockstep->threads, thread->id) < threads_rank(&lockstep->threads, first->id)))
            first = thread;
    }
    if (first)
        page_release(first);
    return first;
}

/* Runs the devices and the host's timers up to `until`, and stops early when something has gone out to the command. */
static void run_devices(struct lockstep *lockstep, nanos until)
{
    struct runner *runner = lockstep->runner;
    nanos began = loop_now();
    bool was_closed = lockstep->page->gate_closed;
    bool rivals = was_closed || count_listeners(lockstep->page) > 1;
    lockstep->page->gate_closed = true;
    runner->has_spoken = false;
    do {
        nanos next = runner_next_deadline(runner), now = earlier(next, until);
        if (now == NEVER)
            break;
        if (now > sim_now(runner->sim)) {
            lockstep->page->now = now;
            sim_set_time(runner->sim, now);
        }
        if (next > sim_now(runner->sim))
            break;
        runner_do_next(runner);
    } while (!runner->has_spoken && loop_now() - began < STRETCH_MAX);
    loop_fire_timers(runner->loop);
    if (!is_stalled(lockstep) && !(rivals && (runner->has_spoken || was_closed)))
        page_open_gate(lockstep->page);
}

enum outlook {
    GOES_ON,
    GOES_ON_SLOWLY, /* only something outside can wake the command, or a part of it is on the real clock */
    STANDS,
    DEADLOCK,
};

static enum outlook outlook(struct lockstep *lockstep, const struct due *due)
{
    const struct runner *runner = lockstep->runner;
    nanos now = lockstep->page->now, real = loop_now();
    if (lockstep->threads.processor_time != lockstep->processor_time || is_stalled(lockstep)) {
        lockstep->processor_time = lockstep->threads.processor_time;
        lockstep->active_at = now;
        lockstep->active_at_real = real;
        lockstep->told_of_halt = false;
    }
    if (waits_for_reader(lockstep))
        return STANDS;
    if (escapes_live(lockstep))
        return GOES_ON_SLOWLY;
    if (due->at != NEVER || runner->commands || is_stalled(lockstep) ||
        runner_next_deadline(runner) - now <= LATENCY_COMMAND)
        return GOES_ON;
    if (page_has_debugger(lockstep->page))
        return due->waiting ? GOES_ON_SLOWLY : STANDS;
    if (lockstep->settings.pace != 0 || waits_for_terminal(lockstep))
        return GOES_ON_SLOWLY;
    if (sim_has_timeline(runner->sim))
        return GOES_ON;
    if (runner_next_deadline(runner) != NEVER && now - lockstep->active_at < QUIET_MAX &&
        real - lockstep->active_at_real < QUIET_MAX_REAL)
        return GOES_ON;
    return real - lockstep->active_at_real < GRACE ? STANDS : DEADLOCK;
}

/* Fires the timer or wakes the thread, unless something from outside has woken that in the meantime. */
static bool serve(struct lockstep *lockstep, const struct due *due, uint32_t waits, struct error *error)
{
    lockstep->parked = 0;
    if (due->timer) {
        timer_expire(lockstep, due->timer);
        return true;
    }
    if (!due->thread || lockstep->page->waits != waits || due->thread->wait.state != THREAD_WAITING)
        return true;
    page_wake(due->thread);
    return nap(lockstep, NAP_MIN, waits, error);
}

/* Moves the time towards what is due, as far as the pace allows, and serves it once the devices have caught up. */
static bool move_on(struct lockstep *lockstep, const struct due *due, double pace, uint32_t waits, struct error *error)
{
    const struct lockstep_page *page = lockstep->page;
    struct runner *runner = lockstep->runner;
    bool was_stalled = is_stalled(lockstep);
    nanos next = was_stalled ? lockstep->stalled_until : due->at, limit = paced_limit(lockstep, pace);
    run_devices(lockstep, earlier(next, limit));
    if (runner->has_spoken || was_stalled) /* a stall that has just begun counts as spoken */
        lockstep->parked = 0;
    else if (page->now >= due->at && runner_next_deadline(runner) > page->now)
        return serve(lockstep, due, waits, error);
    if (runner->has_spoken || page->now < limit)
        return true;
    double ahead = (double)(earlier(next, runner_next_deadline(runner)) - page->now) / pace;
    return nap(lockstep, ahead < (double)NAP_HALTED ? (nanos)ahead : NAP_HALTED, waits, error);
}

/* With all threads asleep. */
static bool act(struct lockstep *lockstep, struct error *error)
{
    uint32_t waits = lockstep->page->waits;
    if (!is_stalled(lockstep) && release_next(lockstep))
        return true;
    struct due due = next_due(lockstep);
    if (due.parked && due.parked != lockstep->parked && !is_stalled(lockstep)) {
        lockstep->parked = due.parked;
        unpark(lockstep);
        return true;
    }
    double pace = lockstep->settings.pace;
    switch (outlook(lockstep, &due)) {
    case GOES_ON:
        return move_on(lockstep, &due, pace, waits, error);
    case GOES_ON_SLOWLY:
        return move_on(lockstep, &due, pace == 0 || (pace > 1 && escapes_live(lockstep)) ? 1 : pace, waits, error);
    case STANDS:
        return nap(lockstep, NAP_HALTED, waits, error);
    case DEADLOCK:
        break;
    }
    lockstep_report(lockstep);
    return fail(error, "every thread of the command waits, and nothing in the simulation will wake one; if it waits "
                       "for something outside, add --pace 1");
}

/* The keeper and the command take turns, so they gain nothing from a second processor, and waking one costs more than a
 * turn does. A thread rings the bell just before it sleeps: the keeper must not take the processor at that moment. */
void lockstep_share_processor(struct lockstep *lockstep, pid_t command)
{
    cpu_set_t set;
    int present = sched_getcpu();
    lockstep->shares_processor = sched_getaffinity(0, sizeof lockstep->processors, &lockstep->processors) == 0;
    CPU_ZERO(&set);
    CPU_SET(present < 0 ? 0U : (unsigned)present, &set);
    if (present >= 0 && sched_setaffinity(0, sizeof set, &set) == 0)
        sched_setaffinity(command, sizeof set, &set);
    if (sched_getscheduler(0) == SCHED_OTHER)
        sched_setscheduler(0, SCHED_BATCH, &(struct sched_param){0});
}

bool lockstep_run(struct lockstep *lockstep, pid_t command, struct error *error)
{
    struct loop *loop = lockstep->runner->loop;
    if (!command) /* a signal has ended it during the start-up */
        return true;
    threads_open(&lockstep->threads, command, lockstep->undertaker);
    lockstep->real_base = loop_now();
    bool good = true;
    while (good && (good = await_sleep(lockstep, error)) && !loop_has_stopped(loop))
        good = act(lockstep, error);
    /* The command's last frames are still on their way. */
    nanos end = sim_now(lockstep->runner->sim) + LATENCY_COMMAND;
    while (good && (good = loop_turn(loop, false, error) >= 0) && runner_next_deadline(lockstep->runner) <= end)
        run_devices(lockstep, end);
    return good;
}

void lockstep_stall(struct lockstep *lockstep, nanos span)
{
    nanos until = sim_now(lockstep->runner->sim) + span;
    if (until > lockstep->stalled_until)
        lockstep->stalled_until = until;
    lockstep->runner->has_spoken = true; /* so that the keeper thinks again */
}

nanos lockstep_wall_time(const struct lockstep *lockstep)
{
    return lockstep->settings.epoch + sim_now(lockstep->runner->sim);
}

bool lockstep_has(const struct lockstep *lockstep, pid_t process)
{
    const struct lockstep_thread *first = page_thread(lockstep->page, process);
    return process > 0 && process_descends_from(process, getpid()) && !(first && first->of_debugger);
}

int lockstep_segment(const struct lockstep *lockstep)
{
    return lockstep->segment;
}

struct lockstep *lockstep_new(struct runner *runner, const struct lockstep_settings *settings, struct error *error)
{
    struct lockstep *lockstep = allocate(sizeof *lockstep, error);
    if (!lockstep)
        return NULL;
    lockstep->runner = runner;
    lockstep->settings = *settings;
    lockstep->nap = (struct timer){.fire = on_nap_over};
    lockstep->output = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0);
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, LOCKSTEP_SIGNAL);
    sigprocmask(SIG_BLOCK, &set, NULL);
    lockstep->bell = (struct watch){signalfd(-1, &set, SFD_CLOEXEC | SFD_NONBLOCK), on_bell, lockstep};
    if (page_open(lockstep, error) && (loop_add(runner->loop, &lockstep->bell, EPOLLIN) ||
                                       fail(error, "cannot start the lockstep clock: %s", strerror(errno))))
        return lockstep;
    lockstep_free(lockstep);
    return NULL;
}

void lockstep_free(struct lockstep *lockstep)
{
    if (!lockstep)
        return;
    page_close(lockstep);
    threads_close(&lockstep->threads);
    loop_close(lockstep->runner->loop, &lockstep->bell);
    if (lockstep->output >= 0)
        close(lockstep->output);
    free(lockstep);
}
