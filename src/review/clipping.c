/* Targets of CiA 402 that the drive's own limits cut. This looks ten times a second, so that a cycle costs nothing. */
#include "review/review.h"

#include "model/cia402/binding.h"

#define INTERVAL (100 * MILLISECOND)
#define MARGIN   1.05

enum { OBJ_POSITION_LIMITS = 0x607D, OBJ_MAX_PROFILE_VELOCITY = 0x607F, OBJ_MAX_MOTOR_SPEED = 0x6080 };
enum { PROOF_LOOKS = 2 };

/* One for each axis. */
struct clipping {
    const struct cia402_objects *objects;
    unsigned looks; /* in a row that have found a target cut */
    bool garbled;   /* a wrong layout has been named, of which such targets are only the symptom */
};

static bool follows_positions(const struct cia402 *axis)
{
    return axis->mode == CIA402_CSP || axis->mode == CIA402_IP;
}

/* In rpm. A jump has a finding of its own, and a limit that no object gives is only vfdsim's assumption. */
static double wanted_speed(const struct cia402_objects *objects)
{
    const struct cia402 *axis = objects->axis;
    const struct stream *stream = &axis->data.cyclic.stream;
    if (cia402_objects_value_at(objects, OBJ_MAX_PROFILE_VELOCITY, 0) == 0 &&
        cia402_objects_value_at(objects, OBJ_MAX_MOTOR_SPEED, 0) == 0)
        return 0;
    if (follows_positions(axis))
        return axis->data.cyclic.following && !stream->resting ? fabs(stream->rate) * SECONDS_PER_MINUTE : 0;
    return axis->mode == CIA402_PV || axis->mode == CIA402_CSV ? fabs(axis->target.speed) : 0;
}

/* Returns whether to look again, although the axis may make no step until then. */
static bool look(const struct observation *self, struct clipping *state)
{
    const struct cia402_objects *objects = state->objects;
    const struct cia402 *axis = objects->axis;
    const struct od_entry *lower = cia402_objects_entry(objects, OBJ_POSITION_LIMITS, 1);
    const struct od_entry *upper = cia402_objects_entry(objects, OBJ_POSITION_LIMITS, 2);
    double low = cia402_objects_value(objects, lower), high = cia402_objects_value(objects, upper);
    double speed = wanted_speed(objects), top = axis->settings.max_speed;
    bool by_position = follows_positions(axis) || axis->mode == CIA402_PP;
    bool crossed =
        by_position && low > high && cia402_objects_default(objects, lower) <= cia402_objects_default(objects, upper);
    bool beyond = by_position && (axis->mode == CIA402_PP ? axis->data.pp.limited : axis->data.cyclic.limited);
    bool too_fast = top > 0 && speed > top * MARGIN;
    state->looks = cia402_is_at_work(axis) && !state->garbled && (crossed || beyond || too_fast) ? state->looks + 1 : 0;
    if (state->looks == PROOF_LOOKS && too_fast)
        review_report(
            self, FINDING_TARGET_LIMITED, "the targets ask for %.0f rpm, and 607Fh or 6080h allows %.0f rpm%s", speed,
            top,
            objects->units.position_source && objects->units.speed_source ? "" : ", if the guessed units are right");
    else if (state->looks == PROOF_LOOKS && crossed)
        review_report_as(
            self, REPORT(FINDING_TARGET_LIMITED, .cure = "write the lower limit to sub-index 1, and the upper to 2"),
            "607Dh.1 is %.0f, which is above the %.0f of 607Dh.2, so a drive has no limits or no travel", low, high);
    else if (state->looks == PROOF_LOOKS)
        review_report(self, FINDING_TARGET_LIMITED, "the target lies outside 607Dh, %.0f to %.0f", low, high);
    return state->looks == 1;
}

static void hear(struct observation *self, const struct event *event)
{
    struct clipping *all = (void *)self->state;
    if (event->type == EVENT_CIA402_STARTED) {
        if (event->cia402.objects)
            all[event->cia402.objects->dialect.axis] = (struct clipping){.objects = event->cia402.objects};
        return;
    }
    if (event->type == EVENT_FINDING) {
        const struct report_of_finding *report = event->text.report;
        for (struct clipping *at = all; at < all + self->audience->places; at++)
            at->garbled |=
                report->finding == FINDING_PDO_LAYOUT || (report->finding == FINDING_PDO_LENGTH && !report->risk);
        return;
    }
    bool again = event->type != EVENT_TIMER, running = device_is_running(self->device);
    for (struct clipping *at = all; at < all + self->audience->places; at++)
        again |= at->objects && event->type == EVENT_TIMER && look(self, at);
    if (running && again) /* all devices at one instant, since each instant costs a visit to every device */
        observe_at(self, (device_now(self->device) / INTERVAL + 1) * INTERVAL);
    observe_events(self, EVENTS_CIA402_STEP, running && !again);
}

const struct observer clipping_observer = {
    hear, EVENT_BIT(EVENT_CIA402_STARTED) | EVENT_BIT(EVENT_MOTOR_STARTED) | EVENT_BIT(EVENT_FINDING),
    .place_size = sizeof(struct clipping)};
