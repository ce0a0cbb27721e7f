#include "format/eds/eds.h"

#include <inttypes.h>
#include <string.h>

#include "format/eds/dialect.h"
#include "format/encoding.h"
#include "format/export/export.h"
#include "format/value.h"

#define EOL "\r\n"
/* The file must be the same whenever it is exported, so it carries a fixed date. */
#define FILE_TIME "12:00AM"
#define FILE_DATE "01-01-2000"

struct writer {
    struct text *out;
    struct device *device;
    bool dcf;
    struct text scratch;
};

static void put_note(struct writer *writer, const char *key, const char *value, size_t size)
{
    text_printf(writer->out, ";" EDS_NOTE "%s=", key);
    eds_escape(writer->out, value, size);
    text_printf(writer->out, EOL);
}

static void put_note_if_any(struct writer *writer, const char *key, const char *value)
{
    if (value && *value)
        put_note(writer, key, value, strlen(value));
}

/* Text that has to be changed to fit is repeated exactly in a note. */
static void put_text(struct writer *writer, const char *key, const char *value, size_t size)
{
    struct text *out = writer->out;
    size = strnlen(value, size);
    text_printf(out, "%s=", key);
    size_t start = out->length;
    eds_plain(out, value, size);
    bool exact = out->length - start == size && memcmp(text_string(out) + start, value, size) == 0;
    text_printf(out, EOL);
    if (!exact)
        put_note(writer, key, value, size);
}

static void put_string(struct writer *writer, const char *key, const char *value)
{
    put_text(writer, key, value, strlen(value));
}

static bool is_bit_field(const struct od_entry *entry)
{
    return entry->index <= OBJ_COMMUNICATION_LAST && entry->type == OD_U32;
}

/* Reals are bit patterns where `pattern` is set: Lely's lint refuses a decimal point. */
static void put_value(struct writer *writer, const char *key, const struct od_entry *entry, struct export_value value,
                      bool pattern)
{
    struct text *out = writer->out;
    if (entry->kind == OD_TEXT) {
        put_text(writer, key, (const char *)value.data, value.size);
        return;
    }
    if (entry->type == OD_UNICODE) {
        text_clear(&writer->scratch);
        decode_utf16(&writer->scratch, value.data, value.size);
        put_string(writer, key, text_string(&writer->scratch));
        return;
    }
    text_printf(out, "%s=", key);
    uint64_t bits = od_is_number(entry) ? get_uint(value.data, value.size) : 0;
    if (is_bit_field(entry) || (entry->kind == OD_REAL && pattern && bits))
        text_printf(out, "0x%0*" PRIX64, entry->size * 2, bits);
    else
        value_print(out, entry, value.data, value.size);
    text_printf(out, EOL);
}

static void put_limits(struct writer *writer, const struct od_entry *entry)
{
    uint8_t bytes[8];
    if (entry->flags & OD_HAS_MIN)
        put_value(writer, "LowLimit", entry, export_limit(entry, entry->min, bytes), true);
    if (entry->flags & OD_HAS_MAX)
        put_value(writer, "HighLimit", entry, export_limit(entry, entry->max, bytes), true);
}

/* A master downloads every ParameterValue, so only settings get one, and only those that the default does not tell. */
static void put_values(struct writer *writer, const struct od_entry *entry)
{
    struct device *device = writer->device;
    bool configurable = writer->dcf && entry->flags & OD_STORABLE && entry->flags & OD_WRITABLE;
    struct export_value usual = configurable ? export_factory(device, entry) : export_default(device, BUS_CAN, entry);
    if (entry->flags & OD_PLUS_NODE)
        text_printf(writer->out, "DefaultValue=$NODEID+0x%" PRIX64 EOL, get_uint(usual.data, usual.size));
    else
        put_value(writer, "DefaultValue", entry, usual, true);
    if (!configurable)
        return;
    struct export_value present = export_present(device, BUS_CAN, entry);
    if (entry->flags & OD_CONFIGURED || present.size != usual.size || memcmp(present.data, usual.data, usual.size) != 0)
        put_value(writer, "ParameterValue", entry, present, false);
}

static const char *access_of(const struct od_entry *entry)
{
    const char *access = export_access(entry);
    uint32_t mapping = entry->flags & (OD_RX_CAN | OD_TX_CAN);
    if (strcmp(access, "rw") != 0)
        return access;
    return mapping == OD_RX_CAN ? "rww" : mapping == OD_TX_CAN ? "rwr" : access;
}

