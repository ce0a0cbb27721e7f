/* `ctl wait` on the manual clock, and values with units. */
#include <string.h>

#include "support/rig.h"

/* From rest to 600 rpm, with 1.5 s for the 1500 rpm that a ramp time refers to. */
static struct rig *ramping(void)
{
    struct rig *rig = rig_start(ON_CAN, "fc302@1 --set 3-41=1.5s --set 3-42=1500ms");
    rig_ctl(rig, "key 1 hand");
    rig_ctl(rig, "reference 1 600rpm");
    return rig;
}

TEST(a_wait_leaves_the_clock_where_the_comparison_came_true)
{
    struct rig *rig = ramping();
    assert_string_equal(rig_ctl(rig, "wait 1 16-17 >= 300"), "");
    assert_int_equal(sim_now(rig->sim), 300 * MILLISECOND);
    rig_ctl(rig, "wait 1 16-17 gt 299rpm 0");
    assert_int_equal(sim_now(rig->sim), 300 * MILLISECOND);
    rig_ctl(rig, "wait 1 16-17 -eq 600");
    assert_int_equal(sim_now(rig->sim), 600 * MILLISECOND);
    rig_ctl(rig, "reference 1 0");
    rig_ctl(rig, "wait 1 16-17 lt 500");
    assert_int_equal(sim_now(rig->sim), 701 * MILLISECOND);
    rig_free(rig);
}

TEST(a_time_out_says_what_the_value_was)
{
    struct rig *rig = ramping();
    assert_contains(rig_ctl_fails(rig, "wait 1 16-17 == 600 250"), "is 250, not == 600");
    assert_int_equal(sim_now(rig->sim), 250 * MILLISECOND);
    assert_contains(rig_ctl_fails(rig, "wait 1 16-17 > 600"), "after 10000 ms");
    assert_contains(rig_ctl_fails(rig, "wait 1 16-17 != 600 1.5s"), "after 1500 ms");
    rig_free(rig);
}

TEST(bits_and_signs_are_compared_as_the_object_has_them)
{
    struct rig *rig = rig_start(ON_CAN, "fc302@1 --set 3-10[0]=-50% --set 0x1018.4=0x80000005");
    rig_ctl(rig, "wait 1 3-10[0] == -5000 0");
    rig_ctl(rig, "wait 1 3-10[0] < 0 0");
    rig_ctl(rig, "wait 1 0x1018.4 > 5 0");
    rig_ctl(rig, "wait 1 0x1018.4 has 5 0");
    rig_ctl(rig, "wait 1 0x1018.4 lacks 0xA 0");
    rig_ctl_fails(rig, "wait 1 0x1018.4 & 7 0");
    rig_ctl_fails(rig, "wait 1 0x1018.4 !& 6 0");
    rig_free(rig);
}

TEST(a_wait_reads_whatever_a_rule_can)
{
    struct rig *rig = ramping();
    rig_ctl(rig, "wait 1 speed ge 250rpm");
    assert_int_equal(sim_now(rig->sim), 250 * MILLISECOND);
    /* The ramp takes 3 revolutions, and then there are 10 in a second. */
    rig_ctl(rig, "wait 1 position gt 12.995");
    assert_int_equal(sim_now(rig->sim), 1600 * MILLISECOND);
    rig_ctl(rig, "wait 1 running eq 1 0");
    rig_ctl(rig, "wait 1 32 eq off 0");
    rig_ctl(rig, "wait 1 0x1001:0 eq 0 0");
    assert_contains(rig_ctl_fails(rig, "wait 1 speed lt 100 5"), "fc302@1:speed is 600 rpm, not < 100 rpm");
    assert_contains(rig_ctl_fails(rig, "wait 1 state eq operational 5"), "is pre-operational, not == operational");
    sim_can_receive(rig->sim, &(struct can_message){.id = 0, .length = 2, .data = {1, 1}});
    rig_ctl(rig, "wait 1 state eq operational 0");
    rig_ctl(rig, "wait 1 can:state gt preop 0");
    assert_contains(rig_ctl_fails(rig, "wait 1 state eq running"), "none of the device's bus states");
    rig_free(rig);
}

TEST(what_cannot_be_waited_for_is_refused_at_once)
{
    struct rig *rig = rig_start(ON_CAN, "fc302@1");
    struct error error;
    assert_contains(rig_ctl_fails(rig, "wait 1 16-17 about 5"), "no comparison");
    assert_contains(rig_ctl_fails(rig, "wait 1 0x1008 == 5"), "not a number");
    assert_contains(rig_ctl_fails(rig, "wait 1 16-17 == fast"), "not a whole number");
    assert_contains(rig_ctl_fails(rig, "wait 1 16-17 == 5 -1"), "expected a number from 0");
    assert_false(sim_schedule(rig->sim, SECOND, "wait 1 16-17 == 0", &error));
    assert_int_equal(sim_now(rig->sim), 0);
    rig_free(rig);
}

