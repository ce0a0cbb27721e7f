/*
 * The shaft. Every action is a wish for a speed, with slopes, under torque limits: coasting is the wish to stop with no
 * torque, and torque control the wish for top speed with the target as the limit. Motion is then a chain of segments of
 * constant acceleration, each solved exactly, so the result does not depend on how time is cut into steps.
 *
 * A hard stop ends a segment, takes the shaft's speed, and then is a load without bound in that one direction.
 */
#include "drive/physics/physics.h"

#define SEGMENT_SPAN       0.02 /* of the speed: fan loads and field weakening are taken as constant over this much */
#define SEGMENTS_MAX       2048 /* enough for a reversal between the highest speeds */
#define BALANCED           1e-6 /* % of torque that accelerates nothing */
#define ARRIVED            1e-6 /* rpm: absorbs the rounding of many short steps */
#define IN_POSITION        1e-9 /* revolutions */
#define POSITION_CYCLE     1e-3 /* s: the period of the position controller */
#define POSITION_STEPS_MAX 256
#define ROUND_SPEEDS       1000.0 /* in each rpm */
#define NEARLY_ROUND       1e-9   /* rpm */
#define OVERSPEED          1.1    /* of the speed limit */
#define UNLIMITED_TOP      2      /* synchronous speeds, which stand in for a limit that is not set */
#define IMMOVABLE          1e30   /* % of torque */

struct wish {
    double speed, acceleration, deceleration;
    double torque;   /* the most that the action itself wants, apart from the drive's limits */
    bool regulating; /* the inverter controls the motor, so its limits apply */
    const struct machine_torque_bounds *bounds;
    const struct s_ramp *shape;
    double sink; /* if above 0, the motor generates no more W than this */
};

/* Torque and acceleration are counted along the direction of motion. */
struct response {
    double torque, acceleration;
    bool saturated, limited, current_limited, voltage_limited;
};

static inline bool at_stop(const struct machine *machine, double direction)
{
    return machine->constrained && machine_room(machine, direction) == 0;
}

static double shared_resistance(const struct machine_share *share, double direction, double speed)
{
    const struct machine_load *load = &share->load;
    return load->drag + load->fan_drag * speed * speed +
           direction * (load->pull + load->fan_pull * speed * speed - share->torque);
}

__attribute__((noinline)) static double uneven_resistance(const struct machine *machine, double direction, double speed)
{
    if (at_stop(machine, direction))
        return IMMOVABLE;
    if (machine->share.geared)
        return shared_resistance(&machine->share, direction, speed);
    const double *properties = machine->properties;
    double load = properties[MACHINE_LOAD];
    double fan = properties[MACHINE_FAN_SHARE] * (1 / PERCENT);
    if (fan > 0) {
        double relative = speed / machine->synchronous_speed;
        load *= 1 - fan + fan * relative * relative;
    }
    return properties[MACHINE_FRICTION] + (machine->brake_closed ? properties[MACHINE_BRAKE_TORQUE] : 0) +
           greater(load, 0) + direction * (properties[MACHINE_GRAVITY] + lesser(load, 0));
}

/* The torque against a motion in `direction`. */
static inline double resistance(const struct machine *machine, double direction, double speed)
{
    return machine->even.applies ? machine->even.drag[machine->brake_closed] + direction * machine->even.pull
                                 : uneven_resistance(machine, direction, speed);
}

/* What the shaft does at `speed` (a magnitude) in `direction` when the ramp asks for `wanted` rpm/s. */
__attribute__((always_inline)) static inline struct response
respond(const struct machine *machine, const struct wish *wish, double direction, double speed, double wanted)
{
    double opposing = resistance(machine, direction, speed);
    double needed = opposing + wanted / machine->agility;
    double by_torque = needed > 0 ? machine->limits.motoring_torque : machine->limits.generating_torque;
    if (wish->bounds)
        by_torque = clamp(needed * direction > 0 ? wish->bounds->positive : wish->bounds->negative, 0, by_torque);
    double by_current = machine->current_torque * machine_flux(machine, speed);
    double limit = wish->regulating ? lesser(by_torque, by_current) : INFINITY;
    double by_link = wish->sink > 0 && needed < 0 ? link_balance(machine, speed, wish->sink) : INFINITY;
    double available = lesser(lesser(limit, by_link), wish->torque);
    if (fabs(needed) <= available)
        return (struct response){.torque = needed, .acceleration = wanted};

    double torque = needed > 0 ? available : -available;
    double spare = torque - opposing;
    bool limited = limit < wish->torque && limit < by_link;
    return (struct response){
        .torque = torque,
        .acceleration = fabs(spare) > BALANCED ? spare * machine->agility : 0,
        .saturated = true,
        .limited = limited,
        .current_limited = limited && by_current < by_torque,
        .voltage_limited = available == by_link,
    };
}

