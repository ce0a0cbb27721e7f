/* One step of the drive: from the control word, the terminals and the keypad to the motor, and back to the status. */
#include "model/fc302/fc302.h"

/* 8-13 */
enum { BIT_DEFAULT = 1, BIT_ALARM_68, BIT_OTHER_TRIP, BIT_T18 = 10, BIT_THERMAL = 21, BIT_BRAKE_FAULT = 30 };
enum { FIRST_CONFIGURABLE_BIT = 12 };

enum { RAMP_BITS = CIA402_CW_ENABLE_RAMP | CIA402_CW_UNLOCK_RAMP | CIA402_CW_USE_REFERENCE };
enum { SEEN_IN_LOCAL = 0x00B1 };

/* Steps are left out only under these, which choose a command and then hold it. */
enum {
    PLAIN_FUNCTIONS = FC_START | FC_STOP | FC_QUICK_STOP | FC_COAST | FC_REVERSE | FC_JOG | FC_RESET | FC_RAMP_2 |
                      FC_PRESET_0 | FC_PRESET_1 | FC_PRESET_ON | FC_RELAY_1 | FC_RELAY_2
};

enum { THERMAL_ALARMS = 0x0302 }; /* in 16-90: power card, motor ETR and inverter */

bool fc302_speaks_rpm(const struct fc302 *self, enum bus bus)
{
    return bus == BUS_ETHERCAT && self->dsp402;
}

bool fc302_is_valid(const struct fc302 *self, uint16_t word)
{
    if (self->dsp402 || self->settings.valid_bit == VALID_ALWAYS)
        return true;
    return !(word & FC_CW_DATA_VALID) == (self->settings.valid_bit == VALID_WHEN_LOW);
}

/* Returns whether process data has just brought a valid control word. */
static bool take_words(struct fc302 *self)
{
    const struct device *device = self->device;
    enum bus bus = self->settings.commander;
    if (bus == BUS_COUNT) {
        self->control = 0;
        return false;
    }
    uint16_t word = (uint16_t)values_get(&device->values, self->words[bus].control);
    self->word_ignored = !fc302_is_valid(self, word);
    if (!self->word_ignored)
        self->control = word;
    return !self->word_ignored && device->ports[bus].events & PORT_GOT_OUTPUTS;
}

static unsigned gated_functions(struct fc302 *self)
{
    if (self->dsp402) {
        self->cia402.control =
            self->alarms.undervoltage ? (uint16_t)(self->control & ~CIA402_CW_ENABLE_VOLTAGE) : self->control;
        if (self->device->quirks.model[QUIRK_RUNS_AT_000F])
            self->cia402.control |= RAMP_BITS;
        cia402_update(&self->cia402, &self->axis.machine);
    }
    self->bus_functions = self->dsp402 ? fc_dsp402_functions(&self->cia402) : fc_functions(self->control);
    return fc_gate(&self->settings.fc.gates, self->terminals.functions, self->bus_functions);
}

/* Each source has an edge of its own, so that one which stays high does not block the other. */
static void take_reset(struct fc302 *self)
{
    bool resetting = self->bus_functions & self->settings.fc.gates.bus & FC_RESET;
    if (resetting && !self->resetting)
        alarms_reset(&self->axis.machine.alarms);
    self->resetting = resetting;
}

/* Hand and Off shut out the bus. The terminals can still stop the motor. */
static unsigned keypad_functions(const struct fc302 *self)
{
    unsigned stops = self->terminals.functions & (FC_COAST | FC_DC_BRAKE | FC_QUICK_STOP | FC_STOP);
    return stops | (self->axis.keypad == KEYPAD_HAND ? FC_START : FC_STOP);
}

/* Returns whether it is the keypad's. */
static bool take_reference(struct fc302 *self)
{
    const struct fc302_settings *settings = &self->settings;
    enum bus bus = settings->commander;
    int64_t word = bus == BUS_COUNT ? 0 : values_get(&self->device->values, self->words[bus].reference);
    bool rpm = fc302_speaks_rpm(self, bus);
    self->external_reference =
        self->terminals.reference + (rpm ? (double)word * settings->velocity_unit / settings->fc.rpm_per_unit
                                         : fc_speed_of(&settings->fc, (int16_t)word));
    if (self->applications.used)
        self->external_reference += fc302_potentiometer_reference(self);
    bool local = fc302_reference_is_local(self);
    self->reference = local ? self->axis.local_reference / settings->fc.rpm_per_unit
                            : fc_reference(&settings->fc, self->functions, self->external_reference, rpm);
    if (self->functions & FC_KEEP_REFERENCE && !local)
        self->reference = self->terminals.frozen_reference;
    return local;
}

