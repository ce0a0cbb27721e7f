/* Santerno Sinus H with its EtherCAT module: the sources of command and reference, Lost Command, and the keypad. */
#include "model/sinus_h/sinus_h.h"

#define DELTA_TIME_UNIT 0.1 /* s */
#define HZ_COUNTS       100.0

enum { QUIRK_WATCHDOG_TO_INIT };

static const struct quirk_info quirks[] = {
    [QUIRK_WATCHDOG_TO_INIT] = {"watchdog-to-init", NULL, 1, 1, ON_ETHERCAT,
                                "The watchdog leads from OP to INIT as the manual prints it, and not to SAFE-OP"},
};

/* 5.2 and 5.3.2. */
static const struct cia402_options profile_options = {
    .switched_on_keeps_running = true,          /* transition 5 "maintains the current operation" */
    .ramp_disabled = CIA402_RAMP_DISABLED_KEEP, /* and so does bit 4 = 0 */
    .no_halt = true,
    .off_at_standstill = true,
    .reached_only_when_started = true,
};

static void load_motor(struct device *device)
{
    struct sinus_h *sinus = sinus_of(device);
    struct machine_motor motor = sinus->axis.machine.motor;
    double pole_pairs = sinus_value(device, BAS + 11) / 2;
    sinus->settings.rpm_per_hz = SECONDS_PER_MINUTE / greater(pole_pairs, 1);
    motor.frequency = sinus_value(device, DRV + 18);
    double synchronous = motor.frequency * sinus->settings.rpm_per_hz;
    /* The machine counts its poles from the rated speed, so the slip must not reach the next pole pair. */
    motor.speed = synchronous - lesser(sinus_value(device, BAS + 12), synchronous / (pole_pairs + 2));
    motor.current = sinus_value(device, BAS + 13);
    motor.voltage = sinus_value(device, BAS + 15);
    machine_set_motor(&sinus->axis.machine, &motor);
}

static void load_settings(struct device *device)
{
    struct sinus_h *sinus = sinus_of(device);
    struct sinus_settings *settings = &sinus->settings;
    load_motor(device);
    settings->command_source = (int)sinus_value(device, DRV + 6);
    settings->reference_source = (int)sinus_value(device, DRV + 7);
    settings->torque_source = (int)sinus_value(device, DRV + 8);
    settings->torque_control = sinus_value(device, DRV + 10) != 0;
    settings->keypad_speed = sinus_speed(device, DRV + 1);
    settings->speed_at_10_v = sinus_speed(device, IN + 1);
    settings->lost_mode = (int)sinus_value(device, PRT + 12);
    settings->lost_time = (nanos)llround(sinus_value(device, PRT + 13) * (double)SECOND);

    double max_speed = settings->max_speed = sinus_speed(device, DRV + 20);
    bool limited = sinus_value(device, ADV + 24) != 0;
    sinus->cia402.settings.vl.min = limited ? sinus_speed(device, ADV + 25) : 0;
    sinus->cia402.settings.vl.max = limited ? lesser(sinus_speed(device, ADV + 26), max_speed) : max_speed;
    settings->lost_speed = lesser(sinus_speed(device, PRT + 14), sinus->cia402.settings.vl.max);
    values_set_at(&device->values, BUS_ETHERCAT, OBJ_402_VL_ACCELERATION, 1, llround(max_speed));
    sinus_process_load(device);
}

/* Hold Input needs nothing here: take_inputs() keeps the reference. */
static void react_to_lost_command(const struct sinus_h *sinus, struct machine_command *command)
{
    if (!sinus->outage.lost || command->action != MACHINE_RAMP)
        return;
    if (sinus->settings.lost_mode == LOST_HOLD_OUTPUT)
        command->action = MACHINE_FREEZE;
    else if (sinus->settings.lost_mode == LOST_PRESET)
        command->speed = copysign(sinus->settings.lost_speed, command->speed);
}

/* DRV-10: the run command gives the torque its direction. Stops, holds and the lost preset still go by speed. */
static void control_torque(const struct sinus_h *sinus, struct machine_command *command)
{
    bool at_preset = sinus->outage.lost && sinus->settings.lost_mode == LOST_PRESET;
    if (command->action != MACHINE_RAMP || sinus->axis.keypad != KEYPAD_AUTO || at_preset)
        return;
    *command = (struct machine_command){.action = MACHINE_TORQUE,
                                        .torque = signbit(command->speed) ? -sinus->held_torque : sinus->held_torque,
                                        .speed = sinus->cia402.settings.vl.max};
}

