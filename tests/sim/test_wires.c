/* Wires between devices. */
#include <math.h>
#include <string.h>

#include "sim/plant/plant.h"
#include "sim/wires/wire.h"
#include "support/rig.h"

#define assert_near(actual, expected, tolerance)                                                                       \
    assert_float_equal((float)(actual), (float)(expected), (float)(tolerance))

static double terminal(struct rig *rig, unsigned number, const char *id)
{
    struct error error;
    struct call call = {.sim = rig->sim, .device = sim_device(rig->sim, number), .error = &error};
    struct pin pin;
    call.model = sim_model(rig->sim, call.device);
    call.axis = call.device->axes[0];
    assert_true(pin_find(&call, id, &pin));
    return pin_read(&pin);
}

/* Drive 1 ramps at 1000 rpm/s. */
static struct rig *pair(void)
{
    struct rig *rig = rig_start(ON_CAN, "fc302@1-2 --set 3-41=1.5s --set 3-42=1.5s");
    rig_advance(rig, SECOND);
    return rig;
}

static void turn(struct rig *rig, int rpm)
{
    rig_ctl(rig, "key 1 hand");
    rig_ctl(rig, "reference 1 %d", rpm);
}

TEST(gain_and_offset_scale_and_an_input_saturates)
{
    struct rig *rig = pair();
    rig_ctl(rig, "wire 2 54 1:speed gain=0.01 offset=2");
    assert_near(terminal(rig, 2, "54"), 2, 0);
    turn(rig, 1200);
    rig_advance(rig, 300 * MILLISECOND);
    assert_near(terminal(rig, 2, "54"), 5, 1e-6);
    rig_advance(rig, SECOND);
    assert_near(terminal(rig, 2, "54"), 10, 0);
    assert_string_equal(rig_ctl(rig, "wires"), "fc302@2:54 = 10, from fc302@1:speed gain=0.01 offset=2");
    assert_string_equal(
        rig_ctl(rig, "wires --json"),
        "{\"wires\":[{\"input\":\"fc302@2:54\",\"source\":\"fc302@1:speed\",\"lag_ms\":0.0,"
        "\"threshold\":null,\"gain\":0.01,\"offset\":2.0,\"value\":10.0,\"options\":\"gain=0.01 offset=2\"}]}");
    rig_free(rig);
}

TEST(a_lag_follows_a_step_as_an_exponential)
{
    static const double lags[] = {0.005, 0.5, 60};
    for (size_t i = 0; i < COUNT_OF(lags); i++) {
        struct rig *rig = pair();
        rig_ctl(rig, "wire 2 53 1:53 lag=%gs", lags[i]);
        rig_ctl(rig, "input 1 53 8");
        rig_advance(rig, MILLISECOND); /* until the first sample */
        for (int n = 1; n <= 3; n++) {
            rig_advance(rig, (nanos)llround(lags[i] * 1e9));
            assert_near(terminal(rig, 2, "53"), 8 * (1 - exp(-n)), 0.004);
        }
        rig_advance(rig, (nanos)llround(12 * lags[i] * 1e9));
        assert_true(terminal(rig, 2, "53") == 8);
        rig_free(rig);
    }
}

TEST(a_threshold_switches_at_a_steady_speed_and_can_be_inverted)
{
    struct rig *rig = pair();
    turn(rig, 60); /* 0.03 revolutions behind a shaft that had that speed at once */
    rig_ctl(rig, "wire 2 18 1:position threshold=7.5005");
    rig_ctl(rig, "wire 2 27 1:positive-switch gain=-1 offset=1");
    rig_ctl(rig, "motor 1 positive-limit 20.0005");
    rig_advance(rig, 7530 * MILLISECOND);
    assert_true(terminal(rig, 2, "18") == 0);
    rig_advance(rig, MILLISECOND);
    assert_true(terminal(rig, 2, "18") == 1);
    rig_advance(rig, 12499 * MILLISECOND);
    assert_true(terminal(rig, 2, "27") == 1);
    rig_advance(rig, MILLISECOND);
    assert_true(terminal(rig, 2, "27") == 0);
    rig_free(rig);
}

TEST(objects_and_properties_are_both_ends)
{
    struct rig *rig = pair();
    rig_ctl(rig, "wire 2 3-10[0] 1:16-17 gain=20");
    rig_ctl(rig, "wire 1 load speed gain=0.1");
    rig_ctl(rig, "wire 2 54 1:load gain=0.1");
    turn(rig, 300);
    rig_advance(rig, SECOND);
    assert_string_equal(rig_ctl(rig, "get 2 3-10[0]"), "6000");
    assert_string_equal(rig_ctl(rig, "motor 1 load"), "30");
    assert_near(terminal(rig, 2, "54"), 3, 1e-6);

    turn(rig, 600);
    rig_advance(rig, SECOND);
    assert_string_equal(rig_ctl(rig, "get 2 3-10[0]"), "10000"); /* its highest */
    rig_ctl(rig, "power-cycle 2");
    rig_advance(rig, MILLISECOND);
    assert_string_equal(rig_ctl(rig, "get 2 3-10[0]"), "10000");
    rig_free(rig);
}

