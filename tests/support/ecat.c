#include "support/ecat.h"

#include <stdlib.h>
#include <string.h>

#define PATIENCE_MS 2000

struct master *master_new(struct rig *rig)
{
    struct master *master = calloc(1, sizeof *master);
    assert_non_null(master);
    master->rig = rig;
    master->cycle = MILLISECOND;
    for (unsigned number = 1; number <= sim_device_count(rig->sim); number++)
        master->count += (sim_device(rig->sim, number)->buses & ON_ETHERCAT) != 0;
    master->devices = calloc(master->count + 1, sizeof *master->devices);
    return master;
}

struct master *master_attach(struct rig *rig)
{
    struct master *master = master_new(rig);
    master_scan(master);
    master_go(master, AL_PREOP);
    return master;
}

struct master *master_start(const char *arguments)
{
    return master_attach(rig_start(ON_ETHERCAT, arguments));
}

void master_free(struct master *master)
{
    if (!master)
        return;
    rig_free(master->rig);
    free(master->devices);
    free(master);
}

int master_datagram(struct master *master, enum ecat_command command, uint32_t address, void *data, size_t size)
{
    uint8_t frame[14 + MASTER_FRAME_DATA] = {0, 0, (uint8_t)command};
    assert_true(size <= MASTER_FRAME_DATA);
    put_u16(frame, (uint16_t)(0x1000 | (size + 12)));
    put_u32(frame + 4, address);
    put_u16(frame + 8, (uint16_t)size);
    memcpy(frame + 12, data, size);
    if (command != ECAT_APRD || size > 8) /* polls would fill the seed */
        seed_record(master->rig, SEEDS_ETHERCAT, SEED_DATA, frame, size + 14);
    bool returned = sim_ethercat_frame(master->rig->sim, frame, size + 14);
    rig_advance(master->rig, 0);
    if (!returned)
        return -1;
    memcpy(data, frame + 12, size);
    return get_u16(frame + 12 + size);
}

static int by_position(struct master *master, enum ecat_command command, unsigned number, uint16_t offset, void *data,
                       size_t size)
{
    return master_datagram(master, command, ECAT_ADDRESS(1 - number, offset), data, size);
}

uint64_t master_read(struct master *master, unsigned number, uint16_t offset, size_t size)
{
    uint8_t data[8] = {0};
    assert_int_equal(by_position(master, ECAT_APRD, number, offset, data, size), 1);
    return get_u64(data);
}

void master_write(struct master *master, unsigned number, uint16_t offset, size_t size, uint64_t value)
{
    uint8_t data[8];
    put_u64(data, value);
    assert_int_equal(by_position(master, ECAT_APWR, number, offset, data, size), 1);
}

uint32_t master_sii(struct master *master, unsigned number, uint16_t word)
{
    master_write(master, number, 0x0502, 6, (uint64_t)word << 16 | 0x0100);
    return (uint32_t)master_read(master, number, 0x0508, 4);
}

uint16_t master_status(struct master *master, unsigned number)
{
    return (uint16_t)master_read(master, number, 0x0130, 2);
}

uint16_t master_code(struct master *master, unsigned number)
{
    return (uint16_t)master_read(master, number, 0x0134, 2);
}

static uint16_t ask(struct master *master, unsigned number, unsigned state)
{
    master_write(master, number, 0x0120, 2, state | AL_ERROR);
    for (unsigned waited = 0; master_status(master, number) != state; waited++) {
        if (master_status(master, number) & AL_ERROR)
            return master_code(master, number);
        assert_true(waited < PATIENCE_MS);
        rig_advance(master->rig, MILLISECOND);
    }
    return 0;
}

void master_scan(struct master *master)
{
    for (unsigned number = 1; number <= master->count; number++) {
        struct master_device *device = &master->devices[number];
        *device = (struct master_device){0};
        assert_int_equal(ask(master, number, AL_INIT), 0);
        master_write(master, number, 0x0010, 2, MASTER_STATION(number));
        uint16_t word = 0x40;
        for (uint32_t header; (uint16_t)(header = master_sii(master, number, word)) != 41;
             word = (uint16_t)(word + 2 + (header >> 16)))
            assert_int_not_equal((uint16_t)header, 0xFFFF);
        for (unsigned n = 0; n < SM_USED; n++) {
            uint32_t place = master_sii(master, number, (uint16_t)(word + 2 + 4 * n));
            device->sms[n] = (struct subdevice_sm){(uint16_t)place, n < SM_OUTPUTS ? (uint16_t)(place >> 16) : 0,
                                                   (uint8_t)master_sii(master, number, (uint16_t)(word + 4 + 4 * n)),
                                                   (uint8_t)(n + 1)};
        }
    }
}

