/* The CiA 402 objects that change while an axis runs: commands and targets in, status and actual values out. */
#include "model/cia402/binding.h"

#include <stdio.h>

enum { OBJ_HOMING_METHODS = 0x60E3, DIVISOR = 2 };
enum { MISSING = -1, OTHER_TYPE = -2 };                /* in place of an offset */
enum { STREAM_INTERVAL = 10, PULSED_INTERVAL = 1000 }; /* ms; the second where SYNC0 is as fast as the first */

#define EXACT_MAX (INT64_C(1) << 53)

/* clang-format off */
static const struct {
    uint16_t index;
    uint8_t sub;
    uint8_t kind, size; /* that the standard gives it */
} addresses[PROCESS_COUNT] = {
    [CONTROL_WORD]       = {0x6040, 0, OD_UNSIGNED, 2},  [STATUS_WORD]        = {0x6041, 0, OD_UNSIGNED, 2},
    [MODE]               = {0x6060, 0, OD_SIGNED,   1},  [MODE_DISPLAY]       = {0x6061, 0, OD_SIGNED,   1},
    [VL_TARGET]          = {0x6042, 0, OD_SIGNED,   2},  [VL_DEMAND]          = {0x6043, 0, OD_SIGNED,   2},
    [VL_ACTUAL]          = {0x6044, 0, OD_SIGNED,   2},  [FOLLOWING_ERROR]    = {0x60F4, 0, OD_SIGNED,   4},
    [TARGET_POSITION]    = {0x607A, 0, OD_SIGNED,   4},  [POSITION_DEMAND]    = {0x6062, 0, OD_SIGNED,   4},
    [POSITION]           = {0x6064, 0, OD_SIGNED,   4},  [INCREMENTS]         = {0x6063, 0, OD_SIGNED,   4},
    [TARGET_VELOCITY]    = {0x60FF, 0, OD_SIGNED,   4},  [VELOCITY_DEMAND]    = {0x606B, 0, OD_SIGNED,   4},
    [VELOCITY]           = {0x606C, 0, OD_SIGNED,   4},  [CURRENT]            = {0x6078, 0, OD_SIGNED,   2},
    [TARGET_TORQUE]      = {0x6071, 0, OD_SIGNED,   2},  [TORQUE_DEMAND]      = {0x6074, 0, OD_SIGNED,   2},
    [TORQUE]             = {0x6077, 0, OD_SIGNED,   2},  [DC_LINK]            = {0x6079, 0, OD_UNSIGNED, 4},
    [POSITION_OFFSET]    = {0x60B0, 0, OD_SIGNED,   4},  [VELOCITY_OFFSET]    = {0x60B1, 0, OD_SIGNED,   4},
    [TORQUE_OFFSET]      = {0x60B2, 0, OD_SIGNED,   2},  [DIGITAL_INPUTS]     = {0x60FD, 0, OD_UNSIGNED, 4},
    [PROBE_FUNCTION]     = {0x60B8, 0, OD_UNSIGNED, 2},  [PROBE_STATUS]       = {0x60B9, 0, OD_UNSIGNED, 2},
    [INTERPOLATION_DATA] = {0x60C1, 1, OD_SIGNED,   4},
};
/* clang-format on */

bool cia402_objects_binds(uint16_t index)
{
    for (size_t i = 0; i < PROCESS_COUNT; i++)
        if (addresses[i].index == index)
            return true;
    return index == OBJ_402_BUFFER || cia402_objects_is_signal(index, false) || cia402_objects_is_setting(index);
}

bool cia402_objects_writes(const struct cia402_objects *objects, const struct od_entry *entry)
{
    for (size_t i = STATUS_WORD; i < PROCESS_COUNT; i++)
        if (objects->process[i] == entry)
            return true;
    return cia402_objects_is_signal((uint16_t)(entry->index - objects->dialect.axis * LOGICAL_DEVICE_STRIDE), true);
}

const struct od_object *cia402_objects_object(const struct cia402_objects *objects, uint16_t index)
{
    return dictionary_object(objects->device->values.dictionary, objects->bus,
                             logical_index(index, objects->dialect.axis));
}

