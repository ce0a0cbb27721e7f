#include "case.h"

#include <dlfcn.h>
#include <inttypes.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int64_t span;
char *program;
_Atomic int signals_caught;

void fail(const char *text, const char *file, int line)
{
    fprintf(stderr, "%s:%d: %s does not hold (errno: %s)\n", file, line, text, strerror(errno));
    exit(1);
}

int64_t nanoseconds(struct timespec time)
{
    return time.tv_sec * SECOND + time.tv_nsec;
}

int64_t now(clockid_t clock)
{
    struct timespec time;
    CHECK(clock_gettime(clock, &time) == 0);
    return nanoseconds(time);
}

struct timespec as_timespec(int64_t time)
{
    return (struct timespec){time / SECOND, time % SECOND};
}

struct timeval as_timeval(int64_t time)
{
    return (struct timeval){time / SECOND, time % SECOND / 1000};
}

void sleep_for(int64_t time)
{
    CHECK(nanosleep(TIMESPEC(time), NULL) == 0);
}

pthread_t start_thread(void *(*function)(void *), void *argument)
{
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, function, argument) == 0);
    return thread;
}

static void (*pending)(void);

static void *call_pending(void *unused)
{
    sleep_for(span);
    pending();
    return unused;
}

void after_span(void (*function)(void))
{
    pending = function;
    pthread_detach(start_thread(call_pending, NULL));
}

static void count_signal(int number)
{
    (void)number;
    signals_caught++;
}

void catch_signal(int number)
{
    CHECK(sigaction(number, &(struct sigaction){.sa_handler = count_signal}, NULL) == 0);
}

long raw_call(long number, long a, long b, long c, long d, long e, long f)
{
#if defined __x86_64__
    register long r10 __asm__("r10") = d, r8 __asm__("r8") = e, r9 __asm__("r9") = f;
    __asm__ volatile("syscall"
                     : "+a"(number)
                     : "D"(a), "S"(b), "d"(c), "r"(r10), "r"(r8), "r"(r9)
                     : "rcx", "r11", "memory");
    return number;
#elif defined __aarch64__
    register long x8 __asm__("x8") = number, x0 __asm__("x0") = a, x1 __asm__("x1") = b, x2 __asm__("x2") = c,
                     x3 __asm__("x3") = d, x4 __asm__("x4") = e, x5 __asm__("x5") = f;
    __asm__ volatile("svc 0" : "+r"(x0) : "r"(x8), "r"(x1), "r"(x2), "r"(x3), "r"(x4), "r"(x5) : "memory");
    return x0;
#else
#error "raw_call() needs this processor's instruction for a system call"
#endif
}

int main(int argc, char **argv)
{
    char name[100];
    void (*function)(void);
    CHECK(argc == 3);
    snprintf(name, sizeof name, "case_%s", argv[1]);
    *(void **)&function = dlsym(RTLD_DEFAULT, name);
    CHECK(function);
    program = argv[0];
    span = strtoll(argv[2], NULL, 10) * MILLISECOND;
    int64_t start = now(CLOCK_MONOTONIC);
    function();
    printf("%" PRId64 "\n", now(CLOCK_MONOTONIC) - start);
    return 0;
}
