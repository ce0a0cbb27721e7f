/* The command table behind `vfdsim ctl`, the panel, plant timelines and the library. */
#ifndef VFDSIM_SIM_COMMANDS_COMMAND_H
#define VFDSIM_SIM_COMMANDS_COMMAND_H

#include "format/text.h"
#include "sim/sim.h"

/* Also the exit status of `vfdsim ctl`. */
enum command_result { COMMAND_OK = 0, COMMAND_FAILED = 1, COMMAND_USAGE = 2 };

/* Fills in `error` and is COMMAND_USAGE. */
#define wrong_usage(...) (fail(__VA_ARGS__), COMMAND_USAGE)

#define COMMAND_WORDS_MAX 16

struct command_info {
    const char *name;
    const char *arguments; /* "N OBJECT VALUE" */
    const char *help;
};

/* The n-th command, from 0, or NULL past the last. */
const struct command_info *command_info(size_t n);

/* Appends what the command prints to `out`, line ends included. Unless the result is COMMAND_OK, `error` says why. */
enum command_result sim_command(struct sim *sim, size_t count, const char *const *words, struct text *out,
                                struct error *error);

/* The same for a line, which is split at spaces outside quotes. */
enum command_result sim_command_line(struct sim *sim, const char *line, struct text *out, struct error *error);

/* Lets `advance` work. It is refused until then, since a clock that runs by itself cannot be stepped. */
void sim_use_manual_clock(struct sim *sim);

/* Runs a command line at that time on the simulation's clock, and logs it and its outcome. Call it after the devices
 * are added: it refuses a line whose command, arguments or device are wrong. Start-up only. */
bool sim_schedule(struct sim *sim, nanos at, const char *line, struct error *error);

/* Likewise for a function of the host's, which must not call the simulation. Every clock stops at that time. */
bool sim_schedule_call(struct sim *sim, nanos at, void (*call)(void *context), void *context, struct error *error);

/* Whether anything is still scheduled. */
bool sim_has_timeline(const struct sim *sim);

/* For `ctl watch`: while `watcher` is not NULL it is given the traffic and the state changes in words, a line at a
 * time, with the time and without a line end. Process data is told only when it changes. Each `context` has a watcher
 * of its own. */
#define SIM_WATCHERS_MAX 4
typedef void sim_watch_fn(void *context, const char *line);
void sim_watch(struct sim *sim, sim_watch_fn *watcher, void *context);

/* For a watcher: the frame that its line is about, as "301#7C040020". On EtherCAT it is the process data, or an SDO's
 * address and value. "" for a line about something else. */
const char *sim_watched_frame(const struct sim *sim);

/* For a new reader: the next process data is told even if it has not changed. */
void sim_watch_afresh(struct sim *sim);

#endif
