/* Hard stops and shared shafts. The default motor has 1 % of friction, and a slip of 80 rpm at rated torque. */
#include <stdio.h>
#include <string.h>

#include "sim/plant/plant.h"
#include "support/axis.h"
#include "support/can.h"

/* A revolution is 1000 counts, and the torque limit is 80 %. */
static const char servo[] = "include cia301/plain.od\n"
                            "include cia402/device-control.od\n"
                            "include cia402/velocity.od\n"
                            "include cia402/motion.od\n"
                            "set 1000 0x20192\n"
                            "set 6502 0x3EF\n"
                            "set 608F.1 1000\n"
                            "set 6090.1 1000\n"
                            "set 6065 500\n"
                            "set 6072 800\n"
                            "set 607F 50000\n"
                            "set 6081 10000\n"
                            "set 6083-6085 50000\n"
                            "set 6087 10000\n"
                            "set 6099.1 5000\n"
                            "set 6099.2 500\n"
                            "set 609A 50000\n";

#define wait_ms(time) rig_advance(rig, (nanos)(time)*MILLISECOND)

static double number(struct rig *rig, unsigned device, const char *key)
{
    char quoted[64];
    snprintf(quoted, sizeof quoted, "\"%s\":", key);
    const char *found = strstr(rig_ctl(rig, "status %u --json", device), quoted);
    assert_non_null(found);
    return strtod(found + strlen(quoted), NULL);
}

#define position(device) strtod(rig_ctl(rig, "motor %u position", device), NULL)
#define torque(device)   number(rig, device, "torque_percent")
#define speed(device)    number(rig, device, "speed_rpm")

static struct rig *servos(unsigned count)
{
    struct rig *rig = rig_new(ON_CAN);
    for (unsigned n = 1; n <= count; n++)
        rig_add_table(rig, &generic_model, servo, (uint16_t)n);
    rig_launch(rig, "");
    return rig;
}

static void enable(struct rig *rig, unsigned device, int mode)
{
    rig_ctl(rig, "set %u 0x6060 %d", device, mode);
    rig_ctl(rig, "set %u 0x6040 6", device);
    rig_ctl(rig, "set %u 0x6040 0x0F", device);
}

static void start_move(struct rig *rig, unsigned device, int target)
{
    rig_ctl(rig, "set %u 0x6040 0x0F", device);
    rig_ctl(rig, "set %u 0x607A %d", device, target);
    rig_ctl(rig, "set %u 0x6040 0x3F", device);
}

static void turn(struct rig *rig, unsigned device, double rpm)
{
    rig_ctl(rig, "key %u hand", device);
    rig_ctl(rig, "reference %u %g", device, rpm);
}

TEST(every_model_presses_on_a_hard_stop_and_backs_off)
{
    static const char *const drives[] = {"fc302 --set 4-10=2", "feca01", "sinus-h", "ic7"};
    for (size_t i = 0; i < COUNT_OF(drives); i++) {
        struct rig *rig = rig_start(i == 2 ? ON_CAN : ON_ETHERCAT, drives[i]);
        rig_ctl(rig, "motor 1 hard-stop-positive 3");
        rig_ctl(rig, "motor 1 hard-stop-negative -2");
        turn(rig, 1, 120);
        wait_ms(4000);
        assert_true(position(1) == 3 && speed(1) == 0 && torque(1) >= 100);
        turn(rig, 1, -120);
        wait_ms(500);
        assert_true(position(1) < 3 && speed(1) < 0 && torque(1) > -50);
        wait_ms(4000);
        assert_true(position(1) == -2 && speed(1) == 0 && torque(1) <= -100);
        assert_contains(rig_ctl(rig, "status 1"), "presses against a hard stop");
        rig_free(rig);
    }
}

/* Runs a mode towards 5 revolutions in that direction for two seconds. */
static void head_for(struct rig *rig, int mode, int sign)
{
    int from = (int)rig_get(rig, "0x6064");
    rig_ctl(rig, "set 1 0x6042 %d", sign * 300);
    rig_ctl(rig, "set 1 0x60FF %d", sign * 5000);
    rig_ctl(rig, "set 1 0x6071 %d", sign * 300);
    rig_ctl(rig, "set 1 0x607A %d", from);
    rig_ctl(rig, "set 1 0x60C1.1 %d", from);
    enable(rig, 1, mode);
    if (mode == CIA402_PP)
        start_move(rig, 1, sign * 5000);
    if (mode == CIA402_IP || mode == CIA402_VL)
        rig_ctl(rig, "set 1 0x6040 %d", mode == CIA402_IP ? 0x1F : 0x7F);
    for (int n = 1; n <= 1000; n++) {
        if (mode == CIA402_IP || mode == CIA402_CSP)
            rig_ctl(rig, "set 1 %s %d", mode == CIA402_IP ? "0x60C1.1" : "0x607A", from + sign * 5 * n);
        wait_ms(1);
        assert_true(fabs(position(1)) <= 1);
    }
    wait_ms(1000);
}

