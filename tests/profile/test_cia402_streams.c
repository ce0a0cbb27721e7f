/*
 * The cyclic modes under masters as they are: rounding, jittering, losing frames and falling behind. The torque is
 * compared with Newton's: the default machine needs 1 % for friction, and 1 % for each 2.5 revolutions/s2.
 */
#include "support/axis.h"

#define PER_PERCENT 2.5
#define DURATION    1.5 /* s */

enum habit {
    PUNCTUAL,
    JITTERS,     /* by up to 40 % of a cycle */
    LOSES,       /* one frame in 30, and jitters */
    REPEATS,     /* one target in 30 is stale */
    STALLS,      /* now and then for up to three cycles, and then catches up in a burst */
    SLIPS,       /* the same without catching up */
    READS_CLOCK, /* jitters, and computes each target for the time at which it is sent */
    UNSTATED,    /* jitters a little, and leaves 60C2h at 1 ms */
    HABITS
};

struct trial {
    enum cia402_mode mode;
    enum habit habit;
    double cycle, count;
    double top, omega; /* the path's speed is top * sin(omega t)^3, in revolutions/s: it starts smoothly from rest */
};

struct point {
    double position, speed, acceleration;
};

static struct point path(const struct trial *trial, double t)
{
    double s = sin(trial->omega * t), c = cos(trial->omega * t);
    return (struct point){trial->top / trial->omega * (c * c * c / 3 - c + 2.0 / 3), trial->top * s * s * s,
                          3 * trial->top * trial->omega * s * s * c};
}

static void send(struct bench *bench, const struct trial *trial, double t)
{
    struct point point = path(trial, t);
    struct cia402_targets *target = &bench->axis.target;
    target->position = target->interpolated = round(point.position / trial->count) * trial->count;
    target->speed = round(point.speed * 60 / bench->axis.settings.speed_count) * bench->axis.settings.speed_count;
}

static void enable(struct bench *bench, const struct trial *trial)
{
    bench_init(bench, trial->mode, NULL);
    bench->axis.settings.cycle_time = trial->habit == UNSTATED ? 1e-3 : trial->cycle;
    bench->axis.settings.position_count = trial->count;
    bench->axis.settings.speed_count = lesser(trial->count * 1000, 1);
    bench_send(bench, 0x06);
    bench_send(bench, 0x1F);
}

struct errors {
    double worst_torque, torque_squares, heat, true_heat, worst_speed, worst_position;
    int samples;
};

static void compare(const struct bench *bench, const struct trial *trial, double t, struct errors *errors)
{
    struct point point = path(trial, t);
    double torque = point.acceleration / PER_PERCENT + copysign(1, point.speed);
    double miss = bench->machine.torque - torque;
    errors->worst_torque = greater(errors->worst_torque, fabs(miss));
    errors->torque_squares += miss * miss;
    errors->heat += bench->machine.torque * bench->machine.torque;
    errors->true_heat += torque * torque;
    errors->worst_speed = greater(errors->worst_speed, fabs(bench->machine.speed / 60 - point.speed));
    if (trial->mode != CIA402_CSV)
        errors->worst_position =
            greater(errors->worst_position, fabs(bench_position(bench) - bench->axis.position_demand));
    errors->samples++;
}

static struct errors run(struct bench *bench, const struct trial *trial, uint64_t *seed)
{
    enum habit habit = trial->habit;
    double jitter = habit == JITTERS || habit == LOSES || habit == READS_CLOCK ? 0.4 : habit == UNSTATED ? 0.1 : 0;
    double now = 0, slip = 0;
    struct errors errors = {0};
    enable(bench, trial);
    for (int n = 1; n * trial->cycle < DURATION; n++) {
        double t = n * trial->cycle;
        bool mishap = rig_random(seed) % 30 == 0 && n % 3 != 0; /* never three in a row */
        double delay = mishap && (habit == STALLS || habit == SLIPS) ? random_between(seed, 1, 3) * trial->cycle : 0;
        slip += habit == SLIPS && rig_random(seed) % 8 == 0 ? delay : 0;
        double arrival =
            t + slip + (habit == STALLS ? delay : 0) + random_between(seed, -jitter, jitter) * trial->cycle;
        if (mishap && habit == LOSES)
            continue;
        bench_run(bench, greater(arrival - now, 0));
        now = greater(arrival, now);
        if (!mishap || habit != REPEATS)
            send(bench, trial, habit == READS_CLOCK ? now : t);
        bench->axis.fresh = true;
        bench_run(bench, 0);
        compare(bench, trial, t - trial->cycle, &errors);
    }
    return errors;
}

