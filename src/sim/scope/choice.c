#include "sim/scope/choice.h"

#include <string.h>
#include <strings.h>

#define PERIOD_MAX (3600 * SECOND)

/* Of an axis with a motor. A front end has the last two. */
static const char *const main_names[] = {"reference", "speed", "position", "torque", "current", "running", "tripped"};

size_t signal_number(const struct sampler *sampler, const struct source *source)
{
    size_t n = 0;
    while (n < sampler->count && (sampler->probes[n].source.pin.device != source->pin.device ||
                                  strcasecmp(sampler->probes[n].source.name, source->name) != 0))
        n++;
    return n;
}

static bool add_one(const struct call *call, const char *name, struct sampler *sampler, size_t most)
{
    struct source source;
    if (!source_find(call, name, &source))
        return false;
    if (signal_number(sampler, &source) < sampler->count)
        return true;
    return sampler->count < most ? sampler_add(sampler, &source, call->error)
                                 : fail(call->error, "at most %zu signals can be recorded at once", most);
}

static bool add_main(struct call call, struct sampler *sampler, size_t most)
{
    unsigned only = call.named_axis, count = call.device->axis_count;
    if (!only && !add_one(&call, source_kind_name(SOURCE_STATE), sampler, most))
        return false;
    for (unsigned axis = only ? only : 1; axis <= (only ? only : count); axis++) {
        call.axis = sim_axis(call.device, axis);
        call.named_axis = count > 1 ? axis : only;
        size_t wanted = call.axis->kind == AXIS_MOTOR       ? COUNT_OF(main_names)
                        : call.axis->kind == AXIS_FRONT_END ? 2
                                                            : 0;
        for (size_t i = COUNT_OF(main_names) - wanted; i < COUNT_OF(main_names); i++)
            if (!add_one(&call, main_names[i], sampler, most))
                return false;
    }
    return true;
}

bool signal_add(struct sim *sim, struct sampler *sampler, const char *text, size_t most, struct error *error)
{
    struct call call;
    return source_take_device(sim, &text, &call, error) &&
           (strcasecmp(text, "main") == 0 ? add_main(call, sampler, most) : add_one(&call, text, sampler, most));
}

bool signal_check_period(nanos period, struct error *error)
{
    return (period && period % MILLISECOND == 0 && period <= PERIOD_MAX) ||
           fail(error, "the period must be whole milliseconds, from 1 ms to 1 h");
}

static void list_source(const struct call *call, const char *name, const char *title, json_t *list)
{
    struct source source;
    if (!source_find(call, name, &source))
        return;
    const char *unit = source_unit(&source);
    if (list) {
        json_array_append_new(list, json_pack("{so so so}", "name", report_string(source.name), "title",
                                              report_string(title), "unit", report_string(unit)));
        return;
    }
    text_append_printable(call->out, source.name, strlen(source.name));
    text_printf(call->out, " = ");
    source_print(call->out, &source, source_read(&source));
    text_printf(call->out, "\n");
}

bool command_sources(struct call *call)
{
    json_t *list = call->json ? json_array() : NULL;
    bool has_motor = call->axis->kind == AXIS_MOTOR;
    struct model_terminal terminal;
    for (enum source_kind kind = 0; kind < SOURCE_OBJECT; kind++)
        list_source(call, source_kind_name(kind), NULL, list);
    for (size_t n = 0; has_motor && pin_quantity_name(n); n++)
        list_source(call, pin_quantity_name(n), NULL, list);
    for (size_t n = 0; has_motor && n < MACHINE_PROPERTY_COUNT; n++)
        list_source(call, machine_properties[n].name, NULL, list);
    for (size_t n = 0; call->model->terminal && call->model->terminal(call->axis, n, &terminal); n++)
        list_source(call, terminal.id, terminal.name, list);
    return !call->json || report_print(call, json_pack("{so}", "sources", list));
}
