/* A machine under the CiA 402 profile, with no dictionary and no bus. */
#ifndef VFDSIM_TESTS_AXIS_H
#define VFDSIM_TESTS_AXIS_H

#include "profile/cia402/cia402.h"
#include "support/rig.h"

#define assert_close(value, expected, margin) close_at((value), (expected), (margin), #value, __FILE__, __LINE__)

static inline void close_at(double value, double expected, double margin, const char *what, const char *file, int line)
{
    if (fabs(value - expected) <= margin)
        return;
    print_error("%s is %.9g, not %.9g within %g\n", what, value, expected, margin);
    _fail(file, line);
}

/* From `low` to `high`, for property tests. */
static inline double random_between(uint64_t *seed, double low, double high)
{
    return low + (high - low) * (rig_random(seed) % 100001) / 100000;
}

struct bench {
    struct machine machine;
    struct cia402 axis;
};

static inline void bench_run(struct bench *bench, double seconds)
{
    cia402_step(&bench->axis, &bench->machine, seconds);
}

static inline void bench_send(struct bench *bench, uint16_t control)
{
    bench->axis.control = control;
    bench_run(bench, 0);
}

static inline uint16_t bench_status(const struct bench *bench)
{
    return cia402_status(&bench->axis, &bench->machine);
}

static inline double bench_position(const struct bench *bench)
{
    return cia402_position(&bench->axis, &bench->machine);
}

/* In Switch on disabled. `options` may be NULL. */
static inline void bench_init(struct bench *bench, enum cia402_mode mode, const struct cia402_options *options)
{
    machine_init(&bench->machine);
    cia402_init(&bench->axis, options);
    bench->axis.requested_mode = (int)mode;
    bench_run(bench, 0);
}

/* In Operation enabled. */
static inline void bench_enable(struct bench *bench, enum cia402_mode mode)
{
    bench_init(bench, mode, NULL);
    bench_send(bench, 0x06);
    bench_send(bench, 0x0F);
}

#endif
