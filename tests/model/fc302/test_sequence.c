/* What the FC 302 does around a start and a stop. Its default ramps have 500 rpm/s. */
#include "model/fc302/fc302.h"
#include "support/fc302.h"

enum { START = 0x047C, STOP = 0x043C, COAST = 0x0474, DC_BRAKE = 0x0478, RESET = 0x0080, REVERSE = 0x8000 };
enum { FULL = 0x4000, HALF = 0x2000, TRIPPED = 0x0608, IN_OPERATION = 0x0800 };

static const struct fc302 *drive(const struct bench *bench)
{
    return fc302_of(sim_device(bench->rig->sim, 1));
}

TEST(the_start_delay_has_the_function_of_1_72)
{
    /* clang-format off */
    static const struct {
        int function, rpm, centiamperes;
    } rows[] = {
        { 0, 0, 102 }, { 1, 0, 170 }, { 2, 0, 0 }, { 3, 90, 300 }, { 4, -90, 300 }, { 5, 90, 170 }, { 7, -90, 170 },
    };
    /* clang-format on */
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct bench bench =
            bench_start(BUS_CAN, "--set 4-10=2 --set 1-71=20 --set 1-74=90 --set 1-76=300 --set 2-00=30");
        bench_write(&bench, PAR(1, 72), 0, rows[i].function);
        assert_int_equal(bench_send(&bench, START | REVERSE, FULL, 1999), 0x0E07);
        assert_rpm(bench.rig, rows[i].rpm);
        assert_int_equal(rig_get(bench.rig, "16-14"), rows[i].centiamperes);
        assert_contains(rig_ctl(bench.rig, "status"), "start delay");
        bench_run(&bench, 1001);
        assert_rpm(bench.rig, rows[i].rpm - 500);
        bench_free(&bench);
    }
}

TEST(a_stop_ends_as_1_80_and_2_03_say)
{
    struct bench bench = bench_start(BUS_CAN, "--set 1-81=300");
    bench_send(&bench, START, HALF, 1500);
    assert_int_equal(bench_send(&bench, STOP, HALF, 899), 0x0E07);
    assert_int_equal(bench_run(&bench, 1001), 0x0607);
    assert_rpm(bench.rig, 150); /* friction alone takes 150 rpm/s */

    bench_write(&bench, PAR(1, 80), 0, 1);
    assert_int_equal(bench_run(&bench, 60000), 0x0607);
    assert_int_equal(rig_get(bench.rig, "16-14"), 170);
    assert_contains(rig_ctl(bench.rig, "status"), "DC hold");
    bench_write(&bench, PAR(4, 10), 0, 2); /* it does not count as running */
    bench_write(&bench, PAR(2, 1), 0, 80);
    bench_send(&bench, DC_BRAKE, HALF, 9000);
    assert_int_equal(rig_get(bench.rig, "16-14"), 272);

    bench_write(&bench, PAR(1, 80), 0, 5);
    assert_int_equal(bench_send(&bench, START, FULL / 8, 1000), 0x0607);
    assert_int_equal(bench_send(&bench, START, HALF, 1500), 0x0F07);

    bench_write(&bench, PAR(2, 3), 0, 500);
    bench_send(&bench, STOP, HALF, 600);
    assert_rpm(bench.rig, 0);
    bench_run(&bench, 9890);
    assert_int_equal(rig_get(bench.rig, "16-14"), 272);
    bench_run(&bench, 20);
    assert_int_equal(rig_get(bench.rig, "16-14"), 0);
    bench_free(&bench);
}

TEST(only_a_flying_start_catches_a_spinning_motor)
{
    /* clang-format off */
    static const struct {
        int flying;
        uint16_t restart;
        int rpm;
    } rows[] = {
        { 0, START, 200 }, { 1, START, 1400 }, { 1, START | REVERSE, 1000 }, { 3, START, 1400 }, { 3, START | REVERSE, -160 },
    };
    /* clang-format on */
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct bench bench = bench_start(BUS_CAN, "--set 4-10=2");
        bench_write(&bench, PAR(1, 73), 0, rows[i].flying);
        bench_send(&bench, START, FULL, 3000);
        bench_send(&bench, COAST, FULL, 2000);
        assert_rpm(bench.rig, 1200);
        bench_send(&bench, rows[i].restart, FULL, 400);
        assert_float_equal((float)rig_speed(bench.rig, 1), (float)rows[i].rpm, 1);
        bench_free(&bench);
    }
}

