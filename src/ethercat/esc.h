/* The inside of a line and of its subdevices, for the files of src/ethercat.
 *
 * A subdevice has two halves, as in hardware. The controller (controller/) works while a frame passes, and only leaves
 * notes and wakes the device. The firmware (firmware/) reads the notes at the step. For a device that has none, the
 * step does what the controller's pins would: it shows the requested state, and moves the process data. */
#ifndef VFDSIM_ETHERCAT_ESC_H
#define VFDSIM_ETHERCAT_ESC_H

#include <string.h>

#include "base/timing.h"
#include "core/ethercat/al_code.h"
#include "core/ethercat/dc_modes.h"
#include "core/ethercat/subdevice.h"
#include "core/sdo/sdo.h"
#include "ethercat/line.h"
#include "ethercat/wire.h"

/* A sync manager's registers, decoded. */
struct sync_manager {
    uint32_t start, end; /* equal while it is disabled */
    bool mailbox, master_writes, feeds_watchdog, locked;
    bool open; /* the master has begun at a mailbox's first byte */
};

/* A sync manager for process data, as the firmware sees it. */
struct channel {
    struct pdo_map map;
    uint8_t *image;      /* in the controller's memory; NULL while there is nothing to move */
    uint8_t *latch;      /* outputs: a copy, so that a later frame cannot replace them before their pulse is served */
    uint16_t usual_size; /* with the default mapping */
    uint8_t sm;
    enum pdo_direction direction;
};

struct distributed_clock {
    struct ticker sync0; /* in simulation time */
    int64_t drift;       /* ppm: the quirk's, less `trim` */
    bool start_missed;   /* hardware would not pulse: the start time had passed, or is too far off */
    bool jumped;         /* that is because the offset was changed under it */
    uint32_t accesses;   /* reads and writes of the system time */
    uint64_t skew;       /* local time less simulation time */
    int64_t trim;        /* ppm that the control loop has learnt */
    int64_t drift_rest;  /* millionths of a nanosecond that `skew` has yet to get */
    nanos drifted_at;
    uint64_t offset; /* 0920h, before the write that is being served */
    /* The control loop measures the rate by what the clock has gained on the reference since `measured_from`. */
    nanos measured_from;  /* NEVER before the first sample */
    int64_t gained, left; /* ns; `left` is the difference that the last correction did not remove */
};

/* As in most devices: a miss counts three, a good cycle takes one off, and the usual limit allows one miss. */
enum { SYNC_MISS_WEIGHT = 3, SYNC_USUAL_LIMIT = 4 };

/* How the firmware keeps step with SYNC0. */
struct synchronisation {
    nanos latches_until;    /* before this pulse, for which a step is due anyway, outputs need not wake the device */
    unsigned latched;       /* the sync managers whose outputs wait for the next pulse */
    bool pulsed;            /* this step serves a pulse */
    bool holds_inputs;      /* they have been sampled at a pulse, and so they are from now on */
    bool in_step;           /* a pulse has found outputs in this spell of OP */
    bool ran;               /* SYNC0 has run in this spell of OP */
    bool lacks_sync0;       /* hardware would get no pulses, although it needs them */
    unsigned limit;         /* of `errors`; 0 unless synchronisation is strict */
    uint32_t arrivals;      /* of outputs in OP, for the first channel */
    nanos cycle, cycle_min; /* between outputs */
    nanos arrived_at;       /* the last outputs, under SYNC0 */
    nanos pause;            /* before the first of those that wait for the next pulse */
    nanos stopped_at;       /* when SYNC0 was switched off in OP, or NEVER */
    uint64_t gap;           /* pulses since the last that found outputs */
    uint64_t spare;         /* pulses until the next that needs outputs */
    unsigned errors;        /* rises for each pulse without outputs, and falls for each with them */
    uint16_t missed, too_fast;
    bool asked_for;     /* the master has selected a DC mode in 1C32h.1 or 1C33h.1 */
    bool began_free;    /* SYNC0 was off on the way to SAFE-OP */
    bool limit_written; /* 10F1h.2, since power-up */
    bool limit_preset;  /* as a start-up value */
};

#define EOE_FRAME_MAX  1536
#define EOE_QUEUE_SIZE 6144 /* bytes of frames that wait for the master */

