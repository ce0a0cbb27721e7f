/* One axis: the standard's behaviour behind whichever CiA 402 objects the file has. */
#include "model/generic/generic.h"

/* The values of 6007h. */
enum { ABORT_IGNORED, ABORT_FAULT, ABORT_DISABLE_VOLTAGE, ABORT_QUICK_STOP };

enum { SLOT_COMMUNICATION, SLOT_OVERVOLTAGE, SLOT_OVERSPEED, SLOT_FOLLOWING };

#define EITHER (ALARM_TRIP | ALARM_WARNING)

/* clang-format off */
/* A file lists no errors. These are from CiA 301 and CiA 402, and a user may raise any other. */
static const struct fault known_faults[] = {
    [SLOT_COMMUNICATION] = { FAULT_CODE(0x8100), "Communication",       EITHER },
    [SLOT_OVERVOLTAGE]   = { FAULT_CODE(0x3210), "DC link overvoltage", EITHER },
    [SLOT_OVERSPEED]     = { FAULT_CODE(0x7310), "Speed",               EITHER },
    [SLOT_FOLLOWING]     = { FAULT_CODE(0x8611), "Following error",     EITHER },
    { FAULT_CODE(0x1000), "Generic error",          EITHER },
    { FAULT_CODE(0x2310), "Continuous overcurrent", EITHER },
    { FAULT_CODE(0x2320), "Short circuit",          EITHER },
    { FAULT_CODE(0x3220), "DC link undervoltage",   EITHER },
    { FAULT_CODE(0x4210), "Device overtemperature", EITHER },
    { FAULT_CODE(0x4310), "Drive overtemperature",  EITHER },
    { FAULT_CODE(0x5000), "Device hardware",        EITHER },
    { FAULT_CODE(0x6100), "Internal software",      EITHER },
    { FAULT_CODE(0x7121), "Motor blocked",          EITHER },
    { FAULT_CODE(0x7300), "Sensor",                 EITHER },
    { FAULT_CODE(0x9000), "External error",         EITHER },
};
/* clang-format on */

void generic_axis_init(struct device *device, struct generic_axis *axis, enum axis_kind kind)
{
    axis->base.faults = (struct faults){.list = known_faults,
                                        .count = COUNT_OF(known_faults),
                                        .warnings_set_register = true,
                                        .any_code = true,
                                        .trip_word = "alarm",
                                        .subject = axis->subject};
    axis_init(&axis->base, device, kind);
    if (kind == AXIS_NONE)
        return;
    axis->base.cia402 = &axis->profile;
    axis->base.given_units = &axis->given;
    axis->base.units = &axis->units;
}

static const struct od_entry *own(const struct device *device, const struct generic_axis *axis, uint16_t index)
{
    return profile_variable(device->values.dictionary, logical_index(index, axis->base.place));
}

void generic_axis_start(struct device *device, struct generic_axis *axis)
{
    const struct generic *self = device->state;
    struct values *values = &device->values;
    axis->control_word = own(device, axis, OBJ_402_CONTROL_WORD);
    axis->error_code = own(device, axis, OBJ_402_ERROR_CODE);
    axis->abort_option = own(device, axis, OBJ_402_ABORT_CONNECTION);
    if (!axis->abort_option)
        axis->abort_option = own(device, self->axes, OBJ_402_ABORT_CONNECTION);

    struct cia402_dialect dialect = {.axis = axis->base.place,
                                     .usual = self->habit->units,
                                     .given = axis->given,
                                     .encoder = self->habit->encoder,
                                     .speed_mode = self->habit->speed_mode,
                                     .zero_is_unset = true};
    if (dialect.given.speed.scale == 0 && dictionary_number(values->dictionary, axis->objects.bus, "speeds-in-rpm", 0))
        dialect.given.speed.scale = 1;
    uint32_t modes = generic_modes(values, axis->base.place);
    values_set(values, own(device, axis, OBJ_402_SUPPORTED_MODES), modes);
    cia402_init(&axis->profile, NULL);
    axis->profile.requested_mode = modes >> (CIA402_VL - 1) & 1 ? CIA402_VL : CIA402_NO_MODE;
    cia402_objects_start(&axis->objects, device, &axis->profile, &axis->base.machine, &dialect);
}

