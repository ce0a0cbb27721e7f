#include "host/runner.h"

#include "sim/findings.h"

#include <math.h>
#include <poll.h>
#include <string.h>

#define CATCH_UP_MAX (5 * MILLISECOND)   /* that a fast clock may keep the buses waiting */
#define SLEEP_MIN    (200 * MICROSECOND) /* of a fast clock, whose deadlines may be closer than a wake-up takes */
#define SPAN_MAX     4e18                /* nanoseconds that are safe to add to a time */
#define LONG_COMMAND SECOND

#define TAKE_MAX      1024                /* frames that one inlet may read in a turn of a stepped clock */
#define POLLS_MAX     64                  /* for frames that keep coming while others are taken */
#define BURST         (100 * MICROSECOND) /* frames that are closer together need no step between them */
#define NOTICEABLE    MILLISECOND         /* lateness that may disturb a master */
#define BUFFER_FRAMES 256                 /* so many may fill a socket, which then holds up its sender */
#define PAUSE_UNIT    (20 * MILLISECOND)  /* a multiple of the usual cycles, so that SYNC0 keeps its phase */
#define TICK_INTERVAL (10 * MILLISECOND)
#define TICK_SPAN     (10 * SECOND)

#define STALE_AFTER  (2 * MILLISECOND)   /* as long as SOEM waits for an answer */
#define STALE_CYCLES 4                   /* answered all the same, since other threads may still wait for them */
#define CYCLE_LEAST  (400 * MICROSECOND) /* frames that are closer together are taken for one cycle */

bool clock_parse(const char *text, double *speed, struct error *error)
{
    if (strcmp(text, "real") == 0)
        *speed = 1;
    else if (strcmp(text, "manual") == 0)
        *speed = CLOCK_SPEED_MANUAL;
    else if (text[0] != 'x' || !parse_real(text + 1, speed) || *speed < CLOCK_SPEED_MIN || *speed > CLOCK_SPEED_MAX)
        return fail(error, "'%s' is not a clock: use real, manual, lockstep, or xN with N from %g to %g", text,
                    CLOCK_SPEED_MIN, CLOCK_SPEED_MAX);
    return true;
}

static nanos scale(nanos span, double factor)
{
    return factor == 1 ? span : (nanos)fmin(ceil((double)span * factor), SPAN_MAX);
}

static nanos sim_time(const struct runner *runner, nanos real)
{
    return runner->sim_base + (real > runner->real_base ? scale(real - runner->real_base, runner->speed) : 0);
}

static nanos real_deadline(const struct runner *runner)
{
    if (runner->next == NEVER || runner->speed == CLOCK_SPEED_MANUAL)
        return NEVER;
    nanos span = runner->next > runner->sim_base ? runner->next - runner->sim_base : 0;
    nanos at = runner->real_base + scale(span, 1 / runner->speed);
    nanos soonest = loop_now() + (runner->speed > 1 ? SLEEP_MIN : 1);
    return at > soonest ? at : soonest;
}

/* A fast clock stops at every deadline, so that no heartbeat is skipped. If the processor cannot keep up, the clock
 * slips: the buses and the signals are still served. */
static void catch_up(struct runner *runner, nanos real)
{
    nanos target = sim_time(runner, real), started = runner->next <= target ? loop_now() : real;
    while (runner->next <= target) {
        runner->next = sim_advance(runner->sim, runner->next);
        nanos now = loop_now();
        if (now - started > CATCH_UP_MAX) {
            runner->real_base = now;
            runner->sim_base = sim_now(runner->sim);
            return;
        }
    }
    sim_set_time(runner->sim, target);
}

static void step(struct runner *runner)
{
    runner->unstepped = false;
    runner->next = sim_run(runner->sim);
}

/* A master that sent nothing while its frame lay unanswered was most likely waiting for the answer. Real devices would
 * not have kept it waiting, so the clock leaves that time out. */
static void leave_out_hold_up(struct runner *runner, nanos real)
{
    if (runner->held_up.since == NEVER || real < runner->held_up.noticed)
        return;
    nanos pause = (earlier(real, runner->held_up.answered) - runner->held_up.since) / PAUSE_UNIT * PAUSE_UNIT;
    runner->held_up.since += pause;
    runner->real_base += pause;
}

static void move_to(struct runner *runner, nanos real)
{
    if (real <= runner->present)
        return;
    if (runner->unstepped && real - runner->burst_start > BURST)
        step(runner);
    if (!runner->unstepped)
        runner->burst_start = real;
    leave_out_hold_up(runner, real);
    runner->present = real;
    if (runner->speed > 1 || sim_can_controller(runner->sim)) /* whose frames must arrive at their own times */
        catch_up(runner, real);
    else
        sim_set_time(runner->sim, sim_time(runner, real));
}

