/* Frames the core's SDO engine for CAN: expedited and segmented transfers, the time-out, and the way of a reply. */
#include "can/node.h"

#include <string.h>

static void send_with_quirks(struct node *node, const struct can_message *reply)
{
    struct quirks *quirks = &node->device->quirks;
    if (quirks->common[QUIRK_EMCY_BEFORE_REPLY]) {
        struct can_message emergency = {COB_EMCY + (uint32_t)node->id, EMCY_SIZE, {0, 0, ERROR_GENERIC}};
        put_u16(emergency.data, (uint16_t)quirks->common[QUIRK_EMCY_BEFORE_REPLY]);
        node_send(node, &emergency);
    }
    if (quirk_strikes(quirks, QUIRK_DROP_REPLIES))
        return;
    node_send(node, reply);
    if (quirk_strikes(quirks, QUIRK_DUPLICATE_REPLIES))
        node_send(node, reply);
}

static inline void send_reply(struct node *node, struct can_message *reply)
{
    struct sdo_server *server = &node->server;
    reply->id = COB_SDO_REPLY + (uint32_t)node->id;
    reply->length = CAN_DATA_MAX;
    const int64_t *quirks = node->device->quirks.common;
    nanos delay = quirk_delay(&node->device->quirks, QUIRK_SLOW_SDO);
    if (!(quirks[QUIRK_SLOW_SDO] | quirks[QUIRK_DROP_REPLIES] | quirks[QUIRK_DUPLICATE_REPLIES] |
          quirks[QUIRK_EMCY_BEFORE_REPLY])) {
        node_send(node, reply);
    } else if (!delay) {
        send_with_quirks(node, reply);
    } else if (server->slow_count < SLOW_REPLIES_MAX) {
        server->slow[server->slow_count].at = device_now(node->device) + delay;
        server->slow[server->slow_count++].message = *reply;
        device_wake(node->device);
    }
}

void sdo_server_reply(struct node *node, const uint8_t data[CAN_DATA_MAX])
{
    struct can_message reply;
    memcpy(reply.data, data, CAN_DATA_MAX);
    send_reply(node, &reply);
}

void sdo_server_confirm(struct node *node, uint8_t command, uint32_t value)
{
    struct can_message reply;
    reply.data[SDO_COMMAND] = command;
    put_u16(reply.data + SDO_INDEX, node->server.sdo.index);
    reply.data[SDO_SUB] = node->server.sdo.sub;
    put_u32(reply.data + SDO_VALUE, value);
    send_reply(node, &reply);
}

void sdo_server_answer_upload(struct node *node)
{
    struct sdo *sdo = &node->server.sdo;
    if (!sdo->size || sdo->size > SDO_EXPEDITED_MAX) {
        sdo_server_confirm(node, SDO_UPLOADED | SDO_SIZED, (uint32_t)sdo->size);
        return;
    }
    size_t claimed = node->device->quirks.common[QUIRK_WIDE_REPLIES] ? SDO_EXPEDITED_MAX : sdo->size;
    sdo_end(sdo);
    sdo_server_confirm(node, SDO_UPLOADED | sdo_expedited_bits(claimed),
                       get_u32(sdo->buffer) & UINT32_MAX >> 8 * (SDO_EXPEDITED_MAX - sdo->size));
}

static abort_code upload(struct node *node, const uint8_t *request)
{
    abort_code code = sdo_begin_upload(&node->server.sdo, get_u16(request + SDO_INDEX), request[SDO_SUB], false);
    if (!code)
        sdo_server_answer_upload(node);
    return code;
}

static abort_code upload_segment(struct node *node, const uint8_t *request)
{
    uint8_t reply[CAN_DATA_MAX] = {0};
    size_t size = 0;
    abort_code code = sdo_upload_segment(&node->server.sdo, request[SDO_COMMAND], reply, SDO_SEGMENT_MAX, &size);
    if (!code)
        sdo_server_reply(node, reply);
    return code;
}

static abort_code download(struct node *node, const uint8_t *request, size_t length)
{
    struct sdo *sdo = &node->server.sdo;
    uint8_t command = request[SDO_COMMAND];
    bool expedited = command & SDO_EXPEDITED;
    size_t size = !(command & SDO_SIZED) ? SDO_SIZE_UNKNOWN
                  : expedited            ? sdo_expedited_size(command)
                                         : get_u32(request + SDO_VALUE);
    sdo->expedited = expedited ? request + SDO_VALUE : NULL;
    abort_code code = sdo_begin_download(sdo, get_u16(request + SDO_INDEX), request[SDO_SUB], false, size);
    if (!code && expedited) {
        if (size == SDO_SIZE_UNKNOWN)
            size = sdo->entry->size < SDO_EXPEDITED_MAX ? sdo->entry->size : SDO_EXPEDITED_MAX;
        code = length < SDO_VALUE + size ? sdo_abort(sdo, ABORT_TOO_SHORT) : sdo_put(sdo, request + SDO_VALUE, size);
        code = code ? code : sdo_commit(sdo);
    }
    sdo->expedited = NULL;
    if (!code)
        sdo_server_confirm(node, SDO_DOWNLOADED, 0);
    return code;
}