/* The direction in which the load would turn a standing shaft if the motor let it, or 0. */
static double falling_direction(const struct machine *machine)
{
    if (machine->properties[MACHINE_GRAVITY] == 0 && machine->properties[MACHINE_LOAD] >= 0 && !machine->share.geared)
        return 0;
    return resistance(machine, 1, 0) < 0 ? 1 : resistance(machine, -1, 0) < 0 ? -1 : 0;
}

/* A standing shaft needs torque only for the pull that friction, load and brake leave over. */
static struct response hold(const struct machine *machine, const struct wish *wish, double *direction)
{
    *direction = falling_direction(machine);
    return *direction != 0 ? respond(machine, wish, *direction, 0, 0) : (struct response){0};
}

/* A motor that cannot start its load may be turned backwards by it. */
static struct response stall(const struct machine *machine, const struct wish *wish, struct response stalled,
                             double *direction)
{
    if (falling_direction(machine) != -*direction)
        return stalled;
    struct response falling = respond(machine, wish, -*direction, 0, -MACHINE_STEEPEST);
    if (falling.acceleration <= 0)
        return stalled;
    *direction = -*direction;
    return falling;
}

/* The speed at which the acceleration has to be worked out again. All speeds are along the direction of motion. */
static double segment_end(const struct machine *machine, double speed, double goal, double acceleration)
{
    double span = SEGMENT_SPAN * greater(speed, machine->synchronous_speed);
    if (acceleration > 0)
        return lesser(speed + span, goal > speed ? goal : MACHINE_SPEED_MAX);
    return greater(speed - span, goal < speed ? greater(goal, 0) : 0);
}

/* Where the inverter gives up on a load that overpowers the motor. */
static double overspeed_level(const struct machine *machine, const struct wish *wish)
{
    double top = machine->limits.speed < MACHINE_SPEED_MAX
                     ? machine->limits.speed
                     : greater(UNLIMITED_TOP * machine->synchronous_speed, fabs(wish->speed));
    return lesser(OVERSPEED * top, MACHINE_SPEED_MAX);
}

/* One stretch of constant acceleration, along `direction`, that lasts until the speed is `end`. */
struct segment {
    double direction, end;
    struct response response;
};

static struct segment plan(struct machine *machine, const struct wish *wish)
{
    double direction = (machine->speed != 0 ? machine->speed : wish->speed) < 0 ? -1 : 1;
    double speed = fabs(machine->speed);
    double goal = wish->speed * direction;
    double wanted = goal > speed ? wish->acceleration : goal < speed ? -wish->deceleration : 0;
    double knot = goal;
    if (wish->shape && wanted != 0)
        wanted *= s_ramp_next(wish->shape, &machine->leg, machine->speed, direction * greater(goal, 0), &knot);
    else
        machine->leg.rising = machine->leg.falling = false;

    struct response response =
        speed == 0 && goal == 0 ? hold(machine, wish, &direction) : respond(machine, wish, direction, speed, wanted);
    if (speed == 0 && response.acceleration < 0)
        response = stall(machine, wish, response, &direction);
    if (direction * wish->speed != goal) {
        goal = -goal;
        wanted = -MACHINE_STEEPEST;
    }

    double acceleration = response.acceleration;
    double end =
        acceleration != 0 ? segment_end(machine, speed, acceleration * wanted > 0 ? knot : goal, acceleration) : speed;
    if (response.saturated && end != speed) {
        /* Stop where the available torque meets the load, or the speed would swing about that point. */
        double there = respond(machine, wish, direction, end, wanted).acceleration;
        if (there * acceleration < 0)
            end = speed + (end - speed) * acceleration / (acceleration - there);
    }
    return (struct segment){direction, end, response};
}

