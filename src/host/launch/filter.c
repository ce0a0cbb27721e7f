#include "host/launch/filter.h"

#include "preload/lockstep/page.h"

#include <errno.h>
#include <linux/filter.h>
#include <linux/futex.h>
#include <linux/netlink.h>
#include <linux/seccomp.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <unistd.h>

#define GO_DUMP_SIZE (NLMSG_HDRLEN + 1) /* only Go leaves its request for the list of interfaces unpadded */
#define TYPE_MASK    0xF                /* of socket()'s second argument */

#define FIELD(name) ((uint32_t)offsetof(struct seccomp_data, name))
#define ARGUMENT(n) (FIELD(args[n]) + (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? 4 : 0))
#define UPPER(n)    (FIELD(args[n]) + (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? 0 : 4))

/* A field has a value. A mask of 0 stands for all bits. */
struct condition {
    uint32_t field, value, mask;
};

struct filter {
    unsigned short length;
    struct sock_filter code[1024];
};

static void add_rule(struct filter *filter, uint32_t action, size_t count, const struct condition *conditions)
{
    enum { STEPS = 3 };
    struct sock_filter *code = filter->code + filter->length;
    for (size_t i = 0; i < count; i++) {
        const struct condition *condition = &conditions[i];
        *code++ = (struct sock_filter)BPF_STMT(BPF_LD | BPF_W | BPF_ABS, condition->field);
        *code++ =
            (struct sock_filter)BPF_STMT(BPF_ALU | BPF_AND | BPF_K, condition->mask ? condition->mask : UINT32_MAX);
        *code++ = (struct sock_filter)BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, condition->value, 0,
                                               (uint8_t)(STEPS * (count - i - 1) + 1));
    }
    *code++ = (struct sock_filter)BPF_STMT(BPF_RET | BPF_K, action);
    filter->length = (unsigned short)(code - filter->code);
}

#define RULE(action, ...)                                                                                              \
    add_rule(filter, action, COUNT_OF(((struct condition[]){__VA_ARGS__})), (struct condition[]){__VA_ARGS__})
#define IS(field, value) ((struct condition){field, value, 0})
#ifdef ARCH
#define CALL(number) IS(FIELD(arch), ARCH), ((struct condition){FIELD(nr), number, NUMBER_MASK})
#else
#define CALL(number) IS(FIELD(nr), number)
#endif

static void stop_family(struct filter *filter, uint32_t stop, uint32_t family)
{
    RULE(stop, CALL(SYS_socket), IS(ARGUMENT(0), family));
#ifdef OLD_ARCH
    RULE(stop, IS(FIELD(arch), OLD_ARCH), IS(FIELD(nr), OLD_SOCKET), IS(ARGUMENT(0), family));
#endif
}

#ifdef ARCH
#define STOP SECCOMP_RET_USER_NOTIF

/* A time limit passes if there is none, or if it lies in the lockstep page. */
static void pass_limit(struct filter *filter, uint32_t number, unsigned argument)
{
    RULE(SECCOMP_RET_ALLOW, CALL(number), IS(UPPER(argument), 0), IS(ARGUMENT(argument), 0));
    RULE(SECCOMP_RET_ALLOW, CALL(number), IS(UPPER(argument), 0),
         {ARGUMENT(argument), LOCKSTEP_ADDRESS, LOCKSTEP_ADDRESS_MASK});
}

