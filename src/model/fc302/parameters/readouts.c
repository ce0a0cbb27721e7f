/* The read-only parameters. They are worked out when they are read, so that a step need not publish them. */
#include "model/fc302/fc302.h"

#include "core/ethercat/al_code.h"

#define ANGLE_COUNTS 65536.0
#define ON_A_COUNT   1e-9 /* revolutions: absorbs the rounding of many short steps */

enum { OBJ_MANUFACTURER_STATUS = 0x1002, PDO_23 = 23 };

/* 16-94 */
enum { RAMPING = 1 << 0, AMA_RUNNING = 1 << 1, STARTED = 1 << 2, SLOWING_DOWN = 1 << 3, CATCHING_UP = 1 << 4 };
enum { BRAKING = 1 << 13, OVC_ACTIVE = 1 << 15, PROTECTING = 1 << 22 };

static double percent_of_range(const struct fc302 *self, double speed)
{
    return fc_word_of(&self->settings.fc, speed) * (100 / FC_FULL_SCALE);
}

uint32_t fc302_extended_status(const struct fc302 *self)
{
    const struct machine *machine = &self->axis.machine;
    return (machine->running && machine->acceleration != 0 ? RAMPING : 0U) |
           (self->applications.ama.state == AMA_MEASURING ? AMA_RUNNING : 0U) |
           (machine->voltage_limited ? OVC_ACTIVE : 0U) | (self->alarms.undervoltage ? PROTECTING : 0U) |
           (fc_is_started(self->functions) ? STARTED : 0U) | (self->functions & FC_SLOW_DOWN ? SLOWING_DOWN : 0U) |
           (self->functions & FC_CATCH_UP ? CATCHING_UP : 0U) | (machine->power < 0 ? BRAKING : 0U) |
           fc302_window_bits(self);
}

static double ramp_output(const struct machine *machine)
{
    return machine->running ? machine->speed : 0;
}

static double angle(const struct machine *machine)
{
    double position = machine->position + ON_A_COUNT;
    return floor((position - floor(position)) * ANGLE_COUNTS);
}

static double pulse_reference(const struct fc302 *self)
{
    double sum = 0;
    for (unsigned source = SOURCE_PULSE_29; source < SOURCES; source++)
        sum += self->terminals.references[source] ? self->terminals.scaled[source] : 0;
    return ratio_or(sum, fc302_value(self, P_MAX_REFERENCE), 0) * 100;
}

/* 0-31 at standstill and 0-32 at the high limit. Pressures grow with the square of the speed, and powers with its cube.
 */
static double custom_readout(const struct fc302 *self)
{
    enum { P_UNIT = 30, P_LOWEST, P_HIGHEST };
    enum { MBAR = 70, MM_HG = 75, KW = 80, PSI = 170, IN_HG = 174, HP = 180 };
    int64_t unit = fc302_option(self, P_UNIT);
    int power = unit == KW || unit == HP                                            ? 3
                : (unit >= MBAR && unit <= MM_HG) || (unit >= PSI && unit <= IN_HG) ? 2
                                                                                    : 1;
    double share = ratio_or(fabs(self->axis.machine.speed), fc302_value(self, P_HIGH_LIMIT), 0);
    return reference_scale(pow(share, power), 0, 1, power == 1 ? fc302_value(self, P_LOWEST) : 0,
                           fc302_value(self, P_HIGHEST));
}

/* 16-89: each element of 8-17 is 10000 plus the number of an alarm, or 20000 plus that of a warning. */
static unsigned configured_alarm_word(const struct fc302 *self)
{
    enum { P_ALARM_BITS = 817, KIND = 10000 };
    unsigned word = 0;
    for (unsigned bit = 0; bit < STATUS_BITS; bit++) {
        unsigned option = (unsigned)fc302_element(self, P_ALARM_BITS, bit + 1);
        unsigned kind = option / KIND == 1 ? ALARM_TRIP : ALARM_WARNING;
        if (option > KIND && faults_active(&self->axis.faults, (int)(option % KIND)) & kind)
            word |= 1U << bit;
    }
    return word;
}

