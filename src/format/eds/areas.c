/* The parts of the communication areas that a file does not spell out. They are written as lines of an od/ table. */
#include "format/eds/file.h"

#include <inttypes.h>

#include "core/ethercat/subdevice.h"
#include "format/table/table.h"

#define LAST_GAP_INDEX      OD_U32
#define ETHERCAT_PDOS_MIN   4
#define ETHERCAT_PDOS_MAX   32
#define ETHERCAT_PLACES_MIN 16
#define CAN_PDO_BITS        64

static const struct direction {
    char letter;
    const char *count_key;
    uint16_t communication, mapping, assignment;
    uint32_t on_can, on_ethercat;
} directions[] = {
    {'R', "NrOfRXPDO", OBJ_RPDO_COMMUNICATION, OBJ_RPDO_MAPPING, OBJ_RPDO_ASSIGNMENT, OD_RX_CAN, OD_RX_ETHERCAT},
    {'T', "NrOfTXPDO", OBJ_TPDO_COMMUNICATION, OBJ_TPDO_MAPPING, OBJ_TPDO_ASSIGNMENT, OD_TX_CAN, OD_TX_ETHERCAT},
};

uint32_t eds_device_type(const struct eds_file *file)
{
    return profile_builds_axis(file->builder, 0) ? PROFILE_OF_DRIVES : 0;
}

uint32_t eds_identity(struct eds_file *file, uint8_t sub)
{
    const char *key = sub == IDENTITY_SERIAL ? "LSS_SerialNumber" : eds_identity_keys[sub - IDENTITY_VENDOR];
    return (uint32_t)eds_hint(file, eds_field(&file->info, key), UINT32_MAX, 0);
}

static const struct draft *on_can(const struct eds_file *file, unsigned index, unsigned sub)
{
    return builder_find(file->builder, BUS_CAN, (uint16_t)index, (uint8_t)sub);
}

static uint32_t default_at(const struct eds_file *file, unsigned index, unsigned sub)
{
    const struct draft *draft = on_can(file, index, sub);
    return draft && draft->entry.kind <= OD_SIGNED ? (uint32_t)get_uint(draft->value, draft->value_size) : 0;
}

/* Adds the lines, and empties them. */
static bool add_table(struct eds_file *file, struct text *lines)
{
    bool good = lines->failed ? fail(file->error, "out of memory")
                              : table_read(file->builder, file->ini.name, lines->data, lines->length, file->error);
    text_free(lines);
    return good;
}

static bool lacks(struct eds_file *file, uint16_t index)
{
    if (file->objects[index])
        return false;
    eds_warn(file, 0, "the mandatory object %04Xh is missing, and is added", index);
    return true;
}

static void add_mandatory(struct eds_file *file, struct text *lines)
{
    static const char *const names[] = {NULL, "Vendor-ID", "Product code", "Revision number", "Serial number"};
    if (lacks(file, OBJ_DEVICE_TYPE))
        text_printf(lines, "1000 u32 ro %" PRIu32 " \"Device type\"\n", eds_device_type(file));
    if (lacks(file, OBJ_ERROR_REGISTER))
        text_printf(lines, "1001 u8 ro 0 \"Error register\"\n");
    if (!lacks(file, OBJ_IDENTITY))
        return;
    text_printf(lines, "1018 record \"Identity object\"\n");
    for (unsigned sub = IDENTITY_VENDOR; sub <= IDENTITY_SERIAL; sub++)
        text_printf(lines, "1018.%u u32 ro %" PRIu32 " \"%s\"\n", sub, eds_identity(file, (uint8_t)sub), names[sub]);
}

