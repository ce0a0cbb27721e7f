/* The ESI and SII readers, on the samples of tests/samples/esi. */
#include <stdio.h>
#include <string.h>

#include "core/ethercat/sii.h"
#include "support/ecat.h"

static const char *samples(void)
{
    static char path[4096];
    const char *source = getenv("VFDSIM_SOURCE_DIR");
    snprintf(path, sizeof path, "%s/tests/samples/esi", source ? source : "..");
    return path;
}

static struct rig *with_samples(unsigned buses)
{
    struct rig *rig = rig_new(buses);
    struct error error;
    assert_true(sim_add_esi_path(rig->sim, samples(), &error));
    return rig;
}

static struct rig *start(const char *arguments)
{
    struct rig *rig = with_samples(ON_ETHERCAT);
    rig_launch(rig, arguments);
    return rig;
}

static void assert_refused(const char *device, const char *why)
{
    struct rig *rig = with_samples(ON_ETHERCAT);
    struct error error;
    assert_false(sim_add(rig->sim, device, NULL, &error));
    assert_contains(error.text, why);
    rig_free(rig);
}

static const struct dictionary *dictionary_of(struct rig *rig, unsigned number)
{
    return sim_device(rig->sim, number)->values.dictionary;
}

static void assert_category(struct rig *rig, uint16_t type, const char *hex)
{
    const struct dictionary *dictionary = dictionary_of(rig, 1);
    struct sii_category category = sii_find(dictionary->sii, dictionary->sii_size, type);
    struct text text = {0};
    text_append_hex(&text, category.body, category.size);
    assert_string_equal(text_string(&text), hex);
    text_free(&text);
}

TEST(a_type_is_chosen_by_name_or_code_and_the_newest_revision_is_the_default)
{
    struct rig *rig = start("DI2 di2:0x100000 0x2:1114112 DI2@7");
    assert_string_equal(rig_ctl(rig, "get 1 0x1018.3"), "1114112");
    assert_string_equal(rig_ctl(rig, "get 2 0x1018.3"), "1048576");
    assert_ptr_equal(dictionary_of(rig, 1), dictionary_of(rig, 3));
    assert_ptr_equal(dictionary_of(rig, 1), dictionary_of(rig, 4));
    assert_string_equal(sim_name(rig->sim, sim_device(rig->sim, 3)), "DI2.3");
    assert_string_equal(sim_name(rig->sim, sim_device(rig->sim, 4)), "DI2@7");
    rig_free(rig);
}

TEST(a_name_that_is_unknown_or_ambiguous_lists_the_candidates)
{
    assert_refused("DI3", "has no device 'DI3'; it has DI2");
    assert_refused("DI2:5", "only 0x00110000, 0x00100000");
    assert_refused("DI2:new", "'new' is not a revision");
    assert_refused("board 1+2", "Board 1+2 (0x00000005), Board 1+2 (0x00000006)");
    assert_refused("DI2:modules=csp", "has no slots");
    assert_refused("Rack:modules=csp", "no slot is left that takes the module 'csp'");
    assert_refused("Twin:modules=csp,csp,csv", "no slot is left that takes the module 'csv'");
    assert_refused("Rack:modules=Swatch", "there is no module 'Swatch'");
}

TEST(a_subdevice_is_on_the_line_alone)
{
    struct rig *rig = with_samples(ON_CAN);
    struct error error;
    assert_false(sim_add(rig->sim, "DI2", NULL, &error));
    assert_contains(error.text, "add --ethercat");
    rig_free(rig);

    rig = with_samples(ON_BOTH);
    rig_launch(rig, "CP1 DI2@1001 Twin fc302@1");
    rig_advance(rig, 10 * SECOND);
    struct rig_frame frame;
    while (rig_take_frame(rig, &frame))
        assert_int_equal(frame.message.id & 0x7F, 1);
    rig_ctl(rig, "power-cycle 2");
    assert_contains(rig_ctl(rig, "status --json"), "DI2@1001");
    rig_free(rig);
}

