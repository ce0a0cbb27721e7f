/* What all kinds of socket have in common, and the way from a call to the kind that answers it. */
#include "host/hub/internal.h"

#include <linux/net_tstamp.h>
#include <stdlib.h>

/* As Linux has them unless it is tuned. */
#define RECEIVE_BUFFER_USUAL 212992
#define RECEIVE_BUFFER_LEAST 2304

static const struct socket_kind lookup_kind = {0};

struct stack *stack_new(const struct stack_owner *owner, const struct hub_ticket *ticket, uint32_t bit_rate)
{
    struct stack *stack = malloc(sizeof *stack);
    if (stack) {
        *stack = (struct stack){.owner = *owner, .ticket = *ticket, .deadline = NEVER};
        links_init(stack, bit_rate);
    }
    return stack;
}

void stack_free(struct stack *stack)
{
    free(stack);
}

struct stack_socket *stack_connect(struct stack *stack, void *client, int process)
{
    struct stack_socket *socket = calloc(1, sizeof *socket);
    if (!socket)
        return NULL;
    socket->next = stack->sockets;
    socket->stack = stack;
    socket->client = client;
    socket->process = process;
    socket->serial = ++stack->socket_serial;
    socket->receive_buffer = RECEIVE_BUFFER_USUAL;
    socket->filter_count = 1; /* that lets everything pass */
    stack->sockets = socket;
    return socket;
}

void stack_close(struct stack_socket *socket)
{
    struct stack_socket **link = &socket->stack->sockets;
    while (*link != socket)
        link = &(*link)->next;
    *link = socket->next;
    bcm_close(socket);
    free(socket);
}

void socket_deliver(struct stack_socket *socket, const void *data, size_t size, struct bytes address, uint16_t flags)
{
    struct hub_label label = {.drops = socket->drops,
                              .flags = flags,
                              .controls = socket->controls,
                              .address_size = (uint8_t)address.size,
                              .mark = HUB_LABEL_MARK};
    memcpy(label.address, address.data, address.size);
    if (!socket->stack->owner.deliver(socket->client, data, size, &label))
        socket->drops++;
}

void socket_tell_if_down(struct stack_socket *socket)
{
    const struct link *link = link_at(socket->stack, socket->index);
    struct hub_label label = {.controls = HUB_WENT_DOWN, .mark = HUB_LABEL_MARK};
    if (link && !(link->flags & IFF_UP))
        socket->stack->owner.deliver(socket->client, "", 0, &label);
}

int answer_with(struct stack_answer *answer, const void *value, size_t size, size_t room)
{
    answer->size = size < room ? size : room;
    memcpy(answer->data, value, answer->size);
    return 0;
}

int foreign_index(const struct stack_socket *socket, int otherwise)
{
    return socket->bound ? otherwise : HUB_NOT_MINE;
}

static int open_socket(struct stack_socket *socket, int family, int type, int protocol, struct bytes key)
{
    const struct hub_ticket *ticket = &socket->stack->ticket;
    if (socket->kind || key.size != sizeof ticket->key || memcmp(key.data, ticket->key, key.size) != 0)
        return -EACCES;
    if (family == AF_CAN) {
        if (protocol < 0 || protocol >= CAN_NPROTO)
            return -EINVAL;
        if (protocol != CAN_RAW && protocol != CAN_BCM)
            return -EPROTONOSUPPORT;
        if (type != (protocol == CAN_RAW ? SOCK_RAW : SOCK_DGRAM))
            return -EPROTOTYPE;
        socket->kind = protocol == CAN_RAW ? &raw_can_kind : &bcm_kind;
    } else if (family == AF_PACKET) {
        if (type != SOCK_RAW && type != SOCK_DGRAM)
            return -ESOCKTNOSUPPORT;
        socket->kind = &packet_kind;
        socket->ethertype = (uint16_t)protocol;
    } else {
        socket->kind = &lookup_kind;
    }
    socket->family = family;
    socket->type = type;
    socket->protocol = protocol;
    return 0;
}

