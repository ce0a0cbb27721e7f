/* A subdevice's part in each step of its device: it moves process data, and runs the state machine and the mailbox. */
#include "ethercat/esc.h"

static void warn_of(const struct esc *esc, const char *protocol, const char *instead)
{
    device_log(esc->device, "warning: %s is declared but not served: %s", protocol, instead);
}

static void warn_of_protocols(const struct esc *esc)
{
    static const struct {
        enum mailbox_protocol protocol;
        const char *name;
    } unserved[] = {{PROTOCOL_AOE, "AoE"}, {PROTOCOL_SOE, "SoE"}, {PROTOCOL_VOE, "VoE"}};
    for (size_t i = 0; i < COUNT_OF(unserved); i++)
        if (esc->description.protocols & unserved[i].protocol)
            warn_of(esc, unserved[i].name, "its requests get the mailbox's error 2");
    const char *other = dictionary_property(esc->device->values.dictionary, BUS_ETHERCAT, "unserved", NULL);
    if (other)
        warn_of(esc, other, "its process data is moved, but nothing answers it");
}

static void power_on(void *transport)
{
    struct esc *esc = transport;
    ecat_line_deliver(esc->line);
    esc_reset(esc);
    mailbox_reset(esc);
    esc->mailbox.started = false;
    eoe_power_on(esc);
    esc->sync =
        (struct synchronisation){.limit_preset = esc->sync.limit_preset, .limit_written = esc->sync.limit_preset};
    esc->boot_at = device_now(esc->device) + quirk_delay(&esc->device->quirks, QUIRK_SLOW_BOOT);
    if (esc->description.emulation)
        channels_wire(esc);
}

/* Quirks and settings are looked at only when one may have changed. */
static void configure(struct esc *esc)
{
    const int64_t *quirks = esc->device->quirks.common;
    bool lossy = quirks[QUIRK_LOST_FRAMES] || quirks[QUIRK_LOST_RETURN_FRAMES];
    if (lossy != esc->lossy)
        line_cables_changed(esc->line);
    esc->lossy = lossy;
    sync_configure(esc);
}

static void boot(struct esc *esc)
{
    if (!esc->commissioned) {
        line_check_cable(esc);
        warn_of_protocols(esc);
    }
    esc->commissioned = true;
    esc->boot_at = NEVER;
    configure(esc);
    al_enter(esc, PORT_INIT, AL_CODE_NONE);
}

/* Frames that are there count, however late this step comes. */
static void receive_outputs(struct esc *esc)
{
    if (esc->port->state == PORT_OPERATIONAL) {
        process_outputs(esc, esc->fresh);
    } else {
        if (esc->fresh & esc->watchdog_sms)
            esc_feed_watchdog(esc);
        esc->port->drops_outputs = true;
        EMIT(esc->device, EVENT_DROPPED, .drop = {BUS_ETHERCAT, DROP_WRONG_STATE, true, 0});
    }
    esc->fresh = esc->refused = 0;
}

/* Without firmware the state stays, and the outputs come back with the next frame. */
static void watchdog_expired(struct esc *esc)
{
    esc->memory[REG_WATCHDOG_STATUS] = 0;
    esc_count(esc, REG_WATCHDOG_COUNT);
    if (esc->port->state != PORT_OPERATIONAL)
        return;
    port_set_fault(esc->device, BUS_ETHERCAT, PORT_WATCHDOG, true);
    if (esc->description.emulation)
        process_zero_outputs(esc);
    else
        al_enter(esc, esc->port->watchdog_to_init ? PORT_INIT : PORT_SAFEOP, AL_CODE_WATCHDOG);
}

static void before_step(void *transport)
{
    struct esc *esc = transport;
    struct device *device = esc->device;
    nanos now = device_now(device);
    if (esc->resetting) {
        al_enter(esc, PORT_INIT, AL_CODE_NONE);
        esc->port->address = 0;
        power_on(esc);
    }
    if (device->values.changes & CHANGED_SETTING)
        configure(esc);
    if (esc->boot_at != NEVER) {
        if (now < esc->boot_at)
            return;
        boot(esc);
    }
    esc->sync.pulsed = false;
    if (esc->clock.drift)
        clock_drift(esc);
    if (esc->clock.sync0.period || esc->sync.ran)
        sync_step(esc);
    if (esc->fresh | esc->refused)
        receive_outputs(esc);
    if (monitor_expires(&esc->watchdog, now))
        watchdog_expired(esc);
    if (now >= esc->request_at)
        al_obey(esc);
    if (esc->sms_written) {
        al_recheck(esc);
        esc->sms_written = false;
    }
    mailbox_step(esc);
}

