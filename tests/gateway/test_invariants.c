/* The four invariants of docs/guides/gateway.md, under random outputs and random misfortune. The test sees only what a
 * user could: the process image, the wire, and the drives. Its bus carries one frame at a time, at the bit rate. */
#include <stdlib.h>
#include <string.h>

#include "sim/gateway.h"
#include "support/can.h"
#include "support/ecat.h"
#include "support/trial.h"

#define NODES_MAX 60
#define BIT_RATE  125000
#define WIRE_MAX  4096
#define RAMP_MS   200 /* more than any ramp here takes, at the torque limit too */

enum { TRIALS = 4, RESET_BIT = 0x80, BOOTING = 8, OBJ_MAXIMUM_REFERENCE = 0x212F };

/* Guarded with a trip, guarded with a stop that ends when the master is back, and on heartbeats with a trip. Then under
 * CiA 402: two on heartbeats, and a guarded one from a file, which is stopped by a word of 0. */
/* clang-format off */
static const struct kind {
    const char *model, *alarm;
    uint16_t control, reference, status, reference_scale, ready, run, stop;
    size_t size, offset; /* of its outputs, and of the control word and reference in them */
    const char *settings[6];
} kinds[] = {
    { "fc302",   "10",     0x6040, 0x6042, 0x6041, 8, 0x043C, 0x047C, 0x043C, 6, 2, { "8-04=5", "3-41=5", "3-42=5" } },
    { "fc302",   "10",     0x6040, 0x6042, 0x6041, 8, 0x043C, 0x047C, 0x043C, 6, 2, { "8-04=2", "3-41=5", "3-42=5" } },
    { "ic7",     "0x2350", 0x2537, 0x253B, 0x251B, 8, 0x0438, 0x0478, 0x0438, 4, 0, { "1303=4", "1101=0.05", "1102=0.05" } },
    { "sinus-h", "0x2330", 0x6040, 0x6042, 0x6041, 1, 0x0006, 0x007F, 0x0006, 4, 0, { "PRT-12=1", "PRT-13=0.1s" } },
    { "feca01",  "0x2310", 0x6040, 0x6042, 0x6041, 1, 0x0006, 0x007F, 0x0006, 4, 0,
      { "0x1401.1=0x80000000", "0x1600.0=0", "0x1600.2=0x60420010", "0x1600.0=2", "50.03=0.1s" } },
    { "vfd.eds", "0x2310", 0x6040, 0x6042, 0x6041, 1, 0x0006, 0x007F, 0x0000, 4, 0, { "0x6007=1" } },
};
/* clang-format on */

static const char vfd_eds[] = "[1000]\nDataType=7\nAccessType=ro\nDefaultValue=0x10192\n"
                              "[100C]\nDataType=6\nAccessType=rw\n[100D]\nDataType=5\nAccessType=rw\n"
                              "[1400sub1]\nDataType=7\nAccessType=rw\n[1400sub2]\nDataType=5\nAccessType=rw\n"
                              "[1600sub0]\nDataType=5\nAccessType=ro\nDefaultValue=2\n"
                              "[1600sub1]\nDataType=7\nAccessType=ro\nDefaultValue=0x60400010\n"
                              "[1600sub2]\nDataType=7\nAccessType=ro\nDefaultValue=0x60420010\n"
                              "[1800sub1]\nDataType=7\nAccessType=rw\n[1800sub2]\nDataType=5\nAccessType=rw\n"
                              "[1A00sub0]\nDataType=5\nAccessType=ro\nDefaultValue=1\n"
                              "[1A00sub1]\nDataType=7\nAccessType=ro\nDefaultValue=0x60410010\n"
                              "[6007]\nDataType=3\nAccessType=rw\nDefaultValue=0\n"
                              "[6040]\nDataType=6\nAccessType=rww\nPDOMapping=1\n"
                              "[6041]\nDataType=6\nAccessType=ro\nPDOMapping=1\n"
                              "[6042]\nDataType=3\nAccessType=rww\nPDOMapping=1\n";

