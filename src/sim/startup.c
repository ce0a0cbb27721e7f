/* From a list of devices to a running simulation: stored state, start-up values, power. */
#include "sim/internal.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "format/state.h"

#define STATE_NAME_SIZE (SIM_NAME_SIZE + sizeof ".state")

static const char *state_name(const struct member *member, char name[STATE_NAME_SIZE])
{
    snprintf(name, STATE_NAME_SIZE, "%s.state", member->name);
    return name;
}

static bool persist(void *context, const struct store_change *change)
{
    struct sim *sim = context;
    struct member *member = sim_member(sim, change->device);
    struct text file = {0};
    struct error error;
    char name[STATE_NAME_SIZE];
    /* Start-up values reach the file only with a store that someone has asked for. */
    struct store store = member->device->store;
    if (change->unasked && member->filed.image)
        member->device->store = member->filed;
    member->device->store.zero_points = store.zero_points;
    state_write(&file, member->type->model->name, change, &member->strangers);
    member->device->store = store;
    bool saved = file.failed ? fail(&error, "out of memory")
                             : sim->host.save_state(sim->host.context, state_name(member, name),
                                                    (const uint8_t *)file.data, file.length, &error);
    text_free(&file);
    if (!saved)
        device_log(change->device, "not stored, the old state stays: %s", error.text);
    if (saved && !change->unasked) {
        free(member->filed.image);
        member->filed.image = NULL;
    }
    return saved;
}

static void review_state(struct sim *sim, const struct member *member)
{
    struct text lines = {0};
    state_review(member->device, &lines);
    for (char *rest = lines.data; rest && *rest;)
        sim_say(sim, member->name, strsep(&rest, "\n"));
    text_free(&lines);
}

static bool load_state(struct sim *sim, struct member *member, struct error *error)
{
    const struct sim_host *host = &sim->host;
    uint8_t *data = NULL;
    size_t size = 0;
    char name[STATE_NAME_SIZE];
    if (host->load_state && !host->load_state(host->context, state_name(member, name), &data, &size, error))
        return false;
    if (!data)
        return true;

    struct error why;
    enum state_result result =
        state_read(member->device, member->type->model->name, data, size, &member->strangers, &why);
    free(data);
    if (result == STATE_READ) {
        review_state(sim, member);
        return true;
    }
    if (result == STATE_DAMAGED && host->reject_state)
        return host->reject_state(host->context, name, why.text, error);
    return fail(error, "the state file %s cannot be used, because %s: move it away, or use another folder", name,
                why.text);
}

bool sim_set_from(struct sim *sim, const char *assignment, const char *origin, struct error *error)
{
    struct device *device = NULL;
    unsigned axis = 0;
    if (!sim_take_axis(sim, &assignment, &device, &axis, error))
        return false;
    size_t equals = strcspn(assignment, "=");
    if (!assignment[equals] || !equals)
        return fail(error, "'%.80s' is not [DEVICE:]OBJECT=VALUE, such as 3-41=150", assignment);

    size_t size = strlen(assignment) + 1;
    size_t origin_size = origin ? strlen(origin) + 1 : 0;
    struct startup_value *value = arena_alloc(&sim->arena, sizeof *value + size + origin_size);
    if (!value)
        return fail(error, "out of memory");
    value->device = device;
    value->axis = axis;
    value->object = memcpy(value->text, assignment, size);
    value->text[equals] = '\0';
    value->value = value->text + equals + 1;
    value->origin = origin ? memcpy(value->text + size, origin, origin_size) : NULL;
    *sim->startup_end = value;
    sim->startup_end = &value->next;
    return true;
}

bool sim_set(struct sim *sim, const char *assignment, struct error *error)
{
    return sim_set_from(sim, assignment, NULL, error);
}

static bool blame(const struct startup_value *value, struct error *error)
{
    return value->origin ? fail(error, "%s: %s", value->origin, error->text) : false;
}

/* Writes it on each bus that has the object. A value for all devices passes over those that lack it. */
static bool write_value(struct sim *sim, struct device *device, struct startup_value *value, struct error *error)
{
    const struct axis *axis = sim_axis(device, value->axis);
    struct values_access first = {.origin = BY_STARTUP};
    struct values_access second = {.origin = BY_STARTUP};
    if (!sim_find_object(sim, axis, value->object, BUS_COUNT, &first, error))
        return !value->axis || blame(value, error);
    value->used = true;
    bool both = axis->device->buses == ON_BOTH &&
                sim_find_object(sim, axis, value->object, BUS_ETHERCAT, &second, error) && second.entry != first.entry;

    for (const struct values_access *access = &first; access; access = both && access == &first ? &second : NULL) {
        if (!sim_write_value(device, *access, value->value, BARE_IS_RAW, false, error))
            return fail(error, "%s: %s", sim_name(sim, device), error->text) || blame(value, error);
        /* Settings are taken over at the end, together with what follows from them. */
        if (!(access->entry->flags & OD_STORABLE))
            store_adopt(device, access->entry, 0);
    }
    /* The next value may depend on this one, as a set-up's values do on the choice of set-up. */
    device->application->step(device);
    device->values.changes = 0;
    return true;
}

