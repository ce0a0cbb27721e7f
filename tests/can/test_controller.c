/* The master's controller on a bus whose frames take their time. Counters are as ISO 11898-1 has them, and error frames
 * as linux/can/error.h. */
#include "can/medium/controller.h"
#include "can/medium/medium.h"
#include "support/can.h"

#include <string.h>

#define RATE      125000
#define BIT       (SECOND / RATE)
#define READ_1000 "601#4000100000000000"
enum { REQUEST_BITS = 124, REPLY_BITS = 119 }; /* of that request, and of an fc302's reply */

static struct rig *rig;
static struct can_controller *master;
static struct text heard, told; /* frames, and the master's own in brackets; explanations */
static nanos heard_at;

static void receive(void *context, const struct can_message *message)
{
    (void)context;
    text_printf(&heard, "%03X#", message->id);
    for (unsigned i = 0; i < message->length && message->id & CAN_FLAG_ERROR; i++)
        text_printf(&heard, "%02X", message->data[i]);
    text_printf(&heard, " ");
    heard_at = sim_now(rig->sim);
}

static void finish(void *context, const struct queued_frame *frame, bool sent)
{
    (void)context;
    text_printf(&heard, sent ? "[%03X] " : "[lost] ", frame->message.id);
}

static void explain(void *context, const char *text)
{
    (void)context;
    text_printf(&told, "%s\n", text);
}

static void start(const char *devices, struct controller_settings settings)
{
    static const char eds[] = "[DeviceInfo]\nBaudRate_125=1\nBaudRate_500=1\n[MandatoryObjects]\nSupportedObjects=1\n"
                              "1=0x1000\n[1000]\nParameterName=Type\nDataType=7\nAccessType=ro\nDefaultValue=0\n";
    struct error error;
    rig = rig_new(ON_CAN);
    rig_put_file(rig, "open.eds", eds, strlen(eds));
    rig_put_sample(rig, "servo.eds");
    assert_true(sim_add_can_controller(rig->sim, &error));
    master = sim_can_controller(rig->sim);
    master->driver = (struct controller_driver){NULL, receive, finish, explain};
    settings.bit_rate = settings.bit_rate ? settings.bit_rate : RATE;
    can_controller_start(master, settings);
    rig_launch(rig, devices);
}

static void end(void)
{
    rig_free(rig);
    text_free(&heard);
    text_free(&told);
}

static bool put(const char *frame)
{
    struct queued_frame queued = {can_parse(frame), .since = sim_now(rig->sim)};
    return can_controller_send(master, queued, CONTROLLER_QUEUE_USUAL);
}

static unsigned put_many(unsigned count)
{
    unsigned taken = 0;
    while (count--)
        taken += put("123#00");
    return taken;
}

#define expect_after(time, frames)                                                                                     \
    (rig_advance(rig, (time)), assert_string_equal(text_string(&heard), (frames)), text_clear(&heard))

static const struct port *node(unsigned number)
{
    return &sim_device(rig->sim, number)->ports[BUS_CAN];
}

static unsigned bits(const char *frame)
{
    struct can_message message = can_parse(frame);
    return can_frame_bits(&message);
}

/* The first is 34 zeros, which take 6 stuff bits. The others were worked out by polynomial division. */
TEST(a_frame_has_its_stuff_bits)
{
    assert_int_equal(bits("000#"), 47 + 6);
    assert_int_equal(bits("080#"), 51);
    assert_int_equal(bits("555#5555555555555555"), 112);
    assert_int_equal(bits("000#0000000000000000"), 127);
    assert_int_equal(can_frame_bits(&(struct can_message){0x701 | CAN_FLAG_REMOTE, 1, {0}}), 51);
    assert_int_equal(can_frame_bits(&(struct can_message){0x12345678 | CAN_FLAG_EXTENDED, 4, {0xDE, 0xAD, 0xBE, 0xEF}}),
                     101);
}

TEST(data_beat_remote_frames_and_those_beat_extended_ones)
{
    const uint32_t ids[] = {0x122 | CAN_FLAG_REMOTE,
                            0x123,
                            0x123 | CAN_FLAG_REMOTE,
                            0x123 << 18 | CAN_FLAG_EXTENDED,
                            0x123 << 18 | CAN_FLAG_EXTENDED | CAN_FLAG_REMOTE,
                            0x123 << 18 | 1 | CAN_FLAG_EXTENDED,
                            0x124};
    for (size_t i = 1; i < COUNT_OF(ids); i++)
        assert_true(can_frame_rank(&(struct can_message){.id = ids[i - 1]}) <
                    can_frame_rank(&(struct can_message){.id = ids[i]}));
}

