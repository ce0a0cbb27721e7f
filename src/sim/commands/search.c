#include "sim/commands/search.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#define SQUEEZED_SIZE 400

/* Keeps what counts of the first `length` characters, as far as there is room. */
static char *squeeze(const char *text, size_t length, char out[SQUEEZED_SIZE])
{
    size_t kept = 0;
    for (size_t i = 0; i < length && kept < SQUEEZED_SIZE - 1; i++) {
        unsigned char c = (unsigned char)text[i];
        bool parts_digits = kept && isdigit((unsigned char)out[kept - 1]) && isdigit((unsigned char)text[i + 1]);
        if (!strchr(" -_.,:;/()[]'\"", c) || parts_digits)
            out[kept++] = (char)tolower(c);
    }
    out[kept] = '\0';
    return out;
}

/* "0x2155" and "2155h" become "2155", and "1018h.2" becomes "1018.2". */
static char *squeeze_word(const char *word, size_t length, char out[SQUEEZED_SIZE])
{
    char plain[SQUEEZED_SIZE] = {0};
    size_t start = length > 2 && strncasecmp(word, "0x", 2) == 0 ? 2 : 0;
    size_t digits = isdigit((unsigned char)*word) ? strspn(word, "0123456789abcdefABCDEF") : 0;
    bool has_h = digits && tolower((unsigned char)word[digits]) == 'h' && !isalnum((unsigned char)word[digits + 1]);
    size_t kept = 0;
    for (size_t i = start; i < length && kept < SQUEEZED_SIZE - 1; i++)
        if (!has_h || i != digits)
            plain[kept++] = word[i];
    return squeeze(plain, kept, out);
}

bool search_matches(const char *text, const char *search)
{
    char all[SQUEEZED_SIZE], word[SQUEEZED_SIZE];
    squeeze(text, strlen(text), all);
    for (size_t length; *(search += strspn(search, " ")); search += length) {
        length = strcspn(search, " ");
        if (!strstr(all, squeeze_word(search, length, word)))
            return false;
    }
    return true;
}
