/* The machine against mechanics and the nameplate: 1.5 kW, 400 V, 50 Hz, 3.4 A, 1420 rpm. */
#include "profile/danfoss/fc.h"
#include "support/axis.h"

#define RAD_PER_RPM (M_PI / 30)
#define RATED_NM    (1500 / (1420 * RAD_PER_RPM))

static const struct machine_command coast = {.action = MACHINE_COAST};

static void ramp(struct machine *machine, double speed, double seconds)
{
    machine_step(
        machine,
        &(struct machine_command){.action = MACHINE_RAMP, .speed = speed, .acceleration = 500, .deceleration = 250},
        seconds);
}

static struct machine loaded(double friction, double load)
{
    struct machine machine;
    machine_init(&machine);
    assert_true(machine_set_property(&machine, MACHINE_FRICTION, friction));
    assert_true(machine_set_property(&machine, MACHINE_LOAD, load));
    return machine;
}

TEST(ramps_are_straight_and_a_reversal_uses_both)
{
    struct machine machine = loaded(1, 0);
    ramp(&machine, 1000, 1);
    assert_close(machine.speed, 500, 1e-6);
    ramp(&machine, 1000, 2);
    assert_true(machine.speed == 1000);
    assert_close(machine.position, (1000 + 1000) / 60.0, 1e-9);
    ramp(&machine, -1000, 4);
    assert_close(machine.speed, 0, 1e-6);
    ramp(&machine, -1000, 1);
    assert_close(machine.speed, -500, 1e-6);
}

TEST(the_length_of_the_steps_does_not_matter)
{
    struct machine whole = loaded(1, 40);
    struct machine pieces = whole;
    ramp(&whole, -1200, 5);
    for (int i = 0; i < 5000; i++)
        ramp(&pieces, -1200, 0.001);
    assert_true(pieces.speed == whole.speed);
    assert_close(pieces.position, whole.position, 1e-6);
    assert_close(pieces.energy, whole.energy, whole.energy * 1e-3);
}

TEST(rated_load_gives_the_nameplate)
{
    struct machine machine = loaded(0, 100);
    ramp(&machine, 1420, 10);
    assert_close(machine.synchronous_speed, 1500, 0);
    assert_close(machine.frequency, 50, 1e-6);
    assert_close(machine.voltage, machine.dc_link / sqrt(2), 1e-6);
    assert_close(machine.current, 3.4, 1e-6);
    assert_close(machine.torque_nm, RATED_NM, 1e-6);
    assert_close(machine.shaft_power, 1500, 1e-6);
    assert_in_range(lround(100 * machine.shaft_power / machine.power), 80, 95);
    assert_close(machine.dc_link, 1.35 * 400, 5);
}

TEST(the_values_agree_at_any_operating_point)
{
    uint64_t seed = 1;
    for (int i = 0; i < 500; i++) {
        double load = random_between(&seed, -60, 60);
        double speed = random_between(&seed, 100, 2500) * (i % 2 ? 1 : -1);
        struct machine machine = loaded(0, load);
        ramp(&machine, speed, 20);
        assert_true(machine.speed == speed);
        double torque = speed > 0 || load < 0 ? load : -load;
        assert_close(machine.torque, torque, 1e-9);
        assert_close(machine.shaft_power, torque / 100 * RATED_NM * speed * RAD_PER_RPM, 1e-6);
        assert_true(machine.power > machine.shaft_power);
        assert_true(fabs(machine.power) <= sqrt(3) * machine.voltage * machine.current);
        assert_true(machine.voltage <= 400);
        /* Slip: the field leads a motor and trails a generator. */
        assert_true((machine.frequency * 30 - speed) * machine.torque >= 0);
        assert_true((machine.dc_link > sqrt(2) * 400) == (machine.power < -17));
    }
}

TEST(torque_accelerates_the_inertia_and_energy_is_kept)
{
    struct machine machine = loaded(0, 0);
    machine_set_property(&machine, MACHINE_INERTIA, 0.5);
    machine_step(&machine, &(struct machine_command){.action = MACHINE_TORQUE, .torque = 50, .speed = 3000}, 10);
    double omega = 0.5 * RATED_NM / 0.5 * 10;
    assert_close(machine.speed * RAD_PER_RPM, omega, 1e-6);
    double kinetic = 0.5 * 0.5 * omega * omega / 3.6e6;
    assert_true(machine.energy > kinetic && machine.energy < 1.5 * kinetic);
    machine_step(&machine, &(struct machine_command){.action = MACHINE_STOP, .deceleration = 100}, 20);
    assert_true(machine.brake_energy < kinetic && machine.brake_energy > 0.5 * kinetic);
}

