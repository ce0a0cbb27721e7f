/* The parameters of Propulsion & Machinery: what they set, what reading and writing them does, and Data Valid. */
#include "model/ic7/propulsion.h"

#include "core/pdo.h"

/* 4.5.1, in nominal speeds and in counts. */
#define SCALE_MAX          1.9999
#define SCALE_MIN          (-2.0)
#define GENERIC_SIGNAL_MAX 10000

enum {
    P_NOMINAL_CURRENT = 400,
    P_NOMINAL_VOLTAGE = 401,
    P_NOMINAL_SPEED = 402,
    P_NOMINAL_FREQUENCY = 403,
    P_NOMINAL_POWER = 405,
    P_PRESET_1 = 703,
    P_JOG_SPEED = 1082,
    P_RAMP_1_UP = 1101,
    P_RAMP_2_UP = 1106, /* each is followed by its time down */
    P_QUICK_STOP_TIME = 1129,
    P_REGULATOR_STATUS = 1715,
    P_MIN_SPEED = 1722,
    P_NEGATIVE_LIMIT = 1728,
    P_POSITIVE_LIMIT = 1729,
    P_MISSING_START = 4717,
    P_START_READY_STATUS = 6207,
    P_SCALE_MAX = 6310,
    P_SCALE_MIN = 6311,
    P_SIGNAL_MAX = 6312,
    P_SIGNAL_MIN = 6313,
};

enum { REGULATOR_CURRENT = 1, REGULATOR_TORQUE = 2 };                       /* 1715 */
enum { READY_RUN_ENABLED = 1, READY_NO_FAULT = 2, READY_LINK_CHARGED = 4 }; /* 6207 */

static void load_motor(struct device *device)
{
    machine_set_motor(&ic7_of(device)->axis.machine, &(struct machine_motor){
                                                         .power = ic7_get(device, P_NOMINAL_POWER) * WATTS_PER_KW,
                                                         .voltage = ic7_get(device, P_NOMINAL_VOLTAGE),
                                                         .frequency = ic7_get(device, P_NOMINAL_FREQUENCY),
                                                         .current = ic7_get(device, P_NOMINAL_CURRENT),
                                                         .speed = ic7_get(device, P_NOMINAL_SPEED),
                                                     });
}

void ic7_load_motor_settings(struct device *device)
{
    struct propulsion *ic7 = ic7_of(device);
    load_motor(device);
    double span = ic7->axis.machine.synchronous_speed;
    struct ic_settings *settings = &ic7->motor.settings;
    *settings = (struct ic_settings){
        .quick_stop = ramp_slope(span, ic7_get(device, P_QUICK_STOP_TIME)),
        .jog = ic7_get(device, P_JOG_SPEED),
        .min_speed = ic7_get(device, P_MIN_SPEED),
        .negative_limit = ic7_get(device, P_NEGATIVE_LIMIT),
        .positive_limit = ic7_get(device, P_POSITIVE_LIMIT),
        .missing_start = (enum ic_stop)ic7_get(device, P_MISSING_START),
        .scale = {ic7_get(device, P_SCALE_MAX), ic7_get(device, P_SCALE_MIN), ic7_get(device, P_SIGNAL_MAX),
                  ic7_get(device, P_SIGNAL_MIN)},
    };
    for (unsigned ramp = 0; ramp < IC_RAMPS; ramp++) {
        unsigned up = ramp ? P_RAMP_2_UP : P_RAMP_1_UP;
        settings->acceleration[ramp] = ramp_slope(span, ic7_get(device, up));
        settings->deceleration[ramp] = ramp_slope(span, ic7_get(device, up + 1));
    }
    for (unsigned preset = 0; preset < IC_PRESETS; preset++)
        settings->presets[preset] = ic7_get(device, P_PRESET_1 + preset);
}

/* 4.5.1: writing the profile or the nominal frequency sets the scaling of the iC profiles. */
static void set_scaling(struct device *device, const struct values_access *access)
{
    (void)access;
    enum ic7_profile profile = ic7_of(device)->profile;
    if (profile == CIA_402)
        return;
    load_motor(device);
    double nominal = ic7_of(device)->axis.machine.synchronous_speed;
    ic7_set(device, P_SCALE_MAX, SCALE_MAX * nominal);
    ic7_set(device, P_SCALE_MIN, SCALE_MIN * nominal);
    ic7_set(device, P_SIGNAL_MAX, profile == IC_GENERIC ? GENERIC_SIGNAL_MAX : INT16_MAX);
    ic7_set(device, P_SIGNAL_MIN, profile == IC_GENERIC ? -GENERIC_SIGNAL_MAX : INT16_MIN);
}

static void profile_written(struct device *device, const struct values_access *access)
{
    if (access->value != ic7_of(device)->profile) {
        ic7_start_profile(device);
        ic7_load_module_mapping(device);
        device_log(device, "profile: %s", od_choice_name(access->entry, access->value));
    }
    set_scaling(device, access);
}

