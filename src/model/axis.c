#include "model/axis.h"

#include "model/common/drive_model.h"

static unsigned running_axes(const struct device *device)
{
    unsigned set = 0;
    for (unsigned i = 0; i < device->axis_count; i++)
        set |= (unsigned)axis_is_running(device->axes[i]) << i;
    return set;
}

static void hold_command(struct axis *axis, double seconds)
{
    machine_step(&axis->machine, &axis->command, seconds);
}

void axis_init(struct axis *axis, struct device *device, enum axis_kind kind)
{
    device->axes[device->axis_count++] = axis;
    device->running_axes = running_axes;
    axis->device = device;
    axis->number = device->axis_count;
    axis->kind = kind;
    axis->move = hold_command;
    axis->faults.alarms = &axis->machine.alarms;
    machine_init(&axis->machine);
}

void axis_power_cycle(struct axis *axis)
{
    machine_power_cycle(&axis->machine);
    axis->command = (struct machine_command){.action = MACHINE_COAST};
    axis->keypad = KEYPAD_AUTO;
}

double axis_advance(struct axis *axis, nanos time)
{
    /* A step at a SYNC0 pulse may lie just before a reset that came over the other bus. */
    double seconds = model_seconds(time - earlier(axis->stepped, time));
    axis->stepped = time > axis->stepped ? time : axis->stepped;
    axis->move(axis, seconds);
    return seconds;
}

double axis_lag(const struct axis *axis)
{
    return model_seconds(device_now(axis->device) - earlier(axis->stepped, device_now(axis->device)));
}

struct machine *axis_machine(struct axis *axis)
{
    return axis->kind == AXIS_MOTOR ? &axis->machine : NULL;
}

void axis_press_key(struct axis *axis, enum model_key key)
{
    if (key == KEY_RESET)
        alarms_reset(&axis->machine.alarms);
    else
        axis->keypad = key == KEY_HAND ? KEYPAD_HAND : key == KEY_OFF ? KEYPAD_OFF : KEYPAD_AUTO;
}
