/* The function of a logical device that has a control word and a status word: a motor under CiA 402. */
#include "model/generic/axis.h"

#include <stdio.h>

#include "model/generic/function.h"

enum { OBJ_MOTOR_DATA = 0x6410 };

/* It also claims the manufacturer's area, where a drive's outputs would do something that is not known here. */
static enum claim claims(const struct dictionary *dictionary, unsigned logical, const struct od_entry *entry)
{
    const struct cia402_encoder_object *encoder = &generic_family(dictionary)->encoder;
    uint16_t index = logical_first_index(entry->index);
    unsigned owner = logical_device_of(entry->index);
    if (owner != logical && owner != LOGICAL_DEVICES_MAX)
        return CLAIM_NONE;
    bool is_encoder = index == encoder->index && entry->sub == encoder->sub;
    bool is_bound = owner == logical && (index == OBJ_402_ABORT_CONNECTION || cia402_objects_binds(index));
    return is_encoder || is_bound ? CLAIM_WITH_EFFECT : CLAIM_WITHOUT_EFFECT;
}

static bool publishes(const struct instance *instance, const struct od_entry *entry)
{
    const struct cia402_drive *drive = cia402_drive_of(instance->axis);
    return logical_device_of(entry->index) == instance->logical &&
           (entry == drive->axis.faults.error_code || cia402_objects_writes(&drive->objects, entry));
}

/* The readers of files do not know every command, and take the motor data for an I/O module's analogue outputs. */
static bool bind(struct dictionary *dictionary)
{
    for (struct od_entry *entry = dictionary->entries; entry < dictionary->entries + dictionary->entry_count; entry++) {
        uint16_t index = logical_first_index(entry->index);
        bool is_motor_data = index == OBJ_MOTOR_DATA && entry->flags & OD_READABLE && entry->flags & OD_WRITABLE;
        if ((is_motor_data || cia402_is_command(index)) && profile_is_axis(dictionary, logical_device_of(entry->index)))
            entry->flags = is_motor_data ? entry->flags | OD_STORABLE : entry->flags & ~(uint32_t)OD_STORABLE;
    }
    return cia402_drive_bind(dictionary);
}

static void init(struct instance *instance)
{
    struct generic_axis *self = instance->state;
    self->family = generic_family(instance->device->values.dictionary);
    self->drive.axis = (struct axis){.place = instance->logical, .given_units = &self->given, .units = &self->units};
    cia402_drive_init(&self->drive, instance->device, AXIS_MOTOR);
    instance->axis = &self->drive.axis;
}

static void start(struct instance *instance)
{
    struct generic_axis *self = instance->state;
    struct cia402_dialect dialect = {.axis = instance->logical,
                                     .usual = self->family->units,
                                     .given = self->given,
                                     .encoder = self->family->encoder,
                                     .speed_mode = self->family->speed_mode,
                                     .zero_is_unset = true,
                                     .on_demand = true};
    if (dialect.given.speed.scale == 0 &&
        dictionary_number(instance->device->values.dictionary, self->drive.objects.bus, "speeds-in-rpm", 0))
        dialect.given.speed.scale = 1;
    if (instance->device->axis_count > 1)
        snprintf(self->drive.subject, sizeof self->drive.subject, "axis %c: ", '0' + instance->axis->number);
    cia402_drive_start(&self->drive, NULL, &dialect);
    self->units_checked = false;
}

static nanos step(struct instance *instance)
{
    struct generic_axis *self = instance->state;
    const struct device *device = instance->device;
    struct cia402_drive *drive = &self->drive;
    bool has_settings = device->values.changes & CHANGED_SETTING; /* as after each start, and each new quirk */
    if (has_settings)
        drive->trips_on_following_error = device->quirks.model[QUIRK_FOLLOWING_ERROR_FAULT];
    cia402_drive_advance(drive);
    if (has_settings)
        drive->profile.options.no_ramp_bits =
            self->family->ignores_ramp_bits || device->quirks.model[QUIRK_IGNORE_RAMP_BITS];
    nanos deadline = cia402_drive_update(drive);
    if ((has_settings || !self->units_checked) && device->environment->started) {
        self->units_checked = true;
        generic_log_units(device, self);
    }
    return deadline;
}

static bool terminal(const struct instance *instance, size_t n, struct model_terminal *description)
{
    return cia402_objects_terminal(&cia402_drive_of(instance->axis)->objects, n, description);
}

static void set_terminal(struct instance *instance, size_t n, double value)
{
    cia402_objects_set_terminal(&cia402_drive_of(instance->axis)->objects, n, value);
}

const struct function axis_function = {
    .state_size = sizeof(struct generic_axis),
    .serves = profile_is_axis,
    .claims = claims,
    .publishes = publishes,
    .bind = bind,
    .init = init,
    .start = start,
    .step = step,
    .terminal = terminal,
    .set_terminal = set_terminal,
};