/* A loop that must not answer single counts answers late, by a time that the resolution and the cycle set. */
static bool judge(const struct trial *trial, uint64_t *seed)
{
    struct bench bench;
    struct errors errors = run(&bench, trial, seed);
    double lag = sqrt(2 * trial->count / PER_PERCENT) + 2 * trial->cycle + 0.002;
    double peak = 1.16 * trial->top * trial->omega / PER_PERCENT;
    double jerk = 3 * trial->top * trial->omega * trial->omega / PER_PERCENT;
    double allowed = 1 + jerk * lag + (trial->habit >= SLIPS ? 0.1 * peak : 0);
    /* Until such a master is recognised, its jitter is in the positions themselves. */
    double unsure = trial->habit == READS_CLOCK ? 4 : 1;
    double spread = sqrt(errors.torque_squares / errors.samples);
    double heat = sqrt(errors.heat / errors.samples), true_heat = sqrt(errors.true_heat / errors.samples);
    bool off_period = trial->habit == UNSTATED && fabs(log(trial->cycle / 1e-3)) > 0.5;
    unsigned notices = bench.axis.notices & ~(off_period ? CIA402_OFF_PERIOD : 0U);
    if (spread <= unsure * allowed && errors.worst_torque <= unsure * (4 + 3 * allowed) &&
        fabs(heat - true_heat) <= unsure * (1 + 0.1 * true_heat) && errors.worst_position < 1e-9 &&
        errors.worst_speed <= unsure * (0.5 + 0.2 * trial->top) && !notices)
        return true;
    print_error("mode %d habit %d cycle %g count %g top %.2f omega %.1f: torque off by %.1f rms and %.1f at worst, "
                "%.1f allowed; rms %.1f for %.1f; speed off by %.2f, position by %g; notices %X\n",
                trial->mode, trial->habit, trial->cycle, trial->count, trial->top, trial->omega, spread,
                errors.worst_torque, allowed, heat, true_heat, errors.worst_speed, errors.worst_position, notices);
    return false;
}

TEST(torque_is_that_of_the_path_under_any_master)
{
    static const enum cia402_mode modes[] = {CIA402_CSP, CIA402_CSV, CIA402_IP};
    static const double cycles[] = {125e-6, 500e-6, 1e-3, 2e-3, 4e-3, 10e-3};
    static const double counts[] = {1.0 / 360, 1e-3, 1.0 / 4096, 1.0 / 65536, 1.0 / 8388608};
    uint64_t seed = 402;
    int failures = 0;
    for (size_t i = 0; i < COUNT_OF(modes) * COUNT_OF(cycles) * COUNT_OF(counts) * HABITS; i++) {
        struct trial trial = {.mode = modes[i % COUNT_OF(modes)],
                              .habit = (enum habit)(i / COUNT_OF(modes) % HABITS),
                              .cycle = cycles[i / COUNT_OF(modes) / HABITS % COUNT_OF(cycles)],
                              .count = counts[i / COUNT_OF(modes) / HABITS / COUNT_OF(cycles)],
                              .top = exp(random_between(&seed, log(0.2), log(24))),
                              .omega = random_between(&seed, 1, 6)};
        failures += !judge(&trial, &seed);
    }
    assert_int_equal(failures, 0);
}

