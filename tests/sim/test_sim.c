/* Devices, start-up values, state files, commands, timelines and watching. */
#include <jansson.h>
#include <stdio.h>
#include <string.h>

#include "support/rig.h"

#define SAVE_ALL "set 1 0x1010.1 0x65766173"

static int tear_down(void **state)
{
    rig_free(*state);
    return 0;
}

static void push(struct rig *rig, uint32_t id, const char *data, uint8_t length)
{
    struct can_message message = {.id = id, .length = length};
    memcpy(message.data, data, length);
    sim_can_receive(rig->sim, &message);
    sim_run(rig->sim);
}

static struct rig *running_drive(void)
{
    struct rig *rig = rig_start(ON_CAN, "fc302@1");
    rig_advance(rig, SECOND);
    push(rig, 0x000, "\x01\x01", 2);
    push(rig, 0x301, "\x7C\x04\x00\x20", 4);
    return rig;
}

static void wrong_devices_and_values_are_refused_with_the_cure(void **state)
{
    static const char *const cases[][2] = {
        {"fc303", "there is no model 'fc303': see 'vfdsim list'"},
        {"fc302@0", "'0' is not an address from 1"},
        {"fc302@5-2", "a rising range"},
        {"fc302@128", "they go from 1 to 127"},
        {"fc302@1-127 fc302", "at most 127 nodes"},
        {"fc302 fc302", "devices 1 and 2 both have node ID 127"},
        {"@1", "write MODEL[@ADDRESS[-LAST]]"},
        {"", "there is no device to start"},
        {"fc302 --set 3-41", "is not [DEVICE:]OBJECT=VALUE"},
        {"fc302 --set 2:3-41=1", "there is no device '2'"},
        {"fc302 --set 99-99=1", "fc302 has no object '99-99'"},
        {"fc302 --set 3-41=1.5", "in steps of 0.01 s"},
        {"fc302 --set 3-41=360001", "value is too high; the highest is 360000"},
        {"fc302 --set 3-10=1", "name one, such as 3-10[0]"},
        {"fc302 --quirk slow", "no device has a quirk 'slow'"},
        {"fc302 --quirk drop-replies=101", "a number from 0 to 100"},
        {"fc302 --quirk refuse-op", "is for EtherCAT"},
    };
    struct rig *rig = *state = rig_new(ON_CAN);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct error error;
        rig_renew(rig);
        assert_false(rig_try_launch(rig, cases[i][0], &error));
        assert_contains(error.text, cases[i][1]);
    }
}

static void devices_have_names_and_serial_numbers_of_their_own(void **state)
{
    struct rig *rig = *state = rig_new(ON_ETHERCAT);
    struct error error;
    assert_true(sim_add(rig->sim, "fc302@3-4", "belt", &error));
    assert_false(sim_add(rig->sim, "fc302", "Belt4", &error));
    assert_false(sim_add(rig->sim, "fc302", "../x", &error));
    assert_false(sim_add(rig->sim, "fc302", "12", &error));
    rig_launch(rig, "fc302 fc302 --set belt4:3-41=77");
    assert_string_equal(sim_name(rig->sim, sim_device(rig->sim, 4)), "fc302.2");
    assert_string_equal(rig_ctl(rig, "get 2 3-41"), "77");
    assert_string_equal(rig_ctl(rig, "get belt3 3-41"), "300");

    char serial[24];
    snprintf(serial, sizeof serial, "%lld", (long long)rig_get(rig, "0x1018.4") + 3);
    assert_string_equal(rig_ctl(rig, "get fc302.2 0x1018.4"), serial);
}

static void start_up_values_outlast_resets_and_power_cycles(void **state)
{
    struct rig *rig = *state =
        rig_start(ON_BOTH, "fc302@1 --set 3-41=150 --set 0x1018.2=0x1234 --set 0x1017=500 --set ethercat:0x1018.3=9");
    rig_advance(rig, SECOND);
    rig_ctl(rig, "set 1 3-41 200");
    push(rig, 0x000, "\x81\x01", 2);
    assert_int_equal(rig_get(rig, "3-41"), 150);
    rig_ctl(rig, "power-cycle 1");
    assert_int_equal(rig_get(rig, "0x1017"), 500);
    assert_int_equal(rig_get(rig, "can:0x1018.2"), 0x1234);
    assert_int_equal(rig_get(rig, "ethercat:0x1018.2"), 0x1234);
    assert_int_equal(rig_get(rig, "ethercat:0x1018.3"), 9);
    assert_int_not_equal(rig_get(rig, "can:0x1018.3"), 9);
    assert_contains(rig_ctl_fails(rig, "set 1 0x1018.2 1"), "read-only");
    assert_null(rig_file(rig, "fc302@1.state"));
}

