/* Events: protocol and model code says what has happened to a device, and observers listen. The findings (src/review)
 * and `ctl watch` are observers. They get the device as const, so they cannot change what it does.
 *
 *     EMIT(device, EVENT_SDO_ABORTED, .sdo = {sdo, code});
 *
 * An event to which nobody listens costs one comparison, and its arguments are not evaluated. */
#ifndef VFDSIM_CORE_EVENT_H
#define VFDSIM_CORE_EVENT_H

#include <stdarg.h>

#include "base/timing.h"
#include "core/pdo.h"
#include "core/port.h"

/* Each comment begins with the member of struct event that holds the details, if there are any. */
enum event_type {
    EVENT_TIMER,           /* the time of observe_at() has come; for that observer alone */
    EVENT_STATE,           /* state: a port is about to change its state */
    EVENT_DROPPED,         /* drop: a frame has reached the device, and has no effect */
    EVENT_PDO,             /* pdo: process data is about to be taken in, or has been sent */
    EVENT_SDO_READ,        /* sdo */
    EVENT_SDO_WRITTEN,     /* sdo */
    EVENT_SDO_ABORTED,     /* sdo */
    EVENT_WRITE,           /* write: a new value has passed its checks, and is about to replace the old one */
    EVENT_SETTINGS,        /* a step has taken in new settings */
    EVENT_STORE,           /* parameters are stored on request */
    EVENT_FED_LATE,        /* fed: the master shows itself in the second half of a monitor's period */
    EVENT_MOTOR_STARTED,   /* on any axis */
    EVENT_INTO_LIMIT,      /* limit: a motor drives into a switch that only reports, and that a user has set up */
    EVENT_RPDO_LENGTH,     /* rpdo: it differs from that of the mapping */
    EVENT_RPDO_HELD,       /* rpdo: it waits for a SYNC, and the last one is long ago */
    EVENT_SYNC_LENGTH,     /* sync: it does not fit 1019h */
    EVENT_SDO_SHORT,       /* sdo: a request of fewer than 8 bytes has been served */
    EVENT_VALUE_REFUSED,   /* refused: an object has not taken the value that process data brought */
    EVENT_OWN_COB_ID,      /* cob_id: another sender has used one on which this node sends */
    EVENT_BUS_LOAD,        /* load: a second's worth of bits has passed; for the first node alone */
    EVENT_BIT_RATES,       /* rates: a frame of the master's controller has passed the node */
    EVENT_MASTERS_FRAME,   /* frame: in the master's controller; for the first node alone */
    EVENT_OP_REQUESTED,    /* of an EtherCAT device with firmware, in SAFE-OP */
    EVENT_SYNC_MANAGERS,   /* those of the process data have been compared with the PDOs */
    EVENT_SYNC_ERROR,      /* text: the device needs SYNC0 pulses and gets none, or its error limit is passed */
    EVENT_SYNC0_OFF,       /* at each step in OP after SYNC0 was switched off */
    EVENT_OUTPUTS_RESUMED, /* a SYNC0 pulse finds outputs, and the one before found none */
    EVENT_SYNC0_STARTED,   /* the master has switched it on */
    EVENT_CLOCK_SET,       /* the offset in 0920h has been written while SYNC0 runs */
    EVENT_AL_REQUEST,      /* al: an EtherCAT device with firmware is asked for a state; `code` is its present error */
    EVENT_AL_REFUSED,      /* al */
    EVENT_PDO_CHOICE,      /* text: the assigned PDOs break a rule of the device's file */
    EVENT_WRITE_IGNORED,   /* ignored: the controller has not taken a write that was addressed to it */
    EVENT_MAILBOX_REQUEST, /* request: the firmware has taken it out of the mailbox */
    EVENT_MAILBOX_WAITS,   /* a request lacks its last byte, or stands behind replies that have not been read */
    EVENT_CIA402_STARTED,  /* cia402: the state machine begins anew */
    EVENT_CIA402_STEPPED,  /* cia402 */
    EVENT_CIA402_MOVED_ON, /* cia402: in its place while the axis moves in csp or ip, if only the targets are new */
    EVENT_NOT_MODELLED,    /* text: something was used that has an effect only on the real device */
    EVENT_UNITS_GUESSED,   /* text */
    EVENT_RESISTOR_NEEDED, /* text: only the brake resistor that nobody has sized has prevented a trip */
    EVENT_FINDING,         /* text: an observer's verdict; see review/review.h */
    EVENT_COUNT,
};

enum drop_reason {
    DROP_WRONG_STATE,
    DROP_TOO_SHORT,
    DROP_OFF_THE_BUS,
    DROP_BY_QUIRK,
    DROP_WRONG_LENGTH, /* the rest are for CAN */
    DROP_NO_COMMAND,
    DROP_NMT_SWAPPED,
    DROP_START_IN_ERROR,
    DROP_EXTENDED_ID,
    DROP_PDO_DISABLED,
    DROP_PDO_UNMAPPED,
    DROP_PDO_MOVED,
    DROP_PDO_ABSENT,
    DROP_NO_RECEIVER,
};

