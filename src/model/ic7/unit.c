#include "model/ic7/unit.h"

#include "core/ethercat/diagnosis.h"
#include "core/ethercat/subdevice.h"
#include "model/common/drive_model.h"
#include "model/common/fieldbus.h"

#define GRID_FREQUENCY 50.0 /* Hz */

enum {
    P_ACTIVE_PLACE = 113,
    P_PLACE_SELECTION = 114,
    P_PLACE_DEPENDENCY = 1338,
    P_DATA_TIMEOUT_DELAY = 1340,
    P_WATCHDOG_DELAY = 5245,
    P_WATCHDOG_START_DELAY = 5246,
    P_IP_ADDRESS = 7001,
    P_IP_MASK = 7002,
    P_IP_GATEWAY = 7003,
};

void ic7_unit_init(struct device *device, const struct model *model)
{
    struct ic7_unit *unit = ic7_unit_of(device);
    unit->model = model;
    unit->axis = device->axes[0];
    unit->control_word = ic7_entry(device, P_CONTROL_WORD);
    unit->status_word = ic7_entry(device, P_STATUS_WORD);
    unit->reference = ic7_entry(device, P_REFERENCE);
    unit->actual_value = ic7_entry(device, P_ACTUAL_VALUE);
    unit->active_place = ic7_entry(device, P_ACTIVE_PLACE);
    unit->inputs.terminals = 1U << INPUT_RUN_ENABLE | 1U << INPUT_NO_QUICK_STOP; /* so that the unit can run */
}

/* To the millisecond, as a real32 holds 0.05 only nearly. */
static nanos delay_in(const struct device *device, unsigned number)
{
    return (nanos)llround(ic7_get(device, number) * 1000) * MILLISECOND;
}

static void load_settings(struct device *device)
{
    struct ic7_unit *unit = ic7_unit_of(device);
    for (size_t i = 0; i < PROTECTION_COUNT; i++)
        unit->responses[i] = (enum ic7_response)ic7_get(device, unit->response_parameters[i]);
    unit->data_timeout = delay_in(device, P_DATA_TIMEOUT_DELAY);
    unit->watchdog_delay = delay_in(device, P_WATCHDOG_DELAY);
    unit->watchdog_start_delay = delay_in(device, P_WATCHDOG_START_DELAY);
    unit->needs_control_place = ic7_get(device, P_PLACE_DEPENDENCY) != 0;
    unit->remote_place = (enum ic7_place)ic7_get(device, P_PLACE_SELECTION);
    ic7_inputs_load(&unit->inputs, device);
    values_set_at(&device->values, BUS_ETHERCAT, OBJ_DETECTED_MODULES, 1, (int64_t)ic7_get(device, P_PROFILE));
}

static void take_ip_settings(struct device *device)
{
    const struct ip_settings *ip = &device->ports[BUS_ETHERCAT].ip;
    ic7_set(device, P_IP_ADDRESS, ip->address);
    ic7_set(device, P_IP_MASK, ip->mask);
    ic7_set(device, P_IP_GATEWAY, ip->gateway);
}

void ic7_unit_start(struct device *device)
{
    struct ic7_unit *unit = ic7_unit_of(device);
    axis_restart(unit->axis);
    unit->bus = model_first_bus(device);
    unit->was_connected = unit->watchdog_bit = false;
    unit->woke_at = unit->toggled_at = device_now(device);
    unit->outputs_at = NEVER;
    unit->events = 0;
    load_settings(device);
    take_ip_settings(device);
}

/* When each protection's event begins, or began. */
static void find_onsets(struct device *device, nanos onsets[PROTECTION_COUNT])
{
    struct ic7_unit *unit = ic7_unit_of(device);
    const struct port *port = &device->ports[unit->bus];
    bool connected = port->state == PORT_OPERATIONAL && !(port->faults & (PORT_LINK_DOWN | PORT_MASTER_LOST));
    unit->was_connected |= connected;
    if (port->events & PORT_GOT_OUTPUTS)
        unit->outputs_at = port->outputs_at;
    bool watchdog_bit = values_get(&device->values, unit->control_word) & IC_CW_WATCHDOG;
    if (watchdog_bit != unit->watchdog_bit || !unit->has_watchdog)
        unit->toggled_at = device_now(device);
    unit->watchdog_bit = watchdog_bit;

    nanos watched_from = unit->woke_at + unit->watchdog_start_delay;
    nanos silent_from = unit->toggled_at + unit->watchdog_delay;
    onsets[FIELDBUS_FAULT] = unit->was_connected && !connected ? 0 : NEVER;
    onsets[DATA_TIMEOUT] = unit->outputs_at == NEVER ? NEVER : unit->outputs_at + unit->data_timeout;
    onsets[WATCHDOG] = !unit->has_watchdog ? NEVER : watched_from > silent_from ? watched_from : silent_from;
    onsets[EXTERNAL_EVENT] = ic7_input(unit, INPUT_EXTERNAL_EVENT) ? 0 : NEVER;
    onsets[NO_CONNECTION] = connected ? NEVER : 0;
}

static struct fault_causes protect(struct device *device)
{
    struct ic7_unit *unit = ic7_unit_of(device);
    nanos onsets[PROTECTION_COUNT];
    find_onsets(device, onsets);

