#include "core/dictionary/values.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "core/device.h"

#define MADE_MAPPABLE (ON_BOTH + 1) /* in `hidden` */

bool values_bind(struct dictionary *dictionary, const struct values_hook *hooks, size_t count)
{
    for (size_t i = 0; i < dictionary->object_count; i++) {
        struct od_object *object = &dictionary->objects[i];
        for (const struct values_hook *hook = hooks; hook < hooks + count; hook++) {
            if (object->index < hook->first || object->index > hook->last || !(object->buses & hook->buses))
                continue;
            if (object->hook_count == OD_HOOKS_MAX)
                return false;
            object->hooks[object->hook_count++] = hook;
            object->has_read_hook |= hook->read != NULL;
        }
    }
    return true;
}

const struct od_object *values_find_object(const struct values *values, enum bus bus, uint16_t index)
{
    const struct od_object *object = dictionary_object(values->dictionary, bus, index);
    if (!object || values->hidden[object->number] & ON_BUS(bus))
        return NULL;
    return index && values->device->quirks.common[QUIRK_MISSING_OBJECT] == index ? NULL : object;
}

abort_code values_find(const struct values *values, enum bus bus, uint16_t index, uint8_t sub,
                       const struct od_entry **entry)
{
    const struct od_object *object = values_find_object(values, bus, index);
    if (!object)
        return ABORT_NO_OBJECT;
    *entry = od_object_entry(object, sub);
    return *entry ? ABORT_NONE : ABORT_NO_SUBINDEX;
}

void values_hide(struct values *values, enum bus bus, uint16_t index, bool hidden)
{
    const struct od_object *object = dictionary_object(values->dictionary, bus, index);
    if (!object)
        return;
    if (hidden)
        values->hidden[object->number] |= (uint8_t)ON_BUS(bus);
    else
        values->hidden[object->number] &= (uint8_t)~ON_BUS(bus);
}

void values_make_mappable(struct values *values, const struct od_object *object)
{
    values->hidden[object->number] |= MADE_MAPPABLE;
}

bool values_can_map(const struct values *values, const struct od_entry *entry, enum bus bus, bool receiving)
{
    if (entry->flags & (receiving ? OD_RX(bus) : OD_TX(bus)))
        return true;
    return values->hidden[entry->object->number] & MADE_MAPPABLE &&
           entry->flags & (receiving ? OD_WRITABLE : OD_READABLE);
}

void values_select_setup(struct values *values, unsigned setup)
{
    if (setup < values->dictionary->setup_count)
        values->setup_shift = (uint32_t)(setup * values->dictionary->setup_size);
}

static bool is_barred(const struct values *values, const struct values_access *access, enum od_bar bar)
{
    enum port_state state = values->device->ports[BUS_ETHERCAT].state;
    return access->origin == BY_SDO &&
           access->entry->barred & bar << (state == PORT_OPERATIONAL ? 2 : state == PORT_SAFEOP);
}

static abort_code run_read_hooks(struct device *device, const struct values_access *access)
{
    const struct od_object *object = access->entry->object;
    abort_code code = ABORT_NONE;
    for (size_t i = 0; i < object->hook_count && !device->unpowered && !code; i++) {
        const struct values_hook *hook = object->hooks[i];
        if (hook->read && hook->buses & ON_BUS(access->bus))
            code = hook->read(device, access);
    }
    return code;
}

abort_code values_read(struct values *values, struct values_access *access)
{
    const struct od_entry *entry = access->entry;
    if (!(entry->flags & OD_READABLE) && access->origin == BY_SDO)
        return ABORT_WRITE_ONLY;
    if (entry->barred && is_barred(values, access, OD_BARS_READING))
        return ABORT_DEVICE_STATE;

    device_refresh(values->device);
    abort_code code = entry->object->has_read_hook ? run_read_hooks(values->device, access) : ABORT_NONE;
    if (code)
        return code;
    access->data = values_bytes(values, entry);
    access->size = od_length(entry, access->data);
    return ABORT_NONE;
}

