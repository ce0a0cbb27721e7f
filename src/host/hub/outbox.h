/* The messages for one simulated socket. The kernel holds a few hundred; more wait here, so that a program which is
 * kept from running for a while loses none. */
#ifndef VFDSIM_HOST_HUB_OUTBOX_H
#define VFDSIM_HOST_HUB_OUTBOX_H

#include "host/loop.h"

#include <sys/uio.h>

#define OUTBOX_MAX (4 * 1024 * 1024) /* bytes: 70,000 CAN frames */

/* Fill in the first two fields. The watch is for EPOLLIN, and the outbox adds EPOLLOUT while anything waits. */
struct outbox {
    struct loop *loop;
    struct watch *watch;
    uint32_t events; /* that it is watched for while nothing waits */
    bool limited;
    nanos stuck_since;
    uint8_t *data; /* from `start` to `end`: a size and a message, over and over */
    size_t start, end, room;
};

/* One message in two parts. False if it was dropped. */
bool outbox_send(struct outbox *outbox, struct iovec parts[2]);

/* For EPOLLOUT. */
void outbox_flush(struct outbox *outbox);

/* Lets no more wait than a socket with that SO_RCVBUF would. 0 lifts the limit. */
void outbox_limit(struct outbox *outbox, int size);

/* In a patient loop it first sends what waits. */
void outbox_free(struct outbox *outbox);

#endif