static void set_up_sm(struct master *master, unsigned number, unsigned n)
{
    const struct subdevice_sm *sm = &master->devices[number].sms[n];
    master_write(master, number, REG_SM_AT(n) + SM_ACTIVATE, 1, 0);
    master_write(master, number, REG_SM_AT(n), 8,
                 sm->start | (uint64_t)sm->size << 16 | (uint64_t)sm->control << 32 | (uint64_t)(sm->size != 0) << 48);
}

void master_resize_sm(struct master *master, unsigned number, unsigned sm, uint16_t size)
{
    master_write(master, number, REG_SM_AT(sm) + SM_ACTIVATE, 1, 0);
    master_write(master, number, REG_SM_AT(sm) + SM_LENGTH, 2, size);
    master_write(master, number, REG_SM_AT(sm) + SM_ACTIVATE, 1, SM_ENABLED);
}

static uint16_t mapped_bytes(struct master *master, unsigned number, uint16_t assignment)
{
    size_t bits = 0;
    for (uint64_t place = coe_get(master, number, assignment, 0); place; place--) {
        uint16_t pdo = (uint16_t)coe_get(master, number, assignment, (uint8_t)place);
        for (uint64_t sub = pdo ? coe_get(master, number, pdo, 0) : 0; sub; sub--)
            bits += (uint8_t)coe_get(master, number, pdo, (uint8_t)sub);
    }
    return (uint16_t)((bits + 7) / 8);
}

/* A device keeps its place in the image while its data fits there. */
static void set_up_process_data(struct master *master, unsigned number)
{
    struct master_device *device = &master->devices[number];
    for (unsigned way = 0; way < 2; way++) {
        struct subdevice_sm *sm = &device->sms[SM_OUTPUTS + way];
        uint16_t size = mapped_bytes(master, number, (uint16_t)(0x1C12 + way));
        if (size > sm->size) {
            if (master->image_size % MASTER_FRAME_DATA + size > MASTER_FRAME_DATA)
                master->image_size += MASTER_FRAME_DATA - master->image_size % MASTER_FRAME_DATA;
            device->offsets[way] = master->image_size;
            master->image_size += size;
            assert_true(master->image_size <= sizeof master->image);
        }
        sm->size = size;
        set_up_sm(master, number, SM_OUTPUTS + way);
        master_write(master, number, REG_FMMU_AT(way), 8,
                     device->offsets[way] | (uint64_t)size << 32 | UINT64_C(7) << 56);
        master_write(master, number, REG_FMMU_AT(way) + 8, 8,
                     sm->start | (way ? 1U : 2U) << 24 | (uint64_t)(size != 0) << 32);
    }
}

uint16_t master_request(struct master *master, unsigned number, unsigned state)
{
    unsigned present = master_status(master, number) & AL_STATE_MASK;
    if (state == AL_BOOT) {
        set_up_sm(master, number, SM_MAILBOX_OUT);
        set_up_sm(master, number, SM_MAILBOX_IN);
    }
    if (state <= present || state == AL_BOOT)
        return ask(master, number, state);
    uint16_t code = 0;
    for (unsigned next = 2 * present; !code && next <= state; next *= 2) {
        if (next == AL_PREOP) {
            set_up_sm(master, number, SM_MAILBOX_OUT);
            set_up_sm(master, number, SM_MAILBOX_IN);
        } else if (next == AL_SAFEOP) {
            set_up_process_data(master, number);
        } else {
            const struct subdevice_sm *sm = &master->devices[number].sms[SM_OUTPUTS];
            by_position(master, ECAT_APWR, number, sm->start, master_outputs(master, number), sm->size);
        }
        code = ask(master, number, next);
    }
    return code;
}

void master_go(struct master *master, unsigned state)
{
    for (unsigned number = 1; number <= master->count; number++) {
        uint16_t code = master_request(master, number, state);
        if (code)
            fail_msg("device %u refuses state %u with %04Xh:\n%s", number, state, code, text_string(&master->rig->log));
    }
}

uint8_t *master_outputs(struct master *master, unsigned number)
{
    return master->image + master->devices[number].offsets[0];
}

const uint8_t *master_inputs(struct master *master, unsigned number)
{
    return master->image + master->devices[number].offsets[1];
}

