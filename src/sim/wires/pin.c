#include "sim/wires/pin.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "format/text.h"
#include "model/common/drive_model.h"

#define HIGH_FROM 0.5 /* for a digital input */
#define BITS_MAX  32  /* of an object whose bits are pins */

/* clang-format off */
static const struct quantity {
    const char *name, *unit;
    size_t offset;       /* in the machine */
    double scale;
    unsigned switch_bit; /* instead */
} quantities[] = {
    { "speed",             "rpm",  offsetof(struct machine, speed),             1,                0 },
    { "torque",            "%",    offsetof(struct machine, torque),            1,                0 },
    { "current",           "A",    offsetof(struct machine, current),           1,                0 },
    { "frequency",         "Hz",   offsetof(struct machine, frequency),         1,                0 },
    { "voltage",           "V",    offsetof(struct machine, voltage),           1,                0 },
    { "power",             "kW",   offsetof(struct machine, power),             1 / WATTS_PER_KW, 0 },
    { "dc-link",           "V",    offsetof(struct machine, dc_link),           1,                0 },
    { "motor-temperature", "degC", offsetof(struct machine, motor_temperature), 1,                0 },
    { "negative-switch",   "",     0, 0, MACHINE_SWITCH_NEGATIVE },
    { "positive-switch",   "",     0, 0, MACHINE_SWITCH_POSITIVE },
    { "home-switch",       "",     0, 0, MACHINE_SWITCH_HOME },
};
/* clang-format on */

bool call_terminal(const struct call *call, const char *id, size_t *n, struct model_terminal *terminal)
{
    for (*n = 0; model_terminal(call->model, call->axis, *n, terminal); ++*n)
        if (strcasecmp(terminal->id, id) == 0 || (terminal->alias && strcasecmp(terminal->alias, id) == 0))
            return true;
    /* A terminal that is an entry also goes by each name of that entry. */
    struct values_access access = {0};
    struct error ignored;
    if (!sim_find_object(call->sim, call->axis, id, BUS_COUNT, &access, &ignored))
        return false;
    for (*n = 0; model_terminal(call->model, call->axis, *n, terminal); ++*n)
        if (terminal->entry == access.entry)
            return true;
    return false;
}

static bool find_in_machine(const char *name, struct pin *pin)
{
    pin->kind = PIN_QUANTITY;
    for (pin->n = 0; pin->n < COUNT_OF(quantities); pin->n++)
        if (strcasecmp(quantities[pin->n].name, name) == 0)
            return true;
    int property = machine_property_find(name);
    pin->kind = PIN_PROPERTY;
    pin->n = (size_t)property;
    return property >= 0;
}

static bool find_whole(const struct call *call, const char *name, struct pin *pin)
{
    struct model_terminal terminal;
    char title[OD_TITLE_SIZE];
    *pin = (struct pin){.kind = PIN_TERMINAL,
                        .device = call->device,
                        .axis = call->axis,
                        .model = call->model,
                        .machine = call_machine(call),
                        .access = {.origin = BY_KEYPAD}};
    if (call_terminal(call, name, &pin->n, &terminal) || (pin->machine && find_in_machine(name, pin)))
        return true;
    pin->kind = PIN_OBJECT;
    if (!sim_find_object(call->sim, call->axis, name, BUS_COUNT, &pin->access, call->error))
        return fail(call->error, "%s; nor is it a terminal%s", call->error->text,
                    pin->machine ? ", or a quantity or property of the machine" : "");
    return od_is_number(pin->access.entry) ||
           fail(call->error, "%s is not a number", od_title(pin->access.entry, title));
}

