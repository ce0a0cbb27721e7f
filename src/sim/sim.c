/* The life of a simulation, its clock, and the frames that pass through it. */
#include "sim/internal.h"
#include "sim/judge/judge.h"
#include "sim/rules/rules.h"
#include "sim/scope/scope.h"
#include "sim/signals/sampler.h"

#include <stdlib.h>
#include <string.h>

/* Nodes that answer one another's PDOs for ever must not stop the clock: after this much work, the frames between
 * them wait a moment. Whatever else runs the simulation in that pause does not end it. */
#define WORK_PER_DEVICE 64
#define WORK_LEAST      4096
#define BUSY_PAUSE      MILLISECOND

#define STOPS_UNINTERRUPTED 1024 /* of the clock, between two calls of the host's is_ending() */

void sim_say(struct sim *sim, const char *subject, const char *text)
{
    if (sim->host.log) {
        text_clear(&sim->line_text);
        text_printf(&sim->line_text, "%s: ", subject);
        text_append_printable(&sim->line_text, text, strlen(text));
        sim->host.log(sim->host.context, text_string(&sim->line_text));
    }
    sim_tell_watcher(sim, subject, text);
    if (sim->judge)
        judge_hear_line(sim->judge, subject, text);
}

static inline bool send_to_host(const struct sim *sim, const struct can_message *message)
{
    if (sim->host.send_can && !sim->host.send_can(sim->host.context, message))
        return false;
    if (sim->host.tap_can)
        sim->host.tap_can(sim->host.context, SIM_FROM_DEVICES, message);
    return true;
}

bool sim_send_can(struct sim *sim, const struct can_message *message)
{
    return send_to_host(sim, message);
}

static bool send_can(void *context, const struct can_message *message)
{
    struct sim *sim = context;
    if (!send_to_host(sim, message))
        return false;
    if (sim->gateway)
        gateway_receive(sim->gateway, message);
    return true;
}

static void send_eoe(void *context, const struct device *device, const uint8_t *frame, size_t size)
{
    const struct sim *sim = context;
    if (sim->host.send_eoe)
        sim->host.send_eoe(sim->host.context, device->number, frame, size);
}

struct sim *sim_new(const struct sim_host *host, unsigned buses)
{
    struct sim *sim = calloc(1, sizeof *sim);
    if (!sim)
        return NULL;
    environment_init(&sim->environment);
    sim->environment.context = sim;
    sim->host = *host;
    sim->buses = sim->device_buses = buses;
    sim->wiring.due = NEVER;
    sim->deadline_root = SIM_DEVICES_MAX;
    for (size_t node = 0; node < COUNT_OF(sim->deadlines); node++)
        sim->deadlines[node] = NEVER;
    sim->startup_end = &sim->startup_values;
    if ((buses & ON_CAN && !(sim->can = can_bus_new(send_can, sim))) ||
        (buses & ON_ETHERCAT && !(sim->line = ecat_line_new(send_eoe, sim)))) {
        sim_free(sim);
        return NULL;
    }
    return sim;
}

void sim_free(struct sim *sim)
{
    if (!sim)
        return;
    sim->watcher_count = 0; /* they may be gone, and a store that fails is logged */
    for (unsigned i = 0; sim->environment.persist && sim->started && i < sim->count; i++)
        device_power_down(sim->members[i]->device);
    can_medium_free(sim->medium);
    sim_free_origin(sim);
    if (sim->can)
        can_bus_free(sim->can);
    if (sim->line)
        ecat_line_free(sim->line);
    for (unsigned i = 0; i < sim->count; i++) {
        device_free(sim->members[i]->device);
        text_free(&sim->members[i]->strangers);
        free(sim->members[i]->filed.image);
        free(sim->members[i]);
    }
    gateway_free(sim->gateway);
    for (const struct device_type *type = sim->types; type; type = type->next)
        dictionary_free(type->dictionary);
    free(sim->timeline);
    sim_free_wiring(sim);
    sim_free_rules(sim);
    sim_free_scope(sim);
    free(sim->look.memory);
    sim_close_files(sim);
    sim_free_findings(sim);
    judge_free(sim->judge);
    text_free(&sim->line_text);
    text_free(&sim->frame_text);
    arena_free(sim->arena);
    free(sim);
}

