/* Routes frames by identifier, so that a frame costs the same however many nodes there are. */
#include "can/medium/medium.h"
#include "can/node.h"

#include <stdlib.h>

#define FRAME_BITS  47 /* besides the data, with the space between frames */
#define COB_SDO_END (COB_SDO_REQUEST + COB_NODE_MASK + 1)

struct can_bus *can_bus_new(can_send_fn *send, void *context)
{
    struct can_bus *bus = calloc(1, sizeof *bus);
    if (bus) {
        bus->send = send;
        bus->context = context;
    }
    return bus;
}

bool can_bus_attach(struct can_bus *bus, struct device *device)
{
    struct node *node = bus->node_count < CAN_NODES_MAX ? node_new(bus, device) : NULL;
    if (node)
        bus->nodes[bus->node_count++] = node;
    return node != NULL;
}

void can_bus_free(struct can_bus *bus)
{
    for (size_t i = 0; i < bus->node_count; i++)
        node_free(bus->nodes[i]);
    free(bus);
}

static struct listener **route(struct can_bus *bus, uint32_t id)
{
    return &(id & CAN_FLAG_REMOTE ? bus->remote_routes : bus->data_routes)[id & CAN_STANDARD_MASK];
}

uint32_t listener_id(const struct listener *listener)
{
    return listener->list ? (uint32_t)(listener->list - listener->node->bus->data_routes) : COB_INVALID;
}

void node_listen(struct listener *listener, uint32_t id)
{
    struct listener **list = id & COB_INVALID ? NULL : route(listener->node->bus, id);
    if (list == listener->list)
        return;
    struct listener **link = listener->list;
    while (link && *link != listener)
        link = &(*link)->next;
    if (link)
        *link = listener->next;

    listener->list = link = list;
    if (!list)
        return;
    while (*link && (*link)->node->device->number <= listener->node->device->number)
        link = &(*link)->next;
    listener->next = *link;
    *link = listener;
}

void node_hear_own_id(struct listener *listener, const struct can_message *message)
{
    EMIT(listener->node->device, EVENT_OWN_COB_ID, .cob_id = message->id);
}

bool node_rate_is_open(const struct node *node)
{
    const struct device *device = node->device;
    return !device->layer.kilobits && !device->kilobits &&
           dictionary_number(device->values.dictionary, BUS_CAN, "bit-rate-open", 0);
}

static inline bool gets_through(const struct node *node)
{
    return !(node->port->faults & PORT_OFF_THE_BUS) && !quirk_strikes(&node->device->quirks, QUIRK_LOST_FRAMES);
}

/* The bit rate is the first node's, or the highest where nothing has said which of its rates is meant. */
__attribute__((noinline)) static void measure_load(struct can_bus *bus)
{
    bus->load.bits_left = 0;
    if (!bus->node_count)
        return;
    const struct device *device = bus->nodes[0]->device;
    if (bus->load.rate)
        EMIT(device, EVENT_BUS_LOAD, .load = {device_now(device) - bus->load.since, bus->load.rate});
    bus->load.since = device_now(device);
    bus->load.rate = node_rate_is_open(bus->nodes[0]) ? CAN_KILOBITS_MAX * KILOBIT : device_bit_rate(device);
    bus->load.bits_left = (int32_t)bus->load.rate;
}

/* Without stuff bits. An SDO waits for its answer, so a real bus only makes it slower, and it is not counted. */
static inline void count_load(struct can_bus *bus, const struct can_message *message)
{
    if (message->id - COB_SDO_REPLY >= COB_SDO_END - COB_SDO_REPLY &&
        (bus->load.bits_left -= FRAME_BITS + 8 * message->length) < 0)
        measure_load(bus);
}

/* The sender itself listens for others on its identifier. */
static inline bool others_listen(const struct listener *first, const struct node *sender)
{
    return first && (first->node != sender || first->next);
}

void can_bus_queue(struct can_bus *bus, const struct node *sender, const struct can_message *message)
{
    if (bus->local_count < LOCAL_FRAMES_MAX)
        bus->local[(bus->first_local + bus->local_count++) % LOCAL_FRAMES_MAX] = (struct local_frame){sender, *message};
}

static inline void note_queue(struct node *node, bool had_room)
{
    if (!had_room || node->port->faults & PORT_TX_QUEUE_FULL)
        port_set_fault(node->device, BUS_CAN, PORT_TX_QUEUE_FULL, !had_room);
}

