/* The picky quirks of CANopen and CiA 402, and correct masters that a file must not get blamed. Real masters provoke
 * the findings in tests/interop/can_bus/test_canopen_mistakes.py. */
#include <stdlib.h>
#include <string.h>

#include "support/can.h"

#define set(index, value) sdo_write(rig, 1, index, 0, value)
#define get(index)        sdo_read(rig, 1, index, 0)

#define OBJECT(index, type, access, rest)                                                                              \
    "[" #index "]\nParameterName=X\nDataType=" #type "\nAccessType=" #access "\n" rest "\n"
#define AXIS                                                                                                           \
    OBJECT(6041, 6, ro, "PDOMapping=1")                                                                                \
    OBJECT(6060, 2, rw, "") OBJECT(6064, 4, ro, "") OBJECT(607A, 4, rw, "") OBJECT(60FF, 4, rw, "")
#define CONTROL OBJECT(6040, 6, rw, "PDOMapping=1")
#define RPDO(cob_id, type)                                                                                             \
    "[1400]\nObjectType=9\n" OBJECT(1400sub1, 7, rw, "DefaultValue=" cob_id)                                           \
        OBJECT(1400sub2, 5, rw, "DefaultValue=" type) "[1600]\nObjectType=9\n" OBJECT(1600sub0, 5, rw, "")             \
            OBJECT(1600sub1, 7, rw, "")

static struct rig *from_file(const char *text, const char *arguments)
{
    struct rig *rig = rig_new(ON_CAN);
    rig_put_file(rig, "a.eds", text, strlen(text));
    rig_launch(rig, arguments);
    can_drop(rig);
    return rig;
}

static void enable(struct rig *rig, int mode)
{
    set(0x6060, mode);
    set(0x6040, 0x06);
    set(0x6040, 0x0F);
}

TEST(picky_switches_its_quirks_on_and_off)
{
    struct rig *rig = can_start("feca01@1 --quirk picky");
    can_put(rig, "601#40001000");
    expect_silence(rig);
    assert_int_equal(sdo_try_write(rig, 1, 0x1A00, 0, 0), 0x06010000);
    rig_ctl(rig, "quirk 1 picky=off");
    exchange(rig, "601#40001000", "581#43001000........");
    assert_int_equal(sdo_try_write(rig, 1, 0x1A00, 0, 0), ABORT_NONE);
    assert_contains(rig_ctl(rig, "findings --json"), "\"risk\"");
    rig_free(rig);
}

TEST(a_picky_node_does_not_start_with_an_error)
{
    struct rig *rig = can_start("feca01@1 --quirk no-start-in-error");
    rig_ctl(rig, "alarm 1 0x2310 on");
    can_put(rig, "000#0101");
    exchange(rig, "701#R", "701#7F");
    assert_contains(rig_ctl(rig, "findings"), "while 1001h shows an error");
    rig_ctl(rig, "alarm 1 0x2310 off");
    set(0x6040, 0x80);
    can_put(rig, "000#0101");
    exchange(rig, "701#R", "701#85");
    assert_string_equal(rig_findings(rig), "");
    rig_free(rig);
}

TEST(a_picky_drive_needs_a_mode_keeps_it_and_ignores_halt)
{
    struct rig *rig = can_start("feca01@1 --quirk picky");
    enable(rig, 0);
    rig_advance(rig, SECOND);
    assert_int_equal(get(0x6041) & 0x6F, 0x23);
    assert_contains(rig_ctl(rig, "status"), "ignored while 6060h is 0");
    set(0x6060, 9);
    assert_int_equal(get(0x6041) & 0x6F, 0x27);
    set(0x6060, 1);
    assert_int_equal(get(0x6061), 9);
    set(0x60FF, 1000);
    set(0x6040, 0x10F);
    rig_advance(rig, 5 * SECOND);
    assert_true(rig_speed(rig, 1) > 0);
    set(0x6040, 0x07);
    assert_int_equal(get(0x6061), 1);
    rig_free(rig);
}

