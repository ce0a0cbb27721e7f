#include "core/pdo.h"

#include <string.h>

#include "core/device.h"

#define LAST_GAP_INDEX OD_U32 /* the data types up to this one stand for gaps */

bool cob_id_is_restricted(uint32_t cob_id)
{
    static const struct od_range ranges[] = {{0x000, 0x07F}, {0x101, 0x180}, {0x581, 0x5FF},
                                             {0x601, 0x67F}, {0x6E0, 0x6FF}, {0x701, 0x7FF}};
    return od_ranges_have(ranges, COUNT_OF(ranges), cob_id & 0x7FF);
}

/* Some devices take a mapping of objects that are hidden for now, and judge it when it is put to use. */
static abort_code find_mapped(const struct values *values, enum bus bus, uint32_t mapping, bool in_use,
                              const struct od_entry **entry)
{
    abort_code code = values_find(values, bus, PDO_INDEX(mapping), PDO_SUB(mapping), entry);
    if (code != ABORT_NO_OBJECT || in_use || !dictionary_number(values->dictionary, bus, "pdo-maps-hidden", 0))
        return code;
    *entry = dictionary_entry(values->dictionary, bus, PDO_INDEX(mapping), PDO_SUB(mapping));
    return *entry ? ABORT_NONE : code;
}

/* For a gap, `*entry` stays as it is. */
static abort_code check_mapping(const struct values *values, enum bus bus, enum pdo_direction direction,
                                uint32_t mapping, bool in_use, const struct od_entry **entry)
{
    const struct od_entry *found = NULL;
    /* Some boards have their channels at the sub-indices of a data type. */
    if (PDO_INDEX(mapping) <= LAST_GAP_INDEX &&
        !(PDO_SUB(mapping) && dictionary_object(values->dictionary, bus, PDO_INDEX(mapping))))
        return PDO_SUB(mapping) ? ABORT_NOT_MAPPABLE : ABORT_NONE;

    abort_code code = find_mapped(values, bus, mapping, in_use, &found);
    if (code)
        return code;
    if (!values_can_map(values, found, bus, direction == PDO_RECEIVE))
        return ABORT_NOT_MAPPABLE;

    unsigned bits = PDO_BITS(mapping);
    /* Danfoss gives each value at least a word of the PDO, so one of 8 bits may be mapped as 16. */
    unsigned most = found->size == 1 && values->word_pairs & ON_BUS(bus) ? 16 : found->size * 8U;
    bool fits = found->kind <= OD_SIGNED ? bits <= most
                : found->kind == OD_REAL ? bits == most
                                         : bits <= most && bits % 8 == 0;
    if (!bits || !fits)
        return ABORT_NOT_MAPPABLE;
    *entry = found;
    return ABORT_NONE;
}

abort_code pdo_check_mapping(const struct values *values, enum bus bus, enum pdo_direction direction, uint32_t mapping)
{
    const struct od_entry *entry = NULL;
    return check_mapping(values, bus, direction, mapping, false, &entry);
}

static bool is_plain(const struct pdo_map *map, const struct od_entry *entry, enum pdo_direction direction,
                     unsigned bits)
{
    if (map->bits % 8 || bits != entry->size * 8U || entry->kind > OD_SIGNED || entry->flags & OD_PER_SETUP)
        return false;
    if (direction == PDO_RECEIVE &&
        (entry->flags & (OD_HAS_MIN | OD_HAS_MAX | OD_CHOICES_ONLY | OD_STOPPED_ONLY | OD_PREOP_ONLY | OD_INERT) ||
         entry->bits % 8))
        return false;
    for (size_t i = 0; i < entry->object->hook_count; i++) {
        const struct values_hook *hook = entry->object->hooks[i];
        bool reads = hook->read && !(hook->buses & SINCE_STEP && map->bus == BUS_ETHERCAT);
        if (direction == PDO_RECEIVE ? hook->check || hook->written : reads)
            return false;
    }
    return true;
}

static bool is_word(unsigned bits)
{
    return bits == 8 || bits == 16 || bits == 32;
}

