/* Slots, and the modules in them: the user's, or else each slot's default. */
#include "format/esi/read/reader.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "core/ethercat/subdevice.h"

#define REFERENCES_MAX 256
#define MODULES_MAX    20000
#define EMPTY_SLOT     "-"

struct filling {
    struct reader *reader;
    const struct node *slots;
    struct module_list modules;
    const char *wanted; /* the rest of the user's list; NULL at its end */
    unsigned position;
};

static void add_modules(struct module_list *list, const struct node *root)
{
    const struct node *descriptions = node_at(root, "Descriptions");
    EACH_NODE(module, descriptions ? descriptions : root, "Modules/Module")
        text_append(&list->memory, (const void *)&module, sizeof(const struct node *));
    list->items = (const struct node **)(void *)list->memory.data;
    list->count = list->memory.length / sizeof(const struct node *);
}

bool module_list_read(struct esi_catalog *catalog, const struct tree *tree, struct module_list *list,
                      struct error *error)
{
    add_modules(list, tree->root);
    if (node_count(tree->root, "InfoReference") > REFERENCES_MAX)
        return node_fail(tree->root, error, "a file refers to at most %d others", REFERENCES_MAX);
    EACH_NODE(reference, tree->root, "InfoReference") {
        const struct tree *other = NULL;
        if (!catalog_follow(catalog, tree, reference, &other, error))
            return false;
        struct error message;
        node_fail(reference, &message, "'%.200s' is missing, and with it its modules", reference->text);
        if (other)
            add_modules(list, other->root);
        else if (catalog->warn)
            catalog->warn(catalog->context, message.text);
        if (list->count > MODULES_MAX)
            break;
    }
    if (list->count > MODULES_MAX)
        return node_fail(tree->root, error, "a file has at most %d modules", MODULES_MAX);
    return !list->memory.failed || fail(error, "out of memory");
}

static bool takes(const struct node *slot, const struct node *module)
{
    EACH_NODE(ident, slot, "ModuleIdent")
        if (node_number(ident, "") == node_number(module, "Type/@ModuleIdent"))
            return true;
    EACH_NODE(class, slot, "ModuleClass")
        if (strcasecmp(node_text(class, "Class"), node_text(module, "Type/@ModuleClass")) == 0)
            return true;
    return false;
}

/* By its type or its ident. With a slot, only one that fits it. */
static const struct node *find_module(const struct filling *filling, const char *name, const struct node *slot)
{
    uint64_t ident = 0;
    bool by_ident = node_parse_number(name, &ident);
    for (size_t i = 0; i < filling->modules.count; i++) {
        const struct node *module = filling->modules.items[i];
        if ((strcasecmp(node_text(module, "Type"), name) == 0 ||
             (by_ident && node_number(module, "Type/@ModuleIdent") == ident)) &&
            (!slot || takes(slot, module)))
            return module;
    }
    return NULL;
}

static uint16_t distance(const struct filling *filling, const struct node *slot, const char *attribute, unsigned steps)
{
    const struct node *own = node_at(slot, attribute);
    return (uint16_t)(steps * reader_number(filling->reader, own ? slot : filling->slots, attribute, UINT16_MAX, 0));
}

static void plug(struct filling *filling, const struct node *slot, unsigned position, const struct node *module)
{
    struct reader *reader = filling->reader;
    unsigned group = reader_number(reader, slot, "@SlotGroup", UINT8_MAX, 0);
    reader->parts[reader->part_count++] = (struct part){
        .node = module,
        .slot = position,
        .ident = node_number(module, "Type/@ModuleIdent"),
        .pdo_group = reader_number(reader, module, "Type/@ModulePdoGroup", UINT8_MAX, 0),
        .index_shift = {distance(filling, slot, "@SlotIndexIncrement", position),
                        distance(filling, slot, "@SlotGroupIndexIncrement", group)},
        .pdo_shift = {distance(filling, slot, "@SlotPdoIncrement", position),
                      distance(filling, slot, "@SlotGroupPdoIncrement", group)},
    };
}

static const char *next_wanted(const struct filling *filling, char name[OD_TITLE_SIZE])
{
    const char *at = filling->wanted + strspn(filling->wanted, " ");
    size_t length = strcspn(at, ",");
    const char *rest = at[length] ? at + length + 1 : NULL;
    while (length && at[length - 1] == ' ')
        length--;
    snprintf(name, OD_TITLE_SIZE, "%.*s", (int)length, at);
    return rest;
}

