/* The control card's digital inputs, and all its terminals as users see them. */
#include "model/fc302/fc302.h"

#include <string.h>

#define VOLTS_MAX       10.0
#define MILLIAMPS_MAX   20.0
#define PULSES_IN_MAX   110000.0 /* Hz */
#define PULSES_OUT_MAX  32000.0
#define REFERENCE_STEPS (10 * MILLISECOND) /* in which a frozen reference moves */

enum { COUNTER_OPTIONS = 3, STOPS = FC_COAST | FC_QUICK_STOP | FC_DC_BRAKE | FC_STOP };

enum {
    FIRST_ANALOG = DIGITAL_INPUTS,
    FIRST_RELAY = FIRST_ANALOG + ANALOG_INPUTS,
    ANALOG_OUTPUT = FIRST_RELAY + RELAYS,
    FIRST_PULSE,
    FIRST_SWITCH = FIRST_PULSE + SOURCES - ANALOG_INPUTS,
};

/* 5-10 to 5-15: what an input asks for while it is high, and while it is low. */
/* clang-format off */
static const struct {
    unsigned high, low;
} input_functions[] = {
    [1]  = { FC_RESET,              0 },
    [2]  = { 0,                     FC_COAST },
    [3]  = { 0,                     FC_COAST | FC_RESET },
    [4]  = { 0,                     FC_QUICK_STOP },
    [5]  = { 0,                     FC_DC_BRAKE },
    [6]  = { 0,                     FC_STOP },
    [8]  = { FC_START,              0 },
    [10] = { FC_REVERSE,            0 },
    [11] = { FC_START | FC_REVERSE, 0 },
    [12] = { 0,                     FC_NO_FORWARD },
    [13] = { 0,                     FC_NO_REVERSE },
    [14] = { FC_JOG,                0 },
    [15] = { FC_PRESET_ON,          0 },
    [16] = { FC_PRESET_0,           0 },
    [17] = { FC_PRESET_1,           0 },
    [18] = { FC_PRESET_2,           0 },
    [19] = { FC_KEEP_REFERENCE,     0 },
    [20] = { FC_FREEZE,             0 },
    [21] = { FC_SPEED_UP,           0 },
    [22] = { FC_SPEED_DOWN,         0 },
    [23] = { FC_SETUP_0,            0 },
    [24] = { FC_SETUP_1,            0 },
    [28] = { FC_CATCH_UP,           0 },
    [29] = { FC_SLOW_DOWN,          0 },
    [34] = { FC_RAMP_2,             0 },
    [35] = { FC_RAMP_BIT_1,         0 },
    [55] = { FC_POT_UP,             0 },
    [56] = { FC_POT_DOWN,           0 },
    [57] = { FC_POT_CLEAR,          0 },
};
/* clang-format on */

void fc302_io_start(struct fc302 *self)
{
    struct fc302_terminals *terminals = &self->terminals;
    struct fc302_terminals fresh = {.high = terminals->high};
    memcpy(fresh.signals, terminals->signals, sizeof fresh.signals);
    memcpy(fresh.amps, terminals->amps, sizeof fresh.amps);
    *terminals = fresh;
    self->outputs = (struct fc302_outputs){0};
    self->logic = (struct fc302_logic){0};
    fc302_terminals_update(self);
}

void fc302_io_load(struct fc302 *self)
{
    struct fc302_terminals *terminals = &self->terminals;
    fc302_logic_load(self);
    fc302_outputs_load(self);
    for (unsigned i = 0; i < T37; i++) {
        bool is_output = (i == T27 || i == T29) && self->outputs.is_output[i - T27];
        terminals->options[i] = is_output ? INPUT_NO_OPERATION : (uint8_t)fc302_option(self, P_TERMINAL_18 + i);
    }
    terminals->interlock_time = (nanos)fc302_option(self, P_INTERLOCK_DELAY) * SECOND;
    fc302_analog_load(self);
    fc302_terminals_update(self);
}

bool fc302_input_at(const struct fc302 *self, unsigned option, bool high)
{
    for (unsigned i = 0; i < T37; i++)
        if (self->terminals.options[i] == option && fc302_input(self, i) == high)
            return true;
    return false;
}

unsigned fc302_input_word(const struct fc302 *self)
{
    /* Terminal 33 is bit 0 and terminal 18 bit 5. Bit 6 is safe stop. */
    unsigned bits = fc302_input(self, T37) ? 0 : 1U << T37;
    for (unsigned terminal = T18; terminal <= T33; terminal++)
        bits |= (unsigned)fc302_input(self, terminal) << (T33 - terminal);
    return bits;
}

