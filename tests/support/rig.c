#include "support/rig.h"

#include <jansson.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "drive/physics/machine.h"
#include "format/table/table.h"
#include "host/files.h"
#include "sim/look.h"

#define ARGUMENTS_MAX 256

static bool send_can(void *context, const struct can_message *message)
{
    struct rig *rig = context;
    if (rig->queue_full)
        return false;
    rig->frames[(rig->first_frame + rig->frame_count) % RIG_FRAMES_MAX] =
        (struct rig_frame){sim_now(rig->sim), *message};
    if (rig->frame_count < RIG_FRAMES_MAX)
        rig->frame_count++;
    else
        rig->first_frame = (rig->first_frame + 1) % RIG_FRAMES_MAX;
    return true;
}

bool rig_take_frame(struct rig *rig, struct rig_frame *frame)
{
    if (!rig->frame_count)
        return false;
    *frame = rig->frames[rig->first_frame];
    rig->first_frame = (rig->first_frame + 1) % RIG_FRAMES_MAX;
    rig->frame_count--;
    return true;
}

static void send_eoe(void *context, unsigned number, const uint8_t *frame, size_t size)
{
    struct rig *rig = context;
    (void)number;
    text_clear(&rig->eoe);
    text_append(&rig->eoe, frame, size);
    rig->eoe_count++;
}

static void log_line(void *context, const char *line)
{
    text_printf(&((struct rig *)context)->log, "%s\n", line);
}

struct rig_file *rig_file(struct rig *rig, const char *name)
{
    for (size_t i = 0; i < RIG_FILES_MAX; i++)
        if (strcmp(rig->files[i].name, name) == 0)
            return &rig->files[i];
    return NULL;
}

void rig_put_file(struct rig *rig, const char *name, const void *data, size_t size)
{
    struct rig_file *file = rig_file(rig, name) ? rig_file(rig, name) : rig_file(rig, "");
    assert_non_null(file);
    snprintf(file->name, sizeof file->name, "%s", name);
    text_clear(&file->content);
    text_append(&file->content, data, size);
    if (rig->seeding)
        seed_file(strstr(name, ".state") ? "state" : "eds", data, size);
}

const struct text *rig_put_sample(struct rig *rig, const char *name)
{
    char path[PATH_MAX];
    const char *source = getenv("VFDSIM_SOURCE_DIR");
    snprintf(path, sizeof path, "%s/tests/samples/%s", source ? source : "..", name);
    uint8_t *data = NULL;
    size_t size = 0;
    struct error error;
    if (!file_read(path, &data, &size, &error))
        fail_msg("%s", error.text);
    rig_put_file(rig, name, data, size);
    free(data);
    return &rig_file(rig, name)->content;
}

static bool load_state(void *context, const char *name, uint8_t **data, size_t *size, struct error *error)
{
    const struct rig_file *file = rig_file(context, name);
    (void)error;
    *size = file ? file->content.length : 0;
    *data = file ? memcpy(malloc(*size + 1), file->content.data, *size + 1) : NULL;
    return true;
}

/* The rig's own files come before those on the disk. */
static bool read_file(const struct file_system *files, const char *path, size_t limit, uint8_t **data, size_t *size,
                      struct error *error)
{
    const struct sim_host *host = (const void *)((const char *)files - offsetof(struct sim_host, files));
    return rig_file(host->context, path) ? load_state(host->context, path, data, size, error)
                                         : file_system_of_host(-1).read(files, path, limit, data, size, error);
}

static bool save_state(void *context, const char *name, const uint8_t *data, size_t size, struct error *error)
{
    struct rig *rig = context;
    if (rig->disk_full)
        return fail(error, "the disk is full");
    rig_put_file(rig, name, data, size);
    return true;
}

static bool reject_state(void *context, const char *name, const char *why, struct error *error)
{
    (void)error;
    text_printf(&((struct rig *)context)->log, "%s is damaged: %s\n", name, why);
    return true;
}

static bool is_ending(void *context)
{
    const struct rig *rig = context;
    return rig->ends_at && sim_now(rig->sim) > rig->ends_at;
}

void rig_renew(struct rig *rig)
{
    struct sim_host host = {.context = rig,
                            .send_can = send_can,
                            .send_eoe = send_eoe,
                            .log = log_line,
                            .files = file_system_of_host(-1),
                            .load_state = load_state,
                            .save_state = save_state,
                            .reject_state = reject_state,
                            .is_ending = is_ending};
    host.files.read = read_file;
    sim_free(rig->sim);
    rig->frame_count = 0;
    text_clear(&rig->log);
    rig->sim = sim_new(&host, rig->buses);
    assert_non_null(rig->sim);
    sim_use_manual_clock(rig->sim);
}

struct rig *rig_new(unsigned buses)
{
    struct rig *rig = calloc(1, sizeof *rig);
    assert_non_null(rig);
    rig->buses = buses;
    rig->seeding = getenv("VFDSIM_SEEDS") != NULL;
    rig_renew(rig);
    return rig;
}

