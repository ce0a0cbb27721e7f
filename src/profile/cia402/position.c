/* What the modes that position share: the trajectory generator. mode.h has their limits and following error. */
#include "profile/cia402/mode.h"

#define PHASES_MAX 8    /* a move has at most: stop, accelerate or slow down, cruise, brake */
#define GENTLEST   1e-6 /* rpm/s */

static double bounded_slope(double slope)
{
    return slope > 0 ? clamp(slope, GENTLEST, MACHINE_STEEPEST) : MACHINE_STEEPEST;
}

/* Changes the speed demand towards `goal`, and stops when it is reached. Returns the time that is left. */
static double change_speed(struct cia402 *axis, double goal, double slope, double seconds)
{
    double start = axis->speed_demand;
    double used = lesser(seconds, fabs(goal - start) / slope);
    axis->speed_demand = used < seconds ? goal : approach(start, goal, slope * used);
    axis->position_demand += (start + axis->speed_demand) * used / (2 * SECONDS_PER_MINUTE);
    return seconds - used;
}

static double cruise(struct cia402 *axis, double seconds)
{
    axis->position_demand += axis->speed_demand * seconds / SECONDS_PER_MINUTE;
    return seconds;
}

void cia402_ramp_demand(struct cia402 *axis, double speed, double slope, double seconds)
{
    cruise(axis, change_speed(axis, speed, bounded_slope(slope), seconds));
}

bool cia402_move_demand(struct cia402 *axis, const struct cia402_move *move, double seconds)
{
    double up = bounded_slope(move->acceleration);
    double down = bounded_slope(move->deceleration);
    double top = fabs(cia402_limit_speed(axis, move->speed));
    for (int phase = 0; phase < PHASES_MAX; phase++) {
        double direction = move->position < axis->position_demand ? -1 : 1;
        /* Distances are in rpm times seconds here, which spares every formula a factor of 60. */
        double distance = fabs(move->position - axis->position_demand) * SECONDS_PER_MINUTE;
        double tolerance = (CIA402_ON_THE_SPOT + fabs(move->position) * 1e-14) * SECONDS_PER_MINUTE;
        double speed = axis->speed_demand * direction;
        double braking = speed * speed / (2 * down);
        if (distance <= tolerance && braking <= tolerance) {
            axis->position_demand = move->position;
            axis->speed_demand = 0;
            return true;
        }
        if (seconds <= 0)
            break;
        double peak = lesser(top, sqrt((2 * distance * up + speed * speed) * down / (up + down)));
        if (speed < 0 || braking >= distance - tolerance)
            seconds = change_speed(axis, 0, down, seconds);
        else if (speed != peak)
            seconds = change_speed(axis, peak * direction, speed < peak ? up : down, seconds);
        else
            seconds -= cruise(axis, speed > 0 ? lesser(seconds, (distance - braking) / speed) : seconds);
    }
    return false;
}

bool cia402_following_busy(const struct cia402 *axis, const struct machine *machine)
{
    return axis->speed_demand != 0 || machine->speed != 0 ||
           cia402_timing(axis->lagging_time, cia402_lagging(axis, machine), axis->settings.following_window_time);
}
