/* The SDO server's transfer engine. CAN (expedited, segmented, block) and CoE (expedited, normal, segmented, complete
 * access) only frame it: they begin a transfer, then take or put its bytes in pieces of their own size.
 *
 * An upload is a snapshot made at its beginning, and a download takes effect whole at its end. Any result but
 * ABORT_NONE and ABORT_PENDING ends the transfer and is logged; after ABORT_PENDING, make the same call again. */
#ifndef VFDSIM_CORE_SDO_SDO_H
#define VFDSIM_CORE_SDO_SDO_H

#include "core/dictionary/values.h"

#define SDO_SIZE_UNKNOWN SIZE_MAX

enum sdo_phase { SDO_IDLE, SDO_UPLOADING, SDO_DOWNLOADING };

struct sdo {
    struct device *device;
    enum bus bus;
    enum sdo_phase phase;
    uint16_t index; /* of the current or last transfer */
    uint8_t sub;
    bool complete_access;
    bool toggle; /* what the next segment must carry */
    const struct od_entry *entry;
    size_t size;              /* of the whole value; a download's may be SDO_SIZE_UNKNOWN */
    size_t position;          /* bytes taken or put; a block transfer may move it back */
    const uint8_t *expedited; /* for observers: the four bytes of a download on CAN, while it is being served */
    uint8_t *buffer;
    size_t capacity; /* at least the dictionary's transfer_size; it grows for a long domain */
};

/* Start-up only. False without memory. */
bool sdo_init(struct sdo *sdo, struct device *device, enum bus bus);
void sdo_free(struct sdo *sdo);

/* Both replace a transfer under way. With `complete_access`, `sub` is 0 or 1 and sub-index 0 fills two bytes. */
abort_code sdo_begin_upload(struct sdo *sdo, uint16_t index, uint8_t sub, bool complete_access);
abort_code sdo_begin_download(struct sdo *sdo, uint16_t index, uint8_t sub, bool complete_access, size_t size);

/* Checks that a segment belongs to a transfer in `phase` and carries the right toggle bit, which then flips. */
abort_code sdo_segment(struct sdo *sdo, enum sdo_phase phase, bool toggle);

static inline size_t sdo_remaining(const struct sdo *sdo)
{
    return sdo->size - sdo->position;
}

/* Upload: copies out up to `room` bytes and returns how many. The framing calls sdo_end() when it is done. */
size_t sdo_take(struct sdo *sdo, uint8_t *out, size_t room);

/* Answers the segment request `command`: writes a command byte and up to `room` bytes of data to `reply`, and gives the
 * number of those. The last segment ends the transfer. */
abort_code sdo_upload_segment(struct sdo *sdo, uint8_t command, uint8_t *reply, size_t room, size_t *size);

/* Download: appends bytes, then writes the value and ends the transfer. */
abort_code sdo_put(struct sdo *sdo, const uint8_t *data, size_t size);
abort_code sdo_commit(struct sdo *sdo);

/* Ends the transfer quietly: it is done, or the client gave up. */
static inline void sdo_end(struct sdo *sdo)
{
    sdo->phase = SDO_IDLE;
}

/* Ends the transfer for a reason that the framing found, logs it and returns `code`. */
abort_code sdo_abort(struct sdo *sdo, abort_code code);

#endif
