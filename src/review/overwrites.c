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
    } writes[WRITES];
};

static void remember_write(struct observation *self, const struct od_entry *entry)
{
    struct overwrites *state = (void *)self->state;
    if (!state->pdos_to_check)
        memset(state->writes, 0, sizeof state->writes);
    state->pdos_to_check = PDOS_CHECKED;
    observe_events(self, EVENT_BIT(EVENT_PDO), true);
    for (size_t i = 0; i < WRITES; i++)
        if (state->writes[i].entry == entry)
            return;
    memmove(state->writes + 1, state->writes, sizeof state->writes - sizeof *state->writes);
    state->writes[0].entry = entry;
    state->writes[0].before = values_get(&self->device->values, entry);
}

static void check_outputs(struct observation *self, const struct pdo_event *pdo)
{
    struct overwrites *state = (void *)self->state;
    observe_events(self, EVENT_BIT(EVENT_PDO), --state->pdos_to_check);
    for (const struct pdo_copy *copy = pdo->map->copies; copy < pdo->map->copies + pdo->map->count; copy++) {
        for (size_t i = 0; i < WRITES; i++) {
            const struct od_entry *entry = state->writes[i].entry;
            if (entry != copy->entry)
                continue;
            uint8_t bytes[PDO_VALUE_MAX];
            char title[OD_TITLE_SIZE];
            pdo_extract(copy, pdo->image, bytes);
            int64_t value = od_decode(entry, bytes);
            if (value == state->writes[i].before && value != values_get(&self->device->values, entry))
                review_report(self, FINDING_SDO_OVERWRITTEN, "%s", od_title(entry, title));
            state->writes[i].entry = NULL;
        }
    }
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
        remember_write(self, event->write->entry);
}

const struct observer overwrites_observer = {hear, EVENT_BIT(EVENT_WRITE), sizeof(struct overwrites)};
