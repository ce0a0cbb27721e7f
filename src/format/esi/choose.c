/* Which device a user means, and the list that helps them say it. */
#include "format/esi/read/reader.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "format/kind.h"

#define SELECTOR_SIZE   512
#define CANDIDATES_TEXT 260 /* bytes of a message that they may fill */
#define TYPE_WIDTH_MAX  40

struct wish {
    char type[SELECTOR_SIZE]; /* "" for any */
    bool by_product, by_revision;
    uint32_t product, revision;
};

struct candidates {
    const struct esi_choice *items;
    size_t count;
};

struct esi_choice candidate_of(const struct node *type)
{
    return (struct esi_choice){.type = node_text(type, ""),
                               .product = node_number(type, "@ProductCode"),
                               .revision = node_number(type, "@RevisionNo")};
}

static struct candidates candidates_in(const struct text *array)
{
    return (struct candidates){(const void *)array->data, array->data ? array->length / sizeof(struct esi_choice) : 0};
}

static bool collect(struct esi_catalog *catalog, const char *path, struct text *array, struct error *error)
{
    const struct tree *tree = catalog_open(catalog, path, error);
    if (!tree || !file_kind_check(path, file_kind_of_root(tree->root->name), FILE_ESI, error))
        return false;
    EACH_NODE(device, tree->root, "Descriptions/Devices/Device") {
        struct esi_choice candidate = candidate_of(node_at(device, "Type"));
        candidate.device = device;
        candidate.path = tree->path;
        text_append(array, &candidate, sizeof candidate);
    }
    if (array->failed)
        return fail(error, "out of memory");
    if (array->length)
        return true;
    return strncasecmp(tree->root->name, "EtherCAT", strlen("EtherCAT")) == 0
               ? fail(error, "%s describes no device: it is an %.40s file without a Device", path, tree->root->name)
               : fail(error, "%s is not an ESI file: it holds <%.40s>, not <EtherCATInfo>", path, tree->root->name);
}

static bool has_type(const struct esi_choice *choice, const struct wish *wish)
{
    return !*wish->type || strcasecmp(choice->type, wish->type) == 0 ||
           (wish->by_product && choice->product == wish->product);
}

static void trim(char *text)
{
    size_t length = strlen(text);
    while (length && text[length - 1] == ' ')
        text[--length] = '\0';
}

/* A type's name may have a colon of its own. */
static bool parse_wish(struct candidates all, const char *selector, size_t length, struct wish *wish,
                       struct error *error)
{
    *wish = (struct wish){0};
    if (length >= sizeof wish->type)
        return fail(error, "'%.60s...' is too long for the name of a type", selector);
    memcpy(wish->type, selector, length);
    trim(wish->type);
    char *colon = strrchr(wish->type, ':');
    for (size_t i = 0; colon && i < all.count; i++)
        if (has_type(&all.items[i], wish))
            colon = NULL;
    uint64_t number = 0;
    if (colon && colon[1]) {
        if (!node_parse_number(colon + 1, &number) || number > UINT32_MAX)
            return fail(error, "'%.60s' is not a revision: write a number such as 0x00110000", colon + 1);
        wish->by_revision = true;
        wish->revision = (uint32_t)number;
    }
    if (colon)
        *colon = '\0';
    trim(wish->type);
    wish->by_product =
        tolower((unsigned char)wish->type[1]) == 'x' && node_parse_number(wish->type, &number) && number <= UINT32_MAX;
    wish->product = (uint32_t)number;
    return true;
}

void esi_mention(struct text *list, const char *item)
{
    static const char more[] = ", ...";
    const char *at = text_string(list);
    size_t length = strlen(item);
    if (list->length > strlen(more) && strcmp(at + list->length - strlen(more), more) == 0)
        return;
    for (; (at = strstr(at, item)) && *at; at++)
        if ((at == list->data || at[-1] == ' ') && (!at[length] || at[length] == ','))
            return;
    if (list->length && list->length + length > CANDIDATES_TEXT)
        text_printf(list, "%s", more);
    else
        text_printf(list, "%s%s", list->length ? ", " : "", item);
}

