#include "cli/cli.h"
#include "host/host.h"
#include "review/finding.h"

#include <stdio.h>

static const struct cli_option options[] = {
    {"quirks", OPTION_FLAG, NULL, "List the quirks that --quirk and 'ctl quirk' switch on", 0},
    {"findings", OPTION_FLAG, NULL, "List the findings that --strict and --allow can name, with their kinds", 0},
    {0},
};

static void list_models(void)
{
    for (const struct model *const *each = models; *each; each++) {
        const struct model *model = *each;
        printf("%-13s%s\n", model->name, model->summary);
        for (enum bus bus = 0; bus < BUS_COUNT; bus++) {
            if (model->options[bus])
                printf("%13s%-10s%s\n", "", bus_name(bus), model->options[bus]);
        }
        printf("%13s%-10s%s\n", "", "profiles", model->profiles);
    }
    printf("%-13s%s\n", "FILE", "Any CANopen device, from its EDS, DCF, XDD or XDC file");
    printf("%-13s%s\n", "FILE.xml", "Any EtherCAT device, from its ESI file: see 'vfdsim list FILE.xml'");
    printf("%-13s%s\n", "FILE.bin", "Any EtherCAT device, from its SII image");
}

static void list_quirks(const char *owner, const struct quirk_info *quirks, size_t count)
{
    if (count)
        printf("%s:\n", owner);
    for (const struct quirk_info *quirk = quirks; count > 0; quirk++, count--) {
        char term[64], help[512];
        snprintf(term, sizeof term, quirk->value_name ? "%s[=%s]" : "%s", quirk->name, quirk->value_name);
        unsigned buses = quirk->flags & ON_BOTH;
        bool one_bus = buses == ON_CAN || buses == ON_ETHERCAT;
        snprintf(help, sizeof help, "%s%s%s", quirk->help,
                 !one_bus          ? ""
                 : buses == ON_CAN ? " (CAN only)"
                                   : " (EtherCAT only)",
                 quirk->flags & PICKY ? "; part of picky" : "");
        print_help_entry(term, help);
    }
}

static void list_findings(void)
{
    static const char *const titles[KIND_COUNT] = {"Mistakes", "Risks", "About vfdsim"};
    for (enum finding_kind kind = 0; kind < KIND_COUNT; kind++) {
        printf("%s:\n", titles[kind]);
        for (enum finding finding = 0; finding < FINDING_COUNT; finding++)
            if (finding_kind(&(struct report_of_finding){.finding = finding}) == kind)
                print_help_entry(finding_infos[finding].id, finding_infos[finding].cause);
    }
}

static enum command_result list_file(const char *path, struct error *error)
{
    struct sim *sim = host_offline_sim(ON_ETHERCAT, true, error);
    struct text out = {0};
    bool good = sim && sim_list_file(sim, path, &out, error);
    sim_free(sim);
    if (good)
        return write_output(NULL, &out, error);
    text_free(&out);
    return COMMAND_FAILED;
}

static enum command_result list(struct arguments *arguments, struct error *error)
{
    const char *file = arguments->operand_count ? arguments->operands[arguments->operand_count - 1] : NULL;
    if (file && (arguments->operand_count > 1 || arguments_value(arguments, "quirks") ||
                 arguments_value(arguments, "findings") || !sim_path_length(file)))
        return wrong_usage(error, "list takes no '%.100s'; use 'vfdsim list [--quirks | --findings | FILE]'", file);
    if (file)
        return list_file(file, error);
    if (arguments_value(arguments, "findings")) {
        list_findings();
        return COMMAND_OK;
    }
    if (!arguments_value(arguments, "quirks")) {
        list_models();
        return COMMAND_OK;
    }
    list_quirks("Every model", quirk_infos, QUIRK_COUNT);
    for (const struct model *const *each = models; *each; each++)
        list_quirks((*each)->name, (*each)->quirks, (*each)->quirk_count);
    list_quirks("Drives from files", generic_model.quirks, generic_model.quirk_count);
    return COMMAND_OK;
}

static void explain(void)
{
    puts("Examples:\n"
         "  vfdsim list                   the built-in models, with their buses and profiles\n"
         "  vfdsim list --findings        what vfdsim can report about a master\n"
         "  vfdsim list terminals.xml     the device types in an ESI file\n"
         "  vfdsim list coupler.eds       the modules that a CANopen device takes");
}

const struct subcommand list_subcommand = {
    .name = "list",
    .synopsis = "[--quirks | --findings | FILE]",
    .summary = "List the models, quirks or findings, or the devices in a file",
    .options = {options},
    .explain = explain,
    .run = list,
};
