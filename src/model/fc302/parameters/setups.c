/* What joins the four set-ups: copying by 0-51, and the links of 0-12. Linked set-ups share the parameters that cannot
 * change while the motor runs, so that it can go from one to the other. */
#include "model/fc302/fc302.h"

#include <string.h>

enum { COPY_TO_ALL = 9, SHARED = OD_PER_SETUP | OD_STOPPED_ONLY };

static uint8_t *bytes_in(const struct values *values, const struct od_entry *entry, unsigned setup)
{
    return values->image + od_offset(values->dictionary, entry, setup);
}

bool fc302_is_shared(const struct od_entry *entry)
{
    return (entry->flags & SHARED) == SHARED && parameter_number(entry) != P_LINKED_SETUP;
}

unsigned fc302_edited_setup(const struct device *device)
{
    return (unsigned)(device->values.setup_shift / device->values.dictionary->setup_size);
}

unsigned fc302_linked_setups(const struct device *device, unsigned setup)
{
    const struct od_entry *linked_to = parameter_entry(device, P_LINKED_SETUP, 0);
    unsigned group = 1U << setup;
    for (unsigned round = 1; round < SETUP_COUNT; round++) {
        for (unsigned other = 0; other < SETUP_COUNT; other++) {
            int64_t named = values_get_in(&device->values, linked_to, other);
            unsigned pair = 1U << other | (named >= 1 && named <= SETUP_COUNT ? 1U << (named - 1) : 0);
            group |= group & pair ? pair : 0;
        }
    }
    return group;
}

static void share(struct values *values, const struct od_entry *entry, unsigned from, unsigned group)
{
    for (unsigned setup = 0; setup < SETUP_COUNT; setup++)
        if (group >> setup & 1)
            memmove(bytes_in(values, entry, setup), bytes_in(values, entry, from), entry->size);
}

static void share_all(struct device *device, unsigned from)
{
    unsigned group = fc302_linked_setups(device, from);
    EACH_ENTRY(entry, device->values.dictionary)
        if (fc302_is_shared(entry))
            share(&device->values, entry, from, group);
}

/* 0-12 stays as it is. */
static void copy(struct device *device, int64_t choice)
{
    struct values *values = &device->values;
    unsigned targets = choice == COPY_TO_ALL ? ~0U : 1U << (choice - 1);
    EACH_ENTRY(entry, values->dictionary)
        if (entry->flags & OD_PER_SETUP && parameter_number(entry) != P_LINKED_SETUP)
            share(values, entry, fc302_edited_setup(device), targets);
    if (choice != COPY_TO_ALL)
        share_all(device, (unsigned)choice - 1);
    values->changes |= CHANGED_SETTING;
}

void fc302_setups_written(struct device *device, const struct values_access *access)
{
    unsigned number = parameter_number(access->entry);
    unsigned edited = fc302_edited_setup(device);
    if (number == P_SETUP_COPY && access->value)
        copy(device, access->value);
    else if (number == P_LINKED_SETUP && access->value)
        share_all(device, (unsigned)access->value - 1);
    else if (fc302_is_shared(access->entry) && fc302_linked_setups(device, edited) != 1U << edited)
        share_all(device, edited);
}

static const uint8_t *bytes_of(const struct values *values, const struct od_entry *entry, unsigned setup)
{
    return setup == FACTORY_SETUP ? values->dictionary->defaults + entry->offset : bytes_in(values, entry, setup);
}

static const struct od_entry *first_conflict(const struct values *values, unsigned a, unsigned b)
{
    EACH_ENTRY(entry, values->dictionary)
        if (fc302_is_shared(entry) && memcmp(bytes_of(values, entry, a), bytes_of(values, entry, b), entry->size) != 0)
            return entry;
    return NULL;
}

bool fc302_may_change_setup(struct fc302 *self, unsigned setup)
{
    struct device *device = self->device;
    bool known = setup == self->awaited_setup && !(device->values.changes & CHANGED_SETTING);
    if (axis_is_running(&self->axis) && known)
        return false;
    const struct od_entry *conflict =
        axis_is_running(&self->axis) ? first_conflict(&device->values, self->setup, setup) : NULL;
    char title[OD_TITLE_SIZE];
    if (conflict && setup != self->awaited_setup)
        device_log(device, "the set-up changes once the motor has stopped, as %s differs: 0-12 links set-ups",
                   od_title(conflict, title));
    self->awaited_setup = conflict ? setup : NO_SETUP;
    return !conflict;
}
