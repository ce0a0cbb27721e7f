#include "host/control/control.h"
#include "host/net/stream.h"
#include "sim/commands/wait.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

/* A client that waits has CLIENT_WAITING plus its place in `waits`. */
enum client_mode { CLIENT_COMMANDING, CLIENT_WATCHING, CLIENT_WAITING };

struct control {
    struct runner *runner;
    struct server server;
    struct sockaddr_un address;
    ino_t inode; /* of the socket file, which is removed only while it is still ours */
    struct text out, message;
    struct wait waits[SERVER_CLIENTS_MAX];
    struct timer wait_timer;
    control_ticket_fn *ticket;
    void *ticket_context;
};

static void on_watch_line(void *context, const char *line)
{
    struct control *control = context;
    struct text *message = &control->message;
    for (struct stream *client = control->server.clients.first; client; client = client->next) {
        if (client->mode != CLIENT_WATCHING)
            continue;
        text_clear(message);
        if (client->dropped)
            text_printf(message, "(%lu lines were left out)\n", client->dropped);
        size_t start = message->length;
        text_printf(message, "%s", line);
        if (message->failed)
            return;
        message->length = start + make_printable(message->data + start);
        text_append(message, "\n", 1);
        client->dropped = stream_write(client, message->data, message->length) ? 0 : client->dropped + 1;
    }
}

/* Putting traffic into words takes time, so it is done only for somebody. */
static void update_watching(void *owner)
{
    struct control *control = owner;
    const struct stream *client = control->server.clients.first;
    while (client && client->mode != CLIENT_WATCHING)
        client = client->next;
    sim_watch(control->runner->sim, client ? on_watch_line : NULL, control);
}

static void reply(struct control *control, struct stream *client, enum command_result result, const char *body,
                  size_t length)
{
    struct text *message = &control->message;
    text_free(message);
    text_printf(message, "%d %zu\n", result, length);
    text_append(message, body, length);
    if (message->failed || !stream_write(client, message->data, message->length))
        stream_end(client);
}

static void end_wait(struct control *control, struct stream *client, const char *failure)
{
    client->mode = CLIENT_COMMANDING;
    reply(control, client, *failure ? COMMAND_FAILED : COMMAND_OK, failure, strlen(failure));
}

static void look_again_soon(struct control *control)
{
    if (!control->wait_timer.set)
        runner_set_command_timer(control->runner, &control->wait_timer,
                                 runner_master_time(control->runner) + WAIT_INTERVAL);
}

static void on_wait_timer(void *context)
{
    struct control *control = context;
    runner_catch_up(control->runner);
    for (struct stream *client = control->server.clients.first; client; client = client->next) {
        if (client->mode < CLIENT_WAITING)
            continue;
        struct wait *wait = &control->waits[client->mode - CLIENT_WAITING];
        struct error error;
        if (!sim_wait_on(control->runner->sim, wait, &error))
            end_wait(control, client, error.text);
        else if (!wait->device)
            end_wait(control, client, "");
        else
            look_again_soon(control);
    }
}

static void begin_wait(struct control *control, struct stream *client, const struct wait *wait)
{
    bool taken[SERVER_CLIENTS_MAX] = {false};
    for (const struct stream *other = control->server.clients.first; other; other = other->next)
        if (other->mode >= CLIENT_WAITING)
            taken[other->mode - CLIENT_WAITING] = true;
    int place = 0;
    while (taken[place])
        place++;
    control->waits[place] = *wait;
    client->mode = CLIENT_WAITING + place;
    look_again_soon(control);
}

static enum command_result command(struct control *control, struct stream *client, size_t count,
                                   const char *const *words, struct error *error)
{
    struct wait wait = {0};
    runner_catch_up(control->runner);
    control->runner->caller = &client->watch;
    control->runner->called_at = loop_now();
    enum command_result result = sim_command_or_wait(control->runner->sim, count, words, &wait, &control->out, error);
    control->runner->caller = NULL;
    if (result == COMMAND_OK && wait.device)
        begin_wait(control, client, &wait);
    return result;
}

/* A socket file has its mode for this. */
static bool may_command(const struct control *control, const struct stream *client, struct error *error)
{
    struct ucred peer;
    return *control->address.sun_path ||
           (getsockopt(client->watch.fd, SOL_SOCKET, SO_PEERCRED, &peer, &(socklen_t){sizeof peer}) == 0 &&
            (peer.uid == geteuid() || peer.uid == 0)) ||
           fail(error, "this simulation belongs to another user");
}

static enum command_result give_ticket(struct control *control, struct error *error)
{
    const char *ticket = control->ticket(control->ticket_context, error);
    if (ticket)
        text_printf(&control->out, "%s", ticket);
    return ticket ? COMMAND_OK : COMMAND_FAILED;
}