/* A ramp keeps meeting speeds that lie exactly between two counts. The error of its sums must not decide them. */
static double tidy(double speed)
{
    double rounded = (double)(int64_t)(speed * ROUND_SPEEDS + 0.5) / ROUND_SPEEDS;
    return fabs(speed - rounded) < NEARLY_ROUND && rounded > 0 ? rounded : speed;
}

static bool is_striking(const struct machine *machine)
{
    return machine->constrained && machine->speed != 0 && at_stop(machine, machine->speed);
}

/* The shaft does not bounce. */
static void strike(struct machine *machine)
{
    double inertia = machine->rated_torque / (machine->agility * PERCENT * RADIANS_PER_RPM);
    double speed = machine->speed * RADIANS_PER_RPM;
    machine->ledger.impacts += inertia * speed * speed / 2;
    machine->speed = 0;
}

static void place(struct machine *machine, double position)
{
    if (machine->share.geared)
        machine->ledger.coupling -= machine->share.torque * (machine->rated_torque / PERCENT) *
                                    (position - machine->position) * (SECONDS_PER_MINUTE * RADIANS_PER_RPM);
    machine->position = position;
}

/* Turns the shaft from its speed to `*end` in `*seconds`, or shortens both so that it just touches the hard stop. */
static void travel(struct machine *machine, double direction, double acceleration, double *end, double *seconds)
{
    double speed = fabs(machine->speed);
    double way = (speed + *end) * *seconds * (0.5 / SECONDS_PER_MINUTE);
    if (!machine->constrained) {
        machine->position += direction * way;
        return;
    }
    double room = machine_room(machine, direction);
    if (way < room || way == 0) {
        place(machine, machine->position + direction * way);
        return;
    }
    *end = sqrt(greater(speed * speed + 2 * acceleration * room * SECONDS_PER_MINUTE, 0));
    *seconds = lesser(*seconds, ratio_or(2 * room * SECONDS_PER_MINUTE, speed + *end, 0));
    place(machine, direction > 0 ? machine->stops.positive : machine->stops.negative);
}

/* Moves the shaft for one segment of at most `seconds`, and returns its length. */
static double move(struct machine *machine, const struct wish *wish, double seconds)
{
    struct segment segment = plan(machine, wish);
    double speed = fabs(machine->speed);
    double end = segment.end;
    double acceleration = segment.response.acceleration;
    double overspeed = INFINITY;
    if (segment.response.saturated && wish->regulating && acceleration > 0 &&
        segment.direction * wish->speed <= speed) {
        overspeed = greater(overspeed_level(machine, wish), speed);
        end = lesser(end, overspeed);
        seconds = speed < overspeed ? seconds : 0;
    }
    if (machine->link.bounded && wish->regulating && !segment.response.voltage_limited)
        seconds = lesser(seconds, link_horizon(machine, speed, segment.response.torque));

    if (end == speed)
        acceleration = 0;
    else if (fabs(acceleration) * seconds < fabs(end - speed) - (seconds > 0 ? ARRIVED : 0))
        end = tidy(speed + acceleration * seconds);
    else
        seconds = lesser(seconds, (end - speed) / acceleration);

    travel(machine, segment.direction, acceleration, &end, &seconds);
    machine->speed = end != 0 ? segment.direction * end : 0;
    machine->acceleration = segment.direction * acceleration;
    machine->torque = segment.direction * segment.response.torque;
    machine->torque_limited = segment.response.limited;
    machine->current_limited = segment.response.current_limited;
    machine->voltage_limited = segment.response.voltage_limited;
    if (end >= overspeed)
        machine->cut_out |= MACHINE_OVERSPEED;
    return seconds;
}

/* Lets the rest of the machine follow the shaft for `seconds`. */
static void account(struct machine *machine, double seconds)
{
    machine_account(machine, seconds);
    if (machine->holding_wait > 0) {
        machine->holding_wait = machine->holding_wait > seconds + ON_TIME ? machine->holding_wait - seconds : 0;
        machine->brake_closed ^= machine->holding_wait == 0;
    }
}

