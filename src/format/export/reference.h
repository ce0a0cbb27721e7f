/* The parameter reference of a device, for people. */
#ifndef VFDSIM_FORMAT_REFERENCE_H
#define VFDSIM_FORMAT_REFERENCE_H

#include "core/device.h"
#include "format/text.h"

/* A Markdown table of every entry that a started device has on its buses. `name` is the model's. */
void reference_write(struct text *out, struct device *device, const char *name);

#endif
