#include "core/sdo/sdo.h"

#include <stdlib.h>
#include <string.h>

#include "core/ethercat/complete_access.h"
#include "core/sdo/domain.h"
#include "core/sdo/wire.h"

bool sdo_init(struct sdo *sdo, struct device *device, enum bus bus)
{
    size_t size = device->values.dictionary->transfer_size;
    *sdo = (struct sdo){.device = device, .bus = bus, .buffer = calloc(1, size), .capacity = size};
    return sdo->buffer != NULL;
}

void sdo_free(struct sdo *sdo)
{
    free(sdo->buffer);
    sdo->buffer = NULL;
}

abort_code sdo_abort(struct sdo *sdo, abort_code code)
{
    if (code == ABORT_PENDING)
        return code;
    const char *action = sdo->phase == SDO_UPLOADING ? "read" : "write";
    char title[OD_TITLE_SIZE];
    const struct od_entry *entry = dictionary_entry(sdo->device->values.dictionary, sdo->bus, sdo->index, sdo->sub);
    if (sdo->phase == SDO_IDLE)
        device_log(sdo->device, "SDO request aborted with %08Xh: %s", code, abort_text(code));
    else if (entry)
        device_log(sdo->device, "SDO %s of %s aborted with %08Xh: %s", action, od_title(entry, title), code,
                   abort_text(code));
    else
        device_log(sdo->device, "SDO %s of %04Xh.%u aborted with %08Xh: %s", action, sdo->index, sdo->sub, code,
                   abort_text(code));
    EMIT(sdo->device, EVENT_SDO_ABORTED, .sdo = {sdo, code});
    sdo_end(sdo);
    return code;
}

static abort_code begin(struct sdo *sdo, enum sdo_phase phase, uint16_t index, uint8_t sub, bool complete_access)
{
    sdo->phase = phase;
    sdo->index = index;
    sdo->sub = sub;
    sdo->complete_access = complete_access;
    sdo->toggle = false;
    sdo->position = 0;
    sdo->size = 0;
    if (!complete_access)
        return values_find(&sdo->device->values, sdo->bus, index, sub, &sdo->entry);

    /* A record may lack sub-index 1, so the object is found by its count. */
    abort_code code = values_find(&sdo->device->values, sdo->bus, index, 0, &sdo->entry);
    return code ? code : complete_access_check(sdo->entry->object, sub);
}

static bool reserve(struct sdo *sdo, size_t size)
{
    if (size <= sdo->capacity)
        return true;
    uint8_t *buffer = grow(sdo->buffer, &sdo->capacity, size, 1);
    if (buffer)
        sdo->buffer = buffer;
    return buffer != NULL;
}

static abort_code take_snapshot(struct sdo *sdo)
{
    struct values *values = &sdo->device->values;
    if (sdo->complete_access)
        return complete_access_read(values, sdo->bus, sdo->entry->object, sdo->sub, sdo->buffer, &sdo->size);

    struct values_access access = {.entry = sdo->entry, .bus = sdo->bus, .origin = BY_SDO};
    abort_code code = values_read(values, &access);
    if (code)
        return code;
    if (sdo->device->domains)
        domain_read(sdo->device, &access);
    if (!reserve(sdo, access.size))
        return ABORT_NO_MEMORY;
    memcpy(sdo->buffer, access.data, access.size);
    sdo->size = access.size;
    return ABORT_NONE;
}

abort_code sdo_begin_upload(struct sdo *sdo, uint16_t index, uint8_t sub, bool complete_access)
{
    abort_code code = begin(sdo, SDO_UPLOADING, index, sub, complete_access);
    if (code || (code = take_snapshot(sdo)))
        return sdo_abort(sdo, code);
    EMIT(sdo->device, EVENT_SDO_READ, .sdo = {sdo, ABORT_NONE});
    return ABORT_NONE;
}

static size_t room_of(const struct sdo *sdo)
{
    if (sdo->complete_access)
        return complete_access_size(sdo->entry->object, sdo->sub);
    return domain_can_grow(sdo->entry) ? domain_room(sdo->device, sdo->entry) : sdo->entry->size;
}

