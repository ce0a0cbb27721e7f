/* Gears join the motors of several axes to one shaft (drive/physics/shaft.h).
 *
 * The motors of a shaft exchange torque on whole milliseconds of the simulation's clock, each after a step of its
 * device. In between every axis moves by itself, so a look needs only one device, and the outcome does not depend on
 * how the clock is stepped. A shaft that stands or turns evenly is left alone until one of its devices is stepped. */
#ifndef VFDSIM_SIM_WIRES_GEARS_H
#define VFDSIM_SIM_WIRES_GEARS_H

#include "drive/physics/shaft.h"
#include "sim/internal.h"

/* The axes of one shaft. Each but the first is geared to one before it, its leader. */
struct gear_train {
    struct gear_train *next;
    struct shaft shaft;
    struct axis *axes[SHAFT_MOTORS_MAX], *leaders[SHAFT_MOTORS_MAX];
    nanos due; /* the next exchange */
};

/* When shafts exchange torque, and wires are sampled. */
static inline nanos next_millisecond(nanos time)
{
    return time - time % MILLISECOND + MILLISECOND;
}

/* Gears `motor`, with all that is geared to it, to `leader`; or takes it off its shaft if that is NULL. The motor makes
 * `ratio` revolutions for one of the leader. */
bool gear_connect(struct sim *sim, struct axis *motor, struct axis *leader, double ratio, struct error *error);

/* What that axis is geared to, and by which ratio; or NULL. */
struct axis *gear_leader(const struct sim *sim, const struct axis *motor, double *ratio);

/* Prints that as `shaft` takes it: "hoist/2 ratio=3". False, and nothing, for an axis that is geared to none. */
bool gear_print(struct text *out, const struct sim *sim, const struct axis *motor);

/* Makes the exchanges that are due, and returns when the next one is. It reads device->stepped. */
nanos gears_run(struct sim *sim);

/* Clears device->stepped of every device on a shaft. */
void gears_forget_steps(struct sim *sim);

#endif
