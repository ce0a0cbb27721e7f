/* The offline dictionary of an ESI file: data types, and objects with their defaults. */
#include "format/esi/write/xml.h"

#include <inttypes.h>
#include <libxml/hash.h>
#include <stdio.h>
#include <string.h>

#include "format/export/export.h"

#define COUNT_BITS 16 /* sub-index 0 and its padding, as complete access has them */
#define NAME_SIZE  (OD_TITLE_SIZE + sizeof " 255")

struct catalogue {
    struct esi *esi;
    xmlNode *types, *objects;
    xmlHashTable *declared; /* the names of the base types */
};

const char *esi_type_name(const struct od_entry *entry, uint32_t bits, char name[ESI_TYPE_NAME_SIZE])
{
    static const char *const whole[] = {[1] = "SINT", [2] = "INT", [4] = "DINT", [8] = "LINT"};
    const char *sign = entry->kind == OD_SIGNED ? "" : "U";
    uint32_t size = (bits + 7) / 8;
    if (entry->kind == OD_TEXT)
        snprintf(name, ESI_TYPE_NAME_SIZE, "STRING(%" PRIu32 ")", size);
    else if (entry->kind == OD_BYTES)
        snprintf(name, ESI_TYPE_NAME_SIZE, "ARRAY [0..%" PRIu32 "] OF BYTE", size ? size - 1 : 0);
    else if (entry->kind == OD_REAL)
        snprintf(name, ESI_TYPE_NAME_SIZE, bits == 32 ? "REAL" : "LREAL");
    else if (bits == 1)
        snprintf(name, ESI_TYPE_NAME_SIZE, "BOOL");
    else if (bits % 8)
        snprintf(name, ESI_TYPE_NAME_SIZE, "BIT%" PRIu32, bits);
    else if (size < COUNT_OF(whole) && whole[size])
        snprintf(name, ESI_TYPE_NAME_SIZE, "%s%s", sign, whole[size]);
    else
        snprintf(name, ESI_TYPE_NAME_SIZE, "%sINT%" PRIu32, sign, bits);
    return name;
}

/* `base` is NULL unless it is an array of `count` of that type, from `first`. */
static xmlNode *put_type(struct catalogue *catalogue, const char *name, uint32_t bits, const char *base, unsigned first,
                         unsigned count)
{
    struct esi *esi = catalogue->esi;
    xmlNode *type = esi_element(esi, catalogue->types, "DataType");
    esi_text(esi, type, "Name", "%s", name);
    if (base)
        esi_text(esi, type, "BaseType", "%s", base);
    esi_text(esi, type, "BitSize", "%" PRIu32, bits);
    if (base) {
        xmlNode *info = esi_element(esi, type, "ArrayInfo");
        esi_text(esi, info, "LBound", "%u", first);
        esi_text(esi, info, "Elements", "%u", count);
    }
    return type;
}

static bool is_new(struct catalogue *catalogue, const char *name)
{
    return xmlHashAddEntry(catalogue->declared, (const xmlChar *)name, catalogue) == 0;
}

static void declare(struct catalogue *catalogue, const struct od_entry *entry)
{
    char name[ESI_TYPE_NAME_SIZE];
    bool bytes = entry->kind == OD_BYTES;
    if (bytes && is_new(catalogue, "BYTE"))
        put_type(catalogue, "BYTE", 8, NULL, 0, 0);
    if (is_new(catalogue, esi_type_name(entry, entry->bits, name)))
        put_type(catalogue, name, entry->bits, bytes ? "BYTE" : NULL, 0, entry->size ? entry->size : 1);
}

static void put_flags(struct esi *esi, xmlNode *parent, const struct od_entry *entry)
{
    xmlNode *flags = esi_element(esi, parent, "Flags");
    xmlNode *access = esi_text(esi, flags, "Access", "%s", entry->flags & OD_WRITABLE ? export_access(entry) : "ro");
    if (entry->flags & OD_WRITABLE && entry->flags & OD_PREOP_ONLY)
        esi_attribute(esi, access, "WriteRestrictions", "PreOP");
    if (entry->flags & (OD_RX_ETHERCAT | OD_TX_ETHERCAT))
        esi_text(esi, flags, "PdoMapping", "%s%s", entry->flags & OD_RX_ETHERCAT ? "R" : "",
                 entry->flags & OD_TX_ETHERCAT ? "T" : "");
}

/* Tools match an object's defaults with its type by these names, so no two in an object may be the same. */
static const char *item_name(const struct od_entry *entry, bool numbered, char name[NAME_SIZE])
{
    bool unique = strlen(entry->name) < OD_TITLE_SIZE;
    for (const struct od_entry *other = entry->object->entries; other < entry && unique; other++)
        unique = strcmp(other->name, entry->name) != 0;
    if (numbered || !unique || !*entry->name)
        snprintf(name, NAME_SIZE, "SubIndex %03u", entry->sub);
    else
        snprintf(name, NAME_SIZE, "%s", entry->name);
    return name;
}

/* An array of the ESI has one type and one set of flags for all of its elements. */
static bool is_uniform_array(const struct od_object *object)
{
    const uint32_t shown = OD_READABLE | OD_WRITABLE | OD_PREOP_ONLY | OD_RX_ETHERCAT | OD_TX_ETHERCAT;
    bool uniform = object->shape == OD_ARRAY && object->entry_count > 1 && object->entries[0].bits == 8;
    for (size_t i = 1; uniform && i < object->entry_count; i++) {
        const struct od_entry *first = &object->entries[1];
        const struct od_entry *entry = &object->entries[i];
        uniform = entry->sub == i && entry->kind == first->kind && entry->bits == first->bits &&
                  !((entry->flags ^ first->flags) & shown);
    }
    return uniform;
}

