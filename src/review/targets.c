/* An enabled drive of CiA 402 that does not move: its target is for another mode, or a limit or a control bit holds it.
 */
#include "review/review.h"

#include "core/sdo/sdo.h"
#include "model/cia402/binding.h"

#define PATIENCE  (500 * MILLISECOND)
#define ELSEWHERE 0.01 /* revolutions */

enum { PDOS_CHECKED = 64 }; /* every PDO of a cycle has come by then */

#define IN(mode) (1U << CIA402_##mode)
#define ANY_MODE (~0U)
#define PROFILES (IN(PP) | IN(PV))

/* clang-format off */
static const struct target {
    enum process which;
    unsigned modes; /* that follow it */
} targets[] = {
    { VL_TARGET,          IN(VL) },
    { TARGET_VELOCITY,    IN(PV) | IN(CSV) },
    { TARGET_TORQUE,      IN(TQ) | IN(CST) },
    { TARGET_POSITION,    IN(PP) | IN(CSP) },
    { INTERPOLATION_DATA, IN(IP) },
};

/* The objects that allow no motion while they are 0. */
static const struct limit {
    uint16_t index;
    uint8_t sub;
    unsigned modes;
    int direction; /* in which it limits; 0 for both */
    bool is_open;  /* some drives take 0 for no limit */
} limits[] = {
    { 0x6072, 0, ANY_MODE,           0, false },
    { 0x60E0, 0, ANY_MODE,           1, false },
    { 0x60E1, 0, ANY_MODE,          -1, false },
    { 0x6081, 0, IN(PP),             0, false },
    { 0x6080, 0, ~IN(VL),            0, false },
    { 0x607F, 0, PROFILES,           0, true },
    { 0x6046, 2, IN(VL),             0, false },
    { 0x6099, 1, IN(HM),             0, false },
    { 0x6083, 0, PROFILES,           0, true },
    { 0x6084, 0, PROFILES,           0, true },
    { 0x6087, 0, IN(TQ),             0, true },
};
/* clang-format on */

enum { HOMING_IN_PLACE_FIRST = 35, OBJ_PROFILE_VELOCITY = 0x6081 };

/* One for each axis. */
struct axis_targets {
    const struct cia402 *axis;
    const struct cia402_objects *objects; /* NULL for a model that binds the profile itself */
    int64_t values[COUNT_OF(targets)];
    unsigned waiting;        /* a bit for each target that has asked for motion since the axis last moved */
    unsigned written;        /* a bit for each limit that the master has written or sends */
    bool has_moved, checked; /* since the start; the limits, in this mode since operation was enabled */
    enum cia402_mode mode;
    nanos due; /* when the standstill is judged, or 0 */
    const struct target *ignored;
    bool written_enabled; /* the last of the waiting targets came while operation was enabled */
    struct provisional wrong_target, held, zero;
};

struct all_targets {
    unsigned pdos_to_check;
    struct axis_targets axes[];
};

static bool is_followed(const struct cia402_objects *objects, const struct target *target)
{
    bool stands_in = target->which == TARGET_POSITION && !objects->process[INTERPOLATION_DATA];
    return (target->modes | (stands_in ? IN(IP) : 0)) >> objects->axis->mode & 1;
}

/* The direction in which the mode's own target would move the axis, or 0. */
static int wanted_direction(const struct cia402 *axis, const struct machine *machine)
{
    double wish = 0, position = cia402_position(axis, machine);
    switch (axis->mode) {
    case CIA402_VL:
        wish = axis->target.vl_speed;
        break;
    case CIA402_PV:
    case CIA402_CSV:
        wish = axis->target.speed;
        break;
    case CIA402_TQ:
    case CIA402_CST:
        wish = axis->target.torque;
        break;
    case CIA402_HM:
        return axis->control & CIA402_CW_START_HOMING && !axis->homed && axis->settings.homing.method > 0 &&
               axis->settings.homing.method < HOMING_IN_PLACE_FIRST;
    case CIA402_PP:
    case CIA402_IP:
    case CIA402_CSP:
        wish = (axis->mode == CIA402_PP   ? axis->data.pp.current.position
                : axis->mode == CIA402_IP ? axis->target.interpolated
                                          : axis->target.position) -
               position;
        wish = fabs(wish) > ELSEWHERE ? wish : 0;
        break;
    default:
        break;
    }
    return (wish > 0) - (wish < 0);
}