void node_send(struct node *node, const struct can_message *message)
{
    struct can_bus *bus = node->bus;
    if (!gets_through(node))
        return;
    count_load(bus, message);
    if (bus->medium) {
        note_queue(node, can_medium_queue(bus->medium, node, message));
        return;
    }
    bool sent = bus->send(bus->context, message);
    note_queue(node, sent);
    if (sent && node->port->transmit_errors)
        node_count_good_frame(node, true);
    /* A node whose step is still to come may be about to listen. */
    bool heard =
        bus->node_count > 1 && (others_listen(bus->data_routes[message->id], node) || node->device->environment->woken);
    if (sent && heard)
        can_bus_queue(bus, node, message);
}

static inline void dispatch(struct can_bus *bus, struct listener *first, const struct can_message *message,
                            const struct node *sender)
{
    bus->dispatched++;
    for (struct listener *listener = first; listener; listener = listener->next) {
        const struct node *node = listener->node;
        if (sender && node == sender)
            continue;
        bool absent = node->port->faults & PORT_OFF_THE_BUS || node->misses_frame;
        if (!absent && gets_through(node))
            listener->take(listener, message);
        else
            node_drop(node, message, absent ? DROP_OFF_THE_BUS : DROP_BY_QUIRK, false);
    }
}

static void note_errors(struct can_bus *bus, const struct can_message *message)
{
    bus->healing = false;
    for (size_t i = 0; i < bus->node_count; i++) {
        struct node *node = bus->nodes[i];
        if (message->id & CAN_FLAG_ERROR)
            node_take_error_frame(node, message);
        else
            node_count_good_frame(node, false);
    }
}

static void dispatch_from(const struct node *sender, const struct can_message *message)
{
    struct can_bus *bus = sender->bus;
    const struct can_message *outer = bus->delivering;
    bus->delivering = message;
    dispatch(bus, *route(bus, message->id), message, sender);
    bus->delivering = outer;
}

void node_pass_frame(struct node *node, const struct can_message *message)
{
    struct can_bus *bus = node->bus;
    bus->send(bus->context, message);
    if (node->port->transmit_errors)
        node_count_good_frame(node, true);
    node->misses_frame = true; /* its own does not count as received */
    if (bus->healing)
        note_errors(bus, message);
    dispatch_from(node, message);
}

const struct can_message *can_bus_delivering(const struct can_bus *bus)
{
    return bus->delivering;
}

/* Apart, so that the usual frame is spared these tests. */
__attribute__((noinline)) static void receive_any(struct can_bus *bus, const struct can_message *message)
{
    if (bus->healing || message->id & CAN_FLAG_ERROR)
        note_errors(bus, message);
    if (!(message->id & ~(CAN_FLAG_REMOTE | CAN_STANDARD_MASK)) && message->length <= CAN_DATA_MAX) {
        count_load(bus, message);
        dispatch(bus, *route(bus, message->id), message, NULL);
    }
    if (message->id > CAN_STANDARD_MASK || !bus->data_routes[message->id])
        can_bus_note_unheard(bus, message);
}

void can_bus_receive(struct can_bus *bus, const struct can_message *message)
{
    const struct can_message *outer = bus->delivering;
    bus->delivering = message;
    bool is_data = message->id <= CAN_STANDARD_MASK && message->length <= CAN_DATA_MAX;
    struct listener *first = is_data ? bus->data_routes[message->id] : NULL;
    if (first && !bus->healing) {
        count_load(bus, message);
        dispatch(bus, first, message, NULL);
    } else {
        receive_any(bus, message);
    }
    bus->delivering = outer;
}

bool can_bus_deliver(struct can_bus *bus)
{
    if (!bus->local_count)
        return false;
    struct local_frame frame = bus->local[bus->first_local];
    bus->first_local = (bus->first_local + 1) % LOCAL_FRAMES_MAX;
    bus->local_count--;
    if (frame.sender)
        dispatch_from(frame.sender, &frame.message);
    else
        can_bus_receive(bus, &frame.message);
    return true;
}

void can_bus_set_counters(struct can_bus *bus, unsigned transmit_errors, unsigned receive_errors, bool bus_off)
{
    for (size_t i = 0; i < bus->node_count; i++)
        node_set_counters(bus->nodes[i], bus_off ? ERRORS_BUS_OFF : transmit_errors, receive_errors);
}
