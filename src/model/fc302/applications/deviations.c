/* The three supervisions of the speed: feedback loss (4-30), tracking error (4-34) and the speed monitor (4-43). */
#include "model/fc302/fc302.h"

#define ARRIVED 1e-3 /* rpm */

/* 4-30 and 4-43 */
enum { IGNORES, WARNS, TRIPS, JOGS, FREEZES, MAX_SPEED, OPENS_LOOP, STOPS_AND_TRIPS = 11 };
enum { TRACKING_STOPS_AND_TRIPS = 3 }; /* 4-34 */

/* clang-format off */
static const struct {
    unsigned function; /* its error and its time follow */
    uint8_t alarm;
} kinds[DEVIATIONS] = {
    [DEVIATION_FEEDBACK] = { P_FEEDBACK_LOSS,  ALARM_FEEDBACK },
    [DEVIATION_TRACKING] = { P_TRACKING_ERROR, ALARM_TRACKING },
    [DEVIATION_SPEED]    = { P_SPEED_MONITOR,  ALARM_SPEED_MONITOR },
};
/* clang-format on */

static struct fc302_tolerance tolerance_from(const struct fc302 *self, unsigned first)
{
    return (struct fc302_tolerance){fc302_value(self, first), fc302_value(self, first + 1)};
}

bool fc302_deviations_load(struct fc302 *self)
{
    struct fc302_deviations *deviations = &self->applications.deviations;
    const struct fc302_regulation *regulation = &self->applications.regulation;
    bool was_watched = deviations->watched;
    deviations->watched = false;
    for (unsigned i = 0; i < DEVIATIONS; i++) {
        struct fc302_deviation *deviation = &deviations->each[i];
        deviation->reaction = (unsigned)fc302_option(self, kinds[i].function);
        deviation->tolerance = tolerance_from(self, kinds[i].function + 1);
        if (i == DEVIATION_TRACKING && deviation->reaction == TRACKING_STOPS_AND_TRIPS)
            deviation->reaction = STOPS_AND_TRIPS;
        if (i == DEVIATION_FEEDBACK && !(regulation->closes_speed && regulation->speed_source == FROM_ENCODER))
            deviation->reaction = IGNORES;
        deviations->watched |= deviation->reaction != IGNORES || deviation->exceeded || deviation->acting;
    }
    deviations->while_ramping = tolerance_from(self, P_TRACKING_ERROR_RAMPING);
    deviations->after_ramping = fc302_value(self, P_TRACKING_AFTER_RAMPING);
    if (!was_watched) {
        deviations->updated = self->axis.machine.powered_time;
        deviations->ramp = self->axis.machine.speed;
        deviations->ramped = -INFINITY;
    }
    return deviations->watched;
}

/* The machine's ramp waits for a limited motor and knows the true speed. The one that is supervised does neither. */
static bool ramp_leaves_motor(const struct fc302 *self)
{
    const struct fc302_regulation *regulation = &self->applications.regulation;
    const struct machine *machine = &self->axis.machine;
    bool misreads = regulation->speed_source != FROM_ENCODER ||
                    machine->properties[MACHINE_ENCODER] * regulation->encoder_gain != PERCENT;
    bool has_ramp =
        machine->action == MACHINE_STOP || (machine->action >= MACHINE_RAMP && machine->action <= MACHINE_SPEED);
    return machine->running && has_ramp && (machine->torque_limited || (regulation->closes_speed && misreads));
}

static double ramp_goal(const struct fc302 *self)
{
    return self->axis.machine.target - self->applications.regulation.correction;
}

static bool is_ramping(const struct fc302 *self)
{
    return fabs(self->applications.deviations.ramp - ramp_goal(self)) > ARRIVED;
}

static void follow_ramp(struct fc302 *self, double measured)
{
    struct fc302_deviations *deviations = &self->applications.deviations;
    double now = self->axis.machine.powered_time;
    double goal = ramp_goal(self);
    bool slows = (goal - deviations->ramp) * deviations->ramp < 0;
    double slope = slows ? self->axis.command.deceleration : self->axis.command.acceleration;
    if (is_ramping(self))
        deviations->ramped = now;
    deviations->ramp = !ramp_leaves_motor(self) ? measured
                       : slope > 0              ? approach(deviations->ramp, goal, slope * (now - deviations->updated))
                                                : goal;
    deviations->updated = now;
}

static double ramping_time_left(const struct fc302 *self)
{
    const struct fc302_deviations *deviations = &self->applications.deviations;
    return deviations->ramped + deviations->after_ramping - self->axis.machine.powered_time;
}

