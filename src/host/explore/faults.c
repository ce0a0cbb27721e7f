/* The kinds of fault, and the choice of a device and a moment for each run. */
#include "host/explore/explore.h"

#include "core/quirk.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TRIES 50 /* to find a fault of one kind that is not planned yet */

enum need {
    NEEDS_MOTOR = 1 << 0,
    NEEDS_CAN = 1 << 1,
    NEEDS_ETHERCAT = 1 << 2,   /* with firmware: a plain terminal counts in any state */
    NEEDS_SDO = 1 << 3,        /* its moment is one of the device's transfers */
    NEEDS_CONTROLLER = 1 << 4, /* --can-controller */
    AT_START = 1 << 5,
    ON_MASTER = 1 << 6,
};

/* Where and when a fault strikes. */
struct fault_site {
    const json_t *device;
    unsigned number;
    char axis[24];    /* "N" or "N/AXIS" */
    const char *trip; /* an alarm of that axis */
    nanos at;
    unsigned index;   /* of the SDO */
    uint64_t variant; /* chooses among a kind's durations */
};

PRINTF_LIKE(3, 4) static void add(struct attempt *attempt, nanos after, const char *format, ...)
{
    size_t n = 0;
    while (*attempt->lines[n])
        n++;
    nanos at = attempt->at + after;
    char *line = attempt->lines[n];
    int length = snprintf(line, FAULT_LINE_SIZE, "%" PRIu64 ".%09" PRIu64, at / SECOND, at % SECOND);
    while (line[length - 1] == '0')
        length--;
    length -= line[length - 1] == '.';
    length += snprintf(line + length, FAULT_LINE_SIZE - (size_t)length, "s=");
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line + length, FAULT_LINE_SIZE - (size_t)length, format, arguments);
    va_end(arguments);
}

/* Shorter than any time-out, about as long as a watchdog's, and longer than most. */
static unsigned milliseconds(const struct fault_site *site)
{
    static const unsigned spans[] = {300, 2000, 20};
    return spans[site->variant % COUNT_OF(spans)];
}

/* A quirk for the one transfer. Afterwards it is as the user has set it. */
static void quirk_briefly(const struct fault_site *site, struct attempt *attempt, const char *name, unsigned value)
{
    json_int_t before = json_integer_value(json_object_get(json_object_get(site->device, "quirks"), name));
    add(attempt, 0, "quirk %u %s=%u", site->number, name, value);
    add(attempt, 10 * MICROSECOND, "quirk %u %s=%lld", site->number, name, (long long)before);
}

static void pull_cable(const struct fault_site *site, struct attempt *attempt)
{
    add(attempt, 0, "link %u down", site->number);
}

static void pull_cable_briefly(const struct fault_site *site, struct attempt *attempt)
{
    pull_cable(site, attempt);
    add(attempt, milliseconds(site) * MILLISECOND, "link %u up", site->number);
}

static void cycle_power(const struct fault_site *site, struct attempt *attempt)
{
    add(attempt, 0, "power-cycle %u", site->number);
}

static void cut_mains(const struct fault_site *site, struct attempt *attempt)
{
    add(attempt, 0, "motor %s mains-voltage 0", site->axis);
}

/* Its cause goes, so that a master can reset it. */
static void trip(const struct fault_site *site, struct attempt *attempt)
{
    add(attempt, 0, "alarm %s %s on", site->axis, site->trip);
    add(attempt, 50 * MILLISECOND, "alarm %s %s off", site->axis, site->trip);
}

static void boot_late(const struct fault_site *site, struct attempt *attempt)
{
    add(attempt, 0, "quirk %u slow-boot=%u", site->number, 2 * milliseconds(site));
    cycle_power(site, attempt);
}

static void lose_sdo(const struct fault_site *site, struct attempt *attempt)
{
    quirk_briefly(site, attempt, "drop-replies", 100);
}

static void delay_sdo(const struct fault_site *site, struct attempt *attempt)
{
    quirk_briefly(site, attempt, "slow-sdo", milliseconds(site));
}

static void abort_sdo(const struct fault_site *site, struct attempt *attempt)
{
    quirk_briefly(site, attempt, "missing-object", site->index);
}

/* After this error the device no longer takes its outputs, and so does not count them. */
static void spoil_counter(const struct fault_site *site, struct attempt *attempt)
{
    add(attempt, 0, "quirk %u leave-op=0x1B", site->number);
}

