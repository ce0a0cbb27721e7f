#include "core/port.h"

#include "core/device.h"

static const char *const bus_titles[BUS_COUNT] = {"CAN", "EtherCAT"};

const char *port_state_name(enum port_state state)
{
    static const char *const names[] = {
        [PORT_BOOTING] = "booting",         [PORT_INIT] = "init",
        [PORT_BOOTSTRAP] = "bootstrap",     [PORT_STOPPED] = "stopped",
        [PORT_PREOP] = "pre-operational",   [PORT_SAFEOP] = "safe-operational",
        [PORT_OPERATIONAL] = "operational",
    };
    return names[state];
}

const char *port_fault_name(unsigned bit)
{
    static const char *const names[PORT_FAULT_COUNT] = {
        "link down",     "life guarding lost",     "heartbeat lost",      "SYNC lost",
        "RPDO time-out", "wrong PDO length",       "error warning",       "error passive",
        "bus-off",       "receive overrun",        "transmit queue full", "process data watchdog expired",
        "AL error",      "switching the bit rate", "wrong SYNC length",   "no power",
    };
    return names[bit];
}

void port_set_state(struct device *device, enum bus bus, enum port_state state)
{
    struct port *port = &device->ports[bus];
    if (port->state == state)
        return;
    EMIT(device, EVENT_STATE, .state = {bus, state});
    port->events |= PORT_CHANGED_STATE | (port->state == PORT_OPERATIONAL ? PORT_LEFT_OPERATIONAL : 0U);
    port->events |= state == PORT_STOPPED ? PORT_WAS_STOPPED : 0U;
    port->state = state;
    port->drops_outputs = false;
    device_log(device, "%s: %s", bus_titles[bus], port_state_name(state));
    device_wake(device);
}

bool port_set_fault(struct device *device, enum bus bus, uint32_t faults, bool present)
{
    struct port *port = &device->ports[bus];
    uint32_t changed = faults & (present ? ~port->faults : port->faults);
    if (!changed)
        return false;
    port->faults ^= changed;
    port->events |= PORT_CHANGED_FAULTS;
    for (unsigned bit = 0; bit < PORT_FAULT_COUNT; bit++)
        if (changed >> bit & 1)
            device_log(device, "%s: %s%s", bus_titles[bus], port_fault_name(bit), present ? "" : ": cleared");
    emcy_refresh(device);
    device_wake(device);
    return true;
}
