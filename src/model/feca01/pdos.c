/* What may be mapped, and the EtherCAT PDOs that CONF LOC takes from the adapter's parameter groups. */
#include "model/feca01/feca01.h"

#include <stdio.h>

#include "core/ethercat/al_code.h"
#include "core/ethercat/subdevice.h"

#define EMCY_CONFIGURATION 0x6330

enum { FIXED_PDOS = 6, PDO_21 = 0x14, ASSIGNED_MAX = 3, MAPPED_MAX = 8 };
enum { FIRST_NARROW_ADDRESS = 1, FIRST_WIDE_ADDRESS = 11 };

/* clang-format off */
static const struct way {
    uint16_t first_pdo;
    int enable;            /* the parameter with the mask of PDOs */
    enum feca01_role data; /* the first entry of PDO 21 */
} ways[] = {
    [PDO_RECEIVE]  = {OBJ_RPDO_MAPPING, 5106, PAR_DATA_OUT},
    [PDO_TRANSMIT] = {OBJ_TPDO_MAPPING, 5105, PAR_DATA_IN},
};

/* The virtual addresses 1 to 6 and 11 to 16 under CiA 402. */
static const uint32_t cia402_addresses[2][WORD_COUNT] = {
    /* CW        REF1        REF2        SW          ACT1        ACT2 */
    {0x60400010, 0x60420010, 0x60710010, 0x60410010, 0x60440010, 0x60770010},
    {0x60400010, 0x60FF0020, 0x607A0020, 0x60410010, 0x606C0020, 0x60640020},
};
/* clang-format on */

/* The DCU control word and references can only be mapped while 6061h is -1. */
static bool is_mappable(const struct feca01 *feca, uint32_t mapping)
{
    bool dcu_input = PDO_INDEX(mapping) >= OBJ_DCU_WORDS && PDO_INDEX(mapping) <= OBJ_DCU_WORDS + WORD_REF2;
    return !dcu_input || feca->profile >= PROFILE_TRANSPARENT_16;
}

abort_code feca01_check_mapping(struct device *device, const struct values_access *access)
{
    bool exempt = access->origin == BY_STARTUP || access->value == values_get(&device->values, access->entry);
    return exempt || is_mappable(device->state, (uint32_t)access->value) ? ABORT_NONE : ABORT_NOT_MAPPABLE;
}

uint16_t feca01_check_state(struct device *device, enum port_state state)
{
    struct pdo_copy copies[ASSIGNED_MAX * MAPPED_MAX];
    struct pdo_map map = {.copies = copies, .capacity = COUNT_OF(copies), .bus = BUS_ETHERCAT};
    if (state != PORT_SAFEOP || subdevice_map(&device->values, PDO_RECEIVE, &map) != ABORT_NONE)
        return AL_CODE_NONE;
    for (size_t i = 0; i < map.count; i++)
        if (!is_mappable(device->state, PDO_MAPPING(copies[i].entry->index, 0, 0)))
            return AL_CODE_OUTPUT_MAPPING;
    return AL_CODE_NONE;
}

/* The mapping for a virtual address or a parameter's number; 0 if there is no such thing. */
static uint32_t mapping_of(const struct device *device, int address)
{
    const struct feca01 *feca = device->state;
    bool wide = address >= FIRST_WIDE_ADDRESS;
    int word = address - (wide ? FIRST_WIDE_ADDRESS : FIRST_NARROW_ADDRESS);
    if (word < 0 || word >= WORD_COUNT) {
        const struct od_entry *entry = PARAMETER_SUB(address) ? feca01_parameter(device, address) : NULL;
        return entry ? PDO_MAPPING(entry->index, entry->sub, entry->bits) : 0;
    }
    if (feca->profile == PROFILE_CIA402)
        return cia402_addresses[wide][word];
    if (feca->profile == PROFILE_ABB_DRIVES)
        return PDO_MAPPING(OBJ_ABB_WORDS + word, 0, 16);
    return PDO_MAPPING(OBJ_DCU_WORDS + word, 0, wide ? 32 : 16);
}

static void reject(struct device *device, int number, const char *why)
{
    char message[80];
    snprintf(message, sizeof message, "Parameter %d.%02d %s", number / 100, number % 100, why);
    device_log(device, "%s", message);
    feca01_diagnose(device, DIAGNOSIS_CONFIGURATION, message);
    emcy_send(device, ON_ETHERCAT, EMCY_CONFIGURATION);
}

static bool map_pdo_21(struct device *device, enum pdo_direction direction)
{
    const struct way *way = &ways[direction];
    uint32_t mappings[MAPPED_MAX];
    size_t count = 0;
    for (int number = feca01_number(device->state, way->data); count < MAPPED_MAX && feca01_raw(device, number);
         number++) {
        uint32_t mapping = mapping_of(device, (int)feca01_raw(device, number));
        if (!mapping || pdo_check_mapping(&device->values, BUS_ETHERCAT, direction, mapping)) {
            reject(device, number, "names nothing that can be mapped");
            break;
        }
        mappings[count++] = mapping;
    }
    return model_load_pdo_object(device, BUS_ETHERCAT, way->first_pdo + PDO_21, mappings, count);
}

static bool assign(struct device *device, enum pdo_direction direction)
{
    const struct way *way = &ways[direction];
    uint32_t pdos[FIXED_PDOS + 1];
    size_t count = 0;
    for (unsigned bit = 0; bit <= FIXED_PDOS; bit++)
        if (feca01_raw(device, way->enable) >> bit & 1)
            pdos[count++] = way->first_pdo + (bit < FIXED_PDOS ? bit : PDO_21);
    if (count > ASSIGNED_MAX) {
        reject(device, way->enable, "enables more than three PDOs");
        count = ASSIGNED_MAX;
    }
    return model_load_pdo_object(device, BUS_ETHERCAT, subdevice_assignment(direction), pdos, count);
}

void feca01_configure_pdos(struct device *device)
{
    struct port *port = &device->ports[BUS_ETHERCAT];
    for (enum pdo_direction direction = PDO_RECEIVE; direction <= PDO_TRANSMIT; direction++) {
        bool changed = map_pdo_21(device, direction);
        changed |= assign(device, direction);
        if (changed && port->state > PORT_PREOP)
            port->needs_preop = true;
    }
}
