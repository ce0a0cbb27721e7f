/* Devices from EDS files on both buses: an I/O module, and an axis. */
#include <math.h>
#include <string.h>

#include "support/can.h"
#include "support/ecat.h"

#define ENTRY(place, type, access, value)                                                                              \
    "[" #place "]\nDataType=" #type "\nAccessType=" #access "\nPDOMapping=1\nDefaultValue=" #value "\n"

/* clang-format off */
static const char axis[] =
    "[1016]\nCompactSubObj=1\nDataType=7\nAccessType=rw\n"
    ENTRY(1400sub1, 7, rw, ) ENTRY(1400sub2, 5, rw, ) ENTRY(1401sub1, 7, rw, ) ENTRY(1401sub2, 5, rw, )
    ENTRY(1600sub0, 5, rw, 2) ENTRY(1600sub1, 7, rw, 0x60400010) ENTRY(1600sub2, 7, rw, 0x60FF0020)
    ENTRY(1601sub0, 5, rw, 2) ENTRY(1601sub1, 7, rw, 0x60400010) ENTRY(1601sub2, 7, rw, 0x607A0020)
    ENTRY(1800sub1, 7, rw, ) ENTRY(1800sub2, 5, rw, )
    ENTRY(1A00sub0, 5, rw, 1) ENTRY(1A00sub1, 7, rw, 0x60410010)
    ENTRY(6007, 3, rw, ) ENTRY(603F, 6, ro, ) ENTRY(6040, 6, rww, ) ENTRY(6041, 6, ro, )
    ENTRY(6060, 2, rw, 3) ENTRY(6061, 2, ro, ) ENTRY(6064, 4, ro, ) ENTRY(606C, 4, ro, ) ENTRY(607A, 4, rww, )
    ENTRY(6083, 7, rw, 1000) ENTRY(608C, 5, rw, 0xA4) ENTRY(60FD, 7, ro, ) ENTRY(60FF, 4, rww, ) ENTRY(6502, 7, ro, );
/* clang-format on */

static struct rig *start(unsigned buses, const char *arguments)
{
    struct rig *rig = rig_new(buses);
    rig_put_file(rig, "axis.eds", axis, strlen(axis));
    rig_put_sample(rig, "io.eds");
    rig_launch(rig, arguments);
    can_drop(rig);
    return rig;
}

/* Profile velocity, at 600 rpm. */
static struct rig *running_axis(const char *arguments)
{
    struct rig *rig = start(ON_CAN, arguments);
    can_put(rig, "000#0101");
    can_put(rig, "201#060058020000");
    can_put(rig, "201#0F0058020000");
    rig_advance(rig, SECOND);
    assert_int_equal(rig_get(rig, "0x606C"), 600);
    return rig;
}

TEST(inputs_are_set_by_command_and_event_pdos_follow)
{
    struct rig *rig = start(ON_CAN, "io.eds@5");
    assert_null(strstr(text_string(&rig->log), "warning"));
    assert_int_equal(sim_bit_rate(rig->sim), 250000);
    exchange(rig, "605#4018100100000000", "585#4318100134120000");
    exchange(rig, "000#0105", "185#00");
    rig_ctl(rig, "set 1 0x6000.1 0xA5");
    expect_frames(rig, "185#A5");
    can_put(rig, "205#3C");
    assert_int_equal(rig_get(rig, "0x6200.1"), 0x3C);
    assert_int_equal(sdo_try_write(rig, 5, 0x6000, 1, 0), ABORT_READ_ONLY);
    assert_int_equal(sdo_try_write(rig, 5, 0x2000, 0, 86), ABORT_TOO_HIGH);
    rig_ctl_fails(rig, "set 1 0x1018.1 1");
    assert_contains(rig_ctl_fails(rig, "load 1 50"), "motor");

    sdo_write(rig, 5, 0x1017, 0, 100);
    sdo_write(rig, 5, 0x1010, 1, STORE_SIGNATURE_SAVE);
    sdo_write(rig, 5, 0x2000, 0, 70);
    can_put(rig, "000#8105");
    rig_advance(rig, 150 * MILLISECOND);
    expect_frames(rig, "705#00 705#7F");
    assert_int_equal(rig_get(rig, "0x2000"), 60);
    assert_int_equal(rig_get(rig, "0x6200.1"), 0);
    assert_int_equal(rig_get(rig, "0x6000.1"), 0xA5);

    rig_ctl(rig, "alarm 1 0x4210 on");
    rig_ctl(rig, "alarm 1 0x4210 off");
    expect_frames(rig, "085#1042090000000000 085#0000000000000000");
    rig_free(rig);
}

TEST(the_axis_moves_in_the_modes_that_it_has_objects_for)
{
    struct rig *rig = running_axis("axis.eds@1");
    assert_int_equal(rig_get(rig, "0x1000"), 402);
    assert_int_equal(rig_get(rig, "0x6502"), 0x185);
    assert_int_equal(sdo_try_write(rig, 1, 0x6060, 0, 2), ABORT_RANGE);
    rig_ctl_fails(rig, "set 1 0x6041 0");

    sdo_write(rig, 1, 0x6060, 0, 1);
    can_put(rig, "301#1F0000000100");
    rig_advance(rig, 5 * SECOND);
    assert_int_equal(sdo_read(rig, 1, 0x6064, 0), 65536);
    rig_ctl(rig, "input 1 positive-limit 1");
    assert_int_equal(rig_get(rig, "0x60FD"), 2);
    rig_free(rig);

    rig = start(ON_CAN, "axis.eds@1 --set 0x6502=4");
    assert_int_equal(sdo_try_write(rig, 1, 0x6060, 0, 1), ABORT_RANGE);
    rig_ctl(rig, "key 1 hand");
    rig_ctl(rig, "reference 1 -300");
    rig_advance(rig, SECOND);
    assert_int_equal(rig_get(rig, "0x606C"), -300);
    rig_free(rig);
}

