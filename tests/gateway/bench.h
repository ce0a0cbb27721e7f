/* The gateway between the test master and a second simulation that holds the nodes. */
#ifndef VFDSIM_TESTS_GATEWAY_BENCH_H
#define VFDSIM_TESTS_GATEWAY_BENCH_H

#include <string.h>

#include "sim/gateway.h"
#include "support/can.h"
#include "support/ecat.h"

struct bench {
    struct master *master;
    struct rig *nodes;
    unsigned frames[0x800]; /* from the gateway, by identifier */
    unsigned long bits;
    bool cycling;

    /* May be NULL. It sees each frame of either side on its way, and returns whether that is lost. */
    bool (*intercept)(struct bench *bench, const struct can_message *message);
    unsigned intercepted; /* for it to count with */
};

static inline void deliver(struct bench *bench, struct rig *to, const struct can_message *message)
{
    if (!bench->intercept || !bench->intercept(bench, message))
        can_put_message(to, message);
}

static inline void carry(struct bench *bench)
{
    struct rig *rig = bench->master->rig;
    for (struct rig_frame frame; rig->frame_count || bench->nodes->frame_count;) {
        if (rig_take_frame(rig, &frame)) {
            bench->frames[frame.message.id & 0x7FF]++;
            bench->bits += 55U + 10U * frame.message.length;
            deliver(bench, bench->nodes, &frame.message);
        }
        if (rig_take_frame(bench->nodes, &frame))
            deliver(bench, rig, &frame.message);
    }
}

static inline void run(struct bench *bench, unsigned milliseconds)
{
    while (milliseconds--) {
        if (bench->cycling)
            master_exchange(bench->master);
        carry(bench);
        rig_advance(bench->master->rig, MILLISECOND);
        rig_advance(bench->nodes, MILLISECOND);
    }
}

/* "plain.eds" has one word of outputs, and no means of supervision. "drive.eds" has a control word before it, and
 * "guarded.eds" guarding and a TPDO too. "wide.eds" has a control word of 32 bits, and a target position. */
static inline struct rig *start_nodes(const char *arguments)
{
    static const char plain[] = "[1400sub1]\nDataType=7\nAccessType=rw\n[1400sub2]\nDataType=5\nAccessType=rw\n"
                                "[1600sub0]\nDataType=5\nAccessType=ro\nDefaultValue=1\n"
                                "[1600sub1]\nDataType=7\nAccessType=ro\nDefaultValue=0x20000010\n"
                                "[2000]\nDataType=6\nAccessType=rww\nPDOMapping=1\n";
    static const char drive[] = "[1400sub1]\nDataType=7\nAccessType=rw\n[1400sub2]\nDataType=5\nAccessType=rw\n"
                                "[1600sub0]\nDataType=5\nAccessType=ro\nDefaultValue=2\n"
                                "[1600sub1]\nDataType=7\nAccessType=ro\nDefaultValue=0x60400010\n"
                                "[1600sub2]\nDataType=7\nAccessType=ro\nDefaultValue=0x20000010\n"
                                "[2000]\nDataType=6\nAccessType=rww\nPDOMapping=1\n"
                                "[6040]\nDataType=6\nAccessType=rww\nPDOMapping=1\n"
                                "[6041]\nDataType=6\nAccessType=ro\nPDOMapping=1\n";
    static const char wide[] = "[1400sub1]\nDataType=7\nAccessType=rw\n[1400sub2]\nDataType=5\nAccessType=rw\n"
                               "[1600sub0]\nDataType=5\nAccessType=ro\nDefaultValue=2\n"
                               "[1600sub1]\nDataType=7\nAccessType=ro\nDefaultValue=0x60400020\n"
                               "[1600sub2]\nDataType=7\nAccessType=ro\nDefaultValue=0x607A0020\n"
                               "[6040]\nDataType=7\nAccessType=rww\nPDOMapping=1\n"
                               "[6041]\nDataType=7\nAccessType=ro\nPDOMapping=1\n"
                               "[607A]\nDataType=4\nAccessType=rww\nPDOMapping=1\n";
    struct rig *rig = rig_new(ON_CAN);
    rig_put_file(rig, "wide.eds", wide, strlen(wide));
    rig_put_file(rig, "drive.eds", drive, strlen(drive));
    rig_put_file(rig, "guarded.eds", drive, strlen(drive));
    text_printf(&rig_file(rig, "guarded.eds")->content,
                "[100C]\nDataType=6\nAccessType=rw\n[100D]\nDataType=5\nAccessType=rw\n"
                "[1800sub1]\nDataType=7\nAccessType=rw\n[1800sub2]\nDataType=5\nAccessType=rw\n"
                "[1A00sub0]\nDataType=5\nAccessType=ro\nDefaultValue=1\n"
                "[1A00sub1]\nDataType=7\nAccessType=ro\nDefaultValue=0x60410010\n"
                "[6007]\nDataType=3\nAccessType=rw\nDefaultValue=0\n");
    rig_put_file(rig, "plain.eds", plain, strlen(plain));
    rig_launch(rig, arguments);
    can_drop(rig);
    return rig;
}

static inline struct bench start(const char *described, const char *present)
{
    struct rig *rig = rig_new(ON_ETHERCAT), *descriptions = start_nodes(described);
    struct error error;
    if (!sim_add_gateway(rig->sim, descriptions->sim, (struct gateway_settings){0}, &error))
        fail_msg("%s", error.text);
    rig_free(descriptions);
    rig_launch(rig, "");
    struct bench bench = {.master = master_attach(rig), .nodes = start_nodes(present)};
    run(&bench, 100);
    return bench;
}

static inline void go(struct bench *bench)
{
    master_request(bench->master, 1, AL_SAFEOP);
    master_go(bench->master, AL_OP);
    bench->cycling = true;
    run(bench, 100);
}

static inline void finish(struct bench *bench)
{
    master_free(bench->master);
    rig_free(bench->nodes);
}

static inline uint64_t node_state(const struct bench *bench, uint8_t n)
{
    return coe_get(bench->master, 1, 0xF102, n);
}

/* The words of an FC 302: RPDO 1, then RPDO 2. */
static inline void command(const struct bench *bench, size_t n, uint16_t control, uint16_t reference)
{
    put_uint(master_outputs(bench->master, 1) + 6 * n, 6, (uint64_t)reference << 32 | (uint32_t)control << 16);
}

static inline void assert_stands(struct bench *bench, unsigned number, unsigned milliseconds)
{
    while (milliseconds--) {
        run(bench, 1);
        assert_true(rig_speed(bench->nodes, number) == 0);
    }
}

/* Returns the abort code; the reply is left in `message`. */
static inline uint32_t pass_on(struct bench *bench, uint32_t address, const uint8_t *request, size_t size,
                               uint8_t *message)
{
    coe_set(bench->master, 1, 0x8000, 1, 4, address);
    assert_true(mailbox_put(bench->master, 1, MAILBOX_COE, request, size));
    for (int waited = 0; !mailbox_get(bench->master, 1, message); waited++) {
        assert_true(waited < 600);
        run(bench, 1);
        assert_int_equal(master_status(bench->master, 1), AL_OP);
    }
    return message[8] == 0x80 ? get_u32(message + 12) : 0;
}

#endif
