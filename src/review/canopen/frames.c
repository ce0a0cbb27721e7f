/* CAN frames that come too early, have the wrong length or identifier, or are too many. */
#include "review/review.h"

#include "can/node.h"

/* A master learns from the boot-up or the heartbeat that a node has left Operational, and may send on until then. */
#define TIME_TO_NOTICE SECOND

struct frames {
    nanos excused_until;
    struct provisional nmt, sync;
};

static const struct node *node_of(const struct observation *self)
{
    return self->device->ports[BUS_CAN].transport;
}

static void change_state(struct observation *self, enum port_state next)
{
    struct frames *frames = (void *)self->state;
    nanos now = device_now(self->device);
    if (self->device->ports[BUS_CAN].state == PORT_OPERATIONAL)
        frames->excused_until = now + TIME_TO_NOTICE;
    /* A master that repeats a start until the node takes it has done right. */
    if (frames->nmt.report.risk && next == PORT_OPERATIONAL)
        provisional_withdraw(self, &frames->nmt);
    provisional_uphold(&frames->nmt);
    bool in_error = next == PORT_OPERATIONAL && node_get(node_of(self), OBJ_ERROR_REGISTER, 0);
    observe_events(self, EVENT_BIT(EVENT_PDO), in_error);
}

/* The first RPDO after a start with an error. */
static void check_start(struct observation *self)
{
    const struct node *node = node_of(self);
    observe_events(self, EVENT_BIT(EVENT_PDO), false);
    if (!node->heartbeat.period && !node->was_guarded)
        review_report(self, FINDING_START_UNCONFIRMED,
                      "1001h was not 0, and neither heartbeat nor guarding showed the state");
}

static void report_nmt(struct observation *self, enum drop_reason reason)
{
    struct frames *frames = (void *)self->state;
    bool by_quirk = reason == DROP_START_IN_ERROR;
    const char *cure = by_quirk ? "clear the error by SDO or by a reset, and then start the node"
                                : "send two bytes, the command and then the node ID";
    provisional_report(self, &frames->nmt, REPORT(FINDING_FRAME_IGNORED, .risk = by_quirk, .cure = cure),
                       "an NMT command was dropped: %s", drop_reason_text(reason));
    if (self->device->ports[BUS_CAN].state != PORT_OPERATIONAL)
        provisional_explains(self, &frames->nmt, EVERY_AXIS);
}

static void note_drop(struct observation *self, const struct event *event)
{
    const struct frames *frames = (void *)self->state;
    const struct port *port = &self->device->ports[BUS_CAN];
    enum drop_reason reason = event->drop.reason;
    uint32_t id = event->drop.cob_id;
    if (event->drop.is_pdo) {
        if (reason == DROP_WRONG_STATE && device_now(self->device) >= frames->excused_until)
            review_report(self, FINDING_PDO_BEFORE_START, "COB-ID %03Xh, while the node was %s", id,
                          port_state_name(port->state));
    } else if (reason == DROP_EXTENDED_ID) {
        review_report_as(self, REPORT(FINDING_FRAME_IGNORED, .cure = "send it with an 11-bit identifier"),
                         "frame %03Xh has a 29-bit identifier", id);
    } else if (reason == DROP_WRONG_STATE) {
        /* A node that has stopped itself, or is booting, is found out by just such a request. */
        if (port->state == PORT_STOPPED && !(port->faults & PORT_MASTER_LOST))
            review_report_as(self,
                             REPORT(FINDING_FRAME_IGNORED, .cure = "make the node pre-operational or start it first"),
                             "an SDO request came while the node was stopped");
    } else if (reason == DROP_TOO_SHORT) {
        review_report(self, FINDING_SHORT_SDO, "it was dropped");
    } else if (id == COB_NMT && reason >= DROP_WRONG_LENGTH) {
        report_nmt(self, reason);
    } else if (reason == DROP_WRONG_LENGTH) {
        review_report_as(self, REPORT(FINDING_FRAME_IGNORED, .cure = "send one byte, the master's NMT state"),
                         "the heartbeat on %03Xh has the wrong length", id);
    }
}

/* The length of a C struct of the mapped objects: each lies at a multiple of its size, and so does the end. */
static unsigned padded_length(const struct pdo_map *map)
{
    unsigned length = 0, widest = 1;
    for (size_t i = 0; i < map->count; i++) {
        unsigned size = (map->copies[i].bits + 7U) / 8;
        length = (length + size - 1) / size * size + size;
        widest = size > widest ? size : widest;
    }
    return (length + widest - 1) / widest * widest;
}

