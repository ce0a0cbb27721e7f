/* A TAP device at the far end of one device's EoE tunnel, which makes the kernel that device's IP stack. */
#include "host/endpoint.h"
#include "host/net/netif.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/if_tun.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define RETRY (250 * MILLISECOND)

struct tap {
    struct endpoint endpoint;
    struct runner *runner;
    struct watch watch;
    struct timer retry;
    unsigned device_number;
    struct ifreq request;
};

static void on_readable(void *context, uint32_t events)
{
    (void)events;
    struct tap *tap = context;
    uint8_t frame[ETHERNET_FRAME_MAX + 1]; /* one that fills it has been cut */
    ssize_t size = read(tap->watch.fd, frame, sizeof frame);
    if (size < 0 && errno != EAGAIN) {
        log_line(tap->runner->log, "vfdsim: %s is gone; waiting for it to return", tap->request.ifr_name);
        loop_close(tap->runner->loop, &tap->watch);
        loop_set_timer(tap->runner->loop, &tap->retry, loop_now() + RETRY);
    } else if (size > 0 && size <= ETHERNET_FRAME_MAX) {
        runner_enter(tap->runner);
        sim_eoe_receive(tap->runner->sim, tap->device_number, frame, (size_t)size);
    }
}

/* Creates the device if there is none. Sets errno when it fails. */
static bool attach(struct tap *tap)
{
    tap->watch = (struct watch){open("/dev/net/tun", O_RDWR | O_NONBLOCK | O_CLOEXEC), on_readable, tap};
    return tap->watch.fd >= 0 && ioctl(tap->watch.fd, TUNSETIFF, &tap->request) == 0 &&
           netif_set_up(tap->request.ifr_name) && loop_add(tap->runner->loop, &tap->watch, EPOLLIN);
}

/* One that was deleted is not created again, or the user's own command for that would fail. It is polled for because
 * no event tells when its creator lets go of it. */
static void on_retry(void *context)
{
    struct tap *tap = context;
    if (netif_status(tap->request.ifr_name).index && attach(tap)) {
        log_line(tap->runner->log, "vfdsim: %s is back", tap->request.ifr_name);
        return;
    }
    loop_close(tap->runner->loop, &tap->watch);
    loop_set_timer(tap->runner->loop, &tap->retry, loop_now() + RETRY);
}

static void send_ethernet(struct endpoint *endpoint, const uint8_t *frame, size_t size)
{
    struct tap *tap = (struct tap *)endpoint;
    ssize_t written = write(tap->watch.fd, frame, size);
    (void)written; /* Ethernet may lose frames, and does while the TAP device is down or gone */
}

static void close_tap(struct endpoint *endpoint)
{
    struct tap *tap = (struct tap *)endpoint;
    loop_close(tap->runner->loop, &tap->watch);
    loop_set_timer(tap->runner->loop, &tap->retry, NEVER);
    free(tap);
}

struct endpoint *tap_open(struct runner *runner, const char *interface, unsigned device_number, struct error *error)
{
    struct tap *tap = allocate(sizeof *tap, error);
    if (!tap)
        return NULL;
    tap->endpoint = (struct endpoint){.close = close_tap, .send_ethernet = send_ethernet};
    tap->runner = runner;
    tap->device_number = device_number;
    tap->request.ifr_flags = IFF_TAP | IFF_NO_PI;
    snprintf(tap->request.ifr_name, sizeof tap->request.ifr_name, "%s", interface);
    tap->retry = (struct timer){.fire = on_retry, .context = tap};
    if (!attach(tap)) {
        if (errno == EPERM || errno == EACCES)
            fail(error,
                 "no right to open the TAP device %s; run as root, or create it with "
                 "'sudo ip tuntap add %s mode tap user $USER; sudo ip link set %s up'",
                 interface, interface, interface);
        else
            fail(error, "cannot open the TAP device %s: %s; it needs /dev/net/tun, and a name that is not in use",
                 interface, strerror(errno));
        close_tap(&tap->endpoint);
        return NULL;
    }
    log_line(runner->log, "vfdsim: EoE of %s on %s", sim_name(runner->sim, sim_device(runner->sim, device_number)),
             interface);
    return &tap->endpoint;
}
