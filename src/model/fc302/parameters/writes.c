/* What a write to a parameter sets off: limits that depend on other parameters, parameters that follow others, and
 * commands. */
#include "model/fc302/fc302.h"

#include <string.h>

#define NOT_MODELLED "(not modelled)" /* the end of an option's name in the tables */

enum { COUNTS_PER_HZ = 10, LOGIC_GROUP = 1300, GROUP_SIZE = 100 };

/* clang-format off */
static const struct {
    unsigned lower, upper;
    bool both_ways; /* else the upper one is free, and only cuts the other's effect */
} orders[] = {
    { P_MIN_REFERENCE,  P_MAX_REFERENCE,  true },
    { P_LOW_LIMIT,      P_HIGH_LIMIT,     true },
    { P_FEEDBACK_LOW,   P_FEEDBACK_HIGH,  true },
    { P_NEGATIVE_CLAMP, P_POSITIVE_CLAMP, true },
    { P_JOG_SPEED,      P_HIGH_LIMIT,     false },
    { P_BUS_JOG_1,      P_HIGH_LIMIT,     false },
    { P_BUS_JOG_2,      P_HIGH_LIMIT,     false },
};

/* One setting in two units. */
static const struct {
    unsigned rpm, hz;
} hertz_aliases[] = {
    { P_START_SPEED,          P_START_SPEED_HZ },
    { P_STOP_SPEED,           P_STOP_SPEED_HZ },
    { P_DC_BRAKE_SPEED,       P_DC_BRAKE_SPEED_HZ },
    { P_ACTIVATE_BRAKE_SPEED, P_ACTIVATE_BRAKE_HZ },
    { P_JOG_SPEED,            P_JOG_HZ },
    { P_LOW_LIMIT,            P_LOW_LIMIT_HZ },
    { P_HIGH_LIMIT,           P_HIGH_LIMIT_HZ },
    { P_BYPASS_FROM,          P_BYPASS_FROM_HZ },
    { P_BYPASS_TO,            P_BYPASS_TO_HZ },
};
/* clang-format on */

static double rpm_per_count(const struct device *device)
{
    return ratio_or(fc302_synchronous_speed(device), (double)parameter_get(device, P_MOTOR_FREQUENCY) * COUNTS_PER_HZ,
                    1);
}

static int64_t in_hertz(const struct device *device, unsigned number, unsigned sub)
{
    return round_within((double)values_get(&device->values, parameter_entry(device, number, sub)) /
                            rpm_per_count(device),
                        0, UINT16_MAX);
}

/* Worked out when it is read, since Store Always keeps only the parameter that was written. */
static abort_code read_hertz(struct device *device, const struct values_access *access)
{
    for (size_t i = 0; i < COUNT_OF(hertz_aliases); i++)
        if (parameter_number(access->entry) == hertz_aliases[i].hz && access->entry->flags & OD_WRITABLE)
            values_set(&device->values, access->entry, in_hertz(device, hertz_aliases[i].rpm, access->entry->sub));
    return ABORT_NONE;
}

static abort_code check(struct device *device, const struct values_access *access)
{
    unsigned number = parameter_number(access->entry);
    /* Start-up values come in any order. */
    for (size_t i = 0; i < COUNT_OF(orders) && access->origin != BY_STARTUP; i++) {
        if (number == orders[i].lower && access->value > parameter_get(device, orders[i].upper))
            return orders[i].both_ways ? ABORT_MAX_BELOW_MIN : ABORT_TOO_HIGH;
        if (number == orders[i].upper && orders[i].both_ways && access->value < parameter_get(device, orders[i].lower))
            return ABORT_MAX_BELOW_MIN;
    }
    /* The value that it has leaves the speed alone, or a master that downloads both would round that. */
    for (size_t i = 0; i < COUNT_OF(hertz_aliases); i++)
        if (number == hertz_aliases[i].hz &&
            access->value != in_hertz(device, hertz_aliases[i].rpm, access->entry->sub))
            return write_through(device, access, hertz_aliases[i].rpm, access->entry->sub,
                                 round_within((double)access->value * rpm_per_count(device), 0, INT32_MAX));
    return ABORT_NONE;
}

