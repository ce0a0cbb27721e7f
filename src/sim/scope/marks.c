/* Marks: the state changes and faults of the devices that the scope records, and all findings. */
#include "sim/scope/internal.h"

#include <stdio.h>
#include <string.h>

#include "model/common/drive_model.h"

#define MARKS_PER_PAGE 64

static const char *const kind_names[] = {[MARK_STATE] = "state", [MARK_FAULT] = "fault", [MARK_FINDING] = "finding"};

static const struct {
    enum alarm_kind kind;
    const char *word;
} alarm_words[] = {{ALARM_TRIP, "alarm"}, {ALARM_WARNING, "warning"}};

/* `mark` gives the kind, the device and the axis. */
PRINTF_LIKE(3, 4) static void add_mark(struct scope *scope, struct mark mark, const char *format, ...)
{
    PRINT_ARGUMENTS(mark.text, format);
    mark.at = sim_now(scope->sim);
    scope->marks[scope->mark_count++ % SCOPE_MARKS_MAX] = mark;
}

static struct condition condition_of(const struct sim *sim, struct device *device)
{
    struct condition condition = {.known = true, .reachable = sim_is_reachable(device)};
    for (enum bus bus = 0; bus < BUS_COUNT; bus++) {
        condition.states[bus] = device->ports[bus].state;
        condition.faults[bus] = device->ports[bus].faults;
    }
    for (unsigned i = 0; i < device->axis_count; i++) {
        struct axis *axis = device->axes[i];
        const struct alarms *latch = &axis->machine.alarms;
        struct model_alarm alarm;
        condition.axes[i].state = model_status(sim_model(sim, device), axis).state;
        for (size_t n = 0;
             (alarms_tripped(latch) || alarms_warning(latch)) && faults_describe(&axis->faults, n, &alarm); n++)
            for (size_t kind = 0; kind < COUNT_OF(alarm_words); kind++)
                if (alarm.active & alarm_words[kind].kind && !condition.axes[i].alarms[kind])
                    condition.axes[i].alarms[kind] = alarm.name;
    }
    return condition;
}

static void mark_buses(struct scope *scope, unsigned device, const struct condition *was, const struct condition *is)
{
    static const char *const titles[BUS_COUNT] = {[BUS_CAN] = "CAN", [BUS_ETHERCAT] = "EtherCAT"};
    struct mark state = {.kind = MARK_STATE, .device = device}, fault = {.kind = MARK_FAULT, .device = device};
    if (is->reachable != was->reachable)
        add_mark(scope, is->reachable ? state : fault, "%s", is->reachable ? "reachable again" : "not reachable");
    for (enum bus bus = 0; bus < BUS_COUNT; bus++) {
        for (unsigned bit = 0; bit < PORT_FAULT_COUNT; bit++) {
            bool present = is->faults[bus] >> bit & 1;
            if (present != (was->faults[bus] >> bit & 1))
                add_mark(scope, present ? fault : state, "%s: %s%s", titles[bus], port_fault_name(bit),
                         present ? "" : ": cleared");
        }
        if (is->states[bus] != was->states[bus] && !(is->faults[bus] & PORT_NO_POWER))
            add_mark(scope, state, "%s: %s", titles[bus], port_state_name(is->states[bus]));
    }
}

static void mark_axis(struct scope *scope, const struct axis *axis, const struct condition *was,
                      const struct condition *is)
{
    unsigned i = axis->number - 1;
    struct mark state = {.kind = MARK_STATE, .device = axis->device->number};
    state.axis = axis->device->axis_count > 1 ? axis->number : 0;
    struct mark fault = {.kind = MARK_FAULT, .device = state.device, .axis = state.axis};
    for (size_t kind = 0; kind < COUNT_OF(alarm_words); kind++) {
        const char *old = was->axes[i].alarms[kind], *present = is->axes[i].alarms[kind];
        if (present != old)
            add_mark(scope, present ? fault : state, "%s: %s%s", alarm_words[kind].word, present ? present : old,
                     present ? "" : ": cleared");
    }
    if (is->axes[i].state && is->axes[i].state != was->axes[i].state)
        add_mark(scope, state, "%s", is->axes[i].state);
}

void mark_changes(void *context, struct device *device)
{
    struct scope *scope = context;
    struct condition was = scope->conditions[device->number], *is = &scope->conditions[device->number];
    *is = condition_of(scope->sim, device);
    if (!was.known)
        return;
    mark_buses(scope, device->number, &was, is);
    for (unsigned i = 0; i < device->axis_count; i++)
        mark_axis(scope, device->axes[i], &was, is);
}

void scope_hear_finding(struct sim *sim, unsigned number, const char *id, const char *detail)
{
    if (sim->scope && sim->scope->sampler.count)
        add_mark(sim->scope, (struct mark){.kind = MARK_FINDING, .device = number}, "%s: %s", id, detail);
}

static void list_mark(const struct call *call, const struct mark *mark, json_t *list)
{
    char subject[SIM_NAME_SIZE + 16];
    snprintf(subject, sizeof subject, "%s%s%.0u",
             mark->device ? sim_name(call->sim, sim_device(call->sim, mark->device)) : "vfdsim", mark->axis ? "/" : "",
             mark->axis);
    if (list) {
        json_array_append_new(list, json_pack("{so ss so so}", "at_ms", report_real(in_milliseconds(mark->at)), "kind",
                                              kind_names[mark->kind], "device", report_string(subject), "text",
                                              report_string(mark->text)));
        return;
    }
    text_printf(call->out, "%.0f %s %s: ", in_milliseconds(mark->at), kind_names[mark->kind], subject);
    text_append_printable(call->out, mark->text, strlen(mark->text));
    text_printf(call->out, "\n");
}

bool command_marks(struct call *call)
{
    const struct scope *scope = call->sim->scope;
    nanos from = 0, to = NEVER;
    if (!call_instant(call, 0, &from) || !call_instant(call, 1, &to))
        return false;
    json_t *list = call->json ? json_array() : NULL;
    uint64_t end = scope ? scope->mark_count : 0;
    size_t count = 0;
    for (uint64_t n = end - earlier(end, SCOPE_MARKS_MAX); n < end; n++) {
        const struct mark *mark = &scope->marks[n % SCOPE_MARKS_MAX];
        if (mark->at >= from && mark->at <= to && on_page(call, count++, MARKS_PER_PAGE))
            list_mark(call, mark, list);
    }
    return !call->json || report_print(call, json_pack("{so}", "marks", list));
}