static void a_value_for_all_passes_over_models_that_lack_it(void **state)
{
    struct rig *rig = *state = rig_start(ON_ETHERCAT, "feca01 fc302 --set 3-41=150 --quirk fault-status-023f");
    assert_string_equal(rig_ctl(rig, "get 2 3-41"), "150");
}

static void stored_values_return_in_a_new_process(void **state)
{
    struct rig *rig = *state = rig_start(ON_CAN, "fc302@1");
    rig_ctl(rig, "set 1 3-41 111");
    rig_ctl(rig, "set 1 3-42 222");
    rig_ctl(rig, "set 1 0-37 \"a \\\"b\\\" # c\"");
    rig_ctl(rig, SAVE_ALL);
    rig_ctl(rig, "set 1 3-41 333");

    rig->disk_full = true;
    assert_contains(rig_ctl_fails(rig, SAVE_ALL), "hardware error");
    assert_logged(rig, "not stored, the old state stays: the disk is full");
    rig_ctl(rig, "power-cycle 1");
    assert_int_equal(rig_get(rig, "3-41"), 111);

    rig_renew(rig);
    rig_launch(rig, "fc302@1 --set 3-42=444");
    assert_int_equal(rig_get(rig, "3-41"), 111);
    assert_int_equal(rig_get(rig, "3-42"), 444);
    assert_string_equal(rig_ctl(rig, "get 1 0-37"), "a \"b\" # c");
}

static void any_damage_to_a_state_file_is_noticed(void **state)
{
    struct rig *rig = *state = rig_start(ON_CAN, "fc302@1 --set 3-41=111");
    rig_ctl(rig, SAVE_ALL);
    struct text *file = &rig_file(rig, "fc302@1.state")->content;
    uint64_t seed = 1;
    for (int round = 0; round < 12; round++) {
        rig_ctl(rig, "set 1 3-41 111");
        rig_ctl(rig, SAVE_ALL);
        rig_renew(rig);
        size_t place = rig_random(&seed) % (file->length - 1); /* the last line end is layout */
        file->data[place] ^= 1;
        file->length = round % 3 ? file->length : place;
        rig_launch(rig, "fc302@1");
        assert_logged(rig, "fc302@1.state is damaged");
        assert_int_equal(rig_get(rig, "3-41"), 300);
    }
}

static void put_sample(struct rig *rig, const char *sample, const char *name)
{
    const struct text *content = rig_put_sample(rig, sample);
    rig_put_file(rig, name, content->data, content->length);
}

static void a_state_file_that_has_been_on_windows_opens(void **state)
{
    struct rig *rig = *state = rig_new(ON_CAN);
    struct text file = {0};
    text_printf(&file, "\xEF\xBB\xBF");
    for (const char *c = rig_put_sample(rig, "version-1.state")->data; *c; c++)
        text_printf(&file, *c == '\n' ? " \r%c" : "%c", *c);
    rig_put_file(rig, "fc302@1.state", file.data, file.length - strlen("\r\n"));
    text_free(&file);
    rig_launch(rig, "fc302@1");
    assert_int_equal(rig_get(rig, "3-41"), 150);
}

static void a_version_1_file_opens_and_keeps_what_is_unknown(void **state)
{
    struct rig *rig = *state = rig_new(ON_CAN);
    put_sample(rig, "version-1.state", "fc302@7.state");
    rig_launch(rig, "fc302@7");
    assert_int_equal(rig_get(rig, "3-41"), 150);
    assert_int_equal(rig_get(rig, "0x1017"), 500);
    assert_int_equal(rig_get(rig, "0x1400.1"), 0x80000207); /* stored by node 1, and disabled */
    assert_int_equal(rig_get(rig, "0x1800.1"), 0x1AB);
    assert_string_equal(rig_ctl(rig, "get 1 0-37"), "Belt 1");
    rig_ctl(rig, "set 1 0-11 2");
    assert_int_equal(rig_get(rig, "3-41"), 1000);

    rig_ctl(rig, SAVE_ALL);
    assert_contains(rig_file(rig, "fc302@7.state")->content.data, "all 5FFF.01 0 2A\n");
}