static void put_notes(struct writer *writer, const struct od_entry *entry, uint32_t implied_flags)
{
    struct text *scratch = &writer->scratch;
    const struct od_type *type = od_type_by_code(entry->type);
    put_note_if_any(writer, "Label", entry->label);
    put_note_if_any(writer, "Unit", entry->unit);
    if (entry->exponent)
        text_printf(writer->out, ";" EDS_NOTE "Exponent=%d" EOL, entry->exponent);
    if (!od_is_number(entry))
        text_printf(writer->out, ";" EDS_NOTE "Bytes=%u" EOL, entry->size);
    else if (!type || type->bits != entry->bits || type->kind != entry->kind)
        text_printf(writer->out, ";" EDS_NOTE "Bits=%" PRIu32 EOL, entry->bits);

    text_clear(scratch);
    eds_print_flags(scratch, implied_flags, entry->flags);
    put_note_if_any(writer, "Flags", text_string(scratch));
    text_clear(scratch);
    for (size_t i = 0; i < entry->choice_count; i++)
        text_printf(scratch, "%s%" PRId64 ":%s", i ? "|" : "", entry->choices[i].value, entry->choices[i].name);
    put_note_if_any(writer, "Choices", text_string(scratch));
}

static void put_entry(struct writer *writer, const struct od_entry *entry)
{
    struct text *out = writer->out;
    const char *access = access_of(entry);
    bool mappable = entry->flags & (OD_RX_CAN | OD_TX_CAN);
    text_printf(out, "ObjectType=0x%X" EOL "DataType=0x%04X" EOL "AccessType=%s" EOL, OD_VARIABLE, entry->type, access);
    put_limits(writer, entry);
    put_values(writer, entry);
    text_printf(out, "PDOMapping=%d" EOL, mappable);
    if (entry->flags & OD_WRITABLE && !(entry->flags & OD_STORABLE))
        text_printf(out, "ObjFlags=0x%X" EOL, EDS_NO_DOWNLOAD);
    put_notes(writer, entry, eds_flags(entry->index, access, mappable));
}

static void put_object(struct writer *writer, const struct od_object *object)
{
    struct text *out = writer->out;
    text_printf(out, EOL "[%04X]" EOL, object->index);
    put_string(writer, "ParameterName", object->name);
    if (object->shape == OD_VARIABLE) {
        put_entry(writer, object->entries);
        return;
    }
    text_printf(out, "ObjectType=0x%X" EOL "SubNumber=%u" EOL, object->shape, object->entry_count);
    put_note_if_any(writer, "Label", object->label);
    EACH_ENTRY(entry, object) {
        text_printf(out, EOL "[%04Xsub%X]" EOL, object->index, entry->sub);
        text_clear(&writer->scratch);
        eds_name_entry(&writer->scratch, entry->name, object->name, entry->sub);
        put_string(writer, "ParameterName", text_string(&writer->scratch));
        put_entry(writer, entry);
    }
}

static bool is_listed(const struct writer *writer, const struct od_object *object, enum eds_list list)
{
    uint16_t index = object->index;
    if (index < OBJ_DEVICE_TYPE || !export_has(writer->device, BUS_CAN, object))
        return false;
    if (index == OBJ_DEVICE_TYPE || index == OBJ_ERROR_REGISTER || index == OBJ_IDENTITY)
        return list == EDS_MANDATORY;
    return list ==
           (index >= OBJ_MANUFACTURER_FIRST && index <= OBJ_MANUFACTURER_LAST ? EDS_MANUFACTURER : EDS_OPTIONAL);
}

static void put_list(struct writer *writer, enum eds_list list)
{
    const struct dictionary *dictionary = writer->device->values.dictionary;
    struct text *lines = &writer->scratch;
    size_t count = 0;
    text_clear(lines);
    for (size_t i = 0; i < dictionary->object_count; i++)
        if (is_listed(writer, &dictionary->objects[i], list))
            text_printf(lines, "%zu=0x%04X" EOL, ++count, dictionary->objects[i].index);
    text_printf(writer->out, EOL "[%s]" EOL "SupportedObjects=%zu" EOL "%s", eds_list_names[list], count,
                text_string(lines));
    for (size_t i = 0; i < dictionary->object_count; i++)
        if (is_listed(writer, &dictionary->objects[i], list))
            put_object(writer, &dictionary->objects[i]);
}

/* The name without folders, and without the ending of a file that the device came from. */
static void put_file_info(struct writer *writer, const char *name)
{
    const char *base = path_name(name);
    const char *dot = strrchr(base, '.');
    text_printf(writer->out, "[FileInfo]" EOL "FileName=");
    eds_plain(writer->out, base, dot ? (size_t)(dot - base) : strlen(base));
    text_printf(writer->out,
                ".%s" EOL "FileVersion=1" EOL "FileRevision=0" EOL "EDSVersion=4.0" EOL
                "Description=A virtual device of vfdsim, not the vendor's file" EOL "CreationTime=" FILE_TIME EOL
                "CreationDate=" FILE_DATE EOL "CreatedBy=vfdsim" EOL "ModificationTime=" FILE_TIME EOL
                "ModificationDate=" FILE_DATE EOL "ModifiedBy=vfdsim" EOL,
                writer->dcf ? "dcf" : "eds");
}

static unsigned count_pdos(const struct device *device, uint16_t first)
{
    unsigned count = 0;
    for (unsigned n = 0; n < PDO_OBJECT_SPAN; n++)
        count += values_find_object(&device->values, BUS_CAN, (uint16_t)(first + n)) != NULL;
    return count;
}