TEST(every_property_is_read_singly_and_is_both_ends_of_a_wire)
{
    for (const struct machine_property_info *p = machine_properties; p < machine_properties + MACHINE_PROPERTY_COUNT;
         p++) {
        struct rig *rig = pair();
        rig_ctl(rig, "wire 2 %s 1:%s gain=0.5", p->name, p->name);
        rig_ctl(rig, "motor 1 %s 0.75", p->name);
        rig_advance(rig, MILLISECOND);
        assert_string_equal(rig_ctl(rig, "motor 1 %s", p->name), "0.75");
        assert_string_equal(rig_ctl(rig, "motor 2 %s", p->name), "0.375");
        assert_contains(rig_ctl_fails(rig, "motor 2 %s 1", p->name), "wire");
        rig_free(rig);
    }
}

TEST(the_position_is_where_the_shaft_has_turned_to_unless_a_wire_holds_it)
{
    struct rig *rig = pair();
    rig_ctl(rig, "wire 2 position 1:position gain=2");
    turn(rig, 60); /* 0.03 revolutions behind a shaft that had that speed at once */
    rig_advance(rig, 5 * SECOND);
    assert_near(strtod(rig_ctl(rig, "motor 1 position"), NULL), 4.97, 1e-6);
    assert_near(strtod(rig_ctl(rig, "motor 2 position"), NULL), 9.94, 1e-6);

    rig_ctl(rig, "wire 1 position 53 offset=3");
    rig_advance(rig, 500 * MILLISECOND);
    assert_string_equal(rig_ctl(rig, "motor 1 position"), "3");
    rig_ctl(rig, "wire 1 position off");
    rig_advance(rig, SECOND);
    assert_near(strtod(rig_ctl(rig, "motor 1 position"), NULL), 4, 1e-6);
    rig_free(rig);
}

TEST(a_refusal_is_logged_once)
{
    struct rig *rig = pair();
    rig_ctl(rig, "wire 2 8-04 1:speed threshold=100 gain=200");
    turn(rig, 300);
    rig_advance(rig, SECOND);
    const char *first = strstr(text_string(&rig->log), "the wire to fc302@2:8-04 cannot set 200");
    assert_non_null(first);
    assert_null(strstr(first + 1, "the wire to"));
    assert_string_equal(rig_ctl(rig, "get 2 8-04"), "0");
    rig_free(rig);
}

static unsigned deadlines_in(struct rig *rig, nanos time)
{
    nanos until = sim_now(rig->sim) + time;
    unsigned count = 0;
    for (nanos next = sim_run(rig->sim); next <= until; count++)
        next = sim_advance(rig->sim, next);
    return count;
}

TEST(wires_at_rest_add_no_deadline)
{
    struct rig *bare = pair(), *wired = pair();
    rig_ctl(wired, "wire 2 54 1:speed gain=0.001 lag=100ms");
    rig_ctl(wired, "wire 1 19 2:18");
    rig_ctl(wired, "wire 2 33 1:home-switch");
    rig_advance(bare, 100 * SECOND);
    rig_advance(wired, 100 * SECOND);
    /* Each step of a device is followed by one look at its wires. */
    unsigned own = deadlines_in(bare, 600 * SECOND);
    assert_in_range(deadlines_in(wired, 600 * SECOND), own, 2 * own);
    assert_in_range(own, 0, 600);
    rig_free(bare);
    rig_free(wired);
}

TEST(a_loop_of_wires_takes_a_millisecond_for_each)
{
    struct rig *rig = pair();
    rig_ctl(rig, "wire 1 32 2:32");
    rig_ctl(rig, "wire 2 32 1:32 gain=-1 offset=1");
    static const int expected[][2] = {{1, 1}, {1, 0}, {0, 0}, {0, 1}};
    for (size_t i = 0; i < 12; i++) {
        rig_advance(rig, MILLISECOND);
        assert_int_equal((int)terminal(rig, 1, "32"), expected[i % 4][0]);
        assert_int_equal((int)terminal(rig, 2, "32"), expected[i % 4][1]);
    }
    rig_free(rig);
}

