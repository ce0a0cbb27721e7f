/* What may be written to the communication objects on CAN. */
#include "can/node.h"

static struct node *node_of(const struct device *device)
{
    return device->ports[BUS_CAN].transport;
}

/* Masters write unchanged values too, and start-up values come in any order: neither is held to a sequence. */
static bool is_in_sequence(const struct device *device, const struct values_access *access)
{
    return access->origin == BY_STARTUP || values_get(&device->values, access->entry) == access->value;
}

static abort_code check_cob_id(const struct device *device, const struct values_access *access)
{
    uint32_t old = (uint32_t)values_get(&device->values, access->entry);
    uint32_t id = (uint32_t)access->value;
    if (id == old)
        return ABORT_NONE;
    if (id & COB_EXTENDED_BITS || (!(id & COB_INVALID) && cob_id_is_restricted(id)))
        return ABORT_RANGE;
    bool moves_while_valid = !((id | old) & COB_INVALID) && (id ^ old) & CAN_STANDARD_MASK;
    return moves_while_valid && !is_in_sequence(device, access) ? ABORT_RANGE : ABORT_NONE;
}

static abort_code check_consumer(const struct device *device, const struct values_access *access)
{
    const struct od_object *object = access->entry->object;
    uint8_t producer = (uint8_t)(access->value >> 16);
    for (size_t i = 1; i < object->entry_count && producer && (uint16_t)access->value; i++) {
        int64_t other = values_get(&device->values, &object->entries[i]);
        if (&object->entries[i] != access->entry && (uint8_t)(other >> 16) == producer && (uint16_t)other)
            return ABORT_INCOMPATIBLE;
    }
    return ABORT_NONE;
}

static abort_code check_service(struct device *device, const struct values_access *access)
{
    const struct node *node = node_of(device);
    uint32_t value = (uint32_t)access->value;
    switch (access->entry->index) {
    case OBJ_SYNC_ID:
        return value & COB_EXTENDED_BITS || cob_id_is_restricted(value) ||
                       (value & COB_PRODUCES_SYNC && !node->traits.sync_producer)
                   ? ABORT_RANGE
                   : ABORT_NONE;
    case OBJ_EMCY_ID:
        return check_cob_id(device, access);
    case OBJ_HEARTBEAT_CONSUMER:
        return check_consumer(device, access);
    case OBJ_SYNC_OVERFLOW:
        if (value == 1 || value > PDO_CYCLIC_LAST)
            return ABORT_RANGE;
        return node_get(node, OBJ_SYNC_PERIOD, 0) && !is_in_sequence(device, access) ? ABORT_DEVICE_STATE : ABORT_NONE;
    default:
        return ABORT_NONE;
    }
}

static void service_written(struct device *device, const struct values_access *access)
{
    struct node *node = node_of(device);
    node->stale = true;
    if (access->entry->index == OBJ_SYNC_PERIOD)
        *(access->origin == BY_STARTUP ? &node->period_commissioned : &node->period_written) = true;
}

static abort_code check_communication(struct device *device, const struct values_access *access)
{
    const struct node *node = node_of(device);
    uint16_t index = access->entry->index;
    bool remote_types = index >= OBJ_TPDO_COMMUNICATION && node->traits.remote_types;
    switch (access->entry->sub) {
    case PDO_COB_ID:
        return check_cob_id(device, access);
    case PDO_TYPE:
        return access->value > PDO_CYCLIC_LAST && access->value < (remote_types ? PDO_SYNC_REMOTE : PDO_EVENT)
                   ? ABORT_RANGE
                   : ABORT_NONE;
    case PDO_INHIBIT:
    case PDO_SYNC_START:
        return node->traits.live_changes || is_in_sequence(device, access) ||
                       node_get(node, index, PDO_COB_ID) & COB_INVALID
                   ? ABORT_NONE
                   : ABORT_RANGE;
    default:
        return ABORT_NONE;
    }
}

bool pdo_could_be_disabled(const struct device *device, uint16_t mapping_index)
{
    const struct od_entry *cob_id =
        dictionary_entry(device->values.dictionary, BUS_CAN, (uint16_t)(mapping_index - PDO_OBJECT_SPAN), PDO_COB_ID);
    return cob_id && cob_id->flags & OD_WRITABLE && !(values_get(&device->values, cob_id) & COB_INVALID);
}

static abort_code check_mapping(struct device *device, const struct values_access *access)
{
    const struct node *node = node_of(device);
    const struct od_entry *entry = access->entry;
    if (entry->sub && !node->traits.live_changes && node_get(node, entry->index, 0) && !is_in_sequence(device, access))
        return ABORT_ACCESS;
    if (device->quirks.common[QUIRK_NO_REMAP_WHILE_VALID] && access->origin == BY_SDO &&
        !is_in_sequence(device, access) && pdo_could_be_disabled(device, entry->index))
        return ABORT_ACCESS;
    return pdo_check_write(&device->values, access, CAN_DATA_MAX * 8);
}

static void pdo_written(struct device *device, const struct values_access *access)
{
    pdos_touch(node_of(device), access->entry->index);
}

#define SPAN(first) (first), (first) + PDO_OBJECT_SPAN - 1

/* clang-format off */
static const struct values_hook hooks[] = {
    { OBJ_SYNC_ID,       OBJ_SYNC_PERIOD,        ON_CAN, NULL, check_service,       service_written },
    { OBJ_GUARD_TIME,    OBJ_LIFE_TIME_FACTOR,   ON_CAN, NULL, NULL,                service_written },
    { OBJ_EMCY_ID,       OBJ_HEARTBEAT_PRODUCER, ON_CAN, NULL, check_service,       service_written },
    { OBJ_SYNC_OVERFLOW, OBJ_SYNC_OVERFLOW,      ON_CAN, NULL, check_service,       service_written },
    { SPAN(OBJ_RPDO_COMMUNICATION),              ON_CAN, NULL, check_communication, pdo_written },
    { SPAN(OBJ_RPDO_MAPPING),                    ON_CAN, NULL, check_mapping,       pdo_written },
    { SPAN(OBJ_TPDO_COMMUNICATION),              ON_CAN, NULL, check_communication, pdo_written },
    { SPAN(OBJ_TPDO_MAPPING),                    ON_CAN, NULL, check_mapping,       pdo_written },
};
/* clang-format on */

bool can_bind(struct dictionary *dictionary)
{
    return values_bind(dictionary, hooks, COUNT_OF(hooks));
}
