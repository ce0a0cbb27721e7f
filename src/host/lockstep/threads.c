#include "host/lockstep/threads.h"

#include "host/launch/process.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

#define PROBES_MAX 2000 /* new IDs that are tried one by one; after more, all of /proc is listed */

size_t threads_rank(const struct threads *threads, pid_t id)
{
    size_t rank = 0;
    while (rank < threads->count && threads->list[rank].id != id)
        rank++;
    return rank;
}

static int open_file(pid_t process, pid_t id, const char *name)
{
    char file[sizeof "task/2147483647/syscall"];
    snprintf(file, sizeof file, "task/%d/%s", (int)id, name);
    return process_open(process, file, O_RDONLY);
}

static void close_files(const struct thread *thread)
{
    close(thread->stat);
    if (thread->call >= 0)
        close(thread->call);
}

static bool add(struct threads *threads, pid_t process, pid_t id)
{
    if (threads->count == threads->room) {
        struct thread *list = reallocarray(threads->list, 2 * threads->room + 16, sizeof *list);
        if (!list) {
            threads->failure = ENOMEM;
            return false;
        }
        threads->list = list;
        threads->room = 2 * threads->room + 16;
    }
    struct thread thread = {id, process, open_file(process, id, "stat"), .state = 'R'};
    if (thread.stat < 0) {
        if (errno != ENOENT && errno != ESRCH)
            threads->failure = errno;
        return false;
    }
    if ((thread.call = open_file(process, id, "syscall")) < 0 && (errno == EMFILE || errno == ENFILE))
        threads->failure = errno;
    if (clock_getcpuclockid(process, &thread.clock) != 0)
        thread.clock = CLOCK_MONOTONIC; /* it has just ended, and the next look drops it */
    threads->list[threads->count++] = thread;
    return true;
}

static bool is_known(const struct threads *threads, pid_t id)
{
    return threads_rank(threads, id) < threads->count;
}

enum probe { NOT_NEW, GONE, FOUND };

static enum probe probe(struct threads *threads, pid_t id)
{
    struct process_status status;
    if (id == threads->stranger || is_known(threads, id))
        return NOT_NEW;
    if (!process_status(id, &status) || !status.parent)
        return GONE;
    if (!is_known(threads, status.process) && !is_known(threads, status.parent) && status.parent != getpid())
        return NOT_NEW;
    add(threads, status.process, id);
    return FOUND;
}

static bool probe_folder(struct threads *threads, const char *path)
{
    bool found = false;
    DIR *folder = opendir(path);
    for (const struct dirent *entry; folder && (entry = readdir(folder));) {
        pid_t id = (pid_t)strtol(entry->d_name, NULL, 10);
        found |= id > 0 && probe(threads, id) == FOUND;
    }
    if (folder)
        closedir(folder);
    return found;
}

static bool probe_all(struct threads *threads)
{
    bool found = probe_folder(threads, "/proc");
    for (size_t i = 0; i < threads->count; i++) {
        char path[sizeof "/proc/2147483647/task"];
        snprintf(path, sizeof path, "/proc/%d/task", (int)threads->list[i].id);
        found |= threads->list[i].id == threads->list[i].process && probe_folder(threads, path);
    }
    return found;
}

static pid_t last_id(const struct threads *threads)
{
    char text[128];
    ssize_t size = threads->last_id < 0 ? 0 : pread(threads->last_id, text, sizeof text - 1, 0);
    text[size > 0 ? size : 0] = '\0';
    const char *last = strrchr(text, ' ');
    return last ? (pid_t)strtol(last, NULL, 10) : 0;
}

/* Returns whether the command has, or may just have had, a new thread: one that is gone may have woken another. It
 * was somebody else's unless the command `has_run` since the last search.
 *
 * The kernel gives out IDs in rising order, so only those up to `last` can be new. A new thread may be in the middle of
 * starting another, whose ID does not show yet: the next search begins behind the first that was found. */
static bool find_new(struct threads *threads, pid_t last, bool has_run)
{
    if (!last || last < threads->known_up_to || last - threads->known_up_to > PROBES_MAX) {
        if (probe_all(threads))
            return true;
        threads->known_up_to = last;
        return last && has_run;
    }
    pid_t first = 0;
    bool any_gone = false;
    for (pid_t id = threads->known_up_to + 1; id <= last; id++) {
        enum probe result = probe(threads, id);
        any_gone |= result == GONE;
        if (result == FOUND && !first)
            first = id;
    }
    threads->known_up_to = first ? first : last;
    return first || (any_gone && has_run);
}

