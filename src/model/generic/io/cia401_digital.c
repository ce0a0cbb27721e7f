/* The digital inputs and outputs of CiA 401. Each line has one bit of each kind in the table below. A device shows
 * these bits in up to four views, which are kept equal.
 *
 *     input terminal -> filter -> polarity -> 6000h -> interrupt masks -> TPDO
 *     6200h -> polarity -> filter mask -> error mode and value -> output terminal */
#include <stdio.h>

#include "model/generic/io/io.h"

#define FILTER_TIME (5 * MILLISECOND) /* assumed: the profile leaves it to the vendor */

enum { OBJ_INTERRUPT_ENABLE = 0x6005, LINES_MAX = 254 * 8, BITS_IN_OBJECT = 128, BIT_OBJECTS = 8 };
enum view { VIEW_8, VIEW_16, VIEW_32, VIEW_1, VIEW_COUNT };
enum kind {
    INPUT,
    INPUT_POLARITY,
    INPUT_FILTER,
    ANY_CHANGE,
    LOW_TO_HIGH,
    HIGH_TO_LOW,
    OUTPUT,
    OUTPUT_POLARITY,
    ERROR_MODE,
    ERROR_VALUE,
    OUTPUT_MASK,
    KIND_COUNT
};

static const unsigned widths[VIEW_COUNT] = {8, 16, 32, 1};

/* clang-format off */
static const struct {
    uint16_t views[VIEW_COUNT];
    bool usual; /* the profile's default, for a device without the object */
} kinds[KIND_COUNT] = {
    [INPUT]           = { { 0x6000, 0x6100, 0x6120, 0x6020 }, false },
    [INPUT_POLARITY]  = { { 0x6002, 0x6102, 0x6122, 0x6030 }, false },
    [INPUT_FILTER]    = { { 0x6003, 0x6103, 0x6123, 0x6038 }, false },
    [ANY_CHANGE]      = { { 0x6006, 0x6106, 0x6126, 0x6050 }, true },
    [LOW_TO_HIGH]     = { { 0x6007, 0x6107, 0x6127, 0x6060 }, false },
    [HIGH_TO_LOW]     = { { 0x6008, 0x6108, 0x6128, 0x6070 }, false },
    [OUTPUT]          = { { 0x6200, 0x6300, 0x6320, 0x6220 }, false },
    [OUTPUT_POLARITY] = { { 0x6202, 0x6302, 0x6322, 0x6240 }, false },
    [ERROR_MODE]      = { { 0x6206, 0x6306, 0x6326, 0x6250 }, true },
    [ERROR_VALUE]     = { { 0x6207, 0x6307, 0x6327, 0x6260 }, false },
    [OUTPUT_MASK]     = { { 0x6208, 0x6308, 0x6328, 0x6270 }, true },
};
/* clang-format on */

struct line {
    nanos steady_at;             /* an input: when its level has passed the filter */
    const struct od_entry *word; /* the first entry that has its bit ... */
    uint32_t bit;                /* ... and its mask there */
    bool level;                  /* at the terminal */
    bool filtered;
    char id[IO_ID_SIZE], name[sizeof "6000h.255 bit 31"];
};

struct digital {
    unsigned inputs, outputs;
    uint32_t faults;
    nanos due;           /* of the next filter; 0 after a start */
    struct line lines[]; /* the inputs, then the outputs */
};

/* One line's bit in one view. */
struct place {
    const struct od_entry *entry; /* NULL if the device lacks it */
    unsigned bit;
};

/* The lines that an entry holds. */
struct group {
    enum kind kind;
    unsigned first, count;
};

static struct place place_of(const struct dictionary *dictionary, unsigned logical, enum kind kind, enum view view,
                             unsigned line)
{
    unsigned width = widths[view], object = view == VIEW_1 ? line / BITS_IN_OBJECT : 0;
    uint16_t index = logical_index((uint16_t)(kinds[kind].views[view] + object), logical);
    const struct od_entry *entry = io_element(dictionary, index, (line - object * BITS_IN_OBJECT) / width + 1);
    bool fits = entry && object < BIT_OBJECTS && entry->kind <= OD_SIGNED && entry->bits >= width &&
                entry->size == (width + 7) / 8 && (kind != INPUT || !(entry->flags & OD_WRITABLE));
    return (struct place){fits ? entry : NULL, line % width};
}

static bool group_of(const struct dictionary *dictionary, unsigned logical, const struct od_entry *entry,
                     struct group *group)
{
    if (!entry->sub || logical_device_of(entry->index) != logical)
        return false;
    for (enum kind kind = 0; kind < KIND_COUNT; kind++) {
        for (enum view view = 0; view < VIEW_COUNT; view++) {
            unsigned object = (unsigned)logical_first_index(entry->index) - kinds[kind].views[view];
            if (object >= (view == VIEW_1 ? BIT_OBJECTS : 1))
                continue;
            *group = (struct group){kind, object * BITS_IN_OBJECT + (entry->sub - 1U) * widths[view], widths[view]};
            return place_of(dictionary, logical, kind, view, group->first).entry == entry;
        }
    }
    return false;
}

