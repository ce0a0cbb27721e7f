/*
 * Binds whichever of the standard CiA 402 objects a dictionary has to a struct cia402, converting units by the factor
 * objects. A setting whose object is missing stays as the model set it. od/cia402/ has tables of these objects.
 *
 *     start:  cia402_init(&axis, &options);  ... settings that have no object ...
 *             cia402_objects_start(&objects, device, &axis, &drive, &dialect);
 *
 *     step:   axis_advance(), with a `move` that calls cia402_step(&axis, &drive, seconds);
 *             cia402_objects_take(&objects);  ... alarms, axis.inhibit, overrides of inputs and settings ...
 *             cia402_step(&axis, &drive, 0);
 *             cia402_objects_publish(&objects);
 *             return model_deadline(device, cia402_objects_interval(&objects));
 *
 * 6007h is the model's, and faults_report() has 603Fh and the emergencies.
 */
#ifndef VFDSIM_MODEL_COMMON_CIA402_OBJECTS_H
#define VFDSIM_MODEL_COMMON_CIA402_OBJECTS_H

#include "core/dictionary/profiles.h"
#include "model/cia402/units.h"
#include "model/common/drive_model.h"

/* Those that models use themselves. */
enum {
    OBJ_402_ABORT_CONNECTION = 0x6007,
    OBJ_402_VL_TARGET = 0x6042,
    OBJ_402_VL_DEMAND = 0x6043,
    OBJ_402_VL_ACTUAL = 0x6044,
    OBJ_402_VL_AMOUNTS = 0x6046,
    OBJ_402_VL_ACCELERATION = 0x6048,
    OBJ_402_VL_DECELERATION = 0x6049,
    OBJ_402_SET_POINT_FACTOR = 0x604B,
    OBJ_402_DIMENSION_FACTOR = 0x604C,
    OBJ_402_MODE = 0x6060,
    OBJ_402_MODE_DISPLAY = 0x6061,
    OBJ_402_INCREMENTS = 0x6063,
    OBJ_402_POSITION = 0x6064,
    OBJ_402_RESOLUTION = 0x608F,
    OBJ_402_HOMING_METHOD = 0x6098,
    OBJ_402_INTERPOLATION_DATA = 0x60C1,
    OBJ_402_BUFFER = 0x60C4,
    OBJ_402_SUPPORTED_MODES = 0x6502,
};

/* The mode that a value of 6060h means. Some files make it unsigned, and write FEh for -2. */
static inline int64_t cia402_mode_of(const struct od_entry *entry, int64_t value)
{
    return value > INT8_MAX && entry->size == 1 ? value - UINT8_MAX - 1 : value;
}

/* Whether a demand value, which may be NULL, is one that the master writes. */
static inline bool cia402_is_set_point(const struct od_entry *demand)
{
    return demand && demand->flags & OD_RX_ANY && !(demand->flags & OD_TX_ANY);
}

/* How a product reads the objects. A zeroed struct is the standard. */
struct cia402_dialect {
    unsigned axis;          /* from 0 */
    double delta_time_unit; /* seconds for each count of the delta times in 6048h to 604Ah; 0 is 1 s */
    /* Revolutions for each position count while every factor object is 1, for a product with a unit of its own. An
     * encoder resolution above 1 in 608Fh outweighs it. */
    double position_unit;
    struct cia402_unit_hints usual; /* the product's, where no object says otherwise */
    struct cia402_unit_hints given; /* the user's, whatever the objects say; gear and factors still apply */
    struct cia402_encoder_object encoder;
    int8_t speed_mode;  /* a negative value of 6060h that is the product's name for csv, or 0 */
    bool own_modes;     /* the model serves the negative values of 6060h */
    bool zero_is_unset; /* a speed, slope, limit or window of 0 has the value that it had before the start */
    bool on_demand;     /* the model's `refresh` and `transmits` call the functions of those names below */
};

enum { CIA402_SETTING_OBJECTS = 38, CIA402_PROCESS_OBJECTS = 27, CIA402_PROBES = 2, CIA402_BUFFER_MAX = 256 };

/* These five are private to the binding. */
struct cia402_probes {
    unsigned function, status; /* 60B8h, 60B9h */
    unsigned inputs, seen_inputs;
    double position; /* of the shaft at the last step */
};

struct cia402_buffer {
    unsigned size, first, count; /* a size of 0: not in use */
    nanos due;
    double point, points[CIA402_BUFFER_MAX];
};

