#include "profile/cia402/stream.h"

#include <stdlib.h>

#include "drive/numeric.h"

#define SHORTEST_WINDOW 2e-3 /* s: a servo loop does not answer what is briefer */
#define LONGEST_WINDOW  0.25
#define LONGEST_CYCLE   0.1  /* s: targets that lie further apart are separate steps, not a stream */
#define SILENCE         0.03 /* s for which a master that sends nothing is taken to be late */
#define SILENT_CYCLES   4    /* or this, if it is longer */
#define STALE_CYCLES    3    /* repeats of a target that mean a stop */
#define LONGEST_STALL   1.0  /* s */
#define SHORT_MARGIN    8    /* of the noise: a short window magnifies whatever exceeds it */
#define BLOCK           64   /* cycles over which the period is measured */
#define OTHER_PERIOD    1.45
#define BURSTY_PERIOD   2 /* stated periods between targets on average, from which bursts do not hide a longer one */
#define FORGETTING      (1.0 / 32)
#define LEVELS_MAX      5
#define LEVEL_RATIO     3
#define CERTAIN         4.0 /* the most evidence that is kept for either time scale */
#define REFUTED         50  /* times the scatter by cycles: an odd gap that scatters so much rules the clock out */
#define DENSE_TARGETS   8
#define SPARSE_TARGETS  3
#define SETTLING_STEPS  3
#define EVEN_STEPS      3    /* that the last scatter is made of */
#define JITTER          0.85 /* cycles by which a gap may look shorter than it is */
#define EARLY           0.3  /* cycles after the one before, at which a target is ahead of the clock */
#define ON_THE_BEAT     0.25 /* cycles of lateness that leave no doubt about a target's cycle */
#define ROUNDING_DOUBT  0.7  /* of the noise, by which a step may differ from the last two */
#define FEW_COUNTS      4    /* in a step: from there on, rounding cannot be taken for a cycle */
#define FEW_GAPS        16
#define TINY            1e-9

enum { WIDEST = STREAM_KNOTS / 2 - 1 };

static double within(double value, double middle, double margin)
{
    return lesser(greater(value, middle - margin), middle + margin);
}

static double whole(double cycles)
{
    return (double)(int64_t)(lesser(cycles, 1e15) + 0.5);
}

static enum stream_scale scale_of(const struct stream *stream)
{
    return stream->clock_evidence > 0 ? BY_CLOCK : BY_CYCLE;
}

static void publish(struct stream *stream)
{
    stream->rate = stream->pace / stream->period;
    stream->bend = stream->curve / (stream->period * stream->period);
}

/* The time over which the noise averages out to the ripple, in cycles. */
static double needed_window(const struct stream *stream, const struct stream_traits *traits)
{
    double seconds = traits->curved ? sqrt(2 * stream->noise / traits->ripple) : stream->noise / traits->ripple;
    return clamp(seconds, SHORTEST_WINDOW, LONGEST_WINDOW) / stream->period;
}

static double spacing_for(double window)
{
    return greater(whole(window / WIDEST + 0.49), 1);
}

/* The spacing changes only with a new knot. */
__attribute__((noinline)) static void size_windows(struct stream *stream, const struct stream_traits *traits,
                                                   bool new_knot)
{
    double needed = needed_window(stream, traits);
    if (new_knot)
        stream->spacing = spacing_for(needed);
    stream->windows.widest = (unsigned)clamp(needed / stream->spacing + 0.9, 1, WIDEST);
    stream->windows.narrowest =
        (unsigned)clamp(SHORTEST_WINDOW / (stream->period * stream->spacing) + 0.5, 1, stream->windows.widest);
    stream->windows.noise = stream->noise;
    stream->windows.period = new_knot ? stream->period : 0;
    stream->windows.ripple = traits->ripple;
}

