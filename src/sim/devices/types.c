/* From what a user calls a device to its description, which all devices of that type share. */
#include "sim/internal.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "format/eds/eds.h"
#include "format/encoding.h"
#include "format/esi/esi.h"
#include "format/import/slaves.h"
#include "format/sii/sii.h"
#include "format/table/table.h"

#define SNIFFED_SIZE   256
#define MODULES_OPTION ":modules="

static void say_warning(struct sim *sim, const char *line, bool is_loss)
{
    sim_say(sim, "warning", line);
    if (sim->host.note_warning)
        sim->host.note_warning(sim->host.context, line, is_loss);
}

static void warn(void *context, const char *line)
{
    say_warning(context, line, false);
}

static void lose(void *context, const char *line)
{
    say_warning(context, line, true);
}

static bool ends_in(const char *text, size_t length, const char *ending)
{
    return length >= strlen(ending) && strncasecmp(text + length - strlen(ending), ending, strlen(ending)) == 0;
}

/* The part after the colon in FILE:slave=POSITION, or NULL. */
static const char *slave_selector(const char *model)
{
    const char *colon = strrchr(model, ':');
    return colon && strncasecmp(colon + 1, SLAVE_SELECTOR, strlen(SLAVE_SELECTOR)) == 0 ? colon + 1 : NULL;
}

/* Of the file in FILE.xml[:TYPE...] or FILE:slave=POSITION, or 0. */
static size_t esi_path_length(const char *model)
{
    if (slave_selector(model))
        return (size_t)(slave_selector(model) - 1 - model);
    for (size_t length = strcspn(model, ":");; length += 1 + strcspn(model + length + 1, ":")) {
        if (ends_in(model, length, ".xml"))
            return length;
        if (!model[length])
            return 0;
    }
}

static bool is_image(const char *model)
{
    return ends_in(model, strlen(model), ".bin") || ends_in(model, strlen(model), ".sii");
}

/* Of the file in FILE[:modules=A,B]. */
static size_t length_before_modules(const char *model)
{
    const char *modules = strcasestr(model, MODULES_OPTION);
    return modules ? (size_t)(modules - model) : strlen(model);
}

size_t sim_path_length(const char *model)
{
    size_t length = esi_path_length(model);
    return length ? length : strcspn(model, "./\\") < esi_type_length(model) ? length_before_modules(model) : 0;
}

static bool is_plainly_a_file(const char *model)
{
    static const char *const endings[] = {".eds", ".dcf", ".xdd", ".xdc"};
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (ends_in(model, length_before_modules(model), endings[i]))
            return true;
    return strspn(model, "./") || esi_path_length(model) || is_image(model);
}

bool sim_is_file(const struct file_system *files, const char *model, const char *path)
{
    if (!sim_path_length(model) || is_plainly_a_file(model) || !files->resolve)
        return sim_path_length(model) != 0;
    char *file = strndup(path, length_before_modules(path));
    char *real = file ? files->resolve(file) : NULL;
    bool exists = real != NULL;
    free(file);
    free(real);
    return exists;
}

bool sim_is_subdevice(const struct file_system *files, const char *model)
{
    return esi_path_length(model) || is_image(model) || (!sim_is_file(files, model, model) && !model_named(model));
}

static struct esi_catalog *catalog_of(struct sim *sim, struct error *error)
{
    if (!sim->host.files.read)
        fail(error, "ESI files cannot be read here");
    else if (!sim->catalog && !(sim->catalog = esi_catalog_new(&sim->host.files, warn, sim)))
        fail(error, "out of memory");
    return sim->catalog;
}

void sim_close_files(struct sim *sim)
{
    esi_catalog_free(sim->catalog);
    sim->catalog = NULL;
}

bool sim_add_esi_path(struct sim *sim, const char *folders, struct error *error)
{
    return catalog_of(sim, error) && esi_add_folders(sim->catalog, folders, true, error);
}

static bool has_esi_path(struct sim *sim)
{
    struct error ignored;
    if (sim->host.esi_path && catalog_of(sim, &ignored))
        esi_add_folders(sim->catalog, sim->host.esi_path, false, &ignored);
    sim->host.esi_path = NULL;
    return sim->catalog && esi_has_folders(sim->catalog);
}

bool sim_list_file(struct sim *sim, const char *path, struct text *out, struct error *error)
{
    uint8_t *data = NULL;
    size_t size = 0, before = out->length;
    if (!catalog_of(sim, error) || !sim->host.files.read(&sim->host.files, path, ESI_FILE_MAX, &data, &size, error))
        return false;
    bool good = file_kind(path, data, size) != FILE_EDS ||
                eds_list_modules(&(struct eds_request){.name = path, .data = data, .size = size}, out, error);
    if (good && out->length == before)
        good = esi_add_file(sim->catalog, path, data, size, error) && esi_list(sim->catalog, path, out, error);
    free(data);
    return good;
}

const struct device_type *sim_add_type(struct sim *sim, const struct model *model, struct dictionary *dictionary,
                                       unsigned buses, const char *source, const char *stem, struct error *error)
{
    if (!dictionary)
        return NULL;
    size_t size = strlen(source) + 1;
    struct device_type *type = arena_alloc(&sim->arena, sizeof *type + size);
    if (!type) {
        dictionary_free(dictionary);
        return fail_null(error, "out of memory");
    }
    *type = (struct device_type){.next = sim->types, .model = model, .dictionary = dictionary, .buses = buses};
    memcpy(type->source, source, size);
    snprintf(type->stem, sizeof type->stem, "%s", stem);
    sim->types = type;
    if (device_bind(dictionary, &model->application) && (!(buses & ON_CAN) || can_bind(dictionary)) &&
        (!(buses & ON_ETHERCAT) || ecat_bind(dictionary)))
        return type;
    return fail_null(error, "an object of %s has more than %d hooks", model->name, OD_HOOKS_MAX);
}

