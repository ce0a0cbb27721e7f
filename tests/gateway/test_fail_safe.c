/* The gateway's fail-safe, case by case. */
#include <stdio.h>

#include "gateway/bench.h"

/* Three drives that run, and trip when they lose their master. */
static struct bench start_three(const char *settings)
{
    char described[200];
    snprintf(described, sizeof described, "fc302@1-3 --set 3-41=10 --set 3-42=10 %s", settings);
    struct bench bench = start(described, "fc302@1-3");
    go(&bench);
    for (size_t n = 0; n < 3; n++)
        command(&bench, n, 0x047C, 0x2000);
    run(&bench, 300);
    assert_int_equal((int)rig_speed(bench.nodes, 3), 750);
    return bench;
}

static void pull_cable(struct bench *bench, unsigned number, unsigned milliseconds)
{
    rig_ctl(bench->nodes, "link %u down", number);
    run(bench, milliseconds);
    rig_ctl(bench->nodes, "link %u up", number);
}

TEST(a_stop_that_falls_into_a_gap_arrives_within_a_period)
{
    static const unsigned gaps[] = {1, 12, 99, 180, 290, 310, 600, 10000};
    struct bench bench = start_three("");
    for (size_t i = 0; i < COUNT_OF(gaps); i++) {
        command(&bench, 2, 0x047C, 0x2000);
        run(&bench, 137);
        assert_true(rig_speed(bench.nodes, 3) > 0);
        command(&bench, 2, 0x043C, 0x2000);
        pull_cable(&bench, 3, gaps[i]);
        run(&bench, 100);
        assert_string_equal(rig_ctl(bench.nodes, "get 3 16-00"), "1084");
    }
    finish(&bench);
}

TEST(a_trip_outlasts_a_pulled_cable_bus_off_and_a_restart_of_the_gateway)
{
    struct bench bench = start_three("--set 8-04=2");
    rig_ctl(bench.nodes, "alarm 1 10 on");
    rig_ctl(bench.nodes, "alarm 1 10 off");
    run(&bench, 20000); /* it coasts */
    pull_cable(&bench, 1, 600);
    assert_stands(&bench, 1, 1500);
    can_put(bench.master->rig, "20000040#0000000000000000");
    assert_stands(&bench, 1, 500);
    can_put(bench.master->rig, "20000100#0000000000000000");
    assert_stands(&bench, 1, 500);
    rig_ctl(bench.master->rig, "power-cycle 1");
    master_scan(bench.master);
    go(&bench);
    command(&bench, 0, 0x047C, 0x2000);
    assert_stands(&bench, 1, 1500);
    command(&bench, 0, 0x04FC, 0x2000);
    run(&bench, 300);
    assert_int_equal((int)rig_speed(bench.nodes, 1), 750);
    finish(&bench);
}

TEST(drives_that_tripped_while_the_gateway_was_frozen_stay_tripped)
{
    struct bench bench = start_three("--set 8-04=5");
    rig_advance(bench.nodes, 2 * SECOND);
    sim_set_time(bench.master->rig->sim, sim_now(bench.master->rig->sim) + 2 * SECOND);
    run(&bench, 1);
    master_go(bench.master, AL_SAFEOP);
    master_go(bench.master, AL_OP);
    for (unsigned number = 1; number <= 3; number++) {
        assert_stands(&bench, number, 700);
        assert_string_equal(rig_ctl(bench.nodes, "get %u 16-90", number), "16");
        assert_int_equal(node_state(&bench, (uint8_t)number), 0);
    }
    finish(&bench);
}

TEST(a_master_that_returns_with_empty_outputs_revives_no_old_command)
{
    struct bench bench = start_three("--set 8-04=2");
    master_go(bench.master, AL_SAFEOP);
    run(&bench, 1000);
    command(&bench, 0, 0, 0);
    master_go(bench.master, AL_OP);
    assert_stands(&bench, 1, 2000);
    assert_int_equal(node_state(&bench, 1), 0);
    assert_int_equal((int)rig_speed(bench.nodes, 2), 750); /* its master still says so */
    command(&bench, 0, 0x043C, 0x2000);
    assert_stands(&bench, 1, 200);
    assert_int_equal(rig_get(bench.nodes, "16-92"), 0);
    assert_string_equal(rig_findings(bench.nodes), "");
    finish(&bench);
}

