/* Sorts an XDD or XDC file (CiA 311) into the sections that its EDS or DCF would have. */
#include "format/eds/file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "format/esi/tree.h"

#define HOPS_MAX     8 /* from a parameter to its simple type */
#define WEIGHT_MAX   ((size_t)64 * 1024 * 1024)
#define WORD_SIZE    32
#define PROFILES_MAX 16

/* An element that has a uniqueID. Its weight is the number of its nodes and characters. */
struct target {
    const char *id;
    const struct node *node;
    size_t weight;
};

struct xdd {
    struct eds_file *file;
    struct text targets; /* sorted by ID */
    size_t weight;       /* of all that references have led to, so that few bytes cannot ask for much work */
};

/* Where an entry's facts are, in the order in which they count. Any but the first may be NULL. */
struct sources {
    const struct node *element, *parameter, *template;
};

/* clang-format off */
static const struct {
    const char *name;
    uint16_t code;
} simple_types[] = {
    { "BOOL",  OD_BOOL }, { "CHAR",  OD_I8 },  { "SINT",   OD_I8 },     { "INT",     OD_I16 },     { "DINT",  OD_I32 },
    { "LINT",  OD_I64 },  { "BYTE",  OD_U8 },  { "USINT",  OD_U8 },     { "WORD",    OD_U16 },     { "UINT",  OD_U16 },
    { "DWORD", OD_U32 },  { "UDINT", OD_U32 }, { "LWORD",  OD_U64 },    { "ULINT",   OD_U64 },     { "REAL",  OD_REAL32 },
    { "LREAL", OD_REAL64 },  { "STRING", OD_STRING }, { "WSTRING", OD_UNICODE }, { "BITSTRING", OD_OCTETS },
};

/* Tools disagree on which way "Input" and "Output" point, so only PDOmapping gives a direction. */
static const struct {
    const char *name, *access;
} accesses[] = {
    { "", "ro" }, { "read", "ro" }, { "write", "wo" },
    { "readWrite", "rw" }, { "readWriteInput", "rw" }, { "readWriteOutput", "rw" },
};

static const struct {
    const char *key, *path;
} info_paths[] = {
    { "VendorName",    "DeviceIdentity/vendorName" },
    { "VendorNumber",  "DeviceIdentity/vendorID" },
    { "ProductName",   "DeviceIdentity/productName" },
    { "ProductNumber", "DeviceIdentity/productID" },
    { "OrderCode",     "DeviceIdentity/orderNumber" },
    { "LSS_Supported", "NetworkManagement/CANopenGeneralFeatures/@layerSettingServiceSlave" },
    { "NodeID",        "NetworkManagement/deviceCommissioning/@nodeID" },
};
/* clang-format on */

/* Returns the element's weight. */
static size_t collect_targets(struct xdd *xdd, const struct node *node)
{
    struct target target = {node_text(node, "@uniqueID"), node, 1 + strlen(node->text)};
    for (const struct node *attribute = node->attributes; attribute; attribute = attribute->next)
        target.weight += 1 + strlen(attribute->text);
    for (const struct node *child = node->children; child; child = child->next)
        target.weight += collect_targets(xdd, child);
    if (*target.id)
        text_append(&xdd->targets, &target, sizeof target);
    return target.weight;
}

static int compare_targets(const void *a, const void *b)
{
    return strcmp(((const struct target *)a)->id, ((const struct target *)b)->id);
}

/* The element that the attribute at that path refers to, or NULL. */
static const struct node *follow(struct xdd *xdd, const struct node *node, const char *path)
{
    const struct target key = {.id = node_text(node, path)};
    size_t count = xdd->targets.length / sizeof key;
    if (!*key.id)
        return NULL;
    const struct target *target = count ? bsearch(&key, xdd->targets.data, count, sizeof key, compare_targets) : NULL;
    if (!target) {
        eds_lose(xdd->file, node->line, "nothing has the uniqueID '%.40s', so the reference is ignored", key.id);
        return NULL;
    }
    xdd->weight += target->weight;
    return target->node;
}

static const struct node *filled(const struct node *node, const char *path)
{
    node = node_at(node, path);
    return node && *node->text ? node : NULL;
}

static const struct node *either(const struct node *first, const struct node *second)
{
    return first ? first : second;
}

static const struct node *fact(const struct sources *sources, const char *attribute, const char *path)
{
    return either(attribute ? filled(sources->element, attribute) : NULL,
                  either(filled(sources->parameter, path), filled(sources->template, path)));
}

