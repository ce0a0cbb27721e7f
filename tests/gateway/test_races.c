/* Races in the start of a node. Each test makes something happen at one particular frame. */
#include "gateway/bench.h"

enum { PERIOD = 100, FC_RUN = 0x047C, FC_STOP = 0x043C, ENABLE_OPERATION = 0x007F, SHUTDOWN = 0x0006 };

static bool is_nmt_start(const struct can_message *message)
{
    return message->id == 0x000 && message->data[0] == 0x01;
}

static bool is_sdo(const struct can_message *message, uint32_t id, uint16_t index)
{
    return message->id == id && get_u16(message->data + 1) == index;
}

/* An FC 302 that has stopped for a lost master, and would resume its run command with the next guard request. */
static struct bench start_interrupted(void)
{
    struct bench bench = start("fc302@1 --set 8-04=2 --set 3-41=10 --set 3-42=10", "fc302@1");
    go(&bench);
    command(&bench, 0, FC_RUN, 0x2000);
    run(&bench, 300);
    assert_int_equal((int)rig_speed(bench.nodes, 1), 750);
    master_go(bench.master, AL_SAFEOP);
    run(&bench, 2000);
    return bench;
}

static void return_with_stop(struct bench *bench)
{
    command(bench, 0, FC_STOP, 0x2000);
    master_go(bench->master, AL_OP);
    assert_stands(bench, 1, 2 * PERIOD);
    assert_int_equal(rig_get(bench->nodes, "16-00"), FC_STOP);
    assert_int_equal(node_state(bench, 1), 0);
    assert_true(bench->intercepted);
}

static bool lose_first_start(struct bench *bench, const struct can_message *message)
{
    return is_nmt_start(message) && !bench->intercepted++;
}

TEST(a_lost_nmt_start_is_repeated_before_the_node_hears_its_master)
{
    struct bench bench = start_interrupted();
    bench.intercept = lose_first_start;
    return_with_stop(&bench);
    finish(&bench);
}

static bool leave_operational_before_first_rpdo(struct bench *bench, const struct can_message *message)
{
    if (message->id == 0x201 && !bench->intercepted++)
        can_put(bench->nodes, "000#8001");
    return false;
}

TEST(a_node_that_leaves_operational_just_after_its_start_gets_the_stop_all_the_same)
{
    struct bench bench = start_interrupted();
    bench.intercept = leave_operational_before_first_rpdo;
    return_with_stop(&bench);
    finish(&bench);
}

static bool lose_first_guard_request(struct bench *bench, const struct can_message *message)
{
    return message->id == (CAN_FLAG_REMOTE | 0x701) && !bench->intercepted++;
}

TEST(a_stop_that_comes_while_the_first_guard_request_is_unanswered_goes_first)
{
    struct bench bench = start_interrupted();
    bench.intercept = lose_first_guard_request;
    master_go(bench.master, AL_OP);
    assert_stands(&bench, 1, 10);
    assert_int_equal(bench.intercepted, 1);
    command(&bench, 0, FC_STOP, 0x2000);
    run(&bench, 10);
    assert_int_equal(rig_get(bench.nodes, "16-00"), FC_STOP);
    assert_stands(&bench, 1, 2 * PERIOD);
    finish(&bench);
}

/* Also checks invariant 4: after the restart, no RPDO comes before a guard request. */
static bool restart_unheard_after_word(struct bench *bench, const struct can_message *message)
{
    if (is_sdo(message, 0x581, 0x6040) && !bench->intercepted++) {
        rig_ctl(bench->nodes, "power-cycle 1");
        rig_advance(bench->nodes, CAN_BOOT_TIME);
        can_drop(bench->nodes);
    }
    if (message->id == 0x201)
        assert_true(bench->frames[0x701]);
    return false;
}

TEST(a_node_that_restarts_unheard_after_its_word_was_read_gets_no_word_unsupervised)
{
    struct bench bench = start_interrupted();
    memset(bench.frames, 0, sizeof bench.frames);
    bench.intercept = restart_unheard_after_word;
    rig_ctl(bench.master->rig, "power-cycle 1");
    master_scan(bench.master);
    master_go(bench.master, AL_SAFEOP);
    return_with_stop(&bench);
    finish(&bench);
}

static bool lose_heartbeats_until_missed(struct bench *bench, const struct can_message *message)
{
    bench->intercepted += message->id == 0x081 && get_u16(message->data) == 0x8130;
    return message->id == 0x77E && !bench->intercepted;
}

