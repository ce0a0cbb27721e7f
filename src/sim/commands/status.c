/* `status`: each device at a glance, in words or as JSON. */
#include "review/ethercat/ethercat.h"
#include "sim/commands/call.h"

#include <math.h>

#include "model/common/drive_model.h"
#include "review/review.h"
#include "sim/signals/source.h"
#include "sim/wires/gears.h"
#include "sim/wires/wire.h"

#define DEVICES_PER_PAGE 8

static const char *const led_names[] = {
    [LED_OFF] = "off",
    [LED_ON] = "on",
    [LED_FLICKERING] = "flickering",
    [LED_BLINKING] = "blinking",
    [LED_SINGLE_FLASH] = "single flash",
    [LED_DOUBLE_FLASH] = "double flash",
    [LED_TRIPLE_FLASH] = "triple flash",
};
static const char *const keypad_names[] = {[KEYPAD_HAND] = "hand", [KEYPAD_OFF] = "off", [KEYPAD_AUTO] = "auto"};

struct view {
    const struct sim *sim;
    struct device *device;
    struct axis *axis;
    const struct model *model;
    const struct machine *machine; /* or NULL */
    struct model_status status;
};

/* Why a motor that has been started stands still, in the cases that do not depend on the product. */
static const char *why_at_standstill(const struct axis *axis)
{
    const struct machine *machine = &axis->machine;
    if (!machine->running || machine->speed != 0 || machine->acceleration != 0)
        return NULL;
    if (machine->torque_limited)
        return model_why_stalled(machine);
    return axis->keypad == KEYPAD_HAND && machine->target == 0 ? "the local reference is 0" : NULL;
}

/* The control word that a model would blame has never arrived. */
static const char *why_outputs_dropped(const struct device *device)
{
    if (device->ports[BUS_CAN].drops_outputs && device->ports[BUS_CAN].state == PORT_STOPPED)
        return "process data is dropped: the node is stopped, and needs an NMT start";
    return device->ports[BUS_CAN].drops_outputs        ? "process data is dropped: the node has had no NMT start"
           : device->ports[BUS_ETHERCAT].drops_outputs ? "the outputs have no effect: the device is not in OP"
                                                       : review_why_outputs_lost(device);
}

static struct view view_of(const struct sim *sim, struct axis *axis)
{
    struct device *device = axis->device;
    struct view view = {sim, device, axis, sim_model(sim, device), axis_machine(axis), {0}};
    view.status = model_status(view.model, axis);
    if (view.machine && !view.status.running && !view.status.tripped && axis->keypad == KEYPAD_AUTO &&
        why_outputs_dropped(device))
        view.status.reason = why_outputs_dropped(device);
    if (view.machine && view.machine->speed == 0 && !view.status.tripped && axis->keypad == KEYPAD_AUTO &&
        review_obstacle(device, axis->place))
        view.status.reason = review_obstacle(device, axis->place);
    if (view.machine && !view.status.reason)
        view.status.reason = why_at_standstill(axis);
    return view;
}

static const char *keypad_name(const struct view *view)
{
    return view->axis->kind != AXIS_NONE ? keypad_names[view->axis->keypad] : NULL;
}

struct regulator {
    double setpoint, feedback;
    const char *unit; /* "" for none */
};

static bool read_in_unit(const struct view *view, const char *object, double *value, const char **unit)
{
    struct values_access access = {.origin = BY_KEYPAD};
    struct error ignored;
    if (!object || !sim_find_object(view->sim, view->axis, object, BUS_COUNT, &access, &ignored) ||
        values_read(&view->device->values, &access))
        return false;
    struct od_entry entry = sim_with_unit(view->device, access.entry);
    *value = od_decode_real(&entry, access.data) * pow(10, entry.exponent);
    *unit = entry.unit ? entry.unit : "";
    return true;
}

/* False unless a process PID is selected. */
static bool get_regulator(const struct view *view, struct regulator *pid)
{
    return read_in_unit(view, view->status.setpoint, &pid->setpoint, &pid->unit) &&
           read_in_unit(view, view->status.feedback, &pid->feedback, &pid->unit);
}

static bool next_active(const struct view *view, enum alarm_kind kind, size_t *n, struct model_alarm *alarm)
{
    const struct alarms *latch = &view->axis->machine.alarms;
    while ((alarms_tripped(latch) || alarms_warning(latch)) && faults_describe(&view->axis->faults, (*n)++, alarm))
        if (alarm->active & kind)
            return true;
    return false;
}

