#include <linux/can.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>

#include "support/hub.h"
#include "support/seeds.h"
#include "support/unit.h"

#define START    SECOND
#define RUNS_MAX 100 /* of the timers, for one action */

static const struct hub_ticket ticket = {"hub", "key", {"vcan0", "eth1", "eth2"}};
static const struct hub_call openings[HUB_RIG_SOCKETS] = {
    {HUB_OPEN, {AF_CAN, SOCK_RAW, CAN_RAW}},
    {HUB_OPEN, {AF_CAN, SOCK_RAW, CAN_RAW}},
    {HUB_OPEN, {AF_CAN, SOCK_DGRAM, CAN_BCM}},
    {HUB_OPEN, {AF_CAN, SOCK_DGRAM, CAN_BCM}},
    {HUB_OPEN, {AF_PACKET, SOCK_RAW, 0x0300}},
    {HUB_OPEN, {AF_PACKET, SOCK_DGRAM, 0xA488}},
    {HUB_OPEN, {AF_UNSPEC, 0, 0}},
    {HUB_DESCRIBE, {0}},
};

static struct stack *stack;
static struct stack_socket *sockets[HUB_RIG_SOCKETS];
static nanos now;
static struct text record;

struct hub_rig hub_rig;

static bool deliver(void *client, const void *data, size_t size, struct hub_label *label)
{
    (void)client;
    static uint8_t copy[HUB_MESSAGE_MAX];
    assert_true(size <= sizeof copy && label->address_size <= sizeof label->address);
    memcpy(copy, data, size);
    return size % 3; /* so that some are dropped */
}

static void limit(void *client, int size)
{
    (void)client;
    assert_true(size >= 0);
}

static void before_can(void *context)
{
    (void)context;
}

static void send_can(void *context, const struct can_message *message)
{
    (void)context;
    assert_true(message->length <= CAN_DATA_MAX);
    text_printf(&hub_rig.wire, "%u:%X ", (unsigned)((now - START) / MILLISECOND), message->id);
}

static void send_ethernet(void *context, enum hub_interface interface, uint8_t *frame, size_t size)
{
    (void)context;
    assert_true(interface != HUB_CAN && size <= HUB_FRAME_MAX);
    stack_receive_ethernet(stack, interface, frame, size);
}

static void set_bit_rate(void *context, uint32_t bit_rate)
{
    (void)context;
    assert_true(bit_rate > 0);
}

static void call(struct stack_socket *socket, struct hub_call head, const void *data, size_t size)
{
    uint8_t message[sizeof head + sizeof(struct sockaddr_storage)];
    memcpy(message, &head, sizeof head);
    memcpy(message + sizeof head, data, size);
    stack_call(socket, message, sizeof head + size, now, &hub_rig.answer);
}

static struct stack_socket *open_socket(size_t n, bool attached)
{
    struct stack_socket *socket = stack_connect(stack, NULL, (int)n / 2);
    call(socket, openings[n], ticket.key, sizeof ticket.key);
    int family = openings[n].arguments[0];
    struct sockaddr_can address = {.can_family = (sa_family_t)family,
                                   .can_ifindex = HUB_FIRST_INDEX + (family == AF_CAN ? HUB_CAN : HUB_ETHERCAT)};
    if (attached)
        call(socket, (struct hub_call){.operation = openings[n].arguments[2] == CAN_BCM ? HUB_CONNECT : HUB_BIND},
             &address, sizeof address);
    return socket;
}

static void act(enum hub_action action, struct stack_socket *socket, uint8_t *data, size_t size)
{
    if (action == ACTION_CALL) {
        stack_call(socket, data, size, now, &hub_rig.answer);
        assert_true(hub_rig.answer.size <= sizeof hub_rig.answer.data);
    } else if (action == ACTION_FRAME) {
        stack_frame(socket, data, size, now);
    } else if (action == ACTION_TIME && size >= sizeof(uint16_t)) {
        nanos until = now + get_u16(data) * MILLISECOND;
        for (int runs = 0; runs < RUNS_MAX && stack_deadline(stack) <= until; runs++)
            stack_run(stack, now = stack_deadline(stack) > now ? stack_deadline(stack) : now);
        now = until;
    } else if (action == ACTION_WIRE && size >= sizeof(uint32_t) && size <= sizeof(uint32_t) + CAN_DATA_MAX) {
        struct can_message message = {.id = get_u32(data), .length = (uint8_t)(size - sizeof(uint32_t))};
        memcpy(message.data, data + sizeof(uint32_t), message.length);
        stack_receive_can(stack, &message, now);
    }
}

void hub_rig_begin(void)
{
    const struct stack_owner owner = {NULL, deliver, limit, before_can, send_can, send_ethernet, set_bit_rate, NULL};
    stack = stack_new(&owner, &ticket, 125000);
    now = START;
    for (size_t n = 0; n < HUB_RIG_SOCKETS; n++)
        sockets[n] = open_socket(n, true);
}

void hub_rig_act(enum hub_action action, enum hub_rig_socket n, const void *data, size_t size)
{
    uint8_t header[SEED_HEADER_SIZE] = {(uint8_t)(action * HUB_RIG_SOCKETS + n)};
    put_u16(header + 1, (uint16_t)size);
    text_append(&record, (const char *)header, sizeof header);
    text_append(&record, data, size);
    uint8_t *copy = memcpy(malloc(size + !size), data, size); /* so that reading past it shows */
    act(action, sockets[n], copy, size);
    free(copy);
    if (action == ACTION_REOPEN) {
        stack_close(sockets[n]);
        sockets[n] = open_socket(n, false);
    }
}

void hub_rig_end(void)
{
    seed_file("hub", record.data, record.length);
    for (size_t n = 0; n < HUB_RIG_SOCKETS; n++)
        stack_close(sockets[n]);
    stack_free(stack);
    text_free(&record);
    text_free(&hub_rig.wire);
}