TEST(every_mode_ends_on_the_stop_with_its_torque_and_its_following_error)
{
    static const int modes[] = {CIA402_PP, CIA402_VL,  CIA402_PV,  CIA402_TQ,
                                CIA402_IP, CIA402_CSP, CIA402_CSV, CIA402_CST};
    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        struct rig *rig = servos(1);
        rig_ctl(rig, "motor 1 hard-stop-positive 1");
        rig_ctl(rig, "motor 1 hard-stop-negative -1");
        for (int sign = 1; sign >= -1; sign -= 2) {
            head_for(rig, modes[i], sign);
            assert_int_equal(rig_get(rig, "0x6064"), sign * 1000);
            assert_close(torque(1), sign * (modes[i] == CIA402_TQ || modes[i] == CIA402_CST ? 30 : 80), 0);
            if (modes[i] == CIA402_PP || modes[i] == CIA402_CSP)
                assert_true(rig_get(rig, "0x6041") & CIA402_SW_FOLLOWING_ERROR);
        }
        rig_free(rig);
    }
}

TEST(a_hard_stop_carries_a_hanging_load_and_stops_keep_their_order)
{
    struct rig *rig = servos(1);
    rig_ctl(rig, "motor 1 hard-stop-negative -2");
    rig_ctl(rig, "motor 1 gravity 50");
    wait_ms(1000);
    assert_true(position(1) == -2);
    enable(rig, 1, CIA402_PP);
    wait_ms(100);
    assert_true(torque(1) == 0);
    start_move(rig, 1, 0);
    wait_ms(1000);
    assert_true(position(1) == 0 && torque(1) == 49);
    assert_contains(rig_ctl_fails(rig, "motor 1 hard-stop-positive -3"), "would lie above");
    rig_free(rig);
}

static void home(struct rig *rig, unsigned device, int method)
{
    rig_ctl(rig, "set %u 0x6098 %d", device, method);
    rig_ctl(rig, "set %u 0x607C 70", device);
    enable(rig, device, CIA402_HM);
    rig_ctl(rig, "set %u 0x6040 0x1F", device);
}

TEST(homing_finds_a_hard_stop)
{
    static const struct {
        int method;
        double home;
    } rows[] = {{-1, 2.5}, {-2, -1.5}, {-3, 3.2}, {-4, -2.1}, {-17, -2.1}, {-18, 3.2}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct rig *rig = servos(1);
        rig_ctl(rig, "motor 1 hard-stop-positive 3.2");
        rig_ctl(rig, "motor 1 hard-stop-negative -2.1");
        rig_ctl(rig, "motor 1 inertia 0.5"); /* it starts at its torque limit, which is no stop */
        rig_ctl(rig, "set 1 0x6065 100000");
        home(rig, 1, rows[i].method);
        wait_ms(10000);
        assert_int_equal(rig_get(rig, "0x6041") & 0x3400, 0x1400);
        assert_int_equal(rig_get(rig, "0x6064"), 70);
        assert_close(position(1), rows[i].home, 1e-9);
        assert_close(torque(1), 0, 0);
        assert_logged(rig, rows[i].home > 0 ? "the positive hard stop" : "the negative hard stop");
        rig_free(rig);
    }
}

TEST(a_motor_finds_the_hard_stop_of_another_on_its_shaft)
{
    struct rig *rig = servos(2);
    rig_ctl(rig, "motor 2 hard-stop-positive 4");
    rig_ctl(rig, "shaft 2 1 ratio=-2");
    home(rig, 1, -4);
    wait_ms(2000);
    assert_int_equal(rig_get(rig, "0x6041") & 0x3400, 0x1400);
    assert_close(position(1), -2, 0);
    rig_free(rig);
}

static struct rig *pair(const char *ratio)
{
    struct rig *rig = rig_start(ON_CAN, "fc302@1-2 --set 4-10=2");
    rig_ctl(rig, "shaft 2 1 %s", ratio);
    return rig;
}

TEST(two_drives_share_a_load_by_their_slip_and_fight_beyond_it)
{
    struct rig *rig = pair("");
    rig_ctl(rig, "load 1 120");
    turn(rig, 1, 900);
    wait_ms(3); /* no two drives start at the same moment */
    turn(rig, 2, 900);
    wait_ms(5000);
    assert_close(torque(1), 61, 0.01);
    assert_close(torque(2), 61, 0.01);

    turn(rig, 2, 908); /* a tenth of the slip */
    wait_ms(2000);
    assert_close(torque(1), 56, 0.1);
    assert_close(torque(2), 66, 0.1);

    turn(rig, 2, 300);
    wait_ms(3000);
    assert_true(torque(1) > 150);
    assert_close(torque(1) + torque(2), 122, 0.1);
    assert_close(speed(1) - speed(2), 0.8 * (torque(1) - torque(2)), 0.1);
    assert_close(position(1), position(2), 0.05);
    rig_free(rig);
}

