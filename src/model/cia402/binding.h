/* What the parts of the CiA 402 binding share. */
#ifndef VFDSIM_MODEL_COMMON_CIA402_BINDING_H
#define VFDSIM_MODEL_COMMON_CIA402_BINDING_H

#include "model/cia402/objects.h"

#define PERCENT_PER_MILLE 0.1
#define POSITION_RANGE    4294967296.0 /* counts: positions are 32 bits wide and wrap */

enum process {
    CONTROL_WORD,
    MODE,
    VL_TARGET,
    TARGET_TORQUE,
    TARGET_POSITION,
    POSITION_OFFSET,
    VELOCITY_OFFSET,
    TORQUE_OFFSET,
    INTERPOLATION_DATA,
    TARGET_VELOCITY,
    PROBE_FUNCTION,
    STATUS_WORD, /* from here on the axis writes them */
    PROBE_STATUS,
    MODE_DISPLAY,
    POSITION,
    INCREMENTS, /* from here on they are readings, which may wait */
    POSITION_DEMAND,
    FOLLOWING_ERROR,
    VL_DEMAND,
    VL_ACTUAL,
    VELOCITY_DEMAND,
    VELOCITY,
    TORQUE_DEMAND,
    TORQUE,
    CURRENT,
    DC_LINK,
    DIGITAL_INPUTS,
    PROCESS_COUNT
};
_Static_assert((int)PROCESS_COUNT == (int)CIA402_PROCESS_OBJECTS, "one entry for each row");
_Static_assert(PROCESS_COUNT <= 32, "a bit for each row");

/* These take the index that the first axis has. */
const struct od_object *cia402_objects_object(const struct cia402_objects *objects, uint16_t index);

/* NULL if the entry is missing, is no number, or is the count of a record where a variable belongs. */
const struct od_entry *cia402_objects_entry(const struct cia402_objects *objects, uint16_t index, uint8_t sub);

/* Always finite; 0 for a NULL entry. */
static inline double cia402_objects_value(const struct cia402_objects *objects, const struct od_entry *entry)
{
    if (!entry)
        return 0;
    const struct values *values = &objects->device->values;
    return entry->kind == OD_REAL ? clamp_magnitude(values_get_real(values, entry), 1e15)
                                  : (double)values_get(values, entry);
}

static inline double cia402_objects_default(const struct cia402_objects *objects, const struct od_entry *entry)
{
    return entry ? clamp_magnitude(od_decode_real(entry, objects->device->values.dictionary->defaults + entry->offset),
                                   1e15)
                 : 0;
}

static inline double cia402_objects_value_at(const struct cia402_objects *objects, uint16_t index, uint8_t sub)
{
    return cia402_objects_value(objects, cia402_objects_entry(objects, index, sub));
}

void cia402_objects_find_settings(struct cia402_objects *objects);
bool cia402_objects_is_setting(uint16_t index);

/* The objects that the units come from. */
enum { CIA402_UNIT_OBJECTS = 16 };
extern const uint16_t cia402_unit_objects[CIA402_UNIT_OBJECTS];

void cia402_objects_load_units(struct cia402_objects *objects);

/* Writes a position from the origin as the master sees it: wrapped to 607Bh, or to 32 bits. */
void cia402_objects_put_position(const struct cia402_objects *objects, const struct od_entry *entry, double position);

/* status.c: the status word to publish. It first sends those of the states that the axis has only passed through. */
uint16_t cia402_objects_status(struct cia402_objects *objects);

/* signals.c */
bool cia402_objects_is_signal(uint16_t index, bool written_by_axis);
void cia402_objects_probe(struct cia402_objects *objects, unsigned function);

/* buffer.c. The next point is the target of now, in counts. */
void cia402_objects_load_buffer(struct cia402_objects *objects);
abort_code cia402_objects_check_buffer(const struct cia402_objects *objects, const struct values_access *access);
void cia402_objects_fill_buffer(struct cia402_objects *objects, const struct values_access *access);
bool cia402_objects_drains_buffer(const struct cia402_objects *objects);
double cia402_objects_next_point(struct cia402_objects *objects);

#endif