struct eoe {
    uint8_t incoming[EOE_FRAME_MAX];
    size_t incoming_size;
    unsigned incoming_frame, next_fragment;
    uint8_t queue[EOE_QUEUE_SIZE]; /* each frame after its length */
    size_t queued, sent;           /* bytes in the queue, and of its first frame that have gone */
    unsigned outgoing_frame, outgoing_fragment;
};

/* The SDO Info list that is being sent in fragments. */
struct listing {
    uint16_t type;
    size_t next_object, remaining;
};

#define FOE_FILES_MAX 8
#define FOE_NAME_MAX  64

struct foe_file {
    char name[FOE_NAME_MAX + 1]; /* "" for a free place */
    uint8_t *data;
    size_t size, capacity;
};

struct foe {
    struct foe_file files[FOE_FILES_MAX];
    struct foe_file incoming;
    const struct foe_file *outgoing;
    size_t sent;
    uint32_t packet; /* the last of the transfer so far */
    bool sent_last;
};

struct mailbox {
    size_t size;       /* of the one that the master reads; 0 while the mailboxes are closed */
    size_t capacity;   /* the most that can be */
    uint8_t *reply;    /* that waits for room */
    uint8_t *previous; /* what was in the mailbox before, for a repeat */
    unsigned copies;   /* of the reply, still to post */
    nanos reply_at;
    uint8_t last_request, counter;
    bool warn_first; /* an emergency is to go before the reply */
    bool displaced;  /* a repeat has pushed an unread message into `previous` */
    bool posted;     /* there is something to repeat */
    bool started;    /* since power-up */
    unsigned reads;
    struct listing listing;
    struct sdo sdo;
};

/* One of a controller's ports, and what it is wired to. */
struct esc_port {
    struct esc *peer;
    uint8_t peer_port;
    uint8_t master; /* enum ecat_side */
    uint8_t side;   /* enum ecat_side: whose frames arrive here */
    bool link, open;
    bool held;        /* closed by LOOP_AUTO_CLOSE */
    uint32_t arrival; /* ns after the frame has reached the first device */
};

enum register_access {
    REGISTER_ABSENT,
    REGISTER_READ_ONLY,
    REGISTER_COMMAND, /* a write counts and has an effect, but is not stored */
    REGISTER_WRITABLE,
};

/* Which registers a controller has. Devices with the same one share it. */
struct register_map {
    struct register_map *next;
    uint8_t fmmus, sms, clock;
    uint8_t access[SUBDEVICE_RAM_START]; /* enum register_access */
};

/* Inputs that each step copies to where a cyclic datagram finds them. */
struct mirror {
    const uint8_t *from;
    uint8_t *to;
    size_t size;
};

#define MIRRORS_MAX 4

/* What every step reads comes first, so that it takes few cache lines. */
struct esc {
    struct device *device;
    struct port *port;
    struct ecat_line *line;
    uint8_t *memory;
    struct channel *channels; /* the outputs first */
    unsigned output_channels, channel_count;
    unsigned fresh;                    /* the sync managers whose outputs the firmware has yet to see */
    unsigned refused;                  /* those that were written while they were locked */
    unsigned written;                  /* those whose last byte has been written since PRE-OP */
    unsigned output_sms, watchdog_sms; /* sets: of the channels with outputs, and of all that feed the watchdog */
    bool sms_written, resetting;
    bool mailbox_idle; /* it had nothing to do at the last look, and nothing has been written to it since */
    nanos request_at;  /* when the firmware acts on AL control */
    nanos boot_at;
    struct monitor watchdog;
    struct synchronisation sync;
    unsigned mirror_count;
    struct distributed_clock clock;
    struct mirror mirrors[MIRRORS_MAX];

    struct eoe *eoe; /* or NULL */
    struct mailbox mailbox;

    enum ecat_side side;   /* whose frames it processes */
    unsigned position;     /* among the devices that do, from 0 */
    uint32_t delay;        /* as a port's `arrival`, for the processing unit */
    const uint8_t *access; /* of its register map */
    size_t memory_size;
    struct sync_manager sms[SUBDEVICE_SMS_MAX];
    struct esc_port ports[ECAT_PORTS];
    bool cut;                /* the cable into port 0 */
    bool lossy;              /* a quirk damages frames on one of its cables */
    uint16_t events;         /* as the line has counted them */
    uint64_t unlocked_in[2]; /* the frame in which 0020h, and 0030h, was written */
    uint64_t requested_in;   /* and AL control */
    uint8_t *eeprom;
    bool eeprom_written;