unsigned master_exchange(struct master *master)
{
    unsigned total = 0;
    for (size_t at = 0; at < master->image_size; at += MASTER_FRAME_DATA) {
        int count = master_datagram(master, ECAT_LRW, (uint32_t)at, master->image + at,
                                    earlier(master->image_size - at, MASTER_FRAME_DATA));
        total += count > 0 ? (unsigned)count : 0;
    }
    return total;
}

unsigned master_run(struct master *master, nanos time)
{
    for (; time; time -= earlier(time, master->cycle)) {
        master_exchange(master);
        rig_advance(master->rig, earlier(time, master->cycle));
    }
    return master_exchange(master);
}

void master_start_sync0(struct master *master, unsigned number, nanos period)
{
    master_write(master, number, 0x0990, 8, master_read(master, number, 0x0910, 8) + period);
    master_write(master, number, 0x09A0, 4, period);
    master_write(master, number, 0x0981, 1, 3);
}

bool mailbox_put(struct master *master, unsigned number, enum mailbox_type type, const void *data, size_t size)
{
    struct master_device *device = &master->devices[number];
    uint8_t message[MASTER_MAILBOX_MAX] = {0};
    uint8_t counter = (uint8_t)(device->counter % 7 + 1);
    seed_record(master->rig,
                type == MAILBOX_EOE   ? SEEDS_EOE
                : type == MAILBOX_FOE ? SEEDS_FOE
                                      : SEEDS_MAILBOX,
                SEED_DATA, data, size);
    put_u16(message, (uint16_t)size);
    message[5] = (uint8_t)(type | (unsigned)counter << 4);
    memcpy(message + 6, data, size);
    if (by_position(master, ECAT_APWR, number, device->sms[0].start, message, device->sms[0].size) != 1)
        return false;
    device->counter = counter;
    return true;
}

bool mailbox_get(struct master *master, unsigned number, uint8_t message[MASTER_MAILBOX_MAX])
{
    const struct subdevice_sm *sm = &master->devices[number].sms[1];
    memset(message, 0, MASTER_MAILBOX_MAX);
    return by_position(master, ECAT_APRD, number, sm->start, message, sm->size) == 1;
}

static bool keep_emergency(struct master *master, unsigned number, const uint8_t *message)
{
    if ((message[5] & 0x0F) != MAILBOX_COE || message[7] >> 4 != 1)
        return false;
    emcy_queue_push(&master->devices[number].emergencies, message + 8);
    return true;
}

static bool await(struct master *master, unsigned number, enum mailbox_type type, uint8_t *message)
{
    for (unsigned waited = 0; waited < PATIENCE_MS;) {
        if (!mailbox_get(master, number, message)) {
            rig_advance(master->rig, MILLISECOND);
            waited++;
        } else if (!keep_emergency(master, number, message) && (message[5] & 0x0F) == type) {
            return true;
        }
    }
    return false;
}

/* Sends the SDO at message + 8, and leaves the reply there. */
static abort_code transact(struct master *master, unsigned number, uint8_t *message, size_t size)
{
    put_u16(message + 6, 0x2000);
    assert_true(mailbox_put(master, number, MAILBOX_COE, message + 6, 2 + (size < 8 ? 8 : size)));
    if (!await(master, number, MAILBOX_COE, message))
        return ABORT_TIMEOUT;
    assert_int_equal(message[7] >> 4, message[8] == 0x80 ? 2 : 3);
    return message[8] == 0x80 ? get_u32(message + 12) : ABORT_NONE;
}

static uint32_t head(unsigned command, uint16_t index, unsigned sub)
{
    return command | (sub & COE_COMPLETE ? 0x10U : 0) | (uint32_t)index << 8 | sub << 24;
}

abort_code coe_upload(struct master *master, unsigned number, uint16_t index, unsigned sub, void *data, size_t *size)
{
    uint8_t message[MASTER_MAILBOX_MAX] = {0};
    put_u32(message + 8, head(0x40, index, sub));
    abort_code code = transact(master, number, message, 8);
    if (code)
        return code;
    assert_int_equal(get_u32(message + 8) & ~0x0EU, head(0x41, index, sub));
    bool expedited = message[8] & 2;
    size_t total = expedited ? 4U - (message[8] >> 2 & 3) : get_u32(message + 12);
    size_t done = expedited ? total : get_u16(message) - 10U;
    assert_true(total <= *size && done <= total);
    *size = total;
    memcpy(data, message + (expedited ? 12 : 16), done);
    for (unsigned toggle = 0; done < total; toggle ^= 0x10) {
        put_u64(message + 8, 0x60 | toggle);
        if ((code = transact(master, number, message, 8)))
            return code;
        size_t length = get_u16(message) - 3U - (message[8] >> 1 & 7);
        assert_true(done + length <= total);
        memcpy((uint8_t *)data + done, message + 9, length);
        done += length;
        assert_int_equal(message[8] & 0xF1, toggle | (done == total));
    }
    return ABORT_NONE;
}

