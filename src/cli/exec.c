#include "cli/cli.h"
#include "host/control/control.h"
#include "host/launch/launch.h"
#include "preload/ticket.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static bool fetch_ticket(const char *control, char ticket[HUB_TICKET_TEXT_SIZE], struct error *error)
{
    int ends[2];
    if (pipe2(ends, O_CLOEXEC | O_NONBLOCK) != 0)
        return fail(error, "cannot create a pipe: %s", strerror(errno));
    enum command_result result = control_call(control, 1, (const char *[]){CONTROL_TICKET}, ends[1], error);
    ssize_t length = read(ends[0], ticket, HUB_TICKET_TEXT_SIZE - 1);
    ticket[length > 0 ? length : 0] = '\0';
    close(ends[0]);
    close(ends[1]);
    if (result == COMMAND_USAGE)
        fail(error, "the running vfdsim is too old for 'vfdsim exec'; start it again");
    return result == COMMAND_OK;
}

static enum command_result exec(struct arguments *arguments, struct error *error)
{
    if (arguments->operand_count == 0)
        return wrong_usage(error, "a command is missing, as in 'vfdsim exec candump vcan0'");
    const char *control = control_chosen(arguments_value(arguments, "control"));
    char ticket[HUB_TICKET_TEXT_SIZE];
    struct sockaddr_un address;
    if (!fetch_ticket(control, ticket, error) || !control_address(control, &address, error))
        return COMMAND_FAILED;
    struct launch *launch = launch_prepare(arguments->operands, error);
    if (!launch)
        return COMMAND_FAILED;
    struct loop *loop = loop_new(error);
    bool done = loop && launch_start(launch, loop, ticket, control ? control : address.sun_path, NULL, NULL, error) &&
                loop_run(loop, error);
    int wait_status = launch_end(launch, launch_has_succeeded(launch));
    loop_free(loop);
    if (!done)
        return COMMAND_FAILED;
    exit(launch_pass_on(wait_status));
}

static void explain(void)
{
    puts("Start the devices with 'vfdsim run' first. COMMAND and the programs that it starts then see its\n"
         "buses as network interfaces, as under 'vfdsim with'. These are called vcan0 and ecat0, unless it\n"
         "runs on kernel interfaces, whose names they then have. The exit status is that of COMMAND.\n\n"
         "Examples:\n"
         "  vfdsim exec candump vcan0\n"
         "  vfdsim exec --control line.sock python3 master.py ecat0");
}

const struct subcommand exec_subcommand = {
    .name = "exec",
    .synopsis = "[--control PATH] COMMAND...",
    .summary = "Run a command against a vfdsim that is already running",
    .options = {control_options},
    .operands = OPERANDS_VERBATIM,
    .explain = explain,
    .run = exec,
};
