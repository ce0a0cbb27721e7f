/* XDD and XDC files. Expected values follow CiA 311. */
#include <string.h>

#include "format/eds/eds.h"
#include "format/encoding.h"
#include "support/rig.h"

#define OBJECTS(parameters, objects)                                                                                   \
    "<ISO15745ProfileContainer><ISO15745Profile><ProfileBody><ApplicationProcess>" parameters                          \
    "</ApplicationProcess><ApplicationLayers><CANopenObjectList>\n" objects                                            \
    "</CANopenObjectList></ApplicationLayers></ProfileBody></ISO15745Profile></ISO15745ProfileContainer>"

static struct text warnings;
static struct error refusal;

static void collect(void *context, const char *line)
{
    text_printf(context, "%s\n", line);
}

static struct dictionary *read_bytes(const void *data, size_t size)
{
    text_clear(&warnings);
    return eds_read(&(struct eds_request){"x.xdd", data, size, NULL, true, collect, &warnings, NULL}, &refusal);
}

static struct dictionary *read_text(const char *text)
{
    return read_bytes(text, strlen(text));
}

static const struct od_entry *entry_at(const struct dictionary *dictionary, uint16_t index, uint8_t sub)
{
    const struct od_entry *entry = dictionary_entry(dictionary, BUS_CAN, index, sub);
    assert_non_null(entry);
    return entry;
}

static int64_t default_at(const struct dictionary *dictionary, uint16_t index, uint8_t sub)
{
    const struct od_entry *entry = entry_at(dictionary, index, sub);
    return od_decode(entry, dictionary->defaults + entry->offset);
}

TEST(parameters_and_attributes_give_the_same_drive)
{
    const uint32_t ways = OD_READABLE | OD_WRITABLE | OD_RX_CAN | OD_TX_CAN;
    struct rig *rig = rig_new(ON_CAN);
    for (int configured = 0; configured < 2; configured++) {
        const struct text *file = rig_put_sample(rig, configured ? "pump.xdc" : "pump.xdd");
        struct dictionary *pump = read_bytes(file->data, file->length);
        assert_non_null(pump);
        assert_string_equal(text_string(&warnings), "");
        assert_int_equal(default_at(pump, 0x1000, 0), 0x10192);
        assert_memory_equal(pump->defaults + entry_at(pump, 0x1008, 0)->offset, "Pump & fan <1>", 14);
        assert_int_equal(default_at(pump, 0x1014, 0), 0x80);
        assert_int_equal(entry_at(pump, 0x1014, 0)->flags & (OD_PLUS_NODE | OD_CONFIGURED), OD_PLUS_NODE);
        assert_int_equal(default_at(pump, 0x1018, 0), 2);
        assert_int_equal(default_at(pump, 0x1018, 1), 0x1234);
        assert_int_equal(default_at(pump, 0x1018, 2), 7);
        assert_int_equal(default_at(pump, 0x2000, 1), 20);
        assert_int_equal(default_at(pump, 0x2000, 2), configured ? 95 : 80);
        assert_int_equal(entry_at(pump, 0x2000, 2)->type, OD_U16);
        assert_int_equal(entry_at(pump, 0x2000, 2)->flags & (ways | OD_CONFIGURED),
                         OD_READABLE | OD_WRITABLE | (configured ? OD_CONFIGURED : 0));
        assert_null(dictionary_entry(pump, BUS_CAN, 0x2001, 0));
        assert_string_equal(entry_at(pump, 0x6040, 0)->name, "Controlword");
        assert_int_equal(entry_at(pump, 0x6040, 0)->flags & ways, ways & ~(uint32_t)OD_TX_CAN);
        assert_int_equal(entry_at(pump, 0x6044, 0)->flags & ways, OD_READABLE | OD_TX_CAN);
        const struct od_entry *target = entry_at(pump, 0x6042, 0);
        assert_int_equal(target->type, OD_I16);
        assert_int_equal(target->flags & ways, ways & ~(uint32_t)OD_TX_CAN);
        assert_true(target->min.integer == -3000 && target->max.integer == 3000);
        dictionary_free(pump);
    }
    rig_free(rig);
}