TEST(a_value_may_have_its_unit_and_a_bare_one_is_raw)
{
    static const struct {
        const char *object, *value;
        int64_t raw;
    } cases[] = {
        {"3-41", "150", 150},    {"3-41", "1.5s", 150},        {"3-41", "\"0.07 s\"", 7}, {"3-41", "290ms", 29},
        {"3-41", "2min", 12000}, {"3-41", "0.5h", 180000},     {"3-41", "10h", 16},       {"3-41", "1.15S", 115},
        {"1-20", "1100W", 110},  {"3-10[1]", "-12.5%", -1250}, {"1-20", "0.75kW", 75},
    };
    struct rig *rig = rig_start(ON_CAN, "fc302@1");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        rig_ctl(rig, "set 1 %s %s", cases[i].object, cases[i].value);
        assert_int_equal(rig_get(rig, cases[i].object), cases[i].raw);
    }
    static const char *const refused[] = {"1.5", "1.505s", "1.5Hz", "s", "1e30s", "1.5ss"};
    for (size_t i = 0; i < COUNT_OF(refused); i++)
        assert_contains(rig_ctl_fails(rig, "set 1 3-41 %s", refused[i]), "in steps of 0.01 s");
    assert_contains(rig_ctl_fails(rig, "set 1 3-41 -1s"), "the lowest is 0.01 s");
    assert_contains(rig_ctl_fails(rig, "set 1 3-41 99999999999999999999s"), "the highest is 3600.00 s");
    assert_int_equal(rig_get(rig, "3-41"), 115);

    rig_ctl(rig, "advance 0.25s");
    assert_int_equal(sim_now(rig->sim), 250 * MILLISECOND);
    rig_free(rig);
}

TEST(a_reference_has_the_unit_of_the_mode)
{
    struct rig *rig = rig_start(ON_CAN, "fc302@1 --set 0-02=1 --set 3-03=60Hz");
    assert_int_equal(rig_get(rig, "3-03"), 60000);
    assert_contains(rig_ctl(rig, "parameters 1 6-15"), "= 50.000 Hz");
    assert_contains(rig_ctl_fails(rig, "set 1 3-03 1500rpm"), "in steps of 0.001 Hz");
    assert_contains(rig_ctl_fails(rig, "wait 1 16-01 eq 0rpm"), "in steps of 0.001 Hz");
    rig_ctl(rig, "set 1 1-00 2");
    rig_ctl(rig, "set 1 3-03 5Nm");
    assert_int_equal(rig_get(rig, "3-03"), 5000);
    rig_ctl(rig, "set 1 1-00 3");
    rig_ctl(rig, "set 1 3-01 bar");
    rig_ctl(rig, "set 1 4-57 2.5bar");
    assert_int_equal(rig_get(rig, "4-57"), 2500);
    assert_contains(rig_ctl(rig, "parameters 1 16-52 --json"), "\"bar\"");

    /* A setting goes by the set-up that is edited, and a readout by the active one. */
    rig_ctl(rig, "set 1 0-11 2");
    assert_contains(rig_ctl(rig, "parameters 1 0x212F"), " Hz");
    assert_contains(rig_ctl(rig, "parameters 1 16-01"), " bar");
    rig_free(rig);
}

TEST(a_scaled_speed_is_not_in_rpm)
{
    static const char *const devices[] = {"fc302 --set 8-10=7", "feca01", "ic7"};
    for (size_t i = 0; i < COUNT_OF(devices); i++) {
        struct rig *rig = rig_start(ON_ETHERCAT, devices[i]);
        rig_ctl(rig, "set 1 0x6042 500rpm");
        rig_ctl(rig, "set 1 0x604C.2 10");
        assert_contains(rig_ctl_fails(rig, "set 1 0x6042 500rpm"), "not a whole number");
        assert_contains(rig_ctl_fails(rig, "wait 1 0x6044 lt 500rpm"), "not a whole number");
        assert_null(strstr(rig_ctl(rig, "parameters 1 0x6042"), "rpm"));
        rig_free(rig);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_wait_leaves_the_clock_where_the_comparison_came_true),
        cmocka_unit_test(a_time_out_says_what_the_value_was),
        cmocka_unit_test(bits_and_signs_are_compared_as_the_object_has_them),
        cmocka_unit_test(a_wait_reads_whatever_a_rule_can),
        cmocka_unit_test(what_cannot_be_waited_for_is_refused_at_once),
        cmocka_unit_test(a_value_may_have_its_unit_and_a_bare_one_is_raw),
        cmocka_unit_test(a_reference_has_the_unit_of_the_mode),
        cmocka_unit_test(a_scaled_speed_is_not_in_rpm),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
