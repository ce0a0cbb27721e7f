/* Works out from the nodes' descriptions which PDOs they have, how they are supervised and how they are booted. */
#include "gateway/internal.h"

#include <stdlib.h>
#include <string.h>

#define PROFILE_SIZE 2 /* the part of the device type that is compared */

struct plan {
    struct gateway *gateway;
    struct remote *remote;
    const struct device *node;
    struct boot_step **end;
    bool out_of_memory;
};

static void *reserve(struct plan *plan, size_t size)
{
    void *memory = arena_alloc(&plan->gateway->arena, size);
    plan->out_of_memory |= !memory;
    return memory;
}

static const struct od_entry *find(const struct plan *plan, uint16_t index, uint8_t sub)
{
    const struct od_entry *entry = NULL;
    return values_find(&plan->node->values, BUS_CAN, index, sub, &entry) ? NULL : entry;
}

static int64_t get(const struct plan *plan, uint16_t index, uint8_t sub)
{
    return values_get(&plan->node->values, find(plan, index, sub));
}

static bool is_writable(const struct od_entry *entry)
{
    return entry && entry->flags & OD_WRITABLE;
}

static bool is_changed(const struct plan *plan, const struct od_entry *entry, size_t offset)
{
    const uint8_t *stored = plan->node->store.image + offset, *usual = plan->node->values.dictionary->defaults + offset;
    return !(entry->flags & OD_ALIAS) &&
           (od_length(entry, stored) != od_length(entry, usual) || memcmp(stored, usual, entry->size) != 0);
}

/* Of the value that an SDO reaches: that of the set-up which is being edited. */
static size_t reached_offset(const struct plan *plan, const struct od_entry *entry)
{
    return (size_t)(values_bytes(&plan->node->values, entry) - plan->node->values.image);
}

/* By a DCF, or by a start-up value. */
static bool is_configured(const struct plan *plan, const struct od_entry *entry)
{
    return is_writable(entry) && (entry->flags & OD_CONFIGURED || is_changed(plan, entry, reached_offset(plan, entry)));
}

static struct boot_step *add_step(struct plan *plan, enum step_kind kind, const struct od_entry *entry,
                                  const uint8_t *data, size_t size)
{
    size_t capacity = entry->size > size ? entry->size : size;
    struct boot_step *step = reserve(plan, sizeof *step + capacity);
    if (!step)
        return NULL;
    *step = (struct boot_step){.kind = kind,
                               .index = entry->index,
                               .sub = entry->sub,
                               .is_number = od_is_number(entry),
                               .size = size,
                               .capacity = capacity};
    memcpy(step->data, data, size);
    *plan->end = step;
    plan->end = &step->next;
    return step;
}

static struct boot_step *add_number(struct plan *plan, enum step_kind kind, uint16_t index, uint8_t sub, int64_t value)
{
    const struct od_entry *entry = find(plan, index, sub);
    uint8_t data[sizeof value];
    put_u64(data, (uint64_t)value);
    return is_writable(entry) && od_is_number(entry) ? add_step(plan, kind, entry, data, entry->size) : NULL;
}

static void add_value(struct plan *plan, const struct od_entry *entry)
{
    const uint8_t *bytes = values_bytes(&plan->node->values, entry);
    if (is_writable(entry))
        add_step(plan, STEP_WRITE, entry, bytes, od_length(entry, bytes));
}

/* What the description leaves at 0 is not compared. */
static void plan_identity(struct plan *plan)
{
    const struct od_entry *entries[] = {find(plan, OBJ_DEVICE_TYPE, 0), find(plan, OBJ_IDENTITY, IDENTITY_VENDOR),
                                        find(plan, OBJ_IDENTITY, IDENTITY_PRODUCT)};
    const struct od_entry device_type = {.index = OBJ_DEVICE_TYPE};
    for (size_t i = 0; i < COUNT_OF(entries); i++) {
        uint8_t data[4];
        put_u32(data, (uint32_t)values_get(&plan->node->values, entries[i]));
        if (!i) /* read in any case: it is the first sign of life */
            add_step(plan, STEP_CHECK, &device_type, data, get_u16(data) ? PROFILE_SIZE : 0);
        else if (get_u32(data))
            add_step(plan, STEP_CHECK, entries[i], data, sizeof data);
    }
}

