#include "host/host.h"

#include "host/control/control.h"
#include "host/endpoint.h"
#include "host/files.h"
#include "host/hub/hub.h"
#include "host/launch/launch.h"
#include "host/launch/process.h"
#include "host/net/net.h"
#include "host/net/netif.h"
#include "host/output/capture.h"
#include "host/output/recording.h"
#include "host/output/state.h"
#include "host/panel/panel.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#define SPARE_DESCRIPTORS 4 /* the guard, a socket, the reply to its call, and a client of `ctl` */

struct host {
    struct host_settings settings;
    struct runner runner;
    struct state_folder *state;
    bool storage_failed, opened;
    int log_fd;
    struct control *control;
    char private_control[sizeof CONTROL_ABSTRACT + 24];
    struct hub *hub;
    struct launch *launch;
    struct panel *panel;
    struct capture *capture;
    struct csv *csv;
    struct recording *recording;
    struct endpoint *endpoints[BUS_COUNT];
    struct endpoint *taps[SIM_DEVICES_MAX + 1]; /* by device number */
    bool hid_warning;
};

static bool send_can(void *context, const struct can_message *message)
{
    struct endpoint *can = ((struct host *)context)->endpoints[BUS_CAN];
    return !can || can->send_can(can, message);
}

static void relay_can(void *context, const struct can_message *message)
{
    send_can(context, message);
}

static void send_eoe(void *context, unsigned number, const uint8_t *frame, size_t size)
{
    struct endpoint *tap = ((struct host *)context)->taps[number];
    if (tap)
        tap->send_ethernet(tap, frame, size);
}

static void log_device(void *context, const char *line)
{
    struct runner *runner = &((struct host *)context)->runner;
    nanos now = sim_now(runner->sim);
    log_remark(runner->log, "%3" PRIu64 ".%03" PRIu64 " %s", now / SECOND, now % SECOND / MILLISECOND, line);
}

static void note_warning(void *context, const char *line, bool is_loss)
{
    struct host *host = context;
    if (host->settings.is_quiet && is_loss)
        log_line(host->runner.log, "vfdsim: warning: %s", line);
    host->hid_warning |= host->settings.is_quiet && !is_loss;
}

bool host_hid_warning(const struct host *host)
{
    return host->hid_warning;
}

/* A long `advance` keeps the loop from turning, so this also serves what cannot wait for its end. */
static bool is_ending(void *context)
{
    struct host *host = context;
    if (host->hub && runner_is_manual(&host->runner) && host->runner.caller)
        hub_answer_lookups(host->hub);
    return loop_is_ending(host->runner.loop) || runner_is_abandoned(&host->runner);
}

static void stall(void *context, nanos span)
{
    lockstep_stall(((struct host *)context)->runner.lockstep, span);
}

static void kill_command(void *context)
{
    host_kill_command(context);
}

static bool note_storage(struct host *host, bool done)
{
    host->storage_failed |= !done;
    return done;
}

static bool load_state(void *context, const char *name, uint8_t **data, size_t *size, struct error *error)
{
    struct host *host = context;
    return note_storage(host, state_load(host->state, name, data, size, error));
}

static bool save_state(void *context, const char *name, const uint8_t *data, size_t size, struct error *error)
{
    struct host *host = context;
    bool saved = state_save(host->state, name, data, size, error);
    if (!saved && host->settings.is_private) /* else the device's line says it */
        log_loss(host->runner.log, "vfdsim: %s", error->text);
    return note_storage(host, saved);
}

static bool reject_state(void *context, const char *name, const char *why, struct error *error)
{
    struct host *host = context;
    char kept[PATH_MAX];
    if (!note_storage(host, state_set_aside(host->state, name, kept, error)))
        return false;
    log_line(host->runner.log, "vfdsim: %s is damaged (%s); it is kept as %s, and the device starts from its defaults",
             name, why, kept);
    log_flush(host->runner.log); /* the file has moved, even if the start-up fails later */
    return true;
}

