/* The control word of a vendor's profile, on either bus, where the mapping does not have it. In the FC profile and in
 * ABB's, a master starts the drive with 047Ch or 047Fh, so those show where it believes the word to be. */
#include "review/review.h"

#include "model/axis.h"

enum { PDOS_HEARD_MAX = 20000 };
enum { SHUTDOWN = 0x0006, ANY_STOP = 0x0430 }; /* of CiA 402; and the bits that a start shares with the usual stops */

struct words {
    unsigned heard;
    struct provisional finding;
};

static bool is_start(uint8_t low, uint8_t high)
{
    return high == 0x04 && (low == 0x7C || low == 0x7F);
}

/* Returns whether the word has been seen, in its place or out of it. */
static bool look_at(struct observation *self, const struct pdo_event *pdo)
{
    struct words *words = (void *)self->state;
    const struct pdo_copy *control = review_control_word_in(self->device, pdo->map);
    if (!control)
        return false;
    size_t mapped = control->bit / 8U;
    const uint8_t *image = pdo->image;
    bool swapped = is_start(image[mapped + 1], image[mapped]);
    uint16_t word = get_u16(image + mapped);
    if (word == SHUTDOWN || (word & ANY_STOP) == ANY_STOP)
        return true;
    size_t at = 0, last = pdo_map_size(pdo->map) - 1;
    while (at < last && !is_start(image[at], image[at + 1]))
        at += 2;
    if (!swapped && at >= last)
        return false;
    const struct report_of_finding *report = REPORT(pdo->number ? FINDING_CONTROL_WORD_MISPLACED : FINDING_PDO_LAYOUT,
                                                    .cure = swapped ? "send each word with its low byte first" : NULL);
    if (swapped)
        provisional_report(self, &words->finding, report, "the control word 04%02Xh comes with its bytes swapped",
                           image[mapped + 1]);
    else
        provisional_report(self, &words->finding, report,
                           "the control word is mapped at byte %zu, but 04%02Xh comes at byte %zu", mapped, image[at],
                           at);
    provisional_explains(self, &words->finding, EVERY_AXIS);
    return true;
}

static void hear(struct observation *self, const struct event *event)
{
    struct words *words = (void *)self->state;
    const struct axis *axis = self->device->axes[0];
    bool listens = false;
    if (event->type == EVENT_MOTOR_STARTED) { /* so that number was a reference */
        provisional_withdraw(self, &words->finding);
    } else if (event->type == EVENT_STATE) {
        words->heard = 0;
        listens = event->state.next == PORT_OPERATIONAL && axis->kind == AXIS_MOTOR && !axis->cia402;
    } else {
        listens =
            event->pdo.direction != PDO_RECEIVE || (!look_at(self, &event->pdo) && ++words->heard < PDOS_HEARD_MAX);
    }
    observe_events(self, EVENT_BIT(EVENT_PDO), listens);
}

const struct observer words_observer = {hear, EVENT_BIT(EVENT_STATE) | EVENT_BIT(EVENT_MOTOR_STARTED),
                                        .state_size = sizeof(struct words)};
