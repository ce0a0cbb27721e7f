/* An absolute encoder of CiA 406.
 *
 *     shaft -> steps (6501h) -> direction (6000h) -> scaling (6001h) -> offset (6003h) -> range (6002h) -> 6004h */
#include <math.h>

#include "model/generic/io/io.h"

#define USUAL_RESOLUTION 4096               /* assumed, where the file gives none */
#define SPEED_GATE       (10 * MILLISECOND) /* assumed: the speed is the way covered in this time */
#define RANGE_MAX        0x1p32
#define TRAVEL_MAX       1e15 /* steps, which a double still counts exactly */

enum object {
    PARAMETERS,
    UNITS_PER_TURN,
    TOTAL_RANGE,
    PRESET,
    PRESET_64,
    PRESET_OF_CHANNEL,
    POSITION,
    POSITION_64,
    POSITION_OF_CHANNEL,
    SPEED,
    CYCLIC_TIMER,
    STATUS,
    RESOLUTION,
    TURNS,
    OFFSET,
    OFFSET_OF_CHANNEL,
    OBJECT_COUNT
};

/* clang-format off */
static const struct {
    uint16_t index;
    uint8_t sub;
} places[OBJECT_COUNT] = {
    [PARAMETERS] = { 0x6000, 0 }, [UNITS_PER_TURN] = { 0x6001, 0 }, [TOTAL_RANGE]         = { 0x6002, 0 },
    [PRESET]     = { 0x6003, 0 }, [PRESET_64]      = { 0x6009, 0 }, [PRESET_OF_CHANNEL]   = { 0x6010, 1 },
    [POSITION]   = { 0x6004, 0 }, [POSITION_64]    = { 0x6008, 0 }, [POSITION_OF_CHANNEL] = { 0x6020, 1 },
    [SPEED]      = { 0x6030, 1 }, [CYCLIC_TIMER]   = { 0x6200, 0 }, [STATUS]              = { 0x6500, 0 },
    [RESOLUTION] = { 0x6501, 0 }, [TURNS]          = { 0x6502, 0 },
    [OFFSET]     = { 0x6509, 0 }, [OFFSET_OF_CHANNEL] = { 0x650C, 1 },
};
/* clang-format on */

/* The bits of 6000h and 6500h. */
enum { COUNTER_CLOCKWISE = 1 << 0, DIAGNOSTICS = 1 << 1, SCALING = 1 << 2, LINEAR_REVERSED = 1 << 3 };

/* The upper word of 1000h. */
enum { TYPE_SINGLE_TURN = 1, TYPE_LINEAR_FIRST = 6, TYPE_LINEAR_LAST = 9 };

enum { EVENT_TIMER_SUB = 5, STORE_ALL_SUB = 1, STORE_PROFILE_SUB = 3 };
enum { TERMINAL_STEPS, TERMINAL_POSITION, TERMINAL_COUNT };

struct encoder {
    const struct od_entry *entries[OBJECT_COUNT]; /* NULL for those that the device lacks */
    const struct od_entry *position;              /* the first of the three */
    const struct od_entry *event_timer;           /* TPDO 1's */
    unsigned type;
    char ids[TERMINAL_COUNT][IO_ID_SIZE];

    /* The shaft is where the terminal that was set last says. */
    double shaft;
    bool in_turns;

    double offset; /* the stored one is the zero point in the device's store */
    double preset;
    enum { PRESET_DONE, PRESET_WRITTEN, PRESET_AT_STARTUP } preset_state;

    double speed;      /* steps a second */
    double gate_steps; /* at `gate_began` */
    nanos gate_began;  /* NEVER at rest */
};

static const struct od_entry *find(const struct dictionary *dictionary, unsigned logical, enum object object)
{
    uint16_t index = logical_index(places[object].index, logical);
    const struct od_entry *entry =
        places[object].sub ? io_element(dictionary, index, places[object].sub) : profile_variable(dictionary, index);
    bool is_output = (object >= POSITION && object <= SPEED) || object == STATUS || object >= OFFSET;
    return entry && entry->kind <= OD_SIGNED && !(is_output && entry->flags & OD_WRITABLE) ? entry : NULL;
}

static const struct od_entry *find_position(const struct dictionary *dictionary, unsigned logical)
{
    const struct od_entry *entry = NULL;
    for (enum object object = POSITION; object <= POSITION_OF_CHANNEL && !entry; object++)
        entry = find(dictionary, logical, object);
    return entry;
}

static unsigned type_of(const struct dictionary *dictionary, unsigned logical)
{
    const struct od_entry *entry = profile_variable(dictionary, logical_index(OBJ_LOGICAL_DEVICE_TYPE, logical));
    entry = entry ? entry : profile_variable(dictionary, OBJ_DEVICE_TYPE);
    return (uint32_t)od_default(dictionary, entry) >> 16;
}

