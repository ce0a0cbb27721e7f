/* The observers that judge a master: they listen to a device's events (core/event.h), and report findings. Each subject
 * has a file, and a row in review.c. */
#ifndef VFDSIM_REVIEW_REVIEW_H
#define VFDSIM_REVIEW_REVIEW_H

#include "core/device.h"
#include "profile/cia402/cia402.h"
#include "review/finding.h"

/* Start-up only: gives the device all those observers. False without memory. */
bool review_device(struct device *device);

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

/* Some masters wait in Operation enabled with a halt until they have something to do. */
static inline bool cia402_is_at_work(const struct cia402 *axis)
{
    return axis->state == CIA402_OPERATION_ENABLED && axis->remote && !(axis->control & CIA402_CW_HALT);
}

#endif
