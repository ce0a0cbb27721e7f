/* An ESI file, element by element in the order of its schema. */
#include "format/esi/esi.h"

#include <inttypes.h>

#include "core/ethercat/subdevice.h"
#include "format/esi/write/xml.h"
#include "format/export/export.h"

#define ENGLISH      "1033"
#define PROFILE_MASK 0xFFFF

static uint32_t value_at(const struct esi *esi, uint16_t index, uint8_t sub)
{
    return (uint32_t)values_get_at(&esi->device->values, BUS_ETHERCAT, index, sub);
}

static void put_name(struct esi *esi, xmlNode *parent, const char *name)
{
    esi_attribute(esi, esi_text(esi, parent, "Name", "%s", name), "LcId", ENGLISH);
}

static void put_boolean(struct esi *esi, xmlNode *node, const char *name, bool value)
{
    esi_attribute(esi, node, name, "%s", value ? "true" : "false");
}

static void put_info(struct esi *esi, xmlNode *device, const struct subdevice *subdevice)
{
    xmlNode *info = esi_element(esi, device, "Info");
    esi_text(esi, esi_element(esi, info, "EtherCATController"), "DpramSize", "%zu", subdevice->ram_size);
    if (subdevice->explicit_id)
        esi_text(esi, info, "IdentificationReg134", "true");
}

static void put_sync_managers(struct esi *esi, xmlNode *device, const struct subdevice *subdevice)
{
    static const char *const fmmus[] = {
        [FMMU_FOR_OUTPUTS] = "Outputs", [FMMU_FOR_INPUTS] = "Inputs", [FMMU_FOR_MAILBOX_STATE] = "MBoxState"};
    static const char *const names[SM_USED] = {"MBoxOut", "MBoxIn", "Outputs", "Inputs"};
    for (size_t i = 0; i < subdevice->fmmu_use_count; i++)
        esi_text(esi, device, "Fmmu", "%s", fmmus[subdevice->fmmu_uses[i]]);
    for (size_t i = 0; i < SM_USED; i++) {
        const struct subdevice_sm *sm = &subdevice->sms[i];
        xmlNode *node = esi_text(esi, device, "Sm", "%s", names[i]);
        if (i < SM_OUTPUTS)
            esi_attribute(esi, node, "MinSize", "%u", subdevice->mailbox_sizes[i].min);
        esi_attribute(esi, node, "MaxSize", "%u", sm->size);
        esi_attribute(esi, node, "DefaultSize", "%zu",
                      i < SM_OUTPUTS
                          ? sm->size
                          : subdevice_data_size(&esi->device->values, i == SM_OUTPUTS ? PDO_RECEIVE : PDO_TRANSMIT));
        esi_attribute(esi, node, "StartAddress", "#x%04X", sm->start);
        esi_attribute(esi, node, "ControlByte", "#x%02X", sm->control);
        esi_attribute(esi, node, "Enable", "1");
    }
}

static void put_pdo_entry(struct esi *esi, xmlNode *pdo, uint32_t mapping)
{
    const struct od_entry *entry =
        dictionary_entry(esi->device->values.dictionary, BUS_ETHERCAT, PDO_INDEX(mapping), PDO_SUB(mapping));
    xmlNode *node = esi_element(esi, pdo, "Entry");
    esi_text(esi, node, "Index", "#x%04X", entry ? entry->index : 0);
    esi_text(esi, node, "SubIndex", "%u", entry ? entry->sub : 0);
    esi_text(esi, node, "BitLen", "%u", PDO_BITS(mapping));
    if (!entry)
        return;
    /* These become the names of a PLC's variables. */
    const struct od_object *object = entry->object;
    char type[ESI_TYPE_NAME_SIZE];
    if (object->shape == OD_VARIABLE)
        esi_text(esi, node, "Name", "%s", object->name);
    else if (*entry->name)
        esi_text(esi, node, "Name", "%s: %s", object->name, entry->name);
    else
        esi_text(esi, node, "Name", "%s %u", object->name, entry->sub);
    esi_text(esi, node, "DataType", "%s", esi_type_name(entry, PDO_BITS(mapping), type));
}

