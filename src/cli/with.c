#include "cli/serve.h"
#include "host/launch/launch.h"
#include "sim/findings.h"
#include "sim/plant/plant.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const struct cli_option guest_options[] = {
    {"can", OPTION_VALUE, "NAME",
     "The name of the CAN interface that COMMAND opens\nWithout any bus option, it is " HOST_DEFAULT_INTERFACE, 0},
    {"can-controller", OPTION_FLAG, NULL,
     "Simulate the master's CAN controller: frames take time, the transmit\n"
     "queue can fill, and there are error counters and bus-off",
     0},
    {"ethercat", OPTION_VALUE, "NAME", "The name of the Ethernet interface that COMMAND opens for EtherCAT", 0},
    {"ethercat-return", OPTION_VALUE, "NAME", "A second Ethernet interface at the far end, which closes a ring", 0},
    {"strict", OPTION_OPTIONAL, "all|ID,...",
     "End with status 3 if the master makes a mistake\n"
     "With all, risks count too; with IDs, only those findings count\n"
     "'vfdsim list --findings' shows the IDs",
     0},
    {"allow", OPTION_REPEATED, "ID,...", "Let these findings pass --strict", 0},
    {"for", OPTION_VALUE, "TIME",
     "End COMMAND with SIGINT after that simulated time, such as 30s\nThis does not count as a failure", 0},
    {0},
};

static const struct cli_option options[] = {
    {"clock", OPTION_VALUE, "lockstep|real|manual|xN",
     "lockstep: COMMAND and the devices share one simulated clock, which is\n"
     "fast and gives the same result on any machine; use it in CI\n"
     "real (the default), manual and xN are as for 'vfdsim run'",
     0},
    {"log", OPTION_VALUE, "FILE", "Append the devices' log to FILE; '--log -' prints it on standard error", 0},
    {"verdict", OPTION_OPTIONAL, "FILE",
     "Judge the run as 'vfdsim explore' does, and end with status 3 if it fails;\nFILE gets the details as JSON", 0},
    {"timeout", OPTION_VALUE, "TIME", "With --verdict: the simulated time after which COMMAND counts as hung", 0},
    {0},
};

/* The set of findings that fail the run. */
static bool read_strictness(const struct arguments *arguments, struct finding_set *failing, struct error *error)
{
    const struct argument *strict = arguments_next(arguments, "strict", NULL);
    struct finding_set allowed = {0};
    if (strict && !*strict->value)
        findings_add_kind(failing, KIND_MISTAKE);
    if (strict && *strict->value && !findings_parse(strict->value, failing, error))
        return argument_blame(strict, error);
    for (const struct argument *allow = NULL; (allow = arguments_next(arguments, "allow", allow));) {
        if (!findings_parse(allow->value, &allowed, error))
            return argument_blame(allow, error);
    }
    findings_remove(failing, &allowed);
    return true;
}

bool read_time_option(const struct arguments *arguments, const char *option, nanos *time, struct error *error)
{
    const struct argument *limit = arguments_next(arguments, option, NULL);
    if (!limit)
        return true;
    if (plant_parse_time(limit->value, strlen(limit->value), time, error) &&
        (*time > 0 || fail(error, "the time must be above 0")))
        return true;
    return argument_blame(limit, error);
}

static void print_findings(const char *report)
{
    for (const char *end; (end = strchr(report, '\n')); report = end + 1)
        fprintf(stderr, "vfdsim: finding: %.*s\n", (int)(end - report), report);
}

static void print_verdict(const struct finding_set *found, const struct finding_set *failing)
{
    struct text ids = {0};
    findings_overlap(found, failing, &ids);
    fprintf(stderr, "vfdsim: --strict fails the run for %s\n", text_string(&ids));
    text_free(&ids);
}

static int print_judgement(struct judgement *judgement)
{
    make_printable(judgement->cause.text);
    fprintf(stderr, "vfdsim: verdict: %s%s%s\n", verdict_names[judgement->verdict], *judgement->cause.text ? ": " : "",
            judgement->cause.text);
    return verdict_fails(judgement->verdict) ? STATUS_FINDINGS : COMMAND_OK;
}

static enum command_result with(struct arguments *arguments, struct error *error)
{
    const char **command = arguments->after_dashes;
    if (!command || !*command)
        return wrong_usage(error, "a command is missing after --; put -- between the devices and your master, as in "
                                  "'vfdsim with fc302@1 -- ./master'");
    struct guest guest = {.trial = {arguments_value(arguments, "verdict"), VERDICT_TIMEOUT_USUAL}};
    if (!read_strictness(arguments, &guest.failing, error) ||
        !read_time_option(arguments, "for", &guest.duration, error) ||
        !read_time_option(arguments, "timeout", &guest.trial.timeout, error))
        return COMMAND_USAGE;
    if (!guest.trial.file && arguments_value(arguments, "timeout"))
        return wrong_usage(error, "--timeout needs --verdict; to end a command after some time, use --for");
    arguments->operand_count = (size_t)(command - arguments->operands);

    if (guest.duration)
        time_limit_prepare();
    guest.launch = launch_prepare(command, error);
    enum command_result result = guest.launch ? serve_devices(arguments, &guest, error) : COMMAND_FAILED;
    if (guest.launch)
        launch_end(guest.launch, false);
    print_findings(text_string(&guest.report));
    text_free(&guest.report);
    if (result != COMMAND_OK)
        return result;
    if (guest.trial.file)
        exit(print_judgement(&guest.trial.judgement));
    bool fails = findings_overlap(&guest.findings, &guest.failing, NULL);
    if (guest.hid_warning && (guest.wait_status != 0 || fails))
        fprintf(stderr, "vfdsim: the devices' files gave warnings, which may explain this; '--log -' shows them\n");
    if (guest.wait_status == 0 && !fails && guest.lost_output)
        exit(COMMAND_FAILED);
    if (guest.wait_status != 0 || !fails)
        exit(launch_pass_on(guest.wait_status));
    print_verdict(&guest.findings, &guest.failing);
    exit(STATUS_FINDINGS);
}

static void explain(void)
{
    explain_devices();
    puts("COMMAND is your master, unmodified. It and the programs that it starts see private interfaces with\n"
         "the devices on them. These need neither root nor kernel CAN, and hide real ones of the same name.\n"
         "Inside COMMAND, 'vfdsim ctl' operates the devices. Static and Go programs cannot be reached, and\n"
         "vfdsim says so if it meets one.\n\n"
         "At the end, vfdsim prints its findings, such as the master's mistakes, on standard error. The exit\n"
         "status is that of COMMAND, or 3 if COMMAND has succeeded but --strict fails the run.\n\n"
         "Examples:\n"
         "  vfdsim with --can can0 fc302@1 servo.eds@2 -- ./master\n"
         "  vfdsim with --ethercat eth1 fc302@1-3 -- pytest\n"
         "  vfdsim with --clock lockstep --strict --plant line.plant -- ./controller\n"
         "  vfdsim with --for 30s --at '10s=alarm 1 14 on' fc302@1 -- ./plc\n"
         "  vfdsim with --http 8402 fc302@1 -- bash");
}

const struct subcommand with_subcommand = {
    .name = "with",
    .synopsis = "[OPTION...] [DEVICE...] -- COMMAND...",
    .summary = "Run your master against devices on a private bus, without root",
    .options = {guest_options, options, lockstep_options, serve_options, device_options, esi_options},
    .explain = explain,
    .run = with,
};