/* Tells the simulation that something came `late`, and from when on the master may show it. The master needs about as
 * long again to catch up. */
static void note_lateness(struct runner *runner, nanos late, nanos from, nanos now)
{
    if (late >= NOTICEABLE)
        sim_note_lateness(runner->sim, late, sim_time(runner, from), sim_time(runner, now + late + 2 * NOTICEABLE));
}

static void take_frame(struct runner *runner, struct inlet *inlet, nanos sent, nanos polled)
{
    bool awaited = inlet->awaited || (inlet->fd >= 0 && runner->frames >= BUFFER_FRAMES);
    unsigned frames = runner->frames;
    move_to(runner, sent);
    sent = runner->present;
    if (runner->next < sim_now(runner->sim) && runner->next + NOTICEABLE < sim_time(runner, polled))
        step(runner); /* that deadline passed before the frame was sent */
    runner->taking = inlet;
    inlet->take(inlet->context);
    runner->taking = NULL;
    if (runner->frames == frames)
        return; /* it was nothing for the devices */

    /* On one processor the answer lets the master run first, so a short delay after the poll is not vfdsim's. */
    nanos now = loop_now(), answered = now - sent >= PAUSE_UNIT ? now : polled;
    if (answered > sent)
        note_lateness(runner, answered - sent, awaited ? sent : answered, answered);
    runner->held_up.since = awaited ? sent : NEVER;
    runner->held_up.noticed = polled;
    runner->held_up.answered = now;
}

static nanos poll_inlets(struct runner *runner)
{
    nanos now = inlets_poll(&runner->inlets);
    runner->away_since = now > runner->due && now - runner->due >= TICK_INTERVAL ? runner->present : NEVER;
    runner->due = now;
    return now;
}

/* Takes what was sent until now, oldest first. Returns the time that the clock may then move to. */
static nanos take_frames(struct runner *runner)
{
    nanos due = runner->due, polled = poll_inlets(runner), late = polled > due ? polled - due : 0;
    for (unsigned polls = 1;;) {
        struct inlet *inlet = inlets_oldest(&runner->inlets, &runner->next_frame);
        if (runner->next_frame <= polled)
            take_frame(runner, inlet, runner->next_frame, polled);
        else if (inlet && inlet->fd >= 0 && polls++ < POLLS_MAX)
            polled = poll_inlets(runner);
        else
            break;
    }
    runner->due = NEVER;
    if (late >= SIM_LATENESS_REPORTED) /* the devices' own frames, such as heartbeats, are overdue */
        note_lateness(runner, late, polled, polled);
    return polled;
}

static void set_time(struct runner *runner)
{
    if (runner->taking) {
        runner->frames++;
        runner->has_had_frames = true;
    } else if (runner->speed != CLOCK_SPEED_MANUAL) {
        move_to(runner, take_frames(runner));
    }
}

static void on_timer(void *context)
{
    struct runner *runner = context;
    if (!runner->unstepped)
        set_time(runner);
    step(runner);
    runner->frames = 0;
    runner->due = real_deadline(runner);
    if (runner->present < runner->ticking_until)
        runner->due = earlier(runner->due, runner->present + TICK_INTERVAL);
    if (runner->next_frame < runner->due) { /* a time in the past would keep the loop from serving anything else */
        nanos now = loop_now();
        runner->due = runner->next_frame > now ? runner->next_frame : now + 1;
    }
    loop_set_timer(runner->loop, &runner->timer, runner->due);
}

static void step_soon(struct runner *runner)
{
    loop_set_timer(runner->loop, &runner->timer, LOOP_STEP);
}

void runner_take(struct runner *runner, struct inlet *inlet)
{
    if (runner->speed != CLOCK_SPEED_MANUAL) {
        take_frames(runner);
        step_soon(runner);
        return;
    }
    inlet->readable = true;
    runner->taking = inlet;
    for (unsigned count = 1; runner->taking && inlet->peek(inlet->context) != NEVER; count++) {
        inlet->readable &= count < TAKE_MAX;
        inlet->take(inlet->context);
    }
    runner->taking = NULL;
}

void runner_add_inlet(struct runner *runner, struct inlet *inlet)
{
    inlets_add(&runner->inlets, inlet);
}

void runner_remove_inlet(struct runner *runner, struct inlet *inlet)
{
    if (runner->taking == inlet)
        runner->taking = NULL;
    inlets_remove(&runner->inlets, inlet);
}

nanos runner_master_time(const struct runner *runner)
{
    if (runner->lockstep)
        return sim_now(runner->sim);
    return runner->taking && runner->speed != CLOCK_SPEED_MANUAL ? runner->present : loop_now();
}

