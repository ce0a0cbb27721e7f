/* The two modes that command torque: profile torque (tq), which has a slope, and cyclic synchronous torque (cst). */
#include "profile/cia402/mode.h"

static double wanted_torque(const struct cia402 *axis)
{
    return axis->target.torque + (axis->mode == CIA402_CST ? axis->target.torque_offset : 0);
}

static double torque_goal(const struct cia402 *axis)
{
    double limit = clamp(axis->settings.max_torque, 0, MACHINE_STEEPEST);
    return cia402_halted(axis) ? 0 : clamp_magnitude(wanted_torque(axis), limit);
}

static void update(struct cia402 *axis, const struct machine *machine, uint16_t rising)
{
    (void)rising;
    axis->position_demand = cia402_position(axis, machine);
    axis->speed_demand = machine->speed;
}

static struct machine_command command(struct cia402 *axis, const struct machine *machine, double seconds)
{
    (void)machine;
    double slope = axis->mode == CIA402_TQ ? axis->settings.torque_slope : 0;
    double goal = torque_goal(axis);
    axis->torque_demand =
        slope > 0 ? approach(axis->torque_demand, goal, lesser(slope, MACHINE_STEEPEST) * seconds) : goal;
    /* A halt takes the torque away first, and then brakes. */
    if (cia402_halted(axis) && axis->torque_demand == 0)
        return cia402_brake(axis, cia402_halt_stop(axis));
    return (struct machine_command){
        .action = MACHINE_TORQUE, .torque = axis->torque_demand, .speed = cia402_limit_speed(axis, MACHINE_SPEED_MAX)};
}

static uint16_t status(const struct cia402 *axis, const struct machine *machine)
{
    bool halted = cia402_halted(axis);
    bool at_top_speed = machine->speed != 0 && machine->speed == machine->target;
    bool limited = !halted && (torque_goal(axis) != wanted_torque(axis) || at_top_speed || machine->torque_limited);
    bool reached = halted ? machine->speed == 0 : axis->mode == CIA402_TQ && axis->torque_demand == torque_goal(axis);
    return cia402_bit(reached, CIA402_SW_TARGET_REACHED) | cia402_bit(limited, CIA402_SW_INTERNAL_LIMIT) |
           cia402_bit(axis->mode == CIA402_CST && !halted, CIA402_SW_FOLLOWS_COMMAND);
}

static bool busy(const struct cia402 *axis, const struct machine *machine)
{
    (void)machine;
    return axis->torque_demand != torque_goal(axis);
}

static const char *why_not_running(const struct cia402 *axis, const struct machine *machine)
{
    if (wanted_torque(axis) == 0)
        return "the target torque 6071h is 0";
    bool held = machine->speed == 0 && machine->acceleration == 0 && !busy(axis, machine);
    return held ? "the torque is too small to move the load" : NULL;
}

static double heading(const struct cia402 *axis, const struct machine *machine)
{
    (void)machine;
    return torque_goal(axis);
}

const struct cia402_mode_ops cia402_torque = {.update = update,
                                              .command = command,
                                              .status = status,
                                              .busy = busy,
                                              .heading = heading,
                                              .why_not_running = why_not_running};