static void placeholders_of_version_1_become_defaults_and_all_else_stays(void **state)
{
    struct rig *rig = *state = rig_new(ON_CAN);
    put_sample(rig, "version-1-placeholders.state", "fc302@1.state");
    for (int round = 0; round < 2; round++) {
        rig_launch(rig, "fc302@1");
        assert_int_equal(rig_get(rig, "14-25"), 60);
        assert_int_equal(rig_get(rig, "14-24"), 5);
        assert_int_equal(rig_get(rig, "3-00"), 0); /* these two had an effect */
        assert_int_equal(rig_get(rig, "5-10"), 0);
        assert_int_equal(rig_get(rig, "7-33"), 65535);
        assert_logged(rig, "7-33 Process PID Proportional Gain is stored as 65535 in set-up 1, which is out of range");
        rig_ctl(rig, SAVE_ALL);
        assert_contains(rig_file(rig, "fc302@1.state")->content.data, "vfdsim-state 2\n");
        rig_ctl(rig, "set 1 0-11 2");
        assert_int_equal(rig_get(rig, "7-33"), 10);
        rig_renew(rig);
    }
}

static void version_2_holds_only_values_that_mean_something(void **state)
{
    struct rig *rig = *state = rig_new(ON_CAN);
    put_sample(rig, "version-2.state", "fc302@1.state");
    rig_launch(rig, "fc302@1");
    assert_int_equal(rig_get(rig, "14-25"), 0);
    assert_int_equal(rig_get(rig, "3-41"), 150);
    assert_int_equal(rig_get(rig, "0x1017"), 500);
    rig_ctl(rig, SAVE_ALL);
    const char *file = rig_file(rig, "fc302@1.state")->content.data;
    assert_contains(file, "all 2156.00 1 2C010000\n");     /* 3-42 has an effect, so its default is kept */
    assert_contains(file, "all 2025.00 0 42656C742031\n"); /* 0-37 has none, but was chosen */
    assert_null(strstr(file, "all 2001.00"));              /* 0-01 is neither */
}

static void a_foreign_state_file_stops_the_start(void **state)
{
    struct rig *rig = *state = rig_new(ON_CAN);
    struct error error;
    put_sample(rig, "version-1.state", "feca01@1.state");
    assert_false(rig_try_launch(rig, "feca01@1", &error));
    assert_contains(error.text, "it belongs to another model");

    static const char later[] = "vfdsim-state 3\ncrc32 B3C35D27\n";
    rig_put_file(rig, "fc302@1.state", later, strlen(later));
    rig_renew(rig);
    assert_false(rig_try_launch(rig, "fc302@1", &error));
    assert_contains(error.text, "written by a later release");
}

static void commands_tell_wrong_usage_from_a_refusal(void **state)
{
    static const struct {
        const char *line;
        enum command_result result;
        const char *why;
    } cases[] = {
        {"", COMMAND_USAGE, "there is no command"},
        {"fly 1", COMMAND_USAGE, "there is no command 'fly'"},
        {"get 1", COMMAND_USAGE, "usage: get N OBJECT"},
        {"status 1 2", COMMAND_USAGE, "usage: status"},
        {"set 1 0-37 \"open", COMMAND_USAGE, "a quote is open"},
        {"key 1 start", COMMAND_USAGE, "expected hand|off|auto|reset"},
        {"load 1 nan", COMMAND_USAGE, "expected a number"},
        {"advance -1", COMMAND_USAGE, "from 0 to 86400000"},
        {"bus-errors 1 tx 1e3", COMMAND_USAGE, "expected a count"},
        {"status --jsn", COMMAND_USAGE, "usage: status"},
        {"watch", COMMAND_FAILED, "only 'vfdsim ctl' can watch"},
        {"get 0 3-41", COMMAND_FAILED, "there is no device '0'"},
        {"set 1 16-17 5", COMMAND_FAILED, "read-only"},
        {"alarm 1 9999 on", COMMAND_FAILED, "has no alarm '9999'"},
        {"input 1 99 1", COMMAND_FAILED, "has no terminal '99'"},
        {"link 1 down ethercat", COMMAND_FAILED, "is not on EtherCAT"},
        {"motor 1 colour 1", COMMAND_FAILED, "no property 'colour'"},
    };
    struct rig *rig = *state = rig_start(ON_CAN, "fc302@1");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct error error;
        assert_int_equal(sim_command_line(rig->sim, cases[i].line, &rig->output, &error), cases[i].result);
        assert_contains(error.text, cases[i].why);
    }
}

