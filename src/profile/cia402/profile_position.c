/* Profile position mode: trapezoidal moves, handed over by the set-point handshake, with one set-point in a buffer. */
#include "profile/cia402/mode.h"

static void start(struct cia402 *axis, const struct machine *machine)
{
    (void)machine;
    axis->data.pp.current.position = axis->position_demand;
}

double cia402_preceding_target(const struct cia402 *axis)
{
    const struct cia402_pp *pp = &axis->data.pp;
    if (!axis->operating || axis->mode != CIA402_PP)
        return axis->position_demand;
    return pp->has_buffered ? pp->buffered.position : pp->current.position;
}

static double relative_base(const struct cia402 *axis, const struct machine *machine)
{
    switch (axis->settings.positioning & CIA402_RELATIVE_MASK) {
    case CIA402_FROM_DEMAND:
        return axis->position_demand;
    case CIA402_FROM_ACTUAL:
        return cia402_position(axis, machine);
    default:
        return cia402_preceding_target(axis); /* so a chain of moves gathers no error */
    }
}

static bool replaces_move(const struct cia402 *axis)
{
    return axis->control & CIA402_CW_IMMEDIATELY &&
           (axis->settings.positioning & CIA402_CHANGE_MASK) != CIA402_CHANGE_BLENDS;
}

static void take_set_point(struct cia402 *axis, const struct machine *machine)
{
    struct cia402_pp *pp = &axis->data.pp;
    const struct cia402_settings *settings = &axis->settings;
    double wanted = axis->target.position + (axis->control & CIA402_CW_RELATIVE ? relative_base(axis, machine) : 0);
    struct cia402_move move = {cia402_limit_position(axis, wanted), settings->profile_speed, settings->acceleration,
                               settings->deceleration};
    pp->limited = move.position != wanted;
    pp->has_buffered = pp->moving && !replaces_move(axis);
    pp->blending = pp->has_buffered && axis->control & (CIA402_CW_BLEND | CIA402_CW_IMMEDIATELY);
    *(pp->has_buffered ? &pp->buffered : &pp->current) = move;
    pp->moving = pp->acknowledged = true;
    pp->requested = pp->cut_short = false;
    axis->in_window_time = -1;
    axis->notices |= CIA402_SET_POINT_TAKEN;
}

static void release_request(struct cia402 *axis)
{
    struct cia402_pp *pp = &axis->data.pp;
    int option = axis->settings.positioning & CIA402_RELEASE_MASK;
    if (option == CIA402_RELEASE_AT_TARGET ? pp->moving : option != CIA402_RELEASE_AT_ONCE || pp->has_buffered)
        return;
    axis->control = axis->previous_control = axis->control & (uint16_t)~CIA402_CW_NEW_SET_POINT;
    axis->notices |= CIA402_RELEASED;
    pp->acknowledged = false;
}

static void update(struct cia402 *axis, const struct machine *machine, uint16_t rising)
{
    struct cia402_pp *pp = &axis->data.pp;
    if (rising & CIA402_CW_NEW_SET_POINT)
        pp->requested = true;
    if (!(axis->control & CIA402_CW_NEW_SET_POINT)) {
        axis->notices |= pp->requested ? CIA402_SET_POINT_LOST : 0U;
        pp->requested = pp->acknowledged = false;
    }
    /* With the buffer full, a request waits for as long as the master keeps bit 4 set. */
    if (pp->requested && (!pp->has_buffered || replaces_move(axis)))
        take_set_point(axis, machine);
    if (pp->acknowledged)
        release_request(axis);
    cia402_watch_following(axis, machine);
}

/* Returns whether the set-point in progress is done. One that blends is passed at speed, unless the next lies back. */
static bool move_on(struct cia402 *axis, double seconds)
{
    struct cia402_pp *pp = &axis->data.pp;
    double ahead = pp->current.position - axis->position_demand;
    if (!pp->blending || ahead * (pp->buffered.position - pp->current.position) <= 0)
        return cia402_move_demand(axis, &pp->current, seconds);
    struct cia402_move through = pp->current;
    through.position = pp->buffered.position;
    through.deceleration = pp->buffered.deceleration;
    cia402_move_demand(axis, &through, seconds);
    return ahead * (pp->current.position - axis->position_demand) <= 0;
}

