/* The CiA 402 objects that configure an axis: option codes, ramps, limits and windows. */
#include "model/cia402/binding.h"

#include <string.h>

enum { OBJ_MAX_TORQUE = 0x6072, OBJ_POSITION_RANGE = 0x607B, OBJ_POSITION_LIMITS = 0x607D, OBJ_PERIOD = 0x60C2 };

enum quantity {
    CODE,     /* an int */
    VL_SPEED, /* the magnitudes: */
    VL_SLOPE, /* delta speed, with the delta time in the next sub-index */
    SPEED,
    RPM,
    SLOPE,
    DISTANCE, /* FFFFFFFFh switches the window off */
    PER_MILLE,
    TORQUE_LIMIT, /* per mille; 0 is none only where that is the default */
    PERIOD,       /* a mantissa, with the power of ten in the next sub-index */
    MILLISECONDS,
    PLACE, /* signed */
};

#define AT(field) offsetof(struct cia402_settings, field)

/* clang-format off */
static const struct setting {
    uint16_t index;
    uint8_t sub;
    enum quantity quantity;
    size_t offset;
} settings[] = {
    {0x6046, 1, VL_SPEED,     AT(vl.min)},
    {0x6046, 2, VL_SPEED,     AT(vl.max)},
    {0x6048, 1, VL_SLOPE,     AT(vl.acceleration)},
    {0x6049, 1, VL_SLOPE,     AT(vl.deceleration)},
    {0x604A, 1, VL_SLOPE,     AT(vl.quick_stop)},
    {0x605A, 0, CODE,         AT(quick_stop_option)},
    {0x605B, 0, CODE,         AT(shutdown_option)},
    {0x605C, 0, CODE,         AT(disable_operation_option)},
    {0x605D, 0, CODE,         AT(halt_option)},
    {0x605E, 0, CODE,         AT(fault_option)},
    {0x6065, 0, DISTANCE,     AT(following_window)},
    {0x6066, 0, MILLISECONDS, AT(following_window_time)},
    {0x6067, 0, DISTANCE,     AT(position_window)},
    {0x6068, 0, MILLISECONDS, AT(position_window_time)},
    {0x606D, 0, SPEED,        AT(speed_window)},
    {0x606E, 0, MILLISECONDS, AT(speed_window_time)},
    {0x606F, 0, SPEED,        AT(speed_threshold)},
    {0x6070, 0, MILLISECONDS, AT(speed_threshold_time)},
    {0x6072, 0, TORQUE_LIMIT, AT(max_torque)},
    {0x607C, 0, PLACE,        AT(homing.offset)},
    {0x607D, 1, PLACE,        AT(min_position)},
    {0x607D, 2, PLACE,        AT(max_position)},
    {0x607F, 0, SPEED,        AT(max_speed)},
    {0x6080, 0, RPM,          AT(max_speed)}, /* follows 607Fh: the lower of the two holds */
    {0x6081, 0, SPEED,        AT(profile_speed)},
    {0x6083, 0, SLOPE,        AT(acceleration)},
    {0x6084, 0, SLOPE,        AT(deceleration)},
    {0x6085, 0, SLOPE,        AT(quick_stop_deceleration)},
    {0x6087, 0, PER_MILLE,    AT(torque_slope)},
    {0x6098, 0, CODE,         AT(homing.method)},
    {0x6099, 1, SPEED,        AT(homing.switch_speed)},
    {0x6099, 2, SPEED,        AT(homing.zero_speed)},
    {0x609A, 0, SLOPE,        AT(homing.acceleration)},
    {0x60C2, 1, PERIOD,       AT(cycle_time)},
    {0x60E0, 0, TORQUE_LIMIT, AT(torque.positive)},
    {0x60E1, 0, TORQUE_LIMIT, AT(torque.negative)},
    {0x60F2, 0, CODE,         AT(positioning)},
    {0x60F8, 0, SPEED,        AT(max_slippage)},
};
/* clang-format on */
_Static_assert(COUNT_OF(settings) == CIA402_SETTING_OBJECTS, "one entry for each row");

/* A setting that is not storable is reported as process data when it is written. */
static unsigned changes_of(const struct od_object *object)
{
    for (size_t i = 0; object && i < object->entry_count; i++) {
        uint32_t flags = object->entries[i].flags;
        if ((flags & (OD_WRITABLE | OD_RX_ANY)) && !(flags & OD_STORABLE))
            return CHANGED_PROCESS;
    }
    return 0;
}

void cia402_objects_find_settings(struct cia402_objects *objects)
{
    double mantissa = cia402_objects_default(objects, cia402_objects_entry(objects, OBJ_PERIOD, 1));
    double exponent = cia402_objects_default(objects, cia402_objects_entry(objects, OBJ_PERIOD, 2));
    objects->initial_cycle =
        mantissa != 0 ? mantissa * pow(10, clamp_magnitude(exponent, INT8_MAX)) : objects->unset.cycle_time;
    objects->reload_on = CHANGED_SETTING | changes_of(cia402_objects_object(objects, OBJ_POSITION_RANGE));
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        objects->settings[i] = cia402_objects_entry(objects, settings[i].index, settings[i].sub);
        objects->reload_on |= changes_of(cia402_objects_object(objects, settings[i].index));
    }
    for (size_t i = 0; i < CIA402_UNIT_OBJECTS; i++)
        objects->reload_on |= changes_of(cia402_objects_object(objects, cia402_unit_objects[i]));
}

