/* The gateway's image, boot, supervision and tunnel. */
#include "gateway/bench.h"

TEST(the_image_follows_the_pdos_of_the_nodes)
{
    struct bench bench = start("fc302@5 fc302@2", "fc302@5 fc302@2");
    struct master *master = bench.master;
    assert_int_equal(coe_get(master, 1, 0x1C12, 2), 0x1601);
    assert_int_equal(coe_get(master, 1, 0x1601, 3), 0x70100310);
    assert_int_equal(coe_get(master, 1, 0x1A00, 1), 0x60000110);
    assert_int_equal(coe_get(master, 1, (uint16_t)coe_get(master, 1, 0x1C13, 3), 2), 0xF1020208);
    assert_int_equal(node_state(&bench, 1), 12);
    assert_int_equal(bench.frames[0x205] + bench.frames[0x305] + bench.frames[0x705], 0);
    go(&bench);
    command(&bench, 1, 0x047C, 0x2000);
    run(&bench, 2000);
    assert_int_equal(get_uint(master_inputs(master, 1) + 6, 8), 0x000020000F070F07);
    assert_int_equal((int)rig_speed(bench.nodes, 2), 750);
    assert_in_range(bench.frames[0x302], 42, 44); /* twice a period, and for the change */
    assert_int_equal(bench.frames[0x080], 0);
    finish(&bench);
}

TEST(a_stopped_master_stops_the_drive_and_no_stale_command_restarts_it)
{
    struct bench bench = start("fc302@1 --set 8-04=2", "fc302@1");
    go(&bench);
    command(&bench, 0, 0x047C, 0x2000);
    run(&bench, 2000);
    bench.cycling = false;
    run(&bench, 101);
    memset(bench.frames, 0, sizeof bench.frames);
    run(&bench, 2000);
    assert_int_equal(master_code(bench.master, 1), 0x001B);
    assert_int_equal((int)rig_speed(bench.nodes, 1), 0);
    assert_int_equal(node_state(&bench, 1), 12);

    master_go(bench.master, AL_SAFEOP);
    master_go(bench.master, AL_OP);
    run(&bench, 50);
    assert_int_equal(bench.frames[0x301] + bench.frames[0x701], 0);
    command(&bench, 0, 0x043C, 0x2000);
    bench.cycling = true;
    for (int i = 0; i < 300; i++) {
        run(&bench, 1);
        assert_true(rig_speed(bench.nodes, 1) == 0);
    }
    assert_int_equal(node_state(&bench, 1), 0);
    finish(&bench);
}

static void leave_op_briefly(struct bench *bench)
{
    master_go(bench->master, AL_SAFEOP);
    run(bench, 2);
    master_go(bench->master, AL_OP);
}

TEST(a_short_spell_out_of_op_is_a_lost_master_too)
{
    struct bench bench = start("fc302@1 feca01@2 --set 1:8-04=5", "fc302@1 feca01@2");
    go(&bench);
    command(&bench, 0, 0x047C, 0x2000);
    run(&bench, 500);
    leave_op_briefly(&bench);
    run(&bench, 1500);
    assert_int_equal(rig_get(bench.nodes, "16-90"), 0x10); /* control word time-out */
    assert_logged(bench.nodes, "feca01@2: CAN: heartbeat lost");
    assert_int_equal(node_state(&bench, 1) + node_state(&bench, 2), 0);
    finish(&bench);
}

TEST(a_node_that_cannot_miss_its_master_loses_its_outputs)
{
    struct bench bench = start("plain.eds@1", "plain.eds@1");
    go(&bench);
    put_u16(master_outputs(bench.master, 1), 77);
    run(&bench, 50);
    assert_int_equal(rig_get(bench.nodes, "0x2000"), 77);
    assert_int_equal(node_state(&bench, 1), 0);
    master_go(bench.master, AL_SAFEOP);
    run(&bench, 100);
    assert_int_equal(rig_get(bench.nodes, "0x2000"), 0);
    assert_int_equal(node_state(&bench, 1), 12);
    finish(&bench);
}

