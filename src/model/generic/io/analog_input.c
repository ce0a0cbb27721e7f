/* An analog input of profile 5001, as Beckhoff's manuals of the EL30xx and EL31xx describe it.
 *
 *     signal -> range -> user scale -> limits -> value */
#include <math.h>
#include <stdio.h>

#include "model/generic/io/module.h"

#define SIGNAL_HEADROOM 2 /* a signal can be this many times the measuring range */

enum row {
    UNDERRANGE,
    OVERRANGE,
    LIMIT_1_STATE,
    LIMIT_2_STATE,
    ERROR,
    VALUE,
    ENABLE_SCALE,
    OFFSET,
    GAIN,
    ENABLE_LIMIT_1,
    ENABLE_LIMIT_2,
    SWAP_LIMIT_BITS,
    LIMIT_1,
    LIMIT_2,
    ROW_COUNT
};

/* clang-format off */
static const struct module_row rows[ROW_COUNT] = {
    [UNDERRANGE]      = { MODULE_INPUTS,   0x01, MODULE_BIT },
    [OVERRANGE]       = { MODULE_INPUTS,   0x02, MODULE_BIT },
    [LIMIT_1_STATE]   = { MODULE_INPUTS,   0x03, MODULE_TWO_BITS },
    [LIMIT_2_STATE]   = { MODULE_INPUTS,   0x05, MODULE_TWO_BITS },
    [ERROR]           = { MODULE_INPUTS,   0x07, MODULE_BIT },
    [VALUE]           = { MODULE_INPUTS,   0x11, MODULE_SIGNED },
    [ENABLE_SCALE]    = { MODULE_SETTINGS, 0x01, MODULE_BIT },
    [OFFSET]          = { MODULE_SETTINGS, 0x11, MODULE_SIGNED },
    [GAIN]            = { MODULE_SETTINGS, 0x12, MODULE_SIGNED },
    [ENABLE_LIMIT_1]  = { MODULE_SETTINGS, 0x07, MODULE_BIT },
    [ENABLE_LIMIT_2]  = { MODULE_SETTINGS, 0x08, MODULE_BIT },
    [SWAP_LIMIT_BITS] = { MODULE_SETTINGS, 0x0E, MODULE_BIT },
    [LIMIT_1]         = { MODULE_SETTINGS, 0x13, MODULE_SIGNED },
    [LIMIT_2]         = { MODULE_SETTINGS, 0x14, MODULE_SIGNED },
};
/* clang-format on */

enum limit_state { LIMIT_OFF, BELOW_LIMIT, ABOVE_LIMIT, AT_LIMIT };

/* Module profiles, in the upper word of 1000h. */
enum { RESISTANCE_THERMOMETER = 320, THERMOCOUPLE = 330 };

struct analog_input {
    const struct od_entry *entries[ROW_COUNT];
    struct module_value value;
    struct module_validity validity;
    bool measures_temperature;
    double low, high; /* the measuring range */
    double signal;
    bool broken;
    char broken_id[IO_ID_SIZE], broken_name[sizeof "Broken wire at 6000h"];
};

/* Settings count only in whole sets: other kinds of module have other settings at some of these sub-indices. */
static void find_entries(const struct dictionary *dictionary, unsigned module, const struct od_entry **entries)
{
    module_entries(dictionary, module, rows, ROW_COUNT, entries);
    if (!entries[ENABLE_SCALE] || !entries[OFFSET] || !entries[GAIN])
        entries[ENABLE_SCALE] = entries[OFFSET] = entries[GAIN] = NULL;
    for (unsigned n = 0; n < 2; n++)
        if (!entries[LIMIT_1_STATE + n] || !entries[ENABLE_LIMIT_1 + n] || !entries[LIMIT_1 + n])
            entries[ENABLE_LIMIT_1 + n] = entries[LIMIT_1 + n] = entries[SWAP_LIMIT_BITS] = NULL;
}

static bool serves(const struct dictionary *dictionary, unsigned module)
{
    if (!module_entry(dictionary, module, rows[VALUE]))
        return false;
    const struct od_entry *entries[ROW_COUNT];
    find_entries(dictionary, module, entries);
    bool is_read_back = module_entry(dictionary, module, (struct module_row){MODULE_OUTPUTS, 0x11, MODULE_SIGNED}) ||
                        module_entry(dictionary, module, (struct module_row){MODULE_OUTPUTS, 0x11, MODULE_UNSIGNED});
    return entries[UNDERRANGE] && entries[OVERRANGE] && entries[ERROR] && generic_is_input(entries[VALUE]) &&
           !is_read_back && !module_entry(dictionary, module, (struct module_row){MODULE_INPUTS, 0x03, MODULE_BIT});
}

static enum claim claims(const struct dictionary *dictionary, unsigned module, const struct od_entry *entry)
{
    const struct od_entry *entries[ROW_COUNT];
    find_entries(dictionary, module, entries);
    return module_claim(entries, ROW_COUNT, entry);
}

static void written(struct instance *instance, const struct od_entry *entry, double value, enum values_origin origin)
{
    struct analog_input *self = instance->state;
    (void)origin;
    if (entry == self->entries[VALUE])
        self->signal = round(value);
}