static void status_says_why_and_how_fast(void **state)
{
    struct rig *rig = *state = running_drive();
    rig_ctl(rig, "advance 2000");
    assert_contains(rig_ctl(rig, "status"), "750 rpm, reference 750 rpm");

    rig_ctl(rig, "alarm 1 earth-fault on");
    json_t *json = json_loads(rig_ctl(rig, "status 1 --json"), 0, NULL);
    const char *bus_state = NULL;
    const char *code = NULL;
    const char *reason = NULL;
    double time = 0;
    int tripped = 0;
    assert_int_equal(json_unpack(json, "{sf s[{s{ss} sn sb ss s[{ss}]}]}", "time_ms", &time, "devices", "can", "state",
                                 &bus_state, "ethercat", "tripped", &tripped, "reason", &reason, "alarms", "code",
                                 &code),
                     0);
    assert_true(time == 3000 && tripped);
    assert_string_equal(bus_state, "operational");
    assert_string_equal(code, "14");
    json_decref(json);
}

static void hand_turns_every_motor_or_status_says_why_not(void **state)
{
    struct rig *rig = *state = rig_start(ON_ETHERCAT, "fc302 feca01 sinus-h ic7");
    for (unsigned n = 1; n <= sim_device_count(rig->sim); n++) {
        rig_ctl(rig, "key %u hand", n);
        rig_advance(rig, SECOND);
        assert_contains(rig_ctl(rig, "status %u", n), "reference is 0");
        rig_ctl(rig, "reference %u 300", n);
        rig_advance(rig, 10 * SECOND);
        assert_contains(rig_ctl(rig, "status %u", n), " 300 rpm, reference 300 rpm");
        assert_null(strstr(rig->output.data, "stopped"));
        rig_ctl(rig, "load %u 1000", n);
        rig_advance(rig, SECOND);
        assert_contains(rig_ctl(rig, "status %u", n), "the motor is stalled");
    }
}

static void a_device_without_a_motor_has_no_hand(void **state)
{
    struct rig *rig = *state = rig_new(ON_CAN);
    rig_put_sample(rig, "io.eds");
    rig_launch(rig, "io.eds@1");
    assert_contains(rig_ctl_fails(rig, "key 1 hand"), "has no keypad");
    assert_contains(rig_ctl_fails(rig, "reference 1 600"), "has no motor");
    assert_contains(rig_ctl(rig, "status --json"), "\"keypad\":null");
    rig_ctl(rig, "key 1 reset");
}

static void the_pages_of_a_search_hold_what_it_finds(void **state)
{
    struct rig *rig = *state = rig_start(ON_CAN, "fc302@1");
    assert_contains(rig_ctl(rig, "parameters 1 3-41"), "13-41");
    assert_contains(rig_ctl(rig, "parameters 1 \"ramp 1 ramp up\" --page 1"), "3-41");
    assert_string_equal(rig_ctl(rig, "parameters 1 \"ramp 1 ramp up\" --page 2"), "");
}

