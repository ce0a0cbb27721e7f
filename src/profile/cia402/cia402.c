/* The CiA 402 state machine, the stops that its transitions call for, and the status word. */
#include "profile/cia402/mode.h"

#include <string.h>

#define CONTROL_CYCLE 1e-3 /* s */
#define SUBSTEPS_MAX  4096

/* What a transition waits for: a command in the control word, or something in the drive. */
enum event {
    SHUTDOWN = 1 << 0,
    SWITCH_ON = 1 << 1, /* which is also Disable operation */
    ENABLE_OPERATION = 1 << 2,
    DISABLE_VOLTAGE = 1 << 3,
    QUICK_STOP = 1 << 4,
    ALWAYS = 1 << 5,
    TRIPPED = 1 << 6,
    TRIP_CLEARED = 1 << 7,
    REACTION_DONE = 1 << 8,
    QUICK_STOP_DONE = 1 << 9,
    RESUME = 1 << 10, /* Enable operation, where transition 16 exists */
};

/* How a transition stops the motor. */
enum reaction { NONE, COAST, BY_605A, BY_605B, BY_605C, BY_605E };

#define FROM(state)        (1U << CIA402_##state)
#define FROM_ANY_BUT_FAULT (FROM(FAULT_REACTION_ACTIVE) - 1)

/* clang-format off */
static const struct transition {
    int number;
    unsigned from, events;
    enum cia402_state to;
    enum reaction reaction;
} transitions[] = {
    {13, FROM_ANY_BUT_FAULT,          TRIPPED,                           CIA402_FAULT_REACTION_ACTIVE, BY_605E},
    { 1, FROM(NOT_READY),             ALWAYS,                            CIA402_SWITCH_ON_DISABLED,    COAST  },
    { 2, FROM(SWITCH_ON_DISABLED),    SHUTDOWN,                          CIA402_READY_TO_SWITCH_ON,    NONE   },
    { 3, FROM(READY_TO_SWITCH_ON),    SWITCH_ON | ENABLE_OPERATION,      CIA402_SWITCHED_ON,           NONE   },
    { 4, FROM(SWITCHED_ON),           ENABLE_OPERATION,                  CIA402_OPERATION_ENABLED,     NONE   },
    { 5, FROM(OPERATION_ENABLED),     SWITCH_ON,                         CIA402_SWITCHED_ON,           BY_605C},
    { 6, FROM(SWITCHED_ON),           SHUTDOWN,                          CIA402_READY_TO_SWITCH_ON,    BY_605B},
    { 7, FROM(READY_TO_SWITCH_ON),    DISABLE_VOLTAGE | QUICK_STOP,      CIA402_SWITCH_ON_DISABLED,    COAST  },
    { 8, FROM(OPERATION_ENABLED),     SHUTDOWN,                          CIA402_READY_TO_SWITCH_ON,    BY_605B},
    { 9, FROM(OPERATION_ENABLED),     DISABLE_VOLTAGE,                   CIA402_SWITCH_ON_DISABLED,    COAST  },
    {10, FROM(SWITCHED_ON),           DISABLE_VOLTAGE | QUICK_STOP,      CIA402_SWITCH_ON_DISABLED,    COAST  },
    {11, FROM(OPERATION_ENABLED),     QUICK_STOP,                        CIA402_QUICK_STOP_ACTIVE,     BY_605A},
    {12, FROM(QUICK_STOP_ACTIVE),     DISABLE_VOLTAGE | QUICK_STOP_DONE, CIA402_SWITCH_ON_DISABLED,    COAST  },
    {14, FROM(FAULT_REACTION_ACTIVE), REACTION_DONE,                     CIA402_FAULT,                 COAST  },
    {15, FROM(FAULT),                 TRIP_CLEARED,                      CIA402_SWITCH_ON_DISABLED,    COAST  },
    {16, FROM(QUICK_STOP_ACTIVE),     RESUME,                            CIA402_OPERATION_ENABLED,     NONE   },
};

