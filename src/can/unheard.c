/* Frames from outside to which no node listens. Most are other people's business; some were meant for a node here. */
#include "can/node.h"

/* The predefined RPDOs are at 200h, 300h, 400h and 500h, plus the node ID. */
enum { COB_RPDO = 0x200, COB_RPDO_STEP = 0x100, PREDEFINED_RPDOS = 4 };

/* From 0, or PREDEFINED_RPDOS if the identifier is of another kind. */
static unsigned predefined_rpdo(uint32_t id)
{
    bool is_rpdo = id >= COB_RPDO && id < COB_SDO_REPLY && id % COB_RPDO_STEP <= COB_NODE_MASK;
    return is_rpdo ? (id - COB_RPDO) / COB_RPDO_STEP : PREDEFINED_RPDOS;
}

/* DROP_NO_RECEIVER if the identifier has nothing to do with this node. */
static enum drop_reason reason_of(const struct node *node, uint32_t id)
{
    unsigned usual = predefined_rpdo(id);
    bool is_usual = usual < PREDEFINED_RPDOS && (id & COB_NODE_MASK) == node->id;
    enum drop_reason reason = is_usual ? DROP_PDO_ABSENT : DROP_NO_RECEIVER;
    for (const struct can_pdo *pdo = node->pdos; pdo < node->pdos + node->pdo_count; pdo++) {
        if (pdo->index >= OBJ_TPDO_COMMUNICATION)
            break;
        bool disabled = node_get(node, pdo->index, PDO_COB_ID) & COB_INVALID;
        if (pdo->message.id == id)
            return disabled ? DROP_PDO_DISABLED : DROP_PDO_UNMAPPED;
        if (is_usual && pdo->index == OBJ_RPDO_COMMUNICATION + usual)
            reason = disabled ? DROP_PDO_DISABLED : DROP_PDO_MOVED;
    }
    return reason;
}

static void note_process_data(const struct can_bus *bus, const struct can_message *message)
{
    const struct node *starved = NULL; /* the first that has been started, and has had no process data */
    for (size_t i = 0; i < bus->node_count; i++) {
        const struct node *node = bus->nodes[i];
        enum drop_reason reason = node->port->state == PORT_BOOTING ? DROP_NO_RECEIVER : reason_of(node, message->id);
        if (reason != DROP_NO_RECEIVER) {
            node_drop(node, message, reason, true);
            return;
        }
        if (!starved && node->receiving && !node->port->outputs_at)
            starved = node;
    }
    if (starved && predefined_rpdo(message->id) < PREDEFINED_RPDOS && !bus->foreign[message->id & COB_NODE_MASK])
        node_drop(starved, message, DROP_NO_RECEIVER, true);
}

/* Some libraries send 29-bit identifiers unless they are told otherwise. */
static void note_extended(const struct can_bus *bus, const struct can_message *message)
{
    uint32_t id = message->id & ~CAN_FLAG_EXTENDED;
    const struct listener *listener = id <= CAN_STANDARD_MASK ? bus->data_routes[id] : NULL;
    for (; listener; listener = listener->next)
        if (listener->take != node_hear_own_id)
            node_drop(listener->node, message, DROP_EXTENDED_ID, false);
}

void can_bus_note_unheard(struct can_bus *bus, const struct can_message *message)
{
    uint32_t function = message->id & ~(uint32_t)COB_NODE_MASK;
    if (message->id & CAN_FLAG_EXTENDED)
        note_extended(bus, message);
    else if (function == COB_ERROR_CONTROL || function == COB_SDO_REPLY)
        bus->foreign[message->id & COB_NODE_MASK] = message->id != function;
    else if (message->id <= CAN_STANDARD_MASK && message->length && !cob_id_is_restricted(message->id))
        note_process_data(bus, message);
}
