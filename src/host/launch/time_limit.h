/* `--for`: ends a command that would run for ever, once the simulation's clock has reached a time. */
#ifndef VFDSIM_HOST_LAUNCH_TIME_LIMIT_H
#define VFDSIM_HOST_LAUNCH_TIME_LIMIT_H

#include "host/runner.h"

/* For the command to shut down. It is the time of the master's machine, since a manual clock may never move again. */
#define TIME_LIMIT_GRACE_SECONDS 10

struct time_limit {
    struct runner *runner;
    pid_t command;
    bool reached, overdue; /* the second: it had to be killed */
    struct timer grace;
};

/* Call it before the command is forked. A shell starts background jobs with SIGINT ignored, which it would inherit. */
void time_limit_prepare(void);

/* At `at`, the command and what it has started get SIGINT, as from Ctrl-C. If it outlasts the grace, it is killed. */
bool time_limit_set(struct time_limit *limit, struct runner *runner, nanos at, pid_t command, struct error *error);

/* Call it when the command has ended. Returns its wait status, or 0 if that only tells of the limit's SIGINT. */
int time_limit_end(struct time_limit *limit, int wait_status);

#endif
