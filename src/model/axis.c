#include "model/axis.h"

#include "core/dictionary/profiles.h"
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

static void move_without_power(struct axis *axis, double seconds)
{
    axis->machine.running = false;
    machine_step(&axis->machine, &(struct machine_command){.action = MACHINE_COAST}, seconds);
    axis->machine.dc_link = 0;
}

static nanos coast(struct device *device)
{
    uint32_t interval = MACHINE_AT_REST;
    for (unsigned i = 0; i < device->axis_count; i++) {
        struct axis *axis = device->axes[i];
        axis_advance(axis, device_now(device));
        if (axis->kind == AXIS_MOTOR)
            interval = machine_sooner(interval, machine_interval(&axis->machine));
    }
    return model_deadline(device, interval);
}

void axis_init(struct axis *axis, struct device *device, enum axis_kind kind)
{
    device->axes[device->axis_count++] = axis;
    device->running_axes = running_axes;
    device->coast = coast;
    axis->device = device;
    axis->number = device->axis_count;
    axis->kind = kind;
    axis->move = hold_command;
    axis->faults.alarms = &axis->machine.alarms;
    if (kind == AXIS_MOTOR)
        axis->faults.error_code =
            profile_variable(device->values.dictionary, logical_index(OBJ_402_ERROR_CODE, axis->place));
    machine_init(&axis->machine);
}

void axis_restart(struct axis *axis)
{
    axis_advance(axis, device_now(axis->device));
    machine_power_cycle(&axis->machine);
    axis->command = (struct machine_command){.action = MACHINE_COAST};
    axis->keypad = KEYPAD_AUTO;
    faults_restart(&axis->faults);
}

__attribute__((noinline)) static bool drives_into_switch(const struct machine *machine)
{
    return machine->interlocks.limits == LIMITS_REPORT && machine->running &&
           machine_users_switches(machine) & machine_limit_switch(machine->speed) &&
           interlocks_at_limit(machine, machine->speed);
}

double axis_advance(struct axis *axis, nanos time)
{
    /* A step at a SYNC0 pulse may lie just before a reset that came over the other bus. */
    nanos from = axis->stepped;
    axis->stepped = time > from ? time : from;
    double seconds = model_seconds(axis->stepped - from);
    (axis->device->unpowered ? move_without_power : axis->move)(axis, seconds);
    if (machine_users_switches(&axis->machine) && seconds > 0 && drives_into_switch(&axis->machine))
        EMIT(axis->device, EVENT_INTO_LIMIT, .limit = {axis, from});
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

bool axis_terminal(const struct axis *axis, size_t n, struct model_terminal *terminal)
{
    const struct interlocks *interlocks = &axis->machine.interlocks;
    if (n >= AXIS_TERMINALS)
        return false;
    bool is_sto = n == AXIS_TERMINAL_STO;
    *terminal = (struct model_terminal){.id = is_sto ? "sto" : "enable",
                                        .name = is_sto ? "No safe torque off" : "Enable",
                                        .kind = TERMINAL_DIGITAL_IN,
                                        .max = 1,
                                        .value = !(is_sto ? interlocks->torque_off : interlocks->disabled)};
    return true;
}

void axis_set_terminal(struct axis *axis, size_t n, double value)
{
    struct interlocks *interlocks = &axis->machine.interlocks;
    *(n == AXIS_TERMINAL_STO ? &interlocks->torque_off : &interlocks->disabled) = value == 0;
    /* Or the motor would start again by itself. */
    if (value == 0 && axis->keypad == KEYPAD_HAND)
        axis->keypad = KEYPAD_OFF;
}

void axis_press_key(struct axis *axis, enum model_key key)
{
    if (key == KEY_RESET)
        alarms_reset(&axis->machine.alarms);
    else
        axis->keypad = key == KEY_HAND ? KEYPAD_HAND : key == KEY_OFF ? KEYPAD_OFF : KEYPAD_AUTO;
}
