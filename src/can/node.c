/* A node's life: boot-up, NMT, SYNC and emergencies, and its part in each step of the device. */
#include "can/node.h"

#include <stdlib.h>

#define BOOT_DELAY_MS  20
#define SDO_TIMEOUT_MS 1000

/* The faults that a reset of the communication ends. */
#define PROTOCOL_FAULTS                                                                                                \
    (PORT_GUARD_LOST | PORT_HEARTBEAT_LOST | PORT_SYNC_LOST | PORT_RPDO_TIMEOUT | PORT_PDO_LENGTH | PORT_SYNC_LENGTH)

static void enter(struct node *node, enum port_state state)
{
    if (state == node->port->state)
        return;
    port_set_state(node->device, BUS_CAN, state);
    pdos_touch(node, 0);
}

void node_lose_master(struct node *node, uint32_t fault, bool present)
{
    if (present == ((node->port->faults & fault) != 0))
        return;
    port_set_fault(node->device, BUS_CAN, fault, present);
    const struct values *values = &node->device->values;
    const struct od_entry *behaviour = dictionary_entry(values->dictionary, BUS_CAN, OBJ_ERROR_BEHAVIOUR, 1);
    if (present)
        enter(node, nmt_after_error(node->port->state,
                                    behaviour ? values_get(values, behaviour) : node->traits.error_behaviour));
}

static uint32_t cob_id(const struct node *node, uint16_t index, uint32_t usual)
{
    const struct od_entry *entry = dictionary_entry(node->device->values.dictionary, BUS_CAN, index, 0);
    return entry ? (uint32_t)values_get(&node->device->values, entry) : usual;
}

/* A vendor's default for 1006h says nothing about this master's SYNC. */
static bool has_sync_period(const struct node *node)
{
    const struct dictionary *dictionary = node->device->values.dictionary;
    const struct od_entry *entry = dictionary_entry(dictionary, BUS_CAN, OBJ_SYNC_PERIOD, 0);
    return entry && (node->period_written || node->period_commissioned || entry->flags & OD_CONFIGURED ||
                     values_get(&node->device->values, entry) != od_default(dictionary, entry));
}

static void configure(struct node *node)
{
    uint32_t sync = cob_id(node, OBJ_SYNC_ID, COB_SYNC);
    bool hears_sync = node->port->state >= PORT_PREOP;
    bool produces = sync & COB_PRODUCES_SYNC && node->traits.sync_producer;
    nanos period = produces || has_sync_period(node) ? (uint32_t)node_get(node, OBJ_SYNC_PERIOD, 0) * MICROSECOND : 0;
    node->stale = false;
    node->counts_syncs = node_get(node, OBJ_SYNC_OVERFLOW, 0) != 0;
    node->port->sync_period = period;
    node_listen(&node->sync, hears_sync ? sync & CAN_STANDARD_MASK : COB_INVALID);
    monitor_configure(&node->sync_monitor, hears_sync && !produces ? period + period / 2 : 0);
    /* No bus carries a SYNC more often than this. */
    period = period && period < INHIBIT_UNIT ? INHIBIT_UNIT : period;
    ticker_configure(&node->sync_producer, hears_sync && produces ? period : 0, device_now(node->device));
    uint32_t id = hears_sync ? node->id : COB_INVALID;
    node_listen(&node->own[OWN_SYNC], node->sync_producer.period ? sync & CAN_STANDARD_MASK : COB_INVALID);
    node_listen(&node->own[OWN_EMCY], hears_sync ? cob_id(node, OBJ_EMCY_ID, COB_EMCY + id) & ~COB_NO_REMOTE : id);
    node_listen(&node->own[OWN_SDO], COB_SDO_REPLY + id);
    node_listen(&node->own[OWN_ERROR_CONTROL], COB_ERROR_CONTROL + id);
    error_control_configure(node);
    pdos_configure(node);
}

static void begin_boot(struct node *node)
{
    struct device *device = node->device;
    nanos slow = quirk_delay(&device->quirks, QUIRK_SLOW_BOOT);
    enter(node, PORT_BOOTING);
    port_set_fault(device, BUS_CAN, PROTOCOL_FAULTS, false);
    node->port->address = node->id = device->node_id;
    node->port->emergencies.count = 0;
    node->announced = 0;
    node->command_at = NEVER;
    node->deaf = slow != 0;
    node->boot_at =
        node->id ? device_now(device) + (slow || !node->has_booted ? slow : node->traits.boot_delay) : NEVER;
    node->sync_counter = 0;
    node->period_written = false;
    lss_reset(node);
    monitor_reset(&node->sync_monitor, 0);
    ticker_reset(&node->sync_producer, 0, 0);
    error_control_reset(node);
    sdo_server_reset(node);
    pdos_touch(node, 0);
    device_wake(device);
}

