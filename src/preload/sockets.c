/* Creating, binding and configuring sockets. */
#include "preload/preload.h"

#include <fcntl.h>
#include <linux/can/raw.h>
#include <linux/if_packet.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

/* Both kinds of address have the interface in the same place. */
#define INDEX_OFFSET offsetof(struct sockaddr_can, can_ifindex)
_Static_assert(INDEX_OFFSET == offsetof(struct sockaddr_ll, sll_ifindex), "the index has one place");

static bool is_simulated(int family)
{
    return (family == AF_CAN && *ticket()->names[HUB_CAN]) || (family == AF_PACKET && *ticket()->names[HUB_ETHERCAT]);
}

STAND_IN(int, socket, (int family, int type, int protocol))
{
    if (!is_simulated(family))
        return descriptor_forget(libc()->socket(family, type, protocol));
    int fd = hub_socket(family, type, protocol);
    if (fd == -EPROTONOSUPPORT && protocol > CAN_BCM)
        say("%s asks for CAN protocol %d, and only CAN_RAW and CAN_BCM are simulated", program_invocation_short_name,
            protocol);
    return (int)finish(descriptor_forget(fd));
}

int address_copy(struct sockaddr_storage *copy, const void *address, socklen_t size, bool is_destination)
{
    if (size > sizeof *copy)
        return -EINVAL;
    if (size && !address)
        return -EFAULT;
    struct sockaddr_ll given = {0};
    if (size)
        memcpy(&given, address, size < sizeof given ? size : sizeof given);
    int interface = interface_at(given.sll_ifindex);
    struct sockaddr_ll used = {.sll_family = given.sll_family,
                               .sll_ifindex = interface < 0 ? given.sll_ifindex : HUB_FIRST_INDEX + interface};
    if (given.sll_family == AF_PACKET)
        used.sll_protocol = given.sll_protocol;
    if (given.sll_family == AF_PACKET && is_destination)
        memcpy(used.sll_addr, given.sll_addr, IFHWADDRLEN);
    *copy = (struct sockaddr_storage){0};
    memcpy(copy, &used, sizeof used);
    return 0;
}

/* The others are those of the Unix socket, such as the time-outs. */
static bool is_for_hub(int level, int option)
{
    static const int options[] = {SO_TIMESTAMP_OLD, SO_TIMESTAMPNS_OLD, SO_TIMESTAMPING_OLD,
                                  SO_TIMESTAMP_NEW, SO_TIMESTAMPNS_NEW, SO_TIMESTAMPING_NEW,
                                  SO_RXQ_OVFL,      SO_RCVBUF,          SO_RCVBUFFORCE,
                                  SO_BINDTODEVICE,  SO_PRIORITY,        SO_DOMAIN,
                                  SO_TYPE,          SO_PROTOCOL};
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        if (option == options[i])
            return true;
    }
    return level != SOL_SOCKET;
}

STAND_IN(int, setsockopt, (int fd, int level, int option, void *value, socklen_t size))
{
    if (!is_for_hub(level, option) || !descriptor_simulated(fd))
        return libc()->setsockopt(fd, level, option, value, size);
    if (size > HUB_MESSAGE_MAX)
        return (int)finish(-EINVAL);
    struct iovec part = {value, size};
    int result = hub_exchange(fd, &(struct exchange){{HUB_SET, {level, option}}, &part, .part_count = 1});
    if (result == -ENOPROTOOPT && level == SOL_PACKET &&
        (option == PACKET_VERSION || option == PACKET_RX_RING || option == PACKET_TX_RING))
        say("%s asks for a packet ring, which is not simulated; to capture, use --pcap", program_invocation_short_name);
    return (int)finish(result);
}
ALSO_AS(setsockopt, __setsockopt64);

STAND_IN(int, getsockopt, (int fd, int level, int option, void *value, socklen_t *size))
{
    if (!is_for_hub(level, option) || !descriptor_simulated(fd))
        return libc()->getsockopt(fd, level, option, value, size);
    if (!size)
        return (int)finish(-EFAULT);
    struct exchange exchange = {{HUB_GET, {level, option, (int32_t)*size}}, .answer = value, .answer_size = *size};
    int result = hub_exchange(fd, &exchange);
    if (result >= 0)
        *size = (socklen_t)exchange.answer_size;
    return (int)finish(result);
}
ALSO_AS(getsockopt, __getsockopt64);

