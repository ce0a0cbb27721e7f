/* The description of a device: its objects, their types, limits and defaults. It is built once
 * (core/dictionary/builder.h) and shared by every device of that type. The values of one device are in
 * core/dictionary/values.h. */
#ifndef VFDSIM_CORE_DICTIONARY_DICTIONARY_H
#define VFDSIM_CORE_DICTIONARY_DICTIONARY_H

#include "base/base.h"

/* Data types, by their CiA 301 numbers. An entry may carry any other number too. */
enum {
    OD_BOOL = 0x01,
    OD_I8 = 0x02,
    OD_I16 = 0x03,
    OD_I32 = 0x04,
    OD_U8 = 0x05,
    OD_U16 = 0x06,
    OD_U32 = 0x07,
    OD_REAL32 = 0x08,
    OD_STRING = 0x09,
    OD_OCTETS = 0x0A,
    OD_UNICODE = 0x0B,
    OD_TIME_OF_DAY = 0x0C,
    OD_TIME_DIFFERENCE = 0x0D,
    OD_DOMAIN = 0x0F,
    OD_I24 = 0x10,
    OD_REAL64 = 0x11,
    OD_I40 = 0x12,
    OD_I48 = 0x13,
    OD_I56 = 0x14,
    OD_I64 = 0x15,
    OD_U24 = 0x16,
    OD_U40 = 0x18,
    OD_U48 = 0x19,
    OD_U56 = 0x1A,
    OD_U64 = 0x1B,
};

/* A domain with this much room takes longer values too: see core/sdo/domain.h. */
#define OD_DOMAIN_ROOM 4096

/* How a value is held. Text and bytes have a capacity and a current length. */
enum od_kind { OD_UNSIGNED, OD_SIGNED, OD_REAL, OD_TEXT, OD_BYTES };

struct od_type {
    const char *name; /* as od/ tables write it */
    uint16_t code;
    uint8_t bits; /* 0 for text and bytes */
    enum od_kind kind;
};

/* NULL for a type that is not in the list above. */
const struct od_type *od_type_by_code(uint16_t code);
const struct od_type *od_type_by_name(const char *name);

enum od_flag {
    OD_READABLE = 1 << 0,
    OD_WRITABLE = 1 << 1,
    OD_CONSTANT = 1 << 2,
    OD_PREOP_ONLY = 1 << 3,   /* not writable in EtherCAT's SAFE-OP and OP, but by a PDO */
    OD_STOPPED_ONLY = 1 << 4, /* not writable while the motor runs */
    OD_RX_CAN = 1 << 5,       /* an RPDO may map it, and then writes it even if SDO may not */
    OD_RX_ETHERCAT = 1 << 6,
    OD_TX_CAN = 1 << 7, /* a TPDO may map it */
    OD_TX_ETHERCAT = 1 << 8,
    OD_STORABLE = 1 << 9,   /* a setting, which a store command keeps */
    OD_PER_SETUP = 1 << 10, /* one value for each set-up */
    OD_PLUS_NODE = 1 << 11, /* the default is relative to the node ID */
    OD_HAS_MIN = 1 << 12,
    OD_HAS_MAX = 1 << 13,
    OD_CHOICES_ONLY = 1 << 14, /* a value that is not among the choices is refused */
    OD_ASSUMED = 1 << 15,      /* no source gives it */
    OD_INERT = 1 << 16,        /* stored, but without effect */
    OD_ALIAS = 1 << 17,        /* another entry's value under a second index */
    OD_CONFIGURED = 1 << 18,   /* the default is a DCF's ParameterValue, which a master downloads */
    OD_BACKUP = 1 << 24,       /* as an ESI file marks it, for SDO Info */
    OD_SETTING = 1 << 25,      /* likewise */
    OD_PIECEMEAL = 1 << 26,    /* its object has no complete access */
};
#define OD_RX(bus) ((uint32_t)OD_RX_CAN << (bus))
#define OD_TX(bus) ((uint32_t)OD_TX_CAN << (bus))
#define OD_RX_ANY  (OD_RX_CAN | OD_RX_ETHERCAT)
#define OD_TX_ANY  (OD_TX_CAN | OD_TX_ETHERCAT)

/* The EtherCAT states in which SDO may not read or write an entry, in the order of SDO Info's access bits. Each has
 * three bits: PRE-OP, SAFE-OP and OP. */
enum od_bar { OD_BARS_READING = 1 << 0, OD_BARS_WRITING = 1 << 3 };

/* A limit: `integer` for whole numbers (the same bits for a u64), `real` for reals. */
union od_number {
    int64_t integer;
    double real;
};

struct od_choice {
    int64_t value;
    const char *name;
};

struct od_object;
struct values_hook;

struct od_entry {
    const struct od_object *object;
    uint32_t offset; /* of the value in a device's image; text and bytes have their length in the two bytes before */
    uint32_t flags;
    uint16_t size; /* in bytes; the capacity of text and bytes */
    uint16_t index;
    uint8_t sub;
    uint8_t kind;       /* enum od_kind */
    uint16_t type;      /* the number that masters are told */
    uint32_t bits;      /* the length that masters are told */
    uint32_t whole_bit; /* its place in a complete access from sub-index 0; 0 if it follows the entry before */
    int8_t exponent;    /* value in `unit` = raw value * 10^exponent */
    uint8_t barred;     /* enum od_bar */
    uint16_t choice_count;
    union od_number min, max;
    const struct od_choice *choices;
    const char *name;  /* UTF-8, as all text here; "" for an element that has only its object's name */
    const char *label; /* the vendor's notation for this entry ("3-41", "3-10[2]"), or NULL */
    const char *unit;  /* or NULL */
};

