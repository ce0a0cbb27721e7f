/* How the outputs keep step with SYNC0: 1C32h, 1C33h and 10F1h. Errors are always counted. They cost the device its
 * state only once synchronisation is strict, which a limit in 10F1h.2 or a quirk makes it. */
#include "ethercat/esc.h"

/* clang-format off */
enum {
    SYNC_MODE = 1, SYNC_CYCLE = 2, SYNC_MODES_SUPPORTED = 4, SYNC_CYCLE_MIN = 5,
    SYNC0_CYCLE = 0x0A, SYNC_MISSED = 0x0B, SYNC_TOO_FAST = 0x0C, SYNC_ERROR = 0x20,
};
/* clang-format on */
enum { MODE_BY_OUTPUTS = 0x01, MODE_BY_SYNC0 = 0x02, MODE_BY_SYNC1 = 0x03, MODE_INPUTS_BY_OUTPUTS = 0x22 };
enum { SUPPORTS_SYNC0 = 0x04, LIMIT_SUB = 2 };

static abort_code read_parameter(struct device *device, const struct values_access *access)
{
    const struct esc *esc = esc_of(device);
    const struct synchronisation *sync = &esc->sync;
    const struct od_entry *entry = access->entry;
    struct values *values = &device->values;
    int64_t period = (int64_t)esc->clock.sync0.period;
    bool outputs = esc->output_sms >> (entry->index - OBJ_SYNC_PARAMETERS) & 1;
    if (entry->sub == SYNC_MODE && esc->port->state >= PORT_SAFEOP)
        values_set(values, entry,
                   period                        ? MODE_BY_SYNC0
                   : outputs || !esc->output_sms ? MODE_BY_OUTPUTS
                                                 : MODE_INPUTS_BY_OUTPUTS);
    else if (entry->sub == SYNC_CYCLE && (period || esc->port->state == PORT_OPERATIONAL))
        values_set(values, entry, period ? period : (int64_t)earlier(sync->cycle, UINT32_MAX));
    else if (entry->sub == SYNC_MODES_SUPPORTED && esc->description.distributed_clock)
        values_set(values, entry, values_get(values, entry) | SUPPORTS_SYNC0);
    else if (entry->sub == SYNC0_CYCLE && period)
        values_set(values, entry, period);
    else if (entry->sub == SYNC_MISSED)
        values_set(values, entry, sync->missed);
    else if (entry->sub == SYNC_TOO_FAST)
        values_set(values, entry, sync->too_fast);
    else if (entry->sub == SYNC_ERROR)
        values_set(values, entry, sync->errors || sync->lacks_sync0);
    return ABORT_NONE;
}

static void parameter_written(struct device *device, const struct values_access *access)
{
    if (access->entry->sub == SYNC_MODE && access->origin != BY_STARTUP)
        esc_of(device)->sync.asked_for = access->value == MODE_BY_SYNC0 || access->value == MODE_BY_SYNC1;
}

static void settings_written(struct device *device, const struct values_access *access)
{
    if (access->entry->sub != LIMIT_SUB || !esc_of(device))
        return;
    esc_of(device)->sync.limit_written = true;
    esc_of(device)->sync.limit_preset |= access->origin == BY_STARTUP;
    sync_configure(esc_of(device));
}

/* clang-format off */
const struct values_hook sync_hooks[SYNC_HOOK_COUNT] = {
    { OBJ_SYNC_PARAMETERS, OBJ_SYNC_PARAMETERS + SUBDEVICE_SMS_MAX - 1, ON_ETHERCAT, read_parameter, NULL, parameter_written },
    { OBJ_ERROR_SETTINGS,  OBJ_ERROR_SETTINGS,                          ON_ETHERCAT, NULL,           NULL, settings_written },
};
/* clang-format on */

