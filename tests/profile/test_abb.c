/* The ABB Drives profile against the FECA-01 manual's tables and state diagram, and the DCU profile below it. */
#include "profile/abb/drives.h"
#include "profile/abb/transparent.h"
#include "support/axis.h"

struct abb_bench {
    struct machine machine;
    struct dcu dcu;
    struct abb_drives abb;
};

static void init(struct abb_bench *bench)
{
    machine_init(&bench->machine);
    bench->dcu.settings = (struct dcu_settings){.min_speed = -1500,
                                                .max_speed = 1500,
                                                .acceleration = 1000,
                                                .deceleration = 500,
                                                .emergency_deceleration = 1500,
                                                .supervision_speed = 1200,
                                                .ref2_is_torque = true};
    dcu_restart(&bench->dcu);
    bench->abb = (struct abb_drives){.ref1_max = 2000, .ref2_max = 100, .run_enable = true};
}

static void run_dcu(struct abb_bench *bench, uint32_t control, double seconds)
{
    bench->dcu.control = control;
    dcu_update(&bench->dcu, &bench->machine);
    struct machine_command command = dcu_command(&bench->dcu, &bench->machine);
    machine_step(&bench->machine, &command, seconds);
}

/* Returns the status word. */
static uint16_t send(struct abb_bench *bench, uint16_t control, double seconds)
{
    bench->abb.received.control = control;
    for (int pass = 0; pass < 2; pass++) {
        abb_drives_update(&bench->abb, &bench->dcu, &bench->machine);
        run_dcu(bench, bench->dcu.control, pass ? 0 : seconds);
    }
    return abb_drives_status(&bench->abb, &bench->dcu, &bench->machine);
}

static void spin(struct abb_bench *bench)
{
    init(bench);
    bench->abb.received.ref1 = 10000;
    send(bench, 0x0476, 0);
    assert_int_equal(send(bench, 0x047F, 2), 0x1337);
    assert_true(bench->machine.speed == 1000);
}

TEST(the_way_up_through_the_diagram)
{
    /* clang-format off */
    static const struct {
        uint16_t control, status;
        enum abb_state state;
    } steps[] = {
        {0x047F, 0x1270, ABB_SWITCH_ON_INHIBITED},
        {0x0406, 0x1231, ABB_READY_TO_SWITCH_ON},
        {0x0407, 0x1233, ABB_READY_TO_OPERATE},
        {0x040F, 0x1237, ABB_OPERATION_ENABLED},
        {0x041F, 0x1237, ABB_RFG_OUTPUT_ENABLED},
        {0x043F, 0x1237, ABB_RFG_ACCELERATOR_ENABLED},
        {0x047F, 0x1337, ABB_OPERATION},
    };
    /* clang-format on */
    struct abb_bench bench;
    init(&bench);
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        assert_int_equal(send(&bench, steps[i].control, 1), steps[i].status);
        assert_int_equal(bench.abb.state, steps[i].state);
    }
}

TEST(each_control_bit_stops_in_its_own_way)
{
    /* clang-format off */
    static const struct {
        uint16_t control;
        double speed; /* after 0.2 s */
        uint16_t during, after;
        enum abb_state state;
    } rows[] = {
        {0x047E,  900, 0x1231, 0x1231, ABB_READY_TO_SWITCH_ON},      /* OFF1 */
        {0x047D,  970, 0x1260, 0x1260, ABB_SWITCH_ON_INHIBITED},     /* OFF2 */
        {0x047B,  700, 0x1210, 0x1250, ABB_SWITCH_ON_INHIBITED},     /* OFF3 */
        {0x0477,  970, 0x1233, 0x1233, ABB_READY_TO_OPERATE},        /* A */
        {0x046F,    0, 0x1237, 0x1237, ABB_OPERATION_ENABLED},       /* B */
        {0x045F, 1000, 0x1237, 0x1237, ABB_RFG_OUTPUT_ENABLED},      /* C */
        {0x043F,  900, 0x1237, 0x1237, ABB_RFG_ACCELERATOR_ENABLED}, /* D */
        {0x007E, 1000, 0x1337, 0x1337, ABB_OPERATION},               /* no REMOTE_CMD: retained */
    };
    /* clang-format on */
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct abb_bench bench;
        spin(&bench);
        assert_int_equal(send(&bench, rows[i].control, 0.2), rows[i].during);
        assert_close(bench.machine.speed, rows[i].speed, 1e-6);
        assert_int_equal(send(&bench, rows[i].control, 10), rows[i].after);
        assert_int_equal(bench.abb.state, rows[i].state);
    }
}

TEST(a_reset_leads_to_switch_on_inhibited)
{
    struct abb_bench bench;
    spin(&bench);
    alarms_trip(&bench.machine.alarms, 0);
    assert_int_equal(send(&bench, 0x047F, 0), 0x1238);
    assert_int_equal(send(&bench, 0x04FF, 0), 0x1270);
    assert_false(bench.machine.running);
    bench.abb.run_enable = false;
    send(&bench, 0x0476, 0);
    assert_int_equal(send(&bench, 0x047F, 0), 0x0233);
}