enum { STATE_MASK = 0x4F };
static const uint16_t state_bits[CIA402_STATE_COUNT] = {
    [CIA402_NOT_READY]             = 0x00, /* x0xx 0000 */
    [CIA402_SWITCH_ON_DISABLED]    = 0x40, /* x1xx 0000 */
    [CIA402_READY_TO_SWITCH_ON]    = 0x21, /* x01x 0001 */
    [CIA402_SWITCHED_ON]           = 0x23, /* x01x 0011 */
    [CIA402_OPERATION_ENABLED]     = 0x27, /* x01x 0111 */
    [CIA402_QUICK_STOP_ACTIVE]     = 0x07, /* x00x 0111 */
    [CIA402_FAULT_REACTION_ACTIVE] = 0x0F, /* x0xx 1111 */
    [CIA402_FAULT]                 = 0x08, /* x0xx 1000 */
};

static const struct cia402_mode_ops *const modes[CIA402_MODE_COUNT] = {
    [CIA402_PP]  = &cia402_pp,
    [CIA402_VL]  = &cia402_vl,
    [CIA402_PV]  = &cia402_pv,
    [CIA402_TQ]  = &cia402_torque,
    [CIA402_HM]  = &cia402_hm,
    [CIA402_IP]  = &cia402_cyclic_position,
    [CIA402_CSP] = &cia402_cyclic_position,
    [CIA402_CSV] = &cia402_csv,
    [CIA402_CST] = &cia402_torque,
};
/* clang-format on */

static const struct cia402_settings default_settings = {
    .quick_stop_option = CIA402_STOP_QUICK,
    .disable_operation_option = CIA402_STOP_RAMP,
    .halt_option = CIA402_STOP_RAMP,
    .vl = {.max = MACHINE_SPEED_MAX, .acceleration = 500, .deceleration = 500, .quick_stop = 1500},
    .speed_window = 0.5,
    .speed_threshold = 0.5,
    .torque = {INFINITY, INFINITY},
    .max_speed = 3000,
    .profile_speed = 600,
    .acceleration = 3000,
    .deceleration = 3000,
    .quick_stop_deceleration = 10000,
    .position_window = 0.001,
    .following_window = INFINITY,
    .max_torque = 300,
    .cycle_time = CONTROL_CYCLE,
    .homing = {.method = 35, .switch_speed = 300, .zero_speed = 30, .acceleration = 3000},
};

void cia402_init(struct cia402 *axis, const struct cia402_options *options)
{
    *axis = (struct cia402){.settings = default_settings, .requested_mode = CIA402_VL, .remote = true};
    if (options)
        axis->options = *options;
}

bool cia402_mode_exists(int mode)
{
    return mode > CIA402_NO_MODE && mode < CIA402_MODE_COUNT && modes[mode];
}

const struct cia402_mode_ops *cia402_ops(const struct cia402 *axis)
{
    return modes[axis->mode];
}

static enum cia402_stop stop_of(int option)
{
    return option > CIA402_STOP_COAST && option <= CIA402_STOP_VOLTAGE_LIMIT ? (enum cia402_stop)option
                                                                             : CIA402_STOP_COAST;
}

enum cia402_stop cia402_halt_stop(const struct cia402 *axis)
{
    enum cia402_stop stop = stop_of(axis->settings.halt_option);
    return stop == CIA402_STOP_COAST ? CIA402_STOP_RAMP : stop;
}

double cia402_stop_slope(const struct cia402 *axis, enum cia402_stop stop)
{
    const struct cia402_settings *settings = &axis->settings;
    if (stop == CIA402_STOP_QUICK)
        return axis->mode == CIA402_VL ? settings->vl.quick_stop : settings->quick_stop_deceleration;
    if (stop != CIA402_STOP_RAMP)
        return MACHINE_STEEPEST;
    if (axis->mode == CIA402_HM)
        return settings->homing.acceleration;
    return axis->mode == CIA402_VL ? settings->vl.deceleration : settings->deceleration;
}

struct machine_command cia402_brake(const struct cia402 *axis, enum cia402_stop stop)
{
    return (struct machine_command){.action = axis->options.off_at_standstill ? MACHINE_STOP : MACHINE_RAMP,
                                    .deceleration = cia402_stop_slope(axis, stop)};
}