TEST(a_node_that_misses_the_heartbeat_is_started_again_at_its_emergency)
{
    struct bench bench = start("feca01@1 --set 0x1017=1000", "feca01@1");
    go(&bench);
    bench.intercept = lose_heartbeats_until_missed;
    for (unsigned waited = 0; !bench.intercepted; waited++) {
        assert_true(waited <= 3 * PERIOD + 1);
        run(&bench, 1);
    }
    put_u16(master_outputs(bench.master, 1), SHUTDOWN);
    run(&bench, 10); /* its own heartbeat is far off */
    assert_int_equal(rig_get(bench.nodes, "0x6040"), SHUTDOWN);
    finish(&bench);
}

/* Node 1 holds a run command, and the gateway's heartbeat ends its trip. OP is back with a stop for it and a new word
 * for node 2, which hears the same heartbeat. */
static struct bench return_to_two_consumers(bool (*intercept)(struct bench *, const struct can_message *))
{
    struct bench bench = start("sinus-h@1 ic7@2 --set PRT-12=1 --set PRT-13=0.1s", "sinus-h@1 ic7@2");
    uint8_t *outputs = master_outputs(bench.master, 1);
    go(&bench);
    put_u32(outputs, 300 << 16 | SHUTDOWN);
    run(&bench, 50);
    put_u16(outputs, ENABLE_OPERATION);
    run(&bench, 300);
    assert_true(rig_speed(bench.nodes, 1) > 0);
    master_go(bench.master, AL_SAFEOP);
    run(&bench, 20000); /* it coasts */
    put_u16(outputs, SHUTDOWN);
    put_u16(outputs + 4, 0x0438);
    bench.frames[0x77E] = 0;
    bench.intercept = intercept;
    master_go(bench.master, AL_OP);
    return bench;
}

TEST(the_first_heartbeat_follows_the_stop_of_every_node_that_answers)
{
    struct bench bench = return_to_two_consumers(NULL);
    rig_ctl(bench.nodes, "quirk 1 slow-sdo=10");
    for (unsigned waited = 0; !bench.frames[0x77E]; waited++) {
        assert_true(waited < PERIOD / 2);
        run(&bench, 1);
    }
    assert_int_equal(rig_get(bench.nodes, "0x6040"), SHUTDOWN);
    finish(&bench);
}

/* Node 2 has its outputs within a period, whatever befalls node 1, which stands and gets its stop later. */
static void assert_holds_up_nobody(bool (*intercept)(struct bench *, const struct can_message *))
{
    struct bench bench = return_to_two_consumers(intercept);
    assert_stands(&bench, 1, PERIOD);
    assert_string_equal(rig_ctl(bench.nodes, "get 2 0x2537"), "1080");
    assert_int_equal(node_state(&bench, 2), 0);
    assert_int_not_equal(node_state(&bench, 1), 0);
    assert_true(bench.intercepted);
    bench.intercept = NULL;
    assert_stands(&bench, 1, 10 * PERIOD);
    assert_int_equal(rig_get(bench.nodes, "0x6040"), SHUTDOWN);
    assert_int_equal(node_state(&bench, 1), 0);
    finish(&bench);
}

static bool lose_checks(struct bench *bench, const struct can_message *message)
{
    return is_sdo(message, 0x581, 0x1016) && ++bench->intercepted;
}

TEST(a_node_whose_checks_are_lost_holds_up_no_other)
{
    assert_holds_up_nobody(lose_checks);
}

static bool lose_replies_after_stop(struct bench *bench, const struct can_message *message)
{
    return is_sdo(message, 0x581, 0x6040) && get_u16(message->data + 4) == SHUTDOWN && ++bench->intercepted;
}

TEST(a_node_whose_stop_is_not_confirmed_holds_up_no_other)
{
    assert_holds_up_nobody(lose_replies_after_stop);
}

static bool lose_stops(struct bench *bench, const struct can_message *message)
{
    return message->id == 0x201 && ++bench->intercepted;
}

TEST(a_node_whose_stops_are_lost_holds_up_no_other)
{
    assert_holds_up_nobody(lose_stops);
}

static bool restart_and_stall_boot(struct bench *bench, const struct can_message *message)
{
    if (!bench->intercepted++)
        can_put(bench->nodes, "000#8201");
    return is_sdo(message, 0x581, 0x1018);
}

TEST(a_node_that_is_being_booted_holds_up_no_other)
{
    assert_holds_up_nobody(restart_and_stall_boot);
}

TEST(a_node_that_is_started_again_does_not_wait_again_for_the_first_heartbeat)
{
    struct bench bench = return_to_two_consumers(lose_stops);
    run(&bench, PERIOD / 4);
    can_put(bench.master->rig, "702#7F");
    run(&bench, PERIOD / 4 + 5);
    assert_int_equal(node_state(&bench, 2), 0);
    finish(&bench);
}

