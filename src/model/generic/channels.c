/* The channels of a device from an ESI file or an SII image: the entries of the PDOs that are assigned by default.
 * Users can name them on any such device, and on one without a motor they are terminals. */
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/arena.h"
#include "core/ethercat/subdevice.h"
#include "model/generic/function.h"

struct listing {
    struct dictionary *dictionary;
    struct od_channel *channels; /* with room for every entry */
    size_t count;
    bool *listed; /* by entry, so that each comes once */
    bool failed;
};

static uint32_t item_of(const struct dictionary *dictionary, const struct od_object *list, unsigned sub)
{
    return sub <= UINT8_MAX ? (uint32_t)od_default(dictionary, od_object_entry(list, (uint8_t)sub)) : 0;
}

/* NULL for a gap, and for the state of the communication, which the device sets itself. */
static const struct od_entry *mapped(const struct dictionary *dictionary, const struct od_object *pdo, unsigned sub)
{
    uint32_t mapping = item_of(dictionary, pdo, sub);
    uint16_t index = PDO_INDEX(mapping);
    if (index >= OBJ_DEVICE_TYPE ? index <= OBJ_COMMUNICATION_LAST : !PDO_SUB(mapping))
        return NULL;
    const struct od_entry *entry = dictionary_entry(dictionary, BUS_ETHERCAT, index, PDO_SUB(mapping));
    return entry && od_is_number(entry) ? entry : NULL;
}

static const char *keep(struct listing *listing, const char *text)
{
    const char *copy = arena_copy(&listing->dictionary->arena, text, strlen(text) + 1);
    listing->failed |= !copy;
    return copy;
}

static void list_pdo(struct listing *listing, const struct od_object *pdo)
{
    const struct dictionary *dictionary = listing->dictionary;
    unsigned count = (uint8_t)item_of(dictionary, pdo, 0), channel_count = 0;
    for (unsigned sub = 1; sub <= count; sub++)
        channel_count += mapped(dictionary, pdo, sub) != NULL;
    for (unsigned sub = 1; sub <= count; sub++) {
        const struct od_entry *entry = mapped(dictionary, pdo, sub);
        if (!entry || listing->listed[entry - dictionary->entries])
            continue;
        listing->listed[entry - dictionary->entries] = true;
        char id[sizeof "0xFFFF.255"], name[OD_TITLE_SIZE];
        snprintf(id, sizeof id, entry->object->shape == OD_VARIABLE ? "0x%04X" : "0x%04X.%u", entry->index, entry->sub);
        bool alone = channel_count == 1 && *pdo->label;
        snprintf(name, sizeof name, "%s%s%s", pdo->label, alone || !*pdo->label ? "" : ".",
                 alone          ? ""
                 : *entry->name ? entry->name
                                : id);
        make_printable(name);
        listing->channels[listing->count++] = (struct od_channel){entry, keep(listing, id), keep(listing, name),
                                                                  pdo_direction_of(pdo->index) == PDO_RECEIVE};
    }
}

static void list_all(struct listing *listing)
{
    const struct dictionary *dictionary = listing->dictionary;
    for (unsigned sm = 0; sm < SUBDEVICE_SMS_MAX; sm++) {
        const struct od_object *assignment =
            dictionary_object(dictionary, BUS_ETHERCAT, (uint16_t)(OBJ_ASSIGNMENT + sm));
        for (unsigned sub = 1; assignment && sub <= (uint8_t)item_of(dictionary, assignment, 0); sub++) {
            const struct od_object *pdo =
                dictionary_object(dictionary, BUS_ETHERCAT, (uint16_t)item_of(dictionary, assignment, sub));
            if (pdo && pdo->label)
                list_pdo(listing, pdo);
        }
    }
}

static bool bind(struct dictionary *dictionary)
{
    struct listing listing = {dictionary, calloc(dictionary->entry_count + 1, sizeof *listing.channels),
                              .listed = calloc(dictionary->entry_count + 1, sizeof *listing.listed)};
    if (listing.channels && listing.listed) {
        list_all(&listing);
        dictionary->channels =
            arena_copy(&dictionary->arena, listing.channels, listing.count * sizeof *listing.channels);
    }
    free(listing.channels);
    free(listing.listed);
    dictionary->channel_count = listing.count;
    return dictionary->channels && !listing.failed;
}

void generic_describe_range(const struct od_entry *entry, struct model_terminal *terminal)
{
    bool real = entry->kind == OD_REAL, is_signed = entry->kind == OD_SIGNED;
    terminal->max = real ? FLT_MAX : ldexp(1, (int)entry->bits - is_signed) - 1;
    terminal->min = real ? -FLT_MAX : is_signed ? -terminal->max - 1 : 0;
    if (entry->flags & OD_HAS_MIN)
        terminal->min = real ? entry->min.real : (double)entry->min.integer;
    if (entry->flags & OD_HAS_MAX)
        terminal->max = real        ? entry->max.real
                        : is_signed ? (double)entry->max.integer
                                    : (double)(uint64_t)entry->max.integer;
}

static bool describe(const struct instance *instance, size_t n, struct model_terminal *terminal)
{
    const struct device *device = instance->device;
    if (n >= device->values.dictionary->channel_count)
        return false;
    const struct od_channel *channel = &device->values.dictionary->channels[n];
    double value = values_get_real(&device->values, channel->entry);
    *terminal = (struct model_terminal){
        .id = channel->id, .name = channel->name, .entry = channel->entry, .value = isfinite(value) ? value : 0};
    if (channel->entry->bits == 1)
        terminal->kind = channel->is_output ? TERMINAL_DIGITAL_OUT : TERMINAL_DIGITAL_IN;
    else
        terminal->kind = channel->is_output ? TERMINAL_ANALOG_OUT : TERMINAL_ANALOG_IN;
    generic_describe_range(channel->entry, terminal);
    generic_amend(device, terminal);
    return true;
}

static void set(struct instance *instance, size_t n, double value)
{
    struct device *device = instance->device;
    const struct od_entry *entry = device->values.dictionary->channels[n].entry;
    generic_set_input(device, entry, value);
    generic_written(device, entry, value, BY_KEYPAD);
}

const struct function channels_function = {
    .serves = generic_is_motorless, .bind = bind, .terminal = describe, .set_terminal = set};
