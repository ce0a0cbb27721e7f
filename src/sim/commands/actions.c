/* The commands that act on one device, or on the clock. */
#include "core/nmt.h"
#include "sim/commands/call.h"
#include "sim/judge/judge.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "format/unit.h"
#include "format/value.h"
#include "sim/wires/wire.h"

#define ADVANCE_MAX_MS   86400000.0
#define BUS_ERRORS_MAX   100000
#define ERROR_CODE_FIRST 0x1000

static const char *device_name(const struct call *call)
{
    return sim_name(call->sim, call->device);
}

/* The position of `word` among `choices`, which are separated by '|'. */
static bool choose(struct call *call, const char *word, const char *choices, size_t *chosen)
{
    int position = parse_choice(choices, word);
    call->wrong_usage = position < 0;
    *chosen = (size_t)position;
    return position >= 0 || fail(call->error, "expected %s, not '%.40s'", choices, word);
}

static bool number(struct call *call, const char *word, const char *unit, double low, double high, double *value)
{
    unit = unit ? unit : "";
    if ((parse_real(word, value) || parse_quantity(word, unit, value)) && *value >= low && *value <= high)
        return true;
    call->wrong_usage = true;
    return fail(call->error, "expected a number from %.10g to %.10g%s%s, not '%.40s'", low, high, *unit ? " " : "",
                unit, word);
}

bool command_get(struct call *call)
{
    struct values_access access = {.origin = BY_KEYPAD};
    if (!sim_find_object(call->sim, call->axis, call->words[0], BUS_COUNT, &access, call->error))
        return false;
    if (call->dry_run)
        return true;
    char title[OD_TITLE_SIZE];
    abort_code code = values_read(&call->device->values, &access);
    if (code)
        return fail(call->error, "%s: %s", od_title(access.entry, title), abort_text(code));
    value_print(call->out, access.entry, access.data, access.size);
    text_append(call->out, "\n", 1);
    return true;
}

static bool has_power(const struct call *call)
{
    return !call->device->unpowered || fail(call->error, "%s has no power: see 'vfdsim ctl power'", device_name(call));
}

bool command_set(struct call *call)
{
    struct pin pin = {.kind = PIN_OBJECT, .device = call->device, .access = {.origin = BY_KEYPAD}};
    enum bare_number bare = call->count > 2 ? BARE_IS_IN_UNIT : BARE_IS_RAW;
    call->wrong_usage = call->count > 2 && strcmp(call->words[2], "--in-unit") != 0;
    if (call->wrong_usage)
        return fail(call->error, "usage: set N OBJECT VALUE [--in-unit]");
    if (!sim_find_object(call->sim, call->axis, call->words[0], BUS_COUNT, &pin.access, call->error) ||
        !call_unwired(call, &pin) || (pin.access.entry->flags & OD_WRITABLE && !has_power(call)) ||
        !sim_write_value(call->device, pin.access, call->words[1], bare, call->dry_run, call->error))
        return false;
    if (!call->dry_run)
        wire_restore_bits(call->sim, &pin);
    return true;
}

bool command_store(struct call *call)
{
    struct device *device = call->device;
    struct values_access access = {.origin = BY_KEYPAD};
    char signature[16];
    snprintf(signature, sizeof signature, "%d", STORE_SIGNATURE_SAVE);
    if (!has_power(call))
        return false;
    if (!sim_find_object(call->sim, call->axis, "0x1010.1", BUS_COUNT, &access, call->error))
        return fail(call->error, "%s has no object 1010h.1, and so no command to store its parameters",
                    device_name(call));
    if (!sim_write_value(device, access, signature, BARE_IS_RAW, call->dry_run, call->error))
        return false;
    if (!call->dry_run)
        text_printf(call->out, "the parameters of %s are stored, and outlast a power cycle\n", device_name(call));
    return true;
}

/* "earth-fault" is "Earth fault". */
static bool is_same_name(const char *a, const char *b)
{
    for (;; a++, b++) {
        while (*a && !isalnum((unsigned char)*a))
            a++;
        while (*b && !isalnum((unsigned char)*b))
            b++;
        if (!*a || tolower((unsigned char)*a) != tolower((unsigned char)*b))
            return !*a && !*b;
    }
}

static bool is_alarm(const struct model_alarm *alarm, const char *word)
{
    uint64_t asked = 0;
    uint64_t code = 0;
    if (parse_unsigned(word, &asked) && parse_unsigned(alarm->code, &code))
        return asked == code;
    return is_same_name(alarm->code, word) || is_same_name(alarm->name, word);
}