static bool take_bit(struct pin *pin, uint64_t bit, struct error *error)
{
    const struct od_entry *entry = pin->access.entry;
    char title[OD_TITLE_SIZE];
    if (entry->object->shape != OD_VARIABLE && !entry->sub)
        return fail(error, "0x%04X has several values: write 0x%04X.1 for a sub-index, and 0x%04X.1:3 for its bit 3",
                    entry->index, entry->index, entry->index);
    if (!od_is_number(entry) || entry->kind == OD_REAL || entry->bits > BITS_MAX)
        return fail(error, "%s is not a whole number of up to %d bits", od_title(entry, title), BITS_MAX);
    if (bit >= entry->bits)
        return fail(error, "the highest bit of %s is %u", od_title(entry, title), entry->bits - 1U);
    pin->kind = PIN_OBJECT;
    pin->bit = UINT32_C(1) << bit;
    return true;
}

bool pin_find(const struct call *call, const char *name, struct pin *pin)
{
    if (find_whole(call, name, pin))
        return true;
    const char *colon = strrchr(name, ':');
    char object[128];
    uint64_t bit = 0;
    if (!colon || !parse_unsigned(colon + 1, &bit) || (size_t)(colon - name) >= sizeof object)
        return false;
    snprintf(object, sizeof object, "%.*s", (int)(colon - name), name);
    return sim_find_object(call->sim, call->axis, object, BUS_COUNT, &pin->access, call->error) &&
           take_bit(pin, bit, call->error);
}

static struct model_terminal terminal_of(const struct pin *pin)
{
    struct model_terminal terminal = {0};
    model_terminal(pin->model, pin->axis, pin->n, &terminal);
    return terminal;
}

const char *pin_quantity_name(size_t n)
{
    return n < COUNT_OF(quantities) ? quantities[n].name : NULL;
}

const char *pin_unit(const struct pin *pin)
{
    if (pin->kind == PIN_QUANTITY)
        return quantities[pin->n].unit;
    if (pin->kind == PIN_PROPERTY)
        return machine_properties[pin->n].unit;
    const char *unit = pin->kind == PIN_TERMINAL && !pin->bit ? terminal_of(pin).unit : NULL;
    return unit ? unit : "";
}

bool pin_is_input(const struct pin *pin, const char *name, struct error *error)
{
    bool input =
        pin->kind == PIN_PROPERTY && !(pin->n == MACHINE_BRAKE_RELEASE && pin->machine->interlocks.drives_brake);
    if (pin->kind == PIN_TERMINAL)
        input = pin->model->set_terminal && terminal_of(pin).kind <= TERMINAL_ANALOG_IN;
    if (pin->kind == PIN_OBJECT)
        input = values_may_write(&pin->device->values, &pin->access, pin->access.entry->size) != ABORT_READ_ONLY;
    return input || fail(error, "%.40s is not an input: the device sets it", name);
}

static const struct od_entry *entry_of(const struct pin *pin)
{
    if (pin->kind != PIN_TERMINAL)
        return pin->kind == PIN_OBJECT ? pin->access.entry : NULL;
    struct model_terminal terminal = terminal_of(pin);
    return terminal.entry ? terminal.entry : terminal.word;
}

uint32_t pin_bit(const struct pin *pin)
{
    return pin->kind == PIN_TERMINAL ? terminal_of(pin).bit : pin->bit;
}

bool pin_is(const struct pin *a, const struct pin *b)
{
    const struct od_entry *first = entry_of(a), *second = entry_of(b);
    if (first && second)
        return a->device == b->device && first->offset == second->offset && /* an alias shares the value */
               (!pin_bit(a) || !pin_bit(b) || pin_bit(a) == pin_bit(b));
    return a->kind == b->kind && a->n == b->n && a->axis == b->axis;
}

static double read_quantity(const struct machine *machine, const struct quantity *quantity)
{
    if (quantity->switch_bit)
        return (machine_switches(machine) & quantity->switch_bit) != 0;
    double value = 0;
    memcpy(&value, (const char *)machine + quantity->offset, sizeof value);
    return value * quantity->scale;
}

/* A read that the device refuses for now leaves the value that it has. */
static double read_object(struct pin *pin)
{
    struct values *values = &pin->device->values;
    if (pin->device->unpowered)
        return 0; /* an output or a status bit is off, whatever its default */
    double value = values_read(values, &pin->access) ? values_get_real(values, pin->access.entry)
                                                     : od_decode_real(pin->access.entry, pin->access.data);
    return isfinite(value) ? value : 0;
}

