/* What the kernel would do when a timer of the command expires. */
#include "host/launch/process.h"
#include "host/lockstep/internal.h"

#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/futex.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

static bool is_its_pipe(const struct lockstep_timer *timer, pid_t process, int fd)
{
    char path[sizeof "/proc/2147483647/fd/-2147483647"];
    snprintf(path, sizeof path, "/proc/%d/fd/%d", (int)process, fd);
    struct stat status;
    return stat(path, &status) == 0 && S_ISFIFO(status.st_mode) && status.st_ino == timer->inode;
}

/* The descriptor may have been duplicated or inherited, and then closed. */
static bool find_pipe(const struct threads *threads, struct lockstep_timer *timer)
{
    bool found = is_its_pipe(timer, timer->process, timer->fd);
    for (size_t i = 0; !found && i < threads->count; i++) {
        pid_t process = threads->list[i].process;
        int fd = threads->list[i].id == process ? process_open(process, "fd", O_RDONLY | O_DIRECTORY) : -1;
        DIR *folder = fd < 0 ? NULL : fdopendir(fd);
        for (const struct dirent *entry; folder && !found && (entry = readdir(folder));) {
            timer->process = process;
            timer->fd = (int)strtol(entry->d_name, NULL, 10);
            found = is_its_pipe(timer, process, timer->fd);
        }
        if (folder)
            closedir(folder);
    }
    return found;
}

static bool add_to_count(const struct lockstep_timer *timer, uint64_t expiries)
{
    char file[sizeof "fd/-2147483647"];
    snprintf(file, sizeof file, "fd/%d", timer->fd);
    int pipe = process_open(timer->process, file, O_RDWR | O_NONBLOCK);
    uint64_t unread;
    if (pipe < 0)
        return false;
    if (read(pipe, &unread, sizeof unread) == sizeof unread)
        expiries += unread;
    bool written = write(pipe, &expiries, sizeof expiries) == sizeof expiries;
    close(pipe);
    return written;
}

/* A timer has at most one signal pending. */
static void send_signal(struct lockstep_timer *timer, uint64_t expiries)
{
    struct process_status status;
    bool pending = timer->interval && timer->signal > 0 && timer->signal < NSIG &&
                   process_status(timer->thread ? timer->thread : timer->process, &status) &&
                   status.pending & signal_bit(timer->signal);
    timer->overruns = (int)earlier(pending ? (uint64_t)timer->overruns + expiries : expiries - 1, INT_MAX);
    if (pending)
        return;
    siginfo_t info = {.si_signo = timer->signal, .si_code = SI_TIMER};
    info.si_overrun = timer->overruns;
    info.si_value = timer->value;
    if (timer->thread)
        syscall(SYS_rt_tgsigqueueinfo, timer->process, timer->thread, timer->signal, &info);
    else
        syscall(SYS_rt_sigqueueinfo, timer->process, timer->signal, &info);
}

void timer_expire(struct lockstep *lockstep, struct lockstep_timer *timer)
{
    uint64_t expiries = 1 + (timer->interval ? (lockstep->page->now - timer->due) / timer->interval : 0);
    timer->due = timer->interval ? timer->due + expiries * timer->interval : NEVER;
    switch (timer->kind) {
    case TIMER_FILE:
        if (!find_pipe(&lockstep->threads, timer) || !add_to_count(timer, expiries) || timer->due == NEVER) {
            timer->inode = 0;
            timer->process = 0;
        }
        break;
    case TIMER_ALARM:
        kill(timer->process, SIGALRM);
        break;
    case TIMER_SIGNAL:
        send_signal(timer, expiries);
        break;
    case TIMER_THREAD:
        timer->overruns = (int)earlier(expiries - 1, INT_MAX);
        timer->expiries = 1;
        syscall(SYS_futex, &timer->expiries, FUTEX_WAKE, 1);
        break;
    case TIMER_SILENT:
        break;
    }
}
