/* The lockstep clock: one virtual time for the devices and for every thread of the command.
 *
 * The keeper looks at the threads. While one can run, the time stands. When all sleep, it does the one thing that is
 * due next: it steps the devices, takes a socket's frames, fires a timer or wakes a thread. Then it looks again.
 * src/preload/lockstep is the other half, and page.h there is what the two share. */
#ifndef VFDSIM_HOST_LOCKSTEP_LOCKSTEP_H
#define VFDSIM_HOST_LOCKSTEP_LOCKSTEP_H

#include "host/runner.h"

#include <sys/types.h>

struct lockstep_settings {
    nanos epoch;  /* the wall clock at time 0 */
    double pace;  /* at most so many simulated seconds in a real one; 0 for no limit */
    nanos jitter; /* the most by which a wake-up is late */
    uint64_t seed;
};

struct lockstep;

/* Call it before the command starts, and while this process still has the standard output that the command has. */
struct lockstep *lockstep_new(struct runner *runner, const struct lockstep_settings *settings, struct error *error);

/* What is left of the command is killed once it waits for the clock. */
void lockstep_free(struct lockstep *lockstep);

/* The value for LOCKSTEP_VARIABLE. */
int lockstep_segment(const struct lockstep *lockstep);

/* Before the command starts: puts it and this process on the processor that this one is on. */
void lockstep_share_processor(struct lockstep *lockstep, pid_t command);

/* In the place of loop_run(). It fails when everything waits for ever, after a line for each thread. */
bool lockstep_run(struct lockstep *lockstep, pid_t command, struct error *error);

/* Logs what each thread waits for. */
void lockstep_report(const struct lockstep *lockstep);

/* No thread of the command runs for that long, as if its machine were busy. */
void lockstep_stall(struct lockstep *lockstep, nanos span);

/* The wall clock of the command. */
nanos lockstep_wall_time(const struct lockstep *lockstep);

/* Whether that process is on this clock. */
bool lockstep_has(const struct lockstep *lockstep, pid_t process);

/* For a system call that the seccomp filter has stopped because it concerns time. Returns true if it needs no answer,
 * as when the thread has been told to do it on this clock, and false if the kernel is to go on with it. */
struct seccomp_notif;
bool lockstep_take_call(struct lockstep *lockstep, const struct seccomp_notif *call);

#endif
