#include "sim/scope/csv.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim/scope/choice.h"

struct csv {
    struct sim *sim;
    struct sampler sampler;
    csv_write_fn *write;
    void *context;
    struct text cells, new_cells; /* of the last row, and of the present sample: all but the time */
    nanos written_at;             /* the time of the last row, or NEVER */
    struct text row;
};

static void hand_on(struct csv *csv)
{
    text_append(&csv->row, "\n", 1);
    csv->write(csv->context, csv->row.failed || csv->cells.failed ? NULL : csv->row.data, csv->row.length);
    text_clear(&csv->row);
}

static void write_row(struct csv *csv, nanos at)
{
    text_printf(&csv->row, "%" PRIu64 ".%03" PRIu64, at / SECOND, at % SECOND / MILLISECOND);
    text_append(&csv->row, text_string(&csv->cells), csv->cells.length);
    hand_on(csv);
    csv->written_at = at;
}

/* Repeats the last row, so that a line through the rows stays level for as long as the values did. */
static void hold_until(struct csv *csv, nanos at)
{
    if (csv->written_at < at)
        write_row(csv, at);
}

static void take(void *context)
{
    struct csv *csv = context;
    struct text *cells = &csv->new_cells;
    text_clear(cells);
    for (const struct probe *probe = csv->sampler.probes; probe < csv->sampler.probes + csv->sampler.count; probe++) {
        text_append(cells, ",", 1);
        if (probe->source.kind == SOURCE_OBJECT)
            source_print(cells, &probe->source, probe->reading);
        else if (probe->reading.number == (double)probe->reading.whole)
            text_printf(cells, "%" PRId64, probe->reading.whole);
        else
            text_printf(cells, "%.10g", probe->reading.number);
    }
    if (strcmp(text_string(cells), text_string(&csv->cells)) == 0)
        return;
    nanos now = sim_now(csv->sim);
    hold_until(csv, now - earlier(now, csv->sampler.period));
    struct text old = csv->cells;
    csv->cells = *cells;
    *cells = old;
    write_row(csv, now);
}

/* A spreadsheet takes a cell that begins with one of = + - @ for a formula, and in some countries it begins a new cell
 * at each semicolon, even inside these quotes. An apostrophe in front keeps it text. */
void csv_append_name(struct text *row, const char *name)
{
    struct text printable = {0};
    text_append_printable(&printable, name, strlen(name));
    const char *text = text_string(&printable), *quote = strpbrk(text, ",;\" ") ? "\"" : "";
    text_printf(row, "%s", quote);
    for (const char *c = text; *c; c++) {
        if ((c == text || c[-1] == ';') && strchr("=+-@\" ", *c))
            text_append(row, "'", 1);
        text_append(row, *c == '"' ? "\"\"" : c, *c == '"' ? 2 : 1);
    }
    text_printf(row, "%s", quote);
    row->failed |= printable.failed;
    text_free(&printable);
}

struct csv *csv_new(struct sim *sim, nanos period, struct error *error)
{
    if (!signal_check_period(period, error))
        return NULL;
    struct csv *csv = allocate(sizeof *csv, error);
    if (!csv)
        return NULL;
    *csv = (struct csv){.sim = sim, .sampler = {.period = period, .context = csv, .take = take}, .written_at = NEVER};
    return csv;
}

bool csv_add(struct csv *csv, const char *signal, struct error *error)
{
    return signal_add(csv->sim, &csv->sampler, signal, CSV_SIGNALS_MAX, error);
}

bool csv_start(struct csv *csv, csv_write_fn *write, void *context, struct error *error)
{
    unsigned devices = csv->sampler.count ? 0 : sim_device_count(csv->sim);
    for (unsigned number = 1; number <= devices; number++) {
        char signal[32];
        snprintf(signal, sizeof signal, "%u:main", number);
        if (!csv_add(csv, signal, error))
            return false;
    }
    csv->write = write;
    csv->context = context;
    text_printf(&csv->row, "time");
    for (size_t i = 0; i < csv->sampler.count; i++) {
        text_append(&csv->row, ",", 1);
        csv_append_name(&csv->row, csv->sampler.probes[i].source.name);
    }
    hand_on(csv);
    sampler_start(csv->sim, &csv->sampler);
    return true;
}

void csv_free(struct csv *csv)
{
    if (!csv)
        return;
    hold_until(csv, sampler_latest(csv->sim, &csv->sampler));
    sampler_free(csv->sim, &csv->sampler);
    text_free(&csv->cells);
    text_free(&csv->new_cells);
    text_free(&csv->row);
    free(csv);
}
