/* The communication objects on EtherCAT: what they show, and what may be written to them. */
#include "ethercat/esc.h"

#include <string.h>

#include "core/ethercat/diagnosis.h"

static abort_code read_station(struct device *device, const struct values_access *access)
{
    values_set(&device->values, access->entry, device->ports[BUS_ETHERCAT].address);
    return ABORT_NONE;
}

static abort_code check_order(const struct device *device, const struct values_access *access)
{
    const struct od_entry *entry = access->entry;
    if (device->ports[BUS_ETHERCAT].state > PORT_PREOP)
        return ABORT_DEVICE_STATE;
    bool whole = esc_of(device)->mailbox.sdo.complete_access && !device->quirks.common[QUIRK_WHOLE_NEEDS_ZERO];
    bool needs_zero = esc_of(device)->remap_needs_zero && entry->sub && access->origin == BY_SDO && !whole;
    return needs_zero && values_get(&device->values, entry->object->entries) ? ABORT_COUNT_NOT_ZERO : ABORT_NONE;
}

static abort_code check_mapping(struct device *device, const struct values_access *access)
{
    const struct esc *esc = esc_of(device);
    size_t most = 0;
    for (const struct channel *channel = esc->channels; channel < esc->channels + esc->channel_count; channel++)
        if (channel->direction == pdo_direction_of(access->entry->index) &&
            esc->description.sms[channel->sm].size > most)
            most = esc->description.sms[channel->sm].size;
    abort_code code = check_order(device, access);
    return code ? code : pdo_check_write(&device->values, access, most * 8);
}

static abort_code check_assignment(struct device *device, const struct values_access *access)
{
    const struct od_entry *entry = access->entry;
    abort_code code = check_order(device, access);
    if (code)
        return code;
    if (!entry->sub)
        return access->value < entry->object->entry_count ? ABORT_NONE : ABORT_TOO_HIGH;
    uint16_t pdo = (uint16_t)access->value;
    bool outputs = esc_of(device)->description.sms[entry->index - OBJ_ASSIGNMENT].type == SM_FOR_OUTPUTS;
    bool exists = subdevice_is_pdo(pdo, outputs ? PDO_RECEIVE : PDO_TRANSMIT) &&
                  values_find_object(&device->values, BUS_ETHERCAT, pdo);
    return !pdo || exists ? ABORT_NONE : ABORT_RANGE;
}

/* A master that configures no module takes what is there. */
bool modules_match(const struct values *values)
{
    for (int64_t slot = 1; slot <= values_get_at(values, BUS_ETHERCAT, OBJ_CONFIGURED_MODULES, 0) && slot <= UINT8_MAX;
         slot++) {
        int64_t configured = values_get_at(values, BUS_ETHERCAT, OBJ_CONFIGURED_MODULES, (uint8_t)slot);
        if (configured && configured != values_get_at(values, BUS_ETHERCAT, OBJ_DETECTED_MODULES, (uint8_t)slot))
            return false;
    }
    return true;
}

void objects_show_ip(struct esc *esc)
{
    struct values *values = &esc->device->values;
    const struct ip_settings *ip = &esc->port->ip;
    const struct od_object *mac = dictionary_object(values->dictionary, BUS_ETHERCAT, OBJ_VIRTUAL_MAC);
    /* As one number, or byte by byte from the least significant, which is the last on the wire. */
    uint64_t number = 0;
    for (size_t i = 0; i < sizeof ip->mac; i++) {
        number = number << 8 | ip->mac[i];
        values_set_at(values, BUS_ETHERCAT, OBJ_VIRTUAL_MAC, (uint8_t)(sizeof ip->mac - i), ip->mac[i]);
    }
    if (mac && mac->shape == OD_VARIABLE)
        values_set(values, mac->entries, (int64_t)number);
    const uint32_t addresses[] = {ip->address, ip->mask, ip->gateway, ip->name_server};
    for (size_t i = 0; i < COUNT_OF(addresses); i++)
        values_set_at(values, BUS_ETHERCAT, OBJ_VIRTUAL_IP, (uint8_t)(i + 1), addresses[i]);
    values_set_bytes(values,
                     dictionary_entry(values->dictionary, BUS_ETHERCAT, OBJ_VIRTUAL_IP, COUNT_OF(addresses) + 1),
                     ip->name, strlen(ip->name));
}

/* clang-format off */
static const struct values_hook hooks[] = {
    { OBJ_STATION_ADDRESS, OBJ_STATION_ADDRESS,                    ON_ETHERCAT, read_station, NULL,             NULL },
    { OBJ_RPDO_MAPPING,    OBJ_RPDO_MAPPING + PDO_OBJECT_SPAN - 1, ON_ETHERCAT, NULL,         check_mapping,    NULL },
    { OBJ_TPDO_MAPPING,    OBJ_TPDO_MAPPING + PDO_OBJECT_SPAN - 1, ON_ETHERCAT, NULL,         check_mapping,    NULL },
    { OBJ_ASSIGNMENT,      OBJ_ASSIGNMENT + SUBDEVICE_SMS_MAX - 1, ON_ETHERCAT, NULL,         check_assignment, NULL },
};
/* clang-format on */

bool ecat_bind(struct dictionary *dictionary)
{
    return values_bind(dictionary, hooks, COUNT_OF(hooks)) && values_bind(dictionary, sync_hooks, SYNC_HOOK_COUNT) &&
           values_bind(dictionary, &diagnosis_hook, 1);
}