static abort_code download_segment(struct node *node, const uint8_t *request, size_t length)
{
    struct sdo *sdo = &node->server.sdo;
    uint8_t command = request[SDO_COMMAND];
    size_t size = sdo_segment_size(command);
    abort_code code = sdo_segment(sdo, SDO_DOWNLOADING, command & SDO_TOGGLE);
    if (!code)
        code = length < SDO_SEGMENT_DATA + size ? sdo_abort(sdo, ABORT_TOO_SHORT)
                                                : sdo_put(sdo, request + SDO_SEGMENT_DATA, size);
    if (!code && command & SDO_LAST_SEGMENT)
        code = sdo_commit(sdo);
    if (!code)
        sdo_server_reply(node, (const uint8_t[CAN_DATA_MAX]){SDO_DOWNLOADED_SEGMENT | (command & SDO_TOGGLE)});
    return code;
}

static abort_code serve(struct node *node, const uint8_t *request, size_t length)
{
    struct sdo_server *server = &node->server;
    unsigned specifier = request[SDO_COMMAND] & SDO_SPECIFIER_MASK;
    /* In a block, the first byte is a sequence number. None is 0, so an abort can still be told apart. */
    if (server->block.phase == BLOCK_RECEIVING && request[SDO_COMMAND] != SDO_ABORT)
        return sdo_block_take_segment(node, request);
    if (node->traits.block && specifier == SDO_BLOCK_DOWNLOAD)
        return sdo_block_download(node, request);
    if (node->traits.block && specifier == SDO_BLOCK_UPLOAD)
        return sdo_block_upload(node, request);
    if (server->block.phase != BLOCK_NONE)
        sdo_end(&server->sdo);
    server->block.phase = BLOCK_NONE;

    if (specifier == SDO_UPLOAD && length >= SDO_VALUE)
        return upload(node, request);
    if (specifier == SDO_DOWNLOAD && length >= SDO_VALUE)
        return download(node, request, length);
    if (specifier == SDO_UPLOAD_SEGMENT)
        return upload_segment(node, request);
    if (specifier == SDO_DOWNLOAD_SEGMENT)
        return download_segment(node, request, length);
    sdo_end(&server->sdo);
    if (specifier == SDO_ABORT)
        return ABORT_NONE;
    server->sdo.index = get_u16(request + SDO_INDEX);
    server->sdo.sub = request[SDO_SUB];
    return sdo_abort(&server->sdo, ABORT_COMMAND);
}

static void take_request(struct listener *listener, const struct can_message *message)
{
    struct node *node = listener->node;
    struct sdo_server *server = &node->server;
    if (!message->length ||
        (node->port->state < PORT_PREOP && (node->port->state == PORT_STOPPED || !node_hurry(node)))) {
        node_drop(node, message, message->length ? DROP_WRONG_STATE : DROP_TOO_SHORT, false);
        return;
    }
    if (message->length < CAN_DATA_MAX && node->device->quirks.common[QUIRK_NO_SHORT_SDO]) {
        node_drop(node, message, DROP_TOO_SHORT, false);
        return;
    }
    uint8_t padded[CAN_DATA_MAX] = {0};
    const uint8_t *request =
        message->length == CAN_DATA_MAX ? message->data : memcpy(padded, message->data, message->length);
    abort_code code = serve(node, request, message->length);
    if (code)
        sdo_server_confirm(node, SDO_ABORT, code);
    else if (message->length < CAN_DATA_MAX)
        EMIT(node->device, EVENT_SDO_SHORT, .sdo = {&server->sdo, ABORT_NONE});
    if (server->sdo.phase == SDO_IDLE) {
        server->block.phase = BLOCK_NONE;
        server->timeout.due = NEVER;
    } else if (monitor_feed(&server->timeout,
                            device_now(node->device) + quirk_delay(&node->device->quirks, QUIRK_SLOW_SDO))) {
        device_wake(node->device);
    }
}

nanos sdo_server_step(struct node *node)
{
    struct sdo_server *server = &node->server;
    nanos now = device_now(node->device);
    if (monitor_expires(&server->timeout, now)) {
        server->block.phase = BLOCK_NONE;
        sdo_server_confirm(node, SDO_ABORT, sdo_abort(&server->sdo, ABORT_TIMEOUT));
    }
    while (server->slow_count && server->slow[0].at <= now) {
        send_with_quirks(node, &server->slow[0].message);
        memmove(server->slow, server->slow + 1, --server->slow_count * sizeof *server->slow);
    }
    return earlier(server->timeout.due, server->slow_count ? server->slow[0].at : NEVER);
}

void sdo_server_reset(struct node *node)
{
    struct sdo_server *server = &node->server;
    sdo_end(&server->sdo);
    server->block.phase = BLOCK_NONE;
    server->slow_count = 0;
    monitor_reset(&server->timeout, node->traits.sdo_timeout);
    node_listen(&server->listener, node->id ? COB_SDO_REQUEST + (uint32_t)node->id : COB_INVALID);
}

bool sdo_server_init(struct node *node)
{
    node->server.listener = (struct listener){.node = node, .take = take_request};
    return sdo_init(&node->server.sdo, node->device, BUS_CAN);
}