/* Some devices take a number that is longer than its entry, if the bytes beyond are 0. */
static bool may_be_padded(const struct sdo *sdo, size_t size)
{
    const struct dictionary *dictionary = sdo->device->values.dictionary;
    return !sdo->complete_access && size > sdo->entry->size && size <= sizeof(uint64_t) &&
           size <= dictionary->transfer_size && sdo->entry->kind <= OD_SIGNED &&
           dictionary_number(dictionary, sdo->bus, "sdo-zero-padding", 0);
}

abort_code sdo_begin_download(struct sdo *sdo, uint16_t index, uint8_t sub, bool complete_access, size_t size)
{
    abort_code code = begin(sdo, SDO_DOWNLOADING, index, sub, complete_access);
    if (code)
        return sdo_abort(sdo, code);
    sdo->size = size;
    if (size == SDO_SIZE_UNKNOWN)
        size = room_of(sdo);

    if (complete_access) {
        code = size > room_of(sdo) ? ABORT_TOO_LONG : ABORT_NONE;
    } else {
        struct values_access access = {.entry = sdo->entry, .bus = sdo->bus, .origin = BY_SDO};
        bool fits = may_be_padded(sdo, size) || (domain_can_grow(sdo->entry) && size <= room_of(sdo));
        code = values_may_write(&sdo->device->values, &access, fits ? sdo->entry->size : size);
    }
    return code ? sdo_abort(sdo, code) : ABORT_NONE;
}

abort_code sdo_segment(struct sdo *sdo, enum sdo_phase phase, bool toggle)
{
    if (sdo->phase != phase)
        return sdo_abort(sdo, ABORT_COMMAND);
    if (sdo->toggle != toggle)
        return sdo_abort(sdo, ABORT_TOGGLE);
    sdo->toggle = !toggle;
    return ABORT_NONE;
}

size_t sdo_take(struct sdo *sdo, uint8_t *out, size_t room)
{
    size_t size = sdo_remaining(sdo) < room ? sdo_remaining(sdo) : room;
    memcpy(out, sdo->buffer + sdo->position, size);
    sdo->position += size;
    return size;
}

abort_code sdo_upload_segment(struct sdo *sdo, uint8_t command, uint8_t *reply, size_t room, size_t *size)
{
    bool toggle = command & SDO_TOGGLE;
    abort_code code = sdo_segment(sdo, SDO_UPLOADING, toggle);
    if (code)
        return code;
    *size = sdo_take(sdo, reply + SDO_SEGMENT_DATA, room);
    reply[SDO_COMMAND] = SDO_UPLOADED_SEGMENT | sdo_segment_bits(*size, toggle, !sdo_remaining(sdo));
    if (!sdo_remaining(sdo))
        sdo_end(sdo);
    return ABORT_NONE;
}

abort_code sdo_put(struct sdo *sdo, const uint8_t *data, size_t size)
{
    size_t limit = sdo->size == SDO_SIZE_UNKNOWN ? room_of(sdo) : sdo->size;
    if (size > limit - sdo->position)
        return sdo_abort(sdo, ABORT_TOO_LONG);
    if (!reserve(sdo, sdo->position + size))
        return sdo_abort(sdo, ABORT_NO_MEMORY);
    if (size)
        memcpy(sdo->buffer + sdo->position, data, size);
    sdo->position += size;
    return ABORT_NONE;
}

abort_code sdo_commit(struct sdo *sdo)
{
    if (sdo->size != SDO_SIZE_UNKNOWN && sdo->position < sdo->size)
        return sdo_abort(sdo, ABORT_TOO_SHORT);
    sdo->size = sdo->position;
    while (may_be_padded(sdo, sdo->size) && !sdo->buffer[sdo->size - 1])
        sdo->size--;

    struct values *values = &sdo->device->values;
    struct values_access access = {
        .entry = sdo->entry, .bus = sdo->bus, .origin = BY_SDO, .data = sdo->buffer, .size = sdo->size};
    abort_code code = sdo->complete_access ? complete_access_write(values, sdo->bus, sdo->entry->object, sdo->sub,
                                                                   sdo->buffer, sdo->size)
                      : domain_can_grow(sdo->entry) ? domain_write(sdo->device, &access)
                                                    : values_write(values, &access);
    if (code)
        return sdo_abort(sdo, code);
    EMIT(sdo->device, EVENT_SDO_WRITTEN, .sdo = {sdo, ABORT_NONE});
    sdo_end(sdo);
    return ABORT_NONE;
}