/* An input that is another name for an entry reads as the master sees it, after any scaling. */
static double read_terminal(const struct pin *pin)
{
    struct model_terminal terminal = terminal_of(pin);
    double value = terminal.value;
    if (terminal.entry && terminal.kind <= TERMINAL_ANALOG_IN)
        value = values_get_real(&pin->device->values, terminal.entry);
    return isfinite(value) ? value : 0;
}

static double read_whole(struct pin *pin)
{
    switch (pin->kind) {
    case PIN_TERMINAL:
        return read_terminal(pin);
    case PIN_QUANTITY:
        return read_quantity(pin->machine, &quantities[pin->n]);
    case PIN_PROPERTY:
        return machine_property(pin->machine, (enum machine_property)pin->n);
    default:
        return read_object(pin);
    }
}

static double own_part(const struct pin *pin, double whole)
{
    return pin->bit ? ((uint64_t)(int64_t)whole & pin->bit) != 0 : whole;
}

double pin_read(struct pin *pin)
{
    return own_part(pin, read_whole(pin));
}

bool pin_moves(const struct pin *pin)
{
    if (!pin->machine || pin->machine->speed == 0)
        return false;
    if (pin->kind == PIN_QUANTITY)
        return quantities[pin->n].switch_bit;
    return pin->kind == PIN_OBJECT || (pin->kind == PIN_PROPERTY && pin->n == MACHINE_SHAFT_POSITION);
}

/* The setting of a read-only object is in the store. Its value is what the device makes of that. */
static double whole_setting(struct pin *pin)
{
    const struct od_entry *entry = pin->access.entry;
    if (pin->kind != PIN_OBJECT)
        return pin->kind == PIN_TERMINAL ? terminal_of(pin).value : pin_read(pin);
    return entry->flags & OD_WRITABLE ? values_get_real(&pin->device->values, entry)
                                      : od_decode_real(entry, pin->device->store.image + entry->offset);
}

double pin_setting(struct pin *pin)
{
    return own_part(pin, whole_setting(pin));
}

double pin_nearest(const struct pin *pin, double value)
{
    if (pin->bit)
        return value >= HIGH_FROM;
    if (pin->kind == PIN_PROPERTY)
        return clamp(value, machine_properties[pin->n].low, machine_properties[pin->n].high);
    if (pin->kind == PIN_TERMINAL) {
        struct model_terminal terminal = terminal_of(pin);
        return terminal.kind == TERMINAL_DIGITAL_IN ? value >= HIGH_FROM : clamp(value, terminal.min, terminal.max);
    }
    const struct od_entry *entry = pin->access.entry;
    bool real = entry->kind == OD_REAL;
    uint8_t bytes[8];
    if (entry->flags & OD_HAS_MIN)
        value = greater(value, real ? entry->min.real : (double)entry->min.integer);
    if (entry->flags & OD_HAS_MAX)
        value = lesser(value, real ? entry->max.real : (double)entry->max.integer);
    od_encode_real(entry, bytes, value);
    return od_decode_real(entry, bytes);
}

static abort_code write_object(struct pin *pin, double value)
{
    uint8_t bytes[8];
    struct values_access access = pin->access;
    if (pin->bit) {
        uint64_t others = (uint64_t)(int64_t)whole_setting(pin) & ~(uint64_t)pin->bit;
        put_uint(bytes, access.entry->size, others | (value != 0 ? pin->bit : 0));
    } else {
        od_encode_real(access.entry, bytes, value);
    }
    access.data = bytes;
    access.size = access.entry->size;
    return values_write(&pin->device->values, &access);
}

abort_code pin_write(struct pin *pin, double value)
{
    if (pin->kind == PIN_OBJECT)
        return write_object(pin, value);
    if (pin->kind == PIN_PROPERTY) {
        machine_set_property(pin->machine, (enum machine_property)pin->n, value);
    } else {
        pin->model->set_terminal(pin->axis, pin->n, value);
    }
    device_wake(pin->device);
    return 0;
}
