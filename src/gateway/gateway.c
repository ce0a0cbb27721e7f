/* The gateway's application: SYNC, the heartbeat, and the bus as a whole. */
#include "gateway/internal.h"

#include <stdio.h>

struct gateway *gateway_of(const struct device *device)
{
    return *(struct gateway **)device->state;
}

const struct device *gateway_device(const struct gateway *gateway)
{
    return gateway->device;
}

void gateway_attach(struct gateway *gateway, struct device *device, can_send_fn *send, void *context)
{
    *(struct gateway **)device->state = gateway;
    gateway->device = device;
    gateway->send = send;
    gateway->context = context;
    image_bind(gateway);
}

void gateway_set_bus_off(struct gateway *gateway, bool off)
{
    if (off == gateway->bus_off || !gateway->running)
        return;
    gateway->bus_off = off;
    for (size_t i = 0; i < gateway->count; i++)
        remote_enter(&gateway->remotes[i], off ? REMOTE_BUS_OFF : REMOTE_LOST);
}

void gateway_receive(struct gateway *gateway, const struct can_message *message)
{
    uint32_t id = message->id;
    if (!gateway->running || message->length > CAN_DATA_MAX)
        return;
    /* A controller that is bus-off hears nothing, so any frame shows that it is back. */
    if (!(id & CAN_FLAG_ERROR) || id & (ERROR_FRAME_BUS_OFF | ERROR_FRAME_RESTARTED))
        gateway_set_bus_off(gateway, id & CAN_FLAG_ERROR && id & ERROR_FRAME_BUS_OFF);
    if (id >= COB_COUNT)
        return;
    struct remote_pdo *pdo = gateway->by_cob_id[id];
    struct remote *remote = gateway->by_id[id & COB_NODE_MASK];
    if (pdo && pdo->direction == PDO_TRANSMIT && remote_is_started(pdo->remote))
        inputs_take(pdo, message);
    else if (gateway->by_emergency[id] && message->length >= 2)
        emergencies_take(gateway, gateway->by_emergency[id], message);
    else if (remote && id - remote->id == COB_SDO_REPLY)
        sdo_take_reply(remote, message);
    else if (remote && id - remote->id == COB_ERROR_CONTROL && message->length == 1)
        remote_on_error_control(remote, message->data[0]);
    else if (id == COB_ERROR_CONTROL + (uint32_t)gateway->settings.node_id)
        warn_of_namesake(gateway);
}

static void send_sync(struct gateway *gateway)
{
    nanos now = device_now(gateway->device);
    bool wanted = gateway->active;
    for (size_t i = 0; i < gateway->count && gateway->sync_period && !wanted; i++)
        wanted = remote_is_being_stopped(&gateway->remotes[i]);
    ticker_configure(&gateway->sync, wanted ? gateway->sync_period : 0, now);
    if (!ticker_ticks(&gateway->sync, now) || !gateway_send(gateway, &(struct can_message){.id = gateway->sync_id}))
        return;
    gateway->sync_count++;
    device_wake(gateway->device); /* a stop may have waited for it */
}

void gateway_send_heartbeat(struct gateway *gateway)
{
    uint32_t id = COB_ERROR_CONTROL + (uint32_t)gateway->settings.node_id;
    if (gateway_send(gateway, &(struct can_message){id, 1, {NMT_OPERATIONAL}}))
        gateway->heartbeat_sent_at = device_now(gateway->device);
}

/* The nodes must miss their master, however soon that is back. */
static void fall_silent(struct gateway *gateway)
{
    if (!gateway->active)
        return;
    gateway->active = false;
    if (gateway->heartbeat.period)
        gateway->silent_until = device_now(gateway->device) + SILENT_PERIODS * gateway->period;
    ticker_reset(&gateway->heartbeat, 0, 0);
    for (size_t i = 0; i < gateway->count; i++)
        remote_on_leaving_op(&gateway->remotes[i]);
}

/* What is in the outputs counts only once the master has written it in this spell of OP. */
static void follow_ethercat(struct gateway *gateway, const struct port *port)
{
    nanos now = device_now(gateway->device);
    /* A gateway that was held up or cut off has been missed, just as if it had left OP. */
    bool was_missed = gateway->heartbeat.period && now >= gateway->heartbeat_sent_at + LIFE_FACTOR * gateway->period;
    if (port->state != PORT_OPERATIONAL || port->events & PORT_LEFT_OPERATIONAL || was_missed)
        fall_silent(gateway);
    if (gateway->active || port->state != PORT_OPERATIONAL || !(port->events & PORT_GOT_OUTPUTS || !gateway->next_turn))
        return;
    gateway->active = true;
    gateway->first_heartbeat_by = NEVER;
    warn_of_watchdog(gateway);
    for (size_t i = 0; i < gateway->count; i++)
        outputs_send_all(&gateway->remotes[i]);
}

