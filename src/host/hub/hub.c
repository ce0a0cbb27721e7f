#include "host/hub/hub.h"

#include "host/hub/outbox.h"
#include "host/hub/stack.h"
#include "host/lockstep/lockstep.h"
#include "host/net/net.h"

#include <errno.h>
#include <linux/can.h>
#include <linux/if_ether.h>
#include <poll.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

#define REPLAY_MAX   20000 /* frames in one turn, after which the broadcast manager skips what it has missed */
#define DRAIN_MAX    SECOND
#define ACCEPT_PAUSE (100 * MILLISECOND)

struct client {
    struct client *next;
    struct hub *hub;
    struct watch watch;
    struct outbox outbox;
    struct stack_socket *socket;
    struct inlet inlet;
    struct timer arrival; /* in lockstep: of what it has sent */
    int family;           /* AF_UNSPEC if it is only for look-ups */
    bool hung_up;
    /* The message that was read ahead, unless `sent` is NEVER. Without a size or a descriptor it is the socket's end.
     */
    nanos sent;
    size_t size;
    int reply_to;
    uint8_t message[sizeof(struct hub_call) + sizeof(struct sockaddr_storage) + HUB_MESSAGE_MAX];
};

struct hub {
    struct runner *runner;
    struct hub_settings settings;
    struct stack *stack;
    struct can_controller *controller; /* or NULL */
    struct watch listener;
    struct timer jobs, pause;
    struct inlet jobs_inlet;
    struct client *clients;
    unsigned client_count;
    bool was_used, told_of_jobs, told_of_drops, told_of_descriptors;
    int era_file;
    _Atomic uint32_t *era;         /* that file's content */
    const struct can_message *own; /* the frame that is on its way from a program to the devices */
    char ticket[HUB_TICKET_TEXT_SIZE];
    struct stack_answer answer;
};

static bool deliver(void *context, const void *data, size_t size, struct hub_label *label)
{
    struct client *client = context;
    struct runner *runner = client->hub->runner;
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    label->time =
        runner->lockstep ? lockstep_wall_time(runner->lockstep) : (nanos)now.tv_sec * SECOND + (nanos)now.tv_nsec;
    runner->has_spoken = true;
    if (outbox_send(&client->outbox, (struct iovec[]){{(void *)data, size}, {label, sizeof *label}}))
        return true;
    /* A kernel drops in silence too. Only a stepped clock has promised to wait, so there even a quiet log says it. */
    struct hub *hub = client->hub;
    if (loop_is_patient(hub->runner->loop) ? !hub->told_of_drops : label->drops == 0 && !log_is_quiet(hub->runner->log))
        log_line(hub->runner->log, "vfdsim: a socket is not read, and misses frames until it is");
    hub->told_of_drops = true;
    return false;
}

static void limit(void *context, int size)
{
    outbox_limit(&((struct client *)context)->outbox, size);
}

static void before_can(void *context)
{
    runner_enter_next(((struct hub *)context)->runner);
}

/* During a command, such as a long `advance`, the bus is at the present already. */
static nanos enter_bus(void *context)
{
    struct runner *runner = ((struct hub *)context)->runner;
    if (!runner->caller)
        runner_catch_up(runner);
    return sim_now(runner->sim);
}

static void send_can(void *context, const struct can_message *message)
{
    struct hub *hub = context;
    hub->settings.relay_can(hub->settings.context, message);
    hub->own = message;
    sim_can_receive(hub->runner->sim, message);
    hub->own = NULL;
}

static void send_ethernet(void *context, enum hub_interface interface, uint8_t *frame, size_t size)
{
    struct hub *hub = context;
    /* A network card pads a short frame, and so it comes back. */
    uint8_t padded[ETH_ZLEN] = {0};
    if (size < sizeof padded) {
        frame = memcpy(padded, frame, size);
        size = sizeof padded;
    }
    runner_enter(hub->runner);
    enum ecat_side to =
        sim_ethernet_pass(hub->runner->sim, interface == HUB_ETHERCAT ? ECAT_MAIN : ECAT_RETURN, frame, size);
    if (to != ECAT_NOWHERE && !runner_answer_is_stale(hub->runner, frame, size, ecat_payload_offset(frame, size)))
        stack_receive_ethernet(hub->stack, to == ECAT_MAIN ? HUB_ETHERCAT : HUB_ETHERCAT_RETURN, frame, size);
}

static void set_bit_rate(void *context, uint32_t bit_rate)
{
    struct hub *hub = context;
    uint32_t theirs = sim_bit_rate(hub->runner->sim);
    if (bit_rate != theirs && !hub->controller)
        log_line(hub->runner->log, "vfdsim: %s was set to %u bit/s and the devices to %u; a real bus would not work",
                 hub->settings.names[HUB_CAN], bit_rate, theirs);
}

