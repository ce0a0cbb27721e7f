/* When PDOs are sent and taken in. What is in them is the core's business. */
#include "can/node.h"

#include <stdlib.h>
#include <string.h>

#define FAST_SYNC   (2 * MILLISECOND)
#define RECENT_SYNC (100 * MILLISECOND)

static bool is_transmit(const struct can_pdo *pdo)
{
    return pdo->index >= OBJ_TPDO_COMMUNICATION;
}

static inline void trace(const struct node *node, const struct can_pdo *pdo, enum pdo_direction direction,
                         const uint8_t *data)
{
    EMIT(node->device, EVENT_PDO,
         .pdo = {&pdo->map, direction, pdo->index % PDO_OBJECT_SPAN + 1U, data,
                 direction == PDO_RECEIVE ? listener_id(&pdo->listener) : pdo->message.id});
}

static inline void apply(struct node *node, const struct can_pdo *pdo, const uint8_t *data)
{
    trace(node, pdo, PDO_RECEIVE, data);
    pdo_unpack(&pdo->map, &node->device->values, data);
    device_got_outputs(node->device, BUS_CAN);
}

/* Returns whether the data is taken all the same. */
static bool take_length(struct node *node, struct can_pdo *pdo, uint8_t length)
{
    bool too_short = length < pdo->message.length;
    bool wrong = too_short || (length > pdo->message.length && node->traits.exact_length);
    if (length != pdo->message.length)
        EMIT(node->device, EVENT_RPDO_LENGTH,
             .rpdo = {pdo->index % PDO_OBJECT_SPAN + 1U, length, pdo->message.length, &pdo->map, false});
    if (wrong != pdo->wrong_length) {
        pdo->wrong_length = wrong;
        node->length_code = too_short ? EMCY_PDO_LENGTH : EMCY_PDO_TOO_LONG;
        device_wake(node->device);
    }
    return !too_short;
}

static void take_rpdo(struct listener *listener, const struct can_message *message)
{
    struct can_pdo *pdo = (struct can_pdo *)listener;
    struct node *node = listener->node;
    if ((message->length != pdo->message.length || pdo->wrong_length) && !take_length(node, pdo, message->length)) {
        node_drop(node, message, DROP_TOO_SHORT, true);
        return;
    }
    if (pdo->timer.period)
        node_feed(node, &pdo->timer, "an RPDO's event timer");
    if (pdo->type <= PDO_CYCLIC_LAST &&
        (!node->had_sync || device_now(node->device) - node->port->synced_at > RECENT_SYNC))
        EMIT(node->device, EVENT_RPDO_HELD,
             .rpdo = {.number = pdo->index % PDO_OBJECT_SPAN + 1U, .replaces = pdo->waiting});
    pdo->waiting = pdo->type <= PDO_CYCLIC_LAST;
    if (pdo->waiting)
        memcpy(pdo->message.data, message->data, CAN_DATA_MAX);
    else
        apply(node, pdo, message->data);
}

static void drop_rpdo(struct listener *listener, const struct can_message *message)
{
    listener->node->port->drops_outputs = true;
    node_drop(listener->node, message, DROP_WRONG_STATE, true);
}

static double number_in(const struct pdo_copy *copy, const uint8_t *data)
{
    uint8_t value[PDO_VALUE_MAX];
    pdo_extract(copy, data, value);
    return od_decode_real(copy->entry, value);
}

/* Asks the application about each value that has changed. */
__attribute__((noinline)) static bool has_event(struct node *node, const struct can_pdo *pdo, uint64_t before)
{
    uint8_t old[CAN_DATA_MAX];
    put_u64(old, before);
    uint64_t changed = before ^ get_u64(pdo->message.data);
    bool any = false;
    for (const struct pdo_copy *copy = pdo->map.copies; copy < pdo->map.copies + pdo->map.count; copy++) {
        if (!copy->bits || !(changed >> copy->bit << (64 - copy->bits)))
            continue;
        struct port_change change = {copy->entry, pdo->index, number_in(copy, old), number_in(copy, pdo->message.data),
                                     number_in(copy, pdo->sent)};
        any |= node->port->is_event(node->device, &change);
    }
    return any;
}

/* Takes the present values, and says whether their change from the last ones is an event. */
static bool sample(struct node *node, struct can_pdo *pdo)
{
    uint64_t before = get_u64(pdo->message.data);
    pdo_pack(&pdo->map, &node->device->values, pdo->message.data);
    return get_u64(pdo->message.data) != before && (!node->port->is_event || has_event(node, pdo, before));
}

static inline void transmit(struct node *node, struct can_pdo *pdo)
{
    pdo->waiting = false;
    node_send(node, &pdo->message);
    trace(node, pdo, PDO_TRANSMIT, pdo->message.data);
}

