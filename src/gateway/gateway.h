/* An EtherCAT subdevice that is the CANopen master of some nodes. docs/guides/gateway.md describes what masters see of
 * it.
 *
 * gateway_new(), gateway_describe() into a dictionary, a device with GATEWAY_APPLICATION, and gateway_attach(). */
#ifndef VFDSIM_GATEWAY_GATEWAY_H
#define VFDSIM_GATEWAY_GATEWAY_H

#include "can/bus.h"
#include "core/device.h"
#include "core/dictionary/builder.h"

struct gateway;

struct gateway_settings {
    uint32_t bit_rate; /* bits per second */
    uint8_t node_id;   /* of the master's heartbeat; 0 picks one that no listed node has */
};

/* `nodes` are started devices that stand for the real ones. Their values are the configuration, of which what differs
 * from the defaults is downloaded. They are needed until gateway_attach(). */
struct gateway *gateway_new(const struct device *const *nodes, size_t count, const struct gateway_settings *settings,
                            struct error *error);
void gateway_free(struct gateway *gateway);

/* Adds the nodes' objects, the PDOs and their assignment to the gateway's own table. */
bool gateway_describe(struct gateway *gateway, struct builder *builder, struct error *error);

bool gateway_bind(struct dictionary *dictionary);
void gateway_start(struct device *device, enum start_cause cause);
nanos gateway_step(struct device *device);
uint32_t gateway_bit_rate(const struct device *device);
#define GATEWAY_APPLICATION                                                                                            \
    {                                                                                                                  \
        .state_size = sizeof(struct gateway *), .bind = gateway_bind, .start = gateway_start, .step = gateway_step,    \
        .bit_rate = gateway_bit_rate                                                                                   \
    }

/* Before the device starts. The gateway must outlive the device. */
void gateway_attach(struct gateway *gateway, struct device *device, can_send_fn *send, void *context);
const struct device *gateway_device(const struct gateway *gateway);

/* Any frame from the CAN bus, error frames included. */
void gateway_receive(struct gateway *gateway, const struct can_message *message);
/* What a real controller reports. */
void gateway_set_bus_off(struct gateway *gateway, bool off);

/* "2 of 3 nodes operational; node 5 does not answer". The text lasts until the next call. */
const char *gateway_summary(struct device *device);

#endif
