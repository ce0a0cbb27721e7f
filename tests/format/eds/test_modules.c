/* The modules of an EDS file. Expected values follow CiA 306, and CiA 401 for the mapping. */
#include <string.h>

#include "format/eds/eds.h"
#include "support/rig.h"

static struct text warnings;
static struct error refusal;

static void collect(void *context, const char *line)
{
    text_printf(context, "%s\n", line);
}

/* rack.eds, with more lines at its end. */
static struct dictionary *rack_with(const char *modules, const char *more)
{
    struct rig *rig = rig_new(ON_CAN);
    struct text file = {0};
    text_printf(&file, "%s%s", rig_put_sample(rig, "rack.eds")->data, more);
    text_clear(&warnings);
    const struct eds_request request = {
        "rack.eds", (uint8_t *)file.data, file.length, modules, true, collect, &warnings, NULL};
    struct dictionary *dictionary = eds_read(&request, &refusal);
    text_free(&file);
    rig_free(rig);
    return dictionary;
}

/* -1 for an entry that does not exist. */
static int64_t at(const struct dictionary *dictionary, uint16_t index, uint8_t sub)
{
    assert_non_null(dictionary);
    const struct od_entry *entry = dictionary_entry(dictionary, BUS_CAN, index, sub);
    return entry ? od_decode(entry, dictionary->defaults + entry->offset) : -1;
}

TEST(modules_go_by_name_order_code_ident_or_number)
{
    struct dictionary *rack = rack_with("di4, R-202,0x11,-,M4", "");
    static const int64_t list[] = {4, 0x11, 0x22, 0x11, 0x44, -1};
    for (size_t sub = 0; sub < COUNT_OF(list); sub++)
        assert_int_equal(at(rack, 0x1027, (uint8_t)sub), list[sub]);
    assert_int_equal(at(rack, 0x2000, 0), 50);
    assert_int_equal(at(rack, 0x6040, 0), -1);
    assert_int_equal(at(rack, 0x6840, 0), 0);
    assert_string_equal(text_string(&warnings), "");
    dictionary_free(rack);
}

TEST(modules_share_bytes_and_are_mapped_as_cia_401_says)
{
    static const char *const racks[] = {"DI4", "DI4,Gauge,DI4", "DI4,DI4,DI4"};
    for (size_t i = 0; i < COUNT_OF(racks); i++) {
        struct dictionary *rack = rack_with(racks[i], "");
        assert_int_equal(at(rack, 0x6000, 0), i < 2 ? 1 : 2);
        assert_int_equal(at(rack, 0x6000, 2), i < 2 ? -1 : 0);
        assert_int_equal(at(rack, 0x1A00, 0), i < 2 ? 1 : 2);
        assert_int_equal(at(rack, 0x1A00, 1), 0x60000108);
        assert_int_equal(at(rack, 0x1A00, 2), i < 2 ? 0 : 0x60000208);
        dictionary_free(rack);
    }
}

TEST(an_array_begins_after_the_devices_own_entries_and_goes_on_at_the_next_index)
{
    struct dictionary *rack =
        rack_with("Gauge,Gauge", "[2100]\nObjectType=8\nCompactSubObj=1\nDataType=6\nAccessType=rw\nDefaultValue=7\n");
    assert_int_equal(at(rack, 0x2100, 0), 3);
    assert_int_equal(at(rack, 0x2100, 1), 7);
    assert_int_equal(at(rack, 0x2100, 3), 10);
    assert_int_equal(at(rack, 0x2101, 0), 2);
    assert_int_equal(at(rack, 0x2101, 2), 10);
    dictionary_free(rack);
}

/* The example of CiA 306, 6.2.2, in small. */
TEST(a_mapping_ends_before_the_first_object_that_the_modules_do_not_bring)
{
    const char *pdo = "[1804]\nObjectType=9\n[1804sub1]\nDataType=7\nAccessType=rw\nDefaultValue=0x1C0\n"
                      "[1A04]\nObjectType=9\n[1A04sub0]\nDataType=5\nAccessType=rw\nDefaultValue=2\n"
                      "[1A04sub1]\nDataType=7\nAccessType=rw\nDefaultValue=0x60000108\n"
                      "[1A04sub2]\nDataType=7\nAccessType=rw\nDefaultValue=0x60000208\n";
    static const char *const racks[] = {"-", "DI4", "DI4,DI4,DI4"};
    for (size_t count = 0; count < COUNT_OF(racks); count++) {
        struct dictionary *rack = rack_with(racks[count], pdo);
        assert_int_equal(at(rack, 0x1A04, 0), count);
        assert_int_equal(at(rack, 0x1804, 1), count ? 0x1C0 : 0x800001C0);
        assert_null(strstr(text_string(&warnings), "does not exist"));
        dictionary_free(rack);
    }
}

TEST(the_default_is_a_module_for_each_axis)
{
    struct dictionary *rack = rack_with(NULL, "[M5Fixed6040]\nDataType=6\n");
    assert_int_equal(at(rack, 0x1027, 0), 2);
    assert_int_equal(at(rack, 0x1027, 2), 0x44);
    assert_contains(warnings.data, "no modules are named, so it has M3,M4:");
    dictionary_free(rack);
    dictionary_free(rack_with("M3,M3", ""));
    assert_contains(warnings.data, "module 2, M3, has the objects of an earlier one's axis");
}

TEST(a_dcf_has_its_connected_modules_and_keeps_what_it_spells_out)
{
    const char *dcf = "[ConnectedModules]\nNrOfEntries=2\n1=2\n2=1\n"
                      "[2100]\nObjectType=8\nCompactSubObj=2\nDataType=6\nAccessType=rw\n[2100Value]\n2=33\n";
    struct dictionary *rack = rack_with(NULL, dcf);
    assert_int_equal(at(rack, 0x1027, 1), 0x22);
    assert_int_equal(at(rack, 0x2100, 0), 2);
    assert_int_equal(at(rack, 0x2100, 2), 33);
    assert_int_equal(at(rack, 0x6000, 0), 1);
    dictionary_free(rack);
    assert_null(rack_with("DI4", dcf));
    assert_contains(refusal.text, "configured for the modules M2,M1");
}

TEST(wrong_and_too_many_modules_are_refused)
{
    assert_null(rack_with("DI8", ""));
    assert_contains(refusal.text, "there is no module 'DI8'; see 'vfdsim list rack.eds'");
    assert_null(rack_with("R-300", ""));
    assert_contains(refusal.text, "both the module M3 and M4");
    assert_null(rack_with("M5,M5", "[M5SubExt2200]\nDataType=5\nAccessType=ro\nCount=128\n"));
    assert_contains(refusal.text, "2200h has no room");
    struct text many = {0};
    for (int i = 0; i < 255; i++)
        text_printf(&many, "%sM1", i ? "," : "");
    assert_null(rack_with(many.data, ""));
    assert_contains(refusal.text, "at most 254 modules");
    text_free(&many);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(modules_go_by_name_order_code_ident_or_number),
        cmocka_unit_test(modules_share_bytes_and_are_mapped_as_cia_401_says),
        cmocka_unit_test(an_array_begins_after_the_devices_own_entries_and_goes_on_at_the_next_index),
        cmocka_unit_test(a_mapping_ends_before_the_first_object_that_the_modules_do_not_bring),
        cmocka_unit_test(the_default_is_a_module_for_each_axis),
        cmocka_unit_test(a_dcf_has_its_connected_modules_and_keeps_what_it_spells_out),
        cmocka_unit_test(wrong_and_too_many_modules_are_refused),
    };
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    text_free(&warnings);
    return failed;
}
