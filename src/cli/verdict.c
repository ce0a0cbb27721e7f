#include "cli/verdict.h"

#include "host/files.h"

#include <sys/wait.h>

#define SIGNALLED 128 /* a shell adds the number of the signal that has ended its child */

static void on_timeout(void *context)
{
    struct trial *trial = context;
    struct runner *runner = host_runner(trial->host);
    trial->timed_out = true;
    lockstep_report(runner->lockstep);
    host_kill_command(trial->host);
}

bool trial_begin(struct trial *trial, struct host *host, const struct finding_set *failing, nanos duration,
                 struct error *error)
{
    trial->host = host;
    return sim_add_judge(host_sim(host), failing, duration ? duration : NEVER, error) &&
           sim_schedule_call(host_sim(host), trial->timeout, on_timeout, trial, error);
}

static const char *crash_name(int number)
{
    static const char *const names[] = {
        [SIGILL] = "SIGILL", [SIGTRAP] = "SIGTRAP", [SIGABRT] = "SIGABRT", [SIGBUS] = "SIGBUS",
        [SIGFPE] = "SIGFPE", [SIGSEGV] = "SIGSEGV", [SIGSYS] = "SIGSYS"};
    return number > 0 && (size_t)number < COUNT_OF(names) ? names[number] : NULL;
}

static struct ending ending_of(const struct trial *trial, int status, bool overdue, struct error *words)
{
    const char *crash = crash_name(WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status) - SIGNALLED);
    if (trial->timed_out || overdue)
        return (struct ending){ENDED_BY_TIMEOUT, overdue ? "did not end after SIGINT" : "did not end within its time"};
    if (crash)
        fail(words, "died of %s", crash);
    else if (WIFSIGNALED(status))
        fail(words, "was ended by signal %d", WTERMSIG(status));
    else
        fail(words, "ended with status %d", WEXITSTATUS(status));
    return (struct ending){crash ? ENDED_BY_CRASH : (status ? ENDED_WITH_ERROR : ENDED_WELL), words->text};
}

bool trial_end(struct trial *trial, int wait_status, bool overdue, struct error *error)
{
    struct sim *sim = host_sim(trial->host);
    struct error words;
    host_kill_command(trial->host);
    sim_judge(sim, ending_of(trial, wait_status, overdue, &words), &trial->judgement);
    if (!*trial->file)
        return true;
    struct text json = {0};
    text_append_json(&json, sim_judge_json(sim, &trial->judgement), JSON_COMPACT);
    bool written = json.failed ? fail(error, "out of memory") : file_write(trial->file, json.data, json.length, error);
    text_free(&json);
    return written;
}
