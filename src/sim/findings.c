#include "sim/findings.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim/commands/call.h"

#define FINDINGS_PER_PAGE 32
#define DETAIL_SIZE       256
#define DETAILS_MAX       64 /* of one finding on one device; those beyond are counted together */

_Static_assert(FINDING_COUNT <= 64, "a set of findings has 64 bits");

struct found {
    struct found *next, *next_of_device;
    enum finding finding;
    unsigned number; /* of the device, or 0 for vfdsim as a whole */
    uint64_t count;
    nanos first_at;
    bool suggests_lockstep;
    char detail[];
};

uint64_t findings_of_master(void)
{
    uint64_t set = 0;
    for (unsigned i = 0; i < FINDING_COUNT; i++)
        set |= (uint64_t) !(finding_infos[i].flags & FINDING_ABOUT_VFDSIM) << i;
    return set;
}

static bool refuse_id(const char *id, size_t length, struct error *error)
{
    fail(error, "there is no finding '%.*s'; there are", (int)(length < 40 ? length : 40), id);
    for (unsigned i = 0; i < FINDING_COUNT; i++)
        fail(error, "%s%s %s", error->text, i ? "," : "", finding_infos[i].id);
    return false;
}

bool findings_parse(const char *ids, uint64_t *set, struct error *error)
{
    do {
        size_t length = strcspn(ids, ",");
        unsigned i = 0;
        while (i < FINDING_COUNT && (strncmp(finding_infos[i].id, ids, length) != 0 || finding_infos[i].id[length]))
            i++;
        if (i == FINDING_COUNT)
            return refuse_id(ids, length, error);
        *set |= UINT64_C(1) << i;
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
    const struct finding_info *info = &finding_infos[found->finding];
    text_printf(out, "%s (", info->cause);
    text_append_printable(out, found->detail, strlen(found->detail));
    text_printf(out, "): %s.", info->cure);
    if (found->suggests_lockstep)
        text_printf(out, " If a busy machine has held the master up, use --clock lockstep.");
}

static void say(struct sim *sim, const struct found *found)
{
    struct text line = {0};
    text_printf(&line, "finding %s: ", finding_infos[found->finding].id);
    append_sentence(&line, found);
    sim_say(sim, subject_of(sim, found), text_string(&line));
    text_free(&line);
}

/* The earlier record that a report counts in. `detail` is NULL where it does not tell findings apart. */
static struct found *earlier_one(struct found *list, enum finding finding, const char **detail)
{
    unsigned others = 0;
    for (struct found *found = list; found; found = found->next_of_device) {
        if (found->finding != finding)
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

static bool count_again(struct sim *sim, unsigned number, enum finding finding, const char **detail)
{
    struct found *found = earlier_one(sim->findings.of_device[number], finding, detail);
    if (found)
        found->count += sim->started; /* a device that is commissioned starts twice */
    return found;
}

static void add(struct sim *sim, unsigned number, enum finding finding, bool suggests_lockstep, const char *detail)
{
    struct findings *findings = &sim->findings;
    findings->set |= UINT64_C(1) << finding;
    size_t size = strlen(detail) + 1;
    struct found *found = malloc(sizeof *found + size);
    if (!found)
        return;
    *found = (struct found){NULL, findings->of_device[number], finding, number, 1, sim_now(sim), suggests_lockstep};
    memcpy(found->detail, detail, size);
    *(findings->last ? &findings->last->next : &findings->first) = found;
    findings->last = findings->of_device[number] = found;
    if (sim->started)
        say(sim, found);
}

static void note_finding(struct observation *self, const struct event *event)
{
    struct sim *sim = self->device->environment->context;
    const struct findings *findings = &sim->findings;
    enum finding finding = event->text.finding;
    char text[DETAIL_SIZE];
    const char *detail = finding_infos[finding].flags & FINDING_FOR_EACH ? expand(event, text) : NULL;
    bool timing = event->text.timing && findings->real_clock;
    if (timing && sim_now(sim) >= findings->excused_from && sim_now(sim) < findings->excused_until) {
        snprintf(text, sizeof text, "so a case of %s is not held against the master", finding_infos[finding].id);
        detail = text;
        finding = FINDING_VFDSIM_LATE;
        timing = false;
    }
    if (!count_again(sim, self->device->number, finding, &detail))
        add(sim, self->device->number, finding, timing, detail ? detail : expand(event, text));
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
    if (!count_again(sim, 0, FINDING_VFDSIM_LATE, &(const char *){NULL}))
        add(sim, 0, FINDING_VFDSIM_LATE, false, text);
}

const struct observer findings_observer = {note_finding, EVENT_BIT(EVENT_FINDING), 0};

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
}

uint64_t sim_findings(const struct sim *sim)
{
    return sim->findings.set;
}

static double milliseconds(nanos time)
{
    return (double)time / (double)MILLISECOND;
}

static void print_found(const struct sim *sim, const struct found *found, struct text *out)
{
    text_printf(out, "%s: %s, %" PRIu64 "x from %.0f ms: ", subject_of(sim, found), finding_infos[found->finding].id,
                found->count, milliseconds(found->first_at));
    append_sentence(out, found);
    text_append(out, "\n", 1);
}

void sim_print_findings(const struct sim *sim, uint64_t set, struct text *out)
{
    for (const struct found *found = sim->findings.first; found; found = found->next)
        if (set >> found->finding & 1)
            print_found(sim, found, out);
}

static json_t *found_json(const struct sim *sim, const struct found *found)
{
    const struct finding_info *info = &finding_infos[found->finding];
    struct text sentence = {0};
    append_sentence(&sentence, found);
    json_t *json =
        json_pack("{ss so sI so so sb}", "id", info->id, "device", report_string(subject_of(sim, found)), "count",
                  (json_int_t)found->count, "first_ms", report_real(milliseconds(found->first_at)), "text",
                  report_string(text_string(&sentence)), "about_vfdsim", (int)(info->flags & FINDING_ABOUT_VFDSIM));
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
        else
            print_found(call->sim, found, call->out);
    }
    return !call->json || report_print(call, json_pack("{so}", "findings", list));
}
