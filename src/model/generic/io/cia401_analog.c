/* The analog inputs and outputs of CiA 401. A channel has up to four views, which are kept equal: the whole numbers
 * are left-adjusted. Terminals, limits and error values count as the first view in the tables below does. */
#include <math.h>

#include "model/generic/io/io.h"

enum {
    OBJ_TRIGGERS = 0x6421,
    OBJ_INTERRUPT_SOURCE = 0x6422,
    OBJ_INTERRUPT_ENABLE = 0x6423,
    OBJ_UPPER_LIMIT = 0x6424, /* and an object for each further trigger */
    OBJ_ERROR_MODE = 0x6443,
    OBJ_ERROR_VALUE = 0x6444,
    OBJ_ERROR_VALUE_REAL = 0x6445,
    OBJ_SETTINGS_LAST = 0x6450,
};
enum { VIEW_COUNT = 4, CHANNELS_MAX = 254, BANK_SIZE = 32, BANK_COUNT = 8 };

/* The bits of 6421h. */
enum trigger { UPPER_LIMIT, LOWER_LIMIT, DELTA, NEGATIVE_DELTA, POSITIVE_DELTA, TRIGGER_COUNT };

/* 16 bits, 32 bits, 8 bits, and real. */
static const uint16_t input_views[VIEW_COUNT] = {0x6401, 0x6402, 0x6400, 0x6403};
static const uint16_t output_views[VIEW_COUNT] = {0x6411, 0x6412, 0x6410, 0x6413};

struct channel {
    const struct od_entry *entry; /* the first view */
    double level;                 /* of an output */
    char id[IO_ID_SIZE];
};

struct analog {
    unsigned inputs, outputs;
    uint32_t faults;
    uint32_t sources[BANK_COUNT]; /* the inputs that have caused an event since 6422h was read */
    struct channel channels[];    /* the inputs, then the outputs */
};

static const struct od_entry *element(const struct instance *instance, unsigned index, unsigned sub)
{
    return io_element(instance->device->values.dictionary, logical_index((uint16_t)index, instance->logical), sub);
}

static const struct od_entry *first_view(const struct dictionary *dictionary, unsigned logical, const uint16_t *views,
                                         unsigned sub)
{
    const struct od_entry *entry = NULL;
    for (size_t i = 0; i < VIEW_COUNT && !entry; i++)
        entry = io_element(dictionary, logical_index(views[i], logical), sub);
    return entry;
}

static unsigned count_channels(const struct dictionary *dictionary, unsigned logical, const uint16_t *views)
{
    unsigned count = 0;
    while (count < CHANNELS_MAX && first_view(dictionary, logical, views, count + 1))
        count++;
    return count;
}

static bool is_view(const uint16_t *views, unsigned logical, const struct od_entry *entry)
{
    for (size_t i = 0; i < VIEW_COUNT; i++)
        if (entry->index == logical_index(views[i], logical))
            return entry->sub && od_is_number(entry);
    return false;
}

static double convert(double value, const struct od_entry *from, const struct od_entry *to)
{
    bool is_real = from->kind == OD_REAL || to->kind == OD_REAL;
    return is_real ? value : floor(ldexp(value, (int)to->bits - (int)from->bits));
}

/* Copies an entry's value to the channel's other views, and to the store if it is to outlast resets. */
static void spread(struct instance *instance, const uint16_t *views, const struct od_entry *from, bool lasting)
{
    struct device *device = instance->device;
    double value = values_get_real(&device->values, from);
    for (size_t i = 0; i < VIEW_COUNT; i++) {
        const struct od_entry *to = element(instance, views[i], from->sub);
        if (to && to != from)
            values_set_real(&device->values, to, convert(value, from, to));
        if (to && lasting)
            store_adopt(device, to, 0);
    }
}

static bool serves(const struct dictionary *dictionary, unsigned logical)
{
    return (first_view(dictionary, logical, input_views, 1) || first_view(dictionary, logical, output_views, 1)) &&
           io_is_cia401(dictionary, logical);
}