/* Times are in milliseconds. */
struct node {
    const struct kind *kind;
    struct device *device;
    size_t offset;
    uint16_t control, reference;
    long changed_at, run_at, reset_at; /* when the outputs last changed, said run, and had the reset bit */
    long cut_until, owed_from;         /* from then on it is reachable, and its period counts */
    long powered_at;
    uint16_t status;
    long shown_at;                  /* when that last changed, or was in the inputs */
    int64_t written;                /* through the tunnel, or 0 */
    bool running, tripped, alarmed; /* the last: by the test, and not reset since */
};

struct world {
    uint64_t seed, first_seed;
    unsigned count, loss; /* of 1,000 frames */
    long now, period, refresh, allowance;
    struct rig *rig;
    struct master *master; /* NULL while the gateway is dead */
    bool in_op;
    long can_cut_until, ethercat_cut_until, dead_until, masterless_since;
    struct node nodes[NODES_MAX];

    struct {
        struct can_message message;
        bool from_gateway;
        nanos arrives;
    } wire[WIRE_MAX];
    size_t first, used;
    nanos busy_until;

    unsigned long delivered, reported, starts, trips, checked_stops;
};

#define CHECK(world, node, condition, what)                                                                            \
    do {                                                                                                               \
        if (!(condition))                                                                                              \
            fail_msg("VFDSIM_TRIAL_SEED=%lu, %ld ms, node %u: %s", (unsigned long)(world)->first_seed, (world)->now,   \
                     (node)->device->number, what);                                                                    \
    } while (0)

static unsigned below(struct world *world, unsigned limit)
{
    return rig_random(&world->seed) % limit;
}

static long later(long a, long b)
{
    return a > b ? a : b;
}

/* From 1 ms to 10 s; half of them are near the time that supervision takes. */
static long gap(struct world *world)
{
    static const unsigned limits[] = {10, 100, 1000, 10000};
    return 1 + (long)below(world, below(world, 2) ? 5 * (unsigned)world->period : limits[below(world, 4)]);
}

/* A small bus begins further down the table with each seed. */
static const struct kind *kind_of(const struct world *world, size_t position)
{
    return &kinds[(position + 3 * (world->first_seed - 1) + (world->first_seed - 1) / 2) % COUNT_OF(kinds)];
}

static struct rig *start_nodes(const struct world *world, bool configured)
{
    struct rig *rig = rig_new(ON_CAN);
    rig_put_file(rig, "vfd.eds", vfd_eds, strlen(vfd_eds));
    struct error error;
    struct text word = {0};
    for (unsigned id = 1; id <= world->count; id++) {
        const struct kind *kind = kind_of(world, id - 1);
        text_clear(&word);
        text_printf(&word, "%s@%u", kind->model, id);
        assert_true(sim_add(rig->sim, word.data, NULL, &error));
        for (size_t i = 0; configured && kind->settings[i]; i++) {
            text_clear(&word);
            text_printf(&word, "%u:%s", id, kind->settings[i]);
            assert_true(sim_set(rig->sim, word.data, &error));
        }
    }
    text_free(&word);
    rig_launch(rig, "");
    return rig;
}

static void owe_all_from(struct world *world, long time)
{
    for (unsigned i = 0; i < world->count; i++)
        world->nodes[i].owed_from = later(world->nodes[i].owed_from, time);
}

static void start_gateway(struct world *world)
{
    struct rig *rig = rig_new(ON_ETHERCAT), *descriptions = start_nodes(world, true);
    struct error error;
    assert_true(sim_add_gateway(rig->sim, descriptions->sim, (struct gateway_settings){BIT_RATE, 0}, &error));
    rig_free(descriptions);
    rig_launch(rig, "");
    world->master = master_attach(rig);
    master_go(world->master, AL_SAFEOP);
}

