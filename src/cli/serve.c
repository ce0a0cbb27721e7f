#include "cli/serve.h"

#include "host/files.h"
#include "host/launch/launch.h"
#include "sim/findings.h"
#include "sim/plant/plant.h"
#include "sim/scope/csv.h"

#include <string.h>
#include <unistd.h>

const struct cli_option serve_options[] = {
    {"can", OPTION_VALUE, "ENDPOINT",
     "IFACE: a SocketCAN interface, such as vcan0 or can0\n"
     "slcan:[HOST:]PORT: the embedded bus, which needs no root\n"
     "connect:[HOST:]PORT: the bus of another vfdsim or slcan server",
     0},
    {"ethercat", OPTION_VALUE, "ENDPOINT",
     "IFACE: one end of a veth pair, or a network card\n"
     "udp:[HOST:]PORT: EtherCAT over UDP",
     0},
    {"ethercat-return", OPTION_VALUE, "IFACE", "Close a ring, from the last device to the master's second port", 0},
    {"control", OPTION_VALUE, "PATH", "Listen for 'vfdsim ctl' on this socket instead of the default one", 0},
    {"http", OPTION_VALUE, "[HOST:]PORT", "Serve the panel, a web page that shows and operates the devices", 0},
    {"clock", OPTION_VALUE, "real|manual|xN",
     "real: real time, the default\nmanual: time passes only with 'vfdsim ctl advance' or 'ctl wait'\nxN: N times as "
     "fast as real time",
     0},
    {"pcap", OPTION_VALUE, "FILE", "Write the frames of both buses to FILE, for Wireshark", 0},
    {"record", OPTION_VALUE, "FILE.csv", "Write values over simulated time, for PlotJuggler or a spreadsheet", 0},
    {"signal", OPTION_REPEATED, "N:SOURCE",
     "Choose a column of --record, such as 1:speed\nThe default is the main values of every axis", 0},
    {"record-period", OPTION_VALUE, "TIME", "The time between two samples of --record; the default is 1ms", 0},
    {"realtime", OPTION_OPTIONAL, "PRIORITY", "Run with real-time priority; the default is 40", 0},
    {"cpu", OPTION_VALUE, "N", "Run on that processor only", 0},
    {"lock-memory", OPTION_FLAG, NULL, "Keep the process from being paged out", 0},
    {0},
};

/* Ignores an option that is no setting. */
static bool read_setting(const struct argument *argument, struct host_settings *settings, struct error *error)
{
    const char *option = argument->option, *value = argument->value;
    int64_t number = TUNING_PRIORITY_USUAL;
    for (enum bus bus = 0; bus < BUS_COUNT; bus++) {
        if (strcmp(option, bus_name(bus)) == 0)
            return endpoint_parse(value, bus, &settings->endpoints[bus], error);
    }
    if (strcmp(option, "ethercat-return") == 0)
        return endpoint_parse(value, BUS_ETHERCAT, &settings->ethercat_return, error);
    if (strcmp(option, "http") == 0)
        return address_from_text(value, &settings->http, error);
    if (strcmp(option, "realtime") == 0) {
        if (*value && !parse_integer(value, 1, TUNING_PRIORITY_MAX, &number))
            return fail(error, "'%s' is not a priority from 1 to %d", value, TUNING_PRIORITY_MAX);
        settings->tuning.priority = (int)number;
    } else if (strcmp(option, "cpu") == 0) {
        if (!parse_integer(value, 0, TUNING_CPU_MAX, &number))
            return fail(error, "'%s' is not the number of a processor, from 0 to %d", value, TUNING_CPU_MAX);
        settings->tuning.pinned = true;
        settings->tuning.cpu = (unsigned)number;
    }
    return clock_read_option(argument, settings, error);
}

static bool check_ring(const struct host_settings *settings, struct error *error)
{
    const struct endpoint_name *first = &settings->endpoints[BUS_ETHERCAT], *second = &settings->ethercat_return;
    if (second->kind == ENDPOINT_NONE)
        return true;
    if (first->kind != ENDPOINT_INTERFACE || second->kind != ENDPOINT_INTERFACE ||
        strcmp(first->address.host, second->address.host) == 0)
        return fail(error, "a ring needs two interfaces, as in --ethercat ecat0 --ethercat-return ecat1");
    return true;
}

static bool check_controller(const struct host_settings *settings, struct error *error)
{
    enum endpoint_kind kind = settings->endpoints[BUS_CAN].kind;
    if (!settings->has_can_controller || kind == ENDPOINT_INTERFACE ||
        (kind == ENDPOINT_NONE && settings->endpoints[BUS_ETHERCAT].kind == ENDPOINT_NONE))
        return true;
    return fail(error, "--can-controller needs a CAN interface that only the command has, as with --can can0");
}

static bool check_gateway(const struct arguments *arguments, struct host_settings *settings, struct error *error)
{
    if (!arguments_value(arguments, "gateway"))
        return true;
    settings->buses = ON_BOTH;
    if (settings->endpoints[BUS_ETHERCAT].kind == ENDPOINT_NONE)
        return fail(error, "--gateway needs the master's EtherCAT interface, as in --ethercat eth1");
    return !settings->has_can_controller || fail(error, "with --gateway the master has no CAN controller");
}

