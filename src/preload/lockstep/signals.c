/* The keeper's signal. The program may use it too: its handler is kept here, and it cannot block the signal. */
#include "preload/lockstep/lockstep.h"

static struct sigaction programs;

static void on_signal(int number, siginfo_t *info, void *context)
{
    int before = errno;
    enum lockstep_order order = info->si_code == SI_QUEUE ? (enum lockstep_order)info->si_errno : 0;
    /* A sample may find the program's own handler at work within a wait, which must still end with EINTR. */
    bool interrupts = keeper_has_interrupted || order != LOCKSTEP_SAMPLE || raw_has_interrupted_call(context);
    if (order == LOCKSTEP_EMULATE) {
        raw_emulate(context, (uintptr_t)info->si_value.sival_ptr);
    } else if (order == LOCKSTEP_SAMPLE) {
        spin_sample(context);
    } else if (order != LOCKSTEP_WAKE && programs.sa_handler != SIG_DFL && programs.sa_handler != SIG_IGN) {
        if (programs.sa_flags & SA_SIGINFO)
            programs.sa_sigaction(number, info, context);
        else
            programs.sa_handler(number);
        return;
    }
    keeper_has_interrupted = interrupts;
    errno = before;
}

void signals_start(void)
{
    struct sigaction ours = {.sa_sigaction = on_signal, .sa_flags = SA_SIGINFO | SA_RESTART | SA_NODEFER};
    /* By glibc's other name, since ThreadSanitizer would put the handler off. */
    int (*install)(int, const struct sigaction *, struct sigaction *);
    find_next(&install, "__sigaction");
    (install ? install : libc()->sigaction)(LOCKSTEP_SIGNAL, &ours, &programs);
    sigaddset(&ours.sa_mask, LOCKSTEP_SIGNAL);
    libc()->pthread_sigmask(SIG_UNBLOCK, &ours.sa_mask, NULL);
}

const sigset_t *without_keeper(const sigset_t *mask, sigset_t *copy)
{
    if (!mask || !page())
        return mask;
    *copy = *mask;
    sigdelset(copy, LOCKSTEP_SIGNAL);
    return copy;
}

STAND_IN(int, sigaction, (int number, const struct sigaction *action, struct sigaction *old))
{
    if (!page())
        return libc()->sigaction(number, action, old);
    struct sigaction new = action ? *action : programs;
    if (number != LOCKSTEP_SIGNAL) {
        sigdelset(&new.sa_mask, LOCKSTEP_SIGNAL);
        return libc()->sigaction(number, action ? &new : NULL, old);
    }
    if (old)
        *old = programs;
    programs = new;
    return 0;
}

STAND_IN(signal_handler *, signal, (int number, signal_handler *handler))
{
    if (!page() || number != LOCKSTEP_SIGNAL)
        return libc()->signal(number, handler);
    signal_handler *old = programs.sa_handler;
    programs = (struct sigaction){.sa_handler = handler};
    return old;
}

/* signal() is this one in a program that is compiled as strict ISO C. */
STAND_IN(signal_handler *, sysv_signal, (int number, signal_handler *handler))
{
    return page() && number == LOCKSTEP_SIGNAL ? stand_in_signal(number, handler)
                                               : libc()->sysv_signal(number, handler);
}
ALSO_AS(sysv_signal, __sysv_signal);

/* These two must not return for the keeper's signal. */

STAND_IN(int, pause, (void))
{
    return page() ? (int)finish(-sleep_until(WAIT_SLEEP, "pause", NEVER)) : libc()->pause();
}

STAND_IN(int, sigsuspend, (const sigset_t *mask))
{
    return page() ? poll_until("sigsuspend", NULL, 0, NEVER, mask) : libc()->sigsuspend(mask);
}

STAND_IN(int, sigprocmask, (int how, const sigset_t *set, sigset_t *old))
{
    sigset_t copy;
    return libc()->sigprocmask(how, without_keeper(set, &copy), old);
}

STAND_IN(int, pthread_sigmask, (int how, const sigset_t *set, sigset_t *old))
{
    sigset_t copy;
    return libc()->pthread_sigmask(how, without_keeper(set, &copy), old);
}