TEST(a_motor_drags_one_that_coasts_through_the_gear_until_it_is_taken_off)
{
    struct rig *rig = pair("ratio=-2");
    rig_ctl(rig, "load 2 20");
    turn(rig, 1, 600);
    wait_ms(600);
    /* 500 rpm/s take 1/30 of the rated torque, and the other motor counts twice twice. */
    assert_close(torque(1), 1 + 2 * 21 + 5 * 100 / 30.0, 0.1);
    wait_ms(3000);
    assert_close(speed(2), -1200, 0.01);
    assert_close(torque(1), 1 + 2 * 21, 0.01);
    assert_close(position(2), -2 * position(1), 0.02);
    assert_string_equal(rig_ctl(rig, "shaft 2"), "fc302@1 ratio=-2");

    rig_ctl(rig, "shaft 2 off");
    wait_ms(1000);
    assert_true(speed(2) == 0 && torque(1) == 1);
    assert_string_equal(rig_ctl(rig, "shaft 2"), "off");
    rig_free(rig);
}

TEST(a_follower_under_torque_control_takes_its_part_from_the_master)
{
    struct rig *rig = servos(2);
    rig_ctl(rig, "shaft 2 1");
    rig_ctl(rig, "load 2 98");
    rig_ctl(rig, "set 2 0x6071 300");
    rig_ctl(rig, "set 1 0x60FF 10000");
    enable(rig, 1, CIA402_PV);
    enable(rig, 2, CIA402_TQ);
    wait_ms(3000);
    assert_close(torque(1), 70, 0.01);
    assert_close(speed(2), 600, 0.01);
    rig_ctl(rig, "wire 2 0x6071 1:torque gain=10 lag=100ms");
    wait_ms(3000);
    assert_close(torque(1), 50, 0.1);
    assert_close(torque(2), 50, 0.1);
    rig_free(rig);
}

TEST(two_servos_carry_a_gantry_and_fight_over_its_position)
{
    struct rig *rig = servos(2);
    rig_ctl(rig, "shaft 2 1");
    rig_ctl(rig, "motor 1 gravity 102"); /* too much for one */
    for (unsigned n = 1; n <= 2; n++) {
        enable(rig, n, CIA402_PP);
        start_move(rig, n, 3000);
    }
    wait_ms(2000);
    assert_true(position(1) == 3 && position(2) == 3);
    assert_true(torque(1) == 50 && torque(2) == 50);

    start_move(rig, 1, 4000);
    wait_ms(2000);
    assert_close(position(1), 3, 0.02);
    assert_close(torque(1), 80, 0);
    assert_close(torque(2), 22, 2);
    assert_true(rig_get(rig, "0x6041") & CIA402_SW_FOLLOWING_ERROR);
    rig_free(rig);
}

TEST(a_drive_without_power_is_dragged)
{
    struct rig *rig = pair("");
    rig_ctl(rig, "load 2 30");
    turn(rig, 1, 600);
    turn(rig, 2, 600);
    wait_ms(2000);
    rig_ctl(rig, "power 2 off");
    wait_ms(2000);
    assert_close(torque(1), 32, 0.01);
    assert_close(position(2), position(1), 0.02);
    rig_free(rig);
}

TEST(two_axes_of_one_device_share_a_shaft)
{
    struct rig *rig = rig_new(ON_ETHERCAT);
    char folder[4096];
    const char *source = getenv("VFDSIM_SOURCE_DIR");
    snprintf(folder, sizeof folder, "%s/tests/samples/esi", source ? source : "..");
    assert_true(sim_add_esi_path(rig->sim, folder, &(struct error){0}));
    rig_launch(rig, "Twin");
    rig_ctl(rig, "shaft 1/1 1/2 ratio=-1");
    assert_contains(rig_ctl(rig, "shaft 1"), "/2 ratio=-1");
    rig_ctl(rig, "motor 1/1 hard-stop-negative -1");
    rig_ctl(rig, "motor 1/2 gravity -50");
    wait_ms(1000);
    assert_string_equal(rig_ctl(rig, "motor 1/2 position"), "1");
    rig_free(rig);
}

