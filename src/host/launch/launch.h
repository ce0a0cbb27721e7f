/* The COMMAND of `vfdsim with` and `vfdsim exec`, as a child that has the library of src/preload.
 *
 * launch_prepare() forks before anything else is set up, and the child waits. So it has the signals, descriptors and
 * scheduling that vfdsim was given. It stays in vfdsim's process group, which keeps the terminal its own. */
#ifndef VFDSIM_HOST_LAUNCH_LAUNCH_H
#define VFDSIM_HOST_LAUNCH_LAUNCH_H

#include "host/loop.h"

struct launch;
struct lockstep;

/* `words` ends with NULL. */
struct launch *launch_prepare(const char *const *words, struct error *error);

/* Lets the command run against the hub of that ticket, with `control` as the default of `vfdsim ctl`. From here on the
 * loop passes signals on to it, and stops when it has ended. It gets the address `panel` as VFDSIM_PANEL. That and
 * `lockstep` may be NULL. */
bool launch_start(struct launch *launch, struct loop *loop, const char *ticket, const char *control, const char *panel,
                  struct lockstep *lockstep, struct error *error);

/* The command's process ID, or 0 once it has ended. */
pid_t launch_process(const struct launch *launch);

bool launch_has_succeeded(const struct launch *launch);

/* Call it before the loop is freed. Returns what wait() said of the command, which is killed if it has not ended.
 * A static command may only start the master, as task runners do, so it gets its line if nothing was `reached`. */
int launch_end(struct launch *launch, bool reached);

/* The exit status for that. If a signal has ended the command, the same one ends this process here. */
int launch_pass_on(int wait_status);

#endif
