/* The device as a whole: its axes in step, the watch on its master, and what the keypad and the panel reach. */
#include "model/generic/generic.h"

#include <stdio.h>

#include "model/common/channels.h"
#include "model/common/fieldbus.h"

/* clang-format off */
static const struct quirk_info quirks[] = {
    [QUIRK_IGNORE_RAMP_BITS]      = { "ignore-ramp-bits",      NULL, 1, 1, ON_BOTH,
                                      "Velocity mode runs at 000Fh: control bits 4 to 6 are ignored" },
    [QUIRK_FOLLOWING_ERROR_FAULT] = { "following-error-fault", NULL, 1, 1, ON_BOTH,
                                      "A lag beyond 6065h is the fault 8611h, as on most servos" },
};
/* clang-format on */

static size_t axes_size(const struct dictionary *dictionary)
{
    size_t count = 0;
    for (unsigned place = 0; place < LOGICAL_DEVICES_MAX; place++)
        count += profile_is_axis(dictionary, place);
    return (count ? count : 1) * sizeof(struct generic_axis);
}

static void init(struct device *device)
{
    struct generic *self = device->state;
    self->habit = generic_habit(device->values.dictionary);
    for (unsigned place = 0; place < LOGICAL_DEVICES_MAX; place++)
        if (profile_is_axis(device->values.dictionary, place))
            self->axes[self->axis_count++].place = place;
    generic_axis_init(self->axes);
    for (unsigned i = 0; self->axis_count > 1 && i < self->axis_count; i++) {
        generic_axis_init(&self->axes[i]);
        snprintf(self->axes[i].subject, sizeof self->axes[i].subject, "axis %c: ", '1' + i);
    }
}

static void start(struct device *device, enum start_cause cause)
{
    (void)cause;
    struct generic *self = device->state;
    double seconds = model_elapsed(device, &self->stepped);
    if (!self->axis_count)
        faults_restart(&self->axes->faults);
    for (struct generic_axis *axis = self->axes; axis < self->axes + self->axis_count; axis++) {
        if (self->started)
            generic_axis_move(axis, seconds);
        machine_power_cycle(&axis->machine);
        faults_restart(&axis->faults);
        generic_axis_start(device, axis);
    }
    self->started = true;
    self->master_lost = self->told = false;
    self->watched = model_first_bus(device);
}

/* Whether this is the moment for the reaction that 6007h chooses. */
static bool connection_aborted(const struct device *device, struct generic *self)
{
    const struct port *can = &device->ports[BUS_CAN];
    const struct port *ethercat = &device->ports[BUS_ETHERCAT];
    bool was_lost = self->master_lost;
    self->master_lost = (can->faults | ethercat->faults) & PORT_MASTER_LOST;
    self->watched = model_watched_bus(device, self->watched);
    return (self->master_lost && !was_lost) || ethercat->events & PORT_LEFT_OPERATIONAL ||
           can->events & PORT_GOT_RESET_COMMUNICATION ||
           (can->events & PORT_CHANGED_STATE && can->state == PORT_STOPPED);
}

/* The axes share one error register. */
static void report_faults(struct device *device, struct generic *self, struct generic_axis *axis)
{
    if (!alarms_changed(&axis->machine.alarms))
        return;
    axis->faults.other_errors = 0;
    for (const struct generic_axis *other = self->axes; other < self->axes + self->axis_count; other++)
        if (other != axis)
            axis->faults.other_errors |= faults_error_register(&other->faults);
    faults_report(&axis->faults, device);
}

static void tell_missing_motor(const struct device *device)
{
    if (!dictionary_number(device->values.dictionary, BUS_ETHERCAT, "drives-motor", 0))
        return;
    device_log(device, "warning: no motor turns, since the device has no CiA 402 axis");
    device_report(device, FINDING_NOT_MODELLED, "the motor, which is no CiA 402 axis");
}

static nanos step(struct device *device)
{
    struct generic *self = device->state;
    if (!self->axis_count) {
        /* Without a control word nothing resets a trip, so it ends with its cause. */
        if (self->axes->faults.stale) {
            faults_update(&self->axes->faults, (struct fault_causes){0});
            alarms_reset(&self->axes->machine.alarms);
        }
        report_faults(device, self, self->axes);
        if (device->environment->started && !self->told)
            tell_missing_motor(device);
        self->told = device->environment->started;
        return NEVER;
    }
    double seconds = model_elapsed(device, &self->stepped);
    bool aborted = connection_aborted(device, self);
    bool tells = device->environment->started && (!self->told || device->values.changes & CHANGED_SETTING);
    uint32_t interval = MACHINE_AT_REST;
    self->told |= tells;
    device->values.running = false;
    for (struct generic_axis *axis = self->axes; axis < self->axes + self->axis_count; axis++) {
        bool was_running = axis->machine.running;
        generic_axis_step(device, axis, seconds, aborted);
        if (axis->machine.running && !was_running)
            device->review.supervision_at = 0; /* another axis may have been running already */
        report_faults(device, self, axis);
        if (tells)
            generic_tell_units(device, axis);
        device->values.running |= axis->machine.running;
        interval = machine_sooner(interval, cia402_objects_interval(&axis->objects));
    }
    return model_deadline(device, interval);
}

