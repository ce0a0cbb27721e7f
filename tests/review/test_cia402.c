/* Each of a master's mistakes under CiA 402 gives its finding, and the habits of correct masters give none. */
#include <stdio.h>
#include <string.h>

#include "support/can.h"
#include "support/ecat.h"

#define set(index, value)   sdo_write(rig, 1, index, 0, value)
#define wait_ms(time)       rig_advance(rig, (nanos)(time)*MILLISECOND)
#define OBJECT(index, type) "[" #index "]\nParameterName=X\nDataType=" #type "\nAccessType=rw\n"

/* These masters do not guard their nodes, which is another matter. */
static void expect_findings(struct rig *rig, const char *expected)
{
    char found[256] = "", all[256];
    snprintf(all, sizeof all, "%s", rig_findings(rig));
    for (const char *id = strtok(all, " "); id; id = strtok(NULL, " "))
        if (strcmp(id, "no-supervision") != 0 && strcmp(id, "no-loss-reaction") != 0)
            snprintf(found + strlen(found), sizeof found - strlen(found), "%s%s", *found ? " " : "", id);
    assert_string_equal(found, expected);
}

static void finish(struct rig *rig, const char *expected)
{
    expect_findings(rig, expected);
    rig_free(rig);
}

static struct rig *enable(const char *arguments, int mode)
{
    struct rig *rig = can_start(arguments);
    set(0x6060, mode);
    set(0x6040, 0x06);
    set(0x6040, 0x07);
    set(0x6040, 0x0F);
    return rig;
}

static void stream(struct rig *rig, int from, int step, int count, int cycle_ms)
{
    for (int n = 1; n <= count; n++) {
        set(0x607A, from + n * step);
        wait_ms(cycle_ms);
    }
}

TEST(enabling_far_from_the_target)
{
    struct rig *rig = enable("feca01@1 --set 0x6064=5000", 8);
    wait_ms(1000);
    assert_contains(rig_ctl(rig, "findings"), "5000 counts away");
    finish(rig, "enabled-far-from-target");

    rig = enable("feca01@1 --set 0x6064=5000", 7);
    expect_findings(rig, "");
    set(0x6040, 0x1F);
    finish(rig, "enabled-far-from-target");

    finish(enable("feca01@1 --set 0x6064=5000 --set 0x607A=4998", 8), "");
}

TEST(a_jump_in_the_targets)
{
    struct rig *rig = enable("feca01@1", 8);
    stream(rig, 0, 5, 200, 1);
    wait_ms(60); /* the master stalls, and goes on where it would have been */
    stream(rig, 1300, 5, 200, 1);
    expect_findings(rig, "");
    stream(rig, 2800, 5, 200, 1);
    assert_contains(rig_ctl(rig, "findings"), "by 500 counts");
    finish(rig, "target-jump");

    /* One that the speed limit would allow. */
    rig = enable("feca01@1 --set 0x60C2.1=4", 8);
    stream(rig, 0, 80, 1, 100);
    finish(rig, "target-jump");
}

/* Most observers do not hear of the steps in which only the target is new. */
TEST(mistakes_in_the_middle_of_a_steady_stream)
{
    static const struct {
        uint16_t control;
        const char *finding;
    } mistakes[] = {{0x000F, ""}, {0x008F, "fault-reset-held"}, {0x010F, "halt-in-cyclic-mode"}};
    for (size_t i = 0; i < COUNT_OF(mistakes); i++) {
        struct rig *rig = enable("feca01@1", 8);
        stream(rig, 0, 5, 200, 1);
        set(0x6040, mistakes[i].control);
        stream(rig, 1000, 5, 600, 1);
        finish(rig, mistakes[i].finding);
    }
}

