/* Routing netlink about the interfaces, as `ip link`, libsocketcan and Lely use it. A CAN interface always has a
 * controller's attributes, so that a master that was written for can0 finds them. */
#include "host/hub/internal.h"

#include <linux/rtnetlink.h>

/* IFF_LOWER_UP and IFF_ECHO, whose header cannot be had together with the C library's. */
#define LINK_HAS_CARRIER 0x10000
#define LINK_ECHOES      0x40000
enum { STATE_UNKNOWN = 0, STATE_DOWN = 2, STATE_UP = 6 }; /* RFC 2863 */

/* A controller that makes each bit of 16 quanta, and samples at 87.5 %. */
#define CLOCK_RATE   80000000
#define QUANTA       16
#define SAMPLE_POINT 875
#define BIT_RATE_MAX 1000000

static void put(struct stack_answer *out, const void *data, size_t size)
{
    memset(out->data + out->size, 0, NLMSG_ALIGN(size));
    memcpy(out->data + out->size, data, size);
    out->size += NLMSG_ALIGN(size);
}

static void put_attribute(struct stack_answer *out, unsigned short type, const void *data, size_t size)
{
    put(out, &(struct rtattr){(unsigned short)RTA_LENGTH(size), type}, sizeof(struct rtattr));
    put(out, data, size);
}

static void put_number(struct stack_answer *out, unsigned short type, uint32_t value)
{
    put_attribute(out, type, &value, sizeof value);
}

static void put_text(struct stack_answer *out, unsigned short type, const char *text)
{
    put_attribute(out, type, text, strlen(text) + 1);
}

static size_t begin_nest(struct stack_answer *out, unsigned short type)
{
    put_attribute(out, type, "", 0);
    return out->size - sizeof(struct rtattr);
}

static void end_nest(struct stack_answer *out, size_t start)
{
    memcpy(out->data + start, &(unsigned short){(unsigned short)(out->size - start)}, sizeof(unsigned short));
}

static struct controller_statistics statistics_of(const struct link *link)
{
    return link->controller ? link->controller->statistics : (struct controller_statistics){0};
}

static void put_controller(struct stack_answer *out, const struct link *link)
{
    static const struct can_bittiming_const limits = {"vfdsim", 1, 16, 1, 8, 4, 1, 1024, 1};
    struct can_bittiming timing = {.bitrate = link->bit_rate,
                                   .sample_point = SAMPLE_POINT,
                                   .tq = link->bit_rate ? (uint32_t)(SECOND / QUANTA / link->bit_rate) : 0,
                                   .prop_seg = 6,
                                   .phase_seg1 = 7,
                                   .phase_seg2 = 2,
                                   .sjw = 1,
                                   .brp = link->bit_rate ? CLOCK_RATE / QUANTA / link->bit_rate : 0};
    const struct can_controller *controller = link->controller;
    struct controller_statistics counted = statistics_of(link);
    struct can_device_stats events = {.bus_error = counted.bus_errors,
                                      .error_warning = counted.warnings,
                                      .error_passive = counted.passives,
                                      .bus_off = counted.bus_offs,
                                      .arbitration_lost = counted.lost_arbitrations,
                                      .restarts = counted.restarts};
    struct can_berr_counter errors = {0};
    uint32_t state = link->flags & IFF_UP ? CAN_STATE_ERROR_ACTIVE : CAN_STATE_STOPPED;
    if (controller) {
        errors = (struct can_berr_counter){controller->transmit_errors, controller->receive_errors};
        state = controller->level;
    }
    size_t info = begin_nest(out, IFLA_LINKINFO);
    put_text(out, IFLA_INFO_KIND, link->is_virtual_can ? "vcan" : "can");
    put_attribute(out, IFLA_INFO_XSTATS, &events, sizeof events);
    size_t data = begin_nest(out, IFLA_INFO_DATA);
    put_attribute(out, IFLA_CAN_BITTIMING, &timing, sizeof timing);
    put_attribute(out, IFLA_CAN_BITTIMING_CONST, &limits, sizeof limits);
    put_number(out, IFLA_CAN_CLOCK, CLOCK_RATE);
    put_number(out, IFLA_CAN_STATE, state);
    put_attribute(out, IFLA_CAN_CTRLMODE, &(struct can_ctrlmode){0, link->control_mode}, sizeof(struct can_ctrlmode));
    put_number(out, IFLA_CAN_RESTART_MS, link->restart_ms);
    put_attribute(out, IFLA_CAN_BERR_COUNTER, &errors, sizeof errors);
    end_nest(out, data);
    end_nest(out, info);
}