/* A small decimal number is more likely the alarm of another product than an emergency code. */
static bool parse_error_code(const char *word, uint64_t *code)
{
    return parse_unsigned(word, code) && *code <= UINT16_MAX && *code >= (is_hexadecimal(word) ? 1 : ERROR_CODE_FIRST);
}

static bool read_vendor_bytes(struct call *call, uint8_t vendor[EMCY_VENDOR_SIZE])
{
    if (!call->axis->faults.any_code)
        return fail(call->error, "the vendor bytes of %s are its own", device_name(call));
    struct text bytes = {0};
    const char *word = call->words[2];
    call->wrong_usage = !parse_hex_bytes(word, strlen(word), &bytes) || bytes.length > EMCY_VENDOR_SIZE;
    if (!call->wrong_usage)
        memcpy(vendor, text_string(&bytes), bytes.length);
    text_free(&bytes);
    return !call->wrong_usage ||
           fail(call->error, "expected up to %d bytes as they are sent, such as 0A0B, not '%.40s'", EMCY_VENDOR_SIZE,
                word);
}

static bool raise_code(struct call *call, enum alarm_kind kind, uint64_t code, const uint8_t *vendor)
{
    size_t n = 0;
    if (call->dry_run)
        return true;
    if (!faults_for_code(&call->axis->faults, (uint16_t)code, vendor, &n))
        return fail(call->error, "%s has too many error codes at once: remove and reset one", device_name(call));
    faults_raise(&call->axis->faults, n, kind, true);
    return true;
}

static bool set_cause(struct call *call, enum alarm_kind kind)
{
    size_t on = 0;
    uint8_t vendor[EMCY_VENDOR_SIZE] = {0};
    if (!choose(call, call->words[1], "off|on", &on) || (call->count > 2 && !read_vendor_bytes(call, vendor)))
        return false;
    struct model_alarm alarm;
    uint64_t code = 0;
    bool other_kind = false;
    for (size_t n = 0; faults_describe(&call->axis->faults, n, &alarm); n++) {
        if (!is_alarm(&alarm, call->words[0]))
            continue;
        other_kind = true;
        if (!(alarm.kinds & kind))
            continue;
        if (on && call->axis->faults.any_code && parse_error_code(alarm.code, &code))
            return raise_code(call, kind, code, vendor);
        if (!call->dry_run)
            faults_raise(&call->axis->faults, n, kind, on);
        return true;
    }
    if (!other_kind && call->axis->faults.any_code && parse_error_code(call->words[0], &code))
        return !on || raise_code(call, kind, code, vendor);
    if (other_kind)
        return fail(call->error, "on %s, %.40s can only be %s", device_name(call), call->words[0],
                    kind == ALARM_TRIP ? "a warning" : "an alarm");
    return fail(call->error, "%s has no %s '%.40s': see 'vfdsim ctl alarms %u'", device_name(call),
                kind == ALARM_TRIP ? "alarm" : "warning", call->words[0], call->device->number);
}

bool command_alarm(struct call *call)
{
    return set_cause(call, ALARM_TRIP);
}

bool command_warning(struct call *call)
{
    return set_cause(call, ALARM_WARNING);
}

static bool terminal_value(struct call *call, const struct model_terminal *terminal, double *value)
{
    size_t level = 0;
    if (terminal->kind == TERMINAL_ANALOG_IN)
        return number(call, call->words[1], terminal->unit, terminal->min, terminal->max, value);
    if (terminal->kind != TERMINAL_DIGITAL_IN)
        return fail(call->error, "terminal %s is an output", terminal->id);
    if (!choose(call, call->words[1], "0|1|off|on|low|high", &level))
        return false;
    *value = (double)(level % 2);
    return true;
}

bool command_input(struct call *call)
{
    struct model_terminal terminal;
    struct pin pin = {.kind = PIN_TERMINAL, .device = call->device, .axis = call->axis, .model = call->model};
    double value = 0;
    if (!call->model->set_terminal || !call_terminal(call, call->words[0], &pin.n, &terminal))
        return fail(call->error, "%s has no terminal '%.40s': see 'vfdsim ctl terminals %u'", device_name(call),
                    call->words[0], call->device->number);
    if (!terminal_value(call, &terminal, &value) || !call_unwired(call, &pin))
        return false;
    if (call->dry_run)
        return true;
    call->model->set_terminal(call->axis, pin.n, value);
    wire_restore_bits(call->sim, &pin);
    return true;
}

