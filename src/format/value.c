#include "format/value.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <strings.h>

#include "format/unit.h"

#define EXACT_MAX 1e13  /* steps that a double tells from their neighbours */
#define ROUNDING  1e-14 /* of a few operations on doubles */

static bool parse_named(const struct od_entry *entry, const char *string, uint64_t *raw)
{
    for (size_t i = 0; i < entry->choice_count; i++) {
        if (strcasecmp(entry->choices[i].name, string) == 0) {
            *raw = (uint64_t)entry->choices[i].value;
            return true;
        }
    }
    return false;
}

/* A number with the entry's unit, or one like it, as a count of the entry's steps. */
static bool parse_steps(const struct od_entry *entry, const char *string, double *steps)
{
    if (!entry->unit || !parse_quantity(string, entry->unit, steps))
        return false;
    *steps /= pow(10, entry->exponent);
    return true;
}

/* A value between two steps is refused: rounding would set something else than was asked for. */
static bool parse_whole_steps(const struct od_entry *entry, const char *string, double low, double high, uint64_t *raw)
{
    double steps = 0;
    if (!parse_steps(entry, string, &steps) || fabs(steps) > EXACT_MAX)
        return false;
    double whole = round(steps);
    *raw = (uint64_t)(int64_t)whole;
    return fabs(steps - whole) <= fabs(whole) * ROUNDING && whole >= low && whole <= high;
}

static bool parse_whole(const struct od_entry *entry, const char *string, uint64_t *raw, struct error *error)
{
    uint64_t all_bits = UINT64_MAX >> (64 - entry->bits);
    int64_t highest = (int64_t)(all_bits >> 1);
    int64_t lowest = entry->kind == OD_SIGNED ? -highest - 1 : 0;
    uint64_t top = entry->kind == OD_SIGNED ? (uint64_t)highest : all_bits;
    int64_t value = 0;
    if (entry->kind == OD_SIGNED && parse_integer(string, lowest, highest, &value)) {
        *raw = (uint64_t)value;
        return true;
    }
    if ((entry->kind == OD_UNSIGNED || is_hexadecimal(string)) && parse_unsigned(string, raw) && *raw <= all_bits)
        return true;
    /* "10h" is hexadecimal even where it does not fit. */
    if (parse_named(entry, string, raw) ||
        (!parse_unsigned(string, raw) && parse_whole_steps(entry, string, (double)lowest, (double)top, raw)))
        return true;

    struct text step = {0};
    if (entry->exponent || entry->unit)
        text_printf(&step, ", in steps of %g%s%s", pow(10, entry->exponent), entry->unit ? " " : "",
                    entry->unit ? entry->unit : "");
    fail(error, "'%.60s' is not a whole number from %" PRId64 " to %" PRIu64 "%s", string, lowest, top,
         text_string(&step));
    text_free(&step);
    return false;
}

static bool parse_number(const struct od_entry *entry, const char *string, struct text *bytes, struct error *error)
{
    uint8_t data[8];
    if (entry->kind == OD_REAL) {
        double value = 0;
        if (!(parse_real(string, &value) || parse_steps(entry, string, &value)) ||
            (entry->size == sizeof(float) && fabs(value) > FLT_MAX))
            return fail(error, "'%.60s' is not a real number of %u bits", string, entry->bits);
        od_encode_real(entry, data, value);
    } else {
        uint64_t raw = 0;
        if (!parse_whole(entry, string, &raw, error))
            return false;
        put_u64(data, raw);
    }
    text_append(bytes, data, entry->size);
    return true;
}

bool value_parse(const struct od_entry *entry, const char *string, struct text *bytes, struct error *error)
{
    size_t before = bytes->length;
    if (entry->kind == OD_TEXT)
        text_append(bytes, string, strlen(string));
    else if (entry->kind == OD_BYTES && !parse_hex_bytes(string, strlen(string), bytes))
        return fail(error, "'%.60s' is not pairs of hexadecimal digits", string);
    else if (od_is_number(entry) && !parse_number(entry, string, bytes, error))
        return false;

    if (bytes->failed)
        return fail(error, "out of memory");
    if (bytes->length - before > entry->size)
        return fail(error, "the value has %zu bytes, and at most %u fit", bytes->length - before, entry->size);
    return true;
}

/* With the fewest digits that read back as the same value. */
static void print_real(struct text *out, const struct od_entry *entry, const uint8_t *data)
{
    size_t start = out->length;
    for (int digits = FLT_DIG; digits <= DBL_DECIMAL_DIG && !out->failed; digits++) {
        out->length = start;
        text_printf(out, "%.*g", digits, od_decode_real(entry, data));
        double value = 0;
        uint8_t again[8];
        if (!parse_real(text_string(out) + start, &value))
            return;
        od_encode_real(entry, again, value);
        if (memcmp(again, data, entry->size) == 0)
            return;
    }
}

void value_print(struct text *out, const struct od_entry *entry, const uint8_t *data, size_t size)
{
    if (entry->kind == OD_UNSIGNED)
        text_printf(out, "%" PRIu64, (uint64_t)od_decode(entry, data));
    else if (entry->kind == OD_SIGNED)
        text_printf(out, "%" PRId64, od_decode(entry, data));
    else if (entry->kind == OD_REAL)
        print_real(out, entry, data);
    else if (entry->kind == OD_TEXT)
        text_append_printable(out, data, size);
    else
        text_append_hex(out, data, size);
}

void value_print_in_unit(struct text *out, const struct od_entry *entry, const uint8_t *data, size_t size)
{
    if (od_is_number(entry) && entry->exponent)
        text_printf(out, "%.*f", entry->exponent < 0 ? -entry->exponent : 0,
                    od_decode_real(entry, data) * pow(10, entry->exponent));
    else
        value_print(out, entry, data, size);
}

void value_describe(struct text *out, const struct od_entry *entry, const uint8_t *data, size_t size)
{
    const char *quote = entry->kind == OD_TEXT ? "\"" : "";
    const char *choice = entry->kind <= OD_SIGNED ? od_choice_name(entry, od_decode(entry, data)) : NULL;
    text_printf(out, "%s", quote);
    (choice ? value_print : value_print_in_unit)(out, entry, data, size);
    text_printf(out, "%s", quote);

    if (choice)
        text_printf(out, " (%s)", choice);
    else if (entry->unit)
        text_printf(out, " %s", entry->unit);
}

bool address_parse(const char *string, uint16_t *index, uint8_t *sub)
{
    char head[16];
    size_t length = strcspn(string, ".");
    if (length >= sizeof head)
        return false;
    memcpy(head, string, length);
    head[length] = '\0';

    int64_t index_value = 0;
    int64_t sub_value = 0;
    if (!is_hexadecimal(head) || !parse_integer(head, 0, UINT16_MAX, &index_value) ||
        (string[length] && !parse_integer(string + length + 1, 0, UINT8_MAX, &sub_value)))
        return false;
    *index = (uint16_t)index_value;
    *sub = (uint8_t)sub_value;
    return true;
}