static bool is_the_masters(uint16_t index)
{
    return index == OBJ_ERROR_HISTORY || (index >= OBJ_GUARD_TIME && index <= OBJ_RESTORE) ||
           index == OBJ_HEARTBEAT_PRODUCER ||
           (index >= OBJ_RPDO_COMMUNICATION && index < OBJ_TPDO_MAPPING + PDO_OBJECT_SPAN);
}

static bool plan_values(struct plan *plan, struct error *error)
{
    const struct dictionary *dictionary = plan->node->values.dictionary;
    for (size_t i = 0; i < dictionary->entry_count; i++) {
        const struct od_entry *entry = &dictionary->entries[i];
        if (find(plan, entry->index, entry->sub) != entry || is_the_masters(entry->index))
            continue;
        /* A DCF that was read from a running drive would start the motor before it is supervised. */
        if (is_configured(plan, entry) && !profile_is_control_word(dictionary, entry))
            add_value(plan, entry);
        for (unsigned setup = 0; setup < od_setups(dictionary, entry); setup++) {
            size_t offset = od_offset(dictionary, entry, setup);
            char title[OD_TITLE_SIZE];
            if (offset != reached_offset(plan, entry) && is_changed(plan, entry, offset))
                return fail(error,
                            "node %u: %s is set in set-up %u, but only the one that is edited last is downloaded",
                            plan->remote->id, od_title(entry, title), setup + 1);
        }
    }
    return true;
}

/* A time of a TPDO that the user has left to the gateway. shares.c fills it in. */
static struct boot_step *offer_time(struct plan *plan, uint16_t index, uint8_t sub)
{
    return is_configured(plan, find(plan, index, sub))
               ? NULL
               : add_number(plan, STEP_OFFER, index, sub, get(plan, index, sub));
}

/* Every PDO is written, since a node that has stored another mapping would misread its commands. */
static void plan_pdo_steps(struct plan *plan, const struct od_object *communication, const struct od_object *mapping,
                           struct remote_pdo *pdo)
{
    int64_t id = get(plan, communication->index, PDO_COB_ID);
    add_number(plan, STEP_TRY, communication->index, PDO_COB_ID, id | COB_INVALID);
    if (!pdo->map.count)
        return;
    for (size_t i = 0; i < communication->entry_count; i++) {
        const struct od_entry *entry = &communication->entries[i];
        if (entry->sub == PDO_TYPE || (entry->sub > PDO_TYPE && is_configured(plan, entry)))
            add_value(plan, entry);
    }
    if (remote_pdo_sends_changes(pdo)) {
        pdo->inhibit_step = offer_time(plan, communication->index, PDO_INHIBIT);
        pdo->timer_step = offer_time(plan, communication->index, PDO_EVENT_TIMER);
    }
    add_number(plan, STEP_TRY, mapping->index, 0, 0);
    for (size_t i = 1; i < mapping->entry_count && mapping->entries[i].sub <= get(plan, mapping->index, 0); i++)
        add_value(plan, &mapping->entries[i]);
    add_value(plan, mapping->entries);
    add_number(plan, STEP_WRITE, communication->index, PDO_COB_ID, id);
}

