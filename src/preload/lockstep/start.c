/* What the library needs before its first call. Another library's constructor may make that before ours has run. */
#include "preload/lockstep/lockstep.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/shm.h>
#include <sys/stat.h>
#include <unistd.h>

#define DEBUGGER_VARIABLE "VFDSIM_DEBUGGER"

static struct libc functions;
static struct lockstep_page *shared;
static _Atomic bool has_functions, started;

static struct lockstep_page *attach(int segment)
{
    /* NOLINTBEGIN(performance-no-int-to-ptr) */
    struct lockstep_page *found = shmat(segment, (void *)(uintptr_t)LOCKSTEP_ADDRESS, 0);
    /* NOLINTEND(performance-no-int-to-ptr) */
    if ((intptr_t)found == -1)
        found = shmat(segment, NULL, 0);
    if ((intptr_t)found == -1)
        return NULL;
    struct stat space;
    if (found->mark == LOCKSTEP_MARK &&
        (stat("/proc/self/ns/pid", &space) != 0 || space.st_ino == found->pid_namespace))
        return found;
    shmdt(found);
    return NULL;
}

static bool is_traced(void)
{
    char text[512] = "";
    int fd = open("/proc/self/status", O_RDONLY | O_CLOEXEC);
    bool traced = pread(fd, text, sizeof text - 1, 0) > 0 && !strstr(text, "\nTracerPid:\t0\n");
    close(fd);
    return traced;
}

/* A debugger must work while the time stands, and so must what it starts, but for the program that it debugs. */
static bool is_of_debugger(void)
{
    static const char *const names[] = {"gdb",         "gdbserver", "gdb-multiarch", "lldb",
                                        "lldb-server", "lldb-dap",  "strace"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (strcmp(program_invocation_short_name, names[i]) == 0)
            return setenv(DEBUGGER_VARIABLE, "1", 1) == 0;
    }
    char *mark = getenv(DEBUGGER_VARIABLE);
    if (mark && *mark == '1' && is_traced())
        *mark = '0'; /* in place, since a shell has an unsetenv() of its own */
    return mark && *mark == '1';
}

static void mark_process(void)
{
    struct stat program;
    struct lockstep_thread *first = this_thread();
    first->program = stat("/proc/self/exe", &program) == 0 ? program.st_ino : 0;
    first->zero_address = (uintptr_t)&shared->zero;
    first->spins = false;
    first->wait.state = THREAD_RUNNING; /* the place outlasts exec(), which a signal handler may have called */
}

static void join(void)
{
    mark_process();
    timers_start();
    if ((this_thread()->of_debugger = is_of_debugger())) {
        shmdt(shared);
        shared = NULL;
        return;
    }
    signals_start();
    pthread_atfork(NULL, NULL, mark_process);
}

__attribute__((constructor)) static void start(void)
{
    if (started || !environ) /* a sanitizer calls before the C library has set the environment */
        return;
    int before = errno;
    libc();
    started = true;
    const char *segment = getenv(LOCKSTEP_VARIABLE);
    if (segment && (shared = attach((int)strtol(segment, NULL, 10))))
        join();
    else if (segment)
        say("%s runs on the real clock: the simulation has ended, or belongs to another user or namespace",
            program_invocation_short_name);
    errno = before;
}

const struct libc *libc(void)
{
    if (has_functions)
        return &functions;
    int before = errno;
#define FIND(type, name, parameters) find_next(&functions.name, #name);
    LIBC_FUNCTIONS(FIND)
    has_functions = true;
    errno = before;
    return &functions;
}

struct lockstep_page *page(void)
{
    if (!started)
        start();
    return shared;
}

void *take_place(void *table, size_t row_size, uint32_t rows, _Atomic uint32_t *used, int32_t owner, const char *what)
{
    for (uint32_t i = 0; i < rows; i++) {
        void *row = (char *)table + i * row_size;
        if (!atomic_compare_exchange_strong((_Atomic int32_t *)row, &(int32_t){0}, owner))
            continue;
        for (uint32_t seen = *used; seen <= i && !atomic_compare_exchange_weak(used, &seen, i + 1);) {
        }
        return row;
    }
    say("%s is ended: a command on the lockstep clock can have at most %u %s", program_invocation_short_name, rows,
        what);
    _exit(EXIT_FAILURE);
}
