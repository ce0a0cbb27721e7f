/* Traffic in words, for `ctl watch`. */
#include "sim/internal.h"

#include <inttypes.h>
#include <string.h>

#include "can/wire.h"
#include "core/nmt.h"
#include "core/sdo/sdo.h"
#include "format/value.h"
#include "model/common/drive_model.h"

/* Inputs change in every EtherCAT cycle of a ramp. Unless their first word changes, they are told this often. */
#define INPUTS_PERIOD (250 * MILLISECOND)
#define SHOWN_MAX     64     /* bytes of a long value */
#define DROPS_PERIOD  SECOND /* in which the same frame, dropped for the same reason, is told once */
#define SLOTS         16

/* What the watchers were last told of one device. */
struct watched {
    struct told {
        uint32_t digest, first_word;
        nanos at;
    } pdos[2][SLOTS], drops[SLOTS];
};

/* In the notation of cansend. */
static void note_frame(struct sim *sim, uint32_t id, const uint8_t *data, size_t size)
{
    bool extended = id & CAN_FLAG_EXTENDED;
    text_printf(&sim->frame_text, "%0*X#", extended ? 8 : 3, id & (extended ? CAN_EXTENDED_MASK : CAN_STANDARD_MASK));
    if (id & CAN_FLAG_REMOTE)
        text_printf(&sim->frame_text, "R");
    else
        text_append_hex(&sim->frame_text, data, size);
}

static void note_bytes(struct sim *sim, const uint8_t *data, size_t size)
{
    text_append_hex(&sim->frame_text, data, size < SHOWN_MAX ? size : SHOWN_MAX);
    text_printf(&sim->frame_text, "%s", size > SHOWN_MAX ? "..." : "");
}

const char *sim_watched_frame(const struct sim *sim)
{
    return text_string(&sim->frame_text);
}

void sim_tell_watcher(struct sim *sim, const char *subject, const char *text)
{
    if (!sim->watcher_count)
        return;
    nanos now = sim_now(sim);
    text_clear(&sim->line_text);
    text_printf(&sim->line_text, "%6" PRIu64 ".%03u %s: ", now / SECOND, (unsigned)(now % SECOND / MILLISECOND),
                subject);
    text_append_printable(&sim->line_text, text, strlen(text));
    const struct can_message *cause = sim->can ? can_bus_delivering(sim->can) : NULL;
    if (cause && !sim->frame_text.length)
        note_frame(sim, cause->id, cause->data, cause->length);
    for (size_t i = 0; i < sim->watcher_count; i++)
        sim->watchers[i].tell(sim->watchers[i].context, text_string(&sim->line_text));
    text_clear(&sim->frame_text);
}

void sim_watch_frame(struct sim *sim, const struct can_message *message)
{
    static const char *const commands[UINT8_MAX + 1] = {
        [NMT_START] = "start",
        [NMT_STOP] = "stop",
        [NMT_ENTER_PREOP] = "enter pre-operational",
        [NMT_RESET_NODE] = "reset node",
        [NMT_RESET_COMMUNICATION] = "reset communication",
    };
    if (message->id != COB_NMT || message->length != 2 || !commands[message->data[0]])
        return;
    struct text text = {0};
    text_printf(&text, message->data[1] ? "NMT %s, node %u" : "NMT %s, all nodes", commands[message->data[0]],
                message->data[1]);
    note_frame(sim, message->id, message->data, message->length);
    sim_tell_watcher(sim, "master", text_string(&text));
    text_free(&text);
}

static void tell(struct sim *sim, const struct device *device, struct text *text)
{
    sim_tell_watcher(sim, sim_name(sim, device), text_string(text));
    text_free(text);
}

/* What the model makes of a control word or the like. */
static bool in_words(const struct sim *sim, struct device *device, enum bus bus, const struct od_entry *entry,
                     const uint8_t *data, char words[OD_TITLE_SIZE])
{
    return entry->kind <= OD_SIGNED &&
           model_describe(sim_model(sim, device), device, bus, entry, od_decode(entry, data), words, OD_TITLE_SIZE);
}

static void describe_value(struct text *text, const struct device *device, const struct od_entry *entry,
                           const uint8_t *data, size_t size)
{
    struct od_entry with_unit = sim_with_unit(device, entry);
    char title[OD_TITLE_SIZE];
    text_printf(text, "%s = ", od_title(entry, title));
    /* Communication objects and bit fields are read in hexadecimal. */
    if (entry->kind == OD_UNSIGNED && entry->size == 4 && entry->index <= OBJ_COMMUNICATION_LAST && !entry->unit)
        text_printf(text, "%08Xh", get_u32(data));
    else
        value_describe(text, &with_unit, data, size < SHOWN_MAX ? size : SHOWN_MAX);
    if (size > SHOWN_MAX)
        text_printf(text, "... (%zu bytes)", size);
}

