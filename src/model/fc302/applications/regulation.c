/* The control modes of 1-00, and the references and limits that move by themselves. */
#include "model/fc302/fc302.h"

#define ON_TORQUE 0.5  /* % */
#define TRIMMED   0.01 /* rpm */
#define CRAWLING  1.0  /* rpm: a power limit allows no more torque below this speed than at it */

enum { CONFIGURATION_CLOSED_SPEED = 1, CONFIGURATION_TORQUE, CONFIGURATION_PROCESS, CONFIGURATION_TORQUE_OPEN_LOOP };
enum { CONFIGURATION_EXTENDED = 7, CONFIGURATION_EXTENDED_CLOSED };
enum { RESOURCE_POTENTIOMETER = 20, ENCODER_24_V = 1, SPEED_FROM_53 = 6, SPEED_FROM_33 = 9 };
enum { INPUT_SOURCES = 4, INPUT_POT_UP = 55, INPUT_POT_CLEAR = 57 };

/* The options of each parameter list the inputs in the order of `terminals.scaled`. */
static int source_at(int64_t place)
{
    return place >= 0 && place < INPUT_SOURCES ? (int)place : NO_SOURCE;
}

int fc302_reference_source(int64_t option)
{
    enum { FROM_53 = 1, FROM_54, FROM_29 = 7, FROM_33 };
    return option == RESOURCE_POTENTIOMETER         ? FROM_POTENTIOMETER
           : option == FROM_29 || option == FROM_33 ? source_at(option - FROM_29 + ANALOG_INPUTS)
           : option <= FROM_54                      ? source_at(option - FROM_53)
                                                    : NO_SOURCE;
}

static struct fc302_factor factor_of(int64_t option)
{
    enum { FROM_53 = 2, FROM_53_INVERSE = 4, FROM_54 = 6, FROM_54_INVERSE = 8 };
    return (struct fc302_factor){.input =
                                     option >= FROM_53 && option <= FROM_54_INVERSE ? option >= FROM_54 : NO_SOURCE,
                                 .inverse = option == FROM_53_INVERSE || option == FROM_54_INVERSE};
}

enum fc302_mode fc302_mode_of(int64_t configuration)
{
    switch (configuration) {
    case CONFIGURATION_CLOSED_SPEED:
        return MODE_CLOSED_SPEED;
    case CONFIGURATION_TORQUE:
    case CONFIGURATION_TORQUE_OPEN_LOOP:
        return MODE_TORQUE;
    case CONFIGURATION_PROCESS:
    case CONFIGURATION_EXTENDED:
    case CONFIGURATION_EXTENDED_CLOSED:
        return MODE_PROCESS;
    default:
        return MODE_SPEED;
    }
}

bool fc302_closes_speed(int64_t configuration)
{
    return configuration == CONFIGURATION_CLOSED_SPEED || configuration == CONFIGURATION_EXTENDED_CLOSED;
}

static void load_speed_loop(struct fc302 *self)
{
    struct fc302_regulation *regulation = &self->applications.regulation;
    int64_t source = fc302_option(self, P_SPEED_FEEDBACK);
    bool reversed = source == ENCODER_24_V && fc302_option(self, P_ENCODER_DIRECTION);
    regulation->speed_source =
        source >= SPEED_FROM_53 && source <= SPEED_FROM_33 ? source_at(source - SPEED_FROM_53) : FROM_ENCODER;
    regulation->encoder_gain = fc302_value(self, P_GEAR_RATIO) * (reversed ? -1 : 1);
    /* A PI controller whose output comes straight back as its error is a first-order lag. */
    double gain = fc302_value(self, P_SPEED_GAIN);
    regulation->trim_lag = ratio_or(fc302_value(self, P_SPEED_INTEGRAL) / 1000 * (1 + gain), gain, INFINITY);
}

static struct fc302_power_limit power_limit(const struct fc302 *self, unsigned generating)
{
    enum { ENABLED = 1 };
    if (fc302_option(self, P_LIMITS_POWER + generating) != ENABLED)
        return (struct fc302_power_limit){INFINITY, {.input = NO_SOURCE}};
    return (struct fc302_power_limit){fc302_value(self, P_POWER_LIMIT + generating),
                                      factor_of(fc302_option(self, P_POWER_FACTOR + generating))};
}

