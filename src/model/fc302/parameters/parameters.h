/* The FC 302's parameters that have an effect, by number: 341 is 3-41, at index 2000h + 341. */
#ifndef VFDSIM_MODEL_FC302_PARAMETERS_H
#define VFDSIM_MODEL_FC302_PARAMETERS_H

#include "core/device.h"

#define PARAMETER_INDEX(number) ((uint16_t)(OBJ_MANUFACTURER_FIRST + (number)))
#define PARAMETERS(first, last) PARAMETER_INDEX(first), PARAMETER_INDEX(last) /* the range of a hook */

/* Readouts are named where they are worked out, in readouts.c. */
enum parameter {
    P_SPEED_UNIT = 2,
    P_ACTIVE_SETUP = 10,
    P_EDIT_SETUP = 11,
    P_LINKED_SETUP = 12,
    P_HAND_KEY = 40, /* then Off, Auto and Reset */
    P_SETUP_COPY = 51,
    P_CONFIGURATION = 100,
    P_MOTOR_POWER = 120,
    P_MOTOR_VOLTAGE = 122,
    P_MOTOR_FREQUENCY = 123,
    P_MOTOR_CURRENT = 124,
    P_MOTOR_SPEED = 125,
    P_AMA = 129,
    P_STATOR_RESISTANCE = 130,
    P_ROTOR_RESISTANCE = 131,
    P_STATOR_LEAKAGE = 133,
    P_ROTOR_LEAKAGE = 134,
    P_MAIN_REACTANCE = 135,
    P_MOTOR_POLES = 139,
    P_START_DELAY = 171,
    P_START_FUNCTION = 172,
    P_FLYING_START = 173,
    P_START_SPEED = 174,
    P_START_SPEED_HZ = 175,
    P_START_CURRENT = 176,
    P_STOP_FUNCTION = 180,
    P_STOP_SPEED = 181,
    P_STOP_SPEED_HZ = 182,
    P_THERMAL_PROTECTION = 190,
    P_THERMISTOR = 193,
    P_DC_HOLD_CURRENT = 200,
    P_DC_BRAKE_CURRENT = 201,
    P_DC_BRAKE_TIME = 202,
    P_DC_BRAKE_SPEED = 203,
    P_DC_BRAKE_SPEED_HZ = 204,
    P_BRAKE_FUNCTION = 210,
    P_BRAKE_RESISTOR = 211,
    P_BRAKE_POWER_LIMIT = 212,
    P_BRAKE_POWER_MONITORING = 213,
    P_BRAKE_CHECK = 215,
    P_AC_BRAKE_CURRENT = 216,
    P_OVERVOLTAGE_CONTROL = 217,
    P_RELEASE_CURRENT = 220,
    P_ACTIVATE_BRAKE_SPEED = 221,
    P_ACTIVATE_BRAKE_HZ = 222,
    P_ACTIVATE_BRAKE_DELAY = 223,
    P_STOP_DELAY = 224,
    P_BRAKE_RELEASE_TIME = 225,
    P_PROVING_TORQUE = 226,
    P_TORQUE_RAMP_UP = 227,
    P_TORQUE_RAMP_DOWN = 229,
    P_REFERENCE_RANGE = 300,
    P_REFERENCE_UNIT = 301,
    P_MIN_REFERENCE = 302,
    P_MAX_REFERENCE = 303,
    P_REFERENCE_FUNCTION = 304,
    P_PRESET = 310,
    P_JOG_HZ = 311,
    P_CATCH_UP = 312,
    P_REFERENCE_SITE = 313,
    P_RELATIVE_REFERENCE = 314,
    P_RESOURCE_1 = 315,
    P_RESOURCE_3 = 317,
    P_RELATIVE_RESOURCE = 318,
    P_JOG_SPEED = 319,
    P_RAMP_1_TYPE = 340,
    P_RAMP_1_UP = 341,
    P_RAMP_1_DOWN = 342,
    P_RAMP_2_UP = 351,
    P_RAMP_2_DOWN = 352,
    P_JOG_RAMP = 380,
    P_QUICK_STOP_RAMP = 381,
    P_QUICK_STOP_TYPE = 382,
    P_POT_STEP = 390,
    P_POT_RAMP_TIME = 391,
    P_POT_RESTORE = 392,
    P_POT_MAXIMUM = 393,
    P_POT_MINIMUM = 394,
    P_POT_DELAY = 395,
    P_DIRECTION = 410,
    P_LOW_LIMIT = 411,
    P_LOW_LIMIT_HZ = 412,
    P_HIGH_LIMIT = 413,
    P_HIGH_LIMIT_HZ = 414,
    P_MOTORING_TORQUE = 416,
    P_GENERATING_TORQUE = 417,
    P_CURRENT_LIMIT = 418,
    P_MAX_FREQUENCY = 419,
    P_TORQUE_FACTOR = 420,
    P_SPEED_FACTOR = 421,
    P_POWER_FACTOR = 425, /* motoring, then generating */
    P_FEEDBACK_LOSS = 430,
    P_TRACKING_ERROR = 434,
    P_TRACKING_ERROR_RAMPING = 437,
    P_TRACKING_AFTER_RAMPING = 439,
    P_SPEED_MONITOR = 443,
    P_WARNING_WINDOWS = 450, /* to 4-57 */
    P_FEEDBACK_LOW = 456,
    P_FEEDBACK_HIGH = 457,
    P_BYPASS_FROM = 460,
    P_BYPASS_FROM_HZ = 461,
    P_BYPASS_TO = 462,
    P_BYPASS_TO_HZ = 463,
    P_LIMITS_POWER = 480, /* motoring, then generating */
    P_POWER_LIMIT = 482,  /* likewise */
    P_MODE_27 = 501,      /* then 29 */
    P_TERMINAL_18 = 510,  /* then 19, 27, 29, 32 and 33 */
    P_SAFE_STOP = 519,
    P_OUTPUT_27 = 530,
    P_RELAY = 540,
    P_RELAY_ON_DELAY = 541,
    P_RELAY_OFF_DELAY = 542,
    P_PULSE_29_HIGH = 553,
    P_PULSE_33_HIGH = 558,
    P_ENCODER_DIRECTION = 571,
    P_BUS_OUTPUTS = 590,
    P_LIVE_ZERO_TIME = 600,
    P_LIVE_ZERO_FUNCTION = 601,
    P_53_HIGH = 615,
    P_54_HIGH = 625,
    P_OUTPUT_42 = 650,
    P_OUTPUT_42_MIN = 651,
    P_OUTPUT_42_MAX = 652,
    P_OUTPUT_42_BY_BUS = 653,
    P_OUTPUT_42_PRESET = 654,
    P_OUTPUT_FILTER = 655,
    P_SPEED_FEEDBACK = 700,
    P_SPEED_GAIN = 702,
    P_SPEED_INTEGRAL = 703,
    P_GEAR_RATIO = 707,
    P_FEEDBACK_1 = 720,
    P_FEEDBACK_2 = 722,
    P_PROCESS_INVERSE = 730,
    P_ANTI_WINDUP = 731,
    P_PROCESS_START_SPEED = 732,
    P_PROCESS_GAIN = 733,
    P_PROCESS_INTEGRAL = 734,
    P_PROCESS_DERIVATIVE = 735,
    P_PROCESS_DERIVATIVE_LIMIT = 736,
    P_PROCESS_FEED_FORWARD = 738,
    P_ON_REFERENCE_BANDWIDTH = 739,
    P_RESET_INTEGRAL = 740,
    P_NEGATIVE_CLAMP = 741,
    P_POSITIVE_CLAMP = 742,
    P_SCALE_AT_MINIMUM = 743,
    P_SCALE_AT_MAXIMUM = 744,
    P_FORWARD_RESOURCE = 745,
    P_FORWARD_INVERSE = 746,
    P_PCD_FEED_FORWARD = 748,
    P_OUTPUT_INVERSE = 749,
    P_EXTENDED_PARTS = 750,
    P_FORWARD_GAIN = 751,
    P_FORWARD_RAMP_UP = 752,
    P_FORWARD_RAMP_DOWN = 753,
    P_SETPOINT_FILTER = 756,
    P_FEEDBACK_FILTER = 757,
    P_CONTROL_SITE = 801,
    P_WORD_SOURCE = 802,
    P_TIMEOUT_TIME = 803,
    P_TIMEOUT_FUNCTION = 804,
    P_END_OF_TIMEOUT = 805,
    P_RESET_TIMEOUT = 806,
    P_DIAGNOSIS = 807,
    P_PROFILE = 810,
    P_STATUS_BITS = 813,
    P_CONTROL_BITS = 814,
    P_COAST_SELECT = 850, /* to 8-56 */
    P_BUS_JOG_1 = 890,
    P_BUS_JOG_2 = 891,
    P_BAUD_RATE = 1001,
    P_NODE_ID = 1002,
    P_CAN_STORE = 1031,
    P_CAN_STORE_ALWAYS = 1033,
    P_CAN_WRITE_DATA = 1050,
    P_CAN_READ_DATA = 1051,
    P_IP_ADDRESS = 1201,
    P_SUBNET_MASK = 1202,
    P_GATEWAY = 1203,
    P_NAME_SERVERS = 1206,
    P_HOST_NAME = 1208,
    P_ETHERCAT_WRITE_DATA = 1221,
    P_ETHERCAT_READ_DATA = 1222,
    P_ETHERCAT_WRITE_SIZE = 1223,
    P_ETHERCAT_READ_SIZE = 1224,
    P_ETHERCAT_STORE = 1228,
    P_ETHERCAT_STORE_ALWAYS = 1229,
    P_STATION_ALIAS = 1250,
    P_RESET_LOGIC = 1303,
    P_MAINS_FAILURE = 1410,
    P_MAINS_FAULT_LEVEL = 1411,
    P_BACK_UP_TIME = 1414,
    P_RECOVERY_LEVEL = 1415,
    P_RESET_MODE = 1420,
    P_RESTART_TIME = 1421,
    P_OPERATION_MODE = 1422,
    P_CURRENT_TRIP_DELAY = 1424,
    P_TORQUE_TRIP_DELAY = 1425,
    P_FAULT_LEVEL = 1490,
    P_RESET_ENERGY = 1506,
    P_RESET_RUNNING_HOURS = 1507,
    P_OPTION_MOUNTED = 1560,
    P_OPTION_A = 1570,
    P_OPTION_B = 1572,
    P_STATUS_WORD = 1603,
    P_ACTUAL_VALUE = 1605,
    P_POTENTIOMETER = 1653,
    P_FIELDBUS_CONTROL = 1680,
    P_FIELDBUS_REFERENCE = 1682,
    P_INTERLOCK_DELAY = 2200,
};

