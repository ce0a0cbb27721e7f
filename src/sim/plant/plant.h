/* Plant files: buses, named devices, a timeline and rules. docs/guides/plant-files.md describes them.
 *
 * plant_read(), then plant_option() for the command line to choose the buses, sim_new(), plant_add(), sim_start() and
 * plant_start(). Every error begins with "FILE:LINE: ". The simulation keeps nothing that belongs to the plant. */
#ifndef VFDSIM_SIM_PLANT_PLANT_H
#define VFDSIM_SIM_PLANT_PLANT_H

#include "sim/sim.h"

struct plant;

/* A line of the section [plant] that stands for an option of `vfdsim run`. */
struct plant_option {
    const char *name;  /* the long option without its dashes: "can", "ethercat", "clock", "state", ... */
    const char *value; /* as on the command line; a path is already relative to the working directory */
    unsigned line;     /* for the message, if the value turns out to be wrong */
};

/* `path` is for messages, and the paths in the file are relative to it. */
struct plant *plant_read(const char *path, const uint8_t *data, size_t size, struct error *error);
void plant_free(struct plant *plant);

/* The n-th option, from 0, or NULL past the last. No name comes twice. */
const struct plant_option *plant_option(const struct plant *plant, size_t n);

/* Before sim_start(): adds the devices with their start-up values and quirks. */
bool plant_add(struct plant *plant, struct sim *sim, struct error *error);

/* After sim_start(): sets motors, loads and terminals, connects the wires, schedules the timeline, and
 * sets up the rules. */
bool plant_start(struct plant *plant, struct sim *sim, struct error *error);

/* The first `length` bytes of `text` as the TIME of a timeline, such as "1.5 s". The error names no file. */
bool plant_parse_time(const char *text, size_t length, nanos *at, struct error *error);

#endif
