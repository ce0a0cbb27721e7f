/* What the subcommands that serve a bus share: their options, and the way from those to `ready` and the loop. */
#ifndef VFDSIM_CLI_SERVE_H
#define VFDSIM_CLI_SERVE_H

#include "cli/cli.h"
#include "cli/verdict.h"
#include "host/host.h"
#include "host/launch/time_limit.h"
#include "sim/findings.h"
#include "sim/gateway.h"

/* --can, --ethercat, --control, --http, --clock, --pcap and the scheduler's. */
extern const struct cli_option serve_options[];

/* Those of `with` that `explore` has too. */
extern const struct cli_option guest_options[];

/* Leaves `time` alone if that option is not given. */
bool read_time_option(const struct arguments *arguments, const char *option, nanos *time, struct error *error);

#define STATUS_FINDINGS 3

/* A command that is run against the devices, on private interfaces. */
struct guest {
    struct launch *launch; /* NULL once it has ended */
    nanos duration;        /* of --for, or 0 */
    struct time_limit limit;
    int wait_status;
    bool lost_output; /* which a line has said */
    bool hid_warning;
    struct trial trial;
    struct finding_set findings, failing;
    struct text report; /* of the findings */
};

struct service {
    struct guest *guest;     /* or NULL */
    unsigned buses;          /* that the devices are on; 0 for all that have an endpoint */
    bool takes_start_values; /* --set is not for the devices that are served */
    void *context;
    /* Adds the devices. */
    enum command_result (*populate)(void *context, struct sim *sim, struct error *error);
    /* After they have been powered up and before the endpoints open. May be NULL. */
    enum command_result (*prepare)(void *context, struct host *host, struct error *error);
};

/* Also takes --state, --set and --quirk, if the subcommand has them. Returns after SIGINT or SIGTERM, or when the guest
 * has ended. */
enum command_result serve(const struct arguments *arguments, const struct service *service, struct error *error);

/* serve() for the devices that the operands and `device_options` describe. `guest` may be NULL. */
extern const struct cli_option device_options[];
enum command_result serve_devices(struct arguments *arguments, struct guest *guest, struct error *error);

/* Adds a gateway for the nodes that the operands and the plant, which may be NULL, describe. */
struct plant;
enum command_result add_gateway(struct sim *sim, const struct arguments *arguments, struct plant *plant,
                                struct gateway_settings settings, struct error *error);

/* Prints the part of --help that says how a device is named. */
void explain_devices(void);

/* clock.c: the options that choose the clock, and those of the lockstep clock. */
extern const struct cli_option lockstep_options[]; /* --epoch, --pace, --jitter and --seed */

/* Ignores an option that is not about the clock. */
bool clock_read_option(const struct argument *argument, struct host_settings *settings, struct error *error);

/* After all options are read. It also fills in the default epoch. */
bool clock_check(const struct arguments *arguments, struct host_settings *settings, struct error *error);

#endif
