#include "format/export/export.h"
#include "cli/cli.h"
#include "ethercat/line.h"
#include "format/eds/eds.h"
#include "format/esi/esi.h"
#include "host/files.h"
#include "host/host.h"

#include <stdio.h>
#include <string.h>

static const struct cli_option options[] = {
    {"output", OPTION_VALUE, "FILE", "Write to FILE instead of standard output", 'o'},
    {"set", OPTION_REPEATED, "OBJECT=VALUE", "Change a value before the export, as in 3-41=1.5s", 0},
    {0},
};

static void write_eds(struct text *out, struct device *device, const char *name)
{
    eds_write(out, device, name, false);
}

static void write_dcf(struct text *out, struct device *device, const char *name)
{
    eds_write(out, device, name, true);
}

static void write_sii(struct text *out, struct device *device, const char *name)
{
    (void)name;
    uint8_t image[ECAT_SII_MAX];
    text_append(out, image, ecat_sii_build(device, image));
}

static const struct format {
    const char *name;
    unsigned buses; /* 0 for all that the model has */
    void (*write)(struct text *out, struct device *device, const char *name);
    const char *help;
} formats[] = {
    {"eds", ON_CAN, write_eds, "CANopen electronic data sheet (CiA 306)"},
    {"dcf", ON_CAN, write_dcf, "The same, with the node ID and the configured values"},
    {"esi", ON_ETHERCAT, esi_write, "EtherCAT subdevice information (XML)"},
    {"sii", ON_ETHERCAT, write_sii, "EtherCAT EEPROM image (binary)"},
    {"parameters", 0, reference_write, "Every object, with its default and limits (Markdown)"},
};

static unsigned buses_for(const struct format *format, const char *name)
{
    const struct file_system files = file_system_of_host(-1);
    const struct model *model = model_named(name);
    if (sim_is_subdevice(&files, name))
        return ON_ETHERCAT;
    if (format->buses || !model)
        return format->buses ? format->buses : ON_CAN;
    return (model->options[BUS_CAN] ? ON_CAN : 0) | (model->options[BUS_ETHERCAT] ? ON_ETHERCAT : 0);
}

static enum command_result describe(struct sim *sim, const struct format *format, const char *model,
                                    const struct arguments *arguments, struct error *error)
{
    const char *specification = arguments->operands[1];
    if (!apply_esi_path(sim, arguments, error))
        return COMMAND_FAILED;
    if (!sim_add(sim, specification, NULL, error))
        return device_refused(specification);
    if (sim_device(sim, 1)->values.dictionary->sii && format->buses && format->write != write_sii)
        return wrong_usage(error, "a device from an ESI file or an SII image is exported as sii or parameters only");
    if (!apply_start_values(sim, arguments, error) || !sim_start(sim, error))
        return COMMAND_USAGE;
    struct text out = {0};
    format->write(&out, sim_device(sim, 1), model);
    return write_output(arguments_value(arguments, "output"), &out, error);
}

/* A file's model is named after it, without its folder and its ending. */
static const char *model_name(char *model)
{
    if (sim_path_length(model))
        model[sim_path_length(model)] = '\0';
    char *name = strrchr(model, '/') ? strrchr(model, '/') + 1 : model;
    char *ending = strrchr(name, '.');
    if (ending && ending != name)
        *ending = '\0';
    return name;
}

static enum command_result export_device(struct arguments *arguments, struct error *error)
{
    if (arguments->operand_count != 2)
        return wrong_usage(error, "export takes a format and one device, as in 'vfdsim export eds fc302'");
    const struct format *format = formats;
    while (format < formats + COUNT_OF(formats) && strcmp(format->name, arguments->operands[0]) != 0)
        format++;
    if (format == formats + COUNT_OF(formats))
        return wrong_usage(error, "there is no format '%.100s'; see 'vfdsim export --help'", arguments->operands[0]);
    struct sim_specification device;
    if (!sim_parse_specification(arguments->operands[1], &device, error))
        return COMMAND_USAGE;
    if (device.first != device.last)
        return wrong_usage(error, "export takes one device, not a range; give one address");

    struct sim *sim = host_offline_sim(buses_for(format, device.model), true, error);
    if (!sim)
        return COMMAND_FAILED;
    enum command_result result = describe(sim, format, model_name(device.model), arguments, error);
    sim_free(sim);
    return result;
}

static void explain(void)
{
    puts("Formats:");
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        print_help_entry(formats[i].name, formats[i].help);
    puts("\nExamples:\n"
         "  vfdsim export eds fc302 -o fc302.eds\n"
         "  vfdsim export dcf fc302@5 --set 3-41=150 -o node5.dcf\n"
         "  vfdsim export sii terminals.xml:EL1008 -o el1008.bin\n"
         "  vfdsim export esi their-drive.eds > their-drive.xml");
}

const struct subcommand export_subcommand = {
    .name = "export",
    .synopsis = "FORMAT DEVICE [OPTION...]",
    .summary = "Write a device's description: EDS, DCF, ESI, SII or its parameter list",
    .options = {options, esi_options},
    .explain = explain,
    .run = export_device,
};
