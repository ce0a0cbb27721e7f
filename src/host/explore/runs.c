/* The runs as processes: starting them on all processors, collecting their results, and ending them. */
#include "host/explore/explore.h"
#include "host/files.h"
#include "host/launch/process.h"
#include "host/loop.h"
#include "sim/commands/command.h"

#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#define OUTPUT_KEPT   2000          /* bytes at the end of a run's */
#define TIMEOUT_EXTRA (60 * SECOND) /* simulated, besides twice the plain run: for a master's own time-outs */
#define REAL_EXTRA    (60 * SECOND) /* real, for a run whose clock does not move */
#define REAL_FACTOR   10
#define RESULT_FD     200
#define CANNOT_RUN    127

struct job {
    pid_t process; /* 0 while it is free */
    struct attempt *attempt;
    int output, result;
    nanos deadline;
};

struct pool {
    struct exploration *exploration;
    struct job jobs[EXPLORE_JOBS_MAX];
    unsigned size, busy;
    int processors[EXPLORE_JOBS_MAX];
    unsigned processor_count;
    sigset_t signals, given_mask;
    nanos real_limit; /* for one run, or NEVER */
};

static size_t length_of(const char *const *words)
{
    size_t count = 0;
    while (words[count])
        count++;
    return count;
}

/* The words of a run, from malloc(). `more` are those for a run inside `explore`, and end with NULL. */
static const char **words_of(const struct exploration *exploration, const struct attempt *attempt,
                             const char *const *more, char timeout[32])
{
    const char **words = calloc(length_of(exploration->options) + length_of(exploration->command) + length_of(more) +
                                    2 * FAULT_LINES_MAX + 10,
                                sizeof *words),
               **next = words;
    if (!words)
        return NULL;
    *next++ = exploration->program;
    *next++ = "with";
    *next++ = "--clock=lockstep";
    while (*more)
        *next++ = *more++;
    snprintf(timeout, 32, "--timeout=%.10gs", (double)exploration->timeout / (double)SECOND);
    if (exploration->timeout)
        *next++ = timeout;
    for (const char *const *option = exploration->options; *option; option++)
        *next++ = *option;
    for (size_t i = 0; i < FAULT_LINES_MAX && *attempt->lines[i]; i++) {
        *next++ = "--at";
        *next++ = attempt->lines[i];
    }
    *next++ = "--";
    for (const char *const *word = exploration->command; *word; word++)
        *next++ = *word;
    return words;
}

static void append_quoted(struct text *out, const char *word)
{
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=:,./@%";
    bool quoted = !*word || word[strspn(word, plain)];
    text_printf(out, "%s", quoted ? "'" : "");
    for (; *word; word++)
        text_append(out, *word == '\'' ? "'\\''" : word, *word == '\'' ? 4 : 1);
    text_printf(out, "%s", quoted ? "'" : "");
}

void attempt_replay(const struct exploration *exploration, const struct attempt *attempt, struct text *out)
{
    char timeout[32];
    const char **words = words_of(exploration, attempt, (const char *[]){"--verdict", NULL}, timeout);
    out->failed |= !words;
    for (size_t i = 0; words && words[i]; i++) {
        text_printf(out, "%s", i ? " " : "");
        append_quoted(out, words[i]);
    }
    free(words);
}

/* It has a process group of its own, so that Ctrl-C reaches `explore` alone. */
static _Noreturn void become_run(const struct pool *pool, const struct job *job)
{
    char timeout[32], verdict[32], processor[32];
    snprintf(verdict, sizeof verdict, "--verdict=/dev/fd/%d", RESULT_FD);
    snprintf(processor, sizeof processor, "--cpu=%d", pool->processors[(job - pool->jobs) % pool->processor_count]);
    /* With fewer jobs than processors, each is better left where the kernel has put it. */
    const char *more[] = {verdict, pool->size >= pool->processor_count ? processor : NULL, NULL};
    const char **words = words_of(pool->exploration, job->attempt, more, timeout);
    int nothing = open("/dev/null", O_RDONLY | O_CLOEXEC);
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    sigprocmask(SIG_SETMASK, &pool->given_mask, NULL);
    char path[PATH_MAX];
    if (words && dup2(nothing, STDIN_FILENO) >= 0 && dup2(job->output, STDOUT_FILENO) >= 0 &&
        dup2(job->output, STDERR_FILENO) >= 0 && dup2(job->result, RESULT_FD) >= 0)
        execv(program_path(path), (char *const *)words);
    dprintf(job->output, "vfdsim: cannot start a run: %s\n", strerror(errno));
    _exit(CANNOT_RUN);
}