static bool choose_signals(struct host *host, const struct arguments *arguments, struct error *error)
{
    const struct argument *signal = arguments_next(arguments, "signal", NULL);
    const struct argument *given = arguments_next(arguments, "record-period", NULL);
    if (!arguments_value(arguments, "record"))
        return (!signal && !given) || fail(error, "--%s needs --record FILE.csv", (signal ? signal : given)->option);
    nanos period = MILLISECOND;
    if (given && !plant_parse_time(given->value, strlen(given->value), &period, error))
        return argument_blame(given, error);
    struct csv *csv = host_add_csv(host, period, error);
    if (!csv)
        return given && argument_blame(given, error);
    for (; signal; signal = arguments_next(arguments, "signal", signal)) {
        if (!csv_add(csv, signal->value, error))
            return argument_blame(signal, error);
    }
    return true;
}

static bool run_guest(struct host *host, struct guest *guest, struct error *error)
{
    bool done = host_launch(host, guest->launch, error) && host_run(host, error);
    guest->wait_status = time_limit_end(&guest->limit, launch_end(guest->launch, host_was_reached(host)));
    guest->launch = NULL;
    if (done && guest->trial.file)
        done = trial_end(&guest->trial, guest->wait_status, guest->limit.overdue, error);
    guest->hid_warning = host_hid_warning(host);
    guest->findings = *sim_findings(host_sim(host));
    sim_print_findings(host_sim(host), &guest->report);
    return done;
}

static enum command_result run_host(struct host *host, const struct arguments *arguments, const struct service *service,
                                    struct error *error)
{
    enum command_result result = service->populate(service->context, host_sim(host), error);
    if (result != COMMAND_OK)
        return result;
    if (!service->takes_start_values && !apply_start_values(host_sim(host), arguments, error))
        return COMMAND_USAGE;
    bool storage;
    if (!host_power_up(host, &storage, error))
        return storage || arguments_value(arguments, "plant") ? COMMAND_FAILED : COMMAND_USAGE;
    if (service->prepare && (result = service->prepare(service->context, host, error)) != COMMAND_OK)
        return result;
    if (!sim_keep_origin(host_sim(host), error))
        return COMMAND_FAILED;
    if (!choose_signals(host, arguments, error))
        return COMMAND_USAGE;
    struct guest *guest = service->guest;
    if (guest && guest->duration &&
        !time_limit_set(&guest->limit, host_runner(host), guest->duration, launch_process(guest->launch), error))
        return COMMAND_FAILED;
    if (guest && guest->trial.file && !trial_begin(&guest->trial, host, &guest->failing, guest->duration, error))
        return COMMAND_FAILED;
    if (!host_open(host, error))
        return COMMAND_FAILED;
    if (guest)
        return run_guest(host, guest, error) ? COMMAND_OK : COMMAND_FAILED;
    static const char ready[] = "ready\n";
    write_all(STDOUT_FILENO, ready, strlen(ready)); /* the buses are served even if nobody reads this */
    return host_run(host, error) ? COMMAND_OK : COMMAND_FAILED;
}

enum command_result serve(const struct arguments *arguments, const struct service *service, struct error *error)
{
    const char *log = arguments_value(arguments, "log");
    struct host_settings settings = {
        .is_private = service->guest,
        .is_quiet = service->guest && !log,
        .log = log && strcmp(log, "-") != 0 ? log : NULL,
        .buses = service->buses,
        .clock_speed = 1,
        .has_can_controller = arguments_value(arguments, "can-controller"),
        .state = arguments_value(arguments, "state"),
        .control = arguments_value(arguments, "control"),
        .pcap = arguments_value(arguments, "pcap"),
        .record = arguments_value(arguments, "record"),
        .tuning.lock_memory = arguments_value(arguments, "lock-memory"),
    };
    for (size_t i = 0; i < arguments->option_count; i++) {
        const struct argument *argument = &arguments->options[i];
        if (!read_setting(argument, &settings, error)) {
            argument_blame(argument, error);
            return argument->file ? COMMAND_FAILED : COMMAND_USAGE;
        }
    }
    if (!check_ring(&settings, error) || !check_gateway(arguments, &settings, error) ||
        !check_controller(&settings, error) || !clock_check(arguments, &settings, error))
        return COMMAND_USAGE;
    const char *verdict = service->guest ? service->guest->trial.file : NULL;
    if (verdict && !settings.is_lockstep)
        return wrong_usage(error, "--verdict needs --clock lockstep");
    settings.keeps_state = verdict;
    if (verdict && *verdict) { /* runs side by side cannot share what a plant file names */
        settings.http = (struct address){0};
        settings.control = settings.pcap = NULL;
    }
    struct host *host = host_new(&settings, error);
    if (!host)
        return COMMAND_FAILED;
    enum command_result result = run_host(host, arguments, service, error);
    bool complete = host_free(host);
    if (service->guest)
        service->guest->lost_output = !complete;
    return result;
}
