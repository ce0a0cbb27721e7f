#include "core/device.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/sdo/domain.h"

#define DEFAULT_BIT_RATE 125000
#define DEFAULT_NODE_ID  127
#define LOG_LINE_SIZE    384

void environment_init(struct environment *environment)
{
    *environment = (struct environment){.woken_end = &environment->woken, .observers_due = NEVER};
}

struct device *environment_take_woken(struct environment *environment)
{
    struct device *device = environment->woken;
    if (!device)
        return NULL;
    environment->woken = device->next_woken;
    if (!environment->woken)
        environment->woken_end = &environment->woken;
    device->awake = false;
    return device;
}

bool device_bind(struct dictionary *dictionary, const struct application *application)
{
    for (size_t i = 0; i < HOOK_TABLES_MAX; i++)
        for (const struct values_hook *hook = application->hooks[i]; hook && hook->buses; hook++)
            if (!values_bind(dictionary, hook, 1))
                return false;
    return (!application->bind || application->bind(dictionary)) && values_bind(dictionary, &emcy_history_hook, 1) &&
           values_bind(dictionary, &store_command_hook, 1);
}

static uint8_t buses_with(const struct dictionary *dictionary, const char *property)
{
    return (uint8_t)((dictionary_number(dictionary, BUS_CAN, property, 0) ? ON_CAN : 0) |
                     (dictionary_number(dictionary, BUS_ETHERCAT, property, 0) ? ON_ETHERCAT : 0));
}

struct device *device_new(const struct dictionary *dictionary, const struct application *application,
                          struct environment *environment, unsigned buses, unsigned number, uint16_t address)
{
    struct device *device = calloc(1, sizeof *device);
    if (!device)
        return NULL;
    size_t state_size = application->state_size + (application->more_state ? application->more_state(dictionary) : 0);
    void *state = calloc(1, state_size + 1); /* next to the device, since each step reads both */
    *device = (struct device){
        .values = {.dictionary = dictionary,
                   .device = device,
                   .image = malloc(dictionary->image_size + 1),
                   .hidden = calloc(dictionary->object_count + 1, 1),
                   .word_pairs = buses_with(dictionary, "pdo-word-pairs"),
                   .stop_at_zero = buses_with(dictionary, "pdo-stop-at-zero")},
        .application = application,
        .state = state,
        .state_size = state_size,
        .environment = environment,
        .deadline = NEVER,
        .stale_at = NEVER,
        .changes_at = NEVER,
        .number = number,
        .address = address,
        .buses = buses,
        .emcy = {.register_mask = UINT8_MAX},
        .store = {.image = malloc(dictionary->image_size + 1)},
    };
    if (!device->values.image || !device->values.hidden || !device->state || !device->store.image) {
        device_free(device);
        return NULL;
    }
    memcpy(device->values.image, dictionary->defaults, dictionary->image_size);
    memcpy(device->store.image, dictionary->defaults, dictionary->image_size);
    quirks_reseed(&device->quirks, number);
    if (application->init)
        application->init(device);
    return device;
}

void device_free(struct device *device)
{
    if (!device)
        return;
    for (unsigned i = 0; i < device->audience.count; i++)
        free(device->audience.observations[i]);
    domains_free(device);
    free(device->values.image);
    free(device->values.hidden);
    free(device->state);
    free(device->store.image);
    free(device);
}

uint16_t device_address(const struct device *device, enum bus bus)
{
    if (bus == BUS_CAN && device->layer.node_id)
        return device->layer.node_id;
    if (device->address)
        return device->address;
    if (device->application->address)
        return device->application->address(device, bus);
    return (uint16_t)(bus == BUS_CAN ? dictionary_number(device->values.dictionary, bus, "node-id", DEFAULT_NODE_ID)
                                     : 0);
}

uint32_t device_bit_rate(const struct device *device)
{
    if (device->layer.kilobits || device->kilobits)
        return (device->layer.kilobits ? device->layer.kilobits : device->kilobits) * KILOBIT;
    uint32_t rate = device->application->bit_rate
                        ? device->application->bit_rate(device)
                        : (uint32_t)dictionary_number(device->values.dictionary, BUS_CAN, "bit-rate", 0) * KILOBIT;
    return rate ? rate : DEFAULT_BIT_RATE;
}

void device_start(struct device *device, enum start_cause cause)
{
    device->stale_at = device->changes_at = NEVER;
    values_select_setup(&device->values, 0);
    device->emcy.error_register = 0;
    memset(device->emcy.vendor, 0, sizeof device->emcy.vendor);
    store_load(device, ON_BOTH, 0, UINT16_MAX);
    /* A reset on CAN has also replaced the mapping and the profile that an EtherCAT master is working with. */
    if (device->ports[BUS_ETHERCAT].state > PORT_PREOP)
        device->ports[BUS_ETHERCAT].needs_preop = true;

    uint16_t node_id = device_address(device, BUS_CAN);
    store_set_node_id(device, node_id <= DEFAULT_NODE_ID ? (uint8_t)node_id : 0);
    if (device->application->start)
        device->application->start(device, cause);
}

