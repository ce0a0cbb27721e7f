/* libvfdsim: virtual CANopen and EtherCAT drives inside your own process, on a clock that you step.
 *
 * Create a simulation, describe it, start it; then push frames, pull frames and advance the time. It opens no socket,
 * starts no thread and has no global state. Simulations are independent; each is for one thread at a time.
 *
 * A function that returns bool gives false when it fails, and vfdsim_error() then says why in one line. */
#ifndef VFDSIM_H
#define VFDSIM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#pragma GCC visibility push(default)

struct vfdsim;

enum { VFDSIM_CAN = 1, VFDSIM_ETHERCAT = 2 };

/* Times are in nanoseconds. */
#define VFDSIM_MILLISECOND UINT64_C(1000000)
#define VFDSIM_SECOND      UINT64_C(1000000000)

/* Flags in the identifier, with the values that SocketCAN gives them. */
#define VFDSIM_CAN_EXTENDED 0x80000000U
#define VFDSIM_CAN_REMOTE   0x40000000U
#define VFDSIM_CAN_ERROR    0x20000000U

struct vfdsim_can_frame {
    uint64_t time; /* at which a pulled frame was sent; ignored in a pushed one */
    uint32_t id;
    uint8_t length;
    uint8_t data[8];
};

/* The most bytes in an Ethernet frame, from the destination address on and without the checksum. */
#define VFDSIM_ETHERNET_MAX 1518

/* The most frames that wait to be pulled on each bus. Later ones are lost, as in a full transmit queue. */
#define VFDSIM_QUEUE_MAX 65536

/* "0.2.0" */
const char *vfdsim_version(void);

/* `buses` is VFDSIM_CAN, VFDSIM_ETHERCAT or both. NULL for anything else, or without memory. */
struct vfdsim *vfdsim_new(unsigned buses);
void vfdsim_free(struct vfdsim *sim);

/* Why the last call that failed did so. */
const char *vfdsim_error(const struct vfdsim *sim);

/* `log` gets each line that `vfdsim run` would log, without a line end. It must not call the library. NULL ends it. */
void vfdsim_on_log(struct vfdsim *sim, void (*log)(void *context, const char *line), void *context);

/* Before the start. The texts are those of the command line: "fc302@1-3" or "io.eds@5"; "2:3-41=150"; "slow-sdo=40".
 * `name` may be NULL. A start-up value is checked by vfdsim_start(). */
bool vfdsim_add(struct vfdsim *sim, const char *device, const char *name);
bool vfdsim_set(struct vfdsim *sim, const char *assignment);
bool vfdsim_quirk(struct vfdsim *sim, const char *assignment);

/* Before vfdsim_add(): folders of ESI files, with colons between them, so that a type such as "EL1008" is a device.
 * Those of the environment's VFDSIM_ESI_PATH count as well. */
bool vfdsim_esi_path(struct vfdsim *sim, const char *folders);

/* Before the start: a unit of a drive from a file, as in "1:counts-per-revolution=4096" or "2/3:speed-unit=rpm". */
bool vfdsim_option(struct vfdsim *sim, const char *assignment);

/* Before the start, and once: the devices, timeline and rules of a plant file. Its buses and other options are ignored.
 */
bool vfdsim_add_plant(struct vfdsim *sim, const char *path);

/* Powers the devices up at time 0. Their boot-up frames can then be pulled. */
bool vfdsim_start(struct vfdsim *sim);

/* The devices have answered and acted when a push returns. No time passes. */
bool vfdsim_push_can(struct vfdsim *sim, const struct vfdsim_can_frame *frame);
bool vfdsim_push_ethernet(struct vfdsim *sim, const void *frame, size_t size);

/* Take the oldest waiting frame. They return false, or the size 0, if there is none. */
bool vfdsim_pull_can(struct vfdsim *sim, struct vfdsim_can_frame *frame);
size_t vfdsim_pull_ethernet(struct vfdsim *sim, uint8_t frame[VFDSIM_ETHERNET_MAX]);

/* Lets that much time pass. The clock ends after 100 years. */
bool vfdsim_advance(struct vfdsim *sim, uint64_t duration);
uint64_t vfdsim_now(const struct vfdsim *sim);

/* Runs a command of `vfdsim ctl`, such as "get 1 16-17" or "status --json". Returns what it prints, without the last
 * line end and valid until the next command, or NULL if it fails. */
const char *vfdsim_command(struct vfdsim *sim, const char *line);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
