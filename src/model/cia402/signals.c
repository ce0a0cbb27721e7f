/* An axis's terminals: its switches, the touch probes 60B8h to 60BDh, and the digital outputs 60FEh. */
#include "model/cia402/binding.h"

enum {
    OBJ_PROBE_POSITIONS = 0x60BA, /* rising and falling edge of the first probe, then of the second */
    OBJ_PROBE_SOURCES = 0x60D0,
    OBJ_PROBE_COUNTERS = 0x60D5, /* in the same order */
    OBJ_DIGITAL_OUTPUTS = 0x60FE,
};
enum { OUTPUT_BITS = 1, OUTPUT_MASK };

/* Each probe has a byte of 60B8h, and one of 60B9h. */
enum { PROBE_BITS = 8, ENABLE = 0x01, CONTINUOUS = 0x02, BY_INDEX = 0x04, BY_60D0 = 0x08, SAMPLE_RISING = 0x10 };
enum { ENABLED = 0x01, STORED_RISING = 0x02 }; /* the bits for the falling edge are the next */
enum { SOURCE_INDEX = 5 };                     /* in 60D0h, where 1 and 2 are the two inputs */
enum edge { RISING, FALLING, EDGES };

enum signal { SWITCH, PROBE, OUTPUT };

/* clang-format off */
static const struct terminal {
    const char *id, *name;
    enum signal signal;
    unsigned bit;
} terminals[] = {
    { "negative-limit", "Negative limit switch", SWITCH, 0  },
    { "positive-limit", "Positive limit switch", SWITCH, 1  },
    { "home",           "Home switch",           SWITCH, 2  },
    { "probe1",         "Touch probe 1",         PROBE,  0  },
    { "probe2",         "Touch probe 2",         PROBE,  1  },
    { "set-brake",      "Set brake",             OUTPUT, 0  },
    { "out1",           "Output, bit 16",        OUTPUT, 16 },
    { "out2",           "Output, bit 17",        OUTPUT, 17 },
    { "out3",           "Output, bit 18",        OUTPUT, 18 },
    { "out4",           "Output, bit 19",        OUTPUT, 19 },
    { "out5",           "Output, bit 20",        OUTPUT, 20 },
    { "out6",           "Output, bit 21",        OUTPUT, 21 },
    { "out7",           "Output, bit 22",        OUTPUT, 22 },
    { "out8",           "Output, bit 23",        OUTPUT, 23 },
};
/* clang-format on */

bool cia402_objects_is_signal(uint16_t index, bool written_by_axis)
{
    if (index >= OBJ_PROBE_POSITIONS && index < OBJ_PROBE_POSITIONS + CIA402_PROBES * EDGES)
        return true;
    if (index >= OBJ_PROBE_COUNTERS && index < OBJ_PROBE_COUNTERS + CIA402_PROBES * EDGES)
        return true;
    return !written_by_axis && (index == OBJ_PROBE_SOURCES || index == OBJ_DIGITAL_OUTPUTS);
}

static const struct od_entry *edge_entry(const struct cia402_objects *objects, unsigned first, unsigned probe,
                                         enum edge edge)
{
    return cia402_objects_entry(objects, (uint16_t)(first + probe * EDGES + edge), 0);
}

/* Edges at `first`, and then at each revolution up to `last`. */
static void capture(struct cia402_objects *objects, unsigned probe, enum edge edge, double first, double last)
{
    struct cia402_probes *probes = &objects->probes;
    struct values *values = &objects->device->values;
    unsigned function = probes->function >> probe * PROBE_BITS;
    unsigned stored = (unsigned)STORED_RISING << edge << probe * PROBE_BITS;
    if (!(function & (unsigned)SAMPLE_RISING << edge) || (probes->status & stored && !(function & CONTINUOUS)))
        return;
    last = function & CONTINUOUS ? last : first;
    probes->status |= stored;
    cia402_objects_put_position(objects, edge_entry(objects, OBJ_PROBE_POSITIONS, probe, edge),
                                last - objects->axis->origin);
    const struct od_entry *counter = edge_entry(objects, OBJ_PROBE_COUNTERS, probe, edge);
    values_set(values, counter, values_get(values, counter) + 1 + round_within(fabs(last - first), 0, INT32_MAX));
}

/* SOURCE_INDEX, or the input, from 1. */
static unsigned source_of(const struct cia402_objects *objects, unsigned probe)
{
    unsigned function = objects->probes.function >> probe * PROBE_BITS;
    if (!(function & BY_60D0))
        return function & BY_INDEX ? SOURCE_INDEX : probe + 1;
    double source = cia402_objects_value_at(objects, OBJ_PROBE_SOURCES, (uint8_t)(probe + 1));
    return source == 1 || source == 2 || source == SOURCE_INDEX ? (unsigned)source : probe + 1;
}

