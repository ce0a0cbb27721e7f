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

bool apply_esi_path(struct sim *sim, const struct arguments *arguments, struct error *error)
{
    for (const struct argument *path = NULL; (path = arguments_next(arguments, "esi-path", path));) {
        if (!sim_add_esi_path(sim, path->value, error))
            return false;
    }
    return true;
}

bool apply_start_values(struct sim *sim, const struct arguments *arguments, struct error *error)
{
    for (const struct argument *set = NULL; (set = arguments_next(arguments, "set", set));) {
        if (!sim_set(sim, set->value, error))
            return false;
    }
    for (const struct argument *option = NULL; (option = arguments_next(arguments, "option", option));) {
        if (!sim_option(sim, option->value, error))
            return false;
    }
    for (const struct argument *quirk = NULL; (quirk = arguments_next(arguments, "quirk", quirk));) {
        if (!sim_quirk(sim, quirk->value, error))
            return false;
    }
    return true;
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