TEST(the_brake_opens_by_current_and_closes_by_speed)
{
    struct bench bench = bench_start(BUS_CAN, "--set 5-40[0]=32 --set 2-23=5");
    assert_false(drive(&bench)->brake_released);
    bench_send(&bench, START, HALF, 1500);
    assert_int_equal(rig_get(bench.rig, "16-71"), 0x10); /* relay 1 */
    bench_send(&bench, STOP, HALF, 899);
    assert_true(drive(&bench)->brake_released);
    bench_run(&bench, 1);
    assert_false(drive(&bench)->brake_released);
    assert_true(bench_run(&bench, 600 + 499) & IN_OPERATION);
    assert_false(bench_run(&bench, 1) & IN_OPERATION);

    bench_write(&bench, PAR(2, 20), 0, 300);
    bench_send(&bench, START, HALF, 2000);
    assert_false(drive(&bench)->brake_released);
    bench_ctl(&bench, "load 1 100");
    assert_true(drive(&bench)->brake_released);
    bench_ctl(&bench, "alarm 1 14 on");
    assert_false(drive(&bench)->brake_released);
    bench_free(&bench);
}

TEST(too_little_current_within_the_start_delay_is_alarm_63)
{
    struct bench bench =
        bench_start(BUS_CAN, "--set 5-40[0]=32 --set 2-20=300 --set 1-71=5 --set 1-72=3 --set 1-76=250");
    assert_int_equal(bench_send(&bench, START, HALF, 499), 0x0E07);
    assert_int_equal(bench_run(&bench, 1), TRIPPED);
    assert_int_equal(rig_get(bench.rig, "16-90"), 0x80000000);
    bench_write(&bench, PAR(1, 76), 0, 350);
    assert_int_equal(bench_send(&bench, START | RESET, HALF, 2000), 0x0F07);
    assert_true(drive(&bench)->brake_released);
    bench_free(&bench);
}

TEST(the_brake_closes_when_the_start_delay_loses_its_current)
{
    struct bench bench = bench_start(BUS_CAN, "--set 5-40[0]=32 --set 1-71=50 --set 1-72=0 --set 2-00=50");
    bench_send(&bench, START, HALF, 100);
    assert_true(drive(&bench)->brake_released);
    bench_write(&bench, PAR(2, 0), 0, 0);
    bench_run(&bench, 1);
    assert_false(drive(&bench)->brake_released);
    bench_free(&bench);
}

TEST(a_hoist_proves_its_torque_and_holds_until_the_brake_has_closed)
{
    struct bench bench = bench_start(BUS_CAN, "--set 1-72=6 --set 1-71=3 --set 2-26=6000 --set 2-27=4 --set 2-25=50 "
                                              "--set 2-24=10 --set 2-23=3");
    bench_ctl(&bench, "motor 1 brake-torque 200");
    bench_ctl(&bench, "motor 1 gravity 60");
    bench_send(&bench, START, HALF, 300 + 200);
    assert_int_equal(rig_get(bench.rig, "16-22"), 30);
    bench_run(&bench, 199);
    assert_false(drive(&bench)->brake_released);
    bench_run(&bench, 1);
    assert_true(drive(&bench)->brake_released);
    bench_ctl(&bench, "motor 1 brake-release 1");
    bench_run(&bench, 499);
    assert_int_equal(rig_get(bench.rig, "16-22"), 59);
    assert_true(drive(&bench)->axis.machine.position == 0);
    assert_int_equal(bench_run(&bench, 1 + 1500), 0x0F07);

    /* A start within the stop delay needs no new release. */
    bench_send(&bench, STOP, HALF, 1500 + 999);
    assert_int_equal(bench_send(&bench, START, HALF, 1500), 0x0F07);
    bench_send(&bench, STOP, HALF, 1500 + 999);
    assert_true(drive(&bench)->brake_released);
    assert_true(bench_run(&bench, 1 + 299) & IN_OPERATION);
    assert_false(drive(&bench)->brake_released);
    assert_rpm(bench.rig, 0);
    assert_false(bench_run(&bench, 1) & IN_OPERATION);
    bench_free(&bench);
}

