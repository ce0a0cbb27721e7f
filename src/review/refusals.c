/* Values that the device has refused: aborted writes after which the master goes on, and values in process data. */
#include "review/review.h"

#include <inttypes.h>
#include <stdio.h>

#include "can/wire.h"
#include "core/sdo/sdo.h"
#include "model/axis.h"

#define PATIENCE (500 * MILLISECOND)

enum { ABORTS_MAX = 8, OBJ_SYNC_MANAGERS_LAST = 0x1C4F };

struct refusals {
    size_t count;
    struct refusal {
        uint16_t index; /* 0 for a free place */
        uint8_t sub;
        enum bus bus;
        abort_code code;
        bool may_be_probe; /* a correct master may try this, and do without */
        bool is_zero;      /* the value, as from a master that clears every target */
        uint64_t order;
        struct provisional finding;
    } aborts[ABORTS_MAX];
    uint64_t order;
    const struct od_entry *refusing; /* the object that has last refused a value of a PDO */
};

static bool is_pdo_parameter(uint16_t index)
{
    return index >= OBJ_RPDO_COMMUNICATION && index < OBJ_TPDO_MAPPING + PDO_OBJECT_SPAN;
}

static bool is_mapping(uint16_t index)
{
    return is_pdo_parameter(index) && index & PDO_OBJECT_SPAN;
}

/* The master has written the entry after all, or has read what it holds. */
static void put_right(struct observation *self, const struct sdo *sdo)
{
    struct refusals *state = (void *)self->state;
    for (struct refusal *at = state->aborts; state->count && at < state->aborts + ABORTS_MAX; at++) {
        if (at->index != sdo->index || (at->sub != sdo->sub && !sdo->complete_access))
            continue;
        if (sdo->phase == SDO_DOWNLOADING)
            provisional_withdraw(self, &at->finding);
        provisional_uphold(&at->finding);
        at->index = 0;
        state->count--;
    }
}

/* Whether the write would have changed nothing: it has the present value, or switches off a PDO that is not there. */
static bool is_harmless(const struct sdo *sdo, const struct od_entry *entry)
{
    if (!sdo->expedited)
        return false;
    size_t size = sdo->size < sizeof(uint32_t) ? sdo->size : sizeof(uint32_t);
    uint64_t value = size ? get_uint(sdo->expedited, size) : 0;
    if (!entry)
        return is_pdo_parameter(sdo->index) && (!value || value & COB_INVALID);
    return entry->kind <= OD_SIGNED && value == get_uint(values_bytes(&sdo->device->values, entry), entry->size);
}

static bool is_mode_or_target(uint16_t index)
{
    static const uint16_t indices[] = {0x6042, 0x6060, 0x6071, 0x607A, 0x60C1, 0x60FF};
    for (size_t i = 0; i < COUNT_OF(indices); i++)
        if (logical_first_index(index) == indices[i])
            return true;
    return false;
}

static void note_abort(struct observation *self, const struct sdo *sdo, abort_code code)
{
    struct refusals *state = (void *)self->state;
    const struct od_entry *entry = NULL;
    if (values_find(&self->device->values, sdo->bus, sdo->index, sdo->sub, &entry))
        entry = NULL;
    /* The layout of EtherCAT's process data has findings of its own, and a master may do without complete access. */
    bool is_layout =
        sdo->bus == BUS_ETHERCAT && sdo->index >= OBJ_RPDO_COMMUNICATION && sdo->index <= OBJ_SYNC_MANAGERS_LAST;
    if (sdo->phase != SDO_DOWNLOADING || !sdo->index || is_layout || (sdo->complete_access && code == ABORT_ACCESS))
        return;
    if (is_harmless(sdo, entry)) {
        put_right(self, sdo);
        return;
    }
    struct refusal *place = NULL;
    for (struct refusal *at = state->aborts; at < state->aborts + ABORTS_MAX; at++) {
        if (at->index == sdo->index && at->sub == sdo->sub)
            return;
        place = place || at->index ? place : at;
    }
    if (!place)
        return;
    bool may_be_probe = !entry || (code == ABORT_READ_ONLY && !sdo->expedited);
    bool is_zero = sdo->expedited && sdo->size && !get_uint(sdo->expedited, earlier(sdo->size, sizeof(uint32_t)));
    *place = (struct refusal){sdo->index, sdo->sub, sdo->bus, code, may_be_probe, is_zero, .order = state->order++};
    state->count++;
    if (is_mode_or_target(sdo->index) && device_is_running(self->device))
        observe_at(self, earlier(self->due, device_now(self->device) + PATIENCE));
}

/* A master may answer an abort by leaving the entry out of the mapping, or the PDO disabled. */
static bool is_unused(const struct device *device, const struct refusal *refusal)
{
    const struct values *values = &device->values;
    if (refusal->bus != BUS_CAN || !is_pdo_parameter(refusal->index))
        return false;
    if (is_mapping(refusal->index) && refusal->sub > values_get_at(values, BUS_CAN, refusal->index, 0) &&
        values_get_at(values, BUS_CAN, refusal->index, 0))
        return true;
    bool is_cob_id = !is_mapping(refusal->index) && refusal->sub == PDO_COB_ID;
    uint16_t communication = refusal->index & (uint16_t)~PDO_OBJECT_SPAN;
    return !is_cob_id && values_get_at(values, BUS_CAN, communication, PDO_COB_ID) & COB_INVALID;
}