static void switch_controls(struct stack_socket *socket, uint8_t which, uint8_t on)
{
    socket->controls = (uint8_t)((socket->controls & ~which) | on);
}

static void switch_time_stamps(struct stack_socket *socket, bool on, uint8_t kind, bool time_64)
{
    switch_controls(socket, HUB_TIMESTAMP | HUB_TIMESTAMP_NS, on ? kind : 0);
    if (on)
        switch_controls(socket, HUB_TIME_64, time_64 ? HUB_TIME_64 : 0);
}

static int bind_to_device(struct stack_socket *socket, struct bytes name)
{
    size_t length = strnlen((char *)name.data, name.size);
    for (size_t i = 0; i < HUB_INTERFACES; i++) {
        const char *own = socket->stack->links[i].name;
        if (length == 0 || (length == strlen(own) && memcmp(name.data, own, length) == 0))
            return 0; /* neither family heeds it */
    }
    return -ENODEV;
}

static int set_common(struct stack_socket *socket, int option, struct bytes data)
{
    if (option == SO_BINDTODEVICE)
        return bind_to_device(socket, data);
    int value;
    if (data.size < sizeof value)
        return -EINVAL;
    memcpy(&value, data.data, sizeof value);
    switch (option) {
    case SO_TIMESTAMP_OLD:
    case SO_TIMESTAMP_NEW:
        switch_time_stamps(socket, value, HUB_TIMESTAMP, option == SO_TIMESTAMP_NEW);
        return 0;
    case SO_TIMESTAMPNS_OLD:
    case SO_TIMESTAMPNS_NEW:
        switch_time_stamps(socket, value, HUB_TIMESTAMP_NS, option == SO_TIMESTAMPNS_NEW);
        return 0;
    case SO_TIMESTAMPING_OLD:
    case SO_TIMESTAMPING_NEW:
        socket->timestamping = value;
        switch_controls(socket, HUB_TIME_64, option == SO_TIMESTAMPING_NEW ? HUB_TIME_64 : 0);
        switch_controls(socket, HUB_TIMESTAMPING, value & SOF_TIMESTAMPING_SOFTWARE ? HUB_TIMESTAMPING : 0);
        return 0;
    case SO_RXQ_OVFL:
        switch_controls(socket, HUB_DROPS, value ? HUB_DROPS : 0);
        return 0;
    case SO_PRIORITY:
        socket->priority = value;
        return 0;
    case SO_RCVBUF:
    case SO_RCVBUFFORCE:
        value = value < 0 || value > INT32_MAX / 2 ? INT32_MAX / 2 : value;
        socket->receive_buffer = 2 * value > RECEIVE_BUFFER_LEAST ? 2 * value : RECEIVE_BUFFER_LEAST;
        socket->stack->owner.limit(socket->client, socket->receive_buffer < RECEIVE_BUFFER_USUAL ? value + 1 : 0);
        return 0;
    default:
        return -ENOPROTOOPT;
    }
}

static int get_common(const struct stack_socket *socket, int option, size_t room, struct stack_answer *answer)
{
    bool time_64 = socket->controls & HUB_TIME_64;
    const struct {
        int option, value;
    } values[] = {
        {SO_TIMESTAMP_OLD, socket->controls & HUB_TIMESTAMP && !time_64},
        {SO_TIMESTAMP_NEW, socket->controls & HUB_TIMESTAMP && time_64},
        {SO_TIMESTAMPNS_OLD, socket->controls & HUB_TIMESTAMP_NS && !time_64},
        {SO_TIMESTAMPNS_NEW, socket->controls & HUB_TIMESTAMP_NS && time_64},
        {SO_TIMESTAMPING_OLD, socket->timestamping},
        {SO_TIMESTAMPING_NEW, time_64 ? socket->timestamping : 0},
        {SO_RXQ_OVFL, !!(socket->controls & HUB_DROPS)},
        {SO_PRIORITY, socket->priority},
        {SO_RCVBUF, socket->receive_buffer},
        {SO_DOMAIN, socket->family},
        {SO_TYPE, socket->type},
        {SO_PROTOCOL, 0}, /* neither family notes it */
    };
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        if (values[i].option == option)
            return answer_with(answer, &values[i].value, sizeof(int), room);
    }
    return option == SO_BINDTODEVICE ? 0 : -ENOPROTOOPT;
}

