/*
 * The machine: an inverter, its motor and the load, in engineering units. It knows no bus and no profile.
 *
 * Speeds are in rpm, slopes in rpm/s, positions in revolutions, times in seconds, and torques in percent of the rated
 * torque. Any input is safe, including zero, negative, huge and NaN: each is clamped to something that a machine can
 * do.
 *
 * The owner embeds a struct machine, and for each stretch of time says what the inverter does:
 *
 *     machine_step(&drive, &(struct machine_command){.action = MACHINE_RAMP, .speed = 750,
 *                                                .acceleration = 500, .deceleration = 500}, seconds);
 *
 * The command holds for the whole stretch, so step up to the present with the old command before an input changes it,
 * and then step by 0 seconds with the new one to bring `running` and machine_interval() up to date.
 */
#ifndef VFDSIM_DRIVE_MACHINE_H
#define VFDSIM_DRIVE_MACHINE_H

#include "drive/firmware/alarms.h"
#include "drive/firmware/control.h"
#include "drive/firmware/interlocks.h"
#include "drive/numeric.h"
#include "drive/physics/s_ramp.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define MACHINE_SPEED_MAX    1e5  /* rpm: nothing turns faster */
#define MACHINE_STEEPEST     1e9  /* rpm/s: a slope that only the torque limit restrains */
#define MACHINE_FARTHEST     1e15 /* revolutions */
#define MACHINE_NO_STOP      1e9  /* revolutions: a hard stop that far out is none */
#define MACHINE_LONGEST_STEP 1e10 /* s */
#define MACHINE_ON_TIME      1e-7 /* s: a timer on `powered_time` with no more left has ended */
#define MACHINE_AMPLE        1e6  /* kW: a brake resistor that takes whatever comes */
#define MACHINE_OVERLOAD     1.6  /* the most current that the inverter gives, over its rated one */
#define MACHINE_LINK_CHARGED 30.0 /* V in the DC link, below which it counts as empty */
#define PERCENT              100.0
#define SECONDS_PER_MINUTE   60.0
#define SECONDS_PER_HOUR     3600.0
#define WATTS_PER_KW         1000.0

/* The nameplate. The default is 1.5 kW, 400 V, 50 Hz, 3.4 A, 1420 rpm. */
struct machine_motor {
    double power;     /* W */
    double voltage;   /* V */
    double frequency; /* Hz */
    double current;   /* A */
    double speed;     /* rpm at rated load; with the frequency it gives the poles and the slip, which may be 0 */
};

/* The default is 160 %, 160 %, 160 % and MACHINE_SPEED_MAX. */
struct machine_limits {
    double motoring_torque;
    double generating_torque;
    double current; /* % of the rated current */
    double speed;
    double frequency; /* Hz at the output; 0 for no limit of its own */
};

/* What the product is, and how it is set to treat its DC link. Zeroed, it is a drive that suits any motor. */
struct machine_inverter {
    double current;        /* A, continuous; 0 is the motor's */
    double overvoltage;    /* V in the DC link at which the output is cut; 0 is 850 */
    double resistance;     /* ohms of the brake resistor that the drive has been told of; 0 if it has not */
    double flux_braking;   /* % of the motor's current that it may add, to lose braking energy in the motor */
    bool chopper_off;      /* it does not use a resistor that the machine has */
    bool controls_voltage; /* it brakes no harder than the link can take */
    bool rides_through;    /* the link outlasts the mains even without MACHINE_LINK_CAPACITY */
};

