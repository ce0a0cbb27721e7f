#include "host/import/writer.h"

#include "base/arena.h"
#include "format/table/table.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define STEM_SIZE 52 /* leaves room for a count in the 60 characters of a name */

static void put_comment(struct text *out, const char *text)
{
    text_printf(out, "; ");
    text_append_printable(out, text, strlen(text));
    text_printf(out, "\n");
}

void write_comment(struct writer *writer, const char *format, ...)
{
    struct error line;
    PRINT_ARGUMENTS(line.text, format);
    put_comment(writer->out, line.text);
}

void write_notice(struct writer *writer, const char *format, ...)
{
    struct error line, told;
    PRINT_ARGUMENTS(line.text, format);
    put_comment(writer->out, line.text);
    fail(&told, "%s: %s", writer->name ? writer->name : writer->request->path, line.text);
    writer->request->tell(writer->request->context, told.text);
}

void write_heading(struct writer *writer, const char *bus_line)
{
    write_comment(writer, "Written by 'vfdsim import' from %s.", path_name(writer->request->path));
    text_printf(writer->out, "\n[plant]\nversion = 1\n%s", bus_line);
}

/* "Term 3 (EL1008)" becomes Term_3_EL1008. */
static void make_stem(const char *wanted, char stem[STEM_SIZE])
{
    size_t length = 0;
    for (bool gap = false; *wanted && length + 2 < STEM_SIZE; wanted++) {
        bool fits = (isascii(*wanted) && isalnum(*wanted)) || *wanted == '_' || (length && strchr("-.", *wanted));
        if (fits && gap && length)
            stem[length++] = '_';
        if (fits)
            stem[length++] = *wanted;
        gap = !fits;
    }
    stem[length] = '\0';
}

static bool is_taken(const struct writer *writer, const char *name)
{
    const char *const *names = (const void *)writer->names.data;
    for (size_t i = 0; i < writer->names.length / sizeof *names; i++)
        if (strcasecmp(names[i], name) == 0)
            return true;
    return false;
}

bool write_device(struct writer *writer, const char *wanted, const char *fallback, bool commented_out)
{
    char stem[STEM_SIZE], name[STEM_SIZE + sizeof "_4294967295"];
    uint64_t number = 0;
    make_stem(wanted, stem);
    if (!*stem)
        make_stem(fallback, stem);
    /* In a command, a number is a device's place, and the name of a bus is that bus. */
    bool is_reserved = parse_unsigned(stem, &number) || !strcasecmp(stem, bus_name(BUS_CAN)) ||
                       !strcasecmp(stem, bus_name(BUS_ETHERCAT));
    snprintf(name, sizeof name, "%s%s", is_reserved ? "device_" : "", stem);
    size_t length = strlen(name);
    for (unsigned count = 2; is_taken(writer, name); count++)
        snprintf(name + length, sizeof name - length, "_%u", count);
    if (!(writer->name = arena_copy(&writer->arena, name, strlen(name) + 1)))
        return fail(writer->error, "out of memory");
    text_append(&writer->names, (const void *)&writer->name, sizeof writer->name);
    text_printf(writer->out, "\n%s[device %s]\n", commented_out ? "; " : "", name);
    if (*wanted && strcmp(wanted, name) != 0)
        write_comment(writer, "The master calls it \"%.200s\".", wanted);
    return !writer->names.failed || fail(writer->error, "out of memory");
}

/* Relative where the two have a folder in common, so that a project can be moved as a whole. */
static void put_path(const struct writer *writer, const char *real, struct text *path)
{
    char *home = writer->request->home ? writer->files.resolve(writer->request->home) : NULL;
    size_t common = 0;
    for (size_t i = 0; home && real[i] && (i == 0 || home[i - 1] == real[i - 1]); i++)
        if (real[i] == '/' && (home[i] == '/' || !home[i]))
            common = i;
    for (const char *c = common ? home + common : ""; *c; c++)
        text_printf(path, "%s", *c == '/' ? "../" : "");
    const char *rest = real + (common ? common + 1 : 0);
    text_printf(path, "%s%s", path->length || strpbrk(rest, "./") ? "" : "./", rest);
    free(home);
}

