/* The CiA 402 profile in words. */
#include "profile/cia402/mode.h"

/* clang-format off */
static const struct {
    const char *name, *why;
} states[CIA402_STATE_COUNT] = {
    [CIA402_NOT_READY]             = {"Not ready to switch on", "the drive is starting up"},
    [CIA402_SWITCH_ON_DISABLED]    = {"Switch on disabled",     "the state is Switch on disabled: send Shutdown (0006h)"},
    [CIA402_READY_TO_SWITCH_ON]    = {"Ready to switch on",     "the state is Ready to switch on: send Switch on (0007h)"},
    [CIA402_SWITCHED_ON]           = {"Switched on",            "the state is Switched on: send Enable operation (000Fh)"},
    [CIA402_OPERATION_ENABLED]     = {"Operation enabled",      "the drive is stopping to leave Operation enabled"},
    [CIA402_QUICK_STOP_ACTIVE]     = {"Quick stop active",      "the state is Quick stop active: send Disable voltage (0000h), then Shutdown (0006h)"},
    [CIA402_FAULT_REACTION_ACTIVE] = {"Fault reaction active",  "the drive has tripped and is stopping"},
    [CIA402_FAULT]                 = {"Fault",                  "the drive has tripped: raise control word bit 7 (0080h)"},
};

#define PROFILE "CiA 402, "
#define CONTROL(bit4, bit5, bit6) \
    {"Switch on", "Enable voltage", "No quick stop", "Enable operation", bit4, bit5, bit6, "Fault reset", \
     "Halt", NULL, NULL, NULL, NULL, NULL, NULL, NULL}
#define STATUS(bit12, bit13) \
    {"Ready to switch on", "Switched on", "Operation enabled", "Fault", "Voltage enabled", "No quick stop", \
     "Switch on disabled", "Warning", NULL, "Remote", "Target reached", "Internal limit", bit12, bit13, NULL, NULL}

static const struct mode_text {
    const char *name, *control[16], *status[16];
} modes[CIA402_MODE_COUNT] = {
    [CIA402_NO_MODE] = {PROFILE "no mode",                     CONTROL(NULL, NULL, NULL),                                       STATUS(NULL, NULL)},
    [CIA402_PP]      = {PROFILE "profile position",            CONTROL("New set-point", "Change immediately", "Relative"), STATUS("Set-point acknowledge", "Following error")},
    [CIA402_VL]      = {PROFILE "velocity",                    CONTROL("Enable ramp", "Unlock ramp", "Use reference"),    STATUS(NULL, NULL)},
    [CIA402_PV]      = {PROFILE "profile velocity",            CONTROL(NULL, NULL, NULL),                                       STATUS("Speed is zero", "Max slippage error")},
    [CIA402_TQ]      = {PROFILE "profile torque",              CONTROL(NULL, NULL, NULL),                                       STATUS(NULL, NULL)},
    [CIA402_HM]      = {PROFILE "homing",                      CONTROL("Start homing", NULL, NULL),                           STATUS("Homing attained", "Homing error")},
    [CIA402_IP]      = {PROFILE "interpolated position",       CONTROL("Enable interpolation", NULL, NULL),                   STATUS("Interpolation active", NULL)},
    [CIA402_CSP]     = {PROFILE "cyclic synchronous position", CONTROL(NULL, NULL, NULL),                                       STATUS("Follows the command", "Following error")},
    [CIA402_CSV]     = {PROFILE "cyclic synchronous velocity", CONTROL(NULL, NULL, NULL),                                       STATUS("Follows the command", NULL)},
    [CIA402_CST]     = {PROFILE "cyclic synchronous torque",   CONTROL(NULL, NULL, NULL),                                       STATUS("Follows the command", NULL)},
};
/* clang-format on */

static const struct mode_text *text_of(enum cia402_mode mode)
{
    return &modes[cia402_mode_exists((int)mode) ? mode : CIA402_NO_MODE];
}

const char *cia402_state_name(enum cia402_state state)
{
    return states[state].name;
}

const char *cia402_profile_name(enum cia402_mode mode)
{
    return text_of(mode)->name;
}

const char *const *cia402_control_bit_names(enum cia402_mode mode)
{
    return text_of(mode)->control;
}

const char *const *cia402_status_bit_names(enum cia402_mode mode)
{
    return text_of(mode)->status;
}

const char *cia402_why_not_running(const struct cia402 *axis, const struct machine *machine)
{
    if (machine->alarms.locked)
        return "the drive is trip-locked: remove the cause and cycle the power";
    if (alarm_set_any(&machine->alarms.causes))
        return "the drive has tripped and the cause is still there: remove it, then raise control word bit 7 (0080h)";
    if (axis->inhibit && axis->state < CIA402_FAULT_REACTION_ACTIVE)
        return axis->inhibit;
    if (axis->requested_mode < 0 && axis->state < CIA402_FAULT_REACTION_ACTIVE)
        return axis->foreign_mode ? axis->foreign_mode : "a manufacturer-specific mode is not modelled";
    if (axis->state == CIA402_OPERATION_ENABLED && axis->mode == CIA402_NO_MODE)
        return "no mode of operation is selected: write 6060h";
    if (axis->opening_brake)
        return "the holding brake is opening";
    if (axis->barred)
        return INTERLOCKS_WHY_BARRED;
    if (!axis->operating)
        return states[axis->state].why;
    if (cia402_halted(axis))
        return "control word bit 8 is 1: halt";
    if (axis->settings.torque.positive == 0 && axis->settings.torque.negative == 0)
        return "the torque limit is 0: write 6072h, 60E0h and 60E1h";
    if (machine->torque_limited && machine->speed == 0 && machine->acceleration == 0)
        return NULL; /* a stall is not the profile's doing */
    return cia402_ops(axis)->why_not_running(axis, machine);
}