/* For a TPDO that is not cyclic: its next event may depend on what it has sent. */
static void transmit_event(struct node *node, struct can_pdo *pdo)
{
    memcpy(pdo->sent, pdo->message.data, CAN_DATA_MAX);
    transmit(node, pdo);
}

static void take_request(struct listener *listener, const struct can_message *message)
{
    struct can_pdo *pdo = (struct can_pdo *)listener;
    (void)message;
    device_refresh(listener->node->device);
    if (pdo->type != PDO_SYNC_REMOTE)
        sample(listener->node, pdo);
    transmit_event(listener->node, pdo);
}

/* With a start value, a cyclic TPDO first waits for the SYNC that carries it. */
static inline bool is_due(struct can_pdo *pdo, const struct can_message *sync)
{
    if (pdo->sync_start && sync->length) {
        if (sync->data[0] != pdo->sync_start)
            return false;
        pdo->sync_start = 0;
    } else if (--pdo->syncs_left) {
        return false;
    }
    pdo->syncs_left = pdo->type;
    return true;
}

void pdos_sync(struct node *node, const struct can_message *sync)
{
    for (struct can_pdo *pdo = node->sync_sending; pdo; pdo = pdo->next) {
        if (pdo->type == PDO_SYNC_REMOTE) {
            sample(node, pdo);
        } else if (pdo->type == PDO_ACYCLIC) {
            if (sample(node, pdo) || pdo->waiting)
                transmit_event(node, pdo);
        } else if (is_due(pdo, sync)) {
            pdo_pack(&pdo->map, &node->device->values, pdo->message.data);
            transmit(node, pdo);
        }
    }
    for (struct can_pdo *pdo = node->receiving; pdo; pdo = pdo->next) {
        if (pdo->waiting)
            apply(node, pdo, pdo->message.data);
        pdo->waiting = false;
    }
}

void pdos_check_deadlines(struct node *node)
{
    bool wrong_length = false, late = false;
    for (struct can_pdo *pdo = node->receiving; pdo; pdo = pdo->next) {
        monitor_expires(&pdo->timer, device_now(node->device));
        late |= pdo->timer.lost;
        wrong_length |= pdo->wrong_length;
    }
    if (wrong_length || node->port->faults & PORT_PDO_LENGTH)
        port_set_fault(node->device, BUS_CAN, PORT_PDO_LENGTH, wrong_length);
    if (late || node->port->faults & PORT_RPDO_TIMEOUT)
        port_set_fault(node->device, BUS_CAN, PORT_RPDO_TIMEOUT, late);
}

void pdos_note_changes(struct node *node)
{
    for (struct can_pdo *pdo = node->event_sending; pdo; pdo = pdo->next) {
        if (pdo->map.live && !pdo->waiting) {
            device_refresh(node->device);
            pdo->waiting = sample(node, pdo);
        }
    }
}

nanos pdos_send_events(struct node *node)
{
    nanos now = device_now(node->device);
    nanos deadline = NEVER;
    /* Under a fast SYNC little would be saved by leaving steps out, and every answer would have to wait for the motor.
     */
    node->port->samples_at = node->sync_sending && now - node->port->synced_at < FAST_SYNC ? now : NEVER;
    for (struct can_pdo *pdo = node->event_sending; pdo; pdo = pdo->next) {
        pdo->waiting |= monitor_expires(&pdo->timer, now);
        pdo->waiting |= sample(node, pdo);
        if (pdo->waiting && now >= pdo->quiet_until) {
            transmit_event(node, pdo);
            pdo->quiet_until = now + pdo->inhibit;
            monitor_feed(&pdo->timer, now);
        }
        deadline = earlier(deadline, pdo->waiting ? pdo->quiet_until : pdo->timer.due);
        if (pdo->map.live && !pdo->waiting)
            node->port->samples_at = earlier(node->port->samples_at, pdo->quiet_until);
    }
    for (const struct can_pdo *pdo = node->receiving; pdo; pdo = pdo->next)
        deadline = earlier(deadline, pdo->timer.due);
    return deadline;
}

static bool compile(struct node *node, struct can_pdo *pdo)
{
    pdo_map_clear(&pdo->map);
    abort_code code = pdo_map_append(&pdo->map, &node->device->values, (uint16_t)(pdo->index + PDO_OBJECT_SPAN));
    if (!code && pdo_map_size(&pdo->map) > CAN_DATA_MAX)
        code = ABORT_PDO_TOO_LONG;
    if (code)
        device_log(node->device, "%cPDO %u is not used: %s", is_transmit(pdo) ? 'T' : 'R',
                   pdo->index % PDO_OBJECT_SPAN + 1U, abort_text(code));
    return !code && pdo->map.bits;
}

