/* libmicrohttpd runs inside the loop, on sockets that never block, and only after the buses have been answered. */
#include "host/panel/panel.h"

#include "format/embedded.h"
#include "host/net/net.h"
#include "host/panel/api.h"
#include "host/panel/http_guard.h"

#include <errno.h>
#include <inttypes.h>
#include <microhttpd.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define API_PATH        "/api"
#define BODY_MAX        16384
#define HEADERS_MAX     32768 /* with libmicrohttpd's own buffers */
#define CONNECTIONS_MAX 64
#define IDLE_SECONDS    20
#define BREATH          (100 * MICROSECOND) /* between two rounds of work, so that the loop looks at the buses */

extern const struct embedded_file page_files[];

struct panel {
    struct runner *runner;
    struct address address;
    char url[ADDRESS_TEXT_SIZE + sizeof "http:///"];
    struct MHD_Daemon *daemon;
    struct watch watch;
    struct timer timer;
    struct traffic traffic;
    char run[48]; /* tells this vfdsim from any other that has had its address */
};

/* Takes over `response`. */
static enum MHD_Result respond(struct MHD_Connection *connection, unsigned status, const char *type,
                               struct MHD_Response *response)
{
    if (!response)
        return MHD_NO;
    MHD_add_response_header(response, "Content-Type", type);
    MHD_add_response_header(response, "Content-Security-Policy",
                            "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'");
    MHD_add_response_header(response, "X-Content-Type-Options", "nosniff");
    MHD_add_response_header(response, "Cache-Control", "no-store");
    enum MHD_Result result = MHD_queue_response(connection, status, response);
    MHD_destroy_response(response);
    return result;
}

/* Frees `json`. `run` may be NULL. */
static enum MHD_Result respond_json(struct MHD_Connection *connection, unsigned status, struct text *json,
                                    const char *run)
{
    struct MHD_Response *response =
        json->failed ? NULL : MHD_create_response_from_buffer(json->length, json->data, MHD_RESPMEM_MUST_COPY);
    text_free(json);
    if (response && run)
        MHD_add_response_header(response, "Vfdsim-Run", run);
    return respond(connection, status, "application/json", response);
}

static enum MHD_Result refuse(struct MHD_Connection *connection, unsigned status, const char *message)
{
    struct text json = {0};
    panel_api_error(&json, message);
    return respond_json(connection, status, &json, NULL);
}

static const char *type_of(const char *path)
{
    const char *ending = strrchr(path, '.');
    return strcmp(ending, ".js") == 0    ? "text/javascript; charset=utf-8"
           : strcmp(ending, ".css") == 0 ? "text/css; charset=utf-8"
           : strcmp(ending, ".svg") == 0 ? "image/svg+xml"
                                         : "text/html; charset=utf-8";
}

static enum MHD_Result serve_file(struct MHD_Connection *connection, const char *url)
{
    const struct embedded_file *file = *url == '/' ? embedded_find(page_files, url[1] ? url + 1 : "index.html") : NULL;
    if (!file)
        return refuse(connection, MHD_HTTP_NOT_FOUND, "there is no such page; the panel is at /");
    return respond(connection, MHD_HTTP_OK, type_of(file->path),
                   MHD_create_response_from_buffer(file->size, (void *)file->data, MHD_RESPMEM_PERSISTENT));
}

static const char *header(struct MHD_Connection *connection, const char *name)
{
    return MHD_lookup_connection_value(connection, MHD_HEADER_KIND, name);
}

/* With the headers alone. What is refused here is not read any further. */
static enum MHD_Result admit(struct panel *panel, struct MHD_Connection *connection, const char *url,
                             const char *method, void **body)
{
    const char *host = header(connection, "Host"), *length = header(connection, "Content-Length");
    bool api = strcmp(url, API_PATH) == 0;
    uint64_t size;
    if (!http_host_allowed(host, &panel->address))
        return refuse(connection, MHD_HTTP_FORBIDDEN, "foreign Host: use the address that vfdsim has logged");
    if (!http_origin_allowed(header(connection, "Origin"), host))
        return refuse(connection, MHD_HTTP_FORBIDDEN, "foreign Origin: other pages may not use the panel");
    if (api ? strcmp(method, "POST") != 0 : strcmp(method, "GET") != 0 && strcmp(method, "HEAD") != 0)
        return refuse(connection, MHD_HTTP_METHOD_NOT_ALLOWED, "use POST for " API_PATH ", and GET for the page");
    if (api && !http_type_is_json(header(connection, "Content-Type")))
        return refuse(connection, MHD_HTTP_UNSUPPORTED_MEDIA_TYPE, "send Content-Type: application/json");
    if (header(connection, "Transfer-Encoding"))
        return refuse(connection, MHD_HTTP_LENGTH_REQUIRED, "send Content-Length instead of chunks");
    if (length && (!parse_unsigned(length, &size) || size > BODY_MAX))
        return refuse(connection, MHD_HTTP_CONTENT_TOO_LARGE, "a request has at most 16 KiB");
    *body = calloc(1, sizeof(struct text));
    return *body ? MHD_YES : MHD_NO;
}

