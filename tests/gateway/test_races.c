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

/* Node 1 holds a run command that the gateway's heartbeat would revive. OP is back with a stop for it and a new word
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
    run(&bench, 1000);
    put_u16(outputs, SHUTDOWN);
    put_u16(outputs + 4, 0x0438);
    bench.frames[0x77E] = 0;
    bench.intercept = intercept;
    master_go(bench.master, AL_OP);
    return bench;
}

static void assert_both_get_their_outputs(struct bench *bench)
{
    for (unsigned waited = 0; !bench->frames[0x77E]; waited++) {
        assert_true(waited < (bench->intercepted + 1) * PERIOD / 2);
        run(bench, 1);
    }
    assert_int_equal(rig_get(bench->nodes, "0x6040"), SHUTDOWN);
    run(bench, 10);
    assert_string_equal(rig_ctl(bench->nodes, "get 2 0x2537"), "1080");
}

static bool lose_two_checks(struct bench *bench, const struct can_message *message)
{
    return is_sdo(message, 0x581, 0x1016) && bench->intercepted < 2 && ++bench->intercepted;
}

TEST(the_first_heartbeat_waits_half_a_period_for_each_lost_check_of_a_node)
{
    struct bench bench = return_to_two_consumers(lose_two_checks);
    assert_both_get_their_outputs(&bench);
    assert_int_equal(bench.intercepted, 2);
    finish(&bench);
}

static bool lose_two_replies_after_stop(struct bench *bench, const struct can_message *message)
{
    bool shows_stop = is_sdo(message, 0x581, 0x6040) && get_u16(message->data + 4) == SHUTDOWN;
    return shows_stop && bench->intercepted < 2 && ++bench->intercepted;
}

TEST(the_first_heartbeat_waits_until_a_node_has_shown_its_stop)
{
    struct bench bench = return_to_two_consumers(lose_two_replies_after_stop);
    run(&bench, PERIOD - 1);
    assert_int_equal(bench.frames[0x77E], 0);
    assert_both_get_their_outputs(&bench);
    finish(&bench);
}

static bool lose_all_replies(struct bench *bench, const struct can_message *message)
{
    (void)bench;
    return message->id == 0x581;
}

TEST(the_first_heartbeat_waits_no_longer_than_two_seconds)
{
    struct bench bench = return_to_two_consumers(lose_all_replies);
    run(&bench, 1990);
    assert_int_equal(node_state(&bench, 2), 12);
    run(&bench, 20);
    assert_int_equal(node_state(&bench, 2), 0);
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
        cmocka_unit_test(the_first_heartbeat_waits_half_a_period_for_each_lost_check_of_a_node),
        cmocka_unit_test(the_first_heartbeat_waits_until_a_node_has_shown_its_stop),
        cmocka_unit_test(the_first_heartbeat_waits_no_longer_than_two_seconds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
