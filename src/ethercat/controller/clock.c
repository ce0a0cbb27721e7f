/* The distributed clock: receive times, system time and SYNC0. Every local clock runs from its own power-up, and at the
 * simulation's rate unless a quirk makes it drift. */
#include "ethercat/esc.h"

#include <math.h>

#define CORRECTION_MAX 1000 /* ns for each sample: the control loop steers the clock, and never sets it */
#define MEASURING_TIME (100 * MILLISECOND) /* assumed, as is the next */
#define TRIM_STEP_MAX  20  /* ppm for each measurement, so that a reference with jitter does little harm */
#define TRIM_MAX       760 /* ppm: the range of 0932h with the usual 0930h */
#define SIGN_BIT       0x80000000U
#define MILLION        INT64_C(1000000)

/* When the passing frame is at this device. */
static uint64_t local_time(const struct esc *esc)
{
    return device_now(esc->device) + esc->delay + esc->clock.skew;
}

static uint64_t system_time(const struct esc *esc)
{
    return local_time(esc) + get_u64(esc->memory + REG_TIME_OFFSET);
}

uint64_t clock_lead(const struct esc *esc)
{
    return esc->clock.skew + get_u64(esc->memory + REG_TIME_OFFSET);
}

void clock_reset(struct esc *esc)
{
    /* No two devices come up in the same nanosecond. */
    uint64_t seed = esc->device->number - 1;
    esc->clock = (struct distributed_clock){.skew = random_next(&seed) % (100 * MILLISECOND) - device_now(esc->device),
                                            .sync0.due = NEVER,
                                            .measured_from = NEVER};
    esc->port->sync_period = 0;
    esc->port->sync_at = NEVER;
}

/* The pulses are at fixed system times, and so they move too. */
static void shift(struct esc *esc, int64_t gain)
{
    esc->clock.skew += (uint64_t)gain;
    nanos *due = &esc->clock.sync0.due;
    if (*due == NEVER || (int64_t)*due <= gain)
        return;
    *due -= (uint64_t)gain;
    if (esc->port->sync_at != NEVER && *due >= device_now(esc->device))
        esc->port->sync_at = *due;
    esc->sync.latches_until = earlier(esc->sync.latches_until, *due);
}

void clock_drift(struct esc *esc)
{
    struct distributed_clock *clock = &esc->clock;
    nanos now = device_now(esc->device);
    if (now > clock->drifted_at) {
        int64_t passed = (int64_t)(now - clock->drifted_at);
        clock->drift_rest += passed % MILLION * clock->drift;
        shift(esc, passed / MILLION * clock->drift + clock->drift_rest / MILLION);
        clock->drift_rest %= MILLION;
        clock->drifted_at = now;
    }
    clock->drift = esc->device->quirks.common[QUIRK_CLOCK_DRIFT] - clock->trim;
}

static void catch_up(struct esc *esc)
{
    if (esc->clock.drift)
        clock_drift(esc);
}

static void put_time(struct esc *esc, uint16_t offset, uint64_t time)
{
    put_u64(esc->memory + offset, esc->description.chip.clock == CHIP_CLOCK_64 ? time : (uint32_t)time);
}

void clock_before_read(struct esc *esc)
{
    catch_up(esc);
    /* The time at which the frame passed the reference clock. */
    put_time(esc, REG_SYSTEM_TIME, system_time(esc) - get_u32(esc->memory + REG_TIME_DELAY));
    struct ticker next = esc->clock.sync0;
    ticker_ticks(&next, device_now(esc->device));
    if (!next.period)
        return;
    put_time(esc, REG_SYNC_START, next.due + clock_lead(esc));
    put_time(esc, REG_SYNC1_NEXT, next.due + clock_lead(esc) + get_u32(esc->memory + REG_SYNC1_CYCLE));
}

/* A port that the frame does not come to keeps what it has. */
static void latch(struct esc *esc)
{
    catch_up(esc);
    put_time(esc, REG_RECEIVE_TIME, local_time(esc));
    for (size_t n = 0; n < ECAT_PORTS; n++)
        if (esc->ports[n].side == esc->side)
            put_u32(esc->memory + REG_RECEIVE_TIMES + 4 * n,
                    (uint32_t)(local_time(esc) - esc->delay + esc->ports[n].arrival));
}

/* The ET1100's data sheet has: deviation = D / (5 (S + D + 2) (S - D + 2)), with S in 0930h and D in 0932h. That a
 * fast clock has a positive D is assumed. */
static void set_trim(struct esc *esc, int64_t trim)
{
    double deviation = (double)trim / (double)MILLION, start = (get_u16(esc->memory + REG_SPEED_START) & INT16_MAX) + 2;
    double scaled = 10 * deviation * start;
    put_u16(esc->memory + REG_SPEED_DIFFERENCE, (uint16_t)lround(scaled * start / (1 + sqrt(1 + scaled * scaled))));
    esc->clock.trim = trim;
    clock_drift(esc);
}

static int64_t within(int64_t value, int64_t limit)
{
    return value > limit ? limit : value < -limit ? -limit : value;
}

