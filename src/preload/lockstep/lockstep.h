/* The library that `vfdsim with --clock lockstep` preloads behind the one for sockets. It stands in for the C library's
 * clocks, waits and timers, and puts them on the clock in page.h.
 *
 * It lives in other people's processes, and runs in their signal handlers. So it takes no lock and keeps no descriptor.
 */
#ifndef VFDSIM_PRELOAD_LOCKSTEP_LOCKSTEP_H
#define VFDSIM_PRELOAD_LOCKSTEP_LOCKSTEP_H

#include "preload/lockstep/page.h"
#include "preload/stand_in.h"

#include <mqueue.h>
#include <poll.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <sys/epoll.h>
#include <sys/select.h>
#include <sys/sem.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <sys/times.h>
#include <sys/uio.h>

#define PER_THREAD _Thread_local __attribute__((tls_model("initial-exec")))

typedef const struct timespec *time_limit;
typedef void signal_handler(int);

#define LIBC_FUNCTIONS(F)                                                                                              \
    F(long, syscall, (long, ...))                                                                                      \
    F(unsigned long, getauxval, (unsigned long))                                                                       \
    F(int, clock_gettime, (clockid_t, struct timespec *))                                                              \
    F(clock_t, times, (struct tms *))                                                                                  \
    F(int, clock_nanosleep, (clockid_t, int, time_limit, struct timespec *))                                           \
    F(int, sched_yield, (void))                                                                                        \
    F(int, poll, (struct pollfd *, nfds_t, int))                                                                       \
    F(int, ppoll, (struct pollfd *, nfds_t, time_limit, const sigset_t *))                                             \
    F(int, select, (int, fd_set *, fd_set *, fd_set *, struct timeval *))                                              \
    F(int, pselect, (int, fd_set *, fd_set *, fd_set *, time_limit, const sigset_t *))                                 \
    F(int, epoll_pwait, (int, struct epoll_event *, int, int, const sigset_t *))                                       \
    F(int, pthread_cond_wait, (pthread_cond_t *, pthread_mutex_t *))                                                   \
    F(int, pthread_cond_timedwait, (pthread_cond_t *, pthread_mutex_t *, time_limit))                                  \
    F(int, pthread_cond_clockwait, (pthread_cond_t *, pthread_mutex_t *, clockid_t, time_limit))                       \
    F(int, pthread_mutex_timedlock, (pthread_mutex_t *, time_limit))                                                   \
    F(int, pthread_mutex_clocklock, (pthread_mutex_t *, clockid_t, time_limit))                                        \
    F(int, pthread_rwlock_timedrdlock, (pthread_rwlock_t *, time_limit))                                               \
    F(int, pthread_rwlock_timedwrlock, (pthread_rwlock_t *, time_limit))                                               \
    F(int, pthread_rwlock_clockrdlock, (pthread_rwlock_t *, clockid_t, time_limit))                                    \
    F(int, pthread_rwlock_clockwrlock, (pthread_rwlock_t *, clockid_t, time_limit))                                    \
    F(int, pthread_timedjoin_np, (pthread_t, void **, time_limit))                                                     \
    F(int, pthread_clockjoin_np, (pthread_t, void **, clockid_t, time_limit))                                          \
    F(int, cnd_timedwait, (void *, void *, time_limit))                                                                \
    F(int, mtx_timedlock, (void *, time_limit))                                                                        \
    F(int, sem_wait, (sem_t *))                                                                                        \
    F(int, sem_timedwait, (sem_t *, time_limit))                                                                       \
    F(int, sem_clockwait, (sem_t *, clockid_t, time_limit))                                                            \
    F(int, semtimedop, (int, struct sembuf *, size_t, time_limit))                                                     \
    F(int, mq_timedsend, (mqd_t, const char *, size_t, unsigned, time_limit))                                          \
    F(ssize_t, mq_timedreceive, (mqd_t, char *, size_t, unsigned *, time_limit))                                       \
    F(int, sigtimedwait, (const sigset_t *, siginfo_t *, time_limit))                                                  \
    F(int, sigaction, (int, const struct sigaction *, struct sigaction *))                                             \
    F(signal_handler *, signal, (int, signal_handler *))                                                               \
    F(signal_handler *, sysv_signal, (int, signal_handler *))                                                          \
    F(int, pause, (void))                                                                                              \
    F(int, sigsuspend, (const sigset_t *))                                                                             \
    F(int, sigprocmask, (int, const sigset_t *, sigset_t *))                                                           \
    F(int, pthread_sigmask, (int, const sigset_t *, sigset_t *))                                                       \
    F(ssize_t, read, (int, void *, size_t))                                                                            \
    F(ssize_t, readv, (int, const struct iovec *, int))                                                                \
    F(ssize_t, recv, (int, void *, size_t, int))                                                                       \
    F(ssize_t, recvfrom, (int, void *, size_t, int, struct sockaddr *, socklen_t *))                                   \
    F(ssize_t, recvmsg, (int, struct msghdr *, int))                                                                   \
    F(int, recvmmsg, (int, struct mmsghdr *, unsigned, int, struct timespec *))                                        \
    F(int, accept4, (int, struct sockaddr *, socklen_t *, int))                                                        \
    F(ssize_t, write, (int, const void *, size_t))                                                                     \
    F(ssize_t, writev, (int, const struct iovec *, int))                                                               \
    F(FILE *, fdopen, (int, const char *))                                                                             \
    F(ssize_t, send, (int, const void *, size_t, int))                                                                 \
    F(ssize_t, sendto, (int, const void *, size_t, int, const struct sockaddr *, socklen_t))                           \
    F(ssize_t, sendmsg, (int, const struct msghdr *, int))                                                             \
    F(int, setsockopt, (int, int, int, const void *, socklen_t))                                                       \
    F(int, getsockopt, (int, int, int, void *, socklen_t *))                                                           \
    F(int, timerfd_create, (int, int))                                                                                 \
    F(int, timerfd_settime, (int, int, const struct itimerspec *, struct itimerspec *))                                \
    F(int, timerfd_gettime, (int, struct itimerspec *))                                                                \
    F(int, timer_create, (clockid_t, struct sigevent *, timer_t *))                                                    \
    F(int, timer_settime, (timer_t, int, const struct itimerspec *, struct itimerspec *))                              \
    F(int, timer_gettime, (timer_t, struct itimerspec *))                                                              \
    F(int, timer_getoverrun, (timer_t))                                                                                \
    F(int, timer_delete, (timer_t))                                                                                    \
    F(int, setitimer, (int, const struct itimerval *, struct itimerval *))                                             \
    F(int, getitimer, (int, struct itimerval *))

