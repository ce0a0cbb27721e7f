/* A master's mistakes with the control word, the mode and the set-point handshake of CiA 402. Most of them are also
 * what a correct master does for a moment, so each is a doubt at first, and a finding once it has lasted. */
#include "review/review.h"

#include "core/sdo/sdo.h"
#include "model/cia402/binding.h"

#define ELSEWHERE 0.01 /* revolutions */
#define PATIENCE  (500 * MILLISECOND)
#define PREPARING (800 * MILLISECOND) /* for which a target may wait for its start */
#define CROSSING  (100 * MILLISECOND) /* a command this soon after a change of state may have been on its way */

enum { COMMAND_BITS = CIA402_CW_COMMAND | CIA402_CW_FAULT_RESET };

enum doubt {
    DOUBT_NONE,
    DOUBT_COMMAND,
    DOUBT_RESET_IN_FAULT,
    DOUBT_RESET_IN_OPERATION,
    DOUBT_NO_MODE,
    DOUBT_DEFAULT_MODE,
    DOUBT_NO_NEW_EDGE,
    DOUBT_NO_EDGE,
};

/* clang-format off */
static const struct {
    enum finding finding;
    nanos patience;
    const char *detail;
} doubts[] = {
    [DOUBT_COMMAND]            = { FINDING_COMMAND_IGNORED,     PATIENCE,  NULL },
    [DOUBT_RESET_IN_FAULT]     = { FINDING_FAULT_RESET_HELD,    PATIENCE,  "the cause is gone, and the drive stays in Fault" },
    [DOUBT_RESET_IN_OPERATION] = { FINDING_FAULT_RESET_HELD,    PATIENCE,  "in Operation enabled" },
    [DOUBT_NO_MODE]            = { FINDING_NO_MODE,             PATIENCE,  "6060h is 0" },
    [DOUBT_DEFAULT_MODE]       = { FINDING_NO_MODE,             PATIENCE,  "the drive is still in velocity mode, and the target is for another" },
    [DOUBT_NO_NEW_EDGE]        = { FINDING_SET_POINT_HANDSHAKE, PATIENCE,  "607Ah changed while bit 4 stayed high" },
    [DOUBT_NO_EDGE]            = { FINDING_SET_POINT_HANDSHAKE, PREPARING, "607Ah changed, and bit 4 did not rise" },
};
/* clang-format on */

/* One for each axis. */
struct axis_review {
    enum doubt doubt;
    nanos due; /* when the doubt becomes a finding; 0 if it has, or there is none */
    enum cia402_state state;
    nanos state_since;
    uint16_t control;
    bool is_preset; /* the control word is still the one that the device started with, as from a DCF */
    bool commanded; /* the command is newer than the state */
    bool is_left;   /* it has had its effect, and has only been left standing since */
    bool mode_chosen, positioning;
    int64_t selected_mode, set_point; /* 6060h, and 607Ah at the last handshake */
    nanos taken_at;                   /* of that handshake */
    bool is_taken;                    /* bit 4 is still high from it, and 607Ah the same */
    bool took_old;                    /* it has brought no new target */
    struct provisional late_target;
};

static enum doubt control_doubt(const struct axis_review *review, const struct cia402 *axis,
                                const struct machine *machine)
{
    bool resetting = axis->control & CIA402_CW_FAULT_RESET;
    if (!axis->remote || review->is_preset)
        return DOUBT_NONE;
    if (axis->state == CIA402_FAULT && resetting)
        return alarm_set_any(&machine->alarms.causes) || machine->alarms.locked ? DOUBT_NONE : DOUBT_RESET_IN_FAULT;
    if (axis->state == CIA402_OPERATION_ENABLED)
        return resetting ? DOUBT_RESET_IN_OPERATION : DOUBT_NONE;
    /* A master may leave its last command standing while the drive is tripped or interlocked. */
    bool excused = axis->state == CIA402_FAULT ? !review->commanded : axis->inhibit != NULL;
    return !excused && cia402_ignores_command(axis) ? DOUBT_COMMAND : DOUBT_NONE;
}

static int64_t value_of(const struct cia402_objects *objects, enum process which)
{
    return values_get(&objects->device->values, objects->process[which]);
}

