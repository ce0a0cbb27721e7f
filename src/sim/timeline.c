/* Commands that run by themselves when their time comes. */
#include "sim/internal.h"
#include "sim/judge/judge.h"

#include <stdlib.h>
#include <string.h>

#define TIMELINE_MAX 100000

static bool append(struct sim *sim, struct scheduled entry, struct error *error)
{
    struct scheduled *timeline = grow(sim->timeline, &sim->timeline_capacity, sim->timeline_count + 1, sizeof entry);
    if (!timeline)
        return fail(error, "out of memory");
    sim->timeline = timeline;
    entry.order = sim->timeline_count;
    sim->timeline[sim->timeline_count++] = entry;
    sim->timeline_sorted = false;
    return true;
}

bool sim_schedule(struct sim *sim, nanos at, const char *line, struct error *error)
{
    struct text out = {0};
    enum command_result result = sim_interpret(sim, line, true, &out, error);
    text_free(&out);
    if (result != COMMAND_OK)
        return false;
    if (sim->timeline_count >= TIMELINE_MAX)
        return fail(error, "a timeline has at most %d commands", TIMELINE_MAX);
    char *copy = arena_copy(&sim->arena, line, strlen(line) + 1);
    return copy ? append(sim, (struct scheduled){.at = at, .line = copy}, error) : fail(error, "out of memory");
}

bool sim_schedule_call(struct sim *sim, nanos at, void (*call)(void *context), void *context, struct error *error)
{
    return append(sim, (struct scheduled){.at = at, .call = call, .context = context}, error);
}

bool sim_has_timeline(const struct sim *sim)
{
    return sim->timeline_next < sim->timeline_count;
}

static int by_time(const void *a, const void *b)
{
    const struct scheduled *x = a;
    const struct scheduled *y = b;
    if (x->at != y->at)
        return x->at < y->at ? -1 : 1;
    return x->order < y->order ? -1 : 1;
}

static void run_line(struct sim *sim, const char *line)
{
    struct text out = {0};
    struct error error;
    if (sim->judge)
        judge_hear_fault(sim->judge, 0);
    sim_say(sim, "timeline", line);
    if (sim_interpret(sim, line, false, &out, &error) != COMMAND_OK)
        sim_say(sim, "timeline: failed", error.text);
    for (char *rest = out.data; rest && *rest;)
        sim_say(sim, "timeline", strsep(&rest, "\n"));
    text_free(&out);
}

nanos sim_run_timeline(struct sim *sim)
{
    if (!sim->timeline_sorted)
        qsort(sim->timeline + sim->timeline_next, sim->timeline_count - sim->timeline_next, sizeof *sim->timeline,
              by_time);
    sim->timeline_sorted = true;
    for (; sim->started && sim->timeline_next < sim->timeline_count; sim->timeline_next++) {
        const struct scheduled *next = &sim->timeline[sim->timeline_next];
        if (next->at > sim_now(sim))
            return next->at;
        if (next->line)
            run_line(sim, next->line);
        else
            next->call(next->context);
    }
    return NEVER;
}
