/* Routing netlink. The socket stays the kernel's, and only requests about simulated links go to the hub.
 *
 * The hub's answer must wake a poll() and keep its place among the kernel's, and no user may send to such a socket. So
 * the answer is kept here, and the kernel is asked for a link that does not exist. Its refusal quotes the request's
 * header, which has a token, and receiving exchanges that for the answer. The answer cannot travel in the request
 * itself, since gVisor quotes no more than the header and qemu-user passes on only the requests that it knows. */
#include "preload/preload.h"

#include <linux/rtnetlink.h>
#include <string.h>
#include <sys/mman.h>

#define TOKEN_FLAGS  (NLM_F_REQUEST | 0x8000) /* a bit that means nothing to the kernel */
#define ANSWER_MAX   2048
#define KEPT_MAX     512 /* unread answers; a socket's usual buffer holds fewer */
#define DUMP         (-1)
#define NOT_OURS     (-2)
#define NO_ADDRESSES (-3) /* a dump of those of a simulated interface */

static struct kept {
    _Atomic uint32_t token;
    uint32_t size;
    uint8_t data[ANSWER_MAX];
} kept[KEPT_MAX];

/* Room that neither the caller's stack, which may be small, nor its heap has to give. NULL if there is none. */
static uint8_t *borrow(size_t size)
{
    void *room = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return room == MAP_FAILED ? NULL : room;
}

/* Buffers need not be aligned, so headers are copied out. False past the last whole message. */
static bool header_at(const uint8_t *data, size_t size, size_t at, struct nlmsghdr *header)
{
    if (at > size || size - at < sizeof *header)
        return false;
    memcpy(header, data + at, sizeof *header);
    return header->nlmsg_len >= sizeof *header && header->nlmsg_len <= size - at;
}

/* The simulated interface whose name a link message has, or -1. */
static int name_in(const uint8_t *message, size_t size)
{
    struct rtattr attribute;
    for (size_t at = NLMSG_SPACE(sizeof(struct ifinfomsg)); at + sizeof attribute <= size;
         at += RTA_ALIGN(attribute.rta_len)) {
        memcpy(&attribute, message + at, sizeof attribute);
        if (attribute.rta_len < sizeof attribute || attribute.rta_len > size - at)
            break;
        char name[IF_NAMESIZE + 1] = {0};
        size_t length = attribute.rta_len - sizeof attribute;
        memcpy(name, message + at + sizeof attribute, length < IF_NAMESIZE ? length : IF_NAMESIZE);
        if (attribute.rta_type == IFLA_IFNAME)
            return interface_named(name);
    }
    return -1;
}

static int subject_of(const uint8_t *message, const struct nlmsghdr *header)
{
    struct ifaddrmsg address;
    if (header->nlmsg_type == RTM_GETADDR && header->nlmsg_flags & NLM_F_DUMP &&
        header->nlmsg_len >= NLMSG_LENGTH(sizeof address)) {
        memcpy(&address, message + NLMSG_HDRLEN, sizeof address);
        return address.ifa_index >= HUB_FIRST_INDEX && interface_at((int)address.ifa_index) >= 0 ? NO_ADDRESSES
                                                                                                 : NOT_OURS;
    }
    if (header->nlmsg_type < RTM_NEWLINK || header->nlmsg_type > RTM_SETLINK || !(header->nlmsg_flags & NLM_F_REQUEST))
        return NOT_OURS;
    if (header->nlmsg_type == RTM_GETLINK && header->nlmsg_flags & NLM_F_DUMP)
        return header->nlmsg_len > NLMSG_HDRLEN && message[NLMSG_HDRLEN] == AF_BRIDGE ? NOT_OURS : DUMP;
    struct ifinfomsg link;
    if (header->nlmsg_len < NLMSG_LENGTH(sizeof link))
        return NOT_OURS;
    memcpy(&link, message + NLMSG_HDRLEN, sizeof link);
    int interface = link.ifi_index ? interface_at(link.ifi_index) : name_in(message, header->nlmsg_len);
    return interface < 0 ? NOT_OURS : interface;
}

static uint32_t port_of(int fd)
{
    struct sockaddr_nl address = {.nl_family = AF_NETLINK};
    libc()->bind(fd, (struct sockaddr *)&address, sizeof address); /* as sending would; it fails if that is done */
    libc()->getsockname(fd, (struct sockaddr *)&address, &(socklen_t){sizeof address});
    return address.nl_pid;
}

static int send_to_self(int fd, const void *data, size_t size)
{
    static _Atomic uint32_t tokens;
    struct {
        struct nlmsghdr header;
        struct ifinfomsg link;
    } request = {.link.ifi_index = INT32_MAX};
    uint32_t token = ++tokens;
    memcpy(&request.header, data, sizeof request.header);
    request.header = (struct nlmsghdr){sizeof request, RTM_GETLINK, TOKEN_FLAGS, request.header.nlmsg_seq, token};
    struct kept *place = &kept[token % KEPT_MAX];
    place->token = token;
    place->size = (uint32_t)size;
    memcpy(place->data, data, size);
    return libc()->send(fd, &request, sizeof request, 0) < 0 ? -errno : 0;
}

static int answer(int fd, int subject, uint8_t *message, size_t size)
{
    uint8_t data[ANSWER_MAX];
    struct iovec part = {message, size < HUB_MESSAGE_MAX ? size : HUB_MESSAGE_MAX};
    struct exchange exchange = {
        {HUB_NETLINK, {subject, (int32_t)port_of(fd)}}, &part, 1, .answer = data, .answer_size = sizeof data};
    int result = hub_ask(&exchange);
    struct nlmsghdr header;
    for (size_t at = 0; result >= 0 && header_at(data, exchange.answer_size, at, &header);
         at += NLMSG_ALIGN(header.nlmsg_len))
        result = send_to_self(fd, data + at, header.nlmsg_len);
    return result;
}

