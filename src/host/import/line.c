/* The plant file of an EtherCAT line. A device is a built-in model, or from its ESI file, or made from the master's. */
#include "host/import/writer.h"

#include "format/import/slaves.h"

#include <stdio.h>
#include <string.h>

#define PLAIN "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-.() "

struct line {
    struct writer *writer;
    const struct slaves *slaves;
    const char *names[SLAVES_MAX];
    bool passes_warnings; /* those of a device's description are left to the start of the plant */
};

static void hear_warning(void *context, const char *text)
{
    struct line *line = context;
    if (line->passes_warnings)
        write_notice(line->writer, "%s.", text);
}

/* ":TYPE:REVISION", with the product code where the name would not do. */
static void put_selector(struct esi_catalog *catalog, const struct esi_choice *choice, struct text *selector)
{
    struct esi_choice again;
    struct error ignored;
    text_printf(selector, ":%s:0x%08X", choice->type, choice->revision);
    if (*choice->type && !choice->type[strspn(choice->type, PLAIN)] && !selector->failed &&
        esi_choose(catalog, choice->path, selector->data + 1, &again, &ignored) && again.device == choice->device)
        return;
    text_clear(selector);
    text_printf(selector, ":0x%08X:0x%08X", choice->product, choice->revision);
}

/* Finds the modules, and reads the device as the plant will. */
static enum slave_fit try_esi(const struct line *line, const struct slave *slave, struct esi_choice choice,
                              struct text *modules, struct error *why)
{
    struct text options = {0};
    slave_modules(line->slaves, slave, &choice, modules);
    text_printf(&options, "%s%s", modules->length ? "modules=" : "", text_string(modules));
    choice.options = text_string(&options);
    struct dictionary *dictionary = esi_read(line->slaves->catalog, &choice, why);
    enum slave_fit fit = dictionary ? slave_fit(line->slaves, slave, &choice, dictionary, why) : SLAVE_DIFFERS;
    dictionary_free(dictionary);
    text_free(&options);
    return fit;
}

static bool write_from_esi(struct line *line, const struct slave *slave, const struct esi_choice *choice,
                           const struct text *modules)
{
    struct writer *writer = line->writer;
    struct text selector = {0};
    if (slave->revision && slave->revision != choice->revision)
        write_notice(writer, "The ESI path lacks revision 0x%08X, so 0x%08X stands in for it.", slave->revision,
                     choice->revision);
    put_selector(line->slaves->catalog, choice, &selector);
    bool good = write_model_file(writer, choice->path, text_string(&selector));
    text_free(&selector);
    if (modules->length)
        write_value(writer, "modules", modules->data);
    write_identity(writer, IDENTITY_REVISION, slave->revision, choice->revision);
    write_identity(writer, IDENTITY_SERIAL, slave->serial, 0);
    return good;
}

static void explain_made(struct line *line, const struct slave *slave, bool has_esi)
{
    struct writer *writer = line->writer;
    char identity[80] = "";
    if (slave->vendor || slave->product)
        snprintf(identity, sizeof identity, "%svendor 0x%08X, product 0x%08X%s", *slave->type ? " (" : "",
                 slave->vendor, slave->product, *slave->type ? ")" : "");
    if (!slave->node) {
        write_notice(writer, "The file has no slave at this position. A placeholder keeps it.");
    } else if (!slave_is_described(slave)) {
        write_notice(writer, "Cannot be made: get the ESI file of %.80s%s, and import again with --esi-path.",
                     slave->type, identity);
        write_comment(writer, "Until then a placeholder keeps its position, which the master will not accept.");
    } else {
        write_comment(writer,
                      "Made from the identity, sync managers, PDOs and start-up commands in the master's file.");
        if (!has_esi)
            write_comment(writer, "For its other objects, import again with the ESI file of %s.", identity);
    }
}

