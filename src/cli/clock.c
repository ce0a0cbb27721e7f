#include "cli/serve.h"

#include "preload/lockstep/page.h"
#include "sim/plant/plant.h"

#include <stdlib.h>

#define DAY        (24 * 3600)
#define EPOCH_MAX  INT64_C(4102444800) /* the year 2100 */
#define JITTER_MAX (10 * SECOND)

const struct cli_option lockstep_options[] = {
    {"epoch", OPTION_VALUE, "DATE",
     "In lockstep, start the calendar at DATE in UTC, as in 2030-01-01T12:00:00\nThe default is today at midnight", 0},
    {"pace", OPTION_VALUE, "FACTOR",
     "In lockstep, run at most FACTOR times as fast as real time\nUse 1 if the master talks to a person or to a server",
     0},
    {"jitter", OPTION_VALUE, "TIME", "In lockstep, wake the master late by a random time up to TIME, as in 0.2ms", 0},
    {"seed", OPTION_VALUE, "N", "Choose the random times of --jitter; the same N gives the same run", 0},
    {0},
};

static bool parse_epoch(const char *text, nanos *epoch, struct error *error)
{
    int64_t seconds = -1;
    struct tm date = {0};
    const char *rest = strptime(text, "%Y-%m-%d", &date);
    if (rest && (*rest == 'T' || *rest == ' '))
        rest = strptime(rest + 1, "%H:%M:%S", &date);
    int day = date.tm_mday;
    if (!rest || (*rest && strcmp(rest, "Z") != 0))
        parse_integer(text, 0, EPOCH_MAX, &seconds);
    else if (seconds = timegm(&date), date.tm_mday != day)
        seconds = -1;
    *epoch = (nanos)seconds * SECOND;
    return (seconds >= 0 && seconds <= EPOCH_MAX) || fail(error,
                                                          "'%.40s' is not a date from 1970 to 2099, such as "
                                                          "2030-01-01, 2030-01-01T12:00:00, or the seconds since 1970",
                                                          text);
}

bool clock_read_option(const struct argument *argument, struct host_settings *settings, struct error *error)
{
    const char *option = argument->option, *value = argument->value;
    struct lockstep_settings *lockstep = &settings->lockstep;
    if (strcmp(option, "clock") == 0) {
        settings->is_lockstep = strcmp(value, "lockstep") == 0;
        return clock_parse(settings->is_lockstep ? "manual" : value, &settings->clock_speed, error);
    }
    if (strcmp(option, "epoch") == 0)
        return parse_epoch(value, &lockstep->epoch, error);
    if (strcmp(option, "pace") == 0)
        return (parse_real(value + (*value == 'x'), &lockstep->pace) && lockstep->pace >= CLOCK_SPEED_MIN &&
                lockstep->pace <= CLOCK_SPEED_MAX) ||
               fail(error, "'%.40s' is not a factor from %g to %g", value, CLOCK_SPEED_MIN, CLOCK_SPEED_MAX);
    if (strcmp(option, "jitter") == 0)
        return plant_parse_time(value, strlen(value), &lockstep->jitter, error) &&
               (lockstep->jitter <= JITTER_MAX ||
                fail(error, "the jitter is at most %d s", (int)(JITTER_MAX / SECOND)));
    if (strcmp(option, "seed") == 0)
        return parse_unsigned(value, &lockstep->seed) || fail(error, "'%.40s' is not a whole number from 0", value);
    return true;
}

bool clock_check(const struct arguments *arguments, struct host_settings *settings, struct error *error)
{
    if (!settings->is_lockstep) {
        for (const struct cli_option *option = lockstep_options; option->name; option++) {
            if (arguments_value(arguments, option->name))
                return fail(error, "--%s needs --clock lockstep", option->name);
        }
        return true;
    }
#if !defined __x86_64__ && !defined __aarch64__
    return fail(error, "--clock lockstep needs a 64-bit system on x86 or ARM");
#endif
    if (!settings->is_private)
        return fail(error, "--clock lockstep needs a command to run on it: use 'vfdsim with', or another clock");
    if (getenv(LOCKSTEP_VARIABLE))
        return fail(error, "--clock lockstep is in force already; leave it out here, and these devices run on it too");
    /* With midnight, the frames of a master that sets distributed clocks are the same all day. */
    if (!arguments_value(arguments, "epoch"))
        settings->lockstep.epoch = (nanos)(time(NULL) / DAY * DAY) * SECOND;
    return true;
}
