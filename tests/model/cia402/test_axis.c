/* The objects that only some axes have, on a device like one from a file. A revolution is 1000 counts, and profile
 * moves run at 10 rev/s with slopes of 50 rev/s2: each ramp takes 0.2 s and 1 revolution. */
#include <stdio.h>
#include <string.h>

#include "support/axis.h"
#include "support/can.h"

static const char table[] = "include cia301/plain.od\n"
                            "include cia402/device-control.od\n"
                            "include cia402/velocity.od\n"
                            "include cia402/motion.od\n"
                            "set 1000 0x20192\n"
                            "set 6502 0x3EF\n"
                            "set 608F.1 1000\n"
                            "set 6090.1 1000\n"
                            "set 6067 1\n"
                            "set 607F 50000\n"
                            "set 6081 10000\n"
                            "set 6083-6085 50000\n"
                            "set 6099.1 5000\n"
                            "set 6099.2 500\n"
                            "set 609A 50000\n"
                            "607B i32[2] rw 0 Range\n"
                            "60B8 u16 rw 0 Function volatile\n"
                            "60B9 u16 ro 0 Status\n"
                            "60BA-60BD i32 ro 0 Probed\n"
                            "60C4 u32[6] rw 0 Buffer\n"
                            "set 60C4.1 4\n"
                            "60D0 i16[2] rw 1 Source\n"
                            "60D5-60D8 u16 ro 0 Edges\n"
                            "60E0-60E1 u16 rw 3000 Limit\n"
                            "60E3 i8[3] ro 0 Methods\n"
                            "60F2 u16 rw 0 Positioning\n"
                            "60FE u32[2] rw 0 Outputs\n";

#define set(index, value)          sdo_write(rig, 1, index, 0, value)
#define set_sub(index, sub, value) sdo_write(rig, 1, index, sub, value)
#define get(index)                 sdo_read(rig, 1, index, 0)
#define wait_ms(time)              rig_advance(rig, (nanos)(time)*MILLISECOND)

static struct rig *launch(const char *arguments, int mode)
{
    struct rig *rig = rig_new(ON_CAN);
    rig_add_table(rig, &generic_model, table, 1);
    rig_launch(rig, arguments);
    set(0x6060, mode);
    set(0x6040, 0x06);
    set(0x6040, 0x0F);
    return rig;
}

static void move(struct rig *rig, int target, int flags)
{
    set(0x607A, target);
    set(0x6040, 0x1F | flags);
    set(0x6040, 0x0F | flags);
}

static int shaft(struct rig *rig)
{
    struct device *device = sim_device(rig->sim, 1);
    return (int)lround(axis_machine(device->axes[0])->position * 1000);
}

TEST(a_probe_latches_the_edges_of_its_input)
{
    struct rig *rig = launch("", 1);
    set(0x60B8, 0x1331); /* the first once on both edges, the second at every rising edge */
    assert_int_equal(get(0x60B9), 0x0101);
    move(rig, 100000, 0);
    for (int pulse = 0; pulse < 2; pulse++) {
        wait_ms(400);
        rig_ctl(rig, "input 1 probe1 1");
        rig_ctl(rig, "input 1 probe2 1");
        assert_int_equal(get(0x60B9), pulse ? 0x0307 : 0x0303);
        wait_ms(100);
        rig_ctl(rig, "input 1 probe1 0");
        rig_ctl(rig, "input 1 probe2 0");
    }
    static const int expected[][2] = {{0x60BA, 3000}, {0x60BB, 4000}, {0x60BC, 8000}, {0x60BD, 0},
                                      {0x60D5, 1},    {0x60D6, 1},    {0x60D7, 2},    {0x60D8, 0}};
    for (size_t i = 0; i < COUNT_OF(expected); i++)
        assert_int_equal(get((uint16_t)expected[i][0]), expected[i][1]);

    set(0x60B8, 0x0021);
    assert_int_equal(get(0x60B9), 0x0005);
    set(0x60B8, 0x0031);
    rig_ctl(rig, "input 1 probe1 1");
    assert_int_equal(get(0x60BA), 9000);
    set(0x60B8, 0);
    assert_int_equal(get(0x60B9), 0);
    rig_free(rig);
}