static size_t more_state(const struct dictionary *dictionary, unsigned logical)
{
    return (count_channels(dictionary, logical, input_views) + count_channels(dictionary, logical, output_views)) *
           sizeof(struct channel);
}

static enum claim claims(const struct dictionary *dictionary, unsigned logical, const struct od_entry *entry)
{
    uint16_t index = logical_first_index(entry->index);
    if (is_view(input_views, logical, entry) || is_view(output_views, logical, entry))
        return CLAIM_WRITES;
    if (logical_device_of(entry->index) != logical || index < OBJ_TRIGGERS || index > OBJ_SETTINGS_LAST)
        return CLAIM_NONE;
    if (index == OBJ_INTERRUPT_SOURCE)
        return CLAIM_READS;
    bool is_error_value =
        index == OBJ_ERROR_VALUE ||
        (index == OBJ_ERROR_VALUE_REAL && !profile_object(dictionary, logical_index(OBJ_ERROR_VALUE, logical)));
    bool acts = index < OBJ_UPPER_LIMIT + TRIGGER_COUNT || index == OBJ_ERROR_MODE || is_error_value;
    return acts ? CLAIM_WITH_EFFECT : CLAIM_WITHOUT_EFFECT;
}

static void written(struct instance *instance, const struct od_entry *entry, double value, enum values_origin origin)
{
    (void)value;
    if (is_view(input_views, instance->logical, entry))
        spread(instance, input_views, entry, true);
    else if (is_view(output_views, instance->logical, entry))
        spread(instance, output_views, entry, origin == BY_STARTUP);
}

static void read_sources(struct instance *instance, const struct values_access *access)
{
    struct analog *self = instance->state;
    unsigned bank = access->entry->sub - 1U;
    if (bank >= BANK_COUNT || access->entry != element(instance, OBJ_INTERRUPT_SOURCE, bank + 1))
        return;
    values_set(&instance->device->values, access->entry, self->sources[bank]);
    if (access->origin == BY_SDO)
        self->sources[bank] = 0;
}

static void init(struct instance *instance)
{
    struct analog *self = instance->state;
    const struct dictionary *dictionary = instance->device->values.dictionary;
    self->inputs = count_channels(dictionary, instance->logical, input_views);
    self->outputs = count_channels(dictionary, instance->logical, output_views);
    for (unsigned i = 0; i < self->inputs + self->outputs; i++) {
        bool is_input = i < self->inputs;
        unsigned sub = (is_input ? i : i - self->inputs) + 1;
        self->channels[i].entry = first_view(dictionary, instance->logical, is_input ? input_views : output_views, sub);
        io_name(instance, is_input ? "ai" : "ao", sub, self->channels[i].id);
    }
}

static void start(struct instance *instance)
{
    struct analog *self = instance->state;
    self->faults = 0;
    for (size_t i = 0; i < BANK_COUNT; i++)
        self->sources[i] = 0;
}

static double error_value(const struct instance *instance, unsigned sub)
{
    const struct od_entry *entry = element(instance, OBJ_ERROR_VALUE, sub);
    entry = entry ? entry : element(instance, OBJ_ERROR_VALUE_REAL, sub);
    return entry ? values_get_real(&instance->device->values, entry) : 0;
}

static nanos step(struct instance *instance)
{
    struct analog *self = instance->state;
    struct device *device = instance->device;
    enum io_failure failure = io_take_failure(device, &self->faults);
    for (unsigned sub = 1; sub <= self->outputs; sub++) {
        struct channel *channel = &self->channels[self->inputs + sub - 1];
        if (failure && io_setting(device, element(instance, OBJ_ERROR_MODE, sub), true))
            values_set_real(&device->values, channel->entry, error_value(instance, sub));
        else if (failure == IO_CLEARED)
            values_set_real(&device->values, channel->entry, channel->level);
        if (failure)
            spread(instance, output_views, channel->entry, false);
        channel->level = values_get_real(&device->values, channel->entry);
    }
    return NEVER;
}

