#include "host/hub/outbox.h"

#include "host/net/net.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#define FIRST_ROOM ((size_t)64 * 1024)

/* False if there is no room. What a closed socket would have received counts as sent. */
static bool send_now(struct outbox *outbox, struct iovec *parts, size_t count)
{
    struct msghdr message = {.msg_iov = parts, .msg_iovlen = count};
    if (sendmsg(outbox->watch->fd, &message, MSG_NOSIGNAL) < 0 && errno == EAGAIN) {
        if (!outbox->stuck_since) /* from now, so that sockets which nobody reads use up their time together */
            outbox->stuck_since = loop_now();
        return false;
    }
    outbox->stuck_since = 0;
    return true;
}

void outbox_flush(struct outbox *outbox)
{
    if (!outbox->end)
        return;
    while (outbox->start < outbox->end) {
        uint8_t *next = outbox->data + outbox->start;
        struct iovec part = {next + sizeof(uint16_t), get_u16(next)};
        if (!send_now(outbox, &part, 1))
            return;
        outbox->start += sizeof(uint16_t) + part.iov_len;
    }
    outbox->start = outbox->end = 0;
    loop_change(outbox->loop, outbox->watch, outbox->events);
}

/* The buffer grows to twice the limit, so that moving its contents to the front is rare. */
static bool make_room(struct outbox *outbox, size_t size)
{
    size_t waiting = outbox->end - outbox->start;
    if (waiting + size > OUTBOX_MAX)
        return false;
    if (outbox->end + size <= outbox->room)
        return true;
    if (2 * (waiting + size) > outbox->room) {
        size_t room = outbox->room ? 2 * outbox->room : FIRST_ROOM;
        uint8_t *data = realloc(outbox->data, room);
        if (!data)
            return false;
        outbox->data = data;
        outbox->room = room;
    }
    memmove(outbox->data, outbox->data + outbox->start, waiting);
    outbox->start = 0;
    outbox->end = waiting;
    return true;
}

static bool try_to_send(struct outbox *outbox, struct iovec parts[2])
{
    if (!outbox->end && send_now(outbox, parts, 2))
        return true;
    size_t size = parts[0].iov_len + parts[1].iov_len;
    if (outbox->limited || !make_room(outbox, sizeof(uint16_t) + size))
        return false;
    if (!outbox->end)
        loop_change(outbox->loop, outbox->watch, outbox->events | EPOLLOUT);
    uint8_t *next = outbox->data + outbox->end;
    put_u16(next, (uint16_t)size);
    memcpy(next + sizeof(uint16_t), parts[0].iov_base, parts[0].iov_len);
    memcpy(next + sizeof(uint16_t) + parts[0].iov_len, parts[1].iov_base, parts[1].iov_len);
    outbox->end += sizeof(uint16_t) + size;
    return true;
}

bool outbox_send(struct outbox *outbox, struct iovec parts[2])
{
    while (!try_to_send(outbox, parts)) {
        outbox_flush(outbox);
        if (try_to_send(outbox, parts))
            break;
        if (!loop_wait_for_reader(outbox->loop, outbox->watch->fd, &outbox->stuck_since))
            return false;
    }
    return true;
}

/* On a Unix socket it is the sender's buffer that counts. */
void outbox_limit(struct outbox *outbox, int size)
{
    outbox->limited = size > 0;
    net_set_option(outbox->watch->fd, SOL_SOCKET, SO_SNDBUF, size > 0 ? size : (int)OUTBOX_MAX / 16);
}

void outbox_free(struct outbox *outbox)
{
    do
        outbox_flush(outbox);
    while (outbox->end && loop_wait_for_reader(outbox->loop, outbox->watch->fd, &outbox->stuck_since));
    free(outbox->data);
}
