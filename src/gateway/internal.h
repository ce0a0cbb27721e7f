/* The inside of the gateway, for the files of src/gateway. */
#ifndef VFDSIM_GATEWAY_INTERNAL_H
#define VFDSIM_GATEWAY_INTERNAL_H

#include "base/arena.h"
#include "base/timing.h"
#include "can/sdo_client.h"
#include "core/dictionary/profiles.h"
#include "core/nmt.h"
#include "core/pdo.h"
#include "gateway/gateway.h"

enum {
    OBJ_INPUTS = 0x6000,
    OBJ_OUTPUTS = 0x7000,
    OBJ_ACCESS = 0x8000,
    OBJ_NODE_STATES = 0xF102,
    OBJ_STATES_PDO = 0x1A81
};
enum { NODE_SPACING = 0x10, ACCESS_ADDRESS = 1, ACCESS_DATA = 2 };

#define ACCESS_SIZE_MAX 4096
#define SDO_PATIENCE    (500 * MILLISECOND) /* less than EtherCAT masters wait for the mailbox */
#define LIFE_FACTOR     3 /* supervision periods without a sign of life, after which either side gives the other up */
#define SILENT_PERIODS  (LIFE_FACTOR + 1) /* after which a node has surely missed the gateway */
#define EMERGENCIES_MAX 1024

/* CiA 402, and the vendors' profiles that use its control word. */
enum { OBJ_ABORT_CONNECTION = 0x6007, CONTROL_RESET = 0x80 };

/* A node's byte in F102h. */
enum node_state {
    NODE_OPERATIONAL = 0,
    NODE_NOT_FOUND = 2,
    NODE_REFUSED = 4,
    NODE_MISMATCH = 5,
    NODE_BOOTING = 8,
    NODE_BUS_OFF = 11,
    NODE_PREOP = 12,
    NODE_BAD_TOGGLE = 14,
    NODE_SHORT_PDO = 20,
};

/* Those from STEP_WRITE on begin with a write. */
enum step_kind {
    STEP_CHECK,     /* of the identity */
    STEP_READ_WORD, /* reads the control word */
    STEP_ENSURE,    /* writes only if the node has another value, and reads it back */
    STEP_WRITE,     /* a refusal is good if the value is there already */
    STEP_OFFER,     /* a refusal is always good */
    STEP_TRY, /* likewise, and only prepares another step: it is no value that the EtherCAT master could replace */
};
enum step_part { PART_FIRST, PART_WRITE, PART_READ_BACK };

/* One value of a node's boot. */
struct boot_step {
    enum step_kind kind;
    uint16_t index;
    uint8_t sub;
    bool is_number;
    bool is_output;  /* an RPDO maps it, so it is only a first value */
    bool is_dropped; /* it is not needed, or the EtherCAT master has written a value that does not fit here */
    size_t size, capacity;
    struct boot_step *next;
    uint8_t data[];
};

/* In the order of a boot. The marker is the first that is written, so that it also shows a restart during the boot. */
enum step_list { LIST_READS, LIST_SUPERVISION, LIST_VALUES, LIST_COUNT };

/* The way through a list of steps. */
struct boot {
    enum step_list list;
    struct boot_step *step;
    enum step_part part;
    abort_code refusal; /* of the write, while the value is read back */
    bool was_refused, second_round;
    uint8_t attempts; /* at the step */
};

struct remote;

/* A node's PDO. Its map copies between the CAN frame and the gateway's own objects. */
struct remote_pdo {
    struct remote *remote;
    struct remote_pdo *next;      /* of the node; its RPDOs come first */
    struct remote_pdo *next_sent; /* in the ring of all RPDOs */
    enum pdo_direction direction;
    uint8_t type, first_sub;
    bool is_short, changed, must_send, may_be_asked;
    nanos event_timer;         /* as described */
    nanos refresh, refresh_at; /* even if nothing changes, an RPDO is sent again, and a TPDO expected again */
    struct boot_step *inhibit_step, *timer_step; /* of a TPDO, where the gateway chooses those times */
    nanos phase;             /* spreads the repetitions of all RPDOs evenly, so that a change finds room between them */
    uint64_t in_effect_from; /* the gateway's `sync_count` from which an RPDO that had to be sent is in effect */
    uint64_t control_mask;   /* the bits of its control words */
    uint64_t control_places; /* the lowest bit of each control word */
    uint64_t stop_mask;      /* the bits that are cleared to stop a node that cannot miss the gateway */
    struct pdo_map map;
    struct can_message message; /* without its data */