enum od_shape { OD_VARIABLE = 7, OD_ARRAY = 8, OD_RECORD = 9 };

#define OD_HOOKS_MAX 4

struct od_object {
    const struct od_entry *entries; /* by rising sub-index, which may have gaps; at least one */
    uint16_t entry_count;
    uint16_t index;
    uint8_t buses; /* one index can be two objects, one for each bus */
    uint8_t shape; /* enum od_shape */
    uint8_t hook_count;
    bool has_read_hook;
    uint32_t number; /* position in the dictionary's `objects` */
    const struct values_hook *hooks[OD_HOOKS_MAX];
    const char *name;
    const char *label; /* or NULL */
};

/* A fact about the device that is no object, such as a name or a mailbox address. Keys may repeat. */
struct od_property {
    const char *key;
    const char *value;
    uint8_t buses;
};

/* An entry of the process data, as a terminal. See model/generic/channels.c. */
struct od_channel {
    const struct od_entry *entry;
    const char *id, *name; /* "0x6000.1", "Channel 1" */
    bool is_output;
};

struct od_page;
struct arena;

struct dictionary {
    struct od_object *objects; /* by rising index */
    size_t object_count;
    struct od_entry *entries; /* those of all objects, in the same order */
    size_t entry_count;
    struct od_property *properties;
    size_t property_count;
    const uint8_t *sii; /* the EtherCAT EEPROM's content; NULL if it is made from the objects and properties */
    size_t sii_size;
    const struct od_channel *channels;
    size_t channel_count;

    /* An image holds the shared values, then those of each set-up. */
    uint8_t *defaults; /* the image of a new device, for node ID 0 */
    size_t image_size;
    size_t setup_size;
    unsigned setup_count; /* at least 1 */
    size_t transfer_size; /* bytes that hold any entry, or any whole object */

    struct od_page *pages[BUS_COUNT][256];
    struct arena *arena;
};

struct od_page {
    const struct od_object *objects[256];
};

/* For tables of indices, identifiers or parameter numbers. */
struct od_range {
    uint16_t first, last;
};
bool od_ranges_have(const struct od_range *ranges, size_t count, unsigned number);

/* Loops over all objects of a dictionary, and over all entries of a dictionary or an object. */
#define EACH_OBJECT(each, dictionary)                                                                                  \
    for (const struct od_object *(each) = (dictionary)->objects;                                                       \
         (each) < (dictionary)->objects + (dictionary)->object_count; (each)++)
#define EACH_ENTRY(each, owner)                                                                                        \
    for (const struct od_entry *(each) = (owner)->entries; (each) < (owner)->entries + (owner)->entry_count; (each)++)

/* Lookups return NULL for what does not exist. */
static inline const struct od_object *dictionary_object(const struct dictionary *dictionary, enum bus bus,
                                                        uint16_t index)
{
    const struct od_page *page = dictionary->pages[bus][index >> 8];
    return page ? page->objects[index & 0xFF] : NULL;
}

const struct od_entry *od_object_search(const struct od_object *object, uint8_t sub);

static inline const struct od_entry *od_object_entry(const struct od_object *object, uint8_t sub)
{
    if (sub < object->entry_count && object->entries[sub].sub == sub)
        return &object->entries[sub];
    return od_object_search(object, sub);
}

static inline const struct od_entry *dictionary_entry(const struct dictionary *dictionary, enum bus bus, uint16_t index,
                                                      uint8_t sub)
{
    const struct od_object *object = dictionary_object(dictionary, bus, index);
    return object ? od_object_entry(object, sub) : NULL;
}

/* By the vendor's notation, in any letter case. */
const struct od_entry *dictionary_labelled(const struct dictionary *dictionary, enum bus bus, const char *label);

/* The last value given for `key` on that bus, or `fallback`. */
const char *dictionary_property(const struct dictionary *dictionary, enum bus bus, const char *key,
                                const char *fallback);
int64_t dictionary_number(const struct dictionary *dictionary, enum bus bus, const char *key, int64_t fallback);
/* The next value of a key that repeats, from `*place` on, which starts at 0. NULL past the last. */
const char *dictionary_next(const struct dictionary *dictionary, unsigned buses, const char *key, size_t *place);

void dictionary_free(struct dictionary *dictionary);

static inline bool od_is_number(const struct od_entry *entry)
{
    return entry->kind <= OD_REAL;
}

/* The name of `value` among the entry's choices, or NULL. */
const char *od_choice_name(const struct od_entry *entry, int64_t value);

/* "3-41 Ramp 1 Ramp Up Time" or "1018h.2 Identity: Product code", for messages. Returns `text`. */
#define OD_TITLE_SIZE 160
const char *od_title(const struct od_entry *entry, char text[OD_TITLE_SIZE]);

#endif