static bool lose_guard_replies(struct bench *bench, const struct can_message *message)
{
    (void)bench;
    return message->id == 0x701;
}

static bool lose_emergencies(struct bench *bench, const struct can_message *message)
{
    return message->id == 0x081 && ++bench->intercepted;
}

/* The gateway has given up a guarded node that has not missed it yet, and the master's word is 0. The node leaves
 * Operational some time after its start. Returns the longest time for which it had an old reference. */
static unsigned longest_lag_unguarded(bool (*intercept)(struct bench *, const struct can_message *))
{
    struct bench bench = start("guarded.eds@1 --set 0x6007=1", "guarded.eds@1");
    uint8_t *outputs = master_outputs(bench.master, 1);
    go(&bench);
    put_u16(outputs, SHUTDOWN);
    run(&bench, PERIOD);
    put_u16(outputs, 0);
    bench.intercept = lose_guard_replies;
    while (node_state(&bench, 1) == 0)
        run(&bench, 1);
    bench.intercept = intercept;
    unsigned longest = 0;
    for (unsigned reference = 1; reference < 6 * PERIOD; reference++) {
        put_u16(outputs + 2, (uint16_t)reference);
        run(&bench, 1);
        unsigned lag = reference - (unsigned)rig_get(bench.nodes, "0x2000");
        longest = lag > longest ? lag : longest;
    }
    assert_logged(bench.nodes, "guarding lost");
    assert_true(!intercept || bench.intercepted);
    finish(&bench);
    return longest;
}

TEST(a_node_that_misses_the_gateway_while_unguarded_is_started_again_at_its_emergency)
{
    assert_in_range(longest_lag_unguarded(NULL), 0, 10);
}

TEST(without_that_emergency_it_is_started_again_within_a_period)
{
    assert_in_range(longest_lag_unguarded(lose_emergencies), 0, PERIOD);
}

TEST(a_lost_nmt_start_is_repeated_for_a_node_that_stays_unguarded)
{
    struct bench bench = start_interrupted();
    bench.intercept = lose_first_start;
    command(&bench, 0, 0, 0x1234);
    master_go(bench.master, AL_OP);
    assert_stands(&bench, 1, PERIOD + 5);
    assert_int_equal(rig_get(bench.nodes, "0x6042"), 0x1234);
    finish(&bench);
}

static bool refuse_to_show_word(struct bench *bench, const struct can_message *message)
{
    bool is_read = is_sdo(message, 0x601, 0x6040);
    if (is_read)
        can_put(bench->master->rig, "581#8040600001000106"); /* it is write-only */
    bench->intercepted += is_read;
    if (message->id == (CAN_FLAG_REMOTE | 0x701))
        assert_int_equal(rig_get(bench->nodes, "16-00"), FC_STOP);
    return is_read;
}

TEST(a_node_whose_word_cannot_be_read_gets_the_stop_first_too)
{
    struct bench bench = start_interrupted();
    bench.intercept = refuse_to_show_word;
    return_with_stop(&bench);
    finish(&bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_lost_nmt_start_is_repeated_before_the_node_hears_its_master),
        cmocka_unit_test(a_node_that_leaves_operational_just_after_its_start_gets_the_stop_all_the_same),
        cmocka_unit_test(a_stop_that_comes_while_the_first_guard_request_is_unanswered_goes_first),
        cmocka_unit_test(a_node_that_restarts_unheard_after_its_word_was_read_gets_no_word_unsupervised),
        cmocka_unit_test(a_node_that_misses_the_heartbeat_is_started_again_at_its_emergency),
        cmocka_unit_test(the_first_heartbeat_follows_the_stop_of_every_node_that_answers),
        cmocka_unit_test(a_node_whose_checks_are_lost_holds_up_no_other),
        cmocka_unit_test(a_node_whose_stop_is_not_confirmed_holds_up_no_other),
        cmocka_unit_test(a_node_whose_stops_are_lost_holds_up_no_other),
        cmocka_unit_test(a_node_that_is_being_booted_holds_up_no_other),
        cmocka_unit_test(a_node_that_is_started_again_does_not_wait_again_for_the_first_heartbeat),
        cmocka_unit_test(a_node_that_misses_the_gateway_while_unguarded_is_started_again_at_its_emergency),
        cmocka_unit_test(without_that_emergency_it_is_started_again_within_a_period),
        cmocka_unit_test(a_lost_nmt_start_is_repeated_for_a_node_that_stays_unguarded),
        cmocka_unit_test(a_node_whose_word_cannot_be_read_gets_the_stop_first_too),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
