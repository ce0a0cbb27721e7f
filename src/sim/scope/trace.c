/* A signal's history, and the command `samples`, which reads it. */
#include "sim/scope/internal.h"

#define POINTS_PER_ANSWER 1000 /* few enough not to hold up a bus */

static struct point stored(const struct trace *trace, size_t n)
{
    return trace->points[(trace->first + n) % SCOPE_POINTS_MAX];
}

static void store(struct trace *trace, struct point point)
{
    trace->points[(trace->first + trace->count) % SCOPE_POINTS_MAX] = point;
    if (trace->count < SCOPE_POINTS_MAX)
        trace->count++;
    else
        trace->first = (trace->first + 1) % SCOPE_POINTS_MAX;
}

/* Whether the signal is known to have kept its value from its last point up to that later time. */
static bool is_level_until(const struct trace *trace, nanos time)
{
    return trace->count && !trace->interrupted && stored(trace, trace->count - 1).at < time;
}

static void hold(struct trace *trace, nanos until)
{
    if (is_level_until(trace, until))
        store(trace, (struct point){until, stored(trace, trace->count - 1).value});
}

void trace_interrupt(struct trace *trace, nanos latest)
{
    hold(trace, latest);
    trace->interrupted = true;
}

void trace_append(struct trace *trace, struct point point, nanos period)
{
    if (trace->count && !trace->interrupted && stored(trace, trace->count - 1).value == point.value)
        return;
    hold(trace, point.at - earlier(point.at, period));
    store(trace, point);
    trace->interrupted = false;
}

/* The stored points, and one more if the signal has been level since the last of them. */
struct curve {
    const struct trace *trace;
    nanos latest;
    size_t count;
};

static struct point point_of(const struct curve *curve, size_t n)
{
    return n < curve->trace->count ? stored(curve->trace, n)
                                   : (struct point){curve->latest, stored(curve->trace, n - 1).value};
}

static size_t count_before(const struct curve *curve, nanos time)
{
    size_t low = 0, high = curve->count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (point_of(curve, middle).at < time)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

struct answer {
    struct call *call;
    size_t count; /* of the points so far */
    size_t last;  /* the number of the last */
};

static void print_point(struct answer *answer, const struct curve *curve, size_t n)
{
    if (answer->count && n == answer->last)
        return;
    struct point point = point_of(curve, n);
    if (answer->call->json)
        text_printf(answer->call->out, "%s[%.0f,%.12g]", answer->count ? "," : "", in_milliseconds(point.at),
                    point.value);
    else
        text_printf(answer->call->out, "%.0f %.12g\n", in_milliseconds(point.at), point.value);
    answer->count++;
    answer->last = n;
}

/* Prints the first, lowest, highest and last point of the step in which `first` lies, which draw the same column of
 * pixels as all of its points. Returns the number of the point after them. */
static size_t print_step(struct answer *answer, const struct curve *curve, size_t first, size_t end, nanos step)
{
    size_t lowest = first, highest = first, n = first + 1;
    struct point start = point_of(curve, first), point;
    double low = start.value, high = start.value;
    for (nanos until = start.at - start.at % step + step; n < end && (point = point_of(curve, n)).at < until; n++) {
        if (point.value < low) {
            low = point.value;
            lowest = n;
        } else if (point.value > high) {
            high = point.value;
            highest = n;
        }
    }
    print_point(answer, curve, first);
    print_point(answer, curve, lowest < highest ? lowest : highest);
    print_point(answer, curve, lowest < highest ? highest : lowest);
    print_point(answer, curve, n - 1);
    return n;
}

bool command_samples(struct call *call)
{
    nanos from = 0, to = NEVER, step = 0;
    size_t signal = 0;
    if (!call_signal(call, call->words[0], &signal) || !call_instant(call, 1, &from) || !call_instant(call, 2, &to) ||
        !call_instant(call, 3, &step))
        return false;
    if (call->dry_run)
        return true;
    const struct scope *scope = call->sim->scope;
    const struct trace *trace = &scope->traces[signal];
    nanos latest = sampler_latest(call->sim, &scope->sampler);
    struct curve curve = {trace, latest, trace->count + is_level_until(trace, latest)};
    /* The points just outside the range belong to it, since lines to them cross it. */
    size_t n = count_before(&curve, from + 1), end = count_before(&curve, to);
    n -= n > 0;
    end += end < curve.count;

    struct answer answer = {.call = call};
    text_printf(call->out, "%s", call->json ? "{\"points\":[" : "");
    while (n < end && answer.count < POINTS_PER_ANSWER)
        n = print_step(&answer, &curve, n, end, step ? step : 1);
    if (n < end)
        text_printf(call->out, call->json ? "],\"next_ms\":%.0f}\n" : "more from %.0f\n",
                    in_milliseconds(point_of(&curve, n).at));
    else if (call->json)
        text_printf(call->out, "],\"next_ms\":null}\n");
    return true;
}
