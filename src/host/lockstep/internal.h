/* The keeper's state, for the files of this folder. */
#ifndef VFDSIM_HOST_LOCKSTEP_INTERNAL_H
#define VFDSIM_HOST_LOCKSTEP_INTERNAL_H

#include "host/lockstep/lockstep.h"
#include "host/lockstep/threads.h"
#include "preload/lockstep/page.h"

#include <sched.h>

#define ESCAPES_MAX 32

struct lockstep {
    struct runner *runner;
    struct lockstep_settings settings;
    struct lockstep_page *page;
    int segment;
    struct threads threads;
    pid_t undertaker;
    int lifeline; /* the undertaker acts when it closes */
    int output;   /* the command's standard output */

    cpu_set_t processors; /* those that this process was given */
    bool shares_processor;

    struct watch bell;
    struct timer nap;
    nanos stalled_until;
    unsigned parked;           /* how many threads were woken from WAIT_PARKED since anything else last ran */
    nanos real_base, sim_base; /* one moment on both clocks, for the pace */

    /* When a thread of the command last ran, on both clocks, and the processor time that showed it. */
    nanos active_at, active_at_real, processor_time;
    bool told_of_halt; /* since then */

    struct escape {
        pid_t process;
        char name[16];
    } escapes[ESCAPES_MAX]; /* programs that wait on the real clock */
    unsigned escape_count;
};

/* page.c */

bool page_open(struct lockstep *lockstep, struct error *error);
void page_close(struct lockstep *lockstep);

/* Frees the places of threads and processes that have ended. */
void page_sweep(struct lockstep_page *page);

bool page_has_debugger(const struct lockstep_page *page);
void page_order(pid_t process, pid_t thread, enum lockstep_order order, uintptr_t value);
void page_wake(struct lockstep_thread *thread);
void page_release(struct lockstep_thread *thread); /* if it is held at the gate */
void page_open_gate(struct lockstep_page *page);   /* and releases all */

/* timers.c */

/* Gives the timer's owner all that has expired by now, and sets it again if it has an interval. */
void timer_expire(struct lockstep *lockstep, struct lockstep_timer *timer);

/* escapes.c */

/* Whether a program that waits on the real clock is still there. */
bool escapes_live(const struct lockstep *lockstep);

/* For a process that keeps running. It is named if it cannot have the library, since it may spin on the real clock. */
void escapes_check(struct lockstep *lockstep, pid_t process);

/* report.c */

bool waits_for_terminal(const struct lockstep *lockstep);

/* Whether a thread sleeps because whoever reads the command's output is slow. */
bool waits_for_reader(const struct lockstep *lockstep);

#endif
