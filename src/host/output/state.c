#include "host/output/state.h"

#include "host/files.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#define DAMAGED_MAX 1000

struct state_folder {
    int fd, lock;                       /* -1 if it is only read */
    char path[PATH_MAX - 2 * NAME_MAX]; /* leaves room for a file's name and its endings */
};

/* Any failure shows when the folder is opened. */
static void make_folders(char *path)
{
    for (char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, ACCESSPERMS);
        *slash = '/';
    }
}

static bool open_locked(struct state_folder *folder, const char *path, struct error *error)
{
    make_folders(folder->path);
    if (mkdir(path, ACCESSPERMS) == 0 || errno == EEXIST)
        folder->fd = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder->fd >= 0)
        folder->lock = openat(folder->fd, "lock", O_RDWR | O_CREAT | O_NOFOLLOW | O_CLOEXEC, DEFFILEMODE);
    if (folder->lock >= 0 && flock(folder->lock, LOCK_EX | LOCK_NB) == 0)
        return true;
    if (errno == EWOULDBLOCK)
        return fail(error, "the state folder %s is in use by another vfdsim; stop that one, or choose another folder",
                    path);
    return fail(error, "cannot use the state folder %s: %s; choose a folder that you may write to", path,
                strerror(errno));
}

struct state_folder *state_open(const char *path, bool read_only, struct error *error)
{
    struct state_folder *folder = allocate(sizeof *folder, error);
    if (!folder)
        return NULL;
    folder->fd = folder->lock = -1;
    if (snprintf(folder->path, sizeof folder->path, "%s", path) >= (int)sizeof folder->path)
        fail(error, "the path of the state folder is longer than %zu bytes", sizeof folder->path - 1);
    else if (read_only || open_locked(folder, path, error))
        return folder;
    state_close(folder);
    return NULL;
}

void state_close(struct state_folder *folder)
{
    if (!folder)
        return;
    if (folder->lock >= 0)
        close(folder->lock);
    if (folder->fd >= 0)
        close(folder->fd);
    free(folder);
}

static bool path_of(const struct state_folder *folder, const char *name, char path[PATH_MAX], struct error *error)
{
    if (strchr(name, '/') || strlen(name) > NAME_MAX)
        return fail(error, "'%s' cannot be the name of a state file; give the device another name", name);
    snprintf(path, PATH_MAX, "%s/%s", folder->path, name);
    return true;
}

bool state_load(struct state_folder *folder, const char *name, uint8_t **data, size_t *size, struct error *error)
{
    char path[PATH_MAX];
    *data = NULL;
    *size = 0;
    if (!path_of(folder, name, path, error))
        return false;
    return (access(path, F_OK) != 0 && errno == ENOENT) || file_read(path, data, size, error);
}

bool state_save(struct state_folder *folder, const char *name, const uint8_t *data, size_t size, struct error *error)
{
    char path[PATH_MAX];
    if (folder->fd < 0)
        return true;
    if (!path_of(folder, name, path, error) || !file_replace(path, data, size, error))
        return false;
    fsync(folder->fd); /* makes the new name last; too late to refuse, since the file has been replaced */
    return true;
}

bool state_set_aside(struct state_folder *folder, const char *name, char kept[PATH_MAX], struct error *error)
{
    char path[PATH_MAX];
    if (!path_of(folder, name, path, error))
        return false;
    if (folder->fd < 0)
        return fail(error, "%s is damaged; move it away", path);
    errno = EEXIST;
    for (unsigned n = 1; n <= DAMAGED_MAX; n++) {
        snprintf(kept, PATH_MAX, "%s/%.*s.damaged-%u", folder->path, NAME_MAX, name, n);
        if (access(kept, F_OK) == 0) /* the lock keeps other processes from taking the name meanwhile */
            continue;
        if (rename(path, kept) == 0)
            return true;
        break;
    }
    return fail(error, "%s is damaged and cannot be renamed: %s; move it away", path, strerror(errno));
}