TEST(a_node_that_is_not_guarded_is_started_again_when_its_inputs_end)
{
    struct bench bench = start_three("--set 8-04=2");
    master_go(bench.master, AL_SAFEOP);
    command(&bench, 0, 0, 0);
    master_go(bench.master, AL_OP);
    run(&bench, 1000);
    can_put_message(bench.nodes, &(struct can_message){0x000, 2, {0x80, 1}});
    rig_ctl(bench.nodes, "alarm 1 14 on");
    assert_stands(&bench, 1, 500);
    assert_true(get_u16(master_inputs(bench.master, 1)) & 0x08); /* the trip */
    finish(&bench);
}

TEST(a_node_that_is_slow_to_start_hears_no_master_before_it_has_the_stop)
{
    struct bench bench = start_three("--set 8-04=2");
    master_go(bench.master, AL_SAFEOP);
    run(&bench, 1000);
    rig_ctl(bench.nodes, "quirk 1 slow-transition=900");
    command(&bench, 0, 0x043C, 0x2000);
    master_go(bench.master, AL_OP);
    assert_stands(&bench, 1, 1200);
    assert_int_equal(node_state(&bench, 1), 0);
    finish(&bench);
}

TEST(a_gateway_with_another_period_revives_no_old_command)
{
    struct bench old = start_three("--set 8-04=2");
    rig_advance(old.nodes, SECOND);
    struct bench bench = start("fc302@1-3 --set 8-04=2 --set 0x100C=200", "fc302@9");
    struct rig *unused = bench.nodes;
    bench.nodes = old.nodes;
    old.nodes = unused;
    finish(&old);
    assert_stands(&bench, 1, 2000);
    master_request(bench.master, 1, AL_SAFEOP);
    command(&bench, 0, 0x043C, 0x2000);
    master_go(bench.master, AL_OP);
    bench.cycling = true;
    assert_stands(&bench, 1, 1000);
    assert_int_equal(rig_get(bench.nodes, "0x100C"), 200);
    assert_int_equal(rig_get(bench.nodes, "16-92"), 0);
    finish(&bench);
}

static void write_node(struct bench *bench, uint16_t index, uint32_t value)
{
    uint8_t request[10] = {0, 0x20, 0x23, 0x00, 0x80, 2}, reply[MASTER_MAILBOX_MAX];
    request[2] = index == 0x1017 ? 0x2B : 0x23; /* two bytes, or four */
    put_u32(request + 6, value);
    assert_int_equal(pass_on(bench, (uint32_t)index << 16, request, sizeof request, reply), 0);
}

TEST(what_the_master_wrote_stays_and_takes_the_place_of_a_configured_value)
{
    struct bench bench = start_three("");
    write_node(&bench, 0x212F, 1000000); /* 3-03 */
    write_node(&bench, 0x2155, 20);      /* 3-41 */
    for (unsigned gap = 50; gap < 2000; gap *= 3) {
        pull_cable(&bench, 1, gap);
        run(&bench, 500);
        assert_int_equal((int)rig_speed(bench.nodes, 1), 500);
        assert_int_equal(rig_get(bench.nodes, "3-41"), 20);
    }
    rig_ctl(bench.nodes, "link 1 down"); /* so that the boot-up is not heard */
    rig_ctl(bench.nodes, "power-cycle 1");
    pull_cable(&bench, 1, 40);
    run(&bench, 500);
    assert_int_equal(rig_get(bench.nodes, "3-41"), 20);
    assert_int_equal(rig_get(bench.nodes, "3-42"), 10);
    finish(&bench);
}

