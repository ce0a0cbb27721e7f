#include "drive/firmware/sequence.h"

#define ON_SPEED     1e-3 /* rpm: absorbs the rounding of many short steps */
#define STANDSTILL   3.0  /* rpm: a stop that ends below this is a plain one */
#define LEAP_TORQUE  50.0 /* % that takes the motor to its start speed */
#define PROVING_STEP 0.01 /* s */
#define FLUX_LASTS   0.05 /* s for which a coasting motor keeps enough flux to fall into step by itself */
#define CREEP        1.0  /* rpm at which a proving torque turns a shaft that no brake holds */

bool sequence_is_used(const struct sequence_settings *settings)
{
    return settings->start_delay > 0 || settings->dc_speed > 0 || settings->stop_speed > STANDSTILL ||
           settings->rest_current > 0 || settings->stops_at_low_reference || settings->brake != BRAKE_NONE;
}

/* INFINITY for a phase that no timer ends. */
static double duration(enum sequence_phase phase, const struct sequence_settings *settings)
{
    switch (phase) {
    case SEQUENCE_DELAYING:
        return settings->flying_start == FLYING_OFF ? settings->start_delay : 0;
    case SEQUENCE_PROVING:
        return settings->proving_time;
    case SEQUENCE_RELEASING:
        return settings->release_time;
    case SEQUENCE_DC_BRAKING:
        return settings->dc_time;
    case SEQUENCE_LINGERING:
        return settings->stop_delay;
    case SEQUENCE_CLOSING:
        return settings->close_time;
    default:
        return INFINITY;
    }
}

static double time_left(const struct sequence *self, const struct sequence_settings *settings,
                        const struct machine *machine)
{
    return duration(self->phase, settings) - (machine->powered_time - self->began);
}

bool sequence_brake_stays_open(const struct sequence *self, const struct sequence_settings *settings,
                               const struct machine *machine)
{
    return self->phase == SEQUENCE_CLOSING && time_left(self, settings, machine) <= MACHINE_ON_TIME;
}

static bool feeds_field(const struct machine *machine)
{
    return machine->running && machine->action != MACHINE_DC_BRAKE;
}

static double pull_in_torque(const struct machine *machine)
{
    return lesser(machine->limits.generating_torque, machine->current_torque);
}

static bool is_caught(const struct sequence_settings *settings, const struct machine *machine,
                      const struct machine_command *command)
{
    bool in_step = feeds_field(machine) || pull_in_torque(machine) == 0 ||
                   (machine->action == MACHINE_COAST && machine->action_time < FLUX_LASTS);
    return in_step || fabs(machine->speed) <= STANDSTILL || command->action == MACHINE_TORQUE ||
           settings->flying_start == FLYING_BOTH ||
           (settings->flying_start == FLYING_ALONG && machine->speed * command->speed > 0);
}

/* By how much a motor that is being pulled in is still faster than the ramp. */
static double lead(const struct sequence *self, const struct machine *machine)
{
    return fabs(machine->speed) - self->slope * (machine->powered_time - self->began);
}

static enum sequence_phase once_turning(const struct sequence *self, const struct sequence_settings *settings)
{
    return settings->brake == BRAKE_HOIST && !self->released ? SEQUENCE_PROVING : SEQUENCE_RUNNING;
}

static enum sequence_phase towards_running(const struct sequence *self, const struct sequence_settings *settings,
                                           const struct machine *machine, const struct machine_command *command)
{
    bool over = time_left(self, settings, machine) <= MACHINE_ON_TIME;
    switch (self->phase) {
    case SEQUENCE_OFF:
        return feeds_field(machine) ? SEQUENCE_RUNNING : SEQUENCE_DELAYING;
    case SEQUENCE_RESTING:
    case SEQUENCE_DC_BRAKING:
        return SEQUENCE_DELAYING;
    case SEQUENCE_DELAYING:
        if (!over)
            return self->phase;
        return is_caught(settings, machine, command) ? once_turning(self, settings) : SEQUENCE_PULLING_IN;
    case SEQUENCE_PULLING_IN:
        /* A load that overpowers this is left to the inverter's limits and its trips. */
        return lead(self, machine) > ON_SPEED && pull_in_torque(machine) > 0 &&
                       (machine->action != MACHINE_DC_BRAKE || machine->speed * machine->acceleration < 0)
                   ? self->phase
                   : once_turning(self, settings);
    case SEQUENCE_PROVING:
        return over ? SEQUENCE_RELEASING : self->phase;
    case SEQUENCE_RELEASING:
        return over ? SEQUENCE_RUNNING : self->phase;
    case SEQUENCE_RUNNING:
        return self->phase;
    default:
        return once_turning(self, settings);
    }
}

