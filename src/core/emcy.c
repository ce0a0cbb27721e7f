#include "core/emcy.h"

#include <string.h>

#include "core/device.h"
#include "core/ethercat/diagnosis.h"

/* The faults that CiA 301 counts as communication errors. */
#define COMMUNICATION_FAULTS                                                                                           \
    (PORT_GUARD_LOST | PORT_HEARTBEAT_LOST | PORT_SYNC_LOST | PORT_RPDO_TIMEOUT | PORT_PDO_LENGTH |                    \
     PORT_ERROR_PASSIVE | PORT_BUS_OFF | PORT_RX_OVERRUN | PORT_SYNC_LENGTH)

void emcy_queue_push(struct emcy_queue *queue, const uint8_t message[EMCY_SIZE])
{
    memcpy(queue->messages[(queue->first + queue->count) % EMCY_QUEUE_SIZE], message, EMCY_SIZE);
    if (queue->count < EMCY_QUEUE_SIZE)
        queue->count++;
    else
        queue->first = (uint8_t)((queue->first + 1) % EMCY_QUEUE_SIZE);
}

bool emcy_queue_pop(struct emcy_queue *queue, uint8_t message[EMCY_SIZE])
{
    if (!queue->count)
        return false;
    memcpy(message, queue->messages[queue->first], EMCY_SIZE);
    queue->first = (uint8_t)((queue->first + 1) % EMCY_QUEUE_SIZE);
    queue->count--;
    return true;
}

static uint8_t error_register(const struct device *device, unsigned buses)
{
    unsigned bits = device->emcy.error_register;
    for (enum bus bus = 0; bus < BUS_COUNT; bus++)
        if (buses & ON_BUS(bus) && device->ports[bus].faults & COMMUNICATION_FAULTS)
            bits |= ERROR_GENERIC | ERROR_COMMUNICATION;
    return (uint8_t)(bits & device->emcy.register_mask);
}

void emcy_refresh(struct device *device)
{
    for (enum bus bus = 0; bus < BUS_COUNT; bus++) {
        const struct od_entry *entry = dictionary_entry(device->values.dictionary, bus, OBJ_ERROR_REGISTER, 0);
        /* An object that both buses share speaks for both. */
        if (entry)
            values_set(&device->values, entry, error_register(device, entry->object->buses));
    }
}

static void enter_in_history(struct device *device, const struct od_object *history, uint16_t code)
{
    struct values *values = &device->values;
    size_t capacity = history->entry_count - 1U;
    if (!capacity)
        return;
    for (size_t i = capacity; i > 1; i--)
        values_set(values, &history->entries[i], values_get(values, &history->entries[i - 1]));
    values_set(values, &history->entries[1], (int64_t)get_u16(device->emcy.vendor) << 16 | code);
    int64_t count = values_get(values, history->entries);
    values_set(values, history->entries, count < (int64_t)capacity ? count + 1 : (int64_t)capacity);
}

void emcy_send(struct device *device, unsigned buses, uint16_t code)
{
    emcy_refresh(device);
    if (device->emcy.muted)
        return;

    const struct od_object *entered = NULL;
    for (enum bus bus = 0; bus < BUS_COUNT; bus++) {
        if (!(buses & device->buses & ON_BUS(bus)))
            continue;
        const struct od_object *history = dictionary_object(device->values.dictionary, bus, OBJ_ERROR_HISTORY);
        if (code != EMCY_NO_ERROR && history && history != entered)
            enter_in_history(device, entered = history, code);

        uint8_t message[EMCY_SIZE];
        put_u16(message, code);
        message[2] = error_register(device, ON_BUS(bus));
        memcpy(message + 3, device->emcy.vendor, EMCY_VENDOR_SIZE);
        if (bus != BUS_ETHERCAT || diagnosis_enter_emergency(device, message))
            emcy_queue_push(&device->ports[bus].emergencies, message);
    }
    device_log(device, "emergency %04Xh: %s", code, emcy_text(code));
    device_wake(device);
}

static abort_code check_history(struct device *device, const struct values_access *access)
{
    (void)device;
    return access->entry->sub == 0 && access->value != 0 ? ABORT_RANGE : ABORT_NONE;
}

static void clear_history(struct device *device, const struct values_access *access)
{
    const struct od_object *history = access->entry->object;
    for (size_t i = 1; access->entry->sub == 0 && i < history->entry_count; i++)
        values_set(&device->values, &history->entries[i], 0);
}

const struct values_hook emcy_history_hook = {
    OBJ_ERROR_HISTORY, OBJ_ERROR_HISTORY, ON_BOTH, NULL, check_history, clear_history,
};

const char *emcy_text(uint16_t code)
{
    /* clang-format off */
    static const struct {
        uint16_t code, mask;
        const char *text;
    } classes[] = {
        { EMCY_CAN_OVERRUN,       0xFFFF, "CAN overrun" },
        { EMCY_ERROR_PASSIVE,     0xFFFF, "CAN error passive" },
        { EMCY_LIFE_GUARD,        0xFFFF, "life guard or heartbeat lost" },
        { EMCY_BUS_OFF_RECOVERED, 0xFFFF, "recovered from bus-off" },
        { EMCY_COB_ID_COLLISION,  0xFFFF, "COB-ID collision" },
        { EMCY_PDO_LENGTH,        0xFFFF, "PDO too short" },
        { EMCY_PDO_TOO_LONG,      0xFFFF, "PDO too long" },
        { EMCY_SYNC_LENGTH,       0xFFFF, "unexpected SYNC data length" },
        { EMCY_RPDO_TIMEOUT,      0xFFFF, "RPDO time-out" },
        { EMCY_COMMUNICATION,     0xFF00, "communication" },
        { EMCY_NO_ERROR,          0xFF00, "error gone" },
        { 0x2000,                 0xF000, "current" },
        { 0x3000,                 0xF000, "voltage" },
        { 0x4000,                 0xF000, "temperature" },
        { 0x5000,                 0xF000, "device hardware" },
        { 0x6000,                 0xF000, "device software" },
        { 0x7000,                 0xF000, "additional modules" },
        { 0x8000,                 0xF000, "monitoring" },
        { 0x9000,                 0xF000, "external error" },
        { 0xF000,                 0xF000, "vendor's own" },
    };
    /* clang-format on */
    for (size_t i = 0; i < COUNT_OF(classes); i++)
        if ((code & classes[i].mask) == classes[i].code)
            return classes[i].text;
    return "generic error";
}
