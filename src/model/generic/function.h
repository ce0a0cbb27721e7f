/* A device that comes from a file, whether EDS, DCF, ESI or SII image, does what its functions do: a CiA 402 axis, for
 * example. A function is chosen by profile and objects, and serves every format and both buses. To add one, write a
 * file with a struct function, and give it a row in the table of generic.c. */
#ifndef VFDSIM_MODEL_GENERIC_FUNCTION_H
#define VFDSIM_MODEL_GENERIC_FUNCTION_H

#include "core/dictionary/profiles.h"
#include "model/model.h"

/* What a function makes of an entry. The highest claim counts. An entry that none claims is plain memory. */
enum claim {
    CLAIM_NONE,
    CLAIM_WITHOUT_EFFECT,
    CLAIM_WITH_EFFECT,
    CLAIM_WRITES, /* with effect, and `written` hears of the writes to its object */
    CLAIM_READS,  /* likewise, and `read` of the reads */
};

/* One function of one device. */
struct instance {
    const struct function *function;
    struct device *device;
    unsigned logical;  /* the logical device that it serves, or the module */
    unsigned ordinal;  /* how many instances of that function come before it */
    void *state;       /* starts as zeros */
    struct axis *axis; /* which lists its terminals: the device's first, unless `init` chooses another */
    size_t terminal_count;
};

/* Only `serves` is required. Those from `bind` on are as in struct application and struct model. */
struct function {
    size_t state_size;
    size_t (*more_state)(const struct dictionary *dictionary, unsigned logical); /* the bytes that follow those */
    /* With this, `logical` counts the modules of profile 5001, of which the device may have so many, and `claims` is
     * asked only about the entries of that module. */
    unsigned (*modules)(const struct dictionary *dictionary);
    /* Whether the device gets an instance for that logical device. A function of the whole device takes number 0. */
    bool (*serves)(const struct dictionary *dictionary, unsigned logical);
    enum claim (*claims)(const struct dictionary *dictionary, unsigned logical, const struct od_entry *entry);
    /* Whether the instance writes that read-only entry, so that a user cannot. */
    bool (*publishes)(const struct instance *instance, const struct od_entry *entry);
    /* An entry has been written. The world outside may set an input to more than the entry can hold. */
    void (*written)(struct instance *instance, const struct od_entry *entry, double value, enum values_origin origin);
    void (*read)(struct instance *instance, const struct values_access *access);
    /* Gives a channel of channels.c the value and range that it has outside the device, if they are not its entry's. */
    void (*amend)(const struct instance *instance, struct model_terminal *channel);
    /* As in struct port. A change is an event unless one instance denies it. */
    bool (*is_event)(struct instance *instance, const struct port_change *change);

    bool (*bind)(struct dictionary *dictionary); /* once for every dictionary, even one that it does not serve */
    void (*init)(struct instance *instance);
    void (*start)(struct instance *instance);
    nanos (*step)(struct instance *instance);
    bool (*terminal)(const struct instance *instance, size_t n, struct model_terminal *terminal);
    void (*set_terminal)(struct instance *instance, size_t n, double value);
};

extern const struct function axis_function, motorless_function, channels_function;
extern const struct function cia401_digital_function, cia401_analog_function, cia406_function;
extern const struct function analog_input_function, analog_output_function, counter_function;

/* motorless.c: the `serves` of a function of the whole device, if that has no axis. */
bool generic_is_motorless(const struct dictionary *dictionary, unsigned logical);

/* generic.c: these two call each instance's function of that name. */
void generic_written(struct device *device, const struct od_entry *entry, double value, enum values_origin origin);
void generic_amend(const struct device *device, struct model_terminal *channel);

enum generic_quirk { QUIRK_IGNORE_RAMP_BITS, QUIRK_FOLLOWING_ERROR_FAULT };

/* objects.c: the entries that the world outside sets; and the flags and hooks of an entry, given its claim. */
bool generic_is_input(const struct od_entry *entry);
void generic_bind_entry(struct dictionary *dictionary, struct od_entry *entry, enum claim claim);

/* The world outside sets an input. That is kept in the store, so that no reset undoes it, while the entry shows what
 * the device makes of it. */
void generic_set_input(struct device *device, const struct od_entry *entry, double value);

/* channels.c: the range of the values that an entry takes. */
void generic_describe_range(const struct od_entry *entry, struct model_terminal *terminal);

#endif
