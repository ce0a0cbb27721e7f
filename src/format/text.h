/* Text that grows as it is written, and the few parsers that every format and command needs. */
#ifndef VFDSIM_FORMAT_TEXT_H
#define VFDSIM_FORMAT_TEXT_H

#include "base/base.h"

/* Starts as zeros. Without memory it stops growing and sets `failed`. */
struct text {
    char *data; /* NULL, or ended by a zero byte */
    size_t length;
    size_t capacity;
    bool failed;
};

/* Takes one line about something harmless. */
typedef void warning_fn(void *context, const char *line);

void text_append(struct text *text, const void *data, size_t size);
void text_printf(struct text *text, const char *format, ...) PRINTF_LIKE(2, 3);

/* Pairs of hexadecimal digits. */
void text_append_hex(struct text *text, const uint8_t *data, size_t size);

/* Bytes from a bus or a file as valid UTF-8 on one line: what is not UTF-8 is read as Latin-1, and a control character
 * becomes a question mark. */
void text_append_printable(struct text *text, const void *data, size_t size);

/* Never NULL. */
const char *text_string(const struct text *text);

/* Empties it and keeps the memory. */
void text_clear(struct text *text);
void text_free(struct text *text);

/* The whole string must be the number: decimal, or hexadecimal as 0x1F or 1Fh. Never octal, in any locale. */
bool parse_integer(const char *string, int64_t min, int64_t max, int64_t *value);
bool parse_unsigned(const char *string, uint64_t *value);
bool parse_real(const char *string, double *value); /* finite */

/* Whether a number is marked as hexadecimal. */
bool is_hexadecimal(const char *string);

/* Exactly `length` digits, at least one, in a base up to 16. */
bool parse_digits(const char *digits, size_t length, unsigned base, uint64_t *value);

/* Appends the bytes that pairs of hexadecimal digits stand for. */
bool parse_hex_bytes(const char *digits, size_t length, struct text *bytes);

/* The position of `word`, in any letter case, among choices such as "off|on" or "report, stop or fault"; else -1. */
int parse_choice(const char *choices, const char *word);

/* Splits `line` in place at spaces and tabs. Double quotes join words and are removed; between them a backslash takes
 * the next character as it is. A word that begins with # ends the line. False for an open quote or too many words. */
bool split_words(char *line, char **words, size_t max, size_t *count);

#endif
