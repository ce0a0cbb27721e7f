/* Requests that a master repeats too often: those that are aborted, and stores. */
#include "review/review.h"

#include <string.h>

#include "core/sdo/sdo.h"

#define ABORTS           4
#define RETRIES_TOO_MANY 20
#define RETRY_PAUSE_MAX  (60 * SECOND)

/* One store in ten minutes is 500,000 in ten years, about what an EEPROM lasts. Commissioning may take a few more. */
#define STORE_PERIOD  (600 * SECOND)
#define STORES_IN_ONE 20

struct repeats {
    struct aborted {
        uint32_t object;
        abort_code code;
        unsigned count;
        nanos at;
    } aborts[ABORTS]; /* the newest first */
    nanos rested_at;  /* when the stores so far will have been few enough */
};

static void count_abort(struct observation *self, const struct sdo *sdo, abort_code code)
{
    struct aborted *aborts = ((struct repeats *)(void *)self->state)->aborts;
    struct aborted latest = {PDO_MAPPING(sdo->index, sdo->sub, 0), code, 1, device_now(self->device)};
    size_t i = 0;
    while (i < ABORTS - 1 && (aborts[i].object != latest.object || aborts[i].code != code))
        i++;
    if (aborts[i].object == latest.object && aborts[i].code == code && latest.at - aborts[i].at <= RETRY_PAUSE_MAX)
        latest.count = aborts[i].count + (aborts[i].count < RETRIES_TOO_MANY);
    memmove(aborts + 1, aborts, i * sizeof *aborts);
    aborts[0] = latest;
    if (latest.count == RETRIES_TOO_MANY)
        review_report(self, FINDING_ABORT_RETRIED, "%04Xh.%u, %08Xh: %s", sdo->index, sdo->sub, code, abort_text(code));
}

static void count_store(struct observation *self)
{
    struct repeats *state = (void *)self->state;
    nanos now = device_now(self->device);
    if (state->rested_at < now)
        state->rested_at = now;
    if (state->rested_at - now <= (STORES_IN_ONE - 1) * STORE_PERIOD)
        state->rested_at += STORE_PERIOD;
    else
        review_report(self, FINDING_STORE_WEAR, "more than %d times, and more than once in ten minutes", STORES_IN_ONE);
}

static void hear(struct observation *self, const struct event *event)
{
    if (event->type == EVENT_STORE)
        count_store(self);
    else if (event->sdo.transfer->phase != SDO_IDLE)
        count_abort(self, event->sdo.transfer, event->sdo.code);
}

const struct observer repeats_observer = {hear, EVENT_BIT(EVENT_STORE) | EVENT_BIT(EVENT_SDO_ABORTED),
                                          .state_size = sizeof(struct repeats)};
