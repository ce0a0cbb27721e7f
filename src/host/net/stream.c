#include "host/net/stream.h"

#include "host/lockstep/lockstep.h"
#include "host/net/net.h"

#include <errno.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define SEND_EARLY   65536 /* bytes: a long `advance` sends far more than a backlog in one turn of the loop */
#define STALLED_TRY  1024  /* writes that a stalled reader misses between two tries */
#define ACCEPT_PAUSE (100 * MILLISECOND)

static void serve_soon(struct stream *stream)
{
    loop_set_timer(stream->list->loop, &stream->timer, stream->list->type->phase);
}

static void release(struct streams *list, struct stream *stream)
{
    struct stream **link = &list->first;
    while (*link != stream)
        link = &(*link)->next;
    *link = stream->next;
    list->count--;
    if (list->runner)
        runner_remove_inlet(list->runner, &stream->inlet);
    loop_set_timer(list->loop, &stream->timer, NEVER);
    if (stream->arrival.set)
        runner_set_command_timer(list->commanded, &stream->arrival, NEVER);
    loop_close(list->loop, &stream->watch);
    text_free(&stream->out);
    free(stream);
}

static void send_backlog(struct stream *stream)
{
    struct text *out = &stream->out;
    ssize_t sent = send(stream->watch.fd, out->data, out->length, MSG_NOSIGNAL);
    if (sent > 0) {
        stream->stuck_since = 0;
        stream->misses = 0;
        out->length -= (size_t)sent;
        memmove(out->data, out->data + sent, out->length + 1);
    } else if (errno != EAGAIN) {
        /* What the peer sent before it left is still read. */
        stream->broken = true;
        text_clear(out);
    }
}

/* In a patient loop: until at most `size` bytes wait. */
static void drain(struct stream *stream, size_t size)
{
    struct loop *loop = stream->list->loop;
    if (stream->out.length <= size || !loop_is_patient(loop) || (stream->misses && stream->misses++ % STALLED_TRY))
        return;
    do
        send_backlog(stream);
    while (stream->out.length > size && loop_wait_for_reader(loop, stream->watch.fd, &stream->stuck_since));
    stream->misses = stream->out.length > size;
}

static void take_byte(struct stream *stream, char byte)
{
    if (byte != '\r' && byte != '\n') {
        if (byte == '\0' || stream->length == STREAM_LINE_MAX)
            stream->garbled = true;
        else
            stream->line[stream->length++] = byte;
    } else if (stream->length || stream->garbled) {
        stream->line[stream->length] = '\0';
        stream->list->type->line(stream->list->owner, stream, stream->garbled ? NULL : stream->line);
        stream->length = 0;
        stream->garbled = false;
    }
}

static void receive(struct stream *stream)
{
    _Alignas(struct cmsghdr) char stamp[NET_STAMP_SPACE];
    struct msghdr message = {.msg_iov = &(struct iovec){stream->in, sizeof stream->in},
                             .msg_iovlen = 1,
                             .msg_control = stamp,
                             .msg_controllen = stream->list->runner ? sizeof stamp : 0};
    ssize_t size = recvmsg(stream->watch.fd, &message, 0);
    if (size == 0 || (size < 0 && errno != EAGAIN))
        stream_end(stream);
    stream->taken = 0;
    stream->received = size > 0 ? (size_t)size : 0;
    if (size > 0)
        stream->sent_from = stream->sent_until = net_arrival(&message);
}

static bool has_input(const struct stream *stream)
{
    return stream->taken < stream->received && !stream->ending;
}

/* Where the next line ends in `in`, or what has come of it. */
static size_t line_end(const struct stream *stream)
{
    size_t end = stream->taken;
    while (end + 1 < stream->received && stream->in[end] != '\r' && stream->in[end] != '\n')
        end++;
    return end + 1;
}

static void take_line(struct stream *stream)
{
    for (size_t end = line_end(stream); stream->taken < end;)
        take_byte(stream, stream->in[stream->taken++]);
    /* A client that leaves Nagle's algorithm on, as python-can does, holds its next frame back until this one is
     * acknowledged. Without a reply to carry the acknowledgement, that would take 40 ms. */
    if (!has_input(stream) && stream->list->type->tcp && stream->out.length == 0)
        net_set_option(stream->watch.fd, IPPROTO_TCP, TCP_QUICKACK, 1);
}

/* TCP tells only when the last byte of a read has come. If vfdsim was kept from running, the lines before it are
 * assumed to have come at an even pace since then. */
static nanos peek_frame(void *context)
{
    struct stream *stream = context;
    if (!has_input(stream) && stream->inlet.readable && !stream->ending) {
        stream->inlet.readable = false;
        receive(stream);
        stream->sent_from = earlier(stream->sent_from, stream->list->runner->away_since);
    }
    if (!has_input(stream))
        return NEVER;
    return stream->sent_until -
           (stream->sent_until - stream->sent_from) / stream->received * (stream->received - line_end(stream));
}

static void take_frame(void *context)
{
    struct stream *stream = context;
    runner_expect_unstamped(stream->list->runner);
    take_line(stream);
}

