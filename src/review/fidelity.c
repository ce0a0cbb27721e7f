/* Where vfdsim is not the truth. */
#include "review/review.h"

static void check_write(const struct observation *self, const struct values_access *access)
{
    const struct od_entry *entry = access->entry;
    char title[OD_TITLE_SIZE];
    if (entry->flags & OD_INERT && entry->flags & OD_WRITABLE &&
        !values_access_is(access, self->device->values.dictionary->defaults + entry->offset))
        review_report(self, FINDING_NOT_MODELLED, "%s", od_title(entry, title));
}

static void hear(struct observation *self, const struct event *event)
{
    if (event->type == EVENT_WRITE)
        check_write(self, event->write);
    else if (event->type == EVENT_NOT_MODELLED)
        review_report_text(self, FINDING_NOT_MODELLED, event);
    else if (event->type == EVENT_UNITS_GUESSED)
        review_report_text(self, FINDING_GUESSED_UNITS, event);
    else
        review_report_text(self, FINDING_NEEDS_BRAKE_RESISTOR, event);
}

const struct observer fidelity_observer = {hear,
                                           EVENT_BIT(EVENT_WRITE) | EVENT_BIT(EVENT_NOT_MODELLED) |
                                               EVENT_BIT(EVENT_UNITS_GUESSED) | EVENT_BIT(EVENT_RESISTOR_NEEDED),
                                           .state_size = 0};
