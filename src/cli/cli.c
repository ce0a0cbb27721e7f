#include "cli/cli.h"

#include "host/files.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum command_result device_refused(const char *specification)
{
    return strpbrk(specification, "./") ? COMMAND_FAILED : COMMAND_USAGE;
}

const struct cli_option esi_options[] = {
    {"esi-path", OPTION_REPEATED, "DIR",
     "Look for device types such as EL1008 in the ESI files in DIR\n"
     "The folders in VFDSIM_ESI_PATH are searched too",
     0},
    {0},
};

static bool apply_each(struct sim *sim, const struct arguments *arguments, const char *option,
                       bool (*apply)(struct sim *sim, const char *value, struct error *error), struct error *error)
{
    for (const struct argument *each = NULL; (each = arguments_next(arguments, option, each));) {
        if (!apply(sim, each->value, error))
            return false;
    }
    return true;
}

bool apply_esi_path(struct sim *sim, const struct arguments *arguments, struct error *error)
{
    return apply_each(sim, arguments, "esi-path", sim_add_esi_path, error);
}

bool apply_start_values(struct sim *sim, const struct arguments *arguments, struct error *error)
{
    return apply_each(sim, arguments, "set", sim_set, error) &&
           apply_each(sim, arguments, "option", sim_option, error) &&
           apply_each(sim, arguments, "quirk", sim_quirk, error);
}

static bool write_text(const char *path, const struct text *text, struct error *error)
{
    if (text->failed)
        return fail(error, "out of memory");
    if (!path || strcmp(path, "-") == 0)
        return write_all(STDOUT_FILENO, text->data, text->length) ||
               fail(error, "cannot write the output: %s", strerror(errno));
    return file_write(path, text->data, text->length, error);
}

enum command_result write_output(const char *path, struct text *text, struct error *error)
{
    bool written = write_text(path, text, error);
    text_free(text);
    return written ? COMMAND_OK : COMMAND_FAILED;
}
