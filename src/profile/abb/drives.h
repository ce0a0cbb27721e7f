/*
 * The ABB Drives profile: its state machine and its scaling of references and actual values. Like the adapter, it does
 * not move the motor itself: it converts its words to and from those of the DCU profile.
 */
#ifndef VFDSIM_PROFILE_ABB_DRIVES_H
#define VFDSIM_PROFILE_ABB_DRIVES_H

#include "profile/abb/dcu.h"

enum abb_state {
    ABB_SWITCH_ON_INHIBITED,
    ABB_NOT_READY_TO_SWITCH_ON,
    ABB_READY_TO_SWITCH_ON,
    ABB_READY_TO_OPERATE,
    ABB_OPERATION_INHIBITED,
    ABB_OPERATION_ENABLED,
    ABB_RFG_OUTPUT_ENABLED,
    ABB_RFG_ACCELERATOR_ENABLED,
    ABB_OPERATION,
    ABB_OFF1_ACTIVE,
    ABB_OFF2_ACTIVE,
    ABB_OFF3_ACTIVE,
    ABB_FAULT,
    ABB_STATE_COUNT
};

/* clang-format off */
enum abb_control_bit {
    ABB_CW_OFF1_CONTROL      = 0x0001,
    ABB_CW_OFF2_CONTROL      = 0x0002,
    ABB_CW_OFF3_CONTROL      = 0x0004,
    ABB_CW_INHIBIT_OPERATION = 0x0008,
    ABB_CW_RAMP_OUT_ZERO     = 0x0010,
    ABB_CW_RAMP_HOLD         = 0x0020,
    ABB_CW_RAMP_IN_ZERO      = 0x0040,
    ABB_CW_RESET             = 0x0080,
    ABB_CW_REMOTE_CMD        = 0x0400,
    ABB_CW_EXT_CTRL_LOC      = 0x0800,
};

enum abb_status_bit {
    ABB_SW_RDY_ON         = 0x0001,
    ABB_SW_RDY_RUN        = 0x0002,
    ABB_SW_RDY_REF        = 0x0004,
    ABB_SW_TRIPPED        = 0x0008,
    ABB_SW_OFF_2_STA      = 0x0010,
    ABB_SW_OFF_3_STA      = 0x0020,
    ABB_SW_SWC_ON_INHIB   = 0x0040,
    ABB_SW_ALARM          = 0x0080,
    ABB_SW_AT_SETPOINT    = 0x0100,
    ABB_SW_REMOTE         = 0x0200,
    ABB_SW_ABOVE_LIMIT    = 0x0400,
    ABB_SW_EXT_CTRL_LOC   = 0x0800,
    ABB_SW_EXT_RUN_ENABLE = 0x1000,
    ABB_SW_FIELDBUS_ERROR = 0x8000,
};
/* clang-format on */

/* The values of REF and ACT at REFx MAX. */
enum { ABB_REF1_FULL = 20000, ABB_REF2_FULL = 10000, ABB_WORD_BITS = 16 };

struct abb_words {
    uint16_t control;
    int16_t ref1, ref2;
};

struct abb_drives {
    /* Settings: REFx MAX, in the units of the DCU references. */
    double ref1_max, ref2_max;

    /* Inputs. */
    struct abb_words received;
    bool run_enable;     /* the external Run enable signal */
    bool fieldbus_error; /* status bit 15 */
    const char *inhibit; /* if set, why the drive may not be switched on (local control, safe torque off) */

    /* Outputs. */
    enum abb_state state;
    struct abb_words taken; /* the last words that control bit 10 let through */
};

/* Mains on: SWITCH-ON INHIBITED, with all words at zero. The settings stay. */
void abb_drives_restart(struct abb_drives *abb);

/* Makes every transition that is due, and sets the DCU's control word and references; dcu_update() comes next.
 * A rising edge of control bit 7 calls alarms_reset(). */
void abb_drives_update(struct abb_drives *abb, struct dcu *dcu, struct machine *machine);

uint16_t abb_drives_status(const struct abb_drives *abb, const struct dcu *dcu, const struct machine *machine);
int16_t abb_drives_act1(const struct abb_drives *abb, const struct machine *machine);
int16_t abb_drives_act2(const struct abb_drives *abb, const struct dcu *dcu, const struct machine *machine);

/* All text is static. */
const char *abb_drives_state_name(enum abb_state state);
/* Why the motor does not follow its reference and what to send next, or NULL if it does. */
const char *abb_drives_why_not_running(const struct abb_drives *abb, const struct dcu *dcu,
                                       const struct machine *machine);

/* From bit 0; NULL for one that is reserved. */
extern const char *const abb_control_bit_names[ABB_WORD_BITS];
extern const char *const abb_status_bit_names[ABB_WORD_BITS];

#endif
