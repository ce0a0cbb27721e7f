/* Outputs that do not keep step with SYNC0. */
#include "review/review.h"

#include <inttypes.h>

#include "ethercat/esc.h"

#define STOP_PATIENCE (100 * MILLISECOND)

/* A master may switch it off on its way down from OP, so that counts only if the device objects or the outputs go on.
 */
static void check_stop(struct observation *self, const struct esc *esc)
{
    nanos *reported_at = (void *)self->state, now = device_now(self->device);
    bool goes_on = esc->fresh && now - esc->sync.stopped_at >= STOP_PATIENCE && *reported_at <= esc->sync.stopped_at;
    if (!esc->sync.limit && !goes_on)
        return;
    *reported_at = now;
    review_report(self, FINDING_SYNC0_MISSED, "SYNC0 was switched off in OP");
}

/* A gap is a finding only once it has ended, because a master that has finished leaves one too. */
static void hear(struct observation *self, const struct event *event)
{
    const struct esc *esc = esc_of(self->device);
    if (event->type == EVENT_SYNC_ERROR)
        review_report_text(self, FINDING_SYNC0_MISSED, event);
    else if (event->type == EVENT_SYNC0_OFF)
        check_stop(self, esc);
    else if (esc->sync.in_step && esc->sync.errors > SYNC_USUAL_LIMIT)
        review_report_timing(self, FINDING_SYNC0_MISSED, "%" PRIu64 " in a row of the pulses at %.4g ms found none",
                             esc->sync.gap, (double)esc->clock.sync0.period / (double)MILLISECOND);
}

const struct observer sync0_observer = {
    hear, EVENT_BIT(EVENT_SYNC_ERROR) | EVENT_BIT(EVENT_SYNC0_OFF) | EVENT_BIT(EVENT_OUTPUTS_RESUMED), sizeof(nanos)};