static void reset_ports(struct device *device, uint32_t faults)
{
    for (enum bus bus = 0; bus < BUS_COUNT; bus++) {
        struct port *port = &device->ports[bus];
        EMIT(device, EVENT_STATE, .state = {bus, PORT_BOOTING});
        /* The cable stays as it is, and so does the neighbour behind it. */
        *port = (struct port){.ops = port->ops,
                              .transport = port->transport,
                              .faults = (port->faults & PORT_LINK_DOWN) | (port->ops ? faults : 0),
                              .in_link = port->in_link,
                              .next_link = port->next_link,
                              .wants_sync = port->wants_sync};
    }
}

void device_power_up(struct device *device)
{
    reset_ports(device, 0);
    if (dictionary_number(device->values.dictionary, BUS_CAN, "lss", 0))
        device->layer = store_get_layer(device);
    device_start(device, START_POWER_UP);
    device->unpowered = false;
    for (enum bus bus = 0; bus < BUS_COUNT; bus++)
        if (device->ports[bus].ops)
            device->ports[bus].ops->power_on(device->ports[bus].transport);
}

void device_lose_power(struct device *device)
{
    const struct port *ethercat = &device->ports[BUS_ETHERCAT];
    device->unpowered = true;
    if (ethercat->ops)
        ethercat->ops->power_off(ethercat->transport);
    reset_ports(device, PORT_NO_POWER);
    device->ports[BUS_CAN].address = device->node_id;
    device->stale_at = device->changes_at = NEVER;
    store_load(device, ON_BOTH, 0, UINT16_MAX);
}

void device_power_down(struct device *device)
{
    if (device->application->power_down)
        device->application->power_down(device);
}

void device_step(struct device *device)
{
    struct port *can = &device->ports[BUS_CAN];
    struct port *ethercat = &device->ports[BUS_ETHERCAT];

    if (device->unpowered) {
        device->stepped = true;
        device->were_running = 0;
        device->deadline = device->coast(device);
        return;
    }

    /* Whatever wakes the device up to the end of the application's step is served by this very step. */
    bool queued = device->awake;
    device->awake = device->stepped = true;
    device->steps++;
    if (device_now(device) >= device->changes_at && can->ops)
        can->ops->note_changes(can->transport);
    if (can->ops)
        can->ops->before_step(can->transport);
    if (ethercat->ops)
        ethercat->ops->before_step(ethercat->transport);
    nanos deadline = device->application->step(device);
    unsigned running = device->running_axes ? device->running_axes(device) : 0;
    if (running & ~device->were_running)
        EMIT_PLAIN(device, EVENT_MOTOR_STARTED);
    device->were_running = running;
    if (device->values.changes & CHANGED_SETTING)
        EMIT_PLAIN(device, EVENT_SETTINGS);
    device->values.changes = 0;
    can->events = 0;
    ethercat->events = 0;
    device->awake = queued;

    if (can->ops)
        deadline = earlier(deadline, can->ops->after_step(can->transport));
    if (ethercat->ops)
        deadline = earlier(deadline, ethercat->ops->after_step(ethercat->transport));
    if (device->changes_at != NEVER) {
        nanos sampled_at = earlier(can->ops ? can->samples_at : NEVER, ethercat->ops ? ethercat->samples_at : NEVER);
        if (sampled_at != NEVER)
            sampled_at -= sampled_at % MILLISECOND;
        deadline = earlier(deadline, sampled_at > device->changes_at ? sampled_at : device->changes_at);
    }
    /* A deadline that has passed would stop the clock. */
    device->deadline = deadline > device_now(device) ? deadline : device_now(device) + MICROSECOND;
}

bool device_step_at_sync(struct device *device)
{
    const struct port *port = &device->ports[BUS_ETHERCAT];
    nanos now = device_now(device);
    if (!port->sync_period || port->sync_at > now)
        return false;
    if (port->sync_at < now)
        device->environment->now = now - (now - port->sync_at) % port->sync_period;
    else if (device->environment->woken)
        return false;
    device_step(device);
    device->environment->now = now;
    return device->deadline > now;
}

void device_log(const struct device *device, const char *format, ...)
{
    const struct environment *environment = device->environment;
    if (!environment->log)
        return;
    char text[LOG_LINE_SIZE];
    PRINT_ARGUMENTS(text, format);
    environment->log(environment->context, device, text);
}
