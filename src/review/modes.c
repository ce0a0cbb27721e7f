/* What only some drives of CiA 402 allow: a change of mode or an enabling that the master does not check, and Halt in
 * the cyclic modes. Also a mode that this drive has not taken. */
#include "review/review.h"

#include "can/node.h"
#include "core/sdo/sdo.h"
#include "ethercat/esc.h"
#include "model/cia402/binding.h"

#define PATIENCE            (500 * MILLISECOND)
#define EVENTS_WHILE_UNREAD (EVENT_BIT(EVENT_PDO) | EVENTS_SDO_DONE | EVENT_BIT(EVENT_CIA402_MOVED_ON))

/* One for each axis. */
struct axis_modes {
    const struct cia402_objects *objects;
    int64_t selected_mode, targets; /* `targets`: a sum that changes with any of them */
    uint16_t control;
    bool enabled;
    bool mode_unread, state_unread; /* since such a change, and since such an enabling */
    nanos differs_since;            /* 6060h from what the drive does; else NEVER */
    struct provisional ignored;
};

static int64_t value_of(const struct cia402_objects *objects, enum process which)
{
    return values_get(&objects->device->values, objects->process[which]);
}

static int64_t sum_of_targets(const struct cia402_objects *objects)
{
    uint64_t sum = 0;
    static const enum process targets[] = {VL_TARGET, TARGET_TORQUE, TARGET_POSITION, TARGET_VELOCITY,
                                           INTERPOLATION_DATA};
    for (size_t i = 0; i < COUNT_OF(targets); i++)
        sum = sum * 65599 + (uint64_t)value_of(objects, targets[i]);
    return (int64_t)sum;
}

static bool maps(const struct pdo_map *map, const struct od_entry *entry)
{
    for (size_t i = 0; i < map->count; i++)
        if (map->copies[i].entry == entry)
            return true;
    return false;
}

static void note_read(struct observation *self, const struct event *event)
{
    struct axis_modes *all = (void *)self->state;
    bool by_pdo = event->type == EVENT_PDO, waiting = false;
    for (struct axis_modes *at = all; at < all + self->audience->places; at++) {
        if (!at->objects)
            continue;
        const struct od_entry *mode = at->objects->process[MODE_DISPLAY], *status = at->objects->process[STATUS_WORD];
        at->mode_unread &= by_pdo ? !maps(event->pdo.map, mode) : event->sdo.transfer->entry != mode;
        at->state_unread &= by_pdo ? !maps(event->pdo.map, status) : event->sdo.transfer->entry != status;
        waiting |= at->mode_unread || at->state_unread;
    }
    observe_events(self, EVENTS_WHILE_UNREAD, waiting);
}

/* Whether a PDO carries the entry, though it may not have been sent yet. */
static bool is_in_tpdo(const struct device *device, const struct od_entry *entry)
{
    const struct node *node = device->ports[BUS_CAN].transport;
    for (size_t i = 0; node && i < node->pdo_count; i++)
        if (node->pdos[i].active && maps(&node->pdos[i].map, entry))
            return true;
    const struct esc *esc = device->ports[BUS_ETHERCAT].state >= PORT_SAFEOP ? esc_of(device) : NULL;
    for (size_t i = 0; esc && i < esc->channel_count; i++)
        if (esc->channels[i].image && maps(&esc->channels[i].map, entry))
            return true;
    return false;
}

static void note_going_on(struct observation *self, struct axis_modes *modes, bool new_mode)
{
    const struct cia402_objects *objects = modes->objects;
    const struct od_entry *display = objects->process[MODE_DISPLAY];
    if (modes->state_unread && !is_in_tpdo(self->device, objects->process[STATUS_WORD]))
        review_report(self, FINDING_ENABLED_WITHOUT_MODE, "it did not read 6041h");
    if (modes->mode_unread && !new_mode && !is_in_tpdo(self->device, display))
        review_report_as(self,
                         REPORT(FINDING_MODE_UNCONFIRMED, .cure = display ? NULL : "disable operation for the change"),
                         "to mode %d", (int)modes->selected_mode);
    modes->state_unread = modes->mode_unread = false;
}

static bool is_refusing_to_enable(const struct axis_modes *modes)
{
    return !modes->selected_mode && (modes->control & CIA402_CW_COMMAND) == CIA402_CW_COMMAND &&
           modes->objects->device->quirks.common[QUIRK_NO_ENABLE_WITHOUT_MODE] &&
           modes->objects->axis->state == CIA402_SWITCHED_ON;
}

