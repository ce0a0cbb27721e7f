/* Parameters that give another's setting in a different unit or in finer steps. The other one has the effect. */
#include "model/fc302/fc302.h"

/* clang-format off */
static const struct pair {
    unsigned number, original;
    double counts; /* of the original, for each of its own */
} pairs[] = {
    { 121,  P_MOTOR_POWER,    WATTS_PER_HP / WATTS_PER_KW },
    { 205,  P_MAX_REFERENCE,  1 },
    { 3081, P_BRAKE_RESISTOR, 0.01 },
    { 3083, P_SPEED_GAIN,     0.1 },
    { 3084, P_PROCESS_GAIN,   0.1 },
};
/* clang-format on */

static const struct pair *pair_of(const struct od_entry *entry)
{
    for (size_t i = 0; i < COUNT_OF(pairs); i++)
        if (pairs[i].number == parameter_number(entry))
            return &pairs[i];
    return NULL;
}

static int64_t as_original(const struct pair *pair, int64_t value)
{
    return round_within((double)value * pair->counts, INT32_MIN, UINT32_MAX);
}

/* It stays as it was written for as long as it gives the original's value. */
static abort_code read_double(struct device *device, const struct values_access *access)
{
    const struct pair *pair = pair_of(access->entry);
    if (pair && as_original(pair, values_get(&device->values, access->entry)) != parameter_get(device, pair->original))
        values_set_real(&device->values, access->entry, (double)parameter_get(device, pair->original) / pair->counts);
    return ABORT_NONE;
}

static abort_code write_double(struct device *device, const struct values_access *access)
{
    const struct pair *pair = pair_of(access->entry);
    return pair ? values_write_number(&device->values, access->bus, access->origin,
                                      parameter_entry(device, pair->original, 0), as_original(pair, access->value))
                : ABORT_NONE;
}

bool fc302_bind_doubles(struct dictionary *dictionary)
{
    /* clang-format off */
    static const struct values_hook hooks[] = {
        { PARAMETERS(121,  121),  ON_BOTH, read_double, write_double, NULL },
        { PARAMETERS(205,  205),  ON_BOTH, read_double, write_double, NULL },
        { PARAMETERS(3081, 3084), ON_BOTH, read_double, write_double, NULL },
    };
    /* clang-format on */
    return values_bind(dictionary, hooks, COUNT_OF(hooks));
}
