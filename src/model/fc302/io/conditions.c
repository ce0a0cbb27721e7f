/* What is true or false about the drive, for its outputs, the bits of 8-13 and the smart logic controller. */
#include "model/fc302/fc302.h"

enum { LOGIC_OUTPUTS = 6, ALARM_FIRST_BRAKE = 25, ALARM_LAST_BRAKE = 28, ALARM_ENCODER = 90 };
enum { OUTSIDE, BELOW, ABOVE }; /* the order of a window's three conditions */

static bool in_window(const struct fc302 *self, unsigned window, unsigned test)
{
    const double values[WINDOWS] = {[WINDOW_CURRENT] = self->axis.machine.current,
                                    [WINDOW_SPEED] = fabs(self->axis.machine.speed),
                                    [WINDOW_REFERENCE] = self->reference,
                                    [WINDOW_FEEDBACK] = self->feedback};
    return (test != ABOVE && values[window] < self->outputs.windows[window].low) ||
           (test != BELOW && values[window] > self->outputs.windows[window].high);
}

uint32_t fc302_window_bits(const struct fc302 *self)
{
    /* Table 11.3 of the MCA 124 manual. */
    static const uint8_t bits[] = {
        [5] = IS_FEEDBACK_HIGH, [6] = IS_FEEDBACK_LOW, [7] = IS_CURRENT_HIGH,  [8] = IS_CURRENT_LOW,
        [9] = IS_SPEED_HIGH,    [10] = IS_SPEED_LOW,   [14] = IS_SPEED_OUTSIDE};
    uint32_t word = 0;
    for (unsigned bit = 0; bit < COUNT_OF(bits); bit++)
        word |= (uint32_t)fc302_condition(self, bits[bit]) << bit;
    return word;
}

static bool brake_complains(const struct fc302 *self, unsigned kinds)
{
    for (int number = ALARM_FIRST_BRAKE; number <= ALARM_LAST_BRAKE; number++)
        if (faults_active(&self->axis.faults, number) & kinds)
            return true;
    return false;
}

static bool is_started_from_outside(const struct fc302 *self)
{
    return fc_is_started(fc_gate(&self->settings.fc.gates, self->terminals.wired_functions, self->bus_functions));
}

static bool is_in_range(const struct fc302 *self)
{
    return self->fc_status & FC_SW_IN_OPERATION && !in_window(self, WINDOW_CURRENT, OUTSIDE) &&
           !in_window(self, WINDOW_SPEED, OUTSIDE);
}

static bool is_member(unsigned condition, unsigned first, unsigned count, unsigned bits)
{
    return condition >= first && condition < first + count && bits >> (condition - first) & 1;
}

/* Those that come in rows. */
static bool numbered(const struct fc302 *self, unsigned condition)
{
    static const uint8_t windows[WINDOWS] = {IS_CURRENT_OUTSIDE, IS_SPEED_OUTSIDE, IS_REFERENCE_OUTSIDE,
                                             IS_FEEDBACK_OUTSIDE};
    const struct logic *unit = &self->logic.unit;
    for (unsigned window = 0; window < WINDOWS; window++)
        if (condition >= windows[window] && condition <= windows[window] + (unsigned)ABOVE)
            return in_window(self, window, condition - windows[window]);
    if (condition >= IS_RELAY && condition < IS_RELAY + RELAYS)
        return fc302_relay(self, condition - IS_RELAY);
    return is_member(condition, IS_COMPARATOR, LOGIC_COMPARATORS, unit->comparators) ||
           is_member(condition, IS_RULE, LOGIC_RULES, unit->rules) ||
           is_member(condition, IS_LOGIC_OUTPUT, LOGIC_OUTPUTS, self->logic.outputs) ||
           is_member(condition, IS_INPUT, DIGITAL_INPUTS, self->terminals.high) ||
           is_member(condition, IS_TIMED_OUT, LOGIC_TIMERS, unit->timed_out) ||
           is_member(condition, IS_FLIP_FLOP, LOGIC_FLIP_FLOPS, unit->flip_flops);
}

