/* The rules of a plant file. */
#include <stdio.h>
#include <string.h>

#include "sim/plant/plant.h"
#include "sim/rules/rules.h"
#include "support/rig.h"

/* Both ramp at 1000 rpm/s. The rules begin in line 10. */
#define PAIR                                                                                                           \
    "[device a]\nmodel = fc302@1\nset 3-41 = 1.5s\nset 3-42 = 1.5s\n"                                                  \
    "[device b]\nmodel = fc302@2\nset 3-41 = 1.5s\nset 3-42 = 1.5s\n[rules]\n"

static bool launch(struct rig *rig, const char *file, struct error *error)
{
    struct plant *plant = plant_read("x.plant", (const uint8_t *)file, strlen(file), error);
    bool good =
        plant && plant_add(plant, rig->sim, error) && sim_start(rig->sim, error) && plant_start(plant, rig->sim, error);
    plant_free(plant);
    return good;
}

static struct rig *start(unsigned buses, const char *file)
{
    struct rig *rig = rig_new(buses);
    struct error error;
    if (!launch(rig, file, &error))
        fail_msg("%s", error.text);
    sim_use_manual_clock(rig->sim);
    sim_run(rig->sim);
    return rig;
}

static void turn(struct rig *rig, const char *device, int rpm)
{
    rig_ctl(rig, "key %s hand", device);
    rig_ctl(rig, "reference %s %d", device, rpm);
}

TEST(a_broken_rule_is_one_finding_with_its_time_and_values)
{
    struct rig *rig = start(ON_CAN, PAIR "slow = always a:speed < 300.5 rpm or b:running\n");
    turn(rig, "a", 600);
    rig_advance(rig, 300 * MILLISECOND);
    assert_null(sim_broken_rule(rig->sim));
    rig_advance(rig, 10 * SECOND);
    assert_string_equal(sim_broken_rule(rig->sim), "slow");
    assert_contains(rig_ctl(rig, "findings"), "a: rule-broken, 1x from 301 ms");
    assert_contains(rig_ctl(rig, "findings"), "(slow: at 0.301 s, a:speed is 301 rpm, b:running is 0)");
    assert_contains(rig_ctl(rig, "findings"), "[mistake]");
    turn(rig, "a", 0);
    rig_advance(rig, SECOND);
    turn(rig, "a", 600);
    rig_advance(rig, SECOND);
    assert_contains(rig_ctl(rig, "findings"), "a: rule-broken, 2x from 301 ms");
    assert_string_equal(rig_findings(rig), "rule-broken");
    rig_free(rig);
}

TEST(and_binds_tighter_than_or)
{
    for (unsigned inputs = 0; inputs < 16; inputs++) {
        struct rig *rig = start(ON_CAN, PAIR "r = never a:32 and a:33 or b:32 and b:33\n");
        for (unsigned i = 0; i < 4; i++)
            rig_ctl(rig, "input %u %u %u", 1 + i / 2, 32 + i % 2, inputs >> i & 1);
        rig_advance(rig, SECOND);
        assert_int_equal(sim_broken_rule(rig->sim) != NULL, (inputs & 3) == 3 || inputs >> 2 == 3);
        rig_free(rig);
    }
}

TEST(nothing_that_lasts_a_millisecond_is_missed)
{
    for (nanos offset = 0; offset < MILLISECOND; offset += 125 * MICROSECOND) {
        struct rig *rig = start(ON_CAN, PAIR "pulse = never a:32 == on\nplace = never b:position>=99.995 and "
                                             "b:position<=100.0051\n");
        rig_advance(rig, SECOND + offset);
        rig_ctl(rig, "input a 32 1");
        rig_advance(rig, MILLISECOND);
        rig_ctl(rig, "input a 32 0");
        /* At 600 rpm, which needs no step, the shaft takes just over a millisecond for that stretch. */
        turn(rig, "b", 600);
        rig_advance(rig, 20 * SECOND);
        assert_string_equal(rig_findings(rig), "rule-broken rule-broken");
        rig_free(rig);
    }
}

TEST(the_other_axis_stops_within_its_time_or_not)
{
    for (int rpm = 199; rpm <= 201; rpm += 2) {
        struct rig *rig = start(ON_CAN, PAIR "stop = after a:tripped within 200 ms b:speed == 0\n");
        turn(rig, "b", rpm);
        rig_advance(rig, SECOND);
        rig_ctl(rig, "alarm a 14 on");
        rig_ctl(rig, "reference b 0");
        rig_advance(rig, 100 * MILLISECOND);
        assert_true(sim_has_pending_rule(rig->sim));
        rig_advance(rig, SECOND);
        assert_false(sim_has_pending_rule(rig->sim));
        turn(rig, "b", 100); /* it only has to stop once */
        rig_advance(rig, SECOND);
        if (rpm > 200)
            assert_contains(rig_ctl(rig, "findings"), "b: rule-broken, 1x from 1200 ms");
        else
            assert_string_equal(rig_findings(rig), "");
        rig_free(rig);
    }
}