TEST(a_cycle_that_disagrees_with_60c2)
{
    static const struct {
        const char *arguments;
        int cycle_ms;
        const char *expected;
    } rows[] = {{"feca01@1", 4, "cycle-mismatch"},
                {"feca01@1", 2, "cycle-mismatch"},
                {"feca01@1 --set 0x60C2.1=10", 2, "cycle-mismatch"},
                {"feca01@1 --set 0x60C2.1=4", 4, ""}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct rig *rig = enable(rows[i].arguments, 8);
        stream(rig, 0, 4, 50, rows[i].cycle_ms);
        finish(rig, rows[i].expected);
    }

    /* The wait before the first target is no part of the cycle. */
    for (int pause = 2; pause <= 64; pause *= 2) {
        struct rig *rig = enable("feca01@1", 8);
        wait_ms(pause);
        stream(rig, 0, 4, 50, 2);
        assert_contains(rig_ctl(rig, "findings"), "targets come every 2 ms");
        finish(rig, "cycle-mismatch");
    }

    struct master *master = master_start("feca01 --set 0x6060=8 --set 0x60C2.1=2");
    master_start_sync0(master, 1, MILLISECOND);
    master_go(master, AL_OP);
    for (uint16_t control = 0x06; control <= 0x0F; control += 9) {
        put_u16(master_outputs(master, 1), control);
        master_run(master, 5 * MILLISECOND);
    }
    assert_contains(rig_ctl(master->rig, "findings"), "the SYNC0 cycle is 1 ms, and 60C2h is 2 ms");
    master_free(master);
}

static void set_point(struct rig *rig, int target)
{
    set(0x607A, target);
    set(0x6040, 0x1F);
}

TEST(a_set_point_without_its_handshake)
{
    struct rig *rig = enable("feca01@1", 1);
    set(0x607A, 1000);
    wait_ms(1000);
    finish(rig, "set-point-handshake");

    rig = enable("feca01@1", 1);
    set_point(rig, 1000);
    wait_ms(2000);
    expect_findings(rig, "");
    set_point(rig, 2000);
    wait_ms(1000);
    assert_contains(rig_ctl(rig, "findings"), "while bit 4 stayed high");
    finish(rig, "set-point-handshake");

    rig = enable("feca01@1", 1);
    for (int n = 1; n <= 3; n++) {
        expect_findings(rig, "");
        set_point(rig, 10000 * n);
        set(0x6040, 0x0F);
    }
    finish(rig, "set-point-handshake");
}

TEST(a_command_that_the_state_ignores)
{
    static const char *const drives[] = {"feca01@1", "fc302@1 --set 8-10=7", "sinus-h@1", "ic7@1 --set 1301=3"};
    for (size_t i = 0; i < COUNT_OF(drives); i++) {
        struct rig *rig = can_start(drives[i]);
        set(0x6040, 0x7F);
        wait_ms(1000);
        assert_contains(rig_ctl(rig, "findings"), "Enable operation, 007Fh, in Switch on disabled");
        finish(rig, "command-ignored");
    }

    struct rig *rig = enable("feca01@1", 3);
    rig_ctl(rig, "alarm 1 0x2310 on");
    wait_ms(5000);
    set(0x6040, 0x06);
    expect_findings(rig, "");
    set(0x6040, 0x0F);
    finish(rig, "command-ignored");
}

TEST(a_fault_reset_that_is_held)
{
    struct rig *rig = enable("feca01@1", 3);
    rig_ctl(rig, "alarm 1 0x2310 on");
    set(0x6040, 0x80);
    wait_ms(1000);
    expect_findings(rig, "");
    rig_ctl(rig, "alarm 1 0x2310 off");
    wait_ms(1000);
    finish(rig, "fault-reset-held");

    rig = enable("feca01@1", 3);
    set(0x6040, 0x8F);
    wait_ms(1000);
    finish(rig, "fault-reset-held");
}

TEST(a_mode_that_was_never_selected)
{
    struct rig *rig = enable("feca01@1", 0);
    wait_ms(1000);
    finish(rig, "no-mode");

    rig = enable("feca01@1", 2);
    wait_ms(1000);
    expect_findings(rig, "");
    set(0x60FF, 1000);
    wait_ms(1000);
    finish(rig, "no-mode");
}

