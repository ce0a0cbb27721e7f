/* The FC 302's control card: its inputs and outputs, the smart logic controller and the logs. Part of fc302.h. */
#ifndef VFDSIM_MODEL_FC302_IO_H
#define VFDSIM_MODEL_FC302_IO_H

#include "drive/firmware/logic.h"
#include "model/model.h"

struct fc302;

enum { T18, T19, T27, T29, T32, T33, T37, DIGITAL_INPUTS };
enum { SOURCE_53, SOURCE_54, SOURCE_PULSE_29, SOURCE_PULSE_33, SOURCES, ANALOG_INPUTS = SOURCE_PULSE_29 };
enum { RELAYS = 2, OUTPUT_TERMINALS = 2 /* 27 and 29 */, COUNTERS = 2, FAULT_LOG_SIZE = 10, HISTORY_SIZE = 50 };

/* The options of 5-10 to 5-15 that are more than a function of profile/danfoss/fc.h. */
enum input_option {
    INPUT_NO_OPERATION = 0,
    INPUT_COAST_INVERSE = 2,
    INPUT_LATCHED_START = 9,
    INPUT_PULSE_EDGE = 31,
    INPUT_PULSE = 32,
    INPUT_INTERLOCK = 51,
    INPUT_COUNTER_A = 60, /* up, down and reset; then those of B */
    INPUT_EDGE_START = 98,
};

/* 6-01. Up to 5 they are those of 8-04. */
enum { LIVE_ZERO_COAST = 20, LIVE_ZERO_COAST_AND_TRIP };

/* From a signal in V, mA or Hz to the unit of the reference. */
struct fc302_scale {
    double low, high, low_value, high_value;
};

/* What is true or false about the drive. Up to OUTPUT_OPTIONS they are the options of 5-30, 5-31 and 5-40. */
/* clang-format off */
enum condition {
    IS_FALSE = LOGIC_FALSE, IS_CONTROL_READY, IS_READY, IS_READY_IN_AUTO, IS_ENABLED_CALMLY, IS_RUNNING,
    IS_RUNNING_CALMLY, IS_IN_RANGE_CALMLY, IS_ON_REFERENCE_CALMLY, IS_TRIPPED, IS_TRIPPED_OR_WARNING,
    IS_AT_TORQUE_LIMIT,
    IS_CURRENT_OUTSIDE = 12, IS_CURRENT_LOW, IS_CURRENT_HIGH,
    IS_SPEED_OUTSIDE = 15, IS_SPEED_LOW, IS_SPEED_HIGH,
    IS_FEEDBACK_OUTSIDE = 18, IS_FEEDBACK_LOW, IS_FEEDBACK_HIGH,
    IS_HOT = 21, IS_READY_AND_COOL, IS_READY_AND_COOL_IN_AUTO, IS_READY_WITH_VOLTAGE, IS_REVERSED, IS_BUS_OK,
    IS_STOPPING_FREELY, IS_BRAKING_CALMLY, IS_BRAKE_READY, IS_BRAKE_FAULTY,
    IS_BRAKE_RELEASED = 32, IS_SAFELY_STOPPED,
    IS_BIT_11 = 36, IS_BIT_12, IS_FEEDBACK_LOST, IS_NOT_TRACKING,
    IS_REFERENCE_OUTSIDE = 40, IS_REFERENCE_LOW, IS_REFERENCE_HIGH, IS_PID_CLAMPED,
    IS_COMPARATOR = 60, IS_RULE = 70, IS_LOGIC_OUTPUT = 80,
    IS_REFERENCE_LOCAL = 120, IS_REFERENCE_REMOTE, IS_FREE_OF_TRIPS, IS_STARTED, IS_RUNNING_IN_REVERSE, IS_IN_HAND,
    IS_IN_AUTO,
    OUTPUT_OPTIONS = 256,
    IS_TRUE = OUTPUT_OPTIONS, IS_IN_RANGE, IS_ON_REFERENCE, IS_AT_CURRENT_LIMIT, IS_VOLTAGE_OUTSIDE, IS_WARNING,
    IS_TRIPPED_UNLOCKED, IS_LOCKED, IS_STARTED_FROM_OUTSIDE, IS_STOPPED_FROM_OUTSIDE,
    IS_INPUT,
    IS_RELAY = IS_INPUT + DIGITAL_INPUTS,
    IS_TIMED_OUT = IS_RELAY + RELAYS,
    IS_FLIP_FLOP = IS_TIMED_OUT + LOGIC_TIMERS,
    CONDITION_COUNT = IS_FLIP_FLOP + LOGIC_FLIP_FLOPS,
};
/* clang-format on */

struct fc302_terminals {
    /* What is wired to them. */
    unsigned high;            /* a bit for each digital input */
    double signals[SOURCES];  /* V, mA or Hz */
    bool amps[ANALOG_INPUTS]; /* S201 and S202 */

