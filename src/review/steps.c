/* Targets of cyclic synchronous position mode on CAN whose steps are uneven. A master that computes them in one thread
 * and sends SYNC from another now and then skips one, or has none ready. */
#include "review/review.h"

#include "model/cia402/binding.h"

#define ALIKE       0.2 /* the steps before and after an odd one differ by no more than this share */
#define LONGER      1.7
#define LONGER_MOST 3.3 /* beyond this it is a pause or a jump */

enum { LEAST_COUNTS = 4, ODD_STEPS_REPORTED = 3 };

/* One for each axis. */
struct steps {
    int64_t target;
    nanos at;
    double sizes[3], gaps[3]; /* the newest first */
    unsigned odd;
};

static bool has_odd_middle(const double three[3])
{
    double usual = (three[0] + three[2]) / 2;
    return usual != 0 && fabs(three[0] - three[2]) <= ALIKE * fabs(usual) && three[1] / usual >= LONGER &&
           three[1] / usual <= LONGER_MOST;
}

static void push(double three[3], double newest)
{
    three[2] = three[1];
    three[1] = three[0];
    three[0] = newest;
}

static void review_step(struct observation *self, const struct event *event)
{
    const struct cia402_objects *objects = event->cia402.objects;
    const struct cia402 *axis = event->cia402.axis;
    if (!objects || axis->mode != CIA402_CSP || !cia402_is_at_work(axis))
        return;
    struct steps *steps = (struct steps *)(void *)self->state + objects->dialect.axis;
    int64_t target = values_get(&self->device->values, objects->process[TARGET_POSITION]);
    nanos now = device_now(self->device);
    if (target == steps->target)
        return;
    push(steps->sizes, (double)target - (double)steps->target);
    push(steps->gaps, (double)(now - steps->at));
    steps->target = target;
    steps->at = now;
    bool in_size = has_odd_middle(steps->sizes);
    if (fabs(steps->sizes[0]) < LEAST_COUNTS || !(in_size || has_odd_middle(steps->gaps)) ||
        ++steps->odd < ODD_STEPS_REPORTED)
        return;
    if (in_size)
        review_report_timing(self, FINDING_UNEVEN_STEPS, "one of %.0f counts between those of %.0f", steps->sizes[1],
                             steps->sizes[0]);
    else
        review_report_timing(self, FINDING_UNEVEN_STEPS, "one after %.3g ms between those after %.3g ms",
                             steps->gaps[1] / MILLISECOND, steps->gaps[0] / MILLISECOND);
}

static void hear(struct observation *self, const struct event *event)
{
    if (EVENT_BIT(event->type) & EVENTS_CIA402_STEP)
        review_step(self, event);
    else if (event->state.bus == BUS_CAN)
        observe_events(self, EVENTS_CIA402_STEP, event->state.next == PORT_OPERATIONAL);
}

const struct observer steps_observer = {hear, EVENT_BIT(EVENT_STATE), .place_size = sizeof(struct steps)};
