/* libvfdsim as its users see it: through its header and its shared object only. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "library/vfdsim.h"
#include "support/unit.h"

static const struct vfdsim_can_frame read_vendor = {.id = 0x601, .length = 8, .data = {0x40, 0x18, 0x10, 0x01}};

static void expect_error(const struct vfdsim *sim, bool result, const char *cause)
{
    assert_false(result);
    if (!strstr(vfdsim_error(sim), cause))
        fail_msg("'%s' is not in '%s'", cause, vfdsim_error(sim));
}

static void keep_line(void *context, const char *line)
{
    snprintf(context, 200, "%s", line);
}

TEST(frames_are_answered_in_virtual_time)
{
    struct vfdsim *sim = vfdsim_new(VFDSIM_CAN);
    struct vfdsim_can_frame frame;
    char line[200] = "";
    vfdsim_on_log(sim, keep_line, line);
    assert_true(vfdsim_add(sim, "fc302@1", "pump") && vfdsim_set(sim, "pump:0x1018.1=0x11223344") &&
                vfdsim_quirk(sim, "slow-sdo=40") && vfdsim_start(sim));
    assert_true(vfdsim_pull_can(sim, &frame));
    assert_int_equal(frame.id, 0x701);

    assert_true(vfdsim_push_can(sim, &read_vendor) && vfdsim_advance(sim, 39 * VFDSIM_MILLISECOND));
    assert_false(vfdsim_pull_can(sim, &frame));
    assert_true(vfdsim_advance(sim, VFDSIM_SECOND) && vfdsim_pull_can(sim, &frame));
    assert_int_equal(frame.id, 0x581);
    assert_int_equal(frame.time, 40 * VFDSIM_MILLISECOND);
    assert_memory_equal(frame.data, "\x43\x18\x10\x01\x44\x33\x22\x11", 8);
    assert_int_equal(vfdsim_now(sim), 1039 * VFDSIM_MILLISECOND);

    assert_string_equal(vfdsim_command(sim, "get pump 3-41"), "300");
    assert_string_equal(vfdsim_command(sim, "alarm pump 14 on"), "");
    assert_memory_equal(line, "pump: ", 6);
    vfdsim_free(sim);
}

TEST(an_ethercat_frame_passes_the_line)
{
    /* BRD of AL status: INIT, and one count for each device. */
    uint8_t frame[VFDSIM_ETHERNET_MAX] = {[12] = 0x88, 0xA4, 14, 0x10, 0x07, [20] = 0x30, 0x01, 2};
    struct vfdsim *sim = vfdsim_new(VFDSIM_ETHERCAT);
    assert_true(vfdsim_add(sim, "feca01@1-3", NULL) && vfdsim_start(sim) && vfdsim_push_ethernet(sim, frame, 60));
    assert_int_equal(vfdsim_pull_ethernet(sim, frame), 60);
    assert_memory_equal(frame + 26, "\x01\x00\x03\x00", 4);
    assert_int_equal(vfdsim_pull_ethernet(sim, frame), 0);

    frame[13] = 0x00;
    assert_true(vfdsim_push_ethernet(sim, frame, 60));
    assert_int_equal(vfdsim_pull_ethernet(sim, frame), 0);
    expect_error(sim, vfdsim_push_ethernet(sim, frame, sizeof frame + 1), "1518 bytes");
    expect_error(sim, vfdsim_push_can(sim, &read_vendor), "without the bus 'can'");
    vfdsim_free(sim);
}

TEST(a_plant_file_brings_devices_and_timeline)
{
    char path[4096];
    const char *source = getenv("VFDSIM_SOURCE_DIR");
    snprintf(path, sizeof path, "%s/tests/samples/version-1.plant", source ? source : "..");
    struct vfdsim *sim = vfdsim_new(VFDSIM_CAN | VFDSIM_ETHERCAT);
    expect_error(sim, vfdsim_add_plant(sim, "/no/such.plant"), "cannot read /no/such.plant");
    assert_true(vfdsim_add_plant(sim, path));
    expect_error(sim, vfdsim_add_plant(sim, path), "one plant file");
    assert_true(vfdsim_start(sim) && vfdsim_advance(sim, 3 * VFDSIM_SECOND));
    assert_string_equal(vfdsim_command(sim, "get io 0x2000"), "60");
    assert_string_equal(vfdsim_command(sim, "motor fan11 load"), "80");
    vfdsim_free(sim);
}

TEST(a_plant_file_brings_rules)
{
    char path[4096];
    const char *source = getenv("VFDSIM_SOURCE_DIR");
    snprintf(path, sizeof path, "%s/tests/samples/rules.plant", source ? source : "..");
    struct vfdsim *sim = vfdsim_new(VFDSIM_CAN);
    assert_true(vfdsim_add_plant(sim, path) && vfdsim_start(sim) && vfdsim_advance(sim, 3 * VFDSIM_SECOND));
    assert_non_null(strstr(vfdsim_command(sim, "findings"), "trolley: rule-broken, 1x from 1200 ms"));
    vfdsim_free(sim);
}