/* What lies outside the drive, and so outlasts a power cycle. machine_properties[] has names, units and limits. */
enum machine_property {
    MACHINE_LOAD,             /* % of rated torque against the motion; a negative load pulls forwards */
    MACHINE_FAN_SHARE,        /* % of the load that grows with the square of the speed */
    MACHINE_FRICTION,         /* % of rated torque */
    MACHINE_INERTIA,          /* kg m2; 0 is that which rated torque takes to synchronous speed in 0.1 s */
    MACHINE_MAINS_VOLTAGE,    /* V */
    MACHINE_AMBIENT,          /* degrees C */
    MACHINE_NEGATIVE_LIMIT,   /* the switch is active at and below this position */
    MACHINE_POSITIVE_LIMIT,   /* the switch is active at and above this position */
    MACHINE_HOME_START,       /* the home switch is active from here ... */
    MACHINE_HOME_WIDTH,       /* ... for this many revolutions */
    MACHINE_INDEX_OFFSET,     /* where in each revolution the encoder's index pulse lies */
    MACHINE_SHAFT_POSITION,   /* setting it puts the shaft there; machine_property() reads where it is now */
    MACHINE_GRAVITY,          /* % of rated torque that pulls backwards, moving or not */
    MACHINE_BRAKE_TORQUE,     /* % of rated torque that the holding brake has when it is closed */
    MACHINE_BRAKE_RELEASE,    /* its coil: from 0.5 it opens */
    MACHINE_BRAKE_DELAY,      /* s that it takes to open or close */
    MACHINE_BRAKE_RESISTOR,   /* kW that it can take */
    MACHINE_LINK_CAPACITY,    /* uF; 0 suits the inverter, and follows failing mains at once */
    MACHINE_INVERTER_CURRENT, /* A, continuous; 0 is the product's */
    MACHINE_ENCODER,          /* % of the shaft's speed that an encoder reports */
    MACHINE_NEGATIVE_STOP,    /* the shaft cannot turn below this position ... */
    MACHINE_POSITIVE_STOP,    /* ... nor above this one */
    MACHINE_PROPERTY_COUNT
};

struct machine_property_info {
    const char *name; /* as plant files spell it */
    const char *unit;
    double low, high, initial;
};

extern const struct machine_property_info machine_properties[MACHINE_PROPERTY_COUNT];

enum machine_action {
    MACHINE_COAST,    /* output off */
    MACHINE_STOP,     /* ramp to 0 at `deceleration`, then output off; never switches the output on */
    MACHINE_DC_BRAKE, /* inject `brake_current` for `brake_time` from when this action began, then output off */
    MACHINE_RAMP,     /* ramp to `speed` and hold it exactly; catches a spinning motor */
    MACHINE_FREEZE,   /* hold the speed at which this action began */
    MACHINE_SPEED,    /* go to `speed` as fast as the torque limits allow */
    MACHINE_TORQUE,   /* apply `torque`, up to the speed magnitude `speed` */
    MACHINE_POSITION, /* be at `position`, moving at `speed`, when the step ends, as far as the limits allow */
    MACHINE_BACK_UP,  /* brake just enough to keep the DC link where it is */
};

/* The most torque towards positive and towards negative speeds, both as magnitudes, whether motoring or generating. */
struct machine_torque_bounds {
    double positive, negative;
};

/* A zeroed command coasts. */
struct machine_command {
    enum machine_action action;
    double speed;
    double acceleration; /* away from standstill; 0 or less is MACHINE_STEEPEST */
    double deceleration; /* towards standstill; likewise */
    double torque;
    double position;
    double brake_current; /* % of the rated current */
    double brake_time;    /* INFINITY for as long as the action lasts */
    double top_speed;     /* at which MACHINE_POSITION catches up; 0 or less leaves it to the limits */
    const struct machine_torque_bounds *bounds; /* in addition to the machine's limits; NULL for none */
    /*
     * MACHINE_POSITION along a path whose points are rounded or unevenly timed. The caller has smoothed it, and vouches
     * for it: `speed` and the signed `acceleration` give the torque, and a shaft that is on the path stays on it for as
     * long as that torque is there. One that is chasing is back on it within `slack` revolutions.
     */
    bool smoothed;
    double slack;
    double least_current;       /* % of the rated current that flows whatever the torque */
    const struct s_ramp *shape; /* of MACHINE_RAMP and MACHINE_STOP; NULL is straight */
    bool minds_limits;          /* the caller sees to the limit switches */
};

/* Why the inverter has cut its own output. It stays off until the owner trips: see `cut_out`. */
enum { MACHINE_OVERVOLTAGE = 1, MACHINE_OVERSPEED = 2 };

/* Where the energy has come from and gone to since the start, in J. The rest is in the DC link or has left by the
 * shaft. */
struct machine_ledger {
    double mains, resistor, losses;
    double impacts;  /* lost on the hard stops */
    double coupling; /* given to the other motors of its shaft */
};

/* What loads a shaft, in % of rated torque. A drag opposes the motion, and a pull acts backwards. Those of the fan are
 * for each rpm squared. */
struct machine_load {
    double drag, fan_drag, pull, fan_pull;
};

/* Positions, or infinite where there is none. */
struct machine_stops {
    double negative, positive;
};