/* The English label, else the first. */
static const struct node *label_of(const struct node *node)
{
    EACH_NODE(label, node, "label")
        if (*label->text && strncasecmp(node_text(label, "@lang"), "en", 2) == 0)
            return label;
    return filled(node, "label");
}

static void put(struct xdd *xdd, struct eds_section *section, const char *key, const struct node *node)
{
    if (node)
        eds_set(xdd->file, section, key, node->line, "%s", node->text);
}

/* Indices, types and flags are hexadecimal without a mark. */
static const char *digits_of(const char *text)
{
    return strncasecmp(text, "0x", 2) == 0 ? text + 2 : text;
}

static void put_hex(struct xdd *xdd, struct eds_section *section, const char *key, const struct node *node)
{
    if (node)
        eds_set(xdd->file, section, key, node->line, "0x%s", digits_of(node->text));
}

/* Of a parameter, a variable, or the elements of an array; 0 if there is none. */
static uint16_t simple_type_of(struct xdd *xdd, const struct node *node)
{
    for (int hop = 0; node && hop < HOPS_MAX; hop++) {
        for (size_t i = 0; i < COUNT_OF(simple_types); i++)
            if (node_at(node, simple_types[i].name))
                return simple_types[i].code;
        node = either(follow(xdd, node, "dataTypeIDRef/@uniqueIDRef"),
                      follow(xdd, node, "variableRef/variableIDRef/@uniqueIDRef"));
    }
    return 0;
}

/* Some tools give the elements of an array the type 0. */
static const struct node *stated_type(const struct node *element)
{
    const struct node *type = filled(element, "@dataType");
    return type && digits_of(type->text)[strspn(digits_of(type->text), "0")] ? type : NULL;
}

static void take_type(struct xdd *xdd, struct eds_section *section, const struct sources *own,
                      const struct sources *object)
{
    const struct node *stated = stated_type(own->element);
    uint16_t type = stated ? 0 : simple_type_of(xdd, own->parameter);
    type = stated || type ? type : simple_type_of(xdd, own->template);
    if (!stated && !type && own != object && !section->sub)
        type = OD_U8;
    if (!stated && !type && own != object && !(stated = stated_type(object->element)))
        type = simple_type_of(xdd, object->parameter);
    /* There is no simple type for a domain, so tools write bytes without a value. */
    if (type == OD_OCTETS && !eds_field(section, "DefaultValue"))
        type = OD_DOMAIN;
    put_hex(xdd, section, "DataType", stated);
    if (type)
        eds_set(xdd->file, section, "DataType", own->element->line, "%u", type);
}

static void take_access(struct xdd *xdd, struct eds_section *section, const struct sources *own,
                        const struct sources *object)
{
    const struct node *stated = fact(own, "@accessType", "@access");
    if (!stated && !own->parameter)
        stated = fact(object, "@accessType", "@access");
    const char *access = stated ? stated->text : "";
    for (size_t i = 0; (stated || own->parameter) && i < COUNT_OF(accesses); i++)
        if (strcasecmp(access, accesses[i].name) == 0)
            access = accesses[i].access;

    const struct node *mapping = filled(own->element, "@PDOmapping");
    const char *way = mapping ? mapping->text : "";
    bool receives = strcasecmp(way, "RPDO") == 0, transmits = strcasecmp(way, "TPDO") == 0;
    if (strcasecmp(access, "rw") == 0 && (receives || transmits))
        access = receives ? "rww" : "rwr";
    eds_set(xdd->file, section, "AccessType", either(stated, own->element)->line, "%s", access);
    if (receives || transmits || strcasecmp(way, "optional") == 0 || strcasecmp(way, "default") == 0)
        eds_set(xdd->file, section, "PDOMapping", own->element->line, "1");
    else
        put(xdd, section, "PDOMapping", mapping);
}

static bool is_below(const struct node *a, const struct node *b)
{
    const struct node *nodes[] = {a, b};
    double values[COUNT_OF(nodes)];
    for (size_t i = 0; i < COUNT_OF(nodes); i++) {
        int64_t whole = 0;
        if (nodes[i] && parse_integer(nodes[i]->text, INT64_MIN, INT64_MAX, &whole))
            values[i] = (double)whole;
        else if (!nodes[i] || !parse_real(nodes[i]->text, &values[i]))
            return false;
    }
    return values[0] < values[1];
}

