/* A SocketCAN interface, virtual or real. While it is down, frames are lost as with a pulled cable. */
#include "host/can/controller.h"
#include "host/can/txqueue.h"
#include "host/endpoint.h"
#include "host/net/net.h"
#include "host/net/netif.h"

#include <errno.h>
#include <linux/can/raw.h>
#include <net/if_arp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define BATCH         TXQUEUE_BATCH
#define COUNTER_DELAY (100 * MILLISECOND) /* counters move only with traffic, and no event tells of it */

/* Frames, as recvmmsg() and sendmmsg() want them. */
struct batch {
    struct can_frame frames[BATCH];
    struct iovec vectors[BATCH];
    struct mmsghdr headers[BATCH];
};

struct socketcan {
    struct endpoint endpoint;
    struct runner *runner;
    struct netif netif;
    struct watch watch;
    struct timer flush, count;
    bool real, overflowed;
    nanos stuck_since;
    struct controller_state reported;
    struct batch in, out;
    struct inlet inlet;
    int taken, received; /* of `in` */
    nanos sent[BATCH];
    _Alignas(struct cmsghdr) char stamps[BATCH][NET_STAMP_SPACE];
    struct txqueue queue;
};

static void batch_init(struct batch *batch)
{
    for (size_t i = 0; i < BATCH; i++) {
        batch->vectors[i] = (struct iovec){&batch->frames[i], sizeof batch->frames[i]};
        batch->headers[i].msg_hdr = (struct msghdr){.msg_iov = &batch->vectors[i], .msg_iovlen = 1};
    }
}

static void read_counters_soon(struct socketcan *can)
{
    if (can->real && !can->count.set)
        loop_set_timer(can->runner->loop, &can->count, loop_now() + COUNTER_DELAY);
}

/* Only changes are passed on, so that a healthy controller does not undo `ctl bus-errors`. */
static void on_count(void *context)
{
    struct socketcan *can = context;
    struct controller_state now, before = can->reported;
    if (!controller_read(can->netif.name, &now))
        return;
    if (now.transmit_errors != before.transmit_errors || now.receive_errors != before.receive_errors ||
        now.bus_off != before.bus_off) {
        can->reported = now;
        runner_enter_next(can->runner);
        sim_can_counters(can->runner->sim, now.transmit_errors, now.receive_errors, now.bus_off);
    }
    if (now.bus_off)
        read_counters_soon(can);
}

static void receive_batch(struct socketcan *can)
{
    for (size_t i = 0; i < BATCH; i++) {
        can->in.headers[i].msg_hdr.msg_control = can->stamps[i];
        can->in.headers[i].msg_hdr.msg_controllen = sizeof can->stamps[i];
    }
    int count = recvmmsg(can->watch.fd, can->in.headers, BATCH, 0, NULL);
    if (count < 0 && errno != EAGAIN)
        netif_failed(&can->netif);
    for (int i = 0; i < count; i++)
        can->sent[i] = net_arrival(&can->in.headers[i].msg_hdr);
    can->taken = 0;
    can->received = count > 0 ? count : 0;
    can->inlet.readable = count == BATCH;
}

static nanos peek_frame(void *context)
{
    struct socketcan *can = context;
    if (can->taken == can->received && can->inlet.readable)
        receive_batch(can);
    return can->taken < can->received ? can->sent[can->taken] : NEVER;
}

static void take_frame(void *context)
{
    struct socketcan *can = context;
    int i = can->taken++;
    const struct can_frame *frame = &can->in.frames[i];
    if (can->in.headers[i].msg_len != sizeof *frame || frame->can_dlc > CAN_DATA_MAX)
        return;
    struct can_message message = {.id = frame->can_id, .length = frame->can_dlc};
    memcpy(message.data, frame->data, sizeof message.data);
    runner_can_receive(can->runner, &message);
    read_counters_soon(can);
}

static void on_readable(void *context, uint32_t events)
{
    (void)events;
    struct socketcan *can = context;
    runner_take(can->runner, &can->inlet);
}

static size_t transmit(void *context, const struct can_message *messages, size_t count)
{
    struct socketcan *can = context;
    for (size_t i = 0; i < count; i++) {
        can->out.frames[i] = (struct can_frame){.can_id = messages[i].id, .can_dlc = messages[i].length};
        memcpy(can->out.frames[i].data, messages[i].data, messages[i].length);
    }
    int sent = sendmmsg(can->watch.fd, can->out.headers, (unsigned)count, 0);
    if (sent >= 0) {
        can->stuck_since = 0;
        return (size_t)sent;
    }
    if (errno == ENOBUFS || errno == EAGAIN)
        return 0;
    if (errno == ENETDOWN || errno == ENODEV || errno == ENXIO)
        netif_failed(&can->netif);
    return 1; /* trying this frame again would not help */
}

