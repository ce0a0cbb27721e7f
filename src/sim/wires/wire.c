#include "sim/wires/wire.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "sim/wires/gears.h"

#define SAMPLES_PER_LAG 1000 /* at least; a slow lag needs no sample in each millisecond */
#define SETTLED         1e-6 /* of the way */

static double output_of(const struct wire *wire)
{
    const struct wire_law *law = &wire->law;
    double value = wire->lagged;
    if (!isnan(law->threshold))
        value = value >= law->threshold;
    else if (!isnan(law->low))
        value = value >= law->low && value <= law->high;
    return law->offset + law->gain * value;
}

/* The source is taken to have held its last value until now, which makes the lag exact for steps. */
static void follow(struct wire *wire, nanos now)
{
    double value = pin_read(&wire->source);
    bool changed = value != wire->sampled;
    if (!changed && now < wire->lag_due)
        return;
    double seconds = (double)(now - wire->at) / (double)SECOND;
    double gap = wire->law.lag > 0 ? (wire->lagged - wire->sampled) * exp(-seconds / wire->law.lag) : 0;
    wire->lagged = wire->law.lag > 0 ? wire->sampled + gap : value;
    wire->sampled = value;
    wire->at = now;
    wire->span = fmax(wire->span, fabs(value - wire->lagged));
    if (fabs(value - wire->lagged) <= SETTLED * wire->span) {
        wire->lagged = value;
        wire->span = 0;
    }
    nanos pause = changed ? 0 : (nanos)(wire->law.lag * (double)SECOND / SAMPLES_PER_LAG);
    wire->lag_due = changed || wire->span > 0 ? next_millisecond(now + pause - (pause > 0)) : NEVER;
}

/* Whether the input has to be set. So it has if something else has changed it, such as a power cycle. */
static bool input_differs(struct wire *wire)
{
    double value = pin_nearest(&wire->input, output_of(wire)), setting = pin_setting(&wire->input);
    if (value == setting)
        wire->written = wire->left = value;
    bool shaft_turns = wire->input.kind == PIN_PROPERTY && pin_moves(&wire->input);
    return shaft_turns || value != wire->written || setting != wire->left;
}

static void drive(struct wire *wire)
{
    double value = pin_nearest(&wire->input, output_of(wire));
    abort_code code = pin_write(&wire->input, value);
    if (code && !wire->refused)
        device_log(wire->input.device, "the wire to %s cannot set %.10g: %s", wire->input_name, value,
                   abort_text(code));
    wire->refused |= code != 0;
    wire->written = code ? NAN : value;
    wire->left = pin_setting(&wire->input);
}

/* Samples those of the wires that are due. Only a device whose input changes is stepped: up to the present first. */
static void take_sample(struct sim *sim, struct wire *first, const struct wire *end)
{
    nanos now = sim_now(sim);
    for (struct wire *wire = first; wire < end; wire++) {
        wire->changes_input = false;
        if (wire->due > now)
            continue;
        look_begin(sim, wire->source.device);
        follow(wire, now);
        wire->due = pin_moves(&wire->source) ? next_millisecond(now) : wire->lag_due;
        look_end(sim);
        wire->changes_input = input_differs(wire);
        if (wire->changes_input)
            device_wake(wire->input.device);
    }
    sim_settle(sim);
    for (struct wire *wire = first; wire < end; wire++)
        if (wire->changes_input)
            drive(wire);
}

nanos sim_run_wires(struct sim *sim)
{
    struct wiring *wiring = &sim->wiring;
    struct wire *first = wiring->wires, *end = first ? first + wiring->count : NULL;
    nanos deadline = sim_settle(sim);
    if (wiring->due <= sim_now(sim)) {
        take_sample(sim, first, end);
        deadline = sim_settle(sim);
    }
    if (wiring->trains) {
        nanos exchange = gears_run(sim);
        deadline = earlier(sim_settle(sim), exchange);
    }
    nanos next = next_millisecond(sim_now(sim));
    wiring->due = NEVER;
    for (struct wire *wire = first; wire < end; wire++) {
        if (wire->source.device->stepped || wire->input.device->stepped)
            wire->due = earlier(wire->due, next);
        wiring->due = earlier(wiring->due, wire->due);
    }
    for (struct wire *wire = first; wire < end; wire++)
        wire->source.device->stepped = wire->input.device->stepped = false;
    gears_forget_steps(sim);
    return earlier(deadline, wiring->due);
}

void sim_free_wiring(struct sim *sim)
{
    free(sim->wiring.wires);
    while (sim->wiring.trains) {
        struct gear_train *train = sim->wiring.trains;
        sim->wiring.trains = train->next;
        free(train);
    }
}

struct wire *wire_to(const struct sim *sim, const struct pin *input)
{
    for (size_t i = 0; i < sim->wiring.count; i++)
        if (pin_is(&sim->wiring.wires[i].input, input))
            return &sim->wiring.wires[i];
    return NULL;
}

static struct wire *new_wire(struct wiring *wiring, struct error *error)
{
    if (wiring->count == WIRES_MAX)
        return fail_null(error, "a simulation has at most %d wires", WIRES_MAX);
    struct wire *wires = grow(wiring->wires, &wiring->capacity, wiring->count + 1, sizeof *wires);
    if (!wires)
        return fail_null(error, "out of memory");
    wiring->wires = wires;
    return &wiring->wires[wiring->count++];
}

bool wire_connect(struct sim *sim, const struct wire *wanted, struct error *error)
{
    struct wire *wire = wire_to(sim, &wanted->input);
    if (wire && pin_bit(&wire->input) != pin_bit(&wanted->input))
        return fail(error, "%s has a wire: an object is wired either whole or by its bits", wire->input_name);
    if (!wire && !(wire = new_wire(&sim->wiring, error)))
        return false;
    *wire = *wanted;
    look_begin(sim, wire->source.device);
    wire->sampled = wire->lagged = pin_read(&wire->source);
    look_end(sim);
    wire->at = wire->due = wire->lag_due = sim_now(sim);
    wire->written = NAN;
    take_sample(sim, wire, wire + 1);
    wire->due = next_millisecond(sim_now(sim));
    return true;
}

void wire_remove(struct sim *sim, struct wire *wire)
{
    struct wire *end = sim->wiring.wires + --sim->wiring.count;
    memmove(wire, wire + 1, (size_t)(end - wire) * sizeof *wire);
    if (!sim->wiring.count)
        sim->wiring.due = NEVER;
}

const char *wire_source_of(const struct sim *sim, const struct pin *input)
{
    const struct wire *wire = wire_to(sim, input);
    return wire && !(wire->input.bit && input->kind == PIN_OBJECT && !input->bit) ? wire->source_name : NULL;
}

bool call_unwired(struct call *call, const struct pin *input)
{
    const struct wire *wire = call->dry_run ? NULL : wire_to(call->sim, input);
    if (wire && pin_bit(&wire->input) && !pin_bit(input))
        return true; /* for the sake of the other bits */
    return !wire || fail(call->error, "%s is wired to %s: take the wire off first, with 'wire N INPUT off'",
                         wire->input_name, wire->source_name);
}

void wire_restore_bits(struct sim *sim, const struct pin *object)
{
    for (size_t i = 0; i < sim->wiring.count; i++)
        if (pin_is(&sim->wiring.wires[i].input, object))
            drive(&sim->wiring.wires[i]);
}
