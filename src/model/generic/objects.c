/* What a file's objects are taken for: axes, inputs, and settings without effect. */
#include "model/generic/generic.h"

#include "core/ethercat/subdevice.h"
#include "model/common/channels.h"

enum { OBJ_MOTOR_DATA = 0x6410 };
enum { OBJ_OFFSETS_FIRST = 0x60B0, OBJ_OFFSETS_LAST = 0x60B2 };

/* clang-format off */
/* The object without which a mode cannot be commanded. */
static const uint16_t mode_targets[CIA402_MODE_COUNT] = {
    [CIA402_PP]  = 0x607A, [CIA402_VL]  = 0x6042, [CIA402_PV]  = 0x60FF,
    [CIA402_TQ]  = 0x6071, [CIA402_HM]  = 0x6098, [CIA402_IP]  = 0x60C1,
    [CIA402_CSP] = 0x607A, [CIA402_CSV] = 0x60FF, [CIA402_CST] = 0x6071,
};

/* Or the demand value that stands in for it. */
static const uint16_t mode_demands[CIA402_MODE_COUNT] = {
    [CIA402_IP] = 0x6062, [CIA402_CSV] = 0x606B, [CIA402_CST] = 0x6074,
};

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

struct generic_axis *generic_axis_at(const struct device *device, uint16_t index)
{
    struct generic *self = device->state;
    for (unsigned i = 0; i < self->axis_count; i++)
        if (self->axes[i].base.place == logical_device_of(index))
            return &self->axes[i];
    return NULL;
}

uint32_t generic_modes(const struct values *values, unsigned place)
{
    const struct dictionary *dictionary = values->dictionary;
    uint32_t modes =
        (uint32_t)values_get(values, profile_variable(dictionary, logical_index(OBJ_402_SUPPORTED_MODES, place)));
    if (modes)
        return modes;
    for (unsigned mode = CIA402_PP; mode < CIA402_MODE_COUNT; mode++)
        if ((mode_targets[mode] && profile_object(dictionary, logical_index(mode_targets[mode], place))) ||
            (mode_demands[mode] &&
             cia402_is_set_point(profile_variable(dictionary, logical_index(mode_demands[mode], place)))))
            modes |= 1U << (mode - 1);
    return modes;
}

static abort_code check_mode(struct device *device, const struct values_access *access)
{
    int64_t mode = cia402_mode_of(access->entry, access->value);
    return mode <= 0 || (mode < CIA402_MODE_COUNT && cia402_mode_exists((int)mode) &&
                         generic_modes(&device->values, logical_device_of(access->entry->index)) >> (mode - 1) & 1)
               ? ABORT_NONE
               : ABORT_RANGE;
}

static abort_code refresh_position(struct device *device, const struct values_access *access)
{
    cia402_objects_refresh_position(&generic_axis_at(device, access->entry->index)->objects);
    return ABORT_NONE;
}

static abort_code check_setting(struct device *device, const struct values_access *access)
{
    return cia402_objects_check(&generic_axis_at(device, access->entry->index)->objects, access);
}

static void fill_buffer(struct device *device, const struct values_access *access)
{
    cia402_objects_written(&generic_axis_at(device, access->entry->index)->objects, access);
}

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
    const struct generic_axis *axis = generic_axis_at(device, entry->index);
    /* The axis would overwrite these at its next step. */
    bool is_output = axis && (entry == axis->error_code || cia402_objects_writes(&axis->objects, entry));
    return !is_output && is_input(entry);
}

/* The readers of files know which of the first axis's objects no device stores, but not where further axes are. */
static bool is_command(const struct od_entry *entry, unsigned places)
{
    unsigned place = logical_device_of(entry->index);
    if (!(places >> place & 1))
        return false;
    uint16_t index = logical_first_index(entry->index);
    for (unsigned mode = CIA402_PP; mode < CIA402_MODE_COUNT; mode++)
        if (mode != CIA402_HM && index == mode_targets[mode])
            return true;
    return index == OBJ_402_CONTROL_WORD || (index >= OBJ_OFFSETS_FIRST && index <= OBJ_OFFSETS_LAST);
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

/* clang-format off */
#define AT(index, place) ((index) + (place)*LOGICAL_DEVICE_STRIDE)
#define HOOK(first, last, place, ...) { AT(first, place), AT(last, place), ON_BOTH, __VA_ARGS__ }
#define HOOKS(place) { \
    HOOK(OBJ_402_MODE,               OBJ_402_MODE,               place, .check = check_mode), \
    HOOK(OBJ_402_INCREMENTS,         OBJ_402_POSITION,           place, .read = refresh_position), \
    HOOK(OBJ_402_SET_POINT_FACTOR,   OBJ_402_DIMENSION_FACTOR,   place, .check = check_setting), \
    HOOK(OBJ_402_RESOLUTION,         OBJ_402_HOMING_METHOD,      place, .check = check_setting), \
    HOOK(OBJ_402_INTERPOLATION_DATA, OBJ_402_INTERPOLATION_DATA, place, .check = check_setting, .written = fill_buffer), \
    HOOK(OBJ_402_BUFFER,             OBJ_402_BUFFER,             place, .check = check_setting, .written = fill_buffer), \
}
/* clang-format on */

bool generic_bind(struct dictionary *dictionary)
{
    static const struct values_hook input_hook = {.buses = ON_BOTH, .written = keep_input};
    static const struct values_hook axis_hooks[LOGICAL_DEVICES_MAX][6] = {HOOKS(0), HOOKS(1), HOOKS(2), HOOKS(3),
                                                                          HOOKS(4), HOOKS(5), HOOKS(6), HOOKS(7)};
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
    for (unsigned place = 0; place < LOGICAL_DEVICES_MAX; place++)
        if (places >> place & 1 && !values_bind(dictionary, axis_hooks[place], COUNT_OF(axis_hooks[place])))
            return false;
    return channels_bind(dictionary);
}
