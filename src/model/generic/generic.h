/* The application of every device that comes from a file, whether EDS, DCF, ESI or SII image, on either bus. Each set
 * of CiA 402 objects moves an axis; see docs/devices/eds.md. For the files of this folder. */
#ifndef VFDSIM_MODEL_GENERIC_GENERIC_H
#define VFDSIM_MODEL_GENERIC_GENERIC_H

#include "model/cia402/drive.h"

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
    struct cia402_drive drive;
    struct cia402_unit_hints given;
    struct model_units units; /* as they were last told */
};

struct generic {
    const struct habit *habit;
    unsigned axis_count;
    bool told;                  /* the log has its units, or that it has no motor */
    struct generic_axis axes[]; /* a device that is no drive has one too, for its alarms */
};

/* objects.c */
bool generic_bind(struct dictionary *dictionary);
bool generic_keypad_writes(const struct device *device, const struct od_entry *entry);

/* habits.c: never NULL. */
const struct habit *generic_habit(const struct dictionary *dictionary);

/* units.c: logs the units in force if they are new, and reports those that are guessed. */
void generic_tell_units(const struct device *device, struct generic_axis *axis);

#endif
