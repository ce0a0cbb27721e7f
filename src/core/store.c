#include "core/store.h"

#include <string.h>

#include "core/device.h"

#define COB_ID_MASK       0x3FFFFFFF /* without the bits for "invalid" and "no RTR" */
#define STORES_ON_COMMAND 1          /* what 1010h and 1011h read as */

enum { MARKS_NODE_ID = 8, MARKS_BIT_RATE = 16 }; /* their lowest bits */

const struct store_scope store_everything = {0, UINT16_MAX, ON_BOTH, STORE_ALL_SETUPS, NULL};

static void copy_value(const struct od_entry *entry, uint8_t *to, const uint8_t *from)
{
    od_encode_bytes(entry, to, from, od_length(entry, from));
}

/* The value for another node ID: `bytes` itself, unless it is a COB-ID at its default. */
static const uint8_t *moved(const struct dictionary *dictionary, const struct od_entry *entry, const uint8_t *bytes,
                            uint8_t from_id, uint8_t to_id, uint8_t scratch[4])
{
    if (!(entry->flags & OD_PLUS_NODE) || entry->kind > OD_SIGNED || entry->size > 4)
        return bytes;
    int64_t value = od_decode(entry, bytes);
    int64_t usual = od_default(dictionary, entry) + from_id;
    if ((value ^ usual) & COB_ID_MASK)
        return bytes;
    put_u32(scratch, (uint32_t)(value - from_id + to_id));
    return scratch;
}

static bool in_scope(const struct store_change *change, const struct od_entry *entry, unsigned setup)
{
    const struct store_scope *scope = change->scope;
    return scope && entry->flags & OD_STORABLE && !(entry->flags & OD_WRITABLE) == change->unasked &&
           entry->index >= scope->first && entry->index <= scope->last && entry->object->buses & scope->buses &&
           (scope->setup == STORE_ALL_SETUPS || !(entry->flags & OD_PER_SETUP) || (int)setup == scope->setup) &&
           (!scope->only || scope->only(entry));
}

const uint8_t *store_change_value(const struct store_change *change, const struct od_entry *entry, unsigned setup,
                                  uint8_t scratch[4])
{
    const struct dictionary *dictionary = change->device->values.dictionary;
    const struct store *store = &change->device->store;
    size_t offset = od_offset(dictionary, entry, setup);
    uint8_t node_id = change->device->node_id;
    if (!in_scope(change, entry, setup))
        return moved(dictionary, entry, store->image + offset, store->node_id, node_id, scratch);
    return moved(dictionary, entry, change->source + offset, change->source_node_id, node_id, scratch);
}

static abort_code commit(struct device *device, const struct store_change *change)
{
    const struct environment *environment = device->environment;
    if (environment->persist && !environment->persist(environment->context, change))
        return ABORT_HARDWARE;

    if (change->scope && !change->unasked && environment->started)
        EMIT_PLAIN(device, EVENT_STORE);
    const struct dictionary *dictionary = device->values.dictionary;
    EACH_ENTRY(entry, dictionary) {
        for (unsigned setup = 0; setup < od_setups(dictionary, entry); setup++) {
            uint8_t scratch[4];
            if (!(entry->flags & OD_ALIAS) && (entry->flags & OD_PLUS_NODE || in_scope(change, entry, setup)))
                copy_value(entry, device->store.image + od_offset(dictionary, entry, setup),
                           store_change_value(change, entry, setup, scratch));
        }
    }
    device->store.node_id = device->node_id;
    device->store.marks = change->marks;
    device->store.saves += change->scope && change->scope->last >= OBJ_MANUFACTURER_FIRST && !change->unasked &&
                           change->source == device->values.image;
    return ABORT_NONE;
}

abort_code store_save(struct device *device, const struct store_scope *scope, uint32_t marks)
{
    return commit(device, &(struct store_change){device, scope, device->values.image, device->node_id, marks, false});
}

abort_code store_restore(struct device *device, const struct store_scope *scope, uint32_t marks)
{
    struct zero_points before = device->store.zero_points;
    if (scope->first <= OBJ_PROFILE_FIRST && scope->last >= OBJ_PROFILE_FIRST)
        device->store.zero_points = (struct zero_points){0};
    abort_code code =
        commit(device, &(struct store_change){device, scope, device->values.dictionary->defaults, 0, marks, false});
    if (code)
        device->store.zero_points = before;
    return code;
}

abort_code store_keep(struct device *device)
{
    return commit(device, &(struct store_change){device, &store_everything, device->values.image, device->node_id,
                                                 device->store.marks, true});
}

abort_code store_set_marks(struct device *device, uint32_t marks)
{
    return marks == device->store.marks ? ABORT_NONE : store_save(device, NULL, marks);
}

