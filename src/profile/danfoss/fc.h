/*
 * How a Danfoss FC drive is commanded. The FC profile, the DSP 402 profile and the terminals each ask for a set of
 * functions; the sets are gated into one, and that says what the motor does.
 */
#ifndef VFDSIM_PROFILE_FC_H
#define VFDSIM_PROFILE_FC_H

#include "profile/cia402/cia402.h"

/* clang-format off */
/* The low 16, but for bit 10, are at their places in the FC control word, but all are active when set. */
enum fc_function {
    FC_PRESET_0   = 1 << 0,
    FC_PRESET_1   = 1 << 1,
    FC_DC_BRAKE   = 1 << 2,
    FC_COAST      = 1 << 3,
    FC_QUICK_STOP = 1 << 4,
    FC_FREEZE     = 1 << 5,
    FC_START      = 1 << 6,
    FC_RESET      = 1 << 7,
    FC_JOG        = 1 << 8,
    FC_RAMP_2     = 1 << 9,
    FC_PRESET_ON  = 1 << 10, /* with 3-04 = 1, the preset takes the place of the external references */
    FC_RELAY_1    = 1 << 11,
    FC_RELAY_2    = 1 << 12,
    FC_SETUP_0    = 1 << 13,
    FC_SETUP_1    = 1 << 14,
    FC_REVERSE    = 1 << 15,
    FC_PRESET_2   = 1 << 16,
    FC_STOP       = 1 << 17, /* a ramp stop that no start or jog overrules */
    FC_BUS_JOG    = 1 << 18,
    FC_MAX_SPEED  = 1 << 19,
    FC_SPEED_UP   = 1 << 20,
    FC_SPEED_DOWN = 1 << 21,
    FC_CATCH_UP   = 1 << 22,
    FC_SLOW_DOWN  = 1 << 23,
    FC_RAMP_BIT_1 = 1 << 24, /* with FC_RAMP_2 as bit 0, it selects ramps 3 and 4 */
    FC_POT_UP     = 1 << 25,
    FC_POT_DOWN   = 1 << 26,
    FC_POT_CLEAR  = 1 << 27,
    FC_NO_FORWARD = 1 << 28,
    FC_NO_REVERSE = 1 << 29,
    FC_KEEP_REFERENCE = 1 << 30,
};

enum { FC_CW_ACTIVE_LOW = FC_DC_BRAKE | FC_COAST | FC_QUICK_STOP | FC_FREEZE, FC_CW_DATA_VALID = 1 << 10 };

enum fc_status_bit {
    FC_SW_CONTROL_READY = 1 << 0,
    FC_SW_DRIVE_READY   = 1 << 1,
    FC_SW_ENABLE        = 1 << 2,
    FC_SW_TRIP          = 1 << 3,
    FC_SW_TRIP_LOCK     = 1 << 6,
    FC_SW_WARNING       = 1 << 7,
    FC_SW_AT_REFERENCE  = 1 << 8,
    FC_SW_BUS_CONTROL   = 1 << 9,
    FC_SW_WITHIN_LIMITS = 1 << 10,
    FC_SW_IN_OPERATION  = 1 << 11,
    FC_SW_AUTOSTART     = 1 << 12,
    FC_SW_VOLTAGE       = 1 << 13,
    FC_SW_TORQUE        = 1 << 14,
    FC_SW_TIMER         = 1 << 15,
};
/* clang-format on */

#define FC_FULL_SCALE   16384.0 /* of a reference or an actual value: 100 % */
#define FC_ON_REFERENCE 0.5     /* rpm */

/* 8-01 */
enum fc_site { FC_SITE_BOTH, FC_SITE_DIGITAL, FC_SITE_WORD };

/* 8-50 to 8-56 */
enum { FC_GATE_COUNT = 7 };

/* The functions that each source can ask for on its own. What both ask for always passes. */
struct fc_gates {
    unsigned digital, bus;
};

