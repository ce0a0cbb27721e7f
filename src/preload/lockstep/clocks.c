/* Reading the clocks, and sleeping. */
#include "preload/lockstep/lockstep.h"

#include <sys/auxv.h>
#include <unistd.h>

#define UPTIME   (1000 * SECOND) /* the monotonic clocks at time 0: programs subtract from them */
#define SPAN_MAX 3000000000      /* seconds; anything longer is for ever */
#define WALL_MAX 9000000000      /* seconds since 1970; likewise */

static bool is_wall(clockid_t clock)
{
    return clock == CLOCK_REALTIME || clock == CLOCK_REALTIME_COARSE || clock == CLOCK_REALTIME_ALARM ||
           clock == CLOCK_TAI;
}

bool is_simulated(clockid_t clock)
{
    return page() && clock >= 0 && clock <= CLOCK_TAI && clock != CLOCK_PROCESS_CPUTIME_ID &&
           clock != CLOCK_THREAD_CPUTIME_ID;
}

static nanos origin(clockid_t clock)
{
    return is_wall(clock) ? page()->epoch : UPTIME;
}

bool is_valid(time_limit time)
{
    return !time || (time->tv_sec >= 0 && time->tv_nsec >= 0 && time->tv_nsec < (long)SECOND);
}

nanos to_nanos(time_limit time)
{
    return time->tv_sec > WALL_MAX ? NEVER : (nanos)time->tv_sec * SECOND + (nanos)time->tv_nsec;
}

struct timespec to_timespec(nanos time)
{
    return (struct timespec){(time_t)(time / SECOND), (long)(time % SECOND)};
}

nanos deadline_after(time_limit span)
{
    return !span || span->tv_sec > SPAN_MAX ? NEVER : page()->now + to_nanos(span);
}

nanos deadline_at(clockid_t clock, time_limit time)
{
    nanos at = time ? to_nanos(time) : NEVER;
    if (at <= origin(clock))
        return 0;
    return at - origin(clock) > SPAN_MAX * SECOND ? NEVER : at - origin(clock);
}

nanos time_left(nanos deadline)
{
    nanos now = page()->now;
    return deadline > now ? deadline - now : 0;
}

STAND_IN(int, clock_gettime, (clockid_t clock, struct timespec *time))
{
    if (!is_simulated(clock))
        return libc()->clock_gettime(clock, time);
    spin_count(SPIN_CLOCK);
    *time = to_timespec(origin(clock) + page()->now);
    return 0;
}

static struct timespec wall_time(void)
{
    struct timespec now = {0};
    stand_in_clock_gettime(CLOCK_REALTIME, &now);
    return now;
}

STAND_IN(int, gettimeofday, (struct timeval * time, struct timezone *zone))
{
    struct timespec now = wall_time();
    if (time)
        *time = (struct timeval){now.tv_sec, now.tv_nsec / (long)MICROSECOND};
    if (zone)
        *zone = (struct timezone){0};
    return 0;
}

STAND_IN(time_t, time, (time_t * copy))
{
    time_t now = wall_time().tv_sec;
    if (copy)
        *copy = now;
    return now;
}

STAND_IN(int, timespec_get, (struct timespec * time, int base))
{
    if (base != TIME_UTC)
        return 0;
    *time = wall_time();
    return base;
}

STAND_IN(clock_t, times, (struct tms * used))
{
    clock_t real = libc()->times(used);
    if (!page())
        return real;
    spin_count(SPIN_CLOCK);
    return (clock_t)((UPTIME + page()->now) / (SECOND / (nanos)sysconf(_SC_CLK_TCK)));
}

/* A program that looks for the kernel's own clock functions finds none, and makes a system call, which is seen. */
STAND_IN(unsigned long, getauxval, (unsigned long type))
{
    return type == AT_SYSINFO_EHDR && page() ? 0 : libc()->getauxval(type);
}

STAND_IN(int, clock_nanosleep, (clockid_t clock, int flags, time_limit time, struct timespec *left))
{
    if (!is_simulated(clock))
        return libc()->clock_nanosleep(clock, flags, time, left);
    if (!time || !is_valid(time))
        return time ? EINVAL : EFAULT;
    nanos deadline = flags & TIMER_ABSTIME ? deadline_at(clock, time) : deadline_after(time);
    int error = sleep_until(WAIT_SLEEP, "sleep", deadline);
    if (error && left && !(flags & TIMER_ABSTIME))
        *left = deadline == NEVER ? *time : to_timespec(time_left(deadline));
    return error;
}

STAND_IN(int, nanosleep, (time_limit span, struct timespec *left))
{
    return (int)finish(-stand_in_clock_nanosleep(CLOCK_MONOTONIC, 0, span, left));
}

STAND_IN(int, thrd_sleep, (time_limit span, struct timespec *left))
{
    int error = stand_in_clock_nanosleep(CLOCK_MONOTONIC, 0, span, left);
    return error == EINTR ? -1 : (error ? -2 : 0);
}

STAND_IN(int, usleep, (useconds_t span))
{
    struct timespec time = to_timespec(span * MICROSECOND);
    return stand_in_nanosleep(&time, NULL);
}

STAND_IN(unsigned, sleep, (unsigned seconds))
{
    struct timespec left = {seconds, 0};
    return stand_in_nanosleep(&left, &left) == 0 ? 0 : (unsigned)left.tv_sec;
}

STAND_IN(int, sched_yield, (void))
{
    if (page())
        spin_count(SPIN_CALL);
    return libc()->sched_yield();
}
