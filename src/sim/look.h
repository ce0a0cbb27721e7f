/* Looking at a device without changing it.
 *
 * A motor moves on between two steps of its device, so whoever wants the present values needs one more step. That step
 * must not count: it would send frames early, and round the motor's sums differently. So a look saves the device, steps
 * its application with the buses, the log and the observers cut off, and puts everything back when it ends. */
#ifndef VFDSIM_SIM_LOOK_H
#define VFDSIM_SIM_LOOK_H

#include "core/device.h"

struct sim;

struct look {
    struct device *device; /* NULL between looks */
    struct device saved;
    struct environment silence;
    uint8_t *memory; /* for the saved state, and for the copies of the images that the look works on */
    size_t size;
};

/* Start-up only: makes room for a look at that device. False without memory. */
bool look_reserve(struct look *look, const struct device *device);

/* Whatever happens to the device between these two calls is forgotten. There is one look at a time. */
void look_begin(struct sim *sim, struct device *device);
void look_end(struct sim *sim);

#endif
