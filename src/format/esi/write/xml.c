#include "format/esi/write/xml.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static xmlNode *checked(struct esi *esi, xmlNode *node)
{
    esi->failed |= !node;
    return node;
}

PRINTF_LIKE(2, 0) static const xmlChar *printed(struct esi *esi, const char *format, va_list arguments)
{
    char *raw = NULL;
    int length = vasprintf(&raw, format, arguments);
    text_clear(&esi->clean);
    if (length >= 0) {
        text_append_printable(&esi->clean, raw, (size_t)length);
        free(raw);
    }
    /* XML has no U+FFFE and U+FFFF. They become U+FFFD. */
    for (char *c = esi->clean.data; c && (c = strstr(c, "\xEF\xBF")); c += 2)
        if (c[2] == '\xBE' || c[2] == '\xBF')
            c[2] = '\xBD';
    esi->failed |= length < 0 || esi->clean.failed;
    return (const xmlChar *)text_string(&esi->clean);
}

xmlNode *esi_element(struct esi *esi, xmlNode *parent, const char *name)
{
    return checked(esi, xmlNewTextChild(parent, NULL, (const xmlChar *)name, NULL));
}

xmlNode *esi_text(struct esi *esi, xmlNode *parent, const char *name, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const xmlChar *content = printed(esi, format, arguments);
    va_end(arguments);
    return checked(esi, xmlNewTextChild(parent, NULL, (const xmlChar *)name, content));
}

xmlNode *esi_bytes(struct esi *esi, xmlNode *parent, const char *name, const uint8_t *data, size_t size)
{
    text_clear(&esi->raw);
    text_append_hex(&esi->raw, data, size);
    esi->failed |= esi->raw.failed;
    return esi_text(esi, parent, name, "%s", text_string(&esi->raw));
}

void esi_attribute(struct esi *esi, xmlNode *node, const char *name, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const xmlChar *content = printed(esi, format, arguments);
    va_end(arguments);
    esi->failed |= !node || !xmlNewProp(node, (const xmlChar *)name, content);
}