static struct place first_place(const struct dictionary *dictionary, unsigned logical, enum kind kind, unsigned line)
{
    struct place place = {0};
    for (enum view view = 0; view < VIEW_COUNT && !place.entry; view++)
        place = place_of(dictionary, logical, kind, view, line);
    return place;
}

static unsigned count_lines(const struct dictionary *dictionary, unsigned logical, enum kind kind)
{
    unsigned count = 0;
    while (count < LINES_MAX && first_place(dictionary, logical, kind, count).entry)
        count++;
    return count;
}

static bool bit_in(const uint8_t *image, struct place place)
{
    return image[place.entry->offset + place.bit / 8] >> place.bit % 8 & 1;
}

static bool get(const struct instance *instance, enum kind kind, unsigned line)
{
    const struct values *values = &instance->device->values;
    struct place place = first_place(values->dictionary, instance->logical, kind, line);
    return place.entry ? bit_in(values->image, place) : kinds[kind].usual;
}

/* Sets a bit in every view, in the values' image or the store's. */
static void put(const struct instance *instance, uint8_t *image, enum kind kind, unsigned line, bool on)
{
    for (enum view view = 0; view < VIEW_COUNT; view++) {
        struct place place = place_of(instance->device->values.dictionary, instance->logical, kind, view, line);
        if (place.entry && bit_in(image, place) != on)
            image[place.entry->offset + place.bit / 8] ^= (uint8_t)(1U << place.bit % 8);
    }
}

static bool serves(const struct dictionary *dictionary, unsigned logical)
{
    return (first_place(dictionary, logical, INPUT, 0).entry || first_place(dictionary, logical, OUTPUT, 0).entry) &&
           io_is_cia401(dictionary, logical);
}

static size_t more_state(const struct dictionary *dictionary, unsigned logical)
{
    return (count_lines(dictionary, logical, INPUT) + count_lines(dictionary, logical, OUTPUT)) * sizeof(struct line);
}

static enum claim claims(const struct dictionary *dictionary, unsigned logical, const struct od_entry *entry)
{
    struct group group;
    if (entry->index == logical_index(OBJ_INTERRUPT_ENABLE, logical))
        return CLAIM_WITH_EFFECT;
    if (!group_of(dictionary, logical, entry, &group))
        return CLAIM_NONE;
    /* With one view there is nothing to keep equal, and an RPDO stays a plain copy. */
    unsigned views = 0;
    for (enum view view = 0; view < VIEW_COUNT; view++)
        views += place_of(dictionary, logical, group.kind, view, group.first).entry != NULL;
    return views > 1 || group.kind == INPUT ? CLAIM_WRITES : CLAIM_WITH_EFFECT;
}

static void set_level(struct instance *instance, unsigned n, bool level)
{
    struct device *device = instance->device;
    struct line *line = &((struct digital *)instance->state)->lines[n];
    if (level != line->level)
        line->steady_at = device_now(device) + FILTER_TIME;
    line->level = level;
    put(instance, device->store.image, INPUT, n, level);
    device->values.changes |= CHANGED_PROCESS;
}

static void written(struct instance *instance, const struct od_entry *entry, double value, enum values_origin origin)
{
    const struct digital *self = instance->state;
    struct device *device = instance->device;
    struct group group;
    (void)value;
    if (!group_of(device->values.dictionary, instance->logical, entry, &group))
        return;
    for (unsigned bit = 0, n = group.first; bit < group.count; bit++, n++) {
        bool on = bit_in(device->values.image, (struct place){entry, bit});
        put(instance, device->values.image, group.kind, n, on);
        if (group.kind == INPUT && n < self->inputs)
            set_level(instance, n, on);
        else if (origin == BY_STARTUP)
            put(instance, device->store.image, group.kind, n, on);
    }
}

/* A file may give the views different defaults. The first counts, unless a DCF configures another. */
static bool default_of(const struct instance *instance, enum kind kind, unsigned line)
{
    const struct dictionary *dictionary = instance->device->values.dictionary;
    for (enum view view = 0; view < VIEW_COUNT; view++) {
        struct place place = place_of(dictionary, instance->logical, kind, view, line);
        if (place.entry && place.entry->flags & OD_CONFIGURED)
            return bit_in(dictionary->defaults, place);
    }
    return get(instance, kind, line);
}

static void init(struct instance *instance)
{
    struct digital *self = instance->state;
    struct device *device = instance->device;
    const struct dictionary *dictionary = device->values.dictionary;
    self->inputs = count_lines(dictionary, instance->logical, INPUT);
    self->outputs = count_lines(dictionary, instance->logical, OUTPUT);
    for (unsigned i = 0; i < self->inputs + self->outputs; i++) {
        struct line *line = &self->lines[i];
        bool is_input = i < self->inputs;
        unsigned n = is_input ? i : i - self->inputs;
        struct place place = first_place(dictionary, instance->logical, is_input ? INPUT : OUTPUT, n);
        line->word = place.entry;
        line->bit = UINT32_C(1) << place.bit % 32;
        io_name(instance, is_input ? "di" : "do", n + 1, line->id);
        snprintf(line->name, sizeof line->name, "%04Xh.%u bit %u", place.entry->index, place.entry->sub,
                 place.bit % 32);
        for (enum kind kind = is_input ? INPUT : OUTPUT; kind < (is_input ? OUTPUT : KIND_COUNT); kind++)
            put(instance, device->store.image, kind, n, default_of(instance, kind, n));
        line->level = is_input && bit_in(device->store.image, place);
    }
}

