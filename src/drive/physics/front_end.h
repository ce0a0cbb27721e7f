/* An active front end: its pre-charging circuit, its main circuit breaker and the DC link. Voltages are in V and times
 * in seconds. Like machine_step(), front_end_step() holds one command for a stretch of time. */
#ifndef VFDSIM_DRIVE_FRONT_END_H
#define VFDSIM_DRIVE_FRONT_END_H

#include "drive/physics/machine.h"

/* A zeroed command opens everything. */
struct front_end_command {
    bool precharge;
    bool close_breaker;
    bool modulate;    /* only with the breaker closed */
    double reference; /* of the DC link; it cannot be lower than the grid's peak */
};

/* What has gone wrong with the breaker. */
enum {
    FRONT_END_INRUSH = 1,  /* it has closed on a DC link that was far from charged */
    FRONT_END_DROPPED = 2, /* it has opened without being told to */
};

/* A zeroed struct is discharged and open. */
struct front_end {
    /* The surroundings, which the owner sets. */
    double grid_voltage;   /* RMS, line to line */
    bool precharge_broken; /* the circuit carries no current */
    bool breaker_broken;   /* it opens, and stays open */

    unsigned mishaps; /* they stay until the owner clears them */

    /* For reading. */
    double dc_link;
    bool precharging, breaker_closed, modulating;
    double charging_time; /* for which pre-charging has gone on without completing */
    double closing_time;  /* for which the open breaker has been told to close */

    /* Private. */
    double goal;
};

void front_end_step(struct front_end *front_end, const struct front_end_command *command, double seconds);

/* The DC link is high enough for the breaker to close. */
bool front_end_precharged(const struct front_end *front_end);

/* As machine_interval(). */
uint32_t front_end_interval(const struct front_end *front_end, const struct front_end_command *command);

#endif
