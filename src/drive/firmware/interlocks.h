/* What overrules every command of a drive: safe torque off, the enable input, the limit switches, and the holding brake
 * if the drive works it. machine_step() applies them, so they hold under any profile and in Hand. */
#ifndef VFDSIM_DRIVE_INTERLOCKS_H
#define VFDSIM_DRIVE_INTERLOCKS_H

#include <stdbool.h>
#include <stdint.h>

struct machine;
struct machine_command;

enum limit_reaction { LIMITS_REPORT, LIMITS_STOP, LIMITS_FAULT };

/* Zeroed, they overrule nothing. */
struct interlocks {
    bool torque_off;   /* the circuit of safe torque off is open */
    bool disabled;     /* the enable input is low */
    bool drives_brake; /* the drive sets MACHINE_BRAKE_RELEASE */
    uint8_t limits;    /* enum limit_reaction */
    int limit_alarm;   /* the slot that LIMITS_FAULT trips */

    /* For reading. */
    unsigned placed; /* the MACHINE_SWITCH_ bits of the limit switches whose position has been set */
    bool barred;     /* a limit switch has overruled the last command */
    bool tripping;   /* it has tripped the drive, and no time has passed since */
};

static inline bool interlocks_in_use(const struct interlocks *self)
{
    return self->torque_off | self->disabled | self->drives_brake | self->limits;
}

/* machine_step() for a machine whose interlocks are in use. */
void interlocks_step(struct machine *machine, const struct machine_command *command, double seconds);

/* Whether the limit switch is active that lies in `direction`. Never for a direction of 0. */
bool interlocks_at_limit(const struct machine *machine, double direction);

/* Whether a limit switch is active on an axis that reacts to them. */
bool interlocks_limit_active(const struct machine *machine);

/* A limit switch stands in the way: trips the drive if that is its reaction. */
void interlocks_hit_limit(struct machine *machine);

/* The seconds after which the limit switches must be looked at again, or INFINITY. */
double interlocks_horizon(const struct machine *machine);

/* Why the drive may not run, or NULL. */
const char *interlocks_why_off(const struct interlocks *self);

#define INTERLOCKS_WHY_BARRED "a limit switch is active: the axis can only move away from it"

#endif
