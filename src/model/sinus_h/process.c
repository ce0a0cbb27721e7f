/* Process PID (APP-01 = 2), with the pre-PID start. The module's manual names only its feedback's address and its trip,
 * so the rest is assumed. */
#include "model/sinus_h/sinus_h.h"

#define DERIVATIVE_LIMIT 5.0
#define NOTICEABLE       1e-3 /* of the output */

/* Codes of the APP group, and values of the first three. */
enum {
    MODE = 1,
    KEYPAD_REFERENCE = 19,
    REFERENCE_SOURCE = 20,
    FEEDBACK_SOURCE = 21,
    GAIN = 22,
    INTEGRAL_TIME = 23,
    DERIVATIVE_TIME = 24,
    LIMIT_HIGH = 29,
    LIMIT_LOW = 30,
    INVERSE = 31,
    PRE_FREQUENCY = 34,
    PRE_EXIT = 35,
    PRE_DELAY = 36,
};
enum { MODE_PID = 2 };
enum { SETPOINT_KEYPAD, SETPOINT_V1 };
enum { FEEDBACK_V1 };
enum { BRISK_MS = 10, SLOW_MS = 100 };

static double share_at(const struct device *device, unsigned address)
{
    return sinus_value(device, address) / PERCENT;
}

static double output_at(const struct device *device, unsigned address)
{
    const struct sinus_h *sinus = sinus_of(device);
    return ratio_or(lesser(sinus_speed(device, address), sinus->cia402.settings.vl.max), sinus->settings.max_speed, 0);
}

void sinus_process_load(struct device *device)
{
    struct sinus_process *process = &sinus_of(device)->process;
    process->selected = sinus_value(device, APP + MODE) == MODE_PID;
    if (!process->selected) {
        *process = (struct sinus_process){0};
        return;
    }
    process->reference_source = (int)sinus_value(device, APP + REFERENCE_SOURCE);
    process->feedback_source = (int)sinus_value(device, APP + FEEDBACK_SOURCE);
    double high = output_at(device, APP + LIMIT_HIGH);
    process->settings = (struct pid_settings){
        .gain = share_at(device, APP + GAIN) * (sinus_value(device, APP + INVERSE) != 0 ? -1 : 1),
        .integral_time = sinus_value(device, APP + INTEGRAL_TIME),
        .derivative_time = sinus_value(device, APP + DERIVATIVE_TIME),
        .derivative_limit = DERIVATIVE_LIMIT,
        .low = lesser(output_at(device, APP + LIMIT_LOW), high),
        .high = high,
        .anti_windup = true,
    };
    process->pre_output = output_at(device, APP + PRE_FREQUENCY);
    process->pre_exit = share_at(device, APP + PRE_EXIT);
    process->pre_delay = (nanos)sinus_value(device, APP + PRE_DELAY) * SECOND;
}

bool sinus_process_commands(const struct sinus_h *sinus)
{
    return sinus->process.selected && sinus->axis.keypad == KEYPAD_AUTO && !sinus->settings.torque_control;
}

static struct pid_inputs inputs_of(const struct device *device)
{
    const struct sinus_h *sinus = sinus_of(device);
    const struct sinus_process *process = &sinus->process;
    unsigned setpoint = process->reference_source == SETPOINT_KEYPAD ? APP + KEYPAD_REFERENCE : ADDRESS_PID_REFERENCE;
    return (struct pid_inputs){
        .setpoint = process->reference_source == SETPOINT_V1 ? sinus_v1(sinus) : share_at(device, setpoint),
        .feedback = process->feedback_source == FEEDBACK_V1 ? sinus_v1(sinus) : share_at(device, ADDRESS_PID_FEEDBACK),
        .blocked = sinus->axis.machine.torque_limited,
    };
}

static bool is_started(const struct sinus_h *sinus)
{
    return sinus_process_commands(sinus) && sinus->axis.machine.running && sinus->axis.machine.action != MACHINE_STOP;
}

/* The integral waits while the motor does not follow the output. */
static bool is_followed(const struct sinus_h *sinus)
{
    return sinus->axis.machine.action == MACHINE_RAMP && !sinus->outage.lost &&
           (!sinus->by_cia402 || sinus->cia402.state == CIA402_OPERATION_ENABLED);
}

/* Closes the loop when it is time, and returns when the wait for that ends in a trip. */
static nanos follow_start(struct device *device)
{
    struct sinus_h *sinus = sinus_of(device);
    struct sinus_process *process = &sinus->process;
    bool started = is_started(sinus);
    bool arrived = process->pre_output == 0 || process->pid.inputs.feedback >= process->pre_exit;
    if (started && !process->closed && arrived && process->pre_output > 0)
        pid_take_over(&process->pid, &process->settings, process->pre_output);
    process->closed = started && (process->closed || arrived);
    return delay_update(&process->waiting, started && !process->closed, device_now(device), process->pre_delay, 0);
}

void sinus_process_step(struct device *device, double seconds)
{
    struct sinus_h *sinus = sinus_of(device);
    struct sinus_process *process = &sinus->process;
    if (!process->selected)
        return;
    struct pid_inputs inputs = inputs_of(device);
    if (process->closed)
        pid_update(&process->pid, &process->settings, &inputs, is_followed(sinus) ? seconds : 0);
    else
        pid_start(&process->pid, &process->settings, &inputs);
    follow_start(device);
}

nanos sinus_process_watch(struct device *device)
{
    const struct sinus_h *sinus = sinus_of(device);
    const struct sinus_process *process = &sinus->process;
    if (!process->selected)
        return NEVER;
    nanos due = follow_start(device);
    if (process->waiting.output)
        return model_deadline(device, 1);
    if (!process->closed || !is_followed(sinus))
        return due;
    double horizon = pid_horizon(&process->pid, &process->settings, NOTICEABLE);
    return isinf(horizon) ? NEVER
                          : model_deadline(device, horizon < model_seconds(SLOW_MS * MILLISECOND) ? BRISK_MS : SLOW_MS);
}

double sinus_process_output(const struct sinus_h *sinus)
{
    const struct sinus_process *process = &sinus->process;
    return process->closed || process->pre_output == 0 ? process->pid.output : process->pre_output;
}
