/* The sync managers for process data: their mappings, and whether the master has set them up to suit. */
#include "ethercat/esc.h"

#include <stdlib.h>
#include <string.h>

static const uint16_t bad_mapping[] = {[PDO_RECEIVE] = AL_CODE_OUTPUT_MAPPING, [PDO_TRANSMIT] = AL_CODE_INPUT_MAPPING};
static const uint16_t bad_setup[] = {[PDO_RECEIVE] = AL_CODE_OUTPUT_SETUP, [PDO_TRANSMIT] = AL_CODE_INPUT_SETUP};

/* No mapping has more entries than all mapping objects have together, unless one is assigned twice. */
static size_t entries_max(const struct dictionary *dictionary, enum pdo_direction direction)
{
    size_t count = 1;
    EACH_OBJECT(object, dictionary)
        if (object->buses & ON_ETHERCAT && subdevice_is_pdo(object->index, direction))
            count += object->entry_count;
    return count;
}

static bool add_channel(struct esc *esc, unsigned n, enum pdo_direction direction)
{
    const struct values *values = &esc->device->values;
    struct subdevice_sm *sm = &esc->description.sms[n];
    struct pdo_map measure = {.bus = BUS_ETHERCAT};
    size_t usual_size = subdevice_map_sm(values, n, direction, &measure) ? 0 : pdo_map_size(&measure);
    if (values->dictionary->sii && usual_size > sm->size) /* a file that contradicts itself */
        sm->size = (uint16_t)usual_size;

    struct channel *channel = &esc->channels[esc->channel_count++];
    *channel = (struct channel){
        .map = {.bus = BUS_ETHERCAT, .capacity = earlier(entries_max(values->dictionary, direction), sm->size * 8U)},
        .latch = direction == PDO_RECEIVE ? malloc(sm->size) : NULL,
        .usual_size = (uint16_t)usual_size,
        .sm = (uint8_t)n,
        .direction = direction,
    };
    channel->map.copies = malloc(channel->map.capacity * sizeof *channel->map.copies);
    return channel->map.copies && (channel->latch || direction != PDO_RECEIVE);
}

/* What lies over the registers of the distributed clock is the controller's own data, and no channel. */
static bool is_channel(const struct subdevice_sm *sm, enum sm_type type)
{
    return sm->type == type && (!sm->start || sm->start >= SUBDEVICE_OUTPUT_PINS);
}

bool channels_new(struct esc *esc)
{
    const struct subdevice_sm *sms = esc->description.sms;
    size_t count = 1;
    for (unsigned n = 0; n < SUBDEVICE_SMS_MAX; n++)
        count += sms[n].type >= SM_FOR_OUTPUTS;
    if (!(esc->channels = calloc(count, sizeof *esc->channels)))
        return false;
    for (unsigned n = 0; n < SUBDEVICE_SMS_MAX; n++) {
        if (!is_channel(&sms[n], SM_FOR_OUTPUTS))
            continue;
        if (!add_channel(esc, n, PDO_RECEIVE))
            return false;
        esc->output_sms |= 1U << n;
    }
    esc->output_channels = esc->channel_count;
    for (unsigned n = 0; n < SUBDEVICE_SMS_MAX; n++)
        if (is_channel(&sms[n], SM_FOR_INPUTS) && !add_channel(esc, n, PDO_TRANSMIT))
            return false;
    return true;
}

void channels_free(struct esc *esc)
{
    for (unsigned i = 0; i < esc->channel_count; i++) {
        free(esc->channels[i].map.copies);
        free(esc->channels[i].latch);
    }
    free(esc->channels);
}

static bool compile(struct esc *esc, struct channel *channel)
{
    channel->image = NULL;
    return !subdevice_map_sm(&esc->device->values, channel->sm, channel->direction, &channel->map) &&
           pdo_map_size(&channel->map) <= esc->description.sms[channel->sm].size;
}

static bool suits(const struct esc *esc, const struct channel *channel)
{
    const struct sync_manager *sm = &esc->sms[channel->sm];
    const struct subdevice_sm *usual = &esc->description.sms[channel->sm];
    size_t size = pdo_map_size(&channel->map);
    bool placed = sm->start == usual->start || (esc->description.movable && sm->start >= SUBDEVICE_RAM_START);
    return sm->end - sm->start == size &&
           (!size || (placed && sm->mailbox == ((usual->control & SM_MODE_MASK) == SM_MODE_MAILBOX) &&
                      sm->master_writes == (channel->direction == PDO_RECEIVE)));
}

/* Whether its three buffers run into another sync manager, or past the memory. The device's own layout never does. */
static bool collides(const struct esc *esc, const struct channel *channel)
{
    const struct sync_manager *sm = &esc->sms[channel->sm];
    size_t size = sm->end - sm->start;
    bool as_it_comes = sm->start == esc->description.sms[channel->sm].start && size <= channel->usual_size;
    size_t room = as_it_comes || sm->mailbox ? size : size * SUBDEVICE_BUFFERS;
    for (unsigned n = 0; size && n < esc->description.chip.sms; n++)
        if (n != channel->sm && overlaps(sm->start, room, esc->sms[n].start, esc->sms[n].end - esc->sms[n].start))
            return true;
    return sm->start + room > esc->memory_size;
}

