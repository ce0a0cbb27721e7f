#include "profile/danfoss/ic.h"

void ic_words_take(struct ic_words *words, uint16_t control, double reference)
{
    words->received = control;
    words->rising = 0;
    if (!(control & IC_CW_DATA_VALID))
        return;
    words->rising = (uint16_t)(control & ~words->control);
    words->control = control;
    words->reference = reference;
}

const char *ic_words_why(const struct ic_words *words, const char *why)
{
    return why && !(words->received & IC_CW_DATA_VALID) ? "control word bit 10 is 0: data invalid" : why;
}

unsigned ic_common_status(const struct alarms *alarms, bool by_fieldbus)
{
    return bit_if(alarms_tripped(alarms), IC_SW_FAULT) | bit_if(alarms_warning(alarms), IC_SW_WARNING) |
           bit_if(by_fieldbus, IC_SW_FIELDBUS);
}

static double scale_between(double x, double x_min, double x_max, double y_min, double y_max)
{
    if (x_min < 0 && x_max > 0 && y_min < 0 && y_max > 0)
        return x < 0 ? x * y_min / x_min : x * y_max / x_max;
    return reference_scale(x, x_min, x_max, y_min, y_max);
}

double ic_speed_of_signal(const struct ic_scale *scale, double signal)
{
    double within =
        clamp(signal, lesser(scale->signal_min, scale->signal_max), greater(scale->signal_min, scale->signal_max));
    return scale_between(within, scale->signal_min, scale->signal_max, scale->speed_min, scale->speed_max);
}

int16_t ic_signal_of_speed(const struct ic_scale *scale, double speed)
{
    double signal = scale_between(speed, scale->speed_min, scale->speed_max, scale->signal_min, scale->signal_max);
    return (int16_t)round_within(signal, INT16_MIN, INT16_MAX);
}

double ic_limit_speed(const struct ic_settings *settings, double speed)
{
    double highest = speed < 0 ? -settings->negative_limit : settings->positive_limit;
    return reference_limit(speed, settings->min_speed, highest, DIRECTION_BOTH);
}

struct machine_command ic_run(const struct ic_settings *settings, double speed, unsigned ramp)
{
    return (struct machine_command){.action = MACHINE_RAMP,
                                    .speed = ic_limit_speed(settings, speed),
                                    .acceleration = settings->acceleration[ramp],
                                    .deceleration = settings->deceleration[ramp]};
}

struct machine_command ic_stop(const struct ic_settings *settings, enum ic_stop stop, unsigned ramp)
{
    return (struct machine_command){.action = stop == IC_STOP_COAST ? MACHINE_COAST : MACHINE_STOP,
                                    .deceleration =
                                        stop == IC_STOP_QUICK ? settings->quick_stop : settings->deceleration[ramp]};
}

bool ic_may_run(const struct ic_motor *motor, const struct machine *machine)
{
    return motor->run_enabled && motor->power_ready && !alarms_tripped(&machine->alarms);
}

const char *ic_why_blocked(const struct ic_motor *motor, const struct machine *machine)
{
    if (alarm_set_any(&machine->alarms.causes))
        return "a fault is active and its cause is still there: remove it, then raise control word bit 7";
    if (alarms_tripped(&machine->alarms))
        return "a fault is active: raise control word bit 7";
    if (!motor->power_ready)
        return "the power unit is not ready: the DC link is too low";
    return motor->run_enabled ? NULL : "103 Run Enable Input is inactive";
}
