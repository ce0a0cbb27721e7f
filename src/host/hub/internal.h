/* What the files of the stack share. Results are those of the system calls, with -errno for a failure. */
#ifndef VFDSIM_HOST_HUB_INTERNAL_H
#define VFDSIM_HOST_HUB_INTERNAL_H

#include "host/hub/stack.h"

#include <errno.h>
#include <linux/can.h>
#include <linux/can/netlink.h>
#include <linux/can/raw.h>
#include <linux/if_ether.h>
#include <string.h>
#include <sys/socket.h>

#define CAN_INDEX (HUB_FIRST_INDEX + HUB_CAN)

struct link {
    const char *name; /* empty if there is no such interface */
    int index;
    bool is_virtual_can; /* by its name: it calls itself vcan, and takes CAN FD frames */
    unsigned flags, mtu, queue_length;
    uint8_t address[ETH_ALEN];
    uint32_t bit_rate, control_mode, restart_ms;
    struct can_controller *controller; /* NULL if frames take no time, and never fail */
    uint64_t received, received_bytes, sent, sent_bytes;
};

struct stack {
    struct stack_owner owner;
    struct hub_ticket ticket;
    struct link links[HUB_INTERFACES];
    struct stack_socket *sockets;
    uint64_t socket_serial; /* the last that was given */
    nanos now, deadline;
    uint32_t era; /* advances with whatever may end a right to send directly */
};

struct bytes {
    uint8_t *data;
    size_t size;
};

/* What a kind of socket does. A function that it lacks is EOPNOTSUPP, or for options ENOPROTOOPT. */
struct socket_kind {
    int (*bind)(struct stack_socket *socket, struct bytes address);
    int (*connect)(struct stack_socket *socket, struct bytes address);
    int (*name)(const struct stack_socket *socket, struct stack_answer *answer);
    int (*set)(struct stack_socket *socket, int level, int option, struct bytes value);
    int (*get)(const struct stack_socket *socket, int level, int option, size_t room, struct stack_answer *answer);
    int (*send)(struct stack_socket *socket, struct bytes address, struct bytes message);
    /* Whether its program need not wait for the outcome of a plain frame. */
    bool (*sends_directly)(const struct stack_socket *socket);
};

extern const struct socket_kind raw_can_kind, bcm_kind, packet_kind;

struct stack_socket {
    struct stack_socket *next;
    struct stack *stack;
    void *client;
    int process;
    const struct socket_kind *kind; /* NULL until it is opened */
    int family, type, protocol;
    bool bound;
    int index; /* of its interface; 0 for all */

    uint8_t controls;
    int timestamping, priority, receive_buffer;
    uint32_t drops;

    /* With a controller */
    uint64_t serial;
    size_t frames_queued;
    int send_buffer; /* SO_SNDBUF at the last call that sent, or 0 */

    /* CAN_RAW */
    int no_loopback, own_messages, fd_frames, join_filters;
    can_err_mask_t error_mask;
    size_t filter_count;
    struct can_filter filters[CAN_RAW_FILTER_MAX];

    /* CAN_BCM */
    struct job *jobs;

    /* AF_PACKET */
    uint16_t ethertype; /* in network order; 0 receives nothing */
    int ignores_outgoing;
};

/* stack.c */

void socket_deliver(struct stack_socket *socket, const void *data, size_t size, struct bytes address, uint16_t flags);

/* If the interface that the socket is bound to is down, its reader gets ENETDOWN once. */
void socket_tell_if_down(struct stack_socket *socket);

/* Gives as much of a value as there is room for, and returns 0. */
int answer_with(struct stack_answer *answer, const void *value, size_t size, size_t room);

/* The result for an index that is no interface of the hub. `otherwise` is for a socket that is already in use here. */
int foreign_index(const struct stack_socket *socket, int otherwise);

/* can.c */

/* The interface in an address of at least the least size: 0, CAN_INDEX, or the result for any other. */
int can_address_index(const struct stack_socket *socket, struct bytes data);

/* Sends a frame of CAN_MTU or CANFD_MTU bytes. */
int can_transmit(struct stack_socket *sender, const void *data, size_t size);

/* `index` is that of the interface, or 0 for a message that came over none. */
void can_deliver(struct stack_socket *socket, int index, const void *data, size_t size, uint16_t flags);

/* bcm.c */

void bcm_receive(struct stack_socket *socket, const struct canfd_frame *frame, size_t size);
nanos bcm_run(struct stack_socket *socket); /* returns its next deadline */
void bcm_close(struct stack_socket *socket);

/* links.c */

void links_init(struct stack *stack, uint32_t bit_rate);
struct link *link_at(struct stack *stack, int index); /* or NULL */
unsigned link_flags(const struct link *link);
bool link_has_carrier(const struct link *link);
unsigned short link_type(const struct link *link);
void link_set_flags(struct stack *stack, struct link *link, unsigned flags, unsigned which);
int link_set_mtu(struct stack *stack, struct link *link, unsigned mtu);
int link_ioctl(struct stack *stack, unsigned request, struct bytes data, struct stack_answer *answer);

/* netlink.c */

int link_netlink(struct stack *stack, int interface, uint32_t port, struct bytes request, struct stack_answer *answer);

#endif
