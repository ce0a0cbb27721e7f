#include "format/state.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "format/encoding.h"
#include "format/ini.h"

#define MAGIC        "vfdsim-state "
#define TRAILER      "crc32 "
#define TRAILER_SIZE (sizeof TRAILER - 1 + 8 + 1)
#define VALUE_WORDS  4
#define ZERO_POINTS  0 /* the index of their lines, which is no object's */

#define ZERO_POINT_MAX 1e12 /* beyond any shaft's position and any encoder's range */

static const char *const bus_words[] = {[ON_CAN] = "can", [ON_ETHERCAT] = "ethercat", [ON_BOTH] = "all"};

/* That of zlib and Ethernet. */
static uint32_t crc32_of(const uint8_t *data, size_t size)
{
    uint32_t crc = UINT32_MAX;
    for (size_t i = 0; i < size; i++) {
        crc ^= data[i];
        for (int bit = 0; bit < 8; bit++)
            crc = crc >> 1 ^ (crc & 1 ? 0xEDB88320 : 0);
    }
    return ~crc;
}

static bool is_stored(const struct od_entry *entry)
{
    return (entry->flags & (OD_STORABLE | OD_ALIAS)) == OD_STORABLE;
}

static bool is_default(const struct dictionary *dictionary, const struct od_entry *entry, const uint8_t *value)
{
    const uint8_t *usual = dictionary->defaults + entry->offset;
    return od_length(entry, value) == od_length(entry, usual) && !memcmp(value, usual, od_length(entry, usual));
}

static void write_zero_points(struct text *out, const struct zero_points *points)
{
    for (unsigned logical = 0; logical < ZERO_POINTS_MAX; logical++) {
        uint64_t bits;
        uint8_t bytes[sizeof bits];
        if (!(points->known >> logical & 1))
            continue;
        memcpy(&bits, &points->values[logical], sizeof bits);
        put_u64(bytes, bits);
        text_printf(out, "all %04X.%02X 0 ", ZERO_POINTS, logical);
        text_append_hex(out, bytes, sizeof bytes);
        text_append(out, "\n", 1);
    }
}

void state_write(struct text *out, const char *model, const struct store_change *change, const struct text *strangers)
{
    const struct dictionary *dictionary = change->device->values.dictionary;
    text_printf(out, MAGIC "%d\nmodel %s\nnode %u\nmarks %u\n", STATE_VERSION, model, change->device->node_id,
                change->marks);
    /* First, so that the device's own line wins if a release takes both. */
    text_append(out, strangers->data, strangers->length);
    write_zero_points(out, &change->device->store.zero_points);
    EACH_ENTRY(entry, dictionary) {
        if (!is_stored(entry))
            continue;
        for (unsigned setup = 0; setup < od_setups(dictionary, entry); setup++) {
            uint8_t scratch[4];
            const uint8_t *value = store_change_value(change, entry, setup, scratch);
            /* Nobody has chosen it, and it may be no fit value once the entry has an effect. */
            if ((entry->flags & (OD_INERT | OD_PLUS_NODE)) == OD_INERT && is_default(dictionary, entry, value))
                continue;
            size_t length = od_length(entry, value);
            text_printf(out, "%s %04X.%02X %u %s", bus_words[entry->object->buses], entry->index, entry->sub,
                        entry->flags & OD_PER_SETUP ? setup + 1 : 0, length ? "" : "-");
            text_append_hex(out, value, length);
            text_append(out, "\n", 1);
        }
    }
    state_seal(out);
}

void state_seal(struct text *out)
{
    text_printf(out, TRAILER "%08X\n", crc32_of((const uint8_t *)out->data, out->length));
}

struct record {
    unsigned buses;
    uint64_t index, sub, setup;
    struct text value;
};

