/* RPDOs that reach the bus and not the dictionary: they wait for a SYNC, or no RPDO of the node takes them. */
#include "review/review.h"

#include "can/node.h"

#define FIRST_SYNC_PATIENCE (300 * MILLISECOND)
#define NEXT_SYNC_PATIENCE  SECOND
#define TIME_TO_NOTICE      SECOND /* for a master to end a cyclic RPDO after it has disabled it */

enum { REPLACED_MAX = 2, UNHEARD_IDS = 4 };

struct rpdos {
    struct {
        unsigned number, replaced; /* `number` is 0 while none waits */
        nanos since;
        struct provisional finding;
    } held;
    struct unheard {
        uint32_t cob_id;
        enum drop_reason reason;
        struct provisional finding;
    } unheard[UNHEARD_IDS];
    nanos excused_until;
};

static const struct node *node_of(const struct observation *self)
{
    return self->device->ports[BUS_CAN].transport;
}

/* PDOs are many, so they are heard only while one could change a verdict. */
static void listen_as_needed(struct observation *self)
{
    const struct rpdos *state = (void *)self->state;
    bool needed = state->held.number;
    for (size_t i = 0; i < UNHEARD_IDS; i++)
        needed |= provisional_is_open(&state->unheard[i].finding);
    observe_events(self, EVENT_BIT(EVENT_PDO), needed);
}

/* A master that has sent SYNC before may have ended it on purpose, so that is only a risk. */
static void report_held(struct observation *self)
{
    struct rpdos *state = (void *)self->state;
    const struct node *node = node_of(self);
    bool had_sync = node->had_sync;
    uint16_t index = (uint16_t)(OBJ_RPDO_COMMUNICATION + state->held.number - 1);
    const struct od_entry *sync = dictionary_entry(self->device->values.dictionary, BUS_CAN, OBJ_SYNC_ID, 0);
    const char *cure = review_can_write(self->device, BUS_CAN, index, PDO_TYPE) ? NULL : "send SYNC after the RPDOs";
    provisional_report(self, &state->held.finding, REPORT(FINDING_PDO_WITHOUT_SYNC, .risk = had_sync, .cure = cure),
                       "RPDO %u has the transmission type %u, and %s on %03Xh", state->held.number,
                       (unsigned)node_get(node, index, PDO_TYPE), had_sync ? "SYNC has stopped" : "no SYNC has come",
                       sync ? (unsigned)values_get(&self->device->values, sync) & CAN_STANDARD_MASK : COB_SYNC);
    provisional_explains(self, &state->held.finding, EVERY_AXIS);
}

static void note_held(struct observation *self, const struct event *event)
{
    struct rpdos *state = (void *)self->state;
    const struct port *port = &self->device->ports[BUS_CAN];
    nanos now = device_now(self->device);
    if (!state->held.number) {
        state->held.number = event->rpdo.number;
        state->held.replaced = 0;
        state->held.since = now;
        observe_at(self, node_of(self)->had_sync ? NEVER : now + FIRST_SYNC_PATIENCE);
    }
    state->held.replaced += event->rpdo.replaces;
    if (state->held.replaced >= REPLACED_MAX &&
        (!node_of(self)->had_sync || now - state->held.since >= NEXT_SYNC_PATIENCE + port->sync_period))
        report_held(self);
}

static void note_unheard(struct observation *self, uint32_t cob_id, enum drop_reason reason)
{
    struct rpdos *state = (void *)self->state;
    struct unheard *place = NULL;
    if (device_now(self->device) < state->excused_until)
        return;
    for (struct unheard *at = state->unheard; at < state->unheard + UNHEARD_IDS; at++) {
        if (!provisional_is_open(&at->finding)) {
            place = place ? place : at;
        } else if (at->cob_id == cob_id) {
            provisional_explains(self, &at->finding, EVERY_AXIS);
            return;
        }
    }
    if (!place)
        return;
    const char *cure = reason == DROP_PDO_DISABLED   ? "enable the RPDO, or use another"
                       : reason == DROP_PDO_UNMAPPED ? "map the RPDO and write the count of its entries, or use another"
                                                     : "send on the COB-ID of one of the node's RPDOs";
    place->cob_id = cob_id;
    place->reason = reason;
    provisional_report(self, &place->finding, REPORT(FINDING_PDO_UNHEARD, .cure = cure),
                       "process data on %03Xh is dropped: %s", cob_id, drop_reason_text(reason));
    provisional_explains(self, &place->finding, EVERY_AXIS);
}

/* Frames for nobody are blamed on a node only while it gets none itself. */
static void note_taken(struct observation *self, unsigned number)
{
    struct rpdos *state = (void *)self->state;
    uint32_t cob_id = (uint32_t)node_get(node_of(self), (uint16_t)(OBJ_RPDO_COMMUNICATION + number - 1), PDO_COB_ID);
    if (number == state->held.number) {
        state->held.number = 0;
        provisional_withdraw(self, &state->held.finding);
    }
    for (struct unheard *at = state->unheard; at < state->unheard + UNHEARD_IDS; at++)
        if (at->reason == DROP_NO_RECEIVER || at->cob_id == (cob_id & CAN_STANDARD_MASK))
            provisional_withdraw(self, &at->finding);
}

static void note_write(struct observation *self, const struct values_access *write)
{
    struct rpdos *state = (void *)self->state;
    const struct port *port = &self->device->ports[BUS_CAN];
    unsigned index = write->entry->index;
    nanos now = device_now(self->device);
    if (index < OBJ_RPDO_COMMUNICATION || index >= OBJ_TPDO_COMMUNICATION)
        return;
    if (port->outputs_at && now - port->outputs_at < TIME_TO_NOTICE)
        state->excused_until = now + TIME_TO_NOTICE;
}

static void change_state(struct observation *self, enum port_state next)
{
    struct rpdos *state = (void *)self->state;
    state->held.number = 0;
    provisional_uphold(&state->held.finding);
    review_forget_obstacle(self, EVERY_AXIS);
    if (self->device->ports[BUS_CAN].state == PORT_OPERATIONAL)
        state->excused_until = device_now(self->device) + TIME_TO_NOTICE;
    else if (next == PORT_OPERATIONAL)
        state->excused_until = 0;
}

static void hear(struct observation *self, const struct event *event)
{
    const struct rpdos *state = (void *)self->state;
    if (event->type == EVENT_RPDO_HELD)
        note_held(self, event);
    else if (event->type == EVENT_TIMER && state->held.number)
        report_held(self);
    else if (event->type == EVENT_DROPPED && event->drop.reason >= DROP_PDO_DISABLED &&
             event->drop.reason <= DROP_NO_RECEIVER)
        note_unheard(self, event->drop.cob_id, event->drop.reason);
    else if (event->type == EVENT_PDO && event->pdo.direction == PDO_RECEIVE && event->pdo.number)
        note_taken(self, event->pdo.number);
    else if (event->type == EVENT_MOTOR_STARTED)
        review_forget_obstacle(self, EVERY_AXIS);
    else if (event->type == EVENT_WRITE)
        note_write(self, event->write);
    else if (event->type == EVENT_STATE && event->state.bus == BUS_CAN)
        change_state(self, event->state.next);
    else
        return;
    listen_as_needed(self);
}

const struct observer rpdos_observer = {hear,
                                        EVENT_BIT(EVENT_RPDO_HELD) | EVENT_BIT(EVENT_DROPPED) | EVENT_BIT(EVENT_WRITE) |
                                            EVENT_BIT(EVENT_STATE) | EVENT_BIT(EVENT_MOTOR_STARTED),
                                        .state_size = sizeof(struct rpdos)};
