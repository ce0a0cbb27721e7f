#include "format/eds/dialect.h"

#include <string.h>
#include <strings.h>

#include "core/dictionary/profiles.h"

#define READ_WRITE (OD_READABLE | OD_WRITABLE)

const char *const eds_list_names[EDS_LIST_COUNT] = {"MandatoryObjects", "OptionalObjects", "ManufacturerObjects"};
const char *const eds_identity_keys[EDS_IDENTITY_COUNT] = {"VendorNumber", "ProductNumber", "RevisionNumber"};
const char *const eds_bit_rates[EDS_BIT_RATE_COUNT] = {"10", "20", "50", "125", "250", "500", "800", "1000"};
const struct eds_name eds_names[EDS_NAME_COUNT] = {
    {"VendorName", "vendor-name"}, {"ProductName", "product-name"}, {"OrderCode", "order-code"}};

/* clang-format off */
static const struct {
    const char *name;
    uint32_t flags, mapping;
} accesses[] = {
    { "ro",    OD_READABLE,               OD_TX_ANY },
    { "const", OD_READABLE | OD_CONSTANT, OD_TX_ANY },
    { "wo",    OD_WRITABLE,               OD_RX_ANY },
    { "rw",    READ_WRITE,                OD_RX_ANY | OD_TX_ANY },
    { "rwr",   READ_WRITE,                OD_TX_ANY },
    { "rww",   READ_WRITE,                OD_RX_ANY },
};

static const struct {
    const char *word;
    uint32_t flag;
} flag_words[] = {
    { "rx",           OD_RX_CAN },
    { "tx",           OD_TX_CAN },
    { "storable",     OD_STORABLE },
    { "stopped",      OD_STOPPED_ONLY },
    { "choices-only", OD_CHOICES_ONLY },
    { "assumed",      OD_ASSUMED },
    { "inert",        OD_INERT },
};

static const struct {
    uint32_t character;
    const char *ascii;
} spellings[] = {
    { 0x00A0, " " },  { 0x00AE, "(R)" }, { 0x00B0, "deg" }, { 0x00B2, "2" },   { 0x00B3, "3" },  { 0x00B5, "u" },
    { 0x00C4, "Ae" }, { 0x00D6, "Oe" },  { 0x00DC, "Ue" },  { 0x00DF, "ss" },  { 0x00E4, "ae" }, { 0x00E9, "e" },
    { 0x00F6, "oe" }, { 0x00FC, "ue" },  { 0x03A9, "Ohm" }, { 0x2013, "-" },
};
/* clang-format on */

void eds_name_entry(struct text *out, const char *name, const char *object_name, uint8_t sub)
{
    if (*name)
        text_printf(out, "%s", name);
    else
        text_printf(out, "%s %u", object_name, sub);
}

uint32_t eds_flags(uint16_t index, const char *access, bool mappable)
{
    uint32_t flags = 0;
    for (size_t i = 0; i < COUNT_OF(accesses); i++)
        if (strcasecmp(access, accesses[i].name) == 0)
            flags = accesses[i].flags | (mappable ? accesses[i].mapping : 0);
    bool storable = (flags & READ_WRITE) == READ_WRITE && profile_is_stored(index);
    return flags | (storable ? OD_STORABLE : 0);
}

void eds_print_flags(struct text *out, uint32_t implied, uint32_t actual)
{
    for (size_t i = 0; i < COUNT_OF(flag_words); i++)
        if ((implied ^ actual) & flag_words[i].flag)
            text_printf(out, "%s%c%s", out->length ? " " : "", actual & flag_words[i].flag ? '+' : '-',
                        flag_words[i].word);
}

uint32_t eds_apply_flags(uint32_t implied, const char *note)
{
    for (size_t length = 0; *note; note += length + strspn(note + length, " ")) {
        length = strcspn(note, " ");
        for (size_t i = 0; i < COUNT_OF(flag_words); i++)
            if (length == strlen(flag_words[i].word) + 1 && strncmp(note + 1, flag_words[i].word, length - 1) == 0)
                implied = *note == '+' ? implied | flag_words[i].flag : implied & ~flag_words[i].flag;
    }
    return implied;
}

static const char *spelling_of(uint32_t character)
{
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        if (spellings[i].character == character)
            return spellings[i].ascii;
    return "?";
}

void eds_plain(struct text *out, const char *string, size_t size)
{
    size_t start = out->length;
    size_t spaces = 0;
    for (const char *end = string + size; string < end;) {
        size_t length = utf8_length((const uint8_t *)string, (size_t)(end - string));
        uint32_t c = length ? utf8_code((const uint8_t *)string, length) : UINT32_MAX;
        string += length ? length : 1;
        char ascii[2] = {(char)(c == '"' ? '\'' : c)};
        const char *spelling = c <= '~' ? ascii : spelling_of(c);
        if (c < ' ' || *spelling == ' ') {
            spaces++;
            continue;
        }
        /* Readers drop the spaces at both ends, and take a space before ; or # as the start of a comment. */
        if (out->length > start && c != ';' && c != '#')
            text_printf(out, "%*s", (int)spaces, "");
        spaces = 0;
        text_append(out, spelling, strlen(spelling));
    }
}

void eds_escape(struct text *out, const char *string, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        unsigned char c = (unsigned char)string[i];
        if (c < ' ' || c > '~' || (c == '%' && size > 1) || (c == ' ' && (i == 0 || i == size - 1)))
            text_printf(out, "%%%02X", c);
        else
            text_append(out, &c, 1);
    }
}

void eds_unescape(char *string)
{
    char *to = string;
    for (uint64_t byte = 0; *string; to++) {
        bool escaped = *string == '%' && parse_digits(string + 1, 2, 16, &byte);
        *to = escaped ? (char)byte : *string;
        string += escaped ? strlen("%00") : 1;
    }
    *to = '\0';
}
