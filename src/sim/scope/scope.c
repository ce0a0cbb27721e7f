/* The command `record`, which says what the scope records. */
#include "sim/scope/internal.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "format/unit.h"
#include "sim/scope/csv.h"

#define INSTANT_MAX 1e13 /* ms */

static void take(void *context)
{
    struct scope *scope = context;
    for (size_t i = 0; i < scope->sampler.count; i++)
        trace_append(&scope->traces[i], (struct point){sim_now(scope->sim), scope->sampler.probes[i].reading.number},
                     scope->sampler.period);
}

static struct scope *scope_of(struct sim *sim)
{
    if (!sim->scope && (sim->scope = calloc(1, sizeof *sim->scope + (sim->count + 1) * sizeof(struct condition)))) {
        sim->scope->sim = sim;
        sim->scope->sampler =
            (struct sampler){.period = MILLISECOND, .context = sim->scope, .take = take, .inspect = mark_changes};
    }
    return sim->scope;
}

static void remove_signal(struct scope *scope, size_t n)
{
    const struct device *device = scope->sampler.probes[n].source.pin.device;
    bool still_recorded = false;
    sampler_remove(&scope->sampler, n);
    for (size_t i = 0; i < scope->sampler.count; i++)
        still_recorded |= scope->sampler.probes[i].source.pin.device == device;
    scope->conditions[device->number].known &= still_recorded;
    free(scope->traces[n].points);
    memmove(&scope->traces[n], &scope->traces[n + 1], (scope->sampler.count - n) * sizeof *scope->traces);
    scope->traces[scope->sampler.count] = (struct trace){0};
}

void sim_free_scope(struct sim *sim)
{
    if (!sim->scope)
        return;
    for (size_t n = 0; n < SCOPE_SIGNALS_MAX; n++)
        free(sim->scope->traces[n].points);
    sampler_free(sim, &sim->scope->sampler);
    free(sim->scope);
}

bool call_instant(struct call *call, size_t n, nanos *time)
{
    double value = 0;
    if (n >= call->count)
        return true;
    call->wrong_usage =
        !(parse_real(call->words[n], &value) || parse_quantity(call->words[n], "ms", &value)) || value > INSTANT_MAX;
    if (call->wrong_usage)
        return fail(call->error, "'%.40s' is not a time in milliseconds, or with its unit", call->words[n]);
    *time = (nanos)(greater(value, 0) * (double)MILLISECOND + 0.5);
    return true;
}

bool call_signal(struct call *call, const char *name, size_t *n)
{
    const struct scope *scope = call->sim->scope;
    struct source source;
    /* A signal's own name may be no source any more, for example after a change of profile. */
    for (*n = 0; scope && *n < scope->sampler.count; ++*n)
        if (strcmp(scope->sampler.probes[*n].source.name, name) == 0)
            return true;
    if (!source_parse(call->sim, name, &source, call->error))
        return false;
    *n = scope ? signal_number(&scope->sampler, &source) : 0;
    return call->dry_run || (scope && *n < scope->sampler.count) ||
           fail(call->error, "%s is not being recorded: begin with 'record add'", source.name);
}

/* How many signals `record add` would have chosen if it chose the `named` too. */
static size_t count_chosen(const struct scope *scope, const struct sampler *named)
{
    size_t count = named->count;
    for (size_t n = 0; n < scope->sampler.count; n++)
        count += !scope->traces[n].turn && signal_number(named, &scope->sampler.probes[n].source) == named->count;
    return count;
}

/* Gives `turn` to those of the `named` that are trends. Returns how many of the `named` are not recorded. */
static size_t renew_trends(struct scope *scope, const struct sampler *named, uint64_t turn)
{
    size_t missing = 0;
    for (size_t i = 0; i < named->count; i++) {
        size_t n = signal_number(&scope->sampler, &named->probes[i].source);
        if (n == scope->sampler.count)
            missing++;
        else if (scope->traces[n].turn)
            scope->traces[n].turn = turn;
    }
    return missing;
}

/* Removes the trends that were named longest ago, until there is room for so many more signals and trends. */
static void drop_old_trends(struct scope *scope, size_t signals, size_t trends)
{
    for (;;) {
        size_t count = 0, oldest = 0;
        for (size_t n = 0; n < scope->sampler.count; n++)
            if (scope->traces[n].turn && (!count++ || scope->traces[n].turn < scope->traces[oldest].turn))
                oldest = n;
        if (count + trends <= SCOPE_TRENDS_MAX && scope->sampler.count + signals <= SCOPE_SIGNALS_MAX)
            return;
        remove_signal(scope, oldest);
    }
}

static bool begin_trace(struct scope *scope, const struct source *source, uint64_t turn, struct error *error)
{
    size_t n = signal_number(&scope->sampler, source);
    if (n < scope->sampler.count)
        return true;
    if (!sampler_add(&scope->sampler, source, error))
        return false;
    scope->traces[n] = (struct trace){.points = malloc(SCOPE_POINTS_MAX * sizeof(struct point)), .turn = turn};
    if (scope->traces[n].points)
        return true;
    remove_signal(scope, n);
    return fail(error, "out of memory");
}

/* `turn` is 0 unless they are for a trend. */
static bool record_named(struct scope *scope, const struct sampler *named, uint64_t turn, struct error *error)
{
    if (count_chosen(scope, named) > SCOPE_SIGNALS_MAX)
        return fail(error, "at most %d signals can be recorded at once", SCOPE_SIGNALS_MAX);
    size_t missing = renew_trends(scope, named, turn);
    drop_old_trends(scope, missing, turn ? missing : 0);
    bool good = true;
    for (size_t i = 0; good && i < named->count; i++)
        good = begin_trace(scope, &named->probes[i].source, turn, error);
    return good;
}

