/* The CAN interface, and CAN_RAW sockets on it. The devices are on the wire: their frames are not marked as local, and
 * they hear a socket that has its loopback off. */
#include "host/hub/internal.h"

#define ADDRESS_LEAST (offsetof(struct sockaddr_can, can_ifindex) + sizeof(int))

/* Assumed: what Linux on a 64-bit machine charges a socket's send buffer for each frame that waits. */
#define FRAME_CHARGE 768

static bool filter_passes(struct can_filter filter, canid_t id)
{
    if (filter.can_mask & CAN_ERR_FLAG)
        return id & CAN_ERR_FLAG && id & filter.can_mask & CAN_ERR_MASK;
    canid_t mask = filter.can_mask;
    if (mask & CAN_EFF_FLAG && !(filter.can_id & CAN_EFF_FLAG))
        mask &= CAN_SFF_MASK | CAN_EFF_FLAG | CAN_RTR_FLAG;
    return !(id & CAN_ERR_FLAG) && ((id & mask) == (filter.can_id & mask)) != !!(filter.can_id & CAN_INV_FILTER);
}

static bool wants(const struct stack_socket *socket, canid_t id)
{
    size_t passed = id & CAN_ERR_FLAG && id & socket->error_mask;
    for (size_t i = 0; i < socket->filter_count && (!passed || socket->join_filters); i++)
        passed += filter_passes(socket->filters[i], id);
    return passed && (!socket->join_filters || passed >= socket->filter_count);
}

void can_deliver(struct stack_socket *socket, int index, const void *data, size_t size, uint16_t flags)
{
    struct sockaddr_can address = {.can_family = AF_CAN, .can_ifindex = index};
    socket_deliver(socket, data, size, (struct bytes){(uint8_t *)&address, ADDRESS_LEAST}, flags);
}

/* `sender` is the serial of a socket, which may be closed by now, or 0 for a frame from the wire. */
static void distribute(struct stack *stack, uint64_t sender, const struct canfd_frame *frame, size_t size)
{
    for (struct stack_socket *socket = stack->sockets; socket; socket = socket->next) {
        if (socket->kind == &bcm_kind)
            bcm_receive(socket, frame, size);
        if (socket->kind != &raw_can_kind || !socket->bound || (socket->serial == sender && !socket->own_messages))
            continue;
        if ((size == CAN_MTU || socket->fd_frames) && wants(socket, frame->can_id))
            can_deliver(socket, CAN_INDEX, frame, size,
                        (sender ? MSG_DONTROUTE : 0) | (socket->serial == sender ? MSG_CONFIRM : 0));
    }
}

void stack_receive_can(struct stack *stack, const struct can_message *message, nanos now)
{
    struct link *link = &stack->links[HUB_CAN];
    if (!(link->flags & IFF_UP))
        return;
    struct canfd_frame frame = {.can_id = message->id, .len = message->length};
    if (!(message->id & CAN_RTR_FLAG))
        memcpy(frame.data, message->data, message->length);
    stack->now = now;
    if (!link->controller || !(message->id & CAN_ERR_FLAG)) {
        link->received++;
        link->received_bytes += message->length;
    }
    distribute(stack, 0, &frame, CAN_MTU);
}

void stack_finish_can(struct stack *stack, const struct queued_frame *frame, bool sent, nanos now)
{
    struct link *link = &stack->links[HUB_CAN];
    for (struct stack_socket *socket = stack->sockets; socket; socket = socket->next)
        socket->frames_queued -= socket->serial == frame->sender;
    if (!sent)
        return;
    struct canfd_frame echo = {.can_id = frame->message.id, .len = frame->message.length};
    memcpy(echo.data, frame->message.data, sizeof frame->message.data);
    stack->now = now;
    link->sent++;
    link->sent_bytes += echo.can_id & CAN_RTR_FLAG ? 0 : echo.len;
    if (frame->echo)
        distribute(stack, frame->sender, &echo, CAN_MTU);
}

/* The other sockets get the frame only when it has been acknowledged. */
static int queue_frame(struct stack_socket *sender, const struct can_message *message)
{
    struct stack *stack = sender->stack;
    struct link *link = &stack->links[HUB_CAN];
    struct queued_frame frame = {*message, sender->serial, !sender->no_loopback,
                                 stack->owner.enter_bus(stack->owner.context)};
    if (sender->kind == &raw_can_kind && sender->send_buffer > 0 &&
        sender->frames_queued * FRAME_CHARGE >= (size_t)sender->send_buffer)
        return -EAGAIN;
    sender->frames_queued++;
    if (can_controller_send(link->controller, frame, link->queue_length))
        return 0;
    sender->frames_queued--;
    return -ENOBUFS;
}

