/* `parameters`, `terminals` and `alarms`: what one device has, as a table or as JSON. */
#include "sim/commands/call.h"

#include <stdio.h>
#include <string.h>

#include "format/export/export.h"
#include "format/value.h"
#include "model/common/drive_model.h"
#include "sim/commands/search.h"
#include "sim/wires/wire.h"

#define OBJECT_NAME_SIZE sizeof "ethercat:0x0000.255"
#define ENTRIES_PER_PAGE 32

/* What `get` and `set` take for the entry. */
static const char *object_name(const struct call *call, const struct od_entry *entry, char name[OBJECT_NAME_SIZE])
{
    bool ambiguous = call->sim->buses == ON_BOTH && entry->object->buses == ON_ETHERCAT;
    snprintf(name, OBJECT_NAME_SIZE, entry->object->shape == OD_VARIABLE ? "%s0x%04X" : "%s0x%04X.%u",
             ambiguous ? "ethercat:" : "", entry->index, entry->sub);
    return name;
}

static json_t *limit_json(const struct od_entry *entry, uint32_t flag, union od_number limit)
{
    if (!(entry->flags & flag))
        return json_null();
    if (entry->kind == OD_REAL)
        return json_real(limit.real);
    return entry->kind == OD_UNSIGNED && limit.integer < 0 ? json_null() : json_integer(limit.integer);
}

static json_t *choices_json(const struct od_entry *entry)
{
    json_t *list = json_array();
    for (size_t i = 0; i < entry->choice_count; i++)
        json_array_append_new(list, json_pack("{sIso}", "value", (json_int_t)entry->choices[i].value, "name",
                                              report_string(entry->choices[i].name)));
    return list;
}

/* "0.01 to 3600.00 s", or null. */
static json_t *range_json(const struct od_entry *entry)
{
    bool low = entry->flags & OD_HAS_MIN, high = entry->flags & OD_HAS_MAX;
    if (entry->flags & OD_CHOICES_ONLY || !od_is_number(entry) || !(low || high))
        return json_null();
    struct text text = {0};
    uint8_t bytes[8];
    text_printf(&text, "%s", high ? "" : "from ");
    if (low)
        value_print_in_unit(&text, entry, export_limit(entry, entry->min, bytes).data, entry->size);
    if (high) {
        text_printf(&text, low ? " to " : "up to ");
        value_print_in_unit(&text, entry, export_limit(entry, entry->max, bytes).data, entry->size);
    }
    if (entry->unit)
        text_printf(&text, " %s", entry->unit);
    json_t *json = report_string(text_string(&text));
    text_free(&text);
    return json;
}

/* Manuals give the identity, COB-IDs, mappings and assignments in hexadecimal. */
static bool is_read_in_hex(const struct od_entry *entry)
{
    static const struct {
        uint16_t first, last;
        uint8_t first_sub, last_sub;
    } areas[] = {{0x1000, 0x1000, 0, 0}, {0x1005, 0x1005, 0, 0},   {0x1014, 0x1014, 0, 0},
                 {0x1018, 0x1018, 1, 3}, {0x1400, 0x15FF, 1, 1},   {0x1600, 0x17FF, 1, 255},
                 {0x1800, 0x19FF, 1, 1}, {0x1A00, 0x1BFF, 1, 255}, {0x1C10, 0x1C2F, 1, 255}};
    for (size_t i = 0; i < COUNT_OF(areas); i++)
        if (entry->index >= areas[i].first && entry->index <= areas[i].last && entry->sub >= areas[i].first_sub &&
            entry->sub <= areas[i].last_sub)
            return entry->kind == OD_UNSIGNED && (entry->size == 2 || entry->size == 4);
    return false;
}

/* What an editor needs. `access` is NULL if the value cannot be read. */
static json_t *editing_json(const struct call *call, const struct od_entry *with_unit, const struct od_entry *entry,
                            const struct values_access *access)
{
    struct pin pin = {.kind = PIN_OBJECT, .device = call->device, .access = {.entry = entry}};
    struct text text = {0};
    if (access && is_read_in_hex(entry))
        text_printf(&text, "%0*Xh", 2 * entry->size, (unsigned)od_decode(entry, access->data));
    else if (access)
        value_print_in_unit(&text, entry, access->data, access->size);
    json_t *json = json_pack("{so sb so so}", "text", report_string(access ? text_string(&text) : NULL), "hexadecimal",
                             is_read_in_hex(entry), "range", range_json(with_unit), "wired_to",
                             report_string(wire_source_of(call->sim, &pin)));
    text_free(&text);
    return json;
}

static json_t *parameter_json(const struct call *call, const struct od_entry *entry, const char *unit,
                              const char *value, const char *display)
{
    const struct od_type *type = od_type_by_code(entry->type);
    const struct application *application = call->device->application;
    bool writable =
        entry->flags & OD_WRITABLE || (application->keypad_writes && application->keypad_writes(call->device, entry));
    char name[OBJECT_NAME_SIZE];
    json_t *json = json_pack("{ss so so so ss sb}", "object", object_name(call, entry, name), "label",
                             report_string(entry->label), "name", report_string(entry->object->name), "entry",
                             report_string(entry->object->shape != OD_VARIABLE && *entry->name ? entry->name : NULL),
                             "type", type ? type->name : "unsigned", "writable", writable);
    json_object_update_new(json, json_pack("{so so so si so so}", "value", report_string(value), "display",
                                           report_string(display), "unit", report_string(unit), "exponent",
                                           entry->exponent, "min", limit_json(entry, OD_HAS_MIN, entry->min), "max",
                                           limit_json(entry, OD_HAS_MAX, entry->max)));
    json_object_update_new(json, json_pack("{so sb sb sb}", "choices", choices_json(entry), "choices_only",
                                           entry->flags & OD_CHOICES_ONLY, "assumed", entry->flags & OD_ASSUMED,
                                           "only_stored", entry->flags & OD_INERT));
    return json;
}

