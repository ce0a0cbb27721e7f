/* The core without a transport: access rules, the SDO engine, the PDO mapper, emergencies and the store. */
#include <string.h>

#include "core/sdo/sdo.h"
#include "format/table/table.h"
#include "support/rig.h"

static const char table[] = "property setups 2\n"
                            "1001    u8 ro 0 \"Error register\"\n"
                            "1003    u32[2] ro 0 \"Errors\"\n"
                            "1003.0  u8 rw 0 \"Count\" volatile\n"
                            "1010    u32[4] rw 1 \"Store\" volatile\n"
                            "1011    u32[4] rw 1 \"Restore\" volatile\n"
                            "1014    u32 rw $NODEID+0x80 \"COB-ID EMCY\"\n"
                            "1600    u32[8] rw 0 \"RPDO mapping\"\n"
                            "1600.0  u8 rw 0 \"Count\"\n"
                            "1A00    u32[8] rw 0 \"TPDO mapping\"\n"
                            "1A00.0  u8 rw 0 \"Count\"\n"
                            "2000    u8 rw 0 \"Byte\" rx tx\n"
                            "2001    i16 rw -5 \"Limited\" range=-10..10 rx tx\n"
                            "2002    u32 rw 0 \"Long\" rx tx\n"
                            "2003    bool rw 0 \"Flag\" rx tx\n"
                            "2004    i24 rw 0 \"Odd\" rx tx\n"
                            "2005    u16 rw 7 \"Per set-up\" setup rx tx\n"
                            "2010    string/12 rw abc \"Text\"\n"
                            "2011    u8 wo 0 \"Command\"\n"
                            "2012    u8 ro 9 \"Fixed\"\n"
                            "2013    u8 rw 0 \"Mode\" choices=0:Off|2:On stopped\n"
                            "2014    real32 rw 1.5 \"Gain\" range=0..10\n"
                            "2015    u64 rw 0 \"Huge\" range=1..0x8000000000000000\n"
                            "2016    u32 rw 0 \"Twin\" same=2002\n"
                            "2020    record \"Record\"\n"
                            "2020.1  u16 rw 1 \"A\"\n"
                            "2020.2  bool rw 1 \"B\"\n"
                            "2020.4  u32 rw 3 \"C\" range=..100\n"
                            "6000    u16 rw 0 \"Profile\"\n";

struct fixture {
    struct environment environment;
    struct dictionary *dictionary;
    struct device *device;
    struct values *values;
    struct sdo sdo;
};

static nanos rest(struct device *device)
{
    (void)device;
    return NEVER;
}

static int set_up(void **state)
{
    static const struct application application = {.step = rest};
    struct fixture *f = *state = calloc(1, sizeof *f);
    struct error error;
    environment_init(&f->environment);
    f->dictionary = table_parse("table", table, strlen(table), &error);
    if (!f->dictionary)
        fail_msg("%s", error.text);
    assert_true(device_bind(f->dictionary, &application));
    f->device = device_new(f->dictionary, &application, &f->environment, ON_CAN, 1, 5);
    f->values = &f->device->values;
    device_power_up(f->device);
    return sdo_init(&f->sdo, f->device, BUS_CAN) ? 0 : -1;
}

static int tear_down(void **state)
{
    struct fixture *f = *state;
    sdo_free(&f->sdo);
    device_free(f->device);
    dictionary_free(f->dictionary);
    free(f);
    return 0;
}

static abort_code download(struct fixture *f, uint16_t index, uint8_t sub, bool whole, const void *data, size_t size)
{
    abort_code code = sdo_begin_download(&f->sdo, index, sub, whole, size);
    if (!code)
        code = sdo_put(&f->sdo, data, size);
    return code ? code : sdo_commit(&f->sdo);
}

static abort_code put(struct fixture *f, uint16_t index, uint8_t sub, int64_t value, size_t size)
{
    uint8_t data[8];
    put_u64(data, (uint64_t)value);
    return download(f, index, sub, false, data, size);
}

static int64_t get(struct fixture *f, uint16_t index, uint8_t sub)
{
    return values_get_at(f->values, BUS_CAN, index, sub);
}

