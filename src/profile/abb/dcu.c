#include "profile/abb/dcu.h"

#define SETPOINT_TOLERANCE 0.1 /* of the nominal speed, or of the rated torque */
#define RATED_TORQUE       100 /* % */
#define RAMP_OVERRIDES     (DCU_CW_RAMP_OUT_0 | DCU_CW_RAMP_HOLD | DCU_CW_RAMP_IN_0)

/* clang-format off */
const char *const dcu_control_bit_names[DCU_WORD_BITS] = {
    "STOP",       "START",     "REVERSE", NULL,         "RESET",     "EXT2",      "RUN_DISABLE", "STPMODE_R",
    "STPMODE_EM", "STPMODE_C", NULL,      "RAMP_OUT_0", "RAMP_HOLD", "RAMP_IN_0",
};
const char *const dcu_status_bit_names[DCU_WORD_BITS] = {
    "READY", "ENABLED",     "STARTED", "RUNNING", "ZERO_SPEED",  "ACCELERATE", "DECELERATE", "AT_SETPOINT",
    "LIMIT", "SUPERVISION", "REV_REF", "REV_ACT", "PANEL_LOCAL", NULL,         "EXT2_ACT",   "FAULT",
    "ALARM",
};
/* clang-format on */

void dcu_restart(struct dcu *dcu)
{
    *dcu = (struct dcu){.settings = dcu->settings, .stop = DCU_STOP_COAST};
}

static bool enabled(const struct dcu *dcu)
{
    return !dcu->inhibit && !(dcu->control & DCU_CW_RUN_DISABLE);
}

static enum dcu_stop stop_asked_for(const struct dcu *dcu)
{
    if (dcu->control & DCU_CW_STPMODE_C)
        return DCU_STOP_COAST;
    if (dcu->control & DCU_CW_STPMODE_EM)
        return DCU_STOP_EMERGENCY;
    return dcu->control & DCU_CW_STPMODE_R ? DCU_STOP_RAMP : dcu->settings.stop;
}

void dcu_update(struct dcu *dcu, struct machine *machine)
{
    if (dcu->control & ~dcu->previous_control & DCU_CW_RESET)
        alarms_reset(&machine->alarms);
    dcu->previous_control = dcu->control;

    if (alarms_tripped(&machine->alarms) || !enabled(dcu)) {
        dcu->started = false;
        dcu->stop = DCU_STOP_COAST;
    } else if (dcu->control & DCU_CW_STOP) {
        enum dcu_stop stop = stop_asked_for(dcu);
        dcu->stop = dcu->started || stop > dcu->stop ? stop : dcu->stop;
        dcu->started = false;
    } else if (dcu->control & DCU_CW_START) {
        dcu->started = true;
    }
}

static bool controls_torque(const struct dcu *dcu)
{
    return dcu->control & DCU_CW_EXT2 && dcu->settings.ref2_is_torque;
}

static double selected_reference(const struct dcu *dcu)
{
    double reference = dcu->control & DCU_CW_EXT2 ? dcu->ref2 : dcu->ref1;
    return dcu->control & DCU_CW_REVERSE ? -reference : reference;
}

static double dcu_speed_reference(const struct dcu *dcu)
{
    const struct dcu_settings *settings = &dcu->settings;
    if (controls_torque(dcu))
        return 0;
    double most = settings->max_ref1 > 0 && !(dcu->control & DCU_CW_EXT2) ? settings->max_ref1 : MACHINE_SPEED_MAX;
    double speed = reference_limit(selected_reference(dcu), settings->min_reference, most, DIRECTION_BOTH);
    return clamp(speed, settings->min_speed, settings->max_speed);
}

struct machine_command dcu_command(const struct dcu *dcu, const struct machine *machine)
{
    const struct dcu_settings *settings = &dcu->settings;
    struct machine_command command = {
        .action = MACHINE_RAMP, .acceleration = settings->acceleration, .deceleration = settings->deceleration};
    if (!dcu->started) {
        command.action = dcu->stop == DCU_STOP_COAST || !machine->running ? MACHINE_COAST : MACHINE_STOP;
        if (dcu->stop == DCU_STOP_EMERGENCY)
            command.deceleration = settings->emergency_deceleration;
    } else if (dcu->control & DCU_CW_RAMP_OUT_0) {
        command.action = MACHINE_SPEED;
    } else if (dcu->control & DCU_CW_RAMP_HOLD) {
        command.action = MACHINE_FREEZE;
    } else if (dcu->control & DCU_CW_RAMP_IN_0) {
        command.speed = 0;
    } else if (controls_torque(dcu)) {
        command.action = MACHINE_TORQUE;
        command.torque = selected_reference(dcu);
        command.speed = command.torque < 0 ? -settings->min_speed : settings->max_speed;
    } else {
        command.speed = dcu_speed_reference(dcu);
    }
    return command;
}