static void tap_can(void *context, enum sim_direction direction, const struct can_message *message)
{
    struct host *host = context;
    if (host->capture)
        capture_can(host->capture, direction, message);
    if (host->hub)
        hub_send_can(host->hub, message);
}

static void tap_ethercat(void *context, enum sim_direction direction, const uint8_t *frame, size_t size)
{
    struct host *host = context;
    if (host->capture)
        capture_ethercat(host->capture, direction, frame, size);
}

static bool create_sim(struct host *host, struct error *error)
{
    const struct host_settings *settings = &host->settings;
    struct sim_host calls = {.context = host,
                             .send_can = send_can,
                             .send_eoe = send_eoe,
                             .log = log_device,
                             .note_warning = note_warning,
                             .files = file_system_of_host(loop_ending_fd(host->runner.loop)),
                             .esi_path = esi_path_of_environment(),
                             .tap_can = tap_can,
                             .is_ending = is_ending};
    if (settings->state) {
        host->state = state_open(settings->state, settings->keeps_state, error);
        if (!host->state)
            return false;
        calls.load_state = load_state;
        calls.save_state = save_state;
        calls.reject_state = reject_state;
    }
    if (settings->is_private)
        calls.kill = kill_command;
    if (settings->is_lockstep)
        calls.stall = stall;
    if (settings->pcap)
        calls.tap_ethercat = tap_ethercat;
    unsigned buses = ON_CAN;
    if (settings->endpoints[BUS_ETHERCAT].kind != ENDPOINT_NONE)
        buses = settings->endpoints[BUS_CAN].kind != ENDPOINT_NONE ? ON_BOTH : ON_ETHERCAT;
    host->runner.sim = sim_new(&calls, settings->buses ? settings->buses : buses);
    if (!host->runner.sim)
        return fail(error, "out of memory");
    return !settings->has_can_controller || sim_add_can_controller(host->runner.sim, error);
}

static bool open_log(struct host *host, struct error *error)
{
    const char *path = host->settings.log;
    if (path &&
        (host->log_fd = open(path, O_WRONLY | O_CREAT | O_APPEND | O_NOCTTY | O_NONBLOCK | O_CLOEXEC, DEFFILEMODE)) < 0)
        return fail(error, "cannot write %s: %s", path, strerror(errno));
    host->runner.log = log_new(host->runner.loop, host->log_fd, path, host->settings.is_quiet, error);
    return host->runner.log;
}

struct host *host_new(const struct host_settings *settings, struct error *error)
{
    struct host *host = allocate(sizeof *host, error);
    if (!host)
        return NULL;
    host->settings = *settings;
    struct runner *runner = &host->runner;
    runner->speed = settings->clock_speed;
    runner->loop = loop_new(error);
    host->log_fd = STDERR_FILENO;
    if (runner->loop && open_log(host, error) && create_sim(host, error) &&
        (!settings->is_lockstep || (runner->lockstep = lockstep_new(runner, &settings->lockstep, error))))
        return host;
    host_free(host);
    return NULL;
}

static void close_all(struct endpoint **endpoints, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (endpoints[i])
            endpoints[i]->close(endpoints[i]);
    }
}

bool host_free(struct host *host)
{
    if (!host)
        return true;
    panel_close(host->panel);
    control_close(host->control);
    hub_close(host->hub);
    host->hub = NULL;
    close_all(host->endpoints, COUNT_OF(host->endpoints));
    close_all(host->taps, COUNT_OF(host->taps));
    lockstep_free(host->runner.lockstep);
    capture_close(host->capture);
    csv_free(host->csv);
    recording_close(host->recording);
    sim_free(host->runner.sim);
    state_close(host->state);
    if (host->opened) /* the last stores may have failed */
        log_flush(host->runner.log);
    bool complete = !host->runner.log || !log_has_loss(host->runner.log);
    log_free(host->runner.log);
    if (host->log_fd > STDERR_FILENO)
        close(host->log_fd);
    loop_free(host->runner.loop);
    free(host);
    return complete;
}

struct sim *host_sim(const struct host *host)
{
    return host->runner.sim;
}

struct runner *host_runner(struct host *host)
{
    return &host->runner;
}

