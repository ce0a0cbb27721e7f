/* EDS and DCF files (CiA 306), and their XML forms XDD and XDC (CiA 311). */
#ifndef VFDSIM_FORMAT_EDS_EDS_H
#define VFDSIM_FORMAT_EDS_EDS_H

#include "core/device.h"
#include "format/text.h"

struct eds_request {
    const char *name; /* for messages */
    const uint8_t *data;
    size_t size;
    const char *modules; /* as after ":modules=", or NULL */
    bool for_ethercat;
    warning_fn *warn; /* may be NULL */
    void *context;
    warning_fn *lose; /* instead of `warn`, for what is left out or guessed; may be NULL */
};

/* Reads any of the four as vendors write them. A DCF's ParameterValues become the defaults, and its NodeID the property
 * "node-id"; likewise for an XDC. The communication area is the CAN one, and the other objects are on both buses;
 * `for_ethercat` derives an EtherCAT communication area as well. */
struct dictionary *eds_read(const struct eds_request *request, struct error *error);

/* Appends a table of the file's modules, or nothing if it has none. */
bool eds_list_modules(const struct eds_request *request, struct text *out, struct error *error);

/* Describes a started device on CAN. A DCF adds its node ID, bit rate and present values. `name` is the model's. */
void eds_write(struct text *out, struct device *device, const char *name, bool dcf);

#endif