TEST(a_sync_of_the_wrong_length_is_8240_where_the_node_has_1019)
{
    struct rig *rig = from_file(OBJECT(1019, 5, rw, ""), "a.eds@1");
    exchange(rig, "080#01", "081#4082110000000000");
    assert_string_equal(rig_findings(rig), "sync-length");
    set(0x1019, 4);
    exchange(rig, "080#02", "081#0000000000000000");
    assert_string_equal(rig_findings(rig), "");
    exchange(rig, "080#", "081#4082110000000000");
    rig_free(rig);

    rig = from_file(OBJECT(2000, 5, rw, ""), "a.eds@1");
    can_put(rig, "080#01");
    expect_silence(rig);
    assert_contains(rig_ctl(rig, "findings"), "send SYNC without data. [mistake]");
    rig_free(rig);
}

TEST(impossible_defaults_get_the_standard_s)
{
    static const char *const files[] = {
        OBJECT(1005, 7, rw, "DefaultValue=0") OBJECT(1014, 7, rw, "DefaultValue=0") RPDO("0", "245"),
        OBJECT(1005, 7, rw, "DefaultValue=$NODEID+0x80") OBJECT(1014, 7, rw, "DefaultValue=0x80") RPDO("0x200", "250"),
        OBJECT(1005, 7, rw, "DefaultValue=") OBJECT(1014, 7, rw, "DefaultValue=") RPDO("$NODEID", ""),
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        struct rig *rig = from_file(files[i], "a.eds@1");
        assert_logged(rig, "and is taken as $NODEID+0x80");
        assert_int_equal(get(0x1005), 0x80);
        assert_int_equal(sdo_read(rig, 1, 0x1400, 1), 0x201);
        assert_int_equal(sdo_read(rig, 1, 0x1400, 2), 255);
        can_put(rig, "000#0101");
        rig_ctl(rig, "alarm 1 0x5000 on");
        expect_frame(rig, "081#0050............");
        assert_string_equal(rig_findings(rig), "");
        rig_free(rig);
    }
}

TEST(a_control_word_from_a_dcf_is_nobody_s_command)
{
    struct rig *rig = from_file(AXIS OBJECT(6040, 6, rw, "ParameterValue=0x8007"), "a.eds@1");
    rig_advance(rig, 5 * SECOND);
    assert_null(strstr(rig_findings(rig), "command-ignored"));
    set(0x6040, 0x0F);
    assert_contains(rig_findings(rig), "command-ignored");
    rig_free(rig);
}

TEST(cures_name_only_what_the_device_has)
{
    struct rig *rig = from_file(AXIS CONTROL, "a.eds@1");
    enable(rig, 8);
    for (int n = 1; n <= 100; n++) {
        set(0x607A, 5 * n);
        rig_advance(rig, 4 * MILLISECOND);
    }
    assert_null(strstr(rig_ctl(rig, "findings"), "60C2h"));
    assert_contains(rig_ctl(rig, "findings"), "offers no supervision. [risk]");
    rig_free(rig);

    rig = from_file(AXIS CONTROL OBJECT(100C, 6, rw, "") OBJECT(100D, 5, rw, ""), "a.eds@1");
    enable(rig, 3);
    rig_advance(rig, SECOND);
    assert_contains(rig_ctl(rig, "findings"), "with 100Ch and 100Dh before the start. [mistake]");
    rig_free(rig);
}

TEST(aborts_that_a_correct_master_may_meet_are_no_mistakes)
{
    struct rig *rig = from_file(OBJECT(2000, 5, ro, "DefaultValue=7"), "a.eds@1");
    exchange(rig, "601#2F00200007000000", "581#8000200002000106");
    exchange(rig, "601#2303140101050080", "581#8003140100000206");
    can_put(rig, "000#0101");
    assert_string_equal(rig_findings(rig), "");
    can_put(rig, "000#8001");
    exchange(rig, "601#2F01200001000000", "581#8001200000000206");
    can_put(rig, "000#0101");
    assert_contains(rig_ctl(rig, "findings"), "[risk]");
    assert_null(strstr(rig_ctl(rig, "findings"), "[mistake]"));
    rig_free(rig);
}

TEST(a_torque_limit_that_process_data_leaves_at_0)
{
    struct rig *rig =
        from_file(AXIS CONTROL OBJECT(6072, 6, rww, "PDOMapping=1") RPDO("$NODEID+0x200", "255"), "a.eds@1");
    can_map_pdo(rig, 1, 0x1400, 255, (const uint32_t[]){0x60720010, 0});
    can_put(rig, "000#0101");
    can_put(rig, "201#0000");
    enable(rig, 3);
    set(0x60FF, 1000);
    rig_advance(rig, SECOND);
    assert_contains(rig_ctl(rig, "findings"), "(6072h X is 0)");
    rig_free(rig);
}

