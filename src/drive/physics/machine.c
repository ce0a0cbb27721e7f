/* Setting the machine up: nameplate, limits and surroundings. */
#include "drive/physics/physics.h"

#include <strings.h>

#define DEFAULT_START_TIME 0.1  /* s from rest to synchronous speed at rated torque */
#define LIMIT_MAX          1000 /* % */
#define POLE_PAIRS_MAX     100
#define COIL_PULLS_IN      0.5
#define USUAL_OVERVOLTAGE  850.0 /* V */

/* clang-format off */
const struct machine_property_info machine_properties[MACHINE_PROPERTY_COUNT] = {
    /*                         name              unit     low    high   initial */
    [MACHINE_LOAD]           = {"load",           "%",     -1000,  1000,    0  },
    [MACHINE_FAN_SHARE]      = {"fan-share",      "%",         0,   100,    0  },
    [MACHINE_FRICTION]       = {"friction",       "%",         0,   100,    1  },
    [MACHINE_INERTIA]        = {"inertia",        "kg m2",     0,   1e6,    0  },
    [MACHINE_MAINS_VOLTAGE]  = {"mains-voltage",  "V",         0,  1000,  400  },
    [MACHINE_AMBIENT]        = {"ambient",        "degC",    -50,   150,   25  },
    [MACHINE_NEGATIVE_LIMIT] = {"negative-limit", "rev",    -1e9,   1e9,  -10  },
    [MACHINE_POSITIVE_LIMIT] = {"positive-limit", "rev",    -1e9,   1e9,   10  },
    [MACHINE_HOME_START]     = {"home-start",     "rev",    -1e9,   1e9,    2  },
    [MACHINE_HOME_WIDTH]     = {"home-width",     "rev",       0,   1e9,    2  },
    [MACHINE_INDEX_OFFSET]   = {"index-offset",   "rev",       0,     1,    0.5},
    [MACHINE_SHAFT_POSITION] = {"position",       "rev",    -1e9,   1e9,    0  },
    [MACHINE_GRAVITY]        = {"gravity",        "%",     -1000,  1000,    0  },
    [MACHINE_BRAKE_TORQUE]   = {"brake-torque",   "%",         0,   1e4,    0  },
    [MACHINE_BRAKE_RELEASE]  = {"brake-release",  "",          0,     1,    0  },
    [MACHINE_BRAKE_DELAY]    = {"brake-delay",    "s",         0,    10,    0  },
    [MACHINE_BRAKE_RESISTOR] = {"brake-resistor", "kW",        0, MACHINE_AMPLE, MACHINE_AMPLE},
    [MACHINE_LINK_CAPACITY]  = {"link-capacity",  "uF",        0,   1e9,    0  },
    [MACHINE_INVERTER_CURRENT] = {"inverter-current", "A",     0,   1e6,    0  },
    [MACHINE_ENCODER]        = {"encoder",        "%",     -1000,  1000,  100  },
    [MACHINE_NEGATIVE_STOP]  = {"hard-stop-negative", "rev", -MACHINE_NO_STOP, MACHINE_NO_STOP, -MACHINE_NO_STOP},
    [MACHINE_POSITIVE_STOP]  = {"hard-stop-positive", "rev", -MACHINE_NO_STOP, MACHINE_NO_STOP,  MACHINE_NO_STOP},
};
/* clang-format on */

static void derive_current(struct machine *machine)
{
    const struct machine_motor *motor = &machine->motor;
    double given = machine->properties[MACHINE_INVERTER_CURRENT];
    double rating = given > 0 ? greater(given, 0.01) : machine->inverter.current;
    machine->rated_current = rating > 0 ? rating : motor->current;
    /* A nameplate whose current is too low for its power does not get that power through a small inverter. */
    double size = ratio_or(greater(motor->current, motor->power / (ROOT_3 * motor->voltage)), rating, 0);
    machine->oversize = greater(size, 1);
    machine->current_limit = lesser(machine->limits.current, ratio_or(MACHINE_OVERLOAD * PERCENT, size, INFINITY));

    double current = machine->current_limit / PERCENT;
    double spare = greater(current * current - MAGNETISING_SHARE * MAGNETISING_SHARE, 0);
    machine->current_torque = PERCENT * sqrt(spare / TORQUE_SHARE_SQUARED);
}

