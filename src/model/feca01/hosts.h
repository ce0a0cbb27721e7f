/* The drives that can carry the FECA-01, and the number that each has for a parameter. What they offer on the bus
 * (identity, modes, objects, scales and defaults) is in their tables in od/. */
#ifndef VFDSIM_MODEL_FECA01_HOSTS_H
#define VFDSIM_MODEL_FECA01_HOSTS_H

#include <stdint.h>

#include "profile/abb/transparent.h"

enum feca01_host { HOST_ACSM1_MOTION, HOST_ACSM1_SPEED, HOST_ACS850, HOST_ACS355, HOST_COUNT };

/* What an actual signal shows, or what a parameter of the drive does, with its struct feca01_numbering. */
/* clang-format off */
/*                                   ACSM1  ACSM1 ACS   ACS
                                     motion speed 850   355  otherwise */
#define FECA01_SIGNALS(ROW) \
    ROW(SIGNAL_SPEED,                 101,  101,  101,  101, 0) \
    ROW(SIGNAL_SPEED_MAGNITUDE,         0,    0,    0,  102, 0) \
    ROW(SIGNAL_SPEED_PERCENT,         102,  102,  102,    0, 0) \
    ROW(SIGNAL_FREQUENCY,             103,  103,  103,    0, 0) \
    ROW(SIGNAL_FREQUENCY_MAGNITUDE,     0,    0,    0,  103, 0) \
    ROW(SIGNAL_CURRENT,               104,  104,  104,  104, 0) \
    ROW(SIGNAL_CURRENT_PERCENT,       105,  105,  105,    0, 0) \
    ROW(SIGNAL_TORQUE,                106,  106,  106,  105, 0) \
    ROW(SIGNAL_POWER,                 122,  122,  122,  106, 0) \
    ROW(SIGNAL_DC_LINK,               107,  107,  107,  107, 0) \
    ROW(SIGNAL_VOLTAGE,                 0,    0,    0,  109, 0) \
    ROW(SIGNAL_INVERTER_TEMPERATURE,  115,  115,  115,  110, 0) \
    ROW(SIGNAL_MOTOR_TEMPERATURE,     117,  117,  117,    0, 0) \
    ROW(SIGNAL_ON_TIME,               126,  126,  126,    0, 0) \
    ROW(SIGNAL_RUN_TIME,              127,  127,  127,  114, 0) \
    ROW(SIGNAL_INPUTS,                201,  201,  201,    0, 0) \
    ROW(SIGNAL_RELAYS,                202,  202,  202,    0, 0)
#define FECA01_PARAMETERS(ROW) \
    /* The first five are those for which CiA 402 has objects of its own. */ \
    ROW(PAR_STOP_MODE,               1103, 1103, 1103, 2102, 0) \
    ROW(PAR_ACCELERATION_TIME,       2503, 2503, 2202, 2202, 0) \
    ROW(PAR_DECELERATION_TIME,       2504, 2504, 2203, 2203, 0) \
    ROW(PAR_EMERGENCY_TIME,          2511, 2511, 2212, 2208, 0) \
    ROW(PAR_MIN_REFERENCE,           2412, 2412, 2109, 1104, 0) \
    ROW(PAR_RAMP_SPAN,               2502, 2502, 1901, 2002, 0) /* the speed for the ramp times and for REF2 */ \
    ROW(PAR_REF1_SCALING,            2502, 2502, 1901, 1105, 0) \
    ROW(PAR_REF1_LIMIT,                 0,    0,    0, 1105, MACHINE_SPEED_MAX) \
    ROW(PAR_REF2_SHARE,                 0,    0,    0, 1108, 100) \
    ROW(PAR_EXT2_MODE,               3405, 3405, 1205, 9904, 0) \
    ROW(PAR_MAX_SPEED,               2001, 2001, 2001, 2002, 0) \
    ROW(PAR_MIN_SPEED,               2002, 2002, 2002,    0, 0) /* the limit in reverse */ \
    ROW(PAR_LEAST_SPEED,                0,    0,    0, 2001, 0) /* the same if negative, else the least magnitude */ \
    ROW(PAR_MAX_CURRENT,             2005, 2005, 2005, 2003, 0) \
    ROW(PAR_MAX_TORQUE,              2006, 2006, 2007, 2017, 0) \
    ROW(PAR_MIN_TORQUE,              2007, 2007, 2008, 2015, 0) \
    ROW(PAR_ZERO_SPEED,              2205, 2205, 1906,    0, 0) \
    ROW(PAR_ABOVE_SPEED,             2207, 2207, 1908, 3203, 0) \
    ROW(PAR_RUN_ENABLE,                 0,    0,    0, 1601, 1) \
    ROW(PAR_STO_REACTION,            4607, 4607, 3007,    0, 1) \
    ROW(PAR_LOSS_REACTION,           5002, 5002, 5002, 3018, 0) \
    ROW(PAR_LOSS_DELAY,              5003, 5003, 5003, 3019, 0) \
    ROW(PAR_SAFE_SPEED,              4602, 4602, 3002, 1208, 0) \
    ROW(PAR_SAVE,                    1607, 1607, 1607, 1607, 0) \
    ROW(PAR_DATA_IN,                 5201, 5201, 5201, 5401, 0) /* the first entries of the adapter's groups C and B */ \
    ROW(PAR_DATA_OUT,                5301, 5301, 5301, 5501, 0) \
    ROW(PAR_POSITION_UNIT,           6005,    0,    0,    0, 0) \
    ROW(PAR_FEED_NUMERATOR,          6006,    0,    0,    0, 1) \
    ROW(PAR_FEED_DIVISOR,            6007,    0,    0,    0, 1) \
    ROW(PAR_POSITION_SCALE,          6008,    0,    0,    0, 1000) \
    ROW(PAR_SPEED_UNIT,              6010,    0,    0,    0, 0) \
    ROW(PAR_SPEED_SCALE,             6011,    0,    0,    0, 1000) \
    ROW(PAR_MAX_POSITION_ERROR,      7106,    0,    0,    0, 0) \
    ROW(PAR_MOTOR_CURRENT,           9906, 9906, 9906, 9906, 0) \
    ROW(PAR_MOTOR_VOLTAGE,           9907, 9907, 9907, 9905, 0) \
    ROW(PAR_MOTOR_FREQUENCY,         9908, 9908, 9908, 9907, 0) \
    ROW(PAR_MOTOR_SPEED,             9909, 9909, 9909, 9908, 0) \
    ROW(PAR_MOTOR_POWER,             9910, 9910, 9910, 9909, 0)

#define ROLE_NAME(role, ...) role,
enum feca01_role { FECA01_SIGNALS(ROLE_NAME) FECA01_PARAMETERS(ROLE_NAME) ROLE_COUNT };
/* clang-format on */
#define SIGNAL_COUNT PAR_STOP_MODE /* the first parameter */

struct feca01_numbering {
    uint16_t numbers[HOST_COUNT]; /* without the point, so 25.03 is 2503; 0 for a host that lacks it */
    double otherwise;             /* what such a host behaves like, in the parameter's unit */
};

extern const struct feca01_numbering feca01_numbering[ROLE_COUNT];

/* Those that each host has under the transparent profiles. */
extern const enum transparent_words feca01_words[HOST_COUNT];

#endif
