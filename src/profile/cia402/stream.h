/*
 * Finds the smooth path behind a master's cyclic targets: its rate of change, and the change of that.
 *
 * The targets are rounded to counts, arrive early or late, and some never do. Differences of neighbours would turn all
 * that into acceleration. So each target is first given its place in the master's own cycle, which takes the jitter
 * out, and the derivatives then come from as long a stretch of the past as the rounding makes necessary. They are exact
 * for a path that is exactly a parabola, and lag by 2 ms at a fine resolution.
 *
 * Some masters compute each target for the time on their clock. The past therefore has both time scales, and is read on
 * the one on which it is smoother, so that a change of mind also corrects the targets that have already come.
 *
 * Values are in any one unit, and times in seconds.
 */
#ifndef VFDSIM_PROFILE_STREAM_H
#define VFDSIM_PROFILE_STREAM_H

#include <stdbool.h>

#define STREAM_KNOTS 128 /* a power of two */

/* The two time scales on which each target is placed: the master's cycles, and the seconds of its arrival. */
enum stream_scale { BY_CYCLE, BY_CLOCK, STREAM_SCALES };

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

    /* Private. Times are counted in the master's cycles here, but for those by the clock. */
    double pace, curve;
    double now[STREAM_SCALES];
    double lateness, uncounted; /* of the clock against the cycles; of the age, what `now` includes */
    double clock_evidence;      /* above 0, the master computes its targets from its clock */
    double last_pace, roughness;
    double leap, interrupted_pace;
    bool young; /* only one target has come since the rest, and nothing says how long its step took */
    int repeats, settling;
    int even; /* steps in a row that have taken one cycle, and just as long by the clock as the one before */
    struct {
        double seconds, cycles, targets, stalled, means[2];
    } timing;
    struct {
        int length; /* of the run of gaps that are all too long; negative if they are too short */
        double seconds;
        int timely; /* gaps that have not been too long, each of which calls for a longer run */
    } run;
    struct stream_step {
        double size, time[STREAM_SCALES], scatter[STREAM_SCALES];
    } steps[2]; /* to the newest target, and to the one before */
    unsigned newest;
    double spacing; /* in cycles, that the newest knot is to have from its neighbour */
    struct {
        unsigned widest, narrowest;   /* in knots */
        double noise, period, ripple; /* that they and `spacing` suit; the period is 0 until they do */
    } windows;
    struct stream_knot {
        double value, time[STREAM_SCALES];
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
