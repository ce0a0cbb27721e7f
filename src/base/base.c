#include "base/base.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const char *bus_name(enum bus bus)
{
    return bus == BUS_CAN ? "can" : "ethercat";
}

uint32_t utf8_code(const uint8_t *character, size_t length)
{
    uint32_t code = length == 1 ? character[0] : character[0] & (0xFFU >> (length + 1));
    for (size_t i = 1; i < length; i++)
        code = code << 6 | (character[i] & 0x3FU);
    return code;
}

size_t utf8_length(const uint8_t *data, size_t size)
{
    if (data[0] < 0x80)
        return 1;
    size_t length = data[0] >= 0xF0 ? 4 : data[0] >= 0xE0 ? 3 : 2;
    if (data[0] < 0xC2 || data[0] > 0xF4 || size < length)
        return 0;
    for (size_t i = 1; i < length; i++)
        if ((data[i] & 0xC0) != 0x80)
            return 0;
    uint32_t code = utf8_code(data, length);
    bool overlong = code < (length == 4 ? 0x10000U : length == 3 ? 0x800U : 0x80U);
    return overlong || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF) ? 0 : length;
}

/* Control characters, and those that break a line or turn its direction. */
static bool is_harmful(uint32_t code)
{
    return code < ' ' || (code >= 0x7F && code < 0xA0) || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069);
}

size_t make_printable(char *line)
{
    const uint8_t *from = (const uint8_t *)line, *end = from + strlen(line);
    char *to = line;
    while (from < end) {
        size_t length = utf8_length(from, (size_t)(end - from));
        if (length && !is_harmful(utf8_code(from, length))) {
            while (length--)
                *to++ = (char)*from++;
            continue;
        }
        from += length ? length : 1;
        while (!length && (*from & 0xC0) == 0x80) /* the rest of a character that was cut */
            from++;
        *to++ = '?';
    }
    *to = '\0';
    return (size_t)(to - line);
}

bool fail(struct error *error, const char *format, ...)
{
    /* Callers wrap an earlier message, so an argument may be error->text itself. */
    struct error result;
    PRINT_ARGUMENTS(result.text, format);

    /* Messages quote what users wrote, and must stay one line. */
    make_printable(result.text);
    *error = result;
    return false;
}

void *allocate(size_t size, struct error *error)
{
    void *memory = calloc(1, size);
    return memory ? memory : fail_null(error, "out of memory");
}

void *grow(void *array, size_t *capacity, size_t count, size_t element_size)
{
    if (count <= *capacity)
        return array;
    size_t larger = count > 2 * *capacity ? count : 2 * *capacity;
    array = reallocarray(array, larger, element_size);
    if (array)
        *capacity = larger;
    return array;
}

const char *path_name(const char *path)
{
    return strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
}

void copy_bits(uint8_t *to, size_t to_bit, const uint8_t *from, size_t from_bit, size_t count)
{
    while (count) {
        size_t to_shift = to_bit % 8;
        size_t from_shift = from_bit % 8;
        size_t chunk = 8 - (to_shift > from_shift ? to_shift : from_shift);
        if (chunk > count)
            chunk = count;
        unsigned mask = ((1U << chunk) - 1) << to_shift;
        unsigned bits = (unsigned)from[from_bit / 8] >> from_shift << to_shift;
        to[to_bit / 8] = (uint8_t)((to[to_bit / 8] & ~mask) | (bits & mask));
        to_bit += chunk;
        from_bit += chunk;
        count -= chunk;
    }
}
