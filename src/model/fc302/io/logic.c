/* The smart logic controller: group 13 as a program for drive/firmware/logic.h, and what its signals and actions mean.
 */
#include "model/fc302/fc302.h"

#define SUPPLY_VOLTS 10.0
#define SUPPLY_24_V  24.0

enum {
    P_MODE = 1300,
    P_START_EVENT = 1301,
    P_STOP_EVENT = 1302,
    P_OPERAND = 1310,
    P_TEST = 1311,
    P_VALUE = 1312,
    P_SET = 1315,
    P_RESET = 1316,
    P_TIMER = 1320,
    P_RULE = 1340, /* three signals, with an operator between each two */
    P_EVENT = 1351,
    P_ACTION = 1352,
};

/* Signals beyond the conditions: events that last for one scan, and the first options of 13-10. */
enum { JUST_STOPPED = CONDITION_COUNT, JUST_RESET, JUST_RESET_AUTOMATICALLY, RESET_KEY, QUANTITY };

/* A run of options, and the signal of the first. */
struct run {
    uint8_t first, last;
    uint16_t signal;
};

/* clang-format off */
/* 13-01, 13-02, 13-15, 13-16, 13-4x and 13-51 */
static const struct run events[] = {
    { 1, 1, IS_TRUE },                   { 2, 2, IS_RUNNING },                { 3, 3, IS_IN_RANGE },
    { 4, 4, IS_ON_REFERENCE },           { 5, 5, IS_AT_TORQUE_LIMIT },        { 6, 6, IS_AT_CURRENT_LIMIT },
    { 7, 16, IS_CURRENT_OUTSIDE },       { 17, 17, IS_VOLTAGE_OUTSIDE },      { 18, 18, IS_RUNNING_IN_REVERSE },
    { 19, 19, IS_WARNING },              { 20, 21, IS_TRIPPED_UNLOCKED },     { 22, 25, IS_COMPARATOR },
    { 26, 29, IS_RULE },                 { 30, 32, IS_TIMED_OUT },            { 33, 38, IS_INPUT },
    { 39, 40, IS_STARTED_FROM_OUTSIDE }, { 41, 42, JUST_RESET },              { 44, 44, RESET_KEY },
    { 50, 51, IS_COMPARATOR + 4 },       { 60, 61, IS_RULE + 4 },             { 70, 74, IS_TIMED_OUT + 3 },
    { 75, 75, IS_STARTED },              { 94, 101, IS_FLIP_FLOP },           { 102, 103, IS_RELAY },
    { 0 },
};

/* 13-10 */
static const struct run operands[] = {
    { 1, 31, QUANTITY + 1 },             { 51, 51, IS_TRUE },                 { 52, 53, IS_CONTROL_READY },
    { 54, 54, IS_RUNNING },              { 55, 55, IS_RUNNING_IN_REVERSE },   { 56, 56, IS_IN_RANGE },
    { 60, 60, IS_ON_REFERENCE },         { 61, 62, IS_REFERENCE_LOW },        { 65, 65, IS_AT_TORQUE_LIMIT },
    { 66, 66, IS_AT_CURRENT_LIMIT },     { 67, 72, IS_CURRENT_OUTSIDE },      { 75, 77, IS_FEEDBACK_OUTSIDE },
    { 80, 80, IS_HOT },                  { 82, 82, IS_VOLTAGE_OUTSIDE },      { 85, 87, IS_WARNING },
    { 90, 91, IS_BUS_OK },               { 92, 92, IS_BRAKE_FAULTY },         { 93, 94, IS_BRAKE_RELEASED },
    { 100, 105, IS_COMPARATOR },         { 110, 115, IS_RULE },               { 120, 127, IS_TIMED_OUT },
    { 130, 135, IS_INPUT },              { 150, 155, IS_LOGIC_OUTPUT },       { 160, 161, IS_RELAY },
    { 180, 181, IS_REFERENCE_LOCAL },    { 182, 183, IS_STARTED_FROM_OUTSIDE }, { 185, 186, IS_IN_HAND },
    { 187, 187, IS_STARTED },
    { 0 },
};

/* 13-52 */
enum {
    SELECT_SETUP = 2, SELECT_PRESET = 10, SELECT_RAMP = 18, RUN = 22, START_TIMER = 29, SET_LOW = 32, SET_HIGH = 38,
    RESET_COUNTER = 60, START_TIMER_3 = 70, FIRST_TIMERS = 3, OUTPUTS = 6,
};
/* clang-format on */

static uint16_t signal_of(const struct run *runs, int64_t option)
{
    for (; runs->first; runs++)
        if (option >= runs->first && option <= runs->last)
            return (uint16_t)(runs->signal + option - runs->first);
    return IS_FALSE;
}

