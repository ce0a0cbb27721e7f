/* What a file asks of a master, as properties for the findings; and the elements that have no effect in vfdsim. */
#include "format/esi/read/reader.h"

#include <string.h>

#include "core/ethercat/subdevice.h"

#define DEMANDS_MAX 255 /* of each kind */

static void put(struct reader *reader, const char *key, struct text *value)
{
    builder_property(reader->builder, ON_ETHERCAT, key, text_string(value));
    text_clear(value);
}

static void add_dc_modes(struct reader *reader, struct text *value)
{
    static const char *const paths[] = {"AssignActivate",         "CycleTimeSync0", "CycleTimeSync0/@Factor",
                                        "CycleTimeSync1/@Factor", "ShiftTimeSync1", "ShiftTimeSync0"};
    size_t left = DEMANDS_MAX;
    for (const struct node *mode = node_at(reader->device, "Dc/OpMode"); mode && left--; mode = node_next(mode)) {
        for (size_t i = 0; i < COUNT_OF(paths); i++)
            text_printf(value, "%u ", reader_number(reader, mode, paths[i], UINT32_MAX, 0));
        put(reader, "dc-mode", value);
    }
}

static bool is_on_the_way_up(const struct node *command)
{
    EACH_NODE(transition, command, "Transition")
        if (!strcmp(transition->text, "IP") || !strcmp(transition->text, "PS") || !strcmp(transition->text, "SO"))
            return true;
    return false;
}

/* "INDEX SUB FIXED [DATA]" in hexadecimal. The data is left out where no single value can be compared with it. */
static void add_start_up_commands(struct reader *reader, struct text *value)
{
    size_t left = DEMANDS_MAX - 1;
    for (const struct part *part = reader->parts; part < reader->parts + reader->part_count; part++) {
        EACH_NODE(command, part->node, "Mailbox/CoE/InitCmd") {
            uint16_t index = reader_index(reader, node_at(command, "Index"), part);
            bool replaced = reader->part_count > 1 && node_is_true(command, "@OverwrittenByModule");
            if (!left || replaced || index < OBJ_DEVICE_TYPE || !is_on_the_way_up(command) ||
                !reader_bytes(reader, node_at(command, "Data")))
                continue;
            left--;
            text_printf(value, "%X %X %d ", index, reader_number(reader, command, "SubIndex", UINT8_MAX, 0),
                        node_is_true(command, "@Fixed"));
            if (reader->bytes.length <= sizeof(uint64_t) && !node_is_true(command, "@CompleteAccess") &&
                !node_is_true(command, "Data/@AdaptAutomatically"))
                text_printf(value, "%llX",
                            (unsigned long long)get_uint((const uint8_t *)reader->bytes.data, reader->bytes.length));
            put(reader, "start-up-command", value);
        }
    }
    if (reader->part_count > 1 && node_is_true(reader->device, "Slots/@DownloadModuleIdentList")) {
        text_printf(value, "%X 0 0 ", OBJ_CONFIGURED_MODULES);
        put(reader, "start-up-command", value);
    }
}

static void add_excluded_sms(struct reader *reader, struct text *value)
{
    size_t left = DEMANDS_MAX;
    const struct outline *outline = &reader->outline;
    for (const struct outline_pdo *pdo = outline->pdos; pdo < outline->pdos + outline->pdo_count; pdo++) {
        for (const struct node *sm = node_at(pdo->origin, "ExcludedSm"); sm && left; sm = node_next(sm), left--) {
            uint32_t number = reader_number(reader, sm, "", UINT8_MAX, pdo->sm);
            if (number == pdo->sm)
                continue;
            text_printf(value, "%X %X", pdo->index, number);
            put(reader, "pdo-excluded-sm", value);
        }
    }
}

/* An attribute that is false or 0 says nothing. */
static bool says_something(const struct node *node)
{
    return node && strcmp(node->text, "0") != 0 && strcmp(node->text, "false") != 0;
}

static void name_the_ignored(struct reader *reader, struct text *names)
{
    /* Each element at the first path is searched for the second. */
    static const char *const ignored[][2] = {
        {"Type", "@UseLrdLwr"},
        {"SubDevice", ""},
        {"Info/StateMachine/Behavior", ""},
        {"Info/Port", "RxDelay"},
        {"Info/Port", "TxDelay"},
        {"Info/ExecutionUnit", ""},
        {"Info/DeviceFeature", ""},
        {"Sm", "@OneByteMode"},
        {"Sm", "@FixedAssignment"},
        {"Su", "@SeparateSu"},
        {"Su", "@SeparateFrame"},
        {"Su", "@DependOnInputState"},
        {"RxPdo", "@PdoOrder"},
        {"TxPdo", "@PdoOrder"},
        {"RxPdo", "Entry/@Fixed"},
        {"TxPdo", "Entry/@Fixed"},
        {"RxPdo", "Entry/DataType/@SwapData"},
        {"TxPdo", "Entry/DataType/@SwapData"},
        {"Mailbox", "@RealTimeMode"},
        {"Mailbox/CoE", "@EdsFile"},
        {"Mailbox/CoE", "Object"},
        {"Mailbox/EoE", "InitCmd"},
        {"Mailbox/EoE", "@TimeStamp"},
        {"Dc", "@ExternalRefClock"},
        {"Dc", "@TimeLoopControlOnly"},
        {"Dc/OpMode", "ShiftTimeSync0/@Factor"},
        {"Slots", "@DownloadModuleAddressList"},
        {"ESC", ""},
        {"Eeprom", "@AssignToPdi"},
    };
    for (size_t i = 0; i < COUNT_OF(ignored); i++) {
        bool found = false;
        for (const struct part *part = reader->parts; part < reader->parts + reader->part_count; part++)
            EACH_NODE(node, part->node, ignored[i][0])
                found |= says_something(node_at(node, ignored[i][1]));
        if (found)
            text_printf(names, "%s%s%s%s", names->length ? ", " : "", ignored[i][0], *ignored[i][1] ? "/" : "",
                        ignored[i][1]);
    }
    if (names->length)
        reader_warn(reader, NULL, "these have no effect in vfdsim: %s", text_string(names));
}

void add_demands(struct reader *reader)
{
    struct text text = {0};
    reader->quiet = true;
    add_dc_modes(reader, &text);
    if (reader->outline.coe)
        add_start_up_commands(reader, &text);
    reader->quiet = false;
    add_excluded_sms(reader, &text);
    const struct node *segmented = node_at(reader->device, "Mailbox/CoE/@SegmentedSdo");
    if (segmented && !node_is_true(segmented, ""))
        builder_number(reader->builder, ON_ETHERCAT, "segmented-sdo", 0);
    if (reader->marks_backup)
        builder_number(reader->builder, ON_ETHERCAT, "marks-backup", 1);
    name_the_ignored(reader, &text);
    text_free(&text);
}
