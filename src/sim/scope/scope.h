/* The scope: it records the signals that `ctl record` has chosen, in bounded memory, and marks what has happened
 * meanwhile. docs/guides/scope.md describes it. A simulation has none until the first such command. */
#ifndef VFDSIM_SIM_SCOPE_SCOPE_H
#define VFDSIM_SIM_SCOPE_SCOPE_H

#define SCOPE_SIGNALS_MAX 32
#define SCOPE_TRENDS_MAX  12     /* of those, for `record trend` */
#define SCOPE_POINTS_MAX  131072 /* of one signal; the oldest make room */
#define SCOPE_MARKS_MAX   4096   /* likewise */

struct sim;

/* A finding has come for the first time. `number` is its device's, or 0. */
void scope_hear_finding(struct sim *sim, unsigned number, const char *id, const char *detail);

void sim_free_scope(struct sim *sim);

#endif
