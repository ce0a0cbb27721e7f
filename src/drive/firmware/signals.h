/*
 * What drives do to the signals of their terminals: delays and filters.
 *
 * Times are in any one unit, on a clock that never runs backwards. Neither runs by itself: its owner updates it
 * whenever the input changes, and at the time that it is due. Both start as zeros.
 */
#ifndef VFDSIM_DRIVE_SIGNALS_H
#define VFDSIM_DRIVE_SIGNALS_H

#include <stdbool.h>
#include <stdint.h>

#define SIGNAL_NEVER UINT64_MAX

/* The output follows an input that has kept its new state for the on or the off delay. */
struct delay {
    bool input, output;
    uint64_t since;
};

/* Returns when it is due, or SIGNAL_NEVER. */
uint64_t delay_update(struct delay *delay, bool input, uint64_t now, uint64_t on_delay, uint64_t off_delay);

/* A first-order low-pass filter. */
struct low_pass {
    double input, output;
    uint64_t updated;
};

/* The old input has held until now. Returns when it is due, or SIGNAL_NEVER once the output has settled. */
uint64_t low_pass_update(struct low_pass *filter, double input, uint64_t now, uint64_t time_constant);

#endif
