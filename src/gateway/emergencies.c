/* The nodes' emergencies on their way to the EtherCAT master. All nodes may send at once, and the mailbox takes one at
 * a time. */
#include "gateway/internal.h"

#include <string.h>

static uint8_t *take_oldest(struct emergencies *waiting)
{
    uint8_t *oldest = waiting->messages[waiting->first];
    waiting->first = (waiting->first + 1) % EMERGENCIES_MAX;
    waiting->count--;
    return oldest;
}

/* The node ID goes before the vendor's bytes, of which the last is lost. */
void emergencies_take(struct gateway *gateway, struct remote *remote, const struct can_message *message)
{
    struct emergencies *waiting = &gateway->emergencies;
    uint8_t received[EMCY_SIZE] = {0};
    memcpy(received, message->data, message->length);
    device_log(gateway->device, "node %u: emergency %04Xh: %s", remote->id, get_u16(received),
               emcy_text(get_u16(received)));
    remote_on_emergency(remote, get_u16(received));
    if (waiting->count == EMERGENCIES_MAX) {
        const uint8_t *lost = take_oldest(waiting);
        device_log(gateway->device, "emergency %04Xh of node %u is lost: the EtherCAT master has left %d unread",
                   get_u16(lost), lost[3], EMERGENCIES_MAX);
    }
    uint8_t *emergency = waiting->messages[(waiting->first + waiting->count++) % EMERGENCIES_MAX];
    memcpy(emergency, received, 3);
    emergency[3] = remote->id;
    memcpy(emergency + 4, received + 3, EMCY_VENDOR_SIZE - 1);
    device_wake(gateway->device);
}

/* As with any subdevice, the first master gets what came before it, and a later one starts afresh. */
void emergencies_pass_on(struct gateway *gateway)
{
    struct emergencies *waiting = &gateway->emergencies;
    struct port *port = &gateway->device->ports[BUS_ETHERCAT];
    bool open = port->state >= PORT_PREOP;
    if (!open && waiting->had_master && waiting->count + port->emergencies.count) {
        device_log(gateway->device, "emergencies lost because EtherCAT is in INIT: %zu",
                   waiting->count + port->emergencies.count);
        waiting->count = port->emergencies.count = 0;
    }
    waiting->had_master |= open;
    while (open && waiting->count && port->emergencies.count < EMCY_QUEUE_SIZE)
        emcy_queue_push(&port->emergencies, take_oldest(waiting));
}