static const struct device_type *known_type(const struct sim *sim, const char *source, unsigned buses)
{
    const struct device_type *type = sim->types;
    while (type && (strcmp(type->source, source) != 0 || type->buses != buses))
        type = type->next;
    return type;
}

static bool has_line(const struct sim *sim, const char *source, struct error *error)
{
    return sim->line || fail(error, "%.200s is an EtherCAT device, and cannot be on CAN: add --ethercat", source);
}

static bool names_type(const char *selector)
{
    return esi_type_length(selector) && *selector != ':';
}

/* FILE:slave=POSITION, a device as a master's configuration describes it. */
static const struct device_type *slave_type(struct sim *sim, const char *source, const char *selector,
                                            struct error *error)
{
    struct text path = {0};
    text_append(&path, source, (size_t)(selector - 1 - source));
    const struct device_type *type = known_type(sim, source, ON_ETHERCAT);
    if (!type && catalog_of(sim, error) && has_line(sim, source, error))
        type = sim_add_type(sim, &generic_model, slave_read(sim->catalog, text_string(&path), selector, error),
                            ON_ETHERCAT, source, path_name(text_string(&path)), error);
    text_free(&path);
    return type;
}

/* Its devices are named after their type if the user gave one, and else after the file. */
static const struct device_type *esi_type(struct sim *sim, const char *path, const char *selector, struct error *error)
{
    struct esi_choice choice;
    if (!catalog_of(sim, error) || !esi_choose(sim->catalog, path, selector, &choice, error) ||
        !has_line(sim, path ? path : selector, error))
        return NULL;
    bool by_type = names_type(selector) && *choice.type;
    struct text source = {0};
    text_printf(&source, "%s:%s:0x%08" PRIX32 ":0x%08" PRIX32 ":%s", choice.path, by_type ? choice.type : "",
                choice.product, choice.revision, choice.options);
    const struct device_type *type = known_type(sim, text_string(&source), ON_ETHERCAT);
    if (!type)
        type = sim_add_type(sim, &generic_model, esi_read(sim->catalog, &choice, error), ON_ETHERCAT,
                            text_string(&source), by_type ? choice.type : path_name(choice.path), error);
    text_free(&source);
    return type;
}

static bool is_xml(const uint8_t *data, size_t size)
{
    struct text head = {0};
    decode_file(&head, data, earlier(size, SNIFFED_SIZE));
    bool xml = text_string(&head)[strspn(text_string(&head), " \t\r\n")] == '<';
    text_free(&head);
    return xml;
}

static const struct device_type *file_type(struct sim *sim, const char *source, const char *path, struct error *error)
{
    const char *options = source + strlen(path);
    uint8_t *data = NULL;
    size_t size = 0;
    const struct device_type *type = NULL;
    if (!sim->host.files.read(&sim->host.files, path, (size_t)SIM_FILE_MAX, &data, &size, error))
        return !sim_is_file(&sim->host.files, source, source) && has_esi_path(sim) ? esi_type(sim, NULL, source, error)
                                                                                   : NULL;
    enum file_kind kind = file_kind(path, data, size);
    if (!file_kind_check(path, kind, FILES_OF_DEVICES, error)) {
        type = NULL;
    } else if (is_image(path) && *options) {
        fail(error, "%.200s is an SII image, which has no modules to choose", path);
    } else if (is_image(path)) {
        if (has_line(sim, path, error))
            type = sim_add_type(sim, &generic_model, sii_read(path, data, size, warn, sim, error), ON_ETHERCAT, path,
                                path_name(path), error);
    } else if (kind != FILE_XDD && is_xml(data, size)) {
        if (catalog_of(sim, error) && esi_add_file(sim->catalog, path, data, size, error))
            type = esi_type(sim, path, options + (*options == ':'), error);
    } else {
        const struct eds_request request = {.name = path,
                                            .data = data,
                                            .size = size,
                                            .modules = *options ? options + strlen(MODULES_OPTION) : NULL,
                                            .for_ethercat = sim->device_buses & ON_ETHERCAT,
                                            .warn = warn,
                                            .lose = lose,
                                            .context = sim};
        type = sim_add_type(sim, &generic_model, eds_read(&request, error), sim->device_buses, source, path_name(path),
                            error);
    }
    free(data);
    return type;
}

const struct device_type *sim_type_for(struct sim *sim, const char *source, struct error *error)
{
    const struct model *model = model_named(source);
    const struct device_type *type =
        known_type(sim, model ? model->name : source, is_image(source) ? ON_ETHERCAT : sim->device_buses);
    if (type)
        return type;
    struct text path = {0};
    size_t length = esi_path_length(source);
    if (model) {
        text_printf(&path, "%s.od", model->name);
        type = sim_add_type(sim, model, table_load(text_string(&path), error), sim->device_buses, model->name,
                            model->name, error);
    } else if (slave_selector(source)) {
        type = slave_type(sim, source, slave_selector(source), error);
    } else if (length) {
        text_append(&path, source, length);
        type = esi_type(sim, text_string(&path), source + length + (source[length] == ':'), error);
    } else if (sim_path_length(source) && sim->host.files.read) {
        text_append(&path, source, sim_path_length(source));
        type = file_type(sim, source, text_string(&path), error);
    } else if (has_esi_path(sim) && names_type(source)) {
        type = esi_type(sim, NULL, source, error);
    } else {
        fail(error,
             "there is no model '%.80s': see 'vfdsim list', give the path of an EDS, DCF or ESI file, or add "
             "--esi-path",
             source);
    }
    text_free(&path);
    return type;
}
