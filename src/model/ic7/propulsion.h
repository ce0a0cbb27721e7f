/* What the files of the iC7's Propulsion & Machinery application share. */
#ifndef VFDSIM_MODEL_IC7_PROPULSION_H
#define VFDSIM_MODEL_IC7_PROPULSION_H

#include "model/cia402/objects.h"
#include "model/ic7/unit.h"

enum ic7_profile { IC_GENERIC = 1, IC_SPEED, CIA_402 }; /* 1301 */

#define IC7_PDO_ENTRIES 16

/* A parameter that has come in a PDO, and waits for the Data Valid bit of that PDO's control word. */
struct ic7_signal {
    const struct od_entry *entry;
    double value;
};

struct propulsion {
    struct ic7_unit unit;
    struct axis axis;
    enum ic7_profile profile;
    struct ic_motor motor;
    struct ic_generic generic;
    struct cia402 cia402;
    struct cia402_objects objects;
    bool speed_limited; /* CiA 402's status bit 11 */
    size_t signal_count;
    struct ic7_signal signals[IC7_PDO_ENTRIES];
};

static inline struct propulsion *ic7_of(const struct device *device)
{
    return device->state;
}

/* parameters.c */
extern const struct values_hook ic7_parameter_hooks[];
void ic7_load_motor_settings(struct device *device);
/* Writes the signals that have come since the last step if the control word is valid, and else drops them. */
void ic7_take_signals(struct device *device);

/* commands.c */
/* Nothing that was commanded before, or under another profile, carries over. */
void ic7_start_profile(struct device *device);
/* Takes in the process data, and returns the last valid control word. */
uint16_t ic7_take_words(struct device *device);
/* What the active control place asks of the motor, as far as faults and inputs allow it. */
struct machine_command ic7_command(struct propulsion *ic7);
/* Once the machine has that command. Under CiA 402 it publishes the profile's other objects too. */
uint16_t ic7_status_word(struct propulsion *ic7);

#endif
