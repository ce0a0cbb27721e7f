/* An encoder of CiA 406, from an EDS file. */
#include <string.h>

#include "support/can.h"

#define ENTRY(place, type, access, value)                                                                              \
    "[" #place "]\nDataType=" #type "\nAccessType=" #access "\nPDOMapping=1\nDefaultValue=" #value "\n"

/* 1024 steps in each of 16 turns. */
/* clang-format off */
static const char file[] =
    ENTRY(1000, 7, ro, 0x20196) ENTRY(1010sub1, 7, rw, 1) ENTRY(1011sub1, 7, rw, 1)
    ENTRY(1800sub1, 7, rw, ) ENTRY(1800sub2, 5, rw, 254) ENTRY(1A00sub0, 5, rw, 1) ENTRY(1A00sub1, 7, rw, 0x60040020)
    ENTRY(6000, 6, rw, 0) ENTRY(6001, 7, rw, 1024) ENTRY(6002, 7, rw, 16384) ENTRY(6003, 7, rw, 0) ENTRY(6004, 7, ro, )
    ENTRY(6030sub1, 3, ro, ) ENTRY(6200, 6, rw, 0) ENTRY(6301sub1, 5, rw, 0)
    ENTRY(6500, 6, ro, ) ENTRY(6501, 7, ro, 1024) ENTRY(6502, 6, ro, 16) ENTRY(6509, 4, ro, )
    ENTRY(1800sub5, 6, rw, 0);
/* clang-format on */

static struct rig *start_with(size_t size, const char *arguments)
{
    struct rig *rig = rig_new(ON_CAN);
    rig_put_file(rig, "encoder.eds", file, size);
    rig_launch(rig, arguments);
    can_drop(rig);
    return rig;
}

static struct rig *start(const char *arguments)
{
    return start_with(strlen(file), arguments);
}

static int64_t position_at(struct rig *rig, double turns)
{
    rig_ctl(rig, "input 1 position %g", turns);
    return sdo_read(rig, 1, 0x6004, 0);
}

TEST(the_position_has_a_direction_a_scale_and_a_range)
{
    struct rig *rig = start("encoder.eds@1 --set 0x6004=77");
    assert_int_equal(sdo_read(rig, 1, 0x6004, 0), 77);
    assert_int_equal(position_at(rig, 2.5), 2560);
    assert_int_equal(position_at(rig, -0.25), 16384 - 256);
    assert_int_equal(position_at(rig, 17), 1024);
    sdo_write(rig, 1, 0x6001, 0, 360);
    sdo_write(rig, 1, 0x6002, 0, 1000);
    assert_int_equal(position_at(rig, 1), 1024);
    sdo_write(rig, 1, 0x6000, 0, 4);
    assert_int_equal(position_at(rig, 3), 80);
    assert_int_equal(position_at(rig, -0.5), 820);
    sdo_write(rig, 1, 0x6000, 0, 5);
    assert_int_equal(position_at(rig, -0.5), 180);
    assert_int_equal(sdo_read(rig, 1, 0x6500, 0), 5);
    rig_ctl(rig, "set 1 0x6004 256");
    assert_int_equal(sdo_read(rig, 1, 0x6004, 0), 910);
    assert_string_equal(rig_findings(rig), "");
    sdo_write(rig, 1, 0x6301, 1, 1);
    assert_string_equal(rig_findings(rig), "not-modelled");
    rig_free(rig);
}

TEST(a_stored_preset_is_in_the_state_file)
{
    struct rig *rig = start("encoder.eds@1");
    position_at(rig, 2);
    sdo_write(rig, 1, 0x6003, 0, 48);
    sdo_write(rig, 1, 0x1010, 1, STORE_SIGNATURE_SAVE);
    rig_renew(rig);
    rig_launch(rig, "encoder.eds@1");
    can_drop(rig);
    assert_int_equal(position_at(rig, 3), 1072);
    rig_free(rig);
}

TEST(a_preset_outlasts_the_power_only_if_it_is_stored)
{
    struct rig *rig = start("encoder.eds@1");
    position_at(rig, 2);
    sdo_write(rig, 1, 0x6003, 0, 48);
    assert_int_equal(sdo_read(rig, 1, 0x6509, 0), -2000);
    assert_int_equal(position_at(rig, 3), 1072);
    rig_ctl(rig, "power-cycle 1");
    assert_int_equal(rig_get(rig, "0x6004"), 3072);

    sdo_write(rig, 1, 0x6003, 0, 0);
    sdo_write(rig, 1, 0x1010, 1, STORE_SIGNATURE_SAVE);
    rig_ctl(rig, "power-cycle 1");
    assert_int_equal(position_at(rig, 4), 1024);
    sdo_write(rig, 1, 0x1011, 1, STORE_SIGNATURE_LOAD);
    rig_ctl(rig, "power-cycle 1");
    assert_int_equal(rig_get(rig, "0x6004"), 4096);
    rig_free(rig);
}

TEST(a_wired_encoder_follows_the_shaft_and_measures_its_speed)
{
    static const char *const wires[] = {"position 2:position", "0x6004 2:position gain=1024"};
    for (size_t i = 0; i < COUNT_OF(wires); i++) {
        struct rig *rig = start("encoder.eds@1 fc302@2");
        rig_ctl(rig, "wire 1 %s", wires[i]);
        rig_ctl(rig, "motor 2 position -1");
        rig_advance(rig, 30 * MILLISECOND);
        assert_int_equal(rig_get(rig, "0x6004"), 15360);
        assert_int_equal(rig_get(rig, "0x6030.1"), 0);
        rig_ctl(rig, "key 2 hand");
        rig_ctl(rig, "reference 2 600");
        rig_advance(rig, 3 * SECOND);
        assert_in_range(rig_get(rig, "0x6030.1"), 10239, 10241);
        rig_free(rig);
    }
}

TEST(the_cyclic_timer_sends_the_first_tpdo)
{
    for (int has_event_timer = 0; has_event_timer < 2; has_event_timer++) {
        size_t size = has_event_timer ? strlen(file) : (size_t)(strstr(file, "[1800sub5]") - file);
        struct rig *rig = start_with(size, "encoder.eds@1");
        exchange(rig, "000#0101", "181#00000000");
        position_at(rig, 1);
        expect_frames(rig, "181#00040000");
        sdo_write(rig, 1, 0x6200, 0, 20);
        can_drop(rig);
        position_at(rig, 2);
        rig_advance(rig, 19 * MILLISECOND);
        expect_silence(rig);
        rig_advance(rig, 21 * MILLISECOND);
        expect_frames(rig, "181#00080000 181#00080000");

        if (has_event_timer) {
            assert_int_equal(sdo_read(rig, 1, 0x1800, 5), 20);
            sdo_write(rig, 1, 0x1800, 5, 50);
            assert_int_equal(sdo_read(rig, 1, 0x6200, 0), 50);
        }
        sdo_write(rig, 1, 0x1010, 1, STORE_SIGNATURE_SAVE);
        rig_ctl(rig, "power-cycle 1");
        assert_int_equal(sdo_read(rig, 1, 0x6200, 0), has_event_timer ? 50 : 20);
        rig_free(rig);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_position_has_a_direction_a_scale_and_a_range),
        cmocka_unit_test(a_stored_preset_is_in_the_state_file),
        cmocka_unit_test(a_preset_outlasts_the_power_only_if_it_is_stored),
        cmocka_unit_test(a_wired_encoder_follows_the_shaft_and_measures_its_speed),
        cmocka_unit_test(the_cyclic_timer_sends_the_first_tpdo),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
