/* Reading EDS and DCF files, and the way back from an export. Expected values follow CiA 306. */
#include <stdio.h>
#include <string.h>

#include "format/eds/eds.h"
#include "format/encoding.h"
#include "format/esi/esi.h"
#include "format/export/export.h"
#include "format/ini.h"
#include "support/rig.h"

#define VARIABLE(type, lines) "[2000]\nParameterName=X\nAccessType=rw\nDataType=" #type "\n" lines

static struct text warnings;
static struct error refusal;

static void collect(void *context, const char *line)
{
    text_printf(context, "%s\n", line);
}

static struct dictionary *try_to_read(const void *data, size_t size)
{
    text_clear(&warnings);
    return eds_read(&(struct eds_request){"x.eds", data, size, NULL, true, collect, &warnings, NULL}, &refusal);
}

static struct dictionary *read_bytes(const void *data, size_t size)
{
    struct dictionary *dictionary = try_to_read(data, size);
    if (!dictionary)
        fail_msg("%s", refusal.text);
    return dictionary;
}

static struct dictionary *read_text(const char *text)
{
    return read_bytes(text, strlen(text));
}

static const struct od_entry *entry_at(const struct dictionary *dictionary, enum bus bus, uint16_t index, uint8_t sub)
{
    const struct od_entry *entry = dictionary_entry(dictionary, bus, index, sub);
    if (!entry)
        fail_msg("there is no %04Xh.%u", index, sub);
    return entry;
}

static int64_t default_at(const struct dictionary *dictionary, enum bus bus, uint16_t index, uint8_t sub)
{
    const struct od_entry *entry = entry_at(dictionary, bus, index, sub);
    return od_decode(entry, dictionary->defaults + entry->offset);
}

TEST(numbers_are_read_in_every_spelling)
{
    /* clang-format off */
    static const struct {
        const char *file;
        int64_t value;
        bool plus_node;
    } cases[] = {
        { VARIABLE(7, "DefaultValue=010"),                     8,          false },
        { VARIABLE(7, "DefaultValue=090"),                     90,         false },
        { VARIABLE(7, "defaultvalue = 0X1f ; comment"),        31,         false },
        { VARIABLE(7, "DefaultValue=\"12\""),                  12,         false },
        { VARIABLE(7, "DefaultValue="),                        0,          false },
        { VARIABLE(7, "DefaultValue=$NODEID"),                 0,          true },
        { VARIABLE(7, "DefaultValue=$NodeID + 0x180"),         0x180,      true },
        { VARIABLE(7, "DefaultValue=512+$nodeid"),             0x200,      true },
        { VARIABLE(7, "DefaultValue=0x80000000+$NODEID+0600"), 0x80000180, true },
        { VARIABLE(3, "DefaultValue=0xFFFE"),                  -2,         false },
        { VARIABLE(3, "DefaultValue=-0x8000"),                 -32768,     false },
        { VARIABLE(6, "DefaultValue=-1"),                      65535,      false },
        { VARIABLE(1, "DefaultValue=TRUE"),                    1,          false },
        { VARIABLE(0x15, "DefaultValue=-9223372036854775808"), INT64_MIN,  false },
        { VARIABLE(7, "DefaultValue=1\nParameterValue=2"),     2,          false },
    };
    /* clang-format on */
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct dictionary *dictionary = read_text(cases[i].file);
        assert_int_equal(default_at(dictionary, BUS_CAN, 0x2000, 0), cases[i].value);
        assert_int_equal((entry_at(dictionary, BUS_CAN, 0x2000, 0)->flags & OD_PLUS_NODE) != 0, cases[i].plus_node);
        dictionary_free(dictionary);
    }
}