/* This motor's part in a shaft that it shares with others. shaft.c sets it. */
struct machine_share {
    bool geared;
    struct machine_load load;   /* in place of its own */
    struct machine_stops stops; /* likewise */
    double agility;             /* likewise */
    double torque;              /* % that the coupling adds, forwards */
    double placed;              /* revolutions by which the user has moved it, and the others have yet to follow */
};

/* The DC link, private to src/drive. Its levels are energies above that of the rectified mains, in J. */
struct machine_link {
    double surplus, rate; /* now, and its change in W */
    double chopper, hold, trip;
    double unbraked;           /* the surplus that it would have without a resistor */
    double capacity, peak;     /* F; V of the rectified mains */
    double resistor, own_need; /* W */
    bool bounded;              /* the resistor may not take everything */
    bool rides_through;
};

/* Everything is for reading, except the first four, which the owner keeps here. */
struct machine {
    struct alarms alarms; /* they do not stop the motor by themselves: the profile picks the reaction */
    struct interlocks interlocks;
    unsigned forced_switches; /* MACHINE_SWITCH_ bits that are active wherever the shaft is: a terminal, say */
    bool needs_resistor;      /* only the ample resistor has averted a trip; stays until the owner clears it */

    enum machine_action action; /* of the last step */
    bool running;               /* the output is on */
    bool torque_limited;        /* the torque or the current limit holds the motor back */
    bool current_limited;       /* ... and it is the current limit */
    bool voltage_limited;       /* the motor brakes only as hard as the DC link allows */
    bool brake_closed;          /* the holding brake */
    bool constrained;           /* it has a hard stop, or shares its shaft */
    unsigned cut_out;           /* MACHINE_OVERVOLTAGE, MACHINE_OVERSPEED; a step that finds a trip clears them */
    double limited_time;        /* for which `torque_limited` has lasted */
    bool chasing;               /* MACHINE_POSITION has not caught up with its command */
    double target;              /* the speed that the action is heading for */
    double speed;               /* of the shaft, signed. A ramp waits for a limited motor, so this is its output too. */
    double acceleration;        /* signed */
    double position;
    double torque;           /* %, signed like the speed when motoring */
    double torque_nm;        /* the same in Nm */
    double frequency;        /* Hz, signed; includes the slip compensation; 0 while the output is off */
    double current;          /* A */
    double voltage;          /* V */
    double shaft_power;      /* W, negative when generating */
    double power;            /* W into the motor, negative when generating */
    double dc_link;          /* V */
    double resistor_power;   /* W */
    double motor_thermal;    /* %; a protection trips at 100. Rated current settles at 83. */
    double inverter_thermal; /* %; likewise. 160 % of rated current reaches 100 in about a minute. */
    double motor_temperature, heatsink_temperature, control_temperature; /* degrees C */
    double energy;                                                       /* kWh taken by the motor */
    double brake_energy;                                                 /* kWh given back by it */
    double powered_time;                                                 /* s */
    double running_time;                                                 /* s */
    struct machine_ledger ledger;

    struct machine_motor motor;
    struct machine_limits limits;
    struct machine_inverter inverter;
    double properties[MACHINE_PROPERTY_COUNT];
    double synchronous_speed; /* at the rated frequency */
    double rated_torque;      /* Nm */
    double rated_current;     /* A, of the inverter, which gives MACHINE_OVERLOAD times as much for a while */

    /* Private to src/drive. */
    double agility;        /* rpm/s for each percent of spare torque */
    double own_agility;    /* ... if it shared no shaft */
    double current_limit;  /* %: the limit that is set, or the inverter's */
    double current_torque; /* the torque at the current limit */
    double stator_loss;    /* W at the rated current */
    double rated_slip;     /* rpm at rated load */
    double oversize;       /* the motor's current over the inverter's, at least 1 */
    double base_speed;     /* above which the voltage is too low for the whole flux */
    double holding_wait;   /* until the holding brake follows its coil; 0 if it has */
    double action_time;    /* since the action began */
    double brake_current, brake_time, least_current;
    double heatsink_rise;
    struct s_ramp_leg leg;
    struct machine_link link;
    struct machine_share share;
    struct machine_stops stops; /* in force */
    struct {
        bool applies;         /* there is no fan, no hard stop and no other motor */
        double drag[2], pull; /* the first with the brake open, and closed */
    } even;                   /* a load that is the same at any speed and position */
};