static bool in_position(const struct cia402 *axis, const struct machine *machine)
{
    double error = fabs(axis->position_demand - cia402_position(axis, machine));
    return !axis->data.pp.moving && axis->speed_demand == 0 && error <= greater(axis->settings.position_window, 1e-9);
}

static struct machine_command command(struct cia402 *axis, const struct machine *machine, double seconds)
{
    struct cia402_pp *pp = &axis->data.pp;
    cia402_time(&axis->in_window_time, in_position(axis, machine), seconds);
    if (!pp->moving) {
        /* The mode may have been entered at speed; where the shaft then stops is the first target. */
        cia402_ramp_demand(axis, 0, axis->settings.deceleration, seconds);
        pp->current.position = axis->position_demand;
    } else if (cia402_halted(axis)) {
        cia402_ramp_demand(axis, 0, cia402_stop_slope(axis, cia402_halt_stop(axis)), seconds);
    } else if (move_on(axis, seconds)) {
        pp->moving = pp->has_buffered;
        if (pp->has_buffered)
            pp->current = pp->buffered;
        pp->has_buffered = pp->blending = false;
    }
    return cia402_follow(axis, machine, seconds);
}

static uint16_t status(const struct cia402 *axis, const struct machine *machine)
{
    const struct cia402_pp *pp = &axis->data.pp;
    bool reached = cia402_halted(axis) ? axis->speed_demand == 0 && machine->speed == 0
                                       : cia402_held(axis->in_window_time, in_position(axis, machine),
                                                     axis->settings.position_window_time);
    return cia402_bit(reached && !pp->cut_short, CIA402_SW_TARGET_REACHED) |
           cia402_bit(pp->limited || machine->torque_limited, CIA402_SW_INTERNAL_LIMIT) |
           cia402_bit(pp->acknowledged || pp->has_buffered, CIA402_SW_SET_POINT_ACK) |
           cia402_bit(axis->following_error, CIA402_SW_FOLLOWING_ERROR);
}

static bool no_speed(const struct cia402 *axis)
{
    return cia402_limit_speed(axis, axis->data.pp.current.speed) == 0;
}

static bool busy(const struct cia402 *axis, const struct machine *machine)
{
    return (axis->data.pp.moving && !cia402_halted(axis) && !no_speed(axis)) || cia402_following_busy(axis, machine) ||
           cia402_timing(axis->in_window_time, in_position(axis, machine), axis->settings.position_window_time);
}

static const char *why_not_running(const struct cia402 *axis, const struct machine *machine)
{
    (void)machine;
    if (axis->data.pp.cut_short)
        return INTERLOCKS_WHY_BARRED;
    if (!axis->data.pp.moving)
        return "no set-point is pending: write 607Ah, then raise control word bit 4";
    return no_speed(axis) ? "the profile velocity 6081h or the maximum velocity was 0 for this set-point" : NULL;
}

static double heading(const struct cia402 *axis, const struct machine *machine)
{
    (void)machine;
    return axis->data.pp.moving ? axis->data.pp.current.position - axis->position_demand : 0;
}

/* The set-point in progress is lost with the one in the buffer, unless it leads away from the switch. */
static void give_way(struct cia402 *axis, const struct machine *machine)
{
    struct cia402_pp *pp = &axis->data.pp;
    if (pp->moving && !interlocks_at_limit(machine, heading(axis, machine)))
        return;
    pp->cut_short |= pp->moving;
    pp->moving = pp->has_buffered = pp->blending = false;
    pp->current.position = axis->position_demand;
}

const struct cia402_mode_ops cia402_pp = {.start = start,
                                          .update = update,
                                          .command = command,
                                          .status = status,
                                          .busy = busy,
                                          .heading = heading,
                                          .give_way = give_way,
                                          .why_not_running = why_not_running};
