/* Frames the core's SDO engine for the mailbox. */
#include "ethercat/esc.h"

#include <string.h>

#include "core/sdo/wire.h"

/* A reply's SDO begins after the CoE header, and this much of it may follow. */
static uint8_t *reply_of(const struct esc *esc)
{
    return memset(mailbox_body(esc) + COE_HEADER_SIZE, 0, SDO_SIZE);
}

static size_t room_of(const struct esc *esc)
{
    return mailbox_room(esc) - COE_HEADER_SIZE;
}

static void send_reply(struct esc *esc, enum coe_service service, size_t size)
{
    struct mailbox *mailbox = &esc->mailbox;
    struct quirks *quirks = &esc->device->quirks;
    put_u16(mailbox_body(esc), (uint16_t)(service << COE_SERVICE_SHIFT));
    mailbox_reply(esc, MAILBOX_COE, COE_HEADER_SIZE + (size > SDO_SIZE ? size : SDO_SIZE));
    mailbox->reply_at = device_now(esc->device) + quirk_delay(quirks, QUIRK_SLOW_SDO);
    mailbox->warn_first = quirks->common[QUIRK_EMCY_BEFORE_REPLY] != 0;
    mailbox->copies =
        quirk_strikes(quirks, QUIRK_DROP_REPLIES) ? 0 : 1U + quirk_strikes(quirks, QUIRK_DUPLICATE_REPLIES);
}

static uint8_t *addressed_reply(const struct esc *esc, unsigned command)
{
    uint8_t *reply = reply_of(esc);
    reply[SDO_COMMAND] = (uint8_t)command;
    put_u16(reply + SDO_INDEX, esc->mailbox.sdo.index);
    reply[SDO_SUB] = esc->mailbox.sdo.sub;
    return reply;
}

static abort_code upload(struct esc *esc, const uint8_t *request)
{
    struct sdo *sdo = &esc->mailbox.sdo;
    unsigned whole = request[SDO_COMMAND] & SDO_COMPLETE_ACCESS;
    abort_code code = sdo_begin_upload(sdo, get_u16(request + SDO_INDEX), request[SDO_SUB], whole);
    if (code)
        return code;
    if (!esc->segments_sdo && sdo->size > SDO_EXPEDITED_MAX && sdo->size > room_of(esc) - SDO_SIZE)
        return sdo_abort(sdo, ABORT_EXCEEDS_MAILBOX);
    uint8_t *reply = addressed_reply(esc, SDO_UPLOADED | whole | SDO_SIZED);
    size_t extra = 0;
    if (sdo->size && sdo->size <= SDO_EXPEDITED_MAX) {
        reply[SDO_COMMAND] |=
            sdo_expedited_bits(esc->device->quirks.common[QUIRK_WIDE_REPLIES] ? SDO_EXPEDITED_MAX : sdo->size);
        sdo_take(sdo, reply + SDO_VALUE, SDO_EXPEDITED_MAX);
    } else {
        put_u32(reply + SDO_VALUE, (uint32_t)sdo->size);
        extra = sdo_take(sdo, reply + SDO_SIZE, room_of(esc) - SDO_SIZE);
    }
    if (!sdo_remaining(sdo))
        sdo_end(sdo);
    send_reply(esc, COE_SDO_RESPONSE, SDO_SIZE + extra);
    return ABORT_NONE;
}

static abort_code upload_segment(struct esc *esc, const uint8_t *request)
{
    size_t size = 0;
    abort_code code = sdo_upload_segment(&esc->mailbox.sdo, request[SDO_COMMAND], reply_of(esc),
                                         room_of(esc) - SDO_SEGMENT_DATA, &size);
    if (!code)
        send_reply(esc, COE_SDO_RESPONSE, SDO_SEGMENT_DATA + size);
    return code;
}

static abort_code download(struct esc *esc, const uint8_t *request, size_t length)
{
    struct sdo *sdo = &esc->mailbox.sdo;
    uint8_t command = request[SDO_COMMAND];
    bool expedited = command & SDO_EXPEDITED;
    size_t size = !expedited            ? get_u32(request + SDO_VALUE)
                  : command & SDO_SIZED ? sdo_expedited_size(command)
                                        : SDO_SIZE_UNKNOWN;
    abort_code code =
        sdo_begin_download(sdo, get_u16(request + SDO_INDEX), request[SDO_SUB], command & SDO_COMPLETE_ACCESS, size);
    if (code)
        return code;
    if (!esc->segments_sdo && !expedited && size > length - SDO_SIZE)
        return sdo_abort(sdo, ABORT_EXCEEDS_MAILBOX);
    if (size == SDO_SIZE_UNKNOWN)
        size = sdo->complete_access ? SDO_EXPEDITED_MAX : earlier(sdo->entry->size, SDO_EXPEDITED_MAX);
    code = expedited ? sdo_put(sdo, request + SDO_VALUE, size)
                     : sdo_put(sdo, request + SDO_SIZE, earlier(size, length - SDO_SIZE));
    if (!code && sdo->position == size)
        code = sdo_commit(sdo);
    if (code)
        return code;
    addressed_reply(esc, SDO_DOWNLOADED | (command & SDO_COMPLETE_ACCESS));
    send_reply(esc, COE_SDO_RESPONSE, SDO_SIZE);
    return ABORT_NONE;
}

