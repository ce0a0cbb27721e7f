/* A digital potentiometer: a reference that two buttons move. Values are shares, 1 for 100 %. */
#ifndef VFDSIM_DRIVE_POTENTIOMETER_H
#define VFDSIM_DRIVE_POTENTIOMETER_H

#include <stdbool.h>

struct potentiometer_settings {
    double step;      /* for each press */
    double delay;     /* s after which a button that is held starts the ramp */
    double ramp_time; /* s for 100 % */
    double low, high;
};

struct potentiometer {
    double value;
    int direction; /* of the button that is held, or 0 */
    double held;   /* s */
};

/* Lets `seconds` pass with the buttons as they were, and takes them as they are. Both at once do nothing. */
void potentiometer_update(struct potentiometer *self, const struct potentiometer_settings *settings, bool up, bool down,
                          bool clear, double seconds);
/* The seconds for which the value stays as it is: 0 while it ramps, INFINITY at rest. */
double potentiometer_horizon(const struct potentiometer *self, const struct potentiometer_settings *settings);

#endif
