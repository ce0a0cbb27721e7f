/* The one PDO mapper: checks mapping entries, and compiles mapping objects into a list of copies between a device's
 * values and a process image (the data of a CAN frame, or of an EtherCAT sync manager). */
#ifndef VFDSIM_CORE_PDO_H
#define VFDSIM_CORE_PDO_H

#include "core/dictionary/values.h"

enum {
    OBJ_RPDO_COMMUNICATION = 0x1400,
    OBJ_RPDO_MAPPING = 0x1600,
    OBJ_TPDO_COMMUNICATION = 0x1800,
    OBJ_TPDO_MAPPING = 0x1A00,
    PDO_OBJECT_SPAN = 0x200,
};

#define COB_INVALID 0x80000000U /* in a COB-ID object: it is disabled */

/* CiA 301 keeps some identifiers for NMT, SDO and error control, or in reserve. Only the low 11 bits count. */
bool cob_id_is_restricted(uint32_t cob_id);

#define PDO_MAPPING(index, sub, bits) ((uint32_t)(index) << 16 | (uint32_t)(sub) << 8 | (uint32_t)(bits))
#define PDO_INDEX(mapping)            ((uint16_t)((mapping) >> 16))
#define PDO_SUB(mapping)              ((uint8_t)((mapping) >> 8))
#define PDO_BITS(mapping)             ((uint8_t)(mapping))

/* A longer value is mapped with this many bits, and goes on in gaps (ETG.1020). */
#define PDO_PIECE_BITS 240

/* As the device sees it. */
enum pdo_direction { PDO_RECEIVE, PDO_TRANSMIT };

static inline enum pdo_direction pdo_direction_of(uint16_t mapping_index)
{
    return mapping_index >= OBJ_TPDO_MAPPING ? PDO_TRANSMIT : PDO_RECEIVE;
}

struct pdo_copy {
    const struct od_entry *entry;
    uint8_t *value; /* the place in the device's image where a plain copy of whole bytes will do, else NULL */
    uint16_t bit;   /* position in the process image */
    uint16_t bits;
    uint8_t change; /* what a new value means: enum values_change */
};

struct pdo_map {
    struct pdo_copy *copies; /* the transport's memory */
    size_t capacity;
    size_t count;
    size_t bits;       /* of the process image, gaps included */
    size_t plain_bits; /* those that plain copies of 1, 2 or 4 bytes fill */
    enum bus bus;
    bool live; /* it carries a value that can change between two steps */
};

/* Whether `mapping` may be entered in a PDO. Zero, and the gaps at indices 0 to 7, may. So may fewer bits than a
 * number has. */
abort_code pdo_check_mapping(const struct values *values, enum bus bus, enum pdo_direction direction, uint32_t mapping);

/* The `check` hook's work for a write to a mapping object: an entry must be mappable, and a count must cover only
 * mappable entries that fill at most `max_bits`. When writes are allowed at all is the transport's business. */
abort_code pdo_check_write(const struct values *values, const struct values_access *access, size_t max_bits);

static inline void pdo_map_clear(struct pdo_map *map)
{
    map->count = 0;
    map->bits = map->plain_bits = 0;
    map->live = false;
}

/* Appends what the mapping object at `index` maps now. Two properties of the dictionary, on the map's bus, vary it:
 *   pdo-word-pairs 1     a 32-bit entry that stands twice in a row is one value, and an 8-bit value may be mapped
 *                        as 16 bits (Danfoss enters one per word)
 *   pdo-stop-at-zero 1   the first zero entry ends the mapping (ABB) */
abort_code pdo_map_append(struct pdo_map *map, const struct values *values, uint16_t index);

static inline size_t pdo_map_size(const struct pdo_map *map)
{
    return (map->bits + 7) / 8;
}

/* Values to pdo_map_size() bytes, and back. A received value that its object refuses is skipped. */
void pdo_pack(const struct pdo_map *map, struct values *values, uint8_t *image);
void pdo_unpack(const struct pdo_map *map, struct values *values, const uint8_t *image);

/* One copy's value in a process image, widened to its entry's size, which is returned. Text and bytes are cut. */
#define PDO_VALUE_MAX 32
size_t pdo_extract(const struct pdo_copy *copy, const uint8_t *image, uint8_t value[PDO_VALUE_MAX]);

#endif
