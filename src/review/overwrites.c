/* Process data that undoes an SDO write. A PDO may well bring a newer value: the mistake is to bring the old one back.
 */
#include "review/review.h"

#include <string.h>

#define WRITES       4
#define PDOS_CHECKED 64 /* every PDO of a cycle has come by then */

struct overwrites {
    unsigned pdos_to_check; /* against `writes`, which are forgotten when it reaches 0 */
    struct {
        const struct od_entry *entry;
        int64_t before;
        bool in_set_up; /* no process data had effect then */
    } writes[WRITES];
    /* Many masters send an image of zeros until their application has filled it in. */
    struct blank {
        const struct od_entry *entry;
        int64_t written;
        struct provisional finding;
    } blanks[WRITES];
};

static void listen_as_needed(struct observation *self)
{
    const struct overwrites *state = (void *)self->state;
    bool needed = state->pdos_to_check;
    for (size_t i = 0; i < WRITES; i++)
        needed |= provisional_is_open(&state->blanks[i].finding);
    observe_events(self, EVENT_BIT(EVENT_PDO) | EVENT_BIT(EVENT_MOTOR_STARTED), needed);
}

static void remember_write(struct observation *self, const struct od_entry *entry, enum bus bus)
{
    struct overwrites *state = (void *)self->state;
    if (!state->pdos_to_check)
        memset(state->writes, 0, sizeof state->writes);
    state->pdos_to_check = PDOS_CHECKED;
    for (size_t i = 0; i < WRITES; i++)
        if (state->writes[i].entry == entry)
            return;
    memmove(state->writes + 1, state->writes, sizeof state->writes - sizeof *state->writes);
    state->writes[0].entry = entry;
    state->writes[0].before = values_get(&self->device->values, entry);
    state->writes[0].in_set_up = self->device->ports[bus].state != PORT_OPERATIONAL;
}

static void report(struct observation *self, const struct od_entry *entry, bool may_be_blank)
{
    struct overwrites *state = (void *)self->state;
    char title[OD_TITLE_SIZE];
    for (struct blank *at = state->blanks; may_be_blank && at < state->blanks + WRITES; at++) {
        if (provisional_is_open(&at->finding))
            continue;
        at->entry = entry;
        at->written = values_get(&self->device->values, entry);
        provisional_report(self, &at->finding, REPORT(FINDING_SDO_OVERWRITTEN), "%s", od_title(entry, title));
        return;
    }
    review_report(self, FINDING_SDO_OVERWRITTEN, "%s", od_title(entry, title));
}

static int64_t value_in(const struct pdo_copy *copy, const struct pdo_event *pdo)
{
    uint8_t bytes[PDO_VALUE_MAX];
    pdo_extract(copy, pdo->image, bytes);
    return od_decode(copy->entry, bytes);
}

static void check_outputs(struct observation *self, const struct pdo_event *pdo)
{
    struct overwrites *state = (void *)self->state;
    for (const struct pdo_copy *copy = pdo->map->copies; copy < pdo->map->copies + pdo->map->count; copy++) {
        for (size_t i = 0; i < WRITES; i++) {
            struct blank *blank = &state->blanks[i];
            if (blank->entry == copy->entry && value_in(copy, pdo) == blank->written)
                provisional_withdraw(self, &blank->finding);
            if (!state->pdos_to_check || state->writes[i].entry != copy->entry)
                continue;
            int64_t value = value_in(copy, pdo);
            if (value == state->writes[i].before && value != values_get(&self->device->values, copy->entry))
                report(self, copy->entry, !value && state->writes[i].in_set_up);
            state->writes[i].entry = NULL;
        }
    }
    state->pdos_to_check -= state->pdos_to_check != 0;
}

/* Once the motor runs, the zeros have had their effect. */
static void uphold_blanks(struct overwrites *state)
{
    for (size_t i = 0; i < WRITES; i++)
        provisional_uphold(&state->blanks[i].finding);
}

static bool maps_to_outputs(const struct values_access *access)
{
    return access->entry->flags & OD_RX(access->bus) && access->entry->kind <= OD_SIGNED;
}

static void hear(struct observation *self, const struct event *event)
{
    if (event->type == EVENT_PDO && event->pdo.direction == PDO_RECEIVE)
        check_outputs(self, &event->pdo);
    else if (event->type == EVENT_WRITE && event->write->origin == BY_SDO && maps_to_outputs(event->write))
        remember_write(self, event->write->entry, event->write->bus);
    else if (event->type == EVENT_MOTOR_STARTED)
        uphold_blanks((void *)self->state);
    listen_as_needed(self);
}

const struct observer overwrites_observer = {hear, EVENT_BIT(EVENT_WRITE), .state_size = sizeof(struct overwrites)};
