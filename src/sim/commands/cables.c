/* The EtherCAT cables as users lay them and see them. */
#include "sim/commands/call.h"

#include <string.h>

bool sim_close_ring(struct sim *sim, struct error *error)
{
    return sim->line ? ecat_line_close_ring(sim->line, error) : fail(error, "a ring needs EtherCAT");
}

bool sim_branch(struct sim *sim, const char *place, struct error *error)
{
    static const char letters[] = "ABCDabcd"; /* as TwinCAT names the ports */
    struct device *parent = NULL;
    const char *port = place;
    if (!sim_take_device(sim, &port, &parent, error))
        return false;
    const char *letter = *port && !port[1] ? strchr(letters, *port) : NULL;
    int64_t number = letter ? (letter - letters) % ECAT_PORTS : 0;
    if (!parent || (!letter && !parse_integer(port, 0, ECAT_PORTS - 1, &number)))
        return fail(error, "'%.60s' is not an earlier device and its port, such as junction:3", place);
    return !sim->line || ecat_line_branch(sim->line, parent, (unsigned)number, error);
}

static const char *why_disconnected(const struct device *device, enum bus bus)
{
    uint32_t faults = device->ports[bus].faults;
    if (device->unpowered)
        return "it has no power";
    if (bus == BUS_CAN ? !(faults & (PORT_LINK_DOWN | PORT_BUS_OFF)) : ecat_is_reachable(device))
        return NULL;
    if (faults & PORT_BUS_OFF)
        return "it is bus-off";
    return bus == BUS_CAN ? "its cable is pulled" : "the line from the master to it is cut";
}

const char *report_why_unreachable(const struct device *device, enum bus bus)
{
    const char *why = why_disconnected(device, bus);
    if (why || bus != BUS_CAN || !device->gateway || !why_disconnected(device->gateway, BUS_ETHERCAT))
        return why;
    return device->gateway->unpowered ? "its gateway has no power" : "the line from the master to its gateway is cut";
}

bool sim_is_reachable(const struct device *device)
{
    for (enum bus bus = 0; bus < BUS_COUNT; bus++)
        if (device->buses & ON_BUS(bus) && !report_why_unreachable(device, bus))
            return true;
    return false;
}

bool command_return_link(struct call *call, bool up)
{
    const struct device *end = call->sim->line ? ecat_ring_end(call->sim->line) : NULL;
    if (!end)
        return fail(call->error, "there is no return cable: --ethercat-return lays one");
    if (end != call->device)
        return fail(call->error, "the return cable is on device %u", end->number);
    if (!call->dry_run)
        ecat_set_return_link(call->sim->line, up);
    return true;
}

void report_cables(struct text *out, const struct device *device)
{
    struct ecat_port_view port;
    for (unsigned n = 0; n < ECAT_PORTS; n++) {
        if (!ecat_port_view(device, n, &port))
            continue;
        bool cut = !port.link && (port.peer || port.master != ECAT_NOWHERE);
        if (!cut && !port.rx_errors)
            continue;
        text_printf(out, "  port %u    to ", n);
        if (port.peer)
            text_printf(out, "device %u", port.peer->number);
        else
            text_printf(out, port.master == ECAT_MAIN ? "the master" : "the master's second port");
        text_printf(out, ": %s, %u RX errors\n", cut ? "no link" : "link", port.rx_errors);
    }
}

static json_t *peer_json(const struct ecat_port_view *port)
{
    if (port->peer)
        return json_integer(port->peer->number);
    return port->master == ECAT_NOWHERE ? json_null() : json_string(port->master == ECAT_MAIN ? "master" : "return");
}

json_t *report_topology(const struct device *device)
{
    json_t *ports = json_array();
    struct ecat_port_view port;
    for (unsigned n = 0; n < ECAT_PORTS; n++)
        if (ecat_port_view(device, n, &port))
            json_array_append_new(
                ports, json_pack("{si ss so sb sb sb si si si si}", "port", n, "kind", port.ebus ? "ebus" : "mii",
                                 "peer", peer_json(&port), "link", port.link, "pulled", port.pulled, "open", port.open,
                                 "invalid_frames", port.invalid_frames, "rx_errors", port.rx_errors, "forwarded_errors",
                                 port.forwarded_errors, "lost_links", port.lost_links));
    ecat_port_view(device, 0, &port);
    return json_pack("{si so so}", "parent", port.peer ? port.peer->number : 0, "parent_port",
                     port.peer ? json_integer(port.peer_port) : json_null(), "ports", ports);
}