static bool target_is_elsewhere(const struct cia402 *axis)
{
    return fabs(axis->target.position - axis->position_demand) > ELSEWHERE;
}

/* A drive that has one mode, or that runs in the one it started with, needs no selection. */
static enum doubt mode_doubt(struct axis_review *review, const struct cia402_event *step)
{
    const struct cia402_objects *objects = step->objects;
    const struct cia402 *axis = step->axis;
    int64_t modes = (uint16_t)values_get(&objects->device->values, objects->supported_modes);
    bool has_choice = objects->process[MODE] && (modes & (modes - 1)) != 0;
    if (axis->mode != CIA402_NO_MODE && (!has_choice || (step->machine->speed != 0 && axis->operating))) {
        review->mode_chosen = true;
        return DOUBT_NONE;
    }
    if (!objects->process[MODE])
        return DOUBT_NONE;
    if (axis->mode == CIA402_NO_MODE || value_of(objects, MODE) == CIA402_NO_MODE)
        return DOUBT_NO_MODE;
    const struct cia402_targets *target = &axis->target;
    bool aims_otherwise =
        target->speed != 0 || target->torque != 0 || (value_of(objects, TARGET_POSITION) && target_is_elsewhere(axis));
    return axis->mode == CIA402_VL && target->vl_speed == 0 && aims_otherwise ? DOUBT_DEFAULT_MODE : DOUBT_NONE;
}

static enum doubt set_point_doubt(const struct axis_review *review, const struct cia402_event *step)
{
    const struct cia402_pp *pp = &step->axis->data.pp;
    if (value_of(step->objects, TARGET_POSITION) == review->set_point || pp->requested || pp->moving ||
        provisional_is_open(&review->late_target) || !target_is_elsewhere(step->axis))
        return DOUBT_NONE;
    return step->axis->control & CIA402_CW_NEW_SET_POINT ? DOUBT_NO_NEW_EDGE : DOUBT_NO_EDGE;
}

/* A master whose control word overtakes its target is always one set-point behind. One that merely prepares the next
 * target early ends with an edge that no target follows. */
static void check_order(struct observation *self, struct axis_review *review, const struct cia402_event *step)
{
    const struct cia402 *axis = step->axis;
    bool has_changed = value_of(step->objects, TARGET_POSITION) != review->set_point;
    nanos now = device_now(self->device);
    if (axis->notices & CIA402_SET_POINT_TAKEN) {
        review->taken_at = now;
        review->is_taken = true;
        review->took_old = !has_changed && !(axis->control & CIA402_CW_RELATIVE);
    } else if (review->is_taken && !(axis->control & CIA402_CW_NEW_SET_POINT)) {
        review->is_taken = false;
        provisional_withdraw(self, &review->late_target);
    } else if (review->is_taken && has_changed) {
        if (review->took_old && now - review->taken_at < CROSSING)
            provisional_report(
                self, &review->late_target,
                REPORT(FINDING_SET_POINT_HANDSHAKE, .cure = "send 607Ah before bit 4 rises, or in the same PDO"),
                "607Ah came just after bit 4 had risen, so the drive took the target before it");
        review->is_taken = false;
    }
}

static enum doubt target_doubt(struct observation *self, struct axis_review *review, const struct cia402_event *step)
{
    const struct cia402_objects *objects = step->objects;
    const struct cia402 *axis = step->axis;
    if (!review->mode_chosen) {
        bool selects = objects->selected_mode != review->selected_mode && objects->selected_mode != CIA402_NO_MODE;
        review->mode_chosen = selects || axis->requested_mode < 0;
        review->selected_mode = objects->selected_mode;
    }
    if (axis->notices & CIA402_SET_POINT_LOST)
        review_report(self, FINDING_SET_POINT_HANDSHAKE, "bit 4 fell before there was room, so it is lost");
    check_order(self, review, step);
    if (axis->notices & CIA402_SET_POINT_TAKEN)
        review->set_point = value_of(objects, TARGET_POSITION);
    bool positioning = axis->operating && axis->mode == CIA402_PP;
    if (positioning && !review->positioning && !axis->data.pp.moving)
        review->set_point = axis->control & CIA402_CW_NEW_SET_POINT ? INT64_MIN : value_of(objects, TARGET_POSITION);
    review->positioning = positioning;

