/* The sync managers and PDOs of a device and its modules. */
#include "format/esi/read/reader.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

static const char *const pdo_elements[] = {[PDO_RECEIVE] = "RxPdo", [PDO_TRANSMIT] = "TxPdo"};

static enum sm_type named_type(const struct node *sm, uint16_t start, uint8_t control)
{
    int named = parse_choice("MBoxOut|MBoxIn|Outputs|Inputs", sm->text); /* in the order of enum sm_type */
    return named >= 0 ? (enum sm_type)(SM_FOR_MAILBOX_OUT + named) : outline_sm_type(start, control);
}

bool read_sms(struct reader *reader)
{
    struct outline *outline = &reader->outline;
    EACH_NODE(node, reader->device, "Sm") {
        if (outline->sm_count == OUTLINE_SMS_MAX)
            return node_fail(node, reader->error, "a device has at most %d sync managers", OUTLINE_SMS_MAX);
        struct outline_sm *sm = &outline->sms[outline->sm_count++];
        sm->start = (uint16_t)reader_number(reader, node, "@StartAddress", UINT16_MAX, 0);
        sm->length = (uint16_t)reader_number(reader, node, "@DefaultSize", UINT16_MAX, 0);
        sm->control = (uint8_t)reader_number(reader, node, "@ControlByte", UINT8_MAX, 0);
        sm->type = named_type(node, sm->start, sm->control);
        bool is_virtual = node_is_true(node, "@Virtual");
        if (outline_carries_data(sm) && !is_virtual && node_at(node, "@ControlByte") &&
            (sm->type == SM_FOR_OUTPUTS) != ((sm->control & SM_WRITTEN_BY_MASTER) != 0) && sm->start) {
            reader_warn(reader, node, "the control byte, which counts, is not that of %.20s", node->text);
            sm->type = sm->type == SM_FOR_OUTPUTS ? SM_FOR_INPUTS : SM_FOR_OUTPUTS;
        }
        uint64_t enable = 0; /* some files have the whole byte of the SII */
        bool enabled = node_parse_number(node_text(node, "@Enable"), &enable) ? enable & SII_SM_ENABLED
                       : node_at(node, "@Enable")                             ? node_is_true(node, "@Enable")
                                                                              : !is_virtual && sm->type;
        sm->enable = (uint8_t)((enabled ? SII_SM_ENABLED : 0) | (is_virtual ? SII_SM_VIRTUAL : 0) |
                               (node_is_true(node, "@OpOnly") ? SII_SM_OP_ONLY : 0));
        if (!sm->length && sm->type && !outline_carries_data(sm))
            sm->length = (uint16_t)reader_number(reader, node, "@MaxSize", UINT16_MAX,
                                                 reader_number(reader, node, "@MinSize", UINT16_MAX, 0));
    }
    return true;
}

/* Files from before ETG.2000 describe a PDO once, and refer to that for each channel. */
static const struct node *description_of(struct reader *reader, const struct node *pdo)
{
    if (!node_at(pdo, "@Ref"))
        return pdo;
    size_t count = 0;
    EACH_NODE(each, pdo->tree->root, "Descriptions/Pdos/Pdo") {
        if (strcasecmp(node_text(each, "@RefName"), node_text(pdo, "@Ref")) == 0)
            return each;
        if (++count == OUTLINE_PDOS_MAX)
            break;
    }
    reader_warn(reader, pdo, "the PDO '%.40s' is not described, and is empty", node_text(pdo, "@Ref"));
    return pdo;
}

/* What that channel adds to a number in the description. */
static uint32_t channel_step(struct reader *reader, const struct node *pdo, const struct node *number)
{
    return reader_number(reader, pdo, "@Chn", UINT16_MAX, 0) * reader_number(reader, number, "@ChnFac", UINT16_MAX, 0);
}

static uint16_t index_in(struct reader *reader, const struct node *pdo, const struct node *index,
                         const struct part *part)
{
    return (uint16_t)(reader_index(reader, index, part) + channel_step(reader, pdo, index));
}

