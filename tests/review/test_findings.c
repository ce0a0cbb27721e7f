/* The findings of the core and of CAN: each is provoked, and its harmless neighbour is not reported. */
#include <string.h>

#include "sim/findings.h"
#include "support/can.h"
#include "support/plain.h"

#define assert_findings(rig, ids) assert_string_equal(rig_findings(rig), (ids))

#define GUARDED "--set 0x100C=100 --set 0x100D=3"

static struct rig *started(unsigned count, const char *arguments)
{
    struct rig *rig = plain_start(ON_CAN, count, "", arguments);
    can_put(rig, "000#0100");
    can_drop(rig);
    return rig;
}

static void run_motor(struct rig *rig)
{
    can_put(rig, "000#0101");
    can_put(rig, "301#7C040020");
    rig_advance(rig, 50 * MILLISECOND);
    assert_true(rig_speed(rig, 1) > 0);
}

TEST(process_data_before_the_start_is_counted_logged_once_and_explained)
{
    struct rig *rig = can_start("fc302@1");
    rig_advance(rig, 250 * MILLISECOND - sim_now(rig->sim));
    for (int i = 0; i < 3; i++)
        can_put(rig, "301#7C040020");
    assert_contains(
        rig_ctl(rig, "findings --json"),
        "{\"findings\":[{\"id\":\"pdo-before-start\",\"device\":\"fc302@1\",\"count\":3,\"first_ms\":250.0,");
    assert_contains(rig_ctl(rig, "findings"), "fc302@1: pdo-before-start, 3x from 250 ms: ");
    const char *logged = strstr(text_string(&rig->log), "finding pdo-before-start");
    assert_true(logged && !strstr(logged + 1, "finding pdo-before-start"));
    assert_contains(rig_ctl(rig, "status"), "has had no NMT start");
    can_put(rig, "000#0101");
    assert_null(strstr(rig_ctl(rig, "status"), "NMT start"));
    rig_free(rig);
}

TEST(a_master_has_a_second_to_notice_that_a_node_has_restarted)
{
    struct rig *rig = started(1, "");
    rig_advance(rig, 5 * SECOND);
    rig_ctl(rig, "power-cycle 1");
    rig_advance(rig, 900 * MILLISECOND);
    can_put(rig, "201#0100");
    assert_findings(rig, "");
    rig_advance(rig, 200 * MILLISECOND);
    can_put(rig, "201#0100");
    assert_findings(rig, "pdo-before-start");
    rig_free(rig);
}

TEST(pdos_that_are_too_short_or_too_long)
{
    static const char *const frames[] = {"201#01", "201#010203"};
    for (size_t i = 0; i < COUNT_OF(frames); i++) {
        struct rig *rig = started(1, "");
        can_put(rig, "201#0100");
        assert_findings(rig, "");
        can_put(rig, frames[i]);
        assert_findings(rig, "pdo-length");
        rig_free(rig);
    }
}

TEST(a_pdo_that_undoes_an_sdo_write)
{
    struct rig *rig = started(1, "");
    sdo_write(rig, 1, 0x2000, 0, 8);
    can_put(rig, "201#0800"); /* agrees */
    can_put(rig, "201#0000");
    sdo_write(rig, 1, 0x2000, 0, 6);
    can_put(rig, "201#0F00"); /* is newer */
    sdo_write(rig, 1, 0x2001, 0, 6);
    can_put(rig, "201#0F00"); /* does not map it */
    assert_findings(rig, "");
    sdo_write(rig, 1, 0x2000, 0, 7);
    can_put(rig, "201#0F00");
    assert_findings(rig, "sdo-overwritten");
    rig_free(rig);
}

TEST(another_sender_on_a_nodes_identifier)
{
    static const char *const frames[] = {"181#0000", "701#05", "081#0000000000000000", "581#6000100000000000"};
    for (size_t i = 0; i < COUNT_OF(frames); i++) {
        struct rig *rig = started(2, "");
        can_put(rig, "181#R");
        can_put(rig, "701#R");
        can_put(rig, "183#0000");
        can_put(rig, "080#");
        assert_findings(rig, "");
        can_put(rig, frames[i]);
        assert_findings(rig, "cob-id-conflict");
        rig_free(rig);
    }
    struct rig *rig = started(2, "--set 2:0x1800.1=0x181");
    assert_contains(rig_findings(rig), "cob-id-conflict");
    rig_free(rig);
    rig = started(2, "--set 2:0x1400.1=0x181");
    assert_findings(rig, "");
    rig_free(rig);
}

TEST(a_motor_without_supervision_or_reaction)
{
    static const struct {
        const char *arguments, *findings;
        bool guards;
    } rows[] = {
        {"fc302@1", "no-loss-reaction no-supervision", false},
        {"fc302@1 --set 8-04=5", "no-supervision", true},
        {"fc302@1 " GUARDED, "no-loss-reaction", true},
        {"fc302@1 --set 8-04=5 " GUARDED, "no-supervision", false},
        {"fc302@1 --set 8-04=5 " GUARDED, "", true},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct rig *rig = can_start(rows[i].arguments);
        run_motor(rig);
        for (int n = 0; n < 10; n++) {
            if (rows[i].guards)
                can_put(rig, "701#R");
            rig_advance(rig, 100 * MILLISECOND);
        }
        assert_findings(rig, rows[i].findings);
        rig_free(rig);
    }
}

TEST(a_motor_in_hand_needs_no_master)
{
    struct rig *rig = can_start("fc302@1");
    rig_ctl(rig, "reference 1 600");
    rig_ctl(rig, "key 1 hand");
    rig_advance(rig, SECOND);
    assert_true(rig_speed(rig, 1) > 0);
    assert_findings(rig, "");
    rig_free(rig);
}

