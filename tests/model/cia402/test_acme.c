/* The model of docs/contributing/adding-a-drive.md, and what that page says comes with it. */
#include "samples/acme.c" // NOLINT(bugprone-suspicious-include)
#include "support/can.h"

/* At 750 rpm, on a ramp of 500 rpm/s. */
static struct rig *running(const char *arguments)
{
    struct rig *rig = rig_new(ON_CAN);
    rig_add_table(rig, &acme_model, text_string(rig_put_sample(rig, "acme.od")), 1);
    rig_launch(rig, arguments);
    rig_advance(rig, CAN_BOOT_TIME);
    can_put(rig, "000#0101");
    can_put(rig, "201#06000000");
    can_put(rig, "201#7F00EE02");
    rig_advance(rig, 2 * SECOND);
    expect_latest(rig, "181#3706EE02");
    return rig;
}

TEST(its_own_parameter_limits_the_torque)
{
    struct rig *rig = running("");
    rig_ctl(rig, "load 1 80");
    rig_advance(rig, SECOND);
    assert_int_equal(rig_get(rig, "0x6044"), 750);
    rig_ctl(rig, "set 1 P01 50");
    rig_advance(rig, SECOND);
    assert_int_equal(rig_get(rig, "0x6044"), 0);
    assert_contains(rig_ctl(rig, "status"), "the motor is stalled");
    rig_free(rig);
}

TEST(it_has_a_keypad_alarms_and_findings_without_asking)
{
    struct rig *rig = running("");
    assert_string_equal(rig_findings(rig), "no-supervision");
    rig_ctl(rig, "key 1 hand");
    rig_ctl(rig, "reference 1 300");
    rig_advance(rig, 3 * SECOND);
    assert_int_equal(rig_get(rig, "0x6044"), 300);
    rig_ctl(rig, "alarm 1 0x2310 on");
    expect_latest(rig, "081#1023030000000000");
    assert_int_equal(rig_get(rig, "0x603F"), 0x2310);
    rig_free(rig);
}

TEST(it_trips_when_its_master_is_lost)
{
    struct rig *rig = running("--set 0x1016.1=0x00200064");
    can_put(rig, "720#05");
    rig_advance(rig, 200 * MILLISECOND);
    assert_int_equal(rig_get(rig, "0x603F"), 0x8100);
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(its_own_parameter_limits_the_torque),
        cmocka_unit_test(it_has_a_keypad_alarms_and_findings_without_asking),
        cmocka_unit_test(it_trips_when_its_master_is_lost),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
