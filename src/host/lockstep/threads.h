/* The threads of a command, as /proc shows them: which there are, and whether all of them sleep at one moment. */
#ifndef VFDSIM_HOST_LOCKSTEP_THREADS_H
#define VFDSIM_HOST_LOCKSTEP_THREADS_H

#include "preload/lockstep/page.h"

#include <sys/types.h>
#include <time.h>

struct thread {
    pid_t id, process;
    int stat, call;  /* its files `stat` and `syscall` in /proc, which stay open; the second may be refused */
    clockid_t clock; /* of its process's processor time */
    char state;      /* the letter that was last seen */
};

struct threads {
    struct thread *list; /* in the order of their creation */
    size_t count, room;
    size_t awake;         /* the place of the thread that ended the last look */
    nanos processor_time; /* of all, at the last look that found them asleep */
    nanos searched_at;    /* that time at the last search for new threads */
    pid_t stranger;       /* a child of this process that is no part of the command */
    pid_t known_up_to;    /* no thread with a lower ID is missing from the list */
    int last_id;          /* /proc/loadavg, or -1 if it does not tell the last ID that was given out */
    int failure;          /* an errno that has kept a thread out of the list */
};

enum threads_state {
    THREADS_ASLEEP,
    THREADS_CHANGED, /* one has begun, ended or run during the look; look again */
    THREADS_RUNNING, /* list[awake] can run, or waits for the disk */
    THREADS_STOPPED, /* list[awake] is stopped, by a debugger or a signal; the others may run */
};

/* From here on this process adopts the orphans among its descendants. */
void threads_open(struct threads *threads, pid_t command, pid_t stranger);
void threads_close(struct threads *threads);

enum threads_state threads_look(struct threads *threads, struct lockstep_page *page);

/* Its place in the list, or `count`. */
size_t threads_rank(const struct threads *threads, pid_t id);

#endif
