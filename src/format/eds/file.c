/* Sorts the lines of an EDS or DCF into sections. */
#include "format/eds/file.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#define HEX_DIGITS "0123456789ABCDEFabcdef"

static const char *const entry_keys[] = {"ParameterName", "ObjectType", "DataType",   "AccessType",     "DefaultValue",
                                         "PDOMapping",    "LowLimit",   "HighLimit",  "SubNumber",      "CompactSubObj",
                                         "ObjFlags",      "Unit",       "Denotation", "ParameterValue", "Count",
                                         "ObjExtend",     "Label",      "Exponent",   "Bytes",          "Bits",
                                         "Flags",         "Choices",    NULL};
static const char *const *const first_note_only = &entry_keys[16];

static const char *const info_keys[] = {"VendorName",
                                        "ProductName",
                                        "OrderCode",
                                        "VendorNumber",
                                        "ProductNumber",
                                        "RevisionNumber",
                                        "BaudRate_10",
                                        "BaudRate_20",
                                        "BaudRate_50",
                                        "BaudRate_125",
                                        "BaudRate_250",
                                        "BaudRate_500",
                                        "BaudRate_800",
                                        "BaudRate_1000",
                                        "CompactPDO",
                                        "NrOfRXPDO",
                                        "NrOfTXPDO",
                                        "NodeID",
                                        "Baudrate",
                                        "LSS_SerialNumber",
                                        "CreatedBy",
                                        "LSS_Supported",
                                        NULL};

static const char *const info_sections[] = {"FileInfo", "DeviceInfo", "DeviceComissioning", "DeviceCommissioning",
                                            NULL};
/* CiA 306 has these too, but a node needs nothing from them. */
static const char *const idle_sections[] = {"Comments",         "DummyUsage", "DynamicChannels", "Tools", "ObjectLinks",
                                            "SupportedModules", NULL};

/* Where the lines under the present heading go. With none of the first five, nowhere. */
struct cursor {
    struct eds_section *section;
    unsigned list_line;        /* a list of objects */
    const char *element_key;   /* [1234Name] and its like: each line gives this key to an entry */
    struct eds_module *lister; /* [M1FixedObjects] */
    bool connects;             /* [ConnectedModules] */
    bool is_info;              /* the section has the keys of [DeviceInfo] */
    uint16_t index;
    size_t listed;
    struct eds_field count;
};

static void say(const struct eds_file *file, warning_fn *to, unsigned line, struct error *message)
{
    ini_fail(&file->ini, line, message, "%s", message->text);
    to(file->context, message->text);
}

void eds_warn(struct eds_file *file, unsigned line, const char *format, ...)
{
    if (++file->warning_count > EDS_WARNINGS_MAX || !file->warn)
        return;
    struct error message;
    PRINT_ARGUMENTS(message.text, format);
    say(file, file->warn, line, &message);
}

void eds_lose(struct eds_file *file, unsigned line, const char *format, ...)
{
    if (++file->loss_count > EDS_LOSSES_MAX || !file->lose)
        return;
    struct error message;
    PRINT_ARGUMENTS(message.text, format);
    say(file, file->lose, line, &message);
}

void eds_count_warnings(struct eds_file *file)
{
    unsigned warnings = file->warning_count, losses = file->loss_count;
    file->warning_count = file->loss_count = 0;
    if (losses > EDS_LOSSES_MAX)
        eds_lose(file, 0, "%u more unreadable lines are not shown", losses - EDS_LOSSES_MAX);
    if (warnings > EDS_WARNINGS_MAX)
        eds_warn(file, 0, "%u more harmless findings are not shown", warnings - EDS_WARNINGS_MAX);
}

static const char *const *among(const char *const *names, const char *name)
{
    for (; *names; names++)
        if (strcasecmp(*names, name) == 0)
            return names;
    return NULL;
}

static struct eds_field *find_field(const struct eds_section *section, const char *key)
{
    struct eds_field *field = section->fields;
    while (field && strcmp(field->key, key) != 0)
        field = field->next;
    return field;
}

const struct eds_field *eds_field(const struct eds_section *section, const char *key)
{
    const struct eds_field *field = find_field(section, key);
    return field && *field->value ? field : NULL;
}

const char *eds_text(struct eds_file *file, const struct eds_section *section, const char *key, const char *fallback)
{
    const struct eds_field *field = eds_field(section, key);
    if (!field)
        return fallback;
    text_clear(&file->scratch);
    text_append_printable(&file->scratch, field->value, strlen(field->value));
    const char *copy = arena_copy(&file->arena, text_string(&file->scratch), file->scratch.length + 1);
    file->scratch.failed |= !copy;
    return copy ? copy : fallback;
}