static void assert_upload(struct fixture *f, uint16_t index, uint8_t sub, bool whole, const void *data, size_t size)
{
    uint8_t out[64];
    assert_int_equal(sdo_begin_upload(&f->sdo, index, sub, whole), ABORT_NONE);
    assert_int_equal(sdo_take(&f->sdo, out, sizeof out), size);
    assert_memory_equal(out, data, size);
}

static void refusals_have_the_codes_of_cia_301(void **state)
{
    struct fixture *f = *state;
    assert_int_equal(sdo_begin_upload(&f->sdo, 0x3000, 0, false), 0x06020000);
    assert_int_equal(sdo_begin_upload(&f->sdo, 0x2000, 1, false), 0x06090011);
    assert_int_equal(sdo_begin_upload(&f->sdo, 0x2020, 3, false), 0x06090011);
    assert_int_equal(sdo_begin_upload(&f->sdo, 0x2011, 0, false), 0x06010001);
    assert_int_equal(put(f, 0x2012, 0, 1, 1), 0x06010002);
    assert_int_equal(put(f, 0x2001, 0, 1, 4), 0x06070012);
    assert_int_equal(put(f, 0x2001, 0, 1, 1), 0x06070013);
    assert_int_equal(put(f, 0x2001, 0, 11, 2), 0x06090031);
    assert_int_equal(put(f, 0x2001, 0, -11, 2), 0x06090032);
    assert_int_equal(put(f, 0x2013, 0, 1, 1), 0x06090030);
    assert_int_equal(put(f, 0x2003, 0, 2, 1), 0x06090030);
    assert_int_equal(put(f, 0x2014, 0, 0x7FC00000, 4), 0x06090030); /* NaN */
    assert_int_equal(put(f, 0x2014, 0, 0x41300000, 4), 0x06090031); /* 11.0 */
    assert_int_equal(put(f, 0x2015, 0, INT64_MIN + 1, 8), 0x06090031);
    assert_int_equal(put(f, 0x2015, 0, INT64_MIN, 8), ABORT_NONE);
    assert_int_equal(get(f, 0x2001, 0), -5);

    struct axis axis = {0};
    axis_init(&axis, f->values->device, AXIS_MOTOR);
    axis.machine.running = true;
    assert_int_equal(put(f, 0x2013, 0, 2, 1), 0x08000022);
    values_hide(f->values, BUS_CAN, 0x2000, true);
    assert_int_equal(put(f, 0x2000, 0, 1, 1), 0x06020000);
}

static void text_keeps_its_length_and_drops_padding(void **state)
{
    struct fixture *f = *state;
    assert_upload(f, 0x2010, 0, false, "abc", 3);
    assert_int_equal(download(f, 0x2010, 0, false, "hi\0\0", 4), ABORT_NONE);
    assert_upload(f, 0x2010, 0, false, "hi", 2);
    assert_int_equal(download(f, 0x2010, 0, false, "thirteen byte", 13), ABORT_TOO_LONG);
    assert_upload(f, 0x2010, 0, false, "hi", 2);
}

static void a_download_takes_effect_whole_or_not_at_all(void **state)
{
    struct fixture *f = *state;
    assert_int_equal(sdo_begin_download(&f->sdo, 0x2010, 0, false, SDO_SIZE_UNKNOWN), ABORT_NONE);
    assert_int_equal(sdo_segment(&f->sdo, SDO_DOWNLOADING, false), ABORT_NONE);
    assert_int_equal(sdo_put(&f->sdo, (const uint8_t *)"1234567", 7), ABORT_NONE);
    assert_int_equal(sdo_segment(&f->sdo, SDO_DOWNLOADING, false), ABORT_TOGGLE);
    assert_int_equal(sdo_segment(&f->sdo, SDO_DOWNLOADING, true), ABORT_COMMAND);

    assert_int_equal(sdo_begin_download(&f->sdo, 0x2010, 0, false, 8), ABORT_NONE);
    assert_int_equal(sdo_put(&f->sdo, (const uint8_t *)"1234567", 7), ABORT_NONE);
    assert_int_equal(sdo_commit(&f->sdo), ABORT_TOO_SHORT);
    assert_upload(f, 0x2010, 0, false, "abc", 3);
}

