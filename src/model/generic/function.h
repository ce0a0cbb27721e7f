/* A device that comes from a file, whether EDS, DCF, ESI or SII image, does what its functions do: a CiA 402 axis, for
 * example. A function is chosen by profile and objects, and serves every format and both buses. To add one, write a
 * file with a struct function, and give it a row in the table of generic.c. */
#ifndef VFDSIM_MODEL_GENERIC_FUNCTION_H
#define VFDSIM_MODEL_GENERIC_FUNCTION_H

#include "core/dictionary/profiles.h"
#include "model/model.h"

/* What a function makes of an entry. The highest claim counts. An entry that none claims is plain memory. */
enum claim { CLAIM_NONE, CLAIM_WITHOUT_EFFECT, CLAIM_WITH_EFFECT };

/* One function of one device. */
struct instance {
    const struct function *function;
    struct device *device;
    unsigned logical;  /* the logical device that it serves */
    void *state;       /* starts as zeros */
    struct axis *axis; /* which lists its terminals: the device's first, unless `init` chooses another */
    size_t terminal_count;
};

/* Only `serves` is required. Those from `bind` on are as in struct application and struct model. */
struct function {
    size_t state_size;
    /* Whether the device gets an instance for that logical device. A function of the whole device takes number 0. */
    bool (*serves)(const struct dictionary *dictionary, unsigned logical);
    enum claim (*claims)(const struct dictionary *dictionary, unsigned logical, const struct od_entry *entry);
    /* Whether the instance writes that read-only entry, so that a user cannot. */
    bool (*publishes)(const struct instance *instance, const struct od_entry *entry);

    bool (*bind)(struct dictionary *dictionary); /* once for every dictionary, even one that it does not serve */
    void (*init)(struct instance *instance);
    void (*start)(struct instance *instance);
    nanos (*step)(struct instance *instance);
    bool (*terminal)(const struct instance *instance, size_t n, struct model_terminal *terminal);
    void (*set_terminal)(struct instance *instance, size_t n, double value);
};

extern const struct function axis_function, motorless_function, channels_function;

enum generic_quirk { QUIRK_IGNORE_RAMP_BITS, QUIRK_FOLLOWING_ERROR_FAULT };

/* objects.c: the entries that the world outside sets; and the flags and hooks of an entry, given its claim. */
bool generic_is_input(const struct od_entry *entry);
void generic_bind_entry(struct dictionary *dictionary, struct od_entry *entry, enum claim claim);

#endif
