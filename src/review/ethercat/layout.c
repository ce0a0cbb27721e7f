/* Outputs of a drive that the master lays out differently from the mapping: by a C struct with padding, or by a stale
 * mapping. The sync manager's length does not show that if the master has read it from the device, so the data must.
 *
 *     mapped:  | control | target            |
 *     padded:  | control | 00 00   | target  ...    the drive gets the target times 65536
 *
 * This watches the outputs in OP until they have shown that the layout is right. */
#include "review/ethercat/ethercat.h"

#include <math.h>
#include <stdlib.h>

#include "ethercat/esc.h"
#include "model/axis.h"
#include "model/cia402/objects.h"

#define WATCHED_MAX    64 /* bytes at the beginning of the outputs */
#define CHANNELS_MAX   LOGICAL_DEVICES_MAX
#define CYCLES_MAX     20000
#define PROOF_CYCLES   20 /* for which a value must stand */
#define PROOF_CHANGES  4  /* of a target position, after it has jumped */
#define PROOF_TIME     (100 * MILLISECOND)
#define WATCHED_EVENTS (EVENT_BIT(EVENT_PDO) | EVENTS_CIA402_STEP)
#define PACK_IT        "pack the struct, or use the mapping's offsets"
#define TORQUE_MAX     10000 /* thousandths of the rated torque */

enum { OBJ_TARGET_TORQUE = 0x6071, OBJ_TARGET_POSITION = 0x607A, OBJ_TARGET_VELOCITY = 0x60FF };
enum { SHUTDOWN = 0x06, SWITCH_ON = 0x07, ENABLE = 0x0F, ENABLE_RAMP = 0x7F, FAULT_RESET = 0x80 };

/* One for each sync manager for outputs, over which a master lays a struct of its own. */
struct watch {
    unsigned cycles, absurd_cycles;
    bool unpadded;              /* a byte that would be padding has been other than 0 */
    bool commanded;             /* a control word has had a command */
    uint8_t steps[WATCHED_MAX]; /* how far each byte has gone through the commands that enable a drive */
};

struct layout {
    struct watch watches[CHANNELS_MAX];
    unsigned watched;                      /* a bit for each of them that has yet to show its layout */
    bool padded;                           /* it has been reported */
    double speed_max[LOGICAL_DEVICES_MAX]; /* in the unit of 60FFh */
    bool guessed_unit;

    /* A jump of a target position that is held back. */
    const struct pdo_copy *target;
    const struct pdo_map *target_map;
    enum finding symptom;
    double counts;
    int64_t last;
    unsigned changes;
};

/* Steps through the entries, with the place that each has in a padded struct. */
struct walk {
    const struct pdo_copy *copy;
    size_t shift, alignment; /* bytes of padding before it, in all; and of the struct */
    size_t gap;              /* those just before it */
};

static bool walk_on(const struct pdo_map *map, struct walk *walk)
{
    walk->copy = walk->copy ? walk->copy + 1 : map->copies;
    if (walk->copy == map->copies + map->count)
        return false;
    size_t size = walk->copy->bits / 8U, place = walk->copy->bit / 8U + walk->shift;
    bool aligned =
        od_is_number(walk->copy->entry) && walk->copy->bits % 8 == 0 && (size == 2 || size == 4 || size == 8);
    walk->gap = aligned ? (size - place % size) % size : 0;
    walk->shift += walk->gap;
    walk->alignment = aligned && size > walk->alignment ? size : walk->alignment;
    return true;
}

size_t review_padded_size(const struct pdo_map *map, bool with_tail)
{
    struct walk walk = {.alignment = 1};
    while (walk_on(map, &walk))
        continue;
    size_t size = pdo_map_size(map) + walk.shift;
    return with_tail ? (size + walk.alignment - 1) / walk.alignment * walk.alignment : size;
}

/* Of the bytes that the image has of it. */
static int64_t signed_at(const uint8_t *image, size_t image_size, size_t offset, size_t size)
{
    size = offset < image_size ? earlier(size, image_size - offset) : 0;
    if (!size || size > sizeof(uint32_t))
        return 0;
    int64_t sign = INT64_C(1) << (8 * size - 1);
    return ((int64_t)get_uint(image + offset, size) ^ sign) - sign;
}

static unsigned axis_of(const struct pdo_copy *copy)
{
    return (unsigned)(copy->entry->index - logical_first_index(copy->entry->index)) / LOGICAL_DEVICE_STRIDE;
}