static void on_flush(void *context)
{
    struct socketcan *can = context;
    nanos wait = txqueue_flush(&can->queue);
    if (wait)
        loop_set_timer(can->runner->loop, &can->flush, loop_now() + wait);
    else
        can->overflowed = false;
    read_counters_soon(can);
}

static bool send_can(struct endpoint *endpoint, const struct can_message *message)
{
    struct socketcan *can = (struct socketcan *)endpoint;
    if (!can->netif.attached)
        return true;
    if (!can->flush.set)
        loop_set_timer(can->runner->loop, &can->flush, LOOP_REPLIES);
    if (txqueue_push(&can->queue, message))
        return true;
    while (!can->queue.perishable && loop_wait_for_reader(can->runner->loop, -1, &can->stuck_since)) {
        txqueue_flush(&can->queue);
        if (txqueue_push(&can->queue, message))
            return true;
    }
    if (!can->overflowed)
        log_line(can->runner->log, "vfdsim: %s takes no more frames; check that another node acknowledges them",
                 can->netif.name);
    can->overflowed = true;
    return false;
}

static bool prepare(void *owner, struct error *error)
{
    struct socketcan *can = owner;
    struct controller_state state;
    if (!controller_read(can->netif.name, &state))
        return true;
    const char *name = can->netif.name;
    if (!controller_start(name, sim_bit_rate(can->runner->sim), error))
        return false;
    log_line(can->runner->log, "vfdsim: started %s at %u bit/s", name, controller_bit_rate(name));
    return true;
}

static void detach(void *owner)
{
    struct socketcan *can = owner;
    loop_close(can->runner->loop, &can->watch);
    runner_remove_inlet(can->runner, &can->inlet);
    can->taken = can->received = 0;
    loop_set_timer(can->runner->loop, &can->flush, NEVER);
    loop_set_timer(can->runner->loop, &can->count, NEVER);
    txqueue_clear(&can->queue);
}

static bool attach(void *owner, struct error *error)
{
    struct socketcan *can = owner;
    const char *name = can->netif.name;
    if (netif_status(name).type != ARPHRD_CAN)
        return fail(error, "%s is not a CAN interface; 'ip link' shows those as link/can", name);
    int fd = socket(PF_CAN, SOCK_RAW | SOCK_NONBLOCK | SOCK_CLOEXEC, CAN_RAW);
    can->watch = (struct watch){fd, on_readable, can};
    struct sockaddr_can address = {.can_family = AF_CAN, .can_ifindex = (int)can->netif.index};
    if (fd < 0 || bind(fd, (struct sockaddr *)&address, sizeof address) != 0 ||
        !loop_add(can->runner->loop, &can->watch, EPOLLIN)) {
        fail(error, "cannot open %s: %s; try 'sudo modprobe can-raw'", name, strerror(errno));
        detach(can);
        return false;
    }
    net_set_option(fd, SOL_CAN_RAW, CAN_RAW_ERR_FILTER, (int)CAN_ERR_MASK);
    net_widen_receive_buffer(fd);
    net_stamp_arrivals(fd);
    can->inlet = (struct inlet){.fd = fd, .peek = peek_frame, .take = take_frame, .context = can};
    runner_add_inlet(can->runner, &can->inlet);
    struct controller_state state;
    can->real = controller_read(name, &state);
    uint32_t rate = controller_bit_rate(name), wanted = sim_bit_rate(can->runner->sim);
    if (rate && rate != wanted)
        log_line(can->runner->log, "vfdsim: %s stays at %u bit/s, although the first device is set to %u bit/s", name,
                 rate, wanted);
    read_counters_soon(can);
    return true;
}

static void close_socketcan(struct endpoint *endpoint)
{
    struct socketcan *can = (struct socketcan *)endpoint;
    netif_close(&can->netif);
    free(can);
}

struct endpoint *socketcan_open(struct runner *runner, const char *interface, struct error *error)
{
    struct socketcan *can = allocate(sizeof *can, error);
    if (!can)
        return NULL;
    can->endpoint = (struct endpoint){.close = close_socketcan, .send_can = send_can};
    can->runner = runner;
    can->netif = (struct netif){.runner = runner, .owner = can, .attach = attach, .detach = detach, .prepare = prepare};
    can->flush = (struct timer){.fire = on_flush, .context = can};
    can->count = (struct timer){.fire = on_count, .context = can};
    can->queue.transmit = transmit;
    can->queue.context = can;
    can->queue.perishable = !(sim_buses(runner->sim) & ON_CAN); /* no device is a node, so this is the gateway */
    batch_init(&can->in);
    batch_init(&can->out);

    char create[sizeof error->text / 2];
    snprintf(create, sizeof create,
             "'sudo ip link add %s up type vcan', or use --can slcan:PORT and 'vfdsim exec' in a second terminal",
             interface);
    if (!netif_open(&can->netif, interface, create, error)) {
        free(can);
        return NULL;
    }
    log_line(runner->log, "vfdsim: CAN on %s; watch it with 'candump %s'", interface, interface);
    return &can->endpoint;
}
