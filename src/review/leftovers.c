/* What an earlier run of the master has left in the device. Only a reset of the whole node, or the mains, clears it. */
#include "review/review.h"

#include "core/sdo/sdo.h"
#include "model/axis.h"
#include "model/cia402/objects.h"

#define WATCHED_EVENTS (EVENT_BIT(EVENT_SDO_WRITTEN) | EVENT_BIT(EVENT_PDO))

struct leftovers {
    enum { SYNC0_NONE, SYNC0_OURS, SYNC0_EARLIER } sync0; /* EARLIER: the device has been in INIT since its start */
    struct target {
        const struct axis *axis;      /* NULL until its motor has run */
        const struct od_entry *entry; /* of the last mode that had one, at a start or a restart of communication */
        int64_t left;                 /* its value at a restart of communication; 0 once it has been written */
    } targets[];                      /* one for each axis */
};

/* A position is no danger without its handshake, or has a finding of its own. */
static const struct od_entry *target_of(const struct axis *axis)
{
    static const uint16_t indices[CIA402_MODE_COUNT] = {
        [CIA402_VL] = 0x6042, [CIA402_PV] = 0x60FF, [CIA402_CSV] = 0x60FF, [CIA402_TQ] = 0x6071, [CIA402_CST] = 0x6071};
    uint16_t index = axis->cia402 ? indices[axis->cia402->mode] : 0;
    return index ? profile_variable(axis->device->values.dictionary, logical_index(index, axis->place)) : NULL;
}

static void note_start(struct observation *self, const struct axis *axis)
{
    struct target *target = &((struct leftovers *)(void *)self->state)->targets[axis->place];
    const struct od_entry *entry = target_of(axis);
    char title[OD_TITLE_SIZE];
    if (target->left && entry == target->entry && values_get(&self->device->values, entry) == target->left &&
        cia402_is_at_work(axis->cia402))
        review_report_as(self, REPORT(FINDING_LEFT_OVER, .cure = "write the target, or set Halt, before enabling"),
                         "the motor started with the old %s of %lld", od_title(entry, title), (long long)target->left);
    *target = (struct target){axis, entry, 0};
}

static bool writes(const struct event *event, const struct od_entry *entry)
{
    for (size_t i = 0; event->type == EVENT_PDO && i < event->pdo.map->count; i++)
        if (event->pdo.map->copies[i].entry == entry && event->pdo.direction == PDO_RECEIVE)
            return true;
    return event->type == EVENT_SDO_WRITTEN && event->sdo.transfer->entry == entry;
}

static void hear(struct observation *self, const struct event *event)
{
    struct leftovers *state = (void *)self->state;
    const struct device *device = self->device;
    bool restarts = event->type == EVENT_STATE && (event->state.next == PORT_BOOTING || event->state.next == PORT_INIT);
    if (event->type == EVENT_SYNC0_STARTED) {
        state->sync0 = SYNC0_OURS;
    } else if (restarts && state->sync0 && event->state.bus == BUS_ETHERCAT) {
        state->sync0 = SYNC0_EARLIER;
    } else if (event->type == EVENT_CLOCK_SET && state->sync0 == SYNC0_EARLIER) {
        review_report_as(self, REPORT(FINDING_LEFT_OVER, .cure = "write 0 to 0981h before the clocks are set up"),
                         "SYNC0 was still on when the clock was set in 0920h");
        state->sync0 = SYNC0_NONE;
    }
    for (unsigned i = 0; event->type == EVENT_MOTOR_STARTED && i < device->axis_count; i++)
        if (device->axes[i]->cia402 && axis_is_running(device->axes[i]))
            note_start(self, device->axes[i]);

    bool waiting = false;
    for (struct target *at = state->targets; at < state->targets + self->audience->places; at++) {
        if (restarts && at->axis && target_of(at->axis))
            at->entry = target_of(at->axis);
        at->left = restarts ? values_get(&device->values, at->entry) : writes(event, at->entry) ? 0 : at->left;
        waiting |= at->left != 0;
    }
    observe_events(self, WATCHED_EVENTS, waiting);
}

const struct observer leftovers_observer = {hear,
                                            EVENT_BIT(EVENT_STATE) | EVENT_BIT(EVENT_MOTOR_STARTED) |
                                                EVENT_BIT(EVENT_SYNC0_STARTED) | EVENT_BIT(EVENT_CLOCK_SET),
                                            sizeof(struct leftovers), sizeof(struct target)};