    /* Several RPDOs may map one object. `data` is `outputs` with the copy of each object that changed last. */
    uint64_t outputs, data;
    uint32_t *objects; /* for each copy, a number that is the same for the same object */
};

enum supervision { BY_HEARTBEATS, BY_GUARDING, BY_OWN_HEARTBEAT, BY_POLLING };
enum sdo_user { SDO_IDLE, SDO_FOR_BOOT, SDO_FOR_STATE, SDO_FOR_POLL, SDO_FOR_MASTER };

/* What the node has been sent. The boot may have to defer the supervision's settings to REMOTE_CONFIGURING. */
enum configuration { CONFIGURATION_UNKNOWN, CONFIGURATION_DEFERRED, CONFIGURATION_COMPLETE };

/* In the order of a start. A node passes over those that it does not need. states.c has their table. */
enum remote_state {
    REMOTE_LOST,
    REMOTE_BUS_OFF,
    REMOTE_REFUSED,
    REMOTE_MISMATCH,
    REMOTE_BAD_TOGGLE,
    REMOTE_BOOTING,
    REMOTE_BOOTED,           /* waits for OP, or for the end of the silence */
    REMOTE_STARTING,         /* has been sent the NMT start */
    REMOTE_CHECKING,         /* has it still its configuration? */
    REMOTE_READING_WORD,     /* which control word does it hold? */
    REMOTE_SENDING_STOP,     /* gets a word that takes some bits of that away */
    REMOTE_CHECKING_STOP,    /* has that arrived? */
    REMOTE_CONFIGURING,      /* gets the settings that the boot has deferred */
    REMOTE_ARMING_GUARD,     /* begins to supervise the gateway, by life guarding */
    REMOTE_ARMING_HEARTBEAT, /* or as a heartbeat consumer */
    REMOTE_CONFIRMING,       /* has yet to show that it is operational */
    REMOTE_UNGUARDED,        /* gets a control word of 0, and stays in its reaction to the lost master */
    REMOTE_RUNNING,
    REMOTE_SAME, /* no state: a handler's answer if nothing changes */
};

struct remote {
    struct gateway *gateway;
    size_t position; /* from 0 */
    uint8_t id;

    /* The plan. */
    enum supervision supervision;
    nanos period;            /* of its supervision */
    nanos repeat;            /* of its RPDOs, and of what they wait for */
    const char *no_reaction; /* as in struct loss_handling */
    struct boot_step *steps[LIST_COUNT];
    const struct boot_step *marker; /* a setting that shows whether the node has restarted unheard; may be NULL */
    struct remote_pdo *pdos;
    const struct remote_pdo *control; /* an RPDO with its control word, if it has exactly one */
    unsigned control_bit;

    enum remote_state state;
    nanos due; /* the state's timer; 0 on entry */

    /* What is known of the node. */
    enum configuration configuration;
    bool marker_shows_restart;        /* the node comes up with another value than the marker's */
    bool is_operational;              /* it has shown so since it was started */
    bool was_commanded;               /* it has had RPDOs since it came up */
    uint16_t held_word, last_command; /* its control word, and the last one that was not 0 */

    uint16_t stop_word; /* for REMOTE_SENDING_STOP */
    uint8_t stop_attempts;
    struct boot boot;

    /* supervision.c */
    struct ticker poll; /* for a guard request, or a read of the marker */
    struct monitor life;
    uint8_t toggle, wrong_toggles, unanswered;
    nanos guard_lapses_at; /* when the node has surely missed the gateway, unless it is guarded again */
    nanos silent_until;    /* of guarding */

