/* Loops that never sleep. The time stands while a thread runs, so such a thread is made to sleep.
 *
 * One that reads the clock or makes calls is counted, which is repeatable. One that only looks at memory is sampled by
 * the keeper's signal: if it keeps coming back to the same few states, it waits for somebody else. */
#include "preload/lockstep/lockstep.h"

#define FIRST_COUNT 2000 /* at one instant: more than a program that is not spinning needs */
#define NEXT_COUNT  100
#define NAP_MIN     (10 * MICROSECOND)
#define NAP_MAX     MILLISECOND
#define NAP_SHARE   32 /* a nap is this part of the time spun so far, which bounds how late the loop ends */

static PER_THREAD struct {
    nanos instant, spun;
    int count;
} counter;

static void nap(enum lockstep_wait kind, const char *what, nanos deadline)
{
    int cancellation; /* the caller is no cancellation point */
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
    sleep_until(kind, what, deadline);
    pthread_setcancelstate(cancellation, &cancellation);
}

void spin_count(enum spin_cost cost)
{
    nanos now = page()->now;
    if (now != counter.instant) {
        counter.instant = now;
        counter.spun = 0;
        counter.count = 0;
    }
    counter.count += cost;
    if (counter.count < (counter.spun ? NEXT_COUNT : FIRST_COUNT))
        return;
    counter.count = 0;
    nanos span = counter.spun / NAP_SHARE;
    span = span < NAP_MIN ? NAP_MIN : earlier(span, NAP_MAX);
    nap(WAIT_SPINNING, "a loop on the clock", now + span);
    counter.instant = page()->now;
    counter.spun += span;
}

void spin_restart(void)
{
    counter.spun = 0;
}

#define STATES     256
#define PROOF      200                /* known states, each of which counts 1 */
#define DOUBT      20                 /* what a new state takes off: a computation keeps showing its counters */
#define RENEWAL    4                  /* known states after which a thread is parked again */
#define SAMPLE_GAP (20 * MICROSECOND) /* of processor time, so that the thread has moved between two */
#define WAIT_ENTRY (10 * MILLISECOND) /* of processor time, far more than it takes to enter or leave a wait */
#define PATIENCE   (5 * SECOND)       /* of processor time, for a loop that counts while it waits */

static PER_THREAD struct {
    uint32_t states[STATES];
    unsigned next, evidence;
    nanos instant, busy_since, sampled_at;
    uint32_t waits; /* the page's count, which the samples have seen since `waits_since` */
    nanos waits_since;
} sampler;

void spin_note_progress(void)
{
    sampler.evidence = 0;
}

static bool is_new(uint32_t state)
{
    for (size_t i = 0; i < STATES; i++) {
        if (sampler.states[i] == state)
            return false;
    }
    sampler.states[sampler.next++ % STATES] = state;
    return true;
}

static bool others_wait(void)
{
    const struct lockstep_page *shared = page();
    for (uint32_t i = 0; i < shared->threads_used; i++) {
        const struct lockstep_thread *other = &shared->threads[i];
        if (other->id && other->wait.state == THREAD_WAITING &&
            (other->wait.deadline != NEVER || other->process == this_thread()->process))
            return true;
    }
    for (uint32_t i = 0; i < shared->timers_used; i++) {
        if (shared->timers[i].process && shared->timers[i].due != NEVER)
            return true;
    }
    return shared->has_timeline;
}

/* A thread that siglongjmp() has taken out of a wait still shows that wait, but goes on computing. */
static bool is_within_wait(const struct lockstep_thread *thread, nanos used)
{
    if (sampler.waits != page()->waits) {
        sampler.waits = page()->waits;
        sampler.waits_since = used;
    }
    return thread->wait.state != THREAD_RUNNING && used - sampler.waits_since < WAIT_ENTRY;
}

void spin_sample(const ucontext_t *context)
{
    struct lockstep_thread *thread = this_thread();
    struct timespec processor;
    libc()->clock_gettime(CLOCK_THREAD_CPUTIME_ID, &processor);
    nanos used = to_nanos(&processor), gap = used - sampler.sampled_at;
    if (gap < SAMPLE_GAP || is_within_wait(thread, used))
        return;
    if (sampler.instant != page()->now || !sampler.sampled_at || used < sampler.sampled_at)
        sampler.busy_since = used;
    sampler.sampled_at = used;
    if (is_new(raw_fingerprint(context)))
        sampler.evidence -= (unsigned)earlier(sampler.evidence, DOUBT);
    else
        sampler.evidence++;
    thread->spins &= sampler.evidence > 0;
    if (sampler.evidence >= PROOF) {
        thread->spins = true;
        sampler.evidence -= RENEWAL;
        sampler.busy_since = used;
        nap(WAIT_PARKED, "a loop that changes nothing", NEVER);
    } else if (used - sampler.busy_since > PATIENCE && others_wait()) {
        static atomic_flag said = ATOMIC_FLAG_INIT;
        if (!atomic_flag_test_and_set(&said))
            say("%s has computed for %d s without a wait; the clock follows its processor time until it waits, so this "
                "run may not repeat",
                program_invocation_short_name, (int)(PATIENCE / SECOND));
        nap(WAIT_SPINNING, "a long computation", page()->now + gap);
    }
    sampler.instant = page()->now;
}
