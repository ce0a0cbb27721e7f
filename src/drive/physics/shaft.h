/*
 * Motors that are geared to one shaft.
 *
 * Each motor keeps a machine of its own, and meets the hard stops of all. The inertias and loads are pooled, and dealt
 * out in proportion to the torque that each motor has at the shaft, so motors that do the same carry the same
 * percentage. A stiff, damped spring between each motor and the shaft passes on the rest: it drags a motor that coasts,
 * and it is what two motors fight through.
 *
 * The owner brings all machines to the same time, calls shaft_exchange(), and does so again after each SHAFT_PERIOD.
 */
#ifndef VFDSIM_DRIVE_SHAFT_H
#define VFDSIM_DRIVE_SHAFT_H

#include "drive/physics/machine.h"

#define SHAFT_MOTORS_MAX 16
#define SHAFT_PERIOD     1e-3 /* s */
#define SHAFT_RATIO_MAX  1000.0

struct shaft {
    size_t count;
    struct shaft_motor {
        struct machine *machine;
        double ratio;  /* its revolutions for one of the shaft; negative if it turns the other way */
        double origin; /* its position when it was geared */
    } motors[SHAFT_MOTORS_MAX];
};

/* Gears a motor to the shaft where both stand. There must be room for it. */
void shaft_add(struct shaft *shaft, struct machine *machine, double ratio);

/* Leaves each motor alone with its own load, and the shaft empty. */
void shaft_release(struct shaft *shaft);

/* Works out each motor's share for the next period. Returns whether any machine has changed. */
bool shaft_exchange(struct shaft *shaft);

/* After an exchange that has changed nothing: whether all motors keep one speed, so that it need not be repeated. */
bool shaft_settle(struct shaft *shaft);

#endif
