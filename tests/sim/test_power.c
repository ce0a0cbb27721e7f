/* `ctl power`: a device without mains. */
#include "support/can.h"

TEST(a_node_without_power_is_silent_and_boots_when_it_returns)
{
    struct rig *rig = can_start("fc302@1-2 --set 0x1017=100");
    rig_ctl(rig, "set 1 0x1017 50");
    rig_ctl(rig, "power 1 off");
    rig_ctl(rig, "link 1 down");
    rig_ctl(rig, "link 1 up");
    can_drop(rig);
    can_put(rig, "601#4000100000000000");
    can_put(rig, "000#8101");
    can_put(rig, "701#R");
    rig_advance(rig, 250 * MILLISECOND);
    expect_frames(rig, "702#7F 702#7F");
    assert_false(sim_is_reachable(sim_device(rig->sim, 1)));
    assert_contains(rig_ctl(rig, "status 1"), "no power");
    assert_contains(rig_ctl(rig, "status 1 --json"), "\"off\",\"faults\"");
    rig_ctl(rig, "wait 1 state eq off 0");
    assert_contains(rig_ctl_fails(rig, "wait 1 state eq booting 0"), "off");
    assert_contains(rig_ctl_fails(rig, "set 1 3-41 100"), "has no power");
    assert_contains(rig_ctl_fails(rig, "key 1 hand"), "has no power");

    rig_ctl(rig, "power 1 on");
    rig_advance(rig, CAN_BOOT_TIME);
    expect_frame(rig, "701#00");
    assert_int_equal(sdo_read(rig, 1, 0x1017, 0), 100);
    assert_true(sim_is_reachable(sim_device(rig->sim, 1)));
    can_drop(rig);
    rig_ctl(rig, "power 1 on");
    rig_advance(rig, CAN_BOOT_TIME);
    struct rig_frame frame;
    assert_false(can_take(rig, 0x701, &frame) && frame.message.data[0] == 0);
    rig_free(rig);
}

/* A friction of 1 % takes 150 rpm in each second. */
TEST(every_motor_coasts_without_power)
{
    static const char *const drives[] = {"fc302@1", "feca01@1", "sinus-h@1", "ic7@1"};
    for (size_t i = 0; i < COUNT_OF(drives); i++) {
        struct rig *rig = can_start(drives[i]);
        rig_ctl(rig, "reference 1 600");
        rig_ctl(rig, "key 1 hand");
        rig_advance(rig, 20 * SECOND);
        rig_ctl(rig, "power 1 off");
        rig_advance(rig, SECOND);
        assert_in_range(rig_speed(rig, 1), 400, 500);
        assert_contains(rig_ctl(rig, "status 1"), "0.00 A");
        rig_ctl(rig, "power 1 on");
        rig_advance(rig, 10 * SECOND);
        assert_true(rig_speed(rig, 1) == 0);
        rig_free(rig);
    }
}

TEST(a_read_out_does_not_outlast_the_power)
{
    struct rig *rig = can_start("fc302@1-2");
    rig_ctl(rig, "wire 2 18 1:16-03:11");
    rig_ctl(rig, "reference 1 600");
    rig_ctl(rig, "key 1 hand");
    rig_advance(rig, 5 * SECOND);
    assert_int_equal(rig_get(rig, "16-17"), 600);
    assert_contains(rig_ctl(rig, "terminals 2"), "18             digital input          1");
    rig_ctl(rig, "power 1 off");
    rig_advance(rig, 5 * MILLISECOND);
    assert_int_equal(rig_get(rig, "16-17"), 0);
    assert_contains(rig_ctl(rig, "terminals 2"), "18             digital input          0");
    rig_free(rig);
}

TEST(outputs_are_off_without_power)
{
    struct rig *rig = can_start("feca01@1 fc302@2");
    rig_ctl(rig, "wire 2 18 1:ro1");
    rig_advance(rig, 100 * MILLISECOND);
    assert_contains(rig_ctl(rig, "terminals 2"), "18             digital input          1");
    rig_ctl(rig, "power 1 off");
    rig_advance(rig, 100 * MILLISECOND);
    assert_contains(rig_ctl(rig, "terminals 1"), "ro1            digital output         0");
    assert_contains(rig_ctl(rig, "terminals 2"), "18             digital input          0");
    rig_free(rig);
}

/* The working counter of a broadcast read. */
static unsigned devices_found(struct rig *rig)
{
    uint8_t frame[] = {0x0D, 0x10, 7, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0};
    return sim_ethercat_frame(rig->sim, frame, sizeof frame) ? frame[sizeof frame - 2] : 0;
}

TEST(the_line_ends_before_a_device_without_power)
{
    struct rig *rig = rig_start(ON_ETHERCAT, "fc302 feca01 sinus-h ic7-afe");
    for (unsigned number = 4; number >= 1; number--) {
        rig_ctl(rig, "power %u off", number);
        assert_int_equal(devices_found(rig), number - 1);
        assert_false(sim_is_reachable(sim_device(rig->sim, 4)));
    }
    rig_advance(rig, SECOND);
    for (unsigned number = 1; number <= 4; number++) {
        rig_ctl(rig, "%s %u %s", number % 2 ? "power" : "power-cycle", number, number % 2 ? "on" : "");
        assert_int_equal(devices_found(rig), number);
    }
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_node_without_power_is_silent_and_boots_when_it_returns),
        cmocka_unit_test(every_motor_coasts_without_power),
        cmocka_unit_test(a_read_out_does_not_outlast_the_power),
        cmocka_unit_test(outputs_are_off_without_power),
        cmocka_unit_test(the_line_ends_before_a_device_without_power),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
