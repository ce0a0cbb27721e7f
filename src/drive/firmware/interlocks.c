#include "drive/firmware/interlocks.h"

#include "drive/physics/machine.h"

#define ON_SWITCH_PERIOD 0.1 /* s between two looks at a shaft that is driven on into an active switch */

const char *interlocks_why_off(const struct interlocks *self)
{
    if (self->torque_off)
        return "safe torque off is active: set terminal sto to 1";
    return self->disabled ? "the enable input is low: set terminal enable to 1" : NULL;
}

bool interlocks_at_limit(const struct machine *machine, double direction)
{
    return direction != 0 && machine_switches(machine) & machine_limit_switch(direction);
}

bool interlocks_limit_active(const struct machine *machine)
{
    return machine->interlocks.limits != LIMITS_REPORT &&
           machine_switches(machine) & (MACHINE_SWITCH_NEGATIVE | MACHINE_SWITCH_POSITIVE);
}

void interlocks_hit_limit(struct machine *machine)
{
    struct interlocks *self = &machine->interlocks;
    if (self->limits != LIMITS_FAULT || alarm_set_has(&machine->alarms.trips, self->limit_alarm))
        return;
    alarms_trip(&machine->alarms, self->limit_alarm);
    self->tripping = true;
}

double interlocks_horizon(const struct machine *machine)
{
    if (machine->interlocks.tripping)
        return 0;
    bool watched = machine->interlocks.limits != LIMITS_REPORT ||
                   machine_users_switches(machine) & machine_limit_switch(machine->speed);
    if (!watched || machine->speed == 0 || !machine->running)
        return INFINITY;
    if (interlocks_at_limit(machine, machine->speed))
        return ON_SWITCH_PERIOD;
    double edge = machine->properties[machine->speed > 0 ? MACHINE_POSITIVE_LIMIT : MACHINE_NEGATIVE_LIMIT];
    return (edge - machine->position) * SECONDS_PER_MINUTE / machine->speed;
}

/* Slows down as the command would, and then keeps the shaft still with the output on. */
static void stand_still(struct machine_command *command)
{
    *command = (struct machine_command){
        .action = MACHINE_RAMP, .deceleration = command->deceleration, .bounds = command->bounds};
}

static double heading_of(const struct machine_command *command)
{
    if (command->action == MACHINE_TORQUE)
        return command->torque;
    return command->action == MACHINE_RAMP || command->action == MACHINE_SPEED ? command->speed : 0;
}

static void mind_limits(struct machine *machine, struct machine_command *command)
{
    bool driven = command->action >= MACHINE_RAMP || (command->action == MACHINE_STOP && machine->running);
    machine->interlocks.barred =
        driven && (interlocks_at_limit(machine, heading_of(command)) || interlocks_at_limit(machine, machine->speed));
    if (!machine->interlocks.barred)
        return;
    interlocks_hit_limit(machine);
    if (command->action != MACHINE_STOP)
        stand_still(command);
}

static bool can_hold(const struct machine *machine)
{
    return !machine->interlocks.torque_off && !alarms_tripped(&machine->alarms) &&
           machine->dc_link > MACHINE_LINK_CHARGED;
}

/* The motor carries the load while the brake opens, and while it closes at standstill. */
static void work_brake(struct machine *machine, struct machine_command *command)
{
    bool stopping = command->action == MACHINE_STOP && machine->running && machine->speed != 0;
    bool release = (command->action >= MACHINE_RAMP || stopping) && !machine->cut_out;
    if (machine->properties[MACHINE_BRAKE_RELEASE] != (double)release)
        machine_set_property(machine, MACHINE_BRAKE_RELEASE, release);
    bool closing = !release && !machine->brake_closed && machine->running && machine->speed == 0;
    if (stopping || (release && machine->brake_closed) || (closing && can_hold(machine)))
        stand_still(command);
}

static struct machine_command overrule(struct machine *machine, struct machine_command command)
{
    struct interlocks *self = &machine->interlocks;
    if (interlocks_why_off(self))
        command = (struct machine_command){.action = MACHINE_COAST};
    self->barred = false;
    if (self->limits != LIMITS_REPORT && !command.minds_limits)
        mind_limits(machine, &command);
    if (self->drives_brake)
        work_brake(machine, &command);
    return command;
}

void interlocks_step(struct machine *machine, const struct machine_command *command, double seconds)
{
    struct machine_command allowed = overrule(machine, *command);
    machine_obey(machine, &allowed, seconds);
    if (!(seconds > 0))
        return;
    machine->interlocks.tripping = false;
    /* The shaft may have reached a switch or standstill, or the brake may have moved. */
    struct machine_command next = overrule(machine, *command);
    if (next.action != allowed.action || next.speed != allowed.speed)
        machine_obey(machine, &next, 0);
}
