/* The bootstrap state, FoE, and mailboxes of the master's choice. */
#include <string.h>

#include "support/ecat.h"

static uint8_t reply[MASTER_MAILBOX_MAX];

/* Returns the operation of the reply, or 0 for none. */
static unsigned foe(struct master *master, enum foe_operation operation, uint32_t number, const void *data, size_t size)
{
    uint8_t request[MASTER_MAILBOX_MAX] = {(uint8_t)operation};
    put_u32(request + 2, number);
    memcpy(request + 6, data, size);
    assert_true(mailbox_put(master, 1, MAILBOX_FOE, request, 6 + size));
    return mailbox_get(master, 1, reply) ? reply[6] : 0;
}

#define assert_foe(operation, number, data, size, answer, its_number)                                                  \
    do {                                                                                                               \
        assert_int_equal(foe(master, operation, number, data, size), answer);                                          \
        assert_int_equal(get_u32(reply + 8), its_number);                                                              \
    } while (0)

static struct master *start(uint16_t out_size, uint16_t in_size)
{
    struct master *master = master_new(rig_start(ON_ETHERCAT, "fc302"));
    master_scan(master);
    master->devices[1].sms[SM_MAILBOX_OUT].size = out_size;
    master->devices[1].sms[SM_MAILBOX_IN].size = in_size;
    return master;
}

TEST(the_fc302_takes_mailboxes_of_32_to_1400_bytes)
{
    static const uint16_t sizes[][3] = {{32, 32, 0}, {128, 1024, 0}, {1400, 33, 0}, {31, 128, 0x16}, {128, 1401, 0x16}};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        struct master *master = start(sizes[i][0], sizes[i][1]);
        assert_int_equal(master_request(master, 1, AL_OP), sizes[i][2]);
        uint8_t identity[32];
        size_t size = sizeof identity;
        if (!sizes[i][2]) {
            assert_int_equal(coe_upload(master, 1, 0x1018, COE_COMPLETE, identity, &size), 0);
            assert_int_equal(get_u32(identity + 2), 0x0200008D);
            master_resize_sm(master, 1, 1, 64);
            assert_int_equal(master_status(master, 1), 0x11);
        }
        master_free(master);
    }
}

TEST(boot_is_between_inits_and_serves_only_files)
{
    struct master *master = start(1400, 8);
    assert_int_equal(master_request(master, 1, AL_BOOT), 0x0015);
    master->devices[1].sms[SM_MAILBOX_IN].size = 1400;
    assert_int_equal(master_request(master, 1, AL_BOOT), 0);
    assert_contains(rig_ctl(master->rig, "status"), "EtherCAT  bootstrap");
    assert_true(mailbox_put(master, 1, MAILBOX_COE, (uint8_t[10]){0, 0x20, 0x40, 0, 0x10}, 10));
    assert_true(mailbox_get(master, 1, reply));
    assert_int_equal(get_u32(reply + 6), 0x00020001);
    assert_foe(FOE_READ, 0, "none", 4, FOE_ERROR, 0x8001);
    master_write(master, 1, 0x0120, 2, AL_PREOP);
    assert_int_equal(master_read(master, 1, 0x0130, 6), 0x001100000013);
    master_go(master, AL_INIT);
    master_go(master, AL_OP);
    master_free(master);
}

TEST(a_file_is_read_back_and_replaced_only_by_a_whole_one)
{
    struct master *master = start(32, 42);
    master_go(master, AL_BOOT);
    const char text[] = "Forty bytes, which fill two packets full";
    assert_foe(FOE_WRITE, 0, "a.bin", 5, FOE_ACKNOWLEDGE, 0);
    assert_foe(FOE_DATA, 1, text, 20, FOE_ACKNOWLEDGE, 1);
    assert_foe(FOE_DATA, 2, text + 20, 20, FOE_ACKNOWLEDGE, 2);
    assert_foe(FOE_DATA, 3, "", 0, FOE_ACKNOWLEDGE, 3);
    assert_foe(FOE_DATA, 4, "", 0, FOE_ERROR, 0x8004);
    assert_foe(FOE_WRITE, 0, "a.bin", 5, FOE_ACKNOWLEDGE, 0);
    assert_foe(FOE_DATA, 1, text + 1, 20, FOE_ACKNOWLEDGE, 1);
    assert_foe(FOE_DATA, 3, "x", 1, FOE_ERROR, 0x8005);

    rig_ctl(master->rig, "power-cycle 1");
    master_go(master, AL_PREOP);
    while (mailbox_get(master, 1, reply))
        continue;
    assert_foe(FOE_READ, 0, "a.bin", 5, FOE_DATA, 1);
    assert_memory_equal(reply + 12, text, 30);
    assert_foe(FOE_ACKNOWLEDGE, 1, "", 0, FOE_DATA, 2);
    assert_int_equal(get_u16(reply), 6 + 10);
    assert_memory_equal(reply + 12, text + 30, 10);
    assert_int_equal(foe(master, FOE_ACKNOWLEDGE, 2, "", 0), 0);
    master_free(master);
}

TEST(a_device_holds_eight_files_of_up_to_16_mib)
{
    struct master *master = start(1036, 128);
    master_go(master, AL_BOOT);
    static const uint8_t kib[1024];
    assert_foe(FOE_WRITE, 0, "large", 5, FOE_ACKNOWLEDGE, 0);
    master->rig->seeding = false; /* too long for a seed */
    for (uint32_t packet = 1; packet <= 16 * 1024; packet++)
        assert_foe(FOE_DATA, packet, kib, sizeof kib, FOE_ACKNOWLEDGE, packet);
    assert_foe(FOE_DATA, 16 * 1024 + 1, kib, 1, FOE_ERROR, 0x8003);
    for (const char *name = "12345678"; *name; name++) {
        assert_foe(FOE_WRITE, 0, name, 1, FOE_ACKNOWLEDGE, 0);
        assert_foe(FOE_DATA, 1, "", 0, FOE_ACKNOWLEDGE, 1);
    }
    assert_foe(FOE_WRITE, 0, "9", 1, FOE_ERROR, 0x8003);
    assert_foe(FOE_WRITE, 0, "8", 1, FOE_ACKNOWLEDGE, 0);
    assert_foe(FOE_WRITE, 0, "", 0, FOE_ERROR, 0x8004);
    master_free(master);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_fc302_takes_mailboxes_of_32_to_1400_bytes),
        cmocka_unit_test(boot_is_between_inits_and_serves_only_files),
        cmocka_unit_test(a_file_is_read_back_and_replaced_only_by_a_whole_one),
        cmocka_unit_test(a_device_holds_eight_files_of_up_to_16_mib),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