/* Called for the headers, for each piece of the body, and once more at its end. */
static enum MHD_Result on_request(void *context, struct MHD_Connection *connection, const char *url, const char *method,
                                  const char *version, const char *piece, size_t *piece_size, void **state)
{
    static const unsigned statuses[] = {
        [COMMAND_OK] = MHD_HTTP_OK, [COMMAND_FAILED] = MHD_HTTP_CONFLICT, [COMMAND_USAGE] = MHD_HTTP_BAD_REQUEST};
    (void)version;
    struct panel *panel = context;
    struct text *body = *state;
    if (!body)
        return admit(panel, connection, url, method, state);
    if (*piece_size) {
        text_append(body, piece, *piece_size);
        *piece_size = 0;
        return body->failed ? MHD_NO : MHD_YES;
    }
    if (strcmp(url, API_PATH) != 0)
        return serve_file(connection, url);
    struct text reply = {0};
    enum command_result result = panel_api_call(panel->runner, &panel->traffic, body, &reply);
    return respond_json(connection, statuses[result], &reply, panel->run);
}

static void on_request_end(void *context, struct MHD_Connection *connection, void **state,
                           enum MHD_RequestTerminationCode why)
{
    (void)context, (void)connection, (void)why;
    if (*state)
        text_free(*state);
    free(*state);
    *state = NULL;
}

static unsigned connections(const struct panel *panel)
{
    return MHD_get_daemon_info(panel->daemon, MHD_DAEMON_INFO_CURRENT_CONNECTIONS)->num_connections;
}

static void work(void *context)
{
    struct panel *panel = context;
    unsigned before = connections(panel);
    MHD_run(panel->daemon);
    /* At its limit libmicrohttpd stops listening, and starts again only in the round after a connection has gone. */
    MHD_UNSIGNED_LONG_LONG milliseconds = 0;
    bool due = connections(panel) < before || MHD_get_timeout(panel->daemon, &milliseconds) == MHD_YES;
    loop_set_timer(panel->runner->loop, &panel->timer, due ? loop_now() + milliseconds * MILLISECOND + BREATH : NEVER);
}

static void on_ready(void *context, uint32_t events)
{
    (void)events;
    struct panel *panel = context;
    loop_set_timer(panel->runner->loop, &panel->timer, LOOP_COMMANDS);
}

static bool start(struct panel *panel, struct error *error)
{
    int fd = net_listen(&panel->address, SOCK_STREAM, error);
    if (fd < 0)
        return false;
    /* clang-format off */
    panel->daemon = MHD_start_daemon(MHD_USE_EPOLL, 0, NULL, NULL, on_request, panel,
                                     MHD_OPTION_LISTEN_SOCKET, fd,
                                     MHD_OPTION_CONNECTION_LIMIT, (unsigned)CONNECTIONS_MAX,
                                     MHD_OPTION_CONNECTION_MEMORY_LIMIT, (size_t)HEADERS_MAX,
                                     MHD_OPTION_CONNECTION_TIMEOUT, (unsigned)IDLE_SECONDS,
                                     MHD_OPTION_NOTIFY_COMPLETED, on_request_end, NULL,
                                     MHD_OPTION_END);
    /* clang-format on */
    if (!panel->daemon)
        return fail(error, "cannot start the panel: %s", strerror(errno));
    panel->watch.fd = MHD_get_daemon_info(panel->daemon, MHD_DAEMON_INFO_EPOLL_FD)->epoll_fd;
    return loop_add(panel->runner->loop, &panel->watch, EPOLLIN) ||
           fail(error, "cannot watch the panel: %s", strerror(errno));
}

struct panel *panel_open(struct runner *runner, struct address address, struct error *error)
{
    struct panel *panel = allocate(sizeof *panel, error);
    if (!panel)
        return NULL;
    *panel = (struct panel){.runner = runner,
                            .address = address,
                            .traffic = {.runner = runner},
                            .watch = {-1, on_ready, panel},
                            .timer = {.fire = work, .context = panel}};
    snprintf(panel->run, sizeof panel->run, "%ld-%" PRIu64, (long)getpid(), loop_now());
    if (!start(panel, error)) {
        panel_close(panel);
        return NULL;
    }
    snprintf(panel->url, sizeof panel->url, "http://%s/",
             address_to_text(&panel->address, (char[ADDRESS_TEXT_SIZE]){0}));
    log_line(runner->log, "vfdsim: the panel is at %s", panel->url);
    return panel;
}

const char *panel_url(const struct panel *panel)
{
    return panel->url;
}

void panel_close(struct panel *panel)
{
    if (!panel)
        return;
    loop_set_timer(panel->runner->loop, &panel->timer, NEVER);
    traffic_end(&panel->traffic);
    if (panel->daemon) {
        loop_remove(panel->runner->loop, &panel->watch);
        MHD_stop_daemon(panel->daemon);
    }
    free(panel);
}
