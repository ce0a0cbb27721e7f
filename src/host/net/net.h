/* TCP and UDP sockets. They are non-blocking; a function that cannot make one returns -1. */
#ifndef VFDSIM_HOST_NET_NET_H
#define VFDSIM_HOST_NET_NET_H

#include "host/net/address.h"

#include <sys/socket.h>

struct peer {
    struct sockaddr_storage address;
    socklen_t size;
};

/* `type` is SOCK_STREAM, which then listens, or SOCK_DGRAM. Port 0 in `address` is replaced by the one that was free.
 */
int net_listen(struct address *address, int type, struct error *error);

/* Waits a few seconds at most. `peer` is the address that answered, for net_begin_connect(). */
int net_connect(const struct address *address, struct peer *peer, struct error *error);

/* Without waiting: once the socket is writable, net_connected() tells the outcome. */
int net_begin_connect(const struct peer *peer);
bool net_connected(int fd, const struct peer *peer);

/* For Unix sockets. The descriptor may be -1, and so is `*passed` if none has come. Sending never waits.
 * `sent` may be NULL, and else gets net_arrival(). */
bool net_send_with_descriptor(int fd, struct iovec *parts, size_t count, int passed);
ssize_t net_receive_with_descriptor(int fd, void *data, size_t size, int *passed, nanos *sent);

/* Has the kernel note when each message arrives, which takes NET_STAMP_SPACE among its control messages. */
#define NET_STAMP_SPACE CMSG_SPACE(sizeof(struct timespec))
void net_stamp_arrivals(int fd);

/* That time by loop_now(), or the present if the message has none. */
nanos net_arrival(struct msghdr *message);

/* Fills `name` with letters that nobody can guess, and its end. */
bool net_random_name(char *name, size_t size);

void net_set_option(int fd, int level, int name, int value);

/* Lets a burst of frames wait in the kernel while the process is not running. */
void net_widen_receive_buffer(int fd);

#endif
