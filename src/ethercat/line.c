/* A frame's way along the line: its datagrams, whom they address, and their working counters. */
#include "ethercat/esc.h"

#include <stdlib.h>
#include <string.h>

#define SEVERAL_STATIONS UINT16_MAX

enum { ALIAS_ENABLED = 0x01 };

struct ecat_line *ecat_line_new(eoe_send_fn *send, void *context)
{
    struct ecat_line *line = calloc(1, sizeof *line);
    if (line) {
        line->send = send;
        line->context = context;
        line_cables_changed(line);
    }
    return line;
}

void line_cables_changed(struct ecat_line *line)
{
    line->stale |= CACHE_ROUTES;
}

void line_registers_changed(struct ecat_line *line, size_t offset, size_t size)
{
    static const struct {
        uint16_t first, size;
        unsigned caches;
    } sources[] = {
        {REG_STATION, 4, CACHE_STATIONS}, /* with the alias */
        {REG_DL_ALIAS, 1, CACHE_STATIONS},
        {REG_DL_LOOP, 1, CACHE_ROUTES},
        {REG_REGISTERS_PROTECT, 1, CACHE_MAPPINGS},
        {REG_ALL_PROTECT, 1, CACHE_MAPPINGS},
        {REG_FMMU, SUBDEVICE_FMMUS_MAX * FMMU_SIZE, CACHE_MAPPINGS},
        {REG_SM, SUBDEVICE_SMS_MAX * SM_SIZE, CACHE_MAPPINGS},
    };
    for (size_t i = 0; i < COUNT_OF(sources); i++)
        if (overlaps(offset, size, sources[i].first, sources[i].size))
            line->stale |= sources[i].caches;
}

bool ecat_line_attach(struct ecat_line *line, struct device *device, struct error *error)
{
    struct esc *esc = line->count < ECAT_DEVICES_MAX ? esc_new(line, device) : NULL;
    if (!esc)
        return fail(error, "out of memory");
    line->escs[line->count++] = esc;
    line->environment = device->environment;
    if (!logical_reserve(&line->logical, esc->description.chip.fmmus))
        return fail(error, "out of memory");
    return line_wire(line, esc, error);
}

void ecat_line_free(struct ecat_line *line)
{
    for (unsigned i = 0; i < line->count; i++)
        esc_free(line->escs[i]);
    while (line->register_maps) {
        struct register_map *map = line->register_maps;
        line->register_maps = map->next;
        free(map);
    }
    free(line->logical.mappings);
    free(line);
}

static bool has_station(const struct esc *esc, uint16_t address)
{
    return get_u16(esc->memory + REG_STATION) == address ||
           (esc->memory[REG_DL_ALIAS] & ALIAS_ENABLED && get_u16(esc->memory + REG_ALIAS) == address);
}

static void list_stations(struct ecat_line *line)
{
    line->stale &= ~(unsigned)CACHE_STATIONS;
    memset(line->stations, 0, sizeof line->stations);
    for (unsigned i = 0; i < line->count; i++) {
        for (unsigned offset = REG_STATION; offset <= REG_ALIAS; offset += 2) {
            uint16_t address = get_u16(line->escs[i]->memory + offset);
            if (has_station(line->escs[i], address))
                line->stations[address] = line->stations[address] ? SEVERAL_STATIONS : (uint16_t)(i + 1);
        }
    }
}

enum { READS = 1, WRITES = 2, MERGES = 4 };

static unsigned visit(struct esc *esc, unsigned action, uint16_t offset, uint8_t *data, size_t size)
{
    if (action == READS)
        return esc_read(esc, offset, data, size);
    if (action == WRITES)
        return esc_write(esc, offset, data, size);

    uint8_t found[FRAME_LENGTH_MASK];
    memcpy(found, data, size);
    unsigned count = esc_read(esc, offset, found, size);
    if (action & WRITES)
        count += 2U * esc_write(esc, (uint16_t)(offset + get_u16(esc->memory + REG_READ_WRITE_OFFSET)), data, size);
    for (size_t i = 0; i < size; i++)
        data[i] = found[i] | (action & MERGES ? data[i] : 0);
    return count;
}

/* In every cycle, each device behind the reference clock is given its time. */
static unsigned visit_other(struct esc *esc, uint16_t offset, uint8_t *data, size_t size)
{
    if (offset != REG_SYSTEM_TIME || (size != sizeof(uint32_t) && size != sizeof(uint64_t)) ||
        !esc->description.distributed_clock || esc_is_protected(esc))
        return esc_write(esc, offset, data, size);
    clock_compare(esc, get_u32(data));
    return 1;
}