/* Replaces the past by the parabola that has this pace and curve now. */
__attribute__((noinline)) static void replace_past(struct stream *stream, const struct stream_traits *traits,
                                                   double pace, double curve)
{
    stream->now[BY_CYCLE] = stream->now[BY_CLOCK] = stream->lateness = 0;
    stream->even = 0;
    stream->pace = pace;
    stream->curve = curve;
    stream->steps[0] = stream->steps[1] = (struct stream_step){pace, .time = {1, stream->period}};
    stream->spacing = spacing_for(needed_window(stream, traits));
    stream->windows.period = 0;
    stream->newest = STREAM_KNOTS - 1;
    for (int i = 0; i < STREAM_KNOTS; i++) {
        double time = (i - (STREAM_KNOTS - 1)) * stream->spacing;
        stream->knots[i] =
            (struct stream_knot){stream->value + (pace + curve * time / 2) * time, {time, time * stream->period}};
    }
    publish(stream);
}

void stream_start(struct stream *stream, const struct stream_traits *traits, double value, double rate)
{
    *stream = (struct stream){.value = value, .noise = traits->count, .period = traits->period, .resting = rate == 0};
    stream->clock_evidence = -CERTAIN / 20; /* most masters count cycles */
    stream->last_pace = rate * stream->period;
    replace_past(stream, traits, stream->last_pace, 0);
}

static const struct stream_knot *knot(const struct stream *stream, unsigned back)
{
    return &stream->knots[(stream->newest - back) % STREAM_KNOTS];
}

/* The mean pace over the last so many knots, and its change from as many before. */
struct window {
    double length, pace, curve, curve_doubt;
};

static inline struct window look_back(const struct stream *stream, unsigned knots)
{
    const struct stream_knot *middle = knot(stream, knots), *first = knot(stream, 2 * knots);
    double length = stream->now[BY_CYCLE] - middle->time[BY_CYCLE];
    double before = middle->time[BY_CYCLE] - first->time[BY_CYCLE];
    if (scale_of(stream) == BY_CLOCK) {
        length = (stream->now[BY_CLOCK] - middle->time[BY_CLOCK]) / stream->period;
        before = (middle->time[BY_CLOCK] - first->time[BY_CLOCK]) / stream->period;
    }
    double pace = (stream->value - middle->value) / length;
    double curve = 2 * (pace - (middle->value - first->value) / before) / (length + before);
    return (struct window){length, pace, curve, 2 * stream->noise / (length * before)};
}

/* The longest window is the most precise, and the shorter ones correct it as far as they are sure that it is stale. */
static void estimate(struct stream *stream, const struct stream_traits *traits)
{
    unsigned widest = stream->windows.widest, narrowest = stream->windows.narrowest;
    struct window longest = look_back(stream, widest), shorter[LEVELS_MAX - 1];
    double curve = traits->curved && fabs(longest.curve) > longest.curve_doubt * (1 + TINY) ? longest.curve : 0;
    unsigned count = 0;
    for (unsigned knots = widest; knots > narrowest && count < LEVELS_MAX - 1; count++) {
        knots = knots / LEVEL_RATIO > narrowest ? knots / LEVEL_RATIO : narrowest;
        shorter[count] = look_back(stream, knots);
        if (traits->curved)
            curve = within(curve, shorter[count].curve, SHORT_MARGIN * shorter[count].curve_doubt);
    }
    double pace = longest.pace + curve * longest.length / 2;
    for (const struct window *window = shorter; window < shorter + count; window++)
        pace = within(pace, window->pace + curve * window->length / 2, SHORT_MARGIN * stream->noise / window->length);
    stream->pace = pace;
    stream->curve = curve;
    stream->rate_doubt = 2 * stream->noise / (longest.length * stream->period);
    publish(stream);
}

/* Adds the present value to the past, so long after the one before. */
static void record(struct stream *stream, const struct stream_traits *traits, double cycles, double seconds)
{
    stream->now[BY_CYCLE] += cycles;
    stream->now[BY_CLOCK] += seconds;
    /* The newest knot moves on until it is far enough from its neighbour. */
    bool new_knot = knot(stream, 0)->time[BY_CYCLE] - knot(stream, 1)->time[BY_CYCLE] > stream->spacing - 0.5;
    stream->newest += new_knot;
    stream->knots[stream->newest % STREAM_KNOTS] =
        (struct stream_knot){stream->value, {stream->now[BY_CYCLE], stream->now[BY_CLOCK]}};
    if (stream->windows.noise != stream->noise || stream->windows.period != stream->period ||
        stream->windows.ripple != traits->ripple)
        size_windows(stream, traits, new_knot);
    estimate(stream, traits);
}