/* If one of them is refused, nothing changes. */
static bool add_signals(struct call *call, struct scope *scope, uint64_t turn)
{
    struct sampler named = {0};
    bool good = true;
    for (size_t i = 1; good && i < call->count; i++)
        good = signal_add(call->sim, &named, call->words[i], turn ? SCOPE_TRENDS_MAX : SCOPE_SIGNALS_MAX, call->error);
    good = good && (call->dry_run || record_named(scope, &named, turn, call->error));
    sampler_free(call->sim, &named);
    return good;
}

static bool remove_signals(struct call *call, struct scope *scope)
{
    bool unwanted[SCOPE_SIGNALS_MAX + 1] = {false};
    size_t n = 0;
    for (size_t i = 1; i < call->count; i++) {
        if (!call_signal(call, call->words[i], &n))
            return false;
        unwanted[n] = !call->dry_run;
    }
    for (n = scope->sampler.count; n-- > 0;)
        if (unwanted[n])
            remove_signal(scope, n);
    return true;
}

static bool set_period(struct call *call, struct scope *scope)
{
    nanos period = 0;
    call->wrong_usage = !call_duration(call, call->words[1], &period) || !signal_check_period(period, call->error);
    if (call->wrong_usage || call->dry_run)
        return !call->wrong_usage;
    for (size_t n = 0; n < scope->sampler.count; n++)
        trace_interrupt(&scope->traces[n], sampler_latest(call->sim, &scope->sampler));
    scope->sampler.period = period;
    return true;
}

static bool change(struct call *call, struct scope *scope)
{
    const char *verb = call->words[0];
    if (strcasecmp(verb, "add") == 0 && call->count > 1)
        return add_signals(call, scope, 0);
    if (strcasecmp(verb, "trend") == 0 && call->count > 1)
        return add_signals(call, scope, ++scope->turns);
    if (strcasecmp(verb, "remove") == 0 && call->count > 1)
        return remove_signals(call, scope);
    if (strcasecmp(verb, "period") == 0 && call->count == 2)
        return set_period(call, scope);
    call->wrong_usage = strcasecmp(verb, "clear") != 0 || call->count > 1;
    if (call->wrong_usage)
        return fail(call->error, "usage: record [add|trend|remove SIGNAL...|period TIME|clear] [--json]");
    if (!call->dry_run) {
        while (scope->sampler.count)
            remove_signal(scope, scope->sampler.count - 1);
        scope->mark_count = 0;
    }
    return true;
}

static json_t *state_names(void)
{
    json_t *names = json_object();
    for (int state = SOURCE_OFF; state <= PORT_OPERATIONAL; state++) {
        char key[16];
        snprintf(key, sizeof key, "%d", state);
        json_object_set_new(
            names, key, json_string(state == SOURCE_OFF ? SOURCE_OFF_NAME : port_state_name((enum port_state)state)));
    }
    return names;
}

static json_t *signal_json(const struct source *source, const struct trace *trace)
{
    char title[OD_TITLE_SIZE];
    bool is_object = source->kind == SOURCE_OBJECT;
    struct od_entry entry = {.unit = source_unit(source)};
    if (is_object)
        entry = sim_with_unit(source->pin.device, source->pin.access.entry);
    struct text heading = {0};
    csv_append_name(&heading, source->name);
    json_t *json = json_pack("{so si so so sf so so so sb}", "name", report_string(source->name), "device",
                             source->pin.device->number, "title",
                             report_string(is_object ? od_title(source->pin.access.entry, title) : NULL), "unit",
                             report_string(entry.unit ? entry.unit : ""), "scale", pow(10, entry.exponent), "names",
                             source->kind == SOURCE_STATE ? state_names() : json_null(), "from_ms",
                             trace->count ? json_real(in_milliseconds(trace->points[trace->first].at)) : json_null(),
                             "heading", report_string(text_string(&heading)), "trend", trace->turn != 0);
    text_free(&heading);
    return json;
}

static void print_signal(struct text *out, const struct source *source, const struct trace *trace)
{
    text_append_printable(out, source->name, strlen(source->name));
    text_printf(out, ": %zu points", trace->count);
    if (trace->count)
        text_printf(out, " from %.0f ms", in_milliseconds(trace->points[trace->first].at));
    text_printf(out, "\n");
}

static bool list_signals(struct call *call, const struct scope *scope)
{
    const struct sampler *sampler = &scope->sampler;
    json_t *list = call->json ? json_array() : NULL;
    for (size_t n = 0; n < sampler->count; n++) {
        if (call->json)
            json_array_append_new(list, signal_json(&sampler->probes[n].source, &scope->traces[n]));
        else
            print_signal(call->out, &sampler->probes[n].source, &scope->traces[n]);
    }
    return !call->json || report_print(call, json_pack("{sf sf si so}", "period_ms", in_milliseconds(sampler->period),
                                                       "to_ms", in_milliseconds(sampler_latest(call->sim, sampler)),
                                                       "signals_max", SCOPE_SIGNALS_MAX, "signals", list));
}

bool command_record(struct call *call)
{
    struct scope *scope = scope_of(call->sim);
    if (!scope)
        return fail(call->error, "out of memory");
    if (!call->count)
        return list_signals(call, scope);
    sampler_stop(call->sim, &scope->sampler);
    bool good = change(call, scope);
    sampler_start(call->sim, &scope->sampler);
    return good && (!call->json || list_signals(call, scope));
}