static bool is_wanted(const struct call *call, const struct od_entry *entry)
{
    char title[OD_TITLE_SIZE];
    char name[OBJECT_NAME_SIZE];
    bool fixed_count = entry->object->shape != OD_VARIABLE && entry->sub == 0 && !(entry->flags & OD_WRITABLE);
    if (fixed_count || !(entry->object->buses & call->device->buses))
        return false;
    if (!call->count)
        return true;
    const char *unit = sim_with_unit(call->device, entry).unit;
    struct text text = {0};
    text_printf(&text, "%s %s %s", od_title(entry, title), object_name(call, entry, name), unit ? unit : "");
    bool found = !text.failed && (strcasestr(text.data, call->words[0]) || search_matches(text.data, call->words[0]));
    text_free(&text);
    return found;
}

static void list_parameter(struct call *call, const struct od_entry *entry, json_t *list)
{
    struct od_entry with_unit = sim_with_unit(call->device, entry);
    struct values_access access = {.entry = entry,
                                   .bus = entry->object->buses & call->device->buses & ON_CAN ? BUS_CAN : BUS_ETHERCAT,
                                   .origin = BY_KEYPAD};
    struct text value = {0};
    struct text display = {0};
    bool known = values_read(&call->device->values, &access) == ABORT_NONE;
    if (known) {
        value_print(&value, entry, access.data, access.size);
        value_describe(&display, &with_unit, access.data, access.size);
    }
    if (list) {
        json_t *json =
            parameter_json(call, entry, with_unit.unit, known ? text_string(&value) : NULL, text_string(&display));
        json_object_update_new(json, editing_json(call, &with_unit, entry, known ? &access : NULL));
        json_array_append_new(list, json);
    } else {
        char title[OD_TITLE_SIZE];
        char name[OBJECT_NAME_SIZE];
        od_title(entry, title);
        text_printf(call->out, "%-10s ", object_name(call, entry, name));
        text_append_printable(call->out, title, strlen(title));
        text_printf(call->out, " = %s\n", text_string(&display));
    }
    text_free(&value);
    text_free(&display);
}

bool command_parameters(struct call *call)
{
    const struct dictionary *dictionary = call->device->values.dictionary;
    json_t *list = call->json ? json_array() : NULL;
    for (size_t i = 0, listed = 0; i < dictionary->entry_count; i++) {
        const struct od_entry *entry = &dictionary->entries[i];
        if (is_wanted(call, entry) && on_page(call, listed++, ENTRIES_PER_PAGE))
            list_parameter(call, entry, list);
    }
    return !call->json || report_print(call, json_pack("{so}", "parameters", list));
}

bool command_terminals(struct call *call)
{
    static const char *const kinds[] = {
        [TERMINAL_DIGITAL_IN] = "digital input",
        [TERMINAL_ANALOG_IN] = "analog input",
        [TERMINAL_DIGITAL_OUT] = "digital output",
        [TERMINAL_ANALOG_OUT] = "analog output",
    };
    json_t *list = call->json ? json_array() : NULL;
    struct model_terminal terminal = {0};
    for (size_t n = 0; model_terminal(call->model, call->axis, n, &terminal); n++) {
        struct pin pin = {
            .kind = PIN_TERMINAL, .device = call->device, .axis = call->axis, .model = call->model, .n = n};
        const char *source = wire_source_of(call->sim, &pin);
        if (list)
            json_array_append_new(list, json_pack("{so so ss so so so so so}", "terminal", report_string(terminal.id),
                                                  "name", report_string(terminal.name), "kind", kinds[terminal.kind],
                                                  "value", report_real(terminal.value), "unit",
                                                  report_string(terminal.unit), "min", report_real(terminal.min), "max",
                                                  report_real(terminal.max), "wired_to", report_string(source)));
        else
            text_printf(call->out, "%-14s %-15s %8.4g %-3s %s%s%s\n", terminal.id, kinds[terminal.kind], terminal.value,
                        terminal.unit ? terminal.unit : "", terminal.name ? terminal.name : "",
                        source ? ", wired to " : "", source ? source : "");
    }
    return !call->json || report_print(call, json_pack("{so}", "terminals", list));
}

static json_t *kinds_json(unsigned kinds)
{
    json_t *list = json_array();
    if (kinds & ALARM_TRIP)
        json_array_append_new(list, json_string("alarm"));
    if (kinds & ALARM_WARNING)
        json_array_append_new(list, json_string("warning"));
    return list;
}

bool command_alarms(struct call *call)
{
    static const char *const kinds[] = {"", "alarm", "warning", "alarm or warning"};
    json_t *list = call->json ? json_array() : NULL;
    struct model_alarm alarm;
    for (size_t n = 0; faults_describe(&call->axis->faults, n, &alarm); n++) {
        if (list)
            json_array_append_new(list, json_pack("{so so so so so}", "code", report_string(alarm.code), "name",
                                                  report_string(alarm.name), "kinds", kinds_json(alarm.kinds), "active",
                                                  kinds_json(alarm.active), "caused", kinds_json(alarm.caused)));
        else
            text_printf(call->out, "%-7s %-17s %s%s\n", alarm.code, kinds[alarm.kinds % COUNT_OF(kinds)], alarm.name,
                        alarm.active ? " (active)" : "");
    }
    return !call->json || report_print(call, json_pack("{so}", "alarms", list));
}