TEST(reals_text_and_bytes_are_read)
{
    /* clang-format off */
    static const struct {
        const char *file, *bytes;
        size_t size;
    } cases[] = {
        { VARIABLE(8,  "DefaultValue=1.5"),             "\0\0\xC0\x3F",     4 },
        { VARIABLE(8,  "DefaultValue=0x3FC00000"),      "\0\0\xC0\x3F",     4 },
        { VARIABLE(8,  "DefaultValue=3.40282347e+38"),  "\xFF\xFF\x7F\x7F", 4 },
        { VARIABLE(9,  "DefaultValue= a=b #1 "),        "a=b #1",           6 },
        { VARIABLE(10, "DefaultValue=01 aB02"),         "\x01\xAB\x02",     3 },
        { VARIABLE(11, "DefaultValue=\xC3\xA4z"),       "\xE4\0z\0",        4 },
        { VARIABLE(11, "DefaultValue=z\n;vfdsim.Bits=33"), "z\0",           2 },
        { VARIABLE(9,  "DefaultValue=?\n;vfdsim.DefaultValue=%E2%82%AC"),      "\xE2\x82\xAC", 3 },
        { VARIABLE(9,  "DefaultValue=edited\n;vfdsim.DefaultValue=%E2%82%AC"), "edited",       6 },
    };
    /* clang-format on */
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct dictionary *dictionary = read_text(cases[i].file);
        const struct od_entry *entry = entry_at(dictionary, BUS_CAN, 0x2000, 0);
        assert_int_equal(od_length(entry, dictionary->defaults + entry->offset), cases[i].size);
        assert_memory_equal(dictionary->defaults + entry->offset, cases[i].bytes, cases[i].size);
        dictionary_free(dictionary);
    }
}

static void expect_name(const void *data, size_t size)
{
    struct dictionary *dictionary = read_bytes(data, size);
    assert_string_equal(dictionary_object(dictionary, BUS_CAN, 0x2000)->name, "Gr\xC3\xB6\xC3\x9F \xE2\x82\xAC");
    dictionary_free(dictionary);
}

TEST(encodings_and_line_ends_make_no_difference)
{
    static const char marked[] =
        "\xEF\xBB\xBF[2000]\r\nDataType=5\rAccessType=RO\nParameterName=Gr\xC3\xB6\xC3\x9F \xE2\x82\xAC";
    static const char windows[] =
        " [ 2000 ]\r\n\tDATATYPE = 5\r\naccesstype=ro\r\nParameterName=Gr\xF6\xDF \x80\r\n\x1A";
    expect_name(windows, strlen(windows));
    assert_contains(text_string(&warnings), "is read as Windows-1252");
    for (size_t skip = 0; skip <= 3; skip += 3) {
        struct text wide = {0};
        expect_name(marked + skip, strlen(marked + skip));
        encode_utf16(&wide, marked + skip, strlen(marked + skip));
        expect_name(wide.data, wide.length);
        for (size_t i = 0; i < wide.length; i += 2)
            put_u16((uint8_t *)wide.data + i, __builtin_bswap16(get_u16((uint8_t *)wide.data + i)));
        expect_name(wide.data, wide.length);
        text_free(&wide);
    }
}

TEST(what_cannot_be_read_is_a_warning_with_its_line)
{
    /* clang-format off */
    static const struct {
        const char *file, *warning;
        int64_t value; /* of 2000h */
    } cases[] = {
        { VARIABLE(5, "DefaultValue=256"),                    "x.eds:5: DefaultValue '256' does not fit the 8 bits", 0 },
        { VARIABLE(5, "DefaultValue=1.000"),                  "x.eds:5: DefaultValue '1.000' is not a whole number", 0 },
        { VARIABLE(8, "DefaultValue=1,5"),                    "x.eds:5: DefaultValue '1,5' is not a real number", 0 },
        { VARIABLE(8, "DefaultValue=-1e39"),                  "x.eds:5: DefaultValue '-1e39' does not fit", 0 },
        { VARIABLE(7, "DefaultValue=$NODEID+$NODEID"),        "x.eds:5: DefaultValue '$NODEID+$NODEID' is not", 0 },
        { VARIABLE(0x1B, "DefaultValue=$NODEID+1"),           "x.eds:5: $NODEID needs a DataType of at most", 0 },
        { VARIABLE(7, "ParameterValue=n/a\nDefaultValue=9"),  "x.eds:5: ParameterValue 'n/a' is not", 9 },
        { VARIABLE(7, "HighLimit=max\nDefaultValue=9"),       "x.eds:5: HighLimit 'max' is not", 9 },
        { VARIABLE(7, "PDOMapping=maybe\nDefaultValue=9"),    "x.eds:5: PDOMapping 'maybe' is not", 9 },
        { VARIABLE(7, "ObjectType=VAR\nDefaultValue=9"),      "x.eds:5: ObjectType 'VAR' is not", 9 },
        { VARIABLE(7, "DefaultValue=1\nDefaultValue=2"),      "x.eds:6: DefaultValue is '2' here, but '1' in line 5", 1 },
        { VARIABLE(7, "[2001\nDefaultValue=9"),               "x.eds:5: the heading '[2001' lacks its ]", 0 },
        { VARIABLE(7, "[2001sub100]\nDefaultValue=9"),        "x.eds:5: [2001sub100] has no sub-index", 0 },
        { VARIABLE(7, "[2001]\nAccessType=rw"),               "x.eds:5: an entry of 2001h has no DataType", 0 },
        { VARIABLE(7, "[2001sub1]\nDataType=U8"),             "x.eds:6: DataType 'U8' is not a number", 0 },
        { VARIABLE(7, "[2001]\nCompactSubObj=3"),             "x.eds:5: an entry of 2001h has no DataType", 0 },
        { VARIABLE(7, "[2001Name]\nfirst=A"),                 "x.eds:6: 'first' is not a sub-index", 0 },
        { VARIABLE(7, "DefaultValue=9\n[2000sub0]\nSubNumber=1"), "x.eds:6: 2000h is a variable, so [2000sub0]", 9 },
        { VARIABLE(7, "[DeviceComissioning]\nNodeID=128"),    "x.eds:6: NodeID 128 is not from 1 to 127", 0 },
        { "[2000]\nDataType=7\nAccessType=read",              "x.eds:3: AccessType 'read' is none of", 0 },
        { "[2000]\nDataType=7\nDefaultValue=9",               "x.eds:1: AccessType '' is none of", 9 },
    };
    /* clang-format on */
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct dictionary *dictionary = read_text(cases[i].file);
        const struct od_entry *entry = entry_at(dictionary, BUS_CAN, 0x2000, 0);
        assert_contains(text_string(&warnings), cases[i].warning);
        assert_int_equal(entry->object->shape, OD_VARIABLE);
        assert_true(od_decode_real(entry, dictionary->defaults + entry->offset) == (double)cases[i].value);
        assert_int_equal(entry->flags & (OD_WRITABLE | OD_HAS_MAX | OD_CONFIGURED | OD_PLUS_NODE), OD_WRITABLE);
        assert_null(dictionary_object(dictionary, BUS_CAN, 0x2001));
        dictionary_free(dictionary);
    }
}

