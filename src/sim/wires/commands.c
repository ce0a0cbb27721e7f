/* The commands `wire`, `wires` and `shaft`. */
#include "sim/wires/wire.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "format/unit.h"
#include "sim/wires/gears.h"

#define WIRES_PER_PAGE 32
#define NUMBER_MAX     1e15
#define LAG_MAX        86400.0 /* s */

static bool parse_number(const char *text, double *value)
{
    return parse_real(text, value) && fabs(*value) <= NUMBER_MAX;
}

static bool read_window(struct call *call, const char *text, struct wire_law *law)
{
    const char *dots = strstr(text, "..");
    char low[64];
    int length = dots ? snprintf(low, sizeof low, "%.*s", (int)(dots - text), text) : 0;
    return (dots && (size_t)length < sizeof low && dots[2] != '.' && parse_number(low, &law->low) &&
            parse_number(dots + 2, &law->high) && law->low <= law->high) ||
           fail(call->error, "'%.40s' is not LOW..HIGH with the lower number first, such as 2..2.5", text);
}

static bool read_option(struct call *call, const char *word, struct wire_law *law, unsigned *seen)
{
    const struct {
        const char *name;
        double *value;
    } options[] = {{"lag=", &law->lag},
                   {"threshold=", &law->threshold},
                   {"gain=", &law->gain},
                   {"offset=", &law->offset},
                   {"window=", &law->low}};
    for (unsigned i = 0; i < COUNT_OF(options); i++) {
        size_t length = strlen(options[i].name);
        double *value = options[i].value;
        if (strncasecmp(word, options[i].name, length) != 0)
            continue;
        if (*seen & 1U << i)
            return fail(call->error, "%s is given twice", options[i].name);
        *seen |= 1U << i;
        if (value == &law->low)
            return read_window(call, word + length, law);
        if (value == &law->lag)
            return ((strcmp(word + length, "0") == 0 || parse_quantity(word + length, "s", value)) && *value >= 0 &&
                    *value <= LAG_MAX) ||
                   fail(call->error, "'%.40s' is not a time of up to a day with its unit, such as 500ms",
                        word + length);
        return parse_number(word + length, value) ||
               fail(call->error, "'%.40s' is not a number of up to %g", word + length, NUMBER_MAX);
    }
    return fail(call->error, "a wire has no option '%.40s': use gain=, offset=, threshold=, window= or lag=", word);
}

static bool read_law(struct call *call, struct wire_law *law)
{
    unsigned seen = 0;
    *law = (struct wire_law){.threshold = NAN, .low = NAN, .high = NAN, .gain = 1};
    for (size_t i = 2; i < call->count && !call->wrong_usage; i++)
        call->wrong_usage = !read_option(call, call->words[i], law, &seen);
    if (!call->wrong_usage && !isnan(law->threshold) && !isnan(law->low))
        call->wrong_usage = !fail(call->error, "a wire has either threshold= or window=");
    return !call->wrong_usage;
}

static bool find_end(const struct call *call, const char *text, struct pin *pin, char name[WIRE_NAME_SIZE])
{
    snprintf(name, WIRE_NAME_SIZE, "%s%s%.0u:%.100s", sim_name(call->sim, call->device), call->named_axis ? "/" : "",
             call->named_axis, text);
    return pin_find(call, text, pin);
}

static bool find_source(const struct call *call, struct wire *wire)
{
    struct call other = *call;
    const char *text = call->words[1];
    struct device *device = NULL;
    unsigned axis = 0;
    if (!sim_take_axis(call->sim, &text, &device, &axis, call->error)) {
        /* What stands before the colon is no device, so it may be an object of this one, with a bit behind it. */
        struct error no_device = *call->error;
        if (find_end(call, call->words[1], &wire->source, wire->source_name))
            return true;
        if (!wire->source.access.entry)
            *call->error = no_device;
        return false;
    }
    if (device) {
        other.device = device;
        other.axis = sim_axis(device, axis);
        other.named_axis = axis;
        other.model = sim_model(call->sim, device);
    }
    return find_end(&other, text, &wire->source, wire->source_name);
}

bool command_wire(struct call *call)
{
    struct wire wire = {0};
    if (!find_end(call, call->words[0], &wire.input, wire.input_name) ||
        !pin_is_input(&wire.input, call->words[0], call->error))
        return false;
    if (call->count > 2 || strcasecmp(call->words[1], "off") != 0)
        return find_source(call, &wire) && read_law(call, &wire.law) &&
               (call->dry_run || wire_connect(call->sim, &wire, call->error));
    struct wire *present = wire_to(call->sim, &wire.input);
    if (present && pin_bit(&present->input) != pin_bit(&wire.input))
        present = NULL;
    if (present && !call->dry_run)
        wire_remove(call->sim, present);
    return present || call->dry_run || fail(call->error, "%s has no wire", wire.input_name);
}

