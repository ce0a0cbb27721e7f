/* Ties a simulation to the loop: keeps its time by the chosen clock, and steps it when it is woken or due.
 *
 * On a clock that runs by itself, a frame counts from when it was sent. The time moves to the present only after all
 * waiting frames have been taken at their own times, so no deadline is judged without them. */
#ifndef VFDSIM_HOST_RUNNER_H
#define VFDSIM_HOST_RUNNER_H

#include "host/inlets.h"
#include "host/output/log.h"
#include "sim/commands/command.h"

#define CLOCK_SPEED_MIN    0.001
#define CLOCK_SPEED_MAX    10000.0
#define CLOCK_SPEED_MANUAL 0.0

/* In lockstep, what the command sends takes so long to arrive. So time passes for a master that polls without a pause.
 * A command is the slowest, and therefore finds the frames that were sent before it answered. */
#define LATENCY_ETHERNET (20 * MICROSECOND)
#define LATENCY_CAN      (100 * MICROSECOND)
#define LATENCY_COMMAND  (110 * MICROSECOND)
#define LATENCY_CAN_QUEUE                                                                                              \
    (5 * MICROSECOND) /* to a CAN controller: only the system call, since the bus has its own time */

struct runner {
    struct loop *loop;
    struct log *log;
    struct sim *sim;

    double speed;              /* simulated seconds in a real one */
    nanos real_base, sim_base; /* one moment on both clocks */
    nanos next;                /* the simulation's next deadline */
    bool unstepped;            /* it has been handed something since its last step */
    bool has_had_frames;
    struct timer timer;
    const struct watch *caller; /* the connection whose command is running, or NULL */
    nanos called_at;

    /* In lockstep the speed is that of the manual clock, and the keeper steps it. */
    struct lockstep *lockstep; /* or NULL */
    struct timer *timers;      /* on the simulation's clock */
    struct timer *commands;    /* likewise; a part of the command waits for each of these */
    bool has_spoken;           /* something has gone out that may wake the command */

    /* The times from here on are loop_now()'s. */
    struct inlets inlets;
    struct inlet *taking; /* whose frame is being handed on, or NULL */
    nanos present;        /* all frames that were sent before it have been taken */
    nanos next_frame;     /* one that is held or due, or NEVER */
    unsigned frames;      /* taken since the loop last slept */
    nanos burst_start;    /* of the frames that the devices have not been stepped for */
    nanos due;            /* when the runner meant to poll the inlets next */
    nanos away_since;     /* if it did so much later: when it last ran. Else NEVER. */
    nanos ticking_until;  /* see runner_expect_unstamped() */
    struct {
        nanos since, noticed, answered;
    } held_up; /* the last frame's sender may have been waiting for vfdsim; `since` is NEVER if not */
    struct {
        nanos sent, taken; /* of the last frame of process data */
        unsigned cycles;   /* that the master has begun before it without an answer */
    } overdue;
};

/* "real", "manual" or "xN". */
bool clock_parse(const char *text, double *speed, struct error *error);

/* Whether time passes only by `ctl advance`. */
bool runner_is_manual(const struct runner *runner);

/* Starts the clock. `loop`, `log`, `sim` and `speed` are the caller's to fill in. */
void runner_start(struct runner *runner);

/* Call it at the end. It logs a line if frames have come and a manual clock has never moved. */
void runner_stop(struct runner *runner);

/* Whatever brings frames is an inlet. Removing one that was never added does nothing. */
void runner_add_inlet(struct runner *runner, struct inlet *inlet);
void runner_remove_inlet(struct runner *runner, struct inlet *inlet);

/* For when an inlet is ready: takes its frames, and on a clock that runs by itself those of the others. */
void runner_take(struct runner *runner, struct inlet *inlet);

/* The time on the master's machine, by loop_now() unless it is in lockstep. While a frame is being taken, that is when
 * it was sent. */
nanos runner_master_time(const struct runner *runner);

/* loop_set_timer() on that clock. runner_set_command_timer() is for what a client of the control socket waits for. */
void runner_set_timer(struct runner *runner, struct timer *timer, nanos at);
void runner_set_command_timer(struct runner *runner, struct timer *timer, nanos at);

/* For the lockstep clock: the next deadline of the devices or of those timers, and doing one thing that is due now. */
nanos runner_next_deadline(const struct runner *runner);
void runner_do_next(struct runner *runner);

/* Fires the command timers before their time, for when that does not come. */
void runner_fire_commands(struct runner *runner);

/* For an inlet that cannot tell when each of its frames was sent. For the next seconds the runner wakes often enough to
 * notice a pause, and so to know `away_since`. */
void runner_expect_unstamped(struct runner *runner);

/* Call it before handing the simulation anything. It sets the time, and has the devices stepped after the replies. */
void runner_enter(struct runner *runner);

/* The same, but it first steps the devices for what they were handed before. Use it for what must be seen one by one,
 * as two control words in one batch of CAN frames must. */
void runner_enter_next(struct runner *runner);

/* Ask it after an EtherCAT frame has passed the devices. True if it is process data from a master that has long gone on
 * without an answer, which is then not sent. Such a master uses its frame indexes again, and SOEM would take a pile of
 * old answers for those to its next frames, and never catch up. `offset` is where the EtherCAT header is. */
bool runner_answer_is_stale(struct runner *runner, const uint8_t *frame, size_t size, size_t offset);

void runner_can_receive(struct runner *runner, const struct can_message *message);

/* Brings the simulation up to the present, for a command or a look at it. */
void runner_catch_up(struct runner *runner);

/* Whether the `caller` has hung up on a command that takes long. A short one may well be sent without waiting. */
bool runner_is_abandoned(const struct runner *runner);

#endif
