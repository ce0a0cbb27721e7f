/* What a file's objects are taken for: axes, inputs, and settings without effect. */
#include "model/generic/generic.h"

#include "core/ethercat/subdevice.h"
#include "model/common/channels.h"

enum { OBJ_MOTOR_DATA = 0x6410 };

/* clang-format off */
/* The services of the communication area that a node here does not have. */
static const struct {
    uint16_t first, last;
} missing_services[] = {
    { 0x1007, 0x1007 }, /* synchronous window */
    { 0x1012, 0x1012 }, /* TIME */
    { 0x1028, 0x1028 }, /* emergency consumer */
    { 0x1201, 0x13FF }, /* further SDO servers, SDO clients, safety-related data */
    { 0x1F00, 0x1FFF }, /* CiA 302: program download, self-start, the manager */
};
/* clang-format on */

static bool is_input(const struct od_entry *entry)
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
    if (access->origin == BY_KEYPAD && is_input(access->entry))
        store_adopt(device, access->entry, 0);
}

bool generic_keypad_writes(const struct device *device, const struct od_entry *entry)
{
    const struct cia402_drive *drive = cia402_drive_at(device, entry->index);
    /* The axis would overwrite these at its next step. */
    bool is_output = drive && (entry == drive->error_code || cia402_objects_writes(&drive->objects, entry));
    return !is_output && is_input(entry);
}

/* The readers of files know which of the first axis's objects no device stores, but not where further axes are. */
static bool is_command(const struct od_entry *entry, unsigned places)
{
    return places >> logical_device_of(entry->index) & 1 && cia402_is_command(logical_first_index(entry->index));
}

/* Those readers take this index for the analogue outputs that it holds in an I/O module. */
static bool is_motor_data(const struct od_entry *entry, unsigned places)
{
    unsigned place = logical_device_of(entry->index);
    return places >> place & 1 && entry->index == logical_index(OBJ_MOTOR_DATA, place) && entry->flags & OD_READABLE &&
           entry->flags & OD_WRITABLE;
}

/* `places` has a bit for each axis. */
static bool has_effect(const struct od_entry *entry, unsigned places, const struct habit *habit)
{
    if (entry->index <= OBJ_COMMUNICATION_LAST) {
        for (size_t i = 0; i < COUNT_OF(missing_services); i++)
            if (entry->index >= missing_services[i].first && entry->index <= missing_services[i].last)
                return false;
        return true;
    }
    unsigned place = logical_device_of(entry->index);
    uint16_t index = places >> place & 1 ? logical_first_index(entry->index) : entry->index;
    if (index == OBJ_CONFIGURED_MODULES || (index == habit->encoder.index && entry->sub == habit->encoder.sub))
        return true;
    if (places >> place & 1)
        return index == OBJ_402_ABORT_CONNECTION || cia402_objects_binds(index);
    /* An I/O module's outputs are what it is there for. A drive's own would do something that is not known here. */
    bool is_output = entry->flags & OD_RX_ANY || !(entry->flags & OD_STORABLE && entry->flags & OD_READABLE);
    return is_output && (!places || place < LOGICAL_DEVICES_MAX);
}

bool generic_bind(struct dictionary *dictionary)
{
    static const struct values_hook input_hook = {.buses = ON_BOTH, .written = keep_input};
    const struct habit *habit = generic_habit(dictionary);
    unsigned places = 0;
    for (unsigned place = 0; place < LOGICAL_DEVICES_MAX; place++)
        places |= profile_is_axis(dictionary, place) ? 1U << place : 0;

    for (struct od_entry *entry = dictionary->entries; entry < dictionary->entries + dictionary->entry_count; entry++) {
        struct od_object *object = &dictionary->objects[entry->object->number];
        bool is_count = object->shape != OD_VARIABLE && !entry->sub;
        /* Not bound as a range, which would take the plain copy away from every RPDO. */
        if (!object->hook_count && !is_count && is_input(entry))
            object->hooks[object->hook_count++] = &input_hook;
        if (is_motor_data(entry, places))
            entry->flags |= OD_STORABLE;
        if (entry->flags & OD_WRITABLE && !has_effect(entry, places, habit))
            entry->flags |= OD_INERT;
        if (is_command(entry, places))
            entry->flags &= ~(uint32_t)OD_STORABLE;
    }
    return cia402_drive_bind(dictionary) && channels_bind(dictionary);
}
