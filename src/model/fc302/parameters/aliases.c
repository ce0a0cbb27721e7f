/* Parameters that give another's setting in a different unit or in finer steps. The other one has the effect. */
#include "model/fc302/fc302.h"

/* clang-format off */
static const struct alias {
    unsigned number, original;
    double counts; /* of the original, for each of its own */
} aliases[] = {
    { 121,  P_MOTOR_POWER,    WATTS_PER_HP / WATTS_PER_KW },
    { 205,  P_MAX_REFERENCE,  1 },
    { 3081, P_BRAKE_RESISTOR, 0.01 },
    { 3083, P_SPEED_GAIN,     0.1 },
    { 3084, P_PROCESS_GAIN,   0.1 },
};
/* clang-format on */

static const struct alias *alias_of(const struct od_entry *entry)
{
    for (size_t i = 0; i < COUNT_OF(aliases); i++)
        if (aliases[i].number == parameter_number(entry))
            return &aliases[i];
    return NULL;
}

static int64_t as_original(const struct alias *alias, int64_t value)
{
    return round_within((double)value * alias->counts, INT32_MIN, UINT32_MAX);
}

/* It stays as it was written for as long as it gives the original's value. */
static abort_code read_alias(struct device *device, const struct values_access *access)
{
    const struct alias *alias = alias_of(access->entry);
    if (alias &&
        as_original(alias, values_get(&device->values, access->entry)) != parameter_get(device, alias->original))
        values_set_real(&device->values, access->entry, (double)parameter_get(device, alias->original) / alias->counts);
    return ABORT_NONE;
}

static abort_code write_alias(struct device *device, const struct values_access *access)
{
    const struct alias *alias = alias_of(access->entry);
    return alias ? write_through(device, access, alias->original, 0, as_original(alias, access->value)) : ABORT_NONE;
}

/* clang-format off */
const struct values_hook fc302_alias_hooks[] = {
    { PARAMETERS(121,  121),  ON_BOTH, read_alias, write_alias, NULL },
    { PARAMETERS(205,  205),  ON_BOTH, read_alias, write_alias, NULL },
    { PARAMETERS(3081, 3084), ON_BOTH, read_alias, write_alias, NULL },
    {0},
};
/* clang-format on */