TEST(speeds_are_in_position_units_unless_a_note_says_rpm)
{
    static const char file[] = "[DeviceInfo]\n;vfdsim.Property=speeds-in-rpm 1\n" ENTRY(6040, 6, rw, )
        ENTRY(6041, 6, ro, ) ENTRY(6060, 2, rw, 3) ENTRY(60FF, 4, rw, 1024);
    for (int noted = 0; noted < 2; noted++) {
        struct rig *rig = rig_new(ON_CAN);
        const char *text = noted ? file : strchr(file + 1, '[');
        rig_put_file(rig, "x.eds", text, strlen(text));
        rig_launch(rig, "x.eds@1");
        sdo_write(rig, 1, 0x6040, 0, 0x06);
        sdo_write(rig, 1, 0x6040, 0, 0x0F);
        rig_advance(rig, SECOND);
        assert_float_equal(rig_speed(rig, 1), noted ? 1024 : 1024 * 60.0 / 65536, 1e-3);
        rig_free(rig);
    }
}

TEST(a_fault_needs_its_cause_gone_and_a_reset)
{
    struct rig *rig = running_axis("axis.eds@1");
    rig_ctl(rig, "alarm 1 dc-link-overvoltage on");
    expect_frame(rig, "081#1032050000000000");
    can_put(rig, "201#800000000000");
    assert_int_equal(rig_get(rig, "0x603F"), 0x3210);
    assert_int_equal(rig_get(rig, "0x6041") & 0x4F, 0x08);
    rig_ctl(rig, "alarm 1 0x3210 off");
    can_put(rig, "201#000000000000");
    can_put(rig, "201#800000000000");
    expect_frame(rig, "081#0000000000000000");
    assert_int_equal(rig_get(rig, "0x6041") & 0x4F, 0x40);
    assert_int_equal(rig_get(rig, "0x603F"), 0);
    rig_ctl(rig, "warning 1 0x4210 on");
    expect_frame(rig, "081#1042090000000000");
    assert_int_equal(sdo_read(rig, 1, 0x603F, 0), 0);
    rig_free(rig);
}

TEST(a_lost_master_has_the_effect_that_6007h_chooses)
{
    static const int64_t states[] = {0x07, 0x08, 0x40, 0x40};
    for (int option = 0; option < (int)COUNT_OF(states); option++) {
        struct rig *rig = running_axis("axis.eds@1 --set 0x1016.1=0x00200064");
        sdo_write(rig, 1, 0x6007, 0, option);
        can_put(rig, "720#05");
        rig_advance(rig, 300 * MILLISECOND);
        assert_int_equal(rig_get(rig, "0x6041") & 0x4F, states[option]);
        assert_int_equal(fabs(rig_speed(rig, 1)) < 1, option == 3);
        rig_free(rig);
    }
}

TEST(on_ethercat_the_can_pdos_become_the_process_image)
{
    struct master *master = master_attach(start(ON_ETHERCAT, "axis.eds io.eds"));
    assert_int_equal(coe_get(master, 2, 0x1018, 2), 77);
    assert_int_equal(master_sii(master, 2, 8), 0x1234);
    assert_int_equal(coe_try_get(master, 2, 0x1017, 0), ABORT_NO_OBJECT);
    /* RPDO 2 has the control word too, so it is only on offer. */
    assert_int_equal(coe_get(master, 1, 0x1C12, 0), 1);
    assert_int_equal(coe_get(master, 1, 0x1601, 2), 0x607A0020);

    master_go(master, AL_OP);
    rig_ctl(master->rig, "set 2 0x6000.1 7");
    put_u32(master_outputs(master, 1) + 2, 600);
    put_u16(master_outputs(master, 1), 0x06);
    master_run(master, 2 * MILLISECOND);
    put_u16(master_outputs(master, 1), 0x0F);
    master_run(master, SECOND);
    assert_int_equal(get_u16(master_inputs(master, 1)) & 0x46F, 0x427);
    assert_int_equal(master_inputs(master, 2)[0], 7);

    rig_advance(master->rig, 200 * MILLISECOND);
    assert_int_equal(rig_get(master->rig, "0x603F"), 0x8100);
    master_free(master);
}

/* Nobody reads 606Ch between the change of speed and the frames that must show it. */
TEST(an_actual_value_is_current_in_a_pdo_that_is_mapped_late)
{
    struct rig *rig = running_axis("axis.eds@1");
    can_put(rig, "000#8001");
    can_map_pdo(rig, 1, 0x1800, 0xFF, (const uint32_t[]){0x606C0020, 0});
    sdo_write(rig, 1, 0x60FF, 0, 300);
    rig_advance(rig, SECOND);
    can_drop(rig);
    can_put(rig, "000#0101");
    expect_frame(rig, "181#2C010000");
    can_put(rig, "201#0F0064000000");
    rig_advance(rig, SECOND);
    expect_latest(rig, "181#64000000");
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(inputs_are_set_by_command_and_event_pdos_follow),
        cmocka_unit_test(the_axis_moves_in_the_modes_that_it_has_objects_for),
        cmocka_unit_test(speeds_are_in_position_units_unless_a_note_says_rpm),
        cmocka_unit_test(an_actual_value_is_current_in_a_pdo_that_is_mapped_late),
        cmocka_unit_test(a_fault_needs_its_cause_gone_and_a_reset),
        cmocka_unit_test(a_lost_master_has_the_effect_that_6007h_chooses),
        cmocka_unit_test(on_ethercat_the_can_pdos_become_the_process_image),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
