/* A synchronous TPDO that the master has set up, and that is never sent because no SYNC comes. One that is so by
 * default may be of no interest to the master. */
#include "review/review.h"

#include "can/node.h"

#define PATIENCE SECOND

struct tpdos {
    bool is_set_up[PDO_OBJECT_SPAN]; /* its type or a mapped object has been changed */
    struct provisional finding;
};

static void note_write(struct observation *self, const struct values_access *write)
{
    struct tpdos *state = (void *)self->state;
    const struct od_entry *entry = write->entry;
    unsigned area = entry->index & ~(PDO_OBJECT_SPAN - 1U);
    bool matters = area == OBJ_TPDO_MAPPING ? entry->sub : area == OBJ_TPDO_COMMUNICATION && entry->sub == PDO_TYPE;
    if (matters && write->origin == BY_SDO && write->bus == BUS_CAN &&
        write->value != values_get(&self->device->values, entry))
        state->is_set_up[entry->index - area] = true;
}

/* While other TPDOs come, the master may have all that it needs. */
static void check(struct observation *self)
{
    struct tpdos *state = (void *)self->state;
    const struct port *port = &self->device->ports[BUS_CAN];
    const struct node *node = port->transport;
    if (port->state != PORT_OPERATIONAL || node->had_sync)
        return;
    for (const struct can_pdo *pdo = node->sync_sending; pdo; pdo = pdo->next) {
        if (!state->is_set_up[pdo->index - OBJ_TPDO_COMMUNICATION])
            continue;
        bool can_choose = review_can_write(self->device, BUS_CAN, pdo->index, PDO_TYPE);
        provisional_report(
            self, &state->finding,
            REPORT(FINDING_PDO_WITHOUT_SYNC, .risk = node->event_sending, .cure = can_choose ? NULL : "send SYNC"),
            "TPDO %u has the transmission type %u, and no SYNC has come", pdo->index - OBJ_TPDO_COMMUNICATION + 1U,
            pdo->type);
        observe_events(self, EVENT_BIT(EVENT_PDO), true);
        return;
    }
}

static void hear(struct observation *self, const struct event *event)
{
    struct tpdos *state = (void *)self->state;
    const struct node *node = self->device->ports[BUS_CAN].transport;
    if (event->type == EVENT_WRITE) {
        note_write(self, event->write);
    } else if (event->type == EVENT_TIMER) {
        check(self);
    } else if (event->type == EVENT_STATE) {
        if (event->state.bus == BUS_CAN && event->state.next == PORT_OPERATIONAL)
            observe_at(self, device_now(self->device) + PATIENCE);
    } else if (node->had_sync) {
        provisional_withdraw(self, &state->finding);
        observe_events(self, EVENT_BIT(EVENT_PDO), false);
    }
}

const struct observer tpdos_observer = {hear, EVENT_BIT(EVENT_WRITE) | EVENT_BIT(EVENT_STATE),
                                        .state_size = sizeof(struct tpdos)};