static void follow_deadline(struct hub *hub)
{
    const struct runner *runner = hub->runner;
    if (stack_deadline(hub->stack) != NEVER && runner_is_manual(runner) && sim_now(runner->sim) && !hub->told_of_jobs) {
        hub->told_of_jobs = true;
        log_line(runner->log, "vfdsim: the broadcast manager (CAN_BCM, send_periodic) runs on real time, so its frames "
                              "are missing while --clock manual advances; use --clock lockstep");
    }
    runner_set_timer(hub->runner, &hub->jobs, stack_deadline(hub->stack));
}

/* The broadcast manager stands for a part of the master's kernel, which would go on while vfdsim does not run. So what
 * it has missed is sent afterwards, and counts from when it was due. */
static nanos peek_jobs(void *context)
{
    return stack_deadline(((struct hub *)context)->stack);
}

static void run_jobs(void *context)
{
    struct hub *hub = context;
    stack_run(hub->stack, hub->runner->frames < REPLAY_MAX ? runner_master_time(hub->runner) : loop_now());
    follow_deadline(hub);
}

static void on_jobs(void *context)
{
    struct hub *hub = context;
    if (hub->runner->speed == CLOCK_SPEED_MANUAL)
        run_jobs(hub);
    else
        runner_take(hub->runner, &hub->jobs_inlet);
}

static void receive_can(void *context, const struct can_message *message)
{
    struct hub *hub = context;
    stack_receive_can(hub->stack, message, runner_master_time(hub->runner));
    follow_deadline(hub);
}

void hub_send_can(struct hub *hub, const struct can_message *message)
{
    if (message != hub->own && hub->settings.names[HUB_CAN] && !hub->controller)
        receive_can(hub, message);
}

static void finish_can(void *context, const struct queued_frame *frame, bool sent)
{
    struct hub *hub = context;
    stack_finish_can(hub->stack, frame, sent, runner_master_time(hub->runner));
    follow_deadline(hub);
}

static void explain(void *context, const char *text)
{
    struct hub *hub = context;
    log_line(hub->runner->log, "vfdsim: %s %s", hub->settings.names[HUB_CAN], text);
}

static void release(struct client *client)
{
    struct hub *hub = client->hub;
    struct client **link = &hub->clients;
    while (*link != client)
        link = &(*link)->next;
    *link = client->next;
    hub->client_count--;
    runner_remove_inlet(hub->runner, &client->inlet);
    runner_set_timer(hub->runner, &client->arrival, NEVER);
    if (client->sent != NEVER && client->reply_to >= 0)
        close(client->reply_to);
    stack_close(client->socket);
    outbox_free(&client->outbox);
    loop_close(hub->runner->loop, &client->watch);
    free(client);
}

static void answer_call(struct client *client, size_t size, int reply_to)
{
    struct hub *hub = client->hub;
    struct stack_answer *answer = &hub->answer;
    stack_call(client->socket, client->message, size, runner_master_time(hub->runner), answer);
    *hub->era = answer->reply.era;
    client->family = answer->reply.family;
    hub->was_used |= client->family != AF_UNSPEC;
    struct iovec parts[] = {{&answer->reply, sizeof answer->reply}, {answer->data, answer->size}};
    if (!answer->reply.direct || !net_send_with_descriptor(reply_to, parts, COUNT_OF(parts), hub->era_file))
        net_send_with_descriptor(reply_to, parts, COUNT_OF(parts), -1);
}

static nanos peek_message(void *context)
{
    struct client *client = context;
    while (client->sent == NEVER && client->inlet.readable) {
        nanos sent;
        ssize_t size = net_receive_with_descriptor(client->watch.fd, client->message, sizeof client->message,
                                                   &client->reply_to, &sent);
        if (size > 0 || client->reply_to >= 0 || (size == 0 && client->hung_up)) {
            client->sent = sent;
            client->size = (size_t)size;
            client->inlet.awaited = client->reply_to >= 0 || client->size != CAN_MTU; /* a call, or EtherCAT */
        } else if (size == 0 || errno != ECONNRESET) {
            /* A program that closes with frames unread causes ECONNRESET, and its last frames come after it. */
            client->inlet.readable = false;
        }
    }
    return client->sent;
}

static void take_message(void *context)
{
    struct client *client = context;
    struct hub *hub = client->hub;
    client->sent = NEVER;
    if (client->reply_to >= 0) {
        answer_call(client, client->size, client->reply_to);
        close(client->reply_to);
    } else if (client->size > 0) {
        stack_frame(client->socket, client->message, client->size, runner_master_time(hub->runner));
    } else {
        release(client);
    }
    follow_deadline(hub);
}