static int send_message(struct stack_socket *socket, int address_size, struct bytes data)
{
    if (address_size < 0 || (size_t)address_size > data.size)
        return -EINVAL;
    struct bytes address = {data.data, (size_t)address_size};
    struct bytes message = {data.data + address.size, data.size - address.size};
    int result = socket->kind->send ? socket->kind->send(socket, address, message) : -EOPNOTSUPP;
    return result < 0 ? result : (int)message.size;
}

static int serve(struct stack_socket *socket, const struct hub_call *call, struct bytes data,
                 struct stack_answer *answer)
{
    const struct socket_kind *kind = socket->kind;
    int first = call->arguments[0], second = call->arguments[1], third = call->arguments[2];
    if (!kind && call->operation != HUB_OPEN)
        return -EACCES;
    switch (call->operation) {
    case HUB_OPEN:
        return open_socket(socket, first, second, third, data);
    case HUB_DESCRIBE:
        return 0;
    case HUB_BIND:
        return kind->bind ? kind->bind(socket, data) : -EOPNOTSUPP;
    case HUB_CONNECT:
        return kind->connect ? kind->connect(socket, data) : -EOPNOTSUPP;
    case HUB_NAME:
        return kind->name ? kind->name(socket, answer) : -EOPNOTSUPP;
    case HUB_SET:
        if (first == SOL_SOCKET)
            return set_common(socket, second, data);
        return kind->set ? kind->set(socket, first, second, data) : -ENOPROTOOPT;
    case HUB_GET:
        if (third < 0)
            return -EINVAL;
        if (first == SOL_SOCKET)
            return get_common(socket, second, (size_t)third, answer);
        return kind->get ? kind->get(socket, first, second, (size_t)third, answer) : -ENOPROTOOPT;
    case HUB_SEND:
        socket->send_buffer = second;
        return send_message(socket, first, data);
    case HUB_IOCTL:
        return link_ioctl(socket->stack, (unsigned)first, data, answer);
    case HUB_NETLINK:
        return link_netlink(socket->stack, first, (uint32_t)second, data, answer);
    default:
        return -ENOSYS;
    }
}

void stack_call(struct stack_socket *socket, uint8_t *message, size_t size, nanos now, struct stack_answer *answer)
{
    struct hub_call call;
    int result = -EINVAL;
    answer->size = 0;
    socket->stack->now = now;
    if (size >= sizeof call) {
        memcpy(&call, message, sizeof call);
        result = serve(socket, &call, (struct bytes){message + sizeof call, size - sizeof call}, answer);
        if (socket->family != AF_UNSPEC &&
            (call.operation == HUB_OPEN || call.operation == HUB_BIND || call.operation == HUB_SET))
            socket->stack->era++;
    }
    const struct link *link = socket->bound ? link_at(socket->stack, socket->index) : NULL;
    bool direct = link && link->flags & IFF_UP && socket->kind->sends_directly && socket->kind->sends_directly(socket);
    answer->reply = (struct hub_reply){result,           socket->family,           socket->type,
                                       socket->protocol, direct ? link->index : 0, socket->stack->era};
}

void stack_frame(struct stack_socket *socket, uint8_t *frame, size_t size, nanos now)
{
    socket->stack->now = now;
    if (socket->kind)
        send_message(socket, 0, (struct bytes){frame, size});
}

nanos stack_deadline(const struct stack *stack)
{
    return stack->deadline;
}

void stack_run(struct stack *stack, nanos now)
{
    stack->now = now;
    stack->deadline = NEVER;
    for (struct stack_socket *socket = stack->sockets; socket; socket = socket->next) {
        nanos next = bcm_run(socket); /* which may start another socket's timer */
        stack->deadline = earlier(stack->deadline, next);
    }
}
