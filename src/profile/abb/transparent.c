#include "profile/abb/transparent.h"

/* For one rpm, or one percent of torque. */
#define DCU_COUNTS 1000.0
#define FBA_COUNTS 65536.0

static uint32_t carried(const struct transparent *profile, uint32_t word)
{
    return profile->narrow ? (uint16_t)word : word;
}

void transparent_take(struct transparent *profile, struct dcu *dcu, uint32_t control, uint32_t ref1, uint32_t ref2)
{
    profile->control = carried(profile, control);
    dcu->control = profile->words == WORDS_FBA ? fba_to_dcu_control(profile->control) : profile->control;
    dcu->ref1 = transparent_reference(profile, ref1);
    dcu->ref2 = transparent_reference(profile, ref2);
}

uint32_t transparent_status(const struct transparent *profile, uint32_t dcu_word)
{
    return carried(profile, profile->words == WORDS_FBA ? fba_status(profile->control, dcu_word) : dcu_word);
}

static double counts(const struct transparent *profile)
{
    return profile->words == WORDS_FBA ? FBA_COUNTS : DCU_COUNTS;
}

/* Of an FBA value, Transparent 16 carries the whole part. */
static double multiplier(const struct transparent *profile)
{
    return !profile->narrow ? 1 : profile->words == WORDS_FBA ? FBA_COUNTS : profile->scale + 1;
}

double transparent_reference(const struct transparent *profile, uint32_t word)
{
    int32_t value = profile->narrow ? (int16_t)word : (int32_t)word;
    return value * multiplier(profile) / counts(profile);
}

int32_t transparent_actual(const struct transparent *profile, double value)
{
    int64_t highest = profile->narrow ? INT16_MAX : INT32_MAX;
    return (int32_t)round_within(value * counts(profile) / multiplier(profile), -highest - 1, highest);
}

const char *transparent_why_not_running(const struct transparent *profile, const struct dcu *dcu,
                                        const struct machine *machine)
{
    return profile->words == WORDS_FBA ? fba_why_not_running(profile->control, dcu, machine)
                                       : dcu_why_not_running(dcu, machine);
}

const char *const *transparent_control_names(const struct transparent *profile)
{
    return profile->words == WORDS_FBA ? fba_control_bit_names : dcu_control_bit_names;
}

const char *const *transparent_status_names(const struct transparent *profile)
{
    return profile->words == WORDS_FBA ? fba_status_bit_names : dcu_status_bit_names;
}