static double slope(double rpm_per_second)
{
    return rpm_per_second > 0 ? lesser(rpm_per_second, MACHINE_STEEPEST) : MACHINE_STEEPEST;
}

static inline bool output_on(const struct machine *machine)
{
    if (machine->cut_out)
        return false;
    switch (machine->action) {
    case MACHINE_COAST:
        return false;
    case MACHINE_STOP:
        return machine->running && machine->speed != 0;
    case MACHINE_DC_BRAKE:
        return machine->action_time < machine->brake_time;
    default:
        return true;
    }
}

__attribute__((always_inline)) static inline struct wish
wish_for(const struct machine *machine, enum machine_action action, const struct machine_command *command)
{
    struct wish wish = {0, MACHINE_STEEPEST, MACHINE_STEEPEST, INFINITY, true, command->bounds, NULL, 0};
    if (!machine->running || action == MACHINE_DC_BRAKE) {
        wish.torque = machine->running ? machine->brake_current * machine->brake_current / PERCENT : 0;
        wish.regulating = false;
        return wish;
    }
    double speed = clamp_magnitude(action == MACHINE_FREEZE ? machine->target : command->speed, machine->limits.speed);
    wish.speed = action == MACHINE_STOP ? 0 : speed;
    if (machine->link.bounded && link_is_full(machine))
        wish.sink = machine->link.own_need + machine->link.resistor;
    if (action == MACHINE_BACK_UP) {
        wish.speed = 0;
        wish.sink = machine->link.own_need;
    } else if (action == MACHINE_TORQUE) {
        double torque = clamp_magnitude(command->torque, MACHINE_STEEPEST);
        wish.torque = fabs(torque);
        wish.speed = torque != 0 ? copysign(speed, torque) : 0;
    } else if (action != MACHINE_SPEED && action != MACHINE_POSITION) {
        wish.acceleration = slope(command->acceleration);
        wish.deceleration = slope(command->deceleration);
        wish.shape = command->shape;
    }
    return wish;
}

static void run(struct machine *machine, const struct machine_command *command, double seconds)
{
    for (int segment = 1;; segment++) {
        if (is_striking(machine))
            strike(machine);
        machine->running = output_on(machine);
        struct wish wish = wish_for(machine, machine->action, command);
        machine->target = wish.speed;
        if (segment >= SEGMENTS_MAX)
            wish = (struct wish){.speed = machine->speed, .torque = INFINITY};
        bool braking = machine->running && machine->action == MACHINE_DC_BRAKE;
        double brake_left = machine->brake_time - machine->action_time;
        bool brake_closed = machine->brake_closed;
        double most = machine->holding_wait > 0 ? lesser(seconds, machine->holding_wait) : seconds;
        double used = move(machine, &wish, braking ? lesser(most, brake_left) : most);
        account(machine, used);
        machine->action_time = braking && used == brake_left ? machine->brake_time : machine->action_time + used;
        seconds -= used;
        if (seconds <= 0 && machine->running == output_on(machine) && machine->brake_closed == brake_closed &&
            !is_striking(machine))
            return;
    }
}

/* The acceleration that is there in both directions, in revolutions/s2. */
static double reserve(const struct machine *machine, const struct wish *wish)
{
    double speed = fabs(machine->speed);
    double direction = machine->speed < 0 ? -1 : 1;
    if (at_stop(machine, direction))
        direction = -direction;
    double up = respond(machine, wish, direction, speed, MACHINE_STEEPEST).acceleration;
    double down = -respond(machine, wish, direction, speed, -MACHINE_STEEPEST).acceleration;
    return greater(up > 0 ? lesser(up, down) : down, 0) / SECONDS_PER_MINUTE;
}

/* Whether the shaft can be at `position` with the wished speed when `seconds` have passed. */
__attribute__((noinline)) static bool within_reach(const struct machine *machine, const struct wish *wish,
                                                   double position, double slack, double seconds)
{
    if (seconds == 0 && wish->speed != machine->speed)
        return false;
    double mean = (machine->speed + wish->speed) / 2;
    double miss = fabs(position - machine->position - mean * seconds / SECONDS_PER_MINUTE) - slack - IN_POSITION;
    return miss <= 0 ||
           miss <= lesser(reserve(machine, wish) * seconds / 2, machine->limits.speed / SECONDS_PER_MINUTE) * seconds;
}

