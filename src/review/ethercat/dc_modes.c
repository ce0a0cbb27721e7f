/* The set-up of SYNC0 and SYNC1, against what the device's own file offers. */
#include "review/ethercat/ethercat.h"

#include "ethercat/esc.h"
#include "model/axis.h"

#define PATIENCE (100 * MILLISECOND)

enum { SUB_MODE = 1, SUB_SUPPORTED = 4, SUB_CYCLE_MIN = 5 };
enum { SUPPORTS_FREE_RUN = 0x01, SUPPORTS_OUTPUTS = 0x02, SUPPORTS_SYNC0 = 0x04, SUPPORTS_SYNC1 = 0x08 };

/* As the file has it, in 1C32h.4 or 1C33h.4; 0 if it does not say. */
static unsigned supported(const struct esc *esc, uint16_t index)
{
    const struct dictionary *dictionary = esc->device->values.dictionary;
    const struct od_entry *entry = dictionary_entry(dictionary, BUS_ETHERCAT, index, SUB_SUPPORTED);
    return (unsigned)od_default(dictionary, entry);
}

/* Where a file's 1C32h.4 offers more than its modes do, the device may well run without them. */
static void check_signals(const struct observation *self, const struct esc *esc)
{
    unsigned lacking = sync_signals_lacking(esc), types = supported(esc, OBJ_OUTPUT_SYNC);
    if (lacking & SYNC_0) {
        bool certain = types && !(types & (SUPPORTS_FREE_RUN | SUPPORTS_OUTPUTS)) && !esc->description.emulation;
        review_report_as(self, REPORT(FINDING_SYNC0_NEEDED, .risk = !certain), "every mode in its file has SYNC0%s",
                         certain ? ", and 1C32h.4 offers no free run" : "");
    } else if (lacking) {
        review_report_as(
            self,
            REPORT(FINDING_SYNC0_NEEDED, .risk = esc->description.emulation,
                   .cure = "write the AssignActivate of the file's mode to 0980h, and SYNC1's cycle to 09A4h"),
            "each DC mode in its file has SYNC1, but 0981h is %02Xh", esc->memory[REG_SYNC_ACTIVATION]);
    }
}

/* In the order in which they are compared. */
enum likeness { OTHER_SIGNALS, OTHER_CYCLE, OTHER_FACTOR, OTHER_SHIFT, SAME_MODE };

/* 09A4h holds the time from a SYNC0 to the next SYNC1: the whole cycles between them, and the shift. */
static enum likeness compare(const struct esc *esc, const struct dc_mode *mode)
{
    nanos period = esc->clock.sync0.period, delay = get_u32(esc->memory + REG_SYNC1_CYCLE);
    if (mode->signals != (esc->memory[REG_SYNC_ACTIVATION] & (SYNC_0 | SYNC_1)))
        return OTHER_SIGNALS;
    if (mode->cycle0 && mode->cycle0 != period && !esc->description.emulation)
        return OTHER_CYCLE;
    if (!(mode->signals & SYNC_1))
        return SAME_MODE;
    if (mode->factor1 > 1 && delay / period + 1 != (nanos)mode->factor1)
        return OTHER_FACTOR;
    return mode->shift1 > 0 && (nanos)mode->shift1 % period && !(delay % period) ? OTHER_SHIFT : SAME_MODE;
}

static void check_mode(const struct observation *self, const struct esc *esc)
{
    struct dc_mode mode, nearest = {0};
    int best = -1;
    for (size_t place = 0; dc_mode_next(self->device->values.dictionary, &place, &mode);) {
        if ((int)compare(esc, &mode) > best) {
            best = (int)compare(esc, &mode);
            nearest = mode;
        }
    }
    if (best == OTHER_SIGNALS && !sync_signals_lacking(esc) && !esc->description.emulation)
        review_report(self, FINDING_DC_MODE, "none has the signals of 0981h = %02Xh", esc->memory[REG_SYNC_ACTIVATION]);
    else if (best == OTHER_CYCLE)
        review_report(self, FINDING_DC_MODE, "the SYNC0 cycle is %.4g ms, and the file's %.4g ms",
                      in_ms(esc->clock.sync0.period), in_ms(nearest.cycle0));
    else if (best == OTHER_FACTOR)
        review_report(self, FINDING_DC_MODE, "the file has SYNC1 once in %d pulses of SYNC0, and 09A4h does not",
                      nearest.factor1);
    else if (best == OTHER_SHIFT)
        review_report(self, FINDING_DC_MODE, "the file shifts SYNC1 by %d ns, and 09A4h does not", nearest.shift1);
}

static bool has_process_data(const struct esc *esc)
{
    for (unsigned i = 0; i < esc->channel_count; i++)
        if (esc->channels[i].map.bits)
            return true;
    return false;
}

