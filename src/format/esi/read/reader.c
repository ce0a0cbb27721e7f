/* Numbers, bytes and names as vendors write them, slips included. */
#include "format/esi/read/reader.h"

#include <stdio.h>
#include <string.h>

#include "base/arena.h"
#include "core/ethercat/subdevice.h"

#define WARNINGS_MAX 10
#define NODE_BYTES   16
#define ENTRY_BYTES  1024 /* of XML, that count as one entry */
#define EFFORT_MAX   1000000

void reader_warn(struct reader *reader, const struct node *node, const char *format, ...)
{
    if (reader->quiet || (node && ++reader->warning_count > WARNINGS_MAX))
        return;
    struct error message;
    PRINT_ARGUMENTS(message.text, format);
    node_fail(node ? node : reader->device, &message, "%s", message.text);
    if (reader->catalog->warn)
        reader->catalog->warn(reader->catalog->context, message.text);
}

void reader_finish_warnings(struct reader *reader)
{
    if (reader->warning_count > WARNINGS_MAX)
        reader_warn(reader, NULL, "%u more harmless findings are not shown", reader->warning_count - WARNINGS_MAX);
}

bool reader_spend(struct reader *reader, const struct node *node, size_t amount)
{
    reader->effort += amount;
    return reader->effort <= EFFORT_MAX ||
           node_fail(node, reader->error, "a device has at most %d entries, types and named values", EFFORT_MAX);
}

static size_t bytes_in(const struct node *node, unsigned depth) /* NOLINT(misc-no-recursion) */
{
    size_t bytes = NODE_BYTES + strlen(node->text);
    for (const struct node *attribute = node->attributes; attribute; attribute = attribute->next)
        bytes += NODE_BYTES + strlen(attribute->text);
    for (const struct node *child = node->children; child && depth; child = child->next)
        bytes += bytes_in(child, depth - 1);
    return bytes;
}

size_t reader_weight(const struct node *node, unsigned depth)
{
    return node ? bytes_in(node, depth) / ENTRY_BYTES : 0;
}

void *reader_allocate(struct reader *reader, size_t size)
{
    void *memory = arena_alloc(&reader->outline.arena, size);
    return memory ? memory : fail_null(reader->error, "out of memory");
}

uint32_t reader_number(struct reader *reader, const struct node *node, const char *path, uint32_t max,
                       uint32_t fallback)
{
    node = node_at(node, path);
    if (!node || !*node->text)
        return fallback;
    uint64_t value = 0;
    if (node_parse_number(node->text, &value)) {
        if (value <= max || (max == UINT32_MAX && value >= (uint64_t)INT32_MIN))
            return (uint32_t)value;
    } else if (parse_digits(node->text, strlen(node->text), 16, &value) && value <= max) {
        reader_warn(reader, node, "%s '%.20s' lacks its #x, and is taken as hexadecimal", node->name, node->text);
        return (uint32_t)value;
    }
    reader_warn(reader, node, "%s '%.20s' is not a number from 0 to %u, and is ignored", node->name, node->text, max);
    return fallback;
}

uint16_t reader_index(struct reader *reader, const struct node *index, const struct part *part)
{
    uint16_t value = (uint16_t)reader_number(reader, index, "", UINT16_MAX, 0);
    /* The PDOs and their parameters step by a distance of their own. */
    bool of_pdo = value >= OBJ_RPDO_COMMUNICATION && value < OBJ_SM_TYPES;
    const uint16_t *shift = of_pdo ? part->pdo_shift : part->index_shift;
    if (!value)
        return 0;
    return (uint16_t)(value + (node_is_true(index, "@DependOnSlot") ? shift[0] : 0) +
                      (node_is_true(index, "@DependOnSlotGroup") ? shift[1] : 0));
}

bool reader_bytes(struct reader *reader, const struct node *node)
{
    text_clear(&reader->bytes);
    if (!node)
        return false;
    struct text digits = {0};
    const char *text = node->text;
    bool is_number = strchr("#0", *text) && *text && (text[1] == 'x' || text[1] == 'X');
    for (text += is_number ? 2 : 0; *text; text += *text != '\0') {
        size_t length = strcspn(text, " \t\r\n");
        text_append(&digits, text, length);
        text += length;
    }
    /* A lone digit is a small number; where more come before it, it is the last byte. */
    size_t even = digits.length & ~(size_t)1;
    uint64_t last = 0;
    bool good = parse_hex_bytes(text_string(&digits), even, &reader->bytes) &&
                (even == digits.length || parse_digits(digits.data + even, 1, 16, &last));
    if (good && even != digits.length) {
        text_append(&reader->bytes, &(uint8_t){(uint8_t)last}, 1);
        reader_warn(reader, node, "%s '%.20s' has an odd number of digits", node->name, node->text);
    }
    if (good && is_number && digits.length && parse_digits(digits.data, digits.length, 16, &last) &&
        reader->bytes.length <= sizeof last && !reader->bytes.failed)
        put_uint((uint8_t *)reader->bytes.data, reader->bytes.length, last);
    if (!good) {
        reader_warn(reader, node, "%s '%.20s' is not hexadecimal, and is ignored", node->name, node->text);
        text_clear(&reader->bytes);
    }
    text_free(&digits);
    return reader->bytes.length != 0;
}

const char *reader_name(const struct node *node, unsigned language)
{
    const struct node *first = node_at(node, "Name"), *english = NULL;
    for (const struct node *name = first; name && (name != first || node_next(name)); name = node_next(name)) {
        uint64_t id = LANGUAGE_ENGLISH;
        node_parse_number(node_text(name, "@LcId"), &id);
        if (id == language)
            return name->text;
        if (id == LANGUAGE_ENGLISH && !english)
            english = name;
    }
    return node_text(english ? english : first, "");
}
