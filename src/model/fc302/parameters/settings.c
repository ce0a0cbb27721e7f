/* From the parameters of the active set-up to the settings in engineering units. */
#include "model/fc302/fc302.h"

#include <limits.h>
#include <string.h>

enum { MULTI_SETUP = 9, EDIT_ACTIVE_SETUP = 9 };
enum { RAMP_LINEAR, RAMP_CONSTANT_JERK };
enum { ETR_WARNING_1 = 3, ETR_TRIP_4 = 10 }; /* 1-90: a warning and a trip, four times */
enum { SOURCE_OPTION_A = 3, SOURCE_OPTION_B = 4 };
enum { SAFE_STOP_WARNING = 3, PROFILE_DEFAULT = 1, VALID_BIT = 10 };

int64_t fc302_element(const struct fc302 *self, unsigned number, unsigned sub)
{
    const struct values *values = &self->device->values;
    const struct od_entry *entry = parameter_entry(self->device, number, sub);
    if (self->setup == FACTORY_SETUP && entry->flags & OD_PER_SETUP)
        return od_default(values->dictionary, entry);
    return values_get_in(values, entry, self->setup);
}

int64_t fc302_option(const struct fc302 *self, unsigned number)
{
    return fc302_element(self, number, 0);
}

static double in_units(const struct od_entry *entry, int64_t raw)
{
    double power = 1;
    for (int i = 0; i < entry->exponent || i < -entry->exponent; i++)
        power *= 10;
    return entry->exponent < 0 ? (double)raw / power : (double)raw * power;
}

double fc302_value(const struct fc302 *self, unsigned number)
{
    return in_units(parameter_entry(self->device, number, 0), fc302_option(self, number));
}

double fc302_synchronous_speed(const struct device *device)
{
    struct machine machine = fc302_of(device)->axis.machine;
    struct machine_motor motor = machine.motor;
    motor.frequency = (double)parameter_get(device, P_MOTOR_FREQUENCY);
    motor.speed = (double)parameter_get(device, P_MOTOR_SPEED);
    machine_set_motor(&machine, &motor);
    return machine.synchronous_speed;
}

static void load_machine(struct fc302 *self)
{
    struct machine *machine = &self->axis.machine;
    machine_set_motor(machine, &(struct machine_motor){.power = fc302_value(self, P_MOTOR_POWER),
                                                       .voltage = fc302_value(self, P_MOTOR_VOLTAGE),
                                                       .frequency = fc302_value(self, P_MOTOR_FREQUENCY),
                                                       .current = fc302_value(self, P_MOTOR_CURRENT),
                                                       .speed = fc302_value(self, P_MOTOR_SPEED)});
    double top_speed = fc302_value(self, P_MAX_FREQUENCY) / machine->motor.frequency * machine->synchronous_speed;
    machine_set_limits(machine, &(struct machine_limits){.motoring_torque = fc302_value(self, P_MOTORING_TORQUE),
                                                         .generating_torque = fc302_value(self, P_GENERATING_TORQUE),
                                                         .current = fc302_value(self, P_CURRENT_LIMIT),
                                                         .speed = top_speed,
                                                         .frequency = fc302_value(self, P_MAX_FREQUENCY)});
}

/* A ramp time is that from standstill to the synchronous speed. */
static double slope(const struct fc302 *self, unsigned number)
{
    return ramp_slope(self->axis.machine.synchronous_speed, fc302_value(self, number));
}

/* The ratios of an S-ramp are in two parameters, from `first`. */
static struct s_ramp_ends ends(const struct fc302 *self, unsigned first)
{
    return first ? (struct s_ramp_ends){fc302_value(self, first) / PERCENT, fc302_value(self, first + 1) / PERCENT}
                 : (struct s_ramp_ends){0};
}

static struct fc_ramp rounded(const struct fc302 *self, struct fc_ramp ramp, unsigned type, unsigned up, unsigned down)
{
    ramp.rounded = fc302_option(self, type) != RAMP_LINEAR;
    if (ramp.rounded)
        ramp.shape =
            (struct s_ramp){ends(self, up), ends(self, down),
                            fc302_option(self, type) == RAMP_CONSTANT_JERK ? self->axis.machine.synchronous_speed : 0};
    return ramp;
}

