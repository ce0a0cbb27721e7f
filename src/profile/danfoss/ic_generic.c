#include "profile/danfoss/ic.h"

/* clang-format off */
enum {
    CW_NO_RAMP_STOP  = 0x0001,
    CW_NO_COAST_STOP = 0x0002,
    CW_NO_QUICK_STOP = 0x0004,
    CW_START         = 0x0008,
    CW_REVERSE       = 0x0100,
    CW_NO_STOP       = CW_NO_RAMP_STOP | CW_NO_COAST_STOP | CW_NO_QUICK_STOP,

    SW_READY_TO_SWITCH_ON = 0x0001,
    SW_POWER_UNIT_READY   = 0x0002,
    SW_RUNNING            = 0x0004,
    SW_QUICK_STOP_ACTIVE  = 0x0020,
    SW_RUN_ENABLED        = 0x0800,
};

const char *const ic_generic_control_bit_names[IC_WORD_BITS] = {
    "No ramp stop", "No coast stop", "No quick stop", "Start", NULL, NULL, NULL, "Event reset",
    "Reference reverse", NULL, "Data valid", "Watchdog", "Digital input 1", "Digital input 2", "Digital input 3", "Digital input 4",
};
const char *const ic_generic_status_bit_names[IC_WORD_BITS] = {
    "Ready to switch on", "Power unit ready", "Running", "Fault", NULL, "Quick stop active", NULL, "Warning",
    NULL, "Fieldbus control", NULL, "Run enabled", NULL, NULL, NULL, "Watchdog feedback",
};
/* clang-format on */

static bool quick_stopping(const struct ic_generic *generic, const struct machine *machine)
{
    return !generic->started && generic->stop == IC_STOP_QUICK && machine->running;
}

static bool ready(const struct ic_generic *generic, const struct ic_motor *motor, const struct machine *machine)
{
    return (ic_control(motor, CW_NO_QUICK_STOP) & CW_NO_STOP) == CW_NO_STOP && !generic->inhibited &&
           !quick_stopping(generic, machine);
}

void ic_generic_update(struct ic_generic *generic, const struct ic_motor *motor, const struct machine *machine)
{
    uint16_t control = ic_control(motor, CW_NO_QUICK_STOP);
    generic->inhibited = alarms_tripped(&machine->alarms) || (generic->inhibited && control & CW_NO_RAMP_STOP);
    bool was_started = generic->started;
    generic->started = motor->by_fieldbus && ready(generic, motor, machine) && ic_may_run(motor, machine) &&
                       (was_started ? control : motor->words.rising) & CW_START;

    /* A stop that is under way can only become a harder one. */
    if (!(control & CW_NO_COAST_STOP))
        generic->stop = IC_STOP_COAST;
    else if (!(control & CW_NO_QUICK_STOP))
        generic->stop = IC_STOP_QUICK;
    else if (!motor->by_fieldbus)
        generic->stop = IC_STOP_RAMP;
    else if (was_started)
        generic->stop =
            control & CW_NO_RAMP_STOP && !(control & CW_START) ? motor->settings.missing_start : IC_STOP_RAMP;
}

static double reference(const struct ic_motor *motor)
{
    double speed = ic_speed_of_signal(&motor->settings.scale, motor->words.reference);
    return motor->words.control & CW_REVERSE ? -speed : speed;
}

struct machine_command ic_generic_command(const struct ic_generic *generic, const struct ic_motor *motor)
{
    return generic->started ? ic_run(&motor->settings, reference(motor), 0)
                            : ic_stop(&motor->settings, generic->stop, 0);
}

uint16_t ic_generic_status(const struct ic_generic *generic, const struct ic_motor *motor,
                           const struct machine *machine)
{
    bool by_bus = !(motor->words.control & CW_NO_QUICK_STOP) || quick_stopping(generic, machine);
    bool quick_stop = motor->quick_stop || (by_bus && motor->by_fieldbus);
    /* clang-format off */
    return (uint16_t)(ic_common_status(&machine->alarms, motor->by_fieldbus) |
                      bit_if(ready(generic, motor, machine),         SW_READY_TO_SWITCH_ON) |
                      bit_if(motor->power_ready,                     SW_POWER_UNIT_READY) |
                      bit_if(machine->running,                       SW_RUNNING) |
                      bit_if(quick_stop,                             SW_QUICK_STOP_ACTIVE) |
                      bit_if(motor->run_enabled,                     SW_RUN_ENABLED) |
                      bit_if(motor->words.received & IC_CW_WATCHDOG, IC_SW_WATCHDOG));
    /* clang-format on */
}

const char *ic_generic_why_not_running(const struct ic_generic *generic, const struct ic_motor *motor)
{
    if (generic->started)
        return ic_generic_command(generic, motor).speed == 0 ? "the reference is 0" : NULL;
    if (generic->inhibited)
        return "switching on is inhibited after a fault: send 0406h, then 040Fh";
    if ((motor->words.control & CW_NO_STOP) != CW_NO_STOP)
        return "one of control word bits 0 to 2 is 0: a stop is requested; send 0407h, then 040Fh";
    return "the start needs a rising edge of control word bit 3: send 0407h, then 040Fh";
}
