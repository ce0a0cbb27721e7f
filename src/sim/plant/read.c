/* Reads a plant file into its options, groups and steps. */
#include "sim/plant/steps.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "drive/physics/machine.h"
#include "format/kind.h"
#include "format/unit.h"

#define PLANT_VERSION 1
#define SETTINGS_MAX  256 /* in one device, start-up values aside */
#define TIME_MAX      (10 * 365 * 86400.0)

/* clang-format off */
static const struct {
    const char *name;
    bool is_path;
} option_kinds[] = {
    { "can",   false }, { "ethercat", false }, { "clock", false }, { "http", false }, { "tap", false },
    { "state", true },  { "control",  true },  { "pcap",  true },  { "realtime", false }, { "cpu", false },
    { "ethercat-return", false },
};
/* clang-format on */

_Static_assert(COUNT_OF(option_kinds) <= PLANT_OPTIONS_MAX, "a plant has room for every option");

enum place { IN_NOTHING, IN_PLANT, IN_DEVICE, IN_TIMELINE, IN_RULES };

bool plant_blame(const struct plant *plant, unsigned line, struct error *error)
{
    return ini_fail(&plant->ini, line, error, "%s", error->text);
}

char *plant_keep(struct plant *plant)
{
    char *copy = arena_copy(&plant->arena, text_string(&plant->scratch), plant->scratch.length + 1);
    bool failed = plant->scratch.failed;
    text_clear(&plant->scratch);
    return failed ? NULL : copy;
}

const char *plant_resolve(struct plant *plant, const char *path)
{
    if (*path != '/')
        text_append(&plant->scratch, plant->ini.name, (size_t)(path_name(plant->ini.name) - plant->ini.name));
    for (; *path; path++)
        text_append(&plant->scratch, *path == '\\' ? "/" : path, 1);
    return plant_keep(plant);
}

static char *unquote(char *value)
{
    return ini_unquote(value, "\"'");
}

/* "Fan_Share" is "fan-share". */
static char *normalise(char *word)
{
    for (char *c = word; *c; c++)
        *c = *c == '_' || *c == ' ' ? '-' : (char)tolower((unsigned char)*c);
    return word;
}

/* If `*text` begins with that word, moves on to what follows it. */
static bool take_word(char **text, const char *word)
{
    size_t length = strlen(word);
    if (strncasecmp(*text, word, length) != 0 || isalnum((unsigned char)(*text)[length]) || (*text)[length] == '-')
        return false;
    *text = ini_trim(*text + length + strspn(*text + length, ".:"));
    return true;
}

static bool add_step(struct plant *plant, struct steps *steps, struct step step, struct error *error)
{
    struct step *copy = step.value ? arena_copy(&plant->arena, &step, sizeof step) : NULL;
    if (!copy)
        return fail(error, "out of memory");
    *(steps->last ? &steps->last->next : &steps->first) = copy;
    steps->last = copy;
    steps->count++;
    return true;
}

const struct step *plant_setting(const struct group *group, enum step_kind kind, const char *subject)
{
    const struct step *step = group->settings.first;
    while (step && (step->kind != kind || strcasecmp(step->subject, subject) != 0))
        step = step->next;
    return step;
}

static bool read_folders(struct plant *plant, char *folders, unsigned line, struct error *error)
{
    if (!*folders)
        return fail(error, "esi-path needs a value");
    for (char *folder = NULL; (folder = strsep(&folders, ":"));)
        if (!add_step(plant, &plant->esi_folders,
                      (struct step){.value = plant_resolve(plant, ini_trim(folder)), .line = line}, error))
            return false;
    return true;
}

static bool read_option(struct plant *plant, const struct ini_line *line, struct error *error)
{
    const char *key = normalise(line->key);
    char *value = unquote(line->value);
    int64_t version = 0;
    if (strcmp(key, "version") == 0) {
        if (!parse_integer(value, 1, INT64_MAX, &version))
            return fail(error, "'%.40s' is not a version: write version = %d", value, PLANT_VERSION);
        return version <= PLANT_VERSION ||
               fail(error, "the file has version %.20s, and this vfdsim reads up to %d: use a later release", value,
                    PLANT_VERSION);
    }
    if (strcmp(key, "esi-path") == 0)
        return read_folders(plant, value, line->number, error);
    size_t kind = 0;
    while (kind < COUNT_OF(option_kinds) && strcmp(option_kinds[kind].name, key) != 0)
        kind++;
    if (kind == COUNT_OF(option_kinds))
        return fail(error,
                    "[plant] has no key '%.40s': use version, can, ethercat, ethercat-return, clock, http, tap, state, "
                    "control, "
                    "pcap, realtime, cpu or esi-path",
                    key);
    if (!*value)
        return fail(error, "%s needs a value", key);
    for (size_t i = 0; i < plant->option_count; i++)
        if (strcmp(plant->options[i].name, key) == 0)
            return fail(error, "%s is also in line %u: keep one", key, plant->options[i].line);
    const char *kept = option_kinds[kind].is_path  ? plant_resolve(plant, value)
                       : strcmp(key, "clock") == 0 ? normalise(value)
                                                   : value;
    plant->options[plant->option_count++] = (struct plant_option){key, kept, line->number};
    return kept || fail(error, "out of memory");
}

