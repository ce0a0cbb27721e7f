/* One call of a command, and the functions behind the command table. For the files of src/sim. */
#ifndef VFDSIM_SIM_COMMANDS_CALL_H
#define VFDSIM_SIM_COMMANDS_CALL_H

#include "format/json.h"
#include "sim/internal.h"

struct wait;

struct call {
    struct sim *sim;
    struct device *device; /* stepped up to the present; NULL if the command names none */
    struct axis *axis;     /* the one that is named, or else the device's first */
    unsigned named_axis;   /* as for sim_find_axis() */
    const struct model *model;
    const char *const *words; /* those after the device */
    size_t count;
    int64_t page; /* from 1, or 0 for all */
    bool json;
    bool clear;        /* --clear */
    bool dry_run;      /* check the words, and change nothing */
    bool wrong_usage;  /* set by a command that fails on the form of its words */
    struct wait *wait; /* where a wait that is not over may be left; else NULL */
    struct text *out;
    struct error *error;
};

/* Whether the n-th item of a listing, from 0, is asked for. A page is short enough not to hold up a bus. */
static inline bool on_page(const struct call *call, size_t n, size_t page_size)
{
    return !call->page || n / page_size + 1 == (size_t)call->page;
}

/* Each returns false with call->error. */
typedef bool command_fn(struct call *call);

/* actions.c */
command_fn command_get, command_set, command_store, command_alarm, command_warning, command_input, command_load,
    command_motor, command_key, command_reference, command_bus_errors, command_link, command_power, command_power_cycle,
    command_quirk, command_advance, command_stall, command_kill, command_reset, command_watch;

/* Steps the manual clock. */
bool call_advance(struct call *call, nanos until);
/* A time in milliseconds, or with its unit, of up to a day. */
bool call_duration(struct call *call, const char *word, nanos *duration);

/* sim/wires/commands.c */
command_fn command_wire, command_wires, command_shaft;

/* sim/scope/ */
command_fn command_sources, command_plots, command_record, command_samples, command_marks;

/* wait.c */
command_fn command_wait;

/* status.c */
command_fn command_status;

/* sim/findings.c */
command_fn command_findings;

/* listings.c */
command_fn command_parameters, command_terminals, command_alarms;

/* report.c: what the reports share. */
json_t *report_string(const char *string);             /* JSON null for NULL; whatever the bytes, valid text */
json_t *report_real(double value);                     /* to a thousandth, and never NaN */
bool report_print(struct call *call, json_t *json);    /* takes it over */
struct machine *call_machine(const struct call *call); /* NULL, with call->error, for a device without a motor */

/* cables.c. report_cables() prints a line for each EtherCAT port whose cable is cut or bad. */
bool command_return_link(struct call *call, bool up);
void report_cables(struct text *out, const struct device *device);
const char *report_why_unreachable(const struct device *device, enum bus bus); /* NULL if a master can reach it */
json_t *report_topology(const struct device *device);

#endif
