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
            self->axes[self->axis_count++].base.place = place;
    generic_axis_init(device, self->axes, self->axis_count ? AXIS_MOTOR : AXIS_NONE);
    for (unsigned i = 0; self->axis_count > 1 && i < self->axis_count; i++) {
        if (i > 0)
            generic_axis_init(device, &self->axes[i], AXIS_MOTOR);
        snprintf(self->axes[i].subject, sizeof self->axes[i].subject, "axis %c: ", '1' + i);
    }
}

static void start(struct device *device, enum start_cause cause)
{
    (void)cause;
    struct generic *self = device->state;
    if (!self->axis_count)
        faults_restart(&self->axes->base.faults);
    for (struct generic_axis *axis = self->axes; axis < self->axes + self->axis_count; axis++) {
        double seconds = model_elapsed(device, &axis->base.stepped);
        if (self->started)
            generic_axis_move(axis, seconds);
        axis_power_cycle(&axis->base);
        faults_restart(&axis->base.faults);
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
    if (!alarms_changed(&axis->base.machine.alarms))
        return;
    axis->base.faults.other_errors = 0;
    for (const struct generic_axis *other = self->axes; other < self->axes + self->axis_count; other++)
        if (other != axis)
            axis->base.faults.other_errors |= faults_error_register(&other->base.faults);
    faults_report(&axis->base.faults, device);
}

static void tell_missing_motor(const struct device *device)
{
    if (!dictionary_number(device->values.dictionary, BUS_ETHERCAT, "drives-motor", 0))
        return;
    device_log(device, "warning: no motor turns, since the device has no CiA 402 axis");
    emit_text(device, EVENT_NOT_MODELLED, "the motor, which is no CiA 402 axis");
}

static nanos step(struct device *device)
{
    struct generic *self = device->state;
    if (!self->axis_count) {
        /* Without a control word nothing resets a trip, so it ends with its cause. */
        if (self->axes->base.faults.stale) {
            faults_update(&self->axes->base.faults, (struct fault_causes){0});
            alarms_reset(&self->axes->base.machine.alarms);
        }
        report_faults(device, self, self->axes);
        if (device->environment->started && !self->told)
            tell_missing_motor(device);
        self->told = device->environment->started;
        return NEVER;
    }
    bool aborted = connection_aborted(device, self);
    bool tells = device->environment->started && (!self->told || device->values.changes & CHANGED_SETTING);
    uint32_t interval = MACHINE_AT_REST;
    self->told |= tells;
    for (struct generic_axis *axis = self->axes; axis < self->axes + self->axis_count; axis++) {
        generic_axis_step(device, axis, model_elapsed(device, &axis->base.stepped), aborted);
        report_faults(device, self, axis);
        if (tells)
            generic_tell_units(device, axis);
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
        if (!axis->base.machine.running || axis->base.keypad != KEYPAD_AUTO)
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

static struct cia402_objects *objects_of(const struct axis *axis)
{
    return &((struct generic *)axis->device->state)->axes[axis->number - 1].objects;
}

static bool terminal_at(struct axis *axis, size_t n, struct model_terminal *terminal)
{
    return axis->kind == AXIS_MOTOR ? cia402_objects_terminal(objects_of(axis), n, terminal)
                                    : channels_describe(axis->device, n, terminal);
}

static void set_terminal(struct axis *axis, size_t n, double value)
{
    if (axis->kind == AXIS_MOTOR)
        cia402_objects_set_terminal(objects_of(axis), n, value);
    else
        channels_set(axis->device, n, value);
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
    .terminal = terminal_at,
    .set_terminal = set_terminal,
};
