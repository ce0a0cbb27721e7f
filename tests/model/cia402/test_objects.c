/* The binding of the standard CiA 402 objects: units, factors, limits and wrapping. */
#include "model/cia402/objects.h"
#include "support/axis.h"

struct plain {
    struct bench bench;
    struct cia402_objects objects;
    nanos stepped;
};

static void start(struct device *device, enum start_cause cause)
{
    (void)cause;
    struct plain *plain = device->state;
    bench_init(&plain->bench, CIA402_VL, NULL);
    cia402_objects_start(&plain->objects, device, &plain->bench.axis, &plain->bench.machine, NULL);
}

static nanos step(struct device *device)
{
    struct plain *plain = device->state;
    bench_run(&plain->bench, model_seconds(device_now(device) - plain->stepped));
    plain->stepped = device_now(device);
    cia402_objects_take(&plain->objects);
    bench_run(&plain->bench, 0);
    cia402_objects_publish(&plain->objects);
    return model_deadline(device, cia402_objects_interval(&plain->objects));
}

static const struct model plain_model = {
    .name = "plain",
    .options = {[BUS_CAN] = "CiA 301"},
    .application = {.state_size = sizeof(struct plain), .start = start, .step = step},
};

static const char table[] = "include cia301/plain.od\n"
                            "include cia402/device-control.od\n"
                            "include cia402/velocity.od\n"
                            "include cia402/motion.od\n"
                            "set 6502 0x3EF\n"
                            "6063 i32 ro 0 Increments\n"
                            "607E u8 rw 0 Polarity\n"
                            "6080 u32 rw 6000 Fastest\n"
                            "6091 u32[2] rw 1 Gear\n"
                            "6092 u32[2] rw 1 Feed\n"
                            "60A8 u32 rw 0 Position\n"
                            "60A9 u32 rw 0 Velocity\n"
                            "60AA u32 rw 0 Acceleration\n";

/* In Operation enabled. */
static struct rig *launch(const char *arguments, struct bench **bench)
{
    struct rig *rig = rig_new(ON_CAN);
    struct plain *plain = rig_add_table(rig, &plain_model, table, 1)->state;
    rig_launch(rig, arguments);
    rig_ctl(rig, "set 1 0x6040 6");
    rig_ctl(rig, "set 1 0x6040 15");
    *bench = &plain->bench;
    return rig;
}

TEST(the_dimension_factor_scales_targets_limits_and_ramps)
{
    struct bench *bench = NULL;
    struct rig *rig = launch("--set 0x604C.2=10 --set 0x6046.2=4000 --set 0x6048.1=3000", &bench);
    rig_ctl(rig, "set 1 0x6042 5000");
    rig_ctl(rig, "set 1 0x6040 0x7F");
    rig_advance(rig, SECOND);
    assert_close(bench->machine.speed, 100, 1e-6);
    assert_int_equal(rig_get(rig, "0x6043"), 1000);
    rig_advance(rig, 10 * SECOND);
    assert_close(bench->machine.speed, 400, 1e-6);
    assert_int_equal(rig_get(rig, "0x6044"), 4000);
    rig_free(rig);
}

TEST(position_factors_and_polarity)
{
    static const struct {
        const char *values;
        double revolutions; /* for 65536 units */
    } rows[] = {
        {"", 1},
        {"--set 0x608F.1=32768", 2},
        {"--set 0x6093.1=3 --set 0x6093.2=2", 1.5},
        {"--set 0x6091.1=5", 5},
        {"--set 0x6092.1=16384 --set 0x6091.2=2", 2},
        {"--set 0x607E=0x80", -1},
        {"--set 0x607E=0x80 --set 0x607D.1=-100 --set 0x607D.2=65536", -1},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct bench *bench = NULL;
        struct rig *rig = launch(rows[i].values, &bench);
        rig_ctl(rig, "set 1 0x6060 1");
        rig_ctl(rig, "set 1 0x607A 65536");
        rig_ctl(rig, "set 1 0x6040 0x1F");
        rig_advance(rig, 2 * SECOND);
        assert_close(bench->machine.position, rows[i].revolutions, 1e-9);
        assert_int_equal(rig_get(rig, "0x6064"), 65536);
        rig_free(rig);
    }
}

