#include "sim/signals/source.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <strings.h>

#include "format/value.h"
#include "model/common/drive_model.h"

#define WHOLE_MAX      9e18
#define LIVELY_AT_MOST 100 /* ms of machine_interval(); the longer ones are for heat */

const char *source_kind_name(enum source_kind kind)
{
    static const char *const names[] = {
        [SOURCE_STATE] = "state",     [SOURCE_REACHABLE] = "reachable", [SOURCE_TRIPPED] = "tripped",
        [SOURCE_RUNNING] = "running", [SOURCE_REFERENCE] = "reference", [SOURCE_FOLLOWING_ERROR] = "following-error"};
    return names[kind];
}

static void begin(const struct call *call, const char *name, struct source *source)
{
    *source = (struct source){
        .pin = {.device = call->device, .axis = call->axis, .model = call->model, .access = {.origin = BY_KEYPAD}}};
    snprintf(source->name, sizeof source->name, "%s%s%.0u:%.100s", sim_name(call->sim, call->device),
             call->named_axis ? "/" : "", call->named_axis, name);
}

static bool is_fact(const struct call *call, const char *name, struct source *source)
{
    source->bus = sim_take_bus(&name);
    for (source->kind = 0; source->kind < SOURCE_OBJECT; source->kind++)
        if (strcasecmp(name, source_kind_name(source->kind)) == 0)
            break;
    if (source->kind == SOURCE_REFERENCE && call->axis->kind != AXIS_MOTOR)
        return false;
    if (source->kind == SOURCE_FOLLOWING_ERROR && (!call->axis->cia402 || call->axis->kind != AXIS_MOTOR))
        return false;
    return source->kind == SOURCE_STATE || (source->kind < SOURCE_OBJECT && source->bus == BUS_COUNT);
}

bool source_find(const struct call *call, const char *name, struct source *source)
{
    const char *device = sim_name(call->sim, call->device);
    begin(call, name, source);
    if (!is_fact(call, name, source)) {
        if (!pin_find(call, name, &source->pin))
            return false;
        source->kind = source->pin.kind == PIN_OBJECT && !source->pin.bit ? SOURCE_OBJECT : SOURCE_PIN;
        return true;
    }
    if (source->bus != BUS_COUNT && !call->device->ports[source->bus].ops)
        return fail(call->error, "%s is not on the bus '%s'", device, bus_name(source->bus));
    return source->kind != SOURCE_RUNNING || call->axis->kind != AXIS_NONE ||
           fail(call->error, "%s is no drive, and never runs", device);
}

bool source_find_object_first(const struct call *call, const char *name, struct source *source)
{
    char title[OD_TITLE_SIZE];
    begin(call, name, source);
    if (!sim_find_object(call->sim, call->axis, name, BUS_COUNT, &source->pin.access, call->error))
        return source_find(call, name, source);
    source->kind = SOURCE_OBJECT;
    source->pin.kind = PIN_OBJECT;
    return od_is_number(source->pin.access.entry) ||
           fail(call->error, "%s is not a number", od_title(source->pin.access.entry, title));
}

bool source_take_device(struct sim *sim, const char **text, struct call *call, struct error *error)
{
    const char *whole = *text;
    *call = (struct call){.sim = sim, .error = error};
    if (!sim_take_axis(sim, text, &call->device, &call->named_axis, error)) {
        /* The colon of 0x6041:3 follows no device. */
        if (sim->count > 1 || strncasecmp(whole, "0x", 2) != 0)
            return false;
        *text = whole;
    }
    if (!call->device && sim->count > 1)
        return fail(error, "there are several devices: say whose '%.60s' is meant, as in %s:%.60s", whole,
                    sim_name(sim, sim_device(sim, 1)), whole);
    if (!call->device)
        call->device = sim_device(sim, 1);
    call->axis = sim_axis(call->device, call->named_axis);
    call->model = sim_model(sim, call->device);
    return true;
}