static void serve(void *context)
{
    struct stream *stream = context;
    struct streams *list = stream->list;
    if (stream->readable && !stream->ending) {
        stream->readable = false;
        if (list->runner) {
            runner_take(list->runner, &stream->inlet);
        } else {
            receive(stream);
            while (has_input(stream))
                take_line(stream);
        }
        serve_soon(stream); /* the answer waits for the earlier phases that these lines have caused */
        return;
    }
    if (stream->out.length)
        send_backlog(stream);
    if (stream->out.failed || (stream->ending && stream->out.length == 0)) {
        release(list, stream);
        if (list->type->closed)
            list->type->closed(list->owner);
        return;
    }
    uint32_t events = (stream->ending ? 0 : (uint32_t)EPOLLIN) | (stream->out.length ? (uint32_t)EPOLLOUT : 0);
    if (events != stream->events)
        loop_change(list->loop, &stream->watch, events);
    stream->events = events;
}

static void on_ready(void *context, uint32_t events)
{
    struct stream *stream = context;
    struct runner *runner = stream->list->commanded;
    if (!stream->arrival.fire) {
        stream->readable = events != EPOLLOUT;
        serve_soon(stream);
        return;
    }
    if (stream->events != EPOLLET) /* which keeps quiet until serve() has run */
        loop_change(stream->list->loop, &stream->watch, stream->events = EPOLLET);
    if (!stream->arrival.set)
        runner_set_command_timer(runner, &stream->arrival, runner_master_time(runner) + LATENCY_COMMAND);
}

static void on_arrival(void *context)
{
    struct stream *stream = context;
    stream->list->commanded->has_spoken = true;
    stream->readable = true;
    serve_soon(stream);
}

static bool is_in_lockstep(const struct runner *runner, int fd)
{
    struct ucred peer;
    return runner && runner->lockstep &&
           getsockopt(fd, SOL_SOCKET, SO_PEERCRED, &peer, &(socklen_t){sizeof peer}) == 0 &&
           lockstep_has(runner->lockstep, peer.pid);
}

struct stream *stream_open(struct streams *list, int fd)
{
    struct stream *stream = calloc(1, sizeof *stream);
    if (stream)
        stream->watch = (struct watch){fd, on_ready, stream};
    if (!stream || !loop_add(list->loop, &stream->watch, EPOLLIN)) {
        close(fd);
        free(stream);
        return NULL;
    }
    if (list->type->tcp) {
        net_set_option(fd, IPPROTO_TCP, TCP_NODELAY, 1);
        net_set_option(fd, SOL_SOCKET, SO_KEEPALIVE, 1);
    }
    stream->list = list;
    stream->timer = (struct timer){.fire = serve, .context = stream};
    if (is_in_lockstep(list->commanded, fd))
        stream->arrival = (struct timer){.fire = on_arrival, .context = stream};
    stream->events = EPOLLIN;
    stream->next = list->first;
    list->first = stream;
    list->count++;
    if (list->runner) {
        stream->inlet = (struct inlet){.fd = fd, .peek = peek_frame, .take = take_frame, .context = stream};
        net_stamp_arrivals(fd);
        runner_add_inlet(list->runner, &stream->inlet);
    }
    on_ready(stream, EPOLLIN); /* its first lines may be older than a command of this turn */
    return stream;
}

bool stream_write(struct stream *stream, const void *data, size_t size)
{
    drain(stream, STREAM_BACKLOG_MAX - 1);
    size_t waiting = stream->out.length;
    if (waiting >= STREAM_BACKLOG_MAX)
        return false;
    if (stream->broken)
        return true;
    if (stream->arrival.fire)
        stream->list->commanded->has_spoken = true;
    text_append(&stream->out, data, size);
    if (stream->out.length / SEND_EARLY != waiting / SEND_EARLY)
        send_backlog(stream);
    if (!(stream->events & EPOLLOUT))
        serve_soon(stream);
    return true;
}

void stream_end(struct stream *stream)
{
    stream->ending = true;
    serve_soon(stream);
}

void streams_close(struct streams *list)
{
    while (list->first) {
        drain(list->first, 0);
        release(list, list->first);
    }
}

static void on_connection(void *context, uint32_t events)
{
    (void)events;
    struct server *server = context;
    for (int i = 0; i < SERVER_CLIENTS_MAX; i++) {
        int fd = accept4(server->watch.fd, NULL, NULL, SOCK_NONBLOCK | SOCK_CLOEXEC);
        if (fd < 0) {
            if (errno != EAGAIN) { /* out of descriptors, most likely: asking again at once would spin */
                loop_change(server->clients.loop, &server->watch, 0);
                loop_set_timer(server->clients.loop, &server->pause, loop_now() + ACCEPT_PAUSE);
            }
            return;
        }
        if (server->clients.count < SERVER_CLIENTS_MAX) {
            stream_open(&server->clients, fd);
            continue;
        }
        close(fd);
        if (server->clients.type->refused)
            server->clients.type->refused(server->clients.owner);
    }
}

static void on_pause_over(void *context)
{
    struct server *server = context;
    loop_change(server->clients.loop, &server->watch, EPOLLIN);
}

bool server_open(struct server *server, int fd, struct error *error)
{
    server->watch = (struct watch){fd, on_connection, server};
    server->pause = (struct timer){.fire = on_pause_over, .context = server};
    if (loop_add(server->clients.loop, &server->watch, EPOLLIN))
        return true;
    fail(error, "cannot watch a listening socket: %s", strerror(errno));
    close(fd);
    return false;
}

void server_close(struct server *server)
{
    streams_close(&server->clients);
    loop_set_timer(server->clients.loop, &server->pause, NEVER);
    loop_close(server->clients.loop, &server->watch);
}
