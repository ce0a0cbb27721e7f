/* A counter or an incremental encoder's interface of profile 5001, as Beckhoff's manuals of the EL15xx and EL51xx
 * describe them. The world outside gives the sum of all pulses so far, and the counter moves by its changes. */
#include <math.h>

#include "model/generic/io/module.h"

#define PULSES_MAX 1e15 /* which a double still counts exactly */

enum row {
    COUNTER,
    SET_VALUE,
    SET,
    SET_DONE,
    LATCH,
    LATCH_ON_C,
    LATCH_ON_RISE,
    LATCH_ON_FALL,
    C_VALID,
    EXTERN_VALID,
    UNDERFLOW,
    OVERFLOW,
    INPUT_C,
    INPUT_GATE,
    INPUT_EXTERN,
    RESET_ON_C,
    RESET_ON_EXTERN,
    RESET_POLARITY,
    GATE_POLARITY,
    REVERSE,
    INHIBIT,
    INHIBITED,
    DATA_LENGTH,
    ROW_COUNT
};

enum layout { ENCODER, PACKED_ENCODER, PULSE_COUNTER, SSI_ENCODER, LAYOUT_COUNT };

/* The oldest encoder terminals have their flags in a control byte and a status byte, in the order of the sub-indices
 * that the newer ones give them. */
enum { PACKED_FLAGS = 1 };

/* clang-format off */
static const struct module_row layouts[LAYOUT_COUNT][ROW_COUNT] = {
    [ENCODER] = {
        [C_VALID]         = { MODULE_INPUTS,   0x01, MODULE_BIT },
        [EXTERN_VALID]    = { MODULE_INPUTS,   0x02, MODULE_BIT },
        [SET_DONE]        = { MODULE_INPUTS,   0x03, MODULE_BIT },
        [UNDERFLOW]       = { MODULE_INPUTS,   0x04, MODULE_BIT },
        [OVERFLOW]        = { MODULE_INPUTS,   0x05, MODULE_BIT },
        [INPUT_C]         = { MODULE_INPUTS,   0x0B, MODULE_BIT },
        [INPUT_GATE]      = { MODULE_INPUTS,   0x0C, MODULE_BIT },
        [INPUT_EXTERN]    = { MODULE_INPUTS,   0x0D, MODULE_BIT },
        [COUNTER]         = { MODULE_INPUTS,   0x11, MODULE_UNSIGNED },
        [LATCH]           = { MODULE_INPUTS,   0x12, MODULE_UNSIGNED },
        [LATCH_ON_C]      = { MODULE_OUTPUTS,  0x01, MODULE_BIT },
        [LATCH_ON_RISE]   = { MODULE_OUTPUTS,  0x02, MODULE_BIT },
        [SET]             = { MODULE_OUTPUTS,  0x03, MODULE_BIT },
        [LATCH_ON_FALL]   = { MODULE_OUTPUTS,  0x04, MODULE_BIT },
        [SET_VALUE]       = { MODULE_OUTPUTS,  0x11, MODULE_UNSIGNED },
        [RESET_ON_C]      = { MODULE_SETTINGS, 0x01, MODULE_BIT },
        [RESET_ON_EXTERN] = { MODULE_SETTINGS, 0x02, MODULE_BIT },
        [GATE_POLARITY]   = { MODULE_SETTINGS, 0x04, MODULE_TWO_BITS },
        [REVERSE]         = { MODULE_SETTINGS, 0x0E, MODULE_BIT },
        [RESET_POLARITY]  = { MODULE_SETTINGS, 0x10, MODULE_BIT },
    },
    [PACKED_ENCODER] = {
        [C_VALID]         = { MODULE_INPUTS,   PACKED_FLAGS, MODULE_BYTE },
        [EXTERN_VALID]    = { MODULE_INPUTS,   PACKED_FLAGS, MODULE_BYTE },
        [SET_DONE]        = { MODULE_INPUTS,   PACKED_FLAGS, MODULE_BYTE },
        [UNDERFLOW]       = { MODULE_INPUTS,   PACKED_FLAGS, MODULE_BYTE },
        [OVERFLOW]        = { MODULE_INPUTS,   PACKED_FLAGS, MODULE_BYTE },
        [COUNTER]         = { MODULE_INPUTS,   0x02, MODULE_UNSIGNED },
        [LATCH]           = { MODULE_INPUTS,   0x03, MODULE_UNSIGNED },
        [LATCH_ON_C]      = { MODULE_OUTPUTS,  PACKED_FLAGS, MODULE_BYTE },
        [LATCH_ON_RISE]   = { MODULE_OUTPUTS,  PACKED_FLAGS, MODULE_BYTE },
        [SET]             = { MODULE_OUTPUTS,  PACKED_FLAGS, MODULE_BYTE },
        [LATCH_ON_FALL]   = { MODULE_OUTPUTS,  PACKED_FLAGS, MODULE_BYTE },
        [SET_VALUE]       = { MODULE_OUTPUTS,  0x02, MODULE_UNSIGNED },
    },
    [PULSE_COUNTER] = {
        [SET_DONE]        = { MODULE_INPUTS,   0x03, MODULE_BIT },
        [INHIBITED]       = { MODULE_INPUTS,   0x04, MODULE_BIT },
        [COUNTER]         = { MODULE_INPUTS,   0x11, MODULE_UNSIGNED },
        [SET]             = { MODULE_OUTPUTS,  0x03, MODULE_BIT },
        [INHIBIT]         = { MODULE_OUTPUTS,  0x04, MODULE_BIT },
        [SET_VALUE]       = { MODULE_OUTPUTS,  0x11, MODULE_UNSIGNED },
        [REVERSE]         = { MODULE_SETTINGS, 0x04, MODULE_BIT },
    },
    [SSI_ENCODER] = {
        [COUNTER]         = { MODULE_INPUTS,   0x11, MODULE_UNSIGNED },
        [DATA_LENGTH]     = { MODULE_SETTINGS, 0x12, MODULE_UNSIGNED },
    },
};