static void report(struct observation *self, struct refusal *refusal, const char *act)
{
    char title[OD_TITLE_SIZE], now[40] = "";
    const struct values *values = &self->device->values;
    const struct od_entry *entry = dictionary_entry(values->dictionary, refusal->bus, refusal->index, refusal->sub);
    if (entry)
        od_title(entry, title);
    else
        snprintf(title, sizeof title, "%04Xh.%u", refusal->index, refusal->sub);
    if (entry && entry->kind <= OD_SIGNED)
        snprintf(now, sizeof now,
                 is_pdo_parameter(refusal->index) ? ", and it is still %" PRIX64 "h" : ", and it is still %" PRId64,
                 values_get(values, entry));
    const char *cure = NULL;
    if (!entry || refusal->code == ABORT_READ_ONLY)
        cure = "leave that write out, and do not depend on it";
    else if (refusal->code == ABORT_NOT_MAPPABLE)
        cure = "map only what is mappable, with its own length; --option mappable=INDEX is for a real device that maps "
               "more";
    provisional_report(
        self, &refusal->finding, REPORT(FINDING_ABORT_IGNORED, .risk = refusal->may_be_probe, .cure = cure),
        "%.80s was refused with %08Xh, %s%s; then %s", title, refusal->code, abort_text(refusal->code), now, act);
}

/* The later aborts often follow from the first, so only that is named; a mistake goes before a risk. */
static void go_on(struct observation *self, const char *act)
{
    struct refusals *state = (void *)self->state;
    struct refusal *first = NULL;
    for (struct refusal *at = state->aborts; state->count && at < state->aborts + ABORTS_MAX; at++) {
        if (!at->index || is_unused(self->device, at))
            continue;
        if (!first || (at->may_be_probe == first->may_be_probe ? at->order < first->order : first->may_be_probe))
            first = at;
    }
    if (first)
        report(self, first, act);
}

/* A target comes after the start, so all that the master does next may be to wait. It was no probe if nothing moves. */
static void check_targets(struct observation *self)
{
    struct refusals *state = (void *)self->state;
    for (unsigned i = 0; i < self->device->axis_count; i++) {
        const struct axis *axis = self->device->axes[i];
        for (struct refusal *at = state->aborts; at < state->aborts + ABORTS_MAX; at++) {
            if (!axis_is_running(axis) || !is_mode_or_target(at->index) || logical_device_of(at->index) != axis->place)
                continue;
            at->may_be_probe &= axis->machine.speed != 0 || at->is_zero;
            report(self, at, "the drive was left enabled");
        }
    }
}

static void note_transfer(struct observation *self, const struct sdo *sdo)
{
    put_right(self, sdo);
    if (sdo->phase == SDO_DOWNLOADING && profile_is_control_word(self->device->values.dictionary, sdo->entry) &&
        (get_u16(sdo->buffer) & CIA402_CW_COMMAND) == CIA402_CW_COMMAND)
        go_on(self, "operation was commanded");
}

static void change_state(struct observation *self, enum port_state next)
{
    struct refusals *state = (void *)self->state;
    if (next == PORT_OPERATIONAL)
        go_on(self, "the device was made operational");
    else if (next == PORT_BOOTING || next == PORT_INIT)
        *state = (struct refusals){0};
}

/* A master fills what it does not use with zeros, and sends unchanged values in every cycle. */
static void note_refused_value(struct observation *self, const struct values_access *write, abort_code code)
{
    struct refusals *state = (void *)self->state;
    const struct od_entry *entry = write->entry;
    int64_t value = od_decode(entry, write->data);
    char title[OD_TITLE_SIZE];
    if (!value || value == values_get(&self->device->values, entry) || entry == state->refusing)
        return;
    state->refusing = entry;
    review_report(self, FINDING_VALUE_REFUSED, "%" PRId64 " for %s: %s", value, od_title(entry, title),
                  abort_text(code));
}

static void hear(struct observation *self, const struct event *event)
{
    const struct refusals *state = (void *)self->state;
    if (event->type == EVENT_SDO_ABORTED)
        note_abort(self, event->sdo.transfer, event->sdo.code);
    else if (EVENT_BIT(event->type) & EVENTS_SDO_DONE)
        note_transfer(self, event->sdo.transfer);
    else if (event->type == EVENT_STATE)
        change_state(self, event->state.next);
    else if (event->type == EVENT_MOTOR_STARTED)
        go_on(self, "the motor was started");
    else if (event->type == EVENT_TIMER)
        check_targets(self);
    else
        note_refused_value(self, event->refused.write, event->refused.code);
    observe_events(self, EVENTS_SDO_DONE, state->count);
}

const struct observer refusals_observer = {hear,
                                           EVENT_BIT(EVENT_SDO_ABORTED) | EVENT_BIT(EVENT_STATE) |
                                               EVENT_BIT(EVENT_MOTOR_STARTED) | EVENT_BIT(EVENT_VALUE_REFUSED),
                                           .state_size = sizeof(struct refusals)};
