/* Controllers that an image configures: terminals without firmware, and the trees and rings of their ports. */
#include <string.h>

#include "sim/plant/plant.h"
#include "support/ecat.h"

enum { YY = 0x0011, KK = 0x0033, YKY = 0x0131, KYKY = 0x1313, ONE_PORT = 0x0001 };
enum { DIGITAL = 0x0104, COUPLER = 0x0D00 }; /* SII word 0 of Beckhoff's */

/* Each sync manager has eight bits. */
static void put_image(struct rig *rig, const char *name, uint16_t config, uint16_t ports, unsigned outputs,
                      unsigned inputs)
{
    uint8_t image[2048] = {0}, general[GENERAL_SIZE] = {0};
    struct sii_writer writer = {.image = image, .capacity = sizeof image};
    put_u16(image, config);
    put_u32(image + 2 * SII_IDENTITY, 0x1234);
    put_u16(general + GENERAL_PORTS, ports);
    sii_rewind(&writer);
    sii_put_category(&writer, CATEGORY_GENERAL, general, sizeof general);
    sii_open(&writer, CATEGORY_SM);
    for (unsigned n = 0; n < outputs; n++)
        sii_put_sm(&writer, (uint16_t)(0x0F00 + n), 1, 0x44, 1, SM_FOR_OUTPUTS);
    if (inputs)
        sii_put_sm(&writer, 0x1000, 1, 0x00, 1, SM_FOR_INPUTS);
    sii_close(&writer);
    for (unsigned n = 0; n < outputs + inputs; n++) {
        if (!n || n == outputs)
            sii_open(&writer, n < outputs ? CATEGORY_RXPDO : CATEGORY_TXPDO);
        size_t pdo = sii_put_pdo(&writer, (uint16_t)(n < outputs ? 0x1600 + n : 0x1A00), (uint8_t)n, NULL, 0);
        for (unsigned bit = 1; bit <= 8; bit++)
            sii_put_entry(&writer, pdo, PDO_MAPPING(n < outputs ? 0x7000 + 0x10 * n : 0x6000, bit, 1), NULL, OD_BOOL);
        if (n + 1 == outputs || n == outputs)
            sii_close(&writer);
    }
    assert_true(sii_finish(&writer));
    rig_put_file(rig, name, image, writer.size);
}

static struct rig *new_rig(void)
{
    struct rig *rig = rig_new(ON_ETHERCAT);
    put_image(rig, "coupler.bin", COUPLER, YKY, 0, 0);
    put_image(rig, "junction.bin", COUPLER, KYKY, 0, 0);
    put_image(rig, "out.bin", DIGITAL, KK, 2, 0);
    put_image(rig, "in.bin", DIGITAL, KK, 0, 1);
    put_image(rig, "box.bin", COUPLER, YY, 0, 0);
    put_image(rig, "end.bin", COUPLER, ONE_PORT, 0, 0);
    return rig;
}

static struct master *start(const char *arguments)
{
    struct rig *rig = new_rig();
    rig_launch(rig, arguments);
    return master_new(rig);
}

static int count_of(struct master *master, enum ecat_command command, unsigned number, uint16_t offset, size_t size)
{
    return master_datagram(master, command, ECAT_ADDRESS(1 - number, offset), (uint8_t[16]){0}, size);
}

static void map(struct master *master, unsigned number, uint32_t logical, uint16_t length, uint8_t first_bit,
                uint8_t last_bit, uint16_t physical, uint64_t direction)
{
    master_write(master, number, 0x0600, 8,
                 logical | (uint64_t)length << 32 | (uint64_t)first_bit << 48 | (uint64_t)last_bit << 56);
    master_write(master, number, 0x0608, 8, physical | direction << 24 | UINT64_C(1) << 32);
}

#define assert_output(object, value) assert_string_equal(rig_ctl(master->rig, "get 2 " object), value)

