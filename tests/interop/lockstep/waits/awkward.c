/* Waits that are seldom written, and work that only looks like a wait. */
#include "case.h"

#include <poll.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <sys/socket.h>
#include <sys/uio.h>
#include <unistd.h>

static char data[4 << 20]; /* more than a socket holds */
static int ends[2];

static int socket_with(int timeout)
{
    CHECK(socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0);
    CHECK(setsockopt(ends[0], SOL_SOCKET, timeout, TIMEVAL(span), sizeof(struct timeval)) == 0);
    return ends[0];
}

CASE(recv_all_of_a_part)
{
    int fd = socket_with(SO_RCVTIMEO);
    CHECK(write(ends[1], "a", 1) == 1);
    CHECK(recv(fd, data, 4, MSG_WAITALL) == 1);
}

CASE(write_more_than_fits)
{
    ssize_t written = write(socket_with(SO_SNDTIMEO), data, sizeof data);
    CHECK(written > 0 && written < (ssize_t)sizeof data);
}

CASE(writev_to_a_full_socket)
{
    int fd = socket_with(SO_SNDTIMEO);
    CHECK(send(fd, data, sizeof data, MSG_DONTWAIT) > 0);
    FAILS(writev(fd, &(struct iovec){data, 1}, 1), EAGAIN);
}

CASE(sleep_after_all_handlers_are_reset)
{
    for (int number = 1; number < SIGSYS; number++)
        sysv_signal(number, SIG_DFL);
    sleep_for(span);
}

CASE(ppoll_takes_a_pending_signal_without_waiting)
{
    sigset_t blocked, before;
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGUSR1);
    sigprocmask(SIG_BLOCK, &blocked, &before);
    catch_signal(SIGUSR1);
    raise(SIGUSR1);
    FAILS(ppoll(NULL, 0, TIMESPEC(0), &before), EINTR);
    CHECK(signals_caught == 1);
    sleep_for(span);
}

static sigjmp_buf escape;

static void jump(int number)
{
    siglongjmp(escape, number);
}

CASE(pause_after_a_sleep_that_was_jumped_out_of)
{
    signal(SIGALRM, jump);
    if (!sigsetjmp(escape, true)) {
        setitimer(ITIMER_REAL, &(struct itimerval){.it_value = as_timeval(span / 4)}, NULL);
        sleep_for(span / 2);
    }
    catch_signal(SIGALRM);
    setitimer(ITIMER_REAL, &(struct itimerval){.it_value = as_timeval(span - span / 4)}, NULL);
    FAILS(pause(), EINTR);
    CHECK(signals_caught == 1);
}

SPIN(spin_after_a_sleep_that_was_jumped_out_of)
{
    signal(SIGALRM, jump);
    if (!sigsetjmp(escape, true)) {
        setitimer(ITIMER_REAL, &(struct itimerval){.it_value = as_timeval(span / 4)}, NULL);
        sleep_for(2 * span);
    }
    catch_signal(SIGALRM);
    setitimer(ITIMER_REAL, &(struct itimerval){.it_value = as_timeval(span - span / 4)}, NULL);
    while (!signals_caught) {
    }
}

static void compute_for_seconds(int number)
{
    (void)number;
    for (int64_t end = now(CLOCK_THREAD_CPUTIME_ID) + 2200 * INT64_C(1000000); now(CLOCK_THREAD_CPUTIME_ID) < end;) {
    }
}

SCENE(a_long_handler_still_ends_a_pause)
{
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = compute_for_seconds}, NULL);
    alarm(1);
    FAILS(pause(), EINTR);
}

SCENE(stdio_on_a_socket)
{
    FILE *file = fdopen(socket_with(SO_RCVTIMEO), "r");
    CHECK(file && fclose(file) == 0);
}
