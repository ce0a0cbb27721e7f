/* The device as a whole: its axes in step, and its terminals. */
#include "model/generic/generic.h"

#include <stdio.h>

#include "model/common/channels.h"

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
    for (unsigned place = 0; place < LOGICAL_DEVICES_MAX; place++) {
        if (!profile_is_axis(device->values.dictionary, place))
            continue;
        struct generic_axis *axis = &self->axes[self->axis_count++];
        axis->drive.axis = (struct axis){.place = place, .given_units = &axis->given, .units = &axis->units};
        cia402_drive_init(&axis->drive, device, AXIS_MOTOR);
    }
    if (!self->axis_count)
        cia402_drive_init(&self->axes->drive, device, AXIS_NONE);
    for (unsigned i = 0; self->axis_count > 1 && i < self->axis_count; i++)
        snprintf(self->axes[i].drive.subject, sizeof self->axes[i].drive.subject, "axis %c: ", '1' + i);
}

static void start(struct device *device, enum start_cause cause)
{
    (void)cause;
    struct generic *self = device->state;
    if (!self->axis_count)
        faults_restart(&device->axes[0]->faults);
    for (struct generic_axis *axis = self->axes; axis < self->axes + self->axis_count; axis++) {
        struct cia402_dialect dialect = {.axis = axis->drive.axis.place,
                                         .usual = self->habit->units,
                                         .given = axis->given,
                                         .encoder = self->habit->encoder,
                                         .speed_mode = self->habit->speed_mode,
                                         .zero_is_unset = true};
        if (dialect.given.speed.scale == 0 &&
            dictionary_number(device->values.dictionary, axis->drive.objects.bus, "speeds-in-rpm", 0))
            dialect.given.speed.scale = 1;
        cia402_drive_start(&axis->drive, NULL, &dialect);
    }
    self->told = false;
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
        struct faults *faults = &device->axes[0]->faults;
        if (alarms_tripped(faults->alarms))
            alarms_reset(faults->alarms);
        if (alarms_changed(faults->alarms))
            faults_report(faults, device);
        if (device->environment->started && !self->told)
            tell_missing_motor(device);
        self->told = device->environment->started;
        return NEVER;
    }
    bool tells = device->environment->started && (!self->told || device->values.changes & CHANGED_SETTING);
    nanos deadline = NEVER;
    self->told |= tells;
    for (struct generic_axis *axis = self->axes; axis < self->axes + self->axis_count; axis++) {
        struct cia402_drive *drive = &axis->drive;
        drive->trips_on_following_error = device->quirks.model[QUIRK_FOLLOWING_ERROR_FAULT];
        cia402_drive_advance(drive);
        drive->profile.options.no_ramp_bits =
            self->habit->ignores_ramp_bits || device->quirks.model[QUIRK_IGNORE_RAMP_BITS];
        deadline = earlier(deadline, cia402_drive_update(drive));
        if (tells)
            generic_tell_units(device, axis);
    }
    return deadline;
}

static bool terminal_at(struct axis *axis, size_t n, struct model_terminal *terminal)
{
    return axis->kind == AXIS_MOTOR ? cia402_objects_terminal(&cia402_drive_of(axis)->objects, n, terminal)
                                    : channels_describe(axis->device, n, terminal);
}

static void set_terminal(struct axis *axis, size_t n, double value)
{
    if (axis->kind == AXIS_MOTOR)
        cia402_objects_set_terminal(&cia402_drive_of(axis)->objects, n, value);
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
                    .supervision = cia402_drive_supervision,
                    .keypad_writes = generic_keypad_writes},
    .quirks = quirks,
    .quirk_count = COUNT_OF(quirks),
    .terminal = terminal_at,
    .set_terminal = set_terminal,
};