TEST(a_request_and_its_reply_take_their_time)
{
    start("fc302@1", (struct controller_settings){0});
    put(READ_1000);
    expect_after(REQUEST_BITS * BIT - 1, "");
    expect_after(1, "[601] ");
    expect_after(SECOND, "581# ");
    assert_int_equal(heard_at, (REQUEST_BITS + REPLY_BITS) * BIT);
    end();
}

TEST(the_lowest_identifier_wins)
{
    start("fc302@1-3", (struct controller_settings){0});
    put("603#4000100000000000");
    put("602#4000100000000000");
    put("100#");
    expect_after(SECOND, "[603] 583# [602] [100] 582# ");
    assert_int_equal(master->statistics.lost_arbitrations, 1);
    end();
}

TEST(ten_frames_wait_behind_the_one_that_is_sent)
{
    start("fc302@1", (struct controller_settings){0});
    assert_int_equal(put_many(100), 11);
    assert_logged(rig, "master: the transmit queue is full");
    expect_after(2 * bits("123#00") * BIT, "[123] [123] ");
    assert_int_equal(put_many(100), 2);
    end();
}

TEST(a_late_caller_does_not_slow_the_bus)
{
    start("fc302@1", (struct controller_settings){0});
    put_many(5);
    sim_set_time(rig->sim, 4 * bits("123#00") * BIT);
    expect_after(0, "[123] [123] [123] [123] ");
    end();
}

TEST(a_frame_that_nobody_acknowledges_is_repeated_up_to_error_passive)
{
    start("fc302@1", (struct controller_settings){0});
    rig_ctl(rig, "link 1 down");
    put(READ_1000);
    expect_after(SECOND, "20000204#0008000000006000 20000204#0020000000008000 ");
    assert_int_equal(heard_at, 16 * (REQUEST_BITS + 6) * BIT);
    assert_contains(text_string(&told), "no device is on the bus");
    assert_int_equal(put_many(100), 10);
    expect_after(3600 * SECOND, "");
    assert_int_equal(master->transmit_errors, 128);
    rig_ctl(rig, "link 1 up");
    expect_after(REQUEST_BITS * BIT - 1, "");
    expect_after(1, "[601] 20000204#0008000000007F00 ");
    rig_advance(rig, SECOND);
    assert_contains(text_string(&heard), "581#");
    assert_int_equal(master->transmit_errors, 128 - 11);
    end();
}

TEST(a_wrong_bit_rate_ends_in_error_passive)
{
    start("fc302@1", (struct controller_settings){.bit_rate = 250000});
    put("000#0101");
    rig_advance(rig, SECOND);
    assert_int_equal(master->level, LEVEL_PASSIVE);
    assert_int_equal(put_many(100), 10);
    assert_true(node(1)->faults & PORT_ERROR_PASSIVE && node(1)->state == PORT_PREOP);
    assert_string_equal(text_string(&told),
                        "is at 250000 bit/s and device 1 at 125000, so they see errors in each other's frames\n");
    can_controller_stop(master);
    can_controller_start(master, (struct controller_settings){.bit_rate = RATE});
    put("000#0101");
    rig_advance(rig, SECOND);
    assert_int_equal(node(1)->state, PORT_OPERATIONAL);
    end();
}

TEST(a_node_at_another_rate_disturbs_the_others_until_it_is_error_passive)
{
    start("fc302@1-2 --set 2:10-01=21", (struct controller_settings){0});
    put("000#0100");
    rig_advance(rig, SECOND);
    assert_int_equal(node(1)->state, PORT_OPERATIONAL);
    assert_true(node(2)->faults & PORT_ERROR_PASSIVE && node(2)->state == PORT_PREOP);
    assert_int_equal(master->transmit_errors, 15 * 8 - 1);
    end();
}

TEST(a_new_rate_counts_from_the_next_boot)
{
    start("fc302@1", (struct controller_settings){0});
    rig_ctl(rig, "set 1 10-01 21");
    put(READ_1000);
    expect_after(SECOND, "[601] 581# ");
    put("000#8201");
    rig_advance(rig, SECOND);
    assert_contains(text_string(&told), "device 1 at 250000");
    end();
}

