/* Danfoss iC7-Marine with the Propulsion & Machinery application: a motor under iC Generic, iC Speed or CiA 402. */
#include "model/ic7/propulsion.h"

#define POWER_READY_LEVEL 360.0 /* V in the DC link */

enum { P_FAULT_RESPONSE = 1303, P_TIMEOUT_RESPONSE = 5291 };
enum { UNDERVOLTAGE = EXTERNAL_EVENT + 1, OVERVOLTAGE, MOTOR_OVERLOAD, INVERTER_OVERLOAD, OVERSPEED, LIMIT_SWITCH };

/* clang-format off */
static const struct fault faults[] = {
    IC7_PROTECTIONS,
    [UNDERVOLTAGE]      = {FAULT_CODE(0x3220), "DC-link Undervoltage",     ALARM_TRIP | ALARM_WARNING},
    [OVERVOLTAGE]       = {FAULT_CODE(0x3210), "DC-link Overvoltage",      ALARM_TRIP | ALARM_WARNING},
    [MOTOR_OVERLOAD]    = {FAULT_CODE(0x2350), "Motor Thermal Overload",   ALARM_TRIP | ALARM_WARNING},
    [INVERTER_OVERLOAD] = {FAULT_CODE(0x2220), "Inverter Overload",        ALARM_TRIP | ALARM_WARNING},
    [OVERSPEED]         = {FAULT_CODE(0x7310), "Overspeed",                ALARM_TRIP},
    [LIMIT_SWITCH]      = {FAULT_CODE(0x8612), "Limit Switch",             ALARM_TRIP},
                          {FAULT_CODE(0x2310), "Output Overcurrent",       ALARM_TRIP},
                          {FAULT_CODE(0x2330), "Ground Fault",             ALARM_TRIP},
                          {FAULT_CODE(0x4310), "Heatsink Overtemperature", ALARM_TRIP | ALARM_WARNING},
};
/* clang-format on */

static const uint16_t response_parameters[PROTECTION_COUNT] = {
    [FIELDBUS_FAULT] = P_FAULT_RESPONSE,
    [DATA_TIMEOUT] = P_TIMEOUT_RESPONSE,
    [WATCHDOG] = P_WATCHDOG_RESPONSE,
    [EXTERNAL_EVENT] = P_EVENT_RESPONSE,
};

static void init(struct device *device)
{
    struct propulsion *ic7 = ic7_of(device);
    ic7->axis.faults = (struct faults){.list = faults, .count = COUNT_OF(faults)};
    axis_init(&ic7->axis, device, AXIS_MOTOR);
    ic7->axis.machine.interlocks.limit_alarm = LIMIT_SWITCH;
    ic7->unit.response_parameters = response_parameters;
    ic7_unit_init(device, &ic7_model);
}

static void start(struct device *device, enum start_cause cause)
{
    (void)cause;
    ic7_unit_start(device);
    ic7_load_motor_settings(device);
    ic7_start_profile(device);
}

static void find_faults(struct device *device, uint16_t control)
{
    struct propulsion *ic7 = ic7_of(device);
    struct machine *machine = &ic7->axis.machine;
    struct fault_causes found = ic7_unit_update(device, control);
    ic7->motor.power_ready = machine->dc_link >= POWER_READY_LEVEL;
    unsigned cut_out = model_cut_out(device, machine);
    found.trips |= fault_if(UNDERVOLTAGE, !ic7->motor.power_ready && machine->running) |
                   fault_if(OVERVOLTAGE, cut_out & MACHINE_OVERVOLTAGE) |
                   fault_if(OVERSPEED, cut_out & MACHINE_OVERSPEED) |
                   fault_if(MOTOR_OVERLOAD, machine->motor_thermal >= THERMAL_FULL) |
                   fault_if(INVERTER_OVERLOAD, machine->inverter_thermal >= THERMAL_FULL);
    ic7_latch_faults(&ic7->unit, found);
}

static const char *state_name(const struct propulsion *ic7)
{
    const struct machine *machine = &ic7->axis.machine;
    if (ic7->profile == CIA_402)
        return cia402_state_name(ic7->cia402.state);
    if (alarms_tripped(&machine->alarms))
        return "Fault";
    if (machine->running)
        return machine->action == MACHINE_STOP ? "Stopping" : "Running";
    return ic7->profile == IC_GENERIC && ic7->generic.inhibited ? "Switching on inhibited" : "Stopped";
}

