/* How the FC 302 watches its motor, its brake and its sensors. Its default ramps have 500 rpm/s. */
#include "drive/physics/machine.h"
#include "support/fc302.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { START = 0x047C, STOP = 0x043C, RESET = 0x0080, REVERSE = 0x8000, FULL = 0x4000, HALF = 0x2000 };
enum { TRIP = 0x0008, TRIP_LOCK = 0x0040, IN_OPERATION = 0x0800, READY = 0x0607, AT_REFERENCE = 0x0F07 };
enum { RELAY_1 = 0x10, RELAY_2 = 0x08 };

static int64_t alarm(const struct bench *bench)
{
    return rig_get(bench->rig, "18-55[0]");
}

static bool warns(const struct bench *bench, int64_t number)
{
    return rig_get(bench->rig, "18-56[0]") == number || rig_get(bench->rig, "18-56[1]") == number;
}

static double position(const struct bench *bench)
{
    struct device *device = sim_device(bench->rig->sim, 1);
    return axis_machine(device->axes[0])->position;
}

/* Its brake takes 150 ms, and the drive gives it 300 ms. */
static struct bench hoist(enum bus bus, const char *options)
{
    char arguments[256];
    snprintf(arguments, sizeof arguments, "--set 1-72=6 --set 2-23=3 --set 2-25=30 --set 5-40[0]=32 %s", options);
    struct bench bench = bench_start(bus, arguments);
    bench_ctl(&bench, "motor 1 brake-torque 200");
    bench_ctl(&bench, "motor 1 brake-delay 0.15");
    bench_ctl(&bench, "motor 1 gravity 60");
    bench_ctl(&bench, "wire 1 brake-release relay1");
    return bench;
}

SCENARIO(a_jam_is_a_tracking_error)
{
    struct bench bench = bench_start(bus, "--set 4-34=2 --set 4-36=70 --set 5-40[0]=39");
    assert_int_equal(bench_send(&bench, START, HALF, 8000), AT_REFERENCE);
    bench_ctl(&bench, "load 1 200"); /* 10 rpm are lost in 2 ms */
    assert_false(bench_run(&bench, 700) & TRIP);
    assert_true(bench_run(&bench, 50) & TRIP);
    assert_int_equal(alarm(&bench), 78);
    assert_int_equal(rig_get(bench.rig, "16-71"), RELAY_1);
    assert_null(strstr(rig_findings(bench.rig), "not-modelled"));
    bench_free(&bench);
}

TEST(a_ramp_has_its_own_tolerance_which_lasts_for_4_39)
{
    /* At 160 % of 10.09 Nm, less the friction, 0.5 kg m2 gain 306 rpm/s: 100 rpm are missing after 0.52 s. */
    struct bench bench = bench_start(BUS_CAN, "--set 4-34=1 --set 4-36=10");
    bench_ctl(&bench, "motor 1 inertia 0.5");
    bench_send(&bench, START, FULL, 1500);
    assert_false(warns(&bench, 78));
    bench_run(&bench, 40);
    assert_true(warns(&bench, 78));
    assert_int_equal(bench_run(&bench, 3500), AT_REFERENCE);

    bench_ctl(&bench, "load 1 169"); /* 19 rpm/s are lost, so 100 rpm only after 5 s */
    bench_run(&bench, 2500);
    assert_false(warns(&bench, 78));
    bench_run(&bench, 2500);
    assert_true(warns(&bench, 78));
    bench_free(&bench);
}

TEST(a_drive_that_follows_its_ramps_has_no_tracking_error)
{
    struct bench bench = bench_start(BUS_CAN, "--set 1-00=1 --set 4-10=2 --set 3-40=2 --set 4-34=2 --set 4-35=1 "
                                              "--set 4-36=0 --set 4-37=1 --set 4-38=0 --set 4-43=2 --set 4-45=0");
    bench_ctl(&bench, "load 1 90");
    assert_int_equal(bench_send(&bench, START, 9001, 9000), AT_REFERENCE);
    assert_int_equal(bench_send(&bench, START | REVERSE, 777, 9000), AT_REFERENCE);
    assert_int_equal(bench_send(&bench, STOP, 0, 9000), READY);
    bench_free(&bench);
}

TEST(the_speed_monitor_catches_a_load_that_runs_away)
{
    struct bench bench = bench_start(BUS_CAN, "--set 4-43=2");
    bench_send(&bench, START, HALF, 2000);
    bench_ctl(&bench, "load 1 -111"); /* 10 % more than 4-17 and the friction: 1500 rpm/s */
    assert_false(bench_run(&bench, 290) & TRIP);
    assert_true(bench_run(&bench, 30) & TRIP);
    assert_int_equal(alarm(&bench), 101);
    bench_free(&bench);
}