TEST(a_probe_latches_the_index_pulse_exactly)
{
    struct rig *rig = launch("", 1);
    set_sub(0x60D0, 2, 5);
    set(0x60B8, 0x1B15); /* the first once by its own bit, the second continuously by 60D0h */
    move(rig, -3700, 0);
    wait_ms(2000);
    assert_int_equal(get(0x60BA), -500);
    assert_int_equal(get(0x60BC), -3500);
    assert_int_equal(get(0x60D7), 4);
    rig_free(rig);
}

TEST(digital_outputs_are_terminals_behind_their_mask)
{
    struct rig *rig = launch("", 1);
    set_sub(0x60FE, 1, 0x30001);
    set_sub(0x60FE, 2, 0x20001);
    struct model_terminal terminal;
    char high[64] = "";
    for (size_t n = 0; generic_model.terminal(sim_device(rig->sim, 1)->axes[0], n, &terminal); n++)
        if (terminal.value != 0)
            snprintf(high + strlen(high), sizeof high - strlen(high), "%s ", terminal.id);
    assert_string_equal(high, "set-brake out2 sto enable ");
    rig_free(rig);
}

TEST(a_rotary_axis_wraps_and_turns_as_60f2_says)
{
    static const struct {
        int option, target, shown, shaft;
    } moves[] = {
        {0x00, 900, 900, 900},  {0x00, 100, 100, 100},  {0xC0, 900, 900, -100},  {0x80, 800, 800, 800},
        {0x40, 900, 900, -100}, {0x40, 900, 900, -100}, {0x00, 1200, 200, -800},
    };
    struct rig *rig = launch("--set 0x607B.2=999", 1);
    for (size_t i = 0; i < COUNT_OF(moves); i++) {
        set(0x60F2, moves[i].option);
        move(rig, moves[i].target, 0);
        wait_ms(500);
        assert_int_equal(get(0x6064), moves[i].shown);
        assert_int_equal(shaft(rig), moves[i].shaft);
    }
    set(0x607A, 200);
    set(0x6060, 8);
    for (int n = 1; n <= 1000; n++) {
        set(0x607A, (200 + 3 * n) % 1000);
        wait_ms(1);
    }
    assert_int_equal(get(0x6064), 200);
    assert_int_equal(shaft(rig), 2200);
    rig_free(rig);
}

TEST(a_relative_move_counts_from_where_60f2_says)
{
    static const int ends[] = {11000, 5000, 1000};
    for (int option = 0; option < 3; option++) {
        struct rig *rig = launch("", 1);
        set(0x60F2, option);
        rig_ctl(rig, "motor 1 load 500"); /* the shaft stays at 0 */
        move(rig, 10000, 0);
        wait_ms(500);
        move(rig, 1000, 0x60);
        wait_ms(2000);
        assert_int_equal(get(0x6062), ends[option]);
        rig_free(rig);
    }
}

TEST(the_drive_can_clear_the_request_itself)
{
    struct rig *rig = launch("--set 0x60F2=0x10", 1);
    set(0x607A, 2000);
    set(0x6040, 0x1F);
    wait_ms(390);
    assert_int_equal(get(0x6040), 0x1F);
    wait_ms(20);
    assert_int_equal(get(0x6040), 0x0F);
    assert_int_equal(get(0x6041) & 0x1400, 0x0400);
    set(0x60F2, 0x20);
    set(0x607A, 0);
    set(0x6040, 0x1F);
    assert_int_equal(get(0x6040), 0x0F);
    wait_ms(410);
    assert_int_equal(get(0x6064), 0);
    rig_free(rig);
}

