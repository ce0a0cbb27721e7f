/* Which devices a simulation has, and how users name them. */
#include "sim/internal.h"

#include "review/review.h"
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define DEFAULT_BIT_RATE 125000
#define DIGITS           "0123456789"
#define NAME_CHARACTERS  DIGITS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_-.@"
#define STEM_MAX         60 /* leaves room in a name for an address and a count */

static bool parse_addresses(const char *text, struct sim_specification *specification)
{
    char copy[32];
    if (snprintf(copy, sizeof copy, "%s", text) >= (int)sizeof copy)
        return false;
    char *second = copy;
    strsep(&second, "-");
    int64_t first = 0;
    int64_t last = 0;
    if (!parse_integer(copy, 1, UINT16_MAX, &first) || !parse_integer(second ? second : copy, first, UINT16_MAX, &last))
        return false;
    specification->first = (uint16_t)first;
    specification->last = (uint16_t)last;
    return true;
}

bool sim_parse_specification(const char *text, struct sim_specification *specification, struct error *error)
{
    /* A path may have an @ of its own, but then a dot or a slash follows it. */
    const char *at = strrchr(text, '@');
    if (at && strpbrk(at, "./"))
        at = NULL;
    size_t length = at ? (size_t)(at - text) : strlen(text);
    if (!length || length >= sizeof specification->model)
        return fail(error, "'%.80s' is not a device: write MODEL[@ADDRESS[-LAST]], such as fc302@1", text);
    memcpy(specification->model, text, length);
    specification->model[length] = '\0';
    specification->first = specification->last = 0;
    if (at && !parse_addresses(at + 1, specification))
        return fail(error, "'%.80s' is not an address from 1, or a rising range such as 1-32", at + 1);
    return true;
}

static size_t name_hash(const char *name, size_t length)
{
    size_t hash = 0;
    while (length--)
        hash = hash * 31 + (size_t)tolower((unsigned char)*name++);
    return hash % SIM_DEVICES_MAX;
}

static struct member *named(const struct sim *sim, const char *name, size_t length)
{
    struct member *member = sim->by_name[name_hash(name, length)];
    while (member && (strncasecmp(member->name, name, length) != 0 || member->name[length]))
        member = member->next_named;
    return member;
}

/* "fc302@1"; the second device of a name gets ".2". A name is also that of a state file. */
static void make_name(const struct sim *sim, const struct device_type *type, uint16_t address, char name[SIM_NAME_SIZE])
{
    char stem[STEM_MAX + sizeof "@65535"];
    snprintf(stem, sizeof stem, address ? "%.*s@%u" : "%.*s", STEM_MAX, type->stem, address);
    for (char *c = stem; *(c += strspn(c, NAME_CHARACTERS));)
        *c = '_';
    snprintf(name, SIM_NAME_SIZE, "%s", stem);
    struct member *first = named(sim, name, strlen(name));
    while (first && named(sim, name, strlen(name)))
        snprintf(name, SIM_NAME_SIZE, "%s.%u", stem, ++first->namesakes + 1);
}

/* No two drives have one serial number, and masters that tell them apart by it must find it so. */
static void give_serial_number(struct device *device, unsigned increment)
{
    const struct dictionary *dictionary = device->values.dictionary;
    for (enum bus bus = 0; bus < BUS_COUNT; bus++) {
        const struct od_entry *serial = dictionary_entry(dictionary, bus, OBJ_IDENTITY, IDENTITY_SERIAL);
        if (!serial)
            continue;
        values_set(&device->values, serial, od_default(dictionary, serial) + increment);
        store_adopt(device, serial, 0);
    }
}

static bool has_lss(const struct device_type *type)
{
    return type->buses & ON_CAN && dictionary_number(type->dictionary, BUS_CAN, "lss", 0);
}

static unsigned count_of_type(const struct sim *sim, const struct device_type *type)
{
    unsigned count = 0;
    for (unsigned i = 0; i < sim->count; i++)
        count += sim->members[i]->type == type;
    return count;
}

