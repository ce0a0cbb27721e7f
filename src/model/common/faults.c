#include "model/common/faults.h"

#include <stdio.h>
#include <string.h>

#include "model/common/drive_model.h"

unsigned faults_active(const struct faults *faults, int slot)
{
    return fault_kinds(alarm_set_has(&faults->alarms->trips, slot), alarm_set_has(&faults->alarms->warnings, slot));
}

/* Its code is 0 for an empty row, and for a slot after the list that no code has. */
static struct fault row_of(const struct faults *faults, size_t slot)
{
    size_t size = faults->row_size ? faults->row_size : sizeof *faults->list;
    if (slot < faults->count)
        return *(const struct fault *)(const void *)((const char *)faults->list + slot * size);
    const struct named_code *named = &faults->named[slot - faults->count];
    return (struct fault){named->code, named->text, emcy_text(named->code), ALARM_TRIP | ALARM_WARNING};
}

static size_t listed_slot(const struct faults *faults, uint16_t code)
{
    size_t slot = 0;
    while (slot < faults->count && row_of(faults, slot).code != code)
        slot++;
    return slot;
}

static size_t slot_of(const struct faults *faults, const struct named_code *named)
{
    size_t slot = listed_slot(faults, named->code);
    return slot < faults->count ? slot : faults->count + (size_t)(named - faults->named);
}

/* The slot of the n-th alarm that users see, or one past the last. */
static size_t nth_slot(const struct faults *faults, size_t n)
{
    size_t seen = 0;
    for (size_t slot = 0; slot < faults->count; slot++)
        if (row_of(faults, slot).name && seen++ == n)
            return slot;
    for (const struct named_code *named = faults->named; named < faults->named + FAULT_CODES_MAX; named++)
        if (named->code && slot_of(faults, named) >= faults->count && seen++ == n)
            return slot_of(faults, named);
    return faults->count + FAULT_CODES_MAX;
}

bool faults_describe(const struct faults *faults, size_t n, struct model_alarm *alarm)
{
    size_t slot = nth_slot(faults, n);
    if (slot == faults->count + FAULT_CODES_MAX)
        return false;
    struct fault row = row_of(faults, slot);
    *alarm = (struct model_alarm){
        .code = row.code_text,
        .name = row.name,
        .kinds = row.kinds & (ALARM_TRIP | ALARM_WARNING),
        .active = faults_active(faults, (int)slot),
        .caused = faults->raised[slot],
    };
    return true;
}

void faults_latch(struct faults *faults, int slot)
{
    unsigned kinds = faults->raised[slot] | faults->found[slot];
    alarm_set_put(&faults->alarms->warnings, slot, kinds & ALARM_WARNING);
    alarms_set_cause(faults->alarms, slot, kinds & ALARM_TRIP, faults->locks && faults->locks(faults->owner, slot));
}

void faults_raise(struct faults *faults, size_t n, enum alarm_kind kind, bool present)
{
    size_t slot = nth_slot(faults, n);
    faults->raised[slot] = (uint8_t)(present ? faults->raised[slot] | kind : faults->raised[slot] & ~(unsigned)kind);
    faults_latch(faults, (int)slot);
}

static bool is_over(const struct faults *faults, int slot)
{
    return !faults->raised[slot] && !faults_active(faults, slot) &&
           !alarm_set_has(&faults->alarms->reported_trips, slot) &&
           !alarm_set_has(&faults->alarms->reported_warnings, slot);
}

bool faults_for_code(struct faults *faults, uint16_t code, const uint8_t vendor[EMCY_VENDOR_SIZE], size_t *n)
{
    static const uint8_t none[EMCY_VENDOR_SIZE] = {0};
    struct named_code *chosen = NULL;
    for (struct named_code *named = faults->named; named < faults->named + FAULT_CODES_MAX; named++) {
        if (named->code && is_over(faults, (int)slot_of(faults, named)))
            named->code = 0;
        if (named->code == code || (!chosen && !named->code))
            chosen = named;
    }
    *n = listed_slot(faults, code);
    if (*n < faults->count && (!chosen || chosen->code != code) && memcmp(vendor, none, sizeof none) == 0)
        return true;
    if (!chosen)
        return false;
    chosen->code = code;
    memcpy(chosen->vendor, vendor, sizeof chosen->vendor);
    snprintf(chosen->text, sizeof chosen->text, "0x%04X", code);
    while (nth_slot(faults, *n) != slot_of(faults, chosen))
        ++*n;
    return true;
}

