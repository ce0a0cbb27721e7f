/* The EtherCAT state machine, its status codes and the watchdog. */
#include "support/ecat.h"
#include "support/plain.h"

static struct master *start(const char *more)
{
    return master_attach(plain_start(ON_ETHERCAT, 1, more, ""));
}

#define assert_request(control, status, code)                                                                          \
    do {                                                                                                               \
        master_write(master, 1, 0x0120, 2, control);                                                                   \
        assert_int_equal(master_status(master, 1), status);                                                            \
        assert_int_equal(master_code(master, 1), code);                                                                \
    } while (0)

TEST(illegal_requests_are_refused_until_acknowledged)
{
    struct master *master = start("");
    assert_request(0x08, 0x12, 0x0011);
    assert_contains(rig_ctl(master->rig, "status"), "RUN blinking, ERR blinking");
    assert_request(0x02, 0x12, 0x0011);
    assert_request(0x12, 0x02, 0);
    assert_request(0x03, 0x12, 0x0011);
    assert_request(0x15, 0x12, 0x0012);
    assert_request(0x01, 0x01, 0);
    assert_request(0x03, 0x11, 0x0013);
    assert_request(0x14, 0x11, 0x0011);
    master_go(master, AL_OP);
    assert_request(0x03, 0x14, 0x0011);
    master_free(master);
}

TEST(sync_managers_must_suit)
{
    struct master *master = start("");
    assert_request(0x04, 0x12, 0x001D);
    assert_logged(master->rig, "the mapping needs SM2 at 1200h with 6 bytes");
    master_go(master, AL_SAFEOP);
    master_resize_sm(master, 1, 3, 4);
    assert_int_equal(master_status(master, 1), 0x12);
    assert_contains(rig_ctl(master->rig, "status"), "ERR single flash");
    assert_request(0x14, 0x12, 0x001E);
    master_resize_sm(master, 1, 0, 128);
    assert_int_equal(master_status(master, 1), 0x11);
    assert_request(0x12, 0x11, 0x0016);
    master_free(master);
}

TEST(outputs_act_only_in_op)
{
    struct master *master = start("set 2001 9");
    master_go(master, AL_SAFEOP);
    put_u16(master_outputs(master, 1), 5);
    assert_int_equal(master_run(master, SECOND), 3);
    assert_int_equal(get_uint(master_inputs(master, 1), 6), 0x90000);
    master_go(master, AL_OP);
    master_run(master, MILLISECOND);
    assert_int_equal(get_uint(master_inputs(master, 1), 6), 5);
    master_go(master, AL_PREOP);
    assert_int_equal(master_exchange(master), 0);
    master_free(master);
}

TEST(the_watchdog_expires_with_no_frame_arriving)
{
    struct master *master = start("");
    master_go(master, AL_OP);
    master_run(master, SECOND);
    rig_advance(master->rig, 99 * MILLISECOND);
    assert_contains(rig_ctl(master->rig, "status"), "RUN on, ERR off");
    rig_advance(master->rig, MILLISECOND);
    assert_contains(rig_ctl(master->rig, "status"), "RUN single flash, ERR double flash");
    assert_int_equal(master_status(master, 1), 0x14);
    assert_int_equal(master_code(master, 1), 0x001B);
    assert_int_equal(master_read(master, 1, 0x0440, 4), 0x010000);
    assert_int_equal(master_exchange(master), 1);
    assert_request(0x14, 0x04, 0);
    assert_int_equal(master_exchange(master), 3);

    master_write(master, 1, 0x0420, 2, 0);
    assert_request(0x08, 0x08, 0);
    rig_advance(master->rig, 100 * SECOND);
    assert_int_equal(master_status(master, 1), 0x08);
    master_free(master);
}

TEST(the_alias_is_the_explicit_id)
{
    struct master *master = start("");
    assert_request(0x22, 0x22, 1);
    assert_request(0x02, 0x02, 0);
    master_free(master);
}

TEST(a_configured_module_must_be_the_detected_one)
{
    struct master *master = start("include ethercat/modules.od\nbus ethercat\nset F050.1 2");
    coe_set(master, 1, 0xF030, 1, 4, 1);
    coe_set(master, 1, 0xF030, 0, 1, 1);
    assert_int_equal(master_request(master, 1, AL_SAFEOP), 0x0070);
    coe_set(master, 1, 0xF030, 1, 4, 2);
    assert_int_equal(master_request(master, 1, AL_SAFEOP), 0);
    master_free(master);
}

TEST(quirks_of_the_state_machine)
{
    static const char *const refusals[] = {"refuse-preop", "refuse-safeop", "refuse-op"};
    struct master *master = start("");
    for (unsigned i = 0; i < 3; i++) {
        master_go(master, AL_INIT);
        rig_ctl(master->rig, "quirk 1 %s=0x2D", refusals[i]);
        assert_int_equal(master_request(master, 1, AL_OP), 0x002D);
        assert_int_equal(master_status(master, 1), 0x10 | 1U << i);
        rig_ctl(master->rig, "quirk 1 %s=0", refusals[i]);
    }
    rig_ctl(master->rig, "quirk 1 slow-transition=300");
    assert_request(0x11, 0x14, 0x002D);
    rig_advance(master->rig, 300 * MILLISECOND);
    assert_int_equal(master_status(master, 1), 0x01);

    rig_ctl(master->rig, "quirk 1 slow-transition=0");
    rig_ctl(master->rig, "quirk 1 slow-boot=800");
    rig_ctl(master->rig, "power-cycle 1");
    nanos before = sim_now(master->rig->sim);
    master_go(master, AL_PREOP);
    assert_int_equal(sim_now(master->rig->sim) - before, 800 * MILLISECOND);

    rig_ctl(master->rig, "quirk 1 lost-frames=30");
    int lost = 0;
    for (int i = 0; i < 1000; i++)
        lost += master_datagram(master, ECAT_BRD, 0, (uint8_t[1]){0}, 1) < 0;
    assert_in_range(lost, 240, 360);
    master_free(master);
}

TEST(an_assignment_must_have_what_is_mandatory_and_nothing_that_is_excluded)
{
    struct master *master = start("bus ethercat\nproperty pdo-excludes 1A00 1A02\nproperty pdo-mandatory 1600");
    COE_REMAP(master, 1, 0x1C13, 0x1A00, 0x1A02);
    assert_int_equal(master_request(master, 1, AL_SAFEOP), 0x0024);
    assert_logged(master->rig, "PDOs 1A00h and 1A02h exclude each other");
    COE_REMAP(master, 1, 0x1C13, 0x1A00, 0x1A01);
    COE_REMAP(master, 1, 0x1C12, 0x1601);
    assert_int_equal(master_request(master, 1, AL_SAFEOP), 0x0025);
    COE_REMAP(master, 1, 0x1C12, 0x1601, 0x1600);
    assert_int_equal(master_request(master, 1, AL_SAFEOP), 0);
    master_free(master);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(illegal_requests_are_refused_until_acknowledged),
        cmocka_unit_test(sync_managers_must_suit),
        cmocka_unit_test(outputs_act_only_in_op),
        cmocka_unit_test(the_watchdog_expires_with_no_frame_arriving),
        cmocka_unit_test(the_alias_is_the_explicit_id),
        cmocka_unit_test(a_configured_module_must_be_the_detected_one),
        cmocka_unit_test(quirks_of_the_state_machine),
        cmocka_unit_test(an_assignment_must_have_what_is_mandatory_and_nothing_that_is_excluded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
