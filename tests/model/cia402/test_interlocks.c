/* What every axis has around its motor: mains, safe torque off, an enable input, limit switches, a brake and an
 * encoder. */
#include <stdio.h>
#include <string.h>

#include "support/axis.h"
#include "support/can.h"

#define COUNTS                     1000 /* in a revolution */
#define ENTRY(place, type, access) "[" #place "]\nDataType=" #type "\nAccessType=" #access "\nPDOMapping=1\n"
#define WORDS                      ENTRY(6040, 6, rww) ENTRY(6041, 6, ro) ENTRY(603F, 6, ro) ENTRY(6060, 2, rw) ENTRY(6064, 4, ro)
#define TARGETS                    ENTRY(6042, 3, rww) ENTRY(6071, 3, rww) ENTRY(607A, 4, rww) ENTRY(60FF, 4, rww)
#define OBJECTS                    WORDS TARGETS ENTRY(607C, 4, rw) ENTRY(6098, 2, rw)
#define STORE                      "[1010]\nObjectType=8\nSubNumber=2\n" ENTRY(1010sub0, 5, ro) "DefaultValue=1\n" ENTRY(1010sub1, 7, rw)
#define SAVE                       "set 1 0x1010.1 0x65766173"

enum { STATE = 0x6F, ENABLED = 0x27, SWITCHED_ON = 0x23, DISABLED = 0x40, FAULT = 0x08 };

