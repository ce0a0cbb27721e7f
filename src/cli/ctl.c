#include "cli/cli.h"
#include "host/control/control.h"

#include <stdio.h>
#include <unistd.h>

const struct cli_option control_options[] = {
    {"control", OPTION_VALUE, "PATH", "Use the vfdsim that was started with this --control", 0},
    {0},
};

static enum command_result ctl(struct arguments *arguments, struct error *error)
{
    if (arguments->operand_count == 0)
        return wrong_usage(error, "a command is missing; try 'vfdsim ctl status', or see 'vfdsim ctl --help'");
    return control_call(arguments_value(arguments, "control"), arguments->operand_count, arguments->operands,
                        STDOUT_FILENO, error);
}

static void explain(void)
{
    puts("Commands (N is a device's number, from 1, or its name):");
    const struct command_info *command;
    for (size_t n = 0; (command = command_info(n)); n++) {
        char term[128];
        snprintf(term, sizeof term, "%s %s", command->name, command->arguments);
        print_help_entry(term, command->help);
    }
    puts("\nOBJECT is 0x2155, 0x1018.2 or the vendor's notation (3-41). Times and values may have a unit,\n"
         "as in 1.5s. With --page P, a long listing prints only its P-th part. --at and the timeline of a\n"
         "plant file take these commands too, except advance, wait and watch.\n\n"
         "Examples:\n"
         "  vfdsim ctl status                    what each drive is doing, or why it is not running\n"
         "  vfdsim ctl key 1 hand                start the motor without a master\n"
         "  vfdsim ctl reference 1 600           and turn it at 600 rpm\n"
         "  vfdsim ctl wait 1 speed ge 600       wait until it gets there\n"
         "  vfdsim ctl set 1 3-41 1.5s           set the ramp-up time, as from the keypad\n"
         "  vfdsim ctl alarm 1 14 on             trip the drive with an earth fault\n"
         "  vfdsim ctl link 2 down               pull the cable of the second drive\n"
         "  vfdsim ctl advance 500               let half a second pass, with --clock manual");
}

const struct subcommand ctl_subcommand = {
    .name = "ctl",
    .synopsis = "[--control PATH] COMMAND [ARGUMENT...]",
    .summary = "Look into a running vfdsim, operate its devices and cause faults",
    .options = {control_options},
    .operands = OPERANDS_LAST,
    .explain = explain,
    .run = ctl,
};
