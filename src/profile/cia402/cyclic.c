/*
 * The modes whose trajectory comes from the master: interpolated position (ip), and cyclic synchronous position (csp)
 * and velocity (csv). Each new target is reached in a straight line over one period. The torque is that of the smooth
 * path behind the targets, which profile/cia402/stream.h finds.
 */
#include "profile/cia402/mode.h"

#define SHORTEST_PERIOD 1e-5 /* s */
#define LONGEST_PERIOD  1.0
#define RIPPLE          1.0  /* % of torque that rounding may cause */
#define FINEST          1e-9 /* revolutions or rpm: stands in for targets that are not rounded */
#define SETTLED         1e-6
#define NOTICEABLE      0.01 /* revolutions: a shorter jump does no harm */
#define DELAY_CYCLES    4    /* by which a master's copy of the position may be old */

/* The servo loop, as far as feed-forward that the path does not need shows it. These are assumptions. */
#define POSITION_GAIN 50.0  /* 1/s */
#define SPEED_GAIN    150.0 /* 1/s */
#define INTEGRAL_TIME 0.02  /* s */
#define FEED_MARGIN   1.1

static inline void describe_stream(struct cia402 *axis, const struct machine *machine)
{
    const struct cia402_settings *settings = &axis->settings;
    bool positions = axis->mode != CIA402_CSV;
    double per_percent = machine->agility * (positions ? 1 / SECONDS_PER_MINUTE : 1);
    axis->data.cyclic.traits = (struct stream_traits){
        .period = clamp(settings->cycle_time, SHORTEST_PERIOD, LONGEST_PERIOD),
        .count = greater(positions ? settings->position_count : settings->speed_count, FINEST),
        .curved = positions,
        .ripple = RIPPLE * per_percent,
        .utmost = greater(machine->limits.motoring_torque, RIPPLE) * per_percent,
        .fastest = positions ? settings->max_speed * (1 / SECONDS_PER_MINUTE) : INFINITY,
    };
}

static bool interpolating(const struct cia402 *axis)
{
    return !cia402_halted(axis) && (axis->mode != CIA402_IP || (axis->control & CIA402_CW_INTERPOLATE));
}

static void begin_following(struct cia402 *axis, const struct machine *machine, double value, double rate)
{
    struct cia402_cyclic *cyclic = &axis->data.cyclic;
    describe_stream(axis, machine);
    stream_start(&cyclic->stream, &cyclic->traits, value, rate);
    cyclic->following = true;
    cyclic->time_left = 0;
}

/* `demand` is where the straight line to the target begins. */
static void head_for(struct cia402 *axis, const struct machine *machine, double goal, double demand)
{
    struct cia402_cyclic *cyclic = &axis->data.cyclic;
    struct stream *stream = &cyclic->stream;
    describe_stream(axis, machine);
    stream_take(stream, &cyclic->traits, goal);
    cyclic->time_left = stream->period;
    cyclic->slope = (goal - demand) / stream->period;
    if (stream->off_period == STREAM_SURE) {
        stream->off_period = 0;
        axis->notices |= CIA402_OFF_PERIOD;
    }
}

static inline void take_target(struct cia402 *axis, const struct machine *machine, double goal, double demand)
{
    if (goal != axis->data.cyclic.stream.value)
        head_for(axis, machine, goal, demand);
    else if (axis->fresh)
        stream_repeat(&axis->data.cyclic.stream);
}

/* Returns the demand after that time. */
static inline double interpolate(struct cia402_cyclic *cyclic, double seconds)
{
    if (stream_wait(&cyclic->stream, seconds))
        stream_miss(&cyclic->stream, &cyclic->traits);
    cyclic->time_left = cyclic->time_left > seconds + FINEST ? cyclic->time_left - seconds : 0;
    return cyclic->stream.value - cyclic->slope * cyclic->time_left;
}

/* The part of a feed-forward that the path has no use for. Less than it needs is made up by the loop. */
static double excess(double offset, double needed, double doubt)
{
    return offset - clamp(offset, lesser(needed * FEED_MARGIN, 0) - doubt, greater(needed * FEED_MARGIN, 0) + doubt);
}

