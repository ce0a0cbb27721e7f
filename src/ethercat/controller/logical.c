/* Logical addressing. The FMMUs of the whole line are compiled into one list, so that a cyclic frame is little more
 * than a row of copies. */
#include "ethercat/esc.h"

#include <stdlib.h>
#include <string.h>

#define BIT_MASK 7U

bool logical_reserve(struct logical *logical, size_t fmmus)
{
    size_t capacity = logical->capacity + 2 * fmmus;
    struct mapping *mappings = reallocarray(logical->mappings, 3 * capacity + 1, sizeof *mappings);
    if (!mappings)
        return false;
    logical->mappings = mappings;
    logical->hits = mappings + capacity;
    logical->capacity = capacity;
    return true;
}

/* Plain are the two things that masters map in every cycle: whole buffers, and the mailbox's status. */
static struct mapping mapping_of(struct esc *esc, unsigned number, bool writes)
{
    const uint8_t *fmmu = esc->memory + REG_FMMU_AT(number);
    uint32_t start = get_u16(fmmu + FMMU_PHYSICAL);
    uint32_t length = get_u16(fmmu + FMMU_LENGTH);
    struct mapping mapping = {.start = get_u32(fmmu + FMMU_LOGICAL),
                              .end = (uint64_t)get_u32(fmmu + FMMU_LOGICAL) + length,
                              .esc = esc,
                              .fmmu = (uint8_t)number,
                              .writes = writes};
    bool plain = !((fmmu[FMMU_FIRST_BIT] | fmmu[FMMU_PHYSICAL_BIT] | ~fmmu[FMMU_LAST_BIT]) & BIT_MASK) &&
                 !(writes && esc_is_protected(esc));
    uint32_t covered = 0;
    for (unsigned n = 0; n < esc->description.chip.sms; n++) {
        const struct sync_manager *sm = &esc->sms[n];
        if (!overlaps(start, length, sm->start, sm->end - sm->start))
            continue;
        mapping.sms |= (uint16_t)(1U << n);
        plain = plain && sm->start == start + covered && !sm->mailbox && !sm->locked && sm->master_writes == writes;
        covered += sm->end - sm->start;
    }
    bool status = !writes && start >= REG_SM && start + length <= REG_SM_AT(esc->description.chip.sms);
    if (plain && (covered == length || status))
        mapping.memory = esc->memory + start;
    return mapping;
}

bool ecat_outputs_place(const struct device *device, uint32_t *address, uint32_t *bit)
{
    const struct esc *esc = device->ports[BUS_ETHERCAT].transport;
    for (unsigned n = 0; n < esc->description.chip.fmmus; n++) {
        const uint8_t *fmmu = esc->memory + REG_FMMU_AT(n);
        *address = get_u32(fmmu + FMMU_LOGICAL);
        *bit = fmmu[FMMU_FIRST_BIT] & BIT_MASK;
        if (fmmu[FMMU_ACTIVATE] & 1 && fmmu[FMMU_DIRECTION] & FMMU_WRITES)
            return true;
    }
    return false;
}

static void forget_spans(struct ecat_line *line)
{
    struct logical *logical = &line->logical;
    mirror_forget(line);
    memset(logical->spans, 0, sizeof logical->spans);
    logical->span_count = logical->hit_count = 0;
}

/* A device takes its outputs before it inserts its inputs, since both may lie on the same bytes. */
static void compile_device(struct logical *logical, struct esc *esc)
{
    for (unsigned direction = FMMU_WRITES; direction >= FMMU_READS; direction--) {
        for (unsigned n = 0; n < esc->description.chip.fmmus; n++) {
            const uint8_t *fmmu = esc->memory + REG_FMMU_AT(n);
            if (fmmu[FMMU_ACTIVATE] & 1 && fmmu[FMMU_DIRECTION] & direction && get_u16(fmmu + FMMU_LENGTH))
                logical->mappings[logical->count++] = mapping_of(esc, n, direction == FMMU_WRITES);
        }
    }
}

static void compile(struct ecat_line *line)
{
    line->stale &= ~(unsigned)CACHE_MAPPINGS;
    line->logical.count = 0;
    forget_spans(line);
    for (enum ecat_side side = ECAT_MAIN; side <= ECAT_RETURN; side++)
        for (unsigned i = 0; i < line->routes[side].count; i++)
            compile_device(&line->logical, line->routes[side].escs[i]);
}

/* Its own place in the table, or the free one that it would get. */
static struct span *place_of(struct logical *logical, enum ecat_side side, uint32_t address, size_t size)
{
    const uint32_t golden_ratio = 0x9E3779B1;
    for (uint32_t i = address * golden_ratio / (UINT32_MAX / SPANS_MAX + 1);; i++) {
        struct span *span = &logical->spans[i % SPANS_MAX];
        if (!span->used || (span->address == address && span->size == size && span->side == side))
            return span;
    }
}