/* The limits enclose all ranges and values. Values alone set none, since tools also list single bits that way. */
static void take_limits(struct xdd *xdd, struct eds_section *section, const struct sources *own)
{
    const struct node *allowed =
        either(node_at(own->parameter, "allowedValues"), node_at(own->template, "allowedValues"));
    allowed = either(follow(xdd, allowed, "@templateIDRef"), allowed);
    const struct node *low = filled(allowed, "range/minValue/@value"), *high = filled(allowed, "range/maxValue/@value");
    for (const struct node *each = allowed ? allowed->children : NULL; each; each = each->next) {
        const struct node *from = either(filled(each, "minValue/@value"), filled(each, "@value"));
        const struct node *to = either(filled(each, "maxValue/@value"), filled(each, "@value"));
        low = is_below(from, low) ? from : low;
        high = is_below(high, to) ? to : high;
    }
    put(xdd, section, "LowLimit", either(filled(own->element, "@lowLimit"), low));
    put(xdd, section, "HighLimit", either(filled(own->element, "@highLimit"), high));
}

static void take_value(struct xdd *xdd, struct eds_section *section, const struct sources *own,
                       const struct sources *object)
{
    put(xdd, section, "DefaultValue", fact(own, "@defaultValue", "defaultValue/@value"));
    put(xdd, section, "ParameterValue", fact(own, "@actualValue", "actualValue/@value"));
    put_hex(xdd, section, "ObjFlags", filled(own->element, "@objFlags"));
    const struct node *unit = either(node_at(own->parameter, "unit"), node_at(own->template, "unit"));
    const char *multiplier = node_text(unit, "@multiplier");
    double factor = 1;
    if (label_of(unit) && *multiplier && (!parse_real(multiplier, &factor) || factor != 1))
        eds_set(xdd->file, section, "Unit", own->element->line, "%s %s", multiplier, label_of(unit)->text);
    else
        put(xdd, section, "Unit", label_of(unit));
    take_type(xdd, section, own, object);
    take_access(xdd, section, own, object);
    take_limits(xdd, section, own);
}

static struct sources sources_of(struct xdd *xdd, const struct node *element)
{
    const struct node *parameter = follow(xdd, element, "@uniqueIDRef");
    return (struct sources){element, parameter, follow(xdd, parameter, "@templateIDRef")};
}

/* Gives the section its line and its names. False for one that the file has had before. */
static bool open_section(struct xdd *xdd, struct eds_section *section, const struct sources *own)
{
    const struct node *element = own->element;
    if (section->line) {
        eds_lose(xdd->file, element->line, "this %s is also in line %u, which is taken", element->name, section->line);
        return false;
    }
    section->line = element->line;
    put(xdd, section, "ParameterName", either(filled(element, "@name"), label_of(own->parameter)));
    put(xdd, section, "Denotation",
        either(filled(element, "@denotation"), label_of(node_at(own->parameter, "denotation"))));
    put(xdd, section, "ObjectType", filled(element, "@objectType"));
    return true;
}

static bool take_index(struct xdd *xdd, const struct node *element, const char *path, unsigned max, uint64_t *index)
{
    const char *text = node_text(element, path);
    if (parse_digits(digits_of(text), strlen(digits_of(text)), 16, index) && *index <= max)
        return true;
    eds_lose(xdd->file, element->line, "%s '%.40s' is not from 0 to %X, so that %s is left out", path + 1, text, max,
             element->name);
    return false;
}

/* CANopenNode's editor keeps objects in the file that it leaves out of the device and of its EDS. */
static bool is_disabled(const struct sources *object)
{
    EACH_NODE(property, object->parameter, "property")
        if (strcmp(node_text(property, "@name"), "CO_disabled") == 0)
            return node_is_true(property, "@value");
    return false;
}

static bool is_within_limit(struct xdd *xdd, const struct node *element)
{
    return xdd->weight <= WEIGHT_MAX ||
           node_fail(element, xdd->file->error, "the references of a file may lead to at most 64 MiB in all");
}

static bool take_object(struct xdd *xdd, const struct node *element)
{
    struct eds_file *file = xdd->file;
    size_t before = xdd->weight;
    const struct sources object = sources_of(xdd, element);
    size_t weight = xdd->weight - before + strlen(node_text(element, "@dataType")) +
                    strlen(node_text(element, "@accessType")); /* what each entry may inherit */
    uint64_t index = 0, sub = 0;
    if (!take_index(xdd, element, "@index", UINT16_MAX, &index) || is_disabled(&object))
        return true;
    struct eds_section *section = eds_section_at(file, (uint16_t)index, -1, element->line);
    if (!section || !open_section(xdd, section, &object))
        return section != NULL;
    file->listed_at[index] = element->line;
    if (!node_at(element, "CANopenSubObject"))
        take_value(xdd, section, &object, &object);
    EACH_NODE(entry, element, "CANopenSubObject") {
        if (!take_index(xdd, entry, "@subIndex", UINT8_MAX, &sub))
            continue;
        const struct sources own = sources_of(xdd, entry);
        xdd->weight += weight;
        if (!is_within_limit(xdd, entry) || !(section = eds_section_at(file, (uint16_t)index, (int)sub, entry->line)))
            return false;
        if (open_section(xdd, section, &own))
            take_value(xdd, section, &own, &object);
    }
    return true;
}

