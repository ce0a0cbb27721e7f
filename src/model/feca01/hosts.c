#include "model/feca01/hosts.h"

#include "drive/physics/machine.h"

/* clang-format off */
const struct feca01_host_info feca01_hosts[HOST_COUNT] = {
    [HOST_ACSM1_MOTION] = {WORDS_DCU, "the FBA words of a real ACSM1, for which feca01 has the DCU words"},
    [HOST_ACSM1_SPEED]  = {WORDS_FBA, NULL},
    [HOST_ACS850]       = {WORDS_FBA, NULL},
    [HOST_ACS355]       = {WORDS_DCU, NULL},
};

const struct feca01_numbering feca01_numbering[ROLE_COUNT] = {
    /*                                ACSM1  ACSM1 ACS   ACS
                                      motion speed 850   355    otherwise */
    [SIGNAL_SPEED]                = {{ 101,  101,  101,  101}, 0},
    [SIGNAL_SPEED_MAGNITUDE]      = {{   0,    0,    0,  102}, 0},
    [SIGNAL_SPEED_PERCENT]        = {{ 102,  102,  102,    0}, 0},
    [SIGNAL_FREQUENCY]            = {{ 103,  103,  103,    0}, 0},
    [SIGNAL_FREQUENCY_MAGNITUDE]  = {{   0,    0,    0,  103}, 0},
    [SIGNAL_CURRENT]              = {{ 104,  104,  104,  104}, 0},
    [SIGNAL_CURRENT_PERCENT]      = {{ 105,  105,  105,    0}, 0},
    [SIGNAL_TORQUE]               = {{ 106,  106,  106,  105}, 0},
    [SIGNAL_POWER]                = {{ 122,  122,  122,  106}, 0},
    [SIGNAL_DC_LINK]              = {{ 107,  107,  107,  107}, 0},
    [SIGNAL_VOLTAGE]              = {{   0,    0,    0,  109}, 0},
    [SIGNAL_INVERTER_TEMPERATURE] = {{ 115,  115,  115,  110}, 0},
    [SIGNAL_MOTOR_TEMPERATURE]    = {{ 117,  117,  117,    0}, 0},
    [SIGNAL_ON_TIME]              = {{ 126,  126,  126,    0}, 0},
    [SIGNAL_RUN_TIME]             = {{ 127,  127,  127,  114}, 0},
    [SIGNAL_INPUTS]               = {{ 201,  201,  201,    0}, 0},
    [SIGNAL_RELAYS]               = {{ 202,  202,  202,    0}, 0},

    [PAR_STOP_MODE]               = {{1103, 1103, 1103, 2102}, 0},
    [PAR_ACCELERATION_TIME]       = {{2503, 2503, 2202, 2202}, 0},
    [PAR_DECELERATION_TIME]       = {{2504, 2504, 2203, 2203}, 0},
    [PAR_EMERGENCY_TIME]          = {{2511, 2511, 2212, 2208}, 0},
    [PAR_MIN_REFERENCE]           = {{2412, 2412, 2109, 1104}, 0},

    [PAR_RAMP_SPAN]               = {{2502, 2502, 1901, 2002}, 0},
    [PAR_REF1_SCALING]            = {{2502, 2502, 1901, 1105}, 0},
    [PAR_REF1_LIMIT]              = {{   0,    0,    0, 1105}, MACHINE_SPEED_MAX},
    [PAR_REF2_SHARE]              = {{   0,    0,    0, 1108}, 100},
    [PAR_EXT2_MODE]               = {{3405, 3405, 1205, 9904}, 0},
    [PAR_MAX_SPEED]               = {{2001, 2001, 2001, 2002}, 0},
    [PAR_MIN_SPEED]               = {{2002, 2002, 2002,    0}, 0},
    [PAR_LEAST_SPEED]             = {{   0,    0,    0, 2001}, 0},
    [PAR_MAX_CURRENT]             = {{2005, 2005, 2005, 2003}, 0},
    [PAR_MAX_TORQUE]              = {{2006, 2006, 2007, 2017}, 0},
    [PAR_MIN_TORQUE]              = {{2007, 2007, 2008, 2015}, 0},
    [PAR_ZERO_SPEED]              = {{2205, 2205, 1906,    0}, 0},
    [PAR_ABOVE_SPEED]             = {{2207, 2207, 1908, 3203}, 0},

    [PAR_RUN_ENABLE]              = {{   0,    0,    0, 1601}, 1},
    [PAR_STO_REACTION]            = {{4607, 4607, 3007,    0}, 1},
    [PAR_LOSS_REACTION]           = {{5002, 5002, 5002, 3018}, 0},
    [PAR_LOSS_DELAY]              = {{5003, 5003, 5003, 3019}, 0},
    [PAR_SAFE_SPEED]              = {{4602, 4602, 3002, 1208}, 0},
    [PAR_SAVE]                    = {{1607, 1607, 1607, 1607}, 0},
    [PAR_DATA_IN]                 = {{5201, 5201, 5201, 5401}, 0},
    [PAR_DATA_OUT]                = {{5301, 5301, 5301, 5501}, 0},

    [PAR_POSITION_UNIT]           = {{6005,    0,    0,    0}, 0},
    [PAR_FEED_NUMERATOR]          = {{6006,    0,    0,    0}, 1},
    [PAR_FEED_DIVISOR]            = {{6007,    0,    0,    0}, 1},
    [PAR_POSITION_SCALE]          = {{6008,    0,    0,    0}, 1000},
    [PAR_SPEED_UNIT]              = {{6010,    0,    0,    0}, 0},
    [PAR_SPEED_SCALE]             = {{6011,    0,    0,    0}, 1000},
    [PAR_MAX_POSITION_ERROR]      = {{7106,    0,    0,    0}, 0},

    [PAR_MOTOR_CURRENT]           = {{9906, 9906, 9906, 9906}, 0},
    [PAR_MOTOR_VOLTAGE]           = {{9907, 9907, 9907, 9905}, 0},
    [PAR_MOTOR_FREQUENCY]         = {{9908, 9908, 9908, 9907}, 0},
    [PAR_MOTOR_SPEED]             = {{9909, 9909, 9909, 9908}, 0},
    [PAR_MOTOR_POWER]             = {{9910, 9910, 9910, 9909}, 0},
};
/* clang-format on */
