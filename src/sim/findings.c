#include "sim/findings.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim/commands/call.h"
#include "sim/scope/scope.h"

#define FINDINGS_PER_PAGE 32
#define DETAIL_SIZE       512
#define DETAILS_MAX       64 /* of one finding on one device; those beyond are counted together */

struct found {
    struct found *next, *next_of_device;
    struct report_of_finding report;
    unsigned number; /* of the device, or 0 for vfdsim as a whole */
    uint64_t count;
    nanos first_at;
    char detail[];
};

void findings_add_kind(struct finding_set *set, enum finding_kind kind)
{
    for (unsigned i = 0; i < FINDING_COUNT; i++)
        set->kinds[i] |= (uint8_t)(1U << kind);
}

void findings_remove(struct finding_set *set, const struct finding_set *others)
{
    for (unsigned i = 0; i < FINDING_COUNT; i++)
        set->kinds[i] &= (uint8_t)~others->kinds[i];
}

bool findings_overlap(const struct finding_set *a, const struct finding_set *b, struct text *ids)
{
    bool any = false;
    for (unsigned i = 0; i < FINDING_COUNT; i++) {
        if (!(a->kinds[i] & b->kinds[i]))
            continue;
        if (ids)
            text_printf(ids, "%s%s", any ? "," : "", finding_infos[i].id);
        any = true;
    }
    return any;
}

bool findings_parse(const char *ids, struct finding_set *set, struct error *error)
{
    do {
        size_t length = strcspn(ids, ",");
        unsigned i = 0;
        while (i < FINDING_COUNT && (strncmp(finding_infos[i].id, ids, length) != 0 || finding_infos[i].id[length]))
            i++;
        if (i < FINDING_COUNT) {
            set->kinds[i] = (1U << KIND_COUNT) - 1;
        } else if (length == strlen("all") && strncmp(ids, "all", length) == 0) {
            findings_add_kind(set, KIND_MISTAKE);
            findings_add_kind(set, KIND_RISK);
        } else {
            return fail(error, "there is no finding '%.*s': see 'vfdsim list --findings'", (int)earlier(length, 40),
                        ids);
        }
        ids += length;
    } while (*ids++);
    return true;
}

static const char *subject_of(const struct sim *sim, const struct found *found)
{
    return found->number ? sim->members[found->number - 1]->name : "vfdsim";
}

static void append_sentence(struct text *out, const struct found *found)
{
    const struct finding_info *info = &finding_infos[found->report.finding];
    text_printf(out, "%s (", info->cause);
    text_append_printable(out, found->detail, strlen(found->detail));
    text_printf(out, "): %s.", found->report.cure ? found->report.cure : info->cure);
    if (found->report.timing)
        text_printf(out, " If a busy machine has held the master up, use --clock lockstep.");
}

static const char *kind_of(const struct found *found)
{
    return finding_kind_names[finding_kind(&found->report)];
}

static void say(struct sim *sim, const struct found *found)
{
    struct text line = {0};
    text_printf(&line, "finding %s: ", finding_infos[found->report.finding].id);
    append_sentence(&line, found);
    text_printf(&line, " [%s]", kind_of(found));
    sim_say(sim, subject_of(sim, found), text_string(&line));
    text_free(&line);
}

/* The earlier record that a report counts in. `detail` is NULL where it does not tell findings apart. */
static struct found *earlier_one(struct found *list, const struct report_of_finding *report, const char **detail)
{
    unsigned others = 0;
    for (struct found *found = list; found; found = found->next_of_device) {
        if (found->report.finding != report->finding || finding_kind(&found->report) != finding_kind(report))
            continue;
        if (!*detail || others == DETAILS_MAX || strcmp(found->detail, *detail) == 0)
            return found;
        others++;
    }
    if (others == DETAILS_MAX)
        *detail = "more than are listed";
    return NULL;
}

static const char *expand(const struct event *event, char text[DETAIL_SIZE])
{
    va_list arguments;
    va_copy(arguments, *event->text.arguments);
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wformat-nonliteral" /* it was checked where the event was emitted */
    vsnprintf(text, DETAIL_SIZE, event->text.format, arguments);
#pragma GCC diagnostic pop
    va_end(arguments);
    return text;
}

static bool count_again(struct sim *sim, unsigned number, const struct report_of_finding *report, const char **detail)
{
    struct found *found = earlier_one(sim->findings.of_device[number], report, detail);
    if (found)
        found->count += sim->started; /* a device that is commissioned starts twice */
    return found;
}

static void add(struct sim *sim, unsigned number, const struct report_of_finding *report, const char *detail)
{
    struct findings *findings = &sim->findings;
    findings->set.kinds[report->finding] |= (uint8_t)(1U << finding_kind(report));
    size_t size = strlen(detail) + 1;
    struct found *found = malloc(sizeof *found + size);
    if (!found)
        return;
    *found = (struct found){NULL, findings->of_device[number], *report, number, 1, sim_now(sim)};
    memcpy(found->detail, detail, size);
    *(findings->last ? &findings->last->next : &findings->first) = found;
    findings->last = findings->of_device[number] = found;
    scope_hear_finding(sim, number, finding_infos[report->finding].id, detail);
    if (sim->started)
        say(sim, found);
}

static void remove_found(struct findings *findings, struct found *gone)
{
    struct found **link = &findings->of_device[gone->number];
    while (*link != gone)
        link = &(*link)->next_of_device;
    *link = gone->next_of_device;
    findings->set = (struct finding_set){0};
    findings->last = NULL;
    for (link = &findings->first; *link;) {
        if (*link == gone) {
            *link = gone->next;
            continue;
        }
        findings->last = *link;
        findings->set.kinds[(*link)->report.finding] |= (uint8_t)(1U << finding_kind(&(*link)->report));
        link = &(*link)->next;
    }
    free(gone);
}