TEST(a_synchronous_command_is_in_effect_before_the_master_is_back)
{
    struct bench bench = start("fc302@1 --set 8-04=2 --set 0x1400.2=1 --set 0x1401.2=1", "fc302@1");
    go(&bench);
    command(&bench, 0, 0x047C, 0x2000);
    run(&bench, 200);
    master_go(bench.master, AL_SAFEOP);
    run(&bench, 1500);
    command(&bench, 0, 0x043C, 0x2000);
    master_go(bench.master, AL_OP);
    for (int i = 0; i < 300; i++) {
        run(&bench, 1);
        assert_true(rig_speed(bench.nodes, 1) == 0);
    }
    assert_int_equal(rig_get(bench.nodes, "16-92"), 0);
    finish(&bench);
}

TEST(a_command_reaches_a_node_that_starts_slowly_or_was_away_for_a_moment)
{
    struct bench bench = start("fc302@1-2", "fc302@1-2 --quirk 1:slow-transition=5 --quirk 2:slow-transition=450");
    master_request(bench.master, 1, AL_SAFEOP);
    master_go(bench.master, AL_SAFEOP);
    command(&bench, 0, 0x047C, 0x2000);
    command(&bench, 1, 0x047C, 0x2000);
    go(&bench);
    assert_int_equal(node_state(&bench, 2), 12);
    run(&bench, 900);
    assert_true(rig_speed(bench.nodes, 1) > 0 && rig_speed(bench.nodes, 2) > 0);

    rig_ctl(bench.nodes, "link 1 down");
    command(&bench, 0, 0x043C, 0x2000);
    run(&bench, 100);
    rig_ctl(bench.nodes, "link 1 up");
    run(&bench, 110);
    assert_int_equal(rig_get(bench.nodes, "16-00"), 0x043C);
    finish(&bench);
}

TEST(every_rpdo_carries_the_copy_that_changed_last)
{
    struct bench bench = start("fc302@1 --set 8-10=5", "fc302@1");
    go(&bench);
    static const uint16_t words[] = {0x0006, 0x0007, 0x007F};
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        put_u16(master_outputs(bench.master, 1), words[i]);
        run(&bench, 10);
    }
    put_u16(master_outputs(bench.master, 1) + 4, 0x0400);
    run(&bench, 300);
    assert_int_equal(rig_get(bench.nodes, "0x6041"), 0x4637);
    put_u16(master_outputs(bench.master, 1) + 2, 0x0006);
    run(&bench, 10);
    leave_op_briefly(&bench);
    run(&bench, 600);
    assert_int_equal(rig_get(bench.nodes, "0x6040"), 0x0006);
    finish(&bench);
}

TEST(values_arrive_as_they_were_set)
{
    struct bench bench = start("fc302@1 --set 0-11=2 --set 3-03=3000000 --set 3-02=2000000 --set 4-13=1000",
                               "fc302@1 --quirk drop-replies=5");
    run(&bench, 6000);
    assert_int_equal(node_state(&bench, 1), 12);
    assert_int_equal(rig_get(bench.nodes, "0-11"), 2);
    assert_int_equal(rig_get(bench.nodes, "3-02"), 2000000);
    assert_int_equal(rig_get(bench.nodes, "4-13"), 1000);
    finish(&bench);
}

TEST(a_node_that_stops_on_errors_comes_back)
{
    struct bench bench = start("feca01@1 --set 0x1029.1=2", "feca01@1");
    go(&bench);
    rig_ctl(bench.nodes, "link 1 down");
    run(&bench, 400);
    assert_int_equal(node_state(&bench, 1), 2);
    assert_logged(bench.nodes, "CAN: stopped");
    rig_ctl(bench.nodes, "link 1 up");
    run(&bench, 400);
    assert_int_equal(node_state(&bench, 1), 0);
    master_go(bench.master, AL_SAFEOP);
    run(&bench, 500);
    assert_contains(rig_ctl(bench.nodes, "status"), "pre-operational");
    finish(&bench);
}

TEST(a_node_with_a_consumer_gets_heartbeats_and_sync)
{
    struct bench bench = start("feca01@1 --set 0x1800.2=1", "feca01@1");
    go(&bench);
    run(&bench, 900);
    assert_in_range(bench.frames[0x77E], 13, 14); /* three of them as the node is started */
    assert_in_range(bench.frames[0x080], 99, 100);
    assert_int_equal(rig_get(bench.nodes, "0x1800.2"), 1);
    assert_int_not_equal(get_u16(master_inputs(bench.master, 1)), 0);
    master_go(bench.master, AL_SAFEOP);
    run(&bench, 301);
    assert_logged(bench.nodes, "heartbeat lost");
    finish(&bench);
}

