/* LinuxCNC's ethercat-conf.xml. A slave of the type "generic" lists its PDOs; any other type names a driver. */
#include "format/import/sketch.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/ethercat/subdevice.h"

#define COMMAND_FILES_MAX 16

/* LinuxCNC reads as many digits as there are, and knows the base from the attribute. */
static uint32_t hexadecimal(const struct node *node, const char *attribute)
{
    return (uint32_t)strtoull(node_text(node, attribute), NULL, 16);
}

static uint32_t decimal(const struct node *node, const char *attribute)
{
    return (uint32_t)earlier(strtoull(node_text(node, attribute), NULL, 10), UINT32_MAX);
}

/* The devices that drivers look for whose names are not the type in an ESI file. */
static void identify_driver(struct slave *slave)
{
    /* clang-format off */
    static const struct {
        const char *name;
        uint32_t vendor, product;
    } drivers[] = {
        { "DeASDA",   0x1DD, 0x10305070 }, { "DeASDA3",  0x1DD, 0x00006010 }, { "DeASDB3", 0x1DD, 0x00006080 },
        { "DeMS300",  0x1DD, 0x10400200 }, { "EasyIO",   0x79A, 0x0DEBACCA }, { "EpoCAT",  0x79A, 0x04DECADE },
        { "OL57E-4A", 0xA79, 0x00006000 }, { "CL57E-4A", 0xA79, 0x00006100 }, { "StMDS5k", 0x0B9, 0x00001388 },
        { "ECR60",    0xA88, 0x0A880001 }, { "ECR86",    0xA88, 0x0A880003 }, { "ECR60x2", 0xA88, 0x0A880005 },
        { "ECT60",    0xA88, 0x0A880002 }, { "ECT86",    0xA88, 0x0A880004 }, { "ECT60x2", 0xA88, 0x0A880006 },
    };
    /* clang-format on */
    for (size_t i = 0; !slave->product && i < COUNT_OF(drivers); i++) {
        if (strcasecmp(slave->type, drivers[i].name) == 0) {
            slave->vendor = slave->vendor ? slave->vendor : drivers[i].vendor;
            slave->product = drivers[i].product;
        }
    }
}

static bool add_slave(struct slaves *slaves, const struct node *node, struct error *error)
{
    uint32_t position = decimal(node, "@idx");
    const char *type = node_text(node, "@type");
    if (position >= SLAVES_MAX)
        return node_fail(node, error, "idx goes from 0 to %d", SLAVES_MAX - 1);
    if (!*type)
        return node_fail(node, error, "this slave has no type");
    if (node_count(node, "initCmds") > COMMAND_FILES_MAX)
        return node_fail(node, error, "a slave has at most %d files of initCmds", COMMAND_FILES_MAX);
    struct slave *slave = slave_at(slaves, position);
    if (slave->node)
        return node_fail(node, error, "idx %u is also in line %u: keep one", position, slave->node->line);
    *slave = (struct slave){.node = node,
                            .name = node_text(node, "@name"),
                            .type = strcasecmp(type, "generic") == 0 ? "" : type,
                            .vendor = hexadecimal(node, "@vid"),
                            .product = hexadecimal(node, "@pid"),
                            .has_parameters = node_at(node, "modParam")};
    identify_driver(slave);
    return *slave->type || (node_at(node, "@vid") && node_at(node, "@pid")) ||
           node_fail(node, error, "a generic slave needs vid and pid");
}

bool linuxcnc_list(struct slaves *slaves, int master, struct error *error)
{
    const struct node *node = node_at(slaves->tree->root, "master");
    slaves->master_count = (unsigned)node_count(slaves->tree->root, "master");
    while (node && master >= 0 && decimal(node, "@idx") != (unsigned)master)
        node = node_next(node);
    slaves->master = node || master < 0 ? decimal(node, "@idx") : (unsigned)master;
    if (node && slaves->master > UINT16_MAX)
        return node_fail(node, error, "a master's idx goes from 0 to %d", UINT16_MAX);
    EACH_NODE(each, node, "slave")
        if (!add_slave(slaves, each, error))
            return false;
    return true;
}

static const char *type_of(const struct node *entry)
{
    const char *type = node_text(entry, "@halType");
    uint32_t bits = decimal(entry, "@bitLen");
    if (strcasestr(type, "ieee"))
        return bits == 64 ? "LREAL" : "REAL";
    if (strcasecmp(type, "s32") != 0 && strcasecmp(type, "float") != 0)
        return "";
    return bits == 8 ? "SINT" : bits == 16 ? "INT" : bits == 32 ? "DINT" : "";
}

