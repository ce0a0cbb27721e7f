/* A sampler reads sources over time, for the rules and for a recording.
 *
 * Its samples lie on the multiples of its period. Each is taken as the clock leaves that instant, so it shows what is
 * left when all frames, steps and commands of that time are done. A sample is a look: no device is stepped for it, and
 * the clock need not stop there. A device is looked at only after it has been stepped, and while a value is on the
 * move; the samples in between would be the same, and are left out. */
#ifndef VFDSIM_SIM_SIGNALS_SAMPLER_H
#define VFDSIM_SIM_SIGNALS_SAMPLER_H

#include "sim/signals/source.h"

struct probe {
    struct source source;
    struct reading reading; /* of the last sample */
    struct probe *next_of_device;
};

struct sampled_device;

/* Its owner zeroes it, and fills in the first four members. */
struct sampler {
    nanos period;
    void *context;
    /* Follows each sample that is taken. sim_now() is its time. */
    void (*take)(void *context);
    /* May be NULL. It is called within the look at each device, also when only its being reachable has changed. */
    void (*inspect)(void *context, struct device *device);

    struct probe *probes;
    size_t count, capacity;
    nanos wanted; /* take() may set it, to get a sample from then on although nothing changes */

    struct sampler *next;           /* of those that run */
    struct sampled_device *devices; /* as many as `capacity` */
    size_t device_count;
    nanos from; /* the samples before it are done */
    nanos due;
};

/* Only while it is stopped. The new probe is the last one. */
bool sampler_add(struct sampler *sampler, const struct source *source, struct error *error);
void sampler_remove(struct sampler *sampler, size_t n);

/* Starting one that runs makes it read all of its sources again. One without probes stays stopped. */
void sampler_start(struct sim *sim, struct sampler *sampler);
void sampler_stop(struct sim *sim, struct sampler *sampler);
void sampler_free(struct sim *sim, struct sampler *sampler);

/* The time of the latest sample that the readings stand for, whether it was taken or left out. */
nanos sampler_latest(const struct sim *sim, const struct sampler *sampler);

/* For the clock, before it moves: takes the samples from now up to just before `until`. */
void sim_sample_until(struct sim *sim, nanos until);

/* By when the clock should have moved on, so that samples do not pile up; NEVER while nothing can change. */
nanos sim_sampling_deadline(struct sim *sim);

#endif
