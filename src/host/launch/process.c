#include "host/launch/process.h"

#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define DEPTH_MAX 4096

int process_open(pid_t id, const char *file, int flags)
{
    char path[NAME_MAX];
    snprintf(path, sizeof path, "/proc/%d/%s", (int)id, file);
    return open(path, flags | O_CLOEXEC);
}

bool process_read(pid_t id, const char *file, uint64_t offset, void *data, size_t size)
{
    int fd = process_open(id, file, O_RDONLY);
    bool got = fd >= 0 && pread(fd, data, size, (off_t)offset) > 0;
    if (fd >= 0)
        close(fd);
    return got;
}

static uint64_t field(const char *text, const char *key, int base)
{
    const char *found = strstr(text, key);
    return found ? strtoull(found + strlen(key), NULL, base) : 0;
}

bool process_status(pid_t id, struct process_status *status)
{
    char text[8192] = "";
    if (!process_read(id, "status", 0, text, sizeof text - 1))
        return false;
    *status = (struct process_status){.process = (pid_t)field(text, "\nTgid:", 10),
                                      .parent = (pid_t)field(text, "\nPPid:", 10),
                                      .is_traced = field(text, "\nTracerPid:", 10),
                                      .pending = field(text, "\nSigPnd:", 16) | field(text, "\nShdPnd:", 16),
                                      .blocked = field(text, "\nSigBlk:", 16),
                                      .caught = field(text, "\nSigCgt:", 16)};
    const char *name = text + strlen("Name:\t");
    snprintf(status->name, sizeof status->name, "%.*s", (int)strcspn(name, "\n"), name);
    return true;
}

bool process_descends_from(pid_t process, pid_t ancestor)
{
    struct process_status status;
    for (unsigned depth = 0; depth < DEPTH_MAX && process != ancestor && process_status(process, &status); depth++)
        process = status.parent;
    return process == ancestor;
}
