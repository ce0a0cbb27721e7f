/* What Danfoss's iC profiles share: the Data Valid and watchdog bits, and, for the two that turn a motor, their
 * settings, the speed limits and the scaling of reference and actual value. */
#ifndef VFDSIM_PROFILE_IC_H
#define VFDSIM_PROFILE_IC_H

#include "drive/physics/machine.h"

/* clang-format off */
enum {
    IC_CW_RESET      = 0x0080,
    IC_CW_DATA_VALID = 0x0400,
    IC_CW_WATCHDOG   = 0x0800, /* not in iC Speed */

    IC_SW_FAULT      = 0x0008,
    IC_SW_WARNING    = 0x0080,
    IC_SW_FIELDBUS   = 0x0200,
    IC_SW_WATCHDOG   = 0x8000, /* not in iC Speed */
};
/* clang-format on */

enum { IC_WORD_BITS = 16, IC_RAMPS = 2, IC_PRESETS = 4 };

/* The process data. A zeroed struct is that of a unit which has just been switched on. */
struct ic_words {
    uint16_t received; /* the control word as it came */
    uint16_t control;  /* the last valid one */
    uint16_t rising;   /* the bits that the last ic_words_take() raised in it */
    double reference;  /* the last valid one, in the bus's unit */
};

void ic_words_take(struct ic_words *words, uint16_t control, double reference);

/* `why`, unless the reason is that the control word is being ignored. NULL stays NULL. */
const char *ic_words_why(const struct ic_words *words, const char *why);

/* Status bits 3, 7 and 9. */
unsigned ic_common_status(const struct alarms *alarms, bool by_fieldbus);

enum ic_stop { IC_STOP_COAST, IC_STOP_RAMP, IC_STOP_QUICK }; /* the values of 4717 */

/* Parameters 6310 to 6313. */
struct ic_scale {
    double speed_max, speed_min, signal_max, signal_min;
};

struct ic_settings {
    double acceleration[IC_RAMPS], deceleration[IC_RAMPS], quick_stop;
    double presets[IC_PRESETS], jog;
    double min_speed, negative_limit, positive_limit; /* 1722, 1728, 1729 */
    enum ic_stop missing_start;
    struct ic_scale scale;
};

/* What a motor profile looks at. */
struct ic_motor {
    struct ic_settings settings;
    struct ic_words words;
    bool by_fieldbus; /* it is the active control place */
    bool run_enabled; /* 103 */
    bool quick_stop;  /* asked for by an input, whatever the control place */
    bool power_ready;
};

/* The last valid control word, in which the quick stop input clears the profile's own bit for that. */
static inline uint16_t ic_control(const struct ic_motor *motor, unsigned no_quick_stop)
{
    return (uint16_t)(motor->words.control & ~bit_if(motor->quick_stop, no_quick_stop));
}

/* Where both ranges span zero, each direction has its own line from zero; else there is one line. A signal beyond its
 * range counts as the range's end, and an actual value saturates only at the ends of its 16 bits. */
double ic_speed_of_signal(const struct ic_scale *scale, double signal);
int16_t ic_signal_of_speed(const struct ic_scale *scale, double speed);

double ic_limit_speed(const struct ic_settings *settings, double speed);

/* `ramp` is 0 or 1. */
struct machine_command ic_run(const struct ic_settings *settings, double speed, unsigned ramp);
struct machine_command ic_stop(const struct ic_settings *settings, enum ic_stop stop, unsigned ramp);

/* Whether the motor may be started at all, and why not (else NULL). */
bool ic_may_run(const struct ic_motor *motor, const struct machine *machine);
const char *ic_why_blocked(const struct ic_motor *motor, const struct machine *machine);

/* ic_speed.c: Danfoss's iC Speed profile (tables 8 and 9 of the iC7-Marine EtherCAT guide). It has no state machine:
 * only the present levels of the control bits count. Reset is the owner's business. */
struct machine_command ic_speed_command(const struct ic_motor *motor, const struct machine *machine);
uint16_t ic_speed_status(const struct ic_motor *motor, const struct machine *machine);

/* NULL if the motor follows its reference. */
const char *ic_speed_why_not_running(const struct ic_motor *motor, const struct machine *machine);

extern const char *const ic_speed_control_bit_names[IC_WORD_BITS];
extern const char *const ic_speed_status_bit_names[IC_WORD_BITS];

/* ic_generic.c: Danfoss's iC Generic profile (tables 6 and 7 of the iC7-Marine EtherCAT guide). It starts on an edge.
 * A zeroed struct is a stopped drive that coasts. */
struct ic_generic {
    bool started;
    bool inhibited;    /* after a fault, until control bit 0 has been 0 */
    enum ic_stop stop; /* while not started */
};

/* After each ic_words_take(). Reset is the owner's business. */
void ic_generic_update(struct ic_generic *generic, const struct ic_motor *motor, const struct machine *machine);
struct machine_command ic_generic_command(const struct ic_generic *generic, const struct ic_motor *motor);
uint16_t ic_generic_status(const struct ic_generic *generic, const struct ic_motor *motor,
                           const struct machine *machine);

/* NULL if the motor follows its reference. */
const char *ic_generic_why_not_running(const struct ic_generic *generic, const struct ic_motor *motor);

extern const char *const ic_generic_control_bit_names[IC_WORD_BITS];
extern const char *const ic_generic_status_bit_names[IC_WORD_BITS];

#endif