static struct fc302_tolerance tolerance_of(const struct fc302 *self, unsigned kind)
{
    const struct fc302_deviations *deviations = &self->applications.deviations;
    return kind == DEVIATION_TRACKING && (is_ramping(self) || ramping_time_left(self) > MACHINE_ON_TIME)
               ? deviations->while_ramping
               : deviations->each[kind].tolerance;
}

static double time_left(const struct fc302 *self, unsigned kind)
{
    const struct fc302_deviation *deviation = &self->applications.deviations.each[kind];
    return deviation->exceeded ? deviation->since + tolerance_of(self, kind).time - self->axis.machine.powered_time
                               : INFINITY;
}

static void judge(struct fc302 *self, unsigned kind, double error)
{
    struct fc302_deviation *deviation = &self->applications.deviations.each[kind];
    if (!deviation->exceeded)
        deviation->since = self->axis.machine.powered_time;
    deviation->exceeded =
        deviation->reaction != IGNORES && self->axis.machine.running && fabs(error) > tolerance_of(self, kind).error;
    bool found = time_left(self, kind) <= MACHINE_ON_TIME;
    bool stopped = fc302_has_stopped(self);
    if (deviation->reaction == TRIPS ? found : deviation->reaction == STOPS_AND_TRIPS && deviation->acting && stopped)
        fc302_trip(self, kinds[kind].alarm);
    /* A motor that stands under its start, as a stalled one does, is still to be stopped. */
    deviation->acting =
        deviation->reaction > TRIPS && (found || (deviation->acting && !(stopped && !fc_is_started(self->functions))));
    bool warns = (found && deviation->reaction != TRIPS) || deviation->acting;
    faults_find(&self->axis.faults, (int)kinds[kind].alarm, warns ? ALARM_WARNING : 0);
}

void fc302_deviations_step(struct fc302 *self)
{
    const struct fc302_deviations *deviations = &self->applications.deviations;
    if (!deviations->watched)
        return;
    double measured =
        self->applications.regulation.closes_speed ? fc302_feedback_speed(self) : self->axis.machine.speed;
    follow_ramp(self, measured);
    for (unsigned kind = 0; kind < DEVIATIONS; kind++)
        judge(self, kind, (kind == DEVIATION_FEEDBACK ? self->axis.machine.speed : deviations->ramp) - measured);
}

unsigned fc302_deviation_functions(const struct fc302 *self)
{
    static const unsigned asked[] = {
        [JOGS] = FC_JOG, [FREEZES] = FC_FREEZE, [MAX_SPEED] = FC_MAX_SPEED, [STOPS_AND_TRIPS] = FC_STOP};
    const struct fc302_deviation *each = self->applications.deviations.each;
    unsigned functions = self->functions;
    for (unsigned kind = 0; kind < DEVIATIONS && fc_is_started(self->functions); kind++)
        if (each[kind].acting && each[kind].reaction < COUNT_OF(asked))
            functions |= asked[each[kind].reaction];
    return functions & ~self->functions & FC_STOP ? functions & ~(unsigned)FC_FREEZE : functions;
}

bool fc302_distrusts_feedback(const struct fc302 *self)
{
    const struct fc302_deviation *each = self->applications.deviations.each;
    return each[DEVIATION_FEEDBACK].acting || each[DEVIATION_SPEED].acting;
}

double fc302_deviations_horizon(const struct fc302 *self)
{
    const struct fc302_deviations *deviations = &self->applications.deviations;
    if (!deviations->watched)
        return INFINITY;
    double horizon = INFINITY;
    if (ramp_leaves_motor(self) && (is_ramping(self) || self->axis.machine.acceleration != 0))
        horizon = CONTROL_CYCLE;
    else if (ramp_leaves_motor(self) && ramping_time_left(self) > MACHINE_ON_TIME)
        horizon = ramping_time_left(self);
    for (unsigned kind = 0; kind < DEVIATIONS; kind++) {
        const struct fc302_deviation *deviation = &deviations->each[kind];
        if (time_left(self, kind) > MACHINE_ON_TIME)
            horizon = lesser(horizon, time_left(self, kind));
        /* The command of this step may have ended a stop, or the cause. */
        if (deviation->acting && fc302_has_stopped(self) && !fc_is_started(self->functions))
            horizon = lesser(horizon, deviation->reaction == STOPS_AND_TRIPS ? 0 : CONTROL_CYCLE);
        if (deviation->exceeded && !ramp_leaves_motor(self))
            horizon = lesser(horizon, CONTROL_CYCLE);
    }
    return horizon;
}