/* Element n of an array, from 0. */
static int64_t nth(const struct fc302 *self, unsigned number, unsigned n)
{
    return fc302_element(self, number, n + 1);
}

static void load_sequence(const struct fc302 *self, struct logic_program *program)
{
    program->start = signal_of(events, fc302_option(self, P_START_EVENT));
    program->stop = signal_of(events, fc302_option(self, P_STOP_EVENT));
    /* Else a program could not be the one to start a drive that stands. */
    if (program->stop == IS_STOPPED_FROM_OUTSIDE)
        program->stop = JUST_STOPPED;
    program->state_count = 1;
    for (unsigned i = 0; i < LOGIC_STATES; i++) {
        program->states[i].event = signal_of(events, nth(self, P_EVENT, i));
        program->states[i].action = (uint16_t)nth(self, P_ACTION, i);
        if (nth(self, P_EVENT, i) || program->states[i].action)
            program->state_count = i + 1;
    }
    for (unsigned i = 0; i < LOGIC_TIMERS; i++)
        program->timers[i] = (nanos)nth(self, P_TIMER, i) * MILLISECOND;
}

void fc302_logic_load(struct fc302 *self)
{
    struct logic_program *program = &self->logic.program;
    self->logic.reset_key &= self->logic.programmed; /* without a program, no scan has used the key up */
    *program = (struct logic_program){.scan_time = MILLISECOND};
    for (unsigned i = 0; i < LOGIC_COMPARATORS; i++) {
        int64_t thousandths = nth(self, P_VALUE, i);
        program->comparators[i] = (struct logic_comparator){
            .enabled = nth(self, P_OPERAND, i),
            .test = (uint8_t)nth(self, P_TEST, i),
            .signal = signal_of(operands, nth(self, P_OPERAND, i)),
            .value = (double)thousandths / 1000,
            .duration = thousandths > 0 ? (nanos)thousandths * MILLISECOND : 0,
        };
    }
    for (unsigned i = 0; i < LOGIC_RULES; i++)
        program->rules[i] =
            (struct logic_rule){{signal_of(events, nth(self, P_RULE, i)), signal_of(events, nth(self, P_RULE + 2, i)),
                                 signal_of(events, nth(self, P_RULE + 4, i))},
                                {(uint8_t)nth(self, P_RULE + 1, i), (uint8_t)nth(self, P_RULE + 3, i)}};
    for (unsigned i = 0; i < LOGIC_FLIP_FLOPS; i++) {
        program->flip_flops[i].set = signal_of(events, nth(self, P_SET, i));
        program->flip_flops[i].reset = signal_of(events, nth(self, P_RESET, i));
    }
    if (fc302_option(self, P_MODE))
        load_sequence(self, program);
    self->logic.programmed = logic_is_programmed(program);
    if (!self->logic.programmed)
        self->logic = (struct fc302_logic){0};
}

static double nearest_number(const struct alarm_set *set, double near)
{
    double nearest = fc302_alarm_number(set, 0);
    for (int number = alarm_set_next(set, 0); number != ALARM_NONE; number = alarm_set_next(set, number + 1))
        if (fabs(number - near) < fabs(nearest - near))
            nearest = number;
    return nearest;
}

/* clang-format off */
static double quantity(const struct fc302 *self, unsigned option, double near)
{
    const struct machine *machine = &self->axis.machine;
    const struct fc302_terminals *terminals = &self->terminals;
    switch (option) {
    case 1:  return ratio_or(self->reference, fc302_value(self, P_MAX_REFERENCE), 0) * PERCENT;
    case 2:  return self->feedback;
    case 3:  return fabs(fc302_option(self, P_SPEED_UNIT) ? machine->frequency : machine->speed);
    case 4:  return machine->current;
    case 5:  return machine->torque_nm;
    case 6:  return machine->power / WATTS_PER_KW;
    case 7:  return machine->voltage;
    case 8:  return machine->dc_link;
    case 9:  return machine->motor_thermal;
    case 10: return machine->inverter_thermal;
    case 11: return machine->heatsink_temperature;
    case 12: return terminals->filters[SOURCE_53].output;
    case 13: return terminals->filters[SOURCE_54].output;
    case 14: return SUPPLY_VOLTS;
    case 15: return SUPPLY_24_V;
    case 17: return machine->control_temperature;
    case 18: return terminals->filters[SOURCE_PULSE_29].output;
    case 19: return terminals->filters[SOURCE_PULSE_33].output;
    case 20: return nearest_number(&machine->alarms.trips, near);
    case 21: return nearest_number(&machine->alarms.warnings, near);
    case 30: return terminals->counters[0];
    case 31: return terminals->counters[1];
    default: return 0;
    }
}
/* clang-format on */