static double miss_after(const struct stream *stream, double step, double cycles)
{
    return step - (stream->pace + stream->curve * cycles / 2) * cycles;
}

/*
 * How many of the master's cycles a step spans. The clock only says how many it can be: a late target may be the next
 * one, or the ones before it may be lost. So it is the number nearest to the clock's that fits the last two steps.
 */
__attribute__((noinline)) static double cycles_in(const struct stream *stream, const struct stream_traits *traits,
                                                  double step, double gap)
{
    double count = traits->count;
    double due = stream->lateness + gap;
    double expected = greater(whole(greater(due, 0)), 1);
    if (due < EARLY && fabs(step) < 1.5 * count)
        return 0.5; /* a single count proves no whole cycle, so the clock can catch up */
    if ((expected == 1 && gap + JITTER < 2) || stream->young || stream->uncounted > 0)
        return expected;
    const struct stream_step *last = &stream->steps[0], *before = &stream->steps[1];
    double span = last->time[BY_CYCLE] + before->time[BY_CYCLE];
    double pace = (last->size + before->size) / span;
    /* While a longer period than the stated one rests on a few gaps, one wrong second cycle would shorten it, and so
     * bring on the next. */
    bool is_period_new = stream->period > OTHER_PERIOD * traits->period && stream->timing.means[0] == 0 &&
                         stream->timing.targets < FEW_GAPS;
    if (is_period_new && gap < 1.5 && fabs(pace) < FEW_COUNTS * count)
        return 1;
    double change = last->size / last->time[BY_CYCLE] - before->size / before->time[BY_CYCLE];
    double curve = within(stream->curve, 2 * change / span, 2 * stream->noise);
    /* On a steady path the values can overrule the lateness, which slow motion may have left wrong, but not
     * while the cycles are already ahead of the clock. */
    bool steady = fabs(curve) < fabs(pace) / 4 && stream->lateness > -0.5;
    double most = greater(floor((steady ? gap : lesser(gap, due)) + JITTER), expected);
    /* At a few counts a cycle, rounding is much of a step, and only the long estimate tells one cycle from two. At one
     * count a cycle it would merely confirm what has been made of the gaps. */
    bool few = fabs(pace) > 1.25 * count && fabs(pace) < FEW_COUNTS * count;
    pace = within(stream->pace, pace + curve * span / 2, few ? stream->noise / span : 0);
    if (step * pace > 0)
        pace += curve * clamp(step / pace, 1, most) / 2;
    if (step * pace <= 0)
        return due < 2 ? 1 : expected;
    double doubt = ((few ? 1 : ROUNDING_DOUBT) * stream->noise + fabs(curve) / 2) / fabs(pace);
    if (few) /* rounding to a whole cycle must not add to the doubt */
        doubt = greater(doubt - 0.5, 0);
    return clamp(whole(within(due, step / pace, doubt)), 1, most);
}

/* The width of the narrowest band around a parabola that holds the last three targets and a new one, if they lie `a`,
 * `b` and `c` apart. It has the sign of their third difference. */
static double scatter(const struct stream_step *last, double step, double a, double b, double c)
{
    double first = b * c * (b + c), third = a * (b + c) * (a + b + c), fourth = a * b * (a + b);
    return (first * last[1].size - third * last[0].size + fourth * (last[0].size + step)) / (first + third);
}

/* Most masters compute a target for each cycle, however late they are. Some read their clock and compute it for that.
 * The time scale on which the targets scatter less is the master's. A path's own jerk repeats itself, and is no
 * scatter.
 */
