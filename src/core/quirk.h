/* Deviations that real devices show and that users switch on to test their masters. A quirk is a number; 0 is off. */
#ifndef VFDSIM_CORE_QUIRK_H
#define VFDSIM_CORE_QUIRK_H

#include "base/base.h"

/* Those that every device has. The transports carry them out, except QUIRK_MISSING_OBJECT, which values_find() does,
 * and those of CiA 402, which its binding does. */
enum quirk {
    QUIRK_SLOW_SDO,               /* ms before each SDO reply */
    QUIRK_SLOW_BOOT,              /* ms of silence after power-up or a reset */
    QUIRK_SLOW_TRANSITION,        /* ms that an NMT or AL state change takes */
    QUIRK_DROP_REPLIES,           /* per cent of SDO replies */
    QUIRK_DUPLICATE_REPLIES,      /* per cent of SDO replies */
    QUIRK_STUCK_TOGGLE,           /* CAN */
    QUIRK_NO_START_IN_ERROR,      /* CAN */
    QUIRK_NO_REMAP_WHILE_VALID,   /* CAN */
    QUIRK_NO_SHORT_SDO,           /* CAN */
    QUIRK_NO_MODE_CHANGE_ENABLED, /* CiA 402 */
    QUIRK_NO_MODE_CHANGE_HALTED,  /* CiA 402 */
    QUIRK_NO_ENABLE_WITHOUT_MODE, /* CiA 402 */
    QUIRK_NO_CYCLIC_HALT,         /* CiA 402 */
    QUIRK_MISSING_OBJECT,         /* an index */
    QUIRK_WIDE_REPLIES,           /* expedited uploads claim four bytes */
    QUIRK_EMCY_BEFORE_REPLY,      /* an error code, sent just before each SDO reply */
    QUIRK_LOST_MAILBOX_READ,      /* EtherCAT: the frame of every n-th mailbox read is lost on its way back */
    QUIRK_NO_COMPLETE_ACCESS,     /* EtherCAT */
    QUIRK_REFUSE_PREOP,           /* EtherCAT: the AL status code with which the state is refused */
    QUIRK_REFUSE_SAFEOP,
    QUIRK_REFUSE_OP,
    QUIRK_NEEDS_OUTPUTS,      /* EtherCAT: the AL status code with which OP is refused before any outputs */
    QUIRK_LEAVE_OP,           /* EtherCAT: the AL status code with which it leaves OP; that switches the quirk off */
    QUIRK_SYNC_ERROR_LIMIT,   /* EtherCAT: as 10F1h.2 */
    QUIRK_CLOCK_DRIFT,        /* EtherCAT: ppm; the only quirk that may be negative */
    QUIRK_NEEDS_SYNC0,        /* EtherCAT: the AL status code for OP without the SYNC0 that the file demands */
    QUIRK_EARLY_SYNC0,        /* EtherCAT: the AL status code for OP with a SYNC0 that was off on the way to SAFE-OP */
    QUIRK_WHOLE_NEEDS_ZERO,   /* EtherCAT: a complete access from sub-index 1 remaps only while the count is 0 */
    QUIRK_LOST_FRAMES,        /* per cent of the frames to and from the device */
    QUIRK_LOST_RETURN_FRAMES, /* EtherCAT: the same for the cable that closes a ring */
    QUIRK_SEED,               /* of the quirks that work by chance */
    QUIRK_PICKY,              /* sets every quirk that is marked PICKY */
    QUIRK_COUNT,
};

#define MODEL_QUIRKS_MAX 8

/* Marks a quirk by which some real devices refuse or ignore what others tolerate. */
#define PICKY (ON_BOTH + 1)

struct quirk_info {
    const char *name;
    const char *value_name; /* "MS"; NULL for one that is only on or off */
    int64_t usual;          /* its value when the user names none */
    int64_t max;
    unsigned flags; /* its buses, and PICKY */
    const char *help;
};

extern const struct quirk_info quirk_infos[QUIRK_COUNT];

struct quirks {
    int64_t common[QUIRK_COUNT];
    int64_t model[MODEL_QUIRKS_MAX]; /* in the order of the model's own list */
    uint64_t random;
};

/* Restarts the sequence of chances from QUIRK_SEED; `stream` keeps devices apart. */
void quirks_reseed(struct quirks *quirks, unsigned stream);

uint64_t random_next(uint64_t *state);
bool quirks_draw(struct quirks *quirks, int64_t percent);

/* Whether a quirk given in per cent strikes this time. */
static inline bool quirk_strikes(struct quirks *quirks, enum quirk quirk)
{
    return quirks->common[quirk] != 0 && quirks_draw(quirks, quirks->common[quirk]);
}

static inline nanos quirk_delay(const struct quirks *quirks, enum quirk quirk)
{
    return (nanos)quirks->common[quirk] * MILLISECOND;
}

#endif