/* The functions that a program would have called without this library. */
struct libc {
#define POINTER(type, name, parameters) type(*name) parameters; /* NOLINT(bugprone-macro-parentheses) */
    LIBC_FUNCTIONS(POINTER)
#undef POINTER
};

const struct libc *libc(void);

/* NULL in a process that stays on the real clock. */
struct lockstep_page *page(void);

/* Takes a free place in one of the page's tables, whose rows begin with their owner. It ends the process if there is
 * none. */
void *take_place(void *table, size_t row_size, uint32_t rows, _Atomic uint32_t *used, int32_t owner, const char *what);

/* clocks.c */

/* False for processor time, and for every clock without a page. */
bool is_simulated(clockid_t clock);

bool is_valid(time_limit time);
nanos to_nanos(time_limit time);
struct timespec to_timespec(nanos time);

/* Deadlines on the page's clock: a span from now, and a reading of that clock. NULL gives NEVER. */
nanos deadline_after(time_limit span);
nanos deadline_at(clockid_t clock, time_limit time);
nanos time_left(nanos deadline);

/* wait.c */

/* One wait, on the stack of the thread. A signal handler may begin another inside it. */
struct wait {
    struct lockstep_thread *thread;
    const struct wait *outer;
    struct lockstep_waiting outer_waiting;
};

struct lockstep_thread *this_thread(void);

/* Tells the keeper. The caller then sleeps without a limit, or with wait_limit(), unless wait_has_expired(). */
void wait_begin(struct wait *wait, enum lockstep_wait kind, const char *function, nanos deadline);
bool wait_has_expired(const struct wait *wait);
time_limit wait_limit(const struct wait *wait);

/* After a call has returned -1: whether only the keeper's signal has interrupted it, so that it is to be made again. */
bool wait_goes_on(void);

/* Returns whether the thread was held at the gate, so that more may have arrived since it woke. Keeps errno. */
bool wait_end(struct wait *wait);

/* Returns 0 at the deadline, or EINTR. */
int sleep_until(enum lockstep_wait kind, const char *function, nanos deadline);

/* The handler notes here that it has run. */
extern PER_THREAD volatile bool keeper_has_interrupted;

/* Declares `result`, and gives it the value of `call`, which sleeps until wait_limit(&wait) at most. */
#define LIMITED_CALL(type, function, deadline, call)                                                                   \
    struct wait wait;                                                                                                  \
    type result;                                                                                                       \
    wait_begin(&wait, WAIT_LIMITED, function, deadline);                                                               \
    do                                                                                                                 \
        result = (call);                                                                                               \
    while (result == -1 && wait_goes_on());                                                                            \
    wait_end(&wait)

/* spin.c */

enum spin_cost { SPIN_REFUND = -1, SPIN_CLOCK = 1, SPIN_CALL = 20 };

/* Counts a look at the clock or a call that found nothing to do. After many at one instant, it sleeps a moment. */
void spin_count(enum spin_cost cost);

/* The thread has sent something, so whatever it spins for next is a new wait. */
void spin_restart(void);

/* The thread has read or written something, so it is at work even if its registers repeat. */
void spin_note_progress(void);

/* In the handler, for LOCKSTEP_SAMPLE. */
void spin_sample(const ucontext_t *context);

/* polls.c */

/* poll() without a wait, which the keeper's signal does not make fail. */
int poll_now(struct pollfd *fds, nfds_t count);

int poll_until(const char *function, struct pollfd *fds, nfds_t count, nanos deadline, const sigset_t *mask);
int epoll_for(int fd, struct epoll_event *events, int room, time_limit span, const sigset_t *mask);

/* signals.c */

void signals_start(void);

/* A copy of `mask` that lets the keeper's signal through, or NULL for NULL. */
const sigset_t *without_keeper(const sigset_t *mask, sigset_t *copy);

/* timers.c */

/* A new program has no POSIX timers. */
void timers_start(void);

/* raw.c */

/* In the handler, for LOCKSTEP_EMULATE: does the system call that the thread is about to repeat, and skips it. */
void raw_emulate(ucontext_t *context, uintptr_t after_call);

/* In the handler: whether a system call is about to fail with EINTR. */
bool raw_has_interrupted_call(const ucontext_t *context);

/* A number that differs when the thread's registers or the top of its stack do. */
uint32_t raw_fingerprint(const ucontext_t *context);

#endif
