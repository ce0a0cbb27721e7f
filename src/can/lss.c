/* The layer setting services of CiA 305, by which a master finds a node by its identity, and gives it a node ID and a
 * bit rate. */
#include "can/node.h"

#include <stdlib.h>

enum {
    SWITCH_GLOBAL = 0x04,
    CONFIGURE_NODE_ID = 0x11,
    CONFIGURE_BIT_TIMING = 0x13,
    ACTIVATE_BIT_TIMING = 0x15,
    STORE_CONFIGURATION = 0x17,
    SWITCH_SELECTIVE = 0x40, /* to 43h: vendor, product, revision, serial number */
    SELECTED = 0x44,
    IDENTIFY = 0x46, /* to 4Bh: vendor, product, lowest and highest revision, lowest and highest serial number */
    IDENTIFY_UNCONFIGURED = 0x4C,
    IDENTIFIED = 0x4F,
    IDENTIFIED_UNCONFIGURED = 0x50,
    FAST_SCAN = 0x51,
    INQUIRE_IDENTITY = 0x5A, /* to 5Dh */
    INQUIRE_NODE_ID = 0x5E,
};

enum { TO_WAITING, TO_CONFIGURATION };
enum { SUCCESS, OUT_OF_RANGE, MEDIA_ERROR };
enum { IDENTITY_PARTS = 4, IDENTIFY_STEPS = 6, SCAN_RESTART = 0x80, SCAN_BITS = 32 };

/* Table 0, in kbit/s. Index 5 is reserved, and 9 is automatic detection. */
static const uint16_t bit_timings[] = {1000, 800, 500, 250, 125, 0, 50, 20, 10};

static uint32_t identity(const struct node *node, unsigned part)
{
    return (uint32_t)node_get(node, OBJ_IDENTITY, (uint8_t)(IDENTITY_VENDOR + part));
}

static void reply(struct node *node, uint8_t command, uint32_t value)
{
    struct can_message message = {COB_LSS_REPLY, CAN_DATA_MAX, {command}};
    put_u32(message.data + 1, value);
    node_send(node, &message);
}

/* Many nodes answer at once, and a real bus makes one frame of that. */
static void reply_in_chorus(struct node *node, uint8_t command)
{
    if (node->bus->lss_answered == node->bus->dispatched)
        return;
    node->bus->lss_answered = node->bus->dispatched;
    reply(node, command, 0);
}

static bool has_pending_id(const struct node *node)
{
    return device_address(node->device, BUS_CAN) <= CAN_NODES_MAX;
}

static bool is_unconfigured(const struct node *node)
{
    return !node->id && !has_pending_id(node);
}

static void switch_global(struct node *node, const uint8_t *request)
{
    if (request[1] > TO_CONFIGURATION)
        return;
    if (request[1] == TO_WAITING && !node->id && has_pending_id(node)) {
        node->command = NMT_RESET_COMMUNICATION;
        node->command_at = device_now(node->device);
        device_wake(node->device);
    }
    node->lss.configuring = request[1] == TO_CONFIGURATION;
    node->lss.selected = 0;
}

/* Counts the frames of a sequence that have matched, in their order. True after the last. */
static bool follow(uint8_t *matched, unsigned step, bool matches, unsigned steps)
{
    *matched = (uint8_t)(matches && (step == 0 || step == *matched) ? step + 1 : 0);
    return *matched == steps;
}

static void switch_selective(struct node *node, const uint8_t *request)
{
    unsigned part = request[0] - SWITCH_SELECTIVE;
    node->lss.configuring =
        follow(&node->lss.selected, part, get_u32(request + 1) == identity(node, part), IDENTITY_PARTS);
    if (node->lss.configuring)
        reply(node, SELECTED, 0);
}

static void identify(struct node *node, const uint8_t *request)
{
    unsigned step = request[0] - IDENTIFY;
    uint32_t asked = get_u32(request + 1);
    uint32_t own = identity(node, step < 2 ? step : step / 2 + 1);
    bool matches = step < 2 ? own == asked : step % 2 ? own <= asked : own >= asked;
    if (follow(&node->lss.identified, step, matches, IDENTIFY_STEPS))
        reply_in_chorus(node, IDENTIFIED);
}

static void identify_unconfigured(struct node *node, const uint8_t *request)
{
    (void)request;
    if (is_unconfigured(node))
        reply_in_chorus(node, IDENTIFIED_UNCONFIGURED);
}

static void fast_scan(struct node *node, const uint8_t *request)
{
    struct lss *lss = &node->lss;
    uint8_t lowest_bit = request[5], part = request[6], next_part = request[7];
    if (!is_unconfigured(node)) {
        if (!lss->told_of_scan && !node->device->layer.node_id)
            device_log(node->device, "LSS fast scan only finds a node without a node ID, such as one at address %d",
                       NODE_ID_NONE);
        lss->told_of_scan = true;
        return;
    }
    if (lowest_bit == SCAN_RESTART) {
        lss->scanned_part = 0;
    } else if (lowest_bit < SCAN_BITS && part == lss->scanned_part && next_part < IDENTITY_PARTS &&
               !((get_u32(request + 1) ^ identity(node, part)) >> lowest_bit)) {
        lss->scanned_part = next_part;
        lss->configuring = lowest_bit == 0 && next_part < part;
    } else {
        return;
    }
    reply_in_chorus(node, IDENTIFIED);
}

static void configure_node_id(struct node *node, const uint8_t *request)
{
    uint8_t id = request[1];
    bool valid = (id >= 1 && id <= CAN_NODES_MAX) || id == NODE_ID_NONE;
    if (valid) {
        node->device->layer.node_id = id;
        device_log(node->device, "LSS: node ID %u from the next reset", id);
    }
    reply(node, CONFIGURE_NODE_ID, valid ? SUCCESS : OUT_OF_RANGE);
}

