#include "can/medium/medium.h"

#include "can/node.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Assumed: a node keeps 32 frames, and besides those a whole block of an SDO upload. */
#define NODE_FRAMES_MAX 32
#define NODE_QUEUE_MAX  (NODE_FRAMES_MAX + 128)

#define RATE_TOLERANCE  100 /* one part in so many */
#define NO_ACK_BITS     6   /* by which an error frame outlasts the end of frame that it replaces */
#define DESTROYED_BITS  29  /* assumed: 12 of the frame, then an error frame and the intermission */
#define FIRST_TO_OBJECT 9   /* to REC: 1 for the error, and 8 because the other stations' flags follow its own */

/* A node's controller, or the master's. */
struct station {
    struct node *node; /* NULL for the master */
    uint32_t bit_rate;
    uint32_t follows;                /* the master's rate, if `bit_rate` depends on it; else 0 */
    uint16_t layer_kilobits;         /* that `bit_rate` was chosen with */
    bool has_rate, sending, failing; /* `failing`: its last attempt did */
    size_t count;
    struct queued_frame queue[NODE_QUEUE_MAX];
};

enum fate { FATE_ACKNOWLEDGED, FATE_UNHEARD, FATE_DESTROYED };
enum explanation { TOLD_OF_RATE = 1, TOLD_OF_SILENCE = 2 };

struct can_medium {
    struct can_bus *bus;
    void (*deliver)(void *context, const struct can_message *message);
    void *context;
    struct station *sender; /* of the frame that is on the bus, or NULL */
    nanos free_at;
    unsigned told;
    size_t count;
    struct station stations[1 + CAN_NODES_MAX]; /* the master's first */
    struct can_controller master;
};

struct can_medium *can_medium_new(struct can_bus *bus, void (*deliver)(void *, const struct can_message *),
                                  void *context)
{
    struct can_medium *medium = calloc(1, sizeof *medium);
    if (medium) {
        medium->bus = bus;
        medium->deliver = deliver;
        medium->context = context;
        can_controller_stop(&medium->master);
    }
    return medium;
}

void can_medium_free(struct can_medium *medium)
{
    free(medium);
}

struct can_controller *can_medium_controller(struct can_medium *medium)
{
    return &medium->master;
}

/* A node takes its rate when it boots, and when LSS switches it. One whose file leaves the choice open is taken to be
 * set like the master, if the file offers that rate. */
static uint32_t rate_of(const struct can_medium *medium, struct station *station)
{
    uint32_t masters = medium->master.settings.bit_rate;
    if (!station->node)
        return masters;
    const struct device *device = station->node->device;
    if (!station->has_rate || station->layer_kilobits != device->layer.kilobits ||
        (station->follows && station->follows != masters)) {
        bool open = node_rate_is_open(station->node) && masters;
        station->has_rate = true;
        station->layer_kilobits = device->layer.kilobits;
        station->follows = open ? masters : 0;
        station->bit_rate = open && can_offers_rate(device->values.dictionary, (masters + KILOBIT / 2) / KILOBIT)
                                ? masters
                                : device_bit_rate(device);
    }
    return station->bit_rate;
}

static bool agree(const struct can_medium *medium, struct station *a, struct station *b)
{
    uint32_t first = rate_of(medium, a), second = rate_of(medium, b);
    return (first > second ? first - second : second - first) <= first / RATE_TOLERANCE;
}

static bool is_on_bus(const struct can_medium *medium, const struct station *station)
{
    return station->node ? !(station->node->port->faults & PORT_OFF_THE_BUS)
                         : can_controller_is_on_bus(&medium->master);
}

static bool has_mode(const struct can_medium *medium, const struct station *station, uint32_t modes)
{
    return !station->node && medium->master.settings.modes & modes;
}

static bool is_passive(const struct can_medium *medium, const struct station *station)
{
    return station->node ? station->node->port->faults & PORT_ERROR_PASSIVE : medium->master.level == LEVEL_PASSIVE;
}

/* A station at another rate sees errors in every frame, and its flags destroy the frame until it is error passive. */
static enum fate fate_of(struct can_medium *medium, struct station *sender)
{
    bool acknowledged = has_mode(medium, sender, CONTROLLER_PRESUMES_ACK);
    for (struct station *other = medium->stations; other < medium->stations + medium->count; other++) {
        if (other == sender || !is_on_bus(medium, other) || has_mode(medium, other, CONTROLLER_LISTEN_ONLY))
            continue;
        if (agree(medium, sender, other))
            acknowledged = true;
        else if (!is_passive(medium, other))
            return FATE_DESTROYED;
    }
    return acknowledged ? FATE_ACKNOWLEDGED : FATE_UNHEARD;
}