TEST(an_xdc_gives_the_node_id_and_the_bit_rate)
{
    struct rig *rig = rig_new(ON_CAN);
    rig_put_sample(rig, "pump.xdd");
    rig_put_sample(rig, "pump.xdc");
    rig_launch(rig, "pump.xdd@4 pump.xdc");
    for (unsigned number = 1; number <= 2; number++) {
        struct text dcf = {0};
        eds_write(&dcf, sim_device(rig->sim, number), "pump", true);
        assert_contains(dcf.data, number == 1 ? "NodeID=4" : "NodeID=9");
        assert_contains(dcf.data, number == 1 ? "Baudrate=250" : "Baudrate=500");
        assert_contains(dcf.data, number == 1 ? "LSS_Supported=0" : "LSS_Supported=1");
        text_free(&dcf);
    }
    rig_free(rig);
}

TEST(a_file_may_be_saved_as_utf16)
{
    struct rig *rig = rig_new(ON_CAN);
    const struct text *file = rig_put_sample(rig, "pump.xdd");
    struct text wide = {0};
    text_append(&wide, "\xFF\xFE", 2);
    encode_utf16(&wide, file->data, file->length);
    struct dictionary *pump = read_bytes(wide.data, wide.length);
    assert_non_null(pump);
    assert_int_equal(default_at(pump, 0x2000, 2), 80);
    dictionary_free(pump);
    text_free(&wide);
    rig_free(rig);
}

TEST(slips_are_warnings_with_their_lines)
{
    struct dictionary *dictionary =
        read_text(OBJECTS("<parameter uniqueID='loop'><dataTypeIDRef uniqueIDRef='loop'/></parameter>",
                          "<CANopenObject index='2000' dataType='0005' accessType='rw' defaultValue='300'/>\n"
                          "<CANopenObject index='2000' dataType='0006' accessType='rw'/>\n"
                          "<CANopenObject index='20000'/>\n"
                          "<CANopenObject index='2001' uniqueIDRef='gone'/>\n"
                          "<CANopenObject index='2002' uniqueIDRef='loop'/>\n"));
    assert_non_null(dictionary);
    assert_contains(warnings.data, "x.xdd:2: DefaultValue '300' does not fit");
    assert_contains(warnings.data, "x.xdd:3: this CANopenObject is also in line 2");
    assert_contains(warnings.data, "x.xdd:4: index '20000' is not from 0 to FFFF");
    assert_contains(warnings.data, "x.xdd:5: nothing has the uniqueID 'gone'");
    assert_contains(warnings.data, "x.xdd:6: an entry of 2002h has no DataType");
    assert_int_equal(entry_at(dictionary, 0x2000, 0)->type, OD_U8);
    dictionary_free(dictionary);
}

TEST(entities_other_buses_and_too_much_work_are_refused)
{
    assert_null(read_text("<!DOCTYPE a [<!ENTITY x SYSTEM 'x'>]>" OBJECTS("", "<CANopenObject index='1000'/>&x;")));
    assert_contains(refusal.text, "no DTD or entity is ever resolved");
    assert_null(read_text(OBJECTS("", "<Object index='1000'/>")));
    assert_contains(refusal.text, "there is no CANopenObject");

    struct text objects = {0}, file = {0};
    for (unsigned index = 0x2000; index < 0x2400; index++)
        text_printf(&objects, "<CANopenObject index='%X' uniqueIDRef='big'/>", index);
    text_printf(&file, OBJECTS("<parameter uniqueID='big'><description>%0100000d</description></parameter>", "%s"), 0,
                objects.data);
    assert_null(read_text(file.data));
    assert_contains(refusal.text, "at most 64 MiB");
    text_free(&objects);
    text_free(&file);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(parameters_and_attributes_give_the_same_drive),
        cmocka_unit_test(an_xdc_gives_the_node_id_and_the_bit_rate),
        cmocka_unit_test(a_file_may_be_saved_as_utf16),
        cmocka_unit_test(slips_are_warnings_with_their_lines),
        cmocka_unit_test(entities_other_buses_and_too_much_work_are_refused),
    };
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    text_free(&warnings);
    return failed;
}