/* 0-13: element and bit 0 are the factory set-up. */
static unsigned linked_setups(const struct device *device, unsigned element)
{
    return element ? fc302_linked_setups(device, element - 1) << 1 : 1;
}

/* 0-14: a hexadecimal digit for each channel, of which the fourth and fifth are the options. Ah is the active set-up.
 */
static int32_t edited_setups(const struct device *device)
{
    enum { OPTIONS = 0x11000, ACTIVE = 0xA };
    uint32_t setup = (uint32_t)parameter_get(device, P_EDIT_SETUP);
    return (int32_t)(0xAAAAAAAAU - (setup <= SETUP_COUNT ? (ACTIVE - setup) * OPTIONS : 0));
}

/* clang-format off */
/* Groups 16 and 18-9x, in the unit that the table gives. NaN for a parameter that is not modelled. */
static double measure(const struct fc302 *self, unsigned number, enum bus bus)
{
    const struct machine *machine = &self->axis.machine;
    const struct pid *pid = &self->applications.process.pid;
    const struct fc302_terminals *terminals = &self->terminals;
    switch (number) {
    case 1600: return self->control;
    case 1601: return self->reference;
    case 1602: return percent_of_range(self, self->reference);
    case 1604: return fc302_actual(self);
    case 1609: return custom_readout(self);
    case 1610: return machine->power;
    case 1611: return machine->power / WATTS_PER_HP;
    case 1612: return machine->voltage;
    case 1613: return fabs(machine->frequency);
    case 1614: return machine->current;
    case 1615: return ratio_or(machine->frequency / machine->motor.frequency * machine->synchronous_speed,
                               machine->limits.speed, 0) * FC_FULL_SCALE;
    case 1616: return machine->torque_nm;
    case 1617: return machine->speed;
    case 1618: return machine->motor_thermal;
    case 1620: return angle(machine);
    case 1621: return machine->torque;
    case 1622: return machine->torque;
    case 1623: return machine->shaft_power;
    case 1625: return machine->torque_nm;
    case 1630: return machine->dc_link;
    case 1632: return greater(-machine->power, 0);
    case 1633: return self->applications.protection.mean_power;
    case 1634: return machine->heatsink_temperature;
    case 1635: return machine->inverter_thermal;
    case 1636: return machine->rated_current;
    case 1637: return machine->rated_current * MACHINE_OVERLOAD;
    case 1638: return self->logic.unit.state;
    case 1639: return machine->control_temperature;
    case 1645:
    case 1646:
    case 1647: return machine->current;
    case 1648: return ramp_output(machine);
    case 1650: return percent_of_range(self, self->external_reference);
    case 1651: return pulse_reference(self);
    case 1652: return self->feedback;
    case 1653: return self->applications.regulation.potentiometer.value * 100;
    case 1657: return fc302_feedback_speed(self);
    case 1660: return fc302_input_word(self);
    case 1661: return !terminals->amps[SOURCE_53];
    case 1662: return terminals->filters[SOURCE_53].output;
    case 1663: return !terminals->amps[SOURCE_54];
    case 1664: return terminals->filters[SOURCE_54].output;
    case 1665: return fc302_analog_output(self);
    case 1666: return fc302_output_word(self);
    case 1667: return terminals->filters[SOURCE_PULSE_29].output;
    case 1668: return terminals->filters[SOURCE_PULSE_33].output;
    case 1669: return fc302_pulse_output(self, 0);
    case 1670: return fc302_pulse_output(self, 1);
    case 1671: return fc302_relay(self, 0) << 4 | fc302_relay(self, 1) << 3;
    case 1672: return terminals->counters[0];
    case 1673: return terminals->counters[1];
    case 1684: return fc302_option_status(self, bus);
    case 1687: return fc302_alarm_number(&machine->alarms.trips, 0) << 8 | fc302_alarm_number(&machine->alarms.warnings, 0);
    case 1689: return configured_alarm_word(self);
    case 1690: return self->alarms.words[ALARM_WORD];
    case 1691: return self->alarms.words[ALARM_WORD_2];
    case 1692: return self->alarms.words[WARNING_WORD];
    case 1693: return self->alarms.words[WARNING_WORD_2];
    case 1694: return fc302_extended_status(self);
    case 1890: return (pid->inputs.setpoint - pid->inputs.feedback) * 100;
    case 1891: return pid->unlimited * 100;
    case 1892: return pid->output * 100;
    case 1893: return fc302_process_scaled(self) * 100;
    default:   return NAN;
    }
}

