#include "host/launch/time_limit.h"

#include "host/launch/process.h"

#include <sys/wait.h>
#include <unistd.h>

#define PROCESSES_MAX      4096
#define STATUS_INTERRUPTED (128 + SIGINT) /* a shell's, after its child has died of SIGINT */

/* The command's process group cannot be signalled as a whole, since it is that of vfdsim's caller too. And a signal for
 * the command alone would not reach a master that a script has started. All are found before the first one can end. */
static void signal_command(pid_t command, int number)
{
    pid_t found[PROCESSES_MAX] = {command}, group = getpgid(command);
    size_t count = 1 + process_descendants(command, found + 1, PROCESSES_MAX - 1);
    for (size_t i = 0; i < count; i++) {
        if (getpgid(found[i]) == group)
            kill(found[i], number);
    }
}

/* Once it has been waited for, its ID may be another process's. */
static bool is_child(pid_t process)
{
    return process > 0 && waitid(P_PID, (id_t)process, &(siginfo_t){0}, WEXITED | WNOHANG | WNOWAIT) == 0;
}

static void on_grace_over(void *context)
{
    struct time_limit *limit = context;
    if (!is_child(limit->command))
        return;
    log_line(limit->runner->log, "vfdsim: the command has not ended %d s after the SIGINT of --for, and is killed",
             TIME_LIMIT_GRACE_SECONDS);
    limit->runner->has_spoken = true;
    limit->overdue = true;
    signal_command(limit->command, SIGKILL);
}

static void on_limit(void *context)
{
    struct time_limit *limit = context;
    if (!is_child(limit->command))
        return;
    limit->reached = true;
    log_remark(limit->runner->log, "vfdsim: the time of --for is over, and the command gets SIGINT");
    signal_command(limit->command, SIGINT);
    limit->runner->has_spoken = true;
    runner_set_timer(limit->runner, &limit->grace,
                     runner_master_time(limit->runner) + TIME_LIMIT_GRACE_SECONDS * SECOND);
}

void time_limit_prepare(void)
{
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, SIGINT);
    signal(SIGINT, SIG_DFL);
    sigprocmask(SIG_UNBLOCK, &set, NULL);
}

bool time_limit_set(struct time_limit *limit, struct runner *runner, nanos at, pid_t command, struct error *error)
{
    *limit =
        (struct time_limit){.runner = runner, .command = command, .grace = {.fire = on_grace_over, .context = limit}};
    return sim_schedule_call(runner->sim, at, on_limit, limit, error);
}

int time_limit_end(struct time_limit *limit, int wait_status)
{
    limit->command = 0;
    if (!limit->reached)
        return wait_status;
    runner_set_timer(limit->runner, &limit->grace, NEVER);
    bool interrupted =
        WIFSIGNALED(wait_status) ? WTERMSIG(wait_status) == SIGINT : WEXITSTATUS(wait_status) == STATUS_INTERRUPTED;
    return interrupted ? 0 : wait_status;
}
