/* What the writers of EDS, ESI and the parameter reference share. */
#ifndef VFDSIM_FORMAT_EXPORT_H
#define VFDSIM_FORMAT_EXPORT_H

#include "core/device.h"
#include "format/text.h"

struct export_value {
    const uint8_t *data;
    size_t size;
};

/* Whether masters on that bus can see the object now. */
bool export_has(const struct device *device, enum bus bus, const struct od_object *object);

/* The value that a master would read now; valid until the device changes. */
struct export_value export_present(struct device *device, enum bus bus, const struct od_entry *entry);

/* The default in the table. One that is relative to the node ID is for node 0. */
struct export_value export_factory(const struct device *device, const struct od_entry *entry);

/* The default to tell a master. It checks the identity and relies on the mappings, which a model or a start-up value
 * may have set, so the communication area is described as it stands. */
struct export_value export_default(struct device *device, enum bus bus, const struct od_entry *entry);

/* "ro", "wo", "rw" or "const". */
const char *export_access(const struct od_entry *entry);

/* A limit of a number as on the bus, in entry->size of `bytes`. */
struct export_value export_limit(const struct od_entry *entry, union od_number limit, uint8_t bytes[8]);

/* reference.c: a Markdown table of every entry that a started device has on its buses. `name` is the model's. */
void reference_write(struct text *out, struct device *device, const char *name);

#endif