bool cia402_objects_is_setting(uint16_t index)
{
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        if (settings[i].index == index)
            return true;
    for (size_t i = 0; i < CIA402_UNIT_OBJECTS; i++)
        if (cia402_unit_objects[i] == index)
            return true;
    return index == OBJ_POSITION_RANGE;
}

static double convert(const struct cia402_objects *objects, const struct setting *setting, double raw)
{
    const struct cia402_units *units = &objects->units;
    double time_unit = objects->dialect.delta_time_unit > 0 ? objects->dialect.delta_time_unit : 1;
    switch (setting->quantity) {
    case VL_SPEED:
        return fabs(raw) * units->vl_limit;
    case VL_SLOPE:
        return ramp_slope(raw * units->vl_limit, cia402_objects_value_at(objects, setting->index, 2) * time_unit);
    case SPEED:
        return fabs(raw * units->speed);
    case SLOPE:
        return fabs(raw * units->slope);
    case DISTANCE:
        return raw == UINT32_MAX ? INFINITY : fabs(raw * units->position);
    case PER_MILLE:
    case TORQUE_LIMIT:
        return fabs(raw) * PERCENT_PER_MILLE;
    case PERIOD:
        return raw * pow(10, clamp_magnitude(cia402_objects_value_at(objects, setting->index, 2), INT8_MAX));
    case MILLISECONDS:
        return raw / 1000;
    case PLACE:
        return raw * units->position;
    default:
        return fabs(raw);
    }
}

static void load_range(struct cia402_objects *objects)
{
    double low = cia402_objects_value_at(objects, OBJ_POSITION_RANGE, 1);
    double high = cia402_objects_value_at(objects, OBJ_POSITION_RANGE, 2);
    bool wraps = low < high && high - low + 1 < POSITION_RANGE;
    objects->range_start = wraps ? low : -POSITION_RANGE / 2;
    objects->range = wraps ? high - low + 1 : POSITION_RANGE;

    /* Software limits keep the position from wrapping, unless they lie outside the range. */
    double min = cia402_objects_value_at(objects, OBJ_POSITION_LIMITS, 1);
    double max = cia402_objects_value_at(objects, OBJ_POSITION_LIMITS, 2);
    if (wraps && min < low && max > high)
        objects->axis->settings.min_position = objects->axis->settings.max_position = 0;
}

static bool is_unset(const struct cia402_objects *objects, size_t row, double raw)
{
    return raw == 0 && objects->dialect.zero_is_unset &&
           (settings[row].quantity != TORQUE_LIMIT || cia402_objects_default(objects, objects->settings[row]) == 0);
}

void cia402_objects_load_settings(struct cia402_objects *objects)
{
    struct cia402_settings *loaded = &objects->axis->settings;
    cia402_objects_load_units(objects);
    double most_torque = INFINITY;
    loaded->torque = objects->unset.torque;
    loaded->cycle_time = objects->unset.cycle_time;
    const struct setting *previous = NULL;
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        const struct setting *setting = &settings[i];
        if (!objects->settings[i])
            continue;
        double raw = cia402_objects_value(objects, objects->settings[i]);
        char *field = (char *)loaded + setting->offset;
        if (setting->quantity == CODE) {
            int code = (int)round_within(raw, INT16_MIN, UINT16_MAX);
            memcpy(field, &code, sizeof code);
            continue;
        }
        bool shared = previous && previous->offset == setting->offset;
        double value = convert(objects, setting, raw);
        if (setting->index == OBJ_MAX_TORQUE && !is_unset(objects, i, raw))
            most_torque = value;
        if (is_unset(objects, i, raw))
            memcpy(&value, shared ? field : (const char *)&objects->unset + setting->offset, sizeof value);
        else
            previous = setting;
        if (shared)
            value = lesser(value, loaded->max_speed);
        memcpy(field, &value, sizeof value);
    }
    if (objects->units.position < 0 && cia402_objects_entry(objects, OBJ_POSITION_LIMITS, 1) &&
        cia402_objects_entry(objects, OBJ_POSITION_LIMITS, 2)) {
        double highest = loaded->min_position;
        loaded->min_position = loaded->max_position;
        loaded->max_position = highest;
    }
    loaded->torque.positive = lesser(loaded->torque.positive, most_torque);
    loaded->torque.negative = lesser(loaded->torque.negative, most_torque);
    loaded->position_count = fabs(objects->units.position);
    loaded->speed_count = fabs(objects->units.speed);
    objects->stated_cycle = loaded->cycle_time;
    objects->course = 0;
    load_range(objects);
    cia402_objects_load_buffer(objects);
}
