/* The scope's commands, and recordings as CSV. */
#include <jansson.h>
#include <stdio.h>
#include <string.h>

#include "sim/scope/csv.h"
#include "sim/scope/scope.h"
#include "support/rig.h"

/* Both ramp at 1000 rpm/s. */
static struct rig *pair(void)
{
    return rig_start(ON_CAN, "fc302@1-2 --set 3-41=1.5s --set 3-42=1.5s");
}

static void turn(struct rig *rig, int rpm)
{
    rig_ctl(rig, "key 1 hand");
    rig_ctl(rig, "reference 1 %d", rpm);
}

static void pulse(struct rig *rig)
{
    rig_ctl(rig, "input 2 32 1");
    rig_ctl(rig, "advance 1");
    rig_ctl(rig, "input 2 32 0");
}

TEST(a_long_advance_is_recorded_as_it_was)
{
    struct rig *rig = pair();
    rig_ctl(rig, "record add 1:speed fc302@2:32 1:16-17");
    rig_ctl(rig, "advance 60s");
    turn(rig, 3);
    pulse(rig);
    rig_ctl(rig, "advance 20s");
    assert_string_equal(rig_ctl(rig, "samples 1:speed"), "0 0\n60000 0\n60001 1\n60002 2\n60003 3\n80000 3");
    assert_string_equal(rig_ctl(rig, "samples 2:32 --json"),
                        "{\"points\":[[0,0],[59999,0],[60000,1],[60001,0],[80000,0]],\"next_ms\":null}");
    assert_string_equal(rig_ctl(rig, "samples 1:16-17 60001 60002"), "60001 1\n60002 2");
    assert_string_equal(rig_ctl(rig, "samples 1:speed 10s 20s"), "0 0\n60000 0");
    assert_contains(rig_ctl(rig, "record --json"), "\"to_ms\":80000.0");
    rig_free(rig);
}

/* Fetches all pages, and returns the number of points. */
static size_t fetch(struct rig *rig, const char *signal, int step, double points[][2], size_t room)
{
    size_t count = 0;
    for (double from = 0; from >= 0;) {
        json_t *json = json_loads(rig_ctl(rig, "samples %s %.0f 1h %d --json", signal, from, step), 0, NULL);
        json_t *list = json_object_get(json, "points"), *next = json_object_get(json, "next_ms");
        assert_in_range(json_array_size(list), 1, 1003);
        for (size_t i = 0; i < json_array_size(list); i++, count++) {
            assert_true(count < room);
            for (size_t j = 0; j < 2; j++)
                points[count][j] = json_number_value(json_array_get(json_array_get(list, i), j));
        }
        from = json_is_null(next) ? -1 : json_number_value(next);
        json_decref(json);
    }
    return count;
}

TEST(pages_give_each_sample_of_a_steady_motion_once)
{
    static double points[2500][2];
    struct rig *rig = pair();
    rig_ctl(rig, "record add 1:position");
    turn(rig, 600);
    rig_ctl(rig, "advance 2500");
    assert_int_equal(fetch(rig, "1:position", 0, points, COUNT_OF(points)), 2500);
    for (size_t i = 0; i < COUNT_OF(points); i++) {
        double t = (double)i / 1000, expected = t < 0.6 ? 1000.0 / 60 * t * t / 2 : 3 + 10 * (t - 0.6);
        assert_int_equal(points[i][0], i);
        assert_float_equal((float)points[i][1], (float)expected, 1e-5F);
    }
    rig_free(rig);
}

TEST(a_reduced_range_keeps_a_peak_of_one_millisecond)
{
    struct rig *rig = pair();
    rig_ctl(rig, "record add 2:53");
    for (int i = 0; i < 1000; i++) {
        rig_ctl(rig, "input 2 53 %d", i == 333 ? 9 : i == 111 ? 1 : 4 + i % 2);
        rig_ctl(rig, "advance 1");
    }
    assert_string_equal(rig_ctl(rig, "samples 2:53 0 1000 500"), "0 4\n111 1\n333 9\n499 5\n500 4\n501 5\n999 5");
    rig_free(rig);
}

TEST(the_oldest_points_make_room)
{
    struct rig *rig = pair();
    rig_ctl(rig, "record add 1:position 1:running");
    turn(rig, 600);
    rig_ctl(rig, "advance %d", SCOPE_POINTS_MAX + 1000);
    assert_string_equal(rig_ctl(rig, "record"),
                        "fc302@1:position: 131072 points from 1000 ms\nfc302@1:running: 1 points from 0 ms");
    assert_string_equal(rig_ctl(rig, "samples 1:position 0 1001"), "1000 7\n1001 7.01");
    rig_free(rig);
}

TEST(a_period_may_change_on_the_way)
{
    struct rig *rig = pair();
    rig_ctl(rig, "record add 1:speed");
    rig_ctl(rig, "advance 150");
    rig_ctl(rig, "record period 100ms");
    turn(rig, 200);
    rig_ctl(rig, "advance 1s");
    assert_string_equal(rig_ctl(rig, "samples 1:speed"), "0 0\n149 0\n200 50\n300 150\n400 200\n1100 200");
    rig_free(rig);
}