TEST(a_terminal_copies_al_control_and_drives_its_outputs_only_in_op)
{
    struct master *master = start("coupler.bin out.bin");
    master_write(master, 2, 0x0120, 2, 0x12);
    assert_int_equal(master_read(master, 2, 0x0130, 6), 0x12);
    master_write(master, 2, 0x0800, 8, 0x0001004400010F00);
    master_write(master, 2, 0x0808, 8, 0x0001004400010F01);
    map(master, 2, 0, 2, 0, 7, 0x0F00, FMMU_WRITES);
    uint8_t outputs[] = {0x01, 0x80};
    master_write(master, 2, 0x0120, 2, AL_SAFEOP);
    assert_int_equal(master_datagram(master, ECAT_LRW, 0, outputs, 2), 2);
    assert_output("0x7000.1", "0");

    master_write(master, 2, 0x0120, 2, AL_OP);
    master_datagram(master, ECAT_LRW, 0, outputs, 2);
    assert_output("0x7000.1", "1");
    assert_output("0x7010.8", "1");
    rig_advance(master->rig, 100 * MILLISECOND - 1);
    assert_output("0x7010.8", "1");
    rig_advance(master->rig, 1);
    assert_output("0x7010.8", "0");
    assert_int_equal(master_status(master, 2), AL_OP);
    assert_int_equal(master_read(master, 2, 0x0440, 4), 0x010000);

    master_datagram(master, ECAT_LRW, 0, outputs, 2);
    assert_output("0x7010.8", "1");
    master_write(master, 2, 0x0120, 2, AL_SAFEOP);
    assert_output("0x7010.8", "0");
    assert_string_equal(rig_findings(master->rig), "");
    master_free(master);
}

TEST(inputs_are_there_in_any_state_and_a_wrong_length_is_a_finding)
{
    struct master *master = start("coupler.bin in.bin");
    rig_ctl(master->rig, "set 2 0x6000.2 1");
    master_write(master, 2, 0x0800, 8, 0x0001000000011000);
    map(master, 2, 0, 1, 4, 7, 0x1000, FMMU_READS);
    uint8_t inputs = 0xFF;
    assert_int_equal(master_datagram(master, ECAT_LRD, 0, &inputs, 1), 1);
    assert_int_equal(inputs, 0x2F);
    master_resize_sm(master, 2, 0, 2);
    master_write(master, 2, 0x0120, 2, AL_SAFEOP);
    assert_int_equal(master_status(master, 2), AL_SAFEOP);
    assert_string_equal(rig_findings(master->rig), "pdo-length");
    master_free(master);
}

/* The values are those of a real EK1100 and EL1004. */
TEST(the_image_suggests_the_chip)
{
    struct master *master = start("coupler.bin in.bin");
    assert_int_equal(master_read(master, 1, 0x0000, 8), 0x3B08080800030011);
    assert_int_equal(master_read(master, 2, 0x0000, 8), 0x4A01040300010112);
    assert_int_equal(count_of(master, ECAT_BWR, 1, 0x0630, 16), 1);
    assert_int_equal(count_of(master, ECAT_BWR, 1, 0x0900, 4), 2);
    assert_int_equal(count_of(master, ECAT_BWR, 1, 0x0910, 8), 1);
    assert_int_equal(master_read(master, 1, 0x0904, 4) - master_read(master, 1, 0x0900, 4), 300);
    static const uint16_t present[] = {0x0020, 0x0030, 0x0040, 0x0102, 0x0220, 0x09F0, 0x0E00, 0x0F00};
    for (size_t i = 0; i < COUNT_OF(present); i++)
        assert_int_equal(count_of(master, ECAT_APRD, 1, present[i], 1), 1);
    master_free(master);
}