static void go_bus_off(const struct fault_site *site, struct attempt *attempt)
{
    add(attempt, 0, "bus-errors %u tx 32", site->number);
}

static void put_master_off(const struct fault_site *site, struct attempt *attempt)
{
    (void)site;
    add(attempt, 0, "bus-errors master tx 32");
}

static void be_picky(const struct fault_site *site, struct attempt *attempt)
{
    add(attempt, 0, "quirk %u picky", site->number);
}

static void stall(const struct fault_site *site, struct attempt *attempt)
{
    add(attempt, 0, "stall %u", milliseconds(site));
}

static void kill_master(const struct fault_site *site, struct attempt *attempt)
{
    (void)site;
    add(attempt, 0, "kill");
}

/* clang-format off */
static const struct fault_kind kinds[] = {
    { "cable-out",      "A cable is pulled for good",                             0,                      pull_cable },
    { "trip",           "A drive trips; the cause is gone after 50 ms",           NEEDS_MOTOR,            trip },
    { "master-killed",  "The master is killed",                                   ON_MASTER,              kill_master },
    { "power-cycle",    "A device is switched off and on",                        0,                      cycle_power },
    { "cable-brief",    "A cable is out for 20 ms, 300 ms or 2 s",                0,                      pull_cable_briefly },
    { "sdo-lost",       "The reply to one SDO is lost",                           NEEDS_SDO,              lose_sdo },
    { "wrong-counter",  "A device falls to SAFE-OP: the working counter is wrong", NEEDS_ETHERCAT,        spoil_counter },
    { "bus-off",        "A node's CAN controller goes bus-off",                   NEEDS_CAN,              go_bus_off },
    { "mains-loss",     "A drive loses its mains",                                NEEDS_MOTOR,            cut_mains },
    { "master-stalled", "The master does not run for 20 ms, 300 ms or 2 s",       ON_MASTER,              stall },
    { "absent",         "A device is missing from the start",                     AT_START,               pull_cable },
    { "sdo-aborted",    "One SDO is aborted",                                     NEEDS_SDO,              abort_sdo },
    { "sdo-late",       "The reply to one SDO is late by 20 ms, 300 ms or 2 s",   NEEDS_SDO,              delay_sdo },
    { "late-boot",      "A device needs 40 ms, 600 ms or 4 s to boot",            AT_START,               boot_late },
    { "picky",          "A device is as strict as any real one",                  AT_START,               be_picky },
    { "master-bus-off", "The master's controller goes bus-off; needs --can-controller", ON_MASTER | NEEDS_CONTROLLER, put_master_off },
};
/* clang-format on */

const struct fault_kind *fault_kind(size_t n)
{
    return n < COUNT_OF(kinds) ? &kinds[n] : NULL;
}

bool fault_kinds_parse(const char *names, uint32_t *set, struct error *error)
{
    do {
        size_t length = strcspn(names, ","), n = 0;
        while (n < COUNT_OF(kinds) && (strncmp(kinds[n].name, names, length) != 0 || kinds[n].name[length]))
            n++;
        if (n == COUNT_OF(kinds))
            return fail(error, "there is no fault '%.*s': see 'vfdsim explore --help'", (int)earlier(length, 40),
                        names);
        *set |= 1U << n;
        names += length;
    } while (*names++);
    return true;
}

struct planner {
    struct exploration *exploration;
    const json_t *devices, *moments;
    nanos duration;
    uint64_t random;
};

static json_int_t number_of(const json_t *object, const char *key)
{
    return json_integer_value(json_object_get(object, key));
}

/* One of that kind, on that device or with 0 on any; NULL if there is none. */
static const json_t *draw_moment(struct planner *planner, enum moment_kind kind, unsigned device)
{
    const json_t *chosen = NULL;
    uint64_t fitting = 0;
    for (size_t i = 0; i < json_array_size(planner->moments); i++) {
        const json_t *moment = json_array_get(planner->moments, i);
        if ((!device || number_of(moment, "device") == device) &&
            strcmp(json_string_value(json_object_get(moment, "kind")), moment_kind_names[kind]) == 0 &&
            random_next(&planner->random) % ++fitting == 0)
            chosen = moment;
    }
    return chosen;
}