const struct od_entry *cia402_objects_entry(const struct cia402_objects *objects, uint16_t index, uint8_t sub)
{
    const struct od_object *object = cia402_objects_object(objects, index);
    const struct od_entry *entry = object ? od_object_entry(object, sub) : NULL;
    return entry && od_is_number(entry) && (sub != 0 || entry->object->shape == OD_VARIABLE) ? entry : NULL;
}

/* Drives from before the cyclic modes take their set-points in the demand values, which their RxPDOs then map. */
static void take_demands_as_targets(struct cia402_objects *objects)
{
    static const uint8_t pairs[][2] = {
        {POSITION_DEMAND, INTERPOLATION_DATA}, {VELOCITY_DEMAND, TARGET_VELOCITY}, {TORQUE_DEMAND, TARGET_TORQUE}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        const struct od_entry **demand = &objects->process[pairs[i][0]], **target = &objects->process[pairs[i][1]];
        if (!*target && cia402_is_set_point(*demand)) {
            *target = *demand;
            *demand = NULL;
        }
    }
}

/* A value that can be written or stored is also reached in ways that do not refresh it. */
static void choose_readings(struct cia402_objects *objects)
{
    for (size_t i = INCREMENTS; i < PROCESS_COUNT; i++) {
        const struct od_entry *entry = objects->process[i];
        objects->readings.present |= entry ? 1U << i : 0;
        if (entry && (!objects->dialect.on_demand || entry->flags & (OD_WRITABLE | OD_STORABLE | OD_RX_ANY)))
            objects->readings.at_once |= 1U << i;
    }
}

static int32_t offset_of(const struct od_entry *entry, enum process which)
{
    if (!entry)
        return MISSING;
    bool is_usual = entry->kind == addresses[which].kind && entry->size == addresses[which].size;
    return is_usual && !(entry->flags & OD_PER_SETUP) ? (int32_t)entry->offset : OTHER_TYPE;
}

/* These are called with a constant `which`, and so come down to one load or store if the object has the usual type. */
__attribute__((always_inline)) static inline int32_t get_usual(const struct cia402_objects *objects, enum process which)
{
    const uint8_t *bytes = objects->device->values.image + objects->offsets[which];
    if (addresses[which].size == 2)
        return addresses[which].kind == OD_SIGNED ? (int16_t)get_u16(bytes) : get_u16(bytes);
    return addresses[which].size == 1 ? (int8_t)*bytes : (int32_t)get_u32(bytes);
}

__attribute__((always_inline)) static inline int64_t get(const struct cia402_objects *objects, enum process which)
{
    return objects->offsets[which] >= 0 ? get_usual(objects, which)
                                        : values_get(&objects->device->values, objects->process[which]);
}

__attribute__((always_inline)) static inline double input(const struct cia402_objects *objects, enum process which)
{
    if (objects->offsets[which] >= 0)
        return get_usual(objects, which);
    return objects->offsets[which] == MISSING ? 0 : cia402_objects_value(objects, objects->process[which]);
}

__attribute__((always_inline)) static inline void set(const struct cia402_objects *objects, enum process which,
                                                      int64_t value)
{
    struct values *values = &objects->device->values;
    if (objects->offsets[which] >= 0)
        put_uint(values->image + objects->offsets[which], addresses[which].size, (uint64_t)value);
    else
        values_set(values, objects->process[which], value);
}

_Static_assert(LOGICAL_DEVICES_MAX <= ZERO_POINTS_MAX, "each axis has a zero point");

static bool is_incremental(const struct cia402_objects *objects)
{
    return objects->owner && objects->owner->incremental;
}

static void recall_position(struct cia402_objects *objects)
{
    struct cia402_home *home = &objects->home;
    const struct zero_points *stored = &objects->device->store.zero_points;
    bool counts_anew = is_incremental(objects);
    objects->axis->origin = counts_anew ? objects->machine->position : stored->values[objects->dialect.axis];
    objects->axis->homed = !counts_anew && stored->known >> objects->dialect.axis & 1;
    home->saves = objects->device->store.saves;
    home->needs_store = dictionary_object(objects->device->values.dictionary, objects->bus, OBJ_STORE) != NULL;
}

