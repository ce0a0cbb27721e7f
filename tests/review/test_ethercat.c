/* The findings about a master on EtherCAT, and what the controller and a device's file have to do with them. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "support/ecat.h"
#include "support/plain.h"

#define assert_findings(ids) assert_string_equal(rig_findings(master->rig), (ids))
#define assert_says(words)   assert_contains(rig_ctl(master->rig, "findings"), (words))

static struct master *plain(unsigned count, const char *arguments)
{
    return master_attach(plain_start(ON_ETHERCAT, count, "bus ethercat\nproperty distributed-clock 1", arguments));
}

/* A device with one output and one input, whose file has those attributes of CoE, those flags in 2000h, and `more`. */
static struct master *from_file(const char *coe, const char *flags, const char *more, const char *options)
{
    char text[4096], arguments[200];
    snprintf(
        text, sizeof text,
        "<EtherCATInfo><Vendor><Id>1</Id></Vendor><Descriptions><Devices><Device>"
        "<Type ProductCode='1' RevisionNo='2'>Box</Type><Profile><Dictionary><DataTypes><DataType><Name>R</Name>"
        "<SubItem><SubIdx>0</SubIdx><Type>USINT</Type></SubItem><SubItem><SubIdx>1</SubIdx><Type>UINT</Type></SubItem>"
        "</DataType></DataTypes><Objects>"
        "<Object><Index>#x2000</Index><Type>R</Type><Flags><Access>rw</Access>%s</Flags></Object>"
        "<Object><Index>#x2001</Index><Type>STRING(200)</Type><Flags><Access>rw</Access></Flags></Object>"
        "<Object><Index>#x6007</Index><Type>INT</Type><Flags><Access>rw</Access></Flags></Object>"
        "<Object><Index>#x605A</Index><Type>INT</Type><Flags><Access>rw</Access></Flags></Object>"
        "</Objects></Dictionary></Profile>"
        "<Sm StartAddress='#x1000' DefaultSize='128' ControlByte='#x26'>MBoxOut</Sm>"
        "<Sm StartAddress='#x1080' DefaultSize='128' ControlByte='#x22'>MBoxIn</Sm>"
        "<Sm StartAddress='#x1100' ControlByte='#x64'>Outputs</Sm><Sm StartAddress='#x1180' "
        "ControlByte='#x20'>Inputs</Sm>"
        "<RxPdo Sm='2'><Index>#x1600</Index><Entry><Index>#x7000</Index><BitLen>8</BitLen></Entry></RxPdo>"
        "<TxPdo Sm='3'><Index>#x1A00</Index><Entry><Index>#x6000</Index><BitLen>8</BitLen></Entry></TxPdo>"
        "%s<Mailbox><CoE PdoAssign='1' CompleteAccess='1' SdoInfo='1' "
        "%s</CoE></Mailbox></Device></Devices></Descriptions></EtherCATInfo>",
        flags, more, coe);
    struct rig *rig = rig_new(ON_ETHERCAT);
    char path[] = "/tmp/vfdsim-box-XXXXXX.xml";
    int file = mkstemps(path, sizeof ".xml" - 1);
    assert_int_equal(write(file, text, strlen(text)), strlen(text));
    close(file);
    snprintf(arguments, sizeof arguments, "%s %s", path, options);
    rig_launch(rig, arguments);
    unlink(path);
    return master_attach(rig);
}

static void run_distributing(struct master *master, unsigned cycles)
{
    while (cycles--) {
        master_exchange(master);
        master_datagram(master, ECAT_FRMW, ECAT_ADDRESS(MASTER_STATION(1), 0x0910), (uint8_t[8]){0}, 8);
        rig_advance(master->rig, master->cycle);
    }
}

static void align(struct master *master)
{
    master_datagram(master, ECAT_BWR, ECAT_ADDRESS(0, 0x0900), (uint8_t[4]){0}, 4);
    for (unsigned n = 1; n <= master->count; n++) {
        uint64_t delay = (n - 1) * 600; /* of the cables */
        master_write(master, n, 0x0920, 8, delay - master_read(master, n, 0x0918, 8));
        master_write(master, n, 0x0928, 4, delay);
    }
}

