/* Following a run, and the verdict. */
#include "can/wire.h"
#include "core/sdo/sdo.h"
#include "ethercat/wire.h"
#include "model/common/drive_model.h"
#include "sim/judge/internal.h"
#include "sim/rules/rules.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TURNING_RPM    1.0
#define STORY_SIZE_MAX 1000000

/* The time in which no master can have noticed a fault. */
#define DISTURBANCE SECOND

/* After the command's end: long enough for a slow supervision and a long ramp. */
#define AFTERMATH       (60 * SECOND)
#define AFTERMATH_LEAST SECOND

const char *const verdict_names[VERDICT_COUNT] = {"recovered",    "gave-up",     "mistake", "unnoticed",
                                                  "left-running", "rule-broken", "hung",    "crashed"};

static bool is_driven(struct sim *sim, struct axis *axis)
{
    if (axis->kind != AXIS_MOTOR || !axis_is_running(axis))
        return false;
    look_begin(sim, axis->device);
    bool turns = fabs(axis->machine.speed) >= TURNING_RPM;
    look_end(sim);
    return turns;
}

static void follow_motion(struct judge *judge, struct followed_axis *followed, bool moves)
{
    nanos now = sim_now(judge->sim), since = followed->moving_since;
    unsigned device = followed->axis->device->number;
    if (moves && since == NEVER) {
        followed->moving_since = now;
        moment_add(judge, (struct moment){now, MOMENT_MOTION_START, device, 0});
    } else if (!moves && since != NEVER) {
        followed->moving_since = NEVER;
        moment_add(judge, (struct moment){since + (now - since) / 2, MOMENT_MID_MOTION, device, 0});
    }
}

static void sample(struct judge *judge, struct followed_axis *followed)
{
    nanos now = sim_now(judge->sim);
    struct axis *axis = followed->axis;
    follow_motion(judge, followed, is_driven(judge->sim, axis));
    const char *state = axis->kind == AXIS_NONE ? NULL : model_status(model_of(judge, followed), axis).state;
    if (state != followed->state)
        moment_add(judge, (struct moment){now, MOMENT_STATE, axis->device->number, 0});
    followed->state = state;
    attention_sample(judge, followed);
}

static void hear(struct observation *self, const struct event *event)
{
    const struct device *device = self->device;
    struct judge *judge = ((struct sim *)device->environment->context)->judge;
    struct followed_axis *axes = &judge->axes[judge->first_axis[device->number]];
    nanos now = device_now(device);
    if (event->type == EVENT_STATE && event->state.next == PORT_OPERATIONAL)
        mistakes_forgive_start_up(judge, device);
    if (event->type == EVENT_FINDING)
        mistakes_hear(judge, device, event->text.report);
    else if (event->type == EVENT_STATE)
        moment_add(judge, (struct moment){now, MOMENT_STATE, device->number, 0});
    else if (EVENT_BIT(event->type) & EVENTS_SDO_DONE)
        moment_add(judge, (struct moment){now, MOMENT_SDO, device->number, event->sdo.transfer->index});
    else if (event->type == EVENT_TIMER && judge->ended_at == NEVER)
        observe_at(self, now + SAMPLE_PERIOD);
    for (unsigned i = 0; i < device->axis_count; i++) {
        struct followed_axis *followed = &axes[i];
        bool takes_pdo = event->type == EVENT_PDO && event->pdo.direction == PDO_RECEIVE;
        followed->was_addressed |= takes_pdo || EVENT_BIT(event->type) & EVENTS_SDO_DONE;
        if (event->type == EVENT_SDO_WRITTEN)
            attention_learn_supervision(followed);
        if (takes_pdo)
            demand_learn_pdo(followed, model_of(judge, followed), &event->pdo);
        if (event->type == EVENT_TIMER && judge->ended_at == NEVER)
            sample(judge, followed);
        if (event->type == EVENT_MOTOR_STARTED && axis_is_running(followed->axis)) {
            followed->was_started |= followed->was_addressed;
            demand_learn_start(followed, model_of(judge, followed));
        }
    }
}

