/* A sampler leaves out only those samples that would be the same as the one before. */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>

#include "sim/signals/sampler.h"
#include "support/rig.h"
#include "support/trial.h"

static void take_nothing(void *context)
{
    (void)context;
}

/* Not every model takes every line. */
static void act(struct trial *trial)
{
    /* clang-format off */
    static const char *const lines[][4] = {
        {"key 1 hand", "reference 1 900"}, {"key 1 hand", "reference 1 -40"}, {"reference 1 0"}, {"key 1 off"},
        {"key 1 reset"}, {"load 1 0"}, {"load 1 90"}, {"load 1 250"}, {"motor 1 gravity 30"}, {"motor 1 gravity 0"},
        {"motor 1 brake-release 1"}, {"motor 1 brake-release 0"}, {"motor 1 inertia 20"}, {"motor 1 inertia 0"},
        {"motor 1 mains-voltage 0"}, {"motor 1 mains-voltage 400"}, {"power-cycle 1", "motor 1 mains-voltage 400"},
        {"key 1 auto", "set 1 0x6040 0x86", "set 1 0x6040 7", "set 1 0x6040 0x7F"},
        {"key 1 auto", "set 1 0x6040 0x86", "set 1 0x6040 7", "set 1 0x6040 0x7F"},
        {"set 1 0x6060 2", "set 1 0x6042 600"}, {"set 1 0x6060 3", "set 1 0x60FF 20000"},
        {"set 1 0x6060 1", "set 1 0x607A 50000", "set 1 0x6040 0x0F", "set 1 0x6040 0x3F"},
    };
    /* clang-format on */
    const char *const *line = lines[rig_random(&trial->seed) % COUNT_OF(lines)];
    for (size_t i = 0; i < COUNT_OF(lines[0]) && line[i]; i++)
        trial_ctl(trial, "%s", line[i]);
}

/* The sources are those of the last device. If there are two, its motor is geared to that of the first. */
static void follow(const char *device, const char *object, const char *output, uint64_t seed)
{
    const char *const names[] = {"speed",   "position", "torque",      "current",   "dc-link", "motor-temperature",
                                 "running", "tripped",  "home-switch", "reference", "state",   output,
                                 object};
    struct sampler samplers[COUNT_OF(names)];
    struct rig *rig = rig_start(ON_CAN, device);
    struct trial trial = {.rig = rig, .seed = seed};
    struct error error;
    unsigned last = sim_device_count(rig->sim);
    if (last > 1)
        rig_ctl(rig, "shaft %u 1 ratio=2", last);
    rig_ctl(rig, "motor 1 brake-torque 40");
    rig_ctl(rig, "motor 1 brake-delay 0.25");
    sim_can_receive(rig->sim, &(struct can_message){.id = 0, .length = 2, .data = {1, 0}});
    sim_run(rig->sim);
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        struct source source;
        char name[40];
        snprintf(name, sizeof name, "%u:%s", last, names[i]);
        samplers[i] = (struct sampler){.period = MILLISECOND, .take = take_nothing};
        assert_true(source_parse(rig->sim, name, &source, &error) && sampler_add(&samplers[i], &source, &error));
        sampler_start(rig->sim, &samplers[i]);
    }
    for (unsigned time = 0; time < 3000; time++) {
        double expected[COUNT_OF(names)];
        if (rig_random(&trial.seed) % 150 == 0)
            act(&trial);
        look_begin(rig->sim, sim_device(rig->sim, last));
        for (size_t i = 0; i < COUNT_OF(names); i++)
            expected[i] = source_read(&samplers[i].probes->source).number;
        look_end(rig->sim);
        rig_advance(rig, MILLISECOND);
        for (size_t i = 0; i < COUNT_OF(names); i++)
            if (fabs(samplers[i].probes->reading.number - expected[i]) > 1e-9 * (1 + fabs(expected[i])))
                fail_msg("%s, seed %" PRIu64 ": at %u ms %s is %.12g, and the sample %.12g", device, seed, time,
                         names[i], expected[i], samplers[i].probes->reading.number);
    }
    for (size_t i = 0; i < COUNT_OF(names); i++)
        sampler_free(rig->sim, &samplers[i]);
    text_free(&trial.capture);
    rig_free(rig);
}

TEST(the_readings_are_those_of_a_look_in_each_millisecond)
{
    for (unsigned n = trial_count(1); n; n--) {
        uint64_t seed = trial_seed();
        follow("fc302 --set 8-10=7 --set 6-50=107", "16-17", "42", seed);
        follow("feca01", "0x6064", "0x6041:10", seed);
        follow("feca01@1-2", "0x6064", "0x6041:10", seed);
        follow("sinus-h", "0x6044", "0x6041:10", seed);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_readings_are_those_of_a_look_in_each_millisecond),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
