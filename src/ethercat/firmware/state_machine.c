/* The EtherCAT state machine, with the checks that guard each step up. */
#include "ethercat/esc.h"

/* PORT_BOOTING stands for a number that is no state. */
static enum port_state requested_state(const struct esc *esc)
{
    static const enum port_state states[AL_STATE_MASK + 1] = {[AL_INIT] = PORT_INIT,
                                                              [AL_PREOP] = PORT_PREOP,
                                                              [AL_BOOT] = PORT_BOOTSTRAP,
                                                              [AL_SAFEOP] = PORT_SAFEOP,
                                                              [AL_OP] = PORT_OPERATIONAL};
    return states[esc->memory[REG_AL_CONTROL] & AL_STATE_MASK];
}

static void show_status(struct esc *esc, unsigned status, uint16_t code)
{
    if (status != get_u16(esc->memory + REG_AL_STATUS))
        esc_set_events(esc, EVENT_AL_STATUS, true);
    put_u16(esc->memory + REG_AL_STATUS, (uint16_t)status);
    put_u16(esc->memory + REG_AL_CODE, code);
}

static void lock_sync_managers(struct esc *esc, enum port_state state, uint16_t code)
{
    for (unsigned n = SM_MAILBOX_OUT; subdevice_has_mailbox(&esc->description) && n <= SM_MAILBOX_IN; n++)
        esc_lock_sm(esc, n, state == PORT_INIT);
    for (unsigned i = 0; i < esc->channel_count; i++)
        esc_lock_sm(esc, esc->channels[i].sm,
                    state < PORT_SAFEOP || (i < esc->output_channels && code == AL_CODE_WATCHDOG));
}

void al_enter(struct esc *esc, enum port_state state, uint16_t code)
{
    struct device *device = esc->device;
    if (state == PORT_INIT)
        mailbox_reset(esc);
    else if (esc->port->state == PORT_INIT)
        mailbox_start(esc, state);
    if (state != esc->port->state) {
        esc->fresh = esc->refused = 0;
        if (esc->port->state < PORT_SAFEOP)
            esc->written = 0;
        if (esc->port->state == PORT_OPERATIONAL)
            process_zero_outputs(esc);
        sync_state_changes(esc, state);
    }
    if (state == PORT_OPERATIONAL && esc->port->state != PORT_OPERATIONAL) {
        port_set_fault(device, BUS_ETHERCAT, PORT_WATCHDOG, false);
        if (esc->watchdog_sms & esc->output_sms)
            esc_feed_watchdog(esc);
    }
    esc->request_refused = false;
    if (!esc->description.emulation)
        lock_sync_managers(esc, state, code);

    port_set_state(device, BUS_ETHERCAT, state);
    esc->port->al_code = code;
    show_status(esc, al_status_of(esc->port), code);
    port_set_fault(device, BUS_ETHERCAT, PORT_AL_ERROR, code != AL_CODE_NONE);
}

void al_fall(struct esc *esc, enum port_state state, uint16_t code)
{
    device_log(esc->device, "EtherCAT: falls back with %04Xh: %s", code, al_code_text(code));
    al_enter(esc, state, code);
}

static uint16_t check_mailboxes(const struct esc *esc, enum port_state state)
{
    if (!subdevice_has_mailbox(&esc->description) || mailbox_suits(esc, state))
        return AL_CODE_NONE;
    return state == PORT_BOOTSTRAP ? AL_CODE_BOOTSTRAP_SETUP : AL_CODE_MAILBOX_SETUP;
}

static uint16_t refusal_by_quirk(const struct esc *esc, enum port_state state)
{
    const int64_t *quirks = esc->device->quirks.common;
    if (state == PORT_OPERATIONAL && !quirks[QUIRK_REFUSE_OP] && !esc->port->drops_outputs &&
        channels_have_outputs(esc))
        return (uint16_t)quirks[QUIRK_NEEDS_OUTPUTS];
    return (uint16_t)quirks[state == PORT_PREOP    ? QUIRK_REFUSE_PREOP
                            : state == PORT_SAFEOP ? QUIRK_REFUSE_SAFEOP
                                                   : QUIRK_REFUSE_OP];
}