static void watch(struct cia402_objects *objects, unsigned probe)
{
    const struct cia402_probes *probes = &objects->probes;
    double position = objects->machine->position;
    unsigned source = source_of(objects, probe);
    if (source != SOURCE_INDEX) {
        unsigned input = 1U << (source - 1);
        if ((probes->inputs ^ probes->seen_inputs) & input)
            capture(objects, probe, probes->inputs & input ? RISING : FALLING, position, position);
        return;
    }
    double direction = position < probes->position ? -1 : 1;
    double first = machine_next_index(objects->machine, probes->position, direction);
    double beyond = (position - first) * direction;
    for (enum edge edge = 0; edge < EDGES && beyond >= 0; edge++)
        capture(objects, probe, edge, first, first + direction * floor(beyond));
}

static void arm(struct cia402_objects *objects, unsigned probe, unsigned function)
{
    struct cia402_probes *probes = &objects->probes;
    unsigned shift = probe * PROBE_BITS;
    unsigned kept = ENABLED;
    for (enum edge edge = 0; edge < EDGES; edge++) {
        if (function >> shift & (unsigned)SAMPLE_RISING << edge)
            kept |= (unsigned)STORED_RISING << edge;
        if ((function & ~probes->function) >> shift & ENABLE)
            values_set(&objects->device->values, edge_entry(objects, OBJ_PROBE_COUNTERS, probe, edge), 0);
    }
    unsigned status = function >> shift & ENABLE ? (probes->status >> shift | ENABLED) & kept : 0;
    probes->status = (probes->status & ~((unsigned)UINT8_MAX << shift)) | status << shift;
}

void cia402_objects_probe(struct cia402_objects *objects, unsigned function)
{
    struct cia402_probes *probes = &objects->probes;
    struct values *values = &objects->device->values;
    if (function || probes->function) {
        /* What has happened since the last step did so under the old function. */
        for (unsigned probe = 0; probe < CIA402_PROBES; probe++)
            if (probes->function >> probe * PROBE_BITS & ENABLE)
                watch(objects, probe);
        for (unsigned probe = 0; probe < CIA402_PROBES && function != probes->function; probe++)
            arm(objects, probe, function);
        probes->function = function;
        values_set(values, objects->process[PROBE_STATUS], probes->status);
    }
    probes->seen_inputs = probes->inputs;
    probes->position = objects->machine->position;
}

/* The n-th of those that the dictionary has objects for. Past the last, `n` counts on from 0. */
static const struct terminal *find_terminal(const struct cia402_objects *objects, size_t *n)
{
    const bool present[] = {[SWITCH] = true,
                            [PROBE] = objects->process[PROBE_FUNCTION] != NULL,
                            [OUTPUT] = cia402_objects_entry(objects, OBJ_DIGITAL_OUTPUTS, OUTPUT_BITS) != NULL};
    for (size_t i = 0; i < COUNT_OF(terminals); i++)
        if (present[terminals[i].signal] && (*n)-- == 0)
            return &terminals[i];
    return NULL;
}

static uint32_t outputs(const struct cia402_objects *objects)
{
    const struct values *values = &objects->device->values;
    const struct od_entry *mask = cia402_objects_entry(objects, OBJ_DIGITAL_OUTPUTS, OUTPUT_MASK);
    return (uint32_t)values_get(values, cia402_objects_entry(objects, OBJ_DIGITAL_OUTPUTS, OUTPUT_BITS)) &
           (mask ? (uint32_t)values_get(values, mask) : UINT32_MAX);
}

bool cia402_objects_terminal(const struct cia402_objects *objects, size_t n, struct model_terminal *terminal)
{
    const struct terminal *row = find_terminal(objects, &n);
    if (!row)
        return axis_terminal(objects->owner, n, terminal);
    uint32_t bits = row->signal == SWITCH  ? machine_switches(objects->machine)
                    : row->signal == PROBE ? objects->probes.inputs
                                           : outputs(objects);
    *terminal = (struct model_terminal){.id = row->id,
                                        .name = row->name,
                                        .kind = row->signal == OUTPUT ? TERMINAL_DIGITAL_OUT : TERMINAL_DIGITAL_IN,
                                        .max = 1,
                                        .value = bits >> row->bit & 1};
    return true;
}

void cia402_objects_set_terminal(struct cia402_objects *objects, size_t n, double value)
{
    const struct terminal *row = find_terminal(objects, &n);
    if (!row)
        axis_set_terminal(objects->owner, n, value);
    if (!row || row->signal == OUTPUT)
        return;
    unsigned *bits = row->signal == SWITCH ? &objects->machine->forced_switches : &objects->probes.inputs;
    *bits = (*bits & ~(1U << row->bit)) | (unsigned)(value != 0) << row->bit;
}
