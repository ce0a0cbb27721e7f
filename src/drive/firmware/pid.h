/*
 * A process controller. Errors and outputs are shares, 1 for 100 %. Its inputs are held between updates, so that each
 * stretch is solved exactly, however long.
 */
#ifndef VFDSIM_DRIVE_PID_H
#define VFDSIM_DRIVE_PID_H

#include <stdbool.h>

struct pid_settings {
    double gain;             /* negative for inverse control */
    double integral_time;    /* s in which the integral repeats the proportional part; 0 for none */
    double derivative_time;  /* s; it acts on the feedback, so that a new set-point gives no kick */
    double derivative_limit; /* the most gain that the derivative has, over the proportional one */
    double low, high;        /* of the output */
    bool anti_windup;        /* the integral stops where the output meets a limit */
};

struct pid_inputs {
    double setpoint, feedback;
    double bias;  /* added to the output */
    bool blocked; /* the plant cannot give more, so with anti-windup the output does not grow by integration */
};

struct pid {
    struct pid_inputs inputs;
    double integral, smoothed; /* the latter lags behind the feedback */
    double unlimited, output;
};

/* Begins afresh, with no integral. */
void pid_start(struct pid *pid, const struct pid_settings *settings, const struct pid_inputs *inputs);
/* Sets the integral, if there is one, so that the output is `output`. */
void pid_take_over(struct pid *pid, const struct pid_settings *settings, double output);
/* Lets `seconds` pass under the old inputs, and takes the new ones. */
void pid_update(struct pid *pid, const struct pid_settings *settings, const struct pid_inputs *inputs, double seconds);
/* The seconds in which the output moves by `change` under these inputs; INFINITY if it never does. */
double pid_horizon(const struct pid *pid, const struct pid_settings *settings, double change);

#endif