static void learn_rate(struct esc *esc, int64_t difference)
{
    struct distributed_clock *clock = &esc->clock;
    nanos now = device_now(esc->device);
    clock->gained = within(clock->gained + difference - clock->left, INT32_MAX);
    if (clock->measured_from != NEVER && now - clock->measured_from < MEASURING_TIME)
        return;
    int64_t rate = clock->measured_from == NEVER ? 0 : clock->gained * MILLION / (int64_t)(now - clock->measured_from);
    if (rate)
        set_trim(esc, within(clock->trim + within(rate, TRIM_STEP_MAX), TRIM_MAX));
    clock->measured_from = now;
    clock->gained = 0;
}

void clock_compare(struct esc *esc, uint32_t reference)
{
    esc->clock.accesses++;
    catch_up(esc);
    uint32_t difference = (uint32_t)system_time(esc) - get_u32(esc->memory + REG_TIME_DELAY) - reference;
    bool behind = difference & SIGN_BIT;
    uint32_t magnitude = behind ? -difference : difference;
    put_u32(esc->memory + REG_TIME_DIFFERENCE, magnitude | (behind ? SIGN_BIT : 0));
    int64_t correction = (int64_t)earlier((magnitude + UINT64_C(1)) / 2, CORRECTION_MAX);
    correction = behind ? correction : -correction;
    if (correction)
        shift(esc, correction);
    learn_rate(esc, (int32_t)difference);
    esc->clock.left = (int32_t)difference + correction;
}

static void activate(struct esc *esc, bool new_start)
{
    struct distributed_clock *clock = &esc->clock;
    bool on = (esc->memory[REG_SYNC_ACTIVATION] & (SYNC_RUN | SYNC_0)) == (SYNC_RUN | SYNC_0);
    nanos period = on ? get_u32(esc->memory + REG_SYNC0_CYCLE) : 0;
    if (period == clock->sync0.period && !new_start)
        return;
    catch_up(esc);
    nanos now = device_now(esc->device);
    uint64_t ahead = get_u64(esc->memory + REG_SYNC_START) - clock_lead(esc) - now;
    int64_t wait = esc->description.chip.clock == CHIP_CLOCK_64 ? (int64_t)ahead : (int32_t)ahead;
    /* Only the phase of a start time is used if it is in the past, or further off than a master would wait. */
    bool missed = period && (wait < 0 || wait > INT32_MAX);
    if (missed)
        wait = (wait % (int64_t)period + (int64_t)period) % (int64_t)period;
    bool starts = period && !clock->sync0.period;
    if (new_start || !period || starts) {
        clock->start_missed = missed;
        clock->jumped = false;
    }
    clock->sync0 = (struct ticker){period, period ? now + (nanos)wait : NEVER};
    esc->sync.latches_until = esc->sync.latched = esc->sync.missed = 0;
    esc->sync.holds_inputs = false;
    esc->port->sync_period = period;
    esc->port->sync_at = NEVER;
    device_wake(esc->device);
    if (starts)
        EMIT_PLAIN(esc->device, EVENT_SYNC0_STARTED);
}

/* A new offset moves the system time at once. Hardware waits in vain for a pulse whose time has been skipped. */
static void take_offset(struct esc *esc)
{
    struct distributed_clock *clock = &esc->clock;
    uint64_t offset = get_u64(esc->memory + REG_TIME_OFFSET), step = offset - clock->offset;
    int64_t jump = esc->description.chip.clock == CHIP_CLOCK_64 ? (int64_t)step : (int32_t)step;
    struct ticker next = clock->sync0;
    ticker_ticks(&next, device_now(esc->device));
    if (next.period && (jump > (int64_t)(next.due - device_now(esc->device) + next.period) || jump < INT32_MIN))
        clock->start_missed = clock->jumped = true;
    if (next.period)
        EMIT_PLAIN(esc->device, EVENT_CLOCK_SET);
    clock->offset = offset;
    clock->measured_from = NEVER;
}

void clock_written(struct esc *esc, size_t offset, const uint8_t *data, size_t size)
{
    if (overlaps(offset, size, REG_RECEIVE_TIMES, 4))
        latch(esc);
    if (!esc->description.distributed_clock)
        return;
    if (offset <= REG_SYSTEM_TIME && offset + size >= REG_SYSTEM_TIME + 4)
        clock_compare(esc, get_u32(data + (REG_SYSTEM_TIME - offset)));
    if (overlaps(offset, size, REG_TIME_OFFSET, REG_TIME_DIFFERENCE - REG_TIME_OFFSET))
        take_offset(esc);
    if (overlaps(offset, size, REG_SPEED_START, 2)) {
        put_u32(esc->memory + REG_TIME_DIFFERENCE, 0);
        set_trim(esc, 0);
        esc->clock.measured_from = NEVER;
    }
    bool starts = esc->memory[REG_SYNC_ACTIVATION] & SYNC_BY_START_TIME && overlaps(offset, size, REG_SYNC_START, 8);
    if (starts)
        esc->memory[REG_SYNC_ACTIVATION] |= SYNC_RUN;
    if (starts || overlaps(offset, size, REG_SYNC_ACTIVATION, 1) || overlaps(offset, size, REG_SYNC0_CYCLE, 4))
        activate(esc, starts);
}
