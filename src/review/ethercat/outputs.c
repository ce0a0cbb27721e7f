/* EtherCAT process data that comes in the wrong state, or does not fit its sync manager. */
#include "review/ethercat/ethercat.h"

#include "ethercat/esc.h"

/* For how long outputs may come outside OP before that is a finding. Masters wait in SAFE-OP for clocks to settle. */
#define IDLE_MAX         SECOND
#define IDLE_MAX_WITH_DC (10 * SECOND)
#define UNAWARE_MAX      (250 * MILLISECOND) /* for a master that ends without having read the error */

/* The outputs that have come in the present state, and that the master seems to mean. */
struct idle_outputs {
    bool any, after_op; /* `after_op`: the device has come down from OP */
    bool is_unaware;    /* they have gone on for a while after an error, and AL status has not been read */
    nanos first_at, last_at;
};

static bool are_zeros(const struct esc *esc)
{
    for (const struct channel *channel = esc->channels; channel < esc->channels + esc->output_channels; channel++)
        for (size_t i = 0; channel->image && i < pdo_map_size(&channel->map); i++)
            if (channel->image[i])
                return false;
    return true;
}

static void report_idle(const struct observation *self, const struct port *port)
{
    if (port->al_code)
        review_report(self, FINDING_PDO_OUTSIDE_OP, "it is %s with AL status code %04Xh, %s",
                      port_state_name(port->state), port->al_code, al_code_text(port->al_code));
    else
        review_report(self, FINDING_PDO_OUTSIDE_OP, "it is %s", port_state_name(port->state));
}

/* Every master sends some on its way to OP. It seems to mean them if they are more than zeros in SAFE-OP, or if it
 * takes no notice of an error. */
static void note_idle(struct observation *self, const struct esc *esc)
{
    struct idle_outputs *idle = (void *)self->state;
    idle->last_at = device_now(self->device);
    if (!idle->any)
        idle->first_at = idle->last_at;
    idle->any =
        esc->request_at == NEVER && (esc->port->al_code || (esc->port->state == PORT_SAFEOP && !are_zeros(esc)));
    idle->is_unaware = esc->port->al_code && esc->memory[REG_EVENT_REQUEST] & EVENT_AL_STATUS &&
                       idle->last_at - idle->first_at >= UNAWARE_MAX;
    nanos allowed = esc->clock.sync0.period && !esc->port->al_code ? IDLE_MAX_WITH_DC : IDLE_MAX;
    if (idle->any && idle->last_at - idle->first_at >= allowed)
        report_idle(self, esc->port);
}

static void change_state(struct observation *self, const struct port *port, enum port_state next)
{
    struct idle_outputs *idle = (void *)self->state;
    /* The master has done all its work in SAFE-OP, and ends. */
    bool ends = port->state == PORT_SAFEOP && (next == PORT_PREOP || next == PORT_INIT);
    if (ends && idle->any && (idle->after_op ? idle->is_unaware : idle->first_at < idle->last_at))
        report_idle(self, port);
    *idle = (struct idle_outputs){.after_op = port->state == PORT_OPERATIONAL};
}

/* Whether FMMUs write to the sync manager, but none to its last byte, without which the others do not count. */
static bool is_mapped_short(const struct esc *esc, const struct sync_manager *sm)
{
    bool mapped = false;
    for (unsigned n = 0; n < esc->description.chip.fmmus; n++) {
        const uint8_t *fmmu = esc->memory + REG_FMMU_AT(n);
        size_t start = get_u16(fmmu + FMMU_PHYSICAL), length = get_u16(fmmu + FMMU_LENGTH);
        if (!(fmmu[FMMU_ACTIVATE] & 1 && fmmu[FMMU_DIRECTION] & FMMU_WRITES))
            continue;
        if (overlaps(start, length, sm->end - 1, 1))
            return false;
        mapped |= overlaps(start, length, sm->start, sm->end - sm->start);
    }
    return mapped;
}

static void report_length(const struct observation *self, const struct channel *channel, size_t length)
{
    const struct pdo_map *map = &channel->map;
    bool stale = length == channel->usual_size;
    bool padded = !stale && (length == review_padded_size(map, false) || length == review_padded_size(map, true));
    review_report_as(
        self, REPORT(FINDING_PDO_LENGTH, .cure = padded ? "pack the struct, or add up the mapping's lengths" : NULL),
        "SM%u has %zu bytes, and its PDOs %zu%s", channel->sm, length, pdo_map_size(map),
        stale    ? "; that is the size of the default mapping, which has been changed"
        : padded ? "; that is the size of a struct with padding"
                 : "");
}

/* A master may leave a terminal's sync manager unused. The channels after one that does not suit may not be compiled.
 */
static void check_sync_managers(const struct observation *self, const struct esc *esc)
{
    for (const struct channel *channel = esc->channels; channel < esc->channels + esc->channel_count; channel++) {
        const struct sync_manager *sm = &esc->sms[channel->sm];
        if (sm->end && sm->end - sm->start != pdo_map_size(&channel->map))
            report_length(self, channel, sm->end - sm->start);
        else if (sm->end && is_mapped_short(esc, sm))
            review_report(self, FINDING_PDO_LENGTH, "the FMMU ends before SM%u does", channel->sm);
        else if (!sm->end && channel->map.bits && !esc->description.emulation)
            review_report_as(self, REPORT(FINDING_PDO_LENGTH, .cure = "give it that length, and enable it"),
                             "SM%u is disabled, and its PDOs have %zu bytes", channel->sm, pdo_map_size(&channel->map));
        else if (!sm->end && !esc->description.emulation &&
                 esc->memory[REG_SM_AT(channel->sm) + SM_ACTIVATE] & SM_ENABLED)
            review_report_as(self, REPORT(FINDING_PDO_LENGTH, .risk = true, .cure = "disable it"),
                             "SM%u is enabled with a length of 0, for which some devices refuse SAFE-OP", channel->sm);
        if (!channel->image && channel->map.bits)
            return;
    }
}

static void hear(struct observation *self, const struct event *event)
{
    const struct esc *esc = esc_of(self->device);
    if (event->type == EVENT_DROPPED && event->drop.bus == BUS_ETHERCAT && event->drop.reason == DROP_WRONG_STATE)
        note_idle(self, esc);
    else if (event->type == EVENT_STATE && event->state.bus == BUS_ETHERCAT)
        change_state(self, &self->device->ports[BUS_ETHERCAT], event->state.next);
    else if (event->type == EVENT_SYNC_MANAGERS)
        check_sync_managers(self, esc);
    else if (event->type == EVENT_OP_REQUESTED && !esc->port->drops_outputs && channels_have_outputs(esc) &&
             !review_why_outputs_lost(self->device))
        review_report(self, FINDING_OP_BEFORE_OUTPUTS, "none had come in SAFE-OP");
}

const struct observer outputs_observer = {hear,
                                          EVENT_BIT(EVENT_DROPPED) | EVENT_BIT(EVENT_STATE) |
                                              EVENT_BIT(EVENT_SYNC_MANAGERS) | EVENT_BIT(EVENT_OP_REQUESTED),
                                          .state_size = sizeof(struct idle_outputs)};
