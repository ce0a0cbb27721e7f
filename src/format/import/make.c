/* Makes a device of a sketch. It is written as an ESI file and read back, so that it behaves as such devices do. */
#include "format/import/sketch.h"

#include <string.h>

#include "core/dictionary/profiles.h"
#include "core/ethercat/subdevice.h"
#include "format/table/table.h"

#define NAME_MAX_BYTES 120
#define WRITE_MAX      4096 /* bytes */

enum { RAM_USUAL = 0x2000, KIBIBYTE = 1024 };

struct maker {
    struct text xml;
    const struct slave *slave;
    const struct sketch *sketch;
    struct dictionary *standard; /* the objects of CiA 402, if the device is a drive */
};

static void put_text(struct maker *maker, const char *element, const char *text)
{
    struct text clean = {0};
    text_append_printable(&clean, text, strnlen(text, NAME_MAX_BYTES));
    text_printf(&maker->xml, "<%s>", element);
    for (const char *c = text_string(&clean); *c; c++)
        text_printf(&maker->xml, strchr("<>&", *c) ? "&#%d;" : "%c", *c);
    text_printf(&maker->xml, "</%.*s>", (int)strcspn(element, " "), element);
    text_free(&clean);
}

static bool is_drive(const struct sketch *sketch)
{
    for (const struct sketch_pdo *pdo = sketch->pdos; pdo < sketch->pdos + sketch->pdo_count; pdo++)
        for (const struct sketch_entry *entry = pdo->entries; entry; entry = entry->next)
            if (logical_first_index(entry->index) == OBJ_402_CONTROL_WORD && !entry->sub &&
                pdo->direction == PDO_RECEIVE)
                return true;
    return sketch->profile == PROFILE_OF_DRIVES;
}

/* The standard knows better than a HAL pin or a start-up command whether a drive's object has a sign. */
static const struct od_entry *standard_entry(const struct maker *maker, uint16_t index, uint8_t sub)
{
    if (!maker->standard || logical_device_of(index) == LOGICAL_DEVICES_MAX)
        return NULL;
    return dictionary_entry(maker->standard, BUS_ETHERCAT, logical_first_index(index), sub);
}

static void put_type(struct maker *maker, const struct od_entry *standard, size_t bits, const char *given)
{
    if (standard && standard->bits == bits)
        given = standard->kind != OD_SIGNED ? "" : bits == 8 ? "SINT" : bits == 16 ? "INT" : "DINT";
    put_text(maker, "DataType", given);
}

static void put_pdo(struct maker *maker, const struct sketch_pdo *pdo)
{
    struct text *xml = &maker->xml;
    const char *element = pdo->direction == PDO_RECEIVE ? "RxPdo" : "TxPdo";
    text_printf(xml, "<%s Fixed='%d'", element, pdo->fixed);
    if (pdo->place)
        text_printf(xml, " Sm='%u'", pdo->sm);
    text_printf(xml, "><Index>%u</Index>", pdo->index);
    put_text(maker, "Name", *pdo->name ? pdo->name : pdo->direction == PDO_RECEIVE ? "Outputs" : "Inputs");
    for (const struct sketch_entry *entry = pdo->entries; entry; entry = entry->next) {
        const struct od_entry *standard = standard_entry(maker, entry->index, entry->sub);
        text_printf(xml, "<Entry><Index>%u</Index><SubIndex>%u</SubIndex><BitLen>%u</BitLen>", entry->index, entry->sub,
                    entry->bits);
        put_text(maker, "Name", *entry->name || !standard ? entry->name : standard->name);
        put_type(maker, standard, entry->bits, entry->type);
        text_printf(xml, "</Entry>");
    }
    text_printf(xml, "</%s>", element);
}

