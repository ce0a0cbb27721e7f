/* PDOs on CAN: transmission types, timers, and the rules for changing them. */
#include "support/can.h"
#include "support/plain.h"

/* With the first TPDO set up so, and the node operational. */
static struct rig *start(const char *arguments)
{
    struct rig *rig = plain_start(ON_CAN, 1, "", arguments);
    can_drop(rig);
    can_put(rig, "000#0101");
    return rig;
}

TEST(event_pdos_follow_changes_only_while_operational)
{
    struct rig *rig = start("");
    expect_frames(rig, "181#0000");
    exchange(rig, "201#3412", "181#3412");
    can_put(rig, "201#3412FFFF");
    expect_silence(rig);
    exchange(rig, "181#R", "181#3412");
    can_put(rig, "000#8001");
    can_put(rig, "201#0100");
    can_put(rig, "181#R");
    expect_silence(rig);
    assert_int_equal(rig_get(rig, "0x2000"), 0x1234);
    rig_free(rig);
}

TEST(inhibit_time_and_event_timer)
{
    struct rig *rig = start("--set 0x1800.3=300 --set 0x1800.5=100 --set 0x1800.1=0x40000181");
    can_put(rig, "201#0100");
    can_put(rig, "201#0200");
    can_put(rig, "181#R");
    rig_advance(rig, 29 * MILLISECOND);
    expect_frames(rig, "181#0000");
    rig_advance(rig, MILLISECOND);
    expect_frames(rig, "181#0200");
    rig_advance(rig, 199 * MILLISECOND);
    expect_frames(rig, "181#0200");
    rig_advance(rig, MILLISECOND);
    expect_frames(rig, "181#0200");
    rig_free(rig);
}

TEST(synchronous_types)
{
    struct rig *rig = start("--set 0x1800.2=0 --set 0x1400.2=1");
    exchange(rig, "080#", "181#0000");
    can_put(rig, "201#0100");
    can_put(rig, "201#0200");
    assert_int_equal(rig_get(rig, "0x2000"), 0);
    can_put(rig, "080#");
    assert_int_equal(rig_get(rig, "0x2000"), 2);
    can_put(rig, "080#");
    can_put(rig, "080#");
    expect_frames(rig, "181#0200");
    rig_free(rig);

    for (unsigned type = 1; type <= 240; type += 239) {
        rig = start("");
        sdo_write(rig, 1, 0x1800, 2, type);
        can_drop(rig);
        for (unsigned i = 0; i < 480; i++)
            can_put(rig, "080#");
        assert_int_equal(can_take_all(rig, 0x181, NULL), 480 / type);
        rig_free(rig);
    }
}

TEST(sync_start_value_and_remote_types)
{
    struct rig *rig = start("--set 0x1800.2=2 --set 0x1800.6=3 --set 0x1019=10");
    can_put(rig, "080#01");
    can_put(rig, "080#02");
    expect_silence(rig);
    exchange(rig, "080#03", "181#0000");
    can_put(rig, "080#04");
    expect_silence(rig);
    exchange(rig, "080#05", "181#0000");

    sdo_write(rig, 1, 0x1800, 2, 252);
    can_put(rig, "201#0100");
    can_put(rig, "080#06");
    can_put(rig, "201#0200");
    expect_silence(rig);
    exchange(rig, "181#R", "181#0100");
    sdo_write(rig, 1, 0x1800, 2, 253);
    expect_silence(rig);
    exchange(rig, "181#R", "181#0200");
    rig_free(rig);
}

TEST(an_rpdo_that_is_short_or_late_is_an_error)
{
    struct rig *rig = start("--set 0x1400.5=50");
    can_drop(rig);
    exchange(rig, "201#01", "081#1082110000000000");
    assert_int_equal(rig_get(rig, "0x2000"), 0);
    exchange(rig, "201#0000", "081#0000000000000000");
    rig_advance(rig, 50 * MILLISECOND);
    expect_frames(rig, "081#5082110000000000");
    rig_free(rig);
}

