/* The FC 302 against its machine: limits, the DC link, the mains and the inverter's rating. */
#include "support/fc302.h"

#include <math.h>
#include <string.h>

enum { START = 0x047C, STOP = 0x043C, COAST = 0x0474, RESET = 0x0080, FULL = 0x4000, HALF = 0x2000 };
enum { TRIP = 0x0008, IN_OPERATION = 0x0800, OVC_ACTIVE = 0x8000, MAINS_FAILURE = 0x01000000 };

static int64_t alarm(const struct bench *bench)
{
    return rig_get(bench->rig, "18-55[0]");
}

/* 1 kg m2 at 1500 rpm, which is 12 kJ. */
static struct bench flywheel(const char *options)
{
    struct bench bench = bench_start(BUS_CAN, options);
    bench_send(&bench, START, FULL, 4000);
    bench_ctl(&bench, "motor 1 inertia 1");
    assert_rpm(bench.rig, 1500);
    return bench;
}

SCENARIO(the_limits_trip_after_their_delays)
{
    struct bench bench = bench_start(bus, "--set 14-25=2");
    bench_send(&bench, START, HALF, 2000);
    bench_ctl(&bench, "load 1 250");
    bench_run(&bench, 1500);
    bench_ctl(&bench, "load 1 0"); /* the count begins again */
    bench_run(&bench, 100);
    bench_ctl(&bench, "load 1 250");
    assert_false(bench_run(&bench, 1950) & TRIP);
    assert_true(bench_run(&bench, 50) & TRIP);
    assert_int_equal(alarm(&bench), 12);

    bench_write(&bench, PAR(4, 18), 0, 1000);
    bench_write(&bench, PAR(14, 24), 0, 5);
    assert_false(bench_send(&bench, START | RESET, HALF, 4950) & TRIP);
    assert_true(bench_run(&bench, 50) & TRIP);
    assert_int_equal(alarm(&bench), 59);

    bench_write(&bench, PAR(14, 24), 0, 60); /* off */
    bench_send(&bench, START, HALF, 0);
    assert_false(bench_send(&bench, START | RESET, HALF, 70000) & TRIP);
    bench_free(&bench);
}

TEST(a_fast_stop_needs_a_resistor_or_a_longer_ramp)
{
    struct bench bench = flywheel("--set 3-42=100");
    assert_int_equal(bench_send(&bench, STOP, 0, 20000), 0x0607);
    assert_contains(rig_findings(bench.rig), "needs-brake-resistor");
    bench_free(&bench);

    bench = flywheel("--set 3-42=100");
    bench_ctl(&bench, "motor 1 brake-resistor 0");
    assert_true(bench_send(&bench, STOP, 0, 1000) & TRIP);
    assert_int_equal(alarm(&bench), 7);
    assert_true(rig_speed(bench.rig, 1) > 1400);
    bench_free(&bench);

    bench = flywheel("--set 3-42=100 --set 2-17=2");
    bench_ctl(&bench, "motor 1 brake-resistor 0");
    assert_int_equal(bench_send(&bench, STOP, 0, 20000), 0x0E07);
    assert_true(rig_get(bench.rig, "16-94") & OVC_ACTIVE);
    assert_int_equal(bench_run(&bench, 400000), 0x0607);
    assert_rpm(bench.rig, 0);
    bench_free(&bench);

    /* The stator loses 118 W at rated current, which takes about 75 rpm more in 10 s. */
    double speeds[2];
    for (int ac_brake = 0; ac_brake <= 1; ac_brake++) {
        bench = flywheel(ac_brake ? "--set 2-10=2" : "--set 2-17=2");
        assert_int_equal(bench_send(&bench, STOP, 0, 10000), 0x0E07);
        speeds[ac_brake] = rig_speed(bench.rig, 1);
        bench_free(&bench);
    }
    assert_in_range(lround(speeds[0] - speeds[1]), 70, 80);

    bench = flywheel("--set 3-42=100 --set 2-17=1");
    bench_ctl(&bench, "motor 1 brake-resistor 0");
    assert_false(bench_send(&bench, START, HALF, 5000) & TRIP);
    assert_true(bench_send(&bench, STOP, 0, 1000) & TRIP);
    bench_free(&bench);

    bench = flywheel("--set 3-42=100 --set 2-10=1");
    bench_ctl(&bench, "motor 1 brake-resistor 2");
    assert_int_equal(bench_send(&bench, STOP, 0, 20000), 0x0607);
    assert_null(strstr(rig_findings(bench.rig), "needs-brake-resistor"));
    bench_free(&bench);
}