static double measure(void *context, unsigned signal, double near)
{
    const struct fc302 *self = context;
    if (signal >= QUANTITY)
        return quantity(self, signal - QUANTITY, near);
    return signal >= JUST_STOPPED ? self->logic.events >> (signal - JUST_STOPPED) & 1 : fc302_condition(self, signal);
}

/* The two bits of a selection, and the third of a preset's. */
static unsigned selection(unsigned choice, unsigned bit_0, unsigned bit_1, unsigned bit_2)
{
    return (choice & 1 ? bit_0 : 0) | (choice & 2 ? bit_1 : 0) | (choice & 4 ? bit_2 : 0);
}

/* Each selection and each command lasts until the next of its kind. */
static unsigned functions_after(unsigned functions, unsigned action)
{
    enum { SETUPS = FC_SETUP_0 | FC_SETUP_1, PRESETS = FC_PRESET_0 | FC_PRESET_1 | FC_PRESET_2 };
    enum { RAMPS = FC_RAMP_2 | FC_RAMP_BIT_1, SELECTIONS = SETUPS | PRESETS | RAMPS };
    static const unsigned commands[] = {FC_START, FC_START | FC_REVERSE, FC_STOP, FC_QUICK_STOP, FC_DC_BRAKE, FC_COAST};
    if (action >= SELECT_SETUP && action < SELECT_SETUP + SETUP_COUNT)
        return (functions & ~(unsigned)SETUPS) | selection(action - SELECT_SETUP, FC_SETUP_0, FC_SETUP_1, 0);
    if (action >= SELECT_PRESET && action < SELECT_RAMP)
        return (functions & ~(unsigned)PRESETS) |
               selection(action - SELECT_PRESET, FC_PRESET_0, FC_PRESET_1, FC_PRESET_2);
    if (action >= SELECT_RAMP && action < RUN)
        return (functions & ~(unsigned)RAMPS) | selection(action - SELECT_RAMP, FC_RAMP_2, FC_RAMP_BIT_1, 0);
    if (action >= RUN && action < RUN + COUNT_OF(commands))
        return (functions & SELECTIONS) | commands[action - RUN];
    return action == RUN + COUNT_OF(commands) ? functions | FC_FREEZE : functions;
}

static void act(void *context, unsigned action)
{
    struct fc302 *self = context;
    struct fc302_logic *logic = &self->logic;
    nanos now = device_now(self->device);
    if (action >= START_TIMER && action < START_TIMER + FIRST_TIMERS)
        logic_start_timer(&logic->unit, &logic->program, action - START_TIMER, now);
    else if (action >= START_TIMER_3 && action < START_TIMER_3 + LOGIC_TIMERS - FIRST_TIMERS)
        logic_start_timer(&logic->unit, &logic->program, action - START_TIMER_3 + FIRST_TIMERS, now);
    else if (action >= SET_LOW && action < SET_HIGH)
        logic->outputs &= (uint8_t) ~(1U << (action - SET_LOW));
    else if (action >= SET_HIGH && action < SET_HIGH + OUTPUTS)
        logic->outputs |= (uint8_t)(1U << (action - SET_HIGH));
    else if (action >= RESET_COUNTER && action < RESET_COUNTER + COUNTERS)
        self->terminals.counters[action - RESET_COUNTER] = 0;
    else
        logic->functions = functions_after(logic->functions, action);
}

static unsigned event_if(bool happened, unsigned signal)
{
    return (unsigned)happened << (signal - JUST_STOPPED);
}

static void take_events(struct fc302 *self)
{
    struct fc302_logic *logic = &self->logic;
    bool started = fc302_condition(self, IS_STARTED_FROM_OUTSIDE);
    bool tripped = alarms_tripped(&self->axis.machine.alarms);
    bool automatic = self->alarms.restarts > logic->restarts;
    logic->events = event_if(logic->was_started && !started, JUST_STOPPED) | event_if(logic->reset_key, RESET_KEY) |
                    event_if(logic->was_tripped && !tripped, automatic ? JUST_RESET_AUTOMATICALLY : JUST_RESET);
    logic->was_started = started;
    logic->was_tripped = tripped;
    logic->restarts = self->alarms.restarts;
    logic->reset_key = false;
}

nanos fc302_logic_step(struct fc302 *self, nanos now)
{
    struct fc302_logic *logic = &self->logic;
    unsigned before = logic->functions;
    unsigned state_count = logic->program.state_count;
    take_events(self);
    /* The sequence runs only in Auto. */
    logic->program.state_count = self->axis.keypad == KEYPAD_AUTO ? state_count : 0;
    nanos due = logic_scan(&logic->unit, &logic->program, &(struct logic_owner){self, measure, act}, now);
    logic->program.state_count = state_count;
    if (!logic->unit.state)
        logic->functions = logic->outputs = 0;
    if (logic->functions != before)
        fc302_terminals_update(self);
    return logic->events ? earlier(due, now + logic->program.scan_time) : due;
}