TEST(synchronised_clocks_show_one_time_to_a_frame)
{
    struct master *master = plain(4, "");
    align(master);
    rig_advance(master->rig, SECOND);
    for (unsigned n = 1; n <= 4; n++)
        assert_int_equal(master_read(master, n, 0x0910, 8), SECOND);
    master_free(master);
}

TEST(clocks_must_be_kept_aligned)
{
    for (int distributes = 0; distributes < 2; distributes++) {
        struct master *master = plain(2, "");
        align(master);
        master_start_sync0(master, 1, MILLISECOND);
        master_start_sync0(master, 2, MILLISECOND);
        master_go(master, AL_OP);
        rig_advance(master->rig, MILLISECOND / 2);
        distributes ? run_distributing(master, 1000) : (void)master_run(master, SECOND);
        assert_findings(distributes ? "" : "clocks-unaligned clocks-unaligned");
        master_free(master);
    }
}

TEST(a_cycle_that_slips_against_sync0_is_a_risk)
{
    struct master *master = plain(1, "");
    master_start_sync0(master, 1, MILLISECOND);
    master_go(master, AL_OP);
    master->cycle = 1060 * MICROSECOND; /* it sleeps for a cycle after its work */
    run_distributing(master, 500);
    assert_findings("sync0-cycle");
    assert_says("[risk]");
    master_free(master);
}

TEST(an_enabled_sync_manager_keeps_its_place)
{
    struct master *master = plain(1, "");
    uint64_t before = master_read(master, 1, 0x0800, 5);
    master_write(master, 1, 0x0800, 8, before | UINT64_C(1) << 48);
    assert_findings("");
    master_write(master, 1, 0x0800, 8, 0x0001002600801800);
    assert_int_equal(master_read(master, 1, 0x0800, 5), before);
    assert_int_equal(master_status(master, 1), AL_PREOP);
    assert_findings("write-ignored");
    master_free(master);
}

TEST(registers_that_the_chip_lacks)
{
    struct master *master = master_start("fc302");
    master_datagram(master, ECAT_BWR, ECAT_ADDRESS(0, 0x0981), (uint8_t[1]){3}, 1);
    master_datagram(master, ECAT_APWR, ECAT_ADDRESS(0, 0x0981), (uint8_t[1]){0}, 1);
    assert_findings("");
    master_datagram(master, ECAT_APWR, ECAT_ADDRESS(0, 0x0981), (uint8_t[1]){3}, 1);
    assert_says("no distributed clock): run this device without SYNC0. [risk]");
    master_datagram(master, ECAT_APWR, ECAT_ADDRESS(0, 0x06FC), (uint8_t[1]){1}, 1);
    assert_says("FMMU 15, but there are only");
    master_free(master);
}

TEST(mailbox_requests_that_go_nowhere)
{
    uint8_t request[10] = {0, 0x20, 0x40, 0x00, 0x10}, reply[MASTER_MAILBOX_MAX];
    struct master *master = plain(3, "");
    master_request(master, 1, AL_INIT);
    assert_false(mailbox_put(master, 1, MAILBOX_COE, request, sizeof request));
    assert_says("closed in INIT");

    for (int i = 0; i < 3; i++)
        assert_true(mailbox_put(master, 2, MAILBOX_COE, request, sizeof request));
    rig_advance(master->rig, SECOND);
    assert_says("replies that have not been read");

    uint8_t counter = master->devices[3].counter;
    for (int i = 0; i < 3; i++) { /* the second is a true repeat */
        assert_findings("request-lost request-lost");
        master->devices[3].counter = counter;
        request[3] = i == 2;
        assert_true(mailbox_put(master, 3, MAILBOX_COE, request, sizeof request));
        assert_int_equal(mailbox_get(master, 3, reply), i == 0);
    }
    assert_says("passes for a repeat");
    master_free(master);
}

