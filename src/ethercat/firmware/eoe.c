/* Ethernet over EtherCAT: frames in fragments both ways, and the IP settings. */
#include "ethercat/esc.h"

#include <string.h>

#define UNIT       32 /* bytes; sizes and offsets count in these */
#define TIME_SIZE  4
#define FLAGS_SIZE 4

enum { FRAGMENT_MASK = 0x3F, UNITS_SHIFT = 6, FRAME_SHIFT = 12, FRAME_MASK = 0x0F };
enum { RESULT_DONE = 0, RESULT_UNSPECIFIED = 1, RESULT_BAD_TYPE = 2, RESULT_NO_FILTER = 0x0401 };

static const uint8_t field_sizes[EOE_FIELD_COUNT] = {6, 4, 4, 4, 4, 32};
#define ALL_FIELDS_SIZE 54

bool ecat_has_eoe(const struct device *device)
{
    return esc_of(device) && esc_of(device)->eoe;
}

/* A device's own address is a locally administered one, with its number in it. */
void eoe_power_on(struct esc *esc)
{
    if (!esc->description.own_mac)
        return;
    const uint8_t mac[] = {0x02, 0, 0, 0, (uint8_t)(esc->device->number >> 8), (uint8_t)esc->device->number};
    memcpy(esc->port->ip.mac, mac, sizeof mac);
    objects_show_ip(esc);
}

/* A fragment out of turn spoils its frame, which is then dropped as a damaged one would be. */
static void take_fragment(struct esc *esc, const uint8_t *request, size_t size)
{
    struct eoe *eoe = esc->eoe;
    unsigned flags = get_u16(request), place = get_u16(request + 2);
    unsigned fragment = place & FRAGMENT_MASK;
    if (!fragment) {
        eoe->incoming_size = 0;
        eoe->incoming_frame = place >> FRAME_SHIFT;
    }
    size -= EOE_HEADER_SIZE;
    bool in_turn = !fragment || (fragment == eoe->next_fragment && place >> FRAME_SHIFT == eoe->incoming_frame &&
                                 (place >> UNITS_SHIFT & FRAGMENT_MASK) * UNIT == eoe->incoming_size);
    eoe->next_fragment = 0;
    if (!in_turn || size > EOE_FRAME_MAX - eoe->incoming_size)
        return;
    memcpy(eoe->incoming + eoe->incoming_size, request + EOE_HEADER_SIZE, size);
    eoe->incoming_size += size;
    size_t trailer = flags & EOE_HAS_TIME ? TIME_SIZE : 0;
    if (!(flags & EOE_LAST))
        eoe->next_fragment = fragment + 1;
    else if (eoe->incoming_size >= ETHERNET_HEADER_SIZE + trailer)
        esc->line->send(esc->line->context, esc->device, eoe->incoming, eoe->incoming_size - trailer);
}

static uint32_t *address_field(struct ip_settings *ip, enum eoe_field field)
{
    return field == EOE_ADDRESS   ? &ip->address
           : field == EOE_MASK    ? &ip->mask
           : field == EOE_GATEWAY ? &ip->gateway
                                  : &ip->name_server;
}

/* Some masters leave out the fields that they do not set, and others keep every field in its place. */
static uint16_t set_ip(struct esc *esc, const uint8_t *body, size_t size)
{
    if (size < FLAGS_SIZE)
        return RESULT_UNSPECIFIED;
    struct ip_settings ip = esc->port->ip;
    size_t at = FLAGS_SIZE;
    for (enum eoe_field field = 0; field < EOE_FIELD_COUNT; field++) {
        bool given = body[0] >> field & 1;
        if (given && at + (field == EOE_NAME ? 0 : field_sizes[field]) > size)
            return RESULT_UNSPECIFIED;
        if (given && field == EOE_MAC && !esc->description.own_mac)
            memcpy(ip.mac, body + at, sizeof ip.mac);
        else if (given && field == EOE_NAME)
            memcpy(memset(ip.name, 0, sizeof ip.name), body + at, earlier(size - at, field_sizes[field]));
        else if (given && field != EOE_MAC)
            *address_field(&ip, field) = get_u32(body + at);
        if (given || size >= FLAGS_SIZE + ALL_FIELDS_SIZE)
            at += field_sizes[field];
    }
    esc->port->ip = ip;
    esc->port->events |= PORT_GOT_IP;
    objects_show_ip(esc);
    device_wake(esc->device);
    device_log(esc->device, "EoE: the IP address is %u.%u.%u.%u", ip.address >> 24, ip.address >> 16 & 0xFF,
               ip.address >> 8 & 0xFF, ip.address & 0xFF);
    return RESULT_DONE;
}

