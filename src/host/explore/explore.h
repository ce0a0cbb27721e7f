/* `vfdsim explore`: runs a command once as it is, and then again and again with one fault each. Every run is a
 * `vfdsim with --clock lockstep --verdict`, so the command that repeats it is the run itself. */
#ifndef VFDSIM_HOST_EXPLORE_EXPLORE_H
#define VFDSIM_HOST_EXPLORE_EXPLORE_H

#include "sim/judge/judge.h"

#define EXPLORE_RUNS_USUAL 200
#define EXPLORE_RUNS_MAX   100000
#define EXPLORE_JOBS_MAX   256
#define FAULT_LINES_MAX    3
#define FAULT_LINE_SIZE    96

/* One run. */
struct attempt {
    const struct fault_kind *kind; /* NULL without a fault */
    unsigned device;               /* from 1, or 0 for the master */
    nanos at;
    char lines[FAULT_LINES_MAX][FAULT_LINE_SIZE]; /* for --at; the unused ones are empty */

    bool done;
    enum verdict verdict;
    json_t *result;     /* the judge's */
    struct text output; /* the end of the command's */
};

struct exploration {
    /* The caller fills these in. The lists end with NULL. */
    const char *program;        /* vfdsim, as the user has called it */
    const char *const *options; /* those of `with`, and the devices */
    const char *const *command;
    uint32_t kinds; /* a bit for each fault_kind() */
    bool has_controller;
    size_t runs;
    unsigned jobs; /* 0 for one on each processor */
    uint64_t seed;
    nanos timeout; /* 0 to derive it from the first run */

    struct attempt plain; /* without a fault */
    bool repeats, interrupted;
    bool refused_usage; /* `with` has refused the options */
    struct attempt *attempts;
    size_t count;
};

/* faults.c */

struct fault_site;

struct fault_kind {
    const char *name, *help;
    unsigned needs;
    /* Fills in the attempt's lines. */
    void (*make)(const struct fault_site *site, struct attempt *attempt);
};

/* The n-th kind, from 0, or NULL past the last. */
const struct fault_kind *fault_kind(size_t n);

/* NAME[,NAME...] */
bool fault_kinds_parse(const char *names, uint32_t *kinds, struct error *error);

/* Chooses the attempts from what the plain run has shown. There may be fewer than `runs`. */
bool explore_plan(struct exploration *exploration, struct error *error);

/* runs.c */

/* The plain run, the plan and the other runs. It stops after a plain run that fails, and after a signal. */
bool explore(struct exploration *exploration, struct error *error);
void exploration_free(struct exploration *exploration);

/* Appends the shell command that repeats a run. */
void attempt_replay(const struct exploration *exploration, const struct attempt *attempt, struct text *out);

/* report.c and results.c */

const char *attempt_cause(const struct attempt *attempt);
const char *attempt_target(const struct exploration *exploration, const struct attempt *attempt);
size_t explore_failures(const struct exploration *exploration);

/* A few lines of what happened, each after `indent`. */
void attempt_story(const struct attempt *attempt, const char *indent, struct text *out);

void explore_report(const struct exploration *exploration, struct text *out);
void explore_json(const struct exploration *exploration, struct text *out);
void explore_junit(const struct exploration *exploration, struct text *out);

#endif
