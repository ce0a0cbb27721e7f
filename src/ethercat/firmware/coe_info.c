/* SDO Info, by which a master lists the dictionary. */
#include "ethercat/esc.h"

#include <stdio.h>
#include <string.h>

enum {
    INFO_LIST = 1,
    INFO_OBJECT = 3,
    INFO_ENTRY = 5,
    INFO_ERROR = 7,
    INFO_MORE = 0x80
}; /* responses are one higher */
enum { INFO_FRAGMENTS = 2, INFO_HEADER_SIZE = 4, INFO_BODY_MIN = 12 };
enum { LIST_COUNTS, LIST_ALL, LIST_RX, LIST_TX, LIST_BACKUP, LIST_SETTINGS, LIST_TYPES };
enum { WANTS_DEFAULT = 0x10, WANTS_MIN = 0x20, WANTS_MAX = 0x40, WANTS_BASICS = 0x07 };
enum {
    MAY_READ = 0x07,
    MAY_WRITE = 0x38,
    MAY_WRITE_IN_PREOP = 0x08,
    MAY_RX = 0x40,
    MAY_TX = 0x80,
    IS_BACKUP = 0x100,
    IS_SETTING = 0x200
};
enum { TYPE_PDO_MAPPING = 0x21, TYPE_IDENTITY = 0x23, TYPE_SYNC_PARAMETER = 0x29 };

static uint8_t *body_of(const struct esc *esc)
{
    return mailbox_body(esc) + COE_HEADER_SIZE + INFO_HEADER_SIZE;
}

/* An even number of bytes, so that no index is split. */
static size_t room_of(const struct esc *esc)
{
    return (mailbox_room(esc) - COE_HEADER_SIZE - INFO_HEADER_SIZE) & ~(size_t)1;
}

static void reply(struct esc *esc, unsigned opcode, size_t size, size_t fragments_left)
{
    uint8_t *header = mailbox_body(esc) + COE_HEADER_SIZE;
    put_u16(mailbox_body(esc), COE_INFORMATION << COE_SERVICE_SHIFT);
    put_u16(header, (uint16_t)(opcode | (fragments_left ? INFO_MORE : 0)));
    put_u16(header + INFO_FRAGMENTS, (uint16_t)fragments_left);
    mailbox_reply(esc, MAILBOX_COE, COE_HEADER_SIZE + INFO_HEADER_SIZE + size);
}

/* What is stored but read-only, such as a counter, is no part of a backup: a master could not restore it. */
static uint16_t access_of(const struct esc *esc, uint32_t flags)
{
    unsigned marks = flags & OD_STORABLE && flags & OD_WRITABLE ? IS_BACKUP | IS_SETTING : 0;
    if (esc->marks_backup)
        marks = (flags & OD_BACKUP ? IS_BACKUP : 0U) | (flags & OD_SETTING ? IS_SETTING : 0U);
    unsigned writing = flags & OD_PREOP_ONLY ? MAY_WRITE_IN_PREOP : MAY_WRITE;
    return (uint16_t)((flags & OD_READABLE ? MAY_READ : 0) | (flags & OD_WRITABLE ? writing : 0) |
                      (flags & OD_RX_ETHERCAT ? MAY_RX : 0) | (flags & OD_TX_ETHERCAT ? MAY_TX : 0) | marks);
}

static bool is_listed(const struct esc *esc, const struct od_object *object, unsigned type)
{
    static const uint16_t marks[LIST_TYPES] = {
        [LIST_RX] = MAY_RX, [LIST_TX] = MAY_TX, [LIST_BACKUP] = IS_BACKUP, [LIST_SETTINGS] = IS_SETTING};
    if (object->index < OBJ_DEVICE_TYPE ||
        values_find_object(&esc->device->values, BUS_ETHERCAT, object->index) != object)
        return false;
    for (size_t i = 0; type != LIST_ALL && i < object->entry_count; i++)
        if (access_of(esc, object->entries[i].flags) & marks[type])
            return true;
    return type == LIST_ALL;
}

static size_t count_listed(const struct esc *esc, unsigned type)
{
    size_t count = 0;
    EACH_OBJECT(object, esc->device->values.dictionary)
        count += is_listed(esc, object, type);
    return count;
}

void coe_info_fragment(struct esc *esc, size_t size)
{
    const struct dictionary *dictionary = esc->device->values.dictionary;
    struct listing *listing = &esc->mailbox.listing;
    for (; listing->remaining && size < room_of(esc) && listing->next_object < dictionary->object_count;
         listing->next_object++) {
        const struct od_object *object = &dictionary->objects[listing->next_object];
        if (is_listed(esc, object, listing->type)) {
            put_u16(body_of(esc) + size, object->index);
            size += 2;
            listing->remaining--;
        }
    }
    if (listing->next_object == dictionary->object_count)
        listing->remaining = 0;
    /* If any are left, this fragment is full, and so it has the size of the next ones. */
    reply(esc, INFO_LIST + 1, size, listing->remaining && size ? (2 * listing->remaining + size - 1) / size : 0);
}

static abort_code list(struct esc *esc, uint16_t type)
{
    if (type >= LIST_TYPES)
        return ABORT_COMMAND;
    put_u16(body_of(esc), type);
    if (type == LIST_COUNTS) {
        for (unsigned each = LIST_ALL; each < LIST_TYPES; each++)
            put_u16(body_of(esc) + 2 * each, (uint16_t)count_listed(esc, each));
        reply(esc, INFO_LIST + 1, 2 * LIST_TYPES, 0);
    } else {
        esc->mailbox.listing = (struct listing){.type = type, .remaining = count_listed(esc, type)};
        coe_info_fragment(esc, 2);
    }
    return ABORT_NONE;
}