TEST(whenever_the_gateway_dies_no_motor_runs_on)
{
    for (unsigned life = 3; life < 400; life *= 10) {
        struct bench bench = start("ic7@1-60 --set 1303=4", "ic7@1-60");
        master_request(bench.master, 1, AL_SAFEOP);
        for (size_t n = 0; n < 60; n++)
            put_u32(master_outputs(bench.master, 1) + 4 * n, 0x20000478);
        master_go(bench.master, AL_OP);
        bench.cycling = true;
        run(&bench, life);
        assert_true(device_is_running(sim_device(bench.nodes->sim, 1)));
        rig_advance(bench.nodes, SECOND);
        for (unsigned number = 1; number <= 60; number++)
            assert_false(device_is_running(sim_device(bench.nodes->sim, number)));
        finish(&bench);
    }
}

TEST(a_node_that_restarts_unheard_during_its_boot_is_booted_again)
{
    for (unsigned moment = 5; moment < 200; moment += 15) {
        struct bench bench = start("ic7@1 --set 1303=4", "ic7@1 --quirk slow-sdo=5");
        rig_ctl(bench.nodes, "power-cycle 1");
        run(&bench, moment);
        rig_ctl(bench.nodes, "power-cycle 1");
        rig_advance(bench.nodes, 30 * MILLISECOND);
        can_drop(bench.nodes);
        go(&bench);
        run(&bench, 1500);
        assert_int_equal(node_state(&bench, 1), 0);
        assert_int_equal(rig_get(bench.nodes, "1303"), 4);
        finish(&bench);
    }
}

TEST(a_configured_control_word_starts_nothing)
{
    struct bench bench = start("drive.eds@1 --set 0x6040=15 --set 0x2000=5", "drive.eds@1");
    assert_int_equal(rig_get(bench.nodes, "0x6040"), 0);
    assert_int_equal(rig_get(bench.nodes, "0x2000"), 5);
    finish(&bench);
}

TEST(a_drive_that_cannot_miss_its_master_is_stopped_by_its_control_word_alone)
{
    struct bench bench = start("drive.eds@1", "drive.eds@1");
    go(&bench);
    put_u32(master_outputs(bench.master, 1), 0x1234008F);
    run(&bench, 50);
    master_go(bench.master, AL_SAFEOP);
    pull_cable(&bench, 1, 1000);
    run(&bench, 200);
    assert_int_equal(rig_get(bench.nodes, "0x6040"), 0x0080);
    assert_int_equal(rig_get(bench.nodes, "0x2000"), 0x1234);
    finish(&bench);
}

TEST(a_control_word_of_32_bits_is_a_control_word)
{
    struct bench bench = start("wide.eds@1 --set 0x6040=15", "wide.eds@1");
    assert_int_equal(rig_get(bench.nodes, "0x6040"), 0);
    go(&bench);
    put_u64(master_outputs(bench.master, 1), 0x000012340001008F);
    run(&bench, 50);
    assert_int_equal(rig_get(bench.nodes, "0x6040"), 0x0001008F);
    master_go(bench.master, AL_SAFEOP);
    run(&bench, 50);
    assert_int_equal(rig_get(bench.nodes, "0x6040"), 0x0080);
    assert_int_equal(rig_get(bench.nodes, "0x607A"), 0x1234);
    finish(&bench);
}

TEST(each_node_that_would_run_on_is_named)
{
    struct bench bench = start(
        "fc302@1 sinus-h@2 ic7@3 plain.eds@4 fc302@5 ic7@6 guarded.eds@7 --set 5:8-04=2 --set 6:1303=3", "fc302@1");
    struct rig *rig = bench.master->rig;
    assert_logged(rig, "node 1 has no reaction to a lost master (8-04");
    assert_logged(rig, "node 2 has no reaction to a lost master (PRT-12");
    assert_logged(rig, "node 3 has no reaction to a lost master");
    assert_logged(rig, "node 4 cannot notice a lost master");
    assert_logged(rig, "node 7 has no reaction to a lost master (the abort connection option code");
    assert_null(strstr(rig->log.data, "warning: node 5"));
    assert_null(strstr(rig->log.data, "warning: node 6"));
    finish(&bench);
}