static void empty(struct station *station)
{
    station->count = 0;
    station->sending = station->failing = false;
}

static bool is_sdo_reply(const struct can_message *message)
{
    return (message->id & ~(uint32_t)COB_NODE_MASK) == COB_SDO_REPLY;
}

/* A node sends its frames in their order, except that nothing waits for a whole block of SDO segments. */
bool can_medium_queue(struct can_medium *medium, struct node *node, const struct can_message *message)
{
    struct station *station = medium->stations;
    while (station->node != node)
        station++;
    if (node->port->state == PORT_BOOTING && message->id == COB_ERROR_CONTROL + (uint32_t)node->id) {
        station->has_rate = false;
        if (station->failing) /* what it could not send before the reset is gone */
            empty(station);
    }
    size_t place = station->count, others = 0;
    for (size_t i = 0; i < station->count; i++)
        others += !is_sdo_reply(&station->queue[i].message);
    if (station->count == NODE_QUEUE_MAX || (others == NODE_FRAMES_MAX && !is_sdo_reply(message)))
        return false;
    for (size_t i = station->count; !is_sdo_reply(message) && i && is_sdo_reply(&station->queue[i - 1].message); i--)
        place = i;
    memmove(station->queue + place + 1, station->queue + place, (station->count++ - place) * sizeof *station->queue);
    station->queue[place] = (struct queued_frame){*message, .since = device_now(node->device)};
    return true;
}

static struct queued_frame *next_of(struct can_medium *medium, struct station *station)
{
    if (!station->node)
        return can_controller_next(&medium->master);
    if (!is_on_bus(medium, station))
        empty(station);
    return station->count ? station->queue : NULL;
}

/* An error passive sender that nobody hears repeats its frame for ever, and no counter moves. Those attempts are left
 * out, so that they cost no work. */
static bool is_futile(struct can_medium *medium, struct station *station)
{
    return station->failing && is_passive(medium, station) &&
           !has_mode(medium, station, CONTROLLER_REPORTS_ERRORS | CONTROLLER_ONE_SHOT) &&
           fate_of(medium, station) == FATE_UNHEARD;
}

/* The earliest time at which a waiting frame could begin, or NEVER. */
static nanos next_start(struct can_medium *medium, nanos now)
{
    nanos first = NEVER;
    for (struct station *station = medium->stations; station < medium->stations + medium->count; station++) {
        struct queued_frame *frame = next_of(medium, station);
        if (!frame)
            continue;
        if (is_futile(medium, station))
            frame->since = NEVER;
        else if (frame->since == NEVER)
            frame->since = now;
        first = earlier(first, frame->since);
    }
    return first > medium->free_at ? first : medium->free_at;
}

/* A frame begins when it could have, also if the caller is late. */
static bool begin_frame(struct can_medium *medium, nanos now)
{
    nanos start = next_start(medium, now);
    if (start == NEVER)
        return false;
    struct station *winner = medium->stations;
    const struct can_message *message = NULL;
    bool master_contends = false;
    for (struct station *station = medium->stations; station < medium->stations + medium->count; station++) {
        const struct queued_frame *frame = next_of(medium, station);
        if (!frame || frame->since > start)
            continue;
        master_contends |= !station->node;
        if (!message || can_frame_rank(&frame->message) < can_frame_rank(message)) {
            winner = station;
            message = &frame->message;
        }
    }
    if (!message)
        return false;
    medium->master.statistics.lost_arbitrations += master_contends && winner->node;
    enum fate fate = fate_of(medium, winner);
    nanos bits =
        fate == FATE_DESTROYED ? DESTROYED_BITS : can_frame_bits(message) + (fate == FATE_UNHEARD ? NO_ACK_BITS : 0);
    medium->free_at = start + bits * SECOND / rate_of(medium, winner);
    medium->sender = winner;
    *(winner->node ? &winner->sending : &medium->master.sending) = true;
    return true;
}

static void explain(struct can_medium *medium, enum explanation which, const char *text)
{
    const struct controller_driver *driver = &medium->master.driver;
    if (!(medium->told & which) && driver->explain)
        driver->explain(driver->context, text);
    medium->told |= which;
}

static void explain_rate(struct can_medium *medium, struct station *stranger)
{
    char text[160];
    snprintf(text, sizeof text, "is at %u bit/s and device %u at %u, so they see errors in each other's frames",
             medium->master.settings.bit_rate, stranger->node->device->number, rate_of(medium, stranger));
    explain(medium, TOLD_OF_RATE, text);
}

