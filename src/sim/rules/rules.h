/* Rules say what the machine must never do; docs/guides/rules.md describes them. They are checked on each whole
 * millisecond, and a broken one is the finding rule-broken. */
#ifndef VFDSIM_SIM_RULES_RULES_H
#define VFDSIM_SIM_RULES_RULES_H

#include "sim/sim.h"

#define RULES_MAX      1024
#define RULE_NAME_MAX  80
#define RULE_TERMS_MAX 64 /* comparisons in one rule */

/* After sim_start(). `text` is such as "never hoist:speed < -50 rpm". A refusal leaves the rules as they were. */
bool sim_add_rule(struct sim *sim, const char *name, const char *text, struct error *error);

/* The name of the rule that was broken first, or NULL. */
const char *sim_broken_rule(const struct sim *sim);

/* Whether the time of an `after ... within` is running. */
bool sim_has_pending_rule(const struct sim *sim);

/* For a plant that begins anew: the rules forget what has happened so far. */
void sim_restart_rules(struct sim *sim);

void sim_free_rules(struct sim *sim);

#endif