/* A device from a file takes a 0 for "not set", and moves. So the objects are judged, and not the motion. */
static bool report_zero(struct observation *self, struct axis_targets *state, int direction)
{
    const struct cia402_objects *objects = state->objects;
    for (const struct limit *limit = limits; limit < limits + COUNT_OF(limits); limit++) {
        const struct od_entry *entry = cia402_objects_entry(objects, limit->index, limit->sub);
        if (!entry || !(limit->modes >> objects->axis->mode & 1) || limit->direction == -direction ||
            cia402_objects_value(objects, entry) != 0 || !(entry->flags & (OD_WRITABLE | OD_RX_ANY)))
            continue;
        bool by_master = state->written >> (limit - limits) & 1 || cia402_objects_default(objects, entry) != 0;
        if (!by_master && limit->index != OBJ_PROFILE_VELOCITY)
            continue;
        char title[OD_TITLE_SIZE];
        provisional_report(self, &state->zero, REPORT(FINDING_MOTION_BLOCKED, .risk = limit->is_open || !by_master),
                           "%s is 0%s", od_title(entry, title),
                           by_master ? "" : " unless the real drive has a value stored");
        if (limit->direction) /* the profile itself explains the others */
            provisional_explains(self, &state->zero, objects->dialect.axis);
        return true;
    }
    return false;
}

/* These bits are also how a master pauses, so they count only for an axis that has never moved. */
static void report_held(struct observation *self, struct axis_targets *state)
{
    enum { RAMP_BITS = CIA402_CW_ENABLE_RAMP | CIA402_CW_UNLOCK_RAMP | CIA402_CW_USE_REFERENCE };
    const struct cia402 *axis = state->axis;
    const char *cure = NULL;
    if (axis->control & CIA402_CW_HALT && !axis->options.no_halt)
        cure = "clear control bit 8";
    else if (axis->mode == CIA402_VL && !axis->options.no_ramp_bits && (axis->control & RAMP_BITS) != RAMP_BITS)
        cure = "set control bits 4 to 6, as in 007Fh";
    else if (axis->mode == CIA402_IP && !(axis->control & CIA402_CW_INTERPOLATE))
        cure = "set control bit 4, as in 001Fh";
    if (cure)
        provisional_report(self, &state->held, REPORT(FINDING_MOTION_BLOCKED, .cure = cure),
                           "the control word is %04Xh in mode %d", axis->control, axis->mode);
}

static void report_wrong_target(struct observation *self, struct axis_targets *state)
{
    const struct cia402_objects *objects = state->objects;
    /* A drive that is still in the mode that it started with has the finding no-mode. */
    double usual = cia402_objects_default(objects, objects->process[MODE]);
    if (objects->axis->mode == CIA402_VL && (!objects->selected_mode || (double)objects->selected_mode == usual))
        return;
    for (const struct target *target = targets; target < targets + COUNT_OF(targets); target++)
        if (state->waiting >> (target - targets) & 1 && is_followed(objects, target))
            return;
    for (const struct target *target = targets; target < targets + COUNT_OF(targets); target++) {
        if (!(state->waiting >> (target - targets) & 1) || provisional_is_open(&state->wrong_target))
            continue;
        char title[OD_TITLE_SIZE];
        state->ignored = target;
        provisional_report(self, &state->wrong_target, REPORT(FINDING_TARGET_IGNORED),
                           "%s has no effect in mode %d (%s)", od_title(objects->process[target->which], title),
                           objects->axis->mode, cia402_profile_name(objects->axis->mode));
        provisional_explains(self, &state->wrong_target, objects->dialect.axis);
    }
}

