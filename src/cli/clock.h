/* The options that choose the clock, and those of the lockstep clock. */
#ifndef VFDSIM_CLI_CLOCK_H
#define VFDSIM_CLI_CLOCK_H

#include "cli/options.h"
#include "host/host.h"

/* --epoch, --pace, --jitter and --seed. */
extern const struct cli_option lockstep_options[];

/* Ignores an option that is not about the clock. */
bool clock_read_option(const struct argument *argument, struct host_settings *settings, struct error *error);

/* After all options are read. It also fills in the default epoch. */
bool clock_check(const struct arguments *arguments, struct host_settings *settings, struct error *error);

#endif
