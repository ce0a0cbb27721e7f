/* A product: its table in od/, its application, and what the keypad, the terminals and the panel can reach.
 *
 * A model named x defines `const struct model x_model` and adds `models += x` to its local.mk. */
#ifndef VFDSIM_MODEL_MODEL_H
#define VFDSIM_MODEL_MODEL_H

#include "core/device.h"

enum alarm_kind { ALARM_TRIP = 1 << 0, ALARM_WARNING = 1 << 1 };

/* One of the vendor's alarms or warnings. */
struct model_alarm {
    const char *code; /* as the manual writes it: "14", "0x2310" */
    const char *name;
    unsigned kinds;  /* enum alarm_kind: what it can be */
    unsigned active; /* what it is now */
    unsigned caused; /* the causes that a user has raised */
};

enum terminal_kind { TERMINAL_DIGITAL_IN, TERMINAL_ANALOG_IN, TERMINAL_DIGITAL_OUT, TERMINAL_ANALOG_OUT };

struct model_terminal {
    const char *id;   /* as users type it: "18", "di1", "relay1" */
    const char *name; /* what it does now: "Start" */
    enum terminal_kind kind;
    const char *unit; /* analog */
    double min, max;
    double value;
    const struct od_entry *entry; /* that holds the value, if the terminal is just another name for one */
    const struct od_entry *word;  /* or that has it as one bit ... */
    uint32_t bit;                 /* ... with this mask */
    const char *alias;            /* "sto" or "enable", for the vendor's terminal that does that; else NULL */
};

enum model_key { KEY_HAND, KEY_OFF, KEY_AUTO, KEY_RESET };

enum model_unit { MODEL_POSITION, MODEL_SPEED, MODEL_ACCELERATION, MODEL_VL_SPEED, MODEL_UNIT_COUNT };

/* The units of an axis whose file may not give them. */
struct model_units {
    double sizes[MODEL_UNIT_COUNT]; /* the counts in a revolution; then the rpm or rpm/s of one count */
    bool matters[MODEL_UNIT_COUNT]; /* the axis has an object in that unit */
    bool guessed[MODEL_UNIT_COUNT];
    char text[256];
};

/* A snapshot for `ctl status` and the panel. Strings are static. */
struct model_status {
    const char *profile; /* "FC profile" */
    const char *state;   /* "Operation enabled" */
    const char *reason;  /* why the motor is not turning ("control word bit 10 is 0: data invalid"), or NULL */
    bool running, tripped;
    uint32_t control_word, status_word;
    unsigned word_bits;              /* 16 or 32; 0 for a device without such words */
    const char *const *control_bits; /* what each bit means when set, from bit 0; NULL for one that is reserved */
    const char *const *status_bits;
    double reference_rpm;
    double local_reference_rpm;      /* what the drive follows in Hand */
    const char *setpoint, *feedback; /* the objects that show them while a process PID is selected, or NULL */
};

/* Any function may be NULL. The caller steps the device before those that change it, and again afterwards. */
struct model {
    const char *name;               /* on the command line; the table is od/NAME.od */
    const char *summary;            /* "Danfoss VLT AutomationDrive FC 302" */
    const char *options[BUS_COUNT]; /* "MCA 105", or "CiA 301 (extension)"; NULL if it cannot be on that bus */
    const char *profiles;           /* "FC, DSP 402" */
    struct application application;

    const struct quirk_info *quirks; /* their values are device->quirks.model[] */
    size_t quirk_count;

    /* Amends a status that already has what the machine knows and, for an axis with a `cia402`, all that the profile
     * knows. */
    void (*status)(struct axis *axis, struct model_status *status);

    /* Describes the n-th terminal, from 0, and returns false past the last. */
    bool (*terminal)(struct axis *axis, size_t n, struct model_terminal *terminal);
    /* The caller has checked the arguments against that description. */
    void (*set_terminal)(struct axis *axis, size_t n, double value);

    /* In place of axis_press_key(). Returns why the drive ignores the key, or NULL. */
    const char *(*press_key)(struct axis *axis, enum model_key key);
    /* The user has set the axis's `local_reference`. */
    void (*local_reference_set)(struct axis *axis);

    /* For `ctl watch`: a control word, status word, reference or actual value in words ("start", "reference 50 %"),
     * as the selected profile reads it. False for any other entry, which is then shown by its name and unit.
     * Without this function, the words of the axes under CiA 402 are described. */
    bool (*describe)(struct device *device, enum bus bus, const struct od_entry *entry, int64_t value, char *text,
                     size_t size);
};

/* The built-in models, ended by NULL. */
extern const struct model *const models[];

const struct model *model_named(const char *name);

/* The model of a device that is loaded from a file. It has no table. */
extern const struct model generic_model;

#endif
