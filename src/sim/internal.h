/* The inside of a simulation, for the files of src/sim. */
#ifndef VFDSIM_SIM_INTERNAL_H
#define VFDSIM_SIM_INTERNAL_H

#include "base/arena.h"
#include "can/medium/medium.h"
#include "ethercat/line.h"
#include "gateway/gateway.h"
#include "model/axis.h"
#include "sim/commands/command.h"
#include "sim/findings.h"
#include "sim/look.h"

#define SIM_NAME_SIZE 80

/* What devices of one model, or from one file, share. */
struct device_type {
    struct device_type *next;
    const struct model *model;
    struct dictionary *dictionary;
    char stem[SIM_NAME_SIZE]; /* of its devices' names */
    unsigned buses;
    char source[]; /* the model's name or the file's path, with the choice in an ESI file; "" for a custom device */
};

struct member {
    struct axis spare_axis; /* for a model that has none of its own */
    struct device *device;
    const struct device_type *type;
    char name[SIM_NAME_SIZE];
    struct member *next_named; /* in its list of `by_name` */
    unsigned namesakes;        /* later devices that have its name with a number */
    struct text strangers;     /* see format/state.h */
    struct store filed; /* the store without the start-up values, while the file is without them; else no image */
    struct observation *watch;
    bool switched_off; /* by its own switch; a terminal also has no power while its coupler has none */
};

struct startup_value {
    struct startup_value *next;
    const struct device *device; /* NULL for all */
    unsigned axis;
    bool used;
    const char *object, *value, *origin;
    char text[]; /* holds those three */
};

struct scheduled {
    nanos at;
    size_t order;
    char *line; /* or NULL for a call */
    void (*call)(void *context);
    void *context;
};

struct found;

struct findings {
    struct finding_set set;
    struct found *first, *last;
    struct found *of_device[SIM_DEVICES_MAX + 1]; /* by number, the newest first */
    bool real_clock;
    nanos excused_from, excused_until; /* while the master's timing may suffer from vfdsim's lateness */
    bool lateness_counted;             /* once for that span, however many frames were late */
};

struct gear_train;
struct wire;

struct wiring {
    struct wire *wires;
    size_t count, capacity;
    nanos due; /* the next sample */
    struct gear_train *trains;
};

struct sim {
    struct environment environment;
    struct sim_host host;
    unsigned buses, device_buses; /* the second: of the next device that is added */
    struct can_bus *can;
    struct can_medium *medium; /* may be NULL */
    struct ecat_line *line;
    struct gateway *gateway; /* may be NULL */
    bool started, manual_clock;
    bool broken; /* sim_start() must not be tried, or not again */

    unsigned stops;     /* that sim_advance() has made */
    nanos paused_until; /* frames between the nodes wait until then */
    unsigned count;
    struct member *members[SIM_DEVICES_MAX];
    struct member *by_name[SIM_DEVICES_MAX]; /* a hash table */
    /* A binary tree: node n is no later than 2n and 2n + 1, and the second half are the devices' own. */
    nanos deadlines[2 * SIM_DEVICES_MAX];
    size_t deadline_root; /* the lowest node that has all devices below it */
    struct arena *arena;  /* for the types, the start-up values, the lines of the timeline and the rules */
    struct device_type *types;
    struct esi_catalog *catalog; /* until the start */
    struct startup_value *startup_values, **startup_end;

    struct scheduled *timeline;
    size_t timeline_count, timeline_capacity, timeline_next;
    bool timeline_sorted;

    struct wiring wiring;
    struct sampler *samplers; /* those that run */
    struct rules *rules;      /* or NULL */
    struct scope *scope;      /* or NULL */
    struct look look;
    struct findings findings;
    struct origin *origin; /* for `reset`; NULL until sim_keep_origin() */
    struct judge *judge;   /* or NULL */

    struct {
        sim_watch_fn *tell;
        void *context;
    } watchers[SIM_WATCHERS_MAX];
    size_t watcher_count;
    struct text line_text;  /* for log and watch lines */
    struct text frame_text; /* see sim_watched_frame() */
};

static inline struct member *sim_member(const struct sim *sim, const struct device *device)
{
    return sim->members[device->number - 1];
}