static void kill_gateway(struct world *world)
{
    master_free(world->master);
    world->master = NULL;
    world->in_op = false;
}

static struct node *node_of(struct world *world, const struct can_message *message)
{
    unsigned id = message->id ? message->id & 0x7F : message->data[1];
    return id >= 1 && id <= world->count ? &world->nodes[id - 1] : NULL;
}

/* The node that loses a frame is not reachable at that moment. A heartbeat is for all. */
static bool is_lost(struct world *world, const struct can_message *message)
{
    struct node *node = node_of(world, message);
    if (world->now >= world->can_cut_until && below(world, 1000) >= world->loss)
        return false;
    bool is_boot_up = message->id >> 7 == 0x700 >> 7 && !message->data[0]; /* without it, it is first given up */
    if (node)
        node->owed_from = later(node->owed_from, world->now + (is_boot_up ? 4 * world->period : 0) + world->allowance);
    else
        owe_all_from(world, world->now + world->allowance);
    return true;
}

static void put_on_wire(struct world *world, struct rig *rig)
{
    for (struct rig_frame frame; rig_take_frame(rig, &frame);) {
        if (is_lost(world, &frame.message))
            continue;
        nanos now = (nanos)world->now * MILLISECOND;
        nanos bits = 50U + (frame.message.id & CAN_FLAG_REMOTE ? 0U : 9U * frame.message.length);
        world->busy_until = (world->busy_until > now ? world->busy_until : now) + bits * SECOND / BIT_RATE;
        assert_true(world->used < WIRE_MAX);
        size_t place = (world->first + world->used++) % WIRE_MAX;
        world->wire[place].message = frame.message;
        world->wire[place].from_gateway = rig != world->rig;
        world->wire[place].arrives = world->busy_until;
    }
}

static bool would_notice(const struct node *node)
{
    const struct port *port = &node->device->ports[BUS_CAN];
    nanos unbegun = 0;
    return port->ops->supervises(port->transport, &unbegun) || port->faults & PORT_MASTER_LOST;
}

static void carry(struct world *world)
{
    if (world->master)
        put_on_wire(world, world->master->rig);
    put_on_wire(world, world->rig);
    for (; world->used && world->wire[world->first].arrives <= (nanos)(world->now + 1) * MILLISECOND; world->used--) {
        const struct can_message *message = &world->wire[world->first].message;
        struct node *node = node_of(world, message);
        bool is_rpdo = node && (message->id >> 7 == 0x200 >> 7 || message->id >> 7 == 0x300 >> 7);
        if (is_rpdo && node->device->ports[BUS_CAN].state == PORT_OPERATIONAL && world->now >= node->cut_until)
            CHECK(world, node, would_notice(node), "4: a command before the node supervises the gateway");
        if (world->wire[world->first].from_gateway)
            can_put_message(world->rig, message);
        else if (world->master)
            can_put_message(world->master->rig, message);
        world->first = (world->first + 1) % WIRE_MAX;
    }
}

static void run_master(struct world *world)
{
    struct master *master = world->master;
    if (world->now < world->ethercat_cut_until) {
        world->in_op &= sim_device(master->rig->sim, 1)->ports[BUS_ETHERCAT].state == PORT_OPERATIONAL;
        owe_all_from(world, world->now + 1);
        return;
    }
    for (struct node *node = world->nodes; node < world->nodes + world->count; node++) {
        uint8_t *outputs = master_outputs(master, 1) + node->offset;
        put_u16(outputs, node->control);
        put_u32(outputs + node->kind->offset, (uint32_t)node->reference << 16 | node->control);
    }
    if (!world->in_op || sim_device(master->rig->sim, 1)->ports[BUS_ETHERCAT].state != PORT_OPERATIONAL) {
        master_go(master, AL_SAFEOP);
        master_go(master, AL_OP);
        world->in_op = true;
        long silent_until = world->masterless_since + 4 * world->period;
        owe_all_from(world, later(world->now, silent_until) + world->allowance);
    }
    master_exchange(master);
}

