/* The plant file of a bus.yml, which ros2_canopen and Lely's dcfgen read. */
#include "host/import/writer.h"

#include "can/bus.h"
#include "format/eds/eds.h"
#include "format/encoding.h"
#include "format/kind.h"
#include "host/files.h"
#include "host/import/yaml_file.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define OWN_FOLDER         "@BUS_CONFIG_PATH@"
#define SECTIONS_MAX       256
#define FC302_KILOBITS_MAX 500

struct bus_file {
    struct writer *writer;
    yaml_document_t document;
    const yaml_node_t *root, *defaults;
    const char *owners[CAN_NODES_MAX + 1]; /* of each node ID */
    unsigned count;
    uint32_t kilobits; /* the master's baudrate, or 0 */
};

static const yaml_node_t *setting(struct bus_file *bus, const yaml_node_t *node, const char *key)
{
    const yaml_node_t *own = yaml_file_find(&bus->document, node, key);
    return own ? own : yaml_file_find(&bus->document, bus->defaults, key);
}

/* Leaves `value` alone if the key is not there. */
static bool read_number(struct bus_file *bus, const yaml_node_t *node, const char *key, uint32_t *value)
{
    const yaml_node_t *given = setting(bus, node, key);
    return !given || yaml_file_number(given, value) ||
           fail(bus->writer->error, "%s:%zu: %s '%.40s' is not a number", bus->writer->request->path,
                given->start_mark.line + 1, key, yaml_file_text(given));
}

/* The node is what its own section says. But ros2_canopen's cogen writes the defaults over that section. */
static void check_defaults(struct bus_file *bus, const yaml_node_t *node)
{
    static const char *const keys[] = {"dcf", "node_id", "revision_number", "serial_number"};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        const char *usual = yaml_file_text(yaml_file_find(&bus->document, bus->defaults, keys[i]));
        if (*usual && strcmp(usual, yaml_file_text(setting(bus, node, keys[i]))) != 0)
            write_notice(bus->writer, "Its own %s is taken, but ros2_canopen replaces that with the one in defaults.",
                         keys[i]);
    }
}

/* `folder` has `length` bytes. The names may come from Windows. */
static bool try_path(struct text *path, const char *folder, size_t length, const char *name)
{
    text_clear(path);
    if (*name != '/' && length)
        text_printf(path, "%.*s/", (int)length, folder);
    for (; *name; name++)
        text_append(path, *name == '\\' ? "/" : name, 1);
    char *real = realpath(text_string(path), NULL);
    bool exists = real != NULL;
    free(real);
    return exists;
}

/* A path may be that of the installed package, so the file's name alone is tried too. */
static bool find_file(struct bus_file *bus, const yaml_node_t *node, const char *name, struct text *path)
{
    const char *own = bus->writer->request->path, *slash = strrchr(own, '/'), *base = name + strlen(name);
    size_t own_length = slash ? (size_t)(slash - own) + 1 : 0;
    while (base > name && !strchr("/\\", base[-1]))
        base--;
    const yaml_node_t *dcf_path = setting(bus, node, "dcf_path");
    if (!dcf_path)
        dcf_path = yaml_file_find(&bus->document, yaml_file_find(&bus->document, bus->root, "options"), "dcf_path");
    struct text there = {0};
    text_printf(&there, "%s/%s", dcf_path ? yaml_file_text(dcf_path) : ".", base);
    bool found = *base && (try_path(path, own, own_length, name) || try_path(path, own, own_length, base) ||
                           try_path(path, own, own_length, text_string(&there)));
    text_free(&there);
    for (const char *at = bus->writer->request->folders; *base && !found && *(at += strspn(at, ":"));
         at += strcspn(at, ":"))
        found = try_path(path, at, strcspn(at, ":"), base);
    return found;
}

static bool read_description(const char *path, struct dictionary **dictionary, struct error *why)
{
    uint8_t *data = NULL;
    size_t size = 0;
    if (!file_read(path, &data, &size, why))
        return false;
    bool good = file_kind_check(path, file_kind(path, data, size), FILE_EDS | FILE_XDD, why) &&
                (*dictionary = eds_read(&(struct eds_request){.name = path, .data = data, .size = size}, why));
    free(data);
    return good;
}

