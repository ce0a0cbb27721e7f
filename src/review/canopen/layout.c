/* An RPDO on CAN whose control word is not where the mapping has it. Every master of CiA 402 begins with Shutdown, 06h,
 * and goes on to 07h, 0Fh or 7Fh, so those bytes show where it believes the control word to be. */
#include "review/review.h"

#include "model/axis.h"
#include "model/cia402/objects.h"

#define PATIENCE (500 * MILLISECOND)

enum { SHUTDOWN = 0x06, SWITCH_ON = 0x07, ENABLE = 0x0F, ENABLE_RAMP = 0x7F, RPDOS_HEARD_MAX = 100000 };

struct layout {
    unsigned number, seen_at, mapped_at; /* of the RPDO, or 0; the bytes at which Shutdown is, and belongs */
    unsigned heard;
    struct provisional finding;
};

static void report(struct observation *self)
{
    struct layout *layout = (void *)self->state;
    provisional_report(self, &layout->finding, REPORT(FINDING_CONTROL_WORD_MISPLACED),
                       "the commands come in byte %u of RPDO %u, and the control word begins at byte %u%s",
                       layout->seen_at, layout->number, layout->mapped_at,
                       layout->seen_at == layout->mapped_at + 1 ? ": its bytes are swapped or shifted" : "");
    provisional_explains(self, &layout->finding, EVERY_AXIS);
}

static const struct pdo_copy *copy_of(const struct pdo_map *map, uint16_t index)
{
    for (const struct pdo_copy *copy = map->copies; copy < map->copies + map->count; copy++)
        if (copy->entry->index == index)
            return copy;
    return NULL;
}

/* 6 is also the homing mode, and a byte with others above it is part of some number. */
static bool find_shutdown(const struct pdo_event *pdo, unsigned *at)
{
    const struct pdo_copy *mode = copy_of(pdo->map, OBJ_402_MODE);
    size_t size = pdo_map_size(pdo->map), found = 0;
    for (unsigned i = 0; i < size; i++) {
        bool stands_alone = i + 1 == size || !pdo->image[i + 1];
        if (pdo->image[i] == SHUTDOWN && stands_alone && !(mode && mode->bit / 8U == i)) {
            *at = i;
            found++;
        }
    }
    return found == 1;
}

/* A longer number whose lower bytes are in use, such as 06A4h, is what it seems. */
static bool is_within_number(const struct pdo_event *pdo, unsigned at)
{
    for (const struct pdo_copy *copy = pdo->map->copies; copy < pdo->map->copies + pdo->map->count; copy++)
        if (at > copy->bit / 8U && at < (copy->bit + copy->bits) / 8U && (at - copy->bit / 8U) % 2)
            return copy->entry->index != OBJ_402_CONTROL_WORD || pdo->image[at - 1];
    return false;
}

static void look_at(struct observation *self, const struct pdo_event *pdo, const struct pdo_copy *control)
{
    struct layout *layout = (void *)self->state;
    if (layout->number == pdo->number) {
        uint8_t command = pdo->image[layout->seen_at];
        if (command == ENABLE || command == ENABLE_RAMP)
            report(self);
        else if (command != SHUTDOWN && command != SWITCH_ON)
            layout->number = 0;
    } else if (!layout->number && find_shutdown(pdo, &layout->seen_at) && layout->seen_at != control->bit / 8U &&
               !is_within_number(pdo, layout->seen_at)) {
        layout->number = pdo->number;
        layout->mapped_at = control->bit / 8U;
        observe_at(self, device_now(self->device) + PATIENCE);
    }
}

/* A master may have switched the drive on by SDO, so that its RPDOs never hold Shutdown. */
static bool is_in_place(const struct device *device, uint8_t command)
{
    const struct cia402 *axis = device->axes[0]->cia402;
    if (!axis) /* the model binds the word itself, perhaps to a vendor's profile */
        return command;
    return command == SHUTDOWN || (axis->state >= CIA402_READY_TO_SWITCH_ON &&
                                   axis->state <= CIA402_OPERATION_ENABLED && (command & SWITCH_ON) == SWITCH_ON);
}

static void hear(struct observation *self, const struct event *event)
{
    struct layout *layout = (void *)self->state;
    if (event->type == EVENT_TIMER) {
        if (layout->number)
            report(self);
    } else if (event->type == EVENT_STATE) {
        bool starts = event->state.bus == BUS_CAN && event->state.next == PORT_OPERATIONAL;
        layout->number = layout->heard = 0;
        observe_events(self, EVENT_BIT(EVENT_PDO), starts && self->device->axes[0]->kind == AXIS_MOTOR);
    } else if (event->type == EVENT_MOTOR_STARTED) {
        layout->number = 0;
        provisional_withdraw(self, &layout->finding);
        observe_events(self, EVENT_BIT(EVENT_PDO), false);
    } else if (event->pdo.direction == PDO_RECEIVE && event->pdo.number) {
        const struct pdo_copy *control = copy_of(event->pdo.map, OBJ_402_CONTROL_WORD);
        bool is_right = control && is_in_place(self->device, event->pdo.image[control->bit / 8]);
        if (is_right) {
            layout->number = 0;
            provisional_withdraw(self, &layout->finding);
        } else if (control) {
            look_at(self, &event->pdo, control);
        }
        if (is_right || ++layout->heard == RPDOS_HEARD_MAX)
            observe_events(self, EVENT_BIT(EVENT_PDO), false);
    }
}

const struct observer layout_observer = {hear, EVENT_BIT(EVENT_STATE) | EVENT_BIT(EVENT_MOTOR_STARTED),
                                         .state_size = sizeof(struct layout)};
