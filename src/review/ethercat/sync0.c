/* Outputs that do not keep step with SYNC0. */
#include "review/ethercat/ethercat.h"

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

/* A frame that misses its pulse although it is on time shows that the master's phase is wrong, and not its rhythm. */
static void report_gap(const struct observation *self, const struct esc *esc)
{
    nanos period = esc->clock.sync0.period;
    if (esc->sync.gap == 1 && esc->sync.pause < period + period / 10)
        review_report_as(
            self,
            REPORT(FINDING_SYNC0_MISSED, .timing = true,
                   .cure =
                       "time the frames by 0910h and not by the master's own clock, about half a cycle from the pulse"),
            "the frames come steadily, but just at the pulses of %.4g ms, so some come after theirs", in_ms(period));
    else
        review_report_timing(self, FINDING_SYNC0_MISSED,
                             "%" PRIu64
                             " in a row of the pulses at %.4g ms found none, since two frames were %.3g ms apart",
                             esc->sync.gap, in_ms(period), in_ms(esc->sync.pause));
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
        report_gap(self, esc);
}

const struct observer sync0_observer = {
    hear, EVENT_BIT(EVENT_SYNC_ERROR) | EVENT_BIT(EVENT_SYNC0_OFF) | EVENT_BIT(EVENT_OUTPUTS_RESUMED),
    .state_size = sizeof(nanos)};
