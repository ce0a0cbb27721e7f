/* The cables between the controllers' ports, and the routes that frames take through them.
 *
 * Within a controller a frame goes from port 0 through the processing unit to ports 3, 1 and 2, and back to port 0. It
 * leaves by the first of these that is open, and goes on from there when it comes back. Trees and rings follow from
 * that one rule. */
#include "ethercat/esc.h"

#include <string.h>

/* ns from one device to the next. Captures show 300 ns for each terminal, there and back. */
#define MII_DELAY  600
#define EBUS_DELAY 150

static const uint8_t port_after[ECAT_PORTS] = {3, 2, 0, 1};

static bool is_free(const struct esc *esc, unsigned n)
{
    return esc->description.ports[n] && !esc->ports[n].peer && esc->ports[n].master == ECAT_NOWHERE;
}

/* The first free port, of that kind if one is given, that a frame comes to once it has been through `esc`. */
static struct esc *next_free(struct esc *esc, enum sii_port kind, unsigned *found)
{
    for (unsigned from = 0; esc; from = esc->ports[0].peer_port, esc = esc->ports[0].peer) {
        for (unsigned n = port_after[from]; n; n = port_after[n]) {
            if (is_free(esc, n) && (!kind || esc->description.ports[n] == kind)) {
                *found = n;
                return esc;
            }
        }
    }
    return NULL;
}

/* One of the wrong kind is better than none: users try terminals without their coupler. */
static struct esc *best_free(struct esc *last, enum sii_port kind, unsigned *found)
{
    struct esc *esc = next_free(last, kind, found);
    return esc ? esc : next_free(last, SII_PORT_UNUSED, found);
}

bool line_wire(struct ecat_line *line, struct esc *esc, struct error *error)
{
    line_cables_changed(line);
    if (line->count == 1) {
        esc->ports[0].master = ECAT_MAIN;
        return true;
    }
    unsigned n = line->branch_port;
    struct esc *parent =
        line->branch ? line->branch : best_free(line->escs[line->count - 2], esc->description.ports[0], &n);
    line->branch = NULL;
    if (!parent)
        return fail(error, "no port is free for device %u: the device before it ends the line", line->count);
    parent->ports[n].peer = esc;
    esc->ports[0].peer = parent;
    esc->ports[0].peer_port = (uint8_t)n;
    return true;
}

bool ecat_line_branch(struct ecat_line *line, const struct device *parent, unsigned port, struct error *error)
{
    struct esc *esc = esc_of(parent);
    if (!esc || port >= ECAT_PORTS || !esc->description.ports[port])
        return fail(error, "device %u has no port %u", parent->number, port);
    if (!is_free(esc, port))
        return fail(error, "port %u of device %u is taken", port, parent->number);
    line->branch = esc;
    line->branch_port = port;
    return true;
}

/* The device that a frame passes last. */
static struct esc *last_of(struct esc *esc)
{
    struct esc *last = NULL;
    for (unsigned n = port_after[0]; n; n = port_after[n])
        last = esc->ports[n].peer ? esc->ports[n].peer : last;
    return last;
}

bool ecat_line_close_ring(struct ecat_line *line, struct error *error)
{
    struct esc *last = line->escs[0];
    while (last && last_of(last))
        last = last_of(last);
    if (!line->ring_end)
        line->ring_end = best_free(last, SII_PORT_MII, &line->ring_port);
    if (!line->ring_end)
        return fail(error, "the last device has no free port for the return cable");
    line->ring_end->ports[line->ring_port].master = ECAT_RETURN;
    line_cables_changed(line);
    return true;
}

struct device *ecat_ring_end(const struct ecat_line *line)
{
    return line->ring_end ? line->ring_end->device : NULL;
}

void ecat_set_return_link(struct ecat_line *line, bool up)
{
    line->return_cut = !up;
    line_survey(line);
}

bool ecat_is_reachable(const struct device *device)
{
    return esc_of(device)->side != ECAT_NOWHERE;
}

bool ecat_has_firmware(const struct device *device)
{
    return !esc_of(device)->description.emulation;
}

