#include "drive/firmware/logic.h"

#include <math.h>

#define ABOUT 0.5

struct scan {
    struct logic *logic;
    const struct logic_program *program;
    const struct logic_owner *owner;
    uint64_t now, due;
};

static void be_due(struct scan *scan, uint64_t time)
{
    if (time < scan->due)
        scan->due = time;
}

static bool holds(const struct scan *scan, unsigned signal)
{
    return signal != LOGIC_FALSE && scan->owner->measure(scan->owner->context, signal, 1) != 0;
}

/* What is earlier in the order sees a new result in the next scan. */
static void put(struct scan *scan, uint8_t *results, unsigned n, bool result)
{
    if ((*results >> n & 1) == result)
        return;
    *results ^= (uint8_t)(1U << n);
    be_due(scan, scan->now + scan->program->scan_time);
}

static bool compare(struct scan *scan, const struct logic_comparator *comparator, struct logic_operand *operand)
{
    enum logic_test test = comparator->test;
    /* Only the time for which this signal has been watched in this way counts. */
    if (!comparator->enabled || comparator->signal != operand->signal || test != operand->test)
        *operand = (struct logic_operand){.signal = comparator->signal, .test = comparator->test};
    if (!comparator->enabled)
        return false;
    double value = scan->owner->measure(scan->owner->context, comparator->signal, comparator->value);
    if (test <= LOGIC_ABOVE)
        return test == LOGIC_BELOW   ? value < comparator->value
               : test == LOGIC_ABOVE ? value > comparator->value
                                     : fabs(value - comparator->value) < ABOUT;
    bool met = (value != 0) == (test == LOGIC_TRUE_LONGER || test == LOGIC_TRUE_SHORTER);
    be_due(scan, delay_update(&operand->met, met, scan->now, comparator->duration, 0));
    return met && operand->met.output == (test <= LOGIC_FALSE_LONGER);
}

static bool combine(bool left, enum logic_operator how, bool right)
{
    bool negates_left = how >= LOGIC_NOT_AND;
    bool negates_right = how == LOGIC_AND_NOT || how == LOGIC_OR_NOT || how >= LOGIC_NOT_AND_NOT;
    bool needs_both = how == LOGIC_AND || how == LOGIC_AND_NOT || how == LOGIC_NOT_AND || how == LOGIC_NOT_AND_NOT;
    return needs_both ? left != negates_left && right != negates_right : left != negates_left || right != negates_right;
}

static bool follows_rule(const struct scan *scan, const struct logic_rule *rule)
{
    bool result = holds(scan, rule->signals[0]);
    for (unsigned i = 0; i < 2 && rule->operators[i] != LOGIC_IGNORE; i++)
        result = combine(result, rule->operators[i], holds(scan, rule->signals[i + 1]));
    return result;
}

static void run_timers(struct scan *scan)
{
    struct logic *logic = scan->logic;
    for (unsigned i = 0; logic->timing >> i; i++) {
        if (!(logic->timing >> i & 1))
            continue;
        if (scan->now < logic->timers_due[i])
            be_due(scan, logic->timers_due[i]);
        else
            put(scan, &logic->timed_out, i, true);
    }
}

static void run_sequence(struct scan *scan)
{
    struct logic *logic = scan->logic;
    const struct logic_program *program = scan->program;
    if (!program->state_count || holds(scan, program->stop)) {
        if (logic->state)
            be_due(scan, scan->now + program->scan_time);
        logic->state = logic->timing = logic->timed_out = 0;
        return;
    }
    if (logic->state > program->state_count || (!logic->state && holds(scan, program->start)))
        logic->state = 1;
    if (!logic->state || !holds(scan, program->states[logic->state - 1].event))
        return;
    if (scan->now >= logic->next_state_at) {
        scan->owner->act(scan->owner->context, program->states[logic->state - 1].action);
        logic->state = logic->state % program->state_count + 1;
        logic->next_state_at = scan->now + program->scan_time;
    }
    be_due(scan, logic->next_state_at);
}

static bool has_flip_flop(const struct logic_program *program, unsigned n)
{
    return program->flip_flops[n].set != LOGIC_FALSE || program->flip_flops[n].reset != LOGIC_FALSE;
}

bool logic_is_programmed(const struct logic_program *program)
{
    bool programmed = program->state_count;
    for (unsigned i = 0; i < LOGIC_COMPARATORS; i++)
        programmed |= program->comparators[i].enabled;
    for (unsigned i = 0; i < LOGIC_RULES; i++)
        programmed |= program->rules[i].signals[0] != LOGIC_FALSE || program->rules[i].operators[0] != LOGIC_IGNORE;
    for (unsigned i = 0; i < LOGIC_FLIP_FLOPS; i++)
        programmed |= has_flip_flop(program, i);
    return programmed;
}

uint64_t logic_scan(struct logic *logic, const struct logic_program *program, const struct logic_owner *owner,
                    uint64_t now)
{
    struct scan scan = {logic, program, owner, now, SIGNAL_NEVER};
    run_timers(&scan);
    for (unsigned i = 0; i < LOGIC_COMPARATORS; i++)
        put(&scan, &logic->comparators, i, compare(&scan, &program->comparators[i], &logic->operands[i]));
    for (unsigned i = 0; i < LOGIC_RULES; i++)
        put(&scan, &logic->rules, i, follows_rule(&scan, &program->rules[i]));
    for (unsigned i = 0; i < LOGIC_FLIP_FLOPS; i++)
        put(&scan, &logic->flip_flops, i,
            has_flip_flop(program, i) && (logic->flip_flops >> i & 1 || holds(&scan, program->flip_flops[i].set)) &&
                !holds(&scan, program->flip_flops[i].reset));
    run_sequence(&scan);
    return scan.due;
}

void logic_start_timer(struct logic *logic, const struct logic_program *program, unsigned timer, uint64_t now)
{
    logic->timing |= (uint8_t)(1U << timer);
    logic->timed_out &= (uint8_t) ~(1U << timer);
    logic->timers_due[timer] = now + program->timers[timer];
}