static struct device *add_device(struct sim *sim, const struct device_type *type, uint16_t address, const char *name,
                                 struct error *error)
{
    struct member *member = calloc(1, sizeof *member);
    struct device *device = member ? device_new(type->dictionary, &type->model->application, &sim->environment,
                                                type->buses, sim->count + 1, address)
                                   : NULL;
    if (!device || !look_reserve(&sim->look, device) || !review_device(device) ||
        !device_observe(device, &findings_observer) || !(member->watch = device_observe(device, &watch_observer))) {
        device_free(device);
        free(member);
        return fail_null(error, "out of memory");
    }
    if (!device->axis_count)
        axis_init(&member->spare_axis, device, AXIS_NONE);
    member->device = device;
    observe_events(member->watch, WATCHED_EVENTS, sim->watcher_count);
    member->type = type;
    if (*type->source && type->model != &generic_model)
        give_serial_number(device, sim->count);
    else if (has_lss(type))
        give_serial_number(device, count_of_type(sim, type));
    if (name)
        snprintf(member->name, sizeof member->name, "%s", name);
    else
        make_name(sim, type, address, member->name);
    struct member **list = &sim->by_name[name_hash(member->name, strlen(member->name))];
    member->next_named = *list;
    *list = member;
    if (sim->count * sim->deadline_root == SIM_DEVICES_MAX)
        sim->deadline_root /= 2;
    sim->members[sim->count++] = member;

    if ((!(type->buses & ON_CAN) || can_bus_attach(sim->can, device) || fail(error, "out of memory")) &&
        (!(type->buses & ON_ETHERCAT) || ecat_line_attach(sim->line, device, error)))
        return device;
    sim->broken = true;
    return NULL;
}

static bool has_room(const struct sim *sim, bool on_can, unsigned count, uint16_t highest_address, struct error *error)
{
    if (sim->started)
        return fail(error, "devices are added before the simulation starts");
    if (on_can && highest_address > CAN_NODES_MAX)
        return fail(error, "%u is not a CANopen node ID: they go from 1 to %d", highest_address, CAN_NODES_MAX);
    unsigned nodes = count;
    for (unsigned i = 0; on_can && i < sim->count; i++)
        nodes += (sim->members[i]->type->buses & ON_CAN) != 0;
    if (on_can && nodes > CAN_NODES_MAX)
        return fail(error, "a CAN bus has at most %d nodes", CAN_NODES_MAX);
    if (sim->count + count > SIM_DEVICES_MAX)
        return fail(error, "an EtherCAT line has at most %d devices", SIM_DEVICES_MAX);
    return true;
}

static bool check_name(const struct sim *sim, const char *name, struct error *error)
{
    uint64_t number = 0;
    if (!*name || strlen(name) > STEM_MAX || name[strspn(name, NAME_CHARACTERS)] || strchr(".-", *name) ||
        parse_unsigned(name, &number) || !strcasecmp(name, bus_name(BUS_CAN)) ||
        !strcasecmp(name, bus_name(BUS_ETHERCAT)))
        return fail(error,
                    "'%.80s' cannot name a device: use up to %d letters, digits, '_', '-' and '.', and not a "
                    "number or the name of a bus",
                    name, STEM_MAX);
    return !named(sim, name, strlen(name)) || fail(error, "two devices are named '%s'", name);
}

void sim_set_device_buses(struct sim *sim, unsigned buses)
{
    sim->device_buses = sim->buses & buses;
}

bool sim_add(struct sim *sim, const char *specification, const char *name, struct error *error)
{
    struct sim_specification parts = {0};
    if (!sim_parse_specification(specification, &parts, error))
        return false;
    bool on_can = sim->device_buses & ON_CAN && !sim_is_subdevice(&sim->host.files, parts.model);
    bool unconfigured = on_can && parts.first == NODE_ID_NONE && parts.last == NODE_ID_NONE;
    if (!has_room(sim, on_can, parts.last - parts.first + 1U, unconfigured ? 0 : parts.last, error))
        return false;
    const struct device_type *type = sim_type_for(sim, parts.model, error);
    if (!type)
        return false;
    if (unconfigured && !has_lss(type))
        return fail(error,
                    "%d is not a CANopen node ID: they go from 1 to %d, and only a device with LSS can have none",
                    NODE_ID_NONE, CAN_NODES_MAX);

    for (unsigned address = parts.first; address <= parts.last; address++) {
        char own[SIM_NAME_SIZE];
        if (name) {
            snprintf(own, sizeof own, parts.last > parts.first ? "%.70s%u" : "%.70s", name, address);
            if (!check_name(sim, own, error))
                return false;
        }
        if (!add_device(sim, type, (uint16_t)address, name ? own : NULL, error))
            return false;
    }
    return true;
}