TEST(supervision_that_is_taken_away_from_a_running_motor)
{
    struct rig *rig = can_start("fc302@1 --set 8-04=5 " GUARDED);
    can_put(rig, "701#R");
    run_motor(rig);
    assert_findings(rig, "");
    sdo_write(rig, 1, 0x100D, 0, 0);
    assert_findings(rig, "no-supervision");
    rig_free(rig);
}

TEST(guarding_that_nearly_expires)
{
    struct rig *rig = started(1, GUARDED);
    can_put(rig, "701#R");
    rig_advance(rig, 200 * MILLISECOND);
    can_put(rig, "701#R");
    assert_findings(rig, "");
    rig_advance(rig, 290 * MILLISECOND);
    can_put(rig, "701#R");
    assert_contains(rig_ctl(rig, "findings"), "life guarding: a gap of 290 ms, where 300 ms are allowed");
    rig_free(rig);
}

/* A frame of two bytes has 63 bits, so 125 kbit/s carry 1,984 of them in a second. */
TEST(a_bus_that_is_loaded_beyond_its_bit_rate)
{
    struct rig *rig = started(1, "");
    for (int i = 0; i < 6000; i++) {
        can_put(rig, "201#0000");
        can_put(rig, "601#4000100000000000");
        rig_advance(rig, 520 * MICROSECOND);
    }
    assert_findings(rig, "");
    for (int i = 0; i < 6000; i++) {
        can_put(rig, "201#0000");
        rig_advance(rig, 420 * MICROSECOND);
    }
    assert_findings(rig, "bus-overload");
    assert_contains(rig_ctl(rig, "findings"), "of 125 kbit/s");
    rig_free(rig);
}

TEST(stores_that_wear_the_memory_out)
{
    struct rig *rig = started(1, "");
    for (int i = 0; i < 100; i++) {
        sdo_write(rig, 1, 0x1010, 1, STORE_SIGNATURE_SAVE);
        rig_advance(rig, 3600 * SECOND);
    }
    assert_findings(rig, "");
    for (int i = 0; i < 30; i++) {
        sdo_write(rig, 1, 0x1010, 1, STORE_SIGNATURE_SAVE);
        rig_advance(rig, 60 * SECOND);
    }
    assert_findings(rig, "store-wear");
    rig_free(rig);
}

TEST(an_abort_that_is_retried_is_told_from_a_scan)
{
    struct rig *rig = started(1, "");
    int64_t value = 0;
    for (uint16_t index = 0x3000; index < 0x3100; index++)
        assert_int_equal(sdo_try_read(rig, 1, index, 0, &value), ABORT_NO_OBJECT);
    assert_findings(rig, "");
    for (int i = 0; i < 20; i++) {
        assert_int_equal(sdo_try_write(rig, 1, 0x2002, 0, 101), ABORT_TOO_HIGH);
        assert_int_equal(sdo_try_read(rig, 1, 0x2002, 0, &value), ABORT_NONE);
    }
    assert_findings(rig, "abort-retried");
    rig_free(rig);
}

TEST(each_changed_setting_that_is_not_modelled_is_named)
{
    struct rig *rig = plain_start(ON_CAN, 1,
                                  "2100 - u16 rw 5 \"Gain\" inert\n2101 - u16 rw 5 \"Filter\" inert\n"
                                  "2102 - u16 rw 5 \"Window\" inert\n",
                                  "--set 0x2102=9");
    assert_logged(rig, "Window");
    sdo_write(rig, 1, 0x2100, 0, 5);
    assert_findings(rig, "not-modelled");
    sdo_write(rig, 1, 0x2101, 0, 6);
    sdo_write(rig, 1, 0x2101, 0, 7);
    assert_findings(rig, "not-modelled not-modelled");
    assert_contains(rig_ctl(rig, "findings"), "not-modelled, 2x");
    struct finding_set of_master = {0};
    assert_true(findings_parse("all", &of_master, NULL));
    assert_false(findings_overlap(sim_findings(rig->sim), &of_master, NULL));
    rig_free(rig);
}

TEST(ids_are_read_as_a_list)
{
    struct finding_set set = {0};
    struct error error;
    assert_true(findings_parse("no-mode,pdo-length", &set, &error));
    for (unsigned i = 0; i < FINDING_COUNT; i++)
        assert_int_equal(set.kinds[i] != 0, i == FINDING_NO_MODE || i == FINDING_PDO_LENGTH);
    assert_false(findings_parse("no-mode,pdo", &set, &error));
    assert_contains(error.text, "no finding 'pdo'");
    assert_false(findings_parse("no-mode,", &set, &error));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(process_data_before_the_start_is_counted_logged_once_and_explained),
        cmocka_unit_test(a_master_has_a_second_to_notice_that_a_node_has_restarted),
        cmocka_unit_test(pdos_that_are_too_short_or_too_long),
        cmocka_unit_test(a_pdo_that_undoes_an_sdo_write),
        cmocka_unit_test(another_sender_on_a_nodes_identifier),
        cmocka_unit_test(a_motor_without_supervision_or_reaction),
        cmocka_unit_test(a_motor_in_hand_needs_no_master),
        cmocka_unit_test(supervision_that_is_taken_away_from_a_running_motor),
        cmocka_unit_test(guarding_that_nearly_expires),
        cmocka_unit_test(a_bus_that_is_loaded_beyond_its_bit_rate),
        cmocka_unit_test(stores_that_wear_the_memory_out),
        cmocka_unit_test(an_abort_that_is_retried_is_told_from_a_scan),
        cmocka_unit_test(each_changed_setting_that_is_not_modelled_is_named),
        cmocka_unit_test(ids_are_read_as_a_list),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