/* Returns whether it can be anything but 0. */
static bool load_potentiometer(struct fc302 *self)
{
    struct fc302_regulation *regulation = &self->applications.regulation;
    regulation->potentiometer_settings = (struct potentiometer_settings){
        .step = fc302_value(self, P_POT_STEP) / PERCENT,
        .delay = fc302_value(self, P_POT_DELAY),
        .ramp_time = fc302_value(self, P_POT_RAMP_TIME),
        .low = fc302_value(self, P_POT_MINIMUM) / PERCENT,
        .high = fc302_value(self, P_POT_MAXIMUM) / PERCENT,
    };
    regulation->restores_potentiometer = fc302_option(self, P_POT_RESTORE);
    regulation->potentiometer_uses = 0;
    for (unsigned resource = P_RESOURCE_1; resource <= P_RESOURCE_3; resource++)
        regulation->potentiometer_uses += fc302_option(self, resource) == RESOURCE_POTENTIOMETER;

    bool used = regulation->potentiometer.value != 0 || regulation->potentiometer_settings.low > 0 ||
                regulation->potentiometer_settings.high < 0;
    for (unsigned terminal = T18; terminal < T37; terminal++) {
        int64_t function = fc302_option(self, P_TERMINAL_18 + terminal);
        used |= function >= INPUT_POT_UP && function <= INPUT_POT_CLEAR;
    }
    if (!used)
        regulation->potentiometer.direction = 0;
    return used;
}

/* Brings what moves by itself up to the present. */
static void pass_time(struct fc302 *self)
{
    struct fc302_regulation *regulation = &self->applications.regulation;
    unsigned functions = self->terminals.functions;
    double seconds = self->axis.machine.powered_time - regulation->updated;
    regulation->updated = self->axis.machine.powered_time;
    potentiometer_update(&regulation->potentiometer, &regulation->potentiometer_settings, functions & FC_POT_UP,
                         functions & FC_POT_DOWN, functions & FC_POT_CLEAR, seconds);
    if (regulation->mode == MODE_PROCESS)
        fc302_process_pass(self, seconds);
    regulation->trim = settle(regulation->trim, regulation->slip, seconds, regulation->trim_lag, TRIMMED);
}

bool fc302_regulation_load(struct fc302 *self)
{
    struct fc302_regulation *regulation = &self->applications.regulation;
    struct fc_settings *fc = &self->settings.fc;
    /* What has passed, has passed under the old settings. */
    if (self->applications.used)
        pass_time(self);
    regulation->updated = self->axis.machine.powered_time;
    int64_t configuration = fc302_option(self, P_CONFIGURATION);
    regulation->mode = fc302_mode_of(configuration);
    regulation->closes_speed = fc302_closes_speed(configuration);
    regulation->feedback_sources[0] = source_at(fc302_option(self, P_FEEDBACK_1) - 1);
    regulation->feedback_sources[1] = source_at(fc302_option(self, P_FEEDBACK_2) - 1);
    regulation->relative_source = fc302_reference_source(fc302_option(self, P_RELATIVE_RESOURCE));
    regulation->torque_factor = factor_of(fc302_option(self, P_TORQUE_FACTOR));
    regulation->speed_factor = factor_of(fc302_option(self, P_SPEED_FACTOR));
    regulation->motoring_power = power_limit(self, 0);
    regulation->generating_power = power_limit(self, 1);
    regulation->limits_power =
        regulation->motoring_power.percent != INFINITY || regulation->generating_power.percent != INFINITY;
    regulation->preset_relative = fc->relative;
    regulation->limits = self->axis.machine.limits;
    regulation->regulating = false;
    if (regulation->mode != MODE_PROCESS)
        self->applications.process.state = PID_IDLE;
    if (!regulation->closes_speed)
        regulation->trim = regulation->slip = regulation->correction = 0;

    bool in_hertz = regulation->mode <= MODE_CLOSED_SPEED && fc302_option(self, P_SPEED_UNIT);
    fc->rpm_per_unit = in_hertz ? self->axis.machine.synchronous_speed / self->axis.machine.motor.frequency : 1;
    fc->process = regulation->mode == MODE_PROCESS;
    fc->bipolar &= !fc->process;
    self->feedback = 0;

    fc302_process_load(self, regulation->mode == MODE_PROCESS && configuration != CONFIGURATION_PROCESS);
    load_speed_loop(self);
    return load_potentiometer(self) || regulation->mode != MODE_SPEED || in_hertz || regulation->limits_power ||
           regulation->relative_source != NO_SOURCE || regulation->torque_factor.input != NO_SOURCE ||
           regulation->speed_factor.input != NO_SOURCE || regulation->feedback_sources[0] != NO_SOURCE ||
           regulation->feedback_sources[1] != NO_SOURCE;
}

