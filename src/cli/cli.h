/* The subcommands of vfdsim. Each has a file of its own, and a line in main.c. */
#ifndef VFDSIM_CLI_CLI_H
#define VFDSIM_CLI_CLI_H

#include "cli/options.h"
#include "sim/commands/command.h"

struct subcommand {
    const char *name;
    const char *synopsis; /* what follows the name */
    const char *summary;
    option_tables options;
    enum operand_style operands;
    void (*explain)(void); /* prints what --help says after the options: operands and examples */

    /* Returns the exit status. Unless that is COMMAND_OK, `error` is shown. */
    enum command_result (*run)(struct arguments *arguments, struct error *error);
};

extern const struct subcommand list_subcommand, with_subcommand, run_subcommand, exec_subcommand, export_subcommand,
    ctl_subcommand, gateway_subcommand, import_subcommand, explore_subcommand;

/* The status for a DEVICE that was refused: a file that cannot be loaded is a failure, anything else wrong usage. */
enum command_result device_refused(const char *specification);

/* Applies every --set and --quirk. */
bool apply_start_values(struct sim *sim, const struct arguments *arguments, struct error *error);

/* Writes a text to the file `path`, or for NULL or "-" to standard output, and frees it. */
enum command_result write_output(const char *path, struct text *text, struct error *error);

extern const struct cli_option control_options[]; /* --control, for a client */

/* --esi-path, which is applied before the devices are added. */
extern const struct cli_option esi_options[];
bool apply_esi_path(struct sim *sim, const struct arguments *arguments, struct error *error);

#endif
