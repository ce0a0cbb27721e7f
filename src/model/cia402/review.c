#include "model/cia402/review.h"

#define PATIENCE  (500 * MILLISECOND)
#define PREPARING (800 * MILLISECOND) /* for which a target may wait for its start */
#define CROSSING  (100 * MILLISECOND) /* a command this soon after a change of state may have been on its way */

enum {
    COMMAND_BITS = CIA402_CW_SWITCH_ON | CIA402_CW_ENABLE_VOLTAGE | CIA402_CW_NO_QUICK_STOP | CIA402_CW_ENABLE_OPERATION
};

/* clang-format off */
static const struct {
    enum finding finding;
    nanos patience;
    const char *detail;
} doubts[] = {
    [DOUBT_COMMAND]            = { FINDING_COMMAND_IGNORED,     PATIENCE,  NULL },
    [DOUBT_RESET_IN_FAULT]     = { FINDING_FAULT_RESET_HELD,    PATIENCE,  "the cause is gone, and the drive stays in Fault" },
    [DOUBT_RESET_IN_OPERATION] = { FINDING_FAULT_RESET_HELD,    PATIENCE,  "in Operation enabled" },
    [DOUBT_NO_MODE]            = { FINDING_NO_MODE,             PATIENCE,  "6060h is 0" },
    [DOUBT_DEFAULT_MODE]       = { FINDING_NO_MODE,             PATIENCE,  "the drive is still in velocity mode, and the target is for another" },
    [DOUBT_NO_NEW_EDGE]        = { FINDING_SET_POINT_HANDSHAKE, PATIENCE,  "607Ah changed while bit 4 stayed high" },
    [DOUBT_NO_EDGE]            = { FINDING_SET_POINT_HANDSHAKE, PREPARING, "607Ah changed, and bit 4 did not rise" },
};
/* clang-format on */

static enum cia402_doubt control_doubt(const struct cia402_review *review, const struct cia402 *axis,
                                       const struct machine *machine)
{
    bool resetting = axis->control & CIA402_CW_FAULT_RESET;
    if (!axis->remote)
        return DOUBT_NONE;
    if (axis->state == CIA402_FAULT && resetting)
        return alarm_set_any(&machine->alarms.causes) || machine->alarms.locked ? DOUBT_NONE : DOUBT_RESET_IN_FAULT;
    if (axis->state == CIA402_OPERATION_ENABLED)
        return resetting ? DOUBT_RESET_IN_OPERATION : DOUBT_NONE;
    /* A master may leave its last command standing while the drive is tripped or interlocked. */
    bool excused = axis->state == CIA402_FAULT ? !review->commanded : axis->inhibit != NULL;
    return !excused && cia402_ignores_command(axis) ? DOUBT_COMMAND : DOUBT_NONE;
}

void cia402_review_change(struct cia402_review *review, const struct device *device, const struct cia402 *axis,
                          const struct machine *machine, enum cia402_doubt doubt)
{
    nanos now = device_now(device);
    bool new_command = (axis->control ^ review->control) & COMMAND_BITS;
    if (axis->state != review->state) {
        review->state_since = review->state == CIA402_NOT_READY ? now - CROSSING : now;
        review->commanded = false;
    } else {
        review->commanded |= new_command && now - review->state_since >= CROSSING;
    }
    review->state = axis->state;
    review->control = axis->control;

    enum cia402_doubt own = control_doubt(review, axis, machine);
    doubt = own ? own : doubt;
    if (doubt != review->doubt) {
        bool certain = doubt == DOUBT_COMMAND && new_command && review->commanded;
        review->doubt = doubt;
        review->due = !doubt ? 0 : certain ? 1 : now + doubts[doubt].patience;
    }
    if (!review->due || (review->due > 1 && now < review->due))
        return;
    review->due = 0;
    if (doubts[doubt].detail)
        device_report(device, doubts[doubt].finding, "%s", doubts[doubt].detail);
    else
        device_report(device, doubts[doubt].finding, "%s, %04Xh, in %s", cia402_command_name(axis->control),
                      axis->control, cia402_state_name(axis->state));
}