static void complete_access_pads_the_count_and_packs_bits(void **state)
{
    struct fixture *f = *state;
    assert_upload(f, 0x2020, 0, true, "\x04\x00\x01\x00\x01\x03\x00\x00\x00", 9);
    assert_int_equal(download(f, 0x2020, 1, true, "\x22\x11\x00\x64\x00\x00\x00", 7), ABORT_NONE);
    assert_upload(f, 0x2020, 1, true, "\x22\x11\x00\x64\x00\x00\x00", 7);

    assert_int_equal(download(f, 0x2020, 1, true, "\x44\x33\x01\x65\x00\x00\x00", 7), ABORT_TOO_HIGH);
    assert_upload(f, 0x2020, 1, true, "\x22\x11\x00\x64\x00\x00\x00", 7);
    assert_int_equal(download(f, 0x2020, 1, true, "\x44\x33\x01\x65", 4), ABORT_TOO_SHORT);

    assert_int_equal(download(f, 0x1600, 0, true, "\x01\x00\x08\x00\x00\x20", 6), ABORT_NONE);
    assert_upload(f, 0x1600, 0, true, "\x01\x00\x08\x00\x00\x20", 6);
    assert_int_equal(download(f, 0x1600, 0, true, "\x02\x00\x08\x00\x00\x20", 6), ABORT_TOO_SHORT);
    assert_int_equal(sdo_begin_upload(&f->sdo, 0x2000, 0, true), ABORT_NO_COMPLETE_ACCESS);
}

static void set_ups_and_aliases_reach_the_right_value(void **state)
{
    struct fixture *f = *state;
    values_select_setup(f->values, 1);
    assert_int_equal(put(f, 0x2005, 0, 99, 2), ABORT_NONE);
    assert_int_equal(put(f, 0x2016, 0, 1234, 4), ABORT_NONE);
    values_select_setup(f->values, 0);
    assert_int_equal(get(f, 0x2005, 0), 7);
    assert_int_equal(values_get_in(f->values, dictionary_entry(f->dictionary, BUS_CAN, 0x2005, 0), 1), 99);
    assert_int_equal(get(f, 0x2002, 0), 1234);
}

static void reals_round_and_saturate(void **state)
{
    struct fixture *f = *state;
    static const struct {
        uint16_t index;
        double given;
        int64_t held;
    } cases[] = {{0x2001, 2.5, 3},       {0x2001, -2.5, -3},         {0x2001, 1e9, 32767},
                 {0x2001, -1e9, -32768}, {0x2001, -32767.6, -32768}, {0x2001, -32767.2, -32767},
                 {0x2000, -1, 0},        {0x2000, 255.6, 255},       {0x2015, 1e300, -1}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        values_set_real(f->values, dictionary_entry(f->dictionary, BUS_CAN, cases[i].index, 0), cases[i].given);
        assert_int_equal(get(f, cases[i].index, 0), cases[i].held);
    }
}

static abort_code compile(struct fixture *f, struct pdo_map *map, uint16_t index, const uint32_t *mappings,
                          size_t count)
{
    for (size_t i = 0; i < count; i++)
        values_set_at(f->values, BUS_CAN, index, (uint8_t)(i + 1), mappings[i]);
    values_set_at(f->values, BUS_CAN, index, 0, (int64_t)count);
    pdo_map_clear(map);
    return pdo_map_append(map, f->values, index);
}

static void a_pdo_has_bits_gaps_and_word_pairs(void **state)
{
    struct fixture *f = *state;
    struct pdo_copy copies[8];
    struct pdo_map map = {.copies = copies, .capacity = 8};
    uint8_t image[16];
    assert_int_equal(compile(f, &map, 0x1A00, (uint32_t[]){0x20030001, 0x00010001, 0x20010010, 0x20000008}, 4), 0);
    values_set_at(f->values, BUS_CAN, 0x2003, 0, 1);
    values_set_at(f->values, BUS_CAN, 0x2000, 0, 0x81);
    pdo_pack(&map, f->values, image);
    assert_int_equal(pdo_map_size(&map), 4);
    assert_int_equal(get_u32(image), 1 | 0xFFFB << 2 | 0x81 << 18);

    const uint32_t twice[] = {0x20020020, 0x20020020, 0x20000010};
    assert_int_equal(compile(f, &map, 0x1A00, twice, 3), ABORT_NOT_MAPPABLE);
    f->values->word_pairs = ON_CAN;
    assert_int_equal(compile(f, &map, 0x1A00, twice, 3), ABORT_NONE);
    assert_int_equal(map.bits, 48);

    const uint32_t holed[] = {0x20000008, 0, 0x20020020};
    assert_int_equal(compile(f, &map, 0x1A00, holed, 3), ABORT_NONE);
    assert_int_equal(map.bits, 40);
    f->values->stop_at_zero = ON_CAN;
    assert_int_equal(compile(f, &map, 0x1A00, holed, 3), ABORT_NONE);
    assert_int_equal(map.bits, 8);

    assert_int_equal(compile(f, &map, 0x1600, (uint32_t[]){0x20120008}, 1), ABORT_NOT_MAPPABLE);
    assert_int_equal(compile(f, &map, 0x1600, (uint32_t[]){0x30000008}, 1), ABORT_NO_OBJECT);
}