/* It takes only what is there at first. A sender that wakes meanwhile would otherwise race with it. */
static void on_arrival(void *context)
{
    struct client *client = context;
    int left = 0;
    ioctl(client->watch.fd, FIONREAD, &left);
    client->hub->runner->has_spoken = true;
    outbox_flush(&client->outbox);
    client->inlet.readable = true;
    for (bool ended = false; !ended && (left > 0 || client->hung_up) && peek_message(client) != NEVER;) {
        left -= (int)client->size;
        ended = client->size == 0 && client->reply_to < 0;
        take_message(client);
    }
}

static nanos latency_of(const struct client *client)
{
    if (client->family != AF_CAN)
        return LATENCY_ETHERNET;
    return client->hub->controller ? LATENCY_CAN_QUEUE : LATENCY_CAN;
}

static void on_client(void *context, uint32_t events)
{
    struct client *client = context;
    struct runner *runner = client->hub->runner;
    client->hung_up = events & EPOLLHUP;
    if (runner->lockstep) {
        if (!client->arrival.set)
            runner_set_timer(runner, &client->arrival, runner_master_time(runner) + latency_of(client));
        return;
    }
    if (events & EPOLLOUT)
        outbox_flush(&client->outbox);
    runner_take(runner, &client->inlet);
}

static bool admit(struct hub *hub, int fd)
{
    struct client *client = calloc(1, sizeof *client);
    struct ucred peer = {0};
    getsockopt(fd, SOL_SOCKET, SO_PEERCRED, &peer, &(socklen_t){sizeof peer});
    if (!client || !(client->socket = stack_connect(hub->stack, client, peer.pid))) {
        free(client);
        return false;
    }
    client->next = hub->clients;
    client->hub = hub;
    client->watch = (struct watch){fd, on_client, client};
    client->outbox = (struct outbox){
        .loop = hub->runner->loop, .watch = &client->watch, .events = EPOLLIN | (hub->runner->lockstep ? EPOLLET : 0)};
    client->arrival = (struct timer){.fire = on_arrival, .context = client};
    hub->clients = client;
    hub->client_count++;
    client->inlet = (struct inlet){.fd = fd, .peek = peek_message, .take = take_message, .context = client};
    client->sent = NEVER;
    net_stamp_arrivals(fd);
    runner_add_inlet(hub->runner, &client->inlet);
    if (!loop_add(hub->runner->loop, &client->watch, client->outbox.events))
        release(client);
    return true;
}

static void on_connection(void *context, uint32_t events)
{
    (void)events;
    struct hub *hub = context;
    int fd = accept4(hub->listener.fd, NULL, NULL, SOCK_NONBLOCK | SOCK_CLOEXEC);
    if (fd < 0 && errno != EAGAIN) { /* out of descriptors, most likely: asking again at once would spin */
        if (!hub->told_of_descriptors)
            log_line(hub->runner->log, "vfdsim: cannot take another socket (%s); its program waits until one is closed",
                     strerror(errno));
        hub->told_of_descriptors = true;
        loop_change(hub->runner->loop, &hub->listener, 0);
        loop_set_timer(hub->runner->loop, &hub->pause, loop_now() + ACCEPT_PAUSE);
    }
    if (fd >= 0 && hub->client_count == HUB_SOCKETS_MAX)
        log_line(hub->runner->log, "vfdsim: refused a socket, since %d are open already", HUB_SOCKETS_MAX);
    if (fd >= 0 && (hub->client_count == HUB_SOCKETS_MAX || !admit(hub, fd)))
        close(fd);
}

void hub_answer_lookups(struct hub *hub)
{
    on_connection(hub, EPOLLIN);
    for (struct client *next = hub->clients, *client; (client = next);) {
        next = client->next;
        struct pollfd ready = {.fd = client->watch.fd, .events = POLLIN};
        if (client->family != AF_UNSPEC || poll(&ready, 1, 0) != 1)
            continue;
        client->inlet.readable = true;
        client->hung_up = ready.revents & POLLHUP;
        if (peek_message(client) != NEVER)
            take_message(client);
    }
}

static void on_pause_over(void *context)
{
    struct hub *hub = context;
    loop_change(hub->runner->loop, &hub->listener, EPOLLIN);
}

