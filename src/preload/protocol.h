/* What the preloaded library and the hub in vfdsim say to each other.
 *
 * Each simulated socket is one SOCK_SEQPACKET connection to the hub, which keeps all of its state. So poll, epoll,
 * time-outs, dup, fork and exec are the kernel's own.
 *
 * To the hub, a message that carries a descriptor is a call: a `hub_call` and its data. The `hub_reply` and its data
 * come back through that descriptor. Any other message is a frame for the interface that the socket is bound to.
 * From the hub, a message is what the socket receives, followed by a `hub_label`.
 *
 * A reply may grant the right to send frames without a call. Any process can end that right, for instance by setting
 * the interface down. So it holds for one era, and such a reply carries a file to map, which has the present one. */
#ifndef VFDSIM_PRELOAD_PROTOCOL_H
#define VFDSIM_PRELOAD_PROTOCOL_H

#include <net/if.h>
#include <stdint.h>
#include <sys/socket.h>

#ifndef SO_TIMESTAMP_OLD /* musl names only the three that fit its time_t */
#define SO_TIMESTAMP_OLD    29
#define SO_TIMESTAMPNS_OLD  35
#define SO_TIMESTAMPING_OLD 37
#define SO_TIMESTAMP_NEW    63
#define SO_TIMESTAMPNS_NEW  64
#define SO_TIMESTAMPING_NEW 65
#endif

/* The variable holds ADDRESS/KEY/NAME/NAME/NAME: the hub's abstract socket, the key that HUB_OPEN must show, and the
 * name of each interface, which is empty if there is none. */
#define HUB_VARIABLE     "VFDSIM_HUB"
#define HUB_ADDRESS_SIZE 48
#define HUB_KEY_SIZE     33

/* Without it, a master built with AddressSanitizer refuses to start behind a preloaded library. */
#define HUB_ASAN_OPTION "verify_asan_link_order=0"

enum hub_interface { HUB_CAN, HUB_ETHERCAT, HUB_ETHERCAT_RETURN, HUB_INTERFACES };
#define HUB_FIRST_INDEX 32001 /* far from those of real interfaces, and still a short */

struct hub_ticket {
    char address[HUB_ADDRESS_SIZE], key[HUB_KEY_SIZE], names[HUB_INTERFACES][IF_NAMESIZE];
};

/* As the fourth argument of socket() and ioctl(), which have three, these take a call past the guard. They differ,
 * since a register keeps its value for the next system call. */
#define HUB_PASS_SOCKET 0x76666473
#define HUB_PASS_IOCTL  0x76666469

#define HUB_MESSAGE_MAX 19000 /* a broadcast manager's 257 CAN FD frames fit */
#define HUB_FRAME_MAX   1518

enum hub_operation {
    HUB_OPEN,     /* family, type, protocol; the key. AF_UNSPEC is for HUB_IOCTL and HUB_NETLINK alone. */
    HUB_DESCRIBE, /* only the reply's fixed part */
    HUB_BIND,     /* an address */
    HUB_CONNECT,  /* an address */
    HUB_NAME,     /* gives the address */
    HUB_SET,      /* level, option; its value */
    HUB_GET,      /* level, option, room; gives the value */
    HUB_SEND,     /* the size of the address, SO_SNDBUF; the address and the message. EAGAIN if that buffer is full. */
    HUB_IOCTL,    /* request; a struct ifreq, which it gives back */
    HUB_NETLINK,  /* interface, or -1 for a dump, and the asker's port; a message. Gives the messages that answer it. */
};

struct hub_call {
    uint32_t operation;
    int32_t arguments[3];
};

/* The result for an address that names none of the hub's interfaces, on a socket that is not bound yet. */
#define HUB_NOT_MINE (-4096)

struct hub_reply {
    int32_t result; /* as the system call's, with -errno for a failure */
    int32_t family, type, protocol;
    int32_t direct; /* the index of the interface to which plain frames may be sent without a call, or 0 */
    uint32_t era;
};

enum {
    /* The control messages that the socket has asked for. */
    HUB_TIMESTAMP = 1,
    HUB_TIMESTAMP_NS = 2,
    HUB_TIMESTAMPING = 4,
    HUB_DROPS = 8,
    HUB_TIME_64 = 16, /* it has used the _NEW options, as programs with a 64-bit time_t on a 32-bit system do */

    HUB_WENT_DOWN = 128, /* not a frame, but the news of that */
};

#define HUB_LABEL_MARK 0x6C62616CU

struct hub_label {
    uint64_t time; /* nanoseconds since 1970 */
    uint32_t drops;
    uint16_t flags; /* MSG_DONTROUTE, MSG_CONFIRM */
    uint8_t controls, address_size;
    uint8_t address[20];
    uint32_t mark; /* missing if a socket filter has cut the message short */
};

#endif