TEST(the_resistor_is_checked_and_its_power_watched)
{
    struct bench bench = bench_start(BUS_CAN, "--set 2-10=1 --set 2-12=400 --set 2-13=3 --set 2-15=1");
    bench_send(&bench, START, FULL, 3000);
    bench_ctl(&bench, "load 1 -60"); /* about 830 W, whose mean passes 360 W after 68 s and 400 W after 79 s */
    assert_int_equal(bench_run(&bench, 60000), 0x0F07);
    assert_int_equal(bench_run(&bench, 14000), 0x0F87);
    assert_in_range(rig_get(bench.rig, "16-33"), 360, 400);
    assert_true(bench_run(&bench, 10000) & TRIP);
    assert_int_equal(alarm(&bench), 26);
    bench_ctl(&bench, "motor 1 brake-resistor 0");
    assert_int_equal(rig_get(bench.rig, "16-92") & 1, 1);
    bench_free(&bench);
}

TEST(a_cause_does_not_outlast_the_unsaved_setting_that_it_came_from)
{
    struct bench bench = bench_start(BUS_CAN, "--set 2-10=1");
    bench_ctl(&bench, "motor 1 brake-resistor 0");
    bench_write(&bench, PAR(2, 15), 0, 2);
    assert_int_equal(alarm(&bench), 28);
    bench_ctl(&bench, "power-cycle 1");
    assert_int_equal(rig_get(bench.rig, "2-15"), 0);
    assert_int_equal(alarm(&bench), 0);
    bench_free(&bench);
}

TEST(a_hanging_load_needs_torque_or_a_closed_brake)
{
    static const char *const loads[] = {"load 1 -50", "motor 1 gravity -50"};
    for (size_t i = 0; i < COUNT_OF(loads); i++) {
        struct bench bench = bench_start(BUS_CAN, "");
        bench_send(&bench, START, 0, 0);
        bench_ctl(&bench, loads[i]);
        bench_run(&bench, 1000);
        assert_rpm(bench.rig, 0);
        assert_int_equal(rig_get(bench.rig, "16-22"), -49);
        bench_send(&bench, COAST, 0, 100);
        assert_rpm(bench.rig, 49 * 15);
        bench_ctl(&bench, "motor 1 brake-torque 100");
        bench_run(&bench, 1000);
        assert_rpm(bench.rig, 0);
        bench_free(&bench);
    }
}

TEST(a_load_that_runs_away_trips_the_drive)
{
    struct bench bench = bench_start(BUS_CAN, "");
    bench_send(&bench, START, FULL, 3000);
    bench_ctl(&bench, "load 1 -130");
    for (int i = 0; i < 500; i++) {
        bench_run(&bench, 5);
        assert_in_range(rig_get(bench.rig, "16-13"), 0, 1320);
    }
    assert_true(bench.status & TRIP);
    bench_free(&bench);
}

TEST(low_mains_limit_the_motor_voltage)
{
    struct bench bench = bench_start(BUS_CAN, "");
    bench_ctl(&bench, "motor 1 mains-voltage 300");
    bench_ctl(&bench, "load 1 90");
    bench_send(&bench, START, FULL, 5000);
    assert_rpm(bench.rig, 1500);
    assert_in_range(rig_get(bench.rig, "16-12"), 2800, 2870);
    bench_free(&bench);
}

TEST(the_rating_of_the_drive_limits_a_big_motor)
{
    struct bench bench = bench_start(BUS_CAN, "--set 1-20=3000 --set 1-24=5500");
    assert_int_equal(rig_get(bench.rig, "16-36"), 410);
    assert_int_equal(rig_get(bench.rig, "16-37"), 656);
    bench_ctl(&bench, "load 1 100");
    bench_send(&bench, START, FULL, 10000);
    assert_rpm(bench.rig, 0);
    assert_int_equal(rig_get(bench.rig, "16-14"), 656);
    assert_true(bench_run(&bench, 120000) & TRIP);
    assert_int_equal(alarm(&bench), 9);
    bench_free(&bench);

    bench = bench_start(BUS_CAN, "--set 1-20=3000 --set 1-24=5500");
    bench_ctl(&bench, "motor 1 inverter-current 61");
    bench_ctl(&bench, "load 1 99");
    assert_int_equal(bench_send(&bench, START, HALF, 600000), 0x0F07);
    bench_free(&bench);
}

