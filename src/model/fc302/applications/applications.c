/* The order in which the applications have their say, and the settings of the start and stop sequence. */
#include "model/fc302/fc302.h"

#include <string.h>

#define MAGNETISING     50.0    /* % of the motor's current */
#define SOONEST         1e-6    /* s */
#define LATEST          3600.0  /* s */
#define DEFAULT_MAXIMUM 1500000 /* in 3-03 and the inputs' scalings, as rpm ... */
#define DEFAULT_HERTZ   50000   /* ... and as Hz */

/* 1-72 */
enum {
    DELAY_DC_HOLD,
    DELAY_DC_BRAKE,
    DELAY_COAST,
    DELAY_CLOCKWISE,
    DELAY_HORIZONTAL,
    DELAY_VVC_CLOCKWISE,
    DELAY_HOIST,
    DELAY_VVC_COUNTER_CLOCKWISE
};
enum { FLYING_IN_REFERENCE_DIRECTION = 3 };                                                       /* 1-73, and above */
enum { STOP_DC_HOLD = 1, STOP_PREMAGNETISE = 3, STOP_DC_VOLTAGE = 4, STOP_AT_LOW_REFERENCE = 5 }; /* 1-80 */
enum { INPUT_BRAKE_OPEN = 70, INPUT_BRAKE_CLOSED };
enum { ALARM_BRAKE_LOW = 63 };

static double current_share(const struct fc302 *self, unsigned number)
{
    return fc302_value(self, number) / self->axis.machine.motor.current * PERCENT;
}

static void load_start(const struct fc302 *self, struct sequence_settings *settings)
{
    int64_t function = fc302_option(self, P_START_FUNCTION);
    int64_t flying = fc302_option(self, P_FLYING_START);
    settings->start_delay = fc302_value(self, P_START_DELAY);
    settings->start_speed = fc302_value(self, P_START_SPEED);
    settings->flying_start = !flying ? FLYING_OFF
                             : flying >= FLYING_IN_REFERENCE_DIRECTION || self->settings.fc.direction != DIRECTION_BOTH
                                 ? FLYING_ALONG
                                 : FLYING_BOTH;
    switch (function) {
    case DELAY_DC_HOLD:
    case DELAY_DC_BRAKE:
        settings->start_function = START_DC;
        settings->start_current = fc302_value(self, function == DELAY_DC_HOLD ? P_DC_HOLD_CURRENT : P_DC_BRAKE_CURRENT);
        break;
    case DELAY_CLOCKWISE:
    case DELAY_HORIZONTAL:
        settings->start_function = function == DELAY_CLOCKWISE ? START_FORWARD : START_ALONG;
        settings->start_current = current_share(self, P_START_CURRENT);
        break;
    case DELAY_VVC_CLOCKWISE:
    case DELAY_VVC_COUNTER_CLOCKWISE:
        settings->start_function = function == DELAY_VVC_CLOCKWISE ? START_FORWARD : START_REVERSE;
        break;
    case DELAY_HOIST:
        settings->start_function = START_DC;
        settings->start_current = MAGNETISING;
        break;
    default:
        break;
    }
}

static void load_stop(const struct fc302 *self, struct sequence_settings *settings)
{
    int64_t function = fc302_option(self, P_STOP_FUNCTION);
    settings->dc_speed = fc302_value(self, P_DC_BRAKE_SPEED);
    settings->dc_current = fc302_value(self, P_DC_BRAKE_CURRENT);
    settings->dc_time = fc302_value(self, P_DC_BRAKE_TIME);
    settings->stop_speed = fc302_value(self, P_STOP_SPEED);
    settings->stops_at_low_reference = function == STOP_AT_LOW_REFERENCE;
    settings->rest_current = function == STOP_DC_HOLD ? fc302_value(self, P_DC_HOLD_CURRENT)
                             : function == STOP_PREMAGNETISE || function == STOP_DC_VOLTAGE ? MAGNETISING
                                                                                            : 0;
}

static bool drives_a_brake(const struct fc302 *self)
{
    return memchr(self->outputs.options, IS_BRAKE_RELEASED, OUTPUT_TERMINALS) ||
           memchr(self->outputs.relay_options, IS_BRAKE_RELEASED, RELAYS);
}

static void load_brake(const struct fc302 *self, struct sequence_settings *settings)
{
    bool hoist = fc302_option(self, P_START_FUNCTION) == DELAY_HOIST;
    settings->brake = hoist ? BRAKE_HOIST : drives_a_brake(self) ? BRAKE_BY_CURRENT : BRAKE_NONE;
    settings->release_current = current_share(self, P_RELEASE_CURRENT);
    settings->close_speed = fc302_value(self, P_ACTIVATE_BRAKE_SPEED);
    settings->close_time =
        fc302_value(self, P_ACTIVATE_BRAKE_DELAY) + (hoist ? fc302_value(self, P_TORQUE_RAMP_DOWN) : 0);
    settings->stop_delay = fc302_value(self, P_STOP_DELAY);
    settings->release_time = fc302_value(self, P_BRAKE_RELEASE_TIME);
    settings->proving_torque = fc302_value(self, P_PROVING_TORQUE);
    settings->proving_time = fc302_value(self, P_TORQUE_RAMP_UP);
}

