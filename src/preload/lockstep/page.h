/* The memory that vfdsim shares with every process of a command under --clock lockstep.
 *
 * vfdsim's keeper writes the time. A thread writes what it waits for and until when, and then sleeps without a time
 * limit. The keeper reads the tables only while every thread sleeps, so they need no lock. It ends a wait with
 * LOCKSTEP_SIGNAL. All times are the simulation's, in nanoseconds from its start. */
#ifndef VFDSIM_PRELOAD_LOCKSTEP_PAGE_H
#define VFDSIM_PRELOAD_LOCKSTEP_PAGE_H

#include "base/base.h"

#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <time.h>

/* The variable holds the number of a System V segment, which is reached without a descriptor or a file. */
#define LOCKSTEP_VARIABLE "VFDSIM_LOCKSTEP"
#define LOCKSTEP_MARK     0x316B636F6C646676U

/* Where each process tries to map the page. The seccomp filter lets a call pass whose time limit lies there. */
#define LOCKSTEP_ADDRESS      0x76600000U
#define LOCKSTEP_ADDRESS_MASK 0xFFF00000U

/* It is ignored by default, few programs use it, and gdb passes it on without stopping. */
#define LOCKSTEP_SIGNAL SIGURG

/* The signal's si_errno says what the keeper wants. For LOCKSTEP_EMULATE its value is the address after the call. */
enum lockstep_order { LOCKSTEP_WAKE = 1, LOCKSTEP_SAMPLE, LOCKSTEP_EMULATE };

#define LOCKSTEP_FUTEX_LOCK_PI2 13 /* older headers lack it */

#define LOCKSTEP_THREADS 4096
#define LOCKSTEP_TIMERS  1024

enum lockstep_state { THREAD_RUNNING, THREAD_WAITING, THREAD_EXPIRED };

enum lockstep_wait {
    WAIT_PLAIN,
    WAIT_TRANSFER, /* in a call that reads or writes a descriptor */
    WAIT_SLEEP,    /* for the time alone */
    WAIT_LIMITED,  /* in a call that was given `limit` */
    WAIT_TERMINAL, /* for the user, among other things */
    WAIT_SPINNING, /* on the clock or in calls that fail: it sleeps a moment, which --jitter leaves alone */
    WAIT_PARKED,   /* on a flag: it sleeps until something else in the command has run */
};

struct lockstep_waiting {
    enum lockstep_state state;
    enum lockstep_wait kind;
    nanos deadline;
    struct timespec limit; /* far ahead, until the keeper zeroes it: the C library reads it again after a signal */
    char function[32];
};

struct lockstep_thread {
    _Atomic int32_t id; /* 0 for a free place; the keeper frees it when the thread has ended */
    int32_t process;
    uint64_t program;      /* the inode of its executable, if it is a process's first thread */
    uint64_t zero_address; /* of the page's `zero` in that process */
    bool of_debugger;      /* it stays on the real clock */
    bool spins;            /* it has been parked, so the keeper samples it early */
    _Atomic uint32_t held; /* a futex: it stands at the gate until the keeper clears this */
    struct lockstep_waiting wait;
};

enum lockstep_timer_kind {
    TIMER_FILE,   /* a timerfd, which is a pipe that holds the count; it has an entry only while it is armed */
    TIMER_ALARM,  /* alarm() and setitimer() */
    TIMER_SIGNAL, /* the others are POSIX timers */
    TIMER_THREAD,
    TIMER_SILENT,
};

struct lockstep_timer {
    _Atomic int32_t process; /* 0 for a free place */
    enum lockstep_timer_kind kind;
    nanos due, interval;
    clockid_t clock;
    int overruns; /* the expiries that the last signal stands for, besides its own */

    int fd; /* TIMER_FILE */
    uint64_t inode;

    int signal, thread; /* TIMER_SIGNAL; `thread` is 0 for the whole process */
    union sigval value;

    void (*function)(union sigval); /* TIMER_THREAD; NULL once it is deleted */
    _Atomic uint32_t expiries;      /* a futex */
};

struct lockstep_page {
    uint64_t mark;
    uint64_t pid_namespace; /* the inode of the keeper's, in which the numbers here hold */
    int32_t keeper;
    nanos epoch; /* the wall clock at time 0 */
    _Atomic nanos now;
    _Atomic bool gate_closed;  /* while the keeper hands out frames, and during a stall: a thread that wakes is held */
    _Atomic uint32_t waits;    /* counts those that have begun */
    _Atomic bool listening;    /* the keeper sleeps, and wants the signal when a wait begins */
    _Atomic bool has_timeline; /* something of it, or --for, is still to come */
    _Atomic bool ended;
    struct timespec zero;
    _Atomic uint32_t threads_used, timers_used; /* no place beyond these has ever been taken */
    struct lockstep_thread threads[LOCKSTEP_THREADS];
    struct lockstep_timer timers[LOCKSTEP_TIMERS];
};
_Static_assert(sizeof(struct lockstep_page) <= ~LOCKSTEP_ADDRESS_MASK, "the filter covers the page");

/* Any process can write to the page, so the keeper does not trust these counts. */
static inline uint32_t page_threads(const struct lockstep_page *page)
{
    return (uint32_t)earlier(page->threads_used, LOCKSTEP_THREADS);
}

/* The place of that thread, or NULL. */
static inline struct lockstep_thread *page_thread(struct lockstep_page *page, pid_t id)
{
    for (uint32_t i = 0; i < page_threads(page); i++) {
        if (page->threads[i].id == id)
            return &page->threads[i];
    }
    return NULL;
}

static inline uint32_t page_timers(const struct lockstep_page *page)
{
    return (uint32_t)earlier(page->timers_used, LOCKSTEP_TIMERS);
}

#endif