int can_transmit(struct stack_socket *sender, const void *data, size_t size)
{
    struct stack *stack = sender->stack;
    struct link *link = &stack->links[HUB_CAN];
    struct canfd_frame frame = {0};
    memcpy(&frame, data, size);
    if (frame.len > (size == CAN_MTU ? CAN_MAX_DLEN : CANFD_MAX_DLEN) || size > link->mtu)
        return -EINVAL;
    if (!(link->flags & IFF_UP))
        return -ENETDOWN;
    struct can_message message = {.id = frame.can_id, .length = frame.len};
    memcpy(message.data, frame.data, sizeof message.data);
    if (link->controller)
        return queue_frame(sender, &message);
    if (size == CANFD_MTU)
        frame.flags |= CANFD_FDF;
    link->sent++;
    link->sent_bytes += frame.len;
    stack->owner.before_can(stack->owner.context);
    if (!sender->no_loopback)
        distribute(stack, sender->serial, &frame, size);
    if (size == CAN_MTU) /* no device knows CAN FD */
        stack->owner.send_can(stack->owner.context, &message);
    return 0;
}

int can_address_index(const struct stack_socket *socket, struct bytes data)
{
    struct sockaddr_can address = {0};
    memcpy(&address, data.data, data.size < sizeof address ? data.size : sizeof address);
    if (data.size < ADDRESS_LEAST || (address.can_family != AF_CAN && socket->kind != &bcm_kind))
        return -EINVAL;
    if (address.can_ifindex == 0 || address.can_ifindex == CAN_INDEX)
        return address.can_ifindex;
    return foreign_index(socket, -ENODEV);
}

static int raw_bind(struct stack_socket *socket, struct bytes address)
{
    int index = can_address_index(socket, address);
    if (index < 0)
        return index;
    socket->bound = true;
    socket->index = index;
    socket_tell_if_down(socket);
    return 0;
}

static int raw_name(const struct stack_socket *socket, struct stack_answer *answer)
{
    return answer_with(answer, &(struct sockaddr_can){.can_family = AF_CAN, .can_ifindex = socket->index},
                       ADDRESS_LEAST, ADDRESS_LEAST);
}

static int raw_set(struct stack_socket *socket, int level, int option, struct bytes data)
{
    if (level != SOL_CAN_RAW)
        return -EINVAL;
    if (option == CAN_RAW_FILTER) {
        if (data.size % sizeof *socket->filters || data.size > sizeof socket->filters)
            return -EINVAL;
        memcpy(socket->filters, data.data, data.size);
        socket->filter_count = data.size / sizeof *socket->filters;
        return 0;
    }
    if (option < CAN_RAW_FILTER || option > CAN_RAW_JOIN_FILTERS)
        return -ENOPROTOOPT;
    int value;
    if (data.size != sizeof value)
        return -EINVAL;
    memcpy(&value, data.data, sizeof value);
    if (option == CAN_RAW_ERR_FILTER)
        socket->error_mask = (can_err_mask_t)value & CAN_ERR_MASK;
    else if (option == CAN_RAW_LOOPBACK)
        socket->no_loopback = !value;
    else if (option == CAN_RAW_RECV_OWN_MSGS)
        socket->own_messages = value;
    else if (option == CAN_RAW_FD_FRAMES)
        socket->fd_frames = value;
    else
        socket->join_filters = value;
    return 0;
}

static int raw_get(const struct stack_socket *socket, int level, int option, size_t room, struct stack_answer *answer)
{
    const int values[] = {
        [CAN_RAW_ERR_FILTER] = (int)socket->error_mask, [CAN_RAW_LOOPBACK] = !socket->no_loopback,
        [CAN_RAW_RECV_OWN_MSGS] = socket->own_messages, [CAN_RAW_FD_FRAMES] = socket->fd_frames,
        [CAN_RAW_JOIN_FILTERS] = socket->join_filters,
    };
    size_t filters_size = socket->filter_count * sizeof *socket->filters;
    if (level != SOL_CAN_RAW)
        return -EINVAL;
    if (option == CAN_RAW_FILTER)
        return room < filters_size ? -ERANGE : answer_with(answer, socket->filters, filters_size, room);
    if (option < CAN_RAW_FILTER || option > CAN_RAW_JOIN_FILTERS)
        return -ENOPROTOOPT;
    return answer_with(answer, &values[option], sizeof *values, room);
}

static int raw_send(struct stack_socket *socket, struct bytes address, struct bytes frame)
{
    if (frame.size < CAN_MTU)
        return -EINVAL;
    int index = address.size ? can_address_index(socket, address) : socket->index;
    if (index <= 0)
        return index == 0 || index == -ENODEV ? -ENXIO : index;
    if (frame.size != CAN_MTU && (frame.size != CANFD_MTU || !socket->fd_frames))
        return -EINVAL;
    return can_transmit(socket, frame.data, frame.size);
}

/* In the kernel a frame has reached every socket when send() returns. Only a process that could tell waits for that. */
static bool raw_sends_directly(const struct stack_socket *socket)
{
    for (const struct stack_socket *other = socket->stack->sockets; other; other = other->next) {
        if (other != socket && other->process == socket->process && other->family == AF_CAN)
            return false;
    }
    return !socket->own_messages && !socket->stack->links[HUB_CAN].controller; /* which may refuse it */
}

const struct socket_kind raw_can_kind = {.bind = raw_bind,
                                         .name = raw_name,
                                         .set = raw_set,
                                         .get = raw_get,
                                         .send = raw_send,
                                         .sends_directly = raw_sends_directly};
