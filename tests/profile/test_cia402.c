/* The CiA 402 state machine: every transition, option code and vendor option. */
#include "support/axis.h"

#define SOD   CIA402_SWITCH_ON_DISABLED
#define READY CIA402_READY_TO_SWITCH_ON
#define ON    CIA402_SWITCHED_ON
#define OE    CIA402_OPERATION_ENABLED
#define QSA   CIA402_QUICK_STOP_ACTIVE
#define FRA   CIA402_FAULT_REACTION_ACTIVE
#define FAULT CIA402_FAULT

/* At 1000 rpm in velocity mode. After 0.2 s the motor has these speeds: */
#define COASTED 970 /* 1 % of friction takes 150 rpm/s */
#define RAMPED  900
#define QUICK   700

static void spin(struct bench *bench, const struct cia402_options *options)
{
    bench_init(bench, CIA402_VL, options);
    bench->axis.target.vl_speed = 1000;
    bench_send(bench, 0x06);
    bench_send(bench, 0x7F);
    bench_run(bench, 3);
    assert_true(bench->machine.speed == 1000);
}

static void expect_stop(struct bench *bench, uint16_t control, double speed, enum cia402_state during,
                        enum cia402_state after)
{
    bench_send(bench, control);
    bench_run(bench, 0.2);
    assert_close(bench->machine.speed, speed, 1e-6);
    assert_int_equal(bench->axis.state, during);
    bench_run(bench, 10);
    assert_true(bench->machine.speed == 0);
    assert_int_equal(bench->axis.state, after);
}

TEST(every_command_in_every_state)
{
    /* clang-format off */
    static const uint16_t commands[] =  {0x00,  0x0D,  0x02,  0x0B,  0x06,  0x0E,  0x07,  0x0F};
    static const struct {
        uint16_t path[3], status;
        enum cia402_state next[COUNT_OF(commands)];
    } rows[] = {
        {{0, 0, 0x00}, 0x0250, {SOD, SOD, SOD, SOD, READY, READY, SOD, SOD}},
        {{0, 0, 0x06}, 0x0231, {SOD, SOD, SOD, SOD, READY, READY, ON,  OE }},
        {{0, 6, 0x07}, 0x0233, {SOD, SOD, SOD, SOD, READY, READY, ON,  OE }},
        {{6, 7, 0x0F}, 0x0637, {SOD, SOD, QSA, QSA, READY, READY, ON,  OE }},
        {{6, 15, 0x02}, 0x0617, {SOD, SOD, QSA, QSA, QSA,   QSA,   QSA, OE }},
    };
    /* clang-format on */
    for (size_t row = 0; row < COUNT_OF(rows); row++) {
        for (size_t i = 0; i < COUNT_OF(commands); i++) {
            struct bench bench;
            bench_init(&bench, CIA402_VL, NULL);
            bench.axis.settings.quick_stop_option = 6;
            for (size_t k = 0; k < COUNT_OF(rows[row].path); k++)
                bench_send(&bench, rows[row].path[k]);
            assert_int_equal(bench_status(&bench), rows[row].status);
            bench_send(&bench, commands[i]);
            assert_int_equal(bench.axis.state, rows[row].next[i]);
            assert_int_equal(bench.machine.running, bench.axis.state >= OE);
        }
    }
}

TEST(quick_stop_option_605a)
{
    static const double speeds[] = {COASTED, RAMPED, QUICK, 0, 0, RAMPED, QUICK, 0, 0};
    for (int option = 0; option <= 8; option++) {
        struct bench bench;
        spin(&bench, NULL);
        bench.axis.settings.quick_stop_option = option;
        bool over = option == 0 || option == 3 || option == 4;
        expect_stop(&bench, 0x0B, speeds[option], over ? SOD : QSA, option > 4 ? QSA : SOD);
        bench_run(&bench, 0);
        assert_int_equal(bench.machine.running, option > 4);
    }
}

TEST(shutdown_and_disable_operation_options_605b_605c)
{
    for (int option = 0; option <= 1; option++) {
        struct bench bench;
        spin(&bench, NULL);
        bench.axis.settings.shutdown_option = option;
        expect_stop(&bench, 0x06, option ? RAMPED : COASTED, option ? OE : READY, READY);
        assert_false(bench.machine.running);
        spin(&bench, NULL);
        bench.axis.settings.disable_operation_option = option;
        expect_stop(&bench, 0x07, option ? RAMPED : COASTED, option ? OE : ON, ON);
        assert_false(bench.machine.running);
    }
}

TEST(halt_option_605d)
{
    static const double speeds[] = {RAMPED, RAMPED, QUICK, 0, 0};
    for (int option = 0; option <= 4; option++) {
        struct bench bench;
        spin(&bench, NULL);
        bench.axis.settings.halt_option = option;
        expect_stop(&bench, 0x17F, speeds[option], OE, OE);
        assert_int_equal(bench_status(&bench), 0x0637);
        bench_send(&bench, 0x7F);
        bench_run(&bench, 1);
        assert_close(bench.machine.speed, 500, 1e-6);
    }
}