static const struct observer judge_observer = {hear,
                                               EVENT_BIT(EVENT_FINDING) | EVENT_BIT(EVENT_STATE) | EVENTS_SDO_DONE |
                                                   EVENT_BIT(EVENT_PDO) | EVENT_BIT(EVENT_MOTOR_STARTED),
                                               .state_size = 0};

bool sim_add_judge(struct sim *sim, const struct finding_set *failing, nanos interrupted_at, struct error *error)
{
    size_t count = 0;
    for (unsigned number = 1; number <= sim->count; number++)
        count += sim_device(sim, number)->axis_count;
    struct judge *judge = sim->judge = calloc(1, sizeof *judge);
    if (!judge || !moments_reserve(judge) || !(judge->axes = calloc(count + 1, sizeof *judge->axes)) ||
        !(judge->mistakes = calloc(sim->count + 1, sizeof *judge->mistakes)))
        return fail(error, "out of memory");
    judge->sim = sim;
    judge->failing = *failing;
    judge->interrupted_at = interrupted_at;
    judge->fault_at = judge->ended_at = NEVER;
    for (unsigned number = 1; number <= sim->count; number++) {
        struct device *device = sim_device(sim, number);
        judge->first_axis[number] = judge->axis_count;
        for (unsigned i = 0; i < device->axis_count; i++) {
            struct followed_axis *followed = &judge->axes[judge->axis_count++];
            *followed = (struct followed_axis){device->axes[i], .moving_since = NEVER};
            demand_init(followed);
            attention_learn_supervision(followed);
            judge->has_motors |= followed->axis->kind == AXIS_MOTOR && !sim->gateway;
        }
        struct observation *observation = device_observe(device, &judge_observer);
        if (!observation)
            return fail(error, "out of memory");
        observe_at(observation, SAMPLE_PERIOD);
    }
    return true;
}

void judge_free(struct judge *judge)
{
    if (!judge)
        return;
    free(judge->axes);
    free(judge->moments);
    free(judge->mistakes);
    text_free(&judge->story);
    free(judge);
}

static void digest(struct judge *judge, uint64_t head, const uint8_t *data, size_t size)
{
    const uint64_t prime = 0x100000001B3U; /* FNV-1a */
    judge->digest = ((judge->digest ^ sim_now(judge->sim)) * prime ^ head) * prime;
    for (size_t i = 0; i < size; i++)
        judge->digest = (judge->digest ^ data[i]) * prime;
}

void judge_hear_can(struct judge *judge, const struct can_message *message)
{
    digest(judge, message->id, message->data, (size_t)earlier(message->length, sizeof message->data));
    for (size_t i = 0; i < judge->axis_count; i++) {
        if (judge->axes[i].axis->device->buses & ON_CAN)
            attention_hear(judge, &judge->axes[i], demand_read_can(&judge->axes[i], message));
    }
}

void judge_hear_ethercat(struct judge *judge, const uint8_t *frame, size_t size)
{
    digest(judge, 0, frame, size);
    for (size_t at = sizeof(uint16_t); at + DATAGRAM_OVERHEAD <= size;) {
        const uint8_t *datagram = frame + at;
        size_t length = get_u16(datagram + DATAGRAM_LENGTH) & FRAME_LENGTH_MASK;
        at += DATAGRAM_OVERHEAD + length;
        bool writes = datagram[DATAGRAM_COMMAND] == ECAT_LWR || datagram[DATAGRAM_COMMAND] == ECAT_LRW;
        for (size_t i = 0; writes && at <= size && i < judge->axis_count; i++)
            attention_hear(judge, &judge->axes[i],
                           demand_read_datagram(&judge->axes[i].demand, get_u32(datagram + DATAGRAM_DEVICE),
                                                datagram + DATAGRAM_DATA, length));
        if (!(get_u16(datagram + DATAGRAM_LENGTH) & DATAGRAM_MORE))
            break;
    }
}

static void tell(struct judge *judge, const char *subject, const char *text)
{
    nanos now = sim_now(judge->sim);
    text_printf(&judge->story, "%3" PRIu64 ".%03" PRIu64 " %s: ", now / SECOND, now % SECOND / MILLISECOND, subject);
    text_append_printable(&judge->story, text, strlen(text));
    text_append(&judge->story, "\n", 1);
}