double dcu_act2(const struct dcu *dcu, const struct machine *machine)
{
    return dcu->settings.ref2_is_torque ? machine->torque : machine->speed;
}

static bool at_setpoint(const struct dcu *dcu, const struct machine *machine)
{
    if (!dcu->started || dcu->control & RAMP_OVERRIDES)
        return false;
    if (controls_torque(dcu))
        return fabs(machine->torque - selected_reference(dcu)) <= SETPOINT_TOLERANCE * RATED_TORQUE;
    return fabs(machine->speed - dcu_speed_reference(dcu)) <= SETPOINT_TOLERANCE * machine->motor.speed;
}

uint32_t dcu_status(const struct dcu *dcu, const struct machine *machine)
{
    bool tripped = alarms_tripped(&machine->alarms);
    bool gaining = machine->speed == 0 || machine->speed * machine->acceleration > 0;
    bool ramping = machine->running && machine->acceleration != 0;
    bool clipped = dcu->started && !controls_torque(dcu) && dcu_speed_reference(dcu) != selected_reference(dcu);
    /* clang-format off */
    return bit_if(!tripped && !dcu->inhibit,                               DCU_SW_READY) |
           bit_if(enabled(dcu),                                            DCU_SW_ENABLED) |
           bit_if(dcu->started,                                            DCU_SW_STARTED) |
           bit_if(machine->running,                                        DCU_SW_RUNNING) |
           bit_if(fabs(machine->speed) <= dcu->settings.zero_speed,        DCU_SW_ZERO_SPEED) |
           bit_if(ramping && gaining,                                      DCU_SW_ACCELERATE) |
           bit_if(ramping && !gaining,                                     DCU_SW_DECELERATE) |
           bit_if(at_setpoint(dcu, machine),                               DCU_SW_AT_SETPOINT) |
           bit_if(machine->torque_limited || clipped,                      DCU_SW_LIMIT) |
           bit_if(fabs(machine->speed) >= dcu->settings.supervision_speed, DCU_SW_SUPERVISION) |
           bit_if(selected_reference(dcu) < 0,                             DCU_SW_REV_REF) |
           bit_if(machine->speed < 0,                                      DCU_SW_REV_ACT) |
           bit_if(dcu->local,                                              DCU_SW_PANEL_LOCAL) |
           bit_if(dcu->control & DCU_CW_EXT2,                              DCU_SW_EXT2_ACT) |
           bit_if(tripped,                                                 DCU_SW_FAULT) |
           bit_if(alarms_warning(&machine->alarms),                        DCU_SW_ALARM);
    /* clang-format on */
}

const char *dcu_why_standing(const struct dcu *dcu, const struct machine *machine)
{
    if (machine->speed != 0 || machine->acceleration != 0)
        return NULL;
    if (selected_reference(dcu) == 0)
        return dcu->control & DCU_CW_EXT2 ? "EXT2 is selected, and REF2 is 0" : "the reference REF1 is 0";
    if (machine->torque_limited)
        return NULL; /* a stall is not the profile's doing */
    return controls_torque(dcu) ? "the torque is too small to move the load" : "the speed limit in that direction is 0";
}

const char *dcu_why_not_running(const struct dcu *dcu, const struct machine *machine)
{
    /* clang-format off */
    static const struct {
        uint32_t bit;
        const char *why;
    } obstacles[] = {
        {DCU_CW_RUN_DISABLE, "control word bit 6 is 1: run is disabled"},
        {DCU_CW_STOP,        "control word bit 0 is 1: stop; send START (0002h)"},
        {DCU_CW_RAMP_OUT_0,  "control word bit 11 is 1: the ramp's output is zero"},
        {DCU_CW_RAMP_HOLD,   "control word bit 12 is 1: the ramp is held"},
        {DCU_CW_RAMP_IN_0,   "control word bit 13 is 1: the ramp's input is zero"},
    };
    /* clang-format on */
    if (alarm_set_any(&machine->alarms.causes))
        return "the drive has tripped and the cause is still there: remove it, then raise control word bit 4 (0010h)";
    if (alarms_tripped(&machine->alarms))
        return "the drive has tripped: raise control word bit 4 (0010h)";
    if (dcu->inhibit)
        return dcu->inhibit;
    for (size_t i = 0; i < sizeof obstacles / sizeof *obstacles; i++)
        if (dcu->control & obstacles[i].bit)
            return obstacles[i].why;
    return dcu->started ? dcu_why_standing(dcu, machine) : "there is no start command: send START (0002h)";
}

const char *dcu_state_name(const struct dcu *dcu, const struct machine *machine)
{
    if (alarms_tripped(&machine->alarms))
        return "Fault";
    if (!enabled(dcu))
        return "Run disabled";
    return dcu->started ? "Running" : machine->running ? "Stopping" : "Ready";
}
