/* Danfoss's reading of CiA 402. The state machine is the shared one; the motor stays with the FC functions. */
#include "profile/danfoss/fc.h"

enum { CW_JOG_1 = 1 << 11, SW_RUNNING = 1 << 14 };

/* clang-format off */
const char *const fc_dsp402_control_bits[16] = {
    "Switch on",   "Enable voltage", "No quick stop", "Enable operation",
    "Enable ramp", "Run enable",     "Start",         "Reset",
    NULL,          NULL,             NULL,            "Jog 1",
    NULL,          "Set-up lsb",     "Set-up msb",    "Reversing",
};

const char *const fc_dsp402_status_bits[16] = {
    "Ready to switch on", "Switched on",   "Operation enabled",  "Fault",
    "Voltage enabled",    "No quick stop", "Switch on disabled", "Warning",
    NULL,                 "Remote",        "Set point reached",  "Speed limit active",
    NULL,                 NULL,            "Running",            NULL,
};
/* clang-format on */

void fc_dsp402_init(struct cia402 *axis)
{
    static const struct cia402_options options = {
        .no_transition_16 = true,
        .leave_before_standstill = true,
        .no_halt = true,
        .off_at_standstill = true,
        .voltage_bit = CIA402_VOLTAGE_STATE,
        .fault_bits = FC_FAULT_AS_0238,
        .fault_reaction_time = 0.01,
    };
    cia402_init(axis, &options);
    axis->settings.quick_stop_option = CIA402_STOP_QUICK + CIA402_STOP_AND_STAY;
}

static unsigned in_operation(uint16_t control)
{
    if (!(control & CIA402_CW_ENABLE_RAMP))
        return control & CW_JOG_1 ? FC_BUS_JOG : FC_QUICK_STOP;
    return (control & CIA402_CW_UNLOCK_RAMP ? 0U : FC_FREEZE) | (control & CIA402_CW_USE_REFERENCE ? FC_START : 0U);
}

unsigned fc_dsp402_functions(const struct cia402 *axis)
{
    unsigned selections = axis->control & (unsigned)(FC_SETUP_0 | FC_SETUP_1 | FC_REVERSE);
    switch (axis->state) {
    case CIA402_OPERATION_ENABLED:
        return selections | in_operation(axis->control);
    case CIA402_QUICK_STOP_ACTIVE:
        return selections | FC_STOP | FC_QUICK_STOP;
    case CIA402_SWITCHED_ON:
        return selections | FC_STOP;
    default:
        return selections | FC_STOP | FC_COAST;
    }
}

uint16_t fc_dsp402_status(const struct cia402 *axis, const struct machine *machine, uint16_t fc)
{
    const unsigned own = CIA402_SW_REMOTE | CIA402_SW_TARGET_REACHED | CIA402_SW_INTERNAL_LIMIT;
    return (uint16_t)((cia402_status(axis, machine) & ~own) | (fc & FC_SW_BUS_CONTROL ? CIA402_SW_REMOTE : 0U) |
                      (fc & FC_SW_AT_REFERENCE ? CIA402_SW_TARGET_REACHED : 0U) |
                      (fc & FC_SW_WITHIN_LIMITS ? 0U : CIA402_SW_INTERNAL_LIMIT) |
                      (fc & FC_SW_IN_OPERATION ? SW_RUNNING : 0U));
}