/* Ends a description with the name, cut at a character to what one mailbox holds. */
static void reply_with_name(struct esc *esc, unsigned opcode, size_t size, const char *name)
{
    size_t length = strnlen(name, room_of(esc) - size);
    while (length && (name[length] & 0xC0) == 0x80)
        length--;
    memcpy(body_of(esc) + size, name, length);
    reply(esc, opcode, size + length, 0);
}

static const char *object_name(const struct esc *esc, const struct od_object *object, char name[OD_TITLE_SIZE])
{
    if (!esc->numbered_names || object->index < OBJ_MANUFACTURER_FIRST || object->index > OBJ_MANUFACTURER_LAST)
        return object->name;
    snprintf(name, OD_TITLE_SIZE, "%d. %s", object->index - OBJ_MANUFACTURER_FIRST, object->name);
    return name;
}

static uint16_t object_type(const struct od_object *object)
{
    if (object->shape != OD_RECORD)
        return object->entries[object->entry_count - 1].type;
    if (subdevice_is_pdo(object->index, pdo_direction_of(object->index)))
        return TYPE_PDO_MAPPING;
    if (object->index >= OBJ_SYNC_PARAMETERS && object->index < OBJ_SYNC_PARAMETERS + SUBDEVICE_SMS_MAX)
        return TYPE_SYNC_PARAMETER;
    return object->index == OBJ_IDENTITY ? TYPE_IDENTITY : 0;
}

static void describe_object(struct esc *esc, const struct od_object *object)
{
    uint8_t *body = body_of(esc);
    char name[OD_TITLE_SIZE];
    put_u16(body, object->index);
    put_u16(body + 2, object_type(object));
    body[4] = object->entries[object->entry_count - 1].sub;
    body[5] = object->shape;
    reply_with_name(esc, INFO_OBJECT + 1, 6, object_name(esc, object, name));
}

/* Appends the default and the limits that are wanted, known and fit, and returns which those are. */
static unsigned put_values(const struct esc *esc, const struct od_entry *entry, unsigned wanted, size_t *size)
{
    unsigned known =
        WANTS_DEFAULT | (entry->flags & OD_HAS_MIN ? WANTS_MIN : 0) | (entry->flags & OD_HAS_MAX ? WANTS_MAX : 0);
    unsigned given = od_is_number(entry) && *size + 3U * entry->size <= room_of(esc) ? wanted & known : 0;
    for (unsigned field = WANTS_DEFAULT; field <= WANTS_MAX; field <<= 1) {
        if (!(given & field))
            continue;
        uint8_t *value = body_of(esc) + *size;
        union od_number limit = field == WANTS_MIN ? entry->min : entry->max;
        if (field == WANTS_DEFAULT)
            memcpy(value, esc->device->values.dictionary->defaults + entry->offset, entry->size);
        else if (entry->kind == OD_REAL)
            od_encode_real(entry, value, limit.real);
        else
            put_uint(value, entry->size, (uint64_t)limit.integer);
        *size += entry->size;
    }
    return given;
}

/* Masters ask for every sub-index up to the highest. A gap is told as an entry without bits. */
static abort_code describe_entry(struct esc *esc, const struct od_object *object, uint8_t sub, unsigned wanted)
{
    if (sub > object->entries[object->entry_count - 1].sub)
        return ABORT_NO_SUBINDEX;
    const struct od_entry *entry = od_object_entry(object, sub);
    uint8_t *body = body_of(esc);
    size_t size = 10;
    char name[OD_TITLE_SIZE] = "";
    put_u16(body, object->index);
    body[2] = sub;
    body[3] = (uint8_t)((wanted & WANTS_BASICS) | (entry ? put_values(esc, entry, wanted, &size) : 0));
    put_u16(body + 4, entry ? entry->type : 0);
    put_u16(body + 6, entry ? (uint16_t)earlier(entry->bits, UINT16_MAX & ~7) : 0);
    put_u16(body + 8, entry ? (uint16_t)(access_of(esc, entry->flags) & ~entry->barred) : 0);
    if (entry && !*entry->name)
        snprintf(name, sizeof name, "SubIndex %03u", sub);
    reply_with_name(esc, INFO_ENTRY + 1, size,
                    object->shape == OD_VARIABLE ? object_name(esc, object, name)
                    : entry && *entry->name      ? entry->name
                                                 : name);
    return ABORT_NONE;
}

void coe_info_serve(struct esc *esc, const uint8_t *request, size_t size)
{
    unsigned opcode = size ? request[0] & ~(unsigned)INFO_MORE : 0;
    if (size < INFO_HEADER_SIZE + (opcode == INFO_ENTRY ? 4U : 2U)) {
        mailbox_refuse(esc, MAILBOX_TOO_SHORT);
        return;
    }
    const uint8_t *body = request + INFO_HEADER_SIZE;
    const struct od_object *object = values_find_object(&esc->device->values, BUS_ETHERCAT, get_u16(body));
    abort_code code = ABORT_NONE;
    if (room_of(esc) < INFO_BODY_MIN)
        code = ABORT_NO_MEMORY;
    else if (opcode == INFO_LIST)
        code = list(esc, get_u16(body));
    else if (opcode != INFO_OBJECT && opcode != INFO_ENTRY)
        code = ABORT_COMMAND;
    else if (!object)
        code = ABORT_NO_OBJECT;
    else if (opcode == INFO_OBJECT)
        describe_object(esc, object);
    else
        code = describe_entry(esc, object, body[2], body[3]);
    if (code) {
        put_u32(body_of(esc), code);
        reply(esc, INFO_ERROR, 4, 0);
    }
}