/* Where the assignment has one place, a tool must not let its user tick two PDOs. */
static void put_exclusions(struct esi *esi, xmlNode *pdo, const struct od_object *object)
{
    const struct dictionary *dictionary = esi->device->values.dictionary;
    EACH_OBJECT(other, dictionary)
        if (other != object && subdevice_is_pdo(other->index, pdo_direction_of(object->index)) &&
            export_has(esi->device, BUS_ETHERCAT, other))
            esi_text(esi, pdo, "Exclude", "#x%04X", other->index);
}

static xmlNode *put_pdo(struct esi *esi, xmlNode *parent, const struct od_object *object, bool assigned,
                        const uint32_t *mappings, size_t count)
{
    const struct values *values = &esi->device->values;
    enum pdo_direction direction = pdo_direction_of(object->index);
    xmlNode *pdo = esi_element(esi, parent, direction == PDO_RECEIVE ? "RxPdo" : "TxPdo");
    put_boolean(esi, pdo, "Fixed", subdevice_is_fixed(object));
    const struct od_object *assignment =
        dictionary_object(values->dictionary, BUS_ETHERCAT, subdevice_assignment(direction));
    if (assigned && assignment && subdevice_is_fixed(assignment))
        put_boolean(esi, pdo, "Mandatory", true);
    if (assigned)
        esi_attribute(esi, pdo, "Sm", "%u", subdevice_sm_of(direction));
    esi_text(esi, pdo, "Index", "#x%04X", object->index);
    esi_text(esi, pdo, "Name", "%s", object->name);
    if (assignment && assignment->entry_count == 2)
        put_exclusions(esi, pdo, object);
    for (size_t i = 0; i < count && (mappings[i] || !(values->stop_at_zero & ON_ETHERCAT)); i++) {
        if (PDO_BITS(mappings[i]))
            put_pdo_entry(esi, pdo, mappings[i]);
        i += values->word_pairs & ON_ETHERCAT && PDO_BITS(mappings[i]) == 32 && i + 1 < count &&
             mappings[i + 1] == mappings[i];
    }
    return pdo;
}

static bool a_module_has(const struct esi *esi, uint16_t index)
{
    struct subdevice_module module;
    for (size_t n = 0; subdevice_module(esi->device->values.dictionary, n, &module); n++)
        if (module.pdos[pdo_direction_of(index)].index == index)
            return true;
    return false;
}

static void put_pdos(struct esi *esi, xmlNode *device)
{
    const struct values *values = &esi->device->values;
    EACH_OBJECT(object, values->dictionary) {
        uint16_t index = object->index;
        if (!subdevice_is_pdo(index, pdo_direction_of(index)) || !export_has(esi->device, BUS_ETHERCAT, object))
            continue;
        uint32_t mappings[UINT8_MAX];
        uint8_t count = (uint8_t)value_at(esi, index, 0);
        for (unsigned place = 0; place < count; place++)
            mappings[place] = value_at(esi, index, (uint8_t)(place + 1));
        xmlNode *pdo = put_pdo(esi, device, object, subdevice_is_assigned(values, index), mappings, count);
        if (a_module_has(esi, index))
            put_boolean(esi, pdo, "OverwrittenByModule", true);
    }
}

static void put_mailbox(struct esi *esi, xmlNode *device, const struct subdevice *subdevice)
{
    static const struct {
        const char *name;
        uint8_t flag;
    } services[] = {
        {"SdoInfo", COE_SDO_INFO},     {"PdoAssign", COE_PDO_ASSIGN},           {"PdoConfig", COE_PDO_CONFIG},
        {"PdoUpload", COE_PDO_UPLOAD}, {"CompleteAccess", COE_COMPLETE_ACCESS}, {"SegmentedSdo", COE_SDO}};
    xmlNode *mailbox = esi_element(esi, device, "Mailbox");
    put_boolean(esi, mailbox, "DataLinkLayer", true);
    if (subdevice->protocols & PROTOCOL_EOE) {
        xmlNode *eoe = esi_element(esi, mailbox, "EoE");
        put_boolean(esi, eoe, "IP", true);
        put_boolean(esi, eoe, "MAC", !subdevice->own_mac);
    }
    xmlNode *coe = esi_element(esi, mailbox, "CoE");
    for (size_t i = 0; i < COUNT_OF(services); i++)
        put_boolean(esi, coe, services[i].name, subdevice->coe_flags & services[i].flag);
    if (subdevice->diagnosis_history)
        put_boolean(esi, coe, "DiagHistory", true);
    if (subdevice->protocols & PROTOCOL_FOE)
        esi_element(esi, mailbox, "FoE");
}

