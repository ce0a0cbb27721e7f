/* Speeds and positions are the shaft's here, and torques are in % of the rated torques, in the shaft's direction. */
#include "drive/physics/shaft.h"

#include "drive/physics/physics.h"

/* The coupling is an assumption, not any product's. */
#define WIND_UP   0.01  /* revolutions of the fastest motor against the shaft, at rated torque */
#define DAMPING   0.7   /* of the critical */
#define RESONANCE 250.0 /* rad/s at most, which keeps a light shaft stable with SHAFT_PERIOD */

#define SAME_TORQUE 1e-7 /* % */
#define SAME_SPEED  1e-6 /* rpm */

/* All motors and their loads as one. */
struct pool {
    double weights[SHAFT_MOTORS_MAX]; /* each motor's part of the rated torque */
    struct machine_load load;
    double agility, slip; /* rpm/s and rpm, for each % */
    double stiffness;     /* % for each revolution */
    double damping;       /* % for each rpm */
};

void shaft_add(struct shaft *shaft, struct machine *machine, double ratio)
{
    shaft->motors[shaft->count++] = (struct shaft_motor){machine, ratio, machine->position};
    machine->share.placed = 0;
}

void shaft_release(struct shaft *shaft)
{
    while (shaft->count) {
        struct machine *machine = shaft->motors[--shaft->count].machine;
        machine->share = (struct machine_share){0};
        machine_derive_shaft(machine);
    }
}

static struct machine_load own_load(const struct machine *machine)
{
    const double *properties = machine->properties;
    double fan_share = properties[MACHINE_FAN_SHARE] / PERCENT;
    double even = properties[MACHINE_LOAD] * (1 - fan_share);
    double fan = properties[MACHINE_LOAD] * fan_share / (machine->synchronous_speed * machine->synchronous_speed);
    double brake = machine->brake_closed ? properties[MACHINE_BRAKE_TORQUE] : 0;
    return (struct machine_load){.drag = properties[MACHINE_FRICTION] + brake + greater(even, 0),
                                 .fan_drag = greater(fan, 0),
                                 .pull = properties[MACHINE_GRAVITY] + lesser(even, 0),
                                 .fan_pull = lesser(fan, 0)};
}

/* Adds a part of `load`, whose own shaft turns `ratio` times for each turn of the sum's. */
static void add_load(struct machine_load *sum, struct machine_load load, double part, double ratio)
{
    sum->drag += part * load.drag;
    sum->fan_drag += part * load.fan_drag * ratio * ratio;
    sum->pull += copysign(part, ratio) * load.pull;
    sum->fan_pull += copysign(part, ratio) * load.fan_pull * ratio * ratio;
}

static struct pool pool_of(const struct shaft *shaft)
{
    struct pool pool = {0};
    double torque = 0, sluggishness = 0, fastest = 0;
    for (size_t i = 0; i < shaft->count; i++)
        torque += shaft->motors[i].machine->rated_torque * fabs(shaft->motors[i].ratio);
    for (size_t i = 0; i < shaft->count; i++) {
        const struct machine *machine = shaft->motors[i].machine;
        double gearing = fabs(shaft->motors[i].ratio);
        double weight = pool.weights[i] = machine->rated_torque * gearing / torque;
        add_load(&pool.load, own_load(machine), weight, shaft->motors[i].ratio);
        sluggishness += weight * gearing / machine->own_agility;
        pool.slip += weight * machine->rated_slip / (gearing * PERCENT);
        fastest = greater(fastest, gearing);
    }
    pool.agility = 1 / sluggishness;
    double resonance = lesser(sqrt(pool.agility * PERCENT * fastest / (WIND_UP * SECONDS_PER_MINUTE)), RESONANCE);
    pool.stiffness = resonance * resonance * SECONDS_PER_MINUTE * sluggishness;
    pool.damping = 2 * DAMPING * resonance * sluggishness;
    return pool;
}

static double speed_of(const struct shaft_motor *motor)
{
    return motor->machine->speed / motor->ratio;
}

/* A motor that the user has put elsewhere takes the others along. Of several, the last counts. */
static bool follow_placing(struct shaft *shaft)
{
    double way = 0;
    for (size_t i = 0; i < shaft->count; i++)
        if (shaft->motors[i].machine->share.placed != 0)
            way = shaft->motors[i].machine->share.placed / shaft->motors[i].ratio;
    for (size_t i = 0; way != 0 && i < shaft->count; i++) {
        struct machine *machine = shaft->motors[i].machine;
        machine->position += way * shaft->motors[i].ratio - machine->share.placed;
        machine->chasing = machine->action == MACHINE_POSITION;
        machine->share.placed = 0;
    }
    return way != 0;
}

/* The coupling only passes torque on: what it gives to one motor, it takes from the others. */
static void balance(const struct shaft *shaft, const struct pool *pool, double *torques)
{
    double mean = 0;
    for (size_t i = 0; i < shaft->count; i++)
        mean += pool->weights[i] * torques[i];
    for (size_t i = 0; i < shaft->count; i++)
        torques[i] -= mean;
}

/* Whether it controls its speed or position, at its torque limit or not, and no hard stop takes that torque. */
static bool is_holding(const struct machine *machine)
{
    return machine->running && machine->action != MACHINE_DC_BRAKE && machine->action != MACHINE_BACK_UP &&
           machine->action != MACHINE_TORQUE && machine_room(machine, 1) > 0 && machine_room(machine, -1) > 0;
}

