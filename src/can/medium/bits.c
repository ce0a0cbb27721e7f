#include "can/medium/medium.h"

#include <stdbool.h>

#define CRC_POLYNOMIAL 0x4599
enum { CRC_BITS = 15, LENGTH_BITS = 4, EXTENSION_BITS = 18, STANDARD_RANK_BITS = 13, RANK_BITS = 32, RUN_MAX = 5 };
enum { TAIL_BITS = 13 }; /* never stuffed: the CRC's delimiter, acknowledgement, end of frame and intermission */

struct stream {
    unsigned count, run, last, crc;
};

static void put(struct stream *stream, uint32_t value, unsigned bits)
{
    while (bits--) {
        unsigned bit = value >> bits & 1;
        stream->crc = stream->crc << 1 ^ (bit != (stream->crc >> (CRC_BITS - 1) & 1) ? CRC_POLYNOMIAL : 0);
        stream->run = bit == stream->last ? stream->run + 1 : 1;
        stream->last = bit;
        stream->count++;
        if (stream->run == RUN_MAX)
            *stream = (struct stream){stream->count + 1, 1, !bit, stream->crc};
    }
}

/* The arbitration field from the highest bit down: identifier, RTR and IDE; or its first 11 bits, SRR, IDE, the other
 * 18 and RTR. */
uint32_t can_frame_rank(const struct can_message *message)
{
    uint32_t remote = !!(message->id & CAN_FLAG_REMOTE), id = message->id & CAN_EXTENDED_MASK;
    if (!(message->id & CAN_FLAG_EXTENDED))
        return ((id & CAN_STANDARD_MASK) << 2 | remote << 1) << (RANK_BITS - STANDARD_RANK_BITS);
    uint32_t head = id >> EXTENSION_BITS << 2 | 3, extension = id & ((1U << EXTENSION_BITS) - 1);
    return (head << EXTENSION_BITS | extension) << 1 | remote;
}

unsigned can_frame_bits(const struct can_message *message)
{
    bool extended = message->id & CAN_FLAG_EXTENDED;
    unsigned rank_bits = extended ? RANK_BITS : STANDARD_RANK_BITS;
    struct stream stream = {0};
    put(&stream, 0, 1); /* start of frame */
    put(&stream, can_frame_rank(message) >> (RANK_BITS - rank_bits), rank_bits);
    put(&stream, 0, extended ? 2 : 1); /* reserved */
    put(&stream, message->length, LENGTH_BITS);
    for (unsigned i = 0; i < message->length && !(message->id & CAN_FLAG_REMOTE); i++)
        put(&stream, message->data[i], 8);
    put(&stream, stream.crc, CRC_BITS);
    return stream.count + TAIL_BITS;
}