/* The limit that a device comes with does not count, or no master without a real-time kernel could keep it in OP. */
void sync_configure(struct esc *esc)
{
    const struct values *values = &esc->device->values;
    const struct od_entry *entry = dictionary_entry(values->dictionary, BUS_ETHERCAT, OBJ_ERROR_SETTINGS, LIMIT_SUB);
    int64_t limit = values_get(values, entry);
    if (!entry || !(esc->sync.limit_written || limit != od_default(values->dictionary, entry)))
        limit = esc->device->quirks.common[QUIRK_SYNC_ERROR_LIMIT];
    esc->sync.limit = (unsigned)earlier((uint64_t)limit, UINT16_MAX);
    if (esc->clock.drift + esc->clock.trim != esc->device->quirks.common[QUIRK_CLOCK_DRIFT])
        clock_drift(esc);
}

/* A real device answers with `code`. One that is not strict goes on. */
static uint16_t lack_sync0(struct esc *esc, uint16_t code, const char *why)
{
    esc->sync.lacks_sync0 = true;
    emit_text(esc->device, EVENT_SYNC_ERROR, "%s", why);
    return esc->sync.limit ? code : AL_CODE_NONE;
}

unsigned sync_signals_lacking(const struct esc *esc)
{
    unsigned activation = esc->memory[REG_SYNC_ACTIVATION], on = activation & SYNC_RUN ? activation : 0;
    unsigned common = SYNC_0 | SYNC_1, count = 0;
    struct dc_mode mode;
    for (size_t place = 0; dc_mode_next(esc->device->values.dictionary, &place, &mode);) {
        /* A master that runs SYNC0 has chosen among the modes that have it. */
        if (on & SYNC_0 && !(mode.signals & SYNC_0))
            continue;
        common &= mode.signals;
        count++;
    }
    return count ? common & ~on : 0;
}

static uint16_t refusal_by_quirk(const struct esc *esc)
{
    const int64_t *quirks = esc->device->quirks.common;
    if (quirks[QUIRK_NEEDS_SYNC0] && sync_signals_lacking(esc))
        return (uint16_t)quirks[QUIRK_NEEDS_SYNC0];
    return esc->sync.began_free && esc->clock.sync0.period ? (uint16_t)quirks[QUIRK_EARLY_SYNC0] : AL_CODE_NONE;
}

static uint16_t miss_start(struct esc *esc)
{
    return lack_sync0(esc, AL_CODE_NO_SYNC,
                      esc->clock.jumped
                          ? "the clock was set in 0920h after SYNC0 had been started, and so skipped its pulse"
                          : "the start time had passed, or is too far off");
}

uint16_t sync_check(struct esc *esc, enum port_state state)
{
    sync_configure(esc);
    esc->sync.lacks_sync0 = false;
    esc->sync.cycle_min = (nanos)values_get_at(&esc->device->values, BUS_ETHERCAT, OBJ_OUTPUT_SYNC, SYNC_CYCLE_MIN);
    unsigned activation = esc->memory[REG_SYNC_ACTIVATION];
    if (state == PORT_SAFEOP)
        esc->sync.began_free = !esc->clock.sync0.period;
    else if (refusal_by_quirk(esc))
        return refusal_by_quirk(esc);
    if (!(activation & SYNC_RUN)) {
        /* Many masters start SYNC0 only in SAFE-OP. */
        bool lacks = esc->sync.asked_for && (state == PORT_OPERATIONAL || esc->sync.limit);
        return lacks ? lack_sync0(esc, AL_CODE_DC_SETUP, "1C32h.1 selects a DC mode, but SYNC0 is off") : AL_CODE_NONE;
    }
    if (!(activation & SYNC_0) && esc->device->values.dictionary->sii) /* some files have such a mode */
        return AL_CODE_NONE;
    if (!(activation & SYNC_0) || !esc->clock.sync0.period)
        return AL_CODE_DC_SETUP;
    if (esc->clock.sync0.period < esc->sync.cycle_min)
        return AL_CODE_SYNC0_CYCLE;
    if (state == PORT_OPERATIONAL && esc->clock.start_missed)
        return miss_start(esc);
    return AL_CODE_NONE;
}

/* If SYNC1 comes only with every n-th pulse, so do the frames. */
static uint64_t pulses_between_frames(const struct esc *esc)
{
    nanos period = esc->clock.sync0.period;
    return esc->memory[REG_SYNC_ACTIVATION] & SYNC_1 && period ? get_u32(esc->memory + REG_SYNC1_CYCLE) / period : 0;
}

