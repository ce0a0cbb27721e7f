/* Outputs that never reach their sync manager, and why. */
#include "review/ethercat/ethercat.h"

#include "ethercat/esc.h"

#define PATIENCE SECOND /* a master may serve some devices in a slower cycle */

struct delivery {
    uint32_t datagrams; /* of the line, when the device left PRE-OP */
};

struct loss {
    const char *reason, *cure;
    unsigned sm;
    bool certain; /* the master has shown that it means to write these outputs */
};

static bool is_mapped(const struct esc *esc, unsigned direction, size_t start, size_t size)
{
    for (unsigned n = 0; n < esc->description.chip.fmmus; n++) {
        const uint8_t *fmmu = esc->memory + REG_FMMU_AT(n);
        if (fmmu[FMMU_ACTIVATE] & 1 && fmmu[FMMU_DIRECTION] & direction &&
            overlaps(get_u16(fmmu + FMMU_PHYSICAL), get_u16(fmmu + FMMU_LENGTH), start, size))
            return true;
    }
    return false;
}

#define LOSS(why, what_to_do, is_certain)                                                                              \
    (struct loss)                                                                                                      \
    {                                                                                                                  \
        why, what_to_do, channel->sm, is_certain                                                                       \
    }

/* A master may leave a terminal's sync manager unused. */
static struct loss loss_in(const struct esc *esc, const struct channel *channel)
{
    const struct sync_manager *sm = &esc->sms[channel->sm];
    size_t start = (size_t)(channel->image - esc->memory), size = pdo_map_size(&channel->map);
    if (!sm->end && !is_mapped(esc, FMMU_WRITES, start, size))
        return (struct loss){0};
    if (!sm->end)
        return LOSS("the outputs' sync manager is disabled", "give it its length, and enable it", true);
    if (sm->start != start)
        return LOSS("the outputs' sync manager is not where the SII has it", "take its address from the SII", true);
    if (!sm->master_writes)
        return LOSS("the outputs' sync manager is set up for reading", "take its control byte from the SII", true);
    if (esc->written >> channel->sm & 1)
        return (struct loss){0};
    if (is_mapped(esc, FMMU_WRITES, sm->end - 1, 1))
        return LOSS("no LWR or LRW reaches the outputs' last byte", "write the whole image in each cycle", false);
    if (is_mapped(esc, FMMU_WRITES, start, size))
        return LOSS("the FMMU ends before the outputs do", "give it the length of the sync manager", true);
    if (is_mapped(esc, FMMU_READS, start, size))
        return LOSS("the outputs' FMMU is set up for reading", "set it up for writing", true);
    return LOSS("no FMMU maps the outputs", "point an active FMMU at the sync manager's address", false);
}

static void hear(struct observation *self, const struct event *event);
const struct observer delivery_observer = {hear, EVENT_BIT(EVENT_STATE) | EVENT_BIT(EVENT_OP_REQUESTED),
                                           .state_size = sizeof(struct delivery)};

static struct loss loss_of(const struct device *device)
{
    const struct esc *esc = esc_of(device);
    const struct delivery *state = (const void *)review_observation(device, &delivery_observer)->state;
    struct loss loss = {0};
    if (!esc || esc->port->state < PORT_SAFEOP || esc->line->logical.datagrams - state->datagrams < CYCLIC_DATAGRAMS)
        return loss;
    for (unsigned i = 0; !loss.reason && i < esc->output_channels; i++)
        if (esc->channels[i].image)
            loss = loss_in(esc, &esc->channels[i]);
    return loss;
}

const char *review_why_outputs_lost(const struct device *device)
{
    return review_observation(device, &delivery_observer) ? loss_of(device).reason : NULL;
}

/* Firmware wants its outputs in OP. A terminal without any may be one that the master has no use for. */
static void check(const struct observation *self)
{
    const struct esc *esc = esc_of(self->device);
    struct loss loss = loss_of(self->device);
    if (loss.reason)
        review_report_as(
            self, REPORT(FINDING_OUTPUTS_LOST, .risk = !loss.certain && esc->description.emulation, .cure = loss.cure),
            "SM%u: %s", loss.sm, loss.reason);
}

static void hear(struct observation *self, const struct event *event)
{
    const struct esc *esc = esc_of(self->device);
    struct delivery *state = (void *)self->state;
    if (!esc || (event->type == EVENT_STATE && event->state.bus != BUS_ETHERCAT))
        return;
    if (event->type == EVENT_OP_REQUESTED) {
        if (!esc->written)
            check(self);
    } else if (esc->port->state == PORT_OPERATIONAL) { /* for a while, or for the last time */
        check(self);
    } else if (event->type == EVENT_STATE) {
        if (esc->port->state < PORT_SAFEOP)
            state->datagrams = esc->line->logical.datagrams;
        if (event->state.next == PORT_OPERATIONAL && esc->output_channels)
            observe_at(self, device_now(self->device) + PATIENCE);
    }
}