TEST(a_mode_that_has_not_started_shows_nothing_of_the_one_before)
{
    struct bench bench;
    uint64_t seed = 1;
    run(&bench, &(struct trial){CIA402_CSP, PUNCTUAL, 1e-3, 1e-3, 2, 2}, &seed);
    bench_send(&bench, 0);
    bench.axis.requested_mode = CIA402_PP;
    bench_run(&bench, 0);
    assert_int_equal(bench.axis.mode, CIA402_PP);
    assert_memory_equal(&bench.axis.data.pp, (char[sizeof bench.axis.data.pp]){0}, sizeof bench.axis.data.pp);
}

/* Trials that have gone wrong, each with the seed of its master's mishaps. */
#define SCRIPTED(name, seed, ...)                                                                                      \
    TEST(name)                                                                                                         \
    {                                                                                                                  \
        uint64_t mishaps = seed;                                                                                       \
        assert_true(judge(&(struct trial){__VA_ARGS__}, &mishaps));                                                    \
    }

/* clang-format off */
SCRIPTED(a_burst_after_a_stall_is_no_shorter_period, 0x49E79DFDD82E5DC1U,
         CIA402_IP, STALLS, 10e-3, 1.0 / 360, 5.561180, 3.90570)
SCRIPTED(one_large_step_does_not_shorten_a_period_that_has_just_been_found, 0x455FDF97D4DB6F19U,
         CIA402_CSP, UNSTATED, 4e-3, 1.0 / 360, 17.59, 4.7)
SCRIPTED(a_slip_at_less_than_two_counts_a_cycle_is_no_stop, 0x8F57CBE0BE8A2016U,
         CIA402_CSP, SLIPS, 500e-6, 1.0 / 360, 10.174615, 4.43650)
SCRIPTED(a_lost_frame_soon_after_the_start_is_two_cycles, 0x74A8DCFC5712B38AU,
         CIA402_CSP, LOSES, 4e-3, 1.0 / 65536, 4.213440, 4.45780)
SCRIPTED(two_lost_frames_close_together_are_no_longer_period, 0xF114FA820CBDB0D1U,
         CIA402_CSP, LOSES, 500e-6, 1.0 / 65536, 5.136571, 5.98810)
SCRIPTED(a_lost_frame_between_a_late_and_an_early_one_is_no_jump, 0x8DF7CB18474E41C8U,
         CIA402_CSP, LOSES, 2e-3, 1.0 / 360, 22.732862, 5.48755)
SCRIPTED(one_count_in_a_short_gap_of_a_clock_is_no_stop, 0xF8917FCD2218DB34U,
         CIA402_CSP, READS_CLOCK, 2e-3, 1.0 / 360, 9.059801, 4.51505)
SCRIPTED(a_master_that_reads_its_clock_is_known_before_the_torque_runs_out, 0x7A6C4C0BA9ED98C8U,
         CIA402_CSP, READS_CLOCK, 10e-3, 1e-3, 8.482212, 4.33850)
SCRIPTED(stalls_at_one_count_a_cycle_do_not_add_up, 0xBAEE42814A434034U,
         CIA402_IP, STALLS, 125e-6, 1.0 / 4096, 4.108267, 1.86005)
SCRIPTED(a_burst_of_velocities_is_no_shorter_period, 0xCFBA68DF3D1792D5U,
         CIA402_CSV, STALLS, 500e-6, 1.0 / 360, 12.716461, 4.76835)
SCRIPTED(the_long_gaps_of_a_clock_are_no_longer_period, 0x4E3E5979075FE3CU,
         CIA402_CSP, READS_CLOCK, 125e-6, 1e-3, 13.954118, 3.09125)
SCRIPTED(single_counts_faster_than_the_stated_period_keep_their_time, 0x14034C2D5CD83F85U,
         CIA402_CSP, UNSTATED, 125e-6, 1.0 / 360, 17.534772, 5.29390)
SCRIPTED(the_jerk_of_a_start_is_no_sign_of_a_clock, 0xAED3F11C1129B171U,
         CIA402_CSP, LOSES, 10e-3, 1.0 / 65536, 9.643422, 4.73610)