TEST(limits_hold_a_ramp_back_and_stall_the_motor)
{
    struct machine machine = loaded(0, 0);
    machine_set_property(&machine, MACHINE_INERTIA, 1);
    ramp(&machine, 1400, 1);
    assert_close(machine.speed * RAD_PER_RPM, 1.6 * RATED_NM, 1e-6);
    assert_true(machine.torque_limited && !machine.current_limited);

    machine_set_limits(&machine, &(struct machine_limits){300, 300, 100, 3000, 0});
    ramp(&machine, 1400, 1);
    assert_true(machine.current_limited);
    assert_close(machine.current, 3.4, 1e-6);
    machine_set_property(&machine, MACHINE_LOAD, 150);
    ramp(&machine, 1400, 60);
    assert_true(machine.speed == 0 && machine.running && machine.torque_limited);
}

TEST(a_fan_settles_where_its_torque_meets_the_motor)
{
    struct machine machine = loaded(0, 100);
    machine_set_property(&machine, MACHINE_FAN_SHARE, 100);
    machine_step(&machine, &(struct machine_command){.action = MACHINE_TORQUE, .torque = 25, .speed = 3000}, 60);
    assert_close(machine.speed, 750, 0.1);
}

TEST(a_free_shaft_runs_down_by_friction_and_can_be_caught)
{
    struct machine machine = loaded(2, 0);
    ramp(&machine, 900, 5);
    /* Rated torque makes 1500 rpm in 0.1 s, so 2 % take 300 rpm in a second. */
    machine_step(&machine, &coast, 1);
    assert_close(machine.speed, 600, 1e-6);
    assert_true(!machine.running && machine.current == 0 && machine.voltage == 0 && machine.torque == 0);
    machine_step(&machine, &(struct machine_command){.action = MACHINE_STOP}, 1);
    assert_true(!machine.running);
    ramp(&machine, 900, 0.2);
    assert_close(machine.speed, 400, 1e-6);
}

TEST(stop_freeze_and_dc_brake)
{
    struct machine machine = loaded(0, 0);
    ramp(&machine, 1000, 1);
    machine_step(&machine, &(struct machine_command){.action = MACHINE_FREEZE, .speed = 1000}, 5);
    assert_close(machine.speed, 500, 1e-6);
    struct machine braked = machine;

    const struct machine_command stop = {.action = MACHINE_STOP, .deceleration = 250};
    machine_step(&machine, &stop, 1.9);
    assert_true(machine.running);
    machine_step(&machine, &stop, 10);
    assert_true(!machine.running && machine.speed == 0);
    assert_close(machine.running_time, 8, 1e-6);

    const struct machine_command brake = {.action = MACHINE_DC_BRAKE, .brake_current = 50, .brake_time = 2};
    machine_step(&braked, &brake, 1);
    assert_true(braked.running && braked.speed == 0 && braked.frequency == 0);
    assert_close(braked.current, 1.7, 1e-9);
    machine_step(&braked, &brake, 1);
    assert_false(braked.running);
}

TEST(heat_follows_the_current_and_a_cold_machine_rests)
{
    struct machine machine = loaded(0, 100);
    assert_int_equal(machine_interval(&machine), MACHINE_AT_REST);
    ramp(&machine, 1420, 3);
    ramp(&machine, 1420, 597);
    assert_close(machine.motor_thermal, 83 * (1 - exp(-1)), 1);
    ramp(&machine, 1420, 1e5);
    assert_close(machine.motor_thermal, 83, 1e-6);
    assert_true(machine.motor_temperature > machine.heatsink_temperature && machine.heatsink_temperature > 25);

    int steps = 0;
    for (machine_step(&machine, &coast, 0); machine_interval(&machine) != MACHINE_AT_REST; steps++) {
        assert_in_range(steps, 0, 10000);
        machine_step(&machine, &coast, machine_interval(&machine) / 1000.0);
    }
    assert_true(machine.speed == 0 && machine.motor_temperature == 25);
}

TEST(a_position_is_reached_without_overshoot)
{
    struct machine machine = loaded(1, 20);
    for (int i = 0; i < 1000; i++) {
        machine_step(&machine, &(struct machine_command){.action = MACHINE_POSITION, .position = 3}, 0.001);
        assert_true(machine.position <= 3 + 1e-4);
        assert_true(fabs(machine.torque) <= 160);
    }
    assert_true(machine.position == 3 && machine.speed == 0 && !machine.chasing);
}

TEST(switches_and_index_pulses)
{
    static const struct {
        double position;
        unsigned switches;
    } rows[] = {{-10, 1}, {-9.9, 0}, {1.9, 0}, {2, 4}, {4, 4}, {4.1, 0}, {10, 2}};
    struct machine machine = loaded(1, 0);
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        machine.position = rows[i].position;
        assert_int_equal(machine_switches(&machine), rows[i].switches);
    }
    assert_true(machine_next_index(&machine, 2, 1) == 2.5 && machine_next_index(&machine, 2, -1) == 1.5);
    assert_true(machine_next_index(&machine, 2.5, 1) == 3.5 && machine_next_index(&machine, -2.5, -1) == -3.5);
}

static double extreme(uint64_t *seed)
{
    static const double values[] = {0, -1, 1e-300, 1e-7, 0.5, 50, 1500, -1500, 1e9, -1e300, 1e300, INFINITY, NAN};
    return values[rig_random(seed) % COUNT_OF(values)];
}

