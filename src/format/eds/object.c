/* Makes an object and its entries from their sections. */
#include "format/eds/file.h"

#include <string.h>

enum { OBJECT_NULL = 0, OBJECT_DEFTYPE = 5, OBJECT_DEFSTRUCT = 6 };
enum { NO_TYPE = UINT16_MAX + 1 };
enum {
    OBJ_SYNC_COB_ID = 0x1005,
    OBJ_EMCY_COB_ID = 0x1014,
    OBJ_CONSUMER_TIMES = 0x1016,
    OBJ_SYNC_COUNTER = 0x1019,
    OBJ_SDO_SERVER = 0x1200
};
enum { LAST_CYCLIC_TYPE = 240, FIRST_REMOTE_TYPE = 252 };

/* An EDS does not say how much text or bytes an entry holds. */
enum { ROOM_READ_ONLY = 64, ROOM_WRITABLE = 256, ROOM_DOMAIN = OD_DOMAIN_ROOM };

#define COB_ID_BITS 0x7FF
#define DISABLED    0x80000000U

/* clang-format off */
/* What an empty default stands for where 0 would break the standard. */
static const struct usual {
    uint16_t first, last;
    uint8_t first_sub, last_sub;
    uint32_t value, step; /* `step` for each index after the first */
    bool plus_node;
} usuals[] = {
    { 0x1005, 0x1005, 0, 0,   0x80,     0,     false },
    { 0x1010, 0x1011, 1, 255, 1,        0,     false },
    { 0x1014, 0x1014, 0, 0,   0x80,     0,     true },
    { 0x1200, 0x1200, 1, 1,   0x600,    0,     true },
    { 0x1200, 0x1200, 2, 2,   0x580,    0,     true },
    { 0x1400, 0x1403, 1, 1,   0x200,    0x100, true },
    { 0x1404, 0x15FF, 1, 1,   DISABLED, 0,     false },
    { 0x1400, 0x15FF, 2, 2,   255,      0,     false },
    { 0x1800, 0x1803, 1, 1,   0x180,    0x100, true },
    { 0x1804, 0x19FF, 1, 1,   DISABLED, 0,     false },
    { 0x1800, 0x19FF, 2, 2,   255,      0,     false },
};
/* clang-format on */

struct object_draft {
    struct eds_file *file;
    const struct eds_section *head;
    const char *name;
    uint16_t index;
    unsigned buses;
    uint64_t shape; /* as the file says */
    bool is_variable;
    uint8_t highest_sub;
};

uint32_t eds_usual_default(uint16_t index, uint8_t sub, bool *plus_node)
{
    for (const struct usual *usual = usuals; usual < usuals + COUNT_OF(usuals); usual++) {
        if (index >= usual->first && index <= usual->last && sub >= usual->first_sub && sub <= usual->last_sub) {
            *plus_node = usual->plus_node;
            return usual->value + usual->step * (uint32_t)(index - usual->first);
        }
    }
    *plus_node = false;
    return 0;
}

static void set_number(struct eds_file *file, struct draft *draft, uint64_t value, bool plus_node)
{
    uint8_t bytes[8];
    put_u64(bytes, value);
    text_clear(&file->value);
    text_append(&file->value, bytes, draft->entry.size);
    draft->value = (const uint8_t *)text_string(&file->value);
    draft->value_size = file->value.length;
    draft->entry.flags |= plus_node ? OD_PLUS_NODE : 0;
}

