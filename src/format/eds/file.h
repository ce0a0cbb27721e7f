/* A CANopen device's file sorted into sections, and the steps that make a dictionary of it. For the reader only. */
#ifndef VFDSIM_FORMAT_EDS_FILE_H
#define VFDSIM_FORMAT_EDS_FILE_H

#include "base/arena.h"
#include "core/dictionary/builder.h"
#include "core/dictionary/profiles.h"
#include "format/eds/dialect.h"
#include "format/eds/eds.h"
#include "format/ini.h"

#define EDS_INDEX_COUNT  65536
#define EDS_ENTRIES_MAX  100000
#define EDS_WARNINGS_MAX 10
#define EDS_LOSSES_MAX   50
#define EDS_MODULES_MAX  9999 /* in a file */
#define EDS_SLOTS_MAX    254  /* modules of one device */
#define EDS_MODULE_LIST  0x1027

struct eds_field {
    struct eds_field *next;
    const char *key; /* as the reader spells it */
    char *value;
    unsigned line;
};

/* It holds only the keys that the reader knows, each once. */
struct eds_section {
    struct eds_section *next; /* an object's section is followed by those of its entries, by rising sub-index */
    struct eds_field *fields;
    unsigned line; /* 0 if the file has no such heading */
    uint8_t sub;
};

/* [M1Fixed2000] or [M1Fixed2000sub1], [M1SubExt2000], or a line of [M1FixedObjects]. */
struct eds_part {
    struct eds_part *next;
    enum eds_part_kind { EDS_FIXED, EDS_EXTENSION, EDS_LISTED } kind;
    uint16_t index;
    int sub; /* -1 for the object's own section */
    struct eds_section section;
};

struct eds_module {
    unsigned number;
    struct eds_section info;
    struct eds_part *parts, *last_part;
};

/* The modules that one device has, in order. */
struct eds_rack {
    struct eds_module *modules[EDS_SLOTS_MAX];
    size_t count;
    bool configured; /* by a DCF's [ConnectedModules] */
};

struct eds_file {
    struct ini ini;
    struct arena *arena;
    struct builder *builder;
    struct error *error;
    warning_fn *warn, *lose;
    void *context;
    unsigned warning_count, loss_count;

    struct eds_section info; /* [FileInfo], [DeviceInfo] and [DeviceComissioning] together */
    struct eds_section *objects[EDS_INDEX_COUNT];
    unsigned listed_at[EDS_INDEX_COUNT]; /* the line of a list of objects, or 0 */

    struct eds_module *modules[EDS_MODULES_MAX + 1]; /* by number, with gaps */
    unsigned last_module, part_count;
    struct eds_field connected[EDS_SLOTS_MAX + 1]; /* the lines of [ConnectedModules] */

    uint8_t node_id; /* a DCF's, or 0 */
    size_t entry_count, value_size;
    struct text value, scratch;
};

/* file.c: reads the opened file into sections. Those that return false have set file->error. */
bool eds_sort(struct eds_file *file);
/* Finds or makes a section; NULL is a failure. `sub` is -1 for the object's own. */
struct eds_section *eds_section_at(struct eds_file *file, uint16_t index, int sub, unsigned line);
/* Gives a key a value, which hides any earlier one. `key` must last as long as the file, as that of eds_info_key()
 * does. */
void eds_set(struct eds_file *file, struct eds_section *section, const char *key, unsigned line, const char *format,
             ...) PRINTF_LIKE(5, 6);
const char *eds_info_key(const char *key);
/* NULL if the key is missing or its value is empty. */
const struct eds_field *eds_field(const struct eds_section *section, const char *key);
/* The value as printable text, or `fallback`. It lasts as long as the file. */
const char *eds_text(struct eds_file *file, const struct eds_section *section, const char *key, const char *fallback);
/* A warning of something harmless, and one of something that cannot be read. Many of the first hide none of the second.
 * eds_count_warnings() says how many were not shown. */
void eds_warn(struct eds_file *file, unsigned line, const char *format, ...) PRINTF_LIKE(3, 4);
void eds_lose(struct eds_file *file, unsigned line, const char *format, ...) PRINTF_LIKE(3, 4);
void eds_count_warnings(struct eds_file *file);

/* xdd.c: like eds_sort(), for an XDD or XDC file. */
bool eds_sort_xdd(struct eds_file *file, const uint8_t *data, size_t size);

/* modules.c: fills an empty rack with the modules that the user has named, or for "" with the file's default. */
bool eds_choose_modules(struct eds_file *file, const char *wanted, struct eds_rack *rack);
void eds_print_modules(struct eds_file *file, struct text *out);

/* plug.c: adds the modules' objects and entries to the sections. */
bool eds_plug_modules(struct eds_file *file, const struct eds_rack *rack);

/* value.c: a whole number up to `max`. What is not one is a warning, and like no field gives `fallback`. */
uint64_t eds_hint(struct eds_file *file, const struct eds_field *field, uint64_t max, uint64_t fallback);
/* Likewise for on and off. */
bool eds_switch(struct eds_file *file, const struct eds_field *field);
/* Gives the draft that default, which then points into file->value. One that cannot be read is a warning: it gives
 * false, and changes nothing. */
bool eds_default(struct eds_file *file, const struct eds_field *field, struct draft *draft);
void eds_limits(struct eds_file *file, const struct eds_section *section, struct draft *draft);

/* object.c: adds the object at that index to the builder. */
bool eds_add_object(struct eds_file *file, uint16_t index);
/* The default that CiA 301 or CiA 402 gives an entry. */
uint32_t eds_usual_default(uint16_t index, uint8_t sub, bool *plus_node);

/* areas.c: adds what the file implies or has forgotten, and derives the EtherCAT communication area. */
bool eds_complete(struct eds_file *file);
bool eds_derive_ethercat(struct eds_file *file);
/* 1000h and the entries of 1018h, for a file that gives them no value. */
uint32_t eds_device_type(const struct eds_file *file);
uint32_t eds_identity(struct eds_file *file, uint8_t sub);

#endif