SCENARIO(a_drive_without_mains_warns_as_the_real_one)
{
    struct bench bench = bench_start(bus, "--set 8-10=7");
    assert_int_equal(bench_ctl(&bench, "motor 1 mains-voltage 56"), 0x02C0);
    assert_int_equal(rig_get(bench.rig, "16-30"), 79);
    assert_int_equal(rig_get(bench.rig, "16-90"), 0);
    assert_int_equal(rig_get(bench.rig, "16-92"), 0x80401400);
    assert_int_equal(rig_get(bench.rig, "16-93"), 0);
    assert_int_equal(rig_get(bench.rig, "16-94"), 0x00400000);
    assert_int_equal(bench_send(&bench, 0x0006, 0, 100), 0x02C0);
    assert_int_equal(bench_ctl(&bench, "motor 1 mains-voltage 400"), 0x0231);
    assert_int_equal(rig_get(bench.rig, "16-92"), 0);

    bench_send(&bench, 0x007F, 100, 1000);
    bench_ctl(&bench, "motor 1 mains-voltage 56");
    assert_int_equal(bench_run(&bench, 100), 0x02B8);
    assert_int_equal(alarm(&bench), 8);
    bench_free(&bench);
}

TEST(failing_mains_have_the_reaction_of_14_10)
{

    enum { COASTS, FEEDS };
    /* clang-format off */
    static const struct {
        int choice, meanwhile, alarm;
    } rows[] = {
        { 0, COASTS, 8 }, { 1, FEEDS, 0 }, { 2, FEEDS, 36 }, { 3, COASTS, 0 },
        { 4, FEEDS, 0 },  { 5, FEEDS, 36 }, { 6, COASTS, 36 }, { 7, FEEDS, 0 },
    };
    /* clang-format on */
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct bench bench = flywheel("");
        bench_write(&bench, PAR(14, 10), 0, rows[i].choice);
        bench_write(&bench, PAR(14, 15), 0, 30000); /* 30 rpm */
        bench_ctl(&bench, "motor 1 mains-voltage 0");
        bool feeds = bench_run(&bench, 5000) & IN_OPERATION;
        assert_int_equal(feeds, rows[i].meanwhile == FEEDS);
        assert_int_equal(rig_get(bench.rig, "16-30") > 500, feeds);
        assert_int_equal(rig_get(bench.rig, "16-92") & MAINS_FAILURE, rows[i].choice % 6 ? MAINS_FAILURE : 0);
        assert_in_range(lround(rig_speed(bench.rig, 1)), 1400, 1499);

        bench_ctl(&bench, "motor 1 mains-voltage 400");
        bench_run(&bench, 1000);
        if (!rows[i].alarm)
            assert_rpm(bench.rig, 1500);
        bench_run(&bench, 30000);
        assert_int_equal(alarm(&bench), rows[i].alarm);
        bench_free(&bench);
    }
}

TEST(kinetic_back_up_ends_with_its_time_or_its_speed)
{
    struct bench bench = flywheel("--set 14-10=5 --set 14-14=3");
    bench_ctl(&bench, "motor 1 mains-voltage 0");
    assert_false(bench_run(&bench, 2999) & TRIP);
    assert_true(bench_run(&bench, 1) & TRIP);
    bench_free(&bench);

    bench = flywheel("--set 14-10=7 --set 14-15=1499000");
    bench_ctl(&bench, "motor 1 mains-voltage 0");
    bench_run(&bench, 5000);
    bench_ctl(&bench, "motor 1 mains-voltage 400");
    bench_run(&bench, 30000);
    assert_int_equal(alarm(&bench), 36);
    bench_free(&bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_BUS(the_limits_trip_after_their_delays),
        cmocka_unit_test(a_fast_stop_needs_a_resistor_or_a_longer_ramp),
        cmocka_unit_test(the_resistor_is_checked_and_its_power_watched),
        cmocka_unit_test(a_cause_does_not_outlast_the_unsaved_setting_that_it_came_from),
        cmocka_unit_test(a_hanging_load_needs_torque_or_a_closed_brake),
        cmocka_unit_test(a_load_that_runs_away_trips_the_drive),
        cmocka_unit_test(low_mains_limit_the_motor_voltage),
        cmocka_unit_test(the_rating_of_the_drive_limits_a_big_motor),
        ON_EACH_BUS(a_drive_without_mains_warns_as_the_real_one),
        cmocka_unit_test(failing_mains_have_the_reaction_of_14_10),
        cmocka_unit_test(kinetic_back_up_ends_with_its_time_or_its_speed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