static void a_received_value_outside_its_limits_is_skipped(void **state)
{
    struct fixture *f = *state;
    struct pdo_copy copies[8];
    struct pdo_map map = {.copies = copies, .capacity = 8};
    assert_int_equal(compile(f, &map, 0x1600, (uint32_t[]){0x20010010, 0x20000008}, 2), ABORT_NONE);
    pdo_unpack(&map, f->values, (const uint8_t *)"\x0B\x00\x07");
    assert_int_equal(get(f, 0x2001, 0), -5);
    assert_int_equal(get(f, 0x2000, 0), 7);

    f->values->changes = 0;
    pdo_unpack(&map, f->values, (const uint8_t *)"\xFB\xFF\x07");
    assert_int_equal(f->values->changes, 0);
}

static void any_accepted_mapping_packs_and_unpacks_to_the_same_values(void **state)
{
    struct fixture *f = *state;
    static const uint32_t pool[] = {0x20000008, 0x20020020, 0x20030001, 0x20030008, 0x20040018, 0x20050010,
                                    0x00010001, 0x00050008, 0x20120008, 0x20020021, 0};
    struct pdo_copy out_copies[8];
    struct pdo_copy in_copies[8];
    struct pdo_map out = {.copies = out_copies, .capacity = 8};
    struct pdo_map in = {.copies = in_copies, .capacity = 8};
    uint64_t seed = 301;
    unsigned accepted = 0;
    for (int round = 0; round < 5000; round++) {
        uint32_t mappings[8];
        size_t count = rig_random(&seed) % 9;
        for (size_t i = 0; i < count; i++)
            mappings[i] = pool[rig_random(&seed) % COUNT_OF(pool)];
        f->values->word_pairs = rig_random(&seed) % 2;
        if (compile(f, &out, 0x1A00, mappings, count) || compile(f, &in, 0x1600, mappings, count))
            continue;
        accepted++;

        int64_t sent[8];
        uint8_t image[32];
        for (size_t i = 0; i < out.count; i++)
            values_set(f->values, out_copies[i].entry, rig_random(&seed) >> (32 - out_copies[i].entry->bits));
        for (size_t i = 0; i < out.count; i++)
            sent[i] = values_get(f->values, out_copies[i].entry);
        pdo_pack(&out, f->values, image);
        for (size_t i = 0; i < out.count; i++)
            values_set(f->values, out_copies[i].entry, ~sent[i]);
        pdo_unpack(&in, f->values, image);
        for (size_t i = 0; i < out.count; i++)
            assert_int_equal(values_get(f->values, out_copies[i].entry), sent[i]);
    }
    assert_true(accepted > 1000);
}