static void release(struct pool *pool, struct job *job)
{
    close(job->output);
    close(job->result);
    job->process = 0;
    pool->busy--;
}

static bool start(struct pool *pool, struct attempt *attempt, struct error *error)
{
    struct job *job = pool->jobs;
    while (job->process)
        job++;
    *job =
        (struct job){0, attempt, memfd_create("vfdsim-output", MFD_CLOEXEC), memfd_create("vfdsim-result", MFD_CLOEXEC),
                     pool->real_limit == NEVER ? NEVER : loop_now() + pool->real_limit};
    pool->busy++;
    if (job->output < 0 || job->result < 0 || fcntl(job->output, F_SETFL, O_APPEND) != 0 ||
        (job->process = fork()) < 0) {
        fail(error, "cannot start a run: %s; try fewer --jobs", strerror(errno));
        release(pool, job);
        return false;
    }
    if (job->process == 0)
        become_run(pool, job);
    return true;
}

static void keep_output(const struct job *job)
{
    char end[OUTPUT_KEPT];
    off_t size = lseek(job->output, 0, SEEK_END), from = size > OUTPUT_KEPT ? size - OUTPUT_KEPT : 0;
    ssize_t length = pread(job->output, end, sizeof end, from);
    const char *line = from && length > 0 ? memchr(end, '\n', (size_t)length) : NULL, *first = line ? line + 1 : end;
    if (length > 0)
        text_append(&job->attempt->output, first, (size_t)(end + length - first));
}

static bool refuse_run(const struct attempt *attempt, struct error *error)
{
    const char *output = text_string(&attempt->output), *line = output;
    for (const char *next; (next = strstr(line, "\nvfdsim: "));)
        line = next + 1;
    line += strncmp(line, "vfdsim: ", strlen("vfdsim: ")) == 0 ? strlen("vfdsim: ") : 0;
    return fail(error, "%s%s%s%.*s%s", attempt->kind ? "the run with --at '" : "", attempt->lines[0],
                attempt->kind ? "' gave no verdict: " : "", (int)strcspn(line, "\n"), *line ? line : "vfdsim has died",
                attempt->kind ? "; if the runs are in each other's way, use --jobs 1" : "");
}

static bool collect(struct pool *pool, struct job *job, struct error *error)
{
    struct attempt *attempt = job->attempt;
    keep_output(job);
    attempt->result = job->deadline ? json_loadfd(job->result, 0, NULL)
                                    : json_pack("{ss ss}", "verdict", verdict_names[VERDICT_HUNG], "cause",
                                                "the command kept computing, or was stopped, and had to be killed");
    release(pool, job);
    const char *verdict = json_string_value(json_object_get(attempt->result, "verdict"));
    while (verdict && attempt->verdict < VERDICT_COUNT - 1 && strcmp(verdict, verdict_names[attempt->verdict]) != 0)
        attempt->verdict++;
    if (attempt->kind) {
        json_object_del(attempt->result, "moments");
        json_object_del(attempt->result, "devices");
    }
    attempt->done = verdict;
    return verdict || refuse_run(attempt, error);
}

/* Waits for a signal or the next deadline, and collects the runs that have ended. */
static bool await_runs(struct pool *pool, struct error *error)
{
    nanos next = NEVER, now = loop_now();
    for (struct job *job = pool->jobs; job < pool->jobs + pool->size; job++) {
        if (job->process && job->deadline && job->deadline <= now) {
            process_kill_descendants(job->process);
            kill(job->process, SIGKILL);
            job->deadline = 0;
        }
        next = job->process && job->deadline ? earlier(next, job->deadline) : next;
    }
    struct timespec span = {(time_t)((next - now) / SECOND), (long)((next - now) % SECOND)};
    int number = sigtimedwait(&pool->signals, NULL, next == NEVER ? NULL : &span);
    pool->exploration->interrupted |= number > 0 && number != SIGCHLD;
    bool good = true;
    int status;
    for (pid_t ended; good && (ended = waitpid(-1, &status, WNOHANG)) > 0;) {
        for (struct job *job = pool->jobs; job < pool->jobs + pool->size; job++)
            good &= job->process != ended || collect(pool, job, error);
        pool->exploration->refused_usage = !good && WIFEXITED(status) && WEXITSTATUS(status) == COMMAND_USAGE;
    }
    return good;
}

