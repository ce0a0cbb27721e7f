#include "core/ethercat/subdevice.h"

#include <stdlib.h>
#include <string.h>

#define KIB         1024
#define MAILBOX_MIN 32

size_t subdevice_number(const struct dictionary *dictionary, const char *key, size_t usual, size_t min, size_t max)
{
    int64_t value = dictionary_number(dictionary, BUS_ETHERCAT, key, (int64_t)usual);
    return value < (int64_t)min ? min : value > (int64_t)max ? max : (size_t)value;
}

static bool flag(const struct dictionary *dictionary, const char *key, bool usual)
{
    return dictionary_number(dictionary, BUS_ETHERCAT, key, usual) != 0;
}

static size_t round_up(size_t value, size_t step)
{
    return (value + step - 1) / step * step;
}

static void describe_memory(const struct dictionary *dictionary, struct subdevice *subdevice)
{
    static const struct {
        const char *key;
        uint8_t control;
        size_t copies;
    } sms[SM_USED] = {
        {"mailbox-out-address", 0x26, 1},
        {"mailbox-in-address", 0x22, 1},
        {"outputs-address", 0x64, SUBDEVICE_BUFFERS},
        {"inputs-address", 0x20, SUBDEVICE_BUFFERS},
    };
    size_t mailbox_size = subdevice_number(dictionary, "mailbox-size", 256, MAILBOX_MIN, SUBDEVICE_MAILBOX_MAX);
    size_t data_size = subdevice_number(dictionary, "process-data-max", 128, 1, SUBDEVICE_DATA_MAX);
    size_t end = SUBDEVICE_RAM_START;
    for (size_t i = 0; i < SM_USED; i++) {
        size_t size = i < SM_OUTPUTS ? mailbox_size : data_size;
        size_t start = subdevice_number(dictionary, sms[i].key, round_up(end, 8), SUBDEVICE_RAM_START,
                                        SUBDEVICE_MEMORY_END - size * sms[i].copies);
        subdevice->sms[i] =
            (struct subdevice_sm){(uint16_t)start, (uint16_t)size, sms[i].control, (uint8_t)(SM_FOR_MAILBOX_OUT + i)};
        if (start + size * sms[i].copies > end)
            end = start + size * sms[i].copies;
    }
    size_t needed = round_up(end - SUBDEVICE_RAM_START, KIB);
    size_t usual = subdevice->chip.ram_kib * (size_t)KIB;
    subdevice->ram_size = needed > usual ? needed : usual;
    for (size_t n = SM_MAILBOX_OUT; n <= SM_MAILBOX_IN; n++) {
        subdevice->mailbox_sizes[n].min =
            (uint16_t)subdevice_number(dictionary, "mailbox-min", mailbox_size, MAILBOX_MIN, mailbox_size);
        subdevice->mailbox_sizes[n].max = (uint16_t)mailbox_size;
        if (flag(dictionary, "foe", false))
            subdevice->bootstrap[n] = subdevice->sms[n];
    }
    subdevice->eeprom_size =
        round_up(subdevice_number(dictionary, "eeprom-size", 2 * KIB, KIB, SUBDEVICE_EEPROM_MAX), KIB);
}

static void describe_config(const struct dictionary *dictionary, struct subdevice *subdevice)
{
    const char *text = dictionary_property(dictionary, BUS_ETHERCAT, "sii-config", "0C80");
    for (size_t word = 0; word < 4; word++) {
        char *end = NULL;
        put_u16(subdevice->config + 2 * word, (uint16_t)strtoul(text, &end, 16));
        text = end;
    }
}

static void describe_fmmus(const struct dictionary *dictionary, struct subdevice *subdevice)
{
    static const char *const uses[] = {
        [FMMU_FOR_OUTPUTS] = "outputs", [FMMU_FOR_INPUTS] = "inputs", [FMMU_FOR_MAILBOX_STATE] = "mailbox"};
    const char *text = dictionary_property(dictionary, BUS_ETHERCAT, "fmmus", "outputs inputs mailbox");
    while (*text && subdevice->fmmu_use_count < SUBDEVICE_FMMU_USES) {
        size_t length = strcspn(text, " ");
        for (size_t use = FMMU_FOR_OUTPUTS; use < COUNT_OF(uses); use++)
            if (length == strlen(uses[use]) && !memcmp(text, uses[use], length))
                subdevice->fmmu_uses[subdevice->fmmu_use_count++] = (uint8_t)use;
        text += length + (text[length] != '\0');
    }
}

static uint8_t coe_flags(const struct dictionary *dictionary)
{
    unsigned flags = COE_SDO | (flag(dictionary, "sdo-info", true) ? COE_SDO_INFO : 0) |
                     (flag(dictionary, "pdo-upload", false) ? COE_PDO_UPLOAD : 0) |
                     (flag(dictionary, "complete-access", true) ? COE_COMPLETE_ACCESS : 0);
    EACH_OBJECT(object, dictionary) {
        if (!(object->buses & ON_ETHERCAT) || subdevice_is_fixed(object))
            continue;
        if (object->index == OBJ_RPDO_ASSIGNMENT || object->index == OBJ_TPDO_ASSIGNMENT)
            flags |= COE_PDO_ASSIGN;
        else if (subdevice_is_pdo(object->index, pdo_direction_of(object->index)))
            flags |= COE_PDO_CONFIG;
    }
    return (uint8_t)flags;
}