static void put_clock(struct esi *esi, xmlNode *device)
{
    static const struct {
        const char *name, *description;
        unsigned activate;
    } modes[] = {{"Synchron", "SM-Synchron", 0}, {"DC", "DC-Synchron", SUBDEVICE_DC_ACTIVATE}};
    xmlNode *clock = esi_element(esi, device, "Dc");
    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        xmlNode *mode = esi_element(esi, clock, "OpMode");
        esi_text(esi, mode, "Name", "%s", modes[i].name);
        esi_text(esi, mode, "Desc", "%s", modes[i].description);
        esi_text(esi, mode, "AssignActivate", "#x%04X", modes[i].activate);
        if (modes[i].activate)
            esi_attribute(esi, esi_text(esi, mode, "CycleTimeSync0", "0"), "Factor", "1");
    }
}

/* Selecting a module loads its mapping, so it comes before the tool's own mapping, on the way to PRE-OP. */
static void put_selection(struct esi *esi, xmlNode *module, uint16_t selector, uint32_t id)
{
    const struct od_entry *entry = dictionary_entry(esi->device->values.dictionary, BUS_ETHERCAT, selector, 0);
    uint8_t data[sizeof id];
    if (!selector || !entry || entry->size > sizeof data)
        return;
    put_u32(data, id);
    xmlNode *command = esi_element(esi, esi_element(esi, esi_element(esi, module, "Mailbox"), "CoE"), "InitCmd");
    esi_text(esi, command, "Transition", "IP");
    esi_text(esi, command, "Index", "#x%04X", selector);
    esi_text(esi, command, "SubIndex", "0");
    esi_bytes(esi, command, "Data", data, entry->size);
    esi_text(esi, command, "Comment", "%s", entry->object->name);
}

static void put_modules(struct esi *esi, xmlNode *descriptions, xmlNode *device, const struct subdevice *subdevice)
{
    const struct dictionary *dictionary = esi->device->values.dictionary;
    struct subdevice_module module;
    if (!subdevice_module(dictionary, 0, &module))
        return;
    xmlNode *slots = esi_element(esi, device, "Slots");
    const struct od_object *configured = dictionary_object(dictionary, BUS_ETHERCAT, OBJ_CONFIGURED_MODULES);
    put_boolean(esi, slots, "DownloadModuleIdentList", configured && !subdevice_is_fixed(configured));
    xmlNode *slot = esi_element(esi, slots, "Slot");
    esi_attribute(esi, slot, "MinInstances", "1");
    esi_attribute(esi, slot, "MaxInstances", "1");
    esi_text(esi, slot, "Name", "Control profile");

    xmlNode *modules = esi_element(esi, descriptions, "Modules");
    for (size_t n = 0; subdevice_module(dictionary, n, &module); n++) {
        xmlNode *ident = esi_text(esi, slot, "ModuleIdent", "#x%08" PRIX32, module.id);
        if (module.id == value_at(esi, OBJ_DETECTED_MODULES, 1))
            esi_attribute(esi, ident, "Default", "1");
        xmlNode *node = esi_element(esi, modules, "Module");
        esi_attribute(esi, esi_text(esi, node, "Type", "%s", module.name), "ModuleIdent", "#x%08" PRIX32, module.id);
        put_name(esi, node, module.name);
        for (size_t i = 0; i < COUNT_OF(module.pdos); i++) {
            const struct od_object *object = dictionary_object(dictionary, BUS_ETHERCAT, module.pdos[i].index);
            if (object)
                put_pdo(esi, node, object, true, module.pdos[i].entries, module.pdos[i].count);
        }
        put_selection(esi, node, subdevice->module_selector, module.id);
    }
}