static bool keeps_stops_in_order(struct call *call, const struct machine *machine, enum machine_property property,
                                 double value)
{
    double negative = property == MACHINE_NEGATIVE_STOP ? value : machine->properties[MACHINE_NEGATIVE_STOP];
    double positive = property == MACHINE_POSITIVE_STOP ? value : machine->properties[MACHINE_POSITIVE_STOP];
    return call->dry_run || negative <= positive ||
           (property != MACHINE_NEGATIVE_STOP && property != MACHINE_POSITIVE_STOP) ||
           fail(call->error, "hard-stop-negative, %.10g, would lie above hard-stop-positive, %.10g", negative,
                positive);
}

static bool set_property(struct call *call, enum machine_property property, const char *word)
{
    struct machine *machine = call_machine(call);
    double value = 0;
    const struct machine_property_info *info = &machine_properties[property];
    struct pin pin = {
        .kind = PIN_PROPERTY, .device = call->device, .axis = call->axis, .machine = machine, .n = property};
    return machine && pin_is_input(&pin, info->name, call->error) &&
           number(call, word, info->unit, info->low, info->high, &value) &&
           keeps_stops_in_order(call, machine, property, value) && call_unwired(call, &pin) &&
           (call->dry_run || machine_set_property(machine, property, value));
}

bool command_load(struct call *call)
{
    return set_property(call, MACHINE_LOAD, call->words[0]);
}

bool command_motor(struct call *call)
{
    const struct machine *machine = call_machine(call);
    if (!machine)
        return false;
    for (size_t i = 0; !call->count && i < MACHINE_PROPERTY_COUNT; i++)
        text_printf(call->out, "%-16s %.10g %s\n", machine_properties[i].name,
                    machine_property(machine, (enum machine_property)i), machine_properties[i].unit);
    if (!call->count)
        return true;

    int property = machine_property_find(call->words[0]);
    if (property < 0)
        return fail(call->error, "a motor has no property '%.40s': see 'vfdsim ctl motor %u'", call->words[0],
                    call->device->number);
    if (call->count == 2)
        return set_property(call, (enum machine_property)property, call->words[1]);
    text_printf(call->out, "%.10g\n", machine_property(machine, (enum machine_property)property));
    return true;
}

static void explain_reset(struct call *call, bool was_tripped)
{
    const struct alarms *alarms = &call->axis->machine.alarms;
    struct model_alarm alarm, first = {0};
    if (!alarms_tripped(alarms)) {
        text_printf(call->out, "%s", was_tripped ? "" : "there is no alarm to reset\n");
        return;
    }
    for (size_t n = 0; !first.code && faults_describe(&call->axis->faults, n, &alarm); n++)
        if (alarm.active & ALARM_TRIP)
            first = alarm;
    if (alarms->locked)
        text_printf(call->out, "a trip lock cannot be reset: remove the cause, then cycle the power\n");
    else if (first.code)
        text_printf(call->out, "the cause of alarm %s %s is still there: remove it, then reset again\n", first.code,
                    first.name);
    else
        text_printf(call->out, "the cause of the trip is still there: remove it, then reset again\n");
}

/* A key that does nothing has still been pressed, so the reason is output and no refusal. */
bool command_key(struct call *call)
{
    size_t key = 0;
    if (!choose(call, call->words[0], "hand|off|auto|reset", &key) || !has_power(call))
        return false;
    /* A device that is no drive has nothing to run, but its alarms can be reset. */
    if (call->axis->kind == AXIS_NONE && (key != KEY_RESET || !call->axis->faults.count))
        return fail(call->error, "%s has no keypad", device_name(call));
    if (call->dry_run)
        return true;
    bool was_tripped = alarms_tripped(&call->axis->machine.alarms);
    const char *ignored = NULL;
    if (call->model->press_key)
        ignored = call->model->press_key(call->axis, (enum model_key)key);
    else
        axis_press_key(call->axis, (enum model_key)key);
    device_wake(call->device);
    sim_settle(call->sim);
    if (ignored)
        text_printf(call->out, "%s\n", ignored);
    else if (key == KEY_RESET)
        explain_reset(call, was_tripped);
    return true;
}

bool command_reference(struct call *call)
{
    double rpm = 0;
    if (!number(call, call->words[0], "rpm", -MACHINE_SPEED_MAX, MACHINE_SPEED_MAX, &rpm) || !call_machine(call))
        return false;
    if (call->dry_run)
        return true;
    call->axis->local_reference = rpm;
    if (call->model->local_reference_set)
        call->model->local_reference_set(call->axis);
    return true;
}

static bool is_on(const struct call *call, enum bus bus)
{
    return call->device->ports[bus].ops ||
           fail(call->error, "%s is not on %s", device_name(call), bus == BUS_CAN ? "CAN" : "EtherCAT");
}

