/* `waits CASE MILLISECONDS` waits for that span in the way that CASE names, checks the results of its calls, and prints
 * how many nanoseconds have passed. Every case is also correct on the kernel's own clock. */
#ifndef WAITS_CASE_H
#define WAITS_CASE_H

#include <errno.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdint.h>
#include <sys/time.h>
#include <time.h>

#define MILLISECOND INT64_C(1000000)
#define SECOND      (1000 * MILLISECOND)

/* The tests find the cases by these words. A SPIN never sleeps, so it gets a short span. A SCENE has a test of its own.
 */
#define CASE(name)                                                                                                     \
    void case_##name(void);                                                                                            \
    void case_##name(void)
#define SPIN(name)  CASE(name)
#define SCENE(name) CASE(name)

#define CHECK(condition)   ((condition) ? (void)0 : fail(#condition, __FILE__, __LINE__))
#define FAILS(call, error) CHECK((call) == -1 && errno == (error))

extern int64_t span;  /* in nanoseconds; whole seconds for a CASE */
extern char *program; /* argv[0] */

_Noreturn void fail(const char *text, const char *file, int line);
int64_t now(clockid_t clock);
int64_t nanoseconds(struct timespec time);
struct timespec as_timespec(int64_t time);
struct timeval as_timeval(int64_t time);

/* Arguments for the calls. Each lasts until the end of the block. */
#define TIMESPEC(time)  ((struct timespec[]){as_timespec(time)})
#define TIMEVAL(time)   ((struct timeval[]){as_timeval(time)})
#define DEADLINE(clock) TIMESPEC(now(clock) + span)
#define SPAN_MS         ((int)(span / MILLISECOND))

void sleep_for(int64_t time);
pthread_t start_thread(void *(*function)(void *), void *argument);

/* Calls the function in a new thread, once the span has passed. */
void after_span(void (*function)(void));

/* Installs a handler, without SA_RESTART, that counts in `signals_caught`. */
void catch_signal(int number);
extern _Atomic int signals_caught;

/* A system call that no preloaded library can see. It returns minus the error number. */
long raw_call(long number, long a, long b, long c, long d, long e, long f);

#endif