static void load_ramps(struct fc302 *self)
{
    enum { UP = 1, DOWN = 2, UP_RATIOS = 5, DOWN_RATIOS = 7, GROUP = 10 };
    struct fc_settings *fc = &self->settings.fc;
    for (unsigned i = 0; i < FC_RAMPS; i++) {
        unsigned type = P_RAMP_1_TYPE + i * GROUP;
        fc->ramps[i] = rounded(self, (struct fc_ramp){.up = slope(self, type + UP), .down = slope(self, type + DOWN)},
                               type, type + UP_RATIOS, type + DOWN_RATIOS);
    }
    for (unsigned sub = 1; sub <= FC_BANDS; sub++) {
        struct speed_band band = {(double)fc302_element(self, P_BYPASS_FROM, sub),
                                  (double)fc302_element(self, P_BYPASS_TO, sub)};
        if (band.to > band.from)
            fc->bands[fc->band_count++] = band;
    }
}

static enum bus commander(const struct fc302 *self)
{
    unsigned buses = self->device->buses;
    switch (fc302_option(self, P_WORD_SOURCE)) {
    case SOURCE_OPTION_A:
        return buses & ON_CAN ? BUS_CAN : BUS_ETHERCAT;
    case SOURCE_OPTION_B:
        return buses == ON_BOTH ? BUS_ETHERCAT : BUS_COUNT;
    default:
        return BUS_COUNT;
    }
}

static void load_control(struct fc302 *self)
{
    enum gate selects[FC_GATE_COUNT];
    for (unsigned i = 0; i < FC_GATE_COUNT; i++)
        selects[i] = (enum gate)fc302_option(self, P_COAST_SELECT + i);
    enum fc_site site =
        commander(self) == BUS_COUNT ? FC_SITE_DIGITAL : (enum fc_site)fc302_option(self, P_CONTROL_SITE);

    struct fc_settings *fc = &self->settings.fc;
    *fc = (struct fc_settings){
        .gates = fc_gates(site, selects),
        .bipolar = fc302_option(self, P_REFERENCE_RANGE),
        .external_or_preset = fc302_option(self, P_REFERENCE_FUNCTION),
        .min_reference = fc302_value(self, P_MIN_REFERENCE),
        .max_reference = fc302_value(self, P_MAX_REFERENCE),
        .relative = fc302_value(self, P_RELATIVE_REFERENCE) / PERCENT,
        .catch_up = fc302_value(self, P_CATCH_UP) / PERCENT,
        .jog = {.up = slope(self, P_JOG_RAMP), .down = slope(self, P_JOG_RAMP)},
        .quick_stop = rounded(self, (struct fc_ramp){.down = slope(self, P_QUICK_STOP_RAMP)}, P_QUICK_STOP_TYPE, 0,
                              P_QUICK_STOP_TYPE + 1),
        .jog_speed = fc302_value(self, P_JOG_SPEED),
        .bus_jog_speed = fc302_value(self, P_BUS_JOG_1),
        .low_limit = fc302_value(self, P_LOW_LIMIT),
        .high_limit = lesser(fc302_value(self, P_HIGH_LIMIT), self->axis.machine.limits.speed),
        .direction = (enum direction)fc302_option(self, P_DIRECTION),
        .brake_current = fc302_value(self, P_DC_BRAKE_CURRENT),
        .brake_time = fc302_value(self, P_DC_BRAKE_TIME),
    };
    for (unsigned sub = 1; sub <= COUNT_OF(fc->presets); sub++)
        fc->presets[sub - 1] =
            in_units(parameter_entry(self->device, P_PRESET, sub), fc302_element(self, P_PRESET, sub)) / PERCENT;
}

/* 14-20 */
static unsigned automatic_resets(int64_t mode)
{
    static const unsigned counts[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 15, 20, UINT_MAX};
    return (size_t)mode < COUNT_OF(counts) ? counts[mode] : 0;
}

/* The drive leaves steps out only while all other settings have their factory values, so a function that a parameter
 * switches on gets every step. To add one here, teach steady_state_end() the speeds and times at which it acts. */
/* clang-format off */
static const struct od_range plain_parameters[] = {
    {120, 120},   {122, 125},   {190, 190},                 /* the motor and its protection */
    {300, 300},   {302, 304},   {310, 311},                 /* references */
    {341, 342},   {351, 352},   {380, 381},                 /* ramp times */
    {410, 411},   {413, 413},   {416, 419},                 /* limits */
    {801, 804},   {807, 807},   {810, 810},   {850, 856},   /* the control word */
    {1001, 1002}, {1050, 1051}, {1221, 1224}, {1250, 1250}, /* addresses and PDOs */
};
/* clang-format on */

static bool has_plain_settings(const struct fc302 *self)
{
    const struct values *values = &self->device->values;
    const struct dictionary *dictionary = values->dictionary;
    EACH_ENTRY(entry, dictionary) {
        if (entry->index < OBJ_MANUFACTURER_FIRST ||
            (entry->flags & (OD_STORABLE | OD_INERT | OD_ALIAS)) != OD_STORABLE)
            continue;
        size_t offset = od_offset(dictionary, entry, self->setup % SETUP_COUNT);
        if (memcmp(values->image + offset, dictionary->defaults + offset, entry->size) != 0 &&
            !od_ranges_have(plain_parameters, COUNT_OF(plain_parameters), parameter_number(entry)))
            return false;
    }
    return true;
}

