/* Keeping step with SYNC0, and the findings about a master on EtherCAT. */
#include <math.h>

#include "support/ecat.h"
#include "support/plain.h"

static struct master *start(const char *arguments)
{
    return master_attach(plain_start(ON_ETHERCAT, 2, "bus ethercat\nproperty distributed-clock 1", arguments));
}

/* Frames come half a cycle before each pulse. */
static void run_with_sync0(struct master *master)
{
    master_start_sync0(master, 1, MILLISECOND);
    master_go(master, AL_OP);
    rig_advance(master->rig, 0);
    master_exchange(master);
    rig_advance(master->rig, 3 * MILLISECOND / 2);
    master_run(master, 20 * MILLISECOND);
    assert_int_equal(master_status(master, 1), AL_OP);
    assert_string_equal(rig_findings(master->rig), "");
}

#define assert_state(status, code)                                                                                     \
    do {                                                                                                               \
        assert_int_equal(master_status(master, 1), status);                                                            \
        assert_int_equal(master_code(master, 1), code);                                                                \
    } while (0)

TEST(missed_pulses_are_counted_flagged_and_found)
{
    struct master *master = start("");
    run_with_sync0(master);
    assert_int_equal(coe_get(master, 1, 0x1C32, 0x20), 0);
    rig_advance(master->rig, 2 * MILLISECOND);
    master_run(master, 10 * MILLISECOND);
    assert_int_equal(coe_get(master, 1, 0x1C32, 0x0B), 1);
    assert_string_equal(rig_findings(master->rig), "");

    master->cycle = 20 * MILLISECOND;
    master_run(master, 100 * MILLISECOND);
    assert_state(AL_OP, 0);
    assert_int_equal(coe_get(master, 1, 0x1C32, 0x0B), 1 + 5 * 19);
    assert_int_equal(coe_get(master, 1, 0x1C33, 0x20), 1);
    assert_string_equal(rig_findings(master->rig), "sync0-missed");
    master->cycle = MILLISECOND;
    master_run(master, 10 * MILLISECOND);
    assert_int_equal(coe_get(master, 1, 0x1C32, 0x20), 0);
    master_free(master);
}

TEST(a_master_that_ends_has_missed_nothing)
{
    struct master *master = start("");
    run_with_sync0(master);
    rig_advance(master->rig, SECOND);
    assert_state(0x14, 0x001B);
    assert_string_equal(rig_findings(master->rig), "");
    master_free(master);
}

TEST(a_limit_from_the_master_a_start_up_value_or_a_quirk_drops_the_device)
{
    static const char *const ways[] = {"", "--set 1:0x10F1.2=4", "--quirk 1:sync-error-limit"};
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        struct master *master = start(ways[i]);
        if (!i)
            coe_set(master, 1, 0x10F1, 2, 2, 4);
        run_with_sync0(master);
        rig_advance(master->rig, 2 * MILLISECOND);
        assert_state(AL_OP, 0);
        rig_advance(master->rig, MILLISECOND);
        assert_state(0x14, 0x001A);
        assert_int_equal(coe_get(master, 1, 0x1C32, 0x20), 1);
        assert_string_equal(rig_findings(master->rig), "sync0-missed");
        master_exchange(master);
        master_go(master, AL_OP);
        master_run(master, SECOND);
        assert_state(AL_OP, 0);
        master_free(master);
    }
}

TEST(sync0_that_stops_never_starts_or_is_missing)
{
    for (int strict = 0; strict < 2; strict++) {
        const char *arguments = strict ? "--quirk sync-error-limit=100" : "";
        struct master *master = start(arguments);
        run_with_sync0(master);
        master_write(master, 1, 0x0981, 1, 0);
        assert_state(strict ? 0x14 : AL_OP, strict ? 0x001A : 0);
        assert_int_equal(coe_get(master, 1, 0x1C32, 0x20), 1);
        master_run(master, 200 * MILLISECOND);
        assert_string_equal(rig_findings(master->rig), "sync0-missed");
        master_free(master);

        master = start(arguments);
        master_write(master, 1, 0x0990, 8, master_read(master, 1, 0x0910, 8) - MILLISECOND);
        master_write(master, 1, 0x09A0, 4, MILLISECOND);
        master_write(master, 1, 0x0981, 1, 3);
        assert_int_equal(master_request(master, 1, AL_OP), strict ? 0x002D : 0);
        assert_int_equal(coe_get(master, 1, 0x1C32, 0x20), 1);
        assert_string_equal(rig_findings(master->rig), "sync0-missed");
        master_free(master);

        master = start(arguments);
        coe_set(master, 1, 0x1C32, 1, 2, 2);
        assert_int_equal(master_request(master, 1, AL_OP), strict ? 0x0030 : 0);
        assert_state(strict ? 0x12 : AL_OP, strict ? 0x0030 : 0);
        assert_int_equal(coe_get(master, 1, 0x1C32, 0x20), 1);
        assert_string_equal(rig_findings(master->rig), "sync0-missed");
        master_free(master);
    }
}