void store_set_zero_point(struct device *device, unsigned logical, double value)
{
    struct zero_points *points = &device->store.zero_points;
    if (points->known >> logical & 1 && value == points->values[logical])
        return;
    points->known |= (uint8_t)(1U << logical);
    points->values[logical] = value;
    commit(device, &(struct store_change){.device = device, .marks = device->store.marks, .unasked = true});
}

abort_code store_layer(struct device *device, struct layer_settings settings)
{
    return store_set_marks(device, (device->store.marks & UINT8_MAX) | (uint32_t)settings.node_id << MARKS_NODE_ID |
                                       (uint32_t)settings.kilobits << MARKS_BIT_RATE);
}

struct layer_settings store_get_layer(const struct device *device)
{
    uint32_t marks = device->store.marks;
    return (struct layer_settings){(uint8_t)(marks >> MARKS_NODE_ID), (uint16_t)(marks >> MARKS_BIT_RATE)};
}

/* Copies values between two images that may be for different node IDs. */
static void transfer(const struct dictionary *dictionary, const struct od_entry *entry, uint8_t *to, uint8_t to_id,
                     const uint8_t *from, uint8_t from_id)
{
    for (unsigned setup = 0; setup < od_setups(dictionary, entry) && !(entry->flags & OD_ALIAS); setup++) {
        uint8_t scratch[4];
        size_t offset = od_offset(dictionary, entry, setup);
        copy_value(entry, to + offset, moved(dictionary, entry, from + offset, from_id, to_id, scratch));
    }
}

void store_load(struct device *device, unsigned buses, uint16_t first, uint16_t last)
{
    const struct dictionary *dictionary = device->values.dictionary;
    bool everything = buses == ON_BOTH && first == 0 && last == UINT16_MAX;
    if (everything)
        memcpy(device->values.image, device->store.image, dictionary->image_size);
    EACH_ENTRY(entry, dictionary)
        if (everything ? entry->flags & OD_PLUS_NODE
                       : entry->index >= first && entry->index <= last && entry->object->buses & buses)
            transfer(dictionary, entry, device->values.image, device->node_id, device->store.image,
                     device->store.node_id);
    device->values.changes |= CHANGED_SETTING;
    emcy_refresh(device);
    device_wake(device);
}

void store_move_image(const struct dictionary *dictionary, uint8_t *image, uint8_t from_id, uint8_t to_id)
{
    for (size_t i = 0; i < dictionary->entry_count && from_id != to_id; i++)
        if (dictionary->entries[i].flags & OD_PLUS_NODE)
            transfer(dictionary, &dictionary->entries[i], image, to_id, image, from_id);
}

void store_set_node_id(struct device *device, uint8_t node_id)
{
    store_move_image(device->values.dictionary, device->values.image, device->node_id, node_id);
    device->node_id = node_id;
}

void store_adopt(struct device *device, const struct od_entry *entry, unsigned setup)
{
    const struct dictionary *dictionary = device->values.dictionary;
    size_t offset = od_offset(dictionary, entry, setup);
    uint8_t scratch[4];
    copy_value(
        entry, device->store.image + offset,
        moved(dictionary, entry, device->values.image + offset, device->node_id, device->store.node_id, scratch));
}

static abort_code standard_command(struct device *device, bool save, uint8_t sub)
{
    static const struct store_scope areas[] = {
        {0, UINT16_MAX, ON_BOTH, STORE_ALL_SETUPS, NULL},
        {OBJ_DEVICE_TYPE, OBJ_COMMUNICATION_LAST, ON_BOTH, STORE_ALL_SETUPS, NULL},
        {OBJ_PROFILE_FIRST, OBJ_PROFILE_LAST, ON_BOTH, STORE_ALL_SETUPS, NULL},
        {OBJ_MANUFACTURER_FIRST, OBJ_MANUFACTURER_LAST, ON_BOTH, STORE_ALL_SETUPS, NULL},
    };
    const struct store_scope *scope = &areas[sub < COUNT_OF(areas) ? sub - 1U : COUNT_OF(areas) - 1];
    return (save ? store_save : store_restore)(device, scope, device->store.marks);
}

static abort_code run_command(struct device *device, const struct values_access *access)
{
    bool save = access->entry->index == OBJ_STORE;
    uint8_t sub = access->entry->sub;
    if (sub == 0)
        return ABORT_READ_ONLY;
    if (access->value != (save ? STORE_SIGNATURE_SAVE : STORE_SIGNATURE_LOAD))
        return ABORT_NOT_STORED;

    const struct application *application = device->application;
    abort_code code =
        application->store ? application->store(device, access->bus, save, sub) : standard_command(device, save, sub);
    if (!code)
        device_log(device, save ? "parameters stored" : "defaults restored, in effect from the next start");
    return code;
}

static void forget_signature(struct device *device, const struct values_access *access)
{
    values_set(&device->values, access->entry, STORES_ON_COMMAND);
}

const struct values_hook store_command_hook = {OBJ_STORE, OBJ_RESTORE, ON_BOTH, NULL, run_command, forget_signature};
