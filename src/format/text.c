#include "format/text.h"

#include <ctype.h>
#include <locale.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SPARE_ROOM 128

static bool make_room(struct text *text, size_t size)
{
    if (text->failed)
        return false;
    if (text->capacity - text->length > size)
        return true;
    char *data = grow(text->data, &text->capacity, text->length + size + SPARE_ROOM, 1);
    text->failed = !data;
    if (data)
        text->data = data;
    return data != NULL;
}

void text_append(struct text *text, const void *data, size_t size)
{
    if (!make_room(text, size))
        return;
    if (size)
        memcpy(text->data + text->length, data, size);
    text->length += size;
    text->data[text->length] = '\0';
}

void text_printf(struct text *text, const char *format, ...)
{
    for (size_t needed = 0; make_room(text, needed);) {
        size_t room = text->capacity - text->length;
        va_list arguments;
        va_start(arguments, format);
        int length = vsnprintf(text->data + text->length, room, format, arguments);
        va_end(arguments);
        needed = length < 0 ? 0 : (size_t)length;
        text->length += needed < room ? needed : 0;
        text->data[text->length] = '\0';
        if (needed < room)
            return;
    }
}

const char *text_string(const struct text *text)
{
    return text->data ? text->data : "";
}

void text_clear(struct text *text)
{
    text->length = 0;
    text->failed = false;
    if (text->data)
        text->data[0] = '\0';
}

void text_free(struct text *text)
{
    free(text->data);
    *text = (struct text){0};
}

/* 0 to 15, or -1. */
static int hex_digit(char c)
{
    if (c >= '0' && c <= '9')
        return c - '0';
    c |= 'a' - 'A';
    return c >= 'a' && c <= 'f' ? c - 'a' + 10 : -1;
}

bool parse_digits(const char *digits, size_t length, unsigned base, uint64_t *value)
{
    uint64_t result = 0;
    for (size_t i = 0; i < length; i++) {
        int digit = hex_digit(digits[i]);
        if (digit < 0 || (unsigned)digit >= base || result > (UINT64_MAX - (unsigned)digit) / base)
            return false;
        result = result * base + (unsigned)digit;
    }
    *value = result;
    return length > 0;
}

bool is_hexadecimal(const char *string)
{
    size_t length = strlen(string);
    return length > 1 && ((string[0] == '0' && tolower((unsigned char)string[1]) == 'x') ||
                          tolower((unsigned char)string[length - 1]) == 'h');
}

bool parse_unsigned(const char *string, uint64_t *value)
{
    size_t length = strlen(string);
    if (!is_hexadecimal(string))
        return parse_digits(string, length, 10, value);
    if (tolower((unsigned char)string[1]) == 'x')
        return parse_digits(string + 2, length - 2, 16, value);
    return parse_digits(string, length - 1, 16, value);
}

bool parse_integer(const char *string, int64_t min, int64_t max, int64_t *value)
{
    bool negative = *string == '-';
    uint64_t magnitude = 0;
    if (!parse_unsigned(string + (negative || *string == '+'), &magnitude) ||
        magnitude > (uint64_t)INT64_MAX + negative)
        return false;
    int64_t result = (int64_t)(negative ? 0 - magnitude : magnitude);
    if (result < min || result > max)
        return false;
    *value = result;
    return true;
}

bool parse_real(const char *string, double *value)
{
    if (!*string || string[strspn(string, "0123456789+-.eE")])
        return false;
    /* A program that uses the library may have set a locale with a decimal comma. */
    locale_t plain = newlocale(LC_NUMERIC_MASK, "C", (locale_t)0);
    if (!plain)
        return false;
    char *end = NULL;
    double result = strtod_l(string, &end, plain);
    freelocale(plain);
    if (*end || !isfinite(result))
        return false;
    *value = result;
    return true;
}

int parse_choice(const char *choices, const char *word)
{
    for (int n = 0; *choices; n++) {
        size_t length = strcspn(choices, "|, ");
        if (strncasecmp(choices, word, length) == 0 && !word[length])
            return n;
        choices += length;
        choices += strncmp(choices, " or ", strlen(" or ")) == 0 ? strlen(" or ") : strspn(choices, "|, ");
    }
    return -1;
}

static bool is_blank(char c)
{
    return c == ' ' || c == '\t' || c == '\r' || c == '\n';
}

bool split_words(char *line, char **words, size_t max, size_t *count)
{
    *count = 0;
    for (const char *in = line;;) {
        while (is_blank(*in))
            in++;
        if (!*in || *in == '#')
            return true;
        if (*count == max)
            return false;
        words[(*count)++] = line;

        bool quoted = false;
        for (; *in && (quoted || !is_blank(*in)); in++) {
            if (*in == '"')
                quoted = !quoted;
            else
                *line++ = quoted && *in == '\\' && in[1] ? *++in : *in;
        }
        if (quoted)
            return false;
        in += *in != '\0';
        *line++ = '\0';
    }
}

void text_append_hex(struct text *text, const uint8_t *data, size_t size)
{
    static const char digits[] = "0123456789ABCDEF";
    for (size_t i = 0; i < size; i++)
        text_append(text, (char[]){digits[data[i] >> 4], digits[data[i] & 0xF]}, 2);
}

bool parse_hex_bytes(const char *digits, size_t length, struct text *bytes)
{
    for (size_t i = 0; i + 1 < length; i += 2) {
        uint64_t byte = 0;
        if (!parse_digits(digits + i, 2, 16, &byte))
            return false;
        text_append(bytes, &(uint8_t){(uint8_t)byte}, 1);
    }
    return length % 2 == 0;
}

void text_append_printable(struct text *text, const void *data, size_t size)
{
    const uint8_t *bytes = data;
    while (size) {
        size_t length = utf8_length(bytes, size);
        bool control = bytes[0] < ' ' || bytes[0] == 0x7F || (length == 2 && bytes[0] == 0xC2 && bytes[1] < 0xA0);
        if (control || (!length && bytes[0] < 0xA0))
            text_append(text, "?", 1);
        else if (length)
            text_append(text, bytes, length);
        else
            text_append(text, (uint8_t[]){0xC0 | bytes[0] >> 6, 0x80 | (bytes[0] & 0x3F)}, 2);
        length += !length;
        bytes += length;
        size -= length;
    }
}