void fc302_load_settings(struct fc302 *self)
{
    struct device *device = self->device;
    struct fc302_settings *settings = &self->settings;
    double numerator = (double)values_get_at(&device->values, BUS_ETHERCAT, OBJ_402_DIMENSION_FACTOR, 1);
    double denominator = (double)values_get_at(&device->values, BUS_ETHERCAT, OBJ_402_DIMENSION_FACTOR, 2);
    int64_t thermal = fc302_option(self, P_THERMAL_PROTECTION);
    bool has_etr = thermal >= ETR_WARNING_1 && thermal <= ETR_TRIP_4;
    *settings = (struct fc302_settings){
        .multi_setup = fc302_option(self, P_ACTIVE_SETUP) == MULTI_SETUP,
        .reference_site = (enum reference_site)fc302_option(self, P_REFERENCE_SITE),
        .commander = commander(self),
        .valid_bit = (uint8_t)fc302_element(self, P_CONTROL_BITS, VALID_BIT + 1),
        .timeout_function = (enum timeout_function)fc302_option(self, P_TIMEOUT_FUNCTION),
        .resume_setup = fc302_option(self, P_END_OF_TIMEOUT),
        .diagnosis = (enum diagnosis)fc302_option(self, P_DIAGNOSIS),
        .etr_warning = has_etr && thermal % 2 == ETR_WARNING_1 % 2,
        .etr_trip = has_etr && thermal % 2 == ETR_TRIP_4 % 2,
        .safe_stop_warning = fc302_option(self, P_SAFE_STOP) == SAFE_STOP_WARNING,
        .automatic_resets = automatic_resets(fc302_option(self, P_RESET_MODE)),
        .restart_time = (nanos)fc302_option(self, P_RESTART_TIME) * SECOND,
        .velocity_unit = ratio_or(numerator, denominator, 1),
        .plain = has_plain_settings(self),
    };
    for (unsigned bit = 0; bit < STATUS_BITS; bit++) {
        settings->status_functions[bit] = (uint8_t)fc302_element(self, P_STATUS_BITS, bit + 1);
        settings->custom_status |= settings->status_functions[bit] != PROFILE_DEFAULT;
    }
    load_machine(self);
    load_control(self);
    load_ramps(self);
    fc302_io_load(self);
    fc302_applications_load(self);

    /* 8-03 has no function on CAN. A new time counts from the last word, so that it cannot hide a lost master. */
    struct monitor *monitor = &self->fieldbus.word_monitor;
    nanos period = (nanos)fc302_option(self, P_TIMEOUT_TIME) * 100 * MILLISECOND;
    if (settings->commander != BUS_ETHERCAT)
        monitor_reset(monitor, 0);
    else if (monitor->due != NEVER)
        monitor->due = monitor->due - monitor->period + period;
    monitor->period = settings->commander == BUS_ETHERCAT ? period : 0;
    device->emcy.muted = settings->diagnosis == DIAGNOSIS_OFF;
}

unsigned fc302_select_setup(struct fc302 *self, unsigned functions)
{
    struct device *device = self->device;
    unsigned active = (unsigned)parameter_get(device, P_ACTIVE_SETUP);
    unsigned edited = (unsigned)parameter_get(device, P_EDIT_SETUP);
    unsigned selected = self->fieldbus.timeout_setup != NO_SETUP ? self->fieldbus.timeout_setup : fc_setup(functions);
    unsigned setup = active == MULTI_SETUP                  ? selected
                     : active >= 1 && active <= SETUP_COUNT ? active - 1
                                                            : FACTORY_SETUP;
    values_select_setup(&device->values, edited == EDIT_ACTIVE_SETUP ? setup : edited - 1);
    return setup;
}

bool fc302_follow_setup(struct fc302 *self, unsigned functions)
{
    struct device *device = self->device;
    if (!(device->values.changes & CHANGED_SETTING) && !self->settings.multi_setup && self->awaited_setup == NO_SETUP)
        return false;
    unsigned setup = fc302_select_setup(self, functions);
    if (setup == self->setup)
        self->awaited_setup = NO_SETUP;
    if (setup == self->setup || !fc302_may_change_setup(self, setup))
        return false;
    self->setup = setup;
    fc302_load_settings(self);
    if (setup == FACTORY_SETUP)
        device_log(device, "the factory set-up is active");
    else
        device_log(device, "set-up %u is active", setup + 1);
    return true;
}
