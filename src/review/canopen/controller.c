/* Frames that get no further than the master's own CAN controller. A master may try bit rates, send again or restart
 * the controller, so each finding lasts only until it has. */
#include "review/review.h"

#include <string.h>

#include "can/frame.h"

#define TIME_TO_NOTICE SECOND /* bus-off */

enum { REFUSED_MAX = 32 };

struct sending {
    struct provisional rate, stuck, refusal;
    nanos off_since; /* the first frame in this spell of bus-off, or 0 */
    size_t count;    /* of the frames that are still to be sent again; any beyond these are not followed */
    struct can_message refused[REFUSED_MAX];
};

static struct can_message *find_refused(struct sending *state, const struct can_message *message)
{
    size_t size = message->id & CAN_FLAG_REMOTE ? 0 : earlier(message->length, CAN_DATA_MAX);
    for (struct can_message *at = state->refused; at < state->refused + state->count; at++)
        if (at->id == message->id && at->length == message->length && memcmp(at->data, message->data, size) == 0)
            return at;
    return NULL;
}

static void note_refused(struct observation *self, const struct can_message *message)
{
    struct sending *state = (void *)self->state;
    if (state->count < REFUSED_MAX && !find_refused(state, message))
        state->refused[state->count++] = *message;
    provisional_report(self, &state->refusal, REPORT(FINDING_FRAME_UNSENT, .timing = true),
                       "the transmit queue was full, and what got ENOBUFS was not sent again");
}

static void note_queued(struct observation *self, const struct can_message *message)
{
    struct sending *state = (void *)self->state;
    struct can_message *refused = find_refused(state, message);
    state->off_since = 0;
    if (refused)
        *refused = state->refused[--state->count];
    if (!state->count)
        provisional_withdraw(self, &state->refusal);
}

static void report_stuck(struct observation *self, bool risk, const char *why, const char *cure)
{
    struct sending *state = (void *)self->state;
    provisional_report(self, &state->stuck, REPORT(FINDING_FRAME_UNSENT, .risk = risk, .cure = cure), "%s", why);
}

static void note_frame(struct observation *self, const struct event *event)
{
    struct sending *state = (void *)self->state;
    nanos now = device_now(self->device);
    switch (event->frame.fate) {
    case FRAME_QUEUED:
        note_queued(self, event->frame.message);
        break;
    case FRAME_REFUSED:
        if (!event->frame.bus_fails) /* or else sending again would be no use */
            note_refused(self, event->frame.message);
        break;
    case FRAME_IN_BUS_OFF:
        state->off_since = state->off_since ? state->off_since : now;
        if (now - state->off_since >= TIME_TO_NOTICE)
            report_stuck(self, false, "it is bus-off, and the master goes on sending",
                         "watch for the error frame and restart the controller, or set restart-ms");
        break;
    case FRAME_LISTEN_ONLY:
        report_stuck(self, false, "it is set to listen-only", "switch that mode off");
        break;
    case FRAME_UNACKNOWLEDGED:
        if (!provisional_is_open(&state->rate))
            report_stuck(self, true, "no node acknowledges them", "watch for error passive, and check the cable");
        break;
    case FRAME_SENT:
        provisional_withdraw(self, &state->stuck);
        break;
    }
}

static void hear(struct observation *self, const struct event *event)
{
    struct sending *state = (void *)self->state;
    if (event->type == EVENT_MASTERS_FRAME) {
        note_frame(self, event);
    } else if (event->rates.agree) {
        provisional_withdraw(self, &state->rate);
    } else {
        provisional_report(self, &state->rate, REPORT(FINDING_BIT_RATE),
                           "the master's frames come at %u bit/s, and the node has %u", event->rates.masters,
                           event->rates.own);
        provisional_explains(self, &state->rate, EVERY_AXIS);
    }
}

const struct observer controller_observer = {hear, EVENT_BIT(EVENT_BIT_RATES) | EVENT_BIT(EVENT_MASTERS_FRAME),
                                             .state_size = sizeof(struct sending)};