static bool quick_stop_stays(const struct cia402 *axis)
{
    int option = axis->settings.quick_stop_option;
    return option > CIA402_STOP_AND_STAY && stop_of(option - CIA402_STOP_AND_STAY) != CIA402_STOP_COAST;
}

static enum cia402_stop stop_for(const struct cia402 *axis, enum reaction reaction)
{
    const struct cia402_settings *settings = &axis->settings;
    switch (reaction) {
    case NONE:
        return axis->stop;
    case BY_605A:
        return stop_of(settings->quick_stop_option - (quick_stop_stays(axis) ? CIA402_STOP_AND_STAY : 0));
    case BY_605B:
        return stop_of(settings->shutdown_option);
    case BY_605C:
        return stop_of(settings->disable_operation_option);
    case BY_605E:
        return axis->barred ? CIA402_STOP_QUICK : stop_of(settings->fault_option);
    default:
        return CIA402_STOP_COAST;
    }
}

static bool stop_done(const struct cia402 *axis, const struct machine *machine)
{
    return axis->stop == CIA402_STOP_COAST || !machine->running || machine->speed == 0;
}

/* Bit 7 is not looked at, so that a master which leaves it set can still stop the drive. */
static enum event command_in(uint16_t control)
{
    if (!(control & CIA402_CW_ENABLE_VOLTAGE))
        return DISABLE_VOLTAGE;
    if (!(control & CIA402_CW_NO_QUICK_STOP))
        return QUICK_STOP;
    if (!(control & CIA402_CW_SWITCH_ON))
        return SHUTDOWN;
    return control & CIA402_CW_ENABLE_OPERATION ? ENABLE_OPERATION : SWITCH_ON;
}

const char *cia402_command_name(uint16_t control)
{
    switch (command_in(control)) {
    case DISABLE_VOLTAGE:
        return "Disable voltage";
    case QUICK_STOP:
        return "Quick stop";
    case SHUTDOWN:
        return "Shutdown";
    case SWITCH_ON:
        return "Switch on";
    default:
        return "Enable operation";
    }
}

static unsigned events_now(const struct cia402 *axis, const struct machine *machine)
{
    enum event command = axis->inhibit ? DISABLE_VOLTAGE : command_in(axis->control);
    unsigned events = ALWAYS | command | (alarms_tripped(&machine->alarms) ? TRIPPED : TRIP_CLEARED);
    if (axis->state == CIA402_QUICK_STOP_ACTIVE) {
        if (!quick_stop_stays(axis) && stop_done(axis, machine))
            events |= QUICK_STOP_DONE;
        if (quick_stop_stays(axis) && command == ENABLE_OPERATION && !axis->options.no_transition_16)
            events |= RESUME;
    } else if (axis->state == CIA402_FAULT_REACTION_ACTIVE) {
        if (stop_done(axis, machine) && axis->state_time >= axis->options.fault_reaction_time - 1e-9)
            events |= REACTION_DONE;
    }
    return events;
}

bool cia402_ignores_command(const struct cia402 *axis)
{
    enum event command = command_in(axis->control);
    if (axis->state == CIA402_QUICK_STOP_ACTIVE)
        return quick_stop_stays(axis) && command != QUICK_STOP;
    if (axis->state == CIA402_FAULT)
        return command == ENABLE_OPERATION;
    return axis->state == CIA402_SWITCH_ON_DISABLED && (command == SWITCH_ON || command == ENABLE_OPERATION);
}

static bool waits_for_brake(const struct cia402 *axis, const struct machine *machine)
{
    return axis->moves_motor && machine->interlocks.drives_brake && machine->brake_closed &&
           machine->properties[MACHINE_BRAKE_DELAY] > 0;
}

/* Makes one transition. Returns false if none is due, or if the one that is due must wait for standstill or for the
 * brake. */