static void init(struct instance *instance)
{
    struct analog_input *self = instance->state;
    const struct values *values = &instance->device->values;
    find_entries(values->dictionary, instance->logical, self->entries);
    const struct od_entry *value = self->entries[VALUE];
    module_value_init(&self->value, values->dictionary, value);
    struct model_terminal range;
    generic_describe_range(value, &range);
    self->low = range.min;
    self->high = range.max;
    self->signal = values_get_real(values, value);
    uint32_t kind = (uint32_t)values_get(values, profile_variable(values->dictionary, OBJ_DEVICE_TYPE)) >> 16;
    self->measures_temperature = kind == RESISTANCE_THERMOMETER || kind == THERMOCOUPLE;
    snprintf(self->broken_id, sizeof self->broken_id, "broken%u", (uint16_t)(instance->ordinal + 1));
    snprintf(self->broken_name, sizeof self->broken_name, "Broken wire at %04Xh", value->index);
}

static void start(struct instance *instance)
{
    module_validity_start(&((struct analog_input *)instance->state)->validity, instance);
}

/* Terminals for temperatures have the first two codes the other way round. */
static enum limit_state limit_state(const struct instance *instance, unsigned n)
{
    const struct analog_input *self = instance->state;
    const struct values *values = &instance->device->values;
    if (!values_get(values, self->entries[ENABLE_LIMIT_1 + n]))
        return LIMIT_OFF;
    int64_t value = values_get(values, self->entries[VALUE]), limit = values_get(values, self->entries[LIMIT_1 + n]);
    bool swapped = (values_get(values, self->entries[SWAP_LIMIT_BITS]) != 0) != self->measures_temperature;
    return value == limit ? AT_LIMIT : (value < limit) != swapped ? BELOW_LIMIT : ABOVE_LIMIT;
}

/* Some terminals have other entries for the same signal in their default PDOs. The settings do not reach those. */
static void check_mapping(const struct instance *instance)
{
    const struct analog_input *self = instance->state;
    struct device *device = instance->device;
    const struct od_entry *value = self->entries[VALUE];
    bool is_used = values_get(&device->values, self->entries[ENABLE_SCALE]) ||
                   values_get(&device->values, self->entries[ENABLE_LIMIT_1]) ||
                   values_get(&device->values, self->entries[ENABLE_LIMIT_2]);
    if (is_used && !self->value.is_channel && !module_mapped_bits(device, value))
        emit_text(device, EVENT_NOT_MODELLED, "the scale and limits of %04Xh, in PDOs that do not map it",
                  value->index);
}

static nanos step(struct instance *instance)
{
    struct analog_input *self = instance->state;
    struct device *device = instance->device;
    const struct od_entry *const *entries = self->entries;
    const struct port *port = &device->ports[BUS_ETHERCAT];
    if (port->state >= PORT_SAFEOP && (port->events & PORT_CHANGED_STATE || device->values.changes & CHANGED_SETTING))
        check_mapping(instance);
    /* An open sensor has no current, or an endless resistance. */
    bool under = self->broken ? !self->measures_temperature : self->signal < self->low;
    bool over = self->broken ? self->measures_temperature : self->signal > self->high;
    double value = over ? self->high : self->broken ? 0 : under ? self->low : self->signal;
    if (values_get(&device->values, entries[ENABLE_SCALE]))
        value = module_scale(device, value, entries[GAIN], entries[OFFSET]);
    values_set_real(&device->values, entries[VALUE], value);
    io_publish(device, entries[UNDERRANGE], under);
    io_publish(device, entries[OVERRANGE], over);
    io_publish(device, entries[ERROR], under || over);
    for (unsigned n = 0; n < 2; n++)
        io_publish(device, entries[LIMIT_1_STATE + n], limit_state(instance, n));
    module_validity_step(&self->validity, device, !under && !over);
    return NEVER;
}

static void amend(const struct instance *instance, struct model_terminal *channel)
{
    const struct analog_input *self = instance->state;
    if (channel->entry != self->entries[VALUE])
        return;
    channel->value = self->signal;
    channel->max = SIGNAL_HEADROOM * (self->high + 1);
    channel->min = fmin(-channel->max, self->low);
}

static bool terminal(const struct instance *instance, size_t n, struct model_terminal *description)
{
    const struct analog_input *self = instance->state;
    if (n == 0)
        *description = (struct model_terminal){.id = self->broken_id,
                                               .name = self->broken_name,
                                               .kind = TERMINAL_DIGITAL_IN,
                                               .max = 1,
                                               .value = self->broken};
    else
        module_value_describe(instance, &self->value, TERMINAL_ANALOG_IN, description);
    return n <= !self->value.is_channel;
}

static void set_terminal(struct instance *instance, size_t n, double value)
{
    struct analog_input *self = instance->state;
    if (n == 0)
        self->broken = value != 0;
    else
        self->signal = round(value);
}

const struct function analog_input_function = {
    .state_size = sizeof(struct analog_input),
    .modules = module_count,
    .serves = serves,
    .claims = claims,
    .written = written,
    .amend = amend,
    .init = init,
    .start = start,
    .step = step,
    .terminal = terminal,
    .set_terminal = set_terminal,
};