static bool plan_pdo(struct plan *plan, uint16_t index, struct remote_pdo ***end, struct error *error)
{
    const struct values *values = &plan->node->values;
    const struct od_object *communication = values_find_object(values, BUS_CAN, index);
    const struct od_object *mapping = values_find_object(values, BUS_CAN, (uint16_t)(index + PDO_OBJECT_SPAN));
    struct remote_pdo *pdo =
        communication && mapping ? reserve(plan, sizeof *pdo + mapping->entry_count * sizeof(struct pdo_copy)) : NULL;
    if (!pdo)
        return true;
    uint32_t id = (uint32_t)get(plan, index, PDO_COB_ID);
    *pdo = (struct remote_pdo){
        .remote = plan->remote,
        .direction = pdo_direction_of(mapping->index),
        .type = (uint8_t)get(plan, index, PDO_TYPE),
        .may_be_asked = !(id & COB_NO_REMOTE),
        .event_timer = (uint16_t)get(plan, index, PDO_EVENT_TIMER) * MILLISECOND,
        .map = {.copies = (struct pdo_copy *)(pdo + 1), .capacity = mapping->entry_count, .bus = BUS_CAN},
    };
    bool valid = !(id & COB_INVALID) && id & CAN_STANDARD_MASK;
    abort_code code = valid ? pdo_map_append(&pdo->map, values, mapping->index) : ABORT_NONE;
    if (code || pdo_map_size(&pdo->map) > CAN_DATA_MAX)
        return fail(error, "node %u: the mapping %04Xh cannot be used: %s; disable it with --set 0x%04X.1=0x80000000",
                    plan->remote->id, mapping->index, abort_text(code ? code : ABORT_PDO_TOO_LONG), index);
    plan_pdo_steps(plan, communication, mapping, pdo);
    if (!pdo->map.count)
        return true;
    if (id & COB_EXTENDED_BITS || plan->gateway->by_cob_id[id & CAN_STANDARD_MASK])
        return fail(error, "node %u: the COB-ID %Xh in %04Xh has more than 11 bits, or is that of another PDO",
                    plan->remote->id, id, index);
    pdo->message = (struct can_message){id & CAN_STANDARD_MASK, (uint8_t)pdo_map_size(&pdo->map), {0}};
    pdo->objects = reserve(plan, pdo->map.count * sizeof *pdo->objects);
    plan->gateway->by_cob_id[pdo->message.id] = **end = pdo;
    *end = &pdo->next;
    return true;
}

/* The consumer entry that is for the gateway already, else the last that is free, or 0. */
static uint8_t free_consumer(const struct plan *plan)
{
    const struct od_object *object = values_find_object(&plan->node->values, BUS_CAN, OBJ_HEARTBEAT_CONSUMER);
    uint8_t sub = 0;
    for (size_t i = 1; object && i < object->entry_count; i++) {
        const struct od_entry *entry = &object->entries[i];
        uint32_t setting = (uint32_t)values_get(&plan->node->values, entry);
        if (is_writable(entry) && (uint8_t)(setting >> 16) == plan->gateway->settings.node_id)
            return entry->sub;
        if (is_writable(entry) && !(uint16_t)setting)
            sub = entry->sub;
    }
    return sub;
}