/* When an absolute encoder's home point goes into the device's store. */
struct cia402_home {
    bool needs_store; /* the device has 1010h; one without keeps each home point at once */
    unsigned saves;   /* of the device's store, when it was last looked at */
};

struct cia402_held {
    uint16_t status;
    unsigned cycles;
    nanos until;
};

/* Demand and actual values that no TPDO carries are not worked out until somebody reads the dictionary. The sets have a
 * bit for each. */
struct cia402_readings {
    uint32_t present; /* in the dictionary */
    uint32_t at_once; /* those that never wait; it outlives a start */
    uint32_t waiting;
};

struct cia402_objects {
    struct cia402_dialect dialect; /* may be changed; then call cia402_objects_load_settings() */
    struct cia402_units units;

    /* Private. What every step reads comes first, so that it takes few cache lines. */
    struct device *device;
    struct cia402 *axis;
    struct axis *owner; /* of the machine, or NULL */
    struct machine *machine;
    unsigned reload_on; /* enum values_change */
    struct cia402_readings readings;
    /* Where each process object is in the image; negative if it is missing, or lacks the standard's type. */
    int32_t offsets[CIA402_PROCESS_OBJECTS];
    double range_start, range;          /* 607Bh, in counts */
    double stated_cycle, initial_cycle; /* 60C2h */
    double start_position;              /* in counts; 0 once the shaft is there */
    int64_t selected_mode;              /* 6060h */
    uint64_t course;                    /* what course_of() was at the last step; 0 after new settings */
    struct cia402_held held;
    struct cia402_home home;
    struct cia402_probes probes;
    struct cia402_buffer buffer;

    enum bus bus;
    const struct od_entry *process[CIA402_PROCESS_OBJECTS];
    const struct od_entry *settings[CIA402_SETTING_OBJECTS];
    const struct od_entry *supported_modes;
    struct cia402_settings unset;
    char foreign_mode[sizeof "6060h selects the manufacturer-specific mode -128, which is not modelled"];
};

/* After cia402_init(), at each start. Finds the objects, on whichever bus has the control word, and loads the
 * settings. `dialect` may be NULL. */
void cia402_objects_start(struct cia402_objects *objects, struct device *device, struct cia402 *axis,
                          struct machine *machine, const struct cia402_dialect *dialect);

/* Whether the binding reads or writes the object that the first axis has at `index`. */
bool cia402_objects_binds(uint16_t index);

/* Whether each step overwrites that entry. */
bool cia402_objects_writes(const struct cia402_objects *objects, const struct od_entry *entry);

/* The `check` hook of the factors 604Bh, 604Ch and 608Fh to 6097h, and of 6098h; both hooks of 60C1h and 60C4h. */
abort_code cia402_objects_check(const struct cia402_objects *objects, const struct values_access *access);
void cia402_objects_written(struct cia402_objects *objects, const struct values_access *access);

/* A model's terminals: the switches, the touch probes and outputs that the dictionary has objects for, and those of
 * axis_terminal(). */
bool cia402_objects_terminal(const struct cia402_objects *objects, size_t n, struct model_terminal *terminal);
void cia402_objects_set_terminal(struct cia402_objects *objects, size_t n, double value);

/* Takes the control word, the mode and the targets; and the settings if values.changes says that they may be new. */
void cia402_objects_take(struct cia402_objects *objects);

/* Its two halves, for a model that adjusts the settings or has changed their objects with values_set(). */
void cia402_objects_take_commands(struct cia402_objects *objects);
void cia402_objects_load_settings(struct cia402_objects *objects);

/* Writes the status word, the mode display, and every demand and actual value. A device with
 * several axes publishes them in their order. */
void cia402_objects_publish(struct cia402_objects *objects);

/* For a dialect that is `on_demand`: the first writes the values that wait, and after the second that entry never does.
 */
void cia402_objects_refresh(struct cia402_objects *objects);
void cia402_objects_transmits(struct cia402_objects *objects, const struct od_entry *entry);

/* cia402_interval(), shortened while a published position counts on. */
uint32_t cia402_objects_interval(const struct cia402_objects *objects);

/* For a `read` hook on 6063h to 6064h: adds what a steadily turning shaft has covered in axis_lag(). */
void cia402_objects_refresh_position(struct cia402_objects *objects, double lag);

#endif