TEST(fault_reaction_option_605e)
{
    static const double speeds[] = {COASTED, RAMPED, QUICK, 0, 0, COASTED};
    for (int option = 0; option <= 5; option++) {
        struct bench bench;
        spin(&bench, NULL);
        bench.axis.settings.fault_option = option;
        alarms_trip(&bench.machine.alarms, 0);
        expect_stop(&bench, 0x7F, speeds[option], option == 1 || option == 2 ? FRA : FAULT, FAULT);
        assert_int_equal(bench_status(&bench), 0x0218);
    }
}

TEST(a_fault_needs_an_edge_once_its_cause_is_gone)
{
    struct bench bench;
    spin(&bench, NULL);
    alarms_set_cause(&bench.machine.alarms, 5, true, false);
    bench_send(&bench, 0x80);
    alarms_set_cause(&bench.machine.alarms, 5, false, false);
    bench_send(&bench, 0x80);
    assert_int_equal(bench.axis.state, FAULT);
    bench_send(&bench, 0x7F);
    bench_send(&bench, 0xFF);
    assert_int_equal(bench.axis.state, SOD);
    assert_false(bench.machine.running);
    alarm_set_put(&bench.machine.alarms.warnings, 5, true);
    assert_int_equal(bench_status(&bench), 0x02D0);
}

TEST(disable_voltage_and_an_inhibit_coast_at_once)
{
    struct bench bench;
    spin(&bench, NULL);
    expect_stop(&bench, 0x7D, COASTED, SOD, SOD);
    spin(&bench, NULL);
    bench_send(&bench, 0x02);
    expect_stop(&bench, 0x00, COASTED, SOD, SOD);
    spin(&bench, NULL);
    bench.axis.inhibit = "safe stop";
    expect_stop(&bench, 0x06, COASTED, SOD, SOD);
    assert_string_equal(cia402_why_not_running(&bench.axis, &bench.machine), "safe stop");
}

TEST(vendors_transitions_5_8_and_16)
{
    struct bench bench;
    spin(&bench, &(struct cia402_options){.no_transition_16 = true});
    bench.axis.settings.quick_stop_option = 6;
    bench_send(&bench, 0x02);
    expect_stop(&bench, 0x7F, QUICK, QSA, QSA);

    spin(&bench, &(struct cia402_options){.leave_before_standstill = true});
    expect_stop(&bench, 0x77, RAMPED, ON, ON);
    spin(&bench, &(struct cia402_options){.leave_before_standstill = true});
    bench.axis.settings.shutdown_option = 1;
    expect_stop(&bench, 0x76, RAMPED, READY, READY);

    spin(&bench, &(struct cia402_options){.switched_on_keeps_running = true});
    bench_send(&bench, 0x07);
    bench_run(&bench, 5);
    assert_true(bench.axis.state == ON && bench.machine.speed == 1000);
    expect_stop(&bench, 0x06, COASTED, READY, READY);
}

TEST(vendors_ramp_bits_and_stops)
{
    struct bench bench;
    spin(&bench, NULL);
    expect_stop(&bench, 0x6F, QUICK, OE, OE);
    assert_true(bench.machine.running);
    spin(&bench, &(struct cia402_options){.ramp_disabled = CIA402_RAMP_DISABLED_ZERO});
    expect_stop(&bench, 0x6F, 0, OE, OE);
    spin(&bench, &(struct cia402_options){.off_at_standstill = true, .reached_only_when_started = true});
    expect_stop(&bench, 0x3F, RAMPED, OE, OE);
    assert_false(bench.machine.running);
    assert_int_equal(bench_status(&bench), 0x0237);

    spin(&bench, &(struct cia402_options){.ramp_disabled = CIA402_RAMP_DISABLED_KEEP, .no_halt = true});
    bench_send(&bench, 0x17F);
    bench_run(&bench, 1);
    bench_send(&bench, 0x0F);
    bench_run(&bench, 1);
    assert_true(bench.machine.speed == 1000);
}

TEST(vendors_status_bits)
{
    struct bench bench;
    spin(&bench,
         &(struct cia402_options){.voltage_bit = CIA402_VOLTAGE_STATE, .fault_bits = 0x20, .fault_reaction_time = 0.1});
    assert_int_equal(bench_status(&bench), 0x0637);
    bench_send(&bench, 0x02);
    assert_int_equal(bench_status(&bench), 0x0207);
    bench_send(&bench, 0x00);
    assert_int_equal(bench_status(&bench), 0x0240);
    alarms_trip(&bench.machine.alarms, 0);
    bench_run(&bench, 0.09);
    assert_int_equal(bench_status(&bench), 0x023F);
    bench_run(&bench, 0.01);
    assert_int_equal(bench_status(&bench), 0x0238);

    bench_init(&bench, CIA402_VL, &(struct cia402_options){.voltage_bit = CIA402_VOLTAGE_CONTROL});
    assert_int_equal(bench_status(&bench), 0x0240);
    bench_send(&bench, 0x02);
    assert_int_equal(bench_status(&bench), 0x0250);
}

