/* Each device's mains switch. A coupler's also feeds the terminals on its E-bus. */
#include "sim/internal.h"

/* The device whose mains feed this one, which may be itself. */
static const struct device *supply_of(const struct device *device)
{
    struct ecat_port_view in, out;
    while (device->ports[BUS_ETHERCAT].ops && ecat_port_view(device, 0, &in) && in.ebus && in.peer &&
           ecat_port_view(in.peer, in.peer_port, &out) && out.ebus)
        device = in.peer;
    return device;
}

/* Brings `switched`, and all that it feeds, to what their switches say. A device comes after the one that feeds it. */
static void follow_switches(struct sim *sim, const struct device *switched, bool restart)
{
    for (unsigned number = switched->number; number <= sim->count; number++) {
        struct device *device = sim_device(sim, number);
        const struct device *supply = supply_of(device);
        if (device != switched && supply != switched)
            continue;
        bool powered = !sim_member(sim, device)->switched_off && (supply == device || !supply->unpowered);
        if (powered != device->unpowered && !(powered && restart))
            continue;
        /* A device at rest has not been stepped lately, and must not feel the change before its time. */
        if (device != switched)
            device_step(device);
        device_log(device, !powered ? "power off" : device->unpowered ? "power on" : "power cycle");
        (powered ? device_power_up : device_lose_power)(device);
    }
}

void sim_switch_power(struct sim *sim, struct device *device, bool on)
{
    sim_member(sim, device)->switched_off = !on;
    follow_switches(sim, device, false);
}

void sim_cycle_power(struct sim *sim, struct device *device)
{
    sim_member(sim, device)->switched_off = false;
    follow_switches(sim, device, true);
}