static void keep_position(struct cia402_objects *objects)
{
    struct cia402_home *home = &objects->home;
    struct cia402 *axis = objects->axis;
    if (axis->homed && (!home->needs_store || home->saves != objects->device->store.saves) && !is_incremental(objects))
        store_set_zero_point(objects->device, objects->dialect.axis, axis->origin);
    home->saves = objects->device->store.saves;
    /* A shaft that is placed before any time has passed has always been there. */
    if (!axis->operating && !axis->homed && is_incremental(objects) && objects->machine->powered_time == 0) {
        axis->origin = objects->machine->position;
        axis->position_demand = 0;
    }
}

void cia402_objects_start(struct cia402_objects *objects, struct device *device, struct cia402 *axis,
                          struct machine *machine, const struct cia402_dialect *dialect)
{
    *objects = (struct cia402_objects){
        .device = device,
        .axis = axis,
        .machine = machine,
        .bus = device->buses == ON_ETHERCAT ? BUS_ETHERCAT : BUS_CAN,
        .unset = axis->settings,
        .probes = {.inputs = objects->probes.inputs},
        .readings = {.at_once = objects->readings.at_once},
    };
    if (dialect)
        objects->dialect = *dialect;
    if (!cia402_objects_object(objects, OBJ_402_CONTROL_WORD))
        objects->bus = objects->bus == BUS_CAN ? BUS_ETHERCAT : BUS_CAN;
    for (size_t i = 0; i < PROCESS_COUNT; i++)
        objects->process[i] = cia402_objects_entry(objects, addresses[i].index, addresses[i].sub);
    take_demands_as_targets(objects);
    for (enum process which = 0; which < PROCESS_COUNT; which++)
        objects->offsets[which] = offset_of(objects->process[which], which);
    choose_readings(objects);
    objects->supported_modes = cia402_objects_entry(objects, OBJ_402_SUPPORTED_MODES, 0);
    for (unsigned i = 0; i < device->axis_count; i++)
        if (&device->axes[i]->machine == machine)
            objects->owner = device->axes[i];
    recall_position(objects);
    cia402_objects_find_settings(objects);
    cia402_objects_load_settings(objects);
    objects->selected_mode = values_get(&device->values, objects->process[MODE]);
    EMIT(device, EVENT_CIA402_STARTED, .cia402 = {axis, machine, objects});

    /* Before the first power-up, a position that is not the default is one that the user has set. */
    const struct od_entry *position = objects->process[POSITION];
    if (position && !device->environment->started &&
        cia402_objects_value(objects, position) != cia402_objects_default(objects, position))
        objects->start_position = cia402_objects_value(objects, position);
}

/* Files that have 60E3h often leave it empty. Each entry has the method in its low byte. */
static bool knows_homing_method(const struct cia402_objects *objects, int64_t method)
{
    const struct od_object *list = cia402_objects_object(objects, OBJ_HOMING_METHODS);
    bool has_list = false;
    for (size_t i = 1; list && i < list->entry_count; i++) {
        int8_t listed = (int8_t)values_get(&objects->device->values, &list->entries[i]);
        if (listed == method)
            return true;
        has_list |= listed != 0;
    }
    return method == 0 ||
           (!has_list && (method < 0 || (method <= INT8_MAX && cia402_homing_method_exists((int)method))));
}

abort_code cia402_objects_check(const struct cia402_objects *objects, const struct values_access *access)
{
    if (!objects->device)
        return ABORT_NONE;
    const struct od_entry *entry = access->entry;
    unsigned index = entry->index - objects->dialect.axis * LOGICAL_DEVICE_STRIDE;
    if (index > OBJ_402_HOMING_METHOD)
        return cia402_objects_check_buffer(objects, access);
    /* A master may write back whatever the device's file has. */
    if (entry->kind > OD_SIGNED || (double)access->value == cia402_objects_default(objects, entry))
        return ABORT_NONE;
    bool valid = index == OBJ_402_HOMING_METHOD ? knows_homing_method(objects, access->value)
                                                : entry->sub != DIVISOR || access->value != 0;
    return valid ? ABORT_NONE : ABORT_RANGE;
}

