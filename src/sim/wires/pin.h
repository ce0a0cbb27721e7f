/* A pin: one number of a device that a wire can read or drive. It is a terminal, a quantity or a property of the
 * machine, an object, or one bit of an object. */
#ifndef VFDSIM_SIM_WIRES_PIN_H
#define VFDSIM_SIM_WIRES_PIN_H

#include "sim/commands/call.h"

enum pin_kind { PIN_TERMINAL, PIN_QUANTITY, PIN_PROPERTY, PIN_OBJECT };

struct pin {
    enum pin_kind kind;
    struct device *device;
    struct axis *axis;
    const struct model *model;
    struct machine *machine;     /* NULL for a device without one */
    size_t n;                    /* which terminal, quantity or property */
    struct values_access access; /* of an object */
    uint32_t bit;                /* its mask, if the pin is one bit of that object; else 0 */
};

/* The terminal of that id. False, and nothing more, if the call's device has none. */
bool call_terminal(const struct call *call, const char *id, size_t *n, struct model_terminal *terminal);

/* The pin of that name on the call's device. OBJECT:3 is bit 3 of an object. */
bool pin_find(const struct call *call, const char *name, struct pin *pin);

/* The n-th quantity of a machine, from 0, or NULL past the last. */
const char *pin_quantity_name(size_t n);

/* The unit of what pin_read() gives: "" for none, and for an object, which is raw. */
const char *pin_unit(const struct pin *pin);

/* False, with the reason, for one that only the device sets. */
bool pin_is_input(const struct pin *pin, const char *name, struct error *error);

/* The mask of a bit in its object, also for a terminal that is such a bit; else 0. */
uint32_t pin_bit(const struct pin *pin);

/* Whether setting one sets the other, as a bit and its whole object do. */
bool pin_is(const struct pin *a, const struct pin *b);

/* Terminals and the machine are in their units, objects are raw. Call it within a look. */
double pin_read(struct pin *pin);

/* Whether it can change although the device has no deadline, as a position does at a steady speed. */
bool pin_moves(const struct pin *pin);

/* What an input is set to. This needs no look. */
double pin_setting(struct pin *pin);

/* The nearest value that an input can have. */
double pin_nearest(const struct pin *pin, double value);

/* Sets an input to such a value. Only an object may refuse. */
abort_code pin_write(struct pin *pin, double value);

#endif
