/* ESI files (ETG.2000), from which an EtherCAT master's configuration tool learns of a device. */
#ifndef VFDSIM_FORMAT_ESI_ESI_H
#define VFDSIM_FORMAT_ESI_ESI_H

#include "core/device.h"
#include "format/file_system.h"

#define ESI_FILE_MAX ((size_t)128 * 1024 * 1024)

/* Describes a started device on EtherCAT, in UTF-8. `name` is the model's. Without memory it sets out->failed. */
void esi_write(struct text *out, struct device *device, const char *name);

/* The ESI files that have been read, each once, and the folders in which to look for more. NULL without memory. */
struct esi_catalog;
struct esi_catalog *esi_catalog_new(const struct file_system *files, warning_fn *warn, void *context);
void esi_catalog_free(struct esi_catalog *catalog);

/* Colons separate the folders. Unless `must_exist`, one that cannot be read gives only a warning. */
bool esi_add_folders(struct esi_catalog *catalog, const char *folders, bool must_exist, struct error *error);
bool esi_has_folders(const struct esi_catalog *catalog);

/* Takes the content of a file that cannot be read twice. */
bool esi_add_file(struct esi_catalog *catalog, const char *path, const uint8_t *data, size_t size, struct error *error);

/* One device of a file. The pointers last as long as the catalog. */
struct esi_choice {
    const struct node *device;
    const char *path, *type;
    uint32_t product, revision;
    const char *options; /* the end of the selector, from its first "dc=" or "modules="; or "" */
};

/* `selector` is [TYPE[:REVISION]][:dc=MODE][:modules=MODULE,...]. With a NULL `path` the folders are searched. */
bool esi_choose(struct esi_catalog *catalog, const char *path, const char *selector, struct esi_choice *choice,
                struct error *error);

/* The length of a selector's [TYPE[:REVISION]]. */
size_t esi_type_length(const char *selector);

/* The device's objects, and its SII image. */
struct dictionary *esi_read(struct esi_catalog *catalog, const struct esi_choice *choice, struct error *error);

/* A table of the file's devices, and one of the modules that they take. */
bool esi_list(struct esi_catalog *catalog, const char *path, struct text *out, struct error *error);

#endif
