/* What a file's objects are taken for, whatever its functions: inputs, outputs, and settings without effect. */
#include "core/ethercat/subdevice.h"
#include "model/generic/function.h"

/* clang-format off */
/* The services of the communication area that a node here does not have. */
static const struct od_range missing_services[] = {
    { 0x1007, 0x1007 }, /* synchronous window */
    { 0x1012, 0x1012 }, /* TIME */
    { 0x1028, 0x1028 }, /* emergency consumer */
    { 0x1201, 0x13FF }, /* further SDO servers, SDO clients, safety-related data */
    { 0x1F00, 0x1FFF }, /* CiA 302: program download, self-start, the manager */
};
/* clang-format on */

bool generic_is_input(const struct od_entry *entry)
{
    /* Analog terminals show whether their data are valid in their PDOs' parameters. */
    bool is_validity =
        entry->index >= OBJ_TPDO_COMMUNICATION && entry->index < OBJ_TPDO_MAPPING && entry->flags & OD_TX_ETHERCAT;
    return (entry->index > OBJ_COMMUNICATION_LAST || entry->index < OBJ_DEVICE_TYPE || is_validity) &&
           !(entry->flags & (OD_WRITABLE | OD_CONSTANT));
}

/* An input is what the world outside does, so no reset undoes it. */
static void keep_input(struct device *device, const struct values_access *access)
{
    if (access->origin == BY_KEYPAD && generic_is_input(access->entry))
        store_adopt(device, access->entry, 0);
}

void generic_set_input(struct device *device, const struct od_entry *entry, double value)
{
    values_set_real(&device->values, entry, value);
    store_adopt(device, entry, 0);
    device->values.changes |= CHANGED_PROCESS;
}

static bool has_effect(const struct od_entry *entry, enum claim claim)
{
    if (od_ranges_have(missing_services, COUNT_OF(missing_services), entry->index))
        return false;
    if (entry->index <= OBJ_COMMUNICATION_LAST || entry->index == OBJ_CONFIGURED_MODULES)
        return true;
    /* An I/O module's outputs are what it is there for. */
    bool is_output = entry->flags & OD_RX_ANY || !(entry->flags & OD_STORABLE && entry->flags & OD_READABLE);
    return claim == CLAIM_NONE ? is_output : claim >= CLAIM_WITH_EFFECT;
}

void generic_bind_entry(struct dictionary *dictionary, struct od_entry *entry, enum claim claim)
{
    static const struct values_hook input_hook = {.buses = ON_BOTH, .written = keep_input};
    struct od_object *object = &dictionary->objects[entry->object->number];
    bool is_count = object->shape != OD_VARIABLE && !entry->sub;
    /* Not bound as a range, which would take the plain copy away from every RPDO. */
    if (!object->hook_count && !is_count && generic_is_input(entry))
        object->hooks[object->hook_count++] = &input_hook;
    if (entry->flags & OD_WRITABLE && !has_effect(entry, claim))
        entry->flags |= OD_INERT;
}
