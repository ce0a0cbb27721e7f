/* `with --verdict` and `--timeout`: one run as `explore` makes it, and as its replay commands repeat it. */
#ifndef VFDSIM_CLI_VERDICT_H
#define VFDSIM_CLI_VERDICT_H

#include "host/host.h"
#include "sim/judge/judge.h"

#define VERDICT_TIMEOUT_USUAL (3600 * SECOND)

struct trial {
    const char *file; /* for the judge's JSON, or "" for none; NULL without --verdict */
    nanos timeout;
    struct host *host;
    bool timed_out;
    struct judgement judgement;
};

/* Once the devices have started. */
bool trial_begin(struct trial *trial, struct host *host, const struct finding_set *failing, nanos duration,
                 struct error *error);

/* Once the command has ended: ends what is left of it, and judges. `overdue` tells that --for had to kill it. */
bool trial_end(struct trial *trial, int wait_status, bool overdue, struct error *error);

#endif
