/* The drives that can carry the FECA-01, and the number that each has for a parameter. What they offer on the bus
 * (identity, modes, objects, scales and defaults) is in their tables in od/. */
#ifndef VFDSIM_MODEL_FECA01_HOSTS_H
#define VFDSIM_MODEL_FECA01_HOSTS_H

#include <stdint.h>

#include "profile/abb/transparent.h"

enum feca01_host { HOST_ACSM1_MOTION, HOST_ACSM1_SPEED, HOST_ACS850, HOST_ACS355, HOST_COUNT };

/* What a parameter of the drive does, or what an actual signal shows. */
enum feca01_role {
    SIGNAL_SPEED,
    SIGNAL_SPEED_MAGNITUDE,
    SIGNAL_SPEED_PERCENT,
    SIGNAL_FREQUENCY,
    SIGNAL_FREQUENCY_MAGNITUDE,
    SIGNAL_CURRENT,
    SIGNAL_CURRENT_PERCENT,
    SIGNAL_TORQUE,
    SIGNAL_POWER,
    SIGNAL_DC_LINK,
    SIGNAL_VOLTAGE,
    SIGNAL_INVERTER_TEMPERATURE,
    SIGNAL_MOTOR_TEMPERATURE,
    SIGNAL_ON_TIME,
    SIGNAL_RUN_TIME,
    SIGNAL_INPUTS,
    SIGNAL_RELAYS,
    SIGNAL_COUNT,

    /* Those for which CiA 402 has objects of its own. */
    PAR_STOP_MODE = SIGNAL_COUNT,
    PAR_ACCELERATION_TIME,
    PAR_DECELERATION_TIME,
    PAR_EMERGENCY_TIME,
    PAR_MIN_REFERENCE,

    PAR_RAMP_SPAN, /* the speed that the ramp times are for, and that REF2 is a share of */
    PAR_REF1_SCALING,
    PAR_REF1_LIMIT,
    PAR_REF2_SHARE,
    PAR_EXT2_MODE,
    PAR_MAX_SPEED,
    PAR_MIN_SPEED,   /* the limit in reverse */
    PAR_LEAST_SPEED, /* the same if it is negative, else the least magnitude in both directions */
    PAR_MAX_CURRENT,
    PAR_MAX_TORQUE,
    PAR_MIN_TORQUE,
    PAR_ZERO_SPEED,
    PAR_ABOVE_SPEED,

    PAR_RUN_ENABLE,
    PAR_STO_REACTION,
    PAR_LOSS_REACTION,
    PAR_LOSS_DELAY,
    PAR_SAFE_SPEED,
    PAR_SAVE,
    PAR_DATA_IN, /* the first entries of the adapter's groups C and B */
    PAR_DATA_OUT,

    PAR_POSITION_UNIT,
    PAR_FEED_NUMERATOR,
    PAR_FEED_DIVISOR,
    PAR_POSITION_SCALE,
    PAR_SPEED_UNIT,
    PAR_SPEED_SCALE,
    PAR_MAX_POSITION_ERROR,

    PAR_MOTOR_CURRENT,
    PAR_MOTOR_VOLTAGE,
    PAR_MOTOR_FREQUENCY,
    PAR_MOTOR_SPEED,
    PAR_MOTOR_POWER,
    ROLE_COUNT
};

struct feca01_numbering {
    uint16_t numbers[HOST_COUNT]; /* without the point, so 25.03 is 2503; 0 for a host that lacks it */
    double otherwise;             /* what such a host behaves like, in the parameter's unit */
};

extern const struct feca01_numbering feca01_numbering[ROLE_COUNT];

struct feca01_host_info {
    enum transparent_words words;
    const char *transparent_gap; /* what the transparent profiles do not model, or NULL */
};

extern const struct feca01_host_info feca01_hosts[HOST_COUNT];

#endif
