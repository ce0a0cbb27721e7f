/* EtherCAT subdevices with their cables, through which frames pass. They form a line or a tree, which a second cable
 * to the master can close to a ring. */
#ifndef VFDSIM_ETHERCAT_LINE_H
#define VFDSIM_ETHERCAT_LINE_H

#include "core/device.h"
#include "core/ethercat/sii.h"

#define ECAT_DEVICES_MAX     1024
#define ECAT_ETHERTYPE       0x88A4 /* and the UDP port */
#define ETHERNET_HEADER_SIZE 14
#define ECAT_FRAME_MAX       1500 /* bytes after the Ethernet header */
#define ECAT_SII_MAX         SII_IMAGE_MAX
#define ECAT_PORTS           4

struct ecat_line;

/* The master's ports: its first, and the one that the return cable of a ring is on. */
enum ecat_side { ECAT_MAIN, ECAT_RETURN, ECAT_NOWHERE };

/* Takes an Ethernet frame that the master has tunnelled to a device by EoE. */
typedef void eoe_send_fn(void *context, const struct device *device, const uint8_t *frame, size_t size);

/* Binds the hooks of the communication area, once for each dictionary. */
bool ecat_bind(struct dictionary *dictionary);

/* Start-up only. NULL without memory. */
struct ecat_line *ecat_line_new(eoe_send_fn *send, void *context);
void ecat_line_free(struct ecat_line *line);

/* Fills in the device's port, and hangs it on the next free port of its kind behind the device before. */
bool ecat_line_attach(struct ecat_line *line, struct device *device, struct error *error);

/* Makes the next device hang on this port instead. */
bool ecat_line_branch(struct ecat_line *line, const struct device *parent, unsigned port, struct error *error);

/* Lays the return cable from the last free port, once all devices are there. */
bool ecat_line_close_ring(struct ecat_line *line, struct error *error);

/* The device that the return cable is on, or NULL. */
struct device *ecat_ring_end(const struct ecat_line *line);
void ecat_set_return_link(struct ecat_line *line, bool up);

/* Passes a frame that comes from one of the master's ports, editing it in place, and returns the port that it gets to.
 * `frame` begins at the EtherCAT header. Only the controllers work here, and their devices are woken for the rest; but
 * one that has yet to see the outputs of the frame before is stepped first. */
enum ecat_side ecat_line_pass(struct ecat_line *line, enum ecat_side from, uint8_t *frame, size_t size);

/* Hands the devices the outputs that the last frame has left. It must come before they are stepped or time passes. */
void ecat_line_deliver(struct ecat_line *line);

/* Where the EtherCAT header is in an Ethernet frame, which may have an 802.1Q tag, and IPv4 and UDP headers. 0 if it
 * is no EtherCAT frame. */
size_t ecat_payload_offset(const uint8_t *frame, size_t size);

/* Whether the first datagram of a frame, which begins at its EtherCAT header, has a logical address. */
bool ecat_is_process_data(const uint8_t *frame, size_t size);

/* What the controllers do to those headers of a frame that has passed. */
void ecat_mark_headers(const struct ecat_line *line, enum ecat_side from, uint8_t *frame, size_t offset);

/* One of a device's ports. */
struct ecat_port_view {
    bool ebus, link, open;
    bool pulled;               /* its cable; there is no link either while one end has no power */
    const struct device *peer; /* NULL for none, and for the master */
    unsigned peer_port;
    enum ecat_side master; /* the master's port that it is wired to, if any */
    unsigned invalid_frames, rx_errors, forwarded_errors, lost_links;
};

/* False if the device has no such port. */
bool ecat_port_view(const struct device *device, unsigned port, struct ecat_port_view *view);

/* Whether the frames from either of the master's ports pass through the device. */
bool ecat_is_reachable(const struct device *device);

/* Before a power-up: it forgets what would outlast that, the SII as a master has written it and the files of FoE. */
void ecat_renew(struct device *device);

/* False for a terminal whose controller only copies the requested state. */
bool ecat_has_firmware(const struct device *device);

/* Where its outputs begin in the logical address space. False if no FMMU writes. */
bool ecat_outputs_place(const struct device *device, uint32_t *address, uint32_t *bit);

/* Whether the device has EoE, and an Ethernet frame for it to tunnel to the master. False if it was dropped. */
bool ecat_has_eoe(const struct device *device);
bool ecat_eoe_receive(struct device *device, const uint8_t *frame, size_t size);

/* Writes the device's SII image, and returns its length: the dictionary's own, or the one that the dictionary and the
 * present values describe. `image` needs room for no more than the device's EEPROM, and so ECAT_SII_MAX at most. */
size_t ecat_sii_build(const struct device *device, uint8_t *image);

#endif
