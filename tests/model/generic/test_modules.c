/* The modules of profile 5001. The sample has an analog input, an analog output and an encoder interface. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/ecat.h"

/* Offsets in the process data, and bits of the status and control words. */
enum { INPUT_STATUS = 0, INPUT_VALUE = 2, ENCODER_STATUS = 4, COUNTER = 6, LATCH = 8 };
enum { LEVEL = 0, ENCODER_CONTROL = 2, SET_VALUE = 4 };
enum { UNDERRANGE = 1, OVERRANGE = 2, ERROR = 0x40, INVALID = 0x4000, TOGGLE = 0x8000 };
enum { ON_C = 1, ON_RISE = 2, SET = 4, ON_FALL = 8 };
enum { C_VALID = 1, EXTERN_VALID = 2, SET_DONE = 4, WENT_UNDER = 8, WENT_OVER = 16, STATES = 31 };

static struct master *start(const char *type)
{
    struct rig *rig = rig_new(ON_ETHERCAT);
    const char *source = getenv("VFDSIM_SOURCE_DIR");
    char path[4096];
    struct error error;
    snprintf(path, sizeof path, "%s/tests/samples/modules.xml:%s", source ? source : "..", type);
    assert_true(sim_add(rig->sim, path, NULL, &error));
    rig_launch(rig, "");
    struct master *master = master_attach(rig);
    master_go(master, AL_OP);
    return master;
}

static uint16_t input(struct master *master, size_t offset)
{
    master_run(master, MILLISECOND);
    return get_u16(master_inputs(master, 1) + offset);
}

static void output(struct master *master, size_t offset, int value)
{
    put_u16(master_outputs(master, 1) + offset, (uint16_t)value);
    master_run(master, MILLISECOND);
}

static void expect_input(struct master *master, const char *command, int value, unsigned status)
{
    rig_ctl(master->rig, "%s", command);
    assert_int_equal((int16_t)input(master, INPUT_VALUE), value);
    assert_int_equal(input(master, INPUT_STATUS) & ~TOGGLE, status);
}

TEST(an_analog_input_is_raw_until_it_is_scaled)
{
    struct master *master = start("IO-5001");
    coe_set(master, 1, 0x8000, 0x11, 2, 100);
    coe_set(master, 1, 0x8000, 0x12, 4, 32768);
    coe_set(master, 1, 0x8000, 0x13, 2, 5000);
    coe_set(master, 1, 0x8000, 0x14, 2, 9000);
    expect_input(master, "set 1 Signal 16000", 16000, 0);
    coe_set(master, 1, 0x8000, 0x01, 1, 1);
    coe_set(master, 1, 0x8000, 0x07, 1, 1);
    coe_set(master, 1, 0x8000, 0x08, 1, 1);
    expect_input(master, "input 1 Signal 16000", 8100, 2 << 2 | 1 << 4);
    expect_input(master, "input 1 Signal 9800", 5000, 3 << 2 | 1 << 4);
    coe_set(master, 1, 0x8000, 0x0E, 1, 1);
    expect_input(master, "set 1 Signal 16000", 8100, 1 << 2 | 2 << 4);
    assert_string_equal(rig_findings(master->rig), "");
    coe_set(master, 1, 0x8000, 0x06, 1, 1);
    assert_string_equal(rig_findings(master->rig), "not-modelled");
    master_free(master);
}

TEST(an_analog_input_reports_its_range_and_a_broken_wire)
{
    struct master *master = start("IO-5001");
    expect_input(master, "input 1 Signal 32767", 32767, 0);
    expect_input(master, "input 1 Signal 32768", 32767, OVERRANGE | ERROR | INVALID);
    expect_input(master, "input 1 Signal -40000", -32768, UNDERRANGE | ERROR | INVALID);
    expect_input(master, "input 1 Signal 12", 12, 0);
    expect_input(master, "input 1 broken1 1", 0, UNDERRANGE | ERROR | INVALID);
    expect_input(master, "input 1 broken1 0", 12, 0);
    expect_input(master, "set 1 Error 1", 12, ERROR);
    expect_input(master, "set 1 Error 0", 12, 0);
    master_free(master);
}

TEST(the_toggle_changes_with_each_frame_at_any_cycle)
{
    struct master *master = start("IO-5001");
    assert_int_equal(master_request(master, 1, AL_SAFEOP), 0);
    unsigned last = input(master, INPUT_STATUS);
    for (unsigned cycle = 1; cycle < 8; cycle++) {
        rig_advance(master->rig, cycle * MILLISECOND);
        master_exchange(master);
        unsigned status = get_u16(master_inputs(master, 1) + INPUT_STATUS);
        assert_int_equal(status ^ last, TOGGLE);
        last = status;
    }
    master_free(master);
}

static long level(struct master *master)
{
    return strtol(strstr(rig_ctl(master->rig, "terminals 1"), "analog output") + strlen("analog output"), NULL, 10);
}