/* Those that the FC status word holds: the bits that must be set, and those that must be clear. */
/* clang-format off */
static const struct {
    uint16_t condition, set, clear;
} by_status[] = {
    { IS_CONTROL_READY,       FC_SW_CONTROL_READY,              0 },
    { IS_READY,               FC_SW_DRIVE_READY,                0 },
    { IS_ENABLED_CALMLY,      FC_SW_DRIVE_READY | FC_SW_ENABLE, FC_SW_WARNING | FC_SW_IN_OPERATION },
    { IS_RUNNING,             FC_SW_IN_OPERATION,               0 },
    { IS_RUNNING_CALMLY,      FC_SW_IN_OPERATION,               FC_SW_WARNING },
    { IS_ON_REFERENCE,        FC_SW_AT_REFERENCE,               0 },
    { IS_ON_REFERENCE_CALMLY, FC_SW_AT_REFERENCE,               FC_SW_WARNING },
    { IS_TRIPPED,             FC_SW_TRIP,                       0 },
    { IS_TRIPPED_UNLOCKED,    FC_SW_TRIP,                       FC_SW_TRIP_LOCK },
    { IS_LOCKED,              FC_SW_TRIP_LOCK,                  0 },
    { IS_FREE_OF_TRIPS,       0,                                FC_SW_TRIP },
    { IS_WARNING,             FC_SW_WARNING,                    0 },
    { IS_HOT,                 FC_SW_TIMER,                      0 },
    { IS_READY_AND_COOL,      FC_SW_DRIVE_READY,                FC_SW_TIMER },
    { IS_READY_WITH_VOLTAGE,  FC_SW_DRIVE_READY,                FC_SW_VOLTAGE },
    { IS_VOLTAGE_OUTSIDE,     FC_SW_VOLTAGE,                    0 },
    { IS_TRUE,                0,                                0 },
};

bool fc302_condition(const struct fc302 *self, unsigned condition)
{
    const struct machine *machine = &self->axis.machine;
    unsigned status = self->fc_status;
    bool in_auto = self->axis.keypad == KEYPAD_AUTO;
    bool ready = status & FC_SW_DRIVE_READY;
    switch (condition) {
    case IS_FALSE:                  return false;
    case IS_READY_IN_AUTO:          return ready && in_auto;
    case IS_READY_AND_COOL_IN_AUTO: return ready && in_auto && !(status & FC_SW_TIMER);
    case IS_IN_RANGE:               return is_in_range(self);
    case IS_IN_RANGE_CALMLY:        return is_in_range(self) && !(status & FC_SW_WARNING);
    case IS_TRIPPED_OR_WARNING:     return status & (FC_SW_TRIP | FC_SW_WARNING);
    case IS_AT_TORQUE_LIMIT:        return machine->torque_limited && !machine->current_limited;
    case IS_AT_CURRENT_LIMIT:       return machine->current_limited;
    case IS_STOPPING_FREELY:        return !machine->torque_limited || fc_is_started(self->functions);
    case IS_REVERSED:               return self->functions & FC_REVERSE;
    case IS_RUNNING_IN_REVERSE:     return status & FC_SW_IN_OPERATION && machine->speed < 0;
    case IS_BUS_OK:                 return !self->fieldbus.bus_fault && !self->fieldbus.word_monitor.lost;
    case IS_BRAKING_CALMLY:         return machine->power < 0 && !brake_complains(self, ALARM_WARNING | ALARM_TRIP);
    case IS_BRAKE_READY:            return !brake_complains(self, ALARM_WARNING | ALARM_TRIP);
    case IS_BRAKE_FAULTY:           return faults_active(&self->axis.faults, ALARM_BRAKE_CHOPPER);
    case IS_BRAKE_RELEASED:         return self->brake_released;
    case IS_SAFELY_STOPPED:         return !fc302_input(self, T37);
    case IS_BIT_11:                 return self->bus_functions & FC_RELAY_1;
    case IS_BIT_12:                 return self->bus_functions & FC_RELAY_2;
    case IS_FEEDBACK_LOST:          return faults_active(&self->axis.faults, ALARM_FEEDBACK) ||
                                           faults_active(&self->axis.faults, ALARM_ENCODER);
    case IS_NOT_TRACKING:           return faults_active(&self->axis.faults, ALARM_TRACKING);
    case IS_PID_CLAMPED:            return fc302_process_is_clamped(self);
    case IS_REFERENCE_LOCAL:        return fc302_reference_is_local(self);
    case IS_REFERENCE_REMOTE:       return !fc302_reference_is_local(self);
    case IS_STARTED:                return fc_is_started(self->functions);
    case IS_STARTED_FROM_OUTSIDE:   return is_started_from_outside(self);
    case IS_STOPPED_FROM_OUTSIDE:   return !is_started_from_outside(self);
    case IS_IN_HAND:                return self->axis.keypad == KEYPAD_HAND;
    case IS_IN_AUTO:                return in_auto;
    default:                        break;
    }
    for (size_t i = 0; i < COUNT_OF(by_status); i++)
        if (by_status[i].condition == condition)
            return (status & (by_status[i].set | by_status[i].clear)) == by_status[i].set;
    return numbered(self, condition);
}
/* clang-format on */