/* The MCA 105's side of the dictionary has every parameter, whether or not the device is on CAN. */
static inline const struct od_entry *parameter_entry(const struct device *device, unsigned number, unsigned sub)
{
    return dictionary_entry(device->values.dictionary, BUS_CAN, PARAMETER_INDEX(number), (uint8_t)sub);
}

static inline unsigned parameter_number(const struct od_entry *entry)
{
    return entry->index - (unsigned)OBJ_MANUFACTURER_FIRST;
}

/* In the set-up that is being edited. */
static inline int64_t parameter_get(const struct device *device, unsigned number)
{
    return values_get(&device->values, parameter_entry(device, number, 0));
}

static inline void parameter_set(struct device *device, unsigned number, int64_t value)
{
    values_set(&device->values, parameter_entry(device, number, 0), value);
}

/* An object that stands for a parameter writes it the usual way, with its checks and its storing. */
static inline abort_code write_through(struct device *device, const struct values_access *access, unsigned number,
                                       unsigned sub, int64_t value)
{
    const struct od_entry *entry = parameter_entry(device, number, sub);
    return values_write_number(&device->values, access->bus, access->origin, entry, value);
}

static inline void parameter_set_in(struct device *device, unsigned number, unsigned setup, int64_t value)
{
    const struct od_entry *entry = parameter_entry(device, number, 0);
    put_uint(device->values.image + od_offset(device->values.dictionary, entry, setup), entry->size, (uint64_t)value);
}

#endif