void judge_hear_line(struct judge *judge, const char *subject, const char *text)
{
    if (judge->fault_at != NEVER && judge->story_lines++ < STORY_LINES && judge->story.length < STORY_SIZE_MAX)
        tell(judge, subject, text);
}

void judge_hear_fault(struct judge *judge, nanos span)
{
    nanos now = sim_now(judge->sim);
    judge->fault_at = earlier(judge->fault_at, now);
    judge->story_lines = 0;
    if (now + span > judge->stalled_until)
        judge->stalled_until = now + span;
    if (now + span + DISTURBANCE > judge->disturbed_until)
        judge->disturbed_until = now + span + DISTURBANCE;
}

static void decide(struct judgement *judgement, enum verdict verdict, const char *cause)
{
    if (verdict < judgement->verdict || (verdict == judgement->verdict && *judgement->cause.text))
        return;
    judgement->verdict = verdict;
    fail(&judgement->cause, "%s", cause);
}

static void decide_on_axis(const struct judge *judge, struct judgement *judgement, enum verdict verdict,
                           const struct axis *axis, const char *what)
{
    struct error cause;
    fail(&cause, axis->device->axis_count > 1 ? "%s/%u" : "%s%.0u", sim_name(judge->sim, axis->device),
         axis->device->axis_count > 1 ? axis->number : 0);
    snprintf(cause.text + strlen(cause.text), sizeof cause.text - strlen(cause.text), " %s", what);
    decide(judgement, verdict, cause.text);
}

static void judge_attention(const struct judge *judge, struct judgement *judgement)
{
    for (size_t i = 0; judge->fault_at != NEVER && i < judge->axis_count; i++) {
        const char *lapse = attention_lapse(&judge->axes[i]);
        if (lapse)
            decide_on_axis(judge, judgement, VERDICT_UNNOTICED, judge->axes[i].axis, lapse);
    }
}

/* A motor in Hand, or one that started before the master had spoken to its device, is not the master's. */
static const struct axis *first_driven(const struct judge *judge)
{
    for (size_t i = 0; i < judge->axis_count; i++) {
        const struct followed_axis *followed = &judge->axes[i];
        if (followed->was_started && followed->axis->keypad == KEYPAD_AUTO && is_driven(judge->sim, followed->axis))
            return followed->axis;
    }
    return NULL;
}

static void judge_aftermath(struct judge *judge, struct judgement *judgement)
{
    struct sim *sim = judge->sim;
    const struct axis *driven;
    sim->host.is_ending = NULL; /* it is, since the command has ended */
    do
        sim_advance(sim, sim_now(sim) + AFTERMATH_LEAST);
    while (((driven = first_driven(judge)) || sim_has_pending_rule(sim)) && sim_now(sim) - judge->ended_at < AFTERMATH);
    if (driven)
        decide_on_axis(judge, judgement, VERDICT_LEFT_RUNNING, driven, "was still driven 60 s after the command's end");
}

void sim_judge(struct sim *sim, struct ending ending, struct judgement *judgement)
{
    struct judge *judge = sim->judge;
    for (size_t i = 0; i < judge->axis_count; i++)
        follow_motion(judge, &judge->axes[i], false);
    judge->ended_at = sim_now(sim);
    sim->timeline_next = sim->timeline_count;
    tell(judge, "the command", ending.words);
    *judgement = (struct judgement){ending.how == ENDED_WELL ? VERDICT_RECOVERED : VERDICT_GAVE_UP, {""}};
    struct error cause;
    if (mistakes_first(judge, ending.how != ENDED_WELL, &cause))
        decide(judgement, VERDICT_MISTAKE, cause.text);
    if (ending.how == ENDED_WELL)
        judge_attention(judge, judgement);
    if (ending.how >= ENDED_BY_CRASH) {
        fail(&cause, "the command %s", ending.words);
        decide(judgement, ending.how == ENDED_BY_CRASH ? VERDICT_CRASHED : VERDICT_HUNG, cause.text);
        return;
    }
    judge_aftermath(judge, judgement);
    if (sim_broken_rule(sim)) {
        fail(&cause, "the rule %s was broken", sim_broken_rule(sim));
        decide(judgement, VERDICT_RULE_BROKEN, cause.text);
    }
}
