/* A rule as read.c leaves it for rules.c. */
#ifndef VFDSIM_SIM_RULES_RULE_H
#define VFDSIM_SIM_RULES_RULE_H

#include "sim/rules/rules.h"
#include "sim/signals/comparison.h"
#include "sim/signals/sampler.h"

enum rule_form { RULE_ALWAYS, RULE_NEVER, RULE_WITHIN, RULE_AFTER_NEVER };

/* after TRIGGER within TIME CLAIM, and after TRIGGER never CLAIM until RELEASE. The other forms only have a claim. */
enum rule_part { PART_TRIGGER, PART_CLAIM, PART_RELEASE };

/* SOURCE OP VALUE. A rule's n-th term has the probe `first_probe + n`. */
struct term {
    enum rule_part part;
    bool follows_or;
    struct comparison comparison;
};

struct rule {
    struct rule *next;
    char name[RULE_NAME_MAX + 1];
    enum rule_form form;
    nanos within;
    size_t first_probe, term_count;
    struct term terms[RULE_TERMS_MAX];

    /* As of the last sample. */
    bool triggered, broken;
    nanos since; /* the trigger has come true then, and the claim is still open; else NEVER */
};

/* Fills in the form, the time and the terms, and adds their probes to the sampler, also on failure. */
bool rule_read(struct sim *sim, const char *text, struct rule *rule, struct sampler *sampler, struct error *error);

#endif
