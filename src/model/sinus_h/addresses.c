/* The inverter's communication addresses (5.4): where they are in the dictionary, and what reading or writing does. */
#include "model/sinus_h/sinus_h.h"

enum { GROUP_MASK = 0xFF00, RELAY_RUN = 14, RELAY_TRIP = 29 };
enum { LED_RUN = 1, LED_ERROR = 2, LED_LINK_IN = 4, LED_LINK_OUT = 8 };

/* An index is 3000h plus the first address of its area or group. Areas count from sub-index 1. */
const struct od_entry *sinus_entry(const struct device *device, unsigned address)
{
    unsigned place = OBJ_COMMON_AREA + address;
    unsigned index = place & GROUP_MASK;
    if (index == OBJ_MONITOR_AREA && place >= OBJ_CONTROL_AREA)
        index = place >= OBJ_MEMORY_AREA ? OBJ_MEMORY_AREA : OBJ_CONTROL_AREA;
    unsigned sub = place - index + (index < OBJ_FIRST_GROUP);
    if (place > OBJ_LAST_GROUP + UINT8_MAX || sub == 0 || sub > UINT8_MAX)
        return NULL;
    return dictionary_entry(device->values.dictionary, BUS_ETHERCAT, (uint16_t)index, (uint8_t)sub);
}

static unsigned address_of(const struct od_entry *entry)
{
    return (unsigned)(entry->index - OBJ_COMMON_AREA + entry->sub - (entry->index < OBJ_FIRST_GROUP));
}

static double counts_per_unit(const struct od_entry *entry)
{
    double counts = 1;
    for (int i = 0; i > entry->exponent; i--)
        counts *= 10;
    return counts;
}

double sinus_value(const struct device *device, unsigned address)
{
    const struct od_entry *entry = sinus_entry(device, address);
    return entry ? values_get_real(&device->values, entry) / counts_per_unit(entry) : 0;
}

double sinus_speed(const struct device *device, unsigned address)
{
    return sinus_value(device, address) * sinus_of(device)->settings.rpm_per_hz;
}

uint16_t sinus_status(const struct sinus_h *sinus)
{
    return (uint16_t)(es_status(&sinus->axis.machine) | (sinus->axis.keypad != KEYPAD_AUTO ? ES_LOCAL : 0U) |
                      (sinus->settings.command_source == COMMAND_FIELDBUS ? ES_BUS_COMMAND : 0U) |
                      (sinus->settings.reference_source == REFERENCE_FIELDBUS ? ES_BUS_REFERENCE : 0U));
}

bool sinus_relay(const struct device *device)
{
    const struct machine *machine = &sinus_of(device)->axis.machine;
    int64_t function = values_get(&device->values, sinus_entry(device, OUT + 31));
    return function == RELAY_RUN ? machine->running : function == RELAY_TRIP && alarms_tripped(&machine->alarms);
}

static unsigned input_terminals(const struct sinus_h *sinus)
{
    unsigned word = 0;
    for (unsigned terminal = P1_FX; terminal <= P4_RST; terminal++)
        word |= (unsigned)(sinus->terminals[terminal] != 0) << terminal;
    return word;
}

/* COM-09. A flashing LED counts as lit. */
static unsigned leds(const struct device *device)
{
    const struct port *port = &device->ports[sinus_of(device)->bus];
    enum led_pattern run = LED_OFF;
    enum led_pattern error = LED_OFF;
    if (port->ops)
        port->ops->leds(port->transport, &run, &error);
    return (run != LED_OFF ? LED_RUN : 0U) | (error != LED_OFF ? LED_ERROR : 0U) | (port->in_link ? LED_LINK_IN : 0U) |
           (port->next_link ? LED_LINK_OUT : 0U);
}

/* In the unit of its entry; NaN for an address that is no read-out. */
static double readout(const struct device *device, unsigned address)
{
    const struct sinus_h *sinus = sinus_of(device);
    const struct machine *machine = &sinus->axis.machine;
    double output_speed = machine->running ? fabs(machine->speed) : 0;
    /* clang-format off */
    switch (address) {
    case 0x0009: case 0x0310: return machine->current;
    case 0x000A: case 0x0311: return output_speed / sinus->settings.rpm_per_hz;
    case 0x000B: case 0x0314: return machine->voltage;
    case 0x000C: case 0x0315: return machine->dc_link;
    case 0x000D: case 0x0316: return machine->power / WATTS_PER_KW;
    case 0x0010: case 0x0320: return input_terminals(sinus);
    case 0x0011: case 0x0321: return sinus_relay(device);
    case 0x0015: case 0x0312: return output_speed;
    case 0x0313:              return machine->speed;
    case 0x0317:              return machine->torque;
    case 0x0318:              return sinus->process.pid.inputs.setpoint * PERCENT;
    case 0x0319:              return sinus->process.pid.inputs.feedback * PERCENT;
    case ADDRESS_STATUS:      return sinus_status(sinus);
    case IN + 5:              return sinus->terminals[V1];
    case APP + 16:            return sinus_process_output(sinus) * PERCENT;
    case COM + 9:             return leds(device);
    case 0x000F: case 0x0330: case 0x0331: case 0x0332: case 0x0333: case 0x0334:
        return sinus_trip_word(sinus, address);
    default:
        return NAN;
    }
    /* clang-format on */
}