TEST(the_outcome_depends_neither_on_the_steps_of_the_clock_nor_on_the_order)
{
    static const char *const wires[] = {"wire 2 53 1:speed gain=0.005 lag=300ms", "wire 1 load 2:53 gain=10 lag=50ms",
                                        "wire 2 54 1:torque gain=0.05 lag=2s"};
    double outcomes[3];
    uint64_t seed = 7;
    for (size_t run = 0; run < COUNT_OF(outcomes); run++) {
        struct rig *rig = pair();
        for (size_t i = 0; i < COUNT_OF(wires); i++)
            rig_ctl(rig, "%s", wires[(i + run) % COUNT_OF(wires)]);
        turn(rig, 1000);
        rig_advance(rig, 0);
        for (nanos left = 2500 * MILLISECOND, step; left; left -= step) {
            step = run ? earlier(left, rig_random(&seed) % (run * 3 * MILLISECOND)) : left;
            rig_advance(rig, step);
        }
        outcomes[run] = terminal(rig, 2, "54");
        rig_free(rig);
    }
    assert_true(outcomes[0] > 1 && outcomes[0] < 3);
    assert_near(outcomes[1], outcomes[0], 1e-3);
    assert_true(outcomes[1] == outcomes[2] && outcomes[1] == outcomes[0]);
}

TEST(a_wired_input_is_not_set_by_hand_until_the_wire_is_off)
{
    struct rig *rig = pair();
    rig_ctl(rig, "wire 1 18 2:19");
    rig_ctl(rig, "wire 1 18 2:27");
    rig_ctl(rig, "wire 1 load 2:53");
    rig_ctl(rig, "wire 1 3-10[1] 2:53");
    assert_contains(rig_ctl_fails(rig, "input 1 18 0"), "is wired to fc302@2:27");
    assert_contains(rig_ctl_fails(rig, "load 1 5"), "is wired");
    assert_contains(rig_ctl_fails(rig, "set 1 3-10[1] 5"), "is wired");
    rig_ctl(rig, "input 2 18 0");
    rig_ctl(rig, "wire 1 18 off");
    assert_true(terminal(rig, 1, "18") == 1);
    rig_ctl(rig, "input 1 18 0");
    rig_advance(rig, SECOND);
    assert_true(terminal(rig, 1, "18") == 0);
    rig_free(rig);
}

TEST(a_window_is_on_between_its_ends)
{
    static const double cases[][2] = {{-1.6, 0}, {-1.5, 1}, {0, 1}, {2, 1}, {2.1, 0}};
    struct rig *rig = pair();
    rig_ctl(rig, "wire 2 18 1:position window=-1.5..2");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        rig_ctl(rig, "motor 1 position %g", cases[i][0]);
        rig_advance(rig, MILLISECOND);
        assert_true(terminal(rig, 2, "18") == cases[i][1]);
    }
    assert_string_equal(rig_ctl(rig, "wires"), "fc302@2:18 = 0, from fc302@1:position window=-1.5..2");
    assert_contains(rig_ctl(rig, "wires --json"), "\"window\":[-1.5,2.0]");
    rig_free(rig);
}

TEST(single_bits_are_both_ends_and_leave_the_other_bits_alone)
{
    struct rig *rig = pair();
    rig_ctl(rig, "set 2 3-10[0] 256");
    rig_ctl(rig, "wire 2 3-10[0]:0 1:18");
    rig_ctl(rig, "wire 2 3-10[0]:3 1:19");
    rig_ctl(rig, "wire 2 32 3-10[0]:3");
    rig_ctl(rig, "wire 1 33 2:3-10[0]:8");
    rig_ctl(rig, "input 1 18 1");
    rig_ctl(rig, "input 1 19 1");
    rig_advance(rig, 2 * MILLISECOND);
    assert_string_equal(rig_ctl(rig, "get 2 3-10[0]"), "265");
    assert_true(terminal(rig, 2, "32") == 1 && terminal(rig, 1, "33") == 1);

    rig_ctl(rig, "set 2 3-10[0] -16");
    assert_string_equal(rig_ctl(rig, "get 2 3-10[0]"), "-7");
    rig_ctl(rig, "input 1 19 0");
    rig_advance(rig, 2 * MILLISECOND);
    assert_string_equal(rig_ctl(rig, "get 2 3-10[0]"), "-15");
    assert_true(terminal(rig, 2, "32") == 0);

    assert_contains(rig_ctl_fails(rig, "wire 2 3-10[0] 53"), "either whole or by its bits");
    assert_contains(rig_ctl_fails(rig, "wire 2 3-10[0] off"), "has no wire");
    rig_ctl(rig, "wire 2 3-10[0]:0 off");
    rig_ctl(rig, "set 2 3-10[0] 8");
    assert_string_equal(rig_ctl(rig, "get 2 3-10[0]"), "0");
    rig_free(rig);
}

