/* Findings: what a master did that real hardware would punish or ignore in silence, and where vfdsim is not the truth.
 * The observers of this folder report them, and the simulation counts and shows them. */
#ifndef VFDSIM_REVIEW_FINDING_H
#define VFDSIM_REVIEW_FINDING_H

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
    FINDING_NO_SUPERVISION,
    FINDING_NO_LOSS_REACTION,
    FINDING_NEARLY_EXPIRED,
    FINDING_OP_BEFORE_OUTPUTS,
    FINDING_SYNC0_MISSED,
    FINDING_BUS_OVERLOAD,
    FINDING_STORE_WEAR,
    FINDING_ABORT_RETRIED,
    FINDING_NOT_MODELLED,
    FINDING_GUESSED_UNITS,
    FINDING_NEEDS_BRAKE_RESISTOR,
    FINDING_VFDSIM_LATE,
    FINDING_COUNT,
};

enum finding_flag {
    FINDING_ABOUT_VFDSIM = 1 << 0, /* no mistake of the master: it fails a strict run only when it is named */
    FINDING_FOR_EACH = 1 << 1,     /* each different detail is a finding of its own */
};

/* A finding reads "CAUSE (DETAIL): CURE." */
struct finding_info {
    const char *id; /* users' scripts depend on it */
    unsigned flags;
    const char *cause, *cure;
};

extern const struct finding_info finding_infos[FINDING_COUNT];

#endif