static void put_device(struct esi *esi, xmlNode *descriptions, const struct subdevice *subdevice)
{
    xmlNode *device = esi_element(esi, esi_element(esi, descriptions, "Devices"), "Device");
    esi_attribute(esi, device, "Physics", "YY");
    xmlNode *type = esi_text(esi, device, "Type", "%s", subdevice->order_code);
    esi_attribute(esi, type, "ProductCode", "#x%08" PRIX32, value_at(esi, OBJ_IDENTITY, IDENTITY_PRODUCT));
    esi_attribute(esi, type, "RevisionNo", "#x%08" PRIX32, value_at(esi, OBJ_IDENTITY, IDENTITY_REVISION));
    put_name(esi, device, subdevice->name);
    esi_text(esi, device, "Comment", "A virtual device of vfdsim, not the vendor's file");
    put_info(esi, device, subdevice);
    esi_text(esi, device, "GroupType", "%s", subdevice->group);

    xmlNode *profile = esi_element(esi, device, "Profile");
    uint32_t device_type = value_at(esi, OBJ_DEVICE_TYPE, 0);
    esi_text(esi, profile, "ProfileNo", "%" PRIu32, device_type & PROFILE_MASK);
    esi_text(esi, profile, "AddInfo", "%" PRIu32, device_type >> 16);
    esi_put_dictionary(esi, profile);

    put_sync_managers(esi, device, subdevice);
    put_pdos(esi, device);
    put_mailbox(esi, device, subdevice);
    if (subdevice->distributed_clock)
        put_clock(esi, device);
    put_modules(esi, descriptions, device, subdevice);
    xmlNode *eeprom = esi_element(esi, device, "Eeprom");
    esi_text(esi, eeprom, "ByteSize", "%zu", subdevice->eeprom_size);
    esi_bytes(esi, eeprom, "ConfigData", subdevice->config, sizeof subdevice->config);
    uint8_t bootstrap[SUBDEVICE_MAILBOX_WORDS_SIZE];
    subdevice_put_mailboxes(bootstrap, subdevice->bootstrap);
    if (subdevice->bootstrap[SM_MAILBOX_OUT].size)
        esi_bytes(esi, eeprom, "BootStrap", bootstrap, sizeof bootstrap);
}

static void put_root(struct esi *esi, xmlNode *root, const char *name)
{
    const struct dictionary *dictionary = esi->device->values.dictionary;
    struct subdevice subdevice;
    subdevice_describe(dictionary, &subdevice);
    esi_attribute(esi, root, "Version", "1.6");
    xmlNode *vendor = esi_element(esi, root, "Vendor");
    esi_text(esi, vendor, "Id", "#x%08" PRIX32, value_at(esi, OBJ_IDENTITY, IDENTITY_VENDOR));
    esi_text(esi, vendor, "Name", "%s", dictionary_property(dictionary, BUS_ETHERCAT, "vendor-name", name));

    xmlNode *descriptions = esi_element(esi, root, "Descriptions");
    xmlNode *group = esi_element(esi, esi_element(esi, descriptions, "Groups"), "Group");
    esi_text(esi, group, "Type", "%s", subdevice.group);
    put_name(esi, group, subdevice.group);
    put_device(esi, descriptions, &subdevice);
}

void esi_write(struct text *out, struct device *device, const char *name)
{
    struct esi esi = {.device = device};
    xmlDoc *document = xmlNewDoc((const xmlChar *)"1.0");
    xmlNode *root = document ? xmlNewDocNode(document, NULL, (const xmlChar *)"EtherCATInfo", NULL) : NULL;
    xmlChar *data = NULL;
    int size = 0;
    if (root) {
        xmlDocSetRootElement(document, root);
        put_root(&esi, root, name);
        xmlDocDumpFormatMemoryEnc(document, &data, &size, "UTF-8", 1);
    }
    if (data) {
        text_append(out, data, (size_t)size);
        xmlFree(data);
    }
    out->failed |= esi.failed || !size;
    xmlFreeDoc(document);
    text_free(&esi.raw);
    text_free(&esi.clean);
}
