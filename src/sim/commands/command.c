#include "sim/commands/call.h"

#include <stdlib.h>
#include <string.h>

#include "core/dictionary/builder.h"
#include "sim/commands/wait.h"

#define LINE_MAX_SIZE (2 * OD_VALUE_MAX + 256)

enum {
    NEEDS_DEVICE = 1 << 0,
    MAY_NAME_DEVICE = 1 << 1,
    HAS_JSON = 1 << 2,
    HAS_PAGES = 1 << 3,
    WHOLE_DEVICE = 1 << 4, /* N cannot be N/AXIS */
    LOOKS = 1 << 5,        /* it only reads the device that it names */
    MAY_LOOK = 1 << 6,     /* likewise if its last word is left out */
    OWN_STEPS = 1 << 7,    /* it looks at devices, or steps them, by itself */
    OR_MASTER = 1 << 12,   /* N can be "master", unless a device has that name */
    HAS_CLEAR = 1 << 9,
    NO_DRY_RUN = 1 << 8, /* it has no words to check, so a dry run passes it without running it */
};

/* clang-format off */
static const struct command {
    struct command_info info;
    unsigned flags;
    size_t least, most; /* words after the device */
    command_fn *run;
} commands[] = {
    { { "status",      "[N] [--json]",         "Show the states, speed, alarms and LEDs, and why a motor stands still" },
      MAY_NAME_DEVICE | OWN_STEPS | HAS_JSON | HAS_PAGES | NO_DRY_RUN, 0, 0, command_status },
    { { "findings",    "[--json] [--clear]",   "List the master's mistakes, and what vfdsim does not model; --clear forgets them" },
      HAS_JSON | HAS_PAGES | HAS_CLEAR, 0, 0, command_findings },
    { { "get",         "N OBJECT",             "Print an object's raw value" },
      NEEDS_DEVICE | LOOKS, 1, 1, command_get },
    { { "set",         "N OBJECT VALUE [--in-unit]", "Write a raw value, or one with its unit, as the keypad would; with --in-unit the unit may be left out" },
      NEEDS_DEVICE, 2, 3, command_set },
    { { "store",       "N",                    "Store the parameters, so that they outlast a power cycle" },
      NEEDS_DEVICE | WHOLE_DEVICE, 0, 0, command_store },
    { { "parameters",  "N [TEXT] [--json]",    "List the objects with their values, or those with TEXT in their name" },
      NEEDS_DEVICE | LOOKS | HAS_JSON | HAS_PAGES | NO_DRY_RUN, 0, 1, command_parameters },
    { { "alarm",       "N CODE on|off [BYTES]", "Raise or remove the cause of an alarm, by number or name, with vendor bytes such as 0A0B" },
      NEEDS_DEVICE, 2, 3, command_alarm },
    { { "warning",     "N CODE on|off [BYTES]", "Raise or remove the cause of a warning" },
      NEEDS_DEVICE, 2, 3, command_warning },
    { { "alarms",      "N [--json]",           "List the alarms and warnings that the device knows" },
      NEEDS_DEVICE | LOOKS | HAS_JSON, 0, 0, command_alarms },
    { { "input",       "N TERMINAL VALUE",     "Set a digital input to 0 or 1, or an analog one in its unit" },
      NEEDS_DEVICE, 2, 2, command_input },
    { { "terminals",   "N [--json]",           "List the terminals with their values" },
      NEEDS_DEVICE | LOOKS | HAS_JSON, 0, 0, command_terminals },
    { { "load",        "N PERCENT",            "Load the shaft, in per cent of rated torque" },
      NEEDS_DEVICE, 1, 1, command_load },
    { { "motor",       "N [PROPERTY [VALUE]]", "List, print or set the mechanics: inertia, friction, switches" },
      NEEDS_DEVICE | MAY_LOOK, 0, 2, command_motor },
    { { "wire",        "N INPUT [DEVICE:]SOURCE|off [OPTION...]", "Connect a value to an input, with gain=, offset=, threshold=, window= and lag=" },
      NEEDS_DEVICE | OWN_STEPS, 2, 6, command_wire },
    { { "shaft",       "N [DEVICE [ratio=X]|off]", "Gear the motor to the shaft of another, or print to which" },
      NEEDS_DEVICE | OWN_STEPS, 0, 2, command_shaft },
    { { "wires",       "[--json]",             "List the wires with their values" },
      HAS_JSON | HAS_PAGES, 0, 0, command_wires },
    { { "key",         "N hand|off|auto|reset", "Press a key on the keypad" },
      NEEDS_DEVICE, 1, 1, command_key },
    { { "reference",   "N RPM",                "Set the speed that the drive follows in Hand" },
      NEEDS_DEVICE, 1, 1, command_reference },
    { { "bus-errors",  "N|master tx|rx COUNT", "Cause that many CAN errors while sending or receiving\nFor the master, this needs --can-controller" },
      NEEDS_DEVICE | WHOLE_DEVICE | OR_MASTER, 2, 2, command_bus_errors },
    { { "link",        "N up|down [can|ethercat|return]", "Plug in or pull the device's cables, or one of them" },
      NEEDS_DEVICE | WHOLE_DEVICE, 1, 2, command_link },
    { { "power",       "N off|on",             "Switch the mains off, or on again; a coupler's terminals follow it" },
      NEEDS_DEVICE | WHOLE_DEVICE, 1, 1, command_power },
    { { "power-cycle", "N",                    "Switch the mains off and on" },
      NEEDS_DEVICE | WHOLE_DEVICE | NO_DRY_RUN, 0, 0, command_power_cycle },
    { { "quirk",       "N NAME[=VALUE]",       "Switch a quirk on, or off with =0; see 'vfdsim list --quirks'" },
      NEEDS_DEVICE | WHOLE_DEVICE, 1, 1, command_quirk },
    { { "reset",       "",                     "Put every device and machine back as at the start; the findings stay" },
      OWN_STEPS | NO_DRY_RUN, 0, 0, command_reset },
    { { "advance",     "MILLISECONDS",         "Step the manual clock; returns when done" },
      0, 1, 1, command_advance },
    { { "stall",       "MILLISECONDS",         "Keep the master from running for that long; needs --clock lockstep" },
      0, 1, 1, command_stall },
    { { "kill",        "",                     "Kill the command of 'vfdsim with', and all that it has started" },
      0, 0, 0, command_kill },
    { { "wait",        "N SOURCE OP VALUE [MILLISECONDS]", "Wait until the comparison holds, by default for up to 10 s; steps a manual clock\nOP is eq, ne, lt, le, gt, ge, has or lacks, or a sign such as '>='" },
      NEEDS_DEVICE | OWN_STEPS, 3, 4, command_wait },
    { { "sources",     "N [--json]",           "List what a rule, a wait or a recording can read besides objects" },
      NEEDS_DEVICE | LOOKS | HAS_JSON, 0, 0, command_sources },
    { { "plots",       "N [--json]",           "List the signals that belong together, such as set-point and feedback" },
      NEEDS_DEVICE | LOOKS | HAS_JSON | NO_DRY_RUN, 0, 0, command_plots },
    { { "record",      "[add|remove N:SOURCE...] [--json]", "List or choose the signals that are recorded; also 'period TIME', 'clear' and 'trend'" },
      HAS_JSON, 0, COMMAND_WORDS_MAX - 1, command_record },
    { { "samples",     "N:SOURCE [FROM [TO [STEP]]] [--json]", "Print a recorded signal between two times in ms\nWith STEP, print only the extremes of each step" },
      HAS_JSON, 1, 4, command_samples },
    { { "marks",       "[FROM [TO]] [--json]", "List the state changes, faults and findings of the recording" },
      HAS_JSON | HAS_PAGES, 0, 2, command_marks },
    { { "watch",       "",                     "Print traffic and state changes in words, until interrupted" },
      0, 0, 0, command_watch },
};
/* clang-format on */

