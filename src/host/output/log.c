#include "host/output/log.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define LINE_SIZE   1024
#define BUFFER_SIZE (256 * 1024)
#define RETRY       (100 * MILLISECOND)

struct log {
    struct loop *loop;
    struct timer timer;
    int fd;
    const char *path;
    int terminal;    /* or -1 */
    nanos line_cost; /* 0 for no rate limit */
    nanos stuck_since;
    bool quiet, has_loss;
    nanos paid_until; /* each line adds its cost; the rate limit is how far this may be ahead of the clock */
    unsigned long left_out;
    size_t length;
    char buffer[BUFFER_SIZE];
};

/* The descriptor is shared with other processes, so it cannot be made non-blocking. A pipe or socket that is ready
 * takes PIPE_BUF bytes without blocking. A terminal promises nothing, and is therefore opened a second time. */
static int reopen_terminal(int fd)
{
    char name[PATH_MAX];
    return ttyname_r(fd, name, sizeof name) == 0 ? open(name, O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC) : -1;
}

static void note_loss(struct log *log, char *line)
{
    make_printable(line);
    if (log->path && !log->has_loss)
        fprintf(stderr, "%s\n", line);
    log->has_loss = true;
}

static void write_some(struct log *log)
{
    size_t done = 0;
    struct pollfd out = {.fd = log->fd, .events = POLLOUT};
    while (done < log->length && poll(&out, 1, 0) == 1) {
        size_t size = log->length - done;
        ssize_t written = write(log->fd, log->buffer + done, size < PIPE_BUF ? size : PIPE_BUF);
        if (written < 0 && errno == EAGAIN)
            break;
        if (written < 0 && log->path) {
            char line[LINE_SIZE];
            snprintf(line, sizeof line, "vfdsim: cannot write %s: %s", log->path, strerror(errno));
            note_loss(log, line);
        }
        done = written > 0 ? done + (size_t)written : log->length; /* nobody will ever read it */
    }
    if (!done)
        return;
    log->stuck_since = 0;
    log->length -= done;
    memmove(log->buffer, log->buffer + done, log->length);
}

static void write_out(struct log *log)
{
    do
        write_some(log);
    while (log->length && loop_wait_for_reader(log->loop, log->fd, &log->stuck_since));
}

static bool has_room(const struct log *log)
{
    return log->length + LINE_SIZE <= BUFFER_SIZE;
}

void log_flush(struct log *log)
{
    write_out(log);
    if (log->left_out && has_room(log)) {
        log->length += (size_t)snprintf(log->buffer + log->length, LINE_SIZE, "vfdsim: %lu log lines were left out\n",
                                        log->left_out);
        log->left_out = 0;
        write_out(log);
    }
    loop_set_timer(log->loop, &log->timer, log->length ? loop_now() + RETRY : NEVER);
}

static void on_timer(void *context)
{
    log_flush(context);
}

struct log *log_new(struct loop *loop, int fd, const char *path, bool quiet, struct error *error)
{
    struct log *log = allocate(sizeof *log, error);
    if (!log)
        return NULL;
    log->loop = loop;
    log->path = path;
    log->quiet = quiet;
    log->timer = (struct timer){.fire = on_timer, .context = log};
    log->terminal = reopen_terminal(fd);
    log->fd = log->terminal >= 0 ? log->terminal : fd;
    return log;
}

void log_free(struct log *log)
{
    if (!log)
        return;
    loop_set_timer(log->loop, &log->timer, NEVER);
    if (log->terminal >= 0)
        close(log->terminal);
    free(log);
}

bool log_is_quiet(const struct log *log)
{
    return log->quiet;
}

void log_loss(struct log *log, const char *format, ...)
{
    char line[LINE_SIZE];
    PRINT_ARGUMENTS(line, format);
    log_line(log, "%s", line);
    note_loss(log, line);
}

bool log_has_loss(const struct log *log)
{
    return log->has_loss;
}

void log_set_speed(struct log *log, double speed)
{
    log->line_cost = (nanos)((double)SECOND / LOG_PER_SECOND / speed);
}

void log_line(struct log *log, const char *format, ...)
{
    if (!has_room(log))
        log_flush(log);
    nanos now = loop_now();
    if (log->paid_until < now)
        log->paid_until = now;
    if (log->paid_until - now > LOG_BURST * log->line_cost || !has_room(log)) {
        log->left_out++;
        if (!log->timer.set)
            loop_set_timer(log->loop, &log->timer, now + RETRY);
        return;
    }
    log->paid_until += log->line_cost;

    char *line = log->buffer + log->length;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, LINE_SIZE, format, arguments);
    va_end(arguments);
    size_t length = make_printable(line);
    line[length] = '\n';
    log->length += length + 1;
    loop_set_timer(log->loop, &log->timer, LOOP_RECORDS);
}

void print_warning(void *unused, const char *line)
{
    (void)unused;
    char copy[sizeof(struct error)];
    snprintf(copy, sizeof copy, "%s", line);
    make_printable(copy);
    fprintf(stderr, "%s\n", copy);
}