__attribute__((noinline)) static void choose_scale(struct stream *stream, double count, struct stream_step step)
{
    const struct stream_step *last = stream->steps;
    double unexplained[STREAM_SCALES];
    for (enum stream_scale scale = 0; scale < STREAM_SCALES; scale++) {
        double now = scatter(last, step.size, last[1].time[scale], last[0].time[scale], step.time[scale]);
        unexplained[scale] = lesser(fabs(now), fabs(now - last->scatter[scale]));
        step.scatter[scale] = now;
    }
    /* A target that was put in the wrong cycle says nothing for the clock. */
    unexplained[BY_CYCLE] = lesser(unexplained[BY_CYCLE], fabs(scatter(last, step.size, 1, 1, 1)));
    double by_cycle = greater(unexplained[BY_CYCLE], ROUNDING_DOUBT * count);
    double by_clock = greater(unexplained[BY_CLOCK], ROUNDING_DOUBT * count);
    double evidence = (by_cycle - by_clock) / (by_cycle + by_clock);
    stream->clock_evidence = clamp_magnitude(stream->clock_evidence + evidence, CERTAIN);
    bool irregular = step.time[BY_CLOCK] > 1.9 * stream->period || step.time[BY_CLOCK] < stream->period / 2;
    if (irregular && by_clock > REFUTED * by_cycle)
        stream->clock_evidence = lesser(stream->clock_evidence, -1);
    stream->steps[1] = stream->steps[0];
    stream->steps[0] = step;
}

/* Targets that come evenly, as under SYNC0, scatter alike on both scales, and so speak for neither. */
static void add_step(struct stream *stream, double count, double size, double cycles, double seconds)
{
    struct stream_step *last = stream->steps;
    bool is_even = cycles == 1 && seconds == last->time[BY_CLOCK];
    if (is_even && stream->even == EVEN_STEPS) {
        double now = scatter(last, size, 1, 1, 1);
        last[1] = last[0];
        last->size = size;
        last->scatter[BY_CYCLE] = last->scatter[BY_CLOCK] = now;
        return;
    }
    stream->even = is_even ? stream->even + 1 : 0;
    choose_scale(stream, count, (struct stream_step){size, .time = {cycles, seconds}});
}

static double median(double a, double b, double c)
{
    return greater(lesser(a, b), lesser(greater(a, b), c));
}

/* Many masters never state their period, or take longer. Only a stream that changes in every cycle shows it. */
static void measure_period(struct stream *stream, const struct stream_traits *traits, double seconds, double cycles)
{
    double stated = traits->period;
    double *means = stream->timing.means;
    double total = stream->timing.seconds += seconds;
    double count = stream->timing.cycles += cycles;
    double targets = ++stream->timing.targets;
    if (count >= BLOCK || (means[0] == 0 && total > 0)) {
        double mean = total / count;
        double doubt = SILENT_CYCLES * stated + stream->timing.stalled;
        bool as_stated = total >= targets * stated - doubt && total <= count * stated + doubt &&
                         (count >= BLOCK || stream->period == stated);
        mean = as_stated ? stated : greater(mean, stated * FORGETTING * FORGETTING);
        stream->period = means[0] == 0 ? mean : median(mean, means[0], means[1]);
        if (count >= BLOCK) {
            means[1] = means[0] == 0 ? stated : means[0];
            means[0] = mean;
            stream->timing.seconds = stream->timing.cycles = stream->timing.targets = stream->timing.stalled = 0;
        }
    }
    if (stream->period == stated && !stream->off_period)
        return;
    bool slower = lesser(stream->period, seconds) > stated * OTHER_PERIOD;
    bool faster = greater(stream->period, seconds) < stated / OTHER_PERIOD && seconds > 0;
    if (slower || faster)
        stream->off_period += stream->off_period < STREAM_SURE;
    else
        stream->off_period = stream->off_period > 2 ? stream->off_period - 2 : 0;
}

/* The path goes on as it was found by the clock. If the old period kept breaking it, or has left a rate that is
 * far from the newest step, that step is all there is. */
__attribute__((noinline)) static void adopt_period(struct stream *stream, const struct stream_traits *traits,
                                                   double step)
{
    double before = stream->steps[1].size;
    stream->timing.seconds = stream->run.seconds;
    stream->timing.cycles = stream->timing.targets = abs(stream->run.length) - 1;
    double period = stream->period = stream->timing.seconds / stream->timing.cycles;
    stream->timing.stalled = stream->timing.means[0] = stream->run.length = stream->run.timely = 0;
    if (stream->broken || fabs(stream->rate * period - step) > fabs(step)) {
        stream->broken = false;
        stream_excuse(stream);
        replace_past(stream, traits, step, 0);
    } else {
        replace_past(stream, traits, stream->rate * period, stream->bend * period * period);
        stream->steps[1].size = before;
    }
    stream->last_pace = stream->steps[0].size = step;
}

