/* The headers before an EtherCAT frame, which are big-endian. */
#include "ethercat/esc.h"
#include "ethercat/wire.h"

enum { ETHERNET_SOURCE = 6, ETHERNET_TYPE = 12, TAG_SIZE = 4, TYPE_TAGGED = 0x8100, TYPE_IP = 0x0800 };
enum { IP_VERSION_AND_LENGTH = 0x45, IP_PROTOCOL = 9, IP_HEADER_SIZE = 20, PROTOCOL_UDP = 17 };
enum { UDP_DESTINATION = 2, UDP_CHECKSUM = 6, UDP_HEADER_SIZE = 8 };

#define LOCALLY_ADMINISTERED 0x02

static unsigned get_big(const uint8_t *bytes)
{
    return (unsigned)bytes[0] << 8 | bytes[1];
}

/* As a controller, this takes IP only with a header of the usual length, and looks at neither address nor checksum. */
size_t ecat_payload_offset(const uint8_t *frame, size_t size)
{
    size_t at = ETHERNET_HEADER_SIZE;
    if (size >= at && get_big(frame + ETHERNET_TYPE) == TYPE_TAGGED)
        at += TAG_SIZE;
    if (size < at)
        return 0;
    unsigned type = get_big(frame + at - 2);
    if (type == ECAT_ETHERTYPE)
        return at;
    const uint8_t *ip = frame + at;
    at += IP_HEADER_SIZE + UDP_HEADER_SIZE;
    bool in_udp = type == TYPE_IP && size >= at && ip[0] == IP_VERSION_AND_LENGTH && ip[IP_PROTOCOL] == PROTOCOL_UDP &&
                  get_big(ip + IP_HEADER_SIZE + UDP_DESTINATION) == ECAT_ETHERTYPE;
    return in_udp ? at : 0;
}

void ecat_mark_headers(const struct ecat_line *line, enum ecat_side from, uint8_t *frame, size_t offset)
{
    if (!line->routes[from].count)
        return;
    frame[ETHERNET_SOURCE] |= LOCALLY_ADMINISTERED;
    if (offset > ETHERNET_HEADER_SIZE + TAG_SIZE) /* 0 stands for no checksum */
        put_u16(frame + offset - UDP_HEADER_SIZE + UDP_CHECKSUM, 0);
}

bool ecat_is_process_data(const uint8_t *frame, size_t size)
{
    return size > FRAME_HEADER_SIZE && frame[FRAME_HEADER_SIZE] >= ECAT_LRD && frame[FRAME_HEADER_SIZE] <= ECAT_LRW;
}
