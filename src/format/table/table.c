#include "format/table/table.h"

#include <stdlib.h>
#include <string.h>

#include "format/embedded.h"
#include "format/table/columns.h"

#define WORDS_MAX   48
#define DEPTH_MAX   8
#define ENTRIES_MAX 100000 /* that the lines of one table may make, replaced ones included */

extern const struct embedded_file od_tables[];

struct reader {
    struct builder *builder;
    struct table_lists lists;
    unsigned buses;
    unsigned depth;
    size_t entries;
    struct text value, name, label, attribute; /* scratch */
    struct error *error;
};

struct line {
    char **words;
    size_t count;
};

static bool read_text(struct reader *reader, const char *name, const char *text, size_t size);

static bool spend(struct reader *reader, const struct table_place *place, unsigned elements)
{
    reader->entries += (size_t)(place->last - place->first + 1) * (place->last_sub - place->first_sub + 1U + elements);
    return reader->entries <= ENTRIES_MAX || fail(reader->error, "a table has at most %d entries", ENTRIES_MAX);
}

static const char *expand(struct text *out, const char *name, unsigned n, unsigned sub)
{
    if (!strchr(name, '{'))
        return name;
    text_clear(out);
    while (*name) {
        size_t skip = strncmp(name, "{n}", 3) == 0 ? 3 : strncmp(name, "{sub}", 5) == 0 ? 5 : 0;
        if (skip)
            text_printf(out, "%u", skip == 3 ? n : sub);
        else
            text_append(out, name, 1);
        name += skip ? skip : 1;
    }
    return text_string(out);
}

/* Applies the default and the attributes. They are parsed in a copy, since `set` may need a line more than once. */
static bool finish_draft(struct reader *reader, struct draft *draft, const char *value, struct line attributes)
{
    text_clear(&reader->attribute);
    for (size_t i = 0; i < attributes.count; i++)
        text_append(&reader->attribute, attributes.words[i], strlen(attributes.words[i]) + 1);
    if (reader->attribute.failed)
        return fail(reader->error, "out of memory");

    char *word = reader->attribute.data;
    for (size_t i = 0; i < attributes.count; word += strlen(attributes.words[i++]) + 1)
        if (!table_attribute(&reader->lists, word, draft, reader->error))
            return false;
    return strcmp(value, "=") == 0 || table_default(value, draft, &reader->value, reader->error);
}

static void add_array(struct reader *reader, uint16_t index, struct draft draft, const char *name, unsigned elements)
{
    const char *label = draft.entry.label;
    uint8_t first_alias = draft.alias_sub ? draft.alias_sub : 1;
    builder_object(reader->builder, reader->buses, index, OD_ARRAY, name, label);
    draft.entry.name = "";
    for (unsigned k = 0; k < elements; k++) {
        text_clear(&reader->label);
        text_printf(&reader->label, "%s[%u]", label ? label : "", k);
        draft.entry.label = label ? text_string(&reader->label) : NULL;
        draft.alias_sub = (uint8_t)(first_alias + k);
        builder_entry(reader->builder, reader->buses, index, (uint8_t)(k + 1), &draft);
    }
}

static bool add_entries(struct reader *reader, const struct table_place *place, struct draft *draft, const char *name,
                        unsigned elements)
{
    for (unsigned index = place->first; index <= place->last; index++) {
        for (unsigned sub = place->first_sub; sub <= place->last_sub; sub++) {
            draft->entry.name = expand(&reader->name, name, index - place->first + 1, sub);
            if (elements) {
                add_array(reader, (uint16_t)index, *draft, draft->entry.name, elements);
                continue;
            }
            if (!place->has_sub)
                builder_object(reader->builder, reader->buses, (uint16_t)index, OD_VARIABLE, draft->entry.name,
                               draft->entry.label);
            if (!builder_entry(reader->builder, reader->buses, (uint16_t)index, (uint8_t)sub, draft))
                return fail(reader->error, "%04X needs a 'record' or 'array' line first", index);
        }
    }
    return true;
}

