/* Events and their observers: what a model gets without asking, that listening changes nothing, and dropped frames. */
#include <string.h>

#include "model/cia402/objects.h"
#include "support/can.h"
#include "support/ecat.h"

/* A model that has no hook and no line for the findings. */
struct newcomer {
    struct axis axis;
    struct cia402 profile;
    struct cia402_objects objects;
    unsigned steps;
};

static void move(struct axis *axis, double seconds)
{
    struct newcomer *self = axis->device->state;
    cia402_step(&self->profile, &axis->machine, seconds);
}

static void init(struct device *device)
{
    axis_init(device->state, device, AXIS_MOTOR);
    device->axes[0]->move = move;
}

static void start(struct device *device, enum start_cause cause)
{
    (void)cause;
    struct newcomer *self = device->state;
    axis_restart(&self->axis);
    cia402_init(&self->profile, &(struct cia402_options){0});
    cia402_objects_start(&self->objects, device, &self->profile, &self->axis.machine, NULL);
}

static nanos step(struct device *device)
{
    struct newcomer *self = device->state;
    self->steps++;
    axis_advance(&self->axis, device_now(device));
    cia402_objects_take(&self->objects);
    move(&self->axis, 0);
    cia402_objects_publish(&self->objects);
    return model_deadline(device, cia402_objects_interval(&self->objects));
}

static struct rig *launch_newcomer(const char *arguments, struct newcomer **self)
{
    static const struct model model = {
        .name = "newcomer",
        .options = {[BUS_CAN] = "CiA 301"},
        .application = {.state_size = sizeof(struct newcomer), .init = init, .start = start, .step = step},
    };
    struct rig *rig = rig_new(ON_CAN);
    const char *table = "include cia301/plain.od\ninclude cia402/device-control.od\ninclude cia402/velocity.od\n";
    *self = rig_add_table(rig, &model, table, 1)->state;
    rig_launch(rig, arguments);
    rig_advance(rig, SECOND);
    return rig;
}

static void run_motor(struct rig *rig)
{
    can_put(rig, "601#2B426000F4010000");
    can_put(rig, "601#2B40600006000000");
    can_put(rig, "601#2B4060007F000000");
    rig_advance(rig, 50 * MILLISECOND);
    assert_true(rig_speed(rig, 1) > 0);
}

TEST(a_new_model_gets_no_supervision_without_asking)
{
    struct newcomer *self;
    struct rig *rig = launch_newcomer("", &self);
    run_motor(rig);
    assert_contains(rig_ctl(rig, "findings"), "no-supervision, 1x from 1000 ms");
    rig_free(rig);

    rig = launch_newcomer("--set 0x100C=100 --set 0x100D=3", &self);
    can_put(rig, "701#R");
    run_motor(rig);
    assert_string_equal(rig_findings(rig), "");
    rig_free(rig);
}

TEST(a_doubt_becomes_a_finding_on_time_and_without_a_step)
{
    struct newcomer *self;
    struct rig *rig = launch_newcomer("", &self);
    can_put(rig, "601#2B40600006000000");
    can_put(rig, "601#2B4060000F000000");
    rig_advance(rig, 3 * MILLISECOND);
    can_put(rig, "601#2B40600000000000");
    can_put(rig, "601#2B40600007000000"); /* too soon after the change of state to be certain */
    rig_advance(rig, 499 * MILLISECOND);
    assert_null(strstr(rig_findings(rig), "command-ignored"));
    unsigned steps = self->steps;
    rig_advance(rig, 10 * MILLISECOND);
    assert_int_equal(self->steps, steps);
    assert_contains(rig_ctl(rig, "findings"), "command-ignored, 1x from 1503 ms");
    rig_free(rig);
}

static void keep_line(void *text, const char *line)
{
    text_printf(text, "%s\n", line);
}