/* The kinds by which the node also notices a lost master come first. */
static void plan_supervision(struct plan *plan)
{
    struct gateway *gateway = plan->gateway;
    struct remote *remote = plan->remote;
    bool produces = is_writable(find(plan, OBJ_HEARTBEAT_PRODUCER, 0));
    bool guards = is_writable(find(plan, OBJ_GUARD_TIME, 0)) && is_writable(find(plan, OBJ_LIFE_TIME_FACTOR, 0));
    uint8_t consumer = free_consumer(plan);
    remote->supervision = produces && consumer ? BY_HEARTBEATS
                          : guards             ? BY_GUARDING
                          : produces           ? BY_OWN_HEARTBEAT
                                               : BY_POLLING;
    bool guarded = remote->supervision == BY_GUARDING;
    uint16_t index = guarded ? OBJ_GUARD_TIME : OBJ_HEARTBEAT_PRODUCER;
    bool own_period = (uint16_t)get(plan, index, 0) && is_configured(plan, find(plan, index, 0));
    remote->period = own_period ? (uint16_t)get(plan, index, 0) * MILLISECOND : gateway->period;

    int64_t period = (int64_t)(remote->period / MILLISECOND);
    plan->end = &remote->steps[LIST_SUPERVISION];
    if (guarded) {
        add_number(plan, STEP_ENSURE, OBJ_GUARD_TIME, 0, period);
        add_number(plan, STEP_ENSURE, OBJ_LIFE_TIME_FACTOR, 0, LIFE_FACTOR);
    }
    if (remote->supervision == BY_HEARTBEATS) {
        int64_t time = (int64_t)earlier(LIFE_FACTOR * gateway->period / MILLISECOND, UINT16_MAX);
        add_number(plan, STEP_ENSURE, OBJ_HEARTBEAT_CONSUMER, consumer,
                   (int64_t)gateway->settings.node_id << 16 | time);
        for (struct boot_step *step = remote->steps[LIST_VALUES]; step; step = step->next)
            step->is_dropped |= step->index == OBJ_HEARTBEAT_CONSUMER && step->sub == consumer;
        gateway->has_consumers = true;
    }
    add_number(plan, STEP_ENSURE, OBJ_HEARTBEAT_PRODUCER, 0, guarded ? 0 : period);
    remote->marker = remote->steps[LIST_SUPERVISION];

    const struct application *application = plan->node->application;
    struct loss_handling handling = {0};
    if (application->supervision)
        application->supervision(plan->node, &handling);
    remote->no_reaction = handling.no_reaction;
    for (unsigned axis = 0; axis < LOGICAL_DEVICES_MAX; axis++) {
        uint16_t option = logical_index(OBJ_ABORT_CONNECTION, axis);
        if (profile_is_axis(plan->node->values.dictionary, axis) && find(plan, option, 0) && !get(plan, option, 0))
            remote->no_reaction = "the abort connection option code, 6007h, is 0";
    }
}

/* A drive is stopped by its control words alone, since a target position of 0 would be a move. Their reset bit stays,
 * or the master's next word would be an edge that it never made. */
static void plan_outputs(struct plan *plan)
{
    struct remote *remote = plan->remote;
    bool is_drive = false, has_more_axes = false;
    for (struct remote_pdo *pdo = remote->pdos; pdo && pdo->direction == PDO_RECEIVE; pdo = pdo->next) {
        for (size_t i = 0; i < pdo->map.count; i++) {
            const struct pdo_copy *copy = &pdo->map.copies[i];
            for (struct boot_step *step = remote->steps[LIST_VALUES]; step; step = step->next)
                step->is_output |= step->index == copy->entry->index && step->sub == copy->entry->sub;
            if (!profile_is_control_word(plan->node->values.dictionary, copy->entry) || copy->bits < 16)
                continue;
            is_drive = true;
            has_more_axes |= copy->entry->index != OBJ_402_CONTROL_WORD;
            pdo->control_places |= UINT64_C(1) << copy->bit;
            pdo->control_mask |= copy_mask(copy);
            pdo->stop_mask = pdo->control_mask & ~(pdo->control_places * CONTROL_RESET);
            remote->control = pdo;
            remote->control_bit = copy->bit;
        }
    }
    for (struct remote_pdo *pdo = remote->pdos; pdo && !is_drive; pdo = pdo->next)
        pdo->stop_mask = UINT64_MAX;
    if (has_more_axes) /* a word that stops one axis could go with one that starts another */
        remote->control = NULL;
    if (remote->control)
        add_step(plan, STEP_READ_WORD, find(plan, OBJ_402_CONTROL_WORD, 0), (const uint8_t *)"", 0);
}

