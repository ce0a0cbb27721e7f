/* Where the machine's energy goes: the DC link, the brake resistor, gravity, the holding brake, and the inverter's
 * limits. */
#include <inttypes.h>

#include "drive/physics/shaft.h"
#include "support/axis.h"
#include "support/trial.h"

#define RAD_PER_RPM (M_PI / 30)
#define RATED_NM    (1500 / (1420 * RAD_PER_RPM))

static const struct machine_command coast = {.action = MACHINE_COAST};

static void set(struct machine *machine, enum machine_property property, double value)
{
    assert_true(machine_set_property(machine, property, value));
}

static struct machine with(enum machine_property property, double value)
{
    struct machine machine;
    machine_init(&machine);
    set(&machine, property, value);
    return machine;
}

static struct machine_command ramp_to(double speed, double slope)
{
    return (struct machine_command){
        .action = MACHINE_RAMP, .speed = speed, .acceleration = slope, .deceleration = slope};
}

static void run(struct machine *machine, struct machine_command command, double seconds, int pieces)
{
    for (int i = 0; i < pieces; i++)
        machine_step(machine, &command, seconds / pieces);
}

/* 1 kg m2 at 1500 rpm: 12.3 kJ. */
static struct machine flywheel(double resistor)
{
    struct machine machine = with(MACHINE_INERTIA, 1);
    set(&machine, MACHINE_BRAKE_RESISTOR, resistor);
    run(&machine, ramp_to(1500, 100), 20, 1);
    return machine;
}

static struct machine_command any_command(uint64_t *seed)
{
    static const enum machine_action actions[] = {MACHINE_COAST, MACHINE_STOP,  MACHINE_DC_BRAKE, MACHINE_RAMP,
                                                  MACHINE_RAMP,  MACHINE_SPEED, MACHINE_TORQUE,   MACHINE_BACK_UP};
    static const struct s_ramp shape = {{0.5, 0.2}, {0.1, 0.7}, 1500};
    struct machine_command command = ramp_to(random_between(seed, -2500, 2500), random_between(seed, 100, 5000));
    command.action = actions[rig_random(seed) % COUNT_OF(actions)];
    command.torque = random_between(seed, -150, 150);
    command.brake_current = random_between(seed, 0, 150);
    command.brake_time = 1;
    command.shape = rig_random(seed) % 2 ? &shape : NULL;
    return command;
}

/* What the shaft and the link hold is worked out here from speed, position and voltage. */
TEST(energy_is_conserved_whatever_happens)
{
    uint64_t seed = 3;
    double through_resistors = 0;
    for (int trial = 0; trial < 60; trial++) {
        double inertia = random_between(&seed, 0.05, 1);
        double friction = random_between(&seed, 0, 10);
        double gravity = trial % 2 ? random_between(&seed, -90, 90) : 0;
        double farads = random_between(&seed, 200, 5000) * 1e-6;
        struct machine machine = with(MACHINE_INERTIA, inertia);
        set(&machine, MACHINE_FRICTION, friction);
        set(&machine, MACHINE_GRAVITY, gravity);
        set(&machine, MACHINE_LINK_CAPACITY, farads * 1e6);
        set(&machine, MACHINE_BRAKE_RESISTOR, trial % 3 == 0 ? MACHINE_AMPLE : trial % 3 == 1 ? 0.5 : 0);
        machine_set_inverter(&machine, &(struct machine_inverter){.controls_voltage = trial % 5 < 2});
        double distance = 0;
        for (int i = 0; i < 12; i++) {
            struct machine_command command = any_command(&seed);
            for (int k = 0; k < 40; k++) {
                struct machine_ledger before = machine.ledger;
                double position = machine.position;
                machine_step(&machine, &command, random_between(&seed, 0, 0.05));
                distance += fabs(machine.position - position);
                assert_true(machine.ledger.mains >= before.mains && machine.ledger.resistor >= before.resistor &&
                            machine.ledger.losses >= before.losses);
                assert_true(machine.voltage <= machine.dc_link / sqrt(2) + 1e-9 && machine.dc_link < 851);
            }
            machine.cut_out = 0;
        }
        machine_step(&machine, &coast, 0);
        double kinetic = inertia * pow(machine.speed * RAD_PER_RPM, 2) / 2;
        double work = (friction * distance + gravity * machine.position) * 2 * M_PI * RATED_NM / 100;
        double link = farads * (machine.dc_link * machine.dc_link - 2 * 400 * 400) / 2;
        /* The margin is the friction of the turns that `distance` misses within a step. */
        assert_close(machine.ledger.mains, kinetic + work + link + machine.ledger.resistor + machine.ledger.losses,
                     0.5);
        through_resistors += machine.ledger.resistor;
    }
    assert_true(through_resistors > 1000);
}