    /* The active set-up. */
    uint8_t options[T37]; /* of a terminal that is an output: none */
    struct fc302_scale scales[SOURCES], current_scales[ANALOG_INPUTS];
    nanos filter_times[SOURCES];
    unsigned references[SOURCES]; /* how many reference resources name each */
    bool feedbacks[SOURCES];
    uint8_t live_zero_function, thermistor, thermistor_kind;
    nanos live_zero_time, interlock_time;

    /* What the drive makes of them. */
    unsigned functions;       /* that they and the logic controller ask for */
    unsigned wired_functions; /* the same without the logic controller */
    double scaled[SOURCES];   /* as a feedback, which goes on beyond the ends of the scale */
    double share[SOURCES];    /* of the scale, from 0 to 1 */
    double reference;         /* the sum of the reference resources, which end with their scales */
    double frozen_reference;
    int32_t counters[COUNTERS];
    bool latched_start;
    struct low_pass filters[SOURCES];
    struct delay live_zero, interlock;
    unsigned dead_terminal; /* 53 or 54 */
    nanos updated, due;     /* of fc302_terminals_update() */
};

/* 4-50 to 4-57 */
enum { WINDOW_CURRENT, WINDOW_SPEED, WINDOW_REFERENCE, WINDOW_FEEDBACK, WINDOWS };

struct fc302_outputs {
    bool busy; /* something needs fc302_outputs_step() */
    bool is_output[OUTPUT_TERMINALS];
    uint8_t options[OUTPUT_TERMINALS], relay_options[RELAYS];
    nanos on_delays[RELAYS], off_delays[RELAYS];
    bool filtered; /* 6-55 */
    struct {
        double low, high;
    } windows[WINDOWS];
    struct delay relays[RELAYS];
    struct low_pass filter;
};

struct fc302_logic {
    bool programmed;
    struct logic_program program;
    struct logic unit;
    unsigned functions; /* that its actions ask for */
    uint8_t outputs;    /* A to F */
    unsigned events;    /* that last for one scan */
    bool was_started, was_tripped, reset_key;
    unsigned restarts;
};

/* 15-20 */
enum {
    EVENT_INPUTS = 1,
    EVENT_OUTPUTS,
    EVENT_WARNINGS,
    EVENT_ALARMS,
    EVENT_STATUS,
    EVENT_CONTROL,
    EVENT_EXTENDED,
    EVENTS
};

struct fc302_logs {
    int16_t fault_values[FAULT_LOG_SIZE];
    uint32_t words[EVENTS]; /* as last logged */
    bool stale;             /* an input or an alarm has changed since */
    unsigned newest;
    struct fc302_event {
        uint8_t kind;
        uint32_t value, time;
    } history[HISTORY_SIZE];
};

/* terminals.c: the digital inputs, and all terminals as users see them. */
void fc302_io_start(struct fc302 *self);
/* After the other settings. */
void fc302_io_load(struct fc302 *self);
/* Call it when a terminal or a setting has changed, and at `due`. */
void fc302_terminals_update(struct fc302 *self);
/* Whether a terminal with that option of 5-10 to 5-15 is at that level. */
bool fc302_input_at(const struct fc302 *self, unsigned option, bool high);
/* 16-60 */
unsigned fc302_input_word(const struct fc302 *self);
/* Why the terminals or the logic controller hold the motor, where a terminal's stop function is not the reason. */
const char *fc302_io_reason(const struct fc302 *self);
bool fc302_terminal(struct axis *axis, size_t n, struct model_terminal *terminal);
void fc302_set_terminal(struct axis *axis, size_t n, double value);

/* analog.c: the analog and pulse inputs, live zero and the thermistor. The update returns when it is due. */
void fc302_analog_load(struct fc302 *self);
nanos fc302_analog_update(struct fc302 *self, nanos now);

/* conditions.c */
bool fc302_condition(const struct fc302 *self, unsigned condition);
/* The bits of 16-94 that 4-50 to 4-57 give. */
uint32_t fc302_window_bits(const struct fc302 *self);

/* outputs.c */
void fc302_outputs_load(struct fc302 *self);
/* After the status word: the logic controller, the delays and the filter. Returns when it is due. */
nanos fc302_outputs_step(struct fc302 *self);
bool fc302_relay(const struct fc302 *self, unsigned relay);
/* Terminal 27 is 0, and 29 is 1. */
bool fc302_digital_output(const struct fc302 *self, unsigned n);
bool fc302_is_pulse_output(const struct fc302 *self, unsigned n);
double fc302_pulse_output(const struct fc302 *self, unsigned n); /* Hz */
double fc302_analog_output(const struct fc302 *self);            /* mA */
/* 16-66 */
unsigned fc302_output_word(const struct fc302 *self);

/* logic.c */
void fc302_logic_load(struct fc302 *self);
nanos fc302_logic_step(struct fc302 *self, nanos now);

/* logs.c */
/* Enters each word that has changed in the historic log. */
void fc302_log_events(struct fc302 *self);
/* From 0, the newest. */
const struct fc302_event *fc302_event(const struct fc302 *self, unsigned n);
/* Enters the value that goes with a new alarm in 15-31. */
void fc302_log_fault_value(struct fc302 *self, unsigned number);

#endif