static void publish(struct device *device)
{
    struct propulsion *ic7 = ic7_of(device);
    struct values *values = &device->values;
    const struct machine *machine = &ic7->axis.machine;
    values_set(values, ic7->unit.status_word, ic7_status_word(ic7));
    values_set(values, ic7->unit.actual_value, ic_signal_of_speed(&ic7->motor.settings.scale, machine->speed));
    faults_report(&ic7->axis.faults, device);
    model_log_state(device, &ic7->unit.logged_state, state_name(ic7));
}

static nanos step(struct device *device)
{
    struct propulsion *ic7 = ic7_of(device);
    struct machine *machine = &ic7->axis.machine;
    axis_advance(&ic7->axis, device_now(device));

    ic7_take_signals(device);
    if (device->values.changes & CHANGED_SETTING)
        ic7_load_motor_settings(device);
    find_faults(device, ic7_take_words(device));
    ic7->axis.command = ic7_command(ic7);
    machine_step(machine, &ic7->axis.command, 0);

    publish(device);
    uint32_t interval = ic7->profile == CIA_402 ? cia402_interval(&ic7->cia402, machine) : machine_interval(machine);
    return earlier(model_deadline(device, interval), ic7->unit.deadline);
}

static void status_of_ic(const struct device *device, struct model_status *status)
{
    const struct propulsion *ic7 = ic7_of(device);
    const struct ic_motor *motor = &ic7->motor;
    bool generic = ic7->profile == IC_GENERIC;
    status->profile = generic ? "iC Generic" : "iC Speed";
    status->state = state_name(ic7);
    status->reason = ic_words_why(&motor->words, generic ? ic_generic_why_not_running(&ic7->generic, motor)
                                                         : ic_speed_why_not_running(motor, &ic7->axis.machine));
    status->word_bits = IC_WORD_BITS;
    status->control_bits = generic ? ic_generic_control_bit_names : ic_speed_control_bit_names;
    status->status_bits = generic ? ic_generic_status_bit_names : ic_speed_status_bit_names;
}

static void status(struct axis *axis, struct model_status *status)
{
    const struct propulsion *ic7 = ic7_of(axis->device);
    if (ic7->profile != CIA_402)
        status_of_ic(axis->device, status);
    status->control_word = (uint16_t)values_get(&axis->device->values, ic7->unit.control_word);
    status->status_word = (uint16_t)values_get(&axis->device->values, ic7->unit.status_word);
    if (axis->machine.interlocks.torque_off && !status->tripped)
        status->reason = interlocks_why_off(&axis->machine.interlocks);
    else if (!ic_may_run(&ic7->motor, &ic7->axis.machine))
        status->reason = ic_why_blocked(&ic7->motor, &ic7->axis.machine);
    else if (ic7->motor.quick_stop)
        status->reason = IC7_WHY_QUICK_STOP;
    else if (!ic7->motor.by_fieldbus)
        status->reason = ic7->axis.command.action == MACHINE_RAMP ? NULL : ic7_why_not_by_fieldbus(&ic7->unit);
}

/* It has an enable input of its own. */
static bool terminal(struct axis *axis, size_t n, struct model_terminal *terminal)
{
    return n == INPUT_COUNT ? axis_terminal(axis, AXIS_TERMINAL_STO, terminal) : ic7_terminal(axis, n, terminal);
}

static void set_terminal(struct axis *axis, size_t n, double value)
{
    if (n == INPUT_COUNT)
        axis_set_terminal(axis, AXIS_TERMINAL_STO, value);
    else
        ic7_set_terminal(axis, n, value);
}

const struct model ic7_model = {
    .name = "ic7",
    .summary = "Danfoss iC7-Marine, Propulsion & Machinery",
    .options = {[BUS_CAN] = "CiA 301 (extension)", [BUS_ETHERCAT] = "OS7EC"},
    .profiles = "iC Speed, iC Generic, CiA 402 velocity",
    .application = {.state_size = sizeof(struct propulsion),
                    .hooks = {ic7_parameter_hooks},
                    .init = init,
                    .start = start,
                    .step = step,
                    .supervision = ic7_supervision},
    .status = status,
    .terminal = terminal,
    .set_terminal = set_terminal,
    .describe = ic7_describe,
};
