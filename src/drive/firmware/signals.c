#include "drive/firmware/signals.h"

#include <math.h>

#define SETTLED            1e-4 /* below the resolution of any readout, in V, mA or Hz */
#define STEPS_PER_CONSTANT 20

uint64_t delay_update(struct delay *delay, bool input, uint64_t now, uint64_t on_delay, uint64_t off_delay)
{
    if (input != delay->input)
        delay->since = now;
    delay->input = input;
    uint64_t due = delay->since + (input ? on_delay : off_delay);
    if (now >= due)
        delay->output = input;
    return delay->output == input ? SIGNAL_NEVER : due;
}

uint64_t low_pass_update(struct low_pass *filter, double input, uint64_t now, uint64_t time_constant)
{
    if (time_constant)
        filter->output = filter->input + (filter->output - filter->input) *
                                             exp(-(double)(now - filter->updated) / (double)time_constant);
    filter->input = input;
    filter->updated = now;
    if (time_constant && fabs(filter->output - input) > SETTLED)
        return now + (time_constant + STEPS_PER_CONSTANT - 1) / STEPS_PER_CONSTANT;
    filter->output = input;
    return SIGNAL_NEVER;
}
