/* The values of one device, and the one path by which buses and the keypad reach them.
 *
 * values_read() and values_write() check access, length and limits and run the hooks. values_get() and values_set() are
 * the device's own hands: no checks, no hooks, no change marks. */
#ifndef VFDSIM_CORE_DICTIONARY_VALUES_H
#define VFDSIM_CORE_DICTIONARY_VALUES_H

#include "core/dictionary/dictionary.h"
#include "core/sdo/abort.h"

struct device;

enum values_origin {
    BY_SDO,
    BY_PDO,
    BY_KEYPAD,  /* `ctl set`: like SDO, but it may also write the inputs of a device without a drive */
    BY_STARTUP, /* `--set`: may write what is read-only */
};

struct values_access {
    const struct od_entry *entry;
    enum bus bus;
    enum values_origin origin;
    const uint8_t *data; /* writes: the new value as on the bus */
    size_t size;
    int64_t value; /* writes to whole numbers: the same, decoded; values_write() fills it in */
};

/* Marks a `read` hook that only adds what has happened since the last step. EtherCAT's inputs are packed at a step, so
 * they do without it. */
#define SINCE_STEP (ON_BOTH + 1)

/* Behaviour behind a range of objects. Any function may be NULL. Every hook that covers an object runs, in the order
 * of binding: the model's, the core's, the transport's. Hooks must be quick: they never step the motor. */
struct values_hook {
    uint16_t first, last;
    unsigned buses; /* and SINCE_STEP */
    /* Before a read: brings the value up to date with values_set(). */
    abort_code (*read)(struct device *device, const struct values_access *access);
    /* Before a write: refuses it, or carries out a command that can fail. */
    abort_code (*check)(struct device *device, const struct values_access *access);
    /* After the value is in place. */
    void (*written)(struct device *device, const struct values_access *access);
};

/* `hooks` must outlive the dictionary. False if an object would get more than OD_HOOKS_MAX. */
bool values_bind(struct dictionary *dictionary, const struct values_hook *hooks, size_t count);

/* What has happened since the application's last step. */
enum values_change {
    CHANGED_SETTING = 1 << 0, /* a storable value was written (by PDO: to something new), or values were loaded */
    CHANGED_PROCESS = 1 << 1, /* any other value was */
};

struct values {
    const struct dictionary *dictionary;
    struct device *device;
    uint8_t *image;
    uint8_t *hidden; /* for each object, the buses on which it is absent for now; and a bit of values_make_mappable() */
    uint32_t setup_shift; /* from set-up 0 to the one that accesses reach */
    unsigned changes;     /* enum values_change; cleared after each step of the application */
    /* The buses on which the dictionary has the properties of these names; see core/pdo.h. */
    uint8_t word_pairs, stop_at_zero;
};

/* Finds an entry as a master sees it: ABORT_NO_OBJECT or ABORT_NO_SUBINDEX if it is missing or hidden. */
abort_code values_find(const struct values *values, enum bus bus, uint16_t index, uint8_t sub,
                       const struct od_entry **entry);

/* NULL if missing or hidden. */
const struct od_object *values_find_object(const struct values *values, enum bus bus, uint16_t index);

/* Takes an object off a bus, or puts it back. */
void values_hide(struct values *values, enum bus bus, uint16_t index, bool hidden);

/* Lets PDOs map an object of this device, whatever its dictionary says: RPDOs what SDO may write, TPDOs what it may
 * read. */
void values_make_mappable(struct values *values, const struct od_object *object);

/* Whether an RPDO, or else a TPDO, may map the entry. */
bool values_can_map(const struct values *values, const struct od_entry *entry, enum bus bus, bool receiving);

/* Reads access->entry: on success access->data and access->size are its value, valid until the device changes. */
abort_code values_read(struct values *values, struct values_access *access);

/* Whether a write of `size` bytes could succeed, as far as that can be told without the data. */
abort_code values_may_write(const struct values *values, const struct values_access *access, size_t size);

abort_code values_write(struct values *values, struct values_access *access);

/* Whether the value that a write brings is the one at `bytes`. */
bool values_access_is(const struct values_access *access, const uint8_t *bytes);