static void start(struct instance *instance)
{
    struct digital *self = instance->state;
    self->faults = 0;
    self->due = 0;
    for (unsigned i = 0; i < self->inputs + self->outputs; i++) {
        struct line *line = &self->lines[i];
        bool is_input = i < self->inputs;
        unsigned n = is_input ? i : i - self->inputs;
        line->steady_at = 0;
        line->level &= is_input;
        for (enum kind kind = is_input ? INPUT : OUTPUT; kind < (is_input ? OUTPUT : KIND_COUNT); kind++)
            put(instance, instance->device->values.image, kind, n, get(instance, kind, n));
    }
}

static nanos publish_inputs(struct instance *instance)
{
    struct digital *self = instance->state;
    nanos due = NEVER;
    for (unsigned n = 0; n < self->inputs; n++) {
        struct line *line = &self->lines[n];
        if (line->filtered != line->level && device_now(instance->device) < line->steady_at &&
            get(instance, INPUT_FILTER, n))
            due = earlier(due, line->steady_at);
        else
            line->filtered = line->level;
        put(instance, instance->device->values.image, INPUT, n, line->filtered != get(instance, INPUT_POLARITY, n));
    }
    return due;
}

/* A failure also sets the outputs' entries, so the error values stay until the master writes new ones. */
static void drive_outputs(struct instance *instance, enum io_failure failure)
{
    struct digital *self = instance->state;
    for (unsigned n = 0; n < self->outputs; n++) {
        struct line *line = &self->lines[self->inputs + n];
        bool inverted = get(instance, OUTPUT_POLARITY, n);
        if (failure != IO_CLEARED && get(instance, OUTPUT_MASK, n))
            line->level = get(instance, OUTPUT, n) != inverted;
        if (failure && get(instance, ERROR_MODE, n))
            line->level = get(instance, ERROR_VALUE, n);
        if (failure)
            put(instance, instance->device->values.image, OUTPUT, n, line->level != inverted);
    }
}

static nanos step(struct instance *instance)
{
    struct digital *self = instance->state;
    const struct device *device = instance->device;
    enum io_failure failure = io_take_failure(device, &self->faults);
    if (failure || device->values.changes || device_now(device) >= self->due) {
        self->due = publish_inputs(instance);
        drive_outputs(instance, failure);
    }
    return self->due;
}

static bool is_event(struct instance *instance, const struct port_change *change)
{
    const struct dictionary *dictionary = instance->device->values.dictionary;
    struct group group;
    if (!group_of(dictionary, instance->logical, change->entry, &group) || group.kind != INPUT)
        return true;
    uint16_t enable = logical_index(OBJ_INTERRUPT_ENABLE, instance->logical);
    if (!io_setting(instance->device, profile_variable(dictionary, enable), true))
        return false;
    uint32_t now = (uint32_t)(int64_t)change->now, changed = now ^ (uint32_t)(int64_t)change->before;
    for (unsigned bit = 0, n = group.first; bit < group.count; bit++, n++)
        if (changed >> bit & 1 &&
            (get(instance, ANY_CHANGE, n) || get(instance, now >> bit & 1 ? LOW_TO_HIGH : HIGH_TO_LOW, n)))
            return true;
    return false;
}

static void amend(const struct instance *instance, struct model_terminal *channel)
{
    struct group group;
    if (group_of(instance->device->values.dictionary, instance->logical, channel->entry, &group) && group.kind == INPUT)
        channel->value = od_decode_real(channel->entry, instance->device->store.image + channel->entry->offset);
}

static bool terminal(const struct instance *instance, size_t n, struct model_terminal *description)
{
    const struct digital *self = instance->state;
    if (n >= self->inputs + self->outputs)
        return false;
    const struct line *line = &self->lines[n];
    *description = (struct model_terminal){.id = line->id,
                                           .name = line->name,
                                           .kind = n < self->inputs ? TERMINAL_DIGITAL_IN : TERMINAL_DIGITAL_OUT,
                                           .max = 1,
                                           .value = line->level,
                                           .word = line->word,
                                           .bit = line->bit};
    return true;
}

static void set_terminal(struct instance *instance, size_t n, double value)
{
    set_level(instance, (unsigned)n, value != 0);
}

const struct function cia401_digital_function = {
    .state_size = sizeof(struct digital),
    .more_state = more_state,
    .serves = serves,
    .claims = claims,
    .written = written,
    .amend = amend,
    .is_event = is_event,
    .init = init,
    .start = start,
    .step = step,
    .terminal = terminal,
    .set_terminal = set_terminal,
};