const struct command_info *command_info(size_t n)
{
    return n < COUNT_OF(commands) ? &commands[n].info : NULL;
}

void sim_use_manual_clock(struct sim *sim)
{
    sim->manual_clock = true;
}

static const struct command *command_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        if (strcmp(commands[i].info.name, name) == 0)
            return &commands[i];
    return NULL;
}

static bool perform(const struct command *command, struct call *call)
{
    struct sim *sim = call->sim;
    if (call->dry_run)
        return command->flags & NO_DRY_RUN || command->run(call);
    if (!sim->started)
        return fail(call->error, "the simulation has not been started");

    sim_settle(sim);
    bool good = false;
    if (!call->device || command->flags & OWN_STEPS) {
        good = command->run(call);
    } else if (command->flags & LOOKS || (command->flags & MAY_LOOK && call->count < command->most)) {
        look_begin(sim, call->device);
        good = command->run(call);
        look_end(sim);
    } else {
        /* A device at rest has not been stepped lately, and must not feel the change before its time. */
        device_wake(call->device);
        sim_settle(sim);
        good = command->run(call);
        device_wake(call->device);
    }
    sim_settle(sim);
    return good && (!call->out->failed || fail(call->error, "out of memory"));
}

static enum command_result dispatch(struct call start, size_t count, const char *const *words)
{
    struct call *call = &start;
    const struct command *command = count ? command_named(words[0]) : NULL;
    if (!command)
        return wrong_usage(call->error, "there is no command '%.40s': see 'vfdsim ctl --help'", count ? words[0] : "");

