/* A place on the bus of an slcan server. While the server is away, frames are lost as with a pulled cable. */
#include "host/can/slcan.h"
#include "host/endpoint.h"
#include "host/net/net.h"
#include "host/net/stream.h"

#include <stdlib.h>

#define RETRY (250 * MILLISECOND)

struct slcan_client {
    struct endpoint endpoint;
    struct runner *runner;
    struct streams connection; /* one or none */
    struct watch attempt;      /* a socket that is connecting, or -1 */
    struct timer retry;
    struct peer peer;
    char name[ADDRESS_TEXT_SIZE];
};

static void retry_later(struct slcan_client *client)
{
    loop_set_timer(client->runner->loop, &client->retry, loop_now() + RETRY);
}

static void join(struct slcan_client *client, int fd)
{
    struct stream *stream = stream_open(&client->connection, fd);
    if (!stream) {
        retry_later(client);
        return;
    }
    char text[SLCAN_TEXT_SIZE];
    stream_write(stream, text, slcan_format_opening(sim_bit_rate(client->runner->sim), text));
    log_line(client->runner->log, "vfdsim: CAN on connect:%s", client->name);
}

static void on_attempt(void *context, uint32_t events)
{
    (void)events;
    struct slcan_client *client = context;
    if (net_connected(client->attempt.fd, &client->peer)) {
        loop_remove(client->runner->loop, &client->attempt);
        join(client, client->attempt.fd);
        client->attempt.fd = -1;
    } else {
        loop_close(client->runner->loop, &client->attempt);
        retry_later(client);
    }
}

static void on_retry(void *context)
{
    struct slcan_client *client = context;
    client->attempt.fd = net_begin_connect(&client->peer);
    if (client->attempt.fd < 0 || !loop_add(client->runner->loop, &client->attempt, EPOLLOUT)) {
        loop_close(client->runner->loop, &client->attempt);
        retry_later(client);
    }
}

static void on_closed(void *owner)
{
    struct slcan_client *client = owner;
    log_line(client->runner->log, "vfdsim: lost the connection to %s; trying again until it returns", client->name);
    retry_later(client);
}

static void on_line(void *owner, struct stream *stream, char *text)
{
    (void)stream;
    struct slcan_client *client = owner;
    struct slcan_line line = slcan_parse(text);
    if (line.kind == SLCAN_FRAME)
        runner_can_receive(client->runner, &line.message);
}

static bool send_can(struct endpoint *endpoint, const struct can_message *message)
{
    struct stream *stream = ((struct slcan_client *)endpoint)->connection.first;
    char text[SLCAN_TEXT_SIZE];
    return !stream || stream_write(stream, text, slcan_format(message, text));
}

static void close_client(struct endpoint *endpoint)
{
    struct slcan_client *client = (struct slcan_client *)endpoint;
    streams_close(&client->connection);
    loop_close(client->runner->loop, &client->attempt);
    loop_set_timer(client->runner->loop, &client->retry, NEVER);
    free(client);
}

struct endpoint *slcan_client_open(struct runner *runner, struct address address, struct error *error)
{
    static const struct stream_type type = {.line = on_line, .closed = on_closed, .phase = LOOP_REPLIES, .tcp = true};
    struct slcan_client *client = allocate(sizeof *client, error);
    if (!client)
        return NULL;
    client->endpoint = (struct endpoint){.close = close_client, .send_can = send_can};
    client->runner = runner;
    client->connection = (struct streams){.loop = runner->loop, .type = &type, .owner = client, .runner = runner};
    client->attempt = (struct watch){-1, on_attempt, client};
    client->retry = (struct timer){.fire = on_retry, .context = client};
    address_to_text(&address, client->name);
    int fd = net_connect(&address, &client->peer, error);
    if (fd < 0) {
        free(client);
        return NULL;
    }
    join(client, fd);
    return &client->endpoint;
}
