/* The model of every device from a file: it finds the device's functions, and passes each call on to them. */
#include "model/cia402/drive.h"
#include "model/generic/function.h"

/* They start and step in this order. One of the first two gives the device its axes. */
static const struct function *const functions[] = {&axis_function, &motorless_function, &channels_function};

/* clang-format off */
static const struct quirk_info quirks[] = {
    [QUIRK_IGNORE_RAMP_BITS]      = { "ignore-ramp-bits",      NULL, 1, 1, ON_BOTH,
                                      "Velocity mode runs at 000Fh: control bits 4 to 6 are ignored" },
    [QUIRK_FOLLOWING_ERROR_FAULT] = { "following-error-fault", NULL, 1, 1, ON_BOTH,
                                      "A lag beyond 6065h is the fault 8611h, as on most servos" },
};
/* clang-format on */

enum { INSTANCES_MAX = COUNT_OF(functions) * LOGICAL_DEVICES_MAX };

struct generic {
    size_t count;
    struct instance instances[INSTANCES_MAX];
    max_align_t states[];
};

/* Lists the instances that a dictionary calls for, and returns their number. */
static size_t find_instances(const struct dictionary *dictionary, struct instance instances[INSTANCES_MAX])
{
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(functions); i++)
        for (unsigned logical = 0; logical < LOGICAL_DEVICES_MAX; logical++)
            if (functions[i]->serves(dictionary, logical))
                instances[count++] = (struct instance){.function = functions[i], .logical = logical};
    return count;
}

/* In elements of `states`. */
static size_t state_length(const struct instance *instance)
{
    return (instance->function->state_size + sizeof(max_align_t) - 1) / sizeof(max_align_t);
}

static size_t states_size(const struct dictionary *dictionary)
{
    struct instance instances[INSTANCES_MAX];
    size_t length = 0;
    for (size_t i = find_instances(dictionary, instances); i--;)
        length += state_length(&instances[i]);
    return length * sizeof(max_align_t);
}

static bool bind(struct dictionary *dictionary)
{
    struct instance instances[INSTANCES_MAX];
    size_t count = find_instances(dictionary, instances);
    for (struct od_entry *entry = dictionary->entries; entry < dictionary->entries + dictionary->entry_count; entry++) {
        enum claim highest = CLAIM_NONE;
        for (const struct instance *at = instances; at < instances + count; at++) {
            enum claim claim = at->function->claims ? at->function->claims(dictionary, at->logical, entry) : CLAIM_NONE;
            highest = claim > highest ? claim : highest;
        }
        generic_bind_entry(dictionary, entry, highest);
    }
    for (size_t i = 0; i < COUNT_OF(functions); i++)
        if (functions[i]->bind && !functions[i]->bind(dictionary))
            return false;
    return true;
}

static void init(struct device *device)
{
    struct generic *self = device->state;
    max_align_t *state = self->states;
    self->count = find_instances(device->values.dictionary, self->instances);
    for (struct instance *at = self->instances; at < self->instances + self->count; state += state_length(at++)) {
        at->device = device;
        at->state = state;
        if (at->function->init)
            at->function->init(at);
        if (!at->axis)
            at->axis = device->axes[0];
    }
}

static void start(struct device *device, enum start_cause cause)
{
    (void)cause;
    struct generic *self = device->state;
    struct model_terminal terminal;
    for (struct instance *at = self->instances; at < self->instances + self->count; at++) {
        if (at->function->start)
            at->function->start(at);
        while (at->function->terminal && at->function->terminal(at, at->terminal_count, &terminal))
            at->terminal_count++;
    }
}

static nanos step(struct device *device)
{
    struct generic *self = device->state;
    nanos deadline = NEVER;
    for (struct instance *at = self->instances; at < self->instances + self->count; at++)
        if (at->function->step)
            deadline = earlier(deadline, at->function->step(at));
    return deadline;
}

static bool keypad_writes(const struct device *device, const struct od_entry *entry)
{
    const struct generic *self = device->state;
    for (const struct instance *at = self->instances; at < self->instances + self->count; at++)
        if (at->function->publishes && at->function->publishes(at, entry))
            return false;
    return generic_is_input(entry);
}

/* The instance that has the axis's n-th terminal, or NULL. `n` becomes the instance's own number for it. */
static struct instance *terminal_owner(const struct axis *axis, size_t *n)
{
    struct generic *self = axis->device->state;
    for (struct instance *at = self->instances; at < self->instances + self->count; at++) {
        size_t count = at->axis == axis ? at->terminal_count : 0;
        if (*n < count)
            return at;
        *n -= count;
    }
    return NULL;
}

static bool terminal_at(struct axis *axis, size_t n, struct model_terminal *terminal)
{
    const struct instance *owner = terminal_owner(axis, &n);
    return owner && owner->function->terminal(owner, n, terminal);
}

static void set_terminal(struct axis *axis, size_t n, double value)
{
    struct instance *owner = terminal_owner(axis, &n);
    if (owner)
        owner->function->set_terminal(owner, n, value);
}

const struct model generic_model = {
    .name = "eds", /* state files and scripts know it by this name */
    .summary = "A device from a file",
    .options = {[BUS_CAN] = "CiA 301", [BUS_ETHERCAT] = "CoE (extension)"},
    .profiles = "CiA 402, if the file has its objects",
    .application = {.state_size = sizeof(struct generic),
                    .more_state = states_size,
                    .bind = bind,
                    .init = init,
                    .start = start,
                    .step = step,
                    .supervision = cia402_drive_supervision,
                    .keypad_writes = keypad_writes},
    .quirks = quirks,
    .quirk_count = COUNT_OF(quirks),
    .terminal = terminal_at,
    .set_terminal = set_terminal,
};