enum { GEARED_MAX = 3 };

/* Up to three motors on one shaft. The test keeps its own record of what it has given each. */
struct train {
    size_t count;
    struct machine machines[GEARED_MAX];
    double ratios[GEARED_MAX], rated_nm[GEARED_MAX];
    double inertia, friction, gravity, rated; /* of all, at the first motor: kg m2 and Nm */
    struct shaft shaft;
};

static void build_train(struct train *train, uint64_t *seed)
{
    *train = (struct train){.count = 1 + rig_random(seed) % GEARED_MAX};
    for (size_t i = 0; i < train->count; i++) {
        struct machine *machine = &train->machines[i];
        double size = PICK(seed, 1, 1, 2, 5), inertia = random_between(seed, 0.005, 0.3);
        double friction = random_between(seed, 0, 10), gravity = PICK(seed, 0, 1) * random_between(seed, -60, 60);
        double ratio = train->ratios[i] = i ? PICK(seed, 2, 2, -2, 1, -5) / 2.0 : 1;
        *machine = with(MACHINE_INERTIA, inertia);
        machine_set_motor(machine, &(struct machine_motor){1500 * size, 400, 50, 3.4 * size, 1420});
        set(machine, MACHINE_FRICTION, friction);
        set(machine, MACHINE_GRAVITY, gravity);
        set(machine, MACHINE_LINK_CAPACITY, 1000);
        set(machine, MACHINE_BRAKE_RESISTOR, PICK(seed, 0, 1, 1000000, 1000000));
        if (rig_random(seed) % 3) {
            set(machine, MACHINE_NEGATIVE_STOP, random_between(seed, -2, 0));
            set(machine, MACHINE_POSITIVE_STOP, random_between(seed, 0, 2));
        }
        train->rated_nm[i] = RATED_NM * size;
        train->rated += train->rated_nm[i] * fabs(ratio);
        train->inertia += inertia * ratio * ratio;
        train->friction += train->rated_nm[i] * friction / 100 * fabs(ratio);
        train->gravity += train->rated_nm[i] * gravity / 100 * ratio;
        if (train->count > 1)
            shaft_add(&train->shaft, machine, ratio);
    }
}

/* Each motor stands for its part of the shaft. */
static double part_of(const struct train *train, size_t i)
{
    return train->rated_nm[i] * fabs(train->ratios[i]) / train->rated;
}

/* Returns the work of friction. A shaft that turns round within the period is counted in short pieces. */
static double run_train(struct train *train, const struct machine_command *commands)
{
    double work = 0;
    if (train->count > 1)
        shaft_exchange(&train->shaft);
    for (size_t i = 0; i < train->count; i++) {
        struct machine *machine = &train->machines[i];
        for (int piece = 0; piece < 2; piece++) {
            double position = machine->position;
            machine_step(machine, &commands[i], SHAFT_PERIOD / 2);
            work += part_of(train, i) * train->friction * 2 * M_PI *
                    fabs((machine->position - position) / train->ratios[i]);
        }
        assert_true(machine->position >= machine->properties[MACHINE_NEGATIVE_STOP] &&
                    machine->position <= machine->properties[MACHINE_POSITIVE_STOP]);
    }
    return work;
}

/* Returns what the hard stops have taken. */
static double check_train(uint64_t first_seed)
{
    uint64_t seed = first_seed;
    double impacts = 0;
    struct train train;
    struct machine_command commands[GEARED_MAX];
    build_train(&train, &seed);
    double spent = 0, mains = 0, coupling = 0;
    for (int period = 0; period < 3000; period++) {
        for (size_t i = 0; period % 300 == 0 && i < train.count; i++) {
            commands[i] = any_command(&seed);
            train.machines[i].cut_out = 0;
        }
        spent += run_train(&train, commands);
    }
    for (size_t i = 0; i < train.count; i++) {
        struct machine *machine = &train.machines[i];
        const struct machine_ledger *ledger = &machine->ledger;
        machine_step(machine, &coast, 0);
        double kinetic = train.inertia * pow(machine->speed / train.ratios[i] * RAD_PER_RPM, 2) / 2;
        spent += part_of(&train, i) * (kinetic + train.gravity * 2 * M_PI * machine->position / train.ratios[i]);
        spent += 1e-3 * (machine->dc_link * machine->dc_link - 2 * 400 * 400) / 2;
        spent += ledger->resistor + ledger->losses + ledger->impacts + ledger->coupling;
        mains += ledger->mains;
        coupling += ledger->coupling;
        impacts += ledger->impacts;
    }
    /* A coupling stores and loses energy, but makes none. The margin is as above. */
    if (fabs(mains - spent) > 0.5 || coupling < -0.5)
        fail_msg("seed %" PRIu64 ": %g J came in, %g J are found, of which %g J in the coupling", first_seed, mains,
                 spent, coupling);
    return impacts;
}