/* The speed at which the ramp of a stop gives way to what follows. */
static double end_of_ramp(const struct sequence_settings *settings)
{
    return settings->brake != BRAKE_NONE ? 0 : greater(settings->dc_speed, settings->stop_speed);
}

static enum sequence_phase towards_rest(const struct sequence *self, const struct sequence_settings *settings,
                                        const struct machine *machine)
{
    bool over = time_left(self, settings, machine) <= MACHINE_ON_TIME;
    switch (self->phase) {
    case SEQUENCE_RESTING:
        return self->phase;
    case SEQUENCE_STOPPING:
        if (fabs(machine->speed) > end_of_ramp(settings) + ON_SPEED && machine->running)
            return self->phase;
        if (settings->brake != BRAKE_NONE)
            return settings->brake == BRAKE_HOIST && self->released ? SEQUENCE_LINGERING : SEQUENCE_CLOSING;
        return settings->dc_speed > settings->stop_speed ? SEQUENCE_DC_BRAKING : SEQUENCE_RESTING;
    case SEQUENCE_LINGERING:
        return over ? SEQUENCE_CLOSING : self->phase;
    case SEQUENCE_DC_BRAKING:
        return over ? SEQUENCE_RESTING : self->phase;
    case SEQUENCE_CLOSING:
        return over && self->contact != CONTACT_OPEN ? SEQUENCE_RESTING : self->phase;
    default:
        return feeds_field(machine) || (machine->running && machine->speed != 0) ? SEQUENCE_STOPPING : SEQUENCE_RESTING;
    }
}

static struct machine_command direct_current(double current)
{
    if (current <= 0)
        return (struct machine_command){.action = MACHINE_COAST};
    return (struct machine_command){.action = MACHINE_DC_BRAKE, .brake_current = current, .brake_time = INFINITY};
}

static struct machine_command start_command(const struct sequence_settings *settings, const struct machine *machine,
                                            double wanted)
{
    enum start_function function = settings->start_function;
    if (function == START_COAST || function == START_DC)
        return direct_current(function == START_DC ? settings->start_current : 0);
    bool reverse = function == START_REVERSE || (function == START_ALONG && wanted < 0);
    return (struct machine_command){.action = MACHINE_RAMP,
                                    .speed = reverse ? -settings->start_speed : settings->start_speed,
                                    .acceleration = LEAP_TORQUE * machine->agility,
                                    .deceleration = LEAP_TORQUE * machine->agility,
                                    .least_current = settings->start_current};
}

static void command_phase(const struct sequence *self, const struct sequence_settings *settings,
                          const struct machine *machine, struct machine_command *command)
{
    switch (self->phase) {
    case SEQUENCE_RESTING:
        *command = direct_current(settings->rest_current);
        break;
    case SEQUENCE_DELAYING:
        *command = start_command(settings, machine, command->speed);
        break;
    case SEQUENCE_PULLING_IN:
        /* Far from its field the motor acts as under DC: the energy stays in the rotor. */
        *command = direct_current(sqrt(PERCENT * pull_in_torque(machine)));
        break;
    case SEQUENCE_PROVING:
        *command = (struct machine_command){.action = MACHINE_TORQUE,
                                            .speed = CREEP,
                                            .torque = settings->proving_torque * (machine->powered_time - self->began) /
                                                      settings->proving_time};
        break;
    case SEQUENCE_STOPPING:
        /* MACHINE_STOP would let go of the load at standstill. */
        if (settings->brake != BRAKE_NONE)
            command->action = MACHINE_RAMP;
        break;
    case SEQUENCE_DC_BRAKING:
        *command = direct_current(settings->dc_current);
        break;
    case SEQUENCE_RELEASING:
    case SEQUENCE_LINGERING:
    case SEQUENCE_CLOSING:
        *command = (struct machine_command){.action = MACHINE_SPEED};
        break;
    default:
        break;
    }
}

