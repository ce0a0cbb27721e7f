/* The inside of a CANopen node and of the bus, for the files of src/can. */
#ifndef VFDSIM_CAN_NODE_H
#define VFDSIM_CAN_NODE_H

#include "base/timing.h"
#include "can/bus.h"
#include "can/wire.h"
#include "core/nmt.h"
#include "core/pdo.h"
#include "core/sdo/sdo.h"

struct node;

/* One identifier that a node listens to. A frame handler never changes who listens: steps do. */
struct listener {
    struct listener *next;
    struct listener **list; /* that it is on, or NULL */
    struct node *node;
    void (*take)(struct listener *listener, const struct can_message *message);
};

#define LOCAL_FRAMES_MAX 1024

struct can_bus {
    const struct can_message *delivering; /* or NULL */
    can_send_fn *send;
    void *context;
    struct can_medium *medium; /* NULL where frames take no time */
    struct node *nodes[CAN_NODES_MAX];
    size_t node_count;
    struct {
        int32_t bits_left; /* of one second at `rate` */
        uint32_t rate;
        nanos since;
    } load;
    uint64_t dispatched, lss_answered; /* frames so far, and the last to which LSS nodes have answered as one */
    bool healing;                      /* some node has receive errors to count down */
    bool foreign[COB_NODE_MASK + 1];   /* the node IDs that others on the bus have shown */
    struct listener *data_routes[COB_COUNT], *remote_routes[COB_COUNT];
    /* Frames from one node that others listen to. */
    size_t first_local, local_count;
    struct local_frame {
        const struct node *sender;
        struct can_message message;
    } local[LOCAL_FRAMES_MAX];
};

struct can_pdo {
    struct listener listener; /* first, so that a listener is its PDO */
    struct listener own;      /* a TPDO's, for another sender on its identifier */
    struct can_pdo *next;     /* among the active PDOs of its kind */
    struct pdo_map map;
    uint16_t index; /* of the communication parameter */
    uint8_t type, sync_start, syncs_left;
    bool active, changed; /* `changed`: its objects were written, so it begins anew */
    bool waiting;         /* an RPDO holds data for the next SYNC; a TPDO is to be sent even if nothing changes */
    bool wrong_length;
    struct can_message message; /* the last one */
    uint8_t sent[CAN_DATA_MAX]; /* the data of the last that a TPDO has sent */
    nanos inhibit, quiet_until;
    struct monitor timer;
};

struct consumer {
    struct listener listener; /* first */
    struct monitor monitor;
    uint32_t setting;
};

enum block_phase { BLOCK_NONE, BLOCK_RECEIVING, BLOCK_RECEIVED, BLOCK_OFFERED, BLOCK_SENDING, BLOCK_SENT };

#define SLOW_REPLIES_MAX 4

struct sdo_server {
    struct listener listener;
    struct sdo sdo;
    struct monitor timeout;
    struct {
        enum block_phase phase;
        bool crc;
        uint8_t size, sequence;
        size_t start;                  /* of the block under way, in the value */
        uint8_t last[SDO_SEGMENT_MAX]; /* the last segment, whose length comes with the end */
    } block;
    size_t slow_count;
    struct {
        nanos at;
        struct can_message message;
    } slow[SLOW_REPLIES_MAX];
};

struct lss {
    struct listener listener;
    bool configuring, told_of_scan;
    uint8_t selected, identified; /* the frames of those sequences that have matched */
    uint8_t scanned_part;
    uint16_t pending_kilobits; /* 0 until one is configured */
    nanos switched_at;         /* the end of PORT_SWITCHING_RATE */
};

/* The dictionary's properties; see docs/reference/canopen.md. */
struct node_traits {
    nanos boot_delay, sdo_timeout;
    int64_t error_behaviour;
    bool block, remote_types, live_changes, exact_length, sync_producer, bus_off_latched, lss;
};

enum { OWN_SYNC, OWN_EMCY, OWN_SDO, OWN_ERROR_CONTROL, OWN_COUNT };

struct node {
    struct device *device;
    struct port *port;
    struct can_bus *bus;
    struct node_traits traits;
    uint8_t id;
    bool misses_frame; /* that is being handed round, since it has another bit rate */
    bool stale;        /* the communication objects have changed */

    struct listener nmt, guard, sync;
    struct listener own[OWN_COUNT]; /* for another sender on its identifiers */
    uint8_t command;                /* enum nmt_command */
    nanos command_at, boot_at;
    bool has_booted, deaf;
    uint8_t toggle;
    bool was_guarded; /* since the last reset */
    struct monitor life;
    struct ticker heartbeat;
    struct consumer *consumers;
    size_t consumer_count;

