/* From the EtherCAT outputs to the nodes' RPDOs. */
#include "gateway/internal.h"

#define RPDO_ROOM  2 /* RPDOs take at most half of the bus */
#define RPDO_BURST 4 /* frames that may follow one another at once */

/* In every RPDO that maps it. Otherwise one that is sent for another object would bring back its own, older copy. */
static void set_object(struct remote *remote, uint32_t object, uint64_t value)
{
    for (struct remote_pdo *pdo = remote->pdos; pdo && pdo->direction == PDO_RECEIVE; pdo = pdo->next) {
        for (size_t i = 0; i < pdo->map.count; i++) {
            const struct pdo_copy *copy = &pdo->map.copies[i];
            if (pdo->objects[i] == object)
                pdo->data = (pdo->data & ~copy_mask(copy)) | (value << copy->bit & copy_mask(copy));
        }
    }
}

static void note_changes(struct values *values, struct remote_pdo *pdo)
{
    uint8_t bytes[CAN_DATA_MAX] = {0};
    pdo_pack(&pdo->map, values, bytes);
    uint64_t outputs = get_u64(bytes), changes = outputs ^ pdo->outputs;
    for (size_t i = 0; changes && i < pdo->map.count; i++) {
        const struct pdo_copy *copy = &pdo->map.copies[i];
        if (changes & copy_mask(copy))
            set_object(pdo->remote, pdo->objects[i], (outputs & copy_mask(copy)) >> copy->bit);
    }
    pdo->outputs = outputs;
    pdo->changed |= changes != 0;
}

void outputs_take(struct gateway *gateway)
{
    for (size_t i = 0; i < gateway->count; i++)
        for (struct remote_pdo *pdo = gateway->remotes[i].pdos; pdo && pdo->direction == PDO_RECEIVE; pdo = pdo->next)
            note_changes(&gateway->device->values, pdo);
}

uint16_t outputs_control_word(const struct remote *remote)
{
    return (uint16_t)(remote->control ? remote->control->data >> remote->control_bit : 0);
}

static void note_held_word(struct remote *remote, uint16_t word)
{
    remote->held_word = word;
    remote->last_command = word ? word : remote->last_command;
}

void outputs_note_read_word(struct remote *remote)
{
    const struct sdo_client *client = &remote->client;
    if (!client->result && client->size >= sizeof(uint16_t))
        note_held_word(remote, get_u16(client->buffer));
    else if (remote->state == REMOTE_CHECKING_STOP) /* a word that cannot be read is the one that was sent last */
        note_held_word(remote, remote->stop_word);
}

void outputs_send_all(struct remote *remote)
{
    for (struct remote_pdo *pdo = remote->pdos; pdo; pdo = pdo->next)
        pdo->must_send = pdo->direction == PDO_RECEIVE;
    device_wake(remote->gateway->device);
}

bool outputs_are_in_effect(const struct remote *remote)
{
    for (const struct remote_pdo *pdo = remote->pdos; pdo; pdo = pdo->next)
        if (pdo->must_send || pdo->in_effect_from > remote->gateway->sync_count)
            return false;
    return true;
}

static bool send_rpdo(struct gateway *gateway, struct remote_pdo *pdo)
{
    struct remote *remote = pdo->remote;
    nanos now = device_now(gateway->device);
    struct can_message message = pdo->message;
    uint64_t data = gateway->active ? pdo->data : pdo->data & ~pdo->stop_mask;
    if (remote->state == REMOTE_SENDING_STOP)
        data = (data & ~pdo->control_mask) | pdo->control_places * remote->stop_word;
    put_u64(message.data, data);
    gateway->budget_at =
        (gateway->budget_at > now ? gateway->budget_at : now) + RPDO_ROOM * frame_time(gateway, message.length);
    if (!gateway_send(gateway, &message))
        return false;
    if (remote->state == REMOTE_RUNNING)
        note_held_word(remote, outputs_control_word(remote));
    if (remote->state == REMOTE_SENDING_STOP)
        device_wake(gateway->device);
    if (pdo->must_send && pdo->type <= PDO_CYCLIC_LAST)
        pdo->in_effect_from = gateway->sync_count + 1;
    pdo->changed = pdo->must_send = false;
    pdo->refresh_at = now + pdo->refresh - (now + pdo->phase) % pdo->refresh;
    return true;
}

/* Changes go in turn, as far as their share of the bus goes. One that must wait is sent later with the values of then.
 * A repetition never waits, since the plan has left room for it. */
nanos outputs_send(struct gateway *gateway)
{
    nanos now = device_now(gateway->device);
    nanos burst = (RPDO_BURST - 1) * RPDO_ROOM * frame_time(gateway, CAN_DATA_MAX);
    nanos deadline = NEVER;
    struct remote_pdo *first = gateway->next_turn;
    bool waiting = false;
    for (struct remote_pdo *pdo = first; pdo; pdo = pdo->next_sent == first ? NULL : pdo->next_sent) {
        if (!remote_takes_rpdos(pdo->remote))
            continue;
        bool has_news = pdo->changed || pdo->must_send;
        bool is_due = !pdo->must_send && now >= pdo->refresh_at;
        bool has_turn = has_news && !waiting && gateway->budget_at <= now + burst;
        if (has_news && !waiting) {
            waiting = !has_turn && !is_due;
            gateway->next_turn = waiting ? pdo : pdo->next_sent;
        }
        if ((is_due || has_turn) && !send_rpdo(gateway, pdo))
            return gateway->budget_at;
        deadline = earlier(deadline, pdo->must_send ? NEVER : pdo->refresh_at);
    }
    return earlier(deadline, waiting ? gateway->budget_at - burst : NEVER);
}
