/* Whole files. */
#ifndef VFDSIM_HOST_FILES_H
#define VFDSIM_HOST_FILES_H

#include "format/file_system.h"

#include <limits.h>
#include <sys/stat.h>

#ifndef DEFFILEMODE /* musl has neither */
#define DEFFILEMODE 0666
#define ACCESSPERMS 0777
#endif

/* Gives memory from malloc(), with a zero byte after the data. Refuses more than SIM_FILE_MAX. */
bool file_read(const char *path, uint8_t **data, size_t *size, struct error *error);

/* The machine's files. A read stops waiting for a pipe once the descriptor `interrupt`, which may be -1, is readable.
 */
struct file_system file_system_of_host(int interrupt);

/* The folders of ESI files that the environment names, or NULL. */
const char *esi_path_of_environment(void);

/* Writes as cp does: a file that exists keeps its mode, owner and links, and one that is read-only is refused. */
bool file_write(const char *path, const void *data, size_t size, struct error *error);

/* Writes a draft, forces it to the disk and renames it, so that `path` is always whole: the old one or the new. */
bool file_replace(const char *path, const void *data, size_t size, struct error *error);

/* A descriptor for a file that is written as the simulation runs, or -1. The file is emptied only once it is certain
 * that no other vfdsim writes to it. `doing` and `option` are for the message, such as "capturing" and "pcap". */
int file_open_alone(const char *path, const char *doing, const char *option, struct error *error);

/* Sets errno when it fails. */
bool write_all(int fd, const void *data, size_t size);

/* Where this program is, for a cure that names it. Returns `path`. */
const char *program_path(char path[PATH_MAX]);

#endif
