/* CAN frames that come too early, have the wrong length or identifier, or are too many. */
#include "review/review.h"

/* A master learns from the boot-up or the heartbeat that a node has left Operational, and may send on until then. */
#define TIME_TO_NOTICE SECOND

static void hear(struct observation *self, const struct event *event)
{
    nanos *excused_until = (void *)self->state, now = device_now(self->device);
    enum port_state state = self->device->ports[BUS_CAN].state;
    switch (event->type) {
    case EVENT_STATE:
        if (event->state.bus == BUS_CAN && state == PORT_OPERATIONAL)
            *excused_until = now + TIME_TO_NOTICE;
        break;
    case EVENT_DROPPED:
        if (event->drop.bus == BUS_CAN && event->drop.is_pdo && event->drop.reason == DROP_WRONG_STATE &&
            now >= *excused_until)
            review_report(self, FINDING_PDO_BEFORE_START, "COB-ID %03Xh, while the node was %s", event->drop.cob_id,
                          port_state_name(state));
        break;
    case EVENT_RPDO_LENGTH:
        review_report(self, FINDING_PDO_LENGTH, "RPDO %u came with %u bytes, and maps %u", event->rpdo.number,
                      event->rpdo.length, event->rpdo.mapped);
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

const struct observer can_observer = {hear,
                                      EVENT_BIT(EVENT_STATE) | EVENT_BIT(EVENT_DROPPED) | EVENT_BIT(EVENT_RPDO_LENGTH) |
                                          EVENT_BIT(EVENT_OWN_COB_ID) | EVENT_BIT(EVENT_BUS_LOAD),
                                      sizeof(nanos)};
