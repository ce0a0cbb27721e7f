#include "host/output/recording.h"

#include "host/files.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define BUFFER_SIZE (64 * 1024)

struct recording {
    struct runner *runner;
    const char *path;
    int fd;     /* -1 once it has failed */
    off_t size; /* of the whole rows in the file */
    struct timer flush;
    struct text rows;
};

static void flush(void *context)
{
    struct recording *recording = context;
    struct text *rows = &recording->rows;
    if (recording->fd >= 0 && (rows->failed || !write_all(recording->fd, rows->data, rows->length))) {
        const char *why = strerror(rows->failed ? ENOMEM : errno);
        bool whole = ftruncate(recording->fd, recording->size) == 0;
        log_loss(recording->runner->log, "vfdsim: cannot write %s: %s; the recording ends here%s", recording->path, why,
                 whole ? "" : ", perhaps within a row");
        close(recording->fd);
        recording->fd = -1;
    }
    recording->size += (off_t)rows->length;
    text_clear(rows);
}

static void take_row(void *context, const char *data, size_t size)
{
    struct recording *recording = context;
    if (data)
        text_append(&recording->rows, data, size);
    recording->rows.failed |= !data;
    if (recording->rows.length >= BUFFER_SIZE || recording->rows.failed)
        flush(recording);
    else
        loop_set_timer(recording->runner->loop, &recording->flush, LOOP_RECORDS);
}

/* Many tables begin with a column of times, so the first signal's DEVICE:NAME must follow. */
static bool is_recording(const char *path)
{
    char beginning[256] = "";
    FILE *file = fopen(path, "re");
    if (!file)
        return false;
    bool known = fgets(beginning, sizeof beginning, file) &&
                 strncmp(beginning, CSV_BEGINNING, strlen(CSV_BEGINNING)) == 0 && strchr(beginning, ':');
    fclose(file);
    return known;
}

static bool may_replace(const char *path, struct error *error)
{
    struct stat status;
    bool exists = stat(path, &status) == 0;
    if (strcmp(path, "-") == 0 || (exists && S_ISFIFO(status.st_mode)))
        return fail(error, "cannot record to a pipe, whose reader could hold up the buses; record to a file, and "
                           "follow it with 'tail -f'");
    if (exists && ((S_ISREG(status.st_mode) && status.st_size) || S_ISBLK(status.st_mode)) && !is_recording(path))
        return fail(error, "%s exists and is not a recording; remove it, or give --record another name", path);
    return true;
}

struct recording *recording_open(struct runner *runner, const char *path, struct csv *csv, struct error *error)
{
    struct recording *recording = may_replace(path, error) ? allocate(sizeof *recording, error) : NULL;
    if (!recording)
        return NULL;
    *recording = (struct recording){.runner = runner,
                                    .path = path,
                                    .fd = file_open_alone(path, "recording", "record", error),
                                    .flush = {.fire = flush, .context = recording}};
    if (recording->fd >= 0 && csv_start(csv, take_row, recording, error))
        return recording;
    recording_close(recording);
    return NULL;
}

void recording_close(struct recording *recording)
{
    if (!recording)
        return;
    loop_set_timer(recording->runner->loop, &recording->flush, NEVER);
    flush(recording);
    if (recording->fd >= 0)
        close(recording->fd);
    text_free(&recording->rows);
    free(recording);
}