static void fill_empty_default(const struct object_draft *object, uint8_t sub, struct draft *draft)
{
    struct eds_file *file = object->file;
    uint16_t index = object->index;
    const struct eds_field *product = eds_field(&file->info, "ProductName");
    if (index == OBJ_DEVICE_NAME && draft->entry.kind == OD_TEXT && product && strlen(product->value) <= ROOM_READ_ONLY)
        eds_default(file, product, draft);
    if (draft->entry.kind > OD_SIGNED || draft->entry.bits < 8)
        return;
    bool plus_node = false;
    bool of_axis = profile_builds_axis(file->builder, logical_device_of(index));
    uint64_t value = of_axis && !sub ? profile_usual_option(index) : 0;
    value = value ? value : eds_usual_default(index, sub, &plus_node);
    if (index == OBJ_IDENTITY && sub >= IDENTITY_VENDOR && sub <= IDENTITY_SERIAL)
        value = eds_identity(file, sub);
    else if (index == OBJ_DEVICE_TYPE)
        value = eds_device_type(file);
    else if (!sub && !object->is_variable && draft->entry.type == OD_U8 && !eds_is_mapping(index) &&
             index != OBJ_ERROR_HISTORY)
        value = object->highest_sub;
    set_number(file, draft, value, plus_node && draft->entry.size <= 4);
}

static bool take_type(const struct object_draft *object, const struct eds_section *section, struct draft *draft)
{
    struct eds_file *file = object->file;
    const struct eds_field *access = eds_field(section, "AccessType");
    bool is_domain = section == object->head
                         ? object->shape == EDS_OBJECT_DOMAIN
                         : eds_hint(file, eds_field(section, "ObjectType"), OD_RECORD, 0) == EDS_OBJECT_DOMAIN;
    uint64_t type = eds_hint(file, eds_field(section, "DataType"), UINT16_MAX, is_domain ? OD_DOMAIN : NO_TYPE);
    if (type == NO_TYPE) {
        eds_lose(file, section->line, "an entry of %04Xh has no DataType, and is left out", object->index);
        return false;
    }
    bool mappable = eds_switch(file, eds_field(section, "PDOMapping"));
    uint32_t flags = access ? eds_flags(object->index, access->value, mappable) : 0;
    if (!flags && (access || !is_domain))
        eds_lose(file, access ? access->line : section->line,
                 "AccessType '%.40s' is none of ro, wo, rw, rwr, rww and const, and is taken as rw",
                 access ? access->value : "");
    if (!flags)
        flags = eds_flags(object->index, "rw", mappable);

    *draft = draft_of((uint16_t)type, eds_apply_flags(flags, eds_text(file, section, "Flags", "")), "");
    uint64_t bits = eds_hint(file, eds_field(section, "Bits"), 64, 0);
    if (bits && od_is_number(&draft->entry)) {
        draft->entry.kind = OD_UNSIGNED;
        draft->entry.bits = (uint32_t)bits;
    } else if (!od_type_by_code((uint16_t)type)) {
        if (!eds_field(section, "Bytes"))
            eds_warn(file, section->line, "DataType 0x%04X is unknown, so the value is taken as bytes", (unsigned)type);
        draft->entry.kind = OD_BYTES;
    }
    draft->entry.size = (uint16_t)((draft->entry.bits + 7) / 8);
    return true;
}

/* Everything but the name and a DCF's value. False for an entry that is left out. */
static bool describe(const struct object_draft *object, const struct eds_section *section, uint8_t sub,
                     struct draft *draft)
{
    const struct eds_field *value = eds_field(section, "DefaultValue");
    if (!take_type(object, section, draft))
        return false;
    eds_limits(object->file, section, draft);
    if (object->index == OBJ_CONSUMER_TIMES && sub && draft->entry.flags & OD_HAS_MAX &&
        draft->entry.kind == OD_UNSIGNED && (uint64_t)draft->entry.max.integer <= UINT16_MAX) {
        eds_warn(object->file, section->line, "HighLimit leaves no room for a node ID in 1016h, and is ignored");
        draft->entry.flags &= ~(uint32_t)OD_HAS_MAX;
    }
    if (!value || !eds_default(object->file, value, draft))
        fill_empty_default(object, sub, draft);
    return true;
}