static void words(struct rig *rig, const int *controls)
{
    for (; *controls >= 0; controls++) {
        set(0x6040, *controls);
        wait_ms(20);
    }
}

#define WORDS(...) words(rig, (const int[]){__VA_ARGS__, -1})

/* It enables without a mode but with a halt, homes, and goes back to no mode. It resets with its last command. */
TEST(ros2_canopen_s_habits_are_in_order)
{
    struct rig *rig = can_start("feca01@1 --set 0x6060=0 --set 0x6064=700");
    WORDS(0x100, 0x106, 0x107, 0x10F);
    wait_ms(5000);
    assert_int_equal(sdo_read(rig, 1, 0x6041, 0) & 0x6F, 0x27);
    set(0x6060, 6);
    assert_int_equal(sdo_read(rig, 1, 0x6061, 0), 6);
    WORDS(0x0F, 0x1F, 0x0F, 0x10F);
    set(0x6060, 0);
    wait_ms(5000);
    set(0x6060, 1);
    assert_int_equal(sdo_read(rig, 1, 0x6061, 0), 1);
    wait_ms(5000);
    set(0x607A, 3000);
    WORDS(0x3F, 0x2F);
    wait_ms(5000);
    rig_ctl(rig, "alarm 1 0x2310 on");
    rig_ctl(rig, "alarm 1 0x2310 off");
    WORDS(0x12F);
    wait_ms(5000);
    WORDS(0x1AF, 0x12E, 0x127, 0x12F);
    assert_int_equal(rig_get(rig, "0x6041") & 0x6F, 0x27);
    set(0x6060, 0);
    WORDS(0x12D);
    wait_ms(5000);
    finish(rig, "");
}

/* It copies the position to the target until it has enabled, and resets with a pulse on top of Shutdown. */
TEST(twincat_s_habits_are_in_order)
{
    struct rig *rig = can_start("feca01@1 --set 0x6060=8 --set 0x6064=-123456");
    for (int round = 0; round < 2; round++) {
        set(0x607A, rig_get(rig, "0x6064"));
        WORDS(0x00, 0x80, 0x00, 0x06, 0x07, 0x1F);
        int from = (int)rig_get(rig, "0x6064");
        for (int n = 1; n <= 500; n++) {
            set(0x607A, from + n * n / 100);
            wait_ms(1);
        }
        assert_int_equal(rig_get(rig, "0x6064"), from + 2500);
        rig_ctl(rig, "alarm 1 0x2310 on");
        WORDS(0x1F, 0x06);
        rig_ctl(rig, "alarm 1 0x2310 off");
        wait_ms(10000);
        WORDS(0x86, 0x86, 0x06);
    }
    finish(rig, "");
}

TEST(ic7_shows_the_quick_stop_bit_as_its_table_13_and_takes_mode_0)
{
    struct rig *rig = can_start("ic7@1 --set 1301=3");
    set(0x6040, 0x04);
    assert_int_equal(sdo_read(rig, 1, 0x6041, 0) & 0x7F, 0x60);
    set(0x6040, 0x02);
    assert_int_equal(sdo_read(rig, 1, 0x6041, 0) & 0x7F, 0x50);
    assert_int_equal(sdo_try_write(rig, 1, 0x604C, 2, 0), ABORT_RANGE);
    sdo_write(rig, 1, 0x604C, 2, 1);
    set(0x6060, 0);
    assert_int_equal(sdo_read(rig, 1, 0x6061, 0), 2);
    WORDS(0x06, 0x0F);
    wait_ms(1000);
    finish(rig, "");

    rig = can_start("fc302@1 sinus-h@2");
    assert_int_equal(sdo_try_write(rig, 1, 0x6060, 0, 0), ABORT_RANGE);
    assert_int_equal(sdo_try_write(rig, 2, 0x6060, 0, 0), ABORT_RANGE);
    rig_free(rig);
}

