/* The lines of `ctl watch`, kept for browsers, which ask for them now and then. Putting traffic into words takes time,
 * so it begins with the first request and ends soon after the last. A line marks the gap. */
#ifndef VFDSIM_HOST_PANEL_TRAFFIC_H
#define VFDSIM_HOST_PANEL_TRAFFIC_H

#include "format/json.h"
#include "host/runner.h"

#define TRAFFIC_LINES 2048

/* It starts as zeros, but for `runner`. */
struct traffic {
    struct runner *runner;
    struct timer idle;
    nanos asked_at, stopped_at; /* on the simulation's clock; the second only if `stopped` */
    bool stopped;
    uint64_t count; /* of all lines so far */
    struct traffic_line {
        struct text words, frame;
    } lines[TRAFFIC_LINES]; /* the latest, by their number modulo that */
};

/* {"lines", "frames", "next", "missed"}: some of the lines from number `first` on, the frame of each, where to go on,
 * and how many were gone. */
json_t *traffic_from(struct traffic *traffic, uint64_t first);

void traffic_end(struct traffic *traffic);

#endif