TEST(misuse_is_refused_in_words)
{
    assert_null(vfdsim_new(0));
    assert_null(vfdsim_new(4));
    vfdsim_free(NULL);
    struct vfdsim *sim = vfdsim_new(VFDSIM_CAN);
    expect_error(sim, vfdsim_add(sim, "fc303", NULL), "no model 'fc303'");
    expect_error(sim, vfdsim_push_can(sim, &read_vendor), "not been started");
    expect_error(sim, vfdsim_advance(sim, 1), "not been started");
    assert_true(vfdsim_add(sim, "fc302@1", NULL) && vfdsim_start(sim));
    expect_error(sim, vfdsim_set(sim, "3-41=1"), "has started");
    expect_error(sim, vfdsim_push_can(sim, &(struct vfdsim_can_frame){.length = 9}), "at most 8 bytes");
    expect_error(sim, vfdsim_push_can(sim, &(struct vfdsim_can_frame){.id = 0xE01}), "VFDSIM_CAN_EXTENDED");
    expect_error(sim, vfdsim_advance(sim, UINT64_MAX), "100 years");
    expect_error(sim, vfdsim_command(sim, "get 2 3-41"), "no device '2'");
    vfdsim_free(sim);

    sim = vfdsim_new(VFDSIM_CAN);
    assert_true(vfdsim_add(sim, "fc302@1", NULL) && vfdsim_set(sim, "0x5FFF=1"));
    expect_error(sim, vfdsim_start(sim), "no object '0x5FFF'");
    expect_error(sim, vfdsim_start(sim), "make a new one");
    vfdsim_free(sim);
}

TEST(frames_that_nobody_pulls_are_bounded)
{
    struct vfdsim *sim = vfdsim_new(VFDSIM_CAN);
    struct vfdsim_can_frame frame;
    assert_true(vfdsim_add(sim, "sinus-h@1", NULL) && vfdsim_set(sim, "0x1017=1") && vfdsim_start(sim) &&
                vfdsim_advance(sim, 70 * VFDSIM_SECOND));
    size_t count = 0;
    while (vfdsim_pull_can(sim, &frame))
        count++;
    assert_int_equal(count, VFDSIM_QUEUE_MAX);
    assert_true(vfdsim_advance(sim, VFDSIM_MILLISECOND) && vfdsim_pull_can(sim, &frame));
    vfdsim_free(sim);
}

TEST(a_drive_from_a_file_takes_units_and_names_its_axes)
{
    char device[4096];
    snprintf(device, sizeof device, "%s/tests/samples/servo.eds@1",
             getenv("VFDSIM_SOURCE_DIR") ? getenv("VFDSIM_SOURCE_DIR") : "..");
    struct vfdsim *sim = vfdsim_new(VFDSIM_CAN);
    assert_true(vfdsim_add(sim, device, "arm"));
    assert_false(vfdsim_option(sim, "arm/3:speed-unit=rpm"));
    assert_true(vfdsim_option(sim, "arm/2:speed-unit=0.5rpm") && vfdsim_set(sim, "arm/2:0x60FF=600") &&
                vfdsim_start(sim));
    assert_non_null(vfdsim_command(sim, "set arm/2 0x6040 6"));
    assert_non_null(vfdsim_command(sim, "set arm/2 0x6040 15"));
    assert_true(vfdsim_advance(sim, VFDSIM_SECOND));
    assert_non_null(strstr(vfdsim_command(sim, "status arm/2"), "motor     300 rpm"));
    vfdsim_free(sim);
}

TEST(terminals_come_from_a_folder_of_esi_files)
{
    char folder[4096];
    snprintf(folder, sizeof folder, "%s/tests/samples/esi",
             getenv("VFDSIM_SOURCE_DIR") ? getenv("VFDSIM_SOURCE_DIR") : "..");
    struct vfdsim *sim = vfdsim_new(VFDSIM_ETHERCAT);
    assert_true(vfdsim_esi_path(sim, folder));
    expect_error(sim, vfdsim_add(sim, "DI3", NULL), "it has DI2");
    assert_true(vfdsim_add(sim, "CP1", NULL) && vfdsim_add(sim, "DI2", "door") && vfdsim_start(sim));
    assert_non_null(vfdsim_command(sim, "set door channel2 1"));
    assert_string_equal(vfdsim_command(sim, "get door 0x6010.1"), "1");
    vfdsim_free(sim);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(frames_are_answered_in_virtual_time),
        cmocka_unit_test(an_ethercat_frame_passes_the_line),
        cmocka_unit_test(a_plant_file_brings_devices_and_timeline),
        cmocka_unit_test(a_plant_file_brings_rules),
        cmocka_unit_test(misuse_is_refused_in_words),
        cmocka_unit_test(frames_that_nobody_pulls_are_bounded),
        cmocka_unit_test(a_drive_from_a_file_takes_units_and_names_its_axes),
        cmocka_unit_test(terminals_come_from_a_folder_of_esi_files),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