TEST(harmless_warnings_hide_no_loss_and_another_kind_of_file_is_refused)
{
    struct text file = {0};
    for (int i = 0; i < 20; i++)
        text_printf(&file, "[Vendor%d]\n", i);
    text_printf(&file, VARIABLE(5, "DefaultValue=x"));
    dictionary_free(read_text(file.data));
    assert_contains(text_string(&warnings), "x.eds:25: DefaultValue 'x' is not");
    assert_contains(text_string(&warnings), "more harmless findings are not shown");
    text_free(&file);

    static const char *const others[] = {"", "<?xml version=\"1.0\"?>", "[2000]\nAccessType=rw"};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        assert_null(try_to_read(others[i], strlen(others[i])));
        assert_contains(refusal.text, "x.eds: there is no object");
    }
}

TEST(what_is_harmless_is_a_warning)
{
    struct dictionary *dictionary = read_text(VARIABLE(5, "LowLimit=2\nHighLimit=256\n[Vendor]\nDataType=9\n"
                                                          "[OptionalObjects]\nSupportedObjects=3\n1=0x2000\n2=0x2001\n"
                                                          "[2002]\nObjectType=9\nSubNumber=5\n"
                                                          "[2002sub3]\nDataType=5\nAccessType=ro"));
    const char *log = text_string(&warnings);
    assert_contains(log, "x.eds:6: HighLimit 256 is outside its DataType");
    assert_contains(log, "x.eds:7: the unknown section [Vendor]");
    assert_contains(log, "x.eds:10: SupportedObjects is 3, but the list has 2");
    assert_contains(log, "x.eds:12: 2001h is listed, but has no section");
    assert_contains(log, "x.eds:13: 2002h is in no list");
    assert_contains(log, "x.eds:15: SubNumber is 5, but 2002h has 1 entries");
    assert_contains(log, "the mandatory object 1018h is missing");
    assert_int_equal(entry_at(dictionary, BUS_CAN, 0x2000, 0)->flags & (OD_HAS_MIN | OD_HAS_MAX), OD_HAS_MIN);
    assert_int_equal(default_at(dictionary, BUS_CAN, 0x2002, 0), 3);
    dictionary_free(dictionary);
}