unsigned sim_buses(const struct sim *sim)
{
    return sim->buses;
}

nanos sim_now(const struct sim *sim)
{
    return sim->environment.now;
}

void sim_set_time(struct sim *sim, nanos now)
{
    if (sim->line)
        ecat_line_deliver(sim->line);
    if (now <= sim->environment.now)
        return;
    if (sim->samplers)
        sim_sample_until(sim, now);
    sim->environment.now = now;
}

/* Returns what is left of its deadline. */
static nanos wake_due(struct device *device)
{
    if (device_step_at_sync(device))
        return device->deadline;
    device_wake(device);
    return NEVER;
}

/* Walks the branches that have something due, and so meets the devices in the order of their numbers. */
static void wake_those_due(struct sim *sim)
{
    nanos *deadlines = sim->deadlines, now = sim->environment.now;
    size_t root = sim->deadline_root, node = root;
    while (deadlines[node] <= now) {
        while (node < SIM_DEVICES_MAX) {
            node *= 2;
            if (deadlines[node] > now)
                node++;
        }
        if (deadlines[node] <= now)
            deadlines[node] = wake_due(sim->members[node - SIM_DEVICES_MAX]->device);
        /* Up to the root, or to the first branch that has more that is due. */
        for (nanos next = deadlines[node]; node != root && next > now;) {
            next = earlier(next, deadlines[node ^ 1]);
            node /= 2;
            deadlines[node] = next;
        }
    }
}

/* One that moves away leaves the branches above it too early, which costs an idle look when their time comes. */
static void note_deadline(struct sim *sim, const struct device *device)
{
    size_t node = SIM_DEVICES_MAX + device->number - 1;
    do
        sim->deadlines[node] = device->deadline;
    while ((node /= 2) && sim->deadlines[node] > device->deadline);
}

static void run_observers(struct sim *sim)
{
    nanos due = NEVER;
    for (unsigned i = 0; i < sim->count; i++)
        due = earlier(due, device_run_observers(sim->members[i]->device));
    sim->environment.observers_due = due;
}

nanos sim_settle(struct sim *sim)
{
    if (!sim->started)
        return NEVER;
    if (sim->line)
        ecat_line_deliver(sim->line);
    if (sim->deadlines[sim->deadline_root] <= sim->environment.now)
        wake_those_due(sim);

    nanos now = sim->environment.now;
    unsigned most = WORK_LEAST + WORK_PER_DEVICE * sim->count;
    for (unsigned work = 0; work < 2 * most; work++) {
        if (work == most)
            sim->paused_until = now + BUSY_PAUSE;
        struct device *device = environment_take_woken(&sim->environment);
        if (device) {
            device_step(device);
            note_deadline(sim, device);
        } else if (!sim->can || now < sim->paused_until || !can_bus_deliver(sim->can)) {
            if (sim->medium && can_medium_run(sim->medium, now))
                continue;
            if (sim->environment.observers_due <= now)
                run_observers(sim);
            nanos next = earlier(sim->deadlines[sim->deadline_root], sim->environment.observers_due);
            next = now < sim->paused_until ? earlier(next, sim->paused_until) : next;
            return sim->medium ? earlier(next, can_medium_deadline(sim->medium)) : next;
        }
    }
    return now + BUSY_PAUSE;
}

__attribute__((noinline)) static nanos run_all(struct sim *sim)
{
    nanos next_command = sim->timeline_next < sim->timeline_count ? sim_run_timeline(sim) : NEVER;
    nanos next = earlier(next_command, sim_run_wires(sim));
    return earlier(next, sim_sampling_deadline(sim));
}