static unsigned wired_functions(struct fc302 *self)
{
    struct fc302_terminals *terminals = &self->terminals;
    unsigned functions = 0;
    bool can_latch = false;
    for (unsigned i = 0; i < T37; i++) {
        unsigned option = terminals->options[i];
        if (option < COUNT_OF(input_functions))
            functions |= fc302_input(self, i) ? input_functions[option].high : input_functions[option].low;
        can_latch |= option == INPUT_LATCHED_START || option == INPUT_EDGE_START;
        terminals->latched_start |= option == INPUT_LATCHED_START && fc302_input(self, i);
    }
    if (!can_latch || functions & STOPS)
        terminals->latched_start = false;
    return functions | (terminals->latched_start ? FC_START : 0U);
}

/* Speed up and speed down move it on ramp 2, between 0 and 3-03. Returns whether it has further to go. */
static bool move_frozen_reference(struct fc302 *self, double seconds)
{
    struct fc302_terminals *terminals = &self->terminals;
    if (!(terminals->functions & FC_KEEP_REFERENCE) || !(terminals->functions & (FC_SPEED_UP | FC_SPEED_DOWN)))
        return false;
    bool down = terminals->functions & FC_SPEED_DOWN;
    double top = fc302_value(self, P_MAX_REFERENCE);
    double goal = down ? 0 : copysign(top, terminals->frozen_reference);
    double step = ratio_or(top * seconds, fc302_value(self, down ? P_RAMP_2_DOWN : P_RAMP_2_UP), top);
    terminals->frozen_reference = approach(terminals->frozen_reference, goal, step);
    return terminals->frozen_reference != goal;
}

void fc302_terminals_update(struct fc302 *self)
{
    struct fc302_terminals *terminals = &self->terminals;
    nanos now = device_now(self->device);
    move_frozen_reference(self, model_seconds(now - terminals->updated));
    if (!(terminals->functions & FC_KEEP_REFERENCE))
        terminals->frozen_reference = self->reference;
    terminals->updated = now;
    terminals->wired_functions = wired_functions(self);
    terminals->functions = terminals->wired_functions | self->logic.functions;

    terminals->due = earlier(fc302_analog_update(self, now),
                             delay_update(&terminals->interlock, fc302_input_at(self, INPUT_INTERLOCK, false), now,
                                          terminals->interlock_time, 0));
    faults_find(&self->axis.faults, ALARM_INTERLOCK, terminals->interlock.output ? ALARM_TRIP : 0);
    if (move_frozen_reference(self, 0))
        terminals->due = earlier(terminals->due, now + REFERENCE_STEPS);
}

const char *fc302_io_reason(const struct fc302 *self)
{
    unsigned live_zero = self->terminals.live_zero.output ? self->terminals.live_zero_function : TIMEOUT_OFF;
    if (self->functions & self->logic.functions & STOPS)
        return "an action of the smart logic controller stops the motor: see 13-52 and 16-38";
    if (self->axis.keypad == KEYPAD_AUTO &&
        (live_zero == TIMEOUT_STOP || live_zero == TIMEOUT_STOP_AND_TRIP || live_zero == LIVE_ZERO_COAST))
        return "an analog input is below half of its low end, and 6-01 stops the motor";
    if (fc_is_barred(&self->settings.fc, self->functions & ~(unsigned)FC_STOP, self->reference))
        return "a terminal that is set to enable the start in this direction is low";
    return NULL;
}

static const char *option_name(const struct device *device, unsigned number, unsigned sub, int64_t option)
{
    const char *name = od_choice_name(parameter_entry(device, number, sub), option);
    return name ? name : "Not modelled";
}

static struct model_terminal digital(enum terminal_kind kind, const char *name, bool value)
{
    return (struct model_terminal){.name = name, .kind = kind, .max = 1, .value = value};
}

static struct model_terminal analog(enum terminal_kind kind, const char *name, const char *unit, double max,
                                    double value)
{
    return (struct model_terminal){.name = name, .kind = kind, .unit = unit, .max = max, .value = value};
}

static struct model_terminal describe_digital(const struct fc302 *self, unsigned n)
{
    const struct device *device = self->device;
    if (n == T37)
        return digital(TERMINAL_DIGITAL_IN, "Safe stop inverse", fc302_input(self, n));
    if ((n != T27 && n != T29) || !self->outputs.is_output[n - T27])
        return digital(TERMINAL_DIGITAL_IN, option_name(device, P_TERMINAL_18, 0, self->terminals.options[n]),
                       fc302_input(self, n));
    const char *name = option_name(device, P_OUTPUT_27, 0, self->outputs.options[n - T27]);
    return fc302_is_pulse_output(self, n - T27)
               ? analog(TERMINAL_ANALOG_OUT, name, "Hz", PULSES_OUT_MAX, fc302_pulse_output(self, n - T27))
               : digital(TERMINAL_DIGITAL_OUT, name, fc302_digital_output(self, n - T27));
}

