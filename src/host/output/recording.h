/* The file of --record. It is written after the replies have left, and always ends with a whole row. */
#ifndef VFDSIM_HOST_OUTPUT_RECORDING_H
#define VFDSIM_HOST_OUTPUT_RECORDING_H

#include "host/runner.h"
#include "sim/scope/csv.h"

struct recording;

/* Starts the `csv`, which stays the caller's. Free that first, so that its last row gets into the file. */
struct recording *recording_open(struct runner *runner, const char *path, struct csv *csv, struct error *error);
void recording_close(struct recording *recording);

#endif
