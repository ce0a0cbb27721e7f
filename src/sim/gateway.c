#include "sim/gateway.h"

#include <string.h>

#include "format/table/table.h"
#include "model/axis.h"
#include "sim/internal.h"
#include "sim/judge/judge.h"

static void status(struct axis *axis, struct model_status *status)
{
    status->profile = "CANopen master";
    status->state = gateway_summary(axis->device);
}

/* The simulation's own nodes get the frame after the gateway's step, so that no reply comes in the middle of it. */
static bool send_frame(void *context, const struct can_message *message)
{
    struct sim *sim = context;
    if (!sim_send_can(sim, message))
        return false;
    if (sim->judge)
        judge_hear_can(sim->judge, message);
    if (sim->can)
        can_bus_queue(sim->can, NULL, message);
    return true;
}

static struct dictionary *dictionary_for(struct gateway *gateway, struct error *error)
{
    static const char table[] = "include gateway.od\n";
    struct builder *builder = builder_new();
    if (builder
            ? table_read(builder, "gateway", table, strlen(table), error) && gateway_describe(gateway, builder, error)
            : fail(error, "out of memory"))
        return builder_finish(builder, error);
    builder_free(builder);
    return NULL;
}

bool sim_add_gateway(struct sim *sim, const struct sim *nodes, struct gateway_settings settings, struct error *error)
{
    static const struct model model = {.name = "gateway",
                                       .summary = "EtherCAT-to-CANopen gateway",
                                       .options[BUS_ETHERCAT] = "CoE",
                                       .application = GATEWAY_APPLICATION,
                                       .status = status};
    if (sim->gateway || !sim->line)
        return fail(error, "a gateway needs an EtherCAT line, and a simulation has one gateway at most");
    const struct device *devices[CAN_NODES_MAX];
    for (unsigned i = 0; i < sim_device_count(nodes); i++)
        devices[i] = sim_device(nodes, i + 1);
    settings.bit_rate = settings.bit_rate ? settings.bit_rate : sim_bit_rate(nodes);
    sim->gateway = gateway_new(devices, sim_device_count(nodes), &settings, error);
    struct dictionary *dictionary = sim->gateway ? dictionary_for(sim->gateway, error) : NULL;
    unsigned buses = sim->device_buses;
    sim->device_buses = ON_ETHERCAT;
    struct device *device = dictionary ? sim_add_custom(sim, &model, dictionary, 0, error) : NULL;
    sim->device_buses = buses;
    if (device)
        gateway_attach(sim->gateway, device, send_frame, sim);
    return device != NULL;
}
