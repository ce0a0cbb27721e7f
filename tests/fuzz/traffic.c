/* Targets that take traffic, as support/seeds.h lays it out. Loading a model takes longer than a hundred frames, so
 * each is loaded once, and put back to its factory state for every input. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "drive/physics/machine.h"
#include "fuzz/fuzz.h"
#include "sim/gateway.h"
#include "sim/internal.h"
#include "support/can.h"
#include "support/ecat.h"

#define MODELS_MAX   32
#define TIME_MAX     (4 * SECOND) /* for one input: a moving drive is stepped every millisecond */
#define TO_OP        0x80U        /* in the first byte */
#define COMMAND_SIZE 256
#define WIRE_LINES   8

typedef void take_fn(struct master *master, const uint8_t *data, size_t size);

static void renew(struct master *master)
{
    struct rig *rig = master->rig;
    struct device *device = sim_device(rig->sim, 1);
    device->quirks = (struct quirks){0};
    rig->sim->wiring.count = 0;
    machine_init(&device->axes[0]->machine);
    const struct environment before = *device->environment;
    device->environment->persist = NULL; /* writing the file takes longer than most inputs */
    store_restore(device, &store_everything, 0);
    device->environment->persist = before.persist;
    rig_ctl(rig, "link 1 up");
    rig_ctl(rig, "power-cycle 1");
    rig_advance(rig, CAN_BOOT_TIME);
    can_drop(rig);
    text_clear(&rig->log);
    master->image_size = 0;
}

static struct master *master_for(uint8_t choice, unsigned buses)
{
    static struct master *masters[MODELS_MAX];
    size_t count = 1;
    while (models[count] && count < MODELS_MAX)
        count++;
    size_t n = (choice & ~TO_OP) % count;
    char specification[64];
    snprintf(specification, sizeof specification, "%s@1", models[n]->name);
    if (!masters[n])
        masters[n] = master_new(rig_start(buses, specification));
    renew(masters[n]);
    return masters[n];
}

static void run_command(struct rig *rig, const uint8_t *data, size_t size)
{
    char line[COMMAND_SIZE];
    struct error error;
    snprintf(line, sizeof line, "%.*s", (int)size, (const char *)data);
    text_clear(&rig->output);
    rig->ends_at = sim_now(rig->sim) + MILLISECOND; /* a day of motion is slow, and allowed */
    sim_command_line(rig->sim, line, &rig->output, &error);
    rig->ends_at = 0;
}

static void ignore(void *context, const char *line)
{
    (void)context;
    (void)line;
}

static void play(struct master *master, const uint8_t *data, size_t size, take_fn *take)
{
    nanos left = TIME_MAX;
    sim_watch(master->rig->sim, size % 4 ? NULL : ignore, NULL);
    for (size_t at = 1, length; at + SEED_HEADER_SIZE <= size; at += SEED_HEADER_SIZE + length) {
        length = earlier(get_u16(data + at + 1), size - at - SEED_HEADER_SIZE);
        /* A copy of its own, so that the sanitizer sees a read past its end. */
        uint8_t *record = memcpy(malloc(length + !length), data + at + SEED_HEADER_SIZE, length);
        if (data[at] == SEED_TIME && length >= 2) {
            nanos time = earlier(get_u16(record) * MILLISECOND, left);
            left -= time;
            rig_advance(master->rig, time);
        } else if (data[at] == SEED_COMMAND) {
            run_command(master->rig, record, length);
        } else {
            take(master, record, length);
        }
        free(record);
    }
}

static void take_can(struct master *master, const uint8_t *data, size_t size)
{
    if (size < 4)
        return;
    struct can_message message = {get_u32(data), (uint8_t)earlier(size - 4, CAN_DATA_MAX), {0}};
    memcpy(message.data, data + 4, message.length);
    can_put_message(master->rig, &message);
}

static void take_frame(struct master *master, const uint8_t *data, size_t size)
{
    sim_ethercat_frame(master->rig->sim, (uint8_t *)data, size);
    rig_advance(master->rig, 0);
}

static void take_message(struct master *master, enum mailbox_type type, const uint8_t *data, size_t size)
{
    uint8_t reply[MASTER_MAILBOX_MAX];
    mailbox_put(master, 1, type, data, earlier(size, master->devices[1].sms[SM_MAILBOX_OUT].size - 6U));
    for (int i = 0; i < 8 && mailbox_get(master, 1, reply); i++)
        assert_true(get_u16(reply) + 6U <= master->devices[1].sms[SM_MAILBOX_IN].size);
}

static void take_coe(struct master *master, const uint8_t *data, size_t size)
{
    take_message(master, MAILBOX_COE, data, size);
    master_exchange(master);
}

