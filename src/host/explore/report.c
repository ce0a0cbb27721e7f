/* The report for people: the failures by their cause, and a grid of faults against devices. */
#include "host/explore/explore.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define OUTPUT_LINES 3
#define GRID_COLUMNS 6
#define CELL_WIDTH   14

const char *attempt_cause(const struct attempt *attempt)
{
    const char *cause = json_string_value(json_object_get(attempt->result, "cause"));
    return cause ? cause : "";
}

static const char *device_name(const struct exploration *exploration, size_t number)
{
    const json_t *devices = json_object_get(exploration->plain.result, "devices");
    return number ? json_string_value(json_object_get(json_array_get(devices, number - 1), "name")) : "master";
}

const char *attempt_target(const struct exploration *exploration, const struct attempt *attempt)
{
    return device_name(exploration, attempt->device);
}

static bool has_failed(const struct attempt *attempt)
{
    return attempt->done && verdict_fails(attempt->verdict);
}

/* vfdsim's own lines are left out, unless the run had no fault: they are in the story, or have process IDs. */
static const char *next_line(const struct attempt *attempt, const char *line)
{
    while (*line && (*line == '\n' || (attempt->kind && strncmp(line, "vfdsim: ", strlen("vfdsim: ")) == 0) ||
                     strncmp(line, "vfdsim: verdict", strlen("vfdsim: verdict")) == 0))
        line += strcspn(line, "\n") + (strchr(line, '\n') != NULL);
    return *line ? line : NULL;
}

void attempt_story(const struct attempt *attempt, const char *indent, struct text *out)
{
    const json_t *story = json_object_get(attempt->result, "story");
    /* It begins at the fault, not with the plant's own timeline. The end of the command is always told. */
    for (size_t i = 0, told = 0; i < json_array_size(story); i++) {
        const char *line = json_string_value(json_array_get(story, i));
        nanos milliseconds = (nanos)(strtod(line, NULL) * 1000 + 0.5);
        if (strstr(line, " the command: ") || (milliseconds >= attempt->at / MILLISECOND && told++ < STORY_LINES))
            text_printf(out, "%s%s\n", indent, line);
    }
    size_t left = 0;
    for (const char *line = text_string(&attempt->output); (line = next_line(attempt, line));
         line += strcspn(line, "\n"))
        left++;
    for (const char *line = text_string(&attempt->output); (line = next_line(attempt, line));
         line += strcspn(line, "\n")) {
        if (left-- > OUTPUT_LINES && attempt->kind)
            continue;
        text_printf(out, "%s      > ", indent);
        text_append_printable(out, line, strcspn(line, "\n"));
        text_printf(out, "\n");
    }
}

static void report_replay(const struct exploration *exploration, const struct attempt *attempt, struct text *out)
{
    attempt_story(attempt, "    ", out);
    text_printf(out, "  To repeat it:\n    ");
    attempt_replay(exploration, attempt, out);
    text_printf(out, "\n");
}

static bool same_cause(const struct attempt *a, const struct attempt *b)
{
    return has_failed(b) && a->verdict == b->verdict && strcmp(attempt_cause(a), attempt_cause(b)) == 0;
}

static void report_group(const struct exploration *exploration, const struct attempt *first, struct text *out)
{
    text_printf(out, "\n%s: %s\n ", verdict_names[first->verdict], attempt_cause(first));
    const struct fault_kind *kind;
    const char *before = " After ";
    for (size_t n = 0; (kind = fault_kind(n)); n++) {
        size_t count = 0;
        for (size_t i = 0; i < exploration->count; i++)
            count += exploration->attempts[i].kind == kind && same_cause(first, &exploration->attempts[i]);
        if (count) {
            text_printf(out, "%s%s (%zu)", before, kind->name, count);
            before = ", ";
        }
    }
    text_printf(out, ". The first was %s on %s:\n", first->kind->name, attempt_target(exploration, first));
    report_replay(exploration, first, out);
}

struct tally {
    size_t runs, failed;
};

