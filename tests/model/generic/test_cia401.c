/* An I/O module of CiA 401, from an EDS file. */
#include <stdlib.h>
#include <string.h>

#include "support/can.h"
#include "support/ecat.h"

#define ENTRY(place, type, access, value)                                                                              \
    "[" #place "]\nDataType=" #type "\nAccessType=" #access "\nPDOMapping=1\nDefaultValue=" #value "\n"
#define ARRAY(index, count, type, access, value)                                                                       \
    ENTRY(index, type, access, value) "ObjectType=8\nCompactSubObj=" #count "\n"

/* clang-format off */
static const char communication[] =
    ENTRY(1000, 7, ro, 0xF0191) ENTRY(100C, 6, rw, 0) ENTRY(100D, 5, rw, 0) ARRAY(1016, 1, 7, rw, 0)
    ENTRY(1400sub1, 7, rw, ) ENTRY(1400sub2, 5, rw, 255)
    ENTRY(1600sub0, 5, rw, 2) ENTRY(1600sub1, 7, rw, 0x62000108) ENTRY(1600sub2, 7, rw, 0x64110110)
    ENTRY(1800sub1, 7, rw, ) ENTRY(1800sub2, 5, rw, 255) ENTRY(1A00sub0, 5, rw, 1) ENTRY(1A00sub1, 7, rw, 0x60000108)
    ENTRY(1801sub1, 7, rw, ) ENTRY(1801sub2, 5, rw, 255) ENTRY(1A01sub0, 5, rw, 1) ENTRY(1A01sub1, 7, rw, 0x64010110);
static const char channels[] =
    ARRAY(6000, 4, 5, ro, 0) ARRAY(6100, 2, 6, ro, 0) ARRAY(6120, 1, 7, ro, 0) ARRAY(6020, 32, 1, ro, 0)
    ARRAY(6002, 4, 5, rw, 0) ARRAY(6102, 2, 6, rw, 0) ARRAY(6003, 4, 5, rw, 0)
    ENTRY(6005, 1, rw, 1) ARRAY(6006, 4, 5, rw, 255) ARRAY(6007, 4, 5, rw, 0) ARRAY(6008, 4, 5, rw, 0)
    ARRAY(6200, 2, 5, rww, 0) ARRAY(6300, 1, 6, rww, 0) ARRAY(6220, 16, 1, rww, 0)
    ARRAY(6202, 2, 5, rw, 0) ARRAY(6206, 2, 5, rw, 255) ARRAY(6207, 2, 5, rw, 0) ARRAY(6208, 2, 5, rw, 255)
    ARRAY(6400, 2, 2, ro, 0) ARRAY(6401, 2, 3, ro, 0) ARRAY(6402, 2, 4, ro, 0) ARRAY(6411, 2, 3, rww, 0)
    ARRAY(6421, 2, 5, rw, 7) ARRAY(6422, 1, 7, ro, 0) ENTRY(6423, 1, rw, 0)
    ARRAY(6424, 2, 4, rw, 0) ARRAY(6425, 2, 4, rw, 0) ARRAY(6426, 2, 7, rw, 0) ARRAY(6431, 2, 4, rw, 0)
    ARRAY(6443, 2, 5, rw, 1) ARRAY(6444, 2, 4, rw, 0);
/* clang-format on */

static struct rig *start(unsigned buses, const char *arguments)
{
    struct rig *rig = rig_new(buses);
    struct text file = {0};
    text_printf(&file, "%s%s", communication, channels);
    rig_put_file(rig, "io.eds", file.data, file.length);
    text_free(&file);
    rig_launch(rig, arguments);
    if (buses == ON_CAN)
        can_put(rig, "000#0100");
    can_drop(rig);
    return rig;
}

/* The first eight output terminals, as a byte. */
static unsigned outputs(struct rig *rig)
{
    unsigned byte = 0;
    const char *line = strstr(rig_ctl(rig, "terminals 1"), "do1 ");
    for (unsigned bit = 0; bit < 8; bit++) {
        line = strstr(line, "digital output") + strlen("digital output");
        byte |= (unsigned)strtol(line, NULL, 10) << bit;
    }
    return byte;
}