TEST(one_brake_holds_the_shaft_and_placing_one_motor_places_all)
{
    struct rig *rig = servos(3);
    rig_ctl(rig, "shaft 3 2 ratio=3");
    rig_ctl(rig, "shaft 2 1 ratio=0.5");
    rig_ctl(rig, "motor 3 brake-torque 100");
    rig_ctl(rig, "motor 1 gravity 140");
    wait_ms(1000);
    rig_ctl(rig, "motor 2 position 1");
    wait_ms(1000);
    assert_close(position(1), 2, 1e-9);
    assert_close(position(3), 3, 1e-9);
    rig_ctl(rig, "motor 1 gravity 160");
    wait_ms(1000);
    assert_true(speed(1) < 0);
    rig_free(rig);
}

TEST(a_shaft_that_stands_or_turns_evenly_needs_few_steps)
{
    struct rig *rig = pair("ratio=1.7");
    for (int rpm = 600; rpm >= 0; rpm -= 600) {
        turn(rig, 1, rpm);
        wait_ms(10000);
        unsigned steps = 0;
        for (nanos end = sim_now(rig->sim) + 20 * SECOND, next; (next = sim_run(rig->sim)) < end; steps++)
            sim_set_time(rig->sim, next);
        assert_in_range(steps, 0, 200);
    }
    rig_free(rig);
}

TEST(nonsense_is_refused_and_changes_nothing)
{
    static const char *const cases[][2] = {
        {"1 1", "to itself"},       {"1 3", "loop"},
        {"1 99", "no device '99'"}, {"1 2/2", "no axis '2'"},
        {"4 1 ratio=0", "ratio="},  {"4 1 ratio=nan", "ratio="},
        {"4 1 gain=2", "ratio="},   {"4 3 ratio=1000", "add up"},
        {"1 off", "is not geared"}, {"19 1", "no motor"},
        {"1 19", "no motor"},
    };
    struct rig *rig = rig_new(ON_CAN);
    rig_put_sample(rig, "io.eds");
    rig_launch(rig, "fc302@1-18 io.eds@19");
    rig_ctl(rig, "shaft 2 1");
    rig_ctl(rig, "shaft 3 2 ratio=2");
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_contains(rig_ctl_fails(rig, "shaft %s", cases[i][0]), cases[i][1]);
    for (unsigned n = 4; n <= 16; n++)
        rig_ctl(rig, "shaft %u 1", n);
    assert_contains(rig_ctl_fails(rig, "shaft 17 16"), "at most 16 motors");
    rig_ctl(rig, "shaft 2 17 ratio=4"); /* and takes 3 along */
    rig_ctl(rig, "motor 17 position 1");
    wait_ms(1);
    assert_true(position(3) == 8 && position(1) == 0);
    rig_free(rig);
}

TEST(a_plant_file_gears_a_motor_to_an_axis_of_a_later_device)
{
    static const char file[] = "[device a]\nmodel = fc302@1\nShaft = b/1 ratio = 2\nposition = 5\n"
                               "[device b]\nmodel = fc302@2\nhard_stop_positive = 3\n";
    struct error error;
    struct rig *rig = rig_new(ON_CAN);
    struct plant *plant = plant_read("x.plant", (const uint8_t *)file, strlen(file), &error);
    if (!plant || !plant_add(plant, rig->sim, &error) || !sim_start(rig->sim, &error) ||
        !plant_start(plant, rig->sim, &error))
        fail_msg("%s", error.text);
    turn(rig, 1, 300);
    wait_ms(3000);
    assert_true(position(1) == 11 && torque(1) > 100);
    assert_close(position(2), 3, 0.001);
    plant_free(plant);
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_model_presses_on_a_hard_stop_and_backs_off),
        cmocka_unit_test(every_mode_ends_on_the_stop_with_its_torque_and_its_following_error),
        cmocka_unit_test(a_hard_stop_carries_a_hanging_load_and_stops_keep_their_order),
        cmocka_unit_test(homing_finds_a_hard_stop),
        cmocka_unit_test(a_motor_finds_the_hard_stop_of_another_on_its_shaft),
        cmocka_unit_test(two_drives_share_a_load_by_their_slip_and_fight_beyond_it),
        cmocka_unit_test(a_motor_drags_one_that_coasts_through_the_gear_until_it_is_taken_off),
        cmocka_unit_test(a_follower_under_torque_control_takes_its_part_from_the_master),
        cmocka_unit_test(two_servos_carry_a_gantry_and_fight_over_its_position),
        cmocka_unit_test(a_drive_without_power_is_dragged),
        cmocka_unit_test(two_axes_of_one_device_share_a_shaft),
        cmocka_unit_test(one_brake_holds_the_shaft_and_placing_one_motor_places_all),
        cmocka_unit_test(a_shaft_that_stands_or_turns_evenly_needs_few_steps),
        cmocka_unit_test(nonsense_is_refused_and_changes_nothing),
        cmocka_unit_test(a_plant_file_gears_a_motor_to_an_axis_of_a_later_device),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