static void write_bit_rate(struct bus_file *bus, const struct dictionary *dictionary, const struct built_in *built_in)
{
    struct writer *writer = bus->writer;
    unsigned own = (unsigned)dictionary_number(dictionary, BUS_CAN, "bit-rate", 0);
    if (!bus->kilobits)
        return;
    if (!can_offers_rate(dictionary, bus->kilobits))
        write_notice(writer, "Its file does not offer the master's baudrate of %u kbit/s.", bus->kilobits);
    else if (built_in && strcmp(built_in->model->name, "fc302") == 0 && bus->kilobits <= FC302_KILOBITS_MAX)
        text_printf(writer->out, "set 10-01 = %u kbps ; the master's baudrate\n", bus->kilobits);
    else if (built_in)
        write_notice(writer, "The master's baudrate of %u kbit/s is not set for this model.", bus->kilobits);
    else if (dictionary_number(dictionary, BUS_CAN, "bit-rate-open", 0))
        text_printf(writer->out, "bit-rate = %u000 ; the master's baudrate\n", bus->kilobits);
    else if (own != bus->kilobits)
        write_notice(writer, "Its file sets %u kbit/s, but the master's baudrate is %u.", own, bus->kilobits);
}

static bool write_model(struct bus_file *bus, const yaml_node_t *node, const char *path,
                        const struct dictionary *dictionary)
{
    const char *ending = strrchr(path, '.');
    /* A DCF has values of its own, which a built-in model would lose. */
    const struct built_in *built_in =
        ending && (strcasecmp(ending, ".eds") == 0 || strcasecmp(ending, ".xdd") == 0)
            ? built_in_with(bus->writer, BUS_CAN, identity_in(dictionary, BUS_CAN, IDENTITY_VENDOR),
                            identity_in(dictionary, BUS_CAN, IDENTITY_PRODUCT))
            : NULL;
    if (!built_in) {
        bool good = write_model_file(bus->writer, path, "");
        write_bit_rate(bus, dictionary, NULL);
        return good;
    }
    write_comment(bus->writer, "%s has the identity of this built-in model.", path_name(path));
    text_printf(bus->writer->out, "model = %s\n", built_in->model->name);
    write_bit_rate(bus, dictionary, built_in);
    if (!setting(bus, node, "revision_number"))
        write_identity(bus->writer, IDENTITY_REVISION, identity_in(dictionary, BUS_CAN, IDENTITY_REVISION),
                       built_in->identity[BUS_CAN][IDENTITY_REVISION]);
    return true;
}

static bool write_settings(struct bus_file *bus, const yaml_node_t *node, const struct dictionary *dictionary)
{
    static const char *const keys[] = {[IDENTITY_REVISION] = "revision_number", [IDENTITY_SERIAL] = "serial_number"};
    struct writer *writer = bus->writer;
    uint32_t id = NODE_ID_NONE;
    if (!read_number(bus, node, "node_id", &id))
        return false;
    if (!id || (id > CAN_NODES_MAX && id != NODE_ID_NONE))
        return fail(writer->error, "%s:%zu: %u is not a CANopen node ID: they go from 1 to %d", writer->request->path,
                    setting(bus, node, "node_id")->start_mark.line + 1, id, CAN_NODES_MAX);
    if (id == NODE_ID_NONE && !dictionary_number(dictionary, BUS_CAN, "node-id", 0)) {
        write_notice(writer, "Neither its section nor its file has a node ID: add an address line.");
    } else if (id == NODE_ID_NONE) {
        write_comment(writer, "It has no node_id, so its own file decides.");
    } else {
        if (bus->owners[id])
            write_notice(writer, "%s has node ID %u too.", bus->owners[id], id);
        bus->owners[id] = writer->name;
        text_printf(writer->out, "address = %u\n", id);
    }
    for (unsigned sub = IDENTITY_REVISION; sub <= IDENTITY_SERIAL; sub++) {
        uint32_t expected = 0;
        if (!read_number(bus, node, keys[sub], &expected))
            return false;
        if (dictionary_entry(dictionary, BUS_CAN, OBJ_IDENTITY, (uint8_t)sub))
            write_identity(writer, sub, expected, 0);
    }
    return true;
}

static bool write_node(struct bus_file *bus, const char *name, const yaml_node_t *node, struct error *first_lack)
{
    struct writer *writer = bus->writer;
    const char *file = yaml_file_text(setting(bus, node, setting(bus, node, "dcf") ? "dcf" : "eds"));
    struct text path = {0};
    struct dictionary *dictionary = NULL;
    struct error why;
    bool usable = !*file ? fail(&why, "its section has no dcf: name its EDS or DCF file there")
                  : !find_file(bus, node, file, &path)
                      ? fail(&why, "get %.200s, and put it beside this file or in a folder of --esi-path", file)
                      : read_description(text_string(&path), &dictionary, &why);
    bool good = write_device(writer, name, "node", !usable);
    check_defaults(bus, node);
    if (good && usable && bus->count++ == CAN_NODES_MAX)
        good = fail(writer->error, "%s: a CAN bus has at most %d nodes", writer->request->path, CAN_NODES_MAX);
    if (good && usable)
        good = write_model(bus, node, text_string(&path), dictionary) && write_settings(bus, node, dictionary);
    else if (good)
        write_notice(writer, "Cannot be made: %s.", why.text);
    if (good && !usable && !*first_lack->text)
        fail(first_lack, "%s: %s", writer->name, why.text);
    dictionary_free(dictionary);
    text_free(&path);
    return good;
}