/* What tells the layouts apart, and from a motor's module, which looks much alike. */
static const struct module_row input_a        = { MODULE_INPUTS,  0x09, MODULE_BIT };
static const struct module_row motor_velocity = { MODULE_OUTPUTS, 0x21, MODULE_SIGNED };
static const struct module_row ssi_marks[] = {
    { MODULE_INPUTS,   0x01, MODULE_BIT },      /* data error */
    { MODULE_INPUTS,   0x02, MODULE_BIT },      /* frame error */
    { MODULE_INPUTS,   0x11, MODULE_UNSIGNED },
    { MODULE_SETTINGS, 0x06, MODULE_BIT },      /* coding */
    { MODULE_SETTINGS, 0x0F, MODULE_TWO_BITS }, /* frame type */
    { MODULE_SETTINGS, 0x12, MODULE_UNSIGNED },
};

/* The frequency and the period. */
static const struct module_row unmeasured[] = {
    { MODULE_INPUTS, 0x13, MODULE_UNSIGNED },
    { MODULE_INPUTS, 0x14, MODULE_UNSIGNED },
};
/* clang-format on */

enum gate { GATE_OFF, LOCKED_WHILE_HIGH, LOCKED_WHILE_LOW };
enum { PACKED_ENCODER_PROFILE = 510, OBJ_MODULE_PROFILES = 0xF010 };

struct counter {
    const struct od_entry *entries[ROW_COUNT];
    struct module_value value;
    struct module_validity validity;
    enum layout layout;
    double pulses;
    int64_t counted; /* of `pulses` */
    uint32_t count;
    unsigned bits;  /* in the PDO, after which it wraps */
    uint32_t flags; /* a bit for each row: the states, and the levels at the last step */
};

static bool fits(const struct dictionary *dictionary, unsigned module, enum layout layout)
{
    const struct od_entry *entries[SET_DONE + 1];
    module_entries(dictionary, module, layouts[layout], COUNT_OF(entries), entries);
    return entries[COUNTER] && entries[SET_VALUE] && entries[SET] && entries[SET_DONE] &&
           entries[COUNTER]->bits == entries[SET_VALUE]->bits && generic_is_input(entries[COUNTER]);
}

/* Bytes and words alone say too little, so the packed layout counts only beside the other one, or by its profile. */
static bool is_packed(const struct dictionary *dictionary, unsigned module)
{
    if (!fits(dictionary, module, PACKED_ENCODER))
        return false;
    const struct od_entry *listed = io_element(dictionary, OBJ_MODULE_PROFILES, module + 1);
    const struct od_entry *type = profile_variable(dictionary, OBJ_DEVICE_TYPE);
    return od_default(dictionary, listed) == PACKED_ENCODER_PROFILE ||
           od_default(dictionary, type) >> 16 == PACKED_ENCODER_PROFILE || fits(dictionary, module + 1, ENCODER);
}

static bool is_ssi(const struct dictionary *dictionary, unsigned module)
{
    for (size_t i = 0; i < COUNT_OF(ssi_marks); i++)
        if (!module_entry(dictionary, module, ssi_marks[i]))
            return false;
    return true;
}

/* LAYOUT_COUNT for a module that is no counter. */
static enum layout layout_of(const struct dictionary *dictionary, unsigned module)
{
    if (!fits(dictionary, module, ENCODER) || module_entry(dictionary, module, motor_velocity))
        return is_packed(dictionary, module) ? PACKED_ENCODER : is_ssi(dictionary, module) ? SSI_ENCODER : LAYOUT_COUNT;
    bool is_encoder =
        module_entry(dictionary, module, layouts[ENCODER][LATCH]) || module_entry(dictionary, module, input_a);
    return is_encoder ? ENCODER : PULSE_COUNTER;
}