static void *reserve(struct eds_file *file, size_t size)
{
    void *memory = arena_alloc(&file->arena, size);
    if (!memory)
        ini_fail(&file->ini, 0, file->error, "out of memory");
    return memory;
}

void eds_set(struct eds_file *file, struct eds_section *section, const char *key, unsigned line, const char *format,
             ...)
{
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    struct eds_field *field = length < 0 ? NULL : arena_alloc(&file->arena, sizeof *field + (size_t)length + 1);
    file->scratch.failed |= !field;
    if (!field)
        return;
    *field = (struct eds_field){section->fields, key, (char *)(field + 1), line};
    va_start(arguments, format);
    vsnprintf(field->value, (size_t)length + 1, format, arguments);
    va_end(arguments);
    section->fields = field;
}

const char *eds_info_key(const char *key)
{
    const char *const *known = among(info_keys, key);
    return known ? *known : "";
}

static bool put_field(struct eds_file *file, struct eds_section *section, const char *key, const struct ini_line *line)
{
    struct eds_field *field = find_field(section, key);
    if (field && strcasecmp(field->value, line->value) != 0)
        eds_lose(file, line->number, "%s is '%.40s' here, but '%.40s' in line %u, which is taken", key, line->value,
                 field->value, field->line);
    if (field)
        return true;
    field = reserve(file, sizeof *field);
    if (!field)
        return false;
    *field = (struct eds_field){section->fields, key, line->value, line->number};
    section->fields = field;
    return true;
}

struct eds_section *eds_section_at(struct eds_file *file, uint16_t index, int sub, unsigned line)
{
    if (!file->objects[index])
        file->objects[index] = reserve(file, sizeof(struct eds_section));
    struct eds_section *before = file->objects[index];
    if (!before || sub < 0)
        return before;
    while (before->next && before->next->sub < sub)
        before = before->next;
    if (before->next && before->next->sub == sub)
        return before->next;
    if (++file->entry_count > EDS_ENTRIES_MAX) {
        ini_fail(&file->ini, line, file->error, "a file may have at most %d entries", EDS_ENTRIES_MAX);
        return NULL;
    }
    struct eds_section *section = reserve(file, sizeof *section);
    if (section) {
        *section = (struct eds_section){.next = before->next, .sub = (uint8_t)sub};
        before->next = section;
    }
    return section;
}

/* Takes a hexadecimal number, with or without 0x, and the spaces around it. */
static bool take_hex(const char **text, size_t *length, uint64_t *value)
{
    *text += strspn(*text, " \t");
    *text += strncasecmp(*text, "0x", 2) == 0 ? 2 : 0;
    *length = strspn(*text, HEX_DIGITS);
    /* "1234Denotation" goes on with hexadecimal digits. */
    if (*length == 6 && strcasecmp(*text + 4, "Denotation") == 0)
        *length = 4;
    bool good = parse_digits(*text, *length, 16, value);
    *text += *length;
    *text += strspn(*text, " \t");
    return good;
}

/* What follows the index in a heading: nothing, which gives -1, or "sub1". False after a warning. */
static bool take_sub(struct eds_file *file, const struct ini_line *line, const char *rest, int *sub)
{
    uint64_t number = 0;
    size_t length = 0;
    *sub = -1;
    if (!*rest)
        return true;
    if (strncasecmp(rest, "sub", 3) != 0) {
        eds_warn(file, line->number, "the unknown section [%.40s] is ignored", line->key);
        return false;
    }
    rest += 3;
    if (!take_hex(&rest, &length, &number) || *rest || number > UINT8_MAX) {
        eds_lose(file, line->number, "[%.40s] has no sub-index from 0 to FF, and is left out", line->key);
        return false;
    }
    *sub = (int)number;
    return true;
}

static bool open_object(struct eds_file *file, struct cursor *cursor, const struct ini_line *line, const char *rest)
{
    static const char *const list_keys[] = {"ParameterName", "ParameterValue", "Denotation"};
    int list = parse_choice("Name|Value|Denotation", rest);
    if (list >= 0 || among(idle_sections, rest)) {
        cursor->element_key = list >= 0 ? list_keys[list] : NULL;
        return true;
    }
    int sub = -1;
    if (!take_sub(file, line, rest, &sub))
        return true;
    cursor->section = eds_section_at(file, cursor->index, sub, line->number);
    if (!cursor->section)
        return false;
    if (cursor->section->line)
        eds_warn(file, line->number, "[%.40s] is also in line %u", line->key, cursor->section->line);
    else
        cursor->section->line = line->number;
    return true;
}