TEST(a_wrong_bit_rate_among_nodes_that_talk_ends_in_bus_off)
{
    start("fc302@1-2 --set 0x1017=20", (struct controller_settings){.bit_rate = 250000});
    put("000#0100");
    rig_advance(rig, SECOND);
    assert_int_equal(master->level, LEVEL_BUS_OFF);
    end();
}

TEST(the_master_must_follow_a_switch_by_lss)
{
    start("servo.eds@1", (struct controller_settings){0});
    put("7E5#0401000000000000");
    put("7E5#1300020000000000");
    put("7E5#150A000000000000");
    expect_after(SECOND, "[7E5] [7E5] 7E4# [7E5] ");
    assert_null(strstr(rig_findings(rig), "not-modelled"));
    put(READ_1000);
    rig_advance(rig, SECOND);
    assert_contains(text_string(&told), "device 1 at 500000");
    can_controller_start(master, (struct controller_settings){.bit_rate = 500000});
    rig_advance(rig, SECOND);
    assert_contains(text_string(&heard), "581#");
    end();
}

TEST(a_node_from_an_eds_file_has_any_rate_that_it_offers)
{
    start("open.eds@1", (struct controller_settings){.bit_rate = 500000});
    put(READ_1000);
    expect_after(SECOND, "[601] 581# ");
    can_controller_start(master, (struct controller_settings){.bit_rate = 250000});
    put(READ_1000);
    rig_advance(rig, SECOND);
    assert_int_equal(master->level, LEVEL_PASSIVE);
    end();
}

TEST(bus_off_empties_the_queue_and_lasts_until_a_restart)
{
    start("fc302@1", (struct controller_settings){0});
    put(READ_1000);
    rig_ctl(rig, "bus-errors master tx 31");
    expect_after(0, "20000204#0008000000006000 20000204#0020000000008000 ");
    rig_ctl(rig, "bus-errors master tx 100");
    assert_true(put(READ_1000));
    expect_after(60 * SECOND, "[lost] 20000040#0000000000000000 [lost] ");
    can_controller_restart(master);
    put(READ_1000);
    expect_after(SECOND, "20000100#0000000000000000 [601] 581# ");
    const struct controller_statistics *counted = &master->statistics;
    assert_true(counted->warnings == 1 && counted->passives == 1 && counted->bus_offs == 1 && counted->restarts == 1);
    assert_int_equal(master->transmit_errors, 0);
    end();
}

TEST(restart_ms_ends_bus_off_unless_the_interface_goes_down)
{
    start("fc302@1", (struct controller_settings){.restart_ms = 100});
    rig_ctl(rig, "bus-errors master tx 32");
    text_clear(&heard);
    expect_after(100 * MILLISECOND - 1, "");
    expect_after(1, "20000100#0000000000000000 ");
    rig_ctl(rig, "bus-errors master tx 32");
    can_controller_stop(master);
    text_clear(&heard);
    expect_after(SECOND, "");
    assert_contains(rig_ctl_fails(rig, "bus-errors master tx 1"), "is down");
    end();
}

TEST(receive_errors_never_cause_bus_off_and_one_good_frame_ends_error_passive)
{
    start("fc302@1", (struct controller_settings){0});
    rig_ctl(rig, "bus-errors master rx 1000");
    put(READ_1000);
    expect_after(SECOND, "20000204#0004000000000060 20000204#0010000000000080 [601] 581# 20000204#000400000000007F ");
    end();
}

TEST(a_lone_node_needs_the_master_to_acknowledge)
{
    start("fc302@1 --set 0x1017=10", (struct controller_settings){.modes = CONTROLLER_LISTEN_ONLY});
    put(READ_1000);
    expect_after(SECOND, "");
    assert_int_equal(node(1)->transmit_errors, 128);
    can_controller_stop(master);
    can_controller_start(master, (struct controller_settings){.bit_rate = RATE});
    rig_advance(rig, 2 * SECOND);
    assert_contains(text_string(&heard), "701#");
    assert_int_equal(node(1)->transmit_errors, 0);
    end();
}

TEST(one_shot_tries_once_and_each_error_can_be_reported)
{
    start("fc302@1", (struct controller_settings){.modes = CONTROLLER_ONE_SHOT | CONTROLLER_REPORTS_ERRORS});
    rig_ctl(rig, "link 1 down");
    put(READ_1000);
    expect_after(SECOND, "[lost] 200002A8#0000801900000800 ");
    assert_true(master->statistics.bus_errors == 1 && master->statistics.transmit_errors == 1);
    end();
}

