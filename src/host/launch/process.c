#include "host/launch/process.h"

#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define DEPTH_MAX  4096
#define ROUNDS_MAX 1000 /* of killing; a process that waits for a disk may outlast them */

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
                                      .has_ended = strstr(text, "\nState:\tZ") && field(text, "\nThreads:", 10) <= 1,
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

size_t process_descendants(pid_t ancestor, pid_t *found, size_t room)
{
    size_t count = 0;
    DIR *folder = opendir("/proc");
    for (const struct dirent *entry; folder && count < room && (entry = readdir(folder));) {
        pid_t process = (pid_t)strtol(entry->d_name, NULL, 10);
        struct process_status status;
        if (process > 0 && process_status(process, &status) && !status.has_ended &&
            process_descends_from(status.parent, ancestor))
            found[count++] = process;
    }
    if (folder)
        closedir(folder);
    return count;
}

void process_kill_descendants(pid_t ancestor)
{
    pid_t found[DEPTH_MAX];
    size_t count = 1;
    for (unsigned round = 0; count && round < ROUNDS_MAX; round++) {
        count = process_descendants(ancestor, found, COUNT_OF(found));
        /* All are stopped first, so that none lives to see another die and to act on that. */
        for (size_t i = 0; i < count; i++)
            kill(found[i], SIGSTOP);
        size_t killed = 0;
        for (size_t i = 0; i < count; i++)
            killed += kill(found[i], SIGKILL) == 0;
        count = killed;
        if (count)
            poll(NULL, 0, 1);
    }
}