/* Some files declare a limit as unsigned, although it is compared with a signed input. */
static double threshold_of(const struct instance *instance, enum trigger trigger, const struct od_entry *input)
{
    const struct od_entry *entry = element(instance, OBJ_UPPER_LIMIT + trigger, input->sub);
    double value = entry ? values_get_real(&instance->device->values, entry) : 0;
    if (entry && trigger < DELTA && entry->kind == OD_UNSIGNED && input->kind == OD_SIGNED &&
        value >= ldexp(1, (int)entry->bits - 1))
        value -= ldexp(1, (int)entry->bits);
    return value;
}

/* One of the selected limits must be passed, and one of the selected deltas too. Without 6421h, a trigger is selected
 * by a threshold that is not 0. */
static bool is_triggered(const struct instance *instance, const struct od_entry *input, double now, double sent)
{
    const struct od_entry *selection = element(instance, OBJ_TRIGGERS, input->sub);
    unsigned selected = (unsigned)io_setting(instance->device, selection, 0), met = 0;
    for (enum trigger trigger = 0; trigger < TRIGGER_COUNT; trigger++) {
        double threshold = threshold_of(instance, trigger, input);
        const bool conditions[TRIGGER_COUNT] = {[UPPER_LIMIT] = (now >= threshold),
                                                [LOWER_LIMIT] = (now < threshold),
                                                [DELTA] = (fabs(now - sent) > threshold),
                                                [NEGATIVE_DELTA] = (sent - now > threshold),
                                                [POSITIVE_DELTA] = (now - sent > threshold)};
        met |= (unsigned)conditions[trigger] << trigger;
        selected |= (unsigned)(!selection && threshold != 0) << trigger;
    }
    unsigned limits = selected & (1U << UPPER_LIMIT | 1U << LOWER_LIMIT);
    unsigned deltas = selected & (1U << DELTA | 1U << NEGATIVE_DELTA | 1U << POSITIVE_DELTA);
    return (!selection || limits || deltas) && (!limits || limits & met) && (!deltas || deltas & met);
}

static bool is_event(struct instance *instance, const struct port_change *change)
{
    struct analog *self = instance->state;
    const struct od_entry *entry = change->entry;
    if (entry->sub > self->inputs || !is_view(input_views, instance->logical, entry))
        return true;
    unsigned n = entry->sub - 1U;
    const struct od_entry *input = self->channels[n].entry;
    const struct od_entry *enable =
        profile_variable(instance->device->values.dictionary, logical_index(OBJ_INTERRUPT_ENABLE, instance->logical));
    if (!io_setting(instance->device, enable, true) ||
        !is_triggered(instance, input, convert(change->now, entry, input), convert(change->sent, entry, input)))
        return false;
    self->sources[n / BANK_SIZE] |= 1U << n % BANK_SIZE;
    return true;
}

static bool terminal(const struct instance *instance, size_t n, struct model_terminal *description)
{
    const struct analog *self = instance->state;
    if (n >= self->inputs + self->outputs)
        return false;
    const struct od_entry *entry = self->channels[n].entry;
    double value = values_get_real(&instance->device->values, entry);
    *description = (struct model_terminal){.id = self->channels[n].id,
                                           .name = *entry->name ? entry->name : entry->object->name,
                                           .kind = n < self->inputs ? TERMINAL_ANALOG_IN : TERMINAL_ANALOG_OUT,
                                           .value = isfinite(value) ? value : 0,
                                           /* A wire may drive an output's entry, but not its terminal. */
                                           .entry = n < self->inputs ? entry : NULL};
    generic_describe_range(entry, description);
    return true;
}

static void set_terminal(struct instance *instance, size_t n, double value)
{
    const struct od_entry *entry = ((const struct analog *)instance->state)->channels[n].entry;
    generic_set_input(instance->device, entry, value);
    spread(instance, input_views, entry, true);
}

const struct function cia401_analog_function = {
    .state_size = sizeof(struct analog),
    .more_state = more_state,
    .serves = serves,
    .claims = claims,
    .written = written,
    .read = read_sources,
    .is_event = is_event,
    .init = init,
    .start = start,
    .step = step,
    .terminal = terminal,
    .set_terminal = set_terminal,
};