TEST(a_control_word_that_overtakes_its_target)
{
    struct rig *rig = enable("feca01@1", 1);
    for (int n = 1; n <= 3; n++) {
        set(0x6040, 0x1F);
        set(0x607A, 1000 * n);
        set(0x6040, 0x0F);
        wait_ms(2000);
    }
    assert_contains(rig_ctl(rig, "findings"), "607Ah came just after bit 4 had risen");
    finish(rig, "set-point-handshake");

    /* The first target is 0 by chance, and each next one is written as soon as the last is taken. */
    rig = enable("feca01@1", 1);
    set(0x6040, 0x1F);
    set(0x607A, 1000);
    set(0x6040, 0x0F);
    set(0x6040, 0x1F);
    set(0x6040, 0x0F);
    wait_ms(2000);
    finish(rig, "");
}

static struct rig *start_homing(int for_ms)
{
    struct rig *rig = enable("feca01@1", 6);
    set(0x6098, 17);
    set(0x6040, 0x1F);
    wait_ms(for_ms);
    return rig;
}

TEST(a_homing_run_that_is_cut_short)
{
    struct rig *rig = start_homing(10);
    set(0x6040, 0x0F);
    assert_contains(rig_ctl(rig, "findings"), "whole travel. [mistake]");
    set(0x6098, 35);
    set(0x6040, 0x1F);
    finish(rig, "");

    rig = start_homing(500);
    set(0x6060, 1);
    assert_contains(rig_ctl(rig, "findings"), "the mode was changed during the search");
    assert_contains(rig_ctl(rig, "findings"), "whole travel. [risk]");
    finish(rig, "homing-interrupted");

    static const int ways_to_call_off[] = {0x10F, 0x07, 0x0B, 0x00};
    for (size_t i = 0; i < COUNT_OF(ways_to_call_off); i++) {
        rig = start_homing(10);
        set(0x6040, ways_to_call_off[i]);
        wait_ms(1000);
        finish(rig, "");
    }
}

TEST(a_drive_that_keeps_its_mode_under_halt)
{
    struct rig *rig = enable("feca01@1 --quirk no-mode-change-halted", 1);
    set(0x6040, 0x10F);
    set(0x6060, 3);
    wait_ms(1000);
    assert_int_equal(sdo_read(rig, 1, 0x6061, 0), 1);
    assert_contains(rig_ctl(rig, "findings"), "while Halt is set");
    set(0x6040, 0x0F);
    assert_int_equal(sdo_read(rig, 1, 0x6061, 0), 3);
    finish(rig, "");
}

TEST(another_mode_s_target_is_no_mistake_if_the_axis_moves_after_all)
{
    struct rig *rig = enable("feca01@1", 1);
    set(0x60FF, 1000);
    wait_ms(1000);
    assert_contains(rig_ctl(rig, "findings"), "mode of this target. [mistake]");
    set_point(rig, 1000);
    wait_ms(100);
    assert_contains(rig_ctl(rig, "findings"), "mode of this target. [risk]");
    finish(rig, "target-ignored");
}

/* The outputs are 6040h, 607Ah, 60FFh, 6072h and 6060h; the inputs 6041h and 6064h. */
enum { AT_POSITION = 2, AT_VELOCITY = 6, AT_MAX_TORQUE = 10, AT_MODE = 12 };

static struct master *in_preop(const char *arguments)
{
    struct master *master = master_start(arguments);
    COE_REMAP(master, 1, 0x1600, 0x60400010, 0x607A0020, 0x60FF0020, 0x60720010, 0x60600008);
    COE_REMAP(master, 1, 0x1A00, 0x60410010, 0x60640020);
    return master;
}

static void command(struct master *master, uint16_t control, int for_ms)
{
    put_u16(master_outputs(master, 1), control);
    master_run(master, (nanos)for_ms * MILLISECOND);
}

