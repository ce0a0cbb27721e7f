/* A homing run that the master ends before the home is found. Halt, a quick stop and disabling are ways to call it off,
 * but a master that lowers bit 4 or leaves the mode mostly believes that the run is over. */
#include "review/review.h"

#include "model/cia402/binding.h"

#define PULSE (100 * MILLISECOND) /* bit 4 is used as in profile position mode */

/* One for each axis. */
struct run {
    bool searching;
    nanos since;
    struct provisional interrupted;
};

static bool is_searching(const struct cia402 *axis, const struct machine *machine)
{
    return axis->mode == CIA402_HM && axis->control & CIA402_CW_START_HOMING && !axis->homed &&
           !(cia402_status(axis, machine) & (CIA402_SW_TARGET_REACHED | CIA402_SW_HOMING_ERROR));
}

static void hear(struct observation *self, const struct event *event)
{
    const struct cia402 *axis = event->cia402.axis;
    if (!event->cia402.objects)
        return;
    struct run *run = (struct run *)(void *)self->state + event->cia402.objects->dialect.axis;
    if (event->type == EVENT_CIA402_STARTED) {
        *run = (struct run){0};
        return;
    }
    if (axis->mode != CIA402_HM && !run->searching)
        return;
    bool was_searching = run->searching;
    bool goes_on = cia402_is_at_work(axis) && (axis->control & CIA402_CW_COMMAND) == CIA402_CW_COMMAND;
    nanos now = device_now(self->device);
    run->searching = goes_on && is_searching(axis, event->cia402.machine);
    run->since = was_searching ? run->since : now;
    if (axis->homed)
        provisional_withdraw(self, &run->interrupted);
    else if (was_searching && goes_on && (axis->mode != CIA402_HM || !(axis->control & CIA402_CW_START_HOMING)))
        provisional_report(self, &run->interrupted,
                           REPORT(FINDING_HOMING_INTERRUPTED, .risk = now - run->since > PULSE), "%s %s",
                           axis->mode != CIA402_HM ? "the mode was changed" : "bit 4 fell",
                           now - run->since > PULSE ? "during the search" : "at once");
}

const struct observer homing_observer = {hear, EVENT_BIT(EVENT_CIA402_STARTED) | EVENT_BIT(EVENT_CIA402_STEPPED),
                                         .place_size = sizeof(struct run)};