static bool is_writable(const struct values *values, const struct values_access *access)
{
    const struct od_entry *entry = access->entry;
    const struct application *application = values->device->application;
    switch (access->origin) {
    case BY_STARTUP:
        return true;
    case BY_PDO:
        return values_can_map(values, entry, access->bus, true);
    case BY_KEYPAD:
        return entry->flags & OD_WRITABLE ||
               (application->keypad_writes && application->keypad_writes(values->device, entry));
    default:
        return entry->flags & OD_WRITABLE;
    }
}

abort_code values_may_write(const struct values *values, const struct values_access *access, size_t size)
{
    const struct od_entry *entry = access->entry;
    if (!is_writable(values, access))
        return ABORT_READ_ONLY;
    if (entry->flags & OD_PREOP_ONLY && access->origin != BY_PDO &&
        values->device->ports[BUS_ETHERCAT].state > PORT_PREOP)
        return ABORT_DEVICE_STATE;
    if (entry->barred && is_barred(values, access, OD_BARS_WRITING))
        return ABORT_DEVICE_STATE;
    if (size > entry->size)
        return ABORT_TOO_LONG;
    if (size < entry->size && od_is_number(entry))
        return ABORT_TOO_SHORT;
    return ABORT_NONE;
}

static abort_code check_real(const struct od_entry *entry, double value)
{
    if (!isfinite(value))
        return ABORT_RANGE;
    if (entry->flags & OD_HAS_MAX && value > entry->max.real)
        return ABORT_TOO_HIGH;
    return entry->flags & OD_HAS_MIN && value < entry->min.real ? ABORT_TOO_LOW : ABORT_NONE;
}

static bool is_below(const struct od_entry *entry, int64_t a, int64_t b)
{
    return entry->kind == OD_SIGNED ? a < b : (uint64_t)a < (uint64_t)b;
}

static abort_code check_integer(const struct od_entry *entry, int64_t value)
{
    if (entry->flags & OD_HAS_MAX && is_below(entry, entry->max.integer, value))
        return ABORT_TOO_HIGH;
    if (entry->flags & OD_HAS_MIN && is_below(entry, value, entry->min.integer))
        return ABORT_TOO_LOW;
    if (entry->flags & OD_CHOICES_ONLY && !od_choice_name(entry, value))
        return ABORT_RANGE;
    /* A type of fewer bits than its bytes hold, such as a boolean. */
    if (entry->kind == OD_UNSIGNED && entry->bits % 8 && (uint64_t)value >> entry->bits)
        return ABORT_RANGE;
    return ABORT_NONE;
}

bool values_access_is(const struct values_access *access, const uint8_t *bytes)
{
    const struct od_entry *entry = access->entry;
    if (entry->kind <= OD_SIGNED)
        return od_decode(entry, bytes) == access->value;
    return od_length(entry, bytes) == access->size && (!access->size || !memcmp(bytes, access->data, access->size));
}

abort_code od_check(const struct od_entry *entry, const uint8_t *bytes)
{
    if (entry->kind <= OD_SIGNED)
        return check_integer(entry, od_decode(entry, bytes));
    return entry->kind == OD_REAL ? check_real(entry, od_decode_real(entry, bytes)) : ABORT_NONE;
}

static abort_code check_write(struct values *values, struct values_access *access)
{
    const struct od_entry *entry = access->entry;
    abort_code code = values_may_write(values, access, access->size);
    if (code)
        return code;

    access->value = od_decode(entry, access->data);
    code = od_check(entry, access->data);
    if (!code && entry->flags & OD_STOPPED_ONLY && device_is_running(values->device))
        code = ABORT_DEVICE_STATE;

    const struct od_object *object = entry->object;
    for (size_t i = 0; i < object->hook_count && !code; i++) {
        const struct values_hook *hook = object->hooks[i];
        if (hook->check && hook->buses & ON_BUS(access->bus))
            code = hook->check(values->device, access);
    }
    return code;
}