    /* sdo.c */
    enum sdo_user sdo_user;
    struct sdo_client client;
    nanos requested_at, reply_time;
};

/* When it is full, the oldest makes room. */
struct emergencies {
    uint8_t messages[EMERGENCIES_MAX][EMCY_SIZE];
    size_t first, count;
    bool had_master;
};

/* The EtherCAT master's access to a node's object. Its mailbox holds one request at a time. */
struct access {
    struct remote *remote; /* NULL while there is none */
    enum { ACCESS_WAITING, ACCESS_SENT, ACCESS_DONE } progress;
    bool writing;
    uint32_t address;
    abort_code result;
    size_t size;
    uint8_t data[ACCESS_SIZE_MAX];
};

struct gateway {
    struct arena *arena;
    struct gateway_settings settings;
    struct remote *remotes;
    size_t count;
    nanos period, sync_period; /* `sync_period` is 0 if no PDO needs SYNC */
    uint16_t sync_id;
    bool has_consumers, sync_is_slow, told_of_namesake;

    struct device *device;
    can_send_fn *send;
    void *context;
    bool active; /* EtherCAT is in OP and has brought outputs */
    bool running, bus_off;
    struct ticker heartbeat, sync;
    nanos first_heartbeat_by, heartbeat_sent_at;
    uint64_t sync_count;
    nanos silent_until;           /* of the heartbeat */
    struct remote_pdo *next_turn; /* the RPDO that is looked at first */
    nanos budget_at;              /* when the RPDOs sent so far have had their share of the bus */
    struct access access;
    struct emergencies emergencies;
    struct remote *by_id[CAN_NODES_MAX + 1], *by_emergency[COB_COUNT];
    struct remote_pdo *by_cob_id[COB_COUNT];
    char summary[160];
};

/* How long a frame is on the wire at most, stuff bits included. */
static inline nanos frame_time(const struct gateway *gateway, size_t length)
{
    return (55 + 10 * length) * SECOND / gateway->settings.bit_rate;
}

/* The bits that a mapped object takes in its frame. */
static inline uint64_t copy_mask(const struct pdo_copy *copy)
{
    return copy->bits ? UINT64_MAX >> (64 - copy->bits) << copy->bit : 0;
}

static inline uint16_t remote_object(const struct remote *remote, unsigned first)
{
    return (uint16_t)(first + NODE_SPACING * remote->position);
}

static inline bool gateway_send(const struct gateway *gateway, const struct can_message *message)
{
    return !gateway->bus_off && gateway->send(gateway->context, message);
}

static inline nanos remote_now(const struct remote *remote)
{
    return device_now(remote->gateway->device);
}

static inline bool remote_is_booted(const struct remote *remote)
{
    return remote->state >= REMOTE_BOOTED;
}

static inline bool remote_is_started(const struct remote *remote)
{
    return remote->state >= REMOTE_STARTING;
}

static inline bool remote_is_in_service(const struct remote *remote)
{
    return remote->state >= REMOTE_UNGUARDED;
}

static inline bool remote_can_notice(const struct remote *remote)
{
    return remote->supervision == BY_HEARTBEATS || remote->supervision == BY_GUARDING;
}

static inline bool remote_has_outputs(const struct remote *remote)
{
    return remote->pdos && remote->pdos->direction == PDO_RECEIVE;
}

static inline bool remote_pdo_sends_changes(const struct remote_pdo *pdo)
{
    return pdo->direction == PDO_TRANSMIT && pdo->type >= PDO_EVENT;
}

/* A node that cannot notice a lost master stays operational, and gets outputs that stop it. */
static inline bool remote_is_being_stopped(const struct remote *remote)
{
    return !remote->gateway->active && remote->was_commanded && !remote_can_notice(remote) &&
           remote_has_outputs(remote);
}