struct machine_stops machine_own_stops(const struct machine *machine)
{
    double negative = machine->properties[MACHINE_NEGATIVE_STOP], positive = machine->properties[MACHINE_POSITIVE_STOP];
    return (struct machine_stops){negative > -MACHINE_NO_STOP ? negative : -INFINITY,
                                  positive < MACHINE_NO_STOP ? positive : INFINITY};
}

void machine_derive_shaft(struct machine *machine)
{
    machine->stops = machine->share.geared ? machine->share.stops : machine_own_stops(machine);
    machine->agility = machine->share.geared ? machine->share.agility : machine->own_agility;
    machine->constrained =
        machine->share.geared || machine_room(machine, 1) < INFINITY || machine_room(machine, -1) < INFINITY;

    const double *properties = machine->properties;
    double load = properties[MACHINE_LOAD];
    machine->even.applies = !machine->constrained && properties[MACHINE_FAN_SHARE] == 0;
    machine->even.drag[false] = properties[MACHINE_FRICTION] + greater(load, 0);
    machine->even.drag[true] = properties[MACHINE_FRICTION] + properties[MACHINE_BRAKE_TORQUE] + greater(load, 0);
    machine->even.pull = properties[MACHINE_GRAVITY] + lesser(load, 0);
}

static void derive(struct machine *machine)
{
    const struct machine_motor *motor = &machine->motor;
    double field_speed = motor->frequency * SECONDS_PER_MINUTE;
    /* The margin keeps a rounded nameplate speed of a synchronous motor from losing a pole pair. */
    double pole_pairs = clamp(floor(field_speed / motor->speed + 0.01), 1, POLE_PAIRS_MAX);
    machine->synchronous_speed = field_speed / pole_pairs;
    machine->rated_torque = motor->power / (motor->speed * RADIANS_PER_RPM);
    machine->rated_slip = greater(machine->synchronous_speed - motor->speed, 0);
    machine->stator_loss = ROOT_3 * STATOR_DROP * motor->voltage * motor->current;

    double inertia = machine->properties[MACHINE_INERTIA];
    double at_rated_torque = inertia > 0 ? machine->rated_torque / inertia / RADIANS_PER_RPM
                                         : machine->synchronous_speed / DEFAULT_START_TIME;
    machine->own_agility = clamp(at_rated_torque, 1 / MACHINE_STEEPEST, MACHINE_STEEPEST) / PERCENT;

    machine_derive_shaft(machine);
    derive_current(machine);
    link_derive(machine);
    machine_account(machine, 0);
}

void machine_init(struct machine *machine)
{
    *machine = (struct machine){
        .motor = {.power = 1500, .voltage = 400, .frequency = 50, .current = 3.4, .speed = 1420},
        .limits = {.motoring_torque = 160, .generating_torque = 160, .current = 160, .speed = MACHINE_SPEED_MAX},
        .inverter = {.overvoltage = USUAL_OVERVOLTAGE},
        .brake_closed = true,
    };
    for (int i = 0; i < MACHINE_PROPERTY_COUNT; i++)
        machine->properties[i] = machine_properties[i].initial;
    derive(machine);
}

void machine_power_cycle(struct machine *machine)
{
    struct alarms *alarms = &machine->alarms;
    bool locked_again = alarms->locked && alarm_set_any(&alarms->causes);
    alarms->locked = false;
    alarms_reset(alarms);
    alarms->locked = locked_again;
    alarms->reported_trips = alarms->reported_warnings = (struct alarm_set){0};
    machine->cut_out = 0;
    machine->running = false;
    machine->link.surplus = machine->link.unbraked = 0;
    machine_step(machine, &(struct machine_command){.action = MACHINE_COAST}, 0);
}

