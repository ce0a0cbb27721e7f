/* The objects of a device or a module, from its own file or one beside it. */
#include "format/esi/read/reader.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "core/dictionary/profiles.h"
#include "core/dictionary/values.h"
#include "core/ethercat/subdevice.h"

#define NAME_COST 64 /* bytes of a name that count as one entry */

enum { OBJ_OUTPUTS_FIRST = 0x7000, OBJ_OUTPUTS_LAST = 0x7FFF }; /* of the modular device profile */

/* An entry of the object that is being read. */
struct member {
    const struct data_type *type; /* NULL for a sub-index that the object lacks */
    const struct node *item;      /* the SubItem of the object's type */
    const struct node *info;      /* the object's defaults for it */
    const char *name;
    uint32_t bits;
    uint32_t place; /* in a complete access, or 0 */
};

struct object {
    const struct node *node;
    uint16_t index;
    enum od_shape shape;
    unsigned highest;
    struct member *members; /* set up to `highest` */
};

/* The units of ETG.1004 that have a plain symbol, by numerator and denominator. */
static const struct {
    uint16_t code;
    const char *symbol;
} units[] = {
    {0x0100, "m"}, {0x0200, "kg"}, {0x0300, "s"},   {0x0400, "A"}, {0x0500, "K"},  {0x2000, "Hz"}, {0x2100, "N"},
    {0x2400, "W"}, {0x2600, "V"},  {0x2800, "Ohm"}, {0x2C00, "H"}, {0x2D00, "°C"}, {0x5600, "Nm"}, {0xB447, "rpm"},
};

static const struct node *access_of(const struct object *object, const struct member *member)
{
    const struct node *access = node_at(member->item, "Flags/Access");
    return access ? access : node_at(object->node, "Flags/Access");
}

/* A bit for each state that a restriction such as "PreOP_OP" leaves out. */
static unsigned states_barred_by(const char *restriction)
{
    static const char *const states[] = {"PreOP", "SafeOP", "OP"};
    unsigned allowed = 0;
    for (size_t length = 0; *restriction; restriction += length + (restriction[length] != '\0')) {
        length = strcspn(restriction, "_");
        for (unsigned n = 0; n < COUNT_OF(states); n++)
            if (length == strlen(states[n]) && strncasecmp(restriction, states[n], length) == 0)
                allowed |= 1U << n;
    }
    return allowed ? allowed ^ ((1U << COUNT_OF(states)) - 1) : 0;
}

static void read_restrictions(const struct node *access, struct od_entry *entry)
{
    const char *writing = entry->flags & OD_WRITABLE ? node_text(access, "@WriteRestrictions") : "";
    if (strcasecmp(writing, "PreOP") == 0)
        entry->flags |= OD_PREOP_ONLY;
    else
        entry->barred = (uint8_t)(states_barred_by(writing) * OD_BARS_WRITING);
    entry->barred |= (uint8_t)(states_barred_by(node_text(access, "@ReadRestrictions")) * OD_BARS_READING);
}

static bool is_marked(const struct object *object, const struct member *member, const char *path)
{
    return node_is_true(node_at(member->item, path) ? member->item : object->node, path);
}

static uint32_t flags_of(const struct object *object, const struct member *member)
{
    const struct node *mapping = node_at(member->item, "Flags/PdoMapping");
    bool is_count = object->shape != OD_VARIABLE && member == object->members;
    if (!mapping && !is_count)
        mapping = node_at(object->node, "Flags/PdoMapping");

    const char *rights = node_text(access_of(object, member), ""), *ways = node_text(mapping, "");
    uint32_t flags =
        strcasecmp(rights, "wo") == 0 ? OD_WRITABLE : OD_READABLE | (strpbrk(rights, "wW") ? OD_WRITABLE : 0);
    flags |= (strpbrk(ways, "rR") ? OD_RX_ETHERCAT : 0) | (strpbrk(ways, "tT") ? OD_TX_ETHERCAT : 0);
    flags |= (is_marked(object, member, "Flags/Backup") ? OD_BACKUP : 0) |
             (is_marked(object, member, "Flags/Setting") ? OD_SETTING : 0);
    if (strcasecmp(node_text(object->node, "Flags/SdoAccess"), "SubIndexAccess") == 0)
        flags |= OD_PIECEMEAL;
    return flags;
}

