/* The mappings and assignments of an outline, and the entries that they map. */
#include "format/sii/objects.h"

#include <stdio.h>

#include "core/ethercat/subdevice.h"

#define PLACES_ASSUMED  16     /* in a mapping that masters may change, if no dictionary says */
#define LAST_TYPE_INDEX 0x003F /* a PDO maps a data type to leave a gap */
#define SPARE_INDEX     0x5000 /* from here on go the entries that have no place of their own */

struct completion {
    const struct outline *outline;
    struct builder *builder;
    uint16_t indices[OUTLINE_PDOS_MAX]; /* of each PDO's mapping object */
    bool taken[2][PDO_OBJECT_SPAN];     /* those indices, by direction */
    uint32_t spare;                     /* index and sub-index */
};

static void PRINTF_LIKE(3, 4) warn(const struct completion *work, const void *origin, const char *format, ...)
{
    struct error message;
    PRINT_ARGUMENTS(message.text, format);
    work->outline->warn(work->outline->context, origin, message.text);
}

static bool is_taken(const struct completion *work, uint16_t index)
{
    return subdevice_is_pdo(index, pdo_direction_of(index)) &&
           work->taken[pdo_direction_of(index)][index % PDO_OBJECT_SPAN];
}

static void take(struct completion *work, size_t pdo, uint16_t index)
{
    work->indices[pdo] = index;
    work->taken[pdo_direction_of(index)][index % PDO_OBJECT_SPAN] = true;
}

/* The places that the dictionary gives a mapping or an assignment. */
static size_t places_of(const struct builder *builder, uint16_t index)
{
    size_t places = 0;
    while (places < UINT8_MAX && outline_find(builder, index, (unsigned)places + 1))
        places++;
    return places;
}

/* Makes a mapping or an assignment hold `count` items in at least that many places. */
static void put_list(struct builder *builder, uint16_t index, uint16_t type, const uint32_t *items, size_t count,
                     size_t places, bool writable)
{
    for (size_t sub = 0; sub <= count || sub <= places; sub++) {
        const struct draft *given = outline_find(builder, index, (unsigned)sub);
        struct draft draft = draft_of(sub ? type : OD_U8, OD_READABLE | (writable ? OD_WRITABLE | OD_PREOP_ONLY : 0),
                                      given ? given->entry.name
                                      : sub ? ""
                                            : "Number of entries");
        draft.entry.flags |= given ? given->entry.flags & (OD_BACKUP | OD_SETTING | OD_PIECEMEAL) : 0;
        uint8_t bytes[sizeof *items];
        put_u32(bytes, !sub ? (uint32_t)count : sub <= count ? items[sub - 1] : 0);
        draft.value = bytes;
        draft.value_size = sizeof bytes;
        builder_entry(builder, ON_ETHERCAT, index, (uint8_t)sub, &draft);
    }
}

/* Masters know the PDOs of a device without CoE from the SII alone, so there any index will do, also twice. A mapping
 * object needs one of its own, in the range of its direction. */
static bool place_pdos(struct completion *work, struct error *error)
{
    const struct outline *outline = work->outline;
    for (size_t i = 0; i < outline->pdo_count; i++) {
        const struct outline_pdo *pdo = &outline->pdos[i];
        if (subdevice_is_pdo(pdo->index, pdo->direction) && !is_taken(work, pdo->index))
            take(work, i, pdo->index);
    }
    for (size_t i = 0; i < outline->pdo_count; i++) {
        const struct outline_pdo *pdo = &outline->pdos[i];
        if (work->indices[i])
            continue;
        uint16_t index = (pdo->direction == PDO_RECEIVE ? OBJ_RPDO_MAPPING : OBJ_TPDO_MAPPING) + PDO_OBJECT_SPAN - 1;
        while (is_taken(work, index) || builder_header(work->builder, BUS_ETHERCAT, index))
            index--;
        if (!subdevice_is_pdo(index, pdo->direction))
            return fail(error, "a device has at most %d PDOs each way", PDO_OBJECT_SPAN);
        if (outline->coe)
            warn(work, pdo->origin, "this PDO cannot have the index %04Xh, and gets %04Xh", pdo->index, index);
        take(work, i, index);
    }
    return true;
}

static bool is_gap(const struct completion *work, uint32_t mapping)
{
    uint16_t index = PDO_INDEX(mapping);
    return !index || !PDO_BITS(mapping) || (index <= LAST_TYPE_INDEX && !PDO_SUB(mapping)) ||
           (work->outline->coe && subdevice_is_pdo(index, pdo_direction_of(index)));
}