TEST(compact_objects_and_pdos_are_spelt_out)
{
    struct dictionary *dictionary =
        read_text("[DeviceInfo]\nCompactPDO=0x13\nNrOfRXPDO=0\nNrOfTXPDO=5\n"
                  "[2000]\nObjectType=8\nCompactSubObj=3\nDataType=6\nAccessType=rw\nDefaultValue=7\n"
                  "[2000Name]\nNrOfEntries=1\n2=Second\n[2000Value]\nNrOfEntries=1\n3=9\n[2000Denotation]\n1=First");
    static const int64_t values[] = {3, 7, 7, 9};
    for (size_t sub = 0; sub < COUNT_OF(values); sub++)
        assert_int_equal(default_at(dictionary, BUS_CAN, 0x2000, (uint8_t)sub), values[sub]);
    assert_string_equal(entry_at(dictionary, BUS_CAN, 0x2000, 1)->name, "First");
    assert_string_equal(entry_at(dictionary, BUS_CAN, 0x2000, 2)->name, "Second");
    assert_false(entry_at(dictionary, BUS_CAN, 0x2000, 2)->flags & OD_CONFIGURED);
    assert_true(entry_at(dictionary, BUS_CAN, 0x2000, 3)->flags & OD_CONFIGURED);

    assert_int_equal(default_at(dictionary, BUS_CAN, 0x1803, 1), 0x480);
    assert_int_equal(default_at(dictionary, BUS_CAN, 0x1804, 1), 0x80000000);
    assert_int_equal(default_at(dictionary, BUS_CAN, 0x1800, 0), 5);
    assert_null(dictionary_entry(dictionary, BUS_CAN, 0x1800, 3));
    assert_non_null(dictionary_entry(dictionary, BUS_CAN, 0x1A04, 8));
    assert_null(dictionary_object(dictionary, BUS_CAN, 0x1400));
    dictionary_free(dictionary);
}

TEST(limits_are_stated_and_kept)
{
    struct text file = {0};
    for (unsigned index = 0x2000; index < 0x2400; index++)
        text_printf(&file, "[%X]\nCompactSubObj=254\nDataType=5\nAccessType=ro\n", index);
    assert_null(try_to_read(file.data, file.length));
    assert_contains(refusal.text, "at most 100000 entries");

    text_clear(&file);
    text_printf(&file, VARIABLE(9, "DefaultValue=%065535d"), 0);
    dictionary_free(read_text(file.data));
    text_printf(&file, "0");
    assert_null(try_to_read(file.data, file.length));
    assert_contains(refusal.text, "x.eds:1: a value may have at most 65535 bytes");
    assert_null(try_to_read(file.data, INI_SIZE_MAX + 1));
    assert_contains(refusal.text, "16 MiB");
    text_free(&file);
}

static void assert_same_text(const char *a, const char *b)
{
    assert_string_equal(a ? a : "", b ? b : "");
}

static void assert_same_entry(struct device *device, const struct od_entry *ours, const struct dictionary *loaded)
{
    const uint32_t not_in_an_eds =
        OD_RX_ETHERCAT | OD_TX_ETHERCAT | OD_PREOP_ONLY | OD_PER_SETUP | OD_ALIAS | OD_CONFIGURED;
    const struct od_entry *theirs = entry_at(loaded, BUS_CAN, ours->index, ours->sub);
    char titles[2][OD_TITLE_SIZE];
    assert_string_equal(od_title(ours, titles[0]), od_title(theirs, titles[1]));
    assert_int_equal(ours->object->shape, theirs->object->shape);
    assert_int_equal(ours->type, theirs->type);
    assert_int_equal(ours->kind, theirs->kind);
    assert_int_equal(ours->bits, theirs->bits);
    assert_int_equal(ours->flags & ~not_in_an_eds, theirs->flags & ~not_in_an_eds);
    assert_int_equal(ours->exponent, theirs->exponent);
    assert_same_text(ours->unit, theirs->unit);
    assert_int_equal(ours->min.integer, theirs->min.integer);
    assert_int_equal(ours->max.integer, theirs->max.integer);
    assert_int_equal(ours->choice_count, theirs->choice_count);
    for (size_t i = 0; i < ours->choice_count; i++) {
        assert_int_equal(ours->choices[i].value, theirs->choices[i].value);
        assert_same_text(ours->choices[i].name, theirs->choices[i].name);
    }
    struct export_value value = export_default(device, BUS_CAN, ours);
    assert_int_equal(value.size, od_length(theirs, loaded->defaults + theirs->offset));
    assert_memory_equal(value.data, loaded->defaults + theirs->offset, value.size);
}

