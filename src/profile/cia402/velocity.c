/* The two modes that ramp to a speed: velocity mode (vl) and profile velocity (pv). */
#include "profile/cia402/mode.h"

static struct machine_command ramp(double speed, double acceleration, double deceleration)
{
    return (struct machine_command){
        .action = MACHINE_RAMP, .speed = speed, .acceleration = acceleration, .deceleration = deceleration};
}

static bool near(const struct cia402 *axis, const struct machine *machine, double speed)
{
    return fabs(machine->speed - speed) <= greater(axis->settings.speed_window, 0);
}

/* Both modes use the drive's own ramp, so its output is the demand. */
static void show_ramp(struct cia402 *axis, const struct machine *machine, uint16_t rising)
{
    (void)rising;
    cia402_rest_demands(axis, machine);
}

static unsigned vl_control(const struct cia402 *axis)
{
    const unsigned ramp_bits = CIA402_CW_ENABLE_RAMP | CIA402_CW_UNLOCK_RAMP | CIA402_CW_USE_REFERENCE;
    return axis->control | (axis->options.no_ramp_bits ? ramp_bits : 0);
}

/* A target of 0 means standstill even with a minimum amount. */
static double vl_reference(const struct cia402 *axis)
{
    double target = axis->target.vl_speed;
    return target != 0 ? reference_limit(target, axis->settings.vl.min, axis->settings.vl.max, DIRECTION_BOTH) : 0;
}

static bool vl_started(const struct cia402 *axis)
{
    const unsigned start = CIA402_CW_ENABLE_RAMP | CIA402_CW_USE_REFERENCE;
    return (vl_control(axis) & start) == start && !cia402_halted(axis);
}

static struct machine_command vl_command(struct cia402 *axis, const struct machine *machine, double seconds)
{
    (void)seconds;
    if (!(vl_control(axis) & CIA402_CW_ENABLE_RAMP)) {
        if (axis->options.ramp_disabled == CIA402_RAMP_DISABLED_KEEP)
            return machine->running ? axis->last_command : (struct machine_command){.action = MACHINE_COAST};
        bool quick = axis->options.ramp_disabled == CIA402_RAMP_DISABLED_QUICK;
        return cia402_brake(axis, quick ? CIA402_STOP_QUICK : CIA402_STOP_CURRENT_LIMIT);
    }
    if (cia402_halted(axis))
        return cia402_brake(axis, cia402_halt_stop(axis));

    struct machine_command command =
        ramp(vl_reference(axis), axis->settings.vl.acceleration, axis->settings.vl.deceleration);
    bool use_reference = vl_control(axis) & CIA402_CW_USE_REFERENCE;
    /* A locked ramp ignores its input, but a drive that is off at standstill needs bit 6 to start. */
    if (!(vl_control(axis) & CIA402_CW_UNLOCK_RAMP) && (use_reference || machine->running))
        command.action = MACHINE_FREEZE;
    else if (!use_reference)
        return cia402_brake(axis, CIA402_STOP_RAMP);
    return command;
}

static uint16_t vl_status(const struct cia402 *axis, const struct machine *machine)
{
    double reference = vl_reference(axis);
    bool reached = vl_started(axis) ? near(axis, machine, reference)
                                    : !axis->options.reached_only_when_started && machine->speed == 0;
    bool limited = reference != axis->target.vl_speed || fabs(reference) > machine->limits.speed;
    return cia402_bit(reached, CIA402_SW_TARGET_REACHED) |
           cia402_bit((vl_started(axis) && limited) || machine->torque_limited, CIA402_SW_INTERNAL_LIMIT);
}

