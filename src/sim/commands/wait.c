#include "sim/commands/wait.h"

#define DEFAULT_TIMEOUT (10 * SECOND)

static const char *title_of(const struct source *source, char title[OD_TITLE_SIZE])
{
    return source->kind == SOURCE_OBJECT ? od_title(source->pin.access.entry, title) : source->name;
}

static bool time_out(const struct wait *wait, struct reading actual, struct error *error)
{
    struct text text = {0};
    char title[OD_TITLE_SIZE];
    source_print(&text, &wait->source, actual);
    text_printf(&text, ", not ");
    comparison_print(&text, &wait->comparison, &wait->source);
    fail(error, "after %.10g ms, %s is %s", in_milliseconds(wait->until - wait->began), title_of(&wait->source, title),
         text_string(&text));
    text_free(&text);
    return false;
}

bool sim_wait_on(struct sim *sim, struct wait *wait, struct error *error)
{
    char title[OD_TITLE_SIZE];
    sim_settle(sim);
    look_begin(sim, wait->device);
    struct reading actual = source_read(&wait->source);
    look_end(sim);
    bool holds = comparison_holds(&wait->comparison, &wait->source, actual);
    if (!actual.refusal && !holds && sim_now(sim) < wait->until)
        return true;
    wait->device = NULL;
    if (actual.refusal)
        return fail(error, "%s: %s", title_of(&wait->source, title), abort_text(actual.refusal));
    return holds || time_out(wait, actual, error);
}

static bool read_condition(struct call *call, struct wait *wait)
{
    const char *const *words = call->words;
    nanos timeout = DEFAULT_TIMEOUT;
    if (!source_find_object_first(call, words[0], &wait->source))
        return false;
    call->wrong_usage = !comparison_parse(&wait->source, words[1], words[2], &wait->comparison, call->error) ||
                        (call->count > 3 && !call_duration(call, words[3], &timeout));
    wait->until = wait->began + timeout;
    return !call->wrong_usage;
}

bool command_wait(struct call *call)
{
    struct sim *sim = call->sim;
    struct wait wait = {.device = call->device, .began = sim_now(sim)};
    if (call->dry_run)
        return fail(call->error, "a timeline cannot wait");
    if (!read_condition(call, &wait))
        return false;
    while (sim_wait_on(sim, &wait, call->error)) {
        if (!wait.device)
            return true;
        if (!sim->manual_clock) {
            if (call->wait)
                *call->wait = wait;
            return call->wait || fail(call->error, "only 'vfdsim ctl' can wait while the clock runs by itself");
        }
        nanos look_at = earlier(wait.device->deadline, (sim_now(sim) / WAIT_INTERVAL + 1) * WAIT_INTERVAL);
        if (!call_advance(call, earlier(look_at, wait.until)))
            return false;
    }
    return false;
}
