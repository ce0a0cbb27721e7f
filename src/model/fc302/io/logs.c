/* The historic log of 15-20 to 15-22, and the fault log's values in 15-31. */
#include "model/fc302/fc302.h"

#include <string.h>

#define MILLISECONDS_PER_SECOND 1000.0

void fc302_log_events(struct fc302 *self)
{
    struct fc302_logs *logs = &self->logs;
    const uint32_t words[EVENTS] = {
        [EVENT_INPUTS] = fc302_input_word(self),
        [EVENT_OUTPUTS] = fc302_output_word(self),
        [EVENT_WARNINGS] = self->alarms.words[WARNING_WORD],
        [EVENT_ALARMS] = self->alarms.words[ALARM_WORD],
        [EVENT_STATUS] = self->status,
        [EVENT_CONTROL] = self->control,
        [EVENT_EXTENDED] = fc302_extended_status(self),
    };
    /* Causes come before their effects. */
    static const uint8_t order[] = {EVENT_INPUTS, EVENT_CONTROL,  EVENT_WARNINGS, EVENT_ALARMS,
                                    EVENT_STATUS, EVENT_EXTENDED, EVENT_OUTPUTS};
    double milliseconds = round((self->axis.machine.powered_time + MACHINE_ON_TIME) * MILLISECONDS_PER_SECOND);
    logs->stale = false;
    for (size_t i = 0; i < COUNT_OF(order); i++) {
        uint8_t kind = order[i];
        if (words[kind] == logs->words[kind])
            continue;
        logs->words[kind] = words[kind];
        logs->newest = (logs->newest + HISTORY_SIZE - 1) % HISTORY_SIZE;
        logs->history[logs->newest] = (struct fc302_event){kind, words[kind], (uint32_t)(uint64_t)milliseconds};
    }
}

const struct fc302_event *fc302_event(const struct fc302 *self, unsigned n)
{
    return &self->logs.history[(self->logs.newest + n) % HISTORY_SIZE];
}

/* clang-format off */
static double fault_value(const struct fc302 *self, unsigned number)
{
    const struct machine *machine = &self->axis.machine;
    switch (number) {
    case 2:                   return self->terminals.live_zero.output ? self->terminals.dead_terminal : 0;
    case 7: case 8: case 36:  return machine->dc_link;
    case 9:                   return machine->inverter_thermal;
    case 10:                  return machine->motor_thermal;
    case 22:                  return self->applications.brake_stayed_closed;
    case 29: case 69:         return machine->heatsink_temperature;
    case 65:                  return machine->control_temperature;
    default:                  return 0;
    }
}
/* clang-format on */

void fc302_log_fault_value(struct fc302 *self, unsigned number)
{
    int16_t *values = self->logs.fault_values;
    memmove(values + 1, values, sizeof self->logs.fault_values - sizeof *values);
    values[0] = (int16_t)round_within(fault_value(self, number), INT16_MIN, INT16_MAX);
}