TEST(outputs_faster_than_the_least_cycle_are_counted)
{
    struct master *master = start("");
    master_go(master, AL_OP);
    master_run(master, 10 * MILLISECOND);
    rig_advance(master->rig, MILLISECOND);
    master->cycle = 100 * MICROSECOND;
    master_run(master, MILLISECOND);
    assert_int_equal(coe_get(master, 1, 0x1C32, 0x0C), 10);
    master_free(master);
}

static int64_t lead_of_second(struct master *master)
{
    return (int64_t)(master_read(master, 2, 0x0910, 8) - master_read(master, 1, 0x0910, 8));
}

TEST(a_clock_drifts_unless_the_master_distributes_the_time)
{
    for (int ppm = -80; ppm <= 80; ppm += 160) {
        struct master *master = start("");
        master_write(master, 2, 0x0920, 8, (uint64_t)-lead_of_second(master));
        rig_ctl(master->rig, "quirk 2 clock-drift=%d", ppm);
        int64_t before = lead_of_second(master);
        rig_advance(master->rig, 100 * MILLISECOND);
        assert_int_equal(lead_of_second(master) - before, ppm * 100);
        for (int i = 0; i < 400; i++) { /* in 25 ms it gains more than a sample corrects */
            rig_advance(master->rig, 25 * MILLISECOND);
            master_datagram(master, ECAT_FRMW, ECAT_ADDRESS(0x1001, 0x0910), (uint8_t[8]){0}, 8);
        }
        int64_t held = lead_of_second(master);
        assert_true(held > -100 && held < 100);
        assert_true((master_read(master, 2, 0x092C, 4) & INT32_MAX) < 100);
        double speed = (int16_t)master_read(master, 2, 0x0932, 2); /* by the data sheet's formula */
        assert_true(fabs(1e6 * speed / (5 * (0x1000 + speed + 2) * (0x1000 - speed + 2)) - ppm) < 1);
        rig_advance(master->rig, SECOND);
        assert_true(llabs(lead_of_second(master) - held) < 1000);

        master_write(master, 2, 0x0930, 2, 0x1000);
        assert_int_equal(master_read(master, 2, 0x0932, 2), 0);
        held = lead_of_second(master);
        rig_advance(master->rig, 10 * SECOND);
        assert_int_equal(lead_of_second(master) - held, ppm * 10000);
        master_free(master);
    }
}

TEST(op_before_any_outputs_is_found_and_a_quirk_refuses_it)
{
    struct master *master = start("--quirk 1:needs-outputs");
    master_go(master, AL_SAFEOP);
    master_write(master, 1, 0x0120, 2, AL_OP);
    master_write(master, 2, 0x0120, 2, AL_OP);
    assert_state(0x14, 0x0019);
    assert_int_equal(master_status(master, 2), AL_OP);
    assert_string_equal(rig_findings(master->rig), "op-before-outputs op-before-outputs");
    master_exchange(master);
    master_write(master, 1, 0x0120, 2, AL_OP | AL_ERROR);
    assert_state(AL_OP, 0);
    master_free(master);
}

TEST(a_master_that_ignores_a_fall_from_op_is_found)
{
    struct master *master = start("");
    master_go(master, AL_OP);
    rig_ctl(master->rig, "quirk 1 leave-op=0x2C");
    assert_state(0x14, 0x002C);
    master_run(master, 900 * MILLISECOND);
    master_go(master, AL_OP);
    assert_string_equal(rig_findings(master->rig), "");

    master_write(master, 2, 0x0420, 2, 0);
    rig_advance(master->rig, 100 * MILLISECOND);
    master_run(master, SECOND);
    assert_state(0x14, 0x001B);
    assert_string_equal(rig_findings(master->rig), "pdo-outside-op");
    master_free(master);
}

