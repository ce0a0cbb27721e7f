/* Waiting for descriptors that are not on the bus. */
#include "case.h"

#include <netinet/in.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

static int ends[2];

static int silent_socket(void)
{
    CHECK(socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0);
    return ends[0];
}

static void speak(void)
{
    CHECK(write(ends[1], &(uint64_t){1}, 8) == 8);
}

static int late_socket(void)
{
    silent_socket();
    after_span(speak);
    return ends[0];
}

#define POLLED(fd) (&(struct pollfd){fd, POLLIN, 0})

static const sigset_t *all_signals(void)
{
    static sigset_t all;
    sigfillset(&all);
    return &all;
}

CASE(poll)
{
    CHECK(poll(POLLED(silent_socket()), 1, SPAN_MS) == 0);
}
CASE(poll_ends_early)
{
    CHECK(poll(POLLED(late_socket()), 1, 3 * SPAN_MS) == 1);
}
CASE(poll_without_limit)
{
    CHECK(poll(POLLED(late_socket()), 1, -1) == 1);
}
CASE(ppoll)
{
    CHECK(ppoll(POLLED(silent_socket()), 1, TIMESPEC(span), all_signals()) == 0);
}
CASE(ppoll_by_syscall)
{
    CHECK(syscall(SYS_ppoll, POLLED(silent_socket()), 1, TIMESPEC(span), NULL, 8) == 0);
}

CASE(ppoll_by_raw_call)
{
    CHECK(raw_call(SYS_ppoll, (long)POLLED(silent_socket()), 1, (long)TIMESPEC(span), 0, 8, 0) == 0);
}

static fd_set readers;

static int select_from(int fd)
{
    FD_SET(fd, &readers);
    return fd + 1;
}

CASE(select)
{
    struct timeval left = as_timeval(span);
    CHECK(select(select_from(silent_socket()), &readers, NULL, NULL, &left) == 0);
    CHECK(!FD_ISSET(ends[0], &readers) && !timerisset(&left));
}

CASE(select_ends_early)
{
    struct timeval left = as_timeval(3 * span);
    CHECK(select(select_from(late_socket()), &readers, NULL, NULL, &left) == 1 && FD_ISSET(ends[0], &readers));
    CHECK(llabs(left.tv_sec * SECOND + left.tv_usec * 1000 - 2 * span) < span / 10);
}

CASE(pselect)
{
    CHECK(pselect(select_from(silent_socket()), &readers, NULL, NULL, TIMESPEC(span), all_signals()) == 0);
}

static struct epoll_event event;

static int epoll_of(int fd)
{
    int epoll = epoll_create1(0);
    CHECK(epoll_ctl(epoll, EPOLL_CTL_ADD, fd, &(struct epoll_event){EPOLLIN, {.u32 = 7}}) == 0);
    return epoll;
}

CASE(epoll_wait)
{
    CHECK(epoll_wait(epoll_of(silent_socket()), &event, 1, SPAN_MS) == 0);
}
CASE(epoll_ends_early)
{
    CHECK(epoll_wait(epoll_of(late_socket()), &event, 1, 3 * SPAN_MS) == 1 && event.data.u32 == 7);
}
CASE(epoll_pwait)
{
    CHECK(epoll_pwait(epoll_of(silent_socket()), &event, 1, SPAN_MS, all_signals()) == 0);
}
CASE(epoll_pwait2)
{
    CHECK(epoll_pwait2(epoll_of(silent_socket()), &event, 1, TIMESPEC(span), NULL) == 0);
}
CASE(epoll_by_raw_call)
{
    CHECK(raw_call(SYS_epoll_pwait, epoll_of(silent_socket()), (long)&event, 1, SPAN_MS, 0, 8) == 0);
}

static char data[1 << 16];

CASE(read_of_an_eventfd)
{
    ends[1] = eventfd(0, 0);
    after_span(speak);
    CHECK(read(ends[1], data, 8) == 8);
}

CASE(read_of_a_pipe)
{
    CHECK(pipe(ends) == 0);
    after_span(speak);
    CHECK(read(ends[0], data, 8) == 8);
}

static int limited(int fd, int option, int64_t time)
{
    CHECK(setsockopt(fd, SOL_SOCKET, option, TIMEVAL(time), sizeof(struct timeval)) == 0);
    return fd;
}

CASE(recv_times_out)
{
    struct timeval limit;
    FAILS(recv(limited(silent_socket(), SO_RCVTIMEO, span), data, 8, 0), EAGAIN);
    CHECK(getsockopt(ends[0], SOL_SOCKET, SO_RCVTIMEO, &limit, &(socklen_t){sizeof limit}) == 0);
    CHECK(limit.tv_sec == span / SECOND);
}

CASE(recv_ends_early)
{
    CHECK(recv(limited(late_socket(), SO_RCVTIMEO, 3 * span), data, 8, 0) == 8);
}
CASE(read_times_out)
{
    FAILS(read(dup(limited(silent_socket(), SO_RCVTIMEO, span)), data, 8), EAGAIN);
}

CASE(send_times_out)
{
    limited(silent_socket(), SO_SNDTIMEO, span);
    while (send(ends[0], data, sizeof data, MSG_DONTWAIT) > 0) {
    }
    FAILS(send(ends[0], data, sizeof data, 0), EAGAIN);
}

static int tcp_listener(struct sockaddr_in *address)
{
    int fd = socket(AF_INET, SOCK_STREAM, 0);
    *address = (struct sockaddr_in){.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    CHECK(bind(fd, (struct sockaddr *)address, sizeof *address) == 0 && listen(fd, 1) == 0);
    CHECK(getsockname(fd, (struct sockaddr *)address, &(socklen_t){sizeof *address}) == 0);
    return fd;
}

CASE(accept_times_out)
{
    FAILS(accept(limited(tcp_listener(&(struct sockaddr_in){0}), SO_RCVTIMEO, span), NULL, NULL), EAGAIN);
}

CASE(tcp_between_threads)
{
    struct sockaddr_in address;
    int listener = tcp_listener(&address);
    ends[1] = socket(AF_INET, SOCK_STREAM, 0);
    CHECK(connect(ends[1], (struct sockaddr *)&address, sizeof address) == 0);
    after_span(speak);
    CHECK(recv(limited(accept(listener, NULL, NULL), SO_RCVTIMEO, 3 * span), data, 8, 0) == 8);
}