static void put_link(struct stack_answer *out, const struct link *link, struct nlmsghdr header)
{
    bool up = link_has_carrier(link);
    struct controller_statistics counted = statistics_of(link);
    uint8_t state = !up ? STATE_DOWN : (link->is_virtual_can ? STATE_UNKNOWN : STATE_UP);
    struct rtnl_link_stats64 counters = {.rx_packets = link->received,
                                         .tx_packets = link->sent,
                                         .rx_bytes = link->received_bytes,
                                         .tx_bytes = link->sent_bytes,
                                         .rx_errors = counted.receive_errors,
                                         .tx_errors = counted.transmit_errors,
                                         .tx_dropped = counted.dropped};
    size_t start = out->size;
    out->size += NLMSG_HDRLEN;
    put(out,
        &(struct ifinfomsg){.ifi_type = link_type(link),
                            .ifi_index = link->index,
                            .ifi_flags =
                                link_flags(link) | (up ? LINK_HAS_CARRIER : 0) | (link->controller ? LINK_ECHOES : 0)},
        sizeof(struct ifinfomsg));
    put_text(out, IFLA_IFNAME, link->name);
    put_number(out, IFLA_TXQLEN, link->queue_length);
    put_attribute(out, IFLA_OPERSTATE, &state, sizeof state);
    put_attribute(out, IFLA_LINKMODE, &(uint8_t){0}, 1);
    put_number(out, IFLA_MTU, link->mtu);
    put_number(out, IFLA_GROUP, 0);
    put_attribute(out, IFLA_CARRIER, &(uint8_t){up}, 1);
    put_text(out, IFLA_QDISC, link->controller ? "pfifo_fast" : "noqueue");
    put_attribute(out, IFLA_STATS64, &counters, sizeof counters);
    if (link->index == CAN_INDEX) {
        put_controller(out, link);
    } else {
        put_attribute(out, IFLA_ADDRESS, link->address, ETH_ALEN);
        put_attribute(out, IFLA_BROADCAST, "\xFF\xFF\xFF\xFF\xFF\xFF", ETH_ALEN);
    }
    header.nlmsg_type = RTM_NEWLINK;
    header.nlmsg_len = (uint32_t)(out->size - start);
    memcpy(out->data + start, &header, sizeof header);
}

/* The value of an attribute in a list. Its data is NULL if there is none. */
static struct bytes attribute(struct bytes list, unsigned short type)
{
    struct rtattr header;
    for (size_t at = 0; at + sizeof header <= list.size; at += RTA_ALIGN(header.rta_len)) {
        memcpy(&header, list.data + at, sizeof header);
        if (header.rta_len < sizeof header || header.rta_len > list.size - at)
            break;
        if ((header.rta_type & NLA_TYPE_MASK) == type)
            return (struct bytes){list.data + at + sizeof header, header.rta_len - sizeof header};
    }
    return (struct bytes){0};
}

static bool read_attribute(struct bytes list, unsigned short type, void *value, size_t size)
{
    struct bytes found = attribute(list, type);
    if (found.size >= size)
        memcpy(value, found.data, size);
    return found.size >= size;
}

static int restart(struct link *link)
{
    if (!(link->flags & IFF_UP) || (link->controller && link->restart_ms))
        return -EINVAL;
    if (!link->controller || link->controller->level != LEVEL_BUS_OFF)
        return -EBUSY;
    can_controller_restart(link->controller);
    return 0;
}

static uint32_t refused_modes(const struct link *link)
{
    if (!link->controller)
        return CAN_CTRLMODE_LOOPBACK | CAN_CTRLMODE_LISTENONLY;
    return ~(uint32_t)(CONTROLLER_LISTEN_ONLY | CONTROLLER_THREE_SAMPLES | CONTROLLER_ONE_SHOT |
                       CONTROLLER_REPORTS_ERRORS | CONTROLLER_PRESUMES_ACK);
}

/* Without a controller it takes settings while it is up, which it is from the start. */
static int change_controller(struct stack *stack, struct link *link, struct bytes list)
{
    if (link->controller && link->flags & IFF_UP &&
        (attribute(list, IFLA_CAN_CTRLMODE).data || attribute(list, IFLA_CAN_BITTIMING).data ||
         attribute(list, IFLA_CAN_RESTART_MS).data))
        return -EBUSY;
    if (attribute(list, IFLA_CAN_RESTART).data)
        return restart(link);
    struct can_ctrlmode mode;
    if (read_attribute(list, IFLA_CAN_CTRLMODE, &mode, sizeof mode)) {
        if (mode.flags & mode.mask & refused_modes(link))
            return -EOPNOTSUPP;
        link->control_mode = (link->control_mode & ~mode.mask) | (mode.flags & mode.mask);
        if (mode.mask & CAN_CTRLMODE_FD)
            link->mtu = mode.flags & CAN_CTRLMODE_FD ? CANFD_MTU : CAN_MTU;
    }
    struct can_bittiming timing;
    if (read_attribute(list, IFLA_CAN_BITTIMING, &timing, sizeof timing)) {
        double bit_time = (double)timing.tq * (1.0 + timing.prop_seg + timing.phase_seg1 + timing.phase_seg2);
        double rate = timing.bitrate || !timing.tq ? timing.bitrate : (double)SECOND / bit_time;
        if (rate < 1 || rate > BIT_RATE_MAX)
            return -EINVAL;
        link->bit_rate = (uint32_t)rate;
        stack->owner.set_bit_rate(stack->owner.context, link->bit_rate);
    }
    read_attribute(list, IFLA_CAN_RESTART_MS, &link->restart_ms, sizeof link->restart_ms);
    return 0;
}

