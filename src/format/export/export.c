#include "format/export/export.h"

bool export_has(const struct device *device, enum bus bus, const struct od_object *object)
{
    return values_find_object(&device->values, bus, object->index) == object;
}

static struct export_value value_at(const struct od_entry *entry, const uint8_t *bytes)
{
    return (struct export_value){bytes, od_length(entry, bytes)};
}

struct export_value export_present(struct device *device, enum bus bus, const struct od_entry *entry)
{
    struct values_access access = {.entry = entry, .bus = bus, .origin = BY_KEYPAD};
    if (values_read(&device->values, &access) == ABORT_NONE)
        return (struct export_value){access.data, access.size};
    return value_at(entry, values_bytes(&device->values, entry));
}

struct export_value export_factory(const struct device *device, const struct od_entry *entry)
{
    return value_at(entry, device->values.dictionary->defaults + entry->offset);
}

struct export_value export_default(struct device *device, enum bus bus, const struct od_entry *entry)
{
    if (entry->index > OBJ_COMMUNICATION_LAST || entry->flags & OD_PLUS_NODE)
        return export_factory(device, entry);
    return export_present(device, bus, entry);
}

const char *export_access(const struct od_entry *entry)
{
    if (entry->flags & OD_WRITABLE)
        return entry->flags & OD_READABLE ? "rw" : "wo";
    return entry->flags & OD_CONSTANT ? "const" : "ro";
}

struct export_value export_limit(const struct od_entry *entry, union od_number limit, uint8_t bytes[8])
{
    put_u64(bytes, (uint64_t)limit.integer);
    if (entry->kind == OD_REAL)
        od_encode_real(entry, bytes, limit.real);
    return (struct export_value){bytes, entry->size};
}