/* Targets that skip cycles time after time have a longer cycle, and those that keep coming ahead of time a shorter one.
 * A step of one count may skip any number of cycles. */
static bool has_other_period(struct stream *stream, double seconds, bool large)
{
    bool skips = seconds > 1.5 * stream->period;
    if (SPARSE_TARGETS + stream->run.timely < STREAM_SURE)
        stream->run.timely += !skips && !stream->resting;
    if (seconds == stream->period && stream->run.length == 0)
        return false;
    bool early = seconds > 0 && seconds < JITTER * stream->period;
    /* Before the period is measured, a late master's next target may follow at once without ending the run. */
    double spare = stream->run.seconds + seconds - BURSTY_PERIOD * stream->period * stream->run.length;
    bool bursts = !skips && large && stream->run.length > 0 && stream->timing.means[0] == 0 &&
                  spare > -SILENT_CYCLES * stream->period;
    int side = bursts ? 1 : early ? -1 : skips && large && seconds <= LONGEST_CYCLE;
    if (side * stream->run.length <= 0) {
        stream->run.length = side;
        stream->run.seconds = 0; /* the first gap may be a pause */
        return false;
    }
    stream->run.length += side;
    stream->run.seconds += seconds;
    double ahead = -stream->run.length - 1 - stream->run.seconds / stream->period;
    return side < 0 ? -stream->run.length >= DENSE_TARGETS && ahead > SILENT_CYCLES
                    : stream->run.length >= SPARSE_TARGETS + stream->run.timely &&
                          stream->run.seconds > 1.5 * stream->period * (stream->run.length - 1);
}

/* Scatter beyond the rounding shows as a third difference that keeps changing its sign, which no path does. */
static void measure_noise(struct stream *stream, double count, double pace)
{
    double now = stream->steps[0].scatter[scale_of(stream)], before = stream->steps[1].scatter[scale_of(stream)];
    double rough = now * before < 0 ? 4 * lesser(fabs(now), fabs(before)) : 0;
    rough = lesser(rough, lesser(fabs(pace), fabs(stream->last_pace)));
    stream->roughness += (rough - stream->roughness) * FORGETTING;
    stream->noise = greater(count, 4 * (stream->roughness - 2 * count));
    stream->last_pace = pace;
}

/* A leap that the next step repeats was a change of rate. Any other was a jump. */
static void judge_leap(struct stream *stream, double pace)
{
    if (stream->leap != 0 && fabs(pace - stream->last_pace) > fabs(stream->leap) / 2)
        stream->jump = stream->leap;
    stream->leap = 0;
}

static bool breaks_path(const struct stream *stream, const struct stream_traits *traits, double miss, double cycles)
{
    double seconds = greater(stream->period * cycles, SHORTEST_WINDOW);
    return fabs(miss) > 4 * stream->noise + 2 * traits->utmost * seconds * (traits->curved ? seconds : 1);
}

__attribute__((noinline)) static void break_path(struct stream *stream, const struct stream_traits *traits, double miss,
                                                 double pace)
{
    bool again = stream->broken;
    bool catches_up = stream->age < LONGEST_STALL && pace * stream->interrupted_pace > 0 &&
                      fabs(pace) < 2 * fabs(stream->interrupted_pace) * (stream->age / stream->period + 1);
    if (!catches_up && fabs(pace) > traits->fastest * stream->period + fabs(stream->pace))
        stream->jump = miss;
    else if (!catches_up && !again && fabs(pace) > fabs(stream->pace))
        stream->leap = miss;
    stream->broken = true;
    replace_past(stream, traits, again ? pace : catches_up ? stream->interrupted_pace : stream->pace, 0);
}

/* A sudden start that the next steps repeat exactly leaves no doubt, so there is nothing to average. */
static bool has_settled(struct stream *stream, const struct stream_traits *traits, double step, bool large)
{
    if (stream->resting || fabs(step - stream->last_pace) > traits->count / 2)
        stream->settling = stream->resting && large ? SETTLING_STEPS : 0;
    else if (stream->settling)
        return --stream->settling == 0;
    return false;
}

