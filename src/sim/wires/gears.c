#include "sim/wires/gears.h"

#include <math.h>
#include <stdlib.h>

static struct gear_train *train_of(const struct sim *sim, const struct axis *axis, size_t *place)
{
    for (struct gear_train *train = sim->wiring.trains; train; train = train->next)
        for (*place = 0; *place < train->shaft.count; ++*place)
            if (train->axes[*place] == axis)
                return train;
    return NULL;
}

struct axis *gear_leader(const struct sim *sim, const struct axis *motor, double *ratio)
{
    size_t own = 0, leaders = 0;
    const struct gear_train *train = train_of(sim, motor, &own);
    if (!train || !train->leaders[own])
        return NULL;
    train_of(sim, train->leaders[own], &leaders);
    *ratio = train->shaft.motors[own].ratio / train->shaft.motors[leaders].ratio;
    return train->leaders[own];
}

static void step_devices(struct sim *sim, const struct gear_train *train)
{
    for (size_t i = 0; i < train->shaft.count; i++)
        device_wake(train->axes[i]->device);
    sim_settle(sim);
}

static void exchange(struct sim *sim, struct gear_train *train)
{
    step_devices(sim, train);
    bool changed = shaft_exchange(&train->shaft);
    if (changed)
        step_devices(sim, train);
    train->due = changed || !shaft_settle(&train->shaft) ? next_millisecond(sim_now(sim)) : NEVER;
}

nanos gears_run(struct sim *sim)
{
    nanos due = NEVER;
    for (struct gear_train *train = sim->wiring.trains; train; train = train->next) {
        if (train->due <= sim_now(sim))
            exchange(sim, train);
        else
            for (size_t i = 0; i < train->shaft.count; i++)
                if (train->axes[i]->device->stepped)
                    train->due = next_millisecond(sim_now(sim));
        due = earlier(due, train->due);
    }
    return due;
}

void gears_forget_steps(struct sim *sim)
{
    for (struct gear_train *train = sim->wiring.trains; train; train = train->next)
        for (size_t i = 0; i < train->shaft.count; i++)
            train->axes[i]->device->stepped = false;
}

/* Whether `axis` is `leader`, or is geared to it through any number of others. */
static bool follows(const struct sim *sim, const struct axis *axis, const struct axis *leader)
{
    double ratio = 0;
    while (axis && axis != leader)
        axis = gear_leader(sim, axis, &ratio);
    return axis != NULL;
}

/* Only notes the axis and its ratio: the machine is not touched until install(). */
static bool plan_motor(struct gear_train *plan, struct axis *axis, struct axis *leader, double ratio,
                       struct error *error)
{
    if (plan->shaft.count == SHAFT_MOTORS_MAX)
        return fail(error, "a shaft has at most %d motors", SHAFT_MOTORS_MAX);
    if (fabs(ratio) > SHAFT_RATIO_MAX || fabs(ratio) < 1 / SHAFT_RATIO_MAX)
        return fail(error, "the gears would add up to a ratio of %g: keep it between %g and %g", fabs(ratio),
                    1 / SHAFT_RATIO_MAX, SHAFT_RATIO_MAX);
    plan->axes[plan->shaft.count] = axis;
    plan->leaders[plan->shaft.count] = leader;
    plan->shaft.motors[plan->shaft.count++].ratio = ratio;
    return true;
}

/* Plans `top` behind `leader`, and then all that follows `top` now, but not `without` and what follows that. */
static bool plan_branch(const struct sim *sim, struct gear_train *plan, struct axis *top, struct axis *leader,
                        double ratio, const struct axis *without, struct error *error)
{
    size_t place = 0;
    const struct gear_train *train = train_of(sim, top, &place);
    if (!plan_motor(plan, top, leader, ratio, error))
        return false;
    for (size_t i = place + 1; train && i < train->shaft.count; i++)
        if (follows(sim, train->axes[i], top) && !follows(sim, train->axes[i], without) &&
            !plan_motor(plan, train->axes[i], train->leaders[i],
                        ratio * train->shaft.motors[i].ratio / train->shaft.motors[place].ratio, error))
            return false;
    return true;
}

static struct axis *first_of(const struct sim *sim, struct axis *axis, double *ratio)
{
    size_t place = 0;
    const struct gear_train *train = train_of(sim, axis, &place);
    *ratio = train ? train->shaft.motors[place].ratio : 1;
    return train ? train->axes[0] : axis;
}

static void dissolve(struct sim *sim, const struct axis *axis)
{
    size_t place = 0;
    struct gear_train *train = train_of(sim, axis, &place), **link = &sim->wiring.trains;
    while (*link && *link != train)
        link = &(*link)->next;
    if (!*link)
        return;
    *link = train->next;
    shaft_release(&train->shaft);
    free(train);
}

/* Takes the plan over. A motor that is alone needs no train. */
static void install(struct sim *sim, struct gear_train *plan)
{
    size_t count = plan->shaft.count;
    if (count < 2) {
        step_devices(sim, plan);
        free(plan);
        return;
    }
    plan->shaft.count = 0;
    for (size_t i = 0; i < count; i++)
        shaft_add(&plan->shaft, &plan->axes[i]->machine, plan->shaft.motors[i].ratio);
    plan->next = sim->wiring.trains;
    sim->wiring.trains = plan;
    exchange(sim, plan);
}

/* `joined` is the shaft that the motor will be on, and `left` what remains of its old one, if that is another. */
static bool plan_change(const struct sim *sim, struct axis *motor, struct axis *leader, double ratio,
                        struct gear_train *joined, struct gear_train *left, struct error *error)
{
    double leaders_ratio = 1, own_ratio = 1;
    struct axis *new_first = leader ? first_of(sim, leader, &leaders_ratio) : NULL;
    struct axis *old_first = first_of(sim, motor, &own_ratio);
    return (!leader || plan_branch(sim, joined, new_first, NULL, 1, motor, error)) &&
           plan_branch(sim, joined, motor, leader, leader ? ratio * leaders_ratio : 1, NULL, error) &&
           (old_first == motor || old_first == new_first || plan_branch(sim, left, old_first, NULL, 1, motor, error));
}

bool gear_connect(struct sim *sim, struct axis *motor, struct axis *leader, double ratio, struct error *error)
{
    if (leader == motor)
        return fail(error, "a motor cannot be geared to itself");
    if (follows(sim, leader, motor))
        return fail(error, "%s is already geared to %s, and gears cannot form a loop", sim_name(sim, leader->device),
                    sim_name(sim, motor->device));
    struct gear_train *joined = calloc(1, sizeof *joined), *left = calloc(1, sizeof *left);
    if (!joined || !left)
        fail(error, "out of memory");
    if (!joined || !left || !plan_change(sim, motor, leader, ratio, joined, left, error)) {
        free(joined);
        free(left);
        return false;
    }
    step_devices(sim, joined);
    step_devices(sim, left);
    dissolve(sim, motor);
    dissolve(sim, leader);
    install(sim, joined);
    install(sim, left);
    return true;
}
