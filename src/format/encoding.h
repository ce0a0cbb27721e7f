/* Text in the encodings that users' files have, and UTF-8, which everything else here is in. */
#ifndef VFDSIM_FORMAT_ENCODING_H
#define VFDSIM_FORMAT_ENCODING_H

#include "format/text.h"

/* Appends a file as UTF-8. It may be UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; whatever is none of
 * them is taken as Windows-1252. False in that case, which is a guess. */
bool decode_file(struct text *out, const uint8_t *data, size_t size);

/* Replaces that guess by the encoding that the file names, if there is one of that name. `encoding` may be "". */
void decode_as(struct text *out, const char *encoding, const uint8_t *data, size_t size);

/* Between UTF-8 and the little-endian UTF-16 of a UNICODE_STRING. */
void decode_utf16(struct text *out, const uint8_t *data, size_t size);
void encode_utf16(struct text *out, const char *string, size_t size);

#endif