static struct rig *launch(struct rig *rig, const char *file, const char *options)
{
    struct error error;
    rig_put_file(rig, "x.eds", file, strlen(file));
    assert_true(sim_add(rig->sim, "x.eds@1", NULL, &error));
    char words[256];
    snprintf(words, sizeof words, "counts-per-revolution=%d speed-unit=rpm %s", COUNTS, options);
    char *rest = NULL;
    for (char *word = strtok_r(words, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
        assert_true(sim_option(rig->sim, word, &error));
    rig_launch(rig, "");
    can_drop(rig);
    return rig;
}

static struct rig *start_file(const char *file, const char *options)
{
    return launch(rig_new(ON_CAN), file, options);
}

static struct rig *start(const char *options)
{
    return start_file(OBJECTS STORE, options);
}

static struct machine *machine_of(struct rig *rig)
{
    return &sim_device(rig->sim, 1)->axes[0]->machine;
}

static double shaft(struct rig *rig)
{
    return strtod(rig_ctl(rig, "motor 1 position"), NULL);
}

static unsigned status(struct rig *rig)
{
    return (unsigned)rig_get(rig, "0x6041");
}

static void enable(struct rig *rig, enum cia402_mode mode)
{
    rig_ctl(rig, "set 1 0x6060 %d", mode);
    rig_ctl(rig, "set 1 0x6040 6");
    rig_ctl(rig, "set 1 0x6040 %d", mode == CIA402_VL ? 0x7F : 0x0F);
}

/* Heads that way at 600 rpm, or with 3 % of torque, for 5 s or 30 revolutions. */
static void head(struct rig *rig, enum cia402_mode mode, int direction)
{
    int64_t from = rig_get(rig, "0x6064");
    sdo_write(rig, 1, 0x6042, 0, 600 * direction);
    sdo_write(rig, 1, 0x60FF, 0, 600 * direction);
    sdo_write(rig, 1, 0x6071, 0, 30 * direction);
    if (mode == CIA402_PP) {
        sdo_write(rig, 1, 0x607A, 0, from + 30 * COUNTS * direction);
        sdo_write(rig, 1, 0x6040, 0, 0x1F);
        sdo_write(rig, 1, 0x6040, 0, 0x0F);
    }
    for (int64_t ms = 1; ms <= 5000; ms++) {
        if (mode == CIA402_CSP && ms <= 3000)
            sdo_write(rig, 1, 0x607A, 0, from + direction * (ms < 100 ? ms * ms / 20 : 10 * ms - 500));
        rig_advance(rig, MILLISECOND);
    }
}

static const enum cia402_mode modes[] = {CIA402_PP,  CIA402_VL,  CIA402_PV, CIA402_TQ,
                                         CIA402_CSP, CIA402_CSV, CIA402_CST};

TEST(dead_mains_are_a_fault_until_they_are_back)
{
    struct rig *rig = start("");
    enable(rig, CIA402_PV);
    head(rig, CIA402_PV, 1);
    rig_ctl(rig, "motor 1 mains-voltage 230");
    rig_advance(rig, SECOND);
    assert_int_equal(status(rig) & STATE, ENABLED);
    rig_ctl(rig, "motor 1 mains-voltage 0");
    expect_frame(rig, "081#2032............");
    assert_int_equal(rig_get(rig, "0x603F"), 0x3220);
    assert_true(machine_of(rig)->current == 0);
    rig_ctl(rig, "set 1 0x6040 0x80");
    assert_int_equal(status(rig) & (STATE | CIA402_SW_VOLTAGE_ENABLED), FAULT);
    rig_ctl(rig, "motor 1 mains-voltage 400");
    rig_ctl(rig, "set 1 0x6040 0");
    rig_ctl(rig, "set 1 0x6040 0x80");
    assert_int_equal(status(rig) & STATE, DISABLED);
    rig_free(rig);
}

TEST(a_drive_that_has_always_had_24_volts_does_not_miss_400)
{
    struct rig *rig = start("");
    rig_ctl(rig, "motor 1 mains-voltage 24");
    rig_advance(rig, SECOND);
    enable(rig, CIA402_PV);
    assert_int_equal(status(rig) & STATE, ENABLED);
    rig_ctl(rig, "motor 1 mains-voltage 10");
    assert_int_equal(rig_get(rig, "0x603F"), 0x3220);
    rig_free(rig);
}

TEST(either_input_disables_the_drive_until_the_master_enables_it_again)
{
    static const char *const inputs[] = {"sto", "enable"};
    for (size_t i = 0; i < COUNT_OF(inputs); i++) {
        struct rig *rig = start("");
        enable(rig, CIA402_PV);
        head(rig, CIA402_PV, 1);
        rig_ctl(rig, "input 1 %s 0", inputs[i]);
        enable(rig, CIA402_PV);
        assert_int_equal(status(rig) & STATE, DISABLED);
        assert_false(machine_of(rig)->running);
        assert_contains(rig_ctl(rig, "status"), inputs[i]);
        rig_ctl(rig, "input 1 %s 1", inputs[i]);
        assert_false(machine_of(rig)->running);
        enable(rig, CIA402_PV);
        assert_int_equal(status(rig) & STATE, ENABLED);
        rig_free(rig);
    }
}

static const char *const drives[] = {"fc302", "feca01", "acs355", "sinus-h", "ic7", "servo.eds"};

static struct rig *start_model(const char *model, const char *option)
{
    struct rig *rig = rig_new(ON_CAN);
    struct error error;
    rig_put_sample(rig, "servo.eds");
    assert_true(sim_add(rig->sim, model, NULL, &error) && sim_option(rig->sim, option, &error));
    rig_launch(rig, strcmp(model, "fc302") ? "" : "--set 4-10=2");
    return rig;
}

static void run_by_hand(struct rig *rig, int rpm)
{
    rig_ctl(rig, "reference 1 %d", rpm);
    rig_ctl(rig, "key 1 hand");
    rig_advance(rig, 20 * SECOND);
}

TEST(every_model_has_both_inputs)
{
    for (size_t i = 0; i < 2 * COUNT_OF(drives); i++) {
        struct rig *rig = start_model(drives[i / 2], "feedback=absolute");
        run_by_hand(rig, 300);
        assert_close(rig_speed(rig, 1), 300, 1);
        rig_ctl(rig, "input 1 %s 0", i % 2 ? "sto" : "enable");
        rig_ctl(rig, "key 1 hand");
        rig_advance(rig, MILLISECOND);
        if (machine_of(rig)->running)
            fail_msg("%s runs without %s", drives[i / 2], i % 2 ? "sto" : "enable");
        rig_free(rig);
    }
}

TEST(every_model_stops_or_trips_at_a_limit_switch_and_can_leave_it)
{
    for (size_t i = 0; i < 2 * COUNT_OF(drives); i++) {
        bool trips = i % 2;
        struct rig *rig = start_model(drives[i / 2], trips ? "limit-switches=fault" : "limit-switches=stop");
        rig_ctl(rig, "motor 1 friction 10");
        rig_ctl(rig, "motor 1 negative-limit -1000");
        run_by_hand(rig, 100);
        if (rig_speed(rig, 1) != 0 || shaft(rig) < 10 || shaft(rig) > 12 ||
            alarms_tripped(&machine_of(rig)->alarms) != trips)
            fail_msg("%s is at %g:\n%s", drives[i / 2], shaft(rig), text_string(&rig->log));
        rig_ctl(rig, "reference 1 -100");
        rig_ctl(rig, "key 1 off");
        rig_ctl(rig, "key 1 reset");
        run_by_hand(rig, -100);
        if (shaft(rig) > 0)
            fail_msg("%s has not left the switch:\n%s", drives[i / 2], rig_ctl(rig, "status"));
        rig_free(rig);
    }
}

/* From 600 rpm the quick stop takes 0.3 revolutions at 10000 rpm/s, and 2 at velocity mode's 1500 rpm/s. */
TEST(each_mode_stops_at_either_switch_and_moves_away)
{
    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        struct rig *rig = start("limit-switches=stop");
        enable(rig, modes[i]);
        for (int direction = 1; direction >= -1; direction -= 2) {
            head(rig, modes[i], direction);
            double beyond = shaft(rig) * direction - 10;
            if (rig_speed(rig, 1) != 0 || beyond < 0 || beyond > (modes[i] == CIA402_VL ? 2.02 : 0.7))
                fail_msg("mode %d is %g beyond the switch, at %g rpm", modes[i], beyond, rig_speed(rig, 1));
            assert_int_equal(status(rig) & (STATE | CIA402_SW_INTERNAL_LIMIT | CIA402_SW_TARGET_REACHED),
                             ENABLED | CIA402_SW_INTERNAL_LIMIT);
            assert_contains(rig_ctl(rig, "status"), "a limit switch is active");
            head(rig, modes[i], direction);
            assert_close(shaft(rig) * direction - 10, beyond, 0.002);
        }
        assert_null(strstr(rig_findings(rig), "limit-switch"));
        assert_null(strstr(rig_findings(rig), "target"));
        rig_free(rig);
    }
}

TEST(each_mode_trips_at_a_switch_and_moves_away_after_a_reset)
{
    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        struct rig *rig = start("limit-switches=fault");
        rig_ctl(rig, "motor 1 negative-limit -1000");
        enable(rig, modes[i]);
        head(rig, modes[i], 1);
        assert_close(shaft(rig), 11, 1.02);
        assert_int_equal(status(rig) & (STATE | CIA402_SW_INTERNAL_LIMIT), FAULT | CIA402_SW_INTERNAL_LIMIT);
        assert_int_equal(rig_get(rig, "0x603F"), 0x8612);
        sdo_write(rig, 1, 0x607A, 0, rig_get(rig, "0x6064"));
        head(rig, CIA402_PV, 0);
        rig_ctl(rig, "set 1 0x6040 0x80");
        enable(rig, modes[i]);
        head(rig, modes[i], -1);
        if (shaft(rig) > 0)
            fail_msg("mode %d has not left the switch:\n%s", modes[i], text_string(&rig->log));
        assert_int_equal(status(rig) & (STATE | CIA402_SW_INTERNAL_LIMIT), ENABLED);
        rig_free(rig);
    }
}

