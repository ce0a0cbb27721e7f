/* A plant file that is being written, for the files of this folder. */
#ifndef VFDSIM_HOST_IMPORT_WRITER_H
#define VFDSIM_HOST_IMPORT_WRITER_H

#include "host/import/import.h"
#include "model/model.h"

struct built_in {
    const struct model *model;
    uint32_t identity[BUS_COUNT][IDENTITY_SERIAL + 1]; /* by sub-index of 1018h */
};

struct writer {
    const struct import_request *request;
    struct file_system files;
    struct text *out;
    struct error *error;
    struct arena *arena;
    struct text names;     /* an array of the devices' names so far */
    struct text built_ins; /* an array, once it is needed */
    const char *name;      /* of the device that is being written */
};

/* writer.c */
void write_heading(struct writer *writer, const char *bus_line);

/* Begins a section. The name is as near to `wanted` as a valid and new one can be; `fallback` if nothing is left. */
bool write_device(struct writer *writer, const char *wanted, const char *fallback, bool commented_out);
void write_comment(struct writer *writer, const char *format, ...) PRINTF_LIKE(2, 3);

/* A comment that the user is also told. */
void write_notice(struct writer *writer, const char *format, ...) PRINTF_LIKE(2, 3);

/* KEY = VALUE, in quotes where a part of it could be taken for a comment. */
void write_value(struct writer *writer, const char *key, const char *value);

/* model = PATH, and then `selector`. */
bool write_model_file(struct writer *writer, const char *path, const char *selector);

/* Sets 1018h's revision or serial number, if the master expects one and the device has another. */
void write_identity(struct writer *writer, unsigned sub, uint32_t expected, uint32_t own);

uint32_t identity_in(const struct dictionary *dictionary, enum bus bus, unsigned sub);
const struct built_in *built_in_with(struct writer *writer, enum bus bus, uint32_t vendor, uint32_t product);

/* line.c, for an ENI file or an ethercat-conf.xml; and bus_yml.c */
bool import_line(struct writer *writer);
bool import_bus_yml(struct writer *writer);

#endif