static void read_sm(struct sketch *sketch, const struct node *node)
{
    uint32_t n = decimal(node, "@idx");
    bool is_output = strcasecmp(node_text(node, "@dir"), "out") == 0;
    if (n >= OUTLINE_SMS_MAX || !node_at(node, "pdo"))
        return;
    sketch->sms[n] = (struct outline_sm){.control = is_output ? CONTROL_OUTPUTS : CONTROL_INPUTS,
                                         .enable = SII_SM_ENABLED,
                                         .type = is_output ? SM_FOR_OUTPUTS : SM_FOR_INPUTS};
    EACH_NODE(each, node, "pdo") {
        struct sketch_pdo *pdo =
            sketch_add_pdo(sketch, (uint16_t)hexadecimal(each, "@idx"), is_output ? PDO_RECEIVE : PDO_TRANSMIT);
        sketch_assign(sketch, pdo, n);
        EACH_NODE(entry, each, "pdoEntry")
            sketch_add_entry(sketch, pdo,
                             (struct sketch_entry){.index = (uint16_t)hexadecimal(entry, "@idx"),
                                                   .sub = (uint8_t)hexadecimal(entry, "@subIdx"),
                                                   .bits = (uint16_t)decimal(entry, "@bitLen"),
                                                   .name = node_text(entry, "@halPin"),
                                                   .type = type_of(entry)});
    }
}

/* The root of the file that an initCmds element names, or NULL. */
static const struct node *commands_of(const struct slaves *slaves, const struct node *element)
{
    const struct node *name = node_at(element, "@filename");
    const struct tree *tree = NULL;
    struct error ignored;
    return name && catalog_follow(slaves->catalog, element->tree, name, &tree, &ignored) && tree ? tree->root : NULL;
}

static void check_sm(const struct slaves *slaves, const struct node *sm)
{
    const char *direction = node_text(sm, "@dir");
    if (decimal(sm, "@idx") >= OUTLINE_SMS_MAX)
        slaves_warn(slaves, sm, "a syncManager's idx goes from 0 to %d, so this one is left out", OUTLINE_SMS_MAX - 1);
    else if (strcasecmp(direction, "in") != 0 && strcasecmp(direction, "out") != 0)
        slaves_warn(slaves, sm, "dir '%.20s' is neither in nor out, and is taken as in", direction);
}

void linuxcnc_tell_doubts(const struct slaves *slaves, const struct slave *slave)
{
    static const char known[] = "dcConf|watchdog|sdoConfig|idnConfig|initCmds|syncManager|modParam";
    for (const struct node *each = slave->node->children; each; each = each->next) {
        if (parse_choice(known, each->name) < 0)
            slaves_warn(slaves, each, "the unknown element <%.40s> is ignored", each->name);
        EACH_NODE(raw, each, "sdoDataRaw")
            if (!is_hex_data(node_text(raw, "@data")))
                slaves_warn(slaves, raw, "data '%.40s' is not pairs of hexadecimal digits", node_text(raw, "@data"));
    }
    EACH_NODE(sm, slave->node, "syncManager")
        check_sm(slaves, sm);
    EACH_NODE(each, slave->node, "initCmds")
        if (!commands_of(slaves, each))
            slaves_warn(slaves, each, "'%.200s' cannot be read under this file's folder, so what it writes is missing",
                        node_text(each, "@filename"));
}

static void read_downloads(struct sketch *sketch, const struct slaves *slaves)
{
    struct text data = {0};
    EACH_NODE(config, sketch->node, "sdoConfig") {
        bool complete = strcasecmp(node_text(config, "@subIdx"), "complete") == 0;
        text_clear(&data);
        EACH_NODE(raw, config, "sdoDataRaw")
            append_hex_data(&data, node_text(raw, "@data"));
        sketch_add_download(sketch, (uint16_t)hexadecimal(config, "@idx"),
                            complete ? 0 : (uint8_t)hexadecimal(config, "@subIdx"), complete, &data);
    }
    text_free(&data);

    EACH_NODE(each, sketch->node, "initCmds") {
        const struct node *commands = commands_of(slaves, each);
        eni_read_downloads(sketch, commands);
        sketch->protocols |= node_at(commands, "SoE") ? PROTOCOL_SOE : 0;
    }
}

/* The file does not say whether there is a mailbox. One is assumed where the process data leave room for it. */
void linuxcnc_sketch(struct sketch *sketch, const struct slaves *slaves)
{
    static const uint16_t assumed_mailbox[] = {0x1000, 128, 0x1080, 128};
    EACH_NODE(node, sketch->node, "syncManager")
        read_sm(sketch, node);
    read_downloads(sketch, slaves);
    sketch->has_clock = node_at(sketch->node, "dcConf") != NULL;
    sketch->activate = (uint16_t)hexadecimal(sketch->node, "dcConf/@assignActivate");
    sketch->protocols |= node_at(sketch->node, "idnConfig") ? PROTOCOL_SOE : 0;
    if (sketch->sms[0].type || sketch->sms[1].type || !(sketch->pdo_count || sketch->writes || sketch->protocols)) {
        sketch->protocols = 0;
        return;
    }
    sketch_set_mailbox(sketch, assumed_mailbox);
    if (!sketch->protocols || sketch->writes)
        sketch->protocols |= PROTOCOL_COE;
}