static bool classify_setting(char *key, struct step *step)
{
    static const struct {
        const char *word;
        enum step_kind kind;
    } words[] = {{"model", STEP_MODEL}, {"modules", STEP_MODULES}, {"port", STEP_PORT},    {"address", STEP_ADDRESS},
                 {"set", STEP_SET},     {"quirk", STEP_QUIRK},     {"motor", STEP_MOTOR},  {"input", STEP_INPUT},
                 {"wire", STEP_WIRE},   {"shaft", STEP_SHAFT},     {"option", STEP_OPTION}};
    step->kind = STEP_MOTOR;
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (take_word(&key, words[i].word)) {
            step->kind = words[i].kind;
            break;
        }
    }
    step->subject =
        step->kind == STEP_MOTOR || step->kind == STEP_QUIRK || step->kind == STEP_OPTION ? normalise(key) : key;
    if (step->kind == STEP_MOTOR && sim_is_option(key))
        step->kind = STEP_OPTION;
    if (step->kind == STEP_MOTOR)
        return machine_property_find(key) >= 0;
    return (step->kind <= STEP_ADDRESS || step->kind == STEP_SHAFT) == !*key;
}

static bool read_setting(struct plant *plant, const struct ini_line *line, struct error *error)
{
    struct group *group = plant->last_group;
    struct step step = {
        .value = unquote(line->value), .axis = group->owner ? strchr(group->name, '/') : "", .line = line->number};
    char key[48];
    snprintf(key, sizeof key, "%s", line->key);
    if (!classify_setting(line->key, &step))
        return fail(
            error,
            "a device has no key '%s': use model, modules, port, address, set OBJECT, quirk NAME, input TERMINAL, "
            "wire INPUT, shaft, option NAME, load, or a property of 'vfdsim ctl motor'",
            key);
    if (!*line->value && step.kind != STEP_QUIRK && (step.kind != STEP_SET || line->kind != INI_PAIR))
        return fail(error, "'%s' needs = and a value", key);
    if (group->owner && (step.kind <= STEP_ADDRESS || step.kind == STEP_QUIRK))
        return fail(error, "'%s' is for a whole device: put it under [device %s]", key, group->owner->name);
    if (step.kind == STEP_SET)
        return add_step(plant, &group->values, step, error);
    const struct step *earlier_one = plant_setting(group, step.kind, step.subject);
    if (earlier_one)
        return fail(error, "'%s' is also in line %u: keep one", key, earlier_one->line);
    if (group->settings.count == SETTINGS_MAX)
        return fail(error, "a device has at most %d lines besides its start-up values", SETTINGS_MAX);
    return add_step(plant, &group->settings, step, error);
}

/* Takes "1.5 s" off the front. */
static bool take_time(char **text, nanos *at)
{
    double value = 0;
    const char *rest = **text == '-' ? NULL : quantity_split(*text, &value);
    if (!rest)
        return false;
    char *after = ini_trim(*text + (rest - *text));
    char unit[8] = "";
    for (size_t i = 0; i + 1 < sizeof unit && isalpha((unsigned char)after[i]); i++)
        unit[i] = after[i];
    double ratio = unit_ratio(unit, "s");
    if (ratio == 0 || value * ratio > TIME_MAX || !take_word(&after, unit))
        return false;
    *at = (nanos)llround(value * ratio * (double)SECOND);
    *text = after;
    return true;
}

static bool refuse_time(const char *text, struct error *error)
{
    return fail(error, "'%.40s' is not a time of up to ten years with its unit, such as 500 ms, 1.5 s, 2 min or 1 h",
                text);
}

bool plant_parse_time(const char *text, size_t length, nanos *at, struct error *error)
{
    char copy[64];
    snprintf(copy, sizeof copy, "%.*s", (int)length, text);
    char *whole = ini_trim(copy), *rest = whole;
    return (length < sizeof copy && take_time(&rest, at) && !*rest) || refuse_time(whole, error);
}

/* "2 s = COMMAND". Without that =, the line may have been split at one inside the command. */
static bool read_timed(struct plant *plant, const struct ini_line *line, struct error *error)
{
    struct step step = {.kind = STEP_TIMED, .line = line->number};
    char *head = line->key;
    if (!take_time(&head, &step.at))
        return refuse_time(line->key, error);
    text_printf(&plant->scratch, "%s%s%s", head, *head && line->kind == INI_PAIR ? "=" : "", line->value);
    char *command = plant_keep(plant);
    if (command)
        command = unquote(command);
    for (char *c = command; c && *c && !isspace((unsigned char)*c); c++)
        *c = (char)tolower((unsigned char)*c);
    step.value = command;
    return add_step(plant, &plant->timeline, step, error);
}

