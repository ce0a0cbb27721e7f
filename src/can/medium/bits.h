/* A classical CAN frame as the bits that ISO 11898-1 makes of it. */
#ifndef VFDSIM_CAN_MEDIUM_BITS_H
#define VFDSIM_CAN_MEDIUM_BITS_H

#include "can/frame.h"

/* With its stuff bits, and the three bits of intermission behind it. */
unsigned can_frame_bits(const struct can_message *message);

/* Of two frames that begin together, the one with the lower rank wins the bus. */
uint32_t can_frame_rank(const struct can_message *message);

#endif