static bool make_transition(struct cia402 *axis, const struct machine *machine, bool *stopping)
{
    unsigned events = events_now(axis, machine);
    unsigned situation = events * CIA402_STATE_COUNT + axis->state;
    if (situation == axis->quiet)
        return false;
    for (size_t i = 0; i < sizeof transitions / sizeof *transitions; i++) {
        const struct transition *transition = &transitions[i];
        if (!(transition->from & 1U << axis->state) || !(transition->events & events))
            continue;
        axis->opening_brake = transition->to == CIA402_OPERATION_ENABLED && waits_for_brake(axis, machine);
        if (axis->opening_brake)
            return false;
        axis->stop = stop_for(axis, transition->reaction);
        bool disabling = axis->state == CIA402_OPERATION_ENABLED &&
                         (transition->reaction == BY_605B || transition->reaction == BY_605C);
        axis->carrying_on = transition->reaction == BY_605C && axis->options.switched_on_keeps_running;
        *stopping =
            disabling && !axis->carrying_on && !axis->options.leave_before_standstill && !stop_done(axis, machine);
        if (*stopping)
            return false;
        axis->state = transition->to;
        axis->state_time = 0;
        axis->entered = axis->entered << 4 | (axis->state + 1U);
        return true;
    }
    axis->quiet = situation;
    return false;
}

void cia402_rest_demands(struct cia402 *axis, const struct machine *machine)
{
    axis->position_demand = cia402_position(axis, machine);
    axis->speed_demand = machine->running ? machine->speed : 0;
    axis->torque_demand = machine->torque;
}

static void start_mode(struct cia402 *axis, const struct machine *machine)
{
    memset(&axis->data, 0, sizeof axis->data);
    axis->in_window_time = axis->at_zero_time = axis->lagging_time = -1;
    axis->following_error = false;
    cia402_rest_demands(axis, machine);
    axis->speed_demand = machine->speed;
    if (cia402_ops(axis)->start)
        cia402_ops(axis)->start(axis, machine);
}

__attribute__((noinline)) static void mind_limits(struct cia402 *axis, struct machine *machine)
{
    const struct cia402_mode_ops *ops = cia402_ops(axis);
    /* The way back to a target is no jump of the master's. */
    if (axis->barred)
        axis->notices &= ~(unsigned)(CIA402_STARTED_FAR | CIA402_JUMPED);
    /* A position controller hunts a little, which is no move into a switch that the axis is already on. */
    bool was_on = axis->on_switch;
    axis->on_switch = interlocks_limit_active(machine);
    bool runs_in = interlocks_at_limit(machine, machine->speed) &&
                   (axis->barred || !was_on || machine->action != MACHINE_POSITION);
    axis->barred = ops->heading && (runs_in || interlocks_at_limit(machine, ops->heading(axis, machine)));
    if (!axis->barred)
        return;
    interlocks_hit_limit(machine);
    axis->following_error = false;
    cia402_rest_demands(axis, machine);
    if (ops->give_way)
        ops->give_way(axis, machine);
}

/* Returns the control bits that have risen. */
__attribute__((noinline)) static uint16_t update_state(struct cia402 *axis, struct machine *machine)
{
    uint16_t rising = (uint16_t)(axis->control & ~axis->previous_control);
    axis->previous_control = axis->control;
    if (rising & CIA402_CW_FAULT_RESET)
        alarms_reset(&machine->alarms);

    /* Every cycle in the table needs two different commands, so this ends. */
    bool stopping = false;
    axis->opening_brake = false;
    while (make_transition(axis, machine, &stopping))
        continue;
    if (axis->inhibit)
        axis->stop = CIA402_STOP_COAST;

    if (axis->requested_mode != (int)axis->mode &&
        (axis->requested_mode < 0 || cia402_mode_exists(axis->requested_mode))) {
        axis->mode = axis->requested_mode < 0 ? CIA402_NO_MODE : (enum cia402_mode)axis->requested_mode;
        axis->operating = false;
        memset(&axis->data, 0, sizeof axis->data); /* observers read it by the mode, also before that starts */
    }
    const struct cia402_mode_ops *ops = cia402_ops(axis);
    bool was_operating = axis->operating;
    axis->operating = ops && axis->state == CIA402_OPERATION_ENABLED && !stopping;
    if (!axis->operating) {
        axis->following_error = axis->barred = false;
        cia402_rest_demands(axis, machine);
    } else if (!was_operating) {
        start_mode(axis, machine);
    }
    return rising;
}