void threads_open(struct threads *threads, pid_t command, pid_t stranger)
{
    *threads = (struct threads){.stranger = stranger, .known_up_to = command};
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    struct rlimit files;
    if (getrlimit(RLIMIT_NOFILE, &files) == 0)
        setrlimit(RLIMIT_NOFILE, &(struct rlimit){files.rlim_max, files.rlim_max});
    threads->last_id = open("/proc/loadavg", O_RDONLY | O_CLOEXEC);
    pid_t last = last_id(threads);
    if (threads->last_id >= 0 && (last < stranger || last - stranger > PROBES_MAX)) { /* a sandbox makes it up */
        close(threads->last_id);
        threads->last_id = -1;
    }
    if (!add(threads, command, command) && !threads->failure && kill(command, 0) == 0)
        threads->failure = ENOENT;
}

void threads_close(struct threads *threads)
{
    for (size_t i = 0; i < threads->count; i++)
        close_files(&threads->list[i]);
    if (threads->last_id > 0)
        close(threads->last_id);
    free(threads->list);
}

/* 0 if the thread is gone. */
static char read_state(const struct thread *thread)
{
    char text[64]; /* "ID (NAME) STATE ..." */
    ssize_t size = pread(thread->stat, text, sizeof text, 0);
    const char *name_end = size > 2 ? memrchr(text, ')', (size_t)size - 2) : NULL;
    return name_end ? name_end[2] : '\0';
}

static enum threads_state look_at(struct threads *threads, size_t rank)
{
    struct thread *thread = &threads->list[rank];
    char before = thread->state;
    thread->state = read_state(thread);
    threads->awake = rank;
    switch (thread->state) {
    case 'S':
        return THREADS_ASLEEP;
    case 'Z':
        return before == 'Z' ? THREADS_ASLEEP : THREADS_CHANGED;
    case 'T':
    case 't':
        return THREADS_STOPPED;
    case '\0':
        close_files(thread);
        memmove(thread, thread + 1, (--threads->count - rank) * sizeof *thread);
        return THREADS_CHANGED;
    default:
        return THREADS_RUNNING;
    }
}

static nanos processor_time(const struct threads *threads)
{
    nanos sum = 0;
    for (size_t i = 0; i < threads->count; i++) {
        struct timespec time;
        if (threads->list[i].id == threads->list[i].process && clock_gettime(threads->list[i].clock, &time) == 0)
            sum += (nanos)time.tv_sec * SECOND + (nanos)time.tv_nsec;
    }
    return sum;
}

/* In some calls, such as wait4() and read() on a pipe, a thread shows as asleep before it has looked whether it must
 * sleep, and the kernel may preempt it there. A read of its `syscall` file waits until it has left the run queue. That
 * can take a timer tick, so it is left out for the sleeps, polls and futexes of the page, which look first. */
static bool only_seems_asleep(const struct thread *thread, struct lockstep_page *page)
{
    const struct lockstep_thread *place = page_thread(page, thread->id);
    if (thread->state != 'S' || (place && place->wait.state == THREAD_WAITING && place->wait.kind != WAIT_TRANSFER))
        return false;
    char first; /* of "running", or of the call's number */
    return pread(thread->call, &first, 1, 0) == 1 && first == 'r';
}

/* The threads are read one after another, so one that was read last could have woken one that was read first. It has
 * then used processor time, which the kernel books when it falls asleep. It shows as asleep a moment before that, so
 * the earlier ones are read twice. */
enum threads_state threads_look(struct threads *threads, struct lockstep_page *page)
{
    size_t count = threads->count, first = threads->awake < count ? threads->awake : 0;
    nanos before = processor_time(threads);
    for (size_t i = 0; i + 1 < 2 * count; i++) {
        enum threads_state state = look_at(threads, (first + i) % count);
        if (state != THREADS_ASLEEP)
            return state;
    }
    for (size_t i = 0; i < count; i++) {
        if (only_seems_asleep(&threads->list[i], page))
            return THREADS_CHANGED;
    }
    pid_t last = last_id(threads);
    if (processor_time(threads) != before)
        return THREADS_CHANGED;
    bool has_run = before != threads->searched_at;
    threads->searched_at = before;
    if (find_new(threads, last, has_run) || (!last && processor_time(threads) != before))
        return THREADS_CHANGED;
    threads->processor_time = before;
    return THREADS_ASLEEP;
}
