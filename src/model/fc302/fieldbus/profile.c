/* The choice of profile, which 8-10, 6060h and F030h share, and the DS 402 objects that stand for parameters.
 *
 * The state machine is the shared one, but struct cia402_objects is not used: the motor follows the FC functions and
 * 3-41 in either profile, each bus has its own words, and on CAN 6042h is a share of the reference range. */
#include "model/fc302/fc302.h"

#include "core/ethercat/subdevice.h"

enum { PROFILE_FC = 0, PROFILE_DSP402_CAN = 5, PROFILE_DSP402 = 7 };
enum { MODE_FC = -1, MODULE_FC = 1, MODULE_DSP402 = 2 };
enum { DEVICE_TYPE_402 = 0x10192 };
enum { DELTA_SPEED = 1, DELTA_TIME = 2 };
enum { COUNTS_PER_RPM = 1000, COUNTS_PER_SECOND = 100 }; /* of 3-02 and 3-03; of 3-41 and 3-42 */

static struct fc302_words find_words(const struct fc302 *self, enum bus bus)
{
    const struct dictionary *dictionary = self->device->values.dictionary;
    bool rpm = fc302_speaks_rpm(self, bus);
    return (struct fc302_words){
        dictionary_entry(dictionary, bus, OBJ_402_CONTROL_WORD, 0),
        dictionary_entry(dictionary, bus, OBJ_402_STATUS_WORD, 0),
        dictionary_entry(dictionary, bus, rpm ? OBJ_402_VL_TARGET : PARAMETER_INDEX(P_FIELDBUS_REFERENCE), 0),
        dictionary_entry(dictionary, bus, rpm ? OBJ_402_VL_ACTUAL : PARAMETER_INDEX(P_ACTUAL_VALUE), 0),
    };
}

void fc302_profile_start(struct fc302 *self)
{
    /* Table 7.17 of the MCA 124 manual, and what a real drive hides in the DS 402 profile. */
    static const uint16_t dsp402_only[] = {OBJ_402_CONTROL_WORD,    OBJ_402_STATUS_WORD,     OBJ_402_VL_TARGET,
                                           OBJ_402_VL_DEMAND,       OBJ_402_VL_ACTUAL,       OBJ_402_VL_AMOUNTS,
                                           OBJ_402_VL_ACCELERATION, OBJ_402_VL_DECELERATION, OBJ_402_DIMENSION_FACTOR,
                                           OBJ_402_POSITION};
    static const unsigned fc_only[] = {P_STATUS_WORD, P_ACTUAL_VALUE, P_FIELDBUS_CONTROL, P_FIELDBUS_REFERENCE};
    struct values *values = &self->device->values;
    bool dsp402 = self->dsp402 = parameter_get(self->device, P_PROFILE) != PROFILE_FC;
    for (size_t i = 0; i < COUNT_OF(dsp402_only); i++)
        values_hide(values, BUS_ETHERCAT, dsp402_only[i], !dsp402);
    for (size_t i = 0; i < COUNT_OF(fc_only); i++)
        values_hide(values, BUS_ETHERCAT, PARAMETER_INDEX(fc_only[i]), dsp402);
    values_set_at(values, BUS_ETHERCAT, OBJ_DEVICE_TYPE, 0, dsp402 ? DEVICE_TYPE_402 : 0);
    values_set_at(values, BUS_ETHERCAT, OBJ_DETECTED_MODULES, 1, dsp402 ? MODULE_DSP402 : MODULE_FC);
    values_set_at(values, BUS_ETHERCAT, OBJ_402_MODE, 0, dsp402 ? CIA402_VL : MODE_FC);
    values_set_at(values, BUS_ETHERCAT, OBJ_402_MODE_DISPLAY, 0, dsp402 ? CIA402_VL : MODE_FC);

    /* A word that was meant for one profile must not be read by the other. */
    for (enum bus bus = 0; bus < BUS_COUNT; bus++) {
        self->words[bus] = find_words(self, bus);
        values_set(values, self->words[bus].control, 0);
        values_set(values, self->words[bus].reference, 0);
    }
    self->control = 0;
    self->word_ignored = self->resetting = false;
    fc_dsp402_init(&self->cia402);
    EMIT(self->device, EVENT_CIA402_STARTED, .cia402 = {&self->cia402, &self->axis.machine, NULL});
}

void fc302_profile_written(struct fc302 *self)
{
    struct device *device = self->device;
    if (self->dsp402 == (parameter_get(device, P_PROFILE) != PROFILE_FC))
        return;
    fc302_profile_start(self);
    fc302_apply_mapping(device);
    if (device->ports[BUS_ETHERCAT].state > PORT_PREOP)
        device->ports[BUS_ETHERCAT].needs_preop = true;
}

