/* EtherCAT over UDP: a datagram holds a frame from its EtherCAT header on, and returns to where it came from. */
#include "host/endpoint.h"
#include "host/net/net.h"

#include <errno.h>
#include <net/ethernet.h>
#include <netinet/in.h>
#include <stdlib.h>
#include <string.h>

#define IPV6_MULTICAST 0xFF /* the first byte of such an address */

struct udp {
    struct endpoint endpoint;
    struct runner *runner;
    struct watch watch;
    struct inlet inlet;
    /* The request that was read ahead, unless `sent` is NEVER. Its message also carries the reply. */
    nanos sent;
    struct msghdr message;
    struct iovec data;
    struct sockaddr_storage master;
    _Alignas(struct cmsghdr) char control[NET_STAMP_SPACE + CMSG_SPACE(sizeof(struct in_pktinfo)) +
                                          CMSG_SPACE(sizeof(struct in6_pktinfo))];
    uint8_t frame[ETH_DATA_LEN];
};

/* Keeps of a request's control messages the one that makes the reply come from the address that was asked. A socket
 * for both families gives both kinds for IPv4, and only that of IPv4 has an address of ours for a broadcast. */
static void answer_from_destination(struct msghdr *message)
{
    struct cmsghdr *kept = NULL;
    for (struct cmsghdr *each = CMSG_FIRSTHDR(message); each; each = CMSG_NXTHDR(message, each)) {
        if (each->cmsg_level == IPPROTO_IP && each->cmsg_type == IP_PKTINFO) {
            memset(CMSG_DATA(each) + offsetof(struct in_pktinfo, ipi_ifindex), 0, sizeof(int));
            kept = each;
        } else if (!kept && each->cmsg_level == IPPROTO_IPV6 && each->cmsg_type == IPV6_PKTINFO) {
            kept = *CMSG_DATA(each) == IPV6_MULTICAST ? NULL : each;
        }
    }
    message->msg_control = kept;
    message->msg_controllen = kept ? kept->cmsg_len : 0;
}

static nanos peek_request(void *context)
{
    struct udp *udp = context;
    if (udp->sent != NEVER || !udp->inlet.readable)
        return udp->sent;
    udp->data = (struct iovec){udp->frame, sizeof udp->frame};
    udp->message = (struct msghdr){.msg_name = &udp->master,
                                   .msg_namelen = sizeof udp->master,
                                   .msg_iov = &udp->data,
                                   .msg_iovlen = 1,
                                   .msg_control = udp->control,
                                   .msg_controllen = sizeof udp->control};
    ssize_t size = recvmsg(udp->watch.fd, &udp->message, 0);
    udp->inlet.readable = size >= 0;
    if (size >= 0) {
        udp->data.iov_len = (size_t)size;
        udp->sent = net_arrival(&udp->message);
    }
    return udp->sent;
}

static void answer(void *context)
{
    struct udp *udp = context;
    udp->sent = NEVER;
    if (udp->message.msg_flags & MSG_TRUNC)
        return;
    runner_enter(udp->runner);
    answer_from_destination(&udp->message);
    if (sim_ethercat_frame(udp->runner->sim, udp->frame, udp->data.iov_len) &&
        !runner_answer_is_stale(udp->runner, udp->frame, udp->data.iov_len, 0))
        sendmsg(udp->watch.fd, &udp->message, 0);
}

static void on_readable(void *context, uint32_t events)
{
    (void)events;
    struct udp *udp = context;
    runner_take(udp->runner, &udp->inlet);
}

static void close_udp(struct endpoint *endpoint)
{
    struct udp *udp = (struct udp *)endpoint;
    loop_close(udp->runner->loop, &udp->watch);
    runner_remove_inlet(udp->runner, &udp->inlet);
    free(udp);
}

struct endpoint *udp_open(struct runner *runner, struct address address, struct error *error)
{
    struct udp *udp = allocate(sizeof *udp, error);
    if (!udp)
        return NULL;
    udp->endpoint.close = close_udp;
    udp->runner = runner;
    udp->watch = (struct watch){net_listen(&address, SOCK_DGRAM, error), on_readable, udp};
    if (udp->watch.fd < 0 || !loop_add(runner->loop, &udp->watch, EPOLLIN)) {
        if (udp->watch.fd >= 0)
            fail(error, "cannot watch a UDP socket: %s", strerror(errno));
        close_udp(&udp->endpoint);
        return NULL;
    }
    net_set_option(udp->watch.fd, IPPROTO_IP, IP_PKTINFO, 1);
    net_set_option(udp->watch.fd, IPPROTO_IPV6, IPV6_RECVPKTINFO, 1);
    net_widen_receive_buffer(udp->watch.fd);
    net_stamp_arrivals(udp->watch.fd);
    udp->sent = NEVER;
    udp->inlet =
        (struct inlet){.fd = udp->watch.fd, .peek = peek_request, .take = answer, .context = udp, .awaited = true};
    runner_add_inlet(runner, &udp->inlet);
    char text[ADDRESS_TEXT_SIZE];
    log_line(runner->log, "vfdsim: EtherCAT on udp:%s", address_to_text(&address, text));
    return &udp->endpoint;
}