/* As the options of `wire`, each after a space. */
static void print_law(struct text *out, const struct wire_law *law)
{
    if (law->lag > 0)
        text_printf(out, " lag=%.10gs", law->lag);
    if (!isnan(law->threshold))
        text_printf(out, " threshold=%.10g", law->threshold);
    if (!isnan(law->low))
        text_printf(out, " window=%.10g..%.10g", law->low, law->high);
    if (law->gain != 1)
        text_printf(out, " gain=%.10g", law->gain);
    if (law->offset != 0)
        text_printf(out, " offset=%.10g", law->offset);
}

static json_t *wire_json(const struct wire *wire)
{
    const struct wire_law *law = &wire->law;
    struct text options = {0};
    print_law(&options, law);
    json_t *words = json_string(text_string(&options) + (options.length > 0));
    text_free(&options);
    return json_pack("{so so sf so sf sf so so* so}", "input", report_string(wire->input_name), "source",
                     report_string(wire->source_name), "lag_ms", law->lag * 1000, "threshold",
                     isnan(law->threshold) ? json_null() : json_real(law->threshold), "gain", law->gain, "offset",
                     law->offset, "value", report_real(wire->left), "window",
                     isnan(law->low) ? NULL : json_pack("[ff]", law->low, law->high), "options", words);
}

static void print_wire(struct text *out, const struct wire *wire)
{
    text_append_printable(out, wire->input_name, strlen(wire->input_name));
    text_printf(out, " = %.10g, from ", wire->left);
    text_append_printable(out, wire->source_name, strlen(wire->source_name));
    print_law(out, &wire->law);
    text_printf(out, "\n");
}

bool command_wires(struct call *call)
{
    const struct wiring *wiring = &call->sim->wiring;
    json_t *list = call->json ? json_array() : NULL;
    for (size_t i = 0; i < wiring->count; i++) {
        if (!on_page(call, i, WIRES_PER_PAGE))
            continue;
        if (call->json)
            json_array_append_new(list, wire_json(&wiring->wires[i]));
        else
            print_wire(call->out, &wiring->wires[i]);
    }
    return !call->json || report_print(call, json_pack("{so}", "wires", list));
}

bool gear_print(struct text *out, const struct sim *sim, const struct axis *motor)
{
    double ratio = 1;
    const struct axis *leader = gear_leader(sim, motor, &ratio);
    if (leader)
        text_printf(out, "%s%s%.0u ratio=%.10g", sim_name(sim, leader->device), leader->number > 1 ? "/" : "",
                    leader->number > 1 ? leader->number : 0, ratio);
    return leader;
}

static bool read_ratio(struct call *call, const char *word, double *ratio)
{
    static const char name[] = "ratio=";
    call->wrong_usage = strncasecmp(word, name, strlen(name)) != 0 || !parse_real(word + strlen(name), ratio) ||
                        !(fabs(*ratio) >= 1 / SHAFT_RATIO_MAX && fabs(*ratio) <= SHAFT_RATIO_MAX);
    return !call->wrong_usage ||
           fail(call->error, "expected ratio= with a number from %g to %g, or its negative, not '%.40s'",
                1 / SHAFT_RATIO_MAX, SHAFT_RATIO_MAX, word);
}

bool command_shaft(struct call *call)
{
    double ratio = 1;
    if (!call_machine(call))
        return false;
    if (!call->count) {
        text_printf(call->out, "%s\n", gear_print(call->out, call->sim, call->axis) ? "" : "off");
        return true;
    }
    if (call->count == 1 && strcasecmp(call->words[0], "off") == 0)
        return call->dry_run ||
               (gear_leader(call->sim, call->axis, &ratio)
                    ? gear_connect(call->sim, call->axis, NULL, 1, call->error)
                    : fail(call->error, "%s is not geared to another motor", sim_name(call->sim, call->device)));
    struct call leader = *call;
    leader.device = sim_find_axis(call->sim, call->words[0], &leader.named_axis, call->error);
    if (!leader.device)
        return false;
    leader.axis = sim_axis(leader.device, leader.named_axis);
    return call_machine(&leader) && (call->count == 1 || read_ratio(call, call->words[1], &ratio)) &&
           (call->dry_run || gear_connect(call->sim, call->axis, leader.axis, ratio, call->error));
}