TEST(an_export_loads_as_the_same_dictionary)
{
    for (const struct model *const *model = models; *model; model++) {
        struct rig *rig = rig_start(ON_CAN, (*model)->name);
        struct device *device = sim_device(rig->sim, 1);
        const struct dictionary *ours = device->values.dictionary;
        struct text file = {0};
        eds_write(&file, device, (*model)->name, false);
        struct dictionary *loaded = read_text(file.data);
        assert_string_equal(text_string(&warnings), "");

        size_t count = 0;
        for (const struct od_entry *entry = ours->entries; entry < ours->entries + ours->entry_count; entry++) {
            if (export_has(device, BUS_CAN, entry->object)) {
                assert_same_entry(device, entry, loaded);
                count++;
            }
        }
        for (size_t i = 0; i < loaded->entry_count; i++)
            count -= loaded->entries[i].object->buses & ON_CAN;
        assert_int_equal(count, 0);
        assert_int_equal(dictionary_number(loaded, BUS_CAN, "sdo-block", 0),
                         dictionary_number(ours, BUS_CAN, "sdo-block", 0));
        dictionary_free(loaded);
        text_free(&file);
        rig_free(rig);
    }
}

TEST(a_dcf_keeps_its_values_and_follows_another_node_id)
{
    struct rig *rig = rig_start(ON_CAN, "fc302@5 --set 3-41=150 --set 0x1801.1=0x2F0");
    struct text file = {0};
    eds_write(&file, sim_device(rig->sim, 1), "fc302", true);
    rig_put_file(rig, "five.dcf", file.data, file.length);
    rig_renew(rig);
    rig_launch(rig, "five.dcf five.dcf@9");
    assert_int_equal(sim_device(rig->sim, 1)->node_id, 5);
    assert_int_equal(rig_get(rig, "3-41"), 150);
    assert_int_equal(rig_get(rig, "0x1400.1") & 0x7FF, 0x205);
    assert_string_equal(rig_ctl(rig, "get 2 0x1014"), "137");
    assert_string_equal(rig_ctl(rig, "get 2 0x1801.1"), "752");
    text_free(&file);
    rig_free(rig);
}

TEST(a_dcf_has_the_bit_rate_of_the_file_that_it_was_made_from)
{
    static const char eds[] = "[DeviceComissioning]\nNodeID=3\nBaudrate=500\n" VARIABLE(5, "");
    struct rig *rig = rig_new(ON_CAN);
    rig_put_file(rig, "x.eds", eds, strlen(eds));
    rig_launch(rig, "x.eds");
    struct text file = {0};
    eds_write(&file, sim_device(rig->sim, 1), "x", true);
    assert_non_null(strstr(file.data, "\nBaudrate=500\r"));
    text_free(&file);
    rig_free(rig);
}

TEST(names_stay_text_in_every_export)
{
    static const char hostile[] = "[2000]\nParameterName=<b>&amp;|\x01\xEF\xBF\xBF]]>\nDataType=5\nAccessType=ro";
    struct rig *rig = rig_new(ON_BOTH);
    rig_put_file(rig, "x.eds", hostile, strlen(hostile));
    rig_launch(rig, "x.eds");
    struct text out = {0};
    esi_write(&out, sim_device(rig->sim, 1), "x");
    assert_contains(out.data, "<Name>&lt;b&gt;&amp;amp;|?\xEF\xBF\xBD]]&gt;</Name>");
    reference_write(&out, sim_device(rig->sim, 1), "x");
    assert_contains(out.data, "| 0x2000 | | \\<b\\>\\&amp;\\|?\xEF\xBF\xBF\\]\\]\\> | both | u8 | ro | 0 |");
    text_free(&out);
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_are_read_in_every_spelling),
        cmocka_unit_test(reals_text_and_bytes_are_read),
        cmocka_unit_test(encodings_and_line_ends_make_no_difference),
        cmocka_unit_test(what_cannot_be_read_is_a_warning_with_its_line),
        cmocka_unit_test(harmless_warnings_hide_no_loss_and_another_kind_of_file_is_refused),
        cmocka_unit_test(what_is_harmless_is_a_warning),
        cmocka_unit_test(compact_objects_and_pdos_are_spelt_out),
        cmocka_unit_test(limits_are_stated_and_kept),
        cmocka_unit_test(an_export_loads_as_the_same_dictionary),
        cmocka_unit_test(a_dcf_keeps_its_values_and_follows_another_node_id),
        cmocka_unit_test(a_dcf_has_the_bit_rate_of_the_file_that_it_was_made_from),
        cmocka_unit_test(names_stay_text_in_every_export),
    };
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    text_free(&warnings);
    return failed;
}