static bool is_container(const char *word)
{
    return strcmp(word, "record") == 0 || strcmp(word, "array") == 0;
}

static bool read_container(struct reader *reader, const struct table_place *place, const char *label, struct line line)
{
    if (line.count != 2 || place->has_sub)
        return fail(reader->error, "expected INDEX [LABEL] %s NAME", line.words[0]);
    for (unsigned index = place->first; index <= place->last; index++)
        builder_object(reader->builder, reader->buses, (uint16_t)index, *line.words[0] == 'r' ? OD_RECORD : OD_ARRAY,
                       expand(&reader->name, line.words[1], index - place->first + 1, 0), label);
    return true;
}

static struct line after(struct line line, size_t skip)
{
    return (struct line){line.words + skip, line.count - skip};
}

static bool read_object(struct reader *reader, struct line line)
{
    struct table_place place;
    if (!table_place(line.words[0], &place))
        return fail(reader->error, "'%.40s' is neither an index nor a directive", line.words[0]);
    if (line.count < 3)
        return fail(reader->error, "expected INDEX [LABEL] TYPE ACCESS DEFAULT NAME");

    struct draft draft;
    unsigned elements = 0;
    bool labelled = !is_container(line.words[1]) && !table_type(line.words[1], &draft, &elements);
    const char *label = labelled ? line.words[1] : NULL;
    line = after(line, labelled ? 2 : 1);
    if (is_container(line.words[0]))
        return spend(reader, &place, 0) && read_container(reader, &place, label, line);

    if (!table_type(line.words[0], &draft, &elements))
        return fail(reader->error, "neither '%.40s' nor '%.40s' is a type", label ? label : "", line.words[0]);
    if (line.count < 4 || !table_access(line.words[1], &draft))
        return fail(reader->error, "expected ro, wo, rw or const, a default and a name after the type");
    if (elements && place.has_sub)
        return fail(reader->error, "an entry cannot be an array");
    draft.entry.label = label;
    return spend(reader, &place, elements) && finish_draft(reader, &draft, line.words[2], after(line, 4)) &&
           add_entries(reader, &place, &draft, line.words[3], elements);
}

static bool amend(struct reader *reader, uint16_t index, uint8_t sub, struct line line)
{
    bool found = false;
    for (enum bus bus = 0; bus < BUS_COUNT; bus++) {
        const struct draft *old = reader->buses & ON_BUS(bus) ? builder_find(reader->builder, bus, index, sub) : NULL;
        if (!old)
            continue;
        struct draft draft = *old;
        if (!finish_draft(reader, &draft, line.words[2], after(line, 3)))
            return false;
        found = builder_entry(reader->builder, ON_BUS(bus), index, sub, &draft);
    }
    return found || fail(reader->error, "there is no %04X.%X to set", index, sub);
}

static bool read_set(struct reader *reader, struct line line)
{
    struct table_place place;
    if (!table_place(line.words[1], &place))
        return fail(reader->error, "'%.40s' is not an index", line.words[1]);
    if (!spend(reader, &place, 0))
        return false;
    for (unsigned index = place.first; index <= place.last; index++)
        for (unsigned sub = place.first_sub; sub <= place.last_sub; sub++)
            if (!amend(reader, (uint16_t)index, (uint8_t)sub, line))
                return false;
    return true;
}

static bool read_remove(struct reader *reader, struct line line)
{
    struct table_place place;
    if (!table_place(line.words[1], &place) || place.has_sub)
        return fail(reader->error, "'%.40s' is not an index", line.words[1]);
    for (unsigned index = place.first; index <= place.last; index++)
        builder_remove(reader->builder, reader->buses, (uint16_t)index);
    return spend(reader, &place, 0);
}

static bool read_bus(struct reader *reader, struct line line)
{
    reader->buses = strcmp(line.words[1], "all") == 0 ? ON_BOTH : 0;
    for (enum bus bus = 0; bus < BUS_COUNT; bus++)
        if (strcmp(line.words[1], bus_name(bus)) == 0)
            reader->buses = ON_BUS(bus);
    return reader->buses || fail(reader->error, "a bus is can, ethercat or all");
}

