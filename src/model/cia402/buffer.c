/* The input buffer of interpolated position mode, 60C4h. It is in use once its actual size is more than 1. */
#include "model/cia402/binding.h"

enum { MAXIMUM_SIZE = 1, ACTUAL_SIZE, ORGANISATION, POSITION_IN_BUFFER, RECORD_SIZE, CLEAR };
enum { FIFO, RING };

static double setting(const struct cia402_objects *objects, uint8_t sub)
{
    return cia402_objects_value_at(objects, OBJ_402_BUFFER, sub);
}

static void show_level(struct cia402_objects *objects)
{
    values_set(&objects->device->values, cia402_objects_entry(objects, OBJ_402_BUFFER, POSITION_IN_BUFFER),
               objects->buffer.count);
}

static double take_oldest(struct cia402_buffer *buffer)
{
    buffer->count--;
    return buffer->points[buffer->first++ % CIA402_BUFFER_MAX];
}

void cia402_objects_load_buffer(struct cia402_objects *objects)
{
    struct cia402_buffer *buffer = &objects->buffer;
    double most = setting(objects, MAXIMUM_SIZE) > 0 ? setting(objects, MAXIMUM_SIZE) : CIA402_BUFFER_MAX;
    unsigned size = (unsigned)clamp(lesser(setting(objects, ACTUAL_SIZE), most), 0, CIA402_BUFFER_MAX);
    size = size > 1 && objects->process[INTERPOLATION_DATA] ? size : 0;
    if (size != buffer->size)
        buffer->count = 0;
    buffer->size = size;
}

static bool is_open(const struct cia402_objects *objects)
{
    return !cia402_objects_entry(objects, OBJ_402_BUFFER, CLEAR) || setting(objects, CLEAR) != 0;
}

abort_code cia402_objects_check_buffer(const struct cia402_objects *objects, const struct values_access *access)
{
    const struct cia402_buffer *buffer = &objects->buffer;
    if (access->entry == cia402_objects_entry(objects, OBJ_402_BUFFER, ACTUAL_SIZE)) {
        double most = setting(objects, MAXIMUM_SIZE);
        return access->value > CIA402_BUFFER_MAX || (most > 0 && (double)access->value > most) ? ABORT_TOO_HIGH
                                                                                               : ABORT_NONE;
    }
    if (access->entry != objects->process[INTERPOLATION_DATA] || !buffer->size)
        return ABORT_NONE;
    if (!is_open(objects))
        return ABORT_DEVICE_STATE;
    return buffer->count == buffer->size && setting(objects, ORGANISATION) != RING ? ABORT_NO_MEMORY : ABORT_NONE;
}

void cia402_objects_fill_buffer(struct cia402_objects *objects, const struct values_access *access)
{
    struct cia402_buffer *buffer = &objects->buffer;
    if (access->entry != objects->process[INTERPOLATION_DATA]) {
        cia402_objects_load_buffer(objects);
        if (access->entry->sub == CLEAR && !is_open(objects))
            buffer->count = 0;
    } else if (buffer->size) {
        if (buffer->count == buffer->size)
            take_oldest(buffer);
        buffer->points[(buffer->first + buffer->count++) % CIA402_BUFFER_MAX] =
            cia402_objects_value(objects, access->entry);
    }
    if (buffer->size)
        show_level(objects);
}

bool cia402_objects_drains_buffer(const struct cia402_objects *objects)
{
    const struct cia402 *axis = objects->axis;
    return axis->operating && axis->requested_mode == CIA402_IP &&
           (axis->control & (CIA402_CW_INTERPOLATE | CIA402_CW_HALT)) == CIA402_CW_INTERPOLATE;
}

double cia402_objects_next_point(struct cia402_objects *objects)
{
    struct cia402_buffer *buffer = &objects->buffer;
    nanos now = device_now(objects->device);
    nanos period = (nanos)round_within(objects->axis->settings.cycle_time * SECOND, MICROSECOND, SECOND);
    if (!cia402_objects_drains_buffer(objects)) {
        buffer->due = now;
        return buffer->point = objects->axis->position_demand / objects->units.position;
    }
    /* After a pause, or once it has run dry, the next point begins a new beat. */
    if (buffer->due + period + MILLISECOND < now || (!buffer->count && buffer->due < now))
        buffer->due = now;
    while (buffer->count && buffer->due <= now) {
        buffer->point = take_oldest(buffer);
        buffer->due += period;
        show_level(objects);
    }
    return buffer->point;
}