/* Like modules have like names, and so have the channels of "Channel #1". NULL on an error. */
static const char *name_of(struct reader *reader, const struct node *pdo, const struct node *description,
                           const struct part *part)
{
    const char *given = reader_name(description, LANGUAGE_ENGLISH), *mark = strrchr(given, '#');
    uint64_t first = 0;
    bool in_slot = reader->part_count > 2 && node_is_true(description, "Index/@DependOnSlot");
    if (!in_slot && !(description != pdo && mark && node_parse_number(mark + 1, &first)))
        return given;
    char *name = reader_allocate(reader, OD_TITLE_SIZE);
    if (!name)
        return NULL;
    if (in_slot)
        snprintf(name, OD_TITLE_SIZE, "Slot %u.%s", part->slot + 1, given);
    else
        snprintf(name, OD_TITLE_SIZE, "%.*s%u", (int)(mark - given), given,
                 (unsigned)first + channel_step(reader, pdo, node_at(description, "Name")));
    make_printable(name);
    return name;
}

static bool read_entries(struct reader *reader, const struct node *description, const struct part *part,
                         struct outline_pdo *pdo)
{
    const struct node *node = pdo->origin;
    struct outline_entry entries[OUTLINE_ENTRIES_MAX];
    EACH_NODE(entry, description, "Entry") {
        uint32_t bits = 0;
        uint16_t type = base_type_code(node_text(entry, "DataType"), &bits);
        uint16_t index = index_in(reader, node, node_at(entry, "Index"), part);
        uint8_t sub = (uint8_t)(reader_number(reader, entry, "SubIndex", UINT8_MAX, 0) +
                                channel_step(reader, node, node_at(entry, "SubIndex")));
        bits = reader_number(reader, entry, "BitLen", UINT16_MAX, bits);
        do {
            if (pdo->entry_count == OUTLINE_ENTRIES_MAX)
                return node_fail(entry, reader->error, "a PDO has at most %d entries", OUTLINE_ENTRIES_MAX);
            uint32_t piece = bits > UINT8_MAX ? PDO_PIECE_BITS : bits;
            bits -= piece;
            entries[pdo->entry_count++] = (struct outline_entry){
                PDO_MAPPING(index, sub, piece), type, reader_name(entry, LANGUAGE_ENGLISH), entry, (uint16_t)bits};
            index = type = 0;
            sub = 0;
        } while (bits);
    }
    if (!(pdo->entries = reader_allocate(reader, pdo->entry_count * sizeof *entries)))
        return false;
    memcpy(pdo->entries, entries, pdo->entry_count * sizeof *entries);
    return reader_spend(reader, node, pdo->entry_count + 1 + (description != node ? reader_weight(description, 2) : 0));
}

/* The place for a PDO. A module's takes that of the device's own with its index. */
static struct outline_pdo *place_for(struct reader *reader, const struct part *part, const struct outline_pdo *pdo)
{
    struct outline *outline = &reader->outline;
    size_t i = 0;
    while (i < outline->pdo_count &&
           (part == reader->parts || outline->pdos[i].index != pdo->index || reader->pdo_parts[i] != reader->parts))
        i++;
    if (i == OUTLINE_PDOS_MAX) {
        node_fail(pdo->origin, reader->error, "a device has at most %d PDOs", OUTLINE_PDOS_MAX);
        return NULL;
    }
    outline->pdo_count += i == outline->pdo_count;
    reader->pdo_parts[i] = part;
    outline->pdos[i] = *pdo;
    return &outline->pdos[i];
}

static bool read_part(struct reader *reader, const struct part *part, enum pdo_direction direction)
{
    EACH_NODE(node, part->node, pdo_elements[direction]) {
        const struct node *description = description_of(reader, node);
        struct outline_pdo pdo = {
            .index = index_in(reader, node, node_at(description, "Index"), part),
            .flags = (uint16_t)((node_is_true(node, "@Mandatory") ? SII_PDO_MANDATORY : 0) |
                                (node_is_true(node, "@Fixed") ? SII_PDO_FIXED : 0) |
                                (node_is_true(node, "@Virtual") ? SII_PDO_VIRTUAL : 0)),
            .sm = (uint8_t)reader_number(reader, node, "@Sm", UINT8_MAX, SII_NO_SM),
            .direction = direction,
            .name = name_of(reader, node, description, part),
            .origin = node,
        };
        outline_check_sm(&reader->outline, &pdo);
        if (!pdo.name || !read_entries(reader, description, part, &pdo) || !place_for(reader, part, &pdo))
            return false;
    }
    return true;
}