static const char *vl_why_not_running(const struct cia402 *axis, const struct machine *machine)
{
    (void)machine;
    if (!(vl_control(axis) & CIA402_CW_ENABLE_RAMP))
        return "control word bit 4 is 0: the ramp is disabled; send 007Fh";
    if (!(vl_control(axis) & CIA402_CW_UNLOCK_RAMP))
        return "control word bit 5 is 0: the ramp is frozen; send 007Fh";
    if (!(vl_control(axis) & CIA402_CW_USE_REFERENCE))
        return "control word bit 6 is 0: the ramp's input is zero; send 007Fh";
    if (axis->target.vl_speed == 0)
        return "the target velocity 6042h is 0";
    return vl_reference(axis) == 0 ? "the maximum velocity is 0" : NULL;
}

static double vl_heading(const struct cia402 *axis, const struct machine *machine)
{
    (void)machine;
    return vl_started(axis) ? vl_reference(axis) : 0;
}

const struct cia402_mode_ops cia402_vl = {.update = show_ramp,
                                          .command = vl_command,
                                          .status = vl_status,
                                          .heading = vl_heading,
                                          .why_not_running = vl_why_not_running};

static double pv_reference(const struct cia402 *axis)
{
    return cia402_halted(axis) ? 0 : cia402_limit_speed(axis, axis->target.speed);
}

static bool pv_at_zero(const struct cia402 *axis, const struct machine *machine)
{
    return fabs(machine->speed) <= greater(axis->settings.speed_threshold, 0);
}

static struct machine_command pv_command(struct cia402 *axis, const struct machine *machine, double seconds)
{
    cia402_time(&axis->in_window_time, near(axis, machine, pv_reference(axis)), seconds);
    cia402_time(&axis->at_zero_time, pv_at_zero(axis, machine), seconds);
    if (cia402_halted(axis))
        return cia402_brake(axis, cia402_halt_stop(axis));
    return ramp(pv_reference(axis), axis->settings.acceleration, axis->settings.deceleration);
}

static uint16_t pv_status(const struct cia402 *axis, const struct machine *machine)
{
    const struct cia402_settings *settings = &axis->settings;
    double reference = pv_reference(axis);
    bool slipping = settings->max_slippage > 0 && machine->torque_limited &&
                    fabs(reference - machine->speed) > settings->max_slippage;
    return cia402_bit(cia402_held(axis->in_window_time, near(axis, machine, reference), settings->speed_window_time),
                      CIA402_SW_TARGET_REACHED) |
           cia402_bit(machine->torque_limited || (!cia402_halted(axis) && reference != axis->target.speed),
                      CIA402_SW_INTERNAL_LIMIT) |
           cia402_bit(cia402_held(axis->at_zero_time, pv_at_zero(axis, machine), settings->speed_threshold_time),
                      CIA402_SW_SPEED_ZERO) |
           cia402_bit(slipping, CIA402_SW_MAX_SLIPPAGE);
}

static bool pv_busy(const struct cia402 *axis, const struct machine *machine)
{
    const struct cia402_settings *settings = &axis->settings;
    bool timed = settings->speed_window_time > 0 || settings->speed_threshold_time > 0;
    bool reached = near(axis, machine, pv_reference(axis));
    bool held = machine->acceleration == 0 && (machine->speed == machine->target || machine->torque_limited);
    bool new_target = machine->target != clamp_magnitude(pv_reference(axis), machine->limits.speed);
    return (timed && (!held || new_target)) ||
           cia402_timing(axis->in_window_time, reached, settings->speed_window_time) ||
           cia402_timing(axis->at_zero_time, pv_at_zero(axis, machine), settings->speed_threshold_time);
}

static const char *pv_why_not_running(const struct cia402 *axis, const struct machine *machine)
{
    (void)machine;
    if (axis->target.speed == 0)
        return "the target velocity 60FFh is 0";
    return pv_reference(axis) == 0 ? "the maximum velocity is 0" : NULL;
}

static double pv_heading(const struct cia402 *axis, const struct machine *machine)
{
    (void)machine;
    return pv_reference(axis);
}

const struct cia402_mode_ops cia402_pv = {.update = show_ramp,
                                          .command = pv_command,
                                          .status = pv_status,
                                          .busy = pv_busy,
                                          .heading = pv_heading,
                                          .why_not_running = pv_why_not_running};
