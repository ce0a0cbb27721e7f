/* The drive in words: its state, why it is not running, and what its process data means. */
#include "model/fc302/fc302.h"

#include <stdio.h>

static const char *state_name(const struct fc302 *self)
{
    return self->dsp402 ? cia402_state_name(self->cia402.state) : fc_state_name(&self->axis.machine, self->functions);
}

static const char *profile_name(const struct fc302 *self)
{
    return self->dsp402 ? "DSP 402" : "FC profile";
}

static const char *held_by_drive(const struct fc302 *self)
{
    const struct alarms *alarms = &self->axis.machine.alarms;
    const unsigned by_terminals = self->functions & self->terminals.functions;
    if (!fc302_input(self, T37))
        return "terminal 37 is low: safe stop";
    if (alarms->locked)
        return "the drive is trip-locked: remove the cause and cycle the power";
    if (alarms_tripped(alarms))
        return alarm_set_any(&alarms->causes) ? "the drive has tripped and the cause is still there"
                                              : "the drive has tripped: raise control word bit 7 to reset it";
    if (self->alarms.undervoltage)
        return "the DC link is too low to run on: see the mains voltage";
    if (self->axis.keypad == KEYPAD_OFF)
        return "the keypad is in Off: press Auto";
    if (fc302_io_reason(self))
        return fc302_io_reason(self);
    if (by_terminals & FC_COAST)
        return "a terminal that is set to coast inverse (27 by default) is low";
    if (by_terminals & (FC_DC_BRAKE | FC_QUICK_STOP | FC_STOP))
        return "a terminal that is set to a stop function is low";
    if (self->functions & FC_STOP && (self->fieldbus.timed_out || self->fieldbus.tripping))
        return "the control word has timed out, and 8-04 stops the motor";
    return NULL;
}

static const char *held_by_fc_word(const struct fc302 *self)
{
    if (self->word_ignored)
        return self->settings.valid_bit == VALID_WHEN_LOW ? "control word bit 10 is 1, which 8-14 makes data invalid"
                                                          : "control word bit 10 is 0: data invalid";
    if (self->functions & FC_COAST)
        return "control word bit 3 is 0: coasting";
    if (self->functions & FC_DC_BRAKE)
        return "control word bit 2 is 0: DC brake";
    if (self->functions & FC_QUICK_STOP)
        return "control word bit 4 is 0: quick stop";
    return self->bus_functions & FC_START ? NULL : "control word bit 6 is 0: ramp stop";
}

static const char *held_by_dsp402_word(const struct fc302 *self)
{
    if (self->cia402.state != CIA402_OPERATION_ENABLED)
        return cia402_why_not_running(&self->cia402, &self->axis.machine);
    if (self->functions & FC_QUICK_STOP)
        return "control word bit 4 is 0: the ramp is disabled; send 007Fh";
    return self->bus_functions & FC_START ? NULL : "control word bit 6 is 0: ramp stop; send 007Fh";
}

static const char *why_not_started(const struct fc302 *self)
{
    if (self->settings.commander == BUS_COUNT)
        return "8-02 names no option that is fitted, and no terminal gives a start";
    if (!self->settings.fc.gates.bus)
        return "8-01 is Digital only, and no terminal gives a start";
    const char *reason = self->dsp402 ? held_by_dsp402_word(self) : held_by_fc_word(self);
    return reason ? reason : "8-53 needs a start from a terminal";
}

static const char *why_not_running(const struct fc302 *self)
{
    const struct machine *machine = &self->axis.machine;
    const char *reason = held_by_drive(self);
    if (reason)
        return reason;
    if (!fc_is_started(self->functions) && !(self->functions & FC_FREEZE && machine->action >= MACHINE_RAMP))
        return why_not_started(self);
    reason = fc302_applications_reason(self);
    if (reason)
        return reason;
    if (machine->speed != 0 || machine->acceleration != 0)
        return NULL;
    if (machine->action == MACHINE_FREEZE)
        return "the output is frozen at 0: control word bit 5 is 0, or a terminal or 8-04 freezes it";
    if (machine->torque_limited)
        return model_why_stalled(machine);
    if (machine->action == MACHINE_TORQUE && machine->target != 0)
        return "the torque reference does not overcome the load";
    if (self->settings.fc.high_limit == 0)
        return "4-13 limits the speed to 0";
    if (self->reference != 0)
        return "4-10 does not allow this direction";
    return self->axis.keypad == KEYPAD_HAND ? "the local reference is 0"
                                            : "the reference is 0, or is negative while 3-00 is Min - Max";
}

