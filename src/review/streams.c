/* The stream of targets in the cyclic modes of CiA 402: where it begins, its jumps and its period. */
#include "review/review.h"

#include "ethercat/esc.h"
#include "model/cia402/binding.h"
#include "review/ethercat/ethercat.h"

#define SAME_CYCLE 0.03

enum { OBJ_PERIOD = 0x60C2 };

static void report_period(const struct observation *self, const struct cia402_objects *objects)
{
    const struct cia402_cyclic *cyclic = &objects->axis->data.cyclic;
    const struct port *port = &self->device->ports[BUS_ETHERCAT];
    /* Frames that come as stated are in order, even if the application changes their targets less often. */
    if (port->state == PORT_OPERATIONAL && model_seconds(esc_of(self->device)->sync.cycle) < cyclic->stream.period / 2)
        return;
    const struct od_entry *period = cia402_objects_entry(objects, OBJ_PERIOD, 1);
    if (!period && !port->sync_period)
        return; /* the device states no period with which the master could disagree */
    const char *cure = port->sync_period             ? "send one target in each SYNC0 cycle"
                       : period->flags & OD_WRITABLE ? NULL
                                                     : "send the targets at that period, which is fixed";
    review_report_as(self, REPORT(FINDING_CYCLE_MISMATCH, .timing = true, .cure = cure),
                     "targets come every %.3g ms, and %s is %.3g ms", cyclic->stream.period * 1000,
                     port->sync_period ? "the SYNC0 cycle" : "60C2h", cyclic->traits.period * 1000);
}

/* SYNC0 stands in for a 60C2h that nobody has set. One that the master has set must agree with it. */
static void compare_cycles(const struct observation *self, const struct cia402_objects *objects, double cycle)
{
    if (objects->stated_cycle != objects->initial_cycle && fabs(objects->stated_cycle - cycle) > SAME_CYCLE * cycle)
        review_report(self, FINDING_CYCLE_MISMATCH, "the SYNC0 cycle is %.3g ms, and 60C2h is %.3g ms", cycle * 1000,
                      objects->stated_cycle * 1000);
}

void review_report_target(const struct observation *self, enum finding finding, double counts)
{
    if (finding == FINDING_TARGET_JUMP)
        review_report_timing(self, finding, "by %.0f counts", counts);
    else
        review_report(self, finding, "%.0f counts away", fabs(counts));
}

static void check_target(const struct observation *self, const struct cia402_objects *objects, enum finding finding)
{
    double counts = objects->axis->distance / objects->units.position;
    if (!review_suspects_padding(self->device, objects->dialect.axis, finding, counts))
        review_report_target(self, finding, counts);
}

static void hear(struct observation *self, const struct event *event)
{
    const struct cia402_objects *objects = event->cia402.objects;
    const struct cia402 *axis = event->cia402.axis;
    if (!objects)
        return;
    double *compared_cycle = (double *)(void *)self->state + objects->dialect.axis;
    if (event->type == EVENT_CIA402_STARTED) {
        *compared_cycle = objects->initial_cycle;
        return;
    }
    if (axis->notices & CIA402_STARTED_FAR)
        check_target(self, objects, FINDING_ENABLED_FAR_FROM_TARGET);
    if (axis->notices & CIA402_JUMPED)
        check_target(self, objects, FINDING_TARGET_JUMP);
    if (axis->notices & CIA402_OFF_PERIOD)
        report_period(self, objects);
    if (*compared_cycle != objects->stated_cycle && axis->mode >= CIA402_IP && cia402_is_at_work(axis)) {
        *compared_cycle = objects->stated_cycle;
        compare_cycles(self, objects, axis->settings.cycle_time);
    }
}

const struct observer streams_observer = {hear, EVENT_BIT(EVENT_CIA402_STARTED) | EVENT_BIT(EVENT_CIA402_STEPPED),
                                          .place_size = sizeof(double)};
