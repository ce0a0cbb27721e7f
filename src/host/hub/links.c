/* The interfaces themselves, and the ioctls that ask about them. Any user may change them, since they are private. */
#include "host/hub/internal.h"

#include <linux/sockios.h>
#include <net/if_arp.h>

#define QUEUE_LENGTH         1000
#define LOCALLY_ADMINISTERED 0x02
#define SETTABLE_FLAGS       (IFF_UP | IFF_DEBUG | IFF_NOARP | IFF_PROMISC | IFF_ALLMULTI | IFF_MULTICAST)

void links_init(struct stack *stack, uint32_t bit_rate)
{
    for (int i = 0; i < HUB_INTERFACES; i++) {
        struct link *link = &stack->links[i];
        *link = (struct link){.name = stack->ticket.names[i],
                              .index = HUB_FIRST_INDEX + i,
                              .flags = IFF_UP | IFF_BROADCAST | IFF_MULTICAST,
                              .mtu = ETH_DATA_LEN,
                              .queue_length = QUEUE_LENGTH,
                              .address = {LOCALLY_ADMINISTERED, 'v', 'f', 'd', 0, (uint8_t)i}};
    }
    struct link *can = &stack->links[HUB_CAN];
    can->is_virtual_can = strncmp(can->name, "vcan", strlen("vcan")) == 0;
    can->flags = IFF_UP | IFF_NOARP;
    can->mtu = can->is_virtual_can ? CANFD_MTU : CAN_MTU;
    can->bit_rate = bit_rate;
    memset(can->address, 0, sizeof can->address);
}

static void follow_flags(struct stack *stack, struct link *link)
{
    stack->owner.enter_bus(stack->owner.context);
    if (link->flags & IFF_UP)
        can_controller_start(link->controller,
                             (struct controller_settings){link->bit_rate, link->control_mode, link->restart_ms});
    else
        can_controller_stop(link->controller);
}

void stack_use_controller(struct stack *stack, struct can_controller *controller)
{
    struct link *link = &stack->links[HUB_CAN];
    link->controller = controller;
    link->is_virtual_can = false;
    link->mtu = CAN_MTU;
    link->queue_length = CONTROLLER_QUEUE_USUAL;
    can_controller_start(controller, (struct controller_settings){.bit_rate = link->bit_rate});
}

struct link *link_at(struct stack *stack, int index)
{
    bool inside = index >= HUB_FIRST_INDEX && index < HUB_FIRST_INDEX + HUB_INTERFACES;
    return inside && *stack->links[index - HUB_FIRST_INDEX].name ? &stack->links[index - HUB_FIRST_INDEX] : NULL;
}

bool link_has_carrier(const struct link *link)
{
    return link->flags & IFF_UP && (!link->controller || can_controller_is_on_bus(link->controller));
}

unsigned link_flags(const struct link *link)
{
    return link->flags | (link_has_carrier(link) ? IFF_RUNNING : 0);
}

unsigned short link_type(const struct link *link)
{
    return link->index == CAN_INDEX ? ARPHRD_CAN : ARPHRD_ETHER;
}

void link_set_flags(struct stack *stack, struct link *link, unsigned flags, unsigned which)
{
    bool was_up = link->flags & IFF_UP;
    which &= SETTABLE_FLAGS;
    link->flags = (link->flags & ~which) | (flags & which);
    stack->era++;
    if (link->controller && was_up != !!(link->flags & IFF_UP))
        follow_flags(stack, link);
    for (struct stack_socket *socket = stack->sockets; was_up && socket; socket = socket->next) {
        if (socket->index == link->index)
            socket_tell_if_down(socket);
    }
}

int link_set_mtu(struct stack *stack, struct link *link, unsigned mtu)
{
    if (link->controller && mtu != link->mtu)
        return link->flags & IFF_UP ? -EBUSY : -EINVAL;
    if (link->index == CAN_INDEX ? mtu != CAN_MTU && mtu != CANFD_MTU : mtu < ETH_MIN_MTU || mtu > ETH_DATA_LEN)
        return -EINVAL;
    link->mtu = mtu;
    stack->era++;
    return 0;
}

static int serve(struct stack *stack, struct link *link, unsigned request, struct ifreq *data)
{
    switch (request) {
    case SIOCGIFFLAGS:
        data->ifr_flags = (short)link_flags(link);
        return 0;
    case SIOCSIFFLAGS:
        link_set_flags(stack, link, (unsigned short)data->ifr_flags, UINT16_MAX);
        return 0;
    case SIOCGIFMTU:
        data->ifr_mtu = (int)link->mtu;
        return 0;
    case SIOCSIFMTU:
        return link_set_mtu(stack, link, (unsigned)data->ifr_mtu);
    case SIOCGIFHWADDR:
        data->ifr_hwaddr = (struct sockaddr){.sa_family = link_type(link)};
        memcpy(data->ifr_hwaddr.sa_data, link->address, sizeof link->address);
        return 0;
    case SIOCGIFTXQLEN:
        data->ifr_qlen = (int)link->queue_length;
        return 0;
    case SIOCSIFTXQLEN:
        link->queue_length = (unsigned)data->ifr_qlen;
        return 0;
    case SIOCGIFMETRIC:
    case SIOCGIFMAP:
        memset(&data->ifr_ifru, 0, sizeof data->ifr_ifru);
        return 0;
    case SIOCGIFADDR:
    case SIOCGIFDSTADDR:
    case SIOCGIFBRDADDR:
    case SIOCGIFNETMASK:
        return -EADDRNOTAVAIL;
    default:
        return -EOPNOTSUPP;
    }
}

int link_ioctl(struct stack *stack, unsigned request, struct bytes data, struct stack_answer *answer)
{
    struct ifreq named;
    if (data.size != sizeof named)
        return -EINVAL;
    memcpy(&named, data.data, sizeof named);
    for (struct link *link = stack->links; link < stack->links + HUB_INTERFACES; link++) {
        if (*link->name && strncmp(link->name, named.ifr_name, IF_NAMESIZE) == 0) {
            int result = serve(stack, link, request, &named);
            return result < 0 ? result : answer_with(answer, &named, sizeof named, sizeof named);
        }
    }
    return -ENODEV;
}