TEST(an_input_that_falls_into_a_gap_arrives_all_the_same)
{
    /* By its event timer; and on request, where the node has none. */
    for (int i = 0; i < 2; i++) {
        struct bench bench = start("fc302@1", "fc302@1");
        go(&bench);
        if (i)
            sdo_write(bench.nodes, 1, 0x1800, 5, 0);
        command(&bench, 0, 0x043C, 0);
        run(&bench, 300);
        rig_ctl(bench.nodes, "link 1 down");
        rig_ctl(bench.nodes, "alarm 1 14 on");
        pull_cable(&bench, 1, 70);
        run(&bench, 300);
        assert_int_equal(node_state(&bench, 1), 0);
        assert_int_equal(get_u16(master_inputs(bench.master, 1)), rig_get(bench.nodes, "0x6041"));
        assert_int_equal(bench.frames[0x181] != 0, i);
        finish(&bench);
    }
}

TEST(drives_that_ramp_leave_room_on_the_bus)
{
    struct bench bench = start("fc302@1-30 --set 8-04=2 --set 30:0x1801.3=200", "fc302@1-30");
    go(&bench);
    for (size_t n = 0; n < 30; n++)
        command(&bench, n, 0x047C, 0x4000);
    run(&bench, 2900);
    assert_true(rig_speed(bench.nodes, 30) > 1000);
    assert_string_equal(rig_findings(bench.nodes), "");
    /* 30 times 75 and 95 bits take 40.8 ms, and have a quarter of the bus. */
    assert_int_equal(rig_get(bench.nodes, "0x1801.3"), 1632);
    assert_string_equal(rig_ctl(bench.nodes, "get 30 0x1801.3"), "200");
    finish(&bench);
}

/* Another master has left it with a relay on, and has never supervised it. */
TEST(a_word_that_takes_one_bit_away_and_sets_another_starts_nothing_unsupervised)
{
    struct bench bench = start("fc302@1 --set 8-04=2", "fc302@1");
    sdo_write(bench.nodes, 1, 0x6040, 0, 0x0C3C);
    rig_ctl(bench.nodes, "quirk 1 slow-sdo=20");
    master_request(bench.master, 1, AL_SAFEOP);
    command(&bench, 0, 0x047C, 0x2000);
    master_go(bench.master, AL_OP);
    bench.cycling = true;
    for (int i = 0; i < 300; i++) {
        run(&bench, 1);
        assert_true(bench.frames[0x701] || rig_speed(bench.nodes, 1) == 0);
    }
    assert_true(rig_speed(bench.nodes, 1) > 0);
    finish(&bench);
}

TEST(whatever_else_defeats_the_invariants_is_named)
{
    struct bench bench = start("ic7@1 --set 1303=4", "ic7@1");
    struct rig *rig = bench.master->rig;
    go(&bench);
    write_node(&bench, 0x1006, 0);
    assert_null(strstr(rig->log.data, "warning"));
    can_put(rig, "77E#05");
    assert_logged(rig, "another node has the ID 126");
    write_node(&bench, 0x1017, 100);
    assert_logged(rig, "has written 1017h.0 of node 1, but the gateway keeps to its own supervision");
    master_go(bench.master, AL_SAFEOP);
    master_write(bench.master, 1, REG_WATCHDOG_TIME, 2, 0);
    go(&bench);
    assert_logged(rig, "has switched the process data watchdog off");
    finish(&bench);

    bench = start("ic7@1-9 --set 1:0x1017=10 --set 0x1800.2=1 --set 2:0x1006=1000", "ic7@1");
    rig = bench.master->rig;
    assert_logged(rig, "node 1 has a period of 10 ms, but the bus has room to repeat its outputs only every 16 ms");
    assert_logged(rig, "room for a SYNC only every 28 ms");
    finish(&bench);
}

static unsigned read_emergencies(struct bench *bench, uint64_t *senders)
{
    unsigned count = 0;
    for (uint8_t message[MASTER_MAILBOX_MAX]; mailbox_get(bench->master, 1, message); count++)
        *senders |= UINT64_C(1) << message[11];
    return count;
}

