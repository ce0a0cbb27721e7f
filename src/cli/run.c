#include "cli/serve.h"
#include "ethercat/line.h"
#include "host/files.h"
#include "sim/plant/plant.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DEFAULT_DEVICE "fc302"

const struct cli_option device_options[] = {
    {"set", OPTION_REPEATED, "[N:]OBJECT=VALUE",
     "Start every device, or device N, with that value, as in 3-41=1.5s\n"
     "OBJECT is 0x2155, 0x1018.2 or the vendor's notation; a bare number is raw",
     0},
    {"option", OPTION_REPEATED, "[N:]NAME=VALUE",
     "Tell vfdsim what a device's file does not say\n"
     "Units: counts-per-revolution=4096, speed-unit=rpm,\n"
     "acceleration-unit=rpm/s, vl-unit=0.1rpm\n"
     "Further objects that PDOs may map: mappable=0x60FF,... or mappable=all\n"
     "The rate that a CANopen node is set to: bit-rate=250000\n"
     "How an axis is built: limit-switches=report|stop|fault,\n"
     "holding-brake=wired|automatic, feedback=absolute|incremental",
     0},
    {"quirk", OPTION_REPEATED, "[N:]NAME[=VALUE]", "Misbehave as some real devices do; see 'vfdsim list --quirks'", 0},
    {"state", OPTION_VALUE, "DIR", "Keep the devices' stored parameters in DIR, from one run to the next", 0},
    {"plant", OPTION_VALUE, "FILE", "Read buses, devices, wires, rules and a timeline from a plant file", 0},
    {"gateway", OPTION_FLAG, NULL, "Put the devices on CAN, behind one gateway on the EtherCAT line", 0},
    {"at", OPTION_REPEATED, "TIME=COMMAND", "Run a ctl command at a simulated time, as in '2s=alarm 1 14 on'", 0},
    {"tap", OPTION_REPEATED, "[N:]NAME",
     "Bridge Ethernet over EtherCAT (EoE) to the TAP interface NAME\nWithout N, it is for the first device that has "
     "EoE",
     0},
    {0},
};

struct run {
    const struct arguments *arguments;
    struct plant *plant; /* or NULL */
};

static enum command_result add_devices(struct sim *sim, const struct arguments *arguments, struct plant *plant,
                                       struct error *error)
{
    if (!apply_esi_path(sim, arguments, error) || (plant && !plant_add(plant, sim, error)))
        return COMMAND_FAILED;
    for (size_t i = 0; i < arguments->operand_count; i++) {
        if (!sim_add(sim, arguments->operands[i], NULL, error))
            return device_refused(arguments->operands[i]);
    }
    return sim_device_count(sim) > 0 || sim_add(sim, DEFAULT_DEVICE, NULL, error) ? COMMAND_OK : COMMAND_FAILED;
}

/* The gateway learns its nodes from twins of them, as it would from their files. */
enum command_result add_gateway(struct sim *sim, const struct arguments *arguments, struct plant *plant,
                                struct gateway_settings settings, struct error *error)
{
    for (unsigned number = 1; number <= sim_device_count(sim); number++)
        if (!(sim_device(sim, number)->buses & ON_CAN))
            return wrong_usage(error, "%s is an EtherCAT device, but --gateway puts all devices on CAN",
                               sim_name(sim, sim_device(sim, number)));
    /* Nodes that are simulated too have given their warnings already. */
    struct sim *twins = host_offline_sim(ON_CAN, !sim_device_count(sim), error);
    enum command_result result = twins ? add_devices(twins, arguments, plant, error) : COMMAND_FAILED;
    if (result == COMMAND_OK && !(apply_start_values(twins, arguments, error) && sim_start(twins, error)))
        result = plant ? COMMAND_FAILED : COMMAND_USAGE;
    if (result == COMMAND_OK && !sim_add_gateway(sim, twins, settings, error))
        result = COMMAND_FAILED;
    sim_free(twins);
    return result;
}

static enum command_result populate(void *context, struct sim *sim, struct error *error)
{
    const struct run *run = context;
    bool has_gateway = arguments_value(run->arguments, "gateway");
    if (has_gateway)
        sim_set_device_buses(sim, ON_CAN);
    enum command_result result = add_devices(sim, run->arguments, run->plant, error);
    return result == COMMAND_OK && has_gateway
               ? add_gateway(sim, run->arguments, run->plant, (struct gateway_settings){0}, error)
               : result;
}

/* The device that [N:]NAME means. */
static const struct device *tap_device(struct sim *sim, const char *value, const char *name, struct error *error)
{
    if (!(sim_buses(sim) & ON_ETHERCAT))
        return fail_null(error, "EoE needs EtherCAT; add --ethercat");
    if (name == value) {
        for (unsigned number = 1; number <= sim_device_count(sim); number++)
            if (ecat_has_eoe(sim_device(sim, number)))
                return sim_device(sim, number);
        return fail_null(error, "none of the devices has EoE");
    }
    char wanted[NAME_MAX];
    snprintf(wanted, sizeof wanted, "%.*s", (int)(name - value - 1), value);
    const struct device *device = sim_find(sim, wanted, error);
    return !device || ecat_has_eoe(device) ? device : fail_null(error, "%s has no EoE", sim_name(sim, device));
}