static int64_t value_of(const struct node *node, uint16_t index)
{
    return values_get_at(&node->device->values, BUS_CAN, index, 0);
}

static int64_t state_of(const struct world *world, const struct node *node)
{
    const struct values *values = &sim_device(world->master->rig->sim, 1)->values;
    return values_get_at(values, BUS_ETHERCAT, 0xF102, (uint8_t)node->device->number);
}

/* Not one of the four, but a master that does not see the stop or the trip is as badly off. */
static void check_inputs(struct world *world, struct node *node)
{
    uint16_t status = (uint16_t)value_of(node, node->kind->status);
    if (!world->in_op)
        return;
    const struct values *values = &sim_device(world->master->rig->sim, 1)->values;
    uint16_t inputs = (uint16_t)(0x6000 + 0x10 * (node->device->number - 1));
    bool is_shown = values_get_at(values, BUS_ETHERCAT, inputs, 1) == status;
    node->shown_at = is_shown || status != node->status ? world->now : node->shown_at;
    node->status = status;
    CHECK(world, node, world->now <= later(node->owed_from, node->shown_at) + world->refresh + 2 * world->period,
          "its inputs are stale");
    world->reported += is_shown;
}

static void check_node(struct world *world, struct node *node)
{
    long now = world->now, period = world->period;
    node->run_at = (node->control & ~RESET_BIT) == node->kind->run ? now : node->run_at;
    node->reset_at = node->control & RESET_BIT ? now : node->reset_at;
    bool booting = world->master && state_of(world, node) == BOOTING;
    if (booting)
        node->owed_from = later(node->owed_from, now + world->allowance);
    if (booting && world->busy_until > (nanos)(now + period / 10) * MILLISECOND) /* many boots fill the bus */
        owe_all_from(world, now + world->allowance);

    if (world->in_op && now > later(node->owed_from, node->changed_at) + period) {
        CHECK(world, node,
              value_of(node, node->kind->control) == node->control &&
                  (uint16_t)value_of(node, node->kind->reference) == node->reference,
              "1: it has not the master's outputs");
        world->delivered++;
    }
    node->alarmed &=
        now > node->reset_at + period && (node->tripped || alarms_tripped(&node->device->axes[0]->machine.alarms));
    bool is_latched = node->alarmed || strcmp(node->kind->model, "sinus-h") != 0; /* its Lost Command ends by itself */
    if (is_latched && node->tripped && !alarms_tripped(&node->device->axes[0]->machine.alarms) &&
        now > node->powered_at + 1)
        CHECK(world, node, now <= node->reset_at + period, "2: its trip is gone");
    if (node->written)
        CHECK(world, node, value_of(node, OBJ_MAXIMUM_REFERENCE) == node->written, "2: the master's value is gone");
    if (node->device->axes[0]->machine.running && !node->running)
        CHECK(world, node, now <= later(node->run_at, world->ethercat_cut_until) + period, "3: it starts unasked");
    if (node->device->axes[0]->machine.running)
        CHECK(world, node, would_notice(node), "4: it runs without supervising the gateway");
    if (!world->in_op && now > world->masterless_since + 3 * period + world->allowance &&
        node->device->axes[0]->machine.running)
        CHECK(world, node, node->device->ports[BUS_CAN].faults & PORT_MASTER_LOST, "3: it does not miss its master");
    if (!world->in_op && now > world->masterless_since + 3 * period + world->allowance + RAMP_MS) {
        CHECK(world, node, !node->device->axes[0]->machine.running, "3: it runs on without a master");
        world->checked_stops++;
    }
    world->starts += node->device->axes[0]->machine.running && !node->running;
    world->trips += alarms_tripped(&node->device->axes[0]->machine.alarms) && !node->tripped;
    node->running = node->device->axes[0]->machine.running;
    node->tripped = alarms_tripped(&node->device->axes[0]->machine.alarms);
}

