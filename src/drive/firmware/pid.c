#include "drive/firmware/pid.h"

#include "drive/numeric.h"

#define NO_ERROR     1e-5 /* a sixth of what a 16-bit reference resolves */
#define WINDUP_LIMIT 3.0  /* outputs: where the integral ends without anti-windup */

static double error_of(const struct pid *pid)
{
    double error = pid->inputs.setpoint - pid->inputs.feedback;
    return fabs(error) > NO_ERROR ? error : 0;
}

static double derivative(const struct pid *pid, const struct pid_settings *settings)
{
    return settings->derivative_time > 0
               ? settings->gain * settings->derivative_limit * (pid->smoothed - pid->inputs.feedback)
               : 0;
}

static double derivative_lag(const struct pid_settings *settings)
{
    return ratio_or(settings->derivative_time, settings->derivative_limit, 0);
}

static double integral_rate(const struct pid *pid, const struct pid_settings *settings)
{
    double rate = ratio_or(settings->gain * error_of(pid), settings->integral_time, 0);
    return settings->anti_windup && pid->inputs.blocked && rate * pid->output > 0 ? 0 : rate;
}

/* How far the integral may still move in the direction of `rate`. */
static double room(const struct pid *pid, const struct pid_settings *settings, double rate)
{
    if (!settings->anti_windup)
        return greater(WINDUP_LIMIT - (rate > 0 ? pid->integral : -pid->integral), 0);
    double steady = pid->unlimited - derivative(pid, settings);
    return greater(rate > 0 ? settings->high - steady : steady - settings->low, 0);
}

static void put_out(struct pid *pid, const struct pid_settings *settings)
{
    pid->unlimited = pid->inputs.bias + settings->gain * error_of(pid) + pid->integral + derivative(pid, settings);
    pid->output = clamp(pid->unlimited, settings->low, settings->high);
}

void pid_start(struct pid *pid, const struct pid_settings *settings, const struct pid_inputs *inputs)
{
    *pid = (struct pid){.inputs = *inputs, .smoothed = inputs->feedback};
    put_out(pid, settings);
}

void pid_take_over(struct pid *pid, const struct pid_settings *settings, double output)
{
    if (settings->integral_time > 0)
        pid->integral += output - pid->unlimited;
    put_out(pid, settings);
}

void pid_update(struct pid *pid, const struct pid_settings *settings, const struct pid_inputs *inputs, double seconds)
{
    double rate = integral_rate(pid, settings);
    pid->integral += clamp_magnitude(rate * seconds, room(pid, settings, rate));
    if (settings->integral_time <= 0)
        pid->integral = 0;
    pid->smoothed = settle(pid->smoothed, pid->inputs.feedback, seconds, derivative_lag(settings), NO_ERROR);
    pid->inputs = *inputs;
    put_out(pid, settings);
}

double pid_horizon(const struct pid *pid, const struct pid_settings *settings, double change)
{
    double rate = integral_rate(pid, settings);
    double kick = fabs(derivative(pid, settings));
    double speed =
        (room(pid, settings, rate) > NO_ERROR ? fabs(rate) : 0) + ratio_or(kick, derivative_lag(settings), 0);
    return ratio_or(change, speed, INFINITY);
}