/* Returns whether the error LED is green, as one of two colours can be. */
static bool get_leds(const struct port *port, enum led_pattern *run, enum led_pattern *error)
{
    port->ops->leds(port->transport, run, error);
    bool green = *error == LED_OFF && port->error_green != LED_OFF;
    if (green)
        *error = port->error_green;
    return green;
}

static void print_port(struct text *out, const struct device *device, enum bus bus)
{
    const struct port *port = &device->ports[bus];
    if (port->faults & PORT_NO_POWER) {
        text_printf(out, "  %-9s no power\n", bus == BUS_CAN ? "CAN" : "EtherCAT");
        return;
    }
    enum led_pattern run = LED_OFF;
    enum led_pattern error = LED_OFF;
    bool green = get_leds(port, &run, &error);
    if (bus == BUS_CAN)
        text_printf(out, "  CAN       %s, node %u, NS %s, MS %s", port_state_name(port->state), port->address,
                    led_names[run], led_names[error]);
    else
        text_printf(out, "  EtherCAT  %s, station %04Xh, alias %u, RUN %s, ERR %s%s", port_state_name(port->state),
                    port->address, port->alias, led_names[run], led_names[error], green ? " (green)" : "");
    for (unsigned bit = 0; bit < PORT_FAULT_COUNT; bit++)
        if (port->faults >> bit & 1)
            text_printf(out, ", %s", port_fault_name(bit));
    if (port->faults & PORT_AL_ERROR)
        text_printf(out, " %04Xh", port->al_code);
    if (port->transmit_errors || port->receive_errors)
        text_printf(out, ", TEC %u, REC %u", port->transmit_errors, port->receive_errors);
    text_printf(out, "\n");
    if (report_why_unreachable(device, bus))
        text_printf(out, "            unreachable: %s\n", report_why_unreachable(device, bus));
}

static void print_axis(struct text *out, const struct view *view)
{
    const struct model_status *status = &view->status;
    if (status->profile) {
        text_printf(out, "  profile   %s: %s", status->profile, status->state ? status->state : "");
        int digits = (int)status->word_bits / 4;
        if (digits)
            text_printf(out, ", control %0*Xh, status %0*Xh", digits, status->control_word, digits,
                        status->status_word);
        if (keypad_name(view))
            text_printf(out, ", keypad %s", keypad_name(view));
        text_printf(out, "\n");
    }
    if (view->machine)
        text_printf(out, "  motor     %ld rpm, reference %ld rpm, %.1f Hz, %.2f A\n", lround(view->machine->speed),
                    lround(status->reference_rpm), view->machine->frequency, view->machine->current);
    struct regulator pid;
    if (get_regulator(view, &pid))
        text_printf(out, "  PID       set-point %.10g%s%s, feedback %.10g%s%s\n", pid.setpoint, *pid.unit ? " " : "",
                    pid.unit, pid.feedback, *pid.unit ? " " : "", pid.unit);
    struct text gear = {0};
    if (gear_print(&gear, view->sim, view->axis))
        text_printf(out, "  shaft     geared to %s\n", text_string(&gear));
    text_free(&gear);
    if (view->axis->units && *view->axis->units->text)
        text_printf(out, "  units     %s\n", view->axis->units->text);
    if (status->reason)
        text_printf(out, "  stopped   %s\n", status->reason);

    struct model_alarm alarm;
    for (size_t n = 0; next_active(view, ALARM_TRIP, &n, &alarm);)
        text_printf(out, "  alarm     %s %s%s\n", alarm.code, alarm.name,
                    view->axis->machine.alarms.locked ? " (trip lock)" : "");
    for (size_t n = 0; next_active(view, ALARM_WARNING, &n, &alarm);)
        text_printf(out, "  warning   %s %s\n", alarm.code, alarm.name);
}

static void print_device(struct text *out, const struct call *call, const struct view *view)
{
    text_printf(out, "%u %s\n", view->device->number, sim_name(call->sim, view->device));
    for (enum bus bus = 0; bus < BUS_COUNT; bus++)
        if (view->device->ports[bus].ops)
            print_port(out, view->device, bus);
    report_cables(out, view->device);

    unsigned count = view->device->axis_count;
    for (unsigned axis = 1; axis <= count; axis++) {
        if (call->named_axis && axis != call->named_axis)
            continue;
        struct view of_axis = view_of(call->sim, sim_axis(view->device, axis));
        if (count > 1)
            text_printf(out, " axis %u\n", axis);
        print_axis(out, &of_axis);
    }
}