static uint32_t start_of(const struct od_entry *entry, uint32_t end_of_previous)
{
    uint32_t start = end_of_previous > COUNT_BITS ? end_of_previous : COUNT_BITS;
    return !entry->sub ? 0 : entry->bits < 8 ? start : (start + 7) / 8 * 8;
}

static uint32_t bits_of(const struct od_object *object)
{
    uint32_t end = 0;
    for (size_t i = 0; i < object->entry_count; i++)
        end = start_of(&object->entries[i], end) + object->entries[i].bits;
    return end > COUNT_BITS ? (end + 7) / 8 * 8 : COUNT_BITS;
}

static void put_structure(struct catalogue *catalogue, const struct od_object *object, const char *name, bool is_array)
{
    struct esi *esi = catalogue->esi;
    char type_name[ESI_TYPE_NAME_SIZE];
    char array_name[ESI_TYPE_NAME_SIZE];
    char title[NAME_SIZE];
    unsigned count = object->entry_count - 1U;
    snprintf(array_name, sizeof array_name, "DT%04XARR", object->index);
    if (is_array)
        put_type(catalogue, array_name, count * object->entries[1].bits,
                 esi_type_name(&object->entries[1], object->entries[1].bits, type_name), 1, count);

    xmlNode *type = put_type(catalogue, name, bits_of(object), NULL, 0, 0);
    uint32_t end = 0;
    for (size_t i = 0; i < (is_array ? 2 : object->entry_count); i++) {
        const struct od_entry *entry = &object->entries[i];
        bool elements = is_array && i;
        xmlNode *item = esi_element(esi, type, "SubItem");
        if (!elements)
            esi_text(esi, item, "SubIdx", "%u", entry->sub);
        esi_text(esi, item, "Name", "%s", elements ? "Elements" : item_name(entry, is_array, title));
        esi_text(esi, item, "Type", "%s", elements ? array_name : esi_type_name(entry, entry->bits, type_name));
        esi_text(esi, item, "BitSize", "%" PRIu32, entry->bits * (elements ? count : 1));
        esi_text(esi, item, "BitOffs", "%" PRIu32, start_of(entry, end));
        end = start_of(entry, end) + entry->bits;
        put_flags(esi, item, entry);
    }
}

static void put_values(struct esi *esi, xmlNode *parent, const struct od_entry *entry)
{
    xmlNode *info = esi_element(esi, parent, "Info");
    uint8_t bytes[8];
    if (od_is_number(entry) && entry->flags & OD_HAS_MIN)
        esi_bytes(esi, info, "MinData", export_limit(entry, entry->min, bytes).data, entry->size);
    if (od_is_number(entry) && entry->flags & OD_HAS_MAX)
        esi_bytes(esi, info, "MaxData", export_limit(entry, entry->max, bytes).data, entry->size);
    struct export_value value = export_default(esi->device, BUS_ETHERCAT, entry);
    if (value.size)
        esi_bytes(esi, info, "DefaultData", value.data, value.size);
}

static void put_object(struct catalogue *catalogue, const struct od_object *object)
{
    struct esi *esi = catalogue->esi;
    const struct od_entry *first = object->entries;
    bool is_variable = object->shape == OD_VARIABLE;
    bool is_array = is_uniform_array(object);
    char type[ESI_TYPE_NAME_SIZE];
    char title[NAME_SIZE];
    if (is_variable) {
        esi_type_name(first, first->bits, type);
    } else {
        snprintf(type, sizeof type, "DT%04X", object->index);
        put_structure(catalogue, object, type, is_array);
    }
    xmlNode *node = esi_element(esi, catalogue->objects, "Object");
    esi_text(esi, node, "Index", "#x%04X", object->index);
    esi_text(esi, node, "Name", "%s", object->name);
    if (object->label)
        esi_text(esi, node, "Comment", "%s", object->label);
    esi_text(esi, node, "Type", "%s", type);
    esi_text(esi, node, "BitSize", "%" PRIu32, is_variable ? first->bits : bits_of(object));
    if (is_variable) {
        put_values(esi, node, first);
        put_flags(esi, node, first);
        return;
    }
    xmlNode *info = esi_element(esi, node, "Info");
    for (const struct od_entry *entry = first; entry < first + object->entry_count; entry++) {
        xmlNode *item = esi_element(esi, info, "SubItem");
        esi_text(esi, item, "Name", "%s", item_name(entry, is_array, title));
        put_values(esi, item, entry);
    }
}

void esi_put_dictionary(struct esi *esi, xmlNode *profile)
{
    const struct dictionary *dictionary = esi->device->values.dictionary;
    xmlNode *node = esi_element(esi, profile, "Dictionary");
    struct catalogue catalogue = {.esi = esi, .types = esi_element(esi, node, "DataTypes")};
    catalogue.objects = esi_element(esi, node, "Objects");
    catalogue.declared = xmlHashCreate(0);
    esi->failed |= !catalogue.declared;
    for (size_t i = 0; i < dictionary->entry_count; i++)
        if (export_has(esi->device, BUS_ETHERCAT, dictionary->entries[i].object))
            declare(&catalogue, &dictionary->entries[i]);
    for (size_t i = 0; i < dictionary->object_count; i++)
        if (export_has(esi->device, BUS_ETHERCAT, &dictionary->objects[i]))
            put_object(&catalogue, &dictionary->objects[i]);
    xmlHashFree(catalogue.declared, NULL);
}