abort_code coe_download(struct master *master, unsigned number, uint16_t index, unsigned sub, const void *data,
                        size_t size)
{
    uint8_t message[MASTER_MAILBOX_MAX] = {0};
    size_t room = master->devices[number].sms[0].size - 8U;
    bool expedited = size >= 1 && size <= 4;
    size_t done = expedited ? size : earlier(size, room - 8);
    put_u32(message + 8, head(expedited ? 0x23 | (4 - (unsigned)size) << 2 : 0x21, index, sub));
    put_u32(message + 12, expedited ? 0 : (uint32_t)size);
    memcpy(message + (expedited ? 12 : 16), data, done);
    abort_code code = transact(master, number, message, expedited ? 8 : 8 + done);
    if (!code)
        assert_int_equal(get_u32(message + 8), head(0x60, index, sub));
    for (unsigned toggle = 0; !code && done < size; toggle ^= 0x10) {
        size_t length = earlier(size - done, room - 1);
        memcpy(message + 9, (const uint8_t *)data + done, length);
        done += length;
        message[8] = (uint8_t)(toggle | (length < 7 ? 7 - length : 0) << 1 | (done == size));
        if (!(code = transact(master, number, message, 1 + length)))
            assert_int_equal(message[8], 0x20 | toggle);
    }
    return code;
}

abort_code coe_try_get(struct master *master, unsigned number, uint16_t index, uint8_t sub)
{
    uint8_t data[MASTER_MAILBOX_MAX];
    size_t size = sizeof data;
    return coe_upload(master, number, index, sub, data, &size);
}

uint64_t coe_get(struct master *master, unsigned number, uint16_t index, uint8_t sub)
{
    uint8_t data[8] = {0};
    size_t size = sizeof data;
    abort_code code = coe_upload(master, number, index, sub, data, &size);
    if (code)
        fail_msg("CoE read of %04Xh.%u aborted with %08Xh: %s", index, sub, code, abort_text(code));
    return get_u64(data);
}

abort_code coe_try_set(struct master *master, unsigned number, uint16_t index, uint8_t sub, size_t size, int64_t value)
{
    uint8_t data[8];
    put_u64(data, (uint64_t)value);
    return coe_download(master, number, index, sub, data, size);
}

void coe_set(struct master *master, unsigned number, uint16_t index, uint8_t sub, size_t size, int64_t value)
{
    abort_code code = coe_try_set(master, number, index, sub, size, value);
    if (code)
        fail_msg("CoE write of %04Xh.%u aborted with %08Xh: %s", index, sub, code, abort_text(code));
}

void coe_remap(struct master *master, unsigned number, uint16_t index, const uint32_t *entries, size_t count)
{
    coe_set(master, number, index, 0, 1, 0);
    for (size_t i = 0; i < count; i++)
        coe_set(master, number, index, (uint8_t)(i + 1), index >= 0x1C10 ? 2 : 4, entries[i]);
    coe_set(master, number, index, 0, 1, (int64_t)count);
}

bool coe_emergency(struct master *master, unsigned number, uint8_t emergency[EMCY_SIZE])
{
    for (uint8_t message[MASTER_MAILBOX_MAX]; mailbox_get(master, number, message);)
        keep_emergency(master, number, message);
    return emcy_queue_pop(&master->devices[number].emergencies, emergency);
}

uint16_t eoe_set_ip(struct master *master, unsigned number, const struct ip_settings *settings)
{
    uint8_t message[MASTER_MAILBOX_MAX] = {0x02, 0x01, 0, 0, 0x3F};
    memcpy(message + 8, settings->mac, 6);
    put_u32(message + 14, settings->address);
    put_u32(message + 18, settings->mask);
    put_u32(message + 22, settings->gateway);
    put_u32(message + 26, settings->name_server);
    memcpy(message + 30, settings->name, 32);
    assert_true(mailbox_put(master, number, MAILBOX_EOE, message, 62));
    assert_true(await(master, number, MAILBOX_EOE, message));
    assert_int_equal(get_u16(message + 6), 0x0103);
    return get_u16(message + 8);
}
