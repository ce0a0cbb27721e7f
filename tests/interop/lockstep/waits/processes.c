/* Child processes. */
#include "case.h"

#include <linux/io_uring.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

static void reap(pid_t child, int expected)
{
    int status;
    CHECK(waitpid(child, &status, 0) == child && status == expected);
}

static char *with_seconds(const char *words)
{
    static char text[200];
    snprintf(text, sizeof text, "%s%d", words, (int)(span / SECOND));
    return text;
}

static pid_t fork_sleeper(int64_t time)
{
    pid_t child = fork();
    if (child == 0) {
        sleep_for(time);
        _exit(0);
    }
    return child;
}

CASE(fork)
{
    reap(fork_sleeper(span), 0);
}

CASE(fork_and_exec)
{
    pid_t child = fork();
    if (child == 0)
        _exit(execlp("sleep", "sleep", with_seconds(""), NULL));
    reap(child, 0);
}

CASE(posix_spawn)
{
    pid_t child;
    CHECK(posix_spawnp(&child, "sleep", NULL, NULL, (char *[]){program, with_seconds(""), NULL}, environ) == 0);
    reap(child, 0);
}

CASE(system)
{
    CHECK(system(with_seconds("sleep ")) == 0);
}

CASE(popen)
{
    FILE *output = popen(with_seconds("sleep "), "r");
    CHECK(output && fgetc(output) == EOF && pclose(output) == 0);
}

CASE(sleeping_child_is_killed)
{
    pid_t child = fork_sleeper(3 * span);
    sleep_for(span);
    CHECK(kill(child, SIGKILL) == 0);
    reap(child, SIGKILL);
}

CASE(timeout_command)
{
    CHECK(system(with_seconds("f() { timeout $1 sleep 1d; test $? = 124; }; f ")) == 0);
}

CASE(alarm_outlives_exec)
{
    pid_t child = fork();
    if (child == 0) {
        alarm((unsigned)(span / SECOND));
        _exit(execlp("sleep", "sleep", "1d", NULL));
    }
    reap(child, SIGALRM);
}

/* The clock must stand while the child is being made and loaded, or the parent's sleep would end first. */
CASE(child_counts_from_its_creation)
{
    pid_t child;
    CHECK(posix_spawnp(&child, "true", NULL, NULL, (char *[]){program, NULL}, environ) == 0);
    sleep_for(span);
    CHECK(waitpid(child, NULL, WNOHANG) == child);
}

CASE(orphan)
{
    int ends[2];
    CHECK(pipe(ends) == 0);
    pid_t child = fork();
    if (child == 0)
        _exit(setsid() < 0 || fork_sleeper(span) < 0);
    close(ends[1]);
    reap(child, 0);
    CHECK(read(ends[0], &(char){0}, 1) == 0);
}

/* A parent shows as asleep while it collects a child, and a child may be gone before vfdsim has seen it. Either could
 * let the clock run on to the sleeper's deadline. */
SCENE(children_take_no_time)
{
    pid_t sleeper = fork();
    if (!sleeper)
        for (;;)
            sleep_for(span);
    for (int round = 0; round < 20; round++) {
        sleep_for(1000); /* or so many readings of the clock would pass for a loop on it */
        int64_t start = now(CLOCK_MONOTONIC);
        signal(SIGCHLD, round % 2 ? SIG_IGN : SIG_DFL);
        for (int n = 0; n < 250; n++) {
            pid_t child = fork();
            if (!child)
                _exit(0);
            waitpid(child, NULL, 0);
        }
        CHECK(now(CLOCK_MONOTONIC) == start);
    }
    kill(sleeper, SIGKILL);
}

SCENE(io_uring)
{
    syscall(SYS_io_uring_setup, 1, &(struct io_uring_params){0});
}