static bool is_linear(unsigned type)
{
    return type >= TYPE_LINEAR_FIRST && type <= TYPE_LINEAR_LAST;
}

static bool serves(const struct dictionary *dictionary, unsigned logical)
{
    if (!find_position(dictionary, logical) || !io_may_be(dictionary, logical, PROFILE_OF_ENCODERS))
        return false;
    return profile_number(dictionary, logical) ||
           (find(dictionary, logical, PARAMETERS) && find(dictionary, logical, PRESET) &&
            find(dictionary, logical, POSITION));
}

static enum claim claims(const struct dictionary *dictionary, unsigned logical, const struct od_entry *entry)
{
    if (entry->index == OBJ_STORE || entry->index == OBJ_TPDO_COMMUNICATION)
        return CLAIM_WRITES;
    if (logical_device_of(entry->index) != logical)
        return CLAIM_NONE;
    for (enum object object = 0; object < OBJECT_COUNT; object++) {
        bool is_scaling = object == UNITS_PER_TURN || object == TOTAL_RANGE;
        if (entry == find(dictionary, logical, object) && !(is_scaling && is_linear(type_of(dictionary, logical))) &&
            !(object == CYCLIC_TIMER && logical))
            return CLAIM_WRITES;
    }
    return CLAIM_WITHOUT_EFFECT;
}

/* The readers of files take the cyclic timer for the outputs of an I/O module, which no device stores. */
static bool bind(struct dictionary *dictionary)
{
    const struct od_entry *timer = serves(dictionary, 0) ? find(dictionary, 0, CYCLIC_TIMER) : NULL;
    if (timer && timer->flags & OD_READABLE && timer->flags & OD_WRITABLE)
        dictionary->entries[timer - dictionary->entries].flags |= OD_STORABLE;
    return true;
}

static double setting(const struct instance *instance, enum object object)
{
    return (double)(uint32_t)values_get(&instance->device->values,
                                        ((struct encoder *)instance->state)->entries[object]);
}

static double default_of(const struct instance *instance, const struct od_entry *entry)
{
    return (double)(uint32_t)od_default(instance->device->values.dictionary, entry);
}

/* Steps in a turn. */
static double resolution_of(const struct instance *instance)
{
    const struct encoder *self = instance->state;
    double given = setting(instance, RESOLUTION), usual = default_of(instance, self->entries[UNITS_PER_TURN]);
    return given != 0 ? given : usual != 0 ? usual : USUAL_RESOLUTION;
}

static double steps_of(const struct instance *instance)
{
    const struct encoder *self = instance->state;
    return fmax(-TRAVEL_MAX, fmin(TRAVEL_MAX, self->in_turns ? self->shaft * resolution_of(instance) : self->shaft));
}

/* How the settings turn steps into measuring units. */
struct scale {
    double sign, steps, units; /* the last two for one turn */
    double range;
};

static struct scale scale_of(const struct instance *instance)
{
    const struct encoder *self = instance->state;
    unsigned parameters = (unsigned)setting(instance, PARAMETERS);
    bool linear = is_linear(self->type), scales = parameters & SCALING && !linear;
    double steps = resolution_of(instance), units = scales ? setting(instance, UNITS_PER_TURN) : 0;
    double turns = self->type == TYPE_SINGLE_TURN ? 1 : setting(instance, TURNS);
    double range = scales ? setting(instance, TOTAL_RANGE) : 0;
    units = units != 0 ? units : steps;
    if (range == 0 && !linear)
        range = turns != 0 ? turns * units : default_of(instance, self->entries[TOTAL_RANGE]);
    return (struct scale){parameters & (COUNTER_CLOCKWISE | (linear ? LINEAR_REVERSED : 0)) ? -1 : 1, steps, units,
                          range != 0 ? fmin(range, RANGE_MAX) : RANGE_MAX};
}

static double wrap(double value, double range)
{
    double rest = fmod(value, range);
    return rest < 0 ? rest + range : rest;
}

/* Whole turns are counted apart, so that no product overflows. */
static double units_of(const struct scale *scale, double steps)
{
    double whole = scale->sign * round(steps), rest = wrap(whole, scale->steps);
    uint64_t turns = (uint64_t)wrap((whole - rest) / scale->steps, scale->range), units = (uint64_t)scale->units;
    uint64_t in_turn = (uint64_t)rest * units / (uint64_t)scale->steps;
    return (double)(turns * units % (uint64_t)scale->range + in_turn);
}

