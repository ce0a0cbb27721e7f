/* The library that `vfdsim with` and `vfdsim exec` preload. It stands in for the C library's socket functions, hands
 * those on simulated sockets and interfaces to the hub, and passes all others on.
 *
 * It lives in other people's processes. So it takes no lock, keeps no descriptor, and allocates only what a caller is
 * to free. Its own functions return -errno for a failure. */
#ifndef VFDSIM_PRELOAD_PRELOAD_H
#define VFDSIM_PRELOAD_PRELOAD_H

#include "preload/protocol.h"
#include "preload/stand_in.h"

#include <ifaddrs.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <sys/socket.h>
#include <sys/uio.h>

#define LIBC_FUNCTIONS(F)                                                                                              \
    F(int, socket, (int, int, int))                                                                                    \
    F(int, bind, (int, const struct sockaddr *, socklen_t))                                                            \
    F(int, connect, (int, const struct sockaddr *, socklen_t))                                                         \
    F(int, getsockname, (int, struct sockaddr *, socklen_t *))                                                         \
    F(int, getpeername, (int, struct sockaddr *, socklen_t *))                                                         \
    F(int, setsockopt, (int, int, int, const void *, socklen_t))                                                       \
    F(int, getsockopt, (int, int, int, void *, socklen_t *))                                                           \
    F(int, shutdown, (int, int))                                                                                       \
    F(int, ioctl, (int, unsigned long, ...))                                                                           \
    F(int, dup, (int))                                                                                                 \
    F(int, dup2, (int, int))                                                                                           \
    F(int, dup3, (int, int, int))                                                                                      \
    F(int, fcntl, (int, int, ...))                                                                                     \
    F(int, fcntl64, (int, int, ...))                                                                                   \
    F(ssize_t, read, (int, void *, size_t))                                                                            \
    F(ssize_t, readv, (int, const struct iovec *, int))                                                                \
    F(ssize_t, recv, (int, void *, size_t, int))                                                                       \
    F(ssize_t, recvfrom, (int, void *, size_t, int, struct sockaddr *, socklen_t *))                                   \
    F(ssize_t, recvmsg, (int, struct msghdr *, int))                                                                   \
    F(int, recvmmsg, (int, struct mmsghdr *, unsigned, int, long *))                                                   \
    F(int, __recvmmsg64, (int, struct mmsghdr *, unsigned, int, int64_t *))                                            \
    F(FILE *, fdopen, (int, const char *))                                                                             \
    F(ssize_t, write, (int, const void *, size_t))                                                                     \
    F(ssize_t, writev, (int, const struct iovec *, int))                                                               \
    F(ssize_t, send, (int, const void *, size_t, int))                                                                 \
    F(ssize_t, sendto, (int, const void *, size_t, int, const struct sockaddr *, socklen_t))                           \
    F(ssize_t, sendmsg, (int, const struct msghdr *, int))                                                             \
    F(int, sendmmsg, (int, struct mmsghdr *, unsigned, int))                                                           \
    F(unsigned, if_nametoindex, (const char *))                                                                        \
    F(char *, if_indextoname, (unsigned, char *))                                                                      \
    F(struct if_nameindex *, if_nameindex, (void))                                                                     \
    F(int, getifaddrs, (struct ifaddrs **))                                                                            \
    F(void, freeifaddrs, (struct ifaddrs *))

/* The functions that a program would have called without this library. */
struct libc {
#define POINTER(type, name, parameters) type(*name) parameters; /* NOLINT(bugprone-macro-parentheses) */
    LIBC_FUNCTIONS(POINTER)
#undef POINTER
};

const struct libc *libc(void);

/* All empty in a process that was not told of a hub. */
const struct hub_ticket *ticket(void);

/* descriptors.c */

/* KIND_UNASKED is a simulated socket about which the hub could not be asked, for lack of descriptors. */
enum kind { KIND_UNKNOWN, KIND_OTHER, KIND_UNASKED, KIND_NETLINK, KIND_CAN, KIND_BCM, KIND_PACKET };

/* What this process remembers of a descriptor. The truth is with the kernel and the hub. No field has more
 * than 32 bits, since ARMv6 would take a lock for it. */
struct descriptor {
    _Atomic enum kind kind;
    _Atomic uint32_t inode;
    _Atomic uint32_t received_second, received_nanos; /* for SIOCGSTAMP */
    _Atomic int direct;                               /* as in hub_reply, while `era` is the present one */
    _Atomic uint32_t era;
};

/* NULL unless it is a simulated socket or one for routing netlink. Most others cost no system call. */
struct descriptor *descriptor_find(int fd);

/* NULL unless it is a simulated socket. It does not rely on having seen where the descriptor came from. */
struct descriptor *descriptor_simulated(int fd);

/* The number may now mean something else. Returns it. */
int descriptor_forget(int fd);

/* calls.c */

#define PARTS_MAX 64 /* of a message */

struct exchange {
    struct hub_call call;
    const struct iovec *parts;
    size_t part_count;
    struct hub_reply reply;
    void *answer;
    size_t answer_size; /* first the room, then what has come */
};

/* Returns the reply's result, or -ENODEV if vfdsim has ended. */
int hub_exchange(int fd, struct exchange *exchange);

/* Whether that era of a reply is still the hub's. It costs no system call. */
bool hub_era_lasts(uint32_t era);

/* A new simulated socket. `type` may have SOCK_NONBLOCK and SOCK_CLOEXEC. */
int hub_socket(int family, int type, int protocol);

/* hub_exchange() for a call that concerns no socket. */
int hub_ask(struct exchange *exchange);

/* sockets.c */

/* Puts a socket of the kernel, with the same options, in the place of a simulated one that is about to be used on a
 * real interface. */
int socket_make_real(int fd, const struct sockaddr *address, socklen_t size);

/* A copy of an address in which a real interface that a simulated one hides is replaced by that. The fields
 * that the kernel ignores are zero, since programs leave them uninitialised and valgrind would say so. */
int address_copy(struct sockaddr_storage *copy, const void *address, socklen_t size, bool is_destination);

/* receive.c */

/* Fills the message's buffers, and returns how much they have taken. */
size_t scatter(const struct msghdr *message, const uint8_t *data, size_t size);

/* Writes a time as the kernel does: seconds and a fraction in that unit, as two longs or two 64-bit numbers. Returns
 * their size. */
size_t put_time(void *to, uint64_t time, uint64_t unit, bool time_64);

/* interfaces.c: these give an enum hub_interface, or -1. */

int interface_named(const char *name);
int interface_at(int index); /* also for the index of a real one that is hidden */
bool real_interface_name(int index, char name[IF_NAMESIZE]);

/* netlink.c: as sendmsg() and recvmsg(). */

ssize_t netlink_send(int fd, const struct msghdr *message, int flags);
ssize_t netlink_receive(int fd, struct msghdr *message, int flags);

#endif
