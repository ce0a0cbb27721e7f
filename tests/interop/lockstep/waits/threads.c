/* Threads that wait for each other. */
#include "case.h"

#include <fcntl.h>
#include <linux/futex.h>
#include <mqueue.h>
#include <semaphore.h>
#include <stdio.h>
#include <sys/sem.h>
#include <sys/syscall.h>
#include <threads.h>
#include <unistd.h>

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t condition = PTHREAD_COND_INITIALIZER;
static sem_t semaphore;

CASE(condition_on_realtime)
{
    pthread_mutex_lock(&mutex);
    CHECK(pthread_cond_timedwait(&condition, &mutex, DEADLINE(CLOCK_REALTIME)) == ETIMEDOUT);
    CHECK(pthread_mutex_trylock(&mutex) == EBUSY);
}

CASE(condition_on_monotonic)
{
    pthread_condattr_t attributes;
    pthread_condattr_init(&attributes);
    pthread_condattr_setclock(&attributes, CLOCK_MONOTONIC);
    pthread_cond_init(&condition, &attributes);
    pthread_mutex_lock(&mutex);
    CHECK(pthread_cond_timedwait(&condition, &mutex, DEADLINE(CLOCK_MONOTONIC)) == ETIMEDOUT);
}

CASE(condition_clockwait)
{
    pthread_mutex_lock(&mutex);
    CHECK(pthread_cond_clockwait(&condition, &mutex, CLOCK_MONOTONIC, DEADLINE(CLOCK_MONOTONIC)) == ETIMEDOUT);
}

static void signal_condition(void)
{
    pthread_cond_signal(&condition);
}

CASE(condition_is_signalled)
{
    after_span(signal_condition);
    pthread_mutex_lock(&mutex);
    CHECK(pthread_cond_timedwait(&condition, &mutex, TIMESPEC(now(CLOCK_REALTIME) + 3 * span)) == 0);
}

CASE(condition_without_limit)
{
    after_span(signal_condition);
    pthread_mutex_lock(&mutex);
    CHECK(pthread_cond_wait(&condition, &mutex) == 0);
}

static sem_t *empty_semaphore(void)
{
    sem_init(&semaphore, 0, 0);
    return &semaphore;
}

static void post(void)
{
    sem_post(&semaphore);
}

CASE(sem_timedwait)
{
    FAILS(sem_timedwait(empty_semaphore(), DEADLINE(CLOCK_REALTIME)), ETIMEDOUT);
}
CASE(sem_clockwait)
{
    FAILS(sem_clockwait(empty_semaphore(), CLOCK_MONOTONIC, DEADLINE(CLOCK_MONOTONIC)), ETIMEDOUT);
}

CASE(semaphore_is_posted)
{
    empty_semaphore();
    after_span(post);
    CHECK(sem_timedwait(&semaphore, TIMESPEC(now(CLOCK_REALTIME) + 3 * span)) == 0);
}

CASE(semtimedop)
{
    int set = semget(IPC_PRIVATE, 1, 0600);
    int result = semtimedop(set, &(struct sembuf){.sem_op = -1}, 1, TIMESPEC(span)), error = errno;
    semctl(set, 0, IPC_RMID);
    CHECK(result == -1 && error == EAGAIN);
}

CASE(mq_timedreceive)
{
    char name[40], message[8];
    snprintf(name, sizeof name, "/vfdsim-waits-%d", getpid());
    mqd_t queue = mq_open(name, O_RDWR | O_CREAT, 0600, &(struct mq_attr){.mq_maxmsg = 1, .mq_msgsize = 8});
    CHECK(mq_unlink(name) == 0);
    FAILS(mq_timedreceive(queue, message, sizeof message, NULL, DEADLINE(CLOCK_REALTIME)), ETIMEDOUT);
}

static pthread_rwlock_t rwlock = PTHREAD_RWLOCK_INITIALIZER;

static void *hold_locks(void *unused)
{
    pthread_mutex_lock(&mutex);
    pthread_rwlock_wrlock(&rwlock);
    post();
    pause();
    return unused;
}

/* Gives a thread that holds both locks, and never ends. */
static pthread_t holder(void)
{
    empty_semaphore();
    pthread_t thread = start_thread(hold_locks, NULL);
    CHECK(sem_wait(&semaphore) == 0);
    return thread;
}

CASE(mutex_timedlock)
{
    holder();
    CHECK(pthread_mutex_timedlock(&mutex, DEADLINE(CLOCK_REALTIME)) == ETIMEDOUT);
}

CASE(mutex_clocklock)
{
    holder();
    CHECK(pthread_mutex_clocklock(&mutex, CLOCK_MONOTONIC, DEADLINE(CLOCK_MONOTONIC)) == ETIMEDOUT);
}

CASE(mutex_with_priority_inheritance)
{
    pthread_mutexattr_t attributes;
    pthread_mutexattr_init(&attributes);
    pthread_mutexattr_setprotocol(&attributes, PTHREAD_PRIO_INHERIT);
    pthread_mutex_init(&mutex, &attributes);
    case_mutex_timedlock();
}

