#include "sim/commands/wait.h"

#include <string.h>

#include "format/value.h"
#include "sim/commands/call.h"

#define DEFAULT_TIMEOUT (10 * SECOND)

enum outcome { BELOW = 1, EQUAL = 2, ABOVE = 4, ALL_BITS = 8, NO_BITS = 16 };

/* The words spare the quotes that a shell needs around the signs. They may have test(1)'s dash. */
/* clang-format off */
static const struct {
    const char *sign, *word;
    unsigned outcomes;
} comparisons[] = {
    { "==", "eq",    EQUAL },
    { "=",  "eq",    EQUAL },
    { "!=", "ne",    BELOW | ABOVE },
    { "<",  "lt",    BELOW },
    { "<=", "le",    BELOW | EQUAL },
    { ">",  "gt",    ABOVE },
    { ">=", "ge",    ABOVE | EQUAL },
    { "&",  "has",   ALL_BITS },
    { "!&", "lacks", NO_BITS },
};
/* clang-format on */

static unsigned compare(const struct od_entry *entry, const uint8_t *actual, const uint8_t *wanted)
{
    if (entry->kind == OD_REAL) {
        double a = od_decode_real(entry, actual), b = od_decode_real(entry, wanted);
        return a < b ? BELOW : a > b ? ABOVE : EQUAL;
    }
    int64_t a = od_decode(entry, actual), b = od_decode(entry, wanted);
    bool below = entry->kind == OD_SIGNED ? a < b : (uint64_t)a < (uint64_t)b;
    return (a == b ? EQUAL : below ? BELOW : ABOVE) | ((a & b) == b ? ALL_BITS : 0U) | (a & b ? 0U : NO_BITS);
}

static bool time_out(const struct wait *wait, struct error *error)
{
    const struct od_entry *entry = wait->access.entry;
    struct text text = {0};
    char title[OD_TITLE_SIZE];
    value_print(&text, entry, wait->access.data, entry->size);
    text_printf(&text, ", not %s ", comparisons[wait->comparison].sign);
    value_print(&text, entry, wait->value, entry->size);
    fail(error, "after %.10g ms, %s is %s", (double)(wait->until - wait->began) / (double)MILLISECOND,
         od_title(entry, title), text_string(&text));
    text_free(&text);
    return false;
}

static bool judge(struct wait *wait, nanos now, struct error *error)
{
    struct device *device = wait->device;
    const struct od_entry *entry = wait->access.entry;
    char title[OD_TITLE_SIZE];
    abort_code code = values_read(&device->values, &wait->access);
    wait->device = NULL;
    if (code)
        return fail(error, "%s: %s", od_title(entry, title), abort_text(code));
    if (compare(entry, wait->access.data, wait->value) & comparisons[wait->comparison].outcomes)
        return true;
    if (now >= wait->until)
        return time_out(wait, error);
    wait->device = device;
    return true;
}

bool sim_wait_on(struct sim *sim, struct wait *wait, struct error *error)
{
    sim_settle(sim);
    look_begin(sim, wait->device);
    bool good = judge(wait, sim_now(sim), error);
    look_end(sim);
    return good;
}

static bool read_condition(struct call *call, struct wait *wait)
{
    const char *const *words = call->words;
    if (!sim_find_object(call->sim, call->axis, words[0], BUS_COUNT, &wait->access, call->error))
        return false;
    const struct od_entry *entry = wait->access.entry;
    char title[OD_TITLE_SIZE];
    if (!od_is_number(entry))
        return fail(call->error, "%s is not a number", od_title(entry, title));

    call->wrong_usage = true;
    while (strcmp(words[1], comparisons[wait->comparison].sign) != 0 &&
           strcmp(words[1] + (words[1][0] == '-'), comparisons[wait->comparison].word) != 0)
        if (++wait->comparison == COUNT_OF(comparisons))
            return fail(call->error,
                        "'%.40s' is no comparison: use eq, ne, lt, le, gt, ge, has or lacks, or their signs", words[1]);
    if (entry->kind == OD_REAL && comparisons[wait->comparison].outcomes >= ALL_BITS)
        return fail(call->error, "%s has no bits to test", od_title(entry, title));

    struct text bytes = {0};
    struct od_entry with_unit = sim_with_unit(call->device, entry);
    bool parsed = value_parse(&with_unit, words[2], &bytes, call->error);
    if (parsed)
        memcpy(wait->value, bytes.data, entry->size);
    text_free(&bytes);
    if (!parsed)
        return false;

    nanos timeout = DEFAULT_TIMEOUT;
    if (call->count > 3 && !call_duration(call, words[3], &timeout))
        return false;
    wait->until = wait->began + timeout;
    call->wrong_usage = false;
    return true;
}

bool command_wait(struct call *call)
{
    struct sim *sim = call->sim;
    struct wait wait = {.device = call->device, .access = {.origin = BY_KEYPAD}, .began = sim_now(sim)};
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