TEST(drives_behind_terminals_hang_on_the_coupler)
{
    struct master *master = start("coupler.bin in.bin out.bin box.bin box.bin");
    static const uint16_t dl_status[] = {0x6A71, 0x5A33, 0x5613, 0x5A31, 0x5611};
    for (unsigned number = 1; number <= 5; number++)
        assert_int_equal(master_read(master, number, 0x0110, 2), dl_status[number - 1]);
    count_of(master, ECAT_BWR, 1, 0x0900, 4);
    uint64_t arrival = master_read(master, 1, 0x0900, 4);
    assert_int_equal(master_read(master, 1, 0x0904, 4) - arrival, 2 * 300);
    assert_int_equal(master_read(master, 1, 0x0908, 4) - arrival, 2 * 300 + 2 * 1200);
    assert_null(strstr(text_string(&master->rig->log), "warning"));

    rig_ctl(master->rig, "link 2 down");
    assert_int_equal(count_of(master, ECAT_BRD, 1, 0, 1), 3);
    assert_int_equal(master_read(master, 1, 0x0110, 2), 0x6651);
    assert_int_equal(master_read(master, 1, 0x0310, 4), 0x00000100);
    master_free(master);

    master = start("box.bin in.bin");
    assert_logged(master->rig, "in.bin: warning: real hardware could not be wired like this");
    assert_int_equal(count_of(master, ECAT_BRD, 1, 0, 1), 2);
    master_free(master);
}

static bool add_plant(struct rig *rig, const char *text, struct error *error)
{
    struct plant *plant = plant_read("p", (const uint8_t *)text, strlen(text), error);
    assert_non_null(plant);
    bool added = plant_add(plant, rig->sim, error);
    plant_free(plant);
    return added;
}

#define JUNCTION "[device c]\nmodel=coupler.bin\n[device j]\nmodel=junction.bin\n"

TEST(a_plant_hangs_branches_on_a_junction)
{
    struct rig *rig = new_rig();
    struct error error;
    assert_true(add_plant(rig,
                          JUNCTION "[device t]\nmodel=in.bin\n[device b]\nmodel=box.bin@1-2\nport=j:B\n"
                                   "[device d]\nmodel=box.bin@3\nport=j:3\n",
                          &error));
    rig_launch(rig, "");
    struct master *master = master_new(rig);
    assert_int_equal(master_read(master, 2, 0x0110, 2), 0xAAF1);
    static const uint16_t aliases[] = {0, 0, 3, 1, 2, 0}; /* ports 3, 1 and 2 */
    for (unsigned position = 1; position <= 6; position++)
        assert_int_equal(master_read(master, position, 0x0012, 2), aliases[position - 1]);
    count_of(master, ECAT_BWR, 1, 0x0900, 4);
    static const unsigned delays[] = {0, 3600, 3900, 1200};
    for (uint16_t port = 0; port < 4; port++)
        assert_int_equal(master_read(master, 2, (uint16_t)(0x0900 + 4 * port), 4) - master_read(master, 2, 0x0900, 4),
                         delays[port]);
    master_free(master);

    static const char *const wrong[][2] = {
        {JUNCTION "[device b]\nmodel=box.bin\nport=c:1\n", "p:7: port 1 of device 1 is taken"},
        {JUNCTION "[device b]\nmodel=box.bin\nport=c:3\n", "p:7: device 1 has no port 3"},
        {JUNCTION "[device b]\nmodel=box.bin\nport=j\n", "p:7: 'j' is not an earlier device and its port"},
        {JUNCTION "[device b]\nmodel=box.bin\nport=b:1\n", "p:7: there is no device 'b'"},
        {"[device e]\nmodel=end.bin@1-2\n", "no port is free for device 2"},
    };
    for (size_t i = 0; i < COUNT_OF(wrong); i++) {
        rig = new_rig();
        assert_false(add_plant(rig, wrong[i][0], &error));
        assert_contains(error.text, wrong[i][1]);
        rig_free(rig);
    }
}

enum { AT_SOURCE = 6, AT_LENGTH = 22, AT_EVENTS = 24, AT_COUNT = 28, FRAME_SIZE = 60 };

/* A broadcast read of two bytes. */
static enum ecat_side broadcast(struct master *master, enum ecat_side from, uint16_t offset, uint8_t frame[FRAME_SIZE])
{
    static const uint8_t request[FRAME_SIZE] = {[12] = 0x88, 0xA4, 14, 0x10, ECAT_BRD, [AT_LENGTH] = 2};
    memcpy(frame, request, FRAME_SIZE);
    put_u16(frame + 20, offset);
    enum ecat_side to = sim_ethernet_pass(master->rig->sim, from, frame, FRAME_SIZE);
    rig_advance(master->rig, 0);
    return to;
}