void cia402_objects_written(struct cia402_objects *objects, const struct values_access *access)
{
    if (objects->device)
        cia402_objects_fill_buffer(objects, access);
}

static bool mode_supported(int64_t mode, int64_t supported)
{
    return mode > 0 && mode < CIA402_MODE_COUNT && cia402_mode_exists((int)mode) &&
           (supported == 0 || (supported & INT64_C(1) << (mode - 1)));
}

/* Of all the positions that wrap to `counts`, the one that is nearest to `near`, also in counts. */
static double unwrap(double counts, double near, double range)
{
    double gap = near - counts;
    return fabs(gap) < range / 2 ? counts : counts + range * floor(gap / range + 0.5);
}

/* The same within the range that begins at `start`. */
static double wrap(double counts, double start, double range)
{
    return counts >= start && counts < start + range ? counts : counts - range * floor((counts - start) / range);
}

static bool streams_positions(int mode)
{
    return mode == CIA402_IP || mode == CIA402_CSP;
}

/* A stream of targets runs through the wrap. */
static double streamed_position(const struct cia402_objects *objects, double counts)
{
    double unit = objects->units.position;
    return unwrap(counts, objects->axis->position_demand / unit, objects->range) * unit;
}

/* An absolute move stays in the range that the master sees now, unless 60F2h gives it a direction. */
__attribute__((noinline)) static double set_point(const struct cia402_objects *objects, double counts)
{
    const struct cia402 *axis = objects->axis;
    double range = objects->range;
    if (axis->control & CIA402_CW_RELATIVE)
        return counts;
    double from =
        round((axis->control & CIA402_CW_IMMEDIATELY ? axis->position_demand : cia402_preceding_target(axis)) /
              objects->units.position);
    switch (range < POSITION_RANGE ? axis->settings.positioning & CIA402_ROTARY_MASK : 0) {
    case CIA402_ROTARY_NEGATIVE:
        return wrap(counts, from - range + 1, range);
    case CIA402_ROTARY_POSITIVE:
        return wrap(counts, from, range);
    case CIA402_ROTARY_SHORTEST:
        return unwrap(counts, from, range);
    default:
        return wrap(counts, objects->range_start, range) + from - wrap(from, objects->range_start, range);
    }
}

__attribute__((noinline)) static void request_mode(struct cia402_objects *objects, int64_t mode)
{
    const struct values *values = &objects->device->values;
    struct cia402 *axis = objects->axis;
    if (objects->device->quirks.common[QUIRK_NO_MODE_CHANGE_ENABLED] && axis->state == CIA402_OPERATION_ENABLED &&
        (axis->control & CIA402_CW_COMMAND) == CIA402_CW_COMMAND)
        return;
    if (objects->device->quirks.common[QUIRK_NO_MODE_CHANGE_HALTED] && axis->control & CIA402_CW_HALT)
        return;
    if (mode < 0 && mode >= INT8_MIN && !objects->dialect.own_modes) {
        axis->requested_mode = (int)mode;
        snprintf(objects->foreign_mode, sizeof objects->foreign_mode,
                 "6060h selects the manufacturer-specific mode %d, which is not modelled", (int8_t)mode);
        axis->foreign_mode = objects->foreign_mode;
        emit_text(objects->device, EVENT_NOT_MODELLED, "manufacturer-specific mode %d", (int)mode);
    } else if (mode_supported(mode, values_get(values, objects->supported_modes))) {
        axis->requested_mode = (int)mode;
    }
}

static void take_mode(struct cia402_objects *objects)
{
    int64_t mode = objects->selected_mode = cia402_mode_of(objects->process[MODE], get(objects, MODE));
    if (mode && mode == objects->dialect.speed_mode)
        mode = CIA402_CSV;
    if (mode != objects->axis->requested_mode)
        request_mode(objects, mode);
}