static bool feeds_forward(const struct cia402 *axis)
{
    const struct cia402_cyclic *cyclic = &axis->data.cyclic;
    return axis->target.torque_offset != 0 || cyclic->known_torque != 0 || cyclic->lead != 0 ||
           (axis->mode == CIA402_CSP && axis->target.speed_offset != 0);
}

/* The speed, in rpm, that too much torque offset adds until the speed controller's integral has balanced it. */
static double torque_push(struct cia402 *axis, const struct machine *machine, double seconds)
{
    struct cia402_cyclic *cyclic = &axis->data.cyclic;
    double surplus = excess(axis->target.torque_offset, machine->torque, 2 * RIPPLE);
    cyclic->known_torque = settle(cyclic->known_torque, surplus, seconds, INTEGRAL_TIME, SETTLED);
    return excess(surplus - cyclic->known_torque, 0, 2 * RIPPLE) * machine->agility / SPEED_GAIN;
}

/* The position controller answers a speed that is pushed on it with a following error. Returns whether that changes. */
__attribute__((noinline)) static bool feed_position(struct cia402 *axis, const struct machine *machine, double seconds)
{
    struct cia402_cyclic *cyclic = &axis->data.cyclic;
    const struct stream *stream = &cyclic->stream;
    double doubt = (stream->rate_doubt + fabs(stream->bend) * DELAY_CYCLES * stream->period) * SECONDS_PER_MINUTE;
    double push = excess(axis->target.speed_offset, axis->speed_demand, stream->resting ? 0 : 2 * doubt) +
                  torque_push(axis, machine, seconds);
    double goal = clamp_magnitude(push, MACHINE_SPEED_MAX) / (SECONDS_PER_MINUTE * POSITION_GAIN);
    cyclic->lead = settle(cyclic->lead, goal, seconds, 1 / POSITION_GAIN, SETTLED);
    return cyclic->lead != goal;
}

static void notice_distance(struct cia402 *axis, unsigned notice, double distance, double allowed)
{
    if (fabs(distance) <= NOTICEABLE + DELAY_CYCLES * axis->settings.position_count + allowed)
        return;
    axis->notices |= notice;
    axis->distance = distance;
}

__attribute__((noinline)) static void take_first_position(struct cia402 *axis, const struct machine *machine,
                                                          double goal)
{
    struct cia402_cyclic *cyclic = &axis->data.cyclic;
    double rate = axis->speed_demand / SECONDS_PER_MINUTE;
    begin_following(axis, machine, axis->position_demand, rate);
    notice_distance(axis, cyclic->has_followed ? CIA402_JUMPED : CIA402_STARTED_FAR, goal - axis->position_demand,
                    fabs(rate) * DELAY_CYCLES * cyclic->traits.period);
    cyclic->has_followed = true;
    take_target(axis, machine, goal, axis->position_demand);
    stream_excuse(&cyclic->stream);
}

static inline void notice_jump(struct cia402 *axis)
{
    struct stream *stream = &axis->data.cyclic.stream;
    if (stream->jump != 0) {
        notice_distance(axis, CIA402_JUMPED, stream->jump, 0);
        stream->jump = 0;
    }
}

static void position_update(struct cia402 *axis, const struct machine *machine, uint16_t rising)
{
    (void)rising;
    struct cia402_cyclic *cyclic = &axis->data.cyclic;
    cia402_watch_following(axis, machine);
    if (!interpolating(axis)) {
        cyclic->following = cyclic->feeding = false;
        cyclic->stream.value = axis->position_demand;
        cyclic->lead = 0;
        return;
    }
    const struct cia402_targets *target = &axis->target;
    double wanted = axis->mode == CIA402_IP ? target->interpolated : target->position + target->position_offset;
    double goal = cia402_limit_position(axis, wanted);
    cyclic->limited = goal != wanted;
    if (cyclic->following)
        take_target(axis, machine, goal, axis->position_demand);
    else
        take_first_position(axis, machine, goal);
    notice_jump(axis);
}

static void position_moved(struct cia402 *axis, const struct machine *machine)
{
    if (!axis->data.cyclic.following) {
        position_update(axis, machine, 0);
        return;
    }
    cia402_watch_following(axis, machine);
    notice_jump(axis);
}