static void tick(struct world *world)
{
    if (!world->master && world->now >= world->dead_until)
        start_gateway(world);
    if (world->master)
        run_master(world);
    if (world->in_op)
        world->masterless_since = world->now;
    carry(world);
    if (world->master)
        rig_advance(world->master->rig, MILLISECOND);
    rig_advance(world->rig, MILLISECOND);
    world->now++;
    for (struct node *node = world->nodes; node < world->nodes + world->count; node++) {
        if (world->now == node->cut_until)
            rig_ctl(world->rig, "link %u up", node->device->number);
        check_node(world, node);
        check_inputs(world, node);
    }
    text_clear(&world->rig->log);
}

static void command(struct world *world, struct node *node, uint16_t control)
{
    node->control = control;
    node->reference = (uint16_t)((0x100 + below(world, 0x200)) * node->kind->reference_scale);
    node->changed_at = world->now;
}

static void write_through_tunnel(struct world *world, struct node *node)
{
    uint16_t index = (uint16_t)(0x8000 + 0x10 * (node->device->number - 1));
    uint32_t value = 1400000 + below(world, 100000);
    uint8_t request[10] = {0, 0x20, 0x23, 0, 0, 2}, reply[MASTER_MAILBOX_MAX];
    put_u16(request + 3, index);
    put_u32(request + 6, value);
    coe_set(world->master, 1, index, 1, 4, OBJ_MAXIMUM_REFERENCE << 16);
    assert_true(mailbox_put(world->master, 1, MAILBOX_COE, request, sizeof request));
    node->written = 0;
    while (!mailbox_get(world->master, 1, reply) || reply[7] >> 4 == 1) { /* an emergency */
        if (state_of(world, node)) /* the wait for its reply holds up the requests that start the node */
            node->owed_from = later(node->owed_from, world->now + world->allowance);
        tick(world);
    }
    node->written = reply[8] == 0x60 ? value : 0;
}

/* `rare` makes what befalls the whole bus less frequent, so that a large one has time to recover. */
static void do_something(struct world *world, unsigned rare)
{
    struct node *node = &world->nodes[below(world, world->count)];
    unsigned number = node->device->number, what = below(world, 100);
    if (what < 60) {
        uint16_t control = below(world, 2) ? node->kind->run : below(world, 2) ? node->kind->ready : node->kind->stop;
        command(world, node, below(world, 4) ? control : control | RESET_BIT);
    } else if (what < 74) {
        rig_ctl(world->rig, "link %u down", number);
        node->cut_until = later(node->cut_until, world->now + gap(world));
        node->owed_from = later(node->owed_from, node->cut_until + world->allowance);
        if (below(world, 2))
            command(world, node, node->kind->stop);
    } else if (what < 80) {
        rig_ctl(world->rig, "alarm %u %s on", number, node->kind->alarm);
        rig_ctl(world->rig, "alarm %u %s off", number, node->kind->alarm);
        node->alarmed = true;
    } else if (what < 84) {
        rig_ctl(world->rig, "power-cycle %u", number);
        node->written = 0;
        node->powered_at = world->now;
        node->owed_from = later(node->owed_from, world->now + (long)(CAN_BOOT_TIME / MILLISECOND) + world->allowance);
    } else if (what < 91) {
        if (strcmp(node->kind->model, "fc302") == 0 && world->in_op && world->now >= world->ethercat_cut_until)
            write_through_tunnel(world, node);
    } else if (below(world, rare)) {
        return;
    } else if (what < 94) {
        world->loss = below(world, 2) ? 0 : below(world, 30);
    } else if (what < 96) {
        world->can_cut_until = later(world->can_cut_until, world->now + gap(world));
        owe_all_from(world, world->can_cut_until + world->allowance);
    } else if (what < 99) {
        world->ethercat_cut_until = later(world->ethercat_cut_until, world->now + gap(world));
    } else if (world->master) {
        kill_gateway(world);
        world->dead_until = world->now + gap(world);
    }
}