TEST(references_and_actual_values_are_scaled)
{
    struct abb_bench bench;
    spin(&bench);
    bench.abb.received.ref1 = -12000;
    assert_int_equal(send(&bench, 0x047F, 5), 0x1737);
    assert_true(bench.machine.speed == -1200);
    assert_int_equal(abb_drives_act1(&bench.abb, &bench.machine), -12000);
    bench.abb.received.ref2 = 2500;
    assert_true(send(&bench, 0x0C7F, 0.01) & 0x0800);
    assert_close(bench.machine.torque, 25, 1e-9);
    assert_int_equal(abb_drives_act2(&bench.abb, &bench.dcu, &bench.machine), 2500);

    /* The manual's example for T16 SCALE. */
    const struct transparent narrow = {.narrow = true, .scale = 99};
    assert_true(transparent_reference(&narrow, 1000) == 100 && transparent_reference(&narrow, 0xFC18) == -100);
    assert_int_equal(transparent_actual(&narrow, 100), 1000);
    assert_int_equal(transparent_actual(&narrow, 4000), INT16_MAX);
    assert_true(transparent_reference(&(struct transparent){.scale = 99}, 100000) == 100);
}

TEST(dcu_starts_reverses_and_stops)
{
    static const struct {
        uint32_t control;
        double speed;
    } rows[] = {{0x0001, -900}, {0x0003, -900}, {0x0081, -900}, {0x0101, -700},
                {0x0201, -970}, {0x0046, -970}, {0x0004, -1000}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct abb_bench bench;
        init(&bench);
        bench.dcu.ref1 = 1000;
        run_dcu(&bench, 0x0006, 2);
        assert_int_equal(dcu_status(&bench.dcu, &bench.machine), 0x0C8F);
        run_dcu(&bench, rows[i].control, 0.2);
        assert_close(bench.machine.speed, rows[i].speed, 1e-6);
    }
}

TEST(any_control_words_keep_it_legal_and_safe)
{
    static const uint16_t usual[] = {0x476, 0x476, 0x47F, 0x47F, 0x47F, 0x47E, 0x47B, 0x477, 0x4F6, 0x41F, 0x43F};
    uint64_t seed = 51;
    unsigned visited = 0;
    struct abb_bench bench;
    init(&bench);
    const struct machine *machine = &bench.machine;
    for (int i = 0; i < 30000; i++) {
        uint32_t dice = rig_random(&seed);
        uint16_t control = dice % 4 ? usual[rig_random(&seed) % COUNT_OF(usual)] : (uint16_t)rig_random(&seed);
        enum abb_state before = bench.abb.state;
        bool was_running = machine->running;
        bench.abb.received.ref1 = (int16_t)rig_random(&seed);
        bench.abb.run_enable = dice % 31;
        bench.abb.inhibit = dice % 37 ? NULL : "inhibited";
        alarms_set_cause(&bench.machine.alarms, 1, dice % 41 == 0, false);
        uint16_t status = send(&bench, control, random_between(&seed, 0, 0.05));

        visited |= 1U << bench.abb.state;
        uint16_t taken = bench.abb.taken.control;
        bool tripped = alarms_tripped(&machine->alarms);
        assert_int_equal((status & ABB_SW_TRIPPED) != 0, tripped);
        /* RDY_ON, RDY_RUN and RDY_REF build on one another, and none goes with a fault or an inhibit. */
        assert_true(((status & 7) & ((status & 7) + 1)) == 0);
        assert_false(status & 7 && status & (ABB_SW_TRIPPED | ABB_SW_SWC_ON_INHIB));
        if (tripped || bench.abb.inhibit || !(taken & ABB_CW_OFF2_CONTROL) || status & ABB_SW_SWC_ON_INHIB)
            assert_false(machine->running);
        if (machine->running && !was_running)
            assert_true((taken & 0x40F) == 0x40F && bench.abb.run_enable && before != ABB_SWITCH_ON_INHIBITED &&
                        before != ABB_FAULT);
    }
    unsigned passing = 1U << ABB_OFF2_ACTIVE | 1U << ABB_OPERATION_INHIBITED;
    assert_int_equal(visited | passing, (1U << ABB_STATE_COUNT) - 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_way_up_through_the_diagram),
        cmocka_unit_test(each_control_bit_stops_in_its_own_way),
        cmocka_unit_test(a_reset_leads_to_switch_on_inhibited),
        cmocka_unit_test(references_and_actual_values_are_scaled),
        cmocka_unit_test(dcu_starts_reverses_and_stops),
        cmocka_unit_test(any_control_words_keep_it_legal_and_safe),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