bool rig_try_launch(struct rig *rig, const char *arguments, struct error *error)
{
    char *copy = strdup(arguments);
    char *words[ARGUMENTS_MAX];
    size_t count = 0;
    bool good = split_words(copy, words, ARGUMENTS_MAX, &count) || fail(error, "bad arguments");
    for (size_t i = 0; good && i < count; i++) {
        if (strcmp(words[i], "--set") == 0 && i + 1 < count)
            good = sim_set(rig->sim, words[++i], error);
        else if (strcmp(words[i], "--option") == 0 && i + 1 < count)
            good = sim_option(rig->sim, words[++i], error);
        else if (strcmp(words[i], "--quirk") == 0 && i + 1 < count)
            good = sim_quirk(rig->sim, words[++i], error);
        else
            good = sim_add(rig->sim, words[i], NULL, error);
    }
    free(copy);
    if (!good || !sim_start(rig->sim, error))
        return false;
    sim_run(rig->sim);
    return true;
}

void rig_launch(struct rig *rig, const char *arguments)
{
    struct error error;
    if (!rig_try_launch(rig, arguments, &error))
        fail_msg("%s", error.text);
}

struct rig *rig_start(unsigned buses, const char *arguments)
{
    struct rig *rig = rig_new(buses);
    rig_launch(rig, arguments);
    return rig;
}

static nanos rest(struct device *device)
{
    (void)device;
    return NEVER;
}

struct device *rig_add_table(struct rig *rig, const struct model *model, const char *table, uint16_t address)
{
    static const struct model plain = {.name = "plain", .application = {.step = rest}};
    struct error error;
    seed_file("table", table, strlen(table));
    struct dictionary *dictionary = table_parse("table", table, strlen(table), &error);
    struct device *device =
        dictionary ? sim_add_custom(rig->sim, model ? model : &plain, dictionary, address, &error) : NULL;
    if (!device)
        fail_msg("%s", error.text);
    return device;
}

void rig_free(struct rig *rig)
{
    if (!rig)
        return;
    rig->disk_full = true; /* there may be more devices than files */
    sim_free(rig->sim);
    seeds_flush(rig);
    text_free(&rig->eoe);
    text_free(&rig->log);
    text_free(&rig->output);
    for (size_t i = 0; i < RIG_FILES_MAX; i++)
        text_free(&rig->files[i].content);
    free(rig);
}

void rig_advance(struct rig *rig, nanos time)
{
    if (time >= 10 * MILLISECOND)
        seed_record(rig, SEED_STREAMS, SEED_TIME, &(uint16_t){(uint16_t)(time / MILLISECOND)}, 2);
    sim_advance(rig->sim, sim_now(rig->sim) + time);
}

PRINTF_LIKE(3, 0) static const char *command(struct rig *rig, bool should_work, const char *format, va_list arguments)
{
    char line[1024];
    struct error error;
    vsnprintf(line, sizeof line, format, arguments);
    text_clear(&rig->output);
    seed_record(rig, SEEDS_CTL, SEED_COMMAND, line, strlen(line));
    bool worked = sim_command_line(rig->sim, line, &rig->output, &error) == COMMAND_OK;
    if (worked != should_work)
        fail_msg("'%s': %s", line, worked ? "should have failed" : error.text);
    if (!worked) {
        text_clear(&rig->output);
        text_printf(&rig->output, "%s", error.text);
    } else if (rig->output.length) {
        rig->output.data[--rig->output.length] = '\0';
    }
    return text_string(&rig->output);
}

const char *rig_ctl(struct rig *rig, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *output = command(rig, true, format, arguments);
    va_end(arguments);
    return output;
}

const char *rig_ctl_fails(struct rig *rig, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *output = command(rig, false, format, arguments);
    va_end(arguments);
    return output;
}

int64_t rig_get(struct rig *rig, const char *object)
{
    int64_t value = 0;
    assert_true(parse_integer(rig_ctl(rig, "get 1 %s", object), INT64_MIN, INT64_MAX, &value));
    return value;
}

const char *rig_findings(struct rig *rig)
{
    json_t *report = json_loads(rig_ctl(rig, "findings --json"), 0, NULL);
    json_t *list = json_object_get(report, "findings");
    assert_non_null(list);
    text_clear(&rig->output);
    for (size_t i = 0; i < json_array_size(list); i++)
        text_printf(&rig->output, "%s%s", i ? " " : "",
                    json_string_value(json_object_get(json_array_get(list, i), "id")));
    json_decref(report);
    return text_string(&rig->output);
}

double rig_speed(struct rig *rig, unsigned number)
{
    struct device *device = sim_device(rig->sim, number);
    sim_run(rig->sim);
    look_begin(rig->sim, device);
    double speed = axis_machine(device->axes[0])->speed;
    look_end(rig->sim);
    return speed;
}

void rig_assert_contains(const char *haystack, const char *needle, const char *file, int line)
{
    if (strstr(haystack, needle))
        return;
    print_error("\"%s\" is not in:\n%s\n", needle, haystack);
    _fail(file, line);
}

uint32_t rig_random(uint64_t *seed)
{
    const char *salt = getenv("VFDSIM_SALT");
    return (uint32_t)(random_next(seed) * (salt ? strtoull(salt, NULL, 10) * 0x9E3779B97F4A7C16U + 1 : 1) >> 32);
}