void runner_set_timer(struct runner *runner, struct timer *timer, nanos at)
{
    if (runner->lockstep)
        timers_set(&runner->timers, timer, at);
    else
        loop_set_timer(runner->loop, timer, at);
}

void runner_set_command_timer(struct runner *runner, struct timer *timer, nanos at)
{
    if (runner->lockstep)
        timers_set(&runner->commands, timer, at);
    else
        loop_set_timer(runner->loop, timer, at);
}

static nanos first_of(const struct timer *list)
{
    return list ? list->at : NEVER;
}

nanos runner_next_deadline(const struct runner *runner)
{
    nanos now = sim_now(runner->sim);
    nanos next = earlier(runner->next, earlier(first_of(runner->timers), first_of(runner->commands)));
    return runner->unstepped || next < now ? now : next;
}

void runner_do_next(struct runner *runner)
{
    nanos now = sim_now(runner->sim);
    if (runner->unstepped || runner->next <= now)
        step(runner);
    else
        timers_fire_first(first_of(runner->timers) <= now ? &runner->timers : &runner->commands);
}

void runner_fire_commands(struct runner *runner)
{
    unsigned count = 0;
    for (const struct timer *timer = runner->commands; timer; timer = timer->next)
        count++;
    while (count-- && runner->commands)
        timers_fire_first(&runner->commands);
    loop_fire_timers(runner->loop);
}

void runner_expect_unstamped(struct runner *runner)
{
    if (runner->speed != CLOCK_SPEED_MANUAL)
        runner->ticking_until = runner->present + TICK_SPAN;
}

bool runner_is_manual(const struct runner *runner)
{
    return runner->speed == CLOCK_SPEED_MANUAL && !runner->lockstep;
}

void runner_start(struct runner *runner)
{
    if (runner_is_manual(runner))
        sim_use_manual_clock(runner->sim);
    if (runner->speed == CLOCK_SPEED_MANUAL)
        loop_be_patient(runner->loop);
    else
        sim_use_real_clock(runner->sim);
    log_set_speed(runner->log, runner->speed == CLOCK_SPEED_MANUAL ? INFINITY : fmax(runner->speed, 1));
    runner->timer = (struct timer){.fire = on_timer, .context = runner};
    runner->real_base = runner->present = loop_now();
    runner->next_frame = runner->due = runner->away_since = runner->held_up.since = NEVER;
    runner->sim_base = sim_now(runner->sim);
    runner->unstepped = true;
    on_timer(runner);
}

void runner_stop(struct runner *runner)
{
    if (sim_is_sampling(runner->sim)) {
        runner_catch_up(runner);
        sim_sample_now(runner->sim);
    }
    if (runner_is_manual(runner) && runner->has_had_frames && sim_now(runner->sim) == 0)
        log_line(runner->log, "vfdsim: no time has passed for the devices, since nobody stepped --clock manual with "
                              "'vfdsim ctl advance'; a master with timers of its own needs --clock lockstep");
}

void runner_enter(struct runner *runner)
{
    /* On the manual clock the outcome must not depend on how the system happened to batch the frames. */
    if (runner->unstepped && runner->speed == CLOCK_SPEED_MANUAL)
        step(runner);
    set_time(runner);
    runner->unstepped = true;
    step_soon(runner);
}

void runner_enter_next(struct runner *runner)
{
    if (!runner->taking)
        set_time(runner);
    if (runner->unstepped)
        step(runner);
    runner_enter(runner);
}

bool runner_answer_is_stale(struct runner *runner, const uint8_t *frame, size_t size, size_t offset)
{
    if (runner->speed == CLOCK_SPEED_MANUAL || !ecat_is_process_data(frame + offset, size - offset))
        return false;
    nanos now = loop_now(), sent = runner->present;
    if (now - sent < STALE_AFTER || sent > runner->overdue.taken)
        runner->overdue.cycles = 0;
    else if (sent - runner->overdue.sent >= CYCLE_LEAST)
        runner->overdue.cycles++;
    runner->overdue.sent = sent;
    runner->overdue.taken = now;
    return runner->overdue.cycles >= STALE_CYCLES;
}

void runner_can_receive(struct runner *runner, const struct can_message *message)
{
    runner_enter_next(runner);
    sim_can_receive(runner->sim, message);
}

void runner_catch_up(struct runner *runner)
{
    runner_enter(runner);
    runner->next = sim_run(runner->sim);
}

bool runner_is_abandoned(const struct runner *runner)
{
    return runner->caller && loop_now() - runner->called_at > LONG_COMMAND &&
           poll(&(struct pollfd){.fd = runner->caller->fd}, 1, 0) == 1;
}