SCENARIO(ama_measures_the_motor_and_ends)
{
    struct bench bench = bench_start(bus, "--set 1-29=1 --set 1-24=400");
    assert_int_equal(bench_send(&bench, START, HALF, 5000), 0x0E07);
    assert_int_equal(rig_get(bench.rig, "16-94") & 2, 2);
    assert_int_equal(rig_get(bench.rig, "1-29"), 1);
    assert_int_equal(bench_run(&bench, 30000), 0x0607);
    assert_rpm(bench.rig, 0);
    assert_int_equal(rig_get(bench.rig, "16-94") & 2, 0);
    assert_int_equal(rig_get(bench.rig, "1-29"), 0);
    assert_int_equal(rig_get(bench.rig, "1-30"), 28868); /* 5 % of 231 V at 4 A */
    bench_send(&bench, STOP, HALF, 0);
    assert_int_equal(bench_send(&bench, START, HALF, 1600), 0x0F07);
    bench_free(&bench);
}

TEST(ama_fails_with_the_alarm_that_says_why)
{
    /* clang-format off */
    static const struct {
        const char *options;
        int alarm;
    } rows[] = {
        { "",                             56 },
        { "--set 1-24=100",               51 },
        { "--set 1-24=1500",              53 },
        { "--set 1-20=9 --set 1-24=30",   54 },
    };
    /* clang-format on */
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct bench bench = bench_start(BUS_CAN, rows[i].options);
        bench_write(&bench, PAR(1, 29), 0, 2);
        bench_send(&bench, START, HALF, 1000);
        assert_int_equal(bench_send(&bench, STOP, HALF, 0), TRIPPED);
        assert_int_equal(rig_get(bench.rig, "18-55[0]"), rows[i].alarm);
        assert_int_equal(rig_get(bench.rig, "16-90"), 0x8000);
        bench_send(&bench, STOP | RESET, HALF, 0);
        assert_true(bench_send(&bench, START, HALF, 100) & IN_OPERATION);
        assert_int_equal(rig_get(bench.rig, "16-94") & 2, 0);
        bench_free(&bench);
    }
}

TEST(a_drive_with_applications_has_no_deadline_at_rest)
{
    struct bench bench = bench_start(BUS_CAN, "--set 1-00=3 --set 7-34=100 --set 1-72=6 --set 5-14=55 --set 14-25=1 "
                                              "--set 14-10=4 --set 2-10=1");
    bench_send(&bench, START, HALF, 5000);
    bench_send(&bench, STOP, HALF, 3600 * 1000);
    assert_true(sim_device(bench.rig->sim, 1)->deadline == NEVER);
    bench_free(&bench);

    bench = bench_start(BUS_CAN, "");
    assert_false(drive(&bench)->applications.used);
    bench_free(&bench);
}

TEST(a_start_on_a_load_that_cannot_be_pulled_in_trips)
{
    struct bench bench = bench_start(BUS_CAN, "");
    bench_ctl(&bench, "motor 1 gravity 130");
    bench_run(&bench, 100);
    assert_int_equal(bench_send(&bench, START, HALF, 2000) & TRIPPED, TRIPPED);
    bench_free(&bench);
}

static void write_any_setting(struct bench *bench, uint64_t *seed)
{
    /* clang-format off */
    static const uint16_t numbers[] = {
        2, 100, 129, 171, 172, 173, 174, 176, 180, 181, 200, 201, 202, 203, 210, 211, 212, 213, 215, 217, 220, 221, 223,
        224, 225, 226, 227, 229, 302, 303, 318, 340, 341, 342, 345, 348, 382, 390, 391, 393, 394, 395, 410, 411, 413,
        416, 417, 418, 420, 421, 430, 431, 432, 434, 435, 438, 443, 445, 480, 481, 482, 483, 514,
        700, 702, 703, 707, 720, 730, 731, 732, 733, 734, 735, 736, 738, 740, 741, 742, 745, 749, 752, 756,
        1410, 1411, 1414, 1415, 1424, 1425,
    };
    /* clang-format on */
    const struct od_entry *entry =
        parameter_entry(sim_device(bench->rig->sim, 1), numbers[rig_random(seed) % COUNT_OF(numbers)], 0);
    const int64_t values[] = {
        0, entry->min.integer, entry->max.integer, rig_random(seed) % 8, rig_random(seed) % 8, rig_random(seed) % 600};
    bench_try_write(bench, entry->index, 0, values[rig_random(seed) % COUNT_OF(values)]);
}