static enum command_result run(struct control *control, struct stream *client, char *line, struct error *error)
{
    if (!may_command(control, client, error))
        return COMMAND_FAILED;
    char *words[COMMAND_WORDS_MAX];
    size_t count;
    if (!line || !split_words(line, words, COUNT_OF(words), &count))
        return wrong_usage(error, "a command is text of at most %d words and %d bytes, with its quotes closed",
                           COMMAND_WORDS_MAX, STREAM_LINE_MAX);
    if (count == 1 && strcmp(words[0], CONTROL_TICKET) == 0)
        return give_ticket(control, error);
    if (count == 0 || strcmp(words[0], CONTROL_WATCH) != 0)
        return command(control, client, count, (const char *const *)words, error);
    if (count > 1)
        return wrong_usage(error, "%s takes no arguments", CONTROL_WATCH);
    client->mode = CLIENT_WATCHING;
    sim_watch_afresh(control->runner->sim);
    update_watching(control);
    log_remark(control->runner->log, "vfdsim: a client is watching");
    return COMMAND_OK;
}

static void on_line(void *owner, struct stream *client, char *line)
{
    struct control *control = owner;
    if (client->mode == CLIENT_WATCHING)
        return;
    if (client->mode >= CLIENT_WAITING)
        end_wait(control, client, "the next command has ended the wait");
    struct error error = {"out of memory"};
    text_free(&control->out);
    enum command_result result = run(control, client, line, &error);
    if (client->mode >= CLIENT_WAITING)
        return;
    if (result == COMMAND_OK && !control->out.failed)
        reply(control, client, result, text_string(&control->out), control->out.length);
    else
        reply(control, client, result == COMMAND_OK ? COMMAND_FAILED : result, error.text, strlen(error.text));
}

/* A socket that refuses connections was left by a process that was killed. */
static bool is_stale(const struct sockaddr_un *address)
{
    struct stat status;
    if (lstat(address->sun_path, &status) != 0 || !S_ISSOCK(status.st_mode))
        return false;
    int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    if (fd < 0)
        return false;
    bool stale = connect(fd, (const struct sockaddr *)address, sizeof *address) != 0 && errno == ECONNREFUSED;
    close(fd);
    return stale;
}

static bool bind_private(int fd, const struct sockaddr_un *address)
{
    if (is_stale(address))
        unlink(address->sun_path);
    mode_t before = umask(S_IXUSR | S_IRWXG | S_IRWXO);
    bool bound = bind(fd, (const struct sockaddr *)address, sizeof *address) == 0;
    umask(before);
    return bound;
}

/* Beside a default socket that is taken come control-2, control-3 and so on. */
static bool bind_any(int fd, struct sockaddr_un *address, bool is_default, bool *moved)
{
    size_t length = strlen(address->sun_path), room = sizeof address->sun_path - length;
    for (unsigned n = 2; !bind_private(fd, address); n++) {
        if (!is_default || errno != EADDRINUSE || (size_t)snprintf(address->sun_path + length, room, "-%u", n) >= room)
            return false;
        *moved = true;
    }
    return true;
}

static bool start(struct control *control, const char *wanted, struct error *error)
{
    if (!control_address(wanted, &control->address, error))
        return false;
    const char *path = control->address.sun_path;
    bool moved = false;
    struct stat status = {0};
    int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    if (fd < 0 || !bind_any(fd, &control->address, !wanted, &moved) || listen(fd, SOMAXCONN) != 0 ||
        (*path && lstat(path, &status) != 0)) {
        fail(error, "cannot create the control socket %s: %s; choose another with --control PATH", path,
             errno == EADDRINUSE ? "another vfdsim or a file has that name" : strerror(errno));
        if (fd >= 0)
            close(fd);
        return false;
    }
    control->inode = status.st_ino;
    const char *sudo = geteuid() == 0 && getenv("SUDO_USER") ? "sudo " : "";
    if (wanted || moved)
        log_remark(control->runner->log, "vfdsim: %stry '%svfdsim ctl --control %s status'",
                   moved ? "another vfdsim has the default control socket; " : "", sudo, wanted ? wanted : path);
    else
        log_line(control->runner->log, "vfdsim: try '%svfdsim ctl status'", sudo);
    return server_open(&control->server, fd, error);
}

struct control *control_open(struct runner *runner, const char *path, control_ticket_fn *ticket, void *context,
                             struct error *error)
{
    static const struct stream_type client_type = {.line = on_line, .closed = update_watching, .phase = LOOP_COMMANDS};
    struct control *control = allocate(sizeof *control, error);
    if (!control)
        return NULL;
    control->runner = runner;
    control->ticket = ticket;
    control->ticket_context = context;
    control->wait_timer = (struct timer){.fire = on_wait_timer, .context = control};
    control->server.clients =
        (struct streams){.loop = runner->loop, .type = &client_type, .owner = control, .commanded = runner};
    if (start(control, path, error))
        return control;
    free(control);
    return NULL;
}

void control_close(struct control *control)
{
    if (!control)
        return;
    struct stat status;
    if (lstat(control->address.sun_path, &status) == 0 && status.st_ino == control->inode)
        unlink(control->address.sun_path);
    runner_set_command_timer(control->runner, &control->wait_timer, NEVER);
    server_close(&control->server);
    update_watching(control);
    text_free(&control->out);
    text_free(&control->message);
    free(control);
}