static void show_progress(const struct exploration *exploration, size_t done)
{
    if (!isatty(STDERR_FILENO))
        return;
    if (!exploration->count)
        fputs("\rThe run without a fault; a master that never ends needs --for\033[K", stderr);
    else
        fprintf(stderr, "\r%zu of %zu runs, %zu failed\033[K", done, exploration->count, explore_failures(exploration));
}

static bool run_all(struct pool *pool, struct attempt *attempts, size_t count, struct error *error)
{
    bool good = true;
    for (size_t started = 0; good && !pool->exploration->interrupted && (started < count || pool->busy);) {
        show_progress(pool->exploration, started - pool->busy);
        good = started < count && pool->busy < pool->size ? start(pool, &attempts[started++], error)
                                                          : await_runs(pool, error);
    }
    if (isatty(STDERR_FILENO))
        fputs("\r\033[K", stderr);
    return good;
}

static void pool_open(struct pool *pool)
{
    cpu_set_t set;
    CPU_ZERO(&set);
    sched_getaffinity(0, sizeof set, &set);
    for (unsigned n = 0; n < CPU_SETSIZE && pool->processor_count < EXPLORE_JOBS_MAX; n++) {
        if (CPU_ISSET(n, &set))
            pool->processors[pool->processor_count++] = (int)n;
    }
    pool->processor_count += !pool->processor_count;
    pool->size = pool->exploration->jobs ? pool->exploration->jobs : pool->processor_count;
    pool->real_limit = NEVER;
    static const int signals[] = {SIGCHLD, SIGINT, SIGTERM, SIGHUP};
    sigemptyset(&pool->signals);
    for (size_t i = 0; i < COUNT_OF(signals); i++) {
        struct sigaction action;
        if (signals[i] != SIGHUP || (sigaction(SIGHUP, NULL, &action) == 0 && action.sa_handler != SIG_IGN))
            sigaddset(&pool->signals, signals[i]);
    }
    signal(SIGCHLD, SIG_DFL);
    sigprocmask(SIG_BLOCK, &pool->signals, &pool->given_mask);
    prctl(PR_SET_CHILD_SUBREAPER, 1);
}

static void pool_close(struct pool *pool)
{
    process_kill_descendants(getpid());
    while (wait(NULL) > 0) {
    }
    for (struct job *job = pool->jobs; job < pool->jobs + pool->size; job++) {
        if (job->process)
            release(pool, job);
    }
}

static void attempt_free(struct attempt *attempt)
{
    json_decref(attempt->result);
    text_free(&attempt->output);
}

static bool passes(const struct attempt *plain)
{
    return plain->done && plain->verdict == VERDICT_RECOVERED;
}

/* The two plain runs are not side by side, since a master may not be able to run twice at once. */
static bool run_plain(struct pool *pool, struct error *error)
{
    struct exploration *exploration = pool->exploration;
    struct attempt *plain = &exploration->plain, again = {0};
    nanos began = loop_now();
    if (!run_all(pool, plain, 1, error))
        return false;
    if (passes(plain) && json_is_true(json_object_get(plain->result, "fails_strict")))
        plain->verdict = VERDICT_MISTAKE;
    if (!passes(plain))
        return true;
    nanos real = loop_now() - began, duration = (nanos)json_integer_value(json_object_get(plain->result, "ended_ns"));
    if (!exploration->timeout)
        exploration->timeout = (2 * duration + TIMEOUT_EXTRA) / SECOND * SECOND;
    pool->real_limit = REAL_EXTRA + REAL_FACTOR * real * (1 + exploration->timeout / (duration + SECOND));
    bool good = run_all(pool, &again, 1, error);
    exploration->repeats = !again.done || (passes(&again) && json_equal(json_object_get(plain->result, "digest"),
                                                                        json_object_get(again.result, "digest")));
    attempt_free(&again);
    return good;
}

bool explore(struct exploration *exploration, struct error *error)
{
    struct pool pool = {.exploration = exploration};
    pool_open(&pool);
    bool good = run_plain(&pool, error);
    if (good && passes(&exploration->plain) && !exploration->interrupted)
        good = explore_plan(exploration, error) && run_all(&pool, exploration->attempts, exploration->count, error);
    pool_close(&pool);
    return good;
}

void exploration_free(struct exploration *exploration)
{
    attempt_free(&exploration->plain);
    for (size_t i = 0; i < exploration->count; i++)
        attempt_free(&exploration->attempts[i]);
    free(exploration->attempts);
}
