/* The state folder: the devices' non-volatile memory, one file each. What is in a file is the simulation's business. */
#ifndef VFDSIM_HOST_OUTPUT_STATE_H
#define VFDSIM_HOST_OUTPUT_STATE_H

#include "host/files.h"

struct state_folder;

/* Creates the folder if need be, and locks it against other processes until it is closed or this one dies.
 * With `read_only` it does neither, and nothing in the folder is changed. */
struct state_folder *state_open(const char *path, bool read_only, struct error *error);
void state_close(struct state_folder *folder);

/* As struct sim_host describes them. */
bool state_load(struct state_folder *folder, const char *name, uint8_t **data, size_t *size, struct error *error);
bool state_save(struct state_folder *folder, const char *name, const uint8_t *data, size_t size, struct error *error);

/* Renames a damaged file to NAME.damaged-1, or the first such name that is free, and gives the new path. */
bool state_set_aside(struct state_folder *folder, const char *name, char kept[PATH_MAX], struct error *error);

#endif