/* The bits of the control word that quirks make the drive ignore. */
static unsigned ignored_bits(const struct cia402_objects *objects)
{
    const int64_t *quirks = objects->device->quirks.common;
    const struct cia402 *axis = objects->axis;
    bool needs_mode = quirks[QUIRK_NO_ENABLE_WITHOUT_MODE] && objects->process[MODE] && !objects->selected_mode &&
                      axis->state < CIA402_OPERATION_ENABLED;
    return (needs_mode ? CIA402_CW_ENABLE_OPERATION : 0U) |
           (quirks[QUIRK_NO_CYCLIC_HALT] && axis->requested_mode >= CIA402_CSP ? CIA402_CW_HALT : 0U);
}

static void take_cycle(struct cia402_objects *objects)
{
    const struct port *ethercat = &objects->device->ports[BUS_ETHERCAT];
    struct cia402 *axis = objects->axis;
    axis->settings.cycle_time = ethercat->sync_period ? model_seconds(ethercat->sync_period) : objects->stated_cycle;
    axis->fresh = (ethercat->events | objects->device->ports[BUS_CAN].events) & PORT_GOT_OUTPUTS;
}

void cia402_objects_take(struct cia402_objects *objects)
{
    if (objects->device->values.changes & objects->reload_on)
        cia402_objects_load_settings(objects);
    cia402_objects_take_commands(objects);
}

void cia402_objects_take_commands(struct cia402_objects *objects)
{
    struct cia402 *axis = objects->axis;
    struct cia402_targets *target = &axis->target;
    const struct cia402_units *units = &objects->units;
    axis->control = (uint16_t)get(objects, CONTROL_WORD);
    take_mode(objects);
    if (axis->state < CIA402_OPERATION_ENABLED || axis->control & CIA402_CW_HALT)
        axis->control &= (uint16_t)~ignored_bits(objects);
    take_cycle(objects);
    double counts = input(objects, TARGET_POSITION);
    target->position = axis->requested_mode == CIA402_PP ? set_point(objects, counts) * units->position
                                                         : streamed_position(objects, counts);
    /* Masters that find no interpolation record stream the target position instead. */
    target->interpolated = target->position;
    if (axis->requested_mode == CIA402_IP && objects->process[INTERPOLATION_DATA])
        target->interpolated = streamed_position(objects, objects->buffer.size ? cia402_objects_next_point(objects)
                                                                               : input(objects, INTERPOLATION_DATA));
    target->position_offset = input(objects, POSITION_OFFSET) * units->position;
    target->speed_offset = input(objects, VELOCITY_OFFSET) * units->speed;
    target->torque_offset = input(objects, TORQUE_OFFSET) * PERCENT_PER_MILLE;
    if (streams_positions(axis->requested_mode)) /* it has no use for the other targets */
        return;
    target->vl_speed = input(objects, VL_TARGET) * units->vl_speed;
    target->speed = input(objects, TARGET_VELOCITY) * units->speed;
    target->torque = input(objects, TARGET_TORQUE) * PERCENT_PER_MILLE;
}

/* A position wraps where any other value saturates. */
static void put_counts(struct values *values, const struct od_entry *entry, double counts)
{
    if (entry && entry->kind != OD_REAL)
        values_set(values, entry, round_within(counts, -EXACT_MAX, EXACT_MAX));
    else if (entry)
        values_set_real(values, entry, counts);
}

static double counts_of(const struct cia402_objects *objects, double position)
{
    double counts = position / objects->units.position;
    return objects->range < POSITION_RANGE ? wrap(round(counts), objects->range_start, objects->range) : counts;
}

void cia402_objects_put_position(const struct cia402_objects *objects, const struct od_entry *entry, double position)
{
    put_counts(&objects->device->values, entry, counts_of(objects, position));
}

