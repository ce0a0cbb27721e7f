/* How the master's cycle goes with SYNC0 and with the least cycle time, and whether it keeps the clocks together. This
 * counts over windows of time in OP, so that a cycle costs nothing and a single hiccup proves nothing. */
#include "review/ethercat/ethercat.h"

#include <stdlib.h>

#include "ethercat/esc.h"

#define WINDOW_CYCLES   100
#define TIGHT_WINDOWS   3
#define WINDOW_FREE     (100 * MILLISECOND)
#define ADRIFT_PATIENCE (500 * MILLISECOND)
#define APART_MAX       ((int64_t)MILLISECOND)

struct cadence {
    nanos began_at, tended_at; /* the window; and the last in which the system time was read or written */
    uint32_t datagrams, arrivals, accesses;
    int64_t counted;  /* the outputs in the window before */
    unsigned tight;   /* windows in a row whose last outputs came too close to their pulse */
    unsigned alike;   /* windows in a row with as many */
    unsigned signals; /* those that `shift` was looked up for; none at first */
    int64_t shift;
};

/* The time between two frames that SYNC0 and SYNC1 ask for; 0 without them. */
static nanos cycle_of(const struct esc *esc)
{
    nanos period = esc->clock.sync0.period;
    bool slower = period && esc->memory[REG_SYNC_ACTIVATION] & SYNC_1;
    return period * (1 + (slower ? get_u32(esc->memory + REG_SYNC1_CYCLE) / period : 0));
}

static void begin_window(struct observation *self, const struct esc *esc)
{
    struct cadence *state = (void *)self->state;
    state->began_at = device_now(self->device);
    state->datagrams = esc->line->logical.datagrams;
    state->arrivals = esc->sync.arrivals;
    state->accesses = esc->clock.accesses;
    nanos window = WINDOW_CYCLES * cycle_of(esc);
    observe_at(self, state->began_at + (window > MILLISECOND ? window : WINDOW_FREE));
}

static bool may_be_slower_than_frames(const struct esc *esc)
{
    struct dc_mode mode;
    for (size_t place = 0; dc_mode_next(esc->device->values.dictionary, &place, &mode);)
        if (mode.factor0 > 1 || mode.cycle0)
            return true;
    return false;
}

static void check_rate(struct observation *self, const struct esc *esc)
{
    struct cadence *state = (void *)self->state;
    nanos window = device_now(self->device) - state->began_at, cycle = cycle_of(esc);
    int64_t count = esc->sync.arrivals - state->arrivals;
    state->alike = llabs(count - state->counted) <= 1 + count / WINDOW_CYCLES / 2 ? state->alike + 1 : 1;
    state->counted = count;
    if (!count || state->alike < 2 || esc->description.emulation)
        return;
    nanos mean = window / (nanos)count;
    if (!cycle) {
        const struct od_entry *least =
            dictionary_entry(self->device->values.dictionary, BUS_ETHERCAT, OBJ_OUTPUT_SYNC, 5);
        if (mean + mean / 10 < esc->sync.cycle_min && least && !(least->flags & OD_ASSUMED))
            review_report_as(self, REPORT(FINDING_CYCLE_TOO_SHORT, .risk = true),
                             "outputs come every %.3g ms, and 1C32h.5 is %.4g ms", in_ms(mean),
                             in_ms(esc->sync.cycle_min));
        return;
    }
    int64_t expected = (int64_t)(window / cycle);
    /* With every third pulse missed, the error count of any device passes its limit. */
    bool starves = 3 * count <= 2 * expected;
    if (llabs(count - expected) > 2 && (starves || state->alike > 2) &&
        (count < expected || !may_be_slower_than_frames(esc)))
        review_report_as(self, REPORT(FINDING_SYNC0_CYCLE, .risk = !starves, .timing = count < expected),
                         "outputs come every %.3g ms, and the pulses every %.4g ms", in_ms(mean), in_ms(cycle));
}

/* The least by which the file's DC modes with these signals shift SYNC0; INT64_MAX without such a mode. */
static int64_t least_shift(const struct dictionary *dictionary, unsigned signals)
{
    int64_t least = INT64_MAX;
    struct dc_mode mode;
    for (size_t place = 0; dc_mode_next(dictionary, &place, &mode);)
        if (mode.signals == signals && mode.shift0 < least)
            least = mode.shift0;
    return least;
}