static bool write_made(struct line *line, const struct slave *slave, bool has_esi)
{
    const struct slaves *slaves = line->slaves;
    bool assumes_bytes = false;
    struct dictionary *dictionary = slave_make(slaves, slave, &assumes_bytes, line->writer->error);
    if (!dictionary)
        return false;
    dictionary_free(dictionary);
    explain_made(line, slave, has_esi);
    if (assumes_bytes)
        write_notice(line->writer, "The master's " SLAVE_ASSUMES_BYTES ".");
    char selector[48], master[16] = "";
    if (slaves->master_count > 1)
        snprintf(master, sizeof master, "%u.", slaves->master);
    snprintf(selector, sizeof selector, ":" SLAVE_SELECTOR "%s%td", master, slave - slaves->items);
    return write_model_file(line->writer, line->writer->request->path, selector);
}

static bool write_model(struct line *line, const struct slave *slave)
{
    struct writer *writer = line->writer;
    const struct built_in *built_in = built_in_with(writer, BUS_ETHERCAT, slave->vendor, slave->product);
    if (built_in && slave->used_ports <= 1U << 1) {
        text_printf(writer->out, "model = %s\n", built_in->model->name);
        write_identity(writer, IDENTITY_REVISION, slave->revision, built_in->identity[BUS_ETHERCAT][IDENTITY_REVISION]);
        write_identity(writer, IDENTITY_SERIAL, slave->serial, 0);
        return true;
    }
    struct esi_choice choice;
    struct text modules = {0};
    struct error why;
    if (!slave_find_esi(line->slaves, slave, &choice, writer->error))
        return false;
    line->passes_warnings = false;
    enum slave_fit fit = choice.device ? try_esi(line, slave, choice, &modules, &why) : SLAVE_DIFFERS;
    if (fit == SLAVE_CONTRADICTS)
        write_notice(writer, "The master's file contradicts the ESI file: %.250s.", why.text);
    else if (choice.device && fit == SLAVE_DIFFERS)
        write_notice(writer, "%.150s is not used, as its %.60s does not fit: %.250s.", choice.path, choice.type,
                     why.text);
    bool good =
        fit != SLAVE_DIFFERS ? write_from_esi(line, slave, &choice, &modules) : write_made(line, slave, choice.device);
    text_free(&modules);
    return good;
}

/* A device needs no `port` line if it follows one that has only the ports A and B. */
static bool needs_port(const struct slave *slave)
{
    return slave->parent && (slave->parent != slave - 1 || slave->port != 1 || strlen(slave->parent->physics) > 2);
}

static bool write_slave(struct line *line, const struct slave *slave)
{
    struct writer *writer = line->writer;
    ptrdiff_t position = slave - line->slaves->items;
    char fallback[64];
    snprintf(fallback, sizeof fallback, "%.40s_%td", *slave->type ? slave->type : "slave", position);
    if (!write_device(writer, slave->name, fallback, false))
        return false;
    line->names[position] = writer->name;
    if (slave->station)
        write_comment(writer, "The master gives it the station address %u.", slave->station);
    if (slave->has_parameters)
        write_comment(writer, "Its modParam values are not taken: LinuxCNC's driver applies them at start-up.");
    line->passes_warnings = true;
    slave_tell_doubts(line->slaves, slave);
    if (!write_model(line, slave))
        return false;
    if (slave->alias)
        text_printf(writer->out, "address = %u\n", slave->alias);
    if (needs_port(slave))
        text_printf(writer->out, "port = %s:%c\n", line->names[slave->parent - line->slaves->items], 'A' + slave->port);
    return true;
}

bool import_line(struct writer *writer)
{
    const struct import_request *request = writer->request;
    struct line line = {.writer = writer};
    struct esi_catalog *catalog = esi_catalog_new(&writer->files, hear_warning, &line);
    if (!catalog)
        return fail(writer->error, "out of memory");
    bool good = esi_add_folders(catalog, request->folders, true, writer->error) &&
                esi_add_file(catalog, request->path, request->data, request->size, writer->error) &&
                (line.slaves = slaves_read(catalog, request->path, request->master, writer->error));
    if (good)
        write_heading(writer, "ethercat = ecat0\n");
    if (good && line.slaves->master_count > 1 && request->master < 0)
        write_notice(writer, "This is master %u of %u in the file. Import each other one with --master IDX.",
                     line.slaves->master, line.slaves->master_count);
    for (size_t i = 0; good && i < line.slaves->count; i++)
        good = write_slave(&line, &line.slaves->items[i]);
    esi_catalog_free(catalog);
    return good;
}