/* What has become of a frame in the master's CAN controller. */
enum frame_fate {
    FRAME_QUEUED,
    FRAME_REFUSED, /* the queue is full */
    FRAME_IN_BUS_OFF,
    FRAME_LISTEN_ONLY,
    FRAME_UNACKNOWLEDGED, /* so often that the controller is error passive */
    FRAME_SENT,
};

/* "it is too short". That of DROP_WRONG_STATE goes on with the state's name. */
const char *drop_reason_text(enum drop_reason reason);

/* clang-format off */
struct event {
    enum event_type type;
    union {
        struct { enum bus bus; enum port_state next; } state;
        struct { enum bus bus; enum drop_reason reason; bool is_pdo; uint32_t cob_id; } drop;
        /* `number` counts from 1 on CAN, and is 0 for EtherCAT's whole image. */
        struct pdo_event { const struct pdo_map *map; enum pdo_direction direction; unsigned number; const uint8_t *image; uint32_t cob_id; } pdo;
        struct { const struct sdo *transfer; abort_code code; } sdo;
        const struct values_access *write;
        struct { const struct monitor *monitor; const char *name; } fed;
        struct { unsigned number, length, mapped; const struct pdo_map *map; bool replaces; } rpdo;
        struct { unsigned length, expected; } sync;
        struct { const struct values_access *write; abort_code code; } refused;
        struct { enum port_state state; uint16_t code; } al;
        struct ignored_write { size_t offset, size; const uint8_t *data; } ignored;
        struct { const uint8_t *message; size_t size; bool repeated; } request;
        uint32_t cob_id;
        struct { const struct axis *axis; nanos from; } limit; /* the step began at `from` */
        struct { nanos elapsed; uint32_t bit_rate; } load;
        struct { uint32_t masters, own; bool agree; } rates;
        struct { const struct can_message *message; enum frame_fate fate; bool bus_fails; } frame;
        /* `objects` is NULL for a model that binds the profile itself. */
        struct cia402_event { const struct cia402 *axis; const struct machine *machine; const struct cia402_objects *objects; } cia402;
        /* Expanded only by an observer that needs the words, from a va_copy(). */
        struct { const char *format; va_list *arguments; const struct report_of_finding *report; } text;
    };
};
/* clang-format on */

#define EVENT_BIT(type)    (UINT64_C(1) << (type))
#define EVENTS_SDO_DONE    (EVENT_BIT(EVENT_SDO_READ) | EVENT_BIT(EVENT_SDO_WRITTEN))
#define EVENTS_CIA402_STEP (EVENT_BIT(EVENT_CIA402_STEPPED) | EVENT_BIT(EVENT_CIA402_MOVED_ON))
#define OBSERVERS_MAX      64
#define OBSERVED_AXES_MAX  8

/* One observer at work on one device. */
struct observation {
    const struct observer *observer;
    const struct device *device;
    struct audience *audience;
    unsigned number; /* in the audience */
    nanos due;
    const char *obstacles[OBSERVED_AXES_MAX]; /* see review_obstacle() */
    _Alignas(max_align_t) char state[];       /* starts as zeros, and outlives a power cycle */
};

struct observer {
    void (*hear)(struct observation *self, const struct event *event);
    uint64_t events; /* the EVENT_BIT()s that it listens to at first */
    size_t state_size;
    size_t place_size; /* the state has this much more for each of the audience's `places` */
};

/* A device's observers. */
struct audience {
    uint64_t listening[EVENT_COUNT]; /* a bit for each observation */
    nanos due;                       /* no later than any of theirs */
    unsigned count;
    unsigned places; /* the logical devices up to the last one that has objects, and at least one */
    struct observation *observations[OBSERVERS_MAX];
};

#define EMIT(device, kind, ...)                                                                                        \
    (__builtin_expect((device)->audience.listening[kind] != 0, 0)                                                      \
         ? event_deliver(device, &(struct event){.type = kind, __VA_ARGS__})                                           \
         : (void)0)

void event_deliver(const struct device *device, const struct event *event);

/* For events without details, and for those whose details are a few words. */
#define EMIT_PLAIN(device, kind) EMIT(device, kind, )
void emit_text(const struct device *device, enum event_type type, const char *format, ...) PRINTF_LIKE(3, 4)
    __attribute__((cold));

/* Start-up only. NULL without memory or room. The device frees it. */
struct observation *device_observe(struct device *device, const struct observer *observer);

static inline size_t observer_state_size(const struct observer *observer, const struct audience *audience)
{
    return observer->state_size + audience->places * observer->place_size;
}

/* Begins or ends listening to those EVENT_BIT()s. */
void observe_events(struct observation *self, uint64_t events, bool listening);

/* Asks for one EVENT_TIMER, in place of any earlier request. It comes after the steps of that time, and causes none. */
void observe_at(struct observation *self, nanos time);

/* Delivers the EVENT_TIMERs that are due, and returns the time of the next. */
nanos device_run_observers(struct device *device);

#endif
