/*
 * What a drive does around a start and a stop: the start delay, catching a spinning motor, the mechanical brake, DC
 * braking and the function at rest. It sits between the profile's command and the machine:
 *
 *     sequence_shape(&sequence, &settings, &machine, &command);
 *     machine_step(&machine, &command, 0);
 *     seconds = sequence_watch(&sequence, &settings, &machine);
 *
 * Its clock is the machine's `powered_time`.
 */
#ifndef VFDSIM_DRIVE_SEQUENCE_H
#define VFDSIM_DRIVE_SEQUENCE_H

#include "drive/physics/machine.h"

/* What the motor does during the start delay. */
enum start_function { START_COAST, START_DC, START_FORWARD, START_REVERSE, START_ALONG };

enum flying_start { FLYING_OFF, FLYING_ALONG, FLYING_BOTH };

enum brake_control {
    BRAKE_NONE,
    BRAKE_BY_CURRENT, /* opens once the motor takes current, and closes on the way down */
    BRAKE_HOIST,      /* opens and closes at standstill, while the motor holds the load */
};

/* Speeds are in rpm, times in s, and currents and torques in % of the motor's. Zeroed, it starts and stops plainly. */
struct sequence_settings {
    double start_delay;
    enum start_function start_function;
    double start_speed, start_current;
    enum flying_start flying_start;

    double dc_speed, dc_current, dc_time; /* a stop ends with DC braking from that speed */
    double stop_speed;                    /* at which a stop ends otherwise */
    double rest_current;                  /* DC while stopped */
    bool stops_at_low_reference;          /* one below `stop_speed` is a stop */

    enum brake_control brake;
    double release_current, close_speed; /* BRAKE_BY_CURRENT */
    double proving_torque, proving_time; /* BRAKE_HOIST: built up against the closed brake */
    double release_time, stop_delay;     /* BRAKE_HOIST: held with the brake opening, and before it closes */
    double close_time;                   /* held with the brake closing */
};

enum sequence_phase {
    SEQUENCE_OFF, /* it passes the command on */
    SEQUENCE_RESTING,
    SEQUENCE_DELAYING,
    SEQUENCE_PULLING_IN, /* the output has started from 0 Hz, and drags a spinning motor down to its ramp */
    SEQUENCE_PROVING,
    SEQUENCE_RELEASING,
    SEQUENCE_RUNNING,
    SEQUENCE_STOPPING,
    SEQUENCE_DC_BRAKING,
    SEQUENCE_LINGERING, /* at standstill with the brake still open */
    SEQUENCE_CLOSING,
};

/* Why a start cannot go on. */
enum brake_fault {
    BRAKE_SOUND,
    BRAKE_LACKS_CURRENT, /* the start delay has ended without the current to open it */
    BRAKE_LACKS_TORQUE,  /* the limits do not allow the proving torque */
    BRAKE_STAYS_CLOSED,  /* by its contact, when the release time has ended */
};

enum brake_contact { CONTACT_NONE, CONTACT_CLOSED, CONTACT_OPEN };

struct sequence {
    enum sequence_phase phase;
    bool released;              /* the brake's coil is to be fed */
    enum brake_fault fault;     /* until the owner clears it */
    enum brake_contact contact; /* set by the owner; the motor holds the load for as long as it says open */
    double began;               /* the phase */
    double slope;               /* of the ramp that a motor is pulled in to */
};

/* Whether the settings ask for anything. If not, only a command for which sequence_is_due() needs the sequence. */
bool sequence_is_used(const struct sequence_settings *settings);

static inline bool sequence_is_due(const struct sequence *self, const struct machine *machine,
                                   const struct machine_command *command)
{
    return self->phase != SEQUENCE_OFF || (!machine->running && machine->speed != 0 && command->action >= MACHINE_RAMP);
}

/* Whether a start has been given that the ramp does not follow yet. */
static inline bool sequence_is_starting(const struct sequence *self)
{
    return self->phase >= SEQUENCE_DELAYING && self->phase < SEQUENCE_RUNNING;
}

/* Whether the output may be cut without dropping the load. */
static inline bool sequence_has_stopped(const struct sequence *self, const struct sequence_settings *settings,
                                        const struct machine *machine)
{
    return !machine->running ||
           (machine->speed == 0 && (settings->brake == BRAKE_NONE || self->phase < SEQUENCE_RELEASING));
}

/* Whether the brake's time to close is over, and its contact still says open. */
bool sequence_brake_stays_open(const struct sequence *self, const struct sequence_settings *settings,
                               const struct machine *machine);

/* Turns what the profile asks for into what the inverter does now. */
void sequence_shape(struct sequence *self, const struct sequence_settings *settings, const struct machine *machine,
                    struct machine_command *command);
/* Once the machine has that command: opens the brake, and gives the seconds until the next change, or INFINITY. */
double sequence_watch(struct sequence *self, const struct sequence_settings *settings, const struct machine *machine);

#endif
