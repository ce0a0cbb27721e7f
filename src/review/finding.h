/* Findings: what a master did that real hardware would punish or ignore in silence, and where vfdsim is not the truth.
 * The observers of this folder report them, and the simulation counts and shows them. */
#ifndef VFDSIM_REVIEW_FINDING_H
#define VFDSIM_REVIEW_FINDING_H

#include <stdbool.h>

enum finding {
    FINDING_PDO_BEFORE_START,
    FINDING_PDO_OUTSIDE_OP,
    FINDING_PDO_LENGTH,
    FINDING_SDO_OVERWRITTEN,
    FINDING_COB_ID_CONFLICT,
    FINDING_ENABLED_FAR_FROM_TARGET,
    FINDING_TARGET_JUMP,
    FINDING_CYCLE_MISMATCH,
    FINDING_SET_POINT_HANDSHAKE,
    FINDING_COMMAND_IGNORED,
    FINDING_FAULT_RESET_HELD,
    FINDING_NO_MODE,
    FINDING_LIMIT_SWITCH,
    FINDING_NO_SUPERVISION,
    FINDING_NO_LOSS_REACTION,
    FINDING_NEARLY_EXPIRED,
    FINDING_OP_BEFORE_OUTPUTS,
    FINDING_SYNC0_MISSED,
    FINDING_OUTPUTS_LOST,
    FINDING_WRITE_IGNORED,
    FINDING_REQUEST_LOST,
    FINDING_REFUSAL_IGNORED,
    FINDING_MAPPING_REFUSED,
    FINDING_PDO_CHOICE,
    FINDING_PDO_LAYOUT,
    FINDING_START_UP_MISSING,
    FINDING_SYNC0_NEEDED,
    FINDING_SYNC0_LATE,
    FINDING_SYNC0_CYCLE,
    FINDING_DC_MODE,
    FINDING_CYCLE_TOO_SHORT,
    FINDING_CLOCKS_UNALIGNED,
    FINDING_BUS_OVERLOAD,
    FINDING_STORE_WEAR,
    FINDING_ABORT_RETRIED,
    FINDING_RULE_BROKEN,
    FINDING_PDO_WITHOUT_SYNC,
    FINDING_PDO_UNHEARD,
    FINDING_FRAME_IGNORED,
    FINDING_SYNC_LENGTH,
    FINDING_CONTROL_WORD_MISPLACED,
    FINDING_VALUE_REFUSED,
    FINDING_ABORT_IGNORED,
    FINDING_TARGET_IGNORED,
    FINDING_MOTION_BLOCKED,
    FINDING_MODE_IGNORED,
    FINDING_MODE_UNCONFIRMED,
    FINDING_ENABLED_WITHOUT_MODE,
    FINDING_START_UNCONFIRMED,
    FINDING_REMAPPED_WHILE_VALID,
    FINDING_HALT_IN_CYCLIC_MODE,
    FINDING_UNEVEN_STEPS,
    FINDING_SHORT_SDO,
    FINDING_REMOTE_ALLOWED,
    FINDING_TARGET_LIMITED,
    FINDING_LEFT_OVER,
    FINDING_HOMING_INTERRUPTED,
    FINDING_BIT_RATE,
    FINDING_FRAME_UNSENT,
    FINDING_NOT_MODELLED,
    FINDING_GUESSED_UNITS,
    FINDING_NEEDS_BRAKE_RESISTOR,
    FINDING_VFDSIM_LATE,
    FINDING_COUNT,
};

enum finding_kind {
    KIND_MISTAKE, /* fails on any real device of that type, and fails --strict */
    KIND_RISK,    /* some devices punish it; fails --strict=all, or when it is named */
    KIND_VFDSIM,  /* where vfdsim is not the truth; fails a run only when it is named */
    KIND_COUNT,
};

enum finding_flag {
    FINDING_ABOUT_VFDSIM = 1 << 0, /* its kind is KIND_VFDSIM */
    FINDING_RISK = 1 << 1,         /* its kind is KIND_RISK; with neither flag it is a mistake */
    FINDING_FOR_EACH = 1 << 2,     /* each different detail is a finding of its own */
};

/* A finding reads "CAUSE (DETAIL): CURE." */
struct finding_info {
    const char *id; /* users' scripts depend on it */
    unsigned flags;
    const char *cause, *cure;
};

extern const struct finding_info finding_infos[FINDING_COUNT];
extern const char *const finding_kind_names[KIND_COUNT];

/* One report of a finding. */
struct report_of_finding {
    enum finding finding;
    bool risk;        /* this case is only a risk, although the finding is otherwise a mistake */
    bool timing;      /* a flaw in when frames came, which a busy machine can cause in a correct master */
    bool withdrawn;   /* takes back an earlier report with the same detail */
    const char *cure; /* static text in place of the usual cure, where that cannot be followed on this device */
};

enum finding_kind finding_kind(const struct report_of_finding *report);

#endif