/* shares.c. The first needs the PDOs, the second each node's period too. */
nanos shares_period(const struct gateway *gateway);
void shares_plan(struct gateway *gateway, const struct device *const *nodes);

/* image.c: points each PDO's map at the gateway's objects. */
void image_bind(struct gateway *gateway);

/* states.c */
void remote_enter(struct remote *remote, enum remote_state next);
void remote_on_step(struct remote *remote);
void remote_on_sdo_idle(struct remote *remote);
void remote_on_sdo_done(struct remote *remote, enum sdo_user user);
void remote_on_error_control(struct remote *remote, uint8_t byte); /* a boot-up, heartbeat or guard reply */
void remote_on_emergency(struct remote *remote, uint16_t code);
void remote_on_leaving_op(struct remote *remote);
void remote_send_nmt(const struct remote *remote, enum nmt_command command);
bool remote_takes_rpdos(const struct remote *remote);
enum node_state remote_code(const struct remote *remote);

/* supervision.c */
void supervision_reset(struct remote *remote); /* it runs while the node is booted */
bool supervision_has_expired(struct remote *remote);
bool supervision_step(struct remote *remote); /* true if the node is to be polled */
void supervision_guard(struct remote *remote);
bool supervision_take_report(struct remote *remote, uint8_t byte); /* false if the toggle bit is stuck */
void supervision_take_sdo_reply(struct remote *remote);
/* Reads the marker, or else any object; the second judges the reply. */
void supervision_read_marker(struct remote *remote, enum sdo_user user);
bool supervision_marker_is_gone(const struct remote *remote);

/* sdo.c */
/* A download, or without `data` an upload. */
void sdo_request(struct remote *remote, enum sdo_user user, uint16_t index, uint8_t sub, const uint8_t *data,
                 size_t size);
void sdo_cancel(struct remote *remote);
void sdo_take_reply(struct remote *remote, const struct can_message *reply);
nanos sdo_step(struct remote *remote, bool poll_is_due);
extern const struct values_hook access_hook;

/* boot.c: the handlers of REMOTE_BOOTING and REMOTE_CONFIGURING */
enum remote_state boot_begin(struct remote *remote);
enum remote_state boot_begin_supervision(struct remote *remote);
void boot_send_step(struct remote *remote);
enum remote_state boot_end_step(struct remote *remote);
bool boot_step_holds(const struct boot_step *step, const struct sdo_client *client);
/* The EtherCAT master has written a value. It takes the place of a configured one. */
void boot_adopt(struct remote *remote, uint16_t index, uint8_t sub, const uint8_t *data, size_t size);

/* outputs.c */
void outputs_take(struct gateway *gateway);
/* Sends the RPDOs that have changed or are due, and returns when to be called again. */
nanos outputs_send(struct gateway *gateway);
void outputs_send_all(struct remote *remote);
/* Whether all those have left, and have had the SYNC that they need. */
bool outputs_are_in_effect(const struct remote *remote);
/* The EtherCAT master's; 0 for a node without `control`. */
uint16_t outputs_control_word(const struct remote *remote);
/* Takes the node's control word from the SDO that has just ended. */
void outputs_note_read_word(struct remote *remote);

/* inputs.c */
void inputs_take(struct remote_pdo *pdo, const struct can_message *message);
/* Inputs that have stopped coming must not look as if they came. */
void inputs_clear(struct remote *remote);
/* Requests the TPDOs that are only sent on request, and those that are overdue. */
void inputs_request(struct remote *remote);

/* warnings.c */
void warn_of_plan(const struct gateway *gateway);
void warn_of_watchdog(const struct gateway *gateway);
void warn_of_namesake(struct gateway *gateway);
void warn_of_write(const struct remote *remote, uint16_t index, uint8_t sub);

/* emergencies.c */
void emergencies_take(struct gateway *gateway, struct remote *remote, const struct can_message *message);
void emergencies_pass_on(struct gateway *gateway);

/* gateway.c */
struct gateway *gateway_of(const struct device *device);
void gateway_send_heartbeat(struct gateway *gateway);

#endif