/* values_write() of a whole number. */
abort_code values_write_number(struct values *values, enum bus bus, enum values_origin origin,
                               const struct od_entry *entry, int64_t value);

/* Makes the OD_PER_SETUP values of that set-up (from 0) the ones that every access reaches. */
void values_select_setup(struct values *values, unsigned setup);

static inline uint8_t *values_bytes(const struct values *values, const struct od_entry *entry)
{
    return values->image + entry->offset + (entry->flags & OD_PER_SETUP ? values->setup_shift : 0);
}

/* Where that set-up's value is in an image, such as values->image or the dictionary's defaults. */
static inline size_t od_offset(const struct dictionary *dictionary, const struct od_entry *entry, unsigned setup)
{
    return entry->offset + (entry->flags & OD_PER_SETUP ? setup * dictionary->setup_size : 0);
}

/* How many values the entry has. */
static inline unsigned od_setups(const struct dictionary *dictionary, const struct od_entry *entry)
{
    return entry->flags & OD_PER_SETUP ? dictionary->setup_count : 1;
}

/* The length of the value at `bytes`, a place in an image. */
static inline size_t od_length(const struct od_entry *entry, const uint8_t *bytes)
{
    return od_is_number(entry) ? entry->size : get_u16(bytes - 2);
}

/* The whole number at `bytes`; 0 for reals, text and bytes. */
static inline int64_t od_decode(const struct od_entry *entry, const uint8_t *bytes)
{
    if (entry->kind > OD_SIGNED)
        return 0;
    uint64_t raw = get_uint(bytes, entry->size);
    uint64_t sign = entry->kind == OD_SIGNED ? UINT64_C(1) << (entry->size * 8U - 1) % 64 : 0;
    return (int64_t)((raw ^ sign) - sign);
}

/* Whether the value at `bytes` is within the entry's limits and among its choices. */
abort_code od_check(const struct od_entry *entry, const uint8_t *bytes);

/* Any number at `bytes`; 0 for text and bytes. */
double od_decode_real(const struct od_entry *entry, const uint8_t *bytes);

/* Whole numbers. A NULL entry reads as 0 and ignores writes, so optional objects need no test. */
static inline int64_t values_get(const struct values *values, const struct od_entry *entry)
{
    return entry ? od_decode(entry, values_bytes(values, entry)) : 0;
}

static inline int64_t values_get_in(const struct values *values, const struct od_entry *entry, unsigned setup)
{
    return entry ? od_decode(entry, values->image + od_offset(values->dictionary, entry, setup)) : 0;
}

static inline int64_t od_default(const struct dictionary *dictionary, const struct od_entry *entry)
{
    return entry ? od_decode(entry, dictionary->defaults + entry->offset) : 0;
}

/* Keeps the low bits of `value`. */
static inline void values_set(struct values *values, const struct od_entry *entry, int64_t value)
{
    if (entry && entry->kind <= OD_SIGNED)
        put_uint(values_bytes(values, entry), entry->size, (uint64_t)value);
}

/* By index, hidden or not. A lookup costs a dozen instructions; keep the entry for what is used at every step. */
static inline int64_t values_get_at(const struct values *values, enum bus bus, uint16_t index, uint8_t sub)
{
    return values_get(values, dictionary_entry(values->dictionary, bus, index, sub));
}

static inline void values_set_at(struct values *values, enum bus bus, uint16_t index, uint8_t sub, int64_t value)
{
    values_set(values, dictionary_entry(values->dictionary, bus, index, sub), value);
}

/* Any number. A whole number is rounded to the nearest and saturates at the ends of its type. */
double values_get_real(const struct values *values, const struct od_entry *entry);
void values_set_real(struct values *values, const struct od_entry *entry, double value);

/* Any value, cut to the entry's size. */
void values_set_bytes(struct values *values, const struct od_entry *entry, const void *data, size_t size);

/* The same at a place in any image. */
void od_encode_real(const struct od_entry *entry, uint8_t *bytes, double value);
void od_encode_bytes(const struct od_entry *entry, uint8_t *bytes, const void *data, size_t size);

#endif