/* A default or a limit, as on the bus, into reader->bytes. */
static bool read_value(struct reader *reader, const struct node *info, const char *kind, const struct od_entry *entry)
{
    char name[sizeof "DefaultString"];
    snprintf(name, sizeof name, "%sData", kind);
    if (reader_bytes(reader, node_at(info, name)))
        return true;
    snprintf(name, sizeof name, "%sValue", kind);
    const struct node *node = node_at(info, name);
    snprintf(name, sizeof name, "%sString", kind);
    node = node ? node : node_at(info, name);
    if (!node || !*node->text)
        return false;
    uint8_t bytes[sizeof(uint64_t)] = {0};
    uint64_t whole = 0;
    double real = 0;
    if (entry->kind == OD_TEXT && strcasecmp(node->name, name) == 0) {
        text_append(&reader->bytes, node->text, strnlen(node->text, OD_VALUE_MAX));
        return true;
    }
    if (entry->kind == OD_REAL && !strpbrk(node->text, "xX") && parse_real(node->text, &real)) {
        od_encode_real(entry, bytes, real);
    } else if (node_parse_number(node->text, &whole)) {
        put_u64(bytes, whole);
    } else {
        reader_warn(reader, node, "%s '%.20s' is not a number, and is ignored", node->name, node->text);
        return false;
    }
    text_append(&reader->bytes, bytes, sizeof bytes);
    return true;
}

static bool read_limit(struct reader *reader, const struct node *info, const char *kind, const struct od_entry *entry,
                       union od_number *limit)
{
    uint8_t bytes[sizeof(uint64_t)] = {0};
    if (!read_value(reader, info, kind, entry))
        return false;
    memcpy(bytes, text_string(&reader->bytes), earlier(reader->bytes.length, entry->size));
    if (entry->kind == OD_REAL)
        limit->real = od_decode_real(entry, bytes);
    else
        limit->integer = od_decode(entry, bytes);
    return true;
}

static void read_limits(struct reader *reader, const struct node *info, struct od_entry *entry)
{
    bool has_min = read_limit(reader, info, "Min", entry, &entry->min);
    bool has_max = read_limit(reader, info, "Max", entry, &entry->max);
    /* Generators write two zeros for no limits, and the unsigned range for a signed type. */
    bool rising = entry->kind == OD_REAL     ? entry->min.real < entry->max.real
                  : entry->kind == OD_SIGNED ? entry->min.integer < entry->max.integer
                                             : (uint64_t)entry->min.integer < (uint64_t)entry->max.integer;
    if (!has_min || !has_max || rising || (entry->min.integer == entry->max.integer && entry->min.integer))
        entry->flags |= (has_min ? OD_HAS_MIN : 0) | (has_max ? OD_HAS_MAX : 0);
}

static void read_unit(struct reader *reader, const struct node *info, struct od_entry *entry)
{
    uint32_t unit = reader_number(reader, info, "Unit", UINT32_MAX, 0);
    int8_t exponent = (int8_t)(unit >> 24);
    for (size_t i = 0; unit && i < COUNT_OF(units) && exponent >= -9 && exponent <= 9; i++) {
        if (units[i].code == (uint16_t)(unit >> 8)) {
            entry->unit = units[i].symbol;
            entry->exponent = exponent;
        }
    }
}

