/* ENI files (ETG.2100), as TwinCAT, acontis's tools and SOEM's sample write them. */
#include "format/import/sketch.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

enum {
    ADO_ALIAS = 0x0012,
    ADO_PDI = 0x0140,
    ADO_SYNC_MANAGERS = 0x0800,
    ADO_CLOCK = 0x0900,
    ADO_ACTIVATION = 0x0980,
    ADO_CLOCK_END = 0x0A00,
};

/* The first two bytes of an element's data. */
static uint16_t word_in(const struct node *node, const char *path)
{
    struct text data = {0};
    append_hex_data(&data, node_text(node, path));
    uint16_t word = (uint16_t)get_uint((const uint8_t *)text_string(&data), earlier(data.length, sizeof word));
    text_free(&data);
    return word;
}

static void take_identification(struct slave *slave, const struct node *command)
{
    if (slave->alias || !node_at(command, "Validate"))
        return;
    slave->alias = word_in(command, "Validate/Data");
    slave->alias_place = (uint16_t)node_number(command, "Ado");
}

static void read_alias(struct slave *slave)
{
    slave->alias = (uint16_t)node_number(slave->node, "Info/Identification/Value");
    slave->alias_place = (uint16_t)node_number(slave->node, "Info/Identification/Ado");
    EACH_NODE(command, slave->node, "InitCmds/InitCmd")
        if (node_number(command, "Ado") == ADO_ALIAS || node_number(command, "Ado") == ADO_EXPLICIT_ID)
            take_identification(slave, command);
    EACH_NODE(command, slave->node, "HotConnect/IdentifyCmd")
        if (!node_next(command))
            take_identification(slave, command);
}

/* A hot-connect group lists every port that it may hang on, and selects one. */
static const struct node *previous_port(const struct slave *slave)
{
    const struct node *previous = node_at(slave->node, "PreviousPort");
    EACH_NODE(each, slave->node, "PreviousPort")
        previous = node_is_true(each, "@Selected") ? each : previous;
    return previous;
}

static void read_parent(struct slaves *slaves, struct slave *slave)
{
    const struct node *previous = previous_port(slave);
    const char *letter = node_text(previous, "Port");
    unsigned port = (unsigned)((*letter | ('a' - 'A')) - 'a');
    uint32_t station = node_number(previous, "PhysAddr");
    for (struct slave *parent = slaves->items; station && port && port < SLAVE_PORTS && parent < slave; parent++) {
        if (parent->station != station || parent->used_ports >> port & 1)
            continue;
        parent->used_ports |= 1U << port;
        slave->parent = parent;
        slave->port = port;
        return;
    }
}

/* Where the master looks for the device: AutoIncAddr counts down from 0. A hot-connect group may be anywhere. */
static size_t stated_position(const struct node *node, size_t otherwise)
{
    return *node_text(node, "Info/AutoIncAddr") && !node_at(node, "HotConnect")
               ? (uint16_t)(0 - node_number(node, "Info/AutoIncAddr"))
               : otherwise;
}

bool eni_list(struct slaves *slaves, struct error *error)
{
    slaves->master_count = 1;
    EACH_NODE(node, slaves->tree->root, "Config/Slave") {
        size_t position = stated_position(node, slaves->count);
        if (position >= SLAVES_MAX || slaves->items[position].node)
            position = slaves->count;
        if (position == SLAVES_MAX)
            return node_fail(node, error, "an EtherCAT line has at most %d devices", SLAVES_MAX);
        const struct node *info = node_at(node, "Info");
        uint64_t number = 0;
        if (!node_parse_number(node_text(info, "VendorId"), &number) ||
            !node_parse_number(node_text(info, "ProductCode"), &number))
            return node_fail(node, error, "this Slave lacks a number in Info/VendorId or Info/ProductCode");
        struct slave *slave = slave_at(slaves, position);
        *slave = (struct slave){.node = node,
                                .name = node_text(info, "Name"),
                                .type = "",
                                .vendor = node_number(info, "VendorId"),
                                .product = node_number(info, "ProductCode"),
                                .revision = node_number(info, "RevisionNo"),
                                .serial = node_number(info, "SerialNo"),
                                .station = (uint16_t)node_number(info, "PhysAddr")};
        snprintf(slave->physics, sizeof slave->physics, "%s", node_text(info, "Physics"));
        read_alias(slave);
    }
    for (size_t i = 0; i < slaves->count; i++)
        read_parent(slaves, &slaves->items[i]);
    return true;
}

