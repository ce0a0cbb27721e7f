/* `ctl reset`: the devices, machines and wires are remembered before the first step, and can be put back to that. */
#include "can/medium/controller.h"
#include "core/sdo/domain.h"
#include "sim/commands/call.h"
#include "sim/rules/rules.h"
#include "sim/wires/gears.h"
#include "sim/wires/wire.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define BLOCK 16 /* bytes that are compared at a time */

struct device_origin {
    struct text state, store, hidden; /* see pack() */
    struct store store_head;
    struct quirks quirks;
};

struct origin {
    struct text wires, trains; /* arrays of the structs */
    struct device_origin devices[];
};

/* Keeps only the blocks that differ from `usual`, or for NULL from zeros, each after its offset. */
static bool pack(struct text *packed, const uint8_t *data, const uint8_t *usual, size_t size)
{
    static const uint8_t zeros[BLOCK];
    for (uint32_t at = 0; at < size; at += BLOCK) {
        size_t length = (size_t)earlier(BLOCK, size - at);
        if (memcmp(data + at, usual ? usual + at : zeros, length) != 0) {
            text_append(packed, &at, sizeof at);
            text_append(packed, data + at, length);
        }
    }
    return !packed->failed;
}

static void unpack(const struct text *packed, uint8_t *data, const uint8_t *usual, size_t size)
{
    if (usual)
        memcpy(data, usual, size);
    else
        memset(data, 0, size);
    uint32_t at;
    for (size_t next = 0; next < packed->length; next += sizeof at + BLOCK) {
        memcpy(&at, packed->data + next, sizeof at);
        memcpy(data + at, packed->data + next + sizeof at, (size_t)earlier(BLOCK, size - at));
    }
}

bool sim_keep_origin(struct sim *sim, struct error *error)
{
    struct origin *origin = sim->origin = calloc(1, sizeof *origin + sim->count * sizeof *origin->devices);
    bool good = origin;
    for (unsigned i = 0; good && i < sim->count; i++) {
        const struct device *device = sim->members[i]->device;
        const struct dictionary *dictionary = device->values.dictionary;
        struct device_origin *kept = &origin->devices[i];
        kept->store_head = device->store;
        kept->quirks = device->quirks;
        good = pack(&kept->state, device->state, NULL, device->state_size) &&
               pack(&kept->store, device->store.image, dictionary->defaults, dictionary->image_size) &&
               pack(&kept->hidden, device->values.hidden, NULL, dictionary->object_count);
    }
    if (good && sim->wiring.count)
        text_append(&origin->wires, sim->wiring.wires, sim->wiring.count * sizeof *sim->wiring.wires);
    for (const struct gear_train *train = sim->wiring.trains; good && train; train = train->next)
        text_append(&origin->trains, train, sizeof *train);
    return (good && !origin->wires.failed && !origin->trains.failed) || fail(error, "out of memory");
}

void sim_free_origin(struct sim *sim)
{
    if (!sim->origin)
        return;
    for (unsigned i = 0; i < sim->count; i++) {
        text_free(&sim->origin->devices[i].state);
        text_free(&sim->origin->devices[i].store);
        text_free(&sim->origin->devices[i].hidden);
    }
    text_free(&sim->origin->wires);
    text_free(&sim->origin->trains);
    free(sim->origin);
}

/* The observers of src/review come before the watch. What the last master did must not be held against the next. */
static void restart_observers(const struct member *member)
{
    for (unsigned i = 0; i < member->watch->number; i++) {
        struct observation *observation = member->device->audience.observations[i];
        memset(observation->state, 0, observer_state_size(observation->observer, observation->audience));
        observe_events(observation, UINT64_MAX >> (64 - EVENT_COUNT), false);
        observe_events(observation, observation->observer->events, true);
        observe_at(observation, NEVER);
    }
}

static void reset_device(struct sim *sim, struct member *member, const struct device_origin *kept)
{
    struct device *device = member->device;
    const struct dictionary *dictionary = device->values.dictionary;
    unpack(&kept->state, device->state, NULL, device->state_size);
    unpack(&kept->store, device->store.image, dictionary->defaults, dictionary->image_size);
    unpack(&kept->hidden, device->values.hidden, NULL, dictionary->object_count);
    device->store = kept->store_head;
    device->quirks = kept->quirks;
    domains_free(device);
    device->domains = NULL;
    for (unsigned i = 0; i < device->axis_count; i++)
        device->axes[i]->stepped = sim_now(sim);
    member->switched_off = false;
    for (enum bus bus = 0; bus < BUS_COUNT; bus++) {
        if (device->ports[bus].ops)
            device->ports[bus].ops->set_link(device->ports[bus].transport, true);
    }
    if (device->ports[BUS_ETHERCAT].ops)
        ecat_renew(device);
    restart_observers(member);
    /* What a model takes from the user only at its first start, such as a count or a position, it takes again. */
    sim->environment.started = false;
    device_power_up(device);
    sim->environment.started = true;
    device_wake(device);
}

static bool reset_wiring(struct sim *sim, const struct origin *origin)
{
    nanos now = sim_now(sim);
    sim_free_wiring(sim);
    struct wiring *wiring = &sim->wiring;
    *wiring = (struct wiring){malloc(origin->wires.length + 1), .due = now};
    if (!wiring->wires)
        return false;
    memcpy(wiring->wires, text_string(&origin->wires), origin->wires.length);
    wiring->count = wiring->capacity = origin->wires.length / sizeof *wiring->wires;
    for (struct wire *wire = wiring->wires; wire < wiring->wires + wiring->count; wire++) {
        wire->at = wire->due = now;
        wire->written = NAN;
    }
    struct gear_train **end = &wiring->trains;
    for (size_t at = 0; at < origin->trains.length; at += sizeof **end, end = &(*end)->next) {
        if (!(*end = malloc(sizeof **end)))
            return false;
        memcpy(*end, origin->trains.data + at, sizeof **end);
        (*end)->next = NULL;
        (*end)->due = now;
    }
    return true;
}

/* Errors that one test has caused must not keep the next one's master off the bus. */
static void reset_controller(struct can_controller *controller)
{
    if (controller && controller->level == LEVEL_BUS_OFF)
        can_controller_restart(controller);
    else if (controller && can_controller_is_on_bus(controller))
        can_controller_start(controller, controller->settings);
}

bool command_reset(struct call *call)
{
    struct sim *sim = call->sim;
    if (!sim->origin)
        return fail(call->error, "the simulation is still being set up");
    sim_say(sim, "vfdsim", "reset");
    if (sim->line && ecat_ring_end(sim->line))
        ecat_set_return_link(sim->line, true);
    for (unsigned i = 0; i < sim->count; i++)
        reset_device(sim, sim->members[i], &sim->origin->devices[i]);
    reset_controller(sim_can_controller(sim));
    sim_restart_rules(sim);
    return reset_wiring(sim, sim->origin) || fail(call->error, "out of memory");
}
