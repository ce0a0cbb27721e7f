#include "sim/commands/search.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#define WORD_SIZE 256

static bool is_digit(char c)
{
    return isdigit((unsigned char)c);
}

/* Leaves only what counts. */
static char *squeeze(char *text)
{
    char *end = text;
    for (const char *c = text; *c; c++)
        if (!strchr(" -_.,:;/()[]'\"", *c) || (end > text && is_digit(end[-1]) && is_digit(c[1])))
            *end++ = (char)tolower((unsigned char)*c);
    *end = '\0';
    return text;
}

/* "0x2155" and "2155h" become "2155", and "1018h.2" becomes "1018.2". */
static char *without_notation(const char *word, size_t length, char out[WORD_SIZE])
{
    size_t start = length > 2 && strncasecmp(word, "0x", 2) == 0 ? 2 : 0;
    size_t digits = is_digit(*word) ? strspn(word, "0123456789abcdefABCDEF") : 0;
    bool has_h = digits && tolower((unsigned char)word[digits]) == 'h' && !isalnum((unsigned char)word[digits + 1]);
    size_t kept = 0;
    for (size_t i = start; i < length && kept < WORD_SIZE - 1; i++)
        if (!has_h || i != digits)
            out[kept++] = word[i];
    out[kept] = '\0';
    return out;
}

static bool has_word(const char *text, const char *word)
{
    const char *found = strstr(text, word);
    while (found && found > text && is_digit(found[-1]) && is_digit(*word))
        found = strstr(found + 1, word);
    return found;
}

bool search_matches(char *text, const char *search)
{
    char word[WORD_SIZE] = "";
    squeeze(text);
    for (size_t length; *(search += strspn(search, " ")); search += length) {
        length = strcspn(search, " ");
        bool unwanted = search[0] == '-' && isalpha((unsigned char)search[1]);
        if (has_word(text, squeeze(without_notation(search, length, word))) == unwanted)
            return false;
    }
    return true;
}