static void take_configured(struct eds_file *file, const struct eds_section *section, struct draft *draft)
{
    const struct eds_field *field = eds_field(section, "ParameterValue");
    if (!field)
        return;
    bool was_relative = draft->entry.flags & OD_PLUS_NODE;
    uint64_t usual = was_relative ? get_uint(draft->value, draft->value_size) : 0;
    if (!eds_default(file, field, draft))
        return;
    /* A DCF spells out the COB-IDs for its own node ID. Those that are at their defaults follow another. */
    uint64_t value = was_relative ? get_uint(draft->value, draft->value_size) : 0;
    if (was_relative && !(draft->entry.flags & OD_PLUS_NODE) && file->node_id &&
        !((value ^ (usual + file->node_id)) & COB_ID_BITS))
        set_number(file, draft, value - file->node_id, true);
    if (draft->entry.flags & OD_WRITABLE &&
        !(eds_hint(file, eds_field(section, "ObjFlags"), UINT32_MAX, 0) & EDS_NO_DOWNLOAD))
        draft->entry.flags |= OD_CONFIGURED;
}

/* Whether the standard rules that value out, or it is a predefined identifier that lacks its $NODEID. */
static bool is_impossible(uint16_t index, uint8_t sub, const struct draft *draft, uint32_t usual, bool plus_node)
{
    uint32_t value = (uint32_t)get_uint(draft->value, draft->value_size);
    bool relative = draft->entry.flags & OD_PLUS_NODE;
    bool is_pdo = index >= OBJ_RPDO_COMMUNICATION && index < OBJ_TPDO_MAPPING && !eds_is_mapping(index);
    if (index == OBJ_SYNC_COUNTER)
        return value == 1 || value > LAST_CYCLIC_TYPE;
    if (is_pdo && sub == 2)
        return value > LAST_CYCLIC_TYPE && value < FIRST_REMOTE_TYPE;
    if (index == OBJ_SDO_SERVER && sub && sub <= 2)
        return !value || (!relative && value == usual);
    if (index == OBJ_SYNC_COB_ID)
        return relative || cob_id_is_restricted(value);
    if ((index != OBJ_EMCY_COB_ID && !(is_pdo && sub == 1)) || value & DISABLED)
        return false;
    bool lacks_node = plus_node && !relative && (value & COB_ID_BITS) == usual && !(draft->entry.flags & OD_CONFIGURED);
    return lacks_node || cob_id_is_restricted(value + relative);
}

static void mend_impossible(const struct object_draft *object, const struct eds_section *section, struct draft *draft)
{
    bool plus_node = false;
    uint32_t usual = eds_usual_default(object->index, section->sub, &plus_node);
    if (draft->entry.kind > OD_SIGNED || draft->entry.size > sizeof usual || !draft->value_size ||
        (usual > UINT8_MAX && draft->entry.size < 2) || (usual == DISABLED && draft->entry.size < sizeof usual))
        return;
    bool impossible = is_impossible(object->index, section->sub, draft, usual, plus_node);
    bool empty = usual && section->line && eds_field(section, "DataType") && !eds_field(section, "DefaultValue") &&
                 !eds_field(section, "ParameterValue") && object->index <= OBJ_COMMUNICATION_LAST &&
                 usual > 1; /* 1010h and 1011h are commands, and often empty */
    if (!impossible && !empty)
        return;
    eds_warn(object->file, section->line, "the default of %04Xh.%u is %s, and is taken as %s0x%X", object->index,
             section->sub, impossible ? "not one that CiA 301 allows" : "empty", plus_node ? "$NODEID+" : "", usual);
    draft->entry.flags &= ~(uint32_t)(OD_PLUS_NODE | OD_CONFIGURED);
    set_number(object->file, draft, usual, plus_node);
}

/* "0:Off|1:On". What is not of that form is left out. */
static void take_choices(struct eds_file *file, const struct eds_section *section, struct od_entry *entry)
{
    const char *note = eds_text(file, section, "Choices", NULL);
    size_t room = 1;
    for (const char *c = note; c && *c && room < UINT16_MAX; c++)
        room += *c == '|';
    char *rest = note ? arena_copy(&file->arena, note, strlen(note) + 1) : NULL;
    struct od_choice *choices = rest ? arena_alloc(&file->arena, room * sizeof *choices) : NULL;
    while (choices && rest && entry->choice_count < room) {
        char *name = strsep(&rest, "|");
        struct od_choice *choice = &choices[entry->choice_count];
        if (parse_integer(strsep(&name, ":"), INT64_MIN, INT64_MAX, &choice->value) && name)
            entry->choice_count++;
        choice->name = name;
    }
    entry->choices = choices;
}

