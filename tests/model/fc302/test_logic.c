/* The FC 302's smart logic controller. */
#include "support/fc302.h"

enum { HALF = 0x2000, RELAY_1 = 0x10 };

#define get(name) rig_get(bench.rig, (name))

static void program(struct bench *bench, const uint8_t states[][2], size_t count)
{
    for (size_t i = 0; i < count; i++) {
        bench_write(bench, PAR(13, 51), (uint8_t)(i + 1), states[i][0]);
        bench_write(bench, PAR(13, 52), (uint8_t)(i + 1), states[i][1]);
    }
    bench_write(bench, PAR(13, 0), 0, 1);
}

/* On reference, wait 2 s, go to preset 1, wait 1 s, and begin again with preset 0. */
SCENARIO(a_sequence_runs_from_start_to_stop)
{
    static const uint8_t states[][2] = {{4, 29}, {30, 11}, {1, 30}, {31, 10}};
    struct bench bench = bench_start(bus, "--set 3-10[0]=2000 --set 3-10[1]=4000 --set 13-20[0]=2000 "
                                          "--set 13-20[1]=1000");
    program(&bench, states, COUNT_OF(states));
    assert_int_equal(get("16-38"), 0);
    bench_send(&bench, 0x047C, 0, 500);
    assert_int_equal(get("16-38"), 1);
    bench_run(&bench, 2050);
    assert_int_equal(get("16-38"), 2);
    assert_rpm(bench.rig, 300);
    bench_run(&bench, 1000);
    assert_int_equal(get("16-38"), 4);
    assert_rpm(bench.rig, 600);
    bench_run(&bench, 1000);
    assert_int_equal(get("16-38"), 2);
    assert_rpm(bench.rig, 300);
    bench_send(&bench, 0x043C, 0, 0);
    assert_int_equal(get("16-38"), 0);
    bench_free(&bench);
}

TEST(a_program_runs_and_stops_the_motor_in_auto_only)
{
    static const uint8_t states[][2] = {{37, 23}, {38, 24}};
    struct bench bench = bench_start(BUS_CAN, "--set 13-01=1 --set 4-10=2");
    program(&bench, states, COUNT_OF(states));
    bench_send(&bench, 0x043C, HALF, 0);
    rig_ctl(bench.rig, "input 1 32 1");
    rig_ctl(bench.rig, "input 1 32 0");
    bench_run(&bench, 2000);
    assert_rpm(bench.rig, -750);
    rig_ctl(bench.rig, "input 1 33 1");
    bench_send(&bench, 0x047C, HALF, 2000);
    assert_rpm(bench.rig, 0);
    assert_contains(rig_ctl(bench.rig, "status"), "smart logic controller");
    rig_ctl(bench.rig, "key 1 off");
    assert_int_equal(get("16-38"), 0);
    bench_free(&bench);
}

TEST(a_warning_latches_a_relay_until_the_reset_key)
{
    static const uint8_t states[][2] = {{22, 38}, {0, 1}};
    struct bench bench = bench_start(BUS_CAN, "--set 13-01=19 --set 13-02=44 --set 13-10[0]=21 --set 13-12[0]=90000 "
                                              "--set 5-40[0]=80");
    program(&bench, states, COUNT_OF(states));
    rig_ctl(bench.rig, "warning 1 3 on");
    assert_int_equal(get("16-71"), 0);
    rig_ctl(bench.rig, "warning 1 90 on");
    rig_ctl(bench.rig, "warning 1 90 off");
    bench_run(&bench, 1000);
    assert_int_equal(get("16-71"), RELAY_1);
    rig_ctl(bench.rig, "key 1 reset");
    assert_int_equal(get("16-71"), 0);
    bench_free(&bench);
}

TEST(a_reset_key_from_before_the_program_starts_nothing)
{
    struct bench bench = bench_start(BUS_CAN, "--set 13-01=44 --set 13-02=0");
    rig_ctl(bench.rig, "key 1 reset");
    bench_run(&bench, 1000);
    rig_ctl(bench.rig, "set 1 13-00 1");
    bench_run(&bench, 10);
    assert_int_equal(get("16-38"), 0);
    rig_ctl(bench.rig, "key 1 reset");
    assert_int_equal(get("16-38"), 1);
    bench_free(&bench);
}