TEST(the_master_has_no_errors_without_a_controller)
{
    struct error error;
    rig = can_start("fc302@1");
    assert_contains(rig_ctl_fails(rig, "bus-errors master tx 1"), "--can-controller");
    assert_false(sim_schedule(rig->sim, SECOND, "bus-errors master tx 1", &error));
    end();
}

#define assert_findings(ids) assert_string_equal(rig_findings(rig), (ids))

TEST(a_frame_that_the_queue_has_refused_must_be_sent_again)
{
    start("fc302@1", (struct controller_settings){0});
    rig_advance(rig, MILLISECOND);
    put_many(11);
    assert_false(put("124#01"));
    rig_advance(rig, SECOND);
    put("124#02");
    assert_findings("frame-unsent");
    put("124#01");
    assert_findings("");
    end();
}

TEST(frames_that_cannot_leave_are_a_finding_until_one_does)
{
    start("fc302@1", (struct controller_settings){0});
    rig_ctl(rig, "link 1 down");
    put("123#00");
    rig_advance(rig, SECOND);
    put_many(20);
    assert_findings("frame-unsent");
    assert_contains(rig_ctl(rig, "findings"), "check the cable. [risk]");
    rig_ctl(rig, "link 1 up");
    rig_advance(rig, SECOND);
    assert_findings("");

    rig_ctl(rig, "bus-errors master tx 32");
    put("123#00");
    assert_findings("");
    rig_advance(rig, SECOND);
    put("123#00");
    assert_contains(rig_ctl(rig, "findings"), "set restart-ms. [mistake]");
    can_controller_restart(master);
    put("123#00");
    rig_advance(rig, SECOND);
    assert_findings("");
    end();
}

TEST(a_wrong_bit_rate_is_a_finding_until_the_master_finds_the_right_one)
{
    start("fc302@1", (struct controller_settings){.bit_rate = 500000});
    put(READ_1000);
    rig_advance(rig, SECOND);
    assert_findings("bit-rate");
    assert_contains(rig_ctl(rig, "findings"), "500000 bit/s, and the node has 125000");
    can_controller_stop(master);
    can_controller_start(master, (struct controller_settings){.bit_rate = RATE});
    put(READ_1000);
    rig_advance(rig, SECOND);
    assert_findings("");
    end();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_frame_has_its_stuff_bits),
        cmocka_unit_test(data_beat_remote_frames_and_those_beat_extended_ones),
        cmocka_unit_test(a_request_and_its_reply_take_their_time),
        cmocka_unit_test(the_lowest_identifier_wins),
        cmocka_unit_test(ten_frames_wait_behind_the_one_that_is_sent),
        cmocka_unit_test(a_late_caller_does_not_slow_the_bus),
        cmocka_unit_test(a_frame_that_nobody_acknowledges_is_repeated_up_to_error_passive),
        cmocka_unit_test(a_wrong_bit_rate_ends_in_error_passive),
        cmocka_unit_test(a_node_at_another_rate_disturbs_the_others_until_it_is_error_passive),
        cmocka_unit_test(a_new_rate_counts_from_the_next_boot),
        cmocka_unit_test(a_wrong_bit_rate_among_nodes_that_talk_ends_in_bus_off),
        cmocka_unit_test(the_master_must_follow_a_switch_by_lss),
        cmocka_unit_test(a_node_from_an_eds_file_has_any_rate_that_it_offers),
        cmocka_unit_test(bus_off_empties_the_queue_and_lasts_until_a_restart),
        cmocka_unit_test(restart_ms_ends_bus_off_unless_the_interface_goes_down),
        cmocka_unit_test(receive_errors_never_cause_bus_off_and_one_good_frame_ends_error_passive),
        cmocka_unit_test(a_lone_node_needs_the_master_to_acknowledge),
        cmocka_unit_test(one_shot_tries_once_and_each_error_can_be_reported),
        cmocka_unit_test(the_master_has_no_errors_without_a_controller),
        cmocka_unit_test(a_frame_that_the_queue_has_refused_must_be_sent_again),
        cmocka_unit_test(frames_that_cannot_leave_are_a_finding_until_one_does),
        cmocka_unit_test(a_wrong_bit_rate_is_a_finding_until_the_master_finds_the_right_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
