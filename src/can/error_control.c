/* Node guarding, life guarding, and heartbeats in both directions. */
#include "can/node.h"

#include <stdlib.h>

static void send_state(struct node *node, uint8_t toggle)
{
    node_send(node, &(struct can_message){
                        COB_ERROR_CONTROL + (uint32_t)node->id, 1, {nmt_state_byte(node->port->state) | toggle}});
}

static void take_guard_request(struct listener *listener, const struct can_message *message)
{
    struct node *node = listener->node;
    (void)message;
    if (node->port->state == PORT_BOOTING)
        return;
    node->was_guarded = true;
    send_state(node, node->toggle);
    if (!node->device->quirks.common[QUIRK_STUCK_TOGGLE])
        node->toggle ^= NMT_TOGGLE;
    node_feed(node, &node->life, "life guarding");
}

static void take_heartbeat(struct listener *listener, const struct can_message *message)
{
    struct consumer *consumer = (struct consumer *)listener;
    if (message->length != 1)
        node_drop(listener->node, message, DROP_WRONG_LENGTH, false);
    else if (message->data[0] != NMT_BOOT_UP)
        node_feed(listener->node, &consumer->monitor, "the heartbeat consumer");
}

bool error_control_init(struct node *node)
{
    const struct od_object *object =
        dictionary_object(node->device->values.dictionary, BUS_CAN, OBJ_HEARTBEAT_CONSUMER);
    node->guard = (struct listener){.node = node, .take = take_guard_request};
    node->consumer_count = object ? object->entries[object->entry_count - 1].sub : 0;
    node->consumers = calloc(node->consumer_count + 1, sizeof *node->consumers);
    for (size_t i = 0; node->consumers && i < node->consumer_count; i++)
        node->consumers[i].listener = (struct listener){.node = node, .take = take_heartbeat};
    return node->consumers != NULL;
}

void error_control_reset(struct node *node)
{
    node->toggle = 0;
    node->was_guarded = false;
    monitor_reset(&node->life, 0);
    ticker_reset(&node->heartbeat, 0, 0);
    for (size_t i = 0; i < node->consumer_count; i++) {
        node->consumers[i].setting = 0;
        monitor_reset(&node->consumers[i].monitor, 0);
    }
    node_listen(&node->guard, node->id ? CAN_FLAG_REMOTE | (COB_ERROR_CONTROL + (uint32_t)node->id) : COB_INVALID);
}

void error_control_configure(struct node *node)
{
    nanos period = (uint16_t)node_get(node, OBJ_HEARTBEAT_PRODUCER, 0) * MILLISECOND;
    nanos guard_time = (uint16_t)node_get(node, OBJ_GUARD_TIME, 0) * MILLISECOND;
    ticker_configure(&node->heartbeat, node->port->state == PORT_BOOTING ? 0 : period, device_now(node->device));
    monitor_configure(&node->life, period ? 0 : guard_time * (uint8_t)node_get(node, OBJ_LIFE_TIME_FACTOR, 0));
    for (size_t i = 0; i < node->consumer_count; i++) {
        struct consumer *consumer = &node->consumers[i];
        uint32_t setting = (uint32_t)node_get(node, OBJ_HEARTBEAT_CONSUMER, (uint8_t)(i + 1));
        uint8_t producer = (uint8_t)(setting >> 16);
        if (setting != consumer->setting)
            monitor_reset(&consumer->monitor, (uint16_t)setting * MILLISECOND);
        consumer->setting = setting;
        node_listen(&consumer->listener,
                    producer && producer <= CAN_NODES_MAX ? COB_ERROR_CONTROL + (uint32_t)producer : COB_INVALID);
    }
}

void error_control_step(struct node *node)
{
    nanos now = device_now(node->device);
    bool lost = false;
    for (size_t i = 0; i < node->consumer_count; i++) {
        monitor_expires(&node->consumers[i].monitor, now);
        lost |= node->consumers[i].monitor.lost;
    }
    monitor_expires(&node->life, now);
    node_lose_master(node, PORT_HEARTBEAT_LOST, lost);
    node_lose_master(node, PORT_GUARD_LOST, node->life.lost);
    if (ticker_ticks(&node->heartbeat, now))
        send_state(node, 0);
}

nanos error_control_deadline(const struct node *node)
{
    nanos deadline = earlier(node->life.due, node->heartbeat.due);
    for (size_t i = 0; i < node->consumer_count; i++)
        deadline = earlier(deadline, node->consumers[i].monitor.due);
    return deadline;
}
