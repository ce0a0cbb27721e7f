#include "host/files.h"

#include "format/text.h"
#include "sim/sim.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#define CHUNK_SIZE 65536

static ssize_t read_chunk(int fd, int interrupt, char chunk[CHUNK_SIZE])
{
    struct pollfd sources[] = {{.fd = fd, .events = POLLIN}, {.fd = interrupt, .events = POLLIN}};
    ssize_t size;
    while ((size = read(fd, chunk, CHUNK_SIZE)) < 0 && errno == EAGAIN) {
        if (poll(sources, COUNT_OF(sources), -1) > 0 && sources[1].revents) {
            errno = ECANCELED;
            break;
        }
    }
    return size;
}

/* Returns 0 or an errno value. */
static int read_all(int fd, int interrupt, size_t limit, struct text *content)
{
    struct stat status;
    if (fstat(fd, &status) != 0)
        return errno;
    if ((size_t)status.st_size > limit)
        return EFBIG;
    char chunk[CHUNK_SIZE];
    ssize_t size;
    while ((size = read_chunk(fd, interrupt, chunk)) > 0) {
        text_append(content, chunk, (size_t)size);
        if (content->failed)
            return ENOMEM;
        if (content->length > limit)
            return EFBIG;
    }
    if (size < 0)
        return errno;
    if (!content->data)
        content->data = calloc(1, 1);
    return content->data ? 0 : ENOMEM;
}

static bool read_limited(const struct file_system *files, const char *path, size_t limit, uint8_t **data, size_t *size,
                         struct error *error)
{
    struct text content = {0};
    int fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC); /* a pipe without a writer must not hang */
    int cause = fd < 0 ? errno : read_all(fd, files->interrupt, limit, &content);
    if (fd >= 0)
        close(fd);
    if (cause != 0) {
        text_free(&content);
        if (cause == EFBIG)
            return fail(error, "%s is larger than the limit of %zu MiB", path, limit / 1024 / 1024);
        return fail(error, "cannot read %s: %s", path, strerror(cause));
    }
    *data = (uint8_t *)content.data;
    *size = content.length;
    return true;
}

bool file_read(const char *path, uint8_t **data, size_t *size, struct error *error)
{
    return read_limited(&(struct file_system){.interrupt = -1}, path, (size_t)SIM_FILE_MAX, data, size, error);
}

static int by_name(const struct dirent **a, const struct dirent **b)
{
    return strcmp((*a)->d_name, (*b)->d_name);
}

static bool list_folder(const char *folder, struct text *names, struct error *error)
{
    struct dirent **entries = NULL;
    int fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    int count = fd < 0 ? -1 : scandir(folder, &entries, NULL, by_name);
    if (count < 0)
        fail(error, "cannot read the folder %s: %s", folder, strerror(errno));
    for (int i = 0; i < count; i++) {
        struct stat status;
        if (fstatat(fd, entries[i]->d_name, &status, 0) == 0 && (S_ISREG(status.st_mode) || S_ISDIR(status.st_mode))) {
            text_printf(names, "%s%s", entries[i]->d_name, S_ISDIR(status.st_mode) ? "/" : "");
            text_append(names, "", 1);
        }
        free(entries[i]);
    }
    free((void *)entries);
    if (fd >= 0)
        close(fd);
    return count >= 0;
}

static char *resolve(const char *path)
{
    return realpath(path, NULL);
}

struct file_system file_system_of_host(int interrupt)
{
    return (struct file_system){read_limited, list_folder, resolve, interrupt};
}

const char *esi_path_of_environment(void)
{
    return getenv("VFDSIM_ESI_PATH");
}

bool write_all(int fd, const void *data, size_t size)
{
    for (size_t done = 0; done < size;) {
        ssize_t written = write(fd, (const char *)data + done, size - done);
        if (written < 0)
            return false;
        done += (size_t)written;
    }
    return true;
}

bool file_replace(const char *path, const void *data, size_t size, struct error *error)
{
    char draft[PATH_MAX];
    if (snprintf(draft, sizeof draft, "%s.vfdsim-draft", path) >= (int)sizeof draft)
        return fail(error, "cannot write %s: %s", path, strerror(ENAMETOOLONG));
    unlink(draft); /* left by a process that was killed */
    int fd = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, DEFFILEMODE);
    struct stat old;
    if (fd >= 0 && stat(path, &old) == 0)
        fchmod(fd, old.st_mode & ACCESSPERMS);
    bool done = fd >= 0 && write_all(fd, data, size) && fsync(fd) == 0 && rename(draft, path) == 0;
    if (!done) {
        fail(error, "cannot write %s: %s", path, strerror(errno));
        unlink(draft);
    }
    if (fd >= 0)
        close(fd);
    return done;
}

/* The end goes first, so that a full disk shows while the old content is still whole. */
static bool overwrite(int fd, const char *data, size_t size)
{
    struct stat old;
    if (fstat(fd, &old) != 0 || !S_ISREG(old.st_mode))
        return write_all(fd, data, size);
    size_t shared = earlier((size_t)old.st_size, size);
    if (lseek(fd, (off_t)shared, SEEK_SET) < 0 || !write_all(fd, data + shared, size - shared)) {
        int cause = errno;
        if (ftruncate(fd, old.st_size) == 0)
            errno = cause;
        return false;
    }
    return lseek(fd, 0, SEEK_SET) == 0 && write_all(fd, data, shared) && ftruncate(fd, (off_t)size) == 0;
}

bool file_write(const char *path, const void *data, size_t size, struct error *error)
{
    struct stat status;
    bool is_new = lstat(path, &status) != 0;
    int fd = open(path, O_WRONLY | O_CREAT | (is_new ? O_EXCL : 0) | O_NOCTTY | O_CLOEXEC, DEFFILEMODE);
    int cause = fd >= 0 && overwrite(fd, data, size) ? 0 : errno;
    if (fd >= 0 && close(fd) != 0 && !cause)
        cause = errno;
    if (cause && fd >= 0 && is_new)
        unlink(path);
    return !cause || fail(error, "cannot write %s: %s", path, strerror(cause));
}

const char *program_path(char path[PATH_MAX])
{
    if (!realpath("/proc/self/exe", path))
        snprintf(path, PATH_MAX, "vfdsim");
    return path;
}

int file_open_alone(const char *path, const char *doing, const char *option, struct error *error)
{
    struct stat status;
    int fd = open(path, O_WRONLY | O_CREAT | O_NOCTTY | O_CLOEXEC, DEFFILEMODE);
    bool regular = fd >= 0 && fstat(fd, &status) == 0 && S_ISREG(status.st_mode);
    if (regular && flock(fd, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        fail(error, "another vfdsim is %s to %s; give --%s another name", doing, path, option);
    else if (fd < 0 || (regular && ftruncate(fd, 0) != 0))
        fail(error, "cannot write %s: %s", path, strerror(errno));
    else
        return fd;
    if (fd >= 0)
        close(fd);
    return -1;
}