/* 6200h and the event timer of TPDO 1 are one value. */
static void set_event_timer(struct instance *instance, enum values_origin origin)
{
    const struct encoder *self = instance->state;
    struct device *device = instance->device;
    int64_t time = values_get(&device->values, self->entries[CYCLIC_TIMER]);
    if (values_write_number(&device->values, BUS_CAN, origin, self->event_timer, time)) {
        values_set(&device->values, self->event_timer, time);
        device->ports[BUS_CAN].remap = true;
    }
}

static void check_parameters(const struct instance *instance, const struct od_entry *entry, unsigned value)
{
    const struct encoder *self = instance->state;
    unsigned known = COUNTER_CLOCKWISE | (is_linear(self->type) ? LINEAR_REVERSED : 0) | SCALING | DIAGNOSTICS;
    if ((value ^ (unsigned)default_of(instance, entry)) & ~known)
        emit_text(instance->device, EVENT_NOT_MODELLED, "bits of %04Xh other than direction and scaling", entry->index);
}

static void move(struct instance *instance, double shaft, bool in_turns)
{
    struct encoder *self = instance->state;
    self->shaft = shaft;
    self->in_turns = in_turns;
    generic_set_input(instance->device, self->position, steps_of(instance));
    if (!device_now(instance->device))
        self->gate_steps = steps_of(instance);
}

static void written(struct instance *instance, const struct od_entry *entry, double value, enum values_origin origin)
{
    struct encoder *self = instance->state;
    const struct od_entry *const *entries = self->entries;
    if (entry == entries[POSITION] || entry == entries[POSITION_64] || entry == entries[POSITION_OF_CHANNEL]) {
        move(instance, value, false);
    } else if (entry == entries[PRESET] || entry == entries[PRESET_64] || entry == entries[PRESET_OF_CHANNEL]) {
        /* A PDO repeats its value in every cycle. */
        if (origin != BY_PDO || value != self->preset)
            self->preset_state = origin == BY_STARTUP ? PRESET_AT_STARTUP : PRESET_WRITTEN;
        self->preset = value;
    } else if (entry == entries[CYCLIC_TIMER]) {
        set_event_timer(instance, origin == BY_STARTUP ? BY_STARTUP : BY_KEYPAD);
    } else if (entry == self->event_timer) {
        values_set(&instance->device->values, entries[CYCLIC_TIMER], values_get(&instance->device->values, entry));
    } else if (entry == entries[PARAMETERS]) {
        check_parameters(instance, entry, (unsigned)setting(instance, PARAMETERS));
    } else if (entry->index == OBJ_STORE && (entry->sub == STORE_ALL_SUB || entry->sub == STORE_PROFILE_SUB)) {
        store_set_zero_point(instance->device, instance->logical, self->offset);
    }
}

static void init(struct instance *instance)
{
    struct encoder *self = instance->state;
    const struct dictionary *dictionary = instance->device->values.dictionary;
    for (enum object object = 0; object < OBJECT_COUNT; object++)
        self->entries[object] =
            object == CYCLIC_TIMER && instance->logical ? NULL : find(dictionary, instance->logical, object);
    self->position = find_position(dictionary, instance->logical);
    self->event_timer = dictionary_entry(dictionary, BUS_CAN, OBJ_TPDO_COMMUNICATION, EVENT_TIMER_SUB);
    self->type = type_of(dictionary, instance->logical);
    self->shaft = default_of(instance, self->position);
    io_name(instance, "steps", 0, self->ids[TERMINAL_STEPS]);
    io_name(instance, "position", 0, self->ids[TERMINAL_POSITION]);
}

/* After values have been loaded, the timer that has been changed or stored sets the other. */
static void join_timers(struct instance *instance)
{
    const struct encoder *self = instance->state;
    struct values *values = &instance->device->values;
    const struct od_entry *cyclic = self->entries[CYCLIC_TIMER];
    if (!cyclic || !self->event_timer)
        return;
    int64_t own = values_get(values, cyclic), event = values_get(values, self->event_timer);
    bool own_is_default = (double)own == default_of(instance, cyclic);
    int64_t time = own_is_default && (!own || (double)event != default_of(instance, self->event_timer)) ? event : own;
    values_set(values, cyclic, time);
    values_set(values, self->event_timer, time);
}

static void start(struct instance *instance)
{
    struct encoder *self = instance->state;
    struct device *device = instance->device;
    self->offset = device->store.zero_points.values[instance->logical];
    if (self->preset_state != PRESET_AT_STARTUP) {
        self->preset_state = PRESET_DONE;
        self->preset = 0;
        for (enum object object = PRESET; object <= PRESET_OF_CHANNEL && self->preset == 0; object++)
            self->preset = values_get_real(&device->values, self->entries[object]);
    }
    self->speed = 0;
    self->gate_steps = steps_of(instance);
    self->gate_began = NEVER;
    if (!is_linear(self->type))
        values_set(&device->values, self->entries[RESOLUTION], (int64_t)resolution_of(instance));
    if (self->entries[CYCLIC_TIMER] && !self->event_timer)
        device->ports[BUS_CAN].cyclic_timer = self->entries[CYCLIC_TIMER];
    join_timers(instance);
}

