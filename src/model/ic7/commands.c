/* Propulsion & Machinery from the control word to the motor's command, and back to the status word, in each profile and
 * each control place. */
#include "model/ic7/propulsion.h"

enum { CW_402_SHUTDOWN = 0x0006, CW_402_QUICK_STOP = 0x007B, CW_402_RUN = 0x007F };

/* Tables 12, 13 and 15. */
static const struct cia402_options profile_options = {
    .leave_before_standstill = true,
    .ramp_disabled = CIA402_RAMP_DISABLED_ZERO,
    .voltage_bit = CIA402_VOLTAGE_CONTROL,
    .echoes_quick_stop = true,
};

void ic7_start_profile(struct device *device)
{
    struct propulsion *ic7 = ic7_of(device);
    ic7->profile = (enum ic7_profile)ic7_get(device, P_PROFILE);
    ic7->unit.has_watchdog = ic7->profile == IC_GENERIC;
    ic7->signal_count = 0;
    ic7->motor.words = (struct ic_words){0};
    ic7->generic = (struct ic_generic){0};
    values_set(&device->values, ic7->unit.control_word, 0);
    ic7->axis.cia402 = ic7->profile == CIA_402 ? &ic7->cia402 : NULL;
    cia402_init(&ic7->cia402, &profile_options);
    ic7->cia402.settings.shutdown_option = CIA402_STOP_RAMP;
    ic7->cia402.settings.quick_stop_option = CIA402_STOP_QUICK + CIA402_STOP_AND_STAY;
    cia402_objects_start(&ic7->objects, device, &ic7->cia402, &ic7->axis.machine, NULL);
}

uint16_t ic7_take_words(struct device *device)
{
    struct propulsion *ic7 = ic7_of(device);
    if (ic7->profile == CIA_402) {
        cia402_objects_take(&ic7->objects);
        return ic7->cia402.control;
    }
    ic_words_take(&ic7->motor.words, (uint16_t)values_get(&device->values, ic7->unit.control_word),
                  (double)values_get(&device->values, ic7->unit.reference));
    return ic7->motor.words.control;
}

static bool must_coast(const struct propulsion *ic7)
{
    uint64_t trips = faults_tripped(&ic7->axis.faults);
    return !ic7->motor.run_enabled || !ic7->motor.power_ready || (trips && trips & ~ic7_mild_faults(&ic7->unit));
}

/* The control panel, or the start input with preset 1. */
static struct machine_command own_command(const struct propulsion *ic7)
{
    const struct ic_settings *settings = &ic7->motor.settings;
    if (ic7->motor.quick_stop)
        return ic_stop(settings, IC_STOP_QUICK, 0);
    if (!ic7_own_start(&ic7->unit) || !ic_may_run(&ic7->motor, &ic7->axis.machine))
        return ic_stop(settings, IC_STOP_RAMP, 0);
    return ic_run(settings, ic7->unit.place == PLACE_LOCAL ? ic7->axis.local_reference : settings->presets[0], 0);
}

static struct machine_command command_of_ic(struct propulsion *ic7)
{
    struct ic_motor *motor = &ic7->motor;
    /* A fault that is reset in the very step in which it appears must inhibit the start all the same. */
    ic7->generic.inhibited |= alarms_tripped(&ic7->axis.machine.alarms);
    ic7_take_reset(&ic7->unit, motor->words.rising);
    if (ic7->profile == IC_SPEED)
        return ic_speed_command(motor, &ic7->axis.machine);
    ic_generic_update(&ic7->generic, motor, &ic7->axis.machine);
    return ic_generic_command(&ic7->generic, motor);
}

static struct machine_command command_of_cia402(struct propulsion *ic7)
{
    struct cia402 *axis = &ic7->cia402;
    const struct ic_motor *motor = &ic7->motor;
    const struct ic_scale *scale = &motor->settings.scale;
    ic7_take_reset(&ic7->unit, 0); /* bit 7 is the state machine's */
    axis->control &= (uint16_t)~bit_if(motor->quick_stop, CIA402_CW_NO_QUICK_STOP);
    axis->inhibit = motor->run_enabled && motor->power_ready ? NULL : ic_why_blocked(motor, &ic7->axis.machine);
    axis->remote = motor->by_fieldbus;
    axis->settings.fault_option = must_coast(ic7) ? CIA402_STOP_COAST : CIA402_STOP_RAMP;

    double asked = clamp(axis->target.vl_speed, scale->speed_min, scale->speed_max);
    axis->target.vl_speed = ic_limit_speed(&motor->settings, asked);
    ic7->speed_limited = axis->target.vl_speed != asked;
    if (axis->remote)
        cia402_update(axis, &ic7->axis.machine);
    return cia402_command(axis, &ic7->axis.machine, 0);
}

struct machine_command ic7_command(struct propulsion *ic7)
{
    struct ic_motor *motor = &ic7->motor;
    motor->by_fieldbus = ic7_by_fieldbus(&ic7->unit);
    motor->run_enabled = ic7_input(&ic7->unit, INPUT_RUN_ENABLE) && !ic7->axis.machine.interlocks.torque_off;
    motor->quick_stop = !ic7_input(&ic7->unit, INPUT_NO_QUICK_STOP);
    /* The profile keeps its state under any control place. */
    struct machine_command command = ic7->profile == CIA_402 ? command_of_cia402(ic7) : command_of_ic(ic7);
    if (!motor->by_fieldbus)
        command = own_command(ic7);
    if (must_coast(ic7))
        command.action = MACHINE_COAST;
    return command;
}

/* 2.2.5.4: under another control place "the state machine always follows the state of the drive". */
static void follow_drive(struct propulsion *ic7)
{
    static const uint16_t enabling[] = {0, CW_402_SHUTDOWN, CW_402_RUN};
    struct cia402 *axis = &ic7->cia402;
    struct machine *machine = &ic7->axis.machine;
    if (machine->running && axis->state != CIA402_OPERATION_ENABLED && axis->state != CIA402_QUICK_STOP_ACTIVE) {
        for (size_t i = 0; i < COUNT_OF(enabling); i++) {
            axis->control = enabling[i];
            cia402_update(axis, machine);
        }
    }
    axis->control = !machine->running ? 0 : ic7->motor.quick_stop ? CW_402_QUICK_STOP : CW_402_RUN;
    axis->target.vl_speed = machine->target;
    ic7->speed_limited = false;
}

static uint16_t publish_cia402(struct propulsion *ic7)
{
    struct cia402 *axis = &ic7->cia402;
    if (!axis->remote)
        follow_drive(ic7);
    cia402_update(axis, &ic7->axis.machine);
    cia402_objects_publish(&ic7->objects);
    return (uint16_t)((cia402_status(axis, &ic7->axis.machine) & ~(unsigned)CIA402_SW_INTERNAL_LIMIT) |
                      bit_if((ic7->speed_limited && axis->operating) || interlocks_limit_active(&ic7->axis.machine),
                             CIA402_SW_INTERNAL_LIMIT));
}

uint16_t ic7_status_word(struct propulsion *ic7)
{
    if (ic7->profile == CIA_402)
        return publish_cia402(ic7);
    return ic7->profile == IC_SPEED ? ic_speed_status(&ic7->motor, &ic7->axis.machine)
                                    : ic_generic_status(&ic7->generic, &ic7->motor, &ic7->axis.machine);
}