static void home(struct rig *rig, int method)
{
    rig_ctl(rig, "set 1 0x6098 %d", method);
    rig_ctl(rig, "set 1 0x607C 500");
    enable(rig, CIA402_HM);
    rig_ctl(rig, "set 1 0x6040 0x1F");
    rig_advance(rig, 10 * SECOND);
    assert_int_equal(status(rig) & (STATE | CIA402_SW_HOMING_ATTAINED), ENABLED | CIA402_SW_HOMING_ATTAINED);
}

TEST(homing_uses_a_limit_switch_under_each_option)
{
    static const char *const options[] = {"limit-switches=report", "limit-switches=stop", "limit-switches=fault"};
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        struct rig *rig = start(options[i]);
        rig_ctl(rig, "motor 1 negative-limit -3");
        home(rig, 17);
        assert_close(shaft(rig), -3, 1e-6);
        assert_null(strstr(rig_findings(rig), "limit-switch"));
        rig_free(rig);
    }
}

TEST(only_a_switch_that_the_user_has_set_up_is_a_finding)
{
    static const struct {
        const char *command;
        bool found;
    } cases[] = {{"load 1 0", false},
                 {"motor 1 negative-limit -1", false},
                 {"input 1 negative-limit 1", false},
                 {"motor 1 positive-limit 10", true},
                 {"input 1 positive-limit 1", true},
                 {"wire 1 positive-limit position threshold=3", true}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct rig *rig = start("");
        rig_ctl(rig, "%s", cases[i].command);
        enable(rig, CIA402_PP);
        head(rig, CIA402_PP, 1);
        assert_close(shaft(rig), 30, 1e-6);
        assert_int_equal(strstr(rig_ctl(rig, "findings"), "had not slowed down") != NULL, cases[i].found);
        assert_int_equal(strstr(rig_findings(rig), "limit-switch") != NULL, cases[i].found);
        rig_free(rig);
    }
}

