/* What kind of file a user has handed in, and the one line for a file that was given in the wrong place. */
#ifndef VFDSIM_FORMAT_KIND_H
#define VFDSIM_FORMAT_KIND_H

#include "base/base.h"

/* Bits, so that a place can take several kinds. */
enum file_kind {
    FILE_UNKNOWN = 0,
    FILE_EDS = 1 << 0, /* or DCF */
    FILE_XDD = 1 << 1, /* or XDC */
    FILE_ESI = 1 << 2,
    FILE_SII = 1 << 3,
    FILE_PLANT = 1 << 4,
    FILE_ENI = 1 << 5,
    FILE_LINUXCNC = 1 << 6,
    FILE_BUS_YML = 1 << 7,
    FILE_TWINCAT = 1 << 8,
    FILE_GSDML = 1 << 9,
    FILE_ARCHIVE = 1 << 10,
    FILE_CAPTURE = 1 << 11,
};

#define FILES_OF_DEVICES (FILE_EDS | FILE_XDD | FILE_ESI | FILE_SII)
#define FILES_OF_MASTERS (FILE_ENI | FILE_LINUXCNC | FILE_BUS_YML)
#define FILES_IN_XML     (FILE_XDD | FILE_ESI | FILE_ENI | FILE_LINUXCNC | FILE_TWINCAT | FILE_GSDML)

/* By the content. Only an SII image, which has no mark, is told by the ending of its path. */
enum file_kind file_kind(const char *path, const uint8_t *data, size_t size);
enum file_kind file_kind_of_root(const char *element);

/* Fails, with what the file is and what to do with it, unless its kind is among `wanted`. An unknown kind passes, so
 * that the reader can say what is wrong with it. */
bool file_kind_check(const char *path, enum file_kind kind, unsigned wanted, struct error *error);

#endif