static bool same_command(const struct machine_command *a, const struct machine_command *b)
{
    return a->action == b->action && a->speed == b->speed && a->acceleration == b->acceleration &&
           a->deceleration == b->deceleration && a->shape == b->shape && a->torque == b->torque &&
           a->brake_current == b->brake_current && a->brake_time == b->brake_time &&
           a->least_current == b->least_current;
}

/* Whether the motor's command follows from the functions and the reference alone. */
static bool follows_reference(const struct fc302 *self)
{
    return !self->applications.used && self->applications.sequence.phase == SEQUENCE_OFF &&
           !(self->functions & FC_FREEZE) && !self->settings.fc.band_count;
}

/* Returns whether the motor has a new command. */
static bool command_motor(struct fc302 *self, bool new_settings)
{
    unsigned functions = gated_functions(self);
    if (fc302_follow_setup(self, functions)) {
        functions = gated_functions(self);
        new_settings = true;
    }
    take_reset(self);
    functions = self->axis.keypad == KEYPAD_AUTO ? fc302_fieldbus_override(self, functions) : keypad_functions(self);
    if (alarms_tripped(&self->axis.machine.alarms) || !fc302_input(self, T37) || self->alarms.undervoltage)
        functions |= FC_COAST;
    unsigned old_functions = self->functions;
    double old_reference = self->reference;
    self->functions = functions;
    bool local = take_reference(self);
    if (functions & (FC_NO_FORWARD | FC_NO_REVERSE) && fc_is_barred(&self->settings.fc, functions, self->reference))
        self->functions = functions |= FC_STOP;
    if (!new_settings && functions == old_functions && self->reference == old_reference && follows_reference(self) &&
        self->axis.command.action != MACHINE_COAST)
        return false;

    struct machine_command command = fc_command(&self->settings.fc, &self->axis.machine, functions, self->reference);
    if (self->applications.used || sequence_is_due(&self->applications.sequence, &self->axis.machine, &command))
        command = fc302_applications_command(self, local);
    if (!new_settings && same_command(&command, &self->axis.command))
        return false;
    self->axis.command = command;
    machine_step(&self->axis.machine, &command, 0);
    return true;
}

static bool configured_bit(const struct fc302 *self, unsigned function, bool usual)
{
    const struct alarms *alarms = &self->axis.machine.alarms;
    switch (function) {
    case BIT_DEFAULT:
        return usual;
    case BIT_ALARM_68:
        return faults_active(&self->axis.faults, ALARM_SAFE_STOP) & ALARM_TRIP;
    case BIT_OTHER_TRIP:
        return fc302_alarm_number(&alarms->trips, 1) ||
               (alarms_tripped(alarms) && !(faults_active(&self->axis.faults, ALARM_SAFE_STOP) & ALARM_TRIP));
    case BIT_THERMAL:
        return self->alarms.status & FC_SW_TIMER;
    case BIT_BRAKE_FAULT:
        return faults_active(&self->axis.faults, ALARM_BRAKE_CHOPPER);
    default:
        if (function == IS_REFERENCE_OUTSIDE || function >= IS_COMPARATOR)
            return function < IS_REFERENCE_LOCAL && fc302_condition(self, function);
        return function >= BIT_T18 && function <= BIT_T18 + T37 && fc302_input(self, function - BIT_T18);
    }
}

/* What the owner of one real drive has seen, against the manuals. */
static unsigned as_seen(const struct fc302 *self, unsigned status)
{
    const int64_t *quirks = self->device->quirks.model;
    if (quirks[QUIRK_LOCAL_00B1] && self->axis.keypad != KEYPAD_AUTO && !alarms_tripped(&self->axis.machine.alarms))
        return SEEN_IN_LOCAL;
    return quirks[QUIRK_SWITCHED_ON_0232] && self->cia402.state == CIA402_SWITCHED_ON ? status & ~1U : status;
}