/* A gap may hold more of the long value before it. */
static void continue_last(struct pdo_map *map, uint32_t gap)
{
    struct pdo_copy *last = &map->copies[map->count - 1];
    if (!PDO_INDEX(gap) && PDO_BITS(gap) % 8 == 0 && last->bits % PDO_PIECE_BITS == 0 && last->bit % 8 == 0 &&
        last->bit + last->bits == map->bits && last->bits + PDO_BITS(gap) <= last->entry->size * 8)
        last->bits += PDO_BITS(gap);
}

static abort_code add(struct pdo_map *map, const struct values *values, enum pdo_direction direction, uint32_t mapping)
{
    const struct od_entry *entry = NULL;
    abort_code code = check_mapping(values, map->bus, direction, mapping, map->copies != NULL, &entry);
    if (code)
        return code;
    if (map->bits + PDO_BITS(mapping) > UINT16_MAX || (entry && map->copies && map->count == map->capacity))
        return ABORT_PDO_TOO_LONG;

    if (entry && map->copies) {
        map->copies[map->count++] = (struct pdo_copy){
            .entry = entry,
            .value = is_plain(map, entry, direction, PDO_BITS(mapping)) ? values_bytes(values, entry) : NULL,
            .bit = (uint16_t)map->bits,
            .bits = PDO_BITS(mapping),
            .change = entry->flags & OD_STORABLE ? CHANGED_SETTING : CHANGED_PROCESS,
        };
        map->plain_bits += map->copies[map->count - 1].value && is_word(PDO_BITS(mapping)) ? PDO_BITS(mapping) : 0;
        const struct application *application = values->device->application;
        if (direction == PDO_TRANSMIT && application->transmits)
            map->live |= application->transmits(values->device, entry);
    } else if (map->copies && map->count) {
        continue_last(map, mapping);
    }
    map->bits += PDO_BITS(mapping);
    return ABORT_NONE;
}

/* A map without `copies` only measures. */
static abort_code add_entries(struct pdo_map *map, const struct values *values, const struct od_object *object,
                              int64_t count)
{
    uint32_t first_of_pair = 0;
    for (int64_t sub = 1; sub <= count; sub++) {
        const struct od_entry *slot = sub <= UINT8_MAX ? od_object_entry(object, (uint8_t)sub) : NULL;
        if (!slot)
            return ABORT_PDO_TOO_LONG;
        uint32_t mapping = (uint32_t)values_get(values, slot);
        if (!mapping && values->stop_at_zero & ON_BUS(map->bus))
            break;
        if (mapping && mapping == first_of_pair) {
            first_of_pair = 0;
            continue;
        }
        first_of_pair = values->word_pairs & ON_BUS(map->bus) && PDO_BITS(mapping) == 32 ? mapping : 0;
        abort_code code = add(map, values, pdo_direction_of(object->index), mapping);
        if (code)
            return code;
    }
    return ABORT_NONE;
}

abort_code pdo_check_write(const struct values *values, const struct values_access *access, size_t max_bits)
{
    const struct od_entry *entry = access->entry;
    if (entry->sub)
        return pdo_check_mapping(values, access->bus, pdo_direction_of(entry->index), (uint32_t)access->value);

    if (access->value > UINT8_MAX || !od_object_entry(entry->object, (uint8_t)access->value))
        return ABORT_PDO_TOO_LONG;
    struct pdo_map measure = {.bus = access->bus};
    abort_code code = add_entries(&measure, values, entry->object, access->value);
    return code ? code : measure.bits > max_bits ? ABORT_PDO_TOO_LONG : ABORT_NONE;
}

abort_code pdo_map_append(struct pdo_map *map, const struct values *values, uint16_t index)
{
    const struct od_object *object = dictionary_object(values->dictionary, map->bus, index);
    return object ? add_entries(map, values, object, values_get(values, object->entries)) : ABORT_NO_OBJECT;
}

static inline void copy_word(uint8_t *to, const uint8_t *from, unsigned bits)
{
    if (bits == 16)
        memcpy(to, from, 2);
    else if (bits == 32)
        memcpy(to, from, 4);
    else
        *to = *from;
}

static inline bool is_same_word(const uint8_t *a, const uint8_t *b, unsigned bits)
{
    return bits == 16 ? get_u16(a) == get_u16(b) : bits == 32 ? get_u32(a) == get_u32(b) : *a == *b;
}

