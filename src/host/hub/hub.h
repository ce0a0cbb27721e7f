/* The private interfaces of `vfdsim with` and `vfdsim exec`. Programs with the library of src/preload connect to the
 * hub; stack.h does for them what the kernel would, and their frames go to the simulation.
 *
 * It listens on an abstract socket with a random name, so no file is left behind and no two hubs meet. Other users can
 * see that name, and are kept out by the key in the ticket. */
#ifndef VFDSIM_HOST_HUB_HUB_H
#define VFDSIM_HOST_HUB_HUB_H

#include "host/runner.h"
#include "preload/ticket.h"

#define HUB_SOCKETS_MAX 240

struct hub;

/* `names` has NULL for an interface that is not wanted. `relay_can` is given the programs' frames, for any other
 * endpoint of that bus. */
struct hub_settings {
    const char *names[HUB_INTERFACES];
    void (*relay_can)(void *context, const struct can_message *message);
    void *context;
};

struct hub *hub_open(struct runner *runner, const struct hub_settings *settings, struct error *error);
void hub_close(struct hub *hub);

/* The value for HUB_VARIABLE. */
const char *hub_ticket_text(const struct hub *hub);

/* After the command has ended: lets the frames that wait in its controller reach the devices. */
void hub_drain(struct hub *hub);

/* Whether any program has opened a socket. */
bool hub_was_used(const struct hub *hub);

/* A frame on the CAN bus. Those of the hub's own programs are passed over. */
void hub_send_can(struct hub *hub, const struct can_message *message);

/* For while the loop does not turn: answers one round of questions about the interfaces, as `ip addr` asks them. */
void hub_answer_lookups(struct hub *hub);

#endif