void faults_update(struct faults *faults, struct fault_causes found)
{
    uint64_t changed = (found.trips ^ faults->updated.trips) | (found.warnings ^ faults->updated.warnings);
    faults->updated = found;
    for (int slot = 0; changed; slot++, changed >>= 1)
        faults_find(faults, slot, fault_kinds(found.trips & FAULT_BIT(slot), found.warnings & FAULT_BIT(slot)));
}

void faults_restart(struct faults *faults)
{
    *faults->alarms = (struct alarms){0};
    faults->updated = (struct fault_causes){0};
    memset(faults->found, 0, sizeof faults->found);
    for (int slot = 0; slot < ALARM_SLOTS; slot++)
        if (faults->raised[slot])
            faults_latch(faults, slot);
}

static uint16_t code_of(const struct faults *faults, int slot, bool warning)
{
    return warning && faults->warning_code ? faults->warning_code : row_of(faults, (size_t)slot).code;
}

/* Most products leave it clear for warnings, which is how a master tells their emergencies from those of trips. */
uint8_t faults_error_register(const struct faults *faults)
{
    uint8_t bits = 0;
    for (size_t slot = 0; slot < faults->count + FAULT_CODES_MAX; slot++)
        if (faults_active(faults, (int)slot) &
            (faults->warnings_set_register ? ALARM_TRIP | ALARM_WARNING : ALARM_TRIP))
            bits |= model_error_register(row_of(faults, slot).code);
    return bits;
}

/* With the user's vendor bytes, if there are any. */
static void announce(const struct faults *faults, struct device *device, unsigned buses,
                     const struct alarm_change *change)
{
    struct emcy_state before = device->emcy;
    for (const struct named_code *named = faults->named; named < faults->named + FAULT_CODES_MAX; named++)
        if (named->code && slot_of(faults, named) == (size_t)change->slot)
            memcpy(device->emcy.vendor, named->vendor, sizeof named->vendor);
    emcy_send(device, buses, code_of(faults, change->slot, change->warning));
    memcpy(device->emcy.vendor, before.vendor, sizeof before.vendor);
}

/* Logs a change, and returns the buses that get its emergency. */
static unsigned tell(const struct faults *faults, const struct device *device, const struct alarm_change *change)
{
    struct fault row = row_of(faults, (size_t)change->slot);
    const char *trip_word = faults->trip_word ? faults->trip_word : "fault";
    device_log(device, "%s%s %s %s%s", faults->subject ? faults->subject : "", change->warning ? "warning" : trip_word,
               row.code_text, row.name, change->active ? "" : " is gone");
    return change->warning && faults->trips_only ? 0 : ON_BOTH;
}

void faults_report(struct faults *faults, struct device *device)
{
    struct alarm_change change;
    bool ended = false;
    while (alarms_take_change(faults->alarms, &change)) {
        unsigned buses = faults->tell ? faults->tell(faults->owner, &change) : tell(faults, device, &change);
        if (!buses)
            continue;
        device->emcy.error_register = faults_error_register(faults) | faults->other_errors;
        device->emcy.is_warning = change.warning;
        if (change.active)
            announce(faults, device, buses, &change);
        else if (faults->tell)
            emcy_send(device, buses, EMCY_NO_ERROR);
        else
            ended = true;
    }
    if (ended && faults->trips_only && alarms_tripped(faults->alarms))
        emcy_refresh(device);
    else if (ended)
        emcy_send(device, ON_BOTH, EMCY_NO_ERROR);
    values_set(&device->values, faults->error_code, faults_error_code(faults));
}

uint16_t faults_error_code(const struct faults *faults)
{
    if (alarms_tripped(faults->alarms))
        return code_of(faults, faults->alarms->newest, false);
    int slot = faults->trips_only ? ALARM_NONE : alarm_set_next(&faults->alarms->warnings, 0);
    return slot == ALARM_NONE ? EMCY_NO_ERROR : code_of(faults, slot, true);
}
