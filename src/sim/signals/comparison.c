#include "sim/signals/comparison.h"

#include <string.h>
#include <strings.h>

#include "format/unit.h"
#include "format/value.h"

enum outcome { BELOW = 1, EQUAL = 2, ABOVE = 4, ALL_BITS = 8, NO_BITS = 16 };

/* The words spare the quotes that a shell needs around the signs. They may have test(1)'s dash. */
/* clang-format off */
static const struct {
    const char *sign, *word;
    unsigned outcomes;
} operations[] = {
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

static unsigned operation_named(const char *word)
{
    unsigned n = 0;
    while (n < COUNT_OF(operations) && strcmp(word, operations[n].sign) != 0 &&
           strcasecmp(word + (*word == '-'), operations[n].word) != 0)
        n++;
    return n;
}

bool is_comparison(const char *word)
{
    return operation_named(word) < COUNT_OF(operations);
}

static bool parse_for_object(const struct pin *pin, const char *text, struct reading *value, struct error *error)
{
    struct text bytes = {0};
    struct od_entry entry = sim_with_unit(pin->device, pin->access.entry);
    bool parsed = value_parse(&entry, text, &bytes, error);
    if (parsed) {
        value->number = od_decode_real(&entry, (const uint8_t *)bytes.data);
        value->whole = entry.kind == OD_REAL ? 0 : od_decode(&entry, (const uint8_t *)bytes.data);
    }
    text_free(&bytes);
    return parsed;
}

static bool parse_state(const struct source *source, const char *text, struct reading *value, struct error *error)
{
    /* clang-format off */
    static const struct {
        const char *short_name, *shorter_name;
        unsigned buses;
    } states[] = {
        [PORT_BOOTING]     = { "boot-up", "bootup", ON_BOTH },
        [PORT_INIT]        = { "init",    "init",   ON_ETHERCAT },
        [PORT_BOOTSTRAP]   = { "boot",    "boot",   ON_ETHERCAT },
        [PORT_STOPPED]     = { "stop",    "stop",   ON_CAN },
        [PORT_PREOP]       = { "pre-op",  "preop",  ON_BOTH },
        [PORT_SAFEOP]      = { "safe-op", "safeop", ON_ETHERCAT },
        [PORT_OPERATIONAL] = { "op",      "op",     ON_BOTH },
    };
    /* clang-format on */
    unsigned buses = source->bus == BUS_COUNT ? source->pin.device->buses : ON_BUS(source->bus);
    struct text names = {0};
    bool found = !strcasecmp(text, SOURCE_OFF_NAME);
    *value = (struct reading){SOURCE_OFF, SOURCE_OFF, 0};
    for (enum port_state state = 0; state < COUNT_OF(states) && !found; state++) {
        if (!(states[state].buses & buses))
            continue;
        found = !strcasecmp(text, port_state_name(state)) || !strcasecmp(text, states[state].short_name) ||
                !strcasecmp(text, states[state].shorter_name);
        *value = (struct reading){state, state, 0};
        text_printf(&names, "%s%s", names.length ? ", " : "", port_state_name(state));
    }
    if (!found)
        fail(error, "'%.40s' is none of the device's bus states: %s, " SOURCE_OFF_NAME, text, text_string(&names));
    text_free(&names);
    return found;
}

static bool is_flag(const struct source *source)
{
    return (source->kind > SOURCE_STATE && source->kind < SOURCE_REFERENCE) || source->pin.bit;
}

static bool parse_number(const struct source *source, const char *text, struct reading *value, struct error *error)
{
    const char *unit = source_unit(source);
    int position = *unit ? -1 : parse_choice("off|on|false|true|no|yes", text);
    if (position >= 0)
        text = position % 2 ? "1" : "0";
    if (is_flag(source) && !parse_integer(text, 0, 1, &value->whole))
        return fail(error, "%s is 0 or 1, and never '%.40s'", source->name, text);
    if (parse_quantity(text, unit, &value->number))
        return true;
    if (parse_integer(text, INT64_MIN, INT64_MAX, &value->whole)) {
        value->number = (double)value->whole;
        return true;
    }
    return parse_real(text, &value->number) ||
           fail(error, "'%.40s' is not a number%s%s", text, *unit ? " in " : " without a unit", unit);
}

static bool has_bits(const struct source *source)
{
    if (source->kind == SOURCE_OBJECT)
        return source->pin.access.entry->kind != OD_REAL;
    return source->kind == SOURCE_PIN && source->pin.kind == PIN_TERMINAL;
}

bool comparison_parse(const struct source *source, const char *operation, const char *value,
                      struct comparison *comparison, struct error *error)
{
    *comparison = (struct comparison){.operation = operation_named(operation)};
    if (!is_comparison(operation))
        return fail(error, "'%.40s' is no comparison: use eq, ne, lt, le, gt, ge, has or lacks, or their signs",
                    operation);
    bool tests_bits = operations[comparison->operation].outcomes >= ALL_BITS;
    if (tests_bits && !has_bits(source))
        return fail(error, "%s has no bits to test", source->name);
    if (source->kind == SOURCE_OBJECT)
        return parse_for_object(&source->pin, value, &comparison->value, error);
    if (source->kind == SOURCE_STATE)
        return parse_state(source, value, &comparison->value, error);
    return parse_number(source, value, &comparison->value, error) &&
           (!tests_bits || parse_integer(value, INT64_MIN, INT64_MAX, &comparison->value.whole) ||
            fail(error, "'%.40s' is not a whole number", value));
}

bool comparison_holds(const struct comparison *comparison, const struct source *source, struct reading actual)
{
    int64_t a = actual.whole, b = comparison->value.whole;
    bool equal = actual.number == comparison->value.number, below = actual.number < comparison->value.number;
    if (source->kind == SOURCE_OBJECT && has_bits(source)) {
        equal = a == b;
        below = source->pin.access.entry->kind == OD_SIGNED ? a < b : (uint64_t)a < (uint64_t)b;
    }
    unsigned outcome = (equal   ? EQUAL
                        : below ? BELOW
                                : ABOVE) |
                       ((a & b) == b ? ALL_BITS : 0U) | (a & b ? 0U : NO_BITS);
    return outcome & operations[comparison->operation].outcomes;
}

void comparison_print(struct text *out, const struct comparison *comparison, const struct source *source)
{
    text_printf(out, "%s ", operations[comparison->operation].sign);
    source_print(out, source, comparison->value);
}
