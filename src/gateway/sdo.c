/* A node's SDO channel, and whose turn it is on it: the EtherCAT master's, the node's state's, or the poll's. */
#include "gateway/internal.h"

#include <string.h>

static void send_request(struct remote *remote, bool has_request)
{
    if (!has_request)
        return;
    remote->requested_at = remote_now(remote);
    gateway_send(remote->gateway, &remote->client.request);
}

/* Reads that a command waits for are asked again soon. A late reply still counts, since the question is the same. */
static bool is_urgent(enum sdo_user user)
{
    return user == SDO_FOR_STATE || user == SDO_FOR_POLL;
}

void sdo_request(struct remote *remote, enum sdo_user user, uint16_t index, uint8_t sub, const uint8_t *data,
                 size_t size)
{
    const struct gateway *gateway = remote->gateway;
    struct sdo_client *client = &remote->client;
    nanos now = remote_now(remote);
    /* A request and a reply of every other node may be ahead on the bus. */
    nanos queue = user == SDO_FOR_MASTER ? 0 : 2 * (gateway->count - 1) * frame_time(gateway, SDO_SIZE);
    remote->sdo_user = user;
    client->patience = is_urgent(user) ? remote->repeat + remote->reply_time : SDO_PATIENCE + queue;
    send_request(remote, data ? sdo_client_download(client, index, sub, data, size, now)
                              : sdo_client_upload(client, index, sub, now));
}

static void end_access(struct remote *remote, abort_code result)
{
    const struct sdo_client *client = &remote->client;
    struct access *access = &remote->gateway->access;
    if (access->remote != remote || access->progress != ACCESS_SENT)
        return;
    access->progress = ACCESS_DONE;
    access->result = client->size > ACCESS_SIZE_MAX ? ABORT_NO_MEMORY : result;
    if (access->writing && !access->result) {
        warn_of_write(remote, client->index, client->sub);
        boot_adopt(remote, client->index, client->sub, access->data, access->size);
    }
    access->size = access->result ? 0 : client->size;
    memcpy(access->data, client->buffer, access->size);
}

void sdo_cancel(struct remote *remote)
{
    if (remote->sdo_user == SDO_FOR_MASTER)
        end_access(remote, ABORT_TIMEOUT);
    remote->sdo_user = SDO_IDLE;
    remote->client.busy = false;
}

static void end_transfer(struct remote *remote)
{
    enum sdo_user user = remote->sdo_user;
    remote->sdo_user = SDO_IDLE;
    device_wake(remote->gateway->device);
    if (user == SDO_FOR_MASTER)
        end_access(remote, remote->client.result);
    else if (!is_urgent(user) || remote->client.result != ABORT_TIMEOUT)
        remote_on_sdo_done(remote, user);
}

void sdo_take_reply(struct remote *remote, const struct can_message *reply)
{
    nanos now = remote_now(remote);
    supervision_take_sdo_reply(remote);
    if (remote->sdo_user == SDO_IDLE)
        return;
    if (remote->sdo_user != SDO_FOR_MASTER)
        remote->reply_time = earlier(now - remote->requested_at, SDO_PATIENCE);
    send_request(remote, sdo_client_take(&remote->client, reply, now));
    if (!remote->client.busy)
        end_transfer(remote);
}

static bool is_reachable(const struct remote *remote)
{
    return remote->state != REMOTE_LOST && remote->state != REMOTE_BUS_OFF;
}

nanos sdo_step(struct remote *remote, bool poll_is_due)
{
    struct access *access = &remote->gateway->access;
    if (sdo_client_expire(&remote->client, remote_now(remote))) {
        send_request(remote, !is_urgent(remote->sdo_user));
        end_transfer(remote);
    }
    bool master_waits = access->remote == remote && access->progress == ACCESS_WAITING && is_reachable(remote);
    if (remote->sdo_user == SDO_IDLE && master_waits) {
        access->progress = ACCESS_SENT;
        sdo_request(remote, SDO_FOR_MASTER, PDO_INDEX(access->address), PDO_SUB(access->address),
                    access->writing ? access->data : NULL, access->size);
    }
    if (remote->sdo_user == SDO_IDLE)
        remote_on_sdo_idle(remote);
    if (remote->sdo_user == SDO_IDLE && poll_is_due)
        supervision_read_marker(remote, SDO_FOR_POLL);
    return remote->client.busy ? remote->client.due : NEVER;
}

/* Sub-index 2 of 8000h + 10h * n: an SDO from the EtherCAT master stays pending while it is passed on to node n. */
static abort_code pass_on(struct device *device, const struct values_access *request, bool writing)
{
    struct gateway *gateway = gateway_of(device);
    struct access *access = &gateway->access;
    struct remote *remote = &gateway->remotes[(request->entry->index - OBJ_ACCESS) / NODE_SPACING];
    if (access->remote != remote) {
        access->remote = remote;
        access->writing = writing;
        access->progress = ACCESS_WAITING;
        access->address = (uint32_t)values_get_at(&device->values, BUS_ETHERCAT, request->entry->index, ACCESS_ADDRESS);
        access->size = writing ? request->size : 0;
        if (access->size)
            memcpy(access->data, request->data, access->size);
        device_wake(device);
    }
    if (access->progress != ACCESS_DONE && is_reachable(remote))
        return ABORT_PENDING;
    access->remote = NULL;
    return access->progress == ACCESS_DONE ? access->result : ABORT_TIMEOUT;
}

/* Only a mailbox can wait. The keypad sees the last value. */
static abort_code read_data(struct device *device, const struct values_access *request)
{
    if (request->entry->sub != ACCESS_DATA || request->origin != BY_SDO)
        return ABORT_NONE;
    const struct access *access = &gateway_of(device)->access;
    abort_code code = pass_on(device, request, false);
    if (!code)
        values_set_bytes(&device->values, request->entry, access->data, access->size);
    return code;
}

static abort_code write_data(struct device *device, const struct values_access *request)
{
    if (request->entry->sub != ACCESS_DATA)
        return ABORT_NONE;
    return request->origin == BY_SDO ? pass_on(device, request, true) : ABORT_ACCESS;
}

const struct values_hook access_hook = {
    OBJ_ACCESS, OBJ_ACCESS + CAN_NODES_MAX *NODE_SPACING, ON_ETHERCAT, read_data, write_data, NULL};
