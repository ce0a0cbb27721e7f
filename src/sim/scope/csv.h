/* A recording as CSV, for --record: the time in seconds, and a column for each signal. It keeps only its last row. */
#ifndef VFDSIM_SIM_SCOPE_CSV_H
#define VFDSIM_SIM_SCOPE_CSV_H

#include "sim/sim.h"

#define CSV_BEGINNING   "time,"
#define CSV_SIGNALS_MAX 16383 /* a spreadsheet has one more column */

struct csv;

/* Takes whole rows. `data` is NULL if one was lost for lack of memory. */
typedef void csv_write_fn(void *context, const char *data, size_t size);

/* After sim_start(). Without any csv_add(), csv_start() chooses the main values of every device. */
struct csv *csv_new(struct sim *sim, nanos period, struct error *error);
bool csv_add(struct csv *csv, const char *signal, struct error *error);
bool csv_start(struct csv *csv, csv_write_fn *write, void *context, struct error *error);

/* A signal's name as a cell of the first row. */
void csv_append_name(struct text *row, const char *name);

/* Writes the last row. Call it before sim_free(). */
void csv_free(struct csv *csv);

#endif
