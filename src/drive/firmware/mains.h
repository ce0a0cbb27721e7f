/* What a drive does when its mains fail. Its inverter must be set to ride through, or the DC link is gone at once. */
#ifndef VFDSIM_DRIVE_MAINS_H
#define VFDSIM_DRIVE_MAINS_H

#include "drive/physics/machine.h"

enum mains_reaction { MAINS_IGNORED, MAINS_COAST, MAINS_RAMP_DOWN, MAINS_BACK_UP };

struct mains_settings {
    enum mains_reaction reaction;
    double level;          /* V of the mains below which they have failed */
    double least_link;     /* V in the DC link below which the motor coasts */
    double deceleration;   /* rpm/s of MAINS_RAMP_DOWN */
    double longest;        /* s of MAINS_BACK_UP */
    bool trips;            /* once the motor has stopped, which it does even if the mains return ... */
    double recovery_speed; /* ... unless they find it faster than this; INFINITY for never */
};

struct mains {
    bool failed;
    bool reacting;
    bool let_go;  /* the motor coasts, and is to be caught when the mains return */
    double since; /* on the machine's `powered_time` */
};

/* Follows the mains. True if the drive must trip now. */
bool mains_update(struct mains *self, const struct mains_settings *settings, const struct machine *machine);
/* Overrules a command that would keep the motor going. */
void mains_shape(const struct mains *self, const struct mains_settings *settings, struct machine_command *command);
/* The seconds until its timer ends, or INFINITY. */
double mains_horizon(const struct mains *self, const struct mains_settings *settings, const struct machine *machine);

#endif