static void judge_standstill(struct observation *self, struct axis_targets *state)
{
    const struct cia402 *axis = state->objects->axis;
    int direction = wanted_direction(axis, state->objects->machine);
    if (!direction && cia402_is_at_work(axis))
        report_wrong_target(self, state);
    if (!direction || report_zero(self, state, direction))
        return;
    if (axis->mode == CIA402_PP && axis->data.pp.moving && axis->data.pp.current.speed == 0)
        provisional_report(self, &state->zero,
                           REPORT(FINDING_MOTION_BLOCKED, .cure = "write it before control bit 4 rises"),
                           "the profile velocity was 0 when the set-point was taken");
    else if (!state->has_moved && state->waiting)
        report_held(self, state);
}

static void judge_due(struct observation *self)
{
    struct all_targets *all = (void *)self->state;
    nanos next = NEVER;
    for (struct axis_targets *state = all->axes; state < all->axes + self->audience->places; state++) {
        if (state->due > device_now(self->device)) {
            next = earlier(next, state->due);
        } else if (state->due) {
            state->due = 0;
            (state->objects ? judge_standstill : report_held)(self, state);
        }
    }
    observe_at(self, next);
}

/* Returns whether any has changed. A master that copies the position to its target asks for nothing. */
static bool take_targets(struct axis_targets *state, bool enabled)
{
    const struct cia402_objects *objects = state->objects;
    bool changed = false;
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        int64_t value = values_get(&objects->device->values, objects->process[targets[i].which]);
        if (value == state->values[i])
            continue;
        bool is_place = targets[i].modes & (IN(PP) | IN(IP));
        double away = (double)value - cia402_objects_value(objects, objects->process[POSITION]);
        bool asks = value && (!is_place || fabs(away * objects->units.position) > ELSEWHERE);
        state->values[i] = value;
        state->waiting = asks ? state->waiting | 1U << i : state->waiting & ~(1U << i);
        state->written_enabled = asks ? enabled : state->written_enabled;
        changed = true;
    }
    return changed;
}

/* The axis moves after all. So the other target may be one that the master fills in whatever the mode. */
static void excuse_wrong_target(struct observation *self, struct axis_targets *state)
{
    struct provisional was = state->wrong_target;
    provisional_withdraw(self, &state->wrong_target);
    if (provisional_is_open(&was) && state->written_enabled)
        review_report_as(self, REPORT(FINDING_TARGET_IGNORED, .risk = true), "%s", was.detail);
}

static void note_motion(struct observation *self, struct axis_targets *state, const struct cia402_event *step)
{
    /* An axis that follows a position is never far from its demand. */
    bool follows = (IN(PP) | IN(IP) | IN(CSP)) >> step->axis->mode & 1 &&
                   (step->axis->mode != CIA402_PP || step->axis->data.pp.moving);
    int direction = !follows ? wanted_direction(step->axis, step->machine) : step->machine->speed > 0 ? 1 : -1;
    state->due = state->waiting = 0;
    state->has_moved = true;
    state->checked = direction;
    provisional_withdraw(self, &state->held);
    excuse_wrong_target(self, state);
    if (direction && report_zero(self, state, direction))
        provisional_uphold(&state->zero);
    else if (direction)
        provisional_withdraw(self, &state->zero);
}