TEST(feedback_loss_is_seen_on_a_slow_ramp)
{
    /* With no loop to correct it, half the speed is 300 rpm off at 600 rpm: after 40 s. */
    struct bench bench = bench_start(BUS_CAN, "--set 1-00=1 --set 7-02=0 --set 3-41=10000 --set 5-40[1]=38");
    bench_ctl(&bench, "motor 1 encoder 50");
    assert_false(bench_send(&bench, START, FULL, 40040) & TRIP);
    assert_true(bench_run(&bench, 30) & TRIP);
    assert_int_equal(alarm(&bench), 61);
    assert_int_equal(rig_get(bench.rig, "16-71"), RELAY_2);
    bench_free(&bench);
}

TEST(stop_and_trip_ends_although_dc_holds_the_motor)
{
    struct bench bench = bench_start(BUS_CAN, "--set 1-00=1 --set 4-30=11 --set 1-80=1");
    bench_send(&bench, START, HALF, 2000);
    bench_ctl(&bench, "motor 1 encoder 0");
    assert_true(bench_run(&bench, 3000) & TRIP);
    assert_int_equal(alarm(&bench), 61);
    bench_free(&bench);
}

static void assert_trips_on_a_closed_brake(struct bench *bench, int64_t number)
{
    double highest = position(bench);
    for (int i = 0; i < 400 && !alarm(bench); i++) {
        rig_advance(bench->rig, 10 * MILLISECOND);
        highest = fmax(highest, position(bench));
    }
    assert_int_equal(alarm(bench), number);
    rig_advance(bench->rig, SECOND);
    assert_true(position(bench) == highest);
    bench_free(bench);
}

TEST(stop_and_trip_waits_until_the_brake_has_the_load)
{
    struct bench bench = hoist(BUS_ETHERCAT, "--set 8-04=5");
    bench_send(&bench, START, HALF, 2500);
    assert_trips_on_a_closed_brake(&bench, 17);

    bench = hoist(BUS_CAN, "--set 6-00=1 --set 6-01=5 --set 6-10=200");
    bench_ctl(&bench, "input 1 53 2");
    bench_send(&bench, START, HALF, 2500);
    bench_ctl(&bench, "input 1 53 0");
    assert_trips_on_a_closed_brake(&bench, 2);

    bench = hoist(BUS_CAN, "--set 1-00=1 --set 4-30=11");
    bench_send(&bench, START, 0x1000, 2500);
    bench_ctl(&bench, "motor 1 encoder 0");
    assert_trips_on_a_closed_brake(&bench, 61);
}

TEST(a_torque_that_cannot_be_proved_is_alarm_22)
{
    struct bench bench = hoist(BUS_CAN, "--set 2-26=12100 --set 4-16=1200");
    assert_false(bench_send(&bench, START, HALF, 190) & TRIP);
    assert_true(bench_run(&bench, 20) & TRIP);
    assert_int_equal(alarm(&bench), 22);
    assert_int_equal(rig_get(bench.rig, "15-31[0]"), 0);
    bench_write(&bench, PAR(2, 26), 0, 11900);
    assert_true(position(&bench) == 0);
    assert_int_equal(bench_send(&bench, START | RESET, HALF, 2500), AT_REFERENCE);
    bench_free(&bench);
}

TEST(the_contact_of_the_brake_must_follow_its_coil)
{
    for (int inverse = 0; inverse <= 1; inverse++) {
        const char *open = inverse ? "input 1 32 0" : "input 1 32 1";
        const char *closed = inverse ? "input 1 32 1" : "input 1 32 0";
        struct bench bench = hoist(BUS_CAN, inverse ? "--set 5-14=71" : "--set 5-14=70");
        bench_ctl(&bench, closed);
        assert_false(bench_send(&bench, START, HALF, 490) & TRIP);
        assert_true(bench_run(&bench, 20) & TRIP);
        assert_int_equal(alarm(&bench), 22);
        assert_int_equal(rig_get(bench.rig, "15-31[0]"), 1);

        bench_run(&bench, 1000);
        bench_send(&bench, START | RESET, HALF, 400);
        bench_ctl(&bench, open);
        assert_int_equal(bench_run(&bench, 2000), AT_REFERENCE);
        bench_send(&bench, STOP, 0, 1790);
        assert_false(warns(&bench, 22));
        assert_true(bench_run(&bench, 5000) & IN_OPERATION);
        assert_true(warns(&bench, 22));
        assert_int_equal(bench_ctl(&bench, closed), READY);
        bench_free(&bench);
    }
}

TEST(the_brake_opens_when_a_slow_ramp_reaches_its_current)
{
    /* The motor takes its rated 3.4 A at the rated torque. With 1 % of friction that is at 1055.3 rpm, after 140.7 s.
     */
    struct bench bench = bench_start(BUS_CAN, "--set 5-40[0]=32 --set 2-20=340 --set 3-41=20000");
    bench_ctl(&bench, "load 1 199.9");
    bench_ctl(&bench, "motor 1 fan-share 100");
    bench_send(&bench, START, FULL, 140600);
    assert_int_equal(rig_get(bench.rig, "16-71"), 0);
    bench_run(&bench, 150);
    assert_int_equal(rig_get(bench.rig, "16-71"), RELAY_1);
    bench_free(&bench);
}