TEST(a_time_runs_out_although_the_trigger_has_gone_and_all_is_at_rest)
{
    struct rig *rig = start(ON_CAN, PAIR "r = after a:32 within 1min b:32\n");
    rig_advance(rig, SECOND);
    for (int i = 0; i < 4; i++) {
        rig_ctl(rig, "input a 32 %d", !(i % 2));
        rig_advance(rig, SECOND);
    }
    assert_in_range(sim_run(rig->sim), sim_now(rig->sim), 62 * SECOND);
    rig_advance(rig, 300 * SECOND);
    assert_contains(rig_ctl(rig, "findings"), "1x from 61000 ms");
    assert_contains(rig_ctl(rig, "findings"), "came true at 1.000 s");
    rig_free(rig);
}

TEST(the_pump_does_not_restart_until_its_button_is_pressed)
{
    for (int pressed = 0; pressed < 2; pressed++) {
        struct rig *rig =
            start(ON_CAN, PAIR "no restart = after a:tripped and a:running == 0 never a:running until a:32\n");
        turn(rig, "a", 100);
        rig_advance(rig, SECOND);
        rig_ctl(rig, "alarm a 2 on");
        rig_advance(rig, SECOND);
        rig_ctl(rig, "key a off");
        rig_ctl(rig, "alarm a 2 off");
        rig_ctl(rig, "key a reset");
        rig_ctl(rig, "input a 32 %d", pressed);
        rig_advance(rig, SECOND);
        rig_ctl(rig, "input a 32 0");
        assert_null(sim_broken_rule(rig->sim));
        turn(rig, "a", 100);
        rig_advance(rig, SECOND);
        assert_true(rig_speed(rig, 1) > 0);
        assert_string_equal(rig_findings(rig), pressed ? "" : "rule-broken");
        rig_free(rig);
    }
}

TEST(a_load_falls_when_its_brake_opens_without_torque)
{
    struct rig *rig = start(ON_CAN, "[device hoist]\nmodel = fc302\ngravity = 50\nbrake-torque = 200\n"
                                    "brake-delay = 0.1\n[rules]\nfalls = never speed < -30rpm\n");
    rig_advance(rig, SECOND);
    rig_ctl(rig, "motor 1 brake-release 1");
    rig_advance(rig, SECOND);
    /* Half the rated torque gives 1500 rpm in 0.2 s, and so 30 rpm in just over 4 ms, as there is friction. */
    assert_contains(rig_ctl(rig, "findings"), "1x from 1105 ms");
    rig_free(rig);
}

TEST(a_cable_further_up_the_line_makes_a_device_unreachable)
{
    struct rig *rig = start(ON_ETHERCAT, "[device d]\nmodel = fc302@1-4\n[rules]\nr = always 4:reachable\n");
    rig_advance(rig, SECOND);
    rig_ctl(rig, "link 2 down");
    rig_advance(rig, MILLISECOND);
    assert_contains(rig_ctl(rig, "findings"), "1x from 1000 ms");
    rig_free(rig);
}

TEST(at_rest_rules_ask_for_no_deadline)
{
    static const char *const names[] = {"fc302", "feca01", "sinus-h", "ic7"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        char file[256];
        int bare = snprintf(file, sizeof file, "[device d]\nmodel = %s\n", names[i]);
        snprintf(file + bare, sizeof file - (size_t)bare,
                 "[rules]\nr = never speed > 1 or position > 1 or 0x1001 has 1 or tripped or reachable == 0\n");
        struct rig *ruled = start(ON_ETHERCAT, file);
        file[bare] = '\0';
        struct rig *plain = start(ON_ETHERCAT, file);
        rig_advance(ruled, 36000 * SECOND + SECOND / 2);
        rig_advance(plain, 36000 * SECOND + SECOND / 2);
        assert_int_equal(sim_run(ruled->sim), sim_run(plain->sim));
        assert_null(sim_broken_rule(ruled->sim));
        rig_free(ruled);
        rig_free(plain);
    }
}