static void boot(struct node *node)
{
    node->boot_at = NEVER;
    node->has_booted = true;
    node_send(node, &(struct can_message){COB_ERROR_CONTROL + (uint32_t)node->id, 1, {NMT_BOOT_UP}});
    enter(node, PORT_PREOP);
}

bool node_hurry(struct node *node)
{
    if (node->port->state == PORT_BOOTING && node->id && !node->deaf)
        boot(node);
    return node->port->state != PORT_BOOTING;
}

static void take_nmt(struct listener *listener, const struct can_message *message)
{
    struct node *node = listener->node;
    enum port_state target;
    bool for_this_node = message->length < 2 || !message->data[1] || message->data[1] == node->id;
    if (message->length != 2 || !nmt_target(message->data[0], &target)) {
        if (message->length == 2 && message->data[0] == node->id && nmt_target(message->data[1], &target))
            node_drop(node, message, DROP_NMT_SWAPPED, false);
        else if (for_this_node)
            node_drop(node, message, message->length == 2 ? DROP_NO_COMMAND : DROP_WRONG_LENGTH, false);
        return;
    }
    if (!for_this_node)
        return;
    if (target == PORT_OPERATIONAL && node->port->state != PORT_OPERATIONAL &&
        node->device->quirks.common[QUIRK_NO_START_IN_ERROR] && node_get(node, OBJ_ERROR_REGISTER, 0)) {
        node_drop(node, message, DROP_START_IN_ERROR, false);
        return;
    }
    /* A node without an ID waits for the reset that gives it one. */
    if (node->id ? !node_hurry(node) : target != PORT_BOOTING)
        return;
    /* A master that repeats itself must not hold a slow transition up. */
    if (node->command == message->data[0] && node->command_at != NEVER)
        return;
    node->command = message->data[0];
    node->command_at = device_now(node->device) +
                       (target == PORT_BOOTING ? 0 : quirk_delay(&node->device->quirks, QUIRK_SLOW_TRANSITION));
    device_wake(node->device);
}

static void obey(struct node *node)
{
    struct device *device = node->device;
    enum port_state target = PORT_BOOTING;
    node->command_at = NEVER;
    nmt_target(node->command, &target);
    enter(node, target);
    if (node->command == NMT_RESET_NODE) {
        device_start(device, START_RESET_NODE);
        node->port->events |= PORT_GOT_RESET_NODE;
    } else if (node->command == NMT_RESET_COMMUNICATION) {
        store_load(device, ON_CAN, OBJ_DEVICE_TYPE, OBJ_COMMUNICATION_LAST);
        uint16_t id = device_address(device, BUS_CAN);
        store_set_node_id(device, id <= CAN_NODES_MAX ? (uint8_t)id : 0);
        node->port->events |= PORT_GOT_RESET_COMMUNICATION;
    }
    if (target == PORT_BOOTING)
        begin_boot(node);
    else if (target == PORT_STOPPED)
        sdo_server_reset(node);
}

static void check_sync_length(struct node *node, uint8_t length)
{
    bool wrong = length != node->counts_syncs && node->port->state != PORT_STOPPED;
    if (wrong)
        EMIT(node->device, EVENT_SYNC_LENGTH, .sync = {length, node->counts_syncs});
    if (values_find_object(&node->device->values, BUS_CAN, OBJ_SYNC_OVERFLOW))
        port_set_fault(node->device, BUS_CAN, PORT_SYNC_LENGTH, wrong);
}

static void take_sync(struct listener *listener, const struct can_message *message)
{
    struct node *node = listener->node;
    if (message->length != node->counts_syncs || node->port->faults & PORT_SYNC_LENGTH) {
        check_sync_length(node, message->length);
        if (message->length > 1)
            return;
    }
    if (monitor_feed(&node->sync_monitor, device_now(node->device)))
        device_wake(node->device);
    if (node->sync_sending)
        device_refresh(node->device);
    node->had_sync = true;
    node->port->synced_at = device_now(node->device);
    if (node->port->wants_sync) {
        node->port->events |= PORT_GOT_SYNC;
        device_wake(node->device);
    }
    pdos_sync(node, message);
}