/* The readouts of the other groups. `element` counts from 0. */
static double look_up(const struct fc302 *self, unsigned number, unsigned element)
{
    const struct machine *machine = &self->axis.machine;
    const struct port *can = &self->device->ports[BUS_CAN];
    const struct port *ethercat = &self->device->ports[BUS_ETHERCAT];
    switch (number) {
    case 13:   return linked_setups(self->device, element);
    case 14:   return edited_setups(self->device);
    case 15:   return self->setup == FACTORY_SETUP ? 0 : self->setup + 1;
    case 1005: return can->transmit_errors;
    case 1006: return can->receive_errors;
    case 1220: return ethercat->state >= PORT_SAFEOP ? PDO_23 : 0;
    case 1251: return ethercat->address;
    case 1259: return (ethercat->ops ? al_status_of(ethercat) : 0U) | (ethercat->dl_status & 0xFFFU) << 16;
    case 1500: return floor((machine->powered_time + axis_lag(&self->axis)) / SECONDS_PER_HOUR);
    case 1501: return floor(machine->running_time / SECONDS_PER_HOUR);
    case 1502: return floor(machine->energy);
    case 1503: return self->power_ups;
    case 1504: return self->alarms.over_temperatures;
    case 1505: return self->alarms.over_voltages;
    case 1520: return fc302_event(self, element)->kind;
    case 1521: return fc302_event(self, element)->value;
    case 1522: return fc302_event(self, element)->time;
    case 1530: return self->alarms.log_numbers[element];
    case 1531: return self->logs.fault_values[element];
    case 1532: return self->alarms.log_times[element];
    case 1855: return fc302_alarm_number(&machine->alarms.trips, element);
    case 1856: return fc302_alarm_number(&machine->alarms.warnings, element);
    case 1860: return fc302_input_word(self);
    default:   return NAN;
    }
}
/* clang-format on */

/* NaN is for one that is not modelled. A master that acts on such a measurement must learn that it never changes. */
static abort_code show(struct device *device, const struct values_access *access, double value)
{
    char title[OD_TITLE_SIZE];
    if (!isnan(value))
        values_set_real(&device->values, access->entry, value);
    else if (access->entry->flags & OD_INERT && access->entry->flags & OD_TX_ANY && access->origin != BY_KEYPAD)
        emit_text(device, EVENT_NOT_MODELLED, "%s", od_title(access->entry, title));
    return ABORT_NONE;
}

static abort_code read_measured(struct device *device, const struct values_access *access)
{
    const struct od_entry *entry = access->entry;
    double value = measure(fc302_of(device), parameter_number(entry), access->bus);
    for (int i = (int)entry->exponent; i; i += i < 0 ? 1 : -1)
        value = i < 0 ? value * 10 : value / 10;
    return show(device, access, value);
}

static abort_code read_other(struct device *device, const struct values_access *access)
{
    const struct od_entry *entry = access->entry;
    if (entry->object->shape != OD_VARIABLE && !entry->sub)
        return ABORT_NONE;
    double value = look_up(fc302_of(device), parameter_number(entry), entry->sub ? entry->sub - 1U : 0);
    return show(device, access, value);
}