/* The links in a file's folder are followed, but not the file's own: its name may be what tells its kind. */
static bool make_absolute(const struct writer *writer, const char *path, struct text *real)
{
    const char *name = path_name(path);
    text_printf(real, "%.*s.", (int)(name - path), path);
    char *folder = writer->files.resolve(text_string(real)), *target = writer->files.resolve(path);
    bool lasts = folder && target && strncmp(folder, "/proc/", strlen("/proc/")) != 0;
    text_clear(real);
    if (lasts && strcmp(folder, "/dev") == 0)
        text_printf(real, "%s", target);
    else if (lasts)
        text_printf(real, "%s/%s", strcmp(folder, "/") ? folder : "", name);
    free(folder);
    free(target);
    return lasts || fail(writer->error, "the plant file must refer to %s: save it as a file, and import that", path);
}

void write_value(struct writer *writer, const char *key, const char *value)
{
    const char *quote = strpbrk(value, ";#'\"") || *value == ' ' ? "\"" : "";
    text_printf(writer->out, "%s = %s%s%s\n", key, quote, value, quote);
}

bool write_model_file(struct writer *writer, const char *path, const char *selector)
{
    struct text real = {0}, value = {0}, printable = {0};
    bool good = make_absolute(writer, path, &real);
    put_path(writer, text_string(&real), &value);
    text_printf(&value, "%s", selector);
    const char *text = text_string(&value);
    text_append_printable(&printable, text, value.length);
    if (good && (strcmp(text, text_string(&printable)) != 0 || strpbrk(text, "\\\"")))
        good = fail(writer->error, "a plant file cannot name %s, for a character in its path: rename it", real.data);
    write_value(writer, "model", text);
    text_free(&real);
    text_free(&value);
    text_free(&printable);
    return good;
}

void write_identity(struct writer *writer, unsigned sub, uint32_t expected, uint32_t own)
{
    if (expected && expected != own)
        text_printf(writer->out, "set 0x1018.%u = 0x%08X ; the %s that the master expects\n", sub, expected,
                    sub == IDENTITY_SERIAL ? "serial number" : "revision");
}

uint32_t identity_in(const struct dictionary *dictionary, enum bus bus, unsigned sub)
{
    const struct od_entry *entry = dictionary_entry(dictionary, bus, OBJ_IDENTITY, (uint8_t)sub);
    return (uint32_t)od_default(dictionary, entry);
}

static void list_built_ins(struct text *array)
{
    for (const struct model *const *model = models; *model; model++) {
        char table[64];
        struct error ignored;
        snprintf(table, sizeof table, "%s.od", (*model)->name);
        struct dictionary *dictionary = table_load(table, &ignored);
        if (!dictionary)
            continue;
        struct built_in each = {.model = *model};
        for (enum bus bus = 0; bus < BUS_COUNT; bus++)
            for (unsigned sub = IDENTITY_VENDOR; sub < IDENTITY_SERIAL; sub++)
                each.identity[bus][sub] = identity_in(dictionary, bus, sub);
        text_append(array, &each, sizeof each);
        dictionary_free(dictionary);
    }
}

const struct built_in *built_in_with(struct writer *writer, enum bus bus, uint32_t vendor, uint32_t product)
{
    if (vendor && !writer->built_ins.length)
        list_built_ins(&writer->built_ins);
    const struct built_in *all = (const void *)writer->built_ins.data;
    for (size_t i = 0; vendor && i < writer->built_ins.length / sizeof *all; i++)
        if (all[i].identity[bus][IDENTITY_VENDOR] == vendor && all[i].identity[bus][IDENTITY_PRODUCT] == product)
            return &all[i];
    return NULL;
}