/* NULL without a ring. */
static const char *return_name(const struct host *host)
{
    const struct endpoint_name *name = &host->settings.ethercat_return;
    return name->kind == ENDPOINT_INTERFACE ? name->address.host : NULL;
}

bool host_power_up(struct host *host, bool *storage, struct error *error)
{
    bool started =
        (!return_name(host) || sim_close_ring(host->runner.sim, error)) && sim_start(host->runner.sim, error);
    *storage = host->storage_failed;
    return started;
}

struct csv *host_add_csv(struct host *host, nanos period, struct error *error)
{
    return host->csv = csv_new(host->runner.sim, period, error);
}

bool host_add_tap(struct host *host, unsigned device_number, const char *interface, struct error *error)
{
    if (host->taps[device_number])
        return fail(error, "device %u has two TAP devices; name the device of each, as in --tap 2:tap1", device_number);
    host->taps[device_number] = tap_open(&host->runner, interface, device_number, error);
    return host->taps[device_number];
}

static struct endpoint *open_default(struct runner *runner, struct error *error)
{
    if (netif_status(HOST_DEFAULT_INTERFACE).up)
        return socketcan_open(runner, HOST_DEFAULT_INTERFACE, error);
    struct endpoint *bus = slcan_server_open(runner, (struct address){ADDRESS_LOOPBACK, HOST_DEFAULT_PORT}, error);
    return bus ? bus : slcan_server_open(runner, (struct address){ADDRESS_LOOPBACK, 0}, error);
}

static struct endpoint *open_endpoint(struct host *host, enum bus bus, struct error *error)
{
    struct runner *runner = &host->runner;
    const struct endpoint_name *name = &host->settings.endpoints[bus];
    switch (name->kind) {
    case ENDPOINT_INTERFACE:
        return bus == BUS_CAN ? socketcan_open(runner, name->address.host, error)
                              : ethernet_open(runner, name->address.host, return_name(host), error);
    case ENDPOINT_SLCAN:
        return slcan_server_open(runner, name->address, error);
    case ENDPOINT_CONNECT:
        return slcan_client_open(runner, name->address, error);
    case ENDPOINT_UDP:
        return udp_open(runner, name->address, error);
    case ENDPOINT_NONE:
        break;
    }
    return open_default(runner, error);
}

/* What a program under the hub calls the interface of a bus; NULL if the bus is not served. */
static const char *private_name(const struct host *host, enum bus bus)
{
    const struct endpoint_name *name = &host->settings.endpoints[bus];
    if (name->kind == ENDPOINT_INTERFACE)
        return name->address.host;
    if (name->kind == ENDPOINT_NONE && !(sim_buses(host->runner.sim) & ON_BUS(bus)))
        return NULL;
    return bus == BUS_CAN ? HOST_DEFAULT_INTERFACE : HOST_DEFAULT_ETHERNET;
}

/* The hub is opened for the first who asks. */
static const char *ticket(void *context, struct error *error)
{
    struct host *host = context;
    const struct hub_settings settings = {
        {private_name(host, BUS_CAN), private_name(host, BUS_ETHERCAT), return_name(host)}, relay_can, host};
    if (!host->hub)
        host->hub = hub_open(&host->runner, &settings, error);
    return host->hub ? hub_ticket_text(host->hub) : NULL;
}