static bool chance(uint64_t *seed, unsigned one_in)
{
    return rig_random(seed) % one_in == 0;
}

static void random_axis(struct bench *bench, uint64_t *seed)
{
    uint32_t bits = rig_random(seed);
    struct cia402_options options = {.no_transition_16 = bits & 1,
                                     .leave_before_standstill = bits & 2,
                                     .switched_on_keeps_running = bits & 4,
                                     .no_halt = bits & 8,
                                     .off_at_standstill = bits & 16,
                                     .ramp_disabled = (bits >> 8) % 3,
                                     .fault_reaction_time = bits & 32 ? 0.02 : 0};
    bench_init(bench, CIA402_VL, &options);
    struct cia402_settings *settings = &bench->axis.settings;
    int *codes[] = {&settings->quick_stop_option, &settings->shutdown_option, &settings->disable_operation_option,
                    &settings->halt_option, &settings->fault_option};
    for (size_t i = 0; i < COUNT_OF(codes); i++)
        *codes[i] = (int)(rig_random(seed) % 10) - 1;
    settings->homing.method = (int)(rig_random(seed) % 38);
}

static void random_inputs(struct bench *bench, uint64_t *seed)
{
    static const uint16_t usual[] = {0x06, 0x06, 0x07, 0x0F, 0x1F, 0x7F, 0x7F, 0x7F, 0x0B, 0x80};
    struct cia402 *axis = &bench->axis;
    axis->control = chance(seed, 4) ? (uint16_t)rig_random(seed) : usual[rig_random(seed) % COUNT_OF(usual)];
    if (chance(seed, 8))
        axis->requested_mode = (int)(rig_random(seed) % 14) - 2;
    double share = random_between(seed, -1, 1);
    axis->target = (struct cia402_targets){
        .vl_speed = 1500 * share, .speed = 1500 * share, .position = share, .interpolated = share, .torque = 9 * share};
    axis->inhibit = chance(seed, 40) ? "inhibited" : NULL;
    if (chance(seed, 3))
        alarms_set_cause(&bench->machine.alarms, 7, chance(seed, 15), false);
}

/* Whether the standard's diagram leads from one state to the other under that control word. */
static bool is_legal(enum cia402_state from, enum cia402_state to, uint16_t control)
{
    bool enable = (control & 0x0F) == 0x0F;
    switch (from == to ? CIA402_STATE_COUNT : to) {
    case CIA402_NOT_READY:
        return false;
    case READY:
        return (control & 0x07) == 0x06;
    case ON:
        return (from == READY || from == OE) && (control & 0x0F) == 0x07;
    case OE:
        return (from == READY || from == ON || from == QSA) && enable;
    case QSA:
        return from == OE && (control & 0x06) == 0x02;
    default:
        return true;
    }
}

TEST(any_control_words_keep_it_legal_and_safe)
{
    uint64_t seed = 402;
    unsigned visits[CIA402_STATE_COUNT] = {0};
    for (int round = 0; round < 150; round++) {
        struct bench bench;
        random_axis(&bench, &seed);
        const struct cia402 *axis = &bench.axis;
        const struct machine *machine = &bench.machine;
        for (int i = 0; i < 200; i++) {
            enum cia402_state before = axis->state;
            bool was_running = machine->running;
            random_inputs(&bench, &seed);
            bench_run(&bench, chance(&seed, 2) ? 0 : random_between(&seed, 0, 0.03));
            bench_run(&bench, 0);

            visits[axis->state]++;
            assert_true(is_legal(before, axis->state, axis->control));
            assert_int_equal(cia402_state_in(bench_status(&bench)), axis->state);
            bool tripped = alarms_tripped(&machine->alarms);
            assert_true(!tripped || axis->state >= FRA);
            assert_true(axis->state != FAULT || tripped);
            if (machine->running && !was_running)
                assert_true(axis->state == OE && !tripped && (axis->control & 0x0F) == 0x0F);
            if (axis->inhibit || axis->state == SOD || axis->state == FAULT)
                assert_false(machine->running);
            assert_true(machine->running || cia402_why_not_running(axis, machine));
        }
    }
    for (enum cia402_state visited = SOD; visited < CIA402_STATE_COUNT; visited++)
        assert_in_range(visits[visited], 100, UINT32_MAX);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_command_in_every_state),
        cmocka_unit_test(quick_stop_option_605a),
        cmocka_unit_test(shutdown_and_disable_operation_options_605b_605c),
        cmocka_unit_test(halt_option_605d),
        cmocka_unit_test(fault_reaction_option_605e),
        cmocka_unit_test(a_fault_needs_an_edge_once_its_cause_is_gone),
        cmocka_unit_test(disable_voltage_and_an_inhibit_coast_at_once),
        cmocka_unit_test(vendors_transitions_5_8_and_16),
        cmocka_unit_test(vendors_ramp_bits_and_stops),
        cmocka_unit_test(vendors_status_bits),
        cmocka_unit_test(any_control_words_keep_it_legal_and_safe),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
