/* One device: a dictionary's values, an application behind them, and a port on each bus.
 *
 * A frame never steps the application. The transport answers from the values as they stand and wakes the device; the
 * simulation calls device_step() once the answer is on its way, and again whenever the device's deadline comes.
 *
 * An application may leave values for whoever reads them. From `stale_at` on, each access first calls its refresh().
 * If values change by themselves at `changes_at` and at each whole millisecond after it, the device is stepped
 * whenever a port would pass that on. */
#ifndef VFDSIM_CORE_DEVICE_H
#define VFDSIM_CORE_DEVICE_H

#include "core/dictionary/values.h"
#include "core/event.h"
#include "core/pdo.h"
#include "core/port.h"
#include "core/quirk.h"
#include "core/store.h"

/* Objects of the communication area that several modules use. */
enum {
    OBJ_DEVICE_TYPE = 0x1000,
    OBJ_ERROR_REGISTER = 0x1001,
    OBJ_ERROR_HISTORY = 0x1003,
    OBJ_DEVICE_NAME = 0x1008,
    OBJ_STORE = 0x1010,
    OBJ_RESTORE = 0x1011,
    OBJ_IDENTITY = 0x1018,
    OBJ_COMMUNICATION_LAST = 0x1FFF,
    OBJ_MANUFACTURER_FIRST = 0x2000,
    OBJ_MANUFACTURER_LAST = 0x5FFF,
    OBJ_PROFILE_FIRST = 0x6000,
    OBJ_PROFILE_LAST = 0x9FFF,
};
enum { IDENTITY_VENDOR = 1, IDENTITY_PRODUCT, IDENTITY_REVISION, IDENTITY_SERIAL };

enum start_cause { START_POWER_UP, START_RESET_NODE };

/* How an application whose motor runs sees to the loss of its master. */
struct loss_handling {
    enum bus bus;
    uint32_t heeded;         /* the port's faults that it takes for a loss */
    bool by_itself;          /* a time-out of its own is running */
    const char *no_reaction; /* the setting that lets the motor run on, such as "8-04 is 0"; NULL if it reacts */
};

enum { HOOK_TABLES_MAX = 8 };

/* What a device does behind its dictionary. Only `step` is required. */
struct application {
    size_t state_size;                                         /* of device->state, which starts as zeros */
    size_t (*more_state)(const struct dictionary *dictionary); /* the bytes that this dictionary adds to it */

    const struct values_hook *hooks[HOOK_TABLES_MAX]; /* tables, each ended by a row of zeros */
    /* Once for each dictionary, for hooks and flags that depend on what it holds. */
    bool (*bind)(struct dictionary *dictionary);
    /* Once for each device, before any hook runs: sets up what outlives a power cycle (shaft, terminals, causes). */
    void (*init)(struct device *device);
    /* The values have been loaded from the store: begin again from them. Also runs for a device that is only exported,
     * and once more after the start-up values have been written. */
    void (*start)(struct device *device, enum start_cause cause);
    /* In this order: simulate up to device_now() under the commands and settings of the last step; take in what is
     * new (values.changes, each port's events, state and faults); publish values and emergencies. The time since the
     * last step can be anything, zero included. Returns the next deadline, later than now, or NEVER when at rest. */
    nanos (*step)(struct device *device);
    /* Brings the values up to date. It takes in nothing, and sends nothing. */
    void (*refresh)(struct device *device);
    /* A TPDO will carry that entry from now on. Returns whether it can change between two steps. */
    bool (*transmits)(struct device *device, const struct od_entry *entry);
    /* The simulation ends: the last chance for store_keep(). */
    void (*power_down)(struct device *device);

    /* 1010h (`save`) or 1011h was written with the right signature. */
    abort_code (*store)(struct device *device, enum bus bus, bool save, uint8_t sub);
    /* The node ID or station alias that the parameters ask for; used when device->address is 0. Else 127 and 0. */
    uint16_t (*address)(const struct device *device, enum bus bus);
    /* CAN: bits per second, in place of the property `bit-rate`. */
    uint32_t (*bit_rate)(const struct device *device);
    /* EtherCAT: an AL status code if the device must not go up to `state` as it is configured, else 0. It is called
     * before the PDOs are sized, so it may also load a mapping. */
    uint16_t (*check_state)(struct device *device, enum port_state state);
    /* For the findings, while the device is running. False if it is not a master that runs the motor.
     * The gateway asks a device at rest for `no_reaction`. */
    bool (*supervision)(const struct device *device, struct loss_handling *handling);
    /* The keypad may write read-only values: they are the inputs of a device that has no other. */
    bool (*keypad_writes)(const struct device *device, const struct od_entry *entry);
    /* Whether other settings choose the unit of that entry. If so, `unit` gets the present one, or NULL for none. */
    bool (*chosen_unit)(const struct device *device, const struct od_entry *entry, const char **unit);
};

struct axis;
struct domain;

enum { DEVICE_AXES_MAX = 8 };

