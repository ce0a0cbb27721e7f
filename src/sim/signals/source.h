/* A source: one number of a device that a rule, `ctl wait` or a recording can read. It is a wire's pin, or a fact that
 * `ctl status` shows, such as `tripped` or the bus state. */
#ifndef VFDSIM_SIM_SIGNALS_SOURCE_H
#define VFDSIM_SIM_SIGNALS_SOURCE_H

#include "sim/wires/pin.h"

#define SOURCE_NAME_SIZE 200

/* The bus state of a device without power, which is lower than any other. */
#define SOURCE_OFF      (-1)
#define SOURCE_OFF_NAME "off"

enum source_kind {
    SOURCE_STATE, /* an enum port_state, or SOURCE_OFF */
    SOURCE_REACHABLE,
    SOURCE_TRIPPED,
    SOURCE_RUNNING,
    SOURCE_REFERENCE,
    SOURCE_FOLLOWING_ERROR,
    SOURCE_OBJECT, /* a whole object, which keeps all of its 64 bits */
    SOURCE_PIN,    /* any other pin */
};

struct source {
    enum source_kind kind;
    struct pin pin;              /* of the kinds before SOURCE_OBJECT, only its device, axis and model */
    enum bus bus;                /* of a state; BUS_COUNT for the one on which the device has got further */
    char name[SOURCE_NAME_SIZE]; /* it begins with the device */
};

struct reading {
    double number;      /* finite */
    int64_t whole;      /* the same without a loss, if the number is whole */
    abort_code refusal; /* of an object that cannot be read now; the numbers are then what it holds */
};

/* The name of a kind before SOURCE_OBJECT. */
const char *source_kind_name(enum source_kind kind);

/* The source of that name on the call's device. */
bool source_find(const struct call *call, const char *name, struct source *source);

/* Likewise, but an object goes first where a file has given it the name of another source. */
bool source_find_object_first(const struct call *call, const char *name, struct source *source);

/* Takes "DEVICE[/AXIS]:" off the front of `text`, and makes a call for it. A simulation's only device needs no name. */
bool source_take_device(struct sim *sim, const char **text, struct call *call, struct error *error);

/* DEVICE[/AXIS]:NAME */
bool source_parse(struct sim *sim, const char *text, struct source *source, struct error *error);

/* Call it within a look. */
struct reading source_read(struct source *source);

/* Within the same look: from when the value may differ although the device is not stepped. That is now if it is on the
 * move, and NEVER at rest. `stirred` says that the reading differs from the one before, or that the device has been
 * stepped since: a value that only creeps, as a temperature does, is followed until a sample finds it unchanged. */
nanos source_changes_at(const struct source *source, bool stirred);

/* "" for none, and for an object, which is raw. */
const char *source_unit(const struct source *source);

/* "750 rpm", "operational", or an object's raw value. */
void source_print(struct text *out, const struct source *source, struct reading reading);

#endif