/* Some masters take the reference clock for the source of everybody's pulses, and start SYNC0 on the coupler alone. */
static void check_others(const struct observation *self, const struct esc *esc)
{
    const struct esc *pulsing = NULL;
    if (!esc->description.distributed_clock || !self->device->axes[0]->cia402 || sync_signals_lacking(esc))
        return;
    for (unsigned i = 0; i < esc->line->count; i++) {
        const struct esc *other = esc->line->escs[i];
        if (other->clock.sync0.period && has_process_data(other))
            return;
        pulsing = other->clock.sync0.period ? other : pulsing;
    }
    if (pulsing)
        review_report_as(
            self, REPORT(FINDING_SYNC0_NEEDED, .risk = true, .cure = "start SYNC0 on each device that is to follow it"),
            "SYNC0 runs only on device %u, which has no process data and passes no pulses on", pulsing->device->number);
}

static void check_set_up(const struct observation *self, const struct esc *esc)
{
    check_signals(self, esc);
    if (!esc->clock.sync0.period) {
        check_others(self, esc);
        return;
    }
    check_mode(self, esc);
    if (esc->sync.began_free)
        review_report(self, FINDING_SYNC0_LATE, "it was off when SAFE-OP was requested");
}

static void check_least_cycle(const struct observation *self, const struct esc *esc)
{
    const struct values *values = &self->device->values;
    const struct od_entry *entry = dictionary_entry(values->dictionary, BUS_ETHERCAT, OBJ_OUTPUT_SYNC, SUB_CYCLE_MIN);
    nanos period = esc->clock.sync0.period, least = (nanos)values_get(values, entry);
    if (period && period < least)
        review_report_as(self, REPORT(FINDING_CYCLE_TOO_SHORT, .risk = entry->flags & OD_ASSUMED),
                         "SYNC0 comes every %.4g ms, and 1C32h.5 is %.4g ms", in_ms(period), in_ms(least));
}

/* Files leave 1C32h.4 incomplete, so a type that one of their modes has counts as offered. */
static void check_type(const struct observation *self, const struct esc *esc, const struct values_access *access)
{
    static const uint8_t bits[] = {SUPPORTS_FREE_RUN, SUPPORTS_OUTPUTS, SUPPORTS_SYNC0, SUPPORTS_SYNC1};
    unsigned types = supported(esc, access->entry->index), offered = types;
    struct dc_mode mode;
    for (size_t place = 0; dc_mode_next(self->device->values.dictionary, &place, &mode);)
        offered |= (mode.signals ? 0U : SUPPORTS_FREE_RUN | SUPPORTS_OUTPUTS) |
                   (mode.signals & SYNC_0 ? SUPPORTS_SYNC0 : 0U) | (mode.signals & SYNC_1 ? SUPPORTS_SYNC1 : 0U);
    if (!self->device->values.dictionary->sii && esc->description.distributed_clock)
        offered |= SUPPORTS_SYNC0;
    if (types && (uint64_t)access->value < COUNT_OF(bits) && !(offered & bits[access->value]))
        review_report_as(self, REPORT(FINDING_DC_MODE, .cure = "select a type that sub-index 4 offers"),
                         "%04Xh.1 selects the type %d", access->entry->index, (int)access->value);
}

static void hear(struct observation *self, const struct event *event)
{
    const struct esc *esc = esc_of(self->device);
    if (event->type == EVENT_WRITE) {
        const struct od_entry *entry = event->write->entry;
        if ((entry->index == OBJ_OUTPUT_SYNC || entry->index == OBJ_INPUT_SYNC) && entry->sub == SUB_MODE &&
            event->write->origin == BY_SDO && event->write->bus == BUS_ETHERCAT)
            check_type(self, esc, event->write);
    } else if (event->type == EVENT_AL_REFUSED) {
        if (event->al.code == AL_CODE_SYNC0_CYCLE)
            check_least_cycle(self, esc);
        else if (esc->memory[REG_SYNC_ACTIVATION] & SYNC_RUN && !esc->clock.sync0.period &&
                 event->al.code == AL_CODE_DC_SETUP)
            review_report(self, FINDING_SYNC0_NEEDED,
                          "0981h is %02Xh and the cycle in 09A0h is %u ns, which gives no pulses",
                          esc->memory[REG_SYNC_ACTIVATION], get_u32(esc->memory + REG_SYNC0_CYCLE));
    } else if (event->type == EVENT_STATE) { /* a terminal without firmware may get its SYNC0 at any time */
        if (ethercat_enters(event, PORT_OPERATIONAL) && esc->description.emulation &&
            esc->description.distributed_clock)
            observe_at(self, device_now(self->device) + PATIENCE);
    } else if (event->type == EVENT_OP_REQUESTED) {
        check_set_up(self, esc);
    } else if (esc->port->state == PORT_OPERATIONAL) {
        check_set_up(self, esc);
        check_least_cycle(self, esc);
    }
}

const struct observer dc_modes_observer = {hear,
                                           EVENT_BIT(EVENT_WRITE) | EVENT_BIT(EVENT_AL_REFUSED) |
                                               EVENT_BIT(EVENT_STATE) | EVENT_BIT(EVENT_OP_REQUESTED) |
                                               EVENT_BIT(EVENT_SYNC0_STARTED),
                                           .state_size = 0};