static json_t *port_json(const struct view *view, enum bus bus)
{
    const struct port *port = &view->device->ports[bus];
    if (!port->ops)
        return json_null();
    enum led_pattern run = LED_OFF;
    enum led_pattern error = LED_OFF;
    bool green = get_leds(port, &run, &error);
    json_t *faults = json_array();
    for (unsigned bit = 0; bit < PORT_FAULT_COUNT; bit++)
        if (port->faults >> bit & 1)
            json_array_append_new(faults, json_string(port_fault_name(bit)));

    const char *option = dictionary_property(view->device->values.dictionary, bus, "option", view->model->options[bus]);
    const char *state = view->device->unpowered ? SOURCE_OFF_NAME : port_state_name(port->state);
    json_t *json = json_pack("{ss? ss so s{sssssb}}", "option", option, "state", state, "faults", faults, "leds", "run",
                             led_names[run], "error", led_names[error], "error_green", green);
    const char *why = report_why_unreachable(view->device, bus);
    json_object_update_new(json, json_pack("{sb ss?}", "reachable", !why, "why_unreachable", why));
    json_object_update_new(json, bus == BUS_CAN
                                     ? json_pack("{sisisi}", "node_id", port->address, "tec", port->transmit_errors,
                                                 "rec", port->receive_errors)
                                     : json_pack("{sisisiso}", "station_address", port->address, "alias", port->alias,
                                                 "al_code", port->al_code, "topology", report_topology(view->device)));
    return json;
}

static json_t *active_json(const struct view *view, enum alarm_kind kind)
{
    json_t *list = json_array();
    struct model_alarm alarm;
    for (size_t n = 0; next_active(view, kind, &n, &alarm);)
        json_array_append_new(
            list, json_pack("{soso}", "code", report_string(alarm.code), "name", report_string(alarm.name)));
    return list;
}

static void add_readouts(json_t *json, const struct view *view)
{
    const struct machine *machine = &view->axis->machine;
    /* clang-format off */
    const struct {
        const char *key;
        double value;
    } readouts[] = {
        { "reference_rpm",        view->status.reference_rpm },
        { "local_reference_rpm",  view->status.local_reference_rpm },
        { "synchronous_rpm",      machine->synchronous_speed },
        { "speed_rpm",            machine->speed },
        { "position_revolutions", machine->position },
        { "frequency_hz",         machine->frequency },
        { "current_a",            machine->current },
        { "voltage_v",            machine->voltage },
        { "torque_nm",            machine->torque_nm },
        { "torque_percent",       machine->torque },
        { "power_kw",             machine->power / 1000 },
        { "dc_link_v",            machine->dc_link },
        { "load_percent",         machine->properties[MACHINE_LOAD] },
        { "motor_celsius",        machine->motor_temperature },
        { "heatsink_celsius",     machine->heatsink_temperature },
    };
    /* clang-format on */
    for (size_t i = 0; i < COUNT_OF(readouts); i++)
        json_object_set_new(json, readouts[i].key, view->machine ? report_real(readouts[i].value) : json_null());
}

static json_t *bits_json(const char *const *names, unsigned count)
{
    json_t *list = json_array();
    for (unsigned bit = 0; names && bit < count; bit++)
        json_array_append_new(list, report_string(names[bit]));
    return list;
}

static json_t *units_json(const struct model_units *units)
{
    static const char *const keys[MODEL_UNIT_COUNT] = {
        [MODEL_POSITION] = "counts_per_revolution",
        [MODEL_SPEED] = "speed_rpm",
        [MODEL_ACCELERATION] = "acceleration_rpm_per_s",
        [MODEL_VL_SPEED] = "vl_rpm",
    };
    if (!units)
        return json_null();
    json_t *json = json_object();
    json_t *guessed = json_array();
    for (enum model_unit unit = 0; unit < MODEL_UNIT_COUNT; unit++) {
        json_object_set_new(json, keys[unit], units->matters[unit] ? json_real(units->sizes[unit]) : json_null());
        if (units->matters[unit] && units->guessed[unit])
            json_array_append_new(guessed, json_string(keys[unit]));
    }
    json_object_set_new(json, "guessed", guessed);
    return json;
}

