/* Adds what the chosen modules bring to the file's own sections (CiA 306). */
#include "format/eds/file.h"

#include <string.h>

#define SUB_MAX  254
#define PDO_SIZE 64

/* An array that modules extend. With ObjExtend it goes on at the next index. */
struct growth {
    bool begun, complete; /* a DCF spells out the complete array */
    uint16_t index;
    unsigned sub; /* the highest so far */
    unsigned spare_bits;
};

/* clang-format off */
/* CiA 401's default mapping, with which a coupler starts. */
static const struct usual_pdo {
    uint16_t mapping, index;
    uint8_t first_sub, bits;
} usual_pdos[] = {
    { 0x1600, 0x6200, 1, 8 }, { 0x1601, 0x6411, 1, 16 }, { 0x1602, 0x6411, 5, 16 }, { 0x1603, 0x6411, 9, 16 },
    { 0x1A00, 0x6000, 1, 8 }, { 0x1A01, 0x6401, 1, 16 }, { 0x1A02, 0x6401, 5, 16 }, { 0x1A03, 0x6401, 9, 16 },
};
/* clang-format on */

static struct eds_section *described(const struct eds_file *file, uint16_t index, unsigned sub)
{
    struct eds_section *section = file->objects[index] ? file->objects[index]->next : NULL;
    while (section && section->sub < sub)
        section = section->next;
    return section && section->sub == sub && section->line ? section : NULL;
}

/* A fixed object exists once, however many modules have it. */
static bool add_fixed(struct eds_file *file, const struct eds_part *part)
{
    if (!file->listed_at[part->index])
        file->listed_at[part->index] = part->section.line;
    if (part->kind == EDS_LISTED)
        return true;
    struct eds_section *section = eds_section_at(file, part->index, part->sub, part->section.line);
    if (section && !section->line) {
        section->fields = part->section.fields;
        section->line = part->section.line;
    }
    return section != NULL;
}

static void begin_growth(struct eds_file *file, struct growth *growth, uint16_t index, bool configured)
{
    struct eds_section *head = file->objects[index];
    *growth = (struct growth){.begun = true, .index = index};
    if (!head)
        return;
    growth->sub = (unsigned)eds_hint(file, eds_field(head, "CompactSubObj"), UINT8_MAX, 0);
    for (const struct eds_section *section = head->next; section; section = section->next)
        if (section->line && section->sub > growth->sub)
            growth->sub = section->sub;
    growth->complete = configured && growth->sub;
    if (index != EDS_MODULE_LIST || growth->complete)
        return;
    /* The device's own entries here only stand in for modules. */
    growth->sub = 0;
    eds_set(file, head, "CompactSubObj", head->line, "%s", "");
    head->next = described(file, index, 0);
    if (head->next)
        head->next->next = NULL;
}

static bool add_element(struct eds_file *file, struct growth *growth, const struct eds_part *part, unsigned last_sub)
{
    unsigned line = part->section.line;
    if (last_sub && growth->sub >= last_sub && growth->index < UINT16_MAX) {
        growth->index++;
        growth->sub = 0;
    }
    if (growth->sub >= SUB_MAX || described(file, growth->index, growth->sub + 1))
        return ini_fail(&file->ini, line, file->error, "%04Xh has no room for the entries of so many modules",
                        growth->index);
    struct eds_section *element = eds_section_at(file, growth->index, (int)++growth->sub, line);
    if (!element)
        return false;
    struct eds_section *head = file->objects[growth->index];
    if (!head->line) {
        head->line = line;
        eds_set(file, head, "ParameterName", line, "%.200s", eds_text(file, &part->section, "ParameterName", ""));
        eds_set(file, head, "ObjectType", line, "%d", OD_ARRAY);
    }
    if (eds_field(head, "SubNumber"))
        eds_set(file, head, "SubNumber", line, "%s", "");
    element->fields = part->section.fields;
    element->line = file->listed_at[growth->index] = line;
    const struct eds_field *name = eds_field(element, "ParameterName"), *whole = eds_field(head, "ParameterName");
    if (name && whole && strcmp(name->value, whole->value) == 0)
        eds_set(file, element, "ParameterName", line, "%s", ""); /* so that it is numbered */
    struct eds_section *count = described(file, growth->index, 0);
    if (count)
        eds_set(file, count, "DefaultValue", count->line, "%u", growth->sub);
    return true;
}