TEST(a_blended_set_point_is_passed_at_speed)
{
    for (int by_option = 0; by_option < 2; by_option++) {
        struct rig *rig = launch("", 1);
        set(0x60F2, by_option ? 0x04 : 0);
        move(rig, 5000, 0);
        set(0x6081, 5000);
        move(rig, 10000, by_option ? 0x20 : 0x200);
        wait_ms(599);
        assert_int_equal(get(0x6064), 4990);
        assert_int_equal(get(0x606C), 10000);
        assert_true(get(0x6041) & 0x1000);
        wait_ms(200);
        assert_int_equal(get(0x606C), 5000);
        assert_false(get(0x6041) & 0x1000);
        wait_ms(1000);
        assert_int_equal(get(0x6064), 10000);

        /* One that lies back is still reached first. */
        move(rig, 11000, 0);
        move(rig, 0, 0x200);
        wait_ms(300);
        assert_int_equal(get(0x6064), 11000);
        rig_free(rig);
    }
}

TEST(torque_limits_hold_in_each_direction_and_mode)
{
    struct rig *rig = launch("--set 0x60E0=110 --set 0x60E1=60", 3);
    set(0x60FF, 20000);
    wait_ms(200);
    assert_int_equal(get(0x6077), 110);
    assert_int_equal(get(0x606C), 5000); /* 10 % beyond the friction is 25 rev/s2 */
    assert_true(get(0x6041) & 0x0800);
    set(0x60FF, 0);
    wait_ms(10);
    assert_int_equal(get(0x6077), -60);
    set(0x6072, 30);
    assert_int_equal(get(0x6077), -30);
    set(0x6072, 0);
    assert_contains(rig_ctl(rig, "status"), "the torque limit is 0");
    rig_free(rig);
}

TEST(feed_forward_that_the_path_does_not_need_pushes_the_shaft)
{
    struct rig *rig = launch("", 8);
    set(0x60B1, 5000);
    wait_ms(500);
    assert_int_equal(get(0x60F4), -100); /* 5 rev/s at a gain of 50/s */
    for (int n = 1; n <= 500; n++) {
        set(0x607A, 5 * n);
        wait_ms(1);
    }
    assert_int_equal(get(0x60F4), 0);
    set(0x60B1, 0);
    wait_ms(500);

    set(0x60B2, 1000);
    wait_ms(20);
    assert_in_range(get(0x6064) - 2500, 5, 20);
    wait_ms(500);
    assert_int_equal(get(0x6064), 2500);

    set(0x6060, 9);
    set(0x60B2, 0);
    wait_ms(500);
    set(0x60B2, 500);
    wait_ms(10);
    assert_in_range(get(0x606C), 100, 1000);
    wait_ms(500);
    assert_int_equal(get(0x606C), 0);
    rig_free(rig);
}

TEST(the_interpolation_buffer_gives_one_point_in_each_period)
{
    struct rig *rig = launch("--set 0x60C2.1=10", 7);
    assert_int_equal(sdo_try_write(rig, 1, 0x60C4, 2, 5), ABORT_TOO_HIGH);
    set_sub(0x60C4, 2, 4);
    assert_int_equal(sdo_try_write(rig, 1, 0x60C1, 1, 5), ABORT_DEVICE_STATE);
    set_sub(0x60C4, 6, 1);
    static const int points[] = {5, 15, 15, 20};
    for (size_t i = 0; i < COUNT_OF(points); i++)
        set_sub(0x60C1, 1, points[i]);
    assert_int_equal(sdo_try_write(rig, 1, 0x60C1, 1, 25), ABORT_NO_MEMORY);
    wait_ms(100);
    assert_int_equal(get(0x6064), 0);
    set(0x6040, 0x1F);
    for (size_t i = 0; i < COUNT_OF(points); i++) {
        assert_int_equal(sdo_read(rig, 1, 0x60C4, 4), 3 - i);
        wait_ms(10);
        assert_int_equal(get(0x6064), points[i]);
    }

    set(0x6040, 0x0F);
    set_sub(0x60C1, 1, 500);
    set_sub(0x60C4, 6, 0);
    set(0x6040, 0x1F);
    wait_ms(200);
    assert_in_range(get(0x6064), 20, 22);
    rig_free(rig);
}