struct device *sim_add_custom(struct sim *sim, const struct model *model, struct dictionary *dictionary,
                              uint16_t address, struct error *error)
{
    const struct device_type *type = sim_add_type(sim, model, dictionary, sim->device_buses, "", model->name, error);
    return type && has_room(sim, type->buses & ON_CAN, 1, address, error) ? add_device(sim, type, address, NULL, error)
                                                                          : NULL;
}

unsigned sim_device_count(const struct sim *sim)
{
    return sim->count;
}

struct device *sim_device(const struct sim *sim, unsigned number)
{
    return number >= 1 && number <= sim->count ? sim->members[number - 1]->device : NULL;
}

static struct device *find(const struct sim *sim, const char *text, size_t length, struct error *error)
{
    uint64_t number = 0;
    if (parse_digits(text, length, 10, &number) && number >= 1 && number <= sim->count)
        return sim_device(sim, (unsigned)number);
    const struct member *member = length < SIM_NAME_SIZE ? named(sim, text, length) : NULL;
    if (!member)
        fail(error, "there is no device '%.*s': give a name, or a number from 1 to %u in the order of the devices",
             (int)(length < SIM_NAME_SIZE ? length : SIM_NAME_SIZE), text, sim->count);
    return member ? member->device : NULL;
}

struct device *sim_find(const struct sim *sim, const char *text, struct error *error)
{
    return find(sim, text, strlen(text), error);
}

static struct device *find_axis(const struct sim *sim, const char *text, size_t length, unsigned *axis,
                                struct error *error)
{
    const char *slash = memchr(text, '/', length);
    struct device *device = find(sim, text, slash ? (size_t)(slash - text) : length, error);
    *axis = 0;
    if (!device || !slash)
        return device;
    uint64_t number = 0;
    length -= (size_t)(slash + 1 - text);
    if (!parse_digits(slash + 1, length, 10, &number) || number < 1 || number > device->axis_count)
        return fail_null(error, "%s has no axis '%.*s': it has %u", sim_name(sim, device), (int)earlier(length, 20),
                         slash + 1, device->axis_count);
    *axis = (unsigned)number;
    return device;
}

struct device *sim_find_axis(const struct sim *sim, const char *text, unsigned *axis, struct error *error)
{
    return find_axis(sim, text, strlen(text), axis, error);
}

bool sim_take_axis(const struct sim *sim, const char **text, struct device **device, unsigned *axis,
                   struct error *error)
{
    *device = NULL;
    *axis = 0;
    size_t length = strcspn(*text, ":=");
    const char *rest = *text;
    if ((*text)[length] != ':' || sim_take_bus(&rest) != BUS_COUNT)
        return true;
    *device = find_axis(sim, *text, length, axis, error);
    *text += length + 1;
    return *device != NULL;
}

bool sim_take_device(const struct sim *sim, const char **text, struct device **device, struct error *error)
{
    unsigned axis = 0;
    return sim_take_axis(sim, text, device, &axis, error) && (!axis || sim_refuse_axis(error));
}

const struct model *sim_model(const struct sim *sim, const struct device *device)
{
    return sim_member(sim, device)->type->model;
}

const char *sim_name(const struct sim *sim, const struct device *device)
{
    return sim_member(sim, device)->name;
}

uint32_t sim_bit_rate(const struct sim *sim)
{
    const struct device *device = sim_device(sim, 1);
    return device ? device_bit_rate(device) : DEFAULT_BIT_RATE;
}