/* The lockstep library makes none of these calls, so each has got past it. */
static void stop_time(struct filter *filter)
{
    enum { ALWAYS = -1 };
    /* clang-format off */
    static const struct { uint32_t number; int limit; } calls[] = { /* `limit` is the argument that points to one */
        {SYS_ppoll, 2}, {SYS_pselect6, 4}, {SYS_rt_sigtimedwait, 2}, {SYS_io_getevents, 4},
        {SYS_mq_timedsend, 4}, {SYS_mq_timedreceive, 4},
        {SYS_nanosleep, ALWAYS}, {SYS_gettimeofday, ALWAYS}, {SYS_io_uring_setup, ALWAYS},
        {SYS_timerfd_create, ALWAYS}, {SYS_timerfd_settime, ALWAYS}, {SYS_timerfd_gettime, ALWAYS},
#ifdef SYS_epoll_pwait2
        {SYS_epoll_pwait2, ALWAYS},
#endif
#ifdef SYS_futex_waitv
        {SYS_futex_waitv, 3},
#endif
#ifdef SYS_poll
        {SYS_select, 4}, {SYS_alarm, ALWAYS}, {SYS_time, ALWAYS},
#endif
    };
    /* clang-format on */
    static const uint32_t waits[] = {FUTEX_WAIT, FUTEX_WAIT_BITSET, FUTEX_LOCK_PI, LOCKSTEP_FUTEX_LOCK_PI2,
                                     FUTEX_WAIT_REQUEUE_PI};
    static const uint32_t clocks[] = {
        CLOCK_REALTIME, CLOCK_MONOTONIC, CLOCK_MONOTONIC_RAW, CLOCK_REALTIME_COARSE, CLOCK_MONOTONIC_COARSE,
        CLOCK_BOOTTIME, CLOCK_TAI};
    pass_limit(filter, SYS_futex, 3);
    for (size_t i = 0; i < COUNT_OF(waits); i++)
        RULE(STOP, CALL(SYS_futex), {ARGUMENT(1), waits[i], (uint32_t)FUTEX_CMD_MASK});
    RULE(SECCOMP_RET_ALLOW, CALL(SYS_futex));
    RULE(SECCOMP_RET_ALLOW, CALL(SYS_epoll_pwait), IS(ARGUMENT(3), 0));
    RULE(STOP, CALL(SYS_epoll_pwait));
#ifdef SYS_poll
    RULE(SECCOMP_RET_ALLOW, CALL(SYS_poll), IS(ARGUMENT(2), 0));
    RULE(SECCOMP_RET_ALLOW, CALL(SYS_poll), IS(ARGUMENT(2), UINT32_MAX));
    RULE(STOP, CALL(SYS_poll));
    RULE(SECCOMP_RET_ALLOW, CALL(SYS_epoll_wait), IS(ARGUMENT(3), 0));
    RULE(STOP, CALL(SYS_epoll_wait));
#endif
    for (size_t i = 0; i < COUNT_OF(calls); i++) {
        if (calls[i].limit != ALWAYS)
            pass_limit(filter, calls[i].number, (unsigned)calls[i].limit);
        RULE(STOP, CALL(calls[i].number));
    }
    for (size_t i = 0; i < COUNT_OF(clocks); i++) {
        RULE(STOP, CALL(SYS_clock_gettime), IS(ARGUMENT(0), clocks[i]));
        RULE(STOP, CALL(SYS_clock_nanosleep), IS(ARGUMENT(0), clocks[i]));
        RULE(STOP, CALL(SYS_timer_create), IS(ARGUMENT(0), clocks[i]));
    }
    RULE(STOP, CALL(SYS_setitimer), IS(ARGUMENT(0), ITIMER_REAL));
}
#endif

bool filter_concerns_time(const struct seccomp_data *call)
{
#ifdef ARCH
    uint32_t number = (uint32_t)call->nr & NUMBER_MASK;
    return call->arch == ARCH && number != SYS_socket && number != SYS_ioctl && number != SYS_sendto;
#else
    return !call;
#endif
}

static void build(struct filter *filter, const struct hub_ticket *ticket, bool listens, bool lockstep)
{
    uint32_t stop = listens ? SECCOMP_RET_USER_NOTIF : SECCOMP_RET_ERRNO | EAFNOSUPPORT;
    filter->length = 0;
    RULE(SECCOMP_RET_ALLOW, CALL(SYS_socket), IS(ARGUMENT(3), HUB_PASS_SOCKET));
    RULE(SECCOMP_RET_ALLOW, CALL(SYS_ioctl), IS(ARGUMENT(3), HUB_PASS_IOCTL));
    if (*ticket->names[HUB_CAN])
        stop_family(filter, stop, AF_CAN);
    if (*ticket->names[HUB_ETHERCAT]) {
        stop_family(filter, stop, AF_PACKET);
        RULE(stop, CALL(SYS_socket), IS(ARGUMENT(0), AF_INET), {ARGUMENT(1), SOCK_PACKET, TYPE_MASK});
    }
    if (listens) {
        static const uint32_t by_name[] = {SIOCGIFINDEX, SIOCGIFFLAGS, SIOCSIFFLAGS, SIOCGIFHWADDR, SIOCGIFMTU};
        for (size_t i = 0; i < COUNT_OF(by_name); i++)
            RULE(stop, CALL(SYS_ioctl), IS(ARGUMENT(1), by_name[i]));
        RULE(stop, CALL(SYS_sendto), IS(ARGUMENT(2), GO_DUMP_SIZE), IS(ARGUMENT(5), sizeof(struct sockaddr_nl)));
    }
#ifdef OLD_SOCKETCALL /* its family is in memory, where no filter can look */
    RULE(stop, IS(FIELD(arch), OLD_ARCH), IS(FIELD(nr), OLD_SOCKETCALL), IS(ARGUMENT(0), SYS_SOCKET));
#endif
#ifdef ARCH
    if (listens && lockstep)
        stop_time(filter);
#else
    (void)lockstep;
#endif
    add_rule(filter, SECCOMP_RET_ALLOW, 0, NULL);
}

/* Without CAP_SYS_ADMIN a filter may be set only by a process that gives up gaining privileges. */
static int install(const struct hub_ticket *ticket, bool listens, bool lockstep)
{
    struct filter filter;
    build(&filter, ticket, listens, lockstep);
    struct sock_fprog program = {filter.length, filter.code};
    unsigned long flags = listens ? SECCOMP_FILTER_FLAG_NEW_LISTENER | SECCOMP_FILTER_FLAG_SPEC_ALLOW : 0;
    long result = syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, flags, &program);
    if (result < 0 && errno == EACCES && prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0)
        result = syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, flags, &program);
    return (int)result;
}

bool filter_install(const struct hub_ticket *ticket, bool lockstep, int *listener)
{
    *listener = install(ticket, true, lockstep);
    return *listener >= 0 || install(ticket, false, lockstep) == 0;
}