TEST(a_pull_in_ends_when_its_torque_is_taken_away)
{
    struct bench bench = bench_start(BUS_CAN, "--set 1-73=0");
    bench_ctl(&bench, "motor 1 inertia 1");
    bench_ctl(&bench, "motor 1 gravity 40");
    bench_run(&bench, 5000);
    bench_send(&bench, START, HALF, 10);
    assert_contains(rig_ctl(bench.rig, "status"), "pulled down");
    bench_write(&bench, PAR(4, 17), 0, 0);
    bench_run(&bench, 1);
    const struct device *device = sim_device(bench.rig->sim, 1);
    assert_true(device_is_running(device) && device->deadline - device_now(device) > 10 * MICROSECOND);
    bench_free(&bench);
}

TEST(whatever_is_set_the_brake_needs_a_fed_motor_and_the_drive_comes_to_rest)
{
    static const uint16_t words[] = {START, START,    START | REVERSE, STOP,  STOP | RESET,
                                     COAST, DC_BRAKE, 0x046C,          0x045C};
    static const char *const events[] = {"input 1 54 0",
                                         "input 1 54 7",
                                         "input 1 32 1",
                                         "input 1 32 0",
                                         "load 1 0",
                                         "load 1 200",
                                         "motor 1 gravity 0",
                                         "motor 1 gravity 40",
                                         "motor 1 encoder 80",
                                         "motor 1 mains-voltage 0",
                                         "motor 1 mains-voltage 400",
                                         "motor 1 brake-resistor 0"};
    for (uint64_t round = 1; round <= 12; round++) {
        uint64_t seed = round;
        struct bench bench = bench_start(BUS_CAN, "--set 5-40[0]=32");
        const struct device *device = sim_device(bench.rig->sim, 1);
        unsigned hurried = 0;
        for (int i = 0; i < 200; i++) {
            write_any_setting(&bench, &seed);
            if (rig_random(&seed) % 4 == 0)
                bench_ctl(&bench, events[rig_random(&seed) % COUNT_OF(events)]);
            bench_send(&bench, words[rig_random(&seed) % COUNT_OF(words)], (int16_t)rig_random(&seed),
                       1 + rig_random(&seed) % 200);
            const struct fc302 *self = drive(&bench);
            assert_true(
                isfinite(self->axis.machine.speed + self->axis.machine.dc_link + self->reference + self->feedback));
            assert_true(self->axis.machine.running || !self->brake_released);
            hurried += device->deadline - device_now(device) < 10 * MICROSECOND;
        }
        assert_in_range(hurried, 0, 2);
        bench_ctl(&bench, "motor 1 gravity 0");
        bench_ctl(&bench, "input 1 32 0");
        bench_ctl(&bench, "load 1 1000");
        bench_send(&bench, COAST, 0, 4 * 3600 * 1000);
        assert_true(device->deadline == NEVER);
        bench_free(&bench);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_start_delay_has_the_function_of_1_72),
        cmocka_unit_test(a_stop_ends_as_1_80_and_2_03_say),
        cmocka_unit_test(only_a_flying_start_catches_a_spinning_motor),
        cmocka_unit_test(the_brake_opens_by_current_and_closes_by_speed),
        cmocka_unit_test(too_little_current_within_the_start_delay_is_alarm_63),
        cmocka_unit_test(the_brake_closes_when_the_start_delay_loses_its_current),
        cmocka_unit_test(a_hoist_proves_its_torque_and_holds_until_the_brake_has_closed),
        ON_EACH_BUS(ama_measures_the_motor_and_ends),
        cmocka_unit_test(ama_fails_with_the_alarm_that_says_why),
        cmocka_unit_test(a_drive_with_applications_has_no_deadline_at_rest),
        cmocka_unit_test(a_start_on_a_load_that_cannot_be_pulled_in_trips),
        cmocka_unit_test(a_pull_in_ends_when_its_torque_is_taken_away),
        cmocka_unit_test(whatever_is_set_the_brake_needs_a_fed_motor_and_the_drive_comes_to_rest),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