SCRIPTED(a_misplaced_target_is_no_sign_of_a_clock, 0x86F418C1931F0EADU,
         CIA402_IP, LOSES, 4e-3, 1.0 / 65536, 3.482787, 5.81340)
SCRIPTED(a_punctual_frame_is_not_two_cycles, 0x8A4B40CE8C7B97C4U,
         CIA402_CSV, STALLS, 10e-3, 1.0 / 8388608, 1.083101, 3.45230)
SCRIPTED(a_new_period_keeps_the_growth_of_the_steps, 0xC134D652799010F5U,
         CIA402_IP, UNSTATED, 10e-3, 1.0 / 65536, 17.057023, 5.25150)
SCRIPTED(two_counts_a_cycle_are_enough_to_measure_the_period, 0x79C88A2F8CEA0886U,
         CIA402_IP, UNSTATED, 125e-6, 1.0 / 4096, 5.357598, 5.90375)
SCRIPTED(one_clear_stall_rules_the_clock_out, 0x9ADC22C440C6B82DU,
         CIA402_CSP, SLIPS, 4e-3, 1.0 / 8388608, 2.354799, 5.51685)
SCRIPTED(a_stall_before_a_step_of_three_counts_is_one_cycle, 0xE81552DBBDA10257U,
         CIA402_IP, STALLS, 125e-6, 1.0 / 4096, 10.671529, 1.31350)
SCRIPTED(stalls_at_two_counts_a_cycle_do_not_add_up, 0xB6B29F30D40B0D87U,
         CIA402_IP, STALLS, 125e-6, 1.0 / 4096, 17.735710, 1.59255)
SCRIPTED(stalls_at_two_counts_a_long_cycle_do_not_add_up, 0x75E164515DC14C32U,
         CIA402_IP, STALLS, 500e-6, 1.0 / 4096, 3.588745, 1.25850)
SCRIPTED(slips_at_two_counts_a_cycle_are_no_lost_frames, 0xB008085D0DA77F45U,
         CIA402_IP, SLIPS, 125e-6, 1.0 / 4096, 6.100096, 1.05085)
SCRIPTED(two_slips_soon_after_the_start_are_no_longer_period, 0xA40897C10BCF2694U,
         CIA402_CSP, SLIPS, 10e-3, 1e-3, 14.070171, 2.80380)
SCRIPTED(two_slips_at_speed_are_no_longer_period, 0xE708866736C09EBU,
         CIA402_CSP, SLIPS, 10e-3, 1.0 / 360, 11.635832, 5.61420)
SCRIPTED(stalls_without_their_bursts_are_no_longer_period, 0xAF2153F100D5E293U,
         CIA402_CSP, STALLS, 125e-6, 1.0 / 65536, 1.656995, 2.30155)
SCRIPTED(an_unstated_period_is_not_shortened_by_rounded_steps, 0xD1A103D5CDB6D176U,
         CIA402_IP, UNSTATED, 2e-3, 1e-3, 1.894963, 1.75970)
SCRIPTED(a_new_period_drops_a_rate_that_the_old_one_has_spoilt, 0xDEFF45E9E623C3F4U,
         CIA402_IP, UNSTATED, 10e-3, 1.0 / 65536, 2.838601, 5.47665)
SCRIPTED(single_counts_keep_to_the_clock_as_the_axis_slows_down, 0xACAD683397A3F60EU,
         CIA402_CSP, JITTERS, 125e-6, 1.0 / 360, 20.826960, 5.86090)
SCRIPTED(two_stale_targets_while_braking_are_three_cycles, 0xFCA9A136A2542E88U,
         CIA402_CSP, REPEATS, 10e-3, 1.0 / 360, 5.049526, 5.70920)
SCRIPTED(one_very_short_gap_rules_the_clock_out, 0x7853D425D8068B3BU,
         CIA402_IP, JITTERS, 10e-3, 1.0 / 8388608, 4.582094, 5.83075)
SCRIPTED(the_long_steps_of_a_clock_do_not_run_ahead_of_it, 0x8D5504FF43C9007EU,
         CIA402_IP, READS_CLOCK, 2e-3, 1.0 / 360, 23.284709, 4.19960)
