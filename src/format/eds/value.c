/* Numbers, defaults and limits as EDS files spell them. */
#include "format/eds/file.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <strings.h>

#include "format/encoding.h"

#define TERM_MAX  80
#define FLOAT_END (FLT_MAX * (1 + 1e-6)) /* files round the largest float up */

struct sum {
    uint64_t magnitude;
    bool negative;
    bool pattern; /* hexadecimal or octal, and so perhaps the bits of a signed number */
    bool plus_node;
};

/* CiA 306 reads a leading zero as octal. With an 8 or a 9 it can only be decimal. */
static bool parse_term(const char *term, struct sum *sum)
{
    if (!sum->plus_node && parse_choice("$NODEID|$NODE_ID|$(NODEID)|${NODEID}|NODEID", term) >= 0) {
        sum->plus_node = true;
        return true;
    }
    uint64_t value = 0;
    bool octal = term[0] == '0' && parse_digits(term, strlen(term), 8, &value);
    if ((!octal && !parse_unsigned(term, &value)) || value > UINT64_MAX - sum->magnitude)
        return false;
    sum->pattern |= octal || is_hexadecimal(term);
    sum->magnitude += value;
    return true;
}

/* "-5", "0x180 + $NodeID" */
static bool parse_sum(const char *string, struct sum *sum)
{
    *sum = (struct sum){.negative = *string == '-'};
    string += sum->negative || *string == '+';
    for (;; string++) {
        char term[TERM_MAX];
        size_t length = strcspn(string, "+");
        if (length >= sizeof term)
            return false;
        memcpy(term, string, length);
        term[length] = '\0';
        string += length;
        if (!parse_term(ini_trim(term), sum) || (sum->negative && (*string || sum->plus_node)))
            return false;
        if (!*string)
            return true;
    }
}

static bool parse_plain(const char *string, uint64_t max, uint64_t *value)
{
    struct sum sum;
    if (!parse_sum(string, &sum) || sum.negative || sum.plus_node || sum.magnitude > max)
        return false;
    *value = sum.magnitude;
    return true;
}

uint64_t eds_hint(struct eds_file *file, const struct eds_field *field, uint64_t max, uint64_t fallback)
{
    if (field && !parse_plain(field->value, max, &fallback))
        eds_lose(file, field->line, "%.40s '%.40s' is not a number from 0 to %" PRIu64 ", and is ignored", field->key,
                 field->value, max);
    return fallback;
}

bool eds_switch(struct eds_file *file, const struct eds_field *field)
{
    if (!field || parse_choice("false|no", field->value) >= 0)
        return false;
    return parse_choice("true|yes", field->value) >= 0 || eds_hint(file, field, UINT8_MAX, 0);
}

enum fit { FITS, FITS_AS_BITS, FITS_NOT };

/* `value` is extended as od_decode() does it. */
static enum fit fit_integer(const struct od_entry *entry, const struct sum *sum, int64_t *value)
{
    uint64_t all_bits = UINT64_MAX >> (64 - entry->bits);
    uint64_t sign = all_bits / 2 + 1;
    bool is_signed = entry->kind == OD_SIGNED;
    if (sum->magnitude > (sum->negative ? sign : all_bits))
        return FITS_NOT;
    uint64_t bits = (sum->negative ? 0 - sum->magnitude : sum->magnitude) & all_bits;
    *value = (int64_t)(is_signed ? (bits ^ sign) - sign : bits);
    if (sum->negative)
        return is_signed || !bits ? FITS : FITS_AS_BITS;
    return is_signed && bits >= sign && !sum->pattern ? FITS_AS_BITS : FITS;
}

/* In hexadecimal, a real is its bit pattern. */
static bool parse_any_real(const struct od_entry *entry, const char *string, double *value)
{
    uint64_t bits = 0;
    uint8_t bytes[8];
    if (!is_hexadecimal(string))
        return parse_real(string, value);
    if (!parse_plain(string, UINT64_MAX >> (64 - entry->bits), &bits))
        return false;
    put_u64(bytes, bits);
    *value = od_decode_real(entry, bytes);
    return !isnan(*value);
}

/* These two return false. */
static bool not_a_number(struct eds_file *file, const struct eds_field *field, const struct od_entry *entry)
{
    eds_lose(file, field->line, "%s '%.40s' is not a %s, and is ignored", field->key, field->value,
             entry->kind == OD_REAL ? "real number such as 1.5" : "whole number such as 12, 0x0C or $NODEID+0x180");
    return false;
}

static bool too_large(struct eds_file *file, const struct eds_field *field, const struct od_entry *entry)
{
    eds_lose(file, field->line, "%s '%.40s' does not fit the %" PRIu32 " bits of its DataType, and is ignored",
             field->key, field->value, entry->bits);
    return false;
}