/* A store command keeps what a master may write, unless that is process data or a command. */
static bool is_setting(const struct reader *reader, uint16_t index, const struct od_entry *entry)
{
    if ((uint16_t)reader->outline.device_type == PROFILE_OF_DRIVES)
        index = logical_first_index(index);
    return entry->flags & OD_READABLE && entry->flags & OD_WRITABLE && index > OBJ_COMMUNICATION_LAST &&
           (index < OBJ_OUTPUTS_FIRST || index > OBJ_OUTPUTS_LAST) && index != OBJ_CONFIGURED_MODULES &&
           profile_is_stored(index);
}

static bool add_member(struct reader *reader, const struct object *object, uint8_t sub)
{
    const struct member *member = &object->members[sub];
    const struct data_type *type = member->type;
    if (member->bits > OD_VALUE_MAX * 8)
        reader_warn(reader, object->node, "%04Xh.%u is cut to %d bytes", object->index, sub, OD_VALUE_MAX);
    struct draft draft = outline_draft(type->code, (uint32_t)earlier(member->bits, OD_VALUE_MAX * 8),
                                       flags_of(object, member), member->name);
    struct od_entry *entry = &draft.entry;
    entry->size = (uint16_t)((entry->bits + 7) / 8);
    reader->marks_backup |= (entry->flags & (OD_BACKUP | OD_SETTING)) != 0;
    read_restrictions(access_of(object, member), entry);
    if (reader->maps_anything && od_is_number(entry) && object->index > OBJ_COMMUNICATION_LAST &&
        (sub || object->shape == OD_VARIABLE))
        entry->flags |=
            (entry->flags & OD_WRITABLE ? OD_RX_ETHERCAT : 0) | (entry->flags & OD_READABLE ? OD_TX_ETHERCAT : 0);
    entry->whole_bit = sub ? member->place : 0;
    entry->flags |= is_setting(reader, object->index, entry) ? OD_STORABLE : 0;
    size_t cost = 1 + (strlen(member->name) + entry->size) / NAME_COST;
    cost += reader_weight(member->item, 2) + reader_weight(object->node, 1) +
            reader_weight(node_at(object->node, "Flags"), 1);
    if (entry->kind <= OD_SIGNED) {
        entry->choices = type->choices;
        entry->choice_count = type->choice_count;
        for (size_t i = 0; i < type->choice_count; i++)
            cost += 1 + strlen(type->choices[i].name) / NAME_COST;
    }
    if (od_is_number(entry)) {
        read_limits(reader, member->info ? member->info : member->item, entry);
        read_unit(reader, member->info, entry);
    }
    if (!read_value(reader, member->info, "Default", entry) && !read_value(reader, member->item, "Default", entry) &&
        !sub) {
        /* No other profile has a variable of 16 bits where CiA 402 has its option codes. */
        unsigned usual = object->shape != OD_VARIABLE                      ? object->highest
                         : entry->bits == 16 && entry->flags & OD_WRITABLE ? profile_usual_option(object->index)
                                                                           : 0;
        if (usual)
            text_append(&reader->bytes, (uint8_t[2]){(uint8_t)usual}, object->shape == OD_VARIABLE ? 2 : 1);
    }
    /* An array of bytes always has its whole length. */
    while (entry->kind == OD_BYTES && reader->bytes.length < entry->size && !reader->bytes.failed)
        text_append(&reader->bytes, "", 1);
    draft.value = (const uint8_t *)text_string(&reader->bytes);
    draft.value_size = earlier(reader->bytes.length, entry->size);
    if (entry->kind == OD_TEXT)
        draft.value_size = strnlen(text_string(&reader->bytes), draft.value_size);
    builder_entry(reader->builder, ON_ETHERCAT, object->index, sub, &draft);
    return reader_spend(reader, object->node, cost);
}

static void put_member(struct object *object, unsigned sub, struct member member)
{
    while (object->highest < sub)
        object->members[++object->highest] = (struct member){0};
    object->members[sub] = member;
}

static void put_elements(struct object *object, const struct data_type *array, const struct node *item)
{
    unsigned first = array->first ? array->first : 1;
    for (unsigned i = 0; i < array->count && first + i < ITEMS_MAX; i++)
        put_member(object, first + i, (struct member){array->element, item, NULL, "", array->element->bits, 0});
}

