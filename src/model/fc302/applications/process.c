/* The process PID of 1-00 = 3, and the extended one of 7 and 8. 100 % of error is 3-03, and 100 % of output 4-13. */
#include "model/fc302/fc302.h"

#define INTEGRAL_OFF 10000.0 /* s in 7-34 */
#define NOTICEABLE   0.1     /* rpm by which the output may be stale */
#define FILTERED     1e-5    /* of the range: a filter has arrived */

enum { FORWARD_BUS_REFERENCE = 11, FORWARD_PCD = 32 };                         /* 7-45 */
enum { INPUT_ERROR_INVERSE = 72, INPUT_RESET_INTEGRAL, INPUT_EXTENDED_PARTS }; /* 5-10 to 5-15 */

static unsigned terminals_with(const struct fc302 *self, int64_t function)
{
    unsigned terminals = 0;
    for (unsigned terminal = T18; terminal < T37; terminal++)
        terminals |= (unsigned)(fc302_option(self, P_TERMINAL_18 + terminal) == function) << terminal;
    return terminals;
}

static void load_extended(const struct fc302 *self, struct fc302_extended_pid *extended)
{
    *extended = (struct fc302_extended_pid){
        .scales = {fc302_value(self, P_SCALE_AT_MINIMUM) / PERCENT, fc302_value(self, P_SCALE_AT_MAXIMUM) / PERCENT},
        .forward_resource = (unsigned)fc302_option(self, P_FORWARD_RESOURCE),
        .forward_inverse = fc302_option(self, P_FORWARD_INVERSE),
        .output_inverse = fc302_option(self, P_OUTPUT_INVERSE),
        .enabled = fc302_option(self, P_EXTENDED_PARTS),
        .forward_gain = fc302_value(self, P_FORWARD_GAIN),
        .forward_up = fc302_value(self, P_FORWARD_RAMP_UP),
        .forward_down = fc302_value(self, P_FORWARD_RAMP_DOWN),
        .setpoint_lag = fc302_value(self, P_SETPOINT_FILTER),
        .feedback_lag = fc302_value(self, P_FEEDBACK_FILTER),
        .inverting = terminals_with(self, INPUT_ERROR_INVERSE),
        .resetting = terminals_with(self, INPUT_RESET_INTEGRAL),
        .enabling = terminals_with(self, INPUT_EXTENDED_PARTS),
    };
}

void fc302_process_load(struct fc302 *self, bool extended)
{
    struct fc302_process *process = &self->applications.process;
    const struct fc_settings *fc = &self->settings.fc;
    double integral_time = fc302_value(self, P_PROCESS_INTEGRAL);
    double lowest = fc->direction == DIRECTION_BOTH ? -1 : lesser(ratio_or(fc->low_limit, fc->high_limit, 0), 1);
    process->gain = fc302_value(self, P_PROCESS_GAIN) * (fc302_option(self, P_PROCESS_INVERSE) ? -1 : 1);
    process->settings = (struct pid_settings){
        .gain = process->gain,
        .integral_time = integral_time < INTEGRAL_OFF ? integral_time : 0,
        .derivative_time = fc302_value(self, P_PROCESS_DERIVATIVE),
        .derivative_limit = fc302_value(self, P_PROCESS_DERIVATIVE_LIMIT),
        .low = extended ? fc302_value(self, P_NEGATIVE_CLAMP) / PERCENT : lowest,
        .high = extended ? fc302_value(self, P_POSITIVE_CLAMP) / PERCENT : 1,
        .anti_windup = fc302_option(self, P_ANTI_WINDUP),
    };
    process->start_speed = lesser(fc302_value(self, P_PROCESS_START_SPEED), fc->high_limit);
    process->feed_forward = extended ? 0 : fc302_value(self, P_PROCESS_FEED_FORWARD) / PERCENT;
    process->bandwidth = fc302_value(self, P_ON_REFERENCE_BANDWIDTH) / PERCENT;
    process->is_extended = extended;
    process->extended = (struct fc302_extended_pid){.scales = {1, 1}};
    if (extended)
        load_extended(self, &process->extended);
}

void fc302_process_pass(struct fc302 *self, double seconds)
{
    struct fc302_process *process = &self->applications.process;
    const struct fc302_extended_pid *extended = &process->extended;
    struct fc302_process_signals *smooth = &process->smooth;
    const struct fc302_process_signals *raw = &process->raw;
    if (process->state == PID_ACTIVE)
        pid_update(&process->pid, &process->settings, &process->pid.inputs, seconds);
    double ramp_time = fabs(raw->forward) > fabs(smooth->forward) ? extended->forward_up : extended->forward_down;
    smooth->setpoint = settle(smooth->setpoint, raw->setpoint, seconds, extended->setpoint_lag, FILTERED);
    smooth->feedback = settle(smooth->feedback, raw->feedback, seconds, extended->feedback_lag, FILTERED);
    smooth->forward = approach(smooth->forward, raw->forward, ratio_or(seconds, ramp_time, INFINITY));
}