TEST(a_node_that_returns_is_booted_again)
{
    struct bench bench = start("fc302@1-2 --set 3-41=77", "fc302@1-2");
    go(&bench);
    rig_ctl(bench.nodes, "link 2 down");
    run(&bench, 302);
    assert_int_equal(get_uint(master_inputs(bench.master, 1) + 6, 8), 0x0200000000000000);
    rig_ctl(bench.nodes, "link 2 up");
    rig_ctl(bench.nodes, "power-cycle 1");
    run(&bench, 1500);
    assert_int_equal(get_u16(master_inputs(bench.master, 1) + 12), 0);
    assert_string_equal(rig_ctl(bench.nodes, "get 1 3-41"), "77");
    assert_string_equal(rig_ctl(bench.nodes, "get 2 3-41"), "77");

    can_put(bench.master->rig, "20000040#0000000000000000");
    assert_int_equal(node_state(&bench, 2), 11);
    can_put(bench.master->rig, "20000100#0000000000000000");
    run(&bench, 100);
    assert_int_equal(node_state(&bench, 2), 0);
    finish(&bench);
}

TEST(what_is_wrong_with_a_node_shows_in_its_state)
{
    struct bench bench =
        start("fc302@1-5 --set 3-41=77",
              "fc302@1-4 --set 1:0x1018.2=9 --quirk 2:missing-object=0x2155 --quirk 3:stuck-toggle "
              "--quirk 4:strict-mapping --quirk 4:wide-replies --quirk 4:slow-sdo --quirk 2:duplicate-replies=100");
    go(&bench);
    run(&bench, 3000);
    static const uint8_t expected[] = {5, 4, 14, 0, 2};
    assert_memory_equal(master_inputs(bench.master, 1) + 30, expected, 5);
    assert_logged(bench.master->rig, "node 1 has 9h in 1018h.2, and its description has 64h");
    assert_logged(bench.master->rig, "node 2 refuses the value for 2155h.0 with 06020000h");
    finish(&bench);
}

TEST(sdos_and_emergencies_pass_through)
{
    static const uint8_t read[10] = {0, 0x20, 0x40, 0x00, 0x80, 2};
    static const uint8_t write[] = "\0\x20\x21\0\x80\2\x0F\0\0\0conveyor number";
    struct bench bench = start("fc302@7 --set 8-07=1", "fc302@7 --quirk slow-sdo=60");
    uint8_t message[MASTER_MAILBOX_MAX];
    run(&bench, 3000);
    go(&bench);
    assert_int_equal(pass_on(&bench, 0x20250000, write, sizeof write - 1, message), 0);
    assert_string_equal(rig_ctl(bench.nodes, "get 1 0-37"), "conveyor number");
    assert_int_equal(pass_on(&bench, 0x20250000, read, sizeof read, message), 0);
    assert_memory_equal(message + 12, write + 6, 19);
    assert_int_equal(pass_on(&bench, 0x10180900, read, sizeof read, message), 0x06090011);

    rig_ctl(bench.nodes, "alarm 1 14 on");
    run(&bench, 1);
    assert_true(coe_emergency(bench.master, 1, message));
    assert_memory_equal(message, "\x40\x22\x01\x07\x01", 5);
    rig_ctl(bench.nodes, "quirk 1 drop-replies=100");
    assert_int_equal(pass_on(&bench, 0x10000000, read, sizeof read, message), 0x05040000);
    finish(&bench);
}

TEST(a_fast_master_cannot_flood_the_bus_or_starve_a_node)
{
    struct bench bench = start("fc302@1-8", "fc302@1-8");
    go(&bench);
    bench.bits = 0;
    for (uint16_t cycle = 1; cycle <= 1000; cycle++) {
        for (size_t n = 0; n < 8; n++)
            command(&bench, n, 0x043C, cycle);
        run(&bench, 1);
    }
    assert_in_range(bench.bits, 125000 * 45 / 100, 125000 * 60 / 100);
    run(&bench, 30);
    for (unsigned number = 1; number <= 8; number++) {
        assert_in_range(bench.frames[0x300 + number], 60, 80);
        assert_string_equal(rig_ctl(bench.nodes, "get %u 0x6042", number), "1000");
    }
    finish(&bench);
}

