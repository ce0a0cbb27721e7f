/* A thread's side of one wait: it tells the keeper, sleeps, and passes the gate. */
#include "preload/lockstep/lockstep.h"

#include <fcntl.h>
#include <linux/futex.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <unistd.h>

#define FAR_AHEAD 8000000000 /* seconds, on any clock */

PER_THREAD volatile bool keeper_has_interrupted;
static PER_THREAD struct lockstep_thread *place;
static PER_THREAD const struct wait *innermost;

/* The place is looked up again after fork() and exec(). */
struct lockstep_thread *this_thread(void)
{
    int32_t id = (int32_t)libc()->syscall(SYS_gettid);
    if (place && place->id == id)
        return place;
    struct lockstep_page *shared = page();
    if ((place = page_thread(shared, id)))
        return place;
    place = take_place(shared->threads, sizeof *place, LOCKSTEP_THREADS, &shared->threads_used, id, "threads");
    place->process = getpid();
    place->zero_address = (uintptr_t)&shared->zero;
    return place;
}

/* Tells the keeper that this thread is about to sleep. */
static void ring_bell(struct lockstep_page *shared)
{
    shared->waits++;
    if (shared->listening && atomic_exchange(&shared->listening, false))
        kill(shared->keeper, LOCKSTEP_SIGNAL);
}

static pid_t parent_of(pid_t process)
{
    char text[128];
    snprintf(text, sizeof text, "/proc/%d/stat", (int)process);
    int fd = open(text, O_RDONLY | O_CLOEXEC);
    ssize_t size = pread(fd, text, sizeof text - 1, 0);
    close(fd);
    text[size > 0 ? size : 0] = '\0';
    const char *name_end = strrchr(text, ')'); /* "ID (NAME) STATE PARENT ..." */
    return name_end && strlen(name_end) > strlen(") S") ? (pid_t)strtol(name_end + strlen(") S"), NULL, 10) : 0;
}

/* Those of the command go too, or a script would go on without its pauses, and loop as fast as it can. */
static void end_with_ancestors(struct lockstep_page *shared)
{
    for (pid_t process = getppid(), next; process > 1; process = next) {
        const struct lockstep_thread *first = page_thread(shared, process);
        if (!first || first->of_debugger)
            break;
        next = parent_of(process);
        kill(process, SIGKILL);
    }
    kill(getpid(), SIGKILL);
}

void wait_begin(struct wait *wait, enum lockstep_wait kind, const char *function, nanos deadline)
{
    struct lockstep_page *shared = page();
    int before = errno;
    bool expired = deadline <= shared->now;
    if (expired)
        spin_count(SPIN_CALL);
    wait->thread = this_thread();
    struct lockstep_waiting *waiting = &wait->thread->wait;
    /* A wait that longjmp() has left lies no higher on the stack than this one. */
    wait->outer = (uintptr_t)innermost > (uintptr_t)wait ? innermost : NULL;
    wait->outer_waiting = wait->outer ? *waiting : (struct lockstep_waiting){THREAD_RUNNING};
    innermost = wait;
    *waiting = (struct lockstep_waiting){expired ? THREAD_EXPIRED : THREAD_WAITING, kind, deadline,
                                         .limit.tv_sec = expired ? 0 : FAR_AHEAD};
    memcpy(waiting->function, function, strnlen(function, sizeof waiting->function - 1));
    keeper_has_interrupted = false;
    if (expired)
        return;
    if (deadline != NEVER || kind == WAIT_PARKED) {
        sigset_t ours;
        sigemptyset(&ours);
        sigaddset(&ours, LOCKSTEP_SIGNAL);
        libc()->pthread_sigmask(SIG_UNBLOCK, &ours, NULL);
    }
    if (shared->ended && (deadline != NEVER || kind == WAIT_PARKED))
        end_with_ancestors(shared); /* nobody would ever end this wait */
    ring_bell(shared);
    errno = before;
}

bool wait_has_expired(const struct wait *wait)
{
    return wait->thread->wait.state == THREAD_EXPIRED;
}

time_limit wait_limit(const struct wait *wait)
{
    return &wait->thread->wait.limit;
}

bool wait_goes_on(void)
{
    bool ours = keeper_has_interrupted;
    keeper_has_interrupted = false;
    return errno == EINTR && ours;
}

bool wait_end(struct wait *wait)
{
    struct lockstep_page *shared = page();
    int before = errno;
    bool held = shared->gate_closed;
    if (held) {
        wait->thread->held = true;
        ring_bell(shared);
        while (wait->thread->held && !shared->ended)
            libc()->syscall(SYS_futex, &wait->thread->held, FUTEX_WAIT, true, NULL);
    }
    wait->thread->wait = wait->outer_waiting;
    innermost = wait->outer;
    errno = before;
    return held;
}

int sleep_until(enum lockstep_wait kind, const char *function, nanos deadline)
{
    struct wait wait;
    int before = errno;
    wait_begin(&wait, kind, function, deadline);
    while (!wait_has_expired(&wait) && libc()->ppoll(NULL, 0, NULL, NULL) < 0 && wait_goes_on()) {
    }
    int error = wait_has_expired(&wait) ? 0 : EINTR;
    wait_end(&wait);
    errno = before;
    return error;
}
