/* From an EDS, DCF, XDD or XDC file to a dictionary. */
#include "format/eds/file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "format/kind.h"

#define NODE_ID_MAX    127
#define BIT_RATE_MAX   1000
#define BIT_RATE_USUAL 125
#define KEY_SIZE       24

static void take_bit_rates(struct eds_file *file)
{
    struct text offered = {0};
    uint64_t usual = 0;
    for (size_t i = 0; i < EDS_BIT_RATE_COUNT; i++) {
        char key[KEY_SIZE];
        uint64_t rate = 0;
        snprintf(key, sizeof key, "BaudRate_%s", eds_bit_rates[i]);
        if (!eds_hint(file, eds_field(&file->info, key), 1, 0) || !parse_unsigned(eds_bit_rates[i], &rate))
            continue;
        text_printf(&offered, "%s%s", offered.length ? " " : "", eds_bit_rates[i]);
        usual = usual < BIT_RATE_USUAL ? rate : usual;
    }
    if (offered.length)
        builder_property(file->builder, ON_CAN, "bit-rates", text_string(&offered));
    text_free(&offered);
    usual = eds_hint(file, eds_field(&file->info, "DefaultBaudrate"), BIT_RATE_MAX, usual); /* only an XDD has one */
    uint64_t configured = eds_hint(file, eds_field(&file->info, "Baudrate"), BIT_RATE_MAX, 0);
    if (!configured)
        builder_number(file->builder, ON_CAN, "bit-rate-open", 1);
    builder_number(file->builder, ON_CAN, "bit-rate", configured ? configured : usual ? usual : BIT_RATE_USUAL);
}

static void take_info(struct eds_file *file)
{
    const struct eds_field *node = eds_field(&file->info, "NodeID");
    uint64_t node_id = eds_hint(file, node, NODE_ID_NONE, 0);
    bool has_lss = eds_switch(file, eds_field(&file->info, "LSS_Supported"));
    if (node && node_id > NODE_ID_MAX && node_id != NODE_ID_NONE)
        eds_lose(file, node->line, "NodeID %.20s is not from 1 to 127, and is ignored", node->value);
    file->node_id = (uint8_t)(node_id <= NODE_ID_MAX ? node_id : 0);
    if (file->node_id || (has_lss && node_id == NODE_ID_NONE))
        builder_number(file->builder, ON_CAN, "node-id", node_id);
    if (has_lss)
        builder_number(file->builder, ON_CAN, "lss", 1);
    for (size_t i = 0; i < EDS_NAME_COUNT; i++)
        if (eds_field(&file->info, eds_names[i].key))
            builder_property(file->builder, ON_BOTH, eds_names[i].property,
                             eds_text(file, &file->info, eds_names[i].key, ""));
    take_bit_rates(file);

    /* Our own exports say which of these services they have. Of other devices that is unknown, so they have all. */
    if (strcasecmp(eds_text(file, &file->info, "CreatedBy", ""), "vfdsim") != 0) {
        builder_number(file->builder, ON_CAN, "sdo-block", 1);
        builder_number(file->builder, ON_CAN, "pdo-remote-types", 1);
        builder_number(file->builder, ON_CAN, "sync-producer", 1);
    }
}

static void check_lists(struct eds_file *file)
{
    for (unsigned index = OBJ_DEVICE_TYPE; index < EDS_INDEX_COUNT; index++) {
        const struct eds_section *object = file->objects[index];
        if (file->listed_at[index] && !object)
            eds_warn(file, file->listed_at[index], "%04Xh is listed, but has no section", index);
        else if (!file->listed_at[index] && object && object->line)
            eds_warn(file, object->line, "%04Xh is in no list of objects, but is taken", index);
    }
}

/* These say where the axes are, on which the empty defaults of other objects depend. */
static bool is_taken_first(unsigned index)
{
    uint16_t first = logical_first_index((uint16_t)index);
    return first == OBJ_402_CONTROL_WORD || first == OBJ_402_STATUS_WORD || first == OBJ_LOGICAL_DEVICE_TYPE;
}

static bool take_objects(struct eds_file *file)
{
    file->entry_count = 0;
    for (int pass = 0; pass < 2; pass++)
        for (unsigned index = OBJ_DEVICE_TYPE; index < EDS_INDEX_COUNT; index++)
            if (file->objects[index] && is_taken_first(index) == (pass == 0) && !eds_add_object(file, (uint16_t)index))
                return false;
    return file->entry_count ||
           ini_fail(&file->ini, 0, file->error, "there is no object such as [1000], so this is not an EDS or DCF file");
}

static bool build(struct eds_file *file, const struct eds_request *request)
{
    struct eds_rack rack = {0};
    if (!eds_choose_modules(file, request->modules ? request->modules : "", &rack) || !eds_plug_modules(file, &rack))
        return false;
    take_info(file);
    if (!take_objects(file) || !eds_complete(file) || (request->for_ethercat && !eds_derive_ethercat(file)))
        return false;
    check_lists(file);
    eds_count_warnings(file);
    return !(file->value.failed || file->scratch.failed) || ini_fail(&file->ini, 0, file->error, "out of memory");
}

static void close_file(struct eds_file *file)
{
    builder_free(file->builder);
    ini_close(&file->ini);
    arena_free(file->arena);
    text_free(&file->value);
    text_free(&file->scratch);
    free(file);
}

/* The file, sorted into sections. */
static struct eds_file *open_file(const struct eds_request *request, struct error *error)
{
    struct eds_file *file = calloc(1, sizeof *file);
    if (!file || !(file->builder = builder_new())) {
        free(file);
        return fail_null(error, "out of memory");
    }
    file->error = error;
    file->warn = request->warn;
    file->lose = request->lose ? request->lose : request->warn;
    file->context = request->context;
    if (ini_open(&file->ini, request->name, request->data, request->size, ";", error) &&
        (file_kind(request->name, request->data, request->size) == FILE_XDD
             ? eds_sort_xdd(file, request->data, request->size)
             : eds_sort(file)))
        return file;
    close_file(file);
    return NULL;
}

struct dictionary *eds_read(const struct eds_request *request, struct error *error)
{
    struct eds_file *file = open_file(request, error);
    struct dictionary *dictionary = NULL;
    if (!file)
        return NULL;
    if (build(file, request)) {
        if (!(dictionary = builder_finish(file->builder, error)))
            ini_fail(&file->ini, 0, error, "%s", error->text);
        file->builder = NULL;
    }
    close_file(file);
    return dictionary;
}

bool eds_list_modules(const struct eds_request *request, struct text *out, struct error *error)
{
    struct eds_file *file = open_file(request, error);
    if (!file)
        return false;
    if (file->last_module)
        eds_print_modules(file, out);
    close_file(file);
    return !out->failed || fail(error, "out of memory");
}
