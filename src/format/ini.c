#include "format/ini.h"

#include <stdio.h>
#include <string.h>

#include "format/encoding.h"

#define DOS_END_OF_FILE '\x1A'

/* With those that word processors and joined files leave: no-break space, zero-width space, byte-order mark. */
static const char *const spaces[] = {" ", "\t", "\f", "\v", "\xC2\xA0", "\xE2\x80\x8B", "\xEF\xBB\xBF"};

bool ini_fail(const struct ini *ini, unsigned line, struct error *error, const char *format, ...)
{
    char cause[sizeof error->text];
    PRINT_ARGUMENTS(cause, format);
    for (char *c = cause; *c; c++)
        if ((unsigned char)*c < ' ')
            *c = ' ';
    return line ? fail(error, "%s:%u: %s", ini->name, line, cause) : fail(error, "%s: %s", ini->name, cause);
}

bool ini_open(struct ini *ini, const char *name, const uint8_t *data, size_t size, const char *marks,
              struct error *error)
{
    *ini = (struct ini){.name = name, .marks = marks};
    if (size > INI_SIZE_MAX)
        return ini_fail(ini, 0, error, "the file is larger than the limit of 16 MiB");
    ini->guessed_encoding = !decode_file(&ini->text, data, size);
    if (ini->text.failed)
        return ini_fail(ini, 0, error, "out of memory");

    char *text = ini->next = ini->text.data;
    size_t length = ini->text.length;
    while (length && (text[length - 1] == '\0' || text[length - 1] == DOS_END_OF_FILE))
        text[--length] = '\0';
    unsigned line = 1;
    for (size_t i = 0; i < length; i++) {
        if (!text[i])
            return ini_fail(ini, line, error, "there is a zero byte, so this is not a text file");
        line += text[i] == '\n' || (text[i] == '\r' && text[i + 1] != '\n');
    }
    return true;
}

void ini_close(struct ini *ini)
{
    text_free(&ini->text);
}

/* The length of the space that the `length` bytes at `string` begin or end with, or 0. */
static size_t space_at(const char *string, size_t length, bool at_end)
{
    if (!length || (signed char)string[at_end ? length - 1 : 0] > ' ')
        return 0;
    for (size_t i = 0; i < COUNT_OF(spaces); i++) {
        size_t size = strlen(spaces[i]);
        if (size <= length && memcmp(at_end ? string + length - size : string, spaces[i], size) == 0)
            return size;
    }
    return 0;
}

char *ini_trim(char *string)
{
    size_t length = strlen(string);
    for (size_t size = 0; (size = space_at(string, length, true));)
        length -= size;
    string[length] = '\0';
    for (size_t size = 0; (size = space_at(string, length, false)); length -= size)
        string += size;
    return string;
}

char *ini_unquote(char *string, const char *quotes)
{
    size_t length = strlen(string);
    if (length < 2 || !strchr(quotes, string[0]) || string[length - 1] != string[0])
        return string;
    string[length - 1] = '\0';
    return string + 1;
}

static void cut_comment(char *string, const char *marks)
{
    bool quoted = false;
    for (char *c = string; *c; c++) {
        if (quoted && c[0] == '\\' && c[1] == '"')
            c++;
        else if (*c == '"')
            quoted = !quoted;
        else if (!quoted && (*c == ' ' || *c == '\t') && c[1] && strchr(marks, c[1]))
            c[1] = '\0';
    }
}

static char *find_separator(char *string)
{
    char *c = strpbrk(string, "=:");
    while (c && *c == ':' && c[1] != ' ' && c[1] != '\t')
        c = strpbrk(c + 1, "=:");
    return c;
}

static void classify(const struct ini *ini, char *string, struct ini_line *line)
{
    char *end = NULL;
    line->value = string + strlen(string);
    if (*string == ';' || *string == '#' || strncmp(string, "//", 2) == 0) {
        line->kind = INI_COMMENT;
        string++;
    } else if (*string == '[') {
        end = strchr(++string, ']');
        line->kind = end ? INI_SECTION : INI_BROKEN;
    } else {
        cut_comment(string, ini->marks);
        end = find_separator(string);
        line->kind = end ? INI_PAIR : INI_WORDS;
        if (end)
            line->value = ini_trim(end + 1);
    }
    if (end)
        *end = '\0';
    line->key = ini_trim(string);
}

bool ini_next(struct ini *ini, struct ini_line *line)
{
    while (ini->next && *ini->next) {
        char *string = ini->next;
        char *end = string + strcspn(string, "\r\n");
        ini->next = end + (end[0] == '\r' && end[1] == '\n' ? 2 : end[0] != '\0');
        *end = '\0';
        line->number = ++ini->number;
        string = ini_trim(string);
        if (*string) {
            classify(ini, string, line);
            return true;
        }
    }
    return false;
}