static void review_step(struct observation *self, struct axis_targets *state, const struct cia402_event *step)
{
    const struct cia402 *axis = step->axis;
    bool enabled = axis->operating && axis->remote;
    bool new_mode = axis->mode != state->mode;
    state->mode = axis->mode;
    if (new_mode && state->ignored && is_followed(step->objects, state->ignored))
        provisional_withdraw(self, &state->wrong_target);
    if (enabled && step->machine->speed != 0) {
        if (!state->checked || new_mode)
            note_motion(self, state, step);
        return;
    }
    /* What was written during a move has had its effect, or belongs to that move. */
    bool has_stopped = state->checked;
    bool changed = take_targets(state, enabled);
    state->checked = false;
    if (has_stopped)
        state->waiting = 0;
    if (!enabled) {
        state->due = 0;
        review_forget_obstacle(self, step->objects->dialect.axis);
    } else if (!state->due && (changed || state->waiting || axis->control & CIA402_CW_NEW_SET_POINT || has_stopped)) {
        state->due = device_now(self->device) + PATIENCE;
        observe_at(self, earlier(self->due, state->due));
    }
}

/* Without the objects, only the control bits of velocity mode can be judged. */
static void review_plain_step(struct observation *self, struct axis_targets *state, const struct cia402_event *step)
{
    const struct cia402 *axis = state->axis = step->axis;
    const struct values *values = &self->device->values;
    if (state->has_moved)
        return;
    state->has_moved = axis->operating && step->machine->speed != 0;
    if (state->has_moved)
        provisional_withdraw(self, &state->held);
    if (state->has_moved || !axis->operating || !axis->remote ||
        !values_get(values, profile_variable(values->dictionary, OBJ_402_VL_TARGET))) {
        state->due = 0;
    } else if (!state->due) {
        state->due = device_now(self->device) + PATIENCE;
        observe_at(self, state->due);
    }
}

static void note_written(struct all_targets *all, const struct od_entry *entry)
{
    unsigned place = logical_device_of(entry->index);
    for (size_t i = 0; place < LOGICAL_DEVICES_MAX && i < COUNT_OF(limits); i++)
        if (logical_first_index(entry->index) == limits[i].index && entry->sub == limits[i].sub)
            all->axes[place].written |= 1U << i;
}

static void hear(struct observation *self, const struct event *event)
{
    struct all_targets *all = (void *)self->state;
    if (event->type == EVENT_CIA402_STEPPED) {
        if (event->cia402.objects)
            review_step(self, &all->axes[event->cia402.objects->dialect.axis], &event->cia402);
        else
            review_plain_step(self, all->axes, &event->cia402);
    } else if (event->type == EVENT_CIA402_STARTED && event->cia402.objects) {
        struct axis_targets *state = &all->axes[event->cia402.objects->dialect.axis];
        *state = (struct axis_targets){.axis = event->cia402.axis, .objects = event->cia402.objects};
        for (size_t i = 0; i < COUNT_OF(targets); i++)
            state->values[i] = values_get(&self->device->values, state->objects->process[targets[i].which]);
        observe_events(self, EVENT_BIT(EVENT_SDO_WRITTEN) | EVENT_BIT(EVENT_MOTOR_STARTED), true);
    } else if (event->type == EVENT_SDO_WRITTEN) {
        note_written(all, event->sdo.transfer->entry);
    } else if (event->type == EVENT_MOTOR_STARTED ||
               (event->type == EVENT_STATE && event->state.next == PORT_OPERATIONAL)) {
        all->pdos_to_check = PDOS_CHECKED;
        observe_events(self, EVENT_BIT(EVENT_PDO), true);
    } else if (event->type == EVENT_PDO && event->pdo.direction == PDO_RECEIVE) {
        for (size_t i = 0; i < event->pdo.map->count; i++)
            note_written(all, event->pdo.map->copies[i].entry);
        observe_events(self, EVENT_BIT(EVENT_PDO), --all->pdos_to_check);
    } else if (event->type == EVENT_TIMER) {
        judge_due(self);
    }
}

const struct observer targets_observer = {
    hear, EVENT_BIT(EVENT_CIA402_STARTED) | EVENT_BIT(EVENT_CIA402_STEPPED) | EVENT_BIT(EVENT_STATE),
    sizeof(struct all_targets), sizeof(struct axis_targets)};
