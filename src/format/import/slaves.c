/* The line of either file, and the vendors' ESI files for its devices. */
#include "format/import/sketch.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/ethercat/subdevice.h"

/* Beckhoff's product codes end in a number for the family, and its revisions in the variant: 1000 for EL7041-1000. */
enum { FAMILY_EK = 0x2C52, FAMILY_EL = 0x3052 };

/* Assumed where the file does not say: Beckhoff's terminals and couplers have E-bus ports, and all else Ethernet. */
static const char *usual_physics(const struct slave *slave)
{
    unsigned family = slave->vendor == VENDOR_BECKHOFF ? slave->product & UINT16_MAX : 0;
    if (strlen(slave->type) > 2 && isdigit((unsigned char)slave->type[2]))
        family = strncmp(slave->type, "EL", 2) == 0 ? FAMILY_EL : strncmp(slave->type, "EK", 2) == 0 ? FAMILY_EK : 0;
    return family == FAMILY_EL ? "KK" : family == FAMILY_EK || !slave->node ? "YKY" : "YY";
}

static bool has_port(const char *physics, unsigned port)
{
    return strlen(physics) > port && strchr("YyKkHh", physics[port]);
}

/* A device has the ports that others hang on. */
static void settle_ports(struct slaves *slaves)
{
    for (struct slave *slave = slaves->items; slave < slaves->items + slaves->count; slave++) {
        if (!has_port(slave->physics, 0))
            snprintf(slave->physics, sizeof slave->physics, "%s", usual_physics(slave));
        if (!slave->parent)
            continue;
        char *physics = slaves->items[slave->parent - slaves->items].physics;
        if (has_port(physics, slave->port))
            continue;
        for (size_t n = strlen(physics); n <= slave->port; n++)
            memcpy(physics + n, " ", sizeof " ");
        physics[slave->port] = slave->physics[0];
    }
}

struct slave *slave_at(struct slaves *slaves, size_t position)
{
    for (; slaves->count <= position; slaves->count++)
        slaves->items[slaves->count] = (struct slave){.name = "", .type = ""};
    return &slaves->items[position];
}

void slaves_warn(const struct slaves *slaves, const struct node *node, const char *format, ...)
{
    struct error line;
    PRINT_ARGUMENTS(line.text, format);
    node_fail(node, &line, "%s", line.text);
    if (slaves->catalog->warn)
        slaves->catalog->warn(slaves->catalog->context, line.text);
}

void slave_tell_doubts(const struct slaves *slaves, const struct slave *slave)
{
    if (slave->node)
        (slaves->kind == FILE_ENI ? eni_tell_doubts : linuxcnc_tell_doubts)(slaves, slave);
}

const struct slaves *slaves_read(struct esi_catalog *catalog, const char *path, int master, struct error *error)
{
    const struct tree *tree = catalog_open(catalog, path, error);
    if (catalog->slaves && catalog->slaves->tree == tree && catalog->slaves->wanted == master)
        return catalog->slaves;
    struct slaves *slaves = tree ? allocate(sizeof *slaves, error) : NULL;
    if (!slaves)
        return NULL;
    slaves->catalog = catalog;
    slaves->tree = tree;
    slaves->wanted = master;
    slaves->kind = file_kind_of_root(tree->root->name);
    bool good = slaves->kind == FILE_ENI ? eni_list(slaves, error)
                : slaves->kind == FILE_LINUXCNC
                    ? linuxcnc_list(slaves, master, error)
                    : fail(error, "%s is no ENI file or ethercat-conf.xml: it holds <%.40s>", path, tree->root->name);
    if (good && master >= 0 && (!slaves->count || slaves->master != (unsigned)master))
        good = fail(error, "%s lists no slave for master %d", path, master);
    if (good && !slaves->count)
        good = fail(error, "%s lists no slave", path);
    if (!good) {
        free(slaves);
        return NULL;
    }
    settle_ports(slaves);
    free(catalog->slaves);
    return catalog->slaves = slaves;
}

struct dictionary *slave_read(struct esi_catalog *catalog, const char *path, const char *selector, struct error *error)
{
    const char *numbers = selector + strlen(SLAVE_SELECTOR), *dot = strchr(numbers, '.');
    const char *last = dot ? dot + 1 : numbers;
    uint64_t master = 0, position = 0;
    if ((dot && (!parse_digits(numbers, (size_t)(dot - numbers), 10, &master) || master > UINT16_MAX)) ||
        !parse_digits(last, strlen(last), 10, &position))
        return fail_null(error, "'%.40s' is not " SLAVE_SELECTOR "[MASTER.]POSITION, such as " SLAVE_SELECTOR "0",
                         selector);
    const struct slaves *slaves = slaves_read(catalog, path, dot ? (int)master : -1, error);
    if (slaves && position >= slaves->count)
        fail(error, "%s has slaves at the positions 0 to %zu: import it again if it has changed", path,
             slaves->count - 1);
    if (!slaves || position >= slaves->count)
        return NULL;
    const struct slave *slave = &slaves->items[position];
    bool assumes_bytes = false;
    slave_tell_doubts(slaves, slave);
    struct dictionary *dictionary = slave_make(slaves, slave, &assumes_bytes, error);
    if (assumes_bytes)
        slaves_warn(slaves, slave->node, "the " SLAVE_ASSUMES_BYTES);
    return dictionary;
}