/* A cold default machine at rest, at position 0. */
void machine_init(struct machine *machine);
/* Mains off and on: the output goes off, and trips and the lock clear. The shaft, the heat, the
 * counters, the settings and the causes of alarms and warnings stay, so a cause that is still there trips again. */
void machine_power_cycle(struct machine *machine);

void machine_set_motor(struct machine *machine, const struct machine_motor *motor);
void machine_set_limits(struct machine *machine, const struct machine_limits *limits);
void machine_set_inverter(struct machine *machine, const struct machine_inverter *inverter);

/* The motor's equivalent circuit: ohms of each phase, at the rated frequency. */
struct machine_circuit {
    double stator_resistance, rotor_resistance, leakage_reactance, main_reactance;
};

struct machine_circuit machine_circuit(const struct machine *machine);

/* The property of that name in any letter case, or -1. */
int machine_property_find(const char *name);
double machine_property(const struct machine *machine, enum machine_property property);
/* False, with nothing changed, if the value is outside the property's limits. */
bool machine_set_property(struct machine *machine, enum machine_property property, double value);

/* Lets `seconds` pass, from 0 to years, in bounded work. Ramps are exact whatever the length of the steps. */
void machine_obey(struct machine *machine, const struct machine_command *command, double seconds);

/* The same for an owner, whose command the interlocks may overrule. */
static inline void machine_step(struct machine *machine, const struct machine_command *command, double seconds)
{
    if (interlocks_in_use(&machine->interlocks))
        interlocks_step(machine, command, seconds);
    else
        machine_obey(machine, command, seconds);
}

enum { MACHINE_AT_REST = 0 };

/*
 * How many milliseconds may pass before the values above are noticeably stale: 1, 10, 100, 1000 or 60000, or
 * MACHINE_AT_REST if nothing will change. `position`, the energies and the times count on regardless.
 */
uint32_t machine_interval(const struct machine *machine);

/* The shorter of two such intervals. */
static inline uint32_t machine_sooner(uint32_t a, uint32_t b)
{
    return a == MACHINE_AT_REST || (b != MACHINE_AT_REST && b < a) ? b : a;
}

/* Whether the slope alone makes that interval 1. */
bool machine_ramps_fast(const struct machine *machine);

/* The levels at which an owner has something to do. */
struct machine_marks {
    double thermal;             /* %, of the motor or the inverter */
    double low_link, high_link; /* V */
};

/*
 * For how many seconds, up to 1, the machine will stand, turn or ramp so evenly under its last command that one long
 * step gives what many short ones would. Within them no flag changes, and it reaches neither a mark nor its target.
 */
double machine_even_time(const struct machine *machine, const struct machine_command *command,
                         const struct machine_marks *marks);

/* The seconds until the present acceleration gives the speed that magnitude, or INFINITY. */
static inline double machine_time_to(const struct machine *machine, double speed)
{
    double gap = speed - fabs(machine->speed);
    double gain = machine->speed < 0 ? -machine->acceleration : machine->acceleration;
    return gain != 0 && gap * gain >= 0 ? gap / gain : INFINITY;
}

/* The revolutions that are left before the hard stop in that direction: 0 at or beyond it, INFINITY if there is none.
 */
static inline double machine_room(const struct machine *machine, double direction)
{
    return greater(
        direction > 0 ? machine->stops.positive - machine->position : machine->position - machine->stops.negative, 0);
}

/* The bits are those of CiA 402's digital inputs. */
enum { MACHINE_SWITCH_NEGATIVE = 1, MACHINE_SWITCH_POSITIVE = 2, MACHINE_SWITCH_HOME = 4 };

static inline unsigned machine_limit_switch(double direction)
{
    return direction > 0 ? MACHINE_SWITCH_POSITIVE : MACHINE_SWITCH_NEGATIVE;
}

/* The switches that a user has placed or forced. The others lie where they do only so that homing works. */
static inline unsigned machine_users_switches(const struct machine *machine)
{
    return machine->interlocks.placed | machine->forced_switches;
}

/* The switches that are active at the present position. The shaft can pass them. */
unsigned machine_switches(const struct machine *machine);
/* The position of the first index pulse beyond `position`, upwards if `direction` is positive and else downwards. */
double machine_next_index(const struct machine *machine, double position, double direction);

#endif