    struct subdevice description;
    bool remap_needs_zero, numbered_names, zeroes_outputs, segments_sdo, marks_backup;
    bool request_refused; /* the error is about a request; else the device has left a state by itself */
    bool commissioned;    /* it has had power before */
    struct foe *foe;      /* or NULL */
};

/* An active FMMU, for one direction. */
struct mapping {
    uint64_t start, end; /* logical bytes */
    uint8_t *memory;     /* if a copy of whole bytes does all that is needed, else NULL */
    struct esc *esc;
    uint16_t sms; /* those that it covers */
    uint8_t fmmu;
    bool writes;
};

/* The mappings that a logical datagram concerns. */
struct span {
    uint32_t address;
    uint16_t size;
    uint8_t side;
    bool used;
    uint32_t first, count;     /* among the `hits` */
    unsigned readers, writers; /* devices; only with a mirror */
    uint8_t *mirror;           /* the inputs as they lie in the datagram, and then a mask of them; or NULL */
    bool wants_reads;          /* one of its devices does */
};

#define SPANS_MAX        1024
#define MIRROR_POOL_SIZE (256 * 1024)

struct logical {
    const struct span *undelivered; /* whose `outputs` the devices have yet to get, or NULL */
    uint32_t datagrams;             /* so far */
    uint8_t outputs[ECAT_FRAME_MAX];
    size_t capacity;
    struct mapping *mappings; /* in the order in which frames meet them */
    size_t count;
    struct mapping *hits; /* copies, span by span; twice the capacity */
    size_t hit_count;
    struct span spans[SPANS_MAX]; /* a hash table, since masters send the same datagrams in every cycle */
    size_t span_count;
    size_t pool_used;
    uint8_t pool[MIRROR_POOL_SIZE];
};

/* A frame comes over a cable, to a port or to the master. */
struct hop {
    struct esc *esc;   /* NULL for the master */
    struct esc *owner; /* whose `quirk` damages the frame; NULL if the frame has been on this cable before */
    enum quirk quirk;
    uint8_t port;
    uint16_t processed; /* by so many devices until now */
};

#define EVENT_BITS 16

/* The way of the frames from one of the master's ports. */
struct route {
    unsigned count; /* of `escs` */
    enum ecat_side exit;
    bool lossy, circulates;
    struct esc_port *blocked;           /* the closed port at which they end, or NULL */
    uint16_t events;                    /* for the datagrams */
    uint16_t raised[EVENT_BITS];        /* by how many devices */
    struct esc *escs[ECAT_DEVICES_MAX]; /* that process them, in order */
    struct hop hops[2 * ECAT_DEVICES_MAX + 1];
    unsigned hop_count;
};

/* A frame on its way. */
struct passage {
    enum ecat_side side;
    struct esc *const *escs;
    unsigned reach; /* how many of them get it undamaged */
};

/* What a line works out from its cables and its controllers' registers, when a frame next needs it. */
enum line_cache {
    CACHE_ROUTES = 1 << 0,   /* `routes`, and each DL status */
    CACHE_STATIONS = 1 << 1, /* `stations` */
    CACHE_MAPPINGS = 1 << 2, /* `logical` */
};

struct ecat_line {
    eoe_send_fn *send;
    void *context;
    struct esc *escs[ECAT_DEVICES_MAX];
    unsigned count;
    struct esc *branch, *ring_end; /* that the next device hangs on; that has the return cable */
    unsigned branch_port, ring_port;
    bool return_cut;
    struct register_map *register_maps;
    size_t file_bytes; /* that FoE holds in all devices */

    const struct environment *environment;
    uint64_t frames;  /* so far, with the one that is passing */
    bool passing;     /* the routes must stay as they are */
    bool loses_frame; /* the one that is passing */
    unsigned stale;   /* enum line_cache */
    struct logical logical;
    struct route routes[2];
    uint16_t stations[UINT16_MAX + 1]; /* for each address, the place in `escs` of its device, plus 1 */
};

static inline struct esc *esc_of(const struct device *device)
{
    return device->ports[BUS_ETHERCAT].transport;
}

static inline uint8_t *esc_sm_registers(const struct esc *esc, unsigned n)
{
    return esc->memory + REG_SM_AT(n);
}

static inline bool overlaps(size_t offset, size_t size, size_t first, size_t length)
{
    return offset < first + length && first < offset + size;
}