TEST(a_drive_on_ethercat_that_does_not_move)
{
    static const struct {
        uint8_t mode;
        uint16_t max_torque, control;
        size_t target_at;
        const char *expected;
    } rows[] = {
        {3, 1000, 0x00F, AT_VELOCITY, ""},
        {1, 1000, 0x01F, AT_POSITION, ""},
        {3, 1000, 0x00F, AT_POSITION, "target-ignored"},
        {3, 0, 0x00F, AT_VELOCITY, "motion-blocked"},
        {3, 1000, 0x10F, AT_VELOCITY, "motion-blocked"},
        {1, 1000, 0x00F, AT_POSITION, "set-point-handshake"},
        {0, 1000, 0x00F, AT_VELOCITY, "no-mode"},
        {5, 1000, 0x00F, AT_VELOCITY, "value-refused no-mode"},
        {3, 1000, 0x08F, AT_VELOCITY, "fault-reset-held"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct master *master = in_preop("feca01");
        master_go(master, AL_OP);
        master_outputs(master, 1)[AT_MODE] = rows[i].mode;
        put_u16(master_outputs(master, 1) + AT_MAX_TORQUE, rows[i].max_torque);
        command(master, 0x06, 5);
        command(master, 0x0F, 5);
        put_u32(master_outputs(master, 1) + rows[i].target_at, 1000);
        command(master, rows[i].control, 900);
        expect_findings(master->rig, rows[i].expected);
        master_free(master);
    }
}

TEST(an_image_of_zeros_may_be_filled_in_before_the_start)
{
    for (int fills = 0; fills < 2; fills++) {
        struct master *master = in_preop("feca01 --set 0x6060=0");
        coe_set(master, 1, 0x6060, 0, 1, 3);
        master_go(master, AL_OP);
        command(master, 0, 100);
        master_outputs(master, 1)[AT_MODE] = fills ? 3 : 0;
        command(master, 0x06, 5);
        expect_findings(master->rig, fills ? "" : "sdo-overwritten");
        master_free(master);
    }
}

TEST(a_position_that_is_read_through_a_padded_struct)
{
    for (int padded = 0; padded < 2; padded++) {
        struct master *master = in_preop("feca01 --set 0x6064=200000");
        master_go(master, AL_OP);
        command(master, 0x06, 5);
        const uint8_t *inputs = master_inputs(master, 1);
        put_u32(master_outputs(master, 1) + AT_POSITION, padded ? get_u16(inputs + 4) : get_u32(inputs + 2));
        master_outputs(master, 1)[AT_MODE] = 8;
        command(master, 0x0F, 5);
        if (padded)
            assert_contains(rig_ctl(master->rig, "findings"), "a copy of what lies at byte 4");
        else
            expect_findings(master->rig, "");
        master_free(master);
    }
}

TEST(an_fc302_that_gets_the_target_of_a_mode_that_it_lacks)
{
    for (int falls_back = 0; falls_back < 2; falls_back++) {
        struct rig *rig = can_start("fc302@1 --set 8-10=7");
        set(0x6040, 0x06);
        set(0x6040, 0x7F);
        can_drop(rig);
        exchange(rig, "601#23FF6000E8030000", "581#80FF600000000206");
        if (falls_back)
            set(0x6042, 1000);
        wait_ms(600);
        assert_contains(rig_ctl(rig, "findings"), falls_back ? "depend on it. [risk]" : "depend on it. [mistake]");
        finish(rig, "abort-ignored");
    }
}

TEST(a_command_that_is_left_standing_after_safe_torque_off_is_a_risk)
{
    for (int repeats = 0; repeats < 2; repeats++) {
        struct rig *rig = enable("feca01@1", 3);
        rig_ctl(rig, "input 1 enable 0");
        wait_ms(1000);
        rig_ctl(rig, "input 1 enable 1");
        wait_ms(1000);
        if (repeats)
            set(0x6040, 0x0F);
        wait_ms(1000);
        assert_contains(rig_ctl(rig, "findings"),
                        repeats ? "by the status word. [mistake]" : "by the status word. [risk]");
        finish(rig, repeats ? "command-ignored command-ignored" : "command-ignored");
    }
}

TEST(targets_that_the_limits_cut)
{
    static const struct {
        const char *limits;
        int mode, step;
        const char *words;
    } rows[] = {
        {"--set 0x6080=3000", 3, 1000, NULL},
        {"--set 0x6080=800", 3, 1000, "ask for 1000 rpm, and 607Fh or 6080h allows 800 rpm"},
        {"--set 0x6080=800", 9, 1000, "allows 800 rpm"},
        {"--set 0x6080=800", 8, 10, NULL}, /* 600 rpm */
        {"--set 0x6080=400", 8, 10, "ask for 600 rpm"},
        {"--set 0x607D.1=-100 --set 0x607D.2=6000", 8, 10, NULL},
        {"--set 0x607D.1=-100 --set 0x607D.2=1000", 8, 10, "outside 607Dh, -100 to 1000"},
        {"--set 0x607D.1=-100 --set 0x607D.2=1000", 1, 10, "outside 607Dh"},
        {"--set 0x607D.2=-1", 8, 10, "607Dh.1 is 0, which is above the -1"},
    };
    static const char file[] = OBJECT(6040, 6) OBJECT(6041, 6) OBJECT(6060, 2) OBJECT(6064, 4) OBJECT(607A, 4)
        OBJECT(6080, 7) OBJECT(60FF, 4) "[607D]\nObjectType=8\n" OBJECT(607Dsub1, 4) OBJECT(607Dsub2, 4);
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        char arguments[200];
        snprintf(arguments, sizeof arguments, "a.eds@1 --option speed-unit=rpm --option counts-per-revolution=1000 %s",
                 rows[i].limits);
        struct rig *rig = rig_new(ON_CAN);
        rig_put_file(rig, "a.eds", file, strlen(file));
        rig_launch(rig, arguments);
        can_drop(rig);
        set(0x6060, rows[i].mode);
        set(0x6040, 0x06);
        set(0x6040, 0x0F);
        wait_ms(1000);
        if (rows[i].mode == 1 || rows[i].mode == 8)
            stream(rig, 0, rows[i].step, 500, 1);
        else
            set(0x60FF, rows[i].step);
        if (rows[i].mode == 1)
            set(0x6040, 0x1F);
        wait_ms(300);
        const char *findings = rig_ctl(rig, "findings");
        if (rows[i].words)
            assert_contains(findings, rows[i].words);
        else
            assert_null(strstr(findings, "target-limited"));
        rig_free(rig);
    }
}

