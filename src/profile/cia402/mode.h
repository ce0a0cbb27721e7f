/* What the state machine (cia402.c) needs from a mode of operation. Private to src/profile/cia402. */
#ifndef VFDSIM_PROFILE_CIA402_MODE_H
#define VFDSIM_PROFILE_CIA402_MODE_H

#include "profile/cia402/cia402.h"

#define CIA402_ON_THE_SPOT 1e-9 /* revolutions */
#define CIA402_SLOWEST     1e-9 /* rpm */

/* A mode is in charge only in Operation enabled. `start`, `moved`, `busy`, `can_wait` and `give_way` may be NULL. */
struct cia402_mode_ops {
    /* The mode takes charge. Its data is zeroed and the demands equal the actual values. */
    void (*start)(struct cia402 *axis, const struct machine *machine);
    /* Looks at the inputs and at where the last step took the drive. `rising` has the control bits that just rose. */
    void (*update)(struct cia402 *axis, const struct machine *machine, uint16_t rising);
    /* Stands in for `update` after a step in which the inputs have stayed the same. */
    void (*moved)(struct cia402 *axis, const struct machine *machine);
    struct machine_command (*command)(struct cia402 *axis, const struct machine *machine, double seconds);
    /* Status bits 10 to 13. */
    uint16_t (*status)(const struct cia402 *axis, const struct machine *machine);
    /* True while the mode needs short steps although the drive itself may not. */
    bool (*busy)(const struct cia402 *axis, const struct machine *machine);
    /* True while new inputs change nothing in the machine until time passes, which spares a step in each cycle. */
    bool (*can_wait)(const struct cia402 *axis, const struct machine *machine);
    /* A number with the sign of the direction in which the targets lead, or 0. NULL for a mode that may pass the limit
     * switches. */
    double (*heading)(const struct cia402 *axis, const struct machine *machine);
    /* At each update while a limit switch is in the way, with the demands at rest: gives up what leads into it. */
    void (*give_way)(struct cia402 *axis, const struct machine *machine);
    /* Why the motor is not following, beyond the state and a halt; or NULL. */
    const char *(*why_not_running)(const struct cia402 *axis, const struct machine *machine);
};

extern const struct cia402_mode_ops cia402_vl, cia402_pv, cia402_torque, cia402_pp, cia402_hm, cia402_cyclic_position,
    cia402_csv;

/* The operations of the mode in force, or NULL without one. */
const struct cia402_mode_ops *cia402_ops(const struct cia402 *axis);

static inline bool cia402_halted(const struct cia402 *axis)
{
    return (axis->control & CIA402_CW_HALT) && !axis->options.no_halt;
}

/* The slope of that kind of stop in the present mode. */
double cia402_stop_slope(const struct cia402 *axis, enum cia402_stop stop);
/* A ramp to standstill by that kind of stop, which then holds the motor or, if the options say so, releases it. */
struct machine_command cia402_brake(const struct cia402 *axis, enum cia402_stop stop);
/* The kind of stop that 605Dh selects. */
enum cia402_stop cia402_halt_stop(const struct cia402 *axis);

/* Sets the demands to the actual values. */
void cia402_rest_demands(struct cia402 *axis, const struct machine *machine);

/* Counts how long a condition has held; the timer is negative while it does not. */
static inline void cia402_time(double *timer, bool condition, double seconds)
{
    *timer = condition ? greater(*timer, 0) + seconds : -1;
}

/* Whether the condition holds now and has for `duration`. */
static inline bool cia402_held(double timer, bool condition, double duration)
{
    return condition && greater(timer, 0) >= duration - 1e-9;
}

/* Whether the condition holds but its time is not up yet. */
static inline bool cia402_timing(double timer, bool condition, double duration)
{
    return condition && !cia402_held(timer, condition, duration);
}

static inline uint16_t cia402_bit(bool condition, unsigned bit)
{
    return condition ? (uint16_t)bit : 0;
}

/* The speed within 607Fh and 6080h. */
static inline double cia402_limit_speed(const struct cia402 *axis, double speed)
{
    return clamp_magnitude(speed, clamp(axis->settings.max_speed, 0, MACHINE_SPEED_MAX));
}

/* The position within 607Dh. */
static inline double cia402_limit_position(const struct cia402 *axis, double position)
{
    const struct cia402_settings *settings = &axis->settings;
    if (settings->min_position < settings->max_position)
        position = clamp(position, settings->min_position, settings->max_position);
    return clamp_magnitude(position, MACHINE_FARTHEST);
}

/* Moves the position and speed demands on: along a ramp to `speed`, or along a trapezoid. True on arrival. */
void cia402_ramp_demand(struct cia402 *axis, double speed, double slope, double seconds);
bool cia402_move_demand(struct cia402 *axis, const struct cia402_move *move, double seconds);

static inline bool cia402_lagging(const struct cia402 *axis, const struct machine *machine)
{
    return fabs(axis->position_demand - cia402_position(axis, machine)) >
           axis->settings.following_window + CIA402_ON_THE_SPOT;
}

/* A mode that positions calls these three from its `update`, `command` and `busy`. */
static inline void cia402_watch_following(struct cia402 *axis, const struct machine *machine)
{
    bool outside = cia402_lagging(axis, machine);
    cia402_time(&axis->lagging_time, outside, 0);
    axis->following_error = cia402_held(axis->lagging_time, outside, axis->settings.following_window_time);
}

static inline struct machine_command cia402_follow(struct cia402 *axis, const struct machine *machine, double seconds)
{
    cia402_time(&axis->lagging_time, axis->lagging_time >= 0, seconds);
    axis->torque_demand = machine->torque;
    return (struct machine_command){.action = MACHINE_POSITION,
                                    .position = axis->position_demand + axis->origin,
                                    .speed = axis->speed_demand,
                                    .top_speed = greater(axis->settings.max_speed, CIA402_SLOWEST)};
}

bool cia402_following_busy(const struct cia402 *axis, const struct machine *machine);

#endif