void generic_axis_move(struct generic_axis *axis, double seconds)
{
    struct machine *machine = &axis->base.machine;
    struct cia402 *profile = &axis->profile;
    profile->remote = axis->base.keypad == KEYPAD_AUTO;
    profile->inhibit = profile->remote ? NULL : "the keypad is not in Auto";
    if (profile->remote || alarms_tripped(&machine->alarms)) {
        cia402_step(profile, machine, seconds);
        return;
    }
    cia402_update(profile, machine);
    machine_step(machine,
                 &(struct machine_command){.action = axis->base.keypad == KEYPAD_HAND ? MACHINE_RAMP : MACHINE_STOP,
                                           .speed = axis->base.local_reference,
                                           .acceleration = profile->settings.vl.acceleration,
                                           .deceleration = profile->settings.vl.deceleration},
                 seconds);
    cia402_update(profile, machine);
}

static int64_t abort_reaction(const struct device *device, const struct generic_axis *axis)
{
    return axis->abort_option ? values_get(&device->values, axis->abort_option) : ABORT_FAULT;
}

bool generic_axis_ignores_loss(const struct device *device, const struct generic_axis *axis)
{
    return abort_reaction(device, axis) == ABORT_IGNORED;
}

static void react_to_abort(struct device *device, struct generic_axis *axis)
{
    int64_t reaction = abort_reaction(device, axis);
    int64_t control = values_get(&device->values, axis->control_word);
    if (reaction == ABORT_DISABLE_VOLTAGE)
        values_set(&device->values, axis->control_word, control & ~CIA402_CW_ENABLE_VOLTAGE);
    else if (reaction == ABORT_QUICK_STOP)
        values_set(&device->values, axis->control_word, control & ~CIA402_CW_NO_QUICK_STOP);
    else if (reaction != ABORT_IGNORED)
        alarms_trip(&axis->base.machine.alarms, SLOT_COMMUNICATION);
}

static void protect(struct device *device, struct generic_axis *axis)
{
    unsigned cut_out = model_cut_out(device, &axis->base.machine);
    faults_update(&axis->base.faults,
                  (struct fault_causes){.trips = fault_if(SLOT_OVERVOLTAGE, cut_out & MACHINE_OVERVOLTAGE) |
                                                 fault_if(SLOT_OVERSPEED, cut_out & MACHINE_OVERSPEED)});
    if (axis->profile.following_error && axis->profile.state == CIA402_OPERATION_ENABLED &&
        device->quirks.model[QUIRK_FOLLOWING_ERROR_FAULT])
        alarms_trip(&axis->base.machine.alarms, SLOT_FOLLOWING);
}

void generic_axis_step(struct device *device, struct generic_axis *axis, double seconds, bool connection_aborted)
{
    enum cia402_state before = axis->profile.state;
    generic_axis_move(axis, seconds);
    protect(device, axis);
    if (connection_aborted && axis->profile.state == CIA402_OPERATION_ENABLED)
        react_to_abort(device, axis);
    const struct generic *self = device->state;
    axis->profile.options.no_ramp_bits = self->habit->ignores_ramp_bits || device->quirks.model[QUIRK_IGNORE_RAMP_BITS];
    cia402_objects_take(&axis->objects);
    generic_axis_move(axis, 0);
    cia402_objects_publish(&axis->objects);
    values_set(&device->values, axis->error_code,
               alarms_tripped(&axis->base.machine.alarms) ? faults_error_code(&axis->base.faults) : EMCY_NO_ERROR);
    if (axis->profile.state != before && before != CIA402_NOT_READY)
        device_log(device, "%s%s", axis->subject, cia402_state_name(axis->profile.state));
}
