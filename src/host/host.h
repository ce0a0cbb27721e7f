/* A simulation with everything around it: endpoints, state folder, control socket, panel, capture, log and loop.
 *
 * host_new(), add devices to host_sim(), host_power_up(), any host_add_tap(), host_open(), then host_run(). */
#ifndef VFDSIM_HOST_HOST_H
#define VFDSIM_HOST_HOST_H

#include "host/lockstep/lockstep.h"
#include "host/net/address.h"
#include "host/tuning.h"
#include "sim/sim.h"

#define HOST_DEFAULT_INTERFACE "vcan0"
#define HOST_DEFAULT_ETHERNET  "ecat0" /* the private interface of a line that is on UDP */
#define HOST_DEFAULT_PORT      7402

/* The strings must outlive the host, and may be NULL. */
struct host_settings {
    struct endpoint_name endpoints[BUS_COUNT]; /* with none, CAN is on vcan0 if that is up, else on the embedded bus */
    struct endpoint_name ethercat_return;      /* the interface that closes a ring, if any */
    unsigned buses;                            /* that the devices are on; 0 for all that have an endpoint */
    struct address http;                       /* of the panel; without a host there is none */
    double clock_speed;
    bool is_lockstep; /* then the speed is that of the manual clock */
    struct lockstep_settings lockstep;
    bool has_can_controller; /* the command's CAN interface is one */
    const char *state, *control, *pcap, *record;
    bool keeps_state; /* as it is: what the devices store lasts only for this run */
    struct tuning tuning;
    bool is_private; /* interfaces are the hub's alone, and the control socket is not the default one */
    bool is_quiet;   /* see log_is_quiet() */
    const char *log; /* a file instead of standard error */
};

struct host;

struct host *host_new(const struct host_settings *settings, struct error *error);

/* False if the log, the capture or, for a command on private interfaces, a store could not be written. */
bool host_free(struct host *host);

struct sim *host_sim(const struct host *host);
struct runner *host_runner(struct host *host);

/* sim_start(). On failure, `storage` tells whether the state folder was the cause. */
bool host_power_up(struct host *host, bool *storage, struct error *error);

/* What goes into the file settings.record, for the caller to add signals to. The host starts and frees it. */
struct csv *host_add_csv(struct host *host, nanos period, struct error *error);

/* Bridges the EoE traffic of a device, which has no TAP device yet, to one of that name. */
bool host_add_tap(struct host *host, unsigned device_number, const char *interface, struct error *error);

/* Opens the endpoints and starts the clock. The log is held back until then, so that a failure is the only line. */
bool host_open(struct host *host, struct error *error);

/* After host_open(): starts a command on the private interfaces. host_run() then ends with it. */
struct launch;
bool host_launch(struct host *host, struct launch *launch, struct error *error);

/* Kills the command, and all that it has started. */
void host_kill_command(struct host *host);

/* After host_launch(): whether any program has opened a socket on the private interfaces. */
bool host_was_reached(const struct host *host);

/* Returns true after a signal that ends the program. */
bool host_run(struct host *host, struct error *error);

/* A simulation without endpoints that can read files, for exports. If it `warns`, it prints their warnings. */
struct sim *host_offline_sim(unsigned buses, bool warns, struct error *error);

/* Whether a quiet log has left out a warning about a device's file. */
bool host_hid_warning(const struct host *host);

#endif
