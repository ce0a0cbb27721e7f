/* The relays, terminals 27 and 29 as digital or pulse outputs, and analog output 42. They are worked out when they are
 * read, unless a delay, a filter or the smart logic controller has to follow them. */
#include "model/fc302/fc302.h"

#define FULL_FREQUENCY  100.0 /* Hz */
#define FULL_TORQUE     160.0 /* % */
#define FULL_FEEDBACK   2.0   /* times 3-03, in each direction */
#define FULL_MILLIAMPS  20.0
#define LIVE_MILLIAMPS  4.0
#define FILTER_TIME     SECOND /* of 6-55 */
#define DELAY_PER_COUNT (10 * MILLISECOND)

/* 5-30, 5-31 and 5-40, beyond the conditions; and their bits in 5-90. */
enum { BY_BUS = 45, BY_BUS_ELSE_ON, BY_BUS_ELSE_OFF, PULSES = 55 };
enum { BUS_BIT_27 = 0, BUS_BIT_RELAY_1 = 4 };

/* 5-60, 5-63 and 6-50 */
/* clang-format off */
enum variable {
    PULSES_BY_BUS = 45, PULSES_BY_BUS_ELSE_PRESET = 48,
    FREQUENCY = 100, REFERENCE, FEEDBACK, CURRENT, TORQUE_OF_LIMIT, TORQUE_OF_RATED, POWER, SPEED, TORQUE,
    FREQUENCY_OF_MAX, PID_OUTPUT = 113, TORQUE_PERCENT = 119,
    WITH_LIVE_ZERO = 30, /* added to any of those but FREQUENCY_OF_MAX and PID_OUTPUT: 4 to 20 mA */
    ANALOG_BY_BUS = 139, ANALOG_BY_BUS_LIVE, ANALOG_BY_BUS_ELSE_PRESET, ANALOG_BY_BUS_ELSE_PRESET_LIVE,
    FREQUENCY_OF_MAX_LIVE = 150,
};

static const struct {
    unsigned variable, full_scale, bus_value, preset;
} pulse_parameters[OUTPUT_TERMINALS] = {
    { 560, 562, 593, 594 },
    { 563, 565, 595, 596 },
};
/* clang-format on */

/* The shortest delay is the time that any relay takes, and is not waited for. */
static nanos relay_delay(const struct fc302 *self, unsigned number, unsigned relay)
{
    nanos counts = (nanos)fc302_element(self, number, relay + 1);
    return counts > 1 ? counts * DELAY_PER_COUNT : 0;
}

static bool is_delayed(const struct fc302_outputs *outputs, unsigned relay)
{
    return outputs->on_delays[relay] || outputs->off_delays[relay];
}

static bool switches_on(const struct fc302 *self, unsigned option, unsigned bus_bit)
{
    if (option < BY_BUS || option > BY_BUS_ELSE_OFF)
        return fc302_condition(self, option);
    if (option != BY_BUS && !fc302_condition(self, IS_BUS_OK))
        return option == BY_BUS_ELSE_ON;
    return fc302_option(self, P_BUS_OUTPUTS) >> bus_bit & 1;
}

bool fc302_relay(const struct fc302 *self, unsigned relay)
{
    const struct fc302_outputs *outputs = &self->outputs;
    return is_delayed(outputs, relay) ? outputs->relays[relay].output
                                      : switches_on(self, outputs->relay_options[relay], BUS_BIT_RELAY_1 + relay);
}

void fc302_outputs_load(struct fc302 *self)
{
    struct fc302_outputs *outputs = &self->outputs;
    outputs->filtered = fc302_option(self, P_OUTPUT_FILTER) && fc302_option(self, P_OUTPUT_42);
    outputs->busy = outputs->filtered || self->logic.programmed;
    for (unsigned i = 0; i < RELAYS; i++) {
        /* A delay that is new begins with the relay as it is. */
        if (!is_delayed(outputs, i))
            outputs->relays[i].input = outputs->relays[i].output = fc302_relay(self, i);
        outputs->relay_options[i] = (uint8_t)fc302_element(self, P_RELAY, i + 1);
        outputs->on_delays[i] = relay_delay(self, P_RELAY_ON_DELAY, i);
        outputs->off_delays[i] = relay_delay(self, P_RELAY_OFF_DELAY, i);
        outputs->busy |= is_delayed(outputs, i);
    }
    for (unsigned i = 0; i < OUTPUT_TERMINALS; i++) {
        outputs->is_output[i] = fc302_option(self, P_MODE_27 + i);
        outputs->options[i] = (uint8_t)fc302_option(self, P_OUTPUT_27 + i);
    }
    for (unsigned i = 0; i < WINDOWS; i++) {
        outputs->windows[i].low = fc302_value(self, P_WARNING_WINDOWS + 2 * i);
        outputs->windows[i].high = fc302_value(self, P_WARNING_WINDOWS + 2 * i + 1);
    }
}

bool fc302_digital_output(const struct fc302 *self, unsigned n)
{
    return self->outputs.is_output[n] && switches_on(self, self->outputs.options[n], BUS_BIT_27 + n);
}

unsigned fc302_output_word(const struct fc302 *self)
{
    return (unsigned)fc302_digital_output(self, 0) << 3 | (unsigned)fc302_digital_output(self, 1) << 2;
}

/* From the lowest reference to the highest. */
static double share_of_range(const struct fc302 *self, double value)
{
    double highest = fc302_value(self, P_MAX_REFERENCE);
    double lowest = fc302_option(self, P_REFERENCE_RANGE) ? -highest : fc302_value(self, P_MIN_REFERENCE);
    return reference_scale(value, lowest, highest, 0, 1);
}