/* With CompactPDO, the PDOs that [DeviceInfo] counts need no sections. Bit n says that they have sub-index n + 1. */
static void add_compact_pdos(struct eds_file *file, const struct direction *direction, struct text *lines)
{
    static const char *const optional[] = {[3] = "u16 rw 0 \"Inhibit time\"",
                                           [4] = "u8 rw 0 \"Compatibility entry\"",
                                           [5] = "u16 rw 0 \"Event timer\"",
                                           [6] = "u8 rw 0 \"SYNC start value\""};
    uint64_t subs = eds_hint(file, eds_field(&file->info, "CompactPDO"), UINT8_MAX, 0);
    int64_t left = subs ? (int64_t)eds_hint(file, eds_field(&file->info, direction->count_key), PDO_OBJECT_SPAN, 0) : 0;
    for (unsigned n = 0; n < PDO_OBJECT_SPAN; n++)
        left -= file->objects[direction->communication + n] != NULL;
    for (unsigned n = 0; n < PDO_OBJECT_SPAN && left > 0; n++) {
        unsigned index = direction->communication + n;
        unsigned mapping = direction->mapping + n;
        if (file->objects[index])
            continue;
        left--;
        bool plus_node = false;
        uint32_t id = eds_usual_default((uint16_t)index, 1, &plus_node);
        text_printf(lines,
                    "%04X record \"%cPDO %u communication parameter\"\n%04X.1 u32 rw %s0x%" PRIX32 " COB-ID\n"
                    "%04X.2 u8 rw 255 \"Transmission type\"\n",
                    index, direction->letter, n + 1, index, plus_node ? "$NODEID+" : "", id, index);
        for (unsigned sub = 0; sub < COUNT_OF(optional); sub++)
            if (optional[sub] && subs >> (sub - 1) & 1)
                text_printf(lines, "%04X.%u %s\n", index, sub, optional[sub]);
        if (!file->objects[mapping])
            text_printf(lines,
                        "%04X record \"%cPDO %u mapping parameter\"\n%04X.0 u8 rw 0 \"Number of mapped objects\"\n"
                        "%04X.1-8 u32 rw 0 \"Mapped object {sub}\"\n",
                        mapping, direction->letter, n + 1, mapping, mapping);
    }
}

static void change_default(struct eds_file *file, unsigned index, unsigned sub, uint32_t value)
{
    const struct draft *old = on_can(file, index, sub);
    if (!old || old->entry.kind > OD_SIGNED)
        return;
    uint8_t bytes[sizeof(uint64_t)] = {0};
    put_u32(bytes, value);
    struct draft draft = *old;
    draft.value = bytes;
    draft.value_size = earlier(draft.entry.size, sizeof bytes);
    builder_entry(file->builder, ON_CAN, (uint16_t)index, (uint8_t)sub, &draft);
}

/* CiA 306: the mapping of a modular device ends before the first object that its modules do not bring. A PDO with
 * none left is not valid. */
static void shorten_mapping(struct eds_file *file, const struct direction *direction, unsigned index, unsigned count)
{
    unsigned communication = index - direction->mapping + direction->communication;
    change_default(file, index, 0, count);
    if (!count)
        change_default(file, communication, 1, default_at(file, communication, 1) | COB_INVALID);
}

/* The device does what its own default mapping says, whatever PDOMapping and AccessType claim. */
static void allow_default_mapping(struct eds_file *file, const struct direction *direction, unsigned index)
{
    unsigned line = file->objects[index] ? file->objects[index]->line : 0;
    uint8_t count = (uint8_t)default_at(file, index, 0);
    for (unsigned sub = 1; sub <= count; sub++) {
        uint32_t mapping = default_at(file, index, sub);
        const struct draft *mapped = on_can(file, PDO_INDEX(mapping), PDO_SUB(mapping));
        if (PDO_INDEX(mapping) <= LAST_GAP_INDEX || (mapped && mapped->entry.flags & direction->on_can))
            continue;
        if (!mapped && file->last_module && !file->connected[1].value) {
            shorten_mapping(file, direction, index, sub - 1);
            return;
        }
        eds_warn(file, line, "%04Xh maps %04Xh.%u, which %s", index, PDO_INDEX(mapping), PDO_SUB(mapping),
                 mapped ? "the file does not call mappable that way" : "does not exist");
        if (!mapped)
            return;
        struct draft draft = *mapped;
        draft.entry.flags |= direction->on_can | direction->on_ethercat;
        builder_entry(file->builder, ON_CAN, PDO_INDEX(mapping), PDO_SUB(mapping), &draft);
    }
}

bool eds_complete(struct eds_file *file)
{
    struct text lines = {0};
    text_printf(&lines, "bus can\n");
    add_mandatory(file, &lines);
    for (const struct direction *direction = directions; direction < directions + COUNT_OF(directions); direction++) {
        add_compact_pdos(file, direction, &lines);
        for (unsigned n = 0; n < PDO_OBJECT_SPAN; n++)
            allow_default_mapping(file, direction, direction->mapping + n);
    }
    return add_table(file, &lines);
}

/* Whether EtherCAT can carry the default mapping at that index. */
static bool is_portable(const struct eds_file *file, const struct direction *direction, unsigned index)
{
    uint32_t count = default_at(file, index, 0);
    if (count > CAN_PDO_BITS)
        return false;
    for (unsigned sub = 1; sub <= count; sub++) {
        uint32_t mapping = default_at(file, index, sub);
        const struct draft *mapped = builder_find(file->builder, BUS_ETHERCAT, PDO_INDEX(mapping), PDO_SUB(mapping));
        if (PDO_INDEX(mapping) <= LAST_GAP_INDEX
                ? PDO_SUB(mapping) != 0
                : !mapped || !(mapped->entry.flags & direction->on_ethercat) || !PDO_BITS(mapping) ||
                      PDO_BITS(mapping) > mapped->entry.size * 8 ||
                      (mapped->entry.kind == OD_REAL && PDO_BITS(mapping) != mapped->entry.bits))
            return false;
    }
    return true;
}