void machine_set_motor(struct machine *machine, const struct machine_motor *motor)
{
    double frequency = clamp(motor->frequency, 1, 2000);
    machine->motor = (struct machine_motor){
        .power = clamp(motor->power, 1, 1e8),
        .voltage = clamp(motor->voltage, 1, 1e5),
        .frequency = frequency,
        .current = clamp(motor->current, 0.01, 1e6),
        .speed = clamp(motor->speed, 1, frequency * SECONDS_PER_MINUTE),
    };
    derive(machine);
}

void machine_set_limits(struct machine *machine, const struct machine_limits *limits)
{
    machine->limits = (struct machine_limits){
        .motoring_torque = clamp(limits->motoring_torque, 0, LIMIT_MAX),
        .generating_torque = clamp(limits->generating_torque, 0, LIMIT_MAX),
        .current = clamp(limits->current, 0, LIMIT_MAX),
        .speed = clamp(limits->speed, 0, MACHINE_SPEED_MAX),
        .frequency = clamp(limits->frequency, 0, INFINITY),
    };
    derive(machine);
}

void machine_set_inverter(struct machine *machine, const struct machine_inverter *inverter)
{
    machine->inverter = *inverter;
    machine->inverter.current = inverter->current > 0 ? clamp(inverter->current, 0.01, 1e6) : 0;
    machine->inverter.overvoltage =
        inverter->overvoltage > 0 ? clamp(inverter->overvoltage, 1, 1e5) : USUAL_OVERVOLTAGE;
    machine->inverter.resistance = inverter->resistance > 0 ? clamp(inverter->resistance, 0.01, 1e9) : 0;
    derive(machine);
}

/* A coil that changes back in time leaves the brake as it is. */
static void feed_coil(struct machine *machine)
{
    bool closing = machine->properties[MACHINE_BRAKE_RELEASE] < COIL_PULLS_IN;
    if (closing == machine->brake_closed)
        machine->holding_wait = 0;
    else if (machine->holding_wait == 0)
        machine->holding_wait = machine->properties[MACHINE_BRAKE_DELAY];
    if (machine->holding_wait == 0)
        machine->brake_closed = closing;
}

int machine_property_find(const char *name)
{
    for (int i = 0; i < MACHINE_PROPERTY_COUNT; i++)
        if (strcasecmp(name, machine_properties[i].name) == 0)
            return i;
    return -1;
}

double machine_property(const struct machine *machine, enum machine_property property)
{
    return property == MACHINE_SHAFT_POSITION ? machine->position : machine->properties[property];
}

bool machine_set_property(struct machine *machine, enum machine_property property, double value)
{
    if ((unsigned)property >= MACHINE_PROPERTY_COUNT ||
        !(value >= machine_properties[property].low && value <= machine_properties[property].high))
        return false;
    machine->properties[property] = value;
    if (property == MACHINE_SHAFT_POSITION) {
        machine->share.placed += value - machine->position;
        machine->position = value;
        machine->chasing = machine->action == MACHINE_POSITION;
    }
    if (property == MACHINE_NEGATIVE_LIMIT || property == MACHINE_POSITIVE_LIMIT)
        machine->interlocks.placed |= machine_limit_switch(property == MACHINE_POSITIVE_LIMIT);
    feed_coil(machine);
    derive(machine);
    return true;
}

unsigned machine_switches(const struct machine *machine)
{
    const double *properties = machine->properties;
    double into_home = machine->position - properties[MACHINE_HOME_START];
    return machine->forced_switches |
           (machine->position <= properties[MACHINE_NEGATIVE_LIMIT] ? MACHINE_SWITCH_NEGATIVE : 0U) |
           (machine->position >= properties[MACHINE_POSITIVE_LIMIT] ? MACHINE_SWITCH_POSITIVE : 0U) |
           (into_home >= 0 && into_home <= properties[MACHINE_HOME_WIDTH] ? MACHINE_SWITCH_HOME : 0U);
}

double machine_next_index(const struct machine *machine, double position, double direction)
{
    double offset = machine->properties[MACHINE_INDEX_OFFSET];
    return offset + (direction > 0 ? floor(position - offset) + 1 : ceil(position - offset) - 1);
}