static void begin_anew(struct node *node, struct can_pdo *pdo)
{
    uint32_t id = (uint32_t)node_get(node, pdo->index, PDO_COB_ID);
    pdo->changed = pdo->wrong_length = false;
    bool valid = !(id & (COB_INVALID | COB_EXTENDED_BITS)) && id & CAN_STANDARD_MASK;
    bool started = node->port->state == PORT_OPERATIONAL;
    pdo->active = valid && started && compile(node, pdo);
    pdo->message = (struct can_message){id & CAN_STANDARD_MASK, (uint8_t)pdo_map_size(&pdo->map), {0}};
    pdo->syncs_left = pdo->type = (uint8_t)node_get(node, pdo->index, PDO_TYPE);
    pdo->sync_start = (uint8_t)node_get(node, pdo->index, PDO_SYNC_START);
    pdo->inhibit = (uint16_t)node_get(node, pdo->index, PDO_INHIBIT) * INHIBIT_UNIT;
    pdo->quiet_until = 0;
    pdo->waiting = is_transmit(pdo);
    const struct od_entry *stand_in = pdo->index == OBJ_TPDO_COMMUNICATION ? node->port->cyclic_timer : NULL;
    int64_t timer =
        stand_in ? values_get(&node->device->values, stand_in) : node_get(node, pdo->index, PDO_EVENT_TIMER);
    monitor_reset(&pdo->timer, (uint16_t)timer * MILLISECOND);
    if (pdo->active && pdo->type == PDO_SYNC_REMOTE && is_transmit(pdo))
        sample(node, pdo);

    if (is_transmit(pdo)) {
        bool answers = pdo->active && !(id & COB_NO_REMOTE) && pdo->type > PDO_CYCLIC_LAST;
        node_listen(&pdo->listener, answers ? pdo->message.id | CAN_FLAG_REMOTE : COB_INVALID);
        node_listen(&pdo->own, pdo->active ? pdo->message.id : COB_INVALID);
    } else {
        pdo->listener.take = started ? take_rpdo : drop_rpdo;
        node_listen(&pdo->listener, pdo->active || (valid && !started && node->id) ? pdo->message.id : COB_INVALID);
    }
}

void pdos_configure(struct node *node)
{
    node->receiving = node->sync_sending = node->event_sending = NULL;
    for (size_t i = node->pdo_count; i--;) {
        struct can_pdo *pdo = &node->pdos[i];
        if (pdo->changed)
            begin_anew(node, pdo);
        if (!pdo->active || (is_transmit(pdo) && pdo->type == PDO_REMOTE))
            continue;
        struct can_pdo **list = !is_transmit(pdo)        ? &node->receiving
                                : pdo->type >= PDO_EVENT ? &node->event_sending
                                                         : &node->sync_sending;
        pdo->next = *list;
        *list = pdo;
    }
}

void pdos_touch(struct node *node, uint16_t index)
{
    for (size_t i = 0; i < node->pdo_count; i++)
        node->pdos[i].changed |= !index || node->pdos[i].index == (index & ~(unsigned)PDO_OBJECT_SPAN);
    node->stale = true;
}

/* The mapping object of the PDO whose communication parameter this is, or NULL if it is none. */
static const struct od_object *mapping_of(const struct dictionary *dictionary, const struct od_object *object)
{
    unsigned first = object->index & ~(PDO_OBJECT_SPAN - 1U);
    if (!(object->buses & ON_CAN) || (first != OBJ_RPDO_COMMUNICATION && first != OBJ_TPDO_COMMUNICATION))
        return NULL;
    return dictionary_object(dictionary, BUS_CAN, (uint16_t)(object->index + PDO_OBJECT_SPAN));
}

bool pdos_init(struct node *node)
{
    const struct dictionary *dictionary = node->device->values.dictionary;
    size_t count = 0;
    for (size_t i = 0; i < dictionary->object_count; i++)
        count += mapping_of(dictionary, &dictionary->objects[i]) != NULL;
    node->pdos = calloc(count + 1, sizeof *node->pdos);
    for (size_t i = 0; node->pdos && node->pdo_count < count; i++) {
        const struct od_object *mapping = mapping_of(dictionary, &dictionary->objects[i]);
        if (!mapping)
            continue;
        struct can_pdo *pdo = &node->pdos[node->pdo_count++];
        pdo->index = dictionary->objects[i].index;
        pdo->listener = (struct listener){.node = node, .take = take_request};
        pdo->own = (struct listener){.node = node, .take = node_hear_own_id};
        pdo->map = (struct pdo_map){.copies = calloc(mapping->entry_count, sizeof *pdo->map.copies),
                                    .capacity = mapping->entry_count,
                                    .bus = BUS_CAN};
        if (!pdo->map.copies)
            return false;
    }
    return node->pdos != NULL;
}

void pdos_free(struct node *node)
{
    for (size_t i = 0; i < node->pdo_count; i++)
        free(node->pdos[i].map.copies);
    free(node->pdos);
}