nanos sim_run(struct sim *sim)
{
    if (sim->timeline_next == sim->timeline_count && !sim->wiring.count && !sim->wiring.trains && !sim->samplers)
        return sim_settle(sim);
    return run_all(sim);
}

nanos sim_advance(struct sim *sim, nanos until)
{
    nanos next = sim_run(sim);
    while (++sim->stops % STOPS_UNINTERRUPTED || !sim->host.is_ending || !sim->host.is_ending(sim->host.context)) {
        sim_set_time(sim, earlier(next, until));
        if (next > until || next == NEVER)
            break;
        next = sim_run(sim);
    }
    return next;
}

void sim_can_receive(struct sim *sim, const struct can_message *message)
{
    /* Each frame of a batch must meet devices that have acted on the one before. */
    if (sim->environment.woken)
        sim_settle(sim);
    if (sim->host.tap_can)
        sim->host.tap_can(sim->host.context, SIM_TO_DEVICES, message);
    if (sim->watcher_count)
        sim_watch_frame(sim, message);
    if (sim->judge)
        judge_hear_can(sim->judge, message);
    if (sim->gateway)
        gateway_receive(sim->gateway, message);
    if (sim->can)
        can_bus_receive(sim->can, message);
}

static void take_masters_frame(void *context, const struct can_message *message)
{
    sim_can_receive(context, message);
}

static void log_controller(void *context, const char *text)
{
    sim_say(context, "master", text);
}

bool sim_add_can_controller(struct sim *sim, struct error *error)
{
    sim->medium = can_medium_new(sim->can, take_masters_frame, sim);
    if (!sim->medium)
        return fail(error, "out of memory");
    can_medium_controller(sim->medium)->log = log_controller;
    can_medium_controller(sim->medium)->log_context = sim;
    return true;
}

struct can_controller *sim_can_controller(const struct sim *sim)
{
    return sim->medium ? can_medium_controller(sim->medium) : NULL;
}

void sim_can_counters(struct sim *sim, unsigned transmit_errors, unsigned receive_errors, bool bus_off)
{
    if (sim->can)
        can_bus_set_counters(sim->can, transmit_errors, receive_errors, bus_off);
    if (sim->gateway)
        gateway_set_bus_off(sim->gateway, bus_off);
}

static enum ecat_side pass(struct sim *sim, enum ecat_side from, uint8_t *frame, size_t size)
{
    if (sim->host.tap_ethercat)
        sim->host.tap_ethercat(sim->host.context, SIM_TO_DEVICES, frame, size);
    if (sim->judge)
        judge_hear_ethercat(sim->judge, frame, size);
    enum ecat_side to = sim->line ? ecat_line_pass(sim->line, from, frame, size) : ECAT_NOWHERE;
    if (to != ECAT_NOWHERE && sim->host.tap_ethercat)
        sim->host.tap_ethercat(sim->host.context, SIM_FROM_DEVICES, frame, size);
    return to;
}

bool sim_ethercat_frame(struct sim *sim, uint8_t *frame, size_t size)
{
    return pass(sim, ECAT_MAIN, frame, size) == ECAT_MAIN;
}

enum ecat_side sim_ethernet_pass(struct sim *sim, enum ecat_side from, uint8_t *frame, size_t size)
{
    size_t offset = ecat_payload_offset(frame, size);
    enum ecat_side to = offset ? pass(sim, from, frame + offset, size - offset) : ECAT_NOWHERE;
    if (to != ECAT_NOWHERE)
        ecat_mark_headers(sim->line, from, frame, offset);
    return to;
}

bool sim_ethernet_frame(struct sim *sim, uint8_t *frame, size_t size)
{
    return sim_ethernet_pass(sim, ECAT_MAIN, frame, size) == ECAT_MAIN;
}

bool sim_eoe_receive(struct sim *sim, unsigned number, const uint8_t *frame, size_t size)
{
    struct device *device = sim_device(sim, number);
    return sim->line && device && ecat_eoe_receive(device, frame, size);
}
