/* The function of a device without any axis: it has only alarms, which a user raises. */
#include "model/cia402/drive.h"
#include "model/generic/function.h"

struct motorless {
    struct cia402_drive drive; /* for its list of faults */
    bool warned;               /* since the start */
};

bool generic_is_motorless(const struct dictionary *dictionary, unsigned logical)
{
    for (unsigned other = 0; other < LOGICAL_DEVICES_MAX; other++)
        if (logical || profile_is_axis(dictionary, other))
            return false;
    return true;
}

static void init(struct instance *instance)
{
    cia402_drive_init(&((struct motorless *)instance->state)->drive, instance->device, AXIS_NONE);
}

static void start(struct instance *instance)
{
    faults_restart(&instance->axis->faults);
    ((struct motorless *)instance->state)->warned = false;
}

static nanos step(struct instance *instance)
{
    struct motorless *self = instance->state;
    struct device *device = instance->device;
    /* Without a control word nothing resets a trip, so it ends with its cause. */
    struct faults *faults = &instance->axis->faults;
    if (alarms_tripped(faults->alarms))
        alarms_reset(faults->alarms);
    if (alarms_changed(faults->alarms))
        faults_report(faults, device);
    bool warns = !self->warned && device->environment->started;
    if (warns && dictionary_number(device->values.dictionary, BUS_ETHERCAT, "drives-motor", 0)) {
        device_log(device, "warning: no motor turns, since the device has no CiA 402 axis");
        emit_text(device, EVENT_NOT_MODELLED, "the motor, which is no CiA 402 axis");
    }
    const char *missing =
        warns ? dictionary_property(device->values.dictionary, BUS_ETHERCAT, "stands-in-for", NULL) : NULL;
    if (missing)
        emit_text(device, EVENT_NOT_MODELLED,
                  "%s, for which a placeholder stands in until it is imported with its ESI file", missing);
    self->warned = device->environment->started;
    return NEVER;
}

const struct function motorless_function = {
    .state_size = sizeof(struct motorless), .serves = generic_is_motorless, .init = init, .start = start, .step = step};
