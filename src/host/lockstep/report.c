/* What the sleeping threads wait for. The page tells of most waits, and /proc of the rest. */
#include "host/launch/process.h"
#include "host/lockstep/internal.h"

#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#define LINES_MAX 50

struct call {
    long number; /* -1 if it is not known */
    int fd;      /* the first argument */
    char file[NAME_MAX];
};

static bool has_descriptor(long number)
{
    return number == SYS_read || number == SYS_readv || number == SYS_write || number == SYS_writev ||
           number == SYS_recvfrom || number == SYS_recvmsg || number == SYS_accept4;
}

static struct call call_of(pid_t id)
{
    char text[64] = "", *rest, link[sizeof "/proc/2147483647/fd/-2147483647"];
    struct call call = {.number = -1};
    if (!process_read(id, "syscall", 0, text, sizeof text - 1))
        return call;
    call.number = strtol(text, &rest, 10);
    call.fd = (int)strtol(rest, NULL, 16);
    snprintf(link, sizeof link, "/proc/%d/fd/%d", (int)id, call.fd);
    if (rest == text || (has_descriptor(call.number) && readlink(link, call.file, sizeof call.file - 1) < 0))
        call.number = -1;
    return call;
}

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

bool waits_for_terminal(const struct lockstep *lockstep)
{
    for (size_t i = 0; i < lockstep->threads.count; i++) {
        pid_t id = lockstep->threads.list[i].id;
        const struct lockstep_thread *thread = page_thread(lockstep->page, id);
        if (thread && thread->wait.state == THREAD_WAITING && thread->wait.kind == WAIT_TERMINAL)
            return true;
        struct call call = call_of(id);
        if (starts_with(call.file, "/dev/pts/") || starts_with(call.file, "/dev/tty"))
            return true;
    }
    return false;
}

static bool writes_to(pid_t id, int ours)
{
    struct call call = call_of(id);
    char link[sizeof "/proc/2147483647/fd/-2147483647"];
    snprintf(link, sizeof link, "/proc/%d/fd/%d", (int)id, call.fd);
    struct stat a, b;
    return (call.number == SYS_write || call.number == SYS_writev) && stat(link, &a) == 0 && fstat(ours, &b) == 0 &&
           a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

bool waits_for_reader(const struct lockstep *lockstep)
{
    struct pollfd streams[] = {{lockstep->output, POLLOUT, 0}, {STDERR_FILENO, POLLOUT, 0}};
    poll(streams, COUNT_OF(streams), 0);
    for (size_t k = 0; k < COUNT_OF(streams); k++) {
        for (size_t i = 0; streams[k].fd >= 0 && !streams[k].revents && i < lockstep->threads.count; i++) {
            if (writes_to(lockstep->threads.list[i].id, streams[k].fd))
                return true;
        }
    }
    return false;
}

static const char *call_text(long number)
{
    switch (number) {
    case SYS_futex:
        return "for a lock, or for another thread to end";
    case SYS_wait4:
    case SYS_waitid:
        return "for a child process";
    case SYS_read:
    case SYS_readv:
        return "to read";
    case SYS_write:
    case SYS_writev:
        return "to write";
#ifdef SYS_pause
    case SYS_pause:
#endif
    case SYS_rt_sigsuspend:
        return "for a signal";
    case SYS_openat:
        return "to open a file";
    default:
        return "in a system call";
    }
}

void lockstep_report(const struct lockstep *lockstep)
{
    const struct threads *threads = &lockstep->threads;
    struct log *log = lockstep->runner->log;
    for (size_t i = 0; i < threads->count && i < LINES_MAX; i++) {
        struct process_status status;
        pid_t id = threads->list[i].id;
        if (threads->list[i].state == 'Z' || !process_status(id, &status))
            continue;
        const struct lockstep_thread *thread = page_thread(lockstep->page, id);
        bool told = thread && thread->wait.state == THREAD_WAITING;
        struct call call = call_of(id);
        log_line(log, "vfdsim: thread %d (%s) of process %d waits %s%.*s%s%s", (int)id, status.name,
                 (int)status.process, told ? "in " : call_text(call.number),
                 told ? (int)sizeof thread->wait.function : 0, told ? thread->wait.function : "",
                 *call.file ? ": " : "", call.file);
    }
    if (threads->count > LINES_MAX)
        log_line(log, "vfdsim: %zu more threads wait too", threads->count - LINES_MAX);
}
