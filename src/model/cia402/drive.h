/* A drive that does what CiA 402 says behind whichever of its objects the dictionary has: every mode, Hand and Off, the
 * common faults with 603Fh and their emergencies, the loss of mains, and the reaction of 6007h to a lost master. If one
 * axis of a device is such a drive, all must be. docs/contributing/adding-a-drive.md has an example. */
#ifndef VFDSIM_MODEL_CIA402_DRIVE_H
#define VFDSIM_MODEL_CIA402_DRIVE_H

#include "model/cia402/objects.h"

struct cia402_drive {
    struct axis axis; /* first, for cia402_drive_of() */
    bool trips_on_following_error;
    char subject[sizeof "axis 8: "]; /* begins its lines in the log; empty if it is the only axis */
    const struct od_entry *control_word, *abort_option;

    /* These five are private. */
    enum cia402_state logged_state;
    enum bus watched;
    bool master_lost;
    double mains_voltage; /* the highest that it has worked from since the start */
    bool undervoltage;

    struct cia402_objects objects;
    struct cia402 profile;
};

static inline struct cia402_drive *cia402_drive_of(struct axis *axis)
{
    return (struct cia402_drive *)(void *)axis;
}

/* The one that an index belongs to, or NULL. */
struct cia402_drive *cia402_drive_at(const struct device *device, uint16_t index);

/* For a struct application whose state begins with its only drive: all hooks but `step`. */
#define CIA402_DRIVE_HOOKS                                                                                             \
    .bind = cia402_drive_bind, .init = cia402_drive_plain_init, .start = cia402_drive_plain_start,                     \
    .supervision = cia402_drive_supervision

void cia402_drive_plain_init(struct device *device);
void cia402_drive_plain_start(struct device *device, enum start_cause cause);
bool cia402_drive_bind(struct dictionary *dictionary);
bool cia402_drive_supervision(const struct device *device, struct loss_handling *handling);

/* For `init`. With AXIS_NONE it has only its faults, and the functions below are not for it. */
void cia402_drive_init(struct cia402_drive *drive, struct device *device, enum axis_kind kind);

/* For `start`. `options` and `dialect` may be NULL. */
void cia402_drive_start(struct cia402_drive *drive, const struct cia402_options *options,
                        const struct cia402_dialect *dialect);

/* The two halves of a step. The first simulates up to the present under the old commands. The second takes in the new
 * ones, publishes, and returns the next deadline. Between them a model applies its own settings. */
void cia402_drive_advance(struct cia402_drive *drive);
nanos cia402_drive_update(struct cia402_drive *drive);

/* The `refresh` and `transmits` of an application whose dialect is `on_demand`. */
void cia402_drive_refresh(struct device *device);
bool cia402_drive_transmits(struct device *device, const struct od_entry *entry);

/* Whether the first axis's object of that index is a control word, a target or an offset. */
bool cia402_is_command(uint16_t index);

#endif