TEST(velocity_factors_and_the_lower_speed_limit)
{
    static const struct {
        const char *values;
        double rpm; /* for 655360 units */
    } rows[] = {{"", 600},
                {"--set 0x6090.1=131072", 300},
                {"--set 0x6094.1=2", 1200},
                {"--set 0x607E=0x40", -600},
                {"--set 0x6080=100", 100},
                {"--set 0x607F=65536", 60}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct bench *bench = NULL;
        struct rig *rig = launch(rows[i].values, &bench);
        rig_ctl(rig, "set 1 0x6060 3");
        rig_ctl(rig, "set 1 0x60FF 655360");
        rig_advance(rig, SECOND);
        assert_close(bench->machine.speed, rows[i].rpm, 1e-6);
        rig_free(rig);
    }
}

TEST(the_si_unit_objects_count_with_their_prefixes)
{
    /* 3600 counts of each quantity. */
    static const struct {
        const char *values;
        double revolutions, rpm, rpm_per_second;
    } rows[] = {
        {"--set 0x608F.1=3600 --set 0x60A8=0x00B50000 --set 0x60A9=0x00B44700 --set 0x60AA=0x00C00300", 1, 3600, 3600},
        {"--set 0x60A8=0xFF410000 --set 0x60A9=0xFDB44700 --set 0x60AA=0xFEB45700", 1, 3.6, 2160},
        {"--set 0x60A8=0xFDB40000 --set 0x60A9=0x00410300 --set 0x6091.1=2", 7.2, 1200, 1200},
        {"--set 0x608F.1=7200 --set 0x60A8=0x01B50000 --set 0x60A9=0xFFB50300 --set 0x60AA=0x01B55700", 5, 3, 300},
        /* Micrometres and mm/min on a spindle of 1.8 mm. */
        {"--set 0x6092.1=1800 --set 0x60A8=0xFA010000 --set 0x60A9=0xFD014700", 2, 2000, 2000},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct bench *bench = NULL;
        struct rig *rig = launch(rows[i].values, &bench);
        rig_ctl(rig, "set 1 0x607A 3600");
        rig_ctl(rig, "set 1 0x60FF 3600");
        rig_ctl(rig, "set 1 0x6083 3600");
        assert_close(bench->axis.target.position, rows[i].revolutions, 1e-9);
        assert_close(bench->axis.target.speed, rows[i].rpm, 1e-9);
        assert_close(bench->axis.settings.acceleration, rows[i].rpm_per_second, 1e-9);
        rig_free(rig);
    }
}

TEST(a_stream_of_positions_runs_through_the_wrap)
{
    struct bench *bench = NULL;
    struct rig *rig = launch("--set 0x608F.1=0x40000000 --set 0x6060=8", &bench);
    for (uint32_t i = 1; i <= 1280; i++) {
        rig_ctl(rig, "set 1 0x607A %d", (int32_t)(i << 22));
        rig_advance(rig, MILLISECOND);
    }
    rig_advance(rig, SECOND);
    assert_close(bench->machine.position, 5, 1e-9);
    assert_int_equal(rig_get(rig, "0x6064"), 0x40000000);
    assert_int_equal(rig_get(rig, "0x60F4"), 0);
    rig_free(rig);
}

TEST(error_classes_set_the_bits_of_1001h)
{
    static const uint16_t rows[][2] = {{0x1000, 0x01}, {0x2310, 0x03}, {0x3210, 0x05}, {0x4310, 0x09},
                                       {0x7510, 0x11}, {0x8130, 0x11}, {0x8611, 0x21}, {0xFF00, 0x81}};
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        assert_int_equal(model_error_register(rows[i][0]), rows[i][1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_dimension_factor_scales_targets_limits_and_ramps),
        cmocka_unit_test(position_factors_and_polarity),
        cmocka_unit_test(velocity_factors_and_the_lower_speed_limit),
        cmocka_unit_test(the_si_unit_objects_count_with_their_prefixes),
        cmocka_unit_test(a_stream_of_positions_runs_through_the_wrap),
        cmocka_unit_test(error_classes_set_the_bits_of_1001h),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