/* Only a new control word, another mode, an inhibit or a trip can take the motor from a mode that is in charge. */
static bool stays_in_charge(const struct cia402 *axis, const struct machine *machine)
{
    return axis->operating && axis->control == axis->previous_control && axis->requested_mode == (int)axis->mode &&
           !axis->inhibit && !alarms_tripped(&machine->alarms);
}

void cia402_update(struct cia402 *axis, struct machine *machine)
{
    uint16_t rising = stays_in_charge(axis, machine) ? 0 : update_state(axis, machine);
    if (!axis->operating)
        return;
    cia402_ops(axis)->update(axis, machine, rising);
    axis->fresh = false;
    if (machine->interlocks.limits != LIMITS_REPORT && axis->moves_motor)
        mind_limits(axis, machine);
}

/* Of all that could call for a transition, motion can only bring a trip, by way of a limit switch. */
static inline void update_after_motion(struct cia402 *axis, struct machine *machine)
{
    if (axis->operating && cia402_ops(axis)->moved && machine->interlocks.limits == LIMITS_REPORT)
        cia402_ops(axis)->moved(axis, machine);
    else
        cia402_update(axis, machine);
}

static struct machine_command stop_command(const struct cia402 *axis, const struct machine *machine)
{
    if (axis->barred || axis->opening_brake)
        return (struct machine_command){.action = MACHINE_RAMP,
                                        .deceleration = cia402_stop_slope(axis, CIA402_STOP_QUICK)};
    if (axis->carrying_on)
        return axis->last_command;
    if (axis->stop == CIA402_STOP_COAST || !machine->running)
        return (struct machine_command){.action = MACHINE_COAST};
    struct machine_command command = cia402_brake(axis, axis->stop);
    if (axis->state != CIA402_QUICK_STOP_ACTIVE || !quick_stop_stays(axis))
        command.action = MACHINE_STOP;
    return command;
}

static inline void renew_command(struct cia402 *axis, const struct machine *machine, double seconds)
{
    axis->state_time += seconds;
    axis->last_command = axis->operating && !axis->barred ? cia402_ops(axis)->command(axis, machine, seconds)
                                                          : stop_command(axis, machine);
    const struct machine_torque_bounds *bounds = &axis->settings.torque;
    axis->last_command.bounds = bounds->positive < INFINITY || bounds->negative < INFINITY ? bounds : NULL;
    axis->last_command.minds_limits = axis->moves_motor;
}

struct machine_command cia402_command(struct cia402 *axis, const struct machine *machine, double seconds)
{
    renew_command(axis, machine, clamp(seconds, 0, MACHINE_LONGEST_STEP));
    return axis->last_command;
}

static bool mode_busy(const struct cia402 *axis, const struct machine *machine)
{
    if (axis->barred)
        return machine->speed != 0;
    return axis->operating && cia402_ops(axis)->busy && cia402_ops(axis)->busy(axis, machine);
}

static inline void move_once(struct cia402 *axis, struct machine *machine, double seconds)
{
    renew_command(axis, machine, seconds);
    machine_step(machine, &axis->last_command, seconds);
    update_after_motion(axis, machine);
}

/* A trajectory advances cycle by cycle; past the bound on work, the cycles grow instead. */
__attribute__((noinline)) static void move_in_cycles(struct cia402 *axis, struct machine *machine, double seconds)
{
    double cycle = CONTROL_CYCLE;
    for (int substeps = 1; seconds > 0; substeps++) {
        double step = seconds >= 1.5 * cycle && mode_busy(axis, machine) ? cycle : seconds;
        move_once(axis, machine, step);
        seconds -= step;
        if (substeps % SUBSTEPS_MAX == 0)
            cycle *= 10;
    }
}

void cia402_move(struct cia402 *axis, struct machine *machine, double seconds)
{
    if (seconds >= 1.5 * CONTROL_CYCLE)
        move_in_cycles(axis, machine, lesser(seconds, MACHINE_LONGEST_STEP));
    else
        move_once(axis, machine, greater(seconds, 0));
}

