/* One device of an ESI file on its way to a dictionary, for the files of this folder and choose.c. */
#ifndef VFDSIM_FORMAT_ESI_READ_READER_H
#define VFDSIM_FORMAT_ESI_READ_READER_H

#include "format/esi/catalog.h"
#include "format/sii/objects.h"

#define SLOTS_MAX UINT8_MAX

enum { LANGUAGE_GERMAN = 1031, LANGUAGE_ENGLISH = 1033 };

/* The device itself, or a module in one of its slots. */
struct part {
    const struct node *node;
    unsigned slot;  /* from 0 */
    uint32_t ident; /* of a module */
    unsigned pdo_group;
    /* What is added to an index that depends on the slot, and to one that depends on the slot's group. */
    uint16_t index_shift[2], pdo_shift[2];
};

struct reader {
    struct esi_catalog *catalog;
    const struct node *device;
    struct builder *builder;
    struct error *error;
    struct text bytes, option;
    unsigned warning_count;
    bool maps_anything; /* the dictionary that is being read says nothing of what is mappable */
    bool marks_backup;  /* some entry has the flag Backup or Setting */
    bool quiet;         /* while something is read for a second time */
    size_t effort;      /* what has been built, which a small file could otherwise make endless */
    struct part parts[1 + SLOTS_MAX];
    size_t part_count;
    const struct part *pdo_parts[OUTLINE_PDOS_MAX];
    struct outline outline;
};

static inline bool reader_lists_no_pdos(const struct reader *reader)
{
    return !reader->outline.pdo_count && !node_at(reader->device, "Slots");
}

/* reader.c. Without a node a warning is about the whole device, and is shown however many slips came before. */
void reader_warn(struct reader *reader, const struct node *node, const char *format, ...) PRINTF_LIKE(3, 4);
void reader_finish_warnings(struct reader *reader);
/* False, with the error set, once a device has grown past the limit. */
bool reader_spend(struct reader *reader, const struct node *node, size_t amount);
/* What it costs to read a node once more, down to that depth. Types and modules are read for each use. */
size_t reader_weight(const struct node *node, unsigned depth);
void *reader_allocate(struct reader *reader, size_t size);
/* `fallback` if there is none; also, with a warning, if it is no number from 0 to `max`. A `max` of UINT32_MAX or more
 * lets a negative number pass as its bits. */
uint32_t reader_number(struct reader *reader, const struct node *node, const char *path, uint32_t max,
                       uint32_t fallback);
/* An index, shifted as its attributes say. */
uint16_t reader_index(struct reader *reader, const struct node *index, const struct part *part);
/* Puts the bytes that a node has in hexadecimal into reader->bytes. False if there are none. */
bool reader_bytes(struct reader *reader, const struct node *node);
/* The Name in that language, else the English, else the first. */
const char *reader_name(const struct node *node, unsigned language);

/* modules.c */
struct module_list {
    const struct node **items;
    size_t count;
    struct text memory; /* of the items; the caller frees it */
};
bool module_list_read(struct esi_catalog *catalog, const struct tree *tree, struct module_list *list,
                      struct error *error);
/* Adds the parts. `wanted` is the user's list of modules, or "". */
bool read_slots(struct reader *reader, const char *wanted);
void add_module_objects(struct reader *reader);

/* pdos.c */
bool read_sms(struct reader *reader);
bool read_pdos(struct reader *reader);
void add_pdo_rules(struct reader *reader);

/* dc_mode.c: assigns the PDOs of the user's mode, if `wanted` is not "". The SII does not change by it. */
bool read_dc_mode(struct reader *reader, const char *wanted);

/* demands.c */
void add_demands(struct reader *reader);

/* types.c */
#define ITEMS_MAX (UINT8_MAX + 1)

struct data_type {
    const char *name;
    const struct node *node; /* NULL for a base type that the file does not list */
    bool compiled;
    uint16_t code;
    uint32_t bits;
    struct od_choice *choices;
    uint16_t choice_count;
    const struct data_type *element; /* of an array */
    unsigned first, count;
    const struct node **items; /* of a record */
    size_t item_count;
};

struct data_types {
    struct data_type *items; /* by name */
    size_t count;
};

/* The CoE code of a type such as "UINT" or "STRING(8)", or 0. Sets `bits` if the name tells them. */
uint16_t base_type_code(const char *name, uint32_t *bits);
bool data_types_read(struct reader *reader, const struct node *dictionary, struct data_types *types);
/* One that is unknown has the code 0. NULL on an error. */
const struct data_type *data_type_named(struct reader *reader, const struct data_types *types, const char *name);

/* dictionary.c */
bool read_dictionaries(struct reader *reader, const struct part *part);
/* Makes sure that the device takes the start-up commands of its own file. */
bool read_start_up_commands(struct reader *reader, const struct part *part);

/* image.c */
bool read_image(struct reader *reader);

#endif