static void copy_options(int from, int to)
{
    static const struct {
        int level, option;
    } options[] = {
        {SOL_SOCKET, SO_RCVTIMEO},         {SOL_SOCKET, SO_SNDTIMEO},           {SOL_SOCKET, SO_RCVBUF},
        {SOL_SOCKET, SO_PRIORITY},         {SOL_SOCKET, SO_TIMESTAMP_OLD},      {SOL_SOCKET, SO_TIMESTAMPNS_OLD},
        {SOL_SOCKET, SO_TIMESTAMPING_OLD}, {SOL_SOCKET, SO_TIMESTAMP_NEW},      {SOL_SOCKET, SO_TIMESTAMPNS_NEW},
        {SOL_SOCKET, SO_TIMESTAMPING_NEW}, {SOL_SOCKET, SO_RXQ_OVFL},           {SOL_CAN_RAW, CAN_RAW_FILTER},
        {SOL_CAN_RAW, CAN_RAW_ERR_FILTER}, {SOL_CAN_RAW, CAN_RAW_LOOPBACK},     {SOL_CAN_RAW, CAN_RAW_RECV_OWN_MSGS},
        {SOL_CAN_RAW, CAN_RAW_FD_FRAMES},  {SOL_CAN_RAW, CAN_RAW_JOIN_FILTERS}, {SOL_PACKET, PACKET_IGNORE_OUTGOING},
    };
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        char value[CAN_RAW_FILTER_MAX * sizeof(struct can_filter)], usual[sizeof value];
        socklen_t size = sizeof value, usual_size = sizeof usual;
        int level = options[i].level, option = options[i].option;
        if (stand_in_getsockopt(from, level, option, value, &size) == 0 &&
            libc()->getsockopt(to, level, option, usual, &usual_size) == 0 &&
            (size != usual_size || memcmp(value, usual, size) != 0))
            libc()->setsockopt(to, level, option, value, size);
    }
}

int socket_make_real(int fd, const struct sockaddr *address, socklen_t size)
{
    int index = 0;
    char name[IF_NAMESIZE];
    if (size >= INDEX_OFFSET + sizeof index)
        memcpy(&index, (const char *)address + INDEX_OFFSET, sizeof index);
    struct exchange exchange = {.call.operation = HUB_DESCRIBE};
    if (!real_interface_name(index, name) || hub_exchange(fd, &exchange) < 0)
        return -ENODEV;
    const struct hub_reply *was = &exchange.reply;
    int real = (int)syscall(SYS_socket, was->family, was->type | SOCK_CLOEXEC, was->protocol, HUB_PASS_SOCKET);
    if (real < 0)
        return errno == EAFNOSUPPORT ? -ENODEV : -errno;
    static atomic_flag said = ATOMIC_FLAG_INIT;
    if (!atomic_flag_test_and_set(&said))
        say("%s opens the real interface %s; the simulation is on %s", program_invocation_short_name, name,
            ticket()->names[was->family == AF_CAN ? HUB_CAN : HUB_ETHERCAT]);
    copy_options(fd, real);
    libc()->fcntl(real, F_SETFL, libc()->fcntl(fd, F_GETFL));
    int result = libc()->dup3(real, fd, libc()->fcntl(fd, F_GETFD) & FD_CLOEXEC ? O_CLOEXEC : 0) < 0 ? -errno : 0;
    close(real);
    return result;
}

static int attach(int fd, enum hub_operation operation, const struct sockaddr *address, socklen_t size)
{
    if (descriptor_simulated(fd)) {
        struct sockaddr_storage copy;
        struct iovec part = {&copy, size};
        int result = address_copy(&copy, address, size, false);
        if (result == 0)
            result = hub_exchange(fd, &(struct exchange){{.operation = operation}, &part, .part_count = 1});
        if (result != HUB_NOT_MINE || (result = socket_make_real(fd, address, size)) < 0)
            return (int)finish(result);
    }
    return (operation == HUB_BIND ? libc()->bind : libc()->connect)(fd, address, size);
}

STAND_IN(int, bind, (int fd, const struct sockaddr *address, socklen_t size))
{
    return attach(fd, HUB_BIND, address, size);
}

STAND_IN(int, connect, (int fd, const struct sockaddr *address, socklen_t size))
{
    return attach(fd, HUB_CONNECT, address, size);
}

STAND_IN(int, getsockname, (int fd, struct sockaddr *address, socklen_t *size))
{
    if (!descriptor_simulated(fd))
        return libc()->getsockname(fd, address, size);
    struct sockaddr_storage name;
    struct exchange exchange = {.call.operation = HUB_NAME, .answer = &name, .answer_size = sizeof name};
    int result = address && size ? hub_exchange(fd, &exchange) : -EFAULT;
    if (result >= 0) {
        memcpy(address, &name, *size < exchange.answer_size ? *size : exchange.answer_size);
        *size = (socklen_t)exchange.answer_size;
    }
    return (int)finish(result);
}

STAND_IN(int, getpeername, (int fd, struct sockaddr *address, socklen_t *size))
{
    return descriptor_simulated(fd) ? (int)finish(-EOPNOTSUPP) : libc()->getpeername(fd, address, size);
}

STAND_IN(int, shutdown, (int fd, int how))
{
    return descriptor_simulated(fd) ? (int)finish(-EOPNOTSUPP) : libc()->shutdown(fd, how);
}
