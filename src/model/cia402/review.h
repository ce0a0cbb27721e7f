/* Looks for a master's mistakes with the CiA 402 control word, and reports them as findings. Most of them are also
 * what a correct master does for a moment, so they count only once they have lasted. */
#ifndef VFDSIM_MODEL_COMMON_CIA402_REVIEW_H
#define VFDSIM_MODEL_COMMON_CIA402_REVIEW_H

#include "core/device.h"
#include "profile/cia402/cia402.h"

enum cia402_doubt {
    DOUBT_NONE,
    DOUBT_COMMAND,
    DOUBT_RESET_IN_FAULT,
    DOUBT_RESET_IN_OPERATION,
    DOUBT_NO_MODE,
    DOUBT_DEFAULT_MODE,
    DOUBT_NO_NEW_EDGE,
    DOUBT_NO_EDGE,
};

/* It starts as zeros. */
struct cia402_review {
    nanos due; /* when the doubt becomes a finding; 0 if it has, or there is none */
    enum cia402_doubt doubt;
    enum cia402_state state;
    nanos state_since;
    uint16_t control;
    bool commanded; /* the command is newer than the state */
};

void cia402_review_change(struct cia402_review *review, const struct device *device, const struct cia402 *axis,
                          const struct machine *machine, enum cia402_doubt doubt);

/* After each step. `doubt` is what the owner has against the mode or the targets. */
static inline void cia402_review(struct cia402_review *review, const struct device *device, const struct cia402 *axis,
                                 const struct machine *machine, enum cia402_doubt doubt)
{
    if (axis->control != review->control || axis->state != review->state || doubt || review->doubt ||
        axis->state == CIA402_FAULT ||
        (axis->state == CIA402_SWITCH_ON_DISABLED && axis->control & CIA402_CW_SWITCH_ON))
        cia402_review_change(review, device, axis, machine, doubt);
}

static inline nanos cia402_review_deadline(const struct cia402_review *review)
{
    return review->due ? review->due : NEVER;
}

#endif
