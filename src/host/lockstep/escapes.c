/* System calls about time that have got past the preloaded library. A thread that has the library is told to make the
 * call again through it. Any other program is named, and stays on the real clock. */
#include "host/launch/process.h"
#include "host/launch/program.h"
#include "host/lockstep/internal.h"

#include <linux/seccomp.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/syscall.h>

bool escapes_live(const struct lockstep *lockstep)
{
    for (unsigned i = 0; i < lockstep->escape_count && i < ESCAPES_MAX; i++) {
        if (threads_rank(&lockstep->threads, lockstep->escapes[i].process) < lockstep->threads.count)
            return true;
    }
    return false;
}

static void name(struct lockstep *lockstep, const struct process_status *status, const char *why)
{
    bool said = false;
    for (unsigned i = 0; i < lockstep->escape_count && i < ESCAPES_MAX; i++) {
        if (lockstep->escapes[i].process == status->process)
            return;
        said |= strcmp(lockstep->escapes[i].name, status->name) == 0;
    }
    struct escape *escape = &lockstep->escapes[lockstep->escape_count++ % ESCAPES_MAX];
    escape->process = status->process;
    snprintf(escape->name, sizeof escape->name, "%s", status->name);
    if (!said)
        log_line(lockstep->runner->log,
                 "vfdsim: %s escapes the lockstep clock: %s; while it runs, the clock is held to real time and the run "
                 "may not repeat",
                 status->name, why);
}

/* For the calls that the library does not know. */
static const char *unknown_call(int number)
{
    switch (number) {
    case SYS_io_uring_setup:
        return "it uses io_uring, whose time-outs are the kernel's";
    case SYS_timer_create:
        return "it makes a POSIX timer by a system call of its own";
#ifdef SYS_futex_waitv
    case SYS_futex_waitv:
#endif
    case SYS_io_getevents:
    case SYS_mq_timedreceive:
    case SYS_mq_timedsend:
        return "it waits in a system call that vfdsim does not know";
    default:
        return NULL;
    }
}

/* Reading the real clock, or waiting without a limit, is not worth a line. */
static bool is_harmless(const struct seccomp_data *call)
{
    switch (call->nr) {
#ifdef SYS_time
    case SYS_time:
        return true;
    case SYS_alarm:
        return (unsigned)call->args[0] == 0;
    case SYS_epoll_wait:
#endif
    case SYS_epoll_pwait:
        return (int)call->args[3] < 0;
    default:
        return call->nr == SYS_clock_gettime || call->nr == SYS_gettimeofday;
    }
}

/* The filter knows these by their address, unless the page lies elsewhere or the C library has copied the limit. */
static bool is_librarys_own(const struct lockstep_thread *thread, const struct seccomp_data *call)
{
    return (thread->wait.state != THREAD_RUNNING && thread->wait.kind == WAIT_LIMITED) ||
           (call->nr == SYS_pselect6 && call->args[4] == thread->zero_address);
}

/* A place outlasts exec(), and a Go program that comes of it catches the same signal. */
static bool runs_as_marked(const struct lockstep_thread *first, const char *program)
{
    struct stat status;
    return stat(program, &status) == 0 && status.st_ino == first->program;
}

void escapes_check(struct lockstep *lockstep, pid_t process)
{
    char program[sizeof "/proc/2147483647/exe"];
    snprintf(program, sizeof program, "/proc/%d/exe", (int)process);
    const char *why = program_obstacle(program);
    struct process_status status;
    if (why && !page_has_debugger(lockstep->page) && process_status(process, &status))
        name(lockstep, &status, why);
}

/* ThreadSanitizer has a thread that blocks every signal and wakes each 100 ms, for chores that it can do without. */
static bool is_sanitizers_nap(pid_t id, const struct process_status *status, const struct seccomp_data *call)
{
    struct timespec span;
    return call->nr == SYS_nanosleep && status->blocked & signal_bit(LOCKSTEP_SIGNAL) &&
           status->blocked & signal_bit(SIGSEGV) && process_read(id, "mem", call->args[0], &span, sizeof span) &&
           span.tv_sec == 0 && span.tv_nsec == 100 * MILLISECOND;
}

bool lockstep_take_call(struct lockstep *lockstep, const struct seccomp_notif *call)
{
    pid_t id = (pid_t)call->pid;
    struct lockstep_thread *thread = page_thread(lockstep->page, id);
    struct process_status status;
    if ((thread && is_librarys_own(thread, &call->data)) || !process_status(id, &status))
        return false;
    const struct lockstep_thread *first = page_thread(lockstep->page, status.process);
    if (first ? first->of_debugger : page_has_debugger(lockstep->page))
        return false;

    const char *why = unknown_call(call->data.nr);
    char program[sizeof "/proc/2147483647/exe"];
    snprintf(program, sizeof program, "/proc/%d/exe", (int)status.process);
    if (!why && first && status.caught & ~status.blocked & signal_bit(LOCKSTEP_SIGNAL) &&
        runs_as_marked(first, program)) {
        page_order(status.process, id, LOCKSTEP_EMULATE, (uintptr_t)call->data.instruction_pointer);
        return true;
    }
    if (first && is_sanitizers_nap(id, &status, &call->data) && runs_as_marked(first, program))
        return true; /* it gets no answer, and so sleeps for ever */
    if (is_harmless(&call->data))
        return false;
    if (!why)
        why = program_obstacle(program);
    if (!why)
        why = first && status.blocked & signal_bit(LOCKSTEP_SIGNAL)
                  ? "it makes its own system calls with SIGURG blocked"
                  : "it has lost LD_PRELOAD or " LOCKSTEP_VARIABLE ", or runs as another user";
    if (process_status(status.process, &status)) /* for the program's name in the place of the thread's */
        name(lockstep, &status, why);
    return false;
}