static const struct span *span_of(struct ecat_line *line, enum ecat_side side, uint32_t address, size_t size)
{
    struct logical *logical = &line->logical;
    struct span *span = place_of(logical, side, address, size);
    if (span->used)
        return span;
    if (logical->span_count == SPANS_MAX / 2 || logical->hit_count + logical->count > 2 * logical->capacity) {
        forget_spans(line);
        span = place_of(logical, side, address, size);
    }
    logical->span_count++;
    *span = (struct span){.address = address,
                          .size = (uint16_t)size,
                          .side = (uint8_t)side,
                          .used = true,
                          .first = (uint32_t)logical->hit_count};
    uint64_t end = (uint64_t)address + size;
    for (const struct mapping *mapping = logical->mappings; mapping < logical->mappings + logical->count; mapping++) {
        if (mapping->start >= end || mapping->end <= address || mapping->esc->side != side)
            continue;
        struct mapping *hit = &logical->hits[logical->hit_count++];
        *hit = *mapping;
        if (mapping->start < address || mapping->end > end)
            hit->memory = NULL;
        span->count++;
        span->wants_reads |= mapping->esc->port->wants_reads;
    }
    mirror_build(logical, span);
    return span;
}

/* Any other mapping, or a part of one, goes bit by bit and through the controller's usual checks. */
static bool access_bits(const struct mapping *mapping, uint64_t address, uint8_t *data, size_t size)
{
    struct esc *esc = mapping->esc;
    const uint8_t *fmmu = esc->memory + REG_FMMU_AT(mapping->fmmu);
    uint64_t mapped = mapping->start * 8 + (fmmu[FMMU_FIRST_BIT] & BIT_MASK);
    uint64_t first = mapped > address * 8 ? mapped : address * 8;
    uint64_t end = earlier((mapping->end - 1) * 8 + (fmmu[FMMU_LAST_BIT] & BIT_MASK) + 1, (address + size) * 8);
    uint64_t physical = get_u16(fmmu + FMMU_PHYSICAL) * 8U + (fmmu[FMMU_PHYSICAL_BIT] & BIT_MASK) + first - mapped;
    if (first >= end || physical + end - first > esc->memory_size * 8)
        return false;

    uint8_t bytes[FRAME_LENGTH_MASK + 1];
    size_t length = (physical % 8 + end - first + 7) / 8;
    memcpy(bytes, esc->memory + physical / 8, length);
    if (mapping->writes) {
        copy_bits(bytes, physical % 8, data, first - address * 8, end - first);
        return esc_write(esc, (uint16_t)(physical / 8), bytes, length);
    }
    if (!esc_read(esc, (uint16_t)(physical / 8), bytes, length))
        return false;
    copy_bits(data, first - address * 8, bytes, physical % 8, end - first);
    return true;
}

/* For the plain copies, which pass the sync managers by. */
static void tell_readers(const struct logical *logical, const struct span *span)
{
    const struct mapping *first = logical->hits + span->first;
    for (const struct mapping *hit = first; hit < first + span->count; hit++)
        if (hit->memory && hit->sms && !hit->writes)
            esc_inputs_read(hit->esc);
}

/* A device counts once for each direction, however many of its FMMUs take part. */
static unsigned working_count(enum ecat_command command, unsigned readers, unsigned writers)
{
    return command == ECAT_LRD ? readers : command == ECAT_LWR ? writers : readers + 2 * writers;
}

unsigned logical_access(struct ecat_line *line, const struct passage *passage, enum ecat_command command,
                        uint32_t address, uint8_t *data, size_t size)
{
    ecat_line_deliver(line);
    line->logical.datagrams++;
    if (line->stale & CACHE_MAPPINGS)
        compile(line);
    const struct span *span = span_of(line, passage->side, address, size);
    if (span->mirror && !line->environment->woken && !line->loses_frame) {
        mirror_answer(&line->logical, span, command, data);
        if (span->wants_reads && command != ECAT_LWR)
            tell_readers(&line->logical, span);
        return working_count(command, span->readers, span->writers);
    }

    const struct mapping *first = line->logical.hits + span->first, *end = first + span->count;
    while (end > first && end[-1].esc->position >= passage->reach)
        end--;

    const struct esc *last_writer = NULL, *last_reader = NULL;
    unsigned writers = 0, readers = 0;
    for (const struct mapping *mapping = first; mapping < end; mapping++) {
        if (command == (mapping->writes ? ECAT_LRD : ECAT_LWR))
            continue;
        /* Frames that have queued up behind a busy host would each have been seen by a real device. */
        if (mapping->esc->fresh & mapping->sms && !mapping->esc->clock.sync0.period)
            device_step(mapping->esc->device);
        if (!mapping->memory) {
            if (!access_bits(mapping, address, data, size))
                continue;
        } else if (mapping->writes) {
            copy_short(mapping->memory, data + (mapping->start - address), mapping->end - mapping->start);
            esc_outputs_written(mapping->esc, mapping->sms);
        } else {
            copy_short(data + (mapping->start - address), mapping->memory, mapping->end - mapping->start);
        }
        if (mapping->writes) {
            writers += mapping->esc != last_writer;
            last_writer = mapping->esc;
        } else {
            readers += mapping->esc != last_reader;
            last_reader = mapping->esc;
        }
    }
    if (span->wants_reads && command != ECAT_LWR)
        tell_readers(&line->logical, span);
    return working_count(command, readers, writers);
}
