/* The analog and pulse inputs: their filters and scales, live zero, and the motor's thermistor. */
#include "model/fc302/fc302.h"

#define LIVE_ZERO_SHARE  0.5 /* of the low end of the scale */
#define LIVE_ZERO_AMPS   2.0 /* mA: a scale that begins lower has no live zero */
#define THERMISTOR_VOLTS 7.7 /* what is left of 10 V behind 3 kohm, at an input of 10 kohm */
#define STANDSTILL_POLL  (10 * MILLISECOND)

enum { ALARM_LIVE_ZERO = 2, ALARM_THERMISTOR = 11, FIRST_TERMINAL_NUMBER = 53 };
enum { THERMISTOR_WARNS = 1, THERMISTOR_TRIPS };                       /* 1-90 */
enum { THERMISTOR_NONE, THERMISTOR_53, THERMISTOR_54, THERMISTOR_18 }; /* 1-93; then 19, 32 and 33 */

/* Each input's parameters, and its option among the resources of a reference and of the two kinds of feedback. */
/* clang-format off */
static const struct {
    unsigned signal, current, value, filter;
    uint8_t as_reference, as_process_feedback, as_speed_feedback;
} sources[SOURCES] = {
    [SOURCE_53]       = { 610, 612, 614, 616, 1, 1, 6 },
    [SOURCE_54]       = { 620, 622, 624, 626, 2, 2, 7 },
    [SOURCE_PULSE_29] = { 550, 0,   552, 554, 7, 3, 8 },
    [SOURCE_PULSE_33] = { 555, 0,   557, 559, 8, 4, 9 },
};
/* clang-format on */

static struct fc302_scale scale_from(const struct fc302 *self, unsigned signal, unsigned value)
{
    return (struct fc302_scale){fc302_value(self, signal), fc302_value(self, signal + 1), fc302_value(self, value),
                                fc302_value(self, value + 1)};
}

static bool is_feedback(const struct fc302 *self, unsigned source)
{
    int64_t configuration = fc302_option(self, P_CONFIGURATION);
    if (fc302_closes_speed(configuration) && fc302_option(self, P_SPEED_FEEDBACK) == sources[source].as_speed_feedback)
        return true;
    return fc302_mode_of(configuration) == MODE_PROCESS &&
           (fc302_option(self, P_FEEDBACK_1) == sources[source].as_process_feedback ||
            fc302_option(self, P_FEEDBACK_2) == sources[source].as_process_feedback);
}

void fc302_analog_load(struct fc302 *self)
{
    struct fc302_terminals *terminals = &self->terminals;
    for (unsigned i = 0; i < SOURCES; i++) {
        terminals->scales[i] = scale_from(self, sources[i].signal, sources[i].value);
        if (i < ANALOG_INPUTS)
            terminals->current_scales[i] = scale_from(self, sources[i].current, sources[i].value);
        /* The shortest time is that of one scan, and so is no filter. */
        nanos milliseconds = (nanos)fc302_option(self, sources[i].filter);
        terminals->filter_times[i] = milliseconds > 1 ? milliseconds * MILLISECOND : 0;
        terminals->feedbacks[i] = is_feedback(self, i);
        terminals->references[i] = 0;
        for (unsigned resource = P_RESOURCE_1; resource <= P_RESOURCE_3; resource++)
            terminals->references[i] += fc302_option(self, resource) == sources[i].as_reference;
    }
    int64_t protection = fc302_option(self, P_THERMAL_PROTECTION);
    terminals->thermistor = (uint8_t)fc302_option(self, P_THERMISTOR);
    terminals->thermistor_kind = protection == THERMISTOR_WARNS   ? ALARM_WARNING
                                 : protection == THERMISTOR_TRIPS ? ALARM_TRIP
                                                                  : 0;
    terminals->live_zero_function = (uint8_t)fc302_option(self, P_LIVE_ZERO_FUNCTION);
    terminals->live_zero_time = (nanos)fc302_option(self, P_LIVE_ZERO_TIME) * SECOND;
}