#define assert_passes(from, to, count)                                                                                 \
    do {                                                                                                               \
        assert_int_equal(broadcast(master, from, 0, frame), to);                                                       \
        assert_int_equal(frame[AT_COUNT], count);                                                                      \
    } while (0)

TEST(a_change_of_a_link_is_an_event_until_dl_status_is_read)
{
    struct master *master = start("box.bin@1-3");
    uint8_t frame[FRAME_SIZE];
    broadcast(master, ECAT_MAIN, 0x0110, frame);
    master_write(master, 1, 0x0200, 2, 0x0004);
    rig_ctl(master->rig, "link 3 down");
    broadcast(master, ECAT_MAIN, 0, frame);
    assert_int_equal(frame[AT_EVENTS], 0); /* device 2 has it masked */
    rig_ctl(master->rig, "link 2 down");
    assert_int_equal(master_read(master, 1, 0x0210, 2), 0x0004);
    for (int read = 0; read < 2; read++) {
        broadcast(master, ECAT_MAIN, read ? 0x0110 : 0, frame);
        assert_int_equal(frame[AT_EVENTS], 0x04);
    }
    broadcast(master, ECAT_MAIN, 0, frame);
    assert_int_equal(frame[AT_EVENTS], 0);

    master_write(master, 1, 0x0200, 2, 0x0008);
    master_write(master, 1, 0x0120, 2, AL_PREOP);
    broadcast(master, ECAT_MAIN, 0x0130, frame);
    assert_int_equal(frame[AT_EVENTS], 0x08);
    assert_int_equal(master_read(master, 1, 0x0210, 2), 0);
    master_free(master);
}

TEST(a_port_that_closes_by_itself_waits_for_the_master)
{
    struct master *master = start("box.bin@1-2");
    master_write(master, 1, 0x0101, 1, 0xF4);
    rig_ctl(master->rig, "link 2 down");
    rig_ctl(master->rig, "link 2 up");
    assert_int_equal(count_of(master, ECAT_BRD, 1, 0, 1), 1);
    assert_int_equal(master_read(master, 1, 0x0110, 2), 0x5E31);
    master_write(master, 1, 0x0101, 1, 0xF4);
    assert_int_equal(count_of(master, ECAT_BRD, 1, 0, 1), 2);
    master_write(master, 2, 0x0101, 1, 0x08); /* open, with nothing behind it */
    assert_int_equal(count_of(master, ECAT_BRD, 1, 0, 1), -1);
    master_free(master);
}

static struct master *start_ring(void)
{
    struct rig *rig = new_rig();
    struct error error;
    assert_true(sim_add(rig->sim, "box.bin@1-4", NULL, &error) && sim_close_ring(rig->sim, &error));
    rig_launch(rig, "");
    return master_new(rig);
}

TEST(a_ring_is_reached_from_both_ends_across_a_cut)
{
    struct master *master = start_ring();
    uint8_t frame[FRAME_SIZE];
    for (unsigned cut = 1; cut <= 4; cut++) {
        assert_passes(ECAT_MAIN, ECAT_RETURN, 4);
        assert_passes(ECAT_RETURN, ECAT_MAIN, 0);
        assert_int_equal(frame[AT_SOURCE], 0);
        rig_ctl(master->rig, "link %u down", cut);
        assert_passes(ECAT_MAIN, cut > 1 ? ECAT_MAIN : ECAT_NOWHERE, cut - 1);
        assert_passes(ECAT_RETURN, ECAT_RETURN, 5 - cut);
        assert_int_equal(get_u16(frame + AT_LENGTH), 0x4002);
        assert_int_equal(sim_ethernet_pass(master->rig->sim, ECAT_RETURN, frame, FRAME_SIZE), ECAT_NOWHERE);
        assert_null(strstr(rig_ctl(master->rig, "status"), "link down"));
        rig_ctl(master->rig, "link %u up", cut);
    }
    assert_contains(rig_ctl_fails(master->rig, "link 1 down return"), "is on device 4");
    rig_ctl(master->rig, "link 4 down return");
    assert_contains(rig_ctl(master->rig, "status 4"), "to the master's second port: no link");
    assert_passes(ECAT_MAIN, ECAT_MAIN, 4);
    assert_passes(ECAT_RETURN, ECAT_NOWHERE, 0);
    rig_ctl(master->rig, "link 4 up return");
    rig_ctl(master->rig, "quirk 4 lost-return-frames=100");
    assert_passes(ECAT_RETURN, ECAT_NOWHERE, 0);
    assert_contains(rig_ctl(master->rig, "status 4"), "second port: link, 1 RX errors");
    master_free(master);
}

