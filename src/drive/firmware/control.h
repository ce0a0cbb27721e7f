/* What lies between a command source and the ramp in every drive: gating, the keypad and reference handling. */
#ifndef VFDSIM_DRIVE_CONTROL_H
#define VFDSIM_DRIVE_CONTROL_H

#include <stdbool.h>
#include <stddef.h>

/* Which sources may ask for a function, in the order of Danfoss's 8-50 to 8-56. */
enum gate { GATE_DIGITAL, GATE_BUS, GATE_AND, GATE_OR };

enum keypad_mode { KEYPAD_AUTO, KEYPAD_OFF, KEYPAD_HAND };

enum direction { DIRECTION_FORWARD, DIRECTION_REVERSE, DIRECTION_BOTH };

/* Maps x from the line through (x0, y0) and (x1, y1), without limiting it. Gives y0 when x0 equals x1. */
double reference_scale(double x, double x0, double x1, double y0, double y1);

/*
 * Keeps the magnitude of a speed within low..high (high wins) and its sign within `direction`. A speed in a forbidden
 * direction becomes the low limit in the allowed one.
 */
double reference_limit(double speed, double low, double high, enum direction direction);

/* Speeds, as magnitudes, at which a machine resonates. One whose end is not above its start is empty. */
struct speed_band {
    double from, to;
};

/*
 * Moves a speed out of the bands, to the edge on the side of the `present` speed, so that the ramp crosses a band only
 * for a speed beyond it. An edge outside low..high is no choice.
 */
double reference_bypass(double speed, double present, const struct speed_band *bands, size_t count, double low,
                        double high);

/* The slope, in rpm/s, of a ramp that covers `span` rpm in `seconds`. No time at all gives MACHINE_STEEPEST. */
double ramp_slope(double span, double seconds);

#endif