/* sim.c: sim_run() without the timeline. */
nanos sim_settle(struct sim *sim);
/* To the host and its capture. False if there was no room. */
bool sim_send_can(struct sim *sim, const struct can_message *message);
/* A line for the log and the watcher. `subject` is a device's name, or what else speaks. */
void sim_say(struct sim *sim, const char *subject, const char *text);

/* objects.c: OBJECT as users write it: [can:|ethercat:] then an address or a label. `bus` is the only bus to look on
 * unless the text names one, or BUS_COUNT for the first that has the object, fitted ones first. */
bool sim_find_object(const struct sim *sim, const struct axis *axis, const char *text, enum bus bus,
                     struct values_access *access, struct error *error);
/* Takes "can:" or "ethercat:" off the front of `text`; BUS_COUNT if there is neither. */
enum bus sim_take_bus(const char **text);
/* A copy of the entry, with the unit that the device's settings give it now. */
struct od_entry sim_with_unit(const struct device *device, const struct od_entry *entry);
/* Parses `value` and writes it to access->entry. With `dry_run` it only parses. `bare` says what a decimal number
 * without a unit means. */
enum bare_number { BARE_IS_RAW, BARE_IS_IN_UNIT };
bool sim_write_value(struct device *device, struct values_access access, const char *value, enum bare_number bare,
                     bool dry_run, struct error *error);

/* names.c: NULL unless one entry has that name. If several have, their addresses go to `rivals`, which may be NULL. */
const struct od_entry *sim_entry_named(const struct axis *axis, enum bus bus, const char *text, struct text *rivals);

/* mappable.c: all, or INDEX,... for one device, or for every one if that is NULL. */
bool sim_make_mappable(struct sim *sim, struct device *one, const char *list, struct error *error);

/* quirks.c: NAME[=VALUE] for one device. */
bool sim_device_quirk(struct sim *sim, struct device *device, const char *assignment, bool dry_run,
                      struct error *error);

/* types.c: the type that MODEL names, loaded once. */
const struct device_type *sim_type_for(struct sim *sim, const char *source, struct error *error);
/* Takes the dictionary over, which may be NULL after an error. */
const struct device_type *sim_add_type(struct sim *sim, const struct model *model, struct dictionary *dictionary,
                                       unsigned buses, const char *source, const char *stem, struct error *error);
/* Forgets the ESI files. */
void sim_close_files(struct sim *sim);

/* devices.c: takes "DEVICE:" off the front of `text`. `device` is NULL if there is none: all are meant. */
bool sim_take_device(const struct sim *sim, const char **text, struct device **device, struct error *error);
/* The same for "DEVICE[/AXIS]:". `axis` is as for sim_find_axis(). */
bool sim_take_axis(const struct sim *sim, const char **text, struct device **device, unsigned *axis,
                   struct error *error);

/* axes.c: for what only a whole device has. Returns false. */
bool sim_refuse_axis(struct error *error);

/* The axis of that number, from 1; 0 is the first too. */
static inline struct axis *sim_axis(const struct device *device, unsigned number)
{
    return device->axes[number ? number - 1 : 0];
}

/* commands/command.c: with `dry_run` a line is only checked. */
enum command_result sim_interpret(struct sim *sim, const char *line, bool dry_run, struct text *out,
                                  struct error *error);

/* reset.c */
void sim_free_origin(struct sim *sim);

/* timeline.c: runs the commands that are due, and returns when the next one is. */
nanos sim_run_timeline(struct sim *sim);

/* wires/wire.c: sim_settle(), with a sample of the wires if one is due. */
nanos sim_run_wires(struct sim *sim);
void sim_free_wiring(struct sim *sim);

/* findings.c. Those from before the start wait for sim_say_findings(). */
extern const struct observer findings_observer;
void sim_say_findings(struct sim *sim);
/* One finding for each name, which has no colon. It keeps the detail of its first report. */
void sim_report_named(struct sim *sim, const struct device *device, enum finding finding, const char *name,
                      const char *detail);
void sim_free_findings(struct sim *sim);

/* watch.c */
#define WATCHED_EVENTS (EVENTS_SDO_DONE | EVENT_BIT(EVENT_PDO) | EVENT_BIT(EVENT_DROPPED))
extern const struct observer watch_observer;
void sim_watch_frame(struct sim *sim, const struct can_message *message);
void sim_tell_watcher(struct sim *sim, const char *subject, const char *text);

#endif
