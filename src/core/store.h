/* Non-volatile memory: the image that a device loads when it starts, and 1010h/1011h. Keeping it beyond the process
 * is the host's job, through the `persist` function of the device's environment. */
#ifndef VFDSIM_CORE_STORE_H
#define VFDSIM_CORE_STORE_H

#include "core/dictionary/values.h"

enum {
    STORE_SIGNATURE_SAVE = 0x65766173,
    STORE_SIGNATURE_LOAD = 0x64616F6C,
};

#define STORE_ALL_SETUPS (-1)

/* Some of the storable values. */
struct store_scope {
    uint16_t first, last; /* indices */
    unsigned buses;
    int setup;                                  /* from 0, or STORE_ALL_SETUPS */
    bool (*only)(const struct od_entry *entry); /* narrows it further; may be NULL */
};

extern const struct store_scope store_everything;

/* What LSS gives a node in place of its switches and its own settings. 0 is not given. */
struct layer_settings {
    uint8_t node_id;
    uint16_t kilobits;
};

#define NODE_ID_NONE 255 /* a node that waits for LSS */

/* What homing or a preset has made the zero of a position, for each logical device. No object holds it. */
#define ZERO_POINTS_MAX 8

struct zero_points {
    double values[ZERO_POINTS_MAX];
    uint8_t known; /* a bit for each that has been stored */
};

struct store {
    uint8_t *image;
    uint8_t node_id; /* that the image's COB-IDs are for */
    unsigned saves;  /* how often the settings from 2000h on have been stored on request */
    uint32_t marks;  /* the application's own non-volatile bits, such as "restored: raise alarm 80 at the next start" */
    struct zero_points zero_points;
};

/* A store as it will be once a change is made; the host writes this, and only then is the change made. */
struct store_change {
    const struct device *device;
    const struct store_scope *scope; /* NULL if only the marks change */
    const uint8_t *source;           /* the image from which values in scope come */
    uint8_t source_node_id;
    uint32_t marks;
    bool unasked; /* by store_keep() or store_set_zero_point() */
};

/* The value that the store will hold, for the device's present node ID. `scratch` may be used for it. */
const uint8_t *store_change_value(const struct store_change *change, const struct od_entry *entry, unsigned setup,
                                  uint8_t scratch[4]);

/* These change the store whole or, with ABORT_HARDWARE when the host cannot keep it, not at all. `marks` is the new
 * value of the marks. Defaults that are restored take effect at the next start. */
abort_code store_save(struct device *device, const struct store_scope *scope, uint32_t marks);
abort_code store_restore(struct device *device, const struct store_scope *scope, uint32_t marks);
abort_code store_set_marks(struct device *device, uint32_t marks);

/* The layer settings are kept in the marks, above the application's lowest 8 bits. */
abort_code store_layer(struct device *device, struct layer_settings settings);
struct layer_settings store_get_layer(const struct device *device);

/* Stores a zero point, until the defaults of the profile are restored. If the host cannot keep it, it lasts until the
 * process ends. */
void store_set_zero_point(struct device *device, unsigned logical, double value);

/* Stores the values that are read-only and yet storable, such as hour counters. No other store touches them. */
abort_code store_keep(struct device *device);

/* Brings the values from `first` to `last` on those buses back from the store, read-only ones included. */
void store_load(struct device *device, unsigned buses, uint16_t first, uint16_t last);

/* Gives the device a node ID, and moves along every COB-ID that is still at its default. */
void store_set_node_id(struct device *device, uint8_t node_id);

/* The same for any image. */
void store_move_image(const struct dictionary *dictionary, uint8_t *image, uint8_t from_id, uint8_t to_id);

/* Takes one present value into the store, storable or not, without telling the host: for start-up values. */
void store_adopt(struct device *device, const struct od_entry *entry, unsigned setup);

/* The core's hook for 1010h and 1011h. They check the signature and call the application's `store` function, or else
 * act as CiA 301 has it: sub-index 1 everything, 2 communication, 3 profile, 4 and up manufacturer objects. */
extern const struct values_hook store_command_hook;

#endif