TEST(live_zero_watches_the_feedback_of_every_mode)
{
    static const char *const modes[] = {"--set 1-00=3 --set 7-20=2", "--set 1-00=7 --set 7-22=2",
                                        "--set 1-00=8 --set 7-20=2", "--set 1-00=8 --set 7-00=7",
                                        "--set 1-00=1 --set 7-00=7"};
    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        char options[128];
        snprintf(options, sizeof options, "%s --set 3-15=0 --set 6-00=2 --set 6-01=21 --set 6-22=400", modes[i]);
        struct bench bench = bench_start(BUS_CAN, options);
        bench_ctl(&bench, "input 1 s202 1");
        bench_ctl(&bench, "input 1 54 4");
        assert_false(bench_send(&bench, START, HALF, 3000) & TRIP);
        bench_ctl(&bench, "input 1 54 0");
        assert_true(bench_run(&bench, 2000) & TRIP);
        assert_int_equal(alarm(&bench), 2);
        bench_free(&bench);
    }
}

TEST(each_of_the_four_thermal_relays_warns_or_trips)
{
    for (int option = 3; option <= 10; option++) {
        struct bench bench = bench_start(BUS_CAN, "");
        bench_write(&bench, PAR(1, 90), 0, option);
        bench_ctl(&bench, "load 1 122");
        bench_send(&bench, START, HALF, 1800000);
        assert_int_equal(alarm(&bench), option % 2 ? 0 : 10);
        assert_true(option % 2 == 0 || warns(&bench, 10));
        bench_free(&bench);
    }
}

TEST(the_power_is_limited_in_each_direction)
{
    /* Half of the power is all of the torque at half of the rated 1420 rpm. */
    struct bench bench = bench_start(BUS_CAN, "--set 4-80=1 --set 4-82=50 --set 4-81=1 --set 4-83=20 --set 3-42=1");
    bench_ctl(&bench, "load 1 99");
    bench_send(&bench, START, FULL, 6000);
    assert_rpm(bench.rig, 710);
    assert_int_equal(rig_get(bench.rig, "16-23"), 75);
    bench_write(&bench, PAR(3, 15), 0, 0);
    bench_write(&bench, PAR(4, 25), 0, 2);
    bench_write(&bench, PAR(6, 10), 0, 0);
    bench_ctl(&bench, "input 1 53 8");
    bench_run(&bench, 3000);
    assert_rpm(bench.rig, 568);

    bench_ctl(&bench, "load 1 0");
    bench_run(&bench, 3000);
    bench_ctl(&bench, "motor 1 inertia 1");
    bench_send(&bench, STOP, 0, 5000);
    assert_int_equal(rig_get(bench.rig, "16-23"), -30);
    bench_free(&bench);
}

TEST(parameter_14_90_makes_a_trip_lock_a_trip)
{
    struct bench bench = bench_start(BUS_CAN, "--set 14-90[7]=2");
    assert_int_equal(bench_ctl(&bench, "alarm 1 13 on") & (TRIP | TRIP_LOCK), TRIP);
    bench_ctl(&bench, "alarm 1 13 off");
    assert_int_equal(bench_send(&bench, STOP | RESET, 0, 0), READY);
    assert_true(bench_ctl(&bench, "alarm 1 16 on") & TRIP_LOCK);
    bench_free(&bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_BUS(a_jam_is_a_tracking_error),
        cmocka_unit_test(a_ramp_has_its_own_tolerance_which_lasts_for_4_39),
        cmocka_unit_test(a_drive_that_follows_its_ramps_has_no_tracking_error),
        cmocka_unit_test(the_speed_monitor_catches_a_load_that_runs_away),
        cmocka_unit_test(feedback_loss_is_seen_on_a_slow_ramp),
        cmocka_unit_test(stop_and_trip_ends_although_dc_holds_the_motor),
        cmocka_unit_test(stop_and_trip_waits_until_the_brake_has_the_load),
        cmocka_unit_test(a_torque_that_cannot_be_proved_is_alarm_22),
        cmocka_unit_test(the_contact_of_the_brake_must_follow_its_coil),
        cmocka_unit_test(the_brake_opens_when_a_slow_ramp_reaches_its_current),
        cmocka_unit_test(live_zero_watches_the_feedback_of_every_mode),
        cmocka_unit_test(each_of_the_four_thermal_relays_warns_or_trips),
        cmocka_unit_test(the_power_is_limited_in_each_direction),
        cmocka_unit_test(parameter_14_90_makes_a_trip_lock_a_trip),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
