#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "format/export/export.h"
#include "format/value.h"

struct page {
    struct text *out;
    struct device *device;
    struct text cell;
};

/* Whatever Markdown or HTML would act on stays text. */
static void put_escaped(struct text *out, const char *string)
{
    struct text printable = {0};
    text_append_printable(&printable, string, strlen(string));
    for (const char *c = text_string(&printable); *c; c++)
        text_printf(out, "%s%c", strchr("\\`*_[]<>|&~", *c) ? "\\" : "", *c);
    out->failed |= printable.failed;
    text_free(&printable);
}

static void end_cell(struct page *page)
{
    text_printf(page->out, " ");
    put_escaped(page->out, text_string(&page->cell));
    text_printf(page->out, "%s|", page->cell.length ? " " : "");
    text_clear(&page->cell);
}

static void put_cell(struct page *page, const char *string)
{
    text_printf(&page->cell, "%s", string ? string : "");
    end_cell(page);
}

static void put_range(struct text *cell, const struct od_entry *entry)
{
    uint8_t bytes[8];
    if (entry->flags & OD_HAS_MIN)
        value_print(cell, entry, export_limit(entry, entry->min, bytes).data, entry->size);
    if (entry->flags & (OD_HAS_MIN | OD_HAS_MAX))
        text_printf(cell, "..");
    if (entry->flags & OD_HAS_MAX)
        value_print(cell, entry, export_limit(entry, entry->max, bytes).data, entry->size);
    for (size_t i = 0; i < entry->choice_count; i++)
        text_printf(cell, "%s%" PRId64 " %s", cell->length ? "; " : "", entry->choices[i].value,
                    entry->choices[i].name);
}

static void put_notes(struct text *cell, const struct od_entry *entry, unsigned buses)
{
    /* clang-format off */
    static const struct {
        uint32_t flags;
        const char *text;
    } notes[] = {
        { OD_RX_ANY,       "RPDO" },
        { OD_TX_ANY,       "TPDO" },
        { OD_PER_SETUP,    "per set-up" },
        { OD_STOPPED_ONLY, "only while stopped" },
        { OD_PREOP_ONLY,   "only in PRE-OP" },
        { OD_INERT,        "only stored" },
        { OD_ASSUMED,      "assumed" },
    };
    /* clang-format on */
    uint32_t flags = entry->flags;
    for (enum bus bus = 0; bus < BUS_COUNT; bus++)
        if (!(buses & ON_BUS(bus)))
            flags &= ~(OD_RX(bus) | OD_TX(bus));
    for (size_t i = 0; i < COUNT_OF(notes); i++)
        if (flags & notes[i].flags)
            text_printf(cell, "%s%s", cell->length ? ", " : "", notes[i].text);
    if (entry->barred)
        text_printf(cell, "%snot in every state", cell->length ? ", " : "");
}

static void put_row(struct page *page, const struct od_entry *entry, unsigned buses)
{
    const struct od_object *object = entry->object;
    const struct od_type *type = od_type_by_code(entry->type);
    struct text *cell = &page->cell;
    bool is_variable = object->shape == OD_VARIABLE;
    text_printf(page->out, "|");
    text_printf(cell, is_variable ? "0x%04X" : "0x%04X.%u", entry->index, entry->sub);
    end_cell(page);
    put_cell(page, entry->label);
    bool has_own_name = !is_variable && *entry->name;
    text_printf(cell, "%s%s%s", object->name, has_own_name ? ": " : "", has_own_name ? entry->name : "");
    end_cell(page);
    put_cell(page, buses == ON_BOTH ? "both" : buses == ON_CAN ? "CAN" : "EtherCAT");
    if (type)
        text_printf(cell, od_is_number(entry) ? "%s" : "%s/%u", type->name, entry->size);
    else
        text_printf(cell, "0x%04X/%" PRIu32, entry->type, entry->bits);
    end_cell(page);
    put_cell(page, export_access(entry));

    struct export_value value = export_default(page->device, buses & ON_CAN ? BUS_CAN : BUS_ETHERCAT, entry);
    if (entry->flags & OD_PLUS_NODE || (entry->index <= OBJ_COMMUNICATION_LAST && entry->type == OD_U32))
        text_printf(cell, "%s0x%" PRIX64, entry->flags & OD_PLUS_NODE ? "$NODEID+" : "",
                    get_uint(value.data, value.size));
    else
        value_print(cell, entry, value.data, value.size);
    end_cell(page);
    if (entry->exponent)
        text_printf(cell, "%g%s", pow(10, entry->exponent), entry->unit ? " " : "");
    put_cell(page, entry->unit);
    put_range(cell, entry);
    end_cell(page);
    put_notes(cell, entry, buses);
    end_cell(page);
    text_printf(page->out, "\n");
}

void reference_write(struct text *out, struct device *device, const char *name)
{
    const struct dictionary *dictionary = device->values.dictionary;
    struct page page = {.out = out, .device = device};
    text_printf(out, "# Parameters of ");
    put_escaped(out, name);
    text_printf(out, "\n\nDefaults and values are raw, as on the bus. The unit is that of one count.\n\n"
                     "| Object | Label | Name | Bus | Type | Access | Default | Unit | Values | Notes |\n"
                     "|---|---|---|---|---|---|---|---|---|---|\n");
    EACH_ENTRY(entry, dictionary) {
        unsigned buses = 0;
        for (enum bus bus = 0; bus < BUS_COUNT; bus++)
            buses |= export_has(device, bus, entry->object) ? ON_BUS(bus) & device->buses : 0;
        if (buses)
            put_row(&page, entry, buses);
    }
    out->failed |= page.cell.failed;
    text_free(&page.cell);
}