void fc302_keep_history(struct device *device)
{
    device_refresh(device);
    EACH_ENTRY(entry, device->values.dictionary)
        if ((entry->flags & (OD_STORABLE | OD_WRITABLE)) == OD_STORABLE)
            read_other(device, &(struct values_access){.entry = entry});
    fc302_keep_potentiometer(fc302_of(device));
    store_keep(device);
}

void fc302_recall_history(struct fc302 *self)
{
    const struct device *device = self->device;
    struct fc302_alarms *alarms = &self->alarms;
    for (unsigned i = 0; i < FAULT_LOG_SIZE; i++) {
        alarms->log_numbers[i] = (uint16_t)values_get(&device->values, parameter_entry(device, 1530, i + 1));
        self->logs.fault_values[i] = (int16_t)values_get(&device->values, parameter_entry(device, 1531, i + 1));
        alarms->log_times[i] = (uint32_t)values_get(&device->values, parameter_entry(device, 1532, i + 1));
    }
    /* Only whole hours are kept, and the log's times must not run backwards. */
    self->axis.machine.powered_time =
        greater((double)parameter_get(device, 1500) * SECONDS_PER_HOUR, alarms->log_times[0]);
    self->axis.machine.running_time = (double)parameter_get(device, 1501) * SECONDS_PER_HOUR;
    self->axis.machine.energy = (double)parameter_get(device, 1502);
    self->power_ups = (uint32_t)parameter_get(device, 1503);
    alarms->over_temperatures = (unsigned)parameter_get(device, 1504);
    alarms->over_voltages = (unsigned)parameter_get(device, 1505);
}

static abort_code read_bus_state(struct device *device, const struct values_access *access)
{
    static const uint8_t values[BUS_COUNT][PORT_OPERATIONAL + 1] = {
        [BUS_CAN] = {[PORT_STOPPED] = 2, [PORT_PREOP] = 3, [PORT_OPERATIONAL] = 4},
        [BUS_ETHERCAT] =
            {[PORT_INIT] = 1, [PORT_BOOTSTRAP] = 1, [PORT_PREOP] = 2, [PORT_SAFEOP] = 4, [PORT_OPERATIONAL] = 5},
    };
    values_set(&device->values, access->entry, values[access->bus][device->ports[access->bus].state]);
    return ABORT_NONE;
}

static abort_code read_demand(struct device *device, const struct values_access *access)
{
    const struct fc302 *self = fc302_of(device);
    values_set_real(&device->values, access->entry,
                    ratio_or(ramp_output(&self->axis.machine), self->settings.velocity_unit, 0));
    return ABORT_NONE;
}

/* 16-03, 16-05, 16-80 and 16-82 are left out: they are process data, which every step keeps up to date. */
/* clang-format off */
const struct values_hook fc302_readout_hooks[] = {
    { OBJ_MANUFACTURER_STATUS, OBJ_MANUFACTURER_STATUS, ON_BOTH,     read_bus_state, NULL, NULL },
    { PARAMETERS(13, 15),                               ON_BOTH,     read_other,     NULL, NULL },
    { PARAMETERS(1005, 1532),                           ON_BOTH,     read_other,     NULL, NULL },
    { PARAMETERS(1600, 1602),                           ON_BOTH,     read_measured,  NULL, NULL },
    { PARAMETERS(1604, 1604),                           ON_BOTH,     read_measured,  NULL, NULL },
    { PARAMETERS(1606, 1674),                           ON_BOTH,     read_measured,  NULL, NULL },
    { PARAMETERS(1684, 1695),                           ON_BOTH,     read_measured,  NULL, NULL },
    { PARAMETERS(1855, 1860),                           ON_BOTH,     read_other,     NULL, NULL },
    { PARAMETERS(1890, 1893),                           ON_BOTH,     read_measured,  NULL, NULL },
    { OBJ_402_POSITION,        OBJ_402_POSITION,        ON_ETHERCAT, read_other,     NULL, NULL },
    { OBJ_402_VL_DEMAND,       OBJ_402_VL_DEMAND,       ON_ETHERCAT, read_demand,    NULL, NULL },
    {0},
};
/* clang-format on */