/* The modules of a ModulePdoGroup lie together, and a PDO of padding brings the next group to its alignment. */
static bool align_group(struct reader *reader, const struct node *group, enum pdo_direction direction)
{
    struct outline *outline = &reader->outline;
    size_t alignment = (size_t)reader_number(reader, group, "@Alignment", sizeof(uint64_t), 0) * 8;
    size_t last = outline->pdo_count;
    while (last && (outline->pdos[last - 1].direction != direction || outline->pdos[last - 1].sm == SII_NO_SM))
        last--;
    size_t over = last && alignment ? outline_bits(outline, outline->pdos[last - 1].sm) % alignment : 0;
    if (!over)
        return true;
    struct outline_pdo pdo = {
        .index = (uint16_t)reader_number(reader, group, direction == PDO_RECEIVE ? "@RxPdo" : "@TxPdo", UINT16_MAX, 0),
        .flags = SII_PDO_FIXED,
        .sm = outline->pdos[last - 1].sm,
        .direction = direction,
        .name = "Padding",
        .entries = reader_allocate(reader, sizeof *pdo.entries),
        .entry_count = 1,
        .origin = group,
    };
    if (!pdo.entries)
        return false;
    *pdo.entries = (struct outline_entry){.mapping = (uint32_t)(alignment - over), .name = ""};
    return place_for(reader, reader->parts, &pdo) != NULL;
}

/* DefaultSize is often stale, and masters go by the PDOs. */
static void check_sizes(struct reader *reader)
{
    const struct node *node = node_at(reader->device, "Sm");
    for (size_t n = 0; n < reader->outline.sm_count; n++, node = node_next(node)) {
        struct outline_sm *sm = &reader->outline.sms[n];
        size_t size = (outline_bits(&reader->outline, n) + 7) / 8;
        if (!outline_carries_data(sm) || !node_at(node, "@DefaultSize") || sm->length == size)
            continue;
        if (!size && (!reader->outline.coe || reader_lists_no_pdos(reader)))
            continue;
        if (reader->part_count == 1)
            reader_warn(reader, node, "DefaultSize is %u, but the PDOs have %zu bytes, which count", sm->length, size);
        sm->length = (uint16_t)size;
    }
}

bool read_pdos(struct reader *reader)
{
    const struct node *group = node_at(reader->device, "Slots/ModulePdoGroup");
    for (unsigned number = 0; number <= UINT8_MAX; number++, group = node_next(group)) {
        for (enum pdo_direction direction = PDO_RECEIVE; direction <= PDO_TRANSMIT; direction++) {
            for (const struct part *part = reader->parts; part < reader->parts + reader->part_count; part++)
                if (part->pdo_group == number && !read_part(reader, part, direction))
                    return false;
            if (group && !align_group(reader, group, direction))
                return false;
        }
    }
    check_sizes(reader);
    return true;
}

void add_pdo_rules(struct reader *reader)
{
    const struct outline *outline = &reader->outline;
    struct text mandatory = {0}, excludes = {0};
    for (size_t i = 0; i < outline->pdo_count; i++) {
        const struct outline_pdo *pdo = &outline->pdos[i];
        const struct node *node = pdo->origin;
        if (pdo->flags & SII_PDO_MANDATORY && pdo->sm != SII_NO_SM)
            text_printf(&mandatory, "%s%04X", mandatory.length ? " " : "", pdo->index);
        text_clear(&excludes);
        text_printf(&excludes, "%04X", pdo->index);
        size_t count = 0;
        EACH_NODE(exclude, pdo->entry_count ? description_of(reader, node) : node, "Exclude") {
            uint16_t index = index_in(reader, node, exclude, reader->pdo_parts[i]);
            size_t other = 0;
            while (other < outline->pdo_count && outline->pdos[other].index != index)
                other++;
            if (pdo->sm != SII_NO_SM && other != i && other < outline->pdo_count &&
                outline->pdos[other].sm != SII_NO_SM)
                reader_warn(reader, exclude, "%04Xh excludes %04Xh, yet both are assigned", pdo->index, index);
            else if (index != pdo->index)
                text_printf(&excludes, " %04X", index);
            if (++count == PDO_OBJECT_SPAN)
                break;
        }
        if (strchr(text_string(&excludes), ' '))
            builder_property(reader->builder, ON_ETHERCAT, "pdo-excludes", excludes.data);
    }
    if (mandatory.length)
        builder_property(reader->builder, ON_ETHERCAT, "pdo-mandatory", mandatory.data);
    text_free(&mandatory);
    text_free(&excludes);
}