/* The controller's counters stop at their end. */
static inline void esc_count(struct esc *esc, size_t offset)
{
    esc->memory[offset] = (uint8_t)(esc->memory[offset] + (esc->memory[offset] < UINT8_MAX));
}

/* line.c. Every change to what the caches come from is announced by one of these two. */
void line_cables_changed(struct ecat_line *line);
void line_registers_changed(struct ecat_line *line, size_t offset, size_t size);

/* subdevice.c. NULL without memory. */
struct esc *esc_new(struct ecat_line *line, struct device *device);
void esc_free(struct esc *esc);

/* cables.c. line_survey() finds the frames' routes, and shows the links in each DL status. */
bool line_wire(struct ecat_line *line, struct esc *esc, struct error *error);
void line_survey(struct ecat_line *line);
void line_check_cable(const struct esc *esc);
/* Draws whether a cable damages this frame, and counts the errors if so. Sets how many devices it reaches before. */
bool line_damages(const struct route *route, unsigned *reach);

/* controller/registers.c. The functions for an access take its part in the registers, and return whether it counts. */
const uint8_t *esc_register_map(struct ecat_line *line, const struct subdevice_chip *chip);
void esc_reset(struct esc *esc);
bool registers_read(struct esc *esc, size_t offset, uint8_t *data, size_t size);
bool registers_write(struct esc *esc, size_t offset, const uint8_t *data, size_t size);
bool esc_is_protected(const struct esc *esc);
/* How much of a write the protections let through. */
size_t esc_writable_size(struct esc *esc, size_t offset, size_t size);
void esc_set_events(struct esc *esc, unsigned events, bool present);

static inline void esc_feed_watchdog(struct esc *esc)
{
    if (esc->watchdog.due == NEVER)
        esc->memory[REG_WATCHDOG_STATUS] = 1;
    monitor_feed(&esc->watchdog, device_now(esc->device));
}

/* controller/memory.c. An access returns whether it counts in the working counter. */
bool esc_read(struct esc *esc, uint16_t offset, uint8_t *data, size_t size);
bool esc_write(struct esc *esc, uint16_t offset, const uint8_t *data, size_t size);
void esc_decode_sms(struct esc *esc);
void esc_lock_sm(struct esc *esc, unsigned n, bool locked);
/* The firmware has filled a mailbox, or emptied one. */
void esc_turn_mailbox(struct esc *esc, unsigned n, bool full);

/* controller/logical.c. logical_access() returns what to add to the working counter. */
bool logical_reserve(struct logical *logical, size_t fmmus);
unsigned logical_access(struct ecat_line *line, const struct passage *passage, enum ecat_command command,
                        uint32_t address, uint8_t *data, size_t size);

/* controller/mirror.c. mirror_build() leaves a span without a mirror if plain copies do not serve it. */
void mirror_build(struct logical *logical, struct span *span);
void mirror_forget(struct ecat_line *line);
void mirror_answer(struct logical *logical, const struct span *span, enum ecat_command command, uint8_t *data);

/* Process data is a few bytes, for which a call to memcpy() costs more than the copy. */
static inline void copy_short(uint8_t *to, const uint8_t *from, size_t size)
{
    if (size >= 4 && size <= 8) {
        memcpy(to, from, 4);
        memcpy(to + size - 4, from + size - 4, 4);
    } else if (size == 1) {
        *to = *from;
    } else {
        memcpy(to, from, size);
    }
}

static inline void mirror_update(const struct esc *esc)
{
    for (const struct mirror *mirror = esc->mirrors, *end = mirror + esc->mirror_count; mirror < end; mirror++)
        copy_short(mirror->to, mirror->from, mirror->size);
}

/* controller/eeprom.c */
void eeprom_power_on(struct esc *esc);
void eeprom_command(struct esc *esc, uint16_t old_status);

/* controller/clock.c. clock_drift() brings a clock that has drifted, or is to drift, up to the present. */
void clock_reset(struct esc *esc);
void clock_drift(struct esc *esc);
/* System time less simulation time. */
uint64_t clock_lead(const struct esc *esc);
void clock_before_read(struct esc *esc);
void clock_compare(struct esc *esc, uint32_t reference);
void clock_written(struct esc *esc, size_t offset, const uint8_t *data, size_t size);

/* firmware/step.c */
extern const struct transport_ops esc_ops;