TEST(the_image_has_the_categories_of_etg_2010)
{
    struct rig *rig = start("DO9");
    const struct dictionary *dictionary = dictionary_of(rig, 1);
    assert_int_equal(dictionary->sii_size, 2048);
    assert_memory_equal(dictionary->sii, "\x04\x01\0\0\0\0\0\0\0\0\0\0\0\0", 14);
    assert_memory_equal(dictionary->sii + 16, "\x0D\xF0\0\0\x03\0\0\0\0\0\x10\0", 12);
    assert_category(rig, CATEGORY_FMMU, "01FF");
    assert_category(rig, CATEGORY_SM, "000F000044000903010F000044000903");
    assert_category(rig, CATEGORY_RXPDO, "0016010000041000007001050508000001160101000610001070010701010000");
    rig_free(rig);

    rig = start("CP1");
    assert_category(rig, CATEGORY_GENERAL, "02000104020000000000000030F8030031010000000000000000000000000000");
    char name[SII_TEXT_SIZE];
    dictionary = dictionary_of(rig, 1);
    assert_string_equal(sii_string(dictionary->sii, dictionary->sii_size, 4, name), "Coupler <2 A>, 40 °C");
    rig_free(rig);
}

TEST(a_small_eeprom_leaves_the_pdos_to_coe)
{
    struct rig *rig = start("0x20");
    assert_int_equal(dictionary_of(rig, 1)->sii_size, 256);
    assert_category(rig, 2048, "CAFE");
    assert_category(rig, CATEGORY_RXPDO, "");
    assert_category(rig, CATEGORY_SM, "0010100026000101001110002200010200120800640001030015000020000104");
    rig_free(rig);
}

TEST(a_dictionary_gives_types_defaults_limits_and_units)
{
    struct rig *rig = start("AI1");
    assert_string_equal(rig_ctl(rig, "get 1 0x1008"), "AI1");
    assert_int_equal(rig_get(rig, "0x1018.0"), 4);
    assert_int_equal(rig_get(rig, "0x1018.1"), 0xF00D);
    assert_int_equal(rig_get(rig, "0x8000.0"), 18);
    assert_int_equal(rig_get(rig, "0x8000.17"), 50);
    assert_string_equal(rig_ctl(rig, "get 1 0x8000.18"), "1.5");
    assert_int_equal(rig_get(rig, "0x8001.1"), 0);
    assert_int_equal(rig_get(rig, "0x8001.2"), -2);
    assert_contains(rig_ctl_fails(rig, "set 1 0x8000.17 1001"), "the highest is 1000");
    rig_ctl(rig, "set 1 Filter 0.25s");
    assert_int_equal(rig_get(rig, "0x8000.17"), 250);
    const struct od_entry *entry = dictionary_entry(dictionary_of(rig, 1), BUS_ETHERCAT, 0x8000, 1);
    assert_int_equal(entry->bits, 3);
    assert_string_equal(od_choice_name(entry, rig_get(rig, "0x8000.1")), "Absolute");
    assert_null(dictionary_entry(dictionary_of(rig, 1), BUS_ETHERCAT, 0x8000, 2));
    assert_null(strstr(text_string(&rig->log), "warning"));
    rig_free(rig);
}

TEST(a_dictionary_in_another_file_may_give_values_as_numbers)
{
    struct rig *rig = start("Twin");
    assert_int_equal(rig_get(rig, "0x1000"), 0x20192);
    assert_string_equal(rig_ctl(rig, "get 1 0x1008"), "Twin");
    assert_int_equal(rig_get(rig, "0x2000"), -70);
    assert_contains(rig_ctl_fails(rig, "set 1 0x2000 -101"), "the lowest is -100");
    assert_string_equal(rig_ctl(rig, "get 1 0x2001"), "2.5");
    assert_int_equal(rig_get(rig, "0x2002"), 7);
    rig_ctl(rig, "set 1 0x2002 200");
    assert_logged(rig, "Parts/Objects.xml:9: DefaultData '7' has an odd number of digits");
    rig_free(rig);
}

TEST(modules_step_their_indices_and_replace_the_devices_pdo)
{
    struct rig *rig = start("Twin:modules=csv");
    assert_int_equal(rig_get(rig, "0x1C12.0"), 2);
    assert_int_equal(rig_get(rig, "0x1C12.2"), 0x1610);
    assert_int_equal(rig_get(rig, "0x1600.2"), 0x60FF0020);
    assert_int_equal(rig_get(rig, "0x1610.2"), 0x687A0020);
    assert_int_equal(rig_get(rig, "0xF050.1"), 0x200);
    assert_int_equal(rig_get(rig, "0xF050.2"), 0x100);
    rig_ctl(rig, "status 1/2");
    rig_free(rig);
}