double fc302_source_value(const struct fc302 *self, int source)
{
    return source >= 0 ? self->terminals.scaled[source] : 0;
}

double fc302_feedback_speed(const struct fc302 *self)
{
    const struct fc302_regulation *regulation = &self->applications.regulation;
    const struct machine *machine = &self->axis.machine;
    if (regulation->speed_source != FROM_ENCODER)
        return fc302_source_value(self, regulation->speed_source) * self->settings.fc.rpm_per_unit;
    return machine->speed * machine->properties[MACHINE_ENCODER] / PERCENT * regulation->encoder_gain;
}

static double factor(const struct fc302 *self, const struct fc302_factor *factor)
{
    if (factor->input == NO_SOURCE)
        return 1;
    double share = self->terminals.share[factor->input];
    return factor->inverse ? 1 - share : share;
}

static double torque_at(const struct fc302 *self, const struct fc302_power_limit *limit)
{
    return limit->percent * factor(self, &limit->factor) * self->axis.machine.motor.speed /
           greater(fabs(self->axis.machine.speed), CRAWLING);
}

static void limit_torque(struct fc302 *self)
{
    const struct fc302_regulation *regulation = &self->applications.regulation;
    struct machine_limits limits = regulation->limits;
    double share = factor(self, &regulation->torque_factor);
    limits.motoring_torque = lesser(limits.motoring_torque * share, torque_at(self, &regulation->motoring_power));
    limits.generating_torque = lesser(limits.generating_torque * share, torque_at(self, &regulation->generating_power));
    if (limits.motoring_torque == self->axis.machine.limits.motoring_torque &&
        limits.generating_torque == self->axis.machine.limits.generating_torque)
        return;
    machine_set_limits(&self->axis.machine, &limits);
    machine_step(&self->axis.machine, &self->axis.command, 0);
}

static double relative_reference(const struct fc302 *self)
{
    const struct fc302_regulation *regulation = &self->applications.regulation;
    return regulation->relative_source == FROM_POTENTIOMETER
               ? regulation->potentiometer.value
               : ratio_or(fc302_source_value(self, regulation->relative_source), self->settings.fc.max_reference, 0);
}

void fc302_regulation_step(struct fc302 *self)
{
    struct fc302_regulation *regulation = &self->applications.regulation;
    pass_time(self);
    if (regulation->relative_source != NO_SOURCE)
        self->settings.fc.relative = regulation->preset_relative + relative_reference(self);
    if (regulation->torque_factor.input != NO_SOURCE || regulation->limits_power)
        limit_torque(self);
    self->feedback = regulation->mode == MODE_CLOSED_SPEED
                         ? fc302_feedback_speed(self) / self->settings.fc.rpm_per_unit
                         : fc302_source_value(self, regulation->feedback_sources[0]) +
                               fc302_source_value(self, regulation->feedback_sources[1]);
}

double fc302_potentiometer_reference(const struct fc302 *self)
{
    const struct fc302_regulation *regulation = &self->applications.regulation;
    return regulation->potentiometer_uses * regulation->potentiometer.value * fc_reference_span(&self->settings.fc);
}

void fc302_keep_potentiometer(struct fc302 *self)
{
    const struct fc302_regulation *regulation = &self->applications.regulation;
    enum { COUNTS = 10000 }; /* of 16-53 for 100 % */
    values_set_real(&self->device->values, parameter_entry(self->device, P_POTENTIOMETER, 0),
                    regulation->restores_potentiometer ? regulation->potentiometer.value * COUNTS : 0);
}

