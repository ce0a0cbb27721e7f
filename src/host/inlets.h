/* The places where frames wait for vfdsim, and the order in which they are taken.
 *
 * After vfdsim was kept from running, several sockets may each hold many frames. They are merged by the times at which
 * they were sent, so that the devices meet them as they would have without the pause. An inlet therefore reads a frame
 * ahead, and holds it until its turn has come. */
#ifndef VFDSIM_HOST_INLETS_H
#define VFDSIM_HOST_INLETS_H

#include "host/loop.h"

struct inlet {
    int fd; /* or -1 for frames that a timer makes */
    /* When the next frame was sent, or is due, by loop_now(); NEVER if there is none. It reads only if it holds no
     * frame and `readable` is set, which it clears once it has emptied the socket. */
    nanos (*peek)(void *context);
    /* Hands that frame on. It may remove the inlet. */
    void (*take)(void *context);
    void *context;
    bool readable;
    bool awaited; /* the sender of that frame may do nothing more until it is answered */
    struct inlet *next;
};

struct inlets {
    struct inlet *first;
    unsigned sockets; /* how many have a descriptor */
};

void inlets_add(struct inlets *inlets, struct inlet *inlet);
void inlets_remove(struct inlets *inlets, struct inlet *inlet); /* nothing happens if it was not added */

/* Finds out which are readable. All frames that were sent before the time that it returns can then be peeked at. */
nanos inlets_poll(struct inlets *inlets);

/* The inlet with the oldest frame. If there is none, it is NULL and `*sent` is NEVER. */
struct inlet *inlets_oldest(struct inlets *inlets, nanos *sent);

#endif