TEST(status_forgets_a_reason_that_is_past)
{
    struct rig *rig = can_start("feca01@1 --set 0x1400.1=0x80000201");
    can_put(rig, "000#0101");
    can_put(rig, "201#0600");
    assert_contains(rig_ctl(rig, "status"), "that RPDO is disabled");
    enable(rig, 1);
    set(0x60FF, 1000);
    rig_advance(rig, SECOND);
    assert_contains(rig_ctl(rig, "status"), "has no effect in mode 1");
    set(0x6040, 0x07);
    assert_contains(rig_ctl(rig, "status"), "the state is Switched on");
    rig_free(rig);
}

TEST(an_fc302_that_is_left_at_000f)
{
    struct rig *rig = can_start("fc302@1 --set 8-10=7");
    set(0x6042, 500);
    set(0x6040, 0x406);
    set(0x6040, 0x40F);
    rig_advance(rig, SECOND);
    assert_contains(rig_findings(rig), "motion-blocked");
    set(0x6040, 0x47F);
    rig_advance(rig, SECOND);
    assert_null(strstr(rig_findings(rig), "motion-blocked"));
    rig_free(rig);
}

TEST(an_option_makes_objects_mappable)
{
    struct rig *rig =
        from_file(AXIS CONTROL RPDO("$NODEID+0x200", "255"), "a.eds@1-2 --option 1:mappable=0x6060,0x60FF");
    assert_int_equal(sdo_try_write(rig, 2, 0x1600, 1, 0x60FF0020), 0x06040041);
    assert_int_equal(sdo_try_write(rig, 1, 0x1600, 1, 0x607A0020), 0x06040041);
    can_map_pdo(rig, 1, 0x1400, 255, (const uint32_t[]){0x60600008, 0});
    can_put(rig, "000#0101");
    can_put(rig, "201#03");
    assert_int_equal(get(0x6060), 3);
    struct error error;
    rig_renew(rig);
    assert_false(rig_try_launch(rig, "a.eds@1 --option mappable=0x2345", &error));
    assert_contains(error.text, "no object 0x2345");
    rig_free(rig);
}

TEST(a_domain_takes_a_firmware_image)
{
    enum { SIZE = 1 << 20 };
    struct rig *rig = from_file(OBJECT(2000, 15, rw, ""), "a.eds@1");
    uint8_t *image = malloc(SIZE), *back = malloc(SIZE);
    uint64_t seed = 1;
    for (size_t i = 0; i < SIZE; i++)
        image[i] = (uint8_t)rig_random(&seed);
    size_t size = SIZE;
    assert_int_equal(sdo_download(rig, 1, 0x2000, 0, image, SIZE), ABORT_NONE);
    assert_int_equal(sdo_upload(rig, 1, 0x2000, 0, back, &size), ABORT_NONE);
    assert_int_equal(size, SIZE);
    assert_memory_equal(image, back, SIZE);

    assert_int_equal(sdo_download(rig, 1, 0x2000, 0, image, 4096), ABORT_NONE);
    assert_int_equal(sdo_upload(rig, 1, 0x2000, 0, back, &size), ABORT_NONE);
    assert_int_equal(size, 4096);
    exchange(rig, "601#2100200001000001", "581#8000200012000706"); /* 16 MiB and a byte */
    free(image);
    free(back);
    rig_free(rig);
}

TEST(a_synchronous_tpdo_that_never_gets_a_sync)
{
    struct rig *rig = can_start("feca01@1");
    sdo_write(rig, 1, 0x1800, 1, 0xC0000181);
    sdo_write(rig, 1, 0x1800, 2, 5);
    sdo_write(rig, 1, 0x1800, 1, 0x40000181);
    can_put(rig, "000#0101");
    rig_advance(rig, 2 * SECOND);
    assert_contains(rig_ctl(rig, "findings"), "TPDO 1 has the transmission type 5, and no SYNC has come");
    for (int n = 0; n < 5; n++)
        can_put(rig, "080#");
    assert_string_equal(rig_findings(rig), "");
    rig_free(rig);

    rig = can_start("feca01@1");
    sdo_write(rig, 1, 0x1800, 1, 0xC0000181);
    sdo_write(rig, 1, 0x1800, 2, 5);
    sdo_write(rig, 1, 0x1800, 1, 0x40000181);
    can_put(rig, "000#0101");
    can_put(rig, "080#"); /* at the time 0 */
    rig_advance(rig, 2 * SECOND);
    assert_string_equal(rig_findings(rig), "");
    rig_free(rig);

    rig = can_start("feca01@1 --set 0x1800.2=5");
    can_put(rig, "000#0101");
    rig_advance(rig, 2 * SECOND);
    assert_string_equal(rig_findings(rig), "");
    rig_free(rig);
}