void stream_take(struct stream *stream, const struct stream_traits *traits, double value)
{
    double step = value - stream->value;
    double seconds = stream->age;
    bool large = fabs(step) > 1.5 * traits->count;
    if (stream->timing.cycles == 0 && stream->timing.means[0] == 0)
        stream->period = traits->period;
    bool on_time = seconds == stream->period && stream->uncounted == 0 && fabs(stream->lateness) < ON_THE_BEAT;
    double gap = 1, cycles = 1;
    if (!on_time && !stream->resting) {
        gap = greater(seconds / stream->period - stream->uncounted, 0);
        cycles = cycles_in(stream, traits, step, gap);
    }
    double elapsed = greater(gap, FORGETTING) * stream->period;
    add_step(stream, traits->count, step, stream->uncounted + cycles, stream->uncounted * stream->period + elapsed);
    double span = scale_of(stream) == BY_CLOCK ? elapsed / stream->period : cycles;
    double miss = miss_after(stream, step, span);
    double pace = step / span;
    stream->lateness = (stream->lateness + gap - cycles) * (cycles < 1 ? 1 : 1 - FORGETTING);
    if (large) /* no target comes before its cycle, so an early one shows where the cycles begin */
        stream->lateness = greater(stream->lateness, -0.5);
    stream->value = value;
    judge_leap(stream, pace);
    /* Neither a single long gap nor the burst after it shows another period, and only one of them may get measured. */
    if (gap > cycles + JITTER && stream->run.length <= 0 && stream->timing.targets > 0)
        stream->timing.stalled += (gap - cycles) * stream->period;

    if (breaks_path(stream, traits, miss, span)) {
        break_path(stream, traits, miss, pace);
    } else {
        if (!stream->resting && stream->uncounted == 0 && large && fabs(stream->last_pace) > 1.5 * traits->count &&
            fabs(stream->pace) > 1.9 * traits->count + stream->rate_doubt * stream->period)
            measure_period(stream, traits, seconds, scale_of(stream) == BY_CLOCK ? 1 : cycles);
        stream->broken = false;
        if (has_settled(stream, traits, step, large) || (stream->young && large && cycles > 2))
            replace_past(stream, traits, pace, 0);
        else
            record(stream, traits, cycles, elapsed);
    }
    measure_noise(stream, traits->count, pace);
    if (has_other_period(stream, seconds, large))
        adopt_period(stream, traits, step);
    stream->age = stream->uncounted = stream->interrupted_pace = 0;
    stream->repeats = 0;
    stream->young = stream->resting && large;
    stream->resting = false;
}

/* Whether the path calls for a new target so clearly that the master must be late with it. */
static bool is_late(const struct stream *stream)
{
    double next = stream->pace + stream->curve;
    bool moving = next * stream->last_pace > 0 && fabs(next) > 1.25 * stream->noise;
    return stream->uncounted == 0 && stream->repeats < STALE_CYCLES &&
           stream->age < greater(moving ? SILENCE : 0, SILENT_CYCLES * stream->period);
}

void stream_miss(struct stream *stream, const struct stream_traits *traits)
{
    /* The last half cycle is left for a target that is about to come. */
    double cycles = whole(stream->age / stream->period - stream->uncounted - 1);
    if (cycles < 1 || is_late(stream))
        return;
    judge_leap(stream, 0);
    bool stopped = stream->uncounted == 0 && (stream->broken || fabs(stream->pace) > 4 * stream->noise);
    if (stream->uncounted == 0 && stream->repeats < STALE_CYCLES)
        stream->interrupted_pace = stream->pace;
    stream->broken = stopped && breaks_path(stream, traits, stream->pace, 1);
    stream->uncounted += cycles;
    if (stream->broken)
        replace_past(stream, traits, 0, 0);
    else
        record(stream, traits, cycles, cycles * stream->period);
    if (stream->pace == 0 && stream->curve == 0) {
        stream->resting = true;
        stream->last_pace = 0;
        replace_past(stream, traits, 0, 0);
    }
}
