/* A product's list of faults, each with its emergency code, on the alarm latch: the causes that the user raises and
 * those that the product finds itself, the emergencies, and the error register. A slot is a row of the list. */
#ifndef VFDSIM_MODEL_COMMON_FAULTS_H
#define VFDSIM_MODEL_COMMON_FAULTS_H

#include "drive/firmware/alarms.h"
#include "model/model.h"

/* A product can find the first 64 rows itself; only the user raises those after them. */
#define FAULT_BIT(slot) (UINT64_C(1) << (slot))
/* The first two fields of a row. */
#define FAULT_CODE(code) code, #code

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
    struct alarms *alarms;
    uint16_t warning_code; /* stands for every warning; 0 gives each the code of its row */
    bool trips_only; /* warnings have no code and no emergency, and 0000h is sent only when the last trip is gone */
    bool warnings_set_register;
    bool any_code;         /* users may raise codes that the list lacks; it must leave FAULT_CODES_MAX slots free */
    const char *subject;   /* begins its lines in the log; may be NULL */
    const char *trip_word; /* in the log; NULL for "fault" */
    uint8_t other_errors;  /* the bits of the error register that the device's other axes set */

    /* Private. */
    struct named_code named[FAULT_CODES_MAX]; /* those that the list lacks have the slots after it */
    struct alarm_set raised_trips, raised_warnings;
    struct fault_causes found;
    bool stale;
};

static inline uint64_t faults_tripped(const struct faults *faults)
{
    return faults->alarms->trips.words[0];
}

static inline uint64_t fault_if(int slot, bool condition)
{
    return condition ? FAULT_BIT(slot) : 0;
}

/* Describes the n-th alarm that users see, from 0, and returns false past the last. */
bool faults_describe_in(const struct faults *faults, size_t n, struct model_alarm *alarm);
/* A raised cause acts with the next faults_update(). */
void faults_raise_in(struct faults *faults, size_t n, enum alarm_kind kind, bool present);
/* With `any_code`: the alarm for that code, which is added if need be, and whose emergency will carry those bytes.
 * False if there is no room for one more. */
bool faults_for_code_in(struct faults *faults, uint16_t code, const uint8_t vendor[EMCY_VENDOR_SIZE], size_t *n);

/* Latches the causes that the product has `found`, and those that are raised. */
void faults_update(struct faults *faults, struct fault_causes found);

/* At each start: only what the user has raised remains, and is reported anew. */
void faults_restart(struct faults *faults);

/* Logs each change since the last call, and sends its emergency. */
void faults_report(struct faults *faults, struct device *device);

/* The bits of 1001h that these faults set. */
uint8_t faults_error_register(const struct faults *faults);

/* For 603Fh: the code of the newest trip, else that of a warning, else 0. */
uint16_t faults_error_code(const struct faults *faults);

#endif