/* The world as the devices of one simulation see it. */
struct environment {
    nanos now;
    bool started; /* every device has had its first power-up; the starts before that commission it */
    bool looking; /* this step will be undone, and must leave the transports alone: see sim/look.h */
    struct device *woken, **woken_end; /* a queue of the devices that want a step */
    void *context;
    void (*log)(void *context, const struct device *device, const char *text); /* may be NULL */
    bool (*persist)(void *context, const struct store_change *change);         /* may be NULL */
    nanos observers_due; /* no later than any device's next EVENT_TIMER */
};

/* What every step reads comes first, so that it takes few cache lines. */
struct device {
    struct values values;
    const struct application *application;
    void *state;
    size_t state_size;
    struct environment *environment;
    nanos deadline;
    nanos stale_at; /* the application sets these two; NEVER after each start */
    nanos changes_at;
    bool unpowered; /* it is stepped only by `coast` */
    bool awake;
    bool stepped;   /* since whoever follows its values has cleared this */
    unsigned steps; /* so far; it wraps around */
    struct device *next_woken;

    /* axis_init() in model/axis.h fills these in. */
    nanos (*coast)(struct device *device);                 /* a step without power; returns the deadline */
    unsigned (*running_axes)(const struct device *device); /* a bit for each */
    unsigned were_running;                                 /* after the last step */
    unsigned axis_count;
    struct axis *axes[DEVICE_AXES_MAX];

    unsigned number;              /* from 1, in the order of the command line */
    uint16_t address;             /* the DIP switches; 0 leaves it to the parameters */
    uint16_t kilobits;            /* likewise for the bit rate on CAN */
    uint8_t node_id;              /* that the COB-IDs among the values are for; see store_set_node_id() */
    unsigned buses;               /* those that it is on; known from init() onwards */
    const struct device *gateway; /* through which the master reaches its CAN port, or NULL */
    struct port ports[BUS_COUNT];
    struct emcy_state emcy;
    struct quirks quirks;
    struct store store;
    struct layer_settings layer; /* the node ID for the next reset, and the bit rate in use */
    struct audience audience;
    struct domain *domains; /* see core/sdo/domain.h */
};

void environment_init(struct environment *environment);

/* The next device that wants a step, or NULL. */
struct device *environment_take_woken(struct environment *environment);

/* Binds the application's hooks and the core's. Transports bind theirs afterwards. */
bool device_bind(struct dictionary *dictionary, const struct application *application);

/* Start-up only. The device has its default values and no power. NULL without memory. */
struct device *device_new(const struct dictionary *dictionary, const struct application *application,
                          struct environment *environment, unsigned buses, unsigned number, uint16_t address);
void device_free(struct device *device);

/* Loads all values from the store and starts the application, but leaves the transports alone: NMT's reset node. */
void device_start(struct device *device, enum start_cause cause);

/* Mains on, or off and on again: device_start(), then each transport's power_on(). */
void device_power_up(struct device *device);

/* Mains off, until device_power_up(): it leaves its buses, forgets what it has not stored, and its motors coast. */
void device_lose_power(struct device *device);

/* The simulation ends. */
void device_power_down(struct device *device);

/* Runs the transports' and the application's steps, and sets device->deadline. */
void device_step(struct device *device);

/* For a device whose deadline has come. If a SYNC0 pulse has passed, it is stepped as of that very instant, however
 * late the host is. For a pulse of this instant it waits behind devices that are awake. Returns whether that was all
 * that was due. */
bool device_step_at_sync(struct device *device);

/* The node ID or station alias that LSS, the switches or the parameters ask for now. */
uint16_t device_address(const struct device *device, enum bus bus);

#define KILOBIT 1000U

/* Likewise for CAN's bits per second. */
uint32_t device_bit_rate(const struct device *device);

static inline nanos device_now(const struct device *device)
{
    return device->environment->now;
}

/* Whether any of its axes is. OD_STOPPED_ONLY entries then refuse writes. */
static inline bool device_is_running(const struct device *device)
{
    return device->running_axes && device->running_axes(device);
}

static inline void device_refresh(struct device *device)
{
    if (device_now(device) >= device->stale_at)
        device->application->refresh(device);
}

/* Asks for a step as soon as the current frame is answered. values_write() and port changes do it themselves. */
static inline void device_wake(struct device *device)
{
    if (device->awake)
        return;
    device->awake = true;
    device->next_woken = NULL;
    *device->environment->woken_end = device;
    device->environment->woken_end = &device->next_woken;
}

/* For transports: process data has been unpacked into the dictionary. */
static inline void device_got_outputs(struct device *device, enum bus bus)
{
    device->ports[bus].events |= PORT_GOT_OUTPUTS;
    device->ports[bus].outputs_at = device_now(device);
    device_wake(device);
}

/* Before monitor_feed(), for a monitor that supervises the master. `name` is such as "the watchdog". */
static inline void device_note_gap(const struct device *device, const struct monitor *monitor, const char *name)
{
    if (monitor->due - device_now(device) < monitor->period / 2 && monitor->due > device_now(device))
        EMIT(device, EVENT_FED_LATE, .fed = {monitor, name});
}

/* One line in words, for a change that a user would want to know of. Never for something cyclic. */
void device_log(const struct device *device, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
