#include "profile/danfoss/ic_afe.h"

/* clang-format off */
enum {
    SW_READY_TO_SWITCH_ON = 0x0001,
    SW_CONVERTER_READY    = 0x0002,
    SW_RUNNING            = 0x0004,
    SW_NO_QUICK_STOP      = 0x0020,
    SW_RUN_ENABLED        = 0x0800,
};

const char *const ic_afe_control_bit_names[IC_WORD_BITS] = {
    "Switch on enabled", "MCB close enabled", "No quick stop", "Start", "Pre-charge", NULL, NULL, "Fault reset",
    NULL, NULL, "Data valid", "Watchdog", "User bit 12", "User bit 13", "User bit 14", "User bit 15",
};
const char *const ic_afe_status_bit_names[IC_WORD_BITS] = {
    "Ready to switch on", "Converter ready", "Running", "Fault", NULL, "No quick stop", NULL, "Warning",
    NULL, "Control by PLC", NULL, "Run enabled", NULL, NULL, NULL, "Watchdog",
};
/* clang-format on */

static bool ready_to_switch_on(const struct ic_afe *afe)
{
    return afe->control & AFE_CW_SWITCH_ON && !afe->tripped;
}

static bool may_charge(const struct ic_afe *afe)
{
    return ready_to_switch_on(afe) && afe->control & AFE_CW_NO_QUICK_STOP;
}

static bool may_run(const struct ic_afe *afe)
{
    return may_charge(afe) && afe->run_enabled;
}

/* An external command to close the breaker needs the control word's permission too. */
static bool may_close(const struct ic_afe *afe)
{
    const unsigned closed = AFE_CW_SWITCH_ON | AFE_CW_MCB_CLOSE;
    return (afe->control & closed) == closed && !afe->trip_opens_breaker && (!afe->breaker.external || afe->breaker.on);
}

void ic_afe_update(struct ic_afe *afe, const struct front_end *front_end)
{
    struct front_end_command *command = &afe->command;
    bool closed = front_end->breaker_closed;
    /* A start may wait for permission to close the breaker, but it ends when the breaker is opened. */
    bool interrupted = closed && !may_close(afe);
    uint16_t starting = afe->start_on_edge && !afe->started ? afe->rising : afe->control;
    afe->started = starting & AFE_CW_START && may_run(afe) && !(interrupted && afe->start_on_edge);

    bool asked = afe->started || (afe->control & AFE_CW_PRECHARGE && may_charge(afe));
    command->precharge = afe->precharge.external ? afe->precharge.on : asked;
    /* Bits 3 and 4 stop only the pre-charging that is not completed. */
    afe->charged = may_charge(afe) && !closed && front_end_precharged(front_end) &&
                   (afe->charged || asked || afe->precharge.external);
    bool closing = command->close_breaker && may_charge(afe);
    command->close_breaker = may_close(afe) && (afe->breaker.external || closed || closing || afe->charged);
    command->modulate = afe->started;
    command->reference = afe->reference;
}

unsigned ic_afe_status(const struct ic_afe *afe, const struct front_end *front_end)
{
    /* clang-format off */
    return bit_if(ready_to_switch_on(afe),                   SW_READY_TO_SWITCH_ON) |
           bit_if(front_end->breaker_closed && may_run(afe), SW_CONVERTER_READY) |
           bit_if(front_end->modulating,                     SW_RUNNING) |
           bit_if(afe->control & AFE_CW_NO_QUICK_STOP,       SW_NO_QUICK_STOP) |
           bit_if(afe->run_enabled,                          SW_RUN_ENABLED);
    /* clang-format on */
}

const char *ic_afe_state_name(const struct ic_afe *afe, const struct front_end *front_end)
{
    if (afe->tripped)
        return "Fault";
    if (front_end->breaker_closed)
        return front_end->modulating ? "Running" : "MCB closed";
    if (front_end->precharging || afe->charged)
        return front_end_precharged(front_end) ? "Pre-charged" : "Pre-charging";
    return ready_to_switch_on(afe) ? "Ready to switch on" : "Switch on disabled";
}

const char *ic_afe_why_not_running(const struct ic_afe *afe, const struct front_end *front_end)
{
    if (front_end->modulating)
        return NULL;
    if (afe->tripped)
        return "a fault is active: remove its cause, then raise control word bit 7";
    if (!afe->run_enabled)
        return "103 Run Enable Input is inactive";
    if (!(afe->control & AFE_CW_SWITCH_ON))
        return "control word bit 0 is 0: switching on is not enabled; send 0407h, then 040Fh";
    if (!(afe->control & AFE_CW_NO_QUICK_STOP))
        return "control word bit 2 is 0: quick stop; send 0407h, then 040Fh";
    if (!(afe->control & AFE_CW_MCB_CLOSE))
        return "control word bit 1 is 0: the MCB may not close";
    if (!afe->started)
        return "there is no new start command in control word bit 3: send 0407h, then 040Fh";
    if (afe->command.close_breaker)
        return "the MCB is closing";
    if (front_end_precharged(front_end))
        return "the MCB is controlled externally: raise terminal ext-mcb";
    return front_end->precharging ? "the DC link is being pre-charged"
                                  : "pre-charging is controlled externally: raise terminal ext-precharge";
}
