/* System calls that do not go through their function in the C library: those made with syscall(), and those that a
 * program makes by itself, which the seccomp filter stops and the keeper hands back. Both end in the stand-ins. */
#include "preload/lockstep/lockstep.h"

#include <limits.h>
#include <linux/futex.h>
#include <stdarg.h>
#include <sys/syscall.h>
#include <sys/timerfd.h>
#include <unistd.h>

#define ARGUMENTS 6

union argument {
    long number;
    void *pointer;
};
#define INT(n)     ((int)a[n].number)
#define POINTER(n) a[n].pointer

static long pass_on(long number, const union argument *a)
{
    return libc()->syscall(number, a[0].number, a[1].number, a[2].number, a[3].number, a[4].number, a[5].number);
}

static long futex(const union argument *a)
{
    int operation = INT(1) & FUTEX_CMD_MASK;
    bool waits = operation == FUTEX_WAIT || operation == FUTEX_WAIT_BITSET || operation == FUTEX_LOCK_PI ||
                 operation == LOCKSTEP_FUTEX_LOCK_PI2 || operation == FUTEX_WAIT_REQUEUE_PI;
    time_limit time = POINTER(3);
    if (!waits || !is_valid(time))
        return pass_on(SYS_futex, a);
    bool on_wall = INT(1) & FUTEX_CLOCK_REALTIME || operation == FUTEX_LOCK_PI;
    nanos deadline =
        operation == FUTEX_WAIT ? deadline_after(time) : deadline_at(on_wall ? CLOCK_REALTIME : CLOCK_MONOTONIC, time);
    LIMITED_CALL(
        long, "futex", deadline,
        libc()->syscall(SYS_futex, POINTER(0), INT(1), INT(2), time ? wait_limit(&wait) : NULL, POINTER(4), INT(5)));
    return result;
}

/* The kernel's sets of signals are shorter than the C library's. */
static const sigset_t *widen(const void *mask, sigset_t *wide)
{
    sigemptyset(wide);
    return mask ? memcpy(wide, mask, _NSIG / CHAR_BIT) : NULL;
}

/* Unlike the C library's functions, the system calls write back the time that is left. */
static long with_time_left(long number, const union argument *a, struct timespec *span)
{
    sigset_t mask;
    nanos deadline = is_valid(span) ? deadline_after(span) : NEVER;
    void *const *indirect = POINTER(5);
    long result = number == SYS_ppoll ? ppoll(POINTER(0), (nfds_t)a[1].number, span, widen(POINTER(3), &mask))
                                      : pselect(INT(0), POINTER(1), POINTER(2), POINTER(3), span,
                                                widen(indirect ? *indirect : NULL, &mask));
    if (deadline != NEVER && to_nanos(span))
        *span = to_timespec(time_left(deadline));
    return result;
}

/* As syscall(). */
static long emulate(long number, const union argument *a)
{
    sigset_t mask;
    switch (page() ? number : -1) {
    case SYS_futex:
        return futex(a);
    case SYS_clock_gettime:
        return clock_gettime(INT(0), POINTER(1));
    case SYS_gettimeofday:
        return POINTER(0) ? gettimeofday(POINTER(0), POINTER(1)) : 0;
    case SYS_nanosleep:
        return nanosleep(POINTER(0), POINTER(1));
    case SYS_clock_nanosleep:
        return finish(-clock_nanosleep(INT(0), INT(1), POINTER(2), POINTER(3)));
    case SYS_sched_yield:
        return sched_yield();
    case SYS_ppoll:
        return with_time_left(number, a, POINTER(2));
    case SYS_pselect6:
        return with_time_left(number, a, POINTER(4));
    case SYS_epoll_pwait:
        return epoll_pwait(INT(0), POINTER(1), INT(2), INT(3), widen(POINTER(4), &mask));
#ifdef SYS_epoll_pwait2
    case SYS_epoll_pwait2:
        return epoll_for(INT(0), POINTER(1), INT(2), POINTER(3), widen(POINTER(4), &mask));
#endif
    case SYS_rt_sigtimedwait:
        return POINTER(2) ? sigtimedwait(widen(POINTER(0), &mask), POINTER(1), POINTER(2)) : pass_on(number, a);
    case SYS_timerfd_create:
        return timerfd_create(INT(0), INT(1));
    case SYS_timerfd_settime:
        return timerfd_settime(INT(0), INT(1), POINTER(2), POINTER(3));
    case SYS_timerfd_gettime:
        return timerfd_gettime(INT(0), POINTER(1));
    case SYS_setitimer:
        return setitimer((unsigned)INT(0), POINTER(1), POINTER(2));
#ifdef SYS_poll /* newer processors have only the calls above */
    case SYS_poll:
        return poll(POINTER(0), (nfds_t)a[1].number, INT(2));
    case SYS_select:
        return select(INT(0), POINTER(1), POINTER(2), POINTER(3), POINTER(4));
    case SYS_epoll_wait:
        return epoll_wait(INT(0), POINTER(1), INT(2), INT(3));
    case SYS_alarm:
        return alarm((unsigned)INT(0));
    case SYS_time:
        return time(POINTER(0));
#endif
    default:
        return pass_on(number, a);
    }
}

