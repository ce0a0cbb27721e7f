/* The observers that judge a master: they listen to a device's events (core/event.h), and report findings. Each subject
 * has a file, and a row in review.c. */
#ifndef VFDSIM_REVIEW_REVIEW_H
#define VFDSIM_REVIEW_REVIEW_H

#include "core/dictionary/profiles.h"
#include "profile/cia402/cia402.h"
#include "review/finding.h"

/* Start-up only: gives the device all those observers. False without memory. */
bool review_device(struct device *device);

/* That observer at work on the device, or NULL. */
struct observation *review_observation(const struct device *device, const struct observer *observer);

/* Emits EVENT_FINDING. The format gives the detail in a few words, such as "RPDO 2". It is only expanded when it is
 * needed, so a finding may be reported in every cycle. */
void review_report(const struct observation *self, enum finding finding, const char *format, ...) PRINTF_LIKE(3, 4)
    __attribute__((cold));

/* Likewise for a flaw in when frames came, which a busy machine can cause in a correct master. */
void review_report_timing(const struct observation *self, enum finding finding, const char *format, ...)
    PRINTF_LIKE(3, 4) __attribute__((cold));

/* Likewise for a case that is only a risk, or has a cure of its own:
 *
 *     review_report_as(self, REPORT(FINDING_NO_SUPERVISION, .risk = true), "its file asks for no watchdog"); */
#define REPORT(...) (&(struct report_of_finding){.finding = __VA_ARGS__})
void review_report_as(const struct observation *self, const struct report_of_finding *report, const char *format, ...)
    PRINTF_LIKE(3, 4) __attribute__((cold));

/* Likewise, with the words of the event as the detail. */
void review_report_text(const struct observation *self, enum finding finding, const struct event *event);

/* A finding that a later act of the master can prove wrong, as the first SYNC does for RPDOs that have waited for it.
 * It is reported at once, because the run may end at any time. Without FINDING_FOR_EACH, it shares its
 * line with the other cases of that finding. */
struct provisional {
    struct report_of_finding report;
    char detail[256]; /* empty unless it is open */
};

static inline bool provisional_is_open(const struct provisional *provisional)
{
    return provisional->detail[0];
}

/* Reports it, unless it is open already. */
void provisional_report(const struct observation *self, struct provisional *provisional,
                        const struct report_of_finding *report, const char *format, ...) PRINTF_LIKE(4, 5)
    __attribute__((cold));

/* Both close it, if it is open: the first takes the finding back, and the second lets it stand. */
void provisional_withdraw(const struct observation *self, struct provisional *provisional);
void provisional_uphold(struct provisional *provisional);

/* While it is open, its detail is why the axis at that place, or EVERY_AXIS, stands still. */
#define EVERY_AXIS LOGICAL_DEVICES_MAX
void provisional_explains(struct observation *self, const struct provisional *provisional, unsigned place);

/* The observer has no such reason any more, although its findings may stay open. */
void review_forget_obstacle(struct observation *self, unsigned place);

/* Such a reason, or NULL. */
const char *review_obstacle(const struct device *device, unsigned place);

/* Whether the device has that entry, and lets SDO write it: a cure may name it. */
bool review_can_write(const struct device *device, enum bus bus, uint16_t index, uint8_t sub);

/* The first axis's control word in a mapping, as 6040h or as a vendor's object with the same value; or NULL. */
const struct pdo_copy *review_control_word_in(const struct device *device, const struct pdo_map *map);

/* streams.c: FINDING_ENABLED_FAR_FROM_TARGET or FINDING_TARGET_JUMP, with the distance. */
void review_report_target(const struct observation *self, enum finding finding, double counts);

/* Some masters wait in Operation enabled with a halt until they have something to do. */
static inline bool cia402_is_at_work(const struct cia402 *axis)
{
    return axis->state == CIA402_OPERATION_ENABLED && axis->remote && !(axis->control & CIA402_CW_HALT);
}

#endif