static size_t room_for(struct eds_file *file, const struct eds_section *section, const struct draft *draft)
{
    size_t usual = draft->entry.type == OD_DOMAIN     ? ROOM_DOMAIN
                   : draft->entry.flags & OD_WRITABLE ? ROOM_WRITABLE
                                                      : ROOM_READ_ONLY;
    size_t room = eds_hint(file, eds_field(section, "Bytes"), OD_VALUE_MAX, usual);
    return room > draft->value_size ? room : draft->value_size;
}

static const char *name_of(struct eds_file *file, const struct eds_section *section, const char *fallback)
{
    return eds_text(file, section, "Denotation", eds_text(file, section, "ParameterName", fallback));
}

/* Completes the draft from the entry's own section, and adds it. */
static bool add_entry(const struct object_draft *object, const struct eds_section *section, struct draft draft)
{
    struct eds_file *file = object->file;
    struct od_entry *entry = &draft.entry;
    take_configured(file, section, &draft);
    mend_impossible(object, section, &draft);
    if (draft.value_size > OD_VALUE_MAX)
        return ini_fail(&file->ini, section->line, file->error, "a value may have at most %d bytes", OD_VALUE_MAX);
    entry->name = name_of(file, section, "");
    text_clear(&file->scratch);
    if (!object->is_variable && strlen(entry->name) > strlen(object->name))
        eds_name_entry(&file->scratch, "", object->name, section->sub);
    if (strcmp(entry->name, text_string(&file->scratch)) == 0)
        entry->name = "";
    entry->label = eds_text(file, section, "Label", NULL);
    entry->unit = eds_text(file, section, "Unit", NULL);
    int64_t exponent = 0;
    if (parse_integer(eds_text(file, section, "Exponent", ""), INT8_MIN, INT8_MAX, &exponent))
        entry->exponent = (int8_t)exponent;
    take_choices(file, section, entry);
    if (!od_is_number(entry))
        entry->bits = (uint32_t)room_for(file, section, &draft) * 8;

    unsigned line = section->line ? section->line : object->head->line;
    file->value_size += (entry->bits + 7) / 8;
    if (++file->entry_count > EDS_ENTRIES_MAX)
        return ini_fail(&file->ini, line, file->error, "a file may have at most %d entries", EDS_ENTRIES_MAX);
    if (file->value_size > OD_IMAGE_MAX)
        return ini_fail(&file->ini, line, file->error, "the values of one device may take at most 16 MiB");
    builder_entry(file->builder, object->buses, object->index, section->sub, &draft);
    return true;
}

static bool add_described(const struct object_draft *object, const struct eds_section *section)
{
    struct draft draft;
    return !describe(object, section, section->sub, &draft) || add_entry(object, section, draft);
}

/* CompactSubObj: the object's own section describes every element. */
static bool add_compact(const struct object_draft *object, unsigned count)
{
    struct eds_file *file = object->file;
    struct draft element;
    if (!describe(object, object->head, 1, &element))
        return true;
    take_configured(file, object->head, &element);
    element.value = arena_copy(&file->arena, element.value, element.value_size);
    if (!element.value)
        return ini_fail(&file->ini, 0, file->error, "out of memory");
    const struct eds_section *own = object->head->next;
    for (unsigned sub = 1; sub <= count; sub++) {
        while (own && own->sub < sub)
            own = own->next;
        const struct eds_section none = {.sub = (uint8_t)sub};
        const struct eds_section *section = own && own->sub == sub ? own : &none;
        if (!eds_field(section, "DataType") && !add_entry(object, section, element))
            return false;
    }
    /* These two have a count that masters write. */
    if (object->index == OBJ_ERROR_HISTORY || eds_is_mapping(object->index)) {
        element = draft_of(OD_U8, eds_flags(object->index, "rw", false), "Number of entries");
        builder_entry(file->builder, object->buses, object->index, 0, &element);
    }
    return true;
}