TEST(the_error_counters_locate_a_bad_cable)
{
    struct master *master = start("box.bin@1-4 --quirk 3:lost-frames=20");
    unsigned lost = 0;
    for (int i = 0; i < 200; i++)
        lost += count_of(master, ECAT_BRD, 1, 0, 1) < 0;
    assert_in_range(lost, 20, 60);
    rig_ctl(master->rig, "quirk 3 lost-frames=0");
    static const uint64_t forwarded[] = {0x0100, 0x0100, 0x0100, 0x0001};
    for (unsigned number = 1; number <= 4; number++) {
        assert_int_equal(master_read(master, number, 0x0300, 8), number == 3 ? lost * 0x0101 : 0);
        assert_int_equal(master_read(master, number, 0x0308, 4), lost * forwarded[number - 1]);
        assert_int_equal(master_read(master, number, 0x030C, 1), number >= 3 ? lost : 0);
    }
    master_write(master, 3, 0x0300, 1, 0xFF);
    assert_int_equal(master_read(master, 3, 0x0300, 8), 0);
    master_free(master);
}

TEST(registers_can_be_protected_and_the_controller_reset)
{
    struct master *master = start("box.bin");
    master_write(master, 1, 0x0010, 2, 7);
    master_write(master, 1, 0x0021, 1, 1);
    assert_int_equal(count_of(master, ECAT_APWR, 1, 0x0010, 2), 0);
    assert_int_equal(count_of(master, ECAT_APWR, 1, 0x1000, 2), 1);
    master_write(master, 1, 0x0020, 2, 0);
    master_write(master, 1, 0x0031, 1, 1);
    assert_int_equal(count_of(master, ECAT_APWR, 1, 0x1000, 2), 0);
    master_write(master, 1, 0x0030, 2, 0);

    master_write(master, 1, 0x0120, 2, AL_OP);
    master_write(master, 1, 0x0040, 1, 'R');
    master_write(master, 1, 0x0040, 1, 'E');
    assert_int_equal(master_read(master, 1, 0x0040, 1), 2);
    assert_int_equal(master_read(master, 1, 0x0010, 2), 7);
    master_write(master, 1, 0x0040, 1, 'S');
    assert_int_equal(master_read(master, 1, 0x0010, 2), 0);
    assert_int_equal(master_status(master, 1), AL_INIT);
    master_free(master);
}

TEST(a_terminal_has_its_state_by_the_next_frame_without_a_step)
{
    struct master *master = start("box.bin");
    uint8_t frame[FRAME_SIZE] = {14, 0x10, ECAT_BWR, 0, 0, 0, 0x20, 0x01, 2, 0, 0, 0, AL_SAFEOP};
    assert_true(sim_ethercat_frame(master->rig->sim, frame, sizeof frame));
    assert_int_equal(master_status(master, 1), AL_SAFEOP);
    master_free(master);
}

