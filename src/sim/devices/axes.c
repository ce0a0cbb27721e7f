/* Devices with several axes, which users name as DEVICE/AXIS, and the options that users give an axis. */
#include "sim/internal.h"

#include <math.h>
#include <string.h>
#include <strings.h>

#include "format/unit.h"
#include "model/cia402/units.h"

#define MAPPABLE   "mappable"
#define BIT_RATE   "bit-rate"
#define UNIT_LEAST 1e-9
#define UNIT_MOST  1e12

#define USUAL_BRAKE_TORQUE 200.0 /* %: assumed for an automatic brake, until the user sets brake-torque */

/* clang-format off */
/* A unit of acceleration is one of these with "/s" behind it, or with "2" behind its own "/s". */
static const struct {
    const char *name;
    struct cia402_rate rate;
} speed_units[] = {
    { "rpm",      { 1, false } },
    { "rev/s",    { SECONDS_PER_MINUTE, false } },
    { "rad/s",    { SECONDS_PER_MINUTE / (2 * M_PI), false } },
    { "deg/s",    { SECONDS_PER_MINUTE / 360, false } },
    { "counts/s", { 1, true } },
};
/* clang-format on */

enum option { COUNTS, SPEED_UNIT, ACCELERATION_UNIT, VL_UNIT, LIMIT_SWITCHES, FEEDBACK, HOLDING_BRAKE, OPTION_COUNT };

static const struct {
    const char *name, *takes;
} options[OPTION_COUNT] = {
    [COUNTS] = {"counts-per-revolution", "a number above 0, such as 4096"},
    [SPEED_UNIT] = {"speed-unit", "rpm, rev/s, rad/s, deg/s or counts/s, perhaps with a factor as in 0.1rpm"},
    [ACCELERATION_UNIT] = {"acceleration-unit",
                           "rpm/s, rev/s2, rad/s2, deg/s2 or counts/s2, perhaps with a factor as in 10rpm/s"},
    [VL_UNIT] = {"vl-unit", "rpm, rev/s, rad/s or deg/s, perhaps with a factor as in 0.1rpm"},
    /* The first choice is the default. */
    [LIMIT_SWITCHES] = {"limit-switches", "report, stop or fault"}, /* in the order of enum limit_reaction */
    [FEEDBACK] = {"feedback", "absolute or incremental"},
    [HOLDING_BRAKE] = {"holding-brake", "wired or automatic"},
};

bool sim_refuse_axis(struct error *error)
{
    return fail(error, "that is for a whole device: leave out /AXIS");
}

static enum option option_named(const char *name, size_t length)
{
    enum option option = 0;
    while (option < OPTION_COUNT &&
           (strncasecmp(options[option].name, name, length) != 0 || options[option].name[length]))
        option++;
    return option;
}

bool sim_is_option(const char *name)
{
    return option_named(name, strlen(name)) != OPTION_COUNT || strcasecmp(name, MAPPABLE) == 0 ||
           strcasecmp(name, BIT_RATE) == 0;
}

static bool is_in_range(double size)
{
    return size >= UNIT_LEAST && size <= UNIT_MOST;
}

static bool is_slope_ending(const char *speed_unit, const char *ending)
{
    return !strcasecmp(ending, "/s") ||
           (strchr(speed_unit, '/') && (!strcmp(ending, "2") || !strcmp(ending, "^2") || !strcmp(ending, "\xC2\xB2")));
}

static bool parse_rate(const char *text, bool is_slope, struct cia402_rate *rate)
{
    double factor = 1;
    const char *unit = quantity_split(text, &factor);
    if (!unit) {
        unit = text;
        factor = 1;
    }
    for (size_t i = 0; i < COUNT_OF(speed_units) && is_in_range(factor); i++) {
        const char *name = speed_units[i].name;
        size_t length = strlen(name);
        if (strncasecmp(unit, name, length) == 0 && (is_slope ? is_slope_ending(name, unit + length) : !unit[length])) {
            *rate = speed_units[i].rate;
            rate->scale *= factor;
            return true;
        }
    }
    return false;
}

static bool give(struct cia402_unit_hints *hints, enum option option, const char *value)
{
    double counts = 0;
    uint64_t whole = 0;
    struct cia402_rate rate = {0};
    if (option == COUNTS) {
        if (parse_unsigned(value, &whole))
            counts = (double)whole;
        else if (!parse_real(value, &counts))
            return false;
        if (is_in_range(counts))
            hints->increments = counts;
        return is_in_range(counts);
    }
    if (!parse_rate(value, option == ACCELERATION_UNIT, &rate) || (option == VL_UNIT && rate.of_counts))
        return false;
    if (option == VL_UNIT)
        hints->vl_rpm = rate.scale;
    else
        *(option == SPEED_UNIT ? &hints->speed : &hints->slope) = rate;
    return true;
}

