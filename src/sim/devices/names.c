/* The entries of a device from a file, by the names that the file gives them: NAME, OBJECT.NAME or PDO.NAME. Letter
 * case, blanks and punctuation between words do not count. */
#include "sim/internal.h"

#include <ctype.h>
#include <string.h>

#include "format/text.h"
#include "model/cia402/objects.h"

#define SEPARATORS " ._:-"
#define SHOWN_MAX  4

struct search {
    const char *text;
    uint16_t axis_first; /* if not 0, only the objects of the axis that begins there count */
    const struct od_entry *found[SHOWN_MAX];
    size_t count;
};

/* What is left of `text` after `name`, or NULL if it does not begin with it. */
static const char *after(const char *text, const char *name)
{
    for (;; name++, text++) {
        name += strspn(name, SEPARATORS);
        text += strspn(text, SEPARATORS);
        if (!*name)
            return text;
        if (tolower((unsigned char)*name) != tolower((unsigned char)*text))
            return NULL;
    }
}

static void offer(struct search *search, const struct od_entry *entry, const char *group, const char *name)
{
    if (search->axis_first && (uint16_t)(entry->index - search->axis_first) >= LOGICAL_DEVICE_STRIDE)
        return;
    const char *rest = after(search->text, group);
    rest = rest ? after(rest, name) : NULL;
    if (!rest || *rest)
        return;
    for (size_t i = 0; i < earlier(search->count, SHOWN_MAX); i++)
        if (search->found[i] == entry)
            return;
    if (search->count++ < SHOWN_MAX)
        search->found[search->count - 1] = entry;
}

static void among_channels(struct search *search, const struct dictionary *dictionary)
{
    for (size_t i = 0; i < dictionary->channel_count; i++) {
        const struct od_channel *channel = &dictionary->channels[i];
        offer(search, channel->entry, channel->name, "");
        offer(search, channel->entry, channel->name, channel->entry->name);
        offer(search, channel->entry, "", channel->entry->name);
    }
}

static void among_objects(struct search *search, const struct dictionary *dictionary, enum bus bus)
{
    EACH_ENTRY(entry, dictionary) {
        const struct od_object *object = entry->object;
        if (!(object->buses & ON_BUS(bus)))
            continue;
        offer(search, entry, object->name, entry->name);
        if (object->shape == OD_VARIABLE || entry->sub) {
            offer(search, entry, object->name, "");
            offer(search, entry, "", entry->name);
        }
    }
}

static void look(struct search *search, const struct dictionary *dictionary, enum bus bus)
{
    if (bus == BUS_ETHERCAT)
        among_channels(search, dictionary);
    if (!search->count)
        among_objects(search, dictionary, bus);
}

const struct od_entry *sim_entry_named(const struct axis *axis, enum bus bus, const char *text, struct text *rivals)
{
    const struct dictionary *dictionary = axis->device->values.dictionary;
    struct search search = {.text = text};
    if (!text[strspn(text, SEPARATORS)])
        return NULL;
    look(&search, dictionary, bus);
    /* Like axes have like names. */
    if (search.count > 1 && axis->device->axis_count > 1) {
        struct search own = {.text = text, .axis_first = logical_index(OBJ_PROFILE_FIRST, axis->place)};
        look(&own, dictionary, bus);
        search = own.count ? own : search;
    }
    for (size_t i = 0; rivals && search.count > 1 && i < earlier(search.count, SHOWN_MAX); i++)
        text_printf(rivals, "%s0x%04X.%u", i ? ", " : "", search.found[i]->index, search.found[i]->sub);
    if (rivals && search.count > SHOWN_MAX)
        text_printf(rivals, ", ...");
    return search.count == 1 ? search.found[0] : NULL;
}