static void move(struct axis *axis, double seconds)
{
    struct sinus_h *sinus = sinus_of(axis->device);
    struct machine_command command = cia402_command(&sinus->cia402, &sinus->axis.machine, seconds);
    if (!sinus->by_cia402)
        command = es_command(&sinus->es);
    react_to_lost_command(sinus, &command);
    if (sinus->settings.torque_control)
        control_torque(sinus, &command);
    if (sinus_trips_coast(sinus))
        command.action = MACHINE_COAST;
    machine_step(&sinus->axis.machine, &command, seconds);
    cia402_update(&sinus->cia402, &sinus->axis.machine);
}

static void init(struct device *device)
{
    struct sinus_h *sinus = sinus_of(device);
    axis_init(&sinus->axis, device, AXIS_MOTOR);
    sinus->axis.move = move;
    sinus->axis.cia402 = &sinus->cia402;
    sinus_trips_init(sinus);
    sinus->frequency = sinus_entry(device, ADDRESS_FREQUENCY);
}

static void start(struct device *device, enum start_cause cause)
{
    (void)cause;
    struct sinus_h *sinus = sinus_of(device);
    axis_restart(&sinus->axis);
    /* A run command on the terminals does not start the motor at power-up. */
    sinus->es = (struct es){.interlocked = sinus->terminals[P1_FX] != 0 || sinus->terminals[P2_RX] != 0};
    sinus->bus_command = 0;
    sinus->bus = model_first_bus(device);
    sinus->linked = sinus->local_reverse = false;
    sinus->outage = (struct outage){0};
    sinus->process = (struct sinus_process){0};

    cia402_init(&sinus->cia402, &profile_options);
    /* Quick stop active lasts until Disable voltage (12) or Enable operation (16). */
    sinus->cia402.settings.quick_stop_option = CIA402_STOP_QUICK + CIA402_STOP_AND_STAY;
    load_settings(device);
    cia402_objects_start(&sinus->objects, device, &sinus->cia402, &sinus->axis.machine,
                         &(struct cia402_dialect){.delta_time_unit = DELTA_TIME_UNIT});
    sinus_module_start(device);
}

/* 7.3: the bus is in order in PRE-OP and OP. On CAN a master that stops guarding is lost in any state. */
static nanos watch_bus(struct device *device)
{
    struct sinus_h *sinus = sinus_of(device);
    const struct sinus_settings *settings = &sinus->settings;
    sinus->bus = model_watched_bus(device, sinus->bus);
    const struct port *port = &device->ports[sinus->bus];
    bool in_order = (port->state == PORT_PREOP || port->state == PORT_OPERATIONAL) &&
                    !(port->faults & (PORT_LINK_DOWN | (PORT_MASTER_LOST & ~PORT_WATCHDOG)));
    bool needed = sinus->axis.keypad == KEYPAD_AUTO &&
                  (settings->command_source == COMMAND_FIELDBUS || settings->reference_source == REFERENCE_FIELDBUS);
    sinus->linked |= in_order;
    bool out = !in_order && needed && sinus->linked && settings->lost_mode != LOST_NONE;
    return outage_update(&sinus->outage, out, settings->lost_time, device_now(device));
}

static bool supervise(const struct device *device, struct loss_handling *handling)
{
    const struct sinus_h *sinus = sinus_of(device);
    handling->bus = sinus->bus;
    handling->no_reaction = sinus->settings.lost_mode == LOST_NONE ? "PRT-12 Lost Cmd Mode is 0" : NULL;
    return sinus->axis.keypad == KEYPAD_AUTO && sinus->settings.command_source == COMMAND_FIELDBUS;
}

/* Signed only by the target velocity 6042h. */
static double reference(const struct device *device)
{
    const struct sinus_h *sinus = sinus_of(device);
    const struct sinus_settings *settings = &sinus->settings;
    if (sinus_process_commands(sinus))
        return copysign(sinus_process_output(sinus) * settings->max_speed, sinus->cia402.target.vl_speed);
    switch (sinus->axis.keypad == KEYPAD_AUTO ? settings->reference_source : REFERENCE_KEYPAD_1) {
    case REFERENCE_KEYPAD_1:
    case REFERENCE_KEYPAD_2:
        return settings->keypad_speed;
    case REFERENCE_V1:
        return settings->speed_at_10_v * sinus_v1(sinus);
    case REFERENCE_FIELDBUS:
        return sinus->module.es_profile
                   ? (double)values_get(&device->values, sinus->frequency) * settings->rpm_per_hz / HZ_COUNTS
                   : sinus->cia402.target.vl_speed;
    default:
        return 0;
    }
}

