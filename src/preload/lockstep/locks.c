/* Condition variables, locks, semaphores, message queues and signals that are waited for. Each is the C library's own,
 * with the page's limit in the place of the caller's. */
#include "preload/lockstep/lockstep.h"

/* The caller has most likely read the clock for this deadline, and how often it meets a lock that is taken is chance.
 */
static nanos lock_deadline(clockid_t clock, time_limit time)
{
    spin_count(SPIN_REFUND);
    return deadline_at(clock, time);
}

#define LIST(...) __VA_ARGS__

/* `parameters` and `arguments` are those before the time. */
#define TIMED(type, name, deadline, parameters, arguments)                                                             \
    STAND_IN(type, name, (LIST parameters, time_limit time))                                                           \
    {                                                                                                                  \
        if (!page() || !is_valid(time))                                                                                \
            return libc()->name(LIST arguments, time);                                                                 \
        LIMITED_CALL(type, #name, deadline, libc()->name(LIST arguments, wait_limit(&wait)));                          \
        return result;                                                                                                 \
    }
#define ON_WALL  lock_deadline(CLOCK_REALTIME, time)
#define ON_CLOCK lock_deadline(clock, time)

/* No function tells which clock a condition variable was made for. */
static clockid_t clock_of(const pthread_cond_t *condition)
{
#ifdef __GLIBC__
    return condition->__data.__wrefs & 2 ? CLOCK_MONOTONIC : CLOCK_REALTIME;
#else /* musl */
    return condition->__u.__i[4];
#endif
}

/* clang-format off */
TIMED(int, pthread_cond_timedwait,     lock_deadline(clock_of(c), time), (pthread_cond_t *c, pthread_mutex_t *m), (c, m))
TIMED(int, pthread_cond_clockwait,     ON_CLOCK, (pthread_cond_t *c, pthread_mutex_t *m, clockid_t clock), (c, m, clock))
TIMED(int, pthread_mutex_timedlock,    ON_WALL,  (pthread_mutex_t *m), (m))
TIMED(int, pthread_mutex_clocklock,    ON_CLOCK, (pthread_mutex_t *m, clockid_t clock), (m, clock))
TIMED(int, pthread_rwlock_timedrdlock, ON_WALL,  (pthread_rwlock_t *l), (l))
TIMED(int, pthread_rwlock_timedwrlock, ON_WALL,  (pthread_rwlock_t *l), (l))
TIMED(int, pthread_rwlock_clockrdlock, ON_CLOCK, (pthread_rwlock_t *l, clockid_t clock), (l, clock))
TIMED(int, pthread_rwlock_clockwrlock, ON_CLOCK, (pthread_rwlock_t *l, clockid_t clock), (l, clock))
TIMED(int, pthread_timedjoin_np,       ON_WALL,  (pthread_t t, void **value), (t, value))
TIMED(int, pthread_clockjoin_np,       ON_CLOCK, (pthread_t t, void **value, clockid_t clock), (t, value, clock))
TIMED(int, cnd_timedwait,              ON_WALL,  (void *c, void *m), (c, m))
TIMED(int, mtx_timedlock,              ON_WALL,  (void *m), (m))
TIMED(int, sem_timedwait,              ON_WALL,  (sem_t *s), (s))
TIMED(int, sem_clockwait,              ON_CLOCK, (sem_t *s, clockid_t clock), (s, clock))
TIMED(int, mq_timedsend,               ON_WALL,  (mqd_t q, const char *data, size_t size, unsigned rank), (q, data, size, rank))
TIMED(ssize_t, mq_timedreceive,        ON_WALL,  (mqd_t q, char *data, size_t size, unsigned *rank), (q, data, size, rank))
TIMED(int, semtimedop,                 deadline_after(time), (int set, struct sembuf *steps, size_t count), (set, steps, count))
/* clang-format on */

STAND_IN(int, sigtimedwait, (const sigset_t *set, siginfo_t *info, time_limit span))
{
    if (!page() || !is_valid(span))
        return libc()->sigtimedwait(set, info, span);
    sigset_t copy;
    set = without_keeper(set, &copy);
    LIMITED_CALL(int, "sigwait", deadline_after(span), libc()->sigtimedwait(set, info, wait_limit(&wait)));
    return result;
}

/* These have no limit. The keeper would find them asleep by itself, but later. */

STAND_IN(int, sigwaitinfo, (const sigset_t *set, siginfo_t *info))
{
    return stand_in_sigtimedwait(set, info, NULL);
}

STAND_IN(int, sigwait, (const sigset_t *set, int *number))
{
    int taken;
    while ((taken = stand_in_sigtimedwait(set, NULL, NULL)) < 0) {
        if (errno != EINTR)
            return errno;
    }
    *number = taken;
    return 0;
}

STAND_IN(int, pthread_cond_wait, (pthread_cond_t * condition, pthread_mutex_t *mutex))
{
    if (!page())
        return libc()->pthread_cond_wait(condition, mutex);
    LIMITED_CALL(int, "pthread_cond_wait", NEVER, libc()->pthread_cond_wait(condition, mutex));
    return result;
}

STAND_IN(int, sem_wait, (sem_t * semaphore))
{
    if (!page())
        return libc()->sem_wait(semaphore);
    LIMITED_CALL(int, "sem_wait", NEVER, libc()->sem_wait(semaphore));
    return result;
}
