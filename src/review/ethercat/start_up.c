/* The start-up commands of a device's ESI file, which a master that reads only the SII does not know of. */
#include "review/ethercat/ethercat.h"

#include <stdlib.h>

#include "ethercat/esc.h"
#include "model/cia402/objects.h"

#define COMMANDS_MAX 256

struct start_up {
    bool written[COMMANDS_MAX];
};

struct command {
    uint16_t index;
    uint8_t sub;
    bool fixed, has_value;
    uint64_t value;
};

/* From the property "start-up-command INDEX SUB FIXED [DATA]". */
static bool next_command(const struct dictionary *dictionary, size_t *place, struct command *command)
{
    const char *text = dictionary_next(dictionary, ON_BOTH, "start-up-command", place);
    if (!text)
        return false;
    char *end = NULL, *last = NULL;
    command->index = (uint16_t)strtoul(text, &end, 16);
    command->sub = (uint8_t)strtoul(end, &end, 16);
    command->fixed = strtoul(end, &end, 16);
    command->value = strtoull(end, &last, 16);
    command->has_value = last != end;
    return true;
}

static void note_write(struct observation *self, const struct sdo *sdo)
{
    struct start_up *state = (void *)self->state;
    struct command command;
    size_t place = 0, n = 0;
    for (; n < COMMANDS_MAX && next_command(self->device->values.dictionary, &place, &command); n++)
        state->written[n] |= command.index == sdo->index && (sdo->complete_access || command.sub == sdo->sub);
    observe_events(self, EVENT_BIT(EVENT_SDO_WRITTEN), n);
}

static bool is_an_output(const struct esc *esc, const struct od_entry *entry)
{
    for (const struct channel *channel = esc->channels; channel < esc->channels + esc->output_channels; channel++)
        for (size_t i = 0; i < channel->map.count; i++)
            if (channel->map.copies[i].entry == entry)
                return true;
    return false;
}

/* A master may write values of its own. A command that is not fixed is what a configuration tool proposes, so the
 * master may also keep the device's PDOs, and select the mode later. */
static bool is_missing(const struct esc *esc, const struct command *command, bool written)
{
    const struct values *values = &esc->device->values;
    const struct od_entry *entry = dictionary_entry(values->dictionary, BUS_ETHERCAT, command->index, command->sub);
    if (!entry || !(entry->flags & OD_WRITABLE) || is_an_output(esc, entry))
        return false;
    bool comparable = command->has_value && entry->size <= sizeof command->value;
    if (comparable && get_uint(values_bytes(values, entry), entry->size) == command->value)
        return false;
    bool free_choice = logical_first_index(command->index) == OBJ_402_MODE ||
                       (command->index >= OBJ_RPDO_MAPPING && command->index < OBJ_SYNC_PARAMETERS &&
                        (command->index < OBJ_TPDO_COMMUNICATION || command->index >= OBJ_TPDO_MAPPING));
    return !written && (command->fixed || !free_choice);
}

static void check(const struct observation *self, const struct esc *esc, bool fixed)
{
    const struct start_up *state = (const void *)self->state;
    struct command command, first = {0};
    unsigned missing = 0;
    for (size_t place = 0, n = 0; n < COMMANDS_MAX && next_command(self->device->values.dictionary, &place, &command);
         n++)
        if (command.fixed == fixed && is_missing(esc, &command, state->written[n]) && !missing++)
            first = command;
    const struct report_of_finding *report = REPORT(FINDING_START_UP_MISSING, .risk = !fixed);
    if (missing && first.has_value)
        review_report_as(self, report, "%u in all, first %llXh to %04Xh.%u", missing, (unsigned long long)first.value,
                         first.index, first.sub);
    else if (missing)
        review_report_as(self, report, "%u in all, first the one to %04Xh.%u", missing, first.index, first.sub);
}

static void hear(struct observation *self, const struct event *event)
{
    if (event->type == EVENT_OP_REQUESTED) {
        check(self, esc_of(self->device), true);
        check(self, esc_of(self->device), false);
    } else {
        note_write(self, event->sdo.transfer);
    }
}

const struct observer start_up_observer = {hear, EVENT_BIT(EVENT_SDO_WRITTEN) | EVENT_BIT(EVENT_OP_REQUESTED),
                                           .state_size = sizeof(struct start_up)};
