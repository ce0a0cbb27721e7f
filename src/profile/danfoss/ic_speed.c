#include "profile/danfoss/ic.h"

/* clang-format off */
enum {
    CW_PRESET        = 0x0003,
    CW_NO_COAST      = 0x0008,
    CW_NO_QUICK_STOP = 0x0010,
    CW_NO_HOLD       = 0x0020,
    CW_START         = 0x0040,
    CW_JOG           = 0x0100,
    CW_RAMP_2        = 0x0200,

    SW_CONTROL_READY = 0x0001,
    SW_DRIVE_READY   = 0x0002,
    SW_NO_COAST      = 0x0004,
    SW_AT_REFERENCE  = 0x0100,
    SW_LIMITER       = 0x0400,
    SW_OPERATION     = 0x0800,
};

const char *const ic_speed_control_bit_names[IC_WORD_BITS] = {
    "Preset bit 0", "Preset bit 1", NULL, "No coast", "No quick stop", "No hold", "Start", "Reset",
    "Jog", "Ramp 2", "Data valid", NULL, "User bit 12", "User bit 13", "User bit 14", "User bit 15",
};
const char *const ic_speed_status_bit_names[IC_WORD_BITS] = {
    "Control ready", "Drive ready", "No coast", "Fault", NULL, NULL, NULL, "Warning",
    "Speed at reference", "Fieldbus control", "Limiter", "Operation",
};
/* clang-format on */

struct machine_command ic_speed_command(const struct ic_motor *motor, const struct machine *machine)
{
    const struct ic_settings *settings = &motor->settings;
    uint16_t control = ic_control(motor, CW_NO_QUICK_STOP);
    unsigned ramp = (control & CW_RAMP_2) != 0;
    if (!(control & CW_NO_COAST))
        return ic_stop(settings, IC_STOP_COAST, ramp);
    if (!(control & CW_NO_QUICK_STOP))
        return ic_stop(settings, IC_STOP_QUICK, ramp);
    if (!(control & (CW_START | CW_JOG)) || !ic_may_run(motor, machine))
        return ic_stop(settings, IC_STOP_RAMP, ramp);

    double reference =
        ic_speed_of_signal(&settings->scale, motor->words.reference) + settings->presets[control & CW_PRESET];
    struct machine_command command = ic_run(settings, control & CW_JOG ? settings->jog : reference, ramp);
    if (!(control & CW_NO_HOLD))
        command.action = MACHINE_FREEZE;
    return command;
}

uint16_t ic_speed_status(const struct ic_motor *motor, const struct machine *machine)
{
    bool coast = !motor->run_enabled || (motor->by_fieldbus && !(motor->words.control & CW_NO_COAST));
    double reference = machine->action == MACHINE_FREEZE ? ic_speed_command(motor, machine).speed : machine->target;
    bool at_reference = machine->running && machine->action != MACHINE_STOP && machine->speed == reference;
    /* clang-format off */
    return (uint16_t)(ic_common_status(&machine->alarms, motor->by_fieldbus) | SW_CONTROL_READY |
                      bit_if(ic_may_run(motor, machine), SW_DRIVE_READY) |
                      bit_if(!coast,                     SW_NO_COAST) |
                      bit_if(at_reference,               SW_AT_REFERENCE) |
                      bit_if(machine->torque_limited,    SW_LIMITER) |
                      bit_if(machine->running,           SW_OPERATION));
    /* clang-format on */
}

const char *ic_speed_why_not_running(const struct ic_motor *motor, const struct machine *machine)
{
    uint16_t control = motor->words.control;
    if (!(control & CW_NO_COAST))
        return "control word bit 3 is 0: coast; send 0478h";
    if (!(control & CW_NO_QUICK_STOP))
        return "control word bit 4 is 0: quick stop; send 0478h";
    if (!(control & (CW_START | CW_JOG)))
        return "control word bit 6 is 0: no start; send 0478h";
    if (!(control & CW_NO_HOLD))
        return "control word bit 5 is 0: the output frequency is held; send 0478h";
    return ic_speed_command(motor, machine).speed == 0 ? "the reference is 0" : NULL;
}