struct fc_ramp {
    double up, down; /* rpm/s */
    bool rounded;
    struct s_ramp shape;
};

enum { FC_RAMPS = 4, FC_BANDS = 4 };

/* Speeds are in rpm, references in their own unit, and shares are 1 for 100 %. */
struct fc_settings {
    struct fc_gates gates;
    bool bipolar;            /* 3-00 */
    bool process;            /* the reference is a set-point, whose sign is no direction */
    bool external_or_preset; /* 3-04 */
    double min_reference, max_reference;
    double rpm_per_unit; /* 1 unless the reference is in Hz */
    double presets[8];
    double relative, catch_up;
    struct fc_ramp ramps[FC_RAMPS], jog, quick_stop;
    struct speed_band bands[FC_BANDS];
    size_t band_count;
    double jog_speed, bus_jog_speed;
    double low_limit, high_limit;
    enum direction direction;
    double brake_current, brake_time;
};

/* The functions that an FC control word asks for. Bit 10 is the caller's business. */
unsigned fc_functions(uint16_t control);

struct fc_gates fc_gates(enum fc_site site, const enum gate selects[FC_GATE_COUNT]);

static inline unsigned fc_gate(const struct fc_gates *gates, unsigned digital, unsigned bus)
{
    return (digital & gates->digital) | (bus & gates->bus) | (digital & bus);
}

/* The set-up that the functions select, from 0. */
static inline unsigned fc_setup(unsigned functions)
{
    return functions / FC_SETUP_0 & 3;
}

static inline bool fc_is_started(unsigned functions)
{
    return functions & (FC_START | FC_JOG | FC_BUS_JOG) &&
           !(functions & (FC_COAST | FC_DC_BRAKE | FC_QUICK_STOP | FC_STOP));
}

/* Whether a start is in a direction that the terminals do not enable. */
bool fc_is_barred(const struct fc_settings *settings, unsigned functions, double reference);

/* What 100 % of reference is. */
double fc_reference_span(const struct fc_settings *settings);

/* Between the reference's unit and the words in which 4000h is 100 %. */
double fc_speed_of(const struct fc_settings *settings, int16_t reference);
int16_t fc_word_of(const struct fc_settings *settings, double speed);

/* Adds the preset and the relative references to the sum of the external ones, and keeps it in the reference range.
 * `may_reverse` lets it be negative whatever the range. */
double fc_reference(const struct fc_settings *settings, unsigned functions, double external, bool may_reverse);

/* The speed that is asked for, before the speed limits. From here on, the reference is in rpm. */
double fc_wanted_speed(const struct fc_settings *settings, unsigned functions, double reference);

/* What the motor does. The order of precedence is coast, DC brake, freeze, quick stop, stop, jog, start. */
struct machine_command fc_command(const struct fc_settings *settings, const struct machine *machine, unsigned functions,
                                  double reference);

/* Bits 0 to 11 of the FC status word, but for FC_SW_BUS_CONTROL. */
uint16_t fc_status(const struct fc_settings *settings, const struct machine *machine, unsigned functions,
                   double reference);

/* "Running", "Quick stop" */
const char *fc_state_name(const struct machine *machine, unsigned functions);

extern const char *const fc_control_bits[16], *const fc_status_bits[16];

/* The DSP 402 profile: the CiA 402 state machine with Danfoss's options, in charge of the same functions. */
void fc_dsp402_init(struct cia402 *axis);
/* For its option `fault_bits`: Fault shows 0238h, or 023Fh as the manuals print it. */
enum { FC_FAULT_AS_0238 = 0x0020, FC_FAULT_AS_023F = 0x0027 };
unsigned fc_dsp402_functions(const struct cia402 *axis);
/* `fc` is the FC status word, from which it takes what the state machine does not know. */
uint16_t fc_dsp402_status(const struct cia402 *axis, const struct machine *machine, uint16_t fc);

extern const char *const fc_dsp402_control_bits[16], *const fc_dsp402_status_bits[16];

#endif