void fc302_applications_load(struct fc302 *self)
{
    struct fc302_applications *applications = &self->applications;
    struct sequence_settings *settings = &applications->sequence_settings;
    *settings = (struct sequence_settings){0};
    load_start(self, settings);
    load_stop(self, settings);
    load_brake(self, settings);
    bool regulates = fc302_regulation_load(self);
    bool protects = fc302_protection_load(self);
    bool watches = fc302_deviations_load(self);
    applications->used = fc302_ama_load(self) || regulates || protects || watches || sequence_is_used(settings);
    if (applications->used)
        fc302_regulation_step(self);
    else
        self->brake_released = applications->catches = false;
}

void fc302_applications_start(struct fc302 *self)
{
    struct fc302_applications *applications = &self->applications;
    struct fc302_regulation *regulation = &applications->regulation;
    double kept = !self->device->environment->started  ? fc302_value(self, P_POTENTIOMETER) / PERCENT
                  : regulation->restores_potentiometer ? regulation->potentiometer.value
                                                       : 0;
    regulation->potentiometer = (struct potentiometer){.value = kept};
    applications->process.state = PID_IDLE;
    applications->sequence = (struct sequence){0};
    applications->ama = (struct fc302_ama){0};
    applications->protection.mains = (struct mains){0};
    applications->deviations = (struct fc302_deviations){0};
    applications->used = self->brake_released = false;
}

void fc302_applications_step(struct fc302 *self)
{
    fc302_regulation_step(self);
    fc302_protection_step(self);
    fc302_deviations_step(self);
}

bool fc302_has_stopped(const struct fc302 *self)
{
    return sequence_has_stopped(&self->applications.sequence, &self->applications.sequence_settings,
                                &self->axis.machine);
}

static enum brake_contact brake_contact(const struct fc302 *self)
{
    if (self->applications.sequence_settings.brake != BRAKE_HOIST)
        return CONTACT_NONE;
    if (fc302_input_at(self, INPUT_BRAKE_OPEN, true) || fc302_input_at(self, INPUT_BRAKE_CLOSED, false))
        return CONTACT_OPEN;
    return fc302_input_at(self, INPUT_BRAKE_OPEN, false) || fc302_input_at(self, INPUT_BRAKE_CLOSED, true)
               ? CONTACT_CLOSED
               : CONTACT_NONE;
}

static void sequence_command(struct fc302 *self, struct machine_command *command)
{
    struct fc302_applications *applications = &self->applications;
    struct sequence *sequence = &applications->sequence;
    /* A motor that coasted for want of mains is caught, whatever 1-73 says. */
    struct sequence_settings settings = applications->sequence_settings;
    if (applications->catches)
        settings.flying_start = FLYING_BOTH;
    applications->catches = applications->protection.mains.let_go;
    sequence->contact = brake_contact(self);
    sequence_shape(sequence, &settings, &self->axis.machine, command);
    if (sequence->fault) {
        fc302_trip(self, sequence->fault == BRAKE_LACKS_CURRENT ? ALARM_BRAKE_LOW : ALARM_HOIST_BRAKE);
        applications->brake_stayed_closed = sequence->fault == BRAKE_STAYS_CLOSED;
        *sequence = (struct sequence){0};
        *command = (struct machine_command){.action = MACHINE_COAST};
    }
    faults_find(&self->axis.faults, ALARM_HOIST_BRAKE,
                sequence_brake_stays_open(sequence, &settings, &self->axis.machine) ? ALARM_WARNING : 0);
}

struct machine_command fc302_applications_command(struct fc302 *self, bool local)
{
    struct fc302_applications *applications = &self->applications;
    bool was_tripped = alarms_tripped(&self->axis.machine.alarms);
    self->functions = fc302_deviation_functions(self);
    struct machine_command command = fc302_regulate(self, local);
    fc302_ama_command(self, &command);
    fc302_protect(self, &command);
    sequence_command(self, &command);
    /* A trip from here must show at once in the functions and in DSP 402's state. */
    applications->tripped = !was_tripped && alarms_tripped(&self->axis.machine.alarms);
    self->brake_released = applications->sequence.released;
    return command;
}

nanos fc302_applications_watch(struct fc302 *self)
{
    struct fc302_applications *applications = &self->applications;
    double seconds =
        lesser(sequence_watch(&applications->sequence, &applications->sequence_settings, &self->axis.machine),
               lesser(fc302_regulation_horizon(self), fc302_ama_horizon(self)));
    seconds = lesser(seconds, lesser(fc302_protection_horizon(self), fc302_deviations_horizon(self)));
    /* The command of this step may have ended the stop for which 8-04's trip waits. */
    if (self->fieldbus.tripping && fc302_has_stopped(self))
        seconds = 0;
    self->brake_released = applications->sequence.released;
    if (seconds == INFINITY)
        return NEVER;
    return device_now(self->device) + (nanos)llround(clamp(seconds, SOONEST, LATEST) * (double)SECOND);
}