/* A device that lists no rates has all. */
bool can_offers_rate(const struct dictionary *dictionary, uint32_t kilobits)
{
    const char *rates = dictionary_property(dictionary, BUS_CAN, "bit-rates", NULL);
    for (char *end = NULL; rates; rates = end) {
        if (strtoul(rates, &end, 10) == kilobits)
            return true;
        if (end == rates)
            return false;
    }
    return true;
}

static void configure_bit_timing(struct node *node, const uint8_t *request)
{
    uint16_t kilobits = request[1] == 0 && request[2] < COUNT_OF(bit_timings) ? bit_timings[request[2]] : 0;
    bool valid = kilobits && can_offers_rate(node->device->values.dictionary, kilobits);
    if (valid)
        node->lss.pending_kilobits = kilobits;
    reply(node, CONFIGURE_BIT_TIMING, valid ? SUCCESS : OUT_OF_RANGE);
}

/* The node is silent for the delay, switches, and is silent for as long again. */
static void activate_bit_timing(struct node *node, const uint8_t *request)
{
    struct device *device = node->device;
    uint16_t kilobits = node->lss.pending_kilobits;
    if (kilobits && kilobits * KILOBIT != device_bit_rate(device) && !node->bus->medium)
        emit_text(device, EVENT_NOT_MODELLED, "the switch to %u kbit/s by LSS: the bus keeps its rate", kilobits);
    if (kilobits)
        device->layer.kilobits = kilobits;
    node->lss.switched_at = device_now(device) + 2 * MILLISECOND * get_u16(request + 1);
    port_set_fault(device, BUS_CAN, PORT_SWITCHING_RATE, true);
}

static void store_configuration(struct node *node, const uint8_t *request)
{
    (void)request;
    struct layer_settings settings = {node->device->layer.node_id, node->lss.pending_kilobits};
    bool stored = store_layer(node->device, settings) == ABORT_NONE;
    if (stored)
        device_log(node->device, "LSS: configuration stored");
    reply(node, STORE_CONFIGURATION, stored ? SUCCESS : MEDIA_ERROR);
}

static void inquire(struct node *node, const uint8_t *request)
{
    uint8_t id = node->id ? node->id : NODE_ID_NONE;
    reply(node, request[0], request[0] == INQUIRE_NODE_ID ? id : identity(node, request[0] - INQUIRE_IDENTITY));
}

enum { IN_WAITING = 1, IN_CONFIGURATION = 2, IN_EITHER = 3 };

/* clang-format off */
static const struct service {
    uint8_t first, last, states;
    void (*serve)(struct node *node, const uint8_t *request);
} services[] = {
    { SWITCH_GLOBAL,         SWITCH_GLOBAL,                         IN_EITHER,        switch_global },
    { SWITCH_SELECTIVE,      SWITCH_SELECTIVE + IDENTITY_PARTS - 1, IN_WAITING,       switch_selective },
    { CONFIGURE_NODE_ID,     CONFIGURE_NODE_ID,                     IN_CONFIGURATION, configure_node_id },
    { CONFIGURE_BIT_TIMING,  CONFIGURE_BIT_TIMING,                  IN_CONFIGURATION, configure_bit_timing },
    { ACTIVATE_BIT_TIMING,   ACTIVATE_BIT_TIMING,                   IN_CONFIGURATION, activate_bit_timing },
    { STORE_CONFIGURATION,   STORE_CONFIGURATION,                   IN_CONFIGURATION, store_configuration },
    { INQUIRE_IDENTITY,      INQUIRE_NODE_ID,                       IN_CONFIGURATION, inquire },
    { IDENTIFY,              IDENTIFY + IDENTIFY_STEPS - 1,         IN_EITHER,        identify },
    { IDENTIFY_UNCONFIGURED, IDENTIFY_UNCONFIGURED,                 IN_EITHER,        identify_unconfigured },
    { FAST_SCAN,             FAST_SCAN,                             IN_WAITING,       fast_scan },
};
/* clang-format on */

static void take_request(struct listener *listener, const struct can_message *message)
{
    struct node *node = listener->node;
    if (message->length != CAN_DATA_MAX || (node->id && !node_hurry(node)))
        return;
    unsigned state = node->lss.configuring ? IN_CONFIGURATION : IN_WAITING;
    for (const struct service *service = services; service < services + COUNT_OF(services); service++)
        if (message->data[0] >= service->first && message->data[0] <= service->last && service->states & state)
            service->serve(node, message->data);
}

void lss_power_on(struct node *node)
{
    struct lss *lss = &node->lss;
    if (!node->traits.lss)
        return;
    lss->listener.node = node;
    lss->listener.take = take_request;
    lss->pending_kilobits = node->device->layer.kilobits;
    node_listen(&lss->listener, COB_LSS_REQUEST);
    if (node->device->layer.node_id && node->device->layer.node_id != NODE_ID_NONE)
        device_log(node->device, "node ID %u, as stored by LSS", node->device->layer.node_id);
    else if (!has_pending_id(node))
        device_log(node->device, "no node ID: waiting for LSS");
}

void lss_reset(struct node *node)
{
    struct lss *lss = &node->lss;
    lss->configuring = false;
    lss->selected = lss->identified = lss->scanned_part = 0;
}

nanos lss_switch_rate(struct node *node)
{
    if (device_now(node->device) < node->lss.switched_at)
        return node->lss.switched_at;
    port_set_fault(node->device, BUS_CAN, PORT_SWITCHING_RATE, false);
    return NEVER;
}
