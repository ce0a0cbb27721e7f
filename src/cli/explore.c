#include "host/explore/explore.h"
#include "cli/serve.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define STATUS_INTERRUPTED 130

static const struct cli_option options[] = {
    {"runs", OPTION_VALUE, "N", "The number of runs with a fault; the default is 200", 0},
    {"faults", OPTION_VALUE, "NAME,...", "Try only these kinds of fault, from the list below", 0},
    {"seed", OPTION_VALUE, "N", "Choose other moments and devices; the same N gives the same report", 0},
    {"jobs", OPTION_VALUE, "N", "The number of runs at a time; the default is one for each processor", 0},
    {"timeout", OPTION_VALUE, "TIME",
     "The simulated time after which a run counts as hung\nThe default is twice the run without a fault, plus a minute",
     0},
    {"junit", OPTION_VALUE, "FILE", "Write the results as JUnit XML, for a CI server", 0},
    {"json", OPTION_VALUE, "FILE", "Write the results as JSON", 0},
    {"clock", OPTION_VALUE, "lockstep", "Has no effect, since explore always runs in lockstep", 0},
    {"epoch", OPTION_VALUE, "DATE", "Start the calendar at DATE in UTC; the default is today at midnight", 0},
    {"pace", OPTION_VALUE, "FACTOR", "Run at most FACTOR times as fast as real time", 0},
    {"jitter", OPTION_VALUE, "TIME", "Wake the master late by a random time up to TIME", 0},
    {0},
};

static bool read_options(const struct arguments *arguments, struct exploration *exploration, struct error *error)
{
    int64_t runs = EXPLORE_RUNS_USUAL, jobs = 0;
    if (!arguments_number(arguments, "runs", 1, EXPLORE_RUNS_MAX, &runs, error) ||
        !arguments_number(arguments, "jobs", 1, EXPLORE_JOBS_MAX, &jobs, error))
        return false;
    exploration->runs = (size_t)runs;
    exploration->jobs = (unsigned)jobs;
    exploration->has_controller = arguments_value(arguments, "can-controller");
    const struct argument *faults = arguments_next(arguments, "faults", NULL);
    exploration->kinds = faults ? 0 : UINT32_MAX;
    if (faults && !fault_kinds_parse(faults->value, &exploration->kinds, error))
        return argument_blame(faults, error);
    const char *seed = arguments_value(arguments, "seed"), *clock = arguments_value(arguments, "clock");
    if (seed && !parse_unsigned(seed, &exploration->seed))
        return fail(error, "--seed: '%.40s' is not a whole number from 0", seed);
    if (clock && strcmp(clock, "lockstep") != 0)
        return fail(error, "explore runs only on --clock lockstep");
    return read_time_option(arguments, "timeout", &exploration->timeout, error);
}

static bool is_for_runs(const struct arguments *arguments, const char *option)
{
    if (strcmp(option, "seed") == 0)
        return arguments_value(arguments, "jitter");
    return parse_choice("runs|faults|jobs|timeout|junit|json|clock", option) < 0;
}

/* The options and devices for `with`, each ended by a zero byte. The date is fixed, so that a run repeats on any day.
 */
static void pass_on(const struct arguments *arguments, struct text *words)
{
    char date[sizeof "--epoch=2030-01-01"];
    time_t now = time(NULL);
    if (!arguments_value(arguments, "epoch"))
        text_append(words, date, strftime(date, sizeof date, "--epoch=%Y-%m-%d", gmtime(&now)) + 1);
    for (size_t i = 0; i < arguments->option_count; i++) {
        const struct argument *argument = &arguments->options[i];
        if (!is_for_runs(arguments, argument->option))
            continue;
        text_printf(words, "--%s%s%s", argument->option, *argument->value ? "=" : "", argument->value);
        text_append(words, "", 1);
    }
    for (const char **device = arguments->operands; device < arguments->after_dashes; device++)
        text_append(words, *device, strlen(*device) + 1);
}

static bool write_results(const char *path, const struct exploration *exploration,
                          void (*print)(const struct exploration *, struct text *), struct error *error)
{
    struct text text = {0};
    print(exploration, &text);
    return write_output(path, &text, error) == COMMAND_OK;
}

static bool write_all_results(const struct arguments *arguments, const struct exploration *exploration,
                              struct error *error)
{
    const char *json = arguments_value(arguments, "json"), *junit = arguments_value(arguments, "junit");
    bool output_is_taken = (json && strcmp(json, "-") == 0) || (junit && strcmp(junit, "-") == 0);
    return (output_is_taken || write_results(NULL, exploration, explore_report, error)) &&
           (!json || write_results(json, exploration, explore_json, error)) &&
           (!junit || write_results(junit, exploration, explore_junit, error));
}

static int status_of(const struct exploration *exploration)
{
    if (exploration->interrupted)
        return STATUS_INTERRUPTED;
    if (exploration->plain.verdict == VERDICT_GAVE_UP)
        return COMMAND_FAILED;
    return verdict_fails(exploration->plain.verdict) || explore_failures(exploration) ? STATUS_FINDINGS : COMMAND_OK;
}

static enum command_result run(struct arguments *arguments, struct error *error)
{
    struct exploration exploration = {.program = program_invocation_name, .command = arguments->after_dashes};
    if (!exploration.command || !*exploration.command)
        return wrong_usage(error, "a command is missing after --, as in 'vfdsim explore fc302@1 -- ./master'");
    if (!read_options(arguments, &exploration, error))
        return COMMAND_USAGE;
    struct text words = {0};
    pass_on(arguments, &words);
    const char **list = calloc(arguments->option_count + arguments->operand_count + 2, sizeof *list), **next = list;
    for (size_t at = 0; list && !words.failed && at < words.length; at += strlen(words.data + at) + 1)
        *next++ = words.data + at;
    exploration.options = list;
    bool good = list && !words.failed
                    ? explore(&exploration, error) && write_all_results(arguments, &exploration, error)
                    : fail(error, "out of memory");
    int status = good ? status_of(&exploration) : (exploration.refused_usage ? COMMAND_USAGE : COMMAND_FAILED);
    exploration_free(&exploration);
    text_free(&words);
    free(list);
    if (good && status != COMMAND_OK)
        exit(status);
    return (enum command_result)status;
}

static void explain(void)
{
    puts("COMMAND is your master, and DEVICE is as for 'vfdsim with'. COMMAND first runs without a fault,\n"
         "which must pass, and then with one fault in each run. It may recover, or give up with an error.\n\n"
         "A run fails if the master crashes, hangs, leaves a motor running, overlooks a lost or tripped\n"
         "device, or breaks a rule of the plant file. With --strict, a mistake fails it too. The exit status\n"
         "is then 3, and the report gives a command that repeats each failure.\n\n"
         "Faults:");
    const struct fault_kind *kind;
    for (size_t n = 0; (kind = fault_kind(n)); n++)
        print_help_entry(kind->name, kind->help);
    puts("\nExamples:\n"
         "  vfdsim explore --plant machine.plant -- ./master\n"
         "  vfdsim explore --for 10s --faults trip,cable-out --junit faults.xml fc302@1-3 -- ./plc");
}

const struct subcommand explore_subcommand = {
    .name = "explore",
    .synopsis = "[OPTION...] [DEVICE...] -- COMMAND...",
    .summary = "Run your master again and again, each time with another fault",
    .options = {options, guest_options, device_options, esi_options},
    .explain = explain,
    .run = run,
};