    struct fault_causes causes = {0};
    uint64_t earlier_events = unit->events;
    unit->events = 0;
    unit->deadline = NEVER;
    bool watches_bus = ic7_by_fieldbus(unit) || !unit->needs_control_place;
    for (size_t i = 0; i < PROTECTION_COUNT; i++) {
        enum ic7_response response = unit->responses[i];
        if (response == RESPONSE_NONE || (!watches_bus && i != EXTERNAL_EVENT))
            continue;
        if (device_now(device) < onsets[i]) {
            unit->deadline = earlier(unit->deadline, onsets[i]);
            continue;
        }
        unit->events |= FAULT_BIT(i);
        if (response >= RESPONSE_MILD_FAULT) {
            causes.trips |= FAULT_BIT(i);
        } else if (response == RESPONSE_WARNING) {
            causes.warnings |= FAULT_BIT(i);
        } else if (!(earlier_events & FAULT_BIT(i))) {
            /* "The event is logged in the event log", which on EtherCAT is the diagnosis history. */
            const struct fault *event = &unit->axis->faults.list[i];
            diagnosis_inform(device, event->code);
            device_log(device, "info %s %s", event->code_text, event->name);
        }
    }
    return causes;
}

struct fault_causes ic7_unit_update(struct device *device, uint16_t control)
{
    struct ic7_unit *unit = ic7_unit_of(device);
    if (device->values.changes & CHANGED_SETTING)
        load_settings(device);
    if (device->ports[BUS_ETHERCAT].events & PORT_GOT_IP)
        take_ip_settings(device);
    ic7_inputs_update(&unit->inputs, control);
    unit->place = unit->axis->keypad != KEYPAD_AUTO ? PLACE_LOCAL
                  : ic7_input(unit, INPUT_FORCE_IO) ? PLACE_IO
                                                    : unit->remote_place;
    values_set(&device->values, unit->active_place, unit->place);
    unit->bus = model_watched_bus(device, unit->bus);
    return protect(device);
}

void ic7_latch_faults(struct ic7_unit *unit, struct fault_causes found)
{
    faults_update(&unit->axis->faults, found);
    /* The end of either must not restart a unit that was started by hand. */
    if (unit->axis->keypad == KEYPAD_HAND &&
        (alarms_tripped(unit->axis->faults.alarms) || !ic7_input(unit, INPUT_NO_QUICK_STOP)))
        unit->axis->keypad = KEYPAD_OFF;
}

void ic7_take_reset(struct ic7_unit *unit, uint16_t rising_control)
{
    if (unit->inputs.rising >> INPUT_RESET & 1 || (rising_control & IC_CW_RESET && ic7_by_fieldbus(unit)))
        alarms_reset(unit->axis->faults.alarms);
}

static bool trips(const struct ic7_unit *unit, enum ic7_protection protection)
{
    return unit->responses[protection] >= RESPONSE_MILD_FAULT;
}

bool ic7_supervision(const struct device *device, struct loss_handling *handling)
{
    const struct ic7_unit *unit = ic7_unit_of(device);
    handling->bus = unit->bus;
    handling->by_itself = trips(unit, DATA_TIMEOUT) || (unit->has_watchdog && trips(unit, WATCHDOG));
    if (!handling->by_itself && !trips(unit, FIELDBUS_FAULT))
        handling->no_reaction = "no fieldbus protection, such as 1303, responds with a fault";
    return ic7_by_fieldbus(unit);
}

uint64_t ic7_mild_faults(const struct ic7_unit *unit)
{
    uint64_t slots = 0;
    for (size_t i = 0; i < PROTECTION_COUNT; i++)
        slots |= fault_if((int)i, unit->responses[i] == RESPONSE_MILD_FAULT);
    return slots;
}

const char *ic7_why_not_by_fieldbus(const struct ic7_unit *unit)
{
    if (unit->place == PLACE_LOCAL)
        return "the control place is local: press Hand to run, or Auto for the bus";
    if (ic7_input(unit, INPUT_FORCE_IO))
        return "4513 forces I/O control: raise the start input, or lower that one";
    return unit->place == PLACE_IO ? "the control place is I/O: raise the start input, or set 114 to 2" : NULL;
}

void ic7_load_module_mapping(struct device *device)
{
    struct subdevice_module module;
    for (size_t n = 0; subdevice_module(device->values.dictionary, n, &module); n++) {
        if (module.id != ic7_get(device, P_PROFILE))
            continue;
        for (enum bus bus = 0; bus < BUS_COUNT; bus++)
            for (size_t way = 0; way < COUNT_OF(module.pdos); way++)
                model_load_pdo_object(device, bus, module.pdos[way].index, module.pdos[way].entries,
                                      module.pdos[way].count);
    }
}

double ic7_grid_readout(unsigned number, double voltage, double dc_link, double watts)
{
    /* clang-format off */
    switch (number) {
    case 9040: case 9048: case 9049: case 9050: return voltage;
    case 9041:                                  return voltage > 0 ? GRID_FREQUENCY : 0;
    case 9044:                                  return dc_link;
    case 9064:                                  return watts / WATTS_PER_KW;
    default:                                    return NAN;
    }
    /* clang-format on */
}

abort_code ic7_show(struct device *device, const struct values_access *access, double value)
{
    if (!isnan(value))
        values_set_real(&device->values, access->entry, value);
    return ABORT_NONE;
}

bool ic7_describe(struct device *device, enum bus bus, const struct od_entry *entry, int64_t value, char *text,
                  size_t size)
{
    (void)bus;
    const struct ic7_unit *unit = ic7_unit_of(device);
    /* 6040h and 6041h share the places of these two. */
    bool control = entry->offset == unit->control_word->offset;
    if (!control && entry->offset != unit->status_word->offset)
        return false;
    struct model_status names = model_status(unit->model, unit->axis);
    model_describe_bits("", control ? names.control_bits : names.status_bits, (uint16_t)value, text, size);
    return value != 0;
}