abort_code values_write(struct values *values, struct values_access *access)
{
    device_refresh(values->device);
    abort_code code = check_write(values, access);
    if (code)
        return code;

    const struct od_entry *entry = access->entry;
    uint8_t *bytes = values_bytes(values, entry);
    bool is_new = !values_access_is(access, bytes);
    if (is_new)
        EMIT(values->device, EVENT_WRITE, .write = access);
    if (access->origin != BY_PDO || is_new)
        values->changes |= entry->flags & OD_STORABLE ? CHANGED_SETTING : CHANGED_PROCESS;
    od_encode_bytes(entry, bytes, access->data, access->size);
    device_wake(values->device);

    const struct od_object *object = entry->object;
    for (size_t i = 0; i < object->hook_count; i++) {
        const struct values_hook *hook = object->hooks[i];
        if (hook->written && hook->buses & ON_BUS(access->bus))
            hook->written(values->device, access);
    }
    return ABORT_NONE;
}

abort_code values_write_number(struct values *values, enum bus bus, enum values_origin origin,
                               const struct od_entry *entry, int64_t value)
{
    if (!entry)
        return ABORT_NO_OBJECT;
    if (entry->kind > OD_SIGNED)
        return ABORT_LENGTH;
    uint8_t data[sizeof value];
    put_u64(data, (uint64_t)value);
    if (od_decode(entry, data) != value)
        return value < 0 ? ABORT_TOO_LOW : ABORT_TOO_HIGH;
    struct values_access access = {.entry = entry, .bus = bus, .origin = origin, .data = data, .size = entry->size};
    return values_write(values, &access);
}

union single {
    float real;
    uint32_t bits;
};

union twice {
    double real;
    uint64_t bits;
};

double od_decode_real(const struct od_entry *entry, const uint8_t *bytes)
{
    if (entry->kind == OD_UNSIGNED)
        return (double)get_uint(bytes, entry->size);
    if (entry->kind != OD_REAL)
        return (double)od_decode(entry, bytes);
    if (entry->size == sizeof(float))
        return (union single){.bits = get_u32(bytes)}.real;
    return (union twice){.bits = get_u64(bytes)}.real;
}

double values_get_real(const struct values *values, const struct od_entry *entry)
{
    return entry ? od_decode_real(entry, values_bytes(values, entry)) : 0;
}

/* Half away from zero. Comparisons come first, because converting a real that is out of range is undefined. */
static inline uint64_t saturate(const struct od_entry *entry, double value)
{
    uint64_t highest = UINT64_MAX >> (64 - entry->bits) >> (entry->kind == OD_SIGNED);
    if (value >= (double)highest)
        return highest;
    if (value >= 0)
        return (uint64_t)(value + 0.5);
    if (entry->kind == OD_UNSIGNED || isnan(value))
        return 0;
    return -value >= (double)highest + 0.5 ? ~highest : -(uint64_t)(0.5 - value);
}

void od_encode_real(const struct od_entry *entry, uint8_t *bytes, double value)
{
    if (entry->kind <= OD_SIGNED)
        put_uint(bytes, entry->size, saturate(entry, value));
    else if (entry->kind == OD_REAL && entry->size == sizeof(float))
        put_u32(bytes, (union single){.real = (float)fmax(-FLT_MAX, fmin(FLT_MAX, value))}.bits);
    else if (entry->kind == OD_REAL)
        put_u64(bytes, (union twice){.real = value}.bits);
}

void values_set_real(struct values *values, const struct od_entry *entry, double value)
{
    if (entry && entry->kind <= OD_SIGNED)
        put_uint(values_bytes(values, entry), entry->size, saturate(entry, value));
    else if (entry)
        od_encode_real(entry, values_bytes(values, entry), value);
}

void od_encode_bytes(const struct od_entry *entry, uint8_t *bytes, const void *data, size_t size)
{
    if (size > entry->size)
        size = entry->size;
    if (size)
        memmove(bytes, data, size);
    if (size < entry->size)
        memset(bytes + size, 0, entry->size - size);
    /* Masters pad text with zeros, to an expedited transfer's four bytes or to the entry's size. */
    if (entry->kind == OD_TEXT)
        size = strnlen((const char *)bytes, size);
    if (!od_is_number(entry))
        put_u16(bytes - 2, (uint16_t)size);
}

void values_set_bytes(struct values *values, const struct od_entry *entry, const void *data, size_t size)
{
    if (entry)
        od_encode_bytes(entry, values_bytes(values, entry), data, size);
}