static void control_speed(struct fc302 *self, struct machine_command *command, bool follows)
{
    struct fc302_regulation *regulation = &self->applications.regulation;
    const struct fc_settings *fc = &self->settings.fc;
    double feedback = fc302_feedback_speed(self);
    if (!follows || !self->axis.machine.running)
        regulation->trim = 0;
    regulation->slip = follows && self->axis.machine.running ? self->axis.machine.speed - feedback : 0;
    double wanted = command->speed;
    if (follows && regulation->trim != 0)
        command->speed = reference_limit(wanted + regulation->trim, 0, fc->high_limit, fc->direction);
    regulation->correction = command->speed - wanted;
}

static void control_torque(struct fc302 *self, struct machine_command *command)
{
    const struct fc_settings *fc = &self->settings.fc;
    double torque = fc_wanted_speed(fc, self->functions, self->reference) / self->axis.machine.rated_torque * PERCENT;
    double top = reference_limit(copysign(fc->high_limit, torque), 0, fc->high_limit, fc->direction);
    *command = (struct machine_command){.action = MACHINE_TORQUE, .torque = torque, .speed = fabs(top)};
}

/* A controller's small corrections are spread over its cycle, or each would show as the whole ramp's torque. */
static void soften(const struct machine *machine, struct machine_command *command)
{
    double slope = fabs(command->speed - machine->speed) / CONTROL_CYCLE;
    if (slope == 0 || slope >= lesser(command->acceleration, command->deceleration))
        return;
    command->acceleration = command->deceleration = slope;
    command->shape = NULL;
}

struct machine_command fc302_regulate(struct fc302 *self, bool local)
{
    struct fc302_regulation *regulation = &self->applications.regulation;
    const struct fc_settings *fc = &self->settings.fc;
    /* Jog, freeze and the keypad's reference are speeds in every mode. */
    bool follows = !local && fc_is_started(self->functions) &&
                   !(self->functions & (FC_JOG | FC_BUS_JOG | FC_MAX_SPEED | FC_FREEZE));
    regulation->regulating = follows && regulation->mode != MODE_SPEED;

    double speed = self->reference * fc->rpm_per_unit;
    if (regulation->mode == MODE_PROCESS) {
        double output = fc302_process_control(self, follows && !sequence_is_starting(&self->applications.sequence));
        speed = local ? speed : output;
    }
    struct machine_command command = fc_command(fc, &self->axis.machine, self->functions, speed);
    if (regulation->closes_speed)
        control_speed(self, &command, follows && !fc302_distrusts_feedback(self));
    else if (regulation->mode == MODE_TORQUE && follows)
        control_torque(self, &command);
    if (follows && (self->applications.process.state == PID_ACTIVE || regulation->trim != 0))
        soften(&self->axis.machine, &command);
    if (regulation->speed_factor.input != NO_SOURCE)
        command.speed =
            clamp_magnitude(command.speed, factor(self, &regulation->speed_factor) * self->axis.machine.limits.speed);
    return command;
}

bool fc302_is_at_reference(const struct fc302 *self)
{
    const struct machine *machine = &self->axis.machine;
    const struct fc_settings *fc = &self->settings.fc;
    switch (self->applications.regulation.mode) {
    case MODE_PROCESS:
        return fabs(self->reference - self->feedback) <= self->applications.process.bandwidth * fabs(self->reference);
    case MODE_TORQUE:
        return machine->action == MACHINE_TORQUE && fabs(machine->torque - self->axis.command.torque) <= ON_TORQUE;
    default:
        return fabs(fc302_feedback_speed(self) -
                    fc_wanted_speed(fc, self->functions, self->reference * fc->rpm_per_unit)) <= FC_ON_REFERENCE;
    }
}

double fc302_regulation_horizon(const struct fc302 *self)
{
    const struct fc302_regulation *regulation = &self->applications.regulation;
    double horizon = potentiometer_horizon(&regulation->potentiometer, &regulation->potentiometer_settings);
    if (regulation->regulating && regulation->mode == MODE_PROCESS)
        horizon = lesser(horizon, fc302_process_horizon(self));
    if (fabs(regulation->trim - regulation->slip) > TRIMMED && regulation->trim_lag != INFINITY)
        horizon = 0;
    if (regulation->limits_power && self->axis.machine.running && self->axis.machine.acceleration != 0)
        horizon = 0;
    return greater(horizon, CONTROL_CYCLE);
}
