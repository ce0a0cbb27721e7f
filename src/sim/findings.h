/* The findings of a simulation, and which of them fail a strict run. review/finding.h has their table. */
#ifndef VFDSIM_SIM_FINDINGS_H
#define VFDSIM_SIM_FINDINGS_H

#include "format/text.h"
#include "review/finding.h"

struct sim;

/* For each finding, a bit for each enum finding_kind: one id can be a mistake in one case and a risk in another. */
struct finding_set {
    uint8_t kinds[FINDING_COUNT];
};

/* Adds every finding of that kind. The mistakes are what --strict means. */
void findings_add_kind(struct finding_set *set, enum finding_kind kind);

/* Adds ID[,ID...] to a set, of whatever kind they are. The ID `all` stands for the mistakes and the risks. */
bool findings_parse(const char *ids, struct finding_set *set, struct error *error);

/* Takes the members of `others` out of the set. */
void findings_remove(struct finding_set *set, const struct finding_set *others);

/* Whether the sets have a member in common. Appends the ids of those, with commas between, unless `ids` is NULL. */
bool findings_overlap(const struct finding_set *a, const struct finding_set *b, struct text *ids);

/* Those that have occurred. */
const struct finding_set *sim_findings(const struct sim *sim);

/* Appends a line for each finding, the oldest first. */
void sim_print_findings(const struct sim *sim, struct text *out);

/* For a host whose clock runs by itself. Findings about the master's timing then name the lockstep clock. */
void sim_use_real_clock(struct sim *sim);

/* The host has taken a frame, or met a deadline, so much too `late`. From SIM_LATENESS_REPORTED on that is a finding
 * about vfdsim. So is any flaw in the master's timing between those two times of the simulation. */
#define SIM_LATENESS_REPORTED (100 * MILLISECOND)
void sim_note_lateness(struct sim *sim, nanos late, nanos from, nanos until);

#endif
