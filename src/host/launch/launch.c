#include "host/launch/launch.h"

#include "host/control/control.h"
#include "host/launch/filter.h"
#include "host/launch/guard.h"
#include "host/launch/program.h"
#include "host/lockstep/lockstep.h"
#include "host/net/net.h"
#include "preload/lockstep/page.h"
#include "preload/ticket.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#define PANEL_VARIABLE "VFDSIM_PANEL"

/* As a shell's. */
enum { CANNOT_RUN = 126, NOT_FOUND = 127, SIGNALLED = 128 };

struct launch {
    const char *name;
    const char *obstacle; /* why the library cannot reach the command itself, or NULL */
    char path[PATH_MAX];
    pid_t child; /* 0 once it has ended */
    int channel, wait_status;
    struct guard guard;
};

struct go_ahead {
    char ticket[HUB_TICKET_TEXT_SIZE], control[PATH_MAX], panel[2 * NAME_MAX];
    char segment[sizeof "2147483647"], clock_library[PATH_MAX]; /* empty unless it runs in lockstep */
};

static _Noreturn void give_up(int status, struct error *error)
{
    make_printable(error->text);
    fprintf(stderr, "vfdsim: %s\n", error->text);
    _exit(status);
}

/* Where the kernel takes no filter at all, going on is safe only if there is nothing to mistake for the simulation. */
static void guard_child(int channel, const struct hub_ticket *ticket, bool lockstep)
{
    int listener;
    const char *real = NULL;
    for (size_t i = 0; i < HUB_INTERFACES; i++)
        real = *ticket->names[i] && if_nametoindex(ticket->names[i]) ? ticket->names[i] : real;
    if (!filter_install(ticket, lockstep, &listener) && real) {
        struct error error;
        fail(&error, "cannot keep the command from the real %s, since seccomp fails (%s); choose another name", real,
             strerror(errno));
        give_up(CANNOT_RUN, &error);
    }
    net_send_with_descriptor(channel, &(struct iovec){&(char){0}, 1}, 1, listener);
}

/* A process has one hub. An interface of the same name takes the outer one's place, as it would a real one's. */
static void say_what_is_hidden(const struct hub_ticket *ticket)
{
    const char *text = getenv(HUB_VARIABLE);
    struct hub_ticket outer;
    if (!text || !hub_ticket_read(text, &outer))
        return;
    for (size_t i = 0; i < HUB_INTERFACES; i++) {
        if (*outer.names[i] && strcmp(outer.names[i], ticket->names[i]) != 0)
            fprintf(stderr, "vfdsim: the command will not see %s of the outer vfdsim; one 'with' can have both buses\n",
                    outer.names[i]);
    }
}

static _Noreturn void become_command(int channel, const char *const *words, const char *library)
{
    struct go_ahead go;
    struct hub_ticket ticket;
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (recv(channel, &go, sizeof go, 0) != sizeof go || !hub_ticket_read(go.ticket, &ticket))
        _exit(EXIT_FAILURE);
    say_what_is_hidden(&ticket);
    guard_child(channel, &ticket, *go.segment);
    if (*go.panel ? setenv(PANEL_VARIABLE, go.panel, 1) : unsetenv(PANEL_VARIABLE))
        _exit(EXIT_FAILURE);
    if (preload_export(library) && setenv(HUB_VARIABLE, go.ticket, 1) == 0 &&
        setenv(CONTROL_VARIABLE, go.control, 1) == 0 &&
        (!*go.segment || (preload_export(go.clock_library) && setenv(LOCKSTEP_VARIABLE, go.segment, 1) == 0)))
        execvp(words[0], (char *const *)words);
    int cause = errno;
    struct error error;
    fail(&error, "cannot run %s: %s", words[0], strerror(cause));
    give_up(cause == ENOENT ? NOT_FOUND : CANNOT_RUN, &error);
}

struct launch *launch_prepare(const char *const *words, struct error *error)
{
    char library[PATH_MAX];
    struct launch *launch = preload_find(SOCKET_LIBRARY, library, error) ? allocate(sizeof *launch, error) : NULL;
    int pair[2] = {-1, -1};
    if (!launch)
        return NULL;
    if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, pair) != 0 || (launch->child = fork()) < 0) {
        fail(error, "cannot start a process: %s", strerror(errno));
        free(launch);
        return NULL;
    }
    close(pair[launch->child ? 1 : 0]);
    if (launch->child == 0)
        become_command(pair[1], words, library);
    signal(SIGCHLD, SIG_DFL); /* if it was ignored, the status would be lost */
    launch->name = words[0];
    launch->channel = pair[0];
    launch->guard.watch.fd = -1;
    return launch;
}

/* A command that takes Ctrl-Z as a key, as node and editors do, stops only itself. The shell watches vfdsim. */
static void stop_with_command(const struct launch *launch, int number)
{
    if (number != SIGTSTP && number != SIGTTIN && number != SIGTTOU)
        return;
    raise(number);
    kill(launch->child, SIGCONT);
}