TEST(energy_is_conserved_with_hard_stops_and_shared_shafts)
{
    for (unsigned n = trial_count(30); n; n--)
        check_train(trial_seed());
}

TEST(motors_that_slip_next_to_a_hard_stop_lift_no_load)
{
    assert_true(check_train(3395617380) > 0);
}

TEST(a_hard_stop_takes_the_energy_at_the_same_moment_however_time_is_cut)
{
    for (int pieces = 1; pieces <= 1000; pieces *= 1000) {
        struct machine machine = with(MACHINE_INERTIA, 1);
        set(&machine, MACHINE_POSITIVE_STOP, 7.5); /* after 3 s, at 300 rpm */
        run(&machine, ramp_to(1500, 100), 5, pieces);
        assert_true(machine.position == 7.5 && machine.speed == 0 && machine.torque_limited);
        assert_close(machine.limited_time, 2, 1e-6);
        assert_close(machine.ledger.impacts, pow(300 * RAD_PER_RPM, 2) / 2, 1e-6);
    }
}

TEST(an_ample_resistor_takes_the_energy_and_says_so)
{
    struct machine machine = flywheel(MACHINE_AMPLE);
    run(&machine, ramp_to(1400, 1), 100, 1);
    assert_false(machine.needs_resistor);
    run(&machine, ramp_to(0, 1500), 20, 1);
    assert_true(machine.speed == 0 && !machine.cut_out && machine.needs_resistor);
    double kinetic = pow(1400 * RAD_PER_RPM, 2) / 2;
    assert_true(machine.ledger.resistor > kinetic / 2 && machine.ledger.resistor < kinetic);
    run(&machine, coast, 1e6, 1);
    assert_close(machine.dc_link, 400 * sqrt(2), 1e-9);
    assert_int_equal(machine_interval(&machine), MACHINE_AT_REST);
}

TEST(without_a_resistor_the_output_is_cut_at_the_same_moment_however_time_is_cut)
{
    struct machine whole = flywheel(0);
    struct machine pieces = whole;
    run(&whole, ramp_to(0, 1500), 1, 1);
    run(&pieces, ramp_to(0, 1500), 1, 1000);
    assert_true(whole.cut_out == MACHINE_OVERVOLTAGE && !whole.running && !whole.needs_resistor);
    /* The link takes 41 J of the 12,337. */
    assert_close(whole.speed, 1496, 1);
    assert_close(pieces.speed, whole.speed, 0.01);
    assert_close(pieces.dc_link, whole.dc_link, 0.5);

    alarms_trip(&whole.alarms, 0);
    run(&whole, coast, 0, 1);
    assert_int_equal(whole.cut_out, 0);
}

TEST(a_resistor_takes_what_its_size_allows)
{
    struct machine small = flywheel(0.5);
    struct machine large = flywheel(1.5);
    run(&small, ramp_to(0, 80), 5, 1);
    run(&large, ramp_to(0, 80), 5, 1);
    assert_int_equal(small.cut_out, MACHINE_OVERVOLTAGE);
    assert_close(large.speed, 1100, 1e-6);
    assert_close(large.resistor_power, -large.power - 17, 1e-6);
    assert_false(large.needs_resistor);
}

TEST(voltage_control_lengthens_the_ramp)
{
    struct machine whole = flywheel(0);
    machine_set_inverter(&whole, &(struct machine_inverter){.controls_voltage = true});
    struct machine pieces = whole;
    run(&whole, ramp_to(0, 1500), 30, 1);
    run(&pieces, ramp_to(0, 1500), 30, 3000);
    assert_true(whole.running && whole.voltage_limited && !whole.torque_limited);
    assert_true(whole.speed > 1200 && whole.speed < 1450 && whole.dc_link > 750 && whole.dc_link < 810);
    assert_close(pieces.speed, whole.speed, 2);
    run(&whole, ramp_to(0, 1500), 300, 1);
    assert_true(whole.speed == 0 && !whole.cut_out);
}

