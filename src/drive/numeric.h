/* Arithmetic that is safe for any value a bus can write: nothing here returns NaN or overflows an integer. */
#ifndef VFDSIM_DRIVE_NUMERIC_H
#define VFDSIM_DRIVE_NUMERIC_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>

/* NaN gives `low`. */
static inline double clamp(double value, double low, double high)
{
    return value > low ? (value < high ? value : high) : low;
}

/* Clamps to plus or minus `limit`. NaN gives 0. */
static inline double clamp_magnitude(double value, double limit)
{
    return isnan(value) ? 0 : clamp(value, -limit, limit);
}

/* fmin() and fmax() are library calls unless NaN is ruled out; these are one instruction. */
static inline double lesser(double a, double b)
{
    return a < b ? a : b;
}

static inline double greater(double a, double b)
{
    return a > b ? a : b;
}

/* The quotient, or `fallback` when the divisor is 0. */
static inline double ratio_or(double dividend, double divisor, double fallback)
{
    return divisor != 0 ? dividend / divisor : fallback;
}

/* The nearest integer within low..high, which must lie within +-2^53. NaN gives the one nearest to 0. */
static inline int64_t round_within(double value, int64_t low, int64_t high)
{
    double bounded = clamp(isnan(value) ? 0 : value, (double)low, (double)high);
    return (int64_t)(bounded + (bounded < 0 ? -0.5 : 0.5));
}

/* For a word that is put together from conditions. */
static inline unsigned bit_if(bool condition, unsigned bit)
{
    return condition ? bit : 0;
}

/* `value` moved by at most `step` towards `goal`. */
static inline double approach(double value, double goal, double step)
{
    return goal > value ? lesser(value + step, goal) : greater(value - step, goal);
}

/* `value` after `seconds` of a first-order lag towards `goal`, at which it is once it is within `near`. */
static inline double settle(double value, double goal, double seconds, double time_constant, double near)
{
    double gap = time_constant > 0 && value != goal ? (value - goal) * exp(-seconds / time_constant) : 0;
    return fabs(gap) > near ? goal + gap : goal;
}

#endif
