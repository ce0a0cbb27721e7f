/* The event loop. It sleeps until a file descriptor is ready or a timer is due, and never polls.
 *
 * To join it, embed a `struct watch` or a `struct timer`, fill in the function and its context, and add or set it. The
 * loop keeps pointers to both: remove or cancel them before they go away. That is allowed inside any callback. */
#ifndef VFDSIM_HOST_LOOP_H
#define VFDSIM_HOST_LOOP_H

#include "base/base.h"

#include <signal.h>
#include <sys/epoll.h>
#include <sys/signalfd.h>
#include <time.h>

/* Deadlines in the past. Such a timer fires before the loop sleeps again, after the watches and in this order, so a
 * reply leaves before any motor is stepped, and a command finds the frames that were sent before it answered. */
enum { LOOP_REPLIES, LOOP_STEP, LOOP_RECORDS, LOOP_COMMANDS };

struct watch {
    int fd;
    void (*ready)(void *context, uint32_t events); /* level-triggered */
    void *context;
};

struct timer {
    void (*fire)(void *context);
    void *context;
    bool set;
    nanos at;
    struct timer *next;
};

struct loop;

/* From here on the signals that end the program wait for loop_run(): SIGINT, SIGTERM, and SIGHUP unless it is ignored.
 * SIGPIPE and SIGXFSZ are ignored. */
struct loop *loop_new(struct error *error);
void loop_free(struct loop *loop);

/* The system's monotonic clock, which timers are on. */
nanos loop_now(void);

/* That clock's time at a recent moment of the wall clock, on which the kernel stamps frames. It is never in the future.
 */
nanos loop_time_at(struct timespec wall);

/* `events` is EPOLLIN, EPOLLOUT, both or none. loop_add() sets errno when it fails. */
bool loop_add(struct loop *loop, struct watch *watch, uint32_t events);
void loop_change(struct loop *loop, struct watch *watch, uint32_t events);
void loop_remove(struct loop *loop, struct watch *watch);

/* Removes the watch, closes its descriptor and makes that -1. Nothing happens if it is -1 already. */
void loop_close(struct loop *loop, struct watch *watch);

/* The timer fires once, at `at`. Setting it again moves it, and NEVER cancels it. */
void loop_set_timer(struct loop *loop, struct timer *timer, nanos at);

/* The same for a list of timers that somebody else fires, on another clock. It starts as NULL, and has the earliest
 * first; of those with one time, the one that was set first. */
void timers_set(struct timer **list, struct timer *timer, nanos at);
void timers_fire_first(struct timer **list);

/* Fires the timers that are due, without waiting. */
void loop_fire_timers(struct loop *loop);

/* For a callback that takes long: whether such a signal has come, and a descriptor that is readable if so. */
bool loop_is_ending(struct loop *loop);
int loop_ending_fd(const struct loop *loop);

/* From here on no signal ends the program by itself: those of `set` go to `take`, which returns true to end it. */
typedef bool loop_signal_fn(void *context, const struct signalfd_siginfo *signal);
void loop_divert_signals(struct loop *loop, const sigset_t *set, loop_signal_fn *take, void *context);

/* Back-pressure. On a stepped clock no deadline is missed by waiting, so the loop is made patient, and whatever has no
 * room for its output does this before it drops any:
 *
 *     while (!try_to_send(it) && loop_wait_for_reader(loop, it->fd, &it->stuck_since))
 *
 * Each call waits a moment, or until `fd` (which may be -1) is writable. It is false at once if the loop is not patient
 * or the reader has taken nothing for 5 s. Set `*stuck_since` to 0 whenever the reader takes something. */
void loop_be_patient(struct loop *loop);
bool loop_is_patient(const struct loop *loop);
bool loop_wait_for_reader(struct loop *loop, int fd, nanos *stuck_since);

/* Returns true after a signal that ends the program. */
bool loop_run(struct loop *loop, struct error *error);

/* One turn of that, for a caller with a loop of its own. Returns how many watches were ready, or -1 for a failure. */
int loop_turn(struct loop *loop, bool sleeps, struct error *error);
bool loop_has_stopped(const struct loop *loop);

#endif