static void withdraw(struct sim *sim, unsigned number, const struct report_of_finding *report, const char *detail)
{
    struct found *found = earlier_one(sim->findings.of_device[number], report, &detail);
    if (!found || --found->count)
        return;
    char line[DETAIL_SIZE];
    snprintf(line, sizeof line, "the master has put %s right, so it is withdrawn", finding_infos[report->finding].id);
    sim_say(sim, subject_of(sim, found), line);
    remove_found(&sim->findings, found);
}

static void note_finding(struct observation *self, const struct event *event)
{
    struct sim *sim = self->device->environment->context;
    const struct findings *findings = &sim->findings;
    struct report_of_finding report = *event->text.report;
    const struct finding_info *info = &finding_infos[report.finding];
    char text[DETAIL_SIZE];
    const char *detail = info->flags & FINDING_FOR_EACH ? expand(event, text) : NULL;
    if (report.withdrawn) {
        withdraw(sim, self->device->number, &report, detail);
        return;
    }
    report.timing &= findings->real_clock;
    if (report.timing && sim_now(sim) >= findings->excused_from && sim_now(sim) < findings->excused_until) {
        snprintf(text, sizeof text, "so a case of %s is not held against the master", info->id);
        detail = text;
        report = (struct report_of_finding){.finding = FINDING_VFDSIM_LATE};
    }
    if (!count_again(sim, self->device->number, &report, &detail))
        add(sim, self->device->number, &report, detail ? detail : expand(event, text));
}

void sim_report_named(struct sim *sim, const struct device *device, enum finding finding, const char *name,
                      const char *detail)
{
    struct text text = {0};
    text_printf(&text, "%s: %s", name, detail);
    struct found *found = sim->findings.of_device[device->number];
    while (found &&
           (found->report.finding != finding || strncmp(found->detail, text_string(&text), strlen(name) + 1) != 0))
        found = found->next_of_device;
    if (found)
        found->count++;
    else
        add(sim, device->number, &(struct report_of_finding){.finding = finding}, text_string(&text));
    text_free(&text);
}

void sim_use_real_clock(struct sim *sim)
{
    sim->findings.real_clock = true;
}

void sim_note_lateness(struct sim *sim, nanos late, nanos from, nanos until)
{
    struct findings *findings = &sim->findings;
    bool is_new = from > findings->excused_until;
    findings->excused_from = is_new ? from : earlier(from, findings->excused_from);
    if (until > findings->excused_until)
        findings->excused_until = until;
    findings->lateness_counted &= !is_new;
    if (late < SIM_LATENESS_REPORTED || findings->lateness_counted)
        return;
    findings->lateness_counted = true;
    char text[DETAIL_SIZE];
    snprintf(text, sizeof text, "by %" PRIu64 " ms", late / MILLISECOND);
    const struct report_of_finding report = {.finding = FINDING_VFDSIM_LATE};
    if (!count_again(sim, 0, &report, &(const char *){NULL}))
        add(sim, 0, &report, text);
}

const struct observer findings_observer = {note_finding, EVENT_BIT(EVENT_FINDING), .state_size = 0};

void sim_say_findings(struct sim *sim)
{
    for (const struct found *found = sim->findings.first; found; found = found->next)
        say(sim, found);
}

void sim_free_findings(struct sim *sim)
{
    for (struct found *next = sim->findings.first, *found; (found = next);) {
        next = found->next;
        free(found);
    }
    sim->findings.first = sim->findings.last = NULL;
    sim->findings.set = (struct finding_set){0};
    memset(sim->findings.of_device, 0, sizeof sim->findings.of_device);
}

const struct finding_set *sim_findings(const struct sim *sim)
{
    return &sim->findings.set;
}

static void print_found(const struct sim *sim, const struct found *found, struct text *out)
{
    text_printf(out, "%s: %s, %" PRIu64 "x from %.0f ms: ", subject_of(sim, found),
                finding_infos[found->report.finding].id, found->count, in_milliseconds(found->first_at));
    append_sentence(out, found);
    text_printf(out, " [%s]\n", kind_of(found));
}

void sim_print_findings(const struct sim *sim, struct text *out)
{
    for (const struct found *found = sim->findings.first; found; found = found->next)
        print_found(sim, found, out);
}

static json_t *found_json(const struct sim *sim, const struct found *found)
{
    const struct finding_info *info = &finding_infos[found->report.finding];
    struct text sentence = {0};
    append_sentence(&sentence, found);
    json_t *json =
        json_pack("{ss so sI so so sb ss}", "id", info->id, "device", report_string(subject_of(sim, found)), "count",
                  (json_int_t)found->count, "first_ms", report_real(in_milliseconds(found->first_at)), "text",
                  report_string(text_string(&sentence)), "about_vfdsim", (int)(info->flags & FINDING_ABOUT_VFDSIM),
                  "kind", kind_of(found));
    text_free(&sentence);
    return json;
}

bool command_findings(struct call *call)
{
    json_t *list = call->json ? json_array() : NULL;
    size_t n = 0;
    for (const struct found *found = call->sim->findings.first; found; found = found->next) {
        if (!on_page(call, n++, FINDINGS_PER_PAGE))
            continue;
        if (call->json)
            json_array_append_new(list, found_json(call->sim, found));
        else if (!call->clear)
            print_found(call->sim, found, call->out);
    }
    if (call->clear && !call->dry_run)
        sim_free_findings(call->sim);
    return !call->json || report_print(call, json_pack("{so}", "findings", list));
}
