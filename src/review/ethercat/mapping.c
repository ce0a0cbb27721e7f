/* Writes to the mapping, the assignment or the sync mode that were aborted, after which the master goes on with another
 * set-up than it thinks. A master may well try to write what a fixed PDO holds anyway, so only a difference counts. */
#include "review/ethercat/ethercat.h"

#include <stdio.h>
#include <string.h>

#include "core/sdo/wire.h"
#include "ethercat/esc.h"

#define WISHES_MAX  32
#define LAYOUT_SIZE 160
#define PATIENCE    (100 * MILLISECOND)

/* The last value that the master has tried in vain to give an entry. */
struct wish {
    uint16_t index;
    uint8_t sub;
    uint32_t value;
};

struct wishes {
    unsigned count;
    uint32_t datagrams; /* of the line, at the last abort */
    struct wish first;  /* of the aborts since there were no wishes */
    abort_code code;
    struct wish items[WISHES_MAX];
};

static bool is_mapping(uint16_t index)
{
    return subdevice_is_pdo(index, pdo_direction_of(index));
}

static bool is_assignment(uint16_t index)
{
    return index >= OBJ_ASSIGNMENT && index < OBJ_SYNC_PARAMETERS;
}

/* A `sub` below 0 stands for all. */
static void forget(struct wishes *wishes, uint16_t index, int sub)
{
    unsigned kept = 0;
    for (unsigned i = 0; i < wishes->count; i++)
        if (wishes->items[i].index != index || (sub >= 0 && wishes->items[i].sub != sub))
            wishes->items[kept++] = wishes->items[i];
    wishes->count = kept;
}

static void add(struct wishes *wishes, struct wish wish)
{
    forget(wishes, wish.index, wish.sub);
    if (wishes->count < WISHES_MAX)
        wishes->items[wishes->count++] = wish;
}

/* An abort can come before the engine has the data, but the request is still in the mailbox. */
static void note_abort(struct wishes *wishes, const struct esc *esc, const struct sdo *sdo, abort_code code)
{
    const struct sync_manager *sm = &esc->sms[SM_MAILBOX_OUT];
    const uint8_t *request = esc->memory + sm->start + MAILBOX_HEADER_SIZE + COE_HEADER_SIZE;
    uint8_t command = request[SDO_COMMAND];
    if ((command & SDO_SPECIFIER_MASK) != SDO_DOWNLOAD)
        return;
    const uint8_t *data = request + (command & SDO_EXPEDITED ? SDO_VALUE : SDO_SIZE);
    size_t size = !(command & SDO_EXPEDITED) ? get_u32(request + SDO_VALUE)
                  : command & SDO_SIZED      ? sdo_expedited_size(command)
                                             : SDO_EXPEDITED_MAX;
    size = earlier(size, (size_t)(esc->memory + sm->end - data));
    if (!wishes->count) {
        wishes->first = (struct wish){sdo->index, sdo->sub, 0};
        wishes->code = code;
    }
    wishes->datagrams = esc->line->logical.datagrams;
    for (unsigned sub = sdo->sub; size && sub <= UINT8_MAX; sub++) {
        size_t width = sub && is_mapping(sdo->index) ? sizeof(uint32_t) : sizeof(uint16_t);
        width = earlier(width, size);
        add(wishes, (struct wish){sdo->index, (uint8_t)sub, sub ? (uint32_t)get_uint(data, width) : *data});
        data += width;
        size = command & SDO_COMPLETE_ACCESS ? size - width : 0;
    }
}

static bool is_in_use(const struct esc *esc, uint16_t pdo)
{
    for (unsigned i = 0; i < esc->channel_count; i++) {
        int32_t assigned = 0;
        for (unsigned place = 1; (assigned = subdevice_assigned(&esc->device->values, esc->channels[i].sm, place)) >= 0;
             place++)
            if (assigned == pdo)
                return true;
    }
    return false;
}

/* A count of 0 is only the first step of a change. */
static bool is_unmet(const struct esc *esc, const struct wish *wish)
{
    enum { MODE_BY_SYNC0 = 2, MODE_BY_SYNC1 = 3 };
    const struct values *values = &esc->device->values;
    if (!is_mapping(wish->index) && !is_assignment(wish->index))
        return wish->sub == 1 && (wish->value == MODE_BY_SYNC0 || wish->value == MODE_BY_SYNC1) &&
               !esc->clock.sync0.period && esc->port->state >= PORT_SAFEOP;
    return (wish->sub || wish->value) && wish->sub <= values_get_at(values, BUS_ETHERCAT, wish->index, 0) &&
           wish->value != values_get_at(values, BUS_ETHERCAT, wish->index, wish->sub) &&
           (!is_mapping(wish->index) || is_in_use(esc, wish->index));
}