static bool default_number(struct eds_file *file, const struct eds_field *field, struct od_entry *entry,
                           uint8_t bytes[8])
{
    if (entry->kind == OD_REAL) {
        double real = 0;
        if (!parse_any_real(entry, field->value, &real))
            return not_a_number(file, field, entry);
        od_encode_real(entry, bytes, real);
        return entry->size > sizeof(float) || fabs(real) < FLOAT_END || too_large(file, field, entry);
    }
    struct sum sum = {.magnitude = strcasecmp(field->value, "true") == 0};
    bool word = entry->type == OD_BOOL && (sum.magnitude || strcasecmp(field->value, "false") == 0);
    if (!word && !parse_sum(field->value, &sum))
        return not_a_number(file, field, entry);
    int64_t value = 0;
    enum fit fit = fit_integer(entry, &sum, &value);
    if (fit == FITS_NOT)
        return too_large(file, field, entry);
    if (sum.plus_node && entry->size > 4) {
        eds_lose(file, field->line, "$NODEID needs a DataType of at most 32 bits, so the value is ignored");
        return false;
    }
    if (fit == FITS_AS_BITS)
        eds_warn(file, field->line, "%s %.40s is outside its DataType, and is taken as %" PRId64, field->key,
                 field->value, value);
    entry->flags = (entry->flags & ~(uint32_t)OD_PLUS_NODE) | (sum.plus_node ? OD_PLUS_NODE : 0);
    put_u64(bytes, (uint64_t)value);
    return true;
}

/* Pairs of hexadecimal digits, perhaps with spaces or 0x. Tools write a lone 0 for none. */
static void default_bytes(struct eds_file *file, const struct eds_field *field)
{
    if (strcmp(field->value, "0") == 0 || strcasecmp(field->value, "0x0") == 0)
        return;
    for (const char *word = field->value; *word; word += strspn(word, " \t")) {
        word += strncasecmp(word, "0x", 2) == 0 ? 2 : 0;
        size_t length = strcspn(word, " \t");
        if (!parse_hex_bytes(word, length, &file->value)) {
            eds_warn(file, field->line, "%s '%.40s' is not pairs of hexadecimal digits, and is taken as text",
                     field->key, field->value);
            text_clear(&file->value);
            text_append(&file->value, field->value, strlen(field->value));
            return;
        }
        word += length;
    }
}

bool eds_default(struct eds_file *file, const struct eds_field *field, struct draft *draft)
{
    struct od_entry *entry = &draft->entry;
    uint8_t bytes[8];
    if (od_is_number(entry) && !default_number(file, field, entry, bytes))
        return false;
    text_clear(&file->value);
    if (entry->kind == OD_TEXT)
        text_append(&file->value, field->value, strlen(field->value));
    else if (entry->type == OD_UNICODE)
        encode_utf16(&file->value, field->value, strlen(field->value));
    else if (entry->kind == OD_BYTES)
        default_bytes(file, field);
    else
        text_append(&file->value, bytes, entry->size);
    draft->value = (const uint8_t *)text_string(&file->value);
    draft->value_size = file->value.length;
    return true;
}

static void take_limit(struct eds_file *file, const struct eds_field *field, struct od_entry *entry, uint32_t flag)
{
    union od_number *limit = flag == OD_HAS_MIN ? &entry->min : &entry->max;
    struct sum sum = {0};
    if (!field)
        return;
    if (entry->kind == OD_REAL ? !parse_any_real(entry, field->value, &limit->real) : !parse_sum(field->value, &sum)) {
        not_a_number(file, field, entry);
    } else if (entry->kind == OD_REAL) {
        /* A master must be able to write the limit itself. */
        uint8_t bytes[8];
        od_encode_real(entry, bytes, fmax(-DBL_MAX, fmin(DBL_MAX, limit->real)));
        limit->real = od_decode_real(entry, bytes);
        entry->flags |= flag;
    } else if (!sum.plus_node) { /* a limit that moves with the node ID would refuse the bit that disables a COB-ID */
        if (fit_integer(entry, &sum, &limit->integer) == FITS)
            entry->flags |= flag;
        else
            eds_warn(file, field->line, "%s %.40s is outside its DataType, and is ignored", field->key, field->value);
    }
}

static bool is_reversed(const struct od_entry *entry)
{
    if (entry->kind == OD_REAL)
        return entry->min.real > entry->max.real;
    if (entry->kind == OD_SIGNED)
        return entry->min.integer > entry->max.integer;
    return (uint64_t)entry->min.integer > (uint64_t)entry->max.integer;
}

void eds_limits(struct eds_file *file, const struct eds_section *section, struct draft *draft)
{
    const uint32_t both = OD_HAS_MIN | OD_HAS_MAX;
    const struct eds_field *low = eds_field(section, "LowLimit");
    struct od_entry *entry = &draft->entry;
    if (!od_is_number(entry))
        return;
    take_limit(file, low, entry, OD_HAS_MIN);
    take_limit(file, eds_field(section, "HighLimit"), entry, OD_HAS_MAX);
    if (low && (entry->flags & both) == both && is_reversed(entry)) {
        eds_warn(file, low->line, "LowLimit is above HighLimit, so both are ignored");
        entry->flags &= ~both;
    }
}
