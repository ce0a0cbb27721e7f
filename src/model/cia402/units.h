/* What one count of a CiA 402 object is worth. The first of these that speaks decides: the user, the SI unit objects
 * 60A8h to 60AAh, the dimension 608Ch, the product's habit, the factor objects, and a guess. */
#ifndef VFDSIM_MODEL_COMMON_CIA402_UNITS_H
#define VFDSIM_MODEL_COMMON_CIA402_UNITS_H

#include "core/dictionary/values.h"

/* A unit of speed: `scale` rpm, or `scale` position counts a second. As a unit of slope, that much in each second. */
struct cia402_rate {
    double scale; /* 0: not said */
    bool of_counts;
};

/* What is known of the units from outside the standard's objects. A zeroed struct says nothing. */
struct cia402_unit_hints {
    double increments; /* of the encoder in a revolution */
    struct cia402_rate speed, slope;
    double vl_rpm; /* one count of velocity mode, before its factors */
};

/* A vendor's own object for the encoder's resolution. */
struct cia402_encoder_object {
    uint16_t index;
    uint8_t sub;
    uint8_t increments_per_count; /* 4 where it counts the lines of a quadrature encoder */
};

/* Engineering units for one count of an object. They are signed by the polarity 607Eh. */
struct cia402_units {
    double vl_speed, position, increment, speed, slope;
    double vl_limit; /* of the limits and ramps of velocity mode, which the set-point factor leaves alone */
    /* Who says so, as static text such as "60A9h"; NULL for a guess. */
    const char *position_source, *speed_source, *slope_source, *vl_source;
    bool speed_of_counts, slope_of_counts; /* they are only as right as the position's unit */
};

/* The source of a unit that only the product's habit gives. */
extern const char cia402_by_vendor[];

/* Whether that entry is a speed of velocity mode which 604Bh or 604Ch takes out of the rpm that its table gives. */
bool cia402_is_scaled(const struct values *values, const struct od_entry *entry);

#endif