TEST(modules_lie_in_their_groups_with_padding)
{
    static const int64_t assigned[] = {0x1A02, 0x1B00, 0x1A00, 0x1A03, 0x1B01};
    struct rig *rig = start("Rack:modules=Switch,-,0x400,switch");
    assert_int_equal(rig_get(rig, "0x1C13.0"), COUNT_OF(assigned));
    for (size_t i = 0; i < COUNT_OF(assigned); i++)
        assert_int_equal(values_get_at(&sim_device(rig->sim, 1)->values, BUS_ETHERCAT, 0x1C13, (uint8_t)(i + 1)),
                         assigned[i]);
    assert_int_equal(rig_get(rig, "0x1B00.1"), 8);
    assert_int_equal(rig_get(rig, "0x1B01.1"), 6);
    assert_int_equal(rig_get(rig, "0xF050.2"), 0);
    rig_ctl(rig, "input 1 \"Slot 4.Input\" on");
    assert_int_equal(rig_get(rig, "0x6030.1"), 1);
    assert_contains(rig_ctl_fails(rig, "get 1 Closed"), "several values named 'Closed': 0x6000.1, 0x6030.1");
    rig_free(rig);
}

TEST(a_drive_without_a_dictionary_gets_what_its_file_uses)
{
    struct rig *rig = with_samples(ON_ETHERCAT);
    struct error error;
    assert_true(sim_add(rig->sim, "Bare V1.1", NULL, &error));
    rig_launch(rig, "");
    assert_int_equal(rig_get(rig, "0x1A00.3"), 0x25102E10);
    assert_int_equal(rig_get(rig, "0x1600.3"), 0x00060010);
    rig_ctl(rig, "set 1 0x6060 9");
    assert_int_equal(rig_get(rig, "0x6061"), 9);
    assert_logged(rig, "bare.xml:27: SubIndex '2E' lacks its #x");
    assert_logged(rig, "bare.xml:15: DefaultSize is 32, but the PDOs have 8 bytes");
    assert_logged(rig, "the usual CiA 402 objects are assumed");
    rig_free(rig);
}

TEST(channels_go_by_index_or_name)
{
    struct rig *rig = start("DI2 AI1 0x5 --set 1:channel_1=1");
    assert_string_equal(rig_ctl(rig, "get 1 0x6000.1"), "1");
    rig_ctl(rig, "set 1 \"Channel 2.Input\" 1");
    rig_ctl(rig, "input 1 channel1 off");
    rig_ctl(rig, "power-cycle 1");
    assert_string_equal(rig_ctl(rig, "get 1 \"Channel 1\""), "0");
    assert_string_equal(rig_ctl(rig, "get 1 0x6010.1"), "1");
    assert_contains(rig_ctl_fails(rig, "get 1 Channel3"), "a name such as 'Channel 1'");

    rig_ctl(rig, "input 2 0x6000.0x11 -1234");
    assert_string_equal(rig_ctl(rig, "get 2 \"AI Inputs.Value\""), "-1234");
    assert_contains(rig_ctl_fails(rig, "input 2 Limit 4"), "3");
    rig_ctl_fails(rig, "set 2 Limit 4");
    assert_contains(rig_ctl(rig, "terminals 2"), "AI Standard.Overrange");

    /* The file gives both inputs one index. */
    rig_ctl(rig, "set 3 Left 1");
    rig_ctl(rig, "set 3 Right 2");
    assert_string_equal(rig_ctl(rig, "get 3 0x0006.1"), "1");
    assert_contains(rig_ctl_fails(rig, "input 3 Lamp 1"), "is an output");
    rig_free(rig);
}

TEST(a_wired_channel_is_not_set_by_any_of_its_names)
{
    static const char *const names[] = {"\"Channel 1\"", "channel1.input", "0x6000.1", "0x6000.0x01"};
    struct rig *rig = start("DI2 DI2");
    for (size_t wired = 0; wired < COUNT_OF(names); wired++) {
        rig_ctl(rig, "wire 1 %s 2:0x6000.1", names[wired]);
        for (size_t i = 0; i < COUNT_OF(names); i++) {
            assert_contains(rig_ctl_fails(rig, "set 1 %s 1", names[i]), "is wired");
            assert_contains(rig_ctl_fails(rig, "input 1 %s 1", names[i]), "is wired");
        }
        rig_ctl(rig, "set 1 \"Channel 2\" 1");
        rig_ctl(rig, "set 2 %s 1", names[wired]);
        rig_ctl(rig, "wire 1 %s off", names[0]);
        rig_ctl(rig, "set 1 %s 0", names[wired]);
    }
    rig_free(rig);
}