static bool make_ticket(struct hub *hub, struct hub_ticket *ticket)
{
    char name[HUB_KEY_SIZE], key[HUB_KEY_SIZE];
    if (!net_random_name(name, sizeof name) || !net_random_name(key, sizeof key))
        return false;
    int length = snprintf(hub->ticket, sizeof hub->ticket, "vfdsim-%s/%s", name, key);
    for (size_t i = 0; i < HUB_INTERFACES; i++)
        length += snprintf(hub->ticket + length, sizeof hub->ticket - (size_t)length, "/%.*s", IF_NAMESIZE - 1,
                           hub->settings.names[i] ? hub->settings.names[i] : "");
    return hub_ticket_read(hub->ticket, ticket);
}

static bool map_era(struct hub *hub)
{
    if (hub->era_file < 0 || ftruncate(hub->era_file, sizeof *hub->era) != 0)
        return false;
    void *era = mmap(NULL, sizeof *hub->era, PROT_READ | PROT_WRITE, MAP_SHARED, hub->era_file, 0);
    hub->era = era == MAP_FAILED ? NULL : era;
    return hub->era;
}

static bool start(struct hub *hub)
{
    const struct stack_owner owner = {hub,      deliver,       limit,        before_can,
                                      send_can, send_ethernet, set_bit_rate, enter_bus};
    struct hub_ticket ticket;
    struct sockaddr_un address;
    return hub->listener.fd >= 0 && map_era(hub) && make_ticket(hub, &ticket) &&
           (hub->stack = stack_new(&owner, &ticket, sim_bit_rate(hub->runner->sim))) &&
           bind(hub->listener.fd, (struct sockaddr *)&address, hub_ticket_address(&ticket, &address)) == 0 &&
           listen(hub->listener.fd, SOMAXCONN) == 0 && loop_add(hub->runner->loop, &hub->listener, EPOLLIN);
}

struct hub *hub_open(struct runner *runner, const struct hub_settings *settings, struct error *error)
{
    for (size_t i = 0; i < HUB_INTERFACES; i++) {
        for (size_t k = 0; settings->names[i] && k < i; k++) {
            if (settings->names[k] && strcmp(settings->names[k], settings->names[i]) == 0)
                return fail_null(error, "two interfaces cannot both be called %s", settings->names[i]);
        }
    }
    struct hub *hub = allocate(sizeof *hub, error);
    if (!hub)
        return NULL;
    hub->runner = runner;
    hub->settings = *settings;
    hub->jobs = (struct timer){.fire = on_jobs, .context = hub};
    hub->pause = (struct timer){.fire = on_pause_over, .context = hub};
    hub->listener =
        (struct watch){socket(AF_UNIX, SOCK_SEQPACKET | SOCK_NONBLOCK | SOCK_CLOEXEC, 0), on_connection, hub};
    hub->era_file = memfd_create("vfdsim-era", MFD_CLOEXEC);
    hub->jobs_inlet = (struct inlet){.fd = -1, .peek = peek_jobs, .take = run_jobs, .context = hub};
    if (start(hub)) {
        runner_add_inlet(runner, &hub->jobs_inlet);
        if ((hub->controller = sim_can_controller(runner->sim))) {
            hub->controller->driver = (struct controller_driver){hub, receive_can, finish_can, explain};
            stack_use_controller(hub->stack, hub->controller);
        }
        return hub;
    }
    fail(error, "cannot create the private interfaces: %s", strerror(errno));
    hub_close(hub);
    return NULL;
}

void hub_close(struct hub *hub)
{
    if (!hub)
        return;
    if (hub->controller)
        hub->controller->driver = (struct controller_driver){0};
    for (struct client *next = hub->clients, *client; (client = next);) {
        next = client->next;
        release(client);
    }
    runner_remove_inlet(hub->runner, &hub->jobs_inlet);
    loop_close(hub->runner->loop, &hub->listener);
    runner_set_timer(hub->runner, &hub->jobs, NEVER);
    loop_set_timer(hub->runner->loop, &hub->pause, NEVER);
    stack_free(hub->stack);
    if (hub->era)
        munmap((void *)hub->era, sizeof *hub->era);
    if (hub->era_file >= 0)
        close(hub->era_file);
    free(hub);
}

void hub_drain(struct hub *hub)
{
    struct sim *sim = hub->runner->sim;
    if (!hub->controller || runner_is_manual(hub->runner))
        return;
    nanos end = sim_now(sim) + DRAIN_MAX;
    for (nanos next = sim_run(sim); hub->controller->count && hub->controller->level < LEVEL_PASSIVE && next <= end;)
        next = sim_advance(sim, next);
}

bool hub_was_used(const struct hub *hub)
{
    return hub->was_used;
}

const char *hub_ticket_text(const struct hub *hub)
{
    return hub->ticket;
}
