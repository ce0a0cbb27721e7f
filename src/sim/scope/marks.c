/* Marks: the state changes and faults of the devices that the scope records, and all findings. */
#include "sim/scope/internal.h"

#include <stdio.h>
#include <string.h>

#include "model/common/drive_model.h"

#define MARKS_PER_PAGE 64

static const char *const kind_names[] = {[MARK_STATE] = "state", [MARK_FAULT] = "fault", [MARK_FINDING] = "finding"};

/* `mark` gives the kind, the device and the axis. */
PRINTF_LIKE(3, 4) static void add_mark(struct scope *scope, struct mark mark, const char *format, ...)
{
    PRINT_ARGUMENTS(mark.text, format);
    mark.at = sim_now(scope->sim);
    scope->marks[scope->mark_count++ % SCOPE_MARKS_MAX] = mark;
}

static void note_alarms(struct axis *axis, struct active_alarm active[ALARMS_MARKED])
{
    static const enum alarm_kind kinds[] = {ALARM_TRIP, ALARM_WARNING};
    struct model_alarm alarm;
    size_t count = 0;
    if (!alarms_tripped(&axis->machine.alarms) && !alarms_warning(&axis->machine.alarms))
        return;
    for (size_t n = 0; faults_describe(&axis->faults, n, &alarm); n++)
        for (size_t i = 0; i < COUNT_OF(kinds) && count < ALARMS_MARKED; i++)
            if (alarm.active & kinds[i])
                active[count++] = (struct active_alarm){alarm.code, alarm.name, kinds[i]};
}

static struct condition condition_of(const struct sim *sim, struct device *device)
{
    struct condition condition = {.known = true, .reachable = sim_is_reachable(device)};
    for (enum bus bus = 0; bus < BUS_COUNT; bus++) {
        condition.states[bus] = device->ports[bus].state;
        condition.faults[bus] = device->ports[bus].faults;
    }
    for (unsigned i = 0; i < device->axis_count; i++) {
        condition.axes[i].state = model_status(sim_model(sim, device), device->axes[i]).state;
        note_alarms(device->axes[i], condition.axes[i].alarms);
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

/* Marks each of `these` alarms that is not among the `others`. */
static void mark_alarms(struct scope *scope, struct mark mark, const struct active_alarm *these,
                        const struct active_alarm *others, const char *ending)
{
    for (size_t i = 0; i < ALARMS_MARKED && these[i].name; i++) {
        size_t n = 0;
        while (n < ALARMS_MARKED && (others[n].code != these[i].code || others[n].kind != these[i].kind))
            n++;
        if (n == ALARMS_MARKED)
            add_mark(scope, mark, "%s: %s%s", these[i].kind == ALARM_TRIP ? "alarm" : "warning", these[i].name, ending);
    }
}

static void mark_axis(struct scope *scope, const struct axis *axis, const struct axis_condition *was,
                      const struct axis_condition *is)
{
    struct mark state = {.kind = MARK_STATE, .device = axis->device->number};
    state.axis = axis->device->axis_count > 1 ? axis->number : 0;
    struct mark fault = {.kind = MARK_FAULT, .device = state.device, .axis = state.axis};
    mark_alarms(scope, state, was->alarms, is->alarms, ": cleared");
    mark_alarms(scope, fault, is->alarms, was->alarms, "");
    if (is->state && is->state != was->state)
        add_mark(scope, state, "%s", is->state);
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
        mark_axis(scope, device->axes[i], &was.axes[i], &is->axes[i]);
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