static void read_master(struct bus_file *bus)
{
    const yaml_node_t *master = yaml_file_find(&bus->document, bus->root, "master");
    const yaml_node_t *rate = yaml_file_find(&bus->document, master, "baudrate");
    uint32_t number = 0;
    if (yaml_file_number(yaml_file_find(&bus->document, master, "node_id"), &number) && number <= CAN_NODES_MAX)
        bus->owners[number] = "The master";
    if (yaml_file_number(rate, &number) && number >= CAN_KILOBITS_MIN && number <= CAN_KILOBITS_MAX)
        bus->kilobits = number;
    else if (rate)
        write_notice(bus->writer, "The baudrate '%.20s' is not from %d to %d kbit/s, and is not taken.",
                     yaml_file_text(rate), CAN_KILOBITS_MIN, CAN_KILOBITS_MAX);
}

/* The nodes are under `nodes`, or else beside the master. dcfgen passes over a name that begins with a dot. */
static bool write_nodes(struct bus_file *bus)
{
    yaml_document_t *document = &bus->document;
    const char *path = bus->writer->request->path;
    const yaml_node_t *nodes = yaml_file_find(document, bus->root, "nodes");
    const yaml_node_t *parent = nodes ? nodes : bus->root;
    struct error lack = {""};
    bool is_mapping = parent && parent->type == YAML_MAPPING_NODE;
    const yaml_node_pair_t *pairs = is_mapping ? parent->data.mapping.pairs.start : NULL;
    ptrdiff_t count = is_mapping ? parent->data.mapping.pairs.top - pairs : 0;
    if (count > SECTIONS_MAX)
        return fail(bus->writer->error, "%s has more than %d sections", path, SECTIONS_MAX);
    write_heading(bus->writer, "");
    read_master(bus);
    for (ptrdiff_t i = 0; i < count; i++) {
        const char *name = yaml_file_text(yaml_document_get_node(document, pairs[i].key));
        const yaml_node_t *node = yaml_document_get_node(document, pairs[i].value);
        bool is_other =
            !nodes && (!strcmp(name, "master") || !strcmp(name, "options") || !strcmp(name, "defaults") ||
                       !(yaml_file_find(document, node, "node_id") || yaml_file_find(document, node, "dcf")));
        if (*name == '.' || is_other)
            continue;
        bus->writer->name = NULL;
        if (strcmp(name, "<<") == 0)
            write_notice(bus->writer, "The nodes that << merges into the list are left out: write them there.");
        else if (yaml_file_find(document, parent, name) != node)
            write_notice(bus->writer, "\"%.60s\" has several sections. As for the master, only the last counts.", name);
        else if (!write_node(bus, name, node, &lack))
            return false;
    }
    if (bus->count)
        return true;
    return *lack.text ? fail(bus->writer->error, "no node of %s can be made; %s", path, lack.text)
                      : fail(bus->writer->error,
                             "%s lists no node: a bus.yml has them under 'nodes', each with "
                             "node_id and dcf",
                             path);
}

/* The package's build puts its folder in before anything reads the file, so the mark may stand without quotes. */
static void decode(const struct import_request *request, struct text *out)
{
    struct text whole = {0};
    decode_file(&whole, request->data, request->size);
    while (whole.length && (!whole.data[whole.length - 1] || whole.data[whole.length - 1] == '\x1A'))
        whole.length--;
    const char *at = text_string(&whole), *end = at + whole.length;
    for (const char *mark = NULL; (mark = memmem(at, (size_t)(end - at), OWN_FOLDER, strlen(OWN_FOLDER)));
         at = mark + strlen(OWN_FOLDER)) {
        text_append(out, at, (size_t)(mark - at));
        text_append(out, ".", 1);
    }
    text_append(out, at, (size_t)(end - at));
    out->failed |= whole.failed;
    text_free(&whole);
}

bool import_bus_yml(struct writer *writer)
{
    const struct import_request *request = writer->request;
    if (request->size > YAML_SIZE_MAX)
        return fail(writer->error, "%s is larger than the limit of 1 MiB", request->path);
    if (request->master >= 0)
        return fail(writer->error, "%s has one master: leave --master out", request->path);
    struct bus_file bus = {.writer = writer};
    struct text text = {0};
    decode(request, &text);
    bool good = text.failed ? fail(writer->error, "out of memory")
                            : yaml_file_load(request->path, &text, &bus.document, writer->error);
    text_free(&text);
    if (!good)
        return false;
    bus.root = yaml_document_get_root_node(&bus.document);
    bus.defaults = yaml_file_find(&bus.document, bus.root, "defaults");
    good = write_nodes(&bus);
    yaml_document_delete(&bus.document);
    return good;
}