/* LinuxCNC writes EL7041_1000 for EL7041-1000, and OmrG5_KN04H for R88D-KN04H-ECT. */
static bool is_type(const char *driver, const char *type)
{
    bool is_omron = strncmp(driver, "OmrG5_", strlen("OmrG5_")) == 0 && strncmp(type, "R88D-", strlen("R88D-")) == 0;
    driver += is_omron ? strlen("OmrG5_") : 0;
    type += is_omron ? strlen("R88D-") : 0;
    while (*driver &&
           (tolower((unsigned char)*driver) == tolower((unsigned char)*type) || (*driver == '_' && *type == '-')))
        driver++, type++;
    return !*driver && (!*type || strcmp(type, is_omron ? "-ECT" : "-0000") == 0);
}

/* Higher is better: the same revision, then the next later one, which ought to be compatible, then the latest. */
static uint64_t merit(const struct slave *slave, uint32_t revision)
{
    bool other_variant = slave->vendor == VENDOR_BECKHOFF && (uint16_t)(revision ^ slave->revision);
    bool suits = slave->revision && revision >= slave->revision;
    return (uint64_t)!other_variant << 33 | (uint64_t)suits << 32 | (suits ? ~revision : revision);
}

bool slave_find_esi(const struct slaves *slaves, const struct slave *slave, struct esi_choice *choice,
                    struct error *error)
{
    struct esi_catalog *catalog = slaves->catalog;
    *choice = (struct esi_choice){0};
    if (!catalog_index(catalog, error))
        return false;
    const struct esi_choice *all = (const void *)catalog->index.data, *best = NULL;
    bool by_name = *slave->type && !slave->product;
    for (size_t i = 0; slave->node && i < catalog->index.length / sizeof *all; i++) {
        if (by_name ? !is_type(slave->type, all[i].type) : all[i].product != slave->product)
            continue;
        if (best && merit(slave, all[i].revision) <= merit(slave, best->revision))
            continue;
        /* Product codes are unique only with their vendor, which the index does not have. */
        const struct tree *tree = catalog_open(catalog, all[i].path, error);
        if (!tree && catalog->warn)
            catalog->warn(catalog->context, error->text);
        if (tree && ((*slave->type && !slave->vendor) || node_number(tree->root, "Vendor/Id") == slave->vendor))
            best = &all[i];
    }
    char selector[sizeof "0x12345678:0x12345678"];
    snprintf(selector, sizeof selector, "0x%X:0x%X", best ? best->product : 0, best ? best->revision : 0);
    if (best && !esi_choose(catalog, best->path, selector, choice, error)) {
        *choice = (struct esi_choice){0};
        if (catalog->warn)
            catalog->warn(catalog->context, error->text);
    }
    choice->options = "";
    return true;
}

/* Configuration tools call a module's PDOs "Module 2 (TYPE).Inputs". Returns the length of TYPE, or 0. */
static size_t module_in(const char *name, unsigned slot, const char **type)
{
    char start[sizeof "Module 255 ("];
    size_t length = (size_t)snprintf(start, sizeof start, "Module %u (", slot);
    const char *end = strncmp(name, start, length) == 0 ? strstr(name, ").") : NULL;
    if (!end)
        return 0;
    *type = name + length;
    return (size_t)(end - *type);
}

static void put_module(const struct sketch *sketch, unsigned slot, struct text *out)
{
    uint32_t ident = 0;
    for (const struct sketch_write *write = sketch->writes; write; write = write->next)
        ident = write->index == OBJ_CONFIGURED_MODULES && write->sub == slot ? write->value : ident;
    const char *type = "";
    size_t length = 0;
    for (size_t i = 0; !ident && !length && i < sketch->pdo_count; i++)
        length = module_in(sketch->pdos[i].name, slot, &type);
    if (ident)
        text_printf(out, "0x%08X", ident);
    else
        text_append_printable(out, type, length);
}

void slave_modules(const struct slaves *slaves, const struct slave *slave, const struct esi_choice *choice,
                   struct text *out)
{
    struct error ignored;
    struct slave described = *slave;
    described.type = ""; /* a slave with a driver may write its modules too */
    struct sketch *sketch = node_at(choice->device, "Slots") ? sketch_of(slaves, &described, &ignored) : NULL;
    struct text module = {0};
    for (unsigned slot = 1, listed = 0; sketch && slot <= UINT8_MAX; slot++) {
        text_clear(&module);
        put_module(sketch, slot, &module);
        for (; module.length && listed < slot; listed++)
            text_printf(out, "%s%s", listed ? ", " : "", listed + 1 < slot ? "-" : module.data);
    }
    text_free(&module);
    sketch_free(sketch);
}