TEST(rules_for_changes)
{
    struct rig *rig = start("");
    assert_int_equal(sdo_try_write(rig, 1, 0x1800, 1, 0x182), 0x06090030);
    assert_int_equal(sdo_try_write(rig, 1, 0x1800, 3, 10), 0x06090030);
    assert_int_equal(sdo_try_write(rig, 1, 0x1800, 2, 241), 0x06090030);
    assert_int_equal(sdo_try_write(rig, 1, 0x1400, 2, 253), 0x06090030);
    assert_int_equal(sdo_try_write(rig, 1, 0x1A00, 1, 0x20010020), 0x06010000);
    sdo_write(rig, 1, 0x1A00, 1, 0x20000010);
    sdo_write(rig, 1, 0x1800, 1, 0x80000181);
    assert_int_equal(sdo_try_write(rig, 1, 0x1800, 1, 0x601), 0x06090030);
    assert_int_equal(sdo_try_write(rig, 1, 0x1800, 1, 0x20000181), 0x06090030);
    sdo_write(rig, 1, 0x1A00, 0, 0);
    assert_int_equal(sdo_try_write(rig, 1, 0x1A00, 1, 0x20030020), 0x06040041);
    assert_int_equal(sdo_try_write(rig, 1, 0x1A00, 1, 0x20990020), 0x06020000);
    for (uint8_t sub = 1; sub <= 3; sub++)
        sdo_write(rig, 1, 0x1A00, sub, 0x20010020);
    assert_int_equal(sdo_try_write(rig, 1, 0x1A00, 0, 3), 0x06040042);
    sdo_write(rig, 1, 0x1A00, 0, 2);
    sdo_write(rig, 1, 0x1800, 1, 0x333);
    expect_frame(rig, "333#0000000000000000");
    rig_free(rig);
}

/* The TPDO of node 1 is the RPDO of node 2. */
TEST(any_accepted_mapping_carries_the_same_values)
{
    static const uint32_t pieces[] = {0x20000010, 0x20010020, 0x20020008, 0x20070001,
                                      0x00050008, 0x00010001, 0x00060010};
    struct rig *rig = plain_start(ON_CAN, 2, "", "--set 2:0x1400.1=0x181");
    uint64_t seed = 402;
    for (int round = 0; round < 200; round++) {
        uint32_t mappings[9] = {0};
        for (unsigned count = 0, bits = 0; count < 8; count++) {
            uint32_t piece = pieces[rig_random(&seed) % COUNT_OF(pieces)];
            if ((bits += piece & 0xFF) > 64)
                break;
            mappings[count] = piece;
        }
        can_put(rig, "000#8000");
        can_map_pdo(rig, 1, 0x1800, 255, mappings);
        can_map_pdo(rig, 2, 0x1400, 255, mappings);
        sdo_write(rig, 1, 0x2000, 0, rig_random(&seed) & 0xFFFF);
        sdo_write(rig, 1, 0x2001, 0, rig_random(&seed));
        sdo_write(rig, 1, 0x2002, 0, rig_random(&seed) % 100 + 1);
        sdo_write(rig, 1, 0x2007, 0, rig_random(&seed) & 1);
        can_put(rig, "000#0100");
        for (const uint32_t *mapping = mappings; *mapping; mapping++)
            if (*mapping >> 16 >= 0x2000)
                assert_int_equal(sdo_read(rig, 2, (uint16_t)(*mapping >> 16), 0),
                                 sdo_read(rig, 1, (uint16_t)(*mapping >> 16), 0));
    }
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(event_pdos_follow_changes_only_while_operational),
        cmocka_unit_test(inhibit_time_and_event_timer),
        cmocka_unit_test(synchronous_types),
        cmocka_unit_test(sync_start_value_and_remote_types),
        cmocka_unit_test(an_rpdo_that_is_short_or_late_is_an_error),
        cmocka_unit_test(rules_for_changes),
        cmocka_unit_test(any_accepted_mapping_carries_the_same_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
