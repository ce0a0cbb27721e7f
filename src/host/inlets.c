#include "host/inlets.h"

#include <poll.h>

#define POLLED_MAX 512 /* any beyond are simply read */

void inlets_add(struct inlets *inlets, struct inlet *inlet)
{
    inlet->next = inlets->first;
    inlets->first = inlet;
    inlets->sockets += inlet->fd >= 0;
}

void inlets_remove(struct inlets *inlets, struct inlet *inlet)
{
    struct inlet **link = &inlets->first;
    while (*link && *link != inlet)
        link = &(*link)->next;
    if (!*link)
        return;
    *link = inlet->next;
    inlets->sockets -= inlet->fd >= 0;
}

nanos inlets_poll(struct inlets *inlets)
{
    nanos now = loop_now();
    struct pollfd polled[POLLED_MAX];
    nfds_t count = 0;
    for (struct inlet *inlet = inlets->first; inlet && count < POLLED_MAX; inlet = inlet->next)
        polled[count++] = (struct pollfd){.fd = inlet->fd, .events = POLLIN};
    /* Reading a single socket costs no more than asking about it. */
    if (inlets->sockets <= 1 || poll(polled, count, 0) < 0)
        count = 0;
    nfds_t i = 0;
    for (struct inlet *inlet = inlets->first; inlet; inlet = inlet->next, i++)
        inlet->readable = i >= count || polled[i].revents;
    return now;
}

struct inlet *inlets_oldest(struct inlets *inlets, nanos *sent)
{
    struct inlet *oldest = NULL;
    *sent = NEVER;
    for (struct inlet *inlet = inlets->first; inlet; inlet = inlet->next) {
        nanos at = inlet->peek(inlet->context);
        if (at < *sent) {
            *sent = at;
            oldest = inlet;
        }
    }
    return oldest;
}