static bool open_control(struct host *host, struct error *error)
{
    struct host_settings *settings = &host->settings;
    if (settings->is_private && !settings->control) {
        size_t length = strlen(strcpy(host->private_control, CONTROL_ABSTRACT));
        if (!net_random_name(host->private_control + length, sizeof host->private_control - length))
            return fail(error, "cannot name the control socket: %s", strerror(errno));
        settings->control = host->private_control;
    }
    host->control = control_open(&host->runner, settings->control, ticket, host, error);
    if (!host->control) {
        if (!settings->control)
            log_line(host->runner.log, "vfdsim: running without a control socket: %s", error->text);
        return !settings->control;
    }
    for (enum bus bus = 0; bus < BUS_COUNT && !settings->is_private; bus++) {
        enum endpoint_kind kind = settings->endpoints[bus].kind;
        if (private_name(host, bus) && kind != ENDPOINT_INTERFACE &&
            (kind != ENDPOINT_NONE || !netif_status(HOST_DEFAULT_INTERFACE).up))
            log_line(host->runner.log, "vfdsim: in a second terminal, 'vfdsim exec %s%s%s%s' gives a program %s",
                     settings->control ? "--control " : "", settings->control ? settings->control : "",
                     settings->control ? " " : "", bus == BUS_CAN ? "candump " HOST_DEFAULT_INTERFACE : "MASTER",
                     bus == BUS_CAN ? "this bus as SocketCAN" : "this line as " HOST_DEFAULT_ETHERNET);
    }
    return true;
}

/* Without them the command's first socket would wait for ever to be accepted. */
static bool has_spare_descriptors(void)
{
    int spare[SPARE_DESCRIPTORS];
    size_t count = 0;
    while (count < COUNT_OF(spare) && (spare[count] = fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0)) >= 0)
        count++;
    for (size_t i = 0; i < count; i++)
        close(spare[i]);
    return count == COUNT_OF(spare);
}

bool host_launch(struct host *host, struct launch *launch, struct error *error)
{
    if (!has_spare_descriptors())
        return fail(error, "too few file descriptors are left to serve the command; raise 'ulimit -n'");
    host->launch = launch;
    return launch_start(launch, host->runner.loop, hub_ticket_text(host->hub), host->settings.control,
                        host->panel ? panel_url(host->panel) : NULL, host->runner.lockstep, error);
}

void host_kill_command(struct host *host)
{
    host->runner.has_spoken = true;
    process_kill_descendants(getpid());
}

bool host_was_reached(const struct host *host)
{
    return hub_was_used(host->hub);
}

bool host_open(struct host *host, struct error *error)
{
    const struct host_settings *settings = &host->settings;
    struct runner *runner = &host->runner;
    for (enum bus bus = 0; bus < BUS_COUNT; bus++) {
        /* Without any bus option it is CAN that gets a default endpoint. */
        enum endpoint_kind kind = settings->endpoints[bus].kind;
        bool has_default = !settings->is_private && settings->endpoints[BUS_ETHERCAT].kind == ENDPOINT_NONE;
        if (!private_name(host, bus) ||
            (kind == ENDPOINT_NONE ? !has_default : kind == ENDPOINT_INTERFACE && settings->is_private))
            continue;
        host->endpoints[bus] = open_endpoint(host, bus, error);
        if (!host->endpoints[bus])
            return false;
    }
    if (!open_control(host, error) || (settings->is_private && !ticket(host, error)))
        return false;
    if (*settings->http.host && !(host->panel = panel_open(runner, settings->http, error)))
        return false;
    if (!tuning_apply(&settings->tuning, error))
        return false;
    if (settings->pcap) { /* last, so that a start-up that fails leaves an earlier capture alone */
        host->capture = capture_open(runner, settings->pcap, error);
        if (!host->capture)
            return false;
    }
    if (host->csv && !(host->recording = recording_open(runner, settings->record, host->csv, error)))
        return false;
    host->opened = true;
    runner_start(runner);
    loop_fire_timers(runner->loop);
    return true;
}

bool host_run(struct host *host, struct error *error)
{
    struct lockstep *lockstep = host->runner.lockstep;
    bool stopped =
        lockstep ? lockstep_run(lockstep, launch_process(host->launch), error) : loop_run(host->runner.loop, error);
    if (host->hub)
        hub_drain(host->hub);
    runner_stop(&host->runner);
    log_flush(host->runner.log);
    return stopped;
}

struct sim *host_offline_sim(unsigned buses, bool warns, struct error *error)
{
    const struct sim_host calls = {
        .log = warns ? print_warning : NULL, .files = file_system_of_host(-1), .esi_path = esi_path_of_environment()};
    struct sim *sim = sim_new(&calls, buses);
    return sim ? sim : fail_null(error, "out of memory");
}