TEST(a_line_of_an_io_module_and_its_bit_are_one_input)
{
    struct rig *rig = rig_new(ON_CAN);
    rig_put_sample(rig, "io.eds");
    rig_launch(rig, "io.eds@1 fc302@2");
    rig_ctl(rig, "input 2 18 1");
    rig_ctl(rig, "input 1 di2 1");
    rig_ctl(rig, "wire 1 0x6000.1:0 2:18");
    assert_int_equal(rig_get(rig, "0x6000.1"), 3);
    assert_contains(rig_ctl_fails(rig, "input 1 di1 0"), "is wired to");
    rig_ctl(rig, "set 1 0x6000.1 4");
    assert_int_equal(rig_get(rig, "0x6000.1"), 5);

    rig_ctl(rig, "wire 1 di1 2:19");
    assert_string_equal(rig_ctl(rig, "wires"), "io.eds@1:di1 = 0, from fc302@2:19");
    rig_ctl(rig, "set 1 0x6000.1 0xFF");
    assert_int_equal(rig_get(rig, "0x6000.1"), 0xFE);
    assert_contains(rig_ctl_fails(rig, "wire 1 0x6000.1 2:18"), "either whole or by its bits");
    rig_free(rig);
}

TEST(mistakes_are_named)
{
    static const char *const cases[][2] = {
        {"relay1 18", "relay1 is not an input"},
        {"speed 53", "speed is not an input"},
        {"16-17 53", "16-17 is not an input"},
        {"99 53", "nor is it a terminal"},
        {"54 sped", "has no object 'sped'"},
        {"54 0x1008", "is not a number"},
        {"54 3:speed", "there is no device '3'"},
        {"54 speed gian=2", "no option 'gian=2'"},
        {"54 speed gain=x", "'x' is not a number"},
        {"54 speed gain=1e300", "is not a number of up to"},
        {"54 speed gain=1 gain=2", "given twice"},
        {"54 speed lag=5", "with its unit"},
        {"54 speed lag=-1s", "with its unit"},
        {"54 off", "has no wire"},
        {"18 53 window=2..1", "lower number first"},
        {"18 53 window=1", "not LOW..HIGH"},
        {"18 53 window=1...2", "not LOW..HIGH"},
        {"18 53 window=1..2 threshold=1", "either threshold= or window="},
        {"18 16-03:16", "highest bit"},
        {"18 0x1018:1", "0x1018.1 for a sub-index"},
        {"18 0x1008:1", "not a whole number"},
        {"16-03:1 18", "not an input"},
    };
    struct rig *rig = pair();
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_contains(rig_ctl_fails(rig, "wire 1 %s", cases[i][0]), cases[i][1]);
    assert_string_equal(rig_ctl(rig, "wires"), "");
    rig_free(rig);
}

TEST(a_plant_file_wires_to_a_later_device_and_its_timeline_rewires)
{
    static const char file[] = "[device a]\nmodel = fc302@1\nWire 54 = b:53 gain = 2  offset= -1\n"
                               "[device b]\nmodel = fc302@2\ninput 53 = 3\n"
                               "[timeline]\n1 s = wire a 54 b:53 gain=3\n";
    struct error error;
    struct rig *rig = rig_new(ON_CAN);
    struct plant *plant = plant_read("x.plant", (const uint8_t *)file, strlen(file), &error);
    if (!plant || !plant_add(plant, rig->sim, &error) || !sim_start(rig->sim, &error) ||
        !plant_start(plant, rig->sim, &error))
        fail_msg("%s", error.text);
    assert_true(terminal(rig, 1, "54") == 5);
    rig_advance(rig, SECOND);
    assert_true(terminal(rig, 1, "54") == 9);
    plant_free(plant);
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gain_and_offset_scale_and_an_input_saturates),
        cmocka_unit_test(a_lag_follows_a_step_as_an_exponential),
        cmocka_unit_test(a_threshold_switches_at_a_steady_speed_and_can_be_inverted),
        cmocka_unit_test(objects_and_properties_are_both_ends),
        cmocka_unit_test(every_property_is_read_singly_and_is_both_ends_of_a_wire),
        cmocka_unit_test(the_position_is_where_the_shaft_has_turned_to_unless_a_wire_holds_it),
        cmocka_unit_test(a_refusal_is_logged_once),
        cmocka_unit_test(wires_at_rest_add_no_deadline),
        cmocka_unit_test(a_loop_of_wires_takes_a_millisecond_for_each),
        cmocka_unit_test(the_outcome_depends_neither_on_the_steps_of_the_clock_nor_on_the_order),
        cmocka_unit_test(a_wired_input_is_not_set_by_hand_until_the_wire_is_off),
        cmocka_unit_test(a_window_is_on_between_its_ends),
        cmocka_unit_test(single_bits_are_both_ends_and_leave_the_other_bits_alone),
        cmocka_unit_test(a_line_of_an_io_module_and_its_bit_are_one_input),
        cmocka_unit_test(mistakes_are_named),
        cmocka_unit_test(a_plant_file_wires_to_a_later_device_and_its_timeline_rewires),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