TEST(a_shorter_period_puts_no_step_into_a_ramp)
{
    struct rig *rig = pair();
    rig_ctl(rig, "record period 100ms");
    rig_ctl(rig, "record add 1:speed");
    turn(rig, 900);
    rig_ctl(rig, "advance 150");
    rig_ctl(rig, "record period 10ms");
    rig_ctl(rig, "record period 1ms");
    assert_string_equal(rig_ctl(rig, "samples 1:speed"), "0 0\n100 100");
    rig_ctl(rig, "advance 2");
    assert_string_equal(rig_ctl(rig, "samples 1:speed"), "0 0\n100 100\n150 150\n151 151");
    rig_free(rig);
}

TEST(every_state_has_its_name)
{
    struct rig *rig = pair();
    rig_ctl(rig, "record add 1:state");
    rig_ctl(rig, "power 1 off");
    rig_ctl(rig, "advance 1");
    assert_string_equal(rig_ctl(rig, "samples 1:state"), "0 -1");
    assert_contains(rig_ctl(rig, "record --json"), "\"names\":{\"-1\":\"off\",\"0\":\"booting\",");
    assert_contains(rig_ctl(rig, "record --json"), "\"6\":\"operational\"}");
    rig_free(rig);
}

TEST(marks_tell_states_faults_and_findings)
{
    struct rig *rig = pair();
    rig_ctl(rig, "record add 1:main");
    rig_ctl(rig, "advance 10");
    sim_can_receive(rig->sim, &(struct can_message){.id = 0, .length = 2, .data = {1, 0}});
    rig_ctl(rig, "advance 10");
    rig_ctl(rig, "alarm 1 14 on");
    rig_ctl(rig, "advance 10");
    rig_ctl(rig, "link 1 down");
    sim_can_receive(rig->sim, &(struct can_message){.id = 0x302, .length = 1});
    rig_ctl(rig, "advance 10");
    assert_string_equal(rig_ctl(rig, "marks 0 19"), "10 state fc302@1: CAN: operational");
    assert_contains(rig_ctl(rig, "marks 20 20"), "20 fault fc302@1: alarm: ");
    assert_contains(rig_ctl(rig, "marks 30"), "30 finding fc302@2: pdo-length: ");
    assert_contains(rig_ctl(rig, "marks --json"),
                    "{\"at_ms\":30.0,\"kind\":\"fault\",\"device\":\"fc302@1\",\"text\":\"not reachable\"}");
    rig_ctl(rig, "record clear");
    assert_string_equal(rig_ctl(rig, "marks"), "");
    assert_false(sim_is_sampling(rig->sim));
    rig_free(rig);
}

TEST(each_alarm_is_marked_when_it_comes_and_goes)
{
    static const char *const steps[] = {"12 on", "13 on", "12 off", "13 off"};
    struct rig *rig = pair();
    rig_ctl(rig, "record add 1:speed");
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        rig_ctl(rig, "advance 10");
        rig_ctl(rig, "warning 1 %s", steps[i]);
    }
    rig_ctl(rig, "advance 10");
    assert_string_equal(rig_ctl(rig, "marks"), "10 fault fc302@1: warning: Torque limit\n"
                                               "20 fault fc302@1: warning: Over current\n"
                                               "30 state fc302@1: warning: Torque limit: cleared\n"
                                               "40 state fc302@1: warning: Over current: cleared");
    rig_free(rig);
}

TEST(trends_make_room_and_chosen_signals_stay)
{
    struct rig *rig = rig_start(ON_CAN, "fc302@1-6");
    rig_ctl(rig, "record trend 1:speed 1:torque 2:speed 3:speed");
    rig_ctl(rig, "record add 1:speed");
    rig_ctl(rig, "record trend 1:speed 1:torque");
    rig_ctl(rig, "record trend 4:main 5:speed 6:speed");
    assert_contains(rig_ctl_fails(rig, "samples 2:speed"), "not being recorded");
    rig_ctl(rig, "samples 1:torque");
    rig_ctl(rig, "samples 3:speed");

    rig_ctl(rig, "record add 1:main 2:main 3:main 5:main");
    assert_null(strstr(rig_ctl(rig, "record --json"), "\"trend\":true"));
    assert_contains(rig_ctl_fails(rig, "record trend 6:speed"), "at most 32 signals");
    assert_contains(rig_ctl(rig, "record trend 1:speed --json"), "\"heading\":\"fc302@1:speed\",\"trend\":false");
    rig_free(rig);
}

TEST(a_signal_outlasts_its_source)
{
    struct rig *rig = rig_start(ON_CAN, "feca01@1");
    rig_ctl(rig, "record add 1:following-error");
    rig_ctl(rig, "advance 1");
    rig_ctl(rig, "set 1 51.02 1");
    rig_ctl(rig, "store 1");
    rig_ctl(rig, "power-cycle 1");
    assert_contains(rig_ctl_fails(rig, "record add 1:following-error"), "no object");
    assert_string_equal(rig_ctl(rig, "samples feca01@1:following-error"), "0 0");
    rig_ctl(rig, "record remove feca01@1:following-error");
    rig_free(rig);
}

