/* Moves process data between the controller's memory and the device's values. */
#include "ethercat/esc.h"

#include <string.h>

static inline void take(struct esc *esc, const struct channel *channel, const uint8_t *image)
{
    EMIT(esc->device, EVENT_PDO, .pdo = {&channel->map, PDO_RECEIVE, 0, image, 0});
    pdo_unpack(&channel->map, &esc->device->values, image);
}

static inline void note_cycle(struct esc *esc)
{
    struct synchronisation *sync = &esc->sync;
    sync->cycle = device_now(esc->device) - esc->port->outputs_at;
    if (sync->in_step && sync->cycle < sync->cycle_min && !esc->clock.sync0.period && sync->too_fast < UINT16_MAX)
        sync->too_fast++;
    sync->in_step = true;
    device_got_outputs(esc->device, BUS_ETHERCAT);
}

static inline bool arrives(struct esc *esc, const struct channel *channel, unsigned sms)
{
    if (!(sms >> channel->sm & 1) || !channel->image)
        return false;
    esc->sync.arrivals += channel == esc->channels;
    return true;
}

static void latch(struct esc *esc, unsigned sms)
{
    struct synchronisation *sync = &esc->sync;
    nanos now = device_now(esc->device);
    if (!sync->latched)
        sync->pause = now - sync->arrived_at;
    sync->arrived_at = now;
    for (const struct channel *channel = esc->channels, *end = channel + esc->output_channels; channel < end;
         channel++) {
        if (arrives(esc, channel, sms)) {
            sync->latched |= 1U << channel->sm;
            copy_short(channel->latch, channel->image, pdo_map_size(&channel->map));
        }
    }
}

/* In OP. With SYNC0 they wait for the next pulse. */
void process_outputs(struct esc *esc, unsigned sms)
{
    if (sms & esc->watchdog_sms) {
        device_note_gap(esc->device, &esc->watchdog, "the watchdog");
        esc_feed_watchdog(esc);
        if (esc->port->faults & PORT_WATCHDOG)
            port_set_fault(esc->device, BUS_ETHERCAT, PORT_WATCHDOG, false);
    }
    if (esc->clock.sync0.period) {
        latch(esc, sms);
        return;
    }
    bool taken = false;
    for (const struct channel *channel = esc->channels, *end = channel + esc->output_channels; channel < end;
         channel++) {
        if (arrives(esc, channel, sms)) {
            take(esc, channel, channel->image);
            taken = true;
        }
    }
    if (taken)
        note_cycle(esc);
}

void process_take_latched(struct esc *esc)
{
    for (const struct channel *channel = esc->channels, *end = channel + esc->output_channels; channel < end; channel++)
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
        EMIT(esc->device, EVENT_PDO, .pdo = {&channel->map, PDO_TRANSMIT, 0, channel->image, 0});
    }
    return true;
}