static bool supervision(const struct device *device, struct loss_handling *handling)
{
    const struct generic *self = device->state;
    bool by_master = false;
    handling->bus =
        device->buses == ON_BOTH && device->ports[BUS_ETHERCAT].state < PORT_PREOP ? BUS_CAN : self->watched;
    for (const struct generic_axis *axis = self->axes; axis < self->axes + self->axis_count; axis++) {
        if (!axis->machine.running || axis->machine.keypad != KEYPAD_AUTO)
            continue;
        by_master = true;
        if (generic_axis_ignores_loss(device, axis))
            handling->no_reaction = "the abort connection option code, 6007h, is 0";
    }
    return by_master;
}

static uint32_t bit_rate(const struct device *device)
{
    return (uint32_t)dictionary_number(device->values.dictionary, BUS_CAN, "bit-rate", 0) * KILOBIT;
}

static unsigned axis_count(const struct device *device)
{
    return ((const struct generic *)device->state)->axis_count;
}

static uint16_t axis_index(const struct device *device, uint16_t index)
{
    return logical_index(index, generic_addressed(device)->place);
}

static struct cia402_unit_hints *given_units(struct device *device)
{
    return axis_count(device) ? &generic_addressed(device)->given : NULL;
}

static struct machine *machine_of(struct device *device)
{
    return axis_count(device) ? &generic_addressed(device)->machine : NULL;
}

static void status(struct device *device, struct model_status *status)
{
    const struct generic_axis *axis = generic_addressed(device);
    if (!axis_count(device)) {
        model_status_of_machine(status, &axis->machine);
        return;
    }
    model_status_of_cia402(status, &axis->profile, &axis->machine);
    status->units = &axis->units;
    if (axis->machine.keypad == KEYPAD_HAND && axis->machine.running)
        status->reason = NULL;
}

static bool alarm_at(struct device *device, size_t n, struct model_alarm *alarm)
{
    return faults_describe_in(&generic_addressed(device)->faults, n, alarm);
}

static void set_alarm(struct device *device, size_t n, enum alarm_kind kind, bool present)
{
    faults_raise_in(&generic_addressed(device)->faults, n, kind, present);
}

static bool alarm_for_code(struct device *device, uint16_t code, const uint8_t vendor[EMCY_VENDOR_SIZE], size_t *n)
{
    return faults_for_code_in(&generic_addressed(device)->faults, code, vendor, n);
}

static bool terminal_at(struct device *device, size_t n, struct model_terminal *terminal)
{
    return machine_of(device) ? cia402_objects_terminal(&generic_addressed(device)->objects, n, terminal)
                              : channels_describe(device, n, terminal);
}

static void set_terminal(struct device *device, size_t n, double value)
{
    if (machine_of(device))
        cia402_objects_set_terminal(&generic_addressed(device)->objects, n, value);
    else
        channels_set(device, n, value);
}

static void press_key(struct device *device, enum model_key key)
{
    model_press_key(&generic_addressed(device)->machine, key);
}

static void set_local_reference(struct device *device, double rpm)
{
    generic_addressed(device)->local_reference = rpm;
}

static bool describe(struct device *device, enum bus bus, const struct od_entry *entry, int64_t value, char *text,
                     size_t size)
{
    (void)bus;
    const struct generic_axis *axis = generic_axis_at(device, entry->index);
    if (axis && entry == axis->control_word)
        model_describe_cia402_control(&axis->profile, (uint16_t)value, text, size);
    else if (axis && entry->index == logical_index(OBJ_402_STATUS_WORD, axis->place))
        model_describe_cia402_status(&axis->profile, (uint16_t)value, text, size);
    else
        return false;
    return true;
}

const struct model generic_model = {
    .name = "eds", /* state files and scripts know it by this name */
    .summary = "A device from a file",
    .options = {[BUS_CAN] = "CiA 301", [BUS_ETHERCAT] = "CoE (extension)"},
    .profiles = "CiA 402, if the file has its objects",
    .application = {.state_size = sizeof(struct generic),
                    .more_state = axes_size,
                    .bind = generic_bind,
                    .init = init,
                    .start = start,
                    .step = step,
                    .bit_rate = bit_rate,
                    .supervision = supervision,
                    .keypad_writes = generic_keypad_writes},
    .quirks = quirks,
    .quirk_count = COUNT_OF(quirks),
    .axis_count = axis_count,
    .axis_index = axis_index,
    .given_units = given_units,
    .machine = machine_of,
    .status = status,
    .alarm = alarm_at,
    .terminal = terminal_at,
    .set_alarm = set_alarm,
    .alarm_for_code = alarm_for_code,
    .set_terminal = set_terminal,
    .press_key = press_key,
    .set_local_reference = set_local_reference,
    .describe = describe,
};