static bool parse_record(char *line, struct record *record)
{
    char *words[VALUE_WORDS];
    size_t count = 0;
    if (!split_words(line, words, VALUE_WORDS, &count) || count != VALUE_WORDS)
        return false;
    record->buses = 0;
    for (unsigned buses = ON_CAN; buses <= ON_BOTH; buses++)
        if (strcmp(words[0], bus_words[buses]) == 0)
            record->buses = buses;
    text_clear(&record->value);
    return record->buses && strlen(words[1]) == strlen("0000.00") && parse_digits(words[1], 4, 16, &record->index) &&
           parse_digits(words[1] + 5, 2, 16, &record->sub) && parse_unsigned(words[2], &record->setup) &&
           (strcmp(words[3], "-") == 0 || parse_hex_bytes(words[3], strlen(words[3]), &record->value));
}

static bool take_zero_point(struct zero_points *points, const struct record *record)
{
    double value;
    if (record->sub >= ZERO_POINTS_MAX || record->value.length != sizeof value)
        return false;
    uint64_t bits = get_u64((const uint8_t *)record->value.data);
    memcpy(&value, &bits, sizeof value);
    if (!(fabs(value) <= ZERO_POINT_MAX))
        return false;
    points->values[record->sub] = value;
    points->known |= (uint8_t)(1U << record->sub);
    return true;
}

/* A value that was one for all set-ups fills them all, and one that is no longer per set-up comes from the first. */
static bool take_record(struct device *device, const struct record *record)
{
    const struct dictionary *dictionary = device->values.dictionary;
    if (record->index == ZERO_POINTS)
        return take_zero_point(&device->store.zero_points, record);
    bool taken = false;
    for (enum bus bus = 0; bus < BUS_COUNT; bus++) {
        const struct od_entry *entry = dictionary_entry(dictionary, bus, (uint16_t)record->index, (uint8_t)record->sub);
        if (!(record->buses & ON_BUS(bus)) || !entry || !(entry->flags & OD_STORABLE) ||
            (od_is_number(entry) ? record->value.length != entry->size : record->value.length > entry->size))
            continue;
        for (unsigned setup = 0; setup < od_setups(dictionary, entry); setup++) {
            if (record->setup && record->setup != setup + 1)
                continue;
            od_encode_bytes(entry, device->store.image + od_offset(dictionary, entry, setup), record->value.data,
                            record->value.length);
            taken = true;
        }
    }
    return taken;
}

/* Whether a list of INDEX, INDEX.SUB and INDEX-INDEX names the record. */
static bool is_listed(const char *list, const struct record *record)
{
    for (char *end = NULL; *list; list = end + strspn(end, " ")) {
        uint64_t first = strtoul(list, &end, 16);
        if (end == list)
            break;
        uint64_t last = *end == '-' ? strtoul(end + 1, &end, 16) : first;
        uint64_t sub = *end == '.' ? strtoul(end + 1, &end, 16) : record->sub;
        if (record->index >= first && record->index <= last && record->sub == sub)
            return true;
    }
    return false;
}

/* Version 1 holds every value, and so a 0 for entries that had neither an effect nor a default. */
static bool is_placeholder(const struct dictionary *dictionary, const struct record *record)
{
    for (size_t i = 0; i < record->value.length; i++)
        if (record->value.data[i])
            return false;
    for (size_t i = 0; i < dictionary->property_count; i++)
        if (!strcmp(dictionary->properties[i].key, "state-1-placeholders") &&
            is_listed(dictionary->properties[i].value, record))
            return true;
    return false;
}

static bool read_records(struct device *device, int64_t version, char *rest, struct text *strangers)
{
    struct record record = {0};
    struct text copy = {0};
    bool good = true;
    while (good && rest && *rest) {
        const char *line = strsep(&rest, "\n");
        text_clear(&copy);
        text_append(&copy, line, strlen(line));
        good = !copy.failed && parse_record(copy.data, &record);
        if (good && version == 1 && is_placeholder(device->values.dictionary, &record))
            continue;
        if (good && !take_record(device, &record))
            text_printf(strangers, "%s\n", line);
    }
    text_free(&record.value);
    text_free(&copy);
    return good;
}

/* The rest of the next line, if it begins with `key`; else "". */
static const char *header(char **rest, const char *key)
{
    const char *line = strsep(rest, "\n");
    return line && strncmp(line, key, strlen(key)) == 0 ? line + strlen(key) : "";
}

static enum state_result refuse(enum state_result result, struct error *error, const char *why)
{
    fail(error, "%s", why);
    return result;
}

