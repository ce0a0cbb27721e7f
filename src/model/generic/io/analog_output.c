/* An analog output of profile 5001, as Beckhoff's manuals of the EL40xx and EL41xx describe it.
 *
 *     value -> user scale -> watchdog value -> terminal */
#include <math.h>

#include "model/generic/io/module.h"

enum { OBJ_CIA401_OUTPUTS = 0x6411 };
enum row { VALUE, ENABLE_SCALE, OFFSET, GAIN, WATCHDOG, DEFAULT_OUTPUT, RAMP, ROW_COUNT };

/* clang-format off */
static const struct module_row rows[ROW_COUNT] = {
    [VALUE]          = { MODULE_OUTPUTS,  0x11, MODULE_SIGNED },
    [ENABLE_SCALE]   = { MODULE_SETTINGS, 0x01, MODULE_BIT },
    [OFFSET]         = { MODULE_SETTINGS, 0x11, MODULE_SIGNED },
    [GAIN]           = { MODULE_SETTINGS, 0x12, MODULE_SIGNED },
    [WATCHDOG]       = { MODULE_SETTINGS, 0x05, MODULE_TWO_BITS },
    [DEFAULT_OUTPUT] = { MODULE_SETTINGS, 0x13, MODULE_SIGNED },
    [RAMP]           = { MODULE_SETTINGS, 0x14, MODULE_UNSIGNED }, /* counts in a millisecond */
};
/* clang-format on */

enum watchdog { TO_DEFAULT, RAMP_TO_DEFAULT, KEEP_LAST };

struct analog_output {
    const struct od_entry *entries[ROW_COUNT];
    struct module_value value;
    uint32_t faults;
    double level;  /* at the terminal */
    bool follows;  /* the master's value. Otherwise the entry shows the level, until it is written. */
    nanos ramp_at; /* of the ramp's next step, or NEVER */
};

static void find_entries(const struct dictionary *dictionary, unsigned module, const struct od_entry **entries)
{
    module_entries(dictionary, module, rows, ROW_COUNT, entries);
    if (!entries[ENABLE_SCALE] || !entries[OFFSET] || !entries[GAIN])
        entries[ENABLE_SCALE] = entries[OFFSET] = entries[GAIN] = NULL;
}

static bool serves(const struct dictionary *dictionary, unsigned module)
{
    return module_entry(dictionary, module, rows[VALUE]) && module_entry(dictionary, module, rows[WATCHDOG]) &&
           module_entry(dictionary, module, rows[DEFAULT_OUTPUT]);
}

/* The module's other outputs, such as a PWM's enable bit, stay plain outputs. */
static enum claim claims(const struct dictionary *dictionary, unsigned module, const struct od_entry *entry)
{
    const struct od_entry *entries[ROW_COUNT];
    if (entry->index < MODULE_SETTINGS)
        return CLAIM_NONE;
    find_entries(dictionary, module, entries);
    return module_claim(entries, ROW_COUNT, entry);
}

static void init(struct instance *instance)
{
    struct analog_output *self = instance->state;
    const struct dictionary *dictionary = instance->device->values.dictionary;
    find_entries(dictionary, instance->logical, self->entries);
    /* Terminals that have replaced older ones still have CiA 401's outputs in their PDOs. */
    const struct od_entry *older = io_element(dictionary, OBJ_CIA401_OUTPUTS, instance->ordinal + 1);
    bool maps_older =
        older && module_is_channel(dictionary, older) && !module_is_channel(dictionary, self->entries[VALUE]);
    module_value_init(&self->value, dictionary, maps_older ? older : self->entries[VALUE]);
}

static void start(struct instance *instance)
{
    struct analog_output *self = instance->state;
    self->faults = 0;
    self->level = values_get_real(&instance->device->values, self->value.entry);
    self->follows = false;
    self->ramp_at = NEVER;
}

static void follow(struct analog_output *self, const struct device *device)
{
    const struct od_entry *entry = self->value.entry;
    uint8_t saturated[sizeof(uint64_t)];
    double value = values_get_real(&device->values, entry);
    if (values_get(&device->values, self->entries[ENABLE_SCALE]))
        value = module_scale(device, value, self->entries[GAIN], self->entries[OFFSET]);
    od_encode_real(entry, saturated, value);
    self->level = od_decode_real(entry, saturated);
    self->ramp_at = NEVER;
}

static void fail_safe(struct analog_output *self, const struct device *device)
{
    int64_t watchdog = values_get(&device->values, self->entries[WATCHDOG]);
    self->follows = false;
    if (watchdog == RAMP_TO_DEFAULT)
        self->ramp_at = device_now(device) + MILLISECOND;
    else if (watchdog != KEEP_LAST)
        self->level = (double)values_get(&device->values, self->entries[DEFAULT_OUTPUT]);
}

static void ramp(struct analog_output *self, const struct device *device)
{
    nanos steps = (device_now(device) - self->ramp_at) / MILLISECOND + 1;
    double target = (double)values_get(&device->values, self->entries[DEFAULT_OUTPUT]);
    double way = (double)steps * (double)io_setting(device, self->entries[RAMP], UINT16_MAX);
    self->level += fmax(-way, fmin(way, target - self->level));
    self->ramp_at = self->level == target || way == 0 ? NEVER : self->ramp_at + steps * MILLISECOND;
}

static nanos step(struct instance *instance)
{
    struct analog_output *self = instance->state;
    struct device *device = instance->device;
    uint32_t events = device->ports[BUS_CAN].events | device->ports[BUS_ETHERCAT].events;
    if (io_take_failure(device, &self->faults))
        fail_safe(self, device);
    else if (events & PORT_GOT_OUTPUTS || values_get_real(&device->values, self->value.entry) != self->level)
        self->follows = true;
    if (self->follows) {
        follow(self, device);
        return NEVER;
    }
    if (device_now(device) >= self->ramp_at)
        ramp(self, device);
    values_set_real(&device->values, self->value.entry, self->level);
    self->level = values_get_real(&device->values, self->value.entry);
    return self->ramp_at;
}

static void amend(const struct instance *instance, struct model_terminal *channel)
{
    const struct analog_output *self = instance->state;
    if (channel->entry == self->value.entry)
        channel->value = self->level;
}

static bool terminal(const struct instance *instance, size_t n, struct model_terminal *description)
{
    const struct analog_output *self = instance->state;
    module_value_describe(instance, &self->value, TERMINAL_ANALOG_OUT, description);
    return n == 0 && !self->value.is_channel;
}

const struct function analog_output_function = {
    .state_size = sizeof(struct analog_output),
    .modules = module_count,
    .serves = serves,
    .claims = claims,
    .amend = amend,
    .init = init,
    .start = start,
    .step = step,
    .terminal = terminal,
};
