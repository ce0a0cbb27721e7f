#include "format/import/sketch.h"

#include <stdlib.h>
#include <string.h>

#include "base/arena.h"
#include "core/ethercat/subdevice.h"

#define COUNT_SIZE 2 /* of sub-index 0 in a complete access */

static void refuse(struct sketch *sketch, int limit, const char *what)
{
    if (!sketch->failed)
        node_fail(sketch->node, sketch->error, "a device has at most %d %s", limit, what);
    sketch->failed = true;
}

static void *keep(struct sketch *sketch, const void *data, size_t size)
{
    void *copy = sketch->failed ? NULL : arena_copy(&sketch->arena, data, size);
    if (!copy && !sketch->failed)
        sketch->failed = !fail(sketch->error, "out of memory");
    return copy;
}

struct sketch_pdo *sketch_add_pdo(struct sketch *sketch, uint16_t index, enum pdo_direction direction)
{
    if (sketch->pdo_count == OUTLINE_PDOS_MAX) {
        refuse(sketch, OUTLINE_PDOS_MAX, "PDOs");
        return NULL;
    }
    struct sketch_pdo *pdo = &sketch->pdos[sketch->pdo_count++];
    *pdo = (struct sketch_pdo){.index = index, .direction = direction, .sm = SII_NO_SM, .name = ""};
    return pdo;
}

void sketch_add_entry(struct sketch *sketch, struct sketch_pdo *pdo, struct sketch_entry entry)
{
    if (pdo && pdo->entry_count == OUTLINE_ENTRIES_MAX)
        refuse(sketch, OUTLINE_ENTRIES_MAX, "entries in a PDO");
    struct sketch_entry *copy = pdo ? keep(sketch, &entry, sizeof entry) : NULL;
    if (!copy)
        return;
    *(pdo->last ? &pdo->last->next : &pdo->entries) = copy;
    pdo->last = copy;
    pdo->entry_count++;
}

void sketch_assign(struct sketch *sketch, struct sketch_pdo *pdo, unsigned sm)
{
    if (!pdo || pdo->place || sm >= OUTLINE_SMS_MAX)
        return;
    pdo->sm = (uint8_t)sm;
    pdo->place = ++sketch->assigned_count;
}

size_t sketch_bytes(const struct sketch *sketch, unsigned sm)
{
    size_t bits = 0;
    for (const struct sketch_pdo *pdo = sketch->pdos; pdo < sketch->pdos + sketch->pdo_count; pdo++)
        for (const struct sketch_entry *entry = pdo->entries; entry && pdo->sm == sm; entry = entry->next)
            bits += entry->bits;
    return (bits + 7) / 8;
}

void sketch_set_mailbox(struct sketch *sketch, const uint16_t starts_and_lengths[4])
{
    const uint16_t *at = starts_and_lengths;
    sketch->sms[0] = (struct outline_sm){at[0], at[1], CONTROL_MAILBOX_OUT, SII_SM_ENABLED, SM_FOR_MAILBOX_OUT};
    sketch->sms[1] = (struct outline_sm){at[2], at[3], CONTROL_MAILBOX_IN, SII_SM_ENABLED, SM_FOR_MAILBOX_IN};
}

bool append_hex_data(struct text *bytes, const char *digits)
{
    digits += strncmp(digits, "0x", strlen("0x")) == 0 ? strlen("0x") : 0;
    while (*(digits += strspn(digits, " \t\r\n")) && digits[1] && parse_hex_bytes(digits, 2, bytes))
        digits += 2;
    return !*digits;
}

bool is_hex_data(const char *digits)
{
    struct text bytes = {0};
    bool good = append_hex_data(&bytes, digits);
    text_free(&bytes);
    return good;
}

static void add_write(struct sketch *sketch, uint16_t index, unsigned sub, const char *data, size_t size)
{
    if (sketch->write_count++ == WRITES_MAX)
        refuse(sketch, WRITES_MAX, "start-up values");
    struct sketch_write write = {.index = index, .sub = (uint8_t)sub, .size = size};
    write.value = (uint32_t)get_uint((const uint8_t *)data, earlier(size, sizeof write.value));
    struct sketch_write *copy = keep(sketch, &write, sizeof write);
    if (!copy)
        return;
    *(sketch->last_write ? &sketch->last_write->next : &sketch->writes) = copy;
    sketch->last_write = copy;
}

static bool is_assignment(uint16_t index)
{
    return index >= OBJ_ASSIGNMENT && index < OBJ_ASSIGNMENT + OUTLINE_SMS_MAX;
}

static bool is_mapping(uint16_t index)
{
    return subdevice_is_pdo(index, pdo_direction_of(index));
}

/* A complete access does not tell where its entries end. Those of the standard lists have a known size. Other data are
 * shared evenly among the entries if they can be, and else all go to the last one. */
void sketch_add_download(struct sketch *sketch, uint16_t index, uint8_t sub, bool complete, const struct text *data)
{
    const char *at = data->data;
    size_t left = data->length, count = 1;
    if (!left)
        return;
    if (!complete) {
        add_write(sketch, index, sub, at, left);
        return;
    }
    if (!sub) {
        add_write(sketch, index, 0, at, 1);
        count = *at ? (uint8_t)*at : 1;
        at += earlier(left, COUNT_SIZE);
        left -= earlier(left, COUNT_SIZE);
    }
    size_t size = is_assignment(index)                                   ? sizeof(uint16_t)
                  : is_mapping(index) || index == OBJ_CONFIGURED_MODULES ? sizeof(uint32_t)
                  : left % count                                         ? 0
                                                                         : left / count;
    if (!size && left)
        add_write(sketch, index, (unsigned)count, at, left);
    for (unsigned each = 1; size && left >= size && each <= UINT8_MAX; each++, at += size, left -= size)
        add_write(sketch, index, each, at, size);
}