static void plug_default(struct filling *filling, const struct node *slot, unsigned position)
{
    const struct node *ident = node_at(slot, "ModuleIdent");
    while (ident && !node_is_true(ident, "@Default"))
        ident = node_next(ident);
    const struct node *module = ident ? find_module(filling, ident->text, NULL) : NULL;
    if (module)
        plug(filling, slot, position, module);
    else if (ident)
        reader_warn(filling->reader, ident, "the default module %.20s is not described, and is left out", ident->text);
    else if (node_number(slot, "@MinInstances"))
        reader_warn(filling->reader, slot, "slot %u is empty, as it has no default: add :modules=MODULE,...",
                    position + 1);
}

/* One Slot element stands for up to MaxInstances places. It takes the user's modules for as long as they fit it. */
static void fill(struct filling *filling, const struct node *slot)
{
    unsigned places = reader_number(filling->reader, slot, "@MaxInstances", UINT32_MAX, 1);
    places = (unsigned)earlier(places ? places : 1, SLOTS_MAX - filling->position);
    unsigned used = 0;
    for (; filling->wanted && used < places; used++) {
        char name[OD_TITLE_SIZE];
        const char *rest = next_wanted(filling, name);
        const struct node *module = find_module(filling, name, slot);
        if (module)
            plug(filling, slot, filling->position + used, module);
        else if (strcmp(name, EMPTY_SLOT) != 0)
            break;
        filling->wanted = rest;
    }
    if (!used)
        plug_default(filling, slot, filling->position);
    filling->position += places;
}

static bool explain_leftover(const struct filling *filling)
{
    char name[OD_TITLE_SIZE];
    const struct tree *tree = filling->reader->device->tree;
    next_wanted(filling, name);
    if (!filling->slots)
        return node_fail(filling->reader->device, filling->reader->error, "this device has no slots for modules");
    if (find_module(filling, name, NULL))
        return node_fail(filling->slots, filling->reader->error, "no slot is left that takes the module '%s'", name);
    struct text names = {0};
    for (size_t i = 0; i < filling->modules.count; i++)
        if (strncasecmp(node_text(filling->modules.items[i], "Type"), name, strlen(name) / 2) == 0)
            esi_mention(&names, node_text(filling->modules.items[i], "Type"));
    fail(filling->reader->error, "there is no module '%.60s'%s%s; see 'vfdsim list %s'", name,
         names.length ? ", but " : "", text_string(&names), tree->path);
    text_free(&names);
    return false;
}

bool read_slots(struct reader *reader, const char *wanted)
{
    struct filling filling = {reader, node_at(reader->device, "Slots"), .wanted = *wanted ? wanted : NULL};
    reader->parts[reader->part_count++] = (struct part){
        .node = reader->device,
        .pdo_group = reader_number(reader, reader->device, "Type/@ModulePdoGroup", UINT8_MAX, 0),
    };
    bool good =
        !filling.slots || module_list_read(reader->catalog, reader->device->tree, &filling.modules, reader->error);
    EACH_NODE(slot, filling.slots, "Slot")
        if (good && filling.position < SLOTS_MAX)
            fill(&filling, slot);
    good = good && (!filling.wanted || explain_leftover(&filling));
    text_free(&filling.modules.memory);
    return good;
}

void add_module_objects(struct reader *reader)
{
    struct builder *builder = reader->builder;
    const struct node *slots = node_at(reader->device, "Slots");
    if (!slots || !reader->outline.coe)
        return;
    unsigned count = reader->part_count > 1 ? reader->parts[reader->part_count - 1].slot + 1 : 0;
    bool configured = node_is_true(slots, "@DownloadModuleIdentList") ||
                      node_is_true(reader->device, "Type/@DownloadModuleList") ||
                      builder_header(builder, BUS_ETHERCAT, OBJ_CONFIGURED_MODULES);
    outline_provide(builder, OBJ_DETECTED_MODULES, OD_ARRAY, "Detected module ident list");
    if (configured)
        outline_provide(builder, OBJ_CONFIGURED_MODULES, OD_ARRAY, "Configured module ident list");
    const struct part *part = reader->parts + 1;
    for (unsigned sub = 0; sub <= count; sub++) {
        uint16_t type = sub ? OD_U32 : OD_U8;
        uint32_t value = !sub ? count : part->slot + 1 == sub ? part++->ident : 0;
        outline_set(builder, OBJ_DETECTED_MODULES, (uint8_t)sub, draft_of(type, OD_READABLE, ""), value);
        if (configured)
            outline_set(builder, OBJ_CONFIGURED_MODULES, (uint8_t)sub, draft_of(type, OD_READABLE | OD_WRITABLE, ""),
                        0);
    }
}