__attribute__((noinline)) static struct machine_command halt_command(struct cia402 *axis, const struct machine *machine,
                                                                     double seconds)
{
    /* After a jump the demand is far ahead and meaningless, so the stop starts from the shaft. */
    if (machine->chasing || fabs(axis->speed_demand) > fabs(machine->speed))
        cia402_rest_demands(axis, machine);
    cia402_ramp_demand(axis, 0, cia402_stop_slope(axis, cia402_halt_stop(axis)), seconds);
    return cia402_follow(axis, machine, seconds);
}

static struct machine_command position_command(struct cia402 *axis, const struct machine *machine, double seconds)
{
    struct cia402_cyclic *cyclic = &axis->data.cyclic;
    const struct stream *stream = &cyclic->stream;
    if (!cyclic->following)
        return halt_command(axis, machine, seconds);
    bool leaping = stream->broken && cyclic->time_left > 0;
    axis->position_demand = interpolate(cyclic, seconds);
    double speed = (stream->rate - stream->bend * cyclic->time_left) * SECONDS_PER_MINUTE;
    axis->speed_demand = clamp_magnitude(speed, clamp(axis->settings.max_speed, 0, machine->limits.speed));

    struct machine_command command = cia402_follow(axis, machine, seconds);
    bool too_fast = fabs(speed - axis->speed_demand) > stream->rate_doubt * SECONDS_PER_MINUTE + FINEST;
    /* It need not match the noise to be back on the path. */
    bool is_back = machine->chasing && fabs(machine->speed - command.speed) <= stream->rate_doubt * SECONDS_PER_MINUTE;
    cyclic->feeding = axis->mode == CIA402_CSP && feeds_forward(axis) && feed_position(axis, machine, seconds);
    return (struct machine_command){
        .action = command.action,
        .position = command.position + cyclic->lead,
        .speed = is_back ? machine->speed : command.speed,
        .top_speed = command.top_speed,
        .acceleration = stream->bend * SECONDS_PER_MINUTE,
        .smoothed = !(leaping && seconds > 0) && !too_fast,
        .slack = stream->resting ? 0 : stream->noise + fabs(stream->rate) * stream->period / 2,
        /* clang-format off */
        /* With every member named, the compiler does not clear the whole of it first. */
        .deceleration = 0, .torque = 0, .brake_current = 0, .brake_time = 0, .least_current = 0,
        .bounds = NULL, .shape = NULL, .minds_limits = false,
        /* clang-format on */
    };
}

static bool streaming(const struct cia402 *axis, const struct machine *machine)
{
    (void)machine;
    const struct cia402_cyclic *cyclic = &axis->data.cyclic;
    return cyclic->following && (!cyclic->stream.resting || cyclic->feeding);
}

static bool on_path(const struct cia402 *axis, const struct machine *machine)
{
    return streaming(axis, machine) && !axis->data.cyclic.stream.broken && axis->last_command.smoothed &&
           machine->action == MACHINE_POSITION && !machine->chasing;
}

static bool position_busy(const struct cia402 *axis, const struct machine *machine)
{
    return streaming(axis, machine) || cia402_following_busy(axis, machine);
}

static uint16_t position_status(const struct cia402 *axis, const struct machine *machine)
{
    double error = fabs(axis->data.cyclic.stream.value - cia402_position(axis, machine));
    bool reached = cia402_halted(axis)
                       ? machine->speed == 0
                       : axis->mode == CIA402_IP && error <= greater(axis->settings.position_window, 1e-9);
    return cia402_bit(reached, CIA402_SW_TARGET_REACHED) |
           cia402_bit(axis->data.cyclic.limited, CIA402_SW_INTERNAL_LIMIT) |
           cia402_bit(interpolating(axis), CIA402_SW_FOLLOWS_COMMAND) |
           cia402_bit(axis->mode == CIA402_CSP && axis->following_error, CIA402_SW_FOLLOWING_ERROR);
}

static const char *position_why_not_running(const struct cia402 *axis, const struct machine *machine)
{
    if (!interpolating(axis))
        return "control word bit 4 is 0: interpolation is disabled; send 001Fh";
    return position_busy(axis, machine) ? NULL : "the target position is not changing";
}

