/* Choosing the sources that are recorded, which are called signals. */
#ifndef VFDSIM_SIM_SCOPE_CHOICE_H
#define VFDSIM_SIM_SCOPE_CHOICE_H

#include "sim/signals/sampler.h"

/* Adds DEVICE[/AXIS]:NAME to a stopped sampler, unless it is there. The name `main` stands for the main values. After a
 * failure, some of those may have been added. */
bool signal_add(struct sim *sim, struct sampler *sampler, const char *text, size_t most, struct error *error);

/* The number of the probe with that source's name, or sampler->count. */
size_t signal_number(const struct sampler *sampler, const struct source *source);

/* False, with the reason, unless it is whole milliseconds, from 1 to an hour. */
bool signal_check_period(nanos period, struct error *error);

#endif
