/* NMT, error control, emergencies and bus errors, as CiA 301 has them. */
#include "support/can.h"
#include "support/plain.h"

static struct rig *start(unsigned count, const char *more)
{
    struct rig *rig = plain_start(ON_CAN, count, more, "");
    can_drop(rig);
    return rig;
}

TEST(nodes_boot_and_follow_nmt)
{
    struct rig *rig = plain_start(ON_CAN, 2, "", "");
    expect_frames(rig, "701#00 702#00");
    exchange(rig, "701#R", "701#7F");
    can_put(rig, "000#0101");
    expect_frames(rig, "181#0000");
    exchange(rig, "701#R", "701#85");
    exchange(rig, "702#R", "702#7F");
    can_put(rig, "000#0200");
    exchange(rig, "701#R", "701#04");
    can_put(rig, "601#4000100000000000");
    can_put(rig, "000#7701");
    can_put(rig, "000#01");
    can_put(rig, "00000000#0101");
    expect_silence(rig);
    can_put(rig, "000#8001");
    exchange(rig, "701#R", "701#FF");
    rig_free(rig);
}

TEST(each_reset_loads_its_area)
{
    struct rig *rig = start(1, "");
    sdo_write(rig, 1, 0x2000, 0, 5);
    sdo_write(rig, 1, 0x100C, 0, 5);
    can_put(rig, "000#8201");
    rig_advance(rig, 19 * MILLISECOND);
    expect_silence(rig);
    rig_advance(rig, MILLISECOND);
    expect_frames(rig, "701#00");
    assert_int_equal(sdo_read(rig, 1, 0x100C, 0), 0);
    assert_int_equal(sdo_read(rig, 1, 0x2000, 0), 5);
    can_put(rig, "000#8100");
    can_put(rig, "601#4000200000000000");
    expect_frames(rig, "701#00 581#4B00200000000000");
    rig_free(rig);
}

TEST(heartbeats_do_not_drift)
{
    struct rig *rig = start(1, "");
    struct rig_frame last;
    sdo_write(rig, 1, 0x1017, 0, 7);
    rig_advance(rig, 7 * SECOND);
    assert_int_equal(can_take_all(rig, 0x701, &last), 1000);
    assert_int_equal(last.at, 7 * SECOND);
    assert_int_equal(last.message.data[0], 0x7F);
    rig_free(rig);
}

TEST(life_guarding_begins_with_the_first_request)
{
    struct rig *rig = start(1, "");
    sdo_write(rig, 1, 0x100C, 0, 100);
    sdo_write(rig, 1, 0x100D, 0, 3);
    can_put(rig, "000#0101");
    rig_advance(rig, SECOND);
    expect_frames(rig, "181#0000");
    exchange(rig, "701#R", "701#05");
    rig_advance(rig, 299 * MILLISECOND);
    expect_silence(rig);
    rig_advance(rig, MILLISECOND);
    expect_frames(rig, "081#3081110000000000");
    assert_contains(rig_ctl(rig, "status"), "NS blinking, MS double flash");
    assert_int_equal(sdo_read(rig, 1, 0x1003, 1), 0x8130);
    can_put(rig, "701#R");
    expect_frames(rig, "701#FF 081#0000000000000000");
    rig_free(rig);
}

TEST(nodes_in_one_process_hear_each_other)
{
    struct rig *rig = start(2, "");
    sdo_write(rig, 1, 0x1016, 1, 0x00020096);
    assert_int_equal(sdo_try_write(rig, 1, 0x1016, 2, 0x00020010), 0x06040043);
    sdo_write(rig, 1, 0x1029, 1, 2);
    sdo_write(rig, 2, 0x1017, 0, 100);
    rig_advance(rig, SECOND);
    assert_int_equal(can_take_all(rig, 0x081, NULL), 0);
    rig_ctl(rig, "link 2 down");
    rig_advance(rig, 150 * MILLISECOND);
    exchange(rig, "701#R", "701#04");
    can_put(rig, "000#8001");
    expect_frame(rig, "081#3081110000000000");
    rig_free(rig);
}

TEST(sync_is_produced_and_missed)
{
    struct rig *rig = start(2, "");
    sdo_write(rig, 1, 0x1019, 0, 2);
    sdo_write(rig, 2, 0x1019, 0, 2);
    sdo_write(rig, 1, 0x1006, 0, 10000);
    sdo_write(rig, 2, 0x1006, 0, 10000);
    sdo_write(rig, 1, 0x1005, 0, 0x40000080);
    rig_advance(rig, 30 * MILLISECOND);
    expect_frames(rig, "080#01 080#02 080#01");
    sdo_write(rig, 1, 0x1005, 0, 0x80);
    rig_advance(rig, 15 * MILLISECOND);
    expect_frames(rig, "082#0081110000000000");
    assert_contains(rig_ctl(rig, "status 2"), "MS triple flash");
    rig_free(rig);

    rig = start(1, "property sync-producer 0");
    assert_int_equal(sdo_try_write(rig, 1, 0x1005, 0, 0x40000080), 0x06090030);
    assert_int_equal(sdo_try_write(rig, 1, 0x1005, 0, 0x20000080), 0x06090030);
    rig_free(rig);
}

