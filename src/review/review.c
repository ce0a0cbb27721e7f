#include "review/review.h"

#include <stdio.h>

extern const struct observer frames_observer, commands_observer, fidelity_observer, outputs_observer,
    overwrites_observer, repeats_observer, streams_observer, supervision_observer, sync0_observer;
extern const struct observer layout_observer, limits_observer, modes_observer, refusals_observer, rpdos_observer,
    steps_observer, targets_observer, controller_observer, homing_observer, tpdos_observer, clipping_observer,
    leftovers_observer, words_observer;
extern const struct observer cadence_observer, dc_modes_observer, delivery_observer, output_layout_observer,
    mapping_observer, start_up_observer, states_observer, writes_observer;

/* Where several know why an axis stands still, the first is asked. */
static const struct observer *const observers[] = {
    &controller_observer,
    &rpdos_observer,
    &tpdos_observer,
    &layout_observer,
    &words_observer,
    &frames_observer,
    &refusals_observer,
    &modes_observer,
    &targets_observer,
    &steps_observer,
    &homing_observer,
    &fidelity_observer,
    &outputs_observer,
    &overwrites_observer,
    &repeats_observer,
    &streams_observer,
    &commands_observer,
    &supervision_observer,
    &sync0_observer,
    &limits_observer,
    &clipping_observer,
    &leftovers_observer,
    /* EtherCAT */
    &cadence_observer,
    &dc_modes_observer,
    &delivery_observer,
    &output_layout_observer,
    &mapping_observer,
    &start_up_observer,
    &states_observer,
    &writes_observer,
};

_Static_assert(OBSERVED_AXES_MAX == LOGICAL_DEVICES_MAX, "an obstacle for each place");

bool review_device(struct device *device)
{
    for (size_t i = 0; i < COUNT_OF(observers); i++)
        if (!device_observe(device, observers[i]))
            return false;
    return true;
}

struct observation *review_observation(const struct device *device, const struct observer *observer)
{
    for (unsigned i = 0; i < device->audience.count; i++)
        if (device->audience.observations[i]->observer == observer)
            return device->audience.observations[i];
    return NULL;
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

void provisional_report(const struct observation *self, struct provisional *provisional,
                        const struct report_of_finding *report, const char *format, ...)
{
    if (provisional_is_open(provisional))
        return;
    PRINT_ARGUMENTS(provisional->detail, format);
    provisional->report = *report;
    review_report_as(self, report, "%s", provisional->detail);
}

void provisional_withdraw(const struct observation *self, struct provisional *provisional)
{
    if (!provisional_is_open(provisional))
        return;
    provisional->report.withdrawn = true;
    review_report_as(self, &provisional->report, "%s", provisional->detail);
    provisional_uphold(provisional);
}

void provisional_uphold(struct provisional *provisional)
{
    provisional->detail[0] = '\0';
}

static void set_obstacle(struct observation *self, unsigned place, const char *obstacle)
{
    for (unsigned i = 0; i < LOGICAL_DEVICES_MAX; i++)
        if (place == EVERY_AXIS || place == i)
            self->obstacles[i] = obstacle;
}

void provisional_explains(struct observation *self, const struct provisional *provisional, unsigned place)
{
    set_obstacle(self, place, provisional->detail);
}

void review_forget_obstacle(struct observation *self, unsigned place)
{
    set_obstacle(self, place, NULL);
}

const char *review_obstacle(const struct device *device, unsigned place)
{
    for (unsigned i = 0; i < device->audience.count; i++) {
        const char *obstacle = device->audience.observations[i]->obstacles[place];
        if (obstacle && *obstacle)
            return obstacle;
    }
    return NULL;
}

bool review_can_write(const struct device *device, enum bus bus, uint16_t index, uint8_t sub)
{
    const struct od_entry *entry = NULL;
    return !values_find(&device->values, bus, index, sub, &entry) && entry->flags & OD_WRITABLE;
}

const struct pdo_copy *review_control_word_in(const struct device *device, const struct pdo_map *map)
{
    const struct od_entry *word = dictionary_entry(device->values.dictionary, map->bus, OBJ_402_CONTROL_WORD, 0);
    for (const struct pdo_copy *copy = map->copies; word && copy < map->copies + map->count; copy++)
        if (copy->entry->offset == word->offset && copy->bits >= 16)
            return copy;
    return NULL;
}
