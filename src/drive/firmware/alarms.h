/*
 * The alarm and warning latch. It knows no codes: a slot is a row number in the model's own table.
 *
 * An alarm trips the drive when its cause appears, and stays latched until a reset finds every cause gone. A trip lock
 * refuses every reset; only a power cycle ends it. A warning follows its cause. A zeroed struct has no alarm.
 */
#ifndef VFDSIM_DRIVE_ALARMS_H
#define VFDSIM_DRIVE_ALARMS_H

#include <stdbool.h>
#include <stdint.h>

enum { ALARM_SLOTS = 256, ALARM_NONE = -1 };

struct alarm_set {
    uint64_t words[ALARM_SLOTS / 64];
};

/* Read the sets freely; change them through the functions. Slots outside the range are ignored. */
struct alarms {
    struct alarm_set causes;   /* alarm causes that are present */
    struct alarm_set trips;    /* latched alarms */
    struct alarm_set warnings; /* warnings that are present */
    struct alarm_set reported_trips, reported_warnings;
    int newest;  /* the slot that tripped last; meaningful while tripped */
    bool locked; /* trip lock */
};

struct alarm_change {
    int slot;
    bool warning; /* else an alarm */
    bool active;  /* raised, or else gone */
};

void alarm_set_put(struct alarm_set *set, int slot, bool member);
bool alarm_set_has(const struct alarm_set *set, int slot);
/* The lowest slot of the set that is at least `from`, or ALARM_NONE. */
int alarm_set_next(const struct alarm_set *set, int from);

static inline bool alarm_set_any(const struct alarm_set *set)
{
    return (set->words[0] | set->words[1] | set->words[2] | set->words[3]) != 0;
}

static inline bool alarm_sets_equal(const struct alarm_set *one, const struct alarm_set *other)
{
    const uint64_t *a = one->words, *b = other->words;
    return ((a[0] ^ b[0]) | (a[1] ^ b[1]) | (a[2] ^ b[2]) | (a[3] ^ b[3])) == 0;
}

static inline bool alarms_tripped(const struct alarms *alarms)
{
    return alarm_set_any(&alarms->trips);
}

static inline bool alarms_warning(const struct alarms *alarms)
{
    return alarm_set_any(&alarms->warnings);
}

/* Whether alarms_take_change() has one. */
static inline bool alarms_changed(const struct alarms *alarms)
{
    return !alarm_sets_equal(&alarms->trips, &alarms->reported_trips) ||
           !alarm_sets_equal(&alarms->warnings, &alarms->reported_warnings);
}

/* Raises or removes the cause of an alarm. `lock` makes the trip a trip lock. */
void alarms_set_cause(struct alarms *alarms, int slot, bool present, bool lock);
/* Trips for an event that leaves no cause behind, so the next reset succeeds. */
void alarms_trip(struct alarms *alarms, int slot);
/* Unlatches the alarms whose cause is gone, unless locked. True if the drive is now free of trips. */
bool alarms_reset(struct alarms *alarms);
/* Takes one change that has not been taken yet, for emergencies and logs. False when there is none. */
bool alarms_take_change(struct alarms *alarms, struct alarm_change *change);

#endif