static struct model_terminal describe_source(const struct fc302_terminals *terminals, unsigned source)
{
    const char *name = terminals->references[source]  ? "Reference"
                       : terminals->feedbacks[source] ? "Feedback"
                                                      : "No function";
    struct model_terminal terminal = analog(TERMINAL_ANALOG_IN, name, "Hz", PULSES_IN_MAX, terminals->signals[source]);
    if (source < ANALOG_INPUTS) {
        terminal.unit = terminals->amps[source] ? "mA" : "V";
        terminal.min = terminals->amps[source] ? 0 : -VOLTS_MAX;
        terminal.max = terminals->amps[source] ? MILLIAMPS_MAX : VOLTS_MAX;
    }
    return terminal;
}

bool fc302_terminal(struct axis *axis, size_t n, struct model_terminal *terminal)
{
    static const char *const ids[] = {"18", "19",     "27",     "29", "32",      "33",      "37",   "53",
                                      "54", "relay1", "relay2", "42", "pulse29", "pulse33", "s201", "s202"};
    const struct fc302 *self = fc302_of(axis->device);
    unsigned i = (unsigned)n;
    if (n >= COUNT_OF(ids))
        return false;
    if (n < FIRST_ANALOG)
        *terminal = describe_digital(self, i);
    else if (n < FIRST_RELAY)
        *terminal = describe_source(&self->terminals, i - FIRST_ANALOG);
    else if (n < ANALOG_OUTPUT)
        *terminal = digital(TERMINAL_DIGITAL_OUT,
                            option_name(axis->device, P_RELAY, 1, self->outputs.relay_options[n - FIRST_RELAY]),
                            fc302_relay(self, i - FIRST_RELAY));
    else if (n == ANALOG_OUTPUT)
        *terminal =
            analog(TERMINAL_ANALOG_OUT, option_name(axis->device, P_OUTPUT_42, 0, fc302_option(self, P_OUTPUT_42)),
                   "mA", MILLIAMPS_MAX, fc302_analog_output(self));
    else if (n < FIRST_SWITCH)
        *terminal = describe_source(&self->terminals, i - FIRST_PULSE + SOURCE_PULSE_29);
    else
        *terminal = digital(TERMINAL_DIGITAL_IN, n == FIRST_SWITCH ? "53 takes current" : "54 takes current",
                            self->terminals.amps[n - FIRST_SWITCH]);
    terminal->id = ids[n];
    terminal->alias = n == T37                                                          ? "sto"
                      : n == T27 && self->terminals.options[T27] == INPUT_COAST_INVERSE ? "enable"
                                                                                        : NULL;
    return true;
}

static void take_rising_edge(struct fc302_terminals *terminals, unsigned option)
{
    enum { UP, DOWN, RESET };
    terminals->latched_start |= option == INPUT_EDGE_START;
    if (option < INPUT_COUNTER_A || option >= INPUT_COUNTER_A + COUNTERS * COUNTER_OPTIONS)
        return;
    int32_t *counter = &terminals->counters[(option - INPUT_COUNTER_A) / COUNTER_OPTIONS];
    unsigned how = (option - INPUT_COUNTER_A) % COUNTER_OPTIONS;
    *counter = how == RESET ? 0 : (int32_t)((uint32_t)*counter + (how == UP ? 1U : UINT32_MAX));
}

void fc302_set_terminal(struct axis *axis, size_t n, double value)
{
    struct fc302 *self = fc302_of(axis->device);
    struct fc302_terminals *terminals = &self->terminals;
    unsigned before = terminals->functions;
    if (n < T37 && value != 0 && !fc302_input(self, (unsigned)n))
        take_rising_edge(terminals, terminals->options[n]);
    if (n < FIRST_ANALOG)
        terminals->high = (terminals->high & ~(1U << n)) | (unsigned)(value != 0) << n;
    else if (n < FIRST_RELAY)
        terminals->signals[n - FIRST_ANALOG] = value;
    else if (n >= FIRST_SWITCH)
        terminals->amps[n - FIRST_SWITCH] = value != 0;
    else if (n >= FIRST_PULSE)
        terminals->signals[n - FIRST_PULSE + SOURCE_PULSE_29] = value;
    axis->machine.interlocks.torque_off = !fc302_input(self, T37);
    fc302_terminals_update(self);
    if (terminals->functions & ~before & FC_RESET)
        alarms_reset(&self->axis.machine.alarms);
    self->logs.stale |= n < FIRST_ANALOG;
}