/* Whether it is empty, or what an element of that name must hold. */
static bool is_readable(const struct node *parent, const struct node *node)
{
    /* clang-format off */
    static const struct {
        const char *name;
        unsigned bits;
    } numbers[] = {
        { "VendorId", 32 },     { "ProductCode", 32 }, { "RevisionNo", 32 }, { "SerialNo", 32 }, { "PhysAddr", 16 },
        { "AutoIncAddr", 16 },  { "Ado", 16 },         { "Index", 16 },      { "SubIndex", 8 },  { "BitLen", 16 },
        { "StartAddress", 16 }, { "DefaultSize", 16 }, { "ControlByte", 8 }, { "Pdo", 16 },      { "Start", 16 },
        { "Length", 16 },
    };
    /* clang-format on */
    uint64_t value = 0;
    for (size_t i = 0; *node->text && i < COUNT_OF(numbers); i++)
        if (strcasecmp(node->name, numbers[i].name) == 0)
            return node_parse_number(node->text, &value) && !(earlier(value, 0 - value) >> numbers[i].bits);
    return strcasecmp(node->name, "Data") != 0 || strcasecmp(parent->name, "InitCmd") != 0 || is_hex_data(node->text);
}

static const struct node *first_unreadable(const struct node *parent) /* NOLINT(misc-no-recursion) */
{
    const struct node *found = NULL;
    for (const struct node *node = parent->children; node && !found; node = node->next)
        found = is_readable(parent, node) ? first_unreadable(node) : node;
    return found;
}

void eni_tell_doubts(const struct slaves *slaves, const struct slave *slave)
{
    size_t position = (size_t)(slave - slaves->items);
    const struct node *previous = previous_port(slave), *unreadable = first_unreadable(slave->node);
    if (unreadable)
        slaves_warn(slaves, unreadable, "%s '%.40s' cannot be read, so the device may differ from the real one",
                    unreadable->name, unreadable->text);
    if (stated_position(slave->node, position) != position)
        slaves_warn(slaves, slave->node, "AutoIncAddr %.20s is no free position, so the device is put at position %zu",
                    node_text(slave->node, "Info/AutoIncAddr"), position);
    if (previous && !slave->parent && (position || node_number(previous, "PhysAddr")))
        slaves_warn(slaves, previous,
                    "no earlier device with PhysAddr '%.20s' has a free port '%.20s', so this one takes the next free "
                    "port: add a port line if it begins a branch",
                    node_text(previous, "PhysAddr"), node_text(previous, "Port"));
}

/* Tools disagree on the number in Ccs that means a download, so any command with data is taken for one. */
void eni_read_downloads(struct sketch *sketch, const struct node *mailbox)
{
    struct text data = {0};
    EACH_NODE(command, mailbox, "CoE/InitCmds/InitCmd") {
        text_clear(&data);
        append_hex_data(&data, node_text(command, "Data"));
        if (!node_is_true(command, "Disabled"))
            sketch_add_download(sketch, (uint16_t)node_number(command, "Index"),
                                (uint8_t)node_number(command, "SubIndex"), node_is_true(command, "@CompleteAccess"),
                                &data);
    }
    text_free(&data);
}

static void read_boxes(const struct node *parent, uint16_t starts_and_lengths[4])
{
    const struct node *boxes[] = {node_at(parent, "Send"),
                                  node_at(parent, "Recv") ? node_at(parent, "Recv") : node_at(parent, "Receive")};
    for (size_t i = 0; i < COUNT_OF(boxes); i++) {
        starts_and_lengths[2 * i] = (uint16_t)node_number(boxes[i], "Start");
        starts_and_lengths[2 * i + 1] = (uint16_t)node_number(boxes[i], "Length");
    }
}

static void read_mailbox(struct sketch *sketch, const struct node *mailbox)
{
    uint16_t boxes[4];
    read_boxes(mailbox, boxes);
    if (!boxes[1])
        return;
    sketch_set_mailbox(sketch, boxes);
    read_boxes(node_at(mailbox, "BootStrap"), sketch->bootstrap);
    for (unsigned bit = 0; bit < COUNT_OF(outline_protocols); bit++) {
        sketch->protocols |= node_at(mailbox, outline_protocols[bit]) ? 1U << bit : 0;
        EACH_NODE(protocol, mailbox, "Protocol")
            sketch->protocols |= strcasecmp(protocol->text, outline_protocols[bit]) == 0 ? 1U << bit : 0;
    }
    const struct node *profile = node_at(mailbox, "CoE/Profile");
    sketch->profile =
        (uint16_t)node_number(profile, node_at(profile, "ProfileNo") ? "ProfileNo" : "ChannelInfo/ProfileNo");
    eni_read_downloads(sketch, mailbox);
}

