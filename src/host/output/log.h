/* Lines for the user. They are written after the replies have left, and only as fast as the reader takes them. Lines
 * that find the buffer full or exceed the rate limit are counted, and the count is logged in their place. */
#ifndef VFDSIM_HOST_OUTPUT_LOG_H
#define VFDSIM_HOST_OUTPUT_LOG_H

#include "host/loop.h"

#define LOG_BURST      5000 /* lines: enough for 1,024 drives that go to OP together */
#define LOG_PER_SECOND 100

struct log;

/* `fd` stays the caller's. `path` is its file, or NULL for standard error. */
struct log *log_new(struct loop *loop, int fd, const char *path, bool quiet, struct error *error);

/* Lines that still wait are dropped, so that a failed start-up shows only its cause. */
void log_free(struct log *log);

/* One line, without its end. Control characters are replaced, since a bus or a file may have chosen them. */
void log_line(struct log *log, const char *format, ...) PRINTF_LIKE(2, 3);

/* For output that could not be written. The first such line also goes to standard error if the log is a file. */
void log_loss(struct log *log, const char *format, ...) PRINTF_LIKE(2, 3);

/* Whether there was such a line, or the log's own file has failed. */
bool log_has_loss(const struct log *log);

/* A quiet log keeps to what the user must know, and leaves out remarks: what devices do, and hints. */
bool log_is_quiet(const struct log *log);
#define log_remark(log, ...) (log_is_quiet(log) ? (void)0 : log_line(log, __VA_ARGS__))

/* Starts the rate limit, for a clock that is so many times faster than the real one. INFINITY lifts it. */
void log_set_speed(struct log *log, double speed);

/* Writes now what the reader takes. It waits only in a patient loop. */
void log_flush(struct log *log);

/* A callback for those who have no log: prints the line, made printable, to standard error. */
void print_warning(void *unused, const char *line);

#endif
