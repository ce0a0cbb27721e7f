#include "sim/commands/call.h"

#include <math.h>
#include <string.h>

json_t *report_string(const char *string)
{
    return string ? printable_json(string, strlen(string)) : json_null();
}

json_t *report_real(double value)
{
    /* Adding zero turns -0 into 0. */
    return json_real(isfinite(value * 1000) ? round(value * 1000) / 1000 + 0.0 : 0);
}

bool report_print(struct call *call, json_t *json)
{
    text_append_json(call->out, json, JSON_COMPACT | JSON_REAL_PRECISION(15));
    return !call->out->failed || fail(call->error, "out of memory");
}

struct machine *call_machine(const struct call *call)
{
    struct machine *machine = axis_machine(call->axis);
    return machine ? machine : fail_null(call->error, "%s has no motor", sim_name(call->sim, call->device));
}
