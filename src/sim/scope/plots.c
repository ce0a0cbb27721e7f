/* The command `plots`: the signals of an axis that are usually looked at together. */
#include "sim/signals/source.h"

#include <string.h>

#include "model/common/drive_model.h"

#define LANES_MAX 3
#define NAMES_MAX 3

/* The sources of a lane share a scale. A plot is offered if the axis has `needs`, and leaves out what it lacks. */
struct plot {
    const char *title, *needs;
    const char *lanes[LANES_MAX][NAMES_MAX];
};

/* Its signals by their full names. */
static json_t *lanes_of(const struct call *call, const struct plot *plot)
{
    json_t *lanes = json_array();
    struct source source;
    for (size_t lane = 0; lane < LANES_MAX; lane++) {
        json_t *names = json_array();
        for (size_t n = 0; n < NAMES_MAX && plot->lanes[lane][n]; n++)
            if (source_find(call, plot->lanes[lane][n], &source))
                json_array_append_new(names, report_string(source.name));
        if (json_array_size(names))
            json_array_append(lanes, names);
        json_decref(names);
    }
    return lanes;
}

static void print_plot(const struct call *call, const struct plot *plot)
{
    struct source source;
    text_printf(call->out, "%s:", plot->title);
    for (size_t lane = 0; lane < LANES_MAX; lane++) {
        for (size_t n = 0; n < NAMES_MAX && plot->lanes[lane][n]; n++) {
            if (!source_find(call, plot->lanes[lane][n], &source))
                continue;
            text_printf(call->out, " ");
            text_append_printable(call->out, source.name, strlen(source.name));
        }
    }
    text_printf(call->out, "\n");
}

bool command_plots(struct call *call)
{
    struct model_status status = model_status(call->model, call->axis);
    bool has_motor = call->axis->kind == AXIS_MOTOR;
    struct source source;
    const char *error = source_find(call, "0x60F4", &source) ? "0x60F4" : "following-error";
    const struct plot plots[] = {
        {"PID", status.feedback, {{status.setpoint, status.feedback}, {"speed"}}},
        {"Speed", has_motor ? "speed" : NULL, {{"reference", "speed"}, {"current"}}},
        {"Position", has_motor ? "0x607A" : NULL, {{"0x607A", "0x6062", "0x6064"}, {error}, {"speed"}}},
    };
    json_t *list = call->json ? json_array() : NULL;
    for (size_t i = 0; i < COUNT_OF(plots); i++) {
        if (!plots[i].needs || !source_find(call, plots[i].needs, &source))
            continue;
        if (call->json)
            json_array_append_new(list,
                                  json_pack("{ss so}", "title", plots[i].title, "lanes", lanes_of(call, &plots[i])));
        else
            print_plot(call, &plots[i]);
    }
    return !call->json || report_print(call, json_pack("{so}", "plots", list));
}