/* Without CoE, nothing keeps a file from giving two channels one index, or a channel that of another object. */
static bool needs_spare(const struct completion *work, const struct outline_pdo *pdo, uint32_t mapping, unsigned bits)
{
    uint16_t index = PDO_INDEX(mapping);
    const struct draft *given = outline_find(work->builder, index, PDO_SUB(mapping));
    uint32_t other_way = pdo->direction == PDO_RECEIVE ? OD_TX_ETHERCAT : OD_RX_ETHERCAT;
    return !work->outline->coe &&
           (index == OBJ_DEVICE_TYPE || index == OBJ_IDENTITY || is_taken(work, index) ||
            (index >= OBJ_SM_TYPES && index < OBJ_ASSIGNMENT + OUTLINE_SMS_MAX) ||
            (given && given->entry.bits != bits) ||
            (given && given->entry.flags & (pdo->sm == SII_NO_SM ? other_way : OD_RX_ETHERCAT | OD_TX_ETHERCAT)));
}

static uint32_t take_spare(struct completion *work)
{
    do
        work->spare++;
    while (!(uint8_t)work->spare || outline_find(work->builder, (uint16_t)(work->spare >> 8), (uint8_t)work->spare));
    return work->spare << 8;
}

/* The device does what its PDOs say, whatever its dictionary claims. Returns what to map. */
static uint32_t add_mapped(struct completion *work, const struct outline_pdo *pdo, const struct outline_entry *entry)
{
    uint32_t mapping = entry->mapping;
    unsigned own_bits = PDO_BITS(mapping), bits = own_bits + entry->more_bits;
    if (is_gap(work, mapping))
        return PDO_INDEX(mapping) <= OD_U32 ? PDO_MAPPING(PDO_INDEX(mapping), 0, own_bits) : own_bits;
    if (needs_spare(work, pdo, mapping, bits))
        mapping = take_spare(work) | own_bits;
    uint16_t index = PDO_INDEX(mapping);
    uint8_t sub = PDO_SUB(mapping);

    bool is_output = pdo->direction == PDO_RECEIVE;
    uint32_t mappable = is_output ? OD_RX_ETHERCAT : OD_TX_ETHERCAT;
    struct draft draft = outline_draft(entry->type, bits, OD_READABLE | (is_output ? OD_WRITABLE : 0), entry->name);
    const struct draft *given = outline_find(work->builder, index, sub);
    if (given) {
        unsigned most = given->entry.size * 8U;
        enum od_kind kind = given->entry.kind;
        if (kind <= OD_SIGNED ? bits <= most : kind == OD_REAL ? bits == most : bits <= most && bits % 8 == 0) {
            draft = *given;
        } else {
            warn(work, entry->origin, "%04Xh.%u has %u bits, but is mapped with %u, and gets those", index, sub,
                 given->entry.bits, bits);
            draft.entry.flags = given->entry.flags & ~(uint32_t)(OD_HAS_MIN | OD_HAS_MAX);
        }
    } else if (work->outline->has_dictionary && work->outline->coe) {
        warn(work, entry->origin, "%04Xh.%u is mapped, but not in the dictionary, and is added", index, sub);
    }
    if (!od_is_number(&draft.entry) && bits % 8)
        return own_bits;
    draft.entry.flags |= mappable;
    if (is_output && pdo->sm != SII_NO_SM)
        draft.entry.flags &= ~(uint32_t)OD_STORABLE;
    if (!given || draft.entry.flags != given->entry.flags || draft.entry.bits != given->entry.bits ||
        draft.entry.kind != given->entry.kind)
        outline_put(work->builder, index, sub, pdo->name, &draft);
    return mapping;
}

static void add_pdo(struct completion *work, const struct outline_pdo *pdo, uint16_t index)
{
    uint32_t mappings[OUTLINE_ENTRIES_MAX];
    size_t count = pdo->entry_count * (1U + pdo->repeats);
    for (size_t i = 0; i < count; i++)
        mappings[i] = i < pdo->entry_count ? add_mapped(work, pdo, &pdo->entries[i]) : mappings[i - pdo->entry_count];
    bool writable = work->outline->coe & COE_PDO_CONFIG && !(pdo->flags & SII_PDO_FIXED);
    size_t places = places_of(work->builder, index);
    outline_provide(work->builder, index, OD_RECORD, pdo->name);
    builder_label(work->builder, BUS_ETHERCAT, index, pdo->name);
    put_list(work->builder, index, OD_U32, mappings, count, places || !writable ? places : PLACES_ASSUMED, writable);
}