static void enter(struct sequence *self, const struct sequence_settings *settings, const struct machine *machine,
                  enum sequence_phase phase)
{
    if (self->phase == SEQUENCE_DELAYING && phase == SEQUENCE_RUNNING && duration(self->phase, settings) > 0 &&
        settings->brake == BRAKE_BY_CURRENT && settings->release_current > 0 && !self->released)
        self->fault = BRAKE_LACKS_CURRENT;
    else if (phase == SEQUENCE_RELEASING &&
             fabs(settings->proving_torque) > lesser(machine->limits.motoring_torque, machine->current_torque))
        self->fault = BRAKE_LACKS_TORQUE;
    else if (self->phase == SEQUENCE_RELEASING && phase == SEQUENCE_RUNNING && self->contact == CONTACT_CLOSED)
        self->fault = BRAKE_STAYS_CLOSED;
    if (phase == SEQUENCE_RELEASING || phase == SEQUENCE_CLOSING || phase == SEQUENCE_RESTING)
        self->released = phase == SEQUENCE_RELEASING;
    self->phase = phase;
    self->began = machine->powered_time;
}

void sequence_shape(struct sequence *self, const struct sequence_settings *settings, const struct machine *machine,
                    struct machine_command *command)
{
    if (command->action == MACHINE_COAST || command->action == MACHINE_DC_BRAKE) {
        self->phase = SEQUENCE_OFF;
        self->released = false;
        return;
    }
    if (settings->stops_at_low_reference && command->action == MACHINE_RAMP &&
        fabs(command->speed) < settings->stop_speed) {
        command->action = MACHINE_STOP;
        command->speed = 0;
    }
    for (;;) {
        enum sequence_phase next = command->action == MACHINE_STOP ? towards_rest(self, settings, machine)
                                                                   : towards_running(self, settings, machine, command);
        if (next == self->phase)
            break;
        enter(self, settings, machine, next);
        self->slope = machine->speed * command->speed > 0 ? command->acceleration : 0;
    }
    command_phase(self, settings, machine, command);
    if (command->action == MACHINE_COAST)
        self->released = false;
    if (self->phase != SEQUENCE_PULLING_IN && !sequence_is_used(settings))
        *self = (struct sequence){0};
}

static double time_to_slow_to(const struct machine *machine, double speed)
{
    return fabs(machine->speed) > speed ? machine_time_to(machine, speed) : INFINITY;
}

double sequence_watch(struct sequence *self, const struct sequence_settings *settings, const struct machine *machine)
{
    bool by_current = settings->brake == BRAKE_BY_CURRENT;
    switch (self->phase) {
    case SEQUENCE_DELAYING:
    case SEQUENCE_RUNNING:
        if (by_current && machine->current > settings->release_current * machine->motor.current / PERCENT)
            self->released = true;
        else if (!by_current && self->phase == SEQUENCE_RUNNING)
            self->released = settings->brake == BRAKE_HOIST;
        if (by_current && !self->released && machine->acceleration != 0)
            return lesser(time_left(self, settings, machine), PROVING_STEP);
        break;
    case SEQUENCE_CLOSING:
        if (sequence_brake_stays_open(self, settings, machine))
            return INFINITY;
        break;
    case SEQUENCE_PULLING_IN:
        return machine->speed * machine->acceleration < 0
                   ? lead(self, machine) / (fabs(machine->acceleration) + self->slope)
                   : 0;
    case SEQUENCE_PROVING:
        return lesser(time_left(self, settings, machine), PROVING_STEP);
    case SEQUENCE_STOPPING:
        if (by_current && fabs(machine->speed) <= settings->close_speed + ON_SPEED)
            self->released = false;
        return time_to_slow_to(machine, by_current && self->released ? settings->close_speed : end_of_ramp(settings));
    default:
        break;
    }
    return time_left(self, settings, machine);
}