void line_check_cable(const struct esc *esc)
{
    const struct esc *parent = esc->ports[0].peer;
    if (parent && parent->description.ports[esc->ports[0].peer_port] != esc->description.ports[0])
        device_log(esc->device, "warning: real hardware could not be wired like this: no %s is free before it",
                   esc->description.ports[0] == SII_PORT_EBUS ? "E-bus port, as a coupler has it," : "Ethernet port");
}

static bool is_pulled(const struct esc *esc, unsigned n)
{
    const struct esc_port *port = &esc->ports[n];
    return !n ? esc->cut : port->peer ? port->peer->cut : port->master == ECAT_RETURN && esc->line->return_cut;
}

static bool has_link(const struct esc *esc, unsigned n)
{
    const struct esc_port *port = &esc->ports[n];
    if (esc->device->unpowered || (port->peer && port->peer->device->unpowered))
        return false;
    return (!n || port->peer || port->master == ECAT_RETURN) && !is_pulled(esc, n);
}

static void survey_port(struct esc *esc, unsigned n)
{
    struct esc_port *port = &esc->ports[n];
    enum loop_control control = esc->memory[REG_DL_LOOP] >> 2 * n & LOOP_CLOSED;
    bool link = has_link(esc, n);
    if (port->link && !link && port->open)
        esc_count(esc, REG_LOST_LINKS + n);
    port->held = control == LOOP_AUTO_CLOSE && (port->held || !link);
    port->link = link;
    port->open = esc->description.ports[n] && (control == LOOP_OPEN || (control != LOOP_CLOSED && link && !port->held));
    port->side = ECAT_NOWHERE;
}

static void survey_device(struct esc *esc)
{
    bool any_open = false;
    for (unsigned n = 0; n < ECAT_PORTS; n++) {
        survey_port(esc, n);
        any_open |= esc->ports[n].open;
    }
    esc->ports[0].open |= !any_open; /* or the master could never reach it again */
    esc->side = ECAT_NOWHERE;

    unsigned status = get_u16(esc->memory + REG_EEPROM_CONTROL) & EEPROM_NOT_LOADED ? 0 : DL_PDI_RUNNING;
    status |= esc->memory[REG_PDI_CONTROL] ? DL_PDI_FED : 0;
    for (unsigned n = 0; n < ECAT_PORTS; n++) {
        status |= esc->ports[n].link ? (unsigned)DL_LINK << n | (unsigned)DL_COMMUNICATES << 2 * n : 0;
        status |= esc->ports[n].open ? 0 : (unsigned)DL_CLOSED << 2 * n;
    }
    if (status == get_u16(esc->memory + REG_DL_STATUS))
        return;
    put_u16(esc->memory + REG_DL_STATUS, (uint16_t)status);
    esc_set_events(esc, EVENT_DL_STATUS, true);
    esc->port->dl_status = (uint16_t)status;
    esc->port->in_link = esc->ports[0].link;
    esc->port->next_link = esc->ports[1].link;
    device_wake(esc->device);
}

/* A cable belongs to the device whose port 0 it is on, and the return cable to the one device that it is on. */
static void add_hop(struct route *route, struct esc *to, unsigned port, struct esc *owner, bool returning)
{
    enum quirk quirk = returning ? QUIRK_LOST_RETURN_FRAMES : QUIRK_LOST_FRAMES;
    route->hops[route->hop_count++] = (struct hop){to, owner, quirk, (uint8_t)port, (uint16_t)route->count};
    route->lossy |= owner && owner->lossy;
}

/* Returns the port by which a frame leaves that has come in by port `n`. */
static unsigned cross(struct route *route, enum ecat_side side, struct esc *esc, unsigned n, uint32_t time)
{
    esc->ports[n].side = (uint8_t)side;
    esc->ports[n].arrival = time;
    do {
        if (!n) {
            esc->side = side;
            esc->position = route->count;
            esc->delay = time;
            route->escs[route->count++] = esc;
            route->circulates |= !esc->ports[0].open;
        }
        n = port_after[n];
    } while (!esc->ports[n].open);
    return n;
}