/* As the first process of a container, this one also inherits orphans. */
static bool reap(struct launch *launch)
{
    int status;
    for (pid_t ended; (ended = waitpid(-1, &status, WNOHANG | WUNTRACED)) > 0;) {
        if (ended == launch->child && WIFSTOPPED(status)) {
            stop_with_command(launch, WSTOPSIG(status));
        } else if (ended == launch->child) {
            launch->child = 0;
            launch->wait_status = status;
        }
    }
    return !launch->child;
}

/* The terminal signals the whole process group, except that a hang-up goes to the session's leader alone. */
static bool has_reached_command(const struct launch *launch, const struct signalfd_siginfo *signal)
{
    bool of_terminal = signal->ssi_code == SI_KERNEL && signal->ssi_signo != SIGALRM;
    return of_terminal && getpgid(launch->child) == getpgrp() && (signal->ssi_signo != SIGHUP || getsid(0) != getpid());
}

static bool on_signal(void *context, const struct signalfd_siginfo *signal)
{
    struct launch *launch = context;
    if (signal->ssi_signo == SIGCHLD || !launch->child)
        return reap(launch);
    if (!has_reached_command(launch, signal))
        kill(launch->child, (int)signal->ssi_signo);
    return false;
}

static void pass_signals_on(struct launch *launch, struct loop *loop)
{
    static const int passed[] = {SIGCHLD, SIGHUP,  SIGINT,  SIGQUIT,  SIGABRT, SIGTERM,
                                 SIGUSR1, SIGUSR2, SIGALRM, SIGWINCH, SIGPWR};
    sigset_t set;
    sigemptyset(&set);
    for (size_t i = 0; i < COUNT_OF(passed); i++)
        sigaddset(&set, passed[i]);
    for (int number = SIGRTMIN; number <= SIGRTMAX; number++)
        sigaddset(&set, number);
    loop_divert_signals(loop, &set, on_signal, launch);
}

/* So that a pipe's other end notices when the command closes its own. */
static void let_go_of_streams(void)
{
    int nothing = open("/dev/null", O_RDWR | O_CLOEXEC);
    if (nothing < 0)
        return;
    dup2(nothing, STDIN_FILENO);
    dup2(nothing, STDOUT_FILENO);
    close(nothing);
}

bool launch_start(struct launch *launch, struct loop *loop, const char *ticket, const char *control, const char *panel,
                  struct lockstep *lockstep, struct error *error)
{
    struct go_ahead go = {0};
    snprintf(go.ticket, sizeof go.ticket, "%s", ticket);
    snprintf(go.panel, sizeof go.panel, "%s", panel ? panel : "");
    if (!realpath(control, go.control)) /* the command may change its folder */
        snprintf(go.control, sizeof go.control, "%s", control);
    launch->guard.loop = loop;
    launch->guard.lockstep = lockstep;
    if (lockstep)
        snprintf(go.segment, sizeof go.segment, "%d", lockstep_segment(lockstep));
    if (lockstep && !preload_find(LOCKSTEP_LIBRARY, go.clock_library, error))
        return false;
    if (!hub_ticket_read(ticket, &launch->guard.ticket))
        return fail(error, "the running vfdsim is of another version; start it again");
    char path[PATH_MAX];
    if (program_find(launch->name, path) && realpath(path, launch->path))
        launch->obstacle = program_obstacle(path);
    let_go_of_streams();
    pass_signals_on(launch, loop);
    if (reap(launch)) { /* by a signal during the start-up */
        raise(SIGCHLD);
        return true;
    }
    if (lockstep)
        lockstep_share_processor(lockstep, launch->child);
    int listener;
    send(launch->channel, &go, sizeof go, MSG_NOSIGNAL);
    net_receive_with_descriptor(launch->channel, &(char){0}, 1, &listener, NULL);
    guard_watch(&launch->guard, listener);
    if (listener < 0 && lockstep)
        fputs("vfdsim: this kernel does not report system calls to vfdsim, so a program that bypasses the C library "
              "would wait on the real clock unnoticed\n",
              stderr);
    if (listener < 0 && launch->obstacle) /* the kernel will not tell when it tries */
        guard_say(&launch->guard, launch->path, launch->obstacle);
    return true;
}

pid_t launch_process(const struct launch *launch)
{
    return launch->child;
}

bool launch_has_succeeded(const struct launch *launch)
{
    return !launch->child && launch->wait_status == 0;
}

int launch_end(struct launch *launch, bool reached)
{
    if (launch->obstacle && !reached && !launch->guard.named_count)
        guard_say(&launch->guard, launch->path, launch->obstacle);
    if (launch->child) {
        kill(launch->child, SIGKILL);
        waitpid(launch->child, &launch->wait_status, 0);
    }
    int status = launch->wait_status;
    loop_close(launch->guard.loop, &launch->guard.watch);
    close(launch->channel);
    free(launch);
    return status;
}

int launch_pass_on(int wait_status)
{
    if (!WIFSIGNALED(wait_status))
        return WEXITSTATUS(wait_status);
    int number = WTERMSIG(wait_status);
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, number);
    prctl(PR_SET_DUMPABLE, 0); /* the core that matters is the command's */
    signal(number, SIG_DFL);
    sigprocmask(SIG_UNBLOCK, &set, NULL);
    raise(number);
    return SIGNALLED + number; /* the first process of a container is immune */
}
