#include "sim/gateway.h"

#include <string.h>

#include "format/table/table.h"
#include "model/axis.h"

static void status(struct axis *axis, struct model_status *status)
{
    status->profile = "CANopen master";
    status->state = gateway_summary(axis->device);
}

static bool send_frame(void *context, const struct can_message *message)
{
    return sim_send_can(context, message);
}

static void take_frame(void *context, const struct can_message *message)
{
    gateway_receive(context, message);
}

static struct dictionary *dictionary_for(struct gateway *gateway, struct error *error)
{
    static const char table[] = "include gateway.od\n";
    struct builder *builder = builder_new();
    if (builder
            ? table_read(builder, "gateway", table, strlen(table), error) && gateway_describe(gateway, builder, error)
            : fail(error, "out of memory"))
        return builder_finish(builder, error);
    if (builder)
        builder_free(builder);
    return NULL;
}

struct gateway *sim_add_gateway(struct sim *sim, const struct sim *nodes, struct gateway_settings settings,
                                struct error *error)
{
    static const struct model model = {.name = "gateway",
                                       .summary = "EtherCAT-to-CANopen gateway",
                                       .options[BUS_ETHERCAT] = "CoE",
                                       .application = GATEWAY_APPLICATION,
                                       .status = status};
    const struct device *devices[CAN_NODES_MAX];
    for (unsigned i = 0; i < sim_device_count(nodes); i++)
        devices[i] = sim_device(nodes, i + 1);
    settings.bit_rate = settings.bit_rate ? settings.bit_rate : sim_bit_rate(nodes);
    struct gateway *gateway = gateway_new(devices, sim_device_count(nodes), &settings, error);
    struct dictionary *dictionary = gateway ? dictionary_for(gateway, error) : NULL;
    struct device *device = dictionary ? sim_add_custom(sim, &model, dictionary, 0, error) : NULL;
    if (!device) {
        gateway_free(gateway);
        return NULL;
    }
    gateway_attach(gateway, device, send_frame, sim);
    sim_listen_can(sim, take_frame, gateway);
    return gateway;
}
