/* Reading clocks, sleeping, and loops that never sleep. */
#include "case.h"

#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <sys/times.h>
#include <threads.h>
#include <unistd.h>

/* Each way to read the time must have moved by the span, give or take its resolution. */
static void check_reader(int64_t (*reader)(clockid_t), clockid_t clock, int64_t resolution)
{
    int64_t start = reader(clock);
    sleep_for(span);
    CHECK(llabs(reader(clock) - start - span) <= resolution + span / 10);
}

#define CLOCK_CASE(clock) check_reader(now, clock, 10 * MILLISECOND)

CASE(clock_realtime)
{
    CLOCK_CASE(CLOCK_REALTIME);
}
CASE(clock_realtime_coarse)
{
    CLOCK_CASE(CLOCK_REALTIME_COARSE);
}
CASE(clock_monotonic_raw)
{
    CLOCK_CASE(CLOCK_MONOTONIC_RAW);
}
CASE(clock_monotonic_coarse)
{
    CLOCK_CASE(CLOCK_MONOTONIC_COARSE);
}
CASE(clock_boottime)
{
    CLOCK_CASE(CLOCK_BOOTTIME);
}
CASE(clock_tai)
{
    CLOCK_CASE(CLOCK_TAI);
}

static int64_t read_by_syscall(clockid_t clock)
{
    struct timespec time;
    CHECK(syscall(SYS_clock_gettime, clock, &time) == 0);
    return nanoseconds(time);
}

static int64_t read_by_raw_call(clockid_t clock)
{
    struct timespec time = {0};
    CHECK(raw_call(SYS_clock_gettime, clock, (long)&time, 0, 0, 0, 0) == 0);
    return nanoseconds(time);
}

static int64_t read_ticks(clockid_t unused)
{
    (void)unused;
    return times(&(struct tms){0}) * (SECOND / sysconf(_SC_CLK_TCK));
}

CASE(clock_by_syscall)
{
    check_reader(read_by_syscall, CLOCK_MONOTONIC, 0);
}
CASE(clock_by_raw_call)
{
    check_reader(read_by_raw_call, CLOCK_MONOTONIC, 0);
}
CASE(clock_ticks)
{
    check_reader(read_ticks, 0, 10 * MILLISECOND);
}

CASE(wall_clocks_agree)
{
    sleep_for(span);
    struct timeval day;
    struct timespec utc;
    int64_t before = now(CLOCK_REALTIME);
    CHECK(gettimeofday(&day, NULL) == 0 && timespec_get(&utc, TIME_UTC) == TIME_UTC);
    time_t seconds = time(NULL);
    int64_t after = now(CLOCK_REALTIME), microseconds = day.tv_sec * 1000000 + day.tv_usec;
    CHECK(before / 1000 <= microseconds && microseconds <= after / 1000);
    CHECK(before <= nanoseconds(utc) && nanoseconds(utc) <= after);
    CHECK(before / SECOND - 1 <= seconds && seconds <= after / SECOND);
}

CASE(processor_time_stays_real)
{
    sleep_for(span);
    CHECK(now(CLOCK_PROCESS_CPUTIME_ID) < span / 2 && now(CLOCK_THREAD_CPUTIME_ID) < span / 2);
}

CASE(sleep)
{
    CHECK(sleep((unsigned)(span / SECOND)) == 0);
}
CASE(usleep)
{
    CHECK(usleep((useconds_t)(span / 1000)) == 0);
}
CASE(nanosleep)
{
    sleep_for(span);
}
CASE(thrd_sleep)
{
    CHECK(thrd_sleep(TIMESPEC(span), NULL) == 0);
}
CASE(clock_nanosleep)
{
    CHECK(clock_nanosleep(CLOCK_MONOTONIC, 0, TIMESPEC(span), NULL) == 0);
}

static void sleep_until(clockid_t clock)
{
    CHECK(clock_nanosleep(clock, TIMER_ABSTIME, TIMESPEC(now(clock) - SECOND), NULL) == 0);
    CHECK(clock_nanosleep(clock, TIMER_ABSTIME, DEADLINE(clock), NULL) == 0);
}

CASE(sleep_until_monotonic)
{
    sleep_until(CLOCK_MONOTONIC);
}
CASE(sleep_until_realtime)
{
    sleep_until(CLOCK_REALTIME);
}
CASE(sleep_until_boottime)
{
    sleep_until(CLOCK_BOOTTIME);
}
CASE(sleep_until_tai)
{
    sleep_until(CLOCK_TAI);
}
CASE(sleep_by_syscall)
{
    CHECK(syscall(SYS_clock_nanosleep, CLOCK_MONOTONIC, 0, TIMESPEC(span), NULL) == 0);
}
CASE(sleep_by_raw_call)
{
    CHECK(raw_call(SYS_nanosleep, (long)TIMESPEC(span), 0, 0, 0, 0, 0) == 0);
}

CASE(sleep_until_by_raw_call)
{
    CHECK(raw_call(SYS_clock_nanosleep, CLOCK_MONOTONIC, TIMER_ABSTIME, (long)DEADLINE(CLOCK_MONOTONIC), 0, 0, 0) == 0);
}

CASE(sleep_refuses_a_bad_time)
{
    FAILS(nanosleep(&(struct timespec){0, SECOND}, NULL), EINVAL);
    CHECK(clock_nanosleep(CLOCK_MONOTONIC, 0, &(struct timespec){-1, 0}, NULL) == EINVAL);
    sleep_for(span);
}

CASE(sleep_with_all_signals_blocked)
{
    sigset_t all;
    sigfillset(&all);
    CHECK(pthread_sigmask(SIG_SETMASK, &all, NULL) == 0);
    sleep_for(span);
}

static pthread_t sleeper;
static void interrupt(void)
{
    pthread_kill(sleeper, SIGUSR1);
}

static void interrupt_after_span(void)
{
    catch_signal(SIGUSR1);
    sleeper = pthread_self();
    after_span(interrupt);
}

CASE(sleep_is_interrupted)
{
    struct timespec left;
    interrupt_after_span();
    FAILS(nanosleep(TIMESPEC(3 * span), &left), EINTR);
    CHECK(signals_caught == 1 && llabs(nanoseconds(left) - 2 * span) < span / 10);
}

CASE(sleep_for_ever_is_interrupted)
{
    interrupt_after_span();
    FAILS(nanosleep(&(struct timespec){INT64_MAX, 0}, NULL), EINTR);
}

SPIN(spin_on_the_clock)
{
    for (int64_t end = now(CLOCK_MONOTONIC) + span; now(CLOCK_MONOTONIC) < end;) {
    }
}

static _Atomic bool flag;
static void raise_flag(void)
{
    flag = true;
}

SPIN(spin_on_a_flag)
{
    after_span(raise_flag);
    while (!flag) {
    }
}

SPIN(spin_with_sched_yield)
{
    after_span(raise_flag);
    while (!flag)
        sched_yield();
}

SPIN(spin_with_poll)
{
    after_span(raise_flag);
    while (!flag)
        poll(NULL, 0, 0);
}

SPIN(spin_with_empty_sleeps)
{
    after_span(raise_flag);
    while (!flag)
        usleep(0);
}