static const struct fc302_scale *scale_of(const struct fc302_terminals *terminals, unsigned source)
{
    return source < ANALOG_INPUTS && terminals->amps[source] ? &terminals->current_scales[source]
                                                             : &terminals->scales[source];
}

/* A terminal counts pulses only if it is set to. */
static double signal_at(const struct fc302_terminals *terminals, unsigned source)
{
    unsigned option = terminals->options[source == SOURCE_PULSE_29 ? T29 : T33];
    return source < ANALOG_INPUTS || option == INPUT_PULSE || option == INPUT_PULSE_EDGE ? terminals->signals[source]
                                                                                         : 0;
}

static nanos update_sources(struct fc302_terminals *terminals, nanos now)
{
    nanos due = NEVER;
    terminals->reference = 0;
    for (unsigned i = 0; i < SOURCES; i++) {
        const struct fc302_scale *scale = scale_of(terminals, i);
        due = earlier(
            due, low_pass_update(&terminals->filters[i], signal_at(terminals, i), now, terminals->filter_times[i]));
        double share = reference_scale(terminals->filters[i].output, scale->low, scale->high, 0, 1);
        double span = scale->high_value - scale->low_value;
        terminals->share[i] = clamp(share, 0, 1);
        terminals->scaled[i] = scale->low_value + share * span;
        terminals->reference += terminals->references[i] * (scale->low_value + terminals->share[i] * span);
    }
    return due;
}

static bool is_dead(const struct fc302_terminals *terminals, unsigned source)
{
    double low = scale_of(terminals, source)->low;
    return (terminals->references[source] || terminals->feedbacks[source]) &&
           low > (terminals->amps[source] ? LIVE_ZERO_AMPS : 0) && terminals->signals[source] < low * LIVE_ZERO_SHARE;
}

static nanos watch_live_zero(struct fc302 *self, nanos now)
{
    struct fc302_terminals *terminals = &self->terminals;
    unsigned function = terminals->live_zero_function;
    bool dead = function != TIMEOUT_OFF && (is_dead(terminals, SOURCE_53) || is_dead(terminals, SOURCE_54));
    nanos due = delay_update(&terminals->live_zero, dead, now, terminals->live_zero_time, 0);
    if (!terminals->live_zero.output) {
        faults_find(&self->axis.faults, ALARM_LIVE_ZERO, 0);
        return due;
    }
    bool stopping = function == TIMEOUT_STOP_AND_TRIP && !fc302_has_stopped(self);
    bool trips = function == LIVE_ZERO_COAST_AND_TRIP || (function == TIMEOUT_STOP_AND_TRIP && !stopping);
    terminals->dead_terminal = FIRST_TERMINAL_NUMBER + !is_dead(terminals, SOURCE_53);
    faults_find(&self->axis.faults, ALARM_LIVE_ZERO, trips ? ALARM_TRIP : ALARM_WARNING);
    return stopping ? now + STANDSTILL_POLL : NEVER;
}

/* It lies between the supply and the input, so a hot or a missing one leaves the input low. */
static bool thermistor_is_hot(const struct fc302 *self)
{
    static const uint8_t inputs[] = {T18, T19, T32, T33};
    unsigned source = self->terminals.thermistor;
    if (source == THERMISTOR_53 || source == THERMISTOR_54)
        return self->terminals.signals[source - THERMISTOR_53] < THERMISTOR_VOLTS;
    return source - THERMISTOR_18 < COUNT_OF(inputs) && !fc302_input(self, inputs[source - THERMISTOR_18]);
}

nanos fc302_analog_update(struct fc302 *self, nanos now)
{
    faults_find(&self->axis.faults, ALARM_THERMISTOR, thermistor_is_hot(self) ? self->terminals.thermistor_kind : 0);
    return earlier(update_sources(&self->terminals, now), watch_live_zero(self, now));
}