static unsigned physical_access(struct ecat_line *line, const struct passage *passage, enum ecat_command command,
                                uint8_t *datagram, size_t size)
{
    enum addressing { BY_POSITION, BY_STATION, TO_ALL };
    /* clang-format off */
    static const struct {
        enum addressing addressing;
        unsigned addressed, others;
    } commands[] = {
        [ECAT_APRD] = { BY_POSITION, READS,                   0 },
        [ECAT_APWR] = { BY_POSITION, WRITES,                  0 },
        [ECAT_APRW] = { BY_POSITION, READS | WRITES,          0 },
        [ECAT_FPRD] = { BY_STATION,  READS,                   0 },
        [ECAT_FPWR] = { BY_STATION,  WRITES,                  0 },
        [ECAT_FPRW] = { BY_STATION,  READS | WRITES,          0 },
        [ECAT_BRD]  = { TO_ALL,      READS | MERGES,          0 },
        [ECAT_BWR]  = { TO_ALL,      WRITES,                  0 },
        [ECAT_BRW]  = { TO_ALL,      READS | MERGES | WRITES, 0 },
        [ECAT_ARMW] = { BY_POSITION, READS,                   WRITES },
        [ECAT_FRMW] = { BY_STATION,  READS,                   WRITES },
    };
    /* clang-format on */
    ecat_line_deliver(line);
    enum addressing addressing = commands[command].addressing;
    uint16_t address = get_u16(datagram + DATAGRAM_DEVICE);
    uint16_t offset = get_u16(datagram + DATAGRAM_OFFSET);
    unsigned position = (uint16_t)-address;
    bool several = addressing == TO_ALL;
    if (addressing == BY_STATION) {
        if (line->stale & CACHE_STATIONS)
            list_stations(line);
        several = line->stations[address] == SEVERAL_STATIONS;
        const struct esc *esc = line->stations[address] && !several ? line->escs[line->stations[address] - 1] : NULL;
        position = esc && esc->side == passage->side ? esc->position : passage->reach;
    } else {
        put_u16(datagram + DATAGRAM_DEVICE, (uint16_t)(address + passage->reach));
    }

    uint8_t *data = datagram + DATAGRAM_DATA;
    unsigned action = commands[command].addressed;
    unsigned count = 0;
    if (!several && !commands[command].others) {
        if (position >= passage->reach)
            return 0;
        count = visit(passage->escs[position], action, offset, data, size);
        if (!count && action == WRITES && size)
            EMIT(passage->escs[position]->device, EVENT_WRITE_IGNORED, .ignored = {offset, size, data});
        return count;
    }

    for (unsigned i = 0; i < passage->reach; i++) {
        struct esc *esc = passage->escs[i];
        if (several ? addressing == TO_ALL || has_station(esc, address) : i == position)
            count += visit(esc, action, offset, data, size);
        else if (commands[command].others)
            count += visit_other(esc, offset, data, size);
    }
    return count;
}

static size_t data_size(const uint8_t *datagram)
{
    return get_u16(datagram + DATAGRAM_LENGTH) & FRAME_LENGTH_MASK;
}

/* Hardware acts on a frame only once it has seen the end of it. It goes by the datagrams' own lengths. */
static bool is_whole(const uint8_t *frame, size_t size)
{
    for (size_t at = FRAME_HEADER_SIZE; at + DATAGRAM_OVERHEAD <= size;
         at += DATAGRAM_OVERHEAD + data_size(frame + at)) {
        if (!(get_u16(frame + at + DATAGRAM_LENGTH) & DATAGRAM_MORE))
            return at + DATAGRAM_OVERHEAD + data_size(frame + at) <= size;
    }
    return false;
}

static void process(struct ecat_line *line, const struct passage *passage, uint8_t *frame)
{
    const struct route *route = &line->routes[passage->side];
    for (uint8_t *datagram = frame + FRAME_HEADER_SIZE;; datagram += DATAGRAM_OVERHEAD + data_size(datagram)) {
        enum ecat_command command = datagram[DATAGRAM_COMMAND];
        size_t length = data_size(datagram);
        unsigned count = 0;
        put_u16(datagram + DATAGRAM_EVENTS, get_u16(datagram + DATAGRAM_EVENTS) | route->events);
        if (command >= ECAT_LRD && command <= ECAT_LRW)
            count = logical_access(line, passage, command, get_u32(datagram + DATAGRAM_DEVICE),
                                   datagram + DATAGRAM_DATA, length);
        else if (command != ECAT_NOP && command <= ECAT_FRMW)
            count = physical_access(line, passage, command, datagram, length);
        uint8_t *counter = datagram + DATAGRAM_DATA + length;
        put_u16(counter, (uint16_t)(get_u16(counter) + count));
        if (route->circulates)
            put_u16(datagram + DATAGRAM_LENGTH, get_u16(datagram + DATAGRAM_LENGTH) | DATAGRAM_CIRCULATED);
        if (!(get_u16(datagram + DATAGRAM_LENGTH) & DATAGRAM_MORE))
            return;
    }
}

enum ecat_side ecat_line_pass(struct ecat_line *line, enum ecat_side from, uint8_t *frame, size_t size)
{
    ecat_line_deliver(line);
    if (line->stale & CACHE_ROUTES)
        line_survey(line);
    const struct route *route = &line->routes[from];
    struct passage passage = {from, route->escs, route->count};
    if (size < FRAME_HEADER_SIZE || size > ECAT_FRAME_MAX)
        return ECAT_NOWHERE;
    line->loses_frame = route->lossy && line_damages(route, &passage.reach);
    if (route->blocked && route->blocked->held && !line->loses_frame) {
        route->blocked->held = false; /* a good frame opens it, and is used up by that */
        line_cables_changed(line);
    }

    /* Frames of other types are forwarded as they are. */
    if (passage.reach && (get_u16(frame) & FRAME_TYPE_MASK) == FRAME_OF_DATAGRAMS) {
        if (!is_whole(frame, size) ||
            (route->circulates && get_u16(frame + FRAME_HEADER_SIZE + DATAGRAM_LENGTH) & DATAGRAM_CIRCULATED)) {
            esc_count(route->escs[0], REG_PROCESSING_ERRORS);
            return ECAT_NOWHERE;
        }
        line->frames++;
        line->passing = true;
        process(line, &passage, frame);
        line->passing = false;
    }
    return line->loses_frame ? ECAT_NOWHERE : route->exit;
}
