#include "host/import/import.h"
#include "cli/cli.h"
#include "host/files.h"
#include "host/output/log.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const struct cli_option options[] = {
    {"output", OPTION_VALUE, "PLANT", "Write to PLANT instead of standard output", 'o'},
    {"esi-path", OPTION_REPEATED, "DIR",
     "Look for the devices' ESI or EDS files in DIR\nThe folders in VFDSIM_ESI_PATH are searched too", 0},
    {"master", OPTION_VALUE, "IDX", "Import that master of an ethercat-conf.xml, instead of the first", 0},
    {0},
};

/* As for 'vfdsim run', a folder of the environment may be missing. */
static bool add_folders(struct text *all, const char *folders, bool must_exist, struct error *error)
{
    const struct file_system files = file_system_of_host(-1);
    struct text folder = {0}, names = {0};
    bool good = true;
    for (; good && *(folders += strspn(folders, ":")); folders += strcspn(folders, ":")) {
        text_clear(&folder);
        text_append(&folder, folders, strcspn(folders, ":"));
        if (files.list(text_string(&folder), &names, error))
            text_printf(all, "%s:", text_string(&folder));
        else if ((good = !must_exist))
            print_warning(NULL, error->text);
    }
    text_free(&folder);
    text_free(&names);
    return good;
}

static bool list_folders(const struct arguments *arguments, struct text *all, struct error *error)
{
    for (const struct argument *path = NULL; (path = arguments_next(arguments, "esi-path", path));)
        if (!add_folders(all, path->value, true, error))
            return false;
    return !esi_path_of_environment() || add_folders(all, esi_path_of_environment(), false, error);
}

/* Where a link or a pipe takes the text is unknown, as it is for standard output. */
static const char *home_of(const char *output, struct text *home)
{
    struct stat status;
    if (!output || strcmp(output, "-") == 0 || (lstat(output, &status) == 0 && !S_ISREG(status.st_mode)))
        return NULL;
    text_printf(home, "%.*s.", (int)(path_name(output) - output), output);
    return home->data;
}

static bool is_same_file(const char *a, const char *b)
{
    struct stat first, second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && S_ISREG(first.st_mode) && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

static enum command_result import(struct arguments *arguments, struct error *error)
{
    const char *output = arguments_value(arguments, "output"), *which = arguments_value(arguments, "master");
    int64_t master = -1;
    if (arguments->operand_count != 1)
        return wrong_usage(error, "import takes one file, as in 'vfdsim import bus.yml -o cell.plant'");
    if (which && !parse_integer(which, 0, UINT16_MAX, &master))
        return wrong_usage(error, "'%.40s' is not the idx of a master, such as 1", which);
    struct import_request request = {.path = arguments->operands[0], .master = (int)master, .tell = print_warning};
    if (output && is_same_file(request.path, output))
        return wrong_usage(error, "%s is the file to import: give the plant file another name", output);

    const struct file_system files = file_system_of_host(-1);
    struct text folders = {0}, home = {0}, plant = {0};
    uint8_t *data = NULL;
    bool good = list_folders(arguments, &folders, error) &&
                files.read(&files, request.path, IMPORT_FILE_MAX, &data, &request.size, error);
    request.data = data;
    request.folders = text_string(&folders);
    request.home = home_of(output, &home);
    enum command_result result =
        good && import_plant(&request, &plant, error) ? write_output(output, &plant, error) : COMMAND_FAILED;
    free(data);
    text_free(&folders);
    text_free(&home);
    text_free(&plant);
    return result;
}

static void explain(void)
{
    puts("FILE is an ENI file, the bus.yml of ros2_canopen, or the ethercat-conf.xml of LinuxCNC.\n"
         "Devices that cannot be made are listed on standard error, with the file to get.\n\n"
         "Examples:\n"
         "  vfdsim import eni.xml --esi-path esi/ -o cell.plant\n"
         "  vfdsim import config/bus.yml -o robot.plant\n"
         "  vfdsim with --plant robot.plant -- ./master");
}

const struct subcommand import_subcommand = {
    .name = "import",
    .synopsis = "FILE [OPTION...]",
    .summary = "Write a plant file from a master's ENI file, bus.yml or ethercat-conf.xml",
    .options = {options},
    .explain = explain,
    .run = import,
};
