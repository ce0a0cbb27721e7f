/* The CAN bus inside one process: its nodes, who listens to which COB-ID, and the way out. The nodes hear the outside
 * and each other. */
#ifndef VFDSIM_CAN_BUS_H
#define VFDSIM_CAN_BUS_H

#include "can/frame.h"
#include "core/device.h"

#define CAN_NODES_MAX    127
#define CAN_KILOBITS_MIN 10
#define CAN_KILOBITS_MAX 1000

struct can_bus;
struct node;

/* Takes a frame that a node sends. False if there was no room for it: it is lost, and the node notes a full queue. */
typedef bool can_send_fn(void *context, const struct can_message *message);

/* Binds the hooks of the communication area, once for each dictionary. */
bool can_bind(struct dictionary *dictionary);

bool can_offers_rate(const struct dictionary *dictionary, uint32_t kilobits); /* in lss.c */

/* Start-up only. NULL or false without memory. can_bus_attach() fills in the device's CAN port. */
struct can_bus *can_bus_new(can_send_fn *send, void *context);
bool can_bus_attach(struct can_bus *bus, struct device *device);
void can_bus_free(struct can_bus *bus);

/* A frame from outside, error frames included. Replies are sent before it returns; no application is stepped. */
void can_bus_receive(struct can_bus *bus, const struct can_message *message);

/* The frame that the nodes are being given, or NULL. */
const struct can_message *can_bus_delivering(const struct can_bus *bus);

/* Keeps a frame for can_bus_deliver(). `sender` is NULL for a master inside the process. */
void can_bus_queue(struct can_bus *bus, const struct node *sender, const struct can_message *message);

/* Hands the nodes the oldest frame that was queued. False if none is waiting. */
bool can_bus_deliver(struct can_bus *bus);

/* What a real controller reports, for every node behind it. */
void can_bus_set_counters(struct can_bus *bus, unsigned transmit_errors, unsigned receive_errors, bool bus_off);

/* What a frame without an error makes of TEC or REC. */
uint16_t errors_after_good_frame(uint16_t count, bool transmitted);

/* That many errors at one node, counted as a controller counts them. */
void can_count_errors(struct device *device, bool transmit, unsigned count);

#endif