static void trace(struct route *route, enum ecat_side side, struct esc *esc, unsigned n)
{
    route->count = route->hop_count = 0;
    route->lossy = route->circulates = false;
    route->exit = ECAT_NOWHERE;
    route->blocked = NULL;
    if (!esc || !esc->ports[n].link)
        return;
    add_hop(route, esc, n, esc, side == ECAT_RETURN);
    for (uint32_t time = 0; esc->ports[n].open;) {
        n = cross(route, side, esc, n, time);
        const struct esc_port *out = &esc->ports[n];
        if (!out->link)
            return;
        struct esc *owner = out->side == side ? NULL : n && out->peer ? out->peer : esc;
        add_hop(route, out->peer, out->peer_port, owner, out->master == ECAT_RETURN);
        if (!out->peer) {
            route->exit = out->master;
            return;
        }
        time += (n ? out->peer : esc)->description.ports[0] == SII_PORT_EBUS ? EBUS_DELAY : MII_DELAY;
        n = out->peer_port;
        esc = out->peer;
    }
    route->blocked = &esc->ports[n];
}

void line_survey(struct ecat_line *line)
{
    line->stale = (line->stale & ~(unsigned)CACHE_ROUTES) | CACHE_MAPPINGS; /* which follow the routes */
    for (unsigned i = 0; i < line->count; i++)
        survey_device(line->escs[i]);
    trace(&line->routes[ECAT_MAIN], ECAT_MAIN, line->escs[0], 0);
    trace(&line->routes[ECAT_RETURN], ECAT_RETURN, line->ring_end, line->ring_port);
    for (enum ecat_side side = ECAT_MAIN; side <= ECAT_RETURN; side++) {
        line->routes[side].events = 0;
        memset(line->routes[side].raised, 0, sizeof line->routes[side].raised);
    }
    for (unsigned i = 0; i < line->count; i++) {
        struct esc *esc = line->escs[i];
        esc->events = 0;
        esc_set_events(esc, 0, true);
        /* In a ring, a device does not miss the cable that the master can do without. */
        port_set_fault(esc->device, BUS_ETHERCAT, PORT_LINK_DOWN, esc->cut && esc->side == ECAT_NOWHERE);
    }
}

/* The first port to see a damaged frame counts it and marks it. The ports after that count it as forwarded. */
bool line_damages(const struct route *route, unsigned *reach)
{
    const struct hop *hop = route->hops, *end = hop + route->hop_count;
    while (hop < end && !(hop->owner && quirk_strikes(&hop->owner->device->quirks, hop->quirk)))
        hop++;
    if (hop == end)
        return false;
    *reach = hop->processed;
    EMIT(hop->owner->device, EVENT_DROPPED, .drop = {BUS_ETHERCAT, DROP_BY_QUIRK, false, 0});
    if (hop->esc) {
        esc_count(hop->esc, REG_RX_ERRORS + 2U * hop->port);
        esc_count(hop->esc, REG_RX_ERRORS + 2U * hop->port + 1);
    }
    while (++hop < end && hop->esc)
        esc_count(hop->esc, REG_FORWARDED_ERRORS + (size_t)hop->port);
    for (unsigned i = *reach; i < route->count; i++)
        esc_count(route->escs[i], REG_PROCESSING_ERRORS);
    return true;
}

bool ecat_port_view(const struct device *device, unsigned n, struct ecat_port_view *view)
{
    const struct esc *esc = esc_of(device);
    if (!esc || n >= ECAT_PORTS || !esc->description.ports[n])
        return false;
    const struct esc_port *port = &esc->ports[n];
    *view = (struct ecat_port_view){
        .ebus = esc->description.ports[n] == SII_PORT_EBUS,
        .link = has_link(esc, n),
        .pulled = is_pulled(esc, n),
        .open = port->open,
        .peer = port->peer ? port->peer->device : NULL,
        .peer_port = port->peer_port,
        .master = port->master,
        .invalid_frames = esc->memory[REG_RX_ERRORS + 2 * n],
        .rx_errors = esc->memory[REG_RX_ERRORS + 2 * n + 1],
        .forwarded_errors = esc->memory[REG_FORWARDED_ERRORS + n],
        .lost_links = esc->memory[REG_LOST_LINKS + n],
    };
    return true;
}