static abort_code download_segment(struct esc *esc, const uint8_t *request, size_t length)
{
    struct sdo *sdo = &esc->mailbox.sdo;
    uint8_t command = request[SDO_COMMAND];
    size_t size = length > SDO_SIZE ? length - SDO_SEGMENT_DATA : sdo_segment_size(command);
    abort_code code = sdo_segment(sdo, SDO_DOWNLOADING, command & SDO_TOGGLE);
    code = code ? code : sdo_put(sdo, request + SDO_SEGMENT_DATA, size);
    if (!code && command & SDO_LAST_SEGMENT)
        code = sdo_commit(sdo);
    if (code == ABORT_PENDING) { /* the same segment will be served again */
        sdo->position -= size;
        sdo->toggle = !sdo->toggle;
    }
    if (code)
        return code;
    reply_of(esc)[SDO_COMMAND] = SDO_DOWNLOADED_SEGMENT | (command & SDO_TOGGLE);
    send_reply(esc, COE_SDO_RESPONSE, SDO_SIZE);
    return ABORT_NONE;
}

static abort_code refuse(struct sdo *sdo, const uint8_t *request, abort_code code)
{
    sdo_end(sdo);
    sdo->index = get_u16(request + SDO_INDEX);
    sdo->sub = request[SDO_SUB];
    return sdo_abort(sdo, code);
}

static abort_code serve_sdo(struct esc *esc, const uint8_t *request, size_t length)
{
    struct sdo *sdo = &esc->mailbox.sdo;
    unsigned specifier = request[SDO_COMMAND] & SDO_SPECIFIER_MASK;
    bool offered =
        esc->description.coe_flags & COE_COMPLETE_ACCESS && !esc->device->quirks.common[QUIRK_NO_COMPLETE_ACCESS];
    if ((specifier == SDO_UPLOAD || specifier == SDO_DOWNLOAD) && request[SDO_COMMAND] & SDO_COMPLETE_ACCESS &&
        !offered)
        return refuse(sdo, request, ABORT_NO_COMPLETE_ACCESS);
    switch (specifier) {
    case SDO_UPLOAD:
        return upload(esc, request);
    case SDO_UPLOAD_SEGMENT:
        return upload_segment(esc, request);
    case SDO_DOWNLOAD:
        return download(esc, request, length);
    case SDO_DOWNLOAD_SEGMENT:
        return download_segment(esc, request, length);
    case SDO_ABORT:
        sdo_end(sdo);
        return ABORT_NONE;
    default:
        return refuse(sdo, request, ABORT_COMMAND);
    }
}

bool coe_serve(struct esc *esc, const uint8_t *request, size_t size)
{
    unsigned service = size >= COE_HEADER_SIZE ? get_u16(request) >> COE_SERVICE_SHIFT : COE_SDO_REQUEST;
    esc->mailbox.listing.remaining = 0;
    if (service == COE_INFORMATION && esc->description.coe_flags & COE_SDO_INFO) {
        coe_info_serve(esc, request + COE_HEADER_SIZE, size - COE_HEADER_SIZE);
    } else if (service != COE_SDO_REQUEST) {
        mailbox_refuse(esc, service && service <= COE_INFORMATION ? MAILBOX_BAD_SERVICE : MAILBOX_BAD_HEADER);
    } else if (size < COE_HEADER_SIZE + SDO_SIZE) {
        mailbox_refuse(esc, MAILBOX_TOO_SHORT);
    } else {
        abort_code code = serve_sdo(esc, request + COE_HEADER_SIZE, size - COE_HEADER_SIZE);
        if (code == ABORT_PENDING)
            return false;
        if (code) { /* an abort is a request, whoever sends it */
            put_u32(addressed_reply(esc, SDO_ABORT) + SDO_VALUE, code);
            send_reply(esc, COE_SDO_REQUEST, SDO_SIZE);
        }
    }
    return true;
}
