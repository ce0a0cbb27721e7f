#include "review/review.h"

extern const struct observer can_observer, commands_observer, fidelity_observer, outputs_observer, overwrites_observer,
    repeats_observer, streams_observer, supervision_observer, sync0_observer;

static const struct observer *const observers[] = {
    &can_observer,     &fidelity_observer, &outputs_observer,     &overwrites_observer, &repeats_observer,
    &streams_observer, &commands_observer, &supervision_observer, &sync0_observer,
};

bool review_device(struct device *device)
{
    for (size_t i = 0; i < COUNT_OF(observers); i++)
        if (!device_observe(device, observers[i]))
            return false;
    return true;
}

void review_report(const struct observation *self, enum finding finding, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    EMIT(self->device, EVENT_FINDING, .text = {format, &arguments, REPORT(finding)});
    va_end(arguments);
}

void review_report_timing(const struct observation *self, enum finding finding, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    EMIT(self->device, EVENT_FINDING, .text = {format, &arguments, REPORT(finding, .timing = true)});
    va_end(arguments);
}

void review_report_as(const struct observation *self, const struct report_of_finding *report, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    EMIT(self->device, EVENT_FINDING, .text = {format, &arguments, report});
    va_end(arguments);
}

void review_report_text(const struct observation *self, enum finding finding, const struct event *event)
{
    EMIT(self->device, EVENT_FINDING, .text = {event->text.format, event->text.arguments, REPORT(finding)});
}