/* Firmware behind mailboxes of 16 bytes, with 2 bytes of outputs and room for 10 before the inputs. */
static struct master *start_servo(void)
{
    uint8_t image[512] = {0x08}, general[GENERAL_SIZE] = {[GENERAL_COE] = 0x2F, [GENERAL_PORTS] = YY};
    struct sii_writer writer = {.image = image, .capacity = sizeof image};
    put_u32(image + 2 * SII_IDENTITY, 0x1234);
    put_u64(image + 2 * SII_MAILBOXES, 0x0010108000101000);
    put_u16(image + 2 * SII_PROTOCOLS, PROTOCOL_COE | PROTOCOL_SOE);
    sii_rewind(&writer);
    sii_put_category(&writer, CATEGORY_GENERAL, general, sizeof general);
    sii_open(&writer, CATEGORY_SM);
    sii_put_sm(&writer, 0x1000, 16, 0x26, 1, SM_FOR_MAILBOX_OUT);
    sii_put_sm(&writer, 0x1080, 16, 0x22, 1, SM_FOR_MAILBOX_IN);
    sii_put_sm(&writer, 0x1100, 0, 0x64, 1, SM_FOR_OUTPUTS);
    sii_put_sm(&writer, 0x1120, 0, 0x20, 1, SM_FOR_INPUTS);
    sii_close(&writer);
    sii_open(&writer, CATEGORY_TXPDO);
    sii_put_entry(&writer, sii_put_pdo(&writer, 0x1A00, 3, NULL, 0), 0x60000110, NULL, OD_U16);
    sii_close(&writer);
    sii_open(&writer, CATEGORY_RXPDO);
    sii_put_entry(&writer, sii_put_pdo(&writer, 0x1600, 2, NULL, 0), 0x70000110, NULL, OD_U16);
    sii_put_entry(&writer, sii_put_pdo(&writer, 0x1601, SII_NO_SM, NULL, 0), 0x70100140, NULL, OD_U64);
    sii_put_entry(&writer, sii_put_pdo(&writer, 0x1602, SII_NO_SM, NULL, 0), 0x70200108, NULL, OD_U8);
    sii_close(&writer);
    assert_true(sii_finish(&writer));
    struct rig *rig = rig_new(ON_ETHERCAT);
    rig_put_file(rig, "servo.bin", image, writer.size);
    rig_launch(rig, "servo.bin");
    return master_attach(rig);
}

TEST(process_data_needs_room_for_three_buffers_and_may_be_moved)
{
    struct master *master = start_servo();
    COE_REMAP(master, 1, 0x1C12, 0x1600, 0x1601);
    master_go(master, AL_OP);
    put_u16(master_outputs(master, 1), 7);
    master_exchange(master);
    assert_int_equal(rig_get(master->rig, "0x7000.1"), 7);
    master_go(master, AL_PREOP);
    assert_int_equal(rig_get(master->rig, "0x7000.1"), 0);
    COE_REMAP(master, 1, 0x1C12, 0x1600, 0x1601, 0x1602);
    assert_int_equal(master_request(master, 1, AL_SAFEOP), 0x001D);
    master->devices[1].sms[SM_INPUTS].start = 0x1200;
    master_go(master, AL_OP);
    assert_int_equal(master_exchange(master), 3);
    master_free(master);
}

TEST(what_is_not_served_gets_an_error)
{
    struct master *master = start_servo();
    assert_logged(master->rig, "warning: SoE is declared but not served");
    uint8_t reply[MASTER_MAILBOX_MAX] = {0};
    assert_true(mailbox_put(master, 1, 5, (uint8_t[4]){1}, 4) && mailbox_get(master, 1, reply));
    assert_int_equal(reply[5] & 0x0F, MAILBOX_ERROR);
    assert_int_equal(get_u32(reply + 6), 0x00020001);
    /* No description fits such a mailbox. */
    assert_true(mailbox_put(master, 1, MAILBOX_COE, (uint8_t[8]){0, 0x80, 3, 0, 0, 0, 0x18, 0x10}, 8));
    assert_true(mailbox_get(master, 1, reply));
    assert_int_equal(get_u32(reply + 12), ABORT_NO_MEMORY);
    master_free(master);
}

#define ROUNDS 100