static void reset_logic(struct values *values)
{
    const struct dictionary *dictionary = values->dictionary;
    EACH_ENTRY(entry, dictionary)
        if (parameter_number(entry) - LOGIC_GROUP < GROUP_SIZE)
            values_set(values, entry, od_default(dictionary, entry));
    values->changes |= CHANGED_SETTING;
}

static void follow_hertz(struct device *device, unsigned rpm, unsigned hz)
{
    EACH_ENTRY(entry, parameter_entry(device, hz, 0)->object)
        if (entry->flags & OD_WRITABLE)
            values_set(&device->values, entry, in_hertz(device, rpm, entry->sub));
}

static void follow_poles(struct device *device)
{
    const struct od_entry *poles = parameter_entry(device, P_MOTOR_POLES, 0);
    double pairs =
        (double)parameter_get(device, P_MOTOR_FREQUENCY) * SECONDS_PER_MINUTE / fc302_synchronous_speed(device);
    values_set(&device->values, poles, round_within(2 * pairs, poles->min.integer, poles->max.integer));
}

/* An option of a parameter that has an effect may still have none: its name says so, or it has no name. */
static void review_option(const struct device *device, const struct values_access *access)
{
    const struct od_entry *entry = access->entry;
    const char *name = od_choice_name(entry, access->value);
    char title[OD_TITLE_SIZE];
    if (!(entry->flags & OD_INERT) && (name ? strstr(name, NOT_MODELLED) != NULL : entry->choice_count > 0))
        emit_text(device, EVENT_NOT_MODELLED, "option %d of %s", (int)access->value, od_title(entry, title));
}

static void written(struct device *device, const struct values_access *access)
{
    struct fc302 *self = fc302_of(device);
    unsigned number = parameter_number(access->entry);
    for (size_t i = 0; i < COUNT_OF(hertz_aliases); i++)
        if (number == hertz_aliases[i].rpm || number == P_MOTOR_FREQUENCY || number == P_MOTOR_SPEED)
            follow_hertz(device, hertz_aliases[i].rpm, hertz_aliases[i].hz);

    if (number == P_MOTOR_FREQUENCY || number == P_MOTOR_SPEED)
        follow_poles(device);
    review_option(device, access);
    fc302_setups_written(device, access);
    if (number == P_PROFILE)
        fc302_profile_written(self);
    else if (number == P_RESET_LOGIC && access->value)
        reset_logic(&device->values);
    else if (number == P_RESET_TIMEOUT && access->value)
        self->fieldbus.timeout_setup = NO_SETUP;
    else if (number == P_RESET_ENERGY && access->value)
        self->axis.machine.energy = 0;
    else if (number == P_RESET_RUNNING_HOURS && access->value)
        self->axis.machine.running_time = 0;

    /* A parameter that is writable but not stored is a command, and returns to 0. */
    if ((access->entry->flags & (OD_WRITABLE | OD_STORABLE)) == OD_WRITABLE)
        values_set(&device->values, access->entry, 0);
}

/* The read hooks are narrow, so that every other parameter stays quick to read. */
/* clang-format off */
const struct values_hook fc302_write_hooks[] = {
    { PARAMETERS(1,                   P_RESET_RUNNING_HOURS), ON_BOTH, NULL,      check, written },
    { PARAMETERS(P_START_SPEED_HZ,    P_STOP_SPEED_HZ),       ON_BOTH, read_hertz, NULL,  NULL },
    { PARAMETERS(P_DC_BRAKE_SPEED_HZ, P_DC_BRAKE_SPEED_HZ),   ON_BOTH, read_hertz, NULL,  NULL },
    { PARAMETERS(P_ACTIVATE_BRAKE_HZ, P_ACTIVATE_BRAKE_HZ),   ON_BOTH, read_hertz, NULL,  NULL },
    { PARAMETERS(P_JOG_HZ,            P_JOG_HZ),              ON_BOTH, read_hertz, NULL,  NULL },
    { PARAMETERS(P_LOW_LIMIT_HZ,      P_HIGH_LIMIT_HZ),       ON_BOTH, read_hertz, NULL,  NULL },
    { PARAMETERS(P_BYPASS_FROM_HZ,    P_BYPASS_TO_HZ),        ON_BOTH, read_hertz, NULL,  NULL },
    {0},
};
/* clang-format on */