static void produce_sync(struct node *node)
{
    uint8_t overflow = (uint8_t)node_get(node, OBJ_SYNC_OVERFLOW, 0);
    node->sync_counter = (uint8_t)(node->sync_counter < overflow ? node->sync_counter + 1 : 1);
    struct can_message sync = {
        cob_id(node, OBJ_SYNC_ID, COB_SYNC) & CAN_STANDARD_MASK, overflow != 0, {node->sync_counter}};
    node_send(node, &sync);
    take_sync(&node->sync, &sync);
}

static void note_changes(void *transport)
{
    pdos_note_changes(transport);
}

static void before_step(void *transport)
{
    struct node *node = transport;
    nanos now = device_now(node->device);
    if (now >= node->command_at)
        obey(node);
    if (now >= node->recover_at)
        node_set_counters(node, 0, 0);
    if (now >= node->boot_at && !(node->port->faults & PORT_OFF_THE_BUS))
        boot(node);
    if (node->stale)
        configure(node);
    error_control_step(node);
    monitor_expires(&node->sync_monitor, now);
    if (node->sync_monitor.lost || node->port->faults & PORT_SYNC_LOST)
        port_set_fault(node->device, BUS_CAN, PORT_SYNC_LOST, node->sync_monitor.lost);
    if (ticker_ticks(&node->sync_producer, now))
        produce_sync(node);
    pdos_check_deadlines(node);
}

/* After the application's step, so that its part of the message already shows the fault. */
static void announce_faults(struct node *node)
{
    /* clang-format off */
    const struct {
        uint32_t fault;
        uint16_t raised, cleared;
    } codes[] = {
        { PORT_SYNC_LOST,      EMCY_COMMUNICATION, EMCY_NO_ERROR },
        { PORT_RX_OVERRUN,     EMCY_CAN_OVERRUN,   EMCY_NO_ERROR },
        { PORT_ERROR_PASSIVE,  EMCY_ERROR_PASSIVE, EMCY_NO_ERROR },
        { PORT_GUARD_LOST,     EMCY_LIFE_GUARD,    EMCY_NO_ERROR },
        { PORT_HEARTBEAT_LOST, EMCY_LIFE_GUARD,    EMCY_NO_ERROR },
        { PORT_PDO_LENGTH,     node->length_code,  EMCY_NO_ERROR },
        { PORT_SYNC_LENGTH,    EMCY_SYNC_LENGTH,   EMCY_NO_ERROR },
        { PORT_RPDO_TIMEOUT,   EMCY_RPDO_TIMEOUT,  EMCY_NO_ERROR },
        { PORT_BUS_OFF,        EMCY_NO_ERROR,      EMCY_BUS_OFF_RECOVERED },
    };
    /* clang-format on */
    uint32_t faults = node->port->faults;
    for (size_t i = 0; i < COUNT_OF(codes); i++) {
        bool raised = faults & codes[i].fault;
        if ((faults ^ node->announced) & codes[i].fault && (!raised || codes[i].raised))
            emcy_send(node->device, ON_CAN, raised ? codes[i].raised : codes[i].cleared);
    }
    node->announced = faults;
}

static nanos send_emergencies(struct node *node)
{
    struct emcy_queue *queue = &node->port->emergencies;
    nanos now = device_now(node->device);
    if (!queue->count || node->port->state < PORT_PREOP || node->port->faults & PORT_OFF_THE_BUS)
        return NEVER;
    uint32_t id = cob_id(node, OBJ_EMCY_ID, COB_EMCY + (uint32_t)node->id);
    struct can_message message = {id & CAN_STANDARD_MASK, EMCY_SIZE, {0}};
    while (now >= node->emcy_quiet_until && emcy_queue_pop(queue, message.data)) {
        if (!(id & COB_INVALID))
            node_send(node, &message);
        node->emcy_quiet_until = now + (uint16_t)node_get(node, OBJ_EMCY_INHIBIT, 0) * INHIBIT_UNIT;
    }
    return queue->count ? node->emcy_quiet_until : NEVER;
}

static nanos after_step(void *transport)
{
    struct node *node = transport;
    if (node->port->remap)
        pdos_touch(node, 0);
    node->port->remap = false;
    if (node->stale)
        configure(node);
    if (node->announced != node->port->faults)
        announce_faults(node);
    nanos deadline = node->port->faults & PORT_SWITCHING_RATE ? lss_switch_rate(node) : NEVER;
    deadline = earlier(deadline, send_emergencies(node));
    deadline = earlier(deadline, sdo_server_step(node));
    deadline = earlier(deadline, pdos_send_events(node));
    deadline = earlier(deadline, error_control_deadline(node));
    deadline = earlier(deadline, earlier(node->sync_monitor.due, node->sync_producer.due));
    deadline = earlier(deadline, earlier(node->command_at, node->recover_at));
    return node->port->faults & PORT_OFF_THE_BUS ? deadline : earlier(deadline, node->boot_at);
}