static struct eds_part *add_part(struct eds_file *file, struct eds_module *module, struct eds_part draft)
{
    if (++file->part_count > 2 * EDS_ENTRIES_MAX) {
        ini_fail(&file->ini, draft.section.line, file->error, "the modules of a file may have at most %d entries",
                 2 * EDS_ENTRIES_MAX);
        return NULL;
    }
    struct eds_part *part = reserve(file, sizeof *part);
    if (!part)
        return NULL;
    *part = draft;
    *(module->parts ? &module->last_part->next : &module->parts) = part;
    return module->last_part = part;
}

static bool take_word(const char **text, const char *word)
{
    bool there = strncasecmp(*text, word, strlen(word)) == 0;
    *text += there ? strlen(word) : 0;
    return there;
}

/* A heading that begins with M and a decimal number. */
static bool open_module(struct eds_file *file, struct cursor *cursor, const struct ini_line *line)
{
    size_t length = strspn(line->key + 1, "0123456789");
    const char *rest = line->key + 1 + length;
    uint64_t number = 0, index = 0;
    if (!parse_digits(line->key + 1, length, 10, &number) || !number || number > EDS_MODULES_MAX) {
        eds_lose(file, line->number, "[%.40s] has no module from 1 to %d, and is left out", line->key, EDS_MODULES_MAX);
        return true;
    }
    struct eds_module *module = file->modules[number] ? file->modules[number] : reserve(file, sizeof *module);
    if (!module)
        return false;
    module->number = (unsigned)number;
    cursor->is_info = strcasecmp(rest, "ModuleInfo") == 0;
    struct eds_part draft = {.kind = EDS_FIXED, .section.line = line->number};
    if (cursor->is_info) {
        cursor->section = &module->info;
    } else if (strcasecmp(rest, "FixedObjects") == 0) {
        cursor->lister = module;
    } else if (strcasecmp(rest, "SubExtends") != 0 && strcasecmp(rest, "Comments") != 0) {
        draft.kind = take_word(&rest, "SubExt") ? EDS_EXTENSION : EDS_FIXED;
        if ((draft.kind == EDS_FIXED && !take_word(&rest, "Fixed")) || !take_hex(&rest, &length, &index) ||
            index > UINT16_MAX || (draft.kind == EDS_EXTENSION && *rest)) {
            eds_warn(file, line->number, "the unknown section [%.40s] is ignored", line->key);
            return true;
        }
        draft.index = (uint16_t)index;
        if (!take_sub(file, line, rest, &draft.sub))
            return true;
        struct eds_part *part = add_part(file, module, draft);
        if (!part)
            return false;
        cursor->section = &part->section;
    }
    file->modules[number] = module;
    file->last_module = module->number > file->last_module ? module->number : file->last_module;
    return true;
}

/* A line of [M1FixedObjects] or [ConnectedModules]. */
static bool take_module_line(struct eds_file *file, const struct cursor *cursor, const struct eds_field *field)
{
    uint64_t slot = 0;
    if (strcasecmp(field->key, "NrOfEntries") == 0 || strcasecmp(field->key, "SupportedObjects") == 0)
        return true;
    if (cursor->lister)
        return add_part(file, cursor->lister,
                        (struct eds_part){.kind = EDS_LISTED,
                                          .index = (uint16_t)eds_hint(file, field, UINT16_MAX, 0),
                                          .section.line = field->line}) != NULL;
    if (parse_unsigned(field->key, &slot) && slot && slot <= EDS_SLOTS_MAX)
        file->connected[slot] = *field;
    else
        eds_lose(file, field->line, "'%.40s' is not a slot from 1 to %d, and is left out", field->key, EDS_SLOTS_MAX);
    return true;
}

static void close_section(struct eds_file *file, struct cursor *cursor)
{
    if (cursor->count.value && eds_hint(file, &cursor->count, UINT16_MAX, cursor->listed) != cursor->listed)
        eds_warn(file, cursor->count.line, "SupportedObjects is %.20s, but the list has %zu", cursor->count.value,
                 cursor->listed);
    *cursor = (struct cursor){0};
}

