#include "profile/santerno/es.h"

/* clang-format off */
const char *const es_command_bit_names[ES_WORD_BITS] = {"Stop", "Run forward", "Run reverse", "Trip reset", "Free-run stop"};
const char *const es_status_bit_names[ES_WORD_BITS] = {
    "Stopped",  "Forward", "Reverse", "Tripped",         "Accelerating",    "Decelerating", "Speed reached", NULL,
    "Stopping", NULL,      NULL,      "Forward command", "Reverse command", "Bus command",  "Bus reference", "Local",
};
/* clang-format on */

uint16_t es_command_of_extended(uint16_t word)
{
    unsigned run = word & ES_EXTENDED_FORWARD ? ES_FORWARD : ES_REVERSE;
    return (uint16_t)((word & ES_EXTENDED_RUN ? run : ES_STOP) | (word & ES_EXTENDED_RESET ? ES_RESET : 0U) |
                      (word & ES_EXTENDED_FREE_RUN ? ES_FREE_RUN : 0U));
}

/* 1 or -1; 0 for a stop, and for both directions at once. */
static int direction_in(uint16_t command)
{
    return command & ES_STOP ? 0 : ((command & ES_FORWARD) != 0) - ((command & ES_REVERSE) != 0);
}

void es_update(struct es *es, struct machine *machine)
{
    es->interlocked |= alarms_tripped(&machine->alarms);
    if (es->command & ~es->previous & ES_RESET)
        alarms_reset(&machine->alarms);
    es->previous = es->command;
    if (!direction_in(es->command) && !alarms_tripped(&machine->alarms))
        es->interlocked = false;
}

struct machine_command es_command(const struct es *es)
{
    if (es->command & ES_FREE_RUN)
        return (struct machine_command){.action = MACHINE_COAST};
    int direction = es->interlocked ? 0 : direction_in(es->command);
    return (struct machine_command){.action = direction ? MACHINE_RAMP : MACHINE_STOP,
                                    .speed = direction * es->reference,
                                    .acceleration = es->acceleration,
                                    .deceleration = es->deceleration};
}

static unsigned motion_of(const struct machine *machine)
{
    if (machine->action == MACHINE_STOP)
        return ES_DECELERATING | ES_STOPPING;
    unsigned commanded = signbit(machine->target) ? ES_REVERSE_COMMANDED : ES_FORWARD_COMMANDED;
    if (machine->speed == machine->target)
        return commanded | ES_SPEED_REACHED;
    return commanded | ((machine->target - machine->speed) * machine->speed < 0 ? ES_DECELERATING : ES_ACCELERATING);
}

uint16_t es_status(const struct machine *machine)
{
    unsigned tripped = alarms_tripped(&machine->alarms) ? ES_TRIPPED : 0;
    if (!machine->running)
        return (uint16_t)(tripped | ES_STOPPED);
    bool reverse = signbit(machine->speed != 0 ? machine->speed : machine->target);
    return (uint16_t)(tripped | (reverse ? ES_RUNNING_REVERSE : ES_RUNNING_FORWARD) | motion_of(machine));
}

const char *es_state_name(const struct machine *machine)
{
    uint16_t status = es_status(machine);
    if (status & ES_TRIPPED)
        return "Tripped";
    if (status & (ES_STOPPED | ES_STOPPING))
        return status & ES_STOPPED ? "Stopped" : "Stopping";
    return status & ES_RUNNING_REVERSE ? "Running in reverse" : "Running forward";
}

const char *es_why_not_running(const struct es *es, const struct machine *machine)
{
    if (alarm_set_any(&machine->alarms.causes))
        return "the inverter has tripped and the cause is still there: remove it, then reset";
    if (alarms_tripped(&machine->alarms))
        return "the inverter has tripped: raise bit 3 of 0h0006, or press Reset";
    if (es->command & ES_FREE_RUN)
        return "the command is a free-run stop";
    if (!direction_in(es->command))
        return "there is no run command: write 0002h or 0004h to 0h0006";
    if (es->interlocked)
        return "the run command is older than the last trip: stop, then run again";
    return es->reference == 0 ? "the frequency reference is 0" : NULL;
}