TEST(an_analog_output_is_scaled_and_has_a_value_for_the_watchdog)
{
    static const struct {
        long after_10_ms, at_last;
    } modes[] = {{300, 300}, {1050 - 10 * 20, 300}, {1050, 1050}};
    for (unsigned mode = 0; mode < COUNT_OF(modes); mode++) {
        struct master *master = start("IO-5001");
        output(master, LEVEL, 500);
        assert_int_equal(level(master), 500);
        coe_set(master, 1, 0x8010, 0x11, 2, 50);
        coe_set(master, 1, 0x8010, 0x12, 4, 2 * 65536);
        coe_set(master, 1, 0x8010, 0x01, 1, 1);
        coe_set(master, 1, 0x8010, 0x05, 1, mode);
        coe_set(master, 1, 0x8010, 0x13, 2, 300);
        coe_set(master, 1, 0x8010, 0x14, 2, 20);
        output(master, LEVEL, 500);
        assert_int_equal(level(master), 1050);
        rig_advance(master->rig, 110 * MILLISECOND); /* the watchdog has 100 ms */
        assert_int_equal(level(master), modes[mode].after_10_ms);
        rig_advance(master->rig, SECOND);
        assert_int_equal(level(master), modes[mode].at_last);
        assert_int_equal(rig_get(master->rig, "0x7010.17"), modes[mode].at_last);
        master_go(master, AL_OP);
        output(master, LEVEL, 30000);
        assert_contains(rig_ctl(master->rig, "terminals 1 --json"), "32767");
        output(master, LEVEL, 0);
        assert_int_equal(level(master), 50);
        master_free(master);
    }
}

static void expect_count(struct master *master, int pulses, unsigned count, unsigned states)
{
    rig_ctl(master->rig, "input 1 Counter %d", pulses);
    assert_int_equal(input(master, COUNTER), count);
    assert_int_equal(input(master, ENCODER_STATUS) & STATES, states);
}

TEST(a_counter_wraps_and_can_be_set)
{
    struct master *master = start("IO-5001");
    expect_count(master, 100, 100, 0);
    expect_count(master, -1, 65535, WENT_UNDER);
    expect_count(master, -22000, 43536, 0);
    expect_count(master, 5, 5, WENT_OVER);
    expect_count(master, 22000, 22000, 0);
    output(master, SET_VALUE, 7);
    output(master, ENCODER_CONTROL, SET);
    expect_count(master, 22003, 10, SET_DONE);
    output(master, ENCODER_CONTROL, 0);
    coe_set(master, 1, 0x8020, 0x0E, 1, 1);
    expect_count(master, 22005, 8, 0);
    coe_set(master, 1, 0x8020, 0x04, 1, 1);
    rig_ctl(master->rig, "input 1 0x6020.12 1");
    expect_count(master, 23000, 8, 0);
    rig_ctl(master->rig, "power-cycle 1");
    assert_int_equal(rig_get(master->rig, "0x6020.17"), 0);

    /* `ctl reset` is a first start, at which the count is the one that the user has given. */
    struct error error;
    assert_true(sim_keep_origin(master->rig->sim, &error));
    rig_ctl(master->rig, "reset");
    assert_int_equal(rig_get(master->rig, "0x6020.17"), 23000);
    master_free(master);
}

TEST(a_latch_takes_one_edge_each_time_that_it_is_enabled)
{
    static const struct {
        unsigned enable, valid, latched;
        const char *terminal;
    } cases[] = {
        {ON_C, C_VALID, 10, "C"}, {ON_RISE, EXTERN_VALID, 10, "Extern"}, {ON_FALL, EXTERN_VALID, 20, "Extern"}};
    struct master *master = start("IO-5001");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        output(master, ENCODER_CONTROL, (int)cases[i].enable);
        for (int edge = 1; edge <= 4; edge++) {
            rig_ctl(master->rig, "input 1 Counter %d", 100 * (int)i + 10 * edge);
            rig_ctl(master->rig, "input 1 %s %d", cases[i].terminal, edge % 2);
        }
        assert_int_equal(input(master, LATCH), 100 * i + cases[i].latched);
        assert_int_equal(input(master, ENCODER_STATUS), cases[i].valid);
        output(master, ENCODER_CONTROL, 0);
        assert_int_equal(input(master, ENCODER_STATUS), 0);
    }
    coe_set(master, 1, 0x8020, 0x01, 1, 1);
    rig_ctl(master->rig, "input 1 C 1");
    assert_int_equal(input(master, COUNTER), 0);
    master_free(master);
}

TEST(a_control_byte_sets_and_latches_and_an_absolute_position_lasts)
{
    enum { PACKED_STATUS = 0, PACKED_COUNTER = 2, PACKED_LATCH = 4, SSI_POSITION = 8 };
    struct master *master = start("OLD-5001");
    rig_ctl(master->rig, "input 1 0x6000.2 -3");
    assert_int_equal(input(master, PACKED_COUNTER), 65533);
    assert_int_equal(input(master, PACKED_STATUS), WENT_UNDER);
    output(master, 2, 40);
    output(master, 0, SET | ON_RISE);
    rig_ctl(master->rig, "set 1 0x6010.13 1");
    assert_int_equal(input(master, PACKED_STATUS), SET_DONE | EXTERN_VALID);
    assert_int_equal(input(master, PACKED_LATCH), 40);

    coe_set(master, 1, 0x8020, 0x12, 2, 13);
    rig_ctl(master->rig, "input 1 0x6020.17 -1");
    assert_int_equal(input(master, SSI_POSITION), 8191);
    assert_string_equal(rig_findings(master->rig), "");
    rig_ctl(master->rig, "input 1 0x6020.17 5");
    rig_ctl(master->rig, "power-cycle 1");
    assert_int_equal(rig_get(master->rig, "0x6020.17"), 5);
    master_free(master);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_analog_input_is_raw_until_it_is_scaled),
        cmocka_unit_test(an_analog_input_reports_its_range_and_a_broken_wire),
        cmocka_unit_test(the_toggle_changes_with_each_frame_at_any_cycle),
        cmocka_unit_test(an_analog_output_is_scaled_and_has_a_value_for_the_watchdog),
        cmocka_unit_test(a_counter_wraps_and_can_be_set),
        cmocka_unit_test(a_latch_takes_one_edge_each_time_that_it_is_enabled),
        cmocka_unit_test(a_control_byte_sets_and_latches_and_an_absolute_position_lasts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
