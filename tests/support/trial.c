#include "support/trial.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <sys/random.h>

uint64_t trial_seed(void)
{
    const char *given = getenv("VFDSIM_TRIAL_SEED");
    uint32_t fresh = 0;
    assert_int_equal(getrandom(&fresh, sizeof fresh, 0), sizeof fresh);
    return given ? strtoull(given, NULL, 10) : fresh;
}

unsigned trial_count(unsigned usual)
{
    const char *given = getenv("VFDSIM_TRIALS");
    return given ? (unsigned)strtoul(given, NULL, 10) : usual;
}

const char *trial_ctl(struct trial *trial, const char *format, ...)
{
    char line[256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    struct error error = {0};
    struct text *out = &trial->rig->output;
    text_clear(out);
    sim_command_line(trial->rig->sim, line, out, &error);
    text_printf(&trial->capture, "%s: %s%s\n", line, text_string(out), error.text);
    return text_string(out);
}

const struct od_entry *trial_entry(const struct trial *trial, uint64_t *seed, uint32_t flags)
{
    const struct dictionary *dictionary = sim_device(trial->rig->sim, 1)->values.dictionary;
    const struct od_entry *entry = NULL;
    /* By object first, so that long arrays do not crowd out the rest. */
    for (int tries = 0; tries < 1000; tries++) {
        const struct od_object *object = &dictionary->objects[rig_random(seed) % dictionary->object_count];
        entry = &object->entries[rig_random(seed) % object->entry_count];
        if (entry->index >= OBJ_MANUFACTURER_FIRST && od_is_number(entry) && entry->flags & flags &&
            !(entry->flags & OD_INERT))
            break;
    }
    return entry;
}

void trial_change_setting(struct trial *trial)
{
    uint64_t *seed = &trial->seed;
    const struct od_entry *entry = trial_entry(trial, seed, OD_WRITABLE);
    double present = values_get_real(&sim_device(trial->rig->sim, 1)->values, entry);
    double value = (present != 0 ? present : 100) * PICK(seed, 0, 1, 10, 50, 90, 110, 200, 1000, 100000) / 100;
    if (entry->flags & OD_HAS_MAX && entry->kind != OD_REAL && value > (double)entry->max.integer)
        value = (double)entry->max.integer;
    if (entry->choice_count)
        value = (double)entry->choices[rig_random(seed) % entry->choice_count].value;
    trial_ctl(trial, "set 1 0x%X.%u %.0f", entry->index, entry->sub, value);
}

void trial_change_machine(struct trial *trial)
{
    /* clang-format off */
    static const char *const commands[] = {
        "load 1 0", "load 1 60", "load 1 155", "load 1 -40", "motor 1 inertia 0", "motor 1 inertia 0.1",
        "motor 1 fan-share 0", "motor 1 fan-share 100", "motor 1 brake-resistor 0", "motor 1 brake-resistor 1000000",
        "motor 1 mains-voltage 300", "motor 1 mains-voltage 400",
    };
    /* clang-format on */
    trial_ctl(trial, "%s", commands[rig_random(&trial->seed) % COUNT_OF(commands)]);
}

void trial_map_tpdos(struct trial *trial)
{
    uint64_t *seed = &trial->seed;
    for (unsigned n = 0; n < 4; n++) {
        unsigned index = OBJ_TPDO_COMMUNICATION + n, mapping = OBJ_TPDO_MAPPING + n, id = 0x181 + 0x100 * n;
        trial_ctl(trial, "set 1 0x%X.1 0x%X", index, COB_INVALID | id);
        trial_ctl(trial, "set 1 0x%X.2 %d", index, PICK(seed, 0, 1, 255, 255));
        trial_ctl(trial, "set 1 0x%X.3 %d", index, PICK(seed, 0, 25, 300, 300, 1003));
        trial_ctl(trial, "set 1 0x%X.5 %d", index, PICK(seed, 0, 0, 45));
        if (n >= 2) {
            trial_ctl(trial, "set 1 0x%X.0 0", mapping);
            for (unsigned sub = 1; sub <= 2; sub++) {
                const struct od_entry *entry = trial_entry(trial, seed, OD_TX_CAN);
                trial_ctl(trial, "set 1 0x%X.%u 0x%X", mapping, sub,
                          PDO_MAPPING(entry->index, entry->sub, entry->bits));
            }
            trial_ctl(trial, "set 1 0x%X.0 2", mapping);
        }
        trial_ctl(trial, "set 1 0x%X.1 0x%X", index, id);
    }
}

void trial_capture_frames(struct trial *trial)
{
    for (struct rig_frame frame; rig_take_frame(trial->rig, &frame);)
        if ((frame.message.id & 0x7F) == 1)
            text_printf(&trial->capture, "%" PRIu64 " %03X %016" PRIX64 "\n", frame.at, frame.message.id,
                        get_uint(frame.message.data, frame.message.length));
}

void trial_finish(struct trial *trial)
{
    const char *name = sim_name(trial->rig->sim, sim_device(trial->rig->sim, 1));
    for (char *rest = trial->rig->log.data; rest;) {
        const char *line = strsep(&rest, "\n");
        if (strncmp(line, name, strlen(name)) == 0)
            text_printf(&trial->capture, "%s\n", line);
    }
    rig_free(trial->rig);
}

void trial_compare(struct trial *first, struct trial *second, const char *subject, uint64_t seed)
{
    char *rests[2] = {first->capture.data, second->capture.data};
    while (rests[0] || rests[1]) {
        const char *one = rests[0] ? strsep(&rests[0], "\n") : "the end";
        const char *other = rests[1] ? strsep(&rests[1], "\n") : "the end";
        if (strcmp(one, other) != 0)
            fail_msg("%s, VFDSIM_TRIAL_SEED=%" PRIu64 ": '%s', and its twin '%s'", subject, seed, one, other);
    }
    text_free(&first->capture);
    text_free(&second->capture);
}