static void cycle(struct master *master, unsigned milliseconds)
{
    while (milliseconds--) {
        master_exchange(master);
        rig_advance(master->rig, MILLISECOND);
    }
}

/* The line has the gateway and an FC 302; the same model is on CAN too. Nothing carries frames for them. */
TEST(a_gateway_and_its_nodes_can_be_in_one_simulation)
{
    struct rig *rig = rig_new(ON_BOTH), *descriptions = start_nodes("fc302@5 ic7@6 --set 8-04=5 --set 3-41=10");
    struct error error;
    assert_true(sim_add_gateway(rig->sim, descriptions->sim, (struct gateway_settings){0}, &error));
    assert_false(sim_add_gateway(rig->sim, descriptions->sim, (struct gateway_settings){0}, &error));
    rig_free(descriptions);
    sim_set_device_buses(rig->sim, ON_ETHERCAT);
    assert_true(sim_add(rig->sim, "fc302@5", NULL, &error));
    sim_set_device_buses(rig->sim, ON_CAN);
    rig_launch(rig, "fc302@5 ic7@6");
    static const unsigned buses[] = {ON_ETHERCAT, ON_ETHERCAT, ON_CAN, ON_CAN};
    for (unsigned i = 0; i < COUNT_OF(buses); i++) {
        const struct device *device = sim_device(rig->sim, i + 1);
        for (enum bus bus = 0; bus < BUS_COUNT; bus++)
            assert_int_equal(device->ports[bus].ops != NULL, buses[i] == ON_BUS(bus));
    }

    struct master *master = master_attach(rig);
    master_go(master, AL_OP);
    put_uint(master_outputs(master, 1), 6, 0x2000047C0000);
    cycle(master, 500);
    assert_int_equal((int)rig_speed(rig, 3), 750);
    assert_int_equal((int)rig_speed(rig, 2), 0);
    assert_int_equal(get_uint(master_inputs(master, 1), 6), 0x20000F070F07);
    assert_contains(rig_ctl(rig, "status"), "2 of 2 nodes operational");
    assert_contains(rig_ctl(rig, "status --json"), "\"fc302@5.2\"");
    assert_true(can_take_all(rig, 0x305, NULL) && can_take_all(rig, 0x285, NULL)); /* the bus outside sees both sides */

    rig_ctl(rig, "link 4 down");
    cycle(master, 400);
    assert_int_equal(coe_get(master, 1, 0xF102, 2), 2);
    master_go(master, AL_SAFEOP);
    cycle(master, 2000);
    assert_string_equal(rig_ctl(rig, "get 3 16-90"), "16"); /* control word time-out */

    assert_contains(rig_ctl(rig, "status 3 --json"), "\"reachable\":true");
    rig_ctl(rig, "link 1 down");
    assert_contains(rig_ctl(rig, "status 3"), "unreachable: the line from the master to its gateway is cut");
    rig_ctl(rig, "power 1 off");
    assert_contains(rig_ctl(rig, "status 3"), "unreachable: its gateway has no power");
    master_free(master);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_image_follows_the_pdos_of_the_nodes),
        cmocka_unit_test(a_stopped_master_stops_the_drive_and_no_stale_command_restarts_it),
        cmocka_unit_test(a_short_spell_out_of_op_is_a_lost_master_too),
        cmocka_unit_test(a_node_that_cannot_miss_its_master_loses_its_outputs),
        cmocka_unit_test(a_synchronous_command_is_in_effect_before_the_master_is_back),
        cmocka_unit_test(a_command_reaches_a_node_that_starts_slowly_or_was_away_for_a_moment),
        cmocka_unit_test(every_rpdo_carries_the_copy_that_changed_last),
        cmocka_unit_test(values_arrive_as_they_were_set),
        cmocka_unit_test(a_node_that_stops_on_errors_comes_back),
        cmocka_unit_test(a_node_with_a_consumer_gets_heartbeats_and_sync),
        cmocka_unit_test(a_node_that_returns_is_booted_again),
        cmocka_unit_test(what_is_wrong_with_a_node_shows_in_its_state),
        cmocka_unit_test(sdos_and_emergencies_pass_through),
        cmocka_unit_test(a_fast_master_cannot_flood_the_bus_or_starve_a_node),
        cmocka_unit_test(a_gateway_and_its_nodes_can_be_in_one_simulation),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