static bool add_entries(struct object_draft *object, unsigned compact)
{
    struct eds_file *file = object->file;
    if (compact && !add_compact(object, compact))
        return false;
    unsigned count = 0;
    for (const struct eds_section *section = object->head->next; section; section = section->next) {
        if (!section->line || (compact && !eds_field(section, "DataType"))) {
            if (section->sub > compact && section->fields)
                eds_warn(file, section->fields->line, "%04Xh has no sub-index %u", object->index, section->sub);
            continue;
        }
        count++;
        if (!add_described(object, section))
            return false;
    }
    const struct eds_field *stated = eds_field(object->head, "SubNumber");
    if (stated && !compact && eds_hint(file, stated, UINT16_MAX, count) != count)
        eds_warn(file, stated->line, "SubNumber is %.20s, but %04Xh has %u entries", stated->value, object->index,
                 count);
    return true;
}

/* An object that describes a variable stays one, unless it has elements that are described too. */
static void drop_stray_entries(struct eds_file *file, uint16_t index)
{
    struct eds_section *head = file->objects[index];
    if (!eds_field(head, "DataType"))
        return;
    for (const struct eds_section *section = head->next; section; section = section->next)
        if (section->sub && eds_field(section, "DataType"))
            return;
    for (; head->next; head->next = head->next->next)
        if (head->next->line)
            eds_warn(file, head->next->line, "%04Xh is a variable, so [%04Xsub%X] is ignored", index, index,
                     head->next->sub);
}

bool eds_add_object(struct eds_file *file, uint16_t index)
{
    const struct eds_section *head = file->objects[index];
    bool shared = index > OBJ_COMMUNICATION_LAST || index == OBJ_STORE || index == OBJ_RESTORE;
    struct object_draft object = {.file = file,
                                  .head = head,
                                  .name = name_of(file, head, ""),
                                  .index = index,
                                  .buses = shared ? ON_BOTH : ON_CAN};
    uint64_t shape = object.shape = eds_hint(file, eds_field(head, "ObjectType"), OD_RECORD, OD_VARIABLE);
    uint64_t compact = eds_hint(file, eds_field(head, "CompactSubObj"), UINT8_MAX, 0);
    if (shape != OD_ARRAY && shape != OD_RECORD && !compact)
        drop_stray_entries(file, index);
    unsigned entry_line = 0;
    object.highest_sub = (uint8_t)compact;
    for (const struct eds_section *section = head->next; section; section = section->next) {
        entry_line = entry_line ? entry_line : section->line;
        if (section->line && section->sub > compact)
            object.highest_sub = section->sub;
    }
    if (shape == OBJECT_NULL || shape == OBJECT_DEFTYPE || shape == OBJECT_DEFSTRUCT || (!head->line && !entry_line))
        return true;
    if (!head->line)
        eds_warn(file, entry_line, "there is no section [%04X] for this entry", index);
    if (shape != OD_ARRAY && shape != OD_RECORD)
        shape = compact ? OD_ARRAY : entry_line ? OD_RECORD : OD_VARIABLE;
    object.is_variable = shape == OD_VARIABLE;
    builder_object(file->builder, object.buses, index, (enum od_shape)shape, object.name,
                   eds_text(file, head, "Label", NULL));
    size_t before = file->entry_count;
    if (!(object.is_variable ? add_described(&object, head) : add_entries(&object, (unsigned)compact)))
        return false;
    if (file->entry_count == before && (object.is_variable || compact || entry_line)) {
        builder_remove(file->builder, object.buses, index);
        file->objects[index] = NULL;
        file->listed_at[index] = 0;
    }
    return true;
}