static bool serves(const struct dictionary *dictionary, unsigned module)
{
    return layout_of(dictionary, module) != LAYOUT_COUNT;
}

static enum claim claims(const struct dictionary *dictionary, unsigned module, const struct od_entry *entry)
{
    const struct od_entry *entries[ROW_COUNT];
    module_entries(dictionary, module, layouts[layout_of(dictionary, module)], ROW_COUNT, entries);
    return module_claim(entries, ROW_COUNT, entry);
}

static void written(struct instance *instance, const struct od_entry *entry, double value, enum values_origin origin)
{
    struct counter *self = instance->state;
    (void)origin;
    if (entry == self->entries[COUNTER])
        self->pulses = round(value);
}

static void init(struct instance *instance)
{
    struct counter *self = instance->state;
    const struct values *values = &instance->device->values;
    self->layout = layout_of(values->dictionary, instance->logical);
    module_entries(values->dictionary, instance->logical, layouts[self->layout], ROW_COUNT, self->entries);
    if (self->layout == PACKED_ENCODER) {
        /* Its latch inputs show only in the newer layout of the same channel, which is the next module. */
        for (enum row row = INPUT_C; row <= INPUT_EXTERN; row++)
            self->entries[row] = module_entry(values->dictionary, instance->logical + 1, layouts[ENCODER][row]);
    }
    module_value_init(&self->value, values->dictionary, self->entries[COUNTER]);
    self->pulses = values_get_real(values, self->entries[COUNTER]);
}

static bool flag(const struct counter *self, enum row row)
{
    return self->flags >> row & 1;
}

static void set_flag(struct counter *self, enum row row, bool on)
{
    self->flags = (self->flags & ~(1U << row)) | (uint32_t)on << row;
}

/* A flag's bit in its entry. */
static unsigned bit_of(const struct counter *self, enum row row)
{
    return self->entries[row] && layouts[self->layout][row].type == MODULE_BYTE ? layouts[ENCODER][row].sub - 1U : 0;
}

static bool is_on(const struct instance *instance, enum row row)
{
    const struct counter *self = instance->state;
    return values_get(&instance->device->values, self->entries[row]) >> bit_of(self, row) & 1;
}

/* 1 for a rising edge since the last step, -1 for a falling one, else 0. */
static int take_edge(struct instance *instance, enum row row)
{
    struct counter *self = instance->state;
    int before = flag(self, row);
    set_flag(self, row, is_on(instance, row));
    return flag(self, row) - before;
}

/* The count is lost with the power, unless the encoder is absolute. At the first start it is what the user has given.
 */
static void start(struct instance *instance)
{
    struct counter *self = instance->state;
    self->counted = (int64_t)self->pulses;
    self->count = instance->device->environment->started && self->layout != SSI_ENCODER ? 0 : (uint32_t)self->counted;
    self->bits = self->entries[COUNTER]->bits;
    self->flags = 0;
    take_edge(instance, INPUT_C);
    take_edge(instance, INPUT_EXTERN);
    if (self->layout != PACKED_ENCODER)
        module_validity_start(&self->validity, instance);
}

static void take_mapping(struct instance *instance)
{
    struct counter *self = instance->state;
    struct device *device = instance->device;
    const struct dictionary *dictionary = device->values.dictionary;
    unsigned bits = module_mapped_bits(device, self->entries[COUNTER]);
    self->bits = bits && bits < self->entries[COUNTER]->bits ? bits : self->entries[COUNTER]->bits;
    for (size_t i = 0; i < COUNT_OF(unmeasured) && self->layout == ENCODER; i++) {
        const struct od_entry *entry = module_entry(dictionary, instance->logical, unmeasured[i]);
        char title[OD_TITLE_SIZE];
        if (module_mapped_bits(device, entry) && !module_is_channel(dictionary, entry))
            emit_text(device, EVENT_NOT_MODELLED, "%s", od_title(entry, title));
    }
}

static bool is_locked(const struct instance *instance)
{
    const struct counter *self = instance->state;
    int64_t gate =
        self->entries[INPUT_GATE] ? values_get(&instance->device->values, self->entries[GATE_POLARITY]) : GATE_OFF;
    return is_on(instance, INHIBIT) || gate == (is_on(instance, INPUT_GATE) ? LOCKED_WHILE_HIGH : LOCKED_WHILE_LOW);
}