/* "250 Kbps", as one of eds_bit_rates[]. NULL for any other, such as "auto-baudRate". */
static const char *bit_rate_of(const char *text)
{
    size_t length = strspn(text, "0123456789");
    for (size_t i = 0; i < EDS_BIT_RATE_COUNT; i++)
        if (strlen(eds_bit_rates[i]) == length && strncmp(text, eds_bit_rates[i], length) == 0)
            return eds_bit_rates[i];
    return NULL;
}

static void put_bit_rate(struct xdd *xdd, const char *key, const struct node *node)
{
    if (node && bit_rate_of(node->text))
        eds_set(xdd->file, &xdd->file->info, key, node->line, "%s", bit_rate_of(node->text));
    else if (node && strncasecmp(node->text, "auto", strlen("auto")) != 0 && strcmp(node->text, "0") != 0)
        eds_lose(xdd->file, node->line, "'%.40s' is not a bit rate such as 250 Kbps, and is ignored", node->text);
}

static void take_info(struct xdd *xdd, const struct node *body)
{
    struct eds_file *file = xdd->file;
    for (size_t i = 0; i < COUNT_OF(info_paths); i++)
        put(xdd, &file->info, info_paths[i].key, filled(body, info_paths[i].path));
    const struct node *rates = node_at(body, "TransportLayers/PhysicalLayer/baudRate");
    EACH_NODE(each, rates, "supportedBaudRate") {
        char key[WORD_SIZE];
        const char *rate = bit_rate_of(node_text(each, "@value"));
        snprintf(key, sizeof key, "BaudRate_%s", rate ? rate : "");
        if (rate && !eds_field(&file->info, key))
            eds_set(file, &file->info, eds_info_key(key), each->line, "1");
    }
    put_bit_rate(xdd, "DefaultBaudrate", filled(rates, "@defaultValue"));
    put_bit_rate(xdd, "Baudrate", filled(body, "NetworkManagement/deviceCommissioning/@actualBaudRate"));
    const struct node *modules =
        either(node_at(body, "ApplicationLayers/moduleManagement"), node_at(body, "DeviceManager/moduleManagement"));
    if (modules)
        eds_lose(file, modules->line,
                 "the modules of an XDD file are not read, so the device lacks their objects: use its EDS file");
}

static bool sort_tree(struct xdd *xdd, const struct node *root)
{
    collect_targets(xdd, root);
    if (xdd->targets.failed)
        return node_fail(root, xdd->file->error, "out of memory");
    if (xdd->targets.length)
        qsort(xdd->targets.data, xdd->targets.length / sizeof(struct target), sizeof(struct target), compare_targets);
    if (node_count(root, "ISO15745Profile") > PROFILES_MAX)
        return node_fail(root, xdd->file->error, "a file may have at most %d profiles", PROFILES_MAX);
    const struct node *objects = NULL;
    EACH_NODE(profile, root, "ISO15745Profile") {
        take_info(xdd, node_at(profile, "ProfileBody"));
        const struct node *own = node_at(profile, "ProfileBody/ApplicationLayers/CANopenObjectList/CANopenObject");
        if (own && objects)
            eds_lose(xdd->file, own->line, "only the first list of objects is read, so this one is left out");
        objects = either(objects, own);
    }
    if (!objects)
        return node_fail(root, xdd->file->error,
                         "there is no CANopenObject, so this is not the XDD or XDC file of a CANopen device; "
                         "POWERLINK's are not read");
    for (; objects; objects = node_next(objects))
        if (!take_object(xdd, objects) || !is_within_limit(xdd, objects))
            return false;
    return true;
}

bool eds_sort_xdd(struct eds_file *file, const uint8_t *data, size_t size)
{
    struct xdd xdd = {.file = file};
    struct tree *tree = tree_read(file->ini.name, data, size, file->error);
    bool good = tree && sort_tree(&xdd, tree->root);
    tree_free(tree);
    text_free(&xdd.targets);
    return good;
}