/* Puts the shaft exactly on the commanded point, if the torque to get there in time is available. */
static bool track(struct machine *machine, const struct machine_command *command, const struct wish *wish,
                  double position, double seconds)
{
    double way = position - machine->position;
    if (machine->constrained && fabs(way) > machine_room(machine, way) + IN_POSITION)
        return false;
    bool on_path = command->smoothed && !machine->chasing && wish->speed == command->speed;
    if (!on_path && !within_reach(machine, wish, position, command->smoothed ? command->slack : 0, seconds))
        return false;
    double acceleration = on_path       ? clamp_magnitude(command->acceleration, MACHINE_STEEPEST)
                          : seconds > 0 ? (wish->speed - machine->speed) / seconds
                                        : 0;
    double mean = on_path ? wish->speed : (machine->speed + wish->speed) / 2;
    double direction = (mean != 0 ? mean : acceleration) < 0 ? -1 : 1;
    bool still = mean == 0 && acceleration == 0 && (on_path || fabs(way) <= IN_POSITION);
    struct response response = still ? hold(machine, wish, &direction)
                                     : respond(machine, wish, direction, fabs(mean), direction * acceleration);
    if (response.saturated)
        return false;
    place(machine, position);
    machine->speed = machine->target = wish->speed;
    machine->acceleration = acceleration;
    machine->torque = direction * response.torque;
    machine->torque_limited = machine->current_limited = machine->voltage_limited = false;
    account(machine, seconds);
    return true;
}

/* A position controller with speed feed-forward, whose correction never exceeds the speed that it can brake from. */
__attribute__((noinline)) static void chase(struct machine *machine, const struct machine_command *command,
                                            const struct wish *wish, double error, double cycle, double seconds)
{
    double correction = lesser(fabs(error) / (2 * cycle), sqrt(reserve(machine, wish) * fabs(error)));
    double speed = wish->speed + copysign(correction * SECONDS_PER_MINUTE, error);
    if (command->top_speed > 0)
        speed = clamp_magnitude(speed, command->top_speed);
    run(machine, &(struct machine_command){.speed = speed, .bounds = command->bounds}, seconds);
}

static void follow(struct machine *machine, const struct machine_command *command, double seconds)
{
    machine->running = !machine->cut_out;
    struct wish wish = wish_for(machine, MACHINE_POSITION, command);
    double position = clamp_magnitude(command->position, MACHINE_FARTHEST);
    double cycle = greater(POSITION_CYCLE, seconds / POSITION_STEPS_MAX);
    do {
        if (machine->cut_out)
            break;
        double step = seconds < 1.5 * cycle ? seconds : cycle;
        double error = position - wish.speed * seconds / SECONDS_PER_MINUTE - machine->position;
        seconds -= step;
        machine->chasing = !track(machine, command, &wish, position - wish.speed * seconds / SECONDS_PER_MINUTE, step);
        if (machine->chasing)
            chase(machine, command, &wish, error, cycle, step);
    } while (seconds > 0);
    if (machine->cut_out)
        run(machine, command, seconds);
}

static void take_dc_brake(struct machine *machine, const struct machine_command *command)
{
    /* A timed brake that follows DC hold has its whole time. */
    if (machine->brake_time == INFINITY)
        machine->action_time = 0;
    machine->brake_current = clamp(command->brake_current, 0, machine->current_limit);
    machine->brake_time = clamp(command->brake_time, 0, INFINITY);
}

void machine_obey(struct machine *machine, const struct machine_command *command, double seconds)
{
    if (command->action != machine->action) {
        machine->action = command->action;
        machine->action_time = 0;
        machine->target = machine->speed;
        machine->chasing = false;
    }
    if (machine->cut_out && alarms_tripped(&machine->alarms))
        machine->cut_out = 0;
    if (command->action == MACHINE_DC_BRAKE)
        take_dc_brake(machine, command);
    machine->least_current = command->least_current;
    seconds = clamp(seconds, 0, MACHINE_LONGEST_STEP);
    if (command->action == MACHINE_POSITION)
        follow(machine, command, seconds);
    else
        run(machine, command, seconds);
}