void sync_state_changes(struct esc *esc, enum port_state state)
{
    struct synchronisation *sync = &esc->sync;
    sync->latches_until = sync->gap = sync->latched = 0;
    sync->in_step = sync->ran = false;
    sync->stopped_at = NEVER;
    sync->spare = pulses_between_frames(esc) + 1; /* the frame for the first pulse may have come in SAFE-OP */
    if (state < PORT_SAFEOP)
        sync->holds_inputs = false;
    if (state == PORT_OPERATIONAL || state < PORT_SAFEOP)
        sync->errors = 0;
    if (state == PORT_INIT)
        sync->asked_for = false;
}

__attribute__((noinline)) static void count_misses(struct esc *esc, uint64_t misses)
{
    struct synchronisation *sync = &esc->sync;
    uint64_t most = (sync->limit > SYNC_USUAL_LIMIT ? sync->limit : SYNC_USUAL_LIMIT) + SYNC_MISS_WEIGHT;
    sync->missed = (uint16_t)earlier(sync->missed + misses, UINT16_MAX);
    sync->errors = (unsigned)earlier(sync->errors + misses * SYNC_MISS_WEIGHT, most);
    sync->gap += misses;
    if (!sync->limit || sync->errors <= sync->limit)
        return;
    emit_text(esc->device, EVENT_SYNC_ERROR, "pulses without outputs passed the limit of %u", sync->limit);
    al_fall(esc, PORT_SAFEOP, AL_CODE_SYNC_ERROR);
}

static void serve_outputs(struct esc *esc)
{
    struct synchronisation *sync = &esc->sync;
    if (sync->gap)
        EMIT_PLAIN(esc->device, EVENT_OUTPUTS_RESUMED);
    sync->gap = 0;
    sync->spare = pulses_between_frames(esc);
    sync->errors -= sync->errors != 0;
    process_take_latched(esc);
}

__attribute__((noinline)) static void watch_sync0(struct esc *esc)
{
    struct synchronisation *sync = &esc->sync;
    nanos now = device_now(esc->device);
    if (esc->clock.sync0.period) {
        sync->lacks_sync0 &= sync->stopped_at == NEVER;
        sync->stopped_at = NEVER;
        uint16_t code = sync->ran ? AL_CODE_NONE : refusal_by_quirk(esc);
        if (!code && esc->clock.start_missed && !sync->lacks_sync0) /* it has gone wrong in OP */
            code = miss_start(esc);
        sync->ran = true;
        if (code)
            al_fall(esc, PORT_SAFEOP, code);
        return;
    }
    sync->stopped_at = earlier(sync->stopped_at, now);
    sync->lacks_sync0 = true;
    EMIT_PLAIN(esc->device, EVENT_SYNC0_OFF);
    if (sync->limit)
        al_fall(esc, PORT_SAFEOP, AL_CODE_SYNC_ERROR);
}

/* Pulses that have nothing to do cost no step, so several may have passed. Outputs were there for the first. */
void sync_step(struct esc *esc)
{
    struct synchronisation *sync = &esc->sync;
    struct ticker *sync0 = &esc->clock.sync0;
    nanos due = sync0->due;
    sync->pulsed = ticker_ticks(sync0, device_now(esc->device));
    if (esc->port->state != PORT_OPERATIONAL)
        return;
    bool runs_on = sync->ran && sync0->period && sync->stopped_at == NEVER && !esc->clock.start_missed;
    if (!runs_on && !esc->description.emulation)
        watch_sync0(esc);
    if (!sync->pulsed || esc->port->state != PORT_OPERATIONAL)
        return;
    uint64_t misses = sync0->due - due == sync0->period ? 1 : (sync0->due - due) / sync0->period;
    if (esc->port->wants_sync)
        esc->port->events |= PORT_GOT_SYNC;
    if (sync->latched) {
        serve_outputs(esc);
        misses--;
    }
    if (!misses)
        return;
    uint64_t spared = earlier(misses, sync->spare);
    sync->spare -= spared;
    if (misses > spared && !esc->description.emulation && channels_have_outputs(esc))
        count_misses(esc, misses - spared);
}
