/* For how long the machine may be left alone. */
#include "drive/physics/physics.h"

#define LINK_STALE   5.0 /* V */
#define LONGEST_EVEN 1.0 /* s */

static bool watches_limits(const struct machine *machine)
{
    return machine->interlocks.limits | machine_users_switches(machine);
}

/* The longest of the regular intervals that is no longer than `seconds`. */
static uint32_t interval_within(double seconds)
{
    return seconds >= 1 ? 1000 : seconds >= 0.1 ? 100 : seconds >= 0.01 ? 10 : 1;
}

static inline uint32_t shaft_interval(const struct machine *machine)
{
    if (machine->acceleration != 0) {
        /* A step for each rpm, and none that passes the moment of arrival. */
        return interval_within(lesser(1, fabs(machine->target - machine->speed)) / fabs(machine->acceleration));
    }
    if (machine->chasing && (machine->speed != 0 || !machine->torque_limited))
        return 1;
    uint32_t interval = machine_thermal_interval(machine);
    if (machine->running && machine->action == MACHINE_DC_BRAKE)
        interval = machine_sooner(interval, interval_within(machine->brake_time - machine->action_time));
    return machine->running || machine->speed != 0 ? machine_sooner(interval, 60000) : interval;
}

uint32_t machine_interval(const struct machine *machine)
{
    uint32_t interval = shaft_interval(machine);
    if (machine->constrained && machine->speed != 0) {
        /* The interval allows the shaft to gain one rpm. */
        double until_stop = machine_room(machine, machine->speed) * SECONDS_PER_MINUTE / (fabs(machine->speed) + 1);
        if (until_stop < SECONDS_PER_MINUTE)
            interval = machine_sooner(interval, interval_within(until_stop));
    }
    if (machine->holding_wait > 0)
        interval = machine_sooner(interval, interval_within(machine->holding_wait + ON_TIME));
    if (watches_limits(machine) && interlocks_horizon(machine) < INFINITY)
        interval = machine_sooner(interval, interval_within(interlocks_horizon(machine)));
    if (machine->link.rate != 0) {
        double volts_per_second = fabs(machine->link.rate) / (machine->link.capacity * greater(machine->dc_link, 1));
        interval = machine_sooner(interval, interval_within(LINK_STALE / volts_per_second));
    }
    return interval;
}

bool machine_ramps_fast(const struct machine *machine)
{
    return machine->acceleration != 0 && interval_within(1 / fabs(machine->acceleration)) == 1;
}

/* A fan's torque and a weakened field are worked out for each segment, and so depend on how time is cut. */
static double ramp_even_time(const struct machine *machine, const struct machine_command *command)
{
    if (!machine->running || command->shape || fabs(machine->speed) > machine->base_speed ||
        machine->properties[MACHINE_FAN_SHARE] * machine->properties[MACHINE_LOAD] != 0)
        return 0;
    return lesser(lesser(machine_time_to(machine, 0), machine_time_to(machine, machine->base_speed)),
                  machine_time_to(machine, fabs(machine->target)));
}

double machine_even_time(const struct machine *machine, const struct machine_command *command,
                         const struct machine_marks *marks)
{
    bool ramped = machine->action == MACHINE_RAMP || machine->action == MACHINE_STOP;
    if ((machine->running ? !ramped : machine->speed != 0) || machine->torque_limited || machine->voltage_limited ||
        machine->cut_out || machine->holding_wait > 0 || machine->constrained)
        return 0;
    if (interlocks_in_use(&machine->interlocks) || watches_limits(machine))
        return 0;
    double seconds = machine->acceleration != 0 ? ramp_even_time(machine, command) : INFINITY;
    seconds = lesser(seconds, link_even_time(machine, marks->low_link, marks->high_link));
    return clamp(lesser(seconds, machine_time_to_heat(machine, marks->thermal)), 0, LONGEST_EVEN);
}