    if (!cia402_is_at_work(axis))
        return DOUBT_NONE;
    enum doubt doubt = review->mode_chosen ? DOUBT_NONE : mode_doubt(review, step);
    return positioning && !doubt ? set_point_doubt(review, step) : doubt;
}

static void report_doubt(const struct observation *self, struct axis_review *review)
{
    review->due = 0;
    if (doubts[review->doubt].detail)
        review_report(self, doubts[review->doubt].finding, "%s", doubts[review->doubt].detail);
    else
        review_report_as(self, REPORT(FINDING_COMMAND_IGNORED, .risk = review->is_left), "%s, %04Xh, in %s%s",
                         cia402_command_name(review->control), review->control, cia402_state_name(review->state),
                         review->is_left ? ", left standing from before the drive stopped itself" : "");
}

static void report_lasting_doubts(struct observation *self)
{
    struct axis_review *reviews = (void *)self->state;
    nanos next = NEVER;
    for (struct axis_review *review = reviews; review < reviews + self->audience->places; review++) {
        if (review->due > device_now(self->device))
            next = earlier(next, review->due);
        else if (review->due)
            report_doubt(self, review);
    }
    observe_at(self, next);
}

static void review_step(struct observation *self, struct axis_review *review, const struct cia402_event *step)
{
    const struct cia402 *axis = step->axis;
    nanos now = device_now(self->device);
    bool new_command = (axis->control ^ review->control) & CIA402_CW_COMMAND;
    if (axis->state != review->state) {
        review->state_since = review->state == CIA402_NOT_READY ? now - CROSSING : now;
        review->commanded = false;
    } else if (new_command && now - review->state_since >= CROSSING) {
        review->commanded = true;
    }
    review->is_left = (review->is_left && !((axis->control ^ review->control) & COMMAND_BITS)) ||
                      axis->state == CIA402_SWITCHED_ON || axis->state == CIA402_OPERATION_ENABLED;
    review->is_preset &= axis->control == review->control;
    review->state = axis->state;
    review->control = axis->control;

    enum doubt of_target = step->objects ? target_doubt(self, review, step) : DOUBT_NONE;
    enum doubt of_control = control_doubt(review, axis, step->machine);
    enum doubt doubt = of_control ? of_control : of_target;
    if (doubt == review->doubt)
        return;
    review->doubt = doubt;
    review->due = doubt ? now + doubts[doubt].patience : 0;
    if (doubt == DOUBT_COMMAND && new_command && review->commanded)
        report_doubt(self, review);
    else if (doubt)
        observe_at(self, earlier(self->due, review->due));
}

/* Process data repeats a command by itself, but a master that writes it again by SDO expects an effect. */
static void note_write(struct observation *self, const struct od_entry *entry)
{
    if (!profile_is_control_word(self->device->values.dictionary, entry))
        return;
    struct axis_review *review = (struct axis_review *)(void *)self->state + logical_device_of(entry->index);
    if (review->is_left && review->doubt == DOUBT_COMMAND) {
        review->is_left = false;
        review->due = device_now(self->device) + PATIENCE;
        observe_at(self, earlier(self->due, review->due));
    }
}

static void hear(struct observation *self, const struct event *event)
{
    if (event->type == EVENT_TIMER) {
        report_lasting_doubts(self);
        return;
    }
    if (event->type == EVENT_SDO_WRITTEN) {
        note_write(self, event->sdo.transfer->entry);
        return;
    }
    const struct cia402_objects *objects = event->cia402.objects;
    struct axis_review *review = (struct axis_review *)(void *)self->state + (objects ? objects->dialect.axis : 0);
    if (event->type == EVENT_CIA402_STEPPED)
        review_step(self, review, &event->cia402);
    else if (objects)
        *review = (struct axis_review){.control = (uint16_t)value_of(objects, CONTROL_WORD),
                                       .is_preset = true,
                                       .selected_mode = objects->selected_mode};
    else
        *review = (struct axis_review){0};
}

const struct observer commands_observer = {
    hear, EVENT_BIT(EVENT_CIA402_STARTED) | EVENT_BIT(EVENT_CIA402_STEPPED) | EVENT_BIT(EVENT_SDO_WRITTEN),
    .place_size = sizeof(struct axis_review)};