TEST(any_input_leaves_finite_values)
{
    uint64_t seed = 2;
    struct machine machine = loaded(1, 0);
    for (int i = 0; i < 3000; i++) {
        double x[8];
        for (size_t k = 0; k < COUNT_OF(x); k++)
            x[k] = extreme(&seed);
        if (i % 7 == 0)
            machine_set_motor(&machine, &(struct machine_motor){x[0], x[1], x[2], x[3], x[4]});
        if (i % 5 == 0)
            machine_set_limits(&machine, &(struct machine_limits){x[4], x[5], x[6], x[7], x[0]});
        if (i % 11 == 0)
            machine_set_inverter(&machine, &(struct machine_inverter){x[1], x[2], x[5], x[6], i % 2, i % 3, i % 4});
        machine_set_property(&machine, rig_random(&seed) % MACHINE_PROPERTY_COUNT, x[3]);
        machine.cut_out = 0;
        const struct s_ramp shape = {{x[3], x[4]}, {x[5], x[6]}, x[7]};
        enum machine_action action = rig_random(&seed) % (MACHINE_BACK_UP + 1);
        struct machine_torque_bounds bounds = {x[5], x[2]};
        machine_step(&machine,
                     &(struct machine_command){action, x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[1],
                                               x[0] > 0 ? &bounds : NULL, x[3] > 0, x[6], x[5], i % 2 ? &shape : NULL,
                                               false},
                     x[7]);
        assert_true(fabs(machine.speed) <= MACHINE_SPEED_MAX);
        assert_true(isfinite(machine.position + machine.torque + machine.current + machine.voltage + machine.power +
                             machine.frequency + machine.dc_link + machine.motor_temperature + machine.energy));
    }
}

TEST(a_trip_is_latched_until_its_cause_is_gone)
{
    struct machine machine = loaded(1, 0);
    struct alarms *alarms = &machine.alarms;
    struct alarm_change change;
    alarms_set_cause(alarms, ALARM_SLOTS - 1, true, false);
    assert_true(alarms_take_change(alarms, &change) && change.slot == ALARM_SLOTS - 1 && change.active);
    assert_false(alarms_take_change(alarms, &change));
    assert_false(alarms_reset(alarms));
    alarms_set_cause(alarms, ALARM_SLOTS - 1, false, false);
    assert_true(alarms_tripped(alarms));
    assert_true(alarms_reset(alarms));
    assert_true(alarms_take_change(alarms, &change) && !change.active && !change.warning);

    alarms_set_cause(alarms, 3, true, true);
    machine_power_cycle(&machine);
    alarms_set_cause(alarms, 3, false, true);
    assert_false(alarms_reset(alarms));
    machine_power_cycle(&machine);
    assert_false(alarms_tripped(alarms));
}

TEST(gates_and_reference_limits)
{
    static const char *const truth[] = {"0011", "0101", "0001", "0111"};
    for (enum gate gate = GATE_DIGITAL; gate <= GATE_OR; gate++) {
        struct fc_gates gates = fc_gates(FC_SITE_BOTH, (const enum gate[FC_GATE_COUNT]){gate});
        for (int inputs = 0; inputs < 4; inputs++)
            assert_int_equal(fc_gate(&gates, bit_if(inputs & 2, FC_COAST), bit_if(inputs & 1, FC_COAST)),
                             bit_if(truth[gate][inputs] == '1', FC_COAST));
    }
    assert_true(reference_limit(-50, 100, 1500, DIRECTION_BOTH) == -100);
    assert_true(reference_limit(-500, 100, 1500, DIRECTION_FORWARD) == 100);
    assert_true(reference_limit(-2000, 100, 1500, DIRECTION_REVERSE) == -1500);
    assert_true(reference_scale(12, 4, 20, 0, 1500) == 750);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ramps_are_straight_and_a_reversal_uses_both),
        cmocka_unit_test(the_length_of_the_steps_does_not_matter),
        cmocka_unit_test(rated_load_gives_the_nameplate),
        cmocka_unit_test(the_values_agree_at_any_operating_point),
        cmocka_unit_test(torque_accelerates_the_inertia_and_energy_is_kept),
        cmocka_unit_test(limits_hold_a_ramp_back_and_stall_the_motor),
        cmocka_unit_test(a_fan_settles_where_its_torque_meets_the_motor),
        cmocka_unit_test(a_free_shaft_runs_down_by_friction_and_can_be_caught),
        cmocka_unit_test(stop_freeze_and_dc_brake),
        cmocka_unit_test(heat_follows_the_current_and_a_cold_machine_rests),
        cmocka_unit_test(a_position_is_reached_without_overshoot),
        cmocka_unit_test(switches_and_index_pulses),
        cmocka_unit_test(any_input_leaves_finite_values),
        cmocka_unit_test(a_trip_is_latched_until_its_cause_is_gone),
        cmocka_unit_test(gates_and_reference_limits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
