/* Objects as users name them and write to them. */
#include "sim/internal.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "format/export/export.h"
#include "format/unit.h"
#include "format/value.h"
#include "model/cia402/objects.h"

enum bus sim_take_bus(const char **text)
{
    for (enum bus bus = 0; bus < BUS_COUNT; bus++) {
        size_t length = strlen(bus_name(bus));
        if (strncasecmp(*text, bus_name(bus), length) == 0 && (*text)[length] == ':') {
            *text += length + 1;
            return bus;
        }
    }
    return BUS_COUNT;
}

static const struct od_entry *look_up(const struct sim *sim, const struct axis *axis, enum bus bus, const char *text)
{
    const struct device *device = axis->device;
    const struct dictionary *dictionary = device->values.dictionary;
    uint16_t index = 0;
    uint8_t sub = 0;
    if (!address_parse(text, &index, &sub)) {
        const struct od_entry *entry = dictionary_labelled(dictionary, bus, text);
        if (entry || sim_model(sim, device) != &generic_model || !(entry = sim_entry_named(axis, bus, text, NULL)))
            return entry;
        index = entry->index;
        sub = entry->sub;
    }
    /* The first axis lies further up if something else, or nothing, is at 6000h. */
    if (axis->number > 1 || !dictionary_object(dictionary, bus, index))
        index = logical_index(index, axis->place);
    return dictionary_entry(dictionary, bus, index, sub);
}

static bool explain_absence(const struct sim *sim, const struct axis *axis, const char *text, struct error *error)
{
    const struct device *device = axis->device;
    const struct dictionary *dictionary = device->values.dictionary;
    struct text rivals = {0};
    if (sim_model(sim, device) == &generic_model)
        sim_entry_named(axis, device->buses & ON_CAN ? BUS_CAN : BUS_ETHERCAT, text, &rivals);
    bool ambiguous = rivals.length;
    fail(error, "%s has several values named '%.60s': %s", sim_name(sim, device), text, text_string(&rivals));
    text_free(&rivals);
    if (ambiguous)
        return false;
    if (dictionary->channel_count)
        return fail(error, "%s has no object '%.60s': write an index such as %s, or a name such as '%s'",
                    sim_name(sim, device), text, dictionary->channels->id, dictionary->channels->name);
    const char *example = NULL;
    EACH_OBJECT(object, dictionary) {
        const char *first = object->entries[object->entry_count > 1].label;
        if (object->label && first && strcasecmp(object->label, text) == 0 && object->shape != OD_VARIABLE)
            return fail(error, "%s has several values: name one, such as %s", object->label, first);
        if (!example)
            example = first;
    }
    return fail(error, "%s has no object '%.60s': write an index such as 0x1018.2%s%s", sim_name(sim, device), text,
                example ? ", or a parameter such as " : "", example ? example : "");
}

bool sim_find_object(const struct sim *sim, const struct axis *axis, const char *text, enum bus bus,
                     struct values_access *access, struct error *error)
{
    enum bus named = sim_take_bus(&text);
    if (named != BUS_COUNT)
        bus = named;
    enum bus first = bus != BUS_COUNT ? bus : axis->device->buses & ON_CAN ? BUS_CAN : BUS_ETHERCAT;

    access->bus = first;
    access->entry = look_up(sim, axis, first, text);
    if (!access->entry && bus == BUS_COUNT) {
        access->bus = first == BUS_CAN ? BUS_ETHERCAT : BUS_CAN;
        access->entry = look_up(sim, axis, access->bus, text);
    }
    return access->entry || explain_absence(sim, axis, text, error);
}

/* In the terms of the value that was refused. A raw limit is followed by what it stands for. */
static void describe_limit(struct text *out, const struct od_entry *entry, bool in_unit, const char *what,
                           union od_number limit)
{
    uint8_t bytes[8];
    const uint8_t *data = export_limit(entry, limit, bytes).data;
    text_printf(out, "; the %s is ", what);
    if (!in_unit)
        value_print(out, entry, data, entry->size);
    if (!in_unit && !entry->exponent)
        return;
    text_printf(out, "%s", in_unit ? "" : ", which is ");
    value_print_in_unit(out, entry, data, entry->size);
    text_printf(out, "%s%s", entry->unit ? " " : "", entry->unit ? entry->unit : "");
}

/* Its own limit, or else that of its type, which is a whole number. */
static union od_number limit_of(const struct od_entry *entry, bool upper)
{
    uint64_t highest = UINT64_MAX >> (64 - entry->bits) >> (entry->kind == OD_SIGNED);
    if (entry->flags & (upper ? OD_HAS_MAX : OD_HAS_MIN))
        return upper ? entry->max : entry->min;
    return (union od_number){.integer = (int64_t)(upper ? highest : entry->kind == OD_SIGNED ? ~highest : 0)};
}

static bool explain_refusal(const struct od_entry *entry, bool in_unit, abort_code code, struct error *error)
{
    struct text cure = {0};
    if (code == ABORT_TOO_LOW && entry->flags & OD_HAS_MIN)
        describe_limit(&cure, entry, in_unit, "lowest", entry->min);
    if (code == ABORT_TOO_HIGH && entry->flags & OD_HAS_MAX)
        describe_limit(&cure, entry, in_unit, "highest", entry->max);
    for (size_t i = 0; code == ABORT_RANGE && entry->flags & OD_CHOICES_ONLY && i < entry->choice_count; i++)
        text_printf(&cure, "%s%lld", i ? ", " : "; it takes ", (long long)entry->choices[i].value);

    char title[OD_TITLE_SIZE];
    fail(error, "%s: %s%s", od_title(entry, title), abort_text(code), text_string(&cure));
    text_free(&cure);
    return false;
}