/* Count is a number of entries, or "0;BITS" for a module that shares an entry with its neighbours. */
static unsigned count_of(struct eds_file *file, struct growth *growth, const struct eds_section *section)
{
    const struct eds_field *count = eds_field(section, "Count");
    char *mark = count ? strchr(count->value, ';') : NULL;
    if (!mark)
        return (unsigned)eds_hint(file, count, UINT8_MAX, 1);
    uint64_t entries = 0;
    if (parse_digits(count->value, (size_t)(mark - count->value), 10, &entries) && entries)
        return (unsigned)earlier(entries, UINT8_MAX); /* a comment follows */
    const struct eds_field rest = {.key = count->key, .value = mark + 1, .line = count->line};
    unsigned bits = (unsigned)eds_hint(file, &rest, UINT8_MAX, 0), added = 0;
    struct draft draft = draft_of((uint16_t)eds_hint(file, eds_field(section, "DataType"), UINT16_MAX, OD_U8), 0, "");
    for (; growth->spare_bits < bits; added++)
        growth->spare_bits += draft.entry.bits ? draft.entry.bits : 8;
    growth->spare_bits -= bits;
    return added;
}

static bool extend(struct eds_file *file, struct growth *growth, const struct eds_part *part, bool configured)
{
    if (!growth->begun)
        begin_growth(file, growth, part->index, configured);
    if (growth->complete)
        return true;
    unsigned last_sub = (unsigned)eds_hint(file, eds_field(&part->section, "ObjExtend"), UINT8_MAX, 0);
    for (unsigned count = count_of(file, growth, &part->section); count > 0; count--)
        if (!add_element(file, growth, part, (unsigned)earlier(last_sub, SUB_MAX)))
            return false;
    return true;
}

/* A file cannot state a mapping that depends on the modules. It leaves it empty, or states that of a full rack, which
 * areas.c shortens. */
static void map_as_usual(struct eds_file *file, const struct usual_pdo *pdo)
{
    struct eds_section *count = described(file, pdo->mapping, 0);
    const struct eds_section *first = described(file, pdo->mapping, 1);
    uint32_t mapping = (uint32_t)pdo->index << 16 | (uint32_t)pdo->first_sub << 8 | pdo->bits;
    uint64_t stated = first ? eds_hint(file, eds_field(first, "DefaultValue"), UINT32_MAX, 0) : 0;
    if (!count || !first || eds_field(count, "ParameterValue") ||
        (stated && (stated != mapping || eds_hint(file, eds_field(count, "DefaultValue"), UINT8_MAX, 0))))
        return;
    unsigned used = 0;
    for (; used < PDO_SIZE / pdo->bits && described(file, pdo->index, pdo->first_sub + used); used++) {
        struct eds_section *place = described(file, pdo->mapping, used + 1);
        if (!place)
            break;
        eds_set(file, place, "DefaultValue", place->line, "%u", (unsigned)mapping + (used << 8));
    }
    eds_set(file, count, "DefaultValue", count->line, "%u", used);
}

bool eds_plug_modules(struct eds_file *file, const struct eds_rack *rack)
{
    if (!rack->count)
        return true;
    struct growth *growths = arena_alloc(&file->arena, EDS_INDEX_COUNT * sizeof *growths);
    if (!growths)
        return ini_fail(&file->ini, 0, file->error, "out of memory");
    for (size_t i = 0; i < rack->count; i++)
        for (const struct eds_part *part = rack->modules[i]->parts; part; part = part->next)
            if (part->kind != EDS_EXTENSION && !add_fixed(file, part))
                return false;
    for (size_t i = 0; i < rack->count; i++)
        for (const struct eds_part *part = rack->modules[i]->parts; part; part = part->next)
            if (part->kind == EDS_EXTENSION && !extend(file, &growths[part->index], part, rack->configured))
                return false;
    for (const struct usual_pdo *pdo = usual_pdos; pdo < usual_pdos + COUNT_OF(usual_pdos); pdo++)
        if (growths[pdo->index].begun && !growths[pdo->index].complete)
            map_as_usual(file, pdo);
    return true;
}
