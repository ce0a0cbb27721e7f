/* What /proc tells of another process or thread. */
#ifndef VFDSIM_HOST_LAUNCH_PROCESS_H
#define VFDSIM_HOST_LAUNCH_PROCESS_H

#include "base/base.h"

#include <sys/types.h>

/* Opens /proc/ID/FILE. */
int process_open(pid_t id, const char *file, int flags);

/* Whether anything could be read there. */
bool process_read(pid_t id, const char *file, uint64_t offset, void *data, size_t size);

struct process_status {
    char name[16];
    pid_t process, parent;
    bool is_traced, has_ended;
    uint64_t pending, blocked, caught; /* sets of signal_bit() */
};

static inline uint64_t signal_bit(int number)
{
    return UINT64_C(1) << (number - 1);
}

/* False if it is gone. */
bool process_status(pid_t id, struct process_status *status);

/* A process counts as its own descendant. */
bool process_descends_from(pid_t process, pid_t ancestor);

/* Kills every descendant of that process, also those that they start meanwhile. */
void process_kill_descendants(pid_t ancestor);

/* Up to `room` descendants that have not ended, without the process itself. Returns how many. */
size_t process_descendants(pid_t ancestor, pid_t *found, size_t room);

#endif