static void listings_are_json_whatever_a_string_holds(void **state)
{
    struct rig *rig = *state = rig_new(ON_BOTH);
    char line[32];
    for (const struct model *const *model = models; *model; model++) {
        struct error error;
        snprintf(line, sizeof line, "%s@%d", (*model)->name, (int)(model - models) + 2);
        assert_true(sim_add(rig->sim, line, NULL, &error));
    }
    rig_launch(rig, "fc302@1 --set \"0-37=<b>\\\"\xAE\x01\"");
    static const char *const lists[] = {"parameters", "terminals", "alarms"};
    for (unsigned number = 1; number <= sim_device_count(rig->sim); number++) {
        for (size_t i = 0; i < COUNT_OF(lists); i++) {
            json_t *json = json_loads(rig_ctl(rig, "%s %u --json", lists[i], number), 0, NULL);
            assert_true(json_is_array(json_object_get(json, lists[i])));
            json_decref(json);
        }
    }
    assert_contains(rig_ctl(rig, "parameters fc302@1 \"display text 1\" --json"), "\"value\":\"<b>\\\"\xC2\xAE?\"");
}

static void a_timeline_runs_in_order_of_time(void **state)
{
    struct rig *rig = *state = rig_start(ON_CAN, "fc302@1");
    struct error error;
    assert_false(sim_schedule(rig->sim, 0, "set 1 3-41 fast", &error));
    assert_false(sim_schedule(rig->sim, 0, "advance 5", &error));
    assert_true(sim_schedule(rig->sim, 2 * SECOND, "set 1 3-41 20", &error));
    assert_true(sim_schedule(rig->sim, 2 * SECOND, "set 1 3-41 21", &error));
    assert_true(sim_schedule(rig->sim, SECOND, "set 1 3-41 10", &error));
    assert_true(sim_schedule(rig->sim, SECOND, "set 1 3-41 0", &error));
    assert_int_equal(rig_get(rig, "3-41"), 300);
    rig_ctl(rig, "advance 1999.999");
    assert_int_equal(rig_get(rig, "3-41"), 10);
    assert_logged(rig, "timeline: failed: 3-41");
    rig_ctl(rig, "advance 0.001");
    assert_int_equal(rig_get(rig, "3-41"), 21);
}

static void keep_line(void *text, const char *line)
{
    text_printf(text, "%s\n", line);
}

static void watch_tells_the_traffic_in_words(void **state)
{
    struct rig *rig = *state = rig_start(ON_CAN, "fc302@1");
    struct text lines = {0};
    rig_advance(rig, SECOND);
    sim_watch(rig->sim, keep_line, &lines);
    push(rig, 0x601, "\x23\x55\x21\x00\x96\x00\x00\x00", 8);
    push(rig, 0x000, "\x01\x00", 2);
    push(rig, 0x301, "\x7C\x04\x00\x20", 4);
    assert_contains(lines.data, "1.000 fc302@1: SDO write 3-41 Ramp 1 Ramp Up Time = 1.50 s\n");
    assert_contains(lines.data, "master: NMT start, all nodes\n");
    assert_contains(lines.data, "fc302@1: CAN: operational\n");
    assert_contains(lines.data, "RPDO 2: start, reference 50 %\n");

    text_clear(&lines);
    push(rig, 0x301, "\x7C\x04\x00\x20", 4);
    assert_null(strstr(lines.data, "RPDO"));
    text_free(&lines);
}

#define CASE(f) cmocka_unit_test_teardown(f, tear_down)

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(wrong_devices_and_values_are_refused_with_the_cure),
        CASE(devices_have_names_and_serial_numbers_of_their_own),
        CASE(start_up_values_outlast_resets_and_power_cycles),
        CASE(a_value_for_all_passes_over_models_that_lack_it),
        CASE(stored_values_return_in_a_new_process),
        CASE(any_damage_to_a_state_file_is_noticed),
        CASE(a_version_1_file_opens_and_keeps_what_is_unknown),
        CASE(a_state_file_that_has_been_on_windows_opens),
        CASE(placeholders_of_version_1_become_defaults_and_all_else_stays),
        CASE(version_2_holds_only_values_that_mean_something),
        CASE(a_foreign_state_file_stops_the_start),
        CASE(commands_tell_wrong_usage_from_a_refusal),
        CASE(status_says_why_and_how_fast),
        CASE(hand_turns_every_motor_or_status_says_why_not),
        CASE(a_device_without_a_motor_has_no_hand),
        CASE(the_pages_of_a_search_hold_what_it_finds),
        CASE(listings_are_json_whatever_a_string_holds),
        CASE(a_timeline_runs_in_order_of_time),
        CASE(watch_tells_the_traffic_in_words),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