static void tell_transfer(struct sim *sim, const struct sdo *sdo)
{
    struct text text = {0};
    char words[OD_TITLE_SIZE];
    text_printf(&text, "SDO %s ", sdo->phase == SDO_UPLOADING ? "read" : "write");
    if (sdo->complete_access) {
        text_printf(&text, "%04Xh %s, whole = ", sdo->index, sdo->entry->object->name);
        text_append_hex(&text, sdo->buffer, sdo->size < SHOWN_MAX ? sdo->size : SHOWN_MAX);
    } else {
        describe_value(&text, sdo->device, sdo->entry, sdo->buffer, (size_t)earlier(sdo->size, sdo->entry->size));
        if (in_words(sim, sdo->device, sdo->bus, sdo->entry, sdo->buffer, words))
            text_printf(&text, ": %s", words);
    }
    if (sdo->bus == BUS_ETHERCAT) {
        text_printf(&sim->frame_text, "%04Xh.%u ", sdo->index, sdo->sub);
        note_bytes(sim, sdo->buffer, sdo->size);
    }
    tell(sim, sdo->device, &text);
}

static bool is_news(const struct sim *sim, struct watched *watched, const struct pdo_event *trace)
{
    size_t size = pdo_map_size(trace->map);
    uint32_t digest = trace->number + 1; /* FNV-1a, from a start that tells PDOs in one slot apart */
    for (size_t i = 0; i < size; i++)
        digest = (digest ^ trace->image[i]) * 16777619U;
    uint32_t first_word = size >= 2 ? get_u16(trace->image) : 0;

    struct told *last = &watched->pdos[trace->direction][trace->number % SLOTS];
    bool too_soon = !trace->number && last->digest && first_word == last->first_word &&
                    trace->direction == PDO_TRANSMIT && sim_now(sim) < last->at + INPUTS_PERIOD;
    if (digest == last->digest || too_soon)
        return false;
    *last = (struct told){digest, first_word, sim_now(sim)};
    return true;
}

static void tell_pdo(struct sim *sim, struct device *device, const struct pdo_event *trace)
{
    struct text text = {0};
    if (trace->number)
        text_printf(&text, "%cPDO %u:", trace->direction == PDO_RECEIVE ? 'R' : 'T', trace->number);
    else
        text_printf(&text, "%s:", trace->direction == PDO_RECEIVE ? "outputs" : "inputs");

    for (size_t i = 0; i < trace->map->count; i++) {
        const struct pdo_copy *copy = &trace->map->copies[i];
        uint8_t value[PDO_VALUE_MAX];
        char words[OD_TITLE_SIZE];
        size_t size = pdo_extract(copy, trace->image, value);
        text_printf(&text, i ? ", " : " ");
        if (in_words(sim, device, trace->map->bus, copy->entry, value, words))
            text_printf(&text, "%s", words);
        else
            describe_value(&text, device, copy->entry, value, size);
    }
    const struct can_message *cause = trace->number ? can_bus_delivering(sim->can) : NULL;
    if (!trace->number)
        note_bytes(sim, trace->image, pdo_map_size(trace->map));
    else if (!cause || cause->id != trace->cob_id) /* else the line gets the whole frame, which may be longer */
        note_frame(sim, trace->cob_id, trace->image, pdo_map_size(trace->map));
    tell(sim, device, &text);
}

static void tell_drop(struct sim *sim, const struct device *device, struct watched *watched, const struct event *event)
{
    enum port_state state = device->ports[event->drop.bus].state;
    uint32_t id = event->drop.cob_id, digest = id << 16 | event->drop.reason << 8 | (state + 1);
    struct told *last = &watched->drops[(id / (COB_NODE_MASK + 1) + event->drop.reason) % SLOTS];
    if (digest == last->digest && sim_now(sim) < last->at + DROPS_PERIOD)
        return;
    *last = (struct told){digest, 0, sim_now(sim)};
    struct text text = {0};
    text_printf(&text, event->drop.bus == BUS_CAN ? "frame %03Xh" : event->drop.is_pdo ? "outputs" : "frame", id);
    text_printf(&text, " dropped: %s%s", drop_reason_text(event->drop.reason),
                event->drop.reason == DROP_WRONG_STATE ? port_state_name(state) : "");
    tell(sim, device, &text);
}

static void hear(struct observation *self, const struct event *event)
{
    struct sim *sim = self->device->environment->context;
    struct watched *watched = (void *)self->state;
    if (EVENT_BIT(event->type) & EVENTS_SDO_DONE)
        tell_transfer(sim, event->sdo.transfer);
    else if (event->type == EVENT_DROPPED)
        tell_drop(sim, self->device, watched, event);
    else if (is_news(sim, watched, &event->pdo))
        tell_pdo(sim, sim_member(sim, self->device)->device, &event->pdo);
}

const struct observer watch_observer = {hear, 0, .state_size = sizeof(struct watched)};

void sim_watch(struct sim *sim, sim_watch_fn *watcher, void *context)
{
    size_t n = 0;
    while (n < sim->watcher_count && sim->watchers[n].context != context)
        n++;
    if (!watcher && n < sim->watcher_count) {
        sim->watchers[n] = sim->watchers[--sim->watcher_count];
    } else if (watcher && n == sim->watcher_count && n < SIM_WATCHERS_MAX) {
        sim->watchers[n].tell = watcher;
        sim->watchers[n].context = context;
        sim->watcher_count++;
        sim_watch_afresh(sim);
    }
    for (unsigned i = 0; i < sim->count; i++)
        observe_events(sim->members[i]->watch, WATCHED_EVENTS, sim->watcher_count);
}

void sim_watch_afresh(struct sim *sim)
{
    for (unsigned i = 0; i < sim->count; i++)
        memset(sim->members[i]->watch->state, 0, sizeof(struct watched));
}