static struct sketch_pdo *provide_pdo(struct sketch *sketch, uint16_t index)
{
    for (struct sketch_pdo *pdo = sketch->pdos; pdo < sketch->pdos + sketch->pdo_count; pdo++)
        if (pdo->index == index)
            return pdo;
    return sketch_add_pdo(sketch, index, pdo_direction_of(index));
}

/* A PDO that the master assigns or maps exists, also where the file does not list it. */
static void add_written_pdos(struct sketch *sketch)
{
    unsigned listed = 0; /* a bit for each sync manager */
    for (const struct sketch_pdo *pdo = sketch->pdos; pdo < sketch->pdos + sketch->pdo_count; pdo++)
        listed |= pdo->place ? 1U << pdo->sm : 0;
    for (const struct sketch_write *write = sketch->writes; write && !sketch->failed; write = write->next) {
        uint32_t value = write->value;
        if (is_assignment(write->index) && write->sub && is_mapping((uint16_t)value)) {
            struct sketch_pdo *assigned = provide_pdo(sketch, (uint16_t)value);
            unsigned sm = (unsigned)write->index - OBJ_ASSIGNMENT;
            sketch_assign(sketch, listed >> sm & 1 ? NULL : assigned, sm);
        }
        struct sketch_pdo *pdo = is_mapping(write->index) ? provide_pdo(sketch, write->index) : NULL;
        if (!pdo)
            continue;
        pdo->fixed = false;
        if (value && write->sub == pdo->entry_count + 1)
            sketch_add_entry(sketch, pdo,
                             (struct sketch_entry){NULL, PDO_INDEX(value), PDO_BITS(value), PDO_SUB(value), "", ""});
    }
}

bool sketch_assume_bytes(struct sketch *sketch)
{
    enum { OBJ_INPUT_BYTES = 0x6100, OBJ_OUTPUT_BYTES = 0x7100 };
    bool assumed = false;
    for (unsigned n = 0; n < OUTLINE_SMS_MAX; n++) {
        size_t left = outline_carries_data(&sketch->sms[n]) && !sketch_bytes(sketch, n) ? sketch->sms[n].length : 0;
        bool is_output = sketch->sms[n].type == SM_FOR_OUTPUTS;
        struct sketch_pdo *pdo = sketch->pdos;
        while (pdo < sketch->pdos + sketch->pdo_count && (!pdo->place || pdo->sm != n))
            pdo++;
        if (left && pdo == sketch->pdos + sketch->pdo_count) {
            uint16_t last = (is_output ? OBJ_RPDO_MAPPING : OBJ_TPDO_MAPPING) + PDO_OBJECT_SPAN - 1;
            pdo = sketch_add_pdo(sketch, (uint16_t)(last - n), is_output ? PDO_RECEIVE : PDO_TRANSMIT);
            sketch_assign(sketch, pdo, n);
        }
        assumed |= left != 0;
        size_t piece = (left + OUTLINE_ENTRIES_MAX - 1) / OUTLINE_ENTRIES_MAX;
        struct sketch_entry entry = {
            .index = (uint16_t)((is_output ? OBJ_OUTPUT_BYTES : OBJ_INPUT_BYTES) + n), .name = "", .type = ""};
        for (; left; left -= entry.bits / 8U) {
            entry.sub++;
            entry.bits = (uint16_t)(earlier(piece, left) * 8);
            sketch_add_entry(sketch, pdo, entry);
        }
    }
    return assumed;
}

/* Where the file has not said, the process data lie behind all else, with room for three buffers. */
static void place_process_data(struct sketch *sketch)
{
    enum { ROOM_MIN = 256 };
    size_t end = SUBDEVICE_RAM_START;
    for (const struct outline_sm *sm = sketch->sms; sm < sketch->sms + OUTLINE_SMS_MAX; sm++) {
        size_t own = sm->start + (size_t)sm->length * (outline_carries_data(sm) ? 3 : 1);
        end = own > end ? own : end;
    }
    for (unsigned n = 0; n < OUTLINE_SMS_MAX; n++) {
        struct outline_sm *sm = &sketch->sms[n];
        if (sketch->protocols & PROTOCOL_COE && !sm->type && (n == 2 || n == 3))
            *sm = (struct outline_sm){.control = n == 2 ? CONTROL_OUTPUTS : CONTROL_INPUTS,
                                      .enable = SII_SM_ENABLED,
                                      .type = n == 2 ? SM_FOR_OUTPUTS : SM_FOR_INPUTS};
        if (!outline_carries_data(sm) || sm->start)
            continue;
        sm->start = (uint16_t)earlier(end, UINT16_MAX);
        end += 3 * (sketch_bytes(sketch, n) / ROOM_MIN + 1) * ROOM_MIN;
    }
}

struct sketch *sketch_of(const struct slaves *slaves, const struct slave *slave, struct error *error)
{
    struct sketch *sketch = allocate(sizeof *sketch, error);
    if (!sketch)
        return NULL;
    sketch->node = slave->node;
    sketch->error = error;
    if (slave_is_described(slave) && slaves->kind == FILE_ENI)
        eni_sketch(sketch);
    else if (slave_is_described(slave))
        linuxcnc_sketch(sketch, slaves);
    add_written_pdos(sketch);
    place_process_data(sketch);
    if (!sketch->failed)
        return sketch;
    sketch_free(sketch);
    return NULL;
}

void sketch_free(struct sketch *sketch)
{
    if (sketch)
        arena_free(sketch->arena);
    free(sketch);
}