static void put_process_data(struct maker *maker)
{
    static const char *const uses[] = {[SM_UNUSED] = "",
                                       [SM_FOR_MAILBOX_OUT] = "MBoxOut",
                                       [SM_FOR_MAILBOX_IN] = "MBoxIn",
                                       [SM_FOR_OUTPUTS] = "Outputs",
                                       [SM_FOR_INPUTS] = "Inputs"};
    const struct sketch *sketch = maker->sketch;
    unsigned count = OUTLINE_SMS_MAX;
    while (count && !sketch->sms[count - 1].type)
        count--;
    size_t ram = RAM_USUAL;
    for (unsigned n = 0; n < count; n++) {
        const struct outline_sm *sm = &sketch->sms[n];
        bool has_data = outline_carries_data(sm);
        size_t length = has_data ? sketch_bytes(sketch, n) : sm->length;
        while (SUBDEVICE_RAM_START + ram < earlier(sm->start + 3 * length + KIBIBYTE, UINT16_MAX))
            ram += KIBIBYTE;
        text_printf(&maker->xml,
                    "<Sm StartAddress='%u' DefaultSize='%zu' ControlByte='%u' Enable='%d' Virtual='%d'>%s</Sm>",
                    sm->start, length, sm->control, sm->enable & SII_SM_ENABLED, !!(sm->enable & SII_SM_VIRTUAL),
                    uses[sm->type]);
        if (has_data)
            text_printf(&maker->xml, "<Fmmu>%s</Fmmu>", uses[sm->type]);
    }
    uint16_t place = maker->slave->alias ? maker->slave->alias_place : 0;
    text_printf(&maker->xml,
                "<Info><EtherCATController><DpramSize>%zu</DpramSize></EtherCATController>"
                "<IdentificationReg134>%d</IdentificationReg134><IdentificationAdo>%u</IdentificationAdo></Info>",
                ram, place == ADO_EXPLICIT_ID, place >= SUBDEVICE_RAM_START ? place : 0);
    for (size_t number = 1; number <= sketch->assigned_count + 1; number++)
        for (const struct sketch_pdo *pdo = sketch->pdos; pdo < sketch->pdos + sketch->pdo_count; pdo++)
            if (pdo->place == number % (sketch->assigned_count + 1))
                put_pdo(maker, pdo);
}

static void put_mailbox(struct maker *maker)
{
    const struct sketch *sketch = maker->sketch;
    struct text *xml = &maker->xml;
    text_printf(xml, "<Fmmu>MBoxState</Fmmu><Mailbox DataLinkLayer='1'>");
    for (unsigned bit = 0; bit < COUNT_OF(outline_protocols); bit++)
        if (sketch->protocols & ~(unsigned)PROTOCOL_COE & 1U << bit)
            text_printf(xml, "<%s/>", outline_protocols[bit]);
    if (sketch->protocols & PROTOCOL_COE) {
        text_printf(xml, "<CoE SdoInfo='1' PdoAssign='1' PdoConfig='1' CompleteAccess='1'>");
        for (const struct sketch_write *write = sketch->writes; write; write = write->next) {
            text_printf(xml, "<InitCmd><Index>%u</Index><SubIndex>%u</SubIndex><Data>%0*d</Data>", write->index,
                        write->sub, 2 * (int)earlier(write->size, WRITE_MAX), 0);
            put_type(maker, standard_entry(maker, write->index, write->sub), write->size * 8, "");
            text_printf(xml, "</InitCmd>");
        }
        text_printf(xml, "</CoE>");
    }
    text_printf(xml, "</Mailbox>");
}

static void put_eeprom(struct maker *maker)
{
    const struct sketch *sketch = maker->sketch;
    struct text *xml = &maker->xml;
    text_printf(xml, "<Eeprom>");
    if (sketch->pdi)
        text_printf(xml, "<ConfigData>%02X%02X</ConfigData>", sketch->pdi & UINT8_MAX, sketch->pdi >> 8);
    text_printf(xml, "<BootStrap>");
    for (size_t i = 0; i < COUNT_OF(sketch->bootstrap); i++)
        text_printf(xml, "%02X%02X", sketch->bootstrap[i] & UINT8_MAX, sketch->bootstrap[i] >> 8);
    text_printf(xml, "</BootStrap></Eeprom>");
}