static void describe_table(const struct dictionary *dictionary, struct subdevice *subdevice)
{
    subdevice->ports[0] = subdevice->ports[1] = SII_PORT_MII;
    subdevice->protocols = PROTOCOL_COE | (flag(dictionary, "eoe", false) ? PROTOCOL_EOE : 0) |
                           (flag(dictionary, "foe", false) ? PROTOCOL_FOE : 0);
    subdevice->coe_flags = coe_flags(dictionary);
    subdevice->explicit_id = flag(dictionary, "explicit-id", true);
    subdevice->chip = subdevice_et1100;
    if (!flag(dictionary, "distributed-clock", false)) {
        subdevice->chip.clock = CHIP_NO_CLOCK;
        subdevice->chip.features = 0;
    }
    describe_memory(dictionary, subdevice);
    describe_config(dictionary, subdevice);
    describe_fmmus(dictionary, subdevice);
}

void subdevice_describe(const struct dictionary *dictionary, struct subdevice *subdevice)
{
    const char *name = dictionary_property(dictionary, BUS_ETHERCAT, "product-name", "Device");
    *subdevice = (struct subdevice){
        .name = name,
        .order_code = dictionary_property(dictionary, BUS_ETHERCAT, "order-code", name),
        .group = dictionary_property(dictionary, BUS_ETHERCAT, "group", "Drives"),
        .own_mac = flag(dictionary, "own-mac", false),
        .module_selector = (uint16_t)subdevice_number(dictionary, "module-selector", 0, 0, UINT16_MAX),
        .diagnosis_history = dictionary_object(dictionary, BUS_ETHERCAT, OBJ_DIAGNOSIS_HISTORY) != NULL,
        .sii_pdos = flag(dictionary, "sii-pdos", true),
    };
    (dictionary->sii ? subdevice_describe_image : describe_table)(dictionary, subdevice);
    subdevice->distributed_clock = subdevice->chip.clock >= CHIP_CLOCK_32;
}

void subdevice_put_mailboxes(uint8_t words[SUBDEVICE_MAILBOX_WORDS_SIZE], const struct subdevice_sm sms[2])
{
    for (size_t n = SM_MAILBOX_OUT; n <= SM_MAILBOX_IN; n++) {
        put_u16(words + 4 * n, sms[n].start);
        put_u16(words + 4 * n + 2, sms[n].size);
    }
}

bool subdevice_is_fixed(const struct od_object *object)
{
    return !(object->entries[0].flags & OD_WRITABLE);
}

int32_t subdevice_assigned(const struct values *values, unsigned sm, unsigned place)
{
    uint16_t index = (uint16_t)(OBJ_ASSIGNMENT + sm);
    if (place > UINT8_MAX || place > values_get_at(values, BUS_ETHERCAT, index, 0))
        return -1;
    return (uint16_t)values_get_at(values, BUS_ETHERCAT, index, (uint8_t)place);
}

bool subdevice_is_assigned(const struct values *values, uint16_t index)
{
    int32_t pdo = 0;
    for (unsigned place = 1; pdo >= 0 && pdo != index; place++)
        pdo = subdevice_assigned(values, subdevice_sm_of(pdo_direction_of(index)), place);
    return pdo == index;
}

abort_code subdevice_map_sm(const struct values *values, unsigned sm, enum pdo_direction direction, struct pdo_map *map)
{
    pdo_map_clear(map);
    for (unsigned place = 1;; place++) {
        int32_t pdo = subdevice_assigned(values, sm, place);
        if (pdo < 0 || (!pdo && values->stop_at_zero & ON_ETHERCAT))
            return ABORT_NONE;
        if (!pdo)
            continue;
        abort_code code =
            subdevice_is_pdo((uint16_t)pdo, direction) ? pdo_map_append(map, values, (uint16_t)pdo) : ABORT_RANGE;
        if (code)
            return code;
    }
}

abort_code subdevice_map(const struct values *values, enum pdo_direction direction, struct pdo_map *map)
{
    return subdevice_map_sm(values, subdevice_sm_of(direction), direction, map);
}

size_t subdevice_data_size(const struct values *values, enum pdo_direction direction)
{
    struct pdo_map measure = {.bus = BUS_ETHERCAT};
    return subdevice_map(values, direction, &measure) ? 0 : pdo_map_size(&measure);
}

/* "1 1600=60400010,60420010 1A00=60410010,60440010 Name" */
static void parse_module(const char *text, struct subdevice_module *module)
{
    char *end = NULL;
    *module = (struct subdevice_module){.id = (uint32_t)strtoul(text, &end, 0)};
    for (;;) {
        module->name = end + strspn(end, " ");
        uint16_t index = (uint16_t)strtoul(module->name, &end, 16);
        if (*end != '=')
            return;
        enum pdo_direction direction = pdo_direction_of(index);
        module->pdos[direction].index = index;
        do {
            uint32_t entry = (uint32_t)strtoul(end + 1, &end, 16);
            if (module->pdos[direction].count < MODULE_ENTRIES_MAX)
                module->pdos[direction].entries[module->pdos[direction].count++] = entry;
        } while (*end == ',');
    }
}

bool subdevice_module(const struct dictionary *dictionary, size_t n, struct subdevice_module *module)
{
    size_t place = 0;
    for (const char *text; (text = dictionary_next(dictionary, ON_ETHERCAT, "module", &place));) {
        if (n-- == 0) {
            parse_module(text, module);
            return true;
        }
    }
    return false;
}