    const char *rest[COMMAND_WORDS_MAX] = {""};
    size_t kept = 0;
    for (size_t i = 1; i < count && kept < COMMAND_WORDS_MAX; i++) {
        if (command->flags & HAS_JSON && strcmp(words[i], "--json") == 0)
            call->json = true;
        else if (command->flags & HAS_CLEAR && strcmp(words[i], "--clear") == 0)
            call->clear = true;
        else if (command->flags & HAS_PAGES && strcmp(words[i], "--page") == 0 && i + 1 < count &&
                 parse_integer(words[i + 1], 1, INT32_MAX, &call->page))
            i++;
        else
            rest[kept++] = words[i];
    }
    size_t naming = command->flags & NEEDS_DEVICE || (command->flags & MAY_NAME_DEVICE && kept);
    bool unknown_option = strncmp(rest[0], "--", 2) == 0;
    if (unknown_option || kept < naming + command->least || kept > naming + command->most)
        return wrong_usage(call->error, "usage: %s %s", command->info.name, command->info.arguments);
    call->words = rest + naming;
    call->count = kept - naming;
    bool of_master =
        command->flags & OR_MASTER && strcmp(rest[0], "master") == 0 && !sim_find(call->sim, rest[0], call->error);
    if (naming && !of_master) {
        call->device = sim_find_axis(call->sim, rest[0], &call->named_axis, call->error);
        if (!call->device || (call->named_axis && command->flags & WHOLE_DEVICE && !sim_refuse_axis(call->error)))
            return COMMAND_FAILED;
        call->axis = sim_axis(call->device, call->named_axis);
        call->model = sim_model(call->sim, call->device);
    }
    if (perform(command, call))
        return COMMAND_OK;
    return call->wrong_usage ? COMMAND_USAGE : COMMAND_FAILED;
}

enum command_result sim_command(struct sim *sim, size_t count, const char *const *words, struct text *out,
                                struct error *error)
{
    return sim_command_or_wait(sim, count, words, NULL, out, error);
}

enum command_result sim_command_or_wait(struct sim *sim, size_t count, const char *const *words, struct wait *wait,
                                        struct text *out, struct error *error)
{
    struct call call = {.sim = sim, .wait = wait, .out = out, .error = error};
    return dispatch(call, count, words);
}

enum command_result sim_interpret(struct sim *sim, const char *line, bool dry_run, struct text *out,
                                  struct error *error)
{
    char *copy = strnlen(line, LINE_MAX_SIZE) < LINE_MAX_SIZE ? strdup(line) : NULL;
    char *words[COMMAND_WORDS_MAX];
    size_t count = 0;
    struct call call = {.sim = sim, .dry_run = dry_run, .out = out, .error = error};
    enum command_result result = COMMAND_USAGE;
    if (!copy)
        fail(error, "the command is too long");
    else if (!split_words(copy, words, COMMAND_WORDS_MAX, &count))
        fail(error, "a quote is open, or there are more than %d words", COMMAND_WORDS_MAX);
    else
        result = dispatch(call, count, (const char *const *)words);
    free(copy);
    return result;
}

enum command_result sim_command_line(struct sim *sim, const char *line, struct text *out, struct error *error)
{
    return sim_interpret(sim, line, false, out, error);
}