static inline void put_actual_position(const struct cia402_objects *objects, double position)
{
    double counts = counts_of(objects, position);
    if (objects->offsets[POSITION] >= 0 && fabs(counts) < (double)EXACT_MAX)
        set(objects, POSITION, (int64_t)(counts + copysign(0.5, counts)));
    else
        put_counts(&objects->device->values, objects->process[POSITION], counts);
}

/* In the object's unit. */
static double reading(const struct cia402_objects *objects, enum process which)
{
    const struct cia402 *axis = objects->axis;
    const struct machine *machine = objects->machine;
    const struct cia402_units *units = &objects->units;
    /* clang-format off */
    switch (which) {
    case INCREMENTS:      return cia402_position(axis, machine) / units->increment;
    case POSITION_DEMAND: return counts_of(objects, axis->position_demand);
    case FOLLOWING_ERROR: return (axis->position_demand - cia402_position(axis, machine)) / units->position;
    case VL_DEMAND:       return axis->speed_demand / units->vl_speed;
    case VL_ACTUAL:       return machine->speed / units->vl_speed;
    case VELOCITY_DEMAND: return axis->speed_demand / units->speed;
    case VELOCITY:        return machine->speed / units->speed;
    case TORQUE_DEMAND:   return axis->torque_demand / PERCENT_PER_MILLE;
    case TORQUE:          return machine->torque / PERCENT_PER_MILLE;
    case CURRENT:         return machine->current / (machine->motor.current / 1000);
    case DC_LINK:         return machine->dc_link / 1e-3;
    default:              return machine_switches(machine);
    }
    /* clang-format on */
}

static void put_readings(const struct cia402_objects *objects, uint32_t readings)
{
    struct values *values = &objects->device->values;
    for (; readings; readings &= readings - 1) {
        enum process which = (enum process)__builtin_ctz(readings);
        double value = reading(objects, which);
        if (which == DIGITAL_INPUTS)
            values_set(values, objects->process[which], (int64_t)value);
        else if (which <= POSITION_DEMAND)
            put_counts(values, objects->process[which], value);
        else
            values_set_real(values, objects->process[which], value);
    }
}

void cia402_objects_refresh(struct cia402_objects *objects)
{
    put_readings(objects, objects->readings.waiting);
    objects->readings.waiting = 0;
}

void cia402_objects_transmits(struct cia402_objects *objects, const struct od_entry *entry)
{
    cia402_objects_refresh(objects);
    for (size_t i = 0; i < PROCESS_COUNT; i++)
        if (objects->process[i] && objects->process[i]->offset == entry->offset)
            objects->readings.at_once |= 1U << i;
}

void cia402_objects_refresh_position(struct cia402_objects *objects, double lag)
{
    const struct machine *machine = objects->machine;
    if (!machine || machine->acceleration != 0 || machine->action == MACHINE_POSITION)
        return;
    double way = machine->speed * lag / SECONDS_PER_MINUTE;
    if (machine->constrained)
        way = clamp_magnitude(way, machine_room(machine, way));
    double position = cia402_position(objects->axis, machine) + way;
    put_actual_position(objects, position);
    put_counts(&objects->device->values, objects->process[INCREMENTS], position / objects->units.increment);
}

/* Not at the start, where a model may not have its units yet. */
__attribute__((noinline)) static void place_shaft(struct cia402_objects *objects)
{
    machine_set_property(objects->machine, MACHINE_SHAFT_POSITION, objects->start_position * objects->units.position);
    cia402_update(objects->axis, objects->machine);
    objects->start_position = 0;
}

__attribute__((noinline)) static void take_notices(struct cia402_objects *objects)
{
    struct cia402 *axis = objects->axis;
    if (axis->notices & CIA402_RELEASED)
        values_set(&objects->device->values, objects->process[CONTROL_WORD], axis->control);
    if (axis->notices & CIA402_SEEKS_STOP)
        device_log(objects->device, "homing method %d is the manufacturer's: it is taken to seek the %s hard stop",
                   axis->settings.homing.method, axis->data.hm.direction > 0 ? "positive" : "negative");
    if (axis->notices & CIA402_HOMED_IN_PLACE) {
        int method = axis->settings.homing.method;
        device_log(objects->device, "homing method %d is the manufacturer's: it ends where the axis stands", method);
        emit_text(objects->device, EVENT_NOT_MODELLED, "homing method %d", method);
    }
    axis->notices = 0;
}