static size_t get_ip(struct esc *esc, uint8_t *body)
{
    struct ip_settings *ip = &esc->port->ip;
    put_u32(body, (1U << EOE_FIELD_COUNT) - 1);
    uint8_t *at = body + FLAGS_SIZE;
    for (enum eoe_field field = 0; field < EOE_FIELD_COUNT; at += field_sizes[field++]) {
        if (field == EOE_MAC || field == EOE_NAME)
            memcpy(at, field == EOE_MAC ? (const void *)ip->mac : ip->name, field_sizes[field]);
        else
            put_u32(at, *address_field(ip, field));
    }
    return FLAGS_SIZE + ALL_FIELDS_SIZE;
}

void eoe_serve(struct esc *esc, const uint8_t *request, size_t size)
{
    if (size < EOE_HEADER_SIZE) {
        mailbox_refuse(esc, MAILBOX_TOO_SHORT);
        return;
    }
    unsigned type = get_u16(request) & EOE_TYPE_MASK;
    if (type == EOE_FRAGMENT) {
        take_fragment(esc, request, size);
        return;
    }
    uint8_t *reply = mailbox_body(esc);
    size_t extra = 0;
    uint16_t result = type == EOE_SET_FILTER ? RESULT_NO_FILTER : RESULT_BAD_TYPE;
    if (type == EOE_SET_IP) {
        result = set_ip(esc, request + EOE_HEADER_SIZE, size - EOE_HEADER_SIZE);
    } else if (type == EOE_GET_IP && mailbox_room(esc) >= EOE_HEADER_SIZE + FLAGS_SIZE + ALL_FIELDS_SIZE) {
        result = RESULT_DONE;
        extra = get_ip(esc, reply + EOE_HEADER_SIZE);
    }
    put_u16(reply, (uint16_t)(type | 1 | EOE_LAST));
    put_u16(reply + 2, result);
    mailbox_reply(esc, MAILBOX_EOE, EOE_HEADER_SIZE + extra);
}

static size_t fragment_room(const struct esc *esc)
{
    return (mailbox_room(esc) - EOE_HEADER_SIZE) / UNIT * UNIT;
}

bool ecat_eoe_receive(struct device *device, const uint8_t *frame, size_t size)
{
    struct esc *esc = esc_of(device);
    struct eoe *eoe = esc ? esc->eoe : NULL;
    if (!eoe || !esc->mailbox.size || esc->port->state == PORT_BOOTSTRAP || !fragment_room(esc) ||
        size < ETHERNET_HEADER_SIZE || size > EOE_FRAME_MAX || eoe->queued + 2 + size > EOE_QUEUE_SIZE)
        return false;
    put_u16(eoe->queue + eoe->queued, (uint16_t)size);
    memcpy(eoe->queue + eoe->queued + 2, frame, size);
    eoe->queued += 2 + size;
    esc->mailbox_idle = false;
    device_wake(device);
    return true;
}

size_t eoe_next_fragment(struct esc *esc, uint8_t *body)
{
    struct eoe *eoe = esc->eoe;
    size_t total = get_u16(eoe->queue);
    size_t size = earlier(total - eoe->sent, fragment_room(esc));
    size_t units = eoe->sent ? eoe->sent / UNIT : (total + UNIT - 1) / UNIT;
    memcpy(body + EOE_HEADER_SIZE, eoe->queue + 2 + eoe->sent, size);
    eoe->sent += size;
    put_u16(body, EOE_FRAGMENT | (eoe->sent == total ? EOE_LAST : 0));
    put_u16(body + 2, (uint16_t)(eoe->outgoing_fragment++ | units << UNITS_SHIFT | eoe->outgoing_frame << FRAME_SHIFT));
    if (eoe->sent == total) {
        eoe->queued -= 2 + total;
        memmove(eoe->queue, eoe->queue + 2 + total, eoe->queued);
        eoe->sent = eoe->outgoing_fragment = 0;
        eoe->outgoing_frame = (eoe->outgoing_frame + 1) & FRAME_MASK;
    }
    return EOE_HEADER_SIZE + size;
}