static bool choose_device(struct planner *planner, unsigned needs, unsigned number, struct fault_site *site)
{
    site->number = number;
    site->device = json_array_get(planner->devices, number - 1);
    if ((needs & NEEDS_CAN && !json_is_true(json_object_get(site->device, "can"))) ||
        (needs & NEEDS_ETHERCAT && !json_is_true(json_object_get(site->device, "ethercat_firmware"))))
        return false;
    const json_t *motors = json_object_get(site->device, "motors");
    if (!(needs & NEEDS_MOTOR) || !json_array_size(motors))
        return !(needs & NEEDS_MOTOR);
    const json_t *motor = json_array_get(motors, random_next(&planner->random) % json_array_size(motors));
    int axis = (int)number_of(motor, "axis");
    snprintf(site->axis, sizeof site->axis, "%u%s%.0d", number, axis ? "/" : "", axis);
    site->trip = json_string_value(json_object_get(motor, "trip"));
    return site->trip;
}

/* The turns go through the kinds of moment, the most telling first, and end with any time at all. */
static bool choose_moment(struct planner *planner, unsigned needs, uint64_t turn, struct fault_site *site)
{
    if (needs & AT_START)
        return true;
    enum moment_kind kind = needs & NEEDS_SDO ? MOMENT_SDO : (enum moment_kind)(turn % (MOMENT_KINDS + 1));
    const json_t *moment = kind == MOMENT_KINDS ? NULL : draw_moment(planner, kind, site->number);
    if (!moment && kind != MOMENT_KINDS && !(needs & NEEDS_SDO))
        moment = draw_moment(planner, kind, 0);
    site->index = (unsigned)number_of(moment, "index");
    site->at = moment ? (nanos)number_of(moment, "at_ns")
                      : random_next(&planner->random) % (planner->duration + 1) / MICROSECOND * MICROSECOND;
    return moment || !(needs & NEEDS_SDO);
}

static bool is_planned(const struct exploration *exploration, const struct attempt *attempt)
{
    for (size_t i = 0; i < exploration->count; i++) {
        const struct attempt *other = &exploration->attempts[i];
        if (other->at == attempt->at && memcmp(other->lines, attempt->lines, sizeof other->lines) == 0)
            return true;
    }
    return false;
}

/* `turn` counts the faults of this kind. Each goes to the next device that can have it, and to the next kind of moment;
 * after every round of the devices the two are shifted against each other, so that all pairs come up. */
static bool plan_one(struct planner *planner, const struct fault_kind *kind, uint64_t turn, size_t *next_device)
{
    struct exploration *exploration = planner->exploration;
    size_t devices = json_array_size(planner->devices);
    if (kind->needs & NEEDS_CONTROLLER && !exploration->has_controller)
        return false;
    for (size_t tries = 0; tries < TRIES + 3 * devices; tries++) {
        struct fault_site site = {.variant = turn / (kind->needs & AT_START ? devices : 1) + tries / devices};
        if (!(kind->needs & ON_MASTER) &&
            !choose_device(planner, kind->needs, (unsigned)((*next_device)++ % devices) + 1, &site))
            continue;
        uint64_t shift = devices % (MOMENT_KINDS + 1) ? 0 : turn / devices;
        if (!choose_moment(planner, kind->needs, turn + shift + tries / devices, &site))
            continue;
        struct attempt attempt = {kind, site.number, site.at, .done = false};
        kind->make(&site, &attempt);
        if (!is_planned(exploration, &attempt)) {
            exploration->attempts[exploration->count++] = attempt;
            return true;
        }
    }
    return false;
}

/* The kinds take turns, so that few runs still spread over all of them. */
bool explore_plan(struct exploration *exploration, struct error *error)
{
    const json_t *result = exploration->plain.result;
    struct planner planner = {exploration, json_object_get(result, "devices"), json_object_get(result, "moments"),
                              (nanos)number_of(result, "ended_ns"), exploration->seed};
    exploration->attempts = calloc(exploration->runs, sizeof *exploration->attempts);
    if (!exploration->attempts)
        return fail(error, "out of memory");
    size_t next_device[COUNT_OF(kinds)];
    for (size_t n = 0; n < COUNT_OF(kinds); n++)
        next_device[n] = random_next(&planner.random) % json_array_size(planner.devices);
    uint32_t left = exploration->kinds;
    for (uint64_t turn = 0; left && exploration->count < exploration->runs; turn++) {
        for (size_t n = 0; n < COUNT_OF(kinds) && exploration->count < exploration->runs; n++) {
            if (left >> n & 1 && !plan_one(&planner, &kinds[n], turn, &next_device[n]))
                left &= ~(1U << n);
        }
        left &= (1U << COUNT_OF(kinds)) - 1;
    }
    return exploration->count || fail(error, "none of these faults can happen with these devices and this command");
}