static double torque_reference(const struct device *device)
{
    const struct sinus_h *sinus = sinus_of(device);
    switch (sinus->settings.torque_source) {
    case REFERENCE_KEYPAD_1:
    case REFERENCE_KEYPAD_2:
        return sinus_value(device, DRV + 2);
    case REFERENCE_V1:
        return PERCENT * sinus_v1(sinus);
    case REFERENCE_FIELDBUS:
        return sinus_value(device, ADDRESS_TORQUE);
    default:
        return 0;
    }
}

static uint16_t run_command(const struct sinus_h *sinus)
{
    bool first = sinus->terminals[P1_FX] != 0;
    bool second = sinus->terminals[P2_RX] != 0;
    if (sinus->axis.keypad != KEYPAD_AUTO)
        return sinus->axis.keypad == KEYPAD_OFF ? ES_STOP : sinus->local_reverse ? ES_REVERSE : ES_FORWARD;
    switch (sinus->settings.command_source) {
    case COMMAND_FX_RX:
        return (first ? ES_FORWARD : 0) | (second ? ES_REVERSE : 0);
    case COMMAND_RUN_DIRECTION:
        return !first ? ES_STOP : second ? ES_REVERSE : ES_FORWARD;
    case COMMAND_FIELDBUS:
        return sinus->module.es_profile ? sinus->bus_command : ES_STOP;
    default:
        return ES_STOP;
    }
}

static const char *why_not_remote(const struct sinus_h *sinus)
{
    if (sinus->axis.keypad != KEYPAD_AUTO)
        return "the keypad is in local mode: press Auto";
    return sinus->settings.command_source != COMMAND_FIELDBUS ? "DRV-06 Cmd Source is not 4, FieldBus" : NULL;
}

static void take_inputs(struct device *device)
{
    struct sinus_h *sinus = sinus_of(device);
    struct cia402 *axis = &sinus->cia402;
    cia402_objects_take(&sinus->objects);
    if (!sinus->outage.lost) {
        sinus->held_speed = reference(device);
        sinus->held_torque = sinus->settings.torque_control ? torque_reference(device) : 0;
    }

    axis->inhibit = interlocks_why_off(&sinus->axis.machine.interlocks);
    sinus->es.interlocked |= axis->inhibit != NULL;
    axis->remote = !why_not_remote(sinus);
    sinus->by_cia402 = axis->remote && !sinus->module.es_profile;
    if (!sinus->by_cia402)
        axis->control = 0;
    axis->target.vl_speed = sinus->held_speed;
    axis->settings.fault_option = sinus_trips_coast(sinus) ? CIA402_STOP_COAST : CIA402_STOP_RAMP;

    double speed = fabs(sinus->held_speed);
    sinus->es.command = run_command(sinus);
    sinus->es.reference =
        speed > 0 ? reference_limit(speed, axis->settings.vl.min, axis->settings.vl.max, DIRECTION_FORWARD) : 0;
    sinus->es.acceleration = axis->settings.vl.acceleration;
    sinus->es.deceleration = axis->settings.vl.deceleration;
}

static const char *state_name(const struct sinus_h *sinus)
{
    return sinus->by_cia402 ? cia402_state_name(sinus->cia402.state) : es_state_name(&sinus->axis.machine);
}

static nanos step(struct device *device)
{
    struct sinus_h *sinus = sinus_of(device);
    struct machine *machine = &sinus->axis.machine;
    double seconds = axis_advance(&sinus->axis, device_now(device));

    if (device->values.changes & CHANGED_SETTING)
        load_settings(device);
    sinus_process_step(device, seconds);
    nanos deadline = watch_bus(device);
    sinus_trips_update(device);
    take_inputs(device);
    es_update(&sinus->es, machine);
    cia402_update(&sinus->cia402, machine);
    move(&sinus->axis, 0);
    deadline = earlier(deadline, sinus_process_watch(device));

    cia402_objects_publish(&sinus->objects);
    faults_report(&sinus->axis.faults, device);
    model_log_state(device, &sinus->logged_state, state_name(sinus));
    device->ports[BUS_ETHERCAT].error_green = sinus_error_green(sinus);
    device->ports[BUS_ETHERCAT].watchdog_to_init = device->quirks.model[QUIRK_WATCHDOG_TO_INIT];
    return earlier(deadline, model_deadline(device, cia402_objects_interval(&sinus->objects)));
}