TEST(every_view_shows_the_same_lines)
{
    struct rig *rig = start(ON_CAN, "io.eds@1 --set 0x6100.2=0x8000");
    rig_ctl(rig, "input 1 di10 1");
    rig_ctl(rig, "set 1 0x6000.1 0x81");
    assert_int_equal(sdo_read(rig, 1, 0x6120, 1), 0x80000281);
    assert_int_equal(sdo_read(rig, 1, 0x6100, 1), 0x0281);
    assert_int_equal(sdo_read(rig, 1, 0x6020, 10), 1);
    rig_ctl(rig, "power-cycle 1");
    assert_int_equal(rig_get(rig, "0x6120.1"), 0x80000281);

    sdo_write(rig, 1, 0x6300, 1, 0x0180);
    sdo_write(rig, 1, 0x6220, 2, 1);
    assert_int_equal(sdo_read(rig, 1, 0x6200, 1), 0x82);
    assert_int_equal(sdo_read(rig, 1, 0x6220, 9), 1);
    assert_int_equal(outputs(rig), 0x82);
    assert_contains(rig_ctl_fails(rig, "input 1 do1 1"), "is an output");

    rig_ctl(rig, "input 1 ai2 -512");
    assert_int_equal(sdo_read(rig, 1, 0x6400, 2), -2);
    assert_int_equal(sdo_read(rig, 1, 0x6402, 2), -512 * 65536);
    assert_string_equal(rig_findings(rig), "");
    sdo_write(rig, 1, 0x6431, 1, 5);
    assert_string_equal(rig_findings(rig), "not-modelled");
    rig_free(rig);
}

TEST(inputs_pass_their_filter_and_polarity)
{
    struct rig *rig = start(ON_CAN, "io.eds@1");
    sdo_write(rig, 1, 0x6102, 1, 0x0003);
    expect_frames(rig, "181#03");
    rig_ctl(rig, "set 1 0x6000.1 0x05");
    expect_frames(rig, "181#06");

    sdo_write(rig, 1, 0x6003, 1, 0x80);
    rig_ctl(rig, "input 1 di8 1");
    rig_advance(rig, 4 * MILLISECOND);
    rig_ctl(rig, "input 1 di8 0");
    rig_ctl(rig, "input 1 di8 1");
    rig_advance(rig, 4 * MILLISECOND);
    expect_silence(rig);
    rig_advance(rig, MILLISECOND);
    expect_frames(rig, "181#86");
    rig_free(rig);
}

TEST(a_wire_sets_the_level_and_not_the_inverted_bit)
{
    struct rig *rig = start(ON_CAN, "io.eds@1 --set 0x6002.1=0xFF");
    rig_ctl(rig, "wire 1 0x6000.1:1 do1");
    rig_ctl(rig, "wire 1 di3 do2");
    static const uint8_t expected[] = {0xFF, 0xFD, 0xFB, 0xF9, 0xFF};
    for (unsigned i = 0; i < COUNT_OF(expected); i++) {
        sdo_write(rig, 1, 0x6200, 1, i);
        rig_advance(rig, 3 * MILLISECOND);
        assert_int_equal(sdo_read(rig, 1, 0x6000, 1), expected[i]);
    }
    rig_free(rig);
}

TEST(the_masks_choose_the_edges_that_send_a_pdo)
{
    struct rig *rig = start(ON_CAN, "io.eds@1 --set 0x6006.1=1 --set 0x6007.1=2 --set 0x6008.1=4");
    static const struct {
        unsigned levels;
        const char *frames;
    } steps[] = {{1, "181#01"}, {0, "181#00"}, {2, "181#02"}, {0, ""}, {4, ""}, {12, ""}, {8, "181#08"}};
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        rig_ctl(rig, "set 1 0x6000.1 %u", steps[i].levels);
        expect_frames(rig, steps[i].frames);
    }
    sdo_write(rig, 1, 0x6005, 0, 0);
    rig_ctl(rig, "input 1 di1 1");
    expect_silence(rig);
    exchange(rig, "181#R", "181#09");
    rig_free(rig);
}

static void expect_after_input(struct rig *rig, int value, const char *frames)
{
    rig_ctl(rig, "input 1 ai1 %d", value);
    expect_frames(rig, frames);
}