static uint16_t check_step_up(struct esc *esc, enum port_state state)
{
    struct device *device = esc->device;
    if (state == PORT_OPERATIONAL)
        EMIT_PLAIN(device, EVENT_OP_REQUESTED);
    uint16_t code = refusal_by_quirk(esc, state);
    if (!code && device->application->check_state)
        code = device->application->check_state(device, state);
    if (code)
        return code;
    if (state == PORT_OPERATIONAL) {
        EMIT_PLAIN(esc->device, EVENT_SYNC_MANAGERS);
        return sync_check(esc, state);
    }
    if (state == PORT_PREOP)
        return get_u16(esc->memory + REG_EEPROM_CONTROL) & EEPROM_NOT_LOADED ? AL_CODE_EEPROM
                                                                             : check_mailboxes(esc, state);
    if (!modules_match(&device->values))
        return AL_CODE_MODULE_LIST;
    code = channels_check_choice(esc);
    code = code ? code : channels_open(esc);
    if (code == AL_CODE_OUTPUT_SETUP || code == AL_CODE_INPUT_SETUP)
        EMIT_PLAIN(esc->device, EVENT_SYNC_MANAGERS);
    return code ? code : sync_check(esc, state);
}

static uint16_t check_change(struct esc *esc, enum port_state state)
{
    enum port_state from = esc->port->state;
    if (state == PORT_BOOTING)
        return AL_CODE_UNKNOWN_STATE;
    if (state == PORT_BOOTSTRAP && from == PORT_INIT)
        return esc->description.bootstrap[SM_MAILBOX_OUT].size ? check_mailboxes(esc, state) : AL_CODE_NO_BOOTSTRAP;
    if (state == PORT_BOOTSTRAP || from == PORT_BOOTSTRAP)
        return state == PORT_INIT || state == from ? AL_CODE_NONE : AL_CODE_INVALID_CHANGE;
    if (state <= from)
        return AL_CODE_NONE;
    return state == (from == PORT_INIT ? PORT_PREOP : from + 1) ? check_step_up(esc, state) : AL_CODE_INVALID_CHANGE;
}

/* Without firmware AL status copies AL control, acknowledge bit and all. Only a quirk refuses. */
static void emulate(struct esc *esc)
{
    enum port_state state = requested_state(esc);
    if (state < PORT_PREOP)
        state = PORT_INIT;
    uint16_t code = state > esc->port->state ? refusal_by_quirk(esc, state) : AL_CODE_NONE;
    if (state >= PORT_SAFEOP && state > esc->port->state) {
        channels_wire(esc);
        EMIT_PLAIN(esc->device, EVENT_SYNC_MANAGERS);
    }
    al_enter(esc, code ? esc->port->state : state, code);
    esc->request_refused = code != AL_CODE_NONE;
    if (!code)
        show_status(esc, get_u16(esc->memory + REG_AL_CONTROL), AL_CODE_NONE);
}

static void obey(struct esc *esc)
{
    unsigned control = esc->memory[REG_AL_CONTROL];
    enum port_state state = requested_state(esc);
    EMIT(esc->device, EVENT_AL_REQUEST, .al = {state, esc->port->al_code});
    if (esc->port->al_code && !(control & AL_ERROR) && state != PORT_INIT)
        return;
    uint16_t code = check_change(esc, state);
    if (code) {
        device_log(esc->device, "EtherCAT: %s is refused with %04Xh: %s",
                   state == PORT_BOOTING ? "an unknown state" : port_state_name(state), code, al_code_text(code));
        EMIT(esc->device, EVENT_AL_REFUSED, .al = {state, code});
    }
    al_enter(esc, !code ? state : esc->port->state == PORT_OPERATIONAL ? PORT_SAFEOP : esc->port->state, code);
    esc->request_refused = code != AL_CODE_NONE;
    if (!code && control & AL_ID && esc->description.explicit_id && esc->port->alias)
        show_status(esc, al_status_of(esc->port) | AL_ID, esc->port->alias);
}

void al_obey(struct esc *esc)
{
    esc->request_at = NEVER;
    (esc->description.emulation ? emulate : obey)(esc);
}

void al_recheck(struct esc *esc)
{
    uint16_t code = esc->mailbox.size ? check_mailboxes(esc, esc->port->state) : AL_CODE_NONE;
    if (code && esc->description.emulation)
        mailbox_reset(esc);
    else if (code)
        al_enter(esc, PORT_INIT, code);
    else if (!esc->description.emulation && esc->port->state >= PORT_SAFEOP && (code = channels_open(esc)))
        al_enter(esc, PORT_PREOP, code);
}