/* From minus the limit to the limit. */
static double share_between(double value, double limit)
{
    return reference_scale(value, -limit, limit, 0, 1);
}

/* 3-03 where that is a speed in rpm. */
static double full_speed(const struct fc302 *self)
{
    bool is_rpm = fc302_option(self, P_CONFIGURATION) <= 1 && !fc302_option(self, P_SPEED_UNIT);
    return fc302_value(self, is_rpm ? P_MAX_REFERENCE : P_HIGH_LIMIT);
}

/* clang-format off */
static double share_of(const struct fc302 *self, unsigned variable)
{
    const struct machine *machine = &self->axis.machine;
    double motoring = machine->speed < 0 ? -machine->torque : machine->torque;
    unsigned limit = motoring < 0 ? P_GENERATING_TORQUE : P_MOTORING_TORQUE;
    switch (variable) {
    case FREQUENCY:        return fabs(machine->frequency) / FULL_FREQUENCY;
    case FREQUENCY_OF_MAX: return ratio_or(fabs(machine->frequency), fc302_value(self, P_MAX_FREQUENCY), 0);
    case REFERENCE:        return share_of_range(self, self->reference);
    case FEEDBACK:         return share_between(self->feedback, fc302_value(self, P_MAX_REFERENCE) * FULL_FEEDBACK);
    case CURRENT:          return ratio_or(machine->current, machine->rated_current * MACHINE_OVERLOAD, 0);
    case TORQUE_OF_LIMIT:  return ratio_or(fabs(machine->torque), fc302_value(self, P_MOTORING_TORQUE), 0);
    case TORQUE_PERCENT:   return share_between(motoring, fc302_value(self, limit));
    case PID_OUTPUT:       return self->applications.process.pid.output;
    case TORQUE_OF_RATED:  return fabs(machine->torque) / PERCENT;
    case TORQUE:           return fabs(machine->torque) / FULL_TORQUE;
    case POWER:            return ratio_or(fabs(machine->power), machine->motor.power, 0);
    case SPEED:            return ratio_or(fabs(machine->speed), full_speed(self), 0);
    default:               return 0;
    }
}
/* clang-format on */

static double share_by_bus(const struct fc302 *self, unsigned bus_value, unsigned preset, bool has_preset)
{
    return has_preset && !fc302_condition(self, IS_BUS_OK) ? fc302_value(self, preset) / PERCENT
                                                           : (double)fc302_option(self, bus_value) / FC_FULL_SCALE;
}

bool fc302_is_pulse_output(const struct fc302 *self, unsigned n)
{
    return self->outputs.is_output[n] && self->outputs.options[n] == PULSES;
}

double fc302_pulse_output(const struct fc302 *self, unsigned n)
{
    if (!fc302_is_pulse_output(self, n))
        return 0;
    unsigned variable = (unsigned)fc302_option(self, pulse_parameters[n].variable);
    double share = variable == PULSES_BY_BUS || variable == PULSES_BY_BUS_ELSE_PRESET
                       ? share_by_bus(self, pulse_parameters[n].bus_value, pulse_parameters[n].preset,
                                      variable == PULSES_BY_BUS_ELSE_PRESET)
                       : share_of(self, variable);
    return clamp(share, 0, 1) * fc302_value(self, pulse_parameters[n].full_scale);
}

static double unfiltered_milliamps(const struct fc302 *self)
{
    unsigned option = (unsigned)fc302_option(self, P_OUTPUT_42);
    bool live = option >= FREQUENCY + WITH_LIVE_ZERO && option != ANALOG_BY_BUS && option != ANALOG_BY_BUS_ELSE_PRESET;
    double share = 0;
    if (option >= ANALOG_BY_BUS && option <= ANALOG_BY_BUS_ELSE_PRESET_LIVE) {
        share = share_by_bus(self, P_OUTPUT_42_BY_BUS, P_OUTPUT_42_PRESET, option >= ANALOG_BY_BUS_ELSE_PRESET);
    } else if (option >= FREQUENCY) {
        unsigned variable = option == FREQUENCY_OF_MAX_LIVE ? FREQUENCY_OF_MAX
                            : live                          ? option - WITH_LIVE_ZERO
                                                            : option;
        share = reference_scale(share_of(self, variable) * PERCENT, fc302_value(self, P_OUTPUT_42_MIN),
                                fc302_value(self, P_OUTPUT_42_MAX), 0, 1);
    }
    return reference_scale(clamp(share, 0, 1), 0, 1, live ? LIVE_MILLIAMPS : 0, FULL_MILLIAMPS);
}

double fc302_analog_output(const struct fc302 *self)
{
    return self->outputs.filtered ? self->outputs.filter.output : unfiltered_milliamps(self);
}

nanos fc302_outputs_step(struct fc302 *self)
{
    struct fc302_outputs *outputs = &self->outputs;
    nanos now = device_now(self->device);
    nanos due = self->logic.programmed ? fc302_logic_step(self, now) : NEVER;
    for (unsigned i = 0; i < RELAYS; i++) {
        bool was_on = outputs->relays[i].output;
        due = earlier(due, delay_update(&outputs->relays[i],
                                        switches_on(self, outputs->relay_options[i], BUS_BIT_RELAY_1 + i), now,
                                        outputs->on_delays[i], outputs->off_delays[i]));
        if (outputs->relays[i].output != was_on && self->logic.programmed)
            due = earlier(due, now + self->logic.program.scan_time);
    }
    if (outputs->filtered)
        due = earlier(due, low_pass_update(&outputs->filter, unfiltered_milliamps(self), now, FILTER_TIME));
    return due;
}
