/* Checks the rules at each sample. */
#include "sim/rules/rule.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

struct rules {
    struct sim *sim;
    struct sampler sampler;
    struct rule *first, *last;
    size_t count;
    const struct rule *first_broken;
};

/* A part that the rule does not have never holds. */
static bool holds(const struct rules *rules, const struct rule *rule, enum rule_part part)
{
    bool all = true, any = false; /* of the terms since the last `or` */
    for (size_t i = 0; i < rule->term_count; i++) {
        const struct term *term = &rule->terms[i];
        const struct probe *probe = &rules->sampler.probes[rule->first_probe + i];
        if (term->part != part)
            continue;
        if (term->follows_or && all)
            return true;
        all = (all || term->follows_or) && comparison_holds(&term->comparison, &probe->source, probe->reading);
        any = true;
    }
    return any && all;
}

static void print_time(struct text *out, nanos time)
{
    text_printf(out, "%" PRIu64 ".%03" PRIu64 " s", time / SECOND, time % SECOND / MILLISECOND);
}

static bool is_repeated(const struct probe *first, const struct probe *probe)
{
    while (strcmp(first->source.name, probe->source.name) != 0)
        first++;
    return first != probe;
}

/* The finding belongs to the device that the claim names first. */
static void report(struct rules *rules, const struct rule *rule)
{
    const struct probe *probes = &rules->sampler.probes[rule->first_probe];
    const struct device *device = NULL;
    struct text values = {0};
    text_printf(&values, "at ");
    print_time(&values, sim_now(rules->sim));
    for (size_t i = 0; i < rule->term_count; i++) {
        if (!device && rule->terms[i].part == PART_CLAIM)
            device = probes[i].source.pin.device;
        if (is_repeated(probes, &probes[i]))
            continue;
        text_printf(&values, ", %s is ", probes[i].source.name);
        source_print(&values, &probes[i].source, probes[i].reading);
    }
    if (rule->since != NEVER) {
        text_printf(&values, "; the condition behind 'after' came true at ");
        print_time(&values, rule->since);
    }
    if (!rules->first_broken)
        rules->first_broken = rule;
    sim_report_named(rules->sim, device, FINDING_RULE_BROKEN, rule->name, text_string(&values));
    text_free(&values);
}

static bool is_broken(struct rules *rules, struct rule *rule)
{
    nanos now = sim_now(rules->sim);
    bool claimed = holds(rules, rule, PART_CLAIM);
    if (rule->form == RULE_ALWAYS || rule->form == RULE_NEVER)
        return claimed == (rule->form == RULE_NEVER);

    bool triggered = holds(rules, rule, PART_TRIGGER);
    if (triggered && rule->since == NEVER && (!rule->triggered || rule->form == RULE_AFTER_NEVER))
        rule->since = now;
    rule->triggered = triggered;
    if (rule->form == RULE_WITHIN ? claimed : holds(rules, rule, PART_RELEASE))
        rule->since = NEVER;
    return rule->since != NEVER && (rule->form == RULE_WITHIN ? now >= rule->since + rule->within : claimed);
}

static void check_rules(void *context)
{
    struct rules *rules = context;
    for (struct rule *rule = rules->first; rule; rule = rule->next) {
        bool broken = is_broken(rules, rule);
        if (broken && !rule->broken)
            report(rules, rule);
        rule->broken = broken;
        if (rule->form == RULE_WITHIN && broken)
            rule->since = NEVER;
        if (rule->form == RULE_WITHIN && rule->since != NEVER)
            rules->sampler.wanted = earlier(rules->sampler.wanted, rule->since + rule->within);
    }
}

static bool check_name(const struct rules *rules, const char *name, struct error *error)
{
    if (!*name || strlen(name) > RULE_NAME_MAX || strchr(name, ':'))
        return fail(error, "'%.40s' cannot name a rule: use up to %d characters without a colon", name, RULE_NAME_MAX);
    for (const struct rule *rule = rules->first; rule; rule = rule->next)
        if (strcasecmp(rule->name, name) == 0)
            return fail(error, "two rules are named '%s'", name);
    return rules->count < RULES_MAX || fail(error, "a plant has at most %d rules", RULES_MAX);
}

static bool append_rule(struct rules *rules, const char *name, const char *text, struct error *error)
{
    struct rule *rule = arena_alloc(&rules->sim->arena, sizeof *rule);
    if (!rule)
        return fail(error, "out of memory");
    snprintf(rule->name, sizeof rule->name, "%s", name);
    rule->first_probe = rules->sampler.count;
    rule->since = NEVER;
    if (!rule_read(rules->sim, text, rule, &rules->sampler, error)) {
        rules->sampler.count = rule->first_probe;
        return false;
    }
    *(rules->count++ ? &rules->last->next : &rules->first) = rule;
    rules->last = rule;
    return true;
}

bool sim_add_rule(struct sim *sim, const char *name, const char *text, struct error *error)
{
    if (!sim->rules && !(sim->rules = arena_alloc(&sim->arena, sizeof *sim->rules)))
        return fail(error, "out of memory");
    struct rules *rules = sim->rules;
    rules->sim = sim;
    rules->sampler.period = MILLISECOND;
    rules->sampler.context = rules;
    rules->sampler.take = check_rules;
    sampler_stop(sim, &rules->sampler);
    bool added = check_name(rules, name, error) && append_rule(rules, name, text, error);
    sampler_start(sim, &rules->sampler);
    return added;
}

const char *sim_broken_rule(const struct sim *sim)
{
    return sim->rules && sim->rules->first_broken ? sim->rules->first_broken->name : NULL;
}

bool sim_has_pending_rule(const struct sim *sim)
{
    return sim->rules && sim->rules->count && sim->rules->sampler.wanted != NEVER;
}

void sim_restart_rules(struct sim *sim)
{
    if (!sim->rules)
        return;
    for (struct rule *rule = sim->rules->first; rule; rule = rule->next) {
        rule->triggered = rule->broken = false;
        rule->since = NEVER;
    }
    sampler_start(sim, &sim->rules->sampler);
}

void sim_free_rules(struct sim *sim)
{
    if (sim->rules)
        sampler_free(sim, &sim->rules->sampler);
}
