/* The modules of a modular device (CiA 306): which of them it has, and their list for the user. */
#include "format/eds/file.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "core/dictionary/profiles.h"

#define NO_MODULE      "-"
#define CODE_WIDTH_MAX 32
#define NO_IDENT       UINT64_MAX

static const char *info_of(const struct eds_module *module, const char *key)
{
    const struct eds_field *field = eds_field(&module->info, key);
    return field ? field->value : "";
}

/* What it shows in the module list, 1027h. */
static uint64_t ident_of(const struct eds_module *module)
{
    uint64_t ident = NO_IDENT;
    for (const struct eds_part *part = module->parts; part; part = part->next) {
        const struct eds_field *field = part->kind == EDS_EXTENSION && part->index == EDS_MODULE_LIST
                                            ? eds_field(&part->section, "DefaultValue")
                                            : NULL;
        if (field && parse_unsigned(field->value, &ident))
            break;
    }
    return ident;
}

/* A bit for each logical device whose control word it brings. */
static unsigned axes_of(const struct eds_module *module)
{
    unsigned axes = 0;
    for (const struct eds_part *part = module->parts; part; part = part->next)
        if (part->kind == EDS_FIXED && logical_first_index(part->index) == OBJ_402_CONTROL_WORD)
            axes |= 1U << logical_device_of(part->index);
    return axes;
}

static bool add_module(struct eds_file *file, struct eds_rack *rack, struct eds_module *module)
{
    if (rack->count == EDS_SLOTS_MAX)
        return ini_fail(&file->ini, 0, file->error, "a device may have at most %d modules", EDS_SLOTS_MAX);
    rack->modules[rack->count++] = module;
    return true;
}

enum naming { BY_NUMBER, BY_NAME, BY_ORDER_CODE, BY_IDENT, NAMING_COUNT };

static bool is_called(const struct eds_module *module, enum naming naming, const char *name)
{
    uint64_t number = 0;
    if (naming == BY_NUMBER)
        return (*name == 'M' || *name == 'm') && parse_digits(name + 1, strlen(name + 1), 10, &number) &&
               number == module->number;
    if (naming == BY_IDENT)
        return parse_unsigned(name, &number) && number != NO_IDENT && number == ident_of(module);
    return *name && strcasecmp(info_of(module, naming == BY_NAME ? "ProductName" : "OrderCode"), name) == 0;
}

static bool add_named(struct eds_file *file, struct eds_rack *rack, const char *name)
{
    struct eds_module *found = NULL;
    for (enum naming naming = 0; naming < NAMING_COUNT && !found; naming++) {
        for (unsigned number = 1; number <= file->last_module; number++) {
            if (!file->modules[number] || !is_called(file->modules[number], naming, name))
                continue;
            if (found)
                return fail(file->error,
                            "'%.60s' is both the module M%u and M%u: name one of these; see 'vfdsim list %s'", name,
                            found->number, number, file->ini.name);
            found = file->modules[number];
        }
    }
    return found ? add_module(file, rack, found)
                 : fail(file->error, "there is no module '%.60s'; see 'vfdsim list %s'", name, file->ini.name);
}

static bool add_wanted(struct eds_file *file, struct eds_rack *rack, const char *wanted)
{
    char *rest = arena_copy(&file->arena, wanted, strlen(wanted) + 1);
    if (!rest)
        return ini_fail(&file->ini, 0, file->error, "out of memory");
    while (rest) {
        const char *name = ini_trim(strsep(&rest, ","));
        if (strcmp(name, NO_MODULE) != 0 && !add_named(file, rack, name))
            return false;
    }
    return true;
}

static void add_connected(struct eds_file *file, struct eds_rack *rack)
{
    for (size_t slot = 1; slot <= EDS_SLOTS_MAX; slot++) {
        const struct eds_field *field = &file->connected[slot];
        uint64_t number = field->value ? eds_hint(file, field, EDS_MODULES_MAX, 0) : 0;
        if (file->modules[number])
            add_module(file, rack, file->modules[number]);
        else if (number)
            eds_lose(file, field->line, "the module M%" PRIu64 " is not described, and is left out", number);
    }
    rack->configured = rack->count > 0;
}

