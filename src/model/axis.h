/* An axis: one motor with its inverter, its faults and its keypad. Users name it as DEVICE/AXIS.
 *
 * A model embeds one in its state for each motor, and calls axis_init() from its `init`. `ctl`, wires, the panel and
 * the findings then reach it through device->axes[]. Every device in a simulation has at least one. */
#ifndef VFDSIM_MODEL_AXIS_H
#define VFDSIM_MODEL_AXIS_H

#include "drive/physics/machine.h"
#include "model/common/faults.h"

struct cia402;
struct cia402_unit_hints;

enum axis_kind {
    AXIS_MOTOR,
    AXIS_FRONT_END, /* it has a keypad but no motor: of the machine, only `alarms` and `running` are used */
    AXIS_NONE,      /* the device is no drive, and has at most faults and terminals */
};

struct axis {
    struct device *device;
    unsigned number; /* from 1 */
    enum axis_kind kind;
    bool resting; /* the output is on, but the drive counts as stopped */

    nanos stepped; /* the time that the machine has reached */
    enum keypad_mode keypad;
    double local_reference; /* rpm: what the drive follows in Hand */

    bool has_switch_inputs; /* the drive has terminals for the limit switches */
    bool incremental;       /* its encoder counts from 0 after each start */

    /* Lets time pass under a command that changes on the way, as a profile's does. axis_init() sets one that holds
     * `command`. A model calls its own only with 0 seconds, to apply a new command. */
    void (*move)(struct axis *axis, double seconds);

    /* For an axis under CiA 402; else zeros. */
    const struct cia402 *cia402;
    unsigned place;                        /* its objects are this many times 800h above 6000h */
    struct cia402_unit_hints *given_units; /* where the user's units go, if it takes any */
    const struct model_units *units;       /* those in force, if it takes any */

    struct machine machine;
    struct machine_command command; /* in force since the last step, unless `move` has its own */
    struct faults faults;           /* the model fills in the list */
};

/* Adds a zeroed axis to the device, with a cold default machine. */
void axis_init(struct axis *axis, struct device *device, enum axis_kind kind);

/* For `start`: brings the axis up to now, and then the mains go off and on. That leaves no command, the keypad in Auto,
 * and only the faults that the user has raised. */
void axis_restart(struct axis *axis);

/* Brings the axis up to `time` under its old commands, and returns the seconds that it has moved on. Time passes for
 * an axis in no other way. */
double axis_advance(struct axis *axis, nanos time);

/* The seconds since the machine's time. A read-out adds them to what grows evenly, such as a counter of hours. */
double axis_lag(const struct axis *axis);

static inline bool axis_is_running(const struct axis *axis)
{
    return axis->machine.running && !axis->resting;
}

/* NULL for an axis without a motor. */
struct machine *axis_machine(struct axis *axis);

/* For a model without terminals of its own for them: safe torque off, and then the enable input. Both start high. */
enum { AXIS_TERMINAL_STO, AXIS_TERMINAL_ENABLE, AXIS_TERMINALS };
bool axis_terminal(const struct axis *axis, size_t n, struct model_terminal *terminal);
void axis_set_terminal(struct axis *axis, size_t n, double value);

/* Sets the keypad mode, or resets the alarms. */
void axis_press_key(struct axis *axis, enum model_key key);

#endif
