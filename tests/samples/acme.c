#include "model/cia402/drive.h"

static nanos step(struct device *device)
{
    struct cia402_drive *drive = device->state;
    cia402_drive_advance(drive);
    if (device->values.changes & CHANGED_SETTING) {
        struct machine_limits limits = drive->axis.machine.limits;
        limits.motoring_torque = (double)values_get_at(&device->values, BUS_CAN, 0x2001, 0);
        machine_set_limits(&drive->axis.machine, &limits);
    }
    return cia402_drive_update(drive);
}

const struct model acme_model = {
    .name = "acme",
    .summary = "Acme drive",
    .options = {[BUS_CAN] = "CANopen", [BUS_ETHERCAT] = "EtherCAT"},
    .profiles = "CiA 402 velocity",
    .application = {.state_size = sizeof(struct cia402_drive), CIA402_DRIVE_HOOKS, .step = step},
};