TEST(a_refused_choice_changes_nothing)
{
    struct rig *rig = rig_start(ON_CAN, "fc302@1-5");
    struct error error;
    rig_ctl(rig, "record add 1:speed 2:speed 1:SPEED 3:speed");
    assert_contains(rig_ctl_fails(rig, "record add 1:torque 1:sped"), "no object 'sped'");
    assert_contains(rig_ctl_fails(rig, "record add 1:main 2:main 3:main 4:main 5:main"), "at most 32 signals");
    assert_contains(rig_ctl_fails(rig, "record remove 1:speed 1:torque"), "fc302@1:torque is not being recorded");
    assert_contains(rig_ctl_fails(rig, "record period 0.5"), "whole milliseconds");
    assert_contains(rig_ctl_fails(rig, "record start"), "usage");
    assert_contains(rig_ctl_fails(rig, "samples 1:speed soon"), "not a time");
    assert_string_equal(rig_ctl(rig, "samples 1:speed --json"), "{\"points\":[],\"next_ms\":null}");
    assert_true(sim_schedule(rig->sim, SECOND, "record add 4:speed", &error));
    rig_ctl(rig, "record remove 2:speed");
    rig_ctl(rig, "advance 2s");
    assert_string_equal(rig_ctl(rig, "record"), "fc302@1:speed: 1 points from 0 ms\nfc302@3:speed: 1 points from 0 ms\n"
                                                "fc302@4:speed: 1 points from 1000 ms");
    assert_contains(rig_ctl(rig, "sources 1"), "fc302@1:state = pre-operational\n");
    assert_contains(rig_ctl(rig, "sources 1 --json"), "{\"name\":\"fc302@1:speed\",\"title\":null,\"unit\":\"rpm\"}");
    rig_free(rig);
}

static void collect(void *context, const char *data, size_t size)
{
    text_append(context, data, size);
}

TEST(a_csv_file_has_a_row_for_each_change_and_one_before_it)
{
    struct rig *rig = pair();
    struct error error;
    struct text file = {0};
    struct csv *csv = csv_new(rig->sim, MILLISECOND, &error);
    assert_true(csv_add(csv, "1:speed", &error) && csv_add(csv, "2:32", &error) && csv_add(csv, "2:3-41", &error));
    assert_true(csv_start(csv, collect, &file, &error));
    rig_ctl(rig, "advance 1s");
    turn(rig, 2);
    rig_ctl(rig, "advance 1s");
    pulse(rig);
    rig_ctl(rig, "advance 999");
    sim_sample_now(rig->sim);
    csv_free(csv);
    assert_string_equal(text_string(&file), "time,fc302@1:speed,fc302@2:32,fc302@2:3-41\n0.000,0,0,150\n1.000,0,0,150\n"
                                            "1.001,1,0,150\n1.002,2,0,150\n1.999,2,0,150\n2.000,2,1,150\n"
                                            "2.001,2,0,150\n3.000,2,0,150\n");
    text_free(&file);
    rig_free(rig);
}

TEST(a_name_in_a_csv_file_stays_text)
{
    static const char eds[] = "[1000]\nParameterName=Type\nDataType=7\nAccessType=ro\n"
                              "[2000]\nParameterName=a,\"b\";=1+1\nDataType=5\nAccessType=rw\n";
    struct rig *rig = rig_new(ON_CAN);
    struct error error;
    struct text file = {0};
    rig_put_file(rig, "x.eds", eds, strlen(eds));
    assert_true(sim_add(rig->sim, "x.eds@1", "@SUM", &error));
    rig_launch(rig, "");
    struct csv *csv = csv_new(rig->sim, MILLISECOND, &error);
    assert_true(csv_add(csv, "state", &error) && csv_add(csv, "a,\"b\";=1+1", &error));
    assert_true(csv_start(csv, collect, &file, &error));
    csv_free(csv);
    assert_string_equal(text_string(&file), "time,'@SUM:state,\"'@SUM:a,\"\"b\"\";'=1+1\"\n");
    text_free(&file);
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_long_advance_is_recorded_as_it_was),
        cmocka_unit_test(pages_give_each_sample_of_a_steady_motion_once),
        cmocka_unit_test(a_reduced_range_keeps_a_peak_of_one_millisecond),
        cmocka_unit_test(the_oldest_points_make_room),
        cmocka_unit_test(a_period_may_change_on_the_way),
        cmocka_unit_test(a_shorter_period_puts_no_step_into_a_ramp),
        cmocka_unit_test(every_state_has_its_name),
        cmocka_unit_test(marks_tell_states_faults_and_findings),
        cmocka_unit_test(each_alarm_is_marked_when_it_comes_and_goes),
        cmocka_unit_test(trends_make_room_and_chosen_signals_stay),
        cmocka_unit_test(a_signal_outlasts_its_source),
        cmocka_unit_test(a_refused_choice_changes_nothing),
        cmocka_unit_test(a_csv_file_has_a_row_for_each_change_and_one_before_it),
        cmocka_unit_test(a_name_in_a_csv_file_stays_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