static const char *node_state_text(enum node_state state)
{
    static const char *const texts[] = {
        [NODE_OPERATIONAL] = "is operational",
        [NODE_NOT_FOUND] = "does not answer",
        [NODE_REFUSED] = "refuses its configuration",
        [NODE_MISMATCH] = "is not the device that was described",
        [NODE_BOOTING] = "is being booted",
        [NODE_BUS_OFF] = "is cut off: the gateway is bus-off",
        [NODE_PREOP] = "is pre-operational",
        [NODE_BAD_TOGGLE] = "does not toggle its guard replies",
        [NODE_SHORT_PDO] = "sends a PDO that is too short",
    };
    return texts[state];
}

static void publish(struct gateway *gateway, struct remote *remote)
{
    struct values *values = &gateway->device->values;
    const struct od_entry *entry =
        dictionary_entry(values->dictionary, BUS_ETHERCAT, OBJ_NODE_STATES, (uint8_t)(remote->position + 1));
    enum node_state state = remote_code(remote);
    if (state != values_get(values, entry))
        device_log(gateway->device, "node %u %s", remote->id, node_state_text(state));
    values_set(values, entry, state);
}

static void boot_all(struct gateway *gateway)
{
    warn_of_plan(gateway);
    gateway->running = true;
    for (struct remote *remote = gateway->remotes; remote < gateway->remotes + gateway->count; remote++) {
        remote->guard_lapses_at = remote_now(remote) + SILENT_PERIODS * remote->period; /* of an earlier master */
        remote_enter(remote, REMOTE_BOOTING);
    }
}

nanos gateway_step(struct device *device)
{
    struct gateway *gateway = gateway_of(device);
    const struct port *port = &device->ports[BUS_ETHERCAT];
    if (!gateway->running)
        boot_all(gateway);
    if (port->state < PORT_PREOP) /* the mailbox has forgotten its request */
        gateway->access.remote = NULL;
    emergencies_pass_on(gateway);
    follow_ethercat(gateway, port);
    if (gateway->active)
        outputs_take(gateway);
    for (size_t i = 0; i < gateway->count; i++)
        remote_on_step(&gateway->remotes[i]);

    nanos deadline = outputs_send(gateway);
    send_sync(gateway);
    if (ticker_ticks(&gateway->heartbeat, device_now(device)))
        gateway_send_heartbeat(gateway);
    for (struct remote *remote = gateway->remotes; remote < gateway->remotes + gateway->count; remote++) {
        deadline = earlier(deadline, sdo_step(remote, supervision_step(remote)));
        deadline = earlier(deadline, earlier(remote->life.due, remote->poll.due));
        deadline = earlier(deadline, remote->due > device_now(device) ? remote->due : NEVER);
        publish(gateway, remote);
    }
    return earlier(deadline, earlier(gateway->heartbeat.due, gateway->sync.due));
}

void gateway_start(struct device *device, enum start_cause cause)
{
    struct gateway *gateway = gateway_of(device);
    (void)cause;
    fall_silent(gateway);
    gateway->running = gateway->bus_off = false;
    gateway->access.remote = NULL;
    ticker_reset(&gateway->heartbeat, 0, 0);
    ticker_reset(&gateway->sync, 0, 0);
}

bool gateway_bind(struct dictionary *dictionary)
{
    return values_bind(dictionary, &access_hook, 1);
}

uint32_t gateway_bit_rate(const struct device *device)
{
    return gateway_of(device)->settings.bit_rate;
}

const char *gateway_summary(struct device *device)
{
    struct gateway *gateway = gateway_of(device);
    const struct remote *behind = NULL;
    size_t operational = 0;
    for (size_t i = gateway->count; i--;) {
        if (remote_code(&gateway->remotes[i]) == NODE_OPERATIONAL)
            operational++;
        else
            behind = &gateway->remotes[i];
    }
    int length = snprintf(gateway->summary, sizeof gateway->summary, "%zu of %zu nodes operational", operational,
                          gateway->count);
    if (behind)
        snprintf(gateway->summary + length, sizeof gateway->summary - (size_t)length, "; node %u %s", behind->id,
                 node_state_text(remote_code(behind)));
    return gateway->summary;
}