TEST(a_target_of_the_run_before)
{
    enum { FORGETS, WRITES_IT_AGAIN, HALTS, RESETS_THE_NODE };
    for (int master = FORGETS; master <= RESETS_THE_NODE; master++) {
        struct rig *rig = enable("feca01@1", 1);
        set(0x6060, 3);
        assert_int_equal(sdo_read(rig, 1, 0x6061, 0), 3);
        set(0x60FF, 100);
        wait_ms(100);
        set(0x6040, 0);
        can_put(rig, master == RESETS_THE_NODE ? "000#8101" : "000#8201");
        wait_ms(10000);
        can_drop(rig);
        if (master == WRITES_IT_AGAIN)
            set(0x60FF, 100);
        set(0x6060, 3);
        set(0x6040, 0x06);
        set(0x6040, master == HALTS ? 0x10F : 0x0F);
        wait_ms(100);
        finish(rig, master == FORGETS ? "left-over" : "");
    }
}

TEST(an_fc302_s_control_word_out_of_its_place)
{
    static const struct {
        const char *arguments, *first, *second, *words;
    } rows[] = {
        {"fc302@1", "301#3C047C04", "301#7C047C04", NULL},
        {"fc302@1", "301#043C2000", "301#047C2000", "047Ch comes with its bytes swapped"},
        {"fc302@1", "301#00203C04", "301#00207C04", "mapped at byte 0, but 047Ch comes at byte 2"},
        {"fc302@1 --set 8-10=7", "301#06000600", "301#7F000600", NULL},
        {"fc302@1 --set 8-10=7", "301#00060000", "301#007F0000", "swapped or shifted"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct rig *rig = can_start(rows[i].arguments);
        can_put(rig, "000#0101");
        can_put(rig, rows[i].first);
        wait_ms(10);
        can_put(rig, rows[i].second);
        wait_ms(600);
        if (rows[i].words)
            assert_contains(rig_ctl(rig, "status"), rows[i].words);
        finish(rig, rows[i].words ? "control-word-misplaced" : "");
    }

    for (size_t at = 0; at <= 2; at += 2) {
        struct master *master = master_start("fc302");
        master_go(master, AL_OP);
        put_u16(master_outputs(master, 1) + at, 0x047C);
        master_run(master, 10 * MILLISECOND);
        expect_findings(master->rig, at ? "pdo-layout" : "");
        master_free(master);

        master = master_start("fc302 --set 8-10=7");
        master_go(master, AL_OP);
        for (const char *command = "\x06\x07\x7F"; *command; command++) {
            master_outputs(master, 1)[at] = (uint8_t)*command;
            master_run(master, 10 * MILLISECOND);
        }
        expect_findings(master->rig, at ? "pdo-layout" : "");
        master_free(master);
    }
}

TEST(an_fc302_that_is_asked_for_a_mode_that_it_lacks)
{
    struct rig *rig = can_start("fc302@1 --set 8-10=7");
    assert_int_not_equal(sdo_try_write(rig, 1, 0x6060, 0, 3), ABORT_NONE);
    set(0x6040, 0x06);
    set(0x6040, 0x7F);
    assert_contains(rig_ctl(rig, "findings"), "6060h");
    finish(rig, "abort-ignored");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(enabling_far_from_the_target),
        cmocka_unit_test(a_jump_in_the_targets),
        cmocka_unit_test(mistakes_in_the_middle_of_a_steady_stream),
        cmocka_unit_test(a_cycle_that_disagrees_with_60c2),
        cmocka_unit_test(a_set_point_without_its_handshake),
        cmocka_unit_test(a_command_that_the_state_ignores),
        cmocka_unit_test(a_fault_reset_that_is_held),
        cmocka_unit_test(a_mode_that_was_never_selected),
        cmocka_unit_test(ros2_canopen_s_habits_are_in_order),
        cmocka_unit_test(twincat_s_habits_are_in_order),
        cmocka_unit_test(ic7_shows_the_quick_stop_bit_as_its_table_13_and_takes_mode_0),
        cmocka_unit_test(a_control_word_that_overtakes_its_target),
        cmocka_unit_test(a_homing_run_that_is_cut_short),
        cmocka_unit_test(a_drive_that_keeps_its_mode_under_halt),
        cmocka_unit_test(another_mode_s_target_is_no_mistake_if_the_axis_moves_after_all),
        cmocka_unit_test(a_drive_on_ethercat_that_does_not_move),
        cmocka_unit_test(an_image_of_zeros_may_be_filled_in_before_the_start),
        cmocka_unit_test(a_position_that_is_read_through_a_padded_struct),
        cmocka_unit_test(an_fc302_that_gets_the_target_of_a_mode_that_it_lacks),
        cmocka_unit_test(a_command_that_is_left_standing_after_safe_torque_off_is_a_risk),
        cmocka_unit_test(targets_that_the_limits_cut),
        cmocka_unit_test(a_target_of_the_run_before),
        cmocka_unit_test(an_fc302_s_control_word_out_of_its_place),
        cmocka_unit_test(an_fc302_that_is_asked_for_a_mode_that_it_lacks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