static void pass(struct world *world, long milliseconds)
{
    for (long end = world->now + milliseconds; world->now < end;)
        tick(world);
}

/* What has been checked, over all seeds. A single one may have a cable out nearly all the time. */
struct coverage {
    unsigned long duration, delivered, trips;
};

/* `period` and the TPDOs' `refresh` are what the page's rules give. `allowance` is the time on the wire of starting all
 * nodes at once. */
static void live(struct coverage *coverage, uint64_t seed, unsigned count, long period, long refresh, long allowance,
                 long duration)
{
    struct world *world = calloc(1, sizeof *world);
    assert_non_null(world);
    world->first_seed = seed;
    world->seed = seed * 0x9E3779B97F4A7C15U;
    world->count = count;
    world->period = period;
    world->refresh = refresh;
    world->allowance = allowance;
    world->rig = start_nodes(world, false);
    for (size_t i = 0, offset = 0; i < count; offset += kind_of(world, i++)->size) {
        struct node *node = &world->nodes[i];
        node->kind = kind_of(world, i);
        node->device = sim_device(world->rig->sim, (unsigned)i + 1);
        node->offset = offset;
        node->reset_at = node->run_at = -period - 1;
        command(world, node, below(world, 2) ? node->kind->run : node->kind->stop);
    }
    while (world->now < duration) {
        pass(world, below(world, 800 / count + 1));
        do_something(world, count / 3);
    }

    /* With the misfortune over, every node obeys again; then the gateway dies for good. */
    world->loss = 0;
    world->dead_until = world->can_cut_until = world->ethercat_cut_until = world->now;
    for (struct node *node = world->nodes; node < world->nodes + count; node++) {
        node->cut_until = world->now + 1;
        node->owed_from = world->now + 4 * period + allowance; /* not from the end that a cut would have had */
    }
    static const uint16_t resets[] = {0, RESET_BIT, 0};
    for (size_t step = 0; step <= COUNT_OF(resets); step++) {
        for (struct node *node = world->nodes; node < world->nodes + count; node++)
            command(world, node, step < COUNT_OF(resets) ? node->kind->ready | resets[step] : node->kind->run);
        pass(world, step ? period + RAMP_MS : 5 * period + 1000 + 6 * allowance);
    }
    for (struct node *node = world->nodes; node < world->nodes + count; node++) {
        CHECK(world, node, node->running, "it does not obey again");
        CHECK(world, node, world->now > node->owed_from, "it is still excused");
    }
    kill_gateway(world);
    world->dead_until = INT32_MAX;
    pass(world, 3 * period + allowance + 2 * RAMP_MS);

    assert_true(world->starts >= count && world->checked_stops >= count && world->reported >= count);
    coverage->duration += (unsigned long)duration;
    coverage->delivered += world->delivered;
    coverage->trips += world->trips;
    rig_free(world->rig);
    free(world);
}

/* Goes on past `trials` seeds until enough has been checked. */
static void try_seeds(unsigned trials, unsigned count, long period, long refresh, long allowance, long duration)
{
    struct coverage coverage = {0};
    for (unsigned n = 0; n < trials || coverage.delivered <= coverage.duration / 20 || !coverage.trips; n++) {
        assert_true(n < trials + 20);
        live(&coverage, trial_seed(), count, period, refresh, allowance, duration);
    }
}

TEST(the_invariants_hold_for_3_nodes)
{
    try_seeds(trial_count(TRIALS), 3, 100, 100, 30, 40000);
}

TEST(the_invariants_hold_for_60_nodes)
{
    try_seeds((trial_count(TRIALS) + 9) / 10, 60, 312, 620, 700, 12000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_invariants_hold_for_3_nodes),
        cmocka_unit_test(the_invariants_hold_for_60_nodes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