static void read_pdos(struct sketch *sketch, const struct node *data, const char *element, enum pdo_direction direction)
{
    EACH_NODE(node, data, element) {
        struct sketch_pdo *pdo = sketch_add_pdo(sketch, (uint16_t)node_number(node, "Index"), direction);
        if (!pdo)
            return;
        pdo->name = node_text(node, "Name");
        pdo->fixed = node_is_true(node, "@Fixed");
        pdo->sm = node_at(node, "@Sm") ? (uint8_t)node_number(node, "@Sm") : SII_NO_SM;
        EACH_NODE(entry, node, "Entry")
            sketch_add_entry(sketch, pdo,
                             (struct sketch_entry){.index = (uint16_t)node_number(entry, "Index"),
                                                   .sub = (uint8_t)node_number(entry, "SubIndex"),
                                                   .bits = (uint16_t)node_number(entry, "BitLen"),
                                                   .name = node_text(entry, "Name"),
                                                   .type = node_text(entry, "DataType")});
    }
}

/* The list in a sync manager has the order of its PDOs. */
static void read_sm(struct sketch *sketch, const struct node *node, unsigned n)
{
    const char *type = node_text(node, "Type");
    bool is_output = strcasecmp(type, "Outputs") == 0, is_virtual = node_is_true(node, "Virtual");
    if (!is_output && strcasecmp(type, "Inputs") != 0)
        return;
    sketch->sms[n] = (struct outline_sm){
        .start = (uint16_t)node_number(node, "StartAddress"),
        .length = (uint16_t)(node_is_true(node, "Enable") ? node_number(node, "DefaultSize") : 0),
        .control = (uint8_t)(node_at(node, "ControlByte") ? node_number(node, "ControlByte")
                             : is_output                  ? CONTROL_OUTPUTS
                                                          : CONTROL_INPUTS),
        .enable = is_virtual ? SII_SM_VIRTUAL : SII_SM_ENABLED,
        .type = is_output ? SM_FOR_OUTPUTS : SM_FOR_INPUTS,
    };
    size_t left = OUTLINE_PDOS_MAX;
    for (const struct node *listed = node_at(node, "Pdo"); listed && left--; listed = node_next(listed)) {
        uint32_t index = node_number(listed, "");
        struct sketch_pdo *pdo = sketch->pdos, *end = pdo + sketch->pdo_count;
        while (pdo < end && (pdo->index != index || pdo->place || (pdo->direction == PDO_RECEIVE) != is_output))
            pdo++;
        sketch_assign(sketch, pdo < end ? pdo : NULL, n);
    }
}

/* What the master writes to the controller counts, and older files have nothing else on their sync managers. */
static void read_register_command(struct sketch *sketch, const struct node *command)
{
    uint32_t ado = node_number(command, "Ado");
    sketch->has_clock |= ado >= ADO_CLOCK && ado < ADO_CLOCK_END;
    sketch->activate |= ado == ADO_ACTIVATION ? word_in(command, "Data") : 0;
    sketch->pdi |= ado == ADO_PDI ? word_in(command, "Validate/Data") : 0;
    if (ado < ADO_SYNC_MANAGERS || ado % SII_SM_SIZE)
        return;
    struct text data = {0};
    append_hex_data(&data, node_text(command, "Data"));
    size_t n = (ado - ADO_SYNC_MANAGERS) / SII_SM_SIZE;
    for (size_t at = 0; n < OUTLINE_SMS_MAX && at + SII_SM_SIZE <= data.length; at += SII_SM_SIZE, n++) {
        const uint8_t *bytes = (const uint8_t *)data.data + at;
        struct outline_sm sm = {get_u16(bytes), get_u16(bytes + 2), bytes[4], SII_SM_ENABLED, SM_UNUSED};
        sm.type = outline_sm_type(sm.start, sm.control);
        if (outline_carries_data(&sm) && !(sketch->sms[n].enable & SII_SM_VIRTUAL))
            sketch->sms[n] = sm;
        else if (sm.type && sm.type == sketch->sms[n].type)
            sketch->sms[n].control = sm.control;
    }
    text_free(&data);
}

void eni_sketch(struct sketch *sketch)
{
    const struct node *data = node_at(sketch->node, "ProcessData");
    read_mailbox(sketch, node_at(sketch->node, "Mailbox"));
    read_pdos(sketch, data, "RxPdo", PDO_RECEIVE);
    read_pdos(sketch, data, "TxPdo", PDO_TRANSMIT);
    for (unsigned n = 0; n < OUTLINE_SMS_MAX; n++) {
        char name[sizeof "Sm15"];
        snprintf(name, sizeof name, "Sm%u", n);
        read_sm(sketch, node_at(data, name), n);
    }
    for (struct sketch_pdo *pdo = sketch->pdos; pdo < sketch->pdos + sketch->pdo_count; pdo++)
        sketch_assign(sketch, pdo, pdo->sm);
    sketch->has_clock = node_at(sketch->node, "DC") != NULL;
    EACH_NODE(command, sketch->node, "InitCmds/InitCmd")
        read_register_command(sketch, command);
}