static nanos measure_speed(struct encoder *self, double steps, nanos now)
{
    if (self->gate_began == NEVER && steps != self->gate_steps)
        self->gate_began = now - now % SPEED_GATE;
    if (self->gate_began != NEVER && now >= self->gate_began + SPEED_GATE) {
        self->speed = (steps - self->gate_steps) * (double)SECOND / (double)(now - self->gate_began);
        self->gate_began = steps == self->gate_steps ? NEVER : now;
        self->gate_steps = steps;
    }
    return self->gate_began == NEVER ? NEVER : self->gate_began + SPEED_GATE;
}

static nanos step(struct instance *instance)
{
    struct encoder *self = instance->state;
    struct device *device = instance->device;
    struct values *values = &device->values;
    if (device->ports[BUS_CAN].events & PORT_GOT_RESET_COMMUNICATION)
        join_timers(instance);
    struct scale scale = scale_of(instance);
    double steps = steps_of(instance), units = units_of(&scale, steps);
    if (self->preset_state != PRESET_DONE)
        self->offset = wrap(self->preset, scale.range) - wrap(units, scale.range);
    if (self->preset_state == PRESET_AT_STARTUP) /* which reaches the state file only with a store command */
        device->store.zero_points.values[instance->logical] = self->offset;
    else if (self->preset_state == PRESET_WRITTEN && !profile_object(values->dictionary, OBJ_STORE))
        store_set_zero_point(device, instance->logical, self->offset);
    self->preset_state = PRESET_DONE;

    for (enum object object = POSITION; object <= POSITION_OF_CHANNEL; object++)
        values_set(values, self->entries[object], (int64_t)wrap(units + self->offset, scale.range));
    values_set(values, self->entries[OFFSET], (int64_t)self->offset);
    values_set(values, self->entries[OFFSET_OF_CHANNEL], (int64_t)self->offset);
    if (self->entries[PARAMETERS])
        io_publish(device, self->entries[STATUS], values_get(values, self->entries[PARAMETERS]));

    nanos deadline = self->entries[SPEED] ? measure_speed(self, steps, device_now(device)) : NEVER;
    if (self->entries[SPEED] && !io_is_forced(device, self->entries[SPEED]))
        values_set_real(values, self->entries[SPEED], scale.sign * self->speed * scale.units / scale.steps);
    return deadline;
}

/* While the cyclic timer runs, it alone sends the position and the speed in TPDO 1. */
static bool is_event(struct instance *instance, const struct port_change *change)
{
    const struct encoder *self = instance->state;
    bool moves = false;
    for (enum object object = POSITION; object <= SPEED; object++)
        moves |= change->entry == self->entries[object];
    return !moves || change->pdo != OBJ_TPDO_COMMUNICATION || setting(instance, CYCLIC_TIMER) == 0;
}

static void amend(const struct instance *instance, struct model_terminal *channel)
{
    if (channel->entry != ((const struct encoder *)instance->state)->position)
        return;
    channel->value = steps_of(instance);
    channel->min = -TRAVEL_MAX;
    channel->max = TRAVEL_MAX;
}

static bool terminal(const struct instance *instance, size_t n, struct model_terminal *description)
{
    const struct encoder *self = instance->state;
    if (n >= (is_linear(self->type) ? TERMINAL_POSITION : TERMINAL_COUNT))
        return false;
    *description = (struct model_terminal){.id = self->ids[n],
                                           .name = "Position in the encoder's steps",
                                           .kind = TERMINAL_ANALOG_IN,
                                           .entry = self->position};
    amend(instance, description);
    if (n == TERMINAL_POSITION) {
        description->name = "Position of the shaft";
        description->unit = "rev";
        description->entry = NULL;
        description->value = self->in_turns ? self->shaft : self->shaft / resolution_of(instance);
    }
    return true;
}

static void set_terminal(struct instance *instance, size_t n, double value)
{
    move(instance, value, n == TERMINAL_POSITION);
}

const struct function cia406_function = {
    .state_size = sizeof(struct encoder),
    .serves = serves,
    .claims = claims,
    .written = written,
    .amend = amend,
    .is_event = is_event,
    .bind = bind,
    .init = init,
    .start = start,
    .step = step,
    .terminal = terminal,
    .set_terminal = set_terminal,
};