static bool plan_node(struct plan *plan, struct error *error)
{
    struct remote *remote = plan->remote;
    struct remote_pdo **end = &remote->pdos;
    uint32_t emergency = (uint32_t)get(plan, OBJ_EMCY_ID, 0) & CAN_STANDARD_MASK;
    plan->gateway->by_emergency[emergency > COB_SYNC ? emergency : COB_EMCY + (uint32_t)remote->id] = remote;
    plan_identity(plan);
    struct boot_step **end_of_reads = plan->end;
    plan->end = &remote->steps[LIST_VALUES];
    if (!plan_values(plan, error))
        return false;
    for (unsigned n = 0; n < 2 * PDO_OBJECT_SPAN; n++)
        if (!plan_pdo(plan,
                      (uint16_t)((n < PDO_OBJECT_SPAN ? OBJ_RPDO_COMMUNICATION : OBJ_TPDO_COMMUNICATION) +
                                 n % PDO_OBJECT_SPAN),
                      &end, error))
            return false;
    if (plan->out_of_memory)
        return fail(error, "out of memory");
    plan->end = end_of_reads;
    plan_outputs(plan);

    size_t capacity = ACCESS_SIZE_MAX;
    for (const struct boot_step *step = remote->steps[LIST_VALUES]; step; step = step->next)
        capacity = step->capacity > capacity ? step->capacity : capacity;
    remote->client =
        (struct sdo_client){.node_id = remote->id, .buffer = reserve(plan, capacity), .capacity = capacity};
    return !plan->out_of_memory || fail(error, "out of memory");
}

static bool plan_all(struct gateway *gateway, const struct device *const *nodes, struct error *error)
{
    gateway->remotes = arena_alloc(&gateway->arena, gateway->count * sizeof *gateway->remotes);
    if (!gateway->remotes)
        return fail(error, "out of memory");
    for (size_t i = 0; i < gateway->count; i++) {
        if (!nodes[i]->node_id)
            return fail(error, "device %zu has no node ID: give one, as in fc302@1", i + 1);
        gateway->remotes[i] =
            (struct remote){.gateway = gateway, .position = i, .id = nodes[i]->node_id, .state = REMOTE_BOOTING};
        gateway->by_id[nodes[i]->node_id] = &gateway->remotes[i];
    }
    /* Not 127, which new devices have. */
    uint8_t *own = &gateway->settings.node_id;
    for (uint8_t id = CAN_NODES_MAX - 1; !*own && id; id--)
        *own = gateway->by_id[id] ? 0 : id;
    *own = *own ? *own : CAN_NODES_MAX;
    if (gateway->by_id[*own])
        return fail(error,
                    "the gateway needs a node ID of its own, and %u is that of a node: list at most 126 nodes, and "
                    "leave --node-id out or give a free one",
                    *own);

    for (size_t i = 0; i < gateway->count; i++) {
        struct plan plan = {gateway, &gateway->remotes[i], nodes[i], &gateway->remotes[i].steps[LIST_READS], false};
        if (!plan_node(&plan, error))
            return false;
    }
    gateway->period = shares_period(gateway);
    for (size_t i = 0; i < gateway->count; i++) {
        struct plan plan = {gateway, &gateway->remotes[i], nodes[i], NULL, false};
        plan_supervision(&plan);
        if (plan.out_of_memory)
            return fail(error, "out of memory");
    }
    shares_plan(gateway, nodes);
    return true;
}

struct gateway *gateway_new(const struct device *const *nodes, size_t count, const struct gateway_settings *settings,
                            struct error *error)
{
    struct gateway *gateway = calloc(1, sizeof *gateway);
    if (!gateway) {
        fail(error, "out of memory");
        return NULL;
    }
    gateway->settings = *settings;
    gateway->count = count;
    if (plan_all(gateway, nodes, error))
        return gateway;
    gateway_free(gateway);
    return NULL;
}

void gateway_free(struct gateway *gateway)
{
    if (gateway)
        arena_free(gateway->arena);
    free(gateway);
}
