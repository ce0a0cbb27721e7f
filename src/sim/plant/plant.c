/* Puts the devices and the timeline of a plant into a simulation. */
#include "sim/plant/steps.h"

#include <stdio.h>
#include <string.h>

#include "sim/commands/command.h"
#include "sim/internal.h"
#include "sim/rules/rules.h"

#define START_VALUES_MAX 100000 /* for all devices together */
#define TARGET_SIZE      32

static bool add_group(struct plant *plant, struct group *group, struct sim *sim, struct error *error)
{
    if (group->owner) {
        group->first_number = group->owner->first_number;
        group->last_number = group->owner->last_number;
        return true;
    }
    const struct step *model = plant_setting(group, STEP_MODEL, "");
    const struct step *address = plant_setting(group, STEP_ADDRESS, "");
    const struct step *modules = plant_setting(group, STEP_MODULES, "");
    struct sim_specification parts;
    if (!sim_parse_specification(model->value, &parts, error))
        return plant_blame(plant, model->line, error);
    if (address && parts.first)
        return ini_fail(&plant->ini, address->line, error, "the model in line %u has an address too", model->line);

    if (strstr(model->value, ":modules=") && modules)
        return ini_fail(&plant->ini, modules->line, error, "the model in line %u has modules too", model->line);
    const char *source = sim_path_length(parts.model) ? plant_resolve(plant, parts.model) : parts.model;
    if (source && !sim_is_file(&sim->host.files, parts.model, source))
        source = parts.model;
    if (source && modules && model_named(source))
        return ini_fail(&plant->ini, modules->line, error, "only a device of an ESI or EDS file has modules");
    text_printf(&plant->scratch, "%s%s%s%s%s", source ? source : "", modules ? ":modules=" : "",
                modules ? modules->value : "", model->value + strlen(parts.model), address ? "@" : "");
    for (const char *c = address ? address->value : ""; *c; c++)
        text_append(&plant->scratch, c, *c != ' ');
    const char *specification = plant_keep(plant);
    if (!source || !specification)
        return fail(error, "out of memory");
    if (address && (!sim_parse_specification(specification, &parts, error) ||
                    (!parts.first && !fail(error, "'%.40s' is not an address", address->value))))
        return plant_blame(plant, address->line, error);

    const struct step *port = plant_setting(group, STEP_PORT, "");
    if (port && !sim_branch(sim, port->value, error))
        return plant_blame(plant, port->line, error);

    group->first_number = sim_device_count(sim) + 1;
    if (!sim_add(sim, specification, group->name, error))
        return plant_blame(plant, group->line, error);
    group->last_number = sim_device_count(sim);
    return true;
}

/* Hands a start-up value, a quirk or an option to the device of that number. */
static bool assign(struct plant *plant, const struct step *step, struct sim *sim, unsigned number, struct error *error)
{
    struct error origin;
    struct text *assignment = &plant->scratch;
    fail(&origin, "%s:%u", plant->ini.name, step->line);
    text_printf(assignment, "%u%s:%s%s%s", number, step->axis, step->subject,
                step->kind == STEP_SET || *step->value ? "=" : "", step->value);
    bool good = assignment->failed          ? fail(error, "out of memory")
                : step->kind == STEP_QUIRK  ? sim_quirk(sim, assignment->data, error)
                : step->kind == STEP_OPTION ? sim_option(sim, assignment->data, error)
                                            : sim_set_from(sim, assignment->data, origin.text, error);
    text_clear(assignment);
    return good || plant_blame(plant, step->line, error);
}

bool plant_add(struct plant *plant, struct sim *sim, struct error *error)
{
    for (const struct step *folder = plant->esi_folders.first; folder; folder = folder->next)
        if (!sim_add_esi_path(sim, folder->value, error))
            return plant_blame(plant, folder->line, error);
    size_t value_count = 0;
    for (struct group *group = plant->groups; group; group = group->next) {
        if (!add_group(plant, group, sim, error))
            return false;
        for (unsigned number = group->first_number; number <= group->last_number; number++) {
            value_count += group->values.count;
            if (value_count > START_VALUES_MAX)
                return ini_fail(&plant->ini, group->line, error, "a plant has at most %d start-up values",
                                START_VALUES_MAX);
            for (const struct step *step = group->values.first; step; step = step->next)
                if (!assign(plant, step, sim, number, error))
                    return false;
            for (const struct step *step = group->settings.first; step; step = step->next)
                if ((step->kind == STEP_QUIRK || step->kind == STEP_OPTION) && !assign(plant, step, sim, number, error))
                    return false;
        }
    }
    return true;
}

static bool set_up_machine(struct plant *plant, const struct step *step, struct sim *sim, unsigned number,
                           struct error *error)
{
    char target[TARGET_SIZE];
    snprintf(target, sizeof target, "%u%s", number, step->axis);
    const char *words[] = {step->kind == STEP_MOTOR ? "motor" : "input", target, step->subject, step->value};
    bool good = sim_command(sim, COUNT_OF(words), words, &plant->scratch, error) == COMMAND_OK;
    text_clear(&plant->scratch);
    return good || plant_blame(plant, step->line, error);
}

/* A wire or a shaft. Spaces may stand around the = of an option. */
static bool connect_device(struct plant *plant, const struct step *step, struct sim *sim, unsigned number,
                           struct error *error)
{
    struct text *line = &plant->scratch;
    if (step->kind == STEP_SHAFT)
        text_printf(line, "shaft %u%s ", number, step->axis);
    else
        text_printf(line, "wire %u%s \"%s\" ", number, step->axis, step->subject);
    for (const char *c = step->value; *c; c++) {
        size_t spaces = strspn(c, " \t");
        if (c[spaces] == '=')
            c += spaces;
        text_append(line, c, 1);
        if (*c == '=')
            c += strspn(c + 1, " \t");
    }
    struct text out = {0};
    bool good = sim_command_line(sim, text_string(line), &out, error) == COMMAND_OK;
    text_free(&out);
    text_clear(line);
    return good || plant_blame(plant, step->line, error);
}

typedef bool step_fn(struct plant *plant, const struct step *step, struct sim *sim, unsigned number,
                     struct error *error);

static bool take_steps(struct plant *plant, struct sim *sim, enum step_kind first, enum step_kind last, step_fn *take,
                       struct error *error)
{
    for (const struct group *group = plant->groups; group; group = group->next)
        for (unsigned number = group->first_number; number <= group->last_number; number++)
            for (const struct step *step = group->settings.first; step; step = step->next)
                if (step->kind >= first && step->kind <= last && !take(plant, step, sim, number, error))
                    return false;
    return true;
}

bool plant_start(struct plant *plant, struct sim *sim, struct error *error)
{
    for (const struct step *step = plant->timeline.first; step; step = step->next)
        if (!sim_schedule(sim, step->at, step->value, error))
            return plant_blame(plant, step->line, error);
    for (const struct step *step = plant->rules.first; step; step = step->next)
        if (!sim_add_rule(sim, step->subject, step->value, error))
            return plant_blame(plant, step->line, error);
    /* A wire starts from its source as the whole file leaves it. */
    return take_steps(plant, sim, STEP_MOTOR, STEP_INPUT, set_up_machine, error) &&
           take_steps(plant, sim, STEP_SHAFT, STEP_SHAFT, connect_device, error) &&
           take_steps(plant, sim, STEP_WIRE, STEP_WIRE, connect_device, error);
}