/*
 * An induction motor under speed control gives way to the others that hold the shaft, by its slip. That is why two of
 * them share a load although their references differ a little. The slip moves its position, but is not in the speed
 * that its inverter reports.
 */
static bool give_way(struct shaft *shaft, const struct pool *pool, double *torques)
{
    double weight = 0, mean = 0;
    for (size_t i = 0; i < shaft->count; i++) {
        if (is_holding(shaft->motors[i].machine)) {
            weight += pool->weights[i];
            mean += pool->weights[i] * torques[i];
        }
    }
    double relief = pool->stiffness * SHAFT_PERIOD / SECONDS_PER_MINUTE + pool->damping; /* % for each rpm of slip */
    double slips[SHAFT_MOTORS_MAX] = {0}, ways[SHAFT_MOTORS_MAX] = {0};
    bool noticeable = false;
    for (size_t i = 0; i < shaft->count; i++) {
        const struct machine *machine = shaft->motors[i].machine;
        if (!is_holding(machine) || machine->action == MACHINE_POSITION)
            continue;
        slips[i] = pool->slip * (torques[i] - mean / weight) / (1 + pool->slip * relief);
        ways[i] = slips[i] * shaft->motors[i].ratio * SHAFT_PERIOD / SECONDS_PER_MINUTE;
        if (fabs(ways[i]) >= machine_room(machine, ways[i]))
            return false; /* all slip or none, or the shaft itself would move */
        noticeable |= fabs(slips[i] * relief) > SAME_TORQUE;
    }
    for (size_t i = 0; noticeable && i < shaft->count; i++) {
        torques[i] -= slips[i] * relief;
        shaft->motors[i].machine->position += ways[i];
    }
    return noticeable;
}

/* The nearest hard stops of all motors, as positions of this one. */
static struct machine_stops stops_of(const struct shaft *shaft, const struct shaft_motor *motor)
{
    struct machine_stops stops = machine_own_stops(motor->machine);
    for (const struct shaft_motor *other = shaft->motors; other < shaft->motors + shaft->count; other++) {
        if (other == motor)
            continue;
        struct machine_stops its = machine_own_stops(other->machine);
        double ratio = motor->ratio / other->ratio;
        double one = motor->origin + (its.negative - other->origin) * ratio;
        double two = motor->origin + (its.positive - other->origin) * ratio;
        stops.negative = greater(stops.negative, ratio > 0 ? one : two);
        stops.positive = lesser(stops.positive, ratio > 0 ? two : one);
    }
    return stops;
}

static bool is_same_share(const struct machine_share *a, const struct machine_share *b)
{
    return a->load.drag == b->load.drag && a->load.fan_drag == b->load.fan_drag && a->load.pull == b->load.pull &&
           a->load.fan_pull == b->load.fan_pull && a->stops.negative == b->stops.negative &&
           a->stops.positive == b->stops.positive && a->agility == b->agility &&
           fabs(a->torque - b->torque) <= SAME_TORQUE;
}

bool shaft_exchange(struct shaft *shaft)
{
    bool changed = follow_placing(shaft);
    struct pool pool = pool_of(shaft);
    double torques[SHAFT_MOTORS_MAX] = {0};
    for (size_t i = 0; i < shaft->count; i++) {
        const struct shaft_motor *motor = &shaft->motors[i], *first = shaft->motors;
        double lead = (motor->machine->position - motor->origin) / motor->ratio -
                      (first->machine->position - first->origin) / first->ratio;
        double gain = speed_of(motor) - speed_of(first);
        /* The spring is taken as it will be in the middle of the period. */
        torques[i] = -pool.stiffness * (lead + gain * SHAFT_PERIOD / (2 * SECONDS_PER_MINUTE)) - pool.damping * gain;
    }
    changed |= give_way(shaft, &pool, torques);
    balance(shaft, &pool, torques);

    struct machine_share shares[SHAFT_MOTORS_MAX];
    for (size_t i = 0; i < shaft->count; i++) {
        double ratio = shaft->motors[i].ratio;
        shares[i] = (struct machine_share){.geared = true,
                                           .stops = stops_of(shaft, &shaft->motors[i]),
                                           .agility = pool.agility * fabs(ratio),
                                           .torque = ratio > 0 ? torques[i] : -torques[i]};
        add_load(&shares[i].load, pool.load, 1, 1 / ratio);
        changed |= !is_same_share(&shares[i], &shaft->motors[i].machine->share);
    }
    for (size_t i = 0; changed && i < shaft->count; i++) {
        shaft->motors[i].machine->share = shares[i];
        machine_derive_shaft(shaft->motors[i].machine);
    }
    return changed;
}

bool shaft_settle(struct shaft *shaft)
{
    const struct shaft_motor *pace = shaft->motors;
    for (size_t i = 0; i < shaft->count; i++) {
        const struct shaft_motor *motor = &shaft->motors[i];
        if (motor->machine->acceleration != 0 || fabs(speed_of(motor) - speed_of(shaft->motors)) > SAME_SPEED)
            return false;
        pace = is_holding(motor->machine) ? motor : pace;
    }
    /* The last trace of a difference would wind the spring up again. */
    double speed = speed_of(pace);
    for (size_t i = 0; i < shaft->count; i++)
        if (shaft->motors[i].machine->speed != 0 && !is_holding(shaft->motors[i].machine))
            shaft->motors[i].machine->speed = speed * shaft->motors[i].ratio;
    return true;
}