static uint16_t status_word(struct fc302 *self)
{
    const struct fc302_settings *settings = &self->settings;
    unsigned status =
        fc_status(&settings->fc, &self->axis.machine, self->functions, self->reference * settings->fc.rpm_per_unit) |
        self->alarms.status;
    if (self->applications.used)
        status = fc302_applications_status(self, status);
    if (self->alarms.undervoltage)
        status &= ~(unsigned)FC_SW_DRIVE_READY;
    if (self->axis.keypad == KEYPAD_AUTO && settings->reference_site != REFERENCE_LOCAL)
        status |= FC_SW_BUS_CONTROL;
    if (self->alarms.restart_at != NEVER && self->alarms.words[ALARM_WORD] & THERMAL_ALARMS)
        status |= FC_SW_AUTOSTART;
    self->fc_status = (uint16_t)status;

    if (self->dsp402) {
        self->cia402.options.fault_bits =
            self->device->quirks.model[QUIRK_FAULT_STATUS_023F] ? FC_FAULT_AS_023F : FC_FAULT_AS_0238;
        status = as_seen(self, fc_dsp402_status(&self->cia402, &self->axis.machine, self->fc_status));
    }
    for (unsigned bit = FIRST_CONFIGURABLE_BIT; settings->custom_status && bit < STATUS_BITS; bit++) {
        bool set = configured_bit(self, settings->status_functions[bit], status >> bit & 1);
        status = (status & ~(1U << bit)) | (unsigned)set << bit;
    }
    return (uint16_t)status;
}

static void publish_actual(struct fc302 *self)
{
    struct values *values = &self->device->values;
    double actual = self->applications.used ? fc302_actual(self) : self->axis.machine.speed;
    for (enum bus bus = 0; bus < BUS_COUNT; bus++) {
        if (!(self->device->buses & ON_BUS(bus)))
            continue;
        if (fc302_speaks_rpm(self, bus))
            values_set_real(values, self->words[bus].actual,
                            ratio_or(actual * self->settings.fc.rpm_per_unit, self->settings.velocity_unit, 0));
        else
            values_set(values, self->words[bus].actual, fc_word_of(&self->settings.fc, actual));
    }
}

static void publish(struct fc302 *self)
{
    struct values *values = &self->device->values;
    self->status = status_word(self);
    for (enum bus bus = 0; bus < BUS_COUNT; bus++)
        if (self->device->buses & ON_BUS(bus))
            values_set(values, self->words[bus].status, self->status);
    publish_actual(self);
    self->axis.resting = self->applications.sequence.phase == SEQUENCE_RESTING;
}

static nanos whole_milliseconds(nanos time)
{
    return time - time % MILLISECOND;
}

/* For a step that has changed nothing: the last whole millisecond before anything else could, or 0. */
static nanos steady_state_end(const struct fc302 *self)
{
    const struct fc_settings *fc = &self->settings.fc;
    const struct machine *machine = &self->axis.machine;
    if (!self->settings.plain || self->functions & ~(unsigned)PLAIN_FUNCTIONS || !follows_reference(self) ||
        self->fieldbus.word_monitor.lost)
        return 0;
    double seconds = machine_even_time(machine, &self->axis.command, &fc302_alarm_marks);
    if (machine->acceleration != 0) {
        double wanted = fabs(fc_wanted_speed(fc, self->functions, self->reference * fc->rpm_per_unit));
        const double marks[] = {wanted - FC_ON_REFERENCE, wanted + FC_ON_REFERENCE, fc->low_limit, fc->high_limit};
        for (size_t i = 0; i < COUNT_OF(marks); i++)
            seconds = lesser(seconds, machine_time_to(machine, marks[i]));
    }
    nanos length = (nanos)(seconds * (double)SECOND);
    return length > MICROSECOND ? whole_milliseconds(self->axis.stepped + length - MICROSECOND) : 0;
}

/* A steady ramp would need a step in each millisecond only to show its speed. It is left to fc302_refresh(). */
static void schedule_motor(struct fc302 *self)
{
    struct device *device = self->device;
    const struct axis *axis = &self->axis;
    bool ramps = self->schedule.steady_until > axis->stepped && machine_ramps_fast(&axis->machine);
    device->stale_at = device->changes_at = ramps ? whole_milliseconds(axis->stepped) + MILLISECOND : NEVER;
    self->schedule.motor_due =
        ramps ? self->schedule.steady_until : model_deadline(device, machine_interval(&axis->machine));
}

static void move_to(struct fc302 *self, nanos time)
{
    if (time > self->axis.stepped) {
        axis_advance(&self->axis, time);
        publish_actual(self);
    }
}