static uint32_t default_of(const struct dictionary *dictionary, unsigned index, unsigned sub)
{
    const struct od_entry *entry = dictionary_entry(dictionary, BUS_ETHERCAT, (uint16_t)index, (uint8_t)sub);
    return (uint32_t)od_default(dictionary, entry);
}

static size_t default_bits(const struct dictionary *dictionary, unsigned pdo)
{
    size_t bits = 0;
    for (unsigned sub = (uint8_t)default_of(dictionary, pdo, 0); sub; sub--)
        bits += PDO_BITS(default_of(dictionary, pdo, sub));
    return bits;
}

static bool has_ports(const struct slave *slave, const struct node *device, struct error *why)
{
    const char *physics = *node_text(device, "@Physics") ? node_text(device, "@Physics") : "YY";
    for (unsigned port = 0; port < SLAVE_PORTS; port++)
        if (slave->used_ports >> port & 1 && !has_port(physics, port))
            return fail(why, "it has no port %c", 'A' + port);
    return true;
}

/* Without a mailbox a device is never told of other PDOs than its usual ones. */
static bool has_sizes(const struct sketch *sketch, const struct dictionary *dictionary, struct error *why)
{
    for (unsigned sm = 0; sm < OUTLINE_SMS_MAX; sm++) {
        size_t bits = 0, wanted = sketch_bytes(sketch, sm);
        for (unsigned place = (uint8_t)default_of(dictionary, OBJ_ASSIGNMENT + sm, 0); place; place--)
            bits += default_bits(dictionary, default_of(dictionary, OBJ_ASSIGNMENT + sm, place));
        if (wanted && wanted != (bits + 7) / 8)
            return fail(why, "its sync manager %u has %zu bytes, not %zu", sm, (bits + 7) / 8, wanted);
    }
    return true;
}

static bool has_pdos(const struct sketch *sketch, const struct dictionary *dictionary, struct error *why)
{
    for (const struct sketch_pdo *pdo = sketch->pdos; pdo < sketch->pdos + sketch->pdo_count; pdo++) {
        size_t bits = 0;
        for (const struct sketch_entry *entry = pdo->entries; entry; entry = entry->next)
            bits += entry->bits;
        if (pdo->place && !dictionary_object(dictionary, BUS_ETHERCAT, pdo->index))
            return fail(why, "it has no PDO %04Xh", pdo->index);
        if (pdo->place && pdo->fixed && bits != default_bits(dictionary, pdo->index))
            return fail(why, "its PDO %04Xh has %zu bits, not %zu", pdo->index, default_bits(dictionary, pdo->index),
                        bits);
    }
    return true;
}

static bool has_objects(const struct sketch *sketch, const struct dictionary *dictionary, struct error *why)
{
    for (const struct sketch_write *write = sketch->writes; write; write = write->next)
        if (!dictionary_object(dictionary, BUS_ETHERCAT, write->index))
            return fail(why, "it has no object %04Xh, which the master writes", write->index);
    for (const struct sketch_pdo *pdo = sketch->pdos; pdo < sketch->pdos + sketch->pdo_count; pdo++)
        for (const struct sketch_entry *entry = pdo->entries; entry && pdo->place && !pdo->fixed; entry = entry->next)
            if (entry->index > OBJ_COMMUNICATION_LAST && !dictionary_object(dictionary, BUS_ETHERCAT, entry->index))
                return fail(why, "it has no object %04Xh, which the master maps", entry->index);
    return true;
}

static bool has_dictionary(const struct node *device)
{
    EACH_NODE(profile, device, "Profile")
        if (node_at(profile, "Dictionary") || node_at(profile, "DictionaryFile"))
            return true;
    return false;
}

enum slave_fit slave_fit(const struct slaves *slaves, const struct slave *slave, const struct esi_choice *choice,
                         const struct dictionary *dictionary, struct error *why)
{
    struct sketch *sketch = has_ports(slave, choice->device, why) ? sketch_of(slaves, slave, why) : NULL;
    bool may_differ = node_at(choice->device, "Slots") || !has_dictionary(choice->device) ||
                      (slave->revision && slave->revision != choice->revision);
    enum slave_fit fit = sketch ? SLAVE_FITS : SLAVE_DIFFERS;
    if (sketch && node_at(choice->device, "Mailbox/CoE") &&
        !(has_pdos(sketch, dictionary, why) && has_objects(sketch, dictionary, why)))
        fit = may_differ ? SLAVE_DIFFERS : SLAVE_CONTRADICTS;
    else if (sketch && slaves->kind == FILE_ENI && !sketch->protocols && !has_sizes(sketch, dictionary, why))
        fit = SLAVE_DIFFERS;
    sketch_free(sketch);
    return fit;
}