/* A master that sends words at random. Returns whether there were findings. */
static bool capture(const char *device, uint64_t seed, bool observed, struct text *frames)
{
    static const uint16_t words[] = {0, 6, 7, 0xF, 0x7F, 0x80, 0x8F, 0x047C, 0x043C};
    struct rig *rig = can_start(device);
    struct text lines = {0};
    if (observed)
        sim_watch(rig->sim, keep_line, &lines);
    else
        memset(sim_device(rig->sim, 1)->audience.listening, 0, sizeof(uint64_t[EVENT_COUNT]));
    for (int i = 0; i < 60; i++) {
        uint16_t word = words[rig_random(&seed) % COUNT_OF(words)];
        uint32_t id = 0x201 + rig_random(&seed) % 2 * 0x100;
        uint8_t length = (uint8_t)(2 + rig_random(&seed) % 4 * 2);
        sim_can_receive(rig->sim, &(struct can_message){id, length, {(uint8_t)word, (uint8_t)(word >> 8), 0, 1}});
        if (i == 3)
            can_put(rig, "000#0101");
        rig_advance(rig, rig_random(&seed) % 700 * MILLISECOND);
        for (struct rig_frame frame; rig_take_frame(rig, &frame);) {
            text_printf(frames, "%.0f %03X ", (double)frame.at, frame.message.id);
            text_append_hex(frames, frame.message.data, frame.message.length);
        }
    }
    bool found = strstr(rig_findings(rig), "pdo-");
    rig_free(rig);
    text_free(&lines);
    return found;
}

TEST(a_device_sends_the_same_with_and_without_observers)
{
    static const char *const devices[] = {"fc302@1", "fc302@1 --set 8-10=7", "feca01@1", "sinus-h@1"};
    for (uint64_t seed = 1; seed <= 3 * COUNT_OF(devices); seed++) {
        struct text with = {0}, without = {0};
        assert_true(capture(devices[seed % COUNT_OF(devices)], seed, true, &with));
        assert_false(capture(devices[seed % COUNT_OF(devices)], seed, false, &without));
        assert_contains(text_string(&with), " 181 ");
        assert_string_equal(text_string(&with), text_string(&without));
        text_free(&with);
        text_free(&without);
    }
}

static void assert_told(struct rig *rig, struct text *lines, const char *frame, const char *words)
{
    text_clear(lines);
    can_put(rig, frame);
    if (words)
        assert_contains(text_string(lines), words);
    else
        assert_null(strstr(text_string(lines), "dropped:"));
}

TEST(watch_lists_dropped_can_frames_with_the_reason)
{
    struct rig *rig = can_start("fc302@1");
    struct text lines = {0};
    sim_watch(rig->sim, keep_line, &lines);
    assert_told(rig, &lines, "301#7C040020", "fc302@1: frame 301h dropped: the device is pre-operational\n");
    assert_told(rig, &lines, "301#7C040020", NULL);
    rig_advance(rig, SECOND);
    assert_told(rig, &lines, "301#7C040020", "frame 301h dropped: the device is pre-operational\n");
    assert_told(rig, &lines, "000#0101", NULL);
    assert_told(rig, &lines, "301#7C040020", NULL);
    assert_told(rig, &lines, "301#7C04", "frame 301h dropped: it is too short\n");
    assert_told(rig, &lines, "000#0201", NULL);
    assert_told(rig, &lines, "601#4000100000000000", "frame 601h dropped: the device is stopped\n");
    rig_ctl(rig, "quirk 1 lost-frames=100");
    assert_told(rig, &lines, "000#0101", "frame 000h dropped: a quirk has lost it\n");
    rig_ctl(rig, "link 1 down");
    assert_told(rig, &lines, "000#0101", "frame 000h dropped: the device is off the bus\n");
    rig_free(rig);
    text_free(&lines);
}

TEST(watch_lists_dropped_ethercat_outputs_and_frames)
{
    struct master *master = master_start("fc302@1");
    struct text lines = {0};
    master_go(master, AL_SAFEOP);
    sim_watch(master->rig->sim, keep_line, &lines);
    master_run(master, 100 * MILLISECOND);
    const char *told = strstr(text_string(&lines), "fc302@1: outputs dropped: the device is safe-operational\n");
    assert_true(told && !strstr(strchr(told, '\n'), "dropped"));
    master_go(master, AL_OP);
    text_clear(&lines);
    master_run(master, 2 * SECOND);
    assert_null(strstr(text_string(&lines), "dropped"));
    rig_ctl(master->rig, "quirk 1 lost-frames=100");
    uint8_t data[2] = {0};
    assert_int_equal(master_datagram(master, ECAT_BRD, 0, data, sizeof data), -1);
    assert_contains(text_string(&lines), "fc302@1: frame dropped: a quirk has lost it\n");
    master_free(master);
    text_free(&lines);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_new_model_gets_no_supervision_without_asking),
        cmocka_unit_test(a_doubt_becomes_a_finding_on_time_and_without_a_step),
        cmocka_unit_test(a_device_sends_the_same_with_and_without_observers),
        cmocka_unit_test(watch_lists_dropped_can_frames_with_the_reason),
        cmocka_unit_test(watch_lists_dropped_ethercat_outputs_and_frames),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