/* Tools name a device "Term 3 (EL1008)" or "Slave_1003 [EL1008]". */
static void put_order_code(struct maker *maker, const char *element)
{
    const char *name = maker->slave->name, *open = strpbrk(name, "([");
    size_t length = open ? strlen(open) : 0;
    struct text type = {0};
    if (length > 2 && strchr(")]", open[length - 1]))
        text_append(&type, open + 1, length - 2);
    put_text(maker, element,
             !slave_is_described(maker->slave) ? "Placeholder"
             : type.length                     ? type.data
             : *name                           ? name
                                               : "Generic");
    text_free(&type);
}

static void put_file(struct maker *maker)
{
    const struct slave *slave = maker->slave;
    struct text *xml = &maker->xml, type = {0};
    bool described = slave_is_described(slave);
    text_printf(xml, "<EtherCATInfo><Vendor><Id>%u</Id></Vendor><Device Physics='", described ? slave->vendor : 0);
    for (const char *c = slave->physics; *c; c++)
        text_append(xml, strchr("YyKkHh", *c) ? c : "-", 1);
    text_printf(xml, "'>");
    text_printf(&type, "Type ProductCode='%u' RevisionNo='%u' SerialNo='%u'", described ? slave->product : 0,
                slave->revision, slave->serial);
    put_order_code(maker, text_string(&type));
    text_free(&type);
    put_order_code(maker, "Name");
    text_printf(xml, "<Profile><ProfileNo>%u</ProfileNo></Profile>",
                maker->standard ? PROFILE_OF_DRIVES : maker->sketch->profile);
    if (*slave->type)
        put_text(maker, "StandsInFor", slave->type);
    put_process_data(maker);
    if (maker->sketch->sms[0].type == SM_FOR_MAILBOX_OUT)
        put_mailbox(maker);
    put_eeprom(maker);
    if (maker->sketch->has_clock)
        text_printf(xml,
                    "<Dc><OpMode><Name>Synchron</Name><AssignActivate>0</AssignActivate></OpMode>"
                    "<OpMode><Name>DC</Name><AssignActivate>%u</AssignActivate></OpMode></Dc>",
                    maker->sketch->activate);
    text_printf(xml, "</Device></EtherCATInfo>");
}

/* Warnings then name the slave's line in the master's file. */
static void move_to_line(struct node *node, unsigned line) /* NOLINT(misc-no-recursion) */
{
    for (; node; node = node->next) {
        node->line = line;
        move_to_line(node->children, line);
        move_to_line(node->attributes, line);
    }
}

struct dictionary *slave_make(const struct slaves *slaves, const struct slave *slave, bool *assumes_bytes,
                              struct error *error)
{
    static const char tables[] = "include cia402/device-control.od\ninclude cia402/motion.od\n";
    struct sketch *sketch = sketch_of(slaves, slave, error);
    struct maker maker = {.slave = slave, .sketch = sketch};
    struct tree *tree = NULL;
    *assumes_bytes = sketch && sketch_assume_bytes(sketch);
    if (sketch && !sketch->failed &&
        (!is_drive(sketch) || (maker.standard = table_parse("", tables, strlen(tables), error)))) {
        put_file(&maker);
        if (maker.xml.failed)
            fail(error, "out of memory");
        else
            tree = tree_parse(slaves->tree->path, maker.xml.data, maker.xml.length, error);
    }
    if (tree && slave->node)
        move_to_line(tree->root->children, slave->node->line);
    struct esi_choice choice = {.device = tree ? node_at(tree->root, "Device") : NULL, .options = ""};
    struct dictionary *dictionary = tree ? esi_read(slaves->catalog, &choice, error) : NULL;
    tree_free(tree);
    text_free(&maker.xml);
    dictionary_free(maker.standard);
    sketch_free(sketch);
    return dictionary;
}