TEST(a_target_with_a_6_in_it_is_no_control_word)
{
    struct rig *rig = from_file(
        AXIS CONTROL RPDO("0x201", "255") OBJECT(1600sub2, 7, rw, "") OBJECT(6081, 7, rw, "PDOMapping=1"), "a.eds@1");
    sdo_write(rig, 1, 0x1600, 1, 0x60400010);
    sdo_write(rig, 1, 0x1600, 2, 0x60810020);
    sdo_write(rig, 1, 0x1600, 0, 2);
    enable(rig, 1);
    can_put(rig, "000#0101");
    can_put(rig, "201#0F0000000600");
    rig_advance(rig, SECOND);
    assert_int_equal(get(0x6081), 0x60000);
    assert_null(strstr(rig_findings(rig), "control-word-misplaced"));
    rig_free(rig);
}

TEST(bit_30_of_a_tpdo_s_cob_id_is_to_be_kept)
{
    for (int64_t bit = 0; bit <= 0x40000000; bit += 0x40000000) {
        struct rig *rig = from_file("[1800]\nObjectType=9\n" OBJECT(1800sub1, 7, rw, "DefaultValue=0xC0000181")
                                        OBJECT(1800sub2, 5, rw, "DefaultValue=255"),
                                    "a.eds@1");
        sdo_write(rig, 1, 0x1800, 1, 0x181 | bit);
        assert_string_equal(rig_findings(rig), bit ? "" : "remote-allowed");
        rig_free(rig);
    }
}

TEST(a_setting_does_not_cut_short_the_wait_for_the_first_heartbeat)
{
    for (int beats = 0; beats < 2; beats++) {
        struct rig *rig = from_file(
            CONTROL AXIS "[1016]\nObjectType=8\n" OBJECT(1016sub1, 7, rw, "") OBJECT(6083, 7, rw, ""), "a.eds@1");
        sdo_write(rig, 1, 0x1016, 1, 0x7F0000 | 1000);
        enable(rig, 3);
        rig_advance(rig, 100 * MILLISECOND);
        set(0x6083, 1000);
        rig_advance(rig, 400 * MILLISECOND);
        if (beats)
            can_put(rig, "77F#05");
        rig_advance(rig, 600 * MILLISECOND);
        assert_int_equal(strstr(rig_findings(rig), "no-supervision") != NULL, !beats);
        rig_free(rig);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(picky_switches_its_quirks_on_and_off),
        cmocka_unit_test(a_picky_node_does_not_start_with_an_error),
        cmocka_unit_test(a_picky_drive_needs_a_mode_keeps_it_and_ignores_halt),
        cmocka_unit_test(a_sync_of_the_wrong_length_is_8240_where_the_node_has_1019),
        cmocka_unit_test(impossible_defaults_get_the_standard_s),
        cmocka_unit_test(a_control_word_from_a_dcf_is_nobody_s_command),
        cmocka_unit_test(cures_name_only_what_the_device_has),
        cmocka_unit_test(aborts_that_a_correct_master_may_meet_are_no_mistakes),
        cmocka_unit_test(a_torque_limit_that_process_data_leaves_at_0),
        cmocka_unit_test(status_forgets_a_reason_that_is_past),
        cmocka_unit_test(an_fc302_that_is_left_at_000f),
        cmocka_unit_test(an_option_makes_objects_mappable),
        cmocka_unit_test(a_domain_takes_a_firmware_image),
        cmocka_unit_test(a_synchronous_tpdo_that_never_gets_a_sync),
        cmocka_unit_test(a_target_with_a_6_in_it_is_no_control_word),
        cmocka_unit_test(bit_30_of_a_tpdo_s_cob_id_is_to_be_kept),
        cmocka_unit_test(a_setting_does_not_cut_short_the_wait_for_the_first_heartbeat),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
