#include "host/launch/program.h"

#include "host/files.h"
#include "preload/protocol.h"

#include <elf.h>
#include <fcntl.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/xattr.h>
#include <unistd.h>

#define BUILD_FOLDER ".libs" /* libtool's */
#define USUAL_PATH   "/bin:/usr/bin"

/* From the folder of the programs up to what it shares with that of the library, and down again. */
static void installed_way(char way[PATH_MAX])
{
    const char *from = BIN_FOLDER "/", *to = PRELOAD_FOLDER "/";
    size_t shared = 0, length = 0;
    for (size_t i = 0; from[i] && from[i] == to[i]; i++)
        shared = from[i] == '/' ? i + 1 : shared;
    for (const char *c = from + shared; *c; c++)
        length += *c == '/' && c[-1] != '/' ? (size_t)snprintf(way + length, PATH_MAX - length, "../") : 0;
    snprintf(way + length, PATH_MAX - length, "%s", to + shared);
}

bool preload_find(const char *library, char path[PATH_MAX], struct error *error)
{
    char folder[PATH_MAX], way[PATH_MAX], tried[3 * PATH_MAX];
    program_path(folder);
    char *slash = strrchr(folder, '/');
    *(slash ? slash : folder) = '\0';
    installed_way(way);
    const char *const places[][2] = {{folder, BUILD_FOLDER}, {folder, way}, {folder, ""}, {PRELOAD_FOLDER, ""}};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        snprintf(tried, sizeof tried, "%s/%s/%s", places[i][0], places[i][1], library);
        if (realpath(tried, path))
            return !strpbrk(path, ":;") ||
                   fail(error, "cannot preload %s, since the loader takes : and ; for separators; move it", path);
    }
    return fail(error, "cannot find %s in %s/%s or beside the program; run 'make install' again", library, folder, way);
}

static bool append_to(const char *variable, const char *item, int length)
{
    const char *before = getenv(variable);
    char *value;
    if (asprintf(&value, "%s%s%.*s", before ? before : "", before && *before ? ":" : "", length, item) < 0)
        return false;
    bool set = setenv(variable, value, 1) == 0;
    free(value);
    return set;
}

/* It comes last, since a sanitizer's library must be first. LD_PRELOAD cannot hold a path with a space. */
bool preload_export(const char *path)
{
    const char *before = getenv("LD_PRELOAD"), *library = strrchr(path, '/') + 1;
    if (before && strstr(before, library))
        return true;
    if (strcmp(library, SOCKET_LIBRARY) == 0 && !append_to("ASAN_OPTIONS", HUB_ASAN_OPTION, sizeof HUB_ASAN_OPTION))
        return false;
    if (!strchr(path, ' '))
        return append_to("LD_PRELOAD", path, PATH_MAX);
    return append_to("LD_PRELOAD", library, PATH_MAX) &&
           append_to("LD_LIBRARY_PATH", path, (int)(strrchr(path, '/') - path));
}

bool program_find(const char *name, char path[PATH_MAX])
{
    if (strchr(name, '/'))
        return snprintf(path, PATH_MAX, "%s", name) < PATH_MAX;
    const char *folders = getenv("PATH");
    for (const char *folder = folders ? folders : USUAL_PATH;; folder++) {
        int length = (int)strcspn(folder, ":");
        if (snprintf(path, PATH_MAX, "%.*s%s%s", length, folder, length ? "/" : "", name) < PATH_MAX &&
            access(path, X_OK) == 0)
            return true;
        folder += length;
        if (!*folder)
            return false;
    }
}

static bool read_at(int fd, void *data, size_t size, uint64_t offset)
{
    return offset <= INT32_MAX && pread(fd, data, size, (off_t)offset) == (ssize_t)size;
}

static bool is_go(int fd, const ElfW(Ehdr) * file)
{
    static const char mark[] = ".go.buildinfo";
    ElfW(Shdr) names, section;
    if (!read_at(fd, &names, sizeof names, file->e_shoff + file->e_shstrndx * sizeof names))
        return false;
    for (size_t i = 0; i < file->e_shnum && read_at(fd, &section, sizeof section, file->e_shoff + i * sizeof section);
         i++) {
        char name[sizeof mark];
        if (read_at(fd, name, sizeof name, names.sh_offset + section.sh_name) && memcmp(name, mark, sizeof mark) == 0)
            return true;
    }
    return false;
}

/* It names no loader, and is not one itself: a loader has a name for others to link to. */
static bool is_static(int fd, const ElfW(Ehdr) * file)
{
    ElfW(Phdr) segment;
    for (size_t i = 0; i < file->e_phnum; i++) {
        if (!read_at(fd, &segment, sizeof segment, file->e_phoff + i * sizeof segment) || segment.p_type == PT_INTERP)
            return false;
        ElfW(Dyn) entry;
        for (size_t at = 0; segment.p_type == PT_DYNAMIC && at < segment.p_filesz &&
                            read_at(fd, &entry, sizeof entry, segment.p_offset + at);
             at += sizeof entry) {
            if (entry.d_tag == DT_SONAME)
                return false;
        }
    }
    return true;
}

static const char *obstacle_in(int fd)
{
    ElfW(Ehdr) file;
    if (!read_at(fd, &file, sizeof file, 0) || memcmp(file.e_ident, ELFMAG, SELFMAG) != 0)
        return NULL;
    if (file.e_ident[EI_CLASS] != (sizeof(void *) == sizeof(uint64_t) ? ELFCLASS64 : ELFCLASS32))
        return "it has another word size than vfdsim";
    if (is_go(fd, &file))
        return "it is a Go program, which makes its own system calls";
    if (is_static(fd, &file))
        return "it is linked statically";
    if (getuid() != 0 && fgetxattr(fd, "security.capability", NULL, 0) > 0)
        return "it has file capabilities, which a copy of it would not have";
    return NULL;
}

const char *program_obstacle(const char *path)
{
    int fd = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (fd < 0)
        return NULL;
    const char *obstacle = obstacle_in(fd);
    close(fd);
    return obstacle;
}