static void take_eoe(struct master *master, const uint8_t *data, size_t size)
{
    sim_eoe_receive(master->rig->sim, 1, data, size);
    take_message(master, MAILBOX_EOE, data, size);
}

static void take_foe(struct master *master, const uint8_t *data, size_t size)
{
    take_message(master, MAILBOX_FOE, data, size);
}

/* An earlier input may have rewritten the EEPROM, so the set-up may fail; the frames are then still welcome. */
static void play_on_line(const uint8_t *data, size_t size, take_fn *take)
{
    if (!size)
        return;
    struct master *master = master_for(data[0], ON_ETHERCAT);
    if (take != take_frame) {
        master_scan(master);
        master_request(master, 1, !(data[0] & TO_OP) ? AL_PREOP : take == take_foe ? AL_BOOT : AL_OP);
    }
    play(master, data, size, take);
}

void fuzz_can(const uint8_t *data, size_t size)
{
    if (size)
        play(master_for(data[0], ON_CAN), data, size, take_can);
}

/* Two nodes from a file with LSS and two axes, of which one has no node ID. */
void fuzz_lss(const uint8_t *data, size_t size)
{
    struct rig *rig = rig_new(ON_CAN);
    rig_put_sample(rig, "servo.eds");
    rig_launch(rig, "servo.eds@5 servo.eds@255");
    play(&(struct master){.rig = rig}, data, size, take_can);
    rig_free(rig);
}

void fuzz_ctl(const uint8_t *data, size_t size)
{
    if (size)
        play(master_for(data[0], ON_BOTH), data, size, take_can);
}

/* After the first byte, each line is what follows `wire 1`. The motor turns meanwhile. */
void fuzz_wires(const uint8_t *data, size_t size)
{
    if (!size)
        return;
    struct rig *rig = master_for(data[0], ON_BOTH)->rig;
    char *lines = strndup((const char *)data + 1, size - 1), *rest = lines;
    char line[COMMAND_SIZE];
    run_command(rig, (const uint8_t *)"key 1 hand", sizeof "key 1 hand");
    run_command(rig, (const uint8_t *)"reference 1 900", sizeof "reference 1 900");
    for (int i = 0; i < WIRE_LINES && rest; i++) {
        snprintf(line, sizeof line, "wire 1 %s", strsep(&rest, "\n"));
        run_command(rig, (const uint8_t *)line, strlen(line));
        rig_advance(rig, 3 * MILLISECOND);
    }
    rig_ctl(rig, "wires");
    rig_ctl(rig, "wires --json");
    free(lines);
}

void fuzz_ethercat(const uint8_t *data, size_t size)
{
    play_on_line(data, size, take_frame);
}

void fuzz_mailbox(const uint8_t *data, size_t size)
{
    play_on_line(data, size, take_coe);
}

void fuzz_eoe(const uint8_t *data, size_t size)
{
    play_on_line(data, size, take_eoe);
}

void fuzz_foe(const uint8_t *data, size_t size)
{
    play_on_line(data, size, take_foe);
}

/* The nodes that the gateway boots are a second simulation; the input is what else is on their bus. */
static struct rig *nodes;

static void carry(struct master *master)
{
    struct rig_frame frame;
    for (int work = 0; work < 1000 && (master->rig->frame_count || nodes->frame_count); work++) {
        if (rig_take_frame(master->rig, &frame))
            can_put_message(nodes, &frame.message);
        if (rig_take_frame(nodes, &frame))
            can_put_message(master->rig, &frame.message);
    }
}

static void take_foreign(struct master *master, const uint8_t *data, size_t size)
{
    if (size >= 10 && data[1] == 0x20) /* a CoE request, which no valid CAN identifier looks like */
        take_coe(master, data, size);
    else
        take_can(master, data, size);
    if (size % 2)
        carry(master);
}

void fuzz_gateway(const uint8_t *data, size_t size)
{
    static struct master *master;
    if (!master) {
        struct rig *rig = rig_new(ON_ETHERCAT);
        nodes = can_start("fc302@1 feca01@2 --set 2:0x1800.2=1");
        assert_true(sim_add_gateway(rig->sim, nodes->sim, (struct gateway_settings){0}, &(struct error){{0}}));
        rig_launch(rig, "");
        master = master_new(rig);
    }
    renew(master);
    text_clear(&nodes->log);
    master_scan(master);
    master_request(master, 1, AL_OP);
    master_exchange(master);
    rig_advance(master->rig, SECOND * (size % 2));
    carry(master);
    play(master, data, size, take_foreign);
}