/* Mostly what configures something, with values near those that masters write. */
static void send_nonsense(struct master *master, uint64_t *seed)
{
    static const uint16_t offsets[] = {0x0010, 0x0020, 0x0030, 0x0040, 0x0101, 0x0120, 0x0120, 0x0130, 0x0200,
                                       0x0420, 0x0600, 0x0610, 0x0800, 0x0808, 0x0810, 0x0818, 0x0900, 0x0910,
                                       0x0981, 0x0990, 0x09A0, 0x0EFE, 0x0F00, 0x0FFE, 0x1000, 0x13FE, 0x2FFE};
    static const uint8_t bytes[] = {0, 0, 0, 0, 1, 1, 2, 3, 4, 7, 8, 0x0F, 0x10, 0x12, 0x22, 0x26, 0x44, 0xFF};
    uint8_t frame[64] = {0, 0x10, (uint8_t)(rig_random(seed) % 16)};
    bool logical = frame[2] >= ECAT_LRD && frame[2] <= ECAT_LRW;
    put_u16(frame + 4, (uint16_t)(logical ? rig_random(seed) % 8 : -(rig_random(seed) % 8)));
    put_u16(frame + 6, logical ? 0 : offsets[rig_random(seed) % COUNT_OF(offsets)]);
    frame[8] = (uint8_t)(rig_random(seed) % 2 ? 2 : rig_random(seed) % 33);
    for (size_t i = 0; i < frame[8]; i++)
        frame[12 + i] = bytes[rig_random(seed) % sizeof bytes];
    uint8_t whole[ETHERNET_HEADER_SIZE + sizeof frame] = {[12] = 0x88, 0xA4};
    memcpy(whole + ETHERNET_HEADER_SIZE, frame, sizeof frame);
    sim_ethernet_pass(master->rig->sim, rig_random(seed) % 4 ? ECAT_MAIN : ECAT_RETURN, whole, sizeof whole);
}

TEST(a_power_cycle_brings_a_mixed_ring_back_from_any_nonsense)
{
    static const char *const devices[] = {"fc302",   "feca01", "coupler.bin", "junction.bin",
                                          "box.bin", "in.bin", "out.bin"};
    struct rig *rig = new_rig();
    struct error error;
    for (size_t i = 0; i < COUNT_OF(devices); i++)
        assert_true(sim_add(rig->sim, devices[i], NULL, &error));
    assert_true(sim_close_ring(rig->sim, &error));
    rig_launch(rig, "");
    struct master *master = master_new(rig);
    uint64_t seed = 1;
    uint8_t frame[FRAME_SIZE];
    master->count = 2; /* the drives, which go to OP first */
    for (int round = 0; round < ROUNDS; round++) {
        rig_ctl(rig, "link 3 down");
        master_scan(master);
        master_go(master, AL_OP);
        rig_ctl(rig, "link 3 up");
        for (int i = 0; i < 200; i++) {
            send_nonsense(master, &seed);
            if (i % 3)
                rig_advance(rig, rig_random(&seed) % MILLISECOND);
            if (i % 50 == 49)
                rig_ctl(rig, "link %u %s", rig_random(&seed) % 7 + 1, rig_random(&seed) % 2 ? "up" : "down");
        }
        for (unsigned number = 1; number <= COUNT_OF(devices); number++) {
            rig_ctl(rig, "link %u up", number);
            rig_ctl(rig, "power-cycle %u", number);
        }
        assert_passes(ECAT_MAIN, ECAT_RETURN, COUNT_OF(devices));
        text_clear(&rig->log);
        master->image_size = 0;
    }
    master_free(master);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_terminal_copies_al_control_and_drives_its_outputs_only_in_op),
        cmocka_unit_test(inputs_are_there_in_any_state_and_a_wrong_length_is_a_finding),
        cmocka_unit_test(the_image_suggests_the_chip),
        cmocka_unit_test(drives_behind_terminals_hang_on_the_coupler),
        cmocka_unit_test(a_plant_hangs_branches_on_a_junction),
        cmocka_unit_test(a_change_of_a_link_is_an_event_until_dl_status_is_read),
        cmocka_unit_test(a_port_that_closes_by_itself_waits_for_the_master),
        cmocka_unit_test(a_ring_is_reached_from_both_ends_across_a_cut),
        cmocka_unit_test(the_error_counters_locate_a_bad_cable),
        cmocka_unit_test(registers_can_be_protected_and_the_controller_reset),
        cmocka_unit_test(a_terminal_has_its_state_by_the_next_frame_without_a_step),
        cmocka_unit_test(process_data_needs_room_for_three_buffers_and_may_be_moved),
        cmocka_unit_test(what_is_not_served_gets_an_error),
        cmocka_unit_test(a_power_cycle_brings_a_mixed_ring_back_from_any_nonsense),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
