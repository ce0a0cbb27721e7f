#include "drive/firmware/alarms.h"

enum { WORD_BITS = 64 };
_Static_assert(ALARM_SLOTS == 4 * WORD_BITS, "alarm_set_any() looks at four words");

static bool valid(int slot)
{
    return slot >= 0 && slot < ALARM_SLOTS;
}

void alarm_set_put(struct alarm_set *set, int slot, bool member)
{
    if (!valid(slot))
        return;
    uint64_t bit = UINT64_C(1) << (slot % WORD_BITS);
    uint64_t *word = &set->words[slot / WORD_BITS];
    *word = member ? *word | bit : *word & ~bit;
}

bool alarm_set_has(const struct alarm_set *set, int slot)
{
    return valid(slot) && (set->words[slot / WORD_BITS] >> (slot % WORD_BITS) & 1);
}

int alarm_set_next(const struct alarm_set *set, int from)
{
    if (!alarm_set_any(set))
        return ALARM_NONE;
    for (int slot = from; slot < ALARM_SLOTS; slot++)
        if (alarm_set_has(set, slot))
            return slot;
    return ALARM_NONE;
}

void alarms_trip(struct alarms *alarms, int slot)
{
    if (!valid(slot) || alarm_set_has(&alarms->trips, slot))
        return;
    alarm_set_put(&alarms->trips, slot, true);
    alarms->newest = slot;
}

void alarms_set_cause(struct alarms *alarms, int slot, bool present, bool lock)
{
    alarm_set_put(&alarms->causes, slot, present);
    if (present && valid(slot)) {
        alarms_trip(alarms, slot);
        alarms->locked |= lock;
    }
}

bool alarms_reset(struct alarms *alarms)
{
    if (alarms->locked)
        return false;
    alarms->trips = alarms->causes;
    if (alarms_tripped(alarms) && !alarm_set_has(&alarms->trips, alarms->newest))
        alarms->newest = alarm_set_next(&alarms->trips, 0);
    return !alarms_tripped(alarms);
}

static bool take(const struct alarm_set *now, struct alarm_set *reported, struct alarm_change *change)
{
    struct alarm_set changed;
    for (int i = 0; i < ALARM_SLOTS / WORD_BITS; i++)
        changed.words[i] = now->words[i] ^ reported->words[i];
    if (!alarm_set_any(&changed))
        return false;
    change->slot = alarm_set_next(&changed, 0);
    change->active = alarm_set_has(now, change->slot);
    alarm_set_put(reported, change->slot, change->active);
    return true;
}

bool alarms_take_change(struct alarms *alarms, struct alarm_change *change)
{
    change->warning = take(&alarms->warnings, &alarms->reported_warnings, change);
    return change->warning || take(&alarms->trips, &alarms->reported_trips, change);
}