static bool can_remap(const struct device *device)
{
    const struct dictionary *dictionary = device->values.dictionary;
    EACH_ENTRY(entry, dictionary)
        if (eds_is_mapping(entry->index) && entry->object->buses & ON_CAN && entry->flags & OD_WRITABLE)
            return true;
    return false;
}

static bool has_key(const char *property)
{
    for (size_t i = 0; i < EDS_NAME_COUNT; i++)
        if (strcmp(property, eds_names[i].property) == 0)
            return true;
    return strncmp(property, "bit-rate", strlen("bit-rate")) == 0 || strcmp(property, "node-id") == 0 ||
           strcmp(property, "lss") == 0;
}

static void put_properties(struct writer *writer)
{
    const struct dictionary *dictionary = writer->device->values.dictionary;
    for (size_t i = 0; i < dictionary->property_count; i++) {
        const struct od_property *property = &dictionary->properties[i];
        if (!(property->buses & ON_CAN) || has_key(property->key) || strcmp(property->key, "setups") == 0)
            continue;
        text_clear(&writer->scratch);
        text_printf(&writer->scratch, "%s %s", property->key, property->value);
        put_note_if_any(writer, "Property", text_string(&writer->scratch));
    }
}

static void put_bit_rates(struct writer *writer)
{
    const char *offered = dictionary_property(writer->device->values.dictionary, BUS_CAN, "bit-rates", NULL);
    for (size_t i = 0; i < EDS_BIT_RATE_COUNT; i++) {
        bool found = !offered;
        size_t length = strlen(eds_bit_rates[i]);
        for (const char *word = offered; word && *word; word += strcspn(word, " "), word += strspn(word, " "))
            found |= strcspn(word, " ") == length && strncmp(word, eds_bit_rates[i], length) == 0;
        text_printf(writer->out, "BaudRate_%s=%d" EOL, eds_bit_rates[i], found);
    }
}

static void put_device_info(struct writer *writer, const char *name)
{
    struct text *out = writer->out;
    const struct device *device = writer->device;
    text_printf(out, EOL "[DeviceInfo]" EOL);
    for (size_t i = 0; i < EDS_NAME_COUNT; i++)
        put_string(writer, eds_names[i].key,
                   dictionary_property(device->values.dictionary, BUS_CAN, eds_names[i].property, name));
    for (uint8_t i = 0; i < EDS_IDENTITY_COUNT; i++)
        text_printf(out, "%s=0x%08" PRIX32 EOL, eds_identity_keys[i],
                    (uint32_t)values_get_at(&device->values, BUS_CAN, OBJ_IDENTITY, IDENTITY_VENDOR + i));
    put_bit_rates(writer);
    text_printf(out,
                "SimpleBootUpMaster=0" EOL "SimpleBootUpSlave=1" EOL "Granularity=%d" EOL
                "DynamicChannelsSupported=0" EOL "GroupMessaging=0" EOL "NrOfRXPDO=%u" EOL "NrOfTXPDO=%u" EOL
                "LSS_Supported=%d" EOL,
                can_remap(device) ? 8 : 0, count_pdos(device, OBJ_RPDO_COMMUNICATION),
                count_pdos(device, OBJ_TPDO_COMMUNICATION),
                dictionary_number(device->values.dictionary, BUS_CAN, "lss", 0) != 0);
    put_properties(writer);
}

static void put_commissioning(struct writer *writer, const char *name)
{
    const struct device *device = writer->device;
    text_printf(writer->out, EOL "[DeviceComissioning]" EOL "NodeID=%u" EOL, device_address(device, BUS_CAN));
    put_string(writer, "NodeName", name);
    text_printf(writer->out,
                "Baudrate=%" PRIu32 EOL "NetNumber=1" EOL "NetworkName=vfdsim" EOL "CANopenManager=0" EOL
                "LSS_SerialNumber=%" PRIu32 EOL,
                device_bit_rate(device) / KILOBIT,
                (uint32_t)values_get_at(&device->values, BUS_CAN, OBJ_IDENTITY, IDENTITY_SERIAL));
}

void eds_write(struct text *out, struct device *device, const char *name, bool dcf)
{
    struct writer writer = {.out = out, .device = device, .dcf = dcf};
    put_file_info(&writer, name);
    put_device_info(&writer, name);
    if (dcf)
        put_commissioning(&writer, name);
    text_printf(out, EOL "[DummyUsage]" EOL);
    for (unsigned type = OD_BOOL; type <= OD_U32; type++)
        text_printf(out, "Dummy%04X=%d" EOL, type, type != OD_BOOL && can_remap(device));
    text_printf(out, EOL "[Comments]" EOL "Lines=0" EOL);
    for (enum eds_list list = 0; list < EDS_LIST_COUNT; list++)
        put_list(&writer, list);
    out->failed |= writer.scratch.failed;
    text_free(&writer.scratch);
}