TEST(a_master_that_stops_at_the_switch_by_itself_has_only_a_risk)
{
    struct rig *rig = start("");
    rig_ctl(rig, "motor 1 positive-limit 5");
    rig_ctl(rig, "set 1 0x60FF 600");
    enable(rig, CIA402_PV);
    while (shaft(rig) < 5)
        rig_advance(rig, 50 * MILLISECOND);
    head(rig, CIA402_PV, 0);
    assert_contains(rig_findings(rig), "limit-switch");
    assert_null(strstr(rig_ctl(rig, "findings"), "had not slowed down"));
    rig_free(rig);
}

static void hang_load(struct rig *rig)
{
    rig_ctl(rig, "motor 1 gravity 51");
    rig_ctl(rig, "motor 1 brake-delay 50ms");
}

TEST(a_hanging_load_stays_where_it_is_at_enable_and_disable)
{
    static const char *const disables[] = {"set 1 0x6040 7", "set 1 0x6040 6", "set 1 0x6040 2", "set 1 0x6040 0",
                                           "input 1 enable 0"};
    struct rig *rig = start("holding-brake=automatic");
    hang_load(rig);
    assert_contains(rig_ctl_fails(rig, "motor 1 brake-release 1"), "the device sets it");
    assert_contains(rig_ctl_fails(rig, "wire 1 brake-release sto"), "the device sets it");
    for (size_t i = 0; i < COUNT_OF(disables); i++) {
        enable(rig, CIA402_CSP);
        rig_advance(rig, 49 * MILLISECOND);
        assert_int_equal(status(rig) & STATE, SWITCHED_ON);
        rig_advance(rig, 2 * MILLISECOND);
        assert_int_equal(status(rig) & STATE, ENABLED);
        assert_false(machine_of(rig)->brake_closed);
        rig_ctl(rig, "%s", disables[i]);
        rig_advance(rig, SECOND);
        assert_true(machine_of(rig)->brake_closed && !machine_of(rig)->running);
        assert_close(shaft(rig), 0, 1e-9);
    }
    rig_free(rig);
}

/* 100 % take the shaft to 1500 rpm in 0.1 s. So 50 % give 375 rpm within the delay, over 0.156 revolutions, and the
 * 150 % that the brake has to spare stop that within a third as much again. */
TEST(without_torque_it_falls_for_the_brake_s_delay)
{
    static const char *const cuts[] = {"input 1 sto 0", "alarm 1 0x2310 on", "motor 1 mains-voltage 0", "power 1 off",
                                       "power-cycle 1"};
    for (size_t i = 0; i < COUNT_OF(cuts); i++) {
        struct rig *rig = start("holding-brake=automatic");
        hang_load(rig);
        enable(rig, CIA402_PP);
        rig_advance(rig, SECOND);
        rig_ctl(rig, "%s", cuts[i]);
        rig_advance(rig, SECOND);
        assert_close(shaft(rig), -0.15625 * 4 / 3, 1e-3);
        rig_free(rig);
    }
}

TEST(every_model_lifts_and_stops_with_an_automatic_brake)
{
    for (size_t i = 0; i < COUNT_OF(drives); i++) {
        struct rig *rig = start_model(drives[i], "holding-brake=automatic");
        hang_load(rig);
        rig_ctl(rig, "reference 1 300");
        rig_ctl(rig, "key 1 hand");
        double highest = 0;
        for (int step = 0; step < 1000; step++) {
            if (step == 400)
                rig_ctl(rig, "key 1 off");
            rig_advance(rig, 10 * MILLISECOND);
            highest = greater(highest, shaft(rig));
            /* The ACS355 stops by coasting. */
            if (shaft(rig) < highest - (strcmp(drives[i], "acs355") ? 0 : 0.21))
                fail_msg("%s lets the load fall after %d ms", drives[i], 10 * step);
        }
        assert_true(highest > 1 && machine_of(rig)->brake_closed && !machine_of(rig)->running);
        rig_free(rig);
    }
}

static void expect_after_power_cycle(struct rig *rig, int64_t position, bool homed)
{
    rig_ctl(rig, "power-cycle 1");
    rig_ctl(rig, "set 1 0x6060 %d", CIA402_HM);
    assert_int_equal(rig_get(rig, "0x6064"), position);
    assert_int_equal((status(rig) & CIA402_SW_HOMING_ATTAINED) != 0, homed);
}

