/* The option `mappable`, for a device that maps more than its file admits. */
#include "sim/internal.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#define WORD_SIZE 24

/* Returns whether the device has the object. Index 0 stands for all above the communication area. */
static bool make_mappable(struct device *device, uint16_t index)
{
    const struct dictionary *dictionary = device->values.dictionary;
    bool found = false;
    EACH_OBJECT(at, dictionary) {
        if (index ? at->index == index : at->index > OBJ_COMMUNICATION_LAST) {
            values_make_mappable(&device->values, at);
            found = true;
        }
    }
    return found;
}

bool sim_make_mappable(struct sim *sim, struct device *one, const char *list, struct error *error)
{
    do {
        list += strspn(list, " ");
        size_t length = strcspn(list, ", ");
        char word[WORD_SIZE];
        int64_t index = 0;
        snprintf(word, sizeof word, "%.*s", (int)earlier(length, sizeof word - 1), list);
        if (strcasecmp(word, "all") != 0 && !parse_integer(word, 1, UINT16_MAX, &index))
            return fail(error, "mappable takes all, or indices such as 0x60FF,0x606C, not '%s'", word);
        bool found = false;
        for (unsigned number = one ? one->number : 1; number <= (one ? one->number : sim->count); number++)
            found |= make_mappable(sim_device(sim, number), (uint16_t)index);
        if (!found)
            return fail(error, "%s has no object %s to make mappable", one ? sim_name(sim, one) : "the bus", word);
        list += length + strspn(list + length, " ");
        list += *list == ',';
    } while (*list);
    return true;
}