static void status_of_es(const struct sinus_h *sinus, struct model_status *status)
{
    const struct machine *machine = &sinus->axis.machine;
    status->state = state_name(sinus);
    status->reason = es_why_not_running(&sinus->es, machine);
    if (!machine->running && !status->tripped && !sinus->es.interlocked && why_not_remote(sinus))
        status->reason = why_not_remote(sinus);
    if (!sinus->module.es_profile)
        return;
    status->profile = "ES profile";
    status->control_word = sinus->bus_command;
    status->status_word = sinus_status(sinus);
    status->control_bits = es_command_bit_names;
    status->status_bits = es_status_bit_names;
}

static void status(struct axis *axis, struct model_status *status)
{
    const struct sinus_h *sinus = sinus_of(axis->device);
    if (!sinus->by_cia402)
        status_of_es(sinus, status);
    /* The profiles know only of their own frequency reference. */
    if (sinus->cia402.inhibit && !status->tripped)
        status->reason = sinus->cia402.inhibit;
    else if (sinus->axis.machine.action == MACHINE_TORQUE)
        status->reason = sinus->held_torque == 0 ? "the torque reference that DRV-08 selects is 0" : NULL;
    else if (sinus->process.closed && sinus->held_speed == 0)
        status->reason = "the output of the process PID is 0";
    status->local_reference_rpm = sinus_speed(axis->device, DRV + 1) * (sinus->local_reverse ? -1 : 1);
    if (sinus->process.selected) {
        status->setpoint = "0h0318";
        status->feedback = "0h0319";
    }
}

static bool terminal(struct axis *axis, size_t n, struct model_terminal *terminal)
{
    static const struct model_terminal terminals[SINUS_TERMINALS] = {
        [P1_FX] = {.id = "p1", .name = "FX: run forward", .kind = TERMINAL_DIGITAL_IN},
        [P2_RX] = {.id = "p2", .name = "RX: run reverse", .kind = TERMINAL_DIGITAL_IN},
        [P3_BX] = {.id = "p3", .name = "BX: emergency stop", .kind = TERMINAL_DIGITAL_IN},
        [P4_RST] = {.id = "p4", .name = "RST: trip reset", .kind = TERMINAL_DIGITAL_IN},
        [V1] =
            {.id = "v1", .name = "Frequency reference", .kind = TERMINAL_ANALOG_IN, .unit = "V", .max = V1_FULL_SCALE},
        [RELAY_1] = {.id = "relay1", .name = "As OUT-31 selects", .kind = TERMINAL_DIGITAL_OUT},
    };
    if (n >= SINUS_TERMINALS)
        return axis_terminal(axis, n - SINUS_TERMINALS, terminal);
    *terminal = terminals[n];
    terminal->value = n == RELAY_1 ? sinus_relay(axis->device) : sinus_of(axis->device)->terminals[n];
    return true;
}

static void set_terminal(struct axis *axis, size_t n, double value)
{
    struct sinus_h *sinus = sinus_of(axis->device);
    if (n == P4_RST && value > sinus->terminals[n])
        alarms_reset(&sinus->axis.machine.alarms);
    if (n < SINUS_TERMINALS)
        sinus->terminals[n] = value;
    else
        axis_set_terminal(axis, n - SINUS_TERMINALS, value);
}

/* The keypad's reference is DRV-01. */
static void local_reference_set(struct axis *axis)
{
    struct device *device = axis->device;
    double rpm = axis->local_reference;
    struct sinus_h *sinus = sinus_of(device);
    sinus->local_reverse = rpm < 0;
    values_set_real(&device->values, sinus_entry(device, DRV + 1), fabs(rpm) / sinus->settings.rpm_per_hz * HZ_COUNTS);
    device->values.changes |= CHANGED_SETTING;
}

const struct model sinus_h_model = {
    .name = "sinus-h",
    .summary = "Santerno Sinus H",
    .options = {[BUS_CAN] = "CiA 301 (extension)", [BUS_ETHERCAT] = "EtherCAT module"},
    .profiles = "CiA 402 velocity, ES",
    .application = {.state_size = sizeof(struct sinus_h),
                    .hooks = {sinus_address_hooks, sinus_module_hooks},
                    .init = init,
                    .start = start,
                    .step = step,
                    .check_state = sinus_module_check_state,
                    .supervision = supervise},
    .quirks = quirks,
    .quirk_count = COUNT_OF(quirks),
    .status = status,
    .terminal = terminal,
    .set_terminal = set_terminal,
    .local_reference_set = local_reference_set,
};
