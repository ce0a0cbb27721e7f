/* Keeps programs that the preloaded library does not reach from the real interfaces, and says so.
 *
 * A seccomp filter, which every descendant inherits and none can shed, stops each socket of a simulated family that
 * gets as far as the kernel. It also stops the look-ups that come before one, since a program that fails there would
 * otherwise be told nothing. */
#ifndef VFDSIM_HOST_LAUNCH_GUARD_H
#define VFDSIM_HOST_LAUNCH_GUARD_H

#include "host/loop.h"
#include "preload/protocol.h"

#include <sys/types.h>

#define GUARD_NAMED_MAX 32

struct guard {
    struct loop *loop;
    struct lockstep *lockstep; /* which gets the calls that concern time, or NULL */
    struct watch watch;
    struct hub_ticket ticket;
    size_t named_count;
    char named[GUARD_NAMED_MAX][sizeof "sixteen letters"]; /* the programs that have had their line */
};

/* Fill in `loop`, `lockstep` and `ticket` first. It takes over the listener; loop_close() on the watch ends it. */
void guard_watch(struct guard *guard, int listener);

/* Writes the line for a program, unless it has had one. */
void guard_say(struct guard *guard, const char *path, const char *obstacle);

#endif
