/*
 * ABB's DCU profile: the drive's own 32-bit control and status words. The ABB Drives profile is converted to it, and
 * the transparent profiles pass it through. Units are those of drive/physics/machine.h.
 *
 * The owner writes `settings` and the inputs, calls dcu_update(), and steps the drive with dcu_command().
 */
#ifndef VFDSIM_PROFILE_ABB_DCU_H
#define VFDSIM_PROFILE_ABB_DCU_H

#include "drive/physics/machine.h"

enum { DCU_WORD_BITS = 32 };

/* clang-format off */
enum dcu_control_bit {
    DCU_CW_STOP        = 1 << 0,
    DCU_CW_START       = 1 << 1,
    DCU_CW_REVERSE     = 1 << 2,
    DCU_CW_RESET       = 1 << 4,
    DCU_CW_EXT2        = 1 << 5,
    DCU_CW_RUN_DISABLE = 1 << 6,
    DCU_CW_STPMODE_R   = 1 << 7,
    DCU_CW_STPMODE_EM  = 1 << 8,
    DCU_CW_STPMODE_C   = 1 << 9,
    DCU_CW_RAMP_OUT_0  = 1 << 11,
    DCU_CW_RAMP_HOLD   = 1 << 12,
    DCU_CW_RAMP_IN_0   = 1 << 13,
};

enum dcu_status_bit {
    DCU_SW_READY       = 1 << 0,
    DCU_SW_ENABLED     = 1 << 1,
    DCU_SW_STARTED     = 1 << 2,
    DCU_SW_RUNNING     = 1 << 3,
    DCU_SW_ZERO_SPEED  = 1 << 4,
    DCU_SW_ACCELERATE  = 1 << 5,
    DCU_SW_DECELERATE  = 1 << 6,
    DCU_SW_AT_SETPOINT = 1 << 7,
    DCU_SW_LIMIT       = 1 << 8,
    DCU_SW_SUPERVISION = 1 << 9,
    DCU_SW_REV_REF     = 1 << 10,
    DCU_SW_REV_ACT     = 1 << 11,
    DCU_SW_PANEL_LOCAL = 1 << 12,
    DCU_SW_EXT2_ACT    = 1 << 14,
    DCU_SW_FAULT       = 1 << 15,
    DCU_SW_ALARM       = 1 << 16,
};
/* clang-format on */

/* In rising order of urgency: a stop that is under way only ever moves up. */
enum dcu_stop { DCU_STOP_RAMP, DCU_STOP_EMERGENCY, DCU_STOP_COAST };

struct dcu_settings {
    double min_speed, max_speed; /* signed limits of the speed reference */
    double min_reference;        /* REFx MIN: the least magnitude of a speed reference */
    double max_ref1;             /* the most that REF1 has; 0 for no limit of its own */
    double acceleration, deceleration, emergency_deceleration;
    double zero_speed;        /* up to here the shaft counts as standing */
    double supervision_speed; /* from here it is above the limit */
    enum dcu_stop stop;       /* for STOP without a stop mode bit */
    bool ref2_is_torque;      /* else REF2 and ACT2 are speeds too */
};

struct dcu {
    struct dcu_settings settings;

    /* Inputs. */
    uint32_t control;
    double ref1, ref2;   /* EXT1 follows the first, EXT2 the second */
    const char *inhibit; /* if set, why the drive may not run; it coasts */
    bool local;          /* the panel is in Hand or Off */

    bool started; /* output: a start command is in force */

    /* Private to src/profile/abb/dcu.c. */
    uint32_t previous_control;
    enum dcu_stop stop;
};

/* Stopped and coasting, with the inputs at zero. The settings stay. */
void dcu_restart(struct dcu *dcu);

/* Acts on the inputs and on the drive's alarms. A rising edge of RESET calls alarms_reset(). */
void dcu_update(struct dcu *dcu, struct machine *machine);
struct machine_command dcu_command(const struct dcu *dcu, const struct machine *machine);
uint32_t dcu_status(const struct dcu *dcu, const struct machine *machine);

/* ACT2, in the unit of `ref2`. ACT1 is the speed. */
double dcu_act2(const struct dcu *dcu, const struct machine *machine);

/* Why the motor does not follow a reference and what to send next, or NULL if it does. All text is static. */
const char *dcu_why_not_running(const struct dcu *dcu, const struct machine *machine);
/* The part of that which no control word explains: a reference or a limit of 0. */
const char *dcu_why_standing(const struct dcu *dcu, const struct machine *machine);
const char *dcu_state_name(const struct dcu *dcu, const struct machine *machine);

/* From bit 0; NULL for a bit that is not modelled. */
extern const char *const dcu_control_bit_names[DCU_WORD_BITS];
extern const char *const dcu_status_bit_names[DCU_WORD_BITS];

#endif