static abort_code choose_profile(struct device *device, const struct values_access *access, bool dsp402)
{
    int64_t profile = !dsp402 ? PROFILE_FC : access->bus == BUS_CAN ? PROFILE_DSP402_CAN : PROFILE_DSP402;
    return dsp402 == fc302_of(device)->dsp402 ? ABORT_NONE : write_through(device, access, P_PROFILE, 0, profile);
}

static abort_code write_mode(struct device *device, const struct values_access *access)
{
    return choose_profile(device, access, access->value == CIA402_VL);
}

static abort_code write_module(struct device *device, const struct values_access *access)
{
    return access->entry->sub && access->value ? choose_profile(device, access, access->value == MODULE_DSP402)
                                               : ABORT_NONE;
}

static unsigned amount_parameter(const struct od_entry *entry)
{
    return entry->sub == 1 ? P_MIN_REFERENCE : P_MAX_REFERENCE;
}

static abort_code read_amount(struct device *device, const struct values_access *access)
{
    if (access->entry->sub)
        values_set(&device->values, access->entry,
                   parameter_get(device, amount_parameter(access->entry)) / COUNTS_PER_RPM);
    return ABORT_NONE;
}

static abort_code write_amount(struct device *device, const struct values_access *access)
{
    if (access->origin == BY_SDO && !device->quirks.model[QUIRK_WRITABLE_6046])
        return ABORT_NOT_STORED;
    return write_through(device, access, amount_parameter(access->entry), 0, access->value * COUNTS_PER_RPM);
}

static unsigned ramp_parameter(const struct od_entry *entry)
{
    return entry->index == OBJ_402_VL_ACCELERATION ? P_RAMP_1_UP : P_RAMP_1_DOWN;
}

/* The nearest value of 3-41 or 3-42. A slope is written in two halves, so one that is out of range is not refused. */
static int64_t ramp_time(const struct device *device, const struct od_entry *entry, int64_t speed, int64_t time)
{
    const struct od_entry *ramp = parameter_entry(device, ramp_parameter(entry), 0);
    double seconds = ratio_or(fc302_synchronous_speed(device) * (double)time, (double)speed, 0);
    return round_within(seconds * COUNTS_PER_SECOND, ramp->min.integer, ramp->max.integer);
}

/* The pair stays as it was written for as long as it gives the parameter's slope. */
static abort_code read_slope(struct device *device, const struct values_access *access)
{
    struct values *values = &device->values;
    const struct od_entry *pair = access->entry->object->entries;
    int64_t counts = parameter_get(device, ramp_parameter(pair));
    if (ramp_time(device, pair, values_get(values, &pair[DELTA_SPEED]), values_get(values, &pair[DELTA_TIME])) ==
        counts)
        return ABORT_NONE;
    int64_t time = (counts + COUNTS_PER_SECOND - 1) / COUNTS_PER_SECOND;
    values_set(values, &pair[DELTA_TIME], time);
    values_set_real(values, &pair[DELTA_SPEED],
                    ratio_or(fc302_synchronous_speed(device) * (double)(time * COUNTS_PER_SECOND), (double)counts, 0));
    return ABORT_NONE;
}

static abort_code write_slope(struct device *device, const struct values_access *access)
{
    const struct od_entry *entry = access->entry;
    read_slope(device, access);
    int64_t other =
        values_get(&device->values, &entry->object->entries[entry->sub == DELTA_SPEED ? DELTA_TIME : DELTA_SPEED]);
    return write_through(device, access, ramp_parameter(entry), 0,
                         entry->sub == DELTA_SPEED ? ramp_time(device, entry, access->value, other)
                                                   : ramp_time(device, entry, other, access->value));
}

static abort_code check_factor(struct device *device, const struct values_access *access)
{
    (void)device;
    return access->value ? ABORT_NONE : ABORT_RANGE;
}

/* clang-format off */
const struct values_hook fc302_profile_hooks[] = {
    { OBJ_402_VL_AMOUNTS,       OBJ_402_VL_AMOUNTS,       ON_ETHERCAT, read_amount, write_amount, NULL },
    { OBJ_402_VL_ACCELERATION,  OBJ_402_VL_DECELERATION,  ON_ETHERCAT, read_slope,  write_slope,  NULL },
    { OBJ_402_DIMENSION_FACTOR, OBJ_402_DIMENSION_FACTOR, ON_ETHERCAT, NULL,        check_factor, NULL },
    { OBJ_402_MODE,             OBJ_402_MODE,             ON_BOTH,     NULL,        write_mode,   NULL },
    { OBJ_CONFIGURED_MODULES,   OBJ_CONFIGURED_MODULES,   ON_ETHERCAT, NULL,        write_module, NULL },
    {0},
};
/* clang-format on */
