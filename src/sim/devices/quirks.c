/* Quirks as users name them. */
#include "sim/internal.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

static const struct quirk_info *among(const struct quirk_info *infos, size_t count, const char *assignment)
{
    size_t length = strcspn(assignment, "=");
    for (size_t i = 0; i < count; i++)
        if (strncasecmp(infos[i].name, assignment, length) == 0 && !infos[i].name[length])
            return &infos[i];
    return NULL;
}

/* The quirk's description and where its value is, or NULL. */
static const struct quirk_info *look_up(const struct sim *sim, struct device *device, const char *assignment,
                                        int64_t **value)
{
    const struct model *model = sim_model(sim, device);
    const struct quirk_info *info = among(quirk_infos, QUIRK_COUNT, assignment);
    if (info)
        *value = &device->quirks.common[info - quirk_infos];
    else if ((info = among(model->quirks, model->quirk_count, assignment)))
        *value = &device->quirks.model[info - model->quirks];
    return info;
}

static bool parse_value(const struct quirk_info *info, const char *text, int64_t *value, struct error *error)
{
    int64_t min = info == &quirk_infos[QUIRK_CLOCK_DRIFT] ? -info->max : 0;
    if (!text || strcasecmp(text, "on") == 0)
        *value = info->usual;
    else if (strcasecmp(text, "off") == 0)
        *value = 0;
    else if (!parse_integer(text, min, info->max, value))
        return fail(error, "quirk %s takes on, off or a number from %" PRId64 " to %" PRId64 ", not '%.40s'",
                    info->name, min, info->max, text);
    return true;
}

/* A value that the user has given to one of them stays. */
static void set_picky(const struct sim *sim, const struct quirk_info *infos, size_t count, int64_t *values, bool on)
{
    for (size_t i = 0; i < count; i++)
        if (infos[i].flags & PICKY && infos[i].flags & sim->buses && (!on || !values[i]))
            values[i] = on ? infos[i].usual : 0;
}

bool sim_device_quirk(struct sim *sim, struct device *device, const char *assignment, bool dry_run, struct error *error)
{
    int64_t *place = NULL;
    const struct quirk_info *info = look_up(sim, device, assignment, &place);
    if (!info)
        return fail(error, "%s has no quirk '%.*s': see 'vfdsim list --quirks'", sim_name(sim, device),
                    (int)strnlen(assignment, strcspn(assignment, "=")), assignment);
    if (!(info->flags & sim->buses))
        return fail(error, "quirk %s is for %s, and %s is not on that bus", info->name,
                    info->flags & ON_CAN ? "CAN" : "EtherCAT", sim_name(sim, device));

    const char *equals = strchr(assignment, '=');
    int64_t value = 0;
    if (!parse_value(info, equals ? equals + 1 : NULL, &value, error))
        return false;
    if (dry_run)
        return true;
    *place = value;
    if (info == &quirk_infos[QUIRK_SEED])
        quirks_reseed(&device->quirks, device->number);
    if (info == &quirk_infos[QUIRK_PICKY]) {
        const struct model *model = sim_model(sim, device);
        set_picky(sim, quirk_infos, QUIRK_COUNT, device->quirks.common, value);
        set_picky(sim, model->quirks, model->quirk_count, device->quirks.model, value);
    }
    device->values.changes |= CHANGED_SETTING;
    return true;
}

bool sim_quirk(struct sim *sim, const char *assignment, struct error *error)
{
    struct device *one = NULL;
    if (!sim_take_device(sim, &assignment, &one, error))
        return false;
    if (one)
        return sim_device_quirk(sim, one, assignment, false, error);

    /* In a mixed line, a model's own quirk is for the devices that have it. */
    bool known = false;
    for (unsigned number = 1; number <= sim->count; number++) {
        int64_t *place = NULL;
        struct device *device = sim_device(sim, number);
        if (!look_up(sim, device, assignment, &place))
            continue;
        known = true;
        if (!sim_device_quirk(sim, device, assignment, false, error))
            return false;
    }
    return known || fail(error, "no device has a quirk '%.60s': see 'vfdsim list --quirks'", assignment);
}