bool source_parse(struct sim *sim, const char *text, struct source *source, struct error *error)
{
    struct call call;
    return source_take_device(sim, &text, &call, error) && source_find(&call, text, source);
}

static struct reading read_object(struct pin *pin)
{
    struct values *values = &pin->device->values;
    const struct od_entry *entry = pin->access.entry;
    struct reading reading = {.refusal = values_read(values, &pin->access)};
    double number = reading.refusal ? values_get_real(values, entry) : od_decode_real(entry, pin->access.data);
    reading.number = isnan(number) ? 0 : clamp(number, -DBL_MAX, DBL_MAX);
    if (entry->kind != OD_REAL)
        reading.whole = reading.refusal ? values_get(values, entry) : od_decode(entry, pin->access.data);
    return reading;
}

/* As 60F4h, which many drives lack. A change of profile may take the axis out of CiA 402. */
static double following_error(const struct axis *axis)
{
    return axis->cia402 ? axis->cia402->position_demand - cia402_position(axis->cia402, &axis->machine) : 0;
}

static double read_number(struct source *source)
{
    struct pin *pin = &source->pin;
    const struct port *ports = pin->device->ports;
    switch (source->kind) {
    case SOURCE_STATE:
        if (pin->device->unpowered)
            return SOURCE_OFF;
        return source->bus != BUS_COUNT ? (double)ports[source->bus].state
                                        : greater(ports[BUS_CAN].state, ports[BUS_ETHERCAT].state);
    case SOURCE_REACHABLE:
        return sim_is_reachable(pin->device);
    case SOURCE_TRIPPED:
        return model_status(pin->model, pin->axis).tripped;
    case SOURCE_RUNNING:
        return model_status(pin->model, pin->axis).running;
    case SOURCE_REFERENCE:
        return model_status(pin->model, pin->axis).reference_rpm;
    case SOURCE_FOLLOWING_ERROR:
        return following_error(pin->axis);
    default:
        return pin_read(pin);
    }
}

struct reading source_read(struct source *source)
{
    if (source->kind == SOURCE_OBJECT)
        return read_object(&source->pin);
    double number = read_number(source);
    number = isfinite(number) ? number + 0.0 : 0; /* adding zero turns -0 into 0 */
    return (struct reading){number, (int64_t)clamp(number, -WHOLE_MAX, WHOLE_MAX), 0};
}

nanos source_changes_at(const struct source *source, bool stirred)
{
    const struct pin *pin = &source->pin;
    if (source->kind < SOURCE_REFERENCE)
        return NEVER;
    const struct machine *machine = axis_machine(pin->axis);
    uint32_t interval = machine ? machine_interval(machine) : MACHINE_AT_REST;
    bool moves = pin_moves(pin) || (interval != MACHINE_AT_REST && (stirred || interval <= LIVELY_AT_MOST));
    return moves ? device_now(pin->device) : pin->device->changes_at;
}

const char *source_unit(const struct source *source)
{
    if (source->kind == SOURCE_FOLLOWING_ERROR)
        return "rev";
    return source->kind == SOURCE_PIN ? pin_unit(&source->pin) : source->kind == SOURCE_REFERENCE ? "rpm" : "";
}

void source_print(struct text *out, const struct source *source, struct reading reading)
{
    const char *unit = source_unit(source);
    if (source->kind == SOURCE_STATE) {
        text_printf(out, "%s",
                    reading.whole == SOURCE_OFF ? SOURCE_OFF_NAME : port_state_name((enum port_state)reading.whole));
    } else if (source->kind == SOURCE_OBJECT) {
        const struct od_entry *entry = source->pin.access.entry;
        uint8_t bytes[8];
        put_u64(bytes, (uint64_t)reading.whole);
        if (entry->kind == OD_REAL)
            od_encode_real(entry, bytes, reading.number);
        value_print(out, entry, bytes, entry->size);
    } else {
        text_printf(out, "%.10g%s%s", reading.number, *unit ? " " : "", unit);
    }
}