static void emergencies_keep_the_register_and_the_history(void **state)
{
    struct fixture *f = *state;
    struct emcy_queue *queue = &f->device->ports[BUS_CAN].emergencies;
    uint8_t message[EMCY_SIZE];
    f->device->emcy.error_register = ERROR_GENERIC | ERROR_CURRENT;
    f->device->emcy.vendor[0] = 0x09;
    emcy_send(f->device, ON_BOTH, 0x2310);
    assert_true(emcy_queue_pop(queue, message));
    assert_memory_equal(message, "\x10\x23\x03\x09\x00\x00\x00\x00", EMCY_SIZE);
    assert_int_equal(f->device->ports[BUS_ETHERCAT].emergencies.count, 0);

    emcy_send(f->device, ON_BOTH, 0x3210);
    emcy_send(f->device, ON_BOTH, 0x4310);
    emcy_send(f->device, ON_BOTH, EMCY_NO_ERROR);
    assert_upload(f, 0x1003, 0, true, "\x02\x00\x10\x43\x09\x00\x10\x32\x09\x00", 10);
    assert_int_equal(put(f, 0x1003, 0, 1, 1), ABORT_RANGE);
    assert_int_equal(put(f, 0x1003, 0, 0, 1), ABORT_NONE);
    assert_int_equal(get(f, 0x1003, 1), 0);

    port_set_fault(f->device, BUS_CAN, PORT_GUARD_LOST, true);
    assert_int_equal(get(f, 0x1001, 0), 0x13);
}

static void a_full_emergency_queue_keeps_the_newest(void **state)
{
    struct fixture *f = *state;
    uint8_t message[EMCY_SIZE];
    for (uint16_t code = 1; code <= EMCY_QUEUE_SIZE + 2; code++)
        emcy_send(f->device, ON_CAN, code);
    for (uint16_t code = 3; code <= EMCY_QUEUE_SIZE + 2; code++) {
        assert_true(emcy_queue_pop(&f->device->ports[BUS_CAN].emergencies, message));
        assert_int_equal(get_u16(message), code);
    }
    assert_false(emcy_queue_pop(&f->device->ports[BUS_CAN].emergencies, message));
}

static void each_store_command_keeps_its_own_area(void **state)
{
    struct fixture *f = *state;
    assert_int_equal(put(f, 0x1010, 1, 0x12345678, 4), 0x08000020);
    assert_int_equal(put(f, 0x2000, 0, 1, 1), ABORT_NONE);
    assert_int_equal(put(f, 0x6000, 0, 2, 2), ABORT_NONE);
    assert_int_equal(download(f, 0x1010, 3, false, "save", 4), ABORT_NONE);
    assert_int_equal(get(f, 0x1010, 3), 1);
    device_power_up(f->device);
    assert_int_equal(get(f, 0x2000, 0), 0);
    assert_int_equal(get(f, 0x6000, 0), 2);

    assert_int_equal(download(f, 0x1011, 1, false, "load", 4), ABORT_NONE);
    assert_int_equal(get(f, 0x6000, 0), 2);
    device_power_up(f->device);
    assert_int_equal(get(f, 0x6000, 0), 0);
}

static void default_cob_ids_follow_the_node_and_chosen_ones_stay(void **state)
{
    struct fixture *f = *state;
    assert_int_equal(get(f, 0x1014, 0), 0x85);
    assert_int_equal(put(f, 0x1014, 0, 0x80000085, 4), ABORT_NONE);
    assert_int_equal(download(f, 0x1010, 1, false, "save", 4), ABORT_NONE);
    f->device->address = 9;
    device_power_up(f->device);
    assert_int_equal(get(f, 0x1014, 0), 0x80000089);

    assert_int_equal(put(f, 0x1014, 0, 0x80, 4), ABORT_NONE);
    assert_int_equal(download(f, 0x1010, 1, false, "save", 4), ABORT_NONE);
    f->device->address = 3;
    device_power_up(f->device);
    assert_int_equal(get(f, 0x1014, 0), 0x80);
}

#define CASE(f) cmocka_unit_test_setup_teardown(f, set_up, tear_down)

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(refusals_have_the_codes_of_cia_301),
        CASE(text_keeps_its_length_and_drops_padding),
        CASE(a_download_takes_effect_whole_or_not_at_all),
        CASE(complete_access_pads_the_count_and_packs_bits),
        CASE(set_ups_and_aliases_reach_the_right_value),
        CASE(reals_round_and_saturate),
        CASE(a_pdo_has_bits_gaps_and_word_pairs),
        CASE(a_received_value_outside_its_limits_is_skipped),
        CASE(any_accepted_mapping_packs_and_unpacks_to_the_same_values),
        CASE(emergencies_keep_the_register_and_the_history),
        CASE(a_full_emergency_queue_keeps_the_newest),
        CASE(each_store_command_keeps_its_own_area),
        CASE(default_cob_ids_follow_the_node_and_chosen_ones_stay),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