TEST(emergencies_keep_their_inhibit_time)
{
    struct rig *rig = start(1, "");
    sdo_write(rig, 1, 0x1015, 0, 100);
    can_put(rig, "000#0101");
    can_put(rig, "201#00");
    can_put(rig, "201#0000");
    expect_frames(rig, "181#0000 081#1082110000000000");
    rig_advance(rig, 10 * MILLISECOND);
    expect_frames(rig, "081#0000000000000000");
    rig_free(rig);
}

TEST(errors_are_counted_as_a_controller_does)
{
    struct rig *rig = start(1, "");
    rig_ctl(rig, "bus-errors 1 tx 12");
    assert_contains(rig_ctl(rig, "status"), "MS single flash, error warning, TEC 96");
    sdo_read(rig, 1, 0x2000, 0);
    assert_contains(rig_ctl(rig, "status"), "MS off, TEC 95");
    rig_ctl(rig, "bus-errors 1 rx 128");
    expect_frames(rig, "081#2081110000000000");
    can_put(rig, "123#00");
    expect_frames(rig, "081#0000000000000000");
    rig_ctl(rig, "bus-errors 1 tx 21");
    can_put(rig, "701#R");
    expect_silence(rig);
    assert_contains(rig_ctl(rig, "status"), "MS on");
    rig_advance(rig, 100 * MILLISECOND);
    expect_latest(rig, "081#4081000000000000");
    rig_free(rig);
}

TEST(a_good_frame_ends_error_passive_however_high_rec_was)
{
    struct rig *rig = start(1, "");
    rig_ctl(rig, "bus-errors 1 rx 200");
    can_put(rig, "123#00");
    assert_in_range(sim_device(rig->sim, 1)->ports[BUS_CAN].receive_errors, 119, 127);
    rig_free(rig);
}

TEST(error_frames_feed_the_counters)
{
    struct rig *rig = start(1, "property bus-off-latched 1");
    can_put(rig, "20000204#0008000000006403");
    assert_contains(rig_ctl(rig, "status"), "error warning, TEC 100, REC 3");
    for (int i = 0; i < 50; i++)
        can_put(rig, "20000020#0000000000000000");
    assert_contains(rig_ctl(rig, "status"), "error passive, TEC 131");
    can_put(rig, "20000004#0040000000000000");
    assert_contains(rig_ctl(rig, "status"), "MS off");
    can_put(rig, "20000004#0001000000000000");
    expect_latest(rig, "081#1081110000000000");
    can_put(rig, "20000040#0000000000000000");
    can_put(rig, "20000100#0000000000000000");
    rig_advance(rig, SECOND);
    assert_contains(rig_ctl(rig, "status"), "bus-off");
    can_drop(rig);
    rig_ctl(rig, "power-cycle 1");
    rig_advance(rig, CAN_BOOT_TIME);
    expect_frames(rig, "701#00");
    rig_free(rig);
}

TEST(a_full_queue_loses_frames_and_nothing_else)
{
    struct rig *rig = start(1, "");
    rig->queue_full = true;
    can_put(rig, "701#R");
    assert_contains(rig_ctl(rig, "status"), "transmit queue full");
    rig->queue_full = false;
    exchange(rig, "701#R", "701#FF");
    assert_logged(rig, "transmit queue full: cleared");
    rig_free(rig);
}

TEST(quirks_of_network_management)
{
    struct rig *rig =
        plain_start(ON_CAN, 1, "", "--quirk slow-boot=500 --quirk slow-transition=200 --quirk stuck-toggle");
    can_put(rig, "601#4000100000000000");
    rig_advance(rig, 499 * MILLISECOND);
    expect_silence(rig);
    rig_advance(rig, MILLISECOND);
    expect_frames(rig, "701#00");
    can_put(rig, "000#0101");
    rig_advance(rig, 199 * MILLISECOND);
    exchange(rig, "701#R", "701#7F");
    rig_advance(rig, MILLISECOND);
    exchange(rig, "701#R", "701#05");

    rig_ctl(rig, "quirk 1 lost-frames=20");
    for (int i = 0; i < 1000; i++)
        can_put(rig, "701#R");
    assert_in_range(can_take_all(rig, 0x701, NULL), 580, 700); /* 80 % of 80 % */
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nodes_boot_and_follow_nmt),
        cmocka_unit_test(each_reset_loads_its_area),
        cmocka_unit_test(heartbeats_do_not_drift),
        cmocka_unit_test(life_guarding_begins_with_the_first_request),
        cmocka_unit_test(nodes_in_one_process_hear_each_other),
        cmocka_unit_test(sync_is_produced_and_missed),
        cmocka_unit_test(emergencies_keep_their_inhibit_time),
        cmocka_unit_test(errors_are_counted_as_a_controller_does),
        cmocka_unit_test(a_good_frame_ends_error_passive_however_high_rec_was),
        cmocka_unit_test(error_frames_feed_the_counters),
        cmocka_unit_test(a_full_queue_loses_frames_and_nothing_else),
        cmocka_unit_test(quirks_of_network_management),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