TEST(an_absolute_encoder_keeps_the_home_point_that_was_stored)
{
    struct rig *rig = start("");
    rig_ctl(rig, "motor 1 position 3");
    home(rig, 37);
    expect_after_power_cycle(rig, 3 * COUNTS, false);
    home(rig, 37);
    rig_ctl(rig, SAVE);
    expect_after_power_cycle(rig, 500, true);
    rig_ctl(rig, "power 1 off");
    rig_ctl(rig, "motor 1 position 5");
    expect_after_power_cycle(rig, 500 + 2 * COUNTS, true);
    rig_free(rig);

    rig = start_file(OBJECTS, "");
    home(rig, 37);
    expect_after_power_cycle(rig, 500, true);
    rig_free(rig);
}

TEST(a_stored_home_point_is_in_the_state_file)
{
    struct rig *rig = start("");
    rig_ctl(rig, "motor 1 position 3");
    home(rig, 37);
    rig_ctl(rig, SAVE);
    rig_ctl(rig, "motor 1 position 4");
    home(rig, 37);
    rig_renew(rig);
    launch(rig, OBJECTS STORE, "");
    assert_int_equal(rig_get(rig, "0x6064"), 500 - 3 * COUNTS);
    rig_ctl(rig, "motor 1 position 3");
    expect_after_power_cycle(rig, 500, true);
    assert_int_equal(store_restore(sim_device(rig->sim, 1), &store_everything, 0), ABORT_NONE);
    expect_after_power_cycle(rig, 3 * COUNTS, false);
    rig_free(rig);
}

TEST(an_incremental_encoder_starts_at_0)
{
    struct rig *rig = start("feedback=incremental");
    rig_ctl(rig, "motor 1 position 3");
    assert_int_equal(rig_get(rig, "0x6064"), 0);
    rig_advance(rig, SECOND);
    rig_ctl(rig, "motor 1 position 4");
    assert_int_equal(rig_get(rig, "0x6064"), COUNTS);
    home(rig, 37);
    rig_ctl(rig, SAVE);
    expect_after_power_cycle(rig, 0, false);
    assert_close(shaft(rig), 4, 1e-9);
    rig_free(rig);
}

TEST(wrong_options_are_refused)
{
    struct rig *rig = rig_new(ON_CAN);
    struct error error;
    assert_true(sim_add(rig->sim, "fc302@1", NULL, &error) && sim_add(rig->sim, "ic7-afe@2", NULL, &error));
    static const char *const wrong[] = {"limit-switches=or", "limit-switches=", "limit-switches=stop,",
                                        "limit-switches=sto"};
    for (size_t i = 0; i < COUNT_OF(wrong); i++) {
        assert_false(sim_option(rig->sim, wrong[i], &error));
        assert_contains(error.text, "takes report, stop or fault");
    }
    assert_false(sim_option(rig->sim, "2:feedback=absolute", &error));
    assert_contains(error.text, "is for a drive with a motor");
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dead_mains_are_a_fault_until_they_are_back),
        cmocka_unit_test(a_drive_that_has_always_had_24_volts_does_not_miss_400),
        cmocka_unit_test(either_input_disables_the_drive_until_the_master_enables_it_again),
        cmocka_unit_test(every_model_has_both_inputs),
        cmocka_unit_test(every_model_stops_or_trips_at_a_limit_switch_and_can_leave_it),
        cmocka_unit_test(each_mode_stops_at_either_switch_and_moves_away),
        cmocka_unit_test(each_mode_trips_at_a_switch_and_moves_away_after_a_reset),
        cmocka_unit_test(homing_uses_a_limit_switch_under_each_option),
        cmocka_unit_test(only_a_switch_that_the_user_has_set_up_is_a_finding),
        cmocka_unit_test(a_master_that_stops_at_the_switch_by_itself_has_only_a_risk),
        cmocka_unit_test(a_hanging_load_stays_where_it_is_at_enable_and_disable),
        cmocka_unit_test(without_torque_it_falls_for_the_brake_s_delay),
        cmocka_unit_test(every_model_lifts_and_stops_with_an_automatic_brake),
        cmocka_unit_test(an_absolute_encoder_keeps_the_home_point_that_was_stored),
        cmocka_unit_test(a_stored_home_point_is_in_the_state_file),
        cmocka_unit_test(an_incremental_encoder_starts_at_0),
        cmocka_unit_test(wrong_options_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
