/* The kernel's side of the simulated interfaces: sockets, and the frames between them. It answers the messages of
 * preload/protocol.h as Linux answers the system calls. Nothing here touches the system. */
#ifndef VFDSIM_HOST_HUB_STACK_H
#define VFDSIM_HOST_HUB_STACK_H

#include "base/base.h"
#include "can/medium/controller.h"
#include "preload/protocol.h"

struct stack;
struct stack_socket;

struct stack_owner {
    void *context;
    /* A message for the socket that was made for `client`. The label lacks its time. False if there was no room. */
    bool (*deliver)(void *client, const void *data, size_t size, struct hub_label *label);
    /* A program has chosen how many bytes may wait for it. */
    void (*limit)(void *client, int size);
    /* A CAN frame is about to be sent: what the devices have to say comes first. */
    void (*before_can)(void *context);
    /* Frames for the devices. Their answers may be handed in at once, and `frame` may be edited. */
    void (*send_can)(void *context, const struct can_message *message);
    void (*send_ethernet)(void *context, enum hub_interface interface, uint8_t *frame, size_t size);
    /* A program has set a bit rate. */
    void (*set_bit_rate)(void *context, uint32_t bit_rate);
    /* Only with a controller: brings the bus up to the present, has it run again afterwards, and returns its time. */
    nanos (*enter_bus)(void *context);
};

/* NULL without memory. */
struct stack *stack_new(const struct stack_owner *owner, const struct hub_ticket *ticket, uint32_t bit_rate);
void stack_free(struct stack *stack); /* after its sockets */

/* Makes the CAN interface that controller's, and starts it. The owner passes on what the controller tells its driver:
 * to stack_receive_can() and stack_finish_can(). */
void stack_use_controller(struct stack *stack, struct can_controller *controller);
void stack_finish_can(struct stack *stack, const struct queued_frame *frame, bool sent, nanos now);

/* For a connection from that process. It is of no use until a HUB_OPEN has shown the key. NULL without memory. */
struct stack_socket *stack_connect(struct stack *stack, void *client, int process);
void stack_close(struct stack_socket *socket);

struct stack_answer {
    struct hub_reply reply;
    size_t size;
    uint8_t data[HUB_MESSAGE_MAX];
};

/* The two kinds of message from a program, at the time `now`. */
void stack_call(struct stack_socket *socket, uint8_t *message, size_t size, nanos now, struct stack_answer *answer);
void stack_frame(struct stack_socket *socket, uint8_t *frame, size_t size, nanos now);

/* Frames from the wire. */
void stack_receive_can(struct stack *stack, const struct can_message *message, nanos now);
void stack_receive_ethernet(struct stack *stack, enum hub_interface interface, const uint8_t *frame, size_t size);

/* The broadcast manager's timers: when one may be due, or NEVER, and serving those that are. */
nanos stack_deadline(const struct stack *stack);
void stack_run(struct stack *stack, nanos now);

#endif