static void pack_slowly(const struct pdo_copy *copy, struct values *values, enum bus bus, uint8_t *image)
{
    struct values_access access = {.entry = copy->entry, .bus = bus, .origin = BY_PDO};
    if (values_read(values, &access) != ABORT_NONE)
        access.data = values_bytes(values, copy->entry);
    if (copy->bit % 8 == 0 && copy->bits == copy->entry->size * 8U) {
        memcpy(image + copy->bit / 8, access.data, copy->bits / 8U);
        return;
    }
    uint8_t number[8];
    if (copy->entry->kind <= OD_SIGNED) {
        put_u64(number, (uint64_t)od_decode(copy->entry, access.data));
        access.data = number;
    }
    copy_bits(image, copy->bit, access.data, 0, copy->bits);
}

/* Apart, so that the usual map, which is all plain, is moved without saving any registers for calls. */
__attribute__((noinline)) static void pack_any(const struct pdo_map *map, struct values *values, uint8_t *image)
{
    /* Gaps and spare bits are zero. */
    memset(image, 0, pdo_map_size(map));
    for (size_t i = 0; i < map->count; i++) {
        const struct pdo_copy *copy = &map->copies[i];
        if (copy->value)
            memcpy(image + copy->bit / 8, copy->value, copy->bits / 8U);
        else
            pack_slowly(copy, values, map->bus, image);
    }
}

void pdo_pack(const struct pdo_map *map, struct values *values, uint8_t *image)
{
    if (map->plain_bits != map->bits) {
        pack_any(map, values, image);
        return;
    }
    for (const struct pdo_copy *copy = map->copies, *end = copy + map->count; copy < end; copy++)
        copy_word(image + copy->bit / 8, copy->value, copy->bits);
}

size_t pdo_extract(const struct pdo_copy *copy, const uint8_t *image, uint8_t value[PDO_VALUE_MAX])
{
    const struct od_entry *entry = copy->entry;
    memset(value, 0, PDO_VALUE_MAX);
    size_t bits = earlier(copy->bits, PDO_VALUE_MAX * 8);
    copy_bits(value, 0, image, copy->bit, bits);
    if (entry->kind == OD_SIGNED) {
        uint64_t sign = UINT64_C(1) << (copy->bits - 1);
        put_u64(value, (get_u64(value) ^ sign) - sign);
    }
    return od_is_number(entry) ? entry->size : bits / 8;
}

static void unpack_slowly(const struct pdo_copy *copy, struct values *values, enum bus bus, const uint8_t *image)
{
    uint8_t value[PDO_VALUE_MAX];
    struct values_access access = {.entry = copy->entry, .bus = bus, .origin = BY_PDO, .data = value};
    access.size = pdo_extract(copy, image, value);
    if (copy->bits > PDO_PIECE_BITS && copy->bit % 8 == 0) {
        access.data = image + copy->bit / 8;
        access.size = copy->bits / 8U;
    }
    abort_code code = values_write(values, &access);
    if (code)
        EMIT(values->device, EVENT_VALUE_REFUSED, .refused = {&access, code});
}

__attribute__((noinline)) static void unpack_any(const struct pdo_map *map, struct values *values, const uint8_t *image)
{
    for (size_t i = 0; i < map->count; i++) {
        const struct pdo_copy *copy = &map->copies[i];
        if (!copy->value) {
            unpack_slowly(copy, values, map->bus, image);
        } else if (memcmp(copy->value, image + copy->bit / 8, copy->bits / 8U) != 0) {
            memcpy(copy->value, image + copy->bit / 8, copy->bits / 8U);
            values->changes |= copy->change;
        }
    }
}

void pdo_unpack(const struct pdo_map *map, struct values *values, const uint8_t *image)
{
    if (map->plain_bits != map->bits) {
        unpack_any(map, values, image);
        return;
    }
    for (const struct pdo_copy *copy = map->copies, *end = copy + map->count; copy < end; copy++) {
        if (!is_same_word(copy->value, image + copy->bit / 8, copy->bits)) {
            copy_word(copy->value, image + copy->bit / 8, copy->bits);
            values->changes |= copy->change;
        }
    }
}
