/* The embedded CAN bus. Each TCP client has an slcan adapter of its own, which is open from the start. */
#include "host/can/slcan.h"
#include "host/endpoint.h"
#include "host/net/net.h"
#include "host/net/stream.h"

#include <stdlib.h>
#include <string.h>

enum adapter_mode { ADAPTER_OPEN, ADAPTER_LISTENING, ADAPTER_CLOSED };

struct slcan_server {
    struct endpoint endpoint;
    struct runner *runner;
    struct server server;
};

static void broadcast(struct slcan_server *bus, const struct can_message *message, const struct stream *sender)
{
    char text[SLCAN_TEXT_SIZE];
    size_t length = slcan_format(message, text);
    for (struct stream *client = bus->server.clients.first; client; client = client->next) {
        if (client == sender || client->mode == ADAPTER_CLOSED || client->ending)
            continue;
        if (!stream_write(client, text, length) && client->dropped++ == 0)
            log_line(bus->runner->log, "vfdsim: a CAN client does not read, and misses frames until it does");
    }
}

static void on_line(void *owner, struct stream *client, char *text)
{
    struct slcan_server *bus = owner;
    struct slcan_line line = slcan_parse(text);
    switch (line.kind) {
    case SLCAN_FRAME:
        if (client->mode == ADAPTER_OPEN) {
            /* The step for the frame before may send frames, and those come first for everyone. */
            runner_enter_next(bus->runner);
            stream_write(client, line.answer, strlen(line.answer));
            broadcast(bus, &line.message, client);
            sim_can_receive(bus->runner->sim, &line.message);
            return;
        }
        line = slcan_parse(NULL);
        break;
    case SLCAN_OPEN:
        client->mode = ADAPTER_OPEN;
        break;
    case SLCAN_LISTEN:
        client->mode = ADAPTER_LISTENING;
        break;
    case SLCAN_CLOSE:
        client->mode = ADAPTER_CLOSED;
        break;
    case SLCAN_BROWSER:
        log_line(bus->runner->log, "vfdsim: refused an HTTP request to the CAN port, which speaks slcan");
        stream_end(client);
        return;
    case SLCAN_OTHER:
    case SLCAN_INVALID:
        break;
    }
    stream_write(client, line.answer, strlen(line.answer));
}

static void on_refused(void *owner)
{
    struct slcan_server *bus = owner;
    log_line(bus->runner->log, "vfdsim: refused a CAN client, since the embedded bus has %d already",
             SERVER_CLIENTS_MAX);
}

static bool send_can(struct endpoint *endpoint, const struct can_message *message)
{
    broadcast((struct slcan_server *)endpoint, message, NULL);
    return true;
}

static void close_bus(struct endpoint *endpoint)
{
    struct slcan_server *bus = (struct slcan_server *)endpoint;
    server_close(&bus->server);
    free(bus);
}

struct endpoint *slcan_server_open(struct runner *runner, struct address address, struct error *error)
{
    static const struct stream_type client_type = {
        .line = on_line, .refused = on_refused, .phase = LOOP_REPLIES, .tcp = true};
    struct slcan_server *bus = allocate(sizeof *bus, error);
    if (!bus)
        return NULL;
    bus->endpoint = (struct endpoint){.close = close_bus, .send_can = send_can};
    bus->runner = runner;
    bus->server.clients = (struct streams){.loop = runner->loop, .type = &client_type, .owner = bus, .runner = runner};
    int fd = net_listen(&address, SOCK_STREAM, error);
    if (fd < 0 || !server_open(&bus->server, fd, error)) {
        free(bus);
        return NULL;
    }
    char text[ADDRESS_TEXT_SIZE];
    address_to_text(&address, text);
    log_line(runner->log, "vfdsim: CAN on slcan:%s, the embedded bus", text);
    log_line(runner->log, "vfdsim: connect with python-can: can.Bus(interface=\"slcan\", channel=\"socket://%s\")",
             text);
    return &bus->endpoint;
}