struct assignment {
    unsigned count;
    size_t mapped_count;
    uint32_t mapped[ETHERCAT_PDOS_MAX * CAN_PDO_BITS];
};

/* On CAN, PDOs with a common object are alternatives. In one process image the later would overwrite the earlier. */
static bool try_to_assign(const struct eds_file *file, unsigned index, unsigned count, struct assignment *assignment)
{
    for (unsigned sub = 1; sub <= count; sub++) {
        uint32_t mapping = default_at(file, index, sub);
        assignment->mapped[assignment->mapped_count + sub - 1] = mapping >> 8;
        for (size_t i = 0; i < assignment->mapped_count && PDO_INDEX(mapping) > LAST_GAP_INDEX; i++)
            if (assignment->mapped[i] == mapping >> 8)
                return false;
    }
    assignment->mapped_count += count;
    assignment->count++;
    return true;
}

static void derive_pdos(const struct eds_file *file, const struct direction *direction, struct text *lines)
{
    struct assignment assignment = {0};
    unsigned places = 0;
    text_printf(lines, "set %04X.1 0\n", direction->assignment);
    for (unsigned n = 0; n < PDO_OBJECT_SPAN && places < ETHERCAT_PDOS_MAX; n++) {
        unsigned index = direction->mapping + n;
        if (n >= ETHERCAT_PDOS_MIN && !on_can(file, index, 0))
            continue;
        unsigned count = is_portable(file, direction, index) ? default_at(file, index, 0) : 0;
        places++;
        text_printf(lines,
                    "%04X record \"%cxPDO %u mapping\"\n%04X.0 u8 rw %u \"Number of mapped objects\" preop\n"
                    "%04X.1-%X u32 rw 0 \"Mapped object {sub}\" preop\n%04X.%X u16 rw 0 \"Assigned PDO {sub}\" preop\n",
                    index, direction->letter, n + 1, index, count, index,
                    count > ETHERCAT_PLACES_MIN ? count : ETHERCAT_PLACES_MIN, direction->assignment, places);
        for (unsigned sub = 1; sub <= count; sub++)
            text_printf(lines, "set %04X.%X %" PRIu32 "\n", index, sub, default_at(file, index, sub));
        bool enabled = !(default_at(file, direction->communication + n, 1) & COB_INVALID);
        if (count && enabled && try_to_assign(file, index, count, &assignment))
            text_printf(lines, "set %04X.%X %u\n", direction->assignment, assignment.count, index);
    }
    text_printf(lines, "set %04X.0 %u\n", direction->assignment, assignment.count);
}

static void copy_identity(struct eds_file *file)
{
    for (unsigned index = OBJ_DEVICE_TYPE; index <= OBJ_IDENTITY; index++) {
        for (unsigned sub = index == OBJ_IDENTITY; sub <= IDENTITY_SERIAL; sub++) {
            const struct draft *ours = builder_find(file->builder, BUS_ETHERCAT, (uint16_t)index, (uint8_t)sub);
            const struct draft *theirs = on_can(file, index, sub);
            if (!ours || !theirs || ours == theirs || ours->entry.kind != theirs->entry.kind)
                continue;
            struct draft draft = *ours;
            draft.value = theirs->value;
            draft.value_size = theirs->value_size;
            draft.entry.flags |= theirs->entry.flags & OD_TX_ETHERCAT;
            if (!od_is_number(&draft.entry))
                draft.entry.bits = theirs->entry.bits;
            builder_entry(file->builder, ON_ETHERCAT, (uint16_t)index, (uint8_t)sub, &draft);
        }
    }
}

bool eds_derive_ethercat(struct eds_file *file)
{
    struct text lines = {0};
    text_printf(&lines, "bus ethercat\ninclude ethercat/plain.od\nproperty process-data-max 512\nproperty group %s\n",
                eds_device_type(file) ? "Drives" : "Devices");
    if (!add_table(file, &lines))
        return false;
    copy_identity(file);
    text_printf(&lines, "bus ethercat\n");
    for (size_t i = 0; i < COUNT_OF(directions); i++)
        derive_pdos(file, &directions[i], &lines);
    return add_table(file, &lines);
}
