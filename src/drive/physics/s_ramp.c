#include "drive/physics/s_ramp.h"

#include "drive/numeric.h"

#define PIECES   32.0 /* of equal time in each rounded end */
#define ON_KNOT  1e-5 /* of a piece */
#define SMALLEST 0.01 /* rpm: an end that is shorter is not rounded */

/* A goal that moves on the way does not start the curve again, or a reference that is streamed would never get going.
 */
static void follow_leg(struct s_ramp_leg *leg, double speed, double goal)
{
    bool rising = fabs(goal) > fabs(speed);
    bool under_way = (rising ? leg->rising : leg->falling) && speed != leg->goal &&
                     (speed - leg->origin) * (goal - speed) >= 0 && speed * leg->origin >= 0;
    *leg = (struct s_ramp_leg){rising, !rising, under_way ? leg->origin : speed, goal};
}

double s_ramp_next(const struct s_ramp *shape, struct s_ramp_leg *leg, double speed, double goal, double *knot)
{
    follow_leg(leg, speed, goal);
    const struct s_ramp_ends *ends = leg->rising ? &shape->up : &shape->down;
    double start = clamp(ends->start, 0, 1);
    double end = clamp(ends->end, 0, 1);
    double excess = greater(start + end, 1);
    double peak = 1 / (1 - (start + end) / (2 * excess));

    /* The changes of speed within the two ends. Where they would overlap, the slope turns before its peak. */
    double change = fabs(goal - leg->origin);
    double per_share = (shape->span > 0 ? shape->span : change) * peak / (2 * excess);
    double fit = lesser(ratio_or(change, (start + end) * per_share, 1), 1);
    double first = start * per_share * fit;
    double last = end * per_share * fit;
    peak *= sqrt(fit);

    double sign = leg->rising ? 1 : -1;
    double done = fabs(speed - leg->origin);
    double left = fabs(goal - speed);
    double piece = first > SMALLEST ? floor(sqrt(done / first) * PIECES + ON_KNOT) : PIECES;
    if (piece < PIECES) {
        *knot = fabs(leg->origin) + sign * first * (piece + 1) * (piece + 1) / (PIECES * PIECES);
        *knot = sign * (*knot - fabs(goal)) < 0 ? *knot : fabs(goal);
        return peak * (piece + 0.5) / PIECES;
    }
    piece = last > SMALLEST ? clamp(ceil(sqrt(left / last) * PIECES - ON_KNOT) - 1, 0, PIECES) : PIECES;
    *knot = fabs(goal) - sign * (last > SMALLEST ? last * piece * piece / (PIECES * PIECES) : 0);
    return piece < PIECES ? peak * (piece + 0.5) / PIECES : peak;
}