static size_t likeness(const char *name, const char *wanted)
{
    size_t common = 0;
    while (name[common] && tolower((unsigned char)name[common]) == tolower((unsigned char)wanted[common]))
        common++;
    return strcasestr(name, wanted) ? strlen(wanted) : common;
}

static void mention_similar(struct text *list, struct candidates all, const char *wanted)
{
    size_t best = 0;
    for (size_t i = 0; i < all.count; i++)
        if (likeness(all.items[i].type, wanted) > best)
            best = likeness(all.items[i].type, wanted);
    /* The closest come first, then those a letter further off. */
    for (size_t off = 0; off <= earlier(best, 1); off++) {
        for (size_t i = 0; i < all.count; i++) {
            char item[TYPE_WIDTH_MAX * 2];
            snprintf(item, sizeof item, "%s", all.items[i].type);
            if (likeness(all.items[i].type, wanted) == best - off)
                esi_mention(list, item);
        }
    }
}

static bool fits(const struct esi_choice *choice, const struct wish *wish)
{
    return has_type(choice, wish) && (!wish->by_revision || choice->revision == wish->revision);
}

static bool explain(struct candidates all, const struct wish *wish, const char *path, struct error *error)
{
    struct text fitting = {0}, revisions = {0};
    for (size_t i = 0; i < all.count; i++) {
        const struct esi_choice *each = &all.items[i];
        char item[SELECTOR_SIZE];
        snprintf(item, sizeof item, "%.60s (0x%08" PRIX32 ")", each->type, each->product);
        if (fits(each, wish))
            esi_mention(&fitting, item);
        snprintf(item, sizeof item, "0x%08" PRIX32, each->revision);
        if (has_type(each, wish))
            esi_mention(&revisions, item);
    }
    const char *place = path ? path : "the ESI path";
    if (fitting.length && !*wish->type) {
        fail(error, "%s has several devices; add :TYPE, a name or product code: %s", place, fitting.data);
    } else if (fitting.length) {
        fail(error, "'%.60s' is ambiguous in %s; give the product code: %s", wish->type, place, fitting.data);
    } else if (revisions.length) {
        fail(error, "%s has no revision 0x%08" PRIX32 "%s%.60s, only %s", place, wish->revision,
             *wish->type ? " of " : "", wish->type, revisions.data);
    } else {
        mention_similar(&fitting, all, wish->type);
        fail(error, "%s has no device '%.60s'%s%s", place, wish->type, fitting.length ? "; it has " : ", and no other",
             text_string(&fitting));
    }
    text_free(&fitting);
    text_free(&revisions);
    return false;
}

/* The newest revision, and of equals the first. Vendors rename a product, so the code alone tells two apart. */
static bool pick(struct candidates all, const struct wish *wish, const char *path, struct esi_choice *choice,
                 struct error *error)
{
    const struct esi_choice *best = NULL;
    for (size_t i = 0; i < all.count; i++) {
        const struct esi_choice *each = &all.items[i];
        if (!fits(each, wish))
            continue;
        if (best && (each->product != best->product || (!*wish->type && strcasecmp(each->type, best->type) != 0)))
            return explain(all, wish, path, error);
        if (!best || each->revision > best->revision)
            best = each;
    }
    if (!best)
        return explain(all, wish, path, error);
    *choice = *best;
    return true;
}

static const char *const option_starts[] = {[ESI_DC_MODE] = "dc=", [ESI_MODULES] = "modules="};

size_t esi_type_length(const char *selector)
{
    const char *at = selector;
    for (; *at; at += 1 + strcspn(at + 1, ":"))
        for (size_t i = 0; i < COUNT_OF(option_starts); i++)
            if (strncasecmp(at + (*at == ':'), option_starts[i], strlen(option_starts[i])) == 0)
                return (size_t)(at - selector);
    return (size_t)(at - selector);
}

