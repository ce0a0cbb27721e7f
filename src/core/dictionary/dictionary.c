#include "core/dictionary/dictionary.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/arena.h"

/* clang-format off */
static const struct od_type types[] = {
    { "bool",            OD_BOOL,             1, OD_UNSIGNED },
    { "u8",              OD_U8,               8, OD_UNSIGNED },
    { "u16",             OD_U16,             16, OD_UNSIGNED },
    { "u24",             OD_U24,             24, OD_UNSIGNED },
    { "u32",             OD_U32,             32, OD_UNSIGNED },
    { "u40",             OD_U40,             40, OD_UNSIGNED },
    { "u48",             OD_U48,             48, OD_UNSIGNED },
    { "u56",             OD_U56,             56, OD_UNSIGNED },
    { "u64",             OD_U64,             64, OD_UNSIGNED },
    { "i8",              OD_I8,               8, OD_SIGNED },
    { "i16",             OD_I16,             16, OD_SIGNED },
    { "i24",             OD_I24,             24, OD_SIGNED },
    { "i32",             OD_I32,             32, OD_SIGNED },
    { "i40",             OD_I40,             40, OD_SIGNED },
    { "i48",             OD_I48,             48, OD_SIGNED },
    { "i56",             OD_I56,             56, OD_SIGNED },
    { "i64",             OD_I64,             64, OD_SIGNED },
    { "real32",          OD_REAL32,          32, OD_REAL },
    { "real64",          OD_REAL64,          64, OD_REAL },
    { "time-of-day",     OD_TIME_OF_DAY,     48, OD_UNSIGNED },
    { "time-difference", OD_TIME_DIFFERENCE, 48, OD_UNSIGNED },
    { "string",          OD_STRING,           0, OD_TEXT },
    { "octets",          OD_OCTETS,           0, OD_BYTES },
    { "unicode",         OD_UNICODE,          0, OD_BYTES },
    { "domain",          OD_DOMAIN,           0, OD_BYTES },
};
/* clang-format on */

const struct od_type *od_type_by_code(uint16_t code)
{
    for (size_t i = 0; i < COUNT_OF(types); i++)
        if (types[i].code == code)
            return &types[i];
    return NULL;
}

const struct od_type *od_type_by_name(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(types); i++)
        if (strcmp(types[i].name, name) == 0)
            return &types[i];
    return NULL;
}

bool od_ranges_have(const struct od_range *ranges, size_t count, unsigned number)
{
    for (size_t i = 0; i < count; i++)
        if (number >= ranges[i].first && number <= ranges[i].last)
            return true;
    return false;
}

const struct od_entry *od_object_search(const struct od_object *object, uint8_t sub)
{
    size_t low = 0;
    size_t high = object->entry_count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (object->entries[middle].sub == sub)
            return &object->entries[middle];
        if (object->entries[middle].sub < sub)
            low = middle + 1;
        else
            high = middle;
    }
    return NULL;
}

const struct od_entry *dictionary_labelled(const struct dictionary *dictionary, enum bus bus, const char *label)
{
    EACH_ENTRY(entry, dictionary)
        if (entry->label && entry->object->buses & ON_BUS(bus) && strcasecmp(entry->label, label) == 0)
            return entry;
    return NULL;
}

const char *dictionary_property(const struct dictionary *dictionary, enum bus bus, const char *key,
                                const char *fallback)
{
    for (size_t i = dictionary->property_count; i--;) {
        const struct od_property *property = &dictionary->properties[i];
        if (property->buses & ON_BUS(bus) && strcmp(property->key, key) == 0)
            return property->value;
    }
    return fallback;
}

const char *dictionary_next(const struct dictionary *dictionary, unsigned buses, const char *key, size_t *place)
{
    while (*place < dictionary->property_count) {
        const struct od_property *property = &dictionary->properties[(*place)++];
        if (property->buses & buses && strcmp(property->key, key) == 0)
            return property->value;
    }
    return NULL;
}

int64_t dictionary_number(const struct dictionary *dictionary, enum bus bus, const char *key, int64_t fallback)
{
    const char *value = dictionary_property(dictionary, bus, key, NULL);
    if (!value)
        return fallback;
    return strtoll(value, NULL, strncasecmp(value, "0x", 2) == 0 ? 16 : 10);
}

void dictionary_free(struct dictionary *dictionary)
{
    if (dictionary)
        arena_free(dictionary->arena);
}

const char *od_choice_name(const struct od_entry *entry, int64_t value)
{
    for (size_t i = 0; i < entry->choice_count; i++)
        if (entry->choices[i].value == value)
            return entry->choices[i].name;
    return NULL;
}

const char *od_title(const struct od_entry *entry, char text[OD_TITLE_SIZE])
{
    const struct od_object *object = entry->object;
    if (entry->label)
        snprintf(text, OD_TITLE_SIZE, "%s %s", entry->label, *entry->name ? entry->name : object->name);
    else if (object->shape == OD_VARIABLE)
        snprintf(text, OD_TITLE_SIZE, "%04Xh %s", entry->index, object->name);
    else
        snprintf(text, OD_TITLE_SIZE, "%04Xh.%u %s%s%s", entry->index, entry->sub, object->name,
                 *entry->name ? ": " : "", entry->name);
    return text;
}
