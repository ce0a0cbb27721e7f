/* Writes a plant file from a master's own configuration. docs/guides/import.md describes the result. */
#ifndef VFDSIM_HOST_IMPORT_IMPORT_H
#define VFDSIM_HOST_IMPORT_IMPORT_H

#include "format/file_system.h"

#define IMPORT_FILE_MAX ((size_t)128 * 1024 * 1024)

struct import_request {
    const char *path;
    const uint8_t *data;
    size_t size;
    const char *folders; /* in which to look for the devices' files, with colons between them */
    const char *home;    /* the folder of the plant file, or NULL if that is unknown: then all paths are absolute */
    int master;          /* the idx of one of LinuxCNC's masters, or negative for the first */
    warning_fn *tell;    /* gets a line for each device that cannot be made, and each doubt */
    void *context;
};

bool import_plant(const struct import_request *request, struct text *out, struct error *error);

#endif