static int change(struct stack *stack, struct link *link, const struct nlmsghdr *header, struct bytes body)
{
    struct ifinfomsg info;
    if (body.size < sizeof info)
        return -EINVAL;
    if (header->nlmsg_type == RTM_DELLINK)
        return -EOPNOTSUPP;
    if (header->nlmsg_type == RTM_NEWLINK && header->nlmsg_flags & NLM_F_EXCL)
        return -EEXIST;
    memcpy(&info, body.data, sizeof info);
    struct bytes list = {body.data + sizeof info, body.size - sizeof info};
    struct bytes controller = attribute(attribute(list, IFLA_LINKINFO), IFLA_INFO_DATA);
    int result = 0;
    if (controller.data)
        result = link->index == CAN_INDEX ? change_controller(stack, link, controller) : -EOPNOTSUPP;
    uint32_t mtu;
    if (result == 0 && read_attribute(list, IFLA_MTU, &mtu, sizeof mtu))
        result = link_set_mtu(stack, link, mtu);
    if (result < 0)
        return result;
    read_attribute(list, IFLA_TXQLEN, &link->queue_length, sizeof link->queue_length);
    if (link->index != CAN_INDEX)
        read_attribute(list, IFLA_ADDRESS, link->address, sizeof link->address);
    if (info.ifi_flags || info.ifi_change)
        link_set_flags(stack, link, info.ifi_flags, info.ifi_change ? info.ifi_change : UINT32_MAX);
    return 0;
}

/* A dump may ask for one kind of link, or for those of one master. */
static bool is_dumped(const struct link *link, struct bytes body)
{
    if (body.size < sizeof(struct ifinfomsg))
        return true;
    struct bytes list = {body.data + sizeof(struct ifinfomsg), body.size - sizeof(struct ifinfomsg)};
    struct bytes kind = attribute(attribute(list, IFLA_LINKINFO), IFLA_INFO_KIND);
    const char *own = link->index != CAN_INDEX ? "" : (link->is_virtual_can ? "vcan" : "can");
    if (kind.data && (strnlen((char *)kind.data, kind.size) != strlen(own) || memcmp(kind.data, own, strlen(own)) != 0))
        return false;
    return !attribute(list, IFLA_MASTER).data;
}

int link_netlink(struct stack *stack, int interface, uint32_t port, struct bytes request, struct stack_answer *answer)
{
    struct nlmsghdr asked;
    if (request.size < sizeof asked || interface >= HUB_INTERFACES)
        return -EINVAL;
    memcpy(&asked, request.data, sizeof asked);
    struct bytes body = {request.data + sizeof asked, request.size - sizeof asked};
    struct nlmsghdr header = {.nlmsg_seq = asked.nlmsg_seq, .nlmsg_pid = port};
    if (stack->links[HUB_CAN].controller && interface <= HUB_CAN)
        stack->owner.enter_bus(stack->owner.context);
    if (interface < 0) {
        header.nlmsg_flags = NLM_F_MULTI;
        for (const struct link *link = stack->links; link < stack->links + HUB_INTERFACES; link++) {
            if (*link->name && is_dumped(link, body))
                put_link(answer, link, header);
        }
        return 0;
    }
    struct nlmsgerr outcome = {0, asked};
    if (asked.nlmsg_type == RTM_GETLINK)
        put_link(answer, &stack->links[interface], header);
    else
        outcome.error = change(stack, &stack->links[interface], &asked, body);
    if (outcome.error || asked.nlmsg_flags & NLM_F_ACK) {
        header.nlmsg_len = NLMSG_LENGTH(sizeof outcome);
        header.nlmsg_type = NLMSG_ERROR;
        header.nlmsg_flags = NLM_F_CAPPED;
        put(answer, &header, sizeof header);
        put(answer, &outcome, sizeof outcome);
    }
    return 0;
}