static void report_length(const struct observation *self, const struct event *event)
{
    bool padded = event->rpdo.length == padded_length(event->rpdo.map);
    review_report_as(
        self, REPORT(FINDING_PDO_LENGTH, .cure = padded ? "pack the struct, or send only the mapped bytes" : NULL),
        "RPDO %u came with %u bytes, and maps %u%s", event->rpdo.number, event->rpdo.length, event->rpdo.mapped,
        padded ? "; a struct of its objects with a compiler's padding is that long" : "");
}

/* SYNC may run while the master is still setting the node up, so the finding falls with a new 1019h before the start.
 */
static void report_sync(struct observation *self, const struct event *event)
{
    struct frames *frames = (void *)self->state;
    bool can_choose = review_can_write(self->device, BUS_CAN, OBJ_SYNC_OVERFLOW, 0);
    const char *cure = can_choose ? NULL : event->sync.expected ? "send one byte of counter" : "send SYNC without data";
    provisional_report(self, &frames->sync, REPORT(FINDING_SYNC_LENGTH, .cure = cure),
                       "SYNC comes with a length of %u, and the node expects %u", event->sync.length,
                       event->sync.expected);
}

static void note_write(struct observation *self, const struct values_access *write)
{
    struct frames *frames = (void *)self->state;
    uint16_t index = write->entry->index;
    unsigned area = index & ~(PDO_OBJECT_SPAN - 1U);
    if (write->origin != BY_SDO || write->bus != BUS_CAN)
        return;
    if (index == OBJ_SYNC_OVERFLOW && self->device->ports[BUS_CAN].state != PORT_OPERATIONAL)
        provisional_withdraw(self, &frames->sync);
    if (area == OBJ_TPDO_COMMUNICATION && write->entry->sub == PDO_COB_ID && !(write->value & COB_INVALID) &&
        od_default(self->device->values.dictionary, write->entry) & ~write->value & COB_NO_REMOTE)
        review_report(self, FINDING_REMOTE_ALLOWED, "the default of TPDO %u has that bit", index - area + 1);
    if ((area == OBJ_RPDO_MAPPING || area == OBJ_TPDO_MAPPING) && pdo_could_be_disabled(self->device, index))
        review_report(self, FINDING_REMAPPED_WHILE_VALID, "%cPDO %u", area == OBJ_RPDO_MAPPING ? 'R' : 'T',
                      index - area + 1);
}

static void hear(struct observation *self, const struct event *event)
{
    switch (event->type) {
    case EVENT_STATE:
        if (event->state.bus == BUS_CAN)
            change_state(self, event->state.next);
        break;
    case EVENT_PDO:
        if (event->pdo.direction == PDO_RECEIVE && event->pdo.number)
            check_start(self);
        break;
    case EVENT_DROPPED:
        if (event->drop.bus == BUS_CAN)
            note_drop(self, event);
        break;
    case EVENT_RPDO_LENGTH:
        report_length(self, event);
        break;
    case EVENT_SYNC_LENGTH:
        report_sync(self, event);
        break;
    case EVENT_SDO_SHORT:
        review_report(self, FINDING_SHORT_SDO, "for %04Xh.%u", event->sdo.transfer->index, event->sdo.transfer->sub);
        break;
    case EVENT_WRITE:
        note_write(self, event->write);
        break;
    case EVENT_OWN_COB_ID:
        review_report(self, FINDING_COB_ID_CONFLICT, "%03Xh, on which this node sends", event->cob_id);
        break;
    default:
        /* Frames between which a stepped clock has not moved say nothing about the master's timing. */
        if (event->load.elapsed && event->load.elapsed < SECOND * 99 / 100)
            review_report_timing(self, FINDING_BUS_OVERLOAD, "%.0f %% of %u kbit/s",
                                 100.0 * (double)SECOND / (double)event->load.elapsed, event->load.bit_rate / KILOBIT);
    }
}

const struct observer frames_observer = {
    hear,
    EVENT_BIT(EVENT_STATE) | EVENT_BIT(EVENT_DROPPED) | EVENT_BIT(EVENT_RPDO_LENGTH) | EVENT_BIT(EVENT_OWN_COB_ID) |
        EVENT_BIT(EVENT_BUS_LOAD) | EVENT_BIT(EVENT_SYNC_LENGTH) | EVENT_BIT(EVENT_SDO_SHORT) | EVENT_BIT(EVENT_WRITE),
    .state_size = sizeof(struct frames)};