static void adopt_changed_settings(struct device *device, const uint8_t *before)
{
    const struct dictionary *dictionary = device->values.dictionary;
    EACH_ENTRY(entry, dictionary) {
        for (unsigned setup = 0; entry->flags & OD_STORABLE && setup < od_setups(dictionary, entry); setup++) {
            size_t offset = od_offset(dictionary, entry, setup);
            const uint8_t *now = device->values.image + offset;
            if (memcmp(now, before + offset, entry->size) != 0 ||
                od_length(entry, now) != od_length(entry, before + offset))
                store_adopt(device, entry, setup);
        }
    }
}

/* A value for all devices is not for a gateway, which has only what its nodes' descriptions give it. */
static bool is_for(const struct sim *sim, const struct startup_value *value, const struct device *device)
{
    return value->device ? value->device == device : !sim->gateway || device != gateway_device(sim->gateway);
}

static bool has_values(const struct sim *sim, const struct device *device)
{
    for (const struct startup_value *value = sim->startup_values; value; value = value->next)
        if (is_for(sim, value, device))
            return true;
    return false;
}

/* Commissions the device: starts it unseen, writes the values as a user would, and keeps what they changed. */
static bool commission(struct sim *sim, struct device *device, struct error *error)
{
    size_t size = device->values.dictionary->image_size;
    struct store *filed = &sim_member(sim, device)->filed;
    if (sim->host.save_state) {
        *filed = device->store;
        if (!(filed->image = malloc(size + 1)))
            return fail(error, "out of memory");
        memcpy(filed->image, device->store.image, size);
    }
    uint8_t *snapshot = malloc(size + 1);
    if (!snapshot)
        return fail(error, "out of memory");

    /* Whatever a start does to the store, such as using up a mark, is left for the real one. */
    struct store store = device->store;
    memcpy(snapshot, store.image, size);
    device_power_up(device);
    device->application->step(device);
    device->store = store;
    memcpy(store.image, snapshot, size);

    memcpy(snapshot, device->values.image, size);
    bool good = true;
    for (struct startup_value *value = sim->startup_values; value && good; value = value->next)
        if (is_for(sim, value, device))
            good = write_value(sim, device, value, error);
    adopt_changed_settings(device, snapshot);
    free(snapshot);
    return good;
}

static bool check_values_used(struct sim *sim, struct error *error)
{
    for (const struct startup_value *value = sim->startup_values; value; value = value->next) {
        struct values_access access;
        const struct device *device = value->device ? value->device : sim_device(sim, 1);
        if (!value->used && !sim_find_object(sim, device->axes[0], value->object, BUS_COUNT, &access, error))
            return blame(value, error);
    }
    return true;
}

static bool check_node_ids(const struct sim *sim, struct error *error)
{
    const struct device *owners[CAN_NODES_MAX + 1] = {NULL};
    for (unsigned number = 1; sim->can && number <= sim->count; number++) {
        const struct device *device = sim_device(sim, number);
        if (!(device->buses & ON_CAN))
            continue;
        const struct device *owner = owners[device->node_id];
        if (owner && device->node_id)
            return fail(error,
                        "devices %u and %u both have node ID %u: give each its own address, as in fc302@1 fc302@2",
                        owner->number, number, device->node_id);
        owners[device->node_id] = device;
    }
    return true;
}

static void log_line(void *context, const struct device *device, const char *text)
{
    sim_say(context, sim_name(context, device), text);
}

bool sim_start(struct sim *sim, struct error *error)
{
    if (sim->started || sim->broken || !sim->count)
        return fail(error, sim->count ? "the simulation cannot be started again" : "there is no device to start");
    sim->broken = true;
    sim_close_files(sim);
    for (unsigned i = 0; i < sim->count; i++) {
        struct device *device = sim->members[i]->device;
        device->gateway = sim->gateway ? gateway_device(sim->gateway) : NULL;
        if (!load_state(sim, sim->members[i], error) || (has_values(sim, device) && !commission(sim, device, error)))
            return false;
    }
    if (!check_values_used(sim, error))
        return false;

    sim->environment.log = log_line;
    sim->environment.persist = sim->host.save_state ? persist : NULL;
    for (unsigned i = 0; i < sim->count; i++)
        device_power_up(sim->members[i]->device);
    sim->started = sim->environment.started = check_node_ids(sim, error);
    if (sim->started)
        sim_say_findings(sim);
    return sim->started;
}