/* 7-45, as a share. */
static double forward_signal(const struct fc302 *self, double full)
{
    const struct device *device = self->device;
    enum bus bus = self->settings.commander;
    unsigned resource = self->applications.process.extended.forward_resource;
    if (resource == FORWARD_PCD)
        return (int16_t)parameter_get(device, P_PCD_FEED_FORWARD) / FC_FULL_SCALE;
    if (resource == FORWARD_BUS_REFERENCE)
        return bus == BUS_COUNT ? 0 : (int16_t)values_get(&device->values, self->words[bus].reference) / FC_FULL_SCALE;
    return ratio_or(fc302_source_value(self, fc302_reference_source(resource)), full, 0);
}

static struct pid_inputs take_signals(struct fc302 *self)
{
    struct fc302_process *process = &self->applications.process;
    const struct fc302_extended_pid *extended = &process->extended;
    const struct fc_settings *fc = &self->settings.fc;
    double full = greater(fabs(fc->max_reference), fabs(fc->min_reference));
    bool enabled = extended->enabling ? self->terminals.high & extended->enabling : extended->enabled;
    process->raw = (struct fc302_process_signals){
        .setpoint = ratio_or(self->reference, full, 0),
        .feedback = ratio_or(self->feedback, full, 0),
        .forward =
            forward_signal(self, full) * (extended->forward_inverse ? -1 : 1) * (enabled ? extended->forward_gain : 1),
    };
    if (!enabled || process->state != PID_ACTIVE)
        process->smooth = process->raw;
    process->settings.gain = self->terminals.high & extended->inverting ? -process->gain : process->gain;
    if (self->terminals.high & extended->resetting || process->clears)
        process->pid.integral = 0;
    process->clears = false;
    return (struct pid_inputs){.setpoint = process->smooth.setpoint,
                               .feedback = process->smooth.feedback,
                               .bias = process->feed_forward * process->smooth.setpoint,
                               .blocked = self->axis.machine.limited_time > 0};
}

double fc302_process_scaled(const struct fc302 *self)
{
    const struct fc302_process *process = &self->applications.process;
    const struct fc_settings *fc = &self->settings.fc;
    return process->pid.output * reference_scale(self->reference, fc->min_reference, fc->max_reference,
                                                 process->extended.scales[0], process->extended.scales[1]);
}

bool fc302_process_is_clamped(const struct fc302 *self)
{
    const struct fc302_process *process = &self->applications.process;
    return process->is_extended && process->state == PID_ACTIVE &&
           (process->pid.output <= process->settings.low + FILTERED ||
            process->pid.output >= process->settings.high - FILTERED);
}

static void begin(struct fc302 *self, const struct pid_inputs *inputs, bool follows)
{
    struct fc302_process *process = &self->applications.process;
    const struct fc_settings *fc = &self->settings.fc;
    const struct machine *machine = &self->axis.machine;
    /* The start speed may lie in a band that 4-6x bypass, and then the ramp ends short of it. */
    bool arrived = process->state == PID_STARTING && machine->running && machine->speed == machine->target;
    bool started = fabs(machine->speed) >= process->start_speed || arrived;
    process->state = !follows ? PID_IDLE : started ? PID_ACTIVE : PID_STARTING;
    pid_start(&process->pid, &process->settings, inputs);
    if (started && machine->speed != 0 && !process->is_extended)
        pid_take_over(&process->pid, &process->settings,
                      ratio_or(fc_wanted_speed(fc, self->functions & FC_REVERSE, machine->speed), fc->high_limit, 0));
}

double fc302_process_control(struct fc302 *self, bool follows)
{
    struct fc302_process *process = &self->applications.process;
    struct pid_inputs inputs = take_signals(self);
    if (process->state == PID_ACTIVE && follows)
        pid_update(&process->pid, &process->settings, &inputs, 0);
    else
        begin(self, &inputs, follows);
    if (process->state != PID_ACTIVE && process->start_speed > 0)
        return process->start_speed;
    double output = fc302_process_scaled(self) + process->smooth.forward;
    return (process->extended.output_inverse ? -output : output) * self->settings.fc.high_limit;
}

double fc302_process_horizon(const struct fc302 *self)
{
    const struct fc302_process *process = &self->applications.process;
    if (process->state == PID_STARTING)
        return INFINITY; /* the ramp has its own steps */
    bool settled = process->smooth.setpoint == process->raw.setpoint &&
                   process->smooth.feedback == process->raw.feedback && process->smooth.forward == process->raw.forward;
    if (process->state == PID_IDLE || !settled)
        return 0;
    return pid_horizon(&process->pid, &process->settings, ratio_or(NOTICEABLE, self->settings.fc.high_limit, INFINITY));
}