TEST(all_emergencies_arrive_or_their_loss_is_logged)
{
    struct bench bench = start("fc302@1-60 --set 8-07=1", "fc302@1-60");
    uint64_t senders = 0;
    for (unsigned number = 1; number <= 60; number++)
        rig_ctl(bench.nodes, "alarm %u 14 on", number);
    run(&bench, 1);
    assert_int_equal(read_emergencies(&bench, &senders), 60);
    assert_int_equal(senders, (UINT64_C(1) << 61) - 2);

    for (int i = 0; i < 1100; i++)
        can_put(bench.master->rig, "085#1023010000000000");
    unsigned lost = 0;
    for (const char *log = bench.master->rig->log.data; (log = strstr(log, "2310h of node 5 is lost")); log++)
        lost++;
    assert_in_range(lost, 1, 1100 - 1024);
    assert_int_equal(read_emergencies(&bench, &senders) + lost, 1100);
    finish(&bench);
}

TEST(the_gateway_earns_no_findings)
{
    struct bench bench = start("fc302@1-2 ic7@3 sinus-h@4 feca01@5 plain.eds@6 --set 8-04=2 --set 1303=4",
                               "fc302@1-2 ic7@3 sinus-h@4 feca01@5 plain.eds@6 --quirk 2:slow-transition=450 "
                               "--quirk 3:slow-transition=450");
    run(&bench, 2000);
    for (unsigned pause = 2; pause < 3000; pause *= 6) {
        go(&bench);
        command(&bench, 0, 0x047C, 0x2000);
        command(&bench, 1, 0x047C, 0x2000);
        put_u32(master_outputs(bench.master, 1) + 12, 0x20000478);
        run(&bench, 2000);
        for (uint8_t n = 1; n <= 6; n++)
            assert_int_equal(node_state(&bench, n), 0);
        master_go(bench.master, AL_SAFEOP);
        run(&bench, pause);
    }
    assert_string_equal(rig_findings(bench.nodes), "");
    finish(&bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_stop_that_falls_into_a_gap_arrives_within_a_period),
        cmocka_unit_test(a_trip_outlasts_a_pulled_cable_bus_off_and_a_restart_of_the_gateway),
        cmocka_unit_test(drives_that_tripped_while_the_gateway_was_frozen_stay_tripped),
        cmocka_unit_test(a_master_that_returns_with_empty_outputs_revives_no_old_command),
        cmocka_unit_test(a_node_that_is_not_guarded_is_started_again_when_its_inputs_end),
        cmocka_unit_test(a_node_that_is_slow_to_start_hears_no_master_before_it_has_the_stop),
        cmocka_unit_test(a_gateway_with_another_period_revives_no_old_command),
        cmocka_unit_test(what_the_master_wrote_stays_and_takes_the_place_of_a_configured_value),
        cmocka_unit_test(whenever_the_gateway_dies_no_motor_runs_on),
        cmocka_unit_test(a_node_that_restarts_unheard_during_its_boot_is_booted_again),
        cmocka_unit_test(a_configured_control_word_starts_nothing),
        cmocka_unit_test(a_drive_that_cannot_miss_its_master_is_stopped_by_its_control_word_alone),
        cmocka_unit_test(a_control_word_of_32_bits_is_a_control_word),
        cmocka_unit_test(each_node_that_would_run_on_is_named),
        cmocka_unit_test(an_input_that_falls_into_a_gap_arrives_all_the_same),
        cmocka_unit_test(drives_that_ramp_leave_room_on_the_bus),
        cmocka_unit_test(a_word_that_takes_one_bit_away_and_sets_another_starts_nothing_unsupervised),
        cmocka_unit_test(whatever_else_defeats_the_invariants_is_named),
        cmocka_unit_test(all_emergencies_arrive_or_their_loss_is_logged),
        cmocka_unit_test(the_gateway_earns_no_findings),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
