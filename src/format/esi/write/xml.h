/* The XML tree under the ESI writer. */
#ifndef VFDSIM_FORMAT_ESI_WRITE_XML_H
#define VFDSIM_FORMAT_ESI_WRITE_XML_H

#include <libxml/tree.h>

#include "core/device.h"
#include "format/text.h"

#define ESI_TYPE_NAME_SIZE 40

struct esi {
    struct device *device;
    struct text raw, clean;
    bool failed; /* memory ran out; nodes are NULL from then on, and may still be handed in */
};

/* xml.c. Whatever the bytes of a text, it stays text. */
xmlNode *esi_element(struct esi *esi, xmlNode *parent, const char *name);
xmlNode *esi_text(struct esi *esi, xmlNode *parent, const char *name, const char *format, ...) PRINTF_LIKE(4, 5);
xmlNode *esi_bytes(struct esi *esi, xmlNode *parent, const char *name, const uint8_t *data, size_t size);
void esi_attribute(struct esi *esi, xmlNode *node, const char *name, const char *format, ...) PRINTF_LIKE(4, 5);

/* dictionary.c: "UINT", "STRING(20)", for that many bits of the entry. Returns `name`. */
const char *esi_type_name(const struct od_entry *entry, uint32_t bits, char name[ESI_TYPE_NAME_SIZE]);
void esi_put_dictionary(struct esi *esi, xmlNode *profile);

#endif
