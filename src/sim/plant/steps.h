/* A plant file as read.c leaves it for plant.c. */
#ifndef VFDSIM_SIM_PLANT_STEPS_H
#define VFDSIM_SIM_PLANT_STEPS_H

#include "base/arena.h"
#include "format/ini.h"
#include "sim/plant/plant.h"

#define PLANT_OPTIONS_MAX 16

enum step_kind {
    STEP_MODEL,
    STEP_MODULES,
    STEP_PORT,
    STEP_ADDRESS,
    STEP_SET,
    STEP_QUIRK,
    STEP_OPTION,
    STEP_MOTOR,
    STEP_INPUT,
    STEP_SHAFT,
    STEP_WIRE,
    STEP_TIMED,
    STEP_RULE
};

/* One line of a device, of the timeline or of the rules. */
struct step {
    struct step *next;
    enum step_kind kind;
    const char *subject, *value;
    const char *axis; /* "/2" in a section of an axis, else "" */
    nanos at;
    unsigned line;
};

struct steps {
    struct step *first, *last;
    size_t count;
};

/* A section [device NAME], which a range of addresses makes several devices; or [device NAME/AXIS]. */
struct group {
    struct group *next;
    const char *name;
    const struct group *owner; /* of an axis: the section of its device */
    unsigned line;
    struct steps settings, values;
    unsigned first_number, last_number;
};

struct plant {
    struct ini ini;
    struct arena *arena;
    struct text scratch;
    struct plant_option options[PLANT_OPTIONS_MAX];
    size_t option_count, group_count;
    struct group *groups, *last_group;
    struct steps timeline, rules, esi_folders;
};

/* Puts the file and the line before `error`, and returns false. */
bool plant_blame(const struct plant *plant, unsigned line, struct error *error);

/* Keeps the scratch text, and empties it. NULL without memory. */
char *plant_keep(struct plant *plant);

/* A path is relative to the plant file, and may have been typed on Windows. NULL without memory. */
const char *plant_resolve(struct plant *plant, const char *path);

const struct step *plant_setting(const struct group *group, enum step_kind kind, const char *subject);

#endif