/* Whether an entry makes no sense where it is mapped, and does where a padded struct has it. */
static bool is_absurd(const struct layout *layout, const struct walk *walk, const uint8_t *image, size_t image_size)
{
    size_t offset = walk->copy->bit / 8U, size = walk->copy->bits / 8U;
    int64_t mapped = signed_at(image, image_size, offset, size);
    int64_t padded = signed_at(image, image_size, offset + walk->shift, size);
    double limit = layout->speed_max[axis_of(walk->copy)];
    switch (logical_first_index(walk->copy->entry->index)) {
    case OBJ_402_CONTROL_WORD:
        return !(uint8_t)mapped && (padded == SHUTDOWN || padded == SWITCH_ON || padded == ENABLE ||
                                    padded == ENABLE_RAMP || padded == FAULT_RESET);
    case OBJ_TARGET_TORQUE:
        return llabs(mapped) > TORQUE_MAX && padded && llabs(padded) < TORQUE_MAX;
    case OBJ_TARGET_VELOCITY:
        return limit > 0 && padded && (double)llabs(mapped) > 2 * limit && (double)llabs(padded) <= limit;
    default:
        return false;
    }
}

static void report_padding(struct observation *self, const struct pdo_map *map, const struct pdo_copy *copy)
{
    struct layout *layout = (void *)self->state;
    struct walk walk = {0};
    while (walk_on(map, &walk) && walk.copy != copy)
        continue;
    bool doubtful = layout->guessed_unit && logical_first_index(copy->entry->index) == OBJ_TARGET_VELOCITY;
    review_report_as(self, REPORT(FINDING_PDO_LAYOUT, .risk = doubtful, .cure = PACK_IT),
                     "%04Xh is mapped at byte %u, but comes at byte %zu, as from a struct with padding",
                     copy->entry->index, copy->bit / 8U, copy->bit / 8U + walk.shift);
    layout->padded = true;
    layout->target = NULL;
}

static void release_symptom(struct observation *self)
{
    struct layout *layout = (void *)self->state;
    if (layout->target)
        review_report_target(self, layout->symptom, layout->counts);
    layout->target = NULL;
}

static void watch_padding(struct observation *self, struct watch *watch, const struct pdo_map *map,
                          const uint8_t *image)
{
    struct layout *layout = (void *)self->state;
    size_t size = pdo_map_size(map);
    const struct pdo_copy *absurd = NULL;
    struct walk walk = {0};
    while (walk_on(map, &walk)) {
        size_t place = walk.copy->bit / 8U + walk.shift;
        for (size_t at = place - walk.gap; at < place && at < size; at++)
            watch->unpadded |= image[at] != 0;
        if (!absurd && walk.shift && is_absurd(layout, &walk, image, size))
            absurd = walk.copy;
    }
    watch->unpadded |= !walk.shift;
    watch->absurd_cycles = absurd ? watch->absurd_cycles + 1 : 0;
    bool has_target = layout->target && layout->target_map == map;
    if (has_target) {
        int64_t target = signed_at(image, size, layout->target->bit / 8U, layout->target->bits / 8U);
        layout->changes += target != layout->last;
        layout->last = target;
    }
    if (has_target && watch->unpadded)
        release_symptom(self);
    else if (has_target && layout->changes >= PROOF_CHANGES)
        report_padding(self, map, layout->target);
    else if (!watch->unpadded && watch->absurd_cycles == PROOF_CYCLES)
        report_padding(self, map, absurd);
}

/* A master that does not wait for the status word sends 6, 7 and 15 wherever it takes the control word to be. */
static void watch_commands(struct observation *self, struct watch *watch, const struct pdo_map *map,
                           const uint8_t *image)
{
    static const uint8_t commands[] = {SHUTDOWN, SWITCH_ON, ENABLE};
    const struct pdo_copy *control = NULL;
    for (const struct pdo_copy *copy = map->copies; copy < map->copies + map->count; copy++) {
        if (logical_first_index(copy->entry->index) != OBJ_402_CONTROL_WORD)
            continue;
        control = control ? control : copy;
        watch->commanded |= image[copy->bit / 8U] != 0;
    }
    watch->commanded |= !control;
    for (size_t at = 0; !watch->commanded && at < earlier(pdo_map_size(map), WATCHED_MAX); at++) {
        uint8_t *step = &watch->steps[at];
        if (image[at] == commands[*step] || (commands[*step] == ENABLE && image[at] == ENABLE_RAMP))
            ++*step;
        else if (*step && image[at] != commands[*step - 1])
            *step = 0;
        if (*step < sizeof commands)
            continue;
        watch->commanded = true;
        review_report(self, FINDING_PDO_LAYOUT,
                      "%04Xh is mapped at byte %u, but its commands 6, 7 and 15 come at byte %zu",
                      control->entry->index, control->bit / 8U, at);
    }
}