void choice_option(const struct esi_choice *choice, enum esi_option option, struct text *value)
{
    size_t start = strlen(option_starts[option]);
    for (const char *at = choice->options; *at; at += *at == ':') {
        size_t length = 1 + esi_type_length(at + 1);
        if (strncasecmp(at, option_starts[option], start) == 0) {
            text_clear(value);
            text_append(value, at + start, length - start);
        }
        at += length;
    }
}

bool esi_choose(struct esi_catalog *catalog, const char *path, const char *selector, struct esi_choice *choice,
                struct error *error)
{
    size_t length = esi_type_length(selector);
    struct wish wish;
    if (!path) {
        if (!catalog_index(catalog, error) ||
            !parse_wish(candidates_in(&catalog->index), selector, length, &wish, error) ||
            !pick(candidates_in(&catalog->index), &wish, NULL, choice, error))
            return false;
        path = choice->path;
    }
    struct text array = {0};
    bool good = collect(catalog, path, &array, error) &&
                parse_wish(candidates_in(&array), selector, length, &wish, error) &&
                pick(candidates_in(&array), &wish, path, choice, error);
    text_free(&array);
    choice->options = selector + length + (selector[length] == ':');
    return good;
}

static size_t characters_in(const char *text)
{
    size_t count = 0;
    for (; *text; text++)
        count += (*text & 0xC0) != 0x80;
    return count;
}

static void put_cell(struct text *out, const char *text, size_t width)
{
    text_append_printable(out, text, strlen(text));
    text_printf(out, "%*s", (int)(width - earlier(characters_in(text), width)) + 2, "");
}

static void put_name(struct text *out, const struct node *node)
{
    const char *name = reader_name(node, LANGUAGE_ENGLISH);
    text_append_printable(out, name, strlen(name));
    text_append(out, "\n", 1);
}

static size_t wider(size_t width, const char *text)
{
    return characters_in(text) > width ? earlier(characters_in(text), TYPE_WIDTH_MAX) : width;
}

static void list_modules(const struct module_list *modules, struct text *out)
{
    size_t width = strlen("MODULE");
    for (size_t i = 0; i < modules->count; i++)
        width = wider(width, node_text(modules->items[i], "Type"));
    if (modules->count)
        text_printf(out, "\n%-*s  IDENT       NAME\n", (int)width, "MODULE");
    for (size_t i = 0; i < modules->count; i++) {
        put_cell(out, node_text(modules->items[i], "Type"), width);
        text_printf(out, "0x%08" PRIX32 "  ", node_number(modules->items[i], "Type/@ModuleIdent"));
        put_name(out, modules->items[i]);
    }
}

bool esi_list(struct esi_catalog *catalog, const char *path, struct text *out, struct error *error)
{
    struct text array = {0};
    bool good = collect(catalog, path, &array, error), has_slots = false;
    struct candidates all = candidates_in(&array);
    size_t width = strlen("TYPE");
    for (size_t i = 0; i < all.count; i++)
        width = wider(width, all.items[i].type);
    text_printf(out, "%-*s  PRODUCT     REVISION    NAME\n", (int)width, "TYPE");
    for (size_t i = 0; i < all.count; i++) {
        const struct esi_choice *each = &all.items[i];
        put_cell(out, each->type, width);
        text_printf(out, "0x%08" PRIX32 "  0x%08" PRIX32 "  ", each->product, each->revision);
        put_name(out, each->device);
        has_slots |= node_at(each->device, "Slots") != NULL;
    }
    struct module_list modules = {0};
    good = good && (!has_slots || module_list_read(catalog, all.items->device->tree, &modules, error));
    list_modules(&modules, out);
    text_free(&modules.memory);
    text_free(&array);
    return good && (!out->failed || fail(error, "out of memory"));
}
