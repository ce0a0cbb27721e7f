/* OP VALUE, as rules and `ctl wait` have it behind a source. */
#ifndef VFDSIM_SIM_SIGNALS_COMPARISON_H
#define VFDSIM_SIM_SIGNALS_COMPARISON_H

#include "sim/signals/source.h"

struct comparison {
    unsigned operation;
    struct reading value;
};

/* Whether the word is an OP, such as >= or ge. */
bool is_comparison(const char *word);

/* The value may have a unit, or be the name of a state or of an object's choice. */
bool comparison_parse(const struct source *source, const char *operation, const char *value,
                      struct comparison *comparison, struct error *error);

bool comparison_holds(const struct comparison *comparison, const struct source *source, struct reading actual);

/* ">= 750 rpm" */
void comparison_print(struct text *out, const struct comparison *comparison, const struct source *source);

#endif
