#include "format/encoding.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>
#include <strings.h>

enum { BYTE_ORDER_MARK = 0xFEFF };

/* The widest come first, since their first bytes would also pass for narrower units. */
enum { UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE, UTF_8, WINDOWS_1252 };
static const struct encoding {
    const char *name;
    size_t width;
    bool big_endian;
    const char *unknown; /* U+FFFD, in those that are written */
} encodings[] = {
    [UTF_32LE] = {"UTF-32LE", 4, false, NULL},       [UTF_32BE] = {"UTF-32BE", 4, true, NULL},
    [UTF_16LE] = {"UTF-16LE", 2, false, "\xFD\xFF"}, [UTF_16BE] = {"UTF-16BE", 2, true, NULL},
    [UTF_8] = {"UTF-8", 1, false, "\xEF\xBF\xBD"},   [WINDOWS_1252] = {"WINDOWS-1252", 1, false, NULL},
};

static bool is_utf8(const uint8_t *data, size_t size)
{
    for (size_t at = 0, length = 0; at < size; at += length)
        if (!(length = utf8_length(data + at, size - at)))
            return false;
    return true;
}

/* Appends the data in another encoding. A unit that begins no character becomes U+FFFD. */
static void convert(struct text *out, const struct encoding *to, const struct encoding *from, const void *data,
                    size_t size)
{
    iconv_t converter = iconv_open(to->name, from->name);
    if ((intptr_t)converter == -1) {
        out->failed = true;
        return;
    }
    char *rest = (char *)data;
    while (size >= from->width) {
        char piece[256], *end = piece;
        size_t room = sizeof piece;
        bool stuck = iconv(converter, &rest, &size, &end, &room) == (size_t)-1 && errno != E2BIG;
        text_append(out, piece, (size_t)(end - piece));
        if (stuck && size >= from->width) {
            text_append(out, to->unknown, strlen(to->unknown));
            rest += from->width;
            size -= from->width;
        }
    }
    iconv_close(converter);
}

static uint32_t first_unit(const uint8_t *data, const struct encoding *encoding)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding->width; i++)
        unit = unit << 8 | data[encoding->big_endian ? i : encoding->width - 1 - i];
    return unit;
}

static void decode_wide(struct text *out, const struct encoding *from, const uint8_t *data, size_t size)
{
    size_t mark = size >= from->width && first_unit(data, from) == BYTE_ORDER_MARK ? from->width : 0;
    if (size > mark)
        convert(out, &encodings[UTF_8], from, data + mark, size - mark);
}

bool decode_file(struct text *out, const uint8_t *data, size_t size)
{
    /* An INI file begins with a byte-order mark or an ASCII character, so its first unit gives the width away. */
    for (const struct encoding *wide = encodings; wide->width > 1; wide++) {
        uint32_t first = size >= wide->width ? first_unit(data, wide) : 0;
        if (first == BYTE_ORDER_MARK || (first && first < 0x80)) {
            decode_wide(out, wide, data, size);
            return true;
        }
    }
    size_t mark = size >= 3 && memcmp(data, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    if (size == mark)
        return true;
    bool certain = is_utf8(data, size);
    if (certain)
        text_append(out, data + mark, size - mark);
    else
        convert(out, &encodings[UTF_8], &encodings[WINDOWS_1252], data + mark, size - mark);
    return certain;
}

/* For UTF-8 into which a few bytes of Latin-1 have been pasted. */
static void keep_utf8(struct text *out, const uint8_t *data, size_t size)
{
    size_t whole = 0, stray = 0;
    for (size_t at = 0, length = 0; at < size; at += length ? length : 1) {
        length = utf8_length(data + at, size - at);
        whole += length > 1;
        stray += !length;
    }
    if (whole < stray)
        return;
    text_clear(out);
    for (size_t at = 0, length = 0; at < size; at += length ? length : 1) {
        length = utf8_length(data + at, size - at);
        const uint8_t widened[] = {(uint8_t)(0xC0 | data[at] >> 6), data[at] & 0xBF};
        if (at || length != strlen("\xEF\xBB\xBF") || memcmp(data, "\xEF\xBB\xBF", length) != 0)
            text_append(out, length ? data + at : widened, length ? length : sizeof widened);
    }
}

void decode_as(struct text *out, const char *encoding, const uint8_t *data, size_t size)
{
    /* The guess stands for Latin-1, which Windows-1252 extends, and for Unicode, unless the bytes are mostly that. */
    if (!*encoding || strncasecmp(encoding, "UTF", strlen("UTF")) == 0) {
        keep_utf8(out, data, size);
        return;
    }
    if (strcasecmp(encoding, "ISO-8859-1") == 0 || strcasestr(encoding, "ASCII"))
        return;
    struct text named = {0};
    /* What calls itself GB2312 mostly uses the later additions too. */
    convert(&named, &encodings[UTF_8],
            &(struct encoding){.name = strcasecmp(encoding, "GB2312") == 0 ? "GB18030" : encoding, .width = 1}, data,
            size);
    if (named.failed || !named.length || !memchr(named.data, '<', named.length)) {
        text_free(&named);
        return;
    }
    text_free(out);
    *out = named;
}

void decode_utf16(struct text *out, const uint8_t *data, size_t size)
{
    decode_wide(out, &encodings[UTF_16LE], data, size);
}

void encode_utf16(struct text *out, const char *string, size_t size)
{
    convert(out, &encodings[UTF_16LE], &encodings[UTF_8], string, size);
}