/* A mapping object that only the dictionary has. */
static void add_unlisted_pdo(struct completion *work, uint16_t index)
{
    struct outline_entry entries[OUTLINE_ENTRIES_MAX];
    const struct draft *count = outline_find(work->builder, index, 0);
    struct outline_pdo pdo = {
        .flags = count && count->entry.flags & OD_WRITABLE ? 0 : SII_PDO_FIXED,
        .sm = SII_NO_SM,
        .direction = pdo_direction_of(index),
        .name = builder_header(work->builder, BUS_ETHERCAT, index)->name,
        .entries = entries,
        .entry_count = earlier(outline_number(work->builder, index, 0), places_of(work->builder, index)),
    };
    for (size_t i = 0; i < pdo.entry_count; i++)
        entries[i] =
            (struct outline_entry){.mapping = outline_number(work->builder, index, (unsigned)i + 1), .name = ""};
    while (pdo.entry_count && !entries[pdo.entry_count - 1].mapping)
        pdo.entry_count--;
    add_pdo(work, &pdo, index);
}

bool outline_has_assignments(const struct builder *builder)
{
    return outline_number(builder, OBJ_RPDO_ASSIGNMENT, 1) || outline_number(builder, OBJ_TPDO_ASSIGNMENT, 1);
}

static bool add_assignment(struct completion *work, size_t sm, struct error *error)
{
    const struct outline *outline = work->outline;
    enum pdo_direction direction = outline->sms[sm].type == SM_FOR_OUTPUTS ? PDO_RECEIVE : PDO_TRANSMIT;
    uint32_t assigned[OUTLINE_PDOS_MAX];
    size_t count = 0, offered = 0;
    for (size_t i = 0; i < outline->pdo_count; i++) {
        offered += outline->pdos[i].direction == direction;
        if (outline->pdos[i].sm == sm)
            assigned[count++] = work->indices[i];
    }
    if (count > UINT8_MAX || outline_bits(outline, sm) > UINT16_MAX)
        return fail(error, "sync manager %zu has more than 255 PDOs or 8191 bytes", sm);
    uint16_t index = (uint16_t)(OBJ_ASSIGNMENT + sm);
    size_t own = outline->pdo_count ? 0 : earlier(outline_number(work->builder, index, 0), UINT8_MAX);
    for (unsigned sub = 1; sub <= own; sub++) {
        uint16_t pdo = (uint16_t)outline_number(work->builder, index, sub);
        if (subdevice_is_pdo(pdo, direction) && builder_header(work->builder, BUS_ETHERCAT, pdo))
            assigned[count++] = pdo;
    }
    bool writable = outline->coe & COE_PDO_ASSIGN;
    size_t places = places_of(work->builder, index);
    outline_provide(work->builder, index, OD_ARRAY, direction == PDO_RECEIVE ? "RxPDO assign" : "TxPDO assign");
    put_list(work->builder, index, OD_U16, assigned, count, places || !writable ? places : earlier(offered, UINT8_MAX),
             writable);
    return true;
}

bool outline_add_process_data(const struct outline *outline, struct builder *builder, struct error *error)
{
    struct completion work = {.outline = outline, .builder = builder, .spare = SPARE_INDEX << 8};
    if (!place_pdos(&work, error))
        return false;
    /* The assigned ones come first, as they name what they map. */
    for (int assigned = 1; assigned >= 0; assigned--)
        for (size_t i = 0; i < outline->pdo_count; i++)
            if ((outline->pdos[i].sm != SII_NO_SM) == assigned)
                add_pdo(&work, &outline->pdos[i], work.indices[i]);
    for (uint16_t index = OBJ_RPDO_MAPPING; outline->coe && index < OBJ_TPDO_MAPPING + PDO_OBJECT_SPAN; index++)
        if (subdevice_is_pdo(index, pdo_direction_of(index)) && !is_taken(&work, index) &&
            builder_header(builder, BUS_ETHERCAT, index))
            add_unlisted_pdo(&work, index);
    for (size_t sm = 0; sm < outline->sm_count; sm++)
        if (outline_carries_data(&outline->sms[sm]) && !add_assignment(&work, sm, error))
            return false;
    return true;
}