/* Overflow shows in the first third of the range after a wrap, and underflow in the last. */
static void count(struct instance *instance)
{
    struct counter *self = instance->state;
    int64_t way = (int64_t)self->pulses - self->counted, range = INT64_C(1) << self->bits;
    self->counted += way;
    way = is_locked(instance) ? 0 : is_on(instance, REVERSE) ? -way : way;
    int64_t unwrapped = self->count % range + way;
    self->count += (uint32_t)way;
    int64_t shown = self->count % range;
    bool reports = !is_on(instance, RESET_ON_C) && !is_on(instance, RESET_ON_EXTERN);
    set_flag(self, OVERFLOW, reports && (flag(self, OVERFLOW) || unwrapped >= range) && shown <= range / 3);
    set_flag(self, UNDERFLOW, reports && (flag(self, UNDERFLOW) || unwrapped < 0) && shown >= range - range / 3);
}

/* A latch takes one value, and the next only after the master has switched it off and on again. */
static void latch(struct instance *instance, enum row valid, bool enabled, bool triggered)
{
    struct counter *self = instance->state;
    if (triggered && !flag(self, valid))
        values_set(&instance->device->values, self->entries[LATCH], self->count);
    set_flag(self, valid, enabled && (triggered || flag(self, valid)));
}

static void take_signals(struct instance *instance)
{
    struct counter *self = instance->state;
    int c = take_edge(instance, INPUT_C), external = take_edge(instance, INPUT_EXTERN);
    bool on_c = is_on(instance, LATCH_ON_C), on_rise = is_on(instance, LATCH_ON_RISE),
         on_fall = is_on(instance, LATCH_ON_FALL);
    latch(instance, C_VALID, on_c, on_c && c > 0);
    latch(instance, EXTERN_VALID, on_rise || on_fall, (on_rise && external > 0) || (on_fall && external < 0));
    int reset_edge = io_setting(instance->device, self->entries[RESET_POLARITY], true) ? 1 : -1;
    if ((c > 0 && is_on(instance, RESET_ON_C)) || (external == reset_edge && is_on(instance, RESET_ON_EXTERN)))
        self->count = 0;
    if (take_edge(instance, SET) > 0) {
        self->count = (uint32_t)values_get(&instance->device->values, self->entries[SET_VALUE]);
        self->flags &= ~(1U << OVERFLOW | 1U << UNDERFLOW);
    }
    set_flag(self, SET_DONE, flag(self, SET));
    set_flag(self, INHIBITED, is_on(instance, INHIBIT));
}

static void publish(struct instance *instance)
{
    static const enum row states[] = {C_VALID, EXTERN_VALID, SET_DONE, UNDERFLOW, OVERFLOW, INHIBITED};
    struct counter *self = instance->state;
    struct device *device = instance->device;
    int64_t packed = 0;
    int64_t length = values_get(&device->values, self->entries[DATA_LENGTH]);
    values_set(&device->values, self->entries[COUNTER],
               length && length < self->bits ? self->count % (1U << length) : self->count);
    for (size_t i = 0; i < COUNT_OF(states); i++) {
        int64_t value = (int64_t)flag(self, states[i]) << bit_of(self, states[i]);
        packed |= value;
        io_publish(device, self->entries[states[i]], self->layout == PACKED_ENCODER ? packed : value);
    }
    module_validity_step(&self->validity, device, true);
}

static nanos step(struct instance *instance)
{
    struct counter *self = instance->state;
    struct device *device = instance->device;
    const struct port *port = &device->ports[BUS_ETHERCAT];
    if (port->events & PORT_CHANGED_STATE && port->state >= PORT_SAFEOP)
        take_mapping(instance);
    if (self->layout == PACKED_ENCODER && !self->entries[INPUT_EXTERN] && device->values.changes &&
        values_get(&device->values, self->entries[SET]) & ~(INT64_C(1) << bit_of(self, SET)))
        emit_text(device, EVENT_NOT_MODELLED, "the latch in the control byte %04Xh.1", self->entries[SET]->index);
    count(instance);
    take_signals(instance);
    publish(instance);
    return NEVER;
}

static void amend(const struct instance *instance, struct model_terminal *channel)
{
    const struct counter *self = instance->state;
    if (channel->entry != self->entries[COUNTER])
        return;
    channel->value = self->pulses;
    channel->min = -PULSES_MAX;
    channel->max = PULSES_MAX;
}

static bool terminal(const struct instance *instance, size_t n, struct model_terminal *description)
{
    const struct counter *self = instance->state;
    module_value_describe(instance, &self->value, TERMINAL_ANALOG_IN, description);
    return n == 0 && !self->value.is_channel;
}

static void set_terminal(struct instance *instance, size_t n, double value)
{
    (void)n;
    ((struct counter *)instance->state)->pulses = round(value);
}

const struct function counter_function = {
    .state_size = sizeof(struct counter),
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
