#include "model/generic/io/module.h"

#include <math.h>
#include <stdio.h>

#include "core/ethercat/subdevice.h"

#define UNITY_GAIN 65536.0

enum { MODULE_STRIDE = 0x10, AREA_SIZE = 0x1000 };
enum { INPUT_STATE = 0x0F, INPUT_TOGGLE = 0x10, PDO_STATE = 7, PDO_TOGGLE = 9 };

static bool has_type(const struct od_entry *entry, enum module_type type)
{
    static const unsigned bits[] = {[MODULE_BIT] = 1, [MODULE_TWO_BITS] = 2, [MODULE_BYTE] = 8};
    if (!entry || entry->kind != (type == MODULE_SIGNED ? OD_SIGNED : OD_UNSIGNED))
        return false;
    return type < COUNT_OF(bits) ? entry->bits == bits[type] : entry->bits == 16 || entry->bits == 32;
}

const struct od_entry *module_entry(const struct dictionary *dictionary, unsigned module, struct module_row row)
{
    if (module >= AREA_SIZE / MODULE_STRIDE)
        return NULL;
    const struct od_entry *entry = io_element(dictionary, (uint16_t)(row.area + module * MODULE_STRIDE), row.sub);
    return has_type(entry, row.type) ? entry : NULL;
}

void module_entries(const struct dictionary *dictionary, unsigned module, const struct module_row *rows, size_t count,
                    const struct od_entry **entries)
{
    for (size_t i = 0; i < count; i++)
        entries[i] = module_entry(dictionary, module, rows[i]);
}

unsigned module_count(const struct dictionary *dictionary)
{
    unsigned count = 0;
    if (!io_may_be(dictionary, 0, PROFILE_MODULAR))
        return 0;
    for (size_t i = 0; i < dictionary->object_count; i++) {
        unsigned index = dictionary->objects[i].index, module = index % AREA_SIZE / MODULE_STRIDE;
        if (index >= MODULE_INPUTS && index < MODULE_SETTINGS && module >= count)
            count = module + 1;
    }
    return count && generic_is_motorless(dictionary, 0) ? count : 0;
}

bool module_has(unsigned module, const struct od_entry *entry)
{
    return entry->index >= MODULE_INPUTS && entry->index < MODULE_SETTINGS + AREA_SIZE &&
           entry->index % AREA_SIZE == module * MODULE_STRIDE;
}

enum claim module_claim(const struct od_entry *const *entries, size_t count, const struct od_entry *entry)
{
    for (size_t i = 0; i < count; i++)
        if (entry == entries[i])
            return entry->index < MODULE_OUTPUTS ? CLAIM_WRITES : CLAIM_WITH_EFFECT;
    return CLAIM_WITHOUT_EFFECT;
}

double module_scale(const struct device *device, double value, const struct od_entry *gain,
                    const struct od_entry *offset)
{
    return floor(value * (double)values_get(&device->values, gain) / UNITY_GAIN) +
           (double)values_get(&device->values, offset);
}

/* The bits that a PDO maps of an entry or, with `sub` 0, of the first entry of that object. */
static unsigned bits_in_pdo(const struct values *values, uint16_t pdo, uint16_t index, uint8_t sub)
{
    for (unsigned n = 1; n <= (uint8_t)values_get_at(values, BUS_ETHERCAT, pdo, 0); n++) {
        uint32_t mapping = (uint32_t)values_get_at(values, BUS_ETHERCAT, pdo, (uint8_t)n);
        if (PDO_INDEX(mapping) == index && (!sub || PDO_SUB(mapping) == sub))
            return PDO_BITS(mapping);
    }
    return 0;
}

unsigned module_mapped_bits(const struct device *device, const struct od_entry *entry)
{
    const struct values *values = &device->values;
    unsigned bits = 0;
    for (uint16_t list = OBJ_ASSIGNMENT; entry && list < OBJ_ASSIGNMENT + SUBDEVICE_SMS_MAX; list++)
        for (unsigned n = 1; !bits && n <= (uint8_t)values_get_at(values, BUS_ETHERCAT, list, 0); n++)
            bits = bits_in_pdo(values, (uint16_t)values_get_at(values, BUS_ETHERCAT, list, (uint8_t)n), entry->index,
                               entry->sub);
    return bits;
}

bool module_is_channel(const struct dictionary *dictionary, const struct od_entry *entry)
{
    for (size_t i = 0; i < dictionary->channel_count; i++)
        if (dictionary->channels[i].entry == entry)
            return true;
    return false;
}

void module_value_init(struct module_value *value, const struct dictionary *dictionary, const struct od_entry *entry)
{
    value->entry = entry;
    value->is_channel = module_is_channel(dictionary, entry);
    snprintf(value->id, sizeof value->id, "0x%04X.%u", entry->index, entry->sub);
}

void module_value_describe(const struct instance *instance, const struct module_value *value, enum terminal_kind kind,
                           struct model_terminal *terminal)
{
    *terminal =
        (struct model_terminal){.id = value->id, .name = value->entry->name, .kind = kind, .entry = value->entry};
    generic_describe_range(value->entry, terminal);
    instance->function->amend(instance, terminal);
}

static const struct od_entry *pdo_flag(const struct dictionary *dictionary, unsigned number, uint8_t sub)
{
    const struct od_entry *entry =
        dictionary_entry(dictionary, BUS_ETHERCAT, (uint16_t)(OBJ_TPDO_COMMUNICATION + number), sub);
    return has_type(entry, MODULE_BIT) ? entry : NULL;
}

void module_validity_start(struct module_validity *validity, const struct instance *instance)
{
    struct device *device = instance->device;
    const struct dictionary *dictionary = device->values.dictionary;
    unsigned module = instance->logical;
    *validity = (struct module_validity){
        .states = {module_entry(dictionary, module, (struct module_row){MODULE_INPUTS, INPUT_STATE, MODULE_BIT})},
        .toggles = {module_entry(dictionary, module, (struct module_row){MODULE_INPUTS, INPUT_TOGGLE, MODULE_BIT})}};
    for (unsigned number = 0, count = 1; number < PDO_OBJECT_SPAN && count < MODULE_VALIDITY_MAX; number++) {
        const struct od_entry *state = pdo_flag(dictionary, number, PDO_STATE);
        const struct od_entry *toggle = pdo_flag(dictionary, number, PDO_TOGGLE);
        if ((state || toggle) && bits_in_pdo(&device->values, (uint16_t)(OBJ_TPDO_MAPPING + number),
                                             (uint16_t)(MODULE_INPUTS + module * MODULE_STRIDE), 0)) {
            validity->states[count] = state;
            validity->toggles[count++] = toggle;
        }
    }
    for (size_t i = 0; i < MODULE_VALIDITY_MAX; i++)
        device->ports[BUS_ETHERCAT].wants_reads |= validity->toggles[i] != NULL;
}

void module_validity_step(struct module_validity *validity, struct device *device, bool valid)
{
    const struct port *port = &device->ports[BUS_ETHERCAT];
    validity->toggle ^= port->events & PORT_INPUTS_READ && port->state >= PORT_SAFEOP;
    for (size_t i = 0; i < MODULE_VALIDITY_MAX; i++) {
        io_publish(device, validity->states[i], !valid);
        io_publish(device, validity->toggles[i], validity->toggle);
    }
}
