/* The application of every device that comes from a file, whether EDS, DCF, ESI or SII image, on either bus. Each set
 * of CiA 402 objects moves an axis; see docs/devices/eds.md. For the files of this folder. */
#ifndef VFDSIM_MODEL_GENERIC_GENERIC_H
#define VFDSIM_MODEL_GENERIC_GENERIC_H

#include "model/cia402/objects.h"
#include "model/common/faults.h"

enum generic_quirk { QUIRK_IGNORE_RAMP_BITS, QUIRK_FOLLOWING_ERROR_FAULT };

/* What a family of drives does and its files do not say. */
struct habit {
    uint32_t vendor;
    uint16_t marker; /* an object that only this family has, or 0 for all of the vendor's */
    struct cia402_encoder_object encoder;
    struct cia402_unit_hints units;
    int8_t speed_mode;      /* see struct cia402_dialect */
    bool ignores_ramp_bits; /* control bits 4 to 6 in velocity mode */
};

struct generic_axis {
    struct axis base;
    struct cia402 profile;
    struct cia402_objects objects;
    const struct od_entry *control_word, *error_code, *abort_option;
    struct cia402_unit_hints given;
    struct model_units units;        /* as they were last told */
    char subject[sizeof "axis 8: "]; /* begins its lines in the log; empty if it is the only one */
};

struct generic {
    const struct habit *habit;
    unsigned axis_count;
    bool started, master_lost;
    bool told; /* the log has its units, or that it has no motor */
    enum bus watched;
    struct generic_axis axes[]; /* a device that is no drive has one too, for its alarms */
};

/* objects.c: the axis that an index belongs to, or NULL. */
struct generic_axis *generic_axis_at(const struct device *device, uint16_t index);
/* What 6502h says, or else the modes that the file has a target for. */
uint32_t generic_modes(const struct values *values, unsigned place);
bool generic_bind(struct dictionary *dictionary);
bool generic_keypad_writes(const struct device *device, const struct od_entry *entry);

/* axis.c. generic_axis_move() lets time pass under the commands that the axis has; generic_axis_step() then takes in
 * the new ones, and publishes. */
void generic_axis_init(struct device *device, struct generic_axis *axis, enum axis_kind kind);
void generic_axis_start(struct device *device, struct generic_axis *axis);
void generic_axis_move(struct generic_axis *axis, double seconds);
void generic_axis_step(struct device *device, struct generic_axis *axis, double seconds, bool connection_aborted);
bool generic_axis_ignores_loss(const struct device *device, const struct generic_axis *axis);

/* habits.c: never NULL. */
const struct habit *generic_habit(const struct dictionary *dictionary);

/* units.c: logs the units in force if they are new, and reports those that are guessed. */
void generic_tell_units(const struct device *device, struct generic_axis *axis);

#endif
