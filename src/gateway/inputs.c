/* From the nodes' TPDOs to the EtherCAT inputs. */
#include "gateway/internal.h"

static void expect_again(struct remote_pdo *pdo)
{
    pdo->refresh_at = remote_now(pdo->remote) + pdo->refresh + pdo->remote->period;
}

void inputs_take(struct remote_pdo *pdo, const struct can_message *message)
{
    struct gateway *gateway = pdo->remote->gateway;
    if (!pdo->remote->is_operational) /* it may have dropped them */
        outputs_send_all(pdo->remote);
    pdo->remote->is_operational = true;
    device_wake(gateway->device);
    if (!gateway->active)
        return;
    expect_again(pdo);
    pdo->is_short = message->length < pdo->message.length;
    for (size_t i = 0; i < pdo->map.count && !pdo->is_short; i++) {
        uint8_t value[PDO_VALUE_MAX];
        size_t size = pdo_extract(&pdo->map.copies[i], message->data, value);
        values_set_bytes(&gateway->device->values, pdo->map.copies[i].entry, value, size);
    }
}

void inputs_clear(struct remote *remote)
{
    struct values *values = &remote->gateway->device->values;
    for (struct remote_pdo *pdo = remote->pdos; pdo; pdo = pdo->next) {
        if (pdo->direction != PDO_TRANSMIT)
            continue;
        pdo->is_short = false;
        pdo->refresh_at = 0;
        for (size_t i = 0; i < pdo->map.count; i++)
            values_set_bytes(values, pdo->map.copies[i].entry, NULL, 0);
    }
}

void inputs_request(struct remote *remote)
{
    struct gateway *gateway = remote->gateway;
    for (struct remote_pdo *pdo = remote->pdos; pdo && gateway->active; pdo = pdo->next) {
        bool is_overdue =
            remote_pdo_sends_changes(pdo) && remote_is_in_service(remote) && remote_now(remote) >= pdo->refresh_at;
        if (is_overdue && remote->state == REMOTE_UNGUARDED) /* no guard reply tells if it has left Operational */
            remote->is_operational = false;
        bool is_on_request =
            pdo->direction == PDO_TRANSMIT && (pdo->type == PDO_SYNC_REMOTE || pdo->type == PDO_REMOTE);
        if (!(is_overdue && pdo->may_be_asked) && !is_on_request)
            continue;
        gateway_send(gateway, &(struct can_message){pdo->message.id | CAN_FLAG_REMOTE, pdo->message.length, {0}});
        expect_again(pdo);
    }
}
