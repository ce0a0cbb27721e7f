#include "cli/cli.h"
#include "sim/commands/command.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static const struct subcommand *const subcommands[] = {
    &list_subcommand, &with_subcommand,   &explore_subcommand, &run_subcommand,     &exec_subcommand,
    &ctl_subcommand,  &import_subcommand, &export_subcommand,  &gateway_subcommand,
};

static void print_overview(void)
{
    puts("Usage: vfdsim COMMAND [ARGUMENT...]\n"
         "Simulate drives and I/O on CANopen and EtherCAT, and test your master against them.\n\nCommands:");
    for (size_t i = 0; i < COUNT_OF(subcommands); i++)
        print_help_entry(subcommands[i]->name, subcommands[i]->summary);
    print_help_entry("COMMAND --help", "Show the options of a command, with examples");
    print_help_entry("--version", "Show the version");
    puts("\n"
         "Examples:\n"
         "  vfdsim with fc302@1 -- ./master           run your master against one drive, without root\n"
         "  vfdsim with fc302@1 -- bash               a shell on that bus, for cansend and 'vfdsim ctl'\n"
         "  vfdsim explore fc302@1 -- ./master        find the faults that your master mishandles\n"
         "  vfdsim run --http 8402 fc302@1            a drive that stays, with a panel for the browser\n"
         "  vfdsim ctl status                         what the drives are doing, or why they stand still\n"
         "  vfdsim export eds fc302 -o fc302.eds      the file for your master's configuration tool\n\n"
         "The exit status is 0 for success, 2 for wrong usage, 3 if the master has failed a check, and 1\n"
         "for any other failure. 'with' and 'exec' also pass on the status of their command.\n\n"
         "If you are new to vfdsim, start with docs/tutorial.md, in the source or under share/doc/vfdsim.");
}

static void print_help(const struct subcommand *subcommand)
{
    printf("Usage: vfdsim %s %s\n%s.\n\nOptions:\n", subcommand->name, subcommand->synopsis, subcommand->summary);
    options_print(subcommand->options);
    putchar('\n');
    subcommand->explain();
}

static enum command_result run(const struct subcommand *subcommand, char **argv, struct error *error)
{
    struct arguments arguments;
    enum command_result result = COMMAND_OK;
    if (!arguments_parse(&arguments, subcommand->options, subcommand->operands, argv, error)) {
        result = wrong_usage(error, "%s; see 'vfdsim %s --help'", error->text, subcommand->name);
    } else if (arguments.help) {
        print_help(subcommand);
    } else {
        result = subcommand->run(&arguments, error);
    }
    arguments_free(&arguments);
    return result;
}

static enum command_result dispatch(char **argv, struct error *error)
{
    const char *name = argv[0];
    if (!name)
        return wrong_usage(error, "a command is missing; try 'vfdsim with fc302@1 -- bash', or see 'vfdsim --help'");
    if (strcmp(name, "--version") == 0) {
        puts("vfdsim " PACKAGE_VERSION);
        return COMMAND_OK;
    }
    bool help = strcmp(name, "help") == 0 || strcmp(name, "--help") == 0 || strcmp(name, "-h") == 0;
    if (help && !argv[1]) {
        print_overview();
        return COMMAND_OK;
    }
    if (help)
        name = argv[1];
    for (size_t i = 0; i < COUNT_OF(subcommands); i++) {
        if (strcmp(subcommands[i]->name, name) != 0)
            continue;
        if (!help)
            return run(subcommands[i], argv + 1, error);
        print_help(subcommands[i]);
        return COMMAND_OK;
    }
    const struct command_info *command;
    for (size_t n = 0; (command = command_info(n)); n++) {
        if (strcmp(command->name, name) == 0)
            return wrong_usage(error, "there is no command '%s'; did you mean 'vfdsim ctl %s'?", name, name);
    }
    return wrong_usage(error, "there is no command '%.100s'; see 'vfdsim --help'", name);
}

/* Otherwise a socket or a state file could get the number of a closed one, and the log would be written into it. */
static void occupy_standard_descriptors(void)
{
    int fd;
    do
        fd = open("/dev/null", O_RDWR | O_CLOEXEC);
    while (fd >= 0 && fd <= STDERR_FILENO);
    if (fd >= 0)
        close(fd);
}

int main(int argc, char **argv)
{
    occupy_standard_descriptors();
    struct error error = {{0}};
    enum command_result result = dispatch(argc > 0 ? argv + 1 : argv, &error);
    if (result == COMMAND_OK && fflush(stdout) != 0) {
        fail(&error, "cannot write the output: %s", strerror(errno));
        result = COMMAND_FAILED;
    }
    if (result != COMMAND_OK) {
        make_printable(error.text);
        fprintf(stderr, "vfdsim: %s\n", error.text);
    }
    return (int)result;
}
