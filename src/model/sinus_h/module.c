/* The communication module: the choice of profile, its PDOs, and the ES profile's words (5.5, 7.3). */
#include "model/sinus_h/sinus_h.h"

#include "core/ethercat/al_code.h"
#include "core/ethercat/subdevice.h"

enum { COM_PROFILE = 11, COM_STATUS_COUNT = 30, COM_CONTROL_COUNT = 50, COM_UPDATE = 94 };
enum { PDO_1, PDO_3 = 2, PDO_4 };

/* The addresses follow their count: COM-31 to COM-38, and COM-51 to COM-58. */
static void find_words(const struct device *device, unsigned count_code, const struct od_entry *words[PARA_WORDS])
{
    for (unsigned i = 0; i < PARA_WORDS && i < sinus_value(device, COM + count_code); i++) {
        unsigned address = (unsigned)sinus_value(device, COM + count_code + 1 + i);
        words[i] = sinus_entry(device, address);
        /* 0 is what a word has between the write of its count and that of its address. */
        if (!words[i] && address)
            emit_text(device, EVENT_NOT_MODELLED, "address 0h%04X in COM-%u", address, count_code + 1 + i);
    }
}

static void load_words(struct device *device)
{
    struct sinus_module *module = &sinus_of(device)->module;
    *module = (struct sinus_module){.es_profile = module->es_profile};
    if (module->es_profile) {
        find_words(device, COM_STATUS_COUNT, module->status);
        find_words(device, COM_CONTROL_COUNT, module->control);
    }
}

static uint16_t pdo_of_profile(const struct device *device, enum pdo_direction direction)
{
    unsigned first = direction == PDO_RECEIVE ? OBJ_RPDO_MAPPING : OBJ_TPDO_MAPPING;
    return (uint16_t)(first + (sinus_of(device)->module.es_profile ? PDO_3 : PDO_1));
}

static void assign_pdos(struct device *device)
{
    for (enum pdo_direction direction = PDO_RECEIVE; direction <= PDO_TRANSMIT; direction++) {
        uint32_t pdo = pdo_of_profile(device, direction);
        model_load_pdo_object(device, BUS_ETHERCAT, subdevice_assignment(direction), &pdo, 1);
    }
}

static void enable_can_pdo(struct device *device, unsigned pdo, bool enabled)
{
    static const uint16_t firsts[] = {OBJ_RPDO_COMMUNICATION, OBJ_TPDO_COMMUNICATION};
    for (size_t i = 0; i < COUNT_OF(firsts); i++) {
        const struct od_entry *entry =
            dictionary_entry(device->values.dictionary, BUS_CAN, (uint16_t)(firsts[i] + pdo), 1);
        uint32_t id = (uint32_t)values_get(&device->values, entry);
        values_set(&device->values, entry, enabled ? id & ~COB_INVALID : id | COB_INVALID);
    }
}

/* The PDOs on CAN are settings, so they change with COM-11 itself and are stored with it. */
static void select_can_pdos(struct device *device, bool es_profile)
{
    enable_can_pdo(device, PDO_1, !es_profile);
    enable_can_pdo(device, PDO_3, es_profile);
    enable_can_pdo(device, PDO_4, es_profile);
    device->ports[BUS_CAN].remap = true;
}

void sinus_module_start(struct device *device)
{
    sinus_of(device)->module.es_profile = sinus_value(device, COM + COM_PROFILE) != 0;
    load_words(device);
    assign_pdos(device);
}

static void update(struct device *device)
{
    struct sinus_h *sinus = sinus_of(device);
    struct port *ethercat = &device->ports[BUS_ETHERCAT];
    bool was_es = sinus->module.es_profile;
    sinus_module_start(device);
    if (sinus->module.es_profile == was_es)
        return;

    device_log(device, "profile: %s", was_es ? "CiA 402" : "ES");
    /* A command that was given under the other profile must not start the motor. */
    sinus->bus_command = 0;
    values_set(&device->values, sinus_entry(device, ADDRESS_COMMAND), 0);
    values_set(&device->values, sinus_entry(device, ADDRESS_EXTENDED_COMMAND), 0);
    values_set_at(&device->values, BUS_ETHERCAT, OBJ_402_CONTROL_WORD, 0, 0);
    if (ethercat->state > PORT_PREOP)
        ethercat->needs_preop = true;
}

static abort_code check_com(struct device *device, const struct values_access *access)
{
    unsigned code = access->entry->sub;
    bool for_es = code >= COM_STATUS_COUNT && code <= COM_CONTROL_COUNT + PARA_WORDS;
    bool refused = for_es && access->origin != BY_STARTUP && sinus_value(device, COM + COM_PROFILE) == 0;
    return refused ? ABORT_DEVICE_STATE : ABORT_NONE;
}

static void com_written(struct device *device, const struct values_access *access)
{
    unsigned code = access->entry->sub;
    if (code == COM_PROFILE) {
        select_can_pdos(device, access->value);
    } else if (code == COM_UPDATE && access->value) {
        values_set(&device->values, access->entry, 0);
        update(device);
    } else if (code != COM_UPDATE && access->origin == BY_SDO) {
        /* What arrives by SDO has passed through the module; only the keypad's changes need COM-94. */
        load_words(device);
    }
}

static abort_code read_status_word(struct device *device, const struct values_access *access)
{
    if (!access->entry->sub)
        return ABORT_NONE;
    const struct od_entry *source = sinus_of(device)->module.status[access->entry->sub - 1];
    struct values_access read = {.entry = source, .bus = access->bus, .origin = BY_SDO};
    values_set(&device->values, access->entry, source && !values_read(&device->values, &read) ? get_u16(read.data) : 0);
    return ABORT_NONE;
}

/* A value that its address refuses is passed over. */
static void control_word_written(struct device *device, const struct values_access *access)
{
    const struct od_entry *target =
        access->entry->sub ? sinus_of(device)->module.control[access->entry->sub - 1] : NULL;
    if (!target || access->value == get_u16(values_bytes(&device->values, target)))
        return;
    struct values_access write = {
        .entry = target, .bus = access->bus, .origin = BY_SDO, .data = access->data, .size = access->size};
    values_write(&device->values, &write);
}

uint16_t sinus_module_check_state(struct device *device, enum port_state state)
{
    if (state != PORT_SAFEOP)
        return AL_CODE_NONE;
    if (!subdevice_is_assigned(&device->values, pdo_of_profile(device, PDO_RECEIVE)))
        return AL_CODE_OUTPUT_MAPPING;
    return subdevice_is_assigned(&device->values, pdo_of_profile(device, PDO_TRANSMIT)) ? AL_CODE_NONE
                                                                                        : AL_CODE_INPUT_MAPPING;
}

const struct values_hook sinus_module_hooks[] = {
    {OBJ_COM_GROUP, OBJ_COM_GROUP, ON_BOTH, NULL, check_com, com_written},
    {OBJ_PARA_CONTROL, OBJ_PARA_CONTROL, ON_BOTH, NULL, NULL, control_word_written},
    {OBJ_PARA_STATUS, OBJ_PARA_STATUS, ON_BOTH, read_status_word, NULL, NULL},
    {0},
};
