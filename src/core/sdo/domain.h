/* Long values of domains, such as firmware images. The device's values hold only the beginning of one, as much as its
 * entry has room for. The whole is allocated when it comes, and counts for as long as that beginning is unchanged. */
#ifndef VFDSIM_CORE_SDO_DOMAIN_H
#define VFDSIM_CORE_SDO_DOMAIN_H

#include "core/device.h"

#define DOMAINS_SIZE_MAX ((size_t)16 << 20) /* of all such values of one device */

static inline bool domain_can_grow(const struct od_entry *entry)
{
    return entry->type == OD_DOMAIN && entry->size >= OD_DOMAIN_ROOM;
}

/* The longest value that the entry can take now. */
size_t domain_room(const struct device *device, const struct od_entry *entry);

/* Writes a value of up to that length, with the checks of values_write(). */
abort_code domain_write(struct device *device, struct values_access *access);

/* After values_read(): puts the whole value in place of its beginning. */
void domain_read(const struct device *device, struct values_access *access);

void domains_free(struct device *device);

#endif