TEST(commands_in_safe_op_are_found_but_not_zeros)
{
    struct master *master = start("");
    master_go(master, AL_SAFEOP);
    master_run(master, 5 * SECOND);
    assert_string_equal(rig_findings(master->rig), "");
    put_u16(master_outputs(master, 1), 0x047C);
    master_run(master, SECOND);
    assert_string_equal(rig_findings(master->rig), "pdo-outside-op");
    master_free(master);

    for (int reaches_op = 0; reaches_op < 2; reaches_op++) {
        master = start("");
        master_go(master, AL_SAFEOP);
        put_u16(master_outputs(master, 1), 0x047C);
        master_run(master, 50 * MILLISECOND);
        master_go(master, reaches_op ? AL_OP : AL_SAFEOP);
        master_go(master, AL_SAFEOP);
        master_run(master, 50 * MILLISECOND);
        master_go(master, AL_INIT);
        assert_string_equal(rig_findings(master->rig), reaches_op ? "" : "pdo-outside-op");
        master_free(master);
    }
}

TEST(a_watchdog_that_nearly_expires_is_found)
{
    struct master *master = start("");
    master_write(master, 2, 0x0420, 2, 10000);
    master_go(master, AL_OP);
    master->cycle = 50 * MILLISECOND;
    master_run(master, SECOND);
    assert_string_equal(rig_findings(master->rig), "");
    master->cycle = 95 * MILLISECOND;
    master_run(master, SECOND);
    assert_string_equal(rig_findings(master->rig), "nearly-expired");
    master_free(master);
}

TEST(a_watchdog_that_nothing_feeds_is_found)
{
    struct master *master = master_start("feca01");
    master->devices[1].sms[2].control = 0x24; /* as some vendors' files have it */
    master_go(master, AL_OP);
    for (uint16_t control = 0x06; control <= 0x0F; control += 9) {
        put_u16(master_outputs(master, 1), control);
        master_run(master, SECOND);
    }
    assert_contains(rig_ctl(master->rig, "findings"), "bit 6 in a sync manager's control byte");
    master_free(master);
}

TEST(a_slower_sync1_sets_the_cycle_of_the_frames)
{
    struct master *master = start("--quirk sync-error-limit");
    master_start_sync0(master, 1, MILLISECOND);
    master_write(master, 1, 0x09A4, 4, 3 * MILLISECOND);
    master_write(master, 1, 0x0981, 1, 7);
    master_go(master, AL_OP);
    master->cycle = 4 * MILLISECOND;
    master_run(master, SECOND);
    assert_int_equal(coe_get(master, 1, 0x1C32, 0x0B), 0);
    master->cycle = 8 * MILLISECOND;
    master_run(master, 8 * MILLISECOND);
    assert_state(0x14, 0x001A);
    master_free(master);
}

TEST(a_sync_manager_or_fmmu_of_the_wrong_length_is_found)
{
    struct master *master = start("");
    master_go(master, AL_SAFEOP);
    master_write(master, 1, 0x0604, 2, 5);
    master_go(master, AL_OP);
    assert_contains(rig_ctl(master->rig, "findings"), "the FMMU ends before SM2 does");
    master_request(master, 2, AL_PREOP);
    master_resize_sm(master, 2, 3, 4);
    master_write(master, 2, 0x0120, 2, AL_SAFEOP);
    assert_int_equal(master_code(master, 2), 0x001E);
    assert_contains(rig_ctl(master->rig, "findings"), "SM3 has 4 bytes, and its PDOs 6");
    assert_string_equal(rig_findings(master->rig), "pdo-length pdo-length");
    master_free(master);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(missed_pulses_are_counted_flagged_and_found),
        cmocka_unit_test(a_master_that_ends_has_missed_nothing),
        cmocka_unit_test(a_limit_from_the_master_a_start_up_value_or_a_quirk_drops_the_device),
        cmocka_unit_test(sync0_that_stops_never_starts_or_is_missing),
        cmocka_unit_test(outputs_faster_than_the_least_cycle_are_counted),
        cmocka_unit_test(a_clock_drifts_unless_the_master_distributes_the_time),
        cmocka_unit_test(op_before_any_outputs_is_found_and_a_quirk_refuses_it),
        cmocka_unit_test(a_master_that_ignores_a_fall_from_op_is_found),
        cmocka_unit_test(commands_in_safe_op_are_found_but_not_zeros),
        cmocka_unit_test(a_watchdog_that_nearly_expires_is_found),
        cmocka_unit_test(a_watchdog_that_nothing_feeds_is_found),
        cmocka_unit_test(a_slower_sync1_sets_the_cycle_of_the_frames),
        cmocka_unit_test(a_sync_manager_or_fmmu_of_the_wrong_length_is_found),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