static void watch_channel(struct observation *self, unsigned channel, const struct pdo_event *pdo)
{
    struct layout *layout = (void *)self->state;
    struct watch *watch = &layout->watches[channel];
    if (!watch->unpadded)
        watch_padding(self, watch, pdo->map, pdo->image);
    if (!watch->commanded)
        watch_commands(self, watch, pdo->map, pdo->image);
    if (layout->padded)
        layout->watched = 0;
    else if ((watch->commanded && watch->unpadded) || (++watch->cycles > CYCLES_MAX && !layout->target))
        layout->watched &= ~(1U << channel);
    if (!layout->watched)
        observe_events(self, WATCHED_EVENTS, false);
}

static void note_speed_max(struct layout *layout, const struct cia402_objects *objects)
{
    if (!objects)
        return;
    const struct cia402_units *units = &objects->units;
    layout->speed_max[objects->dialect.axis] = fabs(objects->axis->settings.max_speed / units->speed);
    layout->guessed_unit |= !units->speed_source || (units->speed_of_counts && !units->position_source);
}

static void hear(struct observation *self, const struct event *event)
{
    struct layout *layout = (void *)self->state;
    const struct esc *esc = esc_of(self->device);
    if (event->type == EVENT_PDO) {
        for (unsigned i = 0; layout->watched >> i; i++)
            if (layout->watched >> i & 1 && event->pdo.map == &esc->channels[i].map)
                watch_channel(self, i, &event->pdo);
    } else if (EVENT_BIT(event->type) & EVENTS_CIA402_STEP) {
        note_speed_max(layout, event->cia402.objects);
    } else if (event->type == EVENT_TIMER) {
        release_symptom(self);
    } else if (esc && event->state.bus == BUS_ETHERCAT) {
        release_symptom(self);
        bool watches = event->state.next == PORT_OPERATIONAL && self->device->axes[0]->kind == AXIS_MOTOR;
        *layout = (struct layout){0};
        for (unsigned i = 0; watches && i < esc->output_channels && i < CHANNELS_MAX; i++)
            layout->watched |= (esc->channels[i].image ? 1U : 0U) << i;
        observe_events(self, WATCHED_EVENTS, layout->watched);
    }
}

const struct observer output_layout_observer = {hear, EVENT_BIT(EVENT_STATE), .state_size = sizeof(struct layout)};

/* A master copies the position to the target before it enables, and so shows where it reads the position. */
static bool report_padded_inputs(const struct observation *self, const struct esc *esc, unsigned axis)
{
    const struct values *values = &self->device->values;
    int64_t target = values_get_at(values, BUS_ETHERCAT, logical_index(OBJ_TARGET_POSITION, axis), 0);
    for (unsigned i = esc->output_channels; target && i < esc->channel_count; i++) {
        const struct channel *channel = &esc->channels[i];
        struct walk walk = {0};
        while (channel->image && walk_on(&channel->map, &walk)) {
            size_t mapped = walk.copy->bit / 8U;
            if (walk.copy->entry->index != logical_index(OBJ_402_POSITION, axis) || !walk.shift ||
                signed_at(channel->image, pdo_map_size(&channel->map), mapped + walk.shift, sizeof(int32_t)) != target)
                continue;
            review_report_as(self, REPORT(FINDING_PDO_LAYOUT, .cure = PACK_IT),
                             "%04Xh is mapped at byte %zu of the inputs, but the target is a copy of what lies at byte "
                             "%zu, as from a struct with padding",
                             walk.copy->entry->index, mapped, mapped + walk.shift);
            return true;
        }
    }
    return false;
}

bool review_suspects_padding(const struct device *device, unsigned axis, enum finding symptom, double counts)
{
    struct observation *self = review_observation(device, &output_layout_observer);
    const struct esc *esc = esc_of(device);
    if (!self || !esc || esc->port->state != PORT_OPERATIONAL || !esc->output_channels)
        return false;
    struct layout *layout = (void *)self->state;
    if (layout->padded || layout->target ||
        (symptom == FINDING_ENABLED_FAR_FROM_TARGET && report_padded_inputs(self, esc, axis)))
        return true;
    for (unsigned i = 0; layout->watched >> i; i++) {
        struct walk walk = {0};
        while (layout->watched >> i & 1 && !layout->watches[i].unpadded && walk_on(&esc->channels[i].map, &walk)) {
            if (walk.copy->entry->index != logical_index(OBJ_TARGET_POSITION, axis) || !walk.shift)
                continue;
            layout->target = walk.copy;
            layout->target_map = &esc->channels[i].map;
            layout->symptom = symptom;
            layout->counts = counts;
            layout->last = values_get(&device->values, walk.copy->entry);
            layout->changes = 0;
            observe_at(self, device_now(device) + PROOF_TIME);
            return true;
        }
    }
    return false;
}