static enum state_result read_body(struct device *device, const char *model, char *rest, struct text *strangers,
                                   struct error *error)
{
    int64_t version = 0;
    int64_t node_id = 0;
    int64_t marks = 0;
    if (!parse_integer(header(&rest, MAGIC), 1, INT32_MAX, &version))
        return refuse(STATE_DAMAGED, error, "it does not begin as a state file does");
    if (version > STATE_VERSION)
        return refuse(STATE_FOREIGN, error, "it was written by a later release of vfdsim");
    if (strcmp(header(&rest, "model "), model) != 0)
        return refuse(STATE_FOREIGN, error, "it belongs to another model");
    if (!parse_integer(header(&rest, "node "), 0, INT8_MAX, &node_id) ||
        !parse_integer(header(&rest, "marks "), 0, UINT32_MAX, &marks))
        return refuse(STATE_DAMAGED, error, "its header is incomplete");

    const struct dictionary *dictionary = device->values.dictionary;
    store_move_image(dictionary, device->store.image, 0, (uint8_t)node_id);
    if (!read_records(device, version, rest, strangers)) {
        memcpy(device->store.image, dictionary->defaults, dictionary->image_size);
        device->store.zero_points = (struct zero_points){0};
        text_clear(strangers);
        return refuse(STATE_DAMAGED, error, "a line is not BUS INDEX.SUB SETUP VALUE");
    }
    device->store.node_id = (uint8_t)node_id;
    device->store.marks = (uint32_t)marks;
    return STATE_READ;
}

/* Undoes what an editor or a checkout on Windows does to a text file. The checksum then judges the rest. */
static void restore_layout(struct text *out, char *rest)
{
    while (rest) {
        const char *line = ini_trim(strsep(&rest, "\r\n"));
        if (*line)
            text_printf(out, "%s\n", line);
    }
}

/* Cuts the checksum off, and returns NULL if it is right. */
static const char *find_damage(struct text *file)
{
    uint64_t crc = 0;
    if (file->length < TRAILER_SIZE)
        return "it is cut short";
    size_t size = file->length - TRAILER_SIZE;
    char *trailer = file->data + size;
    if (memcmp(trailer, TRAILER, strlen(TRAILER)) != 0 || !parse_digits(trailer + strlen(TRAILER), 8, 16, &crc))
        return "it does not end with a checksum";
    *trailer = '\0';
    return crc == crc32_of((const uint8_t *)file->data, size) ? NULL : "its checksum is wrong";
}

enum state_result state_read(struct device *device, const char *model, const uint8_t *data, size_t size,
                             struct text *strangers, struct error *error)
{
    struct text decoded = {0};
    struct text file = {0};
    decode_file(&decoded, data, size);
    bool is_text = strlen(text_string(&decoded)) == decoded.length;
    restore_layout(&file, decoded.data);
    const char *damage = is_text ? find_damage(&file) : "it has a zero byte";
    enum state_result result = decoded.failed || file.failed ? refuse(STATE_FOREIGN, error, "out of memory")
                               : damage                      ? refuse(STATE_DAMAGED, error, damage)
                                                             : read_body(device, model, file.data, strangers, error);
    text_free(&decoded);
    text_free(&file);
    return result;
}

void state_review(const struct device *device, struct text *lines)
{
    const struct dictionary *dictionary = device->values.dictionary;
    EACH_ENTRY(entry, dictionary) {
        for (unsigned setup = 0; is_stored(entry) && setup < od_setups(dictionary, entry); setup++) {
            const uint8_t *value = device->store.image + od_offset(dictionary, entry, setup);
            char title[OD_TITLE_SIZE];
            if (!od_check(entry, value) || entry->flags & OD_PLUS_NODE || is_default(dictionary, entry, value))
                continue;
            text_printf(lines, "%s is stored as %.15g", od_title(entry, title), od_decode_real(entry, value));
            if (entry->flags & OD_PER_SETUP)
                text_printf(lines, " in set-up %u", setup + 1);
            text_printf(lines, ", which is out of range: it is kept, but cannot be written again\n");
        }
    }
}