static void report_ignored(struct observation *self, struct axis_modes *modes)
{
    const struct cia402_objects *objects = modes->objects;
    if (is_refusing_to_enable(modes))
        provisional_report(self, &modes->ignored, REPORT(FINDING_MODE_IGNORED, .cure = "write the mode to 6060h first"),
                           "Enable operation is ignored while 6060h is 0");
    else if (objects->device->quirks.common[QUIRK_NO_MODE_CHANGE_HALTED] && modes->control & CIA402_CW_HALT)
        provisional_report(
            self, &modes->ignored,
            REPORT(FINDING_MODE_IGNORED, .cure = "clear control bit 8 and disable operation for the change"),
            "6060h is %d, and the drive stays in mode %d while Halt is set", (int)modes->selected_mode,
            objects->axis->mode);
    else
        provisional_report(self, &modes->ignored, REPORT(FINDING_MODE_IGNORED),
                           "6060h is %d, and the drive stays in mode %d", (int)modes->selected_mode,
                           objects->axis->mode);
    provisional_explains(self, &modes->ignored, objects->dialect.axis);
}

static void report_lasting(struct observation *self)
{
    struct axis_modes *all = (void *)self->state;
    nanos next = NEVER;
    for (struct axis_modes *at = all; at < all + self->audience->places; at++) {
        if (!at->objects || at->differs_since == NEVER)
            continue;
        if (at->differs_since + PATIENCE <= device_now(self->device))
            report_ignored(self, at);
        else
            next = earlier(next, at->differs_since + PATIENCE);
    }
    observe_at(self, next);
}

static void compare_modes(struct observation *self, struct axis_modes *modes)
{
    const struct cia402 *axis = modes->objects->axis;
    bool differs = (modes->enabled && modes->selected_mode > 0 && modes->selected_mode != axis->mode) ||
                   is_refusing_to_enable(modes);
    if (differs == (modes->differs_since != NEVER))
        return;
    modes->differs_since = differs ? device_now(self->device) : NEVER;
    if (differs)
        observe_at(self, earlier(self->due, modes->differs_since + PATIENCE));
    else if (modes->selected_mode > 0 && modes->selected_mode == axis->mode && modes->enabled)
        provisional_withdraw(self, &modes->ignored);
    else
        provisional_uphold(&modes->ignored);
}

static void review_step(struct observation *self, struct axis_modes *modes, const struct cia402_event *step)
{
    const struct cia402_objects *objects = step->objects;
    const struct cia402 *axis = step->axis;
    uint16_t control = (uint16_t)value_of(objects, CONTROL_WORD);
    bool enabled = axis->state == CIA402_OPERATION_ENABLED && axis->remote;
    bool new_mode = objects->selected_mode != modes->selected_mode;
    bool halts = enabled && control & CIA402_CW_HALT && axis->mode >= CIA402_CSP && !axis->options.no_halt;
    if (control == modes->control && enabled == modes->enabled && !new_mode && !halts && !modes->mode_unread &&
        !modes->state_unread && modes->differs_since == NEVER && (enabled || !is_refusing_to_enable(modes)))
        return;

    int64_t targets = sum_of_targets(objects);
    bool new_target = targets != modes->targets || control & ~modes->control & CIA402_CW_NEW_SET_POINT;
    if (!enabled)
        modes->mode_unread = modes->state_unread = false;
    else if (new_target || new_mode)
        note_going_on(self, modes, new_mode);
    if (halts && step->machine->speed != 0)
        review_report(self, FINDING_HALT_IN_CYCLIC_MODE, "in mode %d, while the axis moved", axis->mode);

    modes->mode_unread |= enabled && modes->enabled && new_mode && objects->selected_mode;
    modes->state_unread |= enabled && !modes->enabled && objects->process[MODE] && !objects->selected_mode;
    if (modes->mode_unread || modes->state_unread)
        observe_events(self, EVENTS_WHILE_UNREAD, true);
    modes->selected_mode = objects->selected_mode;
    modes->targets = targets;
    modes->control = control;
    modes->enabled = enabled;
    compare_modes(self, modes);
}

static void hear(struct observation *self, const struct event *event)
{
    if (event->type == EVENT_TIMER) {
        report_lasting(self);
    } else if (event->type == EVENT_PDO || EVENT_BIT(event->type) & EVENTS_SDO_DONE) {
        note_read(self, event);
    } else if (event->cia402.objects) {
        const struct cia402_objects *objects = event->cia402.objects;
        struct axis_modes *modes = (struct axis_modes *)(void *)self->state + objects->dialect.axis;
        if (event->type != EVENT_CIA402_STARTED)
            review_step(self, modes, &event->cia402);
        else
            *modes = (struct axis_modes){objects, objects->selected_mode, .differs_since = NEVER};
    }
}

const struct observer modes_observer = {hear, EVENT_BIT(EVENT_CIA402_STARTED) | EVENT_BIT(EVENT_CIA402_STEPPED),
                                        .place_size = sizeof(struct axis_modes)};