uint16_t channels_open(struct esc *esc)
{
    for (struct channel *channel = esc->channels; channel < esc->channels + esc->channel_count; channel++) {
        const struct sync_manager *sm = &esc->sms[channel->sm];
        if (!compile(esc, channel))
            return bad_mapping[channel->direction];
        if (!suits(esc, channel)) {
            device_log(esc->device,
                       "EtherCAT: the mapping needs SM%u at %04Xh with %zu bytes, but it is at %04Xh with %u",
                       channel->sm, esc->description.sms[channel->sm].start, pdo_map_size(&channel->map), sm->start,
                       sm->end - sm->start);
            return bad_setup[channel->direction];
        }
        if (esc->description.movable && collides(esc, channel)) {
            device_log(esc->device, "EtherCAT: the three buffers of SM%u, each of %u bytes, have no room at %04Xh",
                       channel->sm, sm->end - sm->start, sm->start);
            return bad_setup[channel->direction];
        }
        channel->image = channel->map.bits ? esc->memory + sm->start : NULL;
    }
    return AL_CODE_NONE;
}

void channels_wire(struct esc *esc)
{
    for (struct channel *channel = esc->channels; channel < esc->channels + esc->channel_count; channel++) {
        size_t start = esc->description.sms[channel->sm].start;
        if (compile(esc, channel) && channel->map.bits && start &&
            start + pdo_map_size(&channel->map) <= esc->memory_size)
            channel->image = esc->memory + start;
    }
}

bool channels_have_outputs(const struct esc *esc)
{
    for (unsigned i = 0; i < esc->output_channels; i++)
        if (esc->channels[i].image)
            return true;
    return false;
}

/* The channel that a PDO is assigned to, or NULL. */
static const struct channel *channel_with(const struct esc *esc, unsigned long index)
{
    for (const struct channel *channel = esc->channels; index && channel < esc->channels + esc->channel_count;
         channel++) {
        int32_t pdo = 0;
        for (unsigned place = 1; (pdo = subdevice_assigned(&esc->device->values, channel->sm, place)) >= 0; place++)
            if ((unsigned long)pdo == index)
                return channel;
    }
    return NULL;
}

/* "1A00 1A01 1A02": a PDO, and those that it excludes. */
static uint16_t check_exclusion(const struct esc *esc, const char *text)
{
    char *end = NULL;
    unsigned long pdo = strtoul(text, &end, 16);
    const struct channel *channel = channel_with(esc, pdo);
    for (unsigned long other; channel && (other = strtoul(end, &end, 16));) {
        if (other != pdo && channel_with(esc, other)) {
            device_log(esc->device, "EtherCAT: PDOs %04lXh and %04lXh exclude each other", pdo, other);
            emit_text(esc->device, EVENT_PDO_CHOICE, "%04lXh and %04lXh exclude each other", pdo, other);
            return bad_mapping[channel->direction];
        }
    }
    return AL_CODE_NONE;
}

/* "1600 1A00" */
static uint16_t check_mandatory(const struct esc *esc, const char *text)
{
    char *end = NULL;
    for (unsigned long pdo; (pdo = strtoul(text, &end, 16)); text = end) {
        if (!channel_with(esc, pdo)) {
            device_log(esc->device, "EtherCAT: PDO %04lXh is mandatory, but not assigned", pdo);
            emit_text(esc->device, EVENT_PDO_CHOICE, "%04lXh is mandatory, but not assigned", pdo);
            return bad_mapping[pdo_direction_of((uint16_t)pdo)];
        }
    }
    return AL_CODE_NONE;
}

/* "1A00 3": a PDO, and a sync manager that must not carry it. */
static uint16_t check_excluded_sm(const struct esc *esc, const char *text)
{
    char *end = NULL;
    unsigned long pdo = strtoul(text, &end, 16);
    const struct channel *channel = channel_with(esc, pdo);
    if (!channel || channel->sm != strtoul(end, NULL, 16))
        return AL_CODE_NONE;
    emit_text(esc->device, EVENT_PDO_CHOICE, "%04lXh must not be assigned to SM%u", pdo, channel->sm);
    return bad_mapping[channel->direction];
}

/* The assignment that a device comes with is never at fault, whatever its file says. */
static bool is_as_it_comes(const struct esc *esc)
{
    const struct values *values = &esc->device->values;
    for (const struct channel *channel = esc->channels; channel < esc->channels + esc->channel_count; channel++) {
        const struct od_object *object =
            dictionary_object(values->dictionary, BUS_ETHERCAT, (uint16_t)(OBJ_ASSIGNMENT + channel->sm));
        for (size_t i = 0; object && i < object->entry_count; i++) {
            const struct od_entry *entry = &object->entries[i];
            if (entry->sub <= values_get(values, object->entries) &&
                values_get(values, entry) != od_default(values->dictionary, entry))
                return false;
        }
    }
    return true;
}

uint16_t channels_check_choice(const struct esc *esc)
{
    const struct dictionary *dictionary = esc->device->values.dictionary;
    uint16_t code = AL_CODE_NONE;
    for (size_t i = is_as_it_comes(esc) ? dictionary->property_count : 0; !code && i < dictionary->property_count;
         i++) {
        const struct od_property *property = &dictionary->properties[i];
        if (!strcmp(property->key, "pdo-excludes"))
            code = check_exclusion(esc, property->value);
        else if (!strcmp(property->key, "pdo-mandatory"))
            code = check_mandatory(esc, property->value);
        else if (!strcmp(property->key, "pdo-excluded-sm"))
            code = check_excluded_sm(esc, property->value);
    }
    return code;
}
