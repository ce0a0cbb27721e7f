/* What the files of src/drive share, and nobody else needs. */
#ifndef VFDSIM_DRIVE_PHYSICS_H
#define VFDSIM_DRIVE_PHYSICS_H

#include "drive/physics/machine.h"

#define RADIANS_PER_RPM      (3.14159265358979323846 / 30) /* rad/s */
#define ROOT_2               1.4142135623730951
#define ROOT_3               1.7320508075688772
#define ON_TIME              1e-10 /* s: absorbs the rounding of many short steps */
#define STATOR_DROP          0.05  /* of the rated voltage, at rated current */
#define MAGNETISING_SHARE    0.5   /* of the rated current */
#define TORQUE_SHARE_SQUARED (1 - MAGNETISING_SHARE * MAGNETISING_SHARE)

/* The share of the rated flux: above the base speed the voltage cannot follow the frequency. */
static inline double machine_flux(const struct machine *machine, double speed)
{
    return fabs(speed) > machine->base_speed ? machine->base_speed / fabs(speed) : 1;
}

struct machine_stops machine_own_stops(const struct machine *machine);
/* Follows the load, the hard stops and `share`. */
void machine_derive_shaft(struct machine *machine);

/* Derives every electrical value from the present speed and torque, and counts `seconds` of them into energy and heat.
 */
void machine_account(struct machine *machine, double seconds);

/* The power that the motor takes at one speed is (a * torque + b) * torque + c, with the torque along the motion. */
struct power_curve {
    double a, b, c;
};

struct power_curve machine_power_curve(const struct machine *machine, double speed);

/* link.c: follows the properties, the motor and the inverter. */
void link_derive(struct machine *machine);
/* Lets the motor take `energy` J in `seconds`, and sets the link's voltage. */
void link_account(struct machine *machine, double energy, double seconds);
/* How long the motor can go on like that before the link reaches a level at which something changes. */
double link_horizon(const struct machine *machine, double speed, double torque);
/* The generating torque, as a magnitude, at which the link stays as it is while `sink` W leave it; or INFINITY. */
double link_balance(const struct machine *machine, double speed, double sink);
/* machine_even_time() for the link, under a constant torque and acceleration. */
double link_even_time(const struct machine *machine, double low_volts, double high_volts);
/* Whether voltage control has to hold the link now. */
bool link_is_full(const struct machine *machine);

/* How long the thermal values stay fresh, as machine_interval() counts. */
uint32_t machine_thermal_interval(const struct machine *machine);
/* No more than the seconds until the motor's or the inverter's is at that level. */
double machine_time_to_heat(const struct machine *machine, double level);

#endif
