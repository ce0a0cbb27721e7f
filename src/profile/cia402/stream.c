#include "profile/cia402/stream.h"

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
#define SAME_PERIOD     0.03
#define OTHER_PERIOD    1.45
#define FORGETTING      (1.0 / 32)
#define LEVELS_MAX      5
#define LEVEL_RATIO     3
#define CLOCK_VOTES     4
#define DENSE_TARGETS   8
#define SPARSE_TARGETS  3
#define SETTLING_STEPS  3
#define JITTER          0.35 /* cycles by which a gap may look shorter than it is */
#define EARLIEST        3    /* cycles: a master that gets further ahead has a shorter period */
#define TINY            1e-9

enum { WIDEST = STREAM_KNOTS / 2 - 1 };

static double within(double value, double middle, double margin)
{
    return clamp(value, middle - margin, middle + margin);
}

static double whole(double cycles)
{
    return (double)(int64_t)(lesser(cycles, 1e15) + 0.5);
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

/* Replaces the past by a straight line. */
static void straighten(struct stream *stream, const struct stream_traits *traits, double pace)
{
    stream->now = stream->curve = stream->lateness = 0;
    stream->pace = pace;
    stream->spacing = greater(whole(needed_window(stream, traits) / WIDEST + 0.49), 1);
    stream->newest = STREAM_KNOTS - 1;
    for (int i = 0; i < STREAM_KNOTS; i++) {
        double time = (i - (STREAM_KNOTS - 1)) * stream->spacing;
        stream->knots[i] = (struct stream_knot){time, stream->value + pace * time};
    }
    publish(stream);
}

void stream_start(struct stream *stream, const struct stream_traits *traits, double value, double rate)
{
    *stream = (struct stream){.value = value, .noise = traits->count, .period = traits->period, .resting = rate == 0};
    stream->last_pace = rate * stream->period;
    straighten(stream, traits, stream->last_pace);
}

static const struct stream_knot *knot(const struct stream *stream, unsigned back)
{
    return &stream->knots[(stream->newest - back) % STREAM_KNOTS];
}

/* The mean pace over the last so many knots, and its change from as many before. */
struct window {
    double length, pace, curve, curve_doubt;
};

static struct window look_back(const struct stream *stream, unsigned knots)
{
    const struct stream_knot *middle = knot(stream, knots), *first = knot(stream, 2 * knots);
    double length = stream->now - middle->time, before = middle->time - first->time;
    double pace = (stream->value - middle->value) / length;
    double curve = 2 * (pace - (middle->value - first->value) / before) / (length + before);
    return (struct window){length, pace, curve, 2 * stream->noise / (length * before)};
}

/* The longest window is the most precise, and the shorter ones correct it as far as they are sure that it is stale. */
static void estimate(struct stream *stream, const struct stream_traits *traits, double needed)
{
    unsigned widest = (unsigned)clamp(needed / stream->spacing + 0.9, 1, WIDEST);
    unsigned narrowest = (unsigned)clamp(SHORTEST_WINDOW / (stream->period * stream->spacing) + 0.5, 1, widest);
    struct window windows[LEVELS_MAX];
    unsigned levels = 0;
    windows[levels++] = look_back(stream, widest);
    for (unsigned knots = widest; knots > narrowest && levels < LEVELS_MAX;) {
        knots = knots / LEVEL_RATIO > narrowest ? knots / LEVEL_RATIO : narrowest;
        windows[levels++] = look_back(stream, knots);
    }

    double curve = 0;
    if (traits->curved) {
        curve = fabs(windows[0].curve) > windows[0].curve_doubt * (1 + TINY) ? windows[0].curve : 0;
        for (unsigned i = 1; i < levels; i++)
            curve = within(curve, windows[i].curve, SHORT_MARGIN * windows[i].curve_doubt);
    }
    double pace = windows[0].pace + curve * windows[0].length / 2;
    for (unsigned i = 1; i < levels; i++)
        pace = within(pace, windows[i].pace + curve * windows[i].length / 2,
                      SHORT_MARGIN * stream->noise / windows[i].length);
    stream->pace = pace;
    stream->curve = curve;
    stream->rate_doubt = 2 * stream->noise / (windows[0].length * stream->period);
    publish(stream);
}

/* Adds the present value to the past, so many cycles after the one before. */
static void record(struct stream *stream, const struct stream_traits *traits, double cycles)
{
    double needed = needed_window(stream, traits);
    stream->now += cycles;
    /* The newest knot moves on until it is far enough from its neighbour. */
    if (knot(stream, 0)->time - knot(stream, 1)->time > stream->spacing - 0.5) {
        stream->newest++;
        stream->spacing = greater(whole(needed / WIDEST + 0.49), 1);
    }
    stream->knots[stream->newest % STREAM_KNOTS] = (struct stream_knot){stream->now, stream->value};
    estimate(stream, traits, needed);
}

static double miss_after(const struct stream *stream, double step, double cycles)
{
    return step - (stream->pace + stream->curve * cycles / 2) * cycles;
}

/* Most masters compute a target for each cycle, however late they are. Some read their clock and compute it for that.
 */
static bool goes_by_clock(struct stream *stream, double count, double step, double gap)
{
    bool usual = gap > 0.1 && gap < 1.9;
    if (usual && stream->last_gap > 0) {
        double by_count = fabs(step - stream->last_step);
        double by_clock = fabs(step - stream->last_step * gap / stream->last_gap);
        if (greater(by_count, by_clock) > 1.5 * count)
            stream->by_clock += by_count > 3 * by_clock ? 1 : by_clock > by_count ? -1 : 0;
        stream->by_clock = (int)clamp(stream->by_clock, 0, STREAM_SURE);
    }
    stream->last_step = step;
    stream->last_gap = usual ? gap : 0;
    return stream->by_clock > CLOCK_VOTES;
}

/*
 * How many of the master's cycles a step spans. The clock only says how many it can be: a late target may be the next
 * one, or the ones before it may be lost.
 */
static double cycles_in(struct stream *stream, double count, double step, double gap, bool large)
{
    double due = stream->lateness + gap;
    double expected = greater(whole(greater(due, 0)), 1);
    if (!large)
        return due > -EARLIEST ? expected : greater(gap, FORGETTING);
    if (fabs(stream->pace) > 3 * count && goes_by_clock(stream, count, step, gap))
        return greater(gap, FORGETTING);
    double most = greater(expected, whole(greater(lesser(gap, due + JITTER), 0) + JITTER));
    if (most == 1 || stream->young || fabs(miss_after(stream, step, expected)) <= 1.5 * stream->noise)
        return expected;
    if (step * stream->pace <= 0)
        return due < 2 ? 1 : expected;
    double mean_pace = stream->pace + stream->curve * step / stream->pace / 2;
    double fitting = clamp(step / mean_pace, 1, most + 0.5);
    double nearest = lesser(whole(fitting), most);
    bool fits = fabs(fitting - nearest) < 0.1 || fabs(miss_after(stream, step, nearest)) <= 2 * stream->noise;
    return fits || fitting < 1.5 ? nearest : fitting;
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
    if (count >= BLOCK || (means[0] == 0 && total > 0)) {
        double mean = total / count;
        bool as_stated = fabs(total - count * stated) <= (2 + SAME_PERIOD * count) * stated;
        mean = as_stated ? stated : greater(mean, stated * FORGETTING * FORGETTING);
        stream->period = means[0] == 0 ? mean : median(mean, means[0], means[1]);
        if (count >= BLOCK) {
            means[1] = means[0] == 0 ? stated : means[0];
            means[0] = mean;
            stream->timing.seconds = stream->timing.cycles = 0;
        }
    }
    bool slower = lesser(stream->period, seconds) > stated * OTHER_PERIOD;
    bool faster = greater(stream->period, seconds) < stated / OTHER_PERIOD && seconds > 0;
    stream->off_period = (int)clamp(stream->off_period + (slower || faster ? 1 : -2), 0, STREAM_SURE);
}

static void adopt_period(struct stream *stream, double seconds, int targets)
{
    stream->timing.seconds = seconds;
    stream->timing.cycles = targets;
    stream->timing.means[0] = 0;
    stream->period = seconds / targets;
    stream->sparse = stream->dense = 0;
}

/* Targets that skip cycles time after time have a longer cycle. Returns whether that has just turned out. */
static bool is_sparse(struct stream *stream, double seconds)
{
    /* The first gap may be a pause before the motion. */
    stream->timing.sparse_seconds = stream->sparse ? stream->timing.sparse_seconds + seconds : 0;
    stream->sparse = seconds > 1.5 * stream->period ? stream->sparse + 1 : 0;
    if (stream->sparse < (stream->timing.means[0] == 0 ? SPARSE_TARGETS : STREAM_SURE))
        return false;
    adopt_period(stream, stream->timing.sparse_seconds, stream->sparse - 1);
    return true;
}

/* Targets that keep coming ahead of time have a shorter cycle. Their past has gone by the clock, and is relabelled. */
static void look_for_dense(struct stream *stream, double seconds)
{
    bool early = stream->lateness < -1 && seconds > 0 && seconds < stream->period * (1 - JITTER / 2);
    stream->timing.dense_seconds = (stream->dense ? stream->timing.dense_seconds : 0) + seconds;
    stream->dense = early ? stream->dense + 1 : 0;
    if (stream->dense < DENSE_TARGETS)
        return;
    double scale = stream->period * DENSE_TARGETS / stream->timing.dense_seconds;
    for (int i = 0; i < STREAM_KNOTS; i++)
        stream->knots[i].time *= scale;
    stream->now *= scale;
    stream->pace /= scale;
    stream->curve /= scale * scale;
    stream->lateness = 0;
    adopt_period(stream, stream->timing.dense_seconds, DENSE_TARGETS);
}

/* Scatter beyond the rounding shows as a third difference that keeps changing its sign, which no path does. */
static void measure_noise(struct stream *stream, const struct stream_traits *traits, double pace)
{
    double change = pace - stream->last_pace;
    double jolt = change - stream->last_change;
    double rough = jolt * stream->last_jolt < 0 ? lesser(fabs(jolt), fabs(stream->last_jolt)) : 0;
    rough = lesser(rough, lesser(fabs(pace), fabs(stream->last_pace)));
    stream->roughness += (rough - stream->roughness) * FORGETTING;
    stream->noise = greater(traits->count, 4 * (stream->roughness - 2 * traits->count));
    stream->last_pace = pace;
    stream->last_change = change;
    stream->last_jolt = jolt;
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

static void break_path(struct stream *stream, const struct stream_traits *traits, double miss, double pace)
{
    bool again = stream->broken;
    bool catches_up = stream->age < LONGEST_STALL && pace * stream->interrupted_pace > 0 &&
                      fabs(pace) < 2 * fabs(stream->interrupted_pace) * (stream->age / stream->period + 1);
    if (!catches_up && fabs(pace) > traits->fastest * stream->period + fabs(stream->pace))
        stream->jump = miss;
    else if (!catches_up && !again && fabs(pace) > fabs(stream->pace))
        stream->leap = miss;
    stream->broken = true;
    straighten(stream, traits, again ? pace : catches_up ? stream->interrupted_pace : stream->pace);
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
    double gap = seconds / stream->period - stream->uncounted;
    double cycles = stream->resting ? 1 : cycles_in(stream, traits->count, step, gap, large);
    double miss = miss_after(stream, step, cycles);
    double pace = step / cycles;
    stream->lateness = stream->resting ? 0 : (stream->lateness + gap - cycles) * (cycles < 1 ? 1 : 1 - FORGETTING);
    stream->value = value;
    judge_leap(stream, pace);

    bool sparse = is_sparse(stream, large && seconds <= LONGEST_CYCLE ? seconds : 0);
    if (!sparse && breaks_path(stream, traits, miss, cycles)) {
        break_path(stream, traits, miss, pace);
    } else {
        double old_period = stream->period;
        if (!stream->resting && stream->uncounted == 0 && cycles == whole(cycles) && large &&
            fabs(stream->last_pace) > 1.5 * traits->count && fabs(stream->pace) > 1.9 * traits->count)
            measure_period(stream, traits, seconds, cycles);
        bool rescaled =
            sparse || (stream->young && large && cycles > 2) || fabs(stream->period - old_period) > old_period / 4;
        stream->broken = false;
        if (has_settled(stream, traits, step, large) || rescaled)
            straighten(stream, traits, pace = sparse ? step : pace);
        else
            record(stream, traits, cycles);
    }
    measure_noise(stream, traits, pace);
    look_for_dense(stream, seconds);
    stream->age = stream->uncounted = stream->interrupted_pace = 0;
    stream->repeats = 0;
    stream->young = stream->resting && large;
    stream->resting = false;
}

/* Whether the path calls for a new target so clearly that the master must be late with it. */
static bool is_late(const struct stream *stream)
{
    double next = stream->pace + stream->curve;
    return stream->uncounted == 0 && next * stream->last_pace > 0 && fabs(next) > 1.25 * stream->noise &&
           stream->repeats < STALE_CYCLES && stream->age < greater(SILENCE, SILENT_CYCLES * stream->period);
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
        straighten(stream, traits, 0);
    else
        record(stream, traits, cycles);
    if (stream->pace == 0 && stream->curve == 0) {
        stream->resting = true;
        stream->last_pace = stream->last_change = stream->last_jolt = 0;
        straighten(stream, traits, 0);
    }
}