/* A target that is a rounded copy of the position leads nowhere. */
static double position_heading(const struct cia402 *axis, const struct machine *machine)
{
    (void)machine;
    double gap = axis->data.cyclic.stream.value - axis->position_demand;
    return fabs(gap) > axis->settings.position_count / 2 + FINEST ? gap : 0;
}

static void stop_following(struct cia402 *axis, const struct machine *machine)
{
    (void)machine;
    axis->data.cyclic.following = axis->data.cyclic.feeding = false;
    axis->data.cyclic.lead = 0;
}

const struct cia402_mode_ops cia402_cyclic_position = {.update = position_update,
                                                       .moved = position_moved,
                                                       .command = position_command,
                                                       .status = position_status,
                                                       .busy = position_busy,
                                                       .can_wait = on_path,
                                                       .heading = position_heading,
                                                       .give_way = stop_following,
                                                       .why_not_running = position_why_not_running};

static void velocity_update(struct cia402 *axis, const struct machine *machine, uint16_t rising)
{
    (void)rising;
    struct cia402_cyclic *cyclic = &axis->data.cyclic;
    cia402_rest_demands(axis, machine);
    if (cia402_halted(axis)) {
        cyclic->following = cyclic->limited = false;
        return;
    }
    double wanted = axis->target.speed + axis->target.speed_offset;
    double goal = cia402_limit_speed(axis, wanted);
    cyclic->limited = goal != wanted;
    if (!cyclic->following)
        begin_following(axis, machine, machine->speed, 0);
    take_target(axis, machine, goal, cyclic->stream.value - cyclic->slope * cyclic->time_left);
    axis->speed_demand = goal;
}

static struct machine_command velocity_command(struct cia402 *axis, const struct machine *machine, double seconds)
{
    struct cia402_cyclic *cyclic = &axis->data.cyclic;
    const struct stream *stream = &cyclic->stream;
    if (!cyclic->following)
        return cia402_brake(axis, cia402_halt_stop(axis));
    double before = stream->value - cyclic->slope * cyclic->time_left + cyclic->lead;
    bool in_step = fabs(machine->speed - before) <= SETTLED && !stream->broken;
    double speed = interpolate(cyclic, seconds);
    cyclic->lead = feeds_forward(axis) ? torque_push(axis, machine, seconds) : 0;
    cyclic->feeding = cyclic->lead != 0;
    speed += cyclic->lead;
    /* Whatever has pulled the shaft off its speed is answered with all the torque there is. */
    if (!in_step || (stream->resting && !cyclic->feeding) || fabs(speed) > machine->limits.speed)
        return (struct machine_command){.action = MACHINE_RAMP, .speed = stream->broken ? stream->value : speed};
    return (struct machine_command){
        .action = MACHINE_POSITION,
        .position = machine->position + (machine->speed + speed) * seconds * (0.5 / SECONDS_PER_MINUTE),
        .speed = speed,
        .acceleration = stream->rate,
        .smoothed = true,
    };
}

static uint16_t velocity_status(const struct cia402 *axis, const struct machine *machine)
{
    return cia402_bit(cia402_halted(axis) && machine->speed == 0, CIA402_SW_TARGET_REACHED) |
           cia402_bit(axis->data.cyclic.limited || machine->torque_limited, CIA402_SW_INTERNAL_LIMIT) |
           cia402_bit(!cia402_halted(axis), CIA402_SW_FOLLOWS_COMMAND);
}

static const char *velocity_why_not_running(const struct cia402 *axis, const struct machine *machine)
{
    (void)machine;
    return axis->data.cyclic.stream.value == 0 ? "the target velocity 60FFh or the maximum velocity is 0" : NULL;
}

static double velocity_heading(const struct cia402 *axis, const struct machine *machine)
{
    (void)machine;
    return axis->data.cyclic.following ? axis->data.cyclic.stream.value : 0;
}

const struct cia402_mode_ops cia402_csv = {.update = velocity_update,
                                           .command = velocity_command,
                                           .status = velocity_status,
                                           .busy = streaming,
                                           .heading = velocity_heading,
                                           .give_way = stop_following,
                                           .why_not_running = velocity_why_not_running};