TEST(lost_outputs_have_their_reason_in_the_status)
{
    static const struct {
        uint16_t offset;
        uint8_t value;
        const char *reason;
    } cases[] = {{0x060C, 0, "no FMMU maps the outputs"},
                 {0x060B, 1, "FMMU is set up for reading"},
                 {0x0601, 1, "no LWR or LRW reaches"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct master *master = master_start("feca01");
        master_go(master, AL_SAFEOP);
        master_write(master, 1, cases[i].offset, 1, cases[i].value);
        master_run(master, 20 * MILLISECOND);
        master_write(master, 1, 0x0120, 2, AL_OP);
        assert_findings("outputs-lost");
        assert_says(cases[i].reason);
        assert_contains(rig_ctl(master->rig, "status"), cases[i].reason);
        master_free(master);
    }
}

TEST(a_refusal_that_the_master_has_read_is_not_ignored)
{
    for (int reads = 0; reads < 2; reads++) {
        struct master *master = plain(2, "");
        master_request(master, 2, AL_OP);
        master_write(master, 1, 0x0120, 2, AL_SAFEOP);
        if (reads)
            assert_int_equal(master_status(master, 1), AL_PREOP | AL_ERROR);
        master_run(master, 2 * SECOND);
        assert_findings(reads ? "pdo-length" : "pdo-length refusal-ignored");
        master_free(master);
    }
}

TEST(an_aborted_mapping_counts_unless_it_is_put_right)
{
    for (int mends = 0; mends < 2; mends++) {
        struct master *master = plain(1, "");
        assert_int_equal(coe_try_set(master, 1, 0x1600, 1, 4, 0x20020008), 0x06010003);
        if (mends)
            COE_REMAP(master, 1, 0x1600, 0x20020008);
        master_go(master, AL_OP);
        assert_findings(mends ? "" : "mapping-refused");
        master_free(master);
    }
}

TEST(complete_access_from_sub_index_1_needs_no_count_of_0)
{
    for (int picky = 0; picky < 2; picky++) {
        struct master *master = plain(1, picky ? "--quirk picky" : "");
        assert_int_equal(coe_download(master, 1, 0x1C13, 1 | COE_COMPLETE, "\x01\x1A", 2), picky ? 0x06010003 : 0);
        assert_int_equal(coe_get(master, 1, 0x1C13, 1), picky ? 0x1A00 : 0x1A01);
        master_free(master);
    }
}

TEST(a_control_word_behind_padding_is_named)
{
    for (size_t offset = 1; offset <= 2; offset++) {
        struct master *master = master_start("feca01");
        COE_REMAP(master, 1, 0x1600, 0x60600008, 0x60400010);
        master_go(master, AL_OP);
        master_outputs(master, 1)[offset] = 0x06;
        master_run(master, 100 * MILLISECOND);
        assert_findings(offset == 2 ? "pdo-layout" : "");
        master_free(master);
    }
}

TEST(a_jump_by_a_round_number_is_no_padding)
{
    struct master *master = master_start("feca01");
    COE_REMAP(master, 1, 0x1600, 0x60400010, 0x607A0020);
    coe_set(master, 1, 0x6060, 0, 1, 8);
    master_go(master, AL_OP);
    put_u32(master_outputs(master, 1) + 2, 0x20000);
    for (uint16_t control = 0x06; control <= 0x0F; control += 9) {
        put_u16(master_outputs(master, 1), control);
        master_run(master, 500 * MILLISECOND);
    }
    assert_findings("enabled-far-from-target");
    master_free(master);
}

TEST(a_mode_with_sync1_needs_it)
{
    for (unsigned activation = 3; activation <= 7; activation += 4) {
        struct master *master = from_file(">", "",
                                          "<Dc><OpMode><AssignActivate>0</AssignActivate></OpMode>"
                                          "<OpMode><AssignActivate>#x700</AssignActivate></OpMode></Dc>",
                                          "--quirk picky");
        master_start_sync0(master, 1, MILLISECOND);
        master_write(master, 1, 0x0981, 1, activation);
        assert_int_equal(master_request(master, 1, AL_OP), activation == 3 ? 0x0027 : 0);
        assert_findings(activation == 3 ? "sync0-needed" : "");
        master_free(master);
    }
}

TEST(a_cycle_or_a_factor_other_than_the_files_is_a_risk)
{
    static const struct {
        nanos cycle, delay;
        const char *words;
    } cases[] = {{500000, 1500000, NULL}, {1000000, 3000000, "and the file's 0.5 ms"}, {500000, 0, "once in 4 pulses"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct master *master =
            from_file(">", "",
                      "<Dc><OpMode><AssignActivate>#x700</AssignActivate><CycleTimeSync0>500000"
                      "</CycleTimeSync0><CycleTimeSync1 Factor='4'>0</CycleTimeSync1></OpMode></Dc>",
                      "");
        master_start_sync0(master, 1, cases[i].cycle);
        master_write(master, 1, 0x09A4, 4, cases[i].delay);
        master_write(master, 1, 0x0981, 1, 7);
        master_go(master, AL_OP);
        assert_findings(cases[i].words ? "dc-mode" : "");
        if (cases[i].words)
            assert_says(cases[i].words);
        master_free(master);
    }
}

TEST(a_start_up_command_that_is_not_fixed_is_a_risk)
{
    for (int writes = 0; writes < 2; writes++) {
        struct master *master =
            from_file("><InitCmd><Transition>PS</Transition><Index>#x2000</Index><SubIndex>1</SubIndex>"
                      "<Data>0500</Data></InitCmd>",
                      "", "", "");
        if (writes)
            coe_set(master, 1, 0x2000, 1, 2, 6);
        master_go(master, AL_OP);
        assert_int_equal(strstr(rig_ctl(master->rig, "findings"), "before SAFE-OP. [risk]") != NULL, !writes);
        master_free(master);
    }
}

static uint16_t listed(struct master *master, uint8_t list)
{
    uint8_t request[8] = {0, 0x80, 1, 0, 0, 0, list}, reply[MASTER_MAILBOX_MAX];
    assert_true(mailbox_put(master, 1, MAILBOX_COE, request, sizeof request));
    assert_true(mailbox_get(master, 1, reply));
    assert_in_range(get_u16(reply), 8, 10); /* at most one index */
    return get_u16(reply + 14);
}

TEST(the_elements_of_a_file_are_honoured_or_named)
{
    struct master *master =
        from_file("SegmentedSdo='false' EdsFile='box.eds'>", "<SdoAccess>SubIndexAccess</SdoAccess><Backup>1</Backup>",
                  "<TxPdo><Index>#x1A01</Index><ExcludedSm>3</ExcludedSm></TxPdo>"
                  "<Info><StateMachine><Behavior StartToInit='1'/></StateMachine></Info>",
                  "--set 0x1018.3=0x00150000");
    assert_logged(master->rig, "no effect in vfdsim: Info/StateMachine/Behavior, Mailbox/CoE/@EdsFile");
    assert_int_equal(master_sii(master, 1, 0x0C), 0x00150000);
    assert_int_equal(coe_try_get(master, 1, 0x2000, 1), 0);
    uint8_t data[200];
    size_t size = sizeof data;
    assert_int_equal(coe_upload(master, 1, 0x2000, COE_COMPLETE, data, &size), 0x06010004);
    memset(data, 'x', sizeof data);
    assert_int_equal(coe_download(master, 1, 0x2001, 0, data, 112), 0);
    assert_int_equal(coe_download(master, 1, 0x2001, 0, data, 113), 0x06010005);
    assert_int_equal(listed(master, 4), 0x2000);
    assert_int_equal(listed(master, 5), 0);
    COE_REMAP(master, 1, 0x1C13, 0x1A00, 0x1A01);
    assert_int_equal(master_request(master, 1, AL_SAFEOP), 0x0024);
    assert_says("1A01h must not be assigned to SM3");
    master_free(master);
}

TEST(frames_on_the_pulse_are_told_from_frames_that_are_late)
{
    for (int late = 0; late < 2; late++) {
        struct master *master = plain(1, "");
        master_start_sync0(master, 1, MILLISECOND);
        master_go(master, AL_OP);
        uint64_t to_pulse = master_read(master, 1, 0x0990, 8) - master_read(master, 1, 0x0910, 8);
        rig_advance(master->rig, (to_pulse + MILLISECOND - 10 * MICROSECOND) % MILLISECOND);
        for (int n = 0; n < 200; n++) {
            nanos jitter = (late ? 500 : 20) * MICROSECOND;
            master->cycle = n % 2 ? MILLISECOND - jitter : MILLISECOND + jitter;
            run_distributing(master, 1);
        }
        assert_says(late ? "two frames were 1.5 ms apart" : "just at the pulses of 1 ms");
        master_free(master);
    }
}

TEST(a_master_that_ends_without_having_seen_the_watchdog)
{
    for (int looks = 0; looks < 2; looks++) {
        struct master *master = plain(1, "");
        master_go(master, AL_OP);
        master_run(master, 10 * MILLISECOND);
        rig_advance(master->rig, 200 * MILLISECOND);
        master_run(master, 200 * MILLISECOND);
        if (looks)
            assert_int_equal(master_status(master, 1), 0x14);
        master_run(master, 200 * MILLISECOND);
        master_request(master, 1, AL_INIT);
        assert_findings(looks ? "" : "pdo-outside-op");
        master_free(master);
    }
}

TEST(option_codes_without_a_default_get_the_standard_s)
{
    struct master *master = from_file(">", "", "", "");
    assert_int_equal(coe_get(master, 1, 0x6007, 0), 1);
    assert_int_equal(coe_get(master, 1, 0x605A, 0), 2);
    master_free(master);
}

TEST(sync0_on_a_device_without_process_data_does_not_reach_the_drive)
{
    for (int has_data = 0; has_data < 2; has_data++) {
        struct master *master = master_start("feca01 feca01");
        for (uint16_t assignment = 0x1C12; !has_data && assignment <= 0x1C13; assignment++)
            coe_set(master, 1, assignment, 0, 1, 0);
        master_start_sync0(master, 1, MILLISECOND);
        master_go(master, AL_OP);
        assert_findings(has_data ? "" : "sync0-needed");
        master_free(master);
    }
}

TEST(padding_is_named_in_a_second_sync_manager)
{
    for (int padded = 0; padded < 2; padded++) {
        struct master *master = from_file(
            ">", "",
            "<Sm StartAddress='#x1200' ControlByte='#x24'>Outputs</Sm><RxPdo Sm='4'><Index>#x1601</Index>"
            "<Entry><Index>#x6060</Index><BitLen>8</BitLen></Entry><Entry><Index>#x6040</Index><BitLen>16</BitLen>"
            "</Entry></RxPdo><TxPdo><Index>#x1A01</Index><Entry><Index>#x6041</Index><BitLen>16</BitLen></Entry></"
            "TxPdo>",
            "");
        master_write(master, 1, 0x0820, 8, 0x0001002400031200);
        master_go(master, AL_OP);
        for (int n = 0; n < 30; n++) {
            master_write(master, 1, 0x1200, 3, padded ? 0x060000 : 0x000600);
            master_run(master, MILLISECOND);
        }
        assert_int_equal(strstr(rig_ctl(master->rig, "findings"), "at byte 1, but comes at byte 2") != NULL, padded);
        master_free(master);
    }
}

TEST(an_empty_sync_manager_is_to_be_disabled)
{
    for (uint64_t enabled = 0; enabled < 2; enabled++) {
        struct master *master = from_file(">", "", "<Sm StartAddress='#x1200' ControlByte='#x24'>Outputs</Sm>", "");
        master_write(master, 1, 0x0820, 8, 0x2400001200 | enabled << 48);
        master_go(master, AL_OP);
        assert_findings(enabled ? "pdo-length" : "");
        master_free(master);
    }
}

TEST(the_outputs_must_come_the_file_s_shift_before_sync0)
{
    for (nanos lead = 200 * MICROSECOND; lead < MILLISECOND; lead += 400 * MICROSECOND) {
        struct master *master = from_file(">", "",
                                          "<Dc><OpMode><AssignActivate>#x300</AssignActivate>"
                                          "<ShiftTimeSync0>500000</ShiftTimeSync0></OpMode></Dc>",
                                          "");
        master_start_sync0(master, 1, MILLISECOND);
        master_go(master, AL_OP);
        uint64_t to_pulse = master_read(master, 1, 0x0990, 8) - master_read(master, 1, 0x0910, 8);
        rig_advance(master->rig, (to_pulse + MILLISECOND - lead) % MILLISECOND);
        run_distributing(master, 400);
        assert_findings(lead < 500 * MICROSECOND ? "dc-mode" : "");
        master_free(master);
    }
}

TEST(sync0_of_the_run_before_is_to_be_stopped_before_the_clock_is_set)
{
    enum { FORGETS, STOPS_IT, ONLY_RECOVERS };
    for (int habit = FORGETS; habit <= ONLY_RECOVERS; habit++) {
        struct master *master = plain(1, "");
        master_start_sync0(master, 1, MILLISECOND);
        master_write(master, 1, 0x0920, 8, master_read(master, 1, 0x0920, 8));
        master_go(master, AL_OP);
        master_go(master, AL_INIT);
        if (habit == STOPS_IT)
            master_write(master, 1, 0x0981, 1, 0);
        if (habit != ONLY_RECOVERS)
            align(master);
        master_go(master, AL_PREOP);
        assert_findings(habit == FORGETS ? "left-over" : "");
        master_free(master);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(synchronised_clocks_show_one_time_to_a_frame),
        cmocka_unit_test(clocks_must_be_kept_aligned),
        cmocka_unit_test(a_cycle_that_slips_against_sync0_is_a_risk),
        cmocka_unit_test(an_enabled_sync_manager_keeps_its_place),
        cmocka_unit_test(registers_that_the_chip_lacks),
        cmocka_unit_test(mailbox_requests_that_go_nowhere),
        cmocka_unit_test(lost_outputs_have_their_reason_in_the_status),
        cmocka_unit_test(a_refusal_that_the_master_has_read_is_not_ignored),
        cmocka_unit_test(an_aborted_mapping_counts_unless_it_is_put_right),
        cmocka_unit_test(complete_access_from_sub_index_1_needs_no_count_of_0),
        cmocka_unit_test(a_control_word_behind_padding_is_named),
        cmocka_unit_test(a_jump_by_a_round_number_is_no_padding),
        cmocka_unit_test(a_mode_with_sync1_needs_it),
        cmocka_unit_test(a_cycle_or_a_factor_other_than_the_files_is_a_risk),
        cmocka_unit_test(a_start_up_command_that_is_not_fixed_is_a_risk),
        cmocka_unit_test(the_elements_of_a_file_are_honoured_or_named),
        cmocka_unit_test(frames_on_the_pulse_are_told_from_frames_that_are_late),
        cmocka_unit_test(a_master_that_ends_without_having_seen_the_watchdog),
        cmocka_unit_test(option_codes_without_a_default_get_the_standard_s),
        cmocka_unit_test(sync0_on_a_device_without_process_data_does_not_reach_the_drive),
        cmocka_unit_test(padding_is_named_in_a_second_sync_manager),
        cmocka_unit_test(an_empty_sync_manager_is_to_be_disabled),
        cmocka_unit_test(the_outputs_must_come_the_file_s_shift_before_sync0),
        cmocka_unit_test(sync0_of_the_run_before_is_to_be_stopped_before_the_clock_is_set),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