TEST(a_pdo_that_is_described_once_serves_each_channel)
{
    struct rig *rig = start("Old");
    assert_int_equal(rig_get(rig, "0x1600.1"), 0x30010101);
    assert_int_equal(rig_get(rig, "0x1601.1"), 0x30010201);
    assert_string_equal(rig_ctl(rig, "get 1 \"Channel 2\""), "0");
    rig_free(rig);
}

TEST(a_dc_mode_orders_the_pdos_and_repeats_the_samples)
{
    enum { INPUTS = 0x1000, SIZE = 7 };
    struct master *master = master_new(start("Sampler:dc=thrice --set Value=0x1234 --set Cycles=9"));
    master_write(master, 1, REG_SM, 8, (uint64_t)1 << 48 | SIZE << 16 | INPUTS);
    master_write(master, 1, REG_AL_CONTROL, 2, AL_PREOP);
    master_write(master, 1, REG_AL_CONTROL, 2, AL_SAFEOP);
    rig_advance(master->rig, MILLISECOND);
    assert_int_equal(master_read(master, 1, INPUTS, SIZE), 0x09123412341234);
    assert_null(strstr(text_string(&master->rig->log), "warning"));
    master_free(master);

    struct rig *rig = start("Sampler");
    assert_logged(rig, "add :dc=MODE, such as :dc=Once");
    rig_free(rig);
    assert_refused("Sampler:dc=twice", "there is no DC mode 'twice', only Once, Thrice");
    assert_refused("AI1:dc=Once", "needs no :dc=");
}

TEST(an_image_runs_as_it_is_with_the_objects_of_its_pdos)
{
    struct rig *from = start("AI1"), *rig = rig_new(ON_ETHERCAT);
    const struct dictionary *original = dictionary_of(from, 1);
    rig_put_file(rig, "dump.BIN", original->sii, 700);
    rig_put_file(rig, "short.bin", original->sii, 127);
    struct error error;
    assert_false(sim_add(rig->sim, "short.bin", NULL, &error));
    assert_contains(error.text, "this has 127");
    rig_launch(rig, "dump.BIN");
    assert_int_equal(dictionary_of(rig, 1)->sii_size, 700);
    assert_memory_equal(dictionary_of(rig, 1)->sii, original->sii, 700);
    assert_int_equal(rig_get(rig, "0x1018.2"), 4);
    assert_int_equal(rig_get(rig, "0x1C13.1"), 0x1A00);
    assert_int_equal(rig_get(rig, "0x1A01.1"), 0x60001110);
    rig_ctl(rig, "set 1 Value -5");
    assert_int_equal(rig_get(rig, "0x6000.17"), -5);
    rig_free(rig);
    rig_free(from);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_type_is_chosen_by_name_or_code_and_the_newest_revision_is_the_default),
        cmocka_unit_test(a_name_that_is_unknown_or_ambiguous_lists_the_candidates),
        cmocka_unit_test(a_subdevice_is_on_the_line_alone),
        cmocka_unit_test(the_image_has_the_categories_of_etg_2010),
        cmocka_unit_test(a_small_eeprom_leaves_the_pdos_to_coe),
        cmocka_unit_test(a_dictionary_gives_types_defaults_limits_and_units),
        cmocka_unit_test(a_dictionary_in_another_file_may_give_values_as_numbers),
        cmocka_unit_test(modules_step_their_indices_and_replace_the_devices_pdo),
        cmocka_unit_test(modules_lie_in_their_groups_with_padding),
        cmocka_unit_test(a_drive_without_a_dictionary_gets_what_its_file_uses),
        cmocka_unit_test(channels_go_by_index_or_name),
        cmocka_unit_test(a_wired_channel_is_not_set_by_any_of_its_names),
        cmocka_unit_test(a_pdo_that_is_described_once_serves_each_channel),
        cmocka_unit_test(a_dc_mode_orders_the_pdos_and_repeats_the_samples),
        cmocka_unit_test(an_image_runs_as_it_is_with_the_objects_of_its_pdos),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