static bool schedule(struct sim *sim, const char *value, struct error *error)
{
    const char *equals = strchr(value, '=');
    nanos at;
    if (!equals)
        return fail(error, "'%.60s' is not TIME=COMMAND, such as '2s=alarm 1 14 on'", value);
    return plant_parse_time(value, (size_t)(equals - value), &at, error) &&
           sim_schedule(sim, at, equals + 1 + strspn(equals + 1, " \t"), error);
}

static enum command_result prepare(void *context, struct host *host, struct error *error)
{
    const struct run *run = context;
    if (run->plant && !plant_start(run->plant, host_sim(host), error))
        return COMMAND_FAILED;
    for (const struct argument *at = NULL; (at = arguments_next(run->arguments, "at", at));) {
        if (!schedule(host_sim(host), at->value, error)) {
            argument_blame(at, error);
            return COMMAND_USAGE;
        }
    }
    for (const struct argument *tap = NULL; (tap = arguments_next(run->arguments, "tap", tap));) {
        const char *colon = strrchr(tap->value, ':');
        const char *name = colon ? colon + 1 : tap->value;
        const struct device *device = tap_device(host_sim(host), tap->value, name, error);
        if (!device || !interface_name_check(name, error)) {
            argument_blame(tap, error);
            return tap->file ? COMMAND_FAILED : COMMAND_USAGE;
        }
        if (!host_add_tap(host, device->number, name, error))
            return COMMAND_FAILED;
    }
    return COMMAND_OK;
}

/* The file's options join the arguments, except those that the command line has too. */
static bool load_plant(struct run *run, struct arguments *arguments, const char *path, struct error *error)
{
    uint8_t *data;
    size_t size;
    if (!file_read(path, &data, &size, error))
        return false;
    run->plant = plant_read(path, data, size, error);
    free(data);
    if (!run->plant)
        return false;
    const struct plant_option *option;
    for (size_t n = 0; (option = plant_option(run->plant, n)); n++) {
        if (!arguments_value(arguments, option->name) &&
            !arguments_add(arguments, (struct argument){option->name, option->value, path, option->line}, error))
            return false;
    }
    return true;
}

enum command_result serve_devices(struct arguments *arguments, struct guest *guest, struct error *error)
{
    struct run run = {.arguments = arguments};
    const struct service service = {.guest = guest, .context = &run, .populate = populate, .prepare = prepare};
    const char *plant = arguments_value(arguments, "plant");
    enum command_result result = COMMAND_FAILED;
    if (!plant || load_plant(&run, arguments, plant, error))
        result = serve(arguments, &service, error);
    plant_free(run.plant);
    return result;
}

static enum command_result run_devices(struct arguments *arguments, struct error *error)
{
    return serve_devices(arguments, NULL, error);
}

void explain_devices(void)
{
    puts("Devices:\n"
         "  fc302@1                       A built-in model with its address; see 'vfdsim list'\n"
         "  fc302@1-8                     Eight of them, with the addresses 1 to 8\n"
         "  FILE.eds[:modules=A,B]@5      A CANopen device from its EDS, DCF, XDD or XDC file\n"
         "  FILE.xml[:TYPE[:REVISION]][:dc=MODE][:modules=A,B]\n"
         "                                An EtherCAT device from its ESI file\n"
         "  TYPE                          The same, such as EL1008, from the files in --esi-path\n"
         "  FILE.bin                      An EtherCAT device from its SII image\n\n"
         "The address is the CANopen node ID and the EtherCAT station alias, and may be left out. Devices\n"
         "are numbered from 1 in the order given, which is also their order on the EtherCAT line.\n"
         "If you name none, there is one " DEFAULT_DEVICE ".\n");
}

static void explain(void)
{
    explain_devices();
    printf("Without a bus option, the devices are on " HOST_DEFAULT_INTERFACE
           " if that is up, and otherwise on the embedded\n"
           "bus at port %d. HOST is loopback unless you give it, and port 0 takes any free port. vfdsim prints\n"
           "'ready' on standard output when the buses are open, logs to standard error, and runs until Ctrl-C.\n"
           "Use 'vfdsim exec' to put a program on its bus, and 'vfdsim ctl' to operate the devices.\n\n",
           HOST_DEFAULT_PORT);
    puts("Examples:\n"
         "  vfdsim run --can vcan0 fc302@1\n"
         "      then 'cansend vcan0 000#0101; cansend vcan0 301#7C040020' ramps it to 750 rpm\n"
         "  vfdsim run --can slcan:7402 --clock manual fc302@1-32\n"
         "  vfdsim run --ethercat ecat0 --pcap line.pcap fc302 feca01 sinus-h\n"
         "  vfdsim run --ethercat ecat0 --esi-path esi/ EK1100 EL1008 EL2008 their-servo.xml fc302\n"
         "  vfdsim run --set 8-04=2 --quirk slow-sdo=40 --state nv fc302@1 their-io.eds@5");
}

const struct subcommand run_subcommand = {
    .name = "run",
    .synopsis = "[OPTION...] [DEVICE...]",
    .summary = "Keep devices running on a CAN bus, an EtherCAT line, or both",
    .options = {serve_options, device_options, esi_options},
    .explain = explain,
    .run = run_devices,
};
