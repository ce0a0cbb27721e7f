#include "core/event.h"

#include <stdlib.h>

#include "core/device.h"
#include "core/dictionary/profiles.h"

_Static_assert(EVENT_COUNT <= 64, "a set of events has 64 bits");

const char *drop_reason_text(enum drop_reason reason)
{
    static const char *const texts[] = {
        [DROP_WRONG_STATE] = "the device is ",
        [DROP_TOO_SHORT] = "it is too short",
        [DROP_OFF_THE_BUS] = "the device is off the bus",
        [DROP_BY_QUIRK] = "a quirk has lost it",
        [DROP_WRONG_LENGTH] = "it has the wrong length",
        [DROP_NO_COMMAND] = "its first byte is no NMT command",
        [DROP_NMT_SWAPPED] = "it has the node ID before the command",
        [DROP_START_IN_ERROR] = "the node does not start while 1001h shows an error",
        [DROP_EXTENDED_ID] = "it has a 29-bit identifier",
        [DROP_PDO_DISABLED] = "that RPDO is disabled by bit 31 of its COB-ID",
        [DROP_PDO_UNMAPPED] = "that RPDO maps nothing",
        [DROP_PDO_MOVED] = "that RPDO has been given another COB-ID",
        [DROP_PDO_ABSENT] = "the node has no such RPDO",
        [DROP_NO_RECEIVER] = "no node has an RPDO with that COB-ID",
    };
    return texts[reason];
}

void event_deliver(const struct device *device, const struct event *event)
{
    for (uint64_t left = device->audience.listening[event->type]; left; left &= left - 1) {
        struct observation *observation = device->audience.observations[__builtin_ctzll(left)];
        observation->observer->hear(observation, event);
    }
}

void emit_text(const struct device *device, enum event_type type, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    event_deliver(device, &(struct event){type, .text = {format, &arguments, NULL}});
    va_end(arguments);
}

static unsigned count_places(const struct dictionary *dictionary)
{
    unsigned places = 1;
    for (size_t i = 0; i < dictionary->object_count; i++) {
        unsigned place = logical_device_of(dictionary->objects[i].index);
        if (place < LOGICAL_DEVICES_MAX && place >= places)
            places = place + 1;
    }
    return places;
}

struct observation *device_observe(struct device *device, const struct observer *observer)
{
    struct audience *audience = &device->audience;
    if (!audience->count)
        audience->places = count_places(device->values.dictionary);
    size_t size = sizeof(struct observation) + observer_state_size(observer, audience);
    struct observation *self = audience->count < OBSERVERS_MAX ? calloc(1, size) : NULL;
    if (!self)
        return NULL;
    *self = (struct observation){observer, device, audience, audience->count, .due = NEVER};
    audience->observations[audience->count++] = self;
    observe_events(self, observer->events, true);
    return self;
}

void observe_events(struct observation *self, uint64_t events, bool listening)
{
    uint64_t bit = UINT64_C(1) << self->number;
    for (; events; events &= events - 1) {
        uint64_t *set = &self->audience->listening[__builtin_ctzll(events)];
        *set = listening ? *set | bit : *set & ~bit;
    }
}

void observe_at(struct observation *self, nanos time)
{
    struct environment *environment = self->device->environment;
    self->due = time;
    self->audience->due = earlier(self->audience->due, time);
    environment->observers_due = earlier(environment->observers_due, time);
}

nanos device_run_observers(struct device *device)
{
    struct audience *audience = &device->audience;
    if (audience->due > device_now(device))
        return audience->due;
    audience->due = NEVER;
    for (unsigned i = 0; i < audience->count; i++) {
        struct observation *observation = audience->observations[i];
        if (observation->due <= device_now(device)) {
            observation->due = NEVER;
            observation->observer->hear(observation, &(struct event){.type = EVENT_TIMER});
        }
        audience->due = earlier(audience->due, observation->due);
    }
    return audience->due;
}
