/* EtherCAT on an Ethernet interface. libpcap reads from a ring that it shares with the kernel, so the only system call
 * between waking up and the reply is the one that sends it. */
#include "ethercat/line.h"
#include "host/endpoint.h"
#include "host/files.h"
#include "host/net/netif.h"

#include <errno.h>
#include <net/if_arp.h>
#include <pcap.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define RING_SIZE (512 * 1024) /* bytes, for more than the 256 frames that a master can have on their way */
#define BATCH     16

/* Also behind an 802.1Q tag, and in UDP. A socket that is bound to the type alone would get frames without their tag.
 */
#define EITHER_FORM "(ether proto 0x88a4 or (ip and udp dst port 0x88a4))"
#define FILTER      EITHER_FORM " or (vlan and " EITHER_FORM ")"

/* The cable to one of the master's ports. */
struct ethernet {
    struct cables *cables;
    enum ecat_side side;
    struct runner *runner;
    struct netif netif;
    struct watch watch;
    pcap_t *pcap; /* NULL while the interface is gone */
    struct inlet inlet;
    int taken, received;
    struct {
        nanos sent;
        size_t size;
        uint8_t data[ETHERNET_FRAME_MAX];
    } frames[BATCH];
};

struct cables {
    struct endpoint endpoint;
    struct ethernet sides[2];
    size_t count;
};

static void on_frame(u_char *context, const struct pcap_pkthdr *header, const u_char *data)
{
    struct ethernet *ethernet = (void *)context;
    if (header->caplen != header->len || header->len > ETHERNET_FRAME_MAX)
        return;
    int i = ethernet->received++;
    ethernet->frames[i].sent =
        loop_time_at((struct timespec){header->ts.tv_sec, header->ts.tv_usec * (long)MICROSECOND});
    ethernet->frames[i].size = header->len;
    memcpy(ethernet->frames[i].data, data, header->len);
}

static nanos peek_frame(void *context)
{
    struct ethernet *ethernet = context;
    while (ethernet->taken == ethernet->received && ethernet->inlet.readable) {
        ethernet->taken = ethernet->received = 0;
        int count = pcap_dispatch(ethernet->pcap, BATCH, on_frame, context);
        if (count < 0)
            netif_failed(&ethernet->netif);
        ethernet->inlet.readable = count == BATCH;
    }
    return ethernet->taken < ethernet->received ? ethernet->frames[ethernet->taken].sent : NEVER;
}

static void answer(void *context)
{
    struct ethernet *ethernet = context;
    uint8_t *frame = ethernet->frames[ethernet->taken].data;
    size_t size = ethernet->frames[ethernet->taken++].size;
    runner_enter(ethernet->runner);
    enum ecat_side to = sim_ethernet_pass(ethernet->runner->sim, ethernet->side, frame, size);
    /* A reply that cannot be sent is a lost frame, which every master has to cope with. */
    if (to != ECAT_NOWHERE && ethernet->cables->sides[to].pcap &&
        !runner_answer_is_stale(ethernet->runner, frame, size, ecat_payload_offset(frame, size)))
        pcap_inject(ethernet->cables->sides[to].pcap, frame, size);
}

static bool choose_frames(pcap_t *pcap)
{
    struct bpf_program program;
    if (pcap_setdirection(pcap, PCAP_D_IN) != 0 || pcap_compile(pcap, &program, FILTER, 1, PCAP_NETMASK_UNKNOWN) != 0)
        return false;
    bool chosen = pcap_setfilter(pcap, &program) == 0;
    pcap_freecode(&program);
    return chosen;
}

static void on_readable(void *context, uint32_t events)
{
    struct ethernet *ethernet = context;
    if (events & EPOLLERR)
        netif_failed(&ethernet->netif);
    else
        runner_take(ethernet->runner, &ethernet->inlet);
}