static json_t *regulator_json(const struct view *view)
{
    struct regulator pid;
    if (!get_regulator(view, &pid))
        return json_null();
    return json_pack("{so so so}", "setpoint", report_real(pid.setpoint), "feedback", report_real(pid.feedback), "unit",
                     report_string(pid.unit));
}

static json_t *with_axis(json_t *json, const struct view *view, bool detailed)
{
    const struct model_status *status = &view->status;
    json_object_update_new(json,
                           json_pack("{so so so ss? sb sb sb}", "profile", report_string(status->profile), "state",
                                     report_string(status->state), "reason", report_string(status->reason), "keypad",
                                     keypad_name(view), "running", status->running, "tripped", status->tripped,
                                     "trip_locked", view->axis->machine.alarms.locked));
    json_object_set_new(json, "control_word", status->word_bits ? json_integer(status->control_word) : json_null());
    json_object_set_new(json, "status_word", status->word_bits ? json_integer(status->status_word) : json_null());
    add_readouts(json, view);
    json_object_set_new(json, "pid", regulator_json(view));
    struct text gear = {0};
    json_object_set_new(json, "geared_to",
                        report_string(gear_print(&gear, view->sim, view->axis) ? text_string(&gear) : NULL));
    text_free(&gear);
    json_object_set_new(json, "units", units_json(view->axis->units));
    json_object_set_new(json, "alarms", active_json(view, ALARM_TRIP));
    json_object_set_new(json, "warnings", active_json(view, ALARM_WARNING));
    if (detailed) {
        struct pin load = {.kind = PIN_PROPERTY, .device = view->device, .axis = view->axis, .n = MACHINE_LOAD};
        json_object_set_new(json, "load_wired_to", report_string(wire_source_of(view->sim, &load)));
        json_object_set_new(json, "control_bits", bits_json(status->control_bits, status->word_bits));
        json_object_set_new(json, "status_bits", bits_json(status->status_bits, status->word_bits));
    }
    return json;
}

/* An ESI file or an SII image says what its device is. */
static const char *product_of(const struct view *view)
{
    const struct dictionary *dictionary = view->device->values.dictionary;
    const char *summary = view->model->summary;
    return dictionary->sii ? dictionary_property(dictionary, BUS_ETHERCAT, "product-name", summary) : summary;
}

static json_t *device_json(const struct call *call, const struct view *view)
{
    json_t *json = json_pack("{si ss ss ss? so so}", "number", view->device->number, "name",
                             sim_name(call->sim, view->device), "model", view->model->name, "product", product_of(view),
                             "can", port_json(view, BUS_CAN), "ethercat", port_json(view, BUS_ETHERCAT));
    json_object_set_new(json, "powered", json_boolean(!view->device->unpowered));
    json_object_set_new(json, "reachable", json_boolean(sim_is_reachable(view->device)));
    with_axis(json, view, call->device != NULL);
    if (call->named_axis)
        json_object_set_new(json, "axis", json_integer(call->named_axis));
    unsigned count = view->device->axis_count;
    if (count == 1)
        return json;
    json_t *axes = json_array();
    for (unsigned axis = 1; axis <= count; axis++) {
        struct view of_axis = view_of(call->sim, sim_axis(view->device, axis));
        json_array_append_new(axes, with_axis(json_pack("{si}", "axis", axis), &of_axis, call->device != NULL));
    }
    json_object_set_new(json, "axes", axes);
    return json;
}

bool command_status(struct call *call)
{
    json_t *devices = call->json ? json_array() : NULL;
    for (unsigned number = 1; number <= call->sim->count; number++) {
        struct device *device = sim_device(call->sim, number);
        if (call->device ? device != call->device : !on_page(call, number - 1, DEVICES_PER_PAGE))
            continue;
        look_begin(call->sim, device);
        struct view view = view_of(call->sim, sim_axis(device, call->named_axis));
        if (call->json)
            json_array_append_new(devices, device_json(call, &view));
        else
            print_device(call->out, call, &view);
        look_end(call->sim);
    }
    return !call->json ||
           report_print(call, json_pack("{so ss so}", "time_ms", report_real(in_milliseconds(sim_now(call->sim))),
                                        "clock", call->sim->manual_clock ? "manual" : "running", "devices", devices));
}