void cia402_step(struct cia402 *axis, struct machine *machine, double seconds)
{
    axis->moves_motor = true;
    cia402_update(axis, machine);
    if (seconds > 0)
        cia402_move(axis, machine, seconds);
    else if (!axis->operating || !cia402_ops(axis)->can_wait || !cia402_ops(axis)->can_wait(axis, machine))
        cia402_move(axis, machine, 0);
}

uint32_t cia402_interval(const struct cia402 *axis, const struct machine *machine)
{
    /* The last update may have ended a stop that the drive has not been told about. */
    bool releasing = !axis->operating && machine->running && stop_command(axis, machine).action == MACHINE_COAST &&
                     axis->last_command.action != MACHINE_COAST;
    if (mode_busy(axis, machine) || axis->state == CIA402_FAULT_REACTION_ACTIVE || releasing)
        return 1;
    return machine_interval(machine);
}

enum cia402_state cia402_state_in(uint16_t status)
{
    for (enum cia402_state state = 0; state < CIA402_STATE_COUNT; state++) {
        bool by_bit_5 = state >= CIA402_READY_TO_SWITCH_ON && state <= CIA402_QUICK_STOP_ACTIVE;
        if ((status & (STATE_MASK | cia402_bit(by_bit_5, CIA402_SW_NO_QUICK_STOP))) == state_bits[state])
            return state;
    }
    return CIA402_NOT_READY;
}

static bool voltage_enabled(const struct cia402 *axis, const struct machine *machine, enum cia402_state state)
{
    switch (axis->options.voltage_bit) {
    case CIA402_VOLTAGE_STATE:
        if (state == CIA402_QUICK_STOP_ACTIVE)
            return axis->control & CIA402_CW_SWITCH_ON;
        return state > CIA402_SWITCH_ON_DISABLED;
    case CIA402_VOLTAGE_CONTROL:
        return axis->control & CIA402_CW_ENABLE_VOLTAGE;
    default:
        return machine->dc_link > MACHINE_LINK_CHARGED;
    }
}

static uint16_t mode_bits(const struct cia402 *axis, const struct machine *machine)
{
    if (axis->operating) {
        unsigned untrue = axis->mode >= CIA402_IP ? CIA402_SW_FOLLOWS_COMMAND : 0U;
        return cia402_ops(axis)->status(axis, machine) &
               (uint16_t) ~(axis->barred ? untrue | CIA402_SW_TARGET_REACHED : 0U);
    }
    bool quick_stopped = axis->state == CIA402_QUICK_STOP_ACTIVE && machine->speed == 0;
    return cia402_bit(quick_stopped && !axis->options.reached_only_when_started, CIA402_SW_TARGET_REACHED) |
           cia402_bit(axis->mode == CIA402_HM && axis->homed, CIA402_SW_HOMING_ATTAINED) |
           cia402_bit(axis->mode == CIA402_PV && fabs(machine->speed) <= axis->settings.speed_threshold,
                      CIA402_SW_SPEED_ZERO);
}

uint16_t cia402_status_in(const struct cia402 *axis, const struct machine *machine, enum cia402_state state)
{
    bool echoes = axis->options.echoes_quick_stop && state != CIA402_QUICK_STOP_ACTIVE;
    return state_bits[state] | cia402_bit(state >= CIA402_FAULT_REACTION_ACTIVE, axis->options.fault_bits) |
           cia402_bit(echoes && axis->control & CIA402_CW_NO_QUICK_STOP, CIA402_SW_NO_QUICK_STOP) |
           cia402_bit(voltage_enabled(axis, machine, state), CIA402_SW_VOLTAGE_ENABLED) |
           cia402_bit(alarms_warning(&machine->alarms), CIA402_SW_WARNING) | cia402_bit(axis->remote, CIA402_SW_REMOTE);
}

uint16_t cia402_status(const struct cia402 *axis, const struct machine *machine)
{
    uint16_t status = mode_bits(axis, machine);
    if (machine->interlocks.limits != LIMITS_REPORT && interlocks_limit_active(machine))
        status |= CIA402_SW_INTERNAL_LIMIT;
    return status | cia402_status_in(axis, machine, axis->state);
}