void fc302_status(struct axis *axis, struct model_status *status)
{
    const struct fc302 *self = fc302_of(axis->device);
    enum bus bus = self->settings.commander;
    status->profile = profile_name(self);
    status->state = state_name(self);
    status->reason = why_not_running(self);
    status->control_word = bus == BUS_COUNT ? 0 : (uint32_t)values_get(&axis->device->values, self->words[bus].control);
    status->status_word = self->status;
    status->word_bits = STATUS_BITS;
    status->control_bits = self->dsp402 ? fc_dsp402_control_bits : fc_control_bits;
    status->status_bits = self->dsp402 ? fc_dsp402_status_bits : fc_status_bits;
    if (self->applications.regulation.mode == MODE_PROCESS) {
        status->setpoint = "16-01";
        status->feedback = "16-52";
    }
}

void fc302_log_state(struct fc302 *self)
{
    const char *state = state_name(self);
    const char *reason = why_not_running(self);
    if (state == self->logged_state && reason == self->logged_reason)
        return;
    self->logged_state = state;
    self->logged_reason = reason;
    device_log(self->device, "%s: %s%s%s", profile_name(self), state, reason ? "; " : "", reason ? reason : "");
}

static void describe_fc_control(const struct fc302 *self, uint16_t control, char *text, size_t size)
{
    unsigned functions = fc_functions(control);
    bool valid = fc302_is_valid(self, control);
    const char *head = !valid                      ? "data invalid"
                       : functions & FC_COAST      ? "coast"
                       : functions & FC_DC_BRAKE   ? "DC brake"
                       : functions & FC_FREEZE     ? "freeze output"
                       : functions & FC_QUICK_STOP ? "quick stop"
                       : functions & FC_JOG        ? "jog"
                       : functions & FC_START      ? "start"
                                                   : "ramp stop";
    model_describe_bits(head, fc_control_bits,
                        valid ? functions & ~(unsigned)(FC_CW_ACTIVE_LOW | FC_START | FC_JOG) : 0, text, size);
}

static void describe_fc_status(uint16_t status, char *text, size_t size)
{
    const unsigned usual = FC_SW_CONTROL_READY | FC_SW_DRIVE_READY | FC_SW_ENABLE | FC_SW_TRIP | FC_SW_BUS_CONTROL |
                           FC_SW_WITHIN_LIMITS | FC_SW_IN_OPERATION;
    const char *head = status & FC_SW_TRIP           ? "tripped"
                       : status & FC_SW_IN_OPERATION ? "running"
                       : status & FC_SW_ENABLE       ? "ready"
                                                     : "coasting";
    model_describe_bits(head, fc_status_bits, status & ~usual, text, size);
}

bool fc302_describe(struct device *device, enum bus bus, const struct od_entry *entry, int64_t value, char *text,
                    size_t size)
{
    const struct fc302 *self = fc302_of(device);
    const struct fc302_words *words = &self->words[bus];
    bool is_control = entry->offset == words->control->offset, is_status = entry->offset == words->status->offset;
    if (self->dsp402 && (is_control || is_status)) {
        model_describe_cia402(&self->cia402, is_control, (uint16_t)value, text, size);
    } else if (is_control) {
        describe_fc_control(self, (uint16_t)value, text, size);
    } else if (is_status) {
        describe_fc_status((uint16_t)value, text, size);
    } else if (entry->offset == words->reference->offset || entry->offset == words->actual->offset) {
        bool rpm = fc302_speaks_rpm(self, bus);
        double shown = (double)value * (rpm ? self->settings.velocity_unit : 100 / FC_FULL_SCALE);
        snprintf(text, size, "%s %g %s", entry->offset == words->actual->offset ? "actual value" : "reference",
                 round(shown * 10) / 10, rpm ? "rpm" : "%");
    } else {
        return false;
    }
    return true;
}
