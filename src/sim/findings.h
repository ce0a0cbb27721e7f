/* The findings of a simulation, and which of them fail a strict run. review/finding.h has their table. */
#ifndef VFDSIM_SIM_FINDINGS_H
#define VFDSIM_SIM_FINDINGS_H

#include "format/text.h"
#include "review/finding.h"

struct sim;

/* Sets of findings have a bit for each enum finding. This one holds the master's mistakes: what --strict means. */
uint64_t findings_of_master(void);

/* Adds ID[,ID...] to a set. */
bool findings_parse(const char *ids, uint64_t *set, struct error *error);

/* The set of those that have occurred. */
uint64_t sim_findings(const struct sim *sim);

/* Appends a line for each finding of the set, the oldest first. */
void sim_print_findings(const struct sim *sim, uint64_t set, struct text *out);

#endif