unsigned fc302_applications_status(const struct fc302 *self, unsigned status)
{
    const struct fc302_applications *applications = &self->applications;
    if (applications->regulation.regulating)
        status = (status & ~(unsigned)FC_SW_AT_REFERENCE) | (fc302_is_at_reference(self) ? FC_SW_AT_REFERENCE : 0U);
    bool starting = sequence_is_starting(&applications->sequence) || applications->ama.state == AMA_MEASURING;
    if (starting || !self->axis.machine.running)
        status &= ~(unsigned)FC_SW_AT_REFERENCE;
    return status | (starting ? FC_SW_IN_OPERATION : 0U);
}

double fc302_actual(const struct fc302 *self)
{
    switch (self->applications.regulation.mode) {
    case MODE_SPEED:
        return self->axis.machine.speed / self->settings.fc.rpm_per_unit;
    case MODE_TORQUE:
        return self->axis.machine.torque_nm;
    default:
        return self->feedback;
    }
}

const char *fc302_applications_reason(const struct fc302 *self)
{
    const struct fc302_applications *applications = &self->applications;
    if (applications->ama.state != AMA_IDLE)
        return applications->ama.state == AMA_MEASURING ? "AMA is measuring the motor"
                                                        : "AMA has ended: take the start away and give it again";
    if (applications->protection.mains.failed || applications->protection.mains.reacting)
        return "the mains have failed, and 14-10 has the motor";
    switch (applications->sequence.phase) {
    case SEQUENCE_DELAYING:
        return "the start delay of 1-71 is running";
    case SEQUENCE_PULLING_IN:
        return "the motor was turning and 1-73 does not catch it: it is being pulled down to the ramp";
    case SEQUENCE_PROVING:
    case SEQUENCE_RELEASING:
        return "the mechanical brake is being released";
    case SEQUENCE_RESTING:
        return "the reference is below 1-81, and 1-80 coasts then";
    default:
        break;
    }
    bool idles = applications->process.state == PID_ACTIVE && self->axis.machine.target == 0;
    return idles && self->axis.machine.speed == 0 ? "the process PID asks for no speed: see 7-30, 7-33 and the feedback"
                                                  : NULL;
}

/* The Design Guide: only a process has a range that begins below 0. */
static abort_code check_minimum(struct device *device, const struct values_access *access)
{
    bool allowed = access->value >= 0 || access->origin == BY_STARTUP ||
                   fc302_mode_of(parameter_get(device, P_CONFIGURATION)) == MODE_PROCESS;
    return allowed ? ABORT_NONE : ABORT_TOO_LOW;
}

static const unsigned scaled[] = {P_MAX_REFERENCE, P_PULSE_29_HIGH, P_PULSE_33_HIGH, P_53_HIGH, P_54_HIGH};

bool fc302_follows_speed_unit(const struct od_entry *entry)
{
    for (size_t i = 0; i < COUNT_OF(scaled); i++)
        if (parameter_number(entry) == scaled[i])
            return true;
    return false;
}

/* A new unit brings its own defaults. Values that were set stay, so the order of the writes does not matter. */
static abort_code change_unit(struct device *device, const struct values_access *access)
{
    struct values *values = &device->values;
    int64_t before = values_get(values, access->entry) ? DEFAULT_HERTZ : DEFAULT_MAXIMUM;
    int64_t after = access->value ? DEFAULT_HERTZ : DEFAULT_MAXIMUM;
    for (size_t i = 0; i < COUNT_OF(scaled); i++) {
        const struct od_entry *entry = parameter_entry(device, scaled[i], 0);
        for (unsigned setup = 0; setup < SETUP_COUNT; setup++)
            if (values_get_in(values, entry, setup) == before)
                parameter_set_in(device, scaled[i], setup, after);
    }
    return ABORT_NONE;
}

static void reset_integral(struct device *device, const struct values_access *access)
{
    struct fc302 *self = fc302_of(device);
    if (access->value && self->applications.process.is_extended)
        self->applications.process.clears = true;
    values_set(&device->values, access->entry, 0);
}

/* clang-format off */
const struct values_hook fc302_application_hooks[] = {
    { PARAMETERS(P_SPEED_UNIT,    P_SPEED_UNIT),    ON_BOTH, NULL, change_unit,   NULL },
    { PARAMETERS(P_MIN_REFERENCE, P_MIN_REFERENCE), ON_BOTH, NULL, check_minimum, NULL },
    { PARAMETERS(P_RESET_INTEGRAL, P_RESET_INTEGRAL), ON_BOTH, NULL, NULL,       reset_integral },
    {0},
};
/* clang-format on */