/* NULL stands for every kind, and SIZE_MAX for every device. */
static struct tally tally(const struct exploration *exploration, const struct fault_kind *kind, size_t device)
{
    struct tally sum = {0};
    for (size_t i = 0; i < exploration->count; i++) {
        const struct attempt *attempt = &exploration->attempts[i];
        if (attempt->done && (!kind || attempt->kind == kind) && (device == SIZE_MAX || attempt->device == device)) {
            sum.runs++;
            sum.failed += has_failed(attempt);
        }
    }
    return sum;
}

size_t explore_failures(const struct exploration *exploration)
{
    return tally(exploration, NULL, SIZE_MAX).failed;
}

static void report_columns(const struct exploration *exploration, const size_t *columns, size_t count, struct text *out)
{
    int widths[GRID_COLUMNS];
    text_printf(out, "\n%-*s", CELL_WIDTH, "");
    for (size_t i = 0; i < count; i++) {
        const char *name = device_name(exploration, columns[i]);
        widths[i] = strlen(name) > CELL_WIDTH ? (int)strlen(name) : CELL_WIDTH;
        text_printf(out, "  %*s", widths[i], name);
    }
    const struct fault_kind *kind;
    for (size_t n = 0; (kind = fault_kind(n)); n++) {
        if (!tally(exploration, kind, SIZE_MAX).runs)
            continue;
        text_printf(out, "\n%-*s", CELL_WIDTH, kind->name);
        for (size_t i = 0; i < count; i++) {
            struct tally cell = tally(exploration, kind, columns[i]);
            char text[48] = "-";
            if (cell.failed)
                snprintf(text, sizeof text, "FAILED %zu/%zu", cell.failed, cell.runs);
            else if (cell.runs)
                snprintf(text, sizeof text, "ok %zu", cell.runs);
            text_printf(out, "  %*s", widths[i], text);
        }
    }
    text_printf(out, "\n");
}

/* The master comes last, and a device without a run has no column. */
static void report_grid(const struct exploration *exploration, struct text *out)
{
    size_t devices = json_array_size(json_object_get(exploration->plain.result, "devices"));
    size_t columns[GRID_COLUMNS], count = 0;
    for (size_t n = 1; n <= devices + 1; n++) {
        if (tally(exploration, NULL, n % (devices + 1)).runs)
            columns[count++] = n % (devices + 1);
        if (count == GRID_COLUMNS || (count && n > devices)) {
            report_columns(exploration, columns, count, out);
            count = 0;
        }
    }
}

static void report_summary(const struct exploration *exploration, struct text *out)
{
    size_t done = tally(exploration, NULL, SIZE_MAX).runs;
    if (exploration->interrupted)
        text_printf(out, "Interrupted after %zu of %zu runs", done, exploration->count);
    else
        text_printf(out, "%zu run%s with one fault each", done, done == 1 ? "" : "s");
    const char *before = ": ";
    for (enum verdict verdict = 0; verdict < VERDICT_COUNT; verdict++) {
        size_t count = 0;
        for (size_t i = 0; i < exploration->count; i++)
            count += exploration->attempts[i].done && exploration->attempts[i].verdict == verdict;
        if (count) {
            text_printf(out, "%s%zu %s", before, count, verdict_names[verdict]);
            before = ", ";
        }
    }
    text_printf(out, ".\n");
}

void explore_report(const struct exploration *exploration, struct text *out)
{
    const struct attempt *plain = &exploration->plain;
    if (plain->done && plain->verdict != VERDICT_RECOVERED) {
        text_printf(out, "The run without a fault must pass, but its verdict is %s%s%s\n",
                    verdict_names[plain->verdict], *attempt_cause(plain) ? ": " : ".", attempt_cause(plain));
        report_replay(exploration, plain, out);
        return;
    }
    report_summary(exploration, out);
    if (plain->done && !exploration->repeats)
        text_printf(out,
                    "The command is not repeatable: two runs without a fault sent different frames. So this report "
                    "may change, and a failure may not come again. Look for threads that race, for random numbers, "
                    "and for files that the command keeps.\n");
    for (size_t i = 0; i < exploration->count; i++) {
        size_t first = 0;
        while (first < i && !same_cause(&exploration->attempts[i], &exploration->attempts[first]))
            first++;
        if (first == i && has_failed(&exploration->attempts[i]))
            report_group(exploration, &exploration->attempts[i], out);
    }
    report_grid(exploration, out);
}
