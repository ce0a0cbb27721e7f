#include "sim/signals/sampler.h"

#include <stdlib.h>
#include <string.h>

#define SAMPLES_WAIT (10 * MILLISECOND) /* so that a host need not wake for each */

struct sampled_device {
    struct device *device;
    struct probe *first;
    nanos due;
    unsigned steps; /* the device's, at the last look */
    /* A cable further up the line cuts a device off without stepping it. */
    bool minds_reach, reachable;
};

static nanos next_sample(const struct sampler *sampler, nanos time)
{
    time = time > sampler->from ? time : sampler->from;
    return time == NEVER ? NEVER : time + (sampler->period - time % sampler->period) % sampler->period;
}

bool sampler_add(struct sampler *sampler, const struct source *source, struct error *error)
{
    size_t count = sampler->count + 1, capacity = sampler->capacity; /* which the two arrays share */
    struct probe *probes = grow(sampler->probes, &capacity, count, sizeof *probes);
    if (probes)
        sampler->probes = probes;
    struct sampled_device *devices = probes ? grow(sampler->devices, &sampler->capacity, count, sizeof *devices) : NULL;
    if (!devices)
        return fail(error, "out of memory");
    sampler->devices = devices;
    sampler->probes[sampler->count++] = (struct probe){.source = *source};
    return true;
}

void sampler_remove(struct sampler *sampler, size_t n)
{
    memmove(&sampler->probes[n], &sampler->probes[n + 1], (--sampler->count - n) * sizeof *sampler->probes);
}

void sampler_start(struct sim *sim, struct sampler *sampler)
{
    struct sampled_device *by_number[SIM_DEVICES_MAX + 1] = {0};
    sampler_stop(sim, sampler);
    if (!sampler->count)
        return;
    sampler->wanted = NEVER;
    sampler->due = next_sample(sampler, sim_now(sim));
    sampler->device_count = 0;
    for (struct probe *probe = sampler->probes; probe < sampler->probes + sampler->count; probe++) {
        struct device *device = probe->source.pin.device;
        struct sampled_device *sampled = by_number[device->number];
        if (!sampled) {
            sampled = by_number[device->number] = &sampler->devices[sampler->device_count++];
            *sampled = (struct sampled_device){.device = device, .due = sampler->due};
        }
        sampled->minds_reach |= sampler->inspect || probe->source.kind == SOURCE_REACHABLE;
        probe->next_of_device = sampled->first;
        sampled->first = probe;
    }
    sampler->next = sim->samplers;
    sim->samplers = sampler;
}

void sampler_stop(struct sim *sim, struct sampler *sampler)
{
    struct sampler **place = &sim->samplers;
    while (*place && *place != sampler)
        place = &(*place)->next;
    if (*place)
        *place = sampler->next;
}

void sampler_free(struct sim *sim, struct sampler *sampler)
{
    sampler_stop(sim, sampler);
    free(sampler->probes);
    free(sampler->devices);
}

nanos sampler_latest(const struct sim *sim, const struct sampler *sampler)
{
    nanos next = next_sample(sampler, sim_now(sim));
    return next - earlier(next, sampler->period);
}

/* Makes the devices due to which something has happened since the last look at them. */
static void note_changes(const struct sim *sim, struct sampler *sampler)
{
    nanos next = next_sample(sampler, sim_now(sim));
    for (size_t i = 0; i < sampler->device_count; i++) {
        struct sampled_device *sampled = &sampler->devices[i];
        const struct device *device = sampled->device;
        if (sampled->due > next && (device->steps != sampled->steps || device->awake ||
                                    (sampled->minds_reach && sim_is_reachable(device) != sampled->reachable)))
            sampled->due = sampler->due = next;
    }
}

static void look_at(struct sim *sim, const struct sampler *sampler, struct sampled_device *sampled)
{
    nanos changes_at = NEVER;
    bool stepped = sampled->steps != sampled->device->steps || sampled->device->awake;
    sampled->steps = sampled->device->steps;
    sampled->reachable = sampled->minds_reach && sim_is_reachable(sampled->device);
    look_begin(sim, sampled->device);
    for (struct probe *probe = sampled->first; probe; probe = probe->next_of_device) {
        double before = probe->reading.number;
        probe->reading = source_read(&probe->source);
        changes_at = earlier(changes_at, source_changes_at(&probe->source, stepped || probe->reading.number != before));
    }
    if (sampler->inspect)
        sampler->inspect(sampler->context, sampled->device);
    look_end(sim);
    sampled->due = next_sample(sampler, changes_at);
}

static void take_sample(struct sim *sim, struct sampler *sampler)
{
    nanos now = sim_now(sim), due = NEVER;
    sampler->from = now + 1;
    for (struct sampled_device *sampled = sampler->devices; sampled < sampler->devices + sampler->device_count;
         sampled++) {
        if (sampled->due <= now)
            look_at(sim, sampler, sampled);
        due = earlier(due, sampled->due);
    }
    sampler->wanted = NEVER;
    sampler->take(sampler->context);
    sampler->due = earlier(due, next_sample(sampler, sampler->wanted));
}

static struct sampler *first_due(const struct sim *sim)
{
    struct sampler *first = sim->samplers;
    for (struct sampler *sampler = first; sampler; sampler = sampler->next)
        if (sampler->due < first->due)
            first = sampler;
    return first;
}

void sim_sample_until(struct sim *sim, nanos until)
{
    nanos now = sim_now(sim);
    for (struct sampler *sampler = sim->samplers; sampler; sampler = sampler->next)
        if (next_sample(sampler, now) < until)
            note_changes(sim, sampler);
    for (struct sampler *sampler; (sampler = first_due(sim)) && sampler->due < until;) {
        sim->environment.now = sampler->due;
        take_sample(sim, sampler);
    }
    sim->environment.now = now;
}

nanos sim_sampling_deadline(struct sim *sim)
{
    nanos due = NEVER;
    for (struct sampler *sampler = sim->samplers; sampler; sampler = sampler->next) {
        if (sampler->due > next_sample(sampler, sim_now(sim)))
            note_changes(sim, sampler);
        due = earlier(due, sampler->due);
    }
    return due == NEVER ? NEVER : due + SAMPLES_WAIT;
}

bool sim_is_sampling(const struct sim *sim)
{
    return sim->samplers != NULL;
}

void sim_sample_now(struct sim *sim)
{
    sim_sample_until(sim, sim_now(sim) + 1);
    for (struct sampler *sampler = sim->samplers; sampler; sampler = sampler->next)
        sampler->from = sim_now(sim) + 1;
}