TEST(a_link_with_capacity_outlasts_the_mains_and_the_shaft_can_feed_it)
{
    struct machine machine = flywheel(MACHINE_AMPLE);
    struct machine plain = machine;
    set(&plain, MACHINE_MAINS_VOLTAGE, 0);
    assert_true(plain.dc_link == 0);

    set(&machine, MACHINE_LINK_CAPACITY, 1000);
    set(&machine, MACHINE_MAINS_VOLTAGE, 0);
    struct machine idle = machine;
    run(&idle, coast, 2, 1);
    assert_close(idle.dc_link, sqrt(2 * 400 * 400 - 2 * 17 * 2 / 1e-3), 1e-6);
    run(&machine, (struct machine_command){.action = MACHINE_BACK_UP}, 20, 1);
    assert_close(machine.dc_link, 400 * sqrt(2), 0.01);
    assert_true(machine.speed > 1400 && machine.speed < 1480);
}

TEST(the_motor_gets_no_more_voltage_than_the_link_has)
{
    struct machine full = with(MACHINE_LOAD, 80);
    struct machine low = full;
    set(&low, MACHINE_MAINS_VOLTAGE, 300);
    run(&full, ramp_to(1500, 500), 5, 1);
    run(&low, ramp_to(1500, 500), 5, 1);
    assert_close(low.voltage, 287, 3);
    assert_true(low.speed == 1500 && low.current > 1.1 * full.current);
}

TEST(gravity_needs_torque_or_a_closed_brake)
{
    /* A negative load is gravity that pulls forwards. */
    for (int sign = -1; sign <= 1; sign += 2) {
        struct machine machine = with(sign < 0 ? MACHINE_LOAD : MACHINE_GRAVITY, sign * 50);
        run(&machine, ramp_to(0, 500), 1, 1);
        assert_true(machine.position == 0 && machine.torque == sign * 49);
        run(&machine, (struct machine_command){.action = MACHINE_POSITION}, 1, 1);
        assert_true(machine.position == 0 && machine.torque == sign * 49);
        run(&machine, ramp_to(sign * 100, 500), 1, 1);
        assert_close(machine.torque, sign * 51, 1e-9);
        run(&machine, ramp_to(0, 500), 1, 1);
        /* Rated torque makes 1500 rpm in 0.1 s. */
        run(&machine, coast, 0.1, 1);
        assert_close(machine.speed, -sign * 0.49 * 1500, 1e-6);

        set(&machine, MACHINE_BRAKE_TORQUE, 200);
        run(&machine, coast, 1e6, 1);
        assert_true(machine.speed == 0 && machine.torque == 0);
        assert_int_equal(machine_interval(&machine), MACHINE_AT_REST);
    }
}

TEST(the_holding_brake_follows_its_coil_late)
{
    struct machine whole = with(MACHINE_GRAVITY, 51);
    set(&whole, MACHINE_BRAKE_TORQUE, 200);
    set(&whole, MACHINE_BRAKE_DELAY, 0.1);
    set(&whole, MACHINE_BRAKE_RELEASE, 1);
    struct machine pieces = whole;
    struct machine blip = whole;
    run(&whole, coast, 0.15, 1);
    run(&pieces, coast, 0.15, 150);
    assert_close(whole.speed, -375, 1e-6);
    assert_close(pieces.speed, -375, 1e-6);

    run(&blip, coast, 0.09, 1);
    set(&blip, MACHINE_BRAKE_RELEASE, 0);
    run(&blip, ramp_to(500, 500), 1, 1);
    assert_true(blip.position == 0 && blip.torque_limited);
    assert_close(blip.limited_time, 1, 1e-9);
}