    struct monitor sync_monitor;
    struct ticker sync_producer;
    uint8_t sync_counter;
    bool had_sync;                            /* which `synced_at` cannot tell at the time 0 */
    bool counts_syncs;                        /* 1019h is above 0 */
    bool period_written, period_commissioned; /* 1006h: since the last reset; as a start-up value */

    struct lss lss;
    struct sdo_server server;
    struct can_pdo *pdos;
    size_t pdo_count;
    struct can_pdo *receiving, *sync_sending, *event_sending;

    uint32_t announced; /* the faults that emergencies have told */
    uint16_t length_code;
    nanos emcy_quiet_until, recover_at;
};

#define PORT_OFF_THE_BUS (PORT_LINK_DOWN | PORT_BUS_OFF | PORT_SWITCHING_RATE | PORT_NO_POWER)

static inline int64_t node_get(const struct node *node, uint16_t index, uint8_t sub)
{
    return values_get_at(&node->device->values, BUS_CAN, index, sub);
}

/* The master has shown itself to a monitor that supervises it. */
static inline void node_feed(struct node *node, struct monitor *monitor, const char *name)
{
    device_note_gap(node->device, monitor, name);
    if (monitor_feed(monitor, device_now(node->device)))
        device_wake(node->device);
}

static inline void node_drop(const struct node *node, const struct can_message *message, enum drop_reason reason,
                             bool is_pdo)
{
    EMIT(node->device, EVENT_DROPPED, .drop = {BUS_CAN, reason, is_pdo, message->id & CAN_STANDARD_MASK});
}

/* bus.c. `id` may have CAN_FLAG_REMOTE; one with COB_INVALID ends the listening. */
void node_listen(struct listener *listener, uint32_t id);
uint32_t listener_id(const struct listener *listener); /* of one for data frames; COB_INVALID if it is not listening */
void node_send(struct node *node, const struct can_message *message);
/* For the medium: a frame of that node has got through. */
void node_pass_frame(struct node *node, const struct can_message *message);
/* Whether nothing has said which of its bit rates is meant, as in an EDS file. */
bool node_rate_is_open(const struct node *node);
/* For a listener on an identifier that the node sends on. */
void node_hear_own_id(struct listener *listener, const struct can_message *message);

/* unheard.c: tells the node for which a frame seems meant why nobody listens to it. */
void can_bus_note_unheard(struct can_bus *bus, const struct can_message *message);

/* node.c */
struct node *node_new(struct can_bus *bus, struct device *device);
void node_free(struct node *node);
/* Ends the wait after a reset early. False if the node still cannot answer. */
bool node_hurry(struct node *node);
/* Sets or clears a fault after which the node changes state as its error behaviour says. */
void node_lose_master(struct node *node, uint32_t fault, bool present);

/* error_control.c: guarding and heartbeats. */
bool error_control_init(struct node *node);
void error_control_reset(struct node *node);
void error_control_configure(struct node *node);
void error_control_step(struct node *node);
nanos error_control_deadline(const struct node *node);

/* lss.c. While PORT_SWITCHING_RATE is set, lss_switch_rate() ends it in time, and returns when to be called again. */
void lss_power_on(struct node *node);
void lss_reset(struct node *node);
nanos lss_switch_rate(struct node *node);

/* bus_errors.c */
void node_take_error_frame(struct node *node, const struct can_message *message);
void node_set_counters(struct node *node, unsigned transmit_errors, unsigned receive_errors);
void node_count_good_frame(struct node *node, bool transmitted);

/* sdo_server.c and sdo_block.c */
bool sdo_server_init(struct node *node);
void sdo_server_reset(struct node *node);
nanos sdo_server_step(struct node *node);
/* Sends `command`, the transfer's index and sub-index, and `value`. */
void sdo_server_confirm(struct node *node, uint8_t command, uint32_t value);
void sdo_server_reply(struct node *node, const uint8_t data[CAN_DATA_MAX]);
/* Answers an upload that has begun, without blocks. */
void sdo_server_answer_upload(struct node *node);
abort_code sdo_block_download(struct node *node, const uint8_t *request);
abort_code sdo_block_take_segment(struct node *node, const uint8_t *request);
abort_code sdo_block_upload(struct node *node, const uint8_t *request);

/* hooks.c: whether the PDO of that mapping object is valid, and a master may change that. */
bool pdo_could_be_disabled(const struct device *device, uint16_t mapping_index);

/* pdos.c */
bool pdos_init(struct node *node);
void pdos_free(struct node *node);
/* Marks the PDO that a communication or mapping object belongs to, or all of them for index 0, to begin anew. */
void pdos_touch(struct node *node, uint16_t index);
void pdos_configure(struct node *node);
void pdos_sync(struct node *node, const struct can_message *sync);
void pdos_check_deadlines(struct node *node);
nanos pdos_send_events(struct node *node);
/* Notes what has changed since the last step: this one may change it back. */
void pdos_note_changes(struct node *node);

#endif
