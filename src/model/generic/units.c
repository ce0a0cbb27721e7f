/* Says which units an axis works in, and which of them no file or user has given. */
#include "model/generic/axis.h"

#include <stdio.h>
#include <string.h>

enum { UNIT_OBJECTS_MAX = 4 };

/* clang-format off */
static const struct {
    const char *quantity, *unit;
    uint16_t objects[UNIT_OBJECTS_MAX]; /* the unit matters only to an axis that has one of these */
} kinds[MODEL_UNIT_COUNT] = {
    [MODEL_POSITION]     = { "position",      "counts a revolution", { 0x6062, 0x6064, 0x607A, 0x60C1 } },
    [MODEL_SPEED]        = { "speed",         "rpm",                 { 0x606C, 0x6081, 0x6099, 0x60FF } },
    [MODEL_ACCELERATION] = { "acceleration",  "rpm/s",               { 0x6083, 0x6084, 0x6085, 0x609A } },
    [MODEL_VL_SPEED]     = { "velocity mode", "rpm",                 { 0x6042, 0x6044 } },
};
/* clang-format on */

static bool matters(const struct device *device, const struct generic_axis *axis, enum model_unit unit)
{
    for (const uint16_t *index = kinds[unit].objects; index < kinds[unit].objects + UNIT_OBJECTS_MAX && *index; index++)
        if (profile_object(device->values.dictionary, logical_index(*index, axis->drive.axis.place)))
            return true;
    return false;
}

static void append(char *text, size_t size, const char *separator, const char *words)
{
    size_t length = strlen(text);
    snprintf(text + length, size - length, "%s%s", length ? separator : "", words);
}

static void log_units(const struct device *device, struct generic_axis *axis)
{
    const struct cia402_units *units = &axis->drive.objects.units;
    struct model_units *logged = &axis->units;
    const struct {
        const char *source;
        bool of_counts;
    } origins[MODEL_UNIT_COUNT] = {
        [MODEL_POSITION] = {units->position_source, false},
        [MODEL_SPEED] = {units->speed_source, units->speed_of_counts},
        [MODEL_ACCELERATION] = {units->slope_source, units->slope_of_counts},
        [MODEL_VL_SPEED] = {units->vl_source, false},
    };
    char guesses[sizeof logged->text] = "";
    logged->text[0] = '\0';
    for (enum model_unit unit = 0; unit < MODEL_UNIT_COUNT; unit++) {
        const char *source = origins[unit].source;
        bool by_vendor = source == cia402_by_vendor;
        logged->guessed[unit] = !source || by_vendor || (origins[unit].of_counts && logged->guessed[MODEL_POSITION]);
        logged->matters[unit] = matters(device, axis, unit);
        if (!logged->matters[unit])
            continue;
        char part[sizeof logged->text];
        snprintf(part, sizeof part, "%s %.8g %s (%s%s%s)", kinds[unit].quantity, logged->sizes[unit], kinds[unit].unit,
                 logged->guessed[unit] ? "guessed" : "", logged->guessed[unit] && source ? ", " : "",
                 source ? source : "");
        append(logged->text, sizeof logged->text, ", ", part);
        if (logged->guessed[unit])
            append(guesses, sizeof guesses, ", ", kinds[unit].quantity);
    }
    if (*logged->text)
        device_log(device, "%sunits: %s", axis->drive.subject, logged->text);
    if (*guesses)
        emit_text(device, EVENT_UNITS_GUESSED, "%s%s", axis->drive.subject, guesses);
}

void generic_log_units(const struct device *device, struct generic_axis *axis)
{
    const struct cia402_units *units = &axis->drive.objects.units;
    const double sizes[MODEL_UNIT_COUNT] = {
        [MODEL_POSITION] = 1 / fabs(units->position),
        [MODEL_SPEED] = fabs(units->speed),
        [MODEL_ACCELERATION] = units->slope,
        [MODEL_VL_SPEED] = fabs(units->vl_speed),
    };
    bool is_new = false;
    for (enum model_unit unit = 0; unit < MODEL_UNIT_COUNT; unit++) {
        is_new |= axis->units.sizes[unit] != sizes[unit];
        axis->units.sizes[unit] = sizes[unit];
    }
    if (is_new)
        log_units(device, axis);
}