/* A master's frame leaves before its cycle's pulse, so a shift of SYNC0 is the least time between the two. One of a
 * cycle or more only delays the first pulse. */
static void check_shift(struct observation *self, const struct esc *esc)
{
    struct cadence *state = (void *)self->state;
    unsigned signals = esc->memory[REG_SYNC_ACTIVATION] & (SYNC_0 | SYNC_1);
    if (!signals || signals != state->signals)
        state->shift = least_shift(self->device->values.dictionary, signals);
    state->signals = signals;
    int64_t period = (int64_t)esc->clock.sync0.period, least = state->shift;
    int64_t lead = ((int64_t)(esc->clock.sync0.due - esc->sync.arrived_at) % period + period) % period;
    bool is_tight = least < period && lead < least && esc->sync.arrivals != state->arrivals;
    state->tight = is_tight ? state->tight + 1 : 0;
    if (state->tight == TIGHT_WINDOWS)
        review_report_as(self,
                         REPORT(FINDING_DC_MODE, .timing = true, .cure = "shift SYNC0 by that much, or send earlier"),
                         "the file shifts SYNC0 by %.4g ms, and the outputs come only %.3g ms before it",
                         in_ms((nanos)least), in_ms((nanos)lead));
}

/* The nearest device before this one that runs on SYNC0 too, or else the nearest behind it. */
static const struct esc *partner_of(const struct esc *esc)
{
    const struct ecat_line *line = esc->line;
    const struct esc *found = NULL;
    bool passed = false;
    for (unsigned i = 0; i < line->count && !(passed && found); i++) {
        const struct esc *other = line->escs[i];
        passed |= other == esc;
        if (other != esc && other->clock.sync0.period && other->side != ECAT_NOWHERE &&
            other->port->state >= PORT_SAFEOP)
            found = other;
    }
    return found;
}

/* vfdsim's clocks do not drift unless they are told to, but real ones do. */
static void check_clock(struct observation *self, const struct esc *esc, bool first_window)
{
    struct cadence *state = (void *)self->state;
    nanos now = device_now(self->device);
    if (esc->clock.accesses != state->accesses)
        state->tended_at = now;
    bool adrift = now - state->tended_at >= ADRIFT_PATIENCE && !esc->description.emulation;
    const struct esc *partner = first_window || adrift ? partner_of(esc) : NULL;
    int64_t apart = partner ? llabs((int32_t)(clock_lead(esc) - clock_lead(partner))) : 0;
    if (apart > APART_MAX)
        review_report_as(self,
                         REPORT(FINDING_CLOCKS_UNALIGNED, .risk = esc->description.emulation,
                                .cure = "measure the delays, and write 0920h and 0928h before SYNC0 is started"),
                         "its system time is %.4g ms from that of device %u", in_ms((nanos)apart),
                         partner->device->number);
    else if (adrift && partner)
        review_report(self, FINDING_CLOCKS_UNALIGNED, "no time is distributed in OP, so real clocks would drift apart");
    else if (adrift)
        review_report_as(
            self, REPORT(FINDING_CLOCKS_UNALIGNED, .risk = true, .cure = "read 0910h in each cycle, and follow it"),
            "0910h is neither read nor written in OP, so a real clock would drift from the master's");
    if (adrift)
        state->tended_at = now;
}

static void hear(struct observation *self, const struct event *event)
{
    const struct esc *esc = esc_of(self->device);
    struct cadence *state = (void *)self->state;
    if (event->type == EVENT_TIMER) {
        /* The windows end with the process data. */
        if (esc->port->state != PORT_OPERATIONAL || esc->line->logical.datagrams == state->datagrams)
            return;
        if (esc->clock.sync0.period) {
            check_clock(self, esc, !state->alike);
            check_shift(self, esc);
        }
        check_rate(self, esc);
        if (esc->clock.sync0.period || esc->sync.too_fast)
            begin_window(self, esc);
    } else if (event->type == EVENT_STATE ? ethercat_enters(event, PORT_OPERATIONAL)
                                          : esc->port->state == PORT_OPERATIONAL) {
        *state = (struct cadence){.tended_at = device_now(self->device)};
        if (esc->clock.sync0.period || esc->sync.cycle_min)
            begin_window(self, esc);
    }
}

const struct observer cadence_observer = {hear, EVENT_BIT(EVENT_STATE) | EVENT_BIT(EVENT_SYNC0_STARTED),
                                          .state_size = sizeof(struct cadence)};