static bool open_section(struct eds_file *file, struct cursor *cursor, const struct ini_line *line)
{
    close_section(file, cursor);
    const char *rest = line->key;
    uint64_t index = 0;
    size_t length = 0;
    for (size_t i = 0; i < EDS_LIST_COUNT; i++)
        if (strcasecmp(line->key, eds_list_names[i]) == 0)
            cursor->list_line = line->number;
    if (among(info_sections, line->key)) {
        cursor->section = &file->info;
        cursor->is_info = true;
    } else if (strcasecmp(line->key, "ConnectedModules") == 0) {
        cursor->connects = true;
    } else if ((*rest == 'M' || *rest == 'm') && rest[1] >= '0' && rest[1] <= '9') {
        return open_module(file, cursor, line);
    } else if (take_hex(&rest, &length, &index) && length >= 4 && index <= UINT16_MAX) {
        cursor->index = (uint16_t)index;
        return open_object(file, cursor, line, rest);
    } else if (!cursor->list_line && !among(idle_sections, line->key)) {
        eds_warn(file, line->number, "the unknown section [%.40s] is ignored", line->key);
    }
    return true;
}

static bool open_broken_section(struct eds_file *file, struct cursor *cursor, const struct ini_line *line)
{
    eds_lose(file, line->number, "the heading '[%.40s' lacks its ], so its section is left out", line->key);
    close_section(file, cursor);
    return true;
}

static bool take_pair(struct eds_file *file, struct cursor *cursor, const struct ini_line *line)
{
    const struct eds_field field = {.key = line->key, .value = line->value, .line = line->number};
    uint64_t number = 0;
    if (cursor->section) {
        const char *const *key = among(cursor->is_info ? info_keys : entry_keys, line->key);
        return !key || (!cursor->is_info && key >= first_note_only) || put_field(file, cursor->section, *key, line);
    }
    if (cursor->lister || cursor->connects)
        return take_module_line(file, cursor, &field);
    if (cursor->list_line && strcasecmp(line->key, "SupportedObjects") == 0) {
        cursor->count = field;
    } else if (cursor->list_line) {
        cursor->listed++;
        file->listed_at[eds_hint(file, &field, UINT16_MAX, 0)] = line->number;
    } else if (cursor->element_key && strcasecmp(line->key, "NrOfEntries") != 0) {
        if (!parse_unsigned(line->key, &number) || number > UINT8_MAX) {
            eds_lose(file, line->number, "'%.40s' is not a sub-index, and is left out", line->key);
            return true;
        }
        struct eds_section *section = eds_section_at(file, cursor->index, (int)number, line->number);
        return section && put_field(file, section, cursor->element_key, line);
    }
    return true;
}

/* A note adds what CiA 306 has no key for, or spells out the value above it unless that has been edited since. */
static bool take_note(struct eds_file *file, struct eds_section *section, struct ini_line *line)
{
    line->value = line->key + strlen(EDS_NOTE);
    const char *name = ini_trim(strsep(&line->value, "="));
    if (!line->value)
        return true;
    line->value = ini_trim(line->value);
    eds_unescape(line->value);
    if (section == &file->info && strcasecmp(name, "Property") == 0) {
        text_clear(&file->scratch);
        text_append_printable(&file->scratch, line->value, strlen(line->value));
        char *value = file->scratch.data;
        const char *property = strsep(&value, " ");
        if (value)
            builder_property(file->builder, ON_BOTH, property, value);
        return true;
    }
    const char *const *key = among(section == &file->info ? info_keys : entry_keys, name);
    struct eds_field *field = key ? find_field(section, *key) : NULL;
    if (!field)
        return !key || put_field(file, section, *key, line);
    text_clear(&file->scratch);
    eds_plain(&file->scratch, line->value, strlen(line->value));
    if (strcmp(text_string(&file->scratch), field->value) == 0)
        field->value = line->value;
    return true;
}

bool eds_sort(struct eds_file *file)
{
    struct cursor cursor = {0};
    struct ini_line line;
    bool good = true;
    if (file->ini.guessed_encoding)
        eds_warn(file, 0, "it is not Unicode, and is read as Windows-1252; if names look wrong, save it as UTF-8");
    while (good && ini_next(&file->ini, &line)) {
        line.value = ini_unquote(line.value, "\"");
        if (line.kind == INI_SECTION)
            good = open_section(file, &cursor, &line);
        else if (line.kind == INI_PAIR)
            good = take_pair(file, &cursor, &line);
        else if (line.kind == INI_BROKEN)
            good = open_broken_section(file, &cursor, &line);
        else if (line.kind == INI_WORDS && cursor.section)
            eds_warn(file, line.number, "'%.40s' is not KEY=VALUE, and is ignored", line.key);
        else if (cursor.section && strncasecmp(line.key, EDS_NOTE, strlen(EDS_NOTE)) == 0)
            good = take_note(file, cursor.section, &line);
    }
    if (good)
        close_section(file, &cursor);
    return good;
}