static bool count_masters_errors(struct call *call, bool transmit, int64_t count)
{
    struct can_controller *controller = sim_can_controller(call->sim);
    if (!controller)
        return fail(call->error,
                    "the master has no CAN controller to count errors: use 'vfdsim with --can-controller'");
    if (call->dry_run)
        return true;
    if (controller->level == LEVEL_STOPPED)
        return fail(call->error, "the master's CAN interface is down");
    while (count--)
        can_controller_count_error(controller, transmit ? BUS_ERROR_SENDING : BUS_ERROR_RECEIVING,
                                   transmit ? ERRORS_PER_TRANSMISSION : 1, sim_now(call->sim));
    return true;
}

bool command_bus_errors(struct call *call)
{
    size_t receive = 0;
    int64_t count = 0;
    if (!choose(call, call->words[0], "tx|rx", &receive))
        return false;
    call->wrong_usage = !parse_integer(call->words[1], 0, BUS_ERRORS_MAX, &count);
    if (call->wrong_usage)
        return fail(call->error, "expected a count from 0 to %d, not '%.40s'", BUS_ERRORS_MAX, call->words[1]);
    if (!call->device)
        return count_masters_errors(call, !receive, count);
    if (!is_on(call, BUS_CAN))
        return false;
    if (!call->dry_run)
        can_count_errors(call->device, !receive, (unsigned)count);
    return true;
}

bool command_link(struct call *call)
{
    size_t up = 0;
    size_t only = BUS_COUNT;
    if (!choose(call, call->words[0], "down|up", &up) ||
        (call->count == 2 && !choose(call, call->words[1], "can|ethercat|return", &only)))
        return false;
    if (call->count == 2 && only == BUS_COUNT)
        return command_return_link(call, up);
    if (call->count == 2 && !is_on(call, (enum bus)only))
        return false;
    for (size_t bus = 0; bus < BUS_COUNT && !call->dry_run; bus++) {
        const struct port *port = &call->device->ports[bus];
        if (port->ops && (only == BUS_COUNT || only == bus))
            port->ops->set_link(port->transport, up);
    }
    return true;
}

static bool explain_power(struct call *call)
{
    if (call->device->unpowered)
        text_printf(call->out, "%s still has no power: switch its coupler on\n", device_name(call));
    return true;
}

bool command_power(struct call *call)
{
    size_t on = 0;
    if (!choose(call, call->words[0], "off|on", &on))
        return false;
    if (call->dry_run)
        return true;
    sim_switch_power(call->sim, call->device, on);
    return !on || explain_power(call);
}

bool command_power_cycle(struct call *call)
{
    sim_cycle_power(call->sim, call->device);
    return explain_power(call);
}

bool command_quirk(struct call *call)
{
    return sim_device_quirk(call->sim, call->device, call->words[0], call->dry_run, call->error);
}

bool call_duration(struct call *call, const char *word, nanos *duration)
{
    double milliseconds = 0;
    if (!number(call, word, "ms", 0, ADVANCE_MAX_MS, &milliseconds))
        return false;
    *duration = (nanos)llround(milliseconds * (double)MILLISECOND);
    return true;
}

bool call_advance(struct call *call, nanos until)
{
    sim_advance(call->sim, until);
    return sim_now(call->sim) == until || fail(call->error, "vfdsim is ending, and the clock has stopped early");
}

bool command_advance(struct call *call)
{
    nanos duration = 0;
    if (call->dry_run)
        return fail(call->error, "a timeline cannot advance the clock");
    if (!call_duration(call, call->words[0], &duration))
        return false;
    if (!call->sim->manual_clock)
        return fail(call->error, "the clock runs by itself: start vfdsim with --clock manual");
    return call_advance(call, sim_now(call->sim) + duration);
}

bool command_stall(struct call *call)
{
    const struct sim_host *host = &call->sim->host;
    nanos duration = 0;
    if (!call_duration(call, call->words[0], &duration))
        return false;
    if (!host->stall)
        return fail(call->error, "only 'vfdsim with --clock lockstep' can stall its master");
    if (call->dry_run)
        return true;
    if (call->sim->judge)
        judge_hear_fault(call->sim->judge, duration);
    host->stall(host->context, duration);
    return true;
}

bool command_kill(struct call *call)
{
    const struct sim_host *host = &call->sim->host;
    if (!host->kill)
        return fail(call->error, "only 'vfdsim with' has a master to kill");
    if (!call->dry_run)
        host->kill(host->context);
    return true;
}

/* A host that can pass on endless output takes this command itself, and calls sim_watch(). */
bool command_watch(struct call *call)
{
    return fail(call->error, "only 'vfdsim ctl' can watch");
}
