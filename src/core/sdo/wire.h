/* The eight bytes of an SDO, which CAN sends as a frame and CoE puts at the head of a longer message. */
#ifndef VFDSIM_CORE_SDO_WIRE_H
#define VFDSIM_CORE_SDO_WIRE_H

#include "base/base.h"

/* Offsets in an SDO frame. */
enum { SDO_COMMAND = 0, SDO_INDEX = 1, SDO_SUB = 3, SDO_VALUE = 4, SDO_SEGMENT_DATA = 1, SDO_SIZE = 8 };
enum { SDO_EXPEDITED_MAX = 4, SDO_SEGMENT_MAX = 7 };

/* The command byte: what the client asks, what the server answers, and the flags. */
enum {
    SDO_SPECIFIER_MASK = 0xE0,
    SDO_DOWNLOAD_SEGMENT = 0x00,
    SDO_DOWNLOAD = 0x20,
    SDO_UPLOAD = 0x40,
    SDO_UPLOAD_SEGMENT = 0x60,
    SDO_ABORT = 0x80,
    SDO_BLOCK_UPLOAD = 0xA0,
    SDO_BLOCK_DOWNLOAD = 0xC0,

    SDO_UPLOADED_SEGMENT = 0x00,
    SDO_DOWNLOADED_SEGMENT = 0x20,
    SDO_UPLOADED = 0x40,
    SDO_DOWNLOADED = 0x60,
    SDO_BLOCK_DOWNLOADED = 0xA0,
    SDO_BLOCK_UPLOADED = 0xC0,

    SDO_SIZED = 0x01,
    SDO_EXPEDITED = 0x02,
    SDO_LAST_SEGMENT = 0x01,
    SDO_TOGGLE = 0x10,
    SDO_COMPLETE_ACCESS = 0x10, /* CoE */
};

static inline uint8_t sdo_expedited_bits(size_t size)
{
    return (uint8_t)((SDO_EXPEDITED_MAX - size) << 2 | SDO_EXPEDITED | SDO_SIZED);
}

static inline size_t sdo_expedited_size(uint8_t command)
{
    return SDO_EXPEDITED_MAX - (command >> 2 & 3U);
}

static inline uint8_t sdo_segment_bits(size_t size, bool toggle, bool last)
{
    return (uint8_t)((size < SDO_SEGMENT_MAX ? SDO_SEGMENT_MAX - size : 0) << 1 | (toggle ? SDO_TOGGLE : 0U) | last);
}

static inline size_t sdo_segment_size(uint8_t command)
{
    return SDO_SEGMENT_MAX - (command >> 1 & 7U);
}

#endif