static void serve_requests(struct esc *esc)
{
    struct port *port = esc->port;
    int64_t *thrown = &esc->device->quirks.common[QUIRK_LEAVE_OP];
    if (*thrown && esc->port->state == PORT_OPERATIONAL) {
        al_fall(esc, PORT_SAFEOP, (uint16_t)*thrown);
        *thrown = 0;
    }
    if (port->needs_preop && esc->port->state >= PORT_SAFEOP)
        al_fall(esc, PORT_PREOP, AL_CODE_NEEDS_PREOP);
    if (port->remap)
        al_recheck(esc);
    port->needs_preop = false;
    port->remap = false;
}

/* The pulse at which the device needs a step, or NEVER. Outputs that come for each pulse then cost one step, and not
 * one more when they arrive. */
static nanos await_pulse(struct esc *esc, bool inputs_wait)
{
    struct synchronisation *sync = &esc->sync;
    nanos pulse = esc->clock.sync0.due;
    bool operational = esc->port->state == PORT_OPERATIONAL;
    sync->latches_until = 0;
    if (pulse == NEVER)
        return NEVER;
    bool served = sync->pulsed && esc->port->outputs_at == device_now(esc->device);
    if (!(operational && (served || esc->port->wants_sync || sync->limit)) && !inputs_wait && !sync->latched)
        return NEVER;
    if (operational && pulse < esc->watchdog.due)
        sync->latches_until = pulse;
    return pulse;
}

static nanos publish(struct esc *esc)
{
    serve_requests(esc);
    nanos pulse = esc->port->sync_at = await_pulse(esc, !process_inputs(esc));
    return earlier(earlier(mailbox_step(esc), pulse), earlier(esc->watchdog.due, esc->request_at));
}

static nanos after_step(void *transport)
{
    struct esc *esc = transport;
    if (esc->line->stale & CACHE_ROUTES && !esc->line->passing)
        line_survey(esc->line);
    nanos deadline = esc->boot_at != NEVER ? esc->boot_at : publish(esc);
    /* A frame takes the inputs from the controller's memory, and so cannot wait for them. */
    esc->port->samples_at = esc->port->state >= PORT_SAFEOP ? 0 : NEVER;
    mirror_update(esc);
    return deadline;
}

static void power_off(void *transport)
{
    struct esc *esc = transport;
    ecat_line_deliver(esc->line);
    line_survey(esc->line);
}

static void set_link(void *transport, bool up)
{
    struct esc *esc = transport;
    esc->cut = !up;
    line_survey(esc->line);
}

static void leds(const void *transport, enum led_pattern *run, enum led_pattern *error)
{
    static const enum led_pattern by_state[] = {[PORT_BOOTING] = LED_FLICKERING,
                                                [PORT_BOOTSTRAP] = LED_FLICKERING,
                                                [PORT_PREOP] = LED_BLINKING,
                                                [PORT_SAFEOP] = LED_SINGLE_FLASH,
                                                [PORT_OPERATIONAL] = LED_ON};
    const struct esc *esc = transport;
    uint16_t code = esc->port->al_code;

    *run = esc->device->unpowered ? LED_OFF : by_state[esc->port->state];
    *error = !code                      ? LED_OFF
             : code == AL_CODE_WATCHDOG ? LED_DOUBLE_FLASH
             : code == AL_CODE_EEPROM   ? LED_FLICKERING
             : esc->request_refused     ? LED_BLINKING
                                        : LED_SINGLE_FLASH;
}

static uint32_t supervises(const void *transport, nanos *unbegun)
{
    const struct esc *esc = transport;
    return monitor_runs(&esc->watchdog, unbegun) ? PORT_WATCHDOG : 0;
}

const struct transport_ops esc_ops = {power_on, before_step, after_step, set_link, leds, supervises, NULL, power_off};
