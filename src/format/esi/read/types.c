/* The data types of a dictionary. Each is worked out when it is first used. */
#include "format/esi/read/reader.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define NESTING_MAX 8
#define CHOICES_MAX 1024

/* clang-format off */
static const struct {
    const char *name;
    uint16_t code;
    uint8_t bits;
} base_types[] = {
    { "BOOL",   OD_BOOL,      1 }, { "BIT",      OD_BOOL,        1 }, { "BOOLEAN",  OD_BOOL,        1 },
    { "BIT1",   OD_BIT1,      1 }, { "BIT2",     OD_BIT1 + 1,    2 }, { "BIT3",     OD_BIT1 + 2,    3 },
    { "BIT4",   OD_BIT1 + 3,  4 }, { "BIT5",     OD_BIT1 + 4,    5 }, { "BIT6",     OD_BIT1 + 5,    6 },
    { "BIT7",   OD_BIT1 + 6,  7 }, { "BIT8",     OD_BIT1 + 7,    8 },
    { "BYTE",   OD_BYTE,      8 }, { "WORD",     OD_WORD,       16 }, { "DWORD",    OD_DWORD,      32 },
    { "BITARR8", OD_BITARR8,  8 }, { "BITARR16", OD_BITARR8 + 1, 16 }, { "BITARR32", OD_BITARR8 + 2, 32 },
    { "SINT",   OD_I8,        8 }, { "INT",      OD_I16,        16 }, { "INT24",    OD_I24,        24 },
    { "DINT",   OD_I32,      32 }, { "INT40",    OD_I40,        40 }, { "INT48",    OD_I48,        48 },
    { "INT56",  OD_I56,      56 }, { "LINT",     OD_I64,        64 },
    { "USINT",  OD_U8,        8 }, { "UINT",     OD_U16,        16 }, { "UINT24",   OD_U24,        24 },
    { "UDINT",  OD_U32,      32 }, { "UINT40",   OD_U40,        40 }, { "UINT48",   OD_U48,        48 },
    { "UINT56", OD_U56,      56 }, { "ULINT",    OD_U64,        64 },
    { "REAL",   OD_REAL32,   32 }, { "LREAL",    OD_REAL64,     64 },
    /* What vendors write besides. */
    { "INT8",   OD_I8,        8 }, { "INT16",    OD_I16,        16 }, { "INT32",    OD_I32,        32 },
    { "UINT8",  OD_U8,        8 }, { "UINT16",   OD_U16,        16 }, { "UINT32",   OD_U32,        32 },
    { "INT64",  OD_I64,      64 }, { "UINT64",   OD_U64,        64 }, { "FLOAT",    OD_REAL32,     32 },
    { "REAL32", OD_REAL32,   32 }, { "REAL64",   OD_REAL64,     64 }, { "DOUBLE",   OD_REAL64,     64 },
};

/* Those with a length, by how they begin. */
static const struct {
    const char *start;
    uint16_t code;
} long_types[] = {
    { "STRING", OD_STRING }, { "VISIBLE_STRING", OD_STRING }, { "OCTET_STRING", OD_OCTETS }, { "ARRAY", OD_OCTETS },
    { "UNICODE_STRING", OD_UNICODE },
};
/* clang-format on */

uint16_t base_type_code(const char *name, uint32_t *bits)
{
    for (size_t i = 0; i < COUNT_OF(base_types); i++) {
        if (strcasecmp(base_types[i].name, name) == 0) {
            *bits = base_types[i].bits;
            return base_types[i].code;
        }
    }
    for (size_t i = 0; i < COUNT_OF(long_types); i++) {
        size_t length = strlen(long_types[i].start);
        if (strncasecmp(long_types[i].start, name, length) == 0) {
            *bits = name[length] == '(' ? (uint32_t)earlier(strtoul(name + length + 1, NULL, 10), OD_VALUE_MAX) * 8 : 0;
            return long_types[i].code;
        }
    }
    return 0;
}

static int by_name(const void *a, const void *b)
{
    return strcasecmp(((const struct data_type *)a)->name, ((const struct data_type *)b)->name);
}

bool data_types_read(struct reader *reader, const struct node *dictionary, struct data_types *types)
{
    size_t count = node_count(dictionary, "DataTypes/DataType");
    *types = (struct data_types){0};
    if (!reader_spend(reader, dictionary, count + 1) ||
        !(types->items = reader_allocate(reader, count * sizeof *types->items)))
        return false;
    EACH_NODE(node, dictionary, "DataTypes/DataType")
        types->items[types->count++] = (struct data_type){.name = node_text(node, "Name"), .node = node};
    qsort(types->items, types->count, sizeof *types->items, by_name);
    return true;
}

static bool read_choices(struct reader *reader, struct data_type *type)
{
    size_t count = earlier(node_count(type->node, "EnumInfo"), CHOICES_MAX);
    if (!count)
        return true;
    if (!(type->choices = reader_allocate(reader, count * sizeof *type->choices)))
        return false;
    type->choice_count = 0;
    EACH_NODE(info, type->node, "EnumInfo") {
        uint64_t value = 0;
        if (type->choice_count < count && node_parse_number(node_text(info, "Enum"), &value))
            type->choices[type->choice_count++] = (struct od_choice){(int64_t)value, node_text(info, "Text")};
    }
    return true;
}

static bool read_items(struct reader *reader, struct data_type *type)
{
    size_t count = earlier(node_count(type->node, "SubItem"), ITEMS_MAX);
    if (!(type->items = (const struct node **)reader_allocate(reader, count * sizeof(const struct node *))))
        return false;
    for (const struct node *item = node_at(type->node, "SubItem"); type->item_count < count; item = node_next(item))
        type->items[type->item_count++] = item;
    return true;
}

/* NOLINTNEXTLINE(misc-no-recursion): as deep as NESTING_MAX */
static const struct data_type *compile(struct reader *reader, const struct data_types *types, const char *name,
                                       unsigned depth)
{
    struct data_type *type =
        bsearch(&(struct data_type){.name = name}, types->items, types->count, sizeof *type, by_name);
    if (type && type->compiled)
        return type;
    if (!type && !(type = reader_allocate(reader, sizeof *type)))
        return NULL;
    type->compiled = true;
    type->code = base_type_code(name, &type->bits);
    const struct node *base_name = node_at(type->node, "BaseType"), *array = node_at(type->node, "ArrayInfo");
    const struct data_type *base = NULL;
    if (base_name && depth < NESTING_MAX && !(base = compile(reader, types, base_name->text, depth + 1)))
        return NULL;
    if (base && array) {
        type->code = OD_OCTETS;
        type->element = base;
        type->first = reader_number(reader, array, "LBound", UINT8_MAX, 0);
        type->count = reader_number(reader, array, "Elements", UINT32_MAX, 0);
    } else if (base && !type->code) {
        type->code = base->code;
        type->bits = base->bits;
    }
    type->bits = reader_number(reader, type->node, "BitSize", UINT32_MAX, type->bits);
    return read_choices(reader, type) && read_items(reader, type) ? type : NULL;
}

const struct data_type *data_type_named(struct reader *reader, const struct data_types *types, const char *name)
{
    return compile(reader, types, name, 0);
}
