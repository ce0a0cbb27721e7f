/*
 * Finds the smooth path behind a master's cyclic targets: its rate of change, and the change of that.
 *
 * The targets are rounded to counts, arrive early or late, and some never do. Differences of neighbours would turn all
 * that into acceleration. So each target is first given its place in the master's own cycle, which takes the jitter
 * out, and the derivatives then come from as long a stretch of the past as the rounding makes necessary. They are exact
 * for a path that is exactly a parabola, and lag by 2 ms at a fine resolution.
 *
 * Values are in any one unit, and times in seconds.
 */
#ifndef VFDSIM_PROFILE_STREAM_H
#define VFDSIM_PROFILE_STREAM_H

#include <stdbool.h>

#define STREAM_KNOTS 128 /* a power of two */

/* What the owner knows. It may change at any time. */
struct stream_traits {
    double period;  /* that the master is said to have */
    double count;   /* to which it rounds; 0 if it does not */
    bool curved;    /* the second derivative is wanted, and the next two are about it; else about the first */
    double ripple;  /* the error that does not matter */
    double utmost;  /* the most that can be followed */
    double fastest; /* the highest rate that is no jump */
};

struct stream {
    /* For reading. */
    double value;      /* the newest target */
    double rate, bend; /* the derivatives there, per second and per square second */
    double rate_doubt; /* by which the rate may be wrong */
    double noise;      /* the width of the band in which the targets scatter */
    double period;     /* the master's real cycle */
    double age;        /* of the newest target */
    bool broken;       /* it does not continue the path */
    bool resting;      /* the targets have not changed for so long that the derivatives are 0 */
    double jump;       /* the size of a jump that has been seen; the owner clears it */
    int off_period;    /* how sure it is that the stated period is wrong; STREAM_SURE is certain */

    /* Private. Times are counted in the master's cycles here. */
    double now, pace, curve;
    double lateness, uncounted; /* of the clock against `now`; of the age, what `now` includes */
    double last_step, last_gap, last_pace, last_change, last_jolt, roughness;
    double leap, interrupted_pace;
    bool young; /* only one target has come since the rest, and nothing says how long its step took */
    int repeats, by_clock, sparse, dense, settling;
    struct {
        double seconds, cycles, means[2], sparse_seconds, dense_seconds;
    } timing;
    unsigned newest;
    double spacing;
    struct stream_knot {
        double time, value;
    } knots[STREAM_KNOTS];
};

enum { STREAM_SURE = 16 };

/* Begins a path that has come to `value` at a steady `rate`. */
void stream_start(struct stream *stream, const struct stream_traits *traits, double value, double rate);

/* A target that differs from the last. */
void stream_take(struct stream *stream, const struct stream_traits *traits, double value);

/* The newest target is not to count as a jump. */
static inline void stream_excuse(struct stream *stream)
{
    stream->jump = stream->leap = 0;
}

/* The master has sent the same target again. */
static inline void stream_repeat(struct stream *stream)
{
    stream->repeats += stream->repeats < STREAM_SURE && stream->age > stream->period / 2;
}

/* Lets time pass, and returns whether a target is overdue: then call stream_miss(). */
static inline bool stream_wait(struct stream *stream, double seconds)
{
    stream->age += seconds;
    return !stream->resting && stream->age > 1.5 * stream->period;
}

void stream_miss(struct stream *stream, const struct stream_traits *traits);

#endif
