/* The parts of the function "CiA 402 axis". See docs/devices/eds.md. */
#ifndef VFDSIM_MODEL_GENERIC_AXIS_H
#define VFDSIM_MODEL_GENERIC_AXIS_H

#include "model/cia402/drive.h"

/* What a family of drives does and its files do not say. */
struct family {
    uint32_t vendor;
    uint16_t marker; /* an object that only this family has, or 0 for all of the vendor's */
    struct cia402_encoder_object encoder;
    struct cia402_unit_hints units;
    int8_t speed_mode;      /* see struct cia402_dialect */
    bool ignores_ramp_bits; /* control bits 4 to 6 in velocity mode */
};

struct generic_axis {
    const struct family *family;
    bool units_checked; /* since the start */
    struct cia402_drive drive;
    struct cia402_unit_hints given;
    struct model_units units; /* as they were last logged */
};

/* families.c: never NULL. */
const struct family *generic_family(const struct dictionary *dictionary);

/* units.c: logs the units in force if they are new, and reports those that are guessed. */
void generic_log_units(const struct device *device, struct generic_axis *axis);

#endif