static void power_on(void *transport)
{
    struct node *node = transport;
    node->recover_at = NEVER;
    lss_power_on(node);
    begin_boot(node);
}

static void set_link(void *transport, bool up)
{
    struct node *node = transport;
    port_set_fault(node->device, BUS_CAN, PORT_LINK_DOWN, !up);
}

static void leds(const void *transport, enum led_pattern *run, enum led_pattern *error)
{
    static const enum led_pattern by_state[] = {
        [PORT_STOPPED] = LED_SINGLE_FLASH, [PORT_PREOP] = LED_BLINKING, [PORT_OPERATIONAL] = LED_ON};
    const struct port *port = ((const struct node *)transport)->port;
    *run = by_state[port->state];
    *error = port->faults & PORT_BUS_OFF                              ? LED_ON
             : port->faults & PORT_SYNC_LOST                          ? LED_TRIPLE_FLASH
             : port->faults & (PORT_GUARD_LOST | PORT_HEARTBEAT_LOST) ? LED_DOUBLE_FLASH
             : port->faults & PORT_ERROR_WARNING                      ? LED_SINGLE_FLASH
                                                                      : LED_OFF;
}

static uint32_t supervises(const void *transport, nanos *unbegun)
{
    const struct node *node = transport;
    uint32_t faults = monitor_runs(&node->life, unbegun) ? PORT_GUARD_LOST : 0;
    for (size_t i = 0; i < node->consumer_count; i++)
        if (node->consumers[i].listener.list && monitor_runs(&node->consumers[i].monitor, unbegun))
            faults |= PORT_HEARTBEAT_LOST;
    for (const struct can_pdo *pdo = node->receiving; pdo; pdo = pdo->next)
        if (monitor_runs(&pdo->timer, unbegun))
            faults |= PORT_RPDO_TIMEOUT;
    return faults;
}

static nanos milliseconds(const struct dictionary *dictionary, const char *key, int64_t usual)
{
    return (uint16_t)dictionary_number(dictionary, BUS_CAN, key, usual) * MILLISECOND;
}

static struct node_traits traits_of(const struct dictionary *dictionary)
{
    return (struct node_traits){
        .boot_delay = milliseconds(dictionary, "boot-delay", BOOT_DELAY_MS),
        .sdo_timeout = milliseconds(dictionary, "sdo-timeout", SDO_TIMEOUT_MS),
        .error_behaviour = dictionary_number(dictionary, BUS_CAN, "error-behaviour", 0),
        .block = dictionary_number(dictionary, BUS_CAN, "sdo-block", 0),
        .remote_types = dictionary_number(dictionary, BUS_CAN, "pdo-remote-types", 0),
        .live_changes = dictionary_number(dictionary, BUS_CAN, "pdo-live-changes", 0),
        .exact_length = dictionary_number(dictionary, BUS_CAN, "pdo-exact-length", 0),
        .sync_producer = dictionary_number(dictionary, BUS_CAN, "sync-producer", 0),
        .bus_off_latched = dictionary_number(dictionary, BUS_CAN, "bus-off-latched", 0),
        .lss = dictionary_number(dictionary, BUS_CAN, "lss", 0),
    };
}

struct node *node_new(struct can_bus *bus, struct device *device)
{
    static const struct transport_ops ops = {power_on, before_step, after_step,   set_link,
                                             leds,     supervises,  note_changes, NULL};
    struct node *node = malloc(sizeof *node);
    if (!node)
        return NULL;
    *node = (struct node){
        .device = device,
        .port = &device->ports[BUS_CAN],
        .bus = bus,
        .traits = traits_of(device->values.dictionary),
        .nmt = {.node = node, .take = take_nmt},
        .sync = {.node = node, .take = take_sync},
    };
    for (size_t i = 0; i < OWN_COUNT; i++)
        node->own[i] = (struct listener){.node = node, .take = node_hear_own_id};
    if (!error_control_init(node) || !sdo_server_init(node) || !pdos_init(node)) {
        node_free(node);
        return NULL;
    }
    node_listen(&node->nmt, COB_NMT);
    node->port->ops = &ops;
    node->port->transport = node;
    return node;
}

void node_free(struct node *node)
{
    pdos_free(node);
    sdo_free(&node->server.sdo);
    free(node->consumers);
    free(node);
}
