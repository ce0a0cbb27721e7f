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

/* For a host whose clock runs by itself. Findings about the master's timing then name the lockstep clock. */
void sim_use_real_clock(struct sim *sim);

/* The host has taken a frame, or met a deadline, so much too `late`. From SIM_LATENESS_REPORTED on that is a finding
 * about vfdsim. So is any flaw in the master's timing between those two times of the simulation. */
#define SIM_LATENESS_REPORTED (100 * MILLISECOND)
void sim_note_lateness(struct sim *sim, nanos late, nanos from, nanos until);

#endif