/* clang-format on */

/* The times, in ms, of a master with a cycle of 4 ms that wakes up to 7 ms late, and leaves 60C2h at 1 ms. */
TEST(an_unstated_period_is_found_although_the_targets_come_in_bursts)
{
    static const double times[] = {6.01,  14.27, 18.26, 18.26,  21.32,  28.26,  28.78,  32.71, 40.38, 46.80,
                                   46.80, 48.24, 55.24, 62.83,  62.83,  65.81,  71.93,  74.15, 76.87, 82.08,
                                   84.76, 90.26, 96.50, 102.67, 102.67, 110.44, 111.25, 112.64};
    struct bench bench;
    enable(&bench, &(struct trial){.mode = CIA402_CSP, .habit = UNSTATED, .count = 1e-3});
    for (size_t n = 0; n < COUNT_OF(times); n++) {
        bench_run(&bench, (times[n] - (n ? times[n - 1] : 0)) / 1000);
        assert_close(bench.machine.torque, 15, 17); /* which the path needs, and 1 % for friction */
        bench.axis.target.position = round(15 * PER_PERCENT / 2 * pow(4e-3 * (double)(n + 1), 2) * 1000) / 1000;
        bench.axis.fresh = true;
        bench_run(&bench, 0);
    }
}

/* Sends a steady stream from where the target is, and returns the highest torque. */
static double cruise(struct bench *bench, double counts, int cycles)
{
    double from = bench->axis.target.position, count = bench->axis.settings.position_count, highest = 0;
    for (int n = 1; n <= cycles; n++) {
        bench->axis.target.position = from + floor(n * counts) * count;
        bench->axis.fresh = true;
        bench_run(bench, bench->axis.settings.cycle_time);
        highest = greater(highest, fabs(bench->machine.torque));
    }
    return highest;
}

TEST(any_steady_speed_needs_only_the_friction)
{
    static const double speeds[] = {0.01, 0.13, 0.5, 0.99, 1, 1.01, 1.5, 2.5, 7.77, 24.9}; /* counts a cycle */
    for (size_t i = 0; i < COUNT_OF(speeds); i++) {
        struct bench bench;
        enable(&bench, &(struct trial){.mode = CIA402_CSP, .cycle = 1e-3, .count = 1e-3});
        cruise(&bench, speeds[i], 1000);
        assert_close(cruise(&bench, speeds[i], 1000), 1, 1.01);
        assert_close(bench_position(&bench), bench.axis.target.position, 1e-9);
        assert_close(bench.machine.speed, speeds[i] * 60, 3);
        assert_int_equal(bench.axis.notices, 0);
    }
}

TEST(a_jump_shows_at_rest_and_at_speed)
{
    for (int counts = 0; counts <= 5; counts += 5) {
        struct bench bench;
        enable(&bench, &(struct trial){.mode = CIA402_CSP, .cycle = 1e-3, .count = 1e-3});
        bench.axis.settings.following_window = 0.05;
        cruise(&bench, counts, 500);
        bench.axis.target.position += 0.2;
        assert_close(cruise(&bench, counts, 3), 160, 1e-6);
        assert_true(bench_status(&bench) & CIA402_SW_FOLLOWING_ERROR);
        assert_int_equal(bench.axis.notices, CIA402_JUMPED);
        assert_close(bench.axis.distance, 0.2, 0.002);
        cruise(&bench, counts, 200);
        assert_close(cruise(&bench, counts, 100), counts ? 1 : 0, 1e-6);
        assert_close(bench_position(&bench), bench.axis.target.position, 1e-9);
    }
}

TEST(a_path_that_needs_too_much_torque_is_not_followed)
{
    struct bench bench;
    struct trial trial = {.mode = CIA402_CSP, .cycle = 1e-3, .count = 1.0 / 65536, .top = 20, .omega = 30};
    uint64_t seed = 1;
    assert_true(run(&bench, &trial, &seed).worst_position > 0.05); /* it needs 278 % */
}