/* Comparator 0 is "terminal 32 is true for longer than 1 s". A rule keeps the controller in use throughout. */
TEST(a_comparator_that_is_set_up_anew_times_anew)
{
    static const char *const changes[][2] = {
        {"13-10[0] 0", "13-10[0] 134"}, {"13-10[0] 51", "13-10[0] 134"}, {"13-11[0] 0", "13-11[0] 5"}};
    struct bench bench = bench_start(BUS_CAN, "--set 13-10[0]=134 --set 13-11[0]=5 --set 13-12[0]=1000 "
                                              "--set 13-40[0]=1 --set 5-40[0]=60");
    rig_ctl(bench.rig, "input 1 32 1");
    for (size_t i = 0; i < COUNT_OF(changes); i++) {
        rig_ctl(bench.rig, "set 1 %s", changes[i][0]);
        bench_run(&bench, 5000);
        rig_ctl(bench.rig, "set 1 %s", changes[i][1]);
        bench_run(&bench, 990);
        assert_int_equal(get("16-71"), 0);
        bench_run(&bench, 20);
        assert_int_equal(get("16-71"), RELAY_1);
    }
    bench_free(&bench);
}

TEST(a_flip_flop_that_is_taken_out_of_the_program_forgets)
{
    struct bench bench = bench_start(BUS_CAN, "--set 13-15[7]=37 --set 13-40[0]=101 --set 5-40[0]=70");
    rig_ctl(bench.rig, "input 1 32 1");
    bench_run(&bench, 10);
    assert_int_equal(get("16-71"), RELAY_1);
    rig_ctl(bench.rig, "set 1 13-15[7] 0");
    rig_ctl(bench.rig, "set 1 13-15[7] 38");
    bench_run(&bench, 10);
    assert_int_equal(get("16-71"), 0);
    bench_free(&bench);
}

TEST(comparators_work_without_the_sequence_and_reach_the_status_word)
{
    struct bench bench = bench_start(BUS_CAN, "--set 13-10[0]=3 --set 13-11[0]=2 --set 13-12[0]=500000 "
                                              "--set 13-10[5]=100 --set 13-11[5]=5 --set 13-12[5]=1500 "
                                              "--set 13-10[1]=100 --set 13-11[1]=7 --set 13-12[1]=500 "
                                              "--set 8-13[13]=60 --set 8-13[14]=65 --set 8-13[15]=61");
    assert_int_equal(bench_send(&bench, 0x047C, HALF, 980) >> 13, 0);
    assert_int_equal(bench_run(&bench, 40) >> 13, 5);
    assert_int_equal(bench_run(&bench, 1460) >> 13, 1);
    assert_int_equal(bench_run(&bench, 40) >> 13, 3);
    assert_int_equal(bench_send(&bench, 0x043C, HALF, 1000) >> 13, 0);
    bench_free(&bench);
}

TEST(rules_have_their_truth_tables)
{
    /* Bit a + 2b is the result for terminals 32 = a and 33 = b. */
    static const int tables[] = {0xA, 0x8, 0xE, 0x2, 0xB, 0x4, 0xD, 0x1, 0x7};
    struct bench bench = bench_start(BUS_CAN, "--set 13-40[5]=37 --set 13-42[5]=38 --set 13-44[5]=1 --set 5-40[0]=75");
    for (int how = 0; how < (int)COUNT_OF(tables); how++) {
        bench_write(&bench, PAR(13, 41), 6, how);
        for (int inputs = 0; inputs < 4; inputs++) {
            rig_ctl(bench.rig, "input 1 32 %d", inputs & 1);
            rig_ctl(bench.rig, "input 1 33 %d", inputs >> 1);
            assert_int_equal(get("16-71") != 0, tables[how] >> inputs & 1);
        }
    }
    bench_write(&bench, PAR(13, 43), 6, 5); /* NOT (NOT a OR NOT b) AND true */
    assert_int_equal(get("16-71"), RELAY_1);
    bench_free(&bench);
}

