#include "drive/firmware/mains.h"

double mains_horizon(const struct mains *self, const struct mains_settings *settings, const struct machine *machine)
{
    bool backing_up = self->failed && !self->let_go && settings->reaction == MAINS_BACK_UP;
    return backing_up ? settings->longest - (machine->powered_time - self->since) : INFINITY;
}

bool mains_update(struct mains *self, const struct mains_settings *settings, const struct machine *machine)
{
    bool failed = settings->reaction != MAINS_IGNORED && machine->properties[MACHINE_MAINS_VOLTAGE] < settings->level;
    if (failed && !self->failed && !self->reacting) {
        self->reacting = settings->trips && machine->running;
        self->since = machine->powered_time;
    }
    if (!failed && self->failed && fabs(machine->speed) > settings->recovery_speed)
        self->reacting = false;
    self->failed = failed;

    bool spent = !machine->running || machine->speed == 0 || machine->dc_link < settings->least_link ||
                 settings->reaction == MAINS_COAST || mains_horizon(self, settings, machine) <= MACHINE_ON_TIME;
    self->let_go = failed && (self->let_go || spent);
    bool trips = self->reacting && spent;
    self->reacting &= !trips;
    return trips;
}

void mains_shape(const struct mains *self, const struct mains_settings *settings, struct machine_command *command)
{
    if ((!self->failed && !self->reacting) || command->action == MACHINE_COAST)
        return;
    if (self->let_go)
        *command = (struct machine_command){.action = MACHINE_COAST};
    else if (self->failed && settings->reaction == MAINS_BACK_UP && command->action >= MACHINE_RAMP)
        *command = (struct machine_command){.action = MACHINE_BACK_UP};
    else if (command->action >= MACHINE_RAMP)
        *command = (struct machine_command){.action = MACHINE_STOP, .deceleration = settings->deceleration};
}
