#include <stdio.h>

#include "cli/serve.h"
#include "format/esi/esi.h"
#include "host/can/controller.h"

#define BIT_RATE_MIN 10000
#define BIT_RATE_MAX 1000000

static const struct cli_option options[] = {
    {"set", OPTION_REPEATED, "[N:]OBJECT=VALUE", "Write that value to every node, or to the N-th, whenever it boots",
     0},
    {"bit-rate", OPTION_VALUE, "BITS",
     "The bit rate of the CAN bus\nThe default is the real controller's rate, or else that of the first DEVICE", 0},
    {"node-id", OPTION_VALUE, "ID", "The node ID of the gateway's heartbeat; the default is a free one from 126 down",
     0},
    {"export-esi", OPTION_VALUE, "FILE", "Only write the gateway's ESI file for these nodes; - prints it", 0},
    {0},
};

struct job {
    const struct arguments *arguments;
    struct gateway_settings settings;
};

static enum command_result populate(void *context, struct sim *sim, struct error *error)
{
    const struct job *job = context;
    return add_gateway(sim, job->arguments, NULL, job->settings, error);
}

static enum command_result export_esi(struct job *job, const char *path, struct error *error)
{
    struct sim *sim = host_offline_sim(ON_ETHERCAT, true, error);
    enum command_result result = sim ? populate(job, sim, error) : COMMAND_FAILED;
    if (result == COMMAND_OK && !sim_start(sim, error))
        result = COMMAND_FAILED;
    if (result == COMMAND_OK) {
        struct text out = {0};
        esi_write(&out, sim_device(sim, 1), "gateway");
        result = write_output(path, &out, error);
    }
    sim_free(sim);
    return result;
}

static enum command_result run_gateway(struct arguments *arguments, struct error *error)
{
    const char *esi = arguments_value(arguments, "export-esi");
    int64_t bit_rate = 0, node_id = 0;
    if (!arguments->operand_count)
        return wrong_usage(error, "the gateway needs the nodes that it is to boot, such as fc302@1-3");
    if (!esi && (!arguments_value(arguments, "ethercat") || !arguments_value(arguments, "can")))
        return wrong_usage(error, "the gateway needs both --ethercat and --can; see 'vfdsim gateway --help'");
    if (!arguments_number(arguments, "bit-rate", BIT_RATE_MIN, BIT_RATE_MAX, &bit_rate, error) ||
        !arguments_number(arguments, "node-id", 1, CAN_NODES_MAX, &node_id, error))
        return COMMAND_USAGE;

    struct endpoint_name can;
    struct error ignored; /* serve() reports it */
    if (!bit_rate && !esi && endpoint_parse(arguments_value(arguments, "can"), BUS_CAN, &can, &ignored) &&
        can.kind == ENDPOINT_INTERFACE)
        bit_rate = controller_bit_rate(can.address.host);

    struct job job = {arguments, {(uint32_t)bit_rate, (uint8_t)node_id}};
    const struct service service = {
        .buses = ON_ETHERCAT, .context = &job, .populate = populate, .takes_start_values = true};
    return esi ? export_esi(&job, esi, error) : serve(arguments, &service, error);
}

static void explain(void)
{
    puts("Each DEVICE describes a node that is already on the CAN bus, whether real or simulated. Give a\n"
         "model of 'vfdsim list' or an EDS, DCF, XDD or XDC file, with @ID or @FIRST-LAST. To simulate the\n"
         "nodes as well, use 'vfdsim with --gateway' instead.\n\n"
         "Give every real drive a reaction to a lost master, such as --set 8-04=2 on an FC 302. Without\n"
         "one, its motor runs on when the gateway ends.\n\n"
         "Examples:\n"
         "  vfdsim gateway --ethercat ecat0 --can can0 --set 8-04=2 fc302@1-3\n"
         "  vfdsim gateway --ethercat ecat0 --can connect:7402 their-drive.dcf@5\n"
         "  vfdsim gateway fc302@1-3 --export-esi gateway.xml");
}

const struct subcommand gateway_subcommand = {
    .name = "gateway",
    .synopsis = "--ethercat ENDPOINT --can ENDPOINT [OPTION...] DEVICE...",
    .summary = "Let an EtherCAT master command CANopen nodes",
    .options = {serve_options, options},
    .explain = explain,
    .run = run_gateway,
};