STAND_IN(long, syscall, (long number, ...))
{
    union argument a[ARGUMENTS];
    va_list arguments;
    va_start(arguments, number);
    for (size_t i = 0; i < ARGUMENTS; i++)
        a[i].number = va_arg(arguments, long);
    va_end(arguments);
    return emulate(number, a);
}

/* Where a context has the registers, and the places of the general ones. */
#if defined __x86_64__
#define REGISTERS(context) (context)->uc_mcontext.gregs
#define FLOATS(context)    ((char *)(context)->uc_mcontext.fpregs + 32)
enum { FLOATS_SIZE = (8 + 16) * 16 }; /* x87 and SSE */
enum { CALL_SIZE = 2, NUMBER = REG_RAX, RESULT = REG_RAX, STACK = REG_RSP, COUNTER = REG_RIP };
static const int argument_places[ARGUMENTS] = {REG_RDI, REG_RSI, REG_RDX, REG_R10, REG_R8, REG_R9};
#elif defined __aarch64__
#define REGISTERS(context) ((char *)&(context)->uc_mcontext + offsetof(mcontext_t, regs))
#define FLOATS(context)    ((context)->uc_mcontext.__reserved)
enum { FLOATS_SIZE = 16 + 32 * 16 }; /* the first record */
enum { CALL_SIZE = 4, NUMBER = 8, RESULT = 0, STACK = 31, COUNTER = 32 };
static const int argument_places[ARGUMENTS] = {0, 1, 2, 3, 4, 5};
#endif

void raw_emulate(ucontext_t *context, uintptr_t after_call)
{
    union argument registers[COUNTER + 1], a[ARGUMENTS];
    memcpy(registers, REGISTERS(context), sizeof registers);
    if ((uintptr_t)registers[COUNTER].number + CALL_SIZE != after_call)
        return; /* another signal has come first; the thread makes the call again, or is told EINTR */
    for (size_t i = 0; i < ARGUMENTS; i++)
        a[i] = registers[argument_places[i]];
    long result = emulate(registers[NUMBER].number, a);
    registers[RESULT].number = result == -1 ? -errno : result;
    registers[COUNTER].number += CALL_SIZE;
    memcpy(REGISTERS(context), registers, sizeof registers);
}

bool raw_has_interrupted_call(const ucontext_t *context)
{
    union argument registers[COUNTER + 1];
    memcpy(registers, REGISTERS(context), sizeof registers);
    return registers[RESULT].number == -EINTR;
}

static uint32_t mix(uint32_t hash, const unsigned char *data, size_t size)
{
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ data[i]) * 16777619U; /* FNV-1a */
    return hash;
}

uint32_t raw_fingerprint(const ucontext_t *context)
{
    enum { PAGE = 4096, BELOW = CALL_SIZE == 2 ? 128 : 0, ABOVE = 384 }; /* x86-64 keeps variables below the pointer */
    union argument registers[COUNTER + 1];
    memcpy(registers, REGISTERS(context), sizeof registers);
    size_t above = PAGE - (uintptr_t)registers[STACK].pointer % PAGE; /* the next page may not exist */
    uint32_t hash = mix(2166136261U, (unsigned char *)registers, sizeof registers);
    hash = mix(hash, (const unsigned char *)FLOATS(context), FLOATS_SIZE);
    return mix(hash, (unsigned char *)registers[STACK].pointer - BELOW, BELOW + (above < ABOVE ? above : ABOVE));
}