static bool read_include(struct reader *reader, struct line line)
{
    const char *path = line.words[1];
    const struct embedded_file *file = embedded_find(od_tables, path);
    if (!file)
        return fail(reader->error, "there is no table od/%.80s", path);
    if (reader->depth == DEPTH_MAX)
        return fail(reader->error, "tables include one another more than %d deep", DEPTH_MAX);
    unsigned buses = reader->buses;
    reader->depth++;
    bool good = read_text(reader, file->path, (const char *)file->data, file->size);
    reader->depth--;
    reader->buses = buses;
    return good;
}

static bool read_list(struct reader *reader, struct line line)
{
    for (size_t i = 2; i < line.count; i++)
        if (!table_extend_list(&reader->lists, line.words[1], line.words[i], reader->error))
            return false;
    return true;
}

static bool read_property(struct reader *reader, struct line line)
{
    text_clear(&reader->value);
    for (size_t i = 2; i < line.count; i++)
        text_printf(&reader->value, "%s%s", i > 2 ? " " : "", line.words[i]);
    builder_property(reader->builder, reader->buses, line.words[1], text_string(&reader->value));
    return true;
}

static bool read_line(struct reader *reader, char *text)
{
    /* clang-format off */
    static const struct {
        const char *word;
        size_t least, most;
        bool (*read)(struct reader *reader, struct line line);
    } directives[] = {
        { "bus",      2, 2,         read_bus },
        { "include",  2, 2,         read_include },
        { "set",      3, WORDS_MAX, read_set },
        { "remove",   2, 2,         read_remove },
        { "list",     3, WORDS_MAX, read_list },
        { "property", 3, WORDS_MAX, read_property },
    };
    /* clang-format on */
    char *words[WORDS_MAX];
    struct line line = {words, 0};
    if (!split_words(text, words, WORDS_MAX, &line.count))
        return fail(reader->error, "a quote is open, or there are more than %d words", WORDS_MAX);
    if (!line.count)
        return true;
    for (size_t i = 0; i < COUNT_OF(directives); i++) {
        if (strcmp(words[0], directives[i].word) != 0)
            continue;
        if (line.count < directives[i].least || line.count > directives[i].most)
            return fail(reader->error, "wrong number of words after '%s'", words[0]);
        return directives[i].read(reader, line);
    }
    return read_object(reader, line);
}

static bool read_text(struct reader *reader, const char *name, const char *text, size_t size)
{
    if (memchr(text, '\0', size))
        return fail(reader->error, "%s: a table is UTF-8 text, and this has a zero byte", name);
    char *copy = strndup(text, size);
    if (!copy)
        return fail(reader->error, "out of memory");

    char *rest = copy;
    bool good = true;
    for (unsigned number = 1; good && rest; number++)
        good = read_line(reader, strsep(&rest, "\n")) ||
               fail(reader->error, "%s:%u: %s", name, number, reader->error->text);
    free(copy);
    return good;
}

bool table_read(struct builder *builder, const char *name, const char *text, size_t size, struct error *error)
{
    struct reader reader = {.builder = builder, .buses = ON_BOTH, .error = error};
    bool good = read_text(&reader, name, text, size);
    arena_free(reader.lists.arena);
    text_free(&reader.value);
    text_free(&reader.name);
    text_free(&reader.label);
    text_free(&reader.attribute);
    return good;
}

struct dictionary *table_parse(const char *name, const char *text, size_t size, struct error *error)
{
    struct builder *builder = builder_new();
    if (!(builder ? table_read(builder, name, text, size, error) : fail(error, "out of memory"))) {
        builder_free(builder);
        return NULL;
    }
    struct dictionary *dictionary = builder_finish(builder, error);
    if (!dictionary)
        fail(error, "%s: %s", name, error->text);
    return dictionary;
}

struct dictionary *table_load(const char *path, struct error *error)
{
    const struct embedded_file *file = embedded_find(od_tables, path);
    return file ? table_parse(path, (const char *)file->data, file->size, error)
                : fail_null(error, "there is no table od/%s", path);
}
