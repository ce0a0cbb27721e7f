/* Group 12: the Ethernet ports' readouts, and the settings that others make read-only. */
#include "model/fc302/fc302.h"

#include <stdio.h>

#define DAY (24 * 3600 * SECOND)

enum { P_ASSIGNMENT = 1200, P_MAC = 1209, P_LINK = 1210, P_DURATION, P_NEGOTIATION, P_LINK_SPEED, P_DUPLEX };
enum { DHCP = 1, BOOTP = 2, SPEED_NONE = 0, SPEED_100 = 2, FULL_DUPLEX = 1 };

static bool has_link(const struct device *device, unsigned port)
{
    const struct port *ethercat = &device->ports[BUS_ETHERCAT];
    return ethercat->ops && (port ? ethercat->next_link : ethercat->in_link);
}

void fc302_ethernet_start(struct fc302 *self)
{
    /* Danfoss's prefix, and the device's number. */
    char mac[sizeof "00:1B:08:00:00:00"];
    unsigned number = self->device->number;
    snprintf(mac, sizeof mac, "00:1B:08:%02X:%02X:%02X", number >> 16 & 0xFF, number >> 8 & 0xFF, number & 0xFF);
    values_set_bytes(&self->device->values, parameter_entry(self->device, P_MAC, 0), mac, sizeof mac - 1);
    for (unsigned port = 0; port < ETHERNET_PORTS; port++)
        self->fieldbus.link_up_since[port] = device_now(self->device);
}

void fc302_follow_links(struct fc302 *self)
{
    for (unsigned port = 0; port < ETHERNET_PORTS; port++) {
        nanos *since = &self->fieldbus.link_up_since[port];
        *since = has_link(self->device, port) ? earlier(*since, device_now(self->device)) : NEVER;
    }
}

/* Whole seconds, as milliseconds of the day and then days. */
static int64_t link_duration(struct fc302 *self, unsigned port)
{
    fc302_follow_links(self);
    nanos time = device_now(self->device) - earlier(self->fieldbus.link_up_since[port], device_now(self->device));
    return (int64_t)(time / DAY << 32 | time % DAY / SECOND * (SECOND / MILLISECOND));
}

static bool negotiates(const struct device *device, unsigned sub)
{
    return values_get(&device->values, parameter_entry(device, P_NEGOTIATION, sub));
}

static abort_code read_port(struct device *device, const struct values_access *access)
{
    const struct od_entry *entry = access->entry;
    unsigned number = parameter_number(entry);
    if (!entry->sub)
        return ABORT_NONE;
    bool link_up = has_link(device, entry->sub - 1U);
    if (number == P_LINK)
        values_set(&device->values, entry, link_up);
    else if (number == P_DURATION)
        values_set(&device->values, entry, link_duration(fc302_of(device), entry->sub - 1U));
    else if (number >= P_LINK_SPEED && device->buses & ON_ETHERCAT && negotiates(device, entry->sub))
        values_set(&device->values, entry, number == P_DUPLEX ? FULL_DUPLEX : link_up ? SPEED_100 : SPEED_NONE);
    return ABORT_NONE;
}

static bool is_read_only(const struct device *device, const struct od_entry *entry)
{
    unsigned number = parameter_number(entry);
    int64_t assignment = parameter_get(device, P_ASSIGNMENT);
    if (number == P_STATION_ALIAS)
        return device->address && device->buses & ON_ETHERCAT;
    if (number == P_LINK_SPEED || number == P_DUPLEX)
        return negotiates(device, entry->sub);
    return number <= P_GATEWAY && (assignment == DHCP || assignment == BOOTP);
}

/* Start-up values come in any order. */
static abort_code check(struct device *device, const struct values_access *access)
{
    return access->origin != BY_STARTUP && is_read_only(device, access->entry) ? ABORT_READ_ONLY : ABORT_NONE;
}

/* clang-format off */
const struct values_hook fc302_ethernet_hooks[] = {
    { PARAMETERS(P_IP_ADDRESS,    P_GATEWAY),       ON_BOTH, NULL,      check, NULL },
    { PARAMETERS(P_LINK,          P_DUPLEX),        ON_BOTH, read_port, check, NULL },
    { PARAMETERS(P_STATION_ALIAS, P_STATION_ALIAS), ON_BOTH, NULL,      check, NULL },
    {0},
};
/* clang-format on */
