/* Wires carry a value of one device to an input of another, or of the same.
 *
 * They are sampled on whole milliseconds of the simulation's clock, all sources before any input is set. So the outcome
 * depends neither on their order nor on how the clock is stepped, and a loop of wires cannot stop the clock. A wire is
 * sampled only after one of its devices has been stepped, and while its value is on the move. A sample is a
 * look: only a new value for the input steps a device. */
#ifndef VFDSIM_SIM_WIRES_WIRE_H
#define VFDSIM_SIM_WIRES_WIRE_H

#include "sim/wires/pin.h"

#define WIRES_MAX      4096
#define WIRE_NAME_SIZE 200

/* In this order: the lag, the threshold or the window, the gain, the offset. */
struct wire_law {
    double lag;       /* s */
    double threshold; /* NAN for none */
    double low, high; /* of the window; NAN for none */
    double gain, offset;
};

struct wire {
    struct pin input, source;
    struct wire_law law;
    char input_name[WIRE_NAME_SIZE], source_name[WIRE_NAME_SIZE]; /* each begins with its device */

    double sampled, lagged; /* the source at `at`, and what the lag had made of it by then */
    double span;            /* the widest gap between those two since they last met */
    nanos at, lag_due;
    nanos due;            /* the next sample */
    double written, left; /* what the input was last given, and what it made of that */
    bool changes_input;   /* in the sample that is being taken */
    bool refused;         /* the input has refused a value, and that has been logged */
};

/* Replaces the wire that the input has; but an object is wired either whole or by its bits. The lag starts out
 * settled, and the input is set at once. */
bool wire_connect(struct sim *sim, const struct wire *wire, struct error *error);

/* NULL if that input has none. */
struct wire *wire_to(const struct sim *sim, const struct pin *input);

/* The name of that wire's source, or NULL. A wire to one bit does not count for its whole object. */
const char *wire_source_of(const struct sim *sim, const struct pin *input);

/* The input keeps its value. */
void wire_remove(struct sim *sim, struct wire *wire);

/* For the commands that set an input: false, with call->error, if a wire would undo that. */
bool call_unwired(struct call *call, const struct pin *input);

/* After a command has set an object: gives its wired bits their values back, before the device sees them. */
void wire_restore_bits(struct sim *sim, const struct pin *object);

#endif