TEST(an_analog_input_sends_only_as_its_triggers_say)
{
    struct rig *rig = start(ON_CAN, "io.eds@1");
    expect_after_input(rig, 1, "");
    sdo_write(rig, 1, 0x6423, 0, 1);
    expect_after_input(rig, 16, "281#1000");
    assert_int_equal(sdo_read(rig, 1, 0x6422, 1), 1);
    assert_int_equal(sdo_read(rig, 1, 0x6422, 1), 0);

    /* The delta counts from the last value that was sent. */
    sdo_write(rig, 1, 0x6426, 1, 10);
    expect_after_input(rig, 22, "");
    expect_after_input(rig, 26, "");
    expect_after_input(rig, 27, "281#1B00");

    sdo_write(rig, 1, 0x6424, 1, 256);
    sdo_write(rig, 1, 0x6425, 1, -1);
    expect_after_input(rig, 255, "");
    expect_after_input(rig, 256, "281#0001");
    expect_after_input(rig, 260, "");
    expect_after_input(rig, -1, "");
    expect_after_input(rig, -2, "281#FEFF");
    sdo_write(rig, 1, 0x6421, 1, 0);
    expect_after_input(rig, 1000, "");
    rig_free(rig);
}

TEST(outputs_pass_their_polarity_and_mask)
{
    struct rig *rig = start(ON_CAN, "io.eds@1 --set 0x6202.1=0x01");
    assert_int_equal(outputs(rig), 0x01);
    can_put(rig, "201#310000");
    assert_int_equal(outputs(rig), 0x30);
    sdo_write(rig, 1, 0x6208, 1, 0x0F);
    can_put(rig, "201#C20000");
    assert_int_equal(outputs(rig), 0x33);
    can_put(rig, "000#0201");
    assert_int_equal(outputs(rig), 0x00);
    rig_free(rig);
}

#define ERROR_VALUES "io.eds@1 --set 0x6206.1=0x0F --set 0x6207.1=0x05 --set 0x6444.1=-7 --set 0x6443.2=0"

static void expect_error_values(struct rig *rig)
{
    assert_int_equal(outputs(rig), 0xA5);
    assert_int_equal(rig_get(rig, "0x6300.1"), 0xA5);
    assert_int_equal(rig_get(rig, "0x6411.1"), -7);
    assert_int_equal(rig_get(rig, "0x6411.2"), 99);
}

TEST(outputs_take_their_error_values_however_the_master_is_lost)
{
    enum { HEARTBEAT, GUARDING, BUS_OFF, STOP, WAYS };
    for (int way = 0; way < WAYS; way++) {
        struct rig *rig = start(ON_CAN, ERROR_VALUES " --set 0x1016.1=0x7F0064 --set 0x100C=50 --set 0x100D=2");
        sdo_write(rig, 1, 0x6411, 2, 99);
        can_put(rig, "201#AA0010");
        can_put(rig, "000#8001"); /* Pre-operational is no failure. */
        can_put(rig, "000#0101");
        if (way < BUS_OFF)
            can_put(rig, way == HEARTBEAT ? "77F#05" : "701#R");
        rig_advance(rig, 99 * MILLISECOND);
        assert_int_equal(outputs(rig), 0xAA);
        if (way == BUS_OFF)
            rig_ctl(rig, "bus-errors 1 tx 256");
        if (way == STOP)
            can_put(rig, "000#0201");
        rig_advance(rig, 2 * MILLISECOND);
        expect_error_values(rig);
        if (way != BUS_OFF) {
            can_put(rig, "000#0101");
            expect_error_values(rig);
            can_put(rig, "201#AA0010");
            assert_int_equal(outputs(rig), 0xAA);
        }
        rig_free(rig);
    }
}

TEST(outputs_take_their_error_values_when_the_watchdog_expires)
{
    struct master *master = master_attach(start(ON_ETHERCAT, ERROR_VALUES));
    coe_set(master, 1, 0x6411, 2, 2, 99);
    master_go(master, AL_OP);
    master_outputs(master, 1)[0] = 0xAA;
    master_run(master, 5 * MILLISECOND);
    assert_int_equal(outputs(master->rig), 0xAA);
    rig_advance(master->rig, 200 * MILLISECOND);
    expect_error_values(master->rig);
    master_free(master);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_view_shows_the_same_lines),
        cmocka_unit_test(inputs_pass_their_filter_and_polarity),
        cmocka_unit_test(a_wire_sets_the_level_and_not_the_inverted_bit),
        cmocka_unit_test(the_masks_choose_the_edges_that_send_a_pdo),
        cmocka_unit_test(an_analog_input_sends_only_as_its_triggers_say),
        cmocka_unit_test(outputs_pass_their_polarity_and_mask),
        cmocka_unit_test(outputs_take_their_error_values_however_the_master_is_lost),
        cmocka_unit_test(outputs_take_their_error_values_when_the_watchdog_expires),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