/* firmware/state_machine.c */
void al_enter(struct esc *esc, enum port_state state, uint16_t code);
/* Goes down to `state` of its own accord, and says so. */
void al_fall(struct esc *esc, enum port_state state, uint16_t code);
void al_obey(struct esc *esc);
/* Falls back if the sync managers or the mapping no longer suit the state. */
void al_recheck(struct esc *esc);

/* firmware/channels.c: where the process data is. The checks return an AL status code. */
bool channels_new(struct esc *esc);
void channels_free(struct esc *esc);
uint16_t channels_open(struct esc *esc);
uint16_t channels_check_choice(const struct esc *esc);
/* For a device without firmware, whose data is where the SII says, whatever the master does. */
void channels_wire(struct esc *esc);
bool channels_have_outputs(const struct esc *esc);

/* firmware/process.c: moves it. */
void process_outputs(struct esc *esc, unsigned sms);
void process_take_latched(struct esc *esc);
void process_zero_outputs(struct esc *esc);
/* False if they have to wait for the next pulse. */
bool process_inputs(struct esc *esc);

/* The master has written the last byte of these sync managers. */
static inline void esc_outputs_written(struct esc *esc, unsigned sms)
{
    esc->written |= sms;
    if (device_now(esc->device) < esc->sync.latches_until) {
        process_outputs(esc, sms);
    } else {
        esc->fresh |= sms;
        device_wake(esc->device);
    }
}

/* The master has read the last byte of a sync manager with inputs. */
static inline void esc_inputs_read(struct esc *esc)
{
    if (esc->port->wants_reads) {
        esc->port->events |= PORT_INPUTS_READ;
        device_wake(esc->device);
    }
}

/* firmware/sync.c. sync_check() returns the AL status code with which a step up is refused. */
void sync_configure(struct esc *esc); /* after a change of the values or quirks */
void sync_step(struct esc *esc);
uint16_t sync_check(struct esc *esc, enum port_state state);
/* The signals of 0981h, such as SYNC_1, that every mode in the device's file has and the master has left off. */
unsigned sync_signals_lacking(const struct esc *esc);
void sync_state_changes(struct esc *esc, enum port_state state);
#define SYNC_HOOK_COUNT 2
extern const struct values_hook sync_hooks[SYNC_HOOK_COUNT];

/* firmware/mailbox.c. A service writes its reply at mailbox_body(), and hands it over with mailbox_reply(). */
/* Whether the sync managers are set up as mailboxes for that state. */
bool mailbox_suits(const struct esc *esc, enum port_state state);
void mailbox_start(struct esc *esc, enum port_state state);
void mailbox_reset(struct esc *esc);
nanos mailbox_exchange(struct esc *esc);
void mailbox_reply(struct esc *esc, enum mailbox_type type, size_t size);
void mailbox_refuse(struct esc *esc, enum mailbox_error error);

/* Takes a request and posts a message, if there are any. Returns when it next has to. */
static inline nanos mailbox_step(struct esc *esc)
{
    return esc->mailbox_idle && !esc->port->emergencies.count ? NEVER : mailbox_exchange(esc);
}

static inline uint8_t *mailbox_body(const struct esc *esc)
{
    return esc->mailbox.reply + MAILBOX_HEADER_SIZE;
}

static inline size_t mailbox_room(const struct esc *esc)
{
    return esc->mailbox.size - MAILBOX_HEADER_SIZE;
}

/* firmware/coe.c and coe_info.c. coe_serve() is false while the answer is pending. */
bool coe_serve(struct esc *esc, const uint8_t *request, size_t size);
void coe_info_serve(struct esc *esc, const uint8_t *request, size_t size);
/* Replies with the next fragment of the object list, of which `size` bytes are already written. */
void coe_info_fragment(struct esc *esc, size_t size);

/* firmware/eoe.c. eoe_next_fragment() writes one to `body` and returns its size. */
void eoe_power_on(struct esc *esc);
void eoe_serve(struct esc *esc, const uint8_t *request, size_t size);
size_t eoe_next_fragment(struct esc *esc, uint8_t *body);

/* firmware/foe.c. foe_end() gives up a transfer, and foe_forget() frees the files as well. */
void foe_serve(struct esc *esc, const uint8_t *request, size_t size);
void foe_end(struct esc *esc);
void foe_forget(struct esc *esc);

/* firmware/objects.c */
bool modules_match(const struct values *values);
void objects_show_ip(struct esc *esc);

#endif
