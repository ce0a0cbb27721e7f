/* An axis that runs into a limit switch which only reports. */
#include "model/axis.h"
#include "review/review.h"

#define TIME_TO_REACT (100 * MILLISECOND)

struct approach {
    nanos since;    /* from when it has been driven into the switch without slowing down */
    nanos heard_at; /* the axis's time after the last event */
    double speed;
};

static void hear(struct observation *self, const struct event *event)
{
    const struct axis *axis = event->limit.axis;
    const struct machine *machine = &axis->machine;
    if (axis->cia402 && axis->cia402->mode == CIA402_HM)
        return;
    struct approach *approach = (struct approach *)(void *)self->state + axis->number - 1;
    bool slowing = machine->acceleration * machine->speed < 0 && fabs(machine->speed) < approach->speed;
    if (!approach->heard_at || approach->heard_at != event->limit.from || slowing)
        approach->since = axis->stepped;
    approach->heard_at = axis->stepped;
    approach->speed = fabs(machine->speed);

    /* A master may watch the switch and stop the axis. Nor need the switch be wired to a drive without inputs for it.
     */
    bool drives_on = axis->stepped - approach->since >= TIME_TO_REACT;
    const char *which = machine->speed > 0 ? "positive" : "negative";
    const char *subject = axis->faults.subject ? axis->faults.subject : "";
    if (drives_on && axis->has_switch_inputs)
        review_report(self, FINDING_LIMIT_SWITCH, "%sthe %s one, and 100 ms later it had not slowed down", subject,
                      which);
    else if (drives_on || axis->has_switch_inputs)
        review_report_as(self, REPORT(FINDING_LIMIT_SWITCH, .risk = true), "%sthe %s one", subject, which);
}

const struct observer limits_observer = {hear, EVENT_BIT(EVENT_INTO_LIMIT),
                                         .state_size = DEVICE_AXES_MAX * sizeof(struct approach)};