static abort_code read_address(struct device *device, const struct values_access *access)
{
    const struct od_entry *entry = access->entry;
    double value = entry->sub ? readout(device, address_of(entry)) : NAN;
    if (!isnan(value))
        values_set_real(&device->values, entry, value * counts_per_unit(entry));
    else if (entry->flags & OD_INERT && !(entry->flags & OD_WRITABLE) && access->origin != BY_KEYPAD)
        emit_text(device, EVENT_NOT_MODELLED, "address 0h%04X, which reads 0", address_of(entry));
    return ABORT_NONE;
}

static bool is_es_command(unsigned address)
{
    return address == ADDRESS_FREQUENCY || address == ADDRESS_COMMAND ||
           (address >= ADDRESS_EXTENDED_FREQUENCY && address <= ADDRESS_EXTENDED_COMMAND);
}

static void command_written(struct device *device, const struct values_access *access)
{
    struct sinus_h *sinus = sinus_of(device);
    unsigned address = address_of(access->entry);
    if (access->value && is_es_command(address) && !sinus->module.es_profile && sinus_value(device, COM + 11) == 0)
        emit_text(device, EVENT_NOT_MODELLED, "address 0h%04X under the CiA 402 profile", address);
    if (address == ADDRESS_COMMAND)
        sinus->bus_command = (uint16_t)access->value;
    else if (address == ADDRESS_EXTENDED_COMMAND)
        sinus->bus_command = es_command_of_extended((uint16_t)access->value);
    else if (address == ADDRESS_SPEED)
        values_set_real(&device->values, sinus->frequency,
                        (double)access->value / sinus->settings.rpm_per_hz * counts_per_unit(sinus->frequency));
}

static void parameter_written(struct device *device, const struct values_access *access)
{
    const struct od_entry *entry = access->entry;
    unsigned address = address_of(entry);
    bool is_reference = address == DRV + 7 || address == DRV + 8;
    if ((address == DRV + 6 && access->value == COMMAND_RS485) || (is_reference && access->value == REFERENCE_RS485))
        emit_text(device, EVENT_NOT_MODELLED, "the RS-485 port, which %s %s selects", entry->label, entry->name);
}

/* The PDOs on CAN follow COM-11, so they go back with it. */
static abort_code initialize_parameters(struct device *device)
{
    static const struct store_scope parameters = {
        .first = OBJ_RPDO_COMMUNICATION, .last = OBJ_PROFILE_LAST, .buses = ON_BOTH, .setup = STORE_ALL_SETUPS};
    abort_code code = store_restore(device, &parameters, device->store.marks);
    if (code)
        return code;
    store_load(device, ON_CAN, OBJ_RPDO_COMMUNICATION, OBJ_COMMUNICATION_LAST);
    store_load(device, ON_BOTH, OBJ_FIRST_GROUP, OBJ_PROFILE_LAST);
    device->ports[BUS_CAN].remap = true;
    return ABORT_NONE;
}

/* "If you try to change the setting value of a memory control parameter whose previous setting value is not 0, the
 * change will not take effect." The transfer succeeds all the same. */
static abort_code control_memory(struct device *device, const struct values_access *access)
{
    unsigned address = address_of(access->entry);
    if (!access->value)
        return ABORT_NONE;
    if (values_get(&device->values, access->entry)) {
        device_log(device, "0h%04X %s has no effect: write 0 first", address, access->entry->name);
        return ABORT_NONE;
    }
    if (address == ADDRESS_SAVE)
        return store_save(device, &store_everything, device->store.marks);
    return address == ADDRESS_INITIALIZE ? initialize_parameters(device) : ABORT_NONE;
}

const struct values_hook sinus_address_hooks[] = {
    {OBJ_COMMON_AREA, OBJ_CONTROL_AREA, ON_BOTH, read_address, NULL, command_written},
    {OBJ_MEMORY_AREA, OBJ_MEMORY_AREA, ON_BOTH, NULL, control_memory, NULL},
    {OBJ_FIRST_GROUP, OBJ_LAST_GROUP, ON_BOTH, read_address, NULL, parameter_written},
    {0},
};
