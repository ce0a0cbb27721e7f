/* A product's list of faults, each with its emergency code, on the alarm latch: the causes that the user raises and
 * those that the product finds itself, the emergencies, and the error register. A slot is a row of the list.
 * A product may leave rows empty, so that a slot is its own number for the fault. */
#ifndef VFDSIM_MODEL_COMMON_FAULTS_H
#define VFDSIM_MODEL_COMMON_FAULTS_H

#include "drive/firmware/alarms.h"
#include "model/model.h"

/* For faults_update(), which reaches the first 64 rows. */
#define FAULT_BIT(slot) (UINT64_C(1) << (slot))
/* The first two fields of a row. */
#define FAULT_CODE(code) code, #code

#define THERMAL_FULL 100.0 /* % of thermal load at which a motor or an inverter is assumed to trip */

struct fault {
    uint16_t code;
    const char *code_text;
    const char *name;
    unsigned kinds; /* enum alarm_kind */
};

/* One FAULT_BIT() for each row. */
struct fault_causes {
    uint64_t trips, warnings;
};

enum { FAULT_CODES_MAX = 16 };

/* A code that the user has named: one that is not in the list, or one with vendor bytes. */
struct named_code {
    uint16_t code; /* 0 while it is free */
    uint8_t vendor[EMCY_VENDOR_SIZE];
    char text[sizeof "0x0000"];
};

struct faults {
    const struct fault *list;
    size_t count;
    size_t row_size; /* for a list whose rows have more columns after a struct fault; else 0 */
    struct alarms *alarms;
    uint16_t warning_code; /* stands for every warning; 0 gives each the code of its row */
    bool trips_only; /* warnings have no code and no emergency, and 0000h is sent only when the last trip is gone */
    bool warnings_set_register;
    bool any_code;         /* users may raise codes that the list lacks; it must leave FAULT_CODES_MAX slots free */
    const char *subject;   /* begins its lines in the log; may be NULL */
    const char *trip_word; /* in the log; NULL for "fault" */
    uint8_t other_errors;  /* the bits of the error register that the device's other axes set */
    bool (*locks)(const void *owner, int slot); /* whether that trip is a trip lock; may be NULL */
    /* For a product with its own words in the log, which announces the end of each fault by itself: it logs the change,
     * and returns the buses that get its emergency. `trips_only` then bears only on 603Fh. May be NULL. */
    unsigned (*tell)(void *owner, const struct alarm_change *change);
    void *owner;
    const struct od_entry *error_code; /* 603Fh, if the axis has it */

    /* Read only. */
    uint8_t raised[ALARM_SLOTS], found[ALARM_SLOTS]; /* enum alarm_kind: the user's causes, and the product's */
    struct named_code named[FAULT_CODES_MAX];        /* those that the list lacks have the slots after it */
    struct fault_causes updated;
};

static inline uint64_t faults_tripped(const struct faults *faults)
{
    return faults->alarms->trips.words[0];
}

static inline uint64_t fault_if(int slot, bool condition)
{
    return condition ? FAULT_BIT(slot) : 0;
}

static inline unsigned fault_kinds(bool trip, bool warning)
{
    return (trip ? ALARM_TRIP : 0U) | (warning ? ALARM_WARNING : 0U);
}

/* enum alarm_kind: whether that slot has tripped, and whether it warns. */
unsigned faults_active(const struct faults *faults, int slot);

/* Describes the n-th alarm that users see, from 0, and returns false past the last. */
bool faults_describe(const struct faults *faults, size_t n, struct model_alarm *alarm);
/* Raises or removes a cause of that alarm. */
void faults_raise(struct faults *faults, size_t n, enum alarm_kind kind, bool present);
/* With `any_code`: the alarm for that code, which is added if need be, and whose emergency will carry those bytes.
 * False if there is no room for one more. */
bool faults_for_code(struct faults *faults, uint16_t code, const uint8_t vendor[EMCY_VENDOR_SIZE], size_t *n);

/* Passes the causes of a slot on to the latch. */
void faults_latch(struct faults *faults, int slot);

/* The product has found causes of these kinds for a slot, or none. True if that is a change. */
static inline bool faults_find(struct faults *faults, int slot, unsigned kinds)
{
    if (faults->found[slot] == kinds)
        return false;
    faults->found[slot] = (uint8_t)kinds;
    faults_latch(faults, slot);
    return true;
}

/* The same for a whole list at once. */
void faults_update(struct faults *faults, struct fault_causes found);

/* At each start: only what the user has raised remains, and is reported anew. */
void faults_restart(struct faults *faults);

/* Logs each change since the last call, sends its emergency, and brings 603Fh up to date. */
void faults_report(struct faults *faults, struct device *device);

/* The bits of 1001h that these faults set. */
uint8_t faults_error_register(const struct faults *faults);

/* For 603Fh: the code of the newest trip, else that of a warning, else 0. */
uint16_t faults_error_code(const struct faults *faults);

#endif
