/* The keeper's side of the shared page: its life, its places, and the signals that go with it. */
#include "host/lockstep/internal.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/futex.h>
#include <sys/shm.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

static bool has_ended(pid_t id)
{
    return id && kill(id, 0) != 0 && errno == ESRCH;
}

/* A timerfd may have been passed on to another process, so timer_expire() frees those. */
void page_sweep(struct lockstep_page *page)
{
    for (uint32_t i = 0; i < page_threads(page); i++) {
        struct lockstep_thread *thread = &page->threads[i];
        if (has_ended(thread->id)) {
            memset(&thread->process, 0, sizeof *thread - offsetof(struct lockstep_thread, process));
            thread->id = 0;
        }
    }
    for (uint32_t i = 0; i < page_timers(page); i++) {
        if (page->timers[i].kind != TIMER_FILE && has_ended(page->timers[i].process))
            page->timers[i].process = 0;
    }
}

bool page_has_debugger(const struct lockstep_page *page)
{
    for (uint32_t i = 0; i < page_threads(page); i++) {
        if (page->threads[i].id && page->threads[i].of_debugger)
            return true;
    }
    return false;
}

void page_order(pid_t process, pid_t thread, enum lockstep_order order, uintptr_t value)
{
    siginfo_t info = {.si_signo = LOCKSTEP_SIGNAL, .si_errno = (int)order, .si_code = SI_QUEUE};
    memcpy(&info.si_value, &value, sizeof value);
    syscall(SYS_rt_tgsigqueueinfo, process, thread, LOCKSTEP_SIGNAL, &info);
}

void page_wake(struct lockstep_thread *thread)
{
    thread->wait.state = THREAD_EXPIRED;
    thread->wait.limit = (struct timespec){0};
    page_order(thread->process, thread->id, LOCKSTEP_WAKE, 0);
}

void page_release(struct lockstep_thread *thread)
{
    if (thread->held && atomic_exchange(&thread->held, false))
        syscall(SYS_futex, &thread->held, FUTEX_WAKE, 1);
}

void page_open_gate(struct lockstep_page *page)
{
    page->gate_closed = false;
    for (uint32_t i = 0; i < page_threads(page); i++)
        page_release(&page->threads[i]);
}

/* Nobody would ever wake those that wait for the clock. */
static void end_clock(struct lockstep_page *page)
{
    page->ended = true;
    page_open_gate(page);
    page_sweep(page);
    for (uint32_t i = 0; i < page_threads(page); i++) {
        const struct lockstep_thread *thread = &page->threads[i];
        if (thread->id && thread->wait.state == THREAD_WAITING &&
            (thread->wait.deadline != NEVER || thread->wait.kind == WAIT_PARKED))
            syscall(SYS_tgkill, thread->process, thread->id, SIGKILL);
    }
    for (uint32_t i = 0; i < page_timers(page); i++) {
        const struct lockstep_timer *timer = &page->timers[i];
        if (timer->process > 0 && timer->due != NEVER && page_thread(page, timer->process))
            kill(timer->process, SIGKILL);
    }
}

/* A process that outlives the keeper, also one that is killed, just long enough to end the clock. */
static bool start_undertaker(struct lockstep *lockstep)
{
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0)
        return false;
    lockstep->undertaker = fork();
    if (lockstep->undertaker == 0) {
        setsid();
        dup2(ends[0], STDIN_FILENO);
        for (int fd = STDOUT_FILENO; fd < FD_SETSIZE; fd++)
            close(fd);
        while (read(STDIN_FILENO, &(char){0}, 1) < 0 && errno == EINTR) {
        }
        end_clock(lockstep->page);
        _exit(0);
    }
    close(ends[0]);
    lockstep->lifeline = ends[1];
    return lockstep->undertaker > 0;
}

/* gVisor counts no threads at all. There a thread that can run may show as asleep, and the clock would leave it behind.
 */
static bool has_made_up_threads(void)
{
    char text[128] = "";
    int fd = open("/proc/loadavg", O_RDONLY | O_CLOEXEC);
    if (fd < 0)
        return false;
    bool none = read(fd, text, sizeof text - 1) > 0 && strstr(text, " 0/0 ");
    close(fd);
    return none;
}

bool page_open(struct lockstep *lockstep, struct error *error)
{
    lockstep->lifeline = -1;
    if (has_made_up_threads())
        return fail(error, "the lockstep clock cannot tell here when a thread waits, since the kernel is gVisor or a "
                           "sandbox like it; leave out --clock lockstep, or use a machine with Linux itself");
    lockstep->segment = shmget(IPC_PRIVATE, sizeof *lockstep->page, S_IRUSR | S_IWUSR);
    struct lockstep_page *page = shmat(lockstep->segment, NULL, 0);
    if ((intptr_t)page == -1)
        return fail(error, "the lockstep clock needs System V shared memory, and gets none here");
    shmctl(lockstep->segment, IPC_RMID, NULL); /* it goes with the last process that has it */
    lockstep->page = page;
    struct stat space;
    if (stat("/proc/self/ns/pid", &space) != 0)
        return fail(error, "the lockstep clock needs /proc: %s", strerror(errno));
    page->mark = LOCKSTEP_MARK;
    page->pid_namespace = space.st_ino;
    page->keeper = getpid();
    page->epoch = lockstep->settings.epoch;
    return start_undertaker(lockstep) || fail(error, "cannot start a process: %s", strerror(errno));
}

void page_close(struct lockstep *lockstep)
{
    if (lockstep->lifeline >= 0)
        close(lockstep->lifeline);
    if (lockstep->undertaker > 0)
        waitpid(lockstep->undertaker, NULL, 0);
    if (lockstep->page)
        shmdt(lockstep->page);
}