TEST(an_axis_whose_stream_has_ended_comes_to_rest)
{
    struct bench bench;
    enable(&bench, &(struct trial){.mode = CIA402_CSP, .cycle = 1e-3, .count = 1e-3});
    cruise(&bench, 2.5, 100);
    bench_run(&bench, 0.2);
    assert_true(bench.machine.speed == 0 && bench.machine.torque == 0);
    assert_close(bench_position(&bench), 0.25, 1e-9);
    assert_int_not_equal(cia402_interval(&bench.axis, &bench.machine), 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(torque_is_that_of_the_path_under_any_master),
        cmocka_unit_test(a_burst_after_a_stall_is_no_shorter_period),
        cmocka_unit_test(one_large_step_does_not_shorten_a_period_that_has_just_been_found),
        cmocka_unit_test(a_mode_that_has_not_started_shows_nothing_of_the_one_before),
        cmocka_unit_test(a_slip_at_less_than_two_counts_a_cycle_is_no_stop),
        cmocka_unit_test(a_lost_frame_soon_after_the_start_is_two_cycles),
        cmocka_unit_test(two_lost_frames_close_together_are_no_longer_period),
        cmocka_unit_test(a_lost_frame_between_a_late_and_an_early_one_is_no_jump),
        cmocka_unit_test(one_count_in_a_short_gap_of_a_clock_is_no_stop),
        cmocka_unit_test(a_master_that_reads_its_clock_is_known_before_the_torque_runs_out),
        cmocka_unit_test(stalls_at_one_count_a_cycle_do_not_add_up),
        cmocka_unit_test(a_burst_of_velocities_is_no_shorter_period),
        cmocka_unit_test(the_long_gaps_of_a_clock_are_no_longer_period),
        cmocka_unit_test(single_counts_faster_than_the_stated_period_keep_their_time),
        cmocka_unit_test(the_jerk_of_a_start_is_no_sign_of_a_clock),
        cmocka_unit_test(a_misplaced_target_is_no_sign_of_a_clock),
        cmocka_unit_test(a_punctual_frame_is_not_two_cycles),
        cmocka_unit_test(a_new_period_keeps_the_growth_of_the_steps),
        cmocka_unit_test(two_counts_a_cycle_are_enough_to_measure_the_period),
        cmocka_unit_test(one_clear_stall_rules_the_clock_out),
        cmocka_unit_test(a_stall_before_a_step_of_three_counts_is_one_cycle),
        cmocka_unit_test(stalls_at_two_counts_a_cycle_do_not_add_up),
        cmocka_unit_test(stalls_at_two_counts_a_long_cycle_do_not_add_up),
        cmocka_unit_test(slips_at_two_counts_a_cycle_are_no_lost_frames),
        cmocka_unit_test(two_slips_soon_after_the_start_are_no_longer_period),
        cmocka_unit_test(two_slips_at_speed_are_no_longer_period),
        cmocka_unit_test(stalls_without_their_bursts_are_no_longer_period),
        cmocka_unit_test(an_unstated_period_is_not_shortened_by_rounded_steps),
        cmocka_unit_test(a_new_period_drops_a_rate_that_the_old_one_has_spoilt),
        cmocka_unit_test(single_counts_keep_to_the_clock_as_the_axis_slows_down),
        cmocka_unit_test(two_stale_targets_while_braking_are_three_cycles),
        cmocka_unit_test(one_very_short_gap_rules_the_clock_out),
        cmocka_unit_test(the_long_steps_of_a_clock_do_not_run_ahead_of_it),
        cmocka_unit_test(an_unstated_period_is_found_although_the_targets_come_in_bursts),
        cmocka_unit_test(any_steady_speed_needs_only_the_friction),
        cmocka_unit_test(a_jump_shows_at_rest_and_at_speed),
        cmocka_unit_test(a_path_that_needs_too_much_torque_is_not_followed),
        cmocka_unit_test(an_axis_whose_stream_has_ended_comes_to_rest),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