TEST(rules_change_no_frame)
{
    struct rig *rigs[] = {start(ON_CAN, PAIR), start(ON_CAN, PAIR "r = never a:16-17 > 400 and a:position > 1\n")};
    for (size_t i = 0; i < COUNT_OF(rigs); i++) {
        sim_can_receive(rigs[i]->sim, &(struct can_message){.id = 0, .length = 2, .data = {1, 0}});
        rig_advance(rigs[i], 300 * MICROSECOND);
        turn(rigs[i], "a", 900);
        rig_advance(rigs[i], 2 * SECOND);
    }
    assert_non_null(sim_broken_rule(rigs[1]->sim));
    assert_true(rigs[0]->frame_count > 10);
    assert_int_equal(rigs[0]->frame_count, rigs[1]->frame_count);
    for (struct rig_frame a, b; rig_take_frame(rigs[0], &a) && rig_take_frame(rigs[1], &b);) {
        assert_int_equal(a.at, b.at);
        assert_int_equal(a.message.id, b.message.id);
        assert_memory_equal(a.message.data, b.message.data, a.message.length);
    }
    rig_free(rigs[0]);
    rig_free(rigs[1]);
}

TEST(each_of_many_rules_on_one_device_has_its_finding)
{
    struct rig *rig = start(ON_CAN, PAIR);
    struct error error;
    char name[16];
    for (int i = 0; i <= RULES_MAX; i++) {
        snprintf(name, sizeof name, "r%d", i);
        assert_int_equal(sim_add_rule(rig->sim, name, "never a:state == pre-operational", &error), i < RULES_MAX);
    }
    assert_contains(error.text, "at most 1024 rules");
    rig_advance(rig, SECOND);
    assert_contains(rig_ctl(rig, "findings"), "(r1023: at 0.000 s, a:state is pre-operational)");
    assert_null(strstr(rig_ctl(rig, "findings"), "2x"));
    rig_free(rig);
}

TEST(a_bad_rule_names_file_line_and_cause)
{
    static const char *const cases[][2] = {
        {"never a:tripped", "begins with its name"},
        {"never a:speed >= 5", "begins with its name"},
        {"never a:speed == 5", "begins with its name"},
        {"r =", "'always', 'never' or 'after' is missing"},
        {"r = a:speed < 5", "expected 'always', 'never' or 'after', not 'a:speed'"},
        {"r = never", "a source is missing"},
        {"r = never speed > 5", "say whose 'speed' is meant, as in a:speed"},
        {"r = never c:speed > 5", "there is no device 'c'"},
        {"r = never a:sped > 5", "has no object 'sped'"},
        {"r = never a:speed", "compare it with a value"},
        {"r = never a:speed >", "a value is missing"},
        {"r = never a:speed => 5", "not '=>'"},
        {"r = never a:speed > 5 Hz", "'5 Hz' is not a number in rpm"},
        {"r = never a:speed has 5", "no bits"},
        {"r = never a:tripped == 2", "is 0 or 1"},
        {"r = never a:state == safe-op", "none of the device's bus states: booting, stopped, pre-op"},
        {"r = never a:ethercat:state == op", "a is not on the bus 'ethercat'"},
        {"r = never not a:tripped", "no 'not'"},
        {"r = never (a:tripped)", "no brackets"},
        {"r = never a:tripped && b:tripped", "not '&&'"},
        {"r = never a:tripped and", "a source is missing"},
        {"r = never \"a:tripped", "a quote is open"},
        {"r = never a:tripped within 1s b:tripped", "not 'within'"},
        {"r = after a:tripped", "'within' or 'never' is missing"},
        {"r = after a:tripped within 200 b:tripped", "'200' is not a time"},
        {"r = after a:tripped within 1s", "a source is missing"},
        {"R0 = never a:tripped", "two rules are named 'R0'"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct rig *rig = rig_new(ON_CAN);
        struct error error;
        char file[512];
        snprintf(file, sizeof file, PAIR "r0 = never b:3-41 < 1 s or b:0x1001:3\n%s\n", cases[i][0]);
        assert_false(launch(rig, file, &error));
        assert_contains(error.text, "x.plant:11: ");
        assert_contains(error.text, cases[i][1]);
        rig_free(rig);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_broken_rule_is_one_finding_with_its_time_and_values),
        cmocka_unit_test(and_binds_tighter_than_or),
        cmocka_unit_test(nothing_that_lasts_a_millisecond_is_missed),
        cmocka_unit_test(the_other_axis_stops_within_its_time_or_not),
        cmocka_unit_test(a_time_runs_out_although_the_trigger_has_gone_and_all_is_at_rest),
        cmocka_unit_test(the_pump_does_not_restart_until_its_button_is_pressed),
        cmocka_unit_test(a_load_falls_when_its_brake_opens_without_torque),
        cmocka_unit_test(a_cable_further_up_the_line_makes_a_device_unreachable),
        cmocka_unit_test(at_rest_rules_ask_for_no_deadline),
        cmocka_unit_test(rules_change_no_frame),
        cmocka_unit_test(each_of_many_rules_on_one_device_has_its_finding),
        cmocka_unit_test(a_bad_rule_names_file_line_and_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
