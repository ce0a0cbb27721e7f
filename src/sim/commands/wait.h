/* `wait`, for a host whose clock runs by itself: it keeps the client until the wait is over, and serves the buses
 * meanwhile. On the manual clock the command steps the time itself. */
#ifndef VFDSIM_SIM_COMMANDS_WAIT_H
#define VFDSIM_SIM_COMMANDS_WAIT_H

#include "sim/signals/comparison.h"

#define WAIT_INTERVAL MILLISECOND /* between two looks */

struct wait {
    struct device *device;
    struct source source;
    struct comparison comparison;
    nanos began, until;
};

/* sim_command(), except that a wait which is not over gives COMMAND_OK and sets wait->device, which starts as NULL. */
enum command_result sim_command_or_wait(struct sim *sim, size_t count, const char *const *words, struct wait *wait,
                                        struct text *out, struct error *error);

/* Looks again. Once the wait is over, wait->device is NULL; false if it has failed. */
bool sim_wait_on(struct sim *sim, struct wait *wait, struct error *error);

#endif