CASE(rwlock_timedrdlock)
{
    holder();
    CHECK(pthread_rwlock_timedrdlock(&rwlock, DEADLINE(CLOCK_REALTIME)) == ETIMEDOUT);
}

CASE(rwlock_clockwrlock)
{
    holder();
    CHECK(pthread_rwlock_clockwrlock(&rwlock, CLOCK_MONOTONIC, DEADLINE(CLOCK_MONOTONIC)) == ETIMEDOUT);
}

CASE(timedjoin)
{
    CHECK(pthread_timedjoin_np(holder(), NULL, DEADLINE(CLOCK_REALTIME)) == ETIMEDOUT);
}
CASE(clockjoin)
{
    CHECK(pthread_clockjoin_np(holder(), NULL, CLOCK_MONOTONIC, DEADLINE(CLOCK_MONOTONIC)) == ETIMEDOUT);
}

static void *sleep_long(void *unused)
{
    sleep_for(3 * span);
    return unused;
}

CASE(sleeper_is_cancelled)
{
    void *result;
    pthread_t thread = start_thread(sleep_long, NULL);
    sleep_for(span);
    CHECK(pthread_cancel(thread) == 0 && pthread_join(thread, &result) == 0 && result == PTHREAD_CANCELED);
}

static mtx_t c11_mutex;

CASE(cnd_timedwait)
{
    cnd_t c11_condition;
    CHECK(cnd_init(&c11_condition) == thrd_success && mtx_init(&c11_mutex, mtx_plain) == thrd_success);
    CHECK(mtx_lock(&c11_mutex) == thrd_success);
    CHECK(cnd_timedwait(&c11_condition, &c11_mutex, DEADLINE(CLOCK_REALTIME)) == thrd_timedout);
}

static int try_c11_mutex(void *unused)
{
    (void)unused;
    return mtx_timedlock(&c11_mutex, DEADLINE(CLOCK_REALTIME));
}

CASE(mtx_timedlock_in_a_c11_thread)
{
    thrd_t thread;
    int result;
    CHECK(mtx_init(&c11_mutex, mtx_timed) == thrd_success && mtx_lock(&c11_mutex) == thrd_success);
    CHECK(thrd_create(&thread, try_c11_mutex, NULL) == thrd_success);
    CHECK(thrd_join(thread, &result) == thrd_success && result == thrd_timedout);
}

static uint32_t word;

static long futex(int operation, const struct timespec *time)
{
    return syscall(SYS_futex, &word, operation, 0, time, NULL, FUTEX_BITSET_MATCH_ANY);
}

static void wake_futex(void)
{
    syscall(SYS_futex, &word, FUTEX_WAKE_PRIVATE, 1);
}

CASE(futex)
{
    FAILS(futex(FUTEX_WAIT_PRIVATE, TIMESPEC(span)), ETIMEDOUT);
}
CASE(futex_until_monotonic)
{
    FAILS(futex(FUTEX_WAIT_BITSET_PRIVATE, DEADLINE(CLOCK_MONOTONIC)), ETIMEDOUT);
}
CASE(futex_until_realtime)
{
    FAILS(futex(FUTEX_WAIT_BITSET | FUTEX_CLOCK_REALTIME, DEADLINE(CLOCK_REALTIME)), ETIMEDOUT);
}
CASE(futex_by_raw_call)
{
    CHECK(raw_call(SYS_futex, (long)&word, FUTEX_WAIT_PRIVATE, 0, (long)TIMESPEC(span), 0, 0) == -ETIMEDOUT);
}

CASE(futex_is_woken)
{
    after_span(wake_futex);
    CHECK(futex(FUTEX_WAIT_PRIVATE, TIMESPEC(3 * span)) == 0);
}

enum { RIVALS = 8, ROUNDS = 20 };
static int64_t first_round;

static void *print_when_due(void *letter)
{
    for (int round = 0; round < ROUNDS; round++) {
        CHECK(clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, TIMESPEC(first_round + round * span), NULL) == 0);
        putchar(*(char *)letter);
    }
    return NULL;
}

SCENE(due_together)
{
    static char letters[RIVALS] = "abcdefgh";
    pthread_t threads[RIVALS];
    first_round = now(CLOCK_MONOTONIC) + span;
    for (int n = 0; n < RIVALS; n++)
        threads[n] = start_thread(print_when_due, &letters[n]);
    for (int n = 0; n < RIVALS; n++)
        pthread_join(threads[n], NULL);
    putchar('\n');
}

/* Prints how many nanoseconds late each of its wake-ups is. */
SCENE(lateness)
{
    int64_t due = now(CLOCK_MONOTONIC);
    for (int round = 0; round < 200; round++) {
        due += span;
        CHECK(clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, TIMESPEC(due), NULL) == 0);
        printf("%lld ", (long long)(now(CLOCK_MONOTONIC) - due));
    }
    putchar('\n');
}

static void *wait_for_mutex(void *unused)
{
    pthread_setname_np(pthread_self(), "locker");
    pthread_mutex_lock(&mutex);
    return unused;
}

SCENE(deadlock)
{
    pthread_mutex_lock(&mutex);
    pthread_join(start_thread(wait_for_mutex, NULL), NULL);
}