static bool activate(struct ethernet *ethernet, struct error *error)
{
    const char *name = ethernet->netif.name;
    pcap_t *pcap = ethernet->pcap;
    pcap_set_immediate_mode(pcap, 1);
    pcap_set_promisc(pcap, 1);
    pcap_set_snaplen(pcap, ETHERNET_FRAME_MAX);
    pcap_set_buffer_size(pcap, RING_SIZE);

    int status = pcap_activate(pcap);
    if (status == PCAP_ERROR_PERM_DENIED || status == PCAP_ERROR_PROMISC_PERM_DENIED)
        return fail(error,
                    "no right to open %s for raw Ethernet; run as root, grant it with "
                    "'sudo setcap cap_net_raw+ep %s', or use --ethercat udp:PORT and 'vfdsim exec'",
                    name, program_path((char[PATH_MAX]){0}));
    char cause[PCAP_ERRBUF_SIZE];
    if (status < 0 || !choose_frames(pcap) || pcap_setnonblock(pcap, 1, cause) != 0)
        return fail(error, "cannot open %s: %s", name, pcap_geterr(pcap));
    ethernet->watch = (struct watch){pcap_get_selectable_fd(pcap), on_readable, ethernet};
    return loop_add(ethernet->runner->loop, &ethernet->watch, EPOLLIN) ||
           fail(error, "cannot watch %s: %s", name, strerror(errno));
}

static bool attach(void *owner, struct error *error)
{
    struct ethernet *ethernet = owner;
    const char *name = ethernet->netif.name;
    /* On loopback every reply would come back as a request. */
    if (netif_status(name).type != ARPHRD_ETHER)
        return fail(error, "%s is not an Ethernet interface; use one end of a veth pair, or a network card", name);
    char cause[PCAP_ERRBUF_SIZE];
    ethernet->pcap = pcap_create(name, cause);
    if (!ethernet->pcap)
        return fail(error, "cannot open %s: %s", name, cause);
    if (activate(ethernet, error)) {
        ethernet->inlet = (struct inlet){
            .fd = ethernet->watch.fd, .peek = peek_frame, .take = answer, .context = ethernet, .awaited = true};
        runner_add_inlet(ethernet->runner, &ethernet->inlet);
        return true;
    }
    pcap_close(ethernet->pcap);
    ethernet->pcap = NULL;
    return false;
}

static void detach(void *owner)
{
    struct ethernet *ethernet = owner;
    loop_remove(ethernet->runner->loop, &ethernet->watch);
    runner_remove_inlet(ethernet->runner, &ethernet->inlet);
    ethernet->taken = ethernet->received = 0;
    pcap_close(ethernet->pcap);
    ethernet->pcap = NULL;
}

static void close_ethernet(struct endpoint *endpoint)
{
    struct cables *cables = (struct cables *)endpoint;
    for (size_t i = 0; i < cables->count; i++)
        netif_close(&cables->sides[i].netif);
    free(cables);
}

static bool open_side(struct cables *cables, struct runner *runner, const char *interface, struct error *error)
{
    enum ecat_side side = (enum ecat_side)cables->count;
    struct ethernet *ethernet = &cables->sides[side];
    *ethernet = (struct ethernet){.cables = cables, .side = side, .runner = runner};
    ethernet->netif = (struct netif){.runner = runner, .owner = ethernet, .attach = attach, .detach = detach};

    char create[sizeof error->text / 2];
    snprintf(create, sizeof create,
             "'sudo ip link add %s up type veth peer name master%d; sudo ip link set master%d up'", interface, side,
             side);
    if (!netif_open(&ethernet->netif, interface, create, error))
        return false;
    cables->count++;
    log_line(runner->log, side == ECAT_MAIN ? "vfdsim: EtherCAT on %s" : "vfdsim: the ring returns on %s", interface);
    return true;
}

struct endpoint *ethernet_open(struct runner *runner, const char *interface, const char *return_interface,
                               struct error *error)
{
    struct cables *cables = allocate(sizeof *cables, error);
    if (!cables)
        return NULL;
    cables->endpoint.close = close_ethernet;
    if (open_side(cables, runner, interface, error) &&
        (!return_interface || open_side(cables, runner, return_interface, error)))
        return &cables->endpoint;
    close_ethernet(&cables->endpoint);
    return NULL;
}
