/* The cable between the master's controller and the nodes. It carries one frame at a time, at the sender's bit rate;
 * the others wait and arbitrate. A frame that nobody acknowledges, or that an error flag destroys, is repeated. */
#ifndef VFDSIM_CAN_MEDIUM_MEDIUM_H
#define VFDSIM_CAN_MEDIUM_MEDIUM_H

#include "can/bus.h"
#include "can/medium/controller.h"

struct can_medium;

/* `deliver` gets each frame of the master that has got through, and hands it to can_bus_receive(). The controller is
 * stopped at first. NULL without memory. */
struct can_medium *can_medium_new(struct can_bus *bus, void (*deliver)(void *, const struct can_message *),
                                  void *context);
void can_medium_free(struct can_medium *medium);

struct can_controller *can_medium_controller(struct can_medium *medium);

/* Does the next thing that is due; false if there is none. Call it after every change to the controller or a node.
 * Until the first call the nodes' frames take no time, so they have booted before the master starts. */
bool can_medium_run(struct can_medium *medium, nanos now);

/* When can_medium_run() has returned false: its next time, or NEVER. */
nanos can_medium_deadline(const struct can_medium *medium);

/* For bus.c. False if the node's queue is full. */
bool can_medium_queue(struct can_medium *medium, struct node *node, const struct can_message *message);

/* bits.c: the bits that ISO 11898-1 makes of a classical frame, with stuff bits and the three of intermission. */
unsigned can_frame_bits(const struct can_message *message);

/* Of two frames that begin together, the one with the lower rank wins the bus. */
uint32_t can_frame_rank(const struct can_message *message);

#endif
