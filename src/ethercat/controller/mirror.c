/* Answers a cyclic datagram without touching its devices, whose memory is mostly out of the cache by then.
 *
 * Each step of a device ends by copying its inputs to the mirror of the datagram. Whatever else changes them wakes the
 * device, so the mirrors are true while no device is awake. The outputs are set aside until the reply has left. */
#include "ethercat/esc.h"

#include <string.h>

static bool add(struct esc *esc, const uint8_t *from, uint8_t *to, size_t size)
{
    if (esc->mirror_count == MIRRORS_MAX)
        return false;
    esc->mirrors[esc->mirror_count++] = (struct mirror){from, memcpy(to, from, size), size};
    return true;
}

void mirror_build(struct logical *logical, struct span *span)
{
    if (!span->count || sizeof logical->pool - logical->pool_used < 2 * (size_t)span->size)
        return;
    uint8_t *inputs = memset(logical->pool + logical->pool_used, 0, 2 * (size_t)span->size);
    uint8_t *mask = inputs + span->size;
    logical->pool_used += 2 * (size_t)span->size;

    const struct esc *last[2] = {NULL, NULL};
    for (size_t i = 0; i < span->count; i++) {
        const struct mapping *hit = &logical->hits[span->first + i];
        size_t offset = hit->start - span->address, size = hit->end - hit->start;
        /* A device may take as its outputs what an earlier one has put into the frame. */
        if (!hit->memory || memchr(mask + offset, UINT8_MAX, size))
            return;
        if (!hit->writes) {
            if (!add(hit->esc, hit->memory, inputs + offset, size))
                return;
            memset(mask + offset, UINT8_MAX, size);
        }
        *(hit->writes ? &span->writers : &span->readers) += hit->esc != last[hit->writes];
        last[hit->writes] = hit->esc;
    }
    span->mirror = inputs;
}

void mirror_forget(struct ecat_line *line)
{
    line->logical.pool_used = 0;
    for (unsigned i = 0; i < line->count; i++)
        line->escs[i]->mirror_count = 0;
}

void mirror_answer(struct logical *logical, const struct span *span, enum ecat_command command, uint8_t *data)
{
    size_t size = span->size, i = 0;
    if (command != ECAT_LRD && span->writers) {
        memcpy(logical->outputs, data, size);
        logical->undelivered = span;
    }
    if (command == ECAT_LWR || !span->readers)
        return;
    const uint8_t *inputs = span->mirror, *mask = inputs + size;
    for (; i + sizeof(uint64_t) <= size; i += sizeof(uint64_t))
        put_u64(data + i, (get_u64(data + i) & ~get_u64(mask + i)) | get_u64(inputs + i));
    for (; i < size; i++)
        data[i] = (uint8_t)((data[i] & ~mask[i]) | inputs[i]);
}

__attribute__((noinline)) static void deliver(struct logical *logical)
{
    const struct span *span = logical->undelivered;
    logical->undelivered = NULL;
    const struct mapping *hit = logical->hits + span->first;
    for (const struct mapping *end = hit + span->count; hit < end; hit++) {
        if (!hit->writes)
            continue;
        copy_short(hit->memory, logical->outputs + (hit->start - span->address), hit->end - hit->start);
        esc_outputs_written(hit->esc, hit->sms);
    }
}

void ecat_line_deliver(struct ecat_line *line)
{
    if (line->logical.undelivered)
        deliver(&line->logical);
}