static void count_receive_errors(struct can_medium *medium, struct station *sender, enum fate fate, nanos now)
{
    /* The flag of an error passive sender is recessive, so the others see none. */
    bool flagged = fate == FATE_DESTROYED || (fate == FATE_UNHEARD && !is_passive(medium, sender));
    for (struct station *other = medium->stations; other < medium->stations + medium->count; other++) {
        if (other == sender || !is_on_bus(medium, other))
            continue;
        bool stranger = !agree(medium, sender, other);
        unsigned weight = stranger && !is_passive(medium, other) ? FIRST_TO_OBJECT : 1;
        if (stranger && !(sender->node && other->node))
            explain_rate(medium, sender->node ? sender : other);
        if (!sender->node)
            EMIT(other->node->device, EVENT_BIT_RATES,
                 .rates = {rate_of(medium, sender), rate_of(medium, other), !stranger});
        if (other->node)
            other->node->misses_frame = stranger;
        if (!stranger && !flagged)
            continue;
        if (!other->node) {
            can_controller_count_error(&medium->master, BUS_ERROR_RECEIVING,
                                       has_mode(medium, other, CONTROLLER_LISTEN_ONLY) ? 0 : weight, now);
        } else if (other->node->port->receive_errors < UINT8_MAX) {
            can_count_errors(other->node->device, false, weight);
        }
    }
}

static void fail_frame(struct can_medium *medium, struct station *sender, enum fate fate, nanos now)
{
    if (sender->node) {
        if (fate == FATE_DESTROYED || !is_passive(medium, sender))
            can_count_errors(sender->node->device, true, 1);
        return;
    }
    can_controller_failed(&medium->master, fate == FATE_UNHEARD ? BUS_ERROR_NO_ACK : BUS_ERROR_SENDING, now);
    if (is_passive(medium, sender) && fate == FATE_UNHEARD && !(medium->told & TOLD_OF_RATE))
        explain(medium, TOLD_OF_SILENCE, "is error passive, since no device is on the bus to acknowledge its frames");
}

static void pass_masters_frame(struct can_medium *medium)
{
    struct can_message message = medium->master.queue[medium->master.first].message;
    message.id &=
        CAN_FLAG_REMOTE | (message.id & CAN_FLAG_EXTENDED ? CAN_FLAG_EXTENDED | CAN_EXTENDED_MASK : CAN_STANDARD_MASK);
    can_controller_sent(&medium->master);
    medium->deliver(medium->context, &message);
}

static void pass_nodes_frame(struct can_medium *medium, struct station *sender)
{
    struct can_message message = sender->queue->message;
    memmove(sender->queue, sender->queue + 1, --sender->count * sizeof *sender->queue);
    if (can_controller_is_on_bus(&medium->master) && agree(medium, sender, medium->stations))
        can_controller_received(&medium->master, &message);
    node_pass_frame(sender->node, &message);
}

static void end_frame(struct can_medium *medium, nanos now)
{
    struct station *sender = medium->sender;
    bool whole = (sender->node ? sender->sending : medium->master.sending) && next_of(medium, sender);
    medium->sender = NULL;
    sender->sending = false;
    if (!whole) /* its sender has left the bus meanwhile */
        return;
    enum fate fate = fate_of(medium, sender);
    sender->failing = fate != FATE_ACKNOWLEDGED;
    count_receive_errors(medium, sender, fate, now);
    if (sender->failing)
        fail_frame(medium, sender, fate, now);
    else if (sender->node)
        pass_nodes_frame(medium, sender);
    else
        pass_masters_frame(medium);
    for (size_t i = 1; i < medium->count; i++)
        medium->stations[i].node->misses_frame = false;
}

static void connect_nodes(struct can_medium *medium)
{
    struct can_bus *bus = medium->bus;
    bus->medium = medium;
    medium->count = 1 + bus->node_count;
    medium->master.witness = bus->node_count ? bus->nodes[0]->device : NULL;
    for (size_t i = 0; i < bus->node_count; i++) {
        medium->stations[1 + i].node = bus->nodes[i];
        rate_of(medium, &medium->stations[1 + i]);
    }
}

bool can_medium_run(struct can_medium *medium, nanos now)
{
    if (!medium->count)
        connect_nodes(medium);
    if (medium->master.restart_at <= now && !(medium->sender && medium->free_at < medium->master.restart_at)) {
        can_controller_restart(&medium->master);
        return true;
    }
    if (!medium->sender && !begin_frame(medium, now))
        return false;
    if (medium->free_at > now)
        return false;
    end_frame(medium, medium->free_at);
    return true;
}

nanos can_medium_deadline(const struct can_medium *medium)
{
    return earlier(medium->sender ? medium->free_at : NEVER, medium->master.restart_at);
}
