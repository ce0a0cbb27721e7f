/* Moves process data between the controller's memory and the device's values. */
#include "ethercat/esc.h"

#include <string.h>

/* For how long outputs may come outside OP before that is a finding. Masters wait in SAFE-OP for clocks to settle. */
#define IDLE_MAX         SECOND
#define IDLE_MAX_WITH_DC (10 * SECOND)

static void take(struct esc *esc, const struct channel *channel, const uint8_t *image)
{
    pdo_unpack(&channel->map, &esc->device->values, image);
    device_trace_pdo(esc->device, &channel->map, PDO_RECEIVE, 0, image);
}

static void note_cycle(struct esc *esc)
{
    struct synchronisation *sync = &esc->sync;
    sync->cycle = device_now(esc->device) - esc->port->outputs_at;
    if (sync->in_step && sync->cycle < sync->cycle_min && !esc->clock.sync0.period && sync->too_fast < UINT16_MAX)
        sync->too_fast++;
    sync->in_step = true;
    device_got_outputs(esc->device, BUS_ETHERCAT);
}

/* In OP. With SYNC0 they wait for the next pulse. */
void process_outputs(struct esc *esc, unsigned sms)
{
    if (sms & esc->watchdog_sms) {
        review_gap(esc->device, &esc->watchdog, "the watchdog");
        esc_feed_watchdog(esc);
        if (esc->port->faults & PORT_WATCHDOG)
            port_set_fault(esc->device, BUS_ETHERCAT, PORT_WATCHDOG, false);
    }
    bool taken = false;
    for (const struct channel *channel = esc->channels; channel < esc->channels + esc->output_channels; channel++) {
        if (!(sms >> channel->sm & 1) || !channel->image)
            continue;
        if (esc->clock.sync0.period) {
            memcpy(channel->latch, channel->image, pdo_map_size(&channel->map));
            esc->sync.latched |= 1U << channel->sm;
        } else {
            take(esc, channel, channel->image);
            taken = true;
        }
    }
    if (taken)
        note_cycle(esc);
}

void process_take_latched(struct esc *esc)
{
    for (const struct channel *channel = esc->channels; channel < esc->channels + esc->output_channels; channel++)
        if (esc->sync.latched >> channel->sm & 1)
            take(esc, channel, channel->latch);
    esc->sync.latched = 0;
    note_cycle(esc);
}

void process_zero_outputs(struct esc *esc)
{
    esc->sync.latched = 0;
    for (unsigned i = 0; esc->zeroes_outputs && i < esc->output_channels; i++) {
        const struct channel *channel = &esc->channels[i];
        if (channel->image)
            take(esc, channel, memset(channel->latch, 0, pdo_map_size(&channel->map)));
    }
}

static bool are_zeros(const struct esc *esc)
{
    for (const struct channel *channel = esc->channels; channel < esc->channels + esc->output_channels; channel++)
        for (size_t i = 0; channel->image && i < pdo_map_size(&channel->map); i++)
            if (channel->image[i])
                return false;
    return true;
}

static void report_idle(const struct esc *esc)
{
    if (esc->port->al_code)
        device_report(esc->device, FINDING_PDO_OUTSIDE_OP, "it is %s with AL status code %04Xh",
                      port_state_name(esc->port->state), esc->port->al_code);
    else
        device_report(esc->device, FINDING_PDO_OUTSIDE_OP, "it is %s", port_state_name(esc->port->state));
}

/* Every master sends some on its way to OP. It seems to mean them if they are more than zeros in SAFE-OP, or if it
 * takes no notice of an error. */
void process_note_idle(struct esc *esc)
{
    struct idle_outputs *idle = &esc->idle;
    nanos now = device_now(esc->device);
    idle->any = esc->port->drops_outputs = true;
    bool meant = esc->port->al_code || (esc->port->state == PORT_SAFEOP && !are_zeros(esc));
    if (!meant || esc->request_at != NEVER) {
        idle->first_at = NEVER;
        return;
    }
    idle->first_at = earlier(idle->first_at, now);
    idle->last_at = now;
    if (now - idle->first_at >= (esc->clock.sync0.period && !esc->port->al_code ? IDLE_MAX_WITH_DC : IDLE_MAX))
        report_idle(esc);
}

void process_state_changes(struct esc *esc, enum port_state state)
{
    struct idle_outputs *idle = &esc->idle;
    /* The master has done all its work in SAFE-OP, and ends. */
    if (esc->port->state == PORT_SAFEOP && state < PORT_SAFEOP && !idle->after_op && idle->first_at < idle->last_at)
        report_idle(esc);
    *idle = (struct idle_outputs){.first_at = NEVER, .after_op = esc->port->state == PORT_OPERATIONAL};
    esc->fresh = esc->refused = 0;
    if (esc->port->state == PORT_OPERATIONAL)
        process_zero_outputs(esc);
}

/* Positions that were sampled at any other time than a pulse would jitter. */
bool process_inputs(struct esc *esc)
{
    struct synchronisation *sync = &esc->sync;
    if (esc->port->state < PORT_SAFEOP && !esc->description.emulation)
        return true;
    for (unsigned i = esc->output_channels; i < esc->channel_count; i++) {
        const struct channel *channel = &esc->channels[i];
        if (!channel->image)
            continue;
        if (sync->holds_inputs && !sync->pulsed)
            return false;
        sync->holds_inputs = sync->pulsed;
        pdo_pack(&channel->map, &esc->device->values, channel->image);
        device_trace_pdo(esc->device, &channel->map, PDO_TRANSMIT, 0, channel->image);
    }
    return true;
}
