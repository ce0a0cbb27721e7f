/*
 * Ramps whose slope builds up and dies away. The curve is cut into straight pieces between fixed speeds, so that it is
 * the same however time is cut, and waits for a limited motor as a straight ramp does.
 */
#ifndef VFDSIM_DRIVE_S_RAMP_H
#define VFDSIM_DRIVE_S_RAMP_H

#include <stdbool.h>

/* The shares of a ramp's time in which its slope rises and falls. Together they are cut down to 1. */
struct s_ramp_ends {
    double start, end;
};

/* A change of `span` rpm takes as long as it would on the straight ramp. */
struct s_ramp {
    struct s_ramp_ends up, down;
    double span; /* other changes keep its jerk; with 0, each takes as long as it would on the straight ramp */
};

/* The change of speed that is under way, on one side of standstill. Zeroed, there is none. */
struct s_ramp_leg {
    bool rising, falling;
    double origin, goal; /* rpm, signed */
};

/*
 * For a shaft at `speed` on its way to `goal`, which is not beyond standstill: the factor by which the next piece is
 * steeper than the straight ramp, and in `knot` the magnitude of the speed at which it ends.
 */
double s_ramp_next(const struct s_ramp *shape, struct s_ramp_leg *leg, double speed, double goal, double *knot);

#endif