void fc302_refresh(struct device *device)
{
    struct fc302 *self = fc302_of(device);
    if (device->changes_at != NEVER) {
        /* What is due at the deadline has not happened until its step has run. */
        move_to(self, whole_milliseconds(earlier(device_now(device), device->deadline - 1)));
        device->stale_at = whole_milliseconds(self->axis.stepped) + MILLISECOND;
    } else {
        move_to(self, self->schedule.skipped_at);
        device->stale_at = NEVER;
    }
}

bool fc302_transmits(struct device *device, const struct od_entry *entry)
{
    return entry->object->has_read_hook || entry->offset == fc302_of(device)->words[BUS_CAN].actual->offset;
}

/* Only outputs that repeat the last ones, or a deadline, have brought this step. Whoever else wakes the device may have
 * changed anything. */
static bool stays_steady(const struct fc302 *self)
{
    const struct device *device = self->device;
    nanos now = device_now(device);
    unsigned events = device->ports[BUS_CAN].events | device->ports[BUS_ETHERCAT].events;
    return now < self->schedule.steady_until && !device->values.changes &&
           (events ? events == PORT_GOT_OUTPUTS : now >= device->deadline) && now < fc302_fieldbus_deadline(self);
}

static void step_motor(struct fc302 *self)
{
    struct device *device = self->device;
    const struct machine *machine = &self->axis.machine;
    nanos now = device_now(device);
    fc302_fieldbus_step(self, take_words(self));
    if (machine->acceleration == 0 && machine->link.rate == 0 && now < self->schedule.motor_due) {
        self->schedule.skipped_at = device->stale_at = now;
    } else {
        move_to(self, now);
        schedule_motor(self);
    }
}

static void step_fully(struct device *device)
{
    struct fc302 *self = fc302_of(device);
    uint16_t old_status = self->status;
    uint16_t old_control = self->control;
    unsigned old_functions = self->functions;
    bool was_ignored = self->word_ignored;

    device->stale_at = NEVER;
    double seconds = axis_advance(&self->axis, device_now(device));
    bool reacting = self->dsp402 && self->cia402.state == CIA402_FAULT_REACTION_ACTIVE;
    if (reacting)
        cia402_command(&self->cia402, &self->axis.machine, seconds); /* only for its timer */

    bool new_settings = device->values.changes & CHANGED_SETTING;
    if (new_settings)
        fc302_load_settings(self);
    if (self->axis.stepped >= self->terminals.due)
        fc302_terminals_update(self);
    fc302_fieldbus_step(self, take_words(self));
    if (self->applications.used)
        fc302_applications_step(self);
    fc302_alarms_detect(self);
    /* A new command can itself start or end a warning. */
    if (((command_motor(self, new_settings) || self->alarms.undervoltage) && fc302_alarms_detect(self)) ||
        self->applications.tripped)
        command_motor(self, false);
    bool applied = self->applications.used || self->applications.sequence.phase != SEQUENCE_OFF;
    nanos applications_due = applied ? fc302_applications_watch(self) : NEVER;
    fc302_alarms_report(self);
    publish(self);
    if (self->status != old_status || self->functions != old_functions || self->word_ignored != was_ignored || applied)
        fc302_log_state(self);
    nanos outputs_due = self->outputs.busy ? fc302_outputs_step(self) : NEVER;
    bool changed = self->status != old_status || self->control != old_control || new_settings || self->logs.stale;
    if (changed)
        fc302_log_events(self);

    nanos due = earlier(earlier(outputs_due, self->terminals.due), earlier(self->alarms.restart_at, applications_due));
    if (self->dsp402) {
        EMIT(device, EVENT_CIA402_STEPPED, .cia402 = {&self->cia402, &self->axis.machine, NULL});
        if (self->cia402.state == CIA402_FAULT_REACTION_ACTIVE) {
            due = earlier(due, model_deadline(device, 1));
            changed = true;
        }
    }
    self->schedule.timers_due = due;
    self->schedule.steady_until =
        changed || self->functions != old_functions ? 0 : earlier(steady_state_end(self), due);
    schedule_motor(self);
}

nanos fc302_step(struct device *device)
{
    struct fc302 *self = fc302_of(device);
    if (stays_steady(self))
        step_motor(self);
    else
        step_fully(device);
    return earlier(earlier(self->schedule.timers_due, self->schedule.motor_due), fc302_fieldbus_deadline(self));
}
