/* The model of every device from a file: it finds the device's functions, and passes each call on to them. */
#include <stdlib.h>

#include "model/cia402/drive.h"
#include "model/generic/function.h"
#include "model/generic/io/module.h"

/* They start and step in this order. One of the first two gives the device its axes. */
static const struct function *const functions[] = {
    &axis_function,           &motorless_function,     &channels_function,
    &cia401_digital_function, &cia401_analog_function, &cia406_function,
    &analog_input_function,   &analog_output_function, &counter_function};

/* clang-format off */
static const struct quirk_info quirks[] = {
    [QUIRK_IGNORE_RAMP_BITS]      = { "ignore-ramp-bits",      NULL, 1, 1, ON_BOTH,
                                      "Velocity mode runs at 000Fh: control bits 4 to 6 are ignored" },
    [QUIRK_FOLLOWING_ERROR_FAULT] = { "following-error-fault", NULL, 1, 1, ON_BOTH,
                                      "A lag beyond 6065h is the fault 8611h, as on most servos" },
};
/* clang-format on */

struct generic {
    size_t count;
    struct instance instances[]; /* their states follow */
};

/* Moves `at`, which starts as zeros, on to the next instance that the dictionary calls for. False past the last. */
static bool next_instance(const struct dictionary *dictionary, struct instance *at)
{
    size_t i = 0;
    while (at->function && functions[i] != at->function)
        i++;
    for (unsigned logical = at->function ? at->logical + 1 : 0; i < COUNT_OF(functions); i++, logical = 0) {
        const struct function *function = functions[i];
        unsigned end = function->modules ? function->modules(dictionary) : LOGICAL_DEVICES_MAX;
        for (; logical < end; logical++) {
            if (!function->serves(dictionary, logical))
                continue;
            unsigned ordinal = at->function == function ? at->ordinal + 1 : 0;
            *at = (struct instance){.function = function, .logical = logical, .ordinal = ordinal};
            return true;
        }
    }
    return false;
}

static size_t aligned(size_t size)
{
    return (size + sizeof(max_align_t) - 1) / sizeof(max_align_t) * sizeof(max_align_t);
}

static size_t state_size(const struct dictionary *dictionary, const struct instance *instance)
{
    const struct function *function = instance->function;
    return aligned(function->state_size +
                   (function->more_state ? function->more_state(dictionary, instance->logical) : 0));
}

static size_t states_size(const struct dictionary *dictionary)
{
    size_t size = sizeof(max_align_t);
    for (struct instance at = {0}; next_instance(dictionary, &at);)
        size += sizeof at + state_size(dictionary, &at);
    return size;
}

void generic_written(struct device *device, const struct od_entry *entry, double value, enum values_origin origin)
{
    struct generic *self = device->state;
    for (struct instance *at = self->instances; at < self->instances + self->count; at++)
        if (at->function->written)
            at->function->written(at, entry, value, origin);
}

void generic_amend(const struct device *device, struct model_terminal *channel)
{
    const struct generic *self = device->state;
    for (const struct instance *at = self->instances; at < self->instances + self->count; at++)
        if (at->function->amend)
            at->function->amend(at, channel);
}

static void pass_write_on(struct device *device, const struct values_access *access)
{
    generic_written(device, access->entry, od_decode_real(access->entry, access->data), access->origin);
}

static abort_code pass_read_on(struct device *device, const struct values_access *access)
{
    struct generic *self = device->state;
    for (struct instance *at = self->instances; at < self->instances + self->count; at++)
        if (at->function->read)
            at->function->read(at, access);
    return ABORT_NONE;
}

static bool is_event(struct device *device, const struct port_change *change)
{
    struct generic *self = device->state;
    for (struct instance *at = self->instances; at < self->instances + self->count; at++)
        if (at->function->is_event && !at->function->is_event(at, change))
            return false;
    return true;
}

/* `claims` has the highest claim on each entry. */
static void bind_object(struct dictionary *dictionary, struct od_object *object, const uint8_t *claims)
{
    static const struct values_hook writes = {.buses = ON_BOTH, .written = pass_write_on};
    static const struct values_hook reads = {.buses = ON_BOTH, .read = pass_read_on, .written = pass_write_on};
    size_t first = (size_t)(object->entries - dictionary->entries);
    enum claim highest = CLAIM_NONE;
    for (size_t n = first; n < first + object->entry_count; n++) {
        generic_bind_entry(dictionary, &dictionary->entries[n], claims[n]);
        highest = claims[n] > highest ? claims[n] : highest;
    }
    if (highest >= CLAIM_WRITES)
        object->hooks[object->hook_count++] = highest == CLAIM_READS ? &reads : &writes;
    object->has_read_hook |= highest == CLAIM_READS;
}

static bool bind(struct dictionary *dictionary)
{
    uint8_t *claims = calloc(dictionary->entry_count + 1, 1);
    if (!claims)
        return false;
    for (struct instance at = {0}; next_instance(dictionary, &at);) {
        for (size_t n = 0; at.function->claims && n < dictionary->entry_count; n++) {
            if (at.function->modules && !module_has(at.logical, &dictionary->entries[n]))
                continue;
            enum claim claim = at.function->claims(dictionary, at.logical, &dictionary->entries[n]);
            claims[n] = claim > claims[n] ? (uint8_t)claim : claims[n];
        }
    }
    for (size_t i = 0; i < dictionary->object_count; i++)
        bind_object(dictionary, &dictionary->objects[i], claims);
    free(claims);
    for (size_t i = 0; i < COUNT_OF(functions); i++)
        if (functions[i]->bind && !functions[i]->bind(dictionary))
            return false;
    return true;
}

static void init(struct device *device)
{
    const struct dictionary *dictionary = device->values.dictionary;
    struct generic *self = device->state;
    for (struct instance at = {0}; next_instance(dictionary, &at);)
        self->instances[self->count++] = at;
    uint8_t *state = (uint8_t *)self + aligned(sizeof *self + self->count * sizeof *self->instances);
    for (struct instance *at = self->instances; at < self->instances + self->count; at++) {
        at->device = device;
        at->state = state;
        state += state_size(dictionary, at);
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
        if (at->function->is_event)
            device->ports[BUS_CAN].is_event = is_event;
        while (at->function->terminal && at->function->terminal(at, at->terminal_count, &terminal))
            at->terminal_count++;
    }
}

static nanos step(struct device *device)
{
    struct generic *self = device->state;
    nanos deadline = NEVER;
    for (struct instance *at = self->instances, *end = at + self->count; at < end; at++)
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
                    .refresh = cia402_drive_refresh,
                    .transmits = cia402_drive_transmits,
                    .supervision = cia402_drive_supervision,
                    .keypad_writes = keypad_writes},
    .quirks = quirks,
    .quirk_count = COUNT_OF(quirks),
    .terminal = terminal_at,
    .set_terminal = set_terminal,
};