TEST(a_load_that_overpowers_the_motor_ends_in_overspeed)
{
    for (int pieces = 1; pieces <= 1000; pieces *= 1000) {
        struct machine machine = with(MACHINE_GRAVITY, 200);
        machine_set_limits(&machine, &(struct machine_limits){160, 160, 160, 3000, 100});
        run(&machine, ramp_to(500, 500), 1, pieces);
        assert_true(machine.cut_out == MACHINE_OVERSPEED && machine.speed < -3300 && !machine.running);
        assert_true(machine.running_time > 0.2 && machine.running_time < 0.5);
    }
    /* A shaft above a limit that has just been lowered is only slowed down. */
    struct machine machine = flywheel(MACHINE_AMPLE);
    machine_set_limits(&machine, &(struct machine_limits){160, 160, 160, 500, 0});
    run(&machine, ramp_to(1500, 5000), 20, 1);
    assert_true(machine.speed == 500 && !machine.cut_out);
}

TEST(the_inverter_limits_a_motor_that_is_too_big)
{
    struct machine machine = with(MACHINE_LOAD, 100);
    machine_set_inverter(&machine, &(struct machine_inverter){.current = 4.1});
    machine_set_motor(&machine, &(struct machine_motor){30000, 400, 50, 55, 1470});
    run(&machine, ramp_to(1000, 500), 70, 70);
    assert_true(machine.speed == 0 && machine.current_limited && machine.inverter_thermal > 100);
    assert_close(machine.current, 1.6 * 4.1, 1e-9);
    set(&machine, MACHINE_INVERTER_CURRENT, 61);
    run(&machine, ramp_to(1000, 500), 5, 1);
    assert_true(machine.speed == 1000);
}

TEST(an_s_ramp_is_a_parabola_at_each_end)
{
    static const struct {
        struct s_ramp shape;
        double goal, seconds, at_a_quarter;
    } rows[] = {
        {{{0.5, 0.5}, {0.5, 0.5}, 0}, 1500, 3, 1500 / 8.0},    {{{0.5, 0.5}, {0.5, 0.5}, 0}, -375, 0.75, -375 / 8.0},
        {{{0.5, 0.5}, {0.5, 0.5}, 1500}, 375, 1.5, 375 / 8.0}, /* the same jerk: a quarter of the speed in half the time
                                                                */
        {{{0.25, 0.25}, {0.25, 0.25}, 1500}, 1500, 3, 250},    {{{0.99, 0.99}, {0.99, 0.99}, 0}, 1500, 3, 1500 / 8.0},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        for (int pieces = 1; pieces <= 750; pieces *= 750) {
            struct machine machine = with(MACHINE_LOAD, 0);
            struct machine_command command = ramp_to(rows[i].goal, 500);
            command.shape = &rows[i].shape;
            run(&machine, command, rows[i].seconds / 4, pieces);
            assert_close(machine.speed, rows[i].at_a_quarter, 1e-3);
            run(&machine, command, rows[i].seconds / 2, pieces);
            assert_close(machine.speed, rows[i].goal - rows[i].at_a_quarter, 1e-3);
            run(&machine, command, rows[i].seconds / 4 + 1e-4, pieces);
            assert_true(machine.speed == rows[i].goal);
            command.action = MACHINE_STOP;
            run(&machine, command, rows[i].seconds / 4, pieces);
            assert_close(machine.speed, rows[i].goal - rows[i].at_a_quarter, 1e-3);
            run(&machine, command, rows[i].seconds, pieces);
            assert_false(machine.running);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(energy_is_conserved_whatever_happens),
        cmocka_unit_test(energy_is_conserved_with_hard_stops_and_shared_shafts),
        cmocka_unit_test(motors_that_slip_next_to_a_hard_stop_lift_no_load),
        cmocka_unit_test(a_hard_stop_takes_the_energy_at_the_same_moment_however_time_is_cut),
        cmocka_unit_test(an_ample_resistor_takes_the_energy_and_says_so),
        cmocka_unit_test(without_a_resistor_the_output_is_cut_at_the_same_moment_however_time_is_cut),
        cmocka_unit_test(a_resistor_takes_what_its_size_allows),
        cmocka_unit_test(voltage_control_lengthens_the_ramp),
        cmocka_unit_test(a_link_with_capacity_outlasts_the_mains_and_the_shaft_can_feed_it),
        cmocka_unit_test(the_motor_gets_no_more_voltage_than_the_link_has),
        cmocka_unit_test(gravity_needs_torque_or_a_closed_brake),
        cmocka_unit_test(the_holding_brake_follows_its_coil_late),
        cmocka_unit_test(a_load_that_overpowers_the_motor_ends_in_overspeed),
        cmocka_unit_test(the_inverter_limits_a_motor_that_is_too_big),
        cmocka_unit_test(an_s_ramp_is_a_parabola_at_each_end),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