static int end_dump(int fd, const struct nlmsghdr *request)
{
    struct {
        struct nlmsghdr header;
        int error;
    } end = {{sizeof end, NLMSG_DONE, NLM_F_MULTI, request->nlmsg_seq, port_of(fd)}, 0};
    return send_to_self(fd, &end, sizeof end);
}

static bool concerns_hub(const uint8_t *data, size_t size)
{
    struct nlmsghdr header;
    for (size_t at = 0; header_at(data, size, at, &header); at += NLMSG_ALIGN(header.nlmsg_len)) {
        if (subject_of(data + at, &header) != NOT_OURS)
            return true;
    }
    return false;
}

static ssize_t send_each(int fd, uint8_t *data, size_t size, int flags)
{
    struct nlmsghdr header;
    for (size_t at = 0; header_at(data, size, at, &header); at += NLMSG_ALIGN(header.nlmsg_len)) {
        int subject = subject_of(data + at, &header);
        if (subject == DUMP) /* the real interfaces are listed even if vfdsim has ended */
            answer(fd, subject, data + at, header.nlmsg_len);
        int result;
        if (subject == DUMP || subject == NOT_OURS)
            result = libc()->send(fd, data + at, header.nlmsg_len, flags) < 0 ? -errno : 0;
        else
            result = subject == NO_ADDRESSES ? end_dump(fd, &header) : answer(fd, subject, data + at, header.nlmsg_len);
        if (result < 0)
            return finish(result);
    }
    return (ssize_t)size;
}

ssize_t netlink_send(int fd, const struct msghdr *message, int flags)
{
    uint8_t *data = borrow(HUB_MESSAGE_MAX);
    if (!data)
        return finish(-ENOBUFS);
    size_t size = 0;
    bool whole = true;
    for (size_t i = 0; whole && i < (size_t)message->msg_iovlen; i++) {
        const struct iovec *part = &message->msg_iov[i];
        whole = part->iov_len <= HUB_MESSAGE_MAX - size && part->iov_base;
        if (whole)
            memcpy(data + size, part->iov_base, part->iov_len);
        size += part->iov_len;
    }
    ssize_t result =
        whole && concerns_hub(data, size) ? send_each(fd, data, size, flags) : libc()->sendmsg(fd, message, flags);
    munmap(data, HUB_MESSAGE_MAX);
    return result;
}

/* Exchanges the refusal of a token for its answer. False if the message is something else. */
static bool redeem(uint8_t *data, size_t *size)
{
    struct {
        struct nlmsghdr header;
        struct nlmsgerr body;
    } refusal;
    if (*size < sizeof refusal)
        return false;
    memcpy(&refusal, data, sizeof refusal);
    if (refusal.header.nlmsg_type != NLMSG_ERROR || refusal.body.msg.nlmsg_flags != TOKEN_FLAGS)
        return false;
    const struct kept *place = &kept[refusal.body.msg.nlmsg_pid % KEPT_MAX];
    if (place->token == refusal.body.msg.nlmsg_pid) {
        *size = place->size;
        memcpy(data, place->data, *size);
    } else { /* it was overwritten, or another process has asked */
        refusal.body.error = -ENOBUFS;
        memcpy(data, &refusal, sizeof refusal);
    }
    return true;
}

/* Takes out what the kernel says of a hidden interface. False if there is none. */
static bool hide(uint8_t *data, size_t *new_size)
{
    size_t size = *new_size;
    bool changed = false;
    struct nlmsghdr header;
    for (size_t at = 0; header_at(data, size, at, &header);) {
        size_t length = NLMSG_ALIGN(header.nlmsg_len);
        bool of_link = header.nlmsg_type == RTM_NEWLINK || header.nlmsg_type == RTM_DELLINK;
        if (!of_link || length > size - at || name_in(data + at, header.nlmsg_len) < 0) {
            at += length;
            continue;
        }
        changed = true;
        if (length == size) { /* no size at all would read as the end of the file */
            header.nlmsg_type = NLMSG_NOOP;
            memcpy(data, &header, sizeof header);
        } else {
            size -= length;
            memmove(data + at, data + at + length, size - at);
        }
    }
    *new_size = size;
    return changed;
}

/* It looks first, since the caller may ask for the size alone, or have room only for what is left after editing. The
 * kernel sizes a dump's parts by the largest buffer that it has been offered, so no more is offered than is there. */
ssize_t netlink_receive(int fd, struct msghdr *message, int flags)
{
    ssize_t size = libc()->recv(fd, NULL, 0, MSG_PEEK | MSG_TRUNC | (flags & MSG_DONTWAIT));
    if (size < 0)
        return size;
    size_t edited = (size_t)size, room = edited + ANSWER_MAX;
    uint8_t *data = borrow(room);
    if (!data)
        return finish(-ENOBUFS);
    bool changed = libc()->recv(fd, data, edited, MSG_PEEK | MSG_DONTWAIT) == size &&
                   (redeem(data, &edited) || hide(data, &edited));
    size = libc()->recvmsg(fd, message, flags);
    if (size >= 0 && changed) {
        size_t copied = scatter(message, data, edited);
        message->msg_flags = (message->msg_flags & ~MSG_TRUNC) | (copied < edited ? MSG_TRUNC : 0);
        size = (ssize_t)(flags & MSG_TRUNC ? edited : copied);
    }
    munmap(data, room);
    return size;
}