static bool read_members(struct reader *reader, const struct data_types *types, const struct data_type *record,
                         struct object *object)
{
    for (size_t i = 0; i < record->item_count; i++) {
        const struct node *item = record->items[i];
        const struct data_type *type = data_type_named(reader, types, node_text(item, "Type"));
        if (!type || !reader_spend(reader, item, reader_weight(item, 1)))
            return false;
        if (type->element && !node_at(item, "SubIdx")) {
            object->shape = record->item_count <= 2 ? OD_ARRAY : OD_RECORD;
            put_elements(object, type, item);
            continue;
        }
        unsigned next = (unsigned)earlier(i ? object->highest + 1 : 0, UINT8_MAX);
        put_member(object, reader_number(reader, item, "SubIdx", UINT8_MAX, next),
                   (struct member){type, item, NULL, node_text(item, "Name"),
                                   reader_number(reader, item, "BitSize", UINT32_MAX, type->bits),
                                   reader_number(reader, item, "BitOffs", UINT32_MAX, 0)});
    }
    return reader_spend(reader, object->node, record->item_count);
}

/* The sub-index that a default is for: by its name, by the number in "SubIndex 003", or else the next in order. */
static unsigned member_for(const struct object *object, const char *name, unsigned next)
{
    for (unsigned sub = next; *name && sub <= object->highest; sub++)
        if (object->members[sub].type && strcmp(object->members[sub].name, name) == 0)
            return sub;
    static const char numbered[] = "SubIndex ";
    uint64_t number = 0;
    if (strncasecmp(name, numbered, strlen(numbered)) == 0 && node_parse_number(name + strlen(numbered), &number) &&
        number <= object->highest && object->members[number].type && !object->members[number].info)
        return (unsigned)number;
    for (unsigned sub = 0; *name && sub < next; sub++)
        if (object->members[sub].type && !object->members[sub].info && strcmp(object->members[sub].name, name) == 0)
            return sub;
    while (next <= object->highest && !object->members[next].type)
        next++;
    return next;
}

static void match_defaults(struct object *object)
{
    unsigned next = 0, count = 0;
    EACH_NODE(item, object->node, "Info/SubItem") {
        const char *name = node_text(item, "Name");
        unsigned sub = member_for(object, name, next);
        if (sub > object->highest || ++count > ITEMS_MAX)
            return;
        struct member *member = &object->members[sub];
        member->info = node_at(item, "Info");
        if (node_at(member->info, "DisplayName"))
            member->name = node_text(member->info, "DisplayName");
        else if (!*member->name)
            member->name = name;
        next = sub + 1;
    }
}

static bool read_object(struct reader *reader, const struct data_types *types, const struct node *node,
                        const struct part *part)
{
    struct member members[ITEMS_MAX];
    members[0] = (struct member){0};
    struct object object = {node, reader_index(reader, node_at(node, "Index"), part), OD_RECORD, 0, members};
    const char *name = reader_name(node, LANGUAGE_ENGLISH);
    const struct data_type *type = data_type_named(reader, types, node_text(node, "Type"));
    if (!type || !reader_spend(reader, node, 1))
        return false;
    if (object.index < OBJ_DEVICE_TYPE) /* the definitions of data types */
        return true;
    if (type->item_count) {
        if (!read_members(reader, types, type, &object))
            return false;
        match_defaults(&object);
    } else {
        if (!type->code)
            reader_warn(reader, node, "the type '%.40s' of %04Xh is unknown, and only its size counts",
                        node_text(node, "Type"), object.index);
        object.shape = OD_VARIABLE;
        uint32_t bits = reader_number(reader, node, "BitSize", UINT32_MAX, type->bits);
        const struct od_type *known = od_type_by_code(type->code);
        bits = known && known->bits && type->bits && !(type->code == OD_BOOL && bits == 8) ? type->bits : bits;
        object.members[0] = (struct member){type, NULL, node_at(node, "Info"), name, bits, 0};
    }
    builder_object(reader->builder, ON_ETHERCAT, object.index, object.shape, name, NULL);
    reader->outline.has_dictionary = true;
    for (unsigned sub = 0; sub <= object.highest; sub++)
        if (object.members[sub].type && !add_member(reader, &object, (uint8_t)sub))
            return false;
    return true;
}

