/* Puts a gateway on a simulation's EtherCAT line, as the master of its CAN devices and of the CAN bus outside. */
#ifndef VFDSIM_SIM_GATEWAY_H
#define VFDSIM_SIM_GATEWAY_H

#include "gateway/gateway.h"
#include "sim/sim.h"

/* `nodes` is another, started simulation on CAN whose devices describe the nodes; it may be freed afterwards. A bit
 * rate of 0 is that of its first device. A simulation has one gateway at most.
 *
 * For nodes in `sim` itself, make that on both buses, and call sim_set_device_buses(sim, ON_CAN) before adding them. */
bool sim_add_gateway(struct sim *sim, const struct sim *nodes, struct gateway_settings settings, struct error *error);

#endif