static bool has_chosen_unit(const struct device *device, struct od_entry *entry)
{
    return device->application->chosen_unit && device->application->chosen_unit(device, entry, &entry->unit);
}

struct od_entry sim_with_unit(const struct device *device, const struct od_entry *entry)
{
    struct od_entry copy = *entry;
    if (!has_chosen_unit(device, &copy) && cia402_is_scaled(&device->values, entry))
        copy.unit = NULL;
    return copy;
}

/* Why a quantity is no value of that whole number. */
static bool explain_quantity(struct od_entry entry, const char *value, double quantity, struct error *error)
{
    char title[OD_TITLE_SIZE];
    uint8_t bytes[8];
    double step = pow(10, entry.exponent), raw = quantity / step;
    entry.min = limit_of(&entry, false);
    entry.max = limit_of(&entry, true);
    entry.flags |= OD_HAS_MIN | OD_HAS_MAX;
    if (raw < od_decode_real(&entry, export_limit(&entry, entry.min, bytes).data))
        return explain_refusal(&entry, true, ABORT_TOO_LOW, error);
    if (raw > od_decode_real(&entry, export_limit(&entry, entry.max, bytes).data))
        return explain_refusal(&entry, true, ABORT_TOO_HIGH, error);
    return fail(error, "%s: '%.60s' does not fit, since the value goes in steps of %g%s%s", od_title(&entry, title),
                value, step, entry.unit ? " " : "", entry.unit ? entry.unit : "");
}

/* A comma is a decimal point in one country and a separator of thousands in the next. */
static bool explain_comma(const struct od_entry *entry, const char *value, struct error *error)
{
    char title[OD_TITLE_SIZE];
    int before = (int)strcspn(value, ",");
    const char *after = value + before + 1;
    if (strspn(after, "0123456789") != 3 || strchr(after, ','))
        return fail(error, "%s: write '%.60s' without a comma; a fraction follows a point", od_title(entry, title),
                    value);
    return fail(error, "%s: does '%.60s' mean %.*s%.30s or %.*s.%.30s? Write it without a comma",
                od_title(entry, title), value, before, value, after, before, value, after);
}

/* A value as a user has typed it. */
struct typed {
    const char *text;
    const char *suffix; /* what follows the decimal number at its front; NULL without one */
    double number;      /* in the entry's unit if `in_unit` */
    bool in_unit;
};

static struct typed typed_for(const struct od_entry *entry, const char *text, enum bare_number bare)
{
    struct typed typed = {.text = text};
    typed.suffix = od_is_number(entry) ? quantity_split(text, &typed.number) : NULL;
    if (typed.suffix && *typed.suffix)
        typed.in_unit = entry->unit && !is_hexadecimal(text) && parse_quantity(text, entry->unit, &typed.number);
    else
        typed.in_unit = typed.suffix && bare == BARE_IS_IN_UNIT;
    return typed;
}

/* value_parse() tells a quantity from a raw value by its unit, so a bare one is lent a unit where that matters. */
static bool parse_typed(struct od_entry entry, const struct typed *typed, struct text *bytes, struct error *error)
{
    char with_unit[80];
    if (!typed->in_unit || *typed->suffix || !(entry.exponent || strchr(typed->text, '.')))
        return value_parse(&entry, typed->text, bytes, error);
    entry.unit = "units";
    snprintf(with_unit, sizeof with_unit, "%.60s units", typed->text);
    return value_parse(&entry, with_unit, bytes, error);
}

/* Puts value_parse()'s error into the user's terms. */
static bool explain_typed(const struct od_entry *entry, const struct typed *typed, enum bare_number bare,
                          struct error *error)
{
    char title[OD_TITLE_SIZE];
    bool whole = entry->kind <= OD_SIGNED, is_bare = typed->suffix && !*typed->suffix;
    if (typed->suffix && *typed->suffix == ',')
        return explain_comma(entry, typed->text, error);
    if (whole && typed->in_unit)
        return explain_quantity(*entry, typed->text, typed->number, error);
    if (whole && is_bare && entry->flags & OD_HAS_MIN && typed->number < lesser(0, (double)entry->min.integer))
        return explain_refusal(entry, false, ABORT_TOO_LOW, error);
    if (bare == BARE_IS_IN_UNIT && od_is_number(entry) && (entry->unit || entry->exponent))
        return fail(error, "%s: '%.60s' is not a number%s%s", od_title(entry, title), typed->text,
                    entry->unit ? " in " : "", entry->unit ? entry->unit : "");
    return fail(error, "%s: %s", od_title(entry, title), error->text);
}

bool sim_write_value(struct device *device, struct values_access access, const char *value, enum bare_number bare,
                     bool dry_run, struct error *error)
{
    struct text bytes = {0};
    struct od_entry entry = dry_run ? *access.entry : sim_with_unit(device, access.entry);
    /* The unit may be any other by the time of the real run. */
    if (dry_run && has_chosen_unit(device, &entry))
        entry.unit = quantity_split(value, &(double){0});
    struct typed typed = typed_for(&entry, value, bare);
    bool good = parse_typed(entry, &typed, &bytes, error) || explain_typed(&entry, &typed, bare, error);
    if (good && !dry_run) {
        access.data = (const uint8_t *)text_string(&bytes);
        access.size = bytes.length;
        abort_code code = values_write(&device->values, &access);
        good = !code || explain_refusal(&entry, typed.in_unit, code, error);
    }
    text_free(&bytes);
    return good;
}