static bool choose(struct axis *axis, enum option option, const char *value)
{
    struct machine *machine = &axis->machine;
    int choice = parse_choice(options[option].takes, value);
    if (choice < 0)
        return false;
    if (option == LIMIT_SWITCHES)
        machine->interlocks.limits = (uint8_t)choice;
    else if (option == FEEDBACK)
        axis->incremental = choice;
    else
        machine->interlocks.drives_brake = choice;
    if (machine->interlocks.drives_brake && machine->properties[MACHINE_BRAKE_TORQUE] == 0)
        machine_set_property(machine, MACHINE_BRAKE_TORQUE, USUAL_BRAKE_TORQUE);
    return true;
}

static bool refuse_option(const char *assignment, struct error *error)
{
    struct text names = {0};
    for (enum option option = 0; option < OPTION_COUNT; option++)
        text_printf(&names, "%s%s", option ? ", " : "", options[option].name);
    fail(error, "'%.60s' is not [DEVICE:]NAME=VALUE with one of the names %s, " BIT_RATE " and " MAPPABLE, assignment,
         text_string(&names));
    text_free(&names);
    return false;
}

static bool set_bit_rate(struct sim *sim, struct device *one, const char *value, struct error *error)
{
    int64_t rate = 0;
    bool used = false;
    if (!parse_integer(value, (int64_t)CAN_KILOBITS_MIN * KILOBIT, (int64_t)CAN_KILOBITS_MAX * KILOBIT, &rate) ||
        rate % KILOBIT)
        return fail(error, BIT_RATE " takes bits per second, such as 250000, not '%.40s'", value);
    for (unsigned number = one ? one->number : 1; number <= (one ? one->number : sim->count); number++) {
        struct device *device = sim_device(sim, number);
        if (!(device->buses & ON_CAN))
            continue;
        if (device->application->bit_rate)
            return fail(error, "%s has a parameter for its bit rate: set that", sim_name(sim, device));
        device->kilobits = (uint16_t)(rate / KILOBIT);
        if (!can_offers_rate(device->values.dictionary, device->kilobits))
            return fail(error, "%s does not offer %u kbit/s", sim_name(sim, device), device->kilobits);
        used = true;
    }
    return used || fail(error, BIT_RATE " is for a device on CAN");
}

bool sim_option(struct sim *sim, const char *assignment, struct error *error)
{
    struct device *one = NULL;
    unsigned only_axis = 0;
    if (!sim_take_axis(sim, &assignment, &one, &only_axis, error))
        return false;
    size_t length = strcspn(assignment, "=");
    if (strncasecmp(assignment, MAPPABLE "=", sizeof MAPPABLE) == 0)
        return only_axis ? sim_refuse_axis(error) : sim_make_mappable(sim, one, assignment + sizeof MAPPABLE, error);
    if (strncasecmp(assignment, BIT_RATE "=", sizeof BIT_RATE) == 0)
        return only_axis ? sim_refuse_axis(error) : set_bit_rate(sim, one, assignment + sizeof BIT_RATE, error);
    enum option option = option_named(assignment, length);
    if (option == OPTION_COUNT || !assignment[length])
        return refuse_option(assignment, error);

    const char *value = assignment + length + 1;
    bool is_unit = option <= VL_UNIT, used = false;
    for (unsigned number = one ? one->number : 1; number <= (one ? one->number : sim->count); number++) {
        struct device *device = sim_device(sim, number);
        for (unsigned n = 1; n <= device->axis_count; n++) {
            struct axis *axis = sim_axis(device, n);
            if ((only_axis && n != only_axis) || (is_unit ? !axis->given_units : axis->kind != AXIS_MOTOR))
                continue;
            if (is_unit ? !give(axis->given_units, option, value) : !choose(axis, option, value))
                return fail(error, "%s takes %s, not '%.40s'", options[option].name, options[option].takes, value);
            used = true;
        }
    }
    return used ||
           fail(error, "%s is for a drive%s, and %s is none", options[option].name,
                is_unit ? " from an EDS, DCF or ESI file" : " with a motor", one ? sim_name(sim, one) : "there");
}
