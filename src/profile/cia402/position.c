/* What the modes that position share: the trajectory generator, the limits and the following error. */
#include "profile/cia402/mode.h"

#define PHASES_MAX  8    /* a move has at most: stop, accelerate or slow down, cruise, brake */
#define ON_THE_SPOT 1e-9 /* revolutions */
#define GENTLEST    1e-6 /* rpm/s */
#define SLOWEST     1e-9 /* rpm */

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
        double tolerance = (ON_THE_SPOT + fabs(move->position) * 1e-14) * SECONDS_PER_MINUTE;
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

double cia402_limit_position(const struct cia402 *axis, double position)
{
    const struct cia402_settings *settings = &axis->settings;
    if (settings->min_position < settings->max_position)
        position = clamp(position, settings->min_position, settings->max_position);
    return clamp_magnitude(position, MACHINE_FARTHEST);
}

static bool lagging(const struct cia402 *axis, const struct machine *machine)
{
    return fabs(axis->position_demand - cia402_position(axis, machine)) > axis->settings.following_window + ON_THE_SPOT;
}

void cia402_watch_following(struct cia402 *axis, const struct machine *machine)
{
    bool outside = lagging(axis, machine);
    cia402_time(&axis->lagging_time, outside, 0);
    axis->following_error = cia402_held(axis->lagging_time, outside, axis->settings.following_window_time);
}

bool cia402_following_busy(const struct cia402 *axis, const struct machine *machine)
{
    return axis->speed_demand != 0 || machine->speed != 0 ||
           cia402_timing(axis->lagging_time, lagging(axis, machine), axis->settings.following_window_time);
}

struct machine_command cia402_follow(struct cia402 *axis, const struct machine *machine, double seconds)
{
    cia402_time(&axis->lagging_time, axis->lagging_time >= 0, seconds);
    axis->torque_demand = machine->torque;
    return (struct machine_command){.action = MACHINE_POSITION,
                                    .position = axis->position_demand + axis->origin,
                                    .speed = axis->speed_demand,
                                    .top_speed = greater(axis->settings.max_speed, SLOWEST)};
}
