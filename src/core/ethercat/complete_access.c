#include "core/ethercat/complete_access.h"

#include <string.h>

#define COUNT_BITS 16

/* Where an entry lies among those after the count, given where the one before it ended. */
static size_t start_of(const struct od_entry *entry, size_t bit)
{
    if (entry->whole_bit > COUNT_BITS + bit)
        bit = entry->whole_bit - COUNT_BITS;
    return entry->bits < 8 ? bit : (bit + 7) / 8 * 8;
}

static size_t end_of(const struct od_entry *entry, size_t bit)
{
    return start_of(entry, bit) + (entry->bits < 8 ? entry->bits : entry->size * 8U);
}

/* The bytes before those entries. */
static size_t head_of(uint8_t first)
{
    return first ? 0 : COUNT_BITS / 8;
}

abort_code complete_access_check(const struct od_object *object, uint8_t first)
{
    if (object->shape == OD_VARIABLE || object->entries[0].flags & OD_PIECEMEAL ||
        object->entries[0].kind != OD_UNSIGNED)
        return ABORT_NO_COMPLETE_ACCESS;
    for (size_t i = 0; i < object->entry_count; i++)
        if (object->entries[i].type == OD_DOMAIN)
            return ABORT_NO_COMPLETE_ACCESS;
    return first > 1 ? ABORT_ACCESS : ABORT_NONE;
}

size_t complete_access_size(const struct od_object *object, uint8_t first)
{
    size_t bit = 0;
    for (size_t i = 1; i < object->entry_count; i++)
        bit = end_of(&object->entries[i], bit);
    return head_of(first) + (bit + 7) / 8;
}

abort_code complete_access_read(struct values *values, enum bus bus, const struct od_object *object, uint8_t first,
                                uint8_t *out, size_t *size)
{
    struct values_access access = {.entry = object->entries, .bus = bus, .origin = BY_SDO};
    abort_code code = values_read(values, &access);
    if (code)
        return code;
    uint8_t count = access.data[0];

    memset(out, 0, complete_access_size(object, first));
    size_t bit = 0;
    if (!first)
        out[0] = count;
    for (size_t i = 1; i < object->entry_count && object->entries[i].sub <= count; i++) {
        const struct od_entry *entry = access.entry = &object->entries[i];
        if (entry->flags & OD_READABLE) {
            code = values_read(values, &access);
            if (code)
                return code;
            copy_bits(out + head_of(first), start_of(entry, bit), access.data, 0,
                      entry->bits < 8 ? entry->bits : access.size * 8);
        }
        bit = end_of(entry, bit);
    }
    *size = head_of(first) + (bit + 7) / 8;
    return ABORT_NONE;
}

/* How many entries after the count the data is for. */
static abort_code measure(const struct od_object *object, uint8_t first, const uint8_t *data, size_t size,
                          size_t *covered)
{
    size_t bit = 0;
    if (size < head_of(first) || !size)
        return ABORT_TOO_SHORT;
    size -= head_of(first);
    bool counted = !first && object->entries[0].flags & OD_WRITABLE;
    size_t i = 1;
    for (; i < object->entry_count; i++) {
        const struct od_entry *entry = &object->entries[i];
        if (counted && entry->sub > data[0])
            break;
        if (end_of(entry, bit) > size * 8) {
            if (counted || (bit + 7) / 8 != size)
                return ABORT_TOO_SHORT;
            break;
        }
        bit = end_of(entry, bit);
    }
    *covered = i - 1;
    return ABORT_NONE;
}

static abort_code write_entries(struct values *values, enum bus bus, const struct od_object *object, size_t covered,
                                const uint8_t *data)
{
    size_t bit = 0;
    for (const struct od_entry *entry = &object->entries[1]; entry <= &object->entries[covered]; entry++) {
        struct values_access access = {.entry = entry, .bus = bus, .origin = BY_SDO, .size = entry->size};
        uint8_t small = 0;
        if (entry->bits < 8)
            copy_bits(&small, 0, data, start_of(entry, bit), entry->bits);
        access.data = entry->bits < 8 ? &small : data + start_of(entry, bit) / 8;
        abort_code code = entry->flags & OD_WRITABLE ? values_write(values, &access) : ABORT_NONE;
        if (code)
            return code;
        bit = end_of(entry, bit);
    }
    return ABORT_NONE;
}

static abort_code write_whole(struct values *values, enum bus bus, const struct od_object *object, size_t covered,
                              const uint8_t *entries, const uint8_t *count)
{
    abort_code code = count ? values_write_number(values, bus, BY_SDO, object->entries, 0) : ABORT_NONE;
    if (!code)
        code = write_entries(values, bus, object, covered, entries);
    if (!code && count && *count)
        code = values_write_number(values, bus, BY_SDO, object->entries, *count);
    return code;
}

/* Keeps the numbers that a write is about to replace, packed as write_entries() takes them. */
#define UNDO_SIZE (256 * 8)

static bool remember(const struct values *values, const struct od_object *object, uint8_t undo[UNDO_SIZE])
{
    if (complete_access_size(object, 1) > UNDO_SIZE)
        return false;
    memset(undo, 0, UNDO_SIZE);
    size_t bit = 0;
    for (size_t i = 1; i < object->entry_count; i++) {
        const struct od_entry *entry = &object->entries[i];
        copy_bits(undo, start_of(entry, bit), values_bytes(values, entry), 0,
                  end_of(entry, bit) - start_of(entry, bit));
        bit = end_of(entry, bit);
    }
    return true;
}

abort_code complete_access_write(struct values *values, enum bus bus, const struct od_object *object, uint8_t first,
                                 const uint8_t *data, size_t size)
{
    size_t covered = 0;
    abort_code code = measure(object, first, data, size, &covered);
    if (code)
        return code;

    bool counted = !first && object->entries[0].flags & OD_WRITABLE;
    bool writable = counted;
    for (size_t i = 1; i <= covered; i++)
        writable = writable || object->entries[i].flags & OD_WRITABLE;
    if (!writable)
        return ABORT_READ_ONLY;

    uint8_t undo[UNDO_SIZE];
    if (!remember(values, object, undo))
        return ABORT_NO_COMPLETE_ACCESS;
    uint8_t old_count = *values_bytes(values, object->entries);

    code = write_whole(values, bus, object, covered, data + head_of(first), counted ? data : NULL);
    /* Undoing goes through the hooks too, so that whatever follows these values follows them back. */
    if (code && code != ABORT_PENDING)
        write_whole(values, bus, object, covered, undo, counted ? &old_count : NULL);
    return code;
}