static bool maps(const struct values *values, enum bus bus, const struct od_object *pdo, const struct od_entry *entry)
{
    size_t count = (size_t)values_get(values, pdo->entries);
    for (size_t sub = 1; sub <= count && sub < pdo->entry_count; sub++) {
        uint32_t mapping = (uint32_t)values_get(values, &pdo->entries[sub]);
        const struct od_entry *mapped = dictionary_entry(values->dictionary, bus, PDO_INDEX(mapping), PDO_SUB(mapping));
        if (mapped && mapped->offset == entry->offset)
            return true;
    }
    return false;
}

/* Table 8, bit 10: Data Valid covers only the signals that are listed together with the control word. */
static bool is_covered(const struct device *device, const struct values_access *access)
{
    const struct values *values = &device->values;
    for (uint16_t index = OBJ_RPDO_MAPPING;; index++) {
        const struct od_object *pdo = dictionary_object(values->dictionary, access->bus, index);
        if (!pdo)
            return false;
        if (maps(values, access->bus, pdo, access->entry))
            return maps(values, access->bus, pdo, ic7_unit_of(device)->control_word);
    }
}

/* The control word may come later in the PDO, so the write is refused here and made by ic7_take_signals(). */
static abort_code hold_signal(struct device *device, const struct values_access *access)
{
    struct propulsion *ic7 = ic7_of(device);
    if (access->origin != BY_PDO || ic7->profile == CIA_402)
        return ABORT_NONE;
    size_t place = 0;
    while (place < ic7->signal_count && ic7->signals[place].entry != access->entry)
        place++;
    bool is_news = place < ic7->signal_count || !values_access_is(access, values_bytes(&device->values, access->entry));
    if (!is_news || place == IC7_PDO_ENTRIES || !is_covered(device, access))
        return ABORT_NONE;
    ic7->signals[place] = (struct ic7_signal){access->entry, od_decode_real(access->entry, access->data)};
    ic7->signal_count += place == ic7->signal_count;
    device_wake(device);
    return ABORT_DEVICE_STATE;
}

void ic7_take_signals(struct device *device)
{
    struct propulsion *ic7 = ic7_of(device);
    if (ic7->signal_count && values_get(&device->values, ic7->unit.control_word) & IC_CW_DATA_VALID) {
        for (size_t i = 0; i < ic7->signal_count; i++)
            values_set_real(&device->values, ic7->signals[i].entry, ic7->signals[i].value);
        device->values.changes |= CHANGED_SETTING;
    }
    ic7->signal_count = 0;
}

static double readout(const struct propulsion *ic7, unsigned number)
{
    const struct machine *machine = &ic7->axis.machine;
    /* clang-format off */
    switch (number) {
    case P_REGULATOR_STATUS:
        return machine->current_limited ? REGULATOR_CURRENT : machine->torque_limited ? REGULATOR_TORQUE : 0;
    case P_START_READY_STATUS:
        return bit_if(ic7->motor.run_enabled, READY_RUN_ENABLED) | bit_if(!alarms_tripped(&machine->alarms), READY_NO_FAULT) |
               bit_if(ic7->motor.power_ready, READY_LINK_CHARGED);
    case 9000: return machine->current;
    case 9005: return machine->voltage;
    case 9008: return machine->shaft_power / WATTS_PER_KW;
    case 9009: return machine->torque_nm;
    case 9010: return machine->speed;
    case 9015: return machine->frequency;
    default:   return ic7_grid_readout(number, machine->properties[MACHINE_MAINS_VOLTAGE], machine->dc_link, machine->power);
    }
    /* clang-format on */
}

static abort_code read_parameter(struct device *device, const struct values_access *access)
{
    return ic7_show(device, access, readout(ic7_of(device), access->entry->index - (unsigned)IC7_INDEX(0)));
}

static abort_code check_factor(struct device *device, const struct values_access *access)
{
    return cia402_objects_check(&ic7_of(device)->objects, access);
}

#define SPAN(first, last) IC7_INDEX(first), IC7_INDEX(last), ON_BOTH
/* clang-format off */
const struct values_hook ic7_parameter_hooks[] = {
    {SPAN(P_NOMINAL_FREQUENCY,  P_NOMINAL_FREQUENCY),  NULL,           NULL,             set_scaling},
    {SPAN(P_PRESET_1,           P_QUICK_STOP_TIME),    NULL,           hold_signal,      NULL},
    {SPAN(P_PROFILE,            P_PROFILE),            NULL,           NULL,             profile_written},
    {SPAN(P_REGULATOR_STATUS,   P_POSITIVE_LIMIT),     read_parameter, hold_signal,      NULL},
    {SPAN(P_START_READY_STATUS, P_START_READY_STATUS), read_parameter, NULL,             NULL},
    {SPAN(P_FIRST_READOUT,      P_LAST_READOUT),       read_parameter, NULL,             NULL},
    {OBJ_402_DIMENSION_FACTOR, OBJ_402_DIMENSION_FACTOR, ON_BOTH, NULL, check_factor,    NULL},
    {0},
};
/* clang-format on */