TEST(homing_methods_are_those_of_60e3_or_else_the_standard_s)
{
    struct rig *rig = launch("", 6);
    assert_int_equal(sdo_try_write(rig, 1, 0x6098, 0, 99), ABORT_RANGE);
    assert_int_equal(sdo_try_write(rig, 1, 0x6098, 0, 15), ABORT_RANGE);
    set(0x6098, 19);
    set(0x6098, -7);
    rig_free(rig);

    rig = launch("--set 0x60E3.1=17 --set 0x60E3.2=-3 --set 0x6064=4321", 6);
    assert_int_equal(sdo_try_write(rig, 1, 0x6098, 0, 19), ABORT_RANGE);
    assert_int_equal(sdo_try_write(rig, 1, 0x6098, 0, -7), ABORT_RANGE);
    assert_int_equal(get(0x6064), 4321);
    set(0x6098, -3);
    set(0x607C, 70);
    set(0x6040, 0x1F);
    assert_int_equal(get(0x6041) & 0x3400, 0x1400);
    assert_int_equal(get(0x6064), 70);
    assert_int_equal(shaft(rig), 4321);
    assert_logged(rig, "homing method -3 is the manufacturer's");
    rig_free(rig);
}

TEST(a_manufacturer_s_mode_is_shown_and_named)
{
    struct rig *rig = launch("", -3);
    assert_int_equal(get(0x6061), -3);
    assert_contains(rig_ctl(rig, "status"), "manufacturer-specific mode -3");
    assert_contains(rig_ctl(rig, "findings"), "manufacturer-specific mode -3");
    set(0x6060, 3);
    set(0x60FF, 1000);
    wait_ms(100);
    assert_int_equal(get(0x606C), 1000);
    rig_free(rig);
}

TEST(velocity_mode_can_do_without_bits_4_to_6)
{
    struct rig *rig = launch("--set 0x6042=500", 2);
    wait_ms(2000);
    assert_int_equal(get(0x6044), 0);
    rig_ctl(rig, "quirk 1 ignore-ramp-bits");
    wait_ms(2000);
    assert_int_equal(get(0x6044), 500);
    assert_int_equal(sdo_try_write(rig, 1, 0x6093, 2, 0), ABORT_TOO_LOW);
    assert_int_equal(sdo_try_write(rig, 1, 0x604C, 2, 0), ABORT_RANGE);
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_probe_latches_the_edges_of_its_input),
        cmocka_unit_test(a_probe_latches_the_index_pulse_exactly),
        cmocka_unit_test(digital_outputs_are_terminals_behind_their_mask),
        cmocka_unit_test(a_rotary_axis_wraps_and_turns_as_60f2_says),
        cmocka_unit_test(a_relative_move_counts_from_where_60f2_says),
        cmocka_unit_test(the_drive_can_clear_the_request_itself),
        cmocka_unit_test(a_blended_set_point_is_passed_at_speed),
        cmocka_unit_test(torque_limits_hold_in_each_direction_and_mode),
        cmocka_unit_test(feed_forward_that_the_path_does_not_need_pushes_the_shaft),
        cmocka_unit_test(the_interpolation_buffer_gives_one_point_in_each_period),
        cmocka_unit_test(homing_methods_are_those_of_60e3_or_else_the_standard_s),
        cmocka_unit_test(a_manufacturer_s_mode_is_shown_and_named),
        cmocka_unit_test(velocity_mode_can_do_without_bits_4_to_6),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