TEST(a_flip_flop_holds_until_it_is_reset_and_13_03_clears_the_program)
{
    struct bench bench =
        bench_start(BUS_CAN, "--set 13-15[7]=37 --set 13-16[7]=38 --set 13-40[0]=101 --set 5-40[0]=70");
    static const struct {
        const char *command;
        int relays;
    } steps[] = {{"input 1 32 1", RELAY_1}, {"input 1 32 0", RELAY_1}, {"input 1 33 1", 0},
                 {"input 1 32 1", 0},       {"input 1 33 0", RELAY_1}, {"set 1 13-03 1", 0}};
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        rig_ctl(bench.rig, "%s", steps[i].command);
        bench_run(&bench, 1);
        assert_int_equal(get("16-71"), steps[i].relays);
    }
    assert_int_equal(get("13-15[7]"), 0);
    bench_free(&bench);
}

TEST(a_program_that_waits_has_no_deadline)
{
    static const uint8_t states[][2] = {{1, 29}, {30, 38}, {37, 32}};
    struct bench bench = bench_start(BUS_CAN, "--set 13-01=1 --set 13-20[0]=500 --set 5-40[0]=80 --set 5-41[0]=20 "
                                              "--set 6-16=100");
    program(&bench, states, COUNT_OF(states));
    rig_ctl(bench.rig, "input 1 53 5");
    bench_run(&bench, 5000);
    assert_int_equal(get("16-71"), RELAY_1);
    assert_int_equal(sim_device(bench.rig->sim, 1)->deadline, NEVER);
    bench_free(&bench);
}

/* Whatever is programmed, time passes, and the state and the outputs stay within their ranges. */
TEST(any_program_and_any_terminal_settings_are_safe)
{
    static const char *const inputs[] = {"18", "19", "32", "33", "53", "54", "s201", "pulse33"};
    struct bench bench = bench_start(BUS_CAN, "--set 0-10=9 --set 0-11=9 --set 13-00=1 --set 13-01=1 --set 13-02=0");
    const struct dictionary *dictionary = sim_device(bench.rig->sim, 1)->values.dictionary;
    uint64_t seed = 1;
    unsigned taken = 0;
    while (taken < 2000) {
        const struct od_entry *entry = &dictionary->entries[rig_random(&seed) % dictionary->entry_count];
        unsigned group = (entry->index - 0x2000U) / 100;
        bool wanted = group == 5 || group == 6 || (group == 13 && entry->index >= PAR(13, 10));
        if (!wanted || !(entry->object->buses & ON_CAN))
            continue;
        int64_t value = entry->choice_count ? entry->choices[rig_random(&seed) % entry->choice_count].value
                                            : rig_random(&seed) % 100;
        taken += !bench_try_write(&bench, entry->index, entry->sub, value);
        rig_ctl(bench.rig, "input 1 %s %u", inputs[rig_random(&seed) % COUNT_OF(inputs)], rig_random(&seed) % 2);
        bench_send(&bench, taken % 50 ? 0x047C : 0x04BC, HALF, 5);
        assert_in_range(get("16-38"), 1, 20);
        assert_in_range(get("16-65"), 0, 20000);
    }
    bench_free(&bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_BUS(a_sequence_runs_from_start_to_stop),
        cmocka_unit_test(a_program_runs_and_stops_the_motor_in_auto_only),
        cmocka_unit_test(a_warning_latches_a_relay_until_the_reset_key),
        cmocka_unit_test(a_reset_key_from_before_the_program_starts_nothing),
        cmocka_unit_test(a_comparator_that_is_set_up_anew_times_anew),
        cmocka_unit_test(a_flip_flop_that_is_taken_out_of_the_program_forgets),
        cmocka_unit_test(comparators_work_without_the_sequence_and_reach_the_status_word),
        cmocka_unit_test(rules_have_their_truth_tables),
        cmocka_unit_test(a_flip_flop_holds_until_it_is_reset_and_13_03_clears_the_program),
        cmocka_unit_test(a_program_that_waits_has_no_deadline),
        cmocka_unit_test(any_program_and_any_terminal_settings_are_safe),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