/* CiA 306 has no default. A drive is of no use without axes, so it gets the first module for each that it lacks. */
static void add_axes(struct eds_file *file, struct eds_rack *rack)
{
    unsigned axes = 0;
    for (unsigned logical = 0; logical < LOGICAL_DEVICES_MAX; logical++)
        axes |= file->objects[OBJ_402_CONTROL_WORD + logical * LOGICAL_DEVICE_STRIDE] ? 1U << logical : 0;
    for (unsigned number = 1; number <= file->last_module; number++) {
        unsigned own = file->modules[number] ? axes_of(file->modules[number]) : 0;
        if (own && !(own & axes)) {
            add_module(file, rack, file->modules[number]);
            axes |= own;
        }
    }
}

static void add_default(struct eds_file *file, struct eds_rack *rack)
{
    add_connected(file, rack);
    if (!rack->configured)
        add_axes(file, rack);
}

static void print_rack(struct text *out, const struct eds_rack *rack)
{
    for (size_t i = 0; i < rack->count; i++)
        text_printf(out, "%sM%u", i ? "," : "", rack->modules[i]->number);
    text_printf(out, "%s", rack->count ? "" : "none");
}

static void check_axes(struct eds_file *file, const struct eds_rack *rack)
{
    unsigned axes = 0;
    for (size_t i = 0; i < rack->count; i++) {
        unsigned own = axes_of(rack->modules[i]);
        if (own & axes)
            eds_lose(file, 0, "module %zu, M%u, has the objects of an earlier one's axis, and so adds no axis", i + 1,
                     rack->modules[i]->number);
        axes |= own;
    }
}

bool eds_choose_modules(struct eds_file *file, const char *wanted, struct eds_rack *rack)
{
    if (!file->last_module)
        return !*wanted ||
               ini_fail(&file->ini, 0, file->error,
                        "there are no modules to choose: only those that an EDS or DCF file describes are read");
    struct eds_rack usual = {0};
    add_default(file, &usual);
    if (*wanted && !add_wanted(file, rack, wanted))
        return false;
    text_clear(&file->scratch);
    print_rack(&file->scratch, &usual);
    if (*wanted && usual.configured &&
        (rack->count != usual.count || memcmp((void *)rack->modules, (void *)usual.modules, sizeof usual.modules) != 0))
        return ini_fail(&file->ini, 0, file->error,
                        "this DCF is configured for the modules %.100s; for others, use the device's EDS file",
                        text_string(&file->scratch));
    if (!*wanted || usual.configured)
        *rack = usual;
    if (!*wanted && !usual.configured)
        eds_lose(file, 0, "no modules are named, so it has %s: add :modules=MODULE,... from 'vfdsim list FILE'",
                 text_string(&file->scratch));
    check_axes(file, rack);
    return true;
}

void eds_print_modules(struct eds_file *file, struct text *out)
{
    size_t width = strlen("ORDER CODE");
    for (unsigned number = 1; number <= file->last_module; number++)
        if (file->modules[number] && strlen(info_of(file->modules[number], "OrderCode")) > width)
            width = earlier(strlen(info_of(file->modules[number], "OrderCode")), CODE_WIDTH_MAX);
    text_printf(out, "MODULE  IDENT   %-*s  NAME\n", (int)width, "ORDER CODE");
    for (unsigned number = 1; number <= file->last_module; number++) {
        const struct eds_module *module = file->modules[number];
        char ident[sizeof "0x1234567812345678"] = "-";
        if (!module)
            continue;
        if (ident_of(module) != NO_IDENT)
            snprintf(ident, sizeof ident, "0x%04" PRIX64, ident_of(module));
        text_printf(out, "M%-5u  %-6s  %-*s  %s\n", number, ident, (int)width,
                    eds_text(file, &module->info, "OrderCode", "-"), eds_text(file, &module->info, "ProductName", "-"));
    }
    struct eds_rack usual = {0};
    add_default(file, &usual);
    text_printf(out, "\nWithout :modules= it has ");
    print_rack(out, &usual);
    text_printf(out, ".\n");
}