/* The text is read once the devices are there. Without a name, the line may have been split at a comparison. */
static bool read_rule(struct plant *plant, const struct ini_line *line, struct error *error)
{
    if (line->kind != INI_PAIR || *line->value == '=' || (*line->key && strchr("<>!", strchr(line->key, 0)[-1])))
        return fail(error, "a rule begins with its name, as in too-fast = never pump:speed > 1500 rpm");
    struct step step = {
        .kind = STEP_RULE, .subject = unquote(line->key), .value = unquote(line->value), .line = line->number};
    return add_step(plant, &plant->rules, step, error);
}

static bool find_owner(const struct plant *plant, struct group *group, struct error *error)
{
    size_t length = strcspn(group->name, "/");
    for (const struct group *other = plant->groups; other && group->name[length]; other = other->next) {
        if (strcasecmp(other->name, group->name) == 0)
            return fail(error, "[device %.60s] is also in line %u: keep one", group->name, other->line);
        if (strncasecmp(other->name, group->name, length) == 0 && !other->name[length])
            group->owner = other;
    }
    if (group->owner && group->name[length + 1 + strspn(group->name + length + 1, "0123456789")])
        return fail(error, "'%.60s' is not NAME/AXIS, such as arm/2", group->name);
    return !group->name[length] || group->owner ||
           fail(error, "the section of an axis follows that of its device, [device %.*s]",
                (int)(length < 60 ? length : 60), group->name);
}

static bool open_section(struct plant *plant, const struct ini_line *line, enum place *place, struct error *error)
{
    char *name = line->key;
    *place = strcasecmp(name, "plant") == 0      ? IN_PLANT
             : strcasecmp(name, "timeline") == 0 ? IN_TIMELINE
             : strcasecmp(name, "rules") == 0    ? IN_RULES
                                                 : IN_DEVICE;
    if (*place != IN_DEVICE)
        return true;
    if (!take_word(&name, "device") || !*name)
        return fail(error, "there is no section [%.40s]: use [plant], [device NAME], [timeline] or [rules]", line->key);
    if (plant->group_count++ == SIM_DEVICES_MAX)
        return fail(error, "a plant has at most %d devices", SIM_DEVICES_MAX);
    struct group *group = arena_alloc(&plant->arena, sizeof *group);
    if (!group)
        return fail(error, "out of memory");
    *group = (struct group){.name = unquote(name), .line = line->number};
    if (!find_owner(plant, group, error))
        return false;
    *(plant->last_group ? &plant->last_group->next : &plant->groups) = group;
    plant->last_group = group;
    return true;
}

static bool read_line(struct plant *plant, const struct ini_line *line, enum place *place, struct error *error)
{
    if (line->kind == INI_COMMENT)
        return true;
    if (line->kind == INI_BROKEN)
        return fail(error, "the heading '[%.40s' lacks its ]", line->key);
    if (line->kind == INI_SECTION)
        return open_section(plant, line, place, error);
    switch (*place) {
    case IN_PLANT:
        return read_option(plant, line, error);
    case IN_DEVICE:
        return read_setting(plant, line, error);
    case IN_TIMELINE:
        return read_timed(plant, line, error);
    case IN_RULES:
        return read_rule(plant, line, error);
    default:
        return fail(error, "'%.40s' is in no section: begin with [plant], [device NAME], [timeline] or [rules]",
                    line->key);
    }
}

static bool read_lines(struct plant *plant, struct error *error)
{
    enum place place = IN_NOTHING;
    for (struct ini_line line; ini_next(&plant->ini, &line);)
        if (!read_line(plant, &line, &place, error))
            return plant_blame(plant, line.number, error);
    for (const struct group *group = plant->groups; group; group = group->next)
        if (!group->owner && !plant_setting(group, STEP_MODEL, ""))
            return ini_fail(&plant->ini, group->line, error, "the device needs a model, such as model = fc302");
    return place != IN_NOTHING || ini_fail(&plant->ini, 1, error, "the file is empty: begin with [device NAME]");
}

struct plant *plant_read(const char *path, const uint8_t *data, size_t size, struct error *error)
{
    struct plant *plant = calloc(1, sizeof *plant);
    const char *name = plant ? arena_copy(&plant->arena, path, strlen(path) + 1) : NULL;
    if (!name)
        fail(error, "out of memory");
    else if (file_kind_check(path, file_kind(path, data, size), FILE_PLANT, error) &&
             ini_open(&plant->ini, name, data, size, ";#", error) && read_lines(plant, error))
        return plant;
    plant_free(plant);
    return NULL;
}

void plant_free(struct plant *plant)
{
    if (!plant)
        return;
    ini_close(&plant->ini);
    arena_free(plant->arena);
    text_free(&plant->scratch);
    free(plant);
}

const struct plant_option *plant_option(const struct plant *plant, size_t n)
{
    return n < plant->option_count ? &plant->options[n] : NULL;
}
