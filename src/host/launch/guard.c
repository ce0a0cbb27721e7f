#include "host/launch/guard.h"

#include "host/launch/filter.h"
#include "host/launch/process.h"
#include "host/launch/program.h"
#include "host/lockstep/lockstep.h"
#include "preload/ticket.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/seccomp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

void guard_say(struct guard *guard, const char *path, const char *obstacle)
{
    const char *name = path_name(path);
    for (size_t i = 0; i < guard->named_count && i < GUARD_NAMED_MAX; i++) {
        if (strncmp(guard->named[i], name, sizeof *guard->named - 1) == 0)
            return;
    }
    snprintf(guard->named[guard->named_count++ % GUARD_NAMED_MAX], sizeof *guard->named, "%.*s",
             (int)sizeof *guard->named - 1, name);
    const char *can = guard->ticket.names[HUB_CAN], *ethercat = guard->ticket.names[HUB_ETHERCAT];
    struct error line;
    fail(&line, "%s cannot reach the simulated %s%s%s: %s; for such a program, use 'vfdsim run' on a kernel interface",
         name, can, *can && *ethercat ? " and " : "", ethercat, obstacle);
    make_printable(line.text);
    fprintf(stderr, "vfdsim: %s\n", line.text);
}

/* Why the library is not at work in a process that could have it. */
static const char *obstacle_in_environment(const struct guard *guard, pid_t process)
{
    int fd = process_open(process, "environ", O_RDONLY);
    FILE *file = fd < 0 ? NULL : fdopen(fd, "r");
    char *entry = NULL;
    struct hub_ticket ticket = guard->ticket;
    bool hub = !file, preload = !file;
    for (size_t room = 0; file && getdelim(&entry, &room, '\0', file) > 0;) {
        hub |= strncmp(entry, HUB_VARIABLE "=", sizeof HUB_VARIABLE) == 0 &&
               hub_ticket_read(entry + sizeof HUB_VARIABLE, &ticket);
        preload |= strncmp(entry, "LD_PRELOAD=", sizeof "LD_PRELOAD") == 0 && strstr(entry, "vfdsim");
    }
    free(entry);
    if (file)
        fclose(file);
    if (!hub || !preload)
        return "its environment has lost LD_PRELOAD or " HUB_VARIABLE;
    if (strcmp(ticket.address, guard->ticket.address) != 0)
        return "it runs under an inner 'vfdsim with' or 'exec', and sees only that one's interfaces";
    return "it makes its own system calls, opens the C library by name, or could not load vfdsim's";
}

static void explain(struct guard *guard, pid_t process)
{
    char link[NAME_MAX], path[PATH_MAX] = "";
    snprintf(link, sizeof link, "/proc/%d/exe", process);
    struct stat status;
    const char *obstacle = program_obstacle(link);
    if (readlink(link, path, sizeof path - 1) < 0) { /* which is how such a process keeps others out */
        obstacle = "it has file capabilities, is set-user-ID or runs as another user";
        process_read(process, "comm", 0, path, NAME_MAX);
        path[strcspn(path, "\n")] = '\0';
    } else if (!obstacle && stat(link, &status) == 0 && status.st_mode & (S_ISUID | S_ISGID)) {
        obstacle = "it is set-user-ID or set-group-ID";
    } else if (!obstacle) {
        obstacle = obstacle_in_environment(guard, process);
    }
    guard_say(guard, *path ? path : "a program", obstacle);
}

static bool is_simulated_name(const struct guard *guard, const struct seccomp_notif *call)
{
    char name[IF_NAMESIZE] = "";
    process_read((pid_t)call->pid, "mem", call->data.args[2], name, sizeof name);
    for (size_t i = 0; *name && i < HUB_INTERFACES; i++) {
        if (strncmp(name, guard->ticket.names[i], sizeof name) == 0)
            return true;
    }
    return false;
}

/* The error for a call, or 0 to let it go on. */
static int judge(struct guard *guard, const struct seccomp_notif *call)
{
    pid_t process = (pid_t)call->pid;
    uint32_t number = (uint32_t)call->data.nr & NUMBER_MASK;
#ifdef OLD_SOCKETCALL
    uint32_t family;
    if (call->data.arch == OLD_ARCH && number == OLD_SOCKETCALL &&
        process_read(process, "mem", call->data.args[1], &family, sizeof family) &&
        !(family == AF_CAN && *guard->ticket.names[HUB_CAN]) &&
        !(family == AF_PACKET && *guard->ticket.names[HUB_ETHERCAT]))
        return 0;
#endif
    if (number == SYS_ioctl && !is_simulated_name(guard, call))
        return 0;
    explain(guard, process);
    return number == SYS_sendto ? 0 : (number == SYS_ioctl ? ENODEV : EAFNOSUPPORT);
}

static void on_call(void *context, uint32_t events)
{
    struct guard *guard = context;
    struct seccomp_notif call = {0};
    if (!(events & EPOLLIN)) { /* no process has the filter any more */
        loop_close(guard->loop, &guard->watch);
        return;
    }
    if (ioctl(guard->watch.fd, SECCOMP_IOCTL_NOTIF_RECV, &call) != 0)
        return;
    bool concerns_time = guard->lockstep && filter_concerns_time(&call.data);
    if (concerns_time && lockstep_take_call(guard->lockstep, &call))
        return;
    int error = concerns_time ? 0 : judge(guard, &call);
    struct seccomp_notif_resp reply = {
        .id = call.id, .error = -error, .flags = error ? 0 : (uint32_t)SECCOMP_USER_NOTIF_FLAG_CONTINUE};
    if (ioctl(guard->watch.fd, SECCOMP_IOCTL_NOTIF_SEND, &reply) != 0 && errno == EINVAL) /* before Linux 5.5 */
        ioctl(guard->watch.fd, SECCOMP_IOCTL_NOTIF_SEND, &(struct seccomp_notif_resp){.id = call.id, .error = -ENODEV});
}

void guard_watch(struct guard *guard, int listener)
{
    guard->watch = (struct watch){listener, on_call, guard};
    if (listener >= 0 && !loop_add(guard->loop, &guard->watch, EPOLLIN))
        loop_close(guard->loop, &guard->watch);
}