/* "1600h: 6040h.0 607Ah.0", for the direction or the sync manager that `index` is about. */
static const char *layout_of(const struct esc *esc, uint16_t index, char text[LAYOUT_SIZE])
{
    const struct values *values = &esc->device->values;
    unsigned sm = is_assignment(index) ? (unsigned)index - OBJ_ASSIGNMENT : subdevice_sm_of(pdo_direction_of(index));
    size_t length = (size_t)snprintf(text, LAYOUT_SIZE, "SM%u has", sm);
    int32_t pdo = 0;
    for (unsigned place = 1; length < LAYOUT_SIZE && (pdo = subdevice_assigned(values, sm, place)) >= 0; place++) {
        length +=
            (size_t)snprintf(text + length, LAYOUT_SIZE - length, "%s %04Xh with", place > 1 ? "," : "", (unsigned)pdo);
        int64_t count = values_get_at(values, BUS_ETHERCAT, (uint16_t)pdo, 0);
        for (int64_t sub = 1; sub <= count && length < LAYOUT_SIZE; sub++) {
            uint32_t entry = (uint32_t)values_get_at(values, BUS_ETHERCAT, (uint16_t)pdo, (uint8_t)sub);
            length += (size_t)snprintf(text + length, LAYOUT_SIZE - length, PDO_SUB(entry) ? " %04Xh.%u" : " %04Xh",
                                       PDO_INDEX(entry), PDO_SUB(entry));
        }
    }
    if (length >= LAYOUT_SIZE)
        memcpy(text + LAYOUT_SIZE - sizeof "...", "...", sizeof "...");
    else if (subdevice_assigned(values, sm, 1) < 0)
        snprintf(text + length, LAYOUT_SIZE - length, " no PDO");
    return text;
}

static const char *cure_for(const struct esc *esc, abort_code code)
{
    if (!(esc->description.coe_flags & (COE_PDO_ASSIGN | COE_PDO_CONFIG)))
        return "use the layout that the device has, since it cannot be changed";
    return code == ABORT_DEVICE_STATE     ? "change PDOs in PRE-OP, and check each write"
           : code == ABORT_COUNT_NOT_ZERO ? "write 0 to sub-index 0 first, and check each write"
           : code == ABORT_READ_ONLY      ? "assign a PDO that is not fixed, or use the layout that the device has"
                                          : NULL;
}

static void check(const struct observation *self, const struct esc *esc)
{
    const struct wishes *wishes = (const void *)self->state;
    const struct wish *wish = wishes->items, *end = wish + wishes->count;
    while (wish < end && !is_unmet(esc, wish))
        wish++;
    char layout[LAYOUT_SIZE];
    if (wish < end && (is_mapping(wish->index) || is_assignment(wish->index)))
        review_report_as(self, REPORT(FINDING_MAPPING_REFUSED, .cure = cure_for(esc, wishes->code)),
                         "the first abort was %08Xh for %04Xh.%u, %s; %s", wishes->code, wishes->first.index,
                         wishes->first.sub, abort_text(wishes->code), layout_of(esc, wish->index, layout));
    else if (wish < end)
        review_report_as(self, REPORT(FINDING_SYNC0_NEEDED, .cure = "start SYNC0, or do not rely on it"),
                         "the write of a DC mode to %04Xh.1 was aborted, and SYNC0 is off", wish->index);
}

static void hear_sdo(struct observation *self, const struct esc *esc, const struct event *event)
{
    struct wishes *wishes = (void *)self->state;
    const struct sdo *sdo = event->sdo.transfer;
    if (sdo->bus != BUS_ETHERCAT || sdo->phase == SDO_UPLOADING ||
        !(is_mapping(sdo->index) || (sdo->index >= OBJ_ASSIGNMENT && sdo->index <= OBJ_INPUT_SYNC)))
        return;
    if (event->type == EVENT_SDO_WRITTEN) {
        forget(wishes, sdo->index, sdo->complete_access ? -1 : sdo->sub);
    } else {
        note_abort(wishes, esc, sdo, event->sdo.code);
        if (esc->port->state == PORT_OPERATIONAL)
            observe_at(self, device_now(self->device) + PATIENCE);
    }
    observe_events(self, EVENT_BIT(EVENT_SDO_WRITTEN), wishes->count);
}

static void hear(struct observation *self, const struct event *event)
{
    const struct esc *esc = esc_of(self->device);
    struct wishes *wishes = (void *)self->state;
    if (event->type == EVENT_TIMER) {
        if (esc->port->state == PORT_OPERATIONAL &&
            esc->line->logical.datagrams - wishes->datagrams >= CYCLIC_DATAGRAMS)
            check(self, esc);
    } else if (event->type != EVENT_AL_REQUEST) {
        hear_sdo(self, esc, event);
    } else if (event->al.state == PORT_INIT) {
        wishes->count = 0;
    } else if (event->al.state >= PORT_SAFEOP && event->al.state > esc->port->state) {
        check(self, esc);
    }
}

const struct observer mapping_observer = {hear, EVENT_BIT(EVENT_SDO_ABORTED) | EVENT_BIT(EVENT_AL_REQUEST),
                                          .state_size = sizeof(struct wishes)};