static bool names_mappable(const struct node *dictionary)
{
    EACH_NODE(object, dictionary, "Objects/Object")
        if (node_at(object, "Flags/PdoMapping"))
            return true;
    EACH_NODE(type, dictionary, "DataTypes/DataType")
        EACH_NODE(item, type, "SubItem")
            if (node_at(item, "Flags/PdoMapping"))
                return true;
    return false;
}

static bool read_objects(struct reader *reader, const struct node *dictionary, const struct part *part)
{
    struct data_types types;
    if (!dictionary)
        return true;
    if (!data_types_read(reader, dictionary, &types))
        return false;
    reader->maps_anything =
        part == reader->parts && reader->outline.coe & COE_PDO_CONFIG && !names_mappable(dictionary);
    EACH_NODE(node, dictionary, "Objects/Object")
        if (!read_object(reader, &types, node, part))
            return false;
    return true;
}

bool read_dictionaries(struct reader *reader, const struct part *part)
{
    enum { FILE_COST = 1000 };
    EACH_NODE(profile, part->node, "Profile") {
        EACH_NODE(reference, profile, "DictionaryFile") {
            const struct tree *tree = NULL;
            if (!reader_spend(reader, reference, FILE_COST) ||
                !catalog_follow(reader->catalog, reader->device->tree, reference, &tree, reader->error))
                return false;
            const struct node *dictionary = tree ? node_at(tree->root, "Dictionary") : NULL;
            if (tree && !reader_spend(reader, reference, reader_weight(tree->root, UINT_MAX)))
                return false;
            if (!dictionary)
                reader_warn(reader, reference, "'%.200s' %s, so the device lacks its objects", reference->text,
                            tree ? "holds no dictionary" : "is missing");
            if (!read_objects(reader, dictionary, part))
                return false;
        }
        if (!read_objects(reader, node_at(profile, "Dictionary"), part))
            return false;
    }
    return true;
}

bool read_start_up_commands(struct reader *reader, const struct part *part)
{
    EACH_NODE(command, part->node, "Mailbox/CoE/InitCmd") {
        uint16_t index = reader_index(reader, node_at(command, "Index"), part);
        uint8_t sub = (uint8_t)reader_number(reader, command, "SubIndex", UINT8_MAX, 0);
        if (!reader_spend(reader, command, 1 + strlen(node_text(command, "Data")) / NAME_COST))
            return false;
        if (index < OBJ_DEVICE_TYPE || node_is_true(command, "@CompleteAccess") ||
            !reader_bytes(reader, node_at(command, "Data")) || reader->bytes.length > OD_VALUE_MAX)
            continue;
        const struct draft *given = builder_find(reader->builder, BUS_ETHERCAT, index, sub);
        if (given && given->entry.flags & OD_WRITABLE)
            continue;
        uint32_t bits = 0;
        uint16_t type = base_type_code(node_text(command, "DataType"), &bits); /* only format/import gives one */
        struct draft draft = given ? *given : outline_draft(type, (uint32_t)reader->bytes.length * 8, OD_READABLE, "");
        draft.entry.flags |= OD_WRITABLE;
        if (reader->outline.has_dictionary)
            reader_warn(reader, command, "this command writes %04Xh.%u, which the dictionary %s", index, sub,
                        given ? "has as read-only; it is made writable" : "lacks; it is added");
        outline_put(reader->builder, index, sub, "Written at start-up", &draft);
    }
    return true;
}