/* While the axis moves along a stream of positions: its mode and control word, as written and as obeyed, in one number.
 * Else 0. */
static uint64_t course_of(const struct cia402_objects *objects)
{
    const struct cia402 *axis = objects->axis;
    uint64_t control = (uint16_t)get(objects, CONTROL_WORD);
    if (!streams_positions((int)axis->mode) || !axis->operating || !axis->remote || control & CIA402_CW_HALT ||
        objects->machine->speed == 0)
        return 0;
    return (uint64_t)objects->selected_mode << 48 | (uint64_t)axis->mode << 32 | control << 16 | axis->control;
}

static void tell_observers(struct cia402_objects *objects)
{
    uint64_t course = course_of(objects);
    if (course && course == objects->course && !objects->axis->notices)
        EMIT(objects->device, EVENT_CIA402_MOVED_ON, .cia402 = {objects->axis, objects->machine, objects});
    else
        EMIT(objects->device, EVENT_CIA402_STEPPED, .cia402 = {objects->axis, objects->machine, objects});
    objects->course = course;
}

void cia402_objects_publish(struct cia402_objects *objects)
{
    const struct cia402 *axis = objects->axis;
    struct cia402_readings *readings = &objects->readings;
    if (objects->start_position != 0)
        place_shaft(objects);
    keep_position(objects);
    set(objects, MODE_DISPLAY,
        objects->selected_mode < 0 && objects->selected_mode == objects->dialect.speed_mode ? objects->selected_mode
        : axis->requested_mode < 0                                                          ? axis->requested_mode
                                                                                            : (int)axis->mode);
    put_actual_position(objects, cia402_position(axis, objects->machine));
    if (readings->present & readings->at_once)
        put_readings(objects, readings->present & readings->at_once);
    readings->waiting = readings->present & ~readings->at_once;
    if (readings->waiting)
        objects->device->stale_at = 0;
    if (objects->offsets[PROBE_FUNCTION] != MISSING)
        cia402_objects_probe(objects, (uint16_t)get(objects, PROBE_FUNCTION));
    tell_observers(objects);
    if (axis->notices)
        take_notices(objects);
    set(objects, STATUS_WORD, cia402_objects_status(objects));
}

__attribute__((noinline)) static uint32_t motion_interval(const struct cia402_objects *objects, bool sending)
{
    const struct cia402 *axis = objects->axis;
    uint32_t interval = cia402_interval(axis, objects->machine);
    if (objects->machine->speed == 0 || objects->offsets[POSITION] == MISSING)
        return interval;
    /* TPDOs take the position as it stands. On EtherCAT every cycle brings a step anyway. */
    return machine_sooner(interval, objects->probes.function ? 1 : !sending ? 100 : axis->mode == CIA402_VL ? 10 : 1);
}

uint32_t cia402_objects_interval(const struct cia402_objects *objects)
{
    if (objects->buffer.count && cia402_objects_drains_buffer(objects))
        return 1;
    const struct port *ethercat = &objects->device->ports[BUS_ETHERCAT];
    bool sending = objects->device->ports[BUS_CAN].state == PORT_OPERATIONAL;
    /* Nobody samples between two pulses, and each of them brings a step for as long as the master sends. */
    bool pulsed = ethercat->sync_period && ethercat->events & PORT_GOT_OUTPUTS && !sending &&
                  objects->axis->operating && objects->axis->mode >= CIA402_IP;
    uint32_t interval = !pulsed                                                  ? motion_interval(objects, sending)
                        : ethercat->sync_period <= STREAM_INTERVAL * MILLISECOND ? PULSED_INTERVAL
                                                                                 : STREAM_INTERVAL;
    return objects->held.cycles ? machine_sooner(interval, 10) : interval;
}
